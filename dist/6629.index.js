export const id = 6629;
export const ids = [6629,1735];
export const modules = {

/***/ 61735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OT: () => (/* binding */ parseIndexLine),
/* harmony export */   TZ: () => (/* binding */ withYanked),
/* harmony export */   gA: () => (/* binding */ parseIndexConfig),
/* harmony export */   gw: () => (/* binding */ parseIndexFile),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   mt: () => (/* binding */ parseIndexParts),
/* harmony export */   o$: () => (/* binding */ mergeFeatures)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31589);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
// A registry's index: config.json, and one file a crate with one JSON line a version.


function readLine(text, crate) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .MR)(text);
    if (!(0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(fields))
        return 'it is not a JSON object';
    const { name, vers: version } = fields;
    const quote = (value) => String(JSON.stringify(value)).slice(0, 100);
    if (typeof name !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(name))
        return `${quote(name)} is not a valid crate name`;
    if (typeof version !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(version))
        return `${quote(version)} is not a valid version of ${name}`;
    if (crate !== undefined && name.toLowerCase() !== crate)
        return `${name}@${version} is in another crate's file`;
    const cksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(fields.cksum)?.toLowerCase() ?? '';
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isChecksum */ .QY)(cksum))
        return `${name}@${version} has no valid cksum`;
    return { name, version, cksum, yanked: fields.yanked === true, text, fields };
}
function parseIndexLine(text) {
    const line = readLine(text.replace(/^\uFEFF/, ''), undefined);
    return typeof line === 'string' ? undefined : line;
}
/** `crate` is the lower-case name that the files are for. */
function parseIndexParts(parts, crate) {
    const parsed = parts.map(({ path, content }) => ({ path, ...parseIndexFile(content, crate) }));
    return {
        lines: parsed.flatMap(({ lines }) => lines),
        faults: parsed.flatMap(({ path, bad }) => bad.map(({ number, cause }) => ({
            kind: 'source',
            subject: `index file ${path}, line ${number}`,
            cause,
        }))),
    };
}
function parseIndexFile(content, crate) {
    const lines = [];
    const bad = [];
    for (const [position, raw] of content.toString().split('\n').entries()) {
        const text = raw.slice(raw.startsWith('\uFEFF') ? 1 : 0, raw.endsWith('\r') ? -1 : undefined);
        if (text.trim() === '')
            continue;
        const line = readLine(text, crate);
        if (typeof line === 'string')
            bad.push({ number: position + 1, cause: line });
        else
            lines.push(line);
    }
    return { lines, bad };
}
/** The line's text with the given yank state, otherwise untouched where that is possible. */
function withYanked(line, yanked) {
    if (line.yanked === yanked)
        return line.text;
    const expected = JSON.stringify({ ...line.fields, yanked });
    const patched = line.text.replace(/("yanked"\s*:\s*)(?:true|false|null)/, `$1${yanked}`);
    return JSON.stringify((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .MR)(patched)) === expected ? patched : expected;
}
/** `from` picks dependencies by their registry, where undefined is the line's own. */
function dependenciesOf(line, from) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asArray */ ._j)(line.fields.deps)
        .filter((dep) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(dep) && (!from || from.owns((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.registry) || undefined)))
        .map((dep) => ({
        alias: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.name) ?? '',
        crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.package) || ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.name) ?? ''),
        requirement: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.req) ?? '*',
        kind: dep.kind === 'dev' || dep.kind === 'build' ? dep.kind : 'normal',
        target: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.target) || undefined,
        features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asStrings */ .P7)(dep.features).filter(Boolean),
        optional: dep.optional === true,
        defaultFeatures: dep.default_features !== false,
        registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.registry) || undefined,
        extra: dep.artifact
            ? { artifact: dep.artifact, bindep_target: dep.bindep_target ?? undefined, lib: dep.lib || undefined }
            : {},
    }));
}
/** Joins feature tables key by key, as Cargo does with `features` and `features2`. */
function mergeFeatures(...tables) {
    const merged = new Map();
    for (const [name, values] of tables.flatMap((table) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asTable */ .fO)(table)))) {
        const earlier = merged.get(name) ?? [];
        merged.set(name, [...earlier, ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asStrings */ .P7)(values).filter((value) => !earlier.includes(value))]);
    }
    return Object.fromEntries(merged);
}
/** Undefined unless the text is a JSON object with a `dl`. */
function parseIndexConfig(text) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .MR)(text.replace(/^\uFEFF/, '')));
    const dl = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(fields.dl);
    const api = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(fields.api)?.replace(/\/+$/, '') || undefined;
    return dl ? { dl, api, authRequired: fields['auth-required'] === true, text } : undefined;
}


/***/ }),

/***/ 90515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ lockScope),
/* harmony export */   M: () => (/* binding */ lockFolder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
// One writer to a folder. The kernel holds the lock, so it is gone the moment its process is.






/** macOS and the BSDs can lock a file as they open it. */
const O_EXLOCK = 0x20;
/** Node versions pad a shorter name differently, and would not see each other's lock. */
const ABSTRACT_NAME_LENGTH = 108;
/** Only one process can listen on a socket's name, so listening on one made from the folder's device and inode is a lock. */
async function holdName({ dev, ino }) {
    const name = `registry-backup-${dev}-${ino}`;
    const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((socket) => socket.destroy()).unref();
    server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'));
    await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server, 'listening');
    return () => server.close();
}
async function take(folder) {
    if (process.platform === 'win32')
        return holdName((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder, { bigint: true }));
    const isLinux = process.platform === 'linux';
    // Linux gives a deleted folder's inode number to the next new one, which would then count as locked.
    // While the folder is open, its number stays in use.
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK | (isLinux ? 0 : O_EXLOCK));
    try {
        const releaseName = isLinux ? await holdName((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(fd, { bigint: true })) : undefined;
        return () => {
            releaseName?.();
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
        };
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
        throw error;
    }
}
/** Returns the function that releases the lock. Calling that again does nothing. */
async function lockFolder(folder) {
    try {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(await take(folder));
    }
    catch (error) {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'EADDRINUSE' && (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'EAGAIN')
            throw error;
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`cannot write to ${folder}: another run is using it`, 'Wait for that run to end, or choose another folder');
    }
}
/** Equal for processes that see each other's locks: those of one machine, and on Linux of one network namespace. */
function lockScope() {
    return `${(0,node_os__WEBPACK_IMPORTED_MODULE_3__.hostname)()} ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)('/proc/self/ns') ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)('/proc/self/ns/net') : ''}`;
}


/***/ }),

/***/ 5009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ standsByNames),
/* harmony export */   F6: () => (/* binding */ ADDITION),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   Q0: () => (/* binding */ missingShards),
/* harmony export */   QR: () => (/* binding */ isPart),
/* harmony export */   Rz: () => (/* binding */ BY_NAMES),
/* harmony export */   Xs: () => (/* binding */ withListedRunsOf),
/* harmony export */   Yq: () => (/* binding */ withRun),
/* harmony export */   bO: () => (/* binding */ overallRun),
/* harmony export */   eZ: () => (/* binding */ contentDigest),
/* harmony export */   kM: () => (/* binding */ isIntact),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   p: () => (/* binding */ recordedProblems),
/* harmony export */   tA: () => (/* binding */ NAMES_FOR_GOOD),
/* harmony export */   x7: () => (/* binding */ CHOSEN),
/* harmony export */   yq: () => (/* binding */ currentRuns),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zP: () => (/* binding */ withShardsJoined)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
// What a state says of the runs that made it: their scope, their problems, and whether their commit id and ETags can
// still spare the next run from reading the index.





const crateDigests = new WeakMap();
function describeVersion(version) {
    const { name, yanked, deleted, published, otherLines = [] } = version;
    const archives = (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .archivesOf */ .bS)(version).map((archive) => archive.cksum + ((0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs)(archive) ? '+' : '-'));
    return `${name} ${version.version} ${archives} ${yanked} ${deleted} ${published} ${otherLines}${version.unpublished ? ' unpublished' : ''}`;
}
function crateDigest(crate) {
    let digest = crateDigests.get(crate);
    if (digest === undefined) {
        const { index, versions, faults = [], owners } = crate;
        digest = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)([index.sha256, faults.length, owners, ...versions.map(describeVersion).sort()].join('\n'));
        crateDigests.set(crate, digest);
    }
    return digest;
}
function digestOfCrates({ crates }, shard) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const [name, crate] of [...crates].sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a, b)))
        if ((0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O1)(name, shard))
            hash.update(`${name} ${crateDigest(crate)}\n`);
    return hash.digest('hex');
}
/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
function contentDigest(state) {
    const problems = currentRuns(state).flatMap((run) => run.problems).length;
    return (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(JSON.stringify([state.sources, state.config, problems, digestOfCrates(state, undefined)]));
}
function runOf({ runs }, shard) {
    return runs.find((run) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameShard */ .bD)(run.shard, shard));
}
/** Records a run that has left the crates as they are now. */
function withRun(state, run) {
    const others = state.runs.filter(({ shard }) => !(0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameShard */ .bD)(shard, run.shard));
    return { ...state, runs: [...others, { ...run, digest: digestOfCrates(state, run.shard) }] };
}
/**
 * Whether the crates are just as this shard's last run left them. Only then may its commit id and ETags stand in for
 * reading the index. Damage, a lost snapshot, or a union with a copy that differs all make this false.
 */
function isIntact(state, shard) {
    return runOf(state, shard)?.digest === digestOfCrates(state, shard);
}
/** The last run, and those of the other shards that split the registry the same way. */
function currentRuns({ runs }) {
    const count = runs.at(-1)?.shard?.count;
    return runs
        .filter(({ shard }) => shard?.count === count)
        .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
}
function missingShards(state) {
    const count = state.runs.at(-1)?.shard?.count ?? 0;
    return Array.from({ length: count }, (_, at) => ({ index: at + 1, count })).filter((shard) => !runOf(state, shard));
}
/** The current runs as one. It is a shard's only if that is all there is. */
function overallRun(state) {
    const runs = currentRuns(state);
    const [first] = runs;
    if (!first || runs.length === 1)
        return first;
    const earliest = (times) => times.includes(undefined) ? undefined : times.sort()[0];
    return {
        filter: runs.find(({ filter }) => filter)?.filter,
        listing: first.listing && { ...first.listing, complete: runs.every(({ listing }) => listing?.complete) },
        // Shards that stand at different commits have no commit up to which all is known.
        history: runs.every(({ history }) => history?.id === first.history?.id) ? first.history : undefined,
        problems: runs.flatMap(({ problems }) => problems),
        time: earliest(runs.map(({ time }) => time)),
        completed: earliest(runs.map(({ completed }) => completed)),
    };
}
/** The state with the runs of its shards as one run over the whole registry. */
function withShardsJoined(state) {
    const run = overallRun(state);
    if (!run || !state.runs.at(-1)?.shard)
        return { ...state, runs: run ? [run] : [] };
    const joined = withRun({ ...state, runs: [] }, { ...run, shard: undefined });
    const isTrusted = missingShards(state).length === 0 && currentRuns(state).every(({ shard }) => isIntact(state, shard));
    return isTrusted ? joined : { ...joined, runs: [{ ...run, shard: undefined, digest: undefined }] };
}
/** The listing method of a backup that was restored from chosen versions. */
const CHOSEN = 'chosen';
const isPart = (state) => overallRun(state)?.listing?.method === CHOSEN;
/** The listing method in the plan of an `add`. No such run is ever recorded as a backup's last. */
const ADDITION = 'add';
/** The listing method of a run that was given the crates' names. */
const BY_NAMES = 'names';
/** Whether the run went by a listing of the registry, and so would have found a new crate. */
const isListed = (run) => ![undefined, BY_NAMES, CHOSEN, ADDITION].includes(run?.listing?.method);
/**
 * Whether a run by names may be recorded as this shard's last. It finds no new crate, so it must not take the place of a
 * listed run, whose age and problems say whether the nightly backup still works. Nor may it hide the shards of another split.
 */
function standsByNames(state, shard) {
    return currentRuns(state).every((run) => !isListed(run) && (!run.shard || run.shard.count === shard?.count));
}
/** The same holds when a backup that was made by names is joined into `targets`: one that is kept by a listing keeps its runs. */
function withListedRunsOf(targets, joined) {
    const listed = targets.findLast((state) => currentRuns(state).some(isListed));
    return listed && !currentRuns(joined).every(isListed) ? { ...joined, runs: listed.runs } : joined;
}
const NAMES_FOR_GOOD = 'To go over to names for good, run the backup with them and --listing names';
/** What the backup covers, when that is, or may be, less than the whole registry. */
function scopeOf(state) {
    const { shard, filter, listing } = overallRun(state) ?? {};
    const limits = [
        shard && (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .describeShard */ .y0)(shard),
        filter && `crates that match ${filter}`,
        listing?.complete === false &&
            (listing.method === CHOSEN
                ? 'a chosen part of the registry'
                : 'the crates that it could find, which may not be all'),
    ];
    return limits.filter(Boolean).join(', ') || undefined;
}
/** What the last runs could not read. */
function recordedProblems(state) {
    const faults = [...state.crates.values()].flatMap((crate) => crate.faults ?? []);
    return [...currentRuns(state).flatMap(({ problems }) => problems), ...faults];
}


/***/ }),

/***/ 51551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ isInShard),
/* harmony export */   _m: () => (/* binding */ shardIndexOf),
/* harmony export */   bD: () => (/* binding */ isSameShard),
/* harmony export */   y0: () => (/* binding */ describeShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// A shard is one of N parts of a registry, which jobs can back up side by side. A hash of its name puts a crate in one.

/** Part of the format: another hash would strand the shards of existing backups. */
function shardIndexOf(name, count) {
    return ((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % count) + 1;
}
function isInShard(name, shard) {
    return !shard || shardIndexOf(name, shard.count) === shard.index;
}
function describeShard(shard) {
    return shard ? `shard ${shard.index}/${shard.count}` : 'the whole registry';
}
function isSameShard(a, b) {
    return a?.index === b?.index && a?.count === b?.count;
}


/***/ }),

/***/ 12830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   Am: () => (/* binding */ findVersion),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G8: () => (/* binding */ versionOfLine),
/* harmony export */   Gs: () => (/* binding */ isSaved),
/* harmony export */   Ht: () => (/* binding */ onlyShard),
/* harmony export */   IF: () => (/* binding */ withOutcomes),
/* harmony export */   LZ: () => (/* binding */ isAtSource),
/* harmony export */   QW: () => (/* binding */ lineKey),
/* harmony export */   Wk: () => (/* binding */ EMPTY_STATE),
/* harmony export */   YT: () => (/* binding */ findArchive),
/* harmony export */   au: () => (/* binding */ mapVersions),
/* harmony export */   bS: () => (/* binding */ archivesOf),
/* harmony export */   fC: () => (/* binding */ countSaved),
/* harmony export */   h3: () => (/* binding */ allArchives),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   j1: () => (/* binding */ withCrates),
/* harmony export */   jN: () => (/* binding */ laterArchive),
/* harmony export */   po: () => (/* binding */ countVersions),
/* harmony export */   tq: () => (/* binding */ makeVersion),
/* harmony export */   ud: () => (/* binding */ versionsIn),
/* harmony export */   wY: () => (/* binding */ hasUnpublished),
/* harmony export */   x4: () => (/* binding */ versionsOf),
/* harmony export */   x6: () => (/* binding */ allVersions),
/* harmony export */   ze: () => (/* binding */ lineFinder),
/* harmony export */   zz: () => (/* binding */ joinSources)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51551);



const EMPTY_STATE = { sources: [], config: undefined, runs: [], crates: new Map() };
/** Tells one archive of a version, and its index line, from the others. */
function lineKey(archive) {
    return `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(archive)} ${archive.cksum}`;
}
function archivesOf(version) {
    return version.republished ? [version, ...version.republished] : [version];
}
function isSaved({ size, error }) {
    return size !== undefined && !error;
}
/** Whether the source had it when it was last read. */
const isAtSource = ({ deleted, unpublished }) => !deleted && !unpublished;
function hasUnpublished({ crates }) {
    return [...crates.values()].some(({ versions }) => versions.some(({ unpublished }) => unpublished));
}
/** Versions with no place yet come last. */
function byPlace(a, b) {
    return (a.place ?? Number.MAX_SAFE_INTEGER) - (b.place ?? Number.MAX_SAFE_INTEGER);
}
/** Crate by crate. */
function allVersions({ crates }) {
    return [...crates.values()].flatMap(({ versions }) => versions);
}
/** In publish order. */
function versionsOf(state) {
    return allVersions(state).sort(byPlace);
}
function versionsIn(state, crates) {
    return [...crates].flatMap((crate) => state.crates.get(crate)?.versions ?? []);
}
function allArchives(state) {
    return [...state.crates.values()].flatMap(({ versions }) => versions.flatMap(archivesOf));
}
function countVersions(state) {
    return [...state.crates.values()].reduce((sum, { versions }) => sum + versions.length, 0);
}
/** The versions whose archive the backup has. */
function countSaved(state) {
    return [...state.crates.values()].reduce((sum, { versions }) => sum + versions.filter(isSaved).length, 0);
}
function bytesOf(state) {
    return allArchives(state).reduce((sum, { size = 0 }) => sum + size, 0);
}
/** A crate's index lines by `lineKey`. */
function linesOf(state, name) {
    const crate = name.toLowerCase();
    return new Map(state.crates
        .get(crate)
        ?.index.lines(crate)
        .map((line) => [lineKey(line), line]));
}
/** Archives mostly come crate by crate, a few crates at a time. */
const CRATES_KEPT = 32;
/** Finds the lines of many archives, with few index files parsed twice and few kept in memory. */
function lineFinder(state) {
    const recent = new Map();
    return (archive) => {
        if (!recent.has(archive.name)) {
            if (recent.size >= CRATES_KEPT)
                recent.delete(recent.keys().next().value);
            recent.set(archive.name, linesOf(state, archive.name));
        }
        return recent.get(archive.name)?.get(lineKey(archive));
    };
}
/** Copies only a version's own fields, in the order in which they are stored. */
function makeVersion(fields) {
    const { name, version, cksum, size, error, published, commit, place, yanked, deleted } = fields;
    const { unpublished, republished, otherLines, removed, narrowed } = fields;
    return {
        name,
        version,
        cksum,
        size,
        error,
        published,
        commit,
        place,
        yanked,
        deleted,
        unpublished,
        republished,
        otherLines,
        removed,
        narrowed,
    };
}
function versionOfLine({ name, version, cksum, yanked, fields }) {
    const pubtime = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(fields.pubtime);
    const published = pubtime && /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)$/.test(pubtime) ? pubtime : undefined;
    return makeVersion({ name, version, cksum, published, yanked: yanked || undefined });
}
function laterArchive({ name, version, cksum, size, error }) {
    return { name, version, cksum, size, error, later: true };
}
/** Undefined removes a crate. */
function withCrates(state, updates) {
    const crates = new Map(state.crates);
    for (const [name, crate] of updates)
        crate ? crates.set(name, crate) : crates.delete(name);
    return { ...state, crates };
}
/** A crate in which `edit` replaces no version stays the same object, which keeps comparing two states cheap. */
function mapVersions(state, edit) {
    return withCrates(state, [...state.crates].flatMap(([name, crate]) => {
        const versions = crate.versions.map(edit);
        return versions.every((version, at) => version === crate.versions[at]) ? [] : [[name, { ...crate, versions }]];
    }));
}
function withOutcomes(state, outcomeOf) {
    const update = (archive) => {
        const outcome = outcomeOf(archive);
        if (!outcome)
            return archive;
        const { size = archive.size, error } = outcome;
        return size === archive.size && error === archive.error ? archive : { ...archive, size, error };
    };
    return mapVersions(state, (version) => {
        const republished = version.republished?.map(update);
        const isSame = !republished?.some((archive, at) => archive !== version.republished?.[at]);
        return isSame ? update(version) : { ...update(version), republished };
    });
}
function onlyShard(state, shard) {
    if (!shard)
        return state;
    return { ...state, crates: new Map([...state.crates].filter(([name]) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_0__/* .isInShard */ .O1)(name, shard))) };
}
/** The URLs of both lists, each once, with the later list's last. */
function joinSources(earlier, later) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...earlier.filter((url) => !later.includes(url)), ...later]);
}
function findVersion({ crates }, { name, version }) {
    return crates.get(name.toLowerCase())?.versions.find((one) => one.version === version && one.name === name);
}
function findArchive(state, archive) {
    const held = findVersion(state, archive);
    return held && archivesOf(held).find(({ cksum }) => cksum === archive.cksum);
}


/***/ })

};

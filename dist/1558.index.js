export const id = 1558;
export const ids = [1558];
export const modules = {

/***/ 81558:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backup: () => (/* binding */ backup)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/fetch/compare.ts + 1 modules
var compare = __webpack_require__(12266);
// EXTERNAL MODULE: ./src/fetch/same-registry.ts
var same_registry = __webpack_require__(40182);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/common/stop.ts
var stop = __webpack_require__(4085);
// EXTERNAL MODULE: ./src/state/changes.ts
var state_changes = __webpack_require__(29392);
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/state/shard.ts
var state_shard = __webpack_require__(9585);
// EXTERNAL MODULE: ./src/state/state.ts
var state_state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/filling.ts
var store_filling = __webpack_require__(97226);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/payload.ts
var common_payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/access.ts
var access = __webpack_require__(9669);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
;// CONCATENATED MODULE: ./src/fetch/download.ts
// Downloads a run's archives. One bad version never stops the rest; a refused token or a full disk does.







/** How many downloads, spread over the crates, must be refused before the rest are not tried. */
const PROBES = 12;
/** One version each of crates spread over the list; with too few crates, more of their versions. */
function pickProbes(archives) {
    // Versions that failed before, or that the source deleted, say nothing about the token.
    const telling = archives.filter((archive) => !archive.error && !archive.deleted);
    const firsts = [...(0,data/* groupBy */.$z)(telling, ({ name }) => name).values()].map(([first]) => first);
    const step = Math.max(Math.floor(firsts.length / PROBES), 1);
    return (0,data/* unique */.Am)([...firsts.filter((_, place) => place % step === 0), ...telling.slice(0, PROBES)]).slice(0, PROBES);
}
async function download_download(archives, registry, { tempPath, save, known }, progress) {
    const result = { saved: [], bytes: 0, failed: [] };
    if (archives.length === 0 || registry.access.http.signal?.aborted)
        return result;
    let onFirstBytes;
    const flowing = new Promise((resolve) => {
        onFirstBytes = resolve;
    });
    const downloader = new download/* Downloader */._(registry.access, (await registry.config()).dl, tempPath, (amount) => {
        progress.bytes += amount;
        onFirstBytes?.();
        onFirstBytes = undefined;
    });
    const run = async (archive) => {
        registry.access.http.signal?.throwIfAborted();
        let payload;
        try {
            payload = await downloader.fetch(archive, archive.cksum);
            const cause = await save(archive, payload);
            if (cause)
                result.failed.push({ archive, cause });
            else {
                result.saved.push(archive);
                result.bytes += payload.size;
            }
        }
        catch (error) {
            if (payload || !(error instanceof http_errors/* HttpError */.j$))
                throw error;
            const isTurnedAway = error instanceof download/* StatusError */.X && ((0,access/* isRefusal */.O)(error.head) || error.head.status === 400);
            result.failed.push({ archive, cause: error.message, refusal: isTurnedAway ? error.head : undefined });
        }
        finally {
            if (payload)
                (0,common_payload/* release */._r)(payload);
        }
        progress.done++;
    };
    const probes = pickProbes(archives);
    /** Restricted crates in an otherwise saved registry are not the token's fault. A version that it once gave settles it. */
    const isTokenAtFault = async ({ status }) => {
        if (!known || status === 401)
            return true;
        if (probes.every(({ name }) => name === probes[0]?.name))
            return false;
        return downloader.fetch(known, known.cksum).then((payload) => {
            (0,common_payload/* release */._r)(payload);
            return false;
        }, (error) => error instanceof download/* StatusError */.X && error.head.status === status);
    };
    // Twice the request limit, so that requests waiting to retry leave no slot idle.
    const width = 2 * registry.access.http.settings.maxConcurrentRequests;
    const probing = (0,concurrency/* eachConcurrently */.yD)(probes, width, run);
    const rest = Promise.race([probing, flowing]).then(async () => {
        const heads = result.failed.flatMap(({ refusal }) => refusal ?? []);
        const [first] = heads;
        if (first && heads.length === probes.length && (await isTokenAtFault(first))) {
            result.refusal = await registry.access.refusal('every download was turned away', first);
        }
        else {
            const probed = new Set(probes);
            await (0,concurrency/* eachConcurrently */.yD)(archives.filter((archive) => !probed.has(archive)), width, run);
        }
    });
    await (0,concurrency/* allDone */.gH)([probing, rest]).catch(stop/* unlessStopped */.OO);
    return result;
}

;// CONCATENATED MODULE: ./src/fetch/update.ts
// One backup run, the same for a folder and a vault: compare with the source, get the missing archives, commit.













/** After this many archives, their mean size predicts the rest. */
const SAMPLE = 200;
function versionsIn(state, crates) {
    return [...crates].flatMap((crate) => state.crates.get(crate)?.versions ?? []);
}
/** The ids of the versions that these archives belong to, in publish order. */
function idsInOrder(archives, state) {
    const versions = [...(0,data/* groupBy */.$z)(archives, ({ name }) => name)].flatMap(([name, ofCrate]) => {
        const numbers = new Set(ofCrate.map(({ version }) => version));
        return versionsIn(state, [name.toLowerCase()]).filter((one) => one.name === name && numbers.has(one.version));
    });
    return versions.sort(state_state/* byPlace */.hz).map(names/* idOf */.TH);
}
function warnOfSpace(targets, needed, events) {
    const folder = targets.find(({ kind }) => kind === 'folder');
    const free = folder ? (0,files/* freeSpace */.FP)(folder.where) : Infinity;
    if (needed <= free)
        return;
    events.warn(`the remaining downloads need about ${(0,format/* formatBytes */.z3)(needed)}, and the disk has ${(0,format/* formatBytes */.z3)(free)} free. Free some space, split the backup with --shard, or keep it in a vault alone.`);
}
function warnOfChanges(changes, events) {
    for (const id of (0,state_changes/* idsOf */.UX)(changes, 'missed'))
        events.warn(`${id} was deleted or replaced at the source before it could be saved.`);
    const deleted = (0,state_changes/* idsOf */.UX)(changes, 'deleted');
    if (deleted.length > 0)
        events.warn(`the source no longer has ${(0,format/* count */.U9)(deleted.length, 'version')}, which the backup keeps: ${(0,format/* some */.zN)(deleted)}.`);
}
async function downloadAll(archives, filling, { targets, held }, registry, events) {
    const isPlain = (version) => (0,state_state/* isSaved */.Gs)(version) && !version.deleted && !version.republished;
    const known = [...held.crates.values()]
        .findLast(({ versions }) => versions.some(isPlain))
        ?.versions.findLast(isPlain);
    const downloads = await events.track('Downloading', archives.length, (progress) => {
        let saves = 0;
        const save = (archive, payload) => {
            if (++saves === SAMPLE)
                warnOfSpace(targets, (progress.bytes / SAMPLE) * (archives.length - SAMPLE), events);
            return filling.add(archive, payload);
        };
        return download_download(archives, registry, { tempPath: () => targets.at(-1).tempPath(), save, known }, progress);
    });
    for (const { archive, cause } of downloads.refusal ? [] : downloads.failed)
        filling.fail(archive, (0,secrets/* redact */.E$)(cause));
    return downloads;
}
async function update(job, comparison, registry, events) {
    const { targets, donors, held, selection, dryRun } = job;
    const { crates, listing } = comparison;
    for (const backup of [...targets, ...donors])
        (0,same_registry.refuseAnotherRegistry)(backup, comparison);
    for (const target of targets)
        await target.begin(comparison.state);
    const filling = new store_filling/* Filling */.CE(targets, events);
    const versions = versionsIn(comparison.state, crates);
    // Crates that this run leaves out still go from one backup to another.
    const others = targets.length + donors.length > 1
        ? [...held.crates.keys()].filter((name) => !crates.has(name) && (0,state_shard/* isInShard */.O1)(name, selection.shard))
        : [];
    const depth = selection.recheck || job.overwrite ? 'hash' : 'listing';
    await filling.check([...versions, ...versionsIn(comparison.state, others)].flatMap(state_state/* archivesOf */.bS), depth);
    const damage = (await Promise.all(targets.map((target) => target.audit(depth)))).flat();
    // Whoever asks for a recheck expects damage, and needs to hear only of what could not be mended.
    for (const { subject, cause } of selection.recheck ? damage : [])
        events.warn(`${subject}: ${cause}.`);
    const lacking = filling.wanted.length;
    if (!dryRun)
        await filling.copyFrom(donors).catch(stop/* unlessStopped */.OO);
    const needed = versions.flatMap((version) => (0,state_state/* archivesOf */.bS)(version).filter((archive, at, all) => filling.isWanted(archive) || (job.overwrite && !version.deleted && at === all.length - 1)));
    const downloads = dryRun
        ? { saved: needed, bytes: 0, failed: [] }
        : await downloadAll(needed, filling, job, registry, events);
    const { state: placed, run } = await comparison.finish(filling.record(comparison.state));
    const changes = (0,state_changes/* changesBetween */.iv)(held, placed);
    warnOfChanges(changes, events);
    const left = filling.wanted.length - downloads.failed.length;
    const isStopped = events.signal.aborted && (left > 0 || needed.length > downloads.saved.length + downloads.failed.length);
    const problems = [
        ...(isStopped
            ? [
                {
                    subject: 'stopped',
                    cause: `${events.signal.reason.reason} after ${(0,format/* count */.U9)(downloads.saved.length, 'download')}, with ${left} to go. What is done is kept; run the same command again to go on`,
                },
            ]
            : []),
        ...(downloads.refusal ? [{ subject: 'token', cause: downloads.refusal.message }] : []),
        ...(selection.recheck ? [] : damage),
        ...run.problems,
        ...[...crates].flatMap((crate) => placed.crates.get(crate)?.faults ?? []),
        ...(0,state_changes/* idsOf */.UX)(changes, 'replaced').map((subject) => ({ subject, cause: state_changes/* REPLACED */.x0 })),
        ...downloads.failed
            .map(({ archive, cause }) => ({ subject: (0,names/* idOf */.TH)(archive), cause }))
            .sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject)),
    ];
    const time = new Date().toISOString();
    const state = (0,runs/* withRun */.Yq)(placed, { ...run, time, completed: problems.length === 0 ? time : run.completed });
    const committed = dryRun ? { rewritten: false } : await (0,store_filling/* commitAll */.fi)(targets, state, problems.length === 0);
    return {
        ...committed,
        ...{ state, crates, listing, changes, problems },
        fetched: idsInOrder(downloads.saved, state),
        needed: idsInOrder(needed, state).length,
        bytes: downloads.bytes,
        filled: filling.wanted.length < lacking,
        refusal: downloads.refusal,
    };
}

// EXTERNAL MODULE: ./src/store/folder/writer.ts + 3 modules
var writer = __webpack_require__(23156);
// EXTERNAL MODULE: ./src/commands/open.ts
var commands_open = __webpack_require__(37176);
// EXTERNAL MODULE: ./src/commands/source.ts
var source = __webpack_require__(13585);
;// CONCATENATED MODULE: ./src/commands/backup.ts














async function openFolder(path, { outputFormat, dryRun, shard }, events) {
    if ((0,commands_open/* isVault */.jU)(path))
        throw new errors/* UsageError */.eb(`cannot use ${path} as the backup folder: it is a vault. Give it with --vault.`);
    const folder = await writer/* FolderWriter */.Y.open(path, { layout: outputFormat, shard, dryRun }, events);
    const [run] = folder.state.runs;
    if (!run || (0,state_shard/* isSameShard */.bD)(run.shard, shard))
        return folder;
    await folder.close();
    throw new errors/* UsageError */.eb(`cannot back up ${(0,state_shard/* describeShard */.y0)(shard)} into ${folder.where}: it holds ${(0,state_shard/* describeShard */.y0)(run.shard)}. Choose another folder.`);
}
function checkPlaces({ vault, outputPath, encryptionKey }, events) {
    if (vault?.kind === 'folder' && outputPath && (0,files/* overlaps */.$f)(vault.path, outputPath))
        throw new errors/* UsageError */.eb(`cannot keep both the vault and the backup folder in ${outputPath}. Give each a folder of its own.`);
    if (!vault && encryptionKey.length > 0)
        events.warn('the encryption key is not used: a backup folder is never encrypted, only a vault is.');
}
/** The day that the source is gone is the day that an old folder most needs to get into a vault. */
async function syncWithoutSource({ targets, donors, held, selection: { shard } }, events) {
    const isBehind = ({ state }) => (0,state_changes/* changesBetween */.iv)((0,state_state/* onlyShard */.Ht)(state, shard), (0,state_state/* onlyShard */.Ht)(held, shard)).length > 0;
    if (!targets.some(isBehind))
        return;
    const { lacking } = await (0,store_filling/* copyInto */.s)(targets, donors, held, { shard, complete: false }, events);
    for (const { subject, cause } of lacking)
        events.warn(`${subject}: ${cause}`);
    events.warn(`the registry cannot be read, but what was saved earlier is now in ${targets.map(({ where }) => where).join(' and ')}.`);
}
function reportOf(result, held, { dryRun }) {
    const { state, fetched, problems } = result;
    const versions = versionsIn(state, result.crates).sort(state_state/* byPlace */.hz);
    return {
        command: 'backup',
        dryRun,
        listing: result.listing,
        total: versions.length,
        downloaded: dryRun ? 0 : fetched.length,
        skipped: versions.length - result.needed,
        failed: problems.length,
        bytes: result.bytes,
        changed: !dryRun && (result.rewritten || result.filled || (0,runs/* contentDigest */.eZ)(held) !== (0,runs/* contentDigest */.eZ)(state)),
        snapshot: result.snapshot,
        changes: (0,state_changes/* idsByKind */._x)(result.changes),
        newVersions: fetched,
        deleted: versions.filter(({ deleted }) => deleted).map(names/* idOf */.TH),
        republished: versions.filter(({ republished }) => republished).map(names/* idOf */.TH),
        problems,
    };
}
async function backup(options, events, seed) {
    const { dryRun, outputPath, shard } = options;
    const address = (0,source.sourceAddress)(options, events);
    checkPlaces(options, events);
    const vault = options.vault && (await (0,commands_open/* openVaultWriter */.Uv)(options.vault, options, events));
    const targets = vault ? [vault] : [];
    let registry;
    try {
        const donors = (vault && (await seed?.(vault))) ?? [];
        if (outputPath)
            targets.unshift(await openFolder(outputPath, options, events));
        (0,same_registry.refuseMixedBackups)([...donors, ...targets]);
        const held = (0,store_filling/* unionOf */.Z6)([...donors, ...targets]);
        const selection = (0,source.selectionOf)(options);
        const job = { targets, donors, held, selection, overwrite: options.overwriteExisting, dryRun };
        let comparison;
        try {
            registry = await (0,source.openSource)(address, options, held, selection, events);
            comparison = await (0,compare.compare)(held, registry, selection, events);
        }
        catch (error) {
            events.signal.throwIfAborted();
            if (error instanceof errors/* Failure */.HR && !(error instanceof errors/* UsageError */.eb) && !dryRun)
                await syncWithoutSource(job, events);
            throw error;
        }
        const result = await update(job, comparison, registry, events);
        // Only this run can raise the alarm about other bytes, so a refused token must not cut it off.
        if (result.refusal && (0,state_changes/* idsOf */.UX)(result.changes, 'replaced').length === 0)
            throw result.refusal;
        const report = reportOf(result, held, options);
        if (report.total === 0)
            events.warn(`no version was found in ${(0,state_shard/* describeShard */.y0)(shard)}${options.filterCrates ? ' that matches the filter; those saved earlier stay' : ''}.`);
        return {
            ...report,
            path: targets[0].where,
            source: registry.url,
            vault: vault && {
                ...{ address: vault.where, encrypted: vault.isEncrypted, total: (0,state_state/* countVersions */.po)(result.state) },
                ...{ bytes: vault.packed, added: vault.written },
            },
        };
    }
    finally {
        await registry?.close();
        for (const target of targets)
            await target.close();
    }
}


/***/ }),

/***/ 13585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openSource: () => (/* binding */ openSource),
/* harmony export */   selectionOf: () => (/* binding */ selectionOf),
/* harmony export */   sourceAddress: () => (/* binding */ sourceAddress)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);
/* harmony import */ var _fetch_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12266);
/* harmony import */ var _registry_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17430);
// From options to the source registry, for `backup` and `verify --against-source`.



function selectionOf(options) {
    const { filterCrates, shard, listing, crates, cratesFile, lockfile, recheck } = options;
    return { filter: filterCrates, shard, listing, crates, cratesFiles: cratesFile, lockfiles: lockfile, recheck };
}
function sourceAddress({ indexUrl, indexPath, registry }, events) {
    if (indexUrl && indexPath)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('both --index-url and --index-path are given, and only one index can be read. Leave one out.');
    if (!indexUrl && !indexPath && !registry)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('no registry is given. Name it with --index-url, --index-path or --registry; --help lists the rest.');
    return (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_2__.resolveAddress)({ url: indexUrl, path: indexPath, name: registry }, events);
}
function openSource(address, options, held, selection, events) {
    const git = {
        username: options.indexUsername,
        token: options.indexToken,
        sshKey: options.indexSshKey,
        knownHosts: options.indexKnownHosts,
        flagPrefix: '--index',
    };
    const since = (0,_fetch_compare_js__WEBPACK_IMPORTED_MODULE_1__.knownCommit)(held, selection);
    return (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_2__.openRegistry)(address, { http: options, token: options.authToken, tokenFlag: '--auth-token', git, since }, events);
}


/***/ }),

/***/ 40182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isSameRegistry: () => (/* binding */ isSameRegistry),
/* harmony export */   refuseAnotherRegistry: () => (/* binding */ refuseAnotherRegistry),
/* harmony export */   refuseMixedBackups: () => (/* binding */ refuseMixedBackups)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56708);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42326);
// One backup is of one registry. A registry may move to a new URL, but then it still has the same versions.




/** Whether `other` has, not deleted, a version of these crates with no bytes but those that `held` has for it. */
function sharesVersion(held, other, crates) {
    return [...crates].some((crate) => {
        const theirs = new Map(other.crates.get(crate)?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), version]));
        return held.crates.get(crate)?.versions.some((ours) => {
            const twin = theirs.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(ours));
            const known = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(ours).map(({ cksum }) => cksum);
            return twin && !twin.deleted && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(twin).every(({ cksum }) => known.includes(cksum));
        });
    });
}
function isSameRegistry(a, b) {
    return (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(a) === 0 || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(b) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameServer */ .Ij)(a, b) || sharesVersion(a, b, a.crates.keys());
}
const sourceOf = ({ sources }) => sources.at(-1) ?? 'read from a folder';
function refuseMixedBackups(backups) {
    for (const [at, one] of backups.entries()) {
        const other = backups.slice(0, at).find(({ state }) => !isSameRegistry(state, one.state));
        if (!other)
            continue;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot join ${one.where} and ${other.where}: one is the backup of another registry (${sourceOf(one.state)}, and ${sourceOf(other.state)}), and they have no version in common. Use a new folder or vault.`);
    }
}
function refuseAnotherRegistry({ kind, where, state: held }, { state, server, crates }) {
    if ((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(held) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameServer */ .Ij)(held, server) || sharesVersion(held, state, crates))
        return;
    // A folder that has lost its manifest names no server, and an index with nothing new cannot be mixed into it.
    if ((0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .registryOf */ .Fv)(held) === undefined && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(state) === (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(held))
        return;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of another registry (${sourceOf(held)}), and they have no version in common. Choose another ${kind}${kind === 'folder' ? ', and in the Action another artifact-name' : ''}.`);
}


/***/ }),

/***/ 26491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ StatusError),
/* harmony export */   _: () => (/* binding */ Downloader)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(56950);
/* harmony import */ var _common_gzip_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42985);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77509);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80195);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
// Fetches one archive, and makes sure that its hash is the index's.










/** The server answered, and the answer was no. */
class StatusError extends _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$ {
    head;
    constructor(head) {
        super(`${head.url.host} answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .describeStatus */ .Wn)(head.status)}`, false);
        this.head = head;
    }
}
class Downloader {
    #access;
    #template;
    #tempPath;
    #onBytes;
    constructor(access, dl, tempPath, onBytes) {
        this.#access = access;
        this.#template = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .downloadTemplate */ .Ti)(dl);
        this.#tempPath = tempPath;
        this.#onBytes = onBytes;
    }
    /** Throws an HttpError when this one archive cannot be had. The caller releases the payload. */
    async fetch(crate, cksum) {
        const address = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.#template, crate, cksum);
        if (address.startsWith('file:'))
            return this.#copy(address, cksum);
        try {
            return await this.#get(address, cksum);
        }
        catch (error) {
            if (!crate.version.includes('+') || !(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$))
                throw error;
            // Cargo sends `+` as it is, but some servers, S3 among them, read it as a space.
            const escaped = { ...crate, version: crate.version.replace('+', '%2B') };
            return this.#get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.#template, escaped, cksum), cksum).catch((second) => {
                throw second instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$ ? error : second;
            });
        }
    }
    #get(address, cksum) {
        const { http } = this.#access;
        let url;
        try {
            url = new URL(address);
        }
        catch {
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the "dl" in the index's config.json gives ${address}, which is not a URL`, false);
        }
        let wrongBefore;
        return http.retrying(async () => {
            const send = (credentials) => http.once({ url, credentials }, (head) => this.#sink(head));
            const answer = await this.#access.read(url, send);
            const { payload } = answer;
            if (!payload)
                throw new StatusError(answer);
            if (payload.sha256 === cksum)
                return payload;
            // Damage on the way differs each time; the same wrong bytes twice are what the server has.
            const transient = payload.sha256 !== wrongBefore;
            wrongBefore = payload.sha256;
            return this.#unwrap(payload, cksum, transient);
        });
    }
    #sink(head) {
        if (head.status !== 200)
            return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.reply.bytes);
        const receiver = new _common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .Receiver */ .ie(this.#tempPath);
        return {
            write: (chunk) => {
                receiver.write(chunk);
                this.#onBytes?.(chunk.length);
            },
            end: () => ({ ...head, payload: receiver.finish() }),
            discard: () => receiver.discard(),
        };
    }
    /** `Content-Encoding` cannot be trusted either way, so the hash decides whether there is a second gzip layer. */
    async #unwrap(payload, cksum, transient) {
        try {
            if ((await (0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .digestGzipContent */ .u)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .chunksOf */ .U_)(payload)))?.sha256 === cksum)
                return await (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .receive */ .uZ)((0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .gunzip */ .k)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .chunksOf */ .U_)(payload)), this.#tempPath);
            const [start] = (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .chunksOf */ .U_)(payload);
            const got = start?.[0] === 0x3c ? 'an HTML page' : `${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_9__/* .formatBytes */ .z3)(payload.size)} with SHA-256 ${payload.sha256}`;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
        }
        finally {
            (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .release */ ._r)(payload);
        }
    }
    async #copy(address, cksum) {
        try {
            const payload = await (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .receive */ .uZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(address)), this.#tempPath);
            this.#onBytes?.(payload.size);
            return payload.sha256 === cksum ? payload : await this.#unwrap(payload, cksum, false);
        }
        catch (error) {
            if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$)
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`cannot read the archive: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, false);
        }
    }
}


/***/ }),

/***/ 29392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   _x: () => (/* binding */ idsByKind),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   x0: () => (/* binding */ REPLACED)
/* harmony export */ });
/* unused harmony export CHANGE_KINDS */
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56708);
// The one list of what differs between two states. Reports, alarms and snapshots are all views of it.


/**
 * `replaced`: the source has the version with other bytes. `edited`: with another index line.
 * `missed`: the source deleted or replaced it before it could be saved.
 */
const CHANGE_KINDS = ['new', 'yanked', 'unyanked', 'deleted', 'replaced', 'edited', 'missed'];
const REPLACED = 'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';
function kindsOf(before, after) {
    if (!before)
        return ['new'];
    const kinds = [];
    if (before.yanked !== after.yanked)
        kinds.push(after.yanked ? 'yanked' : 'unyanked');
    if (after.deleted && !before.deleted)
        kinds.push('deleted');
    if ((0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(after).some(({ cksum }) => !(0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(before).some((archive) => archive.cksum === cksum)))
        kinds.push(before.size === undefined ? 'missed' : 'replaced');
    if ((after.otherLines?.length ?? 0) > (before.otherLines?.length ?? 0))
        kinds.push('edited');
    return kinds;
}
/** In publish order. */
function changesBetween(before, after) {
    const changes = [];
    for (const [name, { versions }] of after.crates) {
        const earlier = before.crates.get(name)?.versions;
        if (earlier === versions)
            continue;
        const left = new Map(earlier?.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), version]));
        for (const version of versions) {
            const id = left.size > 0 ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version) : '';
            for (const kind of kindsOf(left.get(id), version))
                changes.push({ kind, version });
            left.delete(id);
        }
        for (const version of left.values())
            if (version.size === undefined)
                changes.push({ kind: 'missed', version });
    }
    return changes.sort((a, b) => (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .byPlace */ .hz)(a.version, b.version));
}
/** The `name@version` of each change of these kinds. */
function idsOf(changes, ...kinds) {
    return changes.flatMap(({ kind, version }) => (kinds.includes(kind) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version) : []));
}
function idsByKind(changes) {
    return Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, idsOf(changes, kind)]));
}


/***/ })

};

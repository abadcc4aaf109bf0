export const id = 891;
export const ids = [891,850];
export const modules = {

/***/ 483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ DOWNLOADING),
  y: () => (/* binding */ update)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/commit.ts
var commit = __webpack_require__(49944);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var state_changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/store/state/lines.ts
var lines = __webpack_require__(20496);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/state/union.ts
var union = __webpack_require__(38632);
// EXTERNAL MODULE: ./src/store/transfer.ts
var store_transfer = __webpack_require__(95918);
// EXTERNAL MODULE: ./src/backup/alarms.ts
var backup_alarms = __webpack_require__(50254);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/access.ts + 1 modules
var access = __webpack_require__(73951);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
;// CONCATENATED MODULE: ./src/backup/download.ts
// Downloads a run's archives. One bad version never stops the rest; a refused token or a full disk does.










/** How many downloads, spread over the crates, must be refused before the rest are not tried. */
const PROBES = 12;
/** How many more are tried before the token is blamed, because a feed may refuse most of what it lists. */
const MORE_PROBES = { tokenUntried: 100, tokenAccepted: 1000 };
const UNSAVED = '. The registry gives other versions, so this is probably one from an upstream that the feed has not saved, or a restricted one. Save it in the feed, or leave the crate out with --filter-crates';
/** One version each of crates spread over the list; with too few crates, more of their versions. */
function pickProbes(archives) {
    // Versions that failed before, or that the source deleted, say nothing about the token.
    const usable = archives.filter((archive) => !archive.error && (0,state_state/* isAtSource */.LZ)(archive));
    const firsts = [...(0,data/* groupBy */.$z)(usable, ({ name }) => name).values()].map(([first]) => first);
    const step = Math.max(Math.floor(firsts.length / PROBES), 1);
    return (0,data/* unique */.Am)([...firsts.filter((_, place) => place % step === 0), ...usable.slice(0, PROBES)]).slice(0, PROBES);
}
/**
 * A feed with an upstream, as Azure has, lists versions that it has not saved, and refuses to give them. To find one that
 * it does give: with a git index, try other versions of the probed crates, since a crate gets into that index only when
 * one of its versions is saved. A sparse index also answers for crates with no saved version, so there try any crate.
 */
function widerSample(archives, probes, { index, access }) {
    const candidates = archives.filter(({ name }) => index.kind === 'sparse' || probes.some((probe) => probe.name === name));
    return candidates
        .map((archive) => ({ archive, rank: (0,files/* sha256 */.sc)((0,names/* idOf */.TH)(archive)) }))
        .sort((a, b) => (0,data/* compareText */.n6)(a.rank, b.rank))
        .slice(0, access.isTokenAccepted ? MORE_PROBES.tokenAccepted : MORE_PROBES.tokenUntried)
        .map(({ archive }) => archive);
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
            if (payload || !(error instanceof errors/* HttpError */.j$))
                throw error;
            const isTurnedAway = error instanceof errors/* StatusError */.Xs && ((0,access/* isRefusal */.vu)(error.head) || error.head.status === 400);
            result.failed.push({ archive, cause: error.message, refusal: isTurnedAway ? error.head : undefined });
        }
        finally {
            if (payload)
                (0,io_payload/* release */._r)(payload);
        }
        progress.done++;
    };
    const probes = pickProbes(archives);
    const tried = new Set(probes);
    const runUntried = (some) => {
        const untried = some.filter((archive) => tried.size < tried.add(archive).size);
        return (0,concurrency/* eachConcurrently */.yD)(untried, width, run);
    };
    const isAllRefused = () => result.saved.length === 0 && result.failed.every(({ refusal }) => refusal);
    /** The token is to blame if a version that it fetched before is refused too; or, with no such version, a wide sample is. */
    const isTokenAtFault = async ({ status }) => {
        if (known) {
            if (status !== 401 && probes.every(({ name }) => name === probes[0]?.name))
                return false;
            const error = await downloader.fetch(known, known.cksum).then(io_payload/* release */._r, (thrown) => thrown);
            if (error instanceof errors/* StatusError */.Xs && error.head.status === status)
                return true;
            if (error === undefined || status !== 401)
                return false;
        }
        await runUntried(widerSample(archives, probes, registry));
        return isAllRefused();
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
            await runUntried(archives);
        }
    });
    await (0,concurrency/* allDone */.gH)([probing, rest]).catch(stop/* unlessStopped */.OO);
    for (const failure of known || result.saved.length > 0 ? result.failed : [])
        if (failure.refusal && (0,access/* isRefusal */.vu)(failure.refusal))
            failure.cause += UNSAVED;
    return result;
}

// EXTERNAL MODULE: ./src/backup/edits.ts
var edits = __webpack_require__(50699);
// EXTERNAL MODULE: ./src/registry/web-api.ts
var web_api = __webpack_require__(85280);
;// CONCATENATED MODULE: ./src/backup/owners.ts
// Records each crate's owners, through Cargo's owners API.





/** When this many crates have failed and none has answered, the fault is the server's. */
const TRIALS = 3;
/** A crate whose owners cannot be read keeps those that were recorded before. */
async function withOwners(state, crates, registry, events) {
    const noApi = (why) => ({
        state,
        problems: [
            {
                kind: 'source',
                subject: 'owners',
                cause: `the registry does not list owners (${why}). Check the token; if it has no owners API, leave out --owners`,
            },
        ],
    });
    const { api } = await registry.config();
    if (!api)
        return noApi('its config.json has no "api"');
    const web = new web_api/* WebApi */.dT(registry.access, api);
    const live = [...crates].filter((key) => state.crates.get(key)?.versions.some(state_state/* isAtSource */.LZ)).sort();
    const updates = [];
    const failures = [];
    const read = async (key) => {
        const crate = state.crates.get(key);
        const name = crate.versions.at(-1)?.name ?? key;
        try {
            const owners = (await web.owners(name)).sort();
            if (owners.join('\n') !== crate.owners?.join('\n'))
                updates.push([key, { ...crate, owners }]);
        }
        catch (error) {
            if (!(error instanceof errors/* HttpError */.j$))
                throw error;
            failures.push({ kind: 'source', subject: name, cause: error.message });
        }
    };
    const first = live.slice(0, TRIALS);
    await (0,concurrency/* eachConcurrently */.yD)(first, TRIALS, read);
    if (failures[0] && failures.length === first.length)
        return noApi(failures[0].cause);
    await events.track('Reading owners', live.length - first.length, (progress) => (0,concurrency/* eachConcurrently */.yD)(live.slice(TRIALS), registry.access.http.settings.maxConcurrentRequests, async (key) => {
        await read(key);
        progress.done++;
    }));
    const problems = failures.map((problem) => ({ ...problem, cause: `cannot read its owners: ${problem.cause}` }));
    return { state: (0,state_state/* withCrates */.j1)(state, updates), problems: problems.sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject)) };
}

// EXTERNAL MODULE: ./src/backup/rollback.ts + 1 modules
var backup_rollback = __webpack_require__(81139);
// EXTERNAL MODULE: ./src/backup/wrong-registry.ts
var wrong_registry = __webpack_require__(13207);
;// CONCATENATED MODULE: ./src/backup/update.ts
// One backup run, the same for a folder and a vault: compare with the source, get the missing archives, commit.





















/** The label of the progress whose bytes are what the backup grows by. */
const DOWNLOADING = 'Downloading';
/** After this many archives, their mean size predicts the rest. */
const SAMPLE = 200;
/** The ids of the versions that these archives belong to, in publish order. */
function idsInOrder(archives, state) {
    const versions = [...(0,data/* groupBy */.$z)(archives, ({ name }) => name)].flatMap(([name, ofCrate]) => {
        const numbers = new Set(ofCrate.map(({ version }) => version));
        return (0,state_state/* versionsIn */.ud)(state, [name.toLowerCase()]).filter((one) => one.name === name && numbers.has(one.version));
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
function warnOfUnpublished(state, events) {
    const versions = (0,state_state/* allVersions */.x6)(state);
    // One whose number the source has used for other bytes can never be published.
    const waiting = versions.filter(({ unpublished, republished }) => unpublished && !republished).map(names/* idOf */.TH);
    if (waiting.length > 0)
        events.warn(`${(0,format/* count */.U9)(waiting.length, 'version')} that came from a file still ${waiting.length > 1 ? 'wait' : 'waits'} to be published (${(0,format/* some */.zN)(waiting)}). Send that to the registry with publish --crates.`);
}
async function downloadAll(archives, transfer, { targets, held }, registry, events) {
    const isPlain = (version) => (0,state_state/* isSaved */.Gs)(version) && (0,state_state/* isAtSource */.LZ)(version) && !version.republished;
    const known = [...held.crates.values()]
        .findLast(({ versions }) => versions.some(isPlain))
        ?.versions.findLast(isPlain);
    const downloads = await events.track(DOWNLOADING, archives.length, (progress) => {
        let saves = 0;
        const save = (archive, payload) => {
            if (++saves === SAMPLE)
                warnOfSpace(targets, (progress.bytes / SAMPLE) * (archives.length - SAMPLE), events);
            return transfer.add(archive, payload);
        };
        return download_download(archives, registry, { tempPath: () => targets.at(-1).tempPath(), save, known }, progress);
    });
    for (const { archive, cause } of downloads.refusal ? [] : downloads.failed)
        transfer.fail(archive, (0,secrets/* redact */.E$)(cause));
    return downloads;
}
/** Gets every archive of the run's crates into the targets: from another backup if one has it, else from the source. */
async function transferArchives(job, { state, crates }, transfer, registry, events) {
    const { targets, fromBackups, held, selection, dryRun } = job;
    const versions = (0,state_state/* versionsIn */.ud)(state, crates);
    // Crates that this run leaves out are still checked, and go from one backup to another.
    const others = [...held.crates.keys()].filter((name) => !crates.has(name) && (0,shard/* isInShard */.O1)(name, selection.shard));
    const depth = selection.recheck || job.overwrite ? 'hash' : 'listing';
    await transfer.check([...versions, ...(0,state_state/* versionsIn */.ud)(state, others)].flatMap(state_state/* archivesOf */.bS), depth);
    const damage = (await Promise.all(targets.map((target) => target.audit(depth)))).flat();
    // Whoever asks for a recheck expects damage, and needs to hear only of what could not be mended.
    const expected = damage.filter(({ kind }) => selection.recheck && kind === 'damaged');
    for (const { subject, cause } of expected)
        events.warn(`${subject}: ${cause}.`);
    const lacking = transfer.wanted.length;
    if (!dryRun)
        await transfer.takeFrom(fromBackups).catch(stop/* unlessStopped */.OO);
    const needed = versions.flatMap((version) => (0,state_state/* archivesOf */.bS)(version).filter((archive, at, all) => transfer.isWanted(archive) || (job.overwrite && (0,state_state/* isAtSource */.LZ)(version) && at === all.length - 1)));
    const downloads = dryRun
        ? { saved: needed, bytes: 0, failed: [] }
        : await downloadAll(needed, transfer, job, registry, events);
    const left = Math.max(transfer.wanted.length, needed.length - downloads.saved.length) - downloads.failed.length;
    const problems = damage.filter((problem) => !expected.includes(problem));
    if (downloads.refusal)
        problems.unshift({ kind: 'source', subject: 'token', cause: downloads.refusal.message });
    if (events.signal.aborted && left > 0) {
        const progress = `${events.signal.reason.why} after ${(0,format/* count */.U9)(downloads.saved.length, 'download')}, with ${left} to go`;
        problems.unshift({
            kind: 'unfinished',
            subject: 'stopped',
            cause: `${progress}. What is done is kept; run the same command again to go on`,
        });
    }
    // The registry is not asked for the crates that the run leaves out, so one that no backup had whole stays lost.
    const isLeftOut = ({ name }) => !crates.has(name.toLowerCase());
    const lost = dryRun || events.signal.aborted
        ? []
        : transfer.wanted.filter((archive) => isLeftOut(archive) && archive.size !== undefined);
    const cause = 'no backup has it whole, and this run leaves its crate out. Run the backup once with that crate';
    const failed = [...downloads.failed, ...lost.map((archive) => ({ archive, cause }))];
    return { ...downloads, failed, needed, problems, gainedArchives: transfer.wanted.length < lacking };
}
function failuresOf({ failed }, accepted) {
    const advice = (archive) => archive.size === undefined
        ? ''
        : `. It was saved once, and is missing or damaged: restore can take it from an older copy, or --accept-loss ${(0,names/* idOf */.TH)(archive)} lets it go`;
    return failed
        .filter(({ archive }) => !accepted.includes(archive))
        .map(({ archive, cause }) => (0,backup/* problemOf */.Zw)(archive, { kind: (0,backup/* absenceOf */.Lr)(archive).kind, cause: cause + advice(archive) }))
        .sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject));
}
async function update(job, comparison, registry, events) {
    const { targets, fromBackups, held, selection, dryRun } = job;
    const { crates, listing, outage } = comparison;
    for (const backup of [...targets, ...fromBackups])
        (0,wrong_registry/* refuseAnotherRegistry */.V)(backup, comparison);
    for (const target of targets)
        await target.begin(comparison.state, listing);
    if (!comparison.stands)
        events.warn(`this run goes by names, and the backup is kept by ${held.runs.at(-1)?.shard ? 'shards' : 'a listing'}. So it does not count as the backup's last run, nor for --max-age. ${runs/* NAMES_FOR_GOOD */.tA}.`);
    const checker = selection.recheck
        ? new (await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(401)]).then(__webpack_require__.bind(__webpack_require__, 50401))).LineChecker(comparison.state)
        : undefined;
    const transfer = new store_transfer/* Transfer */.mr(targets, events, checker?.observe);
    const transferred = await transferArchives(job, comparison, transfer, registry, events);
    const accepted = dryRun || transferred.refusal || events.signal.aborted ? [] : transfer.accepted(job.acceptLoss);
    const finished = await comparison.finish((0,lines/* withoutArchives */.QL)(transfer.record(comparison.state), accepted));
    const changes = (0,state_changes/* changesBetween */.iv)(held, finished.state);
    warnOfChanges(changes, events);
    warnOfUnpublished(finished.state, events);
    const judged = await (0,edits/* judgeEdits */.p)(changes, finished.state, targets, events);
    const checked = checker?.conclude(judged.state) ?? { state: judged.state, alarms: [] };
    const rollback = await (0,backup_rollback/* findRollback */.a)({
        ...{ changes, before: held, after: finished.state, hasFollowed: !dryRun },
        latest: (0,union/* oldestFirst */.sZ)([...fromBackups, ...targets].map(({ state }) => state)).at(-1),
        backup: targets.at(-1),
        url: comparison.server.sources[0],
    });
    const alarms = [
        ...(0,backup_alarms/* alarmsOf */.q3)(changes, (0,state_state/* versionsIn */.ud)(held, crates), rollback.alarm),
        ...judged.alarms.map((alarm) => ({ ...alarm, cause: `${alarm.cause}. ${edits/* EDIT_KEPT */._}` })),
        ...checked.alarms,
    ];
    const { run } = finished;
    const wantsOwners = job.owners && !dryRun && !transferred.refusal && !events.signal.aborted;
    const owned = (wantsOwners && (await withOwners(checked.state, crates, registry, events).catch(stop/* unlessStopped */.OO))) || {
        state: checked.state,
        problems: job.owners && events.signal.aborted
            ? [{ kind: 'unfinished', subject: 'owners', cause: 'the run was stopped before they were read' }]
            : [],
    };
    const problems = [
        ...transferred.problems,
        ...run.problems,
        ...outage,
        ...[...crates].flatMap((crate) => checked.state.crates.get(crate)?.faults ?? []),
        ...owned.problems,
        ...failuresOf(transferred, accepted),
    ];
    const due = (0,commit/* alarmsWith */.Rf)(targets, alarms);
    const complete = problems.length + due.length === 0;
    const time = new Date().toISOString();
    // A version that was let go and that the source still lists is looked at again by the next run.
    const history = accepted.length > 0 ? undefined : run.history;
    const record = { ...run, time, completed: complete ? time : run.completed, history };
    const state = comparison.stands ? (0,runs/* withRun */.Yq)(owned.state, record) : owned.state;
    const read = new Set([...crates].filter((crate) => !comparison.unread.has(crate)));
    const ending = { complete, reading: comparison.reading, read, cutShort: rollback.cutShort };
    const { raised, ...committed } = dryRun
        ? { rewritten: false, unkept: [], raised: due }
        : await (0,commit/* raisingAlarms */.AW)(targets, alarms, events, () => (0,commit/* commitAll */.fi)(targets, state, ending));
    const fetched = idsInOrder(transferred.saved, state);
    const needed = transferred.saved.length === transferred.needed.length ? fetched : idsInOrder(transferred.needed, state);
    return {
        ...committed,
        state,
        crates,
        listing,
        changes,
        problems: [...committed.unkept, ...problems, ...raised],
        fetched,
        needed: needed.length,
        bytes: transferred.bytes,
        gainedArchives: transferred.gainedArchives,
        refusal: transferred.refusal,
    };
}


/***/ }),

/***/ 95719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   If: () => (/* binding */ lockedRegistries),
/* harmony export */   MV: () => (/* binding */ lockfilePins),
/* harmony export */   _j: () => (/* binding */ rewriteLockfile),
/* harmony export */   aJ: () => (/* binding */ lockedPackages)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
// Cargo.lock, versions 1 to 4.




function pinOf(entry, metadata) {
    const [name, version, source] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.name), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.version), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.source)];
    const registry = source && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source);
    if (!name || !version || !registry)
        return undefined;
    const checksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
    return { name, version, registry, checksum: checksum && (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isChecksum */ .QY)(checksum) ? checksum : undefined };
}
function lockfilePins(text) {
    const lock = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text);
    if (!Array.isArray(lock.package) && !lock.root && lock.version === undefined)
        throw new Error('it has no [[package]] entries');
    const pinsIn = (entries) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(entries)
        .filter(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)
        .flatMap((entry) => pinOf(entry, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.metadata)) ?? []);
    return [...pinsIn(lock.package), ...pinsIn((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.patch).unused).map((pin) => ({ ...pin, unused: true }))];
}
/** The registries that a lockfile names, found without parsing it. */
function lockedRegistries(lockfile) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap((source) => (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? []);
}
/** The lockfile's graph. */
function lockedPackages(text) {
    const entries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text).package).map(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO);
    const packages = entries.map(({ name, version, source }) => {
        const registry = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source) ?? '');
        return { name: String(name), version: String(version), source: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source), registry, dependencies: [] };
    });
    const byName = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages, ({ name }) => name);
    // A reference has the version and the source only where the name alone could mean two packages.
    const find = (reference) => {
        const [name = '', version, source] = reference.split(' ');
        const matches = byName.get(name)?.filter((one) => (version ?? one.version) === one.version) ?? [];
        return matches.length === 1 ? matches[0] : matches.find((one) => one.source === source?.slice(1, -1));
    };
    for (const [at, one] of packages.entries())
        one.dependencies = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(entries[at]?.dependencies).flatMap((reference) => find(reference) ?? []);
    return packages;
}
const CHECKSUM_LINE = /^([ \t]*checksum[ \t]*=[ \t]*)["'].*?["'](.*(?:\r?\n)?)/m;
const SOURCE_LINE = /^([ \t]*source[ \t]*=[ \t]*)["'].*?["'](.*)(\r?\n)?/m;
const V1_CHECKSUM_LINE = /^([ \t]*"checksum (\S+) (\S+) \((.*)\)"[ \t]*=[ \t]*)".*?"(.*(?:\r?\n)?)/gm;
const REFERENCE = /("(?:checksum )?[^\s"]+ [^\s"]+ \()([^\s"]+)(\)")/g;
/** Moves pins to the new registry. Every other byte stays, line ends included. */
function rewriteLockfile(text, move) {
    const newSource = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfileSource */ .vv)(move.newUrl);
    const isOld = (source) => move.isOldUrl((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? '');
    const inlineChecksums = !/^\[(metadata|root)\]/m.test(text) && /^(checksum|version = \d)/m.test(text);
    // One version locked under two URLs of a registry becomes one entry: Cargo refuses a duplicate.
    const seen = new Set();
    const isRepeat = (key) => seen.size === seen.add(key).size;
    const rewritePackage = (block) => {
        const [, table] = /^\uFEFF?[ \t]*\[\[\s*(package|patch\.unused)\s*\]\]/.exec(block) ?? [];
        if (!table)
            return block;
        const field = (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["'](.*?)["']`, 'm').exec(block)?.[1] ?? '';
        const source = field('source');
        if (!isOld(source) && source !== newSource)
            return block;
        const pin = { name: field('name'), version: field('version') };
        if (isRepeat(`${table} ${pin.name} ${pin.version}`))
            return '';
        if (!isOld(source))
            return block;
        const checksum = move.checksumOf(pin);
        const addChecksum = checksum && inlineChecksums && table === 'package' && !CHECKSUM_LINE.test(block);
        return block
            .replace(CHECKSUM_LINE, (_, head, tail) => (checksum ? `${head}"${checksum}"${tail}` : ''))
            .replace(SOURCE_LINE, (_, head, tail, end = '') => {
            const added = addChecksum ? `${end || '\n'}checksum = "${checksum}"` : '';
            return `${head}"${newSource}"${tail}${added}${end}`;
        });
    };
    const rewritten = text
        .split(/^(?=[ \t]*\[)/m)
        .map(rewritePackage)
        .join('')
        .replace(V1_CHECKSUM_LINE, (line, head, name, version, source, tail) => {
        if (!isOld(source) && source !== newSource)
            return line;
        if (isRepeat(`checksum ${name} ${version}`))
            return '';
        if (!isOld(source))
            return line;
        const checksum = move.checksumOf({ name, version });
        return checksum ? `${head}"${checksum}"${tail}` : '';
    })
        .replace(REFERENCE, (reference, head, source, tail) => (isOld(source) ? head + newSource + tail : reference));
    const left = lockfilePins(rewritten).find((pin) => pin.registry !== move.newUrl && move.isOldUrl(pin.registry));
    if (left)
        throw new Error(`the entry for ${left.name} is not laid out as Cargo writes it`);
    return rewritten;
}


/***/ }),

/***/ 62629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backup: () => (/* binding */ backup_backup)
});

// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/store/same-registry.ts
var same_registry = __webpack_require__(88111);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/store/state/drops.ts
var state_drops = __webpack_require__(26173);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/transfer.ts
var transfer = __webpack_require__(95918);
// EXTERNAL MODULE: ./src/backup/compare.ts + 3 modules
var compare = __webpack_require__(10002);
// EXTERNAL MODULE: ./src/backup/update.ts + 2 modules
var update = __webpack_require__(483);
;// CONCATENATED MODULE: ./src/backup/run.ts
// A backup run from start to end: joins the earlier backups, reads the registry, and updates the targets.









/** When the registry cannot be read, each target still takes in what the other backups have. */
async function syncWithoutSource({ targets, fromBackups, held, selection: { shard } }, events) {
    const isBehind = ({ state, drops = state_drops/* NO_DROPS */.zE }) => (0,changes/* changesBetween */.iv)((0,state_state/* onlyShard */.Ht)(state, shard), (0,state_drops/* withoutDrops */.j0)((0,state_state/* onlyShard */.Ht)(held, shard), drops)).length > 0;
    if (!targets.some(isBehind))
        return;
    const { lacking, unkept } = await (0,transfer/* transferInto */.G0)(targets, fromBackups, held, { shard, complete: false }, events);
    for (const { subject, cause } of [...unkept, ...lacking])
        events.warn(`${subject}: ${cause}`);
    if (unkept.length > 0)
        return;
    events.warn(`the registry cannot be read, but what was saved earlier is now in ${targets.map(({ where }) => where).join(' and ')}.`);
}
/** A folder beside the vault keeps what it has: only the vault leaves such a version out. */
function dropsInForce(targets) {
    const isHeld = (drop) => targets.some(({ state }) => (0,state_state/* versionsIn */.ud)(state, [drop.name.toLowerCase()]).some((one) => (0,state_drops/* dropKey */.bO)(one) === (0,state_drops/* dropKey */.bO)(drop)));
    return new Map(targets.flatMap(({ drops = state_drops/* NO_DROPS */.zE }) => [...drops].filter(([, drop]) => !isHeld(drop))));
}
/** `connect` opens the registry. It is told the index commit up to which the backup is known to be complete. */
async function runBackup(given, connect, events) {
    const backups = [...given.fromBackups, ...given.targets];
    (0,same_registry/* refuseMixedBackups */.PM)(backups);
    const own = given.targets.map(({ state }) => state);
    const job = { ...given, held: (0,runs/* withListedRunsOf */.Xs)(own, (0,transfer/* unionOf */.Z6)(backups)) };
    const { held, selection } = job;
    let registry;
    try {
        let comparison;
        try {
            registry = await connect((0,compare/* knownCommit */.v)(held, selection));
            comparison = await (0,compare/* compare */.U)(held, registry, selection, dropsInForce(job.targets), events);
        }
        catch (error) {
            events.signal.throwIfAborted();
            if (error instanceof errors/* Failure */.HR && !(error instanceof errors/* UsageError */.eb) && !job.dryRun)
                await syncWithoutSource(job, events);
            throw error;
        }
        const result = await (0,update/* update */.y)(job, comparison, registry, events);
        // A refused token ends the run with an error alone. But no later run repeats an alarm, so those need the report.
        if (result.refusal && !result.problems.some(({ kind }) => kind === 'alarm'))
            throw result.refusal;
        return { ...result, held, source: registry.url };
    }
    finally {
        await registry?.close();
    }
}

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var state_shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/commands/open/backup.ts
var backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/output.ts
var open_output = __webpack_require__(10850);
// EXTERNAL MODULE: ./src/commands/open/source.ts
var source = __webpack_require__(23102);
;// CONCATENATED MODULE: ./src/commands/backup.ts
// `backup`: opens the folder or vault and the registry, and brings the one up to date with the other.











function checkPlaces({ vault, outputPath, indexPath, encryptionKey }, events) {
    if (vault?.kind === 'folder' && outputPath && (0,files/* overlaps */.$f)(vault.path, outputPath))
        throw new errors/* UsageError */.eb(`cannot keep both the vault and the backup folder in ${outputPath}`, 'Give each a folder of its own');
    for (const output of [outputPath ?? [], vault?.kind === 'folder' ? vault.path : []].flat()) {
        (0,open_output.refuseOutputInside)(output, []);
        // A folder below the index is allowed: the Rust tool's users run it in their clone, with its default of ./output.
        if (indexPath && (0,files/* realPath */.Ye)(indexPath) === (0,files/* realPath */.Ye)(output))
            throw new errors/* UsageError */.eb(`cannot write to ${output}: that would change the index ${indexPath}`, 'Name another folder');
    }
    if (!vault && encryptionKey.length > 0)
        events.warn('the encryption key is not used: a backup folder is never encrypted, only a vault is.');
}
function reportOf(result, held, { dryRun }) {
    const { state, fetched, problems } = result;
    const versions = (0,state_state/* versionsIn */.ud)(state, result.crates).sort(state_state/* byPlace */.hz);
    const replaced = new Set((0,changes/* idsOf */.UX)(result.changes, 'replaced'));
    const wasSaved = (id) => {
        const before = held.crates
            .get(id.slice(0, id.indexOf('@')).toLowerCase())
            ?.versions.find((one) => (0,names/* idOf */.TH)(one) === id);
        return before?.size !== undefined && !replaced.has(id);
    };
    return {
        command: 'backup',
        dryRun,
        listing: result.listing,
        total: versions.length,
        downloaded: dryRun ? 0 : fetched.length,
        skipped: versions.length - result.needed,
        failed: problems.length,
        failedVersions: dryRun ? 0 : versions.filter((version) => !(0,state_state/* archivesOf */.bS)(version).every(state_state/* isSaved */.Gs)).length,
        bytes: result.bytes,
        changed: !dryRun && (result.rewritten || result.gainedArchives || (0,runs/* contentDigest */.eZ)(held) !== (0,runs/* contentDigest */.eZ)(state)),
        snapshot: result.snapshot,
        changes: (0,changes/* idsByKind */._x)(result.changes),
        newVersions: fetched,
        mended: fetched.filter(wasSaved),
        deleted: versions.filter(({ deleted }) => deleted).map(names/* idOf */.TH),
        republished: versions.filter(({ republished }) => republished).map(names/* idOf */.TH),
        problems,
    };
}
async function backup_backup(options, events, earlier) {
    const { dryRun, outputPath, shard } = options;
    const address = (0,source/* sourceAddress */.uU)(options, events);
    checkPlaces(options, events);
    const selection = (0,source/* sourceScopeOf */.rP)(options);
    const vault = options.vault && (await (0,backup.openVaultTarget)(options.vault, options, events));
    const targets = vault ? [vault] : [];
    try {
        const fromBackups = (vault && (await earlier?.(vault))) ?? [];
        if (outputPath)
            targets.unshift(await (0,backup.openFolderWriter)(outputPath, options, events));
        const { overwriteExisting: overwrite, owners, acceptLoss } = options;
        const job = { targets, fromBackups, selection, overwrite, owners, acceptLoss, dryRun };
        const result = await runBackup(job, (since) => (0,source/* openSource */.oD)(address, options, since, events), events);
        const report = reportOf(result, result.held, options);
        if (report.total === 0 && report.problems.length === 0 && !options.allowEmpty)
            events.warn(`no version was found in ${(0,state_shard/* describeShard */.y0)(shard)}${options.filterCrates ? ' that matches the filter; those saved earlier stay' : ''}.`);
        return {
            ...report,
            path: targets[0].where,
            source: result.source,
            vault: vault && {
                address: vault.where,
                encrypted: vault.isEncrypted,
                total: vault.totalWith(result.state),
                bytes: vault.packed,
                added: vault.written,
            },
        };
    }
    finally {
        for (const target of targets)
            await target.close();
    }
}


/***/ }),

/***/ 10850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseOutputInside: () => (/* binding */ refuseOutputInside),
/* harmony export */   refusePlainOutput: () => (/* binding */ refusePlainOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39717);
/* harmony import */ var _store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11278);
// Keeps a command's output out of the backups, where it would change its input or lie unencrypted among a vault's objects.






function vaultAround(path) {
    const [, ...above] = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path));
    return above.find((folder) => (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(folder));
}
/** `inputs` are as the user named them, so each may be a folder that only holds backups. `output` may itself be a vault. */
function refuseOutputInside(output, inputs) {
    if ((0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output))
        return;
    const backups = inputs.flatMap((input) => (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(input) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(input) ? [] : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(input) ? input : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .findBackups */ .Tx)(input));
    // An earlier result may lie among the backups in a folder, as that of a merge does among its shards.
    const isEarlierResult = (backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(backup) === (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(output) && !inputs.some((input) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(input) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(backup));
    const around = backups.find((backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(output, backup) && !isEarlierResult(backup)) ?? vaultAround(output);
    if (around)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: that would change the backup ${around}`, 'Name a place outside it');
}
/** For an output of plain files. */
function refusePlainOutput(output, inputs) {
    refuseOutputInside(output, inputs);
    if (!(0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output) && (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(output))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: it is a vault`, 'Name a folder outside it');
}


/***/ }),

/***/ 26491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Downloader)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1748);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71766);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _web_api_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85280);
// Fetches one archive, and makes sure that its hash is the index's.











class Downloader {
    #access;
    #template;
    #tempPath;
    #onBytes;
    constructor(access, dl, tempPath, onBytes) {
        this.#access = access;
        this.#template = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .downloadTemplate */ .Ti)(dl);
        this.#tempPath = tempPath;
        this.#onBytes = onBytes;
    }
    /** Throws an HttpError when this one archive cannot be had. The caller releases the payload. */
    async fetch(crate, cksum) {
        const address = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .expandMarkers */ .g3)(this.#template, crate, cksum);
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
            return this.#get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .expandMarkers */ .g3)(this.#template, escaped, cksum), cksum).catch((second) => {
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
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .StatusError */ .Xs(answer);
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
            return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.reply.bytes);
        const receiver = new _common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .Receiver */ .ie(this.#tempPath);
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
            if ((await (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .digestGzipContent */ .uN)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(payload)))?.sha256 === cksum)
                return await (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .receive */ .uZ)((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .gunzip */ .kd)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(payload)), this.#tempPath);
            const start = (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(payload, 65_536);
            // Alexandrie says with status 200 that it is busy.
            const words = (0,_web_api_js__WEBPACK_IMPORTED_MODULE_9__/* .errorsIn */ .R4)(start.toString());
            if (words)
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the registry sent an error in place of the archive: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(words.join('; '), 300)}`, true);
            const got = start[0] === 0x3c ? 'an HTML page' : `${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(payload.size)} with SHA-256 ${payload.sha256}`;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
        }
        finally {
            (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .release */ ._r)(payload);
        }
    }
    async #copy(address, cksum) {
        try {
            const payload = await (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .receive */ .uZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(address)), this.#tempPath);
            this.#onBytes?.(payload.size);
            return payload.sha256 === cksum ? payload : await this.#unwrap(payload, cksum, false);
        }
        catch (error) {
            if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isDiskFull */ .b$)(error) || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$)
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`cannot read the archive: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, false);
        }
    }
}


/***/ }),

/***/ 85280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ errorsIn),
/* harmony export */   dT: () => (/* binding */ WebApi),
/* harmony export */   mQ: () => (/* binding */ Rejection)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71766);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81136);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73951);






/** How servers word a refusal that comes from being busy, such as SQLite's "database is locked". */
const BUSY = /\b(is locked|busy|deadlock|try again|too many connections|rate.?limit\w*|timed out)\b|\.lock\b.*exists/i;
/** The registry understood the request and said no. */
class Rejection extends _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$ {
    reply;
    constructor(reply, detail) {
        super(`the registry answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeStatus */ .Wn)(reply.status)}${detail ? `: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .excerpt */ .Kb)(detail, 500)}` : ''}`, BUSY.test(detail));
        this.reply = reply;
    }
}
/** The details of a reply in the form that Cargo's API has for errors. Undefined for any other text. */
function errorsIn(text) {
    const { errors } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    return Array.isArray(errors)
        ? errors.map((error) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(error).detail) ?? JSON.stringify(error))
        : undefined;
}
/** Several servers report errors with status 200. */
function judge(reply) {
    const text = reply.body.toString().trim();
    const { ok } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    const details = errorsIn(text);
    const isPage = text.startsWith('<');
    if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .isSuccess */ .oJ)(reply) || details || ok === false || isPage) {
        throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
    }
}
function withLength(bytes) {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(bytes.length);
    return [length, bytes];
}
class WebApi {
    #access;
    #base;
    /** Some servers need an upload's Content-Type, and others refuse it with 415. */
    #sendsType = true;
    constructor(access, api) {
        this.#access = access;
        this.#base = `${api}/api/v1/crates`;
    }
    /** One attempt: an upload may only be repeated after asking the index whether it was taken. Returns warnings. */
    async publish({ name, version }, cksum, metadata, archive) {
        const body = Buffer.concat([...withLength(metadata), ...withLength(archive)]);
        const upload = (withType) => this.#send({
            url: `${this.#base}/new`,
            method: 'PUT',
            body,
            headers: withType ? { 'content-type': 'application/octet-stream' } : {},
        }, { operation: 'publish', name, vers: version, cksum });
        const withType = this.#sendsType;
        const reply = await upload(withType).catch(async (error) => {
            if (!withType || !(error instanceof Rejection) || error.reply.status !== 415)
                throw error;
            const taken = await upload(false);
            this.#sendsType = false;
            return taken;
        });
        const { warnings } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(warnings)).flatMap(([kind, items]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(items).map((item) => `${kind}: ${item}`));
    }
    /** One attempt. */
    async setYanked({ name, version }, yanked) {
        const operation = yanked ? 'yank' : 'unyank';
        const request = {
            url: `${this.#base}/${name}/${version}/${operation}`,
            method: yanked ? 'DELETE' : 'PUT',
        };
        await this.#send(request, { operation, name, vers: version });
    }
    /** The logins of a crate's owners. Cargo sends its token with this, whether or not reading needs one. */
    async owners(name) {
        const request = { url: `${this.#base}/${name}/owners` };
        const reply = await this.#access.http.retrying(() => this.#send(request, { operation: 'owners', name }));
        const { users } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        if (!Array.isArray(users))
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$('its reply has no list of owners', false);
        return users.flatMap((user) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(user).login) ?? []);
    }
    /** One attempt. */
    async addOwner(name, login) {
        const body = Buffer.from(JSON.stringify({ users: [login] }));
        const headers = { 'content-type': 'application/json' };
        await this.#send({ url: `${this.#base}/${name}/owners`, method: 'PUT', body, headers }, { operation: 'owners', name });
    }
    async #send(request, operation, refused) {
        const token = await this.#access.token(new URL(request.url), operation);
        const headers = { accept: 'application/json', ...request.headers };
        const credentials = token ? { authorization: token } : undefined;
        const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(head, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.reply.bytes));
        if ((0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .vu)(reply) && token && !refused) {
            // The token may have expired, and its provider may have another.
            this.#access.tokens.forget(token);
            if ((await this.#access.tokens.get(operation)) !== token)
                return this.#send(request, operation, token);
        }
        judge(reply);
        return reply;
    }
}


/***/ }),

/***/ 95918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G0: () => (/* binding */ transferInto),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   mr: () => (/* binding */ Transfer)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30067);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49944);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20496);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38632);
// Gets the archives that a state lists into the targets, which are the backups being written. An archive comes from
// another backup if one has it, and otherwise from whoever calls `add`. What a target lacks is found by looking at the
// target, never from a diff of the index.






class Transfer {
    #targets;
    #events;
    #observe;
    /** The archives that some target still lacks, each with the targets that do. */
    #wanted = new Map();
    /** A size once saved, or why it is not. */
    #outcomes = new Map();
    /** What was wrong with archives that a backup claimed to have. */
    damaged = new Map();
    constructor(targets, events, observe) {
        this.#observe = observe;
        this.#targets = targets;
        this.#events = events;
    }
    /** In the order in which they were given to `check`. */
    get wanted() {
        return [...this.#wanted.keys()];
    }
    isWanted(archive) {
        return this.#wanted.has(archive);
    }
    async check(archives, depth) {
        for (const [at, target] of this.#targets.entries()) {
            const findings = await this.#events.track('Checking saved archives', archives.length, (progress) => target.check(archives, depth, Object.assign(progress, { signal: this.#events.signal }), at === 0 ? this.#observe : undefined));
            for (const [place, archive] of archives.entries()) {
                const finding = findings[place];
                const others = this.#wanted.get(archive)?.filter((other) => other !== target) ?? [];
                const lacking = (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(finding) ? [...others, target] : others;
                if (lacking.length > 0)
                    this.#wanted.set(archive, lacking);
                else
                    this.#wanted.delete(archive);
                if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(finding) && (finding.size !== archive.size || archive.error))
                    this.#outcomes.set(archive, { size: finding.size });
            }
        }
    }
    /** Gives the payload to the targets that lack it, or to all if none does. Resolves to a cause if one cannot store it. */
    async add(archive, payload) {
        const lacking = this.#wanted.get(archive);
        const takers = this.#targets.filter((target) => lacking?.includes(target) ?? true);
        // `check` has shown the observer those that the first target already had.
        if (lacking?.includes(this.#targets[0]))
            this.#observe?.(archive, payload);
        let cause;
        for (const target of takers)
            cause = (await target.add(archive, target === takers.at(-1) ? payload : { ...payload, borrowed: true })) ?? cause;
        if (cause)
            return cause;
        this.#wanted.delete(archive);
        this.#outcomes.set(archive, { size: payload.size });
        return undefined;
    }
    fail(archive, cause) {
        if (this.#wanted.has(archive))
            this.#outcomes.set(archive, { error: cause });
    }
    /** Takes what is wanted from these backups, and from one target for another. Returns how many archives that was. */
    async takeFrom(fromBackups) {
        const before = this.#wanted.size;
        if (before === 0)
            return 0;
        for (const from of [...(this.#targets.length > 1 ? this.#targets : []), ...fromBackups]) {
            const isTarget = this.#targets.includes(from);
            const archives = new Map();
            for (const [archive, lacking] of this.#wanted) {
                // That backup knows it by its own record, which says where it keeps it.
                const own = isTarget ? archive : (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findArchive */ .YT)(from.state, archive);
                if (own && !lacking.includes(from))
                    archives.set(own, archive);
            }
            if (archives.size === 0)
                continue;
            await this.#events.track(`Copying from ${from.where}`, archives.size, (progress) => from.read([...archives.keys()], async (own, found) => {
                this.#events.signal.throwIfAborted();
                const archive = archives.get(own);
                const cause = (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(found) ? found.cause : await this.add(archive, found);
                if (cause && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs)(own))
                    this.damaged.set(archive, (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(found) ? found : { kind: 'unkept', cause });
                progress.done++;
                progress.bytes += own.size ?? 0;
            }, true));
        }
        // When a version has two archives, a folder that holds the wrong one at the version's path moves it to extra.crates/.
        // That is where the second archive belongs, so it may be in place now although no backup gave it.
        if (this.#wanted.size < before)
            await this.check(this.wanted.filter(_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs), 'hash');
        return before - this.#wanted.size;
    }
    /** The archives that are still wanted, of the versions whose loss is accepted. It warns of each id. */
    accepted(ids) {
        const lost = ids.length > 0 ? this.wanted.filter((archive) => ids.includes((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive))) : [];
        for (const id of ids) {
            const isLost = lost.some((archive) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive) === id);
            this.#events.warn(isLost
                ? `the loss of ${id} is accepted, and the backup no longer lists it.`
                : `--accept-loss ${id} changes nothing: no such archive is lost.`);
        }
        for (const archive of lost)
            this.#wanted.delete(archive);
        return lost;
    }
    /** The state, with each archive's size or error as it is now. Call it once, last. */
    record(state) {
        const recorded = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .withOutcomes */ .IF)(state, (archive) => this.#outcomes.get(archive));
        this.#outcomes.clear();
        return recorded;
    }
}
/** What these backups know between them. On a tie, the later in the list counts as the newer. */
function unionOf(backups) {
    return (0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KC)((0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .oldestFirst */ .sZ)(backups.map(({ state }) => state)));
}
/** Makes `state` the state of each target, with every archive of it that they and `fromBackups` have. */
async function transferInto(targets, fromBackups, state, { shard, complete = true, depth = 'hash', checker, acceptLoss = [] }, events) {
    const transfer = new Transfer(targets, events, checker?.observe);
    for (const target of targets)
        await target.begin(state);
    await transfer.check((0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .allArchives */ .h3)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyShard */ .Ht)(state, shard)), depth);
    await transfer.takeFrom(fromBackups);
    const accepted = transfer.accepted(acceptLoss);
    const lacking = transfer.wanted.map((archive) => {
        const fault = transfer.damaged.get(archive) ?? {
            kind: (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .absenceOf */ .Lr)(archive).kind,
            cause: archive.error ?? 'the archive is missing or damaged',
        };
        transfer.fail(archive, fault.cause);
        return (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(archive, fault);
    });
    const recorded = (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutArchives */ .QL)(transfer.record(state), accepted);
    const { state: result, alarms } = checker?.conclude(recorded) ?? { state: recorded, alarms: [] };
    const committed = await (0,_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .commitAll */ .fi)(targets, result, { complete: complete && lacking.length === 0 });
    return { ...committed, state: result, alarms, lacking, damaged: [...transfer.damaged.keys()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH) };
}


/***/ })

};

export const id = 254;
export const ids = [254,370,644];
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
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
// A registry's index: config.json, and one file a crate with one JSON line a version.


function readLine(text, crate) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(text);
    if (!(0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(fields))
        return 'it is not a JSON object';
    const { name, vers: version } = fields;
    const quote = (value) => String(JSON.stringify(value)).slice(0, 100);
    if (typeof name !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isCrateName */ .tP)(name))
        return `${quote(name)} is not a valid crate name`;
    if (typeof version !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isVersion */ .lF)(version))
        return `${quote(version)} is not a valid version of ${name}`;
    if (crate !== undefined && name.toLowerCase() !== crate)
        return `${name}@${version} is in another crate's file`;
    const cksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.cksum)?.toLowerCase() ?? '';
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isChecksum */ .QY)(cksum))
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
        faults: parsed.flatMap(({ path, bad }) => bad.map(({ number, cause }) => ({ subject: `index file ${path}, line ${number}`, cause }))),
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
    return JSON.stringify((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(patched)) === expected ? patched : expected;
}
/** `from` picks dependencies by their registry, where undefined is the line's own. */
function dependenciesOf(line, from) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asArray */ ._j)(line.fields.deps)
        .filter((dep) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(dep) && (!from || from.owns((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.registry) || undefined)))
        .map((dep) => ({
        alias: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.name) ?? '',
        crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.package) || ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.name) ?? ''),
        requirement: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.req) ?? '*',
        kind: dep.kind === 'dev' || dep.kind === 'build' ? dep.kind : 'normal',
        target: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.target) || undefined,
        features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(dep.features).filter(Boolean),
        optional: dep.optional === true,
        defaultFeatures: dep.default_features !== false,
        registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.registry) || undefined,
        extra: dep.artifact
            ? { artifact: dep.artifact, bindep_target: dep.bindep_target ?? undefined, lib: dep.lib || undefined }
            : {},
    }));
}
/** Joins feature tables key by key, as Cargo does with `features` and `features2`. */
function mergeFeatures(...tables) {
    const merged = new Map();
    for (const [name, values] of tables.flatMap((table) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table)))) {
        const earlier = merged.get(name) ?? [];
        merged.set(name, [...earlier, ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(values).filter((value) => !earlier.includes(value))]);
    }
    return Object.fromEntries(merged);
}
/** Undefined unless the text is a JSON object with a `dl`. */
function parseIndexConfig(text) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(text.replace(/^\uFEFF/, '')));
    const dl = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.dl);
    const api = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.api)?.replace(/\/+$/, '') || undefined;
    return dl ? { dl, api, authRequired: fields['auth-required'] === true, text } : undefined;
}


/***/ }),

/***/ 63589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backup: () => (/* binding */ backup)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/hashing.ts
var hashing = __webpack_require__(33709);
// EXTERNAL MODULE: ./src/store/manifest.ts
var manifest = __webpack_require__(77544);
;// CONCATENATED MODULE: ./src/mirror/inventory.ts
// What is on disk decides what is downloaded, never a diff of the index.




async function findJobs(store, records, scrutiny, events) {
    const jobs = [];
    const doubtful = [];
    for (const record of records) {
        for (const archive of (0,manifest/* archivesOf */.bS)(record)) {
            const size = store.wasEmpty ? undefined : (0,files/* sizeOf */.$d)(store.archivePath(record, archive));
            if (size === undefined)
                jobs.push({ record, archive, occupied: false, whole: false });
            else if (scrutiny !== 'size' || size !== archive.size || archive.error)
                doubtful.push({ record, archive, occupied: true, whole: false });
        }
    }
    await events.track('Hashing saved archives', doubtful.length, (progress) => (0,concurrency/* eachConcurrently */.y)(doubtful, hashing/* HASH_WIDTH */.A0, async (job) => {
        const { record, archive } = job;
        const stillOffered = !record.deleted && (0,manifest/* archivesOf */.bS)(record).at(-1) === archive;
        if (!(await store.adopt(record, archive)))
            jobs.push(job);
        else if (scrutiny === 'overwrite' && stillOffered)
            jobs.push({ ...job, occupied: false, whole: true });
        progress.done++;
        progress.bytes += archive.size ?? 0;
    }));
    return jobs;
}

// EXTERNAL MODULE: ./src/mirror/mirror.ts + 3 modules
var mirror = __webpack_require__(37518);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/access.ts
var access = __webpack_require__(9669);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
;// CONCATENATED MODULE: ./src/mirror/transfer.ts
// Downloads a run's archives. One bad version never stops the rest; a refused token or a full disk does.










/** How many downloads, spread over the crates, must be refused before the rest are not tried. */
const PROBES = 12;
/** After this many archives, their mean size predicts the rest. */
const SAMPLE = 200;
/** A second thread pays for its start from about this many archives. */
const SCRIBE_FROM = 1000;
/** Trouble with one archive's path, not with the disk. */
const PATH_ERRORS = ['ENAMETOOLONG', 'EISDIR', 'ENOTDIR', 'ENOTEMPTY', 'EINVAL'];
/** One version each of crates spread over the list; with too few crates, more of their versions. */
function pickProbes(jobs) {
    const firsts = [...(0,data/* groupBy */.$z)(jobs, ({ record }) => record.name).values()].map(([first]) => first);
    const step = Math.max(Math.floor(firsts.length / PROBES), 1);
    return (0,data/* unique */.Am)([...firsts.filter((_, place) => place % step === 0), ...jobs.slice(0, PROBES)]).slice(0, PROBES);
}
function warnOfSpace(store, needed, events) {
    const free = (0,files/* freeSpace */.FP)(store.root);
    if (needed <= free)
        return;
    events.warn(`the remaining downloads need about ${(0,format/* formatBytes */.z3)(needed)}, and the disk has ${(0,format/* formatBytes */.z3)(free)} free. Free some space, or split the backup with --shard.`);
}
async function transfer(store, registry, jobs, progress, events) {
    const result = { saved: [], failed: [] };
    if (jobs.length === 0)
        return result;
    const known = store.manifest.versions.findLast(({ size, error, deleted, republished }) => size !== undefined && !error && !deleted && !republished);
    let onFirstBytes;
    const flowing = new Promise((resolve) => {
        onFirstBytes = resolve;
    });
    const downloader = new download/* Downloader */._(registry.access, (await registry.config()).dl, {
        newFile: () => store.newFile(),
        onBytes(amount) {
            progress.bytes += amount;
            onFirstBytes?.();
            onFirstBytes = undefined;
        },
    });
    const scribe = jobs.length >= SCRIBE_FROM ? new (await __webpack_require__.e(/* import() */ 243).then(__webpack_require__.bind(__webpack_require__, 28243))).Scribe() : undefined;
    const run = async (job) => {
        const { record, archive } = job;
        try {
            let size = 0;
            const shortcut = (length) => {
                size = length;
                return scribe?.draft(length, archive.cksum, store.tempPath(), store.archivePath(record, archive));
            };
            const file = await downloader.fetch(record, archive.cksum, scribe && !job.occupied ? shortcut : undefined);
            const aside = job.occupied && archive.size === undefined && (await store.keepAside(record, archive));
            if (aside)
                events.warn(`the folder held other bytes for ${(0,names/* idOf */.TH)(record)}; they are kept as ${aside}.`);
            if (file)
                store.place(record, archive, file.path, file.size);
            else
                store.markSaved(archive, size);
            if (result.saved.push(job) === SAMPLE)
                warnOfSpace(store, (progress.bytes / SAMPLE) * (jobs.length - SAMPLE), events);
        }
        catch (error) {
            if (!(error instanceof http_errors/* HttpError */.j$ || PATH_ERRORS.includes((0,errors/* codeOf */.$N)(error) ?? '')))
                throw error;
            const refusal = error instanceof download/* StatusError */.X && ((0,access/* isRefusal */.O)(error.head) || error.head.status === 400) ? error.head : undefined;
            const cause = error instanceof http_errors/* HttpError */.j$
                ? (0,errors/* messageOf */.bD)(error)
                : `cannot write ${store.archiveFile(record, archive)} (${(0,errors/* codeOf */.$N)(error)})`;
            result.failed.push({ subject: (0,names/* idOf */.TH)(record), cause, job, refusal });
        }
        progress.done++;
    };
    // Versions that failed before, or that the source deleted, say nothing about the token.
    const probes = pickProbes(jobs.filter(({ record, archive }) => !archive.error && !record.deleted));
    /** Restricted crates in an otherwise saved registry are not the token's fault. A version that it once gave settles it. */
    const isTokenAtFault = async ({ status }) => {
        if (!known || status === 401)
            return true;
        if (probes.every(({ record }) => record.name === probes[0]?.record.name))
            return false;
        return downloader.fetch(known, known.cksum).then((file) => {
            file.discard();
            return false;
        }, (error) => error instanceof download/* StatusError */.X && error.head.status === status);
    };
    // Twice the request limit, so that requests waiting to retry leave no slot idle.
    const width = 2 * registry.access.http.settings.maxConcurrentRequests;
    const probing = (0,concurrency/* eachConcurrently */.y)(probes, width, run);
    const rest = Promise.race([probing, flowing]).then(async () => {
        const heads = result.failed.flatMap(({ refusal }) => refusal ?? []);
        const [first] = heads;
        if (first && heads.length === probes.length && (await isTokenAtFault(first))) {
            result.refusal = await registry.access.refusal('every download was turned away', first);
        }
        else {
            const probed = new Set(probes);
            await (0,concurrency/* eachConcurrently */.y)(jobs.filter((job) => !probed.has(job)), width, run);
        }
    });
    const outcomes = await Promise.allSettled([probing, rest]);
    await scribe?.close();
    for (const outcome of outcomes)
        if (outcome.status === 'rejected')
            throw outcome.reason;
    for (const { job, cause } of result.refusal ? [] : result.failed) {
        if (job.whole || job.archive.error === (0,secrets/* redact */.E$)(cause))
            continue;
        job.archive.error = (0,secrets/* redact */.E$)(cause);
        store.touch();
    }
    return result;
}

// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/store/reconcile.ts
var reconcile = __webpack_require__(79161);
// EXTERNAL MODULE: ./src/store/shard.ts
var shard = __webpack_require__(77853);
// EXTERNAL MODULE: ./src/store/store.ts
var store_store = __webpack_require__(81644);
// EXTERNAL MODULE: ./src/commands/source.ts
var source = __webpack_require__(13585);
;// CONCATENATED MODULE: ./src/commands/backup.ts











async function backup(options, events) {
    const address = (0,source.sourceAddress)(options, events);
    const store = await store_store.Store.open(options.outputPath, options.outputFormat, options.dryRun ? 'plan' : 'write');
    let registry;
    try {
        registry = await (0,source.openSource)(address, options, store, events);
        return await update(store, registry, options, events);
    }
    finally {
        await registry?.close();
        store.close();
    }
}
async function update(store, registry, options, events) {
    const { dryRun } = options;
    const sources = store.manifest.sources.join();
    const comparison = await (0,mirror.compare)(store, registry, (0,source.selectionOf)(options), events);
    const { versions, changes } = comparison;
    if (changes.deleted.length > 0) {
        events.warn(`the source no longer has ${(0,format/* count */.U9)(changes.deleted.length, 'version')}, which the backup keeps: ${(0,format/* some */.zN)(changes.deleted.map(names/* idOf */.TH))}.`);
    }
    if (versions.length === 0)
        events.warn(`no version was found in ${(0,shard/* describeShard */.y)(options.shard)}${options.filterCrates ? ' that matches the filter; those saved earlier stay' : ''}.`);
    const scrutiny = options.overwriteExisting ? 'overwrite' : options.recheck ? 'hash' : 'size';
    const jobs = await findJobs(store, versions, scrutiny, events);
    const { saved, failed, refusal } = dryRun
        ? { saved: [], failed: [] }
        : await events.track('Downloading', jobs.length, (progress) => transfer(store, registry, jobs, progress, events));
    await comparison.finish();
    const rewritten = !dryRun && (await store.commit());
    // Only this run can raise the alarm about other bytes, so a refused token must not cut it off.
    if (refusal && changes.republished.length === 0)
        throw refusal;
    const problems = [
        ...(refusal ? [{ subject: 'token', cause: refusal.message }] : []),
        ...comparison.problems,
        ...[...comparison.crates].flatMap((crate) => store.files.get((0,layout/* indexFileOf */.cz)(crate))?.faults ?? []),
        ...changes.republished.map((record) => ({ subject: (0,names/* idOf */.TH)(record), cause: reconcile/* REPUBLISHED */.CJ })),
        ...failed.map(({ subject, cause }) => ({ subject, cause })).sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject)),
    ];
    const fetched = new Set((dryRun ? jobs : saved).map(({ record }) => record));
    return {
        command: 'backup',
        path: store.root,
        source: registry.url,
        dryRun,
        listing: comparison.listing,
        total: versions.length,
        downloaded: dryRun ? 0 : fetched.size,
        skipped: versions.length - (0,data/* unique */.Am)(jobs.map(({ record }) => record)).length,
        failed: problems.length,
        bytes: saved.reduce((sum, { archive }) => sum + (archive.size ?? 0), 0),
        changed: !dryRun &&
            (rewritten ||
                changes.deleted.length > 0 ||
                sources !== store.manifest.sources.join() ||
                saved.some(({ whole }) => !whole)),
        newVersions: store.manifest.versions.filter((record) => fetched.has(record)).map(names/* idOf */.TH),
        deleted: versions.filter(({ deleted }) => deleted).map(names/* idOf */.TH),
        republished: versions.filter(({ republished }) => republished).map(names/* idOf */.TH),
        problems,
    };
}


/***/ }),

/***/ 66858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ eachConcurrently)
/* harmony export */ });
/**
 * Runs `work` on each item, `width` at a time. Items are pulled as needed, so a million cost no more memory than ten.
 * After an error nothing new starts, and the error is thrown once running work has ended.
 */
async function eachConcurrently(items, width, work) {
    let next = 0;
    const errors = [];
    const worker = async () => {
        while (next < items.length && errors.length === 0) {
            try {
                await work(items[next++]);
            }
            catch (error) {
                errors.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: Math.min(width, items.length) }, worker));
    if (errors.length > 0)
        throw errors[0];
}


/***/ }),

/***/ 31589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   MR: () => (/* binding */ tryJson),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   _j: () => (/* binding */ asArray),
/* harmony export */   bI: () => (/* binding */ isTable),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   oJ: () => (/* binding */ asString)
/* harmony export */ });
// Narrowing for parsed JSON and TOML, and the collection helpers that Node 20 lacks.
function isTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function asTable(value) {
    return isTable(value) ? value : {};
}
function asArray(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : undefined;
}
function asStrings(value) {
    return asArray(value).filter((item) => typeof item === 'string');
}
/** Undefined when the text is not JSON. */
function tryJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
/** Code-unit order: the same on every machine, unlike `localeCompare`. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Computes on first use, then keeps the result. */
function lazy(compute) {
    let box;
    return () => {
        box ??= { value: compute() };
        return box.value;
    };
}


/***/ }),

/***/ 42985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ gunzipFile),
/* harmony export */   u: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33709);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);





function gunzipFile(path) {
    // Errors reach the reader through the returned stream.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path), (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)(), () => { });
}
/** The digest of what a gzip file holds, with nothing written. Undefined unless it is a whole gzip stream. */
function digestGzipContent(path) {
    return (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .digestStream */ .Nq)(gunzipFile(path), 4 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .GIB */ .j9).catch(() => undefined);
}


/***/ }),

/***/ 33709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ HASH_WIDTH),
/* harmony export */   Nq: () => (/* binding */ digestStream),
/* harmony export */   TM: () => (/* binding */ digestFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);





/** How many files to hash at once: enough to keep the thread pool busy. */
const HASH_WIDTH = 8;
/** Below this, a trip to another thread costs more than it saves. */
const SMALL = _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 4;
const WHOLE = 8 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const buffer = Buffer.allocUnsafeSlow(SMALL);
let hashed = 0;
/** Hashes a file in bounded memory. Undefined when there is no such file. */
async function digestFile(path) {
    if (++hashed % 512 === 0)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
    let fd;
    try {
        fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(fd);
        if (size > WHOLE)
            return await digestStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { highWaterMark: _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 }));
        const target = size < SMALL ? buffer : Buffer.allocUnsafeSlow(size);
        const bytes = target.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(fd, target));
        if (bytes.length !== size)
            return await digestStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path));
        if (size < SMALL)
            return { sha256: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(bytes).digest('hex'), size };
        return { sha256: Buffer.from(await node_crypto__WEBPACK_IMPORTED_MODULE_0__.subtle.digest('SHA-256', bytes)).toString('hex'), size };
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isMissing */ .b2)(error) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'EISDIR')
            return undefined;
        throw error;
    }
    finally {
        if (fd !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
async function digestStream(chunks, limit = Infinity) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit)
            throw new RangeError('the stream is over its limit');
        hash.update(chunk);
    }
    return { sha256: hash.digest('hex'), size };
}


/***/ }),

/***/ 22977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ jsonByLine)
/* harmony export */ });
/** JSON with one list item a line, in pieces: it greps and diffs well, and is never one huge string. */
function* jsonByLine(document) {
    let piece = '{';
    let separator = '\n';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        piece += `${separator}${JSON.stringify(key)}: `;
        separator = ',\n';
        if (!Array.isArray(value) || value.length === 0) {
            piece += JSON.stringify(value);
            continue;
        }
        for (let position = 0; position < value.length; position++) {
            piece += `${position === 0 ? '[' : ','}\n${JSON.stringify(value[position])}`;
            if (piece.length < 60_000)
                continue;
            yield piece;
            piece = '';
        }
        piece += '\n]';
    }
    yield `${piece}\n}\n`;
}


/***/ }),

/***/ 77509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   W1: () => (/* binding */ overLimit),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   j9: () => (/* binding */ GIB)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56950);

const MIB = 1024 ** 2;
const GIB = 1024 ** 3;
/** Sizes beyond which input is refused. The reference page is generated from these. */
const LIMITS = {
    configFile: { bytes: MIB, what: "a config file, ours or Cargo's, or a registry's config.json" },
    indexFile: { bytes: 64 * MIB, what: "one crate's index file" },
    reply: { bytes: 64 * MIB, what: 'an HTTP reply other than an archive' },
    listFile: { bytes: 64 * MIB, what: 'a list of names or a lockfile' },
    recordFile: { bytes: 500 * MIB, what: 'a manifest, a checksum map or a history CSV' },
};
function overLimit(limit) {
    return new RangeError(`it is larger than the limit of ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(limit)}`);
}


/***/ }),

/***/ 62450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* unused harmony export decodeText */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77509);
// The one place where files that people write are read and decoded.



/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else: a code page cannot be guessed. */
function decodeText(bytes) {
    let encoding = 'utf-8';
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        encoding = 'utf-16le';
    else if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        encoding = 'utf-16be';
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    if (text.includes('\0'))
        throw new Error('not text');
    return { text: text.replace(/^\uFEFF+/, ''), encoding, bom: text.startsWith('\uFEFF') };
}
function encodeText({ text, encoding, bom }) {
    const bytes = Buffer.from(bom ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
/** Reads a file or a pipe, and throws as soon as it is known to exceed `limit`. */
function readBounded(path, limit) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(fd);
        const chunks = [];
        for (let total = 0; size <= limit && total <= limit;) {
            const chunk = Buffer.allocUnsafe(size > 0 ? Math.max(size - total, 64) : 65536);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(fd, chunk);
            if (length === 0)
                return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
            chunks.push(chunk.subarray(0, length));
            total += length;
        }
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .overLimit */ .W1)(limit);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
    }
}
function readTextFile(path, what, limit) {
    let bytes;
    try {
        bytes = readBounded(path, limit);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Check that this is the right file.`);
    }
    try {
        return decodeText(bytes);
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: its encoding is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
    }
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
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56950);
/* harmony import */ var _common_gzip_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42985);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77509);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81136);
// Fetches one archive into a temporary file whose hash is the index's.









/** The server answered, and the answer was no. */
class StatusError extends _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .HttpError */ .j$ {
    head;
    constructor(head) {
        super(`${head.url.host} answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .describeStatus */ .Wn)(head.status)}`, false);
        this.head = head;
    }
}
class Downloader {
    #access;
    #template;
    #target;
    constructor(access, dl, target) {
        this.#access = access;
        this.#template = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .downloadTemplate */ .Ti)(dl);
        this.#target = target;
    }
    async fetch(crate, cksum, shortcut) {
        const address = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.#template, crate, cksum);
        if (address.startsWith('file:'))
            return this.#copy(address, cksum);
        try {
            return await this.#get(address, cksum, shortcut);
        }
        catch (error) {
            if (!crate.version.includes('+') || !(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .HttpError */ .j$))
                throw error;
            // Cargo sends `+` as it is, but some servers, S3 among them, read it as a space.
            const escaped = { ...crate, version: crate.version.replace('+', '%2B') };
            return this.#get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.#template, escaped, cksum), cksum).catch((second) => {
                throw second instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .HttpError */ .j$ ? error : second;
            });
        }
    }
    #get(address, cksum, shortcut) {
        const { http } = this.#access;
        let url;
        try {
            url = new URL(address);
        }
        catch {
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .HttpError */ .j$(`the "dl" in the index's config.json gives ${address}, which is not a URL`, false);
        }
        let wrongBefore;
        return http.retrying(async () => {
            const send = (credentials) => http.once({ url, credentials }, (head) => this.#sink(head, shortcut));
            const answer = await this.#access.read(url, send);
            const { received, handedOver } = answer;
            if (handedOver)
                return (await handedOver) ? undefined : this.#get(address, cksum);
            if (!received)
                throw new StatusError(answer);
            if (received.sha256 === cksum)
                return received.file;
            // Damage on the way differs each time; the same wrong bytes twice are what the server has.
            const transient = received.sha256 !== wrongBefore;
            wrongBefore = received.sha256;
            return this.#unwrap(received, cksum, transient);
        });
    }
    #sink(head, shortcut) {
        if (head.status !== 200)
            return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_7__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.reply.bytes);
        const size = Number((0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_7__/* .header */ .wx)(head, 'content-length'));
        const other = size > 0 ? shortcut?.(size) : undefined;
        if (other) {
            this.#target.onBytes(size);
            return { ...other, end: () => ({ ...head, handedOver: other.end() }) };
        }
        const file = this.#target.newFile();
        let firstByte;
        return {
            write: (chunk) => {
                firstByte ??= chunk[0];
                file.write(chunk);
                this.#target.onBytes(chunk.length);
            },
            end: () => ({ ...head, received: { file, sha256: file.finish(), firstByte } }),
            discard: () => file.discard(),
        };
    }
    /** `Content-Encoding` cannot be trusted either way, so the hash decides whether there is a second gzip layer. */
    async #unwrap({ file, sha256, firstByte }, cksum, transient) {
        try {
            if ((await (0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .digestGzipContent */ .u)(file.path))?.sha256 === cksum)
                return (await this.#save((0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .gunzipFile */ .I)(file.path))).file;
        }
        finally {
            file.discard();
        }
        const got = firstByte === 0x3c ? 'an HTML page' : `${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatBytes */ .z3)(file.size)} with SHA-256 ${sha256}`;
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .HttpError */ .j$(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
    }
    async #copy(address, cksum) {
        try {
            const received = await this.#save((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(address)));
            this.#target.onBytes(received.file.size);
            return received.sha256 === cksum ? received.file : await this.#unwrap(received, cksum, false);
        }
        catch (error) {
            if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .HttpError */ .j$)
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .HttpError */ .j$(`cannot read the archive: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, false);
        }
    }
    async #save(chunks) {
        const file = this.#target.newFile();
        try {
            for await (const chunk of chunks)
                file.write(chunk);
            return { file, sha256: file.finish(), firstByte: undefined };
        }
        catch (error) {
            file.discard();
            throw error;
        }
    }
}


/***/ }),

/***/ 30067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QW: () => (/* binding */ lineKey),
/* harmony export */   WO: () => (/* binding */ linesByKey),
/* harmony export */   bQ: () => (/* binding */ Backup),
/* harmony export */   eT: () => (/* binding */ hasManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5891);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77544);
// A backup folder, read-only.







function hasManifest(root) {
    return (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0)) !== undefined;
}
function lineKey(crate, cksum) {
    return `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(crate)} ${cksum}`;
}
function linesByKey(content, crate) {
    const lines = content ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexFile */ .gw)(content, crate.toLowerCase()).lines : [];
    return new Map(lines.map((line) => [lineKey(line, line.cksum), line]));
}
class Backup {
    root;
    manifest;
    /** By path. */
    files;
    /** By lower-case name. */
    crates;
    /** The hashes of the files that an interrupted commit was writing. */
    pending;
    constructor(root, manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .readManifest */ .WI)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0))) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root);
        this.manifest = manifest;
        this.files = new Map(manifest.files.map((file) => [file.path, file]));
        this.crates = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(manifest.versions, ({ name }) => name.toLowerCase());
        this.pending = new Set((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asStrings */ .P7)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tryJson */ .MR)((0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfThere */ .qC)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .PENDING */ .eG))?.toString() ?? '')));
    }
    /** Called for every archive, so it skips the normalising that `join` does. */
    pathOf(relative) {
        return this.root + node_path__WEBPACK_IMPORTED_MODULE_0__.sep + (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? relative : relative.replaceAll('/', node_path__WEBPACK_IMPORTED_MODULE_0__.sep));
    }
    /** Relative to the root. */
    archiveFile(record, archive = record) {
        return archive.extra ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .extraFileOf */ .yv)(archive.cksum) : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.manifest.layout, record, archive.cksum);
    }
    archivePath(record, archive = record) {
        return this.pathOf(this.archiveFile(record, archive));
    }
    crateNames() {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...this.files.keys()].flatMap((path) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .crateOfFile */ .lF)(path) ?? []).concat([...this.crates.keys()]));
    }
    readFile(relative) {
        const content = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfThere */ .qC)(this.pathOf(relative));
        if (!content)
            return undefined;
        const hash = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(content);
        return {
            content,
            state: hash === this.files.get(relative)?.sha256 ? 'recorded' : this.pending.has(hash) ? 'pending' : 'damaged',
        };
    }
    /** A crate's index lines by `lineKey`. None when its file is damaged. */
    lines(crate) {
        const file = this.readFile((0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .indexFileOf */ .cz)(crate));
        return linesByKey(file?.state === 'damaged' ? undefined : file?.content, crate);
    }
    /** Every file that belongs to the backup and is there, the manifest first. Anything else in the folder does not. */
    contents() {
        const archives = this.manifest.versions.flatMap((record) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(record).map((archive) => this.archiveFile(record, archive)));
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .PENDING */ .eG, ...this.files.keys(), ...archives]).filter((path) => (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(this.pathOf(path)) !== undefined);
    }
    get bytes() {
        return this.manifest.versions.flatMap(_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS).reduce((sum, { size }) => sum + (size ?? 0), 0);
    }
}


/***/ }),

/***/ 35074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ lockFolder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
// One writer to a folder. The kernel holds the lock, so it is gone the moment its process is.




/** macOS and the BSDs can lock a file as they open it. */
const O_EXLOCK = 0x20;
/** Node versions pad a shorter name differently, and would not see each other's lock. */
const ABSTRACT_NAME_LENGTH = 108;
/** Returns the function that releases the lock. */
async function lockFolder(folder) {
    try {
        if (process.platform !== 'linux' && process.platform !== 'win32') {
            const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK | O_EXLOCK);
            return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
        }
        const { dev, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder, { bigint: true });
        const name = `registry-backup-${dev}-${ino}`;
        const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((socket) => socket.destroy()).unref();
        server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'));
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server, 'listening');
        return () => server.close();
    }
    catch (error) {
        if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EADDRINUSE' && (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EAGAIN')
            throw error;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`cannot write to ${folder}: another run is using it. Wait for that run to end, or choose another folder.`);
    }
}


/***/ }),

/***/ 77544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ DamagedBackup),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   bS: () => (/* binding */ archivesOf),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   eZ: () => (/* binding */ contentDigest)
/* harmony export */ });
/* unused harmony export FORMAT */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62450);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5891);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77853);
// manifest.json: what a backup holds. docs/format.md describes each field.








const FORMAT = 1;
function emptyManifest(layout) {
    return {
        format: FORMAT,
        layout,
        sources: [],
        filter: undefined,
        shard: undefined,
        listing: undefined,
        history: undefined,
        problems: [],
        files: [],
        versions: [],
    };
}
function archivesOf(record) {
    return record.republished ? [record, ...record.republished] : [record];
}
/** What the backup covers, when that is less than the whole registry or not known to be all of it. */
function scopeOf({ shard, filter, listing }) {
    const limits = [
        shard && (0,_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .describeShard */ .y)(shard),
        filter && `crates that match ${filter}`,
        listing?.complete === false && 'crates that are not known to be all',
    ];
    return limits.filter(Boolean).join(', ') || undefined;
}
/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest) {
    const isOwnFile = ({ path }) => {
        const crate = (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .crateOfFile */ .lF)(path);
        return crate === undefined ? path === _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .CONFIG */ .PI || path === _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .ORDER */ .ND : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(crate) && (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .indexFileOf */ .cz)(crate) === path;
    };
    try {
        return (manifest.format === FORMAT &&
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .layoutFault */ .jt)(manifest.layout) === undefined &&
            manifest.sources.every((url) => typeof url === 'string') &&
            Array.isArray(manifest.problems) &&
            (!manifest.history || /^[0-9a-f]+$/.test(manifest.history.id)) &&
            manifest.files.every(isOwnFile) &&
            manifest.versions.every((record) => typeof record.name === 'string' &&
                (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(record.name) &&
                (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(record.version) &&
                archivesOf(record).every(({ cksum }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isChecksum */ .QY)(cksum))));
    }
    catch {
        // A field of the wrong type.
        return false;
    }
}
/** The backup cannot be read, as opposed to being newer than this tool or locked with another key. */
class DamagedBackup extends _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
function readManifest(path) {
    let fields;
    try {
        fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .tryJson */ .MR)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readBounded */ .CB)(path, _common_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.recordFile.bytes).toString());
    }
    catch (error) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot read ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Check the file and its permissions.`);
    }
    const { format } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asTable */ .fO)(fields);
    if (typeof format === 'number' && format > FORMAT) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open ${path}: it has format version ${format}, and this release reads up to ${FORMAT}. Upgrade registry-backup.`);
    }
    if (isSound(fields))
        return { ...emptyManifest(''), ...fields };
    throw new DamagedBackup(`cannot open ${path}: it is damaged, or is not a backup's manifest. Restore it from another copy, or move it away and run a backup, which rebuilds it from the folder.`);
}
/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
function contentDigest({ sources, files, versions, problems }) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify([sources, problems.length]));
    for (const line of files.map(({ path, sha256 }) => `${path} ${sha256}\n`).sort())
        hash.update(line);
    let state = '';
    for (const record of versions) {
        for (const { size, error } of archivesOf(record))
            state += size === undefined || error ? '-' : '+';
        state += record.deleted ? 'd' : ' ';
    }
    return hash.update(state).digest('hex');
}


/***/ }),

/***/ 77853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isInShard),
/* harmony export */   y: () => (/* binding */ describeShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Part of the format: another hash would strand the shards of existing backups. */
function isInShard(name, shard) {
    return (!shard || (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % shard.count === shard.index - 1);
}
function describeShard(shard) {
    return shard ? `shard ${shard.index}/${shard.count}` : 'the whole registry';
}


/***/ }),

/***/ 81644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Store: () => (/* binding */ Store)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38994);
/* harmony import */ var _common_gzip_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42985);
/* harmony import */ var _common_hashing_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(33709);
/* harmony import */ var _common_json_lines_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(22977);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30067);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5891);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(35074);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(77544);
// Writes a backup folder: archives as they arrive, then the index, then the manifest, each by rename.















const CASE_INSENSITIVE = process.platform === 'win32' || process.platform === 'darwin';
function loadManifest(root, layout) {
    if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(root))
        return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_12__/* .emptyManifest */ .dR)(layout ?? _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .DEFAULT_LAYOUT */ .zR);
    const manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_12__/* .readManifest */ .WI)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST */ .e0));
    if (layout === undefined || layout === manifest.layout)
        return manifest;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot use the output format ${layout}: the backup in ${root} is laid out as ${manifest.layout}. Keep that format, or choose another folder.`);
}
function refuseForeignConfig(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .CONFIG */ .PI);
    if ((0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .sizeOf */ .$d)(path) === undefined || (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseIndexConfig */ .gA)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, 'utf8')))
        return;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot write to ${folder}: its config.json is not a registry's, and would be overwritten. Choose another folder.`);
}
function stampOf(root) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST */ .e0), { bigint: true, throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.mtimeNs} ${stats?.size}`;
}
class Store extends _backup_js__WEBPACK_IMPORTED_MODULE_9__/* .Backup */ .bQ {
    /** Nothing was in the folder, so no file needs looking for. */
    wasEmpty;
    #stamp;
    /** Undefined when the store only plans. */
    #unlock;
    #tempFolder;
    #tempFiles = 0;
    /** Temporary files by the path that they get at commit. */
    #staged = new Map();
    #folders = new Set();
    #takenPaths;
    #modified = false;
    /** `layout` undefined means the folder's own. A store that only plans takes no lock and writes nothing. */
    static async open(root, layout, mode) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(root, { throwIfNoEntry: false })?.isDirectory() === false) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot keep a backup in ${root}: it is a file. Name a folder.`);
        }
        if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(root))
            refuseForeignConfig(root);
        if (mode === 'plan')
            return new Store(root, layout, undefined);
        const created = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(root, { recursive: true }) !== undefined;
        const release = await (0,_lock_js__WEBPACK_IMPORTED_MODULE_11__/* .lockFolder */ .M)(root);
        const unlock = () => {
            if (created && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(root).length === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync)(root);
            release();
        };
        try {
            (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PARTIAL */ .yP));
            return new Store(root, layout, unlock);
        }
        catch (error) {
            unlock();
            throw error;
        }
    }
    constructor(root, layout, unlock) {
        const stamp = stampOf(root);
        super(root, loadManifest(root, layout));
        this.#stamp = stamp;
        this.#unlock = unlock;
        this.#tempFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PARTIAL */ .yP, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex'));
        this.wasEmpty = !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(root) || (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(root).length === 0;
    }
    /** Also names the crates in index files that no manifest has recorded yet. */
    crateNames() {
        const unrecorded = (this.pending.size > 0 || this.manifest.files.length === 0) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .INDEX */ .hx));
        const onDisk = unrecorded ? (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .listFiles */ .CS)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .INDEX */ .hx)).flatMap((path) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_4__/* .crateAtPath */ .S5)(path) ?? []) : [];
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)([...super.crateNames(), ...onDisk]);
    }
    /** Says that a record changed, so that the manifest is written. */
    touch() {
        this.#modified = true;
    }
    /** Sets what the manifest says of the backup as a whole. */
    describe(fields) {
        const differs = ([key, value]) => JSON.stringify(value) !== JSON.stringify(this.manifest[key]);
        if (Object.entries(fields).some(differs))
            this.touch();
        Object.assign(this.manifest, fields);
    }
    /** A free path on the backup's own file system, so that a rename can finish the job. */
    tempPath() {
        if (this.#tempFiles === 0)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(this.#tempFolder, { recursive: true });
        return `${this.#tempFolder}${node_path__WEBPACK_IMPORTED_MODULE_2__.sep}${this.#tempFiles++}`;
    }
    newFile() {
        return new _common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .TempFile */ .V6(this.tempPath());
    }
    /** Registers a new version. The caller puts it into the publish order. */
    register(record) {
        const key = (path) => (CASE_INSENSITIVE ? path.toLowerCase() : path);
        // In the default layout, only letter case can make a path unusable.
        if (CASE_INSENSITIVE || this.manifest.layout !== _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .DEFAULT_LAYOUT */ .zR) {
            this.#takenPaths ??= new Set(this.manifest.versions.map((held) => key(this.archiveFile(held))));
            const path = key(this.archiveFile(record));
            if (this.#takenPaths.has(path) || (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .isReserved */ .Bs)(path) || /[^/]{256}/.test(path))
                record.extra = true;
            this.#takenPaths.add(path);
        }
        const name = record.name.toLowerCase();
        const held = this.crates.get(name);
        if (held)
            held.push(record);
        else
            this.crates.set(name, [record]);
        this.touch();
    }
    /** Forgets a version that was never saved. */
    forget(record) {
        const name = record.name.toLowerCase();
        this.crates.set(name, this.crates.get(name)?.filter((other) => other !== record) ?? []);
        this.manifest.versions = this.manifest.versions.filter((other) => other !== record);
        this.touch();
    }
    /** Records the archive as saved if the file at its path has the right hash. */
    async adopt(record, archive) {
        const digest = await (0,_common_hashing_js__WEBPACK_IMPORTED_MODULE_8__/* .digestFile */ .TM)(this.archivePath(record, archive));
        if (digest?.sha256 !== archive.cksum)
            return false;
        this.markSaved(archive, digest.size);
        return true;
    }
    /** Moves aside a whole archive with other bytes that is in the way: it may be the only copy. Returns its new path. */
    async keepAside(record, archive) {
        const path = this.archivePath(record, archive);
        const digest = await (0,_common_hashing_js__WEBPACK_IMPORTED_MODULE_8__/* .digestFile */ .TM)(path);
        if (!digest || digest.sha256 === archive.cksum || !(await (0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_7__/* .digestGzipContent */ .u)(path))?.size)
            return undefined;
        (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .moveIntoPlace */ .hU)(path, this.pathOf((0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .extraFileOf */ .yv)(digest.sha256)));
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .extraFileOf */ .yv)(digest.sha256);
    }
    /** `from` must already have been checked against the archive's hash. */
    place(record, archive, from, size) {
        const path = this.archivePath(record, archive);
        this.#makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(from, path);
        this.markSaved(archive, size);
    }
    /** One system call a folder, where a recursive `mkdir` would spend up to three. */
    #makeFolder(folder) {
        if (folder.length <= this.root.length || this.#folders.has(folder))
            return;
        this.#makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder));
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder);
        }
        catch (error) {
            if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== 'EEXIST')
                throw error;
        }
        if (this.#folders.size > 4096)
            this.#folders.clear();
        this.#folders.add(folder);
    }
    markSaved(archive, size) {
        if (archive.size !== size || archive.error)
            this.touch();
        archive.size = size;
        archive.error = undefined;
    }
    /** Prepares an index file, config.json or the publish order for the next commit. */
    stage(path, content, details = {}) {
        const record = { path, sha256: (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .sha256 */ .sc)(content), ...details };
        if (JSON.stringify(record) !== JSON.stringify(this.files.get(path)))
            this.touch();
        const before = this.wasEmpty ? undefined : this.readFile(path);
        this.files.set(path, record);
        if (!this.#unlock || before?.content.equals(content))
            return;
        // The file that this replaces may hold the only copy of a deleted version's line.
        this.#staged.set(path, this.#writeTemp([content], before !== undefined));
        this.touch();
    }
    /** What the file will hold after the commit. */
    readStaged(path) {
        const staged = this.#staged.get(path);
        return staged ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(staged) : this.readFile(path)?.content;
    }
    #writeTemp(content, flush) {
        return this.newFile().fill(content, flush).path;
    }
    /** Makes this run's work the backup. Returns whether any file that the manifest lists was written. */
    async commit() {
        if (this.#modified || this.readFile(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .ORDER */ .ND)?.state !== 'recorded') {
            const { orderCsv } = await __webpack_require__.e(/* import() */ 800).then(__webpack_require__.bind(__webpack_require__, 61800));
            this.stage(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .ORDER */ .ND, Buffer.from(orderCsv(this.manifest.versions)));
        }
        if (!this.#modified && this.pending.size === 0)
            return false;
        this.manifest.files = [...this.files.values()].sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .compareText */ .n6)(a.path, b.path));
        // Everything is written before the first rename, so a full disk stops the commit before it begins.
        const manifest = this.#writeTemp((0,_common_json_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .jsonByLine */ .o)(this.manifest), true);
        const hashes = [...this.pending, ...[...this.#staged.keys()].map((path) => this.files.get(path)?.sha256)];
        const pending = this.#writeTemp([JSON.stringify(hashes)], true);
        // The lock does not reach other machines or containers that share the folder.
        if (stampOf(this.root) !== this.#stamp) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`cannot finish the backup in ${this.root}: another run changed it meanwhile. Run again, one run at a time.`);
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(pending, this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PENDING */ .eG));
        for (const [path, temp] of this.#staged) {
            this.#makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(this.pathOf(path)));
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(temp, this.pathOf(path));
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(manifest, this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST */ .e0));
        (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PENDING */ .eG));
        return this.#staged.size > 0;
    }
    close() {
        if (!this.#unlock)
            return;
        (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PARTIAL */ .yP));
        this.#unlock();
    }
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};

export const id = 3997;
export const ids = [3997,2063];
export const modules = {

/***/ 23997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addressOf: () => (/* binding */ addressOf),
/* harmony export */   openBackup: () => (/* binding */ openBackup),
/* harmony export */   openFolderWriter: () => (/* binding */ openFolderWriter),
/* harmony export */   openForWriting: () => (/* binding */ openForWriting),
/* harmony export */   openObjects: () => (/* binding */ openObjects),
/* harmony export */   openVault: () => (/* binding */ openVault),
/* harmony export */   openVaultTarget: () => (/* binding */ openVaultTarget),
/* harmony export */   refuseAsOf: () => (/* binding */ refuseAsOf)
/* harmony export */ });
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _store_age_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23197);
/* harmony import */ var _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89095);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39717);
/* harmony import */ var _store_state_shard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51551);
/* harmony import */ var _store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11278);
// From options to the backups that a command reads or writes.







const DEFAULT_PACK_MIB = 32;
function addressOf(where) {
    try {
        return (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVaultAddress */ .S6)(where);
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use ${where} as a vault: ${error.message}`, 'Correct it and run again');
    }
}
/** Runs `open` on a vault's objects, and lets go of the storage if that fails. */
async function openObjects(address, options, purpose, events, open) {
    const [{ openStorage }, { Objects }] = await Promise.all([
        __webpack_require__.e(/* import() */ 2635).then(__webpack_require__.bind(__webpack_require__, 82635)),
        __webpack_require__.e(/* import() */ 2874).then(__webpack_require__.bind(__webpack_require__, 32874)),
    ]);
    const http = async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(546), __webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(5814)]).then(__webpack_require__.bind(__webpack_require__, 4744))).serviceClient(options, events);
    const storage = await openStorage(address, { http, login: options, writes: purpose === 'write' }, events);
    try {
        const objects = await Objects.open(storage, { keys: options.encryptionKey, purpose });
        if (options.encryptionKey.length > 0 && !objects.isEncrypted)
            events.warn(`a key is given, but the vault ${storage.where} is not encrypted, so whoever may write to its store could have made it. Check the address; to encrypt it, copy it into a new vault.`);
        return await open(objects);
    }
    catch (error) {
        await storage.close();
        throw error;
    }
}
async function openVault(options, events, purpose = 'read') {
    const [{ Vault }, { findSnapshot }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6173), __webpack_require__.e(1399)]).then(__webpack_require__.bind(__webpack_require__, 81399)),
        __webpack_require__.e(/* import() */ 4107).then(__webpack_require__.bind(__webpack_require__, 44107)),
    ]);
    return openObjects(addressOf(options.from), options, purpose, events, async (objects) => Vault.open(objects, options.asOf && (await findSnapshot(objects, options.asOf, events))));
}
/** `openObjects` for a vault that may be new, with the checks that come before its first write. */
async function openForWriting(address, options, events, open) {
    const { encryptionKey, allowPublic, packSize = DEFAULT_PACK_MIB, shard, dryRun = false, timeout = 30 } = options;
    if ((0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_6__/* .isGitHubRegistry */ .vX)(address) && encryptionKey.length === 0 && !allowPublic)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('refusing to keep a vault on ghcr.io unencrypted: a package there can be public, or be made public later', 'Set encryption-key; or, if the crates are no secret, allow-public');
    return openObjects(address, options, dryRun ? 'plan' : 'write', events, async (objects) => {
        const service = objects.isNew && encryptionKey.length === 0 && !allowPublic && (await objects.storage.hidesExposure());
        if (service)
            throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`refusing to keep a vault on ${service} unencrypted: a bucket there can be public under another host name, which cannot be seen from here`, 'Set encryption-key; or, if the crates are no secret, allow-public');
        const isPlainOnPurpose = allowPublic && encryptionKey.length === 0;
        if ((objects.isNew || objects.takesNewKey) && !isPlainOnPurpose)
            (0,_store_age_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .checkNewKey */ .CL)(encryptionKey, 'the vault', events.warn, options.keyFileFlag);
        return open(objects, { shard, dryRun, allowPublic, packBytes: packSize * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6, lagMs: timeout * 1000 });
    });
}
async function openVaultTarget(address, options, events) {
    const { VaultTarget } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6173), __webpack_require__.e(1399), __webpack_require__.e(9129)]).then(__webpack_require__.bind(__webpack_require__, 79129));
    return openForWriting(address, options, events, (objects, settings) => VaultTarget.start(objects, settings, events));
}
/** Warns of a vault's unfinished runs, unless `warns` is false because the command reports them as problems. */
async function openBackup(options, events, warns = true) {
    if (options.encryptionKey.fault)
        throw options.encryptionKey.fault;
    if ((0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(options.from)) {
        const vault = await openVault(options, events);
        for (const { subject, cause } of warns ? vault.unfinished : [])
            events.warn(`${subject}: ${cause}.`);
        return vault;
    }
    refuseAsOf(options);
    return (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .openFolderOrBundle */ .uM)(options.from, options.encryptionKey);
}
function refuseAsOf({ from, asOf }) {
    if (asOf === undefined)
        return;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot open ${from} as of ${asOf}: only a vault has a past, and this is none`, 'Leave --as-of out');
}
async function openFolderWriter(path, { outputFormat, dryRun, shard, recheck }, events) {
    if ((0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(path))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use ${path} as the backup folder: it is a vault`, 'Give it with --vault');
    const folder = await _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_3__/* .FolderWriter */ .Y.open(path, { layout: outputFormat, shard, dryRun, recheck }, events);
    const [run] = folder.state.runs;
    if (!run || (0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameShard */ .bD)(run.shard, shard))
        return folder;
    await folder.close();
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot back up ${(0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(shard)} into ${folder.where}: it holds ${(0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(run.shard)}`, 'Choose another folder');
}


/***/ }),

/***/ 56843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ PathClaims)
/* harmony export */ });
// File names that Linux keeps apart, and Windows or macOS cannot.
const DEVICE = /(?:^|\/)(con|prn|aux|nul|com\d|lpt\d)(?:\.[^/]*)?(?:\/|$)/i;
/** The paths in one folder, each with `/` between its parts. */
class PathClaims {
    #platform;
    #taken = new Map();
    constructor(platform = process.platform) {
        this.#platform = platform;
    }
    /** Takes the path, or says why this system cannot have a file there. */
    claim(path) {
        const device = this.#platform === 'win32' ? DEVICE.exec(path)?.[1] : undefined;
        if (device)
            return `${path} cannot be a file on Windows, where ${device} is a device`;
        if (this.#platform !== 'win32' && this.#platform !== 'darwin')
            return undefined;
        const other = this.#taken.get(path.toLowerCase()) ?? path;
        this.#taken.set(path.toLowerCase(), other);
        return other === path ? undefined : `${path} and ${other} are one file on this system, which ignores letter case`;
    }
}


/***/ }),

/***/ 49944:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ raisingAlarms),
/* harmony export */   Rf: () => (/* binding */ alarmsWith),
/* harmony export */   fi: () => (/* binding */ commitAll)
/* harmony export */ });
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
// Commits a run to its targets, and raises its alarms.
//
// An alarm comes from comparing two states, so once the newer one is stored, no later run would find it again. It is
// therefore stored first, in every target, and cleared only after it has been printed. A run that fails or is killed in
// between leaves it for the next.

async function commitAll(targets, state, ending) {
    let all = { rewritten: false, unkept: [] };
    for (const target of targets) {
        const one = await target.commit(state, ending);
        all = { ...all, ...one, rewritten: all.rewritten || one.rewritten, unkept: [...all.unkept, ...one.unkept] };
    }
    return all;
}
/** The alarms that these targets hold, and then the `fresh` ones, each once. */
function alarmsWith(targets, fresh = []) {
    const all = [...targets.flatMap(({ alarms }) => alarms), ...fresh];
    return [...new Map(all.map((alarm) => [`${alarm.subject} ${alarm.cause}`, alarm])).values()];
}
/** Runs `commit`, and returns its result with every alarm that is due: the `fresh` ones, and those that earlier runs left. */
async function raisingAlarms(targets, fresh, events, commit) {
    for (const target of fresh.length > 0 ? targets : [])
        await target.keepAlarms(fresh);
    const result = await commit();
    const raised = alarmsWith(targets);
    for (const alarm of raised)
        events.alarm(alarm);
    for (const target of targets.filter(({ alarms }) => alarms.length > 0))
        await target
            .clearAlarms()
            .catch((error) => events.warn(`the next run will raise these alarms once more: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`));
    return { ...result, raised };
}


/***/ }),

/***/ 62679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vd: () => (/* binding */ Folder),
  eT: () => (/* binding */ hasManifest),
  Kj: () => (/* binding */ plainFiles),
  Ul: () => (/* binding */ readFiles),
  op: () => (/* binding */ shardIn),
  Zs: () => (/* binding */ stampOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var io_files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/hashing.ts
var hashing = __webpack_require__(69454);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/folder/layout.ts
var layout = __webpack_require__(67566);
// EXTERNAL MODULE: ./src/store/state/index-text.ts
var index_text = __webpack_require__(89787);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/stored.ts
var stored = __webpack_require__(348);
// EXTERNAL MODULE: ./src/store/folder/last-run.ts
var last_run = __webpack_require__(49848);
;// CONCATENATED MODULE: ./src/store/folder/load.ts
// Reads a folder's manifest and index files into a state, and notes which files are not as the manifest says.









function loadFolder(manifest, read) {
    const files = new Map(manifest.files.map((file) => [file.path, file]));
    const pending = new Set((0,data/* asStrings */.P7)((0,data/* tryJson */.MR)(read(layout/* PENDING */.eG)?.toString() ?? '')));
    const loaded = { state: state_state/* EMPTY_STATE */.Wk, files, damage: [], unrecorded: new Set(), pending };
    if (files.size + manifest.versions.length === 0)
        return loaded;
    const isSound = (path, hash) => {
        if (hash !== undefined && hash === files.get(path)?.sha256)
            return true;
        loaded.unrecorded.add(path);
        if (hash !== undefined && pending.has(hash))
            return true;
        loaded.damage.push({
            kind: 'damaged',
            subject: path,
            cause: hash ? 'damaged: its SHA-256 is not the one in the manifest' : 'missing',
        });
        return false;
    };
    const [config] = [layout/* CONFIG */.PI, layout/* ORDER */.ND].map((path) => {
        const content = files.has(path) ? read(path) : undefined;
        return files.has(path) && isSound(path, content && (0,io_files/* sha256 */.sc)(content)) ? content?.toString() : undefined;
    });
    const byCrate = (0,data/* groupBy */.$z)(manifest.versions.map(stored/* fromStored */.Ie), ({ name }) => name.toLowerCase());
    const crates = new Map();
    for (const name of (0,data/* unique */.Am)([...[...files.keys()].flatMap((path) => (0,layout/* crateOfFile */.lF)(path) ?? []), ...byCrate.keys()])) {
        const path = (0,layout/* indexFileOf */.cz)(name);
        const { etag, lastModified, faults, owners } = files.get(path) ?? {};
        const versions = byCrate.get(name) ?? [];
        const content = read(path);
        let index = content && new index_text/* IndexText */.y(content);
        if (!isSound(path, index?.sha256))
            index = undefined;
        else if (index && loaded.unrecorded.has(path)) {
            // The file is ahead of its manifest, whose versions are all that counts.
            const ids = new Set(versions.map(names/* idOf */.TH));
            index = index_text/* IndexText */.y.of(index.lines(name).flatMap((line) => (ids.has((0,names/* idOf */.TH)(line)) ? line.text : [])));
        }
        crates.set(name, { index: index ?? index_text/* IndexText */.y.EMPTY, versions, validators: { etag, lastModified }, faults, owners });
    }
    const stamp = read(layout/* LAST_RUN */.db);
    const lastRun = (0,last_run/* readLastRun */.G)(stamp);
    if (stamp && !lastRun)
        loaded.damage.push({ kind: 'damaged', subject: layout/* LAST_RUN */.db, cause: 'damaged: it does not go with its own checksum' });
    const { shard, filter, listing, history, problems, isAltered } = manifest;
    const run = { shard, filter, listing, history, problems, time: lastRun?.time, completed: lastRun?.completed };
    const state = { sources: (isAltered && lastRun?.sources) || manifest.sources, config, runs: [run], crates };
    const isIntact = !isAltered && [...loaded.unrecorded].every((path) => path === layout/* ORDER */.ND);
    return { ...loaded, state: isIntact ? (0,runs/* withRun */.Yq)(state, run) : state };
}

// EXTERNAL MODULE: ./src/store/folder/manifest.ts
var folder_manifest = __webpack_require__(2189);
;// CONCATENATED MODULE: ./src/store/folder/folder.ts
// A backup folder, read-only.














function hasManifest(root) {
    return (0,io_files/* sizeOf */.$d)((0,external_node_path_.join)(root, layout/* MANIFEST */.e0)) !== undefined;
}
function shardIn(root) {
    return (0,folder_manifest/* readManifest */.WI)((0,external_node_path_.join)(root, layout/* MANIFEST */.e0)).shard;
}
const unreadable = (error) => ({ kind: 'damaged', cause: `unreadable: ${(0,errors/* messageOf */.bD)(error)}` });
/** Visits archives that are plain files. Unless they are `disposable`, no visitor can move them. */
function readFiles(archives, pathOf, visit, disposable = false) {
    return (0,concurrency/* eachConcurrently */.yD)(archives, hashing/* HASH_WIDTH */.A0, async (archive) => {
        const found = await (0,payload/* payloadOfFile */.eP)(pathOf(archive), disposable).then((payload) => (0,backup/* judgeBytes */.FH)(archive, payload), unreadable);
        await visit(archive, found);
        if (!(0,backup/* isFault */.Zh)(found))
            (0,payload/* release */._r)(found);
    });
}
/** A backup in files that need no closing, and whose damage is all in its `gaps`. */
function plainFiles(fields) {
    return { ...fields, kind: 'folder', audit: async () => [], close: async () => { } };
}
class Folder {
    kind = 'folder';
    where;
    layout;
    gaps;
    /** The folder is a temporary one, whose archives may be moved away at their last use. */
    disposable = false;
    loaded;
    /** The versions whose first archive is kept apart, because its usual path is taken. */
    extra;
    /** See `stampOf`. */
    stamp;
    constructor(root, load = () => (0,folder_manifest/* readManifest */.WI)((0,external_node_path_.join)(root, layout/* MANIFEST */.e0))) {
        this.stamp = stampOf(root);
        const manifest = load();
        this.where = (0,external_node_path_.resolve)(root);
        this.layout = manifest.layout;
        const cause = 'damaged, or edited by hand: it does not go with its own checksum';
        this.gaps = manifest.isAltered ? [{ kind: 'damaged', subject: layout/* MANIFEST */.e0, cause }] : [];
        this.extra = new Set(manifest.versions.filter(({ extra }) => extra).map(names/* idOf */.TH));
        this.loaded = loadFolder(manifest, (path) => (0,io_files/* readIfThere */.qC)(this.pathOf(path)));
    }
    get state() {
        return this.loaded.state;
    }
    pathOf(relative) {
        return (0,external_node_path_.join)(this.where, relative);
    }
    /** Relative to the root. */
    fileOf(archive) {
        const isApart = archive.later || (this.extra.size > 0 && this.extra.has((0,names/* idOf */.TH)(archive)));
        return isApart ? (0,layout/* extraFileOf */.yv)(archive.cksum) : (0,names/* expandMarkers */.g3)(this.layout, archive, archive.cksum);
    }
    /** The SHA-256 that the manifest gives a file other than an archive. */
    recordedHash(path) {
        return this.loaded.files.get(path)?.sha256;
    }
    async #find(archive, depth, observe) {
        const path = this.pathOf(this.fileOf(archive));
        try {
            if (depth !== 'hash' && archive.size !== undefined && !archive.error && (0,io_files/* sizeOf */.$d)(path) === archive.size)
                return { size: archive.size };
            const found = (0,backup/* judgeBytes */.FH)(archive, await (0,payload/* payloadOfFile */.eP)(path, false));
            if ((0,backup/* isFault */.Zh)(found))
                return found;
            observe?.(archive, found);
            return { size: found.size };
        }
        catch (error) {
            return unreadable(error);
        }
    }
    check(archives, depth, progress, observe) {
        return (0,concurrency/* mapConcurrently */.X2)(archives, hashing/* HASH_WIDTH */.A0, async (archive) => {
            progress?.signal?.throwIfAborted();
            const finding = await this.#find(archive, depth, observe);
            if (progress)
                progress.done++;
            if (progress && depth === 'hash')
                progress.bytes += archive.size ?? 0;
            return finding;
        });
    }
    read(archives, visit, isLastUse = false) {
        return readFiles(archives, (archive) => this.pathOf(this.fileOf(archive)), visit, this.disposable && isLastUse);
    }
    async newer() {
        return stampOf(this.where) === this.stamp ? undefined : new Folder(this.where);
    }
    async audit() {
        return this.loaded.damage;
    }
    /** Every file that belongs to the backup and is there, the manifest first. Anything else in the folder does not. */
    contents() {
        const archives = (0,state_state/* versionsOf */.x4)(this.state).flatMap((version) => (0,state_state/* archivesOf */.bS)(version).map((one) => this.fileOf(one)));
        return (0,data/* unique */.Am)([layout/* MANIFEST */.e0, layout/* PENDING */.eG, layout/* LAST_RUN */.db, ...this.loaded.files.keys(), ...archives]).filter((path) => (0,io_files/* sizeOf */.$d)(this.pathOf(path)) !== undefined);
    }
    async close() { }
}
/** Changes whenever the manifest is replaced. */
function stampOf(root) {
    const stats = (0,external_node_fs_.statSync)((0,external_node_path_.join)(root, layout/* MANIFEST */.e0), { bigint: true, throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.mtimeNs} ${stats?.size}`;
}


/***/ }),

/***/ 49848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readLastRun),
/* harmony export */   z: () => (/* binding */ lastRunText)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60329);
// last-run.json: when the source was last read. It is the one file that a run with nothing new writes. It also repeats
// what only the manifest would otherwise know, for the day that the manifest is damaged.


function lastRunText(lastRun) {
    return `${JSON.stringify({ ...lastRun, sha256: (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(JSON.stringify(lastRun)) })}\n`;
}
/** Undefined when the file is missing or damaged. */
function readLastRun(content) {
    const { sha256: hash, ...fields } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(content?.toString() ?? ''));
    return hash === (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(JSON.stringify(fields)) ? fields : undefined;
}


/***/ }),

/***/ 2189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ manifestText),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75744);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30067);
/* harmony import */ var _json_lines_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80361);
/* harmony import */ var _state_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(348);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67566);
// manifest.json: what a backup folder holds. docs/format.md describes each field.











const FORMAT = 1;
const KEYS = ['format', 'layout', 'sources', 'filter', 'shard', 'listing', 'history', 'problems', 'files', 'versions'];
function emptyManifest(layout) {
    return { format: FORMAT, layout, sources: [], problems: [], files: [], versions: [] };
}
/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest) {
    const isOwnFile = ({ path }) => {
        const crate = (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .crateOfFile */ .lF)(path);
        return crate === undefined ? path === _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG */ .PI || path === _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .ORDER */ .ND : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isCrateName */ .tP)(crate) && (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .indexFileOf */ .cz)(crate) === path;
    };
    try {
        return (manifest.format === FORMAT &&
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .layoutFault */ .jt)(manifest.layout) === undefined &&
            manifest.sources.every((url) => typeof url === 'string') &&
            (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .isSoundRun */ .Tr)(manifest) &&
            manifest.files.every(isOwnFile) &&
            manifest.versions.every(_state_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .isSoundVersion */ .qm));
    }
    catch {
        // A field of the wrong type.
        return false;
    }
}
const END = '\n}\n';
const sealOf = (hash) => `,\n"sha256": "${hash}"${END}`;
/** The manifest's text, in pieces, with its checksum last. */
function* manifestText(fields) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const piece of (0,_json_lines_js__WEBPACK_IMPORTED_MODULE_9__/* .jsonByLine */ .o)(fields)) {
        const body = piece.endsWith(END) ? piece.slice(0, -END.length) : piece;
        hash.update(body);
        yield body;
    }
    yield sealOf(hash.digest('hex'));
}
/** Only the content counts: other line ends or indentation are no damage. */
function isAltered(bytes, { sha256: recorded, ...fields }) {
    if (recorded === undefined)
        return Object.keys(fields).some((key) => !KEYS.includes(key));
    const seal = sealOf(recorded);
    return (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(bytes.subarray(0, -seal.length)) !== recorded && [...manifestText(fields)].at(-1) !== seal;
}
function readManifest(path) {
    let bytes;
    let fields;
    try {
        bytes = (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .readBounded */ .CB)(path, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.recordFile.bytes);
        fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .tryJson */ .MR)(bytes.toString());
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`cannot read ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, 'Check the file and its permissions');
    }
    const { format } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(fields);
    if (typeof format === 'number' && format > FORMAT) {
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_5__/* .NewerFormat */ .lO(`cannot open ${path}: it has format version ${format}, and this release reads up to ${FORMAT}`, 'Upgrade registry-backup; or if the file is damaged, use the command restore');
    }
    if (isSound(fields))
        return { ...fields, isAltered: isAltered(bytes, fields) };
    throw new _backup_js__WEBPACK_IMPORTED_MODULE_5__/* .DamagedBackup */ .Gz(`cannot open ${path}: it is damaged, or is not a backup's manifest`, `${_backup_js__WEBPACK_IMPORTED_MODULE_5__/* .RESTORE_ADVICE */ .ST}, and rebuilds the manifest`);
}


/***/ }),

/***/ 32063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   orderCsv: () => (/* binding */ orderCsv)
/* harmony export */ });
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96789);

function orderCsv(versions) {
    const rows = versions.map(({ name, version, published }) => [name, version, published ?? '']);
    return (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .A)([['name', 'version', 'published'], ...rows], { escape_formulas: true });
}


/***/ }),

/***/ 89095:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ FolderWriter)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var cargo_names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var io_files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/gzip.ts
var gzip = __webpack_require__(28724);
// EXTERNAL MODULE: ./src/common/io/hashing.ts
var hashing = __webpack_require__(69454);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/io/portable.ts
var portable = __webpack_require__(56843);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/commit.ts
var commit = __webpack_require__(49944);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/layout.ts
var folder_layout = __webpack_require__(67566);
// EXTERNAL MODULE: ./src/store/folder/lock.ts
var lock = __webpack_require__(90515);
// EXTERNAL MODULE: ./src/store/folder/manifest.ts
var folder_manifest = __webpack_require__(2189);
;// CONCATENATED MODULE: ./src/store/folder/claim.ts









function loadManifest(root, layout) {
    if (!(0,folder/* hasManifest */.eT)(root))
        return (0,folder_manifest/* emptyManifest */.dR)(layout ?? folder_layout/* DEFAULT_LAYOUT */.zR);
    const manifest = (0,folder_manifest/* readManifest */.WI)((0,external_node_path_.join)(root, folder_layout/* MANIFEST */.e0));
    if (layout === undefined || layout === manifest.layout)
        return manifest;
    throw new errors/* UsageError */.eb(`cannot use the output format ${layout}: the backup in ${root} is laid out as ${manifest.layout}`, 'Keep that format, or choose another folder');
}
function refuseForeignFiles(root) {
    if ((0,external_node_fs_.statSync)(root, { throwIfNoEntry: false })?.isDirectory() === false)
        throw new errors/* UsageError */.eb(`cannot keep a backup in ${root}: it is a file`, 'Name a folder');
    const path = (0,external_node_path_.join)(root, folder_layout/* CONFIG */.PI);
    if ((0,folder/* hasManifest */.eT)(root) || (0,io_files/* sizeOf */.$d)(path) === undefined || (0,index_file/* parseIndexConfig */.gA)((0,external_node_fs_.readFileSync)(path, 'utf8')))
        return;
    throw new errors/* UsageError */.eb(`cannot write to ${root}: its config.json is not a registry's, and would be overwritten`, 'Choose another folder');
}
/** Returns the function that lets go of the folder, and removes it if it is new and stayed empty. */
async function takeFolder(root) {
    const created = (0,external_node_fs_.mkdirSync)(root, { recursive: true }) !== undefined;
    const unlock = await (0,lock/* lockFolder */.M)(root);
    (0,io_files/* remove */.TF)((0,external_node_path_.join)(root, folder_layout/* PARTIAL */.yP));
    return () => {
        (0,io_files/* remove */.TF)((0,external_node_path_.join)(root, folder_layout/* PARTIAL */.yP));
        if (created && (0,external_node_fs_.readdirSync)(root).length === 0)
            (0,external_node_fs_.rmdirSync)(root);
        unlock();
    };
}

// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/store/state/index-text.ts
var index_text = __webpack_require__(89787);
;// CONCATENATED MODULE: ./src/store/folder/recover.ts
// Takes back what is in a folder but in no manifest, after a kill, a lost manifest or a run of the Rust tool.








async function ifWhole(folder, archive) {
    const [finding] = await folder.check([archive], 'hash');
    return finding && !(0,backup/* isFault */.Zh)(finding) ? finding : undefined;
}
/** A line that the manifest does not vouch for counts only if its archive is there. */
async function recoverCrate(folder, name, held) {
    const content = (0,io_files/* readIfThere */.qC)(folder.pathOf((0,folder_layout/* indexFileOf */.cz)(name)));
    if (!content)
        return held;
    const versions = new Map(held?.versions.map((version) => [(0,cargo_names/* idOf */.TH)(version), version]));
    const lines = [];
    for (const line of new index_text/* IndexText */.y(content).lines(name)) {
        const first = versions.get((0,cargo_names/* idOf */.TH)(line));
        if (!first || !(0,state_state/* archivesOf */.bS)(first).some(({ cksum }) => cksum === line.cksum)) {
            const found = first ? (0,state_state/* laterArchive */.jN)(line) : (0,state_state/* versionOfLine */.G8)(line);
            const whole = await ifWhole(folder, found);
            if (!whole)
                continue;
            const saved = { ...found, ...whole };
            versions.set((0,cargo_names/* idOf */.TH)(line), first ? { ...first, republished: [...(first.republished ?? []), saved] } : saved);
        }
        lines.push(line.text);
    }
    return { ...held, index: index_text/* IndexText */.y.of(lines), versions: [...versions.values()] };
}
async function recover(folder, { state, files, pending, unrecorded, damage }) {
    const names = new Set([...unrecorded].flatMap((path) => (0,folder_layout/* crateOfFile */.lF)(path) ?? []));
    if ((pending.size > 0 || files.size === 0) && (0,external_node_fs_.existsSync)(folder.pathOf(folder_layout/* INDEX */.hx))) {
        for (const name of (0,io_files/* listFiles */.CS)(folder.pathOf(folder_layout/* INDEX */.hx)).flatMap((path) => (0,cargo_names/* crateAtPath */.S5)(path) ?? []))
            if (!files.has((0,folder_layout/* indexFileOf */.cz)(name)))
                names.add(name);
    }
    const crates = [];
    const damaged = new Set(damage.map(({ subject }) => subject));
    for (const name of names) {
        const crate = await recoverCrate(folder, name, state.crates.get(name));
        const content = (0,io_files/* readIfThere */.qC)(folder.pathOf((0,folder_layout/* indexFileOf */.cz)(name)));
        const isDamaged = crate && damaged.has((0,folder_layout/* indexFileOf */.cz)(name));
        crates.push([
            name,
            isDamaged
                ? await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(1530)]).then(__webpack_require__.bind(__webpack_require__, 51530))).mendLines(name, crate, content, folder, new registry_url/* RegistrySet */.uD(state.sources))
                : crate,
        ]);
    }
    const sizes = new Map();
    for (const { versions } of state.crates.values())
        for (const archive of versions.flatMap(state_state/* archivesOf */.bS))
            if (archive.size === undefined)
                sizes.set(archive, await ifWhole(folder, archive));
    if (crates.length + sizes.size === 0)
        return state;
    return (0,state_state/* withOutcomes */.IF)((0,state_state/* withCrates */.j1)(state, crates), (archive) => sizes.get(archive));
}

// EXTERNAL MODULE: ./src/store/state/stored.ts
var stored = __webpack_require__(348);
// EXTERNAL MODULE: ./src/store/folder/last-run.ts
var last_run = __webpack_require__(49848);
// EXTERNAL MODULE: ./src/store/folder/order-csv.ts
var order_csv = __webpack_require__(32063);
;// CONCATENATED MODULE: ./src/store/folder/render.ts
// A state as the files of a backup folder, less the archives.











function* storedVersions(versions, extra) {
    for (const version of versions)
        yield { ...(0,stored/* toStored */.z4)(version), place: undefined, extra: (extra.size > 0 && extra.has((0,cargo_names/* idOf */.TH)(version))) || undefined };
}
function renderFolder(state, layout, extra, loaded) {
    const run = (0,runs/* overallRun */.bO)(state);
    // The next run trusts a stored commit id or ETag, so they are stored only if they describe exactly these files.
    const isTrusted = (0,runs/* isIntact */.kM)(state, run?.shard);
    const records = new Map(loaded.files);
    const files = [];
    const put = (path, hash, content, details = {}) => {
        if (hash !== loaded.files.get(path)?.sha256 || loaded.unrecorded.has(path))
            files.push({ path, content });
        records.set(path, { path, sha256: hash, ...details });
    };
    for (const [name, { index, validators, faults, owners }] of state.crates) {
        // Nothing has replaced the lines of a damaged file, so it stays as it is, and is still reported.
        if (index === index_text/* IndexText */.y.EMPTY)
            continue;
        put((0,folder_layout/* indexFileOf */.cz)(name), index.sha256, () => index.bytes, { ...(isTrusted && validators), faults, owners });
    }
    const versions = (0,state_state/* versionsOf */.x4)(state);
    for (const [path, text] of [
        [folder_layout/* CONFIG */.PI, state.config],
        [folder_layout/* ORDER */.ND, (0,order_csv.orderCsv)(versions)],
    ]) {
        if (text !== undefined)
            put(path, (0,io_files/* sha256 */.sc)(text), () => Buffer.from(text));
    }
    const { filter, shard, listing, history, problems = [], time, completed } = run ?? {};
    const manifest = (0,folder_manifest/* manifestText */.$2)({
        format: folder_manifest/* FORMAT */.uB,
        layout,
        sources: state.sources,
        filter,
        shard,
        listing,
        history: isTrusted ? history : undefined,
        problems,
        files: [...records.values()].sort((a, b) => (0,data/* compareText */.n6)(a.path, b.path)),
        versions: storedVersions(versions, extra),
    });
    return {
        files,
        manifest,
        lastRun: (0,last_run/* lastRunText */.z)({ time, completed, format: folder_manifest/* FORMAT */.uB, layout, sources: state.sources, filter, shard, problems }),
    };
}

;// CONCATENATED MODULE: ./src/store/folder/writer.ts
// Writes a backup folder: archives as they arrive, then the index, then the manifest, each by rename.




















/** Trouble with one archive's path, not with the disk. */
const PATH_ERRORS = ['ENAMETOOLONG', 'EISDIR', 'ENOTDIR', 'ENOTEMPTY', 'EINVAL'];
class FolderWriter extends folder/* Folder */.vd {
    alarms;
    /** Nothing was in the folder, so no file needs looking for. */
    #isBare;
    #release;
    #events;
    #tempFolder;
    #tempFiles = 0;
    #recovered;
    #later = [];
    #shard;
    static async open(root, { layout, shard, dryRun, recheck }, events) {
        refuseForeignFiles(root);
        const release = dryRun ? undefined : await takeFolder(root);
        try {
            const writer = new FolderWriter(root, layout, release, events);
            if (writer.gaps.length > 0 && !recheck)
                throw new backup/* DamagedBackup */.Gz(`cannot add to the backup in ${root}: its manifest.json is damaged, or was edited by hand`, 'Run the backup with --recheck; or if the registry is gone, use the command restore');
            writer.#shard = shard;
            writer.#recovered = await recover(writer, writer.loaded);
            return writer;
        }
        catch (error) {
            release?.();
            throw error;
        }
    }
    constructor(root, layout, release, events) {
        super(root, () => loadManifest(root, layout));
        this.#release = release;
        this.#events = events;
        this.#tempFolder = (0,external_node_path_.join)(this.where, folder_layout/* PARTIAL */.yP, (0,external_node_crypto_.randomBytes)(4).toString('hex'));
        this.#isBare = (0,io_files/* namesIn */.wX)(root).length === 0;
        this.alarms = (0,data/* asArray */._j)((0,data/* tryJson */.MR)((0,io_files/* readIfThere */.qC)(this.pathOf(folder_layout/* ALARMS */.Pu))?.toString() ?? ''))
            .map(data/* asTable */.fO)
            .map(({ subject, cause }) => ({ kind: 'alarm', subject: String(subject), cause: String(cause) }));
    }
    async keepAlarms(alarms) {
        this.alarms = (0,commit/* alarmsWith */.Rf)([this], alarms);
        (0,io_files/* renameFile */.H5)(this.#stage([JSON.stringify(this.alarms)], true).path, this.pathOf(folder_layout/* ALARMS */.Pu));
    }
    async clearAlarms() {
        (0,io_files/* remove */.TF)(this.pathOf(folder_layout/* ALARMS */.Pu));
    }
    get state() {
        return this.#recovered ?? super.state;
    }
    async check(archives, depth, progress, observe) {
        if (!this.#isBare || this.#tempFiles > 0)
            return super.check(archives, depth, progress, observe);
        return archives.map(backup/* absenceOf */.Lr);
    }
    /** A run mends a folder's own files as it goes, and names what it could not. */
    async audit() {
        return [];
    }
    #partOf(state) {
        if (!this.#shard)
            return (0,runs/* withShardsJoined */.zP)(state);
        return {
            ...(0,state_state/* onlyShard */.Ht)(state, this.#shard),
            runs: [(0,runs/* runOf */.ng)(state, this.#shard) ?? { shard: this.#shard, problems: [] }],
        };
    }
    async begin(whole) {
        const state = (0,state_state/* onlyShard */.Ht)(whole, this.#shard);
        this.#later = [...state.crates.values()].flatMap(({ versions }) => versions.flatMap(({ republished = [] }) => republished));
        const held = (0,state_state/* versionsOf */.x4)(this.state);
        const [known, taken, claims] = [
            new Set(held.map(cargo_names/* idOf */.TH)),
            new Set(held.map((one) => this.fileOf(one))),
            new portable/* PathClaims */.z(),
        ];
        for (const path of taken)
            claims.claim(path);
        for (const version of (0,state_state/* versionsOf */.x4)(state).filter((one) => !known.has((0,cargo_names/* idOf */.TH)(one)))) {
            const path = this.fileOf(version);
            const isUnusable = this.layout !== folder_layout/* DEFAULT_LAYOUT */.zR && (taken.has(path) || (0,folder_layout/* isReserved */.Bs)(path) || /[^/]{256}/.test(path));
            if (isUnusable || claims.claim(path))
                this.extra.add((0,cargo_names/* idOf */.TH)(version));
            taken.add(path);
        }
    }
    /** On the backup's own file system, so that a rename can finish the job. */
    tempPath() {
        if (this.#tempFiles === 0)
            (0,external_node_fs_.mkdirSync)(this.#tempFolder, { recursive: true });
        return `${this.#tempFolder}${external_node_path_.sep}${this.#tempFiles++}`;
    }
    async add(archive, payload) {
        const path = this.pathOf(this.fileOf(archive));
        try {
            if (!this.#isBare && (0,io_files/* sizeOf */.$d)(path) !== undefined)
                await this.#keepAside(archive, path);
            const temp = this.tempPath();
            (0,io_payload/* writePayload */.kw)(payload, temp);
            (0,io_files/* moveIntoPlace */.hU)(temp, path);
            return undefined;
        }
        catch (error) {
            if (!PATH_ERRORS.includes((0,errors/* codeOf */.$N)(error) ?? ''))
                throw error;
            return `cannot write ${this.fileOf(archive)} (${(0,errors/* codeOf */.$N)(error)})`;
        }
    }
    /** A whole archive with other bytes that is in the way may be the only copy of something. */
    async #keepAside(archive, path) {
        const other = await (0,io_payload/* payloadOfFile */.eP)(path, false);
        if (!other || other.sha256 === archive.cksum || !(await (0,gzip/* digestGzipContent */.uN)((0,io_payload/* chunksOf */.U_)(other)))?.size)
            return;
        (0,io_files/* moveIntoPlace */.hU)(path, this.pathOf((0,folder_layout/* extraFileOf */.yv)(other.sha256)));
        this.#events.warn(`the folder held other bytes for ${(0,cargo_names/* idOf */.TH)(archive)}; they are kept as ${(0,folder_layout/* extraFileOf */.yv)(other.sha256)}.`);
    }
    #stage(content, flush) {
        return new io_files/* TempFile */.V6(this.tempPath()).fill(content, flush);
    }
    async commit(state) {
        // When the loss of a first archive is accepted, the later one takes its place but stays where it is.
        for (const later of this.#later) {
            const isFirst = state.crates
                .get(later.name.toLowerCase())
                ?.versions.some((version) => (0,state_state/* lineKey */.QW)(version) === (0,state_state/* lineKey */.QW)(later));
            if (isFirst && (0,io_files/* sizeOf */.$d)(this.pathOf(this.fileOf({ ...later, later: undefined }))) !== later.size)
                this.extra.add((0,cargo_names/* idOf */.TH)(later));
        }
        const { files, manifest, lastRun } = renderFolder(this.#partOf(state), this.layout, this.extra, this.loaded);
        // Everything is written before the first rename, so a full disk stops the commit before it begins.
        // A file that replaces another is flushed, because the old one may hold the only copy of a deleted version's line.
        const staged = files.map(({ path, content }) => ({
            path,
            file: this.#stage([content()], !this.#isBare && (0,io_files/* sizeOf */.$d)(this.pathOf(path)) !== undefined),
        }));
        const next = this.#stage(manifest, true);
        const hashes = [...this.loaded.pending, ...staged.map(({ file }) => file.sha256)];
        const isNew = hashes.length > 0 || next.sha256 !== (await (0,hashing/* digestFile */.TM)(this.pathOf(folder_layout/* MANIFEST */.e0)))?.sha256;
        const pending = isNew ? this.#stage([JSON.stringify(hashes)], true) : undefined;
        const times = this.#stage([lastRun], false);
        // The lock does not reach other machines or containers that share the folder.
        if ((0,folder/* stampOf */.Zs)(this.where) !== this.stamp) {
            throw new errors/* Failure */.HR(`cannot finish the backup in ${this.where}: another run changed it meanwhile`, 'Run again, one run at a time');
        }
        if (pending) {
            (0,io_files/* renameFile */.H5)(pending.path, this.pathOf(folder_layout/* PENDING */.eG));
            for (const { path, file } of staged)
                (0,io_files/* moveIntoPlace */.hU)(file.path, this.pathOf(path));
            (0,io_files/* renameFile */.H5)(next.path, this.pathOf(folder_layout/* MANIFEST */.e0));
            (0,io_files/* remove */.TF)(this.pathOf(folder_layout/* PENDING */.eG));
        }
        (0,io_files/* renameFile */.H5)(times.path, this.pathOf(folder_layout/* LAST_RUN */.db));
        return { rewritten: staged.length > 0, unkept: [] };
    }
    async close() {
        this.#release?.();
    }
}


/***/ }),

/***/ 80361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ jsonByLine)
/* harmony export */ });
/** JSON with one list item a line, in pieces: it greps and diffs well, and is never one huge string. Any iterable is a list. */
function* jsonByLine(document) {
    let piece = '{';
    let separator = '\n';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        piece += `${separator}${JSON.stringify(key)}: `;
        separator = ',\n';
        if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) {
            piece += JSON.stringify(value);
            continue;
        }
        let items = 0;
        for (const item of value) {
            piece += `${items++ === 0 ? '[' : ','}\n${JSON.stringify(item)}`;
            if (piece.length < 60_000)
                continue;
            yield piece;
            piece = '';
        }
        piece += items === 0 ? '[]' : '\n]';
    }
    yield `${piece}\n}\n`;
}


/***/ }),

/***/ 39717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ findBackups),
/* harmony export */   jJ: () => (/* binding */ noBackupAt),
/* harmony export */   jU: () => (/* binding */ isVault),
/* harmony export */   tF: () => (/* binding */ refuseSeveral),
/* harmony export */   uM: () => (/* binding */ openFolderOrBundle)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62679);
/* harmony import */ var _vault_backends_address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11278);
/* harmony import */ var _vault_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17406);
// Finds the backup at a path that a user gives: a folder, an artifact, or the folder that one was downloaded to.








const BUNDLE = /\.(zip|tar|tgz|tar\.gz|age)$/;
/** Deep enough for a folder of downloaded artifacts, each in a folder of its own. */
const SEARCH_DEPTH = 2;
/** The backup folders and bundles at or just below a path. */
function findBackups(path, depth = SEARCH_DEPTH) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot open the backup ${path}: there is no such file or folder`, 'Check the path');
    if (!stats.isDirectory() || (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(path))
        return [path];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() ? depth > 0 && !entry.name.startsWith('.') : entry.isFile() && BUNDLE.test(entry.name))
        .flatMap((entry) => findBackups((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, entry.name), depth - 1))
        .sort();
}
function noBackupAt(path) {
    return new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`cannot open the backup ${path}: it has no manifest.json`, `Name a backup's folder or artifact. If this is one, the command restore rebuilds it from its other files`);
}
/** Unpacks a bundle into `to`. */
async function openBundle(path, to, keys, what = path) {
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(663), __webpack_require__.e(92)]).then(__webpack_require__.bind(__webpack_require__, 70092));
    const unpacked = await unpackBundle(path, { to, keys, what });
    const [root] = findBackups(to).filter(_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT);
    if (!root)
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .DamagedBackup */ .Gz(`cannot open ${what}: it has no manifest.json`, `It is damaged or not a backup. ${_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .RESTORE_ADVICE */ .ST}; or use another copy`);
    return { ...unpacked, backup: new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(root) };
}
function refuseSeveral(path, others) {
    if (others.length === 0)
        return;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot open the backup ${path}: it holds ${others.length + 1} backups`, 'Name one, or join shards with merge');
}
async function openFolderOrBundle(path, keys) {
    const [found, ...others] = findBackups(path);
    if (!found)
        throw noBackupAt(path);
    refuseSeveral(path, others);
    return (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(found) ? new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(found) : (await openBundle(found, (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .scratchFolder */ .$B)(), keys)).backup;
}
/** Whether this names a vault, as opposed to a backup folder or an artifact. */
function isVault(where) {
    const namesIn = (folder) => {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
        }
        catch {
            // There is no such folder.
            return [];
        }
    };
    const holdsObjects = (kind) => namesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(where, kind)).some((name) => (0,_vault_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isVaultName */ .eW)(`${kind}/${name}`));
    return (0,_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_6__/* .isRemote */ .Vx)(where) || (!(0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(where) && namesIn(where).some(holdsObjects));
}


/***/ }),

/***/ 89787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ IndexText)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60329);


/** The bytes of one crate's index file. */
class IndexText {
    static EMPTY = new IndexText(Buffer.alloc(0));
    bytes;
    sha256;
    constructor(bytes) {
        this.bytes = bytes;
        this.sha256 = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(bytes);
    }
    static of(rows) {
        return new IndexText(Buffer.from(rows.map((row) => `${row}\n`).join('')));
    }
    /** The well-formed lines. `crate` is the lower-case name that the file is for. */
    lines(crate) {
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexFile */ .gw)(this.bytes, crate).lines;
    }
}


/***/ }),

/***/ 5009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ standsByNames),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   Q0: () => (/* binding */ missingShards),
/* harmony export */   QR: () => (/* binding */ isPart),
/* harmony export */   Rz: () => (/* binding */ BY_NAMES),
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
    return `${name} ${version.version} ${archives} ${yanked} ${deleted} ${published} ${otherLines}`;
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
/** The listing method of a run that was given the crates' names. */
const BY_NAMES = 'names';
/** Whether the run went by a listing of the registry, and so would have found a new crate. */
const isListed = (run) => ![undefined, BY_NAMES, CHOSEN].includes(run?.listing?.method);
/**
 * Whether a run by names may be recorded as this shard's last. It finds no new crate, so it must not take the place of a
 * listed run, whose age and problems say whether the nightly backup still works. Nor may it hide the shards of another split.
 */
function standsByNames(state, shard) {
    return currentRuns(state).every((run) => !isListed(run) && (!run.shard || run.shard.count === shard?.count));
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
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G8: () => (/* binding */ versionOfLine),
/* harmony export */   Gs: () => (/* binding */ isSaved),
/* harmony export */   Ht: () => (/* binding */ onlyShard),
/* harmony export */   IF: () => (/* binding */ withOutcomes),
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
/* harmony export */   x4: () => (/* binding */ versionsOf),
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
/** Versions with no place yet come last. */
function byPlace(a, b) {
    return (a.place ?? Number.MAX_SAFE_INTEGER) - (b.place ?? Number.MAX_SAFE_INTEGER);
}
/** In publish order. */
function versionsOf(state) {
    return [...state.crates.values()].flatMap(({ versions }) => versions).sort(byPlace);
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
    const { republished, otherLines, removed, narrowed } = fields;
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
function findArchive({ crates }, { name, version, cksum }) {
    const held = crates.get(name.toLowerCase())?.versions.find((one) => one.version === version && one.name === name);
    return held && archivesOf(held).find((archive) => archive.cksum === cksum);
}


/***/ }),

/***/ 348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ie: () => (/* binding */ fromStored),
/* harmony export */   Tr: () => (/* binding */ isSoundRun),
/* harmony export */   qm: () => (/* binding */ isSoundVersion),
/* harmony export */   z4: () => (/* binding */ toStored)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12830);
// Versions and runs as a manifest or a vault stores them. What is read back is checked, because names become paths.


function toStored(version) {
    const republished = version.republished?.map(({ cksum, size, error }) => ({
        cksum,
        extra: true,
        size,
        error,
    }));
    if (!republished && !version.removed)
        return version;
    const { removed, ...rest } = version;
    return { ...rest, republished, dropped: removed };
}
function fromStored(stored, place) {
    const { name, version } = stored;
    const republished = stored.republished?.map((archive) => (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .laterArchive */ .jN)({ ...archive, name, version }));
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .makeVersion */ .tq)({ ...stored, place, republished, removed: stored.dropped });
}
/** May throw on a field of the wrong type. */
function isSoundVersion(stored) {
    const { name, version, republished = [], otherLines = [] } = stored;
    return (typeof name === 'string' &&
        (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(name) &&
        (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(version) &&
        [stored, ...republished].every(({ cksum }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isChecksum */ .QY)(cksum)) &&
        otherLines.every((line) => typeof line === 'string'));
}
function isSoundRun({ problems, history }) {
    return Array.isArray(problems) && (!history || /^[0-9a-f]+$/.test(history.id));
}


/***/ }),

/***/ 17406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ runOfId),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   I9: () => (/* binding */ timeOfId),
/* harmony export */   Si: () => (/* binding */ newId),
/* harmony export */   Wv: () => (/* binding */ FORMAT_WITH_DROPS),
/* harmony export */   eQ: () => (/* binding */ isId),
/* harmony export */   eW: () => (/* binding */ isVaultName),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   mu: () => (/* binding */ Namer),
/* harmony export */   nN: () => (/* binding */ vaultNameOf),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   uH: () => (/* binding */ newRun)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// The names of a vault's objects. Each holds a time and its run's random id, so no two runs ever choose the same one.
// docs/format.md describes each kind.

const FORMAT = 1;
/** That of a vault with dropped versions. A release that knows no drops refuses it, and so cannot bring them back. */
const FORMAT_WITH_DROPS = 2;
const ID = String.raw `\d{8}T\d{9}Z-[0-9a-f]{12}`;
const PATTERNS = {
    headers: new RegExp(String.raw `^headers/(${ID})-v(\d+)\.json$`),
    keys: new RegExp(String.raw `^keys/(${ID})-([0-9a-f]{12})-[12]\.age$`),
    packs: new RegExp(String.raw `^packs/(${ID})-(\d+)\.tar(?:\.age)?$`),
    journal: new RegExp(String.raw `^journal/(${ID})-(\d+)\.jsonl\.gz(?:\.age)?$`),
    snapshots: new RegExp(String.raw `^snapshots/(${ID})\.jsonl\.gz(?:\.age)?$`),
    checkpoints: new RegExp(String.raw `^checkpoints/(${ID})-(${ID})-[0-9a-f]{12}\.jsonl\.gz(?:\.age)?$`),
};
const KINDS = Object.keys(PATTERNS);
/** The names of this kind, oldest first. */
function namesOf(kind, names) {
    return [...names]
        .filter((name) => name.startsWith(kind))
        .sort()
        .flatMap((name) => {
        const [, id, detail = ''] = PATTERNS[kind].exec(name) ?? [];
        return id ? { name, id, detail } : [];
    });
}
/** The name as it was written, from a store that may list it in another letter case. Undefined if no vault has such a name. */
function vaultNameOf(listed) {
    const name = listed.toLowerCase().replace(/\d{8}t\d{9}z/g, (time) => time.toUpperCase());
    return kindOf(name) && name;
}
/** Undefined for a name that no vault has. */
const kindOf = (name) => KINDS.find((kind) => PATTERNS[kind].test(name));
const isVaultName = (name) => vaultNameOf(name) !== undefined;
function isId(text) {
    return new RegExp(`^${ID}$`).test(text);
}
const newRun = () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex');
const runOfId = (id) => id.slice(-12);
/** As an ISO time. */
function timeOfId(id) {
    return id.replace(/^(....)(..)(..)T(..)(..)(..)(...)Z.*/, '$1-$2-$3T$4:$5:$6.$7Z');
}
/** Later than `latest` whatever the clocks say, because the order of ids is the order of history. See times.ts. */
function newId(run, latest, now = Date.now()) {
    const time = Math.max(now, latest ? Date.parse(timeOfId(latest)) + 1 : 0);
    return `${new Date(time).toISOString().replace(/[-:.]/g, '')}-${run}`;
}
class Namer {
    #seal;
    constructor(encrypted) {
        this.#seal = encrypted ? '.age' : '';
    }
    header = (id, format) => `headers/${id}-v${format}.json`;
    key = (id, fingerprint, copy) => `keys/${id}-${fingerprint}-${copy}.age`;
    pack = (id, number) => `packs/${id}-${String(number).padStart(6, '0')}.tar${this.#seal}`;
    journal = (id, number) => this.#record(`journal/${id}-${String(number).padStart(6, '0')}`);
    snapshot = (id) => this.#record(`snapshots/${id}`);
    checkpoint = (first, last, run) => this.#record(`checkpoints/${first}-${last}-${run}`);
    #record(stem) {
        return `${stem}.jsonl.gz${this.#seal}`;
    }
}


/***/ })

};

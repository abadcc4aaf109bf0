export const id = 3997;
export const ids = [3997,2063,8724];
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
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34387);
/* harmony import */ var _store_age_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23197);
/* harmony import */ var _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89095);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39717);
/* harmony import */ var _store_state_shard_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51551);
/* harmony import */ var _store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11278);
// From options to the backups that a command reads or writes.








const DEFAULT_PACK_MIB = 32;
function addressOf(where) {
    try {
        return (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_7__/* .parseVaultAddress */ .S6)(where);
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
    const storage = await openStorage(address, { http, login: options, writes: purpose === 'write' || purpose === 'add' }, events);
    // A stopped run goes on talking to the store, to keep its work. Until the vault is open it has none.
    try {
        const objects = await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_2__/* .untilStopped */ .sZ)(Objects.open(storage, { keys: options.encryptionKey, purpose }), events.signal);
        if (options.encryptionKey.length > 0 && !objects.isEncrypted)
            events.warn(`a key is given, but the vault ${storage.where} is not encrypted, so whoever may write to its store could have made it. Check the address; to encrypt it, copy it into a new vault.`);
        return await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_2__/* .untilStopped */ .sZ)(open(objects), events.signal);
    }
    catch (error) {
        await storage.close();
        throw error;
    }
}
async function openVault(options, events, purpose = 'read') {
    const [{ Vault }, { findSnapshot }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6173), __webpack_require__.e(1399), __webpack_require__.e(8581)]).then(__webpack_require__.bind(__webpack_require__, 81399)),
        __webpack_require__.e(/* import() */ 4107).then(__webpack_require__.bind(__webpack_require__, 44107)),
    ]);
    return openObjects(addressOf(options.from), options, purpose, events, async (objects) => Vault.open(objects, options.asOf && (await findSnapshot(objects, options.asOf, events))));
}
/** `openObjects` for a vault that may be new, with the checks that come before its first write. */
async function openForWriting(address, options, events, open) {
    const { encryptionKey, allowPublic, packSize = DEFAULT_PACK_MIB, shard, dryRun = false, onlyAdds = false, timeout = 30, } = options;
    if (!onlyAdds && (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_7__/* .isGitHubRegistry */ .vX)(address) && encryptionKey.length === 0 && !allowPublic)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('refusing to keep a vault on ghcr.io unencrypted: a package there can be public, or be made public later', 'Set encryption-key; or, if the crates are no secret, allow-public');
    return openObjects(address, options, dryRun ? 'plan' : onlyAdds ? 'add' : 'write', events, async (objects) => {
        const service = objects.isNew && encryptionKey.length === 0 && !allowPublic && (await objects.storage.hidesExposure());
        if (service)
            throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`refusing to keep a vault on ${service} unencrypted: a bucket there can be public under another host name, which cannot be seen from here`, 'Set encryption-key; or, if the crates are no secret, allow-public');
        const isPlainOnPurpose = allowPublic && encryptionKey.length === 0;
        if ((objects.isNew || objects.takesNewKey) && !isPlainOnPurpose)
            (0,_store_age_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .checkNewKey */ .CL)(encryptionKey, 'the vault', events.warn, options.keyFileFlag);
        return open(objects, { shard, dryRun, onlyAdds, allowPublic, packBytes: packSize * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6, lagMs: timeout * 1000 });
    });
}
async function openVaultTarget(address, options, events) {
    const { VaultTarget } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6173), __webpack_require__.e(1399), __webpack_require__.e(8980), __webpack_require__.e(9922)]).then(__webpack_require__.bind(__webpack_require__, 99134));
    return openForWriting(address, options, events, (objects, settings) => VaultTarget.start(objects, settings, events));
}
/** Warns of a vault's unfinished runs, unless `warns` is false because the command reports them as problems. */
async function openBackup(options, events, warns = true) {
    if (options.encryptionKey.fault)
        throw options.encryptionKey.fault;
    if ((0,_store_open_js__WEBPACK_IMPORTED_MODULE_5__/* .isVault */ .jU)(options.from)) {
        const vault = await openVault(options, events);
        for (const { subject, cause } of warns ? vault.unfinished : [])
            events.warn(`${subject}: ${cause}.`);
        return vault;
    }
    refuseAsOf(options);
    return (0,_store_open_js__WEBPACK_IMPORTED_MODULE_5__/* .openFolderOrBundle */ .uM)(options.from, options.encryptionKey);
}
function refuseAsOf({ from, asOf }) {
    if (asOf === undefined)
        return;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot open ${from} as of ${asOf}: only a vault has a past, and this is none`, 'Leave --as-of out');
}
async function openFolderWriter(path, { outputFormat, dryRun, shard, recheck }, events) {
    if ((0,_store_open_js__WEBPACK_IMPORTED_MODULE_5__/* .isVault */ .jU)(path))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use ${path} as the backup folder: it is a vault`, 'Give it with --vault');
    const folder = await _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_4__/* .FolderWriter */ .Y.open(path, { layout: outputFormat, shard, dryRun, recheck }, events);
    const [run] = folder.state.runs;
    if (!run || (0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameShard */ .bD)(run.shard, shard))
        return folder;
    await folder.close();
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot back up ${(0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .describeShard */ .y0)(shard)} into ${folder.where}: it holds ${(0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .describeShard */ .y0)(run.shard)}`, 'Choose another folder');
}


/***/ }),

/***/ 28724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ gunzipBuffer),
/* harmony export */   bf: () => (/* binding */ isGzip),
/* harmony export */   i4: () => (/* binding */ inflateStart),
/* harmony export */   kd: () => (/* binding */ gunzip),
/* harmony export */   uN: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69454);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3748);
// Unpacks gzip: as a stream, whole, or only its start.





const WORTH_A_THREAD = 48 * 1024;
const gunzipOnThread = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzip);
const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
function gunzip(chunks) {
    // Errors reach the reader through the returned stream.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(chunks, (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: 128 * 1024 }), () => { });
}
/** The digest of what a gzip stream holds, with nothing written. Undefined unless the stream is whole. */
function digestGzipContent(chunks) {
    return (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .digestStream */ .Nq)(gunzip(chunks), 4 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .GIB */ .j9).catch(() => undefined);
}
/** The content's size by the trailer, which nothing has checked yet. */
function sizeHint(bytes) {
    return bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) : 0;
}
async function gunzipBuffer(bytes, limit) {
    // One chunk of the right size saves most trips to the thread pool.
    const options = { maxOutputLength: limit, chunkSize: Math.min(sizeHint(bytes), 20 * bytes.length, limit) + 1024 };
    return bytes.length < WORTH_A_THREAD ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, options) : gunzipOnThread(bytes, options);
}
/** Where the deflate stream begins. Throws if the bytes are no gzip. */
function headerLength(bytes) {
    if (bytes.readUIntBE(0, 3) !== 0x1f8b08)
        throw new Error('it is no gzip');
    const flags = bytes.readUInt8(3);
    let at = 10;
    if (flags & FLAG.extra)
        at += 2 + bytes.readUInt16LE(at);
    for (const text of [FLAG.name, FLAG.comment])
        if (flags & text)
            at = bytes.indexOf(0, at) + 1;
    return flags & FLAG.headerCrc ? at + 2 : at;
}
/** What the start of a gzip file holds, with its trailer unchecked. Undefined if that is no gzip. */
function inflateStart(bytes, limit) {
    const chunkSize = Math.min(4 * bytes.length + 1024, _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6);
    try {
        const options = { finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_2__.constants.Z_SYNC_FLUSH, maxOutputLength: limit, chunkSize };
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.inflateRawSync)(bytes.subarray(headerLength(bytes)), options);
    }
    catch {
        return undefined;
    }
}
const isGzip = (head) => head[0] === 0x1f && head[1] === 0x8b;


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
        yield {
            ...(0,stored/* toStored */.z4)(version),
            place: undefined,
            unplaced: version.place === undefined || undefined,
            extra: (extra.size > 0 && extra.has((0,cargo_names/* idOf */.TH)(version))) || undefined,
        };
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
    const format = (0,folder_manifest/* formatOf */.be)(versions);
    const unpublished = format === folder_manifest/* FORMAT */.uB ? undefined : versions.flatMap((one) => (one.unpublished ? one.cksum : []));
    const manifest = (0,folder_manifest/* manifestText */.$2)({
        format,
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
        lastRun: (0,last_run/* lastRunText */.z)({
            time,
            completed,
            format,
            layout,
            sources: state.sources,
            filter,
            shard,
            problems,
            unpublished,
        }),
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


/***/ })

};

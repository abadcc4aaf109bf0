export const id = 9717;
export const ids = [9717];
export const modules = {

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
/* harmony export */   Bm: () => (/* binding */ formatFor),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   be: () => (/* binding */ formatOf),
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
/** That of a folder while it has an unpublished version, which an earlier release would call deleted. */
const FORMAT_WITH_UNPUBLISHED = 2;
const KEYS = ['format', 'layout', 'sources', 'filter', 'shard', 'listing', 'history', 'problems', 'files', 'versions'];
function emptyManifest(layout) {
    return { format: FORMAT, layout, sources: [], problems: [], files: [], versions: [] };
}
const formatFor = (hasUnpublished) => (hasUnpublished ? FORMAT_WITH_UNPUBLISHED : FORMAT);
const formatOf = (versions) => formatFor(versions.some(({ unpublished }) => unpublished));
/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest) {
    const isOwnFile = ({ path }) => {
        const crate = (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .crateOfFile */ .lF)(path);
        return crate === undefined ? path === _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG */ .PI || path === _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .ORDER */ .ND : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isCrateName */ .tP)(crate) && (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .indexFileOf */ .cz)(crate) === path;
    };
    try {
        return (manifest.format === formatOf(manifest.versions) &&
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
    const { format, versions } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(fields);
    if (typeof format === 'number' && format > formatOf((0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asArray */ ._j)(versions).map(_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO))) {
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_5__/* .NewerFormat */ .lO(`cannot open ${path}: it has format version ${format}, in a form that this release does not know`, 'Upgrade registry-backup; or if the file is damaged, use the command restore');
    }
    if (isSound(fields))
        return { ...fields, isAltered: isAltered(bytes, fields) };
    throw new _backup_js__WEBPACK_IMPORTED_MODULE_5__/* .DamagedBackup */ .Gz(`cannot open ${path}: it is damaged, or is not a backup's manifest`, `${_backup_js__WEBPACK_IMPORTED_MODULE_5__/* .RESTORE_ADVICE */ .ST}, and rebuilds the manifest`);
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
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(3044), __webpack_require__.e(92)]).then(__webpack_require__.bind(__webpack_require__, 70092));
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
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .makeVersion */ .tq)({ ...stored, place: stored.unplaced ? undefined : place, republished, removed: stored.dropped });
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
/* harmony export */   Bm: () => (/* binding */ formatFor),
/* harmony export */   Eo: () => (/* binding */ runOfId),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   I9: () => (/* binding */ timeOfId),
/* harmony export */   Si: () => (/* binding */ newId),
/* harmony export */   V3: () => (/* binding */ FORMAT_WITH_UNPUBLISHED),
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
/** That of a vault that has had an unpublished version, which an earlier release would call deleted. It may have drops too. */
const FORMAT_WITH_UNPUBLISHED = 3;
const formatFor = (hasDrops, hasUnpublished) => hasUnpublished ? FORMAT_WITH_UNPUBLISHED : hasDrops ? FORMAT_WITH_DROPS : FORMAT;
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

export const id = 644;
export const ids = [644];
export const modules = {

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


/***/ })

};

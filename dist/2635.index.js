export const id = 2635;
export const ids = [2635];
export const modules = {

/***/ 82635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openStorage: () => (/* binding */ openStorage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/store/folder/lock.ts
var lock = __webpack_require__(90515);
// EXTERNAL MODULE: ./src/store/vault/backends/storage.ts
var storage = __webpack_require__(91995);
;// CONCATENATED MODULE: ./src/store/vault/backends/folder.ts
// Objects as files in a folder.










/** Files that are still being written. They are not objects. */
const PARTIAL = '.partial';
/** Runs take no lock, so only age shows that such a file was left by a kill. */
const ABANDONED_MS = 86_400_000;
/** What file systems and file managers put into any folder. */
const CLUTTER = /(^|\/)(\.|lost\+found|Thumbs\.db|desktop\.ini|@eaDir)/;
async function flush(path, flags) {
    const file = await (0,promises_.open)(path, flags);
    await file.sync().finally(() => file.close());
}
/** Gives the file its name, unless that is taken. A link does both in one step, where a rename would replace. */
function moveUnlessTaken(from, to) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(to), { recursive: true });
    try {
        (0,external_node_fs_.linkSync)(from, to);
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) === 'EEXIST' || (0,external_node_fs_.existsSync)(to))
            return false;
        // exFAT and some shares have no links.
        (0,files/* renameFile */.H5)(from, to);
    }
    return true;
}
class FolderStorage {
    where;
    isRemote = false;
    #run = (0,external_node_crypto_.randomBytes)(6).toString('hex');
    #tempFiles = 0;
    /** Held on this run's temporary folder, to show other runs on this machine that it is in use. */
    #lock;
    constructor(path) {
        this.where = (0,external_node_path_.resolve)(path);
    }
    async list() {
        const stats = (0,external_node_fs_.statSync)(this.where, { throwIfNoEntry: false });
        if (stats?.isDirectory() === false)
            throw new errors/* UsageError */.eb(`cannot use ${this.where} as a vault: it is a file`, 'Name a folder');
        const names = stats ? (0,files/* listFiles */.CS)(this.where, (folder) => !CLUTTER.test(folder)) : [];
        return new Map(names.filter((name) => !CLUTTER.test(name)).map((name) => [name, (0,files/* sizeOf */.$d)((0,external_node_path_.join)(this.where, name))]));
    }
    async get(name, range) {
        const file = await (0,promises_.open)((0,external_node_path_.join)(this.where, name)).catch((error) => {
            if (!(0,errors/* isMissing */.b2)(error))
                throw error;
        });
        if (!file)
            return undefined;
        try {
            if (!range && (await file.stat()).size > storage/* OBJECT_LIMIT */.Uq)
                throw new storage/* OversizedObject */.NS(`cannot read ${name} in ${this.where}: ${(0,limits/* overLimit */.W1)(storage/* OBJECT_LIMIT */.Uq).message}`);
            if (!range)
                return await file.readFile();
            const bytes = Buffer.allocUnsafe(range.length);
            let filled = 0;
            for (let last = 1; last > 0 && filled < bytes.length; filled += last)
                last = (await file.read(bytes, filled, bytes.length - filled, range.offset + filled)).bytesRead;
            return bytes.subarray(0, filled);
        }
        finally {
            await file.close();
        }
    }
    async put(name, payload) {
        const [temp, path] = [this.tempPath(), (0,external_node_path_.join)(this.where, name)];
        (0,io_payload/* writePayload */.kw)(payload, temp);
        // A record must never reach the disk before the pack that it names, even across a power cut.
        await flush(temp, 'r+');
        const isStored = moveUnlessTaken(temp, path);
        (0,files/* remove */.TF)(temp);
        if (!isStored)
            throw new storage/* NameTaken */.R(name, this.where);
        // Windows, and some network file systems, cannot flush a folder.
        await flush((0,external_node_path_.dirname)(path), 'r').catch(() => { });
    }
    async isPublic() {
        return false;
    }
    tempPath() {
        const folder = (0,external_node_path_.join)(this.where, PARTIAL, this.#run);
        if (this.#tempFiles === 0)
            (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        this.#lock ??= (0,lock/* lockFolder */.M)(folder).catch(() => undefined);
        return (0,external_node_path_.join)(folder, String(this.#tempFiles++));
    }
    async removeLeftovers() {
        const partial = (0,external_node_path_.join)(this.where, PARTIAL);
        const inUse = [];
        for (const path of (0,files/* namesIn */.wX)(partial).flatMap((run) => (run === this.#run ? [] : (0,external_node_path_.join)(partial, run)))) {
            const unlock = await (0,lock/* lockFolder */.M)(path).catch(() => undefined);
            if (unlock)
                (0,files/* remove */.TF)(path);
            else if ((0,files/* namesIn */.wX)(path).length > 0)
                inUse.push(path);
            unlock?.();
        }
        return inUse;
    }
    async close() {
        if (this.#tempFiles === 0)
            return;
        const partial = (0,external_node_path_.join)(this.where, PARTIAL);
        try {
            for (const run of (0,external_node_fs_.readdirSync)(partial))
                if (run === this.#run || Date.now() - (0,external_node_fs_.statSync)((0,external_node_path_.join)(partial, run)).mtimeMs > ABANDONED_MS)
                    (0,files/* remove */.TF)((0,external_node_path_.join)(partial, run));
            (0,external_node_fs_.rmdirSync)(partial);
        }
        catch {
            // Another run is using the folder.
        }
        (await this.#lock)?.();
    }
}

;// CONCATENATED MODULE: ./src/store/vault/backends/open.ts

/** Nothing is contacted or created yet. */
async function openStorage(address, connection, events) {
    if (address.kind === 'folder')
        return new FolderStorage(address.path);
    if (address.kind === 's3')
        return new (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(5861), __webpack_require__.e(4878)]).then(__webpack_require__.bind(__webpack_require__, 74878))).S3Storage(address, await connection.http(), events, connection.login.awsProfile);
    return new (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(9563)]).then(__webpack_require__.bind(__webpack_require__, 49563))).OciStorage(address, await connection.http(), connection.login, connection.writes);
}


/***/ }),

/***/ 91995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ ListingRefused),
/* harmony export */   K9: () => (/* binding */ SMALL_OBJECT),
/* harmony export */   NS: () => (/* binding */ OversizedObject),
/* harmony export */   R: () => (/* binding */ NameTaken),
/* harmony export */   Uq: () => (/* binding */ OBJECT_LIMIT),
/* harmony export */   aq: () => (/* binding */ StorageError),
/* harmony export */   oN: () => (/* binding */ ArchivedObject)
/* harmony export */ });
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
// Where a vault's objects are kept. A folder, S3 and an OCI registry each implement this, and pass one contract suite.


/** The storage could not be reached, or refused. That says nothing about the objects in it. */
class StorageError extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
class NameTaken extends StorageError {
    constructor(name, where) {
        super(`cannot write ${name} to ${where}: another run has just written it`, 'Run again');
    }
}
/** The object is too large to be read in one piece, as no record is. */
class OversizedObject extends StorageError {
}
/** The object has to be restored from an archive storage class before it can be read. */
class ArchivedObject extends StorageError {
}
/** The store refuses a listing, as it may for a place that the first write is still to make. */
class ListingRefused extends StorageError {
}
/** An object is held in memory. Packs are read in ranges, so only a record can come near this. */
const OBJECT_LIMIT = 2 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .GIB */ .j9 - 1;
/** All of a header or a key object, and no more than that of junk under such a name. */
const SMALL_OBJECT = { offset: 0, length: _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6 / 4 };


/***/ })

};

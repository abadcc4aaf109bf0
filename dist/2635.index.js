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
// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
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
class FolderStorage {
    where;
    isRemote = false;
    #run = (0,external_node_crypto_.randomBytes)(6).toString('hex');
    #tempFiles = 0;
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
        (0,files/* moveIntoPlace */.hU)(temp, path);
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
        return (0,external_node_path_.join)(folder, String(this.#tempFiles++));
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
    }
}

;// CONCATENATED MODULE: ./src/store/vault/backends/open.ts

/** Nothing is contacted or created yet. */
async function openStorage(address, connection, events) {
    if (address.kind === 'folder')
        return new FolderStorage(address.path);
    if (address.kind === 's3')
        return new (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(5861), __webpack_require__.e(4878)]).then(__webpack_require__.bind(__webpack_require__, 74878))).S3Storage(address, await connection.http(), events, connection.login.awsProfile);
    return new (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(8502), __webpack_require__.e(4508)]).then(__webpack_require__.bind(__webpack_require__, 49563))).OciStorage(address, await connection.http(), connection.login, connection.writes);
}


/***/ })

};

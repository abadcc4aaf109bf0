export const id = 8884;
export const ids = [8884];
export const modules = {

/***/ 68884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BackupCache: () => (/* binding */ BackupCache)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18091);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38994);
// The Actions cache, holding one file: the same tar as the artifact.





/** The library hashes this name into the entry's version, so another name would strand every saved entry. */
const FILE = 'backup.bundle';
/**
 * The library packs and unpacks relative to the workspace, with `tar -P`. Here the workspace is a folder of our own,
 * and GNU tar gives whatever an entry holds the one name, so that nothing can land elsewhere.
 */
async function inFolder(folder, work) {
    const overrides = { GITHUB_WORKSPACE: folder, TAR_OPTIONS: `--transform=s,.*,${FILE},` };
    const before = Object.keys(overrides).map((name) => [name, process.env[name]]);
    const cwd = process.cwd();
    Object.assign(process.env, overrides);
    process.chdir(folder);
    try {
        return await work();
    }
    finally {
        process.chdir(cwd);
        for (const [name, value] of before) {
            if (value === undefined)
                delete process.env[name];
            else
                process.env[name] = value;
        }
    }
}
class BackupCache {
    #prefix;
    /** `identity` tells one backup from another: the registry, the layout, the filter and the shard. */
    constructor(identity) {
        this.#prefix = `registry-backup-v1-${(0,_common_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(JSON.stringify(identity)).slice(0, 24)}-`;
    }
    static isAvailable() {
        return _actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .isFeatureAvailable */ .w3();
    }
    /** `unreadable` is an entry that exists and did not arrive, which the library reports as a plain miss. */
    async restore() {
        const folder = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)();
        const restore = (lookupOnly) => inFolder(folder, () => _actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .restoreCache */ .P3([FILE], `${this.#prefix}newest`, [this.#prefix], { lookupOnly }));
        let key = await restore(false);
        if (!key && !(await restore(true)))
            return undefined;
        key ??= await restore(false);
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, FILE);
        if (!key || !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(file, { throwIfNoEntry: false })?.isFile())
            return 'unreadable';
        const [renewAt = 0, size = 0, savedAt = 0] = key.slice(this.#prefix.length).split('-').map(Number);
        return { file, receipt: { renewAt, size }, savedAt };
    }
    /** Takes the file. Returns whether the entry is really there: the library can report success for a failed upload. */
    async save(file, { renewAt, size }) {
        const folder = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)();
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(file, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, FILE));
        // An entry cannot be overwritten, so each save has a key of its own.
        const key = `${this.#prefix}${renewAt}-${size}-${Math.floor(Date.now() / 1000)}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
        return inFolder(folder, async () => {
            if ((await _actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .saveCache */ .Io([FILE], key)) === -1)
                return false;
            return (await _actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .restoreCache */ .P3([FILE], key, [], { lookupOnly: true })) === key;
        });
    }
}


/***/ })

};

export const id = 6587;
export const ids = [6587];
export const modules = {

/***/ 46587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitStore: () => (/* binding */ GitStore)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var isomorphic_git__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63667);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35291);
// Cargo's clone of a git index. New lines go in as a commit on top of what it has, and its next fetch replaces that.
//
// The objects are written here and not by the git library, for two reasons. The library writes in place, so a kill could
// leave half an object in cargo's repository. And the same files must give the same bytes on every machine.










const FOLDER = '40000';
const SIGNATURE = 'registry-backup <registry-backup@localhost> 0 +0000';
const isFolder = ({ mode }) => mode.endsWith(FOLDER);
class GitStore {
    #repo;
    #trees = new Map();
    constructor(folder) {
        this.#repo = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_1___default()), gitdir: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.git'), cache: {} };
    }
    #tip = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => (0,isomorphic_git__WEBPACK_IMPORTED_MODULE_7__/* .resolveRef */ .qE)({ ...this.#repo, ref: _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .GIT_TIP */ .n1 }).catch((error) => {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'NotFoundError')
            throw error;
        return undefined;
    }));
    /** `oid` is a tree's, or a commit's. */
    #entries(oid) {
        if (oid === undefined)
            return Promise.resolve([]);
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrInsert */ .Po)(this.#trees, oid, async () => (await (0,isomorphic_git__WEBPACK_IMPORTED_MODULE_7__/* .readTree */ .Zc)({ ...this.#repo, oid })).tree);
    }
    async #file(path) {
        let oid = await this.#tip();
        for (const name of path.split('/'))
            oid = (await this.#entries(oid)).find((entry) => entry.path === name)?.oid;
        return oid === undefined ? undefined : Buffer.from((await (0,isomorphic_git__WEBPACK_IMPORTED_MODULE_7__/* .readBlob */ .gm)({ ...this.#repo, oid })).blob);
    }
    async config() {
        return (await this.#file('config.json'))?.toString();
    }
    async rows(crate) {
        const { lines } = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .parseIndexFile */ .gw)((await this.#file((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .indexPath */ .AV)(crate))) ?? Buffer.alloc(0), crate);
        return new Map(lines.map(({ version, text }) => [version, text]));
    }
    #put(type, content, staging) {
        const object = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
        const oid = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(object).digest('hex');
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#repo.gitdir, 'objects', oid.slice(0, 2), oid.slice(2));
        // Uncompressed, because builds of zlib do not all compress alike.
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path))
            staging.write(path, (0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.deflateSync)(object, { level: 0 }));
        return oid;
    }
    /** The tree `base`, with these files put in. Their paths are split at the slashes. */
    async #putTree(base, files, staging) {
        const entries = new Map((await this.#entries(base)).map((entry) => [entry.path, entry]));
        for (const [path, below] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(files, ([parts]) => parts[0])) {
            const [parts, text] = below[0];
            if (parts.length === 1)
                entries.set(path, { mode: '100644', path, oid: this.#put('blob', Buffer.from(text), staging) });
            else {
                const inside = below.map(([all, content]) => [all.slice(1), content]);
                entries.set(path, { mode: FOLDER, path, oid: await this.#putTree(entries.get(path)?.oid, inside, staging) });
            }
        }
        // Git sorts a folder as if its name ended in a slash.
        const keyOf = (entry) => entry.path + (isFolder(entry) ? '/' : '');
        const rows = [...entries.values()]
            .sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(keyOf(a), keyOf(b)))
            .flatMap((entry) => [
            Buffer.from(`${isFolder(entry) ? FOLDER : entry.mode} ${entry.path}\0`),
            Buffer.from(entry.oid, 'hex'),
        ]);
        return this.#put('tree', Buffer.concat(rows), staging);
    }
    async write(config, crates, staging) {
        const files = [...crates].map(([crate, { rows }]) => [
            (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .indexPath */ .AV)(crate).split('/'),
            [...rows.values()].map((row) => `${row}\n`).join(''),
        ]);
        if (config !== undefined)
            files.push([['config.json'], config]);
        const [tip, { gitdir }] = [await this.#tip(), this.#repo];
        // With its parent, the commit lets the next fetch bring only what is new.
        const lines = [`tree ${await this.#putTree(tip, files, staging)}`, ...(tip ? [`parent ${tip}`] : [])];
        const commit = `${lines.join('\n')}\nauthor ${SIGNATURE}\ncommitter ${SIGNATURE}\n\nPinned versions\n`;
        const oid = this.#put('commit', Buffer.from(commit), staging);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(gitdir, 'HEAD'))) {
            staging.write((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(gitdir, 'config'), '[core]\n\trepositoryformatversion = 0\n\tbare = false\n');
            staging.write((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(gitdir, 'HEAD'), 'ref: refs/heads/master\n');
        }
        // A run that finds this ref assumes that the rest of the repository is there. So it is written last, in case of a kill.
        staging.write((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(gitdir, _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .GIT_TIP */ .n1), `${oid}\n`);
    }
}


/***/ })

};

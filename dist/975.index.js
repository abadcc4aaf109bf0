export const id = 975;
export const ids = [975];
export const modules = {

/***/ 62638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   history: () => (/* binding */ history)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _fetch_bare_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52087);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56708);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5891);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37176);







function reportOf(state, problems) {
    const versions = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .versionsOf */ .x4)(state).map(({ name, version, published }) => ({ name, version, published }));
    return { command: 'history', versions, problems };
}
async function history(options, events) {
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(options.from, name));
    if (!has(_store_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .INDEX */ .hx) && !has(_store_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .ORDER */ .ND) && ['config.json', '.git', 'HEAD'].some(has)) {
        const state = await (0,_fetch_bare_index_js__WEBPACK_IMPORTED_MODULE_2__/* .readBareIndex */ .R)(options.from);
        return reportOf(state, (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .recordedProblems */ .p)(state));
    }
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_6__/* .withBackup */ .n)(options, events, async ({ state, gaps }) => reportOf(state, [...gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .currentRuns */ .yq)(state).flatMap(({ problems }) => problems)]));
}


/***/ }),

/***/ 37176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ openBackup),
/* harmony export */   n: () => (/* binding */ withBackup)
/* harmony export */ });
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39717);

function openBackup(options, _events) {
    return (0,_store_open_js__WEBPACK_IMPORTED_MODULE_0__/* .openFolderOrBundle */ .uM)(options.from, options.encryptionKey);
}
async function withBackup(options, events, work) {
    const backup = await openBackup(options, events);
    try {
        return await work(backup);
    }
    finally {
        await backup.close();
    }
}


/***/ }),

/***/ 52087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readBareIndex)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66858);
/* harmony import */ var _registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90050);
/* harmony import */ var _state_follow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1004);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56708);
/* harmony import */ var _publish_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16590);
/* harmony import */ var _read_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59270);
// An index on this machine with no backup around it: for `history`, and for the Rust tool's `index-dir`.







async function readBareIndex(folder) {
    const { reader, origin } = await (0,_registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__/* .openLocalIndex */ .Q)(folder);
    const crates = new Map();
    const readCrate = async (crate) => {
        const files = await reader.read(crate);
        crates.set(crate, (0,_state_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .follow */ .e)(undefined, (0,_read_index_js__WEBPACK_IMPORTED_MODULE_5__/* .offerOf */ .y)(crate, files === 'unchanged' ? undefined : files, true)));
    };
    try {
        const [timeline] = await Promise.all([
            (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .readTimeline */ .G)(reader.history),
            reader.names().then((names) => (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .eachConcurrently */ .y)(names ?? [], 32, readCrate)),
        ]);
        // A folder with neither crates nor a config.json is no index.
        if (crates.size === 0)
            await reader.config();
        const state = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .withCrates */ .j1)({ ..._state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY_STATE */ .Wk, sources: origin ? [origin] : [] }, crates);
        return await (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .placeVersions */ .V)(state, () => true, timeline, new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(state.sources));
    }
    finally {
        reader.close();
    }
}


/***/ }),

/***/ 39717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ findBackups),
/* harmony export */   hk: () => (/* binding */ openBundle),
/* harmony export */   jJ: () => (/* binding */ noBackupAt),
/* harmony export */   uM: () => (/* binding */ openFolderOrBundle)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62679);
// Finds the backup at a path that a user gives: a folder, an artifact, or the folder that one was downloaded to.






const BUNDLE = /\.(zip|tar|tgz|tar\.gz|age)$/;
/** Deep enough for a folder of downloaded artifacts, each in a folder of its own. */
const SEARCH_DEPTH = 2;
/** The backup folders and bundles at or just below a path. */
function findBackups(path, depth = SEARCH_DEPTH) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: there is no such file or folder. Check the path.`);
    if (!stats.isDirectory() || (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(path))
        return [path];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() ? depth > 0 && !entry.name.startsWith('.') : entry.isFile() && BUNDLE.test(entry.name))
        .flatMap((entry) => findBackups((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, entry.name), depth - 1))
        .sort();
}
function noBackupAt(path) {
    return new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open the backup ${path}: it has no manifest.json. Name a backup's folder or artifact; running a backup into a folder of archives adopts them.`);
}
/** Unpacks a bundle into `to`. `key` is the key that opened it. */
async function openBundle(path, to, keys, what = path) {
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(697), __webpack_require__.e(663), __webpack_require__.e(118)]).then(__webpack_require__.bind(__webpack_require__, 76118));
    const key = await unpackBundle(path, { to, keys, what });
    const [root] = findBackups(to).filter(_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT);
    if (!root)
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .DamagedBackup */ .Gz(`cannot open ${what}: it has no manifest.json. It is damaged or not a backup; use another copy.`);
    return { backup: new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(root), key };
}
async function openFolderOrBundle(path, keys) {
    const [found, ...others] = findBackups(path);
    if (!found)
        throw noBackupAt(path);
    if (others.length > 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: it holds ${others.length + 1} backups. Name one, or join shards with merge.`);
    return (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(found) ? new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(found) : (await openBundle(found, (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)(), keys)).backup;
}


/***/ }),

/***/ 41520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ TinyQueue)
/* harmony export */ });

class TinyQueue {
    constructor(data = [], compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0)) {
        this.data = data;
        this.length = this.data.length;
        this.compare = compare;

        if (this.length > 0) {
            for (let i = (this.length >> 1) - 1; i >= 0; i--) this._down(i);
        }
    }

    push(item) {
        this.data.push(item);
        this._up(this.length++);
    }

    pop() {
        if (this.length === 0) return undefined;

        const top = this.data[0];
        const bottom = this.data.pop();

        if (--this.length > 0) {
            this.data[0] = bottom;
            this._down(0);
        }

        return top;
    }

    peek() {
        return this.data[0];
    }

    _up(pos) {
        const {data, compare} = this;
        const item = data[pos];

        while (pos > 0) {
            const parent = (pos - 1) >> 1;
            const current = data[parent];
            if (compare(item, current) >= 0) break;
            data[pos] = current;
            pos = parent;
        }

        data[pos] = item;
    }

    _down(pos) {
        const {data, compare} = this;
        const halfLength = this.length >> 1;
        const item = data[pos];

        while (pos < halfLength) {
            let bestChild = (pos << 1) + 1; // initially it is the left child
            const right = bestChild + 1;

            if (right < this.length && compare(data[right], data[bestChild]) < 0) {
                bestChild = right;
            }
            if (compare(data[bestChild], item) >= 0) break;

            data[pos] = data[bestChild];
            pos = bestChild;
        }

        data[pos] = item;
    }
}


/***/ })

};

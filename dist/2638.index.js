export const id = 2638;
export const ids = [2638];
export const modules = {

/***/ 32609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readBareIndex)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63356);
/* harmony import */ var _registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90050);
/* harmony import */ var _store_state_follow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86678);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _publish_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48284);
/* harmony import */ var _read_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31473);
// An index on this machine with no backup around it: for `history`, and for the Rust tool's `index-dir`.







async function readBareIndex(folder) {
    const { reader, origin } = await (0,_registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__/* .openLocalIndex */ .Q)(folder);
    const crates = new Map();
    const readCrate = async (crate) => {
        const files = await reader.read(crate);
        crates.set(crate, (0,_store_state_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .follow */ .e)(undefined, (0,_read_index_js__WEBPACK_IMPORTED_MODULE_5__/* .offerOf */ .y)(crate, files === 'unchanged' ? undefined : files, true)));
    };
    try {
        const [timeline] = await Promise.all([
            (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .readTimeline */ .G)(reader.history),
            reader.names().then((names) => (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .eachConcurrently */ .yD)(names ?? [], 32, readCrate)),
        ]);
        // A folder with neither crates nor a config.json is no index.
        if (crates.size === 0)
            await reader.config();
        const state = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .withCrates */ .j1)({ ..._store_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY_STATE */ .Wk, sources: origin ? [origin] : [] }, crates);
        return (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .placeVersions */ .V)(state, () => true, timeline, new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(state.sources));
    }
    finally {
        reader.close();
    }
}


/***/ }),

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
/* harmony import */ var _backup_bare_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32609);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63356);
/* harmony import */ var _store_folder_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67566);
/* harmony import */ var _store_state_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5009);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
/* harmony import */ var _open_backup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23997);
// `history`: the order in which the versions were published.








function reportOf(state, problems) {
    const versions = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .versionsOf */ .x4)(state).map(({ name, version, published }) => ({ name, version, published }));
    return { command: 'history', versions, problems };
}
async function history(options, events) {
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(options.from, name));
    if (!has(_store_folder_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .INDEX */ .hx) && !has(_store_folder_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .ORDER */ .ND) && ['config.json', '.git', 'HEAD'].some(has)) {
        (0,_open_backup_js__WEBPACK_IMPORTED_MODULE_6__.refuseAsOf)(options);
        const state = await (0,_backup_bare_index_js__WEBPACK_IMPORTED_MODULE_2__/* .readBareIndex */ .R)(options.from);
        return reportOf(state, (0,_store_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .recordedProblems */ .p)(state));
    }
    return (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .closing */ .ET)((0,_open_backup_js__WEBPACK_IMPORTED_MODULE_6__.openBackup)(options, events), async ({ state, gaps }) => reportOf(state, [...gaps, ...(0,_store_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRuns */ .yq)(state).flatMap(({ problems }) => problems)]));
}


/***/ })

};

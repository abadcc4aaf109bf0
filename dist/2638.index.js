export const id = 2638;
export const ids = [2638];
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
        (0,_open_js__WEBPACK_IMPORTED_MODULE_6__/* .refuseAsOf */ .aq)(options);
        const state = await (0,_fetch_bare_index_js__WEBPACK_IMPORTED_MODULE_2__/* .readBareIndex */ .R)(options.from);
        return reportOf(state, (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .recordedProblems */ .p)(state));
    }
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_6__/* .closing */ .ET)((0,_open_js__WEBPACK_IMPORTED_MODULE_6__/* .openBackup */ .Tw)(options, events), async ({ state, gaps }) => reportOf(state, [...gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .currentRuns */ .yq)(state).flatMap(({ problems }) => problems)]));
}


/***/ })

};

export const id = 4758;
export const ids = [4758];
export const modules = {

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relock: () => (/* binding */ relock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62450);
/* harmony import */ var _migrate_checksum_map_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69281);
/* harmony import */ var _projects_lockfile_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8461);
/* harmony import */ var _projects_move_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59085);









async function relock(options, events) {
    const move = (0,_projects_move_js__WEBPACK_IMPORTED_MODULE_8__/* .moveFrom */ .e)((0,_migrate_checksum_map_js__WEBPACK_IMPORTED_MODULE_6__/* .readChecksumMap */ .or)(options.mapFile));
    // Every file is read before any is written.
    const plans = options.lockfiles.map((given) => {
        const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(given, { throwIfNoEntry: false })?.isDirectory() ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(given, 'Cargo.lock') : given;
        const file = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readTextFile */ .Gu)(path, 'the lockfile', _common_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.listFile.bytes);
        try {
            return { path, file, ...(0,_projects_lockfile_js__WEBPACK_IMPORTED_MODULE_7__/* .moveLockfile */ .h)(path, file.text, move) };
        }
        catch (error) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use the lockfile ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Name a Cargo.lock that cargo wrote.`);
        }
    });
    const { dryRun } = options;
    const report = { command: 'relock', dryRun, newUrl: move.newUrl, lockfiles: [], problems: [] };
    for (const { path, file, text, moved, faults, otherUrls } of plans) {
        for (const url of otherUrls)
            events.warn((0,_projects_lockfile_js__WEBPACK_IMPORTED_MODULE_7__/* .otherUrlWarning */ .O)(path, url));
        report.problems.push(...faults.map(({ subject, cause }) => ({ subject: `${path}: ${subject}`, cause })));
        const state = faults.length > 0 ? 'refused' : text === file.text ? 'unchanged' : 'moved';
        if (state === 'moved' && !dryRun)
            (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path), [(0,_common_text_js__WEBPACK_IMPORTED_MODULE_5__/* .encodeText */ .wx)({ ...file, text })]);
        report.lockfiles.push({ path, state, moved: state === 'moved' ? moved : 0 });
    }
    return report;
}


/***/ })

};

export const id = 3404;
export const ids = [3404];
export const modules = {

/***/ 43404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readHistoryCsv: () => (/* binding */ readHistoryCsv)
/* harmony export */ });
/* unused harmony export parseHistoryCsv */
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1748);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_csv_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21317);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);
// A publish order given as CSV: ours, the Rust tool's, or one that has been through a spreadsheet.





const VERSION_TITLES = ['crateversion', 'cratevers', 'packageversion', 'version', 'vers', 'num'];
function parseHistoryCsv(text) {
    const rows = (0,_common_text_csv_js__WEBPACK_IMPORTED_MODULE_2__/* .readColumns */ .Ej)(text, [_common_text_csv_js__WEBPACK_IMPORTED_MODULE_2__/* .NAME_TITLES */ .ae, VERSION_TITLES]);
    if (!rows)
        throw new Error('no header row has both a name column ("name" or "crate") and a "version" column');
    return rows.map(({ line, cells: [name = '', version = ''] }) => {
        if (!(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isCrateName */ .tP)(name))
            throw new Error(`"${name.slice(0, 80)}" on line ${line} is not a crate name`);
        if (!(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isVersion */ .lF)(version))
            throw new Error(`"${version.slice(0, 80)}" on line ${line} is not a version (a spreadsheet may have made it a date)`);
        return { name, version };
    });
}
function readHistoryCsv(path) {
    const { text } = (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, 'the history CSV', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.recordFile.bytes);
    try {
        return parseHistoryCsv(text);
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use the history CSV ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, 'Correct it, or leave it out: the order is then worked out');
    }
}


/***/ })

};

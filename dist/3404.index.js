export const id = 3404;
export const ids = [3404];
export const modules = {

/***/ 83717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ readColumns),
/* harmony export */   ae: () => (/* binding */ NAME_TITLES),
/* harmony export */   ti: () => (/* binding */ parseRows)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
// Tables as spreadsheets save them: any usual delimiter, a title above the header, blank rows.

/** What a column of crate names may be called. */
const NAME_TITLES = ['cratename', 'crate', 'packagename', 'package', 'name'];
const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN = 50;
/** The rows that hold anything. An apostrophe that keeps a cell as text is dropped. */
function parseRows(text, delimiter, most) {
    const options = {
        delimiter,
        relax_quotes: true,
        relax_column_count: true,
        skip_empty_lines: true,
        info: true,
        to: most ?? -1,
    };
    const records = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/\r\n?/g, '\n'), options);
    return records
        .map(({ record, info }) => ({
        line: info.lines,
        cells: record.map((cell) => cell
            .trim()
            .replace(/^'|^=?"|"$/g, '')
            .trim()),
    }))
        .filter(({ cells }) => cells.some(Boolean));
}
/**
 * The wanted columns of the rows below the header, or undefined when there is no such header.
 * Each column lists its possible titles, best first, in lower case and with letters only.
 */
function readColumns(text, columns) {
    for (const delimiter of DELIMITERS) {
        let top;
        try {
            top = parseRows(text, delimiter, HEADER_WITHIN);
        }
        catch {
            // With the wrong delimiter, quotes need not pair up.
            continue;
        }
        for (const header of top) {
            const titles = header.cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
            const places = columns.map((wanted) => wanted.map((title) => titles.indexOf(title)).find((place) => place >= 0) ?? -1);
            if (places.includes(-1))
                continue;
            return parseRows(text, delimiter)
                .filter(({ line, cells }) => line > header.line && cells.join() !== header.cells.join())
                .map(({ line, cells }) => ({ line, cells: places.map((place) => cells[place] ?? '') }));
        }
    }
    return undefined;
}


/***/ }),

/***/ 43404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readHistoryCsv: () => (/* binding */ readHistoryCsv)
/* harmony export */ });
/* unused harmony export parseHistoryCsv */
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_csv_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83717);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62450);
// A publish order given as CSV: ours, the Rust tool's, or one that has been through a spreadsheet.





const VERSION_TITLES = ['crateversion', 'cratevers', 'packageversion', 'version', 'vers', 'num'];
function parseHistoryCsv(text) {
    const rows = (0,_common_csv_js__WEBPACK_IMPORTED_MODULE_1__/* .readColumns */ .Ej)(text, [_common_csv_js__WEBPACK_IMPORTED_MODULE_1__/* .NAME_TITLES */ .ae, VERSION_TITLES]);
    if (!rows)
        throw new Error('no header row has both a name column ("name" or "crate") and a "version" column');
    return rows.map(({ line, cells: [name = '', version = ''] }) => {
        if (!(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isCrateName */ .tP)(name))
            throw new Error(`"${name.slice(0, 80)}" on line ${line} is not a crate name`);
        if (!(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isVersion */ .lF)(version))
            throw new Error(`"${version.slice(0, 80)}" on line ${line} is not a version (a spreadsheet may have made it a date)`);
        return { name, version };
    });
}
function readHistoryCsv(path) {
    const { text } = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextFile */ .Gu)(path, 'the history CSV', _common_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.recordFile.bytes);
    try {
        return parseHistoryCsv(text);
    }
    catch (error) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use the history CSV ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Correct it, or leave it out: the order is then worked out.`);
    }
}


/***/ })

};

export const id = 7629;
export const ids = [7629];
export const modules = {

/***/ 77629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judgeEdits: () => (/* binding */ judgeEdits)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56950);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66410);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
// Judges the index lines that the source has edited. Until an edit is found harmless, the earlier line stays in use.







const KEPT = 'Both lines are kept, the earlier one stays in use, and later runs pass';
/** Each new line, by the archive that it is for. */
function editsIn(changes) {
    const edits = new Map();
    for (const { kind, version } of changes) {
        const line = kind === 'edited' ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexLine */ .OT)(version.otherLines?.at(-1) ?? '') : undefined;
        const archive = line && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(version).find(({ cksum }) => cksum === line.cksum);
        if (line && archive)
            edits.set(archive, line);
    }
    return edits;
}
async function judgeEdits(changes, after, backups, events) {
    const edits = editsIn(changes);
    if (edits.size === 0)
        return { state: after, alarms: [] };
    const { readTexts } = await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(3877)]).then(__webpack_require__.bind(__webpack_require__, 3877));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(after.sources);
    const repairs = [];
    const alarms = [];
    const poorer = [];
    const judge = (archive, edit, manifest) => {
        const earlier = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)(after, archive.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(archive));
        const known = earlier ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(earlier, manifest, own).map(({ text }) => text) : [];
        const worse = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(edit, manifest, own).filter(({ text }) => !known.includes(text));
        // A lost rename or registry is an attack too, if the registry has a crate to catch it.
        const isAlarm = ({ kind, resolvesTo }) => kind !== 'poorer' || after.crates.has(resolvesTo?.toLowerCase() ?? '');
        const alarming = worse.filter(isAlarm).map(({ text }) => text);
        if (alarming.length > 0)
            alarms.push({
                subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive),
                cause: `the source edited its index line, which now ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(alarming, 3)}, unlike its Cargo.toml. That may be tampering. ${KEPT}`,
            });
        else if (worse[0])
            poorer.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive)} now ${worse[0].text}`);
        else
            repairs.push(edit);
        edits.delete(archive);
    };
    for (const backup of backups) {
        await backup.read([...edits.keys()], (archive, found) => {
            const texts = typeof found === 'string' ? undefined : readTexts(found);
            if (texts)
                judge(archive, edits.get(archive), texts.manifest);
        });
    }
    for (const archive of edits.keys())
        alarms.push({
            subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive),
            cause: `the source edited its index line, and the archive has no Cargo.toml to check that against. ${KEPT}`,
        });
    if (poorer.length > 0)
        events.warn(`the source has made ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(poorer.length, 'index line')} poorer than the crate's Cargo.toml (${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(poorer, 3)}). The earlier lines stay in use.`);
    return { state: (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .withLines */ .Gy)(after, repairs), alarms };
}


/***/ })

};

export const id = 7134;
export const ids = [7134];
export const modules = {

/***/ 87134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Witness: () => (/* binding */ Witness)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14377);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56950);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66410);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56708);
/* harmony import */ var _crate_archive_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(25357);
/* harmony import */ var _source_urls_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66851);
// Calls each archive that passes by as a witness: of its index line, and of the URLs under which crates name the registry.










/** Archives mostly come crate by crate, a few crates at a time. */
const CRATES_KEPT = 32;
class Witness {
    urls;
    #state;
    #known;
    #own;
    #lines = new Map();
    #suspects = [];
    #poorer = 0;
    #examples = [];
    /** `more` are other URLs that are known to be the registry's. */
    constructor(state, more = []) {
        this.#state = state;
        this.#known = [...state.sources, ...more];
        this.#own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.#known);
        this.urls = new _source_urls_js__WEBPACK_IMPORTED_MODULE_9__/* .UrlEvidence */ .H(state, this.#known);
    }
    /** Every URL of the registry: those that are known, and those that the archives have shown so far. */
    get sources() {
        return [...this.#known, ...this.urls.sources];
    }
    #lineOf(archive) {
        if (!this.#lines.has(archive.name)) {
            if (this.#lines.size >= CRATES_KEPT)
                this.#lines.delete(this.#lines.keys().next().value);
            this.#lines.set(archive.name, (0,_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .linesOf */ .Dx)(this.#state, archive.name));
        }
        return this.#lines.get(archive.name)?.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .lineKey */ .QW)(archive));
    }
    /** An archive with no Cargo.toml that can be read has nothing to say. */
    observe = (archive, payload) => {
        const line = this.#lineOf(archive);
        const texts = line && (0,_crate_archive_js__WEBPACK_IMPORTED_MODULE_8__.readTexts)(payload);
        if (!line || !texts)
            return;
        this.urls.observe(line, texts);
        const differences = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, texts.manifest, this.#own);
        if (differences.some(({ kind }) => kind === 'alarm'))
            this.#suspects.push({ line, manifest: texts.manifest });
        else if (differences[0] && this.#poorer++ < 3)
            this.#examples.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(line)} ${differences[0].text}`);
    };
    /** The lines that add or redirect a dependency, and the state in which each gives way to what its archive says. */
    conclude(state = this.#state) {
        // A line may name the registry by a URL that only later archives showed to be its own.
        const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.sources);
        const alarms = [];
        const corrected = [];
        for (const { line, manifest } of this.#suspects) {
            const found = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, manifest, own).flatMap(({ kind, text }) => (kind === 'alarm' ? text : []));
            if (found.length === 0 || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .linesOf */ .Dx)(state, line.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .lineKey */ .QW)(line))?.text !== line.text)
                continue;
            alarms.push({
                subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(line),
                cause: `its index line ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(found, 3)}, unlike its Cargo.toml, which may be tampering. export, serve and restore follow the Cargo.toml, and so does the backup after a run with --recheck`,
            });
            corrected.push((0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexLine */ .OT)((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, line, own)));
        }
        return { alarms, state: (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .withLines */ .Gy)(state, corrected) };
    }
    warnOfPoorerLines(events) {
        if (this.#poorer === 0)
            return;
        events.warn(`the index has ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(this.#poorer, 'line')} with less in it than the crate's Cargo.toml, or with other details, as many servers do: ${this.#examples.join('; ')}. None adds or redirects a dependency.`);
    }
}


/***/ })

};

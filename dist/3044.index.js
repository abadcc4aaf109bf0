export const id = 3044;
export const ids = [3044];
export const modules = {

/***/ 70663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   furtherUses: () => (/* binding */ furtherUses)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _project_uses_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55253);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89029);
// With no lockfile, a project does not show the registries that only its dependencies use. The backup's index does.







/** The other private registries that the newest matches of what `use` has not pinned cannot do without. */
function usesBehind({ state }, { unpinned, urls, config }) {
    const [own, lineOf] = [new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([...state.sources, ...urls]), (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lineFinder */ .ze)(state)];
    const [wanted, seen] = [[...unpinned], new Set()];
    const elsewhere = [];
    for (const { name, requirement } of wanted) {
        const meets = (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(requirement);
        const [newest] = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()])
            .filter(({ version, yanked, deleted }) => !yanked && !deleted && meets(version))
            .sort((a, b) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(b.version, a.version));
        const line = newest && !seen.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(newest)) && lineOf(newest);
        if (!line)
            continue;
        seen.add((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(line));
        for (const { crate, requirement, registry, kind, optional } of (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__/* .dependenciesOf */ .hk)(line)) {
            if (kind === 'dev' || optional)
                continue;
            if (!registry || own.has(registry))
                wanted.push({ name: crate, requirement });
            else
                elsewhere.push({ name: crate, requirement, registry });
        }
    }
    const project = {
        root: undefined,
        config,
        pins: [],
        unpinned: elsewhere,
        urls: elsewhere.map((one) => one.registry),
    };
    return (0,_project_uses_js__WEBPACK_IMPORTED_MODULE_2__/* .usesOf */ .MZ)([project]).filter((use) => use.unpinned.length > 0);
}
/** Adds a registry that turns out to be needed to `uses`. Returns it as it is there, unless it was known to be needed already. */
function widen(uses, found) {
    const known = uses.find(({ url }) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(url) === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(found.url));
    if (known?.unpinned.length || known?.pins.some(({ isNeeded }) => isNeeded))
        return undefined;
    if (!known)
        uses.push(found);
    return Object.assign(known ?? found, { unpinned: found.unpinned, isNeeded: true });
}
/** The registries that those which are `down` turn out to need, and which are added to `uses` for that. */
async function furtherUses(down, uses, sources, urls) {
    const { pairs } = await (0,_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .pairUp */ .OM)(sources, down, urls);
    return [...pairs]
        .flatMap(([backup, its]) => its.flatMap((use) => usesBehind(backup, use)))
        .flatMap((found) => widen(uses, found) ?? []);
}


/***/ })

};

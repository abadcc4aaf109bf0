export const id = 182;
export const ids = [182];
export const modules = {

/***/ 40182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isSameRegistry: () => (/* binding */ isSameRegistry),
/* harmony export */   refuseAnotherRegistry: () => (/* binding */ refuseAnotherRegistry),
/* harmony export */   refuseMixedBackups: () => (/* binding */ refuseMixedBackups)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56950);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29392);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42326);
// One backup is of one registry. A registry may move to a new URL, but then it still has the same versions.








/** Whether `other` has, not deleted, a version of these crates with no bytes but those that `held` has for it. */
function sharesVersion(held, other, crates) {
    return [...crates].some((crate) => {
        const theirs = new Map(other.crates.get(crate)?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version), version]));
        return held.crates.get(crate)?.versions.some((ours) => {
            const twin = theirs.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(ours));
            const known = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(ours).map(({ cksum }) => cksum);
            return twin && !twin.deleted && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(twin).every(({ cksum }) => known.includes(cksum));
        });
    });
}
function isSameRegistry(a, b) {
    return (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(a) === 0 || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(b) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(a, b) || sharesVersion(a, b, a.crates.keys());
}
/** The versions that have other bytes now, among those that a migration would rewrite. */
function rewrittenIn(state, held) {
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .RegistrySet */ .uD(held.sources);
    const isBaked = (version) => {
        const line = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)(state, version.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(version));
        return line !== undefined && (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line, own).length > 0;
    };
    return (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .idsOf */ .UX)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .changesBetween */ .iv)(held, state).filter(({ kind, version }) => kind === 'replaced' && isBaked(version)), 'replaced');
}
const sourceOf = ({ sources }) => sources.at(-1) ?? 'read from a folder';
function refuseMixedBackups(backups) {
    for (const [at, one] of backups.entries()) {
        const other = backups.slice(0, at).find(({ state }) => !isSameRegistry(state, one.state));
        if (!other)
            continue;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot join ${one.where} and ${other.where}: one is the backup of another registry (${sourceOf(one.state)}, and ${sourceOf(other.state)}), and they have no version in common. Use a new folder or vault.`);
    }
}
function refuseAnotherRegistry({ kind, where, state: held }, { state, server, crates }) {
    if ((0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(held) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(held, server))
        return;
    const rewritten = rewrittenIn(state, held);
    if (rewritten.length > 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of ${sourceOf(held)}, and this is another registry, which looks migrated from it: it has other bytes for ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(rewritten, 3)}. Start a new backup in another ${kind}, and keep this one as it is.`);
    if (sharesVersion(held, state, crates))
        return;
    // A folder that has lost its manifest names no server, and an index with nothing new cannot be mixed into it.
    if ((0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .registryOf */ .Fv)(held) === undefined && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(state) === (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(held))
        return;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of another registry (${sourceOf(held)}), and they have no version in common. Choose another ${kind}${kind === 'folder' ? ', and in the Action another artifact-name' : ''}.`);
}


/***/ })

};

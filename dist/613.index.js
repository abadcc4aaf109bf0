export const id = 613;
export const ids = [613];
export const modules = {

/***/ 63613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _options_declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28716);
/* harmony import */ var _store_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77544);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39717);
/* harmony import */ var _store_verify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37008);







/** Plans a backup that is never carried out. The backup's own URL, shard and filter apply unless others are given. */
async function compareWithSource({ root, manifest }, given, events) {
    const [{ openSource, selectionOf, sourceAddress }, { compare }, { Store }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(483), __webpack_require__.e(585), __webpack_require__.e(370)]).then(__webpack_require__.bind(__webpack_require__, 13585)),
        __webpack_require__.e(/* import() */ 518).then(__webpack_require__.bind(__webpack_require__, 37518)),
        __webpack_require__.e(/* import() */ 644).then(__webpack_require__.bind(__webpack_require__, 81644)),
    ]);
    const named = given.indexUrl || given.indexPath || given.registry;
    const recorded = manifest.sources.at(-1);
    if (!named && (!recorded || recorded.includes('***'))) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('cannot compare with the source: the backup does not record a URL that reaches it. Give --index-url, --index-path or --registry.');
    }
    const unlisted = manifest.listing?.method === 'names' && given.listing === 'auto';
    const options = {
        ...given,
        indexUrl: named ? given.indexUrl : recorded,
        shard: manifest.shard,
        filterCrates: given.filterCrates ?? _options_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .lw.filterCrates.kind.parse(manifest.filter ? [manifest.filter] : []),
        crates: unlisted ? [...given.crates, ...new Set(manifest.versions.map(({ name }) => name))] : given.crates,
    };
    const store = await Store.open(root, undefined, 'plan');
    const registry = await openSource(sourceAddress(options, events), options, store, events);
    try {
        const comparison = await compare(store, registry, selectionOf(options), events);
        await comparison.finish();
        const { added, republished, yanks } = comparison.changes;
        const each = (records, cause) => records.map((record) => ({ subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(record), cause }));
        const problems = [
            ...comparison.problems,
            ...each(added, 'the source has it, and the backup does not yet'),
            ...each(republished, 'the source now has it with other bytes'),
            ...each(yanks, 'its yank state has changed at the source'),
            // A faulty line that is new at the source hides a version that the backup may lack.
            ...[...store.files.values()].flatMap(({ path, faults }) => manifest.files.some((file) => file.path === path && file.faults) ? [] : (faults ?? [])),
        ];
        return { versions: [...added, ...republished].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH), yanks: yanks.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH), problems };
    }
    finally {
        await registry.close();
    }
}
async function verify(options, events) {
    const path = options.from[0];
    const backup = await (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .openBackup */ .Tw)(path, options.encryptionKey);
    const { versions } = backup.manifest;
    const { problems: damage } = await events.track('Verifying', versions.length, (progress) => (0,_store_verify_js__WEBPACK_IMPORTED_MODULE_5__/* .verifyBackup */ .gu)(backup, progress));
    const behind = options.againstSource ? await compareWithSource(backup, options, events) : undefined;
    const problems = [...damage.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.subject, b.subject)), ...(behind?.problems ?? [])];
    return {
        command: 'verify',
        path,
        total: versions.length,
        failed: problems.length,
        bytes: backup.bytes,
        scope: (0,_store_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeOf */ .Od)(backup.manifest),
        deleted: versions.filter(({ deleted }) => deleted).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH),
        republished: versions.filter(({ republished }) => republished).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH),
        behind: behind && { versions: behind.versions, yanks: behind.yanks },
        problems,
    };
}


/***/ })

};

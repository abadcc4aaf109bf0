export const id = 9621;
export const ids = [9621];
export const modules = {

/***/ 36710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ lineOfManifest),
/* harmony export */   Hi: () => (/* binding */ featuresOf),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   n7: () => (/* binding */ registryKey)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59875);
// What an index line tells cargo, apart from how it is spelled, and the line that a crate's own Cargo.toml implies.





function registryKey(url) {
    return url && ((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isCratesIo */ .DV)(url) ? _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .CRATES_IO */ .UO : _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD.keyOf(url));
}
function featuresOf({ fields }) {
    return (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(fields.features, fields.features2);
}
function describe(dep) {
    const { alias, crate, kind, optional, defaultFeatures, extra } = dep;
    const spelled = [(0,_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeRequirement */ .lp)(dep.requirement), (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeTarget */ .R_)(dep.target ?? ''), registryKey(dep.registry)];
    return JSON.stringify([alias, crate, kind, optional, defaultFeatures, extra, ...spelled, dep.features.toSorted()]);
}
/** Equal for two lines from which cargo resolves the same: key order, `pubtime`, `yanked` and the `features2` split aside. */
function meaningOf(line) {
    const { links, rust_version: rust, v } = line.fields;
    const features = Object.entries(featuresOf(line)).map(([name, values]) => `${name}=${values.toSorted()}`);
    const deps = (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .dependenciesOf */ .hk)(line).map(describe);
    return JSON.stringify([
        line.cksum,
        deps.sort(),
        features.sort(),
        links ?? null,
        rust ?? null,
        Number(v) > 2 ? v : null,
    ]);
}
/** The line that cargo would have published for this manifest. A dependency from one of `own` is written as local. */
function lineOfManifest(manifest, { name, version, cksum, yanked = false }, own) {
    const deps = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .manifestDependencies */ .Dr)(manifest).map((dep) => ({
        name: dep.alias,
        req: dep.requirement,
        features: dep.features,
        optional: dep.optional,
        default_features: dep.defaultFeatures,
        target: dep.target ?? null,
        kind: dep.kind,
        registry: own.owns(dep.registry) ? undefined : dep.registry,
        package: dep.alias === dep.crate ? undefined : dep.crate,
        ...dep.extra,
    }));
    const pkg = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .packageOf */ .wg)(manifest);
    const [links, rust] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg.links), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg['rust-version'])];
    return JSON.stringify({
        name,
        vers: version,
        deps,
        cksum,
        features: (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(manifest.features),
        yanked,
        links,
        rust_version: rust,
    });
}


/***/ }),

/***/ 59621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openContext: () => (/* binding */ openContext),
/* harmony export */   respell: () => (/* binding */ respell)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62899);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71766);
/* harmony import */ var _store_folder_lock_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(90515);
/* harmony import */ var _cache_config_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(62017);
/* harmony import */ var _cache_index_store_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67415);
/* harmony import */ var _cache_layout_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(35291);
// `--to`: a folder with only the project's pins, laid out as a Cargo home, for a Dockerfile to copy in. Docker keeps a
// layer only while the bytes stay the same, so nothing in it may depend on the day, or on where a pin came from.















/** The new content is made in here, and then takes the place of the old. */
const PARTIAL = '.registry-backup-partial';
const byText = (items) => items.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .compareText */ .n6)(JSON.stringify(a), JSON.stringify(b)));
/** One spelling for every line from which cargo resolves the same. A yank and a date mean nothing to a locked build. */
function respell(line, pin) {
    const registryOf = (url) => {
        const named = url && ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isCratesIo */ .DV)(url) ? _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .CRATES_IO */ .UO : (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .plainUrl */ .kP)(url));
        return named && (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .cargoIdentity */ .Nw)(named) !== (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .cargoIdentity */ .Nw)(pin.registry) ? named : undefined;
    };
    const deps = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_14__/* .dependenciesOf */ .hk)(line).map((dep) => ({
        name: dep.alias,
        req: (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeRequirement */ .lp)(dep.requirement),
        features: dep.features.toSorted(),
        optional: dep.optional,
        default_features: dep.defaultFeatures,
        target: dep.target ? (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeTarget */ .R_)(dep.target) : null,
        kind: dep.kind,
        registry: registryOf(dep.registry),
        package: dep.alias === dep.crate ? undefined : dep.crate,
        ...dep.extra,
    }));
    const features = Object.entries((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .featuresOf */ .Hi)(line)).map(([name, values]) => [name, values.toSorted()]);
    const { name, version: vers, cksum, fields } = line;
    const v = Number(fields.v) > 2 ? fields.v : undefined;
    return JSON.stringify({
        name,
        vers,
        deps: byText(deps),
        cksum,
        features: Object.fromEntries(byText(features)),
        yanked: false,
        links: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .asString */ .oJ)(fields.links),
        v,
    });
}
function entriesBelow(root) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root, { recursive: true, withFileTypes: true }).map((entry) => ({
        path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry.parentPath, entry.name)).replaceAll('\\', '/'),
        isFolder: entry.isDirectory(),
        isFile: entry.isFile(),
    }));
}
/**
 * What is in the folder that `--to` did not write. A real Cargo home has the same layout, so it is told apart by its
 * config.json, which under `--to` is always the placeholder.
 */
async function strangersIn(root) {
    const entries = entriesBelow(root).filter(({ path }) => !path.startsWith(PARTIAL));
    const strangers = entries.filter(({ path, isFolder, isFile }) => isFolder ? !/^registry(\/|$)/.test(path) : !isFile || !_cache_layout_js__WEBPACK_IMPORTED_MODULE_12__/* .OWN_FILE */ ._D.test(path));
    const paths = strangers.map(({ path }) => path);
    for (const name of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(entries.flatMap(({ path }) => _cache_layout_js__WEBPACK_IMPORTED_MODULE_12__/* .OWN_FILE */ ._D.exec(path)?.[1] ?? []))) {
        const folder = (0,_cache_layout_js__WEBPACK_IMPORTED_MODULE_12__/* .indexFolder */ .fC)(root, name);
        const store = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git'))
            ? new (await Promise.all(/* import() */[__webpack_require__.e(3667), __webpack_require__.e(6587)]).then(__webpack_require__.bind(__webpack_require__, 46587))).GitStore(folder)
            : (0,_cache_index_store_js__WEBPACK_IMPORTED_MODULE_11__/* .sparseStore */ .y)(folder);
        if ((await store.config().catch(() => undefined)) !== _cache_config_js__WEBPACK_IMPORTED_MODULE_10__/* .NO_CONFIG */ .H5)
            paths.push(`cargo's own cache of ${name}`);
    }
    return paths;
}
async function openContext(to) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(to);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() === false)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`cannot fill ${to}: it is a file`, 'Name a new folder');
    const strangers = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? await strangersIn(path) : [];
    if (strangers.length > 0)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`cannot fill ${to}: it holds other things (${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .some */ .zN)(strangers, 3)}), and all but the pins would be removed`, 'Name a new folder, or one that --to has made');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { recursive: true });
    const unlock = await (0,_store_folder_lock_js__WEBPACK_IMPORTED_MODULE_9__/* .lockFolder */ .M)(path);
    const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, PARTIAL);
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(partial, 'new');
    (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(partial);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, 'registry'), { recursive: true });
    return {
        path,
        home,
        commit() {
            // A mode is part of a layer too, and would follow the umask.
            for (const entry of entriesBelow(home))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, entry.path), entry.isFolder ? 0o755 : 0o644);
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'registry')))
                (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_6__/* .renameFile */ .H5)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'registry'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(partial, 'old'));
            (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_6__/* .renameFile */ .H5)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, 'registry'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'registry'));
        },
        close() {
            (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(partial);
            unlock();
        },
    };
}


/***/ })

};

export const id = 5253;
export const ids = [5253];
export const modules = {

/***/ 17844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ chainOf),
/* harmony export */   m: () => (/* binding */ tableFor)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
// Follows the `replace-with` settings in Cargo's configuration.

function tableFor(url, sources) {
    return sources.find((source) => source.url && ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(url) ? source.name === 'crates-io' : (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(source.url) === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(url)));
}
function chainOf(url, config, sources = config.sources) {
    let table = tableFor(url, sources);
    const chain = { urls: [url], name: table?.name, isVendored: false };
    while (table?.replaceWith && chain.urls.length <= sources.length) {
        const name = table.replaceWith;
        table = sources.find((source) => source.name === name);
        const next = table ? table.url : config.indexOf(name);
        if (!next)
            return { ...chain, isVendored: true };
        chain.urls.push(next);
        chain.name = name;
    }
    return chain;
}


/***/ }),

/***/ 55253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LO: () => (/* binding */ projectFolders),
/* harmony export */   MZ: () => (/* binding */ usesOf),
/* harmony export */   Wh: () => (/* binding */ readProject),
/* harmony export */   zQ: () => (/* binding */ readAside)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65614);
/* harmony import */ var _registry_lockfile_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44706);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17844);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93080);
// Which private registries a Cargo project builds from, by its lockfile, its manifests and its configuration.












function requirementsIn(manifest, config) {
    return (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenDependencies */ .Jo)(manifest).flatMap(([key, dep]) => {
        const name = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asString */ .oJ)(dep.registry) ?? 'crates-io';
        const registry = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asString */ .oJ)(dep['registry-index']) ?? (name === 'crates-io' ? _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .CRATES_IO */ .UO : config.indexOf(name));
        if (!registry || dep.path || dep.git || dep.workspace)
            return [];
        return { name: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asString */ .oJ)(dep.package) ?? key, requirement: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asString */ .oJ)(dep.version) ?? '*', registry };
    });
}
/** The folders that --project names, or else the working directory. */
function projectFolders(given) {
    const absent = given.find((folder) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder));
    if (absent)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot use ${absent} as the project: there is no such folder`, 'Check the path');
    return given.length > 0 ? given : ['.'];
}
/** Cargo may read what we cannot, so that is only a warning. */
function orWarn(read, warn) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR))
            throw error;
        warn(error.message);
        return undefined;
    }
}
/** A name or a version becomes a path in Cargo's cache, so only sound ones count. Cargo looks up an unused patch too. */
function pinsAt(folder) {
    const path = folder && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.lock');
    const pins = path && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path) ? (0,_registry_lockfile_js__WEBPACK_IMPORTED_MODULE_7__/* .readPins */ .L)(path) : [];
    return pins.filter(({ name, version }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .isCrateName */ .tP)(name) && (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .isVersion */ .lF)(version));
}
/** Only its lockfile and its configuration. Undefined if one of them cannot be read. */
function readAside(root, { overrides }, warn) {
    return orWarn(() => {
        const pins = pinsAt(root);
        const urls = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(pins.map(({ registry }) => registry));
        return { root, config: new _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_6__/* .CargoConfig */ .hC(root, overrides), pins, unpinned: [], urls, isAside: true };
    }, warn);
}
/** Undefined if its configuration cannot be read. */
async function readProject(folder, start, warn) {
    const { cwd = folder, overrides, registries = [], urls: named = [], crates = [] } = start;
    const config = orWarn(() => new _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_6__/* .CargoConfig */ .hC(cwd, overrides), warn);
    if (!config)
        return undefined;
    const workspace = await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .findWorkspace */ .p)(folder, warn);
    const read = orWarn(() => pinsAt(workspace?.root), warn);
    const pins = read ?? [];
    const manifests = [...(workspace?.manifests.values() ?? [])];
    const tables = manifests.flatMap((manifest) => [manifest, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(manifest.workspace)]);
    const taken = new Set(manifests.flatMap(_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenDependencies */ .Jo).flatMap(([name, dep]) => (dep.workspace ? name : [])));
    // What a workspace only offers its members is in no lockfile until one of them takes it.
    const offered = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(workspace?.manifests.get(workspace.root)?.workspace).dependencies);
    const inherited = { dependencies: Object.fromEntries(Object.entries(offered).filter(([key]) => taken.has(key))) };
    const usual = crates.length > 0 && registries.length + named.length === 0 ? config.string('registry', 'default') : undefined;
    const ofCommand = [
        ...named,
        ...[...registries, ...(usual ? [usual] : [])].flatMap((name) => config.indexOf(name) ?? []),
    ];
    const urls = [
        ...pins.map(({ registry }) => registry),
        ...ofCommand,
        ...tables.flatMap(_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .registryNamesIn */ .Dl).flatMap((name) => config.indexOf(name) ?? []),
        ...tables.flatMap(_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr).flatMap(({ registry }) => registry ?? []),
    ];
    // A dependency that `[patch]` replaces with a package of the workspace's own has no pin, and needs none.
    const known = new Set([
        ...pins.map(({ name }) => name),
        ...manifests.flatMap((one) => Object.values((0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(one.patch)).flatMap((table) => Object.keys((0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(table)))),
    ]);
    // A path dependency outside the workspace may have optional dependencies that no member turns on, and the lockfile
    // rightly has no pin for those. So once there are pins, only the members' own dependencies can lack one.
    const counted = pins.length > 0 ? (workspace?.members ?? []).map((member) => workspace?.manifests.get(member) ?? {}) : manifests;
    const unpinned = [
        ...[...counted, inherited].flatMap((table) => requirementsIn(table, config)).filter(({ name }) => !known.has(name)),
        ...ofCommand.flatMap((registry) => crates.map((crate) => ({ ...crate, registry }))),
    ];
    return { root: workspace?.root, config, pins, unpinned, urls: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(urls), isUnread: !read };
}
/** Each private registry that cargo may ask in these projects. Those that are aside go last. */
function usesOf(projects, warn) {
    const uses = new Map();
    for (const { root, config, pins, unpinned, urls, isAside } of projects) {
        const add = (url, isNeeded) => {
            const chain = (0,_chain_js__WEBPACK_IMPORTED_MODULE_8__/* .chainOf */ .d)(url, config);
            const end = chain.urls.at(-1);
            if ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(end))
                return;
            const use = uses.get((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(end)) ?? {
                url: end,
                urls: [],
                config,
                pins: [],
                unpinned: [],
                isNeeded: false,
            };
            uses.set((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(end), use);
            use.urls = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...use.urls, ...chain.urls.filter((one) => !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(one))]);
            if (chain.isVendored)
                return;
            const known = new Map(use.pins.map((pin) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(pin), pin]));
            for (const pin of pins.filter(({ registry }) => registry === url)) {
                const { checksum } = known.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(pin)) ?? {};
                if (!known.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(pin)))
                    use.pins.push({ ...pin, isNeeded, lockfile: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'Cargo.lock') });
                else if (checksum && pin.checksum && checksum !== pin.checksum)
                    warn?.(`${root} pins ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(pin)} with another checksum than an earlier lockfile, and Cargo's cache can hold only the first.`);
            }
            use.unpinned = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...use.unpinned, ...unpinned.filter(({ registry }) => registry === url)]);
            use.isNeeded ||= isNeeded;
        };
        for (const url of urls)
            add(url, !isAside);
        if (isAside)
            continue;
        // With no sign of what is needed, the command may be a `cargo install`, or a script that finds its own project.
        const isUnknown = uses.size === 0;
        add(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .CRATES_IO */ .UO, isUnknown);
        for (const name of config.registryNames())
            if (isUnknown || !config.isOnlyInHome(name))
                add(config.indexOf(name), isUnknown && urls.length === 0);
    }
    return [...uses.values()];
}


/***/ }),

/***/ 93080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ findWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62899);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3837);
// A Cargo workspace as cargo finds it: its root, its members, and the packages that those reach by path.






const isPackage = (folder) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'Cargo.toml')) !== undefined;
const isBelow = (path, folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, node_path__WEBPACK_IMPORTED_MODULE_0__.sep).startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, node_path__WEBPACK_IMPORTED_MODULE_0__.sep));
/** `exclude` names folders, not patterns, and a member that is named in full wins over it. */
function excludes(root, workspace, folder) {
    const covers = (paths) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(paths).some((path) => isBelow(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, path)));
    return covers(workspace.exclude) && !covers(workspace.members);
}
async function membersOf(root, workspace) {
    const patterns = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(workspace.members);
    const globs = patterns.filter((pattern) => /[*?[]/.test(pattern));
    const options = {
        cwd: root,
        onlyDirectories: true,
        expandDirectories: false,
        dot: true,
        braceExpansion: false,
        extglob: false,
    };
    const matches = globs.length > 0 ? (await __webpack_require__.e(/* import() */ 3382).then(__webpack_require__.bind(__webpack_require__, 73382))).globSync(globs, options) : [];
    return [...patterns.filter((pattern) => !globs.includes(pattern)), ...matches]
        .map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, path))
        .filter((folder) => !excludes(root, workspace, folder));
}
/** Undefined if no folder at or above `start` has a package. A manifest that cannot be read goes to `warn`, and counts as empty. */
async function findWorkspace(start, warn) {
    const read = new Map();
    const manifestAt = (folder) => {
        try {
            if (!read.has(folder))
                read.set(folder, (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .readTomlFile */ .v)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'Cargo.toml'), 'the manifest'));
        }
        catch (error) {
            if (!(error instanceof _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR))
                throw error;
            warn(error.message);
            read.set(folder, {});
        }
        return read.get(folder);
    };
    const candidates = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)(start).filter(isPackage);
    const [nearest] = candidates;
    if (!nearest)
        return undefined;
    const named = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(manifestAt(nearest).package).workspace);
    const isItsRoot = (folder) => {
        const { workspace } = manifestAt(folder);
        return workspace !== undefined && (folder === nearest || !excludes(folder, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(workspace), nearest));
    };
    const root = named === undefined ? (candidates.find(isItsRoot) ?? nearest) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(nearest, named);
    const manifests = new Map();
    const { workspace } = manifestAt(root);
    const listed = [root, nearest, ...(await membersOf(root, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(workspace)))];
    const folders = new Set(listed);
    for (const folder of folders) {
        if (!isPackage(folder))
            continue;
        const manifest = manifestAt(folder);
        manifests.set(folder, manifest);
        for (const [, { path }] of [manifest, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(manifest.workspace)].flatMap(_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .writtenDependencies */ .Jo))
            if (typeof path === 'string')
                folders.add((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path));
    }
    const isMember = (folder) => listed.includes(folder) ||
        (workspace !== undefined && isBelow(folder, root) && !excludes(root, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(workspace), folder));
    return { root, manifests, members: [...manifests.keys()].filter(isMember) };
}


/***/ }),

/***/ 65614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ variableFor),
/* harmony export */   YN: () => (/* binding */ findCargoFile),
/* harmony export */   hC: () => (/* binding */ CargoConfig),
/* harmony export */   ic: () => (/* binding */ cargoHome),
/* harmony export */   jl: () => (/* binding */ absoluteIndexUrl)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17216);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3837);
// Cargo's own configuration: config.toml up the folders and in CARGO_HOME, credentials.toml, and CARGO_* variables.









/** Cargo prefers the older name without an extension when both exist. */
function findCargoFile(folder, name) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.toml`)].find((path) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path) !== undefined);
}
/** A file, then those it includes, highest priority first. */
function readLayers(path, seen = []) {
    if (path === undefined || seen.includes(path))
        return [];
    const value = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .readTomlFile */ .v)(path, "Cargo's configuration file");
    const included = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asArray */ ._j)(value.include).flatMap((entry) => {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(entry) ?? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).path) ?? '');
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).optional && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(target) === undefined ? [] : [target];
    });
    return [
        { value, base: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), file: path },
        ...included.reverse().flatMap((file) => readLayers(file, [...seen, path])),
    ];
}
/** A value of cargo's `--config`: a file, or else one setting. */
function overrideLayers(value) {
    if ((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(value) !== undefined)
        return readLayers((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(value));
    try {
        return [{ value: (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .parseToml */ .M)(value), base: process.cwd(), file: '--config' }];
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot read a value of --config: it is no file, and ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, 'Correct it');
    }
}
function variableFor(key) {
    return `CARGO_${key.join('_').toUpperCase().replace(/[-.]/g, '_')}`;
}
function words(value) {
    return typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asStrings */ .P7)(value);
}
/** Cargo reads `file:../index` and `../index` from the folder that the setting is for. */
function absoluteIndexUrl(url, base) {
    return /^(file:(?!\/\/)|\.\.?\/)/.test(url) ? new URL(url, (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base, '/'))).href : url;
}
const cargoHome = () => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(process.env.CARGO_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.cargo'));
class CargoConfig {
    /** Highest priority first. */
    #layers;
    /** How many of them are from `--config`, and so come before the variables too. */
    #overrides;
    #env = process.env;
    /** The configuration that cargo has when it is started in `cwd`, with these values of `--config`. */
    constructor(cwd = process.cwd(), overrides = []) {
        const given = overrides.toReversed().flatMap(overrideLayers);
        this.#overrides = given.length;
        const home = cargoHome();
        const folders = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .upFrom */ .c9)(cwd).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo'));
        this.#layers = [
            ...given,
            ...readLayers(findCargoFile(home, 'credentials')),
            ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...folders, home]).flatMap((folder) => readLayers(findCargoFile(folder, 'config'))),
        ];
    }
    #all(key) {
        const inFiles = this.#layers.map(({ value, base, file }) => ({
            value: key.reduce((table, part) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(table)[part], value),
            base,
            file,
        }));
        const inVariable = { value: this.#env[variableFor(key)] || undefined, base: process.cwd() };
        return [...inFiles.slice(0, this.#overrides), inVariable, ...inFiles.slice(this.#overrides)].filter(({ value }) => value !== undefined);
    }
    string(...key) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(this.#all(key)[0]?.value);
    }
    /** Names a setting and where it was found, for an error. */
    whereIs(...key) {
        const file = this.#all(key)[0]?.file;
        return file ? `${key.join('.')} in ${file}` : `the environment variable ${variableFor(key)}`;
    }
    path(...key) {
        const [setting] = this.#all(key);
        return typeof setting?.value === 'string' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setting.base, setting.value) : undefined;
    }
    /** A program and its arguments, written as an array or as one string. */
    command(...key) {
        const [setting] = this.#all(key);
        return setting && { value: words(setting.value), base: setting.base };
    }
    /** The items of a list that every layer adds to, highest priority first. */
    list(...key) {
        return this.#all(key).flatMap(({ value, base }) => words(value)
            .reverse()
            .map((item) => ({ value: words(item), base })));
    }
    #tableKeys(table) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(this.#layers.flatMap(({ value }) => Object.keys((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(value[table]))));
    }
    get sources() {
        return this.#tableKeys('source').map((name) => ({
            name,
            url: name === 'crates-io' ? _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .CRATES_IO */ .UO : this.string('source', name, 'registry'),
            replaceWith: this.string('source', name, 'replace-with'),
            file: this.#all(['source', name])[0]?.file,
        }));
    }
    get isOffline() {
        return String(this.#all(['net', 'offline'])[0]?.value) === 'true';
    }
    /** Whether only the configuration in Cargo's home, which all projects share, names this registry. */
    isOnlyInHome(name) {
        return this.#all(['registries', name, 'index']).every(({ file }) => file !== undefined && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file) === cargoHome());
    }
    indexOf(name) {
        const [setting] = this.#all(['registries', name, 'index']);
        const url = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(setting?.value)?.trim();
        return url && absoluteIndexUrl((0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hideUrlCredentials */ .y0)(url), setting?.base ?? '');
    }
    registryNames() {
        const inFiles = this.#tableKeys('registries');
        const inVariables = Object.keys(this.#env).flatMap((variable) => {
            const name = /^CARGO_REGISTRIES_(.+)_INDEX$/.exec(variable)?.[1];
            if (!name)
                return [];
            return inFiles.find((known) => variableFor(['registries', known, 'index']) === variable) ?? name.toLowerCase();
        });
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...inVariables, ...inFiles]).filter((name) => this.indexOf(name));
    }
    /** The names that have this URL. As in Cargo, those from variables hide those from files. */
    namesOf(url) {
        const narrow = (all, isBetter) => all.some(isBetter) ? all.filter(isBetter) : all;
        const isVariable = (name) => Boolean(this.#env[variableFor(['registries', name, 'index'])]);
        const alike = this.registryNames().filter((name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url));
        const names = narrow(narrow(alike, (name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)), isVariable);
        return { names, inVariables: names.some(isVariable) };
    }
    nameOf(url) {
        const { names } = this.namesOf(url);
        if (names.length < 2)
            return names[0];
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot tell which token is for ${url}: Cargo's configuration calls it ${names.join(' and ')}`, 'Name the registry that you mean');
    }
    /** The source that stands in for this registry when Cargo builds. */
    replacementOf(name, url) {
        const isThisRegistry = (source) => source === name || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.string('source', source, 'registry') ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url);
        return this.#tableKeys('source')
            .filter(isThisRegistry)
            .map((source) => this.string('source', source, 'replace-with'))
            .find(Boolean);
    }
}


/***/ }),

/***/ 44706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readLockfile),
/* harmony export */   L: () => (/* binding */ readPins)
/* harmony export */ });
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95719);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);




const readLockfile = (path) => (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, 'the lockfile', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.listFile.bytes).text;
/** The pins in a lockfile that a user names. */
function readPins(path) {
    const text = readLockfile(path);
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__/* .lockfilePins */ .MV)(text);
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use the lockfile ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Name a Cargo.lock that cargo wrote');
    }
}


/***/ })

};

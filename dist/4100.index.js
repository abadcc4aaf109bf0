export const id = 4100;
export const ids = [4100];
export const modules = {

/***/ 62899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ registryNamesIn),
/* harmony export */   Dr: () => (/* binding */ manifestDependencies),
/* harmony export */   Jo: () => (/* binding */ writtenDependencies),
/* harmony export */   Q2: () => (/* binding */ rewriteManifest),
/* harmony export */   RD: () => (/* binding */ isDependencyKey),
/* harmony export */   R_: () => (/* binding */ normalizeTarget),
/* harmony export */   Zt: () => (/* binding */ isPublishItem),
/* harmony export */   wg: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _toml_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33959);
// The Cargo.toml inside a .crate.




const TABLES = {
    normal: 'dependencies',
    dev: 'dev-dependencies',
    build: 'build-dependencies',
};
const DEPENDENCY_TABLE = /^((dev|build)[-_])?dependencies$/;
function packageOf(manifest) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.package ?? manifest.project);
}
function sortedEntries(table) {
    return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)).sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b));
}
/** Spells `cfg(any(a,b="c"))` as Cargo prints it. */
function normalizeTarget(target) {
    const tokens = target.match(/"[^"]*"|[^\s"]/g) ?? [];
    return tokens
        .filter((token, position) => token !== ',' || tokens[position + 1] !== ')')
        .map((token) => (token === ',' ? ', ' : token === '=' ? ' = ' : token))
        .join('');
}
function readTable(parent, kind, target) {
    return sortedEntries(parent[TABLES[kind]] ?? parent[TABLES[kind].replace('-', '_')]).map(([alias, value]) => {
        const dep = typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value);
        return {
            alias,
            crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.package) ?? alias,
            requirement: (0,_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeRequirement */ .lp)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.version) ?? '*'),
            kind,
            target,
            features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7)(dep.features),
            optional: dep.optional === true,
            defaultFeatures: (dep['default-features'] ?? dep.default_features) !== false,
            // A registry's bare name can only be resolved by its author; it most likely means their own.
            registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep['registry-index']) ?? (dep.registry && dep.registry !== 'crates-io' ? undefined : _registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO),
            extra: dep.artifact
                ? { artifact: [dep.artifact].flat(), bindep_target: dep.target, lib: dep.lib || undefined }
                : {},
        };
    });
}
/** Every dependency, in the order in which Cargo sends them. */
function manifestDependencies(manifest) {
    return [
        ...['normal', 'dev', 'build'].flatMap((kind) => readTable(manifest, kind, undefined)),
        ...sortedEntries(manifest.target).flatMap(([target, tables]) => ['normal', 'build', 'dev'].flatMap((kind) => readTable((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(tables), kind, normalizeTarget(target)))),
    ];
}
/** Each dependency as its author wrote it, under its key. */
function writtenDependencies(manifest) {
    return [manifest, ...Object.values((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.target))]
        .flatMap((parent) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(parent)).filter(([key]) => DEPENDENCY_TABLE.test(key)))
        .flatMap(([, table]) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)))
        .map(([key, value]) => [key, typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value)]);
}
/** The registries that dependencies name by name. Cargo turns these into URLs when it packages a crate. */
function registryNamesIn(manifest) {
    const names = writtenDependencies(manifest).flatMap(([, dep]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.registry) ?? []);
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names).filter((name) => name !== 'crates-io');
}
function isPublishItem(path) {
    return /^(package|project|workspace\.package)\.publish\.\d+$/.test(path.join('.'));
}
function isDependencyKey(path, key) {
    const start = path[0] === 'target' ? 2 : path[0] === 'workspace' ? 1 : 0;
    return path.length === start + 3 && DEPENDENCY_TABLE.test(String(path[start])) && path.at(-1) === key;
}
/** Points dependencies and `publish` at the new registry. Every other byte stays. */
function rewriteManifest(text, { isOldUrl, newUrl, names }) {
    return (0,_toml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceStrings */ .b)(text, (value) => value === names?.from || (value.includes('://') && isOldUrl(value)), (path, value) => {
        if (value !== names?.from)
            return isDependencyKey(path, 'registry-index') ? newUrl : undefined;
        return isPublishItem(path) || isDependencyKey(path, 'registry') ? names.to : undefined;
    });
}


/***/ }),

/***/ 33959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ tomlString),
/* harmony export */   b: () => (/* binding */ replaceStrings)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
// Edits string values in TOML text and leaves comments, order and spacing alone. It is quick enough for every manifest
// of a migration; toml-document.ts can also edit keys.


/** Comments and the four kinds of string: all that can hold a quote. */
const TOKENS = /#[^\n]*|"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g;
function stringValue(literal) {
    return /\\|^"""|^'''/.test(literal) ? String((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(`v = ${literal}`).v) : literal.slice(1, -1);
}
function tomlString(value, preferLiteral) {
    return preferLiteral && !value.includes("'") ? `'${value}'` : JSON.stringify(value);
}
/**
 * The parser gives no positions, so each candidate string is swapped for a numbered marker, and parsing that text
 * shows the key under which each one stands. `replace` returns the new value, or undefined to keep the old one.
 */
function replaceStrings(text, isCandidate, replace) {
    const markers = new Map();
    const marked = text.replace(TOKENS, (token, offset) => {
        if (token.startsWith('#') || !isCandidate(stringValue(token)))
            return token;
        markers.set(`\0${offset}`, { offset, value: stringValue(token) });
        return `"\\u0000${offset}"`;
    });
    if (markers.size === 0)
        return text;
    const edits = new Map();
    const visit = (node, path) => {
        const marker = typeof node === 'string' && markers.get(node);
        if (marker)
            edits.set(marker.offset, replace(path, marker.value));
        else if (Array.isArray(node))
            for (const [position, item] of node.entries())
                visit(item, [...path, position]);
        else if ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(node))
            for (const [key, item] of Object.entries(node))
                visit(item, [...path, key]);
    };
    visit((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(marked), []);
    return text.replace(TOKENS, (token, offset) => {
        const value = edits.get(offset);
        return value === undefined ? token : tomlString(value, token.startsWith("'"));
    });
}


/***/ }),

/***/ 34100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: ./src/project/uses.ts
var uses = __webpack_require__(55253);
// EXTERNAL MODULE: ./src/serve/cargo-lines.ts
var cargo_lines = __webpack_require__(34337);
// EXTERNAL MODULE: ./src/serve/server.ts
var serve_server = __webpack_require__(45968);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/catalog.ts
var catalog = __webpack_require__(754);
// EXTERNAL MODULE: ./src/store/check.ts
var check = __webpack_require__(69341);
// EXTERNAL MODULE: ./src/store/line-checker.ts
var line_checker = __webpack_require__(50401);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/serve/offering.ts
var serve_offering = __webpack_require__(83473);
;// CONCATENATED MODULE: ./src/serve/standby.ts
// `serve`: a standby registry that follows a backup as it grows, and goes on with what it has when the store fails.












const MOST_SAMPLES = 16;
/** A few small archives, from all through the registry's life, that name it and so show its URLs. */
function fewSamples(state) {
    const own = new registry_url/* RegistrySet */.uD(state.sources);
    const versions = (0,state_state/* versionsOf */.x4)(state);
    const budget = Math.max((0,state_state/* bytesOf */.$$)(state) / 50, 256 * 1024) / MOST_SAMPLES;
    const namesIt = (archive) => {
        const line = (archive.size ?? Infinity) <= budget ? (0,state_state/* linesOf */.Dx)(state, archive.name).get((0,state_state/* lineKey */.QW)(archive)) : undefined;
        return line !== undefined && (0,index_file/* dependenciesOf */.hk)(line, own).length > 0;
    };
    const step = Math.ceil(versions.length / MOST_SAMPLES);
    const stretches = Array.from({ length: MOST_SAMPLES }, (_, at) => versions.slice(at * step, (at + 1) * step).slice(-100));
    const chosen = new Set(stretches.map((stretch) => stretch.findLast(namesIt)));
    return (archive) => chosen.has(archive);
}
/** Resolves once it listens. It serves until the run is told to stop, and then closes the backup. */
async function startStandby(first, settings, events) {
    const { republished, refreshSeconds, token, host } = settings;
    const checker = new line_checker.LineChecker(first.state, settings.urls);
    // A vault's packs are only fetched as cargo asks.
    const isLazy = first.kind === 'vault';
    const verdict = await (0,check/* checkBackup */.x)(first, isLazy ? 'listing' : 'hash', checker, events, isLazy ? fewSamples(first.state) : undefined);
    const entries = (0,catalog/* catalogOf */.H)(first, republished, events).entries.filter((entry) => !verdict.unusable.has((0,state_state/* lineKey */.QW)(entry)));
    const offering = new serve_offering/* Offering */.D(first, entries, checker.sources, events);
    let backup = first;
    let isStale = false;
    const health = () => ({
        ok: true,
        snapshot: backup.snapshot,
        completed: (0,runs/* overallRun */.bO)(backup.state)?.completed,
        stale: isStale,
    });
    const server = await (0,serve_server/* startServer */.U)(offering, { ...settings, health }, events);
    if (!token && !server.isLoopback)
        events.warn(`anyone who can reach ${host} can read these crates. Set a token with --auth-token.`);
    const refresh = async () => {
        const newer = await backup.newer();
        isStale = false;
        if (!newer)
            return offering.recheck();
        backup = newer;
        offering.use(newer, (0,catalog/* catalogOf */.H)(newer, republished, events).entries);
        events.info(`Now serving ${(0,format/* count */.U9)((0,state_state/* countSaved */.fC)(newer.state), 'version')}${newer.snapshot ? `, as of the snapshot ${newer.snapshot}` : ''}.`);
    };
    const follow = async () => {
        // A timer cannot wait longer than 24 days.
        while (refreshSeconds > 0 &&
            (await (0,stop/* sleep */.yy)(Math.min(refreshSeconds * 1000, 2 ** 31 - 1), events.signal).then(() => true, () => false)))
            await refresh().catch((error) => {
                if (!isStale && !events.signal.aborted)
                    events.warn(`going on with what it has, because it cannot look for a newer backup: ${(0,errors/* messageOf */.bD)(error)}`);
                isStale = true;
            });
    };
    void follow();
    events.signal.addEventListener('abort', () => server.close().then(() => first.close()), { once: true });
    return {
        url: server.url,
        total: entries.length,
        sources: checker.sources,
        problems: [...verdict.problems, ...checker.conclude().alarms],
    };
}

// EXTERNAL MODULE: ./src/commands/open/backup.ts
var open_backup = __webpack_require__(23997);
;// CONCATENATED MODULE: ./src/commands/serve.ts
// `serve`: offers a backup to cargo as a sparse registry.





/** Returns once the server listens. It keeps the process alive until the run is told to stop. */
async function serve(options, events) {
    const { host, port, authToken: token, republished, srcIndexUrl: urls, timeout } = options;
    const baseUrl = (0,serve_server/* baseUrlOf */.i)(options.baseUrl, ['http', 'https']);
    const folders = (0,uses/* projectFolders */.LO)(options.project);
    const refreshSeconds = options.asOf ? 0 : options.refresh;
    const backup = await (0,open_backup.openBackup)(options, events, false);
    const { url, total, sources, problems } = await startStandby(backup, { host, port, token, baseUrl, republished, urls, refreshSeconds, timeout }, events);
    const snippet = await (0,cargo_lines/* linesForProjects */.t)(sources, { kind: 'registry', location: url, needsToken: token !== undefined }, folders, events);
    return { command: 'serve', url, total, snippet, problems };
}


/***/ }),

/***/ 3837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml),
/* harmony export */   v: () => (/* binding */ readTomlFile)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);
// Parses TOML, with errors that never quote the text.




function parseToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/^\uFEFF/, ''), { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        // The library's message goes on to quote the text, which may hold a token.
        const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
        throw new Error(`invalid TOML at line ${error.line}, column ${error.column} (${reason})`);
    }
}
function readTomlFile(path, what) {
    const { text } = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, what, _io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configFile.bytes);
    try {
        return parseToml(text.replace(/\r\n?/g, '\n'));
    }
    catch (error) {
        throw new _run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Correct that line');
    }
}


/***/ }),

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
    const isInherited = (key) => manifests.flatMap(_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenDependencies */ .Jo).some(([name, dep]) => name === key && dep.workspace);
    // What a workspace only offers its members is in no lockfile until one of them takes it.
    const offered = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(workspace?.manifests.get(workspace.root)?.workspace).dependencies);
    const inherited = { dependencies: Object.fromEntries(Object.entries(offered).filter(([key]) => isInherited(key))) };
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
    // Of a package outside the workspace, a lockfile has only what the members turn on.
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
                    use.pins.push({ ...pin, isNeeded });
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
    const above = [];
    for (let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(start); !above.includes(folder); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder))
        above.push(folder);
    const candidates = above.filter(isPackage);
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


/***/ })

};

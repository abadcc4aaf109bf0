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

// EXTERNAL MODULE: ./src/serve/project.ts
var project = __webpack_require__(29094);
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
    const folders = (0,project/* projectFolders */.LO)(options.project);
    const refreshSeconds = options.asOf ? 0 : options.refresh;
    const backup = await (0,open_backup.openBackup)(options, events, false);
    const { url, total, sources, problems } = await startStandby(backup, { host, port, token, baseUrl, republished, urls, refreshSeconds, timeout }, events);
    const snippet = (0,project/* linesForProjects */.tK)(sources, { kind: 'registry', location: url, needsToken: token !== undefined }, folders, events);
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

/***/ 34337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ chainOf),
/* harmony export */   g: () => (/* binding */ cargoLines)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65614);
// The source replacement with which an untouched project takes a registry's crates from its backup. serve and export
// print it, and failover puts it in Cargo's home. It has to fit the `[source]` tables that the project has already:
// cargo refuses two tables for one URL, and follows `replace-with` by name.




const PRINTED = 'registry-backup';
const NO_URL = '<the index URL in your Cargo.lock>';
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
function tableText(kind, name, fields) {
    const rows = Object.entries(fields).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
    return `[${kind}.${/^[\w-]+$/.test(name) ? name : JSON.stringify(name)}]\n${rows.join('')}`;
}
/** Two backups' lines may stand in one file, so each has names of its own. */
const tagOf = (text) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(text).slice(0, 6);
/** Only a `[registries]` entry can have a token, whose variable goes by that name. So the name changes only if it is taken. */
function nameWithToken(urls, configs, tagged) {
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(urls);
    const isAnothers = ({ url, replaceWith }) => replaceWith === PRINTED && !own.has(url ?? '');
    return configs.some(({ sources }) => sources.some(isAnothers)) ? tagged : PRINTED;
}
/**
 * `urls` are the registry's, and `configs` those of the projects at hand. Lines `forHome` stand below every project's
 * own, so there a vendored project can have a table too, which then serves `cargo install` alone.
 */
function cargoLines(urls, { kind, location, needsToken }, configs, forHome = false) {
    const tagged = `${forHome ? 'failover' : PRINTED}-${tagOf(urls[0] ?? location)}`;
    const standIn = needsToken ? nameWithToken(urls, configs, tagged) : tagged;
    // Lines that were printed earlier are about to be replaced.
    const projects = configs.map((config) => ({
        config,
        sources: config.sources.filter(({ name }) => forHome || !name.startsWith(PRINTED)),
    }));
    const sources = projects.flatMap((project) => project.sources);
    const blocks = new Map();
    const replace = (name, url) => {
        const there = sources.find((source) => source.name === name);
        const note = there
            ? `# ${there.file} has this table already. Add its replace-with there, or keep these lines in another file.\n`
            : '';
        blocks.set(name, note + tableText('source', name, { registry: there?.url ?? url, 'replace-with': standIn }));
    };
    const ends = new Map();
    for (const url of urls.length > 0 ? urls.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoSpelling */ .jz) : [NO_URL]) {
        const chains = projects.map((project) => chainOf(url, project.config, project.sources));
        const live = chains.filter(({ isVendored }) => !isVendored).map((chain) => chain.urls.at(-1));
        if (live.length === 0 && chains.length > 0 && !forHome)
            blocks.set(url, `# This project has vendored ${url}, and needs no line for it.\n`);
        else
            for (const end of live.length > 0 ? live : [url])
                ends.set((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(end), end);
    }
    for (const [identity, url] of ends) {
        // A `replace-with` that names a `[registries]` entry is followed no further, unless a `[source]` has that name too.
        const names = projects.flatMap(({ config, sources: own }) => own.flatMap(({ replaceWith: name = '' }) => !own.some((source) => source.name === name) && (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(config.indexOf(name) ?? '') === identity
            ? name
            : []));
        const [first = `${PRINTED}-original-${tagOf(identity)}`, ...others] = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([tableFor(url, sources)?.name ?? [], names].flat());
        replace(first, url);
        for (const name of others)
            replace(name, `sparse+https://${tagOf(name)}.invalid/`);
    }
    const own = needsToken
        ? `# Put the token in ${(0,_registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .variableFor */ .S_)(['registries', standIn, 'token'])}.\n${tableText('registries', standIn, { index: location, 'credential-provider': 'cargo:token' })}`
        : tableText('source', standIn, { [kind]: location });
    return [...blocks.values(), own].join('\n');
}


/***/ }),

/***/ 29094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LO: () => (/* binding */ projectFolders),
/* harmony export */   MZ: () => (/* binding */ usesOf),
/* harmony export */   Wh: () => (/* binding */ readProject),
/* harmony export */   tK: () => (/* binding */ linesForProjects)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3837);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65614);
/* harmony import */ var _registry_lockfile_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44706);
/* harmony import */ var _cargo_lines_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34337);
// Which private registries a Cargo project builds from, by its lockfile, its manifests and its configuration.











const manifestAt = (folder) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.toml')) === undefined
    ? undefined
    : (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_6__/* .readTomlFile */ .v)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.toml'), 'the manifest');
/** The folders of the nearest package and of its workspace, as cargo finds them from `start`. */
function packageAndRoot(start) {
    const found = [];
    for (let folder = start, below = ''; folder !== below; below = folder, folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const manifest = manifestAt(folder);
        if (manifest && (found.length === 0 || manifest.workspace))
            found.push(folder);
        if (manifest?.workspace)
            break;
    }
    return found;
}
function membersOf(root) {
    const expand = (folders, part) => folders.flatMap((folder) => part.includes('*') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, part));
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asStrings */ .P7)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(manifestAt(root)?.workspace).members).flatMap((pattern) => pattern.split('/').reduce(expand, [root]));
}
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
function readProject(folder, named = { registries: [], urls: [], crates: [] }) {
    const config = new _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_7__/* .CargoConfig */ .hC(folder);
    const folders = packageAndRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    const lockfile = folders.map((one) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(one, 'Cargo.lock')).findLast((path) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path));
    const pins = lockfile ? (0,_registry_lockfile_js__WEBPACK_IMPORTED_MODULE_8__/* .readPins */ .L)(lockfile).filter(({ unused }) => !unused) : [];
    const manifests = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...folders, ...folders.slice(-1).flatMap(membersOf)]).map((one) => manifestAt(one) ?? {});
    const tables = manifests.flatMap((manifest) => [manifest, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .asTable */ .fO)(manifest.workspace)]);
    const ofCommand = [...named.urls, ...named.registries.flatMap((name) => config.indexOf(name) ?? [])];
    const urls = [
        ...pins.map(({ registry }) => registry),
        ...ofCommand,
        ...tables.flatMap(_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .registryNamesIn */ .Dl).flatMap((name) => config.indexOf(name) ?? []),
        ...tables.flatMap(_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr).flatMap(({ registry }) => registry ?? []),
    ];
    const unpinned = [
        ...tables
            .flatMap((table) => requirementsIn(table, config))
            .filter(({ name }) => !pins.some((pin) => pin.name === name)),
        ...ofCommand.flatMap((registry) => named.crates.map((crate) => ({ ...crate, registry }))),
    ];
    return { config, pins, unpinned, urls: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(urls) };
}
/** Each private registry that cargo may ask in these projects. */
function usesOf(projects) {
    const uses = new Map();
    for (const { config, pins, unpinned, urls } of projects) {
        const add = (url, isNeeded) => {
            const chain = (0,_cargo_lines_js__WEBPACK_IMPORTED_MODULE_9__/* .chainOf */ .d)(url, config);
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
            use.pins = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...use.pins, ...pins.filter(({ registry }) => registry === url)]);
            use.unpinned = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...use.unpinned, ...unpinned.filter(({ registry }) => registry === url)]);
            use.isNeeded ||= isNeeded && !chain.isVendored;
        };
        for (const url of urls)
            add(url, true);
        // With no sign of what is needed, the command may be a `cargo install`, or a script that finds its own project.
        const isUnknown = uses.size === 0;
        add(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .CRATES_IO */ .UO, isUnknown);
        for (const name of config.registryNames())
            if (isUnknown || !config.isOnlyInHome(name))
                add(config.indexOf(name), isUnknown && urls.length === 0);
    }
    return [...uses.values()];
}
/** The lines that serve and export print. They also cover the projects' own spellings of the registry's URL. */
function linesForProjects(sources, standIn, folders, events) {
    const projects = folders.flatMap((folder) => {
        try {
            return readProject(folder);
        }
        catch (error) {
            if (!(error instanceof _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR))
                throw error;
            events.warn(`the Cargo lines may not fit the project in ${folder}: ${error.message}`);
            return [];
        }
    });
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(sources);
    const spellings = usesOf(projects).flatMap(({ urls }) => urls.filter((url) => own.has(url)).map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .plainUrl */ .kP));
    return (0,_cargo_lines_js__WEBPACK_IMPORTED_MODULE_9__/* .cargoLines */ .g)([...sources, ...spellings], standIn, projects.map(({ config }) => config));
}


/***/ })

};

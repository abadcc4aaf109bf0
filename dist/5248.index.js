export const id = 5248;
export const ids = [5248];
export const modules = {

/***/ 95719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   If: () => (/* binding */ lockedRegistries),
/* harmony export */   MV: () => (/* binding */ lockfilePins),
/* harmony export */   _j: () => (/* binding */ rewriteLockfile),
/* harmony export */   aJ: () => (/* binding */ lockedPackages)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
// Cargo.lock, versions 1 to 4.




function pinOf(entry, metadata) {
    const [name, version, source] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.name), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.version), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.source)];
    const registry = source && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source);
    if (!name || !version || !registry)
        return undefined;
    const checksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
    return { name, version, registry, checksum: checksum && (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isChecksum */ .QY)(checksum) ? checksum : undefined };
}
function lockfilePins(text) {
    const lock = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text);
    if (!Array.isArray(lock.package) && !lock.root && lock.version === undefined)
        throw new Error('it has no [[package]] entries');
    const pinsIn = (entries) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(entries)
        .filter(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)
        .flatMap((entry) => pinOf(entry, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.metadata)) ?? []);
    return [...pinsIn(lock.package), ...pinsIn((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.patch).unused).map((pin) => ({ ...pin, unused: true }))];
}
/** The registries that a lockfile names, found without parsing it. */
function lockedRegistries(lockfile) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap((source) => (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? []);
}
/** The lockfile's graph. */
function lockedPackages(text) {
    const entries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text).package).map(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO);
    const packages = entries.map(({ name, version, source }) => {
        const registry = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source) ?? '');
        return { name: String(name), version: String(version), source: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source), registry, dependencies: [] };
    });
    const byName = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages, ({ name }) => name);
    // A reference has the version and the source only where the name alone could mean two packages.
    const find = (reference) => {
        const [name = '', version, source] = reference.split(' ');
        const matches = byName.get(name)?.filter((one) => (version ?? one.version) === one.version) ?? [];
        return matches.length === 1 ? matches[0] : matches.find((one) => one.source === source?.slice(1, -1));
    };
    for (const [at, one] of packages.entries())
        one.dependencies = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(entries[at]?.dependencies).flatMap((reference) => find(reference) ?? []);
    return packages;
}
const CHECKSUM_LINE = /^([ \t]*checksum[ \t]*=[ \t]*)["'].*?["'](.*(?:\r?\n)?)/m;
const SOURCE_LINE = /^([ \t]*source[ \t]*=[ \t]*)["'].*?["'](.*)(\r?\n)?/m;
const V1_CHECKSUM_LINE = /^([ \t]*"checksum (\S+) (\S+) \((.*)\)"[ \t]*=[ \t]*)".*?"(.*(?:\r?\n)?)/gm;
const REFERENCE = /("(?:checksum )?[^\s"]+ [^\s"]+ \()([^\s"]+)(\)")/g;
/** Moves pins to the new registry. Every other byte stays, line ends included. */
function rewriteLockfile(text, move) {
    const newSource = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfileSource */ .vv)(move.newUrl);
    const isOld = (source) => move.isOldUrl((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? '');
    const inlineChecksums = !/^\[(metadata|root)\]/m.test(text) && /^(checksum|version = \d)/m.test(text);
    // One version locked under two URLs of a registry becomes one entry: Cargo refuses a duplicate.
    const seen = new Set();
    const isRepeat = (key) => seen.size === seen.add(key).size;
    const rewritePackage = (block) => {
        const [, table] = /^\uFEFF?[ \t]*\[\[\s*(package|patch\.unused)\s*\]\]/.exec(block) ?? [];
        if (!table)
            return block;
        const field = (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["'](.*?)["']`, 'm').exec(block)?.[1] ?? '';
        const source = field('source');
        if (!isOld(source) && source !== newSource)
            return block;
        const pin = { name: field('name'), version: field('version') };
        if (isRepeat(`${table} ${pin.name} ${pin.version}`))
            return '';
        if (!isOld(source))
            return block;
        const checksum = move.checksumOf(pin);
        const addChecksum = checksum && inlineChecksums && table === 'package' && !CHECKSUM_LINE.test(block);
        return block
            .replace(CHECKSUM_LINE, (_, head, tail) => (checksum ? `${head}"${checksum}"${tail}` : ''))
            .replace(SOURCE_LINE, (_, head, tail, end = '') => {
            const added = addChecksum ? `${end || '\n'}checksum = "${checksum}"` : '';
            return `${head}"${newSource}"${tail}${added}${end}`;
        });
    };
    const rewritten = text
        .split(/^(?=[ \t]*\[)/m)
        .map(rewritePackage)
        .join('')
        .replace(V1_CHECKSUM_LINE, (line, head, name, version, source, tail) => {
        if (!isOld(source) && source !== newSource)
            return line;
        if (isRepeat(`checksum ${name} ${version}`))
            return '';
        if (!isOld(source))
            return line;
        const checksum = move.checksumOf({ name, version });
        return checksum ? `${head}"${checksum}"${tail}` : '';
    })
        .replace(REFERENCE, (reference, head, source, tail) => (isOld(source) ? head + newSource + tail : reference));
    const left = lockfilePins(rewritten).find((pin) => pin.registry !== move.newUrl && move.isOldUrl(pin.registry));
    if (left)
        throw new Error(`the entry for ${left.name} is not laid out as Cargo writes it`);
    return rewritten;
}


/***/ }),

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


/***/ })

};

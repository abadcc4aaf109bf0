export const id = 3169;
export const ids = [3169];
export const modules = {

/***/ 53169:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VW: () => (/* binding */ askRegistries),
  Lj: () => (/* binding */ failoverReport),
  us: () => (/* binding */ standIn)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
;// CONCATENATED MODULE: ./src/serve/failover/command.ts
// What the user's command says of the projects and registries that its cargo will use.


/** The flags of `cargo install` whose value could pass for a crate's name. */
const TAKES_VALUE = /^(--(registry|root|bin|example|features|target(-dir)?|profile|color|jobs|vers(ion)?)|-[FZj])$/;
function valuesOf(words, flag) {
    return words.flatMap((word, at) => word === flag ? (words[at + 1] ?? []) : word.startsWith(`${flag}=`) ? word.slice(flag.length + 1) : []);
}
function readProgram(program) {
    // What follows a further `--` is for the program that cargo runs.
    const words = program.includes('--') ? program.slice(0, program.indexOf('--')) : program;
    const installed = words.includes('install') ? words.slice(words.indexOf('install') + 1) : [];
    return {
        folders: valuesOf(program, '--manifest-path').map(external_node_path_.dirname),
        registries: valuesOf(program, '--registry'),
        urls: valuesOf(program, '--index').filter((url) => url.includes('://')),
        crates: installed.flatMap((word, at) => {
            const [name = '', version = valuesOf(installed, '--version')[0]] = word.split('@');
            const requirement = version?.replace(/^\d/, '=$&') ?? '*';
            return (0,names/* isCrateName */.tP)(name) && !TAKES_VALUE.test(installed[at - 1] ?? '') ? { name, requirement } : [];
        }),
        isOffline: words.includes('--offline') || words.includes('--frozen'),
    };
}

// EXTERNAL MODULE: ./src/serve/failover/home.ts
var home = __webpack_require__(25563);
// EXTERNAL MODULE: ./src/serve/failover/outage.ts + 1 modules
var outage = __webpack_require__(56723);
// EXTERNAL MODULE: ./src/serve/project.ts
var serve_project = __webpack_require__(29094);
;// CONCATENATED MODULE: ./src/commands/failover.ts
// `failover`: asks the project's registries, and stands in for those that are down. The front ends run the two halves,
// because the CLI has a command to start in between, and the Action a second process.






function questionOf({ project, program, when }) {
    const { folders: ofProgram, isOffline, ...named } = readProgram(program);
    const folders = (0,data/* unique */.Am)([...(0,serve_project/* projectFolders */.LO)(project), ...ofProgram].map((folder) => (0,external_node_path_.resolve)(folder)));
    return { folders, named, isOffline, always: when === 'always' };
}
async function askRegistries(options, events) {
    const question = questionOf(options);
    await (0,home/* removeAbandonedHomes */.X)();
    const asked = question.isOffline && !question.always ? [] : await (0,outage/* findOutages */.wI)(question, events);
    return { asked, needsBackup: question.always || asked.some(outage/* isDown */.Pj) };
}
/** `open` opens one of the backups that the options name. */
async function standIn(options, asked, events, open) {
    const [{ takeOver }, { openBackup }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(146), __webpack_require__.e(2019), __webpack_require__.e(6684)]).then(__webpack_require__.bind(__webpack_require__, 78980)),
        Promise.all(/* import() */[__webpack_require__.e(6789), __webpack_require__.e(3997)]).then(__webpack_require__.bind(__webpack_require__, 23997)),
    ]);
    const backups = options.from.map((from) => () => open?.(from) ?? openBackup({ ...options, from }, events));
    return takeOver(asked, { ...questionOf(options), backups, urls: options.srcIndexUrl }, events);
}
/** On a real bad day a missing pin is a warning, since the build may do without it. A drill must fail for it. */
function failoverReport({ when }, asked, taken, events) {
    const { replaced = [], problems = [] } = taken ?? {};
    for (const { subject, cause } of when === 'always' ? [] : problems)
        events.warn(`${subject}: ${cause}.`);
    const others = asked
        .filter(({ url }) => !replaced.some((one) => one.url === url))
        .map((one) => ({ url: one.url, state: one.health.state, cause: (0,outage/* causeOf */.rl)(one) }));
    return {
        command: 'failover',
        failedOver: replaced.length > 0,
        total: [...new Map(replaced.map(({ backup, versions }) => [backup, versions])).values()].reduce((sum, one) => sum + one, 0),
        registries: [...replaced.map((one) => ({ ...one, state: 'replaced' })), ...others],
        problems: when === 'always' ? problems : [],
    };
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

/***/ 25563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ makeCargoHome),
/* harmony export */   X: () => (/* binding */ removeAbandonedHomes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3292);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3837);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65614);
/* harmony import */ var _store_folder_lock_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90515);
// A stand-in for Cargo's home: links to the real one's files, and a configuration of its own. CARGO_HOME reaches every
// cargo, however it is started, and the real home is never edited. So a kill leaves nothing to undo, jobs that share the
// real home do not meet, and the crates that come from a backup are gone with the stand-in.









const PREFIX = 'registry-backup-home-';
/** Cargo's record of what it has cached would list the backup's crates. */
const NOT_LINKED = /^(config(\.toml)?|registry|\.global-cache.*)$/;
/** A later step may make these in the real home. */
const LINKED_AHEAD = ['credentials.toml', 'env'];
const PATH_KEY = /^(source\..*\.(directory|local-registry)|http\.(proxy-)?cainfo|build\.(target-dir|build-dir)|paths\.\d+|patch\..*\.path|install\.root)$/;
const PROGRAM_KEY = /^(build\.rust[\w-]*|target\..*\.(linker|runner)|registries\..*\.credential-provider|credential-alias\.[^.]*)(\.0)?$|^registry\.global-credential-providers\./;
const OWNER = '.owner';
const besideHome = () => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,_registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_6__/* .cargoHome */ .ic)()), '.cache');
const isInside = (path, folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, node_path__WEBPACK_IMPORTED_MODULE_1__.sep).startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, node_path__WEBPACK_IMPORTED_MODULE_1__.sep));
function link(target, path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(target, path, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target, { throwIfNoEntry: false })?.isDirectory() ? 'junction' : 'file');
    }
    catch (error) {
        // Windows links files only for an administrator.
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'EPERM')
            throw error;
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(target))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(target, path);
    }
}
/**
 * The real home's settings, as they must read in another folder. With `isReadAnyway`, cargo also finds the real file
 * above the project, and would join each list with its copy.
 */
function movedSettings(value, base, isReadAnyway, key = '') {
    const below = (item, part) => movedSettings(item, base, isReadAnyway, key ? `${key}.${part}` : String(part));
    if (Array.isArray(value))
        return isReadAnyway && key !== 'registry.global-credential-providers' ? undefined : value.map(below);
    if ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .isTable */ .bI)(value)) {
        const table = value.relative === true ? { ...value, relative: false, value: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(base, String(value.value)) } : value;
        return Object.fromEntries(Object.entries(table).map(([part, item]) => [part, below(item, part)]));
    }
    if (typeof value !== 'string')
        return value;
    if (PATH_KEY.test(key))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(base, value);
    return PROGRAM_KEY.test(key) && /^[^\s:]*\//.test(value) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(value) ? `${base}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}${value}` : value;
}
/** Tables join key by key, and `top` wins. */
function merged(bottom, top) {
    if (!(0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .isTable */ .bI)(bottom) || !(0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .isTable */ .bI)(top))
        return top ?? bottom;
    return Object.fromEntries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...Object.keys(bottom), ...Object.keys(top)]).map((key) => [key, merged(bottom[key], top[key])]));
}
/** Removes the stand-ins of runs that were killed. Each run holds a lock on its own, which ends with its process. */
async function removeAbandonedHomes() {
    for (const parent of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tempRoot */ .fQ)(), besideHome()]))
        for (const path of (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(parent).flatMap((name) => (name.startsWith(PREFIX) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, name) : []))) {
            try {
                // The mark shows that the lock was taken, and that it is one which this process can see.
                if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, OWNER), 'utf8') !== (0,_store_folder_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .lockScope */ .I)())
                    continue;
                const unlock = await (0,_store_folder_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .lockFolder */ .M)(path);
                (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(path);
                unlock();
            }
            catch {
                // It is in use, or another user's.
            }
        }
}
/** `lines` are the Cargo configuration to add, and `folders` are the projects. A drill gets only crates.io's cache. */
async function makeCargoHome(lines, folders, isDrill) {
    const real = (0,_registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_6__/* .cargoHome */ .ic)();
    const base = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(real);
    const isReadAnyway = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(real) === '.cargo' && ['.', ...folders].every((folder) => isInside((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder), base));
    // `cargo install` looks for configuration above the home, so the real file must then be above this one too.
    const parent = isReadAnyway && !isInside((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tempRoot */ .fQ)(), base) ? besideHome() : (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tempRoot */ .fQ)();
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(parent, { recursive: true });
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, PREFIX));
    const unlock = await (0,_store_folder_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .lockFolder */ .M)(path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, OWNER), (0,_store_folder_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .lockScope */ .I)());
    // A toolchain that is installed later belongs in the real home.
    const hasCargo = (process.env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)
        .some((folder) => ['cargo', 'cargo.exe'].some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))));
    const madeBin = hasCargo ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, 'bin'), { recursive: true });
    for (const name of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(real), ...LINKED_AHEAD]))
        if (!NOT_LINKED.test(name) && name !== OWNER)
            link((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name));
    // Each registry's cache is shared, and one that is new stays here.
    for (const kind of ['index', 'cache', 'src']) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'registry', kind), { recursive: true });
        for (const name of (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, 'registry', kind)))
            if (!isDrill || name.startsWith('index.crates.io-'))
                link((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, 'registry', kind, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'registry', kind, name));
    }
    const file = (0,_registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findCargoFile */ .YN)(real, 'config');
    const theirs = movedSettings(file ? (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .readTomlFile */ .v)(file, "Cargo's configuration file") : {}, base, isReadAnyway);
    const ours = [...lines.map(_common_text_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .parseToml */ .M), { install: { root: real }, cache: { 'auto-clean-frequency': 'never' } }];
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'config.toml'), (0,smol_toml__WEBPACK_IMPORTED_MODULE_2__/* .stringify */ .As)([...ours, theirs].reduce(merged)), { mode: 0o600 });
    return {
        path,
        remove() {
            (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(path);
            unlock();
            // rustup writes the home's path into this script.
            const script = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfThere */ .qC)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, 'env'))?.toString();
            if (script?.includes(path))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, 'env'), script.replaceAll(path, real));
            if (madeBin && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, 'bin')).length === 0)
                (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, 'bin'));
        },
    };
}


/***/ }),

/***/ 56723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rl: () => (/* binding */ causeOf),
  wI: () => (/* binding */ findOutages),
  Pj: () => (/* binding */ isDown)
});

// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/serve/project.ts
var project = __webpack_require__(29094);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var cargo_requirement = __webpack_require__(59875);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/gzip.ts
var gzip = __webpack_require__(28724);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
// EXTERNAL MODULE: ./src/registry/access.ts + 1 modules
var access = __webpack_require__(73951);
// EXTERNAL MODULE: ./src/registry/registry.ts + 3 modules
var registry_registry = __webpack_require__(4744);
;// CONCATENATED MODULE: ./src/serve/failover/probe.ts
// Asks a registry for what a build will ask for, as cargo would and with cargo's token.














/** With the start of the process, a registry that hangs counts as down within ten seconds. */
const DEADLINE_MS = 8000;
/** At the deadline, a registry that has answered this recently is only slow. */
const RECENT_MS = 5000;
const HTTP = {
    userAgent: version/* USER_AGENT */._,
    requestsPerSecond: 0,
    maxConcurrentRequests: 25,
    timeout: 30,
    retries: 2,
    isImpatient: true,
};
/** Asks for the first two bytes, which show whether it is an archive and not an error page. */
async function tryDownload({ access }, dl, line) {
    const address = (0,names/* expandMarkers */.g3)((0,names/* downloadTemplate */.Ti)(dl), line, line.cksum);
    if (!/^https?:/.test(address) || !URL.canParse(address))
        return;
    const url = new URL(address);
    const send = (credentials) => access.http.once({ url, credentials, headers: { range: 'bytes=0-1' } }, (head) => head.status === 206 ? (0,sinks/* collect */.Fo)(head, limits/* MIB */.D6) : (0,sinks/* collectStart */.v_)(head, 2));
    const reply = await access.http.retrying(() => access.read(url, send));
    // Not every server knows ranges.
    if (reply.status === 416)
        return;
    if (!(0,sinks/* isSuccess */.oJ)(reply))
        throw new http_errors/* StatusError */.Xs(reply);
    if (!(0,gzip/* isGzip */.bf)(reply.body))
        throw new http_errors/* HttpError */.j$(`${url.host} sent something other than an archive`, false);
}
/** The versions of one crate that cargo would download. Throws if the index has lost a pin. */
function linesWanted(crate, lines, { pins, unpinned }) {
    const isThisCrate = ({ name }) => name.toLowerCase() === crate;
    const pinned = pins.filter(isThisCrate).map((pin) => {
        const line = lines.findLast((one) => (0,names/* idOf */.TH)(one) === (0,names/* idOf */.TH)(pin));
        if (line && (pin.checksum ?? line.cksum) === line.cksum)
            return line;
        throw new http_errors/* IndexUnavailable */.ZV(`its index no longer has ${(0,names/* idOf */.TH)(pin)}${line ? ' with the pinned checksum' : ''}`);
    });
    const live = lines.filter(({ yanked }) => !yanked).sort((a, b) => (0,cargo_requirement/* compareVersions */.Zy)(a.version, b.version));
    // With no match, the mistake may well be the project's.
    const newest = unpinned.filter(isThisCrate).flatMap(({ requirement }) => {
        const meets = (0,cargo_requirement/* matcher */.jN)(requirement);
        return live.findLast(({ version }) => meets(version)) ?? [];
    });
    return (0,data/* unique */.Am)([...pinned, ...newest]);
}
async function ask(registry, use, onAnswer) {
    const { dl } = await registry.config();
    onAnswer();
    const askFor = async (crate) => {
        const files = await registry.index.read(crate);
        onAnswer();
        const { lines } = (0,index_file/* parseIndexParts */.mt)(typeof files === 'object' ? files.parts : [], crate);
        for (const line of linesWanted(crate, lines, use)) {
            await tryDownload(registry, dl, line).catch((error) => {
                if (!(error instanceof http_errors/* HttpError */.j$))
                    throw error;
                throw new http_errors/* HttpError */.j$(`the download of ${(0,names/* idOf */.TH)(line)} fails: ${error.message}`, false, false, error.status);
            });
            onAnswer();
        }
    };
    const crates = (0,data/* unique */.Am)([...use.pins, ...use.unpinned].map(({ name }) => name.toLowerCase()));
    // A registry that has answered gets a second round, so that a hiccup which cargo would outlast is no outage.
    await (0,concurrency/* eachConcurrently */.yD)(crates, HTTP.maxConcurrentRequests, (crate) => askFor(crate).catch(() => askFor(crate)));
}
function judge(error) {
    const cause = error instanceof errors/* Failure */.HR ? error.why : (0,errors/* messageOf */.bD)(error);
    const isDeclined = (error instanceof http_errors/* HttpError */.j$ && (0,access/* isRefusal */.vu)({ status: error.status ?? 0 })) ||
        ((error instanceof http_errors/* HttpError */.j$ || error instanceof http_errors/* IndexUnavailable */.ZV) && error.status === 429);
    return {
        state: (error instanceof http_errors/* IndexUnavailable */.ZV || error instanceof http_errors/* HttpError */.j$) && !isDeclined ? 'down' : 'unknown',
        cause,
    };
}
async function probe(use, events) {
    const stopper = new stop/* Stopper */.QR();
    const { url, config } = use;
    let answeredAt = -Infinity;
    let registry;
    const asking = async () => {
        const [name] = config.namesOf(url).names;
        const connection = {
            http: HTTP,
            token: undefined,
            tokenFlag: 'cargo login',
            git: { flagPrefix: '--index' },
            signal: stopper.signal,
            config,
        };
        registry = await (0,registry_registry.openRegistry)({ url, name }, connection, events);
        // A large git index may take longer to clone than the deadline allows, so its first answer is enough to count as slow.
        await registry.index.history?.isAt({ id: '', time: 0 });
        if (registry.index.history)
            answeredAt = Infinity;
        await ask(registry, use, () => {
            answeredAt = performance.now();
        });
        return { state: 'up' };
    };
    const deadline = (0,stop/* sleep */.yy)(DEADLINE_MS, stopper.signal).then(() => {
        if (answeredAt === Infinity)
            return { state: 'unknown', cause: `its git index answers, but took over ${DEADLINE_MS / 1000} seconds to clone` };
        return performance.now() - answeredAt < RECENT_MS
            ? { state: 'up' }
            : {
                state: 'down',
                cause: `${answeredAt > 0 ? 'some requests got' : 'it gave'} no answer within ${DEADLINE_MS / 1000} seconds`,
            };
    });
    try {
        return await Promise.race([asking().catch(judge), deadline]);
    }
    finally {
        stopper.stop('the probe has its answer');
        await registry?.close();
    }
}

;// CONCATENATED MODULE: ./src/serve/failover/outage.ts
// The part of a failover that runs every day: finds the projects' registries, and asks them. It knows nothing of backups.




const isDown = ({ health }) => health.state === 'down';
const causeOf = ({ health }) => ('cause' in health ? health.cause : undefined);
async function findOutages({ folders, named, always }, events) {
    let uses;
    try {
        uses = (0,project/* usesOf */.MZ)(folders.map((folder) => (0,project/* readProject */.Wh)(folder, named)));
    }
    catch (error) {
        if (always || !(error instanceof errors/* Failure */.HR))
            throw error;
        // Cargo may read what we cannot, and a good day must not fail for that.
        events.warn(`no registry was asked: ${error.message}`);
        return [];
    }
    if (uses.length === 0 && !always)
        events.warn(`no private registry was found in ${folders.join(', ')}, so nothing can fail over. Check out the project first, or name it with --project.`);
    const asked = uses.filter(({ config }) => always || !config.isOffline);
    return (0,concurrency/* mapConcurrently */.X2)(asked, asked.length, async (use) => {
        const { config: _, ...plain } = use;
        const health = always ? { state: 'down', cause: 'this is a drill' } : await probe(use, events);
        if (health.state === 'unknown' && use.isNeeded)
            events.warn(`${use.url} does not count as down, although ${health.cause}. To build from the backup all the same, use --when always.`);
        return { ...plain, health };
    });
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

export const id = 3451;
export const ids = [3451];
export const modules = {

/***/ 43451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  list: () => (/* binding */ list)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var requirement = __webpack_require__(59875);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/store/backup.ts
var store_backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var state_changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
;// CONCATENATED MODULE: ./src/list/list.ts
// What a backup holds, or what has changed in it. It goes by the state alone, and reads no archive.






/** Of a version's changes, the first in this order is shown. */
const WEIGHT = ['new', 'missed', 'replaced', 'edited', 'deleted', 'yanked', 'unyanked'];
function rowOf(held, archive = held) {
    const { name, version, yanked = false, deleted = false, unpublished } = held;
    return {
        name,
        version,
        checksum: archive.cksum,
        size: (0,state_state/* isSaved */.Gs)(archive) ? archive.size : null,
        yanked,
        deleted,
        ...(unpublished && { unpublished }),
    };
}
const byNameAndVersion = (a, b) => (0,data/* compareText */.n6)(a.name.toLowerCase(), b.name.toLowerCase()) || (0,requirement/* compareVersions */.Zy)(a.version, b.version);
/** `pinned` has the archive to show, by id, for a version that has several. */
function rowsHeld(state, pinned) {
    return (0,state_state/* versionsOf */.x4)(state).map((version) => rowOf(version, pinned?.get((0,names/* idOf */.TH)(version))));
}
function rowsChanged(before, after) {
    const changes = (0,data/* groupBy */.$z)((0,state_changes/* changesBetween */.iv)(before, after), ({ version }) => (0,names/* idOf */.TH)(version));
    const earlier = new Map((0,state_state/* versionsOf */.x4)(before).map((version) => [(0,names/* idOf */.TH)(version), version]));
    const changed = (0,state_state/* versionsOf */.x4)(after).flatMap((version) => {
        const was = earlier.get((0,names/* idOf */.TH)(version));
        earlier.delete((0,names/* idOf */.TH)(version));
        const isSavedAtLast = was && was.size === undefined && (0,state_state/* isSaved */.Gs)(version);
        const change = isSavedAtLast
            ? 'new'
            : WEIGHT.find((kind) => changes.get((0,names/* idOf */.TH)(version))?.some((one) => one.kind === kind));
        return change ? [{ ...rowOf(version), change }] : [];
    });
    return [
        ...changed,
        ...[...earlier.values()].map((version) => ({ ...rowOf(version), size: null, change: 'removed' })),
    ];
}
/** What is listed and cannot be had, as far as that shows without reading an archive. */
async function absences(backup) {
    const archives = (0,state_state/* allArchives */.h3)(backup.state);
    const findings = backup.presence?.(archives) ?? (await backup.check(archives, 'size'));
    return findings.flatMap((finding, at) => ((0,store_backup/* isFault */.Zh)(finding) ? (0,store_backup/* problemOf */.Zw)(archives[at], finding) : []));
}
function rowsDropped(drops) {
    return [...drops.values()].map((archive) => ({ ...rowOf(archive), dropped: true }));
}

// EXTERNAL MODULE: ./src/store/selection/part.ts
var selection_part = __webpack_require__(48891);
// EXTERNAL MODULE: ./src/store/state/drops.ts
var drops = __webpack_require__(26173);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/vault/snapshots.ts
var snapshots = __webpack_require__(44107);
// EXTERNAL MODULE: ./src/store/vault/vault.ts + 1 modules
var vault = __webpack_require__(81399);
// EXTERNAL MODULE: ./src/commands/open/backup.ts
var backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/selection.ts
var selection = __webpack_require__(87405);
;// CONCATENATED MODULE: ./src/commands/list.ts
// `list`: what a backup holds, or what has changed in a vault.












/** The state that `--since` counts from, and its snapshot. */
async function stateBefore(backup, { since = '', from }, events) {
    if (!(backup instanceof vault.Vault))
        throw new errors/* UsageError */.eb(`cannot list ${from} since ${since}: only a vault has a past, and this is none`, 'Leave --since out');
    const { objects } = backup.contents;
    const id = await (0,snapshots.findSnapshotBefore)(objects, since, events);
    if (id && id > (backup.snapshot ?? ''))
        throw new errors/* UsageError */.eb(`cannot list the changes: --since ${since} is later than --as-of`, 'Swap them');
    return { id, state: id ? (await vault.Vault.open(objects, id)).state : state_state/* EMPTY_STATE */.Wk };
}
function list(options, events) {
    const wanted = (0,selection/* wantedOf */.L)(options);
    return (0,concurrency/* closing */.ET)((0,backup.openBackup)(options, events), async (whole) => {
        const asked = wanted?.(whole.state);
        const part = asked && (await (0,selection_part/* partOf */.BU)(whole, asked, { needs: false }, events));
        const backup = part ? (0,selection_part/* viewOfPart */.QP)(whole, part) : whole;
        const before = options.since ? await stateBefore(whole, options, events) : undefined;
        const isAsked = (row) => !asked ||
            asked.wishes.some(({ name }) => name.toLowerCase() === row.name.toLowerCase()) ||
            asked.lockfiles.some(({ pins }) => pins.some((pin) => (0,names/* idOf */.TH)(pin) === (0,names/* idOf */.TH)(row)));
        const rows = before
            ? rowsChanged(before.state, whole.state).filter((row) => part?.versions.has((0,names/* idOf */.TH)(row)) ?? true)
            : [...rowsHeld(backup.state, part?.versions), ...rowsDropped(whole.drops ?? drops/* NO_DROPS */.zE).filter(isAsked)];
        const versions = rows.filter(({ name }) => options.filterCrates?.pattern.test(name) ?? true).sort(byNameAndVersion);
        const shown = new Set(versions.map(names/* idOf */.TH));
        const scope = (0,runs/* scopeOf */.Od)(whole.state);
        if (scope)
            events.warn(`the backup's last run covered only ${scope}.`);
        return {
            command: 'list',
            path: options.from,
            snapshot: whole.snapshot,
            part: (0,selection/* partReport */._)(whole.state, part),
            since: before && (before.id ?? 'the start'),
            versions,
            problems: [...backup.gaps, ...(await absences(backup)).filter(({ subject }) => shown.has(subject))],
        };
    });
}


/***/ }),

/***/ 87405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ wantedOf),
/* harmony export */   _: () => (/* binding */ partReport)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _project_chain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17844);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65614);
/* harmony import */ var _registry_lockfile_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44706);
/* harmony import */ var _store_selection_name_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16930);
/* harmony import */ var _store_state_runs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5009);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12830);
// From --crates, --crates-file and --lockfile to what is wanted of a backup.








/** Reads the files now, so that a mistake in one shows before any work. Undefined when the whole backup is meant. */
function wantedOf({ crates, cratesFile, lockfile, srcIndexUrl: urls = [], }) {
    if (crates.length + cratesFile.length + lockfile.length === 0)
        return undefined;
    const wishes = [...crates, ...cratesFile.flatMap((path) => (0,_store_selection_name_list_js__WEBPACK_IMPORTED_MODULE_5__/* .wishesInFile */ .Hw)(path, { versions: true }))];
    const read = lockfile.map((path) => ({
        path,
        pins: (0,_registry_lockfile_js__WEBPACK_IMPORTED_MODULE_4__/* .readPins */ .L)(path),
        chain: (0,_project_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .chainOf */ .d)(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .CRATES_IO */ .UO, new _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_3__/* .CargoConfig */ .hC((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))),
    }));
    return ({ sources }) => {
        const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD([...sources, ...urls]);
        const lockfiles = read.map(({ path, pins, chain }) => ({
            path,
            pins,
            replacesCratesIo: chain.urls.some((url) => own.has(url)),
        }));
        return { wishes, lockfiles, urls };
    };
}
/** What a report says when it is about a part: one that this run chose, or a backup that is one. */
function partReport(state, part) {
    return part?.counts ?? ((0,_store_state_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .isPart */ .QR)(state) ? { chosen: (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .countVersions */ .po)(state), needed: 0, of: undefined } : undefined);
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


/***/ }),

/***/ 48891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   QP: () => (/* binding */ viewOfPart),
/* harmony export */   a6: () => (/* binding */ readablePart)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1748);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71766);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30067);
/* harmony import */ var _state_drops_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26173);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20496);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73523);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86865);
// The chosen versions as a backup of their own, which says that it is a part, so that it never passes for the whole.









function stateOfPart(whole, { versions }) {
    const { crates, ...rest } = (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyVersions */ .Im)(whole, (version) => versions.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)(version)));
    const kept = new Map([...crates].flatMap(([name, crate]) => crate.versions.length > 0 ? [[name, { ...crate, validators: undefined }]] : []));
    const { time, shard, problems = [] } = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .overallRun */ .bO)(whole) ?? {};
    // With no commit id, ETag or time of completion, a later backup reads the whole index, and --max-age fails until then.
    const run = {
        time,
        shard,
        listing: { method: _state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .CHOSEN */ .x7, complete: false },
        problems: problems.filter(({ subject }) => kept.has(subject)),
    };
    return { ...rest, runs: [run], crates: kept };
}
/** What is lacking may have been dropped on purpose. */
function withDropsNamed({ lacks, ...problem }, drops) {
    const dropped = [...drops.values()].filter(({ name }) => name.toLowerCase() === lacks?.toLowerCase()).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH);
    return dropped.length > 0
        ? { ...problem, cause: `${problem.cause} (dropped from this vault: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(dropped)})` }
        : problem;
}
/** With `needs`, the part also has what the chosen versions need in order to build. */
async function partOf(backup, wanted, { needs, skipsDeletedPins = false }, events) {
    const chosen = (0,_choose_js__WEBPACK_IMPORTED_MODULE_6__/* .choose */ .Sw)(backup.state, wanted);
    const all = needs ? await (0,_needs_js__WEBPACK_IMPORTED_MODULE_7__/* .withNeeds */ .Y)(backup, chosen, { urls: wanted.urls, skipsDeletedPins }, events) : chosen;
    const counts = {
        chosen: chosen.versions.size,
        needed: all.versions.size - chosen.versions.size,
        of: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .countVersions */ .po)(backup.state),
    };
    const problems = all.problems.map((problem) => withDropsNamed(problem, backup.drops ?? _state_drops_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_DROPS */ .zE));
    return { ...all, problems, state: stateOfPart(backup.state, all), counts };
}
/** Damage elsewhere in the backup is not this part's, so it has nothing to audit. */
function readablePart(backup, { state, problems }) {
    return { ...(0,_backup_js__WEBPACK_IMPORTED_MODULE_1__/* .readOnly */ .Tu)(backup), state, gaps: [...problems, ...backup.gaps], audit: async () => [] };
}
function viewOfPart(backup, part) {
    return {
        ...readablePart(backup, part),
        check: backup.check.bind(backup),
        ...(backup.presence && { presence: backup.presence.bind(backup) }),
        newer: async () => undefined,
    };
}


/***/ }),

/***/ 70214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   _x: () => (/* binding */ idsByKind),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   yz: () => (/* binding */ replacedAlarm)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12830);
// The one list of what differs between two states. Reports, alarms and snapshots are all views of it.


/**
 * `replaced`: the source has the version with other bytes. `edited`: with another index line.
 * `missed`: the source deleted or replaced it before it could be saved.
 */
const CHANGE_KINDS = ['new', 'yanked', 'unyanked', 'deleted', 'replaced', 'edited', 'missed'];
function replacedAlarm(id) {
    const cause = 'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';
    return { kind: 'alarm', subject: id, cause };
}
function kindsOf(before, after) {
    if (!before)
        return ['new'];
    const kinds = [];
    if (before.yanked !== after.yanked)
        kinds.push(after.yanked ? 'yanked' : 'unyanked');
    if (after.deleted && !before.deleted)
        kinds.push('deleted');
    if ((0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .archivesOf */ .bS)(after).some(({ cksum }) => !(0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .archivesOf */ .bS)(before).some((archive) => archive.cksum === cksum)))
        kinds.push(before.size === undefined ? 'missed' : 'replaced');
    if (after.otherLines?.some((text) => !before.otherLines?.includes(text)))
        kinds.push('edited');
    return kinds;
}
/** In publish order. */
function changesBetween(before, after) {
    const changes = [];
    for (const [name, { versions }] of after.crates) {
        const earlier = before.crates.get(name)?.versions;
        if (earlier === versions)
            continue;
        const left = new Map(earlier?.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version), version]));
        for (const version of versions) {
            const id = left.size > 0 ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version) : '';
            for (const kind of kindsOf(left.get(id), version))
                changes.push({ kind, version });
            left.delete(id);
        }
        for (const version of left.values())
            if (version.size === undefined)
                changes.push({ kind: 'missed', version });
    }
    return changes.sort((a, b) => (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .byPlace */ .hz)(a.version, b.version));
}
/** The `name@version` of each change of these kinds. */
function idsOf(changes, ...kinds) {
    return changes.flatMap(({ kind, version }) => (kinds.includes(kind) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version) : []));
}
function idsByKind(changes) {
    return Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, idsOf(changes, kind)]));
}


/***/ }),

/***/ 44107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findSnapshot: () => (/* binding */ findSnapshot),
/* harmony export */   findSnapshotBefore: () => (/* binding */ findSnapshotBefore),
/* harmony export */   listSnapshots: () => (/* binding */ listSnapshots),
/* harmony export */   parseTime: () => (/* binding */ parseTime)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63356);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17406);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61420);
/* harmony import */ var _times_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28948);
// A vault's runs, one by one, and which of them a time or an id means.








const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?)?\s*(Z|[+-]\d\d:?\d\d)?$/i;
/** The end of the day, minute or second that the text names, in UTC unless it has an offset. NaN for anything else. */
function parseTime(text) {
    const [, day, minute = '23:59', second = '59', fraction = '', zone = 'Z'] = TIME.exec(text.trim().replace(/ UTC$/i, '')) ?? [];
    const isRealDay = day && !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
    return isRealDay
        ? Date.parse(`${day}T${minute}:${second}.${fraction.padEnd(3, '9').slice(0, 3)}${zone.toUpperCase()}`)
        : Number.NaN;
}
const DAY_MS = 86_400_000;
/**
 * Each snapshot's time by its run's own clock. That is the time in its id, unless the snapshot before had a later one:
 * then the id was set to one millisecond after that. So only snapshots that follow this closely are read for their time.
 */
function timesOf(objects) {
    const named = objects.named('snapshots');
    const inIds = named.map(({ id }) => Date.parse((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(id)));
    return (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .mapConcurrently */ .X2)([...named.entries()], 16, async ([at, { name }]) => {
        const inId = inIds[at];
        const isMoved = inId - (inIds[at - 1] ?? 0) <= 1;
        const record = isMoved ? await (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecord */ .aE)(objects, name, { withSummary: true }) : 'missing';
        return (typeof record === 'object' && Date.parse(record.summary?.time ?? '')) || inId;
    });
}
/** The runs whose clock was wrong, each with a warning. */
function findWrongClocks(ids, times, now, events) {
    const wrong = (0,_times_js__WEBPACK_IMPORTED_MODULE_5__/* .wrongTimes */ .gz)(times, now);
    for (const at of [...wrong].slice(0, 3))
        events.warn((0,_times_js__WEBPACK_IMPORTED_MODULE_5__/* .wrongClockWarning */ .Gc)(`the snapshot ${ids[at]}`, times[at]));
    return wrong;
}
async function idsUntil(objects, time, events) {
    const [ids, times] = [objects.named('snapshots').map(({ id }) => id), await timesOf(objects)];
    // Whoever asks for a day after today goes by the runs' clocks, and not by this one.
    const now = time > Date.now() + DAY_MS ? Infinity : Date.now();
    const effective = (0,_times_js__WEBPACK_IMPORTED_MODULE_5__/* .effectiveTimes */ .uk)(times, findWrongClocks(ids, times, now, events), now);
    return ids.filter((_, at) => effective[at] <= time);
}
/** The id of the snapshot that `--as-of` means. The start of an id, or its random end, will do if only one has it. */
async function findSnapshot(objects, asOf, events, word = 'as of') {
    const ids = objects.named('snapshots').map(({ id }) => id);
    const time = parseTime(asOf);
    const matches = Number.isNaN(time)
        ? ids.filter((id) => id.startsWith(asOf) || id.endsWith(`-${asOf}`))
        : (await idsUntil(objects, time, events)).slice(-1);
    if (matches.length === 1)
        return matches[0];
    let cause = matches.length > 1
        ? 'several snapshots start with that'
        : "it is neither a snapshot's id nor a time such as 2026-03-01 or 2026-03-01T03:17Z";
    if (!Number.isNaN(time))
        cause = ids[0] ? `the first snapshot is of ${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(ids[0])}` : 'it has no snapshot yet';
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`cannot open the vault ${objects.storage.where} ${word} ${asOf}: ${cause}`, 'The command snapshots lists them');
}
/** The last snapshot before what `--since` counts, or undefined if it counts them all. A date counts from its start. */
async function findSnapshotBefore(objects, since, events) {
    const time = parseTime(since);
    if (Number.isNaN(time))
        return findSnapshot(objects, since, events, 'for the changes since');
    return (await idsUntil(objects, since.includes(':') ? time : time - DAY_MS, events)).at(-1);
}
/** Oldest first. Those that cannot be read are named in `problems`. */
async function listSnapshots(objects, events, until = '~') {
    const listed = objects.named('snapshots').filter(({ id }) => id <= until);
    const problems = [];
    const followed = new Set();
    let hasDrops = false;
    const read = await (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .mapConcurrently */ .X2)(listed, 8, async ({ name, id }) => {
        let record = await (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecord */ .aE)(objects, name, { withSummary: true });
        // `copy` mends a damaged snapshot, whose name is taken, with a checkpoint of that one alone.
        const twin = typeof record === 'string' && objects.named('checkpoints').findLast((one) => one.id === id && one.detail === id);
        if (twin)
            record = await (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecord */ .aE)(objects, twin.name, { withSummary: true });
        if (typeof record === 'string' || !record.summary) {
            problems.push({ kind: 'damaged', subject: name, cause: record === 'missing' ? record : 'damaged' });
            return [];
        }
        for (const earlier of record.follows)
            followed.add(objects.namer.snapshot(earlier));
        hasDrops ||= record.marks.drops.length > 0;
        const versions = [...record.state.crates.values()].flatMap((crate) => crate.versions);
        const { add, changes } = record.summary;
        const unpublished = versions.flatMap((one) => one.unpublished && changes.new?.includes((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(one)) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(one) : []);
        const fromFiles = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...(add?.fromFiles ?? []), ...unpublished]);
        return {
            snapshot: { id, time: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(id), shard: record.state.runs.at(-1)?.shard, ...record.summary, fromFiles },
            kept: versions.filter((one) => !one.removed && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isSaved */ .Gs)(one)).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH),
            removed: versions.filter((one) => one.removed).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH),
        };
    });
    // A run's own total leaves out what overlapping runs added, and counts what has been dropped since.
    const held = new Set();
    const snapshots = read.flat().map(({ snapshot, kept, removed }) => {
        for (const id of kept)
            held.add(id);
        for (const id of removed)
            held.delete(id);
        return { ...snapshot, total: Math.max(hasDrops ? 0 : snapshot.total, held.size) };
    });
    findWrongClocks(snapshots.map(({ id }) => id), snapshots.map(({ time }) => Date.parse(time)), Date.now(), events);
    for (const subject of followed)
        if (!objects.listing.has(subject))
            problems.push({ kind: 'damaged', subject, cause: 'missing' });
    return { snapshots, problems: problems.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a.subject, b.subject)) };
}


/***/ }),

/***/ 28948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ SLACK_MS),
/* harmony export */   Gc: () => (/* binding */ wrongClockWarning),
/* harmony export */   gz: () => (/* binding */ wrongTimes),
/* harmony export */   uk: () => (/* binding */ effectiveTimes),
/* harmony export */   zg: () => (/* binding */ warnIfAhead)
/* harmony export */ });
// A run's place in the order and its time are two things. Its id gives the place, and is later than every id before it,
// so after a run whose clock was ahead, ids run ahead too. Each snapshot also records the time by its own clock.
/** By how much the clocks of two machines may differ before one counts as wrong. */
const SLACK_MS = 15 * 60_000;
/**
 * Which of these times, in the order of their runs, a wrong clock gave. Where time jumps back, the runs on one side of
 * the jump are wrong: those that are in the future, or else the fewer.
 */
function wrongTimes(times, now) {
    const wrong = new Set([...times.keys()].filter((at) => times[at] > now + SLACK_MS));
    const trusted = [];
    for (const [at, time] of times.entries()) {
        if (wrong.has(at))
            continue;
        const ahead = trusted.length - 1 - trusted.findLastIndex((other) => times[other] <= time + SLACK_MS);
        const last = times[trusted.at(-1) ?? at];
        const behind = ahead > 0 ? times.slice(at).filter((other) => other < last - SLACK_MS).length : Infinity;
        if (behind <= ahead)
            wrong.add(at);
        else
            for (const other of trusted.splice(trusted.length - ahead, ahead, at))
                wrong.add(other);
    }
    return wrong;
}
/** For each run, the time from which it surely counts. One with a wrong clock counts from the next run's time, or from now. */
function effectiveTimes(times, wrong, now) {
    let next = Math.min(now, Date.now());
    const known = times.map((time, at) => (wrong.has(at) ? undefined : time));
    const filled = known.reverse().map((time) => {
        next = time ?? next;
        return next;
    });
    let latest = -Infinity;
    return filled.reverse().map((time) => {
        latest = Math.max(latest, time);
        return latest;
    });
}
function wrongClockWarning(run, time) {
    return `${run} is dated ${new Date(time).toISOString()}, which does not fit the other runs or this machine's clock. One of the clocks is wrong. The run keeps its place in the order.`;
}
function warnIfAhead(snapshot, { runs }, events) {
    const time = Date.parse(runs.at(-1)?.time ?? '');
    if (time > Date.now() + SLACK_MS)
        events.warn(wrongClockWarning(`the snapshot ${snapshot}`, time));
}


/***/ })

};

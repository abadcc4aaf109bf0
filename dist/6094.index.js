export const id = 6094;
export const ids = [6094,850];
export const modules = {

/***/ 26094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  exportBackup: () => (/* binding */ exportBackup)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/project/uses.ts
var uses = __webpack_require__(55253);
// EXTERNAL MODULE: ./src/serve/cargo-lines.ts
var cargo_lines = __webpack_require__(34337);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/hashing.ts
var hashing = __webpack_require__(69454);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/io/portable.ts
var portable = __webpack_require__(56843);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/catalog.ts
var store_catalog = __webpack_require__(754);
// EXTERNAL MODULE: ./src/store/check.ts
var check = __webpack_require__(69341);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/layout.ts
var folder_layout = __webpack_require__(67566);
;// CONCATENATED MODULE: ./src/serve/export.ts
// Writes a backup as a static registry.

















/** Index folders have one or two letters, so `crates` cannot clash with one. */
const SITE_ARCHIVES = 'crates/{crate}/{crate}-{version}.crate';
const LOCAL_ARCHIVES = '{crate}-{version}.crate';
function textIfFile(path) {
    return (0,files/* sizeOf */.$d)(path) === undefined ? undefined : (0,external_node_fs_.readFileSync)(path, 'utf8');
}
function writeIfChanged(path, text) {
    if (textIfFile(path) !== text)
        (0,files/* writeAtomically */.vK)(path, [text], false);
}
/** Refuses a folder whose files an export would overwrite. Returns the web address of an earlier export in it. */
function checkExportFolder(to, layout) {
    const dl = (0,index_file/* parseIndexConfig */.gA)(textIfFile((0,external_node_path_.join)(to, 'config.json')) ?? '')?.dl;
    if (dl?.endsWith(`/${SITE_ARCHIVES}`) && !(0,folder/* hasManifest */.eT)(to))
        return dl.startsWith('http') ? dl.slice(0, -SITE_ARCHIVES.length - 1) : undefined;
    const theirs = ['config.json', ...(layout === 'git' ? ['.git', '.gitignore'] : [])].find((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(to, name)));
    if (theirs)
        throw new errors/* UsageError */.eb(`cannot export to ${to}: its ${theirs} is not from an export, and would be changed`, 'Choose another folder');
    return undefined;
}
/** The lines of an earlier export for versions that this backup does not have: an export only grows. */
function earlierLines(path, crate, entries) {
    const ids = new Set(entries.map(names/* idOf */.TH));
    const { lines } = (0,index_file/* parseIndexFile */.gw)(Buffer.from(textIfFile(path) ?? ''), crate);
    return lines.map((line) => (ids.has((0,names/* idOf */.TH)(line)) ? '' : `${line.text}\n`)).join('');
}
/** `to` is absolute. Archives go first, so that the index never offers one that is not there. */
async function exportCatalog(catalog, checker, layout, to, baseUrl, progress) {
    const local = layout === 'local-registry';
    const result = { written: 0, skipped: 0, problems: [...catalog.problems] };
    const failed = new Set();
    const partial = (0,external_node_path_.join)(to, folder_layout/* PARTIAL */.yP);
    (0,external_node_fs_.mkdirSync)(partial, { recursive: true });
    let copies = 0;
    const fileOf = (entry) => (0,names/* expandMarkers */.g3)(local ? LOCAL_ARCHIVES : SITE_ARCHIVES, entry, entry.cksum);
    const targetOf = (entry) => (0,external_node_path_.join)(to, fileOf(entry));
    const claims = new portable/* PathClaims */.z();
    for (const entry of catalog.entries) {
        const clash = claims.claim((0,names/* indexPath */.AV)(entry.name)) ?? claims.claim(fileOf(entry));
        if (!clash)
            continue;
        failed.add(entry);
        result.problems.push({ kind: 'unkept', subject: (0,names/* idOf */.TH)(entry), cause: `${clash}. Export on Linux, or use serve` });
    }
    const wanted = [];
    await (0,concurrency/* eachConcurrently */.yD)(catalog.entries, hashing/* HASH_WIDTH */.A0, async (entry) => {
        if (failed.has(entry))
            return;
        const there = await (0,payload/* payloadOfFile */.eP)(targetOf(entry), false);
        if (there?.sha256 !== entry.cksum)
            return void wanted.push(entry);
        checker.observe(entry, there);
        result.skipped++;
        progress.done++;
    });
    try {
        await catalog.read(wanted, async (entry, found) => {
            const temp = (0,external_node_path_.join)(partial, String(copies++));
            if (!(0,backup/* isFault */.Zh)(found))
                checker.observe(entry, found);
            if (!(0,backup/* isFault */.Zh)(found))
                (0,payload/* writePayload */.kw)(found, temp);
            // A file that was copied is hashed again, so that what lands is what was checked.
            const landed = !(0,backup/* isFault */.Zh)(found) && found.borrowed ? (0,backup/* judgeBytes */.FH)(entry, await (0,hashing/* digestFile */.TM)(temp)) : found;
            if ((0,backup/* isFault */.Zh)(landed)) {
                failed.add(entry);
                result.problems.push((0,backup/* problemOf */.Zw)(entry, landed));
            }
            else {
                (0,files/* moveIntoPlace */.hU)(temp, targetOf(entry));
                result.written++;
            }
            progress.done++;
            progress.bytes += entry.size ?? 0;
        });
    }
    finally {
        (0,files/* remove */.TF)(partial);
    }
    const { state, alarms } = checker.conclude();
    result.problems.push(...alarms);
    const indexFiles = [];
    if (local)
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(to, 'index'), { recursive: true });
    for (const [crate, entries] of (0,data/* groupBy */.$z)(catalog.entries, ({ name }) => name.toLowerCase())) {
        const { text, lineless } = (0,store_catalog/* renderIndexFile */.N)({ state }, crate, entries.filter((entry) => !failed.has(entry)));
        result.problems.push(...lineless.map((entry) => (0,backup/* problemOf */.Zw)(entry, check/* NO_LINE */.T)));
        if (text === '')
            continue;
        const path = (0,external_node_path_.join)(to, local ? 'index' : '', (0,names/* indexPath */.AV)(crate));
        writeIfChanged(path, text + earlierLines(path, crate, entries));
        indexFiles.push((0,names/* indexPath */.AV)(crate));
    }
    if (local)
        return result;
    writeIfChanged((0,external_node_path_.join)(to, 'config.json'), `${JSON.stringify({ dl: `${baseUrl ?? (0,external_node_url_.pathToFileURL)(to).href}/${SITE_ARCHIVES}` })}\n`);
    if (layout === 'git') {
        // Cargo clones the whole repository, so the archives stay out of it.
        writeIfChanged((0,external_node_path_.join)(to, '.gitignore'), '/crates/\n');
        const { commitFiles } = await Promise.all(/* import() */[__webpack_require__.e(3667), __webpack_require__.e(147), __webpack_require__.e(4247)]).then(__webpack_require__.bind(__webpack_require__, 84247));
        await commitFiles(to, ['.gitignore', 'config.json', ...indexFiles], `Export ${catalog.entries.length - failed.size} versions`);
    }
    return result;
}

// EXTERNAL MODULE: ./src/serve/server.ts
var server = __webpack_require__(45968);
// EXTERNAL MODULE: ./src/store/folder/lock.ts
var lock = __webpack_require__(90515);
// EXTERNAL MODULE: ./src/store/line-checker.ts
var line_checker = __webpack_require__(50401);
// EXTERNAL MODULE: ./src/store/selection/part.ts
var selection_part = __webpack_require__(48891);
// EXTERNAL MODULE: ./src/store/vault/backends/address.ts
var address = __webpack_require__(11278);
// EXTERNAL MODULE: ./src/commands/open/backup.ts
var open_backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/output.ts
var output = __webpack_require__(10850);
// EXTERNAL MODULE: ./src/commands/open/selection.ts
var selection = __webpack_require__(87405);
;// CONCATENATED MODULE: ./src/commands/export.ts
// `export`: writes a backup as a static registry.
















async function exportBackup(options, events) {
    const { layout } = options;
    if ((0,address/* isRemote */.Vx)(options.to))
        throw new errors/* UsageError */.eb(`cannot export to ${options.to}: an export is a folder`, 'Name one, and copy it there afterwards');
    (0,output.refusePlainOutput)(options.to, [options.from]);
    const to = (0,external_node_path_.resolve)(options.to);
    const givenUrl = (0,server/* baseUrlOf */.i)(options.baseUrl, ['http', 'https', 'file']);
    const earlierUrl = checkExportFolder(to, layout);
    const baseUrl = givenUrl ?? earlierUrl;
    const folders = (0,uses/* projectFolders */.LO)(options.project);
    const wanted = (0,selection/* wantedOf */.L)(options);
    const whole = await (0,open_backup.openBackup)(options, events);
    const part = wanted && (await (0,selection_part/* partOf */.BU)(whole, wanted(whole.state), { needs: true }, events));
    const backup = part ? (0,selection_part/* viewOfPart */.QP)(whole, part) : whole;
    if (layout === 'sparse' && !baseUrl)
        events.warn('without --base-url the site names its archives by file: URL, which works on this machine only.');
    const catalog = (0,store_catalog/* catalogOf */.H)(backup, options.republished, events, part?.versions);
    const checker = new line_checker.LineChecker(whole.state, options.srcIndexUrl);
    (0,external_node_fs_.mkdirSync)(to, { recursive: true });
    const unlock = await (0,lock/* lockFolder */.M)(to);
    const { written, skipped, problems } = await events
        .track('Exporting', catalog.entries.length, (progress) => exportCatalog(catalog, checker, layout, to, baseUrl, progress))
        .finally(unlock)
        .finally(() => backup.close());
    const location = {
        sparse: `sparse+${baseUrl ?? 'https://<where you serve the folder>'}/`,
        git: (0,external_node_url_.pathToFileURL)(to).href,
        'local-registry': to,
    }[layout];
    const standIn = { kind: layout === 'local-registry' ? layout : 'registry', location };
    const snippet = await (0,cargo_lines/* linesForProjects */.t)(checker.sources, standIn, folders, events);
    return {
        command: 'export',
        part: (0,selection/* partReport */._)(whole.state, part),
        path: to,
        layout,
        total: catalog.entries.length,
        written,
        skipped,
        failed: problems.length,
        snippet,
        problems,
    };
}


/***/ }),

/***/ 10850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseOutputInside: () => (/* binding */ refuseOutputInside),
/* harmony export */   refusePlainOutput: () => (/* binding */ refusePlainOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39717);
/* harmony import */ var _store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11278);
// Keeps a command's output out of the backups, where it would change its input or lie unencrypted among a vault's objects.






function vaultAround(path) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
    return parent === path ? undefined : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(parent) ? parent : vaultAround(parent);
}
/** `inputs` are as the user named them, so each may be a folder that only holds backups. `output` may itself be a vault. */
function refuseOutputInside(output, inputs) {
    if ((0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output))
        return;
    const backups = inputs.flatMap((input) => (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(input) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(input) ? [] : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(input) ? input : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .findBackups */ .Tx)(input));
    // An earlier result may lie among the backups in a folder, as that of a merge does among its shards.
    const isEarlierResult = (backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(backup) === (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(output) && !inputs.some((input) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(input) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(backup));
    const around = backups.find((backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(output, backup) && !isEarlierResult(backup)) ?? vaultAround((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(output));
    if (around)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: that would change the backup ${around}`, 'Name a place outside it');
}
/** For an output of plain files. */
function refusePlainOutput(output, inputs) {
    refuseOutputInside(output, inputs);
    if (!(0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output) && (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(output))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: it is a vault`, 'Name a folder outside it');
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
async function partOf(backup, wanted, { needs }, events) {
    const chosen = (0,_choose_js__WEBPACK_IMPORTED_MODULE_6__/* .choose */ .Sw)(backup.state, wanted);
    const all = needs ? await (0,_needs_js__WEBPACK_IMPORTED_MODULE_7__/* .withNeeds */ .Y)(backup, chosen, wanted.urls, events) : chosen;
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


/***/ })

};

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
// EXTERNAL MODULE: ./src/project/uses.ts + 1 modules
var uses = __webpack_require__(21565);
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
// Source replacement: where cargo really takes a registry's crates from.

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

/***/ 21565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LO: () => (/* binding */ projectFolders),
  zQ: () => (/* binding */ readAside),
  Wh: () => (/* binding */ readProject),
  MZ: () => (/* binding */ usesOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/manifest.ts
var cargo_manifest = __webpack_require__(62899);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/registry/cargo-config.ts
var cargo_config = __webpack_require__(65614);
// EXTERNAL MODULE: ./src/registry/lockfile.ts
var lockfile = __webpack_require__(44706);
// EXTERNAL MODULE: ./src/project/chain.ts
var project_chain = __webpack_require__(17844);
// EXTERNAL MODULE: ./src/common/text/toml.ts
var toml = __webpack_require__(3837);
;// CONCATENATED MODULE: ./src/project/workspace.ts
// A Cargo workspace as cargo finds it: its root, its members, and the packages that those reach by path.






const isPackage = (folder) => (0,files/* sizeOf */.$d)((0,external_node_path_.join)(folder, 'Cargo.toml')) !== undefined;
const isBelow = (path, folder) => (0,external_node_path_.join)(path, external_node_path_.sep).startsWith((0,external_node_path_.join)(folder, external_node_path_.sep));
/** `exclude` names folders, not patterns, and a member that is named in full wins over it. */
function excludes(root, workspace, folder) {
    const covers = (paths) => (0,data/* asStrings */.P7)(paths).some((path) => isBelow(folder, (0,external_node_path_.resolve)(root, path)));
    return covers(workspace.exclude) && !covers(workspace.members);
}
async function membersOf(root, workspace) {
    const patterns = (0,data/* asStrings */.P7)(workspace.members);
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
        .map((path) => (0,external_node_path_.resolve)(root, path))
        .filter((folder) => !excludes(root, workspace, folder));
}
/** Undefined if no folder at or above `start` has a package. A manifest that cannot be read goes to `warn`, and counts as empty. */
async function findWorkspace(start, warn) {
    const read = new Map();
    const manifestAt = (folder) => {
        try {
            if (!read.has(folder))
                read.set(folder, (0,toml/* readTomlFile */.v)((0,external_node_path_.join)(folder, 'Cargo.toml'), 'the manifest'));
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            warn(error.message);
            read.set(folder, {});
        }
        return read.get(folder);
    };
    const above = [];
    for (let folder = (0,external_node_path_.resolve)(start); !above.includes(folder); folder = (0,external_node_path_.dirname)(folder))
        above.push(folder);
    const candidates = above.filter(isPackage);
    const [nearest] = candidates;
    if (!nearest)
        return undefined;
    const named = (0,data/* asString */.oJ)((0,data/* asTable */.fO)(manifestAt(nearest).package).workspace);
    const isItsRoot = (folder) => {
        const { workspace } = manifestAt(folder);
        return workspace !== undefined && (folder === nearest || !excludes(folder, (0,data/* asTable */.fO)(workspace), nearest));
    };
    const root = named === undefined ? (candidates.find(isItsRoot) ?? nearest) : (0,external_node_path_.resolve)(nearest, named);
    const manifests = new Map();
    const folders = new Set([root, nearest, ...(await membersOf(root, (0,data/* asTable */.fO)(manifestAt(root).workspace)))]);
    for (const folder of folders) {
        if (!isPackage(folder))
            continue;
        const manifest = manifestAt(folder);
        manifests.set(folder, manifest);
        for (const [, { path }] of [manifest, (0,data/* asTable */.fO)(manifest.workspace)].flatMap(cargo_manifest/* writtenDependencies */.Jo))
            if (typeof path === 'string')
                folders.add((0,external_node_path_.resolve)(folder, path));
    }
    return { root, manifests };
}

;// CONCATENATED MODULE: ./src/project/uses.ts
// Which private registries a Cargo project builds from, by its lockfile, its manifests and its configuration.












function requirementsIn(manifest, config) {
    return (0,cargo_manifest/* writtenDependencies */.Jo)(manifest).flatMap(([key, dep]) => {
        const name = (0,data/* asString */.oJ)(dep.registry) ?? 'crates-io';
        const registry = (0,data/* asString */.oJ)(dep['registry-index']) ?? (name === 'crates-io' ? registry_url/* CRATES_IO */.UO : config.indexOf(name));
        if (!registry || dep.path || dep.git || dep.workspace)
            return [];
        return { name: (0,data/* asString */.oJ)(dep.package) ?? key, requirement: (0,data/* asString */.oJ)(dep.version) ?? '*', registry };
    });
}
/** The folders that --project names, or else the working directory. */
function projectFolders(given) {
    const absent = given.find((folder) => !(0,external_node_fs_.existsSync)(folder));
    if (absent)
        throw new errors/* UsageError */.eb(`cannot use ${absent} as the project: there is no such folder`, 'Check the path');
    return given.length > 0 ? given : ['.'];
}
/** Cargo may read what we cannot, so that is only a warning. */
function orWarn(read, warn) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        warn(error.message);
        return undefined;
    }
}
/** A name or a version becomes a path in Cargo's cache, so only sound ones count. */
function pinsAt(folder) {
    const path = folder && (0,external_node_path_.join)(folder, 'Cargo.lock');
    const pins = path && (0,files/* sizeOf */.$d)(path) ? (0,lockfile/* readPins */.L)(path) : [];
    return pins.filter(({ name, version, unused }) => !unused && (0,names/* isCrateName */.tP)(name) && (0,names/* isVersion */.lF)(version));
}
/** Only its lockfile and its configuration. Undefined if one of them cannot be read. */
function readAside(root, { overrides }, warn) {
    return orWarn(() => {
        const pins = pinsAt(root);
        const urls = (0,data/* unique */.Am)(pins.map(({ registry }) => registry));
        return { root, config: new cargo_config/* CargoConfig */.hC(root, overrides), pins, unpinned: [], urls, isAside: true };
    }, warn);
}
/** Undefined if its configuration cannot be read. */
async function readProject(folder, start, warn) {
    const { cwd = folder, overrides, registries = [], urls: named = [], crates = [] } = start;
    const config = orWarn(() => new cargo_config/* CargoConfig */.hC(cwd, overrides), warn);
    if (!config)
        return undefined;
    const workspace = await findWorkspace(folder, warn);
    const pins = orWarn(() => pinsAt(workspace?.root), warn) ?? [];
    const manifests = [...(workspace?.manifests.values() ?? [])];
    const tables = manifests.flatMap((manifest) => [manifest, (0,data/* asTable */.fO)(manifest.workspace)]);
    const isInherited = (key) => manifests.flatMap(cargo_manifest/* writtenDependencies */.Jo).some(([name, dep]) => name === key && dep.workspace);
    // What a workspace only offers its members is in no lockfile until one of them takes it.
    const offered = (0,data/* asTable */.fO)((0,data/* asTable */.fO)(workspace?.manifests.get(workspace.root)?.workspace).dependencies);
    const inherited = { dependencies: Object.fromEntries(Object.entries(offered).filter(([key]) => isInherited(key))) };
    const usual = crates.length > 0 && registries.length + named.length === 0 ? config.string('registry', 'default') : undefined;
    const ofCommand = [
        ...named,
        ...[...registries, ...(usual ? [usual] : [])].flatMap((name) => config.indexOf(name) ?? []),
    ];
    const urls = [
        ...pins.map(({ registry }) => registry),
        ...ofCommand,
        ...tables.flatMap(cargo_manifest/* registryNamesIn */.Dl).flatMap((name) => config.indexOf(name) ?? []),
        ...tables.flatMap(cargo_manifest/* manifestDependencies */.Dr).flatMap(({ registry }) => registry ?? []),
    ];
    // A dependency that `[patch]` replaces with a package of the workspace's own has no pin, and needs none.
    const known = new Set([
        ...pins.map(({ name }) => name),
        ...manifests.flatMap((one) => Object.values((0,data/* asTable */.fO)(one.patch)).flatMap((table) => Object.keys((0,data/* asTable */.fO)(table)))),
    ]);
    const unpinned = [
        ...[...manifests, inherited]
            .flatMap((table) => requirementsIn(table, config))
            .filter(({ name }) => !known.has(name)),
        ...ofCommand.flatMap((registry) => crates.map((crate) => ({ ...crate, registry }))),
    ];
    return { root: workspace?.root, config, pins, unpinned, urls: (0,data/* unique */.Am)(urls) };
}
/** Each private registry that cargo may ask in these projects. Those that are aside go last. */
function usesOf(projects) {
    const uses = new Map();
    for (const { config, pins, unpinned, urls, isAside } of projects) {
        const add = (url, isNeeded) => {
            const chain = (0,project_chain/* chainOf */.d)(url, config);
            const end = chain.urls.at(-1);
            if ((0,registry_url/* isCratesIo */.DV)(end))
                return;
            const use = uses.get((0,registry_url/* cargoIdentity */.Nw)(end)) ?? {
                url: end,
                urls: [],
                config,
                pins: [],
                unpinned: [],
                isNeeded: false,
            };
            uses.set((0,registry_url/* cargoIdentity */.Nw)(end), use);
            use.urls = (0,data/* unique */.Am)([...use.urls, ...chain.urls.filter((one) => !(0,registry_url/* isCratesIo */.DV)(one))]);
            if (chain.isVendored)
                return;
            const keyOf = (pin) => `${(0,names/* idOf */.TH)(pin)} ${pin.checksum}`;
            const known = new Set(use.pins.map(keyOf));
            use.pins.push(...pins.flatMap((pin) => (pin.registry === url && !known.has(keyOf(pin)) ? { ...pin, isNeeded } : [])));
            use.unpinned = (0,data/* unique */.Am)([...use.unpinned, ...unpinned.filter(({ registry }) => registry === url)]);
            use.isNeeded ||= isNeeded;
        };
        for (const url of urls)
            add(url, !isAside);
        if (isAside)
            continue;
        // With no sign of what is needed, the command may be a `cargo install`, or a script that finds its own project.
        const isUnknown = uses.size === 0;
        add(registry_url/* CRATES_IO */.UO, isUnknown);
        for (const name of config.registryNames())
            if (isUnknown || !config.isOnlyInHome(name))
                add(config.indexOf(name), isUnknown && urls.length === 0);
    }
    return [...uses.values()];
}


/***/ }),

/***/ 34337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ cargoLines),
/* harmony export */   t: () => (/* binding */ linesForProjects)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _project_chain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17844);
/* harmony import */ var _project_uses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21565);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65614);
// The source replacement with which an untouched project takes a registry's crates from its backup. serve and export
// print it, and failover puts it in Cargo's home. It has to fit the `[source]` tables that the project has already:
// cargo refuses two tables for one URL, and follows `replace-with` by name.






const PRINTED = 'registry-backup';
const NO_URL = '<the index URL in your Cargo.lock>';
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
        const chains = projects.map((project) => (0,_project_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .chainOf */ .d)(url, project.config, project.sources));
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
        const [first = `${PRINTED}-original-${tagOf(identity)}`, ...others] = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([(0,_project_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .tableFor */ .m)(url, sources)?.name ?? [], names].flat());
        replace(first, url);
        for (const name of others)
            replace(name, `sparse+https://${tagOf(name)}.invalid/`);
    }
    const own = needsToken
        ? `# Put the token in ${(0,_registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_4__/* .variableFor */ .S_)(['registries', standIn, 'token'])}.\n${tableText('registries', standIn, { index: location, 'credential-provider': 'cargo:token' })}`
        : tableText('source', standIn, { [kind]: location });
    return [...blocks.values(), own].join('\n');
}
/** The lines that serve and export print. They also cover the projects' own spellings of the registry's URL. */
async function linesForProjects(sources, standIn, folders, events) {
    const warn = (message) => events.warn(`the Cargo lines may not fit the project: ${message}`);
    const projects = (await Promise.all(folders.map((folder) => (0,_project_uses_js__WEBPACK_IMPORTED_MODULE_3__/* .readProject */ .Wh)(folder, {}, warn)))).flatMap((one) => one ?? []);
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(sources);
    const spellings = (0,_project_uses_js__WEBPACK_IMPORTED_MODULE_3__/* .usesOf */ .MZ)(projects).flatMap(({ urls }) => urls.filter((url) => own.has(url)).map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP));
    return cargoLines([...sources, ...spellings], standIn, projects.map(({ config }) => config));
}


/***/ }),

/***/ 45968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ startServer),
/* harmony export */   i: () => (/* binding */ baseUrlOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1748);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17216);
// A read-only sparse registry. Requests are looked up in the offering; no part of a URL ever becomes a path.









const CLOSE_WITHIN_MS = 5000;
const isSame = (a, b) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.timingSafeEqual)(Buffer.from((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(a)), Buffer.from((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(b)));
/** `given` without the `sparse+` and the last slash. */
function baseUrlOf(given, schemes) {
    const url = given?.replace(/^sparse\+|\/+$/g, '');
    if (!url || (URL.canParse(url) && schemes.some((scheme) => url.startsWith(`${scheme}://`))))
        return url;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`cannot use ${url} as --base-url: it is not an ${schemes.slice(0, -1).join(', ')} or ${schemes.at(-1)} URL`, 'Give the URL at which it will be served');
}
/** The address that the client used, by the headers that proxies add. */
function forwardedBase({ headers }) {
    const first = (name) => String(headers[name] ?? '')
        .split(',')[0]
        ?.trim() || undefined;
    const forwarded = (key) => new RegExp(`(?:^|;)\\s*${key}="?([^";]+)`, 'i').exec(first('forwarded') ?? '')?.[1];
    const scheme = (forwarded('proto') ?? first('x-forwarded-proto'))?.toLowerCase() === 'https' ? 'https' : 'http';
    const host = forwarded('host') ?? first('x-forwarded-host') ?? headers.host;
    const port = first('x-forwarded-port');
    const needsPort = port && port !== (scheme === 'https' ? '443' : '80') && !/:\d+$/.test(host ?? '');
    return `${scheme}://${host}${needsPort ? `:${port}` : ''}${first('x-forwarded-prefix')?.replace(/^\/*/, '/').replace(/\/+$/, '') ?? ''}`;
}
async function answer(offering, { token, baseUrl, secret, timeout, health }, request, response) {
    const refuse = (status, text, headers = {}) => response.writeHead(status, headers).end(`${text}\n`);
    const begin = (type, hash, size) => response.writeHead(200, { etag: `"${hash}"`, 'content-type': type, 'content-length': size });
    const isCached = (hash) => request.headers['if-none-match']?.includes(`"${hash}"`) === true;
    const notModified = (hash) => response.writeHead(304, { etag: `"${hash}"` }).end();
    const send = (type, text) => isCached((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(text)) ? notModified((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(text)) : begin(type, (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(text), Buffer.byteLength(text)).end(text);
    const miss = (what) => {
        if (what)
            offering.noteMiss(what);
        return refuse(404, 'Not in this backup.');
    };
    if (request.method !== 'GET' && request.method !== 'HEAD')
        return refuse(405, 'This registry is read-only.', { allow: 'GET, HEAD' });
    const base = baseUrl ?? forwardedBase(request) + (secret ? `/${secret}` : '');
    const asked = (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .percentDecode */ .YZ)((request.url ?? '').replace(/\?.*/, ''));
    if (secret && !isSame(asked.split('/')[1] ?? '', secret))
        return miss(undefined);
    // A proxy may or may not take its sub-path off, and that sub-path may be `/crates`.
    const prefix = `${secret ? `/${secret}` : base.replace(/^\w+:\/\/[^/]*/, '')}/`;
    const paths = [...(asked.startsWith(prefix) ? [asked.slice(prefix.length)] : []), asked.slice(1)];
    if (health && paths.some((path) => /^healthz?$/.test(path)))
        return send('application/json', JSON.stringify(health()));
    if (token !== undefined && !isSame(request.headers.authorization ?? '', token))
        return refuse(401, 'This registry needs its token.', { 'www-authenticate': 'Cargo' });
    if (paths.includes('config.json'))
        return send('application/json', JSON.stringify({ dl: `${base}/crates`, 'auth-required': token !== undefined }));
    const crate = paths.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .crateAtPath */ .S5).find(Boolean);
    if (crate && offering.refusals.has(crate))
        return refuse(409, offering.refusals.get(crate));
    if (crate) {
        const text = await offering.indexFile(crate);
        return text ? send('text/plain; charset=utf-8', text) : miss(crate);
    }
    const [, name = '', version = ''] = paths.map((path) => /^crates\/([^/]+)\/([^/]+)\/download$/.exec(path)).find(Boolean) ?? [];
    const entry = offering.find({ name, version });
    if (!entry)
        return miss((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isCrateName */ .tP)(name) && (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isVersion */ .lF)(version) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)({ name, version }) : undefined);
    if (isCached(entry.cksum))
        return notModified(entry.cksum);
    const fault = await offering.fetch(entry, (payload) => {
        offering.served.add((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)(entry));
        response.setTimeout(timeout * 1000, () => response.destroy());
        // A failed write closes the connection, which is all that the client needs to know.
        return (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(request.method === 'HEAD' ? [] : (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__/* .chunksOf */ .U_)(payload), begin('application/gzip', entry.cksum, payload.size)).catch(() => { });
    });
    return fault && !response.headersSent && miss((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)(entry));
}
async function startServer(offering, settings, events) {
    const { host, port, baseUrl, secret } = settings;
    const server = (0,node_http__WEBPACK_IMPORTED_MODULE_2__.createServer)(async (request, response) => {
        await answer(offering, settings, request, response).catch((error) => {
            events.warn(`cannot serve ${request.url}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
            response.writeHead(503).end('The backup cannot give this file now; the log says why.\n');
        });
        events.debug(`${request.method} ${request.url} ${response.statusCode}`);
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(port, host), 'listening').catch((error) => {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot listen on ${host} port ${port}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`, 'Choose another --port or --host');
    });
    const bound = server.address();
    const own = `http://${host.includes(':') ? `[${host}]` : host}:${bound.port}${secret ? `/${secret}` : ''}`;
    return {
        url: `sparse+${baseUrl ?? own}/`,
        isLoopback: /^(127\.|::1$)/.test(bound.address),
        async close() {
            const sweep = setInterval(() => server.closeIdleConnections(), 50);
            const cut = setTimeout(() => server.closeAllConnections(), CLOSE_WITHIN_MS);
            await new Promise((resolve) => server.close(resolve));
            clearInterval(sweep);
            clearTimeout(cut);
        },
    };
}


/***/ }),

/***/ 754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ catalogOf),
/* harmony export */   N: () => (/* binding */ renderIndexFile)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
// A backup as a registry sees it: one archive and one index line for each version.




/** Between the archives of a version that came back with other bytes, `pinned` picks by id, and otherwise `republished` does. */
function catalogOf(backup, republished, events, pinned) {
    const { state } = backup;
    const scope = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .scopeOf */ .Od)(state);
    if (scope && !(pinned && (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .isPart */ .QR)(state)))
        events.warn(`the backup's last run covered only ${scope}.`);
    const entries = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsOf */ .x4)(state).map((held) => {
        const { name, version, cksum, size, error, later } = pinned?.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(held)) ?? ((republished === 'latest' && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(held).at(-1)) || held);
        return { name, version, cksum, size, error, later, yanked: held.yanked === true, deleted: held.deleted === true };
    });
    return { state, entries, problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .recordedProblems */ .p)(state)], read: backup.read.bind(backup) };
}
/** The index file that offers these versions of one crate, and those among them that have no line. */
function renderIndexFile({ state }, crate, entries) {
    const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(state, crate);
    const lineOf = (entry) => lines.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(entry));
    const rows = entries.flatMap((entry) => {
        const line = lineOf(entry);
        return line ? `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .withYanked */ .TZ)(line, entry.yanked)}\n` : [];
    });
    return { text: rows.join(''), lineless: entries.filter((entry) => !lineOf(entry)) };
}


/***/ }),

/***/ 50401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LineChecker: () => (/* binding */ LineChecker),
/* harmony export */   forgeryIn: () => (/* binding */ forgeryIn)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14377);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71766);
/* harmony import */ var _source_urls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66851);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20496);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12830);
// Checks index lines against the Cargo.toml in their archives, which a checksum covers and a line does not. On the way it
// learns the URLs under which crates name the registry. It only looks at archives that a command reads anyway.











/** If the line adds or redirects a dependency: the alarm, and the line that the manifest implies in its place. */
function forgeryIn(line, manifest, own) {
    const found = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, manifest, own).flatMap(({ kind, text }) => (kind === 'alarm' ? text : []));
    if (found.length === 0)
        return undefined;
    const cause = `its index line ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(found, 3)}, unlike its Cargo.toml, which may be tampering. export, serve and restore follow the Cargo.toml, and so does the backup after a run with --recheck`;
    return {
        alarm: { kind: 'alarm', subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line), cause },
        corrected: (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__/* .parseIndexLine */ .OT)((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, line, own)),
    };
}
class LineChecker {
    urls;
    #state;
    #known;
    #own;
    #lineOf;
    #suspects = [];
    #seeksLockfile;
    #poorer = 0;
    #examples = [];
    /** Give `more`, the registry's other known URLs, if all its URLs are wanted. That can mean unpacking an archive to its end. */
    constructor(state, more) {
        this.#seeksLockfile = more !== undefined;
        this.#state = state;
        this.#lineOf = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineFinder */ .ze)(state);
        this.#known = [...state.sources, ...(more ?? [])];
        this.#own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.#known);
        this.urls = new _source_urls_js__WEBPACK_IMPORTED_MODULE_6__/* .UrlEvidence */ .H(state, this.#known);
    }
    /** Every URL of the registry: those that are known, and those that the archives have shown so far. */
    get sources() {
        return [...this.#known, ...this.urls.sources];
    }
    /** An archive with no Cargo.toml that can be read has nothing to say. */
    observe = (archive, payload) => {
        const line = this.#lineOf(archive);
        const texts = line && (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(payload, { seeksLockfile: this.#seeksLockfile });
        if (!line || !texts)
            return;
        const declared = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestDependencies */ .Dr)(texts.manifest);
        this.urls.observe(line, texts, declared);
        const differences = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, texts.manifest, this.#own, declared);
        if (differences.some(({ kind }) => kind === 'alarm'))
            this.#suspects.push({ line, manifest: texts.manifest });
        else if (differences[0] && this.#poorer++ < 3)
            this.#examples.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line)} ${differences[0].text}`);
    };
    /** The lines that add or redirect a dependency, and the state in which each gives way to what its archive says. */
    conclude(state = this.#state) {
        // A line may name the registry by a URL that only later archives showed to be its own.
        const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.sources);
        const alarms = [];
        const corrected = [];
        for (const { line, manifest } of this.#suspects) {
            const forgery = forgeryIn(line, manifest, own);
            if (!forgery || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .linesOf */ .Dx)(state, line.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineKey */ .QW)(line))?.text !== line.text)
                continue;
            alarms.push(forgery.alarm);
            corrected.push(forgery.corrected);
        }
        return { alarms, state: (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .withLines */ .Gy)(state, corrected) };
    }
    warnOfPoorerLines(events) {
        if (this.#poorer === 0)
            return;
        events.warn(`the index has ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(this.#poorer, 'line')} with less in it than the crate's Cargo.toml, or with other details, as many servers do: ${this.#examples.join('; ')}. None adds or redirects a dependency.`);
    }
}


/***/ }),

/***/ 73523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   V1: () => (/* binding */ ownPins),
/* harmony export */   rI: () => (/* binding */ pinnedArchive)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38632);
/* harmony import */ var _name_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16930);
// The one selection of versions, for every command that reads a backup: by name, by requirement, or by a lockfile's pins.








const pinnedArchive = (state, { name, version, checksum }) => checksum
    ? (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findArchive */ .YT)(state, { name, version, cksum: checksum })
    : (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]).find((one) => one.name === name && one.version === version);
/** The pins from this registry. It may have had other URLs, which a pin with a checksum that the backup has gives away. */
function ownPins(state, pins, urls, replacesCratesIo = false) {
    const proved = pins.filter((pin) => pin.checksum && !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(pin.registry) && pinnedArchive(state, pin));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([
        ...state.sources,
        ...urls,
        ...proved.map(({ registry }) => registry),
        ...(replacesCratesIo ? [_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO] : []),
    ]);
    return pins.filter(({ registry, unused }) => !unused && own.has(registry));
}
function versionsFor(state, wish) {
    const { name, requirement } = wish;
    const all = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]);
    if (all.length === 0) {
        const near = (0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestName */ .qb)(name, [...state.crates.values()].flatMap(({ versions }) => versions[0]?.name ?? []));
        return {
            kind: 'missing',
            lacks: name,
            subject: name,
            cause: `the backup has no such crate${near ? `. Did you mean ${near}?` : ''}`,
        };
    }
    if (requirement === undefined)
        return all;
    const meets = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isVersion */ .lF)(requirement)
        ? (version) => [version, (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutBuildMetadata */ .oz)(version)].includes(requirement)
        : (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(requirement);
    const found = all.filter(({ version }) => meets(version));
    const newest = all
        .map(({ version }) => version)
        .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)
        .reverse();
    return found.length > 0
        ? found
        : {
            kind: 'missing',
            lacks: name,
            subject: (0,_name_list_js__WEBPACK_IMPORTED_MODULE_5__/* .describeWish */ .$m)(wish),
            cause: `the backup has no such version, only ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(newest)}`,
        };
}
function choose(state, { wishes, lockfiles, urls }) {
    const chosen = { versions: new Map(), problems: [] };
    for (const wish of wishes) {
        const found = versionsFor(state, wish);
        if (Array.isArray(found))
            for (const version of found)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), undefined);
        else
            chosen.problems.push(found);
    }
    for (const { path, pins, replacesCratesIo } of lockfiles) {
        const own = ownPins(state, pins, urls, replacesCratesIo);
        const registries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(pins.map(({ registry }) => registry));
        if (own.length === 0)
            chosen.problems.push({
                kind: 'missing',
                subject: path,
                cause: `it pins nothing from ${(0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .registryOf */ .Fv)(state) ?? 'this registry'}${registries.length > 0 ? `, only from ${registries.join(' and ')}` : ', nor from any other'}. Check that this is its backup`,
            });
        for (const pin of own) {
            const archive = pinnedArchive(state, pin);
            const isHeld = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [pin.name.toLowerCase()]).some((version) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin));
            if (archive)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin), archive);
            else
                chosen.problems.push({
                    kind: 'missing',
                    lacks: pin.name,
                    subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin),
                    cause: `${path} pins it, and the backup ${isHeld ? 'has it only with another checksum' : 'does not have it'}`,
                });
        }
    }
    return chosen;
}


/***/ }),

/***/ 86865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ withNeeds),
/* harmony export */   s: () => (/* binding */ pinsIn)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36710);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95719);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59875);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30067);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12830);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73523);
// What chosen versions need from their own registry in order to build: the pins of a version's own lockfile, and for each
// dependency that those leave unmet, the newest match that is not yanked.










/** A dependent is built without them. */
const isDev = ({ kind }) => kind === 'dev';
class Resolver {
    #state;
    #own;
    #lineOf;
    #resolves = new Map();
    constructor(state, urls) {
        this.#state = state;
        this.#own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD([...state.sources, ...urls]);
        this.#lineOf = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineFinder */ .ze)(state);
    }
    dependenciesOf(archive) {
        const line = this.#lineOf(archive);
        return line ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .dependenciesOf */ .hk)(line, this.#own).filter((dep) => !isDev(dep)) : [];
    }
    /** Newest first. */
    matches({ crate, requirement }) {
        const meets = (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(requirement);
        const found = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .versionsIn */ .ud)(this.#state, [crate.toLowerCase()]).filter(({ name, version }) => name === crate && meets(version));
        return found.sort((a, b) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .compareVersions */ .Zy)(b.version, a.version));
    }
    /** Whether cargo can pick it for a new lockfile. It passes over one that lacks a feature, or cannot have its own needs. */
    serves(version, { features }) {
        const line = this.#lineOf(version);
        if (!line || version.yanked || !(0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .isSaved */ .Gs)(version))
            return false;
        const offered = [...Object.keys((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .featuresOf */ .Hi)(line)), ...(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .dependenciesOf */ .hk)(line).map(({ alias }) => alias)];
        if (!features.every((feature) => feature === 'default' || offered.includes(feature)))
            return false;
        if (!this.#resolves.has(version)) {
            // A cycle is taken to resolve.
            this.#resolves.set(version, true);
            const isMet = (dep) => dep.optional || this.matches(dep).some((match) => this.serves(match, dep));
            this.#resolves.set(version, this.dependenciesOf(version).every(isMet));
        }
        return this.#resolves.get(version) === true;
    }
}
/** The pins in an archive's own Cargo.lock. One that cannot be read has none. */
function pinsIn(found) {
    try {
        const lockfile = (0,_backup_js__WEBPACK_IMPORTED_MODULE_5__/* .isFault */ .Zh)(found) ? undefined : (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(found, { seeksLockfile: true })?.lockfile;
        return lockfile ? (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .lockfilePins */ .MV)(lockfile) : [];
    }
    catch {
        return [];
    }
}
/** Reads the archives of the result, and no others. */
async function withNeeds(backup, chosen, urls, events) {
    const { state } = backup;
    const resolver = new Resolver(state, urls);
    const [versions, problems] = [new Map(chosen.versions), [...chosen.problems]];
    let wave = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .versionsOf */ .x4)(state).flatMap((version) => versions.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(version)) ? (versions.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(version)) ?? version) : []);
    while (wave.length > 0) {
        const next = [];
        const add = (archive) => {
            if (versions.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive)))
                return;
            versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive), archive.later && archive);
            next.push(archive);
        };
        await backup.read(wave, (archive, found) => {
            const pinned = (0,_choose_js__WEBPACK_IMPORTED_MODULE_7__/* .ownPins */ .V1)(state, pinsIn(found), urls).flatMap((pin) => (0,_choose_js__WEBPACK_IMPORTED_MODULE_7__/* .pinnedArchive */ .rI)(state, pin) ?? (0,_choose_js__WEBPACK_IMPORTED_MODULE_7__/* .pinnedArchive */ .rI)(state, { ...pin, checksum: undefined }) ?? []);
            for (const pin of pinned)
                add(pin);
            for (const dep of resolver.dependenciesOf(archive)) {
                const matches = resolver.matches(dep);
                const usable = matches.filter((match) => resolver.serves(match, dep));
                const isPinned = (match) => pinned.some((pin) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(pin) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(match));
                const pick = usable.find(isPinned) ??
                    usable.find(({ deleted }) => !deleted) ??
                    usable[0] ??
                    matches.find(isPinned) ??
                    matches[0];
                const lack = `needs ${dep.crate} ${dep.requirement}, which the backup does not have`;
                if (pick)
                    add(pick);
                else if (dep.optional)
                    events.warn(`a feature of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive)} ${lack}.`);
                else
                    problems.push({
                        kind: 'missing',
                        lacks: dep.crate,
                        subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive),
                        cause: `it ${lack}, so it cannot be built`,
                    });
            }
        });
        wave = next;
    }
    return { versions, problems };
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

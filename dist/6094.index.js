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
    const [, ...above] = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path));
    return above.find((folder) => (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(folder));
}
/** `inputs` are as the user named them, so each may be a folder that only holds backups. `output` may itself be a vault. */
function refuseOutputInside(output, inputs) {
    if ((0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output))
        return;
    const backups = inputs.flatMap((input) => (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(input) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(input) ? [] : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(input) ? input : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .findBackups */ .Tx)(input));
    // An earlier result may lie among the backups in a folder, as that of a merge does among its shards.
    const isEarlierResult = (backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(backup) === (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(output) && !inputs.some((input) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(input) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(backup));
    const around = backups.find((backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(output, backup) && !isEarlierResult(backup)) ?? vaultAround(output);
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


/***/ })

};

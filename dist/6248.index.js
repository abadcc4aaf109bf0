export const id = 6248;
export const ids = [6248];
export const modules = {

/***/ 36248:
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
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/hashing.ts
var hashing = __webpack_require__(33709);
// EXTERNAL MODULE: ./src/common/payload.ts
var payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/catalog.ts
var store_catalog = __webpack_require__(754);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/layout.ts
var store_layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/store/verify.ts
var verify = __webpack_require__(37008);
;// CONCATENATED MODULE: ./src/export/export.ts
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
        throw new errors/* UsageError */.eb(`cannot export to ${to}: its ${theirs} is not from an export, and would be changed. Choose another folder.`);
    return undefined;
}
/** The lines of an earlier export for versions that this backup does not have: an export only grows. */
function earlierLines(path, crate, entries) {
    const ids = new Set(entries.map(names/* idOf */.TH));
    const { lines } = (0,index_file/* parseIndexFile */.gw)(Buffer.from(textIfFile(path) ?? ''), crate);
    return lines.map((line) => (ids.has((0,names/* idOf */.TH)(line)) ? '' : `${line.text}\n`)).join('');
}
/** `to` is absolute. Archives go first, so that the index never offers one that is not there. */
async function exportCatalog(catalog, witness, layout, to, baseUrl, progress) {
    const local = layout === 'local-registry';
    const result = { written: 0, skipped: 0, problems: [...catalog.problems] };
    const failed = new Set();
    const partial = (0,external_node_path_.join)(to, store_layout/* PARTIAL */.yP);
    (0,external_node_fs_.mkdirSync)(partial, { recursive: true });
    let copies = 0;
    const targetOf = (entry) => (0,external_node_path_.join)(to, (0,names/* expandMarkers */.g3)(local ? LOCAL_ARCHIVES : SITE_ARCHIVES, entry, entry.cksum));
    const wanted = [];
    await (0,concurrency/* eachConcurrently */.yD)(catalog.entries, hashing/* HASH_WIDTH */.A0, async (entry) => {
        const there = await (0,payload/* payloadOfFile */.eP)(targetOf(entry), false);
        if (there?.sha256 !== entry.cksum)
            return void wanted.push(entry);
        witness.observe(entry, there);
        result.skipped++;
        progress.done++;
    });
    try {
        await catalog.read(wanted, async (entry, found) => {
            const temp = (0,external_node_path_.join)(partial, String(copies++));
            if (typeof found !== 'string')
                witness.observe(entry, found);
            if (typeof found !== 'string')
                (0,payload/* writePayload */.kw)(found, temp);
            // A file that was copied is hashed again, so that what lands is what was checked.
            const cause = typeof found === 'string' ? found : found.borrowed && (0,backup/* archiveFault */.dh)(entry, await (0,hashing/* digestFile */.TM)(temp));
            if (cause) {
                failed.add(entry);
                result.problems.push({ subject: (0,names/* idOf */.TH)(entry), cause });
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
    const { state, alarms } = witness.conclude();
    result.problems.push(...alarms);
    const indexFiles = [];
    if (local)
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(to, 'index'), { recursive: true });
    for (const [crate, entries] of (0,data/* groupBy */.$z)(catalog.entries, ({ name }) => name.toLowerCase())) {
        const { text, lineless } = (0,store_catalog/* renderIndexFile */.N)({ state }, crate, entries.filter((entry) => !failed.has(entry)));
        result.problems.push(...lineless.map((entry) => ({ subject: (0,names/* idOf */.TH)(entry), cause: verify/* NO_LINE */.T })));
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
        const { commitFiles } = await Promise.all(/* import() */[__webpack_require__.e(4180), __webpack_require__.e(4247)]).then(__webpack_require__.bind(__webpack_require__, 84247));
        await commitFiles(to, ['.gitignore', 'config.json', ...indexFiles], `Export ${catalog.entries.length - failed.size} versions`);
    }
    return result;
}

// EXTERNAL MODULE: ./src/export/snippet.ts
var export_snippet = __webpack_require__(63231);
// EXTERNAL MODULE: ./src/store/folder/lock.ts
var lock = __webpack_require__(90515);
// EXTERNAL MODULE: ./src/store/witness.ts
var store_witness = __webpack_require__(87134);
// EXTERNAL MODULE: ./src/commands/open.ts
var commands_open = __webpack_require__(37176);
;// CONCATENATED MODULE: ./src/commands/export.ts
// `export`: writes a backup as a static registry.










async function exportBackup(options, events) {
    const { layout } = options;
    const to = (0,external_node_path_.resolve)(options.to);
    const givenUrl = options.baseUrl?.replace(/^sparse\+|\/+$/g, '');
    if (givenUrl && !/^(https?|file):\/\//.test(givenUrl))
        throw new errors/* UsageError */.eb(`cannot use ${givenUrl} as --base-url: it is not an http, https or file URL. Give the URL at which the folder will be served.`);
    const earlierUrl = checkExportFolder(to, layout);
    const baseUrl = givenUrl ?? earlierUrl;
    const backup = await (0,commands_open/* openBackup */.Tw)(options, events);
    if (layout === 'sparse' && !baseUrl)
        events.warn('without --base-url the site names its archives by file: URL, which works on this machine only.');
    const catalog = (0,store_catalog/* catalogOf */.H)(backup, options.republished, events);
    const witness = new store_witness.Witness(backup.state, options.srcIndexUrl);
    (0,external_node_fs_.mkdirSync)(to, { recursive: true });
    const unlock = await (0,lock/* lockFolder */.M)(to);
    const { written, skipped, problems } = await events
        .track('Exporting', catalog.entries.length, (progress) => exportCatalog(catalog, witness, layout, to, baseUrl, progress))
        .finally(unlock)
        .finally(() => backup.close());
    const location = {
        sparse: `sparse+${baseUrl ?? 'https://<where you serve the folder>'}/`,
        git: (0,external_node_url_.pathToFileURL)(to).href,
        'local-registry': to,
    }[layout];
    const snippet = (0,export_snippet/* replacementSnippet */.i)(witness.sources, layout === 'local-registry' ? layout : 'registry', location);
    return {
        command: 'export',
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

/***/ 63231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ replacementSnippet)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);

const NAME = 'registry-backup';
/** The Cargo configuration with which an untouched project takes its crates from the backup. */
function replacementSnippet(sources, kind, location, needsToken = false) {
    // Cargo refuses two entries for what it takes to be one registry.
    const distinct = new Map(sources.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoSpelling */ .jz).map((url) => [(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(url), url]));
    const urls = distinct.size > 0 ? [...distinct.values()] : ['<the index URL in your Cargo.lock>'];
    const replaced = urls.map((url, position) => `[source.${NAME}-original${position > 0 ? `-${position + 1}` : ''}]\nregistry = ${JSON.stringify(url)}\nreplace-with = "${NAME}"\n`);
    // Only a `[registries]` entry can have a token.
    const replacement = needsToken
        ? `# Put the token in CARGO_REGISTRIES_REGISTRY_BACKUP_TOKEN.\n[registries.${NAME}]\nindex = ${JSON.stringify(location)}\ncredential-provider = "cargo:token"\n`
        : `[source.${NAME}]\n${kind} = ${JSON.stringify(location)}\n`;
    return [...replaced, replacement].join('\n');
}


/***/ }),

/***/ 754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ catalogOf),
/* harmony export */   N: () => (/* binding */ renderIndexFile)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56708);
// A backup as a registry sees it: one archive and one index line for each version.



/** `republished` picks between the archives of a version that came back with other bytes. */
function catalogOf(backup, republished, events) {
    const { state } = backup;
    const scope = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .scopeOf */ .Od)(state);
    if (scope)
        events.warn(`the backup's last run covered only ${scope}.`);
    const entries = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsOf */ .x4)(state).map((held) => {
        const { name, version, cksum, size, error, later } = (republished === 'latest' && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(held).at(-1)) || held;
        return { name, version, cksum, size, error, later, yanked: held.yanked === true, deleted: held.deleted === true };
    });
    return { state, entries, problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedProblems */ .p)(state)], read: backup.read.bind(backup) };
}
/** The index file that offers these versions of one crate, and those among them that have no line. */
function renderIndexFile({ state }, crate, entries) {
    const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
    const lineOf = (entry) => lines.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(entry));
    const rows = entries.flatMap((entry) => {
        const line = lineOf(entry);
        return line ? `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .withYanked */ .TZ)(line, entry.yanked)}\n` : [];
    });
    return { text: rows.join(''), lineless: entries.filter((entry) => !lineOf(entry)) };
}


/***/ }),

/***/ 90515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ lockFolder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
// One writer to a folder. The kernel holds the lock, so it is gone the moment its process is.




/** macOS and the BSDs can lock a file as they open it. */
const O_EXLOCK = 0x20;
/** Node versions pad a shorter name differently, and would not see each other's lock. */
const ABSTRACT_NAME_LENGTH = 108;
/** Returns the function that releases the lock. */
async function lockFolder(folder) {
    try {
        if (process.platform !== 'linux' && process.platform !== 'win32') {
            const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK | O_EXLOCK);
            return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
        }
        const { dev, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder, { bigint: true });
        const name = `registry-backup-${dev}-${ino}`;
        const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((socket) => socket.destroy()).unref();
        server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'));
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server, 'listening');
        return () => server.close();
    }
    catch (error) {
        if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EADDRINUSE' && (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EAGAIN')
            throw error;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`cannot write to ${folder}: another run is using it. Wait for that run to end, or choose another folder.`);
    }
}


/***/ })

};

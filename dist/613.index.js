export const id = 613;
export const ids = [613];
export const modules = {

/***/ 37176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ openBackup),
/* harmony export */   n: () => (/* binding */ withBackup)
/* harmony export */ });
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39717);

function openBackup(options, _events) {
    return (0,_store_open_js__WEBPACK_IMPORTED_MODULE_0__/* .openFolderOrBundle */ .uM)(options.from, options.encryptionKey);
}
async function withBackup(options, events, work) {
    const backup = await openBackup(options, events);
    try {
        return await work(backup);
    }
    finally {
        await backup.close();
    }
}


/***/ }),

/***/ 63613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _options_declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28716);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29392);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56708);
/* harmony import */ var _store_verify_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37008);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37176);









const BEHIND = {
    new: 'the source has it, and the backup does not yet',
    replaced: 'the source now has it with other bytes',
    yanked: 'its yank state has changed at the source',
    unyanked: 'its yank state has changed at the source',
};
/** Plans a backup that is never carried out. The backup's own URL, shard and filter apply unless others are given. */
async function compareWithSource(backup, given, events) {
    const [{ openSource, selectionOf, sourceAddress }, { compare }, { refuseAnotherRegistry }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(373), __webpack_require__.e(50), __webpack_require__.e(430), __webpack_require__.e(259)]).then(__webpack_require__.bind(__webpack_require__, 13585)),
        Promise.all(/* import() */[__webpack_require__.e(373), __webpack_require__.e(267)]).then(__webpack_require__.bind(__webpack_require__, 12266)),
        __webpack_require__.e(/* import() */ 182).then(__webpack_require__.bind(__webpack_require__, 40182)),
    ]);
    const held = backup.state;
    const named = given.indexUrl || given.indexPath || given.registry;
    const recorded = held.sources.at(-1);
    if (!named && (!recorded || recorded.includes('***'))) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('cannot compare with the source: the backup does not record a URL that reaches it. Give --index-url, --index-path or --registry.');
    }
    const { shard, filter, listing } = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .overallRun */ .bO)(held) ?? {};
    const unlisted = listing?.method === 'names' && given.listing === 'auto';
    const options = {
        ...given,
        indexUrl: named ? given.indexUrl : recorded,
        filterCrates: given.filterCrates ?? _options_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .lw.filterCrates.kind.parse(filter ? [filter] : []),
        crates: unlisted ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...given.crates, ...(0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .versionsOf */ .x4)(held).map(({ name }) => name)]) : given.crates,
    };
    const selection = selectionOf({ ...options, shard, recheck: false });
    const registry = await openSource(sourceAddress(options, events), options, held, selection, events);
    try {
        const comparison = await compare(held, registry, selection, events);
        refuseAnotherRegistry(backup, comparison);
        const { state, run } = await comparison.finish(comparison.state);
        const changes = (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changesBetween */ .iv)(held, state);
        const problems = [
            ...run.problems,
            ...changes.flatMap(({ kind, version }) => (BEHIND[kind] ? { subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), cause: BEHIND[kind] } : [])),
            ...newFaults(held, state),
        ];
        return { versions: (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .idsOf */ .UX)(changes, 'new', 'replaced'), yanks: (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .idsOf */ .UX)(changes, 'yanked', 'unyanked'), problems };
    }
    finally {
        await registry.close();
    }
}
/** A faulty line that is new at the source hides a version that the backup may lack. */
function newFaults(held, state) {
    return [...state.crates].flatMap(([name, { faults = [] }]) => (held.crates.get(name)?.faults ? [] : faults));
}
function verify(options, events) {
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_7__/* .withBackup */ .n)(options, events, async (backup) => {
        const { state } = backup;
        const versions = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .versionsOf */ .x4)(state);
        const { problems: damage } = await (0,_store_verify_js__WEBPACK_IMPORTED_MODULE_6__/* .verifyBackup */ .g)(backup, 'hash', events);
        const behind = options.againstSource ? await compareWithSource(backup, options, events) : undefined;
        const problems = [...damage.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6)(a.subject, b.subject)), ...(behind?.problems ?? [])];
        return {
            command: 'verify',
            path: options.from,
            total: versions.length,
            failed: problems.length,
            bytes: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesOf */ .$$)(state),
            scope: (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeOf */ .Od)(state),
            deleted: versions.filter(({ deleted }) => deleted).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH),
            republished: versions.filter(({ republished }) => republished).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH),
            behind: behind && { versions: behind.versions, yanks: behind.yanks },
            problems,
        };
    });
}


/***/ }),

/***/ 29392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   x0: () => (/* binding */ REPLACED)
/* harmony export */ });
/* unused harmony export CHANGE_KINDS */
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56708);
// The one list of what differs between two states. Reports, alarms and snapshots are all views of it.


/**
 * `replaced`: the source has the version with other bytes. `edited`: with another index line.
 * `missed`: the source deleted or replaced it before it could be saved.
 */
const CHANGE_KINDS = (/* unused pure expression or super */ null && (['new', 'yanked', 'unyanked', 'deleted', 'replaced', 'edited', 'missed']));
const REPLACED = 'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';
function kindsOf(before, after) {
    if (!before)
        return ['new'];
    const kinds = [];
    if (before.yanked !== after.yanked)
        kinds.push(after.yanked ? 'yanked' : 'unyanked');
    if (after.deleted && !before.deleted)
        kinds.push('deleted');
    if ((0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(after).some(({ cksum }) => !(0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(before).some((archive) => archive.cksum === cksum)))
        kinds.push(before.size === undefined ? 'missed' : 'replaced');
    if ((after.otherLines?.length ?? 0) > (before.otherLines?.length ?? 0))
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
        const left = new Map(earlier?.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), version]));
        for (const version of versions) {
            const id = left.size > 0 ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version) : '';
            for (const kind of kindsOf(left.get(id), version))
                changes.push({ kind, version });
            left.delete(id);
        }
        for (const version of left.values())
            if (version.size === undefined)
                changes.push({ kind: 'missed', version });
    }
    return changes.sort((a, b) => (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .byPlace */ .hz)(a.version, b.version));
}
/** The `name@version` of each change of these kinds. */
function idsOf(changes, ...kinds) {
    return changes.flatMap(({ kind, version }) => (kinds.includes(kind) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version) : []));
}


/***/ }),

/***/ 39717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ findBackups),
/* harmony export */   hk: () => (/* binding */ openBundle),
/* harmony export */   jJ: () => (/* binding */ noBackupAt),
/* harmony export */   uM: () => (/* binding */ openFolderOrBundle)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62679);
// Finds the backup at a path that a user gives: a folder, an artifact, or the folder that one was downloaded to.






const BUNDLE = /\.(zip|tar|tgz|tar\.gz|age)$/;
/** Deep enough for a folder of downloaded artifacts, each in a folder of its own. */
const SEARCH_DEPTH = 2;
/** The backup folders and bundles at or just below a path. */
function findBackups(path, depth = SEARCH_DEPTH) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: there is no such file or folder. Check the path.`);
    if (!stats.isDirectory() || (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(path))
        return [path];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() ? depth > 0 && !entry.name.startsWith('.') : entry.isFile() && BUNDLE.test(entry.name))
        .flatMap((entry) => findBackups((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, entry.name), depth - 1))
        .sort();
}
function noBackupAt(path) {
    return new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open the backup ${path}: it has no manifest.json. Name a backup's folder or artifact; running a backup into a folder of archives adopts them.`);
}
/** Unpacks a bundle into `to`. `key` is the key that opened it. */
async function openBundle(path, to, keys, what = path) {
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(697), __webpack_require__.e(663), __webpack_require__.e(118)]).then(__webpack_require__.bind(__webpack_require__, 76118));
    const key = await unpackBundle(path, { to, keys, what });
    const [root] = findBackups(to).filter(_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT);
    if (!root)
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .DamagedBackup */ .Gz(`cannot open ${what}: it has no manifest.json. It is damaged or not a backup; use another copy.`);
    return { backup: new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(root), key };
}
async function openFolderOrBundle(path, keys) {
    const [found, ...others] = findBackups(path);
    if (!found)
        throw noBackupAt(path);
    if (others.length > 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: it holds ${others.length + 1} backups. Name one, or join shards with merge.`);
    return (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(found) ? new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(found) : (await openBundle(found, (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)(), keys)).backup;
}


/***/ }),

/***/ 37008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ NO_LINE),
/* harmony export */   g: () => (/* binding */ verifyBackup)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56708);



const NO_LINE = 'its index line is missing, or is in a damaged file';
const NO_RECORD = 'missing: the index has it, and the manifest does not. Run a backup with --recheck';
/** Each archive must have an index line, and each line a version. */
function checkLines(state, { problems, unusable }) {
    for (const [crate, { versions }] of state.crates) {
        const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
        const strays = new Set([...lines.values()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH));
        for (const version of versions) {
            strays.delete((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version));
            const lineless = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version)
                .map(_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)
                .filter((key) => !lines.has(key));
            for (const key of lineless)
                unusable.add(key);
            if (lineless.length > 0)
                problems.push({ subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), cause: NO_LINE });
        }
        for (const subject of strays)
            problems.push({ subject, cause: NO_RECORD });
    }
}
/** Checks everything that the backup lists. Reads only. */
async function verifyBackup(backup, depth, events) {
    const { state } = backup;
    const verdict = { problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedProblems */ .p)(state)], unusable: new Set() };
    checkLines(state, verdict);
    const archives = [...state.crates.values()].flatMap(({ versions }) => versions.flatMap(_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS));
    const findings = await events.track('Verifying', archives.length, (progress) => backup.check(archives, depth, progress));
    for (const [at, cause] of findings.entries()) {
        if (typeof cause !== 'string')
            continue;
        const archive = archives[at];
        verdict.problems.push({ subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(archive), cause: archive.later ? `its later copy is ${cause}` : cause });
        verdict.unusable.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive));
    }
    return { ...verdict, problems: [...(await backup.audit(depth)), ...verdict.problems] };
}


/***/ })

};

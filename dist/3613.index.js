export const id = 3613;
export const ids = [3613];
export const modules = {

/***/ 63613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56950);
/* harmony import */ var _options_declaration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28716);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29392);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8467);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9585);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56708);
/* harmony import */ var _store_verify_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(37008);
/* harmony import */ var _store_witness_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(87134);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(37176);
// `verify`: checks a backup, and if asked, its age and how far it is behind the registry.













/** Seconds by which the clock of the machine that made the backup may be ahead. */
const CLOCK_SLACK = 900;
const BEHIND = {
    new: 'the source has it, and the backup does not yet',
    replaced: 'the source now has it with other bytes',
    yanked: 'its yank state has changed at the source',
    unyanked: 'its yank state has changed at the source',
};
/** Plans a backup that is never carried out. The backup's own URL, shard and filter apply unless others are given. */
async function compareWithSource(backup, given, events) {
    const [{ openSource, selectionOf, sourceAddress }, { compare }, { refuseAnotherRegistry }, { judgeEdits }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(50), __webpack_require__.e(6031), __webpack_require__.e(4203), __webpack_require__.e(3696)]).then(__webpack_require__.bind(__webpack_require__, 13585)),
        __webpack_require__.e(/* import() */ 4203).then(__webpack_require__.bind(__webpack_require__, 94203)),
        __webpack_require__.e(/* import() */ 182).then(__webpack_require__.bind(__webpack_require__, 40182)),
        __webpack_require__.e(/* import() */ 7629).then(__webpack_require__.bind(__webpack_require__, 77629)),
    ]);
    const held = backup.state;
    const named = given.indexUrl || given.indexPath || given.registry;
    const recorded = held.sources.at(-1);
    if (!named && (!recorded || recorded.includes('***'))) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('cannot compare with the source: the backup does not record a URL that reaches it. Give --index-url, --index-path or --registry.');
    }
    const { shard, filter, listing } = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .overallRun */ .bO)(held) ?? {};
    const unlisted = listing?.method === 'names' && given.listing === 'auto';
    const options = {
        ...given,
        indexUrl: named ? given.indexUrl : recorded,
        filterCrates: given.filterCrates ?? _options_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw.filterCrates.kind.parse(filter ? [filter] : []),
        crates: unlisted ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...given.crates, ...(0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .versionsOf */ .x4)(held).map(({ name }) => name)]) : given.crates,
    };
    const selection = selectionOf({ ...options, shard, recheck: false, allowEmpty: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .countVersions */ .po)(held) === 0 });
    const registry = await openSource(sourceAddress(options, events), options, held, selection, events);
    try {
        const comparison = await compare(held, registry, selection, events);
        refuseAnotherRegistry(backup, comparison);
        const { state, run } = await comparison.finish(comparison.state);
        const changes = (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .changesBetween */ .iv)(held, state);
        const { alarms } = await judgeEdits(changes, state, [backup], events);
        const problems = [
            ...run.problems,
            ...comparison.outage,
            ...alarms.map(({ subject, cause }) => ({ subject, cause: cause.replace(/ Both lines.*/, '') })),
            ...changes.flatMap(({ kind, version }) => (BEHIND[kind] ? { subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version), cause: BEHIND[kind] } : [])),
            ...newFaults(held, state),
        ];
        return { versions: (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .idsOf */ .UX)(changes, 'new', 'replaced'), yanks: (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .idsOf */ .UX)(changes, 'yanked', 'unyanked'), problems };
    }
    finally {
        await registry.close();
    }
}
/** A faulty line that is new at the source hides a version that the backup may lack. */
function newFaults(held, state) {
    return [...state.crates].flatMap(([name, { faults = [] }]) => (held.crates.get(name)?.faults ? [] : faults));
}
/** A random choice of this share of the archives, rounded up. */
function sampleOf(state, percent) {
    const left = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .allArchives */ .h3)(state);
    const sample = new Set();
    for (let wanted = Math.ceil((left.length * percent) / 100); wanted > 0; wanted--) {
        const at = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(left.length);
        sample.add(left[at]);
        left[at] = left.at(-1);
        left.pop();
    }
    return sample;
}
/** Each shard must have had a run with no problem within the limit. */
function ageProblems(state, maxAge, storedAt) {
    const runs = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .currentRuns */ .yq)(state);
    return (runs.length > 0 ? runs : [undefined]).flatMap((run) => {
        // A backup from before runs were dated has only the upload to go by.
        const completed = run?.time && !run.completed ? undefined : [run?.completed, storedAt].filter(Boolean).sort()[0];
        const age = (Date.now() - Date.parse(completed ?? '')) / 1000;
        if (age <= maxAge && age > -CLOCK_SLACK)
            return [];
        let cause = `its last complete run ended at ${completed}, ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a3)(age)} ago, and the limit is ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a3)(maxAge)}. Check that the backup still runs, and passes`;
        if (age < 0)
            cause = `its last complete run is dated ${completed}, in the future, so its age is not known. Check the clocks`;
        if (Number.isNaN(age))
            cause = 'it records no complete run, so its age is not known. Run a backup that ends with no problem';
        return { subject: run?.shard ? `the age of ${(0,_state_shard_js__WEBPACK_IMPORTED_MODULE_7__/* .describeShard */ .y0)(run.shard)}` : "the backup's age", cause };
    });
}
function verify(options, events) {
    const { quick, sample: percent, maxAge } = options;
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_11__/* .closing */ .ET)((0,_open_js__WEBPACK_IMPORTED_MODULE_11__/* .openBackup */ .Tw)(options, events, false), async (backup) => {
        const { state } = backup;
        const versions = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .versionsOf */ .x4)(state);
        const sample = percent === undefined ? undefined : sampleOf(state, percent);
        const depth = quick || sample ? 'size' : 'hash';
        const witness = new _store_witness_js__WEBPACK_IMPORTED_MODULE_10__.Witness(state);
        const verdict = await (0,_store_verify_js__WEBPACK_IMPORTED_MODULE_9__/* .verifyBackup */ .g)(backup, depth, witness, events, sample && ((archive) => sample.has(archive)));
        const damage = [...verdict.problems, ...witness.conclude().alarms];
        witness.warnOfPoorerLines(events);
        const behind = options.againstSource ? await compareWithSource(backup, options, events) : undefined;
        const problems = [
            ...damage.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_12__/* .compareText */ .n6)(a.subject, b.subject)),
            ...(maxAge === undefined ? [] : ageProblems(state, maxAge, options.storedAt)),
            ...(behind?.problems ?? []),
        ];
        return {
            command: 'verify',
            path: options.from,
            total: versions.length,
            failed: problems.length,
            bytes: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .bytesOf */ .$$)(state),
            rehashed: depth === 'hash' ? (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .allArchives */ .h3)(state).length : (sample?.size ?? 0),
            snapshot: backup.snapshot,
            completed: (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .overallRun */ .bO)(state)?.completed,
            scope: (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .scopeOf */ .Od)(state),
            deleted: versions.filter(({ deleted }) => deleted).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH),
            republished: versions.filter(({ republished }) => republished).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH),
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
/* harmony export */   _x: () => (/* binding */ idsByKind),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   x0: () => (/* binding */ REPLACED)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56708);
// The one list of what differs between two states. Reports, alarms and snapshots are all views of it.


/**
 * `replaced`: the source has the version with other bytes. `edited`: with another index line.
 * `missed`: the source deleted or replaced it before it could be saved.
 */
const CHANGE_KINDS = ['new', 'yanked', 'unyanked', 'deleted', 'replaced', 'edited', 'missed'];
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
function idsByKind(changes) {
    return Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, idsOf(changes, kind)]));
}


/***/ })

};

export const id = 8317;
export const ids = [8317,370];
export const modules = {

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

/***/ 76908:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./src/backup/compare.ts + 3 modules
var compare = __webpack_require__(10002);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/options/declaration.ts + 1 modules
var declaration = __webpack_require__(28716);
// EXTERNAL MODULE: ./src/store/selection/part.ts
var selection_part = __webpack_require__(48891);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var state_runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/state/union.ts
var union = __webpack_require__(38632);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/store/vault/times.ts
var times = __webpack_require__(28948);
;// CONCATENATED MODULE: ./src/verify/age.ts
// Whether a backup is still being made: the check behind --max-age.




/** Each shard must have had a run with no problem within the limit. */
function ageProblems(state, maxAge, storedAt) {
    const runs = (0,state_runs/* currentRuns */.yq)(state);
    return (runs.length > 0 ? runs : [undefined]).flatMap((run) => {
        // A backup from before runs were dated has only the upload to go by.
        const completed = run?.time && !run.completed ? undefined : [run?.completed, storedAt].filter(Boolean).sort()[0];
        const age = (Date.now() - Date.parse(completed ?? '')) / 1000;
        if (age <= maxAge && age > -times/* SLACK_MS */.ED / 1000)
            return [];
        let cause = `its last complete run ended at ${completed}, ${(0,format/* formatDuration */.a3)(age)} ago, and the limit is ${(0,format/* formatDuration */.a3)(maxAge)}. Check that the backup still runs, and passes`;
        if (age < 0)
            cause = `its last complete run is dated ${completed}, in the future, so its age is not known. Check the clocks`;
        if (Number.isNaN(age))
            cause = 'it records no complete run, so its age is not known. Run a backup that ends with no problem';
        if ((0,state_runs/* isListed */.yy)(run) || run?.shard)
            cause += `. A run by names does not count here. ${state_runs/* NAMES_FOR_GOOD */.tA}`;
        return {
            kind: 'behind',
            subject: run?.shard ? `the age of ${(0,shard/* describeShard */.y0)(run.shard)}` : "the backup's age",
            cause,
        };
    });
}

// EXTERNAL MODULE: ./src/backup/edits.ts
var edits = __webpack_require__(50699);
// EXTERNAL MODULE: ./src/backup/rollback.ts + 1 modules
var backup_rollback = __webpack_require__(81139);
// EXTERNAL MODULE: ./src/backup/wrong-registry.ts
var wrong_registry = __webpack_require__(13207);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var state_changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/store/state/drops.ts
var drops = __webpack_require__(26173);
;// CONCATENATED MODULE: ./src/verify/behind.ts
// How far a backup is behind its registry. It plans a backup run, and never carries it out.







const BEHIND = {
    new: 'the source has it, and the backup does not yet',
    replaced: 'the source now has it with other bytes',
    yanked: 'its yank state has changed at the source',
    unyanked: 'its yank state has changed at the source',
};
/** A faulty line that is new at the source hides a version that the backup may lack. */
function newFaults(held, state) {
    return [...state.crates].flatMap(([name, { faults = [] }]) => (held.crates.get(name)?.faults ? [] : faults));
}
async function compareWithSource(backup, registry, selection, events) {
    const held = backup.state;
    const comparison = await (0,compare/* compare */.U)(held, registry, selection, backup.drops ?? drops/* NO_DROPS */.zE, events);
    (0,wrong_registry/* refuseAnotherRegistry */.V)(backup, comparison);
    const { state, run } = await comparison.finish(comparison.state);
    const changes = (0,state_changes/* changesBetween */.iv)(held, state);
    const { alarms } = await (0,edits/* judgeEdits */.p)(changes, state, [backup], events);
    const url = comparison.server.sources[0];
    const rollback = await (0,backup_rollback/* findRollback */.a)({ changes, before: held, after: state, backup, url, hasFollowed: false });
    const problems = [
        ...run.problems,
        ...comparison.outage,
        ...alarms,
        ...(rollback.alarm ? [rollback.alarm] : []),
        ...changes.flatMap(({ kind, version }) => BEHIND[kind] ? [{ kind: 'behind', subject: (0,names/* idOf */.TH)(version), cause: BEHIND[kind] }] : []),
        ...newFaults(held, state),
    ];
    return {
        versions: (0,state_changes/* idsOf */.UX)(changes, 'new', 'replaced'),
        yanks: (0,state_changes/* idsOf */.UX)(changes, 'yanked', 'unyanked'),
        lost: (0,backup_rollback/* lostIn */.g)(changes).map(names/* idOf */.TH),
        problems,
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/store/check.ts
var check = __webpack_require__(69341);
// EXTERNAL MODULE: ./src/store/line-checker.ts
var line_checker = __webpack_require__(50401);
;// CONCATENATED MODULE: ./src/verify/verify.ts
// Verifies a backup's archives and index lines: all of them, a random sample, or by size alone.





/** A random choice of this share of the archives, rounded up. */
function sampleOf(state, percent) {
    const left = (0,state_state/* allArchives */.h3)(state);
    const sample = new Set();
    for (let wanted = Math.ceil((left.length * percent) / 100); wanted > 0; wanted--) {
        const at = (0,external_node_crypto_.randomInt)(left.length);
        sample.add(left[at]);
        left[at] = left.at(-1);
        left.pop();
    }
    return sample;
}
/** With `quick` nothing is rehashed, and with `percent` that share of the archives is. */
async function verifyContent(backup, { quick, percent }, events) {
    const { state } = backup;
    const sample = percent === undefined ? undefined : sampleOf(state, percent);
    const depth = quick || sample ? 'size' : 'hash';
    const checker = new line_checker.LineChecker(state);
    const verdict = await (0,check/* checkBackup */.x)(backup, depth, checker, events, sample && ((archive) => sample.has(archive)));
    const problems = [...verdict.problems, ...checker.conclude().alarms];
    checker.warnOfPoorerLines(events);
    return {
        problems: problems.sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject)),
        rehashed: depth === 'hash' ? (0,state_state/* allArchives */.h3)(state).length : (sample?.size ?? 0),
    };
}

// EXTERNAL MODULE: ./src/commands/open/backup.ts
var backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/selection.ts
var selection = __webpack_require__(87405);
// EXTERNAL MODULE: ./src/commands/open/source.ts
var source = __webpack_require__(23102);
;// CONCATENATED MODULE: ./src/commands/verify.ts
// `verify`: checks a backup, and if asked, its age and how far it is behind the registry.

















/** The backup's own URL, shard and filter apply unless others are given. */
async function askSource(backup, given, events) {
    const held = backup.state;
    const named = given.indexUrl || given.indexPath || given.registry;
    const recorded = held.sources.at(-1);
    if (!named && (!recorded || (0,secrets/* isRedacted */.vX)(recorded))) {
        throw new errors/* UsageError */.eb('cannot compare with the source: the backup does not record a URL that reaches it', 'Give --index-url, --index-path or --registry');
    }
    const { shard, filter, listing } = (0,state_runs/* overallRun */.bO)(held) ?? {};
    const unlisted = listing?.method === state_runs/* BY_NAMES */.Rz && ['auto', state_runs/* BY_NAMES */.Rz].includes(given.listing);
    const options = {
        ...given,
        indexUrl: named ? given.indexUrl : recorded,
        filterCrates: given.filterCrates ?? declaration/* OPTIONS */.lw.filterCrates.kind.parse(filter ? [filter] : []),
        crates: unlisted
            ? [...given.crates, ...[...held.crates.keys()].map((name) => ({ name, requirement: undefined }))]
            : given.crates,
    };
    const selection = (0,source/* sourceScopeOf */.rP)({ ...options, shard, recheck: false, allowEmpty: (0,state_state/* countVersions */.po)(held) === 0 });
    const opening = (0,source/* openSource */.oD)((0,source/* sourceAddress */.uU)(options, events), options, (0,compare/* knownCommit */.v)(held, selection), events);
    return (0,concurrency/* closing */.ET)(opening, (registry) => compareWithSource(backup, registry, selection, events));
}
function verify(options, events) {
    const { quick, sample: percent, maxAge } = options;
    // With --against-source, these flags say which crates to ask the registry for, as they do in a backup.
    const wanted = options.againstSource ? undefined : (0,selection/* wantedOf */.L)(options);
    return (0,concurrency/* closing */.ET)((0,backup.openBackup)(options, events, false), async (whole) => {
        const part = wanted && (await (0,selection_part/* partOf */.BU)(whole, wanted(whole.state), { needs: false }, events));
        const backup = part ? (0,selection_part/* viewOfPart */.QP)(whole, part) : whole;
        const { state } = backup;
        const versions = (0,state_state/* versionsOf */.x4)(state);
        const content = await verifyContent(backup, { quick, percent }, events);
        const behind = options.againstSource ? await askSource(backup, options, events) : undefined;
        const problems = [
            ...content.problems,
            ...(maxAge === undefined ? [] : ageProblems(whole.state, maxAge, options.storedAt)),
            ...(behind?.problems ?? []),
        ];
        return {
            command: 'verify',
            path: options.from,
            verifiedAt: new Date().toISOString(),
            toolVersion: version/* VERSION */.x,
            registry: (0,union/* registryOf */.Fv)(state),
            part: (0,selection/* partReport */._)(state, part),
            total: versions.length,
            failed: problems.length,
            bytes: (0,state_state/* bytesOf */.$$)(state),
            rehashed: content.rehashed,
            snapshot: backup.snapshot,
            completed: (0,state_runs/* overallRun */.bO)(whole.state)?.completed,
            scope: (0,state_runs/* scopeOf */.Od)(whole.state),
            deleted: versions.filter(({ deleted }) => deleted).map(names/* idOf */.TH),
            republished: versions.filter(({ republished }) => republished).map(names/* idOf */.TH),
            behind: behind && { versions: behind.versions, yanks: behind.yanks },
            lost: behind?.lost,
            problems,
        };
    });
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

/***/ 69341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ NO_LINE),
/* harmony export */   x: () => (/* binding */ checkBackup)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30067);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
// Checks a whole backup: each archive against its checksum, and the index lines against the versions.





const NO_LINE = { kind: 'damaged', cause: 'its index line is missing, or is in a damaged file' };
const NO_RECORD = {
    kind: 'missing',
    cause: 'missing: the index has it, and the manifest does not. Run a backup with --recheck',
};
/** Each archive must have an index line, and each line a version. */
function checkLines(state, { problems, unusable }) {
    for (const [crate, { versions }] of state.crates) {
        const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
        const strays = new Set([...lines.values()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH));
        for (const version of versions) {
            strays.delete((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version));
            const lineless = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version)
                .map(_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)
                .filter((key) => !lines.has(key));
            for (const key of lineless)
                unusable.add(key);
            if (lineless.length > 0)
                problems.push((0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(version, NO_LINE));
        }
        for (const subject of strays)
            problems.push({ kind: NO_RECORD.kind, subject, cause: NO_RECORD.cause });
    }
}
/** Checks everything that the backup lists, and rehashes those archives that `isSampled` picks. The checker sees all that are rehashed. */
async function checkBackup(backup, depth, checker, events, isSampled) {
    const { state } = backup;
    const verdict = { problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedProblems */ .p)(state)], unusable: new Set() };
    checkLines(state, verdict);
    for (const [atDepth, archives] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .allArchives */ .h3)(state), (archive) => (isSampled?.(archive) ? 'hash' : depth))) {
        const findings = await events.track('Verifying', archives.length, (progress) => backup.check(archives, atDepth, progress, checker.observe));
        for (const [at, finding] of findings.entries()) {
            if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(finding))
                continue;
            const archive = archives[at];
            const cause = archive.later ? `its later copy is ${finding.cause}` : finding.cause;
            verdict.problems.push((0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(archive, { ...finding, cause }));
            verdict.unusable.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive));
        }
    }
    return { ...verdict, problems: [...(await backup.audit(depth)), ...verdict.problems] };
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

/***/ 66851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ UrlEvidence)
/* harmony export */ });
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23433);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95719);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
// Works out under which URLs a backup's crates name their own registry: an earlier host, or a git index's sparse twin.








const hostOf = (url) => /\/\/(?:[^/]*@)?([^/]*)/.exec(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD.keyOf(url))?.[1] ?? '';
class UrlEvidence {
    #state;
    #known;
    #spellings;
    #hosts;
    #open = new Map();
    #found = new Map();
    /** Nothing is gathered on the `known` URLs. */
    constructor(state, known) {
        this.#state = state;
        this.#known = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(known);
        this.#spellings = new Set(known.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw));
        this.#hosts = new Set(known.map(hostOf).filter(Boolean));
    }
    #isOpen(url) {
        if (url === undefined)
            return false;
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrInsert */ .Po)(this.#open, url, () => !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(url) && !this.#spellings.has((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)));
    }
    #versionsOf(name) {
        return this.#state.crates.get(name.toLowerCase())?.versions ?? [];
    }
    observe(line, { manifest, lockfile }, all = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr)(manifest)) {
        const named = new Set();
        const note = (url, side, reason) => {
            const key = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url);
            const entry = this.#found.get(key) ?? { url, uses: 0, users: [] };
            this.#found.set(key, entry);
            if (side)
                entry[side] ??= reason;
            if (named.size < named.add(key).size && entry.uses++ < 3)
                entry.users.push((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line));
            return entry;
        };
        const declared = all.filter(({ registry }) => this.#isOpen(registry));
        for (const [dep, listed] of declared.length > 0 ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__/* .pairDependencies */ .SS)(line, all).partners : []) {
            if (!this.#isOpen(dep.registry))
                continue;
            const { crate, requirement, registry } = dep;
            const held = this.#versionsOf(crate);
            const taken = `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} takes ${crate} ${requirement} from there`;
            if (this.#known.owns(listed.registry)) {
                const sign = `the index line of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} calls its ${crate} from there local`;
                if (held.length > 0)
                    note(registry, 'isSource', sign);
                else
                    note(registry).hint ??= { sign, catch: 'the backup has no such crate' };
            }
            else if (!held.some(({ version }) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(requirement)(version)))
                note(registry, 'isOther', `${taken}, which this registry does not have`);
            else if (this.#hosts.has(hostOf(registry)))
                note(registry).hint ??= {
                    sign: `${taken}, which this registry has too, on the same host`,
                    catch: 'its index line calls that another registry',
                };
        }
        for (const { registry } of declared)
            note(registry);
        if (!lockfile || !(0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockedRegistries */ .If)(lockfile).some((url) => this.#isOpen(url)))
            return;
        for (const pin of pinsIfAny(lockfile).filter(({ registry }) => this.#isOpen(registry))) {
            const held = this.#versionsOf(pin.name).find(({ version }) => version === pin.version);
            const isHeld = held && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(held).some(({ cksum }) => cksum === pin.checksum);
            const reason = `the lockfile in ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} pins ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(pin)} there with ${isHeld ? "this registry's" : 'another'} checksum`;
            note(pin.registry, held && pin.checksum ? (isHeld ? 'isSource' : 'isOther') : undefined, reason);
        }
    }
    get findings() {
        const conclude = ({ hint, ...signs }) => {
            if (this.#known.has(signs.url))
                return {
                    ...signs,
                    verdict: 'source',
                    isSource: "it differs from a known URL only in the user name, or is that server's other spelling of it",
                };
            if (signs.isSource)
                return { ...signs, verdict: signs.isOther ? 'mixed' : 'source' };
            if (hint)
                return { ...signs, verdict: 'mixed', isSource: hint.sign, isOther: signs.isOther ?? hint.catch };
            return { ...signs, verdict: 'other' };
        };
        return [...this.#found.values()].map(conclude).sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.url, b.url));
    }
    get sources() {
        return this.findings.flatMap(({ url, verdict }) => (verdict === 'source' ? url : []));
    }
}
/** A lockfile that does not parse is no evidence either way. */
function pinsIfAny(lockfile) {
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfilePins */ .MV)(lockfile);
    }
    catch {
        return [];
    }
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


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};

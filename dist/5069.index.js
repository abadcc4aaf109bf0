export const id = 5069;
export const ids = [5069,850];
export const modules = {

/***/ 65069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  merge: () => (/* binding */ merge)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/commit.ts
var commit = __webpack_require__(49944);
// EXTERNAL MODULE: ./src/store/same-registry.ts
var same_registry = __webpack_require__(88111);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/store/state/drops.ts
var drops = __webpack_require__(26173);
// EXTERNAL MODULE: ./src/store/state/order.ts
var order = __webpack_require__(36051);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var state_runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var state_shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/state/union.ts
var union = __webpack_require__(38632);
// EXTERNAL MODULE: ./src/store/transfer.ts
var transfer = __webpack_require__(95918);
;// CONCATENATED MODULE: ./src/merge/merge.ts
// Joins the shards of one backup, and writes the result into a folder or a vault.













const describe = (state) => (0,union/* registryOf */.Fv)(state) ?? 'an unknown registry';
function refuse(cause) {
    throw new errors/* UsageError */.eb(`cannot merge: ${cause}`, 'Give each shard of one backup once');
}
/** The state that the shards make together, as if one run had made it. */
function joinShards(shards) {
    const first = shards[0];
    const model = (0,state_runs/* currentRuns */.yq)(first.backup.state)[0];
    // A vault is no shard, and needs none beside it.
    if (shards.length === 1 && first.backup.kind === 'vault' && !model?.shard)
        return first.backup.state;
    for (const { path, backup, run } of shards.flatMap((one) => (0,state_runs/* currentRuns */.yq)(one.backup.state).map((run) => ({ ...one, run })))) {
        const { shard = refuse(`${path} is a whole backup, not a shard`), filter } = run;
        if (!(0,union/* isSameServer */.Ij)(first.backup.state, backup.state))
            refuse(`the shards are of different registries: ${first.path} of ${describe(first.backup.state)}, ${path} of ${describe(backup.state)}`);
        if (shard.count !== model?.shard?.count)
            refuse(`${first.path} is ${(0,state_shard/* describeShard */.y0)(model?.shard)}, but ${path} is ${(0,state_shard/* describeShard */.y0)(shard)}`);
        if (filter !== model.filter)
            refuse(`${first.path} and ${path} were made with different filters`);
        // A job that was run again leaves a second artifact of its shard, and the two are joined like any others.
        if (shards.filter((one) => (0,external_node_path_.resolve)(one.path) === (0,external_node_path_.resolve)(path)).length > 1)
            refuse(`${path} is given twice`);
    }
    const commitsOf = ({ backup }) => (0,state_runs/* overallRun */.bO)(backup.state)?.history?.commits ?? 0;
    // Where the backups do not say when they were made, the one that has read more is the newer.
    const byReach = shards.toSorted((a, b) => commitsOf(a) - commitsOf(b) || (0,state_state/* countVersions */.po)(a.backup.state) - (0,state_state/* countVersions */.po)(b.backup.state));
    const state = (0,transfer/* unionOf */.Z6)(byReach.map(({ backup }) => backup));
    const missing = (0,state_runs/* missingShards */.Q0)(state).map(({ index, count }) => `${index}/${count}`);
    if (missing.length > 0)
        refuse(`shard ${(0,format/* some */.zN)(missing)} is missing`);
    return (0,state_runs/* withShardsJoined */.zP)((0,order/* withShardsInterleaved */.pl)(state, model?.shard?.count ?? 1));
}
/** The shards count as the newer, except those that ended before a run of the target's own which read every crate. */
function joinInto(before, joined, shards) {
    const { time, filter, problems = [] } = (0,state_runs/* overallRun */.bO)(before) ?? {};
    const readAt = filter || problems.length > 0 ? Number.NaN : Date.parse(time ?? '');
    // A job that was run again leaves two artifacts of one shard, and the later one counts.
    const runs = (0,state_runs/* currentRuns */.yq)((0,transfer/* unionOf */.Z6)(shards));
    const stale = readAt <= Date.now() ? runs.filter((run) => Date.parse(run.time ?? '') < readAt) : [];
    const all = (0,union/* union */.KC)([before, joined]);
    if (stale.length === 0)
        return all;
    const crates = new Map([...before.crates].filter(([name]) => stale.some(({ shard }) => (0,state_shard/* isInShard */.O1)(name, shard))));
    return { ...(0,union/* union */.KC)([all, { ...before, crates }]), runs: stale.length === runs.length ? before.runs : all.runs };
}
/** `joined` is the state from `joinShards`, and `to` names the target as the user did. */
async function mergeInto(target, to, shards, joined, events) {
    const before = target.state;
    const run = (0,state_runs/* overallRun */.bO)(before);
    if (run && ((run.shard && target.kind === 'folder') || !(0,same_registry/* isSameRegistry */.mS)(joined, before))) {
        throw new errors/* UsageError */.eb(`cannot merge into ${to}: it holds ${(0,state_shard/* describeShard */.y0)(run.shard)} of ${describe(before)}`, 'Choose another folder');
    }
    const wanted = (0,drops/* withoutDrops */.j0)((0,state_runs/* withListedRunsOf */.Xs)([before], joinInto(before, joined, shards)), target.drops ?? drops/* NO_DROPS */.zE);
    // A version can end with two archives in two ways. If a shard had both, its own backup run has raised the alarm. If the
    // target had one and the shard the other, nobody has seen the two together before, so the alarm is raised here.
    const known = new Set((0,changes/* idsOf */.UX)((0,changes/* changesBetween */.iv)(joined, wanted), 'replaced'));
    const replaced = (0,changes/* idsOf */.UX)((0,changes/* changesBetween */.iv)(before, wanted), 'replaced').filter((id) => known.has(id));
    const { state, lacking, unkept, raised } = await (0,commit/* raisingAlarms */.AW)([target], replaced.map(changes/* replacedAlarm */.yz), events, () => (0,transfer/* transferInto */.G0)([target], shards, wanted, {}, events));
    const problems = [
        ...unkept,
        ...(target.archived ?? []),
        ...shards.flatMap(({ gaps }) => gaps),
        ...(0,state_runs/* recordedProblems */.p)(state),
        ...(await Promise.all(shards.map((shard) => shard.audit('listing')))).flat(),
        ...raised,
        ...lacking,
    ];
    return { state, changed: (0,state_runs/* contentDigest */.eZ)(state) !== (0,state_runs/* contentDigest */.eZ)(before), problems };
}

// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/writer.ts + 3 modules
var writer = __webpack_require__(89095);
// EXTERNAL MODULE: ./src/store/open.ts
var store_open = __webpack_require__(39717);
// EXTERNAL MODULE: ./src/commands/open/backup.ts
var open_backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/output.ts
var output = __webpack_require__(10850);
;// CONCATENATED MODULE: ./src/commands/merge.ts
// `merge`: joins the shards of one backup.









async function openShards(options, opened, events) {
    for (const given of options.from) {
        // The result of an earlier merge may lie among the shards.
        const paths = (0,store_open/* isVault */.jU)(given) ? [given] : (0,store_open/* findBackups */.Tx)(given).filter((path) => (0,external_node_path_.resolve)(path) !== (0,external_node_path_.resolve)(options.to));
        if (paths.length === 0)
            throw (0,store_open/* noBackupAt */.jJ)(given);
        for (const path of paths) {
            const backup = await (0,open_backup.openBackup)({ ...options, from: path }, events);
            // What was unpacked from a bundle is moved into the result, so that it takes no room twice.
            if (backup instanceof folder/* Folder */.vd)
                backup.disposable = !(0,folder/* hasManifest */.eT)(path);
            opened.push({ path, backup });
        }
    }
}
async function openTarget(options, [first], events) {
    const { to } = options;
    if ((0,store_open/* isVault */.jU)(to))
        return (0,open_backup.openVaultTarget)((0,open_backup.addressOf)(to), options, events);
    return writer/* FolderWriter */.Y.open(to, { layout: first instanceof folder/* Folder */.vd && !(0,folder/* hasManifest */.eT)(to) ? first.layout : undefined }, events);
}
async function merge(options, events) {
    const { to } = options;
    (0,output.refuseOutputInside)(to, options.from);
    const opened = [];
    let target;
    try {
        await openShards(options, opened, events);
        const joined = joinShards(opened);
        const shards = opened.map(({ backup }) => backup);
        target = await openTarget(options, shards, events);
        const { state, changed, problems } = await mergeInto(target, to, shards, joined, events);
        return {
            command: 'merge',
            path: target.where,
            shards: new Set(shards.flatMap(({ state }) => (0,state_runs/* currentRuns */.yq)(state).map(({ shard }) => shard?.index))).size,
            total: (0,state_state/* countVersions */.po)(state),
            failed: problems.length,
            bytes: (0,state_state/* bytesOf */.$$)(state),
            changed,
            problems,
        };
    }
    finally {
        for (const backup of [...opened.map((one) => one.backup), target])
            await backup?.close();
    }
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

/***/ 88111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ describeSource),
/* harmony export */   PM: () => (/* binding */ refuseMixedBackups),
/* harmony export */   mS: () => (/* binding */ isSameRegistry),
/* harmony export */   ze: () => (/* binding */ sharesVersion)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38632);
// One backup is of one registry. A registry may move to a new URL, but then it still has the same versions.




/** Whether `other` has, not deleted, a version of these crates with no bytes but those that `held` has for it. */
function sharesVersion(held, other, crates) {
    return [...crates].some((crate) => {
        const theirs = new Map(other.crates.get(crate)?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version), version]));
        return held.crates.get(crate)?.versions.some((ours) => {
            const twin = theirs.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(ours));
            const known = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(ours).map(({ cksum }) => cksum);
            return twin && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtSource */ .LZ)(twin) && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(twin).every(({ cksum }) => known.includes(cksum));
        });
    });
}
function isSameRegistry(a, b) {
    return (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .countVersions */ .po)(a) === 0 || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .countVersions */ .po)(b) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameServer */ .Ij)(a, b) || sharesVersion(a, b, a.crates.keys());
}
const describeSource = ({ sources }) => sources.at(-1) ?? 'read from a folder';
function refuseMixedBackups(backups) {
    for (const [at, one] of backups.entries()) {
        const other = backups.slice(0, at).find(({ state }) => !isSameRegistry(state, one.state));
        if (!other)
            continue;
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`cannot join ${one.where} and ${other.where}: one is the backup of another registry (${describeSource(one.state)}, and ${describeSource(other.state)}), and they have no version in common`, 'Use a new folder or vault');
    }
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

/***/ 95918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G0: () => (/* binding */ transferInto),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   mr: () => (/* binding */ Transfer)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30067);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49944);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20496);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38632);
// Gets the archives that a state lists into the targets, which are the backups being written. An archive comes from
// another backup if one has it, and otherwise from whoever calls `add`. What a target lacks is found by looking at the
// target, never from a diff of the index.






class Transfer {
    #targets;
    #events;
    #observe;
    /** The archives that some target still lacks, each with the targets that do. */
    #wanted = new Map();
    /** A size once saved, or why it is not. */
    #outcomes = new Map();
    /** What was wrong with archives that a backup claimed to have. */
    damaged = new Map();
    constructor(targets, events, observe) {
        this.#observe = observe;
        this.#targets = targets;
        this.#events = events;
    }
    /** In the order in which they were given to `check`. */
    get wanted() {
        return [...this.#wanted.keys()];
    }
    isWanted(archive) {
        return this.#wanted.has(archive);
    }
    async check(archives, depth) {
        for (const [at, target] of this.#targets.entries()) {
            const findings = await this.#events.track('Checking saved archives', archives.length, (progress) => target.check(archives, depth, Object.assign(progress, { signal: this.#events.signal }), at === 0 ? this.#observe : undefined));
            for (const [place, archive] of archives.entries()) {
                const finding = findings[place];
                const others = this.#wanted.get(archive)?.filter((other) => other !== target) ?? [];
                const lacking = (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(finding) ? [...others, target] : others;
                if (lacking.length > 0)
                    this.#wanted.set(archive, lacking);
                else
                    this.#wanted.delete(archive);
                if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(finding) && (finding.size !== archive.size || archive.error))
                    this.#outcomes.set(archive, { size: finding.size });
            }
        }
    }
    /** Gives the payload to the targets that lack it, or to all if none does. Resolves to a cause if one cannot store it. */
    async add(archive, payload) {
        const lacking = this.#wanted.get(archive);
        const takers = this.#targets.filter((target) => lacking?.includes(target) ?? true);
        // `check` has shown the observer those that the first target already had.
        if (lacking?.includes(this.#targets[0]))
            this.#observe?.(archive, payload);
        let cause;
        for (const target of takers)
            cause = (await target.add(archive, target === takers.at(-1) ? payload : { ...payload, borrowed: true })) ?? cause;
        if (cause)
            return cause;
        this.#wanted.delete(archive);
        this.#outcomes.set(archive, { size: payload.size });
        return undefined;
    }
    fail(archive, cause) {
        if (this.#wanted.has(archive))
            this.#outcomes.set(archive, { error: cause });
    }
    /** Takes what is wanted from these backups, and from one target for another. Returns how many archives that was. */
    async takeFrom(fromBackups) {
        const before = this.#wanted.size;
        if (before === 0)
            return 0;
        for (const from of [...(this.#targets.length > 1 ? this.#targets : []), ...fromBackups]) {
            const isTarget = this.#targets.includes(from);
            const archives = new Map();
            for (const [archive, lacking] of this.#wanted) {
                // That backup knows it by its own record, which says where it keeps it.
                const own = isTarget ? archive : (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findArchive */ .YT)(from.state, archive);
                if (own && !lacking.includes(from))
                    archives.set(own, archive);
            }
            if (archives.size === 0)
                continue;
            await this.#events.track(`Copying from ${from.where}`, archives.size, (progress) => from.read([...archives.keys()], async (own, found) => {
                this.#events.signal.throwIfAborted();
                const archive = archives.get(own);
                const cause = (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(found) ? found.cause : await this.add(archive, found);
                if (cause && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs)(own))
                    this.damaged.set(archive, (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(found) ? found : { kind: 'unkept', cause });
                progress.done++;
                progress.bytes += own.size ?? 0;
            }, true));
        }
        // When a version has two archives, a folder that holds the wrong one at the version's path moves it to extra.crates/.
        // That is where the second archive belongs, so it may be in place now although no backup gave it.
        if (this.#wanted.size < before)
            await this.check(this.wanted.filter(_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs), 'hash');
        return before - this.#wanted.size;
    }
    /** The archives that are still wanted, of the versions whose loss is accepted. It warns of each id. */
    accepted(ids) {
        const lost = ids.length > 0 ? this.wanted.filter((archive) => ids.includes((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive))) : [];
        for (const id of ids) {
            const isLost = lost.some((archive) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive) === id);
            this.#events.warn(isLost
                ? `the loss of ${id} is accepted, and the backup no longer lists it.`
                : `--accept-loss ${id} changes nothing: no such archive is lost.`);
        }
        for (const archive of lost)
            this.#wanted.delete(archive);
        return lost;
    }
    /** The state, with each archive's size or error as it is now. Call it once, last. */
    record(state) {
        const recorded = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .withOutcomes */ .IF)(state, (archive) => this.#outcomes.get(archive));
        this.#outcomes.clear();
        return recorded;
    }
}
/** What these backups know between them. On a tie, the later in the list counts as the newer. */
function unionOf(backups) {
    return (0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KC)((0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .oldestFirst */ .sZ)(backups.map(({ state }) => state)));
}
/** Makes `state` the state of each target, with every archive of it that they and `fromBackups` have. */
async function transferInto(targets, fromBackups, state, { shard, complete = true, depth = 'hash', checker, acceptLoss = [] }, events) {
    const transfer = new Transfer(targets, events, checker?.observe);
    for (const target of targets)
        await target.begin(state);
    await transfer.check((0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .allArchives */ .h3)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyShard */ .Ht)(state, shard)), depth);
    await transfer.takeFrom(fromBackups);
    const accepted = transfer.accepted(acceptLoss);
    const lacking = transfer.wanted.map((archive) => {
        const fault = transfer.damaged.get(archive) ?? {
            kind: (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .absenceOf */ .Lr)(archive).kind,
            cause: archive.error ?? 'the archive is missing or damaged',
        };
        transfer.fail(archive, fault.cause);
        return (0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(archive, fault);
    });
    const recorded = (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutArchives */ .QL)(transfer.record(state), accepted);
    const { state: result, alarms } = checker?.conclude(recorded) ?? { state: recorded, alarms: [] };
    const committed = await (0,_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .commitAll */ .fi)(targets, result, { complete: complete && lacking.length === 0 });
    return { ...committed, state: result, alarms, lacking, damaged: [...transfer.damaged.keys()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH) };
}


/***/ })

};

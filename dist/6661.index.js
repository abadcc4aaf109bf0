export const id = 6661;
export const ids = [6661];
export const modules = {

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

/***/ 66661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VaultTarget: () => (/* binding */ VaultTarget)
/* harmony export */ });
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(63356);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70214);
/* harmony import */ var _state_drops_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26173);
/* harmony import */ var _state_patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43897);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51551);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31840);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69512);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17406);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61420);
/* harmony import */ var _times_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(28948);
/* harmony import */ var _vault_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81399);
/* harmony import */ var _writer_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(74998);
// A vault as the target of a backup or a merge: it turns the run's states into a plan and a snapshot, and takes over
// what stopped runs have left.














/** Whether this run should take over an unfinished one. That of another shard is left to that shard. */
function isOurs({ record }, shard) {
    const theirs = record.state.runs[0]?.shard;
    return (0,_state_shard_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameShard */ .bD)(theirs, shard) || theirs?.count !== shard?.count;
}
/**
 * A shard reads only its own crates, which saves most of a large vault's memory. It reads all where it may have to carry
 * those of others over: after a loss, or after the unfinished run of another split.
 */
async function readFor(objects, shard) {
    const contents = await (0,_vault_js__WEBPACK_IMPORTED_MODULE_10__.readContents)(objects, shard);
    const { log } = contents;
    const isOtherSplit = ({ record }) => record.state.runs[0]?.shard?.count !== shard?.count;
    return shard && (log.gaps.length > 0 || log.unfinished.some(isOtherSplit)) ? (0,_vault_js__WEBPACK_IMPORTED_MODULE_10__.readContents)(objects) : contents;
}
class VaultTarget extends _vault_js__WEBPACK_IMPORTED_MODULE_10__.Vault {
    /** The names of the Action's artifacts that it has taken over. Those that a run adds go into its snapshot. */
    seededFrom;
    #settings;
    #events;
    #takenOver;
    #reported = new Set();
    #writer;
    static async start(objects, settings, events) {
        const contents = await readFor(objects, settings.shard);
        const takenOver = contents.log.unfinished.filter((run) => isOurs(run, settings.shard));
        return new VaultTarget(contents, takenOver, settings, events);
    }
    constructor(contents, takenOver, settings, events) {
        super(contents, takenOver);
        this.seededFrom = new Set(contents.all.marks.seededFrom);
        this.#takenOver = takenOver;
        this.#settings = settings;
        this.#events = events;
        this.#writer = new _writer_js__WEBPACK_IMPORTED_MODULE_11__/* .VaultWriter */ .a(contents.objects, settings, events);
    }
    get unread() {
        return this.contents.oneShard?.others ?? 0;
    }
    get isEncrypted() {
        return this.contents.objects.isEncrypted;
    }
    /** The size of the packs and records that this run has stored. */
    get written() {
        return this.contents.objects.written;
    }
    /** The size of all the packs that are there. */
    get packed() {
        const { objects, archives } = this.contents;
        const earlier = archives.packs.filter(({ name }) => objects.listing.has(name));
        return [...earlier, ...this.#writer.packs].reduce((sum, { size }) => sum + size, 0);
    }
    /** What this returns is taken as reported: once the run commits, it no longer counts against the vault. */
    async audit(depth) {
        const { log, all } = this.contents;
        const found = [
            ...log.gaps.filter(({ subject }) => !all.reported.includes(subject)),
            ...(await this.findDamage(depth)),
        ];
        for (const { subject } of found)
            this.#reported.add(subject);
        // The run that wrote an unproven pack has reported it.
        return found.filter(({ subject }) => !this.contents.archives.unproven.has(subject));
    }
    /** A dropped archive counts as there, so that nothing fetches it. */
    async check(archives, depth, progress, observe) {
        const findings = await super.check(archives, depth, progress, observe);
        return archives.map((archive, at) => (0,_state_drops_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(this.drops, archive) ? { size: archive.size ?? 0 } : findings[at]);
    }
    #ownPart(state) {
        return (0,_state_drops_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDrops */ .j0)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .onlyShard */ .Ht)(state, this.contents.oneShard?.shard), this.drops);
    }
    /** How many versions the whole vault has saved, once this state is committed. */
    totalWith(state) {
        return (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .countSaved */ .fC)(this.#ownPart(state)) + this.unread;
    }
    async #writeCheckpoint(pieces) {
        const { objects, oneShard } = this.contents;
        const whole = await (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_12__/* .mapConcurrently */ .X2)(pieces, 8, async (piece) => {
            const record = oneShard ? await (0,_records_js__WEBPACK_IMPORTED_MODULE_9__/* .readRecord */ .aE)(objects, piece.name) : piece;
            if (typeof record === 'string')
                throw new Error(`${piece.name} is ${record}`);
            return record;
        });
        await this.#writer.writeCheckpoint((0,_records_js__WEBPACK_IMPORTED_MODULE_9__/* .joinRecords */ .t4)(whole));
    }
    async begin(state) {
        const { objects } = this.contents;
        if (this.#settings.dryRun)
            return;
        for (const { id } of this.#takenOver.filter((run) => !(0,_log_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnproven */ .Eq)(run)))
            this.#events.info(`Taking over from the run that began at ${(0,_names_js__WEBPACK_IMPORTED_MODULE_8__/* .timeOfId */ .I9)(id)} and left no snapshot.`);
        if (this.snapshot)
            for (const { subject, cause } of objects.damage)
                this.#events.warn(`${subject}: ${cause}.`);
        (0,_times_js__WEBPACK_IMPORTED_MODULE_13__/* .warnIfAhead */ .zg)(this.snapshot, this.contents.recorded, this.#events);
        await this.#writer.begin(this.drops.size > 0);
        const plan = (0,_state_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .patchBetween */ .N)(this.contents.recorded, this.#ownPart(state));
        // This is also the first write, so a login that may only read is found out before any download.
        if ([...plan.crates.values()].some(({ versions }) => versions.length > 0) ||
            this.contents.archives.damage.size > 0) {
            const runs = [{ shard: this.#settings.shard, problems: [] }];
            await this.#writer.announce({ state: { ...plan, runs } });
        }
    }
    tempPath() {
        return this.contents.objects.storage.tempPath();
    }
    async add(archive, payload) {
        if (!(0,_state_drops_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(this.drops, archive))
            await this.#writer.add(archive, payload);
    }
    async commit(given, complete) {
        await this.#writer.finishPacks();
        const { all, log } = this.contents;
        const state = this.#ownPart(given);
        const time = new Date().toISOString();
        const id = (0,_names_js__WEBPACK_IMPORTED_MODULE_8__/* .newId */ .Si)(this.#writer.run, this.snapshot, Date.parse(time));
        const packs = [...this.#takenOver.flatMap(({ record }) => record.packs), ...this.#writer.packs];
        // A run that was stopped may not have got all that an artifact held.
        const seededFrom = this.#events.signal.aborted
            ? []
            : [...this.seededFrom].filter((name) => !all.marks.seededFrom.includes(name));
        await this.#writer.writeSnapshot({
            state: (0,_state_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .patchBetween */ .N)(this.contents.recorded, state),
            packs: [...log.loose.packs, ...packs],
            covers: [id],
            follows: log.pieces.flatMap(({ covers }) => covers.slice(-1)),
            ...(0,_records_js__WEBPACK_IMPORTED_MODULE_9__/* .settling */ .Ni)([
                ...log.loose.takenOver,
                ...log.loose.reported,
                ...this.#takenOver.flatMap(({ names }) => names),
                ...this.#reported,
            ]),
            marks: (0,_marks_js__WEBPACK_IMPORTED_MODULE_7__/* .joinMarks */ .hq)([log.loose.marks, (0,_marks_js__WEBPACK_IMPORTED_MODULE_7__/* .marked */ .xI)({ seededFrom })]),
            summary: {
                time,
                complete,
                total: this.totalWith(state),
                changes: (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idsByKind */ ._x)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .changesBetween */ .iv)(this.contents.recorded, state)),
            },
        });
        const { index = 1, count = 1 } = this.#settings.shard ?? {};
        const checkpoint = (0,_log_js__WEBPACK_IMPORTED_MODULE_6__/* .dueCheckpoint */ .xX)(log.pieces, index === 1 ? 0 : 3 * count);
        if (checkpoint)
            await this.#writeCheckpoint(checkpoint).catch((error) => this.#events.warn(`the snapshot is stored, but a checkpoint is not, so a later run will write it: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`));
        const unkept = await this.#writer.prove(packs);
        return { rewritten: false, snapshot: unkept.length === 0 ? id : undefined, unkept };
    }
    /** After a failure elsewhere, the archives that were downloaded are still recorded for the next run. */
    async close() {
        await this.#writer.flush();
        await super.close();
    }
}


/***/ })

};

export const id = 2781;
export const ids = [2781];
export const modules = {

/***/ 29392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   _x: () => (/* binding */ idsByKind),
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
function idsByKind(changes) {
    return Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, idsOf(changes, kind)]));
}


/***/ }),

/***/ 92781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VaultWriter: () => (/* binding */ VaultWriter)
/* harmony export */ });
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(66858);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80195);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29392);
/* harmony import */ var _state_patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73167);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9585);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56708);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62842);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13176);
/* harmony import */ var _packs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(25886);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(55434);
/* harmony import */ var _vault_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83273);
// Adds one run to a vault: its plan, then each pack with the journal entry that names it, then its snapshot.
// Nothing is overwritten or deleted, so runs need no lock, and one that is killed costs only the packs in flight.












/** With the one being filled, this bounds the disk that a run needs. */
const MOST_UPLOADS = 2;
/** A slow run also records as it goes. */
const LONGEST_FILL_MS = 5 * 60_000;
/** Another shard of the same split finishes its own runs, in its own order. */
function isOurs({ record }, shard) {
    const theirs = record.state.runs[0]?.shard;
    return (0,_state_shard_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameShard */ .bD)(theirs, shard) || theirs?.count !== shard?.count;
}
class VaultWriter extends _vault_js__WEBPACK_IMPORTED_MODULE_10__.Vault {
    /** Steps that are done once for a vault. Those that a run adds go into its snapshot. */
    marks;
    /** What this run has stored. */
    written = 0;
    #settings;
    #events;
    #run = (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .newRun */ .uH)();
    #id;
    #takenOver;
    #reported = new Set();
    #packs = [];
    #uploads = new Set();
    #opened = 0;
    #opening;
    #filling;
    #failure;
    static async start(objects, settings, events) {
        const contents = await (0,_vault_js__WEBPACK_IMPORTED_MODULE_10__.readContents)(objects);
        const takenOver = contents.log.unfinished.filter((run) => isOurs(run, settings.shard));
        return new VaultWriter(contents, takenOver, settings, events);
    }
    constructor(contents, takenOver, settings, events) {
        super(contents, takenOver);
        this.marks = new Set(contents.all.marks);
        this.#takenOver = takenOver;
        this.#settings = settings;
        this.#events = events;
        const { listing } = contents.objects;
        const ids = [
            this.snapshot,
            ...['headers', 'keys'].map((kind) => (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)(kind, listing.keys()).at(-1)?.id),
        ];
        this.#id = (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .newId */ .Si)(this.#run, ids.filter(Boolean).sort().at(-1));
    }
    get isEncrypted() {
        return this.contents.objects.isEncrypted;
    }
    /** The size of all the packs that are there. */
    get packed() {
        const { objects, archives } = this.contents;
        const earlier = archives.packs.filter(({ name }) => objects.listing.has(name));
        return [...earlier, ...this.#packs].reduce((sum, { size }) => sum + size, 0);
    }
    /** What this returns is taken as reported: once the run commits, it no longer counts against the vault. */
    async audit(depth) {
        const { log, all } = this.contents;
        const found = [
            ...log.gaps.filter(({ subject }) => !all.settled.includes(subject)),
            ...(await this.findDamage(depth)),
        ];
        for (const { subject } of found)
            this.#reported.add(subject);
        return found;
    }
    async #write(name, record) {
        const size = await (0,_records_js__WEBPACK_IMPORTED_MODULE_9__/* .writeRecord */ .rh)(this.contents.objects, name, { ..._records_js__WEBPACK_IMPORTED_MODULE_9__/* .EMPTY_RECORD */ .sU, ...record });
        this.written += size;
    }
    async begin(state) {
        const { objects, recorded } = this.contents;
        if (this.#settings.dryRun)
            return;
        for (const { id } of this.#takenOver)
            this.#events.info(`Taking over from the run that began at ${(0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .timeOfId */ .I9)(id)} and left no snapshot.`);
        if (this.snapshot)
            for (const { subject, cause } of objects.damage)
                this.#events.warn(`${subject}: ${cause}.`);
        await objects.prepare(this.#id);
        const plan = (0,_state_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .patchBetween */ .N)(recorded, state);
        // This is also the first write, so a login that may only read is found out before any download.
        if ([...plan.crates.values()].some(({ versions }) => versions.length > 0) ||
            this.contents.archives.damage.size > 0) {
            const runs = [{ shard: this.#settings.shard, problems: [] }];
            await this.#write(objects.namer.journal(this.#id, 0), { state: { ...plan, runs } });
        }
    }
    tempPath() {
        return this.contents.objects.storage.tempPath();
    }
    async add(archive, payload) {
        for (;;) {
            if (this.#failure)
                throw this.#failure.error;
            const writer = this.#filling?.writer;
            if (!writer) {
                this.#opening ??= this.#openPack().finally(() => {
                    this.#opening = undefined;
                });
                await this.#opening;
            }
            else if (writer.length > 0 && writer.length + payload.size > this.#settings.packBytes)
                this.#closePack();
            else
                return this.#guard(() => writer.add(archive, payload));
        }
    }
    /** After a failed write the pack is not what its slots say, so nothing more goes in and it is never sent. */
    #guard(write) {
        try {
            write();
        }
        catch (error) {
            this.#failure ??= { error };
            throw error;
        }
    }
    async #openPack() {
        while (this.#uploads.size >= MOST_UPLOADS)
            await Promise.race(this.#uploads);
        const { objects } = this.contents;
        const number = ++this.#opened;
        const writer = new _packs_js__WEBPACK_IMPORTED_MODULE_8__/* .PackWriter */ .lp(objects.namer.pack(this.#id, number), await objects.draft());
        this.#filling = { writer, number, timer: setTimeout(() => this.#closePack(), LONGEST_FILL_MS).unref() };
    }
    #closePack() {
        const { objects } = this.contents;
        const filling = this.#filling;
        if (!filling)
            return;
        this.#filling = undefined;
        clearTimeout(filling.timer);
        const send = async () => {
            if (this.#failure)
                return filling.writer.discard();
            const { pack, payload } = filling.writer.finish();
            await objects.storage.put(pack.name, payload).finally(() => (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_1__/* .release */ ._r)(payload));
            this.written += pack.size;
            await this.#write(objects.namer.journal(this.#id, filling.number), { packs: [pack] });
            this.#packs.push(pack);
        };
        const upload = send()
            .catch((error) => {
            this.#failure ??= { error };
        })
            .finally(() => this.#uploads.delete(upload));
        this.#uploads.add(upload);
    }
    async #flush() {
        this.#closePack();
        await (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_11__/* .allDone */ .gH)(this.#uploads);
    }
    async commit(state, complete) {
        await this.#flush();
        if (this.#failure)
            throw this.#failure.error;
        const { objects, log, all, recorded } = this.contents;
        const id = (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .newId */ .Si)(this.#run, this.#id);
        await this.#write(objects.namer.snapshot(id), {
            state: (0,_state_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .patchBetween */ .N)(recorded, state),
            packs: [...this.#takenOver.flatMap(({ record }) => record.packs), ...this.#packs],
            covers: [id],
            follows: log.pieces.flatMap(({ covers }) => covers.slice(-1)),
            settled: [...this.#takenOver.flatMap(({ names }) => names), ...this.#reported],
            marks: [...this.marks].filter((mark) => !all.marks.includes(mark) && !this.#events.signal.aborted),
            summary: { complete, total: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .countVersions */ .po)(state), changes: (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .idsByKind */ ._x)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesBetween */ .iv)(recorded, state)) },
        });
        const { index = 1, count = 1 } = this.#settings.shard ?? {};
        const checkpoint = (0,_log_js__WEBPACK_IMPORTED_MODULE_6__/* .dueCheckpoint */ .x)(log.pieces, index === 1 ? 0 : 3 * count);
        if (checkpoint) {
            const name = objects.namer.checkpoint(checkpoint.covers[0], checkpoint.covers.at(-1), this.#run);
            await this.#write(name, checkpoint).catch((error) => this.#events.warn(`the snapshot is stored, but a checkpoint is not, so a later run will write it: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`));
        }
        return { rewritten: false, snapshot: id };
    }
    /** After a failure elsewhere, the archives that were downloaded are still recorded for the next run. */
    async close() {
        await this.#flush();
        await super.close();
    }
}


/***/ })

};

export const id = 9922;
export const ids = [9922,8581];
export const modules = {

/***/ 28581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   RF: () => (/* binding */ TarReader)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50750);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3748);
// The one tar reader, for crates, artifacts and packs. The `tar` package decodes each header; this walks from one to the
// next, and leaves it to the caller what a block that is no header means.



const BLOCK = 512;
/** Entries that describe the next entry, or the whole tar. */
const META = ['NextFileHasLongPath', 'NextFileHasLongLinkpath', 'ExtendedHeader', 'GlobalExtendedHeader'];
const TYPES = { File: 'file', OldFile: 'file', Directory: 'folder' };
const paddingAfter = (size) => -size & (BLOCK - 1);
class TarReader {
    /** The comment of the first global pax header. */
    comment;
    /** The start of a block that is not whole yet. */
    #rest = Buffer.alloc(0);
    #offset = 0;
    #contentLeft = 0;
    #paddingLeft = 0;
    #meta;
    /** What the meta entries so far say of the next entry. */
    #next = {};
    /** Whether the bytes so far end within a header or its content. */
    get isCutShort() {
        return this.#rest.length > 0 || this.#contentLeft > 0;
    }
    /** The parts in the next bytes of the tar. */
    *read(chunk) {
        let bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, chunk]) : chunk;
        const take = (length) => {
            const taken = bytes.subarray(0, length);
            bytes = bytes.subarray(length);
            this.#offset += taken.length;
            return taken;
        };
        while (bytes.length >= (this.#contentLeft + this.#paddingLeft > 0 ? 1 : BLOCK)) {
            if (this.#contentLeft > 0) {
                const content = take(this.#contentLeft);
                this.#contentLeft -= content.length;
                if (this.#meta)
                    this.#meta.pieces.push(content);
                else
                    yield { content };
            }
            else if (this.#paddingLeft > 0)
                this.#paddingLeft -= take(this.#paddingLeft).length;
            else
                yield* this.#readHeader(this.#offset, take(BLOCK));
            if (this.#contentLeft === 0)
                this.#endMeta();
        }
        this.#rest = bytes;
    }
    #decode(block) {
        try {
            // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
            const header = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(block, 0, this.#next.path === undefined ? undefined : { path: this.#next.path });
            return header.cksumValid && !(META.includes(header.type) && (header.size ?? 0) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6) ? header : undefined;
        }
        catch {
            return undefined;
        }
    }
    *#readHeader(offset, block) {
        const header = this.#decode(block);
        if (!header) {
            this.#next = {};
            return yield { stray: block };
        }
        const { path = header.path ?? '', size: paxSize, paxOffset } = this.#next;
        const size = (header.type === 'File' ? paxSize : undefined) ?? header.size ?? 0;
        this.#contentLeft = size;
        this.#paddingLeft = paddingAfter(size);
        if (META.includes(header.type))
            this.#meta = { type: header.type, offset, pieces: [] };
        else {
            this.#next = {};
            yield { header: { type: TYPES[header.type] ?? 'other', path, mode: header.mode ?? 0, size, offset, paxOffset } };
        }
    }
    #endMeta() {
        if (!this.#meta)
            return;
        const { type, offset, pieces } = this.#meta;
        const text = Buffer.concat(pieces).toString();
        this.#meta = undefined;
        if (type === 'NextFileHasLongPath')
            this.#next.path = text.replace(/\0.*/s, '');
        if (type === 'GlobalExtendedHeader')
            this.comment ??= /^\d+ comment=(.*)$/m.exec(text)?.[1];
        if (type !== 'ExtendedHeader')
            return;
        const { path = this.#next.path, size } = tar_pax__WEBPACK_IMPORTED_MODULE_1__/* .Pax */ .u.parse(text);
        this.#next = { path, ...(size !== undefined && { size, paxOffset: offset }) };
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

/***/ 99134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VaultTarget: () => (/* binding */ VaultTarget)
});

// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/commit.ts
var commit = __webpack_require__(49944);
// EXTERNAL MODULE: ./src/store/same-registry.ts
var same_registry = __webpack_require__(88111);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/store/state/drops.ts
var drops = __webpack_require__(26173);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/store/state/patch.ts
var state_patch = __webpack_require__(43897);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var state_shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/state/union.ts
var union = __webpack_require__(38632);
;// CONCATENATED MODULE: ./src/store/state/overlap.ts
// Runs on one vault may overlap, and the one that ends last need not have read the registry last. Snapshots count in the
// order in which they end, so before a run writes its own, it takes in what the others saw after it had looked.





const isAfter = (other, own) => other !== undefined && own !== undefined && other.from >= own.until;
/**
 * `theirs` with what an `add` has changed in `base`. Where they disagree, a run that read the registry after the add wins.
 * An add of files has read no registry, so then every other run wins.
 */
function additionAfterOverlap({ base, ours, theirs }, others, own) {
    const later = others.filter(({ reading }) => !own || isAfter(reading, own)).map(({ patch }) => patch);
    const patch = (0,state_patch/* patchBetween */.N)(base, ours);
    const joined = (0,state_patch/* withoutRemoved */.d)((0,union/* union */.KC)([theirs, patch, ...later]));
    return (0,state_state/* withCrates */.j1)(theirs, [...patch.crates.keys()].map((name) => [name, joined.crates.get(name)]));
}
/** How many publishes, yanks and deletions lie between the two. */
function distance(base, crate) {
    const before = new Map(base?.versions.map((version) => [(0,names/* idOf */.TH)(version), version]));
    return crate.versions.reduce((sum, version) => {
        const was = before.get((0,names/* idOf */.TH)(version));
        return sum + Number(!was) + Number(was?.yanked !== version.yanked) + Number(was?.deleted !== version.deleted);
    }, 0);
}
/**
 * `ours` with what the `others` have read since. `base` is the state that this run began from, `theirs` is that after
 * the others, and `own` says when this run read which crates.
 */
function afterOverlap({ base, ours, theirs }, others, own) {
    const updates = [...theirs.crates].flatMap(([name, their]) => {
        const [was, our] = [base.crates.get(name), ours.crates.get(name)];
        const met = others.filter(({ patch, reading }) => patch.crates.has(name) || (reading?.isWhole && (0,state_shard/* isInShard */.O1)(name, reading.shard)));
        if (met.length === 0)
            return [];
        if (!our)
            return [[name, their]];
        const readings = met.flatMap(({ reading, isAddition }) => (isAddition ? [] : [reading]));
        const isTheirsLater = () => {
            if (own && (!own.crates.has(name) || readings.some((other) => isAfter(other, own))))
                return true;
            if (own && readings.every((other) => other && other.until <= own.from))
                return false;
            // Both were reading at once. An index file is read in one piece, so the one that has seen more of its changes is the later.
            return distance(was, their) > distance(was, our);
        };
        const join = (older, newer) => (0,union/* joinCrates */.NG)(older, newer, ({ place = 0 }) => place);
        if (isTheirsLater())
            return [[name, join(our, their)]];
        const added = met.flatMap(({ patch, reading, isAddition }) => isAddition && isAfter(reading, own) ? patch.crates.get(name) : []);
        return their === was ? [] : [[name, added.reduce(join, join(their, our))]];
    });
    return (0,state_state/* withCrates */.j1)(ours, updates);
}

// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/vault/log.ts
var vault_log = __webpack_require__(31840);
// EXTERNAL MODULE: ./src/store/vault/marks.ts
var marks = __webpack_require__(69512);
// EXTERNAL MODULE: ./src/store/vault/names.ts
var vault_names = __webpack_require__(17406);
// EXTERNAL MODULE: ./src/store/vault/records.ts
var vault_records = __webpack_require__(61420);
;// CONCATENATED MODULE: ./src/store/vault/setbacks.ts
// What other runs have just seen a registry lose. One rollback can be spread over shards, or over a run that did not
// read every crate and the next, and then no run sees enough of it alone.




/** Another shard's run that is older than this belongs to the night before. */
const NIGHT_MS = 6 * 3_600_000;
const MOST_READ = 200;
const WIDTH = 8;
/** Whether a run still found something that is now lost. The registry then went back after that run, whatever else it saw. */
function cameBefore({ changes, reading, add }, isOwnShard, { lost, unyanked }) {
    if (changes.new?.some((id) => lost.includes(id)) || changes.yanked?.some((id) => unyanked.includes(id)))
        return true;
    const wasUnread = (id) => reading?.unread?.includes(id.replace(/@.*/, '').toLowerCase());
    return isOwnShard && !add && ![...lost, ...unyanked].every(wasUnread);
}
/** The deletions and unyanks in the newest snapshots, as far back as they can be part of the same event as `own`. */
async function recentSetbacks(objects, shard, own) {
    const named = (0,vault_names/* namesOf */.eZ)('snapshots', (await objects.storage.list()).keys());
    const newestFirst = named.filter(({ name, id }) => name === objects.namer.snapshot(id)).reverse();
    let found;
    for (let start = 0; start < Math.min(newestFirst.length, MOST_READ); start += WIDTH) {
        const batch = newestFirst.slice(start, start + WIDTH);
        const records = await (0,concurrency/* mapConcurrently */.X2)(batch, WIDTH, ({ name }) => (0,vault_records/* readRecord */.aE)(objects, name, { withSummary: true, shard }));
        for (const [at, record] of records.entries()) {
            if (typeof record === 'string' || !record.summary)
                continue;
            const isOwn = (0,state_shard/* isSameShard */.bD)(record.state.runs.at(-1)?.shard, shard);
            if (cameBefore(record.summary, isOwn, own))
                return found;
            const { cutShort = 0, changes } = record.summary;
            const { deleted = [], unyanked = [] } = changes;
            const isRecent = isOwn || Date.now() - Date.parse((0,vault_names/* timeOfId */.I9)(record.covers[0] ?? '')) < NIGHT_MS;
            const before = newestFirst[start + at + 1]?.id;
            if (isRecent && before && deleted.length + unyanked.length > 0)
                found = {
                    lost: [...deleted, ...(found?.lost ?? [])],
                    unyanked: [...unyanked, ...(found?.unyanked ?? [])],
                    cutShort: cutShort + (found?.cutShort ?? 0),
                    before,
                };
        }
    }
    return found;
}

// EXTERNAL MODULE: ./src/store/vault/times.ts
var times = __webpack_require__(28948);
// EXTERNAL MODULE: ./src/store/vault/vault.ts + 1 modules
var vault = __webpack_require__(81399);
// EXTERNAL MODULE: ./src/store/vault/write/writer.ts + 3 modules
var writer = __webpack_require__(74998);
;// CONCATENATED MODULE: ./src/store/vault/write/target.ts
// A vault as the target of a backup, a merge or an add: it turns the run's states into a plan and a snapshot, and takes over
// what stopped runs have left.





















/** Whether this run should take over an unfinished one. That of another shard is left to that shard. */
function isOurs({ record }, { shard, onlyAdds }) {
    const { shard: theirs, listing } = record.state.runs[0] ?? {};
    if (onlyAdds)
        return listing?.method === runs/* ADDITION */.F6;
    return (0,state_shard/* isSameShard */.bD)(theirs, shard) || theirs?.count !== shard?.count;
}
/**
 * A shard reads only its own crates, which saves most of a large vault's memory. It reads all where it may have to carry
 * those of others over: after a loss, or after the unfinished run of another split.
 */
async function readFor(objects, shard) {
    const contents = await (0,vault.readContents)(objects, shard);
    const { log } = contents;
    const isOtherSplit = ({ record }) => record.state.runs[0]?.shard?.count !== shard?.count;
    return shard && (log.gaps.length > 0 || log.unfinished.some(isOtherSplit)) ? (0,vault.readContents)(objects) : contents;
}
class VaultTarget extends vault.Vault {
    /** The names of the Action's artifacts that the vault has taken over. Those that a run adds go into its snapshot. */
    seededFrom;
    alarms;
    /** The journal entries that hold those alarms. */
    #alarmEntries;
    #hasBegun;
    #settings;
    #events;
    #takenOver;
    #reported = new Set();
    #writer;
    static async start(objects, settings, events) {
        const contents = await readFor(objects, settings.shard);
        const ours = contents.log.unfinished.filter((run) => isOurs(run, settings));
        return new VaultTarget(contents, ours, settings, events);
    }
    constructor(contents, ours, settings, events) {
        const takenOver = ours.filter((run) => (0,vault_log/* alarmsIn */._g)(run).length === 0);
        super(contents, takenOver);
        this.alarms = ours.flatMap(vault_log/* alarmsIn */._g);
        this.#alarmEntries = ours.flatMap((run) => (takenOver.includes(run) ? [] : run.names));
        this.seededFrom = new Set(contents.all.marks.seededFrom);
        this.#takenOver = takenOver;
        this.#settings = settings;
        this.#events = events;
        this.#writer = new writer/* VaultWriter */.a(contents.objects, settings, events);
    }
    get unread() {
        return this.contents.oneShard?.others ?? 0;
    }
    get recorded() {
        return this.contents.recorded;
    }
    setbacks(own) {
        return recentSetbacks(this.contents.objects, this.#settings.shard, own);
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
        return [...found.filter(({ subject }) => !this.contents.archives.unproven.has(subject)), ...this.archived];
    }
    /** A dropped archive counts as there, so that nothing fetches it. So does an archived one, which `audit` reports. */
    async check(archives, depth, progress, observe) {
        const findings = await super.check(archives, depth, progress, observe);
        return archives.map((archive, at) => {
            const finding = findings[at];
            const isThere = (0,drops/* isDropped */.h0)(this.drops, archive) || ((0,backup/* isFault */.Zh)(finding) && finding.kind === 'archived');
            return isThere ? { size: archive.size ?? this.contents.archives.sizeOf(archive) ?? 0 } : finding;
        });
    }
    #ownPart(state) {
        return (0,drops/* withoutDrops */.j0)((0,state_state/* onlyShard */.Ht)(state, this.contents.oneShard?.shard), this.drops);
    }
    /** How many versions the whole vault has saved, once this state is committed. */
    totalWith(state) {
        return (0,state_state/* countSaved */.fC)(this.#ownPart(state)) + this.unread;
    }
    async #writeCheckpoint(pieces) {
        const { objects, oneShard } = this.contents;
        const whole = await (0,concurrency/* mapConcurrently */.X2)(pieces, 8, async (piece) => {
            const record = oneShard ? await (0,vault_records/* readRecord */.aE)(objects, piece.name) : piece;
            if (typeof record === 'string')
                throw new Error(`${piece.name} is ${record}`);
            return record;
        });
        await this.#writer.writeCheckpoint((0,vault_records/* joinRecords */.t4)(whole));
    }
    #open(state = this.state) {
        this.#hasBegun ??= this.#writer.begin((0,vault_names/* formatFor */.Bm)(this.drops.size > 0, (0,state_state/* hasUnpublished */.wY)(state)));
        return this.#hasBegun;
    }
    async keepAlarms(alarms) {
        await this.#open();
        this.#alarmEntries.push(await this.#writer.writeAlarms(alarms));
        this.alarms = (0,commit/* alarmsWith */.Rf)([this], alarms);
    }
    clearAlarms() {
        return this.#writer.settle(this.#alarmEntries);
    }
    async begin(state, listing) {
        const { objects } = this.contents;
        if (this.#settings.dryRun)
            return this.#open();
        for (const { id } of this.#takenOver.filter((run) => !(0,vault_log/* isUnproven */.Eq)(run)))
            this.#events.info(`Taking over from the run that began at ${(0,vault_names/* timeOfId */.I9)(id)} and left no snapshot.`);
        if (this.snapshot)
            for (const { subject, cause } of objects.damage)
                this.#events.warn(`${subject}: ${cause}.`);
        (0,times/* warnIfAhead */.zg)(this.snapshot, this.contents.recorded, this.#events);
        await this.#open(state);
        const plan = (0,state_patch/* patchBetween */.N)(this.contents.recorded, this.#ownPart(state));
        // This is also the first write, so a login that may only read is found out before any download.
        if ([...plan.crates.values()].some(({ versions }) => versions.length > 0) ||
            this.contents.archives.damage.size > 0) {
            const runs = [{ shard: this.#settings.shard, listing, problems: [] }];
            await this.#writer.announce({ state: { ...plan, runs } });
        }
    }
    tempPath() {
        return this.contents.objects.storage.tempPath();
    }
    async add(archive, payload) {
        if (!(0,drops/* isDropped */.h0)(this.drops, archive))
            await this.#writer.add(archive, payload);
    }
    /** The snapshots that other runs have stored since this one opened the vault. */
    async #snapshotsSince() {
        const { objects, oneShard } = this.contents;
        const fresh = (0,vault_names/* namesOf */.eZ)('snapshots', (await objects.storage.list()).keys()).filter(({ name, id }) => !objects.listing.has(name) && name === objects.namer.snapshot(id));
        const wanted = { withSummary: true, shard: oneShard?.shard };
        const records = await (0,concurrency/* mapConcurrently */.X2)(fresh, 4, ({ name }) => (0,vault_records/* readRecord */.aE)(objects, name, wanted));
        // One that cannot be read yet is left to the next run, which sees that the state is not as this one left it.
        return records.filter((record) => typeof record !== 'string');
    }
    /** The vault's state by now, and this run's state on top of it. */
    async #catchUp(ours, { reading, read, addition }) {
        const base = this.contents.recorded;
        const records = await this.#snapshotsSince();
        if (records.length === 0)
            return { before: base, state: ours, since: [] };
        const theirs = (0,state_patch/* withoutRemoved */.d)((0,union/* union */.KC)([base, ...records.map(({ state }) => state)]));
        const others = records.map(({ state, summary }) => ({
            patch: state,
            reading: summary?.reading,
            isAddition: summary?.add !== undefined,
        }));
        const state = addition
            ? additionAfterOverlap({ base, ours, theirs }, others, reading)
            : afterOverlap({ base, ours, theirs }, others, reading && read && { ...reading, crates: read });
        // Each of two runs may have saved a new version, with other bytes, and neither has seen a change.
        const seen = new Set((0,changes/* idsOf */.UX)((0,changes/* changesBetween */.iv)(base, ours), 'replaced'));
        const replaced = (0,changes/* idsOf */.UX)((0,changes/* changesBetween */.iv)(theirs, state), 'replaced').filter((id) => !seen.has(id));
        const alarms = replaced.map(changes/* replacedAlarm */.yz);
        // Two first runs each find an empty vault, so neither can refuse the other's registry at its start. The other has
        // taken this one's URL over from its plan, so only its last URL is its own.
        if (!(0,same_registry/* isSameRegistry */.mS)({ ...theirs, sources: theirs.sources.slice(-1) }, ours))
            alarms.push({
                kind: 'alarm',
                subject: this.where,
                cause: `a run at the same time has saved another registry here (${(0,same_registry/* describeSource */.B6)(theirs)}), and the two are now mixed. Give each registry a new vault of its own`,
            });
        if (alarms.length > 0)
            await this.keepAlarms(alarms);
        return { before: theirs, state, since: records.flatMap(({ covers }) => covers) };
    }
    async commit(given, ending) {
        await this.#writer.finishPacks();
        const { all, log } = this.contents;
        const { before, state, since } = await this.#catchUp(this.#ownPart(given), ending);
        const time = new Date().toISOString();
        const id = (0,vault_names/* newId */.Si)(this.#writer.run, [this.snapshot ?? [], since].flat().sort().at(-1), Date.parse(time));
        const packs = [...this.#takenOver.flatMap(({ record }) => record.packs), ...this.#writer.packs];
        // A run that was stopped may not have got all that an artifact held.
        const seededFrom = this.#events.signal.aborted
            ? []
            : [...this.seededFrom].filter((name) => !all.marks.seededFrom.includes(name));
        await this.#writer.writeSnapshot({
            state: (0,state_patch/* patchBetween */.N)(before, state),
            packs: [...log.loose.packs, ...packs],
            covers: [id],
            follows: [...log.pieces.flatMap(({ covers }) => covers.slice(-1)), ...since],
            ...(0,vault_records/* settling */.Ni)([
                ...log.loose.takenOver,
                ...log.loose.reported,
                ...this.#takenOver.flatMap(({ names }) => names),
                ...this.#reported,
            ]),
            marks: (0,marks/* joinMarks */.hq)([log.loose.marks, (0,marks/* marked */.xI)({ seededFrom })]),
            summary: {
                time,
                complete: ending.complete && this.alarms.length === 0,
                total: this.totalWith(state),
                changes: (0,changes/* idsByKind */._x)((0,changes/* changesBetween */.iv)(before, state)),
                reading: ending.reading,
                add: ending.addition,
                cutShort: ending.cutShort,
            },
        });
        const { index = 1, count = 1 } = this.#settings.shard ?? {};
        // A checkpoint would hide a gap that no run has reported.
        const isReported = ({ subject }) => this.#reported.has(subject) || all.reported.includes(subject);
        const checkpoint = (!ending.addition || log.gaps.every(isReported)) && (0,vault_log/* dueCheckpoint */.xX)(log.pieces, index === 1 ? 0 : 3 * count);
        if (checkpoint)
            await this.#writeCheckpoint(checkpoint).catch((error) => this.#events.warn(`the snapshot is stored, but a checkpoint is not, so a later run will write it: ${(0,errors/* messageOf */.bD)(error)}`));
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

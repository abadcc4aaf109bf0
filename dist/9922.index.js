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
        if (replaced.length > 0)
            await this.keepAlarms(replaced.map(changes/* replacedAlarm */.yz));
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


/***/ }),

/***/ 74998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ VaultWriter)
});

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/vault/backends/storage.ts
var backends_storage = __webpack_require__(91995);
// EXTERNAL MODULE: ./src/store/vault/marks.ts
var vault_marks = __webpack_require__(69512);
// EXTERNAL MODULE: ./src/store/vault/names.ts
var names = __webpack_require__(17406);
// EXTERNAL MODULE: ./src/store/vault/records.ts
var vault_records = __webpack_require__(61420);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/http/pacer.ts
var pacer = __webpack_require__(75231);
// EXTERNAL MODULE: ./src/store/vault/packs.ts
var vault_packs = __webpack_require__(66776);
// EXTERNAL MODULE: ./src/store/vault/tracked-storage.ts
var tracked_storage = __webpack_require__(69600);
;// CONCATENATED MODULE: ./src/store/vault/write/read-back.ts
// Proves a run's writes by reading them as a later command would. A store can say yes to a write, and not keep it.










const WIDTH = 16;
const MOST_NAMED = 5;
const ADVICE = "So this run cannot be restored. Check the store's quota and clean-up rules, or choose another store, and run again";
const fault = (subject, what, mayBeLag = false) => ({
    kind: 'unkept',
    subject,
    cause: `the store took it, but ${what}`,
    mayBeLag,
});
/** `read` are objects that are read whole anyway. */
async function listingFaults(storage, listing, read) {
    const unlisted = [...storage.written.keys()].filter((name) => !listing.has(name));
    if (unlisted.length > 0)
        return unlisted.map((name) => fault(name, 'does not list it', true));
    const faults = await (0,concurrency/* mapConcurrently */.X2)([...storage.written], WIDTH, async ([name, size]) => {
        const listed = listing.get(name);
        if (listed !== undefined)
            return listed === size ? [] : fault(name, `lists it with ${listed} bytes, and it has ${size}`);
        const isRight = read.includes(name) || (await (0,tracked_storage/* hasSize */.I)(storage, name, size));
        if (isRight === undefined)
            return fault(name, 'does not give it back', true);
        return isRight ? [] : fault(name, `gives it back with another size than its ${size} bytes`);
    });
    return faults.flat();
}
async function contentFaults(writer, listing, records) {
    const { written } = writer.storage;
    // Key objects from earlier runs were opened with the user's key when this run began.
    const wroteKeys = [...written.keys()].some((name) => /^(keys|headers)\//.test(name));
    const objects = wroteKeys ? await writer.reopen(listing) : writer;
    const spoiled = objects.damage.filter(({ subject }) => written.has(subject));
    if (spoiled.length > 0)
        return spoiled.map(({ subject }) => fault(subject, 'gives other bytes back'));
    if (wroteKeys && objects.takesNewKey)
        return [fault('keys/', 'gives back no key object that your key opens')];
    const packs = [];
    for (const name of records) {
        const record = await (0,vault_records/* readRecord */.aE)(objects, name);
        if (record === 'missing')
            return [fault(name, 'does not give it back', true)];
        if (record === 'damaged' || record.size !== written.get(name))
            return [fault(name, 'gives other bytes back')];
        packs.push(...record.packs);
    }
    const slots = packs.filter(({ name }) => written.has(name)).flatMap((pack) => pack.slots);
    const small = slots.filter(({ size }) => size < 4 * limits/* MIB */.D6);
    const slot = small.length > 0 ? small[(0,external_node_crypto_.randomInt)(small.length)] : slots[0];
    if (!slot)
        return [];
    let hash = '';
    await (0,vault_packs/* scanPack */.pI)(objects.storage, slot.pack, [slot], { whole: false, tempPath: (0,files/* scratchPaths */.dV)() }, async (_, { sha256 }) => {
        hash = sha256;
    });
    return hash === slot.cksum ? [] : [fault(slot.pack.name, 'gives other bytes back')];
}
/**
 * Checks all that this run has written, and opens these `records` of it. A remote store gets `lagMs` to show it.
 * `shared` are names that another copy may write too. In a store that cannot refuse a second write, the last one stays.
 */
async function readBack(objects, records, lagMs, shared = new Set()) {
    const { storage } = objects;
    const look = async () => {
        const listing = await storage.list();
        const own = records.filter((name) => storage.written.has(name));
        const inListing = await listingFaults(storage, listing, own);
        const faults = inListing.length > 0 || own.length === 0 ? inListing : await contentFaults(objects, listing, own);
        const doubted = faults.filter(({ subject, mayBeLag }) => shared.has(subject) && !mayBeLag);
        const reader = doubted.length > 0 ? await objects.reopen(listing) : objects;
        const before = storage.written.size;
        for (const { subject } of doubted) {
            // A whole record with other bytes is the other copy's, and serves as well.
            if (typeof (await (0,vault_records/* readRecord */.aE)(reader, subject)) === 'object')
                storage.written.delete(subject);
        }
        return storage.written.size < before ? look() : faults;
    };
    const deadline = performance.now() + (storage.isRemote ? lagMs : 0);
    for (let attempt = 0;; attempt++) {
        const faults = await look().catch((error) => {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            return [fault(storage.where, `the vault does not open again (${error.cause})`)];
        });
        if (faults.length > 0 && faults.every(({ mayBeLag }) => mayBeLag) && performance.now() < deadline)
            await (0,pacer/* backOff */.f)(attempt);
        else {
            const more = faults.length > MOST_NAMED ? `, like ${faults.length - MOST_NAMED} more objects` : '';
            return faults.slice(0, MOST_NAMED).map(({ kind, subject, cause, mayBeLag }) => {
                const waited = mayBeLag && storage.isRemote ? ` within ${(0,format/* formatDuration */.a3)(lagMs / 1000)}, which --timeout can raise` : '';
                return { kind, subject, cause: `${cause}${waited}${more}. ${ADVICE}` };
            });
        }
    }
}

;// CONCATENATED MODULE: ./src/store/vault/write/exposure.ts
// Keeps plain crates out of a store that anyone may read.




/** Call it once the header is written and before anything else is: the header is what a stranger's request asks for. */
async function guardPlainVault(objects, lagMs, events) {
    const { storage, isNew } = objects;
    if (objects.isEncrypted || !storage.isRemote)
        return;
    const { where } = storage;
    const header = (0,names/* namesOf */.eZ)('headers', [...objects.listing.keys(), ...storage.written.keys()]).at(-1)?.name;
    if (!isNew) {
        const isPublic = await storage.isPublic(header).catch((error) => events.warn((0,errors/* messageOf */.bD)(error)));
        if (isPublic)
            events.warn(`anyone can read the vault ${where}, which is not encrypted. Make it private, or copy it into an encrypted one; or, if the crates are no secret, set allow-public.`);
        return;
    }
    // A header that does not show yet would look private.
    const [unkept] = await readBack(objects, [], lagMs);
    if (unkept)
        throw new backends_storage/* StorageError */.aq(`cannot write to the vault ${where}: ${unkept.subject}: ${unkept.cause}.`);
    if (await storage.isPublic(header))
        throw new errors/* UsageError */.eb(`refusing to keep a vault in ${where} unencrypted: anyone can read it there with no login`, 'No crate was written. Set encryption-key, or make it private; or, if the crates are no secret, set allow-public');
}

// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
;// CONCATENATED MODULE: ./src/store/vault/write/uploader.ts
// Fills packs with archives, and sends each one with the journal entry that names it.



/** With the one being filled, this bounds the disk that a run needs. */
const MOST_UPLOADS = 2;
/** A pack is sent after this long even if it is not full, so that a slow run that is killed loses little. */
const LONGEST_FILL_MS = 5 * 60_000;
class PackUploader {
    /** Those that are stored and recorded. */
    packs = [];
    #objects;
    #id;
    #packBytes;
    #record;
    #uploads = new Set();
    #opened = 0;
    #opening;
    #current;
    #failure;
    /** `id` is the run's, and `record` writes the journal entry of a pack that is stored. */
    constructor(objects, id, packBytes, record) {
        this.#objects = objects;
        this.#id = id;
        this.#packBytes = packBytes;
        this.#record = record;
    }
    async add(archive, payload) {
        for (;;) {
            if (this.#failure)
                throw this.#failure.error;
            const writer = this.#current?.writer;
            if (!writer) {
                this.#opening ??= this.#openPack().finally(() => {
                    this.#opening = undefined;
                });
                await this.#opening;
            }
            else if (writer.length > 0 && writer.length + payload.size > this.#packBytes)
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
        const number = ++this.#opened;
        const writer = new vault_packs/* PackWriter */.lp(this.#objects.namer.pack(this.#id, number), await this.#objects.draft());
        this.#current = { writer, number, timer: setTimeout(() => this.#closePack(), LONGEST_FILL_MS).unref() };
    }
    #closePack() {
        const [objects, current] = [this.#objects, this.#current];
        if (!current)
            return;
        this.#current = undefined;
        clearTimeout(current.timer);
        const send = async () => {
            if (this.#failure)
                return current.writer.discard();
            const { pack, payload } = current.writer.finish();
            await objects.storage.put(pack.name, payload).finally(() => (0,io_payload/* release */._r)(payload));
            await this.#record(current.number, pack);
            this.packs.push(pack);
        };
        const upload = send()
            .catch((error) => {
            this.#failure ??= { error };
        })
            .finally(() => this.#uploads.delete(upload));
        this.#uploads.add(upload);
    }
    /** Sends what it can, and never throws. */
    async flush() {
        this.#closePack();
        await (0,concurrency/* allDone */.gH)(this.#uploads);
    }
    /** Throws unless every archive is stored. */
    async finish() {
        await this.flush();
        if (this.#failure)
            throw this.#failure.error;
    }
}

;// CONCATENATED MODULE: ./src/store/vault/write/writer.ts
// The one way in which a run adds to a vault, whether it is a backup, a copy or an add: first the key and the header, then
// packs, each with the journal entry that names it, then snapshots, and last a read-back of it all.
// Nothing is overwritten or deleted, so runs need no lock, and one that is killed costs only the packs in flight.










class VaultWriter {
    /** The random part of this run's ids. */
    run = (0,names/* newRun */.uH)();
    /** The names of the journal entries and the snapshots that it has stored, oldest first. */
    entries = [];
    snapshots = [];
    #objects;
    #settings;
    #events;
    #id;
    #standsAlone;
    #uploader;
    #shared = new Set();
    /** A run that `standsAlone` ends with no snapshot of its own, so each of its journal entries has to count at once. */
    constructor(objects, settings, events, { standsAlone = false } = {}) {
        this.#objects = objects;
        this.#settings = settings;
        this.#events = events;
        this.#standsAlone = standsAlone;
        this.#id = objects.idFor(this.run);
        this.#uploader = new PackUploader(objects, this.#id, settings.packBytes, (number, pack) => this.#writeEntry(number, { packs: [pack] }));
    }
    /** Those that are stored and recorded. */
    get packs() {
        return this.#uploader.packs;
    }
    async #writeEntry(number, record) {
        const name = this.#objects.namer.journal(this.#id, number);
        const marks = (0,vault_marks/* marked */.xI)({ ...record.marks, standsAlone: this.#standsAlone });
        await (0,vault_records/* writeRecord */.rh)(this.#objects, name, { ...record, marks });
        this.entries.push(name);
    }
    /** Call it before any other write, with the format that what is written needs. */
    async begin(format) {
        const [objects, events] = [this.#objects, this.#events];
        const { where } = objects.storage;
        const encryption = objects.isEncrypted ? 'encrypted' : 'NOT encrypted';
        if (this.#settings.dryRun)
            return objects.isEmpty ? events.notice(`This would make a new vault in ${where}, ${encryption}.`) : undefined;
        await objects.prepare(this.#id, format);
        if (format === names/* FORMAT_WITH_UNPUBLISHED */.V3 && objects.format < format && !objects.isEmpty)
            events.warn(`${where} now holds a version that the registry has not shown. Releases of this tool that have no add refuse such a vault, so upgrade any that read it.`);
        if (!this.#settings.allowPublic)
            await guardPlainVault(objects, this.#settings.lagMs, events);
        if (objects.isEmpty)
            events.notice(`Making a new vault in ${where}, ${encryption}: none was there.`);
        if (objects.leavesKeyBehind)
            events.warn('the vault has begun a new data key, and it also has an older encryption key that this run was not given. That key opens only the earlier runs. If something still reads with it, give it on the second line for one run.');
    }
    /** A journal entry under an id of its own, which counts whether or not this run has a snapshot. Returns its name. */
    async #writeApart(record) {
        const name = this.#objects.namer.journal(this.#objects.idFor((0,names/* newRun */.uH)()), 0);
        await (0,vault_records/* writeRecord */.rh)(this.#objects, name, record);
        return name;
    }
    #runWith(problems) {
        return { ...state/* EMPTY_STATE */.Wk, runs: [{ shard: this.#settings.shard, problems }] };
    }
    /** Returns the name of the entry, for `settle`. */
    writeAlarms(alarms) {
        return this.#writeApart({ state: this.#runWith(alarms) });
    }
    /** Marks journal entries as done with, after this run's snapshot is written. */
    async settle(takenOver) {
        await this.#writeApart({ takenOver, marks: (0,vault_marks/* marked */.xI)({ standsAlone: true }) });
    }
    /** Two copies of one vault write the same snapshots and plans under the same names. Either one's will do. */
    async #writeShared(name, record) {
        this.#shared.add(name);
        // Some stores take a write's condition and ignore it.
        if (await this.#objects.storage.get(name, { offset: 0, length: 1 }))
            return false;
        try {
            await (0,vault_records/* writeRecord */.rh)(this.#objects, name, record);
            return true;
        }
        catch (error) {
            if (error instanceof backends_storage/* NameTaken */.R)
                return false;
            throw error;
        }
    }
    /** Whether another run has written a record that this one was about to. */
    get hasMetAnother() {
        return [...this.#shared].some((name) => !this.#objects.storage.written.has(name));
    }
    /** Records what the run means to do, before its first archive. */
    announce(plan) {
        return this.#writeEntry(0, plan);
    }
    add(archive, payload) {
        return this.#uploader.add(archive, payload);
    }
    /** Sends the archives that it can, and never throws. */
    flush() {
        return this.#uploader.flush();
    }
    /** Throws unless every archive is stored. */
    finishPacks() {
        return this.#uploader.finish();
    }
    /** Adds a last journal entry, after the packs. */
    conclude(record) {
        return this.#writeEntry(this.packs.length + 1, record);
    }
    /** Stores the plan of another vault's run, under that run's id. */
    async writePlanOf(id, plan) {
        await this.#writeShared(this.#objects.namer.journal(id, 0), plan);
    }
    /** Stores the snapshot of another vault's run. Returns false if another copy has just done so. */
    async writeSnapshotOf(id, record) {
        const name = this.#objects.namer.snapshot(id);
        const isOurs = await this.#writeShared(name, record);
        if (isOurs)
            this.snapshots.push(name);
        return isOurs;
    }
    async writeSnapshot(record) {
        const name = this.#objects.namer.snapshot(record.covers[0]);
        await (0,vault_records/* writeRecord */.rh)(this.#objects, name, record);
        this.snapshots.push(name);
    }
    async writeCheckpoint(record) {
        const { covers } = record;
        const name = this.#objects.namer.checkpoint(covers[0], covers.at(-1), this.run);
        await (0,vault_records/* writeRecord */.rh)(this.#objects, name, record);
    }
    /**
     * Reads the run's writes back, and returns what the store has not kept. A listing would pass its `packs` from then on,
     * so after a failure it leaves a journal entry, which makes the next run read them.
     */
    async prove(packs = this.packs) {
        const objects = this.#objects;
        if (objects.storage.written.size === 0)
            return [];
        const entries = this.#standsAlone ? this.entries.slice(-2) : [];
        const records = (0,data/* unique */.Am)([...entries, ...this.snapshots.slice(0, 1), ...this.snapshots.slice(-1)]);
        const unkept = await readBack(objects, records, this.#settings.lagMs, this.#shared);
        if (unkept.length === 0 || packs.length === 0)
            return unkept;
        try {
            await this.#writeApart({ state: this.#runWith([]), packs, marks: (0,vault_marks/* marked */.xI)({ isUnproven: true }) });
            return unkept;
        }
        catch (error) {
            const cause = `the next run needs --recheck, since the record of this failure is not stored: ${(0,errors/* messageOf */.bD)(error)}`;
            return [...unkept, { kind: 'unkept', subject: 'journal/', cause }];
        }
    }
}


/***/ })

};

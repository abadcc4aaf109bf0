export const id = 8980;
export const ids = [8980];
export const modules = {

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

export const id = 4998;
export const ids = [4998];
export const modules = {

/***/ 99536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ nextPace),
/* harmony export */   L5: () => (/* binding */ DEFAULT_RATE),
/* harmony export */   MK: () => (/* binding */ rateOf),
/* harmony export */   fB: () => (/* binding */ FIRST_PACE),
/* harmony export */   mL: () => (/* binding */ allowanceIn)
/* harmony export */ });
// The rule of `--requests-per-second auto`: a host's next rate, from its rate so far and one answer. It does no I/O.
// As in TCP, the rate grows fast until the first sign of trouble, and from then on probes gently.
const DEFAULT_RATE = 100;
const FIRST_PACE = {
    perSecond: DEFAULT_RATE,
    allowance: Infinity,
    served: 0,
    at: -Infinity,
    slowedAt: undefined,
    delay: 0,
    calmDelay: Infinity,
    highSince: undefined,
};
/** Before any trouble, each good answer adds this to the rate, which so grows 50-fold in a second. */
const STEP = 4;
/** Afterwards, the rate grows each second by this share for every second since the trouble. */
const PROBE = 0.01;
const CUT = 0.9;
/** A server that counts by the second goes on refusing for a while, whatever the new rate is. */
const SETTLE_MS = 500;
/** A delay counts as risen only after this long. A shorter rise may be a pause of our own process. */
const HIGH_FOR_MS = 500;
const rateOf = ({ perSecond, allowance }) => Math.min(perSecond, allowance);
/** Down to what the server was seen to serve, though a slow rate is at most halved. */
function slowed(pace, least) {
    const { perSecond, served, at } = pace;
    const next = Math.min(CUT * perSecond, Math.max(served, Math.min(perSecond / 2, DEFAULT_RATE)));
    return { ...pace, perSecond: Math.max(next, least), slowedAt: at, highSince: undefined };
}
function nextPace(before, { sentAt, at, outcome, isTimed, allowance = Infinity }) {
    const seconds = (at - before.at) / 1000;
    const served = before.served * Math.exp(-seconds) + (outcome === 'served' ? 1 : 0);
    const pace = { ...before, allowance, served, at };
    if (sentAt < (pace.slowedAt ?? -Infinity) + SETTLE_MS)
        return pace;
    if (outcome === 'refused')
        return slowed(pace, 1);
    // A bad network also resets and delays, and must not make this slower than the default.
    const least = Math.min(pace.perSecond, DEFAULT_RATE);
    if (outcome === 'broken')
        return slowed(pace, least);
    if (isTimed) {
        pace.delay = pace.calmDelay === Infinity ? at - sentAt : pace.delay + (at - sentAt - pace.delay) / 16;
        pace.calmDelay = Math.min(pace.calmDelay, pace.delay);
        pace.highSince = pace.delay > 2 * pace.calmDelay + 100 ? (pace.highSince ?? at) : undefined;
    }
    // The delay has stayed high for a while, so slow down. Also raise what counts as normal: large downloads are slow at
    // any rate, and would otherwise slow us without end.
    if (pace.highSince !== undefined)
        return at - pace.highSince < HIGH_FOR_MS ? pace : slowed({ ...pace, calmDelay: 1.5 * pace.calmDelay + 10 }, least);
    if (allowance < pace.perSecond)
        return pace;
    const grown = pace.slowedAt === undefined
        ? pace.perSecond + STEP
        : pace.perSecond * (1 + PROBE * ((at - pace.slowedAt) / 1000) * Math.min(seconds, 1));
    // A rate that is not used has not been tested.
    return { ...pace, perSecond: Math.min(grown, Math.max(pace.perSecond, DEFAULT_RATE + 2 * STEP * served)) };
}
/** Headers run low once this share of the limit is left, or with no limit named, `DEFAULT_RATE` requests. */
const LOW = 0.25;
/** Reads `RateLimit-*`, `X-RateLimit-*` and the single `RateLimit` header. `now` is the server's time, in Unix seconds. */
function allowanceIn(header, now) {
    const combined = header('ratelimit');
    const field = (name, short) => Number.parseFloat(header(`ratelimit-${name}`) ??
        header(`x-ratelimit-${name}`) ??
        (combined && new RegExp(`\\b(?:${name}|${short})=(\\d+)`).exec(combined)?.[1]) ??
        '');
    const remaining = field('remaining', 'r');
    if (Number.isNaN(remaining) || remaining > (LOW * field('limit', 'q') || DEFAULT_RATE))
        return undefined;
    // The reset is a number of seconds, or a time in Unix seconds or milliseconds.
    const reset = field('reset', 't');
    const seconds = reset > 1e12 ? reset / 1000 - now() : reset > 1e9 ? reset - now() : reset;
    return Math.max(remaining / Math.max(seconds || 1, 0.1), 1);
}


/***/ }),

/***/ 75231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Pacer),
/* harmony export */   f: () => (/* binding */ backOff)
/* harmony export */ });
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34387);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71766);
/* harmony import */ var _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99536);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
// When each request may start: rate limits, the pauses that a server asks for, and waiting before another attempt.




/** A host that asks for a longer pause is given up on, and still left alone. */
const LONGEST_PAUSE_MS = 15 * 60_000;
/** A run that the default rate has held back for this long is told of `auto`. */
const HELD_BACK_MS = 30_000;
/** After a 429, a host's rate is halved, and then grows by these factors with each request and each second. */
const GROWTH = { request: 1.015, second: 1.1 };
/** Spaces requests evenly. */
class Lane {
    perSecond;
    #nextSlot = 0;
    constructor(perSecond) {
        this.perSecond = perSecond;
    }
    /** The time at which the next request may start, which is `earliest` or later. */
    reserve(earliest, perSecond = this.perSecond) {
        const slot = Math.max(earliest, this.#nextSlot);
        this.#nextSlot = slot + 1000 / perSecond;
        return slot;
    }
}
/** Spaces one host's requests by a rate that keeps changing, so each gets its time only when it is next. */
class AutoLane {
    pace = _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_PACE */ .fB;
    #last = -Infinity;
    #queue = Promise.resolve();
    turn(signal) {
        const turn = this.#queue.then(async () => {
            const due = () => this.#last + 1000 / (0,_auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .rateOf */ .MK)(this.pace);
            while (due() > performance.now())
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(Math.min(Math.ceil(due() - performance.now()), 100), signal);
            // Timers are late by a millisecond or more, which a fast rate has to make up for.
            this.#last = Math.max(due(), performance.now() - 4);
        });
        this.#queue = turn.catch(() => { });
        return turn;
    }
}
/** Decides when a request may start: under the rate limits, and after any `Retry-After`. */
class Pacer {
    #overall;
    #known;
    #slowed = new Map();
    #pausedUntil = new Map();
    #auto;
    #signal;
    #onHeldBack;
    #heldBackMs = 0;
    constructor(rate, known, signal, onHeldBack) {
        this.#signal = signal;
        this.#overall = rate === 0 || rate === 'auto' ? undefined : new Lane(rate ?? _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5);
        this.#auto = rate === 'auto' ? new Map() : undefined;
        this.#known = new Map(typeof rate === 'number' ? [] : known.map((limit) => [limit, new Lane(limit.perSecond)]));
        this.#onHeldBack = rate === undefined ? onHeldBack : undefined;
    }
    get isAuto() {
        return this.#auto !== undefined;
    }
    /** Tells `auto` how a request went. */
    learn(host, answer) {
        const lane = this.#auto?.get(host);
        if (lane)
            lane.pace = (0,_auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .nextPace */ .$W)(lane.pace, answer);
    }
    get idle() {
        return !this.#overall && !this.#auto && this.#pausedUntil.size === 0 && this.#slowed.size === 0;
    }
    pause(host, ms) {
        this.#pausedUntil.set(host, Math.max(this.#pausedUntil.get(host) ?? 0, performance.now() + ms));
    }
    get #fullRate() {
        return this.#overall?.perSecond ?? 4 * _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5;
    }
    #rateOf(host) {
        const slowed = this.#slowed.get(host);
        if (!slowed)
            return this.#fullRate;
        return slowed.lane.perSecond * GROWTH.second ** ((performance.now() - slowed.since) / 1000);
    }
    /** Halves a host's rate, unless the refused request had its turn before the last time that was done. */
    slowDown(host, askedAt) {
        const slowed = this.#slowed.get(host);
        if (this.#auto || (slowed && askedAt < slowed.since))
            return;
        const lane = slowed?.lane ?? new Lane(0);
        lane.perSecond = Math.max(this.#rateOf(host) / 2, Math.min(1, this.#fullRate));
        this.#slowed.set(host, { lane, since: performance.now() });
    }
    #reserve({ host, hostname }, method) {
        let slot = performance.now();
        const [slowed, rate] = [this.#slowed.get(host), this.#rateOf(host)];
        if (slowed && rate < this.#fullRate) {
            slot = slowed.lane.reserve(slot, rate);
            slowed.lane.perSecond *= GROWTH.request;
        }
        else
            this.#slowed.delete(host);
        for (const [limit, lane] of this.#known)
            if (limit.hosts.test(hostname) && (limit.method ?? method) === method)
                slot = lane.reserve(slot);
        const last = this.#overall?.reserve(slot) ?? slot;
        if (last > slot)
            this.#heldBackMs += 1000 / _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5;
        if (this.#heldBackMs > HELD_BACK_MS) {
            this.#onHeldBack?.();
            this.#onHeldBack = undefined;
        }
        return last;
    }
    /** The target of a redirect waits only for a pause: it may be a signed URL that is about to expire. */
    async turn(url, method, isRedirected) {
        do {
            const pause = this.#pauseLeft(url.host);
            if (pause > LONGEST_PAUSE_MS)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`${url.host} asked to be left alone for ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(pause / 1000)}; run again after that`, false);
            if (pause > 0)
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(pause + 1, this.#signal);
            if (this.#auto && !isRedirected) {
                if (!this.#auto.has(url.host))
                    this.#auto.set(url.host, new AutoLane());
                await this.#auto.get(url.host)?.turn(this.#signal);
            }
            const wait = isRedirected ? 0 : this.#reserve(url, method) - performance.now();
            if (wait > 0)
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(wait, this.#signal);
        } while (this.#pauseLeft(url.host) > 0);
    }
    #pauseLeft(host) {
        return (this.#pausedUntil.get(host) ?? 0) - performance.now();
    }
}
/** Waits longer after each failed attempt, with jitter so that parallel requests spread out. */
function backOff(attempt, signal) {
    return (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(Math.min(150 * 2 ** attempt, 4000) * (0.5 + Math.random() / 2), signal);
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
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/vault/marks.ts
var vault_marks = __webpack_require__(69512);
// EXTERNAL MODULE: ./src/store/vault/names.ts
var names = __webpack_require__(17406);
// EXTERNAL MODULE: ./src/store/vault/records.ts
var vault_records = __webpack_require__(61420);
// EXTERNAL MODULE: ./src/store/vault/backends/storage.ts
var backends_storage = __webpack_require__(91995);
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
async function listingLapses(storage, listing, read) {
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
async function contentLapses(writer, listing, records) {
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
/** Checks all that this run has written, and opens these `records` of it. A remote store gets `lagMs` to show it. */
async function readBack(objects, records, lagMs) {
    const { storage } = objects;
    const look = async () => {
        const listing = await storage.list();
        const faults = await listingLapses(storage, listing, records);
        return faults.length > 0 || records.length === 0 ? faults : contentLapses(objects, listing, records);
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
        throw new backends_storage/* StorageError */.a(`cannot write to the vault ${where}: ${unkept.subject}: ${unkept.cause}.`);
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
// The one way in which a run adds to a vault, whether it is a backup or a copy: first the key and the header, then
// packs, each with the journal entry that names it, then snapshots, and last a read-back of it all.
// Nothing is overwritten or deleted, so runs need no lock, and one that is killed costs only the packs in flight.









class VaultWriter {
    /** The random part of this run's ids. */
    run = (0,names/* newRun */.uH)();
    /** The names of the journal entries and the snapshots that it has stored, in that order of time. */
    entries = [];
    snapshots = [];
    #objects;
    #settings;
    #events;
    #id;
    #standsAlone;
    #uploader;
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
    /** Call it before any other write. */
    async begin(hasDrops) {
        await this.#objects.prepare(this.#id, hasDrops);
        if (!this.#settings.allowPublic)
            await guardPlainVault(this.#objects, this.#settings.lagMs, this.#events);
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
        await (0,vault_records/* writeRecord */.rh)(this.#objects, this.#objects.namer.journal(id, 0), plan);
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
        const [objects, { lagMs, shard }] = [this.#objects, this.#settings];
        if (objects.storage.written.size === 0)
            return [];
        const entries = this.#standsAlone ? this.entries.slice(-2) : [];
        const records = (0,data/* unique */.Am)([...entries, ...this.snapshots.slice(0, 1), ...this.snapshots.slice(-1)]);
        const unkept = await readBack(objects, records, lagMs);
        if (unkept.length === 0 || packs.length === 0)
            return unkept;
        const name = objects.namer.journal(objects.idFor((0,names/* newRun */.uH)()), 0);
        const state = { ...state_state/* EMPTY_STATE */.Wk, runs: [{ shard, problems: [] }] };
        try {
            await (0,vault_records/* writeRecord */.rh)(objects, name, { state, packs, marks: (0,vault_marks/* marked */.xI)({ isUnproven: true }) });
            return unkept;
        }
        catch (error) {
            const cause = `the next run needs --recheck, since this record of the failure is not stored: ${(0,errors/* messageOf */.bD)(error)}`;
            return [...unkept, { kind: 'unkept', subject: name, cause }];
        }
    }
}


/***/ })

};

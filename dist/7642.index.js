export const id = 7642;
export const ids = [7642,9556];
export const modules = {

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


/***/ }),

/***/ 97226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ Filling),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   fi: () => (/* binding */ commitAll),
/* harmony export */   s: () => (/* binding */ copyInto)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66410);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56708);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42326);
// Filling gets the archives that a state lists into the backups being written, which are its targets. They come first from
// other backups that have them, the donors, and then from whoever calls `add`. What a target lacks is found by looking at
// the target, and never from a diff of the index.




class Filling {
    #targets;
    #events;
    #observe;
    /** The archives that some target still lacks, each with a bit for every target that does. */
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
                const others = (this.#wanted.get(archive) ?? 0) & ~(1 << at);
                if (typeof finding === 'string')
                    this.#wanted.set(archive, others | (1 << at));
                else if (others > 0)
                    this.#wanted.set(archive, others);
                else
                    this.#wanted.delete(archive);
                if (typeof finding === 'number' && (finding !== archive.size || archive.error))
                    this.#outcomes.set(archive, finding);
            }
        }
    }
    /** Gives the payload to the targets that lack it, or to all if none does. Resolves to a cause if one cannot store it. */
    async add(archive, payload) {
        const lacking = this.#wanted.get(archive) ?? -1;
        const takers = this.#targets.filter((_, at) => lacking & (1 << at));
        if (lacking > 0 && lacking & 1)
            this.#observe?.(archive, payload);
        let cause;
        for (const target of takers)
            cause = (await target.add(archive, target === takers.at(-1) ? payload : { ...payload, borrowed: true })) ?? cause;
        if (cause)
            return cause;
        this.#wanted.delete(archive);
        this.#outcomes.set(archive, payload.size);
        return undefined;
    }
    fail(archive, cause) {
        if (this.#wanted.has(archive))
            this.#outcomes.set(archive, cause);
    }
    /** Takes what is wanted from these backups, and from one target for another. Returns how many archives that was. */
    async copyFrom(donors) {
        const before = this.#wanted.size;
        if (before === 0)
            return 0;
        for (const donor of [...(this.#targets.length > 1 ? this.#targets : []), ...donors]) {
            const bit = this.#targets.some((target) => target === donor) ? 1 << this.#targets.indexOf(donor) : 0;
            const archives = new Map();
            for (const [archive, lacking] of this.#wanted) {
                // The donor knows it by its own record, which says where it keeps it.
                const own = lacking & bit ? undefined : bit ? archive : findArchive(donor.state, archive);
                if (own)
                    archives.set(own, archive);
            }
            if (archives.size === 0)
                continue;
            await this.#events.track(`Copying from ${donor.where}`, archives.size, (progress) => donor.read([...archives.keys()], async (own, found) => {
                this.#events.signal.throwIfAborted();
                const archive = archives.get(own);
                const cause = typeof found === 'string' ? found : await this.add(archive, found);
                if (cause && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isSaved */ .Gs)(own))
                    this.damaged.set(archive, cause);
                progress.done++;
                progress.bytes += own.size ?? 0;
            }));
        }
        // A target that had to move one archive aside for another may have put it where it is now looked for.
        if (this.#wanted.size < before)
            await this.check(this.wanted.filter(_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isSaved */ .Gs), 'hash');
        return before - this.#wanted.size;
    }
    /** The archives that are still wanted, of the versions whose loss is accepted. It warns of each id. */
    accepted(ids) {
        const lost = ids.length > 0 ? this.wanted.filter((archive) => ids.includes((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(archive))) : [];
        for (const id of ids) {
            const isLost = lost.some((archive) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(archive) === id);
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
        const recorded = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withOutcomes */ .IF)(state, (archive) => this.#outcomes.get(archive));
        this.#outcomes.clear();
        return recorded;
    }
}
function findArchive({ crates }, { name, version, cksum }) {
    const held = crates.get(name.toLowerCase())?.versions.find((one) => one.version === version && one.name === name);
    return held && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(held).find((archive) => archive.cksum === cksum);
}
/** What these backups know between them. On a tie, the later in the list counts as the newer. */
function unionOf(backups) {
    return (0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KC)((0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .oldestFirst */ .sZ)(backups.map(({ state }) => state)));
}
/** Makes `state` the state of each target, with every archive of it that they and the donors have. */
async function copyInto(targets, donors, state, { shard, complete = true, depth = 'hash', witness, acceptLoss = [] }, events) {
    const filling = new Filling(targets, events, witness?.observe);
    for (const target of targets)
        await target.begin(state);
    await filling.check((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .allArchives */ .h3)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .onlyShard */ .Ht)(state, shard)), depth);
    await filling.copyFrom(donors);
    const accepted = filling.accepted(acceptLoss);
    const lacking = filling.wanted.map((archive) => {
        const cause = filling.damaged.get(archive) ?? archive.error ?? 'the archive is missing or damaged';
        filling.fail(archive, cause);
        return { subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(archive), cause };
    });
    const recorded = (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutArchives */ .QL)(filling.record(state), accepted);
    const { state: result, alarms } = witness?.conclude(recorded) ?? { state: recorded, alarms: [] };
    const committed = await commitAll(targets, result, complete && lacking.length === 0);
    return { ...committed, state: result, alarms, lacking, damaged: [...filling.damaged.keys()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH) };
}
async function commitAll(targets, state, complete) {
    let all = { rewritten: false };
    for (const target of targets) {
        const one = await target.commit(state, complete);
        all = { ...all, ...one, rewritten: all.rewritten || one.rewritten };
    }
    return all;
}


/***/ }),

/***/ 90515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ lockFolder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
// One writer to a folder. The kernel holds the lock, so it is gone the moment its process is.




/** macOS and the BSDs can lock a file as they open it. */
const O_EXLOCK = 0x20;
/** Node versions pad a shorter name differently, and would not see each other's lock. */
const ABSTRACT_NAME_LENGTH = 108;
/** Returns the function that releases the lock. */
async function lockFolder(folder) {
    try {
        if (process.platform !== 'linux' && process.platform !== 'win32') {
            const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK | O_EXLOCK);
            return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
        }
        const { dev, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder, { bigint: true });
        const name = `registry-backup-${dev}-${ino}`;
        const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((socket) => socket.destroy()).unref();
        server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'));
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server, 'listening');
        return () => server.close();
    }
    catch (error) {
        if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EADDRINUSE' && (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EAGAIN')
            throw error;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`cannot write to ${folder}: another run is using it. Wait for that run to end, or choose another folder.`);
    }
}


/***/ }),

/***/ 5412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ FolderWriter)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var cargo_names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/files.ts
var common_files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/gzip.ts
var gzip = __webpack_require__(42985);
// EXTERNAL MODULE: ./src/common/hashing.ts
var hashing = __webpack_require__(33709);
// EXTERNAL MODULE: ./src/common/payload.ts
var common_payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/state/state.ts
var state_state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/layout.ts
var store_layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/lock.ts
var lock = __webpack_require__(90515);
// EXTERNAL MODULE: ./src/store/folder/manifest.ts
var folder_manifest = __webpack_require__(2189);
;// CONCATENATED MODULE: ./src/store/folder/claim.ts









function loadManifest(root, layout) {
    if (!(0,folder/* hasManifest */.eT)(root))
        return (0,folder_manifest/* emptyManifest */.dR)(layout ?? store_layout/* DEFAULT_LAYOUT */.zR);
    const manifest = (0,folder_manifest/* readManifest */.WI)((0,external_node_path_.join)(root, store_layout/* MANIFEST */.e0));
    if (layout === undefined || layout === manifest.layout)
        return manifest;
    throw new errors/* UsageError */.eb(`cannot use the output format ${layout}: the backup in ${root} is laid out as ${manifest.layout}. Keep that format, or choose another folder.`);
}
function refuseForeignFiles(root) {
    if ((0,external_node_fs_.statSync)(root, { throwIfNoEntry: false })?.isDirectory() === false)
        throw new errors/* UsageError */.eb(`cannot keep a backup in ${root}: it is a file. Name a folder.`);
    const path = (0,external_node_path_.join)(root, store_layout/* CONFIG */.PI);
    if ((0,folder/* hasManifest */.eT)(root) || (0,common_files/* sizeOf */.$d)(path) === undefined || (0,index_file/* parseIndexConfig */.gA)((0,external_node_fs_.readFileSync)(path, 'utf8')))
        return;
    throw new errors/* UsageError */.eb(`cannot write to ${root}: its config.json is not a registry's, and would be overwritten. Choose another folder.`);
}
/** Changes whenever the manifest is replaced. */
function stampOf(root) {
    const stats = (0,external_node_fs_.statSync)((0,external_node_path_.join)(root, store_layout/* MANIFEST */.e0), { bigint: true, throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.mtimeNs} ${stats?.size}`;
}
/** Returns the function that lets go of the folder, and removes it if it is new and stayed empty. */
async function takeFolder(root) {
    const created = (0,external_node_fs_.mkdirSync)(root, { recursive: true }) !== undefined;
    const unlock = await (0,lock/* lockFolder */.M)(root);
    (0,common_files/* remove */.TF)((0,external_node_path_.join)(root, store_layout/* PARTIAL */.yP));
    return () => {
        (0,common_files/* remove */.TF)((0,external_node_path_.join)(root, store_layout/* PARTIAL */.yP));
        if (created && (0,external_node_fs_.readdirSync)(root).length === 0)
            (0,external_node_fs_.rmdirSync)(root);
        unlock();
    };
}

// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/state/index-text.ts
var index_text = __webpack_require__(1661);
;// CONCATENATED MODULE: ./src/store/folder/recover.ts
// Takes back what is in a folder but in no manifest, after a kill, a lost manifest or a run of the Rust tool.







async function sizeIfWhole(folder, archive) {
    const [finding] = await folder.check([archive], 'hash');
    return typeof finding === 'number' ? finding : undefined;
}
/** A line that the manifest does not vouch for counts only if its archive is there. */
async function recoverCrate(folder, name, held) {
    const content = (0,common_files/* readIfThere */.qC)(folder.pathOf((0,store_layout/* indexFileOf */.cz)(name)));
    if (!content)
        return held;
    const versions = new Map(held?.versions.map((version) => [(0,cargo_names/* idOf */.TH)(version), version]));
    const lines = [];
    for (const line of new index_text/* IndexText */.y(content).lines(name)) {
        const first = versions.get((0,cargo_names/* idOf */.TH)(line));
        if (!first || !(0,state_state/* archivesOf */.bS)(first).some(({ cksum }) => cksum === line.cksum)) {
            const found = first ? (0,state_state/* laterArchive */.jN)(line) : (0,state_state/* versionOfLine */.G8)(line);
            const size = await sizeIfWhole(folder, found);
            if (size === undefined)
                continue;
            const saved = { ...found, size };
            versions.set((0,cargo_names/* idOf */.TH)(line), first ? { ...first, republished: [...(first.republished ?? []), saved] } : saved);
        }
        lines.push(line.text);
    }
    return { ...held, index: index_text/* IndexText */.y.of(lines), versions: [...versions.values()] };
}
async function recover(folder, { state, files, pending, unrecorded, damage }) {
    const names = new Set([...unrecorded].flatMap((path) => (0,store_layout/* crateOfFile */.lF)(path) ?? []));
    if ((pending.size > 0 || files.size === 0) && (0,external_node_fs_.existsSync)(folder.pathOf(store_layout/* INDEX */.hx))) {
        for (const name of (0,common_files/* listFiles */.CS)(folder.pathOf(store_layout/* INDEX */.hx)).flatMap((path) => (0,cargo_names/* crateAtPath */.S5)(path) ?? []))
            if (!files.has((0,store_layout/* indexFileOf */.cz)(name)))
                names.add(name);
    }
    const crates = [];
    const damaged = new Set(damage.map(({ subject }) => subject));
    for (const name of names) {
        const crate = await recoverCrate(folder, name, state.crates.get(name));
        const content = (0,common_files/* readIfThere */.qC)(folder.pathOf((0,store_layout/* indexFileOf */.cz)(name)));
        const isDamaged = crate && damaged.has((0,store_layout/* indexFileOf */.cz)(name));
        crates.push([
            name,
            isDamaged
                ? await (await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(1530)]).then(__webpack_require__.bind(__webpack_require__, 51530))).mendLines(name, crate, content, folder, new registry_url/* RegistrySet */.uD(state.sources))
                : crate,
        ]);
    }
    const sizes = new Map();
    for (const { versions } of state.crates.values())
        for (const archive of versions.flatMap(state_state/* archivesOf */.bS))
            if (archive.size === undefined)
                sizes.set(archive, await sizeIfWhole(folder, archive));
    if (crates.length + sizes.size === 0)
        return state;
    return (0,state_state/* withOutcomes */.IF)((0,state_state/* withCrates */.j1)(state, crates), (archive) => sizes.get(archive));
}

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/state/stored.ts
var stored = __webpack_require__(33534);
// EXTERNAL MODULE: ./src/store/order-csv.ts
var order_csv = __webpack_require__(49556);
// EXTERNAL MODULE: ./src/store/folder/last-run.ts
var last_run = __webpack_require__(49848);
;// CONCATENATED MODULE: ./src/store/folder/render.ts
// A state as the files of a backup folder, less the archives.











function* storedVersions(versions, extra) {
    for (const version of versions)
        yield { ...(0,stored/* toStored */.z4)(version), place: undefined, extra: (extra.size > 0 && extra.has((0,cargo_names/* idOf */.TH)(version))) || undefined };
}
function renderFolder(state, layout, extra, loaded) {
    const run = (0,runs/* overallRun */.bO)(state);
    // A commit id or an ETag that is written down is trusted by the next run, so it must be true of these very files.
    const isTrusted = (0,runs/* isIntact */.kM)(state, run?.shard);
    const records = new Map(loaded.files);
    const files = [];
    const put = (path, hash, content, details = {}) => {
        if (hash !== loaded.files.get(path)?.sha256 || loaded.unrecorded.has(path))
            files.push({ path, content });
        records.set(path, { path, sha256: hash, ...details });
    };
    for (const [name, { index, validators, faults, owners }] of state.crates) {
        // Nothing has replaced the lines of a damaged file, so it stays as it is, and is still reported.
        if (index === index_text/* IndexText */.y.EMPTY)
            continue;
        put((0,store_layout/* indexFileOf */.cz)(name), index.sha256, () => index.bytes, { ...(isTrusted && validators), faults, owners });
    }
    const versions = (0,state_state/* versionsOf */.x4)(state);
    for (const [path, text] of [
        [store_layout/* CONFIG */.PI, state.config],
        [store_layout/* ORDER */.ND, (0,order_csv.orderCsv)(versions)],
    ]) {
        if (text !== undefined)
            put(path, (0,common_files/* sha256 */.sc)(text), () => Buffer.from(text));
    }
    const { filter, shard, listing, history, problems = [], time, completed } = run ?? {};
    const manifest = (0,folder_manifest/* manifestText */.$2)({
        format: folder_manifest/* FORMAT */.uB,
        layout,
        sources: state.sources,
        filter,
        shard,
        listing,
        history: isTrusted ? history : undefined,
        problems,
        files: [...records.values()].sort((a, b) => (0,data/* compareText */.n6)(a.path, b.path)),
        versions: storedVersions(versions, extra),
    });
    return {
        files,
        manifest,
        lastRun: (0,last_run/* lastRunText */.z)({ time, completed, format: folder_manifest/* FORMAT */.uB, layout, sources: state.sources, filter, shard, problems }),
    };
}

// EXTERNAL MODULE: ./src/common/threads.ts
var threads = __webpack_require__(20460);
;// CONCATENATED MODULE: ./src/store/folder/write-thread.ts

const SLOT_BYTES = 128 * 1024;
const SLOTS = 128;
/** Only a fast path: at the first failed write it retires, and the main thread meets and reports the fault. */
class WriteThread {
    #memory = Buffer.from(new SharedArrayBuffer(SLOTS * SLOT_BYTES));
    #free = Array.from({ length: SLOTS }, (_, slot) => slot * SLOT_BYTES);
    /** Those who wait for a free slot. */
    #queue = [];
    #worker = (0,threads/* startWorker */.D)('write-archives', this.#memory.buffer);
    /** One for each order that has no answer yet, oldest first. */
    #waiting = [];
    #orders = [];
    #retired = this.#worker === undefined;
    constructor() {
        this.#worker?.on('message', (results) => {
            this.#retired ||= results.includes(false);
            for (const saved of results)
                this.#waiting.shift()?.(saved);
        });
        this.#worker?.on('error', () => {
            this.#retired = true;
            for (const answer of this.#waiting.splice(0))
                answer(false);
        });
    }
    /** Resolves to whether the archive is now at its path. */
    async write({ content, size }, temp, path) {
        if (this.#retired || typeof content === 'string' || size > SLOT_BYTES)
            return false;
        const offset = this.#free.pop() ?? (await new Promise((take) => this.#queue.push(take)));
        let end = offset;
        for (const chunk of content) {
            // Into shared memory `copy` goes a word at a time, and `fill` is a plain memcpy.
            if (chunk.length > 0)
                this.#memory.fill(chunk, end, end + chunk.length);
            end += chunk.length;
        }
        if (!this.#retired && this.#orders.push({ offset, size, temp, path }) === 1)
            setImmediate(() => this.#worker?.postMessage(this.#orders.splice(0)));
        const saved = !this.#retired && (await new Promise((resolve) => this.#waiting.push(resolve)));
        const next = this.#queue.shift();
        if (next)
            next(offset);
        else
            this.#free.push(offset);
        return saved;
    }
    async close() {
        this.#retired = true;
        await this.#worker?.terminate();
    }
}

;// CONCATENATED MODULE: ./src/store/folder/writer.ts
// Writes a backup folder: archives as they arrive, then the index, then the manifest, each by rename.


















const CASE_INSENSITIVE = process.platform === 'win32' || process.platform === 'darwin';
/** Trouble with one archive's path, not with the disk. */
const PATH_ERRORS = ['ENAMETOOLONG', 'EISDIR', 'ENOTDIR', 'ENOTEMPTY', 'EINVAL'];
/** A second thread pays for its start from about this many archives. */
const THREAD_FROM = 1000;
class FolderWriter extends folder/* Folder */.vd {
    /** Nothing was in the folder, so no file needs looking for. */
    #isBare;
    #stamp;
    #release;
    #events;
    #tempFolder;
    #tempFiles = 0;
    #folders = new Set();
    #recovered;
    #later = [];
    #shard;
    #thread;
    static async open(root, { layout, shard, dryRun, trustsNothing }, events) {
        refuseForeignFiles(root);
        const release = dryRun ? undefined : await takeFolder(root);
        try {
            const writer = new FolderWriter(root, layout, release, events);
            if (writer.gaps.length > 0 && !trustsNothing)
                throw new backup/* DamagedBackup */.Gz(`cannot add to the backup in ${root}: its manifest.json is damaged, or was edited by hand. Run the backup with --recheck; or if the registry is gone, use the command restore.`);
            writer.#shard = shard;
            writer.#recovered = await recover(writer, writer.loaded);
            return writer;
        }
        catch (error) {
            release?.();
            throw error;
        }
    }
    constructor(root, layout, release, events) {
        const stamp = stampOf(root);
        super(root, loadManifest(root, layout));
        this.#stamp = stamp;
        this.#release = release;
        this.#events = events;
        this.#tempFolder = (0,external_node_path_.join)(this.where, store_layout/* PARTIAL */.yP, (0,external_node_crypto_.randomBytes)(4).toString('hex'));
        this.#isBare = !(0,external_node_fs_.existsSync)(root) || (0,external_node_fs_.readdirSync)(root).length === 0;
    }
    get state() {
        return this.#recovered ?? super.state;
    }
    async check(archives, depth, progress, observe) {
        if (!this.#isBare || this.#tempFiles > 0)
            return super.check(archives, depth, progress, observe);
        return archives.map((archive) => (0,backup/* archiveFault */.dh)(archive, undefined));
    }
    /** A run mends a folder's own files as it goes, and names what it could not. */
    async audit() {
        return [];
    }
    #partOf(state) {
        if (!this.#shard)
            return (0,runs/* withShardsJoined */.zP)(state);
        return {
            ...(0,state_state/* onlyShard */.Ht)(state, this.#shard),
            runs: [(0,runs/* runOf */.ng)(state, this.#shard) ?? { shard: this.#shard, problems: [] }],
        };
    }
    async begin(whole) {
        const state = (0,state_state/* onlyShard */.Ht)(whole, this.#shard);
        this.#later = [...state.crates.values()].flatMap(({ versions }) => versions.flatMap(({ republished = [] }) => republished));
        if (this.#release && (0,state_state/* countVersions */.po)(state) - (0,state_state/* countVersions */.po)(this.state) >= THREAD_FROM)
            this.#thread ??= new WriteThread();
        // In the default layout, only letter case can make a path unusable.
        if (!CASE_INSENSITIVE && this.layout === store_layout/* DEFAULT_LAYOUT */.zR)
            return;
        const pathOf = (archive) => CASE_INSENSITIVE ? this.fileOf(archive).toLowerCase() : this.fileOf(archive);
        const held = (0,state_state/* versionsOf */.x4)(this.state);
        const [known, taken] = [new Set(held.map(cargo_names/* idOf */.TH)), new Set(held.map(pathOf))];
        for (const version of (0,state_state/* versionsOf */.x4)(state).filter((one) => !known.has((0,cargo_names/* idOf */.TH)(one)))) {
            const path = pathOf(version);
            if (taken.has(path) || (0,store_layout/* isReserved */.Bs)(path) || /[^/]{256}/.test(path))
                this.extra.add((0,cargo_names/* idOf */.TH)(version));
            taken.add(path);
        }
    }
    /** On the backup's own file system, so that a rename can finish the job. */
    tempPath() {
        if (this.#tempFiles === 0)
            (0,external_node_fs_.mkdirSync)(this.#tempFolder, { recursive: true });
        return `${this.#tempFolder}${external_node_path_.sep}${this.#tempFiles++}`;
    }
    async add(archive, payload) {
        const path = this.pathOf(this.fileOf(archive));
        try {
            if (!this.#isBare && (0,common_files/* sizeOf */.$d)(path) !== undefined)
                await this.#keepAside(archive, path);
            if (this.#thread && (await this.#thread.write(payload, this.tempPath(), path)))
                return undefined;
            const temp = this.tempPath();
            (0,common_payload/* writePayload */.kw)(payload, temp);
            this.#move(temp, path);
            return undefined;
        }
        catch (error) {
            if (!PATH_ERRORS.includes((0,errors/* codeOf */.$N)(error) ?? ''))
                throw error;
            return `cannot write ${this.fileOf(archive)} (${(0,errors/* codeOf */.$N)(error)})`;
        }
    }
    /** A whole archive with other bytes that is in the way may be the only copy of something. */
    async #keepAside(archive, path) {
        const other = await (0,common_payload/* payloadOfFile */.eP)(path, false);
        if (!other || other.sha256 === archive.cksum || !(await (0,gzip/* digestGzipContent */.uN)((0,common_payload/* chunksOf */.U_)(other)))?.size)
            return;
        (0,common_files/* moveIntoPlace */.hU)(path, this.pathOf((0,store_layout/* extraFileOf */.yv)(other.sha256)));
        this.#events.warn(`the folder held other bytes for ${(0,cargo_names/* idOf */.TH)(archive)}; they are kept as ${(0,store_layout/* extraFileOf */.yv)(other.sha256)}.`);
    }
    #move(from, to) {
        this.#makeFolder((0,external_node_path_.dirname)(to));
        (0,external_node_fs_.renameSync)(from, to);
    }
    /** One system call a folder, where a recursive `mkdir` would spend up to three. */
    #makeFolder(folder) {
        if (folder.length <= this.where.length || this.#folders.has(folder))
            return;
        this.#makeFolder((0,external_node_path_.dirname)(folder));
        try {
            (0,external_node_fs_.mkdirSync)(folder);
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) !== 'EEXIST')
                throw error;
        }
        if (this.#folders.size > 4096)
            this.#folders.clear();
        this.#folders.add(folder);
    }
    #stage(content, flush) {
        return new common_files/* TempFile */.V6(this.tempPath()).fill(content, flush);
    }
    async commit(state) {
        await this.#thread?.close();
        // When the loss of a first archive is accepted, the later one takes its place but stays where it is.
        for (const later of this.#later) {
            const isFirst = state.crates
                .get(later.name.toLowerCase())
                ?.versions.some((version) => (0,state_state/* lineKey */.QW)(version) === (0,state_state/* lineKey */.QW)(later));
            if (isFirst && (0,common_files/* sizeOf */.$d)(this.pathOf(this.fileOf({ ...later, later: undefined }))) !== later.size)
                this.extra.add((0,cargo_names/* idOf */.TH)(later));
        }
        const { files, manifest, lastRun } = renderFolder(this.#partOf(state), this.layout, this.extra, this.loaded);
        // Everything is written before the first rename, so a full disk stops the commit before it begins.
        // A file that replaces another is flushed, because the old one may hold the only copy of a deleted version's line.
        const staged = files.map(({ path, content }) => ({
            path,
            file: this.#stage([content()], !this.#isBare && (0,common_files/* sizeOf */.$d)(this.pathOf(path)) !== undefined),
        }));
        const next = this.#stage(manifest, true);
        const hashes = [...this.loaded.pending, ...staged.map(({ file }) => file.sha256)];
        const isNew = hashes.length > 0 || next.sha256 !== (await (0,hashing/* digestFile */.TM)(this.pathOf(store_layout/* MANIFEST */.e0)))?.sha256;
        const pending = isNew ? this.#stage([JSON.stringify(hashes)], true) : undefined;
        const times = this.#stage([lastRun], false);
        // The lock does not reach other machines or containers that share the folder.
        if (stampOf(this.where) !== this.#stamp) {
            throw new errors/* Failure */.HR(`cannot finish the backup in ${this.where}: another run changed it meanwhile. Run again, one run at a time.`);
        }
        if (pending) {
            (0,external_node_fs_.renameSync)(pending.path, this.pathOf(store_layout/* PENDING */.eG));
            for (const { path, file } of staged)
                this.#move(file.path, this.pathOf(path));
            (0,external_node_fs_.renameSync)(next.path, this.pathOf(store_layout/* MANIFEST */.e0));
            (0,common_files/* remove */.TF)(this.pathOf(store_layout/* PENDING */.eG));
        }
        (0,external_node_fs_.renameSync)(times.path, this.pathOf(store_layout/* LAST_RUN */.db));
        return { rewritten: staged.length > 0 };
    }
    async close() {
        await this.#thread?.close();
        this.#release?.();
    }
}


/***/ }),

/***/ 49556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   orderCsv: () => (/* binding */ orderCsv)
/* harmony export */ });
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96789);

function orderCsv(versions) {
    const rows = versions.map(({ name, version, published }) => [name, version, published ?? '']);
    return (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .A)([['name', 'version', 'published'], ...rows], { escape_formulas: true });
}


/***/ })

};

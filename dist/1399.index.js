export const id = 1399;
export const ids = [1399];
export const modules = {

/***/ 10101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   Fz: () => (/* binding */ openChunks),
/* harmony export */   KN: () => (/* binding */ decryptUnchecked),
/* harmony export */   Rx: () => (/* binding */ Sealer),
/* harmony export */   Ur: () => (/* binding */ openHeader),
/* harmony export */   m$: () => (/* binding */ CHUNK)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// The body of an age file, with Node's own cipher. The library writes and opens the header, but it has no random
// access, which reading one archive from a pack needs, and its cipher is several times slower.
// The body is a 16-byte nonce, then the content in chunks of 64 KiB, each sealed with ChaCha20-Poly1305.

const CHUNK = 64 * 1024;
const TAG = 16;
const NONCE = 16;
const CIPHER = 'chacha20-poly1305';
function nonceOf(number, isLast) {
    const nonce = Buffer.alloc(12);
    nonce.writeUIntBE(number, 5, 6);
    nonce[11] = isLast ? 1 : 0;
    return nonce;
}
/** Throws unless one of the identities, or passphrases, opens the header that `bytes` starts with. */
async function openHeader(bytes, identities) {
    const decrypter = (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(8761)]).then(__webpack_require__.bind(__webpack_require__, 58761))).decrypterFor(...identities);
    const end = bytes.indexOf(10, bytes.indexOf('\n--- ') + 1) + 1;
    const fileKey = await decrypter.decryptHeader(bytes.subarray(0, end));
    const key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createSecretKey)(Buffer.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hkdfSync)('sha256', fileKey, bytes.subarray(end, end + NONCE), 'payload', 32)));
    return { start: end + NONCE, key };
}
/** Encrypts one file to an identity. */
class Sealer {
    body;
    #write;
    #chunk = Buffer.allocUnsafeSlow(CHUNK);
    #filled = 0;
    #number = 0;
    static async begin(identity, write) {
        const encrypter = await (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(8761)]).then(__webpack_require__.bind(__webpack_require__, 58761))).encrypterFor(identity);
        // An empty file gives a fresh header and nonce. Its one chunk is thrown away, so no key and nonce is used twice.
        const empty = Buffer.from(await encrypter.encrypt(''));
        const body = await openHeader(empty, [identity]);
        write(empty.subarray(0, body.start));
        return new Sealer(body, write);
    }
    constructor(body, write) {
        this.body = body;
        this.#write = write;
    }
    write(bytes) {
        for (let done = 0; done < bytes.length;) {
            // A full chunk waits, because the last one is sealed differently.
            if (this.#filled === CHUNK)
                this.#seal(false);
            const copied = bytes.copy(this.#chunk, this.#filled, done);
            this.#filled += copied;
            done += copied;
        }
    }
    end() {
        this.#seal(true);
    }
    #seal(isLast) {
        const cipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createCipheriv)(CIPHER, this.body.key, nonceOf(this.#number++, isLast), { authTagLength: TAG });
        this.#write(cipher.update(this.#chunk.subarray(0, this.#filled)));
        cipher.final();
        this.#write(cipher.getAuthTag());
        this.#filled = 0;
    }
}
/** The content of a whole body. Throws if a chunk was changed, or the end is missing. */
function* openChunks(sealed, key) {
    for (let number = 0, at = 0; number === 0 || at < sealed.length; number++, at += CHUNK + TAG) {
        const chunk = sealed.subarray(at, at + CHUNK + TAG);
        const decipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)(CIPHER, key, nonceOf(number, at + chunk.length === sealed.length), {
            authTagLength: TAG,
        });
        const content = decipher.setAuthTag(chunk.subarray(-TAG)).update(chunk.subarray(0, -TAG));
        decipher.final();
        // The format allows an empty last chunk only in an empty file.
        if (number > 0 && content.length === 0)
            throw new Error('its last chunk is empty');
        yield content;
    }
}
/**
 * Decrypts a chunk, or the part of one from the byte `skip` on, without checking its tag. Only for bytes that are then held against a SHA-256
 * from a trusted record: that way a flipped bit costs one archive, and not its neighbours in the chunk.
 */
function decryptUnchecked(sealed, key, number, isLast, skip = 0) {
    // ChaCha20 counts blocks of 64 bytes, and block 0 makes the tag's key.
    const counter = Buffer.alloc(4);
    counter.writeUInt32LE(1 + Math.floor(skip / 64));
    const decipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)('chacha20', key, Buffer.concat([counter, nonceOf(number, isLast)]));
    decipher.update(Buffer.alloc(skip % 64));
    return decipher.update(sealed);
}


/***/ }),

/***/ 43897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ patchBetween),
/* harmony export */   d: () => (/* binding */ withoutRemoved)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89787);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
/* harmony import */ var _union_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38632);
// A patch is a state that holds only what changed. Its union with the earlier state gives the later one, and since it
// refers to nothing outside itself, losing one patch costs none of the others.




/** A server that makes up a new ETag for every reply must not make every night's patch as long as the list of crates. */
const MOST_VALIDATORS_ALONE = 100;
const isEqual = (a, b) => a === b || JSON.stringify(a) === JSON.stringify(b);
const unplaced = (version) => ({
    ...(0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .makeVersion */ .tq)(version),
    place: version.place === undefined ? -1 : 0,
});
/** Undefined when neither lines nor versions differ. */
function cratePatch(before, after) {
    const isSameFile = before.index.sha256 === after.index.sha256;
    const isSameOtherwise = isSameFile && isEqual(before.faults, after.faults) && isEqual(before.owners, after.owners);
    if (isSameOtherwise && before.versions === after.versions)
        return undefined;
    const left = new Map(before.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version), version]));
    const oldRows = new Set(isSameFile ? [] : (0,_union_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(before.index).map(({ text }) => text));
    const rows = isSameFile ? [] : (0,_union_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(after.index).filter(({ text }) => !oldRows.has(text));
    const touched = new Set(rows.map(({ key }) => key));
    const versions = after.versions.filter((version) => {
        const earlier = left.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version));
        left.delete((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version));
        return (!earlier ||
            !isEqual(unplaced(earlier), unplaced(version)) ||
            (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(version).some((one) => touched.has((0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(one))));
    });
    const removed = [...left.values()].map((version) => ({ ...version, removed: true }));
    if (isSameOtherwise && versions.length + removed.length === 0)
        return undefined;
    // Each version brings its lines along, so that the patch is of use by itself.
    const keys = new Set(versions.flatMap(_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS).map(_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW));
    const lines = (0,_union_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(after.index).filter(({ key }) => key !== undefined && keys.has(key));
    const hasFewer = (version) => before.versions.some((earlier) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(earlier) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version) &&
        (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(earlier).some((one) => one.size !== undefined && !keys.has((0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(one))));
    const narrowed = new Map(versions.filter(hasFewer).map((version) => [version, { ...version, narrowed: true }]));
    const marked = (some) => [
        ...some.map((version) => narrowed.get(version) ?? version),
        ...removed,
    ];
    const patch = { ...after, index: _index_text_js__WEBPACK_IMPORTED_MODULE_0__/* .IndexText */ .y.of(lines.map(({ text }) => text)), versions: marked(versions) };
    const isExact = (0,_union_js__WEBPACK_IMPORTED_MODULE_2__/* .joinCrates */ .NG)(before, patch, () => 0).index.sha256 === after.index.sha256;
    return isExact ? patch : { ...after, versions: marked(after.versions) };
}
function patchBetween(before, after) {
    const crates = new Map();
    let validatorsAlone = 0;
    for (const [name, crate] of after.crates) {
        const earlier = before.crates.get(name);
        if (crate === earlier)
            continue;
        const patch = earlier ? cratePatch(earlier, crate) : crate;
        if (patch)
            crates.set(name, patch);
        else if (!isEqual(earlier?.validators ?? {}, crate.validators ?? {})) {
            // An ETag that has become wrong must be removed. One that is only out of date costs no more than a full reply.
            if (crate.validators === undefined || validatorsAlone++ < MOST_VALIDATORS_ALONE)
                crates.set(name, { ...crate, index: _index_text_js__WEBPACK_IMPORTED_MODULE_0__/* .IndexText */ .y.of([]), versions: [] });
        }
    }
    const runs = after.runs.filter((run) => !before.runs.some((other) => isEqual(other, run)));
    return { sources: after.sources, config: after.config, runs, crates };
}
/** The union of all patches from the start, as a plain state: without the versions that they removed. */
function withoutRemoved(state) {
    const marked = [...state.crates].filter(([, { versions }]) => versions.some(({ removed, narrowed }) => removed || narrowed));
    const unmark = (version) => version.removed ? [] : [(0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .makeVersion */ .tq)({ ...version, narrowed: undefined })];
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .withCrates */ .j1)(state, marked.map(([name, crate]) => [name, { ...crate, versions: crate.versions.flatMap(unmark) }]));
}


/***/ }),

/***/ 91995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ ListingRefused),
/* harmony export */   K9: () => (/* binding */ SMALL_OBJECT),
/* harmony export */   NS: () => (/* binding */ OversizedObject),
/* harmony export */   R: () => (/* binding */ NameTaken),
/* harmony export */   Uq: () => (/* binding */ OBJECT_LIMIT),
/* harmony export */   aq: () => (/* binding */ StorageError),
/* harmony export */   oN: () => (/* binding */ ArchivedObject)
/* harmony export */ });
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
// Where a vault's objects are kept. A folder, S3 and an OCI registry each implement this, and pass one contract suite.


/** The storage could not be reached, or refused. That says nothing about the objects in it. */
class StorageError extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
class NameTaken extends StorageError {
    constructor(name, where) {
        super(`cannot write ${name} to ${where}: another run has just written it`, 'Run again');
    }
}
/** The object is too large to be read in one piece, as no record is. */
class OversizedObject extends StorageError {
}
/** The object has to be restored from an archive storage class before it can be read. */
class ArchivedObject extends StorageError {
}
/** The store refuses a listing, as it may for a place that the first write is still to make. */
class ListingRefused extends StorageError {
}
/** An object is held in memory. Packs are read in ranges, so only a record can come near this. */
const OBJECT_LIMIT = 2 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .GIB */ .j9 - 1;
/** All of a header or a key object, and no more than that of junk under such a name. */
const SMALL_OBJECT = { offset: 0, length: _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6 / 4 };


/***/ }),

/***/ 31840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ isUnproven),
/* harmony export */   _g: () => (/* binding */ alarmsIn),
/* harmony export */   a0: () => (/* binding */ readJournal),
/* harmony export */   cV: () => (/* binding */ MOST_PIECES),
/* harmony export */   x6: () => (/* binding */ readLog),
/* harmony export */   xX: () => (/* binding */ dueCheckpoint)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63356);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17406);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61420);
// Reads a vault's history as few records: checkpoints where they help, and single snapshots elsewhere.
//
// A snapshot is one run's patch, and the state is the union of them all in the order of their ids. A checkpoint is the
// union of a stretch of snapshots, and only saves reading them. The journal is what a run writes as it goes: first its
// plan, then each pack. It stands in for a snapshot that is lost, and saves the work of a run that was stopped.




const isUnproven = ({ record }) => record.marks.isUnproven;
/** A run stores its alarms as a journal entry of their own, which stays unfinished until some run has printed them. */
const alarmsIn = ({ record }) => record.state.runs.flatMap(({ problems }) => problems).filter(({ kind }) => kind === 'alarm');
const WIDTH = 16;
/** A run writes a checkpoint once it had to read more records than this. */
const MOST_PIECES = 10;
const lastOf = ({ covers }) => covers.at(-1) ?? '';
/** The fewest records that span the snapshots: at each place, the checkpoint that reaches furthest. */
function choose(snapshots, checkpoints) {
    const longestFirst = (a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.id, b.id) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(b.detail || b.id, a.detail || a.id) || b.detail.length - a.detail.length;
    const chosen = [];
    let reached = '';
    for (const named of [...snapshots, ...checkpoints].sort(longestFirst)) {
        if (named.id <= reached)
            continue;
        chosen.push(named);
        reached = named.detail || named.id;
    }
    return chosen;
}
async function readJournal(objects, entries, shard) {
    const records = await (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_3__/* .mapConcurrently */ .X2)(entries, WIDTH, ({ name }) => (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .readRecord */ .aE)(objects, name, { shard }));
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .joinRecords */ .t4)(records.filter((record) => typeof record !== 'string'));
}
/** `until` is the id of the last snapshot that counts. With `shard`, the other shards' crates are left out. */
async function readLog(objects, until = '~', shard) {
    const snapshots = objects.named('snapshots').filter(({ id }) => id <= until);
    let checkpoints = objects.named('checkpoints').filter(({ detail }) => detail <= until);
    const records = new Map();
    let chosen;
    do {
        chosen = choose(snapshots, checkpoints);
        const unread = chosen.filter(({ name }) => !records.has(name));
        await (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_3__/* .mapConcurrently */ .X2)(unread, WIDTH, async ({ name }) => records.set(name, await (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .readRecord */ .aE)(objects, name, { shard })));
        // A checkpoint is of no use either if a snapshot arrived in its stretch after it was made.
        checkpoints = checkpoints.filter(({ name, id, detail }) => {
            const record = records.get(name);
            if (typeof record !== 'object')
                return record === undefined;
            const covered = new Set(record.covers);
            return snapshots.every((one) => one.id < id || one.id > detail || covered.has(one.id));
        });
    } while (chosen.some((named) => named.detail && !checkpoints.includes(named)));
    const pieces = chosen.flatMap(({ name }) => {
        const record = records.get(name);
        return typeof record === 'object' ? [{ ...record, name }] : [];
    });
    const covered = new Set(pieces.flatMap(({ covers }) => covers));
    const known = new Set([...snapshots.map(({ id }) => id), ...covered, ...pieces.flatMap(({ follows }) => follows)]);
    const journals = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(objects.named('journal'), ({ id }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .runOfId */ .Eo)(id));
    const log = { pieces, unfinished: [], loose: _records_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY_RECORD */ .sU, gaps: [], damage: [] };
    for (const id of known) {
        const subject = objects.namer.snapshot(id);
        const entries = journals.get((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .runOfId */ .Eo)(id)) ?? [];
        journals.delete((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .runOfId */ .Eo)(id));
        if (covered.has(id)) {
            if (!objects.listing.has(subject))
                log.damage.push({ kind: 'damaged', subject, cause: 'missing; a checkpoint has what it recorded' });
            continue;
        }
        pieces.push({ ...(await readJournal(objects, entries)), covers: [id], size: 0, others: new Map() });
        const rest = entries.length > 0
            ? "its run's journal stands in for it, without the publish order"
            : 'what its run changed, if anything, is lost';
        log.gaps.push({
            kind: 'damaged',
            subject,
            cause: `${records.get(subject) === 'damaged' ? 'damaged' : 'missing'}; ${rest}. The next backup reads the whole index again`,
        });
    }
    const promised = until === '~' ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(pieces.flatMap(({ marks }) => marks.copiesUpTo)) : [];
    for (const id of promised.filter((one) => !known.has(one)))
        log.gaps.push({
            kind: 'unfinished',
            subject: objects.namer.snapshot(id),
            cause: 'a copy into this vault has not finished, and the nights up to this one are still to come. Run the copy again',
        });
    pieces.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(lastOf(a), lastOf(b)));
    for (const [subject, record] of records)
        if (typeof record === 'string' && (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kindOf */ .I)(subject) === 'checkpoints')
            log.damage.push({ kind: 'damaged', subject, cause: `${record}; the snapshots have what it held` });
    const takenOver = new Set(pieces.flatMap((piece) => piece.takenOver));
    for (const entries of until === '~' ? journals.values() : []) {
        if (entries.every(({ name }) => takenOver.has(name)))
            continue;
        const names = entries.map(({ name }) => name);
        const record = await readJournal(objects, entries, shard);
        if (record.marks.standsAlone)
            log.loose = (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .joinRecords */ .t4)([log.loose, record, { ..._records_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY_RECORD */ .sU, takenOver: names }]);
        else
            log.unfinished.push({ id: entries[0].id, names, record });
    }
    log.unfinished = log.unfinished.filter(({ names }) => !names.every((name) => log.loose.takenOver.includes(name)));
    return log;
}
/**
 * The pieces for a checkpoint, if one is due. It takes the newest pieces, and an older one only if that is not much larger than
 * they are together. So a large first backup is not written again each time, and the pieces stay few for good.
 * `extraPieces` makes all shards but one wait longer, so that they do not each write the same checkpoint.
 */
function dueCheckpoint(pieces, extraPieces) {
    if (pieces.length <= MOST_PIECES + extraPieces)
        return undefined;
    let start = pieces.length - MOST_PIECES / 2;
    let size = pieces.slice(start).reduce((sum, piece) => sum + piece.size, 0);
    for (let older = pieces[start - 1]; older && older.size <= 2 * size; older = pieces[--start - 1])
        size += older.size;
    return pieces.slice(start);
}


/***/ }),

/***/ 69512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ decodeMarks),
/* harmony export */   DE: () => (/* binding */ NO_MARKS),
/* harmony export */   be: () => (/* binding */ encodeMarks),
/* harmony export */   hq: () => (/* binding */ joinMarks),
/* harmony export */   xI: () => (/* binding */ marked)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17406);
// A record's marks: facts that hold for good. They are stored as a list of short texts, and are typed everywhere else.



const NO_MARKS = {
    standsAlone: false,
    isUnproven: false,
    drops: [],
    seededFrom: [],
    copiesUpTo: [],
    unknown: [],
};
const marked = (some) => ({ ...NO_MARKS, ...some });
function encodeMarks({ standsAlone, isUnproven, drops, seededFrom, copiesUpTo, unknown }) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([
        ...(standsAlone ? ['copy'] : []),
        ...(isUnproven ? ['unproven'] : []),
        ...drops.map((archive) => `dropped ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive)} ${archive.cksum}`),
        ...seededFrom.map((name) => `seeded from ${name}`),
        ...copiesUpTo.map((id) => `copying up to ${id}`),
        ...unknown,
    ]);
}
function decodeMarks(texts) {
    const marks = {
        ...NO_MARKS,
        drops: [],
        seededFrom: [],
        copiesUpTo: [],
        unknown: [],
    };
    for (const text of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(texts)) {
        const [, name, version = '', cksum = ''] = /^dropped ([^@]+)@(\S+) (\w+)$/.exec(text) ?? [];
        const [, artifact] = /^seeded from (.+)$/s.exec(text) ?? [];
        const [, snapshot = ''] = /^copying up to (\S+)$/.exec(text) ?? [];
        if (text === 'copy')
            marks.standsAlone = true;
        else if (text === 'unproven')
            marks.isUnproven = true;
        else if (name)
            marks.drops.push({ name, version, cksum });
        else if (artifact)
            marks.seededFrom.push(artifact);
        else if ((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isId */ .eQ)(snapshot))
            marks.copiesUpTo.push(snapshot);
        else
            marks.unknown.push(text);
    }
    return marks;
}
const joinMarks = (all) => decodeMarks(all.flatMap(encodeMarks));


/***/ }),

/***/ 66776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fh: () => (/* binding */ tarIn),
/* harmony export */   ON: () => (/* binding */ startOfSlot),
/* harmony export */   _C: () => (/* binding */ pathInPack),
/* harmony export */   lO: () => (/* binding */ storedOffset),
/* harmony export */   lp: () => (/* binding */ PackWriter),
/* harmony export */   pI: () => (/* binding */ scanPack)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50750);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64004);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28581);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63356);
/* harmony import */ var _age_body_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10101);
/* harmony import */ var _folder_layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67566);
// Packs: plain tars of archives, at the paths of the default folder layout. Records say where each archive lies in one.









const ZEROS = Buffer.alloc(2 * _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .BLOCK */ .IE);
/** The date that cargo gives the files in a crate. */
const MTIME = new Date(1_153_704_088_000);
/** How much of a pack one request reads. */
const WINDOW = 64 * _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$;
/** Reading past this many unwanted bytes is quicker than another request. */
const SMALL_GAP = 4 * _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$;
const pathInPack = (archive) => archive.later ? (0,_folder_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .extraFileOf */ .yv)(archive.cksum) : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .expandMarkers */ .g3)(_folder_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_LAYOUT */ .zR, archive, archive.cksum);
class PackWriter {
    #pack;
    #draft;
    /** Of the tar so far. */
    length = 0;
    constructor(name, draft) {
        this.#pack = { name, size: 0, sha256: '', body: draft.body, slots: [] };
        this.#draft = draft;
    }
    #write(bytes) {
        this.#draft.write(bytes);
        this.length += bytes.length;
    }
    add(archive, payload) {
        const { cksum } = archive;
        const { size } = payload;
        const path = pathInPack(archive);
        const block = Buffer.alloc(_common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .BLOCK */ .IE);
        const needsPax = new tar_header__WEBPACK_IMPORTED_MODULE_1__/* .Header */ .Y({ path, size, mode: 0o644, uid: 0, gid: 0, mtime: MTIME, type: 'File' }).encode(block);
        if (needsPax)
            this.#write(new tar_pax__WEBPACK_IMPORTED_MODULE_2__/* .Pax */ .u({ path, size, mtime: MTIME }).encode());
        this.#write(block);
        this.#pack.slots.push({ cksum, offset: this.length, size, pack: this.#pack });
        for (const chunk of (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .chunksOf */ .U_)(payload))
            this.#write(chunk);
        this.#write(ZEROS.subarray(0, (0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .paddingAfter */ .OQ)(size)));
    }
    finish() {
        this.#write(ZEROS);
        const payload = this.#draft.finish();
        return { pack: Object.assign(this.#pack, { size: payload.size, sha256: payload.sha256 }), payload };
    }
    discard() {
        this.#draft.discard();
    }
}
/** The length of the tar. */
function lengthOf({ size, body }) {
    return body ? size - body.start - _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .TAG */ .Dk * Math.ceil((size - body.start) / (_age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$ + _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .TAG */ .Dk)) : size;
}
/** Where a place in the tar is in the stored object. */
function storedOffset({ body }, offset) {
    return body ? body.start + offset + _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .TAG */ .Dk * Math.floor(offset / _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$) : offset;
}
/** The tar from `from` to `to`, a window at a time; less if the object is cut short. `onStored` sees the bytes as stored. */
async function* readTar(storage, pack, from, to, onStored) {
    const { body } = pack;
    const length = lengthOf(pack);
    for (let offset = from; offset < to; offset += WINDOW) {
        const end = Math.min(offset + WINDOW, to);
        const lead = offset === 0 ? (body?.start ?? 0) : 0;
        const first = storedOffset(pack, offset) - lead;
        // At the end, one byte more shows an object that has grown.
        const last = end === length ? pack.size + 1 : storedOffset(pack, end);
        const stored = (await storage.get(pack.name, { offset: first, length: last - first })) ?? Buffer.alloc(0);
        onStored?.(stored);
        const pieces = body ? [] : [{ offset, bytes: stored }];
        for (let at = offset; body && at < end; at += _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$ - (at % _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$)) {
            const [place, skip] = [storedOffset(pack, at) - first, at % _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$];
            const sealed = stored.subarray(place, place + Math.min(_age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$ - skip, end - at));
            if (sealed.length === 0)
                break;
            pieces.push({
                offset: at,
                bytes: (0,_age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .decryptUnchecked */ .KN)(sealed, body.key, Math.floor(at / _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$), at - skip + _age_body_js__WEBPACK_IMPORTED_MODULE_5__/* .CHUNK */ .m$ >= length, skip),
            });
        }
        yield pieces;
    }
}
/** The first bytes in a slot, which no hash vouches for. */
async function startOfSlot(storage, { pack, offset, size }, length) {
    const chunks = [];
    for await (const pieces of readTar(storage, pack, offset, offset + Math.min(size, length)))
        chunks.push(...pieces.map(({ bytes }) => bytes));
    return Buffer.concat(chunks);
}
/** The tar in a pack that is all in memory. */
async function* tarIn(stored, body) {
    const pack = { name: '', size: stored.length, body };
    const get = async (_, { offset, length } = { offset: 0, length: stored.length }) => stored.subarray(offset, offset + length);
    for await (const pieces of readTar({ get }, pack, 0, lengthOf(pack)))
        for (const { bytes } of pieces)
            yield bytes;
}
function spansOf(slots) {
    const spans = [];
    for (const slot of slots) {
        const last = spans.at(-1);
        if (last && slot.offset - last.to <= SMALL_GAP)
            last.slots.push(slot);
        else
            spans.push({ from: slot.offset, to: 0, slots: [slot] });
        spans.at(-1).to = slot.offset + Math.max(slot.size, 1);
    }
    return spans;
}
/**
 * Gives `visit` the bytes that are in each slot, right or wrong. With `whole`, it reads all of the pack, and resolves
 * to whether that is as it was written.
 */
async function scanPack(storage, pack, wanted, { whole, tempPath }, visit) {
    const sorted = wanted.toSorted((a, b) => a.offset - b.offset);
    const hash = whole ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256') : undefined;
    for (const { from, to, slots } of whole ? [{ from: 0, to: lengthOf(pack), slots: sorted }] : spansOf(sorted)) {
        let next = 0;
        let receiver = new _common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .Receiver */ .ie(tempPath);
        const deliver = () => {
            const payload = receiver.finish();
            receiver = new _common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .Receiver */ .ie(tempPath);
            return visit(slots[next++], payload).finally(() => (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .release */ ._r)(payload));
        };
        for await (const pieces of readTar(storage, pack, from, to, (bytes) => hash?.update(bytes))) {
            const visits = [];
            for (const { offset, bytes } of pieces) {
                for (let slot = slots[next]; slot && slot.offset <= offset + bytes.length; slot = slots[next]) {
                    const end = slot.offset + slot.size - offset;
                    receiver.write(bytes.subarray(Math.max(slot.offset - offset, 0), Math.max(end, 0)));
                    if (end > bytes.length)
                        break;
                    visits.push(deliver());
                }
            }
            await (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .allDone */ .gH)(visits);
        }
        while (next < slots.length)
            await deliver();
    }
    return !hash || hash.digest('hex') === pack.sha256;
}


/***/ }),

/***/ 61420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ni: () => (/* binding */ settling),
/* harmony export */   aE: () => (/* binding */ readRecord),
/* harmony export */   m0: () => (/* binding */ packsOf),
/* harmony export */   rh: () => (/* binding */ writeRecord),
/* harmony export */   sU: () => (/* binding */ EMPTY_RECORD),
/* harmony export */   t4: () => (/* binding */ joinRecords)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(31589);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64004);
/* harmony import */ var _state_index_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89787);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51551);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12830);
/* harmony import */ var _state_stored_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(348);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(38632);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(69512);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(17406);
// Records: snapshots, checkpoints and journal entries. Each is gzipped JSON lines: a head, then packs, then crates.
















const EMPTY_RECORD = {
    state: _state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .EMPTY_STATE */ .Wk,
    packs: [],
    covers: [],
    follows: [],
    takenOver: [],
    reported: [],
    marks: _marks_js__WEBPACK_IMPORTED_MODULE_12__/* .NO_MARKS */ .DE,
};
/** The fields of a record after which these objects need no more attention. Both are stored as one list, `settled`. */
function settling(names) {
    return {
        takenOver: names.filter((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_13__/* .kindOf */ .I)(name) === 'journal'),
        reported: names.filter((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_13__/* .kindOf */ .I)(name) !== 'journal'),
    };
}
function packsOf(records) {
    return [...new Map(records.flatMap(({ packs }) => packs.map((pack) => [pack.name, pack]))).values()];
}
/** The records go oldest first. */
function joinRecords(records) {
    const covers = new Set(records.flatMap((record) => record.covers));
    return {
        state: (0,_state_union_js__WEBPACK_IMPORTED_MODULE_11__/* .union */ .KC)(records.map(({ state }) => state)),
        packs: packsOf(records),
        covers: [...covers],
        follows: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(records.flatMap(({ follows }) => follows)).filter((id) => !covers.has(id)),
        takenOver: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(records.flatMap(({ takenOver }) => takenOver)),
        reported: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(records.flatMap(({ reported }) => reported)),
        marks: (0,_marks_js__WEBPACK_IMPORTED_MODULE_12__/* .joinMarks */ .hq)(records.map(({ marks }) => marks)),
    };
}
function* linesOf({ state: { crates, ...rest }, packs, summary, covers, follows, takenOver, reported, marks, }) {
    const lines = Number(summary !== undefined) + packs.length + crates.size;
    yield {
        ...rest,
        lines,
        covers,
        follows,
        settled: [...takenOver, ...reported],
        marks: (0,_marks_js__WEBPACK_IMPORTED_MODULE_12__/* .encodeMarks */ .be)(marks),
    };
    if (summary)
        yield { summary };
    for (const { name, size, sha256, body, slots } of packs) {
        const rows = slots.map((slot) => [slot.cksum, slot.offset, slot.size]);
        yield {
            pack: name,
            size,
            sha256,
            start: body?.start,
            key: body?.key.export().toString('base64'),
            slots: rows,
        };
    }
    for (const [crate, { index, versions, validators, faults, owners }] of crates) {
        const { bytes } = index;
        const text = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? { index: bytes.toString() } : { base64: bytes.toString('base64') };
        yield { crate, ...text, versions: versions.map(_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .toStored */ .z4), validators, faults, owners };
    }
}
function* textOf(record) {
    let piece = '';
    for (const line of linesOf(record)) {
        piece += `${JSON.stringify(line)}\n`;
        if (piece.length < 100_000)
            continue;
        yield piece;
        piece = '';
    }
    yield piece;
}
async function writeRecord(objects, name, record) {
    const draft = await objects.draft();
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(textOf({ ...EMPTY_RECORD, ...record }), (0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.createGzip)({ level: 3, chunkSize: 64 * 1024 }), async (chunks) => {
        for await (const chunk of chunks)
            draft.write(chunk);
    }).catch((error) => {
        draft.discard();
        throw error;
    });
    const payload = draft.finish();
    await objects.storage.put(name, payload).finally(() => (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .release */ ._r)(payload));
}
function assertSound(isSound) {
    if (!isSound)
        throw new Error('it has an entry that is not valid');
}
function readPack({ pack: name, size, sha256, start, key, slots }) {
    assertSound((0,_names_js__WEBPACK_IMPORTED_MODULE_13__/* .namesOf */ .eZ)('packs', [name]).length === 1 && Number.isSafeInteger(size));
    const body = key === undefined ? undefined : { start: Number(start), key: (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createSecretKey)(key, 'base64') };
    const pack = { name, size, sha256, body, slots: [] };
    for (const [cksum, offset, length] of slots) {
        assertSound((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_15__/* .isChecksum */ .QY)(cksum) && offset >= 0 && length >= 0 && offset + length <= size);
        pack.slots.push({ cksum, offset, size: length, pack });
    }
    return pack;
}
function readCrate({ crate, index, base64 = '', versions, validators, faults, owners }) {
    assertSound((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_15__/* .isCrateName */ .tP)(crate) && versions.every((one) => (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .isSoundVersion */ .qm)(one) && one.name.toLowerCase() === crate));
    const bytes = index === undefined ? Buffer.from(base64, 'base64') : Buffer.from(index);
    return {
        index: new _state_index_text_js__WEBPACK_IMPORTED_MODULE_7__/* .IndexText */ .y(bytes),
        versions: versions.map((one) => (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .fromStored */ .Ie)(one, one.place)),
        validators,
        faults,
        owners,
    };
}
/** Far more than a crate's index file takes, and less than a string can hold. */
const LONGEST_LINE = 256 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6;
async function* splitLines(chunks) {
    let [rest, length] = [[], 0];
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(10);
        if (end >= 0)
            yield Buffer.concat([...rest, chunk.subarray(0, end)])
                .toString()
                .split('\n');
        if (end >= 0)
            [rest, length] = [[], 0];
        rest.push(chunk.subarray(end + 1));
        length += chunk.length - end - 1;
        assertSound(length <= LONGEST_LINE);
    }
    assertSound(length === 0);
}
async function parseRecord(content, { withSummary, shard }, mayHaveDrops) {
    const others = new Map();
    let head;
    let summary;
    const packs = [];
    const crates = new Map();
    const named = new Set();
    let following = -1;
    for await (const lines of splitLines((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .gunzip */ .kd)(content))) {
        for (const text of lines) {
            assertSound(++following <= (head?.lines ?? Infinity));
            if (!withSummary && head?.lines !== undefined && text.startsWith('{"summary"'))
                continue;
            const line = JSON.parse(text);
            if (line.crate)
                named.add(line.crate);
            if (!head)
                head = line;
            else if (line.summary)
                summary = line.summary;
            else if (line.pack)
                packs.push(readPack(line));
            else if (line.crate && (0,_state_shard_js__WEBPACK_IMPORTED_MODULE_8__/* .isInShard */ .O1)(line.crate, shard))
                crates.set(line.crate, readCrate(line));
            else
                for (const version of line.versions ?? [])
                    if (version.size !== undefined)
                        others.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_15__/* .idOf */ .TH)(version), (0,_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .isSaved */ .Gs)(version) && !version.dropped);
        }
    }
    assertSound(head && following === (head.lines ?? following));
    // With no count, a lost line shows only if the summary names its crate. A copy with drops keeps their ids in its summaries.
    const changed = head.lines === undefined && !mayHaveDrops ? Object.values(summary?.changes ?? {}).flat() : [];
    assertSound(changed.every((id) => named.has(id.slice(0, id.indexOf('@')).toLowerCase())));
    const { sources, config, runs, covers, follows, settled, marks } = head;
    assertSound([...covers, ...follows].every(_names_js__WEBPACK_IMPORTED_MODULE_13__/* .isId */ .eQ) && runs.every(_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .isSoundRun */ .Tr));
    assertSound([...sources, ...settled, ...marks].every((text) => typeof text === 'string'));
    return {
        ...{
            state: { sources, config, runs, crates },
            packs,
            covers,
            follows,
            summary: withSummary ? summary : undefined,
            others,
        },
        ...settling(settled),
        marks: (0,_marks_js__WEBPACK_IMPORTED_MODULE_12__/* .decodeMarks */ .Bz)(marks),
    };
}
/** A record, or what is wrong with it. Only trouble with the storage throws. */
async function readRecord(objects, name, wanted = {}) {
    const bytes = await objects.fetch(name);
    if (typeof bytes === 'string')
        return bytes;
    try {
        return {
            ...(await parseRecord(await objects.contentOf(bytes), wanted, objects.format >= _names_js__WEBPACK_IMPORTED_MODULE_13__/* .FORMAT_WITH_DROPS */ .Wv)),
            size: bytes.length,
        };
    }
    catch {
        // Decrypting, gunzipping and parsing each fail in their own way, and all mean the same.
        return 'damaged';
    }
}


/***/ }),

/***/ 69600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ hasSize),
/* harmony export */   k: () => (/* binding */ TrackedStorage)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17406);

/** A storage as one run sees it: names have the letter case in which they were written, and each write is noted. */
class TrackedStorage {
    where;
    isRemote;
    keepsBlobs;
    archived = new Map();
    /** The size of each object that this run has stored. */
    written = new Map();
    #inner;
    /** The names that the store lists in another letter case, as Gitea does. */
    #spellings = new Map();
    constructor(inner) {
        this.#inner = inner;
        this.where = inner.where;
        this.isRemote = inner.isRemote;
        this.keepsBlobs = inner.keepsBlobs === true;
    }
    async list() {
        const listing = new Map();
        for (const [listed, size] of await this.#inner.list()) {
            const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .vaultNameOf */ .nN)(listed) ?? listed;
            if (name !== listed)
                this.#spellings.set(name, listed);
            listing.set(name, size);
        }
        const archived = [...(this.#inner.archived ?? [])];
        this.archived = new Map(archived.map(([listed, storageClass]) => [(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .vaultNameOf */ .nN)(listed) ?? listed, storageClass]));
        return listing;
    }
    async get(name, range) {
        const listed = this.#spellings.get(name);
        return (listed ? await this.#inner.get(listed, range) : undefined) ?? this.#inner.get(name, range);
    }
    async put(name, payload) {
        await this.#inner.put(name, payload);
        this.written.set(name, payload.size);
    }
    isPublic = (name) => this.#inner.isPublic(name);
    hidesExposure = async () => this.#inner.hidesExposure?.();
    removeLeftovers = async () => (await this.#inner.removeLeftovers?.()) ?? [];
    tempPath = () => this.#inner.tempPath();
    close = () => this.#inner.close();
}
/** For a store whose listing has no sizes: asks for the object's last byte and one more. Undefined if it is not there. */
async function hasSize(storage, name, size) {
    const end = await storage.get(name, { offset: size - 1, length: 2 });
    return end && end.length === 1;
}


/***/ }),

/***/ 81399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vault: () => (/* binding */ Vault),
  readContents: () => (/* binding */ readContents)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/store/state/drops.ts
var drops = __webpack_require__(26173);
// EXTERNAL MODULE: ./src/store/state/index-text.ts
var index_text = __webpack_require__(89787);
// EXTERNAL MODULE: ./src/store/state/order.ts
var order = __webpack_require__(36051);
// EXTERNAL MODULE: ./src/store/state/patch.ts
var patch = __webpack_require__(43897);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var state_shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/state/union.ts
var union = __webpack_require__(38632);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/vault/backends/storage.ts
var storage = __webpack_require__(91995);
// EXTERNAL MODULE: ./src/store/vault/packs.ts
var packs = __webpack_require__(66776);
// EXTERNAL MODULE: ./src/store/vault/tracked-storage.ts
var tracked_storage = __webpack_require__(69600);
;// CONCATENATED MODULE: ./src/store/vault/archives.ts
// The archives of a vault: which pack has each one, whether it is whole, and its bytes.








/** A check of this few archives, out of many more, reads only their own bytes. */
const FEW = 16;
/** Packs that are read at once. */
const WIDTH = 4;
class PackedArchives {
    packs;
    /** What is wrong with packs, by name, as far as they have been looked at. */
    damage = new Map();
    /** The names of the packs whose run failed its read-back. Their archives count only once they have been read. */
    unproven = new Set();
    #objects;
    #reported;
    /** By checksum: the newest slot in a pack that is there, or failing that in any. */
    #slots = new Map();
    /** For an archive that was stored more than once, the slot to try after this one. */
    #fallbacks = new Map();
    #sizes = new Map();
    #scanned = new Set();
    #tempPath = (0,files/* scratchPaths */.dV)();
    /** The packs go oldest first. `reported` names those whose damage an earlier run reported, and mended as far as it could. */
    constructor(objects, packs, reported) {
        this.#objects = objects;
        this.packs = packs;
        this.#reported = reported;
        for (const pack of packs) {
            const size = objects.listing.get(pack.name) ?? pack.size;
            if (!this.#isListed(pack))
                this.damage.set(pack.name, 'missing');
            else if (size !== pack.size)
                this.damage.set(pack.name, `damaged: it has ${size} bytes, and should have ${pack.size}`);
            for (const slot of pack.slots) {
                const older = this.#slots.get(slot.cksum);
                if (older && !this.#isListed(pack))
                    continue;
                if (older && this.#isListed(older.pack))
                    this.#fallbacks.set(slot, older);
                this.#slots.set(slot.cksum, slot);
            }
        }
    }
    #isListed({ name }) {
        return this.#objects.listing.has(name);
    }
    sizeOf({ cksum }) {
        return this.#slots.get(cksum)?.size;
    }
    /** The names of the packs that some archive would be read from. */
    get inUse() {
        return new Set([...this.#slots.values()].map(({ pack }) => pack.name));
    }
    /** Set if the listing says that the pack cannot be read at once. A read may still work, if someone has restored it. */
    #archived({ name }) {
        const storageClass = this.#objects.storage.archived.get(name);
        return storageClass
            ? { kind: 'archived', cause: `archived: its pack ${name} is in the storage class ${storageClass}` }
            : undefined;
    }
    #checkSize(pack) {
        const ask = async () => {
            if (!this.#isListed(pack) || this.#objects.listing.get(pack.name) !== undefined)
                return;
            const isRight = await (0,tracked_storage/* hasSize */.I)(this.#objects.storage, pack.name, pack.size);
            if (!isRight)
                this.damage.set(pack.name, isRight === false ? `damaged: it should have ${(0,format/* formatBytes */.z3)(pack.size)}` : 'missing');
        };
        return (0,data/* getOrInsert */.Po)(this.#sizes, pack, ask);
    }
    #isDoubted(archive, { pack, offset, size }) {
        if (archive.error || !this.#isListed(pack) || this.unproven.has(pack.name))
            return true;
        if (!this.damage.has(pack.name))
            return false;
        const stored = this.#objects.listing.get(pack.name);
        return !this.#reported.has(pack.name) || stored === undefined || (0,packs/* storedOffset */.lO)(pack, offset + size) > stored;
    }
    async check(archives, depth, progress, observe) {
        const packs = (0,data/* unique */.Am)(archives.flatMap(({ cksum }) => this.#slots.get(cksum)?.pack ?? []));
        if (depth === 'size')
            await (0,concurrency/* eachConcurrently */.yD)(packs, 4 * WIDTH, (pack) => this.#checkSize(pack));
        const doubted = [];
        const findings = archives.map((archive) => {
            const slot = this.#slots.get(archive.cksum);
            if (!slot)
                return (0,backup/* absenceOf */.Lr)(archive);
            if (depth !== 'hash' && !this.#isDoubted(archive, slot))
                return this.#archived(slot.pack) ?? slot;
            doubted.push(archive);
            return undefined;
        });
        const read = new Map();
        await this.#read(doubted, depth === 'hash' && 2 * doubted.length > Math.min(this.#slots.size, 2 * FEW), (archive, found) => {
            progress?.signal?.throwIfAborted();
            if (!(0,backup/* isFault */.Zh)(found))
                observe?.(archive, found);
            read.set(archive, (0,backup/* isFault */.Zh)(found) ? found : { size: found.size });
            if (progress)
                progress.done++;
            if (progress)
                progress.bytes += archive.size ?? 0;
        });
        return findings.map((finding, at) => finding ?? read.get(archives[at]));
    }
    presence(archive) {
        const slot = this.#slots.get(archive.cksum);
        if (!slot || archive.error)
            return (0,backup/* absenceOf */.Lr)(archive);
        const { name } = slot.pack;
        if (this.unproven.has(name))
            return { kind: 'unkept', cause: `unproven: the run that wrote its pack ${name} failed its read-back` };
        return this.#isDoubted(archive, slot)
            ? { kind: 'damaged', cause: `missing: its pack ${name} is gone or cut short` }
            : (this.#archived(slot.pack) ?? slot);
    }
    /** Looks at every pack that has not been looked at this hard yet, whether or not an archive relies on it. */
    async checkPacks(depth) {
        if (depth === 'size')
            await (0,concurrency/* eachConcurrently */.yD)(this.packs, 4 * WIDTH, (pack) => this.#checkSize(pack));
        if (depth !== 'hash')
            return;
        const rest = this.packs.filter((pack) => !this.#scanned.has(pack) &&
            !this.#archived(pack) &&
            !this.damage.has(pack.name) &&
            !this.#reported.has(pack.name));
        await (0,concurrency/* eachConcurrently */.yD)(rest, WIDTH, (pack) => this.#scan(pack, [], true, async () => { }));
    }
    async #scan(pack, slots, whole, visit) {
        const isWhole = await (0,packs/* scanPack */.pI)(this.#objects.storage, pack, slots, { whole, tempPath: this.#tempPath }, visit);
        if (whole)
            this.#scanned.add(pack);
        if (!isWhole)
            this.#noteDamage(pack);
    }
    #noteDamage({ name }) {
        if (!this.damage.has(name))
            this.damage.set(name, 'damaged: its bytes are not those that were written');
    }
    read(archives, visit) {
        return this.#read(archives, false, visit);
    }
    async peek({ cksum }, length) {
        const slot = this.#slots.get(cksum);
        return slot && !this.damage.has(slot.pack.name) ? (0,packs/* startOfSlot */.ON)(this.#objects.storage, slot, length) : undefined;
    }
    /** With `thorough`, a pack that is mostly wanted is read whole, which also checks the bytes between its archives. */
    async #read(archives, thorough, visit) {
        let round = (0,data/* groupBy */.$z)(archives, ({ cksum }) => this.#slots.get(cksum));
        while (round.size > 0) {
            const next = new Map();
            await (0,concurrency/* eachConcurrently */.yD)([...(0,data/* groupBy */.$z)(round.keys(), (slot) => slot?.pack)], WIDTH, async ([pack, maybeSlots]) => {
                if (!pack || !this.#isListed(pack)) {
                    for (const archive of maybeSlots.flatMap((slot) => round.get(slot) ?? []))
                        await visit(archive, pack ? { kind: 'damaged', cause: `missing: its pack ${pack.name} is gone` } : (0,backup/* absenceOf */.Lr)(archive));
                    return;
                }
                const slots = maybeSlots;
                await this.#scan(pack, slots, thorough && 2 * slots.length > pack.slots.length, async (slot, payload) => {
                    const owners = round.get(slot) ?? [];
                    const isWhole = payload.sha256 === slot.cksum;
                    if (!isWhole)
                        this.#noteDamage(pack);
                    if (!isWhole && this.#fallbacks.has(slot))
                        return void next.set(this.#fallbacks.get(slot), owners);
                    const found = isWhole
                        ? { ...payload, borrowed: owners.length > 1 }
                        : { kind: 'damaged', cause: `damaged: its bytes in ${pack.name} are wrong or cut short` };
                    for (const archive of owners)
                        await visit(archive, found);
                }).catch(async (error) => {
                    if (!(error instanceof storage/* ArchivedObject */.oN))
                        throw error;
                    const fault = this.#archived(pack) ?? {
                        kind: 'archived',
                        cause: `archived: its pack ${pack.name} has to be restored before it can be read`,
                    };
                    for (const archive of slots.flatMap((slot) => round.get(slot) ?? []))
                        await visit(archive, fault);
                });
            });
            round = next;
        }
    }
}

// EXTERNAL MODULE: ./src/store/vault/log.ts
var vault_log = __webpack_require__(31840);
// EXTERNAL MODULE: ./src/store/vault/names.ts
var vault_names = __webpack_require__(17406);
// EXTERNAL MODULE: ./src/store/vault/records.ts
var vault_records = __webpack_require__(61420);
;// CONCATENATED MODULE: ./src/store/vault/vault.ts
// A vault, read-only: the state from its records, and the archives from its packs.
















async function readContents(objects, shard) {
    const log = await (0,vault_log/* readLog */.x6)(objects, undefined, shard);
    const others = new Map();
    for (const piece of log.pieces) {
        for (const [id, isThere] of piece.others)
            others.set(id, isThere);
        piece.others.clear();
    }
    const oneShard = shard && { shard, others: [...others.values()].filter(Boolean).length };
    const all = (0,vault_records/* joinRecords */.t4)([...log.pieces, log.loose]);
    const packs = (0,vault_records/* packsOf */.m0)([all, ...log.unfinished.map(({ record }) => record)]);
    // A listing in pages can show another run's snapshot, and not yet the pack that came just before it.
    if (packs.some(({ name }) => !objects.listing.has(name) && !all.reported.includes(name))) {
        const [before, now] = [objects.listing, await objects.storage.list()];
        objects.listing = new Map([...before, ...[...now].filter(([name]) => name.startsWith('packs/'))]);
    }
    const archives = new PackedArchives(objects, packs, new Set(all.reported));
    for (const { record } of log.unfinished.filter(vault_log/* isUnproven */.Eq))
        for (const { name } of record.packs)
            archives.unproven.add(name);
    return { objects, log, all, recorded: (0,patch/* withoutRemoved */.d)(all.state), archives, oneShard };
}
/** The new versions whose archives a stopped run had already saved. Its other changes are left for a later run to find, and to report. */
function savedBy({ record: { state: plan } }, held, archives) {
    const crates = new Map();
    for (const [name, crate] of plan.crates) {
        const known = new Set(held.crates.get(name)?.versions.map(names/* idOf */.TH));
        const versions = crate.versions.filter((one) => !one.removed && !known.has((0,names/* idOf */.TH)(one)) && archives.sizeOf(one) !== undefined);
        if (versions.length === 0)
            continue;
        const keys = new Set(versions.map(state_state/* lineKey */.QW));
        const index = index_text/* IndexText */.y.of((0,union/* rowsOf */.RO)(crate.index).flatMap(({ key, text }) => (keys.has(key) ? text : [])));
        const firsts = versions.map((version) => (version.republished ? { ...version, republished: undefined } : version));
        crates.set(name, { ...held.crates.get(name), index, versions: firsts });
    }
    const isFirst = held.sources.length === 0 && held.config === undefined;
    // If a vault's first run is killed, only its plan says that it went by a listing. Keep that, or a later run with
    // --crates could pass for the whole backup.
    return isFirst ? { ...plan, runs: plan.runs.filter(runs/* isListed */.yy), crates } : { ...state_state/* EMPTY_STATE */.Wk, crates };
}
/** What the records say, with what the journal adds. */
function stateOf(recorded, unfinished, archives) {
    const joined = (0,union/* union */.KC)([recorded, ...unfinished.map((run) => savedBy(run, recorded, archives))]);
    const state = (0,state_state/* withOutcomes */.IF)(joined, (archive) => {
        const size = archive.size === undefined ? archives.sizeOf(archive) : undefined;
        return size === undefined ? undefined : { size };
    });
    const shards = state.runs.findLast(({ shard }) => shard)?.shard?.count;
    return shards ? (0,order/* withShardsInterleaved */.pl)(state, shards) : state;
}
function problemsOf(run) {
    const alarms = (0,vault_log/* alarmsIn */._g)(run).map((alarm) => ({
        ...alarm,
        cause: `${alarm.cause}. The next backup raises this alarm`,
    }));
    if (alarms.length > 0)
        return alarms;
    const subject = `the run that ${(0,vault_log/* isUnproven */.Eq)(run) ? 'ended' : 'began'} at ${(0,vault_names/* timeOfId */.I9)(run.id)}`;
    const cause = (0,vault_log/* isUnproven */.Eq)(run)
        ? 'the store did not give back what it wrote. Run it again, which checks its archives and replaces those that are lost'
        : 'it has no snapshot: it is still going, it was stopped, or its snapshot is lost. The archives that it recorded count, and the next backup finishes its work';
    return [{ kind: 'unfinished', subject, cause }];
}
class Vault {
    kind = 'vault';
    where;
    state;
    gaps;
    /** The id of the last snapshot that the state includes. */
    snapshot;
    /** Runs that began and left no snapshot. */
    unfinished;
    drops;
    contents;
    #settled;
    /** `until` is the id of the snapshot whose state is wanted, if not the latest. */
    static async open(objects, until) {
        const contents = await readContents(objects);
        if (until === undefined || until === contents.all.covers.at(-1))
            return new Vault(contents, until ? [] : contents.log.unfinished);
        // The packs stay those of today: a later run may have mended one.
        const log = await (0,vault_log/* readLog */.x6)(objects, until);
        const then = (0,vault_records/* joinRecords */.t4)(log.pieces);
        const mended = contents.all.reported.filter((name) => (0,vault_names/* kindOf */.I)(name) === 'packs');
        const all = { ...then, reported: [...then.reported, ...mended], marks: contents.all.marks };
        return new Vault({ ...contents, log, all, recorded: (0,patch/* withoutRemoved */.d)(all.state) }, []);
    }
    constructor(contents, unfinished) {
        const { objects, log, all, recorded, archives } = contents;
        this.contents = contents;
        this.where = objects.storage.where;
        this.snapshot = all.covers.at(-1);
        this.#settled = new Set([...all.takenOver, ...all.reported]);
        this.drops = (0,drops/* dropsOf */.eI)(all.marks.drops);
        this.state = stateOf(recorded, unfinished, archives);
        this.unfinished = unfinished.flatMap(problemsOf);
        this.gaps = [
            ...log.gaps.filter(({ subject }) => !this.#settled.has(subject)),
            ...(all.covers.length === 0
                ? [
                    {
                        kind: 'unfinished',
                        subject: this.where,
                        cause: all.marks.standsAlone
                            ? 'a copy into it has not finished, so it has no snapshot yet. Run the copy again'
                            : 'no run has finished yet, so versions may be missing. Run the backup again',
                    },
                ]
                : []),
            ...(0,runs/* missingShards */.Q0)(this.state).map((shard) => ({
                kind: 'unfinished',
                subject: (0,state_shard/* describeShard */.y0)(shard),
                cause: 'it has no run in this vault yet. Run its backup',
            })),
        ];
    }
    check(archives, depth, progress, observe) {
        return this.contents.archives.check(archives, depth, progress, observe);
    }
    read(archives, visit) {
        return this.contents.archives.read(archives, visit);
    }
    presence(archives) {
        return archives.map((archive) => this.contents.archives.presence(archive));
    }
    peek(archive, length) {
        return this.contents.archives.peek(archive, length);
    }
    async newer() {
        const { objects } = this.contents;
        const listing = await objects.storage.list();
        if (listing.size === 0)
            throw new storage/* StorageError */.aq(`the vault ${this.where} is empty, or no longer there.`);
        const hasNews = (0,vault_names/* namesOf */.eZ)('snapshots', listing.keys()).some(({ name }) => !objects.listing.has(name));
        return hasNews ? Vault.open(await objects.reopen(listing)) : undefined;
    }
    /** Damaged records and packs whose loss no run has reported yet. At the depth `hash`, every record is read. */
    async findDamage(depth) {
        const { objects, log, archives } = this.contents;
        const found = [
            ...objects.strangers,
            ...log.damage,
            ...[...archives.damage].map(([subject, cause]) => ({ kind: 'damaged', subject, cause })),
        ];
        const known = new Set([...found, ...log.gaps].map(({ subject }) => subject));
        const records = ['snapshots', 'checkpoints', 'journal'].flatMap((kind) => objects.named(kind));
        await (0,concurrency/* eachConcurrently */.yD)(depth === 'hash' ? records : [], 2, async ({ name }) => {
            if (known.has(name) || this.#settled.has(name) || objects.storage.archived.has(name))
                return;
            const record = await (0,vault_records/* readRecord */.aE)(objects, name);
            if (typeof record === 'string')
                found.push({ kind: 'damaged', subject: name, cause: `${record}; other records have what it held` });
        });
        return found.filter(({ subject }) => !this.#settled.has(subject));
    }
    /** The objects that a reader would need, and that a lifecycle rule has put out of reach. Reporting them changes nothing. */
    get archived() {
        const { objects, archives } = this.contents;
        const inUse = objects.storage.archived.size > 0 ? archives.inUse : undefined;
        return [...objects.storage.archived]
            .filter(([name]) => ((0,vault_names/* kindOf */.I)(name) === 'packs' ? inUse?.has(name) : (0,vault_names/* kindOf */.I)(name)))
            .map(([subject, storageClass]) => ({
            kind: 'archived',
            subject,
            cause: `it is in the storage class ${storageClass}, so failover cannot read it. Remove the lifecycle rule, restore the object, and give it a class that is read at once`,
        }));
    }
    async audit(depth) {
        await this.contents.archives.checkPacks(depth);
        return [...this.contents.objects.damage, ...this.unfinished, ...this.archived, ...(await this.findDamage(depth))];
    }
    /** Each pack that no record names, as a kill leaves them, with its tar if that can be read. */
    async *unnamedPacks() {
        const { objects, archives } = this.contents;
        const named = new Set(archives.packs.map(({ name }) => name));
        for (const { name } of objects.named('packs').filter((pack) => !named.has(pack.name))) {
            const bytes = await objects.fetch(name);
            const body = typeof bytes === 'string' ? null : await objects.bodyOf(bytes).catch(() => null);
            yield { name, tar: typeof bytes === 'string' || body === null ? undefined : (0,packs/* tarIn */.Fh)(bytes, body) };
        }
    }
    close() {
        return this.contents.objects.storage.close();
    }
}


/***/ })

};

export const id = 9505;
export const ids = [9505];
export const modules = {

/***/ 42985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ gunzipBuffer),
/* harmony export */   gT: () => (/* binding */ headerLength),
/* harmony export */   i4: () => (/* binding */ inflateStart),
/* harmony export */   jP: () => (/* binding */ sizeHint),
/* harmony export */   kd: () => (/* binding */ gunzip),
/* harmony export */   uN: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33709);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);
// Unpacks gzip: as a stream, whole, or only its start.





const WORTH_A_THREAD = 48 * 1024;
const gunzipOnThread = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzip);
const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
function gunzip(chunks) {
    // Errors reach the reader through the returned stream.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(chunks, (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: 128 * 1024 }), () => { });
}
/** The digest of what a gzip stream holds, with nothing written. Undefined unless the stream is whole. */
function digestGzipContent(chunks) {
    return (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .digestStream */ .Nq)(gunzip(chunks), 4 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .GIB */ .j9).catch(() => undefined);
}
/** The content's size by the trailer, which nothing has checked yet. */
function sizeHint(bytes) {
    return bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) : 0;
}
async function gunzipBuffer(bytes, limit) {
    // One chunk of the right size saves most trips to the thread pool.
    const options = { maxOutputLength: limit, chunkSize: Math.min(sizeHint(bytes), 20 * bytes.length, limit) + 1024 };
    return bytes.length < WORTH_A_THREAD ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, options) : gunzipOnThread(bytes, options);
}
/** Where the deflate stream begins. Throws if the bytes are no gzip. */
function headerLength(bytes) {
    if (bytes.readUIntBE(0, 3) !== 0x1f8b08)
        throw new Error('it is no gzip');
    const flags = bytes.readUInt8(3);
    let at = 10;
    if (flags & FLAG.extra)
        at += 2 + bytes.readUInt16LE(at);
    for (const text of [FLAG.name, FLAG.comment])
        if (flags & text)
            at = bytes.indexOf(0, at) + 1;
    return flags & FLAG.headerCrc ? at + 2 : at;
}
/** What the start of a gzip file holds, with its trailer unchecked. Undefined if that is no gzip. */
function inflateStart(bytes, limit) {
    const chunkSize = Math.min(4 * bytes.length + 1024, _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6);
    try {
        const options = { finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_2__.constants.Z_SYNC_FLUSH, maxOutputLength: limit, chunkSize };
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.inflateRawSync)(bytes.subarray(headerLength(bytes)), options);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 55434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aE: () => (/* binding */ readRecord),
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
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31589);
/* harmony import */ var _common_gzip_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42985);
/* harmony import */ var _common_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14726);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80195);
/* harmony import */ var _state_index_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1661);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(56708);
/* harmony import */ var _state_stored_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(33534);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(42326);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(13176);
// Records: snapshots, checkpoints and journal entries. Each is gzipped JSON lines: a head, then packs, then crates.














/** In a stored record, roughly. */
const BYTES_A_VERSION = 100;
const EMPTY_RECORD = {
    state: _state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .EMPTY_STATE */ .Wk,
    packs: [],
    covers: [],
    follows: [],
    settled: [],
    marks: [],
};
/** The records go oldest first. */
function joinRecords(records) {
    const covers = new Set(records.flatMap((record) => record.covers));
    return {
        state: (0,_state_union_js__WEBPACK_IMPORTED_MODULE_11__/* .union */ .KC)(records.map(({ state }) => state)),
        packs: [...new Map(records.flatMap(({ packs }) => packs.map((pack) => [pack.name, pack]))).values()],
        covers: [...covers],
        follows: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(records.flatMap(({ follows }) => follows)).filter((id) => !covers.has(id)),
        settled: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(records.flatMap(({ settled }) => settled)),
        marks: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(records.flatMap(({ marks }) => marks)),
    };
}
function* linesOf({ state: { crates, ...rest }, packs, summary, ...lists }) {
    yield { ...rest, ...lists };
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
/** Resolves to the size that was stored. */
async function writeRecord(objects, name, record) {
    const draft = await objects.draft();
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(textOf(record), (0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.createGzip)({ level: 3, chunkSize: 64 * 1024 }), async (chunks) => {
        for await (const chunk of chunks)
            draft.write(chunk);
    }).catch((error) => {
        draft.discard();
        throw error;
    });
    const payload = draft.finish();
    await objects.storage.put(name, payload).finally(() => (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .release */ ._r)(payload));
    return payload.size;
}
function assertSound(isSound) {
    if (!isSound)
        throw new Error('it has an entry that is not valid');
}
function readPack({ pack: name, size, sha256, start, key, slots }) {
    assertSound((0,_names_js__WEBPACK_IMPORTED_MODULE_12__/* .namesOf */ .eZ)('packs', [name]).length === 1 && Number.isSafeInteger(size));
    const body = key === undefined ? undefined : { start: Number(start), key: (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createSecretKey)(key, 'base64') };
    const pack = { name, size, sha256, body, slots: [] };
    for (const [cksum, offset, length] of slots) {
        assertSound((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isChecksum */ .QY)(cksum) && offset >= 0 && length >= 0 && offset + length <= size);
        pack.slots.push({ cksum, offset, size: length, pack });
    }
    return pack;
}
function readCrate({ crate, index, base64 = '', versions, validators, faults, owners }) {
    assertSound((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isCrateName */ .tP)(crate) && versions.every((one) => (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .isSoundVersion */ .qm)(one) && one.name.toLowerCase() === crate));
    const bytes = index === undefined ? Buffer.from(base64, 'base64') : Buffer.from(index);
    return {
        index: new _state_index_text_js__WEBPACK_IMPORTED_MODULE_8__/* .IndexText */ .y(bytes),
        versions: versions.map((one) => (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .fromStored */ .Ie)(one, one.place)),
        validators,
        faults,
        owners,
    };
}
async function* splitLines(chunks) {
    let rest = [];
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(10);
        if (end >= 0)
            yield Buffer.concat([...rest, chunk.subarray(0, end)])
                .toString()
                .split('\n');
        rest = end >= 0 ? [chunk.subarray(end + 1)] : [...rest, chunk];
    }
}
async function parseRecord(content, { withSummary = false, tally = { versions: 0 } }) {
    let head;
    let summary;
    const packs = [];
    const crates = new Map();
    for await (const lines of splitLines((0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .gunzip */ .kd)(content))) {
        for (const text of lines) {
            if (!withSummary && text.startsWith('{"summary"'))
                continue;
            const line = JSON.parse(text);
            if (!head)
                head = line;
            else if (line.summary)
                summary = line.summary;
            else if (line.pack)
                packs.push(readPack(line));
            else if (line.crate)
                crates.set(line.crate, readCrate(line));
            tally.versions += (line.versions ?? line.slots ?? []).length;
        }
        (0,_common_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .conserveMemoryFor */ .kP)(tally.versions);
    }
    assertSound(head);
    const { sources, config, runs, covers, follows, settled, marks } = head;
    assertSound([...covers, ...follows].every(_names_js__WEBPACK_IMPORTED_MODULE_12__/* .isId */ .eQ) && runs.every(_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .isSoundRun */ .Tr));
    assertSound([...sources, ...settled, ...marks].every((text) => typeof text === 'string'));
    return { state: { sources, config, runs, crates }, packs, covers, follows, settled, marks, summary };
}
/** A record with the size that it takes in storage, or what is wrong with it. Only trouble with the storage throws. */
async function readRecord(objects, name, reading = {}) {
    const bytes = await objects.storage.get(name);
    if (!bytes)
        return 'missing';
    // By the time that the versions are counted, the buffers that they came in would have piled up.
    (0,_common_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .conserveMemoryFor */ .kP)(bytes.length / BYTES_A_VERSION);
    try {
        return { ...(await parseRecord(await objects.contentOf(bytes), reading)), size: bytes.length };
    }
    catch {
        // Decrypting, gunzipping and parsing each fail in their own way, and all mean the same.
        return 'damaged';
    }
}


/***/ }),

/***/ 29505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findSnapshot: () => (/* binding */ findSnapshot),
/* harmony export */   listSnapshots: () => (/* binding */ listSnapshots),
/* harmony export */   parseTime: () => (/* binding */ parseTime)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66858);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13176);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55434);
// A vault's runs, one by one, and which of them a time or an id means.






const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?)?\s*(Z|[+-]\d\d:?\d\d)?$/i;
/** The end of the day, minute or second that the text names, in UTC unless it has an offset. NaN for anything else. */
function parseTime(text) {
    const [, day, minute = '23:59', second = '59', fraction = '', zone = 'Z'] = TIME.exec(text.trim().replace(/ UTC$/i, '')) ?? [];
    const isRealDay = day && !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
    return isRealDay
        ? Date.parse(`${day}T${minute}:${second}.${fraction.padEnd(3, '9').slice(0, 3)}${zone.toUpperCase()}`)
        : Number.NaN;
}
/** The id of the snapshot that `--as-of` means. The start of an id, or its random end, will do if only one has it. */
function findSnapshot(objects, asOf) {
    const ids = objects.named('snapshots').map(({ id }) => id);
    const time = parseTime(asOf);
    const matches = Number.isNaN(time)
        ? ids.filter((id) => id.startsWith(asOf) || id.endsWith(`-${asOf}`))
        : ids.filter((id) => Date.parse((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(id)) <= time).slice(-1);
    if (matches.length === 1)
        return matches[0];
    let cause = matches.length > 1
        ? 'several snapshots start with that'
        : "it is neither a snapshot's id nor a time such as 2026-03-01 or 2026-03-01T03:17Z";
    if (!Number.isNaN(time))
        cause = ids[0] ? `the first snapshot is of ${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(ids[0])}` : 'it has no snapshot yet';
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot open the vault ${objects.storage.where} as of ${asOf}: ${cause}. The command snapshots lists them.`);
}
/** Oldest first. Those that cannot be read are named in `problems`. */
async function listSnapshots(objects, until = '~') {
    const listed = objects.named('snapshots').filter(({ id }) => id <= until);
    const problems = [];
    const followed = new Set();
    const reading = { withSummary: true, tally: { versions: 0 } };
    const read = await (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .mapConcurrently */ .X2)(listed, 8, async ({ name, id }) => {
        const record = await (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecord */ .aE)(objects, name, reading);
        if (typeof record === 'string' || !record.summary) {
            problems.push({ subject: name, cause: record === 'missing' ? record : 'damaged' });
            return [];
        }
        for (const earlier of record.follows)
            followed.add(objects.namer.snapshot(earlier));
        const versions = [...record.state.crates.values()].flatMap((crate) => crate.versions);
        const [kept, dropped] = [undefined, true].map((mark) => versions.filter((one) => one.dropped === mark).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH));
        return {
            snapshot: { id, time: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(id), shard: record.state.runs.at(-1)?.shard, ...record.summary },
            kept,
            dropped,
        };
    });
    // A run's own total leaves out what overlapping runs added.
    const held = new Set();
    const snapshots = read.flat().map(({ snapshot, kept = [], dropped = [] }) => {
        for (const id of kept)
            held.add(id);
        for (const id of dropped)
            held.delete(id);
        return { ...snapshot, total: Math.max(snapshot.total, held.size) };
    });
    for (const subject of followed)
        if (!objects.listing.has(subject))
            problems.push({ subject, cause: 'missing' });
    return { snapshots, problems: problems.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.subject, b.subject)) };
}


/***/ })

};

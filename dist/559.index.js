export const id = 559;
export const ids = [559,644];
export const modules = {

/***/ 61735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OT: () => (/* binding */ parseIndexLine),
/* harmony export */   TZ: () => (/* binding */ withYanked),
/* harmony export */   gA: () => (/* binding */ parseIndexConfig),
/* harmony export */   gw: () => (/* binding */ parseIndexFile),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   mt: () => (/* binding */ parseIndexParts),
/* harmony export */   o$: () => (/* binding */ mergeFeatures)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
// A registry's index: config.json, and one file a crate with one JSON line a version.


function readLine(text, crate) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(text);
    if (!(0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(fields))
        return 'it is not a JSON object';
    const { name, vers: version } = fields;
    const quote = (value) => String(JSON.stringify(value)).slice(0, 100);
    if (typeof name !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isCrateName */ .tP)(name))
        return `${quote(name)} is not a valid crate name`;
    if (typeof version !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isVersion */ .lF)(version))
        return `${quote(version)} is not a valid version of ${name}`;
    if (crate !== undefined && name.toLowerCase() !== crate)
        return `${name}@${version} is in another crate's file`;
    const cksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.cksum)?.toLowerCase() ?? '';
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isChecksum */ .QY)(cksum))
        return `${name}@${version} has no valid cksum`;
    return { name, version, cksum, yanked: fields.yanked === true, text, fields };
}
function parseIndexLine(text) {
    const line = readLine(text.replace(/^\uFEFF/, ''), undefined);
    return typeof line === 'string' ? undefined : line;
}
/** `crate` is the lower-case name that the files are for. */
function parseIndexParts(parts, crate) {
    const parsed = parts.map(({ path, content }) => ({ path, ...parseIndexFile(content, crate) }));
    return {
        lines: parsed.flatMap(({ lines }) => lines),
        faults: parsed.flatMap(({ path, bad }) => bad.map(({ number, cause }) => ({ subject: `index file ${path}, line ${number}`, cause }))),
    };
}
function parseIndexFile(content, crate) {
    const lines = [];
    const bad = [];
    for (const [position, raw] of content.toString().split('\n').entries()) {
        const text = raw.slice(raw.startsWith('\uFEFF') ? 1 : 0, raw.endsWith('\r') ? -1 : undefined);
        if (text.trim() === '')
            continue;
        const line = readLine(text, crate);
        if (typeof line === 'string')
            bad.push({ number: position + 1, cause: line });
        else
            lines.push(line);
    }
    return { lines, bad };
}
/** The line's text with the given yank state, otherwise untouched where that is possible. */
function withYanked(line, yanked) {
    if (line.yanked === yanked)
        return line.text;
    const expected = JSON.stringify({ ...line.fields, yanked });
    const patched = line.text.replace(/("yanked"\s*:\s*)(?:true|false|null)/, `$1${yanked}`);
    return JSON.stringify((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(patched)) === expected ? patched : expected;
}
/** `from` picks dependencies by their registry, where undefined is the line's own. */
function dependenciesOf(line, from) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asArray */ ._j)(line.fields.deps)
        .filter((dep) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(dep) && (!from || from.owns((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.registry) || undefined)))
        .map((dep) => ({
        alias: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.name) ?? '',
        crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.package) || ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.name) ?? ''),
        requirement: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.req) ?? '*',
        kind: dep.kind === 'dev' || dep.kind === 'build' ? dep.kind : 'normal',
        target: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.target) || undefined,
        features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(dep.features).filter(Boolean),
        optional: dep.optional === true,
        defaultFeatures: dep.default_features !== false,
        registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.registry) || undefined,
        extra: dep.artifact
            ? { artifact: dep.artifact, bindep_target: dep.bindep_target ?? undefined, lib: dep.lib || undefined }
            : {},
    }));
}
/** Joins feature tables key by key, as Cargo does with `features` and `features2`. */
function mergeFeatures(...tables) {
    const merged = new Map();
    for (const [name, values] of tables.flatMap((table) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table)))) {
        const earlier = merged.get(name) ?? [];
        merged.set(name, [...earlier, ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(values).filter((value) => !earlier.includes(value))]);
    }
    return Object.fromEntries(merged);
}
/** Undefined unless the text is a JSON object with a `dl`. */
function parseIndexConfig(text) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(text.replace(/^\uFEFF/, '')));
    const dl = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.dl);
    const api = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.api)?.replace(/\/+$/, '') || undefined;
    return dl ? { dl, api, authRequired: fields['auth-required'] === true, text } : undefined;
}


/***/ }),

/***/ 66858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ eachConcurrently)
/* harmony export */ });
/**
 * Runs `work` on each item, `width` at a time. Items are pulled as needed, so a million cost no more memory than ten.
 * After an error nothing new starts, and the error is thrown once running work has ended.
 */
async function eachConcurrently(items, width, work) {
    let next = 0;
    const errors = [];
    const worker = async () => {
        while (next < items.length && errors.length === 0) {
            try {
                await work(items[next++]);
            }
            catch (error) {
                errors.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: Math.min(width, items.length) }, worker));
    if (errors.length > 0)
        throw errors[0];
}


/***/ }),

/***/ 31589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   MR: () => (/* binding */ tryJson),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   _j: () => (/* binding */ asArray),
/* harmony export */   bI: () => (/* binding */ isTable),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   oJ: () => (/* binding */ asString)
/* harmony export */ });
// Narrowing for parsed JSON and TOML, and the collection helpers that Node 20 lacks.
function isTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function asTable(value) {
    return isTable(value) ? value : {};
}
function asArray(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : undefined;
}
function asStrings(value) {
    return asArray(value).filter((item) => typeof item === 'string');
}
/** Undefined when the text is not JSON. */
function tryJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
/** Code-unit order: the same on every machine, unlike `localeCompare`. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Computes on first use, then keeps the result. */
function lazy(compute) {
    let box;
    return () => {
        box ??= { value: compute() };
        return box.value;
    };
}


/***/ }),

/***/ 42985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ gunzipFile),
/* harmony export */   u: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33709);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);





function gunzipFile(path) {
    // Errors reach the reader through the returned stream.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path), (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)(), () => { });
}
/** The digest of what a gzip file holds, with nothing written. Undefined unless it is a whole gzip stream. */
function digestGzipContent(path) {
    return (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .digestStream */ .Nq)(gunzipFile(path), 4 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .GIB */ .j9).catch(() => undefined);
}


/***/ }),

/***/ 33709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ HASH_WIDTH),
/* harmony export */   Nq: () => (/* binding */ digestStream),
/* harmony export */   TM: () => (/* binding */ digestFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);





/** How many files to hash at once: enough to keep the thread pool busy. */
const HASH_WIDTH = 8;
/** Below this, a trip to another thread costs more than it saves. */
const SMALL = _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 4;
const WHOLE = 8 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const buffer = Buffer.allocUnsafeSlow(SMALL);
let hashed = 0;
/** Hashes a file in bounded memory. Undefined when there is no such file. */
async function digestFile(path) {
    if (++hashed % 512 === 0)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
    let fd;
    try {
        fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(fd);
        if (size > WHOLE)
            return await digestStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { highWaterMark: _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 }));
        const target = size < SMALL ? buffer : Buffer.allocUnsafeSlow(size);
        const bytes = target.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(fd, target));
        if (bytes.length !== size)
            return await digestStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path));
        if (size < SMALL)
            return { sha256: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(bytes).digest('hex'), size };
        return { sha256: Buffer.from(await node_crypto__WEBPACK_IMPORTED_MODULE_0__.subtle.digest('SHA-256', bytes)).toString('hex'), size };
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isMissing */ .b2)(error) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'EISDIR')
            return undefined;
        throw error;
    }
    finally {
        if (fd !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
async function digestStream(chunks, limit = Infinity) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit)
            throw new RangeError('the stream is over its limit');
        hash.update(chunk);
    }
    return { sha256: hash.digest('hex'), size };
}


/***/ }),

/***/ 22977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ jsonByLine)
/* harmony export */ });
/** JSON with one list item a line, in pieces: it greps and diffs well, and is never one huge string. */
function* jsonByLine(document) {
    let piece = '{';
    let separator = '\n';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        piece += `${separator}${JSON.stringify(key)}: `;
        separator = ',\n';
        if (!Array.isArray(value) || value.length === 0) {
            piece += JSON.stringify(value);
            continue;
        }
        for (let position = 0; position < value.length; position++) {
            piece += `${position === 0 ? '[' : ','}\n${JSON.stringify(value[position])}`;
            if (piece.length < 60_000)
                continue;
            yield piece;
            piece = '';
        }
        piece += '\n]';
    }
    yield `${piece}\n}\n`;
}


/***/ }),

/***/ 77509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   W1: () => (/* binding */ overLimit),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   j9: () => (/* binding */ GIB)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56950);

const MIB = 1024 ** 2;
const GIB = 1024 ** 3;
/** Sizes beyond which input is refused. The reference page is generated from these. */
const LIMITS = {
    configFile: { bytes: MIB, what: "a config file, ours or Cargo's, or a registry's config.json" },
    indexFile: { bytes: 64 * MIB, what: "one crate's index file" },
    reply: { bytes: 64 * MIB, what: 'an HTTP reply other than an archive' },
    listFile: { bytes: 64 * MIB, what: 'a list of names or a lockfile' },
    recordFile: { bytes: 500 * MIB, what: 'a manifest, a checksum map or a history CSV' },
};
function overLimit(limit) {
    return new RangeError(`it is larger than the limit of ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(limit)}`);
}


/***/ }),

/***/ 62450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* unused harmony export decodeText */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77509);
// The one place where files that people write are read and decoded.



/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else: a code page cannot be guessed. */
function decodeText(bytes) {
    let encoding = 'utf-8';
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        encoding = 'utf-16le';
    else if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        encoding = 'utf-16be';
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    if (text.includes('\0'))
        throw new Error('not text');
    return { text: text.replace(/^\uFEFF+/, ''), encoding, bom: text.startsWith('\uFEFF') };
}
function encodeText({ text, encoding, bom }) {
    const bytes = Buffer.from(bom ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
/** Reads a file or a pipe, and throws as soon as it is known to exceed `limit`. */
function readBounded(path, limit) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(fd);
        const chunks = [];
        for (let total = 0; size <= limit && total <= limit;) {
            const chunk = Buffer.allocUnsafe(size > 0 ? Math.max(size - total, 64) : 65536);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(fd, chunk);
            if (length === 0)
                return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
            chunks.push(chunk.subarray(0, length));
            total += length;
        }
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .overLimit */ .W1)(limit);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
    }
}
function readTextFile(path, what, limit) {
    let bytes;
    try {
        bytes = readBounded(path, limit);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Check that this is the right file.`);
    }
    try {
        return decodeText(bytes);
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: its encoding is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
    }
}


/***/ }),

/***/ 8688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ absorb)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66858);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_hashing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33709);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30067);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5891);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77544);
/* harmony import */ var _reconcile_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79161);
// Adds one backup to another, rehashing every archive. It joins shards, and restores a cache into a folder in use.









function absorbIndexFile(store, other, crate, result) {
    const path = (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .indexFileOf */ .cz)(crate);
    const theirs = other.readFile(path);
    const ours = store.wasEmpty ? undefined : store.readStaged(path);
    const { etag, lastModified, faults = [] } = other.files.get(path) ?? {};
    const damage = theirs && theirs.state !== 'damaged' ? [] : [{ subject: path, cause: 'the file is missing or damaged' }];
    result.problems.push(...faults, ...damage);
    if (damage.length > 0)
        result.damaged.push(path);
    const theirLines = ours && (0,_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .linesByKey */ .WO)(theirs?.content, crate);
    const kept = [...(0,_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .linesByKey */ .WO)(ours, crate)].flatMap(([key, line]) => (theirLines?.has(key) ? [] : [line]));
    const allFaults = [...faults, ...damage];
    const exact = kept.length === 0 && theirs?.state === 'recorded';
    const details = allFaults.length > 0 ? { faults: allFaults } : exact ? { etag, lastModified } : {};
    if (theirs?.state === 'pending') {
        // The file is ahead of its manifest, whose versions are all that comes along.
        const recorded = new Set(other.crates.get(crate)?.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH));
        kept.push(...[...(0,_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .linesByKey */ .WO)(theirs.content, crate).values()].filter((line) => recorded.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(line))));
    }
    store.stage(path, (0,_reconcile_js__WEBPACK_IMPORTED_MODULE_6__/* .joinIndexFile */ .$v)(kept, theirs && theirs.state !== 'pending' ? [theirs.content] : []), details);
}
/** `move` is for a backup that was unpacked into the store's own temporary folder. */
async function absorb(store, other, mode, progress) {
    const result = { added: [], problems: [], damaged: [] };
    for (const crate of other.crateNames())
        absorbIndexFile(store, other, crate, result);
    const config = other.readFile(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG */ .PI);
    if (config && config.state !== 'damaged')
        store.stage(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG */ .PI, config.content);
    else
        result.problems.push({ subject: _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG */ .PI, cause: 'the file is missing or damaged' });
    store.manifest.sources = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...store.manifest.sources, ...other.manifest.sources]);
    store.touch();
    const held = new Map([...store.crates.values()].flat().map((record) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(record), record]));
    const pairs = other.manifest.versions.map((theirs) => {
        let ours = held.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(theirs));
        if (!ours) {
            ours = { ...theirs, extra: undefined, republished: undefined };
            store.register(ours);
            result.added.push(ours);
        }
        ours.yanked = theirs.yanked;
        ours.deleted = theirs.deleted;
        return { ours, theirs };
    });
    await (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .eachConcurrently */ .y)(pairs, _common_hashing_js__WEBPACK_IMPORTED_MODULE_2__/* .HASH_WIDTH */ .A0, async ({ ours, theirs }) => {
        for (const source of (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(theirs)) {
            let target = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(ours).find(({ cksum }) => cksum === source.cksum);
            if (!target) {
                // A copy that the other backup already knew as a second one was reported there.
                if (source === theirs)
                    result.problems.push({ subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(theirs), cause: _reconcile_js__WEBPACK_IMPORTED_MODULE_6__/* .REPUBLISHED */ .CJ });
                target = { cksum: source.cksum, size: source.size, extra: true };
                ours.republished = [...(ours.republished ?? []), target];
            }
            if (!store.wasEmpty && (await store.adopt(ours, target)))
                continue;
            let from = other.archivePath(theirs, source);
            const digest = await (0,_common_hashing_js__WEBPACK_IMPORTED_MODULE_2__/* .digestFile */ .TM)(from);
            if (digest?.sha256 !== source.cksum) {
                if (source.size !== undefined && !source.error)
                    result.damaged.push((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(theirs));
                target.error = source.error ?? 'the archive is missing or damaged';
                result.problems.push({ subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(theirs), cause: target.error });
                continue;
            }
            if (mode === 'copy') {
                const copy = store.tempPath();
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(from, copy, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE);
                from = copy;
            }
            if (!store.wasEmpty)
                await store.keepAside(ours, target);
            store.place(ours, target, from, digest.size);
            progress.bytes += digest.size;
        }
        progress.done++;
    });
    return result;
}


/***/ }),

/***/ 30067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QW: () => (/* binding */ lineKey),
/* harmony export */   WO: () => (/* binding */ linesByKey),
/* harmony export */   bQ: () => (/* binding */ Backup),
/* harmony export */   eT: () => (/* binding */ hasManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5891);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77544);
// A backup folder, read-only.







function hasManifest(root) {
    return (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0)) !== undefined;
}
function lineKey(crate, cksum) {
    return `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(crate)} ${cksum}`;
}
function linesByKey(content, crate) {
    const lines = content ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexFile */ .gw)(content, crate.toLowerCase()).lines : [];
    return new Map(lines.map((line) => [lineKey(line, line.cksum), line]));
}
class Backup {
    root;
    manifest;
    /** By path. */
    files;
    /** By lower-case name. */
    crates;
    /** The hashes of the files that an interrupted commit was writing. */
    pending;
    constructor(root, manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .readManifest */ .WI)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0))) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root);
        this.manifest = manifest;
        this.files = new Map(manifest.files.map((file) => [file.path, file]));
        this.crates = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(manifest.versions, ({ name }) => name.toLowerCase());
        this.pending = new Set((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asStrings */ .P7)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tryJson */ .MR)((0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfThere */ .qC)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .PENDING */ .eG))?.toString() ?? '')));
    }
    /** Called for every archive, so it skips the normalising that `join` does. */
    pathOf(relative) {
        return this.root + node_path__WEBPACK_IMPORTED_MODULE_0__.sep + (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? relative : relative.replaceAll('/', node_path__WEBPACK_IMPORTED_MODULE_0__.sep));
    }
    /** Relative to the root. */
    archiveFile(record, archive = record) {
        return archive.extra ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .extraFileOf */ .yv)(archive.cksum) : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.manifest.layout, record, archive.cksum);
    }
    archivePath(record, archive = record) {
        return this.pathOf(this.archiveFile(record, archive));
    }
    crateNames() {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...this.files.keys()].flatMap((path) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .crateOfFile */ .lF)(path) ?? []).concat([...this.crates.keys()]));
    }
    readFile(relative) {
        const content = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfThere */ .qC)(this.pathOf(relative));
        if (!content)
            return undefined;
        const hash = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(content);
        return {
            content,
            state: hash === this.files.get(relative)?.sha256 ? 'recorded' : this.pending.has(hash) ? 'pending' : 'damaged',
        };
    }
    /** A crate's index lines by `lineKey`. None when its file is damaged. */
    lines(crate) {
        const file = this.readFile((0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .indexFileOf */ .cz)(crate));
        return linesByKey(file?.state === 'damaged' ? undefined : file?.content, crate);
    }
    /** Every file that belongs to the backup and is there, the manifest first. Anything else in the folder does not. */
    contents() {
        const archives = this.manifest.versions.flatMap((record) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(record).map((archive) => this.archiveFile(record, archive)));
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .PENDING */ .eG, ...this.files.keys(), ...archives]).filter((path) => (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(this.pathOf(path)) !== undefined);
    }
    get bytes() {
        return this.manifest.versions.flatMap(_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS).reduce((sum, { size }) => sum + (size ?? 0), 0);
    }
}


/***/ }),

/***/ 35074:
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

/***/ 77544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ DamagedBackup),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   bS: () => (/* binding */ archivesOf),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   eZ: () => (/* binding */ contentDigest)
/* harmony export */ });
/* unused harmony export FORMAT */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62450);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5891);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77853);
// manifest.json: what a backup holds. docs/format.md describes each field.








const FORMAT = 1;
function emptyManifest(layout) {
    return {
        format: FORMAT,
        layout,
        sources: [],
        filter: undefined,
        shard: undefined,
        listing: undefined,
        history: undefined,
        problems: [],
        files: [],
        versions: [],
    };
}
function archivesOf(record) {
    return record.republished ? [record, ...record.republished] : [record];
}
/** What the backup covers, when that is less than the whole registry or not known to be all of it. */
function scopeOf({ shard, filter, listing }) {
    const limits = [
        shard && (0,_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .describeShard */ .y)(shard),
        filter && `crates that match ${filter}`,
        listing?.complete === false && 'crates that are not known to be all',
    ];
    return limits.filter(Boolean).join(', ') || undefined;
}
/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest) {
    const isOwnFile = ({ path }) => {
        const crate = (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .crateOfFile */ .lF)(path);
        return crate === undefined ? path === _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .CONFIG */ .PI || path === _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .ORDER */ .ND : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(crate) && (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .indexFileOf */ .cz)(crate) === path;
    };
    try {
        return (manifest.format === FORMAT &&
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .layoutFault */ .jt)(manifest.layout) === undefined &&
            manifest.sources.every((url) => typeof url === 'string') &&
            Array.isArray(manifest.problems) &&
            (!manifest.history || /^[0-9a-f]+$/.test(manifest.history.id)) &&
            manifest.files.every(isOwnFile) &&
            manifest.versions.every((record) => typeof record.name === 'string' &&
                (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(record.name) &&
                (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(record.version) &&
                archivesOf(record).every(({ cksum }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isChecksum */ .QY)(cksum))));
    }
    catch {
        // A field of the wrong type.
        return false;
    }
}
/** The backup cannot be read, as opposed to being newer than this tool or locked with another key. */
class DamagedBackup extends _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
function readManifest(path) {
    let fields;
    try {
        fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .tryJson */ .MR)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readBounded */ .CB)(path, _common_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.recordFile.bytes).toString());
    }
    catch (error) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot read ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Check the file and its permissions.`);
    }
    const { format } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asTable */ .fO)(fields);
    if (typeof format === 'number' && format > FORMAT) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open ${path}: it has format version ${format}, and this release reads up to ${FORMAT}. Upgrade registry-backup.`);
    }
    if (isSound(fields))
        return { ...emptyManifest(''), ...fields };
    throw new DamagedBackup(`cannot open ${path}: it is damaged, or is not a backup's manifest. Restore it from another copy, or move it away and run a backup, which rebuilds it from the folder.`);
}
/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
function contentDigest({ sources, files, versions, problems }) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify([sources, problems.length]));
    for (const line of files.map(({ path, sha256 }) => `${path} ${sha256}\n`).sort())
        hash.update(line);
    let state = '';
    for (const record of versions) {
        for (const { size, error } of archivesOf(record))
            state += size === undefined || error ? '-' : '+';
        state += record.deleted ? 'd' : ' ';
    }
    return hash.update(state).digest('hex');
}


/***/ }),

/***/ 39717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tw: () => (/* binding */ openBackup),
/* harmony export */   Tx: () => (/* binding */ findBackups),
/* harmony export */   hk: () => (/* binding */ openBundle),
/* harmony export */   jJ: () => (/* binding */ noBackupAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77544);
// Finds the backup at a path that a user gives: a folder, an artifact, or the folder that one was downloaded to.






const BUNDLE = /\.(zip|tar|tgz|tar\.gz|age)$/;
/** Deep enough for a folder of downloaded artifacts, each in a folder of its own. */
const SEARCH_DEPTH = 2;
/** The backup folders and bundles at or just below a path. */
function findBackups(path, depth = SEARCH_DEPTH) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: there is no such file or folder. Check the path.`);
    if (!stats.isDirectory() || (0,_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .hasManifest */ .eT)(path))
        return [path];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() ? depth > 0 && !entry.name.startsWith('.') : entry.isFile() && BUNDLE.test(entry.name))
        .flatMap((entry) => findBackups((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, entry.name), depth - 1))
        .sort();
}
function noBackupAt(path) {
    return new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open the backup ${path}: it has no manifest.json. Name a backup's folder or artifact; running a backup into a folder of archives adopts them.`);
}
/** Unpacks a bundle into `to`. `key` is the key that opened it. */
async function openBundle(path, to, keys, what = path) {
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(697), __webpack_require__.e(663), __webpack_require__.e(118)]).then(__webpack_require__.bind(__webpack_require__, 76118));
    const key = await unpackBundle(path, { to, keys, what });
    const [root] = findBackups(to).filter(_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .hasManifest */ .eT);
    if (!root)
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .DamagedBackup */ .Gz(`cannot open ${what}: it has no manifest.json. It is damaged or not a backup; use another copy.`);
    return { backup: new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .Backup */ .bQ(root), key };
}
async function openBackup(path, keys = []) {
    const [found, ...others] = findBackups(path);
    if (!found)
        throw noBackupAt(path);
    if (others.length > 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: it holds ${others.length + 1} backups. Name one, or join shards with merge.`);
    return (0,_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .hasManifest */ .eT)(found) ? new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .Backup */ .bQ(found) : (await openBundle(found, (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)(), keys)).backup;
}


/***/ }),

/***/ 77853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isInShard),
/* harmony export */   y: () => (/* binding */ describeShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Part of the format: another hash would strand the shards of existing backups. */
function isInShard(name, shard) {
    return (!shard || (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % shard.count === shard.index - 1);
}
function describeShard(shard) {
    return shard ? `shard ${shard.index}/${shard.count}` : 'the whole registry';
}


/***/ }),

/***/ 81644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Store: () => (/* binding */ Store)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38994);
/* harmony import */ var _common_gzip_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42985);
/* harmony import */ var _common_hashing_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(33709);
/* harmony import */ var _common_json_lines_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(22977);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30067);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5891);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(35074);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(77544);
// Writes a backup folder: archives as they arrive, then the index, then the manifest, each by rename.















const CASE_INSENSITIVE = process.platform === 'win32' || process.platform === 'darwin';
function loadManifest(root, layout) {
    if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(root))
        return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_12__/* .emptyManifest */ .dR)(layout ?? _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .DEFAULT_LAYOUT */ .zR);
    const manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_12__/* .readManifest */ .WI)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST */ .e0));
    if (layout === undefined || layout === manifest.layout)
        return manifest;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot use the output format ${layout}: the backup in ${root} is laid out as ${manifest.layout}. Keep that format, or choose another folder.`);
}
function refuseForeignConfig(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .CONFIG */ .PI);
    if ((0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .sizeOf */ .$d)(path) === undefined || (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseIndexConfig */ .gA)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, 'utf8')))
        return;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot write to ${folder}: its config.json is not a registry's, and would be overwritten. Choose another folder.`);
}
function stampOf(root) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST */ .e0), { bigint: true, throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.mtimeNs} ${stats?.size}`;
}
class Store extends _backup_js__WEBPACK_IMPORTED_MODULE_9__/* .Backup */ .bQ {
    /** Nothing was in the folder, so no file needs looking for. */
    wasEmpty;
    #stamp;
    /** Undefined when the store only plans. */
    #unlock;
    #tempFolder;
    #tempFiles = 0;
    /** Temporary files by the path that they get at commit. */
    #staged = new Map();
    #folders = new Set();
    #takenPaths;
    #modified = false;
    /** `layout` undefined means the folder's own. A store that only plans takes no lock and writes nothing. */
    static async open(root, layout, mode) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(root, { throwIfNoEntry: false })?.isDirectory() === false) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot keep a backup in ${root}: it is a file. Name a folder.`);
        }
        if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(root))
            refuseForeignConfig(root);
        if (mode === 'plan')
            return new Store(root, layout, undefined);
        const created = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(root, { recursive: true }) !== undefined;
        const release = await (0,_lock_js__WEBPACK_IMPORTED_MODULE_11__/* .lockFolder */ .M)(root);
        const unlock = () => {
            if (created && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(root).length === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync)(root);
            release();
        };
        try {
            (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PARTIAL */ .yP));
            return new Store(root, layout, unlock);
        }
        catch (error) {
            unlock();
            throw error;
        }
    }
    constructor(root, layout, unlock) {
        const stamp = stampOf(root);
        super(root, loadManifest(root, layout));
        this.#stamp = stamp;
        this.#unlock = unlock;
        this.#tempFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PARTIAL */ .yP, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex'));
        this.wasEmpty = !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(root) || (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(root).length === 0;
    }
    /** Also names the crates in index files that no manifest has recorded yet. */
    crateNames() {
        const unrecorded = (this.pending.size > 0 || this.manifest.files.length === 0) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .INDEX */ .hx));
        const onDisk = unrecorded ? (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .listFiles */ .CS)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .INDEX */ .hx)).flatMap((path) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_4__/* .crateAtPath */ .S5)(path) ?? []) : [];
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)([...super.crateNames(), ...onDisk]);
    }
    /** Says that a record changed, so that the manifest is written. */
    touch() {
        this.#modified = true;
    }
    /** Sets what the manifest says of the backup as a whole. */
    describe(fields) {
        const differs = ([key, value]) => JSON.stringify(value) !== JSON.stringify(this.manifest[key]);
        if (Object.entries(fields).some(differs))
            this.touch();
        Object.assign(this.manifest, fields);
    }
    /** A free path on the backup's own file system, so that a rename can finish the job. */
    tempPath() {
        if (this.#tempFiles === 0)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(this.#tempFolder, { recursive: true });
        return `${this.#tempFolder}${node_path__WEBPACK_IMPORTED_MODULE_2__.sep}${this.#tempFiles++}`;
    }
    newFile() {
        return new _common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .TempFile */ .V6(this.tempPath());
    }
    /** Registers a new version. The caller puts it into the publish order. */
    register(record) {
        const key = (path) => (CASE_INSENSITIVE ? path.toLowerCase() : path);
        // In the default layout, only letter case can make a path unusable.
        if (CASE_INSENSITIVE || this.manifest.layout !== _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .DEFAULT_LAYOUT */ .zR) {
            this.#takenPaths ??= new Set(this.manifest.versions.map((held) => key(this.archiveFile(held))));
            const path = key(this.archiveFile(record));
            if (this.#takenPaths.has(path) || (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .isReserved */ .Bs)(path) || /[^/]{256}/.test(path))
                record.extra = true;
            this.#takenPaths.add(path);
        }
        const name = record.name.toLowerCase();
        const held = this.crates.get(name);
        if (held)
            held.push(record);
        else
            this.crates.set(name, [record]);
        this.touch();
    }
    /** Forgets a version that was never saved. */
    forget(record) {
        const name = record.name.toLowerCase();
        this.crates.set(name, this.crates.get(name)?.filter((other) => other !== record) ?? []);
        this.manifest.versions = this.manifest.versions.filter((other) => other !== record);
        this.touch();
    }
    /** Records the archive as saved if the file at its path has the right hash. */
    async adopt(record, archive) {
        const digest = await (0,_common_hashing_js__WEBPACK_IMPORTED_MODULE_8__/* .digestFile */ .TM)(this.archivePath(record, archive));
        if (digest?.sha256 !== archive.cksum)
            return false;
        this.markSaved(archive, digest.size);
        return true;
    }
    /** Moves aside a whole archive with other bytes that is in the way: it may be the only copy. Returns its new path. */
    async keepAside(record, archive) {
        const path = this.archivePath(record, archive);
        const digest = await (0,_common_hashing_js__WEBPACK_IMPORTED_MODULE_8__/* .digestFile */ .TM)(path);
        if (!digest || digest.sha256 === archive.cksum || !(await (0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_7__/* .digestGzipContent */ .u)(path))?.size)
            return undefined;
        (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .moveIntoPlace */ .hU)(path, this.pathOf((0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .extraFileOf */ .yv)(digest.sha256)));
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .extraFileOf */ .yv)(digest.sha256);
    }
    /** `from` must already have been checked against the archive's hash. */
    place(record, archive, from, size) {
        const path = this.archivePath(record, archive);
        this.#makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(from, path);
        this.markSaved(archive, size);
    }
    /** One system call a folder, where a recursive `mkdir` would spend up to three. */
    #makeFolder(folder) {
        if (folder.length <= this.root.length || this.#folders.has(folder))
            return;
        this.#makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder));
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder);
        }
        catch (error) {
            if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== 'EEXIST')
                throw error;
        }
        if (this.#folders.size > 4096)
            this.#folders.clear();
        this.#folders.add(folder);
    }
    markSaved(archive, size) {
        if (archive.size !== size || archive.error)
            this.touch();
        archive.size = size;
        archive.error = undefined;
    }
    /** Prepares an index file, config.json or the publish order for the next commit. */
    stage(path, content, details = {}) {
        const record = { path, sha256: (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .sha256 */ .sc)(content), ...details };
        if (JSON.stringify(record) !== JSON.stringify(this.files.get(path)))
            this.touch();
        const before = this.wasEmpty ? undefined : this.readFile(path);
        this.files.set(path, record);
        if (!this.#unlock || before?.content.equals(content))
            return;
        // The file that this replaces may hold the only copy of a deleted version's line.
        this.#staged.set(path, this.#writeTemp([content], before !== undefined));
        this.touch();
    }
    /** What the file will hold after the commit. */
    readStaged(path) {
        const staged = this.#staged.get(path);
        return staged ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(staged) : this.readFile(path)?.content;
    }
    #writeTemp(content, flush) {
        return this.newFile().fill(content, flush).path;
    }
    /** Makes this run's work the backup. Returns whether any file that the manifest lists was written. */
    async commit() {
        if (this.#modified || this.readFile(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .ORDER */ .ND)?.state !== 'recorded') {
            const { orderCsv } = await __webpack_require__.e(/* import() */ 800).then(__webpack_require__.bind(__webpack_require__, 61800));
            this.stage(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .ORDER */ .ND, Buffer.from(orderCsv(this.manifest.versions)));
        }
        if (!this.#modified && this.pending.size === 0)
            return false;
        this.manifest.files = [...this.files.values()].sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .compareText */ .n6)(a.path, b.path));
        // Everything is written before the first rename, so a full disk stops the commit before it begins.
        const manifest = this.#writeTemp((0,_common_json_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .jsonByLine */ .o)(this.manifest), true);
        const hashes = [...this.pending, ...[...this.#staged.keys()].map((path) => this.files.get(path)?.sha256)];
        const pending = this.#writeTemp([JSON.stringify(hashes)], true);
        // The lock does not reach other machines or containers that share the folder.
        if (stampOf(this.root) !== this.#stamp) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`cannot finish the backup in ${this.root}: another run changed it meanwhile. Run again, one run at a time.`);
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(pending, this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PENDING */ .eG));
        for (const [path, temp] of this.#staged) {
            this.#makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(this.pathOf(path)));
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(temp, this.pathOf(path));
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(manifest, this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST */ .e0));
        (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PENDING */ .eG));
        return this.#staged.size > 0;
    }
    close() {
        if (!this.#unlock)
            return;
        (0,_common_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .PARTIAL */ .yP));
        this.#unlock();
    }
}


/***/ })

};

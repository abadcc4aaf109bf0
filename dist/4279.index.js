export const id = 4279;
export const ids = [4279];
export const modules = {

/***/ 80778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ compress),
/* harmony export */   kO: () => (/* binding */ unpackLimit),
/* harmony export */   qq: () => (/* binding */ readCrate)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3748);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28581);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71766);
/* harmony import */ var _tar_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95995);
// A .crate is a gzipped tar. This unpacks one in memory, and packs it again.








const GZIP_OS_FIELD = 9;
/** Cargo's own limit: 512 MiB, or 20 times the archive if that is more. */
function unpackLimit(compressedSize) {
    return Math.min(Math.max(512 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6, 20 * compressedSize), node_buffer__WEBPACK_IMPORTED_MODULE_0__.constants.MAX_LENGTH);
}
async function readCrate(bytes) {
    const limit = unpackLimit(bytes.length);
    let tar;
    try {
        tar = await (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .gunzipBuffer */ .CD)(bytes, limit);
    }
    catch (error) {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
            throw new Error(`it unpacks to more than the limit of ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(limit)}`);
        // Cargo stops reading at the end of the tar, and so never sees what is wrong with the gzip after that.
        tar = (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .inflateStart */ .i4)(bytes, limit) ?? Buffer.alloc(0);
        const last = (0,_tar_js__WEBPACK_IMPORTED_MODULE_7__/* .listEntries */ .fi)(tar, true).at(-1);
        const end = last ? (0,_tar_js__WEBPACK_IMPORTED_MODULE_7__/* .endOf */ .pJ)(last) : 0;
        if (tar.length < end + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .BLOCK */ .IE || tar.subarray(end, end + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .BLOCK */ .IE).some(Boolean))
            throw new Error(`it is a broken gzip (${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)})`);
    }
    return { tar, entries: (0,_tar_js__WEBPACK_IMPORTED_MODULE_7__/* .listEntries */ .fi)(tar) };
}
/** Level 4 is five times as fast as Cargo's 9 and 7% larger. An archive that may be near a server's limit gets 9. */
function levelFor(originalSize) {
    return originalSize > 4 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 ? 9 : 4;
}
async function compress(tar, originalSize) {
    const stream = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGzip)({ level: levelFor(originalSize), chunkSize: Math.ceil(originalSize * 1.25) + 1024 });
    for (const piece of tar)
        stream.write(piece);
    const bytes = Buffer.concat(await stream.end().toArray());
    // "Unknown", as Cargo writes it, so that the result is the same on every system.
    bytes[GZIP_OS_FIELD] = 255;
    return bytes;
}


/***/ }),

/***/ 95995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ys: () => (/* binding */ differingFiles),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   nB: () => (/* binding */ replaceContents),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   qE: () => (/* binding */ findFile),
/* harmony export */   tn: () => (/* binding */ manifestIn)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28581);
// Reads and edits a crate's tar in memory. Untouched entries keep their bytes, headers included.



/** With `isStart`, the bytes may be only the start of a tar. */
function listEntries(tar, isStart = false) {
    const entries = [];
    const reader = new _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .TarReader */ .RF();
    for (const part of reader.read(tar)) {
        if ('stray' in part && part.stray.some(Boolean))
            throw new Error('its tar has a broken header');
        if ('stray' in part)
            return entries;
        if ('content' in part)
            continue;
        const { type, path, mode, size, offset, paxOffset } = part.header;
        const content = tar.subarray(offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE, offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + size);
        if (content.length === size)
            entries.push({
                path: path.replace(/^(\.\/)?[^/]*\/?/, ''),
                isFile: type === 'file',
                mode,
                content,
                offset,
                paxOffset,
            });
    }
    if (reader.isCutShort && !isStart)
        throw new Error('its tar is cut short');
    return entries;
}
/** Where the header after this entry starts. */
function endOf({ offset, content }) {
    return offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + content.length + (0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingAfter */ .OQ)(content.length);
}
/** A tar may hold a path twice; the last one wins when it is unpacked. */
function findFile({ entries }, path) {
    return entries.findLast((entry) => entry.isFile && entry.path === path);
}
/** Crates packed on a file system that ignores case can have the lower-case name alone. */
function manifestIn(archive) {
    return findFile(archive, 'Cargo.toml') ?? findFile(archive, 'cargo.toml');
}
/** A copy of the header at `offset` with a new size, then the content. */
function withContent(tar, offset, content) {
    const header = Buffer.from(tar.subarray(offset, offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE));
    header.write(`${content.length.toString(8).padStart(11, '0')}\0`, 124, 'latin1');
    header.fill(' ', 148, 156);
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(7, '0')}\0`, 148, 'latin1');
    return [header, content, Buffer.alloc((0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingAfter */ .OQ)(content.length))];
}
/** The new tar in pieces, so that the untouched bulk of it is never copied. */
function replaceContents({ tar, entries }, replacements) {
    const pieces = [];
    let position = 0;
    const splice = (offset, oldSize, content) => {
        pieces.push(tar.subarray(position, offset), ...withContent(tar, offset, content));
        position = offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + oldSize + (0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingAfter */ .OQ)(oldSize);
    };
    for (const entry of entries) {
        const content = replacements.get(entry);
        if (!content)
            continue;
        if (entry.paxOffset !== undefined) {
            const size = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(tar, entry.paxOffset).size ?? 0;
            const records = tar.toString('latin1', entry.paxOffset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE, entry.paxOffset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + size);
            splice(entry.paxOffset, size, Buffer.from(records.replace(/^\d+ size=\d+\n/m, ''), 'latin1'));
        }
        splice(entry.offset, entry.content.length, content);
    }
    return [Buffer.concat(pieces), tar.subarray(position)];
}
/** The paths at which two archives differ, whatever packed them. */
function differingFiles(ours, theirs) {
    const [left, right] = [ours, theirs].map((entries) => new Map(entries.map((entry) => [entry.path, entry])));
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...ours, ...theirs].map(({ path }) => path)).filter((path) => {
        const [a, b] = [left?.get(path), right?.get(path)];
        return !a || !b || a.isFile !== b.isFile || a.mode !== b.mode || !a.content.equals(b.content);
    });
}


/***/ }),

/***/ 96660:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTexts: () => (/* binding */ readTexts)
/* harmony export */ });
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64004);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3837);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80778);
/* harmony import */ var _tar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95995);
// A crate's Cargo.toml and Cargo.lock, read without unpacking the rest.






const SMALL = 8192;
/** Cargo packs files in the order of their names, which puts both of these near the start. Older releases put the lockfile last. */
const STARTS = [1536, SMALL, 64 * 1024, 2 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, 64 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, Infinity];
/** Undefined if the crate has no manifest that parses. Only with `seeksLockfile` does it read on past the manifest. */
function readTexts(payload, { seeksLockfile = false } = {}) {
    let texts;
    try {
        for (const length of payload.size <= SMALL ? [SMALL] : STARTS) {
            const entries = (0,_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .listEntries */ .fi)((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_0__/* .inflateStart */ .i4)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(payload, length), (0,_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .unpackLimit */ .kO)(Math.min(length, payload.size))) ?? Buffer.alloc(0), true);
            const manifest = (0,_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestIn */ .tn)({ entries });
            const lockfile = (0,_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .findFile */ .qE)({ entries }, 'Cargo.lock')?.content.toString();
            if (manifest)
                texts = { manifest: texts?.manifest ?? (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseToml */ .M)(manifest.content.toString()), lockfile };
            if (length >= payload.size || (texts && (lockfile !== undefined || !seeksLockfile)))
                break;
        }
    }
    catch {
        // The tar or the TOML is broken.
    }
    return texts;
}


/***/ })

};

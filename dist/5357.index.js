export const id = 5357;
export const ids = [5357];
export const modules = {

/***/ 25357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ compress),
/* harmony export */   If: () => (/* binding */ lockedRegistries),
/* harmony export */   Ys: () => (/* binding */ differingFiles),
/* harmony export */   nB: () => (/* binding */ replaceContents),
/* harmony export */   qE: () => (/* binding */ findFile),
/* harmony export */   qq: () => (/* binding */ readCrate),
/* harmony export */   readTexts: () => (/* binding */ readTexts),
/* harmony export */   tn: () => (/* binding */ manifestIn)
/* harmony export */ });
/* unused harmony exports unpackLimit, listEntries */
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50750);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56950);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77509);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80195);
/* harmony import */ var _common_toml_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53341);
// Reads and edits a .crate in memory. Untouched entries keep their bytes, headers included, so nothing is lost in translation.












const gunzipAsync = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzip);
const WORTH_A_THREAD = 48 * 1024;
const BLOCK = 512;
const GZIP_OS_FIELD = 9;
/** Cargo's own limit: 512 MiB, or 20 times the archive if that is more. */
function unpackLimit(compressedSize) {
    return Math.min(Math.max(512 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6, 20 * compressedSize), node_buffer__WEBPACK_IMPORTED_MODULE_0__.constants.MAX_LENGTH);
}
const padded = (size) => Math.ceil(size / BLOCK) * BLOCK;
/** The header of a plain file as cargo writes it. The library also decodes dates and owners, at ten times the cost. */
function plainHeader(tar, offset) {
    if (tar[offset + 156] !== 0x30 || tar[offset + 345] !== 0)
        return undefined;
    const octal = (at, length) => Number.parseInt(tar.toString('latin1', offset + at, offset + at + length), 8);
    let sum = 8 * 0x20;
    for (let at = 0; at < BLOCK; at++)
        if (at < 148 || at >= 156)
            sum += tar[offset + at];
    const [size, mode] = [octal(124, 12), octal(100, 8)];
    const path = tar.toString('utf8', offset, Math.min(tar.indexOf(0, offset), offset + 100));
    const isPlain = sum === octal(148, 8) && size >= 0 && mode >= 0 && !path.endsWith('/');
    return isPlain ? { nullBlock: false, cksumValid: true, type: 'File', size, mode, path } : undefined;
}
/** With `isStart`, the bytes may be only the start of a tar. */
function listEntries(tar, isStart = false) {
    const entries = [];
    let longPath;
    let pax;
    for (let offset = 0; offset < tar.length;) {
        if (offset + BLOCK > tar.length && isStart)
            break;
        if (offset + BLOCK > tar.length)
            throw new Error('its tar is cut short');
        // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
        const header = plainHeader(tar, offset) ?? new tar_header__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y(tar, offset, longPath === undefined ? undefined : { path: longPath });
        if (header.nullBlock)
            break;
        if (!header.cksumValid)
            throw new Error('its tar has a broken header');
        const size = (header.type === 'File' ? pax?.size : undefined) ?? header.size ?? 0;
        const content = tar.subarray(offset + BLOCK, offset + BLOCK + size);
        if (content.length < size && isStart)
            break;
        if (content.length < size)
            throw new Error('its tar is cut short');
        if (header.type === 'NextFileHasLongPath')
            longPath = content.toString().replace(/\0.*/s, '');
        else if (header.type === 'ExtendedHeader') {
            const fields = tar_pax__WEBPACK_IMPORTED_MODULE_4__/* .Pax */ .u.parse(content.toString());
            longPath = fields.path ?? longPath;
            pax = { size: fields.size, offset };
        }
        else if (header.type !== 'NextFileHasLongLinkpath' && header.type !== 'GlobalExtendedHeader') {
            const path = (longPath ?? header.path ?? '').replace(/^(\.\/)?[^/]*\/?/, '');
            const isFile = header.type === 'File' || header.type === 'OldFile';
            entries.push({
                path,
                isFile,
                mode: header.mode ?? 0,
                content,
                offset,
                paxOffset: pax?.size === undefined ? undefined : pax.offset,
            });
            longPath = pax = undefined;
        }
        offset += BLOCK + padded(size);
    }
    return entries;
}
/** What the start of a gzip file holds, with its trailer unchecked. Undefined if that is no gzip. */
function inflateStart(bytes, limit) {
    const flags = bytes[3] ?? 0;
    let at = 10;
    try {
        if (bytes.readUIntBE(0, 3) !== 0x1f8b08)
            return undefined;
        if (flags & 4)
            at += 2 + bytes.readUInt16LE(at);
        for (const text of [8, 16])
            if (flags & text)
                at = bytes.indexOf(0, at) + 1;
        const options = {
            finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_2__.constants.Z_SYNC_FLUSH,
            maxOutputLength: limit,
            chunkSize: Math.min(4 * bytes.length + 1024, _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6),
        };
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.inflateRawSync)(bytes.subarray(at + (flags & 2)), options);
    }
    catch {
        return undefined;
    }
}
/** A tar may hold a path twice; the last one wins when it is unpacked. */
function findFile({ entries }, path) {
    return entries.findLast((entry) => entry.isFile && entry.path === path);
}
/** Crates packed on a file system that ignores case can have the lower-case name alone. */
function manifestIn(archive) {
    return findFile(archive, 'Cargo.toml') ?? findFile(archive, 'cargo.toml');
}
/** The registries that a lockfile names, found without parsing it. */
function lockedRegistries(lockfile) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap((source) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOfSource */ .mZ)(source) ?? []);
}
/** Cargo packs files in the order of their names, which puts both of these near the start. */
const STARTS = [4096, 64 * 1024, 2 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6, 64 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6];
/** A crate's Cargo.toml and Cargo.lock, from as little of it as will do. Undefined if it has no manifest that parses. */
function readTexts(payload) {
    try {
        for (const length of STARTS) {
            const entries = listEntries(inflateStart((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_9__/* .startOf */ .GH)(payload, length), unpackLimit(length)) ?? Buffer.alloc(0), true);
            const manifest = manifestIn({ entries });
            if (manifest)
                return {
                    manifest: (0,_common_toml_js__WEBPACK_IMPORTED_MODULE_10__/* .parseToml */ .M)(manifest.content.toString()),
                    lockfile: findFile({ entries }, 'Cargo.lock')?.content.toString(),
                };
            if (length >= payload.size)
                break;
        }
    }
    catch {
        // The tar or the TOML is broken.
    }
    return undefined;
}
async function readCrate(bytes) {
    const limit = unpackLimit(bytes.length);
    // The trailer's size is only a hint, but it saves most trips to the thread pool.
    const hint = bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) : 0;
    const options = { maxOutputLength: limit, chunkSize: Math.min(hint, 20 * bytes.length, limit) + 1024 };
    let tar;
    try {
        tar = bytes.length < WORTH_A_THREAD ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, options) : await gunzipAsync(bytes, options);
    }
    catch (error) {
        if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
            throw new Error(`it unpacks to more than the limit of ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)(limit)}`);
        // Cargo stops reading at the end of the tar, and so never sees what is wrong with the gzip after that.
        tar = inflateStart(bytes, limit) ?? Buffer.alloc(0);
        const last = listEntries(tar, true).at(-1);
        const end = last ? last.offset + BLOCK + padded(last.content.length) : 0;
        if (tar.length < end + BLOCK || tar.subarray(end, end + BLOCK).some(Boolean))
            throw new Error(`it is a broken gzip (${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)})`);
    }
    return { tar, entries: listEntries(tar), packedSize: bytes.length };
}
/** A copy of the header at `offset` with a new size, then the content. */
function withContent(tar, offset, content) {
    const header = Buffer.from(tar.subarray(offset, offset + BLOCK));
    header.write(`${content.length.toString(8).padStart(11, '0')}\0`, 124, 'latin1');
    header.fill(' ', 148, 156);
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(7, '0')}\0`, 148, 'latin1');
    return [header, content, Buffer.alloc(padded(content.length) - content.length)];
}
/** The new tar in pieces, so that the untouched bulk of it is never copied. */
function replaceContents({ tar, entries }, replacements) {
    const pieces = [];
    let position = 0;
    const splice = (offset, oldSize, content) => {
        pieces.push(tar.subarray(position, offset), ...withContent(tar, offset, content));
        position = offset + BLOCK + padded(oldSize);
    };
    for (const entry of entries) {
        const content = replacements.get(entry);
        if (!content)
            continue;
        if (entry.paxOffset !== undefined) {
            const size = new tar_header__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y(tar, entry.paxOffset).size ?? 0;
            const records = tar.toString('latin1', entry.paxOffset + BLOCK, entry.paxOffset + BLOCK + size);
            splice(entry.paxOffset, size, Buffer.from(records.replace(/^\d+ size=\d+\n/m, ''), 'latin1'));
        }
        splice(entry.offset, entry.content.length, content);
    }
    return [Buffer.concat(pieces), tar.subarray(position)];
}
/** Level 4 is five times as fast as Cargo's 9 and 7% larger. An archive that may be near a server's limit gets 9. */
async function compress(tar, originalSize) {
    const level = originalSize > 4 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6 ? 9 : 4;
    const stream = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level, chunkSize: Math.ceil(originalSize * 1.25) + 1024 });
    for (const piece of tar)
        stream.write(piece);
    const bytes = Buffer.concat(await stream.end().toArray());
    // "Unknown", as Cargo writes it, so that the result is the same on every system.
    bytes[GZIP_OS_FIELD] = 255;
    return bytes;
}
/** The paths at which two archives differ, whatever packed them. */
function differingFiles(ours, theirs) {
    const [left, right] = [ours, theirs].map((entries) => new Map(entries.map((entry) => [entry.path, entry])));
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...ours, ...theirs].map(({ path }) => path)).filter((path) => {
        const [a, b] = [left?.get(path), right?.get(path)];
        return !a || !b || a.isFile !== b.isFile || a.mode !== b.mode || !a.content.equals(b.content);
    });
}


/***/ })

};

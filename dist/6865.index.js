export const id = 6865;
export const ids = [6865,6660,8581,4279];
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


/***/ }),

/***/ 95719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   If: () => (/* binding */ lockedRegistries),
/* harmony export */   MV: () => (/* binding */ lockfilePins),
/* harmony export */   _j: () => (/* binding */ rewriteLockfile),
/* harmony export */   aJ: () => (/* binding */ lockedPackages)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
// Cargo.lock, versions 1 to 4.




function pinOf(entry, metadata) {
    const [name, version, source] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.name), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.version), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.source)];
    const registry = source && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source);
    if (!name || !version || !registry)
        return undefined;
    const checksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
    return { name, version, registry, checksum: checksum && (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isChecksum */ .QY)(checksum) ? checksum : undefined };
}
function lockfilePins(text) {
    const lock = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text);
    if (!Array.isArray(lock.package) && !lock.root && lock.version === undefined)
        throw new Error('it has no [[package]] entries');
    const pinsIn = (entries) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(entries)
        .filter(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)
        .flatMap((entry) => pinOf(entry, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.metadata)) ?? []);
    return [...pinsIn(lock.package), ...pinsIn((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.patch).unused).map((pin) => ({ ...pin, unused: true }))];
}
/** The registries that a lockfile names, found without parsing it. */
function lockedRegistries(lockfile) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap((source) => (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? []);
}
/** The lockfile's graph. */
function lockedPackages(text) {
    const entries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text).package).map(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO);
    const packages = entries.map(({ name, version, source }) => {
        const registry = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source) ?? '');
        return { name: String(name), version: String(version), source: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source), registry, dependencies: [] };
    });
    const byName = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages, ({ name }) => name);
    // A reference has the version and the source only where the name alone could mean two packages.
    const find = (reference) => {
        const [name = '', version, source] = reference.split(' ');
        const matches = byName.get(name)?.filter((one) => (version ?? one.version) === one.version) ?? [];
        return matches.length === 1 ? matches[0] : matches.find((one) => one.source === source?.slice(1, -1));
    };
    for (const [at, one] of packages.entries())
        one.dependencies = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(entries[at]?.dependencies).flatMap((reference) => find(reference) ?? []);
    return packages;
}
const CHECKSUM_LINE = /^([ \t]*checksum[ \t]*=[ \t]*)["'].*?["'](.*(?:\r?\n)?)/m;
const SOURCE_LINE = /^([ \t]*source[ \t]*=[ \t]*)["'].*?["'](.*)(\r?\n)?/m;
const V1_CHECKSUM_LINE = /^([ \t]*"checksum (\S+) (\S+) \((.*)\)"[ \t]*=[ \t]*)".*?"(.*(?:\r?\n)?)/gm;
const REFERENCE = /("(?:checksum )?[^\s"]+ [^\s"]+ \()([^\s"]+)(\)")/g;
/** Moves pins to the new registry. Every other byte stays, line ends included. */
function rewriteLockfile(text, move) {
    const newSource = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfileSource */ .vv)(move.newUrl);
    const isOld = (source) => move.isOldUrl((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? '');
    const inlineChecksums = !/^\[(metadata|root)\]/m.test(text) && /^(checksum|version = \d)/m.test(text);
    // One version locked under two URLs of a registry becomes one entry: Cargo refuses a duplicate.
    const seen = new Set();
    const isRepeat = (key) => seen.size === seen.add(key).size;
    const rewritePackage = (block) => {
        const [, table] = /^\uFEFF?[ \t]*\[\[\s*(package|patch\.unused)\s*\]\]/.exec(block) ?? [];
        if (!table)
            return block;
        const field = (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["'](.*?)["']`, 'm').exec(block)?.[1] ?? '';
        const source = field('source');
        if (!isOld(source) && source !== newSource)
            return block;
        const pin = { name: field('name'), version: field('version') };
        if (isRepeat(`${table} ${pin.name} ${pin.version}`))
            return '';
        if (!isOld(source))
            return block;
        const checksum = move.checksumOf(pin);
        const addChecksum = checksum && inlineChecksums && table === 'package' && !CHECKSUM_LINE.test(block);
        return block
            .replace(CHECKSUM_LINE, (_, head, tail) => (checksum ? `${head}"${checksum}"${tail}` : ''))
            .replace(SOURCE_LINE, (_, head, tail, end = '') => {
            const added = addChecksum ? `${end || '\n'}checksum = "${checksum}"` : '';
            return `${head}"${newSource}"${tail}${added}${end}`;
        });
    };
    const rewritten = text
        .split(/^(?=[ \t]*\[)/m)
        .map(rewritePackage)
        .join('')
        .replace(V1_CHECKSUM_LINE, (line, head, name, version, source, tail) => {
        if (!isOld(source) && source !== newSource)
            return line;
        if (isRepeat(`checksum ${name} ${version}`))
            return '';
        if (!isOld(source))
            return line;
        const checksum = move.checksumOf({ name, version });
        return checksum ? `${head}"${checksum}"${tail}` : '';
    })
        .replace(REFERENCE, (reference, head, source, tail) => (isOld(source) ? head + newSource + tail : reference));
    const left = lockfilePins(rewritten).find((pin) => pin.registry !== move.newUrl && move.isOldUrl(pin.registry));
    if (left)
        throw new Error(`the entry for ${left.name} is not laid out as Cargo writes it`);
    return rewritten;
}


/***/ }),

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

/***/ 73523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IP: () => (/* binding */ meetsWish),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   V1: () => (/* binding */ ownPins),
/* harmony export */   rI: () => (/* binding */ pinnedArchive)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38632);
/* harmony import */ var _name_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16930);
// The one selection of versions, for every command that reads a backup: by name, by requirement, or by a lockfile's pins.








const pinnedArchive = (state, { name, version, checksum }) => checksum
    ? (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findArchive */ .YT)(state, { name, version, cksum: checksum })
    : (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]).find((one) => one.name === name && one.version === version);
/** The pins from this registry. It may have had other URLs, which a pin with a checksum that the backup has gives away. */
function ownPins(state, pins, urls, replacesCratesIo = false) {
    const proved = pins.filter((pin) => pin.checksum && !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(pin.registry) && pinnedArchive(state, pin));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([
        ...state.sources,
        ...urls,
        ...proved.map(({ registry }) => registry),
        ...(replacesCratesIo ? [_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO] : []),
    ]);
    return pins.filter(({ registry, unused }) => !unused && own.has(registry));
}
/** Unlike in a manifest, a bare version means just that one. */
function meetsWish({ requirement }) {
    if (requirement === undefined)
        return () => true;
    return (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isVersion */ .lF)(requirement)
        ? (version) => [version, (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutBuildMetadata */ .oz)(version)].includes(requirement)
        : (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(requirement);
}
function versionsFor(state, wish) {
    const { name, requirement } = wish;
    const all = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]);
    if (all.length === 0) {
        const near = (0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestName */ .qb)(name, [...state.crates.values()].flatMap(({ versions }) => versions[0]?.name ?? []));
        return {
            kind: 'missing',
            lacks: name,
            subject: name,
            cause: `the backup has no such crate${near ? `. Did you mean ${near}?` : ''}`,
        };
    }
    if (requirement === undefined)
        return all;
    const meets = meetsWish(wish);
    const found = all.filter(({ version }) => meets(version));
    const newest = all
        .map(({ version }) => version)
        .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)
        .reverse();
    return found.length > 0
        ? found
        : {
            kind: 'missing',
            lacks: name,
            subject: (0,_name_list_js__WEBPACK_IMPORTED_MODULE_5__/* .describeWish */ .$m)(wish),
            cause: `the backup has no such version, only ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(newest)}`,
        };
}
function choose(state, { wishes, lockfiles, urls }) {
    const chosen = { versions: new Map(), problems: [] };
    for (const wish of wishes) {
        const found = versionsFor(state, wish);
        if (Array.isArray(found))
            for (const version of found)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), undefined);
        else
            chosen.problems.push(found);
    }
    for (const { path, pins, replacesCratesIo } of lockfiles) {
        const own = ownPins(state, pins, urls, replacesCratesIo);
        const registries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(pins.map(({ registry }) => registry));
        if (own.length === 0)
            chosen.problems.push({
                kind: 'missing',
                subject: path,
                cause: `it pins nothing from ${(0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .registryOf */ .Fv)(state) ?? 'this registry'}${registries.length > 0 ? `, only from ${registries.join(' and ')}` : ', nor from any other'}. Check that this is its backup`,
            });
        for (const pin of own) {
            const archive = pinnedArchive(state, pin);
            const isHeld = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findVersion */ .Am)(state, pin) !== undefined;
            if (archive)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin), archive);
            else
                chosen.problems.push({
                    kind: 'missing',
                    lacks: pin.name,
                    subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin),
                    cause: `${path} pins it, and the backup ${isHeld ? 'has it only with another checksum' : 'does not have it'}`,
                });
        }
    }
    return chosen;
}


/***/ }),

/***/ 86865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ withNeeds),
/* harmony export */   s: () => (/* binding */ pinsIn)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36710);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95719);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59875);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30067);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12830);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73523);
// What chosen versions need from their own registry in order to build: the pins of a version's own lockfile, and for each
// dependency that those leave unmet, the newest match that is not yanked.










/** A dependent is built without them. */
const isDev = ({ kind }) => kind === 'dev';
class Resolver {
    #state;
    #own;
    #lineOf;
    #resolves = new Map();
    constructor(state, urls) {
        this.#state = state;
        this.#own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD([...state.sources, ...urls]);
        this.#lineOf = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineFinder */ .ze)(state);
    }
    dependenciesOf(archive) {
        const line = this.#lineOf(archive);
        return line ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .dependenciesOf */ .hk)(line, this.#own).filter((dep) => !isDev(dep)) : [];
    }
    /** Newest first. */
    matches({ crate, requirement }) {
        const meets = (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(requirement);
        const found = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .versionsIn */ .ud)(this.#state, [crate.toLowerCase()]).filter(({ name, version }) => name === crate && meets(version));
        return found.sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .highestFirst */ .L6);
    }
    /** Whether cargo can pick it for a new lockfile. It passes over one that lacks a feature, or cannot have its own needs. */
    serves(version, { features }) {
        const line = this.#lineOf(version);
        if (!line || version.yanked || !(0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .isSaved */ .Gs)(version))
            return false;
        const offered = [...Object.keys((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .featuresOf */ .Hi)(line)), ...(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .dependenciesOf */ .hk)(line).map(({ alias }) => alias)];
        if (!features.every((feature) => feature === 'default' || offered.includes(feature)))
            return false;
        if (!this.#resolves.has(version)) {
            // A cycle is taken to resolve.
            this.#resolves.set(version, true);
            const isMet = (dep) => dep.optional || this.matches(dep).some((match) => this.serves(match, dep));
            this.#resolves.set(version, this.dependenciesOf(version).every(isMet));
        }
        return this.#resolves.get(version) === true;
    }
}
/** The pins in an archive's own Cargo.lock. One that cannot be read has none. */
function pinsIn(found) {
    try {
        const lockfile = (0,_backup_js__WEBPACK_IMPORTED_MODULE_5__/* .isFault */ .Zh)(found) ? undefined : (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(found, { seeksLockfile: true })?.lockfile;
        return lockfile ? (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .lockfilePins */ .MV)(lockfile) : [];
    }
    catch {
        return [];
    }
}
/** Reads the archives of the result, and no others. With `skipsDeletedPins`, a pin that the source has deleted counts as no pin. */
async function withNeeds(backup, chosen, { urls, skipsDeletedPins }, events) {
    const { state } = backup;
    const resolver = new Resolver(state, urls);
    const [versions, problems] = [new Map(chosen.versions), [...chosen.problems]];
    let wave = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .versionsOf */ .x4)(state).flatMap((version) => versions.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(version)) ? (versions.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(version)) ?? version) : []);
    while (wave.length > 0) {
        const next = [];
        const add = (archive) => {
            if (versions.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive)))
                return;
            versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive), archive.later && archive);
            next.push(archive);
        };
        await backup.read(wave, (archive, found) => {
            const pinned = (0,_choose_js__WEBPACK_IMPORTED_MODULE_7__/* .ownPins */ .V1)(state, pinsIn(found), urls)
                .filter((pin) => !(skipsDeletedPins && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .findVersion */ .Am)(state, pin)?.deleted))
                .flatMap((pin) => (0,_choose_js__WEBPACK_IMPORTED_MODULE_7__/* .pinnedArchive */ .rI)(state, pin) ?? (0,_choose_js__WEBPACK_IMPORTED_MODULE_7__/* .pinnedArchive */ .rI)(state, { ...pin, checksum: undefined }) ?? []);
            for (const pin of pinned)
                add(pin);
            for (const dep of resolver.dependenciesOf(archive)) {
                const matches = resolver.matches(dep);
                const usable = matches.filter((match) => resolver.serves(match, dep));
                const isPinned = (match) => pinned.some((pin) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(pin) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(match));
                const pick = usable.find(isPinned) ??
                    usable.find(({ deleted }) => !deleted) ??
                    usable[0] ??
                    matches.find(isPinned) ??
                    matches[0];
                const lack = `needs ${dep.crate} ${dep.requirement}, which the backup does not have`;
                if (pick)
                    add(pick);
                else if (dep.optional)
                    events.warn(`a feature of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive)} ${lack}.`);
                else
                    problems.push({
                        kind: 'missing',
                        lacks: dep.crate,
                        subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(archive),
                        cause: `it ${lack}, so it cannot be built`,
                    });
            }
        });
        wave = next;
    }
    return { versions, problems };
}


/***/ })

};

export const id = 4336;
export const ids = [4336,6660,8581,4279];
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

/***/ 36710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ lineOfManifest),
/* harmony export */   Hi: () => (/* binding */ featuresOf),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   n7: () => (/* binding */ registryKey)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59875);
// What an index line tells cargo, apart from how it is spelled, and the line that a crate's own Cargo.toml implies.





function registryKey(url) {
    return url && ((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isCratesIo */ .DV)(url) ? _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .CRATES_IO */ .UO : _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD.keyOf(url));
}
function featuresOf({ fields }) {
    return (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(fields.features, fields.features2);
}
function describe(dep) {
    const { alias, crate, kind, optional, defaultFeatures, extra } = dep;
    const spelled = [(0,_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeRequirement */ .lp)(dep.requirement), (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeTarget */ .R_)(dep.target ?? ''), registryKey(dep.registry)];
    return JSON.stringify([alias, crate, kind, optional, defaultFeatures, extra, ...spelled, dep.features.toSorted()]);
}
/** Equal for two lines from which cargo resolves the same: key order, `pubtime`, `yanked` and the `features2` split aside. */
function meaningOf(line) {
    const { links, rust_version: rust, v } = line.fields;
    const features = Object.entries(featuresOf(line)).map(([name, values]) => `${name}=${values.toSorted()}`);
    const deps = (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .dependenciesOf */ .hk)(line).map(describe);
    return JSON.stringify([
        line.cksum,
        deps.sort(),
        features.sort(),
        links ?? null,
        rust ?? null,
        Number(v) > 2 ? v : null,
    ]);
}
/** The line that cargo would have published for this manifest. A dependency from one of `own` is written as local. */
function lineOfManifest(manifest, { name, version, cksum, yanked = false }, own) {
    const deps = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .manifestDependencies */ .Dr)(manifest).map((dep) => ({
        name: dep.alias,
        req: dep.requirement,
        features: dep.features,
        optional: dep.optional,
        default_features: dep.defaultFeatures,
        target: dep.target ?? null,
        kind: dep.kind,
        registry: own.owns(dep.registry) ? undefined : dep.registry,
        package: dep.alias === dep.crate ? undefined : dep.crate,
        ...dep.extra,
    }));
    const pkg = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .packageOf */ .wg)(manifest);
    const [links, rust] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg.links), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg['rust-version'])];
    return JSON.stringify({
        name,
        vers: version,
        deps,
        cksum,
        features: (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(manifest.features),
        yanked,
        links,
        rust_version: rust,
    });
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

/***/ 83473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Offering)
/* harmony export */ });
/* unused harmony export ArchiveCache */
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31589);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64004);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(63356);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34387);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30067);
/* harmony import */ var _store_check_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69341);
/* harmony import */ var _store_line_checker_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50401);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12830);
// A backup as cargo may have it. No line is offered before it has been held against its archive's Cargo.toml, no archive
// before its hash is right, and nothing is fetched before cargo asks for its crate.














/** A Cargo.toml is near the start of its archive, so a line is first checked against this much, and then this much. */
const PEEKS = [2 * 1024, 48 * 1024];
const CACHE_BYTES = 256 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
const WIDTH = 32;
/** Anyone can ask for any name, so only this many of the misses are kept. */
const MOST_MISSES = 1000;
/** How long a crate that was served before waits for a failing store, before it goes without its newest versions. */
const STORE_WAIT_MS = 3000;
/** The least recently used archives go first. */
class ArchiveCache {
    #limit;
    #archives = new Map();
    #bytes = 0;
    constructor(limit) {
        this.#limit = limit;
    }
    get(cksum) {
        const payload = this.#archives.get(cksum);
        if (payload && this.#archives.delete(cksum))
            this.#archives.set(cksum, payload);
        return payload;
    }
    add(payload) {
        if (payload.size > this.#limit / 4 || this.#archives.has(payload.sha256))
            return;
        // A copy, because the payload may be a file that is about to go, or a slice of a far larger read.
        this.#archives.set(payload.sha256, { ...payload, content: [Buffer.concat([...(0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .chunksOf */ .U_)(payload)])] });
        this.#bytes += payload.size;
        for (const [cksum, { size }] of this.#archives) {
            if (this.#bytes <= this.#limit)
                break;
            this.#archives.delete(cksum);
            this.#bytes -= size;
        }
    }
}
class Offering {
    /** The ids of the versions that were sent, and what was asked for in vain. */
    served = new Set();
    missing = new Set();
    /** Names that are answered with an explanation for cargo to print, in lower case. */
    refusals = new Map();
    /** By id. Each hides the backup's own copy of that version. */
    extras = new Map();
    own;
    #backup;
    #crates;
    #events;
    #cache = new ArchiveCache(CACHE_BYTES);
    /** What to offer in place of each line that has been checked, by that line's text without its yank. */
    #checked = new Map();
    /** What is wrong with archives, by checksum. */
    #damaged = new Map();
    #servedCrates = new Set();
    /** By checksum. */
    #loans = new Map();
    /** `urls` are the registry's. */
    constructor(backup, entries, urls, events) {
        this.own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD(urls);
        this.#events = events;
        this.use(backup, entries);
    }
    /** Goes on with a newer state, in which a damaged archive may be mended. */
    use(backup, entries) {
        this.#backup = backup;
        this.#crates = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(entries.filter(_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .isSaved */ .Gs), ({ name }) => name.toLowerCase());
        this.#damaged.clear();
    }
    /** Whether cargo has had any crate from here. */
    get wasUsed() {
        return this.#servedCrates.size > 0;
    }
    /** Offers again each damaged archive that has been mended, as by putting a lost file back. */
    async recheck() {
        const entries = this.#damaged.size > 0 ? [...this.#crates.values()].flat() : [];
        await this.#backup.read(entries.filter(({ cksum }) => this.#damaged.has(cksum)), (entry, found) => {
            if (!(0,_store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .isFault */ .Zh)(found) && this.#damaged.delete(entry.cksum))
                this.#events.info(`${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry)} is whole again, and offered.`);
        });
    }
    noteMiss(what) {
        if (this.missing.size < MOST_MISSES)
            this.missing.add(what);
    }
    /** A large archive from a vault is a temporary file, so all who want it at one time share one. */
    async #borrow(entry, visit) {
        let loan = this.#loans.get(entry.cksum);
        if (!loan) {
            let end = () => { };
            const ended = new Promise((resolve) => {
                end = resolve;
            });
            const found = new Promise((resolve, reject) => {
                const keepOpen = (_, result) => {
                    resolve(result);
                    return ended;
                };
                this.#backup.read([entry], keepOpen).catch(reject);
            });
            loan = { found, borrowers: 0, end };
            this.#loans.set(entry.cksum, loan);
        }
        loan.borrowers++;
        try {
            await visit(entry, await loan.found);
        }
        finally {
            if (--loan.borrowers === 0 && this.#loans.delete(entry.cksum))
                loan.end();
        }
    }
    find({ name, version }) {
        return (this.extras.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)({ name, version }))?.entry ??
            this.#crates.get(name.toLowerCase())?.find((entry) => entry.name === name && entry.version === version));
    }
    #judge(line, manifest) {
        const key = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .withYanked */ .TZ)(line, false);
        const forgery = manifest && (0,_store_line_checker_js__WEBPACK_IMPORTED_MODULE_8__.forgeryIn)(line, manifest, this.own);
        if (forgery && this.#checked.get(key)?.text !== forgery.corrected.text)
            this.#events.warn(`${forgery.alarm.subject}: ${forgery.alarm.cause}.`);
        this.#checked.set(key, forgery?.corrected ?? line);
        return forgery?.corrected ?? line;
    }
    /** Gives `use` the whole archive, and checks its line against it. Resolves to what is wrong with it, if anything is. */
    async fetch(entry, use) {
        const extra = this.extras.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry));
        if (extra && !extra.payload)
            return (0,_store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .absenceOf */ .Lr)(entry);
        if (extra?.payload)
            return use?.(extra.payload, (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .parseIndexLine */ .OT)(extra.line)).then(() => undefined);
        const cached = this.#cache.get(entry.cksum);
        const line = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(this.#backup.state, entry.name).get((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .lineKey */ .QW)(entry));
        if (!line)
            return _store_check_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_LINE */ .T;
        const visit = async (_, found) => {
            if (!(0,_store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .isFault */ .Zh)(found)) {
                const checked = this.#judge(line, (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(found)?.manifest);
                if (this.#backup.kind === 'vault')
                    this.#cache.add(found);
                return use?.(found, checked);
            }
            // This throws if the whole store is away, as an unmounted share is. That is no damage.
            await this.#backup.newer();
            if (!this.#damaged.has(entry.cksum))
                this.#events.warn(`${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry)} is no longer offered: its archive is ${found.cause}.`);
            this.#damaged.set(entry.cksum, found);
        };
        if (cached)
            await visit(entry, cached);
        else if (!this.#damaged.has(entry.cksum))
            await this.#borrow(entry, visit);
        return this.#damaged.get(entry.cksum);
    }
    /** A start that casts doubt on the line proves nothing, since no hash covers it. Then the whole archive decides. */
    async #check(entry, line) {
        for (const length of PEEKS.filter((most) => 2 * most < (entry.size ?? 0))) {
            const start = await this.#backup.peek?.(entry, length);
            const manifest = start && (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .payloadOf */ .Md)(start))?.manifest;
            if (manifest && (0,_store_line_checker_js__WEBPACK_IMPORTED_MODULE_8__.forgeryIn)(line, manifest, this.own))
                break;
            if (manifest)
                return void this.#judge(line, manifest);
        }
        await this.fetch(entry);
    }
    /** Undefined if it has no version to offer. Throws if the store fails and the crate has never been served. */
    async indexFile(crate) {
        const lines = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(this.#backup.state, crate);
        const rows = (this.#crates.get(crate) ?? []).flatMap((entry) => {
            const line = lines.get((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .lineKey */ .QW)(entry));
            return line && !this.extras.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry)) ? { entry, line, key: (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .withYanked */ .TZ)(line, false) } : [];
        });
        const unchecked = rows.filter(({ entry, key }) => !this.#checked.has(key) && !this.#damaged.has(entry.cksum));
        const checking = (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_13__/* .eachConcurrently */ .yD)(unchecked, WIDTH, ({ entry, line }) => this.#check(entry, line));
        if (!this.#servedCrates.has(crate))
            await checking;
        else if (unchecked.length > 0)
            await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_5__/* .untilStopped */ .sZ)(checking, AbortSignal.timeout(STORE_WAIT_MS)).catch((error) => this.#events.warn(`${crate} goes without its newest versions for now: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`));
        const offered = rows.flatMap(({ entry, key }) => {
            const line = this.#damaged.has(entry.cksum) ? undefined : this.#checked.get(key);
            return line ? `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .withYanked */ .TZ)(line, entry.yanked)}\n` : [];
        });
        for (const { entry, line } of this.extras.values())
            if (entry.name.toLowerCase() === crate)
                offered.push(`${line}\n`);
        if (offered.length > 0)
            this.#servedCrates.add(crate);
        return offered.join('') || undefined;
    }
}


/***/ }),

/***/ 20496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Gy: () => (/* binding */ withLines),
/* harmony export */   Im: () => (/* binding */ onlyVersions),
/* harmony export */   QL: () => (/* binding */ withoutArchives)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36710);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89787);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
/* harmony import */ var _union_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38632);
// Changes to which index line a version has, and to which versions a state has at all.







/** Whether one of the texts means the same to cargo as the line. */
function isAmong(line, texts = []) {
    return texts.some((text) => {
        const other = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text);
        return other !== undefined && (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(other) === (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(line);
    });
}
function putLines(crate, lines) {
    const byKey = new Map(lines.map((line) => [(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(line), line]));
    const replaced = [];
    const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).map(({ key, text }) => {
        const [line, old] = [byKey.get(key ?? ''), (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text)];
        if (!line || !old)
            return text;
        replaced.push(old);
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .withYanked */ .TZ)(line, old.yanked);
    });
    const versions = crate.versions.map((version) => {
        const gone = replaced.filter((line) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(line) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(version)).map(({ text }) => text);
        if (gone.length === 0)
            return version;
        const stay = (version.otherLines ?? []).filter((text) => !lines.some((line) => line.text === text));
        return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .makeVersion */ .tq)({ ...version, otherLines: [...stay, ...gone] });
    });
    return { ...crate, index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows), versions };
}
/** Puts these lines into use. Each line that gives way is kept with its version. */
function withLines(state, lines) {
    if (lines.length === 0)
        return state;
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lines, ({ name }) => name.toLowerCase())];
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates.map(([name, some]) => [name, putLines(state.crates.get(name), some)]));
}
/** Lets go of these archives, and of their lines. A version goes with its last archive. */
function withoutArchives(state, lost) {
    if (lost.length === 0)
        return state;
    const keys = new Set(lost.map(_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW));
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lost, ({ name }) => name.toLowerCase()).keys()].map((name) => {
        const crate = state.crates.get(name);
        const versions = crate.versions.flatMap((version) => {
            const [first, ...later] = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version).filter((archive) => !keys.has((0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive)));
            if (!first)
                return [];
            const { cksum, size, error } = first;
            return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .makeVersion */ .tq)({ ...version, cksum, size, error, republished: later.length > 0 ? later : undefined });
        });
        const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).flatMap(({ key, text }) => (keys.has(key) ? [] : text));
        const faults = crate.faults?.filter(({ subject }) => !lost.some((archive) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive) === subject));
        return [
            name,
            { index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows), versions, faults: faults?.length ? faults : undefined, owners: crate.owners },
        ];
    });
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates);
}
/** Only these versions, with their lines. A crate that loses its last version goes too, unless it has owners to keep. */
function onlyVersions(state, isKept) {
    const crates = [...state.crates].flatMap(([name, crate]) => {
        const versions = crate.versions.filter(isKept);
        if (versions.length === crate.versions.length)
            return [];
        if (versions.length === 0 && !crate.owners)
            return [[name, undefined]];
        const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).filter(({ text, key }) => key === undefined || isKept((0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text)));
        return [[name, { ...crate, versions, index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows.map(({ text }) => text)) }]];
    });
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates);
}


/***/ }),

/***/ 36051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ withPlaced),
/* harmony export */   F7: () => (/* binding */ nextPlace),
/* harmony export */   pl: () => (/* binding */ withShardsInterleaved)
/* harmony export */ });
/* harmony import */ var tinyqueue__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41520);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
// The publish order: where new versions go, and how the orders of shards become one.




function nextPlace({ crates }) {
    let next = 0;
    for (const { versions } of crates.values())
        for (const { place = -1 } of versions)
            next = Math.max(next, place + 1);
    return next;
}
/** Moves these versions of the state to the end of its order, in the order given. `dateOf` says when each was published. */
function withPlaced(state, ordered, dateOf) {
    if (ordered.length === 0)
        return state;
    const first = nextPlace(state);
    const places = new Map();
    for (const version of ordered)
        places.set(version, first + places.size);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .mapVersions */ .au)(state, (version) => {
        const place = places.get(version);
        return place === undefined ? version : (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .makeVersion */ .tq)({ ...version, ...dateOf?.(version), place });
    });
}
/** Shards count commits each for itself, so the date goes first. */
function byDate(a, b) {
    const apart = a.published === b.published ? 0 : Date.parse(a.published ?? '') - Date.parse(b.published ?? '');
    return apart || (a.commit ?? 0) - (b.commit ?? 0) || (a.place ?? 0) - (b.place ?? 0);
}
/** Interleaves the versions of `count` shards as they were published. Each shard's own order stays. */
function withShardsInterleaved(state, count) {
    const placed = (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsOf */ .x4)(state).filter(({ place }) => place !== undefined);
    const shards = new Map([...state.crates.keys()].map((name) => [name, (0,_shard_js__WEBPACK_IMPORTED_MODULE_0__/* .shardIndexOf */ ._m)(name, count)]));
    const lists = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(placed.reverse(), ({ name }) => shards.get(name.toLowerCase())).values()];
    const queue = new tinyqueue__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A(lists, (a, b) => byDate(a.at(-1), b.at(-1)));
    const ordered = [];
    for (let list = queue.pop(); list; list = queue.pop()) {
        ordered.push(list.pop());
        if (list.length > 0)
            queue.push(list);
    }
    return withPlaced(state, ordered);
}


/***/ }),

/***/ 38632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   Ij: () => (/* binding */ isSameServer),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   NG: () => (/* binding */ joinCrates),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   sZ: () => (/* binding */ oldestFirst)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36051);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12830);
// The union of states. Shards, overlapping runs, a cache entry beside an artifact and a vault's snapshots all meet here.
// Whatever any of them has saved is kept. Where they disagree on a yank or a deletion, the newer one wins.







/** An archive that was never saved is kept only while the newer state still wants it. */
function joinArchives(older, newer) {
    const fresh = new Map((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(newer).map((archive) => [archive.cksum, archive]));
    const saved = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(older)
        .filter(({ size, cksum }) => size !== undefined && (!newer.narrowed || fresh.has(cksum)))
        .map((archive) => {
        const twin = fresh.get(archive.cksum);
        fresh.delete(archive.cksum);
        return twin?.size === undefined ? archive : twin;
    });
    return [...saved, ...fresh.values()];
}
function joinVersions(older, newer, place) {
    if (!older || older.removed)
        return place === newer.place ? newer : { ...newer, place };
    // A run that never saved the archive may not drop the copy that another run saved.
    if (newer.removed)
        return newer.size === undefined && older.size !== undefined ? { ...older, deleted: true } : newer;
    const [{ cksum, size, error } = newer, ...later] = joinArchives(older, newer);
    const firsts = [older, newer].filter((version) => version.cksum === cksum);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({
        ...newer,
        cksum,
        size,
        error,
        place,
        // Once the source has shown an archive, a file of it changes nothing.
        ...(newer.unpublished &&
            !older.unpublished &&
            older.size !== undefined && { yanked: older.yanked, deleted: older.deleted }),
        unpublished: (firsts.length > 0 && firsts.every(({ unpublished }) => unpublished)) || undefined,
        published: newer.published ?? older.published,
        commit: older.commit ?? newer.commit,
        republished: later.length > 0 ? later.map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .laterArchive */ .jN) : undefined,
        narrowed: newer.narrowed ?? older.narrowed,
        otherLines: newer.otherLines ?? older.otherLines,
    });
}
/** The rows of an index file, each with its `lineKey` if it is well formed. */
function rowsOf(index) {
    const texts = index.bytes.toString().split('\n');
    return texts.flatMap((text) => {
        const line = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexLine */ .OT)(text);
        return text === '' ? [] : { text, key: line && (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(line) };
    });
}
/** The newer file, if it has a line for every archive. Otherwise the older one, with the newer lines put in. */
function joinIndexes(older, newer, versions) {
    if (older.sha256 === newer.sha256)
        return newer;
    const wanted = new Set(versions.flatMap((version) => (version.removed ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(version).map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW))));
    const [oldRows, newRows] = [rowsOf(older), rowsOf(newer)];
    const unused = new Map(newRows.map((row) => [row.key ?? row.text, row.text]));
    if (oldRows.every(({ key }) => key === undefined || unused.has(key) || !wanted.has(key)))
        return newer;
    const rows = oldRows.flatMap(({ key, text }) => {
        const replacement = unused.get(key ?? text);
        unused.delete(key ?? text);
        return replacement ?? (key === undefined || wanted.has(key) ? text : []);
    });
    return _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of([...rows, ...unused.values()]);
}
/** `placeOf` gives the places of the newer versions that go to the end of the order. */
function joinCrates(older, newer, placeOf) {
    const versions = new Map(older?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), version]));
    for (const version of newer.versions) {
        const earlier = versions.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version));
        // An order that was made without the history gives way to one that was made with it.
        const stays = earlier?.place !== undefined && (earlier.commit !== undefined || version.commit === undefined);
        const place = stays || version.place === undefined ? earlier?.place : placeOf(version);
        versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), joinVersions(earlier, version, place));
    }
    const joined = [...versions.values()];
    const index = older ? joinIndexes(older.index, newer.index, joined) : newer.index;
    return { ...newer, index, versions: joined, owners: newer.owners ?? older?.owners };
}
function joinRuns(older, newer) {
    const twinOf = (runs, run) => runs.find(({ shard }) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameShard */ .bD)(shard, run.shard));
    return [
        ...older.filter((run) => !twinOf(newer, run)),
        ...newer.map((run) => ({
            ...run,
            // If the newer run was complete, take its time even if it is earlier. Keeping the latest of the two would let one
            // run with a fast clock pin that date for good.
            completed: run.time && run.completed === run.time
                ? run.time
                : [run.completed, twinOf(older, run)?.completed].filter(Boolean).sort().at(-1),
        })),
    ];
}
/** The states go oldest first. Versions that are new in each follow the earlier ones in the publish order. */
function union(states) {
    const [first = _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk, ...rest] = states.filter((state) => state !== _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk);
    if (rest.length === 0)
        return first;
    let { sources, config, runs } = first;
    const crates = new Map(first.crates);
    let next = (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .nextPlace */ .F7)(first);
    for (const state of rest) {
        const incoming = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .allVersions */ .x6)(state).sort(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .byPlace */ .hz);
        const places = new Map(incoming.map((version, at) => [version, next + at]));
        next += incoming.length;
        for (const [name, crate] of state.crates)
            crates.set(name, joinCrates(crates.get(name), crate, (version) => places.get(version)));
        sources = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSources */ .zz)(sources, state.sources);
        config = state.config ?? config;
        runs = joinRuns(runs, state.runs);
    }
    return { sources, config, runs, crates };
}
/**
 * Sorts states by when they last read the source. If one does not say, or says a time to come, the order given stands.
 * Two that the same run left can differ by an `add` since, which yanks and never unyanks, so the one with more yanks is newer.
 */
function oldestFirst(states) {
    const used = states.filter(({ runs, crates }) => runs.length + crates.size > 0);
    const timeOf = ({ runs }) => Date.parse(runs.at(-1)?.time ?? '');
    const yanksIn = (state) => (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .allVersions */ .x6)(state).filter(({ yanked }) => yanked).length;
    return used.some((state) => !(timeOf(state) < Date.now() + 900_000))
        ? used
        : used.sort((a, b) => timeOf(a) - timeOf(b) || yanksIn(a) - yanksIn(b));
}
/** The index URL, or for an index that was read from a folder, where it downloads from. */
function registryOf({ sources, config }) {
    return sources.at(-1) ?? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl;
}
/**
 * Whether two states have an index URL in common. The download URL decides only if one of them has none, because a
 * vendor may have one download URL for all its customers, as Shipyard has.
 */
function isSameServer(a, b) {
    const urls = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(a.sources);
    if (a.sources.length > 0 && b.sources.length > 0)
        return b.sources.some((url) => urls.has(url));
    const [dlOfA, dlOfB] = [a, b].map(({ config }) => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl);
    return dlOfA !== undefined && dlOfA === dlOfB;
}


/***/ }),

/***/ 41520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ TinyQueue)
/* harmony export */ });

class TinyQueue {
    constructor(data = [], compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0)) {
        this.data = data;
        this.length = this.data.length;
        this.compare = compare;

        if (this.length > 0) {
            for (let i = (this.length >> 1) - 1; i >= 0; i--) this._down(i);
        }
    }

    push(item) {
        this.data.push(item);
        this._up(this.length++);
    }

    pop() {
        if (this.length === 0) return undefined;

        const top = this.data[0];
        const bottom = this.data.pop();

        if (--this.length > 0) {
            this.data[0] = bottom;
            this._down(0);
        }

        return top;
    }

    peek() {
        return this.data[0];
    }

    _up(pos) {
        const {data, compare} = this;
        const item = data[pos];

        while (pos > 0) {
            const parent = (pos - 1) >> 1;
            const current = data[parent];
            if (compare(item, current) >= 0) break;
            data[pos] = current;
            pos = parent;
        }

        data[pos] = item;
    }

    _down(pos) {
        const {data, compare} = this;
        const halfLength = this.length >> 1;
        const item = data[pos];

        while (pos < halfLength) {
            let bestChild = (pos << 1) + 1; // initially it is the left child
            const right = bestChild + 1;

            if (right < this.length && compare(data[right], data[bestChild]) < 0) {
                bestChild = right;
            }
            if (compare(data[bestChild], item) >= 0) break;

            data[pos] = data[bestChild];
            pos = bestChild;
        }

        data[pos] = item;
    }
}


/***/ })

};

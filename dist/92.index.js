export const id = 92;
export const ids = [92,8581,8724];
export const modules = {

/***/ 28724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ gunzipBuffer),
/* harmony export */   bf: () => (/* binding */ isGzip),
/* harmony export */   i4: () => (/* binding */ inflateStart),
/* harmony export */   kd: () => (/* binding */ gunzip),
/* harmony export */   uN: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69454);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3748);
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
const isGzip = (head) => head[0] === 0x1f && head[1] === 0x8b;


/***/ }),

/***/ 56843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ PathClaims)
/* harmony export */ });
// File names that Linux keeps apart, and Windows or macOS cannot.
const DEVICE = /(?:^|\/)(con|prn|aux|nul|com\d|lpt\d)(?:\.[^/]*)?(?:\/|$)/i;
/** The paths in one folder, each with `/` between its parts. */
class PathClaims {
    #platform;
    #taken = new Map();
    constructor(platform = process.platform) {
        this.#platform = platform;
    }
    /** Takes the path, or says why this system cannot have a file there. */
    claim(path) {
        const device = this.#platform === 'win32' ? DEVICE.exec(path)?.[1] : undefined;
        if (device)
            return `${path} cannot be a file on Windows, where ${device} is a device`;
        if (this.#platform !== 'win32' && this.#platform !== 'darwin')
            return undefined;
        const other = this.#taken.get(path.toLowerCase()) ?? path;
        this.#taken.set(path.toLowerCase(), other);
        return other === path ? undefined : `${path} and ${other} are one file on this system, which ignores letter case`;
    }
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

/***/ 84017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ salvageTar),
/* harmony export */   nN: () => (/* binding */ extractTar),
/* harmony export */   yN: () => (/* binding */ placesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60329);
/* harmony import */ var _common_io_portable_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56843);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28581);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _folder_layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67566);
// Writes a tar's files into a folder. Only regular files are ever written, and only below that folder.








/** Gives the place below `root` for each entry, and throws for one that cannot have its own. */
function placesIn(root) {
    const claims = new _common_io_portable_js__WEBPACK_IMPORTED_MODULE_7__/* .PathClaims */ .z();
    return (path) => {
        if (!(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isContained */ .uh)(path))
            throw new Error(`its entry ${path} would land outside the folder`);
        const clash = claims.claim(path);
        if (clash)
            throw new Error(clash);
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
        return target;
    };
}
/** `open` is asked at each header and each stray block for the file that what follows goes into. */
async function extract(chunks, open) {
    const reader = new _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .TarReader */ .RF();
    let fd;
    try {
        for await (const chunk of chunks)
            for (const part of reader.read(chunk)) {
                const next = 'content' in part ? fd : open(part, fd);
                if (fd !== undefined && fd !== next)
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
                fd = next;
                if (fd !== undefined && 'content' in part)
                    (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAll */ .f4)(fd, part.content);
            }
        return reader;
    }
    finally {
        if (fd !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
/** Throws at any damage. Resolves to the tar's label. */
async function extractTar(chunks, root) {
    const placeOf = placesIn(root);
    let endBlocks = 0;
    const { comment } = await extract(chunks, (part) => {
        if ('stray' in part && part.stray.some(Boolean))
            throw new Error('its tar has a broken header');
        endBlocks = 'stray' in part ? endBlocks + 1 : 0;
        if ('stray' in part)
            return undefined;
        const { type, path } = part.header;
        if (type === 'other')
            throw new Error(`its entry ${path} is a link or a device, not a file`);
        return type === 'file' ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(placeOf(path), 'w') : undefined;
    });
    if (endBlocks < 2)
        throw new Error('the tar is cut short');
    return comment;
}
/** After a broken header, keeps what follows as a nameless file, up to the next good one. The caller checks every hash. */
async function salvageTar(chunks, root) {
    const placeOf = placesIn(root);
    const create = (path) => {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(placeOf(path), 'wx');
        }
        catch (error) {
            if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isDiskFull */ .b$)(error))
                throw error;
            return undefined;
        }
    };
    const createNameless = () => create(`${_folder_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .NAMELESS */ .Z$}/${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    let isNameless = false;
    await extract(chunks, (part, fd) => {
        if ('header' in part) {
            isNameless = false;
            return part.header.type === 'file' ? (create(part.header.path) ?? createNameless()) : undefined;
        }
        if (isNameless && fd !== undefined) {
            (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAll */ .f4)(fd, part.stray);
            return fd;
        }
        isNameless = part.stray.some(Boolean);
        return isNameless ? createNameless() : undefined;
    });
}


/***/ }),

/***/ 46724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q1: () => (/* binding */ AGE_MAGIC),
/* harmony export */   se: () => (/* binding */ peek),
/* harmony export */   st: () => (/* binding */ isAge),
/* harmony export */   vw: () => (/* binding */ firstFileInZip)
/* harmony export */ });
// A bundle can come wrapped in zip, age and gzip. This tells them apart by their first bytes.
const AGE_MAGIC = 'age-encryption.org/v1';
const HEAD = 4096;
const isAge = (head) => head.toString('latin1', 0, 32).startsWith('age-encryption.org/');
/** Where the content of a zip's first file starts. Undefined if the bytes are no zip. */
function firstFileInZip(head) {
    if (head.length < 30 || head.readUInt32LE() !== 0x04034b50)
        return undefined;
    return { offset: 30 + head.readUInt16LE(26) + head.readUInt16LE(28), isDeflated: head.readUInt16LE(8) === 8 };
}
/** The first bytes of a stream, and the stream again from any place among them. */
async function peek(chunks) {
    const rest = chunks[Symbol.asyncIterator]();
    let head = Buffer.alloc(0);
    for (let next = await rest.next(); !next.done; next = await rest.next()) {
        head = Buffer.concat([head, next.value]);
        if (head.length >= HEAD)
            break;
    }
    async function* from(offset) {
        yield head.subarray(offset);
        for await (const chunk of { [Symbol.asyncIterator]: () => rest })
            yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    }
    return { head, from };
}


/***/ }),

/***/ 70092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unpackBundle: () => (/* binding */ unpackBundle)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20663);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28724);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60716);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30067);
/* harmony import */ var _extract_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84017);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46724);
// Unpacks a backup as it was downloaded: zip, tar or age, in any nesting.










async function unpackTar(open, encrypted, { to, keys, what }) {
    const { chunks, key } = encrypted
        ? await (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(8761)]).then(__webpack_require__.bind(__webpack_require__, 58761))).decrypt(open, keys, what)
        : { chunks: await open(), key: undefined };
    const { head, from } = await (0,_layers_js__WEBPACK_IMPORTED_MODULE_9__/* .peek */ .se)(chunks);
    return { key, label: await (0,_extract_js__WEBPACK_IMPORTED_MODULE_8__/* .extractTar */ .nN)((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .isGzip */ .bf)(head) ? (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .gunzip */ .kd)(from(0)) : from(0), to) };
}
async function unzip(path, unpacking) {
    const zip = await (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(yauzl__WEBPACK_IMPORTED_MODULE_3__/* .open */ .ho)(path, { autoClose: false });
    try {
        const entries = [];
        await new Promise((resolve, reject) => {
            zip.on('entry', (entry) => entry.fileName.endsWith('/') || entries.push(entry));
            zip.on('end', resolve).on('error', reject);
        });
        const open = (entry) => (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(zip.openReadStream.bind(zip))(entry);
        const [only] = entries;
        if (only && entries.length === 1 && /\.(tar|tgz|gz|age)$/.test(only.fileName)) {
            return await unpackTar(() => open(only), only.fileName.endsWith('.age'), unpacking);
        }
        const placeOf = (0,_extract_js__WEBPACK_IMPORTED_MODULE_8__/* .placesIn */ .yN)(unpacking.to);
        for (const entry of entries)
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(await open(entry), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createWriteStream)(placeOf(entry.fileName)));
        return {};
    }
    finally {
        zip.close();
    }
}
async function unpackBundle(path, unpacking) {
    const head = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readStart */ .H6)(path, 64);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(unpacking.to, { recursive: true });
    try {
        if ((0,_layers_js__WEBPACK_IMPORTED_MODULE_9__/* .firstFileInZip */ .vw)(head))
            return await unzip(path, unpacking);
        return await unpackTar(async () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path), (0,_layers_js__WEBPACK_IMPORTED_MODULE_9__/* .isAge */ .st)(head), unpacking);
    }
    catch (error) {
        if (error instanceof _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR || (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isDiskFull */ .b$)(error))
            throw error;
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_7__/* .DamagedBackup */ .Gz([`cannot unpack ${unpacking.what}`, (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)], `It is damaged or not a backup. ${_backup_js__WEBPACK_IMPORTED_MODULE_7__/* .RESTORE_ADVICE */ .ST}; or use another copy`);
    }
}


/***/ })

};

export const id = 9393;
export const ids = [9393];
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

/***/ 79393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   salvageArtifact: () => (/* binding */ salvageArtifact)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28724);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60716);
/* harmony import */ var _age_body_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10101);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30067);
/* harmony import */ var _folder_layout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67566);
/* harmony import */ var _folder_salvage_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97138);
/* harmony import */ var _extract_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(84017);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(46724);
/* harmony import */ var _unpack_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70092);
// Unpacks what can be had of a damaged artifact: a zip that has lost its directory, an age file with a bad chunk, a cut tar.














/** Tags go unchecked, so that a flipped bit costs one file and not its whole chunk. */
async function* decrypt(sealed, { key }) {
    let number = 0;
    const open = (chunk, isLast) => (0,_age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .decryptUnchecked */ .KN)(chunk.subarray(0, _age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .CHUNK */ .m$), key, number, isLast);
    let pending = Buffer.alloc(0);
    for await (const bytes of sealed) {
        pending = Buffer.concat([pending, bytes]);
        for (; pending.length >= 2 * (_age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .CHUNK */ .m$ + _age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .TAG */ .Dk); number++, pending = pending.subarray(_age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .CHUNK */ .m$ + _age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .TAG */ .Dk))
            yield open(pending, false);
    }
    const zeros = (bytes) => bytes.reduce((sum, byte) => sum + (byte === 0 ? 1 : 0), 0);
    for (; pending.length > 0; number++, pending = pending.subarray(_age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .CHUNK */ .m$ + _age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .TAG */ .Dk)) {
        const [usual, last] = [open(pending, false), open(pending, true)];
        // The last chunk has a nonce of its own, and only its content shows whether this is it: a tar ends in zeros,
        // and the wrong nonce gives noise.
        yield zeros(last) > zeros(usual) + last.length / 256 + 16 ? last : usual;
    }
}
/** An error in the stream is taken as its end. */
async function* untilError(chunks) {
    try {
        yield* chunks;
    }
    catch (error) {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isDiskFull */ .b$)(error))
            throw error;
    }
}
/** The tar inside whatever wraps it. Each layer is found by a mark that a damaged first byte leaves readable. */
async function unwrap(chunks, keys, what) {
    const { head, from } = await (0,_layers_js__WEBPACK_IMPORTED_MODULE_13__/* .peek */ .se)(untilError(chunks));
    const inflate = (offset, create) => unwrap((0,node_stream__WEBPACK_IMPORTED_MODULE_2__.pipeline)(from(offset), create({ finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_3__.constants.Z_SYNC_FLUSH }), () => { }), keys, what);
    const ageAt = head.subarray(0, 600).indexOf('\n-> ') - _layers_js__WEBPACK_IMPORTED_MODULE_13__/* .AGE_MAGIC */ .Q1.length;
    if (ageAt >= 0) {
        if (keys.length === 0)
            throw (0,_backup_js__WEBPACK_IMPORTED_MODULE_8__/* .needsKey */ .f1)(what);
        const start = Buffer.concat([Buffer.from(_layers_js__WEBPACK_IMPORTED_MODULE_13__/* .AGE_MAGIC */ .Q1), head.subarray(ageAt + _layers_js__WEBPACK_IMPORTED_MODULE_13__/* .AGE_MAGIC */ .Q1.length)]);
        for (const key of keys) {
            const body = await (0,_age_body_js__WEBPACK_IMPORTED_MODULE_7__/* .openHeader */ .Ur)(start, [key]).catch(() => undefined);
            if (body)
                return unwrap(decrypt(from(ageAt + body.start), body), [], what);
        }
        throw (0,_backup_js__WEBPACK_IMPORTED_MODULE_8__/* .wrongKey */ .PT)(`${what}, unless the damage is in its first lines`);
    }
    const tarAt = head.subarray(0, 900).indexOf('ustar') - 257;
    if (tarAt >= 0)
        return from(tarAt);
    if ((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .isGzip */ .bf)(head))
        return inflate(0, node_zlib__WEBPACK_IMPORTED_MODULE_3__.createGunzip);
    const zipped = (0,_layers_js__WEBPACK_IMPORTED_MODULE_13__/* .firstFileInZip */ .vw)(head);
    return zipped?.isDeflated ? inflate(zipped.offset, node_zlib__WEBPACK_IMPORTED_MODULE_3__.createInflateRaw) : from(zipped?.offset ?? 0);
}
/** A tar may have the backup in a folder of its own. */
function rootIn(folder) {
    const [mark] = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(folder).flatMap((path) => new RegExp(`^(.*?/)??(${_folder_layout_js__WEBPACK_IMPORTED_MODULE_9__/* .MANIFEST */ .e0}$|${_folder_layout_js__WEBPACK_IMPORTED_MODULE_9__/* .INDEX */ .hx}/)`).exec(path)?.slice(1, 2) ?? []);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, mark ?? '');
}
/** Unpacks into `to`. */
async function salvageArtifact(path, to, keys, what) {
    try {
        const unpacked = await (0,_unpack_js__WEBPACK_IMPORTED_MODULE_12__.unpackBundle)(path, { to, keys, what });
        return { ...unpacked, backup: await (0,_folder_salvage_js__WEBPACK_IMPORTED_MODULE_10__/* .salvageFolder */ .U)(rootIn(to), what, true) };
    }
    catch (error) {
        if (!(error instanceof _backup_js__WEBPACK_IMPORTED_MODULE_8__/* .DamagedBackup */ .Gz))
            throw error;
        (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(to);
        await (0,_extract_js__WEBPACK_IMPORTED_MODULE_11__/* .salvageTar */ .DT)(await unwrap((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path), keys, what), to);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(to))
            throw new _backup_js__WEBPACK_IMPORTED_MODULE_8__/* .DamagedBackup */ .Gz([`cannot restore from ${what}`, 'nothing in it can be read'], 'Use another copy');
        const backup = await (0,_folder_salvage_js__WEBPACK_IMPORTED_MODULE_10__/* .salvageFolder */ .U)(rootIn(to), what, true);
        const damage = {
            kind: 'damaged',
            subject: what,
            cause: 'damaged or cut short; all that is whole in it is taken',
        };
        return { backup: { ...backup, gaps: [damage, ...backup.gaps] } };
    }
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


/***/ }),

/***/ 51530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mendLines: () => (/* binding */ mendLines)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30067);
/* harmony import */ var _state_index_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89787);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
// Gives a crate whose index file is damaged a line for each archive: the old one if the archive vouches for it, else a new one.







/** An archive that is lost too, or has no Cargo.toml, gets no line. */
async function mendLines(name, crate, content, backup, own) {
    const old = new Map((0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__/* .parseIndexFile */ .gw)(content ?? Buffer.alloc(0), name).lines.map((line) => [(0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(line), line]));
    const manifests = new Map();
    await backup.read(crate.versions.flatMap(_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS), (archive, found) => {
        if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .isFault */ .Zh)(found))
            manifests.set(archive, (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(found)?.manifest);
    });
    const inferred = new Set();
    const rows = crate.versions.flatMap((version) => (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(version).flatMap((archive) => {
        const [line, manifest, yanked] = [old.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(archive)), manifests.get(archive), version.yanked === true];
        if (!manifest)
            return [];
        if (line && (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .isVouchedFor */ .SJ)(line, manifest, own, version.published))
            return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__/* .withYanked */ .TZ)(line, yanked);
        inferred.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(archive));
        return (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, { ...archive, yanked }, own);
    }));
    return { ...crate, index: _state_index_text_js__WEBPACK_IMPORTED_MODULE_4__/* .IndexText */ .y.of(rows), validators: undefined, inferred };
}


/***/ }),

/***/ 97138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ salvageFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var io_files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/text/csv.ts
var csv = __webpack_require__(21317);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/line-checker.ts
var line_checker = __webpack_require__(50401);
// EXTERNAL MODULE: ./src/store/state/index-text.ts
var index_text = __webpack_require__(89787);
// EXTERNAL MODULE: ./src/store/state/order.ts
var state_order = __webpack_require__(36051);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/cargo/crate/texts.ts
var texts = __webpack_require__(96660);
// EXTERNAL MODULE: ./src/cargo/manifest.ts
var manifest = __webpack_require__(62899);
// EXTERNAL MODULE: ./src/common/io/gzip.ts
var gzip = __webpack_require__(28724);
// EXTERNAL MODULE: ./src/common/io/hashing.ts
var hashing = __webpack_require__(69454);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/store/folder/layout.ts
var folder_layout = __webpack_require__(67566);
;// CONCATENATED MODULE: ./src/store/folder/find-archives.ts
// Finds the archives in a folder by their content, whatever their paths.












/** A gzip file can end in this many zeros, which cannot be told from a tar's padding. */
const MOST_ZEROS = 8;
/** Cuts the padding off each nameless piece of a damaged tar, where that makes it a file with a known hash. */
async function trimNameless(root, isKnown) {
    for (const name of (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder_layout/* NAMELESS */.Z$)) ? (0,io_files/* listFiles */.CS)((0,external_node_path_.join)(root, folder_layout/* NAMELESS */.Z$)) : []) {
        const path = (0,external_node_path_.join)(root, folder_layout/* NAMELESS */.Z$, name);
        const bytes = (0,io_files/* readIfThere */.qC)(path);
        const least = bytes.findLastIndex(Boolean) + 1;
        const lengths = Array.from({ length: MOST_ZEROS + 1 }, (_, more) => least + more);
        const length = lengths.find((tried) => isKnown((0,io_files/* sha256 */.sc)(bytes.subarray(0, tried))));
        if (length !== undefined)
            (0,external_node_fs_.truncateSync)(path, length);
        if (!bytes.toString('latin1', 0, 16).startsWith('{\n"format"') || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder_layout/* MANIFEST */.e0)))
            continue;
        (0,external_node_fs_.truncateSync)(path, least);
        (0,io_files/* moveIntoPlace */.hU)(path, (0,external_node_path_.join)(root, folder_layout/* MANIFEST */.e0));
    }
}
/** Every file's path by its hash. */
async function hashFiles(root) {
    const paths = (0,io_files/* listFiles */.CS)(root, (folder) => folder !== folder_layout/* PARTIAL */.yP && folder !== folder_layout/* INDEX */.hx).sort();
    const digests = await (0,concurrency/* mapConcurrently */.X2)(paths, hashing/* HASH_WIDTH */.A0, (path) => (0,hashing/* digestFile */.TM)((0,external_node_path_.join)(root, path)).catch(() => undefined));
    return new Map(digests.flatMap((digest, at) => (digest ? [[digest.sha256, paths[at]]] : [])));
}
/** What a file is, by its own Cargo.toml. Undefined unless it is a crate whose gzip checksum holds. */
async function identifyArchive(path) {
    const payload = (0,gzip/* isGzip */.bf)((0,io_files/* readStart */.H6)(path, 2)) ? await (0,io_payload/* payloadOfFile */.eP)(path, false) : undefined;
    const pkg = (0,manifest/* packageOf */.wg)((payload && (0,texts.readTexts)(payload)?.manifest) ?? {});
    const [name = '', version = ''] = [(0,data/* asString */.oJ)(pkg.name), (0,data/* asString */.oJ)(pkg.version)];
    if (!payload || !(0,names/* isCrateName */.tP)(name) || !(0,names/* isVersion */.lF)(version) || !(await (0,gzip/* digestGzipContent */.uN)((0,io_payload/* chunksOf */.U_)(payload))))
        return undefined;
    return { name, version, cksum: payload.sha256, size: payload.size };
}

// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder_folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/last-run.ts
var last_run = __webpack_require__(49848);
// EXTERNAL MODULE: ./src/store/folder/manifest.ts
var folder_manifest = __webpack_require__(2189);
// EXTERNAL MODULE: ./src/store/folder/mend-lines.ts
var mend_lines = __webpack_require__(51530);
;// CONCATENATED MODULE: ./src/store/folder/scraps.ts
// Reads what can be had of a manifest that is damaged. It has one item a line, so the other lines still parse.

function scrapsOf(text) {
    const items = text.split('\n').map((line) => (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(line.replace(/,\s*$/, ''))));
    const whole = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(text)).versions;
    return {
        hashes: new Set(text.match(/\b[0-9a-f]{64}\b/g)),
        versions: (Array.isArray(whole) ? whole.map(data/* asTable */.fO) : items).filter(({ name, version }) => typeof name === 'string' && typeof version === 'string'),
    };
}

;// CONCATENATED MODULE: ./src/store/folder/salvage.ts
// Opens a backup folder however damaged it is, from whatever can still be proved.





















const readFile = (root, path) => (0,io_files/* sizeOf */.$d)((0,external_node_path_.join)(root, path)) === undefined ? undefined : (0,io_files/* readIfThere */.qC)((0,external_node_path_.join)(root, path));
function openSound(root) {
    try {
        const folder = (0,folder_folder/* hasManifest */.eT)(root) ? new folder_folder/* Folder */.vd(root) : undefined;
        return folder?.gaps.length === 0 ? folder : undefined;
    }
    catch (error) {
        if (!(error instanceof backup/* DamagedBackup */.Gz) && !(error instanceof backup/* NewerFormat */.lO))
            throw error;
        // One flipped bit can make the format a newer one. Then the other file still says which it is.
        const { format, unpublished = [] } = (0,last_run/* readLastRun */.G)(readFile(root, folder_layout/* LAST_RUN */.db)) ?? {};
        if (!(error instanceof backup/* DamagedBackup */.Gz) && format !== (0,folder_manifest/* formatFor */.Bm)(unpublished.length > 0))
            throw error;
        return undefined;
    }
}
function addArchive(versions, found) {
    const first = versions.get((0,names/* idOf */.TH)(found));
    if (!first)
        versions.set((0,names/* idOf */.TH)(found), found);
    else if (!(0,state_state/* archivesOf */.bS)(first).some(({ cksum }) => cksum === found.cksum))
        versions.set((0,names/* idOf */.TH)(found), (0,state_state/* makeVersion */.tq)({ ...first, yanked: found.yanked, republished: [...(first.republished ?? []), (0,state_state/* laterArchive */.jN)(found)] }));
}
/** The state that the index files, the archives and the publish order show between them. */
async function rebuildState(root, text, paths, gaps) {
    const scraps = scrapsOf(text);
    const sizeFor = (cksum) => paths.has(cksum) ? (0,io_files/* sizeOf */.$d)((0,external_node_path_.join)(root, paths.get(cksum))) : undefined;
    const files = new Map();
    const versions = new Map();
    for (const path of (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder_layout/* INDEX */.hx)) ? (0,io_files/* listFiles */.CS)((0,external_node_path_.join)(root, folder_layout/* INDEX */.hx)) : []) {
        const name = (0,names/* crateAtPath */.S5)(path);
        const content = name && readFile(root, `${folder_layout/* INDEX */.hx}/${path}`);
        if (!name || !content)
            continue;
        files.set(name, content);
        const lines = (0,index_file/* parseIndexFile */.gw)(content, name).lines;
        // A server that takes a version twice serves the later upload, and only that one was ever saved.
        const isTwin = ({ cksum, ...id }) => !paths.has(cksum) && lines.some((other) => (0,names/* idOf */.TH)(other) === (0,names/* idOf */.TH)(id) && paths.has(other.cksum));
        for (const line of lines.filter((one) => !isTwin(one)))
            addArchive(versions, { ...(0,state_state/* versionOfLine */.G8)(line), size: sizeFor(line.cksum) });
    }
    const listed = new Set([...versions.values()].flatMap(state_state/* archivesOf */.bS).map(({ cksum }) => cksum));
    const lineless = new Set();
    for (const [hash, path] of paths) {
        const archive = listed.has(hash) ? undefined : await identifyArchive((0,external_node_path_.join)(root, path));
        const held = archive && versions.get((0,names/* idOf */.TH)(archive));
        // This file calls itself a version that the index has with another checksum. It may be a second archive of that
        // version, or the first one with damage in gzip's header, which gzip's own checksum does not cover. It counts as a
        // second one only if the first is there too, and the manifest has this file's hash.
        if (!archive || (held && (held.size === undefined || !scraps.hashes.has(hash))))
            continue;
        const isYanked = scraps.versions.some((scrap) => scrap.cksum === hash && scrap.yanked === true);
        addArchive(versions, (0,state_state/* makeVersion */.tq)({ ...archive, yanked: isYanked || held?.yanked || undefined }));
        lineless.add(archive.name.toLowerCase());
    }
    const order = readFile(root, folder_layout/* ORDER */.ND);
    const isOrderProved = order !== undefined && scraps.hashes.has((0,io_files/* sha256 */.sc)(order));
    const rows = (0,csv/* parseRows */.ti)(order?.toString().replaceAll('"', '') ?? '', ',')
        .slice(1)
        .map(({ cells }) => cells);
    const ids = (0,data/* unique */.Am)([
        ...rows.map(([name, version]) => `${name}@${version}`),
        ...scraps.versions.map(({ name, version }) => `${name}@${version}`),
    ]);
    const dates = new Map(rows.map(([name, version, published]) => [`${name}@${version}`, published]));
    const deleted = new Set(scraps.versions.flatMap((scrap) => (scrap.deleted === true ? (0,data/* asString */.oJ)(scrap.cksum) : [])));
    const unpublished = new Set((0,last_run/* readLastRun */.G)(readFile(root, folder_layout/* LAST_RUN */.db))?.unpublished ??
        scraps.versions.map((scrap) => scrap.unpublished && scrap.cksum));
    for (const [id, version] of versions) {
        const published = (/^[\dTZ:.+-]+$/.test(dates.get(id) ?? '') && dates.get(id)) || version.published;
        versions.set(id, (0,state_state/* makeVersion */.tq)({
            ...version,
            published,
            deleted: deleted.has(version.cksum) || undefined,
            unpublished: unpublished.has(version.cksum) || undefined,
        }));
    }
    for (const id of isOrderProved ? dates.keys() : [])
        if (!versions.has(id))
            gaps.push({ kind: 'damaged', subject: id, cause: 'missing: only the publish order still names it' });
    const crates = new Map();
    for (const [name, ofCrate] of (0,data/* groupBy */.$z)(versions.values(), (version) => version.name.toLowerCase()))
        crates.set(name, { index: new index_text/* IndexText */.y(files.get(name) ?? Buffer.alloc(0)), versions: ofCrate });
    const config = readFile(root, folder_layout/* CONFIG */.PI)?.toString();
    const state = { ...state_state/* EMPTY_STATE */.Wk, config: config && (0,index_file/* parseIndexConfig */.gA)(config)?.text, crates };
    const known = new Set(ids);
    const ordered = [
        ...ids.flatMap((id) => versions.get(id) ?? []),
        ...[...versions.values()].filter((version) => !known.has((0,names/* idOf */.TH)(version))),
    ];
    return { state: (0,state_order/* withPlaced */.AR)(state, ordered), unproved: [...lineless] };
}
/** Without a sound manifest: the state from the other files, and the scope and URLs from last-run.json or the archives. */
async function withoutManifest(root, paths, read, gaps) {
    const text = readFile(root, folder_layout/* MANIFEST */.e0)?.toString();
    const { state, unproved } = await rebuildState(root, text ?? '', paths, gaps);
    const lastRun = (0,last_run/* readLastRun */.G)(readFile(root, folder_layout/* LAST_RUN */.db));
    const checker = new line_checker.LineChecker(state, []);
    if (!lastRun)
        await read((0,state_state/* allArchives */.h3)(state), (archive, found) => ((0,backup/* isFault */.Zh)(found) ? undefined : checker.observe(archive, found)));
    const { sources = checker.urls.sources, layout, shard, filter, problems = [] } = lastRun ?? {};
    const url = lastRun
        ? ''
        : sources.length > 0
            ? ", and the registry's URL from the crates that name it"
            : ". The registry's URL is lost: give it to export, serve and publish with --src-index-url";
    gaps.unshift({
        kind: 'damaged',
        subject: folder_layout/* MANIFEST */.e0,
        cause: `${text === undefined ? 'missing' : 'damaged'}; the versions, their yanks and their order are inferred from the index files, the archives and ${folder_layout/* ORDER */.ND}${url}`,
    });
    return { state: { ...state, sources, runs: [{ shard, filter, problems }] }, unproved, layout };
}
/** The result's `gaps` name the damage, and what was inferred in its place. `isTemporary` says that the folder was unpacked for this, and so its files may be changed or moved. */
async function salvageFolder(root, where = root, isTemporary = false) {
    const known = (0,data/* lazy */.RZ)(() => scrapsOf(readFile(root, folder_layout/* MANIFEST */.e0)?.toString() ?? '').hashes);
    if (isTemporary)
        await trimNameless(root, (hash) => known().has(hash));
    const folder = openSound(root);
    const damage = (await folder?.audit()) ?? [];
    const isWhole = folder &&
        damage.length === 0 &&
        (await folder.check((0,state_state/* allArchives */.h3)(folder.state), 'size')).every((finding) => !(0,backup/* isFault */.Zh)(finding));
    if (folder && isWhole) {
        folder.disposable = isTemporary;
        return (0,folder_folder/* plainFiles */.Kj)({ where, state: folder.state, gaps: [], layout: folder.layout, read: folder.read.bind(folder) });
    }
    // A file that has lost its name or its place is still known by its hash.
    const paths = await hashFiles(root);
    const pathOf = (archive) => (0,external_node_path_.join)(root, paths.get(archive.cksum) ?? folder?.fileOf(archive) ?? archive.cksum);
    const read = (archives, visit) => (0,folder_folder/* readFiles */.Ul)(archives, pathOf, visit);
    const gaps = [];
    const base = folder
        ? { state: folder.state, unproved: [], layout: folder.layout }
        : await withoutManifest(root, paths, read, gaps);
    const own = new registry_url/* RegistrySet */.uD(base.state.sources);
    const mended = [];
    for (const [name, crate] of base.state.crates) {
        const path = (0,folder_layout/* indexFileOf */.cz)(name);
        if (crate.index !== index_text/* IndexText */.y.EMPTY && !base.unproved.includes(name))
            continue;
        const stray = paths.get(folder?.recordedHash(path) ?? '');
        const next = stray
            ? { ...crate, index: new index_text/* IndexText */.y(readFile(root, stray)) }
            : await (0,mend_lines.mendLines)(name, crate, readFile(root, path), { read }, own);
        mended.push([name, next]);
        const rebuilt = next.versions
            .flatMap(state_state/* archivesOf */.bS)
            .filter((archive) => next.inferred?.has((0,state_state/* lineKey */.QW)(archive)))
            .map(names/* idOf */.TH);
        const how = rebuilt.length > 0
            ? `the line of ${(0,format/* some */.zN)(rebuilt)} is inferred from its own Cargo.toml`
            : 'each line that is kept is proved by its archive';
        gaps.push({ kind: 'damaged', subject: path, cause: `${readFile(root, path) ? 'damaged' : 'missing'}; ${how}` });
    }
    const state = (0,state_state/* withCrates */.j1)(base.state, mended);
    if ((0,state_state/* versionsOf */.x4)(state).length === 0 && !folder)
        throw new backup/* DamagedBackup */.Gz([`cannot restore from ${where}`, 'it has no manifest, index file or archive that can be read'], 'Use another copy');
    const others = {
        [folder_layout/* CONFIG */.PI]: 'the next backup fetches it again, and nothing else needs it',
        [folder_layout/* ORDER */.ND]: 'it is written anew from the manifest',
        [folder_layout/* LAST_RUN */.db]: 'the time of the last run is lost',
    };
    for (const { subject, cause } of damage)
        if (others[subject])
            gaps.push({ kind: 'damaged', subject, cause: `${cause}; ${others[subject]}` });
    return (0,folder_folder/* plainFiles */.Kj)({ where, state, gaps, read, layout: base.layout });
}


/***/ }),

/***/ 50401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LineChecker: () => (/* binding */ LineChecker),
/* harmony export */   forgeryIn: () => (/* binding */ forgeryIn)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14377);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71766);
/* harmony import */ var _source_urls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66851);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20496);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12830);
// Checks index lines against the Cargo.toml in their archives, which a checksum covers and a line does not. On the way it
// learns the URLs under which crates name the registry. It only looks at archives that a command reads anyway.











/** If the line adds or redirects a dependency: the alarm, and the line that the manifest implies in its place. */
function forgeryIn(line, manifest, own) {
    const found = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, manifest, own).flatMap(({ kind, text }) => (kind === 'alarm' ? text : []));
    if (found.length === 0)
        return undefined;
    const cause = `its index line ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(found, 3)}, unlike its Cargo.toml, which may be tampering. export, serve and restore follow the Cargo.toml, and so does the backup after a run with --recheck`;
    return {
        alarm: { kind: 'alarm', subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line), cause },
        corrected: (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__/* .parseIndexLine */ .OT)((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, line, own)),
    };
}
class LineChecker {
    urls;
    #state;
    #known;
    #own;
    #lineOf;
    #suspects = [];
    #seeksLockfile;
    #poorer = 0;
    #examples = [];
    /** Give `more`, the registry's other known URLs, if all its URLs are wanted. That can mean unpacking an archive to its end. */
    constructor(state, more) {
        this.#seeksLockfile = more !== undefined;
        this.#state = state;
        this.#lineOf = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineFinder */ .ze)(state);
        this.#known = [...state.sources, ...(more ?? [])];
        this.#own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.#known);
        this.urls = new _source_urls_js__WEBPACK_IMPORTED_MODULE_6__/* .UrlEvidence */ .H(state, this.#known);
    }
    /** Every URL of the registry: those that are known, and those that the archives have shown so far. */
    get sources() {
        return [...this.#known, ...this.urls.sources];
    }
    /** An archive with no Cargo.toml that can be read has nothing to say. */
    observe = (archive, payload) => {
        const line = this.#lineOf(archive);
        const texts = line && (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(payload, { seeksLockfile: this.#seeksLockfile });
        if (!line || !texts)
            return;
        const declared = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestDependencies */ .Dr)(texts.manifest);
        this.urls.observe(line, texts, declared);
        const differences = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, texts.manifest, this.#own, declared);
        if (differences.some(({ kind }) => kind === 'alarm'))
            this.#suspects.push({ line, manifest: texts.manifest });
        else if (differences[0] && this.#poorer++ < 3)
            this.#examples.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line)} ${differences[0].text}`);
    };
    /** The lines that add or redirect a dependency, and the state in which each gives way to what its archive says. */
    conclude(state = this.#state) {
        // A line may name the registry by a URL that only later archives showed to be its own.
        const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.sources);
        const alarms = [];
        const corrected = [];
        for (const { line, manifest } of this.#suspects) {
            const forgery = forgeryIn(line, manifest, own);
            if (!forgery || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .linesOf */ .Dx)(state, line.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineKey */ .QW)(line))?.text !== line.text)
                continue;
            alarms.push(forgery.alarm);
            corrected.push(forgery.corrected);
        }
        return { alarms, state: (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .withLines */ .Gy)(state, corrected) };
    }
    warnOfPoorerLines(events) {
        if (this.#poorer === 0)
            return;
        events.warn(`the index has ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(this.#poorer, 'line')} with less in it than the crate's Cargo.toml, or with other details, as many servers do: ${this.#examples.join('; ')}. None adds or redirects a dependency.`);
    }
}


/***/ }),

/***/ 66851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ UrlEvidence)
/* harmony export */ });
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23433);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95719);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
// Works out under which URLs a backup's crates name their own registry: an earlier host, or a git index's sparse twin.








const hostOf = (url) => /\/\/(?:[^/]*@)?([^/]*)/.exec(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD.keyOf(url))?.[1] ?? '';
class UrlEvidence {
    #state;
    #known;
    #spellings;
    #hosts;
    #open = new Map();
    #found = new Map();
    /** Nothing is gathered on the `known` URLs. */
    constructor(state, known) {
        this.#state = state;
        this.#known = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(known);
        this.#spellings = new Set(known.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw));
        this.#hosts = new Set(known.map(hostOf).filter(Boolean));
    }
    #isOpen(url) {
        if (url === undefined)
            return false;
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrInsert */ .Po)(this.#open, url, () => !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(url) && !this.#spellings.has((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)));
    }
    #versionsOf(name) {
        return this.#state.crates.get(name.toLowerCase())?.versions ?? [];
    }
    observe(line, { manifest, lockfile }, all = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr)(manifest)) {
        const named = new Set();
        const note = (url, side, reason) => {
            const key = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url);
            const entry = this.#found.get(key) ?? { url, uses: 0, users: [] };
            this.#found.set(key, entry);
            if (side)
                entry[side] ??= reason;
            if (named.size < named.add(key).size && entry.uses++ < 3)
                entry.users.push((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line));
            return entry;
        };
        const declared = all.filter(({ registry }) => this.#isOpen(registry));
        for (const [dep, listed] of declared.length > 0 ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__/* .pairDependencies */ .SS)(line, all).partners : []) {
            if (!this.#isOpen(dep.registry))
                continue;
            const { crate, requirement, registry } = dep;
            const held = this.#versionsOf(crate);
            const taken = `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} takes ${crate} ${requirement} from there`;
            if (this.#known.owns(listed.registry)) {
                const sign = `the index line of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} calls its ${crate} from there local`;
                if (held.length > 0)
                    note(registry, 'isSource', sign);
                else
                    note(registry).hint ??= { sign, catch: 'the backup has no such crate' };
            }
            else if (!held.some(({ version }) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(requirement)(version)))
                note(registry, 'isOther', `${taken}, which this registry does not have`);
            else if (this.#hosts.has(hostOf(registry)))
                note(registry).hint ??= {
                    sign: `${taken}, which this registry has too, on the same host`,
                    catch: 'its index line calls that another registry',
                };
        }
        for (const { registry } of declared)
            note(registry);
        if (!lockfile || !(0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockedRegistries */ .If)(lockfile).some((url) => this.#isOpen(url)))
            return;
        for (const pin of pinsIfAny(lockfile).filter(({ registry }) => this.#isOpen(registry))) {
            const held = this.#versionsOf(pin.name).find(({ version }) => version === pin.version);
            const isHeld = held && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(held).some(({ cksum }) => cksum === pin.checksum);
            const reason = `the lockfile in ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} pins ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(pin)} there with ${isHeld ? "this registry's" : 'another'} checksum`;
            note(pin.registry, held && pin.checksum ? (isHeld ? 'isSource' : 'isOther') : undefined, reason);
        }
    }
    get findings() {
        const conclude = ({ hint, ...signs }) => {
            if (this.#known.has(signs.url))
                return {
                    ...signs,
                    verdict: 'source',
                    isSource: "it differs from a known URL only in the user name, or is that server's other spelling of it",
                };
            if (signs.isSource)
                return { ...signs, verdict: signs.isOther ? 'mixed' : 'source' };
            if (hint)
                return { ...signs, verdict: 'mixed', isSource: hint.sign, isOther: signs.isOther ?? hint.catch };
            return { ...signs, verdict: 'other' };
        };
        return [...this.#found.values()].map(conclude).sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.url, b.url));
    }
    get sources() {
        return this.findings.flatMap(({ url, verdict }) => (verdict === 'source' ? url : []));
    }
}
/** A lockfile that does not parse is no evidence either way. */
function pinsIfAny(lockfile) {
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfilePins */ .MV)(lockfile);
    }
    catch {
        return [];
    }
}


/***/ })

};

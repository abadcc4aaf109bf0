export const id = 2874;
export const ids = [2874];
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

/***/ 32874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Objects: () => (/* binding */ Objects)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31589);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _http_pacer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _age_body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10101);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30067);
/* harmony import */ var _backends_storage_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91995);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17406);
/* harmony import */ var _tracked_storage_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69600);
// A vault's objects as they are stored: which there are, whether this release may read them, and their encryption.










function headerOf(format) {
    const drops = format === _names_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT_WITH_DROPS */ .Wv || undefined;
    const unpublished = format === _names_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT_WITH_UNPUBLISHED */ .V3 || undefined;
    return Buffer.from(`${JSON.stringify({ format, kind: 'cargo-registry-backup vault', drops, unpublished })}\n`);
}
const formatOf = (headers) => Math.max(_names_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT */ .uB, ...headers.map(({ detail }) => Number(detail)));
const LISTING_ATTEMPTS = 4;
const isForBackup = (purpose) => purpose !== 'read' && purpose !== 'restore';
/** A run that was refused may have left a header, which commits the vault to nothing. */
const holdsNothing = (names) => names.every((name) => name.startsWith('headers/'));
function refuseNonVault(where, names, purpose) {
    if (purpose === 'add' && !names.some((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(name) === 'snapshots' || (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(name) === 'checkpoints'))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot add to ${where}: no backup has finished there, and add makes none`, 'Check the address, or run a backup into it first');
    if (names.some(_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isVaultName */ .eW) || (names.length === 0 && isForBackup(purpose)))
        return;
    if (names.length === 0)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`cannot open the vault ${where}: nothing is stored there`, 'Check the address, or run a backup into it');
    const advice = names.includes('manifest.json')
        ? 'To bring that backup folder into a vault, give it as --output-path beside a new --vault'
        : 'Give the vault a folder, prefix or repository of its own';
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use ${where} as a vault: it holds other things (${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(names, 3)})`, advice);
}
/** Returns what is wrong with the newest header. */
async function checkFormat(storage, headers, purpose) {
    const newest = headers.at(-1);
    const content = newest && (await storage.get(newest.name, _backends_storage_js__WEBPACK_IMPORTED_MODULE_6__/* .SMALL_OBJECT */ .K9));
    const named = formatOf(headers);
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .tryJson */ .MR)(content?.toString() ?? ''));
    const claimed = purpose === 'restore' && named === _names_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT */ .uB ? 0 : Number(fields.format) || 0;
    if (named > _names_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT_WITH_UNPUBLISHED */ .V3 || claimed > (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .formatFor */ .Bm)(fields.drops === true, fields.unpublished === true))
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_5__/* .NewerFormat */ .lO(`cannot open the vault ${storage.where}: it has format version ${Math.max(named, claimed)}, in a form that this release does not know`, 'Upgrade registry-backup');
    if (content?.equals(headerOf(named)))
        return [];
    const cause = `${content ? 'damaged' : 'missing'}; nothing else is lost by that, and the next backup writes a new one`;
    return [{ kind: 'damaged', subject: newest?.name ?? 'headers/', cause }];
}
/** A registry may refuse to list a repository that is not there yet. A header makes it, and commits the vault to nothing. */
async function listOrMake(storage, purpose) {
    for (let attempt = 0;; attempt++) {
        try {
            return await storage.list();
        }
        catch (error) {
            if (!(error instanceof _backends_storage_js__WEBPACK_IMPORTED_MODULE_6__/* .ListingRefused */ .Hn) || purpose !== 'write' || attempt === LISTING_ATTEMPTS)
                throw error;
            if (attempt > 0)
                await (0,_http_pacer_js__WEBPACK_IMPORTED_MODULE_3__/* .backOff */ .f)(attempt);
            else
                await storage.put(new _names_js__WEBPACK_IMPORTED_MODULE_7__/* .Namer */ .mu(false).header((0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .newId */ .Si)((0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .newRun */ .uH)(), undefined), _names_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT */ .uB), (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_0__/* .payloadOf */ .Md)(headerOf(_names_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT */ .uB)));
        }
    }
}
/** A key object alone does not make a vault with plain records an encrypted one: it may have strayed there. */
function isSealed(names) {
    const content = names.filter((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(name) !== 'headers' && (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(name) !== 'keys');
    return content.length === 0 || content.some((name) => name.endsWith('.age'));
}
class Objects {
    storage;
    namer;
    listing;
    #keyring;
    #keys;
    #headerDamage;
    /** Reads only. Throws if the place is no vault, has a newer format, or does not go with the keys. */
    static async open(place, opening) {
        const storage = new _tracked_storage_js__WEBPACK_IMPORTED_MODULE_8__/* .TrackedStorage */ .k(place);
        return Objects.#fromListing(storage, await listOrMake(storage, opening.purpose), opening);
    }
    /** The vault as a reader with the same keys would open it from this listing. */
    reopen(listing) {
        return Objects.#fromListing(this.storage, listing, { keys: this.#keys, purpose: 'read' });
    }
    static async #fromListing(storage, listing, { keys, purpose }) {
        refuseNonVault(storage.where, [...listing.keys()], purpose);
        const names = [...listing.keys()].filter(_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isVaultName */ .eW);
        const headerDamage = await checkFormat(storage, (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)('headers', names), purpose);
        const isNew = holdsNothing(names);
        const isEncrypted = isNew ? keys.length > 0 : isSealed(names);
        if (!isEncrypted && keys.length > 0 && isForBackup(purpose))
            throw new _backup_js__WEBPACK_IMPORTED_MODULE_5__/* .PlainVault */ .fv(`cannot encrypt the vault ${storage.where}: its first run was not encrypted, and a vault stays as it began`, 'Leave the key out, or copy it into a new vault');
        if (!isEncrypted)
            return new Objects(storage, listing, undefined, keys, headerDamage);
        const { newKeyring, openKeyring } = await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(6661)]).then(__webpack_require__.bind(__webpack_require__, 46661));
        const use = purpose === 'plan' || purpose === 'add' ? 'write' : purpose;
        const keyring = await (isNew ? newKeyring(keys) : openKeyring(storage, names, keys, use));
        const objects = new Objects(storage, listing, keyring, keys, headerDamage);
        if (use === 'write' && (await objects.#isLockedOut()))
            throw (0,_backup_js__WEBPACK_IMPORTED_MODULE_5__/* .wrongKey */ .PT)(`the newest runs in the vault ${storage.where}`);
        return objects;
    }
    /** Whether a key object that does not open is this vault's own. A writer would take all that it encrypts for damage. */
    async #isLockedOut() {
        const newest = this.#keyring?.hasLocked ? this.named('snapshots').at(-1) : undefined;
        const start = newest && (await this.storage.get(newest.name, _backends_storage_js__WEBPACK_IMPORTED_MODULE_6__/* .SMALL_OBJECT */ .K9));
        return start !== undefined && !(await this.bodyOf(start).catch(() => undefined));
    }
    constructor(storage, listing, keyring, keys, headerDamage) {
        this.storage = storage;
        this.listing = listing;
        this.namer = new _names_js__WEBPACK_IMPORTED_MODULE_7__/* .Namer */ .mu(keyring !== undefined);
        this.#keyring = keyring;
        this.#keys = keys;
        this.#headerDamage = headerDamage;
    }
    get isEncrypted() {
        return this.#keyring !== undefined;
    }
    get isNew() {
        return holdsNothing([...this.listing.keys()].filter(_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isVaultName */ .eW));
    }
    /** Whether no run has stored more than a header and a key here. */
    get isEmpty() {
        return [...this.listing.keys()].every((name) => [undefined, 'headers', 'keys'].includes((0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(name)));
    }
    get format() {
        return formatOf((0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)('headers', this.listing.keys()));
    }
    /** Whether this run begins an identity that one of the vault's keys will not open, since that key was not given. */
    get leavesKeyBehind() {
        return this.#keyring?.leavesKeyBehind === true;
    }
    /** The key objects that are not this vault's. */
    get strangers() {
        const cause = "this vault is not encrypted, so it is another vault's. It is not used";
        const inPlain = () => (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)('keys', this.listing.keys()).map(({ name }) => ({ kind: 'alarm', subject: name, cause }));
        return this.#keyring?.strangers ?? inPlain();
    }
    /** Whether the user's first key has opened nothing here, and is about to be given the vault. */
    get takesNewKey() {
        return this.#keyring?.isNewKey === true;
    }
    /** What is wrong with the header or a key object. `prepare` mends both. */
    get damage() {
        return [...this.#headerDamage, ...(this.#keyring?.damage ?? [])];
    }
    /** Anyone who can write to the storage can add a plain object, so an encrypted vault never reads one. */
    named(kind) {
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)(kind, this.listing.keys()).filter(({ name }) => name.endsWith('.age') === this.isEncrypted);
    }
    /** The size of the packs and records that this run has stored. */
    get written() {
        return [...this.storage.written].reduce((sum, [name, size]) => sum + (/^(keys|headers)\//.test(name) ? 0 : size), 0);
    }
    /** An id for a run that begins now, under which a header or a key would be the newest. */
    idFor(run) {
        const ids = ['headers', 'keys'].flatMap((kind) => (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)(kind, this.listing.keys()).map(({ id }) => id));
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .newId */ .Si)(run, ids.sort().at(-1));
    }
    /** Writes the key and the header, where the vault lacks them or has less than the `needed` format. Call it before any other write. */
    async prepare(id, needed) {
        if (this.#keyring)
            await (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(6661)]).then(__webpack_require__.bind(__webpack_require__, 46661))).storeKeyring(this.storage, this.#keyring, id);
        const format = Math.max(needed, this.format);
        if (this.#headerDamage.length === 0 && format === this.format && !this.#keyring?.needsHeader)
            return;
        await this.storage.put(this.namer.header(id, format), (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_0__/* .payloadOf */ .Md)(headerOf(format)));
        if (this.isEncrypted || !this.isNew || (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)('keys', (await this.storage.list()).keys()).length === 0)
            return;
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot write to the vault ${this.storage.where}: another run has just made it an encrypted one`, 'Give its key');
    }
    async draft() {
        const receiver = new _common_io_payload_js__WEBPACK_IMPORTED_MODULE_0__/* .Receiver */ .ie(() => this.storage.tempPath());
        const identity = this.#keyring?.identities[0];
        const sealer = identity ? await _age_body_js__WEBPACK_IMPORTED_MODULE_4__/* .Sealer */ .Rx.begin(identity, (bytes) => receiver.write(bytes)) : undefined;
        return {
            body: sealer?.body,
            write: (bytes) => (sealer ?? receiver).write(bytes),
            finish() {
                sealer?.end();
                return receiver.finish();
            },
            discard: () => receiver.discard(),
        };
    }
    /** Undefined in a vault that is not encrypted. `start` is the first bytes of the object. */
    async bodyOf(start) {
        return this.#keyring && (0,_age_body_js__WEBPACK_IMPORTED_MODULE_4__/* .openHeader */ .Ur)(start, this.#keyring.identities);
    }
    /** A whole object as it is stored, or what is wrong with it. Only trouble with the storage throws. */
    async fetch(name) {
        if ((this.listing.get(name) ?? 0) > _backends_storage_js__WEBPACK_IMPORTED_MODULE_6__/* .OBJECT_LIMIT */ .Uq)
            return 'damaged';
        try {
            return (await this.storage.get(name)) ?? 'missing';
        }
        catch (error) {
            if (error instanceof _backends_storage_js__WEBPACK_IMPORTED_MODULE_6__/* .OversizedObject */ .NS)
                return 'damaged';
            throw error;
        }
    }
    /** A whole object's content. Throws, now or while it is read, if it was changed. */
    async contentOf(bytes) {
        const body = await this.bodyOf(bytes);
        return body ? (0,_age_body_js__WEBPACK_IMPORTED_MODULE_4__/* .openChunks */ .Fz)(bytes.subarray(body.start), body.key) : [bytes];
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


/***/ })

};

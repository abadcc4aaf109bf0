export const id = 2940;
export const ids = [2940,8761];
export const modules = {

/***/ 58761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkKeys: () => (/* binding */ checkKeys),
/* harmony export */   decrypt: () => (/* binding */ decrypt),
/* harmony export */   decrypterFor: () => (/* binding */ decrypterFor),
/* harmony export */   encrypt: () => (/* binding */ encrypt),
/* harmony export */   encrypterFor: () => (/* binding */ encrypterFor)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var age_encryption__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86662);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30067);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23197);
// The age format, streamed.





function webStream(chunks) {
    return ReadableStream.from(chunks);
}
/** A key is an age identity or a passphrase. */
async function encrypterFor(key) {
    const encrypter = new age_encryption__WEBPACK_IMPORTED_MODULE_1__/* .Encrypter */ .T7();
    if ((0,_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .isIdentity */ .Lk)(key))
        encrypter.addRecipient(await recipientOf(key));
    else
        encrypter.setPassphrase(key);
    return encrypter;
}
function decrypterFor(...keys) {
    const decrypter = new age_encryption__WEBPACK_IMPORTED_MODULE_1__/* .Decrypter */ .Hz();
    for (const key of keys)
        (0,_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .isIdentity */ .Lk)(key) ? decrypter.addIdentity(key) : decrypter.addPassphrase(key);
    return decrypter;
}
async function encrypt(chunks, key) {
    return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.fromWeb(await (await encrypterFor(key)).encrypt(webStream(chunks)));
}
function recipientOf(identity) {
    // The library's message would quote the key.
    return (0,age_encryption__WEBPACK_IMPORTED_MODULE_1__/* .identityToRecipient */ .RE)(identity).catch(() => {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('cannot use the encryption key: its checksum is wrong', 'Copy the AGE-SECRET-KEY-1... line again');
    });
}
/** Throws unless every identity is well formed, so that a typo shows before any work. */
async function checkKeys(keys) {
    for (const key of keys.filter(_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .isIdentity */ .Lk))
        await recipientOf(key);
}
/** `open` is called once for each key tried. Returns the plain bytes and the key that fitted. */
async function decrypt(open, keys, what) {
    if (keys.length === 0)
        throw (0,_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .needsKey */ .f1)(what);
    await checkKeys(keys);
    for (const key of keys) {
        try {
            return { chunks: node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.fromWeb(await decrypterFor(key).decrypt(webStream(await open()))), key };
        }
        catch (error) {
            // The library has no error types.
            if (!/no identity matched/.test((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)))
                throw new _backup_js__WEBPACK_IMPORTED_MODULE_3__/* .DamagedBackup */ .Gz([`cannot open ${what}`, (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)], `It is damaged. ${_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .RESTORE_ADVICE */ .ST}, or use another copy`);
        }
    }
    throw (0,_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .wrongKey */ .PT)(what);
}


/***/ }),

/***/ 52940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   newKeyring: () => (/* binding */ newKeyring),
/* harmony export */   openKeyring: () => (/* binding */ openKeyring),
/* harmony export */   storeKeyring: () => (/* binding */ storeKeyring)
/* harmony export */ });
/* harmony import */ var age_encryption__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86662);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17216);
/* harmony import */ var _age_keys_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23197);
/* harmony import */ var _age_stream_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58761);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30067);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17406);
// An encrypted vault has an age identity of its own, which encrypts every object. The user's key only wraps that.
// So a passphrase costs one scrypt a run, and a new key one small object. Runs that create a vault at the same moment
// each make an identity; the next run wraps them all together.










/** Without this object nothing can be read, so it is stored twice. */
const COPIES = [1, 2];
/** scrypt's N is 2 to this power, which takes 128 MiB. age's default of 18 would double a run's memory. */
const WORK_FACTOR = 17;
const fingerprintOf = (identity) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(identity).slice(0, 12);
async function unwrap(bytes, key) {
    const text = await (0,_age_stream_js__WEBPACK_IMPORTED_MODULE_6__.decrypterFor)(key)
        .decrypt(bytes, 'text')
        .catch(() => undefined);
    return text?.split('\n').filter(_age_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .isIdentity */ .Lk).map(_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .hide */ .jD);
}
async function newKeyring(keys) {
    await (0,_age_stream_js__WEBPACK_IMPORTED_MODULE_6__.checkKeys)(keys);
    return { identities: [(0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .hide */ .jD)(await (0,age_encryption__WEBPACK_IMPORTED_MODULE_0__/* .generateX25519Identity */ .ou)())], isCurrent: false, isNewKey: true, damage: [] };
}
async function openKeyring(storage, objects, keys) {
    const { where } = storage;
    if (keys.length === 0)
        throw (0,_backup_js__WEBPACK_IMPORTED_MODULE_7__/* .needsKey */ .f1)(`the vault ${where}`);
    if (objects.length === 0)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`cannot open the vault ${where}: it is encrypted, and its keys/ objects are gone`, 'Put them back from another copy');
    await (0,_age_stream_js__WEBPACK_IMPORTED_MODULE_6__.checkKeys)(keys);
    const identities = [];
    const damage = [];
    const isKnown = ({ detail }) => identities.some((identity) => fingerprintOf(identity) === detail);
    const fitted = [];
    for (const key of keys) {
        for (const twins of [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(objects, ({ id }) => id).values()].reverse()) {
            const first = twins[0];
            if (isKnown(first))
                continue;
            const names = COPIES.map((copy) => new _names_js__WEBPACK_IMPORTED_MODULE_8__/* .Namer */ .mu(true).key(first.id, first.detail, copy));
            const copies = await Promise.all(names.map((name) => storage.get(name)));
            const distinct = new Map(copies.flatMap((bytes) => (bytes ? [[(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(bytes), bytes]] : [])));
            for (const bytes of distinct.values()) {
                const found = await unwrap(bytes, key);
                if (!found)
                    continue;
                identities.push(...found);
                fitted.push(key);
                for (const [at, subject] of names.entries())
                    if (!copies[at]?.equals(bytes))
                        damage.push({
                            kind: 'damaged',
                            subject,
                            cause: `${copies[at] ? 'damaged' : 'missing'}; its twin is whole, and the next backup writes a new pair`,
                        });
                break;
            }
        }
    }
    if (!objects.every(isKnown))
        throw (0,_backup_js__WEBPACK_IMPORTED_MODULE_7__/* .wrongKey */ .PT)(`the vault ${where}`);
    return {
        identities: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(identities),
        isCurrent: fitted.length === 1 && fitted[0] === keys[0] && damage.length === 0,
        isNewKey: fitted[0] !== keys[0],
        damage,
    };
}
async function storeKeyring(storage, { identities }, key, id) {
    const encrypter = await (0,_age_stream_js__WEBPACK_IMPORTED_MODULE_6__.encrypterFor)(key);
    encrypter.setScryptWorkFactor(WORK_FACTOR);
    const payload = (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__/* .payloadOf */ .Md)(Buffer.from(await encrypter.encrypt(`${identities.join('\n')}\n`)));
    for (const copy of COPIES)
        await storage.put(new _names_js__WEBPACK_IMPORTED_MODULE_8__/* .Namer */ .mu(true).key(id, fingerprintOf(identities[0]), copy), payload);
}


/***/ })

};

export const id = 8761;
export const ids = [8761];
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


/***/ })

};

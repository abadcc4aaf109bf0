export const id = 6661;
export const ids = [6661,8761];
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

/***/ 46661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  newKeyring: () => (/* binding */ newKeyring),
  openKeyring: () => (/* binding */ openKeyring),
  storeKeyring: () => (/* binding */ storeKeyring)
});

// EXTERNAL MODULE: ./node_modules/age-encryption/dist/index.js + 50 modules
var dist = __webpack_require__(86662);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/store/age/keys.ts
var keys = __webpack_require__(23197);
// EXTERNAL MODULE: ./src/store/age/stream.ts
var stream = __webpack_require__(58761);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/store/vault/backends/storage.ts
var backends_storage = __webpack_require__(91995);
// EXTERNAL MODULE: ./src/store/vault/names.ts
var vault_names = __webpack_require__(17406);
;// CONCATENATED MODULE: ./src/store/vault/key-pair.ts
// A pair of key objects: the vault's identities, encrypted to one of the user's keys, and stored twice.
//
// Anyone who knows the public half of an age key can encrypt to it, so a pair that opens need not be the user's. A pair
// therefore carries a proof that takes the secret half: an HMAC of its id and its identities. The proof is a comment line,
// which stock age and earlier releases pass over.








/** scrypt's N is 2 to this power, which takes 128 MiB. age's default of 18 would double a run's memory. */
const WORK_FACTOR = 17;
const fingerprintOf = (identity) => (0,files/* sha256 */.sc)(identity).slice(0, 12);
function twinsOf({ id, fingerprint }) {
    const namer = new vault_names/* Namer */.mu(true);
    return [namer.key(id, fingerprint, 1), namer.key(id, fingerprint, 2)];
}
function proofLine(key, id, identities) {
    return `# proof ${(0,external_node_crypto_.createHmac)('sha256', key)
        .update(['vault identities', id, ...identities].join('\n'))
        .digest('hex')}`;
}
const twinLine = (bytes) => `# twin ${(0,files/* sha256 */.sc)(bytes)}`;
async function linesIn(bytes, key) {
    const text = bytes &&
        (await (0,stream.decrypterFor)(key)
            .decrypt(bytes, 'text')
            .catch(() => undefined));
    return text?.split('\n');
}
/** `missing` if the store has neither object, and `locked` if the key opens neither. */
async function openPair(storage, pair, key) {
    const names = twinsOf(pair);
    const twins = await Promise.all(names.map((name) => storage.get(name, backends_storage/* SMALL_OBJECT */.K9)));
    const [first, second] = twins;
    if (!first && !second)
        return 'missing';
    // A passphrase takes half a second to try. So the second object has the first one's hash, and vouches for it.
    const ofSecond = await linesIn(second, key);
    const areEqual = first !== undefined && second?.equals(first) === true;
    const lines = ofSecond ?? (areEqual ? undefined : await linesIn(first, key));
    const identities = lines?.filter(keys/* isIdentity */.Lk).map(secrets/* hide */.jD) ?? [];
    if (!lines || identities.length === 0)
        return 'locked';
    const lost = !ofSecond ? [1] : areEqual || (first && ofSecond.includes(twinLine(first))) ? [] : [0];
    const damage = lost.map((at) => ({
        kind: 'damaged',
        subject: names[at],
        cause: `${twins[at] ? 'damaged' : 'missing'}; its twin is whole, and the next backup writes a new pair`,
    }));
    // Earlier releases wrote no proof. But nobody can encrypt to a passphrase without knowing it, and a stranger's identity
    // could only have come into such a pair beside the user's own.
    const isProven = lines.includes(proofLine(key, pair.id, identities)) || (!(0,keys/* isIdentity */.Lk)(key) && identities.length === 1);
    return { ...pair, key, identities, isProven, damage };
}
async function storePair(storage, id, identities, key) {
    const seal = async (...more) => {
        const encrypter = await (0,stream.encrypterFor)(key);
        encrypter.setScryptWorkFactor(WORK_FACTOR);
        return Buffer.from(await encrypter.encrypt([...identities, proofLine(key, id, identities), ...more, ''].join('\n')));
    };
    const first = await seal();
    // An OCI registry would keep two equal objects as one blob. Elsewhere they stay equal, as earlier releases expect.
    const second = storage.keepsBlobs ? await seal(twinLine(first)) : first;
    const names = twinsOf({ id, fingerprint: fingerprintOf(identities[0]) });
    await storage.put(names[0], (0,payload/* payloadOf */.Md)(first));
    await storage.put(names[1], (0,payload/* payloadOf */.Md)(second));
}

;// CONCATENATED MODULE: ./src/store/vault/keys.ts
// An encrypted vault has an age identity of its own, which encrypts every object. The user's key only wraps that.
// So a passphrase costs one scrypt a run, and a new key one small pair of objects. Runs that create a vault at the same
// moment each make an identity; the next run wraps them all together.
//
// A writer encrypts only to an identity whose pair is proven to be the user's. Where there is none, as in a vault of an
// earlier release, it makes a new identity, and keeps the others for reading.










/** Clean-up rules of an OCI registry take the oldest tags first, so there a pair is renewed after this long or this many runs. */
const RENEW = { afterMs: 30 * 86_400_000, afterSnapshots: 25 };
const PLANTED = 'it opens with your key, but was not made with it: someone who can write to the store and knows the public key may have put it there. Nothing is encrypted to it. Check who has access';
const LOCKED = "no key that was given opens it, so it is another vault's, or for a newer key of this one. It is not used";
const FOREIGN = "it opens with your key, but is another vault's: no run of this one wrote it. It is not used";
const newIdentity = async () => (0,secrets/* hide */.jD)(await (0,dist/* generateX25519Identity */.ou)());
async function newKeyring(keys) {
    await (0,stream.checkKeys)(keys);
    const identities = [await newIdentity()];
    return {
        identities,
        toWrap: keys.slice(0, 1),
        needsHeader: true,
        isNewKey: true,
        leavesKeyBehind: false,
        damage: [],
        strangers: [],
        hasLocked: false,
    };
}
/** A passphrase's pair may have no proof, and is still the user's: nobody else could have encrypted to it. */
const isUsers = ({ isProven, key }) => isProven || !(0,keys/* isIdentity */.Lk)(key);
/** Newest first. A reader stops at the identities that it has, but a writer must learn what each key opens. */
async function openPairs(storage, pairs, keys, writes) {
    const opened = [];
    const missing = new Set();
    for (const key of keys)
        for (const pair of pairs) {
            const known = opened.filter((one) => isUsers(one) && (!writes || one.key === key));
            if (known.some(({ identities }) => identities.map(fingerprintOf).includes(pair.fingerprint)))
                continue;
            const found = await openPair(storage, pair, key);
            if (found === 'missing')
                missing.add(pair);
            else if (found !== 'locked')
                opened.push(found);
        }
    return { opened: opened.sort((a, b) => (0,data/* compareText */.n6)(b.id, a.id)), missing: [...missing] };
}
function keysGone(where, which) {
    return new errors/* Failure */.HR(`cannot open the vault ${where}: it is encrypted, and ${which}`, 'Put them back from another copy, or from the deleted versions that the store may still keep');
}
function isDue({ id }, pairs, names) {
    const isOld = Date.now() - Date.parse((0,vault_names/* timeOfId */.I9)(id)) > RENEW.afterMs;
    return isOld || (0,vault_names/* namesOf */.eZ)('snapshots', names).length >= pairs * RENEW.afterSnapshots;
}
/**
 * One key may serve several vaults, so a pair with a proof may still have strayed here. A pair of this vault has an identity
 * that was stored by a run which also wrote a header or a pack. Records say nothing, since a copy keeps their ids.
 */
function nativeAmong(opened, pairs, names) {
    const written = ['headers', 'packs'].flatMap((kind) => (0,vault_names/* namesOf */.eZ)(kind, names));
    const runs = new Set(written.map(({ id }) => (0,vault_names/* runOfId */.Eo)(id)));
    const own = new Set(pairs.flatMap(({ id, fingerprint }) => (runs.has((0,vault_names/* runOfId */.Eo)(id)) ? fingerprint : [])));
    return opened.filter(({ identities }) => identities.some((one) => own.has(fingerprintOf(one))));
}
/** `names` are all of the vault's objects. To `restore`, any identity that opens something is welcome. */
async function openKeyring(storage, names, keys, use) {
    const { where } = storage;
    if (keys.length === 0)
        throw (0,backup/* needsKey */.f1)(`the vault ${where}`);
    const byId = new Map((0,vault_names/* namesOf */.eZ)('keys', names).map(({ id, detail }) => [`${id} ${detail}`, { id, fingerprint: detail }]));
    const pairs = [...byId.values()].reverse();
    if (pairs.length === 0)
        throw keysGone(where, 'its keys/ objects are gone');
    await (0,stream.checkKeys)(keys);
    const { opened: all, missing } = await openPairs(storage, pairs, keys, use === 'write');
    const native = all.length > 1 || use === 'write' ? nativeAmong(all, pairs, names) : all;
    const foreign = native.length > 0 ? all.filter((pair) => isUsers(pair) && !native.includes(pair)) : [];
    const opened = all.filter((pair) => !foreign.includes(pair));
    if (opened.length === 0 && missing.length > 0)
        throw keysGone(where, `the store lists ${(0,format/* some */.zN)(missing.flatMap(twinsOf), 2)}, but their content is missing`);
    if (opened.length === 0)
        throw (0,backup/* wrongKey */.PT)(`the vault ${where}`);
    const proven = opened.filter(({ isProven }) => isProven);
    // A proven pair has every identity that the vault had until then. So beside one, any further identity is a stranger's.
    const own = (0,data/* unique */.Am)([...proven, ...opened.filter((one) => proven.length === 0 || isUsers(one))]);
    const trusted = (0,data/* unique */.Am)(own.flatMap(({ identities }) => identities));
    const startsAnew = use === 'write' && proven.length === 0;
    const identities = (0,data/* unique */.Am)([
        ...(startsAnew ? [await newIdentity()] : []),
        ...trusted,
        ...(use === 'restore' ? all.flatMap((one) => one.identities) : []),
    ]);
    const isKnown = ({ fingerprint }) => trusted.map(fingerprintOf).includes(fingerprint);
    const planted = opened.filter((one) => one.identities.some((identity) => !trusted.includes(identity)));
    const locked = pairs.filter(({ id }) => !all.some((one) => one.id === id));
    const named = (those, cause) => those.flatMap(twinsOf).flatMap((subject) => (names.includes(subject) ? { kind: 'alarm', subject, cause } : []));
    const unknown = locked.filter((pair) => !isKnown(pair) && !missing.includes(pair));
    const strangers = [...named(planted, PLANTED), ...named(foreign, FOREIGN), ...named(unknown, LOCKED)];
    // A pair that a newer one has taken the place of may be lost.
    const isNeeded = (pair, at) => pair.identities.some((identity) => !own.slice(0, at).some((newer) => newer.identities.includes(identity)));
    const damage = own.filter(isNeeded).flatMap((pair) => pair.damage);
    const users = opened.filter((one) => !planted.includes(one));
    const hasAll = (pair) => identities.every((identity) => pair.identities.includes(identity));
    const [first = '', ...older] = keys;
    const current = proven.find((pair) => pair.key === first && hasAll(pair));
    const behind = older.filter((key) => {
        const its = users.filter((pair) => pair.key === key);
        return its.length > 0 && !its.some(hasAll);
    });
    const isUpToDate = current && damage.length + behind.length === 0 && !(storage.keepsBlobs && isDue(current, pairs.length, names));
    return {
        identities,
        needsHeader: native.length === 0,
        toWrap: isUpToDate && native.length > 0 ? [] : [...behind, first],
        isNewKey: !users.some(({ key }) => key === first),
        leavesKeyBehind: startsAnew && locked.some(isKnown),
        damage,
        strangers,
        hasLocked: unknown.length > 0,
    };
}
/** `id` is later than that of every key object in the vault. */
async function storeKeyring(storage, { identities, toWrap }, id) {
    let next = id;
    for (const key of toWrap) {
        await storePair(storage, next, identities, key);
        next = (0,vault_names/* newId */.Si)((0,vault_names/* runOfId */.Eo)(id), next);
    }
}


/***/ })

};

export const id = 7176;
export const ids = [7176];
export const modules = {

/***/ 61735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OT: () => (/* binding */ parseIndexLine),
/* harmony export */   TZ: () => (/* binding */ withYanked),
/* harmony export */   gA: () => (/* binding */ parseIndexConfig),
/* harmony export */   gw: () => (/* binding */ parseIndexFile),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   mt: () => (/* binding */ parseIndexParts),
/* harmony export */   o$: () => (/* binding */ mergeFeatures)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
// A registry's index: config.json, and one file a crate with one JSON line a version.


function readLine(text, crate) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(text);
    if (!(0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(fields))
        return 'it is not a JSON object';
    const { name, vers: version } = fields;
    const quote = (value) => String(JSON.stringify(value)).slice(0, 100);
    if (typeof name !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isCrateName */ .tP)(name))
        return `${quote(name)} is not a valid crate name`;
    if (typeof version !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isVersion */ .lF)(version))
        return `${quote(version)} is not a valid version of ${name}`;
    if (crate !== undefined && name.toLowerCase() !== crate)
        return `${name}@${version} is in another crate's file`;
    const cksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.cksum)?.toLowerCase() ?? '';
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isChecksum */ .QY)(cksum))
        return `${name}@${version} has no valid cksum`;
    return { name, version, cksum, yanked: fields.yanked === true, text, fields };
}
function parseIndexLine(text) {
    const line = readLine(text.replace(/^\uFEFF/, ''), undefined);
    return typeof line === 'string' ? undefined : line;
}
/** `crate` is the lower-case name that the files are for. */
function parseIndexParts(parts, crate) {
    const parsed = parts.map(({ path, content }) => ({ path, ...parseIndexFile(content, crate) }));
    return {
        lines: parsed.flatMap(({ lines }) => lines),
        faults: parsed.flatMap(({ path, bad }) => bad.map(({ number, cause }) => ({ subject: `index file ${path}, line ${number}`, cause }))),
    };
}
function parseIndexFile(content, crate) {
    const lines = [];
    const bad = [];
    for (const [position, raw] of content.toString().split('\n').entries()) {
        const text = raw.slice(raw.startsWith('\uFEFF') ? 1 : 0, raw.endsWith('\r') ? -1 : undefined);
        if (text.trim() === '')
            continue;
        const line = readLine(text, crate);
        if (typeof line === 'string')
            bad.push({ number: position + 1, cause: line });
        else
            lines.push(line);
    }
    return { lines, bad };
}
/** The line's text with the given yank state, otherwise untouched where that is possible. */
function withYanked(line, yanked) {
    if (line.yanked === yanked)
        return line.text;
    const expected = JSON.stringify({ ...line.fields, yanked });
    const patched = line.text.replace(/("yanked"\s*:\s*)(?:true|false|null)/, `$1${yanked}`);
    return JSON.stringify((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(patched)) === expected ? patched : expected;
}
/** `from` picks dependencies by their registry, where undefined is the line's own. */
function dependenciesOf(line, from) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asArray */ ._j)(line.fields.deps)
        .filter((dep) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(dep) && (!from || from.owns((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.registry) || undefined)))
        .map((dep) => ({
        alias: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.name) ?? '',
        crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.package) || ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.name) ?? ''),
        requirement: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.req) ?? '*',
        kind: dep.kind === 'dev' || dep.kind === 'build' ? dep.kind : 'normal',
        target: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.target) || undefined,
        features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(dep.features).filter(Boolean),
        optional: dep.optional === true,
        defaultFeatures: dep.default_features !== false,
        registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(dep.registry) || undefined,
        extra: dep.artifact
            ? { artifact: dep.artifact, bindep_target: dep.bindep_target ?? undefined, lib: dep.lib || undefined }
            : {},
    }));
}
/** Joins feature tables key by key, as Cargo does with `features` and `features2`. */
function mergeFeatures(...tables) {
    const merged = new Map();
    for (const [name, values] of tables.flatMap((table) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table)))) {
        const earlier = merged.get(name) ?? [];
        merged.set(name, [...earlier, ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(values).filter((value) => !earlier.includes(value))]);
    }
    return Object.fromEntries(merged);
}
/** Undefined unless the text is a JSON object with a `dl`. */
function parseIndexConfig(text) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(text.replace(/^\uFEFF/, '')));
    const dl = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.dl);
    const api = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(fields.api)?.replace(/\/+$/, '') || undefined;
    return dl ? { dl, api, authRequired: fields['auth-required'] === true, text } : undefined;
}


/***/ }),

/***/ 37176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ closing),
/* harmony export */   Tw: () => (/* binding */ openBackup),
/* harmony export */   Uv: () => (/* binding */ openVaultWriter),
/* harmony export */   aq: () => (/* binding */ refuseAsOf),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   dV: () => (/* binding */ openObjects),
/* harmony export */   jU: () => (/* binding */ isVault)
/* harmony export */ });
/* unused harmony export openVault */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77509);
/* harmony import */ var _storage_address_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33529);
/* harmony import */ var _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62679);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39717);
/* harmony import */ var _vault_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13176);
// From options to the backups that a command reads or writes.








const DEFAULT_PACK_MIB = 32;
/** Whether this names a vault, as opposed to a backup folder or an artifact. */
function isVault(where) {
    const holds = (kind) => {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(where, kind)).some((name) => (0,_vault_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isVaultName */ .eW)(`${kind}/${name}`));
        }
        catch {
            // There is no such folder.
            return false;
        }
    };
    return (0,_storage_address_js__WEBPACK_IMPORTED_MODULE_7__/* .isRemote */ .Vx)(where) || (!(0,_store_folder_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .hasManifest */ .eT)(where) && _vault_names_js__WEBPACK_IMPORTED_MODULE_6__/* .KINDS */ .GW.some(holds));
}
function addressOf(where) {
    try {
        return (0,_storage_address_js__WEBPACK_IMPORTED_MODULE_7__/* .parseVaultAddress */ .S6)(where);
    }
    catch (error) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use ${where} as a vault: ${error.message}. Correct it and run again.`);
    }
}
/** Runs `open` on a vault's objects, and lets go of the storage if that fails. */
async function openObjects(address, options, purpose, events, open) {
    const [{ openStorage }, { Objects }] = await Promise.all([
        __webpack_require__.e(/* import() */ 9351).then(__webpack_require__.bind(__webpack_require__, 19351)),
        __webpack_require__.e(/* import() */ 1704).then(__webpack_require__.bind(__webpack_require__, 61704)),
    ]);
    const http = async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(50), __webpack_require__.e(7430), __webpack_require__.e(370)]).then(__webpack_require__.bind(__webpack_require__, 17430))).serviceClient(options, events);
    const storage = await openStorage(address, { http, login: options, writes: purpose === 'write' }, events);
    try {
        return await open(await Objects.open(storage, { keys: options.encryptionKey, purpose }));
    }
    catch (error) {
        await storage.close();
        throw error;
    }
}
async function openVault(options, events, purpose = 'read') {
    const [{ Vault }, { findSnapshot }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(7783), __webpack_require__.e(3273)]).then(__webpack_require__.bind(__webpack_require__, 83273)),
        __webpack_require__.e(/* import() */ 9505).then(__webpack_require__.bind(__webpack_require__, 29505)),
    ]);
    return openObjects(addressOf(options.from), options, purpose, events, (objects) => Vault.open(objects, options.asOf && findSnapshot(objects, options.asOf)));
}
async function openVaultWriter(address, options, events) {
    const { encryptionKey, allowPublic, packSize = DEFAULT_PACK_MIB, shard, dryRun = false } = options;
    if ((0,_storage_address_js__WEBPACK_IMPORTED_MODULE_7__/* .isGitHubRegistry */ .vX)(address) && encryptionKey.length === 0 && !allowPublic)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('refusing to keep a vault on ghcr.io unencrypted: a package there can be public, or be made public later. Set encryption-key; or, if the crates are no secret, allow-public.');
    const { VaultWriter } = await Promise.all(/* import() */[__webpack_require__.e(7783), __webpack_require__.e(3273), __webpack_require__.e(2781)]).then(__webpack_require__.bind(__webpack_require__, 92781));
    return openObjects(address, options, dryRun ? 'plan' : 'write', events, (objects) => VaultWriter.start(objects, { shard, dryRun, packBytes: packSize * _common_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 }, events));
}
/** `warns` is false for a command that reports a vault's unfinished runs as problems. */
async function openBackup(options, events, warns = true) {
    if (isVault(options.from)) {
        const vault = await openVault(options, events);
        for (const { subject, cause } of warns ? vault.unfinished : [])
            events.warn(`${subject}: ${cause}.`);
        return vault;
    }
    refuseAsOf(options);
    return (0,_store_open_js__WEBPACK_IMPORTED_MODULE_5__/* .openFolderOrBundle */ .uM)(options.from, options.encryptionKey);
}
function refuseAsOf({ from, asOf }) {
    if (asOf === undefined)
        return;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open ${from} as of ${asOf}: only a vault has a past, and this is none. Leave --as-of out.`);
}
async function closing(opening, work) {
    const backup = await opening;
    try {
        return await work(backup);
    }
    finally {
        await backup.close();
    }
}


/***/ }),

/***/ 66858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X2: () => (/* binding */ mapConcurrently),
/* harmony export */   gH: () => (/* binding */ allDone),
/* harmony export */   yD: () => (/* binding */ eachConcurrently)
/* harmony export */ });
/**
 * Runs `work` on each item, `width` at a time. Items are pulled as needed, so a million cost no more memory than ten.
 * After an error nothing new starts, and the error is thrown once running work has ended.
 */
async function eachConcurrently(items, width, work) {
    let next = 0;
    const errors = [];
    const worker = async () => {
        while (next < items.length && errors.length === 0) {
            try {
                await work(items[next], next++);
            }
            catch (error) {
                errors.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: Math.min(width, items.length) }, worker));
    if (errors.length > 0)
        throw errors[0];
}
/** The results, in the order of the items. */
async function mapConcurrently(items, width, work) {
    const results = new Array(items.length);
    await eachConcurrently(items, width, async (item, at) => {
        results[at] = await work(item);
    });
    return results;
}
/** Like `Promise.all`, but an error is thrown only once all the work has ended. */
async function allDone(tasks) {
    for (const outcome of await Promise.allSettled(tasks))
        if (outcome.status === 'rejected')
            throw outcome.reason;
}


/***/ }),

/***/ 33709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ HASH_WIDTH),
/* harmony export */   Nq: () => (/* binding */ digestStream),
/* harmony export */   TM: () => (/* binding */ digestFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);





/** How many files to hash at once: enough to keep the thread pool busy. */
const HASH_WIDTH = 8;
/** Below this, a trip to another thread costs more than it saves. */
const SMALL = _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 4;
const WHOLE = 8 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const buffer = Buffer.allocUnsafeSlow(SMALL);
let hashed = 0;
/** Hashes a file in bounded memory. Undefined when there is no such file. */
async function digestFile(path) {
    if (++hashed % 512 === 0)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
    let fd;
    try {
        fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(fd);
        if (size > WHOLE)
            return await digestStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { highWaterMark: _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 }));
        const target = size < SMALL ? buffer : Buffer.allocUnsafeSlow(size);
        const bytes = target.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(fd, target));
        if (bytes.length !== size)
            return await digestStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path));
        if (size < SMALL)
            return { sha256: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(bytes).digest('hex'), size };
        return { sha256: Buffer.from(await node_crypto__WEBPACK_IMPORTED_MODULE_0__.subtle.digest('SHA-256', bytes)).toString('hex'), size };
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isMissing */ .b2)(error) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'EISDIR')
            return undefined;
        throw error;
    }
    finally {
        if (fd !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
async function digestStream(chunks, limit = Infinity) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit)
            throw new RangeError('the stream is over its limit');
        hash.update(chunk);
    }
    return { sha256: hash.digest('hex'), size };
}


/***/ }),

/***/ 77509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   W1: () => (/* binding */ overLimit),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   j9: () => (/* binding */ GIB)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56950);

const MIB = 1024 ** 2;
const GIB = 1024 ** 3;
/** Sizes beyond which input is refused. The reference page is generated from these. */
const LIMITS = {
    configFile: { bytes: MIB, what: "a config file, ours or Cargo's, or a registry's config.json" },
    indexFile: { bytes: 64 * MIB, what: "one crate's index file" },
    reply: { bytes: 64 * MIB, what: 'an HTTP reply other than an archive' },
    listFile: { bytes: 64 * MIB, what: 'a list of names or a lockfile' },
    recordFile: { bytes: 500 * MIB, what: 'a manifest, a checksum map or a history CSV' },
};
function overLimit(limit) {
    return new RangeError(`it is larger than the limit of ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(limit)}`);
}


/***/ }),

/***/ 80195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ bufferOf),
/* harmony export */   Md: () => (/* binding */ payloadOf),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   _r: () => (/* binding */ release),
/* harmony export */   eP: () => (/* binding */ payloadOfFile),
/* harmony export */   ie: () => (/* binding */ Receiver),
/* harmony export */   kw: () => (/* binding */ writePayload),
/* harmony export */   uZ: () => (/* binding */ receive)
/* harmony export */ });
/* unused harmony export IN_MEMORY */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38994);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33709);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);
// An archive on its way from one place to another: in memory if it is small, else in a temporary file.





/** Most crates are smaller. */
const IN_MEMORY = _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 2;
/** As many as one system call can write. */
const MOST_CHUNKS = 1024;
/** Hashes and holds the pieces of a payload as they arrive. Ends in `finish` or `discard`. */
class Receiver {
    #tempPath;
    #hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    #chunks = [];
    #file;
    #size = 0;
    #unwritten = 0;
    constructor(tempPath) {
        this.#tempPath = tempPath;
    }
    write(chunk) {
        this.#hash.update(chunk);
        this.#size += chunk.length;
        this.#chunks.push(chunk);
        this.#unwritten += chunk.length;
        if (this.#unwritten > IN_MEMORY || this.#chunks.length >= MOST_CHUNKS)
            this.#spill();
    }
    #spill() {
        if (!this.#file) {
            const path = this.#tempPath();
            this.#file = { path, fd: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'wx') };
        }
        (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAll */ .f4)(this.#file.fd, ...this.#chunks.splice(0));
        this.#unwritten = 0;
    }
    finish() {
        if (this.#file)
            this.#spill();
        return { sha256: this.#hash.digest('hex'), size: this.#size, content: this.#close() ?? this.#chunks };
    }
    discard() {
        const path = this.#close();
        if (path)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { force: true });
    }
    #close() {
        const file = this.#file;
        this.#file = undefined;
        if (file)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file.fd);
        return file?.path;
    }
}
function payloadOf(bytes) {
    return { sha256: (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(bytes), size: bytes.length, content: [bytes] };
}
async function receive(chunks, tempPath) {
    const receiver = new Receiver(tempPath);
    try {
        for await (const chunk of chunks)
            receiver.write(chunk);
    }
    catch (error) {
        receiver.discard();
        throw error;
    }
    return receiver.finish();
}
/** Undefined when there is no such file. A `disposable` file may be moved or removed by whoever gets the payload. */
async function payloadOfFile(path, disposable) {
    const size = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOf */ .$d)(path);
    if (size === undefined)
        return undefined;
    if (size <= IN_MEMORY && !disposable)
        return payloadOf((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
    const digest = await (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .digestFile */ .TM)(path);
    return digest && { ...digest, content: path, borrowed: !disposable };
}
function release({ content, borrowed }) {
    if (typeof content === 'string' && !borrowed)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(content, { force: true });
}
function* chunksOf({ content }) {
    if (typeof content !== 'string')
        return yield* content;
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(content, 'r');
    try {
        for (let length = 1; length > 0;) {
            const chunk = Buffer.allocUnsafe(_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 4);
            length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(fd, chunk);
            if (length > 0)
                yield chunk.subarray(0, length);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
function bufferOf({ content }) {
    if (typeof content === 'string')
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(content);
    return content.length === 1 ? content[0] : Buffer.concat(content);
}
function tryRename(from, to) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(from, to);
        return true;
    }
    catch {
        // They are on different file systems. Any other cause shows again in the copy.
        return false;
    }
}
/** Writes the payload to a new file. A temporary file of its own is moved there, where that is possible. */
function writePayload({ content, borrowed }, path) {
    if (typeof content === 'string') {
        if (borrowed || !tryRename(content, path))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync)(content, path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
        return;
    }
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'wx');
    try {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAll */ .f4)(fd, ...content);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}


/***/ }),

/***/ 62450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* unused harmony export decodeText */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77509);
// The one place where files that people write are read and decoded.



/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else: a code page cannot be guessed. */
function decodeText(bytes) {
    let encoding = 'utf-8';
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        encoding = 'utf-16le';
    else if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        encoding = 'utf-16be';
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    if (text.includes('\0'))
        throw new Error('not text');
    return { text: text.replace(/^\uFEFF+/, ''), encoding, bom: text.startsWith('\uFEFF') };
}
function encodeText({ text, encoding, bom }) {
    const bytes = Buffer.from(bom ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
/** Reads a file or a pipe, and throws as soon as it is known to exceed `limit`. */
function readBounded(path, limit) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(fd);
        const chunks = [];
        for (let total = 0; size <= limit && total <= limit;) {
            const chunk = Buffer.allocUnsafe(size > 0 ? Math.max(size - total, 64) : 65536);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(fd, chunk);
            if (length === 0)
                return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
            chunks.push(chunk.subarray(0, length));
            total += length;
        }
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .overLimit */ .W1)(limit);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
    }
}
function readTextFile(path, what, limit) {
    let bytes;
    try {
        bytes = readBounded(path, limit);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Check that this is the right file.`);
    }
    try {
        return decodeText(bytes);
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: its encoding is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
    }
}


/***/ }),

/***/ 1661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ IndexText)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38994);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77509);




/** Index files are most of a state's size. Past this much, time is traded for memory and they are kept compressed. */
let plainBudget = 8 * _common_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
/** The bytes of one crate's index file. */
class IndexText {
    static EMPTY = new IndexText(Buffer.alloc(0));
    sha256;
    /** Compressed bytes are a string, because a small Buffer keeps a larger block of memory alive. */
    #content;
    constructor(bytes) {
        this.sha256 = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(bytes);
        plainBudget -= bytes.length;
        this.#content = plainBudget >= 0 ? bytes : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(bytes, { level: 1, memLevel: 5 }).toString('latin1');
    }
    static of(rows) {
        return new IndexText(Buffer.from(rows.map((row) => `${row}\n`).join('')));
    }
    get bytes() {
        return typeof this.#content === 'string' ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(this.#content, 'latin1')) : this.#content;
    }
    /** The well-formed lines. `crate` is the lower-case name that the file is for. */
    lines(crate) {
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexFile */ .gw)(this.bytes, crate).lines;
    }
}


/***/ }),

/***/ 8467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   Q0: () => (/* binding */ missingShards),
/* harmony export */   Yq: () => (/* binding */ withRun),
/* harmony export */   bO: () => (/* binding */ overallRun),
/* harmony export */   eZ: () => (/* binding */ contentDigest),
/* harmony export */   kM: () => (/* binding */ isIntact),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   p: () => (/* binding */ recordedProblems),
/* harmony export */   yq: () => (/* binding */ currentRuns),
/* harmony export */   zP: () => (/* binding */ withShardsJoined)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38994);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9585);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56708);
// What a state says of the runs that made it: their scope, their problems, and whether their shortcuts still hold.





const crateDigests = new WeakMap();
function describeVersion(version) {
    const { name, yanked, deleted, published, otherLines = [] } = version;
    const archives = (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .archivesOf */ .bS)(version).map((archive) => archive.cksum + ((0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs)(archive) ? '+' : '-'));
    return `${name} ${version.version} ${archives} ${yanked} ${deleted} ${published} ${otherLines}`;
}
function crateDigest(crate) {
    let digest = crateDigests.get(crate);
    if (digest === undefined) {
        const { index, versions, faults = [], owners } = crate;
        digest = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)([index.sha256, faults.length, owners, ...versions.map(describeVersion).sort()].join('\n'));
        crateDigests.set(crate, digest);
    }
    return digest;
}
function digestOfCrates({ crates }, shard) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const [name, crate] of [...crates].sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a, b)))
        if ((0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O1)(name, shard))
            hash.update(`${name} ${crateDigest(crate)}\n`);
    return hash.digest('hex');
}
/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
function contentDigest(state) {
    const problems = currentRuns(state).flatMap((run) => run.problems).length;
    return (0,_common_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(JSON.stringify([state.sources, state.config, problems, digestOfCrates(state, undefined)]));
}
function runOf({ runs }, shard) {
    return runs.find((run) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameShard */ .bD)(run.shard, shard));
}
/** Records a run that has left the crates as they are now. */
function withRun(state, run) {
    const others = state.runs.filter(({ shard }) => !(0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameShard */ .bD)(shard, run.shard));
    return { ...state, runs: [...others, { ...run, digest: digestOfCrates(state, run.shard) }] };
}
/**
 * Whether the crates are just as this shard's last run left them. Only then may its commit id and ETags stand in for
 * reading the index. Damage, a lost snapshot, or a union with a copy that differs all make this false.
 */
function isIntact(state, shard) {
    return runOf(state, shard)?.digest === digestOfCrates(state, shard);
}
/** The last run, and those of the other shards that split the registry the same way. */
function currentRuns({ runs }) {
    const count = runs.at(-1)?.shard?.count;
    return runs
        .filter(({ shard }) => shard?.count === count)
        .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
}
function missingShards(state) {
    const count = state.runs.at(-1)?.shard?.count ?? 0;
    return Array.from({ length: count }, (_, at) => ({ index: at + 1, count })).filter((shard) => !runOf(state, shard));
}
/** The current runs as one. It is a shard's only if that is all there is. */
function overallRun(state) {
    const runs = currentRuns(state);
    const [first] = runs;
    if (!first || runs.length === 1)
        return first;
    const earliest = (times) => times.includes(undefined) ? undefined : times.sort()[0];
    return {
        filter: runs.find(({ filter }) => filter)?.filter,
        listing: first.listing && { ...first.listing, complete: runs.every(({ listing }) => listing?.complete) },
        // Shards that stand at different commits have no commit up to which all is known.
        history: runs.every(({ history }) => history?.id === first.history?.id) ? first.history : undefined,
        problems: runs.flatMap(({ problems }) => problems),
        time: earliest(runs.map(({ time }) => time)),
        completed: earliest(runs.map(({ completed }) => completed)),
    };
}
/** The state with the runs of its shards as one run over the whole registry. */
function withShardsJoined(state) {
    const run = overallRun(state);
    if (!run || !state.runs.at(-1)?.shard)
        return { ...state, runs: run ? [run] : [] };
    const joined = withRun({ ...state, runs: [] }, { ...run, shard: undefined });
    const isTrusted = missingShards(state).length === 0 && currentRuns(state).every(({ shard }) => isIntact(state, shard));
    return isTrusted ? joined : { ...joined, runs: [{ ...run, shard: undefined, digest: undefined }] };
}
/** What the backup covers, when that is less than the whole registry or not known to be all of it. */
function scopeOf(state) {
    const { shard, filter, listing } = overallRun(state) ?? {};
    const limits = [
        shard && (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .describeShard */ .y0)(shard),
        filter && `crates that match ${filter}`,
        listing?.complete === false && 'the crates that it could find, which may not be all',
    ];
    return limits.filter(Boolean).join(', ') || undefined;
}
/** What the last runs could not read. */
function recordedProblems(state) {
    const faults = [...state.crates.values()].flatMap((crate) => crate.faults ?? []);
    return [...currentRuns(state).flatMap(({ problems }) => problems), ...faults];
}


/***/ }),

/***/ 9585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ isInShard),
/* harmony export */   _m: () => (/* binding */ shardIndexOf),
/* harmony export */   bD: () => (/* binding */ isSameShard),
/* harmony export */   y0: () => (/* binding */ describeShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Part of the format: another hash would strand the shards of existing backups. */
function shardIndexOf(name, count) {
    return ((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % count) + 1;
}
function isInShard(name, shard) {
    return !shard || shardIndexOf(name, shard.count) === shard.index;
}
function describeShard(shard) {
    return shard ? `shard ${shard.index}/${shard.count}` : 'the whole registry';
}
function isSameShard(a, b) {
    return a?.index === b?.index && a?.count === b?.count;
}


/***/ }),

/***/ 56708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G8: () => (/* binding */ versionOfLine),
/* harmony export */   Gs: () => (/* binding */ isSaved),
/* harmony export */   Ht: () => (/* binding */ onlyShard),
/* harmony export */   IF: () => (/* binding */ withOutcomes),
/* harmony export */   QW: () => (/* binding */ lineKey),
/* harmony export */   Wk: () => (/* binding */ EMPTY_STATE),
/* harmony export */   au: () => (/* binding */ mapVersions),
/* harmony export */   bS: () => (/* binding */ archivesOf),
/* harmony export */   h3: () => (/* binding */ allArchives),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   j1: () => (/* binding */ withCrates),
/* harmony export */   jN: () => (/* binding */ laterArchive),
/* harmony export */   po: () => (/* binding */ countVersions),
/* harmony export */   tq: () => (/* binding */ makeVersion),
/* harmony export */   x4: () => (/* binding */ versionsOf),
/* harmony export */   zz: () => (/* binding */ joinSources)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9585);



const EMPTY_STATE = { sources: [], config: undefined, runs: [], crates: new Map() };
/** Tells one archive of a version, and its index line, from the others. */
function lineKey(archive) {
    return `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(archive)} ${archive.cksum}`;
}
function archivesOf(version) {
    return version.republished ? [version, ...version.republished] : [version];
}
function isSaved({ size, error }) {
    return size !== undefined && !error;
}
/** Versions with no place yet come last. */
function byPlace(a, b) {
    return (a.place ?? Number.MAX_SAFE_INTEGER) - (b.place ?? Number.MAX_SAFE_INTEGER);
}
/** In publish order. */
function versionsOf(state) {
    return [...state.crates.values()].flatMap(({ versions }) => versions).sort(byPlace);
}
function allArchives(state) {
    return [...state.crates.values()].flatMap(({ versions }) => versions.flatMap(archivesOf));
}
function countVersions(state) {
    return [...state.crates.values()].reduce((sum, { versions }) => sum + versions.length, 0);
}
function bytesOf(state) {
    return allArchives(state).reduce((sum, { size = 0 }) => sum + size, 0);
}
/** A crate's index lines by `lineKey`. */
function linesOf(state, name) {
    const crate = name.toLowerCase();
    return new Map(state.crates
        .get(crate)
        ?.index.lines(crate)
        .map((line) => [lineKey(line), line]));
}
/** Every field is named, so that all versions have one shape and stay small in memory. */
function makeVersion(fields) {
    const { name, version, cksum, size, error, published, commit, place, yanked, deleted } = fields;
    const usual = { name, version, cksum, size, error, published, commit, place, yanked, deleted };
    const { republished, otherLines, dropped } = fields;
    return republished || otherLines || dropped ? { ...usual, republished, otherLines, dropped } : usual;
}
function versionOfLine({ name, version, cksum, yanked, fields }) {
    const pubtime = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(fields.pubtime);
    const published = pubtime && /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)$/.test(pubtime) ? pubtime : undefined;
    return makeVersion({ name, version, cksum, published, yanked: yanked || undefined });
}
function laterArchive({ name, version, cksum, size, error }) {
    return { name, version, cksum, size, error, later: true };
}
/** Undefined removes a crate. */
function withCrates(state, updates) {
    const crates = new Map(state.crates);
    for (const [name, crate] of updates)
        crate ? crates.set(name, crate) : crates.delete(name);
    return { ...state, crates };
}
/** A crate in which `edit` replaces no version stays the same object, which keeps comparing two states cheap. */
function mapVersions(state, edit) {
    return withCrates(state, [...state.crates].flatMap(([name, crate]) => {
        const versions = crate.versions.map(edit);
        return versions.every((version, at) => version === crate.versions[at]) ? [] : [[name, { ...crate, versions }]];
    }));
}
/** Records each archive's size once it is saved, or why it could not be. */
function withOutcomes(state, outcomeOf) {
    const update = (archive) => {
        const outcome = outcomeOf(archive);
        if (outcome === undefined || outcome === (archive.error ?? archive.size))
            return archive;
        return typeof outcome === 'number'
            ? { ...archive, size: outcome, error: undefined }
            : { ...archive, error: outcome };
    };
    return mapVersions(state, (version) => {
        const republished = version.republished?.map(update);
        const isSame = !republished?.some((archive, at) => archive !== version.republished?.[at]);
        return isSame ? update(version) : { ...update(version), republished };
    });
}
function onlyShard(state, shard) {
    if (!shard)
        return state;
    return { ...state, crates: new Map([...state.crates].filter(([name]) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_1__/* .isInShard */ .O1)(name, shard))) };
}
/** The URLs of both lists, each once, with the later list's last. */
function joinSources(earlier, later) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...earlier.filter((url) => !later.includes(url)), ...later]);
}


/***/ }),

/***/ 33534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ie: () => (/* binding */ fromStored),
/* harmony export */   Tr: () => (/* binding */ isSoundRun),
/* harmony export */   qm: () => (/* binding */ isSoundVersion),
/* harmony export */   z4: () => (/* binding */ toStored)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56708);
// Versions and runs as a manifest or a vault stores them. What is read back is checked, because names become paths.


function toStored(version) {
    const republished = version.republished?.map(({ cksum, size, error }) => ({
        cksum,
        extra: true,
        size,
        error,
    }));
    return republished ? { ...version, republished } : version;
}
function fromStored(stored, place) {
    const { name, version } = stored;
    const republished = stored.republished?.map((archive) => (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .laterArchive */ .jN)({ ...archive, name, version }));
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .makeVersion */ .tq)({ ...stored, place, republished });
}
/** May throw on a field of the wrong type. */
function isSoundVersion(stored) {
    const { name, version, republished = [], otherLines = [] } = stored;
    return (typeof name === 'string' &&
        (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isCrateName */ .tP)(name) &&
        (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isVersion */ .lF)(version) &&
        [stored, ...republished].every(({ cksum }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isChecksum */ .QY)(cksum)) &&
        otherLines.every((line) => typeof line === 'string'));
}
function isSoundRun({ problems, history }) {
    return Array.isArray(problems) && (!history || /^[0-9a-f]+$/.test(history.id));
}


/***/ }),

/***/ 30067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ DamagedBackup),
/* harmony export */   PT: () => (/* binding */ wrongKey),
/* harmony export */   bt: () => (/* binding */ loadArchive),
/* harmony export */   dh: () => (/* binding */ archiveFault),
/* harmony export */   f1: () => (/* binding */ needsKey),
/* harmony export */   r7: () => (/* binding */ LockedBackup)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80195);
// A backup is a state and a way to reach its archives. A folder is one, and so is a vault.


/** The backup cannot be read, as opposed to being newer than this tool or locked with another key. */
class DamagedBackup extends _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
/** None of the keys opens the backup. */
class LockedBackup extends _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function needsKey(what) {
    const message = `cannot open ${what}: it is encrypted. Give its key with --encryption-key, REGISTRY_BACKUP_ENCRYPTION_KEY or the input encryption-key.`;
    return Object.assign(new LockedBackup(message), { exitCode: _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.usage });
}
function wrongKey(what) {
    return new LockedBackup(`cannot decrypt ${what}: the encryption key is not the one that it was written with. Nothing was changed. Give the right key; to change keys, give the new one on the first line and the old one on the second.`);
}
/** What is wrong with an archive's bytes, or undefined when they are whole. */
function archiveFault(archive, digest) {
    if (digest?.sha256 === archive.cksum)
        return undefined;
    if (digest)
        return `damaged: its SHA-256 is ${digest.sha256}, and should be ${archive.cksum}`;
    return archive.error ? `missing: ${archive.error}` : 'missing: the archive is not in the backup';
}
/** One archive's bytes. Throws what is wrong with it. */
async function loadArchive(backup, archive) {
    let result = 'missing';
    await backup.read([archive], (_, found) => {
        result = typeof found === 'string' ? found : (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_1__/* .bufferOf */ .Kb)(found);
    });
    if (typeof result === 'string')
        throw new Error(result);
    return result;
}


/***/ }),

/***/ 62679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vd: () => (/* binding */ Folder),
  eT: () => (/* binding */ hasManifest),
  Ul: () => (/* binding */ readFiles),
  op: () => (/* binding */ shardIn)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/files.ts
var common_files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/hashing.ts
var hashing = __webpack_require__(33709);
// EXTERNAL MODULE: ./src/common/payload.ts
var payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/state/state.ts
var state_state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/state/index-text.ts
var index_text = __webpack_require__(1661);
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/state/stored.ts
var stored = __webpack_require__(33534);
;// CONCATENATED MODULE: ./src/store/folder/load.ts
// Reads a folder's manifest and index files into a state, and notes which files are not as the manifest says.








function runOf({ shard, filter, listing, history, problems }, read) {
    const { time, completed } = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(read(layout/* LAST_RUN */.db)?.toString() ?? ''));
    return { shard, filter, listing, history, problems, time: (0,data/* asString */.oJ)(time), completed: (0,data/* asString */.oJ)(completed) };
}
function loadFolder(manifest, read) {
    const files = new Map(manifest.files.map((file) => [file.path, file]));
    const pending = new Set((0,data/* asStrings */.P7)((0,data/* tryJson */.MR)(read(layout/* PENDING */.eG)?.toString() ?? '')));
    const loaded = { state: state_state/* EMPTY_STATE */.Wk, files, damage: [], unrecorded: new Set(), pending };
    if (files.size + manifest.versions.length === 0)
        return loaded;
    const isSound = (path, hash) => {
        if (hash !== undefined && hash === files.get(path)?.sha256)
            return true;
        loaded.unrecorded.add(path);
        if (hash !== undefined && pending.has(hash))
            return true;
        loaded.damage.push({
            subject: path,
            cause: hash ? 'damaged: its SHA-256 is not the one in the manifest' : 'missing',
        });
        return false;
    };
    const [config] = [layout/* CONFIG */.PI, layout/* ORDER */.ND].map((path) => {
        const content = files.has(path) ? read(path) : undefined;
        return files.has(path) && isSound(path, content && (0,common_files/* sha256 */.sc)(content)) ? content?.toString() : undefined;
    });
    const byCrate = (0,data/* groupBy */.$z)(manifest.versions.map(stored/* fromStored */.Ie), ({ name }) => name.toLowerCase());
    const crates = new Map();
    for (const name of (0,data/* unique */.Am)([...[...files.keys()].flatMap((path) => (0,layout/* crateOfFile */.lF)(path) ?? []), ...byCrate.keys()])) {
        const path = (0,layout/* indexFileOf */.cz)(name);
        const { etag, lastModified, faults, owners } = files.get(path) ?? {};
        const versions = byCrate.get(name) ?? [];
        const content = read(path);
        let index = content && new index_text/* IndexText */.y(content);
        if (!isSound(path, index?.sha256))
            index = undefined;
        else if (index && loaded.unrecorded.has(path)) {
            // The file is ahead of its manifest, whose versions are all that counts.
            const ids = new Set(versions.map(names/* idOf */.TH));
            index = index_text/* IndexText */.y.of(index.lines(name).flatMap((line) => (ids.has((0,names/* idOf */.TH)(line)) ? line.text : [])));
        }
        crates.set(name, { index: index ?? index_text/* IndexText */.y.EMPTY, versions, validators: { etag, lastModified }, faults, owners });
    }
    const run = runOf(manifest, read);
    const state = { sources: manifest.sources, config, runs: [run], crates };
    const isIntact = [...loaded.unrecorded].every((path) => path === layout/* ORDER */.ND);
    return { ...loaded, state: isIntact ? (0,runs/* withRun */.Yq)(state, run) : state };
}

// EXTERNAL MODULE: ./src/store/folder/manifest.ts
var folder_manifest = __webpack_require__(2189);
;// CONCATENATED MODULE: ./src/store/folder/folder.ts
// A backup folder, read-only.













function hasManifest(root) {
    return (0,common_files/* sizeOf */.$d)((0,external_node_path_.join)(root, layout/* MANIFEST */.e0)) !== undefined;
}
function shardIn(root) {
    return (0,folder_manifest/* readManifest */.WI)((0,external_node_path_.join)(root, layout/* MANIFEST */.e0)).shard;
}
/** Visits archives that are plain files. Unless they are `disposable`, no visitor can move them. */
function readFiles(archives, pathOf, visit, disposable = false) {
    return (0,concurrency/* eachConcurrently */.yD)(archives, hashing/* HASH_WIDTH */.A0, async (archive) => {
        const found = await (0,payload/* payloadOfFile */.eP)(pathOf(archive), disposable).then((payload) => (0,backup/* archiveFault */.dh)(archive, payload) ?? payload, (error) => `unreadable: ${(0,errors/* messageOf */.bD)(error)}`);
        await visit(archive, found ?? 'missing');
        if (typeof found === 'object')
            (0,payload/* release */._r)(found);
    });
}
class Folder {
    kind = 'folder';
    where;
    layout;
    gaps = [];
    /** The folder is a temporary one, whose archives may be moved away as they are read. */
    disposable = false;
    loaded;
    /** The versions whose first archive is kept apart, because its usual path is taken. */
    extra;
    constructor(root, manifest = (0,folder_manifest/* readManifest */.WI)((0,external_node_path_.join)(root, layout/* MANIFEST */.e0))) {
        this.where = (0,external_node_path_.resolve)(root);
        this.layout = manifest.layout;
        this.extra = new Set(manifest.versions.filter(({ extra }) => extra).map(names/* idOf */.TH));
        this.loaded = loadFolder(manifest, (path) => (0,common_files/* readIfThere */.qC)(this.pathOf(path)));
    }
    get state() {
        return this.loaded.state;
    }
    /** Called for every archive, so it skips the normalising that `join` does. */
    pathOf(relative) {
        return this.where + external_node_path_.sep + (external_node_path_.sep === '/' ? relative : relative.replaceAll('/', external_node_path_.sep));
    }
    /** Relative to the root. */
    fileOf(archive) {
        const isApart = archive.later || (this.extra.size > 0 && this.extra.has((0,names/* idOf */.TH)(archive)));
        return isApart ? (0,layout/* extraFileOf */.yv)(archive.cksum) : (0,names/* expandMarkers */.g3)(this.layout, archive, archive.cksum);
    }
    async #find(archive, depth) {
        const path = this.pathOf(this.fileOf(archive));
        try {
            if (depth !== 'hash' && archive.size !== undefined && !archive.error && (0,common_files/* sizeOf */.$d)(path) === archive.size)
                return archive.size;
            const digest = await (0,hashing/* digestFile */.TM)(path);
            return (0,backup/* archiveFault */.dh)(archive, digest) ?? digest?.size;
        }
        catch (error) {
            return `unreadable: ${(0,errors/* messageOf */.bD)(error)}`;
        }
    }
    check(archives, depth, progress) {
        return (0,concurrency/* mapConcurrently */.X2)(archives, hashing/* HASH_WIDTH */.A0, async (archive) => {
            progress?.signal?.throwIfAborted();
            const finding = await this.#find(archive, depth);
            if (progress)
                progress.done++;
            if (progress && depth === 'hash')
                progress.bytes += archive.size ?? 0;
            return finding;
        });
    }
    read(archives, visit) {
        return readFiles(archives, (archive) => this.pathOf(this.fileOf(archive)), visit, this.disposable);
    }
    async audit() {
        return this.loaded.damage;
    }
    /** Every file that belongs to the backup and is there, the manifest first. Anything else in the folder does not. */
    contents() {
        const archives = (0,state_state/* versionsOf */.x4)(this.state).flatMap((version) => (0,state_state/* archivesOf */.bS)(version).map((one) => this.fileOf(one)));
        return (0,data/* unique */.Am)([layout/* MANIFEST */.e0, layout/* PENDING */.eG, layout/* LAST_RUN */.db, ...this.loaded.files.keys(), ...archives]).filter((path) => (0,common_files/* sizeOf */.$d)(this.pathOf(path)) !== undefined);
    }
    async close() { }
}


/***/ }),

/***/ 2189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62450);
/* harmony import */ var _state_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33534);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30067);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5891);








const FORMAT = 1;
function emptyManifest(layout) {
    return { format: FORMAT, layout, sources: [], problems: [], files: [], versions: [] };
}
/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest) {
    const isOwnFile = ({ path }) => {
        const crate = (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .crateOfFile */ .lF)(path);
        return crate === undefined ? path === _layout_js__WEBPACK_IMPORTED_MODULE_6__/* .CONFIG */ .PI || path === _layout_js__WEBPACK_IMPORTED_MODULE_6__/* .ORDER */ .ND : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isCrateName */ .tP)(crate) && (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .indexFileOf */ .cz)(crate) === path;
    };
    try {
        return (manifest.format === FORMAT &&
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .layoutFault */ .jt)(manifest.layout) === undefined &&
            manifest.sources.every((url) => typeof url === 'string') &&
            (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .isSoundRun */ .Tr)(manifest) &&
            manifest.files.every(isOwnFile) &&
            manifest.versions.every(_state_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .isSoundVersion */ .qm));
    }
    catch {
        // A field of the wrong type.
        return false;
    }
}
function readManifest(path) {
    let fields;
    try {
        fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .tryJson */ .MR)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readBounded */ .CB)(path, _common_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.recordFile.bytes).toString());
    }
    catch (error) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`cannot read ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Check the file and its permissions.`);
    }
    const { format } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asTable */ .fO)(fields);
    if (typeof format === 'number' && format > FORMAT) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`cannot open ${path}: it has format version ${format}, and this release reads up to ${FORMAT}. Upgrade registry-backup.`);
    }
    if (isSound(fields))
        return fields;
    throw new _backup_js__WEBPACK_IMPORTED_MODULE_5__/* .DamagedBackup */ .Gz(`cannot open ${path}: it is damaged, or is not a backup's manifest. Restore it from another copy, or move it away and run a backup, which rebuilds it from the folder.`);
}


/***/ }),

/***/ 39717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ findBackups),
/* harmony export */   hk: () => (/* binding */ openBundle),
/* harmony export */   jJ: () => (/* binding */ noBackupAt),
/* harmony export */   uM: () => (/* binding */ openFolderOrBundle)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62679);
// Finds the backup at a path that a user gives: a folder, an artifact, or the folder that one was downloaded to.






const BUNDLE = /\.(zip|tar|tgz|tar\.gz|age)$/;
/** Deep enough for a folder of downloaded artifacts, each in a folder of its own. */
const SEARCH_DEPTH = 2;
/** The backup folders and bundles at or just below a path. */
function findBackups(path, depth = SEARCH_DEPTH) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: there is no such file or folder. Check the path.`);
    if (!stats.isDirectory() || (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(path))
        return [path];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() ? depth > 0 && !entry.name.startsWith('.') : entry.isFile() && BUNDLE.test(entry.name))
        .flatMap((entry) => findBackups((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, entry.name), depth - 1))
        .sort();
}
function noBackupAt(path) {
    return new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open the backup ${path}: it has no manifest.json. Name a backup's folder or artifact; running a backup into a folder of archives adopts them.`);
}
/** Unpacks a bundle into `to`. */
async function openBundle(path, to, keys, what = path) {
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(663), __webpack_require__.e(6118)]).then(__webpack_require__.bind(__webpack_require__, 76118));
    const unpacked = await unpackBundle(path, { to, keys, what });
    const [root] = findBackups(to).filter(_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT);
    if (!root)
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .DamagedBackup */ .Gz(`cannot open ${what}: it has no manifest.json. It is damaged or not a backup; use another copy.`);
    return { ...unpacked, backup: new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(root) };
}
async function openFolderOrBundle(path, keys) {
    const [found, ...others] = findBackups(path);
    if (!found)
        throw noBackupAt(path);
    if (others.length > 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: it holds ${others.length + 1} backups. Name one, or join shards with merge.`);
    return (0,_folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .hasManifest */ .eT)(found) ? new _folder_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd(found) : (await openBundle(found, (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)(), keys)).backup;
}


/***/ }),

/***/ 13176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ runOfId),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   I9: () => (/* binding */ timeOfId),
/* harmony export */   Si: () => (/* binding */ newId),
/* harmony export */   eQ: () => (/* binding */ isId),
/* harmony export */   eW: () => (/* binding */ isVaultName),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   mu: () => (/* binding */ Namer),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   uH: () => (/* binding */ newRun)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// The names of a vault's objects. Each holds a time and its run's random id, so no two runs ever choose the same one.
// docs/format.md describes each kind.

const FORMAT = 1;
const ID = String.raw `\d{8}T\d{9}Z-[0-9a-f]{12}`;
const PATTERNS = {
    headers: new RegExp(String.raw `^headers/(${ID})-v(\d+)\.json$`),
    keys: new RegExp(String.raw `^keys/(${ID})-([0-9a-f]{12})-[12]\.age$`),
    packs: new RegExp(String.raw `^packs/(${ID})-(\d+)\.tar(?:\.age)?$`),
    journal: new RegExp(String.raw `^journal/(${ID})-(\d+)\.jsonl\.gz(?:\.age)?$`),
    snapshots: new RegExp(String.raw `^snapshots/(${ID})\.jsonl\.gz(?:\.age)?$`),
    checkpoints: new RegExp(String.raw `^checkpoints/(${ID})-(${ID})-[0-9a-f]{12}\.jsonl\.gz(?:\.age)?$`),
};
const KINDS = Object.keys(PATTERNS);
/** The names of this kind, oldest first. */
function namesOf(kind, names) {
    return [...names]
        .filter((name) => name.startsWith(kind))
        .sort()
        .flatMap((name) => {
        const [, id, detail = ''] = PATTERNS[kind].exec(name) ?? [];
        return id ? { name, id, detail } : [];
    });
}
function isVaultName(name) {
    return KINDS.some((kind) => PATTERNS[kind].test(name));
}
function isId(text) {
    return new RegExp(`^${ID}$`).test(text);
}
const newRun = () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex');
const runOfId = (id) => id.slice(-12);
/** As an ISO time. */
function timeOfId(id) {
    return id.replace(/^(....)(..)(..)T(..)(..)(..)(...)Z.*/, '$1-$2-$3T$4:$5:$6.$7Z');
}
/** Later than `latest` even when this machine's clock is behind, because the order of ids is the order of history. */
function newId(run, latest) {
    const time = Math.max(Date.now(), latest ? Date.parse(timeOfId(latest)) + 1 : 0);
    return `${new Date(time).toISOString().replace(/[-:.]/g, '')}-${run}`;
}
class Namer {
    #seal;
    constructor(encrypted) {
        this.#seal = encrypted ? '.age' : '';
    }
    header = (id) => `headers/${id}-v${FORMAT}.json`;
    key = (id, fingerprint, copy) => `keys/${id}-${fingerprint}-${copy}.age`;
    pack = (id, number) => `packs/${id}-${String(number).padStart(6, '0')}.tar${this.#seal}`;
    journal = (id, number) => this.#record(`journal/${id}-${String(number).padStart(6, '0')}`);
    snapshot = (id) => this.#record(`snapshots/${id}`);
    checkpoint = (first, last, run) => this.#record(`checkpoints/${first}-${last}-${run}`);
    #record(stem) {
        return `${stem}.jsonl.gz${this.#seal}`;
    }
}


/***/ })

};

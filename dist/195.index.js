export const id = 195;
export const ids = [195];
export const modules = {

/***/ 31589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   MR: () => (/* binding */ tryJson),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   _j: () => (/* binding */ asArray),
/* harmony export */   bI: () => (/* binding */ isTable),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   oJ: () => (/* binding */ asString)
/* harmony export */ });
// Narrowing for parsed JSON and TOML, and the collection helpers that Node 20 lacks.
function isTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function asTable(value) {
    return isTable(value) ? value : {};
}
function asArray(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : undefined;
}
function asStrings(value) {
    return asArray(value).filter((item) => typeof item === 'string');
}
/** Undefined when the text is not JSON. */
function tryJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
/** Code-unit order: the same on every machine, unlike `localeCompare`. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Computes on first use, then keeps the result. */
function lazy(compute) {
    let box;
    return () => {
        box ??= { value: compute() };
        return box.value;
    };
}


/***/ }),

/***/ 71922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   $d: () => (/* binding */ isOutOfMemory),
/* harmony export */   C9: () => (/* binding */ Stopped),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   b$: () => (/* binding */ isDiskFull),
/* harmony export */   b2: () => (/* binding */ isMissing),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
// A `Failure` stops a run, and a `Problem` leaves it incomplete while the rest goes on. Each has its exit code.
const EXIT = { complete: 0, couldNotRun: 1, usage: 2, incomplete: 3 };
/** An expected reason to stop. Its message says what failed, why, and what to do. */
class Failure extends Error {
    exitCode = EXIT.couldNotRun;
}
/** Wrong usage or configuration, found before any work. */
class UsageError extends Failure {
    exitCode = EXIT.usage;
}
/** The run was told to stop. */
class Stopped extends Failure {
    exitCode = EXIT.incomplete;
    /** Such as "the time limit of 5m was reached". */
    reason;
    constructor(reason) {
        super(`stopped before the work was done: ${reason}. Nothing that was saved is lost; run the same command again.`);
        this.reason = reason;
    }
}
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return messageOf(error.errors[0]);
    return error instanceof Error ? error.message : String(error);
}
function isMissing(error) {
    const code = codeOf(error);
    return code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG';
}
function isDiskFull(error) {
    return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error) ?? '');
}
function isOutOfMemory(error) {
    return (codeOf(error) === 'ENOMEM' ||
        /out of memory|allocation failed|(cannot|could not|failed to) allocate/i.test(messageOf(error)));
}
/** Gives errors that nothing foresaw the same three parts as the others. */
function explain(error) {
    if (error instanceof Failure)
        return error;
    let advice = 'Run again with RUST_LOG=debug for a stack trace, and report it if it persists.';
    if (isDiskFull(error))
        advice = 'There is no room left to write. Free some space and run again; nothing saved was lost.';
    else if (isOutOfMemory(error))
        advice =
            'The process ran out of memory. Give it more, and lift any limit such as ulimit -v; nothing saved was lost.';
    else if (error instanceof Error && 'syscall' in error)
        advice = 'Check the path and its permissions, and run again.';
    return new Failure(`${messageOf(error)}. ${advice}`, { cause: error });
}


/***/ }),

/***/ 38994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   FP: () => (/* binding */ freeSpace),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   V6: () => (/* binding */ TempFile),
/* harmony export */   dV: () => (/* binding */ scratchPaths),
/* harmony export */   f4: () => (/* binding */ writeAll),
/* harmony export */   hU: () => (/* binding */ moveIntoPlace),
/* harmony export */   qC: () => (/* binding */ readIfThere),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   uh: () => (/* binding */ isContained),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71922);
// File system helpers. A file that is written through them shows under its name only once it is whole.






function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
/** Undefined when there is no regular file at the path. */
function sizeOf(path) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
        return stats?.isFile() ? stats.size : undefined;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isMissing */ .b2)(error))
            return undefined;
        throw error;
    }
}
function readIfThere(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isMissing */ .b2)(error))
            return undefined;
        throw error;
    }
}
function freeSpace(folder) {
    const { bavail, bsize } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statfsSync)(folder);
    return bavail * bsize;
}
/** Whether a `/`-separated path stays inside its folder on every system. */
function isContained(path) {
    return !/^\/|^[a-z]:|[\\\0]|(?:^|\/)\.\.(?:\/|$)/i.test(path) && path !== '';
}
/** The path with every link in the part of it that exists resolved. */
function realPath(path) {
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(path);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(full)
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(full)
        : (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(full) === full
            ? full
            : (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(realPath((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(full)), (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(full));
}
/** Whether two paths are the same, or one lies within the other. */
function overlaps(a, b) {
    const [one, other] = [a, b].map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(realPath(path), node_path__WEBPACK_IMPORTED_MODULE_3__.sep));
    return one.startsWith(other) || other.startsWith(one);
}
/** The regular files below a folder as `/`-separated paths. Links are not followed. */
function listFiles(root, enter = () => true, prefix = '') {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(root, prefix), { withFileTypes: true }).flatMap((entry) => {
        const path = prefix + entry.name;
        if (entry.isDirectory())
            return enter(path) ? listFiles(root, enter, `${path}/`) : [];
        return entry.isFile() ? [path] : [];
    });
}
function writeAll(fd, ...chunks) {
    let written = chunks.length > 1 ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writevSync)(fd, chunks) : 0;
    for (const bytes of chunks) {
        // A nearly full disk takes part of a write, and only the next one fails.
        for (let offset = written; offset < bytes.length;)
            offset += (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeSync)(fd, bytes, offset);
        written = Math.max(written - bytes.length, 0);
    }
}
/** A file that is hashed while written and shows under its real name only when whole. */
class TempFile {
    path;
    size = 0;
    /** Set once the file is whole. */
    sha256 = '';
    #fd;
    #hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    constructor(path, mode) {
        this.path = path;
        this.#fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'wx', mode);
    }
    write(chunk) {
        writeAll(this.#fd, chunk);
        this.#hash.update(chunk);
        this.size += chunk.length;
    }
    /** Closes the file and returns its SHA-256. `flush` waits until the bytes are on the disk. */
    finish(flush = false) {
        if (flush)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fsyncSync)(this.#fd);
        this.#close();
        this.sha256 = this.#hash.digest('hex');
        return this.sha256;
    }
    /** Writes the whole content and closes the file, or discards it and throws. */
    fill(content, flush) {
        try {
            for (const piece of content)
                this.write(typeof piece === 'string' ? Buffer.from(piece) : piece);
            this.finish(flush);
            return this;
        }
        catch (error) {
            this.discard();
            throw error;
        }
    }
    discard() {
        this.#close();
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(this.path, { force: true });
    }
    #close() {
        const fd = this.#fd;
        this.#fd = undefined;
        if (fd !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
function moveIntoPlace(from, to) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(to), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(from, to);
}
/** Replaces a file whole or not at all, keeping its mode. */
function writeAtomically(path, content, flush = true) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), { recursive: true });
    const mode = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false })?.mode;
    const file = new TempFile((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`), mode);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(file.fill(content, flush).path, path);
    }
    catch (error) {
        file.discard();
        throw error;
    }
}
function remove(path) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
}
let scratchRoot;
/** A new private folder that is gone when the process exits. A runner also empties RUNNER_TEMP after a kill. */
function scratchFolder() {
    if (scratchRoot === undefined) {
        // The cache library compares this path with the working directory, which has no link in it.
        const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'registry-backup-')));
        process.once('exit', () => remove(root));
        scratchRoot = root;
    }
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratchRoot, 't'));
}
/** Gives a new path in a scratch folder on each call. The folder is made when it is first needed. */
function scratchPaths() {
    const folder = (0,_data_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(scratchFolder);
    let made = 0;
    return () => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder(), String(made++));
}


/***/ }),

/***/ 56950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   om: () => (/* binding */ safeLine),
/* harmony export */   z3: () => (/* binding */ formatBytes),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7168);
// Numbers, lists and other people's text, as they are put into messages.

function formatBytes(bytes) {
    const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
    return `${Number((bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1))} ${units[power]}`;
}
function formatDuration(seconds) {
    const whole = Math.ceil(seconds);
    if (whole < 60)
        return `${whole}s`;
    if (whole < 3600)
        return `${Math.floor(whole / 60)}m ${whole % 60}s`;
    if (whole >= 172_800)
        return `${Math.floor(whole / 86_400)}d ${Math.floor((whole % 86_400) / 3600)}h`;
    return `${Math.floor(whole / 3600)}h ${Math.floor((whole % 3600) / 60)}m`;
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** The first few items, and how many more there are. */
function some(items, most = 5) {
    return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}
/** The start of someone else's text. Secrets go first, because half of one would no longer be recognised. */
function excerpt(text, length) {
    return (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(text.slice(0, 65_536)).trim().slice(0, length);
}
/** One line with no secret, no terminal escape, and nothing that a runner takes for a workflow command. */
function safeLine(text) {
    return (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(text)
        .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')
        .replace(/::(?=[a-z-]+(?: .*)?::)|^\s*::/gi, ': :')
        .replaceAll('##[', '# #[');
}


/***/ }),

/***/ 33709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ HASH_WIDTH),
/* harmony export */   AZ: () => (/* binding */ yieldNowAndThen),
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
// SHA-256 of files and streams, in bounded memory.





/** How many files to hash at once: enough to keep the thread pool busy. */
const HASH_WIDTH = 8;
/** Below this, a trip to another thread costs more than it saves. */
const SMALL = _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 4;
const WHOLE = 8 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const buffer = Buffer.allocUnsafeSlow(SMALL);
let hashed = 0;
/** Small files are read without waiting, and progress, time limits and signals must still get their turn. */
function yieldNowAndThen() {
    return ++hashed % 512 === 0 ? (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)() : undefined;
}
/** Hashes a file in bounded memory. Undefined when there is no such file. */
async function digestFile(path) {
    await yieldNowAndThen();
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
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Kb: () => (/* binding */ bufferOf),
/* harmony export */   Md: () => (/* binding */ payloadOf),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   _r: () => (/* binding */ release),
/* harmony export */   eP: () => (/* binding */ payloadOfFile),
/* harmony export */   ie: () => (/* binding */ Receiver),
/* harmony export */   kw: () => (/* binding */ writePayload),
/* harmony export */   uZ: () => (/* binding */ receive)
/* harmony export */ });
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
    await (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .yieldNowAndThen */ .AZ)();
    if (size <= IN_MEMORY && !disposable)
        return payloadOf((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
    const digest = await (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .digestFile */ .TM)(path);
    return digest && { ...digest, content: path, borrowed: !disposable };
}
function release({ content, borrowed }) {
    if (typeof content === 'string' && !borrowed)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(content, { force: true });
}
/** With `reuse`, each chunk is good only until the next is taken, and a large file leaves no garbage. */
function* chunksOf({ content }, { reuse = false } = {}) {
    if (typeof content !== 'string')
        return yield* content;
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(content, 'r');
    try {
        const shared = reuse ? Buffer.allocUnsafe(_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 4) : undefined;
        for (let length = 1; length > 0;) {
            const chunk = shared ?? Buffer.allocUnsafe(_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 / 4);
            length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(fd, chunk);
            if (length > 0)
                yield chunk.subarray(0, length);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
function startOf(payload, length) {
    const chunks = [];
    let size = 0;
    for (const chunk of chunksOf(payload)) {
        if (chunks.push(chunk) === 1 && chunk.length >= length)
            return chunk.subarray(0, length);
        size += chunk.length;
        if (size >= length)
            break;
    }
    return Buffer.concat(chunks, Math.min(size, length));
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

/***/ 7168:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   EI: () => (/* binding */ addUrlSecrets),
/* harmony export */   IJ: () => (/* binding */ onSecret),
/* harmony export */   Qc: () => (/* binding */ childEnvironment),
/* harmony export */   RO: () => (/* binding */ isUserName),
/* harmony export */   YZ: () => (/* binding */ percentDecode),
/* harmony export */   Yd: () => (/* binding */ redactForStorage),
/* harmony export */   jD: () => (/* binding */ hide),
/* harmony export */   sK: () => (/* binding */ redactUrls),
/* harmony export */   y0: () => (/* binding */ hideUrlCredentials)
/* harmony export */ });
// Every secret is registered here when first seen, and all output passes through `redact`.
const HIDDEN = '***';
/** Hiding shorter strings would mangle ordinary words and protect nothing. */
const MIN_LENGTH = 4;
let secrets = [];
let listener;
/** Lets the Action hand each secret to the runner's own masking. */
function onSecret(callback) {
    listener = callback;
}
/** Registers a secret, each of its lines, and the part after a scheme such as `Bearer`. */
function hide(secret) {
    const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
    for (const part of lines.flatMap((line) => [line, line.replace(/^(?:Bearer|Basic|Token)\s+/i, '')])) {
        if (part === '' || secrets.includes(part))
            continue;
        listener?.(part);
        if (part.length >= MIN_LENGTH)
            secrets = [...secrets, part].sort((a, b) => b.length - a.length);
    }
    return secret;
}
const USERINFO = /(https?:\/\/)([^\s/"]+)(?=@)/gi;
/** Each pattern captures what precedes a credential, then the credential. */
const URL_CREDENTIALS = [
    USERINFO,
    /((?:ssh|socks\w*):\/\/[^\s/:@"]*:)([^\s/"]+)(?=@)/gi,
    /([?&][\w-]*(?:token|key|sig|signature|secret|password|credential|auth)=)([^\s&"#]+)/gi,
];
/** For the places where one vendor's URLs hold a secret. */
function addUrlSecrets(patterns) {
    URL_CREDENTIALS.push(...patterns);
}
/**
 * Whether what stands before the `@` of an http URL is a user's name, as in Bitbucket's and Azure's clone URLs, and
 * no token: it has no password, and is short or stands in the path too. `rest` is what follows it.
 */
function isUserName(userinfo, rest) {
    if (userinfo.includes(':') || userinfo === HIDDEN)
        return false;
    return userinfo.length < 16 || (/^[^\s"]*/.exec(rest)?.[0] ?? '').split('/').includes(userinfo);
}
function percentDecode(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}
/** Registers the credentials inside a URL, so that they are also hidden where they turn up alone. */
function hideUrlCredentials(url) {
    // An unescaped `/`, `?` or `#` in a password breaks the URL, which an error is about to quote.
    const [, password] = /:\/\/[^\s/:@]*:(\S+)@/.exec(url) ?? [];
    if (password && !URL.canParse(url))
        hide(password);
    for (const pattern of URL_CREDENTIALS) {
        for (const { 0: whole, 2: credential = '', index } of url.matchAll(pattern)) {
            const secret = credential.slice(credential.indexOf(':') + 1);
            if (secret === HIDDEN || (pattern === USERINFO && isUserName(credential, url.slice(index + whole.length))))
                continue;
            hide(secret);
            hide(percentDecode(secret));
        }
    }
    return url;
}
/** Hides the credentials that the shape of a URL gives away. */
function redactUrls(text) {
    if (!text.includes('://'))
        return text;
    return URL_CREDENTIALS.reduce((result, pattern) => result.replace(pattern, (whole, head, credential, at) => pattern === USERINFO && isUserName(credential, result.slice(at + whole.length)) ? whole : head + HIDDEN), text);
}
function redact(text) {
    return secrets.reduce((result, secret) => result.replaceAll(secret, HIDDEN), redactUrls(text));
}
/** For URLs that are stored and compared later. A token as short as `index` is in them by chance, and must stay. */
function redactForStorage(text) {
    const unmistakable = secrets.filter((secret) => secret.length >= 12);
    return unmistakable.reduce((result, secret) => result.replaceAll(secret, HIDDEN), redactUrls(text));
}
/** The environment for child processes, less the variables through which we take secrets. */
function childEnvironment() {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(INPUT|REGISTRY_BACKUP)_/.test(name)));
}


/***/ })

};

export const id = 8339;
export const ids = [8339];
export const modules = {

/***/ 1748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ indexPath),
/* harmony export */   QY: () => (/* binding */ isChecksum),
/* harmony export */   S5: () => (/* binding */ crateAtPath),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   Ti: () => (/* binding */ downloadTemplate),
/* harmony export */   g3: () => (/* binding */ expandMarkers),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   oz: () => (/* binding */ withoutBuildMetadata),
/* harmony export */   tP: () => (/* binding */ isCrateName)
/* harmony export */ });
// Crate names, versions, and the paths and URLs that Cargo derives from them.
/** Names and versions become paths, so only these are ever accepted. */
function isCrateName(name) {
    // Either way it fits the 255 bytes of a file name.
    return /^\w[\w-]{0,199}$/.test(name) || /^[\p{L}\p{N}_][\p{L}\p{N}\p{M}_-]{0,62}$/u.test(name);
}
function isVersion(version) {
    return version.length <= 200 && /^\d+\.\d+\.\d+(?:-[0-9A-Za-z.-]+)?(?:\+[0-9A-Za-z.-]+)?$/.test(version);
}
function isChecksum(text) {
    return /^[0-9a-f]{64}$/.test(text);
}
function idOf({ name, version }) {
    return `${name}@${version}`;
}
function withoutBuildMetadata(version) {
    return version.replace(/\+.*/, '');
}
function prefixOf(name) {
    if (name.length < 3)
        return String(name.length);
    return name.length === 3 ? `3/${name[0]}` : `${name.slice(0, 2)}/${name.slice(2, 4)}`;
}
function indexPath(name) {
    const lower = name.toLowerCase();
    return `${prefixOf(lower)}/${lower}`;
}
/** The lower-case name of the crate whose index file would be at this path, in any letter case. */
function crateAtPath(path) {
    const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
    return isCrateName(name) && indexPath(name) === path.toLowerCase() ? name : undefined;
}
const MARKERS = /\{(crate|version|prefix|lowerprefix|sha256-checksum)\}/g;
/** Fills in Cargo's five `dl` markers. */
function expandMarkers(template, { name, version }, cksum) {
    const values = {
        crate: name,
        version,
        prefix: prefixOf(name),
        lowerprefix: prefixOf(name.toLowerCase()),
        'sha256-checksum': cksum,
    };
    return template.replace(MARKERS, (_, marker) => values[marker]);
}
/** A `dl` value with no marker stands for this template. */
function downloadTemplate(dl) {
    return dl.search(MARKERS) < 0 ? `${dl}/{crate}/{version}/download` : dl;
}


/***/ }),

/***/ 14377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ isCratesIo),
/* harmony export */   Nw: () => (/* binding */ cargoIdentity),
/* harmony export */   UO: () => (/* binding */ CRATES_IO),
/* harmony export */   W3: () => (/* binding */ canonicalUrl),
/* harmony export */   jz: () => (/* binding */ cargoSpelling),
/* harmony export */   kP: () => (/* binding */ plainUrl),
/* harmony export */   kv: () => (/* binding */ sparseBase),
/* harmony export */   mZ: () => (/* binding */ registryOfSource),
/* harmony export */   uD: () => (/* binding */ RegistrySet),
/* harmony export */   vv: () => (/* binding */ lockfileSource),
/* harmony export */   zP: () => (/* binding */ isSparse)
/* harmony export */ });
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17216);
// Index URLs: when two name the same registry, and how lockfiles spell them.

const CRATES_IO = 'https://github.com/rust-lang/crates.io-index';
const HTTP_USER = /^((?:sparse\+)?https?:\/\/)([^/]*)@(.*)/i;
function isSparse(url) {
    return url.startsWith('sparse+');
}
/** The HTTP folder in which a sparse index's files are. */
function sparseBase(url) {
    return url.replace(/^sparse\+/, '').replace(/\/?$/, '/');
}
/** The URL as a manifest would hold it: a user name but no password or token, no `registry+`, and the slash that a sparse URL needs. */
function plainUrl(url) {
    const plain = url
        .replace(/^registry\+/, '')
        .replace(HTTP_USER, (whole, head, user, rest) => ((0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isUserName */ .RO)(user, rest) ? whole : head + rest))
        .replace(/^(ssh:\/\/[^/:@]*):[^/]*@/i, '$1@');
    return isSparse(plain) && !plain.endsWith('/') ? `${plain}/` : plain;
}
/** Equal for spellings of one address, whoever logs in to it. This decides where a token may go. */
function canonicalUrl(url) {
    const plain = plainUrl(url).replace(HTTP_USER, '$1$3');
    const bare = plain.replace(/^sparse\+/, '');
    const parsed = URL.canParse(bare) ? new URL(bare) : undefined;
    const trimmed = (parsed?.href ?? bare).replace(/\/$/, '');
    if (isSparse(plain))
        return `sparse+${trimmed}`;
    const folded = parsed?.hostname === 'github.com' ? `https://github.com${parsed.pathname.toLowerCase()}` : trimmed;
    return folded.replace(/\/$/, '').replace(/\.git$/, '');
}
/** Equal for the URLs that Cargo takes for one source. To Cargo, another user name makes another registry. */
function cargoIdentity(url) {
    const spelled = plainUrl(cargoSpelling(url));
    return `${/^[\w+]+:\/\/([^/]*@)/.exec(spelled)?.[1] ?? ''}${RegistrySet.keyOf(spelled)}`;
}
/** git's `user@host:path` is how people clone, but Cargo takes it only as an ssh URL. */
function cargoSpelling(url) {
    return url.replace(/^([\w.-]+@[\w.-]+):\/?/, 'ssh://$1/');
}
/** Vendors that have several URLs for one registry. Each pattern's replacement is the same for all of them. */
const SPELLINGS = [
    [/^(sparse\+https:\/\/)([^./]+)\.pkgs\.visualstudio\.com(?:\/DefaultCollection)?/i, '$1pkgs.dev.azure.com/$2'],
    [/(\/_packaging\/[^/]+?)(?:~|%7e)force-auth(?=\/)/i, '$1'],
    [/^(https?:.*)\/([^/]+)\/_cargo-index$/, 'sparse+$1/api/packages/$2/cargo'],
    [/^(https?:.*\/artifactory)\/git\/([^/]+)$/, 'sparse+$1/api/cargo/$2/index'],
    [/^https:\/\/dl\.cloudsmith\.io\/[^/]+\/([^/]+\/[^/]+)\/cargo\/index$/, 'sparse+https://cargo.cloudsmith.io/$1'],
];
function memberKey(url) {
    const key = SPELLINGS.reduce((text, [pattern, usual]) => text.replace(pattern, usual), RegistrySet.keyOf(url));
    // Azure's paths ignore letter case.
    return /\/_packaging\//i.test(key) ? key.toLowerCase() : key;
}
/** Registries as a set. It looks past credentials, which differ from one person to the next, and past a vendor's spellings. */
class RegistrySet {
    #keys;
    #answers = new Map();
    constructor(urls) {
        this.#keys = new Set([...urls].map(memberKey));
    }
    static keyOf(url) {
        return (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .redactUrls */ .sK)(canonicalUrl(cargoSpelling(url)));
    }
    has(url) {
        let answer = this.#answers.get(url);
        if (answer === undefined) {
            answer = this.#keys.has(memberKey(url));
            this.#answers.set(url, answer);
        }
        return answer;
    }
    /** Whether a dependency's registry, where undefined means the dependent's own, is one of these. */
    owns(registry) {
        return registry === undefined || this.has(registry);
    }
}
const cratesIo = new RegistrySet([CRATES_IO, 'sparse+https://index.crates.io/']);
function isCratesIo(url) {
    return cratesIo.has(url);
}
function lockfileSource(url) {
    return isSparse(url) ? url : `registry+${url}`;
}
/** Undefined for a git or path source. */
function registryOfSource(source) {
    return /^(registry|sparse)\+/.test(source) ? source.replace(/^registry\+/, '') : undefined;
}


/***/ }),

/***/ 59875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L6: () => (/* binding */ highestFirst),
/* harmony export */   WS: () => (/* binding */ isRequirement),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   gc: () => (/* binding */ isSameRequirement),
/* harmony export */   jN: () => (/* binding */ matcher),
/* harmony export */   lp: () => (/* binding */ normalizeRequirement)
/* harmony export */ });
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96782);
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
// Cargo's version requirements, on top of npm's semver library.



/** Spells a requirement as Cargo sends it: a bare `1.2` is `^1.2`. */
function normalizeRequirement(requirement) {
    if (/^[\^~=][\d.]+$/.test(requirement))
        return requirement;
    return requirement
        .split(',')
        .map((raw) => {
        const part = raw.replace(/\s+/g, '').replace(/\+.*/, '');
        const wildcard = /^([<>=~^]*)((?:\d+\.){0,2})[*xX](?:\.[*xX])*$/.exec(part);
        if (!wildcard)
            return /^\d/.test(part) ? `^${part}` : part;
        const [, operator, numbers = ''] = wildcard;
        return operator ? operator + numbers.slice(0, -1) : `${numbers}*`;
    })
        .join(', ');
}
const COMPARATOR = /^(=|[<>]=?|~|\^)?\s*(\d+|[*xX])(\.(\d+|[*xX])){0,2}(-[0-9A-Za-z.-]+)?(\+[0-9A-Za-z.-]+)?$/;
/** Whether Cargo can read it. */
function isRequirement(requirement) {
    return requirement.split(',').every((part) => COMPARATOR.test(part.trim()));
}
const versions = new Map();
function parseVersion(version) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrInsert */ .Po)(versions, version, () => semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version));
}
/** A test for the versions that meet a requirement. An unreadable requirement is met by none. */
function matcher(requirement) {
    try {
        const range = new (semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0___default())(normalizeRequirement(requirement).replaceAll(',', ''));
        return (version) => range.test(parseVersion(version) ?? '');
    }
    catch {
        return () => false;
    }
}
/** Whether the same versions meet both, as with `1.0` and `^1.0.0`. */
function isSameRequirement(a, b) {
    if (a === b)
        return true;
    const [left, right] = [a, b].map(normalizeRequirement);
    try {
        const boundsOf = (text) => new (semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0___default())(text.replaceAll(',', '')).range.split(' ').sort().join();
        return left === right || boundsOf(left) === boundsOf(right);
    }
    catch {
        return false;
    }
}
const highestFirst = (a, b) => compareVersions(b.version, a.version);
function compareVersions(a, b) {
    const [left, right] = [parseVersion(a), parseVersion(b)];
    if (left && right)
        return left.compare(right) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a, b);
    // Cargo allows numbers that are too large for the library.
    return a.localeCompare(b, 'en', { numeric: true });
}


/***/ }),

/***/ 31589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   MR: () => (/* binding */ tryJson),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   Po: () => (/* binding */ getOrInsert),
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
/** The map's value for the key. If it has none, `make` gives one, which the map then keeps. */
function getOrInsert(map, key, make) {
    if (!map.has(key))
        map.set(key, make());
    return map.get(key);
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

/***/ 60329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   FP: () => (/* binding */ freeSpace),
/* harmony export */   H5: () => (/* binding */ renameFile),
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   V6: () => (/* binding */ TempFile),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   dV: () => (/* binding */ scratchPaths),
/* harmony export */   f4: () => (/* binding */ writeAll),
/* harmony export */   fQ: () => (/* binding */ tempRoot),
/* harmony export */   hU: () => (/* binding */ moveIntoPlace),
/* harmony export */   qC: () => (/* binding */ readIfThere),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   uh: () => (/* binding */ isContained),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   wX: () => (/* binding */ namesIn)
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
/* harmony import */ var _run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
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
        if ((0,_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isMissing */ .b2)(error))
            return undefined;
        throw error;
    }
}
function readIfThere(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    }
    catch (error) {
        if ((0,_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isMissing */ .b2)(error))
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
/** The path made absolute, and then each folder above it, up to the root. */
function upFrom(path) {
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(path);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(full) === full ? [full] : [full, ...upFrom((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(full))];
}
/** Whether the path is the folder, or lies in it. */
function isWithin(path, folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(realPath(path), node_path__WEBPACK_IMPORTED_MODULE_3__.sep).startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(realPath(folder), node_path__WEBPACK_IMPORTED_MODULE_3__.sep));
}
/** Whether two paths are the same, or one lies within the other. */
function overlaps(a, b) {
    return isWithin(a, b) || isWithin(b, a);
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
const RENAME_WAITS_MS = [10, 30, 100, 300, 600, 1000, 2000];
/** Tries again for a few seconds, because a virus scanner holds a new file open for a moment. */
function renameFile(from, to) {
    const busy = ['EPERM', 'EBUSY', ...(process.platform === 'win32' ? ['EACCES'] : [])];
    for (const wait of [...RENAME_WAITS_MS, undefined]) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(from, to);
            return;
        }
        catch (error) {
            if (wait === undefined || !busy.includes((0,_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
        }
    }
}
function moveIntoPlace(from, to) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(to), { recursive: true });
    renameFile(from, to);
}
/** Replaces a file whole or not at all, keeping its mode. */
function writeAtomically(path, content, flush = true) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), { recursive: true });
    const mode = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false })?.mode;
    const file = new TempFile((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`), mode);
    try {
        renameFile(file.fill(content, flush).path, path);
    }
    catch (error) {
        file.discard();
        throw error;
    }
}
function remove(path) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
}
const tempRoot = () => process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)();
let scratchRoot;
/** A new private folder that is gone when the process exits. A runner also empties RUNNER_TEMP after a kill. */
function scratchFolder() {
    if (scratchRoot === undefined) {
        // The cache library compares this path with the working directory, which has no link in it.
        const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(tempRoot(), 'registry-backup-')));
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
function readStart(path, length) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
    const start = Buffer.alloc(length);
    try {
        return start.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(fd, start));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
    }
}
/** The names in a folder. One that is not there has none. */
function namesIn(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder) : [];
}


/***/ }),

/***/ 69454:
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
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60329);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3748);
// SHA-256 of files and streams, in bounded memory.





/** How many files to hash at once: enough to keep the thread pool busy. */
const HASH_WIDTH = 8;
let filesRead = 0;
/** Small files are read without waiting, and progress, time limits and signals must still get their turn. */
function yieldNowAndThen() {
    return ++filesRead % 512 === 0 ? (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)() : undefined;
}
/** Hashes a file in bounded memory. Undefined when there is no such file. */
async function digestFile(path) {
    const size = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(path);
    if (size === undefined)
        return undefined;
    if (size > _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6)
        return digestStream((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { highWaterMark: _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 }));
    await yieldNowAndThen();
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    return { sha256: (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(bytes), size: bytes.length };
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

/***/ 3748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   W1: () => (/* binding */ overLimit),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   j9: () => (/* binding */ GIB)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71766);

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
    return new RangeError(`it is larger than the limit of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(limit)}`);
}


/***/ }),

/***/ 64004:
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
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69454);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3748);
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

/***/ 63356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ closing),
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
/** Runs `work` on something that has to be closed afterwards, however the work ends. */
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

/***/ 60716:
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
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   pQ: () => (/* binding */ clauseOf)
/* harmony export */ });
/* unused harmony export PROBLEM_KINDS */
// A `Failure` stops a run, and a `Problem` leaves it incomplete while the rest goes on. Each has its exit code.
// Code decides by a failure's class and a problem's kind. Their sentences are for people, and may change.
const EXIT = { complete: 0, couldNotRun: 1, usage: 2, incomplete: 3 };
/** An expected reason to stop. Its message is its cause, and then its advice. Neither is given with a full stop. */
class Failure extends Error {
    exitCode = EXIT.couldNotRun;
    /** What failed, and why. */
    cause;
    /** The cause without what failed, for a sentence that has already said that. */
    why;
    /** What to do about it. */
    advice;
    constructor(cause, advice) {
        const parts = [cause].flat();
        super(advice ? `${parts.join(': ')}. ${advice}${advice.endsWith('?') ? '' : '.'}` : parts.join(': '));
        this.cause = parts.join(': ');
        this.why = parts.at(-1);
        this.advice = advice;
    }
}
/** Wrong usage or configuration, found before any work. */
class UsageError extends Failure {
    exitCode = EXIT.usage;
}
/** The run was told to stop. */
class Stopped extends Failure {
    exitCode = EXIT.incomplete;
    /** `why` is such as "the time limit of 5m was reached". */
    constructor(why) {
        super(['stopped before the work was done', why], 'Nothing that was saved is lost; run the same command again');
    }
}
/** The values of a problem's `kind`, which `--json` prints. The reference page is generated from these. */
const PROBLEM_KINDS = {
    damaged: 'Something that the backup once held is gone, or has other bytes.',
    missing: 'A version that is wanted is not in the backup, and never was.',
    archived: 'The store has moved an object to a storage class that cannot be read at once.',
    unkept: 'A write was not kept, or could not be made.',
    unfinished: 'A run or a copy was stopped, or a shard has not run.',
    behind: 'The backup is too old, or lacks what its source has now.',
    alarm: 'Something has changed that may be tampering, and needs a person.',
    source: 'The registry refused a request, or sent something that cannot be used.',
    destination: 'A version or an owner did not reach the new registry as it should.',
    project: "A project's file needs a change, or cannot be used.",
};
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return messageOf(error.errors[0]);
    return error instanceof Error ? error.message : String(error);
}
/** The message with no full stop, for the middle of another. */
function clauseOf(error) {
    return messageOf(error).replace(/\.$/, '');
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
    let advice = 'Run again with RUST_LOG=debug for a stack trace, and report it if it persists';
    if (isDiskFull(error))
        advice = 'There is no room left to write. Free some space and run again; nothing saved was lost';
    else if (isOutOfMemory(error))
        advice =
            'The process ran out of memory. Give it more, and lift any limit such as ulimit -v; nothing saved was lost';
    else if (error instanceof Error && 'syscall' in error)
        advice = 'Check the path and its permissions, and run again';
    return new Failure(messageOf(error), advice);
}


/***/ }),

/***/ 34387:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OO: () => (/* binding */ unlessStopped),
/* harmony export */   QR: () => (/* binding */ Stopper),
/* harmony export */   Sv: () => (/* binding */ stopSignals),
/* harmony export */   sZ: () => (/* binding */ untilStopped),
/* harmony export */   tt: () => (/* binding */ afterGrace),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
// Stopping a run cleanly, at its time limit or on a signal. Work that waits on a registry ends at once;
// work that keeps what is done, such as a commit or a vault's upload, goes on.




const POLL_MS = 100;
/** What a limit holds back for committing and reporting: a tenth, and at most this many seconds. */
const MOST_RESERVE = 120;
class Stopper {
    #controller = new AbortController();
    constructor() {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.signal);
    }
    get signal() {
        return this.#controller.signal;
    }
    stop(reason) {
        this.#controller.abort(new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Stopped */ .C9(reason));
    }
    /** The limit counts from the start of the process. `toStore` is how many seconds storing the result would take now. */
    limitTo(seconds, toStore = () => 0) {
        if (seconds === undefined)
            return;
        const timer = setInterval(() => {
            const reserve = Math.min(Math.min(seconds / 10, MOST_RESERVE) + toStore(), seconds / 2);
            if (process.uptime() + reserve < seconds)
                return;
            clearInterval(timer);
            this.stop(`the time limit of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(seconds)} was reached`);
        }, POLL_MS).unref();
    }
}
/** A signal that follows another after a delay, to let work in flight end. */
function afterGrace(signal, ms) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    const follow = () => setTimeout(() => controller.abort(signal.reason), ms).unref();
    if (signal.aborted)
        follow();
    else
        signal.addEventListener('abort', follow, { once: true });
    return controller.signal;
}
/** For a `catch` that goes on after a stop, and after nothing else. */
function unlessStopped(error) {
    if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Stopped */ .C9))
        throw error;
}
function sleep(ms, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(ms, undefined, { signal }).catch(() => signal?.throwIfAborted());
}
/** Waits for work that cannot be told to stop, but only until the signal is aborted. */
function untilStopped(work, signal) {
    return new Promise((resolve, reject) => {
        work.then(resolve, reject);
        const giveUp = () => setImmediate(() => reject(signal.reason));
        if (signal.aborted)
            giveUp();
        else
            signal.addEventListener('abort', giveUp, { once: true });
    });
}
/** SIGHUP is a terminal that closes, and SIGBREAK is Ctrl-Break on Windows. */
function stopSignals(platform = process.platform) {
    return ['SIGINT', 'SIGTERM', 'SIGHUP', ...(platform === 'win32' ? ['SIGBREAK'] : [])];
}


/***/ }),

/***/ 21317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ readColumns),
/* harmony export */   ae: () => (/* binding */ NAME_TITLES),
/* harmony export */   f0: () => (/* binding */ withoutCommentLines),
/* harmony export */   ti: () => (/* binding */ parseRows)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
// Tables as spreadsheets save them: any usual delimiter, a title above the header, blank rows.

/** What a column of crate names may be called. */
const NAME_TITLES = ['cratename', 'crate', 'packagename', 'package', 'name'];
const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN = 50;
/** The rows that hold anything. An apostrophe that keeps a cell as text is dropped. */
function parseRows(text, delimiter, most) {
    const options = {
        delimiter,
        relax_quotes: true,
        relax_column_count: true,
        skip_empty_lines: true,
        info: true,
        to: most ?? -1,
    };
    const records = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/\r\n?/g, '\n'), options);
    return records
        .map(({ record, info }) => ({
        line: info.lines,
        cells: record.map((cell) => cell
            .trim()
            .replace(/^'|^=?"|"$/g, '')
            .trim()),
    }))
        .filter(({ cells }) => cells.some(Boolean));
}
/**
 * The wanted columns of the rows below the header, or undefined when there is no such header.
 * Each column lists its possible titles, best first, in lower case and with letters only.
 */
function readColumns(text, columns) {
    for (const delimiter of DELIMITERS) {
        let top;
        try {
            top = parseRows(text, delimiter, HEADER_WITHIN);
        }
        catch {
            // With the wrong delimiter, quotes need not pair up.
            continue;
        }
        for (const header of top) {
            const titles = header.cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
            const places = columns.map((wanted) => wanted.map((title) => titles.indexOf(title)).find((place) => place >= 0) ?? -1);
            if (places.includes(-1))
                continue;
            return parseRows(text, delimiter)
                .filter(({ line, cells }) => line > header.line && cells.join() !== header.cells.join())
                .map(({ line, cells }) => ({ line, cells: places.map((place) => cells[place] ?? '') }));
        }
    }
    return undefined;
}
/** Blanks the lines that are comments, and the one in which Excel names its delimiter. */
function withoutCommentLines(text) {
    return text.replace(/^[ \t]*#.*$|^sep=.$/gm, '');
}


/***/ }),

/***/ 75744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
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
        throw (0,_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .overLimit */ .W1)(limit);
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
        throw new _run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Check that this is the right file');
    }
    try {
        return decodeText(bytes);
    }
    catch {
        throw new _run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot read ${what} ${path}: its encoding is neither UTF-8 nor UTF-16`, 'Save it as UTF-8');
    }
}


/***/ }),

/***/ 71766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   nV: () => (/* binding */ formatAge),
/* harmony export */   om: () => (/* binding */ safeLine),
/* harmony export */   qb: () => (/* binding */ nearestName),
/* harmony export */   z3: () => (/* binding */ formatBytes),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17216);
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
    return (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(text.slice(0, 65_536)).trim().slice(0, length);
}
/** One line with no secret, no terminal escape, and nothing that a runner takes for a workflow command. */
function safeLine(text) {
    return (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(text)
        .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')
        .replace(/::(?=[a-z-]+(?: .*?)?::)|^\s*::/gi, ': :')
        .replaceAll('##[', '# #[');
}
/** The name that was probably meant: one with a slip of the pen in it, or of which this is a part. */
function nearestName(wanted, valid) {
    const bare = (name) => name.toLowerCase().replace(/^-+/, '').replaceAll('_', '-');
    const word = bare(wanted);
    const near = valid.filter((name) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, bare(name)) <= Math.min(Math.max(word.length, 5) / 2.5, 3) - Number(word.length < 4) ||
        (word.length > 3 && `-${bare(name)}`.includes(`-${word}`)));
    return near.length > 0 ? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(wanted, near) : undefined;
}
/** How long ago an ISO time was. One in the future counts as now. */
function formatAge(time) {
    return formatDuration(Math.max(Date.now() - Date.parse(time), 0) / 1000);
}


/***/ }),

/***/ 17216:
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
/* harmony export */   vX: () => (/* binding */ isRedacted),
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
/** Whether a stored text has had a credential taken out. A URL in it then no longer reaches its server. */
const isRedacted = (text) => text.includes(HIDDEN);
/** The environment for child processes, less the variables through which we take secrets. */
function childEnvironment() {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(INPUT|REGISTRY_BACKUP)_/.test(name)));
}


/***/ }),

/***/ 69521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ USER_AGENT),
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** A test keeps this equal to the version in package.json. */
const VERSION = '1.0.0';
const USER_AGENT = `registry-backup/v${VERSION}`;


/***/ }),

/***/ 99536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ nextPace),
/* harmony export */   L5: () => (/* binding */ DEFAULT_RATE),
/* harmony export */   MK: () => (/* binding */ rateOf),
/* harmony export */   fB: () => (/* binding */ FIRST_PACE),
/* harmony export */   mL: () => (/* binding */ allowanceIn)
/* harmony export */ });
// The rule of `--requests-per-second auto`: a host's next rate, from its rate so far and one answer. It does no I/O.
// As in TCP, the rate grows fast until the first sign of trouble, and from then on probes gently.
const DEFAULT_RATE = 100;
const FIRST_PACE = {
    perSecond: DEFAULT_RATE,
    allowance: Infinity,
    served: 0,
    at: -Infinity,
    slowedAt: undefined,
    delay: 0,
    calmDelay: Infinity,
    highSince: undefined,
};
/** Before any trouble, each good answer adds this to the rate, which so grows 50-fold in a second. */
const STEP = 4;
/** Afterwards, the rate grows each second by this share for every second since the trouble. */
const PROBE = 0.01;
const CUT = 0.9;
/** A server that counts by the second goes on refusing for a while, whatever the new rate is. */
const SETTLE_MS = 500;
/** A delay counts as risen only after this long. A shorter rise may be a pause of our own process. */
const HIGH_FOR_MS = 500;
const rateOf = ({ perSecond, allowance }) => Math.min(perSecond, allowance);
/** Down to what the server was seen to serve, though a slow rate is at most halved. */
function slowed(pace, least) {
    const { perSecond, served, at } = pace;
    const next = Math.min(CUT * perSecond, Math.max(served, Math.min(perSecond / 2, DEFAULT_RATE)));
    return { ...pace, perSecond: Math.max(next, least), slowedAt: at, highSince: undefined };
}
function nextPace(before, { sentAt, at, outcome, isTimed, allowance = Infinity }) {
    const seconds = (at - before.at) / 1000;
    const served = before.served * Math.exp(-seconds) + (outcome === 'served' ? 1 : 0);
    const pace = { ...before, allowance, served, at };
    if (sentAt < (pace.slowedAt ?? -Infinity) + SETTLE_MS)
        return pace;
    if (outcome === 'refused')
        return slowed(pace, 1);
    // A bad network also resets and delays, and must not make this slower than the default.
    const least = Math.min(pace.perSecond, DEFAULT_RATE);
    if (outcome === 'broken')
        return slowed(pace, least);
    if (isTimed) {
        pace.delay = pace.calmDelay === Infinity ? at - sentAt : pace.delay + (at - sentAt - pace.delay) / 16;
        pace.calmDelay = Math.min(pace.calmDelay, pace.delay);
        pace.highSince = pace.delay > 2 * pace.calmDelay + 100 ? (pace.highSince ?? at) : undefined;
    }
    // The delay has stayed high for a while, so slow down. Also raise what counts as normal: large downloads are slow at
    // any rate, and would otherwise slow us without end.
    if (pace.highSince !== undefined)
        return at - pace.highSince < HIGH_FOR_MS ? pace : slowed({ ...pace, calmDelay: 1.5 * pace.calmDelay + 10 }, least);
    if (allowance < pace.perSecond)
        return pace;
    const grown = pace.slowedAt === undefined
        ? pace.perSecond + STEP
        : pace.perSecond * (1 + PROBE * ((at - pace.slowedAt) / 1000) * Math.min(seconds, 1));
    // A rate that is not used has not been tested.
    return { ...pace, perSecond: Math.min(grown, Math.max(pace.perSecond, DEFAULT_RATE + 2 * STEP * served)) };
}
/** Headers run low once this share of the limit is left, or with no limit named, `DEFAULT_RATE` requests. */
const LOW = 0.25;
/** Reads `RateLimit-*`, `X-RateLimit-*` and the single `RateLimit` header. `now` is the server's time, in Unix seconds. */
function allowanceIn(header, now) {
    const combined = header('ratelimit');
    const field = (name, short) => Number.parseFloat(header(`ratelimit-${name}`) ??
        header(`x-ratelimit-${name}`) ??
        (combined && new RegExp(`\\b(?:${name}|${short})=(\\d+)`).exec(combined)?.[1]) ??
        '');
    const remaining = field('remaining', 'r');
    if (Number.isNaN(remaining) || remaining > (LOW * field('limit', 'q') || DEFAULT_RATE))
        return undefined;
    // The reset is a number of seconds, or a time in Unix seconds or milliseconds.
    const reset = field('reset', 't');
    const seconds = reset > 1e12 ? reset / 1000 - now() : reset > 1e9 ? reset - now() : reset;
    return Math.max(remaining / Math.max(seconds || 1, 0.1), 1);
}


/***/ }),

/***/ 32126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yc: () => (/* binding */ certificatesIn),
/* harmony export */   ZQ: () => (/* binding */ readCertificateFolders),
/* harmony export */   g3: () => (/* binding */ trustedCertificates)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// The authorities that TLS trusts: Node's own, the system's as cargo finds them, and those that the user names.


/** Where Debian, Red Hat, SUSE, Alpine and the BSDs keep the system's store. */
const SYSTEM_BUNDLES = [
    '/etc/ssl/certs/ca-certificates.crt',
    '/etc/pki/tls/certs/ca-bundle.crt',
    '/etc/ssl/ca-bundle.pem',
    '/etc/ssl/cert.pem',
];
function readIfThere(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'latin1');
    }
    catch {
        return '';
    }
}
function certificatesIn(text) {
    return text.match(/-----BEGIN (TRUSTED |X509 )?CERTIFICATE-----[^-]+-----END [A-Z0-9 ]+-----/g) ?? [];
}
/** Throws if a folder cannot be listed. */
function readCertificateFolders(paths) {
    const folders = paths.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean);
    return folders.flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).map((name) => readIfThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))).join('\n');
}
async function trustedCertificates(extra = '') {
    const tls = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23));
    // Node 20 cannot read the stores of macOS and Windows.
    const native = process.platform === 'linux' ? [] : (tls.getCACertificates?.('system') ?? []);
    const bundle = SYSTEM_BUNDLES.reduce((text, path) => text || readIfThere(path), '');
    const all = [...certificatesIn(extra), ...tls.rootCertificates, ...native, ...certificatesIn(bundle)];
    // Most are in two stores, and parsing is what takes the time.
    return [...new Map(all.map((pem) => [pem.replace(/\s/g, ''), pem])).values()];
}


/***/ }),

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ isTransientStatus),
/* harmony export */   M7: () => (/* binding */ saysLimit),
/* harmony export */   QU: () => (/* binding */ LoginRefused),
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   Xs: () => (/* binding */ StatusError),
/* harmony export */   ZV: () => (/* binding */ IndexUnavailable),
/* harmony export */   cF: () => (/* binding */ UntrustedCertificate),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   kU: () => (/* binding */ OversizedReply),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter),
/* harmony export */   x6: () => (/* binding */ networkError),
/* harmony export */   xx: () => (/* binding */ Throttled)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
// Which network faults may pass, and how each is put into words.


/** A request that got no usable answer. */
class HttpError extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    /** Whether trying again may help. */
    transient;
    /** Whether the server may have acted on the request. */
    maybeTaken;
    /** The status of the reply, if one came. */
    status;
    constructor(message, transient, maybeTaken = false, status) {
        super(message);
        this.transient = transient;
        this.maybeTaken = maybeTaken;
        this.status = status;
    }
}
class UntrustedCertificate extends HttpError {
}
class OversizedReply extends HttpError {
}
/** The host turns everything away for now. Such an attempt does not count against `--retries`. */
class Throttled extends HttpError {
}
function describeStatus(status) {
    return `HTTP ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim();
}
function isTransientStatus(status) {
    return status === 408 || status === 429 || (status >= 500 && status !== 501);
}
function networkError(error, host, started) {
    if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutOfMemory */ .$d)(error))
        return (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(error);
    const code = (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? '';
    const reason = (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).trim();
    if (/CERT|SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
        const advice = 'if a company CA signed it, name that CA in http.cainfo, SSL_CERT_FILE or NODE_EXTRA_CA_CERTS';
        return new UntrustedCertificate(`the TLS certificate of ${host} is not trusted (${reason}); ${advice}`, false);
    }
    if (/^Proxy (response \(4|Authentication)|Socks5 Authentication failed/.test(reason)) {
        return new HttpError(`the proxy refused to connect to ${host} (${reason}); check its credentials and NO_PROXY`, false);
    }
    if (code === 'UND_ERR_INVALID_ARG' || code.startsWith('ERR_SSL_WRONG')) {
        return new HttpError(`cannot send a request to ${host} (${reason})`, false);
    }
    if (/(HEADERS|BODY)_TIMEOUT/.test(code))
        return new HttpError(`${host} timed out: it stopped sending`, true, true);
    return new HttpError(`${started ? 'lost the connection to' : 'cannot connect to'} ${host} (${reason})`, true, started);
}
/** Milliseconds to wait, from a `Retry-After` in seconds or as a date. */
function parseRetryAfter(value, now) {
    if (!value)
        return undefined;
    const wait = /^\s*\d+(\.\d+)?\s*$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
/** The server answered, and the answer was no. */
class StatusError extends HttpError {
    head;
    constructor(head) {
        super(`${head.url.host} answered ${describeStatus(head.status)}`, false, false, head.status);
        this.head = head;
    }
}
/** Whether a refusal says that it is for being too fast. */
function saysLimit({ headers, body }) {
    return ('retry-after' in headers || /rate.?limit|too many requests|throttl/i.test(body?.toString('utf8', 0, 65_536) ?? ''));
}
/** The registry, or its git server, does not take the login. Over git there is no reply to look at. */
class LoginRefused extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    head;
    constructor(cause, advice, head) {
        super(cause, advice);
        this.head = head;
    }
}
/** A registry's index cannot be had, for a cause other than the login. */
class IndexUnavailable extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}


/***/ }),

/***/ 76782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Routes),
/* harmony export */   U: () => (/* binding */ isLoopback)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _certificates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32126);
// Proxy and CA settings, and the undici dispatchers that follow them.



/** Whether NO_PROXY covers the URL, by a domain, an address or a range of addresses, with or without a port. */
function bypassesProxy(noProxy, url) {
    const host = url.hostname.replace(/^\[|\]$/g, '');
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const family = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) === 6 ? 'ipv6' : 'ipv4';
    return noProxy
        .toLowerCase()
        .split(/[\s,]+/)
        .some((entry) => {
        const [address = '', bits] = entry.split('/');
        if (bits && (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) > 0) {
            if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) !== (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) || !(Number(bits) <= (family === 'ipv6' ? 128 : 32)))
                return false;
            const range = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
            range.addSubnet(address, Number(bits), family);
            return range.check(host, family);
        }
        const domain = ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(entry) ? entry : entry.replace(new RegExp(`:${port}$`), '')).replace(/^\*?\.|^\[|\]$/g, '');
        return entry === '*' || host === domain || (domain !== '' && host.endsWith(`.${domain}`));
    });
}
/** One dispatcher for each way of reaching a host, made when it is first needed. */
class Routes {
    #network;
    #connections;
    #timeoutMs;
    #byRoute = new Map();
    /** By origin. */
    ready = new Map();
    constructor(network, connections, timeoutMs) {
        this.#network = network;
        this.#connections = connections;
        this.#timeoutMs = timeoutMs;
    }
    /** Reading the authorities takes some tens of milliseconds, which plain http does not pay. */
    #secureContext = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(async () => {
        const { createSecureContext } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23));
        return createSecureContext({ ca: await (0,_certificates_js__WEBPACK_IMPORTED_MODULE_1__/* .trustedCertificates */ .g3)((await this.#network()).extraCa) });
    });
    async #create(proxy, isSecure) {
        const needsTls = isSecure || proxy?.startsWith('https:');
        const tls = { timeout: this.#timeoutMs, ...(needsTls && { secureContext: await this.#secureContext() }) };
        const connections = this.#connections;
        if (proxy && !proxy.startsWith('socks')) {
            const { ProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(7405), __webpack_require__.e(6752)]).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
            // As curl does, plain http goes without CONNECT: many proxies allow that only to port 443.
            return new ProxyAgent({
                uri: proxy,
                connections,
                connect: tls,
                requestTls: tls,
                proxyTls: tls,
                proxyTunnel: false,
            });
        }
        const connect = proxy ? (await Promise.all(/* import() */[__webpack_require__.e(7405), __webpack_require__.e(6752), __webpack_require__.e(2474), __webpack_require__.e(5341)]).then(__webpack_require__.bind(__webpack_require__, 15341))).socksConnector(new URL(proxy), tls) : tls;
        return new (await loadAgent())({ connections, connect });
    }
    async open(url) {
        const { httpProxy, httpsProxy, noProxy } = await this.#network();
        const isSecure = url.protocol === 'https:';
        const proxy = bypassesProxy(noProxy, url) ? undefined : isSecure ? httpsProxy : httpProxy;
        const route = `${isSecure} ${proxy}`;
        const dispatcher = await (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrInsert */ .Po)(this.#byRoute, route, () => this.#create(proxy, isSecure));
        this.ready.set(url.origin, dispatcher);
        return dispatcher;
    }
    async close() {
        await Promise.all([...new Set(this.ready.values())].map((dispatcher) => dispatcher.destroy()));
    }
}
/** The package's main module also loads fetch, WebSocket and more, which doubles the cost of starting. */
async function loadAgent() {
    return (await __webpack_require__.e(/* import() */ 7405).then(__webpack_require__.t.bind(__webpack_require__, 57405, 23))).default;
}
function isLoopback({ hostname }) {
    return /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}


/***/ }),

/***/ 75231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Pacer),
/* harmony export */   f: () => (/* binding */ backOff)
/* harmony export */ });
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34387);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71766);
/* harmony import */ var _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99536);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
// When each request may start: rate limits, the pauses that a server asks for, and waiting before another attempt.




/** A host that asks for a longer pause is given up on, and still left alone. */
const LONGEST_PAUSE_MS = 15 * 60_000;
/** A run that the default rate has held back for this long is told of `auto`. */
const HELD_BACK_MS = 30_000;
/** After a 429, a host's rate is halved, and then grows by these factors with each request and each second. */
const GROWTH = { request: 1.015, second: 1.1 };
/** Spaces requests evenly. */
class Lane {
    perSecond;
    #nextSlot = 0;
    constructor(perSecond) {
        this.perSecond = perSecond;
    }
    /** The time at which the next request may start, which is `earliest` or later. */
    reserve(earliest, perSecond = this.perSecond) {
        const slot = Math.max(earliest, this.#nextSlot);
        this.#nextSlot = slot + 1000 / perSecond;
        return slot;
    }
}
/** Spaces one host's requests by a rate that keeps changing, so each gets its time only when it is next. */
class AutoLane {
    pace = _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_PACE */ .fB;
    #last = -Infinity;
    #queue = Promise.resolve();
    turn(signal) {
        const turn = this.#queue.then(async () => {
            const due = () => this.#last + 1000 / (0,_auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .rateOf */ .MK)(this.pace);
            while (due() > performance.now())
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(Math.min(Math.ceil(due() - performance.now()), 100), signal);
            // Timers are late by a millisecond or more, which a fast rate has to make up for.
            this.#last = Math.max(due(), performance.now() - 4);
        });
        this.#queue = turn.catch(() => { });
        return turn;
    }
}
/** Decides when a request may start: under the rate limits, and after any `Retry-After`. */
class Pacer {
    #overall;
    #known;
    #slowed = new Map();
    #pausedUntil = new Map();
    #auto;
    #signal;
    #onHeldBack;
    #heldBackMs = 0;
    constructor(rate, known, signal, onHeldBack) {
        this.#signal = signal;
        this.#overall = rate === 0 || rate === 'auto' ? undefined : new Lane(rate ?? _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5);
        this.#auto = rate === 'auto' ? new Map() : undefined;
        this.#known = new Map(typeof rate === 'number' ? [] : known.map((limit) => [limit, new Lane(limit.perSecond)]));
        this.#onHeldBack = rate === undefined ? onHeldBack : undefined;
    }
    get isAuto() {
        return this.#auto !== undefined;
    }
    /** Tells `auto` how a request went. */
    learn(host, answer) {
        const lane = this.#auto?.get(host);
        if (lane)
            lane.pace = (0,_auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .nextPace */ .$W)(lane.pace, answer);
    }
    get idle() {
        return !this.#overall && !this.#auto && this.#pausedUntil.size === 0 && this.#slowed.size === 0;
    }
    pause(host, ms) {
        this.#pausedUntil.set(host, Math.max(this.#pausedUntil.get(host) ?? 0, performance.now() + ms));
    }
    get #fullRate() {
        return this.#overall?.perSecond ?? 4 * _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5;
    }
    #rateOf(host) {
        const slowed = this.#slowed.get(host);
        if (!slowed)
            return this.#fullRate;
        return slowed.lane.perSecond * GROWTH.second ** ((performance.now() - slowed.since) / 1000);
    }
    /** Halves a host's rate, unless the refused request had its turn before the last time that was done. */
    slowDown(host, askedAt) {
        const slowed = this.#slowed.get(host);
        if (this.#auto || (slowed && askedAt < slowed.since))
            return;
        const lane = slowed?.lane ?? new Lane(0);
        lane.perSecond = Math.max(this.#rateOf(host) / 2, Math.min(1, this.#fullRate));
        this.#slowed.set(host, { lane, since: performance.now() });
    }
    #reserve({ host, hostname }, method) {
        let slot = performance.now();
        const [slowed, rate] = [this.#slowed.get(host), this.#rateOf(host)];
        if (slowed && rate < this.#fullRate) {
            slot = slowed.lane.reserve(slot, rate);
            slowed.lane.perSecond *= GROWTH.request;
        }
        else
            this.#slowed.delete(host);
        for (const [limit, lane] of this.#known)
            if (limit.hosts.test(hostname) && (limit.method ?? method) === method)
                slot = lane.reserve(slot);
        const last = this.#overall?.reserve(slot) ?? slot;
        if (last > slot)
            this.#heldBackMs += 1000 / _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5;
        if (this.#heldBackMs > HELD_BACK_MS) {
            this.#onHeldBack?.();
            this.#onHeldBack = undefined;
        }
        return last;
    }
    /** The target of a redirect waits only for a pause: it may be a signed URL that is about to expire. */
    async turn(url, method, isRedirected) {
        do {
            const pause = this.#pauseLeft(url.host);
            if (pause > LONGEST_PAUSE_MS)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`${url.host} asked to be left alone for ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(pause / 1000)}; run again after that`, false);
            if (pause > 0)
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(pause + 1, this.#signal);
            if (this.#auto && !isRedirected) {
                if (!this.#auto.has(url.host))
                    this.#auto.set(url.host, new AutoLane());
                await this.#auto.get(url.host)?.turn(this.#signal);
            }
            const wait = isRedirected ? 0 : this.#reserve(url, method) - performance.now();
            if (wait > 0)
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(wait, this.#signal);
        } while (this.#pauseLeft(url.host) > 0);
    }
    #pauseLeft(host) {
        return (this.#pausedUntil.get(host) ?? 0) - performance.now();
    }
}
/** Waits longer after each failed attempt, with jitter so that parallel requests spread out. */
function backOff(attempt, signal) {
    return (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(Math.min(150 * 2 ** attempt, 4000) * (0.5 + Math.random() / 2), signal);
}


/***/ }),

/***/ 81136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   v_: () => (/* binding */ collectStart),
/* harmony export */   wx: () => (/* binding */ header)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
// Where a response's body goes as it arrives.




function header({ headers }, name) {
    const value = headers[name];
    return Array.isArray(value) ? value.join(', ') : value;
}
function isSuccess({ status }) {
    return status >= 200 && status < 300;
}
/** Collects a reply in memory, up to `limit` bytes before and after decompression. */
function collect(head, limit) {
    const tooLarge = () => new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .OversizedReply */ .kU(`the reply from ${head.url.host}${head.url.pathname} is larger than the limit of ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(limit)}`, false);
    if (Number(header(head, 'content-length')) > limit)
        throw tooLarge();
    const chunks = [];
    let size = 0;
    return {
        write(chunk) {
            size += chunk.length;
            if (size > limit)
                throw tooLarge();
            chunks.push(chunk);
        },
        end() {
            const body = Buffer.concat(chunks);
            if (header(head, 'content-encoding') !== 'gzip' || size === 0)
                return { ...head, body };
            try {
                return { ...head, body: (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(body, { maxOutputLength: limit }) };
            }
            catch (error) {
                if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
                    throw tooLarge();
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`${head.url.host} sent a broken gzip reply`, true, true);
            }
        },
        discard() { },
    };
}
/** Collects the first bytes of a reply, also from a server that ignores a request for a range. */
function collectStart(head, length) {
    const chunks = [];
    let size = 0;
    return {
        write(chunk) {
            size += chunk.length;
            chunks.push(chunk);
        },
        isFull: () => size >= length,
        end: () => ({ ...head, body: Buffer.concat(chunks, Math.min(size, length)) }),
        discard() { },
    };
}


/***/ }),

/***/ 18667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nZ: () => (/* binding */ COMMAND_NAMES),
  Nl: () => (/* binding */ commandOf),
  HA: () => (/* binding */ defaultOf),
  ZL: () => (/* binding */ helpOf),
  cz: () => (/* binding */ optionsOf)
});

;// CONCATENATED MODULE: ./src/options/sets.ts
// Sets of options that several commands take, and their keys in a config file.
const HTTP = ['userAgent', 'requestsPerSecond', 'maxConcurrentRequests', 'timeout', 'retries'];
const SELECTION = ['crates', 'cratesFile', 'lockfile'];
const SOURCE_LOGIN = ['authToken', 'indexUsername', 'indexToken', 'indexSshKey', 'indexKnownHosts'];
const SOURCE = [
    'indexUrl',
    'indexPath',
    'registry',
    ...SOURCE_LOGIN,
    ...SELECTION,
    'listing',
    'filterCrates',
];
const OUTPUT = ['json', 'quiet'];
const VAULT = ['encryptionKey', 'encryptionKeyFile', 'vaultUsername', 'vaultToken', 'githubToken'];
const READ = ['from', 'fromArtifact', 'asOf', ...VAULT];
const DESTINATION_LOGIN = [
    'dstAuthToken',
    'dstIndexUsername',
    'dstIndexToken',
    'dstIndexSshKey',
    'dstIndexKnownHosts',
];
const RETRYING = ['timeout', 'retries'];
const UPLOAD = ['uploadArtifact', 'artifactName', 'retentionDays', 'allowPublic'];
const SHARED_CONFIG = {
    'http.user-agent': 'userAgent',
    'http.requests-per-second': 'requestsPerSecond',
    'http.max-concurrent-requests': 'maxConcurrentRequests',
    'http.timeout': 'timeout',
    'http.retries': 'retries',
    'filter-crates': 'filterCrates',
    'dry-run': 'dryRun',
};
const BACKUP_CONFIG = {
    'registry.index-url': 'indexUrl',
    'registry.index-path': 'indexPath',
    'registry.auth-token': 'authToken',
    'output.path': 'outputPath',
    'output.format': 'outputFormat',
    'output.overwrite-existing': 'overwriteExisting',
    ...SHARED_CONFIG,
};

;// CONCATENATED MODULE: ./src/options/command-list.ts
// Which options each command takes, and under which config keys.

const FROM = { key: 'from', many: false };
const COMMANDS = {
    backup: {
        task: 'back up',
        summary: 'Copy the index and every archive into a folder or a vault.',
        example: '--registry company --vault vault',
        options: [
            ...SOURCE,
            'shard',
            'vault',
            ...VAULT,
            'packSize',
            'outputPath',
            'outputFormat',
            'overwriteExisting',
            'recheck',
            'allowEmpty',
            'acceptLoss',
            'owners',
            ...HTTP,
            'dryRun',
            'configFile',
            ...OUTPUT,
            'timeLimit',
            'cache',
            'keepCopies',
            'adoptArtifact',
            ...UPLOAD,
        ],
        common: [
            'indexUrl',
            'authToken',
            'registry',
            'vault',
            'outputPath',
            'encryptionKeyFile',
            'dryRun',
            'json',
            'quiet',
        ],
        help: {
            crates: 'Names in place of a listing. Their dependencies, and every crate that the backup has, are read too. To save one version, use add.',
            lockfile: 'A Cargo.lock whose crates from this registry are such names.',
        },
        config: { ...BACKUP_CONFIG, vault: 'vault' },
    },
    verify: {
        task: 'back up',
        summary: 'Check every archive of a backup. It changes nothing.',
        example: 'verify vault --max-age 2d',
        options: [...READ, 'quick', 'sample', 'maxAge', 'againstSource', ...SOURCE, ...HTTP, 'configFile', ...OUTPUT],
        common: ['encryptionKeyFile', 'lockfile', 'quick', 'sample', 'maxAge', 'json', 'quiet'],
        positional: FROM,
        required: ['from'],
        help: { filterCrates: 'With --against-source, ask only for crates whose name matches this regular expression.' },
        config: { ...BACKUP_CONFIG, vault: 'from' },
    },
    list: {
        task: 'back up',
        summary: 'Show what a backup holds, or what has changed in it.',
        example: 'list vault --crates acme-core@^1.2',
        options: [...READ, ...SELECTION, 'filterCrates', 'since', ...RETRYING, 'json'],
        common: ['encryptionKeyFile', 'crates', 'lockfile', 'since', 'asOf', 'json'],
        positional: FROM,
        required: ['from'],
    },
    snapshots: {
        task: 'back up',
        summary: "List a vault's runs, oldest first, with what each changed.",
        example: 'snapshots vault',
        options: [...READ, ...RETRYING, 'json'],
        common: ['encryptionKeyFile', 'json'],
        positional: FROM,
        required: ['from'],
        help: { from: 'The vault.' },
    },
    copy: {
        task: 'back up',
        summary: 'Copy a vault, with all its nights, into another vault.',
        example: 'copy vault --to s3://second-copy/cargo',
        options: [
            'from',
            ...VAULT,
            'to',
            'toEncryptionKey',
            'toEncryptionKeyFile',
            'toVaultUsername',
            'toVaultToken',
            'toAwsProfile',
            'drop',
            'recheck',
            'allowPublic',
            'packSize',
            ...RETRYING,
            'timeLimit',
            'dryRun',
            ...OUTPUT,
        ],
        common: ['encryptionKeyFile', 'toEncryptionKeyFile', 'toAwsProfile', 'drop', 'dryRun'],
        positional: FROM,
        required: ['from', 'to'],
        help: {
            from: 'The vault to copy.',
            to: 'The copy: a path, s3://BUCKET/PREFIX or oci://HOST/NAME.',
            recheck: 'Rehash all that the copy has, and mend what is damaged.',
        },
    },
    merge: {
        task: 'back up',
        summary: 'Join shards into one backup.',
        example: 'merge shards/1 shards/2 --to merged',
        options: [...READ, 'to', ...RETRYING, ...OUTPUT, ...UPLOAD],
        common: ['json'],
        positional: { key: 'from', many: true },
        required: ['from', 'to'],
        help: {
            from: 'The shards: folders or artifacts, a folder that holds them, or a vault.',
            to: 'The folder to write, or a vault.',
        },
    },
    add: {
        task: 'add',
        summary: 'Save what was just published, or .crate files, into a backup.',
        example: 'add vault',
        options: [
            'from',
            'files',
            'crates',
            'project',
            ...VAULT,
            'allowPublic',
            'indexUrl',
            'registry',
            ...SOURCE_LOGIN,
            'indexTimeout',
            ...HTTP,
            ...OUTPUT,
        ],
        common: ['crates', 'project', 'authToken', 'encryptionKeyFile', 'indexTimeout'],
        positional: FROM,
        required: ['from'],
        help: {
            from: 'The vault or backup folder, which must exist.',
            crates: "Save these versions, in place of the project's current ones.",
        },
    },
    failover: {
        task: 'fail over',
        summary: "Fill Cargo's cache for a project, from the backup if need be.",
        example: 'failover vault -- cargo build --locked',
        options: [...READ, 'locked', 'to', 'when', 'project', 'program', 'srcIndexUrl', ...RETRYING, ...OUTPUT],
        common: ['locked', 'to', 'when', 'project', 'encryptionKeyFile'],
        positional: { key: 'from', many: true },
        required: ['from'],
        help: {
            from: 'The backups, tried in order. A sparse+ URL is a live registry that has the same bytes.',
            to: "Fill this folder in place of Cargo's home, for a container's build. It implies --locked.",
        },
    },
    serve: {
        task: 'fail over',
        summary: 'Serve a backup as a read-only sparse registry.',
        example: 'serve backup --port 8437',
        options: [
            ...READ,
            'port',
            'host',
            'baseUrl',
            'refresh',
            'project',
            'authToken',
            'srcIndexUrl',
            'republished',
            ...RETRYING,
            ...OUTPUT,
        ],
        common: ['port', 'host', 'baseUrl', 'authToken', 'encryptionKeyFile'],
        positional: FROM,
        required: ['from'],
        help: {
            authToken: 'A token that every request must carry.',
            baseUrl: 'The URL at which clients reach it, behind a proxy.',
        },
    },
    export: {
        task: 'fail over',
        summary: 'Write a backup as a static registry.',
        example: 'export backup --layout local-registry --to local',
        options: [
            ...READ,
            'layout',
            'to',
            ...SELECTION,
            'baseUrl',
            'project',
            'srcIndexUrl',
            'republished',
            ...RETRYING,
            ...OUTPUT,
        ],
        common: ['layout', 'baseUrl', 'lockfile'],
        positional: FROM,
        required: ['from', 'to'],
    },
    restore: {
        task: 'fail over',
        summary: 'Write a plain folder from any backup, a damaged one too.',
        example: 'restore vault --as-of 2026-03-01 --to march',
        options: [...READ, 'to', ...SELECTION, 'outputFormat', 'acceptLoss', ...RETRYING, ...OUTPUT],
        common: ['encryptionKeyFile', 'asOf', 'crates', 'lockfile'],
        positional: FROM,
        required: ['from', 'to'],
    },
    publish: {
        task: 'migrate',
        summary: 'Publish a backup into another registry, in order.',
        example: 'publish vault --dst-registry-name new --dry-run',
        options: [
            ...READ,
            'srcIndexUrl',
            'otherIndexUrl',
            'srcRegistryName',
            'srcIndexDir',
            'publishHistoryCsv',
            'dstIndexUrl',
            'dstRegistryName',
            ...DESTINATION_LOGIN,
            'mapFile',
            'noRewrite',
            ...SELECTION,
            'filterCrates',
            'republished',
            'skipDeleted',
            'keepGoing',
            'skipYanks',
            'keepYanks',
            'acceptExisting',
            'owners',
            'ownerMap',
            'sample',
            'allowCratesIo',
            'indexTimeout',
            'maxConcurrentUploads',
            ...HTTP,
            'timeLimit',
            'dryRun',
            'validate',
            'configFile',
            ...OUTPUT,
            ...UPLOAD,
        ],
        common: ['dstIndexUrl', 'dstAuthToken', 'dstRegistryName', 'mapFile', 'lockfile', 'dryRun'],
        positional: FROM,
        required: ['from'],
        help: {
            sample: 'Of the archives that earlier runs sent, fetch back only a random part.',
        },
        defaults: { maxConcurrentRequests: '32', artifactName: 'cargo-registry-map' },
        config: {
            vault: 'from',
            'src.index-dir': 'srcIndexDir',
            'src.crate-files-dir': 'from',
            'src.publish-history-csv': 'publishHistoryCsv',
            'src.registry-name': 'srcRegistryName',
            'src.index-url': 'srcIndexUrl',
            'dst.index-url': 'dstIndexUrl',
            'dst.registry-name': 'dstRegistryName',
            'dst.auth-token': 'dstAuthToken',
            ...SHARED_CONFIG,
        },
    },
    switch: {
        task: 'migrate',
        summary: 'Move repositories to the new registry, keeping every pin.',
        example: 'switch --map-file map.json ../billing ../storefront',
        options: [
            'mapFile',
            'repositories',
            'srcRegistryName',
            'dstRegistryName',
            'exclude',
            'dryRun',
            'check',
            ...OUTPUT,
            ...DESTINATION_LOGIN,
            ...HTTP,
        ],
        common: ['dstRegistryName', 'dryRun', 'check'],
        positional: { key: 'repositories', many: true },
        required: ['mapFile'],
        help: {
            srcRegistryName: "The old registry's name, for a repository that does not define it.",
            dstRegistryName: "The registry's new name. It keeps its name if this is left out.",
            dstAuthToken: "The new registry's token, needed only if a vendored crate has to be fetched.",
            dryRun: 'Print the changes as a diff, and make none.',
        },
    },
    relock: {
        task: 'migrate',
        summary: 'Move only a Cargo.lock to the new registry.',
        example: 'relock --map-file map.json Cargo.lock',
        options: ['mapFile', 'lockfiles', 'dryRun', ...OUTPUT],
        common: ['dryRun'],
        positional: { key: 'lockfiles', many: true },
        required: ['mapFile', 'lockfiles'],
    },
    history: {
        task: 'migrate',
        summary: 'Print the publish order of a backup or an index, as CSV.',
        example: 'history backup',
        options: [...READ, ...RETRYING, 'json'],
        common: ['json'],
        positional: FROM,
        required: ['from'],
    },
};

// EXTERNAL MODULE: ./src/options/declaration.ts + 1 modules
var declaration = __webpack_require__(28716);
;// CONCATENATED MODULE: ./src/options/commands.ts
// What follows from the list of commands: each one's options as a type, and its defaults and help.


const COMMAND_NAMES = Object.keys(COMMANDS);
function commandOf(name) {
    return COMMANDS[name];
}
function optionsOf(name, frontEnd) {
    return commandOf(name).options.filter((key) => ((0,declaration/* declarationOf */.MI)(key).only ?? frontEnd) === frontEnd);
}
function defaultOf(name, key) {
    return commandOf(name).defaults?.[key] ?? (0,declaration/* declarationOf */.MI)(key).default;
}
function helpOf(name, key) {
    return commandOf(name).help?.[key] ?? (0,declaration/* declarationOf */.MI)(key).help;
}


/***/ }),

/***/ 28716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gC: () => (/* binding */ FROM_VARIABLE),
  lw: () => (/* binding */ OPTIONS),
  XJ: () => (/* binding */ OPTION_KEYS),
  MI: () => (/* binding */ declarationOf),
  Vb: () => (/* binding */ nameOf),
  Qn: () => (/* binding */ variableOf),
  O6: () => (/* binding */ variableOfInput)
});

// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/registry/vendors/all.ts + 13 modules
var vendors_all = __webpack_require__(96585);
// EXTERNAL MODULE: ./src/store/folder/layout.ts
var layout = __webpack_require__(67566);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/store/age/keys.ts
var keys = __webpack_require__(23197);
// EXTERNAL MODULE: ./src/store/selection/name-list.ts
var name_list = __webpack_require__(16930);
// EXTERNAL MODULE: ./src/store/vault/backends/address.ts
var address = __webpack_require__(11278);
;// CONCATENATED MODULE: ./src/options/kinds.ts
// The kinds of value that an option can have. A parser throws the reason why a value is wrong.









function optional(placeholder, parse) {
    return { placeholder, parse: (values) => (values.length > 0 ? parse(values.at(-1)) : undefined) };
}
/** For an option that has a default, and so always a value. */
function given(placeholder, parse) {
    return { placeholder, parse: (values) => parse(values.at(-1) ?? '') };
}
function nonEmpty(value) {
    if (value.trim() === '')
        throw new Error('it is empty');
    return value;
}
const kinds_text = (placeholder) => optional(placeholder, nonEmpty);
const textWithDefault = (placeholder) => given(placeholder, nonEmpty);
const list = (placeholder) => ({
    placeholder,
    repeatable: true,
    parse: (values) => values.map(nonEmpty),
});
/** A shell leaves the `~` in `--flag=~/x` as it is, and no shell reads an input. Something that is really at `./~/x` wins. */
function expandHome(value) {
    return /^~([/\\]|$)/.test(nonEmpty(value)) && !(0,external_node_fs_.existsSync)(value) ? (0,external_node_path_.join)((0,external_node_os_.homedir)(), value.slice(1)) : value;
}
const path = (placeholder) => optional(placeholder, expandHome);
const paths = (placeholder) => ({
    placeholder,
    repeatable: true,
    parse: (values) => values.map(expandHome),
});
const cleanUrl = (value) => (0,secrets/* hideUrlCredentials */.y0)(nonEmpty(value).trim());
const url = optional('URL', cleanUrl);
const urls = { placeholder: 'URL', repeatable: true, parse: (values) => values.map(cleanUrl) };
/** Trimmed, because a stored secret often ends in a newline. An unset secret arrives empty. */
const secret = (placeholder) => ({
    ...optional(placeholder, (value) => (0,secrets/* hide */.jD)(value).trim() || undefined),
    secret: true,
});
const kinds_keys = {
    placeholder: 'KEY',
    secret: true,
    parse(values) {
        const parsed = (0,keys/* parseKeys */.Ss)(values.at(-1) ?? '');
        return values.length > 0 && parsed.length === 0 ? Object.assign(parsed, { wasEmpty: true }) : parsed;
    },
};
const flag = {
    parse(values) {
        const value = values.at(-1)?.toLowerCase() ?? 'false';
        if (value !== 'true' && value !== 'false')
            throw new Error('it must be true or false');
        return value === 'true';
    },
};
function parseNumber(value, least, most, whole) {
    const number = (whole ? /^\d+$/ : /^\d+(\.\d+)?$/).test(value.trim()) ? Number(value) : Number.NaN;
    if (number >= least && number <= most)
        return number;
    throw new Error(`it must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}`);
}
const integer = (least, most) => given('N', (value) => parseNumber(value, least, most, true));
const optionalInteger = (least, most) => optional('N', (value) => parseNumber(value, least, most, true));
const decimal = (placeholder, least, most) => given(placeholder, (value) => parseNumber(value, least, most, false));
const optionalDecimal = (placeholder, least, most) => optional(placeholder, (value) => parseNumber(value.replace(/%$/, ''), least, most, false));
const rate = optional('N|auto', (value) => {
    if (value.trim().toLowerCase() === 'auto')
        return 'auto';
    if (!/\d/.test(value))
        throw new Error('it must be a number, or auto');
    return parseNumber(value, 0, 2 ** 32, false);
});
const SECONDS = { s: 1, m: 60, h: 3600, d: 86_400 };
/** In seconds. */
function parseDuration(value) {
    const parts = /^\s*(\d+(\.\d+)?\s*[smhd]\s*)+$/.test(value) ? [...value.matchAll(/([\d.]+)\s*([smhd])/g)] : [];
    const seconds = parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (SECONDS[unit] ?? 0), 0);
    if (seconds > 0)
        return seconds;
    throw new Error('it must be a duration such as 90s, 45m, 5h or 2d');
}
const duration = optional('DURATION', parseDuration);
const interval = given('DURATION', (value) => /^0+[smhd]?$/.test(value.trim()) ? 0 : parseDuration(value));
/** A command and its arguments, of which any may be empty. */
const words = { placeholder: 'COMMAND', repeatable: true, parse: (values) => [...values] };
const vault = optional('WHERE', (value) => (0,address/* parseVaultAddress */.S6)(expandHome(cleanUrl(value))));
function choice(...choices) {
    return given(choices.join('|'), (value) => {
        const found = choices.find((option) => option === value.toLowerCase());
        if (!found)
            throw new Error(`it must be one of ${choices.join(', ')}`);
        return found;
    });
}
const wishes = {
    placeholder: 'NAME[@REQ]',
    repeatable: true,
    parse: (values) => values.flatMap((value) => {
        const found = (0,name_list/* parseWishes */.xF)(nonEmpty(value));
        // No wish at all would mean the whole backup.
        if (found.length === 0)
            throw new Error('it names no crate');
        return found;
    }),
};
const versionIds = {
    placeholder: 'NAME@VERSION',
    repeatable: true,
    parse(values) {
        const all = values.flatMap((value) => nonEmpty(value).split(/[\s,;]+/)).filter(Boolean);
        const wrong = all.find((id) => !(0,names/* isCrateName */.tP)(id.replace(/@.*/, '')) || !(0,names/* isVersion */.lF)(id.replace(/^[^@]*@?/, '')));
        if (wrong)
            throw new Error(`${wrong} is not a crate and its version, such as acme-core@1.2.0`);
        return all;
    },
};
const kinds_layout = optional('TEMPLATE', (value) => {
    const template = value.replace(/^\.\//, '');
    const fault = (0,layout/* layoutFault */.jt)(template);
    if (fault)
        throw new Error(fault);
    return template;
});
const shard = optional('I/N', (value) => {
    const [, index = 0, count = 0] = (/^\s*(\d{1,6})\/(\d{1,6})\s*$/.exec(value) ?? []).map(Number);
    if (index < 1 || index > count)
        throw new Error('it must be I/N with I from 1 to N, such as 2/8');
    return { index, count };
});
const POSIX_CLASSES = {
    alpha: 'a-zA-Z',
    digit: '0-9',
    alnum: 'a-zA-Z0-9',
    lower: 'a-z',
    upper: 'A-Z',
    word: '\\w',
    xdigit: '0-9a-fA-F',
};
/** Also takes the spellings of Rust's regex crate that JavaScript would refuse or misread. */
const pattern = optional('REGEX', (source) => {
    const ignoreCase = /^\^?\(\?i\)/.test(source);
    const translated = source
        .replace(/^(\^?)\(\?i\)/, '$1')
        .replace(/\\./g, (escaped) => (escaped === '\\A' ? '^' : escaped === '\\z' ? '$' : escaped))
        .replaceAll('(?P<', '(?<')
        .replace(/\[:(\w+):\]/g, (whole, name) => POSIX_CLASSES[name] ?? whole);
    return { source, pattern: new RegExp(translated, (ignoreCase ? 'i' : '') + (/\\p\{/i.test(source) ? 'u' : '')) };
});

;// CONCATENATED MODULE: ./src/options/declaration.ts
// Every option, declared once. Flags, Action inputs, action.yml, help and the reference page all follow from this.




const OPTIONS = {
    indexUrl: {
        kind: url,
        aliases: ['registry-url'],
        help: "The registry's index: git (https, ssh, file) or sparse+https.",
    },
    indexPath: {
        kind: path('DIR'),
        aliases: ['registry-path'],
        help: 'The index as a clone, a bare repository or a plain folder.',
    },
    registry: {
        kind: kinds_text('NAME'),
        help: "The registry's name in Cargo's configuration, which then gives its index and token.",
    },
    authToken: {
        kind: secret('TOKEN'),
        short: 'a',
        aliases: ['token'],
        help: "The registry's token, sent verbatim as Authorization.",
    },
    indexUsername: { kind: kinds_text('NAME'), help: 'The user name for a git index over https; x-access-token if left out.' },
    indexToken: { kind: secret('TOKEN'), help: 'The password or token for a git index over https.' },
    indexSshKey: { kind: secret('KEY'), help: 'The text of a private key for a git index over ssh.' },
    indexKnownHosts: { kind: kinds_text('TEXT'), help: "The known_hosts lines of the git index's ssh server." },
    crates: {
        kind: wishes,
        help: "Choose a crate's versions: all, one such as a@1.2.3, or those that meet a requirement.",
    },
    files: {
        kind: paths('FILE.crate'),
        help: 'Archives to save as they are, with no registry asked. Patterns such as *.crate work.',
    },
    cratesFile: { kind: paths('FILE'), help: 'A text file with one such crate on each line.' },
    lockfile: { kind: paths('FILE'), help: "Choose this Cargo.lock's pins from the registry." },
    listing: {
        kind: { ...choice('auto', ...vendors_all/* LISTING_METHODS */.U, 'names'), placeholder: 'METHOD' },
        default: 'auto',
        help: `How to list a sparse registry's crates: auto, ${vendors_all/* LISTING_METHODS */.U.join(', ')}. With names, the crates that are named count as the whole backup from now on.`,
    },
    filterCrates: { kind: pattern, aliases: ['filter'], help: 'Only crates whose name matches this regular expression.' },
    shard: { kind: shard, help: 'Back up only part I of N, counted from 1.' },
    outputPath: {
        kind: path('DIR'),
        short: 'o',
        default: 'output',
        help: 'The backup folder. With a vault, there is one only if this is given.',
    },
    outputFormat: {
        kind: kinds_layout,
        help: `Each archive's path, with Cargo's dl markers; the folder's own, or ${layout/* DEFAULT_LAYOUT */.zR}, if left out.`,
    },
    overwriteExisting: { kind: flag, help: 'Download saved archives again.' },
    recheck: {
        kind: flag,
        help: 'Rehash saved archives, fetch the damaged ones again, and check each index line against its archive.',
    },
    allowEmpty: { kind: flag, help: 'A backup with no version, or a registry with none left, is meant.' },
    owners: { kind: flag, help: "Record each crate's owners in a backup, or add them at a migration's destination." },
    acceptLoss: { kind: versionIds, help: 'Stop listing this version if its archive is lost for good.' },
    vault: { kind: vault, help: 'Keep the backup in a vault: a path, s3://BUCKET/PREFIX or oci://HOST/NAME.' },
    vaultUsername: { kind: kinds_text('NAME'), help: "The user name for a vault's OCI registry." },
    vaultToken: {
        kind: secret('TOKEN'),
        help: "The password or token for a vault's OCI registry; Docker's login if left out.",
    },
    toEncryptionKey: { kind: kinds_keys, help: "The copy's key; the source's if left out." },
    toEncryptionKeyFile: { kind: path('FILE'), only: 'cli', help: "A file that holds the copy's key." },
    toVaultUsername: { kind: kinds_text('NAME'), help: "The user name for the copy's OCI registry." },
    toVaultToken: { kind: secret('TOKEN'), help: "The password or token for the copy's OCI registry." },
    toAwsProfile: {
        kind: kinds_text('NAME'),
        help: "The AWS profile that has the copy's credentials, endpoint_url and region.",
    },
    drop: { kind: versionIds, help: 'Leave this version out of the copy, at every night and for good.' },
    packSize: {
        kind: optionalDecimal('MIB', 0.001, 61),
        help: "The size in MiB at which a vault's pack is full; 32 if left out.",
    },
    asOf: {
        kind: kinds_text('ID|TIME'),
        help: 'Read a vault as it was at this snapshot, or at this date or time (UTC unless it has an offset).',
    },
    since: {
        kind: kinds_text('ID|TIME'),
        help: 'Only what changed after this snapshot or time. A date counts from its start.',
    },
    quick: { kind: flag, help: 'Check only that each archive is there with the right size.' },
    sample: {
        kind: optionalDecimal('PERCENT', 0, 100),
        help: 'Rehash a random part of the archives, and check the rest by size.',
    },
    maxAge: { kind: duration, help: 'Fail if the last complete run is older than this, such as 36h or 2d.' },
    from: { kind: paths('DIR'), help: 'The backup: a folder, a vault, or an artifact as downloaded (zip, tar or age).' },
    encryptionKey: {
        kind: kinds_keys,
        help: 'An age identity or a passphrase, which encrypts and opens a vault, the cache and the artifact. Older keys go on further lines.',
    },
    encryptionKeyFile: {
        kind: path('FILE'),
        only: 'cli',
        help: 'A file that holds the encryption key, such as the one from age-keygen.',
    },
    republished: {
        kind: choice('first', 'latest'),
        default: 'first',
        help: 'Which copy to use of a version that came back with other bytes.',
    },
    againstSource: { kind: flag, help: 'Also ask the registry how far the backup is behind.' },
    srcIndexUrl: {
        kind: urls,
        help: "Another URL of the backup's own registry, and never of a mirror that also has other crates.",
    },
    otherIndexUrl: { kind: urls, help: 'A URL in the crates that is another registry, and so is left as it is.' },
    srcRegistryName: { kind: kinds_text('NAME'), help: "The source's name in manifests, replaced with the destination's." },
    srcIndexDir: { kind: path('DIR'), help: "The source's index, for a folder of archives that has no manifest." },
    publishHistoryCsv: { kind: path('FILE'), help: 'A CSV of names and versions whose order breaks ties.' },
    dstIndexUrl: { kind: url, help: "The destination's index, as projects will name it." },
    dstRegistryName: {
        kind: kinds_text('NAME'),
        help: "The destination's name. Without a URL, it is looked up in Cargo's configuration.",
    },
    dstAuthToken: { kind: secret('TOKEN'), help: "The destination's token." },
    dstIndexUsername: { kind: kinds_text('NAME'), help: "The user name for the destination's git index over https." },
    dstIndexToken: { kind: secret('TOKEN'), help: "The password or token for the destination's git index over https." },
    dstIndexSshKey: { kind: secret('KEY'), help: "The text of a private key for the destination's git index over ssh." },
    dstIndexKnownHosts: { kind: kinds_text('TEXT'), help: "The known_hosts lines of the destination's ssh server." },
    mapFile: {
        kind: path('FILE'),
        help: 'The checksum map, which publish writes, and switch and relock read. The Action writes checksum-map.json if it is left out.',
    },
    noRewrite: {
        kind: flag,
        help: "Send every archive byte for byte: to the backup's own registry, or a mirror behind source replacement.",
    },
    skipDeleted: { kind: flag, help: 'Leave out versions that the source has deleted.' },
    keepGoing: { kind: flag, help: "Send a crate's later versions even though an earlier one failed." },
    skipYanks: { kind: flag, help: 'Do not carry the yanked state over.' },
    keepYanks: { kind: flag, help: 'Never undo a yank that was made at the destination.' },
    acceptExisting: { kind: versionIds, help: "Take the destination's copy of this version as the same release." },
    ownerMap: { kind: path('FILE'), help: 'A CSV of old and new logins. It implies --owners.' },
    allowCratesIo: { kind: flag, help: 'Allow crates.io as the destination, which makes the crates public for good.' },
    indexTimeout: {
        kind: decimal('SECONDS', 0, 86_400),
        default: '60',
        help: 'How long to wait for a published version to show in the index.',
    },
    validate: { kind: flag, help: 'Print the loaded settings, secrets hidden, and stop.' },
    repositories: { kind: paths('DIR'), help: 'The repositories to switch; the current folder if left out.' },
    exclude: { kind: list('PATTERN'), help: 'Files to leave alone, as .gitignore would name them.' },
    check: { kind: flag, help: 'Change nothing, and exit 3 while anything is left to switch.' },
    lockfiles: { kind: paths('LOCKFILE'), help: 'The Cargo.lock files to move.' },
    layout: {
        kind: choice('sparse', 'git', 'local-registry'),
        default: 'sparse',
        help: 'The kind of registry to export.',
    },
    to: { kind: path('OUT'), help: 'The folder to write.' },
    baseUrl: { kind: url, help: 'The URL at which the exported folder will be served; its file: URL if left out.' },
    refresh: { kind: interval, default: '5m', only: 'cli', help: 'How often to look for new snapshots; 0 means never.' },
    when: {
        kind: choice('down', 'always'),
        default: 'down',
        help: 'down takes from the backup only what the registry fails to give. always takes everything from it, as a drill.',
    },
    locked: { kind: flag, help: 'The job builds only what its lockfiles pin, so no stand-in is started.' },
    project: { kind: paths('DIR'), help: 'Where the Cargo project is, if not in the working directory.' },
    program: { kind: words, only: 'cli', help: 'The command to run.' },
    port: { kind: integer(0, 65_535), default: '8437', only: 'cli', help: 'The port to listen on; 0 takes a free one.' },
    host: { kind: textWithDefault('HOST'), default: '127.0.0.1', only: 'cli', help: 'The address to listen on.' },
    userAgent: { kind: textWithDefault('TEXT'), short: 'U', default: version/* USER_AGENT */._, help: 'The User-Agent header.' },
    requestsPerSecond: {
        kind: rate,
        short: 'R',
        help: "The request rate. auto follows the server, and 0 means no limit. If left out, it is 100, or a vendor's known limit.",
    },
    maxConcurrentRequests: {
        kind: integer(1, 100_000),
        short: 'M',
        aliases: ['max-concurrency', 'concurrency'],
        default: '50',
        help: 'Requests at once.',
    },
    maxConcurrentUploads: {
        kind: integer(1, 100_000),
        default: '4',
        help: 'Uploads at once. It follows max-concurrent-requests if only that is given.',
    },
    timeout: {
        kind: decimal('SECONDS', 0.1, 86_400),
        default: '30',
        help: 'Silence after which a request fails. A slow but moving download is not cut off.',
    },
    retries: { kind: integer(0, 100), default: '7', help: 'Further attempts after a transient fault.' },
    timeLimit: {
        kind: duration,
        help: 'Stop cleanly within this time, such as 45m or 5h, keep what is done, and exit 3.',
    },
    dryRun: { kind: flag, help: 'Say what would be done. It writes nothing, so a login that may only read passes.' },
    configFile: {
        kind: path('FILE'),
        short: 'c',
        aliases: ['config'],
        help: 'A TOML file of settings. Its values win over flags and inputs.',
    },
    json: { kind: flag, only: 'cli', help: 'Print the report as JSON, alone on stdout.' },
    quiet: { kind: flag, short: 'q', only: 'cli', help: 'Print nothing when all is well.' },
    cache: {
        kind: flag,
        default: 'true',
        only: 'action',
        help: 'Keep the backup in the Actions cache between runs. With a vault, the default is false.',
    },
    uploadArtifact: {
        kind: choice('true', 'false', 'on-change'),
        default: 'true',
        only: 'action',
        help: 'Upload the backup, or the checksum map, as an artifact. on-change uploads a backup unless an artifact in the first half of its retention has the same content. With a vault, the default is false.',
    },
    artifactName: {
        kind: textWithDefault('NAME'),
        default: 'cargo-registry-backup',
        only: 'action',
        help: "The artifact's name. A shard adds -shard-I-of-N.",
    },
    retentionDays: {
        kind: optionalInteger(0, 400),
        only: 'action',
        help: "Days to keep the artifact; the repository's setting if left out or 0.",
    },
    keepCopies: {
        kind: optionalInteger(1, 1000),
        only: 'action',
        help: "Delete this backup's older artifacts and cache entries beyond this number of each. Needs actions: write.",
    },
    adoptArtifact: {
        kind: list('ID'),
        only: 'action',
        help: 'Also start from this artifact of another workflow or branch, as after renaming either.',
    },
    fromArtifact: {
        kind: kinds_text('NAME'),
        only: 'action',
        help: 'Read the newest trusted artifact of this name. With no backup in the workspace, that of cargo-registry-backup is read.',
    },
    allowPublic: {
        kind: flag,
        help: "Store the backup unencrypted where anyone may read it: on ghcr.io, in a public bucket or OCI repository, or in a public repository's cache and artifacts.",
    },
    githubToken: {
        kind: secret('TOKEN'),
        only: 'action',
        help: "Reads earlier runs' artifacts, which needs actions: read, and logs in to a vault on ghcr.io.",
    },
};
const OPTION_KEYS = Object.keys(OPTIONS);
function declarationOf(key) {
    return OPTIONS[key];
}
/** The long flag, and the Action's input. */
function nameOf(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** On the CLI, the backups of a command that is given none, one on each line. */
const FROM_VARIABLE = 'REGISTRY_BACKUP_FROM';
/** The variable that can carry a secret to the CLI, where a flag would show in the process list. */
function variableOf(key) {
    return declarationOf(key).kind.secret
        ? `REGISTRY_BACKUP_${nameOf(key).toUpperCase().replaceAll('-', '_')}`
        : undefined;
}
/** The variable in which a runner passes an input to the Action. */
const variableOfInput = (key) => `INPUT_${nameOf(key).toUpperCase()}`;


/***/ }),

/***/ 37678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ resolveOptions)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17216);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18667);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28716);
// Turns what a front end was given into typed options, once.







function parseValue(key, values, origin) {
    const { kind } = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .declarationOf */ .MI)(key);
    try {
        return kind.parse(values);
    }
    catch (error) {
        const value = kind.secret ? '' : ` "${values.join(' ')}"`;
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use${value} as ${origin}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Correct it and run again');
    }
}
function readKeys(key, given, file, label, events) {
    const keys = parseValue(key, given.get(key) ?? [], label((0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(key)));
    if (!file)
        return keys;
    if (keys.length > 0)
        events.warn(`${label(`${(0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(key)}-file`)} wins over the other encryption key, which is ignored.`);
    return parseValue(key, [(0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(file, 'the key file', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configFile.bytes).text], `the key in ${file}`);
}
function checkSources(name, from, isUsual) {
    const origin = isUsual ? ` in ${_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .FROM_VARIABLE */ .gC}` : '';
    const live = from.filter(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isSparse */ .zP).map(_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .hideUrlCredentials */ .y0);
    if (live[0] && name !== 'failover')
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${name} cannot use ${live[0]}${origin}: that is a live registry, and only failover takes one in place of a backup`, 'Name a vault, a backup folder or an artifact');
    const unusable = live.find((url) => !/^sparse\+https?:\/\//.test(url) || !URL.canParse(url));
    if (unusable)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use ${unusable}${origin} as a live source`, 'Write it as sparse+https://HOST/PATH/');
    if (from.length > 1 && !(0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .commandOf */ .Nl)(name).positional?.many)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${name} takes one backup, and was given ${from.length}${origin}`, isUsual
            ? 'Name the one that is meant'
            : 'Put quotes around a value that has spaces, or join shards with merge first');
}
/** `label` names an option as the user wrote it: a flag, or an input. `usualFrom` are the backups to read if nothing names one. */
async function resolveOptions(name, given, label, events, usualFrom = []) {
    const command = (0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .commandOf */ .Nl)(name);
    const parsed = _declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .OPTION_KEYS */ .XJ.filter((key) => key !== 'encryptionKey').map((key) => {
        const fallback = (0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .defaultOf */ .HA)(name, key);
        return [key, parseValue(key, given.get(key) ?? (fallback === undefined ? [] : [fallback]), label((0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(key)))];
    });
    const options = Object.fromEntries(parsed);
    for (const [key, values] of given)
        if (!(0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .declarationOf */ .MI)(key).kind.repeatable && new Set(values).size > 1)
            events.warn(`${label((0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(key))} is given ${values.length} times, and only the last one counts.`);
    try {
        options.toEncryptionKey = readKeys('toEncryptionKey', given, options.toEncryptionKeyFile, label, events);
        options.encryptionKey = readKeys('encryptionKey', given, options.encryptionKeyFile, label, events);
    }
    catch (error) {
        // On a good day failover needs no key, and must not fail for a bad one.
        if (name !== 'failover' || !(error instanceof _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb))
            throw error;
        options.encryptionKey = Object.assign([], { fault: error });
    }
    let hasFolder = given.has('outputPath');
    let limitsRequests = given.has('maxConcurrentRequests');
    if (options.configFile && command.config) {
        const { readConfigFile } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(1717)]).then(__webpack_require__.bind(__webpack_require__, 1717));
        const fromFile = readConfigFile(options.configFile, command.config);
        hasFolder ||= fromFile.has('outputPath');
        limitsRequests ||= fromFile.has('maxConcurrentRequests');
        const ignored = (key, by) => events.warn(`${by} in the config file wins over ${label((0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(key))}, which is ignored.`);
        for (const [key, entry] of fromFile) {
            const value = parseValue(key, entry.values, `${entry.key} in ${options.configFile}`);
            if (key === 'dryRun')
                options.dryRun ||= value === true;
            else if (key === 'srcIndexUrl')
                options.srcIndexUrl.push(...value);
            // A backup's own config file names its vault, and may be used to read another backup.
            else if (value !== undefined && !(key === 'from' && entry.key === 'vault' && given.has(key))) {
                if (given.has(key))
                    ignored(key, entry.key);
                Object.assign(options, { [key]: value });
            }
        }
        for (const [winner, loser] of [
            ['indexUrl', 'indexPath'],
            ['indexPath', 'indexUrl'],
        ]) {
            if (!fromFile.has(winner) || fromFile.has(loser) || !given.has(loser))
                continue;
            ignored(loser, `registry.${(0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(winner)}`);
            options[loser] = undefined;
        }
    }
    if (options.vault && !hasFolder)
        options.outputPath = undefined;
    const isUsual = options.from.length === 0;
    if (isUsual && command.options.includes('from'))
        options.from = parseValue('from', [...usualFrom], _declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .FROM_VARIABLE */ .gC);
    if (limitsRequests && !given.has('maxConcurrentUploads'))
        options.maxConcurrentUploads = options.maxConcurrentRequests;
    for (const key of command.required ?? []) {
        if ([options[key] ?? []].flat().length > 0)
            continue;
        const what = command.positional?.key === key ? `its ${(0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .declarationOf */ .MI)(key).kind.placeholder}` : label((0,_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(key));
        const other = key === 'from' ? ` ${_declaration_js__WEBPACK_IMPORTED_MODULE_6__/* .FROM_VARIABLE */ .gC} can name it once for all commands.` : '';
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${name} needs ${what}. ${(0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .helpOf */ .ZL)(name, key)}${other}`);
    }
    checkSources(name, options.from, isUsual);
    if (name === 'serve' && given.has('authToken') && !options.authToken) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('the token for serve is empty, which would let anyone in', 'Give a token, or leave it out');
    }
    (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .hide */ .jD)(/^shipyard (.+)/i.exec(options.userAgent)?.[1] ?? '');
    if (!/^[ -~]+$/.test(options.userAgent))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('cannot use the user agent: a header takes only printable ASCII', 'Correct it and run again');
    const own = command.options.map((key) => [
        key,
        key === 'from' && !command.positional?.many ? options.from[0] : options[key],
    ]);
    return Object.fromEntries(own);
}


/***/ }),

/***/ 83104:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ unknownName),
/* harmony export */   z: () => (/* binding */ isNearMiss)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
// Errors for a misspelled name, with the nearest right one.



/** `what` is "flag", "input", "config key" or "command". */
function unknownName(what, name, valid, where = '') {
    // A key in the wrong table is nearer to its namesake than edit distance says.
    const leaf = (key) => key.slice(key.lastIndexOf('.') + 1);
    const wanted = name.toLowerCase().replaceAll('_', '-');
    const namesakes = valid.filter((key) => leaf(key) === leaf(wanted));
    const nearest = namesakes.length > 0 ? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(wanted, namesakes) : (0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestName */ .qb)(wanted, valid);
    return new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`unknown ${what} ${name}${where}`, nearest ? `Did you mean ${nearest}?` : 'The help, or docs/reference.md, lists them all');
}
/** Whether a name is a slip of the pen, or a flag's other spelling, for one of the valid ones. */
function isNearMiss(name, valid) {
    const wanted = name.toLowerCase().replace(/[_ ]/g, '-');
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(wanted, valid)) <= (wanted.length > 5 ? 2 : 1);
}


/***/ }),

/***/ 73951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vs: () => (/* binding */ Access),
  Pz: () => (/* binding */ READ),
  vu: () => (/* binding */ isRefusal)
});

// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/network.ts
var network = __webpack_require__(76782);
// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/http/pacer.ts
var pacer = __webpack_require__(75231);
;// CONCATENATED MODULE: ./src/registry/firewall.ts
// A firewall in front of a registry often answers 403, and not 429, to a client that is too fast. A registry also answers
// 403 for a crate that the token may not have. This tells the two apart, and waits out the first.




/** Many requests are refused at once, and each wants to know whether the host refuses everything. They share an answer for this long. */
const ASK_EVERY_MS = 250;
const MOST_DOUBTS = 6;
class Firewall {
    #http;
    #hosts = new Map();
    constructor(http) {
        this.#http = http;
    }
    #host({ origin }) {
        return (0,data/* getOrInsert */.Po)(this.#hosts, origin, () => ({}));
    }
    noteServed(url, credentials) {
        this.#host(url).served = { url, credentials };
    }
    /** Asks again for what the host has served before. If that is refused now, the refusals are not about single crates. */
    #refusesAll(host) {
        if (!host.served)
            return Promise.resolve(false);
        if (!host.asked || performance.now() - host.asked.at > ASK_EVERY_MS) {
            const asking = this.#http.once(host.served, (head) => (0,sinks/* collectStart */.v_)(head, 1));
            const asked = {
                at: Infinity,
                refusesAll: asking.then(({ status }) => status === 403, () => false),
            };
            void asked.refusesAll.then(() => Object.assign(asked, { at: performance.now() }));
            host.asked = asked;
        }
        return host.asked.refusesAll;
    }
    /** Repeats `attempt` for as long as its 403 looks like a limit. Throws if a ban outlasts the client's patience. */
    async outlast(url, attempt) {
        const [http, host] = [this.#http, this.#host(url)];
        let doubts = 0;
        for (let tries = 0;; tries++) {
            const sentAt = performance.now();
            const reply = await attempt();
            if (tries > 0 && (0,sinks/* isSuccess */.oJ)(reply)) {
                host.hasLimit = true;
                http.holdBack(reply, sentAt);
            }
            if (reply.status !== 403 || http.patienceMs === 0)
                return reply;
            if ((0,errors/* saysLimit */.M7)(reply) || (await this.#refusesAll(host))) {
                host.hasLimit = true;
                if (!http.holdBack(reply, sentAt))
                    throw new errors/* HttpError */.j$(`${reply.url.host} answered ${(0,errors/* describeStatus */.Wn)(403)} to every request for minutes, as after a ban or once a token is revoked. Check the token, lower --requests-per-second, and run again`, false, false, 403);
            }
            else {
                // A limit lets some requests through, so one refusal beside one success proves nothing. It takes a second refusal,
                // or several from a host that is known to have a limit.
                const mostDoubts = host.hasLimit ? MOST_DOUBTS : Number(host.served !== undefined);
                if (++doubts > mostDoubts)
                    return reply;
            }
            await (0,pacer/* backOff */.f)(tries, http.signal);
        }
    }
}

;// CONCATENATED MODULE: ./src/registry/access.ts
// Decides which requests carry the registry's token.




const READ = { operation: 'read' };
function isRefusal({ status }) {
    return status === 401 || status === 403;
}
class Access {
    http;
    tokens;
    /** config.json says `auth-required`: as in Cargo, the token then also goes to whichever host `dl` names. */
    required = false;
    /** What this vendor wants before a token, such as `Bearer`. */
    scheme;
    #events;
    /** The origins of the index and the API. */
    #own = new Set();
    /** Origins that turned an anonymous request away and then took the token. */
    #wantToken = new Set();
    #firewall;
    #accepted;
    #warned = false;
    constructor(http, tokens, events) {
        this.http = http;
        this.tokens = tokens;
        this.#events = events;
        this.#firewall = new Firewall(http);
    }
    addOrigin(url) {
        if (url && /^https?:/i.test(url) && URL.canParse(url))
            this.#own.add(new URL(url).origin);
    }
    fetch(request, limit, mode) {
        const send = (credentials) => this.http.fetch({ ...request, credentials }, limit);
        return this.read(request.url, send, mode);
    }
    /** Whether every read from this origin carries the token. */
    alwaysSendsToken({ origin }) {
        return this.required || this.#wantToken.has(origin) || (this.tokens.explicit && this.#own.has(origin));
    }
    /** Whether the registry has turned a request away without the token, and then taken it with the token. */
    get isTokenAccepted() {
        return this.#wantToken.size > 0;
    }
    isOwn({ origin }) {
        return this.#own.has(origin);
    }
    /**
     * Sends a read with the token where it is known to be wanted, and otherwise anonymously first.
     * A `probe` is the first contact: always anonymous first, and some servers hide a private registry behind a 404.
     */
    read(url, send, mode) {
        const noting = async (credentials) => {
            const reply = await send(credentials);
            if (reply.status < 400)
                this.#firewall.noteServed(url, credentials);
            return reply;
        };
        return this.#firewall.outlast(url, () => this.#readOnce(url, noting, mode));
    }
    async #readOnce(url, send, mode) {
        const { origin } = url;
        const own = this.#own.has(origin);
        const wanted = !mode && this.alwaysSendsToken(url);
        const token = wanted ? await this.token(url, READ) : undefined;
        const first = await send(token ? { authorization: token } : undefined);
        if (first.status < 400) {
            this.#accepted = token ?? this.#accepted;
            return first;
        }
        if (token) {
            if (!isRefusal(first) || this.#accepted === undefined)
                return first;
            // A token that worked has expired. Its provider is asked once, however many requests fail with it.
            if (token === this.#accepted)
                this.tokens.forget(token);
            this.#accepted = '';
        }
        else {
            const challenged = isRefusal(first) || first.status === 400 || (mode && first.status === 404);
            if (!challenged || !(own || this.tokens.explicit))
                return first;
        }
        const lines = Object.keys(first.headers).map((name) => `${name}: ${(0,sinks/* header */.wx)(first, name)}`);
        const fresh = await this.token(url, READ, lines);
        if (!fresh || fresh === token)
            return first;
        const second = await send({ authorization: fresh });
        if (second.status < 400) {
            this.#wantToken.add(origin);
            this.#accepted = fresh;
        }
        // The anonymous reply is the one that says where to log in.
        second.headers['www-authenticate'] ??= first.headers['www-authenticate'];
        return second;
    }
    /** The token, for sending to `url`. */
    async token(url, operation, headers) {
        const token = await this.tokens.get(operation, headers);
        if (token && url.protocol === 'http:' && !this.#warned && !(0,network/* isLoopback */.U)(url)) {
            this.#warned = true;
            this.#events.warn(`the token goes to ${url.host} over plain http, where others can read it. Use https.`);
        }
        return token;
    }
    /** The one message about the token. */
    async refusal(what, head) {
        const token = await this.tokens.get(READ);
        const lacksScheme = this.scheme && !token?.includes(' ')
            ? `, and this kind of server wants "${this.scheme} " before it, so give it as "${this.scheme} ${this.scheme === 'Basic' ? 'BASE64' : 'TOKEN'}"`
            : '';
        const cause = token ? `the token was refused${lacksScheme}` : 'it needs a token and none was found';
        const login = /login_url\s*=\s*"([^"]*)"/i.exec((0,sinks/* header */.wx)(head, 'www-authenticate') ?? '')?.[1];
        return new errors/* LoginRefused */.QU([what, `${head.url.host} answered ${(0,errors/* describeStatus */.Wn)(head.status)}; ${cause}`], login ? `${this.tokens.advice}. Tokens are issued at ${login}` : this.tokens.advice, head);
    }
}


/***/ }),

/***/ 55448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ matchPath),
/* harmony export */   EC: () => (/* binding */ parseJsonReply),
/* harmony export */   Tt: () => (/* binding */ getJson),
/* harmony export */   VL: () => (/* binding */ withQuery),
/* harmony export */   _2: () => (/* binding */ newestIn),
/* harmony export */   nH: () => (/* binding */ getReply),
/* harmony export */   ok: () => (/* binding */ versionsListedIn),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58549);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73951);
// The sparse protocol cannot list crates. These are the parts that the vendors' own listings share.




function parseJsonReply(reply) {
    const json = reply.status === 200 ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .tryJson */ .MR)(reply.body.toString()) : undefined;
    if (json !== undefined)
        return json;
    const answer = reply.status === 200 ? 'something other than JSON' : (0,_http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .describeStatus */ .Wn)(reply.status);
    const advice = (0,_access_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(reply) ? ', so check the token, and that its user may browse the registry' : '';
    throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$(`${reply.url.host}${reply.url.pathname} answered ${answer}${advice}`, false);
}
function getReply({ listing }, url, query = {}) {
    return listing.fetch({ url: withQuery(url, query), headers: { accept: 'application/json' } });
}
async function getJson(server, url, query) {
    return parseJsonReply(await getReply(server, url, query));
}
function withQuery(url, query) {
    if (!URL.canParse(String(url)))
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$(`${url} is not a URL`, false);
    const result = new URL(url);
    for (const [key, value] of Object.entries(query))
        result.searchParams.set(key, String(value));
    return result;
}
/** A reply without the expected list must not pass for an empty registry. */
function namesIn(items, key = 'name') {
    if (!Array.isArray(items))
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$('its reply has no list of crates', false);
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(items).flatMap((item) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(item)[key]) ?? []);
}
function versionsListedIn(items) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(items)
        .map(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)
        .flatMap(({ name, version }) => (typeof name === 'string' && typeof version === 'string' ? { name, version } : []));
}
function matchPath({ index }, pattern, shape) {
    const match = pattern.exec(index.pathname);
    if (!match)
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$(`the index URL does not end in ${shape}`, false);
    return match.slice(1).map((part) => part ?? '');
}
/** The newest version of each crate in a search's reply. Some servers write 0.0.0 for a crate with none to show. */
function newestIn(items) {
    const named = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(items)
        .map(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)
        .map(({ name, max_version: newest, version }) => ({ name, version: newest ?? version }));
    return versionsListedIn(named).filter(({ version }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isVersion */ .lF)(version) && version !== '0.0.0');
}


/***/ }),

/***/ 80158:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ search),
/* harmony export */   Ao: () => (/* binding */ searchPage),
/* harmony export */   md: () => (/* binding */ PAGE_SIZE),
/* harmony export */   wE: () => (/* binding */ EmptySearch)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58549);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55448);
// Cargo's search API with an empty query, paged as Gitea and Forgejo do it.



/** Either the registry is empty, or its search needs a word to look for. */
class EmptySearch extends _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$ {
}
const PAGE_SIZE = 100;
/** Cargo's default page. No server caps a page below it. */
const SMALLEST_CAP = 10;
async function searchPage(server, query) {
    if (!server.config.api)
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$('its config.json has no "api"', false);
    const reply = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(await (0,_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .getJson */ .Tt)(server, `${server.config.api}/api/v1/crates`, { q: '', per_page: PAGE_SIZE, ...query }));
    return { names: (0,_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(reply.crates), versions: (0,_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .newestIn */ ._2)(reply.crates), total: Number((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(reply.meta).total) };
}
/** Whether narrower searches work, and find nothing that the full one left out. */
async function narrowsToTheSame(server, found) {
    const pages = await Promise.all([...'abcdefghijklmnopqrstuvwxyz0123456789'].map((q) => searchPage(server, { q }).catch(() => undefined)));
    const isPart = (names) => names.length > 0 && names.length < found.size;
    return (pages.every((page) => page?.names.every((name) => found.has(name))) &&
        pages.some((page) => isPart(page?.names ?? [])));
}
async function search(server) {
    const found = new Set();
    const versions = [];
    let total = 0;
    let pagedToEnd = false;
    // A short page proves nothing, because servers cap its size silently.
    for (let page = 1, before = -1; found.size > before; page++) {
        before = found.size;
        const reply = await searchPage(server, { page });
        for (const name of reply.names)
            found.add(name);
        versions.push(...reply.versions);
        total = Math.max(total, reply.total || 0);
        pagedToEnd = reply.names.length === 0;
    }
    const names = [...found];
    if (total > names.length)
        return { names, versions, doubt: `the search gave ${names.length} of ${total} crates` };
    if (names.length === 0)
        throw new EmptySearch('an empty search finds no crate', false);
    if (pagedToEnd || names.length < SMALLEST_CAP)
        return { names, versions };
    // The server ignores `page`. A shorter page shows whether its total is true or only the page's length.
    const probe = await searchPage(server, { per_page: 1 });
    const looksCapped = probe.names.length === names.length && names.length % SMALLEST_CAP === 0;
    if (probe.total === names.length && (!looksCapped || (await narrowsToTheSame(server, found))))
        return { names, versions };
    return {
        names,
        versions,
        doubt: `the search has no paging and no true total, and stopped at ${names.length} crates`,
    };
}


/***/ }),

/***/ 96585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ LISTING_METHODS),
  c: () => (/* binding */ VENDORS)
});

// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
;// CONCATENATED MODULE: ./src/registry/vendors/alexandrie.ts
const alexandrie = {
    name: 'Alexandrie',
    recognises: ({ index, config }) => index.pathname.endsWith('.git') && config.dl.endsWith('/api/v1/crates/{crate}/{version}/download'),
    cannot: ['take parallel uploads'],
};

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/registry/listing/requests.ts
var requests = __webpack_require__(55448);
;// CONCATENATED MODULE: ./src/registry/vendors/artifactory.ts
// Artifactory keeps each crate in a folder of its own under `crates/`, and its Folder Info call is not paged.


const INDEX_PATH = /^(.*)\/api\/cargo\/([^/]+)\/index\/$/;
async function list(server) {
    const [context, repository] = (0,requests/* matchPath */.B6)(server, INDEX_PATH, '/api/cargo/REPOSITORY/index/');
    const { children } = (0,data/* asTable */.fO)(await (0,requests/* getJson */.Tt)(server, new URL(`${context}/api/storage/${repository}/crates`, server.index)));
    const isFolder = (child) => String((0,data/* asTable */.fO)(child).folder) === 'true';
    const folders = (0,requests/* namesIn */.wX)(children && (0,data/* asArray */._j)(children).filter(isFolder), 'uri');
    const loose = (0,data/* asArray */._j)(children).some((child) => String((0,data/* asTable */.fO)(child).uri).endsWith('.crate'));
    return {
        names: folders.map((uri) => uri.replace(/^\//, '')),
        doubt: loose ? 'some archives lie outside the usual crates/NAME/ folders' : undefined,
    };
}
const artifactory = {
    name: 'Artifactory',
    recognises: ({ index }) => INDEX_PATH.test(index.pathname),
    listing: { method: 'artifactory', list },
    tokenScheme: 'Bearer',
    hasUpstream: true,
};

;// CONCATENATED MODULE: ./src/registry/vendors/azure.ts
// Azure Artifacts' Get Packages call, paged by `$top` and `$skip`.


const azure_INDEX_PATH = /^(.*)\/_packaging\/([^/]+)\/Cargo\/index\/$/i;
async function azure_list(server) {
    const [scope, feed = ''] = (0,requests/* matchPath */.B6)(server, azure_INDEX_PATH, '/_packaging/FEED/Cargo/index/');
    const url = new URL(`${scope}/_apis/packaging/Feeds/${feed.replace(/~force-auth$/, '')}/packages`, server.index);
    // The hosted service lists on a sister host; Azure DevOps Server has one host for both.
    url.hostname = url.hostname
        .replace(/^pkgs(\.dev\.azure\.com)$/, 'feeds$1')
        .replace(/\.pkgs(\.visualstudio\.com)$/, '.feeds$1');
    // Without a token the service redirects to a sign-in page, so there is no challenge to wait for.
    const token = await server.access.token(url, { operation: 'read' });
    const credentials = token ? { authorization: token } : undefined;
    const names = new Set();
    for (let skip = 0;;) {
        const query = { protocolType: 'Cargo', $top: 1000, $skip: skip, 'api-version': '7.1' };
        const reply = await server.access.http.fetch({ url: (0,requests/* withQuery */.VL)(url, query), credentials });
        const page = (0,requests/* namesIn */.wX)((0,data/* asTable */.fO)((0,requests/* parseJsonReply */.EC)(reply)).value);
        if (page.length === 0)
            return { names: [...names] };
        if (page.every((name) => names.has(name)))
            return { names: [...names], doubt: 'the server repeated a page' };
        for (const name of page)
            names.add(name);
        skip += page.length;
    }
}
const azure = {
    name: 'Azure Artifacts',
    recognises: ({ index }) => azure_INDEX_PATH.test(index.pathname),
    listing: { method: 'azure', list: azure_list },
    tokenScheme: 'Basic',
    hasUpstream: true,
};

;// CONCATENATED MODULE: ./src/registry/vendors/cargo-http-registry.ts
const cargoHttpRegistry = {
    name: 'cargo-http-registry',
    recognises: ({ index, config }) => /^\/git\/?$/.test(index.pathname) && config.dl === `${config.api}/api/v1/crates/{crate}/{version}/download`,
    takesAnyOrder: true,
    cannot: ['yank', 'add owners'],
};

;// CONCATENATED MODULE: ./src/registry/vendors/chartered.ts
const chartered = {
    name: 'chartered',
    recognises: ({ config }) => /\/a\/[^/]+\/o\/[^/]+$/.test(config.api ?? ''),
    urlSecret: /(:\/\/[^\s"]*?\/a\/)([^\s/"]{8,})(?=\/o\/)/g,
    cannot: ['add owners'],
};

// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
;// CONCATENATED MODULE: ./src/registry/vendors/cloudsmith.ts
// Cloudsmith's package list: one item a version, with the totals in headers.



const INDEX_HOST = 'cargo.cloudsmith.io';
async function cloudsmith_list(server) {
    const [owner, repository] = (0,requests/* matchPath */.B6)(server, /\/([^/]+)\/([^/]+)\/$/, '/OWNER/REPOSITORY/');
    // The token goes to Cloudsmith's API only when the index is Cloudsmith's own.
    const base = server.index.hostname === INDEX_HOST ? 'https://api.cloudsmith.io' : server.index.origin;
    const url = new URL(`${base}/v1/packages/${owner}/${repository}/`);
    const token = await server.access.token(url, { operation: 'read' });
    const credentials = token ? { 'x-api-key': token.replace(/^(Token|Bearer) /i, '') } : undefined;
    const crates = [];
    const result = (doubt) => ({
        names: (0,requests/* namesIn */.wX)(crates),
        versions: (0,requests/* versionsListedIn */.ok)(crates),
        doubt,
    });
    let items = 0;
    let previous = '';
    for (let page = 1;; page++) {
        const query = { query: 'format:cargo', page, page_size: 500 };
        const reply = await server.access.http.fetch({ url: (0,requests/* withQuery */.VL)(url, query), credentials });
        const packages = (0,requests/* parseJsonReply */.EC)(reply);
        const found = (0,requests/* namesIn */.wX)(packages).length;
        if (reply.body.toString() === previous)
            return result('the server repeated a page');
        previous = reply.body.toString();
        items += found;
        crates.push(...(0,data/* asArray */._j)(packages).filter((item) => ((0,data/* asTable */.fO)(item).format ?? 'cargo') === 'cargo'));
        const more = page < Number((0,sinks/* header */.wx)(reply, 'x-pagination-pagetotal')) || /rel="?next/.test((0,sinks/* header */.wx)(reply, 'link') ?? '');
        if (more && found > 0)
            continue;
        const total = Number((0,sinks/* header */.wx)(reply, 'x-pagination-count'));
        return result(items < total ? `the server listed ${items} of ${total} packages` : undefined);
    }
}
const cloudsmith = {
    name: 'Cloudsmith',
    recognises: ({ index }) => index.hostname === INDEX_HOST,
    listing: { method: 'cloudsmith', list: cloudsmith_list },
    // 120,000 downloads an hour.
    rateLimit: { hosts: /^(cargo|dl)\.cloudsmith\.io$/, perSecond: 33 },
    // An entitlement token.
    urlSecret: /(\/\/dl\.cloudsmith\.io\/)(?!(?:basic|public)\/)([^\s/"]+)/gi,
    tokenScheme: 'Token',
    hasUpstream: true,
};

// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
;// CONCATENATED MODULE: ./src/registry/vendors/codeartifact.ts
// AWS CodeArtifact: ListPackages and GetAuthorizationToken, signed with the usual AWS credentials.





/** A token that AWS gives goes to this host, so the pattern must match none but AWS's own. */
const HOST = /^([a-z][a-z0-9-]*)-(\d{12})\.(?:d\.)?codeartifact\.([a-z0-9-]+)\.(amazonaws\.com|on\.aws)$/;
async function connect(index, http) {
    const [, domain, owner, region] = HOST.exec(index.hostname) ?? [];
    if (!region)
        throw new http_errors/* HttpError */.j$('the index is not at DOMAIN-ACCOUNT.d.codeartifact.REGION.amazonaws.com', false);
    const { Aws, queryOf } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(7005)]).then(__webpack_require__.bind(__webpack_require__, 47005));
    const aws = new Aws(http);
    const { AWS_ENDPOINT_URL_CODEARTIFACT: own, AWS_ENDPOINT_URL: shared } = process.env;
    const endpoint = (own || shared || `https://codeartifact.${region}.amazonaws.com`).replace(/\/$/, '');
    return async (path, fields) => {
        const url = new URL(endpoint + path + queryOf({ domain, 'domain-owner': owner, ...fields }));
        const credentials = await aws
            .sign('POST', url, (0,files/* sha256 */.sc)(''), { service: 'codeartifact', region })
            .catch((error) => {
            throw error instanceof errors/* Failure */.HR ? new http_errors/* HttpError */.j$((0,errors/* clauseOf */.pQ)(error), false) : error;
        });
        const reply = await http.fetch({ url, method: 'POST', credentials });
        const body = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(reply.body.toString()));
        if (reply.status === 200)
            return body;
        throw new http_errors/* HttpError */.j$(`${url.host}${path} answered ${(0,http_errors/* describeStatus */.Wn)(reply.status)}: ${body.message ?? body.Message ?? 'no reason given'}`, false);
    };
}
async function codeartifact_list({ index, access }) {
    const call = await connect(index, access.http);
    const repository = index.pathname.split('/')[2];
    const packages = async (origin) => {
        const [all, seen] = [[], new Set()];
        for (let next; seen.size < seen.add(next).size;) {
            const page = await call('/v1/packages', {
                repository,
                format: 'cargo',
                'max-results': '1000',
                'next-token': next,
                ...origin,
            });
            (0,requests/* namesIn */.wX)(page.packages, 'package');
            all.push(...(0,data/* asArray */._j)(page.packages));
            next = (0,data/* asString */.oJ)(page.nextToken);
            if (!next)
                return all;
        }
        throw new http_errors/* HttpError */.j$('the server repeated a page', false);
    };
    // A crate from an upstream may not be published to. Nor may one of ours that was frozen, but that has no upstream.
    const isFrozen = (item) => (0,data/* asTable */.fO)((0,data/* asTable */.fO)((0,data/* asTable */.fO)(item).originConfiguration).restrictions).upstream === 'BLOCK';
    const ours = [
        ...(await packages({ publish: 'ALLOW' })),
        ...(await packages({ publish: 'BLOCK', upstream: 'BLOCK' })).filter(isFrozen),
    ];
    return { names: (0,requests/* namesIn */.wX)(ours, 'package') };
}
async function token(index, http) {
    if (!HOST.test(index.hostname))
        return undefined;
    const { authorizationToken, expiration } = await (await connect(index, http))('/v1/authorization-token', {});
    const value = (0,data/* asString */.oJ)(authorizationToken);
    return value ? { token: value, expires: Number(expiration) * 1000 || Infinity, anyOperation: true } : undefined;
}
const codeartifact = {
    name: 'AWS CodeArtifact',
    recognises: ({ index }) => HOST.test(index.hostname),
    listing: { method: 'codeartifact', list: codeartifact_list },
    token,
    rateLimit: { hosts: HOST, perSecond: 10, method: 'PUT' },
    cannot: ['add owners'],
    hasUpstream: true,
};

;// CONCATENATED MODULE: ./src/registry/vendors/freighter.ts
// freighter's /all: every crate with its versions, in one reply unless a page is asked for.


async function freighter_list(server) {
    const { results } = (0,data/* asTable */.fO)(await (0,requests/* getJson */.Tt)(server, new URL('../all', server.index)));
    const versions = (0,data/* asArray */._j)(results)
        .map(data/* asTable */.fO)
        .flatMap((crate) => (0,data/* asArray */._j)(crate.versions).map((one) => ({ ...(0,data/* asTable */.fO)(one), name: crate.name })));
    return { names: (0,requests/* namesIn */.wX)(results), versions: (0,requests/* versionsListedIn */.ok)(versions) };
}
const freighter = {
    name: 'freighter',
    recognises: ({ index, config }) => index.pathname.endsWith('/index/') && /\/downloads\/?(\{crate\}\/\{version\})?$/.test(config.dl),
    listing: { method: 'freighter', list: freighter_list },
};

;// CONCATENATED MODULE: ./src/registry/vendors/gitea.ts
const gitea = {
    name: 'Gitea, Forgejo',
    recognises: ({ index, config }) => [index.pathname, config.api ?? ''].some((path) => /\/api\/packages\/[^/]+\/cargo\/?$/.test(path)),
    tokenScheme: 'Bearer',
    takesAnyOrder: true,
    cannot: ['add owners', 'take parallel uploads'],
};

;// CONCATENATED MODULE: ./src/registry/vendors/gitlab.ts
// GitLab's Packages API: one item a version. Its index has only a crate's newest 500 versions, so the two are compared.



const gitlab_INDEX_PATH = /^(.*\/api\/v4\/projects\/[^/]+\/packages)\/cargo\/(?:index\/)?$/;
async function gitlab_list(server) {
    const [path = ''] = (0,requests/* matchPath */.B6)(server, gitlab_INDEX_PATH, '/api/v4/projects/ID/packages/cargo/');
    const items = [];
    let [previous, total] = ['', 0];
    let doubt;
    for (let page = 1;; page++) {
        const reply = await (0,requests/* getReply */.nH)(server, new URL(path, server.index), { package_type: 'cargo', per_page: 100, page });
        const found = (0,requests/* parseJsonReply */.EC)(reply);
        if ((0,requests/* namesIn */.wX)(found).length === 0)
            break;
        if (reply.body.toString() === previous)
            doubt = 'the server repeated a page';
        if (doubt)
            break;
        previous = reply.body.toString();
        items.push(...(0,data/* asArray */._j)(found));
        // The total is left out above 10,000 items.
        total = Number((0,sinks/* header */.wx)(reply, 'x-total'));
        if ((0,sinks/* header */.wx)(reply, 'x-next-page') === '')
            break;
    }
    if (items.length < total)
        doubt ??= `the server listed ${items.length} of ${total} packages`;
    // An upload that GitLab could not process is listed too, and never was in the index.
    const usable = items.filter((item) => !['error', 'processing', 'pending_destruction'].includes(String((0,data/* asTable */.fO)(item).status)));
    return { names: (0,requests/* namesIn */.wX)(usable), versions: (0,requests/* versionsListedIn */.ok)(usable), doubt };
}
const gitlab = {
    name: 'GitLab',
    recognises: ({ index }) => gitlab_INDEX_PATH.test(index.pathname),
    listing: { method: 'gitlab', list: gitlab_list },
    tokenScheme: 'Bearer',
    cannot: ['yank', 'add owners'],
};

// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/registry/listing/search.ts
var search = __webpack_require__(80158);
;// CONCATENATED MODULE: ./src/registry/vendors/kellnr.ts
// Kellnr. Its web UI's list takes no token, and its search matches substrings and stops at 100 with no paging.





const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const CHARACTERS = [...LETTERS, ...'0123456789-_'];
const LONGEST_NAME = 64;
const MOST_QUERIES = 100_000;
const UI_PAGE_SIZE = 1000;
/** Undefined when the list is closed to us, or empty, which is also how it reports a database error. */
async function uiList(server) {
    const versions = [];
    const names = new Set();
    for (let page = 0;; page++) {
        const reply = await (0,requests/* getJson */.Tt)(server, `${server.config.api}/api/v1/ui/crates`, { page, page_size: UI_PAGE_SIZE });
        const found = (0,requests/* namesIn */.wX)((0,data/* asTable */.fO)(reply).crates);
        if (found.every((name) => names.has(name)))
            return undefined;
        for (const name of found)
            names.add(name);
        versions.push(...(0,requests/* newestIn */._2)((0,data/* asTable */.fO)(reply).crates));
        if (found.length < UI_PAGE_SIZE)
            return { names: [...names], versions };
    }
}
/**
 * Every name starts with a letter, so it is found by the first of its prefixes whose page is not full; if all are
 * full, the name is itself one of the queries. A query is skipped when a tail of it already had all its results.
 */
async function walk(server) {
    const names = new Set();
    const full = new Set();
    const newest = new Map();
    const isCovered = (query) => {
        const tail = query.slice(1).replace(/^[^a-z]+/, '');
        return tail !== '' && !full.has(tail);
    };
    let asked = 0;
    for (let queries = LETTERS; queries.length > 0;) {
        asked += queries.length;
        if (asked > MOST_QUERIES)
            return { names: [...names], doubt: `the search was stopped after ${MOST_QUERIES} queries` };
        await (0,concurrency/* eachConcurrently */.yD)(queries, 8, async (q) => {
            const page = await (0,search/* searchPage */.Ao)(server, { q });
            for (const name of page.names)
                names.add(name);
            for (const version of page.versions)
                newest.set(version.name, version);
            if (page.names.length >= search/* PAGE_SIZE */.md)
                full.add(q);
        });
        queries = queries
            .filter((query) => full.has(query) && query.length < LONGEST_NAME)
            .flatMap((query) => CHARACTERS.map((character) => query + character))
            .filter((query) => !isCovered(query));
    }
    return { names: [...names], versions: [...newest.values()], guesses: [...full] };
}
async function kellnr_list(server) {
    const listing = server.config.authRequired || !server.config.api
        ? undefined
        : await uiList(server).catch((error) => {
            if (!(error instanceof http_errors/* HttpError */.j$))
                throw error;
        });
    return listing ?? walk(server);
}
const kellnr = {
    name: 'Kellnr',
    recognises: ({ index, config }) => index.pathname.endsWith('/api/v1/crates/') || config.dl.endsWith('/api/v1/crates/dl'),
    listing: { method: 'kellnr', list: kellnr_list },
    takesAnyOrder: true,
};

;// CONCATENATED MODULE: ./src/registry/vendors/nexus.ts
// Nexus Repository's Components API: one item a version, paged by a continuation token.


const nexus_INDEX_PATH = /^(.*)\/repository\/([^/]+)\/(?:index\/)?$/;
async function nexus_list(server) {
    const [context, repository = ''] = (0,requests/* matchPath */.B6)(server, nexus_INDEX_PATH, '/repository/REPOSITORY/');
    const url = new URL(`${context}/service/rest/v1/components`, server.index);
    const listing = { names: [], versions: [] };
    const seen = new Set();
    for (let next = {};;) {
        const page = (0,data/* asTable */.fO)(await (0,requests/* getJson */.Tt)(server, url, { repository, ...next }));
        listing.names.push(...(0,requests/* namesIn */.wX)(page.items));
        listing.versions.push(...(0,requests/* versionsListedIn */.ok)(page.items));
        const continuationToken = (0,data/* asString */.oJ)(page.continuationToken);
        if (!continuationToken)
            return listing;
        if (seen.has(continuationToken))
            return { ...listing, doubt: 'the server repeated a continuation token' };
        seen.add(continuationToken);
        next = { continuationToken };
    }
}
const nexus = {
    name: 'Nexus',
    recognises: ({ index }) => nexus_INDEX_PATH.test(index.pathname),
    listing: { method: 'nexus', list: nexus_list },
    tokenScheme: 'Basic',
    hasUpstream: true,
};

;// CONCATENATED MODULE: ./src/registry/vendors/proget.ts
// ProGet's List Packages call: the latest version of each package, with no paging.


const proget_INDEX_PATH = /^(.*)\/cargo\/([^/]+)\/$/;
/** Cargo's token for ProGet is the API key itself, or the key as the password of the user `api`. */
function credentialsOf(token) {
    const login = /^Basic /i.test(token) ? Buffer.from(token.slice(6), 'base64').toString() : undefined;
    const key = login === undefined ? token.replace(/^Bearer /i, '') : /^api:(.*)/.exec(login)?.[1];
    // ProGet's own client spells the header one way, and its documentation the other.
    return key ? { 'x-apikey': (0,secrets/* hide */.jD)(key), 'x-api-key': key } : { authorization: token };
}
async function proget_list(server) {
    const [context, feed] = (0,requests/* matchPath */.B6)(server, proget_INDEX_PATH, '/cargo/FEED/');
    const url = new URL(`${context}/api/packages/${feed}/latest`, server.index);
    const token = await server.listing.token(url);
    const packages = (0,requests/* parseJsonReply */.EC)(await server.access.http.fetch({ url, credentials: token ? credentialsOf(token) : undefined }));
    return { names: (0,requests/* namesIn */.wX)(packages), versions: (0,requests/* versionsListedIn */.ok)(packages) };
}
const proget = {
    name: 'ProGet',
    recognises: ({ index }) => proget_INDEX_PATH.test(index.pathname) && !/\/index\/$/.test(index.pathname) && !index.hostname.includes('.codeartifact.'),
    listing: { method: 'proget', list: proget_list },
    hasUpstream: true,
};

;// CONCATENATED MODULE: ./src/registry/vendors/all.ts














/** In the order in which they are tried. */
const VENDORS = [
    kellnr,
    cargoHttpRegistry,
    gitea,
    gitlab,
    artifactory,
    nexus,
    cloudsmith,
    azure,
    codeartifact,
    proget,
    freighter,
    alexandrie,
    chartered,
];
const LISTING_METHODS = ['search', ...VENDORS.flatMap(({ listing }) => listing?.method ?? [])];
// The options import this file, so the patterns are in place before any URL is read.
(0,secrets/* addUrlSecrets */.EI)(VENDORS.flatMap(({ urlSecret }) => urlSecret ?? []));


/***/ }),

/***/ 18991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ tracker),
/* harmony export */   nr: () => (/* binding */ lineTracker),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71766);
// Progress of long work, for a terminal or a log.

/** Often enough to show life in a CI log, and seldom enough not to flood it. */
const LOG_INTERVAL_MS = 3000;
function describeProgress({ done, total, bytes }, seconds) {
    const parts = [`${done}/${total}`];
    if (bytes > 0)
        parts.push((0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(bytes), `${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(bytes / seconds)}/s`);
    if (done > 0)
        parts.push(`${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)((seconds / done) * (total - done))} left`);
    return parts.join(', ');
}
/** Calls `show` at each interval while work is tracked, and `end` after it. */
function tracker(intervalMs, show, end) {
    return async (label, total, work) => {
        const progress = { label, total, done: 0, bytes: 0 };
        const start = performance.now();
        const timer = setInterval(() => show(progress, (performance.now() - start) / 1000), intervalMs).unref();
        try {
            return await work(progress);
        }
        finally {
            clearInterval(timer);
            end?.();
        }
    };
}
function lineTracker(log) {
    return tracker(LOG_INTERVAL_MS, (progress, seconds) => log(`${progress.label}: ${describeProgress(progress, seconds)}`));
}


/***/ }),

/***/ 23197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ checkNewKey),
/* harmony export */   Lk: () => (/* binding */ isIdentity),
/* harmony export */   Ss: () => (/* binding */ parseKeys)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17216);



const SHORT_PASSPHRASE = 16;
const remedyWith = (fileFlag) => `Give the key's text, which is the AGE-SECRET-KEY-1... line from age-keygen or a long random passphrase; the CLI also takes ${fileFlag} FILE`;
function isIdentity(key) {
    return key.startsWith('AGE-SECRET-KEY-');
}
/** The keys in a secret: age identities or passphrases, one a line. The first encrypts; any of them decrypts. */
function parseKeys(secret) {
    const keysBy = (lineEnd) => {
        const lines = secret.split(lineEnd).map((line) => line.trim());
        // A file from age-keygen has comments, but a passphrase may start with anything.
        return lines.filter((line) => line !== '' && !(line.startsWith('#') && lines.some(isIdentity)));
    };
    const keys = keysBy(/[\r\n]/);
    for (const key of keys) {
        (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .hide */ .jD)(key);
        if (/^age1[a-z0-9]{50,}$/.test(key))
            throw new Error('it is a public key, and reading the backup needs the AGE-SECRET-KEY-1... line');
        if (/^AGE-/i.test(key) && !/^AGE-SECRET-KEY-(PQ-)?1[A-Z0-9]{58}$/.test(key))
            throw new Error('it is not a whole AGE-SECRET-KEY-1... line');
    }
    // Earlier releases took lines that end in a lone CR for one passphrase, and what they encrypted must still open.
    return [...keys, ...keysBy(/\n/).filter((key) => key.includes('\r') && !isIdentity(key))];
}
/** A random passphrase can have slashes too, so a path shows by where it starts or how it ends. */
const PATH = /^(~|\.\.?|[A-Z]:|\/(run|home|root|etc|var|tmp|mnt|opt|srv|usr|Users)|\.?(secret|key)s?)[/\\]|^(\S+|.*[/\\].*)\.(txt|key|age|pem|secret)$/i;
const VARIABLE = /^(\$([A-Z][A-Z\d_]*|[a-z_]*key[a-z_]*)|\$\{.*\}|\$\(.*\)|%\w+%|(secrets|vars|env)\.\w+)$/;
function mistakeIn(key) {
    if (key.includes('AGE-SECRET-KEY-'))
        return 'it has other text around the identity';
    if (/^#(\s|created:|public key:)/i.test(key))
        return 'it starts with a comment, which would be the passphrase';
    if (key.startsWith('-----BEGIN'))
        return 'it is a PEM or OpenSSH key, whose first line would be the passphrase';
    if (/\bage1[a-z0-9]{50}|^(ssh|ecdsa)-[\w-]+ AAAA/.test(key))
        return 'it is a public key, which is no secret';
    if (VARIABLE.test(key))
        return "it is a variable's name, not its value";
    return PATH.test(key) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(key) ? "it is a file's name, and that name would be the passphrase" : undefined;
}
/** Call it before the first key encrypts anything. What an odd key encrypted earlier must still open with it. */
function checkNewKey(keys, what, warn, fileFlag = '--encryption-key-file') {
    const [key] = keys;
    const remedy = remedyWith(fileFlag);
    if (keys.wasEmpty)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`refusing to make ${what} unencrypted: the encryption key is given, but is empty, as an unset secret is`, `${remedy}. If no encryption is meant, leave the key out`);
    if (key === undefined || isIdentity(key))
        return;
    const mistake = mistakeIn(key);
    if (mistake)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot encrypt ${what} with this key: ${mistake}`, remedy);
    if (key.length < SHORT_PASSPHRASE)
        warn(`the encryption key is a passphrase of under ${SHORT_PASSPHRASE} characters, which whoever gets ${what} can guess. Prefer an identity from age-keygen.`);
}


/***/ }),

/***/ 30067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FH: () => (/* binding */ judgeBytes),
/* harmony export */   Gz: () => (/* binding */ DamagedBackup),
/* harmony export */   Lr: () => (/* binding */ absenceOf),
/* harmony export */   PT: () => (/* binding */ wrongKey),
/* harmony export */   ST: () => (/* binding */ RESTORE_ADVICE),
/* harmony export */   Tu: () => (/* binding */ readOnly),
/* harmony export */   Zh: () => (/* binding */ isFault),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   aB: () => (/* binding */ BadArchive),
/* harmony export */   bt: () => (/* binding */ loadArchive),
/* harmony export */   f1: () => (/* binding */ needsKey),
/* harmony export */   fv: () => (/* binding */ PlainVault),
/* harmony export */   lO: () => (/* binding */ NewerFormat),
/* harmony export */   r7: () => (/* binding */ LockedBackup)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
// A backup is a state and a way to reach its archives. A folder is one, and so is a vault.



const isFault = (found) => 'cause' in found;
const problemOf = (archive, { kind, cause }) => ({
    kind,
    subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive),
    cause,
});
/** The same backup as a plain object, in which single fields can be replaced. */
function readOnly(backup) {
    const { kind, where, state, snapshot, drops, unread, gaps, layout } = backup;
    return {
        ...{ kind, where, state, snapshot, drops, unread, gaps, layout },
        read: backup.read.bind(backup),
        audit: (depth) => backup.audit(depth),
        close: () => backup.close(),
    };
}
/** The backup cannot be read, as opposed to being newer than this tool or locked with another key. */
class DamagedBackup extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
const RESTORE_ADVICE = 'The command restore saves all that is still whole, with no need of the registry';
/** The backup has a format version that this release does not know. */
class NewerFormat extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
/** None of the keys opens the backup. */
class LockedBackup extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
/** A key is given for a vault that began without one. */
class PlainVault extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb {
}
function needsKey(what) {
    const locked = new LockedBackup([`cannot open ${what}`, 'it is encrypted'], 'Give its key with --encryption-key, REGISTRY_BACKUP_ENCRYPTION_KEY or the input encryption-key');
    return Object.assign(locked, { exitCode: _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.usage });
}
function wrongKey(what) {
    return new LockedBackup([`cannot decrypt ${what}`, 'the encryption key is not the one that it was written with'], 'Nothing was changed. Give the right key; to change keys, give the new one on the first line and the old one on the second');
}
/** The fault of an archive of which the backup has no bytes. */
function absenceOf({ size, error }) {
    return {
        kind: size === undefined ? 'missing' : 'damaged',
        cause: `missing: ${error ?? 'the archive is not in the backup'}`,
    };
}
/** The bytes that a backup has for an archive if they are whole, and otherwise what is wrong with them. */
function judgeBytes(archive, found) {
    if (!found)
        return absenceOf(archive);
    if (found.sha256 === archive.cksum)
        return found;
    return { kind: 'damaged', cause: `damaged: its SHA-256 is ${found.sha256}, and should be ${archive.cksum}` };
}
/** A fault, thrown. */
class BadArchive extends Error {
    kind;
    constructor({ kind, cause }) {
        super(cause);
        this.kind = kind;
    }
}
/** One archive's bytes. Throws what is wrong with it. */
async function loadArchive(backup, archive) {
    let result = absenceOf(archive);
    await backup.read([archive], (_, found) => {
        result = isFault(found) ? found : (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_0__/* .bufferOf */ .Kb)(found);
    });
    if (Buffer.isBuffer(result))
        return result;
    throw new BadArchive(result);
}


/***/ }),

/***/ 67566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ isReserved),
/* harmony export */   ND: () => (/* binding */ ORDER),
/* harmony export */   PI: () => (/* binding */ CONFIG),
/* harmony export */   Pu: () => (/* binding */ ALARMS),
/* harmony export */   Z$: () => (/* binding */ NAMELESS),
/* harmony export */   cz: () => (/* binding */ indexFileOf),
/* harmony export */   db: () => (/* binding */ LAST_RUN),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   eG: () => (/* binding */ PENDING),
/* harmony export */   hx: () => (/* binding */ INDEX),
/* harmony export */   jt: () => (/* binding */ layoutFault),
/* harmony export */   lF: () => (/* binding */ crateOfFile),
/* harmony export */   yP: () => (/* binding */ PARTIAL),
/* harmony export */   yv: () => (/* binding */ extraFileOf),
/* harmony export */   zR: () => (/* binding */ DEFAULT_LAYOUT)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60329);
// Where things are in a backup folder.


const DEFAULT_LAYOUT = '{crate}/{version}/download';
// No crate's name has a dot, so none of these can clash with a crate's folder.
const MANIFEST = 'manifest.json';
const CONFIG = 'config.json';
const LAST_RUN = 'last-run.json';
const ORDER = 'publish-order.csv';
const INDEX = 'registry.index';
const EXTRA = 'extra.crates';
/** Exists only between the first rename of a commit and the last. */
const PENDING = 'pending.json';
/** Exists only from before a commit that brings alarms until they have been printed. */
const ALARMS = 'pending-alarms.json';
/** Files that are still being written. Not part of the backup. */
const PARTIAL = '.partial';
function indexFileOf(name) {
    return `${INDEX}/${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .indexPath */ .AV)(name)}`;
}
/** The crate whose index file this is. */
function crateOfFile(path) {
    return path.startsWith(`${INDEX}/`) ? path.slice(path.lastIndexOf('/') + 1) : undefined;
}
function extraFileOf(cksum) {
    return `${EXTRA}/${cksum}.crate`;
}
function isReserved(path) {
    return [MANIFEST, CONFIG, LAST_RUN, ORDER, INDEX, EXTRA, PENDING, ALARMS, PARTIAL].includes(path.replace(/\/.*/, '').toLowerCase());
}
/** Why a layout cannot be used, or undefined when it can. */
function layoutFault(layout) {
    const sample = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .expandMarkers */ .g3)(layout, { name: 'name', version: '1.0.0' }, '0');
    if (/[{}]/.test(sample))
        return 'the only markers are {crate}, {version}, {prefix}, {lowerprefix} and {sha256-checksum}';
    if (!(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_0__/* .isContained */ .uh)(sample) || sample.split('/').some((part) => part === '' || part === '.')) {
        return 'it must be a relative file path with / between its parts, and no . or .. among them';
    }
    if (isReserved(sample))
        return 'it starts with a name that the backup uses for itself';
    const distinct = layout.includes('{sha256-checksum}') || (layout.includes('{crate}') && layout.includes('{version}'));
    return distinct
        ? undefined
        : 'it must keep versions apart, with both {crate} and {version}, or with {sha256-checksum}';
}
/** Where salvage puts content from a tar whose header was damaged, so that it has no name and no exact length. */
const NAMELESS = '.nameless';


/***/ }),

/***/ 16930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ describeWish),
/* harmony export */   Hw: () => (/* binding */ wishesInFile),
/* harmony export */   xF: () => (/* binding */ parseWishes)
/* harmony export */ });
/* unused harmony export parseNameList */
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59875);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21317);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75744);
// Crates that the user names, in a flag or a file, each with or without a requirement.






const describeWish = ({ name, requirement }) => (requirement ? `${name}@${requirement}` : name);
const VERSION_TITLES = ['version', 'vers', 'requirement'];
/** One name a line or cell, with `#` comments; or a table with a name column. */
function parseNameList(content) {
    const text = content.replace(/(^|[ \t])#.*$|^sep=.$/gm, '');
    const cells = (0,_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRows */ .ti)(text, [',', ';', '\t']);
    const table = (0,_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .readColumns */ .Ej)(text, [_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_TITLES */ .ae]);
    // Further down a list of nothing but names, `package` is a crate and not a header under a title.
    const isList = cells.every((row) => row.cells.every((cell) => cell === '' || (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isCrateName */ .tP)(cell)));
    const rows = table && (!isList || (table.length > 0 && table.length === cells.length - 1)) ? table : cells;
    return rows.flatMap(({ line, cells }) => {
        const names = cells.filter(Boolean);
        const wrong = names.find((name) => !(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isCrateName */ .tP)(name));
        if (wrong)
            throw new Error(`"${wrong.slice(0, 80)}" on line ${line} is not a crate name`);
        return names;
    });
}
/** Commas and spaces part the items, and also the comparators in `a@>=1.2, <2`. A name never starts as a comparator does. */
function parseWishes(text) {
    const items = text
        .replace(/\s*@\s*/g, '@')
        .replace(/([<>=~^])\s+/g, '$1')
        .split(/[\s,;]+/)
        .filter(Boolean);
    const joined = [];
    for (const item of items)
        joined.push(joined.at(-1)?.includes('@') && /^([<>=~^*]|\d+(\.|$))/.test(item) ? `${joined.pop()}, ${item}` : item);
    return joined.map((item) => {
        const [name = '', requirement] = item.split(/@(.*)/);
        if (!(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isCrateName */ .tP)(name))
            throw new Error(`${name || item} is not a crate name`);
        if (requirement !== undefined && !(0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .isRequirement */ .WS)(requirement))
            throw new Error(`${item} has no version requirement that Cargo reads, such as 1.2.3, ^1.2 or ">=1, <3"`);
        return { name, requirement };
    });
}
/** A table with a column of versions chooses those, and not all of each crate. */
function wishesInTable(text) {
    const rows = (0,_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .readColumns */ .Ej)((0,_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCommentLines */ .f0)(text), [_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_TITLES */ .ae, VERSION_TITLES]);
    const isList = rows?.some(({ cells: [, version = ''] }) => /^[a-z]{2}/i.test(version));
    if (!rows?.length || isList)
        return undefined;
    return rows.flatMap(({ cells }) => parseWishes(cells.filter(Boolean).join('@')));
}
function wishesInList(text) {
    const withRequirement = /^[ \t"]*([\w-]+[ \t]*[,;][ \t]*)*[\w-]+ ?@.*$/gm;
    // In a table, an @ further along a row is another column's.
    const pattern = (0,_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .readColumns */ .Ej)(text, [_common_text_csv_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_TITLES */ .ae]) ? /^[ \t"]*[\w-]+ ?@.*$/gm : withRequirement;
    return [
        ...parseNameList(text.replace(pattern, '')).map((name) => ({ name, requirement: undefined })),
        ...(text.match(pattern) ?? []).flatMap((line) => parseWishes(line.replace(/[ \t]#.*|"/g, ''))),
    ];
}
/** A backup takes whole crates, and so reads only the names in a table. */
function wishesInFile(path, { versions }) {
    const { text } = (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextFile */ .Gu)(path, 'the list of names', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.listFile.bytes);
    try {
        const wishes = (versions ? wishesInTable(text) : undefined) ?? wishesInList(text);
        if (wishes.length === 0)
            throw new Error('it names no crate');
        return wishes;
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use the list of names ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Put one name on each line, and # before a comment');
    }
}


/***/ }),

/***/ 11278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ describeAddress),
/* harmony export */   S6: () => (/* binding */ parseVaultAddress),
/* harmony export */   Vx: () => (/* binding */ isRemote),
/* harmony export */   vX: () => (/* binding */ isGitHubRegistry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
// A vault's address: a path, s3://BUCKET/PREFIX or oci://HOST/NAME.

const OCI_NAME = /^[a-z0-9]+(?:(?:[._]|__|-+)[a-z0-9]+)*$/;
/** A scheme with too few slashes, or none of its colon. */
const MISSPELLED = /^(s3|oci)(?::[/\\]*|\/\/+)/i;
const REGISTRY_HOST = /^([\w.-]+\.)?(ghcr\.io|docker\.io|quay\.io|gcr\.io|pkg\.dev|azurecr\.io|ecr\.aws|ecr\.[\w-]+\.amazonaws\.com|registry\.gitlab\.com)\//i;
/** Why a new folder of this name was surely not meant. A runner would throw it away with the job. */
function mistakeIn(path) {
    if (REGISTRY_HOST.test(path))
        return `write oci://${path}`;
    if (path.startsWith('arn:aws:s3:::'))
        return `write s3://${path.slice(13)}`;
    if (/^[a-z]{2,}:[/\\]|^[\w.-]+\.(amazonaws|cloudflarestorage)\.com\//i.test(path))
        return 'write a path, s3://BUCKET/PREFIX or oci://HOST/NAME';
    return /^(\$[\w{]|%\w+%|~\w+\/)/.test(path) ? 'no shell has expanded it, so write the whole path' : undefined;
}
function isRemote(text) {
    return /^[a-z][a-z0-9+]+:\/\//i.test(text) || MISSPELLED.test(text);
}
/** Throws the reason why the text is no address. */
function parseVaultAddress(text) {
    if (!isRemote(text)) {
        const mistake = mistakeIn(text);
        if (mistake && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(text))
            throw new Error(`it would be a folder; ${mistake}, or ./${text} if that is meant`);
        return { kind: 'folder', path: text };
    }
    const spelled = text.replace(MISSPELLED, '$1://').replaceAll('\\', '/');
    if (MISSPELLED.test(text) && spelled !== text)
        throw new Error(`it would be a folder; write ${spelled}, or ./${text} if that is meant`);
    const [scheme = '', , first = '', ...rest] = text.split('/');
    const parts = rest.filter(Boolean);
    if (first.includes('@'))
        throw new Error('it holds a login, which belongs in --vault-token or the AWS variables');
    if (scheme.toLowerCase() === 's3:') {
        if (!/^\w[\w.-]*$/.test(first) || parts.some((part) => part === '.' || part === '..'))
            throw new Error('it must be s3://BUCKET or s3://BUCKET/PREFIX; another server goes in AWS_ENDPOINT_URL');
        return { kind: 's3', bucket: first, prefix: parts.map((part) => `${part}/`).join('') };
    }
    if (scheme.toLowerCase() !== 'oci:')
        throw new Error('it must be a path, s3://BUCKET/PREFIX or oci://HOST/NAME');
    // Registries take only lower case, and `github.repository` often has capitals.
    const name = parts.map((part) => part.toLowerCase());
    if (!URL.canParse(`https://${first}`) || name.length === 0 || !name.every((part) => OCI_NAME.test(part)))
        throw new Error('it must be oci://HOST/NAME, with no tag, and only letters, digits and . _ - / in the name');
    return { kind: 'oci', host: first.toLowerCase(), name: name.join('/') };
}
function describeAddress(address) {
    if (address.kind === 'folder')
        return address.path;
    if (address.kind === 'oci')
        return `oci://${address.host}/${address.name}`;
    return `s3://${address.bucket}/${address.prefix}`.replace(/\/$/, '');
}
/** The only host that gets a workflow's token. A package there can be made public at any time. */
function isGitHubRegistry(address) {
    return address.kind === 'oci' && /^ghcr\.io\.?(:443)?$/.test(address.host);
}


/***/ })

};

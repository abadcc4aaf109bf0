export const id = 4758;
export const ids = [4758];
export const modules = {

/***/ 95719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ lockfilePins),
/* harmony export */   _: () => (/* binding */ rewriteLockfile)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _common_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53341);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
// Cargo.lock, versions 1 to 4.




function pinOf(entry, metadata) {
    const [name, version, source] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(entry.name), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(entry.version), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(entry.source)];
    const registry = source && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .registryOfSource */ .mZ)(source);
    if (!name || !version || !registry)
        return undefined;
    const checksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(entry.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
    return { name, version, registry, checksum: checksum && (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isChecksum */ .QY)(checksum) ? checksum : undefined };
}
function lockfilePins(text) {
    const lock = (0,_common_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text);
    if (!Array.isArray(lock.package) && !lock.root && lock.version === undefined)
        throw new Error('it has no [[package]] entries');
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asArray */ ._j)(lock.package)
        .filter(_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isTable */ .bI)
        .flatMap((entry) => pinOf(entry, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(lock.metadata)) ?? []);
}
const CHECKSUM_LINE = /^([ \t]*checksum[ \t]*=[ \t]*)["'].*?["'](.*(?:\r?\n)?)/m;
const SOURCE_LINE = /^([ \t]*source[ \t]*=[ \t]*)["'].*?["'](.*)(\r?\n)?/m;
const V1_CHECKSUM_LINE = /^([ \t]*"checksum (\S+) (\S+) \((.*)\)"[ \t]*=[ \t]*)".*?"(.*(?:\r?\n)?)/gm;
const REFERENCE = /("(?:checksum )?[^\s"]+ [^\s"]+ \()([^\s"]+)(\)")/g;
/** Moves pins to the new registry. Every other byte stays, line ends included. */
function rewriteLockfile(text, move) {
    const newSource = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .lockfileSource */ .vv)(move.newUrl);
    const isOld = (source) => move.isOldUrl((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .registryOfSource */ .mZ)(source) ?? '');
    const inlineChecksums = !/^\[(metadata|root)\]/m.test(text) && /^(checksum|version = \d)/m.test(text);
    // One version locked under two URLs of a registry becomes one entry: Cargo refuses a duplicate.
    const seen = new Set();
    const isRepeat = (key) => seen.size === seen.add(key).size;
    const rewritePackage = (block) => {
        if (!/^\uFEFF?[ \t]*\[\[\s*package\s*\]\]/.test(block))
            return block;
        const field = (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["'](.*?)["']`, 'm').exec(block)?.[1] ?? '';
        const source = field('source');
        if (!isOld(source) && source !== newSource)
            return block;
        const pin = { name: field('name'), version: field('version') };
        if (isRepeat(`${pin.name} ${pin.version}`))
            return '';
        if (!isOld(source))
            return block;
        const checksum = move.checksumOf(pin);
        const addChecksum = checksum && inlineChecksums && !CHECKSUM_LINE.test(block);
        return block
            .replace(CHECKSUM_LINE, (_, head, tail) => (checksum ? `${head}"${checksum}"${tail}` : ''))
            .replace(SOURCE_LINE, (_, head, tail, end = '') => {
            const added = addChecksum ? `${end || '\n'}checksum = "${checksum}"` : '';
            return `${head}"${newSource}"${tail}${added}${end}`;
        });
    };
    const rewritten = text
        .split(/^(?=[ \t]*\[)/m)
        .map(rewritePackage)
        .join('')
        .replace(V1_CHECKSUM_LINE, (line, head, name, version, source, tail) => {
        if (!isOld(source) && source !== newSource)
            return line;
        if (isRepeat(`checksum ${name} ${version}`))
            return '';
        if (!isOld(source))
            return line;
        const checksum = move.checksumOf({ name, version });
        return checksum ? `${head}"${checksum}"${tail}` : '';
    })
        .replace(REFERENCE, (reference, head, source, tail) => (isOld(source) ? head + newSource + tail : reference));
    const left = lockfilePins(rewritten).find((pin) => pin.registry !== move.newUrl && move.isOldUrl(pin.registry));
    if (left)
        throw new Error(`the entry for ${left.name} is not laid out as Cargo writes it`);
    return rewritten;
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
/* harmony import */ var _common_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7168);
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
        .replace(HTTP_USER, (whole, head, user, rest) => ((0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isUserName */ .RO)(user, rest) ? whole : head + rest))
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
/** Registries as a set. It looks past user names and credentials, which differ from one person to the next. */
class RegistrySet {
    #keys;
    #answers = new Map();
    constructor(urls) {
        this.#keys = new Set([...urls].map(RegistrySet.keyOf));
    }
    static keyOf(url) {
        return (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .redactUrls */ .sK)(canonicalUrl(cargoSpelling(url)));
    }
    has(url) {
        let answer = this.#answers.get(url);
        if (answer === undefined) {
            answer = this.#keys.has(RegistrySet.keyOf(url));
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

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relock: () => (/* binding */ relock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95719);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38994);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62450);
/* harmony import */ var _migrate_checksum_map_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69281);










async function relock(options, events) {
    const { oldUrls, newUrl, versions } = (0,_migrate_checksum_map_js__WEBPACK_IMPORTED_MODULE_8__/* .readChecksumMap */ .or)(options.mapFile);
    const mapped = new Map(versions.map((entry) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(entry), entry]));
    const old = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(oldUrls);
    const known = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD([...oldUrls, newUrl]);
    const move = {
        isOldUrl: (url) => old.has(url),
        newUrl,
        checksumOf: (pin) => mapped.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(pin))?.newChecksum,
    };
    const faultOf = (pin) => {
        const entry = mapped.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(pin));
        if (!old.has(pin.registry)) {
            if (!entry || pin.checksum !== entry.oldChecksum || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(pin.registry))
                return undefined;
            if (!known.has(pin.registry))
                return `it is a migrated version under a URL that the map lacks. Run publish again with --src-index-url ${pin.registry}`;
            return pin.checksum === entry.newChecksum
                ? undefined
                : 'it has the new URL and the old checksum. Restore the lockfile from before it was edited';
        }
        if (!entry)
            return 'it is not in the checksum map. Migrate it, or update that dependency first';
        if (!pin.checksum || pin.checksum === entry.oldChecksum || pin.checksum === entry.newChecksum)
            return undefined;
        return `it pins other bytes (${pin.checksum}) than those that were migrated. Check the crate, then remove its checksum line`;
    };
    // Every file is read before any is written.
    const plans = options.lockfiles.map((path) => {
        const file = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_7__/* .readTextFile */ .Gu)(path, 'the lockfile', _common_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b1.listFile.bytes);
        try {
            return { path, file, pins: (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfilePins */ .M)(file.text), text: (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .rewriteLockfile */ ._)(file.text, move) };
        }
        catch (error) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`cannot use the lockfile ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}. Name a Cargo.lock that cargo wrote.`);
        }
    });
    const report = { command: 'relock', dryRun: options.dryRun, newUrl, lockfiles: [], problems: [] };
    for (const { path, file, pins, text } of plans) {
        for (const url of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(pins.map(({ registry }) => registry)).filter((other) => !known.has(other) && !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(other))) {
            events.warn(`${path} also names ${url}, which is not in the map. If it is the old registry, run publish again with --src-index-url ${url}`);
        }
        const moving = pins.filter(({ registry }) => old.has(registry));
        const problems = pins.flatMap((pin) => [faultOf(pin) ?? []].flat().map((cause) => ({ subject: `${path}: ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(pin)}`, cause })));
        report.problems.push(...problems);
        const state = problems.length > 0 ? 'refused' : text === file.text ? 'unchanged' : 'moved';
        if (state === 'moved' && !options.dryRun)
            (0,_common_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path), [(0,_common_text_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeText */ .wx)({ ...file, text })]);
        report.lockfiles.push({ path, state, moved: state === 'moved' ? moving.length : 0 });
    }
    return report;
}


/***/ }),

/***/ 22977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ jsonByLine)
/* harmony export */ });
/** JSON with one list item a line, in pieces: it greps and diffs well, and is never one huge string. Any iterable is a list. */
function* jsonByLine(document) {
    let piece = '{';
    let separator = '\n';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        piece += `${separator}${JSON.stringify(key)}: `;
        separator = ',\n';
        if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) {
            piece += JSON.stringify(value);
            continue;
        }
        let items = 0;
        for (const item of value) {
            piece += `${items++ === 0 ? '[' : ','}\n${JSON.stringify(item)}`;
            if (piece.length < 60_000)
                continue;
            yield piece;
            piece = '';
        }
        piece += items === 0 ? '[]' : '\n]';
    }
    yield `${piece}\n}\n`;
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

/***/ 53341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml),
/* harmony export */   v: () => (/* binding */ readTomlFile)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77509);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62450);




function parseToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/^\uFEFF/, ''), { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        // The library's message goes on to quote the text, which may hold a token.
        const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
        throw new Error(`invalid TOML at line ${error.line}, column ${error.column} (${reason})`);
    }
}
function readTomlFile(path, what) {
    const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, what, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configFile.bytes);
    try {
        return parseToml(text.replace(/\r\n?/g, '\n'));
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Correct that line.`);
    }
}


/***/ }),

/***/ 69281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cz: () => (/* binding */ openChecksumMap),
/* harmony export */   or: () => (/* binding */ readChecksumMap),
/* harmony export */   vW: () => (/* binding */ writeChecksumMap)
/* harmony export */ });
/* unused harmony export parseChecksumMap */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38994);
/* harmony import */ var _common_json_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22977);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62450);
// The checksum map: each migrated version's old and new URL and checksum. docs/format.md describes it.









const FORMAT = 1;
function parseChecksumMap(text) {
    const { format, oldUrls, newUrl, versions } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asTable */ .fO)(JSON.parse(text));
    if (typeof format === 'number' && format > FORMAT)
        throw new Error(`it has format version ${format}, which needs a later release`);
    if (format !== FORMAT || typeof newUrl !== 'string' || !Array.isArray(versions))
        throw new Error('it lacks "format", "newUrl" or "versions"');
    const wrong = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asArray */ ._j)(versions)
        .map(_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asTable */ .fO)
        .findIndex(({ name, version, oldChecksum, newChecksum }) => typeof name !== 'string' ||
        typeof version !== 'string' ||
        !(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isChecksum */ .QY)(String(oldChecksum)) ||
        !(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isChecksum */ .QY)(String(newChecksum)));
    if (wrong >= 0)
        throw new Error(`entry ${wrong + 1} of "versions" lacks a name, a version or a checksum`);
    return { oldUrls: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asStrings */ .P7)(oldUrls), newUrl, versions };
}
function readChecksumMap(path) {
    const { text } = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readTextFile */ .Gu)(path, 'the checksum map', _common_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.recordFile.bytes);
    try {
        return parseChecksumMap(text);
    }
    catch (error) {
        const cause = error instanceof SyntaxError ? `it is not JSON (${error.message})` : (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot use the checksum map ${path}: ${cause}. Use the file that publish --map-file wrote, decrypted if it ends in .age.`);
    }
}
/** The map that a migration will add to. A file that is something else is never overwritten. */
function openChecksumMap(path, newUrl) {
    let place = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path);
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place))
        place = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(place);
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(place).isDirectory() === (place === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path)))
            throw new Error('a folder is where a file should be, or the reverse');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(place, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
    }
    catch (error) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write the checksum map ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Choose another --map-file.`);
    }
    const map = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path) ? readChecksumMap(path) : { oldUrls: [], newUrl, versions: [] };
    if (map.newUrl === newUrl)
        return map;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot add to the checksum map ${path}: it is for another destination (${map.newUrl}). Choose another --map-file.`);
}
function writeChecksumMap(path, earlier, oldUrls, versions) {
    const merged = new Map([...earlier.versions, ...versions].map((entry) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(entry), entry]));
    const document = {
        format: FORMAT,
        oldUrls: [...new Set([...oldUrls, ...earlier.oldUrls])],
        newUrl: earlier.newUrl,
        versions: [...merged.values()],
    };
    (0,_common_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAtomically */ .vK)(path, (0,_common_json_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonByLine */ .o)(document));
}


/***/ })

};

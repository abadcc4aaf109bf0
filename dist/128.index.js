export const id = 128;
export const ids = [128,1735];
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
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31589);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
// A registry's index: config.json, and one file a crate with one JSON line a version.


function readLine(text, crate) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .MR)(text);
    if (!(0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(fields))
        return 'it is not a JSON object';
    const { name, vers: version } = fields;
    const quote = (value) => String(JSON.stringify(value)).slice(0, 100);
    if (typeof name !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(name))
        return `${quote(name)} is not a valid crate name`;
    if (typeof version !== 'string' || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(version))
        return `${quote(version)} is not a valid version of ${name}`;
    if (crate !== undefined && name.toLowerCase() !== crate)
        return `${name}@${version} is in another crate's file`;
    const cksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(fields.cksum)?.toLowerCase() ?? '';
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isChecksum */ .QY)(cksum))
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
        faults: parsed.flatMap(({ path, bad }) => bad.map(({ number, cause }) => ({
            kind: 'source',
            subject: `index file ${path}, line ${number}`,
            cause,
        }))),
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
    return JSON.stringify((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .MR)(patched)) === expected ? patched : expected;
}
/** `from` picks dependencies by their registry, where undefined is the line's own. */
function dependenciesOf(line, from) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asArray */ ._j)(line.fields.deps)
        .filter((dep) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(dep) && (!from || from.owns((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.registry) || undefined)))
        .map((dep) => ({
        alias: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.name) ?? '',
        crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.package) || ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.name) ?? ''),
        requirement: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.req) ?? '*',
        kind: dep.kind === 'dev' || dep.kind === 'build' ? dep.kind : 'normal',
        target: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.target) || undefined,
        features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asStrings */ .P7)(dep.features).filter(Boolean),
        optional: dep.optional === true,
        defaultFeatures: dep.default_features !== false,
        registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(dep.registry) || undefined,
        extra: dep.artifact
            ? { artifact: dep.artifact, bindep_target: dep.bindep_target ?? undefined, lib: dep.lib || undefined }
            : {},
    }));
}
/** Joins feature tables key by key, as Cargo does with `features` and `features2`. */
function mergeFeatures(...tables) {
    const merged = new Map();
    for (const [name, values] of tables.flatMap((table) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asTable */ .fO)(table)))) {
        const earlier = merged.get(name) ?? [];
        merged.set(name, [...earlier, ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asStrings */ .P7)(values).filter((value) => !earlier.includes(value))]);
    }
    return Object.fromEntries(merged);
}
/** Undefined unless the text is a JSON object with a `dl`. */
function parseIndexConfig(text) {
    const fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .MR)(text.replace(/^\uFEFF/, '')));
    const dl = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(fields.dl);
    const api = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(fields.api)?.replace(/\/+$/, '') || undefined;
    return dl ? { dl, api, authRequired: fields['auth-required'] === true, text } : undefined;
}


/***/ }),

/***/ 95719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   If: () => (/* binding */ lockedRegistries),
/* harmony export */   MV: () => (/* binding */ lockfilePins),
/* harmony export */   _j: () => (/* binding */ rewriteLockfile),
/* harmony export */   aJ: () => (/* binding */ lockedPackages)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
// Cargo.lock, versions 1 to 4.




function pinOf(entry, metadata) {
    const [name, version, source] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.name), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.version), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.source)];
    const registry = source && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source);
    if (!name || !version || !registry)
        return undefined;
    const checksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
    return { name, version, registry, checksum: checksum && (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isChecksum */ .QY)(checksum) ? checksum : undefined };
}
function lockfilePins(text) {
    const lock = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text);
    if (!Array.isArray(lock.package) && !lock.root && lock.version === undefined)
        throw new Error('it has no [[package]] entries');
    const pinsIn = (entries) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(entries)
        .filter(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)
        .flatMap((entry) => pinOf(entry, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.metadata)) ?? []);
    return [...pinsIn(lock.package), ...pinsIn((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.patch).unused).map((pin) => ({ ...pin, unused: true }))];
}
/** The registries that a lockfile names, found without parsing it. */
function lockedRegistries(lockfile) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap((source) => (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? []);
}
/** The lockfile's graph. */
function lockedPackages(text) {
    const entries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text).package).map(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO);
    const packages = entries.map(({ name, version, source }) => {
        const registry = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source) ?? '');
        return { name: String(name), version: String(version), source: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source), registry, dependencies: [] };
    });
    const byName = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages, ({ name }) => name);
    // A reference has the version and the source only where the name alone could mean two packages.
    const find = (reference) => {
        const [name = '', version, source] = reference.split(' ');
        const matches = byName.get(name)?.filter((one) => (version ?? one.version) === one.version) ?? [];
        return matches.length === 1 ? matches[0] : matches.find((one) => one.source === source?.slice(1, -1));
    };
    for (const [at, one] of packages.entries())
        one.dependencies = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(entries[at]?.dependencies).flatMap((reference) => find(reference) ?? []);
    return packages;
}
const CHECKSUM_LINE = /^([ \t]*checksum[ \t]*=[ \t]*)["'].*?["'](.*(?:\r?\n)?)/m;
const SOURCE_LINE = /^([ \t]*source[ \t]*=[ \t]*)["'].*?["'](.*)(\r?\n)?/m;
const V1_CHECKSUM_LINE = /^([ \t]*"checksum (\S+) (\S+) \((.*)\)"[ \t]*=[ \t]*)".*?"(.*(?:\r?\n)?)/gm;
const REFERENCE = /("(?:checksum )?[^\s"]+ [^\s"]+ \()([^\s"]+)(\)")/g;
/** Moves pins to the new registry. Every other byte stays, line ends included. */
function rewriteLockfile(text, move) {
    const newSource = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfileSource */ .vv)(move.newUrl);
    const isOld = (source) => move.isOldUrl((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? '');
    const inlineChecksums = !/^\[(metadata|root)\]/m.test(text) && /^(checksum|version = \d)/m.test(text);
    // One version locked under two URLs of a registry becomes one entry: Cargo refuses a duplicate.
    const seen = new Set();
    const isRepeat = (key) => seen.size === seen.add(key).size;
    const rewritePackage = (block) => {
        const [, table] = /^\uFEFF?[ \t]*\[\[\s*(package|patch\.unused)\s*\]\]/.exec(block) ?? [];
        if (!table)
            return block;
        const field = (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["'](.*?)["']`, 'm').exec(block)?.[1] ?? '';
        const source = field('source');
        if (!isOld(source) && source !== newSource)
            return block;
        const pin = { name: field('name'), version: field('version') };
        if (isRepeat(`${table} ${pin.name} ${pin.version}`))
            return '';
        if (!isOld(source))
            return block;
        const checksum = move.checksumOf(pin);
        const addChecksum = checksum && inlineChecksums && table === 'package' && !CHECKSUM_LINE.test(block);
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

/***/ 65614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ variableFor),
/* harmony export */   YN: () => (/* binding */ findCargoFile),
/* harmony export */   hC: () => (/* binding */ CargoConfig),
/* harmony export */   ic: () => (/* binding */ cargoHome),
/* harmony export */   jl: () => (/* binding */ absoluteIndexUrl)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17216);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3837);
// Cargo's own configuration: config.toml up the folders and in CARGO_HOME, credentials.toml, and CARGO_* variables.









/** Cargo prefers the older name without an extension when both exist. */
function findCargoFile(folder, name) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.toml`)].find((path) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path) !== undefined);
}
/** A file, then those it includes, highest priority first. */
function readLayers(path, seen = []) {
    if (path === undefined || seen.includes(path))
        return [];
    const value = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .readTomlFile */ .v)(path, "Cargo's configuration file");
    const included = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asArray */ ._j)(value.include).flatMap((entry) => {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(entry) ?? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).path) ?? '');
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).optional && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(target) === undefined ? [] : [target];
    });
    return [
        { value, base: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), file: path },
        ...included.reverse().flatMap((file) => readLayers(file, [...seen, path])),
    ];
}
function variableFor(key) {
    return `CARGO_${key.join('_').toUpperCase().replace(/[-.]/g, '_')}`;
}
function words(value) {
    return typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asStrings */ .P7)(value);
}
/** Cargo reads `file:../index` and `../index` from the folder that the setting is for. */
function absoluteIndexUrl(url, base) {
    return /^(file:(?!\/\/)|\.\.?\/)/.test(url) ? new URL(url, (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base, '/'))).href : url;
}
const cargoHome = () => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(process.env.CARGO_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.cargo'));
class CargoConfig {
    /** Highest priority first. */
    #layers;
    #env = process.env;
    /** The configuration that cargo has when it is started in `cwd`. */
    constructor(cwd = process.cwd()) {
        const home = cargoHome();
        const folders = [];
        for (let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd); !folders.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo')); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
            folders.push((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo'));
        }
        this.#layers = [
            ...readLayers(findCargoFile(home, 'credentials')),
            ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...folders, home]).flatMap((folder) => readLayers(findCargoFile(folder, 'config'))),
        ];
    }
    #all(key) {
        const inFiles = this.#layers.map(({ value, base, file }) => ({
            value: key.reduce((table, part) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(table)[part], value),
            base,
            file,
        }));
        const inVariable = { value: this.#env[variableFor(key)] || undefined, base: process.cwd() };
        return [inVariable, ...inFiles].filter(({ value }) => value !== undefined);
    }
    string(...key) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(this.#all(key)[0]?.value);
    }
    /** Names a setting and where it was found, for an error. */
    whereIs(...key) {
        const file = this.#all(key)[0]?.file;
        return file ? `${key.join('.')} in ${file}` : `the environment variable ${variableFor(key)}`;
    }
    path(...key) {
        const [setting] = this.#all(key);
        return typeof setting?.value === 'string' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setting.base, setting.value) : undefined;
    }
    /** A program and its arguments, written as an array or as one string. */
    command(...key) {
        const [setting] = this.#all(key);
        return setting && { value: words(setting.value), base: setting.base };
    }
    /** The items of a list that every layer adds to, highest priority first. */
    list(...key) {
        return this.#all(key).flatMap(({ value, base }) => words(value)
            .reverse()
            .map((item) => ({ value: words(item), base })));
    }
    #tableKeys(table) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(this.#layers.flatMap(({ value }) => Object.keys((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(value[table]))));
    }
    get sources() {
        return this.#tableKeys('source').map((name) => ({
            name,
            url: name === 'crates-io' ? _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .CRATES_IO */ .UO : this.string('source', name, 'registry'),
            replaceWith: this.string('source', name, 'replace-with'),
            file: this.#all(['source', name])[0]?.file,
        }));
    }
    get isOffline() {
        return String(this.#all(['net', 'offline'])[0]?.value) === 'true';
    }
    /** Whether only the configuration in Cargo's home, which all projects share, names this registry. */
    isOnlyInHome(name) {
        return this.#all(['registries', name, 'index']).every(({ file }) => file !== undefined && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file) === cargoHome());
    }
    indexOf(name) {
        const [setting] = this.#all(['registries', name, 'index']);
        const url = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(setting?.value)?.trim();
        return url && absoluteIndexUrl((0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hideUrlCredentials */ .y0)(url), setting?.base ?? '');
    }
    registryNames() {
        const inFiles = this.#tableKeys('registries');
        const inVariables = Object.keys(this.#env).flatMap((variable) => {
            const name = /^CARGO_REGISTRIES_(.+)_INDEX$/.exec(variable)?.[1];
            if (!name)
                return [];
            return inFiles.find((known) => variableFor(['registries', known, 'index']) === variable) ?? name.toLowerCase();
        });
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...inVariables, ...inFiles]).filter((name) => this.indexOf(name));
    }
    /** The names that have this URL. As in Cargo, those from variables hide those from files. */
    namesOf(url) {
        const narrow = (all, isBetter) => all.some(isBetter) ? all.filter(isBetter) : all;
        const isVariable = (name) => Boolean(this.#env[variableFor(['registries', name, 'index'])]);
        const alike = this.registryNames().filter((name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url));
        const names = narrow(narrow(alike, (name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)), isVariable);
        return { names, inVariables: names.some(isVariable) };
    }
    nameOf(url) {
        const { names } = this.namesOf(url);
        if (names.length < 2)
            return names[0];
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot tell which token is for ${url}: Cargo's configuration calls it ${names.join(' and ')}`, 'Name the registry that you mean');
    }
    /** The source that stands in for this registry when Cargo builds. */
    replacementOf(name, url) {
        const isThisRegistry = (source) => source === name || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.string('source', source, 'registry') ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url);
        return this.#tableKeys('source')
            .filter(isThisRegistry)
            .map((source) => this.string('source', source, 'replace-with'))
            .find(Boolean);
    }
}


/***/ }),

/***/ 44706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readPins)
/* harmony export */ });
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95719);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);




/** The pins in a lockfile that a user names. */
function readPins(path) {
    const { text } = (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, 'the lockfile', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.listFile.bytes);
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__/* .lockfilePins */ .MV)(text);
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use the lockfile ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Name a Cargo.lock that cargo wrote');
    }
}


/***/ }),

/***/ 90515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ lockScope),
/* harmony export */   M: () => (/* binding */ lockFolder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
// One writer to a folder. The kernel holds the lock, so it is gone the moment its process is.





/** macOS and the BSDs can lock a file as they open it. */
const O_EXLOCK = 0x20;
/** Node versions pad a shorter name differently, and would not see each other's lock. */
const ABSTRACT_NAME_LENGTH = 108;
/** Returns the function that releases the lock. */
async function lockFolder(folder) {
    try {
        if (process.platform !== 'linux' && process.platform !== 'win32') {
            const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK | O_EXLOCK);
            return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
        }
        const { dev, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(folder, { bigint: true });
        const name = `registry-backup-${dev}-${ino}`;
        const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((socket) => socket.destroy()).unref();
        server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'));
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server, 'listening');
        return () => server.close();
    }
    catch (error) {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'EADDRINUSE' && (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'EAGAIN')
            throw error;
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`cannot write to ${folder}: another run is using it`, 'Wait for that run to end, or choose another folder');
    }
}
/** Equal for processes that see each other's locks: those of one machine, and on Linux of one network namespace. */
function lockScope() {
    return `${(0,node_os__WEBPACK_IMPORTED_MODULE_3__.hostname)()} ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)('/proc/self/ns') ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)('/proc/self/ns/net') : ''}`;
}


/***/ })

};

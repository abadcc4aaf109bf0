export const id = 3877;
export const ids = [3877];
export const modules = {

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

/***/ 3837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml),
/* harmony export */   v: () => (/* binding */ readTomlFile)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);
// Parses TOML, with errors that never quote the text.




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
    const { text } = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, what, _io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configFile.bytes);
    try {
        return parseToml(text.replace(/\r\n?/g, '\n'));
    }
    catch (error) {
        throw new _run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Correct that line');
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
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75744);
/* harmony import */ var _store_json_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80361);
// The checksum map: each migrated version's old and new URL and checksum. docs/format.md describes it.









const FORMAT = 1;
function parseChecksumMap(text) {
    const { format, oldUrls, newUrl, versions, names, rewritten } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(JSON.parse(text));
    if (typeof format === 'number' && format > FORMAT)
        throw new Error(`it has format version ${format}, which needs a later release`);
    if (format !== FORMAT || typeof newUrl !== 'string' || !Array.isArray(versions))
        throw new Error('it lacks "format", "newUrl" or "versions"');
    const wrong = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asArray */ ._j)(versions)
        .map(_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)
        .findIndex(({ name, version, oldChecksum, newChecksum }) => typeof name !== 'string' ||
        typeof version !== 'string' ||
        !(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isChecksum */ .QY)(String(oldChecksum)) ||
        !(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isChecksum */ .QY)(String(newChecksum)));
    if (wrong >= 0)
        throw new Error(`entry ${wrong + 1} of "versions" lacks a name, a version or a checksum`);
    const [from, to] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(names).from), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(names).to)];
    return {
        oldUrls: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asStrings */ .P7)(oldUrls),
        newUrl,
        versions,
        names: from && to ? { from, to } : undefined,
        rewritten: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asArray */ ._j)(rewritten).map((entry) => ({
            id: String((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(entry).id),
            files: String((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(entry).files),
        })),
    };
}
function readChecksumMap(path) {
    const { text } = (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .readTextFile */ .Gu)(path, 'the checksum map', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.recordFile.bytes);
    try {
        return parseChecksumMap(text);
    }
    catch (error) {
        const cause = error instanceof SyntaxError ? `it is not JSON (${error.message})` : (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`cannot use the checksum map ${path}: ${cause}`, 'Use the file that publish --map-file wrote, decrypted if it ends in .age');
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
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`cannot write the checksum map ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`, 'Choose another --map-file');
    }
    const map = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOf */ .$d)(path)
        ? readChecksumMap(path)
        : { oldUrls: [], newUrl, versions: [], names: undefined, rewritten: [] };
    if (map.newUrl === newUrl)
        return map;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`cannot add to the checksum map ${path}: it is for another destination (${map.newUrl})`, 'Choose another --map-file');
}
/** Adds what has arrived to the earlier map. */
function writeChecksumMap(path, earlier, { sources, steps, move }) {
    const { newUrl } = earlier;
    const oldUrls = sources.map(({ url }) => url);
    const versions = new Map(earlier.versions.map((entry) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(entry), entry]));
    const rewritten = new Map(earlier.rewritten.map((entry) => [entry.id, entry]));
    for (const [{ name, version, entry }, status] of steps) {
        if (status.state === 'pending' || status.cksum === undefined)
            continue;
        const [id, newChecksum] = [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(entry), status.cksum];
        if (versions.get(id)?.newChecksum !== newChecksum)
            rewritten.delete(id);
        versions.set(id, { name, version, oldUrl: oldUrls[0] ?? null, oldChecksum: entry.cksum, newUrl, newChecksum });
        if ('hashes' in status && status.hashes)
            rewritten.set(id, { id, files: status.hashes });
    }
    const document = {
        format: FORMAT,
        oldUrls: [...new Set([...oldUrls, ...earlier.oldUrls])],
        newUrl,
        names: move?.names ?? earlier.names,
        versions: versions.values(),
        rewritten: rewritten.values(),
    };
    (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(path, (0,_store_json_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonByLine */ .o)(document));
}


/***/ }),

/***/ 37020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S9: () => (/* binding */ knownSources),
/* harmony export */   Xb: () => (/* binding */ chooseRoute),
/* harmony export */   ds: () => (/* binding */ moveOf)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17216);




function distinct(sources) {
    const spelled = sources.map(({ url, reason }) => ({ url: (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .redactUrls */ .sK)((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(url)), reason }));
    return spelled.filter(({ url }, at) => spelled.findIndex((other) => other.url === url) === at);
}
/** The source's URLs that are known before any archive is read. */
function knownSources(recorded, settings) {
    const sources = distinct([
        ...recorded.toReversed().map((url) => ({ url, reason: 'the backup was read from it' })),
        ...settings.srcIndexUrl.map((url) => ({ url, reason: 'it was given' })),
    ]);
    if (!settings.noRewrite && sources.some(({ url }) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(url)))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('crates.io is named as the source, so every public dependency would be rewritten', 'Leave it out of --src-index-url');
    const others = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(settings.otherIndexUrl);
    const both = sources.find(({ url }) => others.has(url));
    if (both)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${both.url} is a URL of the source: ${both.reason}`, 'Leave it out of --other-index-url');
    return sources;
}
function moveOf(oldUrls, newUrl, names) {
    const old = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(oldUrls);
    const [destination, identity] = [new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([newUrl]), (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(newUrl)];
    // Restoring into the source's own URL needs no rewriting.
    const isOldUrl = (url) => old.has(url) && !(destination.has(url) && (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(url) === identity);
    return { isOldUrl, newUrl, names };
}
/** While there are `doubts`, nothing may be sent. */
function chooseRoute(known, findings, newUrl, settings, events) {
    const { noRewrite, srcRegistryName: from, dstRegistryName: to } = settings;
    const [others, destination] = [new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(settings.otherIndexUrl), new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([newUrl])];
    const found = [];
    const doubts = [];
    for (const { url, verdict, uses, users, isSource = '', isOther } of findings) {
        const who = `${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(uses, 'version')} (${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(users.toSorted(), 3)}${uses > users.length ? ' and more' : ''})`;
        if (others.has(url))
            continue;
        if (verdict === 'source')
            found.push({ url, reason: isSource });
        else if (destination.has(url))
            continue;
        else if (verdict === 'mixed' && !noRewrite)
            doubts.push({
                kind: 'source',
                subject: url,
                cause: `cannot tell whether this URL, which is named by ${who}, is the source: ${isSource}, but ${isOther}. Nothing was sent. If it is the source, add --src-index-url ${url}; if it is another registry, add --other-index-url ${url}`,
            });
        else
            events.warn(`another registry, ${url}, is named by ${who} and is left as it is. If it is the source under another URL, that cannot be mended after publishing: add --src-index-url ${url}`);
    }
    const sources = distinct([...known, ...found]);
    const oldUrls = sources.map(({ url }) => url);
    const move = noRewrite ? undefined : moveOf(oldUrls, newUrl, from && to ? { from, to } : undefined);
    return { sources, own: new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([...oldUrls, newUrl]), move, doubts };
}


/***/ }),

/***/ 80361:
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

/***/ 30743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ otherUrlWarning),
/* harmony export */   h: () => (/* binding */ moveLockfile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95719);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3837);
// Moves a project's Cargo.lock to the new registry, and finds what would make the result unusable.







/** `isOld` is whether the pin is from the old registry. */
function faultOfPin(pin, isOld, move) {
    const entry = move.find(pin);
    if (!isOld) {
        if (!entry || pin.checksum !== entry.oldChecksum || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(pin.registry))
            return undefined;
        if (!move.isKnownUrl(pin.registry))
            return `it is a migrated version under a URL that the map lacks. Run publish again with --src-index-url ${pin.registry}`;
        return pin.checksum === entry.newChecksum
            ? undefined
            : 'it has the new URL and the old checksum. Restore the lockfile from before it was edited';
    }
    if (!entry)
        return `it is not in the checksum map. Send it with publish --crates ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(pin)} and the same --map-file, or update that dependency first. If publish finds a conflict for it, add --accept-existing ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(pin)}`;
    if (!pin.checksum || pin.checksum === entry.oldChecksum || pin.checksum === entry.newChecksum)
        return undefined;
    return `it pins other bytes (${pin.checksum}) than those that were migrated. Check the crate, then remove its checksum line`;
}
/** The crates that the workspace patches. A patch can give any package a dependency from the old registry. */
function patchedBeside(lockfile) {
    const manifest = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(lockfile), 'Cargo.toml');
    const patches = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(manifest) ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .readTomlFile */ .v)(manifest, 'the manifest').patch) : {};
    return Object.values(patches).flatMap((table) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(table)).map(([name, patch]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(patch).package) ?? name));
}
/** A published crate's index line names the registry of each dependency, and no lockfile can change that. */
function strandedDependents(packages, path, move) {
    const isOld = ({ registry }) => registry !== undefined && move.isOldUrl(registry);
    return packages.flatMap((dependent) => {
        const { registry, dependencies } = dependent;
        if (!registry || isOld(dependent) || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(registry) || !dependencies.some(isOld))
            return [];
        const patched = patchedBeside(path);
        const needed = dependencies.filter((dep) => isOld(dep) && !patched.includes(dep.name)).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH);
        const cause = `it is from ${registry}, and takes ${needed.join(' and ')} from the old registry. Publish a version of it that takes that from the new one, and update to it first`;
        return needed.length > 0 ? { kind: 'project', subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(dependent), cause } : [];
    });
}
/** Cargo allows one version from each compatible range of a registry, and two registries are about to become one. */
function clashes(pins, move) {
    const rangeOf = ({ name, version }) => `${name} ${/^(0\.){0,2}\d+/.exec(version)?.[0]}`;
    const ours = pins.filter(({ registry, unused }) => !unused && move.isKnownUrl(registry));
    return [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(ours, rangeOf).values()].flatMap((group) => {
        const [first, ...others] = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(group.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH));
        const cause = `${others.join(' and ')} is locked too, under another URL, and one registry can give only one of them. Update to the same version first`;
        const urls = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(group.map(({ registry }) => registry));
        return first && others.length > 0 && urls.length > 1 ? { kind: 'project', subject: first, cause } : [];
    });
}
/** Throws if the text is no lockfile. */
function moveLockfile(path, original, move, replacesCratesIo = false) {
    const hasOnlyReturns = !original.includes('\n') && original.includes('\r');
    const text = hasOnlyReturns ? original.replaceAll('\r', '\n') : original;
    const [pins, packages] = [(0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .lockfilePins */ .MV)(text), (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .lockedPackages */ .aJ)(text)];
    // A project that replaces crates.io with the registry has these pins under the name of crates.io, where they stay.
    const replaced = pins.flatMap((pin) => {
        const entry = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(pin.registry) ? move.find(pin) : undefined;
        return entry && entry.oldChecksum === pin.checksum && entry.newChecksum !== pin.checksum ? entry : [];
    });
    const rewritten = replaced.reduce((lock, { oldChecksum, newChecksum }) => lock.replaceAll(oldChecksum, newChecksum), (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .rewriteLockfile */ ._j)(text, move));
    // Such a registry may pass public crates through, so only the names that were migrated are its own.
    const migrated = new Set(replacesCratesIo ? move.map.versions.map(({ name }) => name) : []);
    const isOld = ({ name, registry }) => move.isOldUrl(registry) || ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(registry) && migrated.has(name));
    const ofPins = pins.flatMap((pin) => [faultOfPin(pin, isOld(pin), move) ?? []]
        .flat()
        .map((cause) => ({ kind: 'project', subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(pin), cause })));
    return {
        text: hasOnlyReturns ? rewritten.replaceAll('\n', '\r') : rewritten,
        moved: pins.filter(({ registry }) => move.isOldUrl(registry)).length + replaced.length,
        faults: [...ofPins, ...strandedDependents(packages, path, move), ...clashes(pins, move)],
        otherUrls: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(pins.map(({ registry }) => registry)).filter((url) => !move.isKnownUrl(url) && !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(url)),
        users: packages.filter(({ registry, dependencies }) => !registry && dependencies.some((dep) => dep.registry && move.isKnownUrl(dep.registry))),
    };
}
function otherUrlWarning(path, url) {
    return `${path} also names ${url}, which is not in the map. If it is the old registry, run publish again with --src-index-url ${url}`;
}


/***/ }),

/***/ 9455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ moveFrom),
/* harmony export */   f: () => (/* binding */ renamed)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _migrate_plan_route_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37020);



function moveFrom(map) {
    const { oldUrls, newUrl, versions } = map;
    const mapped = new Map(versions.map((entry) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(entry), entry]));
    const known = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([...oldUrls, newUrl]);
    const { isOldUrl } = (0,_migrate_plan_route_js__WEBPACK_IMPORTED_MODULE_1__/* .moveOf */ .ds)(oldUrls, newUrl, undefined);
    return {
        map,
        newUrl,
        isOldUrl,
        isOldAddress: (url) => isOldUrl(url) || isOldUrl(`sparse+${url}`),
        isNewUrl: (url) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(url) === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(newUrl),
        isKnownUrl: (url) => known.has(url),
        find: (version) => mapped.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(version)),
        checksumOf: (version) => mapped.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(version))?.newChecksum,
    };
}
function renamed({ from, to }, name) {
    return to !== name && from.has(name) ? to : undefined;
}


/***/ })

};

export const id = 638;
export const ids = [638];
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

/***/ 62638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   history: () => (/* binding */ history)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _mirror_bare_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95086);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5891);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39717);





async function history(options) {
    const path = options.from[0];
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name));
    const isIndex = !has(_store_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .INDEX */ .hx) && !has(_store_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .ORDER */ .ND) && ['config.json', '.git', 'HEAD'].some(has);
    const { versions, problems } = isIndex
        ? await (0,_mirror_bare_index_js__WEBPACK_IMPORTED_MODULE_2__/* .readBareIndex */ .R)(path)
        : (await (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .openBackup */ .Tw)(path, options.encryptionKey)).manifest;
    return {
        command: 'history',
        versions: versions.map(({ name, version, published }) => ({ name, version, published })),
        problems,
    };
}


/***/ }),

/***/ 66858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ eachConcurrently)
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
                await work(items[next++]);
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


/***/ }),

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

/***/ 95086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readBareIndex)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66858);
/* harmony import */ var _registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90050);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _store_reconcile_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79161);
/* harmony import */ var _sequence_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51142);
// An index on this machine with no backup around it: for `history`, and for the Rust tool's `index-dir`.








async function readBareIndex(folder) {
    const { reader, origin } = await (0,_registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_3__/* .openLocalIndex */ .Q)(folder);
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .RegistrySet */ .uD(origin ? [origin] : []);
    const records = new Map();
    const contents = new Map();
    const problems = [];
    const readCrate = async (crate) => {
        const files = await reader.read(crate);
        const parts = typeof files === 'object' ? files.parts : [];
        contents.set(crate, (0,_store_reconcile_js__WEBPACK_IMPORTED_MODULE_5__/* .joinIndexFile */ .$v)([], parts.map(({ content }) => content)));
        const { lines, faults } = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexParts */ .mt)(parts, crate);
        for (const line of lines)
            records.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(line), (0,_store_reconcile_js__WEBPACK_IMPORTED_MODULE_5__/* .recordOf */ .zv)(line));
        problems.push(...faults);
    };
    try {
        const [timeline] = await Promise.all([
            (0,_sequence_js__WEBPACK_IMPORTED_MODULE_6__/* .readTimeline */ .GR)(reader.history),
            reader.names().then((names) => (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .eachConcurrently */ .y)(names ?? [], 32, readCrate)),
        ]);
        // A folder with neither crates nor a config.json is no index.
        if (contents.size === 0)
            await reader.config();
        const lines = (crate) => (0,_store_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .linesByKey */ .WO)(contents.get(crate.toLowerCase()), crate);
        return {
            versions: await (0,_sequence_js__WEBPACK_IMPORTED_MODULE_6__/* .sequence */ .K2)([...records.values()], timeline, (crate) => (0,_sequence_js__WEBPACK_IMPORTED_MODULE_6__/* .needsIn */ .Pj)(lines(crate).values(), own)),
            origin,
            problems,
            lines,
        };
    }
    finally {
        reader.close();
    }
}


/***/ }),

/***/ 30067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QW: () => (/* binding */ lineKey),
/* harmony export */   WO: () => (/* binding */ linesByKey),
/* harmony export */   bQ: () => (/* binding */ Backup),
/* harmony export */   eT: () => (/* binding */ hasManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5891);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77544);
// A backup folder, read-only.







function hasManifest(root) {
    return (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0)) !== undefined;
}
function lineKey(crate, cksum) {
    return `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(crate)} ${cksum}`;
}
function linesByKey(content, crate) {
    const lines = content ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexFile */ .gw)(content, crate.toLowerCase()).lines : [];
    return new Map(lines.map((line) => [lineKey(line, line.cksum), line]));
}
class Backup {
    root;
    manifest;
    /** By path. */
    files;
    /** By lower-case name. */
    crates;
    /** The hashes of the files that an interrupted commit was writing. */
    pending;
    constructor(root, manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .readManifest */ .WI)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0))) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root);
        this.manifest = manifest;
        this.files = new Map(manifest.files.map((file) => [file.path, file]));
        this.crates = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(manifest.versions, ({ name }) => name.toLowerCase());
        this.pending = new Set((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asStrings */ .P7)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tryJson */ .MR)((0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfThere */ .qC)(this.pathOf(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .PENDING */ .eG))?.toString() ?? '')));
    }
    /** Called for every archive, so it skips the normalising that `join` does. */
    pathOf(relative) {
        return this.root + node_path__WEBPACK_IMPORTED_MODULE_0__.sep + (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? relative : relative.replaceAll('/', node_path__WEBPACK_IMPORTED_MODULE_0__.sep));
    }
    /** Relative to the root. */
    archiveFile(record, archive = record) {
        return archive.extra ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .extraFileOf */ .yv)(archive.cksum) : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.manifest.layout, record, archive.cksum);
    }
    archivePath(record, archive = record) {
        return this.pathOf(this.archiveFile(record, archive));
    }
    crateNames() {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...this.files.keys()].flatMap((path) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .crateOfFile */ .lF)(path) ?? []).concat([...this.crates.keys()]));
    }
    readFile(relative) {
        const content = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfThere */ .qC)(this.pathOf(relative));
        if (!content)
            return undefined;
        const hash = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(content);
        return {
            content,
            state: hash === this.files.get(relative)?.sha256 ? 'recorded' : this.pending.has(hash) ? 'pending' : 'damaged',
        };
    }
    /** A crate's index lines by `lineKey`. None when its file is damaged. */
    lines(crate) {
        const file = this.readFile((0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .indexFileOf */ .cz)(crate));
        return linesByKey(file?.state === 'damaged' ? undefined : file?.content, crate);
    }
    /** Every file that belongs to the backup and is there, the manifest first. Anything else in the folder does not. */
    contents() {
        const archives = this.manifest.versions.flatMap((record) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(record).map((archive) => this.archiveFile(record, archive)));
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0, _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .PENDING */ .eG, ...this.files.keys(), ...archives]).filter((path) => (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(this.pathOf(path)) !== undefined);
    }
    get bytes() {
        return this.manifest.versions.flatMap(_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS).reduce((sum, { size }) => sum + (size ?? 0), 0);
    }
}


/***/ }),

/***/ 77544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ DamagedBackup),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   bS: () => (/* binding */ archivesOf),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   eZ: () => (/* binding */ contentDigest)
/* harmony export */ });
/* unused harmony export FORMAT */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77509);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62450);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5891);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77853);
// manifest.json: what a backup holds. docs/format.md describes each field.








const FORMAT = 1;
function emptyManifest(layout) {
    return {
        format: FORMAT,
        layout,
        sources: [],
        filter: undefined,
        shard: undefined,
        listing: undefined,
        history: undefined,
        problems: [],
        files: [],
        versions: [],
    };
}
function archivesOf(record) {
    return record.republished ? [record, ...record.republished] : [record];
}
/** What the backup covers, when that is less than the whole registry or not known to be all of it. */
function scopeOf({ shard, filter, listing }) {
    const limits = [
        shard && (0,_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .describeShard */ .y)(shard),
        filter && `crates that match ${filter}`,
        listing?.complete === false && 'crates that are not known to be all',
    ];
    return limits.filter(Boolean).join(', ') || undefined;
}
/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest) {
    const isOwnFile = ({ path }) => {
        const crate = (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .crateOfFile */ .lF)(path);
        return crate === undefined ? path === _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .CONFIG */ .PI || path === _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .ORDER */ .ND : (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(crate) && (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .indexFileOf */ .cz)(crate) === path;
    };
    try {
        return (manifest.format === FORMAT &&
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .layoutFault */ .jt)(manifest.layout) === undefined &&
            manifest.sources.every((url) => typeof url === 'string') &&
            Array.isArray(manifest.problems) &&
            (!manifest.history || /^[0-9a-f]+$/.test(manifest.history.id)) &&
            manifest.files.every(isOwnFile) &&
            manifest.versions.every((record) => typeof record.name === 'string' &&
                (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(record.name) &&
                (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(record.version) &&
                archivesOf(record).every(({ cksum }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isChecksum */ .QY)(cksum))));
    }
    catch {
        // A field of the wrong type.
        return false;
    }
}
/** The backup cannot be read, as opposed to being newer than this tool or locked with another key. */
class DamagedBackup extends _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
function readManifest(path) {
    let fields;
    try {
        fields = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .tryJson */ .MR)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readBounded */ .CB)(path, _common_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.recordFile.bytes).toString());
    }
    catch (error) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot read ${path}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Check the file and its permissions.`);
    }
    const { format } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .asTable */ .fO)(fields);
    if (typeof format === 'number' && format > FORMAT) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open ${path}: it has format version ${format}, and this release reads up to ${FORMAT}. Upgrade registry-backup.`);
    }
    if (isSound(fields))
        return { ...emptyManifest(''), ...fields };
    throw new DamagedBackup(`cannot open ${path}: it is damaged, or is not a backup's manifest. Restore it from another copy, or move it away and run a backup, which rebuilds it from the folder.`);
}
/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
function contentDigest({ sources, files, versions, problems }) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify([sources, problems.length]));
    for (const line of files.map(({ path, sha256 }) => `${path} ${sha256}\n`).sort())
        hash.update(line);
    let state = '';
    for (const record of versions) {
        for (const { size, error } of archivesOf(record))
            state += size === undefined || error ? '-' : '+';
        state += record.deleted ? 'd' : ' ';
    }
    return hash.update(state).digest('hex');
}


/***/ }),

/***/ 39717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tw: () => (/* binding */ openBackup),
/* harmony export */   Tx: () => (/* binding */ findBackups),
/* harmony export */   hk: () => (/* binding */ openBundle),
/* harmony export */   jJ: () => (/* binding */ noBackupAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77544);
// Finds the backup at a path that a user gives: a folder, an artifact, or the folder that one was downloaded to.






const BUNDLE = /\.(zip|tar|tgz|tar\.gz|age)$/;
/** Deep enough for a folder of downloaded artifacts, each in a folder of its own. */
const SEARCH_DEPTH = 2;
/** The backup folders and bundles at or just below a path. */
function findBackups(path, depth = SEARCH_DEPTH) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: there is no such file or folder. Check the path.`);
    if (!stats.isDirectory() || (0,_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .hasManifest */ .eT)(path))
        return [path];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() ? depth > 0 && !entry.name.startsWith('.') : entry.isFile() && BUNDLE.test(entry.name))
        .flatMap((entry) => findBackups((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, entry.name), depth - 1))
        .sort();
}
function noBackupAt(path) {
    return new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot open the backup ${path}: it has no manifest.json. Name a backup's folder or artifact; running a backup into a folder of archives adopts them.`);
}
/** Unpacks a bundle into `to`. `key` is the key that opened it. */
async function openBundle(path, to, keys, what = path) {
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(697), __webpack_require__.e(663), __webpack_require__.e(118)]).then(__webpack_require__.bind(__webpack_require__, 76118));
    const key = await unpackBundle(path, { to, keys, what });
    const [root] = findBackups(to).filter(_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .hasManifest */ .eT);
    if (!root)
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .DamagedBackup */ .Gz(`cannot open ${what}: it has no manifest.json. It is damaged or not a backup; use another copy.`);
    return { backup: new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .Backup */ .bQ(root), key };
}
async function openBackup(path, keys = []) {
    const [found, ...others] = findBackups(path);
    if (!found)
        throw noBackupAt(path);
    if (others.length > 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot open the backup ${path}: it holds ${others.length + 1} backups. Name one, or join shards with merge.`);
    return (0,_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .hasManifest */ .eT)(found) ? new _backup_js__WEBPACK_IMPORTED_MODULE_4__/* .Backup */ .bQ(found) : (await openBundle(found, (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)(), keys)).backup;
}


/***/ }),

/***/ 77853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isInShard),
/* harmony export */   y: () => (/* binding */ describeShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Part of the format: another hash would strand the shards of existing backups. */
function isInShard(name, shard) {
    return (!shard || (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % shard.count === shard.index - 1);
}
function describeShard(shard) {
    return shard ? `shard ${shard.index}/${shard.count}` : 'the whole registry';
}


/***/ })

};

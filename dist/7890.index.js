export const id = 7890;
export const ids = [7890,8581,8724];
export const modules = {

/***/ 80778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ compress),
/* harmony export */   kO: () => (/* binding */ unpackLimit),
/* harmony export */   qq: () => (/* binding */ readCrate)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3748);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28581);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71766);
/* harmony import */ var _tar_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95995);
// A .crate is a gzipped tar. This unpacks one in memory, and packs it again.








const GZIP_OS_FIELD = 9;
/** Cargo's own limit: 512 MiB, or 20 times the archive if that is more. */
function unpackLimit(compressedSize) {
    return Math.min(Math.max(512 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6, 20 * compressedSize), node_buffer__WEBPACK_IMPORTED_MODULE_0__.constants.MAX_LENGTH);
}
async function readCrate(bytes) {
    const limit = unpackLimit(bytes.length);
    let tar;
    try {
        tar = await (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .gunzipBuffer */ .CD)(bytes, limit);
    }
    catch (error) {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
            throw new Error(`it unpacks to more than the limit of ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(limit)}`);
        // Cargo stops reading at the end of the tar, and so never sees what is wrong with the gzip after that.
        tar = (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .inflateStart */ .i4)(bytes, limit) ?? Buffer.alloc(0);
        const last = (0,_tar_js__WEBPACK_IMPORTED_MODULE_7__/* .listEntries */ .fi)(tar, true).at(-1);
        const end = last ? (0,_tar_js__WEBPACK_IMPORTED_MODULE_7__/* .endOf */ .pJ)(last) : 0;
        if (tar.length < end + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .BLOCK */ .IE || tar.subarray(end, end + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_4__/* .BLOCK */ .IE).some(Boolean))
            throw new Error(`it is a broken gzip (${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)})`);
    }
    return { tar, entries: (0,_tar_js__WEBPACK_IMPORTED_MODULE_7__/* .listEntries */ .fi)(tar) };
}
/** Level 4 is five times as fast as Cargo's 9 and 7% larger. An archive that may be near a server's limit gets 9. */
function levelFor(originalSize) {
    return originalSize > 4 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 ? 9 : 4;
}
async function compress(tar, originalSize) {
    const stream = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGzip)({ level: levelFor(originalSize), chunkSize: Math.ceil(originalSize * 1.25) + 1024 });
    for (const piece of tar)
        stream.write(piece);
    const bytes = Buffer.concat(await stream.end().toArray());
    // "Unknown", as Cargo writes it, so that the result is the same on every system.
    bytes[GZIP_OS_FIELD] = 255;
    return bytes;
}


/***/ }),

/***/ 95995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ys: () => (/* binding */ differingFiles),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   nB: () => (/* binding */ replaceContents),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   qE: () => (/* binding */ findFile),
/* harmony export */   tn: () => (/* binding */ manifestIn)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28581);
// Reads and edits a crate's tar in memory. Untouched entries keep their bytes, headers included.



/** With `isStart`, the bytes may be only the start of a tar. */
function listEntries(tar, isStart = false) {
    const entries = [];
    const reader = new _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .TarReader */ .RF();
    for (const part of reader.read(tar)) {
        if ('stray' in part && part.stray.some(Boolean))
            throw new Error('its tar has a broken header');
        if ('stray' in part)
            return entries;
        if ('content' in part)
            continue;
        const { type, path, mode, size, offset, paxOffset } = part.header;
        const content = tar.subarray(offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE, offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + size);
        if (content.length === size)
            entries.push({
                path: path.replace(/^(\.\/)?[^/]*\/?/, ''),
                isFile: type === 'file',
                mode,
                content,
                offset,
                paxOffset,
            });
    }
    if (reader.isCutShort && !isStart)
        throw new Error('its tar is cut short');
    return entries;
}
/** Where the header after this entry starts. */
function endOf({ offset, content }) {
    return offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + content.length + (0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingAfter */ .OQ)(content.length);
}
/** A tar may hold a path twice; the last one wins when it is unpacked. */
function findFile({ entries }, path) {
    return entries.findLast((entry) => entry.isFile && entry.path === path);
}
/** Crates packed on a file system that ignores case can have the lower-case name alone. */
function manifestIn(archive) {
    return findFile(archive, 'Cargo.toml') ?? findFile(archive, 'cargo.toml');
}
/** A copy of the header at `offset` with a new size, then the content. */
function withContent(tar, offset, content) {
    const header = Buffer.from(tar.subarray(offset, offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE));
    header.write(`${content.length.toString(8).padStart(11, '0')}\0`, 124, 'latin1');
    header.fill(' ', 148, 156);
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(7, '0')}\0`, 148, 'latin1');
    return [header, content, Buffer.alloc((0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingAfter */ .OQ)(content.length))];
}
/** The new tar in pieces, so that the untouched bulk of it is never copied. */
function replaceContents({ tar, entries }, replacements) {
    const pieces = [];
    let position = 0;
    const splice = (offset, oldSize, content) => {
        pieces.push(tar.subarray(position, offset), ...withContent(tar, offset, content));
        position = offset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + oldSize + (0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .paddingAfter */ .OQ)(oldSize);
    };
    for (const entry of entries) {
        const content = replacements.get(entry);
        if (!content)
            continue;
        if (entry.paxOffset !== undefined) {
            const size = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(tar, entry.paxOffset).size ?? 0;
            const records = tar.toString('latin1', entry.paxOffset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE, entry.paxOffset + _common_io_tar_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK */ .IE + size);
            splice(entry.paxOffset, size, Buffer.from(records.replace(/^\d+ size=\d+\n/m, ''), 'latin1'));
        }
        splice(entry.offset, entry.content.length, content);
    }
    return [Buffer.concat(pieces), tar.subarray(position)];
}
/** The paths at which two archives differ, whatever packed them. */
function differingFiles(ours, theirs) {
    const [left, right] = [ours, theirs].map((entries) => new Map(entries.map((entry) => [entry.path, entry])));
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...ours, ...theirs].map(({ path }) => path)).filter((path) => {
        const [a, b] = [left?.get(path), right?.get(path)];
        return !a || !b || a.isFile !== b.isFile || a.mode !== b.mode || !a.content.equals(b.content);
    });
}


/***/ }),

/***/ 62899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ registryNamesIn),
/* harmony export */   Dr: () => (/* binding */ manifestDependencies),
/* harmony export */   Jo: () => (/* binding */ writtenDependencies),
/* harmony export */   Q2: () => (/* binding */ rewriteManifest),
/* harmony export */   RD: () => (/* binding */ isDependencyKey),
/* harmony export */   R_: () => (/* binding */ normalizeTarget),
/* harmony export */   Zt: () => (/* binding */ isPublishItem),
/* harmony export */   wg: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _toml_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33959);
// The Cargo.toml inside a .crate.




const TABLES = {
    normal: 'dependencies',
    dev: 'dev-dependencies',
    build: 'build-dependencies',
};
const DEPENDENCY_TABLE = /^((dev|build)[-_])?dependencies$/;
function packageOf(manifest) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.package ?? manifest.project);
}
function sortedEntries(table) {
    return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)).sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b));
}
/** Spells `cfg(any(a,b="c"))` as Cargo prints it. */
function normalizeTarget(target) {
    const tokens = target.match(/"[^"]*"|[^\s"]/g) ?? [];
    return tokens
        .filter((token, position) => token !== ',' || tokens[position + 1] !== ')')
        .map((token) => (token === ',' ? ', ' : token === '=' ? ' = ' : token))
        .join('');
}
function readTable(parent, kind, target) {
    return sortedEntries(parent[TABLES[kind]] ?? parent[TABLES[kind].replace('-', '_')]).map(([alias, value]) => {
        const dep = typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value);
        return {
            alias,
            crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.package) ?? alias,
            requirement: (0,_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeRequirement */ .lp)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.version) ?? '*'),
            kind,
            target,
            features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7)(dep.features),
            optional: dep.optional === true,
            defaultFeatures: (dep['default-features'] ?? dep.default_features) !== false,
            // A registry's bare name can only be resolved by its author; it most likely means their own.
            registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep['registry-index']) ?? (dep.registry && dep.registry !== 'crates-io' ? undefined : _registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO),
            extra: dep.artifact
                ? { artifact: [dep.artifact].flat(), bindep_target: dep.target, lib: dep.lib || undefined }
                : {},
        };
    });
}
/** Every dependency, in the order in which Cargo sends them. */
function manifestDependencies(manifest) {
    return [
        ...['normal', 'dev', 'build'].flatMap((kind) => readTable(manifest, kind, undefined)),
        ...sortedEntries(manifest.target).flatMap(([target, tables]) => ['normal', 'build', 'dev'].flatMap((kind) => readTable((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(tables), kind, normalizeTarget(target)))),
    ];
}
/** Each dependency as its author wrote it, under its key. */
function writtenDependencies(manifest) {
    return [manifest, ...Object.values((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.target))]
        .flatMap((parent) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(parent)).filter(([key]) => DEPENDENCY_TABLE.test(key)))
        .flatMap(([, table]) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)))
        .map(([key, value]) => [key, typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value)]);
}
/** The registries that dependencies name by name. Cargo turns these into URLs when it packages a crate. */
function registryNamesIn(manifest) {
    const names = writtenDependencies(manifest).flatMap(([, dep]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.registry) ?? []);
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names).filter((name) => name !== 'crates-io');
}
function isPublishItem(path) {
    return /^(package|project|workspace\.package)\.publish\.\d+$/.test(path.join('.'));
}
function isDependencyKey(path, key) {
    const start = path[0] === 'target' ? 2 : path[0] === 'workspace' ? 1 : 0;
    return path.length === start + 3 && DEPENDENCY_TABLE.test(String(path[start])) && path.at(-1) === key;
}
/** Points dependencies and `publish` at the new registry. Every other byte stays. */
function rewriteManifest(text, { isOldUrl, newUrl, names }) {
    return (0,_toml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceStrings */ .b)(text, (value) => value === names?.from || (value.includes('://') && isOldUrl(value)), (path, value) => {
        if (value !== names?.from)
            return isDependencyKey(path, 'registry-index') ? newUrl : undefined;
        return isPublishItem(path) || isDependencyKey(path, 'registry') ? names.to : undefined;
    });
}


/***/ }),

/***/ 33959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ tomlString),
/* harmony export */   b: () => (/* binding */ replaceStrings)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
// Edits string values in TOML text and leaves comments, order and spacing alone. It is quick enough for every manifest
// of a migration; toml-document.ts can also edit keys.


/** Comments and the four kinds of string: all that can hold a quote. */
const TOKENS = /#[^\n]*|"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g;
function stringValue(literal) {
    return /\\|^"""|^'''/.test(literal) ? String((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(`v = ${literal}`).v) : literal.slice(1, -1);
}
function tomlString(value, preferLiteral) {
    return preferLiteral && !value.includes("'") ? `'${value}'` : JSON.stringify(value);
}
/**
 * The parser gives no positions, so each candidate string is swapped for a numbered marker, and parsing that text
 * shows the key under which each one stands. `replace` returns the new value, or undefined to keep the old one.
 */
function replaceStrings(text, isCandidate, replace) {
    const markers = new Map();
    const marked = text.replace(TOKENS, (token, offset) => {
        if (token.startsWith('#') || !isCandidate(stringValue(token)))
            return token;
        markers.set(`\0${offset}`, { offset, value: stringValue(token) });
        return `"\\u0000${offset}"`;
    });
    if (markers.size === 0)
        return text;
    const edits = new Map();
    const visit = (node, path) => {
        const marker = typeof node === 'string' && markers.get(node);
        if (marker)
            edits.set(marker.offset, replace(path, marker.value));
        else if (Array.isArray(node))
            for (const [position, item] of node.entries())
                visit(item, [...path, position]);
        else if ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(node))
            for (const [key, item] of Object.entries(node))
                visit(item, [...path, key]);
    };
    visit((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(marked), []);
    return text.replace(TOKENS, (token, offset) => {
        const value = edits.get(offset);
        return value === undefined ? token : tomlString(value, token.startsWith("'"));
    });
}


/***/ }),

/***/ 37890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  switchRepositories: () => (/* binding */ switchRepositories)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/crate/archive.ts
var archive = __webpack_require__(80778);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/migrate/checksum-map.ts
var checksum_map = __webpack_require__(69281);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(37291);
// EXTERNAL MODULE: ./src/common/text/encoding.ts
var encoding = __webpack_require__(75744);
// EXTERNAL MODULE: ./src/common/io/files.ts
var io_files = __webpack_require__(60329);
;// CONCATENATED MODULE: ./src/switch/files.ts
// Changes several of a repository's files, all or none.




function applyEdits(root, edits) {
    const put = (path, content) => content ? (0,io_files/* writeAtomically */.vK)((0,external_node_path_.join)(root, path), [content]) : (0,io_files/* remove */.TF)((0,external_node_path_.join)(root, path));
    const done = [];
    try {
        for (const edit of edits) {
            put(edit.path, edit.after);
            done.push(edit);
            if (edit.mode)
                (0,external_node_fs_.chmodSync)((0,external_node_path_.join)(root, edit.path), edit.mode);
        }
    }
    catch (error) {
        for (const { path, before } of done)
            put(path, before);
        throw new errors/* Failure */.HR(`cannot write ${edits[done.length]?.path}: ${(0,errors/* messageOf */.bD)(error)}. The other files are as they were`);
    }
}

;// CONCATENATED MODULE: ./src/switch/apply.ts
// Carries out a repository's planned edits, or shows them as a diff.




function diffOf({ path, before, after, isPrivate }) {
    try {
        const [from, to] = [before, after].map((bytes) => (bytes ? (0,encoding/* decodeText */.g7)(bytes).text : ''));
        const names = [before ? `a/${path}` : '/dev/null', after ? `b/${path}` : '/dev/null'];
        return (0,create/* createTwoFilesPatch */.ss)(...names, from, to, undefined, undefined, {
            context: isPrivate ? 0 : 3,
            headerOptions: create/* FILE_HEADERS_ONLY */.jr,
        });
    }
    catch {
        return `Binary files a/${path} and b/${path} differ\n`;
    }
}
/** Carries a plan out unless it is a dry run or a check, and adds to its problems what stands in the way. */
function applySwitch(root, { edits, problems }, { dryRun, check }) {
    if (problems.length > 0)
        return 'refused';
    if (edits.length === 0)
        return 'unchanged';
    if (check)
        problems.push(...edits.map(({ path }) => ({
            kind: 'project',
            subject: path,
            cause: 'it is still to be switched. Run switch without --check',
        })));
    if (dryRun || check)
        return 'pending';
    try {
        applyEdits(root, edits);
        return 'switched';
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        problems.push({ kind: 'project', subject: '.', cause: error.message });
        return 'refused';
    }
}

// EXTERNAL MODULE: ./src/switch/move.ts
var switch_move = __webpack_require__(9455);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/project/files.ts
var files = __webpack_require__(83930);
// EXTERNAL MODULE: ./src/cargo/lockfile.ts
var lockfile = __webpack_require__(95719);
// EXTERNAL MODULE: ./src/cargo/manifest.ts
var manifest = __webpack_require__(62899);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/migrate/plan/rewrite.ts
var rewrite = __webpack_require__(71129);
;// CONCATENATED MODULE: ./src/switch/vendored.ts
// Makes a vendored crate what `cargo vendor` would write from the new registry.









const CHECKSUM_FILE = '.cargo-checksum.json';
class VendoredCrates {
    #move;
    #fetch;
    #byOldChecksum;
    #hashes;
    constructor(move, fetch) {
        const { versions, rewritten } = move.map;
        this.#move = move;
        this.#fetch = fetch;
        this.#byOldChecksum = new Map(versions.map((entry) => [entry.oldChecksum, entry]));
        this.#hashes = new Map(rewritten.map(({ id, files }) => [id, files.split(' ')]));
    }
    /** Repeats what publish did. Undefined unless the map's hashes prove that the result is the same. */
    #rewrite(dir, version) {
        const move = this.#move;
        const hashes = this.#hashes.get((0,names/* idOf */.TH)(version));
        if (!hashes)
            return undefined;
        const files = new Map();
        for (const [at, name] of rewrite/* REWRITTEN_FILES */.Nz.entries()) {
            if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, name)))
                continue;
            const text = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(dir, name), 'utf8');
            const attempt = (names) => {
                try {
                    return name === 'Cargo.lock' ? (0,lockfile/* rewriteLockfile */._j)(text, move) : (0,manifest/* rewriteManifest */.Q2)(text, { ...move, names });
                }
                catch {
                    return text;
                }
            };
            const content = [attempt(move.map.names), attempt(undefined), text]
                .map((candidate) => Buffer.from(candidate))
                .find((candidate) => (0,rewrite/* shortHash */.BC)(candidate) === hashes[at]);
            if (!content)
                return undefined;
            files.set(name, { content });
        }
        return files;
    }
    /** The files of the new registry's archive, as cargo would vendor them. */
    async #download(dir, version, listed) {
        const { entries } = await this.#fetch(version).catch((error) => {
            throw new Error(`the map does not say how ${(0,names/* idOf */.TH)(version)} changed, and it cannot be fetched from the new registry: ${(0,errors/* messageOf */.bD)(error)}. Pass --dst-auth-token, or run publish again to bring the map up to date`);
        });
        // Older releases of cargo also leave out what a patch program leaves behind.
        const left = 'Cargo.toml.orig' in listed
            ? /^\.(git|gitattributes|gitignore|cargo-ok)(\/|$)/
            : /^\.(git|gitattributes|gitignore|cargo-ok)(\/|$)|\.(orig|rej)$/;
        const files = new Map(Object.keys(listed).map((path) => [path, undefined]));
        for (const { path, isFile, content, mode } of entries)
            if (isFile && !left.test(path))
                files.set(path, { content, mode: mode & 0o777 });
        for (const [path, file] of files) {
            if (/(^|[/\\])\.\.([/\\]|$)|^[/\\]|:/.test(path))
                throw new Error(`${(0,names/* idOf */.TH)(version)} has a file outside its folder, ${path}`);
            const hash = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, path)) ? (0,io_files/* sha256 */.sc)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(dir, path))) : undefined;
            if (hash !== listed[path] && hash !== (file && (0,io_files/* sha256 */.sc)(file.content)))
                throw new Error(`${path} was changed after it was vendored, and that change would be lost. Make it a [patch] first`);
        }
        return files;
    }
    /** `folder` is a vendored crate's, below `root`. */
    async editsOf(root, folder) {
        const dir = (0,external_node_path_.join)(root, folder);
        const before = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(dir, CHECKSUM_FILE));
        const record = (0,data/* asTable */.fO)(JSON.parse(before.toString()));
        const version = this.#byOldChecksum.get(String(record.package));
        if (!version || version.newChecksum === version.oldChecksum)
            return [];
        const listed = (0,data/* asTable */.fO)(record.files);
        const offline = this.#rewrite(dir, version);
        const hashes = new Map(Object.entries(listed));
        const edits = [];
        for (const [path, file] of offline ?? (await this.#download(dir, version, listed))) {
            const old = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, path)) ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(dir, path)) : undefined;
            // A project may have emptied the list, so that cargo lets its own changes pass.
            if (!file)
                hashes.delete(path);
            else if (!offline || hashes.has(path))
                hashes.set(path, (0,io_files/* sha256 */.sc)(file.content));
            if (!old || !file?.content.equals(old))
                edits.push({
                    path: `${folder}/${path}`,
                    before: old,
                    after: file?.content,
                    mode: old ? undefined : file?.mode,
                });
        }
        const files = Object.fromEntries([...hashes].sort(([a], [b]) => (0,data/* compareText */.n6)(a, b)));
        const after = Buffer.from(JSON.stringify({ ...record, files, package: version.newChecksum }));
        return [...edits, { path: `${folder}/${CHECKSUM_FILE}`, before, after }];
    }
}

;// CONCATENATED MODULE: ./src/switch/read.ts
// Reads a repository, and sorts its files by what they are to Cargo.








const KINDS = [
    [/(^|\/)Cargo\.toml$/, 'manifest'],
    [/(^|\/)Cargo\.lock$/, 'lockfile'],
    [/(^|\/)\.cargo\/config(\.toml)?$|(^|\/)\.cargo\/(?!\.?deny)[^/]*\.toml$/, 'config'],
    [/(^|\/)\.?deny\.toml$/, 'deny'],
    [
        /\.(md|mdx|markdown|rst|txt|adoc|html?|org|rs|patch|diff|log)$|(^|\/)(README|CHANGELOG|NOTES|CONTRIBUTING)$/i,
        'prose',
    ],
];
const isCargos = (kind) => kind !== 'script' && kind !== 'prose';
/** Undefined for a file that is not text, or that cannot be about a registry. */
function readFile(root, path, kind) {
    if (!isCargos(kind) && (0,external_node_fs_.statSync)((0,external_node_path_.join)(root, path)).size > limits/* LIMITS */.b1.listFile.bytes)
        return undefined;
    const bytes = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path));
    try {
        const file = (0,encoding/* decodeText */.g7)(bytes);
        return isCargos(kind) || /:\/\/|registr|cargo|crate|(\b|_)reg(\b|_)/i.test(file.text)
            ? { ...file, path, kind, bytes }
            : undefined;
    }
    catch {
        if (isCargos(kind) || (bytes.includes('CARGO_REGISTRIES_') && !bytes.includes(0)))
            throw new Error('its encoding is neither UTF-8 nor UTF-16');
        return undefined;
    }
}
/** `skipped` is a file to pass over: the checksum map. */
async function readRepository(root, excluded, skipped) {
    const paths = await (0,files/* listRepository */.j3)(root, excluded);
    const vendored = (0,data/* unique */.Am)(paths
        .filter((path) => (0,external_node_path_.basename)(path) === 'Cargo.toml' || (0,external_node_path_.basename)(path) === CHECKSUM_FILE)
        .map(external_node_path_.dirname)
        .filter((folder) => folder !== '.' && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, CHECKSUM_FILE))));
    const vendoredSet = new Set(vendored);
    const isVendored = (path) => path !== '.' && (vendoredSet.has(path) || isVendored((0,external_node_path_.dirname)(path)));
    const repository = {
        files: [],
        vendored: vendored.filter((path) => !isVendored((0,external_node_path_.dirname)(path))),
        foreign: [],
        problems: [],
    };
    // A link is edited where it leads, as what its own name makes it.
    const kinds = new Map();
    for (const path of paths.filter((one) => !isVendored(one))) {
        const kind = KINDS.find(([pattern]) => pattern.test(path))?.[1] ?? 'script';
        const stats = (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path));
        if (stats.isDirectory())
            repository.foreign.push(path);
        if (!(0,external_node_fs_.statSync)((0,external_node_path_.join)(root, path), { throwIfNoEntry: false })?.isFile() || (stats.isSymbolicLink() && !isCargos(kind)))
            continue;
        const real = stats.isSymbolicLink() ? (0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(root, path))).replaceAll('\\', '/') : path;
        if (real.startsWith('../'))
            repository.foreign.push(path);
        else if ((0,external_node_path_.join)(root, real) !== skipped && (isCargos(kind) || !kinds.has(real)))
            kinds.set(real, kind);
    }
    for (const [path, kind] of kinds) {
        try {
            const file = readFile(root, path, kind);
            if (file)
                repository.files.push(file);
        }
        catch (error) {
            repository.problems.push({ kind: 'project', subject: path, cause: `cannot read it: ${(0,errors/* messageOf */.bD)(error)}` });
        }
    }
    return repository;
}

// EXTERNAL MODULE: ./src/common/text/toml.ts
var toml = __webpack_require__(3837);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
// EXTERNAL MODULE: ./src/cargo/toml-edit.ts
var toml_edit = __webpack_require__(33959);
;// CONCATENATED MODULE: ./src/cargo/toml-document.ts
// A TOML file that people wrote: its keys and strings can be changed, and every other byte stays.


class Editor {
    changes = [];
    #text;
    #edits;
    constructor(text, edits) {
        this.#text = text;
        this.#edits = edits;
    }
    /** Removes the whole lines of a node, and for a table the blank line after it. */
    #remove(node) {
        if (node.parent.type === 'TOMLInlineTable')
            throw new Error('a key in an inline table has to go');
        const [start, end] = node.range;
        const tail = node.type === 'TOMLTable' ? /^.*(\r?\n){0,2}/ : /^.*(\r?\n)?/;
        const length = tail.exec(this.#text.slice(end))?.[0].length ?? 0;
        this.changes.push({ range: [this.#text.lastIndexOf('\n', start) + 1, end + length], text: '' });
    }
    #quote(range, value) {
        this.changes.push({ range, text: (0,toml_edit/* tomlString */.G)(value, this.#text[range[0]] === "'") });
    }
    #entry(node, parent) {
        const names = node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
        const paths = names.map((_, at) => [...parent, ...names.slice(0, at + 1)]);
        if (paths.some((path) => this.#edits.removes?.(path))) {
            this.#remove(node);
            return;
        }
        for (const [at, key] of node.key.keys.entries()) {
            const renamed = this.#edits.key?.(paths[at], names[at]);
            if (renamed === undefined)
                continue;
            if (key.type === 'TOMLBare' && /^[\w-]+$/.test(renamed))
                this.changes.push({ range: key.range, text: renamed });
            else
                this.#quote(key.range, renamed);
        }
        if (node.type === 'TOMLTable')
            this.entries(node.body, node.resolvedKey);
        else
            this.#value(node.value, [...parent, ...names]);
    }
    #value(node, path) {
        if (node.type === 'TOMLInlineTable')
            this.entries(node.body, path);
        else if (node.type === 'TOMLArray')
            for (const [at, item] of node.elements.entries())
                this.#value(item, [...path, at]);
        else if (node.kind === 'string') {
            const value = this.#edits.value?.(path, node.value);
            if (value !== undefined && value !== node.value)
                this.#quote(node.range, value);
        }
    }
    entries(nodes, path) {
        for (const node of nodes)
            this.#entry(node, path);
    }
}
function editToml(text, edits) {
    const editor = new Editor(text, edits);
    editor.entries((0,lib/* parseTOML */.MD)(text, { tomlVersion: 'latest' }).body[0].body, []);
    return editor.changes.reduceRight((result, { range, text: next }) => result.slice(0, range[0]) + next + result.slice(range[1]), text);
}

;// CONCATENATED MODULE: ./src/switch/manifests.ts
// Edits a project's Cargo.toml and deny.toml.



/** `[patch]` and `[replace]`, which a manifest and Cargo's configuration can both have. */
function overrideEdits(move, names) {
    return {
        key(path, key) {
            if (path.length !== 2)
                return undefined;
            if (path[0] === 'patch')
                return move.isOldUrl(key) ? move.newUrl : (0,switch_move/* renamed */.f)(names, key);
            const [, prefix = '', url = '', crate] = /^(registry\+)?(.*)(#.*)$/.exec(key) ?? [];
            if (path[0] !== 'replace' || !move.isOldUrl(url))
                return undefined;
            return `${move.newUrl.startsWith('sparse+') ? '' : prefix}${move.newUrl}${crate}`;
        },
        value(path, value) {
            const isOverride = path.length === (path[0] === 'patch' ? 4 : path[0] === 'replace' ? 3 : 0);
            const isKey = (key) => (isOverride ? path.at(-1) === key : (0,manifest/* isDependencyKey */.RD)(path, key));
            if (isKey('registry-index'))
                return move.isOldUrl(value) ? move.newUrl : undefined;
            return isKey('registry') || (0,manifest/* isPublishItem */.Zt)(path) ? (0,switch_move/* renamed */.f)(names, value) : undefined;
        },
    };
}
function switchManifest(text, move, names) {
    return editToml(text, overrideEdits(move, names));
}
/** cargo-deny names registries by URL under `[sources]`, and by name under `[licenses.private]`. */
function switchDeny(text, move, names) {
    return editToml(text, {
        value(path, value) {
            if (path.slice(0, 3).join('.') === 'licenses.private.registries')
                return (0,switch_move/* renamed */.f)(names, value);
            return value.includes('://') && move.isOldAddress(value) ? move.newUrl : undefined;
        },
    });
}

;// CONCATENATED MODULE: ./src/switch/config.ts
// Edits a project's .cargo/config.toml: its registries, and its source replacement.






/** The index URL of each registry, by name. */
function registriesIn(config) {
    return Object.entries((0,data/* asTable */.fO)(config.registries)).flatMap(([name, table]) => {
        const url = (0,data/* asString */.oJ)((0,data/* asTable */.fO)(table).index);
        return url ? [[name, url]] : [];
    });
}
function fieldOfSource(config, name, key) {
    return (0,data/* asString */.oJ)((0,data/* asTable */.fO)((0,data/* asTable */.fO)(config.source)[name])[key]);
}
/** A `replace-with` may name an entry of `[source]` or of `[registries]`. */
function urlOfSource(config, name) {
    return fieldOfSource(config, name, 'registry') ?? new Map(registriesIn(config)).get(name) ?? '';
}
/** Whether crates.io is replaced with either registry. */
function replacesCratesIo(config, move) {
    return move.isKnownUrl(urlOfSource(config, fieldOfSource(config, 'crates-io', 'replace-with') ?? ''));
}
/** The `[source]` entries of the old registry that have to go. Throws for a replacement that cannot be carried over. */
function surplusSources(config, move) {
    const sources = (0,data/* asTable */.fO)(config.source);
    const field = (name, key) => fieldOfSource(config, name, key);
    const endOf = (name, seen = []) => {
        const next = field(name, 'replace-with');
        return next && !seen.includes(next) ? endOf(next, [...seen, name]) : name;
    };
    // Cargo refuses two entries for one URL.
    let isTaken = Object.keys(sources).some((name) => move.isNewUrl(field(name, 'registry') ?? ''));
    const old = Object.keys(sources).filter((name) => move.isOldUrl(field(name, 'registry') ?? ''));
    return old.filter((name) => {
        const end = endOf(name);
        if (end !== name && move.isKnownUrl(urlOfSource(config, end)))
            return true;
        if (end !== name && !field(end, 'directory'))
            throw new Error(`[source] replaces the old registry with "${end}", whose crates have the old checksums. Remove that replacement, or point it at a copy of the new registry by hand`);
        const isRepeat = isTaken;
        isTaken = true;
        return isRepeat;
    });
}
function aliasFor(name, url, lineEnd) {
    const lines = [
        '# Dependencies from outside this repository still use this name.',
        `[registries.${name}]`,
        `index = ${JSON.stringify(url)}`,
        '',
    ];
    return lines.join(lineEnd);
}
function switchConfig(text, move, names) {
    const config = (0,toml/* parseToml */.M)(text);
    const registries = new Map(registriesIn(config));
    const [sources, surplus] = [(0,data/* asTable */.fO)(config.source), surplusSources(config, move)];
    const old = Object.keys((0,data/* asTable */.fO)(config.registries)).filter((name) => (0,switch_move/* renamed */.f)(names, name));
    // One of the old tables takes the new name, unless that has a table already.
    const heir = names.to !== undefined && !(names.to in (0,data/* asTable */.fO)(config.registries)) ? old[0] : undefined;
    const overrides = overrideEdits(move, names);
    const edited = editToml(text, {
        removes: ([table, name, ...rest]) => rest.length === 0 &&
            (table === 'source'
                ? surplus
                : table === 'registries' && !names.keepsOld
                    ? old.filter((one) => one !== heir)
                    : []).includes(name),
        key(path, key) {
            if (path.length === 2 && path[0] === 'registries')
                return key === heir ? names.to : undefined;
            // cargo vendor names a source after its URL.
            if (path.length === 2 && path[0] === 'source')
                return move.isOldUrl(key) ? (0,registry_url/* lockfileSource */.vv)(move.newUrl) : undefined;
            return overrides.key(path, key);
        },
        value(path, value) {
            const key = path.length === 3 ? `${path[0]}.*.${path[2]}` : path.join('.');
            if (key === 'registries.*.index' || key === 'source.*.registry')
                return move.isOldUrl(value) ? move.newUrl : undefined;
            if (key === 'source.*.replace-with' && move.isOldUrl(value))
                return (0,registry_url/* lockfileSource */.vv)(move.newUrl);
            const isName = key === 'registry.default' || (key === 'source.*.replace-with' && !(value in sources));
            return isName ? (0,switch_move/* renamed */.f)(names, value) : overrides.value(path, value);
        },
    });
    if (!heir || !names.keepsOld || !registries.has(heir))
        return edited;
    const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
    return `${edited}${edited.endsWith('\n') ? '' : lineEnd}${lineEnd}${aliasFor(heir, move.newUrl, lineEnd)}`;
}

// EXTERNAL MODULE: ./src/switch/lockfile.ts
var switch_lockfile = __webpack_require__(30743);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/registry/cargo-config.ts
var cargo_config = __webpack_require__(65614);
;// CONCATENATED MODULE: ./src/switch/providers.ts
// A credential provider that prints the old registry's token would go on doing so, and cargo would send it to the new one.


/** These keep a token under the registry's name or URL, where `cargo login` replaces it. */
const STORES = /^cargo:(token|wincred|macos-keychain|libsecret|paseto)$/;
const wordsOf = (provider) => typeof provider === 'string' ? provider.trim().split(/\s+/) : (0,data/* asStrings */.P7)(provider);
/** The number of the first line that matches `key`, at or after the one that matches `table`. */
function lineOf(text, table, key) {
    const lines = text.split('\n').map((line) => (/^\s*#/.test(line) ? '' : line));
    const start = lines.findIndex((line) => table.test(line));
    return (1 +
        Math.max(lines.findIndex((line, at) => at >= start && key.test(line)), 0));
}
/** `oldNames` are the names that still stand for the old URL. */
function providerProblems(files, tables, oldNames, newUrl) {
    const problem = ({ path }, line, what) => ({
        kind: 'project',
        subject: `${path}:${line}`,
        cause: `${what} may give the old registry's token, which cargo would then send to the new one. Remove that line; or make it give the new token, and set the registry's index to ${newUrl} in the same edit. Then run switch again`,
    });
    return files.flatMap((file) => {
        const config = file.kind === 'config' ? (tables.get(file) ?? {}) : {};
        const commandOf = (provider) => wordsOf((0,data/* asTable */.fO)(config['credential-alias'])[wordsOf(provider).join(' ')] ?? provider);
        const ofRegistries = oldNames.flatMap((name) => {
            const variable = (0,cargo_config/* variableFor */.S_)(['registries', name, 'credential-provider']);
            const inScript = file.kind === 'script'
                ? new RegExp(`${variable}["']?[ \\t=:]+["']?([^\\s"']+)`).exec(file.text)?.[1]
                : undefined;
            const [program = 'cargo:token'] = commandOf((0,data/* asTable */.fO)((0,data/* asTable */.fO)(config.registries)[name])['credential-provider'] ?? inScript);
            if (STORES.test(program))
                return [];
            const table = new RegExp(`(registries\\.|^\\s*)["']?${name.replace(/\W/g, '\\$&')}["']?\\s*[\\].=]|${variable}`);
            return problem(file, lineOf(file.text, table, /credential[-_]provider/i), `the credential-provider of "${name}"`);
        });
        // A program that is told the URL can tell the registries apart.
        const printsOneToken = (0,data/* asArray */._j)((0,data/* asTable */.fO)(config.registry)['global-credential-providers'])
            .map(commandOf)
            .some(([program, ...args]) => program === 'cargo:token-from-stdout' && !args.join().includes('{index_url}'));
        const ofAll = printsOneToken && oldNames.length > 0
            ? [
                problem(file, lineOf(file.text, /./, /global-credential-providers/), 'one of the global-credential-providers'),
            ]
            : [];
        return [...ofRegistries, ...ofAll];
    });
}

// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
;// CONCATENATED MODULE: ./src/switch/scripts.ts
// CARGO_REGISTRIES_<NAME>_INDEX in Dockerfiles, workflows and scripts, and the mentions that are left to a person.


// Each pattern must stay linear, since a line can be megabytes of hex. So one that starts with a run of characters
// starts only where that run does.
const URL = /(?<![\w+])[\w+]+:\/\/(?:\$\{\w+\}|[^\s"'`<>\\;,)\]}])+/g;
/** What leads from a variable to its value in a shell, a Dockerfile, a Makefile, YAML, JSON or a pod's spec. */
const BECOMES = /["']?\]?(?:[ \t]*(?:(?::-|[:?]?=|[:,])[ \t]*)?(?:[>|]-?\s+)?|\s+value:[ \t]*)\\?["']?/;
const ASSIGNMENT = new RegExp(`(CARGO_REGISTRIES_(\\w{1,200})_INDEX${BECOMES.source})(${URL.source})`, 'g');
const DEFAULT = new RegExp(`(CARGO_REGISTRY_DEFAULT${BECOMES.source})([\\w-]+)`, 'g');
const variableOf = (name, key) => (0,cargo_config/* variableFor */.S_)(['registries', name, key]);
/** The registries that a text sets through variables, by the lower-case form of their name. */
function registriesSetIn(text) {
    return [...text.matchAll(ASSIGNMENT)].map(([, , name = '', url = '']) => [name.toLowerCase(), url]);
}
function switchScript(text, move, { from, to }) {
    const moved = text.replace(ASSIGNMENT, (whole, head, _, url) => (move.isOldUrl(url) ? head + move.newUrl : whole));
    if (to === undefined)
        return moved;
    const variables = [...from].map((name) => variableOf(name, 'index'));
    const withDefault = moved.replace(DEFAULT, (whole, head, name) => (from.has(name) ? head + to : whole));
    // A workflow's variable or secret keeps its name, since it is defined outside the repository.
    return withDefault.replace(/(?<!\b(?:vars|secrets)\.)\bCARGO_REGISTRIES_\w{1,200}_INDEX\b/g, (name) => variables.includes(name) ? variableOf(to, 'index') : name);
}
/** A diff shows whole lines, and a token may be in one. */
function hideTokensIn(text) {
    for (const [, token = ''] of text.matchAll(/(?:token|secret|password)\w{0,200}["']?[ \t]{0,200}[=: ][ \t]{0,200}["']?(?:Bearer |Basic )?([^\s"'$]{8,})/gi))
        (0,secrets/* hide */.jD)(token);
}
/** The name as a value, a list item or a key, as in a Makefile, YAML or Bazel; not as a word in a sentence, or part of a path. */
const asValue = (name) => `^(?!\\s*#).*(?:[=:,([]\\s*|:-|["']|registries\\.)${name}(?=\\s*(?:$|#)|["',:)\\]};]|\\.(?:index|token))|^\\s*(?:- +${name}\\s*$|["']?${name}["']?:|(?:ENV|ARG) +\\w+ +${name}\\s*$|for +\\w+ +in +(?:[\\w-]+ +)*${name}(?=[\\s;]|$))`;
/** What a text, once switched, still says of the old registry. */
function mentionsIn(text, isScript, move, { from, to }) {
    const names = [...from];
    const gone = to === undefined ? [] : names.filter((name) => name !== to);
    const byName = gone
        .map((name) => name.replace(/\W/g, '\\$&'))
        .map((name) => new RegExp(`(--registry["']?(?:\\)\\.arg\\(|[=,\\s\\\\]+)|\\bregistry\\s*=\\s*)["']?${name}(?![\\w-])${isScript ? `|${asValue(name)}` : ''}`));
    const whatOf = (line) => {
        if (line.match(URL)?.some((url) => move.isOldAddress(url.replace(/(?<![.:}])[.:}]+$/, ''))))
            return "the old registry's URL";
        const token = names.map((name) => variableOf(name, 'token')).find((variable) => line.includes(variable));
        if (token)
            return `${token}, which needs the new registry's token${gone.length > 0 ? ' and name' : ''}`;
        const index = names.map((name) => variableOf(to ?? name, 'index')).find((variable) => line.includes(variable));
        if (index && /_INDEX["']?\s*[=:]\s*["']?\$/.test(line) && !line.includes(move.newUrl))
            return `${index}, whose value is set elsewhere`;
        const hasName = byName.some((pattern) => pattern.test(line)) ||
            gone.some((name) => ['index', 'credential-provider', 'protocol'].some((key) => line.includes(variableOf(name, key))));
        return hasName ? "the registry's old name" : undefined;
    };
    const lines = text.split(/\r\n?|\n/);
    return lines.flatMap((own, at) => {
        // The flag's value may be on the line after it.
        const line = /--registry["',\s\\]*$/.test(lines[at - 1] ?? '') ? `--registry ${own.trim()}` : own;
        const what = (/:\/\/|registr/i.test(line) || gone.some((name) => line.includes(name))) && whatOf(line);
        return what ? { line: at + 1, what } : [];
    });
}

;// CONCATENATED MODULE: ./src/switch/names.ts








const isSameName = (a, b) => (0,cargo_config/* variableFor */.S_)([a]) === (0,cargo_config/* variableFor */.S_)([b]);
function definitionsIn(files, tables) {
    return files.flatMap((file) => {
        const found = file.kind === 'config'
            ? registriesIn(tables.get(file) ?? {})
            : file.kind === 'script'
                ? registriesSetIn(file.text)
                : [];
        return found.map(([name, url]) => ({ name, url, file }));
    });
}
/** `users` are the git and path packages that need the registry, and `isMoving` says whether any pin is still to move. */
function nameRegistry(files, tables, { users, isMoving }, move, { srcRegistryName: given, dstRegistryName: to }) {
    const defined = definitionsIn(files, tables);
    const old = defined.filter(({ url }) => move.isOldUrl(url));
    // A variable's name does not say whether the registry's has - or _.
    const spellings = old.flatMap(({ name, file }) => file.kind === 'script' ? [name, name.replaceAll('_', '-')] : name);
    // After a switch that kept the name, the new URL is what shows it.
    const current = defined.filter(({ url }) => move.isNewUrl(url)).map(({ name }) => name);
    const kept = to && current.some((name) => isSameName(name, to)) ? [] : current;
    const from = new Set([...(given ? [given] : []), ...spellings, ...(old.length > 0 ? [] : kept)]);
    const own = new Set([...tables].flatMap(([{ kind }, table]) => (kind === 'manifest' ? [(0,manifest/* packageOf */.wg)(table).name] : [])));
    const outsiders = users.filter(({ name, source }) => source !== undefined || !own.has(name));
    const leaving = to === undefined ? [] : [...from].filter((name) => name !== to);
    const keepsOld = leaving.length > 0 && outsiders.length > 0;
    const naming = { names: { from, to, keepsOld }, aliases: [], warnings: [], problems: [] };
    for (const { name, url, file } of defined) {
        const isTaken = to !== undefined && leaving.length > 0 && isSameName(name, to);
        if ((isTaken || (given && isSameName(name, given))) && !move.isKnownUrl(url))
            naming.problems.push({
                kind: 'project',
                subject: file.path,
                cause: `its registry "${name}" is ${url}, which is neither the old registry nor the new one. Check the names`,
            });
    }
    const used = (0,data/* unique */.Am)([...tables.values()].flatMap((table) => [table, (0,data/* asTable */.fO)(table.workspace)].flatMap(manifest/* registryNamesIn */.Dl)));
    const isUndefined = (name) => !defined.some((one) => isSameName(one.name, name));
    const strangers = used.filter(isUndefined);
    const findsItsName = old.length > 0 || used.some((name) => from.has(name) || name === to);
    if (to && !findsItsName && strangers.length > 0) {
        const cause = `its manifests use ${(0,format/* some */.zN)(strangers)}, which none of its files defines. If that is the old registry, pass it as --src-registry-name`;
        // With the old name given and no pin to move, the repository may well use only another registry.
        if (given && !isMoving)
            naming.warnings.push(cause);
        else
            naming.problems.push({ kind: 'project', subject: '.', cause });
    }
    // A name whose index is set outside the repository may stand for the old registry too.
    const suspects = isMoving && old.length === 0 ? strangers : [];
    const oldNames = (0,data/* unique */.Am)([...old.map(({ name }) => name), ...(given ? [given].filter(isUndefined) : suspects)]);
    naming.problems.push(...providerProblems(files, tables, oldNames, move.newUrl));
    if (!isMoving && old.length === 0)
        return naming;
    if (!defined.some(({ url }) => move.isKnownUrl(url)))
        naming.warnings.push(`none of its files defines the registry, so everyone's own Cargo configuration needs the new index, ${move.newUrl}`);
    for (const { name, file } of old)
        if ((0,data/* asTable */.fO)((0,data/* asTable */.fO)(tables.get(file)?.registries)[name]).token)
            naming.warnings.push(`${file.path} has a token for "${name}", which cargo would now send to the new registry. Replace it`);
    const inFiles = defined.filter(({ url, file }) => file.kind === 'config' && move.isKnownUrl(url));
    if (keepsOld)
        naming.aliases = leaving.filter((name) => !inFiles.some((one) => isSameName(one.name, name)));
    const sharing = keepsOld ? [...leaving, to] : to ? [] : (0,data/* unique */.Am)(inFiles.map(({ name }) => name));
    if (sharing.length > 1) {
        const why = keepsOld
            ? `, because ${(0,format/* some */.zN)((0,data/* unique */.Am)(outsiders.map(names/* idOf */.TH)), 3)} from outside it may use the old name`
            : '';
        const variable = (0,cargo_config/* variableFor */.S_)(['registries', sharing.at(-1), 'index']);
        naming.warnings.push(`the new registry goes by the names ${sharing.join(' and ')}${why}. Cargo then finds its token only if ${variable} is set too`);
    }
    return naming;
}

;// CONCATENATED MODULE: ./src/switch/out-of-reach.ts
// What a build of the repository relies on, and a switch does not reach.




const textOf = (path) => ((0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path, 'utf8') : '');
const isWorkspace = (folder) => /^\s*\[workspace[\].]/m.test(textOf((0,external_node_path_.join)(folder, 'Cargo.toml')));
/** A check on the wrong folder must not pass. */
function wrongFolder(root, { files, vendored }) {
    if (files.length + vendored.length === 0)
        return [
            {
                kind: 'project',
                subject: '.',
                cause: "it has none of Cargo's files, and nothing about a registry. Check the path",
            },
        ];
    const has = (folder, name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name));
    if (!has(root, 'Cargo.toml') || has(root, 'Cargo.lock') || isWorkspace(root))
        return [];
    for (let folder = root; !has(folder, '.git') && folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder))
        if (isWorkspace((0,external_node_path_.dirname)(folder)))
            return [
                {
                    kind: 'project',
                    subject: '.',
                    cause: `it is inside the workspace ${(0,external_node_path_.dirname)(folder)}, which has its lockfile. Name that folder`,
                },
            ];
    return [];
}
/** Lockfiles beside a manifest that were passed over, and that name the old registry. */
function ignoredLockfiles(root, { files }, move) {
    const seen = new Set(files.map(({ path }) => path));
    return files
        .filter(({ kind }) => kind === 'manifest')
        .map(({ path }) => external_node_path_.posix.join(external_node_path_.posix.dirname(path), 'Cargo.lock'))
        .filter((path) => !seen.has(path) && (0,lockfile/* lockedRegistries */.If)(textOf((0,external_node_path_.join)(root, path))).some(move.isOldUrl));
}
/** Folders that a configuration file vendors into, and that were passed over. */
function ignoredVendorFolders(root, tables, { vendored }) {
    return [...tables].flatMap(([{ path }, table]) => Object.values((0,data/* asTable */.fO)(table.source))
        .flatMap((source) => (0,data/* asString */.oJ)((0,data/* asTable */.fO)(source).directory) ?? [])
        .map((folder) => (0,external_node_path_.join)(path, '..', '..', folder).replaceAll('\\', '/').replace(/\/?$/, '/'))
        .filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder)) && !vendored.some((crate) => crate.startsWith(folder))));
}

;// CONCATENATED MODULE: ./src/switch/switch.ts
// Plans every edit that moves one repository to the new registry. It writes nothing.










const ROOT_CONFIG = '.cargo/config.toml';
const TOML_EDITORS = { manifest: switchManifest, config: switchConfig, deny: switchDeny };
function switchText({ kind, text }, move, names) {
    if (kind === 'script')
        return switchScript(text, move, names);
    if (kind === 'prose' || kind === 'lockfile')
        return text;
    const edited = TOML_EDITORS[kind](text, move, names);
    try {
        (0,toml/* parseToml */.M)(edited);
    }
    catch (error) {
        throw new Error(`it has a table for both registries, which would become one (${(0,errors/* messageOf */.bD)(error)}). Join them by hand first`);
    }
    return edited;
}
async function planSwitch(root, repository, move, given, vendor) {
    const { files } = repository;
    const result = { edits: [], mentions: [], warnings: [], problems: [...repository.problems] };
    const attempt = async (path, advice, work) => {
        try {
            await work();
        }
        catch (error) {
            result.problems.push({ kind: 'project', subject: path, cause: `${(0,errors/* messageOf */.bD)(error)}${advice}` });
        }
    };
    const tables = new Map();
    const lockfiles = new Map();
    const advice = '. Correct it, or leave it out with --exclude';
    for (const file of files.filter(({ kind }) => kind in TOML_EDITORS))
        await attempt(file.path, advice, () => tables.set(file, (0,toml/* parseToml */.M)(file.text)));
    const replacingFolders = [...tables].flatMap(([{ kind, path }, table]) => kind === 'config' && replacesCratesIo(table, move) ? path.replace(/\.cargo\/[^/]*$/, '') : []);
    for (const file of files.filter(({ kind }) => kind === 'lockfile')) {
        const isReplacing = replacingFolders.some((folder) => file.path.startsWith(folder));
        await attempt(file.path, advice, () => lockfiles.set(file, (0,switch_lockfile/* moveLockfile */.h)((0,external_node_path_.join)(root, file.path), file.text, move, isReplacing)));
    }
    for (const [{ path }, { faults, otherUrls }] of lockfiles) {
        result.problems.push(...faults.map(({ kind, subject, cause }) => ({ kind, subject: `${path}: ${subject}`, cause })));
        result.warnings.push(...otherUrls.map((url) => (0,switch_lockfile/* otherUrlWarning */.O)(path, url)));
    }
    const locked = [...lockfiles.values()];
    const pins = { users: locked.flatMap(({ users }) => users), isMoving: locked.some(({ moved }) => moved > 0) };
    const { names, aliases, warnings, problems } = nameRegistry(files, tables, pins, move, given);
    result.warnings.push(...warnings);
    result.problems.push(...problems);
    const rootConfig = files.find(({ path }) => path === '.cargo/config' || path === ROOT_CONFIG);
    const lineEnd = rootConfig?.text.includes('\r\n') ? '\r\n' : '\n';
    const added = aliases.map((name) => aliasFor(name, move.newUrl, lineEnd)).join(lineEnd);
    if (added && !rootConfig)
        result.edits.push({ path: ROOT_CONFIG, before: undefined, after: Buffer.from(added) });
    for (const file of files.filter((one) => !(one.kind in TOML_EDITORS) || tables.has(one)))
        await attempt(file.path, '', () => {
            const edited = lockfiles.get(file)?.text ?? switchText(file, move, names);
            const text = file === rootConfig && added ? `${edited}${lineEnd}${added}` : edited;
            result.mentions.push(...mentionsIn(text, file.kind === 'script', move, names).map((mention) => ({ path: file.path, ...mention })));
            if (text === file.text)
                return;
            if (file.kind === 'script' || file.kind === 'config')
                hideTokensIn(file.text);
            result.edits.push({
                path: file.path,
                before: file.bytes,
                after: (0,encoding/* encodeText */.wx)({ ...file, text }),
                isPrivate: file.kind === 'script',
            });
        });
    for (const folder of repository.vendored)
        await attempt(folder, '', async () => result.edits.push(...(await vendor.editsOf(root, folder))));
    result.problems.push(...wrongFolder(root, repository));
    for (const path of ignoredLockfiles(root, repository, move))
        result.warnings.push(`git ignores ${path}, so it is left alone. To keep its pins, run relock on it`);
    if (result.edits.length === 0)
        return result;
    for (const path of repository.foreign)
        result.warnings.push(`${path} is another repository, or leads out of this one, so it is left alone`);
    for (const folder of ignoredVendorFolders(root, tables, repository))
        result.warnings.push(`git ignores ${folder}, so it is left alone. Run cargo vendor again`);
    return result;
}

;// CONCATENATED MODULE: ./src/commands/switch.ts
// `switch`: moves repositories to the new registry.











async function switchRepositories(options, events) {
    const move = (0,switch_move/* moveFrom */.e)((0,checksum_map/* readChecksumMap */.or)(options.mapFile));
    const dirs = options.repositories.length > 0 ? options.repositories : ['.'];
    for (const dir of dirs)
        if (!(0,external_node_fs_.statSync)(dir, { throwIfNoEntry: false })?.isDirectory())
            throw new errors/* UsageError */.eb(`cannot switch ${dir}: there is no such folder`, `Name a repository's top folder`);
    let destination;
    const connect = (0,data/* lazy */.RZ)(async () => {
        const { openDestination } = await Promise.all(/* import() */[__webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(8072), __webpack_require__.e(1735)]).then(__webpack_require__.bind(__webpack_require__, 96103));
        destination = await openDestination({ url: move.newUrl, name: undefined }, move.newUrl, options, events);
        return destination;
    });
    const vendor = new VendoredCrates(move, async (version) => (0,archive/* readCrate */.qq)(await (await connect()).download({ ...version, cksum: version.newChecksum })));
    const { dryRun, check } = options;
    const report = {
        command: 'switch',
        dryRun,
        check,
        newUrl: move.newUrl,
        repositories: [],
        mentions: [],
        diff: undefined,
        problems: [],
    };
    try {
        for (const dir of dirs) {
            const root = (0,external_node_fs_.realpathSync)(dir);
            const shown = (path) => external_node_path_.posix.join(dir.replaceAll('\\', '/'), path);
            const repository = await readRepository(root, options.exclude, (0,external_node_fs_.realpathSync)(options.mapFile));
            const plan = await planSwitch(root, repository, move, options, vendor);
            const state = applySwitch(root, plan, options);
            for (const warning of plan.warnings)
                events.warn(`${dir}: ${warning}.`);
            report.repositories.push({
                path: dir,
                state,
                files: state === 'refused' ? [] : plan.edits.map(({ path }) => path),
            });
            report.mentions.push(...plan.mentions.map((mention) => ({ ...mention, path: shown(mention.path) })));
            report.problems.push(...plan.problems.map(({ kind, subject, cause }) => ({
                kind,
                subject: subject === '.' ? dir : `${dir === '.' ? '' : shown('./')}${subject}`,
                cause,
            })));
            if (dryRun && state === 'pending')
                report.diff =
                    (report.diff ?? '') +
                        plan.edits.map((edit) => diffOf({ ...edit, path: dirs.length > 1 ? shown(edit.path) : edit.path })).join('');
        }
    }
    finally {
        await destination?.registry.close();
    }
    return report;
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

/***/ 28581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   RF: () => (/* binding */ TarReader)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50750);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3748);
// The one tar reader, for crates, artifacts and packs. The `tar` package decodes each header; this walks from one to the
// next, and leaves it to the caller what a block that is no header means.



const BLOCK = 512;
/** Entries that describe the next entry, or the whole tar. */
const META = ['NextFileHasLongPath', 'NextFileHasLongLinkpath', 'ExtendedHeader', 'GlobalExtendedHeader'];
const TYPES = { File: 'file', OldFile: 'file', Directory: 'folder' };
const paddingAfter = (size) => -size & (BLOCK - 1);
class TarReader {
    /** The comment of the first global pax header. */
    comment;
    /** The start of a block that is not whole yet. */
    #rest = Buffer.alloc(0);
    #offset = 0;
    #contentLeft = 0;
    #paddingLeft = 0;
    #meta;
    /** What the meta entries so far say of the next entry. */
    #next = {};
    /** Whether the bytes so far end within a header or its content. */
    get isCutShort() {
        return this.#rest.length > 0 || this.#contentLeft > 0;
    }
    /** The parts in the next bytes of the tar. */
    *read(chunk) {
        let bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, chunk]) : chunk;
        const take = (length) => {
            const taken = bytes.subarray(0, length);
            bytes = bytes.subarray(length);
            this.#offset += taken.length;
            return taken;
        };
        while (bytes.length >= (this.#contentLeft + this.#paddingLeft > 0 ? 1 : BLOCK)) {
            if (this.#contentLeft > 0) {
                const content = take(this.#contentLeft);
                this.#contentLeft -= content.length;
                if (this.#meta)
                    this.#meta.pieces.push(content);
                else
                    yield { content };
            }
            else if (this.#paddingLeft > 0)
                this.#paddingLeft -= take(this.#paddingLeft).length;
            else
                yield* this.#readHeader(this.#offset, take(BLOCK));
            if (this.#contentLeft === 0)
                this.#endMeta();
        }
        this.#rest = bytes;
    }
    #decode(block) {
        try {
            // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
            const header = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(block, 0, this.#next.path === undefined ? undefined : { path: this.#next.path });
            return header.cksumValid && !(META.includes(header.type) && (header.size ?? 0) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6) ? header : undefined;
        }
        catch {
            return undefined;
        }
    }
    *#readHeader(offset, block) {
        const header = this.#decode(block);
        if (!header) {
            this.#next = {};
            return yield { stray: block };
        }
        const { path = header.path ?? '', size: paxSize, paxOffset } = this.#next;
        const size = (header.type === 'File' ? paxSize : undefined) ?? header.size ?? 0;
        this.#contentLeft = size;
        this.#paddingLeft = paddingAfter(size);
        if (META.includes(header.type))
            this.#meta = { type: header.type, offset, pieces: [] };
        else {
            this.#next = {};
            yield { header: { type: TYPES[header.type] ?? 'other', path, mode: header.mode ?? 0, size, offset, paxOffset } };
        }
    }
    #endMeta() {
        if (!this.#meta)
            return;
        const { type, offset, pieces } = this.#meta;
        const text = Buffer.concat(pieces).toString();
        this.#meta = undefined;
        if (type === 'NextFileHasLongPath')
            this.#next.path = text.replace(/\0.*/s, '');
        if (type === 'GlobalExtendedHeader')
            this.comment ??= /^\d+ comment=(.*)$/m.exec(text)?.[1];
        if (type !== 'ExtendedHeader')
            return;
        const { path = this.#next.path, size } = tar_pax__WEBPACK_IMPORTED_MODULE_1__/* .Pax */ .u.parse(text);
        this.#next = { path, ...(size !== undefined && { size, paxOffset: offset }) };
    }
}


/***/ }),

/***/ 57174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ startProgram),
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17216);


/** `spawn`, which on Windows also finds and starts a `.cmd`, as many credential helpers are. */
const startProgram = (cross_spawn__WEBPACK_IMPORTED_MODULE_0___default());
/** Runs a program to its end, with no shell. Rejects only when it cannot start. It is killed after `silenceMs` with no output. */
function runProgram(program, args, { env = (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Qc)(), input, silenceMs, ...options } = {}) {
    return new Promise((resolve, reject) => {
        const child = startProgram(program, args, { ...options, env, windowsHide: true });
        const output = { stdout: '', stderr: '' };
        const watchdog = silenceMs ? setTimeout(() => child.kill(), silenceMs) : undefined;
        for (const name of ['stdout', 'stderr']) {
            child[name].setEncoding('utf8').on('data', (text) => {
                output[name] += text;
                watchdog?.refresh();
            });
        }
        // A program may exit without reading its input; its exit code tells the story.
        child.stdin.on('error', () => { }).end(input);
        child.once('close', () => clearTimeout(watchdog));
        child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    });
}


/***/ }),

/***/ 71129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   J9: () => (/* binding */ findManifest),
/* harmony export */   Nz: () => (/* binding */ REWRITTEN_FILES),
/* harmony export */   UE: () => (/* binding */ rewriteCrate),
/* harmony export */   cz: () => (/* binding */ pinsOf),
/* harmony export */   mU: () => (/* binding */ hashesOf),
/* harmony export */   n0: () => (/* binding */ registriesLockedIn),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
/* harmony import */ var _cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95995);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95719);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
// Points a .crate's manifests and lockfile at the new registry.





const REWRITTEN_FILES = ['Cargo.toml', 'Cargo.lock', 'Cargo.toml.orig'];
function shortHash(content) {
    return (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(content).slice(0, 12);
}
/** A hash of each of `REWRITTEN_FILES`, with which `switch` checks its own rewriting of a vendored crate. */
function hashesOf(entries) {
    return REWRITTEN_FILES.map((name) => shortHash((0,_cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .findFile */ .qE)({ entries }, name)?.content ?? Buffer.alloc(0))).join(' ');
}
function findManifest(archive) {
    const entry = (0,_cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .manifestIn */ .tn)(archive);
    if (!entry)
        throw new Error('it has no Cargo.toml');
    return entry;
}
/** Names the file in any error. */
function within(entry, read) {
    try {
        return read(new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(entry.content));
    }
    catch (error) {
        throw new Error(`its ${entry.path} cannot be read: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
}
function registriesLockedIn(archive) {
    return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockedRegistries */ .If)((0,_cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .findFile */ .qE)(archive, 'Cargo.lock')?.content.toString() ?? '');
}
function pinsOf(archive) {
    const entry = (0,_cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .findFile */ .qE)(archive, 'Cargo.lock');
    return entry ? within(entry, _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfilePins */ .MV) : [];
}
/** `warn` hears of a Cargo.toml.orig that had to be left as it was. */
function rewriteCrate(archive, move, checksumOf, warn) {
    const replacements = new Map();
    const edit = (entry, change) => {
        const content = entry && Buffer.from(within(entry, change));
        if (entry && content && !content.equals(entry.content))
            replacements.set(entry, content);
    };
    edit(findManifest(archive), (text) => (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .rewriteManifest */ .Q2)(text, move));
    if (registriesLockedIn(archive).some(move.isOldUrl))
        edit((0,_cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .findFile */ .qE)(archive, 'Cargo.lock'), (text) => (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .rewriteLockfile */ ._j)(text, { ...move, checksumOf }));
    try {
        edit((0,_cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .findFile */ .qE)(archive, 'Cargo.toml.orig'), (text) => (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .rewriteManifest */ .Q2)(text, move));
    }
    catch (error) {
        // Cargo never reads that file, so it is no reason to hold a version back.
        warn(`${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}; it is left as it is`);
    }
    const entries = archive.entries.map((entry) => ({ ...entry, content: replacements.get(entry) ?? entry.content }));
    return { tar: (0,_cargo_crate_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceContents */ .nB)(archive, replacements), entries };
}


/***/ }),

/***/ 83930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P2: () => (/* binding */ isInWorkTree),
/* harmony export */   j3: () => (/* binding */ listRepository),
/* harmony export */   m8: () => (/* binding */ lockedFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60329);
/* harmony import */ var _common_run_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57174);
// The files of a repository that git does not ignore.





/** Failover may be started in a home folder or at a disk's root. A build can do without the lockfiles below it, so the search stops here. */
const MOST_FOLDERS_SEARCHED = 5000;
/** For a folder that is no git repository, or a machine with no git. Nearer folders go first. */
function walk(root, only) {
    const paths = [];
    const queue = [['', []]];
    for (const [at, [below, outer]] of queue.entries()) {
        if (only && at >= MOST_FOLDERS_SEARCHED)
            break;
        const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, below);
        // Cargo marks its target folder so.
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, 'CACHEDIR.TAG')))
            continue;
        try {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '.gitignore');
            const layers = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file)
                ? [...outer, { base: below, rules: ignore__WEBPACK_IMPORTED_MODULE_2___default()().add((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8')) }]
                : outer;
            for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(here, { withFileTypes: true })) {
                if (entry.name === '.git' || (only && !entry.isDirectory() && entry.name !== only))
                    continue;
                const path = `${below}${entry.name}${entry.isDirectory() ? '/' : ''}`;
                const verdicts = layers.map(({ base, rules }) => rules.test(path.slice(base.length)));
                if (verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored)
                    continue;
                if (entry.isDirectory())
                    queue.push([path, layers]);
                else
                    paths.push(path);
            }
        }
        catch (error) {
            if (!only)
                throw error;
        }
    }
    return paths;
}
function isInWorkTree(folder) {
    return (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(folder).some((here) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '.git')));
}
async function listed(root, only) {
    const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    const asksGit = !only || isInWorkTree(root);
    const listing = asksGit
        ? await (0,_common_run_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)('git', [...args, ...(only ? [`*${only}`] : [])], { cwd: root }).catch(() => undefined)
        : undefined;
    // A folder that an outer repository ignores lists as empty.
    const paths = listing?.code === 0 && listing.stdout !== '' ? listing.stdout.split('\0') : walk(root, only);
    return [...new Set(paths)]
        .filter((path) => path !== '' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { throwIfNoEntry: false }))
        .sort();
}
/** Every path that git does not ignore, and that `excluded` does not match. A nested repository is one path. */
async function listRepository(root, excluded) {
    const rules = ignore__WEBPACK_IMPORTED_MODULE_2___default()().add([...excluded]);
    return (await listed(root)).filter((path) => !rules.ignores(path));
}
/** The submodules below `root` that are checked out. git lists no file inside them. */
function submodulesBelow(root) {
    const top = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(root).find((here) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '.git')));
    if (!top || !(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.gitmodules')))
        return [];
    return [...(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.gitmodules'), 'utf8').matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)]
        .map(([, path = '']) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, path))
        .filter((folder) => !(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, folder) && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, root) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')));
}
/** The folders at or below `root` that have a Cargo.lock which git does not ignore. */
async function lockedFolders(root) {
    const paths = await listed(root, 'Cargo.lock');
    const own = paths.flatMap((path) => ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) === 'Cargo.lock' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : []));
    return [...own, ...(await Promise.all(submodulesBelow(root).map(lockedFolders))).flat()];
}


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
/** A value of cargo's `--config`: a file, or else one setting. */
function overrideLayers(value) {
    if ((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(value) !== undefined)
        return readLayers((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(value));
    try {
        return [{ value: (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .parseToml */ .M)(value), base: process.cwd(), file: '--config' }];
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot read a value of --config: it is no file, and ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, 'Correct it');
    }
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
    /** How many of them are from `--config`, and so come before the variables too. */
    #overrides;
    #env = process.env;
    /** The configuration that cargo has when it is started in `cwd`, with these values of `--config`. */
    constructor(cwd = process.cwd(), overrides = []) {
        const given = overrides.toReversed().flatMap(overrideLayers);
        this.#overrides = given.length;
        const home = cargoHome();
        const folders = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .upFrom */ .c9)(cwd).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo'));
        this.#layers = [
            ...given,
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
        return [...inFiles.slice(0, this.#overrides), inVariable, ...inFiles.slice(this.#overrides)].filter(({ value }) => value !== undefined);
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


/***/ })

};

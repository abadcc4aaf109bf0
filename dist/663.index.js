export const id = 663;
export const ids = [663,401,6660,8581,4279,8724];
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

/***/ 96660:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTexts: () => (/* binding */ readTexts)
/* harmony export */ });
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64004);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3837);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80778);
/* harmony import */ var _tar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95995);
// A crate's Cargo.toml and Cargo.lock, read without unpacking the rest.






const SMALL = 8192;
/** Cargo packs files in the order of their names, which puts both of these near the start. Older releases put the lockfile last. */
const STARTS = [1536, SMALL, 64 * 1024, 2 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, 64 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, Infinity];
/** Undefined if the crate has no manifest that parses. Only with `seeksLockfile` does it read on past the manifest. */
function readTexts(payload, { seeksLockfile = false } = {}) {
    let texts;
    try {
        for (const length of payload.size <= SMALL ? [SMALL] : STARTS) {
            const entries = (0,_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .listEntries */ .fi)((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_0__/* .inflateStart */ .i4)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(payload, length), (0,_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .unpackLimit */ .kO)(Math.min(length, payload.size))) ?? Buffer.alloc(0), true);
            const manifest = (0,_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestIn */ .tn)({ entries });
            const lockfile = (0,_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .findFile */ .qE)({ entries }, 'Cargo.lock')?.content.toString();
            if (manifest)
                texts = { manifest: texts?.manifest ?? (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseToml */ .M)(manifest.content.toString()), lockfile };
            if (length >= payload.size || (texts && (lockfile !== undefined || !seeksLockfile)))
                break;
        }
    }
    catch {
        // The tar or the TOML is broken.
    }
    return texts;
}


/***/ }),

/***/ 23433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SJ: () => (/* binding */ isVouchedFor),
/* harmony export */   SS: () => (/* binding */ pairDependencies),
/* harmony export */   yV: () => (/* binding */ compareLine)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61735);
/* harmony import */ var _line_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36710);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59875);
// Holds an index line against the Cargo.toml in its archive. A checksum covers the archive but not the line, and it is
// the line that cargo resolves from.






const sameTarget = (a, b) => a.target === b.target || (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeTarget */ .R_)(a.target ?? '') === (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeTarget */ .R_)(b.target ?? '');
const isRelated = (a, b) => [a.alias, a.crate].some((name) => name === b.alias || name === b.crate);
/** From exact to loose: servers have lost renames, recorded build dependencies as normal ones, and dropped targets. */
const MATCHES = [
    (a, b) => a.alias === b.alias && a.kind === b.kind && sameTarget(a, b) && (a.crate === b.crate || a.crate === a.alias),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b),
    (a, b) => isRelated(a, b),
];
/** Each of the manifest's dependencies with the line's for it, and the line's that the manifest does not have. */
function pairDependencies(line, declared) {
    const unmatched = new Set((0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .hk)(line));
    const partners = new Map();
    for (const matches of MATCHES) {
        for (const dep of unmatched.size > 0 ? declared : []) {
            const partner = partners.has(dep) ? undefined : [...unmatched].find((candidate) => matches(candidate, dep));
            if (partner && unmatched.delete(partner))
                partners.set(dep, partner);
        }
    }
    return { partners, extra: [...unmatched] };
}
function compareDependency(listed, declared, own) {
    const found = [];
    const { crate } = declared;
    const note = (kind, text, resolvesTo) => found.push({ kind, text, ...(resolvesTo && { resolvesTo }) });
    if (listed.crate !== crate && listed.crate !== declared.alias)
        note('alarm', `takes ${listed.crate} for the dependency ${crate}`);
    else if (listed.alias !== declared.alias || listed.crate !== crate)
        note('poorer', `loses the rename of ${crate}`, listed.crate === crate ? undefined : listed.crate);
    if (!(0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(listed.requirement, declared.requirement))
        note('alarm', `asks for ${crate} ${listed.requirement} in place of ${declared.requirement}`);
    // A manifest may name its own registry by a URL that nobody remembers, so only crates.io is sure to be another.
    if (own.owns(listed.registry)) {
        if (declared.registry && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isCratesIo */ .DV)(declared.registry))
            note('poorer', `does not say that ${crate} is from crates.io`, crate);
    }
    else if (declared.registry !== undefined && (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .registryKey */ .n7)(listed.registry) !== (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .registryKey */ .n7)(declared.registry))
        note('alarm', `takes ${crate} from ${listed.registry}`);
    if (listed.features.some((feature) => !declared.features.includes(feature)))
        note('richer', `turns on features of ${crate}`);
    const isSame = listed.kind === declared.kind &&
        sameTarget(listed, declared) &&
        listed.optional === declared.optional &&
        listed.defaultFeatures === declared.defaultFeatures &&
        declared.features.every((feature) => listed.features.includes(feature));
    if (!isSame)
        note('poorer', `loses the kind, target or features of the dependency ${crate}`);
    return found;
}
function compareFeatures(line, manifest) {
    const flatten = (features) => Object.entries(features).flatMap(([name, values]) => [name, ...values.map((value) => `${name} = ${value}`)]);
    const declared = flatten((0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeFeatures */ .o$)(manifest.features));
    // Some servers spell out the feature that every optional dependency implies.
    const spelledOut = ([name, values]) => !declared.includes(name) && values.join() === `dep:${name}`;
    const listed = flatten(Object.fromEntries(Object.entries((0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .featuresOf */ .Hi)(line)).filter((feature) => !spelledOut(feature))));
    return [
        ...listed
            .filter((one) => !declared.includes(one))
            .map((one) => ({ kind: 'richer', text: `adds the feature ${one}` })),
        ...declared
            .filter((one) => !listed.includes(one))
            .map((one) => ({ kind: 'poorer', text: `lacks the feature ${one}` })),
    ];
}
function compareLine(line, manifest, own, declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestDependencies */ .Dr)(manifest)) {
    const { partners, extra } = pairDependencies(line, declared);
    const found = declared.flatMap((dep) => {
        const listed = partners.get(dep);
        return listed
            ? compareDependency(listed, dep, own)
            : [{ kind: 'poorer', text: `lacks the dependency ${dep.crate}` }];
    });
    for (const { crate, requirement } of extra)
        found.push({ kind: 'alarm', text: `adds the dependency ${crate} ${requirement}` });
    for (const [field, key] of [
        ['links', 'links'],
        ['rust_version', 'rust-version'],
    ]) {
        const [listed, meant] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(line.fields[field]), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .wg)(manifest)[key])];
        if (listed !== meant)
            found.push(listed ? { kind: 'richer', text: `has the ${field} ${listed}` } : { kind: 'poorer', text: `lacks ${field}` });
    }
    if (Number(line.fields.v) > 2)
        found.push({ kind: 'richer', text: 'has a format that cargo passes over' });
    return [...found, ...compareFeatures(line, manifest)];
}
const LINE_KEYS = [
    'name',
    'vers',
    'deps',
    'cksum',
    'features',
    'features2',
    'yanked',
    'links',
    'rust_version',
    'pubtime',
    'v',
];
const DEPENDENCY_KEYS = [
    'name',
    'req',
    'features',
    'optional',
    'default_features',
    'target',
    'kind',
    'registry',
    'package',
    'public',
];
/** Whether the manifest vouches for every field of a line from a damaged file. `published` is its recorded date. */
function isVouchedFor(line, manifest, own, published) {
    const { deps, cksum, pubtime = published, v = 1 } = line.fields;
    const hasOnly = (table, keys) => Object.keys(table ?? {}).every((key) => keys.includes(key));
    const isPlain = (dep) => hasOnly(dep, DEPENDENCY_KEYS) && [undefined, null, 'normal', 'dev', 'build'].includes(dep.kind);
    const declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestDependencies */ .Dr)(manifest);
    const isSpelledSo = ({ registry, requirement }) => declared.some((dep) => dep.requirement === requirement) &&
        (!registry || declared.some((dep) => dep.registry === registry));
    return (hasOnly(line.fields, LINE_KEYS) &&
        cksum === line.cksum &&
        pubtime === published &&
        v === (line.fields.features2 ? 2 : 1) &&
        Array.isArray(deps) &&
        deps.every(isPlain) &&
        (0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .hk)(line).every(isSpelledSo) &&
        compareLine(line, manifest, own).length === 0);
}


/***/ }),

/***/ 36710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ lineOfManifest),
/* harmony export */   Hi: () => (/* binding */ featuresOf),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   n7: () => (/* binding */ registryKey)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59875);
// What an index line tells cargo, apart from how it is spelled, and the line that a crate's own Cargo.toml implies.





function registryKey(url) {
    return url && ((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isCratesIo */ .DV)(url) ? _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .CRATES_IO */ .UO : _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD.keyOf(url));
}
function featuresOf({ fields }) {
    return (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(fields.features, fields.features2);
}
function describe(dep) {
    const { alias, crate, kind, optional, defaultFeatures, extra } = dep;
    const spelled = [(0,_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeRequirement */ .lp)(dep.requirement), (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeTarget */ .R_)(dep.target ?? ''), registryKey(dep.registry)];
    return JSON.stringify([alias, crate, kind, optional, defaultFeatures, extra, ...spelled, dep.features.toSorted()]);
}
/** Equal for two lines from which cargo resolves the same: key order, `pubtime`, `yanked` and the `features2` split aside. */
function meaningOf(line) {
    const { links, rust_version: rust, v } = line.fields;
    const features = Object.entries(featuresOf(line)).map(([name, values]) => `${name}=${values.toSorted()}`);
    const deps = (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .dependenciesOf */ .hk)(line).map(describe);
    return JSON.stringify([
        line.cksum,
        deps.sort(),
        features.sort(),
        links ?? null,
        rust ?? null,
        Number(v) > 2 ? v : null,
    ]);
}
/** The line that cargo would have published for this manifest. A dependency from one of `own` is written as local. */
function lineOfManifest(manifest, { name, version, cksum, yanked = false }, own) {
    const deps = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .manifestDependencies */ .Dr)(manifest).map((dep) => ({
        name: dep.alias,
        req: dep.requirement,
        features: dep.features,
        optional: dep.optional,
        default_features: dep.defaultFeatures,
        target: dep.target ?? null,
        kind: dep.kind,
        registry: own.owns(dep.registry) ? undefined : dep.registry,
        package: dep.alias === dep.crate ? undefined : dep.crate,
        ...dep.extra,
    }));
    const pkg = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .packageOf */ .wg)(manifest);
    const [links, rust] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg.links), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg['rust-version'])];
    return JSON.stringify({
        name,
        vers: version,
        deps,
        cksum,
        features: (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(manifest.features),
        yanked,
        links,
        rust_version: rust,
    });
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

/***/ 70663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   furtherUses: () => (/* binding */ furtherUses)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59875);
/* harmony import */ var _project_uses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55253);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _store_line_checker_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50401);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12830);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89029);
// With no lockfile, a project does not show the registries that only its dependencies use. The backup's index does.










/** A registry that a line names may get a token, so such a line counts only as far as its archive bears it out. */
async function checked(line, archive, backup, own) {
    const isHarmless = ({ registry }) => own.owns(registry) || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isCratesIo */ .DV)(registry ?? '');
    let deps = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .dependenciesOf */ .hk)(line).filter(isHarmless);
    if (deps.length === (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .dependenciesOf */ .hk)(line).length)
        return deps;
    await backup.read([archive], (_, found) => {
        const manifest = (0,_store_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .isFault */ .Zh)(found) ? undefined : (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(found)?.manifest;
        if (manifest)
            deps = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_8__/* .dependenciesOf */ .hk)((0,_store_line_checker_js__WEBPACK_IMPORTED_MODULE_5__.forgeryIn)(line, manifest, own)?.corrected ?? line);
    });
    return deps;
}
/** The other private registries that the newest matches of what `use` has not pinned cannot do without. */
async function usesBehind(backup, { unpinned, urls, config }) {
    const { state } = backup;
    const [own, lineOf] = [new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD([...state.sources, ...urls]), (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineFinder */ .ze)(state)];
    const [wanted, seen] = [[...unpinned], new Set()];
    const elsewhere = [];
    for (const { name, requirement } of wanted) {
        const meets = (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .matcher */ .jN)(requirement);
        const [newest] = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .versionsIn */ .ud)(state, [name.toLowerCase()])
            .filter(({ version, yanked, deleted }) => !yanked && !deleted && meets(version))
            .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .highestFirst */ .L6);
        const line = newest && !seen.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(newest)) && lineOf(newest);
        if (!line)
            continue;
        seen.add((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line));
        for (const { crate, requirement, registry, kind, optional } of await checked(line, newest, backup, own)) {
            if (kind === 'dev' || optional)
                continue;
            if (!registry || own.has(registry))
                wanted.push({ name: crate, requirement });
            else
                elsewhere.push({ name: crate, requirement, registry });
        }
    }
    const project = {
        root: undefined,
        config,
        pins: [],
        unpinned: elsewhere,
        urls: elsewhere.map((one) => one.registry),
    };
    return (0,_project_uses_js__WEBPACK_IMPORTED_MODULE_3__/* .usesOf */ .MZ)([project]).filter((use) => use.unpinned.length > 0);
}
/** Adds a registry that turns out to be needed to `uses`. Returns it as it is there, unless it was known to be needed already. */
function widen(uses, found) {
    const known = uses.find(({ url }) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .cargoIdentity */ .Nw)(url) === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .cargoIdentity */ .Nw)(found.url));
    if (known?.unpinned.length || known?.pins.some(({ isNeeded }) => isNeeded))
        return undefined;
    if (!known)
        uses.push(found);
    return Object.assign(known ?? found, { unpinned: found.unpinned, isNeeded: true });
}
/** The registries that those which are `down` turn out to need, and which are added to `uses` for that. */
async function furtherUses(down, uses, sources, urls) {
    const { pairs } = await (0,_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .pairUp */ .OM)(sources, down, urls);
    // A store that fails now will be named when the stand-in reads from it.
    const found = [...pairs].flatMap(([backup, its]) => its.map((use) => usesBehind(backup, use).catch(() => [])));
    return (await Promise.all(found)).flat().flatMap((use) => widen(uses, use) ?? []);
}


/***/ }),

/***/ 50401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LineChecker: () => (/* binding */ LineChecker),
/* harmony export */   forgeryIn: () => (/* binding */ forgeryIn)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14377);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71766);
/* harmony import */ var _source_urls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66851);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20496);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12830);
// Checks index lines against the Cargo.toml in their archives, which a checksum covers and a line does not. On the way it
// learns the URLs under which crates name the registry. It only looks at archives that a command reads anyway.











/** If the line adds or redirects a dependency: the alarm, and the line that the manifest implies in its place. */
function forgeryIn(line, manifest, own) {
    const found = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, manifest, own).flatMap(({ kind, text }) => (kind === 'alarm' ? text : []));
    if (found.length === 0)
        return undefined;
    const cause = `its index line ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(found, 3)}, unlike its Cargo.toml, which may be tampering. export, serve and restore follow the Cargo.toml, and so does the backup after a run with --recheck`;
    return {
        alarm: { kind: 'alarm', subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line), cause },
        corrected: (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__/* .parseIndexLine */ .OT)((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, line, own)),
    };
}
class LineChecker {
    urls;
    #state;
    #known;
    #own;
    #lineOf;
    #suspects = [];
    #seeksLockfile;
    #poorer = 0;
    #examples = [];
    /** Give `more`, the registry's other known URLs, if all its URLs are wanted. That can mean unpacking an archive to its end. */
    constructor(state, more) {
        this.#seeksLockfile = more !== undefined;
        this.#state = state;
        this.#lineOf = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineFinder */ .ze)(state);
        this.#known = [...state.sources, ...(more ?? [])];
        this.#own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.#known);
        this.urls = new _source_urls_js__WEBPACK_IMPORTED_MODULE_6__/* .UrlEvidence */ .H(state, this.#known);
    }
    /** Every URL of the registry: those that are known, and those that the archives have shown so far. */
    get sources() {
        return [...this.#known, ...this.urls.sources];
    }
    /** An archive with no Cargo.toml that can be read has nothing to say. */
    observe = (archive, payload) => {
        const line = this.#lineOf(archive);
        const texts = line && (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(payload, { seeksLockfile: this.#seeksLockfile });
        if (!line || !texts)
            return;
        const declared = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestDependencies */ .Dr)(texts.manifest);
        this.urls.observe(line, texts, declared);
        const differences = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, texts.manifest, this.#own, declared);
        if (differences.some(({ kind }) => kind === 'alarm'))
            this.#suspects.push({ line, manifest: texts.manifest });
        else if (differences[0] && this.#poorer++ < 3)
            this.#examples.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line)} ${differences[0].text}`);
    };
    /** The lines that add or redirect a dependency, and the state in which each gives way to what its archive says. */
    conclude(state = this.#state) {
        // A line may name the registry by a URL that only later archives showed to be its own.
        const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.sources);
        const alarms = [];
        const corrected = [];
        for (const { line, manifest } of this.#suspects) {
            const forgery = forgeryIn(line, manifest, own);
            if (!forgery || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .linesOf */ .Dx)(state, line.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineKey */ .QW)(line))?.text !== line.text)
                continue;
            alarms.push(forgery.alarm);
            corrected.push(forgery.corrected);
        }
        return { alarms, state: (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .withLines */ .Gy)(state, corrected) };
    }
    warnOfPoorerLines(events) {
        if (this.#poorer === 0)
            return;
        events.warn(`the index has ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(this.#poorer, 'line')} with less in it than the crate's Cargo.toml, or with other details, as many servers do: ${this.#examples.join('; ')}. None adds or redirects a dependency.`);
    }
}


/***/ }),

/***/ 66851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ UrlEvidence)
/* harmony export */ });
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23433);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95719);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
// Works out under which URLs a backup's crates name their own registry: an earlier host, or a git index's sparse twin.








const hostOf = (url) => /\/\/(?:[^/]*@)?([^/]*)/.exec(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD.keyOf(url))?.[1] ?? '';
class UrlEvidence {
    #state;
    #known;
    #spellings;
    #hosts;
    #open = new Map();
    #found = new Map();
    /** Nothing is gathered on the `known` URLs. */
    constructor(state, known) {
        this.#state = state;
        this.#known = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(known);
        this.#spellings = new Set(known.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw));
        this.#hosts = new Set(known.map(hostOf).filter(Boolean));
    }
    #isOpen(url) {
        if (url === undefined)
            return false;
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrInsert */ .Po)(this.#open, url, () => !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(url) && !this.#spellings.has((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)));
    }
    #versionsOf(name) {
        return this.#state.crates.get(name.toLowerCase())?.versions ?? [];
    }
    observe(line, { manifest, lockfile }, all = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr)(manifest)) {
        const named = new Set();
        const note = (url, side, reason) => {
            const key = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url);
            const entry = this.#found.get(key) ?? { url, uses: 0, users: [] };
            this.#found.set(key, entry);
            if (side)
                entry[side] ??= reason;
            if (named.size < named.add(key).size && entry.uses++ < 3)
                entry.users.push((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line));
            return entry;
        };
        const declared = all.filter(({ registry }) => this.#isOpen(registry));
        for (const [dep, listed] of declared.length > 0 ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__/* .pairDependencies */ .SS)(line, all).partners : []) {
            if (!this.#isOpen(dep.registry))
                continue;
            const { crate, requirement, registry } = dep;
            const held = this.#versionsOf(crate);
            const taken = `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} takes ${crate} ${requirement} from there`;
            if (this.#known.owns(listed.registry)) {
                const sign = `the index line of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} calls its ${crate} from there local`;
                if (held.length > 0)
                    note(registry, 'isSource', sign);
                else
                    note(registry).hint ??= { sign, catch: 'the backup has no such crate' };
            }
            else if (!held.some(({ version }) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(requirement)(version)))
                note(registry, 'isOther', `${taken}, which this registry does not have`);
            else if (this.#hosts.has(hostOf(registry)))
                note(registry).hint ??= {
                    sign: `${taken}, which this registry has too, on the same host`,
                    catch: 'its index line calls that another registry',
                };
        }
        for (const { registry } of declared)
            note(registry);
        if (!lockfile || !(0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockedRegistries */ .If)(lockfile).some((url) => this.#isOpen(url)))
            return;
        for (const pin of pinsIfAny(lockfile).filter(({ registry }) => this.#isOpen(registry))) {
            const held = this.#versionsOf(pin.name).find(({ version }) => version === pin.version);
            const isHeld = held && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(held).some(({ cksum }) => cksum === pin.checksum);
            const reason = `the lockfile in ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} pins ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(pin)} there with ${isHeld ? "this registry's" : 'another'} checksum`;
            note(pin.registry, held && pin.checksum ? (isHeld ? 'isSource' : 'isOther') : undefined, reason);
        }
    }
    get findings() {
        const conclude = ({ hint, ...signs }) => {
            if (this.#known.has(signs.url))
                return {
                    ...signs,
                    verdict: 'source',
                    isSource: "it differs from a known URL only in the user name, or is that server's other spelling of it",
                };
            if (signs.isSource)
                return { ...signs, verdict: signs.isOther ? 'mixed' : 'source' };
            if (hint)
                return { ...signs, verdict: 'mixed', isSource: hint.sign, isOther: signs.isOther ?? hint.catch };
            return { ...signs, verdict: 'other' };
        };
        return [...this.#found.values()].map(conclude).sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.url, b.url));
    }
    get sources() {
        return this.findings.flatMap(({ url, verdict }) => (verdict === 'source' ? url : []));
    }
}
/** A lockfile that does not parse is no evidence either way. */
function pinsIfAny(lockfile) {
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfilePins */ .MV)(lockfile);
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 89787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ IndexText)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60329);


/** The bytes of one crate's index file. */
class IndexText {
    static EMPTY = new IndexText(Buffer.alloc(0));
    bytes;
    sha256;
    constructor(bytes) {
        this.bytes = bytes;
        this.sha256 = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(bytes);
    }
    static of(rows) {
        return new IndexText(Buffer.from(rows.map((row) => `${row}\n`).join('')));
    }
    /** The well-formed lines. `crate` is the lower-case name that the file is for. */
    lines(crate) {
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexFile */ .gw)(this.bytes, crate).lines;
    }
}


/***/ }),

/***/ 20496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Gy: () => (/* binding */ withLines),
/* harmony export */   Im: () => (/* binding */ onlyVersions),
/* harmony export */   QL: () => (/* binding */ withoutArchives)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36710);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89787);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
/* harmony import */ var _union_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38632);
// Changes to which index line a version has, and to which versions a state has at all.







/** Whether one of the texts means the same to cargo as the line. */
function isAmong(line, texts = []) {
    return texts.some((text) => {
        const other = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text);
        return other !== undefined && (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(other) === (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(line);
    });
}
function putLines(crate, lines) {
    const byKey = new Map(lines.map((line) => [(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(line), line]));
    const replaced = [];
    const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).map(({ key, text }) => {
        const [line, old] = [byKey.get(key ?? ''), (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text)];
        if (!line || !old)
            return text;
        replaced.push(old);
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .withYanked */ .TZ)(line, old.yanked);
    });
    const versions = crate.versions.map((version) => {
        const gone = replaced.filter((line) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(line) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(version)).map(({ text }) => text);
        if (gone.length === 0)
            return version;
        const stay = (version.otherLines ?? []).filter((text) => !lines.some((line) => line.text === text));
        return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .makeVersion */ .tq)({ ...version, otherLines: [...stay, ...gone] });
    });
    return { ...crate, index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows), versions };
}
/** Puts these lines into use. Each line that gives way is kept with its version. */
function withLines(state, lines) {
    if (lines.length === 0)
        return state;
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lines, ({ name }) => name.toLowerCase())];
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates.map(([name, some]) => [name, putLines(state.crates.get(name), some)]));
}
/** Lets go of these archives, and of their lines. A version goes with its last archive. */
function withoutArchives(state, lost) {
    if (lost.length === 0)
        return state;
    const keys = new Set(lost.map(_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW));
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lost, ({ name }) => name.toLowerCase()).keys()].map((name) => {
        const crate = state.crates.get(name);
        const versions = crate.versions.flatMap((version) => {
            const [first, ...later] = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version).filter((archive) => !keys.has((0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive)));
            if (!first)
                return [];
            const { cksum, size, error } = first;
            return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .makeVersion */ .tq)({ ...version, cksum, size, error, republished: later.length > 0 ? later : undefined });
        });
        const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).flatMap(({ key, text }) => (keys.has(key) ? [] : text));
        const faults = crate.faults?.filter(({ subject }) => !lost.some((archive) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive) === subject));
        return [
            name,
            { index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows), versions, faults: faults?.length ? faults : undefined, owners: crate.owners },
        ];
    });
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates);
}
/** Only these versions, with their lines. A crate that loses its last version goes too, unless it has owners to keep. */
function onlyVersions(state, isKept) {
    const crates = [...state.crates].flatMap(([name, crate]) => {
        const versions = crate.versions.filter(isKept);
        if (versions.length === crate.versions.length)
            return [];
        if (versions.length === 0 && !crate.owners)
            return [[name, undefined]];
        const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).filter(({ text, key }) => key === undefined || isKept((0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text)));
        return [[name, { ...crate, versions, index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows.map(({ text }) => text)) }]];
    });
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates);
}


/***/ }),

/***/ 36051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ withPlaced),
/* harmony export */   F7: () => (/* binding */ nextPlace),
/* harmony export */   pl: () => (/* binding */ withShardsInterleaved)
/* harmony export */ });
/* harmony import */ var tinyqueue__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41520);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
// The publish order: where new versions go, and how the orders of shards become one.




function nextPlace({ crates }) {
    let next = 0;
    for (const { versions } of crates.values())
        for (const { place = -1 } of versions)
            next = Math.max(next, place + 1);
    return next;
}
/** Moves these versions of the state to the end of its order, in the order given. `dateOf` says when each was published. */
function withPlaced(state, ordered, dateOf) {
    if (ordered.length === 0)
        return state;
    const first = nextPlace(state);
    const places = new Map();
    for (const version of ordered)
        places.set(version, first + places.size);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .mapVersions */ .au)(state, (version) => {
        const place = places.get(version);
        return place === undefined ? version : (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .makeVersion */ .tq)({ ...version, ...dateOf?.(version), place });
    });
}
/** Shards count commits each for itself, so the date goes first. */
function byDate(a, b) {
    const apart = a.published === b.published ? 0 : Date.parse(a.published ?? '') - Date.parse(b.published ?? '');
    return apart || (a.commit ?? 0) - (b.commit ?? 0) || (a.place ?? 0) - (b.place ?? 0);
}
/** Interleaves the versions of `count` shards as they were published. Each shard's own order stays. */
function withShardsInterleaved(state, count) {
    const placed = (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsOf */ .x4)(state).filter(({ place }) => place !== undefined);
    const shards = new Map([...state.crates.keys()].map((name) => [name, (0,_shard_js__WEBPACK_IMPORTED_MODULE_0__/* .shardIndexOf */ ._m)(name, count)]));
    const lists = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(placed.reverse(), ({ name }) => shards.get(name.toLowerCase())).values()];
    const queue = new tinyqueue__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A(lists, (a, b) => byDate(a.at(-1), b.at(-1)));
    const ordered = [];
    for (let list = queue.pop(); list; list = queue.pop()) {
        ordered.push(list.pop());
        if (list.length > 0)
            queue.push(list);
    }
    return withPlaced(state, ordered);
}


/***/ }),

/***/ 38632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   Ij: () => (/* binding */ isSameServer),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   NG: () => (/* binding */ joinCrates),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   sZ: () => (/* binding */ oldestFirst)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36051);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12830);
// The union of states. Shards, overlapping runs, a cache entry beside an artifact and a vault's snapshots all meet here.
// Whatever any of them has saved is kept. Where they disagree on a yank or a deletion, the newer one wins.







/** An archive that was never saved is kept only while the newer state still wants it. */
function joinArchives(older, newer) {
    const fresh = new Map((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(newer).map((archive) => [archive.cksum, archive]));
    const saved = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(older)
        .filter(({ size, cksum }) => size !== undefined && (!newer.narrowed || fresh.has(cksum)))
        .map((archive) => {
        const twin = fresh.get(archive.cksum);
        fresh.delete(archive.cksum);
        return twin?.size === undefined ? archive : twin;
    });
    return [...saved, ...fresh.values()];
}
function joinVersions(older, newer, place) {
    if (!older || older.removed)
        return place === newer.place ? newer : { ...newer, place };
    // A run that never saved the archive may not drop the copy that another run saved.
    if (newer.removed)
        return newer.size === undefined && older.size !== undefined ? { ...older, deleted: true } : newer;
    const [{ cksum, size, error } = newer, ...later] = joinArchives(older, newer);
    const firsts = [older, newer].filter((version) => version.cksum === cksum);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({
        ...newer,
        cksum,
        size,
        error,
        place,
        // Once the source has shown an archive, a file of it changes nothing.
        ...(newer.unpublished &&
            !older.unpublished &&
            older.size !== undefined && { yanked: older.yanked, deleted: older.deleted }),
        unpublished: (firsts.length > 0 && firsts.every(({ unpublished }) => unpublished)) || undefined,
        published: newer.published ?? older.published,
        commit: older.commit ?? newer.commit,
        republished: later.length > 0 ? later.map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .laterArchive */ .jN) : undefined,
        narrowed: newer.narrowed ?? older.narrowed,
        otherLines: newer.otherLines ?? older.otherLines,
    });
}
/** The rows of an index file, each with its `lineKey` if it is well formed. */
function rowsOf(index) {
    const texts = index.bytes.toString().split('\n');
    return texts.flatMap((text) => {
        const line = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexLine */ .OT)(text);
        return text === '' ? [] : { text, key: line && (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(line) };
    });
}
/** The newer file, if it has a line for every archive. Otherwise the older one, with the newer lines put in. */
function joinIndexes(older, newer, versions) {
    if (older.sha256 === newer.sha256)
        return newer;
    const wanted = new Set(versions.flatMap((version) => (version.removed ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(version).map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW))));
    const [oldRows, newRows] = [rowsOf(older), rowsOf(newer)];
    const unused = new Map(newRows.map((row) => [row.key ?? row.text, row.text]));
    if (oldRows.every(({ key }) => key === undefined || unused.has(key) || !wanted.has(key)))
        return newer;
    const rows = oldRows.flatMap(({ key, text }) => {
        const replacement = unused.get(key ?? text);
        unused.delete(key ?? text);
        return replacement ?? (key === undefined || wanted.has(key) ? text : []);
    });
    return _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of([...rows, ...unused.values()]);
}
/** `placeOf` gives the places of the newer versions that go to the end of the order. */
function joinCrates(older, newer, placeOf) {
    const versions = new Map(older?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), version]));
    for (const version of newer.versions) {
        const earlier = versions.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version));
        // An order that was made without the history gives way to one that was made with it.
        const stays = earlier?.place !== undefined && (earlier.commit !== undefined || version.commit === undefined);
        const place = stays || version.place === undefined ? earlier?.place : placeOf(version);
        versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), joinVersions(earlier, version, place));
    }
    const joined = [...versions.values()];
    const index = older ? joinIndexes(older.index, newer.index, joined) : newer.index;
    return { ...newer, index, versions: joined, owners: newer.owners ?? older?.owners };
}
function joinRuns(older, newer) {
    const twinOf = (runs, run) => runs.find(({ shard }) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameShard */ .bD)(shard, run.shard));
    return [
        ...older.filter((run) => !twinOf(newer, run)),
        ...newer.map((run) => ({
            ...run,
            // If the newer run was complete, take its time even if it is earlier. Keeping the latest of the two would let one
            // run with a fast clock pin that date for good.
            completed: run.time && run.completed === run.time
                ? run.time
                : [run.completed, twinOf(older, run)?.completed].filter(Boolean).sort().at(-1),
        })),
    ];
}
/** The states go oldest first. Versions that are new in each follow the earlier ones in the publish order. */
function union(states) {
    const [first = _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk, ...rest] = states.filter((state) => state !== _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk);
    if (rest.length === 0)
        return first;
    let { sources, config, runs } = first;
    const crates = new Map(first.crates);
    let next = (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .nextPlace */ .F7)(first);
    for (const state of rest) {
        const incoming = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .allVersions */ .x6)(state).sort(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .byPlace */ .hz);
        const places = new Map(incoming.map((version, at) => [version, next + at]));
        next += incoming.length;
        for (const [name, crate] of state.crates)
            crates.set(name, joinCrates(crates.get(name), crate, (version) => places.get(version)));
        sources = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSources */ .zz)(sources, state.sources);
        config = state.config ?? config;
        runs = joinRuns(runs, state.runs);
    }
    return { sources, config, runs, crates };
}
/**
 * Sorts states by when they last read the source. If one does not say, or says a time to come, the order given stands.
 * Two that the same run left can differ by an `add` since, which yanks and never unyanks, so the one with more yanks is newer.
 */
function oldestFirst(states) {
    const used = states.filter(({ runs, crates }) => runs.length + crates.size > 0);
    const timeOf = ({ runs }) => Date.parse(runs.at(-1)?.time ?? '');
    const yanksIn = (state) => (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .allVersions */ .x6)(state).filter(({ yanked }) => yanked).length;
    return used.some((state) => !(timeOf(state) < Date.now() + 900_000))
        ? used
        : used.sort((a, b) => timeOf(a) - timeOf(b) || yanksIn(a) - yanksIn(b));
}
/** The index URL, or for an index that was read from a folder, where it downloads from. */
function registryOf({ sources, config }) {
    return sources.at(-1) ?? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl;
}
/**
 * Whether two states have an index URL in common. The download URL decides only if one of them has none, because a
 * vendor may have one download URL for all its customers, as Shipyard has.
 */
function isSameServer(a, b) {
    const urls = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(a.sources);
    if (a.sources.length > 0 && b.sources.length > 0)
        return b.sources.some((url) => urls.has(url));
    const [dlOfA, dlOfB] = [a, b].map(({ config }) => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl);
    return dlOfA !== undefined && dlOfA === dlOfB;
}


/***/ }),

/***/ 41520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ TinyQueue)
/* harmony export */ });

class TinyQueue {
    constructor(data = [], compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0)) {
        this.data = data;
        this.length = this.data.length;
        this.compare = compare;

        if (this.length > 0) {
            for (let i = (this.length >> 1) - 1; i >= 0; i--) this._down(i);
        }
    }

    push(item) {
        this.data.push(item);
        this._up(this.length++);
    }

    pop() {
        if (this.length === 0) return undefined;

        const top = this.data[0];
        const bottom = this.data.pop();

        if (--this.length > 0) {
            this.data[0] = bottom;
            this._down(0);
        }

        return top;
    }

    peek() {
        return this.data[0];
    }

    _up(pos) {
        const {data, compare} = this;
        const item = data[pos];

        while (pos > 0) {
            const parent = (pos - 1) >> 1;
            const current = data[parent];
            if (compare(item, current) >= 0) break;
            data[pos] = current;
            pos = parent;
        }

        data[pos] = item;
    }

    _down(pos) {
        const {data, compare} = this;
        const halfLength = this.length >> 1;
        const item = data[pos];

        while (pos < halfLength) {
            let bestChild = (pos << 1) + 1; // initially it is the left child
            const right = bestChild + 1;

            if (right < this.length && compare(data[right], data[bestChild]) < 0) {
                bestChild = right;
            }
            if (compare(data[bestChild], item) >= 0) break;

            data[pos] = data[bestChild];
            pos = bestChild;
        }

        data[pos] = item;
    }
}


/***/ })

};

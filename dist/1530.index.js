export const id = 1530;
export const ids = [1530,6660,8581,4279];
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

/***/ 51530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mendLines: () => (/* binding */ mendLines)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30067);
/* harmony import */ var _state_index_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89787);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
// Gives a crate whose index file is damaged a line for each archive: the old one if the archive vouches for it, else a new one.







/** An archive that is lost too, or has no Cargo.toml, gets no line. */
async function mendLines(name, crate, content, backup, own) {
    const old = new Map((0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__/* .parseIndexFile */ .gw)(content ?? Buffer.alloc(0), name).lines.map((line) => [(0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(line), line]));
    const manifests = new Map();
    await backup.read(crate.versions.flatMap(_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS), (archive, found) => {
        if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .isFault */ .Zh)(found))
            manifests.set(archive, (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(found)?.manifest);
    });
    const inferred = new Set();
    const rows = crate.versions.flatMap((version) => (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(version).flatMap((archive) => {
        const [line, manifest, yanked] = [old.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(archive)), manifests.get(archive), version.yanked === true];
        if (!manifest)
            return [];
        if (line && (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .isVouchedFor */ .SJ)(line, manifest, own, version.published))
            return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__/* .withYanked */ .TZ)(line, yanked);
        inferred.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(archive));
        return (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, { ...archive, yanked }, own);
    }));
    return { ...crate, index: _state_index_text_js__WEBPACK_IMPORTED_MODULE_4__/* .IndexText */ .y.of(rows), validators: undefined, inferred };
}


/***/ })

};

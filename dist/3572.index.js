export const id = 3572;
export const ids = [3572,182,7629];
export const modules = {

/***/ 23433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SJ: () => (/* binding */ isVouchedFor),
/* harmony export */   SS: () => (/* binding */ pairDependencies),
/* harmony export */   yV: () => (/* binding */ compareLine)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _line_meaning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36710);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59875);
// Holds an index line against the Cargo.toml in its archive. A checksum covers the archive but not the line, and it is
// the line that cargo resolves from.






const sameTarget = (a, b) => a.target === b.target || (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeTarget */ .R_)(a.target ?? '') === (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeTarget */ .R_)(b.target ?? '');
const isRelated = (a, b) => [a.alias, a.crate].some((name) => name === b.alias || name === b.crate);
/** From exact to loose: servers have lost renames, recorded build dependencies as normal ones, and dropped targets. */
const MATCHES = [
    (a, b) => a.alias === b.alias && a.kind === b.kind && sameTarget(a, b) && (a.crate === b.crate || a.crate === a.alias),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b),
    (a, b) => isRelated(a, b),
];
/** Each of the manifest's dependencies with the line's for it, and the line's that the manifest does not have. */
function pairDependencies(line, declared) {
    const unmatched = new Set((0,_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line));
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
    if (!(0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameRequirement */ .gc)(listed.requirement, declared.requirement))
        note('alarm', `asks for ${crate} ${listed.requirement} in place of ${declared.requirement}`);
    // A manifest may name its own registry by a URL that nobody remembers, so only crates.io is sure to be another.
    if (own.owns(listed.registry)) {
        if (declared.registry && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(declared.registry))
            note('poorer', `does not say that ${crate} is from crates.io`, crate);
    }
    else if (declared.registry !== undefined && (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .registryKey */ .n7)(listed.registry) !== (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .registryKey */ .n7)(declared.registry))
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
    const declared = flatten((0,_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeFeatures */ .o$)(manifest.features));
    // Some servers spell out the feature that every optional dependency implies.
    const spelledOut = ([name, values]) => !declared.includes(name) && values.join() === `dep:${name}`;
    const listed = flatten(Object.fromEntries(Object.entries((0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .featuresOf */ .Hi)(line)).filter((feature) => !spelledOut(feature))));
    return [
        ...listed
            .filter((one) => !declared.includes(one))
            .map((one) => ({ kind: 'richer', text: `adds the feature ${one}` })),
        ...declared
            .filter((one) => !listed.includes(one))
            .map((one) => ({ kind: 'poorer', text: `lacks the feature ${one}` })),
    ];
}
function compareLine(line, manifest, own, declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr)(manifest)) {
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
        const [listed, meant] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(line.fields[field]), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .packageOf */ .wg)(manifest)[key])];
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
    const declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr)(manifest);
    const isSpelledSo = ({ registry, requirement }) => declared.some((dep) => dep.requirement === requirement) &&
        (!registry || declared.some((dep) => dep.registry === registry));
    return (hasOnly(line.fields, LINE_KEYS) &&
        cksum === line.cksum &&
        pubtime === published &&
        v === (line.fields.features2 ? 2 : 1) &&
        Array.isArray(deps) &&
        deps.every(isPlain) &&
        (0,_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line).every(isSpelledSo) &&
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
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59875);
// What an index line tells cargo, apart from how it is spelled, and the line that a crate's own Cargo.toml implies.





function registryKey(url) {
    return url && ((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isCratesIo */ .DV)(url) ? _registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .CRATES_IO */ .UO : _registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .RegistrySet */ .uD.keyOf(url));
}
function featuresOf({ fields }) {
    return (0,_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeFeatures */ .o$)(fields.features, fields.features2);
}
function describe(dep) {
    const { alias, crate, kind, optional, defaultFeatures, extra } = dep;
    const spelled = [(0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeRequirement */ .lp)(dep.requirement), (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeTarget */ .R_)(dep.target ?? ''), registryKey(dep.registry)];
    return JSON.stringify([alias, crate, kind, optional, defaultFeatures, extra, ...spelled, dep.features.toSorted()]);
}
/** Equal for two lines from which cargo resolves the same: key order, `pubtime`, `yanked` and the `features2` split aside. */
function meaningOf(line) {
    const { links, rust_version: rust, v } = line.fields;
    const features = Object.entries(featuresOf(line)).map(([name, values]) => `${name}=${values.toSorted()}`);
    const deps = (0,_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line).map(describe);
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
    const deps = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestDependencies */ .Dr)(manifest).map((dep) => ({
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
    const pkg = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .wg)(manifest);
    const [links, rust] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg.links), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg['rust-version'])];
    return JSON.stringify({
        name,
        vers: version,
        deps,
        cksum,
        features: (0,_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeFeatures */ .o$)(manifest.features),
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
/** The registries that dependencies name by name. Cargo turns these into URLs when it packages a crate. */
function registryNamesIn(manifest) {
    const names = [manifest, ...Object.values((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.target))]
        .flatMap((parent) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(parent)).filter(([key]) => DEPENDENCY_TABLE.test(key)))
        .flatMap(([, table]) => Object.values((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)))
        .flatMap((dep) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(dep).registry) ?? []);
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

/***/ 59875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
    if (!versions.has(version))
        versions.set(version, semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version));
    return versions.get(version) ?? null;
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
function compareVersions(a, b) {
    const [left, right] = [parseVersion(a), parseVersion(b)];
    if (left && right)
        return left.compare(right) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a, b);
    // Cargo allows numbers that are too large for the library.
    return a.localeCompare(b, 'en', { numeric: true });
}


/***/ }),

/***/ 33959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ tomlString),
/* harmony export */   b: () => (/* binding */ replaceStrings)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _common_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53341);
// Edits string values in TOML text and leaves comments, order and spacing alone. It is quick enough for every manifest
// of a migration; toml-document.ts can also edit keys.


/** Comments and the four kinds of string: all that can hold a quote. */
const TOKENS = /#[^\n]*|"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g;
function stringValue(literal) {
    return /\\|^"""|^'''/.test(literal) ? String((0,_common_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(`v = ${literal}`).v) : literal.slice(1, -1);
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
    visit((0,_common_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(marked), []);
    return text.replace(TOKENS, (token, offset) => {
        const value = edits.get(offset);
        return value === undefined ? token : tomlString(value, token.startsWith("'"));
    });
}


/***/ }),

/***/ 24084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backup: () => (/* binding */ backup)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/fetch/compare.ts + 3 modules
var compare = __webpack_require__(94203);
// EXTERNAL MODULE: ./src/fetch/same-registry.ts
var same_registry = __webpack_require__(40182);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/common/memory.ts
var memory = __webpack_require__(14726);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/common/stop.ts
var stop = __webpack_require__(4085);
// EXTERNAL MODULE: ./src/state/changes.ts
var state_changes = __webpack_require__(29392);
// EXTERNAL MODULE: ./src/state/lines.ts
var lines = __webpack_require__(66410);
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/state/shard.ts
var state_shard = __webpack_require__(9585);
// EXTERNAL MODULE: ./src/state/state.ts
var state_state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/filling.ts
var store_filling = __webpack_require__(97226);
// EXTERNAL MODULE: ./src/fetch/alarms.ts
var fetch_alarms = __webpack_require__(30392);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/payload.ts
var common_payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/access.ts
var access = __webpack_require__(9669);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
;// CONCATENATED MODULE: ./src/fetch/download.ts
// Downloads a run's archives. One bad version never stops the rest; a refused token or a full disk does.







/** How many downloads, spread over the crates, must be refused before the rest are not tried. */
const PROBES = 12;
/** One version each of crates spread over the list; with too few crates, more of their versions. */
function pickProbes(archives) {
    // Versions that failed before, or that the source deleted, say nothing about the token.
    const telling = archives.filter((archive) => !archive.error && !archive.deleted);
    const firsts = [...(0,data/* groupBy */.$z)(telling, ({ name }) => name).values()].map(([first]) => first);
    const step = Math.max(Math.floor(firsts.length / PROBES), 1);
    return (0,data/* unique */.Am)([...firsts.filter((_, place) => place % step === 0), ...telling.slice(0, PROBES)]).slice(0, PROBES);
}
async function download_download(archives, registry, { tempPath, save, known }, progress) {
    const result = { saved: [], bytes: 0, failed: [] };
    if (archives.length === 0 || registry.access.http.signal?.aborted)
        return result;
    let onFirstBytes;
    const flowing = new Promise((resolve) => {
        onFirstBytes = resolve;
    });
    const downloader = new download/* Downloader */._(registry.access, (await registry.config()).dl, tempPath, (amount) => {
        progress.bytes += amount;
        onFirstBytes?.();
        onFirstBytes = undefined;
    });
    const run = async (archive) => {
        registry.access.http.signal?.throwIfAborted();
        let payload;
        try {
            payload = await downloader.fetch(archive, archive.cksum);
            const cause = await save(archive, payload);
            if (cause)
                result.failed.push({ archive, cause });
            else {
                result.saved.push(archive);
                result.bytes += payload.size;
            }
        }
        catch (error) {
            if (payload || !(error instanceof http_errors/* HttpError */.j$))
                throw error;
            const isTurnedAway = error instanceof download/* StatusError */.X && ((0,access/* isRefusal */.vu)(error.head) || error.head.status === 400);
            result.failed.push({ archive, cause: error.message, refusal: isTurnedAway ? error.head : undefined });
        }
        finally {
            if (payload)
                (0,common_payload/* release */._r)(payload);
        }
        progress.done++;
    };
    const probes = pickProbes(archives);
    /** Restricted crates in an otherwise saved registry are not the token's fault. A version that it once gave settles it. */
    const isTokenAtFault = async ({ status }) => {
        if (!known || status === 401)
            return true;
        if (probes.every(({ name }) => name === probes[0]?.name))
            return false;
        return downloader.fetch(known, known.cksum).then((payload) => {
            (0,common_payload/* release */._r)(payload);
            return false;
        }, (error) => error instanceof download/* StatusError */.X && error.head.status === status);
    };
    // Twice the request limit, so that requests waiting to retry leave no slot idle.
    const width = 2 * registry.access.http.settings.maxConcurrentRequests;
    const probing = (0,concurrency/* eachConcurrently */.yD)(probes, width, run);
    const rest = Promise.race([probing, flowing]).then(async () => {
        const heads = result.failed.flatMap(({ refusal }) => refusal ?? []);
        const [first] = heads;
        if (first && heads.length === probes.length && (await isTokenAtFault(first))) {
            result.refusal = await registry.access.refusal('every download was turned away', first);
        }
        else {
            const probed = new Set(probes);
            await (0,concurrency/* eachConcurrently */.yD)(archives.filter((archive) => !probed.has(archive)), width, run);
        }
    });
    await (0,concurrency/* allDone */.gH)([probing, rest]).catch(stop/* unlessStopped */.OO);
    return result;
}

// EXTERNAL MODULE: ./src/fetch/edits.ts
var edits = __webpack_require__(77629);
// EXTERNAL MODULE: ./src/registry/web-api.ts
var web_api = __webpack_require__(85280);
;// CONCATENATED MODULE: ./src/fetch/owners.ts
// Records each crate's owners, through Cargo's owners API.





/** When this many crates have failed and none has answered, the fault is the server's. */
const TRIALS = 3;
/** A crate whose owners cannot be read keeps those that were recorded before. */
async function withOwners(state, crates, registry, events) {
    const noApi = (why) => ({
        state,
        problems: [
            {
                subject: 'owners',
                cause: `the registry does not list owners (${why}). Check the token; if it has no owners API, leave out --owners`,
            },
        ],
    });
    const { api } = await registry.config();
    if (!api)
        return noApi('its config.json has no "api"');
    const web = new web_api/* WebApi */.dT(registry.access, api);
    const live = [...crates].filter((key) => state.crates.get(key)?.versions.some(({ deleted }) => !deleted)).sort();
    const updates = [];
    const failures = [];
    const read = async (key) => {
        const crate = state.crates.get(key);
        const name = crate.versions.at(-1)?.name ?? key;
        try {
            const owners = (await web.owners(name)).sort();
            if (owners.join('\n') !== crate.owners?.join('\n'))
                updates.push([key, { ...crate, owners }]);
        }
        catch (error) {
            if (!(error instanceof http_errors/* HttpError */.j$))
                throw error;
            failures.push({ subject: name, cause: error.message });
        }
    };
    const first = live.slice(0, TRIALS);
    await (0,concurrency/* eachConcurrently */.yD)(first, TRIALS, read);
    if (failures[0] && failures.length === first.length)
        return noApi(failures[0].cause);
    await events.track('Reading owners', live.length - first.length, (progress) => (0,concurrency/* eachConcurrently */.yD)(live.slice(TRIALS), registry.access.http.settings.maxConcurrentRequests, async (key) => {
        await read(key);
        progress.done++;
    }));
    const problems = failures.map(({ subject, cause }) => ({ subject, cause: `cannot read its owners: ${cause}` }));
    return { state: (0,state_state/* withCrates */.j1)(state, updates), problems: problems.sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject)) };
}

;// CONCATENATED MODULE: ./src/fetch/update.ts
// One backup run, the same for a folder and a vault: compare with the source, get the missing archives, commit.


















/** After this many archives, their mean size predicts the rest. */
const SAMPLE = 200;
/** The ids of the versions that these archives belong to, in publish order. */
function idsInOrder(archives, state) {
    const versions = [...(0,data/* groupBy */.$z)(archives, ({ name }) => name)].flatMap(([name, ofCrate]) => {
        const numbers = new Set(ofCrate.map(({ version }) => version));
        return (0,state_state/* versionsIn */.ud)(state, [name.toLowerCase()]).filter((one) => one.name === name && numbers.has(one.version));
    });
    return versions.sort(state_state/* byPlace */.hz).map(names/* idOf */.TH);
}
function warnOfSpace(targets, needed, events) {
    const folder = targets.find(({ kind }) => kind === 'folder');
    const free = folder ? (0,files/* freeSpace */.FP)(folder.where) : Infinity;
    if (needed <= free)
        return;
    events.warn(`the remaining downloads need about ${(0,format/* formatBytes */.z3)(needed)}, and the disk has ${(0,format/* formatBytes */.z3)(free)} free. Free some space, split the backup with --shard, or keep it in a vault alone.`);
}
function warnOfChanges(changes, events) {
    for (const id of (0,state_changes/* idsOf */.UX)(changes, 'missed'))
        events.warn(`${id} was deleted or replaced at the source before it could be saved.`);
    const deleted = (0,state_changes/* idsOf */.UX)(changes, 'deleted');
    if (deleted.length > 0)
        events.warn(`the source no longer has ${(0,format/* count */.U9)(deleted.length, 'version')}, which the backup keeps: ${(0,format/* some */.zN)(deleted)}.`);
}
async function downloadAll(archives, filling, { targets, held }, registry, events) {
    const isPlain = (version) => (0,state_state/* isSaved */.Gs)(version) && !version.deleted && !version.republished;
    const known = [...held.crates.values()]
        .findLast(({ versions }) => versions.some(isPlain))
        ?.versions.findLast(isPlain);
    const downloads = await events.track('Downloading', archives.length, (progress) => {
        let saves = 0;
        const save = (archive, payload) => {
            if (++saves === SAMPLE)
                warnOfSpace(targets, (progress.bytes / SAMPLE) * (archives.length - SAMPLE), events);
            return filling.add(archive, payload);
        };
        return download_download(archives, registry, { tempPath: () => targets.at(-1).tempPath(), save, known }, progress);
    });
    for (const { archive, cause } of downloads.refusal ? [] : downloads.failed)
        filling.fail(archive, (0,secrets/* redact */.E$)(cause));
    return downloads;
}
/** Gets every archive of the run's crates into the targets: from another backup if one has it, else from the source. */
async function fill(job, { state, crates }, filling, registry, events) {
    const { targets, donors, held, selection, dryRun } = job;
    const versions = (0,state_state/* versionsIn */.ud)(state, crates);
    // Crates that this run leaves out still go from one backup to another.
    const others = targets.length + donors.length > 1
        ? [...held.crates.keys()].filter((name) => !crates.has(name) && (0,state_shard/* isInShard */.O1)(name, selection.shard))
        : [];
    const depth = selection.recheck || job.overwrite ? 'hash' : 'listing';
    await filling.check([...versions, ...(0,state_state/* versionsIn */.ud)(state, others)].flatMap(state_state/* archivesOf */.bS), depth);
    const damage = (await Promise.all(targets.map((target) => target.audit(depth)))).flat();
    // Whoever asks for a recheck expects damage, and needs to hear only of what could not be mended.
    for (const { subject, cause } of selection.recheck ? damage : [])
        events.warn(`${subject}: ${cause}.`);
    const lacking = filling.wanted.length;
    if (!dryRun)
        await filling.copyFrom(donors).catch(stop/* unlessStopped */.OO);
    const needed = versions.flatMap((version) => (0,state_state/* archivesOf */.bS)(version).filter((archive, at, all) => filling.isWanted(archive) || (job.overwrite && !version.deleted && at === all.length - 1)));
    const downloads = dryRun
        ? { saved: needed, bytes: 0, failed: [] }
        : await downloadAll(needed, filling, job, registry, events);
    const left = Math.max(filling.wanted.length, needed.length - downloads.saved.length) - downloads.failed.length;
    const problems = selection.recheck ? [] : damage;
    if (downloads.refusal)
        problems.unshift({ subject: 'token', cause: downloads.refusal.message });
    if (events.signal.aborted && left > 0) {
        const progress = `${events.signal.reason.reason} after ${(0,format/* count */.U9)(downloads.saved.length, 'download')}, with ${left} to go`;
        problems.unshift({
            subject: 'stopped',
            cause: `${progress}. What is done is kept; run the same command again to go on`,
        });
    }
    return { ...downloads, needed, problems, filled: filling.wanted.length < lacking };
}
function failuresOf({ failed }, accepted) {
    const advice = (archive) => archive.size === undefined
        ? ''
        : `. It was saved once, and is missing or damaged: restore can take it from an older copy, or --accept-loss ${(0,names/* idOf */.TH)(archive)} lets it go`;
    return failed
        .filter(({ archive }) => !accepted.includes(archive))
        .map(({ archive, cause }) => ({ subject: (0,names/* idOf */.TH)(archive), cause: cause + advice(archive) }))
        .sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject));
}
async function update(job, comparison, registry, events) {
    const { targets, donors, held, selection, dryRun } = job;
    const { crates, listing, outage } = comparison;
    for (const backup of [...targets, ...donors])
        (0,same_registry.refuseAnotherRegistry)(backup, comparison);
    for (const target of targets)
        await target.begin(comparison.state);
    const witness = selection.recheck ? new (await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(7134)]).then(__webpack_require__.bind(__webpack_require__, 87134))).Witness(comparison.state) : undefined;
    const filling = new store_filling/* Filling */.CE(targets, events, witness?.observe);
    const filled = await fill(job, comparison, filling, registry, events);
    (0,memory/* minimizeMemoryFor */.B6)(filled.saved.length);
    const accepted = dryRun || filled.refusal || events.signal.aborted ? [] : filling.accepted(job.acceptLoss);
    const finished = await comparison.finish((0,lines/* withoutArchives */.QL)(filling.record(comparison.state), accepted));
    const changes = (0,state_changes/* changesBetween */.iv)(held, finished.state);
    warnOfChanges(changes, events);
    const judged = await (0,edits.judgeEdits)(changes, finished.state, targets, events);
    const witnessed = witness?.conclude(judged.state) ?? { state: judged.state, alarms: [] };
    const alarms = [...(0,fetch_alarms/* alarmsOf */.q3)(changes, (0,state_state/* versionsIn */.ud)(held, crates)), ...judged.alarms, ...witnessed.alarms];
    const { run } = finished;
    const wantsOwners = job.owners && !dryRun && !filled.refusal && !events.signal.aborted;
    const owned = (wantsOwners && (await withOwners(witnessed.state, crates, registry, events).catch(stop/* unlessStopped */.OO))) || {
        state: witnessed.state,
        problems: job.owners && events.signal.aborted
            ? [{ subject: 'owners', cause: 'the run was stopped before they were read' }]
            : [],
    };
    const problems = [
        ...filled.problems,
        ...run.problems,
        ...outage,
        ...[...crates].flatMap((crate) => witnessed.state.crates.get(crate)?.faults ?? []),
        ...alarms,
        ...owned.problems,
        ...failuresOf(filled, accepted),
    ];
    const time = new Date().toISOString();
    const state = (0,runs/* withRun */.Yq)(owned.state, {
        ...run,
        time,
        completed: problems.length === 0 ? time : run.completed,
        // A version that was let go and that the source still lists is looked at again by the next run.
        history: accepted.length > 0 ? undefined : run.history,
    });
    const committed = dryRun ? { rewritten: false } : await (0,store_filling/* commitAll */.fi)(targets, state, problems.length === 0);
    const fetched = idsInOrder(filled.saved, state);
    const needed = filled.saved.length === filled.needed.length ? fetched : idsInOrder(filled.needed, state);
    return {
        ...committed,
        state,
        crates,
        listing,
        changes,
        problems,
        hasAlarms: alarms.length > 0,
        fetched,
        needed: needed.length,
        bytes: filled.bytes,
        filled: filled.filled,
        refusal: filled.refusal,
    };
}

// EXTERNAL MODULE: ./src/store/folder/writer.ts + 4 modules
var writer = __webpack_require__(5412);
// EXTERNAL MODULE: ./src/commands/open.ts
var commands_open = __webpack_require__(37176);
// EXTERNAL MODULE: ./src/commands/source.ts
var source = __webpack_require__(13585);
;// CONCATENATED MODULE: ./src/commands/backup.ts
// `backup`: opens the folder or vault and the registry, and brings the one up to date with the other.














async function openFolder(path, { outputFormat, dryRun, shard, recheck }, events) {
    if ((0,commands_open/* isVault */.jU)(path))
        throw new errors/* UsageError */.eb(`cannot use ${path} as the backup folder: it is a vault. Give it with --vault.`);
    const folder = await writer/* FolderWriter */.Y.open(path, { layout: outputFormat, shard, dryRun, trustsNothing: recheck }, events);
    const [run] = folder.state.runs;
    if (!run || (0,state_shard/* isSameShard */.bD)(run.shard, shard))
        return folder;
    await folder.close();
    throw new errors/* UsageError */.eb(`cannot back up ${(0,state_shard/* describeShard */.y0)(shard)} into ${folder.where}: it holds ${(0,state_shard/* describeShard */.y0)(run.shard)}. Choose another folder.`);
}
function checkPlaces({ vault, outputPath, encryptionKey }, events) {
    if (vault?.kind === 'folder' && outputPath && (0,files/* overlaps */.$f)(vault.path, outputPath))
        throw new errors/* UsageError */.eb(`cannot keep both the vault and the backup folder in ${outputPath}. Give each a folder of its own.`);
    if (!vault && encryptionKey.length > 0)
        events.warn('the encryption key is not used: a backup folder is never encrypted, only a vault is.');
}
/** The day that the source is gone is the day that an old folder most needs to get into a vault. */
async function syncWithoutSource({ targets, donors, held, selection: { shard } }, events) {
    const isBehind = ({ state }) => (0,state_changes/* changesBetween */.iv)((0,state_state/* onlyShard */.Ht)(state, shard), (0,state_state/* onlyShard */.Ht)(held, shard)).length > 0;
    if (!targets.some(isBehind))
        return;
    const { lacking } = await (0,store_filling/* copyInto */.s)(targets, donors, held, { shard, complete: false }, events);
    for (const { subject, cause } of lacking)
        events.warn(`${subject}: ${cause}`);
    events.warn(`the registry cannot be read, but what was saved earlier is now in ${targets.map(({ where }) => where).join(' and ')}.`);
}
function reportOf(result, held, { dryRun }) {
    const { state, fetched, problems } = result;
    const versions = (0,state_state/* versionsIn */.ud)(state, result.crates).sort(state_state/* byPlace */.hz);
    const replaced = new Set((0,state_changes/* idsOf */.UX)(result.changes, 'replaced'));
    const wasSaved = (id) => {
        const before = held.crates
            .get(id.slice(0, id.indexOf('@')).toLowerCase())
            ?.versions.find((one) => (0,names/* idOf */.TH)(one) === id);
        return before?.size !== undefined && !replaced.has(id);
    };
    return {
        command: 'backup',
        dryRun,
        listing: result.listing,
        total: versions.length,
        downloaded: dryRun ? 0 : fetched.length,
        skipped: versions.length - result.needed,
        failed: problems.length,
        bytes: result.bytes,
        changed: !dryRun && (result.rewritten || result.filled || (0,runs/* contentDigest */.eZ)(held) !== (0,runs/* contentDigest */.eZ)(state)),
        snapshot: result.snapshot,
        changes: (0,state_changes/* idsByKind */._x)(result.changes),
        newVersions: fetched,
        mended: fetched.filter(wasSaved),
        deleted: versions.filter(({ deleted }) => deleted).map(names/* idOf */.TH),
        republished: versions.filter(({ republished }) => republished).map(names/* idOf */.TH),
        problems,
    };
}
async function backup(options, events, seed) {
    const { dryRun, outputPath, shard } = options;
    const address = (0,source.sourceAddress)(options, events);
    checkPlaces(options, events);
    const vault = options.vault && (await (0,commands_open/* openVaultWriter */.Uv)(options.vault, options, events));
    const targets = vault ? [vault] : [];
    let registry;
    try {
        const donors = (vault && (await seed?.(vault))) ?? [];
        if (outputPath)
            targets.unshift(await openFolder(outputPath, options, events));
        (0,same_registry.refuseMixedBackups)([...donors, ...targets]);
        const held = (0,store_filling/* unionOf */.Z6)([...donors, ...targets]);
        const selection = (0,source.selectionOf)(options);
        const job = {
            targets,
            donors,
            held,
            selection,
            overwrite: options.overwriteExisting,
            owners: options.owners,
            acceptLoss: options.acceptLoss,
            dryRun,
        };
        let comparison;
        try {
            registry = await (0,source.openSource)(address, options, held, selection, events);
            comparison = await (0,compare.compare)(held, registry, selection, events);
        }
        catch (error) {
            events.signal.throwIfAborted();
            if (error instanceof errors/* Failure */.HR && !(error instanceof errors/* UsageError */.eb) && !dryRun)
                await syncWithoutSource(job, events);
            throw error;
        }
        const result = await update(job, comparison, registry, events);
        // Only this run can raise an alarm, so a refused token must not cut it off.
        if (result.refusal && !result.hasAlarms)
            throw result.refusal;
        const report = reportOf(result, held, options);
        if (report.total === 0 && report.problems.length === 0 && !options.allowEmpty)
            events.warn(`no version was found in ${(0,state_shard/* describeShard */.y0)(shard)}${options.filterCrates ? ' that matches the filter; those saved earlier stay' : ''}.`);
        return {
            ...report,
            path: targets[0].where,
            source: registry.url,
            vault: vault && {
                address: vault.where,
                encrypted: vault.isEncrypted,
                total: (0,state_state/* countVersions */.po)(result.state),
                bytes: vault.packed,
                added: vault.written,
            },
        };
    }
    finally {
        await registry?.close();
        for (const target of targets)
            await target.close();
    }
}


/***/ }),

/***/ 13585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openSource: () => (/* binding */ openSource),
/* harmony export */   selectionOf: () => (/* binding */ selectionOf),
/* harmony export */   sourceAddress: () => (/* binding */ sourceAddress)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);
/* harmony import */ var _fetch_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94203);
/* harmony import */ var _registry_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16031);
// From options to the source registry, for `backup` and `verify --against-source`.



function selectionOf(options) {
    const { filterCrates, shard, listing, crates, cratesFile, lockfile, recheck, allowEmpty } = options;
    return {
        filter: filterCrates,
        shard,
        listing,
        crates,
        cratesFiles: cratesFile,
        lockfiles: lockfile,
        recheck,
        allowEmpty,
    };
}
function sourceAddress({ indexUrl, indexPath, registry }, events) {
    if (indexUrl && indexPath)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('both --index-url and --index-path are given, and only one index can be read. Leave one out.');
    if (!indexUrl && !indexPath && !registry)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('no registry is given. Name it with --index-url, --index-path or --registry; --help lists the rest.');
    return (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_2__.resolveAddress)({ url: indexUrl, path: indexPath, name: registry }, '--index-url', events);
}
function openSource(address, options, held, selection, events) {
    const git = {
        username: options.indexUsername,
        token: options.indexToken,
        sshKey: options.indexSshKey,
        knownHosts: options.indexKnownHosts,
        flagPrefix: '--index',
    };
    const since = (0,_fetch_compare_js__WEBPACK_IMPORTED_MODULE_1__.knownCommit)(held, selection);
    return (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_2__.openRegistry)(address, { http: options, token: options.authToken, tokenFlag: '--auth-token', git, since }, events);
}


/***/ }),

/***/ 42985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ gunzipBuffer),
/* harmony export */   gT: () => (/* binding */ headerLength),
/* harmony export */   i4: () => (/* binding */ inflateStart),
/* harmony export */   jP: () => (/* binding */ sizeHint),
/* harmony export */   kd: () => (/* binding */ gunzip),
/* harmony export */   uN: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33709);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77509);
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


/***/ }),

/***/ 55704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7168);


/** Runs a program to its end, with no shell. Rejects only when it cannot start. It is killed after `silenceMs` with no output. */
function runProgram(program, args, { env = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Qc)(), input, silenceMs, ...options } = {}) {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { ...options, env, windowsHide: true });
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
    const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, what, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configFile.bytes);
    try {
        return parseToml(text.replace(/\r\n?/g, '\n'));
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Correct that line.`);
    }
}


/***/ }),

/***/ 77629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judgeEdits: () => (/* binding */ judgeEdits)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56950);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66410);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
// Judges the index lines that the source has edited. Until an edit is found harmless, the earlier line stays in use.







const KEPT = 'Both lines are kept, the earlier one stays in use, and later runs pass';
/** Each new line, by the archive that it is for. */
function editsIn(changes) {
    const edits = new Map();
    for (const { kind, version } of changes) {
        const line = kind === 'edited' ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexLine */ .OT)(version.otherLines?.at(-1) ?? '') : undefined;
        const archive = line && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(version).find(({ cksum }) => cksum === line.cksum);
        if (line && archive)
            edits.set(archive, line);
    }
    return edits;
}
async function judgeEdits(changes, after, backups, events) {
    const edits = editsIn(changes);
    if (edits.size === 0)
        return { state: after, alarms: [] };
    const { readTexts } = await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(3877)]).then(__webpack_require__.bind(__webpack_require__, 3877));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(after.sources);
    const repairs = [];
    const alarms = [];
    const poorer = [];
    const judge = (archive, edit, manifest) => {
        const earlier = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)(after, archive.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(archive));
        const known = earlier ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(earlier, manifest, own).map(({ text }) => text) : [];
        const worse = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(edit, manifest, own).filter(({ text }) => !known.includes(text));
        // A lost rename or registry is an attack too, if the registry has a crate to catch it.
        const isAlarm = ({ kind, resolvesTo }) => kind !== 'poorer' || after.crates.has(resolvesTo?.toLowerCase() ?? '');
        const alarming = worse.filter(isAlarm).map(({ text }) => text);
        if (alarming.length > 0)
            alarms.push({
                subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive),
                cause: `the source edited its index line, which now ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(alarming, 3)}, unlike its Cargo.toml. That may be tampering. ${KEPT}`,
            });
        else if (worse[0])
            poorer.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive)} now ${worse[0].text}`);
        else
            repairs.push(edit);
        edits.delete(archive);
    };
    for (const backup of backups) {
        await backup.read([...edits.keys()], (archive, found) => {
            const texts = typeof found === 'string' ? undefined : readTexts(found);
            if (texts)
                judge(archive, edits.get(archive), texts.manifest);
        });
    }
    for (const archive of edits.keys())
        alarms.push({
            subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive),
            cause: `the source edited its index line, and the archive has no Cargo.toml to check that against. ${KEPT}`,
        });
    if (poorer.length > 0)
        events.warn(`the source has made ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(poorer.length, 'index line')} poorer than the crate's Cargo.toml (${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(poorer, 3)}). The earlier lines stay in use.`);
    return { state: (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .withLines */ .Gy)(after, repairs), alarms };
}


/***/ }),

/***/ 40182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isSameRegistry: () => (/* binding */ isSameRegistry),
/* harmony export */   refuseAnotherRegistry: () => (/* binding */ refuseAnotherRegistry),
/* harmony export */   refuseMixedBackups: () => (/* binding */ refuseMixedBackups)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56950);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29392);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42326);
// One backup is of one registry. A registry may move to a new URL, but then it still has the same versions.








/** Whether `other` has, not deleted, a version of these crates with no bytes but those that `held` has for it. */
function sharesVersion(held, other, crates) {
    return [...crates].some((crate) => {
        const theirs = new Map(other.crates.get(crate)?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version), version]));
        return held.crates.get(crate)?.versions.some((ours) => {
            const twin = theirs.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(ours));
            const known = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(ours).map(({ cksum }) => cksum);
            return twin && !twin.deleted && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(twin).every(({ cksum }) => known.includes(cksum));
        });
    });
}
function isSameRegistry(a, b) {
    return (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(a) === 0 || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(b) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(a, b) || sharesVersion(a, b, a.crates.keys());
}
/** The versions that have other bytes now, among those that a migration would rewrite. */
function rewrittenIn(state, held) {
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .RegistrySet */ .uD(held.sources);
    const isBaked = (version) => {
        const line = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)(state, version.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(version));
        return line !== undefined && (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line, own).length > 0;
    };
    return (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .idsOf */ .UX)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .changesBetween */ .iv)(held, state).filter(({ kind, version }) => kind === 'replaced' && isBaked(version)), 'replaced');
}
const sourceOf = ({ sources }) => sources.at(-1) ?? 'read from a folder';
function refuseMixedBackups(backups) {
    for (const [at, one] of backups.entries()) {
        const other = backups.slice(0, at).find(({ state }) => !isSameRegistry(state, one.state));
        if (!other)
            continue;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot join ${one.where} and ${other.where}: one is the backup of another registry (${sourceOf(one.state)}, and ${sourceOf(other.state)}), and they have no version in common. Use a new folder or vault.`);
    }
}
function refuseAnotherRegistry({ kind, where, state: held }, { state, server, crates }) {
    if ((0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(held) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(held, server))
        return;
    const rewritten = rewrittenIn(state, held);
    if (rewritten.length > 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of ${sourceOf(held)}, and this is another registry, which looks migrated from it: it has other bytes for ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(rewritten, 3)}. Start a new backup in another ${kind}, and keep this one as it is.`);
    if (sharesVersion(held, state, crates))
        return;
    // A folder that has lost its manifest names no server, and an index with nothing new cannot be mixed into it.
    if ((0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .registryOf */ .Fv)(held) === undefined && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(state) === (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(held))
        return;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of another registry (${sourceOf(held)}), and they have no version in common. Choose another ${kind}${kind === 'folder' ? ', and in the Action another artifact-name' : ''}.`);
}


/***/ }),

/***/ 65614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ variableFor),
/* harmony export */   hC: () => (/* binding */ CargoConfig),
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
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38994);
/* harmony import */ var _common_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7168);
/* harmony import */ var _common_toml_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53341);
// Cargo's own configuration: config.toml up the folders and in CARGO_HOME, credentials.toml, and CARGO_* variables.









/** Cargo prefers the older name without an extension when both exist. */
function findFile(folder, name) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.toml`)].find((path) => (0,_common_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(path) !== undefined);
}
/** A file, then those it includes, highest priority first. */
function readLayers(path, seen = []) {
    if (path === undefined || seen.includes(path))
        return [];
    const value = (0,_common_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .readTomlFile */ .v)(path, "Cargo's configuration file");
    const included = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asArray */ ._j)(value.include).flatMap((entry) => {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(entry) ?? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).path) ?? '');
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).optional && (0,_common_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(target) === undefined ? [] : [target];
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
class CargoConfig {
    /** Highest priority first. */
    #layers;
    #env = process.env;
    constructor() {
        const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.#env.CARGO_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.cargo'));
        const folders = [];
        for (let folder = process.cwd(); !folders.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo')); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
            folders.push((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo'));
        }
        this.#layers = [
            ...readLayers(findFile(home, 'credentials')),
            ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...folders, home]).flatMap((folder) => readLayers(findFile(folder, 'config'))),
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
    indexOf(name) {
        const [setting] = this.#all(['registries', name, 'index']);
        const url = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(setting?.value)?.trim();
        return url && absoluteIndexUrl((0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hideUrlCredentials */ .y0)(url), setting?.base ?? '');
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
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`cannot tell which token is for ${url}: Cargo's configuration calls it ${names.join(' and ')}. Name the registry that you mean.`);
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

/***/ 26491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ StatusError),
/* harmony export */   _: () => (/* binding */ Downloader)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56950);
/* harmony import */ var _common_gzip_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42985);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77509);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80195);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81136);
/* harmony import */ var _web_api_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(85280);
// Fetches one archive, and makes sure that its hash is the index's.











/** The server answered, and the answer was no. */
class StatusError extends _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$ {
    head;
    constructor(head) {
        super(`${head.url.host} answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .describeStatus */ .Wn)(head.status)}`, false);
        this.head = head;
    }
}
class Downloader {
    #access;
    #template;
    #tempPath;
    #onBytes;
    constructor(access, dl, tempPath, onBytes) {
        this.#access = access;
        this.#template = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .downloadTemplate */ .Ti)(dl);
        this.#tempPath = tempPath;
        this.#onBytes = onBytes;
    }
    /** Throws an HttpError when this one archive cannot be had. The caller releases the payload. */
    async fetch(crate, cksum) {
        const address = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.#template, crate, cksum);
        if (address.startsWith('file:'))
            return this.#copy(address, cksum);
        try {
            return await this.#get(address, cksum);
        }
        catch (error) {
            if (!crate.version.includes('+') || !(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$))
                throw error;
            // Cargo sends `+` as it is, but some servers, S3 among them, read it as a space.
            const escaped = { ...crate, version: crate.version.replace('+', '%2B') };
            return this.#get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.#template, escaped, cksum), cksum).catch((second) => {
                throw second instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$ ? error : second;
            });
        }
    }
    #get(address, cksum) {
        const { http } = this.#access;
        let url;
        try {
            url = new URL(address);
        }
        catch {
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$(`the "dl" in the index's config.json gives ${address}, which is not a URL`, false);
        }
        let wrongBefore;
        return http.retrying(async () => {
            const send = (credentials) => http.once({ url, credentials }, (head) => this.#sink(head));
            const answer = await this.#access.read(url, send);
            const { payload } = answer;
            if (!payload)
                throw new StatusError(answer);
            if (payload.sha256 === cksum)
                return payload;
            // Damage on the way differs each time; the same wrong bytes twice are what the server has.
            const transient = payload.sha256 !== wrongBefore;
            wrongBefore = payload.sha256;
            return this.#unwrap(payload, cksum, transient);
        });
    }
    #sink(head) {
        if (head.status !== 200)
            return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b1.reply.bytes);
        const receiver = new _common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .Receiver */ .ie(this.#tempPath);
        return {
            write: (chunk) => {
                receiver.write(chunk);
                this.#onBytes?.(chunk.length);
            },
            end: () => ({ ...head, payload: receiver.finish() }),
            discard: () => receiver.discard(),
        };
    }
    /** `Content-Encoding` cannot be trusted either way, so the hash decides whether there is a second gzip layer. */
    async #unwrap(payload, cksum, transient) {
        try {
            if ((await (0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .digestGzipContent */ .uN)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .chunksOf */ .U_)(payload)))?.sha256 === cksum)
                return await (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .receive */ .uZ)((0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .gunzip */ .kd)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .chunksOf */ .U_)(payload)), this.#tempPath);
            const start = (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .startOf */ .GH)(payload, 65_536);
            // Alexandrie says with status 200 that it is busy.
            const words = (0,_web_api_js__WEBPACK_IMPORTED_MODULE_10__/* .errorsIn */ .R4)(start.toString());
            if (words)
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$(`the registry sent an error in place of the archive: ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(words.join('; '), 300)}`, true);
            const got = start[0] === 0x3c ? 'an HTML page' : `${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(payload.size)} with SHA-256 ${payload.sha256}`;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
        }
        finally {
            (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .release */ ._r)(payload);
        }
    }
    async #copy(address, cksum) {
        try {
            const payload = await (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .receive */ .uZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(address)), this.#tempPath);
            this.#onBytes?.(payload.size);
            return payload.sha256 === cksum ? payload : await this.#unwrap(payload, cksum, false);
        }
        catch (error) {
            if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$)
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .HttpError */ .j$(`cannot read the archive: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, false);
        }
    }
}


/***/ }),

/***/ 85280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ errorsIn),
/* harmony export */   dT: () => (/* binding */ WebApi),
/* harmony export */   mQ: () => (/* binding */ Rejection)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56950);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77509);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81136);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9669);






/** How servers word a refusal that comes from being busy, such as SQLite's "database is locked". */
const BUSY = /\b(is locked|busy|deadlock|try again|too many connections|timed out)\b|\.lock\b.*exists/i;
/** The registry understood the request and said no. */
class Rejection extends _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$ {
    reply;
    constructor(reply, detail) {
        super(`the registry answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeStatus */ .Wn)(reply.status)}${detail ? `: ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(detail, 500)}` : ''}`, BUSY.test(detail));
        this.reply = reply;
    }
}
/** The details of a reply in the form that Cargo's API has for errors. Undefined for any other text. */
function errorsIn(text) {
    const { errors } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    return Array.isArray(errors)
        ? errors.map((error) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(error).detail) ?? JSON.stringify(error))
        : undefined;
}
/** Several servers report errors with status 200. */
function judge(reply) {
    const text = reply.body.toString().trim();
    const { ok } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    const details = errorsIn(text);
    const isPage = text.startsWith('<');
    if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .isSuccess */ .oJ)(reply) || details || ok === false || isPage) {
        throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
    }
}
function withLength(bytes) {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(bytes.length);
    return [length, bytes];
}
class WebApi {
    #access;
    #base;
    constructor(access, api) {
        this.#access = access;
        this.#base = `${api}/api/v1/crates`;
    }
    /** One attempt: an upload may only be repeated after asking the index whether it was taken. Returns warnings. */
    async publish({ name, version }, cksum, metadata, archive) {
        const body = Buffer.concat([...withLength(metadata), ...withLength(archive)]);
        const headers = { 'content-type': 'application/octet-stream' };
        const reply = await this.#send({ url: `${this.#base}/new`, method: 'PUT', body, headers }, { operation: 'publish', name, vers: version, cksum });
        const { warnings } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(warnings)).flatMap(([kind, items]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(items).map((item) => `${kind}: ${item}`));
    }
    /** One attempt. */
    async setYanked({ name, version }, yanked) {
        const operation = yanked ? 'yank' : 'unyank';
        const request = {
            url: `${this.#base}/${name}/${version}/${operation}`,
            method: yanked ? 'DELETE' : 'PUT',
        };
        await this.#send(request, { operation, name, vers: version });
    }
    /** The logins of a crate's owners. Cargo sends its token with this, whether or not reading needs one. */
    async owners(name) {
        const request = { url: `${this.#base}/${name}/owners` };
        const reply = await this.#access.http.retrying(() => this.#send(request, { operation: 'owners', name }));
        const { users } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        if (!Array.isArray(users))
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$('its reply has no list of owners', false);
        return users.flatMap((user) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(user).login) ?? []);
    }
    /** One attempt. */
    async addOwner(name, login) {
        const body = Buffer.from(JSON.stringify({ users: [login] }));
        const headers = { 'content-type': 'application/json' };
        await this.#send({ url: `${this.#base}/${name}/owners`, method: 'PUT', body, headers }, { operation: 'owners', name });
    }
    async #send(request, operation, refused) {
        const token = await this.#access.token(new URL(request.url), operation);
        const headers = { accept: 'application/json', ...request.headers };
        const credentials = token ? { authorization: token } : undefined;
        const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.reply.bytes));
        if ((0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .vu)(reply) && token && !refused) {
            // The token may have expired, and its provider may have another.
            this.#access.tokens.forget(token);
            if ((await this.#access.tokens.get(operation)) !== token)
                return this.#send(request, operation, token);
        }
        judge(reply);
        return reply;
    }
}


/***/ }),

/***/ 66410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Gy: () => (/* binding */ withLines),
/* harmony export */   QL: () => (/* binding */ withoutArchives)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36710);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1661);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56708);
/* harmony import */ var _union_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42326);
// Changes to which index line a version has, and to which versions a state has at all.







/** Whether one of the texts means the same to cargo as the line. */
function isAmong(line, texts = []) {
    return texts.some((text) => {
        const other = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexLine */ .OT)(text);
        return other !== undefined && (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(other) === (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(line);
    });
}
function putLines(crate, lines) {
    const byKey = new Map(lines.map((line) => [(0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(line), line]));
    const replaced = [];
    const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_5__/* .rowsOf */ .RO)(crate.index).map(({ key, text }) => {
        const [line, old] = [byKey.get(key ?? ''), (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexLine */ .OT)(text)];
        if (!line || !old)
            return text;
        replaced.push(old);
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .withYanked */ .TZ)(line, old.yanked);
    });
    const versions = crate.versions.map((version) => {
        const gone = replaced.filter((line) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(line) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(version)).map(({ text }) => text);
        if (gone.length === 0)
            return version;
        const stay = (version.otherLines ?? []).filter((text) => !lines.some((line) => line.text === text));
        return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({ ...version, otherLines: [...stay, ...gone] });
    });
    return { ...crate, index: _index_text_js__WEBPACK_IMPORTED_MODULE_3__/* .IndexText */ .y.of(rows), versions };
}
/** Puts these lines into use. Each line that gives way is kept with its version. */
function withLines(state, lines) {
    if (lines.length === 0)
        return state;
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lines, ({ name }) => name.toLowerCase())];
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .withCrates */ .j1)(state, crates.map(([name, some]) => [name, putLines(state.crates.get(name), some)]));
}
/** Lets go of these archives, and of their lines. A version goes with its last archive. */
function withoutArchives(state, lost) {
    if (lost.length === 0)
        return state;
    const keys = new Set(lost.map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW));
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lost, ({ name }) => name.toLowerCase()).keys()].map((name) => {
        const crate = state.crates.get(name);
        const versions = crate.versions.flatMap((version) => {
            const [first, ...later] = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(version).filter((archive) => !keys.has((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(archive)));
            if (!first)
                return [];
            const { cksum, size, error } = first;
            return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({ ...version, cksum, size, error, republished: later.length > 0 ? later : undefined });
        });
        const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_5__/* .rowsOf */ .RO)(crate.index).flatMap(({ key, text }) => (keys.has(key) ? [] : text));
        const faults = crate.faults?.filter(({ subject }) => !lost.some((archive) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive) === subject));
        return [
            name,
            { index: _index_text_js__WEBPACK_IMPORTED_MODULE_3__/* .IndexText */ .y.of(rows), versions, faults: faults?.length ? faults : undefined, owners: crate.owners },
        ];
    });
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .withCrates */ .j1)(state, crates);
}


/***/ })

};

export const id = 6173;
export const ids = [6173];
export const modules = {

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

/***/ 26173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bO: () => (/* binding */ dropKey),
/* harmony export */   eI: () => (/* binding */ dropsOf),
/* harmony export */   h0: () => (/* binding */ isDropped),
/* harmony export */   j0: () => (/* binding */ withoutDrops),
/* harmony export */   zE: () => (/* binding */ NO_DROPS)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20496);
// Versions that `copy --drop` has left out of a vault for good. Each is a mark in the vault's records.


const NO_DROPS = new Map();
const dropKey = (version) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)({ ...version, name: version.name.toLowerCase() });
const isDropped = (drops, version) => drops.size > 0 && drops.has(dropKey(version));
const dropsOf = (archives) => new Map(archives.map((one) => [dropKey(one), one]));
function withoutDrops(state, drops) {
    return drops.size > 0 ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .onlyVersions */ .Im)(state, (version) => !isDropped(drops, version)) : state;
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

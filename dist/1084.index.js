export const id = 1084;
export const ids = [1084,850];
export const modules = {

/***/ 32609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readBareIndex)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63356);
/* harmony import */ var _registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90050);
/* harmony import */ var _store_state_follow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86678);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _publish_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48284);
/* harmony import */ var _read_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31473);
// An index on this machine with no backup around it: for `history`, and for the Rust tool's `index-dir`.







async function readBareIndex(folder) {
    const { reader, origin } = await (0,_registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__/* .openLocalIndex */ .Q)(folder);
    const crates = new Map();
    const readCrate = async (crate) => {
        const files = await reader.read(crate);
        crates.set(crate, (0,_store_state_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .follow */ .e)(undefined, (0,_read_index_js__WEBPACK_IMPORTED_MODULE_5__/* .offerOf */ .y)(crate, files === 'unchanged' ? undefined : files, true)));
    };
    try {
        const [timeline] = await Promise.all([
            (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .readTimeline */ .G)(reader.history),
            reader.names().then((names) => (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .eachConcurrently */ .yD)(names ?? [], 32, readCrate)),
        ]);
        // A folder with neither crates nor a config.json is no index.
        if (crates.size === 0)
            await reader.config();
        const state = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .withCrates */ .j1)({ ..._store_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY_STATE */ .Wk, sources: origin ? [origin] : [] }, crates);
        return (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .placeVersions */ .V)(state, () => true, timeline, new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(state.sources));
    }
    finally {
        reader.close();
    }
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

/***/ 10850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseOutputInside: () => (/* binding */ refuseOutputInside),
/* harmony export */   refusePlainOutput: () => (/* binding */ refusePlainOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39717);
/* harmony import */ var _store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11278);
// Keeps a command's output out of the backups, where it would change its input or lie unencrypted among a vault's objects.






function vaultAround(path) {
    const [, ...above] = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path));
    return above.find((folder) => (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(folder));
}
/** `inputs` are as the user named them, so each may be a folder that only holds backups. `output` may itself be a vault. */
function refuseOutputInside(output, inputs) {
    if ((0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output))
        return;
    const backups = inputs.flatMap((input) => (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(input) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(input) ? [] : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(input) ? input : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .findBackups */ .Tx)(input));
    // An earlier result may lie among the backups in a folder, as that of a merge does among its shards.
    const isEarlierResult = (backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(backup) === (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(output) && !inputs.some((input) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(input) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(backup));
    const around = backups.find((backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(output, backup) && !isEarlierResult(backup)) ?? vaultAround(output);
    if (around)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: that would change the backup ${around}`, 'Name a place outside it');
}
/** For an output of plain files. */
function refusePlainOutput(output, inputs) {
    refuseOutputInside(output, inputs);
    if (!(0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output) && (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(output))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: it is a vault`, 'Name a folder outside it');
}


/***/ }),

/***/ 87405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ wantedOf),
/* harmony export */   _: () => (/* binding */ partReport)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _project_chain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17844);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65614);
/* harmony import */ var _registry_lockfile_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44706);
/* harmony import */ var _store_selection_name_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16930);
/* harmony import */ var _store_state_runs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5009);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12830);
// From --crates, --crates-file and --lockfile to what is wanted of a backup.








/** Reads the files now, so that a mistake in one shows before any work. Undefined when the whole backup is meant. */
function wantedOf({ crates, cratesFile, lockfile, srcIndexUrl: urls = [], }) {
    if (crates.length + cratesFile.length + lockfile.length === 0)
        return undefined;
    const wishes = [...crates, ...cratesFile.flatMap((path) => (0,_store_selection_name_list_js__WEBPACK_IMPORTED_MODULE_5__/* .wishesInFile */ .Hw)(path, { versions: true }))];
    const read = lockfile.map((path) => ({
        path,
        pins: (0,_registry_lockfile_js__WEBPACK_IMPORTED_MODULE_4__/* .readPins */ .L)(path),
        chain: (0,_project_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .chainOf */ .d)(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .CRATES_IO */ .UO, new _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_3__/* .CargoConfig */ .hC((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))),
    }));
    return ({ sources }) => {
        const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD([...sources, ...urls]);
        const lockfiles = read.map(({ path, pins, chain }) => ({
            path,
            pins,
            replacesCratesIo: chain.urls.some((url) => own.has(url)),
        }));
        return { wishes, lockfiles, urls };
    };
}
/** What a report says when it is about a part: one that this run chose, or a backup that is one. */
function partReport(state, part) {
    return part?.counts ?? ((0,_store_state_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .isPart */ .QR)(state) ? { chosen: (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .countVersions */ .po)(state), needed: 0, of: undefined } : undefined);
}


/***/ }),

/***/ 51084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./src/backup/bare-index.ts
var bare_index = __webpack_require__(32609);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/http/auto-rate.ts
var auto_rate = __webpack_require__(99536);
// EXTERNAL MODULE: ./src/migrate/checksum-map.ts
var checksum_map = __webpack_require__(69281);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
;// CONCATENATED MODULE: ./src/migrate/stages.ts
// The stages of a migration. A version of the backup is inspected, then ordered into a step, then given a status.
function isHalted(status) {
    return status?.state === 'failed' || status?.state === 'held';
}
const NOTHING = { deps: [], pins: [], urls: [], registryNames: [], risks: [] };
/** What is known of a version's contents, which for an unreadable archive is nothing. */
function factsOf({ contents }) {
    return 'cause' in contents ? NOTHING : contents;
}
function stepsIn({ steps }, ...states) {
    return [...steps.keys()].filter((step) => states.includes(steps.get(step)?.state ?? 'held'));
}

// EXTERNAL MODULE: ./src/cargo/crate/archive.ts
var crate_archive = __webpack_require__(80778);
// EXTERNAL MODULE: ./src/cargo/crate/tar.ts
var tar = __webpack_require__(95995);
// EXTERNAL MODULE: ./src/cargo/lockfile.ts
var cargo_lockfile = __webpack_require__(95719);
// EXTERNAL MODULE: ./src/cargo/manifest.ts
var cargo_manifest = __webpack_require__(62899);
// EXTERNAL MODULE: ./src/common/text/toml.ts
var toml = __webpack_require__(3837);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/check.ts
var check = __webpack_require__(69341);
// EXTERNAL MODULE: ./src/store/source-urls.ts
var source_urls = __webpack_require__(66851);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state = __webpack_require__(12830);
;// CONCATENATED MODULE: ./src/migrate/metadata.ts
// The JSON half of a publish request: all that `cargo publish` would send.





function toPublishDependency(dep) {
    return {
        optional: dep.optional,
        default_features: dep.defaultFeatures,
        name: dep.crate,
        features: dep.features,
        version_req: dep.requirement,
        target: dep.target ?? null,
        kind: dep.kind,
        registry: dep.registry && (0,registry_url/* isCratesIo */.DV)(dep.registry) ? registry_url/* CRATES_IO */.UO : dep.registry,
        explicit_name_in_toml: dep.alias === dep.crate ? undefined : dep.alias,
        ...dep.extra,
    };
}
function readmeOf(archive, declared) {
    const usual = declared === undefined ? ['README.md', 'README.txt', 'README'].find((name) => (0,tar/* findFile */.qE)(archive, name)) : undefined;
    const path = declared === true ? 'README.md' : ((0,data/* asString */.oJ)(declared) ?? usual);
    if (!path)
        return { path: null, text: null };
    // A readme outside the package is packed at its top.
    const inside = external_node_path_.posix.normalize(path.replaceAll('\\', '/'));
    return {
        path,
        text: ((0,tar/* findFile */.qE)(archive, inside) ?? (0,tar/* findFile */.qE)(archive, external_node_path_.posix.basename(inside)))?.content.toString() ?? null,
    };
}
function buildMetadata(line, manifest, { deps, features }, archive) {
    const pkg = (0,cargo_manifest/* packageOf */.wg)(manifest);
    const text = (key) => (0,data/* asString */.oJ)(pkg[key]) ?? null;
    const readme = readmeOf(archive, pkg.readme);
    const badges = Object.entries((0,data/* asTable */.fO)(manifest.badges)).map(([name, fields]) => [
        name,
        Object.fromEntries(Object.entries((0,data/* asTable */.fO)(fields)).map(([key, value]) => [key, String(value)])),
    ]);
    return {
        name: line.name,
        vers: line.version,
        deps: deps.map(toPublishDependency),
        features,
        authors: (0,data/* asStrings */.P7)(pkg.authors),
        description: text('description'),
        documentation: text('documentation'),
        homepage: text('homepage'),
        readme: readme.text,
        readme_file: readme.path,
        keywords: (0,data/* asStrings */.P7)(pkg.keywords),
        categories: (0,data/* asStrings */.P7)(pkg.categories),
        license: text('license'),
        license_file: text('license-file'),
        repository: text('repository'),
        badges: Object.fromEntries(badges),
        links: text('links') ?? (0,data/* asString */.oJ)(line.fields.links) ?? null,
        rust_version: text('rust-version') ?? (0,data/* asString */.oJ)(line.fields.rust_version) ?? null,
    };
}
/** The metadata as it is sent: a dependency from any URL of the registry itself has no `registry`. */
function metadataOf({ metadata }, own, scratch) {
    const stored = JSON.parse(scratch.get(metadata).toString());
    for (const dep of stored.deps)
        if (own.owns(dep.registry))
            dep.registry = undefined;
    return stored;
}

;// CONCATENATED MODULE: ./src/migrate/risks.ts
/** Each completes "versions ...". */
const RISKS = {
    any: 'of any kind',
    capital: 'with a capital letter in the name',
    buildMetadata: 'with build metadata in the number',
    dependency: 'with dependencies',
    rename: 'with a renamed dependency',
    otherRegistry: 'with a dependency from another registry',
    target: 'with a dependency for one target',
    kind: 'with a build or dev dependency',
    features: 'with features',
    newFeatures: 'with dep: or ?/ in a feature',
    links: 'with links',
    yank: 'that are yanked',
    capitalYank: 'that are yanked and have a capital letter in the name',
};
function present(candidates) {
    return Object.keys(candidates).filter((risk) => candidates[risk]);
}
function risksOfDependency(dep) {
    return present({
        rename: dep.explicit_name_in_toml,
        target: dep.target,
        kind: dep.kind !== 'normal',
        otherRegistry: dep.registry,
        dependency: true,
    });
}
function riskOfFeature(values) {
    return values.some((value) => /^dep:|\?\//.test(value)) ? 'newFeatures' : 'features';
}
function risksOf({ name, vers, deps, features, links }, yanked) {
    const capital = name !== name.toLowerCase();
    const ofTheVersion = { any: true, capital, buildMetadata: vers.includes('+'), links };
    return [
        ...new Set([
            ...present({ ...ofTheVersion, yank: yanked, capitalYank: yanked && capital }),
            ...deps.flatMap(risksOfDependency),
            ...Object.values(features).map(riskOfFeature),
        ]),
    ].sort();
}

// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/line-check.ts
var line_check = __webpack_require__(23433);
// EXTERNAL MODULE: ./src/cargo/line-meaning.ts
var line_meaning = __webpack_require__(36710);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var cargo_requirement = __webpack_require__(59875);
;// CONCATENATED MODULE: ./src/migrate/plan/reconcile.ts
// Decides what is sent where an index line and its Cargo.toml differ. The checksum covers the manifest, so that wins.







function reconcile(line, manifest, { own, others, holds }) {
    const declared = (0,cargo_manifest/* manifestDependencies */.Dr)(manifest);
    const { partners, extra } = (0,line_check/* pairDependencies */.SS)(line, declared);
    const id = (0,names/* idOf */.TH)(line);
    const overruled = extra.map(({ crate }) => ({ id, text: `adds the dependency ${crate}` }));
    const registryOf = ({ crate, registry }, listed) => {
        // The manifest has only a name, which the line has resolved.
        if (registry === undefined)
            return listed;
        if (own.owns(listed)) {
            // A path dependency loses its registry when it is packaged, and then reads as one from crates.io.
            const isElsewhere = (0,registry_url/* isCratesIo */.DV)(registry) ? !holds(crate) : others.has(registry);
            return isElsewhere ? registry : undefined;
        }
        if ((0,line_meaning/* registryKey */.n7)(listed) !== (0,line_meaning/* registryKey */.n7)(registry))
            overruled.push({ id, text: `takes ${crate} from ${listed}`, urls: [listed, registry] });
        return registry;
    };
    const deps = declared.map((dep) => {
        const listed = partners.get(dep);
        if (!listed)
            return dep;
        const agrees = (0,cargo_requirement/* isSameRequirement */.gc)(listed.requirement, dep.requirement);
        if (!agrees)
            overruled.push({ id, text: `asks for ${dep.crate} ${listed.requirement}` });
        return {
            ...dep,
            features: dep.features.length > 0 ? dep.features : listed.features,
            requirement: agrees ? listed.requirement : dep.requirement,
            registry: registryOf(dep, listed.registry),
            extra: { ...listed.extra, ...dep.extra },
        };
    });
    // The line's features may name a dependency that is left out, and cargo would reject the line for that.
    const ofTheLine = extra.length > 0 ? [] : [line.fields.features, line.fields.features2];
    const named = declared.flatMap(({ registry }) => registry ?? []);
    return { deps, features: (0,index_file/* mergeFeatures */.o$)(manifest.features, ...ofTheLine), overruled, named };
}

// EXTERNAL MODULE: ./src/migrate/plan/rewrite.ts
var rewrite = __webpack_require__(71129);
;// CONCATENATED MODULE: ./src/migrate/plan/inspect.ts
// Stage 1: opens every archive, and learns what it needs and which registries it names.

















/** Archives open at once: enough to keep zlib's threads busy while manifests are parsed. */
const ARCHIVE_WIDTH = 4;
/** A lockfile that does not parse matters only if it has to be rewritten, which then says so. */
function privatePins(archive) {
    try {
        return (0,rewrite/* pinsOf */.cz)(archive).filter(({ registry }) => !(0,registry_url/* isCratesIo */.DV)(registry));
    }
    catch {
        return [];
    }
}
class Inspector {
    evidence;
    /** Where an index line said something that its manifest does not. */
    overruled = [];
    #migration;
    #registries;
    #shared = new Map();
    /** `known` are URLs of the source, and `others` are known not to be. */
    constructor(migration, known, others) {
        const { state } = migration.catalog;
        this.#migration = migration;
        this.evidence = new source_urls/* UrlEvidence */.H(state, known);
        this.#registries = {
            own: new registry_url/* RegistrySet */.uD(known),
            others: new registry_url/* RegistrySet */.uD(others),
            holds: (crate) => state.crates.has(crate.toLowerCase()),
        };
    }
    /** One copy for all equal values. It saves a plan two fifths of its memory: a string cut from a lockfile keeps all of it. */
    #share(value) {
        const key = JSON.stringify(value);
        if (!this.#shared.has(key))
            this.#shared.set(key, JSON.parse(key));
        return this.#shared.get(key);
    }
    async #read(entry, line) {
        const { catalog, scratch, yanks } = this.#migration;
        const bytes = await (0,backup/* loadArchive */.bt)(catalog, entry);
        if (!line)
            throw new backup/* BadArchive */.aB(check/* NO_LINE */.T);
        const archive = await (0,crate_archive/* readCrate */.qq)(bytes);
        const manifest = (0,rewrite/* within */.ux)((0,rewrite/* findManifest */.J9)(archive), toml/* parseToml */.M);
        const lockfile = (0,tar/* findFile */.qE)(archive, 'Cargo.lock')?.content.toString();
        this.evidence.observe(line, { manifest, lockfile });
        const { deps, features, overruled, named } = reconcile(line, manifest, this.#registries);
        this.overruled.push(...overruled);
        const locked = (0,cargo_lockfile/* lockedRegistries */.If)(lockfile ?? '').filter((url) => !(0,registry_url/* isCratesIo */.DV)(url));
        const metadata = buildMetadata(line, manifest, { deps, features }, archive);
        return {
            deps: this.#share(deps
                .filter(({ registry }) => registry === undefined || !(0,registry_url/* isCratesIo */.DV)(registry))
                .map(({ crate, requirement, kind, registry }) => ({ crate, requirement, kind, registry }))),
            pins: locked.length > 0 ? privatePins(archive).map((pin) => this.#share(pin)) : this.#share([]),
            urls: this.#share((0,data/* unique */.Am)([...named.filter((url) => !(0,registry_url/* isCratesIo */.DV)(url)), ...locked])),
            registryNames: this.#share((0,cargo_manifest/* registryNamesIn */.Dl)(manifest)),
            risks: this.#share(risksOf(metadata, entry.yanked && yanks !== 'skip')),
            metadata: scratch.put(Buffer.from(JSON.stringify(metadata))),
        };
    }
    /** The results are in the order of the entries. */
    async inspect(entries) {
        const { catalog, events } = this.#migration;
        const results = entries.map((entry) => ({ entry, contents: { kind: 'missing', cause: 'it was not read' } }));
        const lineOf = (0,state/* lineFinder */.ze)(catalog.state);
        const byCrate = [...(0,data/* groupBy */.$z)(results, ({ entry }) => entry.name).values()].flat();
        await events.track('Reading archives', entries.length, (progress) => (0,concurrency/* eachConcurrently */.yD)(byCrate, ARCHIVE_WIDTH, async (result) => {
            events.signal.throwIfAborted();
            const { entry } = result;
            result.contents = await this.#read(entry, lineOf(entry)).catch((error) => {
                if ((0,errors/* isDiskFull */.b$)(error))
                    throw error;
                const kind = error instanceof backup/* BadArchive */.aB ? error.kind : 'source';
                return { kind, cause: `the backup's archive cannot be used: ${(0,errors/* messageOf */.bD)(error)}` };
            });
            progress.done++;
            progress.bytes += entry.size ?? 0;
        }));
        return results;
    }
}

// EXTERNAL MODULE: ./src/cargo/order.ts
var order = __webpack_require__(68264);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
;// CONCATENATED MODULE: ./src/migrate/plan/needs.ts
// Stage 3: decides which versions each version must follow, and orders them.







/** `isHome` says that the destination is the backup's own registry. */
function stepOf(inspected, { move }, isHome) {
    const { entry, contents } = inspected;
    const { urls, registryNames } = factsOf(inspected);
    const names = move?.names;
    const isRenamed = names !== undefined && names.from !== names.to && registryNames.includes(names.from);
    // Lockfiles already pin the checksum of a version that came from a file.
    const repack = move !== undefined && !(isHome && entry.unpublished) && (isRenamed || urls.some(move.isOldUrl));
    return { name: entry.name, version: entry.version, entry, contents, repack, pinned: [], needs: [] };
}
/** An index must not hold both `1.0.0` and `1.0.0+build`, nor both `Abc` and `abc`. */
function refuseTwins({ steps, halted }, destination) {
    const plain = ({ version }) => (0,names/* withoutBuildMetadata */.oz)(version);
    const byName = (0,data/* groupBy */.$z)(steps, ({ name }) => name);
    for (const [name, versions] of byName) {
        const listed = destination.versionsOf(name);
        const taken = new Map(listed.filter((one) => one.name === name).map((one) => [plain(one), one.version]));
        const namesake = listed.find((one) => !byName.has(one.name));
        for (const step of versions) {
            if (halted.has(step) || destination.find(step))
                continue;
            const twin = taken.get(plain(step));
            const cause = namesake
                ? `conflict: the destination has a crate named ${namesake.name}, which shares its index file`
                : twin && `it differs from ${twin} only in build metadata, and a registry may hold only one of them`;
            if (cause)
                halted.set(step, { state: 'failed', cause, isFinal: true });
            else
                taken.set(plain(step), step.version);
        }
    }
}
/** Finds each step's needs among the others, and notes what none of them can meet. */
class NeedFinder {
    gaps = [];
    #halted;
    #route;
    #destination;
    #selected;
    #everything;
    #needs = new Map();
    constructor({ steps, halted }, route, { catalog, destination }) {
        this.#halted = halted;
        this.#route = route;
        this.#destination = destination;
        this.#selected = new order/* VersionTable */.Je(steps);
        this.#everything = steps.length === catalog.entries.length ? undefined : new order/* VersionTable */.Je(catalog.entries);
    }
    /** The lowest match makes the fewest cycles, and one that is already there cannot fail to arrive. */
    #choose(all) {
        if (all.length > 0 && !this.#needs.has(all)) {
            // Cargo picks no yanked version for a new lockfile.
            const live = all.some(({ entry }) => entry.yanked) ? all.filter(({ entry }) => !entry.yanked) : all;
            const matches = live.length > 0 ? live : all;
            const sound = matches.filter((match) => !this.#halted.has(match));
            const on = sound.find((match) => this.#destination.find(match)) ?? sound[0] ?? matches[0];
            this.#needs.set(all, { on, matches });
        }
        return this.#needs.get(all);
    }
    #miss(step, crate, requirement, isDev) {
        const meets = (0,cargo_requirement/* matcher */.jN)(requirement);
        if (this.#destination.versionsOf(crate).some(({ version }) => meets(version)))
            return;
        const leftOut = Boolean(this.#everything?.matching(crate, requirement).length);
        if (leftOut && !isDev && !this.#destination.find(step) && !this.#halted.has(step)) {
            const cause = `held back: it needs ${crate} ${requirement}, which the filter leaves out (or --skip-deleted does) and the destination does not have`;
            this.#halted.set(step, { state: 'held', cause });
        }
        else
            this.gaps.push({ what: `${crate} ${requirement} is ${leftOut ? 'left out' : 'not in the backup'}`, step });
    }
    /** Sets the step's `pinned` and `needs`, and returns how strongly it wants each. */
    link(step) {
        const { own, move } = this.#route;
        const { pins, deps } = factsOf(step);
        const pinned = pins
            .filter(({ registry }) => move?.isOldUrl(registry))
            .flatMap((pin) => this.#selected.byName.get(pin.name)?.find(({ version }) => version === pin.version) ?? []);
        const edges = pinned.map((on) => ({ on, strength: order/* STRENGTH */.Ul.pinned }));
        const needs = [];
        for (const { crate, requirement, kind, registry } of deps) {
            if (!own.owns(registry))
                continue;
            const matches = this.#selected.matching(crate, requirement);
            const pin = pinned.find((one) => one.name === crate && matches.includes(one));
            const need = pin ? undefined : this.#choose(matches);
            const on = pin ?? need?.on;
            if (need)
                needs.push(need);
            if (on)
                edges.push({ on, strength: kind === 'dev' ? order/* STRENGTH */.Ul.dev : order/* STRENGTH */.Ul.required });
            else
                this.#miss(step, crate, requirement, kind === 'dev');
        }
        Object.assign(step, { pinned, needs });
        return edges;
    }
}
function arrange(inspected, route, migration) {
    const isHome = new registry_url/* RegistrySet */.uD(migration.catalog.state.sources).has(migration.destination.url);
    const unordered = { steps: inspected.map((one) => stepOf(one, route, isHome)), halted: new Map() };
    for (const step of unordered.steps)
        if ('cause' in step.contents)
            unordered.halted.set(step, { state: 'failed', ...step.contents });
    refuseTwins(unordered, migration.destination);
    const finder = new NeedFinder(unordered, route, migration);
    const steps = (0,order/* orderVersions */.M2)(unordered.steps, (step) => finder.link(step));
    // What a cycle put later is no longer waited for.
    const earlier = new Set();
    const { destination, keepGoing } = migration;
    const latest = new Map();
    for (const step of steps) {
        step.pinned = step.pinned.filter((on) => earlier.has(on));
        step.needs = step.needs.filter(({ on }) => earlier.has(on));
        earlier.add(step);
        if (keepGoing || destination.vendor?.takesAnyOrder || destination.find(step))
            continue;
        step.previous = latest.get(step.name);
        latest.set(step.name, step);
    }
    for (const [what, uses] of (0,data/* groupBy */.$z)(finder.gaps, (gap) => gap.what)) {
        const ids = uses.map(({ step }) => (0,names/* idOf */.TH)(step));
        migration.events.warn(`${what} and not at the destination, but is needed by ${(0,format/* count */.U9)(ids.length, 'version')} (${(0,format/* some */.zN)(ids, 3)}).`);
    }
    return { steps, halted: unordered.halted };
}

// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/migrate/destination.ts + 1 modules
var migrate_destination = __webpack_require__(74152);
;// CONCATENATED MODULE: ./src/migrate/holds.ts
// When one version's trouble holds another back.



/** On a server that takes only ascending versions, a later version would shut a failed one out for good. */
function holdForOrder(step, statuses) {
    for (let before = step.previous; before; before = before.previous) {
        const status = statuses.get(before);
        if (!isHalted(status))
            break;
        const waitsFor = status.waitsFor ?? before;
        if (status.isFinal || (0,cargo_requirement/* compareVersions */.Zy)(waitsFor.version, step.version) > 0)
            continue;
        const cause = `held back until ${(0,names/* idOf */.TH)(waitsFor)} has gone, because some servers take no version below one that they have. --keep-going sends it all the same`;
        return { state: 'held', cause, waitsFor };
    }
    return undefined;
}
/** Holds the step back if something that it pins, or every match of something that it needs, is not going to arrive; or for its crate's order. */
function holdFor(step, statuses) {
    const isOut = (other) => {
        const status = statuses.get(other);
        return isHalted(status) && status.cksum === undefined;
    };
    const blocker = step.pinned.find(isOut) ?? step.needs.find(({ on, matches }) => isOut(on) && matches.every(isOut))?.on;
    if (!blocker)
        return holdForOrder(step, statuses);
    const cause = `held back: it needs ${(0,names/* idOf */.TH)(blocker)}, which has a problem of its own`;
    return { state: 'held', cause };
}
/** Applies `holdFor` to every pending step, until nothing more is held. */
function spreadHolds(statuses) {
    for (let changed = true; changed;) {
        changed = false;
        for (const [step, { state }] of statuses) {
            const hold = state === 'pending' && holdFor(step, statuses);
            if (hold)
                statuses.set(step, hold);
            changed ||= Boolean(hold);
        }
    }
}

// EXTERNAL MODULE: ./node_modules/tinyqueue/index.js
var tinyqueue = __webpack_require__(41520);
;// CONCATENATED MODULE: ./src/migrate/schedule.ts


/**
 * Runs `work` on each item after the items that it waits for, `width` at a time, earliest first.
 * Items wait only for earlier ones. After an error nothing new starts.
 */
async function runInOrder(order, waitsFor, width, work) {
    const followers = new Map();
    const waiting = new Uint32Array(order.length);
    const ready = new tinyqueue/* default */.A();
    for (const [place, item] of order.entries()) {
        waiting[place] = (0,data/* unique */.Am)(waitsFor(item)).filter((other) => followers.get(other)?.push(place)).length;
        if (waiting[place] === 0)
            ready.push(place);
        followers.set(item, []);
    }
    const running = new Set();
    const errors = [];
    const release = (place) => {
        for (const follower of followers.get(order[place]) ?? []) {
            waiting[follower] = waiting[follower] - 1;
            if (waiting[follower] === 0)
                ready.push(follower);
        }
    };
    do {
        while (running.size < width && ready.length > 0 && errors.length === 0) {
            const place = ready.pop();
            const task = work(order[place])
                .then(() => release(place), (error) => void errors.push(error))
                .finally(() => running.delete(task));
            running.add(task);
        }
        if (running.size > 0)
            await Promise.race(running);
    } while (running.size > 0 || (ready.length > 0 && errors.length === 0));
    if (errors.length > 0)
        throw errors[0];
}

;// CONCATENATED MODULE: ./src/migrate/plan/existing.ts
// Judges a version that the destination already has under another checksum: the same files, or a conflict.












/**
 * Whether the index alone shows that the destination's crate is the source's, and no stranger of the same name: a
 * version has the checksum that it has in the backup or in the map, or the same private dependencies.
 * With `version`, that one must show it.
 */
function isKnownCrate(name, { own }, migration, version) {
    return [...(0,state/* linesOf */.Dx)(migration.catalog.state, name).values()].some((line) => {
        const listed = (version ?? line.version) === line.version && migration.destination.find(line);
        if (!listed)
            return false;
        return (listed.cksum === line.cksum ||
            listed.cksum === migration.sentBefore.get((0,names/* idOf */.TH)(line)) ||
            ((0,index_file/* dependenciesOf */.hk)(line, own).length > 0 && listed.deps === (0,migrate_destination/* dependencyDigest */._)(line)));
    });
}
/** How an archive still names the source, if it does. */
function oldNameIn(archive, { isOldUrl, names }) {
    const manifest = (0,rewrite/* within */.ux)((0,rewrite/* findManifest */.J9)(archive), toml/* parseToml */.M);
    const urls = (0,cargo_manifest/* manifestDependencies */.Dr)(manifest).flatMap(({ registry }) => registry ?? []);
    const oldName = names && names.from !== names.to && (0,cargo_manifest/* registryNamesIn */.Dl)(manifest).includes(names.from);
    return ([...urls, ...(0,rewrite/* registriesLockedIn */.n0)(archive)].find(isOldUrl) ?? (oldName ? `the registry "${names.from}"` : undefined));
}
function conflict(step, what) {
    return {
        state: 'failed',
        cause: `conflict: the destination already has this version ${what}. It is never overwritten: if its copy is the same release, pass --accept-existing ${(0,names/* idOf */.TH)(step)}`,
    };
}
function sentUnrewritten(step, oldName) {
    return {
        state: 'failed',
        cause: `conflict: an earlier run sent it not rewritten, so that it still names ${oldName}, which cargo install and vendored builds need. Delete it at the destination, or migrate to an empty registry, and run again; or keep it with --accept-existing ${(0,names/* idOf */.TH)(step)} and publish a new version`,
    };
}
async function judgeExisting(step, listed, checksums, route, migration) {
    const { catalog, destination, dryRun } = migration;
    const move = step.repack ? route.move : undefined;
    const original = await (0,crate_archive/* readCrate */.qq)(await (0,backup/* loadArchive */.bt)(catalog, step.entry));
    const isOriginal = listed.cksum === step.entry.cksum;
    // A registry with an upstream adopts a public crate for good at its first download.
    if (!isOriginal && (dryRun || destination.vendor?.hasUpstream) && !isKnownCrate(step.name, route, migration))
        return conflict(step, `with another checksum (${listed.cksum}); it may be a public crate, so it was not fetched`);
    const bytes = isOriginal
        ? undefined
        : await destination.download(listed).catch((error) => {
            throw new Error(`the destination has it with another checksum, and its archive cannot be fetched to compare: ${(0,errors/* messageOf */.bD)(error)}`);
        });
    try {
        const theirs = bytes ? await (0,crate_archive/* readCrate */.qq)(bytes) : original;
        const oldName = move && oldNameIn(theirs, move);
        if (oldName)
            return sentUnrewritten(step, oldName);
        // An earlier run may have had to leave out a checksum that is known by now.
        const bare = new Set(checksums.size > 0 ? (0,rewrite/* pinsOf */.cz)(theirs).flatMap((pin) => (pin.checksum ? [] : [(0,names/* idOf */.TH)(pin)])) : []);
        const checksumOf = (pin) => bare.has((0,names/* idOf */.TH)(pin)) ? undefined : checksums.get((0,names/* idOf */.TH)(pin));
        const ours = move ? (0,rewrite/* rewriteCrate */.UE)(original, move, checksumOf, () => { }).entries : original.entries;
        const files = (0,tar/* differingFiles */.Ys)(ours, theirs.entries);
        if (files.length === 0)
            return { state: 'present', cksum: listed.cksum, hashes: (0,rewrite/* hashesOf */.mU)(ours) };
        return conflict(step, `with other content in ${(0,format/* some */.zN)(files, 8)}`);
    }
    catch (error) {
        // Ours was read a moment ago, so it is theirs that is unreadable.
        return conflict(step, `with an archive that cannot be read (${(0,errors/* messageOf */.bD)(error)})`);
    }
}

;// CONCATENATED MODULE: ./src/migrate/plan/prepare.ts
// Stage 4: rewrites archives in order, carrying new checksums forward, and gives each step its status.













const UNPACKED = { state: 'pending', cksum: undefined, archive: undefined };
/** The new checksum of each version that the step pins, by id. A pin that has none keeps its version and loses the line. */
function pinnedChecksums(step, { steps, move }, migration) {
    const { catalog, destination, events } = migration;
    const warn = destination.find(step) ? events.debug : events.warn;
    const pins = factsOf(step).pins.filter(({ registry }) => move?.isOldUrl(registry));
    return new Map(pins.map((pin) => {
        const id = (0,names/* idOf */.TH)(pin);
        const pinned = step.pinned.find(({ name, version }) => name === pin.name && version === pin.version);
        const status = pinned && steps.get(pinned);
        // A dry run works out no checksum that it has no use for, and any will do in its place.
        const planned = status?.state === 'pending' ? (status.cksum ?? pinned?.entry.cksum) : status?.cksum;
        const checksum = planned ?? destination.find(pin)?.cksum;
        if (!checksum) {
            const held = catalog.state.crates.get(pin.name.toLowerCase())?.versions.some((one) => (0,names/* idOf */.TH)(one) === id);
            const why = held ? 'cannot be published before it' : 'the source no longer has';
            warn(`the lockfile in ${(0,names/* idOf */.TH)(step)} pins ${id}, which ${why}; that pin loses its checksum.`);
        }
        else if (pinned && pin.checksum && pin.checksum !== pinned.entry.cksum) {
            warn(`the lockfile in ${(0,names/* idOf */.TH)(step)} pins ${id} with a checksum that the source has since replaced; it gets the new one.`);
        }
        return [id, checksum];
    }));
}
/** Compressing is most of the work, and a dry run needs a new checksum only to compare it with the destination's. */
function needingChecksums(steps, { destination, dryRun }) {
    const needed = new Set();
    for (const step of dryRun ? steps.toReversed() : [])
        if (needed.has(step) || destination.find(step))
            for (const one of [step, ...step.pinned])
                needed.add(one);
    return (step) => !dryRun || needed.has(step);
}
/** Without `packs`, it only finds out whether the archive can be rewritten. */
async function repack(step, move, checksums, packs, { catalog, events }) {
    const original = await (0,backup/* loadArchive */.bt)(catalog, step.entry);
    const { tar, entries } = (0,rewrite/* rewriteCrate */.UE)(await (0,crate_archive/* readCrate */.qq)(original), move, (pin) => checksums.get((0,names/* idOf */.TH)(pin)), (message) => events.warn(`${(0,names/* idOf */.TH)(step)}: ${message}.`));
    return packs ? { bytes: await (0,crate_archive/* compress */.Bc)(tar, original.length), hashes: (0,rewrite/* hashesOf */.mU)(entries) } : undefined;
}
async function prepareOne(step, { halted, packs }, plan, migration) {
    const { catalog, destination, scratch, events } = migration;
    const listed = destination.find(step);
    if (listed && migration.accepted.has((0,names/* idOf */.TH)(step))) {
        const line = (0,state/* linesOf */.Dx)(catalog.state, step.name).get((0,state/* lineKey */.QW)(step.entry));
        if (line && (0,migrate_destination/* dependencyDigest */._)(line) !== listed.deps)
            events.warn(`${(0,names/* idOf */.TH)(step)} has other dependencies at the destination, so lockfiles that pin it will need an update.`);
        return { state: 'present', cksum: listed.cksum };
    }
    if (halted && listed && isKnownCrate(step.name, plan, migration, step.version))
        return { ...halted, cause: `${halted.cause}. The destination has this version already`, cksum: listed.cksum };
    const obstacle = halted ?? (listed ? undefined : holdFor(step, plan.steps));
    if (obstacle)
        return obstacle;
    const checksums = pinnedChecksums(step, plan, migration);
    const { move } = plan;
    const repacked = move && step.repack ? await repack(step, move, checksums, packs, migration) : undefined;
    const { bytes, hashes } = repacked ?? {};
    const cksum = step.repack ? bytes && (0,files/* sha256 */.sc)(bytes) : step.entry.cksum;
    if (!cksum)
        return UNPACKED;
    if (!listed)
        return { state: 'pending', cksum, hashes, archive: bytes && !migration.dryRun ? scratch.put(bytes) : undefined };
    return listed.cksum === cksum
        ? { state: 'present', cksum: listed.cksum, hashes }
        : judgeExisting(step, listed, checksums, plan, migration);
}
async function prepare({ steps, halted }, route, migration) {
    const { events } = migration;
    const needsChecksum = needingChecksums(steps, migration);
    const plan = { ...route, steps: new Map() };
    for (const step of steps)
        plan.steps.set(step, UNPACKED);
    await events.track('Preparing archives', steps.length, (progress) => runInOrder(steps, (step) => step.pinned, ARCHIVE_WIDTH, async (step) => {
        events.signal.throwIfAborted();
        const status = await prepareOne(step, { halted: halted.get(step), packs: needsChecksum(step) }, plan, migration).catch((error) => {
            if ((0,errors/* isDiskFull */.b$)(error))
                throw error;
            return { state: 'failed', cause: (0,errors/* messageOf */.bD)(error) };
        });
        plan.steps.set(step, status);
        progress.done++;
    }));
    spreadHolds(plan.steps);
    return plan;
}

// EXTERNAL MODULE: ./src/migrate/plan/route.ts
var plan_route = __webpack_require__(37020);
;// CONCATENATED MODULE: ./src/migrate/plan/warnings.ts
// The plan's warnings: what will be sent all the same, and what a person should know first.





/** Versions that go after a higher one with which they are compatible, as 1.1.0 after 1.2.0. */
function backportsIn(pending, { destination }) {
    return [...(0,data/* groupBy */.$z)(pending, ({ name }) => name)].flatMap(([name, steps]) => {
        const there = destination.versionsOf(name).map(({ version }) => version);
        let highest = there.toSorted(cargo_requirement/* compareVersions */.Zy).at(-1);
        return steps.filter(({ version }) => {
            const isLower = highest !== undefined && (0,cargo_requirement/* compareVersions */.Zy)(version, highest) < 0;
            const isBackport = isLower && there.some((0,cargo_requirement/* matcher */.jN)(`^${version}`));
            if (!isLower)
                highest = version;
            there.push(version);
            return isBackport;
        });
    });
}
function warnOfNamesakes(pending, { catalog, destination, events }) {
    const names = (0,data/* unique */.Am)(pending.map(({ name }) => name)).filter((name) => {
        const ours = catalog.state.crates.get(name.toLowerCase())?.versions ?? [];
        return destination.versionsOf(name).length > 0 && !ours.some((version) => destination.find(version));
    });
    if (names.length === 0)
        return;
    events.warn(`the destination already has ${(0,format/* count */.U9)(names.length, 'crate')} (${(0,format/* some */.zN)(names)}) with no version in common with the backup. If that is an unrelated crate, or a public one from an upstream, the two become one and cargo may pick either: leave it out with --filter-crates, or block the upstream for that name.`);
}
/** A part can leave out versions that a later migration would have to send below it. */
function warnOfLowerVersions(plan, { catalog, destination, events }) {
    const planned = new Set([...plan.steps.keys()].map(names/* idOf */.TH));
    const pending = (0,data/* groupBy */.$z)(stepsIn(plan, 'pending'), ({ name }) => name);
    const below = catalog.entries.filter((entry) => !planned.has((0,names/* idOf */.TH)(entry)) &&
        !destination.find(entry) &&
        pending.get(entry.name)?.some(({ version }) => (0,cargo_requirement/* matcher */.jN)(`^${entry.version}`)(version)));
    if (below.length === 0 || destination.vendor?.takesAnyOrder)
        return;
    events.warn(`this part leaves out ${(0,format/* count */.U9)(below.length, 'lower version')} (${(0,format/* some */.zN)(below.map(names/* idOf */.TH))}). A server that takes only ascending versions, as Alexandrie does, will refuse those later.`);
}
function warnOfPlan(plan, overruled, migration) {
    const { destination, yanks, events } = migration;
    const pending = stepsIn(plan, 'pending');
    const notice = (steps, message) => {
        if (steps.length > 0)
            events.warn(`${(0,format/* count */.U9)(steps.length, 'version')} (${(0,format/* some */.zN)(steps.map(names/* idOf */.TH))}) ${message}`);
    };
    notice(pending.filter(({ entry }) => entry.deleted), 'that the source deleted will be published too; --skip-deleted leaves them out.');
    notice(stepsIn(plan, 'present').filter((step) => yanks === 'follow' && !step.entry.yanked && destination.find(step)?.yanked), 'will be unyanked to match the source; --keep-yanks never undoes a yank.');
    notice(destination.vendor?.takesAnyOrder ? [] : backportsIn(pending, migration), 'will go after a higher version of the same crate. A server that takes only ascending versions, as Alexandrie does, refuses such a backport.');
    notice(plan.move && !plan.move.names ? pending.filter((step) => factsOf(step).registryNames.length > 0) : [], 'will go on naming a registry by its name alone. If that name changes, give --src-registry-name and --dst-registry-name.');
    const { name, cannot = [] } = destination.vendor ?? {};
    notice(cannot.includes('yank') && yanks !== 'skip' ? pending.filter(({ entry }) => entry.yanked) : [], `should be yanked, which ${name} cannot do. Pass --skip-yanks to publish without yanking.`);
    warnOfNamesakes(pending, migration);
    const differences = overruled.filter(({ urls }) => !urls?.every((url) => plan.own.has(url)));
    if (differences.length > 0)
        events.warn(`the source's index differs from the crates' own Cargo.toml in ${(0,format/* count */.U9)(differences.length, 'place')}, and the Cargo.toml is what is sent: ${(0,format/* some */.zN)(differences.map(({ id, text }) => `the line of ${id} ${text}`))}.`);
}

;// CONCATENATED MODULE: ./src/migrate/plan/plan.ts
// Everything up to the first upload: a publish cannot be undone, so each problem that can be found is found here.








/** Reads the destination's index for every crate that these versions name. */
async function lookUp(versions, { own }, { destination }) {
    const names = new Set();
    for (const version of versions) {
        const { deps, pins } = factsOf(version);
        names.add(version.entry.name);
        for (const { crate, registry } of deps)
            if (own.owns(registry))
                names.add(crate);
        for (const { name, registry } of pins)
            if (own.has(registry))
                names.add(name);
    }
    await destination.load([...new Set([...names].map((name) => name.toLowerCase()))]);
}
/** Versions that were left out, but whose checksum at the destination goes into a lockfile, and so must be the same crate. */
async function inspectPinned(chosen, leftOut, inspector, route, migration) {
    const candidates = new Map(leftOut.map((entry) => [(0,names/* idOf */.TH)(entry), entry]));
    let all = [];
    for (let wave = chosen; candidates.size > 0 && wave.length > 0; all = all.concat(wave)) {
        const entries = wave
            .flatMap((version) => factsOf(version).pins)
            .flatMap((pin) => {
            const entry = route.move?.isOldUrl(pin.registry) && candidates.get((0,names/* idOf */.TH)(pin));
            return entry && migration.destination.find(pin) && candidates.delete((0,names/* idOf */.TH)(pin)) ? [entry] : [];
        });
        wave = await inspector.inspect(entries);
        await lookUp(wave, route, migration);
    }
    return all;
}
function checkAccepted({ accepted, catalog }) {
    const unknown = new Set(accepted);
    for (const entry of unknown.size > 0 ? catalog.entries : [])
        unknown.delete((0,names/* idOf */.TH)(entry));
    const [id] = unknown;
    if (id)
        throw new errors/* UsageError */.eb(`cannot accept ${id}: the backup has no such version`, 'Correct --accept-existing');
}
function isChosenBy({ filter, skipDeleted, chosen }, entry) {
    return (filter?.test(entry.name) ?? true) && !(entry.deleted && skipDeleted) && (chosen?.has((0,names/* idOf */.TH)(entry)) ?? true);
}
/** Stages 1 to 3. */
async function inspectAndArrange(choice, migration) {
    const { catalog, destination, events } = migration;
    const isChosen = (entry) => isChosenBy(choice, entry);
    const [entries, leftOut] = [catalog.entries.filter(isChosen), catalog.entries.filter((entry) => !isChosen(entry))];
    if (entries.length === 0 && choice.filter)
        throw new errors/* UsageError */.eb('there is nothing to publish: no crate in the backup matches the filter', 'Correct --filter-crates');
    if (entries.length === 0 && !choice.chosen)
        events.warn('the backup has no version to publish.');
    checkAccepted(migration);
    const known = (0,plan_route/* knownSources */.S9)(catalog.state.sources, choice);
    const inspector = new Inspector(migration, known.map(({ url }) => url), choice.otherIndexUrl);
    const chosen = await inspector.inspect(entries);
    const overruled = inspector.overruled.slice();
    const named = new Set(inspector.evidence.findings.map(({ url }) => url));
    // The evidence on a URL may be in a crate that is left out, and a filter must not change how a crate is rewritten.
    // Those are read whole too, because older releases of cargo packed the lockfile last.
    if (named.size > 0 && leftOut.length > 0)
        await inspector.inspect(leftOut);
    const findings = inspector.evidence.findings.filter(({ url, verdict }) => named.has(url) || verdict === 'source');
    const { doubts, ...route } = (0,plan_route/* chooseRoute */.Xb)(known, findings, destination.url, choice, events);
    await lookUp(chosen, route, migration);
    const onlyChecked = await inspectPinned(chosen, leftOut, inspector, route, migration);
    return { order: arrange([...onlyChecked, ...chosen], route, migration), route, doubts, overruled };
}
/** The chosen versions in the order of publishing, each ready to send, already there, or halted. */
async function makePlan(choice, migration) {
    const { order, route, doubts, overruled } = await inspectAndArrange(choice, migration);
    const plan = await prepare(order, route, migration);
    for (const [step, status] of plan.steps)
        if (!isChosenBy(choice, step.entry) && !isHalted(status))
            plan.steps.delete(step);
    warnOfPlan(plan, overruled, migration);
    if (choice.chosen)
        warnOfLowerVersions(plan, migration);
    return { ...plan, doubts };
}

;// CONCATENATED MODULE: ./src/migrate/prove/compare-line.ts
// Compares the line that the destination wrote with what was sent.









function describeDependency(dep, destination) {
    const isLocal = !dep.registry || (0,registry_url/* cargoIdentity */.Nw)(dep.registry) === destination;
    const key = (0,line_meaning/* registryKey */.n7)(dep.registry);
    return [
        `${dep.name} ${(0,cargo_requirement/* normalizeRequirement */.lp)(dep.version_req)}`,
        dep.explicit_name_in_toml && `as ${dep.explicit_name_in_toml}`,
        !isLocal && `from ${key === registry_url/* CRATES_IO */.UO ? 'crates.io' : key}`,
        dep.kind !== 'normal' && dep.kind,
        dep.target && (0,cargo_manifest/* normalizeTarget */.R_)(dep.target),
        dep.optional && 'optional',
        !dep.default_features && 'no default features',
        dep.features.length > 0 && `[${(0,data/* unique */.Am)(dep.features).sort().join(' ')}]`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** Each map has the description of a part of the line, and the risk that it stands for. */
function difference(what, meant, found) {
    const lacks = [...meant.keys()].filter((text) => !found.has(text));
    const adds = [...found.keys()].filter((text) => !meant.has(text));
    const risks = (0,data/* unique */.Am)(lacks.length > 0 ? lacks.map((text) => meant.get(text)) : adds.map((text) => found.get(text)));
    const texts = [
        lacks.length > 0 && `lacks the ${what} ${(0,format/* some */.zN)(lacks, 3)}`,
        adds.length > 0 && `adds the ${what} ${(0,format/* some */.zN)(adds, 3)}`,
    ].filter(Boolean);
    return texts.length > 0
        ? [{ text: `the destination's index line ${texts.join(' and ')}`, risks: risks }]
        : [];
}
function compareWithSent(line, sent, destinationUrl) {
    const destination = (0,registry_url/* cargoIdentity */.Nw)(destinationUrl);
    const ofDependencies = (deps) => new Map(deps.map((dep) => [describeDependency(dep, destination), risksOfDependency(dep)[0]]));
    const ofFeatures = (features) => new Map(features.map(([name, values]) => [`${name}=[${(0,data/* unique */.Am)(values).sort().join(' ')}]`, riskOfFeature(values)]));
    // Some servers spell out the feature that every optional dependency implies.
    const features = Object.entries((0,line_meaning/* featuresOf */.Hi)(line)).filter(([name, values]) => Object.hasOwn(sent.features, name) || values.join() !== `dep:${name}`);
    const faults = [
        ...difference('dependency', ofDependencies(sent.deps), ofDependencies((0,index_file/* dependenciesOf */.hk)(line).map(toPublishDependency))),
        ...difference('feature', ofFeatures(Object.entries(sent.features)), ofFeatures(features)),
    ];
    if (sent.links && line.fields.links !== sent.links)
        faults.push({
            text: `the destination's index line lacks links = "${sent.links}", so cargo may pick two crates that link the same library`,
            risks: ['links'],
        });
    return faults;
}

;// CONCATENATED MODULE: ./src/migrate/prove/proof.ts
// Reads versions back from the destination as cargo would: the index file at its exact path, a line that cargo accepts,
// and the archive with the right hash. Yanks are set on the way, since a version must be listed before it can be yanked.








/** An index is one file a crate, and its archives are many, so these go wider than uploads. */
const FETCHES_A_CRATE = 8;
function notListed({ name }, timeoutMs) {
    const capitals = name === name.toLowerCase()
        ? ''
        : `. If the server has it, its file is not at ${(0,names/* indexPath */.AV)(name)}, where cargo looks`;
    return `it was accepted, but did not show in the destination's index within ${(0,format/* formatDuration */.a3)(timeoutMs / 1000)}. Run again later, or raise --index-timeout${capitals}`;
}
function otherChecksum(cksum) {
    return `the destination's index has another checksum (${cksum}) than the archive that was sent`;
}
class Proof {
    #changed = new Set();
    #plan;
    #migration;
    /** Undefined in a dry run, which neither yanks nor fetches an archive. */
    #uploader;
    /** The share of the archives from earlier runs that is fetched. */
    #sample;
    #checked = new Set();
    #faults = new Map();
    #lackRustVersion = [];
    constructor(plan, migration, uploader, samplePercent = 100) {
        this.#plan = plan;
        this.#migration = migration;
        this.#uploader = uploader;
        this.#sample = samplePercent / 100;
    }
    get yanks() {
        const isToYank = ({ entry }) => entry.yanked && this.#migration.yanks !== 'skip';
        const unsent = this.#uploader ? [] : stepsIn(this.#plan, 'pending').filter(isToYank);
        const ids = (yanked) => [...this.#changed, ...unsent].flatMap((step) => (step.entry.yanked === yanked ? (0,names/* idOf */.TH)(step) : [])).sort();
        return { yanked: ids(true), unyanked: ids(false) };
    }
    #note(step, ...faults) {
        if (faults.length > 0)
            this.#faults.set(step, [...(this.#faults.get(step) ?? []), ...faults]);
    }
    async #await(steps, isDone, timeoutMs) {
        const { destination } = this.#migration;
        const { name } = steps[0];
        const areAllDone = (lines) => steps.every((step) => isDone(step, lines));
        const first = (0,data/* groupBy */.$z)(await destination.read(name), names/* idOf */.TH);
        if (areAllDone(first))
            return first;
        return (0,data/* groupBy */.$z)(await destination.poll(name, (lines) => areAllDone((0,data/* groupBy */.$z)(lines, names/* idOf */.TH)), timeoutMs), names/* idOf */.TH);
    }
    /** Returns the steps whose yank state was changed. */
    async #setYanks(steps, lines) {
        const { yanks } = this.#migration;
        const changed = [];
        for (const step of steps) {
            const line = lines.get((0,names/* idOf */.TH)(step))?.at(-1);
            const { yanked } = step.entry;
            if (!line || line.cksum !== this.#plan.steps.get(step)?.cksum)
                continue;
            if (line.yanked === yanked || yanks === 'skip' || (yanks === 'keep' && !yanked))
                continue;
            try {
                await this.#uploader?.setYanked(step, yanked);
                this.#changed.add(step);
                if (this.#uploader)
                    changed.push(step);
            }
            catch (error) {
                if (error instanceof errors/* Stopped */.C9)
                    throw error;
                this.#noteYank(step, `it is at the destination, but cannot be ${yanked ? 'yanked' : 'unyanked'}: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        }
        return changed;
    }
    #noteYank(step, text) {
        const risk = factsOf(step).risks.includes('capitalYank') ? 'capitalYank' : 'yank';
        this.#note(step, { text: `${text}. If the server has no yanking, pass --skip-yanks`, risks: [risk] });
    }
    async #judge(step, lines, mustFetch) {
        const { destination, scratch, accepted, indexTimeoutMs } = this.#migration;
        const status = this.#plan.steps.get(step);
        const line = lines.at(-1);
        if (!line || line.cksum !== status?.cksum) {
            const cause = line ? otherChecksum(line.cksum) : notListed(step, indexTimeoutMs);
            this.#plan.steps.set(step, { state: 'failed', cause });
            return this.#note(step, { text: cause });
        }
        if (line.unusable)
            this.#note(step, { text: `cargo cannot use it at the destination: ${line.unusable}` });
        else if (!('cause' in step.contents) && !accepted.has((0,names/* idOf */.TH)(step))) {
            const sent = metadataOf(step.contents, this.#plan.own, scratch);
            this.#note(step, ...compareWithSent(line, sent, destination.url));
            if (sent.rust_version && !line.fields.rust_version)
                this.#lackRustVersion.push((0,names/* idOf */.TH)(step));
        }
        if (status.state === 'published' && lines.length > 1)
            this.#note(step, { text: "the destination's index line is there more than once", risks: [] });
        if (!this.#uploader || !(mustFetch || status.state === 'published' || Math.random() < this.#sample))
            return;
        await destination.download(line).catch((error) => {
            if (error instanceof errors/* Stopped */.C9)
                throw error;
            this.#note(step, {
                text: `its archive cannot be fetched from the destination: ${(0,errors/* messageOf */.bD)(error)}. Check the "dl" in its config.json, and its storage`,
            });
        });
    }
    /** Checks versions of one crate. `timeoutMs` is how long they may yet take to show. */
    async #checkCrate(steps, timeoutMs, mustFetch) {
        for (const step of steps)
            this.#checked.add(step);
        try {
            let lines = await this.#await(steps, (step, found) => found.has((0,names/* idOf */.TH)(step)), timeoutMs);
            const changed = await this.#setYanks(steps, lines);
            const shows = (step, found) => found.get((0,names/* idOf */.TH)(step))?.at(-1)?.yanked === step.entry.yanked;
            if (changed.length > 0)
                lines = await this.#await(changed, shows, this.#migration.indexTimeoutMs);
            for (const step of changed.filter((one) => !shows(one, lines)))
                this.#noteYank(step, `the destination's index line is ${step.entry.yanked ? 'not' : 'still'} yanked`);
            await (0,concurrency/* eachConcurrently */.yD)(steps, FETCHES_A_CRATE, (step) => this.#judge(step, lines.get((0,names/* idOf */.TH)(step)) ?? [], mustFetch));
        }
        catch (error) {
            if (error instanceof errors/* Stopped */.C9)
                throw error;
            for (const step of steps)
                this.#note(step, { text: `cannot read its index file back: ${(0,errors/* messageOf */.bD)(error)}` });
        }
    }
    /** Checks one version now, and returns what is wrong with it. */
    async check(step) {
        if (!this.#checked.has(step))
            await this.#checkCrate([step], this.#migration.indexTimeoutMs, true);
        return this.#faults.get(step) ?? [];
    }
    /** Checks every other version that has arrived, and returns what is wrong with any of them. */
    async finish() {
        const { destination, events, indexTimeoutMs } = this.#migration;
        const arrived = () => stepsIn(this.#plan, 'present', 'published');
        const unchecked = arrived().filter((step) => !this.#checked.has(step));
        // The index has had all this time to catch up, so the crates share one deadline.
        const deadline = performance.now() + indexTimeoutMs;
        // If this fails, so does the first poll that needs it, and that is reported.
        if (this.#uploader)
            await destination.registry.index.refresh().catch((error) => events.debug((0,errors/* messageOf */.bD)(error)));
        await events.track('Reading the destination back', unchecked.length, (progress) => (0,concurrency/* eachConcurrently */.yD)([...(0,data/* groupBy */.$z)(unchecked, ({ name }) => name).values()], destination.width, async (steps) => {
            await this.#checkCrate(steps, deadline - performance.now(), false);
            progress.done += steps.length;
        }));
        const lacking = this.#lackRustVersion.sort();
        if (lacking.length > 0)
            events.warn(`the destination dropped rust_version from the index for ${(0,format/* count */.U9)(lacking.length, 'version')} (${(0,format/* some */.zN)(lacking, 3)}). Cargo's resolver can no longer pass over a version that needs a newer Rust; lockfiles are not affected.`);
        return arrived().flatMap((step) => {
            const faults = this.#faults.get(step);
            return faults
                ? { kind: 'destination', subject: (0,names/* idOf */.TH)(step), cause: faults.map(({ text }) => text).join('; ') }
                : [];
        });
    }
}

;// CONCATENATED MODULE: ./src/migrate/prove/resolve.ts
// The last proof: each dependency that had a match at the source has one at the destination.





/** A dry run takes what it would send as having arrived. */
function unresolved(plan, { catalog, destination, dryRun, yanks, accepted, isPartial }) {
    const source = new order/* VersionTable */.Je(catalog.entries.filter(({ deleted }) => !deleted));
    const steps = dryRun ? stepsIn(plan, 'present', 'pending') : stepsIn(plan, 'present', 'published');
    const planned = (0,data/* groupBy */.$z)(dryRun ? steps : [], ({ name }) => name);
    const answers = new Map();
    const isMet = ({ crate, requirement }) => {
        const before = source.matching(crate, requirement);
        if (before.length === 0)
            return true;
        // A yanked match will do where the source had no other, or where yanks are the destination's own affair.
        const yankedWillDo = yanks !== 'follow' || before.every(({ yanked }) => yanked);
        const meets = (0,cargo_requirement/* matcher */.jN)(requirement);
        const offers = ({ name, version }, yanked) => name === crate && (yankedWillDo || !yanked) && meets(version);
        return ((planned.get(crate)?.some((step) => offers(step, step.entry.yanked)) ?? false) ||
            destination.versionsOf(crate).some((listed) => !listed.unusable && offers(listed, listed.yanked)));
    };
    const unmet = (step) => factsOf(step).deps.filter((dep) => {
        if (!answers.has(dep))
            answers.set(dep, !plan.own.owns(dep.registry) || (isPartial && dep.kind === 'dev') || isMet(dep));
        return !answers.get(dep);
    });
    return steps.flatMap((step) => {
        const needs = accepted.has((0,names/* idOf */.TH)(step))
            ? []
            : unmet(step).map(({ crate, requirement }) => `${crate} ${requirement}`);
        const cause = `it needs ${needs.join(' and ')}, for which the source had a match and the destination has none that cargo can use. Migrate that too`;
        return needs.length > 0 ? { kind: 'destination', subject: (0,names/* idOf */.TH)(step), cause } : [];
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/migrate/scratch-file.ts



/** Keeps prepared uploads out of memory, in a file with no name: not even a kill leaves it behind. */
class ScratchFile {
    #fd;
    #size = 0;
    constructor() {
        const path = (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), 'uploads');
        this.#fd = (0,external_node_fs_.openSync)(path, 'wx+');
        (0,external_node_fs_.unlinkSync)(path);
    }
    put(bytes) {
        const slice = { offset: this.#size, length: bytes.length };
        (0,files/* writeAll */.f4)(this.#fd, bytes);
        this.#size += bytes.length;
        return slice;
    }
    get({ offset, length }) {
        const bytes = Buffer.allocUnsafe(length);
        for (let done = 0; done < length;)
            done += (0,external_node_fs_.readSync)(this.#fd, bytes, done, length - done, offset + done);
        return bytes;
    }
    close() {
        (0,external_node_fs_.closeSync)(this.#fd);
    }
}

// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/web-api.ts
var web_api = __webpack_require__(85280);
;// CONCATENATED MODULE: ./src/migrate/send/owners.ts
// Gives each migrated crate the owners that it had at the source. No owner is ever removed.






/** The logins that each of these crates should have. */
function wantedOwners(crates, logins, { catalog, events }) {
    const recorded = (name) => catalog.state.crates.get(name.toLowerCase())?.owners;
    const unknown = crates.filter((name) => !recorded(name));
    if (unknown.length > 0 && unknown.length === crates.length)
        throw new errors/* UsageError */.eb('cannot add owners: the backup has none recorded', 'Back up with --owners first, or leave out --owners');
    if (unknown.length > 0)
        events.warn(`the backup has no owners for ${(0,format/* count */.U9)(unknown.length, 'crate')} (${(0,format/* some */.zN)(unknown)}).`);
    const renamed = (login) => logins.get(login.toLowerCase()) ?? login;
    return new Map(crates.map((name) => [name, (0,data/* unique */.Am)(recorded(name)?.map(renamed) ?? []).filter(Boolean)]));
}
/** A route that does not exist has no error in Cargo's form, as an unknown login has. */
function isUnsupported(error) {
    if (!(error instanceof web_api/* Rejection */.mQ))
        return false;
    const { status, body } = error.reply;
    return status === 405 || status === 501 || (status === 404 && !/"errors"|user|login/i.test(body.toString()));
}
async function addOwners(wanted, api, uploader, { destination, events }) {
    const crates = [...wanted].filter(([, logins]) => logins.length > 0);
    const failures = [];
    const unreadable = [];
    let [added, answered] = [0, 0];
    const { vendor } = destination;
    let unsupported = vendor?.cannot?.includes('add owners') && crates.length > 0 ? `it is ${vendor.name}` : undefined;
    const missingOf = async (crate, logins) => {
        const there = (await api.owners(crate)).map((login) => login.toLowerCase());
        answered++;
        return logins.filter((login) => !there.includes(login.toLowerCase()));
    };
    const complete = async (crate, logins) => {
        const missing = await missingOf(crate, logins);
        const causes = new Map();
        // One at a time, because a server refuses a whole list for one unknown login.
        for (const login of missing)
            await uploader.addOwner(crate, login, !failures.some((one) => one.login === login)).catch((error) => {
                if (!(error instanceof http_errors/* HttpError */.j$))
                    throw error;
                if (isUnsupported(error) && added === 0)
                    unsupported ??= error.message;
                causes.set(login, error.message);
            });
        const left = missing.length > 0 ? await missingOf(crate, missing) : [];
        added += missing.length - left.length;
        for (const login of left)
            failures.push({
                login,
                crate,
                cause: causes.get(login) ?? 'it took the request, and does not list them, perhaps until they accept an invitation',
            });
    };
    await events.track('Adding owners', crates.length, (progress) => (0,concurrency/* eachConcurrently */.yD)(crates, destination.width, async ([crate, logins]) => {
        if (unsupported)
            return;
        await complete(crate, logins).catch((error) => {
            if (!(error instanceof http_errors/* HttpError */.j$))
                throw error;
            unreadable.push({
                kind: 'destination',
                subject: crate,
                cause: `cannot read its owners at the destination: ${error.message}`,
            });
            if (answered === 0 && unreadable.length >= Math.min(crates.length, 3))
                unsupported ??= error.message;
        });
        progress.done++;
    }));
    if (unsupported && added === 0) {
        const cause = `the destination cannot add owners through Cargo's API (${unsupported}). Give access in its own settings, and leave out --owners`;
        return { added, problems: [{ kind: 'destination', subject: 'owners', cause }] };
    }
    const byLogin = [...(0,data/* groupBy */.$z)(failures, ({ login }) => login)].map(([login, failed]) => ({
        kind: 'destination',
        subject: `owner ${login}`,
        cause: `not added to ${(0,format/* some */.zN)(failed.map(({ crate }) => crate).sort())}: ${failed[0]?.cause}. If the destination does not know this login, create it there or rename it with --owner-map, and run again`,
    }));
    return { added, problems: [...unreadable, ...byLogin] };
}

// EXTERNAL MODULE: ./src/registry/access.ts + 1 modules
var access = __webpack_require__(73951);
;// CONCATENATED MODULE: ./src/migrate/send/probes.ts
// The first upload of each risky kind is a probe: no more of that kind go until it has been read back whole.



class Probes {
    #proof;
    #passed = new Set();
    #failed = new Map();
    #running = new Map();
    constructor(proof) {
        this.#proof = proof;
    }
    /** A version from an earlier run serves as the probe, so that a rerun spoils no further one. */
    async learnFrom(plan, { accepted }) {
        const wanted = new Set(stepsIn(plan, 'pending').flatMap((step) => factsOf(step).risks));
        for (const step of stepsIn(plan, 'present').reverse()) {
            const untried = factsOf(step).risks.filter((risk) => wanted.has(risk) && !accepted.has((0,names/* idOf */.TH)(step)));
            for (const risk of untried)
                wanted.delete(risk);
            if (untried.length > 0)
                await this.#readBack(step, untried);
        }
    }
    async #readBack(step, untried) {
        const faults = await this.#proof.check(step);
        // A fault of no known kind is blamed on an unusual name or number if there is one, and otherwise on every untried kind.
        const inName = untried.filter((risk) => risk === 'capital' || risk === 'buildMetadata');
        const suspects = inName.length > 0 ? inName : untried.includes('any') ? ['any'] : untried;
        for (const { text, risks = suspects } of faults)
            for (const risk of risks) {
                const remedy = risk === 'yank' || risk === 'capitalYank'
                    ? ''
                    : `. Mend or upgrade the server and run again; if ${(0,names/* idOf */.TH)(step)} stays spoiled, delete it there or pass --accept-existing ${(0,names/* idOf */.TH)(step)}`;
                const cause = `not sent, like all versions ${RISKS[risk]}, because of how ${(0,names/* idOf */.TH)(step)} arrived: ${text}${remedy}`;
                this.#failed.set(risk, { state: 'held', cause });
            }
        if (faults.every(({ risks }) => risks?.length === 0))
            for (const risk of untried)
                this.#passed.add(risk);
    }
    /** Calls `send`, which says whether the version went, unless a probe of its kind has failed. Returns that hold. */
    async admit(step, send) {
        const { risks } = factsOf(step);
        const first = (table) => risks.map((risk) => table.get(risk)).find(Boolean);
        while (first(this.#running))
            await first(this.#running);
        const hold = first(this.#failed);
        if (hold)
            return hold;
        const untried = risks.filter((risk) => !this.#passed.has(risk));
        const work = send()
            .then((went) => (went && untried.length > 0 ? this.#readBack(step, untried) : undefined))
            .finally(() => {
            for (const risk of untried)
                this.#running.delete(risk);
        });
        // The error is the caller's, through the await below.
        for (const risk of untried)
            this.#running.set(risk, Promise.allSettled([work]));
        await work;
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/migrate/send/send.ts
// Uploads the pending steps, each once what it needs shows in the destination's index.











/** With no upload accepted, this many refusals are the token's fault rather than one crate's. */
const MOST_REFUSALS = 5;
/** On an index that is slower than this, waiting for each version of a crate in turn would take hours. */
const PROMPT_INDEX_MS = 2000;
class Sender {
    refusals = [];
    #plan;
    #migration;
    #uploader;
    #probes;
    /** Each pending step's predecessor in its crate. */
    #previous = new Map();
    #accepted = false;
    constructor(plan, migration, uploader, probes) {
        this.#plan = plan;
        this.#migration = migration;
        this.#uploader = uploader;
        this.#probes = probes;
        const latest = new Map();
        for (const step of stepsIn(plan, 'pending')) {
            const before = latest.get(step.name.toLowerCase());
            if (before)
                this.#previous.set(step, before);
            latest.set(step.name.toLowerCase(), step);
        }
    }
    get isLockedOut() {
        const { refusals } = this;
        return refusals.some(({ status }) => status === 401) || (!this.#accepted && refusals.length >= MOST_REFUSALS);
    }
    /** Whether the destination lists the step. One that was just sent gets time to show. */
    async #shows(step) {
        const { destination, indexTimeoutMs } = this.#migration;
        const status = this.#plan.steps.get(step);
        // A step that is not in the plan was only checked, and is there.
        if (status?.state !== 'published')
            return status?.state !== 'pending' && (!status || status.cksum !== undefined);
        const listed = await destination.waitFor(step, indexTimeoutMs);
        if (listed?.cksum === status.cksum)
            return true;
        const cause = listed ? otherChecksum(listed.cksum) : notListed(step, indexTimeoutMs);
        this.#plan.steps.set(step, { state: 'failed', cause });
        return false;
    }
    async #hasAll({ pinned, needs }) {
        for (const pin of pinned)
            if (!(await this.#shows(pin)))
                return false;
        for (const { on, matches } of needs) {
            let isMet = await this.#shows(on);
            for (const match of isMet ? [] : matches)
                isMet ||= await this.#shows(match);
            if (!isMet)
                return false;
        }
        return true;
    }
    /** `later` leaves the step for the next round, when another match of what it needs may have arrived. */
    async #obstacleOf(step) {
        const { steps } = this.#plan;
        if (this.isLockedOut)
            return { state: 'held', cause: 'not sent: the token was refused' };
        // An upload can be accepted and not kept, and a later version might then shut it out.
        if (step.previous && this.#migration.destination.lag < PROMPT_INDEX_MS)
            await this.#shows(step.previous);
        const isReady = !holdFor(step, steps) && (await this.#hasAll(step));
        const hold = holdFor(step, steps);
        if (hold)
            return hold;
        const before = this.#previous.get(step);
        return isReady && !(before && steps.get(before)?.state === 'pending') ? undefined : 'later';
    }
    async #upload(step, { cksum, hashes, archive }) {
        const { catalog, scratch, events } = this.#migration;
        // The step may have waited for a probe.
        if (events.signal.aborted || this.isLockedOut || !cksum)
            return false;
        try {
            const bytes = archive ? scratch.get(archive) : await (0,backup/* loadArchive */.bt)(catalog, step.entry);
            const metadata = metadataOf(step.contents, this.#plan.own, scratch);
            await this.#uploader.publish(step, cksum, Buffer.from(JSON.stringify(metadata)), bytes);
        }
        catch (error) {
            if (error instanceof errors/* Stopped */.C9)
                return false;
            if (error instanceof web_api/* Rejection */.mQ && (0,access/* isRefusal */.vu)(error.reply))
                this.refusals.push(error.reply);
            this.#plan.steps.set(step, { state: 'failed', cause: (0,errors/* messageOf */.bD)(error) });
            return false;
        }
        this.#plan.steps.set(step, { state: 'published', cksum, hashes });
        this.#accepted = true;
        events.debug(`published ${(0,names/* idOf */.TH)(step)}`);
        return true;
    }
    async #sendOne(step) {
        const { steps } = this.#plan;
        try {
            const obstacle = (await this.#obstacleOf(step)) ??
                (await this.#probes.admit(step, () => this.#upload(step, steps.get(step))));
            if (obstacle && obstacle !== 'later')
                steps.set(step, obstacle);
        }
        catch (error) {
            if (!(error instanceof errors/* Stopped */.C9))
                steps.set(step, { state: 'failed', cause: (0,errors/* messageOf */.bD)(error) });
        }
    }
    async run(progress) {
        const { uploads, events } = this.#migration;
        const waitsFor = (step) => [
            ...step.pinned,
            ...step.needs.map(({ on }) => on),
            this.#previous.get(step) ?? step,
        ];
        // Steps that wait for the index or a probe must leave no upload slot idle.
        let pending = stepsIn(this.#plan, 'pending');
        for (let before = Infinity; pending.length < before; pending = stepsIn(this.#plan, 'pending')) {
            before = pending.length;
            await runInOrder(pending, waitsFor, uploads === 1 ? 1 : 4 * uploads, async (step) => {
                if (events.signal.aborted)
                    return;
                await this.#sendOne(step);
                if (this.#plan.steps.get(step)?.state === 'pending')
                    return;
                progress.done++;
                progress.bytes += step.entry.size ?? 0;
            });
        }
        const cause = this.isLockedOut ? 'not sent: the token was refused' : 'held back: what it needs has not arrived';
        for (const step of events.signal.aborted ? [] : pending)
            this.#plan.steps.set(step, { state: 'held', cause });
    }
}
/** Returns the error about the token if the registry turned uploads away because of it. */
async function send(plan, uploader, proof, migration) {
    const probes = new Probes(proof);
    await probes.learnFrom(plan, migration);
    const sender = new Sender(plan, migration, uploader, probes);
    await migration.events.track('Publishing', stepsIn(plan, 'pending').length, (progress) => sender.run(progress));
    const { access } = migration.destination.registry;
    return sender.isLockedOut ? access.refusal('cannot publish', sender.refusals[0]) : undefined;
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/http/pacer.ts
var pacer = __webpack_require__(75231);
;// CONCATENATED MODULE: ./src/migrate/send/upload.ts
// One change to the registry: an upload, a yank or an owner. Nothing is sent again before the index has been asked whether it arrived.








/** How long an upload whose reply was lost gets to show in the index, at least. */
const SHOW_WITHIN_MS = 4000;
/** An upload with no answer costs that wait each time, so it gets half of the attempts, or this many if that is more. */
const UNANSWERED_ATTEMPTS = 4;
class Uploader {
    #api;
    #migration;
    #slots;
    #inFlight = 0;
    #started = 0;
    constructor(api, migration) {
        this.#api = api;
        this.#migration = migration;
        this.#slots = (0,p_limit/* default */.A)(migration.destination.vendor?.cannot?.includes('take parallel uploads') ? 1 : migration.uploads);
    }
    /** Runs a request that changes the registry. `onCrowded` is called if it may have failed for running beside another. */
    #change(request, onCrowded) {
        const { events } = this.#migration;
        return this.#slots(async () => {
            events.signal.throwIfAborted();
            const [wasCrowded, number] = [this.#inFlight++ > 0, ++this.#started];
            try {
                return await request();
            }
            catch (error) {
                const isOverloaded = error instanceof http_errors/* HttpError */.j$ && error.transient && (error.maybeTaken || error instanceof web_api/* Rejection */.mQ);
                if (isOverloaded && (wasCrowded || this.#started > number)) {
                    if (this.#slots.concurrency > 1)
                        events.info(`Going on one upload at a time, because ${error.message}.`);
                    this.#slots.concurrency = 1;
                    onCrowded?.();
                }
                throw error;
            }
            finally {
                this.#inFlight--;
            }
        });
    }
    setYanked(version, yanked) {
        const { http } = this.#migration.destination.registry.access;
        return http.retrying(() => this.#change(() => this.#api.setYanked(version, yanked)));
    }
    addOwner(crate, login, retry) {
        const { http } = this.#migration.destination.registry.access;
        const attempt = () => this.#change(() => this.#api.addOwner(crate, login));
        return retry ? http.retrying(attempt) : attempt();
    }
    /** Whether the index shows that the upload was taken although it failed. */
    async #arrivedAnyway(version, cksum, error) {
        const { destination, indexTimeoutMs } = this.#migration;
        const duplicate = error instanceof web_api/* Rejection */.mQ && (error.reply.status === 409 || /already|too low/i.test(error.message));
        const wait = error.maybeTaken || duplicate ? Math.min(SHOW_WITHIN_MS + 2 * destination.lag, indexTimeoutMs) : 0;
        const listed = error.transient || duplicate ? await destination.waitFor(version, wait) : undefined;
        if (listed && listed.cksum !== cksum)
            throw new errors/* Failure */.HR(`conflict: the destination now has this version with other content (checksum ${listed.cksum})`);
        return listed !== undefined;
    }
    async publish(version, cksum, metadata, archive) {
        const { destination, events } = this.#migration;
        const { retries } = destination.registry.access.http.settings;
        const mostUnanswered = Math.max(UNANSWERED_ATTEMPTS, (retries + 1) / 2);
        for (let attempt = 0, unanswered = 0, throttled = 0;; attempt++) {
            try {
                // An attempt that may have failed only because others ran beside it does not count.
                const warnings = await this.#change(() => this.#api.publish(version, cksum, metadata, archive), () => attempt--);
                for (const warning of warnings)
                    events.warn(`${(0,names/* idOf */.TH)(version)}: the registry warns: ${warning}`);
                return;
            }
            catch (error) {
                if (!(error instanceof http_errors/* HttpError */.j$))
                    throw error;
                if (await this.#arrivedAnyway(version, cksum, error))
                    return;
                if (error.maybeTaken)
                    unanswered++;
                if (error instanceof http_errors/* Throttled */.xx)
                    throttled++;
                if (error.transient && unanswered < mostUnanswered && attempt - throttled < retries) {
                    await (0,pacer/* backOff */.f)(attempt, events.signal);
                    continue;
                }
                if (error instanceof web_api/* Rejection */.mQ ? error.reply.status === 413 : error.maybeTaken && archive.length > limits/* MIB */.D6)
                    error.message += `; the archive is ${(0,format/* formatBytes */.z3)(archive.length)}, so check the destination's size limit`;
                throw error;
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/migrate/migrate.ts
// A migration from start to end: plan, send, prove, add the owners, and write the checksum map.














function cratesIn(plan, ...states) {
    return (0,data/* unique */.Am)(stepsIn(plan, ...states).map(({ name }) => name));
}
const tally = (plan, state) => stepsIn(plan, state).length;
/** Sends, proves, and adds owners. */
async function carryOut(plan, { api, uploader, proof }, owners, migration) {
    const { events } = migration;
    const [pending, present] = [tally(plan, 'pending'), tally(plan, 'present')];
    events.info(`Plan: ${pending} to publish, ${present} already there, ${plan.steps.size - pending - present} that cannot go.`);
    for (const { url, reason } of plan.move ? plan.sources : [])
        events.info(`Replacing ${url}: ${reason}.`);
    try {
        const refusal = await send(plan, uploader, proof, migration);
        events.signal.throwIfAborted();
        if (refusal && tally(plan, 'published') === 0)
            throw refusal;
        const problems = [...(await proof.finish()), ...unresolved(plan, migration)];
        if (refusal)
            return {
                problems: [{ kind: 'destination', subject: 'token', cause: refusal.message }, ...problems],
                ownersAdded: owners && 0,
            };
        if (!owners)
            return { problems, ownersAdded: undefined };
        const arrived = cratesIn(plan, 'present', 'published').map((name) => [name, owners.get(name) ?? []]);
        const result = await addOwners(new Map(arrived), api, uploader, migration);
        return { problems: [...problems, ...result.problems], ownersAdded: result.added };
    }
    catch (error) {
        if (!(error instanceof errors/* Stopped */.C9))
            throw error;
        const cause = `${error.why} after ${tally(plan, 'published')} published, with ${tally(plan, 'pending')} to go. Run the same command again to go on`;
        return { problems: [{ kind: 'unfinished', subject: 'stopped', cause }], ownersAdded: owners && 0 };
    }
}
/** What can be proved with nothing sent and nothing fetched. */
async function rehearse(plan, proof, migration) {
    const { tokens } = migration.destination.registry.access;
    if (!(await tokens.get({ operation: 'read' }).catch(() => undefined)))
        migration.events.warn(`no token was found for the destination. ${tokens.advice}.`);
    return [...(await proof.finish()), ...unresolved(plan, migration)];
}
/** The versions are published by now, so a failure here must not take the report with it. */
function saveMap(path, map, plan) {
    try {
        (0,checksum_map/* writeChecksumMap */.vW)(path, map, plan);
        return [];
    }
    catch (error) {
        return [
            {
                kind: 'unkept',
                subject: path,
                cause: `cannot write it: ${(0,errors/* messageOf */.bD)(error)}. A rerun sends nothing, and writes the map`,
            },
        ];
    }
}
async function migrate(given, api, { logins, map, sample, ...choice }) {
    const sentBefore = new Map(map?.earlier.versions.map((entry) => [(0,names/* idOf */.TH)(entry), entry.newChecksum]));
    const migration = { ...given, scratch: new ScratchFile(), sentBefore };
    try {
        const { doubts, ...plan } = await (0,stop/* untilStopped */.sZ)(makePlan(choice, migration), given.events.signal);
        const owners = logins && wantedOwners(cratesIn(plan, 'pending', 'present'), logins, migration);
        const unsent = { plan, problems: doubts, ownersAdded: owners && 0, mapFile: undefined };
        if (doubts.length > 0)
            return { ...unsent, yanks: { yanked: [], unyanked: [] } };
        const uploader = migration.dryRun ? undefined : new Uploader(api, migration);
        const proof = new Proof(plan, migration, uploader, sample);
        if (!uploader) {
            const problems = await (0,stop/* untilStopped */.sZ)(rehearse(plan, proof, migration), given.events.signal);
            return { ...unsent, problems, yanks: proof.yanks };
        }
        const { problems, ownersAdded } = await carryOut(plan, { api, uploader, proof }, owners, migration);
        const ofTheMap = map ? saveMap(map.path, map.earlier, plan) : [];
        const mapFile = map && ofTheMap.length === 0 ? (0,external_node_path_.resolve)(map.path) : undefined;
        return { plan, problems: [...problems, ...ofTheMap], ownersAdded, mapFile, yanks: proof.yanks };
    }
    finally {
        migration.scratch.close();
    }
}

// EXTERNAL MODULE: ./src/common/text/csv.ts
var csv = __webpack_require__(21317);
// EXTERNAL MODULE: ./src/common/text/encoding.ts
var encoding = __webpack_require__(75744);
;// CONCATENATED MODULE: ./src/migrate/owner-map.ts
// The CSV that gives each old login its new one.




const SIDES = [/^(old|from|source|src|previous)$/, /^(new|to|destination|dst|target)$/];
const LOGIN = /^(login|user|username|owner|account|handle)$/;
const OTHER = /^(name|id|email|github|gitlab|registry)$/;
/** The column with this side's title. Of several, one that says "login" or the like goes before a name or an address. */
function columnOf({ cells }, side) {
    const ranks = cells.map((cell) => {
        const words = cell
            .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
            .toLowerCase()
            .replace(/^(old|new)(?=login|user|name|owner|account)/, '$1 ')
            .match(/[a-z\d]+/g) ?? [];
        const rest = words.filter((word) => !side.test(word));
        // A login may be new-york, or ann.new with a comment after it.
        const isTitle = rest.length < words.length &&
            (/^[\w-]+ [^#]*$/.test(cell) || rest.every((word) => LOGIN.test(word) || OTHER.test(word)));
        return !isTitle ? 0 : rest.length === 0 || rest.some((word) => LOGIN.test(word)) ? 2 : 1;
    });
    return ranks.some(Boolean) ? ranks.indexOf(Math.max(...ranks)) : -1;
}
/** With a header, its titles say which column is which. Without one, the old login comes first. */
function parseOwnerMap(text) {
    const all = (0,csv/* parseRows */.ti)((0,csv/* withoutCommentLines */.f0)(text), [',', ';', '\t']);
    // A title is words in one cell, and a login has no space.
    const rows = all.slice(all.findIndex(({ cells }) => cells.filter(Boolean).length > 1 || !/\s|^(owners|logins)$/i.test(cells.join(''))));
    const columnsOf = (row) => SIDES.map((side) => columnOf(row, side));
    const header = rows.find((row) => !columnsOf(row).includes(-1) && new Set(columnsOf(row)).size === 2) ??
        rows.slice(0, 1).find((row) => columnsOf(row).some((place) => place === 0 || place === 1));
    const [old = -1, next = -1] = header ? columnsOf(header) : [0, 1];
    const isPair = ({ cells }) => cells.filter((cell) => /^\S+$/.test(cell)).length > 1;
    const above = header && rows.find((row) => row.line < header.line && isPair(row));
    if (above)
        throw new Error(`line ${above.line} has logins above the header`);
    const logins = new Map();
    for (const { line, cells } of rows.filter((row) => row.line > (header?.line ?? 0))) {
        const from = cells[old >= 0 ? old : Number(next === 0)] ?? '';
        const to = cells[next >= 0 ? next : Number(old === 0)]?.replace(/(^|\s+)#.*/, '');
        if (from === '' || to === undefined)
            throw new Error(`line ${line} is not two logins`);
        if ((logins.get(from.toLowerCase()) ?? to) !== to)
            throw new Error(`line ${line} gives ${from} a second new login`);
        logins.set(from.toLowerCase(), to);
    }
    return logins;
}
function readOwnerMap(path) {
    const { text } = (0,encoding/* readTextFile */.Gu)(path, 'the owner map', limits/* LIMITS */.b1.listFile.bytes);
    try {
        return parseOwnerMap(text);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`cannot use the owner map ${path}: ${(0,errors/* messageOf */.bD)(error)}`, 'Write one old login and one new login a line, as CSV');
    }
}

// EXTERNAL MODULE: ./src/store/catalog.ts
var store_catalog = __webpack_require__(754);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/layout.ts
var layout = __webpack_require__(67566);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var state_shard = __webpack_require__(51551);
;// CONCATENATED MODULE: ./src/migrate/source.ts
// What `publish` publishes: a backup, or the Rust tool's index clone and folder of archives.












const USUAL_LAYOUTS = [layout/* DEFAULT_LAYOUT */.zR, '{crate}/{crate}-{version}.crate', '{crate}-{version}.crate'];
async function openLoose(readIndex, archivesDir) {
    if (!(0,external_node_fs_.statSync)(archivesDir, { throwIfNoEntry: false }))
        throw new errors/* UsageError */.eb(`cannot read archives from ${archivesDir}: there is no such folder`, 'Check the path');
    const pathOf = (archive) => {
        const paths = USUAL_LAYOUTS.map((layout) => (0,external_node_path_.join)(archivesDir, (0,names/* expandMarkers */.g3)(layout, archive, archive.cksum)));
        return paths.find((path) => (0,files/* sizeOf */.$d)(path) !== undefined) ?? paths[0];
    };
    const read = (archives, visit) => (0,folder/* readFiles */.Ul)(archives, pathOf, visit);
    return (0,folder/* plainFiles */.Kj)({ where: archivesDir, state: await readIndex(), gaps: [], read });
}
async function inCsvOrder(entries, path, events) {
    const { readHistoryCsv } = await __webpack_require__.e(/* import() */ 3404).then(__webpack_require__.bind(__webpack_require__, 43404));
    // Reversed, so that the first row of a version that was later yanked is the one that counts.
    const rows = new Map(readHistoryCsv(path)
        .map((row, place) => [(0,names/* idOf */.TH)(row).toLowerCase(), place])
        .reverse());
    const placeOf = (entry) => rows.get((0,names/* idOf */.TH)(entry).toLowerCase()) ?? Number.MAX_SAFE_INTEGER;
    const unlisted = entries.filter((entry) => !rows.has((0,names/* idOf */.TH)(entry).toLowerCase())).length;
    if (unlisted > 0)
        events.warn(`the history CSV leaves out ${(0,format/* count */.U9)(unlisted, 'version')}; they are published too, after the others where they can be.`);
    return entries.toSorted((a, b) => placeOf(a) - placeOf(b));
}
/** `from` names the source as the user did. */
async function catalogToPublish(source, from, { republished, publishHistoryCsv }, events, part) {
    if (source.gaps.some(({ subject }) => subject === layout/* MANIFEST */.e0))
        throw new backup/* DamagedBackup */.Gz(`cannot publish ${from}: its manifest.json is damaged, and a publish cannot be undone`, `${backup/* RESTORE_ADVICE */.ST}; publish from that`);
    const shard = (0,runs/* overallRun */.bO)(source.state)?.shard;
    if (shard && shard.count > 1)
        throw new errors/* UsageError */.eb(`cannot publish ${from}: it is ${(0,state_shard/* describeShard */.y0)(shard)}, and its crates may need the others`, 'Join the shards with merge first');
    const catalog = (0,store_catalog/* catalogOf */.H)(source, republished, events, part?.versions);
    const entries = publishHistoryCsv ? await inCsvOrder(catalog.entries, publishHistoryCsv, events) : catalog.entries;
    const problems = part ? [...part.problems, ...source.gaps, ...(0,runs/* recordedProblems */.p)(part.state)] : catalog.problems;
    return { ...catalog, entries, problems };
}

// EXTERNAL MODULE: ./src/options/commands.ts + 2 modules
var commands = __webpack_require__(18667);
// EXTERNAL MODULE: ./src/options/declaration.ts + 1 modules
var declaration = __webpack_require__(28716);
// EXTERNAL MODULE: ./src/store/selection/name-list.ts
var name_list = __webpack_require__(16930);
// EXTERNAL MODULE: ./src/store/selection/part.ts
var selection_part = __webpack_require__(48891);
// EXTERNAL MODULE: ./src/commands/open/backup.ts
var open_backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/destination.ts
var open_destination = __webpack_require__(96103);
// EXTERNAL MODULE: ./src/commands/open/output.ts
var output = __webpack_require__(10850);
// EXTERNAL MODULE: ./src/commands/open/selection.ts
var selection = __webpack_require__(87405);
;// CONCATENATED MODULE: ./src/commands/publish.ts
// `publish`: migrates a backup into another registry.





















function settingsOf(options, url) {
    const loaded = {
        ...options,
        dstIndexUrl: url,
        filterCrates: options.filterCrates?.source,
        crates: options.crates.map(name_list/* describeWish */.$m),
        requestsPerSecond: options.requestsPerSecond ?? auto_rate/* DEFAULT_RATE */.L5,
    };
    const settings = (0,commands/* optionsOf */.cz)('publish', 'cli')
        .filter((key) => [loaded[key] ?? []].flat().length > 0 && key !== 'validate' && key !== 'json')
        .map((key) => [(0,declaration/* nameOf */.Vb)(key), (0,declaration/* declarationOf */.MI)(key).kind.secret ? '***' : loaded[key]]);
    return { command: 'publish', settings: Object.fromEntries(settings), problems: [] };
}
function reportOf({ plan, problems: later, ownersAdded, mapFile, yanks }, { destination, dryRun, catalog }) {
    const problems = [];
    const versions = [];
    for (const [step, status] of plan.steps) {
        const { name, version, repack, entry } = step;
        versions.push({ name, version, state: status.state, rewritten: repack, yanked: entry.yanked });
        if (isHalted(status))
            problems.push({ kind: status.kind ?? 'destination', subject: (0,names/* idOf */.TH)(step), cause: status.cause });
    }
    const all = [...problems, ...catalog.problems, ...later];
    return {
        command: 'publish',
        destination: destination.url,
        dryRun,
        total: versions.length,
        published: tally(plan, 'published'),
        skipped: tally(plan, 'present'),
        failed: all.length,
        mapFile,
        sourceUrls: plan.sources,
        ownersAdded,
        ...yanks,
        versions,
        problems: all,
    };
}
function openInput(options, events) {
    const { from, srcIndexDir } = options;
    return srcIndexDir && !(0,folder/* hasManifest */.eT)(from)
        ? openLoose(() => (0,bare_index/* readBareIndex */.R)(srcIndexDir), from)
        : (0,open_backup.openBackup)(options, events);
}
async function publish(options, events) {
    const address = (0,open_destination/* destinationAddress */.F0)(options, events);
    if (options.validate)
        return settingsOf(options, address.url);
    const { dryRun, mapFile } = options;
    if (mapFile)
        (0,output.refuseOutputInside)(mapFile, [options.from]);
    const url = (0,open_destination/* bakedUrl */.F4)(address.url, options);
    const map = mapFile ? { path: mapFile, earlier: (0,checksum_map/* openChecksumMap */.cz)(mapFile, url) } : undefined;
    const logins = options.ownerMap ? readOwnerMap(options.ownerMap) : options.owners ? new Map() : undefined;
    const wanted = (0,selection/* wantedOf */.L)(options);
    // Until the first upload there is nothing to keep, so a stop need not wait for any of this.
    const orStop = (work) => (0,stop/* untilStopped */.sZ)(work, events.signal);
    return (0,concurrency/* closing */.ET)(orStop(openInput(options, events)), async (source) => {
        // The backup's own registry may have deleted a version on purpose, so a mere pin does not bring that back there.
        const reach = { needs: true, skipsDeletedPins: new registry_url/* RegistrySet */.uD(source.state.sources).has(url) };
        const part = wanted && (await orStop((0,selection_part/* partOf */.BU)(source, wanted(source.state), reach, events)));
        const catalog = await catalogToPublish(source, options.from, options, events, part);
        const destination = await orStop((0,open_destination.openDestination)(address, url, options, events));
        try {
            const api = await (0,open_destination/* openApi */.Nd)(destination.registry, options);
            const migration = {
                catalog,
                destination,
                dryRun,
                yanks: options.skipYanks ? 'skip' : options.keepYanks ? 'keep' : 'follow',
                isPartial: part !== undefined || (0,runs/* isPart */.QR)(source.state),
                keepGoing: options.keepGoing,
                accepted: new Set(options.acceptExisting),
                uploads: options.maxConcurrentUploads,
                indexTimeoutMs: options.indexTimeout * 1000,
                events,
            };
            const settings = { ...options, filter: options.filterCrates?.pattern, chosen: part?.versions, logins, map };
            return { ...reportOf(await migrate(migration, api, settings), migration), part: (0,selection/* partReport */._)(source.state, part) };
        }
        finally {
            await destination.registry.close();
        }
    });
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

/***/ 17844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ chainOf),
/* harmony export */   m: () => (/* binding */ tableFor)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
// Follows the `replace-with` settings in Cargo's configuration.

function tableFor(url, sources) {
    return sources.find((source) => source.url && ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(url) ? source.name === 'crates-io' : (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(source.url) === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(url)));
}
function chainOf(url, config, sources = config.sources) {
    let table = tableFor(url, sources);
    const chain = { urls: [url], name: table?.name, isVendored: false };
    while (table?.replaceWith && chain.urls.length <= sources.length) {
        const name = table.replaceWith;
        table = sources.find((source) => source.name === name);
        const next = table ? table.url : config.indexOf(name);
        if (!next)
            return { ...chain, isVendored: true };
        chain.urls.push(next);
        chain.name = name;
    }
    return chain;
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


/***/ }),

/***/ 44706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readLockfile),
/* harmony export */   L: () => (/* binding */ readPins)
/* harmony export */ });
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95719);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);




const readLockfile = (path) => (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, 'the lockfile', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.listFile.bytes).text;
/** The pins in a lockfile that a user names. */
function readPins(path) {
    const text = readLockfile(path);
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__/* .lockfilePins */ .MV)(text);
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use the lockfile ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Name a Cargo.lock that cargo wrote');
    }
}


/***/ }),

/***/ 754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ catalogOf),
/* harmony export */   N: () => (/* binding */ renderIndexFile)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
// A backup as a registry sees it: one archive and one index line for each version.




/** Between the archives of a version that came back with other bytes, `pinned` picks by id, and otherwise `republished` does. */
function catalogOf(backup, republished, events, pinned) {
    const { state } = backup;
    const scope = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .scopeOf */ .Od)(state);
    if (scope && !(pinned && (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .isPart */ .QR)(state)))
        events.warn(`the backup's last run covered only ${scope}.`);
    const entries = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsOf */ .x4)(state).map((held) => {
        const { name, version, cksum, size, error, later } = pinned?.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(held)) ?? ((republished === 'latest' && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(held).at(-1)) || held);
        return {
            name,
            version,
            cksum,
            size,
            error,
            later,
            yanked: held.yanked === true,
            deleted: held.deleted === true,
            unpublished: held.unpublished,
        };
    });
    return { state, entries, problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .recordedProblems */ .p)(state)], read: backup.read.bind(backup) };
}
/** The index file that offers these versions of one crate, and those among them that have no line. */
function renderIndexFile({ state }, crate, entries) {
    const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(state, crate);
    const lineOf = (entry) => lines.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(entry));
    const rows = entries.flatMap((entry) => {
        const line = lineOf(entry);
        return line ? `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .withYanked */ .TZ)(line, entry.yanked)}\n` : [];
    });
    return { text: rows.join(''), lineless: entries.filter((entry) => !lineOf(entry)) };
}


/***/ }),

/***/ 69341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ NO_LINE),
/* harmony export */   x: () => (/* binding */ checkBackup)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30067);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
// Checks a whole backup: each archive against its checksum, and the index lines against the versions.





const NO_LINE = { kind: 'damaged', cause: 'its index line is missing, or is in a damaged file' };
const NO_RECORD = {
    kind: 'missing',
    cause: 'missing: the index has it, and the manifest does not. Run a backup with --recheck',
};
/** Each archive must have an index line, and each line a version. */
function checkLines(state, { problems, unusable }) {
    for (const [crate, { versions }] of state.crates) {
        const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
        const strays = new Set([...lines.values()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH));
        for (const version of versions) {
            strays.delete((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version));
            const lineless = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version)
                .map(_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)
                .filter((key) => !lines.has(key));
            for (const key of lineless)
                unusable.add(key);
            if (lineless.length > 0)
                problems.push((0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(version, NO_LINE));
        }
        for (const subject of strays)
            problems.push({ kind: NO_RECORD.kind, subject, cause: NO_RECORD.cause });
    }
}
/** Checks everything that the backup lists, and rehashes those archives that `isSampled` picks. The checker sees all that are rehashed. */
async function checkBackup(backup, depth, checker, events, isSampled) {
    const { state } = backup;
    const verdict = { problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedProblems */ .p)(state)], unusable: new Set() };
    checkLines(state, verdict);
    for (const [atDepth, archives] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .allArchives */ .h3)(state), (archive) => (isSampled?.(archive) ? 'hash' : depth))) {
        const findings = await events.track('Verifying', archives.length, (progress) => backup.check(archives, atDepth, progress, checker.observe));
        for (const [at, finding] of findings.entries()) {
            if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(finding))
                continue;
            const archive = archives[at];
            const cause = archive.later ? `its later copy is ${finding.cause}` : finding.cause;
            verdict.problems.push((0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(archive, { ...finding, cause }));
            verdict.unusable.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive));
        }
    }
    return { ...verdict, problems: [...(await backup.audit(depth)), ...verdict.problems] };
}


/***/ }),

/***/ 48891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   QP: () => (/* binding */ viewOfPart),
/* harmony export */   a6: () => (/* binding */ readablePart)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1748);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71766);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30067);
/* harmony import */ var _state_drops_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26173);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20496);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73523);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86865);
// The chosen versions as a backup of their own, which says that it is a part, so that it never passes for the whole.









function stateOfPart(whole, { versions }) {
    const { crates, ...rest } = (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyVersions */ .Im)(whole, (version) => versions.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)(version)));
    const kept = new Map([...crates].flatMap(([name, crate]) => crate.versions.length > 0 ? [[name, { ...crate, validators: undefined }]] : []));
    const { time, shard, problems = [] } = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .overallRun */ .bO)(whole) ?? {};
    // With no commit id, ETag or time of completion, a later backup reads the whole index, and --max-age fails until then.
    const run = {
        time,
        shard,
        listing: { method: _state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .CHOSEN */ .x7, complete: false },
        problems: problems.filter(({ subject }) => kept.has(subject)),
    };
    return { ...rest, runs: [run], crates: kept };
}
/** What is lacking may have been dropped on purpose. */
function withDropsNamed({ lacks, ...problem }, drops) {
    const dropped = [...drops.values()].filter(({ name }) => name.toLowerCase() === lacks?.toLowerCase()).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH);
    return dropped.length > 0
        ? { ...problem, cause: `${problem.cause} (dropped from this vault: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(dropped)})` }
        : problem;
}
/** With `needs`, the part also has what the chosen versions need in order to build. */
async function partOf(backup, wanted, { needs, skipsDeletedPins = false }, events) {
    const chosen = (0,_choose_js__WEBPACK_IMPORTED_MODULE_6__/* .choose */ .Sw)(backup.state, wanted);
    const all = needs ? await (0,_needs_js__WEBPACK_IMPORTED_MODULE_7__/* .withNeeds */ .Y)(backup, chosen, { urls: wanted.urls, skipsDeletedPins }, events) : chosen;
    const counts = {
        chosen: chosen.versions.size,
        needed: all.versions.size - chosen.versions.size,
        of: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .countVersions */ .po)(backup.state),
    };
    const problems = all.problems.map((problem) => withDropsNamed(problem, backup.drops ?? _state_drops_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_DROPS */ .zE));
    return { ...all, problems, state: stateOfPart(backup.state, all), counts };
}
/** Damage elsewhere in the backup is not this part's, so it has nothing to audit. */
function readablePart(backup, { state, problems }) {
    return { ...(0,_backup_js__WEBPACK_IMPORTED_MODULE_1__/* .readOnly */ .Tu)(backup), state, gaps: [...problems, ...backup.gaps], audit: async () => [] };
}
function viewOfPart(backup, part) {
    return {
        ...readablePart(backup, part),
        check: backup.check.bind(backup),
        ...(backup.presence && { presence: backup.presence.bind(backup) }),
        newer: async () => undefined,
    };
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


/***/ })

};

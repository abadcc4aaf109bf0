export const id = 1141;
export const ids = [1141,370,8264,5357];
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

/***/ 68264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   STRENGTH: () => (/* binding */ STRENGTH),
/* harmony export */   VersionTable: () => (/* binding */ VersionTable),
/* harmony export */   orderVersions: () => (/* binding */ orderVersions)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59875);
// Puts versions after what they need, and breaks each cycle at its weakest link.


const STRENGTH = { ascending: 0, dev: 1, pinned: 2, required: 3 };
/** Versions by crate, lowest first. */
class VersionTable {
    byName;
    #matches = new Map();
    constructor(items) {
        this.byName = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(items, (item) => item.name);
        for (const list of this.byName.values())
            list.sort((a, b) => (0,_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(a.version, b.version));
    }
    matching(name, requirement) {
        const list = this.byName.get(name);
        if (!list)
            return [];
        const key = `${name} ${requirement}`;
        let found = this.#matches.get(key);
        if (!found) {
            const meets = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(requirement);
            found = list.filter((item) => meets(item.version));
            this.#matches.set(key, found);
        }
        return found;
    }
}
/** The order of `items` breaks ties. Needs on anything outside `items` are ignored. */
function orderVersions(items, needsOf) {
    const nodes = new Map(items.map((item) => [item, { item, edges: [], done: false, depth: undefined, cursor: 0 }]));
    for (const list of new VersionTable(items).byName.values()) {
        for (let position = 1; position < list.length; position++) {
            const [lower, higher] = [nodes.get(list[position - 1]), nodes.get(list[position])];
            lower.higher = higher;
            higher.lower = lower;
            higher.edges.push({ on: lower, strength: STRENGTH.ascending });
        }
    }
    for (const node of nodes.values()) {
        for (const { on, strength } of needsOf(node.item)) {
            const target = nodes.get(on);
            if (target && target !== node)
                node.edges.push({ on: target, strength });
        }
    }
    const order = [];
    const tried = new Map();
    for (const root of nodes.values()) {
        if (root.done)
            continue;
        const stack = [root];
        root.depth = 0;
        for (let node = stack.at(-1); node; node = stack.at(-1)) {
            const next = node.edges[node.cursor]?.on;
            if (!next) {
                node.done = true;
                order.push(node.item);
                stack.pop();
            }
            else if (next.done)
                node.cursor++;
            else if (next.depth === undefined)
                next.depth = stack.push(next) - 1;
            else
                breakCycle(stack, next.depth, tried);
        }
    }
    return order;
}
/** Drops the weakest edge of the cycle at the top of the stack, and unwinds to the node that had it. */
function breakCycle(stack, start, tried) {
    const followed = (node) => node.edges[node.cursor];
    const weakest = stack.slice(start).reduce((a, b) => (followed(b).strength <= followed(a).strength ? b : a));
    const dropped = followed(weakest);
    weakest.edges.splice(weakest.cursor, 1);
    for (const node of stack.splice(weakest.depth + 1))
        node.depth = undefined;
    if (dropped.strength !== STRENGTH.ascending)
        return;
    // One version goes out of turn; its neighbours should still ascend.
    for (const [node, on] of [
        [weakest, dropped.on.lower],
        [weakest.higher, dropped.on],
    ]) {
        if (!node || !on || tried.get(node)?.has(on))
            continue;
        tried.set(node, (tried.get(node) ?? new Set()).add(on));
        node.edges.push({ on, strength: STRENGTH.ascending });
    }
}


/***/ }),

/***/ 99348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var cargo_names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/common/stop.ts
var stop = __webpack_require__(4085);
// EXTERNAL MODULE: ./src/migrate/checksum-map.ts
var checksum_map = __webpack_require__(69281);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/manifest.ts + 1 modules
var cargo_manifest = __webpack_require__(14494);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var cargo_requirement = __webpack_require__(59875);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/store/crate-archive.ts
var crate_archive = __webpack_require__(25357);
;// CONCATENATED MODULE: ./src/migrate/metadata.ts
// The JSON half of a publish request: all that `cargo publish` would send.






const sameTarget = (a, b) => (0,cargo_manifest/* normalizeTarget */.R_)(a.target ?? '') === (0,cargo_manifest/* normalizeTarget */.R_)(b.target ?? '');
/** From exact to loose: servers have lost renames, recorded build dependencies as normal ones, and dropped targets. */
const MATCHES = [
    (a, b) => a.alias === b.alias && a.kind === b.kind && sameTarget(a, b),
    (a, b) => a.crate === b.crate && a.kind === b.kind && sameTarget(a, b) && a.requirement === b.requirement,
    (a, b) => (a.crate === b.crate || a.alias === b.crate) && a.kind === b.kind && sameTarget(a, b),
    (a, b) => (a.alias === b.alias || a.crate === b.crate) && sameTarget(a, b),
    (a, b) => a.alias === b.alias && a.kind === b.kind,
];
/** The manifest's dependencies, each from the registry that the index line gives it, then those only the line has. */
function mergeDependencies(line, declared, own) {
    const unmatched = new Set((0,index_file/* dependenciesOf */.hk)(line));
    const partners = new Map();
    for (const matches of MATCHES) {
        for (const dep of declared) {
            const partner = partners.has(dep) ? undefined : [...unmatched].find((candidate) => matches(candidate, dep));
            if (partner && unmatched.delete(partner))
                partners.set(dep, partner);
        }
    }
    const merged = declared.map((dep) => {
        const partner = partners.get(dep);
        if (!partner)
            return dep;
        const features = dep.features.length > 0 ? dep.features : partner.features;
        return {
            ...dep,
            features,
            requirement: partner.requirement,
            registry: partner.registry,
            extra: { ...partner.extra, ...dep.extra },
        };
    });
    return [...merged, ...unmatched].map((dep) => ({
        ...dep,
        registry: own.owns(dep.registry) ? undefined : dep.registry,
    }));
}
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
    const usual = declared === undefined ? ['README.md', 'README.txt', 'README'].find((name) => (0,crate_archive/* findFile */.qE)(archive, name)) : undefined;
    const path = declared === true ? 'README.md' : ((0,data/* asString */.oJ)(declared) ?? usual);
    if (!path)
        return { path: null, text: null };
    // A readme outside the package is packed at its top.
    const inside = external_node_path_.posix.normalize(path.replaceAll('\\', '/'));
    return {
        path,
        text: ((0,crate_archive/* findFile */.qE)(archive, inside) ?? (0,crate_archive/* findFile */.qE)(archive, external_node_path_.posix.basename(inside)))?.content.toString() ?? null,
    };
}
function buildMetadata(line, manifest, deps, archive) {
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
        features: (0,index_file/* mergeFeatures */.o$)(manifest.features, line.fields.features, line.fields.features2),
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

;// CONCATENATED MODULE: ./src/migrate/migration.ts

function newItem(entry) {
    const { name, version } = entry;
    return {
        name,
        version,
        entry,
        state: 'pending',
        cause: undefined,
        deps: [],
        pins: [],
        needs: [],
        repack: false,
        newCksum: undefined,
        metadata: undefined,
        archive: undefined,
    };
}
function migration_stop(item, state, cause) {
    item.state = state;
    item.cause = cause;
}
function isStopped({ state }) {
    return state === 'failed' || state === 'held';
}
/** Holds an item back if something that it needs has stopped. Returns whether it can go on. */
function mayProceed(item) {
    const blocker = item.needs.find(isStopped);
    if (blocker && item.state === 'pending')
        migration_stop(item, 'held', `held back: it needs ${(0,cargo_names/* idOf */.TH)(blocker)}, which has a problem of its own`);
    return item.state === 'pending';
}

;// CONCATENATED MODULE: ./src/migrate/confirm.ts
// The last step: carries yanks over, then reads the destination's index back and compares it with what was meant.











function describeDependency(dep, destination) {
    const registry = destination.owns(dep.registry)
        ? ''
        : (0,registry_url/* isCratesIo */.DV)(dep.registry ?? '')
            ? 'crates.io'
            : registry_url/* RegistrySet */.uD.keyOf(dep.registry ?? '');
    return [
        `${dep.name} ${(0,cargo_requirement/* normalizeRequirement */.lp)(dep.version_req)}`,
        dep.explicit_name_in_toml && `as ${dep.explicit_name_in_toml}`,
        registry && `from ${registry}`,
        dep.kind !== 'normal' && dep.kind,
        dep.target && (0,cargo_manifest/* normalizeTarget */.R_)(dep.target),
        dep.optional && 'optional',
        !dep.default_features && 'no default features',
        dep.features.length > 0 && `[${(0,data/* unique */.Am)(dep.features).sort().join(' ')}]`,
    ]
        .filter(Boolean)
        .join(' ');
}
function describeFeatures(features) {
    return Object.entries(features).map(([name, values]) => `${name}=[${(0,data/* unique */.Am)(values).sort().join(' ')}]`);
}
function difference(what, meant, found) {
    const lacks = meant.filter((text) => !found.includes(text));
    const adds = found.filter((text) => !meant.includes(text));
    return [
        ...(lacks.length > 0 ? [`lacks the ${what} ${(0,format/* some */.zN)(lacks, 3)}`] : []),
        ...(adds.length > 0 ? [`adds the ${what} ${(0,format/* some */.zN)(adds, 3)}`] : []),
    ];
}
function compareLine(line, metadata, destination) {
    const describe = (dep) => describeDependency(dep, destination);
    const features = (0,index_file/* mergeFeatures */.o$)(line.fields.features, line.fields.features2);
    // Some servers spell out the feature that every optional dependency implies.
    for (const [name, values] of Object.entries(features))
        if (!Object.hasOwn(metadata.features, name) && values.join() === `dep:${name}`)
            delete features[name];
    return [
        ...difference('dependency', metadata.deps.map(describe), (0,index_file/* dependenciesOf */.hk)(line).map(toPublishDependency).map(describe)),
        ...difference('feature', describeFeatures(metadata.features), describeFeatures(features)),
    ];
}
/** `api` undefined leaves yanks alone. Returns what is wrong with versions that did arrive. */
async function confirm_confirm(items, api, migration) {
    const { destination, spool, events, indexTimeoutMs } = migration;
    const own = new registry_url/* RegistrySet */.uD([destination.url]);
    const problems = [];
    const arrived = items.filter(({ state }) => state === 'published' || state === 'present');
    // The index has had all this time to catch up, so the crates share one deadline.
    let deadline = performance.now() + indexTimeoutMs;
    const repeated = new Set();
    const confirmCrate = async (name, versions) => {
        const settle = async (isDone) => {
            const byId = (lines) => {
                for (const [id, same] of (0,data/* groupBy */.$z)(lines, cargo_names/* idOf */.TH))
                    if (same.length > 1)
                        repeated.add(id);
                return new Map(lines.map((line) => [(0,cargo_names/* idOf */.TH)(line), line]));
            };
            const allDone = (lines) => versions.every((item) => isDone(item, lines.get((0,cargo_names/* idOf */.TH)(item))));
            const first = byId(await destination.read(name));
            return allDone(first)
                ? first
                : byId(await destination.poll(name, (lines) => allDone(byId(lines)), deadline - performance.now()));
        };
        let lines = await settle((_, line) => line !== undefined);
        const toggled = new Set();
        for (const item of versions) {
            const line = lines.get((0,cargo_names/* idOf */.TH)(item));
            if (!api || !line || line.cksum !== item.newCksum || line.yanked === item.entry.yanked)
                continue;
            await api.setYanked(item, item.entry.yanked).then(() => toggled.add(item), (error) => problems.push({
                subject: (0,cargo_names/* idOf */.TH)(item),
                cause: `it is at the destination, but cannot be ${line.yanked ? 'unyanked' : 'yanked'}: ${(0,errors/* messageOf */.bD)(error)}. If the server has no yanking, pass --skip-yanks`,
            }));
        }
        if (toggled.size > 0) {
            deadline = performance.now() + indexTimeoutMs;
            lines = await settle((item, line) => !toggled.has(item) || line?.yanked === item.entry.yanked);
        }
        for (const item of versions) {
            const line = lines.get((0,cargo_names/* idOf */.TH)(item));
            if (!line)
                migration_stop(item, 'failed', "it was accepted, but is not in the destination's index. Run again later, or raise --index-timeout");
            else if (line.cksum !== item.newCksum)
                migration_stop(item, 'failed', `the destination's index has another checksum (${line.cksum}) than the archive that was sent`);
            else {
                const differences = compareLine(line, JSON.parse(spool.get(item.metadata).toString()), own);
                if (toggled.has(item) && line.yanked !== item.entry.yanked)
                    differences.push(`is ${line.yanked ? 'still' : 'not'} yanked`);
                if (item.state === 'published' && repeated.has((0,cargo_names/* idOf */.TH)(item)))
                    differences.push('is there more than once');
                if (differences.length > 0)
                    problems.push({ subject: (0,cargo_names/* idOf */.TH)(item), cause: `the destination's index line ${differences.join('; ')}` });
            }
        }
    };
    const crates = [...(0,data/* groupBy */.$z)(arrived, ({ name }) => name)];
    // If this fails, so does the first poll that needs it, and that is reported.
    await destination.registry.index.refresh().catch((error) => events.debug((0,errors/* messageOf */.bD)(error)));
    await events.track('Reading the index back', crates.length, (progress) => (0,concurrency/* eachConcurrently */.yD)(crates, destination.registry.access.http.settings.maxConcurrentRequests, async ([name, versions]) => {
        await confirmCrate(name, versions).catch((error) => problems.push({ subject: name, cause: `cannot read its index file back: ${(0,errors/* messageOf */.bD)(error)}` }));
        progress.done++;
    }));
    return problems;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/payload.ts
var common_payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
;// CONCATENATED MODULE: ./src/migrate/destination.ts
// The destination's index, which is a migration's only state.








class Destination {
    registry;
    url;
    /** By lower-case name, as last read. */
    #crates = new Map();
    #tempPath = (0,files/* scratchPaths */.dV)();
    /** The longest that a version has taken to show in the index, in milliseconds. */
    lag = 0;
    constructor(registry, url) {
        this.registry = registry;
        this.url = url;
    }
    async read(name) {
        const crate = name.toLowerCase();
        const files = await this.registry.index.read(crate);
        const { lines, faults: [fault], } = (0,index_file/* parseIndexParts */.mt)(typeof files === 'object' ? files.parts : [], crate);
        // The line might be the very version that is about to be sent again.
        if (fault)
            throw new errors/* Failure */.HR(`${fault.subject} is unreadable (${fault.cause})`);
        const listed = lines.map((line) => [(0,cargo_names/* idOf */.TH)(line), { name: line.name, version: line.version, cksum: line.cksum, yanked: line.yanked }]);
        // A cache in front of the index can answer with an older file; what was once there stays known.
        this.#crates.set(crate, new Map([...(this.#crates.get(crate) ?? []), ...listed]));
        return lines;
    }
    /** Without these files it is unknown what is already there, so a failure stops the migration. */
    async load(names) {
        await (0,concurrency/* eachConcurrently */.yD)(names, this.registry.access.http.settings.maxConcurrentRequests, async (name) => {
            await this.read(name).catch((error) => {
                throw new errors/* Failure */.HR(`cannot read the destination's index file for ${name}: ${(0,errors/* messageOf */.bD)(error)}. Nothing was sent; check the destination and the token, and run again.`);
            });
        });
    }
    versionsOf(name) {
        return [...(this.#crates.get(name.toLowerCase())?.values() ?? [])];
    }
    find(crate) {
        return this.#crates.get(crate.name.toLowerCase())?.get((0,cargo_names/* idOf */.TH)(crate));
    }
    /** Reads a crate afresh until `isDone` or the time is up, and returns its last lines. */
    async poll(name, isDone, timeoutMs) {
        const start = performance.now();
        for (let wait = 50;; wait = Math.min(wait * 2, 1000)) {
            await this.registry.index.refresh();
            const lines = await this.read(name);
            const waited = performance.now() - start;
            if (isDone(lines))
                this.lag = Math.max(this.lag, waited);
            if (isDone(lines) || waited >= timeoutMs)
                return lines;
            await (0,promises_.setTimeout)(Math.min(wait, timeoutMs - waited));
        }
    }
    async waitFor(crate, timeoutMs) {
        if (!this.find(crate))
            await this.poll(crate.name, () => this.find(crate) !== undefined, timeoutMs);
        return this.find(crate);
    }
    async download(listed) {
        const { dl } = await this.registry.config();
        const payload = await new download/* Downloader */._(this.registry.access, dl, this.#tempPath).fetch(listed, listed.cksum);
        try {
            return (0,common_payload/* bufferOf */.Kb)(payload);
        }
        finally {
            (0,common_payload/* release */._r)(payload);
        }
    }
}

// EXTERNAL MODULE: ./src/common/toml.ts
var toml = __webpack_require__(53341);
// EXTERNAL MODULE: ./src/state/state.ts
var state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/verify.ts
var verify = __webpack_require__(37008);
// EXTERNAL MODULE: ./src/cargo/lockfile.ts
var lockfile = __webpack_require__(95719);
;// CONCATENATED MODULE: ./src/migrate/rewrite.ts
// Points a .crate's manifests and lockfile at the new registry.




function findManifest(archive) {
    const entry = (0,crate_archive/* manifestIn */.tn)(archive);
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
        throw new Error(`its ${entry.path} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function registriesLockedIn(archive) {
    return (0,crate_archive/* lockedRegistries */.If)((0,crate_archive/* findFile */.qE)(archive, 'Cargo.lock')?.content.toString() ?? '');
}
function pinsOf(archive) {
    const entry = (0,crate_archive/* findFile */.qE)(archive, 'Cargo.lock');
    return entry ? within(entry, lockfile/* lockfilePins */.M) : [];
}
/** The new tar. `warn` hears of a Cargo.toml.orig that had to be left as it was. */
function rewriteCrate(archive, move, checksumOf, warn) {
    const replacements = new Map();
    const edit = (entry, change) => {
        const content = entry && Buffer.from(within(entry, change));
        if (entry && content && !content.equals(entry.content))
            replacements.set(entry, content);
    };
    edit(findManifest(archive), (text) => (0,cargo_manifest/* rewriteManifest */.Q2)(text, move));
    if (registriesLockedIn(archive).some(move.isOldUrl))
        edit((0,crate_archive/* findFile */.qE)(archive, 'Cargo.lock'), (text) => (0,lockfile/* rewriteLockfile */._)(text, { ...move, checksumOf }));
    try {
        edit((0,crate_archive/* findFile */.qE)(archive, 'Cargo.toml.orig'), (text) => (0,cargo_manifest/* rewriteManifest */.Q2)(text, move));
    }
    catch (error) {
        // Cargo never reads that file, so it is no reason to hold a version back.
        warn(`${(0,errors/* messageOf */.bD)(error)}; it is left as it is`);
    }
    return (0,crate_archive/* replaceContents */.nB)(archive, replacements);
}

;// CONCATENATED MODULE: ./src/migrate/inspect.ts
// The plan's first pass: opens every archive, and learns what it needs and which registries it names.















/** Archives open at once: enough to keep zlib's threads busy while manifests are parsed. */
const ARCHIVE_WIDTH = 4;
/** Returns the URLs of other registries that the version names. */
async function inspectOne(item, line, { catalog, own, move, spool }) {
    const bytes = await (0,backup/* loadArchive */.bt)(catalog, item.entry);
    if (!line)
        throw new Error(verify/* NO_LINE */.T);
    const archive = await (0,crate_archive/* readCrate */.qq)(bytes);
    const manifest = within(findManifest(archive), toml/* parseToml */.M);
    const declared = (0,cargo_manifest/* manifestDependencies */.Dr)(manifest);
    const deps = mergeDependencies(line, declared, own);
    const locked = registriesLockedIn(archive);
    const named = [...declared.flatMap(({ registry }) => registry ?? []), ...locked];
    item.deps = deps
        .filter(({ registry }) => registry === undefined)
        .map(({ crate, requirement, kind }) => ({ crate, requirement, kind }));
    item.repack = move !== undefined && named.some(move.isOldUrl);
    if (move && locked.some(move.isOldUrl))
        item.pins = pinsOf(archive).filter(({ registry }) => move.isOldUrl(registry));
    item.metadata = spool.put(Buffer.from(JSON.stringify(buildMetadata(line, manifest, deps, archive))));
    return [...new Set([...named, ...deps.flatMap(({ registry }) => registry ?? [])])].filter((url) => !own.has(url) && !(0,registry_url/* isCratesIo */.DV)(url));
}
async function inspect(items, migration) {
    const { catalog, events } = migration;
    const foreign = [];
    let current = { crate: '', lines: (0,data/* lazy */.RZ)(() => new Map()) };
    const byCrate = [...(0,data/* groupBy */.$z)(items, ({ name }) => name).values()].flat();
    await events.track('Reading archives', items.length, (progress) => (0,concurrency/* eachConcurrently */.yD)(byCrate, ARCHIVE_WIDTH, async (item) => {
        if (current.crate !== item.name)
            current = { crate: item.name, lines: (0,data/* lazy */.RZ)(() => (0,state/* linesOf */.Dx)(catalog.state, item.name)) };
        try {
            for (const url of await inspectOne(item, current.lines().get((0,state/* lineKey */.QW)(item.entry)), migration))
                foreign.push({ url, item });
        }
        catch (error) {
            if ((0,errors/* isDiskFull */.b$)(error))
                throw error;
            migration_stop(item, 'failed', `the backup's archive cannot be used: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        progress.done++;
        progress.bytes += item.entry.size ?? 0;
    }));
    const baked = foreign.find(({ item }) => item.deps.length > 0);
    if (baked && migration.move && !migration.knowsSource) {
        throw new errors/* UsageError */.eb(`the backup does not record its registry's URL, so nothing would be rewritten, yet ${(0,cargo_names/* idOf */.TH)(baked.item)} names ${baked.url}. Give the source's URL with --src-index-url, or pass --no-rewrite.`);
    }
    for (const [url, uses] of (0,data/* groupBy */.$z)(foreign, (use) => use.url)) {
        const who = `${(0,format/* count */.U9)(uses.length, 'version')} (${(0,format/* some */.zN)(uses.map(({ item }) => (0,cargo_names/* idOf */.TH)(item)).sort(), 3)})`;
        events.warn(`an unknown registry, ${url}, is named by ${who} and is left as it is. If it is the source under another URL, that cannot be mended after publishing: add --src-index-url ${url}`);
    }
}

// EXTERNAL MODULE: ./src/cargo/order.ts
var cargo_order = __webpack_require__(68264);
;// CONCATENATED MODULE: ./src/migrate/needs.ts
// Decides which versions each version must follow, and orders them.






/** An index must not hold both `1.0.0` and `1.0.0+build`, nor both `Abc` and `abc`. */
function refuseTwins(items, destination) {
    const plainId = ({ name, version }) => `${name}@${(0,cargo_names/* withoutBuildMetadata */.oz)(version)}`;
    const taken = new Map();
    const namesakes = new Map();
    const names = new Set(items.map((item) => item.name));
    for (const name of names)
        for (const listed of destination.versionsOf(name)) {
            taken.set(plainId(listed), listed.version);
            if (!names.has(listed.name))
                namesakes.set(name.toLowerCase(), listed);
        }
    for (const item of items) {
        if (isStopped(item) || destination.find(item))
            continue;
        const twin = taken.get(plainId(item));
        const namesake = namesakes.get(item.name.toLowerCase());
        if (namesake)
            migration_stop(item, 'failed', `conflict: the destination has a crate named ${namesake.name}, which shares its index file`);
        else if (twin)
            migration_stop(item, 'failed', `it differs from ${twin} only in build metadata, and a registry may hold only one of them`);
        else
            taken.set(plainId(item), item.version);
    }
}
/** Sets each item's `needs`, and returns the items in the order of publishing. */
function arrange(items, { catalog, destination, events }) {
    refuseTwins(items, destination);
    const selected = new cargo_order.VersionTable(items);
    const everything = items.length === catalog.entries.length ? undefined : new cargo_order.VersionTable(catalog.entries);
    const byId = new Map(items.map((item) => [(0,cargo_names/* idOf */.TH)(item), item]));
    const gaps = [];
    const choices = new Map();
    /** Any match will do. The lowest makes the fewest cycles, and one that is already there cannot fail to arrive. */
    const choose = (matches) => {
        if (matches.length > 0 && !choices.has(matches)) {
            const sound = matches.filter((match) => !isStopped(match));
            choices.set(matches, sound.find((match) => destination.find(match)) ??
                sound.find(({ entry }) => !entry.yanked) ??
                sound[0] ??
                matches[0]);
        }
        return choices.get(matches);
    };
    const needsOf = (item) => {
        const pinned = item.pins.flatMap((pin) => byId.get((0,cargo_names/* idOf */.TH)(pin)) ?? []);
        const needs = pinned.map((on) => ({ on, strength: cargo_order.STRENGTH.pinned }));
        for (const { crate, requirement, kind } of item.deps) {
            const matches = selected.matching(crate, requirement);
            const on = pinned.find((pin) => pin.name === crate && matches.includes(pin)) ?? choose(matches);
            if (on)
                needs.push({ on, strength: kind === 'dev' ? cargo_order.STRENGTH.dev : cargo_order.STRENGTH.required });
            else if (!destination.versionsOf(crate).some(({ version }) => (0,cargo_requirement/* matcher */.jN)(requirement)(version))) {
                const leftOut = Boolean(everything?.matching(crate, requirement).length);
                if (leftOut && kind !== 'dev' && !destination.find(item) && !isStopped(item)) {
                    migration_stop(item, 'held', `held back: it needs ${crate} ${requirement}, which the filter leaves out (or --skip-deleted does) and the destination does not have`);
                }
                else
                    gaps.push({
                        what: `${crate} ${requirement} is ${leftOut ? 'left out' : 'not in the backup'}`,
                        item,
                    });
            }
        }
        return needs;
    };
    const needs = new Map(items.map((item) => [item, needsOf(item)]));
    const order = (0,cargo_order.orderVersions)(items, (item) => needs.get(item) ?? []);
    const earlier = new Set();
    for (const item of order) {
        // What a cycle put later is no longer waited for.
        item.needs = [...new Set(needs.get(item)?.map(({ on }) => on))].filter((on) => earlier.has(on));
        earlier.add(item);
    }
    for (const [what, uses] of (0,data/* groupBy */.$z)(gaps, (gap) => gap.what)) {
        events.warn(`${what} and not at the destination, but is needed by ${(0,format/* count */.U9)(uses.length, 'version')} (${(0,format/* some */.zN)(uses.map(({ item }) => (0,cargo_names/* idOf */.TH)(item)), 3)}).`);
    }
    return order;
}

// EXTERNAL MODULE: ./node_modules/tinyqueue/index.js
var tinyqueue = __webpack_require__(41520);
;// CONCATENATED MODULE: ./src/migrate/schedule.ts

/**
 * Runs `work` on each item after the items that it waits for, `width` at a time, earliest first.
 * Items wait only for earlier ones. After an error nothing new starts.
 */
async function runInOrder(order, waitsFor, width, work) {
    const places = new Map(order.map((item, place) => [item, place]));
    const followers = order.map(() => []);
    const waiting = order.map((item, place) => {
        const before = new Set(waitsFor(item).map((other) => places.get(other) ?? place));
        return [...before].filter((other) => other < place && followers[other]?.push(place)).length;
    });
    const ready = new tinyqueue/* default */.A(waiting.flatMap((count, place) => (count === 0 ? [place] : [])));
    const running = new Set();
    const errors = [];
    const release = (place) => {
        for (const follower of followers[place] ?? []) {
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

;// CONCATENATED MODULE: ./src/migrate/prepare.ts
// The plan's second pass: rewrites archives in order, carrying new checksums forward, and finds conflicts.









/** The new checksum of each version that the item pins, by id. A pin that has none keeps its version and loses the line. */
function pinnedChecksums(item, { destination, events }, inBackup) {
    const needs = new Map(item.needs.map((need) => [(0,cargo_names/* idOf */.TH)(need), need]));
    const warn = destination.find(item) ? events.debug : events.warn;
    return new Map(item.pins.map((pin) => {
        const id = (0,cargo_names/* idOf */.TH)(pin);
        const need = needs.get(id);
        const checksum = need ? need.newCksum : destination.find(pin)?.cksum;
        if (!checksum) {
            const why = inBackup.has(id) ? 'cannot be published before it' : 'the source no longer has';
            warn(`the lockfile in ${(0,cargo_names/* idOf */.TH)(item)} pins ${id}, which ${why}; that pin loses its checksum.`);
        }
        else if (need && pin.checksum && pin.checksum !== need.entry.cksum) {
            warn(`the lockfile in ${(0,cargo_names/* idOf */.TH)(item)} pins ${id} with a checksum that the source has since replaced; it gets the new one.`);
        }
        return [id, checksum];
    }));
}
/** Whether the destination's archive has the files that we would send, however it was packed. */
async function hasSameContent(item, listed, original, checksums, migration) {
    const bytes = await migration.destination.download(listed).catch((error) => {
        throw new Error(`the destination has it with another checksum, and its archive cannot be fetched to compare: ${(0,errors/* messageOf */.bD)(error)}`);
    });
    try {
        const theirs = await (0,crate_archive/* readCrate */.qq)(bytes);
        if (!item.repack)
            return (0,crate_archive/* contentsDigest */.RD)(theirs.entries) === (0,crate_archive/* contentsDigest */.RD)(original.entries);
        // An earlier run may have had to leave out a checksum that is known by now.
        const bare = new Set(item.pins.length > 0 ? pinsOf(theirs).flatMap((pin) => (pin.checksum ? [] : [(0,cargo_names/* idOf */.TH)(pin)])) : []);
        const checksumOf = (pin) => bare.has((0,cargo_names/* idOf */.TH)(pin)) ? undefined : checksums.get((0,cargo_names/* idOf */.TH)(pin));
        const ours = rewriteCrate(original, migration.move, checksumOf, () => { });
        return (0,crate_archive/* contentsDigest */.RD)(theirs.entries) === (0,crate_archive/* contentsDigest */.RD)((0,crate_archive/* listEntries */.fi)(Buffer.concat(ours)));
    }
    catch {
        // Ours was read a moment ago, so it is theirs that is unreadable, and so different.
        return false;
    }
}
async function prepareOne(item, migration, inBackup) {
    const { destination, move, spool, events } = migration;
    const listed = destination.find(item);
    const checksums = pinnedChecksums(item, migration, inBackup);
    let original;
    item.newCksum = item.entry.cksum;
    if (move && item.repack) {
        original = await (0,crate_archive/* readCrate */.qq)(await (0,backup/* loadArchive */.bt)(migration.catalog, item.entry));
        const warn = (message) => events.warn(`${(0,cargo_names/* idOf */.TH)(item)}: ${message}.`);
        const bytes = await (0,crate_archive/* compress */.Bc)(rewriteCrate(original, move, (pin) => checksums.get((0,cargo_names/* idOf */.TH)(pin)), warn), original.packedSize);
        item.newCksum = (0,files/* sha256 */.sc)(bytes);
        if (!listed && !migration.dryRun)
            item.archive = spool.put(bytes);
    }
    if (!listed)
        return;
    if (listed.cksum === item.newCksum ||
        (await hasSameContent(item, listed, original ?? (await (0,crate_archive/* readCrate */.qq)(await (0,backup/* loadArchive */.bt)(migration.catalog, item.entry))), checksums, migration))) {
        item.state = 'present';
        item.newCksum = listed.cksum;
        return;
    }
    const which = listed.cksum === item.entry.cksum
        ? "the source's archive, not rewritten (as --no-rewrite sends it)"
        : `other content (checksum ${listed.cksum})`;
    migration_stop(item, 'failed', `conflict: the destination already has this version with ${which}. It is never overwritten`);
}
async function prepare(order, migration) {
    const inBackup = new Set(migration.catalog.entries.map(cargo_names/* idOf */.TH));
    await migration.events.track('Preparing archives', order.length, (progress) => runInOrder(order, (item) => item.needs, ARCHIVE_WIDTH, async (item) => {
        if (mayProceed(item)) {
            await prepareOne(item, migration, inBackup).catch((error) => {
                if ((0,errors/* isDiskFull */.b$)(error))
                    throw error;
                migration_stop(item, 'failed', (0,errors/* messageOf */.bD)(error));
            });
        }
        progress.done++;
    }));
}

;// CONCATENATED MODULE: ./src/migrate/plan.ts
// Everything up to the first upload: a publish cannot be undone, so each problem that can be found is found here.







/** Inspects the items, and reads the destination's index for every crate that they name. */
async function study(items, migration) {
    await inspect(items, migration);
    const names = new Set();
    for (const { name, deps, pins } of items) {
        for (const other of [name, ...deps.map(({ crate }) => crate), ...pins.map((pin) => pin.name)])
            names.add(other.toLowerCase());
    }
    await migration.destination.load([...names]);
}
/** Versions that were left out, but whose checksum at the destination goes into a lockfile, and so must be the same crate. */
async function studyPinned(items, migration) {
    const { catalog, destination } = migration;
    const chosen = new Set(items.map(({ entry }) => entry));
    const leftOut = new Map(catalog.entries.filter((entry) => !chosen.has(entry)).map((entry) => [(0,cargo_names/* idOf */.TH)(entry), entry]));
    let all = [];
    for (let wave = items; leftOut.size > 0 && wave.length > 0; all = all.concat(wave)) {
        wave = wave
            .flatMap(({ pins }) => pins)
            .flatMap((pin) => {
            const entry = leftOut.get((0,cargo_names/* idOf */.TH)(pin));
            return entry && destination.find(pin) && leftOut.delete((0,cargo_names/* idOf */.TH)(pin)) ? [newItem(entry)] : [];
        });
        await study(wave, migration);
    }
    return all;
}
/** The chosen versions in the order of publishing, each ready to send, already there, or stopped. */
async function plan({ filter, skipDeleted, skipYanks }, migration) {
    const { catalog, destination, events } = migration;
    const items = catalog.entries
        .filter(({ name, deleted }) => (filter?.test(name) ?? true) && !(deleted && skipDeleted))
        .map(newItem);
    if (items.length === 0 && filter)
        throw new errors/* UsageError */.eb('there is nothing to publish: no crate in the backup matches the filter. Correct --filter-crates.');
    if (items.length === 0)
        events.warn('the backup has no version to publish.');
    await study(items, migration);
    const onlyChecked = new Set(await studyPinned(items, migration));
    const everything = arrange([...onlyChecked, ...items], migration);
    await prepare(everything, migration);
    const order = everything.filter((item) => !onlyChecked.has(item) || isStopped(item));
    const notice = (matches, message) => {
        const ids = order.filter(matches).map(cargo_names/* idOf */.TH);
        if (ids.length > 0)
            events.warn(`${(0,format/* count */.U9)(ids.length, 'version')} (${(0,format/* some */.zN)(ids)}) ${message}`);
    };
    notice(({ state, entry }) => state === 'pending' && entry.deleted, 'that the source deleted will be published too; --skip-deleted leaves them out.');
    notice((item) => !skipYanks && item.state === 'present' && !item.entry.yanked && destination.find(item)?.yanked, 'will be unyanked to match the source; --skip-yanks leaves yanks alone.');
    return order;
}

// EXTERNAL MODULE: ./src/common/limits.ts
var limits = __webpack_require__(77509);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/pacer.ts
var pacer = __webpack_require__(75231);
// EXTERNAL MODULE: ./src/registry/access.ts
var registry_access = __webpack_require__(9669);
// EXTERNAL MODULE: ./src/registry/web-api.ts
var web_api = __webpack_require__(85280);
;// CONCATENATED MODULE: ./src/migrate/send.ts
// Uploads the planned versions. Nothing is sent again before the index has been asked whether it arrived.











/** How long an upload whose reply was lost gets to show in the index, at least. */
const SETTLE_MS = 4000;
const MOST_UNANSWERED = 4;
/** With no upload accepted, this many refusals are the token's fault rather than one crate's. */
const MOST_REFUSALS = 5;
async function upload(item, api, { catalog, destination, spool, events, indexTimeoutMs }) {
    const archive = item.archive ? spool.get(item.archive) : await (0,backup/* loadArchive */.bt)(catalog, item.entry);
    const metadata = spool.get(item.metadata);
    for (let attempt = 0, unanswered = 0;; attempt++) {
        try {
            for (const warning of await api.publish(item, item.newCksum, metadata, archive))
                events.warn(`${(0,cargo_names/* idOf */.TH)(item)}: the registry warns: ${warning}`);
            return;
        }
        catch (error) {
            if (!(error instanceof http_errors/* HttpError */.j$))
                throw error;
            const duplicate = error instanceof web_api/* Rejection */.mQ && (error.reply.status === 409 || /already|too low/i.test(error.message));
            const settle = error.maybeTaken || duplicate ? Math.min(SETTLE_MS + 2 * destination.lag, indexTimeoutMs) : 0;
            const listed = error.transient || duplicate ? await destination.waitFor(item, settle) : undefined;
            if (listed?.cksum === item.newCksum)
                return;
            if (listed)
                throw new errors/* Failure */.HR(`conflict: the destination now has this version with other content (checksum ${listed.cksum})`);
            if (error.maybeTaken)
                unanswered++;
            if (error.transient &&
                unanswered < MOST_UNANSWERED &&
                attempt < destination.registry.access.http.settings.retries) {
                await (0,pacer/* backOff */.f)(attempt);
                continue;
            }
            const maybeSize = error instanceof web_api/* Rejection */.mQ ? error.reply.status === 413 : error.maybeTaken && archive.length > limits/* MIB */.D6;
            throw maybeSize
                ? new errors/* Failure */.HR(`${error.message}; the archive is ${(0,format/* formatBytes */.z3)(archive.length)}, so check the destination's size limit`)
                : error;
        }
    }
}
/** Returns the error about the token if the registry turned uploads away because of it. */
async function send(order, api, migration) {
    const { destination, events, indexTimeoutMs } = migration;
    const { access } = destination.registry;
    const pending = order.filter(({ state }) => state === 'pending');
    const previous = new Map();
    const latest = new Map();
    for (const item of pending) {
        const before = latest.get(item.name.toLowerCase());
        if (before)
            previous.set(item, before);
        latest.set(item.name.toLowerCase(), item);
    }
    const refusals = [];
    let accepted = false;
    const isLockedOut = () => refusals.some(({ status }) => status === 401) || (!accepted && refusals.length >= MOST_REFUSALS);
    const awaitNeeds = async (item) => {
        for (const need of item.needs) {
            if (need.state !== 'published')
                continue;
            const listed = await destination.waitFor(need, indexTimeoutMs);
            if (!listed)
                migration_stop(need, 'failed', `it was accepted, but did not show in the destination's index within ${(0,format/* formatDuration */.a3)(indexTimeoutMs / 1000)}. Run again later, or raise --index-timeout`);
            else if (listed.cksum !== need.newCksum)
                migration_stop(need, 'failed', `the destination's index has another checksum (${listed.cksum}) than the archive that was sent`);
        }
    };
    const sendOne = async (item) => {
        if (events.signal.aborted)
            return;
        if (isLockedOut())
            return migration_stop(item, 'held', 'not sent: the token was refused');
        if (mayProceed(item))
            await awaitNeeds(item);
        if (!mayProceed(item))
            return;
        await upload(item, api, migration);
        item.state = 'published';
        accepted = true;
        events.debug(`published ${(0,cargo_names/* idOf */.TH)(item)}`);
    };
    const waitsFor = (item) => [...item.needs, previous.get(item) ?? item];
    await events.track('Publishing', pending.length, (progress) => runInOrder(pending, waitsFor, access.http.settings.maxConcurrentRequests, async (item) => {
        await sendOne(item).catch((error) => {
            if (error instanceof errors/* Stopped */.C9)
                return;
            if (error instanceof web_api/* Rejection */.mQ && (0,registry_access/* isRefusal */.O)(error.reply))
                refusals.push(error.reply);
            migration_stop(item, 'failed', (0,errors/* messageOf */.bD)(error));
        });
        progress.done++;
        progress.bytes += item.archive?.length ?? item.entry.size ?? 0;
    }));
    return isLockedOut() ? access.refusal('cannot publish', refusals[0]) : undefined;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/migrate/spool.ts



/** Keeps prepared uploads out of memory, in a file with no name: not even a kill leaves it behind. */
class Spool {
    #fd;
    #size = 0;
    constructor() {
        const path = (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), 'spool');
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

// EXTERNAL MODULE: ./src/options/commands.ts
var commands = __webpack_require__(58566);
// EXTERNAL MODULE: ./src/options/declaration.ts + 1 modules
var declaration = __webpack_require__(28716);
// EXTERNAL MODULE: ./src/registry/registry.ts + 5 modules
var registry = __webpack_require__(17430);
// EXTERNAL MODULE: ./src/fetch/bare-index.ts
var bare_index = __webpack_require__(52087);
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/state/shard.ts
var state_shard = __webpack_require__(9585);
// EXTERNAL MODULE: ./src/store/catalog.ts
var store_catalog = __webpack_require__(754);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/commands/open.ts
var commands_open = __webpack_require__(37176);
;// CONCATENATED MODULE: ./src/commands/publish-source.ts
// What `publish` publishes: a backup, or the Rust tool's index clone and folder of archives.














const USUAL_LAYOUTS = [layout/* DEFAULT_LAYOUT */.zR, '{crate}/{crate}-{version}.crate', '{crate}-{version}.crate'];
async function openLoose(indexDir, archivesDir) {
    if (!(0,external_node_fs_.statSync)(archivesDir, { throwIfNoEntry: false }))
        throw new errors/* UsageError */.eb(`cannot read archives from ${archivesDir}: there is no such folder. Check the path.`);
    const pathOf = (archive) => {
        const paths = USUAL_LAYOUTS.map((layout) => (0,external_node_path_.join)(archivesDir, (0,cargo_names/* expandMarkers */.g3)(layout, archive, archive.cksum)));
        return paths.find((path) => (0,files/* sizeOf */.$d)(path) !== undefined) ?? paths[0];
    };
    return {
        state: await (0,bare_index/* readBareIndex */.R)(indexDir),
        gaps: [],
        read: (archives, visit) => (0,folder/* readFiles */.Ul)(archives, pathOf, visit),
        close: async () => { },
    };
}
async function inCsvOrder(entries, path, events) {
    const { readHistoryCsv } = await Promise.all(/* import() */[__webpack_require__.e(5175), __webpack_require__.e(3404)]).then(__webpack_require__.bind(__webpack_require__, 43404));
    // Reversed, so that the first row of a version that was later yanked is the one that counts.
    const rows = new Map(readHistoryCsv(path)
        .map((row, place) => [(0,cargo_names/* idOf */.TH)(row).toLowerCase(), place])
        .reverse());
    const placeOf = (entry) => rows.get((0,cargo_names/* idOf */.TH)(entry).toLowerCase()) ?? Number.MAX_SAFE_INTEGER;
    const unlisted = entries.filter((entry) => !rows.has((0,cargo_names/* idOf */.TH)(entry).toLowerCase())).length;
    if (unlisted > 0)
        events.warn(`the history CSV leaves out ${(0,format/* count */.U9)(unlisted, 'version')}; they are published too, after the others where they can be.`);
    return entries.toSorted((a, b) => placeOf(a) - placeOf(b));
}
async function loadCatalog(options, events) {
    const { from, srcIndexDir, publishHistoryCsv } = options;
    const source = srcIndexDir && !(0,folder/* hasManifest */.eT)(from) ? await openLoose(srcIndexDir, from) : await (0,commands_open/* openBackup */.Tw)(options, events);
    if (source.gaps.some(({ subject }) => subject === layout/* MANIFEST */.e0))
        throw new backup/* DamagedBackup */.Gz(`cannot publish ${from}: its manifest.json is damaged, and a publish cannot be undone. ${backup/* RESTORE_ADVICE */.ST}; publish from that.`);
    const shard = (0,runs/* overallRun */.bO)(source.state)?.shard;
    if (shard && shard.count > 1)
        throw new errors/* UsageError */.eb(`cannot publish ${from}: it is ${(0,state_shard/* describeShard */.y0)(shard)}, and its crates may need the others. Join the shards with merge first.`);
    const catalog = (0,store_catalog/* catalogOf */.H)(source, options.republished, events);
    const entries = publishHistoryCsv ? await inCsvOrder(catalog.entries, publishHistoryCsv, events) : catalog.entries;
    return { catalog: { ...catalog, entries }, close: () => source.close() };
}

;// CONCATENATED MODULE: ./src/commands/publish.ts



















/** How long the uploads in flight get after a stop. */
const GRACE_MS = 3000;
function refuseCratesIo(options) {
    if (options.allowCratesIo)
        return;
    throw new errors/* UsageError */.eb('the destination is crates.io, where the crates would be public for good. If that is meant, pass --allow-crates-io.');
}
function destinationAddress(options, events) {
    const { dstIndexUrl, dstRegistryName } = options;
    if (!dstIndexUrl && !dstRegistryName)
        throw new errors/* UsageError */.eb('no destination is given. Name it with --dst-index-url or --dst-registry-name.');
    const address = (0,registry.resolveAddress)({ url: dstIndexUrl, name: dstRegistryName }, events);
    if ((0,registry_url/* isCratesIo */.DV)(address.url))
        refuseCratesIo(options);
    if (!address.url.includes('://'))
        throw new errors/* UsageError */.eb(`cannot write ${address.url} into manifests: Cargo takes only URLs. Give it as ssh://USER@HOST/PATH.`);
    if ((0,secrets/* redactUrls */.sK)((0,registry_url/* plainUrl */.kP)(address.url)) !== (0,registry_url/* plainUrl */.kP)(address.url)) {
        events.warn("the destination's URL holds a token, which every rewritten crate and the checksum map will hold too. Prefer a URL without one.");
    }
    return address;
}
function settingsOf(options, url) {
    const loaded = { ...options, dstIndexUrl: url, filterCrates: options.filterCrates?.source };
    const settings = (0,commands/* optionsOf */.cz)('publish', 'cli')
        .filter((key) => [loaded[key] ?? []].flat().length > 0 && key !== 'validate' && key !== 'json')
        .map((key) => [(0,declaration/* nameOf */.Vb)(key), (0,declaration/* declarationOf */.MI)(key).kind.secret ? '***' : loaded[key]]);
    return { command: 'publish', settings: Object.fromEntries(settings), problems: [] };
}
async function openApi(registry, options) {
    const { api } = await registry.config();
    if (!api)
        throw new errors/* Failure */.HR(`cannot publish to ${registry.url}: its config.json has no "api", so it takes no uploads. For a static registry, use export.`);
    if (/^https?:\/\/([^/]*\.)?crates\.io\.?(:\d+)?(\/|$)/i.test(api))
        refuseCratesIo(options);
    return new web_api/* WebApi */.dT(registry.access, api);
}
function stoppedIn(order) {
    return order.filter(isStopped).map((item) => ({ subject: (0,cargo_names/* idOf */.TH)(item), cause: item.cause }));
}
/** Every URL of the source, the backup's latest first. */
function sourceUrls(catalog, { srcIndexUrl, noRewrite }) {
    const urls = (0,data/* unique */.Am)([...catalog.state.sources.toReversed(), ...srcIndexUrl].map((source) => (0,secrets/* redactUrls */.sK)((0,registry_url/* plainUrl */.kP)(source))));
    if (noRewrite || !urls.some(registry_url/* isCratesIo */.DV))
        return urls;
    throw new errors/* UsageError */.eb('crates.io is named as the source, so every public dependency would be rewritten. Leave it out of --src-index-url.');
}
function moveOf(oldUrls, newUrl, options) {
    const { noRewrite, srcRegistryName: from, dstRegistryName: to } = options;
    // Restoring into the source's own URL needs no rewriting.
    const old = new registry_url/* RegistrySet */.uD(oldUrls.filter((source) => !new registry_url/* RegistrySet */.uD([newUrl]).has(source)));
    return noRewrite
        ? undefined
        : { isOldUrl: (url) => old.has(url), newUrl, names: from && to ? { from, to } : undefined };
}
function openDestination(address, options, events) {
    const git = {
        username: options.dstIndexUsername,
        token: options.dstIndexToken,
        sshKey: options.dstIndexSshKey,
        knownHosts: options.dstIndexKnownHosts,
        flagPrefix: '--dst-index',
    };
    return (0,registry.openRegistry)(address, {
        http: options,
        token: options.dstAuthToken,
        tokenFlag: '--dst-auth-token',
        git,
        signal: (0,stop/* afterGrace */.tt)(events.signal, GRACE_MS),
    }, events);
}
function tally(order, state) {
    return order.filter((item) => item.state === state).length;
}
/** Returns the problems that are not one stopped version's. */
async function carryOut(order, api, { skipYanks }, migration) {
    const { events } = migration;
    const stopped = stoppedIn(order);
    events.info(`Plan: ${tally(order, 'pending')} to publish, ${tally(order, 'present')} already there, ${stopped.length} that cannot go.`);
    for (const { subject, cause } of stopped.slice(0, 20))
        events.info(`  ${subject}: ${cause}`);
    const refusal = await send(order, api, migration);
    if (events.signal.aborted)
        return [
            {
                subject: 'stopped',
                cause: `${events.signal.reason.reason} after ${tally(order, 'published')} published, with ${tally(order, 'pending')} to go. Run the same command again to go on`,
            },
        ];
    if (refusal && tally(order, 'published') === 0)
        throw refusal;
    const problems = await confirm_confirm(order, skipYanks ? undefined : api, migration);
    return refusal ? [{ subject: 'token', cause: refusal.message }, ...problems] : problems;
}
/** The versions are published by now, so a failure here must not take the report with it. */
function saveMap(path, map, oldUrls, order) {
    const versions = order
        .filter(({ state }) => state === 'published' || state === 'present')
        .map(({ name, version, entry, newCksum }) => ({
        name,
        version,
        oldUrl: oldUrls[0] ?? null,
        oldChecksum: entry.cksum,
        newUrl: map.newUrl,
        newChecksum: newCksum,
    }));
    try {
        (0,checksum_map/* writeChecksumMap */.vW)(path, map, oldUrls, versions);
        return [];
    }
    catch (error) {
        return [
            { subject: path, cause: `cannot write it: ${(0,errors/* messageOf */.bD)(error)}. A rerun sends nothing, and writes the map` },
        ];
    }
}
async function publish(options, events) {
    const address = destinationAddress(options, events);
    if (options.validate)
        return settingsOf(options, address.url);
    const { dryRun, mapFile } = options;
    const url = (0,registry_url/* plainUrl */.kP)(address.url);
    const map = mapFile ? (0,checksum_map/* openChecksumMap */.cz)(mapFile, url) : undefined;
    const { catalog, close } = await loadCatalog(options, events);
    const oldUrls = sourceUrls(catalog, options);
    const registry = await openDestination(address, options, events);
    const migration = {
        catalog,
        destination: new Destination(registry, url),
        own: new registry_url/* RegistrySet */.uD([...oldUrls, url]),
        move: moveOf(oldUrls, url, options),
        knowsSource: oldUrls.length > 0,
        spool: new Spool(),
        dryRun,
        indexTimeoutMs: options.indexTimeout * 1000,
        events,
    };
    try {
        const api = await openApi(registry, options);
        const order = await plan({ ...options, filter: options.filterCrates?.pattern }, migration);
        const { tokens } = registry.access;
        if (dryRun && !(await tokens.get({ operation: 'read' }).catch(() => undefined)))
            events.warn(`no token was found for the destination. ${tokens.advice}`);
        const afterSending = dryRun ? [] : await carryOut(order, api, options, migration);
        const ofTheMap = mapFile && map && !dryRun ? saveMap(mapFile, map, oldUrls, order) : [];
        const problems = [...stoppedIn(order), ...catalog.problems, ...afterSending, ...ofTheMap];
        return {
            command: 'publish',
            destination: url,
            dryRun,
            total: order.length,
            published: tally(order, 'published'),
            skipped: tally(order, 'present'),
            failed: problems.length,
            mapFile: mapFile && !dryRun && ofTheMap.length === 0 ? (0,external_node_path_.resolve)(mapFile) : undefined,
            versions: order.map(({ name, version, state, repack, entry }) => ({
                name,
                version,
                state,
                rewritten: repack,
                yanked: entry.yanked,
            })),
            problems,
        };
    }
    finally {
        migration.spool.close();
        await registry.close();
        await close();
    }
}


/***/ }),

/***/ 42985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ gunzip),
/* harmony export */   u: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33709);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77509);




function gunzip(chunks) {
    // Errors reach the reader through the returned stream.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(chunks, (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)({ chunkSize: 128 * 1024 }), () => { });
}
/** The digest of what a gzip stream holds, with nothing written. Undefined unless the stream is whole. */
function digestGzipContent(chunks) {
    return (0,_hashing_js__WEBPACK_IMPORTED_MODULE_2__/* .digestStream */ .Nq)(gunzip(chunks), 4 * _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .GIB */ .j9).catch(() => undefined);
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
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(56950);
/* harmony import */ var _common_gzip_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42985);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77509);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80195);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _web_api_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85280);
// Fetches one archive, and makes sure that its hash is the index's.











/** The server answered, and the answer was no. */
class StatusError extends _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$ {
    head;
    constructor(head) {
        super(`${head.url.host} answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .describeStatus */ .Wn)(head.status)}`, false);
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
            if (!crate.version.includes('+') || !(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$))
                throw error;
            // Cargo sends `+` as it is, but some servers, S3 among them, read it as a space.
            const escaped = { ...crate, version: crate.version.replace('+', '%2B') };
            return this.#get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .expandMarkers */ .g3)(this.#template, escaped, cksum), cksum).catch((second) => {
                throw second instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$ ? error : second;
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
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the "dl" in the index's config.json gives ${address}, which is not a URL`, false);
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
            return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.reply.bytes);
        const receiver = new _common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .Receiver */ .ie(this.#tempPath);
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
            if ((await (0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .digestGzipContent */ .u)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .chunksOf */ .U_)(payload)))?.sha256 === cksum)
                return await (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .receive */ .uZ)((0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .gunzip */ .k)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .chunksOf */ .U_)(payload)), this.#tempPath);
            const start = (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .startOf */ .GH)(payload, 65_536);
            // Alexandrie says with status 200 that it is busy.
            const words = (0,_web_api_js__WEBPACK_IMPORTED_MODULE_9__/* .errorsIn */ .R4)(start.toString());
            if (words)
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the registry sent an error in place of the archive: ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_10__/* .excerpt */ .Kb)(words.join('; '), 300)}`, true);
            const got = start[0] === 0x3c ? 'an HTML page' : `${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_10__/* .formatBytes */ .z3)(payload.size)} with SHA-256 ${payload.sha256}`;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
        }
        finally {
            (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .release */ ._r)(payload);
        }
    }
    async #copy(address, cksum) {
        try {
            const payload = await (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .receive */ .uZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(address)), this.#tempPath);
            this.#onBytes?.(payload.size);
            return payload.sha256 === cksum ? payload : await this.#unwrap(payload, cksum, false);
        }
        catch (error) {
            if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$)
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`cannot read the archive: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, false);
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
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56950);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77509);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81136);





/** The registry understood the request and said no. */
class Rejection extends _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$ {
    reply;
    constructor(reply, detail) {
        super(`the registry answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeStatus */ .Wn)(reply.status)}${detail ? `: ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(detail, 500)}` : ''}`, false);
        this.reply = reply;
    }
}
/** The details of a reply in the form that Cargo's API has for errors. Undefined for any other text. */
function errorsIn(text) {
    const { errors } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .tryJson */ .MR)(text));
    return Array.isArray(errors)
        ? errors.map((error) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(error).detail) ?? JSON.stringify(error))
        : undefined;
}
/** Returns the reply's warnings. Several servers report errors with status 200. */
function judge(reply) {
    const text = reply.body.toString().trim();
    const { warnings, ok } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .tryJson */ .MR)(text));
    const details = errorsIn(text);
    const isPage = text.startsWith('<');
    if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_2__/* .isSuccess */ .oJ)(reply) || details || ok === false || isPage) {
        throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
    }
    return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(warnings)).flatMap(([kind, items]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asStrings */ .P7)(items).map((item) => `${kind}: ${item}`));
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
    /** One attempt: an upload may only be repeated after asking the index whether it was taken. */
    publish({ name, version }, cksum, metadata, archive) {
        const body = Buffer.concat([...withLength(metadata), ...withLength(archive)]);
        return this.#send({ url: `${this.#base}/new`, method: 'PUT', body }, { operation: 'publish', name, vers: version, cksum });
    }
    async setYanked({ name, version }, yanked) {
        const operation = yanked ? 'yank' : 'unyank';
        const request = {
            url: `${this.#base}/${name}/${version}/${operation}`,
            method: yanked ? 'DELETE' : 'PUT',
        };
        await this.#access.http.retrying(() => this.#send(request, { operation, name, vers: version }));
    }
    async #send(request, operation, refused) {
        const token = await this.#access.token(new URL(request.url), operation);
        const headers = { accept: 'application/json', ...(request.body && { 'content-type': 'application/octet-stream' }) };
        const credentials = token ? { authorization: token } : undefined;
        const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.reply.bytes));
        if (reply.status === 401 && token && !refused) {
            // The token may have expired, and its provider may have another.
            this.#access.tokens.forget(token);
            if ((await this.#access.tokens.get(operation)) !== token)
                return this.#send(request, operation, token);
        }
        return judge(reply);
    }
}


/***/ }),

/***/ 754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ catalogOf),
/* harmony export */   N: () => (/* binding */ renderIndexFile)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56708);
// A backup as a registry sees it: one archive and one index line for each version.



/** `republished` picks between the archives of a version that came back with other bytes. */
function catalogOf(backup, republished, events) {
    const { state } = backup;
    const scope = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .scopeOf */ .Od)(state);
    if (scope)
        events.warn(`the backup's last run covered only ${scope}.`);
    const entries = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsOf */ .x4)(state).map((held) => {
        const { name, version, cksum, size, error, later } = (republished === 'latest' && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(held).at(-1)) || held;
        return { name, version, cksum, size, error, later, yanked: held.yanked === true, deleted: held.deleted === true };
    });
    return { state, entries, problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedProblems */ .p)(state)], read: backup.read.bind(backup) };
}
/** The index file that offers these versions of one crate, and those among them that have no line. */
function renderIndexFile({ state }, crate, entries) {
    const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
    const lineOf = (entry) => lines.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(entry));
    const rows = entries.flatMap((entry) => {
        const line = lineOf(entry);
        return line ? `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .withYanked */ .TZ)(line, entry.yanked)}\n` : [];
    });
    return { text: rows.join(''), lineless: entries.filter((entry) => !lineOf(entry)) };
}


/***/ }),

/***/ 25357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ compress),
/* harmony export */   If: () => (/* binding */ lockedRegistries),
/* harmony export */   RD: () => (/* binding */ contentsDigest),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   nB: () => (/* binding */ replaceContents),
/* harmony export */   qE: () => (/* binding */ findFile),
/* harmony export */   qq: () => (/* binding */ readCrate),
/* harmony export */   readTexts: () => (/* binding */ readTexts),
/* harmony export */   tn: () => (/* binding */ manifestIn)
/* harmony export */ });
/* unused harmony export unpackLimit */
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50750);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31589);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38994);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(56950);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77509);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80195);
/* harmony import */ var _common_toml_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53341);
// Reads and edits a .crate in memory. Untouched entries keep their bytes, headers included, so nothing is lost in translation.













const gunzipAsync = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzip);
const WORTH_A_THREAD = 48 * 1024;
const BLOCK = 512;
const GZIP_OS_FIELD = 9;
/** Cargo's own limit: 512 MiB, or 20 times the archive if that is more. */
function unpackLimit(compressedSize) {
    return Math.min(Math.max(512 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6, 20 * compressedSize), node_buffer__WEBPACK_IMPORTED_MODULE_0__.constants.MAX_LENGTH);
}
const padded = (size) => Math.ceil(size / BLOCK) * BLOCK;
/** With `isStart`, the bytes may be only the start of a tar. */
function listEntries(tar, isStart = false) {
    const entries = [];
    let longPath;
    let pax;
    for (let offset = 0; offset < tar.length;) {
        if (offset + BLOCK > tar.length && isStart)
            break;
        if (offset + BLOCK > tar.length)
            throw new Error('its tar is cut short');
        // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
        const header = new tar_header__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y(tar, offset, longPath === undefined ? undefined : { path: longPath });
        if (header.nullBlock)
            break;
        if (!header.cksumValid)
            throw new Error('its tar has a broken header');
        const size = (header.type === 'File' ? pax?.size : undefined) ?? header.size ?? 0;
        const content = tar.subarray(offset + BLOCK, offset + BLOCK + size);
        if (content.length < size && isStart)
            break;
        if (content.length < size)
            throw new Error('its tar is cut short');
        if (header.type === 'NextFileHasLongPath')
            longPath = content.toString().replace(/\0.*/s, '');
        else if (header.type === 'ExtendedHeader') {
            const fields = tar_pax__WEBPACK_IMPORTED_MODULE_4__/* .Pax */ .u.parse(content.toString());
            longPath = fields.path ?? longPath;
            pax = { size: fields.size, offset };
        }
        else if (header.type !== 'NextFileHasLongLinkpath' && header.type !== 'GlobalExtendedHeader') {
            const path = (longPath ?? header.path ?? '').replace(/^(\.\/)?[^/]*\/?/, '');
            const isFile = header.type === 'File' || header.type === 'OldFile';
            entries.push({
                path,
                isFile,
                mode: header.mode ?? 0,
                content,
                offset,
                paxOffset: pax?.size === undefined ? undefined : pax.offset,
            });
            longPath = pax = undefined;
        }
        offset += BLOCK + padded(size);
    }
    return entries;
}
/** What the start of a gzip file holds, with its trailer unchecked. Undefined if that is no gzip. */
function inflateStart(bytes, limit) {
    const flags = bytes[3] ?? 0;
    let at = 10;
    try {
        if (bytes.readUIntBE(0, 3) !== 0x1f8b08)
            return undefined;
        if (flags & 4)
            at += 2 + bytes.readUInt16LE(at);
        for (const text of [8, 16])
            if (flags & text)
                at = bytes.indexOf(0, at) + 1;
        const options = {
            finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_2__.constants.Z_SYNC_FLUSH,
            maxOutputLength: limit,
            chunkSize: Math.min(4 * bytes.length + 1024, _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6),
        };
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.inflateRawSync)(bytes.subarray(at + (flags & 2)), options);
    }
    catch {
        return undefined;
    }
}
/** A tar may hold a path twice; the last one wins when it is unpacked. */
function findFile({ entries }, path) {
    return entries.findLast((entry) => entry.isFile && entry.path === path);
}
/** Crates packed on a file system that ignores case can have the lower-case name alone. */
function manifestIn(archive) {
    return findFile(archive, 'Cargo.toml') ?? findFile(archive, 'cargo.toml');
}
/** The registries that a lockfile names, found without parsing it. */
function lockedRegistries(lockfile) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap((source) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOfSource */ .mZ)(source) ?? []);
}
/** Cargo packs files in the order of their names, which puts both of these near the start. */
const STARTS = [4096, 64 * 1024, 2 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6, 64 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6];
/** A crate's Cargo.toml and Cargo.lock, from as little of it as will do. Undefined if it has no manifest that parses. */
function readTexts(payload) {
    try {
        for (const length of STARTS) {
            const entries = listEntries(inflateStart((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_9__/* .startOf */ .GH)(payload, length), unpackLimit(length)) ?? Buffer.alloc(0), true);
            const manifest = manifestIn({ entries });
            if (manifest)
                return {
                    manifest: (0,_common_toml_js__WEBPACK_IMPORTED_MODULE_10__/* .parseToml */ .M)(manifest.content.toString()),
                    lockfile: findFile({ entries }, 'Cargo.lock')?.content.toString(),
                };
            if (length >= payload.size)
                break;
        }
    }
    catch {
        // The tar or the TOML is broken.
    }
    return undefined;
}
async function readCrate(bytes) {
    const limit = unpackLimit(bytes.length);
    // The trailer's size is only a hint, but it saves most trips to the thread pool.
    const hint = bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) : 0;
    const options = { maxOutputLength: limit, chunkSize: Math.min(hint, 20 * bytes.length, limit) + 1024 };
    let tar;
    try {
        tar = bytes.length < WORTH_A_THREAD ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, options) : await gunzipAsync(bytes, options);
    }
    catch (error) {
        if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
            throw new Error(`it unpacks to more than the limit of ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_12__/* .formatBytes */ .z3)(limit)}`);
        // Cargo stops reading at the end of the tar, and so never sees what is wrong with the gzip after that.
        tar = inflateStart(bytes, limit) ?? Buffer.alloc(0);
        const last = listEntries(tar, true).at(-1);
        const end = last ? last.offset + BLOCK + padded(last.content.length) : 0;
        if (tar.length < end + BLOCK || tar.subarray(end, end + BLOCK).some(Boolean))
            throw new Error(`it is a broken gzip (${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)})`);
    }
    return { tar, entries: listEntries(tar), packedSize: bytes.length };
}
/** A copy of the header at `offset` with a new size, then the content. */
function withContent(tar, offset, content) {
    const header = Buffer.from(tar.subarray(offset, offset + BLOCK));
    header.write(`${content.length.toString(8).padStart(11, '0')}\0`, 124, 'latin1');
    header.fill(' ', 148, 156);
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(7, '0')}\0`, 148, 'latin1');
    return [header, content, Buffer.alloc(padded(content.length) - content.length)];
}
/** The new tar in pieces, so that the untouched bulk of it is never copied. */
function replaceContents({ tar, entries }, replacements) {
    const pieces = [];
    let position = 0;
    const splice = (offset, oldSize, content) => {
        pieces.push(tar.subarray(position, offset), ...withContent(tar, offset, content));
        position = offset + BLOCK + padded(oldSize);
    };
    for (const entry of entries) {
        const content = replacements.get(entry);
        if (!content)
            continue;
        if (entry.paxOffset !== undefined) {
            const size = new tar_header__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y(tar, entry.paxOffset).size ?? 0;
            const records = tar.toString('latin1', entry.paxOffset + BLOCK, entry.paxOffset + BLOCK + size);
            splice(entry.paxOffset, size, Buffer.from(records.replace(/^\d+ size=\d+\n/m, ''), 'latin1'));
        }
        splice(entry.offset, entry.content.length, content);
    }
    return [Buffer.concat(pieces), tar.subarray(position)];
}
/** Level 4 is five times as fast as Cargo's 9 and 7% larger. An archive that may be near a server's limit gets 9. */
async function compress(tar, originalSize) {
    const level = originalSize > 4 * _common_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6 ? 9 : 4;
    const stream = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level, chunkSize: Math.ceil(originalSize * 1.25) + 1024 });
    for (const piece of tar)
        stream.write(piece);
    const bytes = Buffer.concat(await stream.end().toArray());
    // "Unknown", as Cargo writes it, so that the result is the same on every system.
    bytes[GZIP_OS_FIELD] = 255;
    return bytes;
}
/** Equal for archives with the same files, whatever packed them. */
function contentsDigest(entries) {
    return (0,_common_files_js__WEBPACK_IMPORTED_MODULE_7__/* .sha256 */ .sc)(entries.map(({ path, isFile, mode, content }) => JSON.stringify([path, isFile, mode, (0,_common_files_js__WEBPACK_IMPORTED_MODULE_7__/* .sha256 */ .sc)(content)])).join());
}


/***/ }),

/***/ 37008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ NO_LINE),
/* harmony export */   g: () => (/* binding */ verifyBackup)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56708);




const NO_LINE = 'its index line is missing, or is in a damaged file';
const NO_RECORD = 'missing: the index has it, and the manifest does not. Run a backup with --recheck';
/** Each archive must have an index line, and each line a version. */
function checkLines(state, { problems, unusable }) {
    for (const [crate, { versions }] of state.crates) {
        const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
        const strays = new Set([...lines.values()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH));
        for (const version of versions) {
            strays.delete((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version));
            const lineless = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version)
                .map(_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)
                .filter((key) => !lines.has(key));
            for (const key of lineless)
                unusable.add(key);
            if (lineless.length > 0)
                problems.push({ subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), cause: NO_LINE });
        }
        for (const subject of strays)
            problems.push({ subject, cause: NO_RECORD });
    }
}
/** Checks everything that the backup lists, and rehashes those archives that `isSampled` picks. The witness sees all that are rehashed. */
async function verifyBackup(backup, depth, witness, events, isSampled) {
    const { state } = backup;
    const verdict = { problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedProblems */ .p)(state)], unusable: new Set() };
    checkLines(state, verdict);
    for (const [atDepth, archives] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .allArchives */ .h3)(state), (archive) => (isSampled?.(archive) ? 'hash' : depth))) {
        const findings = await events.track('Verifying', archives.length, (progress) => backup.check(archives, atDepth, progress, witness.observe));
        for (const [at, cause] of findings.entries()) {
            if (typeof cause !== 'string')
                continue;
            const archive = archives[at];
            verdict.problems.push({ subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(archive), cause: archive.later ? `its later copy is ${cause}` : cause });
            verdict.unusable.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive));
        }
    }
    return { ...verdict, problems: [...(await backup.audit(depth)), ...verdict.problems] };
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};

export const id = 9033;
export const ids = [9033,370,8264,5357];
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

/***/ 49033:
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
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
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
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var cargo_requirement = __webpack_require__(59875);
;// CONCATENATED MODULE: ./src/cargo/line-rules.ts
// Which index lines cargo accepts. It passes over any other line without a word, so that version cannot be used.


const isText = (value) => typeof value === 'string';
const isFlag = (value) => typeof value === 'boolean';
const isTexts = (value) => Array.isArray(value) && value.every(isText);
const isFeatures = (value) => (0,data/* isTable */.bI)(value) && Object.values(value).every(isTexts);
const matching = (pattern) => (value) => typeof value === 'string' && pattern.test(value);
const optional = (rule) => (value) => value === undefined || rule(value);
const nullable = (rule) => (value) => value === undefined || value === null || rule(value);
const LINE = {
    deps: (value) => Array.isArray(value) && value.every(data/* isTable */.bI),
    cksum: matching(/^[0-9a-f]{64}$/),
    features: optional(isFeatures),
    features2: nullable(isFeatures),
    yanked: nullable(isFlag),
    links: nullable(isText),
    rust_version: nullable(matching(/^\d+(\.\d+){0,2}$/)),
    pubtime: nullable(matching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/)),
    v: nullable((value) => value === 0 || value === 1 || value === 2),
};
const DEPENDENCY = {
    name: matching(/./),
    req: (value) => typeof value === 'string' && (0,cargo_requirement/* isRequirement */.WS)(value),
    features: optional(isTexts),
    optional: optional(isFlag),
    default_features: optional(isFlag),
    target: nullable(matching(/./)),
    kind: nullable(isText),
    registry: nullable((value) => typeof value === 'string' && URL.canParse(value)),
    package: nullable(matching(/./)),
    public: nullable(isFlag),
    artifact: nullable(isTexts),
    lib: optional(isFlag),
};
function brokenRule(fields, rules) {
    const key = Object.keys(rules).find((name) => !rules[name]?.(fields[name]));
    if (key === undefined)
        return undefined;
    return fields[key] === undefined ? `no "${key}"` : `${JSON.stringify(fields[key]).slice(0, 60)} for "${key}"`;
}
/** Completes "the line ...". Undefined when cargo accepts the line. */
function whyCargoRejects({ fields }) {
    // Artifact dependencies need format 3, and whoever uses them has a cargo that reads it.
    const hasArtifacts = fields.v === 3 && JSON.stringify(fields.deps).includes('"artifact":[');
    const ofTheLine = brokenRule(hasArtifacts ? { ...fields, v: 2 } : fields, LINE);
    if (ofTheLine)
        return `has ${ofTheLine}`;
    const ofADependency = fields.deps.map((dep) => brokenRule(dep, DEPENDENCY)).find(Boolean);
    return ofADependency && `has a dependency with ${ofADependency}`;
}

// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/payload.ts
var common_payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
;// CONCATENATED MODULE: ./src/migrate/destination.ts
// The destination's index, which is a migration's only state.









/** Equal for lines that depend on the same crates. */
function dependencyDigest(line) {
    const names = (0,index_file/* dependenciesOf */.hk)(line).map(({ crate }) => crate);
    return names.length > 0 ? (0,files/* sha256 */.sc)(names.sort().join()).slice(0, 12) : '';
}
/** A line that cargo cannot use still counts as there, because sending its version again would not mend it. */
function readPart(part, crate) {
    const { lines, faults } = (0,index_file/* parseIndexParts */.mt)([part], crate);
    // The line might be the very version that is about to be sent again.
    if (faults[0])
        throw new errors/* Failure */.HR(`${faults[0].subject} is unreadable (${faults[0].cause})`);
    const misplaced = part.path !== (0,names/* indexPath */.AV)(crate) && `its index file is at ${part.path}, and cargo looks at ${(0,names/* indexPath */.AV)(crate)}`;
    const startsWithMark = part.content.toString('utf8', 0, 3) === '\uFEFF';
    return lines.map((line, at) => {
        const rejected = at === 0 && startsWithMark ? 'starts with a byte order mark' : whyCargoRejects(line);
        return { ...line, unusable: misplaced || (rejected && `its index line ${rejected}`) };
    });
}
class Destination {
    registry;
    url;
    /** Whether it may offer public crates as its own. */
    hasUpstream;
    takesParallelUploads;
    /** Requests at once. */
    width;
    /** By lower-case name, as last read. */
    #crates = new Map();
    #tempPath = (0,files/* scratchPaths */.dV)();
    /** The longest that a version has taken to show in the index, in milliseconds. */
    lag = 0;
    constructor(registry, url, limits) {
        this.hasUpstream = limits.hasUpstream === true;
        this.takesParallelUploads = !limits.serialUploads;
        this.width = registry.access.http.settings.maxConcurrentRequests;
        this.registry = registry;
        this.url = url;
    }
    async read(name) {
        const crate = name.toLowerCase();
        const files = await this.registry.index.read(crate);
        // Of two lines for one version the last counts, so the file that cargo reads goes last.
        const parts = (typeof files === 'object' ? files.parts : []).toSorted((a, b) => Number(a.path === (0,names/* indexPath */.AV)(crate)) - Number(b.path === (0,names/* indexPath */.AV)(crate)));
        const lines = parts.flatMap((part) => readPart(part, crate));
        const listed = lines.map((line) => {
            const { version, cksum, yanked, unusable } = line;
            return [(0,names/* idOf */.TH)(line), { name: line.name, version, cksum, yanked, unusable, deps: dependencyDigest(line) }];
        });
        // A cache in front of the index can answer with an older file; what was once there stays known.
        this.#crates.set(crate, new Map([...(this.#crates.get(crate) ?? []), ...listed]));
        return lines;
    }
    /** Without these files it is unknown what is already there, so a failure stops the migration. */
    async load(names) {
        await (0,concurrency/* eachConcurrently */.yD)(names, this.width, async (name) => {
            await this.read(name).catch((error) => {
                throw new errors/* Failure */.HR(`cannot read the destination's index file for ${name}: ${(0,errors/* messageOf */.bD)(error)}. Nothing was sent; check the destination and the token, and run again.`);
            });
        });
    }
    versionsOf(name) {
        return [...(this.#crates.get(name.toLowerCase())?.values() ?? [])];
    }
    find(crate) {
        return this.#crates.get(crate.name.toLowerCase())?.get((0,names/* idOf */.TH)(crate));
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
            await (0,stop/* sleep */.yy)(Math.min(wait, timeoutMs - waited), this.registry.access.http.signal);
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

// EXTERNAL MODULE: ./src/cargo/manifest.ts + 1 modules
var cargo_manifest = __webpack_require__(14494);
// EXTERNAL MODULE: ./src/common/toml.ts
var toml = __webpack_require__(53341);
// EXTERNAL MODULE: ./src/state/state.ts
var state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/crate-archive.ts
var crate_archive = __webpack_require__(25357);
// EXTERNAL MODULE: ./src/store/source-urls.ts
var source_urls = __webpack_require__(66851);
// EXTERNAL MODULE: ./src/store/verify.ts
var verify = __webpack_require__(37008);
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

// EXTERNAL MODULE: ./src/cargo/line-check.ts
var line_check = __webpack_require__(23433);
// EXTERNAL MODULE: ./src/cargo/line-meaning.ts
var line_meaning = __webpack_require__(36710);
;// CONCATENATED MODULE: ./src/migrate/reconcile.ts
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

;// CONCATENATED MODULE: ./src/migrate/inspect.ts















/** Archives open at once: enough to keep zlib's threads busy while manifests are parsed. */
const ARCHIVE_WIDTH = 4;
/** A lockfile that does not parse matters only if it has to be rewritten, which then says so. */
function privatePins(archive) {
    try {
        return pinsOf(archive).filter(({ registry }) => !(0,registry_url/* isCratesIo */.DV)(registry));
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
    /** One copy of each value. A string cut from a manifest would also keep that whole manifest in memory. */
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
            throw new Error(verify/* NO_LINE */.T);
        const archive = await (0,crate_archive/* readCrate */.qq)(bytes);
        const manifest = within(findManifest(archive), toml/* parseToml */.M);
        const lockfile = (0,crate_archive/* findFile */.qE)(archive, 'Cargo.lock')?.content.toString();
        this.evidence.observe(line, { manifest, lockfile });
        const { deps, features, overruled, named } = reconcile(line, manifest, this.#registries);
        this.overruled.push(...overruled);
        const locked = (0,crate_archive/* lockedRegistries */.If)(lockfile ?? '').filter((url) => !(0,registry_url/* isCratesIo */.DV)(url));
        const metadata = buildMetadata(line, manifest, { deps, features }, archive);
        return {
            deps: deps
                .filter(({ registry }) => registry === undefined || !(0,registry_url/* isCratesIo */.DV)(registry))
                .map(({ crate, requirement, kind, registry }) => this.#share({ crate, requirement, kind, registry })),
            pins: locked.length > 0 ? privatePins(archive).map((pin) => this.#share(pin)) : this.#share([]),
            urls: this.#share((0,data/* unique */.Am)([...named.filter((url) => !(0,registry_url/* isCratesIo */.DV)(url)), ...locked])),
            registryNames: this.#share((0,cargo_manifest/* registryNamesIn */.Dl)(manifest)),
            risks: this.#share(risksOf(metadata, entry.yanked && yanks !== 'skip')),
            metadata: scratch.put(Buffer.from(JSON.stringify(metadata))),
        };
    }
    /** Frees what only further inspections need. */
    release() {
        this.#shared.clear();
    }
    /** The results are in the order of the entries. */
    async inspect(entries) {
        const { catalog, events } = this.#migration;
        const results = entries.map((entry) => ({ entry, contents: 'it was not read' }));
        let current = { crate: '', lines: (0,data/* lazy */.RZ)(() => new Map()) };
        const byCrate = [...(0,data/* groupBy */.$z)(results, ({ entry }) => entry.name).values()].flat();
        await events.track('Reading archives', entries.length, (progress) => (0,concurrency/* eachConcurrently */.yD)(byCrate, ARCHIVE_WIDTH, async (result) => {
            const { entry } = result;
            if (current.crate !== entry.name)
                current = { crate: entry.name, lines: (0,data/* lazy */.RZ)(() => (0,state/* linesOf */.Dx)(catalog.state, entry.name)) };
            result.contents = await this.#read(entry, current.lines().get((0,state/* lineKey */.QW)(entry))).catch((error) => {
                if ((0,errors/* isDiskFull */.b$)(error))
                    throw error;
                return `the backup's archive cannot be used: ${(0,errors/* messageOf */.bD)(error)}`;
            });
            progress.done++;
            progress.bytes += entry.size ?? 0;
        }));
        return results;
    }
}

// EXTERNAL MODULE: ./src/cargo/order.ts
var order = __webpack_require__(68264);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
;// CONCATENATED MODULE: ./src/migrate/stages.ts
function isHalted(status) {
    return status?.state === 'failed' || status?.state === 'held';
}
function hasArrived(status) {
    return status?.state === 'present' || status?.state === 'published';
}
const NOTHING = { deps: [], pins: [], urls: [], registryNames: [], risks: [] };
/** What is known of a version's contents, which for an unreadable archive is nothing. */
function factsOf({ contents }) {
    return typeof contents === 'string' ? NOTHING : contents;
}
function stepsIn({ steps }, ...states) {
    return [...steps.keys()].filter((step) => states.includes(steps.get(step)?.state ?? 'held'));
}

;// CONCATENATED MODULE: ./src/migrate/needs.ts
// Stage 3: decides which versions each version must follow, and orders them.






const NONE = [];
function stepOf(inspected, { move }) {
    const { entry, contents } = inspected;
    const { urls, registryNames } = factsOf(inspected);
    const names = move?.names;
    const isRenamed = names !== undefined && names.from !== names.to && registryNames.includes(names.from);
    const repack = move !== undefined && (isRenamed || urls.some(move.isOldUrl));
    return { name: entry.name, version: entry.version, entry, contents, repack, pinned: NONE, needs: NONE };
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
                halted.set(step, { state: 'failed', cause });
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
        this.#selected = new order.VersionTable(steps);
        this.#everything = steps.length === catalog.entries.length ? undefined : new order.VersionTable(catalog.entries);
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
        const edges = pinned.map((on) => ({ on, strength: order.STRENGTH.pinned }));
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
                edges.push({ on, strength: kind === 'dev' ? order.STRENGTH.dev : order.STRENGTH.required });
            else
                this.#miss(step, crate, requirement, kind === 'dev');
        }
        Object.assign(step, { pinned, needs });
        return edges;
    }
}
function arrange(inspected, route, migration) {
    const unordered = { steps: inspected.map((one) => stepOf(one, route)), halted: new Map() };
    for (const step of unordered.steps)
        if (typeof step.contents === 'string')
            unordered.halted.set(step, { state: 'failed', cause: step.contents });
    refuseTwins(unordered, migration.destination);
    const finder = new NeedFinder(unordered, route, migration);
    const steps = (0,order.orderVersions)(unordered.steps, (step) => finder.link(step));
    // What a cycle put later is no longer waited for.
    const earlier = new Set();
    const kept = (items, isKept) => items.length === 0 ? NONE : items.filter(isKept).slice();
    for (const step of steps) {
        step.pinned = kept(step.pinned, (on) => earlier.has(on));
        step.needs = kept(step.needs, ({ on }) => earlier.has(on));
        earlier.add(step);
    }
    for (const [what, uses] of (0,data/* groupBy */.$z)(finder.gaps, (gap) => gap.what)) {
        const ids = uses.map(({ step }) => (0,names/* idOf */.TH)(step));
        migration.events.warn(`${what} and not at the destination, but is needed by ${(0,format/* count */.U9)(ids.length, 'version')} (${(0,format/* some */.zN)(ids, 3)}).`);
    }
    return { steps, halted: unordered.halted };
}

;// CONCATENATED MODULE: ./src/migrate/notices.ts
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
function warnOfPlan(plan, overruled, migration) {
    const { destination, yanks, events } = migration;
    const pending = stepsIn(plan, 'pending');
    const notice = (steps, message) => {
        if (steps.length > 0)
            events.warn(`${(0,format/* count */.U9)(steps.length, 'version')} (${(0,format/* some */.zN)(steps.map(names/* idOf */.TH))}) ${message}`);
    };
    notice(pending.filter(({ entry }) => entry.deleted), 'that the source deleted will be published too; --skip-deleted leaves them out.');
    notice(stepsIn(plan, 'present').filter((step) => yanks === 'follow' && !step.entry.yanked && destination.find(step)?.yanked), 'will be unyanked to match the source; --keep-yanks never undoes a yank.');
    notice(backportsIn(pending, migration), 'will go after a higher version of the same crate. A server that takes only ascending versions, as Alexandrie does, refuses such a backport.');
    notice(plan.move && !plan.move.names ? pending.filter((step) => factsOf(step).registryNames.length > 0) : [], 'will go on naming a registry by its name alone. If that name changes, give --src-registry-name and --dst-registry-name.');
    warnOfNamesakes(pending, migration);
    const differences = overruled.filter(({ urls }) => !urls?.every((url) => plan.own.has(url)));
    if (differences.length > 0)
        events.warn(`the source's index differs from the crates' own Cargo.toml in ${(0,format/* count */.U9)(differences.length, 'place')}, and the Cargo.toml is what is sent: ${(0,format/* some */.zN)(differences.map(({ id, text }) => `the line of ${id} ${text}`))}.`);
}

;// CONCATENATED MODULE: ./src/migrate/existing.ts
// Judges a version that the destination already has under another checksum: the same files, or a conflict.











/**
 * Whether the index alone shows that the destination's crate is the source's, and no stranger of the same name: a
 * version has the same checksum, or the same private dependencies. With `version`, that one must show it.
 */
function isKnownCrate(name, { own }, migration, version) {
    return [...(0,state/* linesOf */.Dx)(migration.catalog.state, name).values()].some((line) => {
        const listed = (version ?? line.version) === line.version && migration.destination.find(line);
        if (!listed)
            return false;
        return (listed.cksum === line.cksum || ((0,index_file/* dependenciesOf */.hk)(line, own).length > 0 && listed.deps === dependencyDigest(line)));
    });
}
/** How an archive still names the source, if it does. */
function oldNameIn(archive, { isOldUrl, names }) {
    const manifest = within(findManifest(archive), toml/* parseToml */.M);
    const urls = (0,cargo_manifest/* manifestDependencies */.Dr)(manifest).flatMap(({ registry }) => registry ?? []);
    const oldName = names && names.from !== names.to && (0,cargo_manifest/* registryNamesIn */.Dl)(manifest).includes(names.from);
    return ([...urls, ...registriesLockedIn(archive)].find(isOldUrl) ?? (oldName ? `the registry "${names.from}"` : undefined));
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
    if (!isOriginal && (dryRun || destination.hasUpstream) && !isKnownCrate(step.name, route, migration))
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
        const bare = new Set(checksums.size > 0 ? pinsOf(theirs).flatMap((pin) => (pin.checksum ? [] : [(0,names/* idOf */.TH)(pin)])) : []);
        const checksumOf = (pin) => bare.has((0,names/* idOf */.TH)(pin)) ? undefined : checksums.get((0,names/* idOf */.TH)(pin));
        const ours = move
            ? (0,crate_archive/* listEntries */.fi)(Buffer.concat(rewriteCrate(original, move, checksumOf, () => { })))
            : original.entries;
        const files = (0,crate_archive/* differingFiles */.Ys)(ours, theirs.entries);
        if (files.length === 0)
            return { state: 'present', cksum: listed.cksum };
        return conflict(step, `with other content in ${(0,format/* some */.zN)(files, 8)}`);
    }
    catch (error) {
        // Ours was read a moment ago, so it is theirs that is unreadable.
        return conflict(step, `with an archive that cannot be read (${(0,errors/* messageOf */.bD)(error)})`);
    }
}

;// CONCATENATED MODULE: ./src/migrate/holds.ts
// When one version's trouble holds another back.


/** Holds the step back if something that it pins, or every match of something that it needs, is not going to arrive. */
function holdFor(step, statuses) {
    const isOut = (other) => {
        const status = statuses.get(other);
        return isHalted(status) && status.cksum === undefined;
    };
    const blocker = step.pinned.find(isOut) ?? step.needs.find(({ on, matches }) => isOut(on) && matches.every(isOut))?.on;
    if (!blocker)
        return undefined;
    const cause = `held back: it needs ${(0,names/* idOf */.TH)(blocker)}, which has a problem of its own`;
    return { state: 'held', cause, mayPass: statuses.get(blocker).mayPass };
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
// Stage 4: rewrites archives in order, carrying new checksums forward, and gives each step its status.











/** The new checksum of each version that the step pins, by id. A pin that has none keeps its version and loses the line. */
function pinnedChecksums(step, { steps, move }, migration) {
    const { catalog, destination, events } = migration;
    const warn = destination.find(step) ? events.debug : events.warn;
    const pins = factsOf(step).pins.filter(({ registry }) => move?.isOldUrl(registry));
    return new Map(pins.map((pin) => {
        const id = (0,names/* idOf */.TH)(pin);
        const pinned = step.pinned.find(({ name, version }) => name === pin.name && version === pin.version);
        const checksum = (pinned && steps.get(pinned)?.cksum) ?? destination.find(pin)?.cksum;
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
async function prepareOne(step, halted, plan, migration) {
    const { catalog, destination, scratch, events } = migration;
    const listed = destination.find(step);
    if (listed && migration.accepted.has((0,names/* idOf */.TH)(step)))
        return { state: 'present', cksum: listed.cksum };
    if (halted && listed && isKnownCrate(step.name, plan, migration, step.version))
        return { ...halted, cause: `${halted.cause}. The destination has this version already`, cksum: listed.cksum };
    const obstacle = halted ?? (listed ? undefined : holdFor(step, plan.steps));
    if (obstacle)
        return obstacle;
    const checksums = pinnedChecksums(step, plan, migration);
    let bytes;
    if (plan.move && step.repack) {
        const original = await (0,crate_archive/* readCrate */.qq)(await (0,backup/* loadArchive */.bt)(catalog, step.entry));
        const warn = (message) => events.warn(`${(0,names/* idOf */.TH)(step)}: ${message}.`);
        const tar = rewriteCrate(original, plan.move, (pin) => checksums.get((0,names/* idOf */.TH)(pin)), warn);
        bytes = await (0,crate_archive/* compress */.Bc)(tar, original.packedSize);
    }
    const cksum = bytes ? (0,files/* sha256 */.sc)(bytes) : step.entry.cksum;
    if (!listed)
        return { state: 'pending', cksum, archive: bytes && !migration.dryRun ? scratch.put(bytes) : undefined };
    return listed.cksum === cksum ? { state: 'present', cksum } : judgeExisting(step, listed, checksums, plan, migration);
}
async function prepare({ steps, halted }, route, migration) {
    const { events } = migration;
    const unprepared = { state: 'pending', cksum: '', archive: undefined };
    const plan = { ...route, steps: new Map() };
    for (const step of steps)
        plan.steps.set(step, unprepared);
    await events.track('Preparing archives', steps.length, (progress) => runInOrder(steps, (step) => step.pinned, ARCHIVE_WIDTH, async (step) => {
        const status = await prepareOne(step, halted.get(step), plan, migration).catch((error) => {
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

;// CONCATENATED MODULE: ./src/migrate/route.ts




function distinct(sources) {
    const spelled = sources.map(({ url, reason }) => ({ url: (0,secrets/* redactUrls */.sK)((0,registry_url/* plainUrl */.kP)(url)), reason }));
    return spelled.filter(({ url }, at) => spelled.findIndex((other) => other.url === url) === at);
}
/** The source's URLs that are known before any archive is read. */
function knownSources(recorded, settings) {
    const sources = distinct([
        ...recorded.toReversed().map((url) => ({ url, reason: 'the backup was read from it' })),
        ...settings.srcIndexUrl.map((url) => ({ url, reason: 'it was given' })),
    ]);
    if (!settings.noRewrite && sources.some(({ url }) => (0,registry_url/* isCratesIo */.DV)(url)))
        throw new errors/* UsageError */.eb('crates.io is named as the source, so every public dependency would be rewritten. Leave it out of --src-index-url.');
    const others = new registry_url/* RegistrySet */.uD(settings.otherIndexUrl);
    const both = sources.find(({ url }) => others.has(url));
    if (both)
        throw new errors/* UsageError */.eb(`${both.url} is a URL of the source: ${both.reason}. Leave it out of --other-index-url.`);
    return sources;
}
function moveOf(oldUrls, newUrl, names) {
    const old = new registry_url/* RegistrySet */.uD(oldUrls);
    const [destination, identity] = [new registry_url/* RegistrySet */.uD([newUrl]), (0,registry_url/* cargoIdentity */.Nw)(newUrl)];
    // Restoring into the source's own URL needs no rewriting.
    const isOldUrl = (url) => old.has(url) && !(destination.has(url) && (0,registry_url/* cargoIdentity */.Nw)(url) === identity);
    return { isOldUrl, newUrl, names };
}
/** While there are `doubts`, nothing may be sent. */
function settleRoute(known, findings, newUrl, settings, events) {
    const { noRewrite, srcRegistryName: from, dstRegistryName: to } = settings;
    const [others, destination] = [new registry_url/* RegistrySet */.uD(settings.otherIndexUrl), new registry_url/* RegistrySet */.uD([newUrl])];
    const found = [];
    const doubts = [];
    for (const { url, verdict, uses, users, isSource = '', isOther } of findings) {
        const who = `${(0,format/* count */.U9)(uses, 'version')} (${(0,format/* some */.zN)(users.toSorted(), 3)}${uses > users.length ? ' and more' : ''})`;
        if (others.has(url))
            continue;
        if (verdict === 'source')
            found.push({ url, reason: isSource });
        else if (destination.has(url))
            continue;
        else if (verdict === 'mixed' && !noRewrite)
            doubts.push({
                subject: url,
                cause: `cannot tell whether this URL, which is named by ${who}, is the source: ${isSource}, but ${isOther}. Nothing was sent. If it is the source, add --src-index-url ${url}; if it is another registry, add --other-index-url ${url}`,
            });
        else
            events.warn(`another registry, ${url}, is named by ${who} and is left as it is. If it is the source under another URL, that cannot be mended after publishing: add --src-index-url ${url}`);
    }
    const sources = distinct([...known, ...found]);
    const oldUrls = sources.map(({ url }) => url);
    const move = noRewrite ? undefined : moveOf(oldUrls, newUrl, from && to ? { from, to } : undefined);
    return { sources, own: new registry_url/* RegistrySet */.uD([...oldUrls, newUrl]), move, doubts };
}

;// CONCATENATED MODULE: ./src/migrate/plan.ts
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
        throw new errors/* UsageError */.eb(`cannot accept ${id}: the backup has no such version. Correct --accept-existing.`);
}
/** The chosen versions in the order of publishing, each ready to send, already there, or halted. */
async function makePlan(choice, migration) {
    const { catalog, destination, events } = migration;
    const isChosen = ({ name, deleted }) => (choice.filter?.test(name) ?? true) && !(deleted && choice.skipDeleted);
    const [entries, leftOut] = [catalog.entries.filter(isChosen), catalog.entries.filter((entry) => !isChosen(entry))];
    if (entries.length === 0 && choice.filter)
        throw new errors/* UsageError */.eb('there is nothing to publish: no crate in the backup matches the filter. Correct --filter-crates.');
    if (entries.length === 0)
        events.warn('the backup has no version to publish.');
    checkAccepted(migration);
    const known = knownSources(catalog.state.sources, choice);
    const inspector = new Inspector(migration, known.map(({ url }) => url), choice.otherIndexUrl);
    const chosen = await inspector.inspect(entries);
    const overruled = inspector.overruled.slice();
    const named = new Set(inspector.evidence.findings.map(({ url }) => url));
    // What settles a URL may be in a crate that is left out, and a filter must not change how a crate is rewritten.
    if (named.size > 0 && leftOut.length > 0)
        await inspector.inspect(leftOut);
    const findings = inspector.evidence.findings.filter(({ url, verdict }) => named.has(url) || verdict === 'source');
    const { doubts, ...route } = settleRoute(known, findings, destination.url, choice, events);
    await lookUp(chosen, route, migration);
    const onlyChecked = await inspectPinned(chosen, leftOut, inspector, route, migration);
    inspector.release();
    const plan = await prepare(arrange([...onlyChecked, ...chosen], route, migration), route, migration);
    for (const [step, status] of plan.steps)
        if (!isChosen(step.entry) && !isHalted(status))
            plan.steps.delete(step);
    warnOfPlan(plan, overruled, migration);
    return { ...plan, doubts };
}

;// CONCATENATED MODULE: ./src/migrate/read-back.ts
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

;// CONCATENATED MODULE: ./src/migrate/proof.ts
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
    #note(step, ...faults) {
        if (faults.length > 0)
            this.#faults.set(step, [...(this.#faults.get(step) ?? []), ...faults]);
    }
    async #await(steps, isDone, timeoutMs) {
        const { destination } = this.#migration;
        const { name } = steps[0];
        const allDone = (lines) => steps.every((step) => isDone(step, lines));
        const first = (0,data/* groupBy */.$z)(await destination.read(name), names/* idOf */.TH);
        if (allDone(first))
            return first;
        return (0,data/* groupBy */.$z)(await destination.poll(name, (lines) => allDone((0,data/* groupBy */.$z)(lines, names/* idOf */.TH)), timeoutMs), names/* idOf */.TH);
    }
    /** Returns the steps whose yank state was changed. */
    async #setYanks(steps, lines) {
        const { yanks } = this.#migration;
        const changed = [];
        for (const step of steps) {
            const line = lines.get((0,names/* idOf */.TH)(step))?.at(-1);
            const { yanked } = step.entry;
            if (!this.#uploader || !line || line.cksum !== this.#plan.steps.get(step)?.cksum)
                continue;
            if (line.yanked === yanked || yanks === 'skip' || (yanks === 'keep' && !yanked))
                continue;
            try {
                await this.#uploader.setYanked(step, yanked);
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
            this.#plan.steps.set(step, { state: 'failed', cause, mayPass: !line });
            return this.#note(step, { text: cause });
        }
        if (line.unusable)
            this.#note(step, { text: `cargo cannot use it at the destination: ${line.unusable}` });
        else if (typeof step.contents !== 'string' && !accepted.has((0,names/* idOf */.TH)(step))) {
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
            return faults ? { subject: (0,names/* idOf */.TH)(step), cause: faults.map(({ text }) => text).join('; ') } : [];
        });
    }
}

;// CONCATENATED MODULE: ./src/migrate/resolve.ts
// The last proof: each dependency that had a match at the source has one at the destination.





/** A dry run takes what it would send as having arrived. */
function unresolved(plan, { catalog, destination, dryRun, yanks, accepted }) {
    const source = new order.VersionTable(catalog.entries.filter(({ deleted }) => !deleted));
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
            answers.set(dep, !plan.own.owns(dep.registry) || isMet(dep));
        return !answers.get(dep);
    });
    return steps.flatMap((step) => {
        const needs = accepted.has((0,names/* idOf */.TH)(step))
            ? []
            : unmet(step).map(({ crate, requirement }) => `${crate} ${requirement}`);
        const cause = `it needs ${needs.join(' and ')}, for which the source had a match and the destination has none that cargo can use. Migrate that too`;
        return needs.length > 0 ? { subject: (0,names/* idOf */.TH)(step), cause } : [];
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
// EXTERNAL MODULE: ./src/registry/access.ts
var access = __webpack_require__(9669);
// EXTERNAL MODULE: ./src/registry/web-api.ts
var web_api = __webpack_require__(85280);
;// CONCATENATED MODULE: ./src/migrate/probes.ts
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
        // A fault of no known kind is laid on the name if that is unusual, and otherwise on whatever was being tried.
        const inName = untried.filter((risk) => risk === 'capital' || risk === 'buildMetadata');
        const suspects = inName.length > 0 ? inName : untried.includes('any') ? ['any'] : untried;
        for (const { text, risks = suspects } of faults)
            for (const risk of risks) {
                const remedy = risk === 'yank' || risk === 'capitalYank'
                    ? ''
                    : `. Mend or upgrade the server and run again; if ${(0,names/* idOf */.TH)(step)} stays spoiled, delete it there or pass --accept-existing ${(0,names/* idOf */.TH)(step)}`;
                const cause = `not sent, like all versions ${RISKS[risk]}, because of how ${(0,names/* idOf */.TH)(step)} arrived: ${text}${remedy}`;
                this.#failed.set(risk, { state: 'held', cause, mayPass: true });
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

;// CONCATENATED MODULE: ./src/migrate/send.ts
// Uploads the pending steps, each once what it needs shows in the destination's index.












/** With no upload accepted, this many refusals are the token's fault rather than one crate's. */
const MOST_REFUSALS = 5;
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
        this.#plan.steps.set(step, { state: 'failed', cause, mayPass: !listed });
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
        const isReady = !holdFor(step, steps) && (await this.#hasAll(step));
        const hold = holdFor(step, steps);
        if (hold)
            return hold;
        for (let before = this.#previous.get(step); before; before = this.#previous.get(before)) {
            const status = steps.get(before);
            if (status?.state === 'pending')
                return 'later';
            if (!isHalted(status))
                break;
            const cause = `held back until ${(0,names/* idOf */.TH)(before)} has gone, because some servers take no version below one that they have`;
            if (status.mayPass)
                return { state: 'held', cause, mayPass: true };
        }
        return isReady ? undefined : 'later';
    }
    async #upload(step, { cksum, archive }) {
        const { catalog, scratch, events } = this.#migration;
        // The step may have waited for a probe.
        if (events.signal.aborted || this.isLockedOut)
            return false;
        try {
            const bytes = archive ? scratch.get(archive) : await (0,backup/* loadArchive */.bt)(catalog, step.entry);
            const metadata = metadataOf(step.contents, this.#plan.own, scratch);
            await this.#uploader.publish(step, cksum, Buffer.from(JSON.stringify(metadata)), bytes);
        }
        catch (error) {
            if (error instanceof errors/* Stopped */.C9)
                return false;
            const isRefused = error instanceof web_api/* Rejection */.mQ && (0,access/* isRefusal */.O)(error.reply);
            if (isRefused)
                this.refusals.push(error.reply);
            const mayPass = isRefused || (error instanceof http_errors/* HttpError */.j$ && error.transient);
            this.#plan.steps.set(step, { state: 'failed', cause: (0,errors/* messageOf */.bD)(error), mayPass });
            return false;
        }
        this.#plan.steps.set(step, { state: 'published', cksum });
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
                steps.set(step, { state: 'failed', cause: (0,errors/* messageOf */.bD)(error), mayPass: true });
        }
    }
    async run(progress) {
        const { destination, events } = this.#migration;
        const waitsFor = (step) => [
            ...step.pinned,
            ...step.needs.map(({ on }) => on),
            this.#previous.get(step) ?? step,
        ];
        let pending = stepsIn(this.#plan, 'pending');
        for (let before = Infinity; pending.length < before; pending = stepsIn(this.#plan, 'pending')) {
            before = pending.length;
            await runInOrder(pending, waitsFor, destination.width, async (step) => {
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
// EXTERNAL MODULE: ./src/common/limits.ts
var limits = __webpack_require__(77509);
// EXTERNAL MODULE: ./src/http/pacer.ts
var pacer = __webpack_require__(75231);
;// CONCATENATED MODULE: ./src/migrate/upload.ts
// One upload or yank. Nothing is sent again before the index has been asked whether it arrived.








/** How long an upload whose reply was lost gets to show in the index, at least. */
const SETTLE_MS = 4000;
const MOST_UNANSWERED = 4;
class Uploader {
    #api;
    #migration;
    #oneAtATime = (0,p_limit/* default */.A)(1);
    #inFlight = new Set();
    #started = 0;
    #isSerial;
    constructor(api, migration) {
        this.#api = api;
        this.#migration = migration;
        this.#isSerial = !migration.destination.takesParallelUploads;
    }
    /** Runs a request that changes the registry. `onCrowded` is called if it may have failed for running beside another. */
    async #change(request, onCrowded) {
        if (this.#isSerial)
            return this.#oneAtATime(() => Promise.allSettled(this.#inFlight).then(request));
        const [wasCrowded, number] = [this.#inFlight.size > 0, ++this.#started];
        const running = request();
        this.#inFlight.add(running);
        try {
            return await running;
        }
        catch (error) {
            const isOverloaded = error instanceof http_errors/* HttpError */.j$ && error.transient && (error.maybeTaken || error instanceof web_api/* Rejection */.mQ);
            if (isOverloaded && (wasCrowded || this.#started > number)) {
                if (!this.#isSerial)
                    this.#migration.events.info(`Going on one upload at a time, because ${error.message}.`);
                this.#isSerial = true;
                onCrowded?.();
            }
            throw error;
        }
        finally {
            this.#inFlight.delete(running);
        }
    }
    setYanked(version, yanked) {
        const { http } = this.#migration.destination.registry.access;
        return http.retrying(() => this.#change(() => this.#api.setYanked(version, yanked)));
    }
    /** Whether the index shows that the upload was taken although it failed. */
    async #arrivedAnyway(version, cksum, error) {
        const { destination, indexTimeoutMs } = this.#migration;
        const duplicate = error instanceof web_api/* Rejection */.mQ && (error.reply.status === 409 || /already|too low/i.test(error.message));
        const settle = error.maybeTaken || duplicate ? Math.min(SETTLE_MS + 2 * destination.lag, indexTimeoutMs) : 0;
        const listed = error.transient || duplicate ? await destination.waitFor(version, settle) : undefined;
        if (listed && listed.cksum !== cksum)
            throw new errors/* Failure */.HR(`conflict: the destination now has this version with other content (checksum ${listed.cksum})`);
        return listed !== undefined;
    }
    async publish(version, cksum, metadata, archive) {
        const { destination, events } = this.#migration;
        const { retries } = destination.registry.access.http.settings;
        for (let attempt = 0, unanswered = 0;; attempt++) {
            try {
                // An attempt that failed in a crowd does not count.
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
                if (error.transient && unanswered < MOST_UNANSWERED && attempt < retries) {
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
        const paths = USUAL_LAYOUTS.map((layout) => (0,external_node_path_.join)(archivesDir, (0,names/* expandMarkers */.g3)(layout, archive, archive.cksum)));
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
        .map((row, place) => [(0,names/* idOf */.TH)(row).toLowerCase(), place])
        .reverse());
    const placeOf = (entry) => rows.get((0,names/* idOf */.TH)(entry).toLowerCase()) ?? Number.MAX_SAFE_INTEGER;
    const unlisted = entries.filter((entry) => !rows.has((0,names/* idOf */.TH)(entry).toLowerCase())).length;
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
/** The destination's URL as crates will hold it. A long user name cannot be told from a token, unless it is given as one. */
function bakedUrl(url, { dstIndexUsername: user }) {
    const plain = (0,registry_url/* plainUrl */.kP)(url);
    return user && url.includes(`://${user}@`) ? plain.replace(/:\/\/([^/]*@)?/, `://${user}@`) : plain;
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
    if (/^[\w+]+:\/\/[^/:]*@/.test(address.url) && !/^[\w+]+:\/\/[^/]*@/.test(bakedUrl(address.url, options)))
        events.warn("what stands before the @ in the destination's URL is taken for a token, and left out of the crates. If it is a user name, give it as --dst-index-username too.");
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
const tally = (plan, state) => stepsIn(plan, state).length;
/** Sends, and proves. Returns the problems that are not one halted version's. */
async function carryOut(plan, api, options, migration) {
    const { events } = migration;
    const [pending, present] = [tally(plan, 'pending'), tally(plan, 'present')];
    events.info(`Plan: ${pending} to publish, ${present} already there, ${plan.steps.size - pending - present} that cannot go.`);
    for (const { url, reason } of plan.move ? plan.sources : [])
        events.info(`Replacing ${url}: ${reason}.`);
    const uploader = new Uploader(api, migration);
    const proof = new Proof(plan, migration, uploader, options.sample);
    try {
        const refusal = await send(plan, uploader, proof, migration);
        events.signal.throwIfAborted();
        if (refusal && tally(plan, 'published') === 0)
            throw refusal;
        const problems = [...(await proof.finish()), ...unresolved(plan, migration)];
        return refusal ? [{ subject: 'token', cause: refusal.message }, ...problems] : problems;
    }
    catch (error) {
        if (!(error instanceof errors/* Stopped */.C9))
            throw error;
        const cause = `${error.reason} after ${tally(plan, 'published')} published, with ${tally(plan, 'pending')} to go. Run the same command again to go on`;
        return [{ subject: 'stopped', cause }];
    }
}
/** What can be proved with nothing sent and nothing fetched. */
async function rehearse(plan, migration) {
    const { tokens } = migration.destination.registry.access;
    if (!(await tokens.get({ operation: 'read' }).catch(() => undefined)))
        migration.events.warn(`no token was found for the destination. ${tokens.advice}`);
    return [...(await new Proof(plan, migration, undefined).finish()), ...unresolved(plan, migration)];
}
/** The versions are published by now, so a failure here must not take the report with it. */
function saveMap(path, map, { sources, steps }) {
    const oldUrls = sources.map(({ url }) => url);
    const versions = [...steps].flatMap(([{ name, version, entry }, { state, cksum }]) => state === 'pending' || cksum === undefined
        ? []
        : { name, version, oldUrl: oldUrls[0] ?? null, oldChecksum: entry.cksum, newUrl: map.newUrl, newChecksum: cksum });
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
function reportOf(plan, { destination, dryRun, catalog }, later, mapFile) {
    const problems = [];
    const versions = [];
    for (const [step, status] of plan.steps) {
        const { name, version, repack, entry } = step;
        versions.push({ name, version, state: status.state, rewritten: repack, yanked: entry.yanked });
        if (isHalted(status))
            problems.push({ subject: (0,names/* idOf */.TH)(step), cause: status.cause });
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
        versions,
        problems: all,
    };
}
async function publish(options, events) {
    const address = destinationAddress(options, events);
    if (options.validate)
        return settingsOf(options, address.url);
    const { dryRun, mapFile } = options;
    const url = bakedUrl(address.url, options);
    const map = mapFile ? (0,checksum_map/* openChecksumMap */.cz)(mapFile, url) : undefined;
    const { catalog, close } = await loadCatalog(options, events);
    const registry = await openDestination(address, options, events);
    const scratch = new ScratchFile();
    try {
        const api = await openApi(registry, options);
        const migration = {
            catalog,
            destination: new Destination(registry, url, {}),
            scratch,
            dryRun,
            yanks: options.skipYanks ? 'skip' : options.keepYanks ? 'keep' : 'follow',
            accepted: new Set(options.acceptExisting),
            indexTimeoutMs: options.indexTimeout * 1000,
            events,
        };
        const { doubts, ...plan } = await makePlan({ ...options, filter: options.filterCrates?.pattern }, migration);
        if (doubts.length > 0)
            return reportOf(plan, migration, doubts, undefined);
        if (dryRun)
            return reportOf(plan, migration, await rehearse(plan, migration), undefined);
        const problems = await carryOut(plan, api, options, migration);
        const ofTheMap = mapFile && map ? saveMap(mapFile, map, plan) : [];
        const written = mapFile && ofTheMap.length === 0 ? (0,external_node_path_.resolve)(mapFile) : undefined;
        return reportOf(plan, migration, [...problems, ...ofTheMap], written);
    }
    finally {
        scratch.close();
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

/***/ 14726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ conserveMemoryFor)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);


/** From this many versions on, memory matters more than the last bit of speed. */
const LARGE = 20_000;
/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is in use. This holds it near what is in
 * use, for about a tenth more time. An Action cannot pass flags to Node, and the collector rereads these two as it goes.
 */
const conserveMemory = (0,_data_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--semi-space-growth-factor=1 --heap-growing-percent=15'));
function conserveMemoryFor(versions) {
    if (versions > LARGE)
        conserveMemory();
}


/***/ }),

/***/ 52087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readBareIndex)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66858);
/* harmony import */ var _registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90050);
/* harmony import */ var _state_follow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1004);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56708);
/* harmony import */ var _publish_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16590);
/* harmony import */ var _read_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27027);
// An index on this machine with no backup around it: for `history`, and for the Rust tool's `index-dir`.







async function readBareIndex(folder) {
    const { reader, origin } = await (0,_registry_index_local_index_js__WEBPACK_IMPORTED_MODULE_1__/* .openLocalIndex */ .Q)(folder);
    const crates = new Map();
    const readCrate = async (crate) => {
        const files = await reader.read(crate);
        crates.set(crate, (0,_state_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .follow */ .e)(undefined, (0,_read_index_js__WEBPACK_IMPORTED_MODULE_5__/* .offerOf */ .y)(crate, files === 'unchanged' ? undefined : files, true)));
    };
    try {
        const [timeline] = await Promise.all([
            (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .readTimeline */ .G)(reader.history),
            reader.names().then((names) => (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .eachConcurrently */ .yD)(names ?? [], 32, readCrate)),
        ]);
        // A folder with neither crates nor a config.json is no index.
        if (crates.size === 0)
            await reader.config();
        const state = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .withCrates */ .j1)({ ..._state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY_STATE */ .Wk, sources: origin ? [origin] : [] }, crates);
        return await (0,_publish_order_js__WEBPACK_IMPORTED_MODULE_4__/* .placeVersions */ .V)(state, () => true, timeline, new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(state.sources));
    }
    finally {
        reader.close();
    }
}


/***/ }),

/***/ 16590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readTimeline),
/* harmony export */   V: () => (/* binding */ placeVersions)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _state_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77393);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56708);
// The publish order of newly seen versions: by git history, else by `pubtime`, else by their dependencies.





/** Above any commit's number. */
const UNCOMMITTED = 2 ** 48;
async function readTimeline(history, before = 0) {
    const added = new Map();
    const times = [];
    const tip = await history?.read((time, versions) => {
        times.push(time);
        // An id cut from git's output would keep that whole piece of the output in memory.
        for (const id of versions.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH))
            if (!added.has(id))
                added.set(Buffer.from(id).toString(), before + times.length);
    });
    return { added, times, before, tip };
}
/** Orders each group of versions that the history cannot tell apart by what they need of each other. */
async function breakTies(groups, state, own) {
    const { orderVersions, STRENGTH, VersionTable } = await __webpack_require__.e(/* import() */ 8264).then(__webpack_require__.bind(__webpack_require__, 68264));
    const tied = groups.filter((group) => group.length > 1);
    const tables = new Map(tied.flatMap((group) => {
        const table = new VersionTable(group);
        return group.map((version) => [version, table]);
    }));
    const needs = new Map();
    for (const [crate, versions] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(tied.flat(), ({ name }) => name.toLowerCase())) {
        const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .Dx)(state, crate);
        for (const version of versions) {
            const line = lines.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lineKey */ .QW)(version));
            const found = (line ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line, own) : []).flatMap((dep) => {
                const [on] = tables.get(version)?.matching(dep.crate, dep.requirement) ?? [];
                return on ? [{ on, strength: dep.kind === 'dev' ? STRENGTH.dev : STRENGTH.required }] : [];
            });
            if (found.length > 0)
                needs.set(version, found);
        }
    }
    return groups.flatMap((group) => (group.length > 1 ? orderVersions(group, (one) => needs.get(one) ?? []) : group));
}
/** Dates the chosen versions from the timeline, and puts them at the end of the state's order. */
async function placeVersions(state, isChosen, { added, times, before }, own) {
    const dates = times.map(() => '');
    const dateOf = (version) => {
        const commit = added.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version));
        if (commit === undefined)
            return { commit, published: version.published };
        const at = commit - before - 1;
        dates[at] ||= `${new Date(times[at] * 1000).toISOString().slice(0, 19)}Z`;
        return { commit, published: version.published ?? dates[at] };
    };
    const chosen = [...state.crates.values()].flatMap(({ versions }) => versions.filter(isChosen));
    // Uncommitted versions go last, and among them undated ones first.
    const ranks = Float64Array.from(chosen, (version) => added.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version)) ?? UNCOMMITTED + (Date.parse(version.published ?? '') || 0));
    const rankAt = (at) => ranks[at];
    const order = [...chosen.keys()].sort((a, b) => rankAt(a) - rankAt(b) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(chosen[a].name, chosen[b].name));
    const sorted = order.map((at) => chosen[at]);
    const isTie = (place) => place > 0 && rankAt(order[place]) === rankAt(order[place - 1]);
    if (!sorted.some((_, place) => isTie(place)))
        return (0,_state_order_js__WEBPACK_IMPORTED_MODULE_2__/* .withPlaced */ .AR)(state, sorted, dateOf);
    const groups = [];
    for (const [place, version] of sorted.entries())
        isTie(place) ? groups.at(-1)?.push(version) : groups.push([version]);
    return (0,_state_order_js__WEBPACK_IMPORTED_MODULE_2__/* .withPlaced */ .AR)(state, await breakTies(groups, state, own), dateOf);
}


/***/ }),

/***/ 27027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ readIndex),
/* harmony export */   y: () => (/* binding */ offerOf)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66858);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14726);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
/* harmony import */ var _state_follow_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1004);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9585);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
// Reads the source's index crate by crate, and follows dependencies where the list of crates may not have them all.









function offerOf(crate, files, thorough) {
    const { parts = [], validators = {} } = files ?? {};
    const parse = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexParts */ .mt)(parts, crate));
    return { crate, files: parts.map(({ content }) => content), parse, validators, thorough };
}
/** The filter applies to the name as it was published, whose letter case only the index lines know. */
function passes(filter, crate, lines) {
    return lines.length > 0 ? lines.some(({ name }) => filter.test(name)) : filter.test(crate);
}
function warnOfTwins(lines, held, events) {
    for (const [id, twins] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(lines, _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)) {
        const differ = twins.some(({ cksum }) => cksum !== twins[0]?.cksum);
        if (differ && !held?.versions.some((version) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version) === id))
            events.warn(`${id} is in the index more than once with different checksums; the last line counts.`);
    }
}
async function readIndex(earlier, registry, list, { filter, shard, own, trust }, events) {
    const result = { crates: new Set(), problems: [...list.problems], unlisted: [] };
    const updates = new Map();
    const expected = new Set(list.names);
    const listed = new Set([...expected, ...list.guesses]);
    const seen = new Set([...listed, ...earlier.crates.keys()]);
    /** Crates found by following dependencies, with the crate that needs each. */
    const neededBy = new Map();
    let next = [];
    let versions = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(earlier);
    const followDependencies = (crate, lines) => {
        if (lines.length > 0 && !listed.has(crate))
            result.unlisted.push(crate);
        for (const dep of lines.flatMap((line) => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line, own))) {
            const name = dep.crate.toLowerCase();
            if (seen.has(name) || !(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrateName */ .tP)(name))
                continue;
            seen.add(name);
            neededBy.set(name, crate);
            next.push(name);
        }
    };
    const visit = async (crate) => {
        const mine = (0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .isInShard */ .O1)(crate, shard);
        // Without a whole listing, another shard's crate may be the only way to one of ours.
        if (!mine && list.complete && !neededBy.has(crate))
            return;
        const held = earlier.crates.get(crate);
        const isKnown = held !== undefined && held.versions.length > 0;
        if (filter && isKnown && !passes(filter, crate, held.versions))
            return;
        const trusted = held && mine && !held.faults && trust !== 'nothing' ? held : undefined;
        const files = trusted && trust === 'everything' ? 'unchanged' : await registry.index.read(crate, trusted?.validators);
        const offer = files === 'unchanged' ? undefined : offerOf(crate, files, trust === 'nothing');
        const lines = () => offer?.parse().lines ?? held?.index.lines(crate) ?? [];
        if (filter && !isKnown && !passes(filter, crate, lines()))
            return;
        if (list.open)
            followDependencies(crate, lines());
        if (!mine)
            return;
        result.crates.add(crate);
        if (!offer)
            return;
        if (!files && !held) {
            if (expected.has(crate))
                result.problems.push({ subject: crate, cause: 'the index has no such crate' });
            else if (neededBy.has(crate))
                events.warn(`${neededBy.get(crate)} depends on ${crate}, which the index does not have.`);
            return;
        }
        const updated = (0,_state_follow_js__WEBPACK_IMPORTED_MODULE_4__/* .follow */ .e)(held, offer);
        updates.set(crate, updated);
        const added = (updated?.versions.length ?? 0) - (held?.versions.length ?? 0);
        versions += added;
        if (added > 0 && lines().length > added)
            warnOfTwins(lines(), held, events);
        if (list.open && files && !isKnown && added === 0)
            events.warn(`the index file of ${crate} has no version.`);
    };
    for (let wave = [...seen]; wave.length > 0; wave = next) {
        next = [];
        await events.track('Reading the index', wave.length, (progress) => (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .eachConcurrently */ .yD)(wave, registry.access.http.settings.maxConcurrentRequests, async (crate) => {
            events.signal.throwIfAborted();
            await visit(crate).catch((error) => {
                // A RangeError is a file over its limit. Anything else is not this one crate's fault.
                if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$ || error instanceof RangeError))
                    throw error;
                result.problems.push({ subject: crate, cause: `cannot read its index file: ${error.message}` });
                if ((0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .isInShard */ .O1)(crate, shard))
                    result.crates.add(crate);
            });
            progress.done++;
            (0,_common_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .conserveMemoryFor */ .k)(Math.max(versions, seen.size * 10));
        }));
    }
    result.problems.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a.subject, b.subject));
    const inOrder = [...updates].sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a, b));
    return { ...result, state: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .withCrates */ .j1)(earlier, inOrder) };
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
            if ((await (0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .digestGzipContent */ .u)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .chunksOf */ .U_)(payload)))?.sha256 === cksum)
                return await (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .receive */ .uZ)((0,_common_gzip_js__WEBPACK_IMPORTED_MODULE_5__/* .gunzip */ .k)((0,_common_payload_js__WEBPACK_IMPORTED_MODULE_7__/* .chunksOf */ .U_)(payload)), this.#tempPath);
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
/** Returns the reply's warnings. Several servers report errors with status 200. */
function judge(reply) {
    const text = reply.body.toString().trim();
    const { warnings, ok } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    const details = errorsIn(text);
    const isPage = text.startsWith('<');
    if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .isSuccess */ .oJ)(reply) || details || ok === false || isPage) {
        throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
    }
    return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(warnings)).flatMap(([kind, items]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(items).map((item) => `${kind}: ${item}`));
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
    /** One attempt. */
    async setYanked({ name, version }, yanked) {
        const operation = yanked ? 'yank' : 'unyank';
        const request = {
            url: `${this.#base}/${name}/${version}/${operation}`,
            method: yanked ? 'DELETE' : 'PUT',
        };
        await this.#send(request, { operation, name, vers: version });
    }
    async #send(request, operation, refused) {
        const token = await this.#access.token(new URL(request.url), operation);
        const headers = { accept: 'application/json', ...(request.body && { 'content-type': 'application/octet-stream' }) };
        const credentials = token ? { authorization: token } : undefined;
        const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.reply.bytes));
        if ((0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .O)(reply) && token && !refused) {
            // The token may have expired, and its provider may have another.
            this.#access.tokens.forget(token);
            if ((await this.#access.tokens.get(operation)) !== token)
                return this.#send(request, operation, token);
        }
        return judge(reply);
    }
}


/***/ }),

/***/ 1004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ follow)
/* harmony export */ });
/* unused harmony export joinIndexFile */
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36710);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38994);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1661);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66410);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
// Brings one crate in line with what the source offers, losing nothing that is saved.







/** The lines that only the backup still has, then the files' bytes as they are. */
function joinIndexFile(kept, files) {
    const pieces = [...kept.map((text) => Buffer.from(`${text}\n`)), ...files];
    if (pieces.length === 1)
        return new _index_text_js__WEBPACK_IMPORTED_MODULE_4__/* .IndexText */ .y(pieces[0]);
    const ended = pieces.flatMap((piece, at) => piece.at(-1) === 10 || at === pieces.length - 1 ? [piece] : [piece, Buffer.from('\n')]);
    return new _index_text_js__WEBPACK_IMPORTED_MODULE_4__/* .IndexText */ .y(Buffer.concat(ended));
}
/** `line` is undefined when the source deleted the version. One that was never saved then goes too. */
function followVersion(held, line) {
    const isOther = line !== undefined && line.cksum !== held.cksum;
    if (held.size === undefined && !line)
        return undefined;
    const replacesUnsaved = isOther && held.size === undefined;
    const later = (held.republished ?? []).filter(({ cksum, size }) => cksum === line?.cksum ? !replacesUnsaved : size !== undefined);
    if (isOther && !replacesUnsaved && !later.some(({ cksum }) => cksum === line.cksum))
        later.push((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .laterArchive */ .jN)(line));
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .makeVersion */ .tq)({
        ...held,
        ...(replacesUnsaved && { cksum: line.cksum, error: undefined }),
        yanked: line ? line.yanked || undefined : held.yanked,
        deleted: line ? undefined : true,
        republished: later.length > 0 ? later : undefined,
    });
}
function isUnchanged(held, { files: [file, ...others], thorough }) {
    const isPlain = !held.faults && held.versions.every(({ deleted, republished }) => !deleted && !republished);
    return isPlain && !thorough && file !== undefined && others.length === 0 && (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(file) === held.index.sha256;
}
/** The saved lines that the source now spells with another meaning, each by the line that it offers. */
function editsOf(held, current, stored) {
    const edits = new Map();
    for (const archive of held.versions.flatMap(_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)) {
        const [key, offered] = [(0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(archive), current.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive))];
        const saved = archive.size !== undefined && offered?.cksum === archive.cksum && !held.inferred?.has(key)
            ? stored.get(key)
            : undefined;
        if (offered && saved && saved.text !== offered.text && (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(saved) !== (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(offered))
            edits.set(offered, saved);
    }
    return edits;
}
/** The source's file with the saved line in place of each edited one. */
function withoutEdits(file, edits) {
    if (edits.size === 0)
        return file;
    const undo = (text, [offered, saved]) => text.replaceAll(offered.text, () => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .withYanked */ .TZ)(saved, offered.yanked));
    return Buffer.from([...edits].reduce(undo, file.toString()));
}
/** An edited line is only kept aside: it takes the archive to judge it. Undefined when neither side has the crate. */
function follow(held, offer) {
    const { crate, files, validators } = offer;
    if (held && isUnchanged(held, offer))
        return { ...held, validators };
    if (!held && files.length === 0)
        return undefined;
    const { lines: offered, faults: malformed } = offer.parse();
    // A server that takes a version twice serves the later upload.
    const current = new Map(offered.map((line) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(line), line]));
    const stored = new Map(held?.index.lines(crate).map((line) => [(0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(line), line]));
    const edits = held ? editsOf(held, current, stored) : new Map();
    const known = (held?.versions ?? []).flatMap((version) => {
        const line = current.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(version));
        const isNews = line && edits.has(line) && !(0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .isAmong */ .FB)(line, version.otherLines);
        return (followVersion(isNews ? { ...version, otherLines: [...(version.otherLines ?? []), line.text] } : version, line) ??
            []);
    });
    const knownIds = new Set(known.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH));
    const added = [...current].flatMap(([id, line]) => (knownIds.has(id) ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .versionOfLine */ .G8)(line)));
    const inSource = new Set(known.length > 0 ? offered.map(_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW) : []);
    const unoffered = known.flatMap(_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS).filter((archive) => !inSource.has((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(archive)));
    const lineless = unoffered
        .filter((archive) => !stored.has((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(archive)))
        .map((archive) => ({
        subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive),
        cause: 'its index line is gone from both the source and the backup. restore can take it from an earlier copy, or --accept-loss lets it go',
    }));
    const faults = [...malformed, ...lineless];
    return {
        index: joinIndexFile(unoffered.flatMap((archive) => stored.get((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(archive))?.text ?? []), files.map((file) => withoutEdits(file, edits))),
        versions: [...known, ...added],
        // Without validators a faulty file is read, and reported, again on every run.
        ...(faults.length > 0 ? { faults } : { validators }),
        owners: held?.owners,
    };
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
/* harmony export */   Ys: () => (/* binding */ differingFiles),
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
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56950);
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
            throw new Error(`it unpacks to more than the limit of ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)(limit)}`);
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
/** The paths at which two archives differ, whatever packed them. */
function differingFiles(ours, theirs) {
    const [left, right] = [ours, theirs].map((entries) => new Map(entries.map((entry) => [entry.path, entry])));
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...ours, ...theirs].map(({ path }) => path)).filter((path) => {
        const [a, b] = [left?.get(path), right?.get(path)];
        return !a || !b || a.isFile !== b.isFile || a.mode !== b.mode || !a.content.equals(b.content);
    });
}


/***/ }),

/***/ 66851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ UrlEvidence)
/* harmony export */ });
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23433);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95719);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14494);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
/* harmony import */ var _crate_archive_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25357);









const hostOf = (url) => /\/\/(?:[^/]*@)?([^/]*)/.exec(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD.keyOf(url))?.[1] ?? '';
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
        this.#known = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(known);
        this.#spellings = new Set(known.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .cargoIdentity */ .Nw));
        this.#hosts = new Set(known.map(hostOf).filter(Boolean));
    }
    #isOpen(url) {
        if (url === undefined)
            return false;
        if (!this.#open.has(url))
            this.#open.set(url, !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isCratesIo */ .DV)(url) && !this.#spellings.has((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .cargoIdentity */ .Nw)(url)));
        return this.#open.get(url) === true;
    }
    #versionsOf(name) {
        return this.#state.crates.get(name.toLowerCase())?.versions ?? [];
    }
    observe(line, { manifest, lockfile }) {
        const named = new Set();
        const note = (url, side, reason) => {
            const key = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .cargoIdentity */ .Nw)(url);
            const entry = this.#found.get(key) ?? { url, uses: 0, users: [] };
            this.#found.set(key, entry);
            if (side)
                entry[side] ??= reason;
            if (named.size < named.add(key).size && entry.uses++ < 3)
                entry.users.push((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(line));
            return entry;
        };
        const all = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr)(manifest);
        const declared = all.filter(({ registry }) => this.#isOpen(registry));
        for (const [dep, listed] of declared.length > 0 ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__/* .pairDependencies */ .SS)(line, all).partners : []) {
            if (!this.#isOpen(dep.registry))
                continue;
            const { crate, requirement, registry } = dep;
            const held = this.#versionsOf(crate);
            const taken = `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(line)} takes ${crate} ${requirement} from there`;
            if (this.#known.owns(listed.registry)) {
                const sign = `the index line of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(line)} calls its ${crate} from there local`;
                if (held.length > 0)
                    note(registry, 'isSource', sign);
                else
                    note(registry).hint ??= { sign, catch: 'the backup has no such crate' };
            }
            else if (!held.some(({ version }) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .matcher */ .jN)(requirement)(version)))
                note(registry, 'isOther', `${taken}, which this registry does not have`);
            else if (this.#hosts.has(hostOf(registry)))
                note(registry).hint ??= {
                    sign: `${taken}, which this registry has too, on the same host`,
                    catch: 'its index line calls that another registry',
                };
        }
        for (const { registry } of declared)
            note(registry);
        if (!lockfile || !(0,_crate_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .lockedRegistries */ .If)(lockfile).some((url) => this.#isOpen(url)))
            return;
        for (const pin of readPins(lockfile).filter(({ registry }) => this.#isOpen(registry))) {
            const held = this.#versionsOf(pin.name).find(({ version }) => version === pin.version);
            const isHeld = held && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(held).some(({ cksum }) => cksum === pin.checksum);
            const reason = `the lockfile in ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(line)} pins ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(pin)} there with ${isHeld ? "this registry's" : 'another'} checksum`;
            note(pin.registry, held && pin.checksum ? (isHeld ? 'isSource' : 'isOther') : undefined, reason);
        }
    }
    get findings() {
        const conclude = ({ hint, ...signs }) => {
            if (this.#known.has(signs.url))
                return { ...signs, verdict: 'source', isSource: 'it differs from a known URL only in the user name' };
            if (signs.isSource)
                return { ...signs, verdict: signs.isOther ? 'mixed' : 'source' };
            if (hint)
                return { ...signs, verdict: 'mixed', isSource: hint.sign, isOther: signs.isOther ?? hint.catch };
            return { ...signs, verdict: 'other' };
        };
        return [...this.#found.values()].map(conclude).sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6)(a.url, b.url));
    }
    get sources() {
        return this.findings.flatMap(({ url, verdict }) => (verdict === 'source' ? url : []));
    }
}
/** A lockfile that does not parse is no evidence either way. */
function readPins(lockfile) {
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfilePins */ .M)(lockfile);
    }
    catch {
        return [];
    }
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

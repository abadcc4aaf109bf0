export const id = 6684;
export const ids = [6684];
export const modules = {

/***/ 78980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  takeOver: () => (/* binding */ takeOver)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/registry/cargo-config.ts
var cargo_config = __webpack_require__(65614);
// EXTERNAL MODULE: ./src/registry/network-settings.ts
var network_settings = __webpack_require__(15811);
// EXTERNAL MODULE: ./src/store/catalog.ts
var catalog = __webpack_require__(754);
// EXTERNAL MODULE: ./src/store/selection/choose.ts
var choose = __webpack_require__(73523);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/serve/cargo-lines.ts
var cargo_lines = __webpack_require__(34337);
// EXTERNAL MODULE: ./src/serve/offering.ts
var serve_offering = __webpack_require__(83473);
// EXTERNAL MODULE: ./src/serve/server.ts
var serve_server = __webpack_require__(45968);
// EXTERNAL MODULE: ./src/serve/failover/home.ts
var failover_home = __webpack_require__(25563);
// EXTERNAL MODULE: ./src/serve/failover/outage.ts + 1 modules
var outage = __webpack_require__(56723);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/crate/texts.ts
var texts = __webpack_require__(96660);
// EXTERNAL MODULE: ./src/cargo/line-meaning.ts
var line_meaning = __webpack_require__(36710);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
;// CONCATENATED MODULE: ./src/serve/failover/pins.ts
// Holds a project's pins against the backup, before cargo starts.









const PREFETCH_WIDTH = 32;
/**
 * With a pin in Cargo's cache, the build would pass with no failover, so it must with one. The layout is cargo's own, and
 * a file counts only if it has the pinned checksum.
 */
async function findCached({ name, version, checksum }, own) {
    const cache = (0,external_node_path_.join)((0,cargo_config/* cargoHome */.ic)(), 'registry', 'cache');
    for (const registry of (0,files/* namesIn */.wX)(cache)) {
        const path = (0,external_node_path_.join)(cache, registry, `${name}-${version}.crate`);
        const payload = await (0,io_payload/* payloadOfFile */.eP)(path, false).catch(() => undefined);
        const manifest = payload && payload.sha256 === checksum ? (0,texts.readTexts)(payload)?.manifest : undefined;
        if (!payload || !manifest)
            continue;
        const entry = { name, version, cksum: payload.sha256, size: payload.size, yanked: false, deleted: false };
        return { entry, line: (0,line_meaning/* lineOfManifest */.Dg)(manifest, entry, own), payload };
    }
    return undefined;
}
/** Fetches what cargo is about to ask for, and names what the backup cannot give. */
async function checkPins(offering, pins, { where, isDrill }) {
    const distinct = [...new Map(pins.map((pin) => [(0,names/* idOf */.TH)(pin), pin])).values()];
    const problems = await (0,concurrency/* mapConcurrently */.X2)(distinct, PREFETCH_WIDTH, async (pin) => {
        const entry = offering.find(pin);
        const isOther = entry && (pin.checksum ?? entry.cksum) !== entry.cksum;
        const fault = !entry
            ? 'is not in'
            : isOther
                ? 'has another checksum in'
                : (await offering.fetch(entry)) && 'is damaged in';
        if (!fault)
            return [];
        const extra = isDrill ? undefined : await findCached(pin, offering.own);
        if (extra)
            offering.extras.set((0,names/* idOf */.TH)(pin), extra);
        // Without its line, cargo would pick another version, and write that into the lockfile.
        else
            offering.withheld.set(pin.name.toLowerCase(), `Cargo.lock pins ${(0,names/* idOf */.TH)(pin)}, which ${fault} the backup.`);
        const outcome = extra ? "it comes from Cargo's cache on this machine" : 'cargo will fail with that lockfile';
        return {
            kind: 'missing',
            subject: (0,names/* idOf */.TH)(pin),
            cause: `Cargo.lock pins it, and it ${fault} the backup ${where}, so ${outcome}`,
        };
    });
    return problems.flat();
}
/** Cargo asks for these index files one after another, and each needs a read of every version. A failure shows again then. */
async function prepareIndexFiles(offering, pins) {
    const crates = (0,data/* unique */.Am)(pins.map(({ name }) => name.toLowerCase()));
    await (0,concurrency/* mapConcurrently */.X2)(crates, PREFETCH_WIDTH, (crate) => offering.indexFile(crate).catch(() => undefined));
}

;// CONCATENATED MODULE: ./src/serve/failover/take-over.ts
// The bad day: serves each registry that is down from its backup, and gives cargo a home that points there.


















const UNPROVEN = 'the drill proved nothing: no project was found that uses the registry of this backup, and cargo took no crate from it. Check the backup, and name the project with --project.';
/** By a URL; or, since a registry may have had others, by holding most of what is pinned from it. */
function covers({ state }, { urls, pins }, more) {
    const own = new registry_url/* RegistrySet */.uD([...state.sources, ...more]);
    if (urls.some((url) => own.has(url)))
        return 'by URL';
    const held = pins.filter(({ name, version, checksum = '' }) => (0,state_state/* findArchive */.YT)(state, { name, version, cksum: checksum }));
    return 2 * held.length > pins.length ? 'by pins' : undefined;
}
/** A new lockfile must still work once the registry is back. So a deleted version serves only pins, unless its crate has no other. */
function withDeletedYanked(entries) {
    const live = new Set(entries.flatMap(({ name, deleted, yanked }) => (deleted || yanked ? [] : name)));
    return entries.map((entry) => (entry.deleted && live.has(entry.name) ? { ...entry, yanked: true } : entry));
}
function describeReplaced({ url, cause, backup, snapshot, time }) {
    const age = time ? `${(0,format/* formatAge */.nV)(time)} old` : 'of unknown age';
    return `failing over from ${url}, because ${cause}. Its crates come from ${snapshot ? `the snapshot ${snapshot} of ` : ''}${backup}, which is ${age}.`;
}
/** Pairs each registry that is down with a backup. It fails only if one that is needed may be in a backup that does not open. */
async function pairUp(asked, { backups, urls, always }, events) {
    const outcomes = await Promise.allSettled(backups.map((open) => open()));
    const pairs = new Map(outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [[outcome.value, []]] : [])));
    const causes = outcomes
        .flatMap((outcome) => (outcome.status === 'rejected' ? (0,errors/* explain */.WE)(outcome.reason).message : []))
        .join(' ');
    const uncovered = asked.filter(outage/* isDown */.Pj).filter((registry) => {
        const [backup] = ['by URL', 'by pins'].flatMap((how) => [...pairs.keys()].filter((one) => covers(one, registry, urls) === how));
        if (backup)
            pairs.get(backup)?.push(registry);
        return !backup;
    });
    const needed = uncovered.filter(({ isNeeded }) => isNeeded);
    const trouble = needed.map((registry) => `${registry.url} is down: ${(0,outage/* causeOf */.rl)(registry)}.`).join(' ');
    let refusal;
    if (causes && (always || needed.length > 0))
        refusal = always ? `the drill fails: ${causes}` : `${trouble} And its backup cannot be opened: ${causes}`;
    else if (always && needed.length > 0 && [...pairs.values()].flat().length === 0)
        refusal = `the drill fails: no backup is of ${(0,format/* some */.zN)(needed.map(({ url }) => url))}, which the project builds from. Name its backup, or add that URL with --src-index-url.`;
    if (refusal) {
        for (const backup of pairs.keys())
            await backup.close();
        throw new errors/* Failure */.HR(refusal);
    }
    if (causes)
        events.warn(`passing over a backup: ${causes}`);
    for (const registry of always ? needed : uncovered)
        events.warn(`no backup is of ${registry.url}, so cargo still asks there, although ${(0,outage/* causeOf */.rl)(registry)}. Name its backup, or add that URL with --src-index-url.`);
    return pairs;
}
async function takeOver(asked, settings, events) {
    const { folders, always } = settings;
    const pairs = await pairUp(asked, settings, events);
    const configs = folders.map((folder) => new cargo_config/* CargoConfig */.hC(folder));
    const working = asked.filter((registry) => !(0,outage/* isDown */.Pj)(registry)).flatMap(({ urls }) => urls.map(registry_url/* cargoIdentity */.Nw));
    const parts = [];
    let home;
    const result = {
        replaced: [],
        problems: [],
        env: {},
        async stop() {
            home?.remove();
            for (const part of [...parts.map(({ server }) => server), ...pairs.keys()])
                await part.close();
            const all = (kind) => parts.flatMap(({ offering }) => [...offering[kind]]).sort();
            const wasUsed = [...pairs.values()].flat().length > 0 || parts.some(({ offering }) => offering.wasUsed);
            return { served: all('served'), missing: all('missing'), fault: always && !wasUsed ? UNPROVEN : undefined };
        },
    };
    try {
        for (const [backup, registries] of pairs) {
            const { state, where, snapshot } = backup;
            if (registries.length === 0 && !always)
                continue;
            const urls = [...registries.map(({ url }) => url), ...state.sources, ...settings.urls].filter((url) => !working.includes((0,registry_url/* cargoIdentity */.Nw)(url)));
            for (const url of registries.length > 0 ? registries.map((registry) => registry.url) : urls.slice(0, 1)) {
                const registry = registries.find((one) => one.url === url);
                const replaced = {
                    url,
                    cause: (registry && (0,outage/* causeOf */.rl)(registry)) ?? 'this is a drill',
                    backup: where,
                    snapshot,
                    time: (0,runs/* overallRun */.bO)(state)?.time,
                    versions: (0,state_state/* countSaved */.fC)(state),
                };
                result.replaced.push(replaced);
                events.warn(describeReplaced(replaced));
            }
            for (const { subject, cause } of backup.gaps)
                events.warn(`${subject}: ${cause}.`);
            if ((0,runs/* isPart */.QR)(state))
                events.warn(`${where} is only a chosen part of the registry.`);
            const pins = registries.flatMap((registry) => registry.pins);
            const { entries } = (0,catalog/* catalogOf */.H)(backup, 'first', events, new Map(pins.map((pin) => [(0,names/* idOf */.TH)(pin), (0,choose/* pinnedArchive */.rI)(state, pin)])));
            const offering = new serve_offering/* Offering */.D(backup, withDeletedYanked(entries), [...urls, ...state.sources], events);
            result.problems.push(...(await checkPins(offering, pins, { where, isDrill: always })));
            await prepareIndexFiles(offering, registries.flatMap((registry) => (registry.isNeeded ? registry.pins : [])));
            // Only a file that is closed to other users has this path.
            const secret = (0,secrets/* hide */.jD)((0,external_node_crypto_.randomBytes)(16).toString('hex'));
            const server = await (0,serve_server/* startServer */.U)(offering, { host: '127.0.0.1', port: 0, secret, timeout: 30 }, events);
            parts.push({
                offering,
                server,
                lines: (0,cargo_lines/* cargoLines */.g)(urls, { kind: 'registry', location: server.url }, configs, true),
            });
        }
        if (parts.length === 0)
            return result;
        home = await (0,failover_home/* makeCargoHome */.I)(parts.map(({ lines }) => lines), folders, always);
        result.env = { CARGO_HOME: home.path, ...(await proxyBypass(configs)) };
        return result;
    }
    catch (error) {
        await result.stop();
        throw error;
    }
}
/** Cargo would send even a request for loopback to a proxy. */
async function proxyBypass(configs) {
    const { httpProxy, noProxy } = await (0,network_settings/* loadNetwork */.V)(configs[0]).catch(() => ({
        httpProxy: undefined,
        noProxy: '',
    }));
    const hosts = [noProxy, '127.0.0.1'].filter(Boolean).join();
    return httpProxy && noProxy !== '*' ? { no_proxy: hosts, NO_PROXY: hosts } : {};
}


/***/ }),

/***/ 73523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   V1: () => (/* binding */ ownPins),
/* harmony export */   rI: () => (/* binding */ pinnedArchive)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38632);
/* harmony import */ var _name_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16930);
// The one selection of versions, for every command that reads a backup: by name, by requirement, or by a lockfile's pins.








const pinnedArchive = (state, { name, version, checksum }) => checksum
    ? (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findArchive */ .YT)(state, { name, version, cksum: checksum })
    : (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]).find((one) => one.name === name && one.version === version);
/** The pins from this registry. It may have had other URLs, which a pin with a checksum that the backup has gives away. */
function ownPins(state, pins, urls, replacesCratesIo = false) {
    const proved = pins.filter((pin) => pin.checksum && !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(pin.registry) && pinnedArchive(state, pin));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([
        ...state.sources,
        ...urls,
        ...proved.map(({ registry }) => registry),
        ...(replacesCratesIo ? [_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO] : []),
    ]);
    return pins.filter(({ registry, unused }) => !unused && own.has(registry));
}
function versionsFor(state, wish) {
    const { name, requirement } = wish;
    const all = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]);
    if (all.length === 0) {
        const near = (0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestName */ .qb)(name, [...state.crates.values()].flatMap(({ versions }) => versions[0]?.name ?? []));
        return {
            kind: 'missing',
            lacks: name,
            subject: name,
            cause: `the backup has no such crate${near ? `. Did you mean ${near}?` : ''}`,
        };
    }
    if (requirement === undefined)
        return all;
    const meets = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isVersion */ .lF)(requirement)
        ? (version) => [version, (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutBuildMetadata */ .oz)(version)].includes(requirement)
        : (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(requirement);
    const found = all.filter(({ version }) => meets(version));
    const newest = all
        .map(({ version }) => version)
        .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)
        .reverse();
    return found.length > 0
        ? found
        : {
            kind: 'missing',
            lacks: name,
            subject: (0,_name_list_js__WEBPACK_IMPORTED_MODULE_5__/* .describeWish */ .$m)(wish),
            cause: `the backup has no such version, only ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(newest)}`,
        };
}
function choose(state, { wishes, lockfiles, urls }) {
    const chosen = { versions: new Map(), problems: [] };
    for (const wish of wishes) {
        const found = versionsFor(state, wish);
        if (Array.isArray(found))
            for (const version of found)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), undefined);
        else
            chosen.problems.push(found);
    }
    for (const { path, pins, replacesCratesIo } of lockfiles) {
        const own = ownPins(state, pins, urls, replacesCratesIo);
        const registries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(pins.map(({ registry }) => registry));
        if (own.length === 0)
            chosen.problems.push({
                kind: 'missing',
                subject: path,
                cause: `it pins nothing from ${(0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .registryOf */ .Fv)(state) ?? 'this registry'}${registries.length > 0 ? `, only from ${registries.join(' and ')}` : ', nor from any other'}. Check that this is its backup`,
            });
        for (const pin of own) {
            const archive = pinnedArchive(state, pin);
            const isHeld = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [pin.name.toLowerCase()]).some((version) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin));
            if (archive)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin), archive);
            else
                chosen.problems.push({
                    kind: 'missing',
                    lacks: pin.name,
                    subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin),
                    cause: `${path} pins it, and the backup ${isHeld ? 'has it only with another checksum' : 'does not have it'}`,
                });
        }
    }
    return chosen;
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

/***/ 5009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ standsByNames),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   Q0: () => (/* binding */ missingShards),
/* harmony export */   QR: () => (/* binding */ isPart),
/* harmony export */   Rz: () => (/* binding */ BY_NAMES),
/* harmony export */   Yq: () => (/* binding */ withRun),
/* harmony export */   bO: () => (/* binding */ overallRun),
/* harmony export */   eZ: () => (/* binding */ contentDigest),
/* harmony export */   kM: () => (/* binding */ isIntact),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   p: () => (/* binding */ recordedProblems),
/* harmony export */   tA: () => (/* binding */ NAMES_FOR_GOOD),
/* harmony export */   x7: () => (/* binding */ CHOSEN),
/* harmony export */   yq: () => (/* binding */ currentRuns),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zP: () => (/* binding */ withShardsJoined)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
// What a state says of the runs that made it: their scope, their problems, and whether their commit id and ETags can
// still spare the next run from reading the index.





const crateDigests = new WeakMap();
function describeVersion(version) {
    const { name, yanked, deleted, published, otherLines = [] } = version;
    const archives = (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .archivesOf */ .bS)(version).map((archive) => archive.cksum + ((0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs)(archive) ? '+' : '-'));
    return `${name} ${version.version} ${archives} ${yanked} ${deleted} ${published} ${otherLines}`;
}
function crateDigest(crate) {
    let digest = crateDigests.get(crate);
    if (digest === undefined) {
        const { index, versions, faults = [], owners } = crate;
        digest = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)([index.sha256, faults.length, owners, ...versions.map(describeVersion).sort()].join('\n'));
        crateDigests.set(crate, digest);
    }
    return digest;
}
function digestOfCrates({ crates }, shard) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const [name, crate] of [...crates].sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a, b)))
        if ((0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O1)(name, shard))
            hash.update(`${name} ${crateDigest(crate)}\n`);
    return hash.digest('hex');
}
/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
function contentDigest(state) {
    const problems = currentRuns(state).flatMap((run) => run.problems).length;
    return (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(JSON.stringify([state.sources, state.config, problems, digestOfCrates(state, undefined)]));
}
function runOf({ runs }, shard) {
    return runs.find((run) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameShard */ .bD)(run.shard, shard));
}
/** Records a run that has left the crates as they are now. */
function withRun(state, run) {
    const others = state.runs.filter(({ shard }) => !(0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameShard */ .bD)(shard, run.shard));
    return { ...state, runs: [...others, { ...run, digest: digestOfCrates(state, run.shard) }] };
}
/**
 * Whether the crates are just as this shard's last run left them. Only then may its commit id and ETags stand in for
 * reading the index. Damage, a lost snapshot, or a union with a copy that differs all make this false.
 */
function isIntact(state, shard) {
    return runOf(state, shard)?.digest === digestOfCrates(state, shard);
}
/** The last run, and those of the other shards that split the registry the same way. */
function currentRuns({ runs }) {
    const count = runs.at(-1)?.shard?.count;
    return runs
        .filter(({ shard }) => shard?.count === count)
        .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
}
function missingShards(state) {
    const count = state.runs.at(-1)?.shard?.count ?? 0;
    return Array.from({ length: count }, (_, at) => ({ index: at + 1, count })).filter((shard) => !runOf(state, shard));
}
/** The current runs as one. It is a shard's only if that is all there is. */
function overallRun(state) {
    const runs = currentRuns(state);
    const [first] = runs;
    if (!first || runs.length === 1)
        return first;
    const earliest = (times) => times.includes(undefined) ? undefined : times.sort()[0];
    return {
        filter: runs.find(({ filter }) => filter)?.filter,
        listing: first.listing && { ...first.listing, complete: runs.every(({ listing }) => listing?.complete) },
        // Shards that stand at different commits have no commit up to which all is known.
        history: runs.every(({ history }) => history?.id === first.history?.id) ? first.history : undefined,
        problems: runs.flatMap(({ problems }) => problems),
        time: earliest(runs.map(({ time }) => time)),
        completed: earliest(runs.map(({ completed }) => completed)),
    };
}
/** The state with the runs of its shards as one run over the whole registry. */
function withShardsJoined(state) {
    const run = overallRun(state);
    if (!run || !state.runs.at(-1)?.shard)
        return { ...state, runs: run ? [run] : [] };
    const joined = withRun({ ...state, runs: [] }, { ...run, shard: undefined });
    const isTrusted = missingShards(state).length === 0 && currentRuns(state).every(({ shard }) => isIntact(state, shard));
    return isTrusted ? joined : { ...joined, runs: [{ ...run, shard: undefined, digest: undefined }] };
}
/** The listing method of a backup that was restored from chosen versions. */
const CHOSEN = 'chosen';
const isPart = (state) => overallRun(state)?.listing?.method === CHOSEN;
/** The listing method of a run that was given the crates' names. */
const BY_NAMES = 'names';
/** Whether the run went by a listing of the registry, and so would have found a new crate. */
const isListed = (run) => ![undefined, BY_NAMES, CHOSEN].includes(run?.listing?.method);
/**
 * Whether a run by names may be recorded as this shard's last. It finds no new crate, so it must not take the place of a
 * listed run, whose age and problems say whether the nightly backup still works. Nor may it hide the shards of another split.
 */
function standsByNames(state, shard) {
    return currentRuns(state).every((run) => !isListed(run) && (!run.shard || run.shard.count === shard?.count));
}
const NAMES_FOR_GOOD = 'To go over to names for good, run the backup with them and --listing names';
/** What the backup covers, when that is, or may be, less than the whole registry. */
function scopeOf(state) {
    const { shard, filter, listing } = overallRun(state) ?? {};
    const limits = [
        shard && (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .describeShard */ .y0)(shard),
        filter && `crates that match ${filter}`,
        listing?.complete === false &&
            (listing.method === CHOSEN
                ? 'a chosen part of the registry'
                : 'the crates that it could find, which may not be all'),
    ];
    return limits.filter(Boolean).join(', ') || undefined;
}
/** What the last runs could not read. */
function recordedProblems(state) {
    const faults = [...state.crates.values()].flatMap((crate) => crate.faults ?? []);
    return [...currentRuns(state).flatMap(({ problems }) => problems), ...faults];
}


/***/ }),

/***/ 51551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ isInShard),
/* harmony export */   _m: () => (/* binding */ shardIndexOf),
/* harmony export */   bD: () => (/* binding */ isSameShard),
/* harmony export */   y0: () => (/* binding */ describeShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// A shard is one of N parts of a registry, which jobs can back up side by side. A hash of its name puts a crate in one.

/** Part of the format: another hash would strand the shards of existing backups. */
function shardIndexOf(name, count) {
    return ((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % count) + 1;
}
function isInShard(name, shard) {
    return !shard || shardIndexOf(name, shard.count) === shard.index;
}
function describeShard(shard) {
    return shard ? `shard ${shard.index}/${shard.count}` : 'the whole registry';
}
function isSameShard(a, b) {
    return a?.index === b?.index && a?.count === b?.count;
}


/***/ }),

/***/ 12830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G8: () => (/* binding */ versionOfLine),
/* harmony export */   Gs: () => (/* binding */ isSaved),
/* harmony export */   Ht: () => (/* binding */ onlyShard),
/* harmony export */   IF: () => (/* binding */ withOutcomes),
/* harmony export */   QW: () => (/* binding */ lineKey),
/* harmony export */   Wk: () => (/* binding */ EMPTY_STATE),
/* harmony export */   YT: () => (/* binding */ findArchive),
/* harmony export */   au: () => (/* binding */ mapVersions),
/* harmony export */   bS: () => (/* binding */ archivesOf),
/* harmony export */   fC: () => (/* binding */ countSaved),
/* harmony export */   h3: () => (/* binding */ allArchives),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   j1: () => (/* binding */ withCrates),
/* harmony export */   jN: () => (/* binding */ laterArchive),
/* harmony export */   po: () => (/* binding */ countVersions),
/* harmony export */   tq: () => (/* binding */ makeVersion),
/* harmony export */   ud: () => (/* binding */ versionsIn),
/* harmony export */   x4: () => (/* binding */ versionsOf),
/* harmony export */   ze: () => (/* binding */ lineFinder),
/* harmony export */   zz: () => (/* binding */ joinSources)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51551);



const EMPTY_STATE = { sources: [], config: undefined, runs: [], crates: new Map() };
/** Tells one archive of a version, and its index line, from the others. */
function lineKey(archive) {
    return `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(archive)} ${archive.cksum}`;
}
function archivesOf(version) {
    return version.republished ? [version, ...version.republished] : [version];
}
function isSaved({ size, error }) {
    return size !== undefined && !error;
}
/** Versions with no place yet come last. */
function byPlace(a, b) {
    return (a.place ?? Number.MAX_SAFE_INTEGER) - (b.place ?? Number.MAX_SAFE_INTEGER);
}
/** In publish order. */
function versionsOf(state) {
    return [...state.crates.values()].flatMap(({ versions }) => versions).sort(byPlace);
}
function versionsIn(state, crates) {
    return [...crates].flatMap((crate) => state.crates.get(crate)?.versions ?? []);
}
function allArchives(state) {
    return [...state.crates.values()].flatMap(({ versions }) => versions.flatMap(archivesOf));
}
function countVersions(state) {
    return [...state.crates.values()].reduce((sum, { versions }) => sum + versions.length, 0);
}
/** The versions whose archive the backup has. */
function countSaved(state) {
    return [...state.crates.values()].reduce((sum, { versions }) => sum + versions.filter(isSaved).length, 0);
}
function bytesOf(state) {
    return allArchives(state).reduce((sum, { size = 0 }) => sum + size, 0);
}
/** A crate's index lines by `lineKey`. */
function linesOf(state, name) {
    const crate = name.toLowerCase();
    return new Map(state.crates
        .get(crate)
        ?.index.lines(crate)
        .map((line) => [lineKey(line), line]));
}
/** Archives mostly come crate by crate, a few crates at a time. */
const CRATES_KEPT = 32;
/** Finds the lines of many archives, with few index files parsed twice and few kept in memory. */
function lineFinder(state) {
    const recent = new Map();
    return (archive) => {
        if (!recent.has(archive.name)) {
            if (recent.size >= CRATES_KEPT)
                recent.delete(recent.keys().next().value);
            recent.set(archive.name, linesOf(state, archive.name));
        }
        return recent.get(archive.name)?.get(lineKey(archive));
    };
}
/** Copies only a version's own fields, in the order in which they are stored. */
function makeVersion(fields) {
    const { name, version, cksum, size, error, published, commit, place, yanked, deleted } = fields;
    const { republished, otherLines, removed, narrowed } = fields;
    return {
        name,
        version,
        cksum,
        size,
        error,
        published,
        commit,
        place,
        yanked,
        deleted,
        republished,
        otherLines,
        removed,
        narrowed,
    };
}
function versionOfLine({ name, version, cksum, yanked, fields }) {
    const pubtime = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(fields.pubtime);
    const published = pubtime && /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)$/.test(pubtime) ? pubtime : undefined;
    return makeVersion({ name, version, cksum, published, yanked: yanked || undefined });
}
function laterArchive({ name, version, cksum, size, error }) {
    return { name, version, cksum, size, error, later: true };
}
/** Undefined removes a crate. */
function withCrates(state, updates) {
    const crates = new Map(state.crates);
    for (const [name, crate] of updates)
        crate ? crates.set(name, crate) : crates.delete(name);
    return { ...state, crates };
}
/** A crate in which `edit` replaces no version stays the same object, which keeps comparing two states cheap. */
function mapVersions(state, edit) {
    return withCrates(state, [...state.crates].flatMap(([name, crate]) => {
        const versions = crate.versions.map(edit);
        return versions.every((version, at) => version === crate.versions[at]) ? [] : [[name, { ...crate, versions }]];
    }));
}
function withOutcomes(state, outcomeOf) {
    const update = (archive) => {
        const outcome = outcomeOf(archive);
        if (!outcome)
            return archive;
        const { size = archive.size, error } = outcome;
        return size === archive.size && error === archive.error ? archive : { ...archive, size, error };
    };
    return mapVersions(state, (version) => {
        const republished = version.republished?.map(update);
        const isSame = !republished?.some((archive, at) => archive !== version.republished?.[at]);
        return isSame ? update(version) : { ...update(version), republished };
    });
}
function onlyShard(state, shard) {
    if (!shard)
        return state;
    return { ...state, crates: new Map([...state.crates].filter(([name]) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_0__/* .isInShard */ .O1)(name, shard))) };
}
/** The URLs of both lists, each once, with the later list's last. */
function joinSources(earlier, later) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...earlier.filter((url) => !later.includes(url)), ...later]);
}
function findArchive({ crates }, { name, version, cksum }) {
    const held = crates.get(name.toLowerCase())?.versions.find((one) => one.version === version && one.name === name);
    return held && archivesOf(held).find((archive) => archive.cksum === cksum);
}


/***/ })

};

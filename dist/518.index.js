export const id = 518;
export const ids = [518];
export const modules = {

/***/ 14377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ isCratesIo),
/* harmony export */   UO: () => (/* binding */ CRATES_IO),
/* harmony export */   W3: () => (/* binding */ canonicalUrl),
/* harmony export */   kP: () => (/* binding */ plainUrl),
/* harmony export */   kv: () => (/* binding */ sparseBase),
/* harmony export */   mZ: () => (/* binding */ registryOfSource),
/* harmony export */   uD: () => (/* binding */ RegistrySet),
/* harmony export */   vv: () => (/* binding */ lockfileSource),
/* harmony export */   zP: () => (/* binding */ isSparse)
/* harmony export */ });
/* harmony import */ var _common_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7168);
// Index URLs: when two name the same registry, and how lockfiles spell them.

const CRATES_IO = 'https://github.com/rust-lang/crates.io-index';
function isSparse(url) {
    return url.startsWith('sparse+');
}
/** The HTTP folder in which a sparse index's files are. */
function sparseBase(url) {
    return url.replace(/^sparse\+/, '').replace(/\/?$/, '/');
}
/** The URL as a manifest would hold it: no password, no `registry+`, and the slash that a sparse URL needs. */
function plainUrl(url) {
    const plain = url
        .replace(/^registry\+/, '')
        .replace(/^((?:sparse\+)?https?:\/\/)[^/]*@/i, '$1')
        .replace(/^(ssh:\/\/[^/:@]*):[^/]*@/i, '$1@');
    return isSparse(plain) && !plain.endsWith('/') ? `${plain}/` : plain;
}
/** Cargo's own idea of sameness, which decides where a token may go. */
function canonicalUrl(url) {
    const plain = plainUrl(url);
    const bare = plain.replace(/^sparse\+/, '');
    const parsed = URL.canParse(bare) ? new URL(bare) : undefined;
    const trimmed = (parsed?.href ?? bare).replace(/\/$/, '');
    if (isSparse(plain))
        return `sparse+${trimmed}`;
    const folded = parsed?.hostname === 'github.com' ? `https://github.com${parsed.pathname.toLowerCase()}` : trimmed;
    return folded.replace(/\/$/, '').replace(/\.git$/, '');
}
/** Registries as a set. It looks past credentials, because a backup records its source's URL without them. */
class RegistrySet {
    #keys;
    #answers = new Map();
    constructor(urls) {
        this.#keys = new Set([...urls].map(RegistrySet.keyOf));
    }
    static keyOf(url) {
        // git's `user@host:path` is not a URL that Cargo takes, but it is how people clone.
        return (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .redactUrls */ .sK)(canonicalUrl(url.replace(/^([\w.-]+@[\w.-]+):\/?/, 'ssh://$1/')));
    }
    has(url) {
        let answer = this.#answers.get(url);
        if (answer === undefined) {
            answer = this.#keys.has(RegistrySet.keyOf(url));
            this.#answers.set(url, answer);
        }
        return answer;
    }
    /** Whether a dependency's registry, where undefined means the dependent's own, is one of these. */
    owns(registry) {
        return registry === undefined || this.has(registry);
    }
}
const cratesIo = new RegistrySet([CRATES_IO, 'sparse+https://index.crates.io/']);
function isCratesIo(url) {
    return cratesIo.has(url);
}
function lockfileSource(url) {
    return isSparse(url) ? url : `registry+${url}`;
}
/** Undefined for a git or path source. */
function registryOfSource(source) {
    return /^(registry|sparse)\+/.test(source) ? source.replace(/^registry\+/, '') : undefined;
}


/***/ }),

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ isTransientStatus),
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter),
/* harmony export */   x6: () => (/* binding */ networkError)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);


/** A request that got no usable answer. */
class HttpError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    /** Whether trying again may help. */
    transient;
    /** Whether the server may have acted on the request. */
    maybeTaken;
    constructor(message, transient, maybeTaken = false) {
        super(message);
        this.transient = transient;
        this.maybeTaken = maybeTaken;
    }
}
function describeStatus(status) {
    return `HTTP ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim();
}
function isTransientStatus(status) {
    return status === 408 || status === 429 || (status >= 500 && status !== 501);
}
function networkError(error, host, started) {
    const code = (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? '';
    const reason = (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).trim();
    if (/CERT|SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
        const advice = 'if a company CA signed it, name that CA in NODE_EXTRA_CA_CERTS or http.cainfo';
        return new HttpError(`the TLS certificate of ${host} is not trusted (${reason}); ${advice}`, false);
    }
    if (/^Proxy (response \(4|Authentication)/.test(reason)) {
        return new HttpError(`the proxy refused to connect to ${host} (${reason}); check its credentials and NO_PROXY`, false);
    }
    if (code === 'UND_ERR_INVALID_ARG' || code.startsWith('ERR_SSL_WRONG')) {
        return new HttpError(`cannot send a request to ${host} (${reason})`, false);
    }
    if (/(HEADERS|BODY)_TIMEOUT/.test(code))
        return new HttpError(`${host} timed out: it stopped sending`, true, true);
    return new HttpError(`${started ? 'lost the connection to' : 'cannot connect to'} ${host} (${reason})`, true, started);
}
/** Milliseconds to wait, from a `Retry-After` in seconds or as a date. */
function parseRetryAfter(value, now) {
    if (!value)
        return undefined;
    const wait = /^\s*\d+(\.\d+)?\s*$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}


/***/ }),

/***/ 37518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compare: () => (/* binding */ compare),
  knownCommit: () => (/* binding */ knownCommit)
});

// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/names.ts
var cargo_names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/store/shard.ts
var store_shard = __webpack_require__(77853);
;// CONCATENATED MODULE: ./src/mirror/discover.ts
// Which crates a run should read.



const NAME_ADVICE = 'Name the crates with --crates, --crates-file or --lockfile';
async function discover(registry, given, method, hasEarlier) {
    const named = {
        method: 'names',
        complete: false,
        names: (given ?? []).map((name) => name.toLowerCase()),
        guesses: [],
        open: true,
        problems: [],
    };
    if (given && (method === 'auto' || registry.index.kind !== 'sparse'))
        return named;
    const all = await registry.index.names();
    if (all)
        return { ...named, method: registry.index.kind, complete: true, names: all, open: false };
    const { listCrates } = await __webpack_require__.e(/* import() */ 50).then(__webpack_require__.bind(__webpack_require__, 80050));
    const index = new URL((0,registry_url/* sparseBase */.kv)(registry.url));
    const listing = await listCrates({ index, config: await registry.config(), access: registry.access }, method);
    if ('causes' in listing) {
        const cause = `a sparse index has no listing, and this server offers none that works${listing.causes.length > 0 ? ` (${listing.causes.join('; ')})` : ''}`;
        if (!hasEarlier && !given)
            throw new errors/* Failure */.HR(`cannot find the crates of ${registry.url}: ${cause}. ${NAME_ADVICE}.`);
        return {
            ...named,
            problems: [{ subject: 'listing', cause: `${cause}, so new crates may be missing. ${NAME_ADVICE}` }],
        };
    }
    const problems = listing.names
        .filter((name) => !(0,cargo_names/* isCrateName */.tP)(name))
        .map((name) => ({ subject: 'listing', cause: `${JSON.stringify(name)} is not a valid crate name` }));
    if (listing.doubt)
        problems.push({ subject: 'listing', cause: `it may be cut short: ${listing.doubt}. ${NAME_ADVICE}` });
    const names = [...named.names, ...listing.names.filter(cargo_names/* isCrateName */.tP).map((name) => name.toLowerCase())];
    return {
        method: listing.method,
        complete: problems.length === 0,
        names,
        guesses: listing.guesses ?? [],
        open: true,
        problems,
    };
}

// EXTERNAL MODULE: ./src/mirror/sequence.ts
var sequence = __webpack_require__(51142);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
;// CONCATENATED MODULE: ./src/common/memory.ts


/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is in use. This holds it near what is in
 * use, for about a tenth more time. An Action cannot pass flags to Node, and the collector rereads these two as it goes.
 */
const conserveMemory = (0,data/* lazy */.RZ)(() => (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1 --heap-growing-percent=25'));

// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/store/reconcile.ts
var reconcile = __webpack_require__(79161);
;// CONCATENATED MODULE: ./src/mirror/survey.ts
// Reads the source's index crate by crate, and records what it finds in the store.










/** From here on memory matters more than the last bit of speed. */
const LARGE = { crates: 2000, versions: 20_000 };
async function survey(store, registry, discovery, scope, events) {
    const result = {
        changes: new reconcile/* Changes */.sk(),
        crates: new Set(),
        problems: [...discovery.problems],
        unlisted: [],
        needs: new Map(),
    };
    const expected = new Set(discovery.names);
    const earlier = new Set(store.crateNames());
    const listed = new Set([...expected, ...discovery.guesses]);
    const seen = new Set([...listed, ...earlier]);
    /** Crates found by following dependencies, with the crate that needs each. */
    const neededBy = new Map();
    let next = [];
    const follow = (crate, needs) => {
        for (const dep of [...needs.values()].flat()) {
            const name = dep.crate.toLowerCase();
            if (seen.has(name) || !(0,cargo_names/* isCrateName */.tP)(name))
                continue;
            seen.add(name);
            neededBy.set(name, crate);
            next.push(name);
        }
    };
    const visit = async (crate) => {
        const mine = (0,store_shard/* isInShard */.O)(crate, scope.shard);
        // Without a whole listing, another shard's crate may be the only way to one of ours.
        if (!mine && discovery.complete && !neededBy.has(crate))
            return;
        const held = store.crates.get(crate) ?? [];
        if (scope.filter && held.length > 0 && !held.some(({ name }) => scope.filter?.test(name)))
            return;
        const record = store.files.get((0,layout/* indexFileOf */.cz)(crate));
        const stored = record && !record.faults && scope.trust !== 'nothing' ? store.readFile(record.path) : undefined;
        const usable = stored?.state === 'recorded' ? stored : undefined;
        const files = usable && scope.trust === 'everything' ? 'unchanged' : await registry.index.read(crate, usable && record);
        const parts = files === 'unchanged' ? [{ path: crate, content: usable?.content }] : (files?.parts ?? []);
        const parse = (0,data/* lazy */.RZ)(() => (0,index_file/* parseIndexParts */.mt)(parts, crate));
        if (scope.filter && held.length === 0 && !passes(scope.filter, crate, parse().lines))
            return;
        const needs = discovery.open ? (0,sequence/* needsIn */.Pj)(parse().lines, scope.own) : undefined;
        if (needs)
            follow(crate, needs);
        if (needs?.size && !listed.has(crate))
            result.unlisted.push(crate);
        if (!mine)
            return;
        if (needs?.size === 0 && files && held.length === 0)
            events.warn(`the index file of ${crate} has no version.`);
        result.crates.add(crate);
        if (files === 'unchanged')
            return;
        if (!files && !earlier.has(crate)) {
            if (expected.has(crate))
                result.problems.push({ subject: crate, cause: 'the index has no such crate' });
            else if (neededBy.has(crate))
                events.warn(`${neededBy.get(crate)} depends on ${crate}, which the index does not have.`);
            return;
        }
        if (needs)
            result.needs.set(crate, needs);
        const source = { parts, parse, validators: files?.validators ?? {}, thorough: scope.trust === 'nothing' };
        await (0,reconcile/* reconcileCrate */.uj)(store, crate, source, result.changes);
    };
    for (let wave = [...seen]; wave.length > 0; wave = next) {
        next = [];
        await events.track('Reading the index', wave.length, (progress) => (0,concurrency/* eachConcurrently */.y)(wave, registry.access.http.settings.maxConcurrentRequests, async (crate) => {
            await visit(crate).catch((error) => {
                // A RangeError is a file over its limit. Anything else is not this one crate's fault.
                if (!(error instanceof http_errors/* HttpError */.j$ || error instanceof RangeError))
                    throw error;
                result.problems.push({ subject: crate, cause: `cannot read its index file: ${error.message}` });
                if ((0,store_shard/* isInShard */.O)(crate, scope.shard))
                    result.crates.add(crate);
            });
            progress.done++;
            const versions = store.manifest.versions.length + result.changes.added.length;
            if (seen.size > LARGE.crates || versions > LARGE.versions)
                conserveMemory();
        }));
    }
    result.problems.sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject));
    return result;
}
/** The filter applies to the name as it was published, whose letter case only the index lines know. */
function passes(filter, crate, lines) {
    return lines.length > 0 ? lines.some(({ name }) => filter.test(name)) : filter.test(crate);
}

;// CONCATENATED MODULE: ./src/mirror/mirror.ts
// Compares a store with a live registry, and records the difference. Downloading is the caller's next step.












const NO_HISTORY = 'publish order';
const hasNames = ({ crates, cratesFiles, lockfiles }) => crates.length + cratesFiles.length + lockfiles.length > 0;
/** The commit up to which the backup is known to hold everything that this selection asks for. */
function knownCommit({ manifest }, selection) {
    const sameScope = manifest.filter === selection.filter?.source &&
        manifest.listing?.complete &&
        !hasNames(selection) &&
        !selection.recheck;
    return sameScope && manifest.problems.length === 0 ? manifest.history : undefined;
}
async function givenNames(selection, own) {
    if (!hasNames(selection))
        return undefined;
    const { namesInFile, namesInLockfile } = await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(175), __webpack_require__.e(711)]).then(__webpack_require__.bind(__webpack_require__, 85711));
    const names = [
        ...selection.crates,
        ...selection.cratesFiles.flatMap(namesInFile),
        ...selection.lockfiles.flatMap((path) => namesInLockfile(path, own)),
    ];
    if (names.length > 0)
        return names;
    throw new errors/* UsageError */.eb('the lockfiles name no crate of this registry: none of their "source" lines has its index URL. Check the URL, or use --crates.');
}
/** Puts new versions into the publish order. Returns how far the history is now known. */
async function recordOrder(store, found, read, own) {
    const { manifest } = store;
    if (typeof read === 'string')
        found.problems.push({ subject: NO_HISTORY, cause: read });
    const timeline = typeof read === 'string' ? await (0,sequence/* readTimeline */.GR)(undefined) : read;
    // A run that could not read the history put its versions in a makeshift order.
    const hadNoHistory = manifest.problems.some(({ subject }) => subject === NO_HISTORY);
    const makeshift = new Set(manifest.versions.filter((record) => hadNoHistory && !record.commit && timeline.added.has((0,cargo_names/* idOf */.TH)(record))));
    const needsOf = (crate) => found.needs.get(crate) ?? (0,sequence/* needsIn */.Pj)((0,backup/* linesByKey */.WO)(store.readStaged((0,layout/* indexFileOf */.cz)(crate)), crate).values(), own);
    const ordered = await (0,sequence/* sequence */.K2)([...makeshift, ...found.changes.added], timeline, needsOf);
    manifest.versions = manifest.versions.filter((record) => !makeshift.has(record)).concat(ordered);
    return timeline.tip && { ...timeline.tip, commits: timeline.before + timeline.times.length };
}
/** A registry may move to a new URL, but then it still has some of the same versions. */
function refuseAnotherRegistry({ root, manifest }, { changes }, url) {
    if (manifest.versions.length === 0 ||
        changes.confirmed > 0 ||
        changes.added.length + changes.republished.length === 0)
        return;
    throw new errors/* UsageError */.eb(`cannot back up ${url ?? 'this index'} into ${root}: that is the backup of another registry (${manifest.sources.at(-1) ?? 'read from a folder'}), and they have no version in common. Choose another folder, and in the Action another artifact-name.`);
}
/** A listing is not whole, whatever the server says, once the index turns out to have a crate that it left out. */
function judgeListing({ method, complete }, { unlisted, problems }) {
    if (!complete || unlisted.length === 0)
        return { method, complete };
    const missed = `${(0,format/* count */.U9)(unlisted.length, 'crate')} that the index has (${(0,format/* some */.zN)(unlisted.sort())})`;
    problems.push({
        subject: 'listing',
        cause: `it leaves out ${missed}, so it may leave out others. Add those that it misses with --crates and --listing ${method}`,
    });
    return { method, complete: false };
}
async function compare(store, registry, selection, events) {
    const { manifest } = store;
    const { shard, filter } = selection;
    if (manifest.files.length > 0 && (0,store_shard/* describeShard */.y)(manifest.shard) !== (0,store_shard/* describeShard */.y)(shard)) {
        throw new errors/* UsageError */.eb(`cannot back up ${(0,store_shard/* describeShard */.y)(shard)} into ${store.root}: it holds ${(0,store_shard/* describeShard */.y)(manifest.shard)}. Choose another folder.`);
    }
    const url = registry.url && (0,secrets/* redactForStorage */.Yd)((0,registry_url/* plainUrl */.kP)(registry.url));
    const thisUrl = new registry_url/* RegistrySet */.uD(url ? [url] : []);
    const sameUrl = manifest.sources.slice(-1).some((last) => thisUrl.has(last));
    const sources = url && !sameUrl ? [...manifest.sources.filter((other) => !thisUrl.has(other)), url] : manifest.sources;
    const own = new registry_url/* RegistrySet */.uD(sources);
    const given = await givenNames(selection, own);
    const storedConfig = store.readFile(layout/* CONFIG */.PI);
    const since = sameUrl && storedConfig?.state === 'recorded' ? knownCommit(store, selection) : undefined;
    const unchanged = since !== undefined && (await registry.index.history?.isAt(since));
    let discovery = { method: 'git', complete: true, names: [], guesses: [], open: false, problems: [] };
    let sameServer = sameUrl;
    if (!unchanged) {
        const config = await registry.config();
        sameServer ||= (0,index_file/* parseIndexConfig */.gA)(storedConfig?.content.toString() ?? '')?.dl === (0,secrets/* redactForStorage */.Yd)(config.dl);
        store.stage(layout/* CONFIG */.PI, Buffer.from((0,secrets/* redactForStorage */.Yd)(config.text)));
        discovery = await discover(registry, given, selection.listing, manifest.versions.length > 0);
    }
    const timeline = (0,sequence/* readTimeline */.GR)(unchanged ? undefined : registry.index.history, manifest.history?.commits).catch(errors/* messageOf */.bD);
    const trust = unchanged ? 'everything' : sameUrl && !selection.recheck ? 'validators' : 'nothing';
    const found = await survey(store, registry, discovery, { filter: filter?.pattern, shard, own, trust }, events);
    if (!sameServer)
        refuseAnotherRegistry(store, found, url);
    for (const warning of found.changes.warnings)
        events.warn(warning);
    const listing = judgeListing(discovery, found);
    return {
        ...found,
        listing,
        versions: [...found.crates].flatMap((crate) => store.crates.get(crate) ?? []),
        async finish() {
            const history = await recordOrder(store, found, await timeline, own);
            const problems = found.problems.map(({ subject, cause }) => ({ subject, cause: (0,secrets/* redact */.E$)(cause) }));
            store.describe({
                sources,
                filter: filter?.source,
                shard,
                listing,
                history: unchanged ? manifest.history : history,
                problems,
            });
        },
    };
}


/***/ }),

/***/ 51142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GR: () => (/* binding */ readTimeline),
/* harmony export */   K2: () => (/* binding */ sequence),
/* harmony export */   Pj: () => (/* binding */ needsIn),
/* harmony export */   c$: () => (/* binding */ byHistory)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
// The publish order of newly seen versions: by git history, else by `pubtime`, else by their dependencies.



async function readTimeline(history, before = 0) {
    const added = new Map();
    const times = [];
    const tip = await history?.read((time, versions) => {
        times.push(time);
        for (const id of versions.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH))
            if (!added.has(id))
                added.set(id, before + times.length);
    });
    return { added, times, before, tip };
}
/** Sorts by commit, with uncommitted versions last; then by date, with undated versions first. */
function byHistory(a, b) {
    if (a.commit !== b.commit)
        return (a.commit ?? Infinity) - (b.commit ?? Infinity);
    if (a.published === b.published)
        return 0;
    return (Date.parse(a.published ?? '') || 0) - (Date.parse(b.published ?? '') || 0);
}
function needsIn(lines, own) {
    return new Map([...lines].map((line) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(line), (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dependenciesOf */ .hk)(line, own)]));
}
/** Stamps the records from the timeline, and returns them in order. */
async function sequence(records, { added, times, before }, needsOf) {
    const dates = new Map();
    for (const record of records) {
        record.commit = added.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(record));
        const time = record.commit === undefined ? undefined : times[record.commit - before - 1];
        if (time === undefined || record.published)
            continue;
        if (!dates.has(time))
            dates.set(time, `${new Date(time * 1000).toISOString().slice(0, 19)}Z`);
        record.published = dates.get(time);
    }
    const sorted = records.toSorted((a, b) => byHistory(a, b) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.name, b.name));
    const groups = [];
    for (const record of sorted) {
        const last = groups.at(-1);
        if (last && byHistory(last[0], record) === 0)
            last.push(record);
        else
            groups.push([record]);
    }
    if (groups.length === sorted.length)
        return sorted;
    const { orderVersions, STRENGTH, VersionTable } = await Promise.all(/* import() */[__webpack_require__.e(72), __webpack_require__.e(264)]).then(__webpack_require__.bind(__webpack_require__, 68264));
    const tied = groups.filter((group) => group.length > 1);
    const tables = new Map(tied.flatMap((group) => {
        const table = new VersionTable(group);
        return group.map((record) => [record, table]);
    }));
    const needs = new Map();
    for (const [crate, versions] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(tied.flat(), ({ name }) => name.toLowerCase())) {
        const deps = needsOf(crate);
        for (const record of versions) {
            const found = (deps.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(record)) ?? []).flatMap((dep) => {
                const [on] = tables.get(record)?.matching(dep.crate, dep.requirement) ?? [];
                return on ? [{ on, strength: dep.kind === 'dev' ? STRENGTH.dev : STRENGTH.required }] : [];
            });
            if (found.length > 0)
                needs.set(record, found);
        }
    }
    return groups.flatMap((group) => group.length > 1 ? orderVersions(group, (record) => needs.get(record) ?? []) : group);
}


/***/ }),

/***/ 79161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ joinIndexFile),
/* harmony export */   CJ: () => (/* binding */ REPUBLISHED),
/* harmony export */   sk: () => (/* binding */ Changes),
/* harmony export */   uj: () => (/* binding */ reconcileCrate),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30067);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5891);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77544);





const REPUBLISHED = 'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';
/** What a run finds different from the last, over all crates. */
class Changes {
    added = [];
    deleted = [];
    republished = [];
    /** Versions whose yank state changed. */
    yanks = [];
    warnings = [];
    /** How many saved versions the source still has with the same bytes. */
    confirmed = 0;
}
function recordOf({ name, version, cksum, yanked, fields }) {
    const pubtime = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(fields.pubtime);
    const published = pubtime && /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)$/.test(pubtime) ? pubtime : undefined;
    // Fields that are set later are named now, so that every record has one shape and stays small.
    return {
        name,
        version,
        cksum,
        size: undefined,
        published,
        commit: undefined,
        yanked: yanked || undefined,
        error: undefined,
    };
}
/** The lines that only the backup still has, then the other files' bytes as they are. */
function joinIndexFile(kept, parts) {
    const pieces = [...kept.map(({ text }) => Buffer.from(text)), ...parts];
    return Buffer.concat(pieces.flatMap((piece, position) => piece.at(-1) === 10 || (parts.length > 0 && position === pieces.length - 1)
        ? [piece]
        : [piece, Buffer.from('\n')]));
}
async function reconcileCrate(store, crate, source, changes) {
    const path = (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .indexFileOf */ .cz)(crate);
    const stored = store.wasEmpty ? undefined : store.readFile(path);
    const contents = source.parts.map(({ content }) => content);
    const held = () => store.crates.get(crate) ?? [];
    const isPlain = !source.thorough &&
        !store.files.get(path)?.faults &&
        held().every((record) => !record.deleted && !record.republished);
    if (stored?.state === 'recorded' && isPlain && contents.length === 1 && contents[0]?.equals(stored.content)) {
        changes.confirmed += held().length;
        return store.stage(path, stored.content, source.validators);
    }
    const offered = source.parse().lines;
    const faults = [...source.parse().faults];
    // A server that takes a version twice serves the later upload.
    const current = new Map(offered.map((line) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(line), line]));
    const storedLines = (0,_backup_js__WEBPACK_IMPORTED_MODULE_1__/* .linesByKey */ .WO)(stored?.content, crate);
    if (stored && stored.state !== 'recorded')
        await recoverUnrecorded(store, crate, storedLines, current, changes);
    for (const record of held())
        await follow(store, record, current.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(record)), changes);
    const known = new Set(held().map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH));
    for (const [id, line] of current) {
        if (known.has(id))
            continue;
        const record = recordOf(line);
        store.register(record);
        changes.added.push(record);
        if (offered.length > current.size && offered.some((other) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(other) === id && other.cksum !== line.cksum)) {
            changes.warnings.push(`${id} is in the index more than once with different checksums; the last line counts.`);
        }
    }
    const kept = [];
    const inSource = known.size > 0 ? new Set(offered.map((line) => (0,_backup_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(line, line.cksum))) : undefined;
    for (const record of inSource ? held() : []) {
        for (const key of (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .archivesOf */ .bS)(record).map(({ cksum }) => (0,_backup_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(record, cksum))) {
            if (inSource?.has(key))
                continue;
            const line = storedLines.get(key);
            if (line)
                kept.push(line);
            else
                faults.push({
                    subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(record),
                    cause: `its index line is gone from both the source and the backup; restore ${path} from an earlier copy`,
                });
        }
    }
    if (contents.length === 0 && kept.length === 0 && !store.files.has(path))
        return;
    // Without validators a faulty file is read, and reported, again on every run.
    store.stage(path, joinIndexFile(kept, contents), faults.length > 0 ? { faults } : source.validators);
}
/** Takes back versions that are in the folder but in no manifest, after a kill or a lost manifest. */
async function recoverUnrecorded(store, crate, storedLines, current, changes) {
    for (const line of storedLines.values()) {
        if (current.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(line))?.cksum === line.cksum)
            continue;
        const first = store.crates.get(crate)?.find((record) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(record) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(line));
        if (!first) {
            const record = recordOf(line);
            if (!(await store.adopt(record, record)))
                continue;
            store.register(record);
            changes.added.push(record);
        }
        else if (!(0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .archivesOf */ .bS)(first).some(({ cksum }) => cksum === line.cksum)) {
            const other = { cksum: line.cksum, extra: true };
            if (await store.adopt(first, other))
                first.republished = [...(first.republished ?? []), other];
        }
    }
}
/** Updates a recorded version from its line in the source, which is undefined when the source deleted it. */
async function follow(store, record, line, changes) {
    const before = JSON.stringify(record);
    const isSaved = async (archive) => archive.size !== undefined || store.adopt(record, archive);
    const others = [];
    for (const other of record.republished ?? [])
        if (other.cksum === line?.cksum || (await isSaved(other)))
            others.push(other);
    if (line?.cksum === record.cksum)
        changes.confirmed++;
    else if (!(await isSaved(record))) {
        changes.warnings.push(`${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(record)} was ${line ? 'replaced' : 'deleted'} at the source before it could be saved.`);
        if (!line)
            return store.forget(record);
        record.cksum = line.cksum;
        record.error = undefined;
    }
    else if (!line) {
        if (!record.deleted)
            changes.deleted.push(record);
    }
    else if (!others.some(({ cksum }) => cksum === line.cksum)) {
        others.push({ cksum: line.cksum, extra: true });
        changes.republished.push(record);
    }
    if (line && line.yanked !== Boolean(record.yanked)) {
        record.yanked = line.yanked || undefined;
        changes.yanks.push(record);
    }
    record.deleted = line ? undefined : true;
    record.republished = others.length > 0 ? others : undefined;
    if (JSON.stringify(record) !== before)
        store.touch();
}


/***/ })

};

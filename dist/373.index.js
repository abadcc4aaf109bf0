export const id = 373;
export const ids = [373];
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
/** Sorts by commit, with uncommitted versions last; then by date, with undated versions first. */
function byHistory(a, b) {
    if (a.commit !== b.commit)
        return (a.commit ?? Infinity) - (b.commit ?? Infinity);
    if (a.published === b.published)
        return 0;
    return (Date.parse(a.published ?? '') || 0) - (Date.parse(b.published ?? '') || 0);
}
/** Orders each group of versions that the history cannot tell apart by what they need of each other. */
async function breakTies(groups, state, own) {
    const { orderVersions, STRENGTH, VersionTable } = await Promise.all(/* import() */[__webpack_require__.e(72), __webpack_require__.e(264)]).then(__webpack_require__.bind(__webpack_require__, 68264));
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
    const dates = new Map();
    const chosen = [];
    const dated = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .mapVersions */ .au)(state, (version) => {
        if (!isChosen(version))
            return version;
        const commit = added.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version));
        const time = commit === undefined ? undefined : times[commit - before - 1];
        if (time !== undefined && !dates.has(time))
            dates.set(time, `${new Date(time * 1000).toISOString().slice(0, 19)}Z`);
        const stamped = commit ? { ...version, commit, published: version.published ?? dates.get(time ?? -1) } : version;
        chosen.push(stamped);
        return stamped;
    });
    chosen.sort((a, b) => byHistory(a, b) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.name, b.name));
    if (chosen.every((version, at) => at === 0 || byHistory(chosen[at - 1], version) !== 0))
        return (0,_state_order_js__WEBPACK_IMPORTED_MODULE_2__/* .withPlaced */ .AR)(dated, chosen);
    const groups = [];
    for (const version of chosen) {
        const last = groups.at(-1);
        if (last && byHistory(last[0], version) === 0)
            last.push(version);
        else
            groups.push([version]);
    }
    return (0,_state_order_js__WEBPACK_IMPORTED_MODULE_2__/* .withPlaced */ .AR)(dated, await breakTies(groups, dated, own));
}


/***/ }),

/***/ 59270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ offerOf),
  v: () => (/* binding */ readIndex)
});

// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
;// CONCATENATED MODULE: ./src/common/memory.ts


/** From this many versions on, memory matters more than the last bit of speed. */
const LARGE = 20_000;
/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is in use. This holds it near what is in
 * use, for about a tenth more time. An Action cannot pass flags to Node, and the collector rereads these two as it goes.
 */
const conserveMemory = (0,data/* lazy */.RZ)(() => (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1 --heap-growing-percent=25'));
function conserveMemoryFor(versions) {
    if (versions > LARGE)
        conserveMemory();
}

// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/state/follow.ts
var follow = __webpack_require__(1004);
// EXTERNAL MODULE: ./src/state/shard.ts
var state_shard = __webpack_require__(9585);
// EXTERNAL MODULE: ./src/state/state.ts
var state = __webpack_require__(56708);
;// CONCATENATED MODULE: ./src/fetch/read-index.ts
// Reads the source's index crate by crate, and follows dependencies where the list of crates may not have them all.









function offerOf(crate, files, thorough) {
    const { parts = [], validators = {} } = files ?? {};
    const parse = (0,data/* lazy */.RZ)(() => (0,index_file/* parseIndexParts */.mt)(parts, crate));
    return { crate, files: parts.map(({ content }) => content), parse, validators, thorough };
}
/** The filter applies to the name as it was published, whose letter case only the index lines know. */
function passes(filter, crate, lines) {
    return lines.length > 0 ? lines.some(({ name }) => filter.test(name)) : filter.test(crate);
}
function warnOfTwins(lines, held, events) {
    for (const [id, twins] of (0,data/* groupBy */.$z)(lines, names/* idOf */.TH)) {
        const differ = twins.some(({ cksum }) => cksum !== twins[0]?.cksum);
        if (differ && !held?.versions.some((version) => (0,names/* idOf */.TH)(version) === id))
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
    let versions = (0,state/* countVersions */.po)(earlier);
    const followDependencies = (crate, lines) => {
        if (lines.length > 0 && !listed.has(crate))
            result.unlisted.push(crate);
        for (const dep of lines.flatMap((line) => (0,index_file/* dependenciesOf */.hk)(line, own))) {
            const name = dep.crate.toLowerCase();
            if (seen.has(name) || !(0,names/* isCrateName */.tP)(name))
                continue;
            seen.add(name);
            neededBy.set(name, crate);
            next.push(name);
        }
    };
    const visit = async (crate) => {
        const mine = (0,state_shard/* isInShard */.O1)(crate, shard);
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
        const updated = (0,follow/* follow */.e)(held, offer);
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
        await events.track('Reading the index', wave.length, (progress) => (0,concurrency/* eachConcurrently */.y)(wave, registry.access.http.settings.maxConcurrentRequests, async (crate) => {
            await visit(crate).catch((error) => {
                // A RangeError is a file over its limit. Anything else is not this one crate's fault.
                if (!(error instanceof errors/* HttpError */.j$ || error instanceof RangeError))
                    throw error;
                result.problems.push({ subject: crate, cause: `cannot read its index file: ${error.message}` });
                if ((0,state_shard/* isInShard */.O1)(crate, shard))
                    result.crates.add(crate);
            });
            progress.done++;
            conserveMemoryFor(Math.max(versions, seen.size * 10));
        }));
    }
    result.problems.sort((a, b) => (0,data/* compareText */.n6)(a.subject, b.subject));
    const inOrder = [...updates].sort(([a], [b]) => (0,data/* compareText */.n6)(a, b));
    return { ...result, state: (0,state/* withCrates */.j1)(earlier, inOrder) };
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

/***/ 1004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ follow)
/* harmony export */ });
/* unused harmony export joinIndexFile */
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38994);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1661);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56708);




/** The lines that only the backup still has, then the files' bytes as they are. */
function joinIndexFile(kept, files) {
    const pieces = [...kept.map((text) => Buffer.from(`${text}\n`)), ...files];
    if (pieces.length === 1)
        return new _index_text_js__WEBPACK_IMPORTED_MODULE_2__/* .IndexText */ .y(pieces[0]);
    const ended = pieces.flatMap((piece, at) => piece.at(-1) === 10 || at === pieces.length - 1 ? [piece] : [piece, Buffer.from('\n')]);
    return new _index_text_js__WEBPACK_IMPORTED_MODULE_2__/* .IndexText */ .y(Buffer.concat(ended));
}
/** `line` is undefined when the source deleted the version. One that was never saved then goes too. */
function followVersion(held, line) {
    const isOther = line !== undefined && line.cksum !== held.cksum;
    if (held.size === undefined && !line)
        return undefined;
    const replacesUnsaved = isOther && held.size === undefined;
    const later = (held.republished ?? []).filter(({ cksum, size }) => cksum === line?.cksum ? !replacesUnsaved : size !== undefined);
    if (isOther && !replacesUnsaved && !later.some(({ cksum }) => cksum === line.cksum))
        later.push((0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .laterArchive */ .jN)(line));
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .makeVersion */ .tq)({
        ...held,
        ...(replacesUnsaved && { cksum: line.cksum, error: undefined }),
        yanked: line ? line.yanked || undefined : held.yanked,
        deleted: line ? undefined : true,
        republished: later.length > 0 ? later : undefined,
    });
}
function isUnchanged(held, { files: [file, ...others], thorough }) {
    const isPlain = !held.faults && held.versions.every(({ deleted, republished }) => !deleted && !republished);
    return isPlain && !thorough && file !== undefined && others.length === 0 && (0,_common_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(file) === held.index.sha256;
}
/** Undefined when neither side has the crate. */
function follow(held, offer) {
    const { crate, files, validators } = offer;
    if (held && isUnchanged(held, offer))
        return { ...held, validators };
    if (!held && files.length === 0)
        return undefined;
    const { lines: offered, faults: malformed } = offer.parse();
    // A server that takes a version twice serves the later upload.
    const current = new Map(offered.map((line) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(line), line]));
    const known = (held?.versions ?? []).flatMap((version) => followVersion(version, current.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version))) ?? []);
    const knownIds = new Set(known.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH));
    const added = [...current].flatMap(([id, line]) => (knownIds.has(id) ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionOfLine */ .G8)(line)));
    const inSource = new Set(known.length > 0 ? offered.map(_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lineKey */ .QW) : []);
    const unoffered = known.flatMap(_state_js__WEBPACK_IMPORTED_MODULE_3__/* .archivesOf */ .bS).filter((archive) => !inSource.has((0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lineKey */ .QW)(archive)));
    const stored = new Map(unoffered.length > 0 ? held?.index.lines(crate).map((line) => [(0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lineKey */ .QW)(line), line.text]) : []);
    const lineless = unoffered
        .filter((archive) => !stored.has((0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lineKey */ .QW)(archive)))
        .map((archive) => ({
        subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(archive),
        cause: 'its index line is gone from both the source and the backup; restore its index file from an earlier copy',
    }));
    const faults = [...malformed, ...lineless];
    return {
        index: joinIndexFile(unoffered.flatMap((archive) => stored.get((0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lineKey */ .QW)(archive)) ?? []), files),
        versions: [...known, ...added],
        // Without validators a faulty file is read, and reported, again on every run.
        ...(faults.length > 0 ? { faults } : { validators }),
        owners: held?.owners,
    };
}


/***/ }),

/***/ 77393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ withPlaced),
/* harmony export */   F7: () => (/* binding */ nextPlace),
/* harmony export */   pl: () => (/* binding */ withShardsInterleaved)
/* harmony export */ });
/* harmony import */ var tinyqueue__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41520);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9585);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56708);
// The publish order: where new versions go, and how the orders of shards become one.




function nextPlace({ crates }) {
    let next = 0;
    for (const { versions } of crates.values())
        for (const { place = -1 } of versions)
            next = Math.max(next, place + 1);
    return next;
}
/** Moves these versions of the state to the end of its order, in the order given. */
function withPlaced(state, ordered) {
    if (ordered.length === 0)
        return state;
    const first = nextPlace(state);
    const places = new Map(ordered.map((version, at) => [version, first + at]));
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .mapVersions */ .au)(state, (version) => {
        const place = places.get(version);
        return place === undefined ? version : { ...version, place };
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


/***/ })

};

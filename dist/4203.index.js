export const id = 4203;
export const ids = [4203];
export const modules = {

/***/ 30392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ emptiness),
/* harmony export */   Qe: () => (/* binding */ outage),
/* harmony export */   q3: () => (/* binding */ alarmsOf)
/* harmony export */ });
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56950);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29392);


/** In a registry with fewer versions, one crate's removal can be most of it. */
const SIZEABLE = 10;
/** `before` are the versions in the run's scope as the last run left them. */
function alarmsOf(changes, before) {
    const alarms = (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idsOf */ .UX)(changes, 'replaced').map((subject) => ({ subject, cause: _state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .REPLACED */ .x0 }));
    const offered = before.filter(({ deleted }) => !deleted);
    const usable = offered.filter(({ yanked }) => !yanked).length;
    const [yanked, deleted] = [(0,_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idsOf */ .UX)(changes, 'yanked').length, (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idsOf */ .UX)(changes, 'deleted').length];
    const isMost = (part, whole) => whole >= SIZEABLE && 2 * part > whole;
    if (!isMost(yanked, usable) && !isMost(yanked + deleted, offered.length))
        return alarms;
    const what = [yanked > 0 && `yanked ${yanked}`, deleted > 0 && `deleted ${deleted}`].filter(Boolean).join(' and ');
    const cause = `since the last run it has ${what} of its ${offered.length} versions, which may be an attack or a fault. The backup keeps every archive, and a vault also has the earlier yank states, with --as-of`;
    return [...alarms, { subject: 'the registry', cause }];
}
const MEANT = 'If that is meant, pass --allow-empty';
/** A backup with no version. One shard may well be empty while the registry is not. */
function emptiness({ list, versions }, { shard, filter }) {
    const pattern = filter && new RegExp(filter.pattern, `${filter.pattern.flags.replace('i', '')}i`);
    if (versions.length > 0 || (shard && list.names.some((name) => pattern?.test(name) ?? true)))
        return [];
    if (filter && list.names.length > 0) {
        const hint = /[, ]/.test(filter.source) ? ', so write a|b for a list of names' : '';
        return [
            {
                subject: 'filter',
                cause: `${filter.source} matches none of ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(list.names.length, 'crate')}. It is a regular expression${hint}. ${MEANT}`,
            },
        ];
    }
    const cause = list.names.length > 0
        ? 'its index has no version of any crate. Check the index URL'
        : `it lists no crate. Check the index URL, and that the token's user may browse the registry`;
    return [{ subject: 'the registry', cause: `${cause}. ${MEANT}` }];
}
/** An index that answers, and has none of the saved versions. A small git index that is empty is taken at its word. */
function outage({ list, isSparse, crates, versions }) {
    const hasOthers = list.complete && list.names.length > 0 && !list.names.some((name) => crates.has(name));
    if (versions.length < (isSparse ? 1 : SIZEABLE) || hasOthers || !versions.every(({ deleted }) => deleted))
        return [];
    const cause = `its config.json answers, but its index has none of the ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(versions.length, 'version')} in the backup, which keeps them all. The server may be broken, or the token may have lost its access. ${MEANT}`;
    return [{ subject: 'the registry', cause }];
}


/***/ }),

/***/ 94203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compare: () => (/* binding */ compare),
  knownCommit: () => (/* binding */ knownCommit)
});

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
// EXTERNAL MODULE: ./src/common/stop.ts
var stop = __webpack_require__(4085);
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/state/shard.ts
var state_shard = __webpack_require__(9585);
// EXTERNAL MODULE: ./src/state/state.ts
var state_state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/fetch/alarms.ts
var alarms = __webpack_require__(30392);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/access.ts
var registry_access = __webpack_require__(9669);
;// CONCATENATED MODULE: ./src/registry/listing-access.ts
// Requests for one listing. They carry the token even if no one asks for it, because some servers answer an anonymous
// listing with a short list and no refusal.


class ListingAccess {
    /** Why the listing had to do without a token that Cargo's configuration provides for. It may then be short. */
    anonymousBecause;
    #access;
    constructor(access) {
        this.#access = access;
    }
    async token(url) {
        if (this.anonymousBecause || !this.#access.isOwn(url))
            return undefined;
        const { tokens, required } = this.#access;
        try {
            const token = await this.#access.token(url, registry_access/* READ */.Pz);
            if (!token && tokens.outOfReach)
                this.anonymousBecause = tokens.advice.replace(/\.$/, '');
            return token;
        }
        catch (error) {
            if (required)
                throw error;
            this.anonymousBecause = (0,errors/* messageOf */.bD)(error).replace(/\.$/, '');
            return undefined;
        }
    }
    /** If the token is refused, whatever anyone may see is still worth a backup. */
    async fetch(request) {
        const access = this.#access;
        if (access.alwaysSendsToken(request.url))
            return access.fetch(request);
        const token = await this.token(request.url);
        if (!token)
            return this.anonymousBecause ? access.http.fetch(request) : access.fetch(request);
        const reply = await access.http.fetch({ ...request, credentials: { authorization: token } });
        const anonymous = (0,registry_access/* isRefusal */.vu)(reply) ? await access.http.fetch(request) : undefined;
        if (anonymous?.status !== 200)
            return reply;
        this.anonymousBecause = `the token was refused. ${access.tokens.advice.replace(/\.$/, '')}`;
        return anonymous;
    }
}

// EXTERNAL MODULE: ./src/registry/search.ts
var search = __webpack_require__(867);
// EXTERNAL MODULE: ./src/registry/vendors/all.ts + 13 modules
var vendors_all = __webpack_require__(96585);
;// CONCATENATED MODULE: ./src/registry/list.ts
// Lists a sparse registry's crates, by its vendor's own call or else by Cargo's search.




/** The first listing that works, or why each one did not. `chosen` is a method's name, or `auto`. */
async function listCrates(server, chosen) {
    const listings = [
        ...vendors_all/* VENDORS */.c.flatMap((vendor) => (chosen !== 'auto' || vendor.recognises?.(server) ? (vendor.listing ?? []) : [])),
        ...(chosen !== 'auto' || server.config.api ? [{ method: 'search', list: search/* search */.$P }] : []),
    ].filter(({ method }) => chosen === 'auto' || chosen === method);
    const causes = [];
    for (const { method, list } of listings) {
        const listing = new ListingAccess(server.access);
        const anonymously = () => listing.anonymousBecause && `it was made without a token, because ${listing.anonymousBecause}`;
        try {
            const found = await list({ ...server, listing });
            return { method, ...found, doubt: anonymously() ?? found.doubt };
        }
        catch (error) {
            if (!(error instanceof http_errors/* HttpError */.j$))
                throw error;
            causes.push(`${method}: ${[error.message, anonymously()].filter(Boolean).join('; ')}`);
        }
    }
    return { causes };
}

;// CONCATENATED MODULE: ./src/fetch/list-crates.ts
// Which crates a run should read.






const NAME_ADVICE = 'Name the crates with --crates, --crates-file or --lockfile';
async function findCrates(registry, given, { listing: method, allowEmpty }, hasEarlier) {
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
    const index = new URL((0,registry_url/* sparseBase */.kv)(registry.url));
    const listing = await listCrates({ index, config: await registry.config(), access: registry.access }, method);
    if ('causes' in listing) {
        if (allowEmpty && listing.causes.at(-1)?.endsWith(search/* FINDS_NOTHING */.zd))
            return { ...named, method: 'search' };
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
        versions: (0,data/* groupBy */.$z)(listing.versions ?? [], ({ name }) => name.toLowerCase()),
        open: true,
        problems,
    };
}

// EXTERNAL MODULE: ./src/fetch/publish-order.ts
var publish_order = __webpack_require__(16590);
// EXTERNAL MODULE: ./src/fetch/read-index.ts
var read_index = __webpack_require__(27027);
;// CONCATENATED MODULE: ./src/fetch/compare.ts
// Compares a state with a live registry, and gives the state that follows the registry. It changes no backup.













const NO_HISTORY = 'publish order';
const UNCHANGED = { method: 'git', complete: true, names: [], guesses: [], open: false, problems: [] };
const hasNames = ({ crates, cratesFiles, lockfiles }) => crates.length + cratesFiles.length + lockfiles.length > 0;
/** The commit up to which the backup is known to hold everything that this selection asks for. */
function knownCommit(state, selection) {
    const run = (0,runs/* runOf */.ng)(state, selection.shard);
    const sameScope = run?.filter === selection.filter?.source && run?.listing?.complete && !hasNames(selection);
    const isSound = sameScope && !selection.recheck && run.problems.length === 0 && (0,runs/* isIntact */.kM)(state, selection.shard);
    return isSound ? run.history : undefined;
}
async function givenNames(selection, own) {
    if (!hasNames(selection))
        return undefined;
    const { namesInFile, namesInLockfile } = await Promise.all(/* import() */[__webpack_require__.e(5175), __webpack_require__.e(3152)]).then(__webpack_require__.bind(__webpack_require__, 63152));
    const names = [
        ...selection.crates,
        ...selection.cratesFiles.flatMap(namesInFile),
        ...selection.lockfiles.flatMap((path) => namesInLockfile(path, own)),
    ];
    if (names.length > 0)
        return names;
    throw new errors/* UsageError */.eb('the lockfiles name no crate of this registry: none of their "source" lines has its index URL. Check the URL, or use --crates.');
}
/** A listing is not whole, whatever the server says, once the index turns out to have a crate that it left out. */
function judgeListing({ method, complete }, unlisted) {
    if (!complete || unlisted.length === 0)
        return [];
    const missed = `${(0,format/* count */.U9)(unlisted.length, 'crate')} that the index has (${(0,format/* some */.zN)(unlisted.sort())})`;
    const cause = `it leaves out ${missed}, so it may leave out others. Add those that it misses with --crates and --listing ${method}`;
    return [{ subject: 'listing', cause }];
}
/** An ETag from another server, or for a file that has since been damaged or joined with another, vouches for nothing. */
function withoutValidators(state, shard) {
    const crates = [...state.crates].filter(([name, { validators }]) => (validators?.etag || validators?.lastModified) && (0,state_shard/* isInShard */.O1)(name, shard));
    return (0,state_state/* withCrates */.j1)(state, crates.map(([name, crate]) => [name, { ...crate, validators: undefined }]));
}
async function compare(held, registry, selection, events) {
    const { shard, filter } = selection;
    const last = (0,runs/* runOf */.ng)(held, shard);
    const url = registry.url && (0,secrets/* redactForStorage */.Yd)((0,registry_url/* plainUrl */.kP)(registry.url));
    const thisUrl = new registry_url/* RegistrySet */.uD(url ? [url] : []);
    const sameUrl = held.sources.slice(-1).some((other) => thisUrl.has(other));
    const isSpelledSo = (other) => url !== undefined && (0,registry_url/* cargoIdentity */.Nw)(other) === (0,registry_url/* cargoIdentity */.Nw)(url);
    const isRecorded = !url || held.sources.slice(-1).some(isSpelledSo);
    const sources = isRecorded ? held.sources : [...held.sources.filter((other) => !isSpelledSo(other)), url];
    const own = new registry_url/* RegistrySet */.uD(sources);
    const given = await givenNames(selection, own);
    const since = sameUrl ? knownCommit(held, selection) : undefined;
    const unchanged = since !== undefined && (await registry.index.history?.isAt(since));
    const config = unchanged
        ? held.config && (0,secrets/* redactForStorage */.Yd)(held.config)
        : (0,secrets/* redactForStorage */.Yd)((await registry.config()).text);
    const list = unchanged ? UNCHANGED : await findCrates(registry, given, selection, held.crates.size > 0);
    const reading = (0,publish_order/* readTimeline */.G)(unchanged ? undefined : registry.index.history, last?.history?.commits).catch(errors/* messageOf */.bD);
    const hasValidators = sameUrl && (0,runs/* isIntact */.kM)(held, shard);
    const trust = unchanged ? 'everything' : hasValidators && !selection.recheck ? 'validators' : 'nothing';
    const earlier = { ...(hasValidators ? held : withoutValidators(held, shard)), sources, config };
    const found = await (0,read_index/* readIndex */.v)(earlier, registry, list, { filter: filter?.pattern, shard, own, trust }, events);
    const doubts = judgeListing(list, found.unlisted);
    const listing = { method: list.method, complete: list.complete && doubts.length === 0 };
    const { crates } = found;
    const sighting = {
        list,
        crates,
        isSparse: registry.index.kind === 'sparse',
        versions: (0,state_state/* versionsIn */.ud)(found.state, crates),
    };
    // With no list of crates, a part of the registry that is empty says nothing of the whole.
    const judges = !selection.allowEmpty && !(unchanged && (shard || filter)) && found.problems.length === 0;
    const problems = [...found.problems, ...doubts, ...(judges ? (0,alarms/* emptiness */.B_)(sighting, selection) : [])];
    const gone = judges ? (0,alarms/* outage */.Qe)(sighting) : [];
    async function finish(state) {
        const read = await (0,stop/* untilStopped */.sZ)(reading, events.signal).catch(() => 'the run was stopped before the history was read');
        if (typeof read === 'string')
            problems.push({ subject: NO_HISTORY, cause: read });
        const timeline = typeof read === 'string' ? await (0,publish_order/* readTimeline */.G)(undefined) : read;
        // A run that could not read the history put its versions in a makeshift order.
        const hadNoHistory = last?.problems.some(({ subject }) => subject === NO_HISTORY);
        const needsPlace = (version) => (version.place === undefined ||
            (hadNoHistory === true && !version.commit && timeline.added.has((0,cargo_names/* idOf */.TH)(version)))) &&
            crates.has(version.name.toLowerCase());
        const history = timeline.tip && { ...timeline.tip, commits: timeline.before + timeline.times.length };
        const run = {
            shard,
            filter: filter?.source,
            listing,
            history: gone.length > 0 ? undefined : unchanged ? last?.history : history,
            problems: problems.map(({ subject, cause }) => ({ subject, cause: (0,secrets/* redact */.E$)(cause) })),
            completed: last?.completed,
        };
        const placed = await (0,publish_order/* placeVersions */.V)(state, needsPlace, timeline, own);
        // It has an entry for every version, and the run is at its peak of memory.
        timeline.added.clear();
        return { state: placed, run };
    }
    const server = { sources: url ? [url] : [], config, runs: [], crates: new Map() };
    return { state: found.state, crates, listing, outage: gone, server, finish };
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
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14726);
/* harmony import */ var _state_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77393);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56708);
// The publish order of newly seen versions: by git history, else by `pubtime`, else by their dependencies.






/** Above any commit's number. */
const UNCOMMITTED = 2 ** 48;
async function readTimeline(history, before = 0) {
    const added = new Map();
    const times = [];
    const tip = await history?.read((time, versions) => {
        times.push(time);
        for (const id of versions.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH))
            if (!added.has(id))
                added.set((0,_common_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .compact */ .oE)(id), before + times.length);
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
    for (const [crate, versions] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(tied.flat(), ({ name }) => name.toLowerCase())) {
        const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)(state, crate);
        for (const version of versions) {
            const line = lines.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(version));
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
        dates[at] ||= (0,_common_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .compact */ .oE)(`${new Date(times[at] * 1000).toISOString().slice(0, 19)}Z`);
        return { commit, published: version.published ?? dates[at] };
    };
    const chosen = [...state.crates.values()].flatMap(({ versions }) => versions.filter(isChosen));
    // Uncommitted versions go last, and among them undated ones first.
    const ranks = Float64Array.from(chosen, (version) => added.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version)) ?? UNCOMMITTED + (Date.parse(version.published ?? '') || 0));
    const rankAt = (at) => ranks[at];
    const order = [...chosen.keys()].sort((a, b) => rankAt(a) - rankAt(b) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(chosen[a].name, chosen[b].name));
    const sorted = order.map((at) => chosen[at]);
    const isTie = (place) => place > 0 && rankAt(order[place]) === rankAt(order[place - 1]);
    if (!sorted.some((_, place) => isTie(place)))
        return (0,_state_order_js__WEBPACK_IMPORTED_MODULE_3__/* .withPlaced */ .AR)(state, sorted, dateOf);
    const groups = [];
    for (const [place, version] of sorted.entries())
        isTie(place) ? groups.at(-1)?.push(version) : groups.push([version]);
    return (0,_state_order_js__WEBPACK_IMPORTED_MODULE_3__/* .withPlaced */ .AR)(state, await breakTies(groups, state, own), dateOf);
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
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59875);
/* harmony import */ var _common_concurrency_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(66858);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31589);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56950);
/* harmony import */ var _common_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14726);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58549);
/* harmony import */ var _state_follow_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1004);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9585);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56708);
// Reads the source's index crate by crate, and follows dependencies where the list of crates may not have them all.











function offerOf(crate, files, thorough) {
    const { parts = [], validators = {} } = files ?? {};
    const parse = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .lazy */ .RZ)(() => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexParts */ .mt)(parts, crate));
    return { crate, files: parts.map(({ content }) => content), parse, validators, thorough };
}
/** The filter applies to the name as it was published, whose letter case only the index lines know. */
function passes(filter, crate, lines) {
    return lines.length > 0 ? lines.some(({ name }) => filter.test(name)) : filter.test(crate);
}
function warnOfTwins(lines, held, events) {
    for (const [id, twins] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(lines, _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)) {
        const differ = twins.some(({ cksum }) => cksum !== twins[0]?.cksum);
        if (differ && !held?.versions.some((version) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version) === id))
            events.warn(`${id} is in the index more than once with different checksums; the last line counts.`);
    }
}
/** Versions that the server lists and that neither its index nor the backup has, as when an index is capped. */
function beyondReach(crate, listed, known) {
    const numbers = new Set(known.map(({ version }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutBuildMetadata */ .oz)(version)));
    const lacking = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(listed)
        .filter((version) => !numbers.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutBuildMetadata */ .oz)(version)))
        .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy);
    const cause = `the server lists ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(lacking.length, 'version')} that its index does not have (${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)(lacking, 50)}). With no index line, neither cargo nor a backup can fetch a version. Delete it at the server, or leave the crate out with --filter-crates`;
    return lacking.length > 0 ? [{ subject: crate, cause }] : [];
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
    let versions = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .countVersions */ .po)(earlier);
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
        const mine = (0,_state_shard_js__WEBPACK_IMPORTED_MODULE_7__/* .isInShard */ .O1)(crate, shard);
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
        const numbers = list.versions?.get(crate)?.map(({ version }) => version) ?? [];
        if (numbers.length > 0 && (files || held))
            result.problems.push(...beyondReach(crate, numbers, [...lines(), ...(held?.versions ?? [])]));
        if (!offer)
            return;
        if (!files && !held) {
            if (expected.has(crate))
                result.problems.push({ subject: crate, cause: 'the index has no such crate' });
            else if (neededBy.has(crate))
                events.warn(`${neededBy.get(crate)} depends on ${crate}, which the index does not have.`);
            return;
        }
        const updated = (0,_state_follow_js__WEBPACK_IMPORTED_MODULE_6__/* .follow */ .e)(held, { ...offer, listed: numbers });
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
        await events.track('Reading the index', wave.length, (progress) => (0,_common_concurrency_js__WEBPACK_IMPORTED_MODULE_10__/* .eachConcurrently */ .yD)(wave, registry.access.http.settings.maxConcurrentRequests, async (crate) => {
            events.signal.throwIfAborted();
            await visit(crate).catch((error) => {
                // A RangeError is a file over its limit. Anything else is not this one crate's fault.
                if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HttpError */ .j$ || error instanceof RangeError))
                    throw error;
                result.problems.push({ subject: crate, cause: `cannot read its index file: ${error.message}` });
                if ((0,_state_shard_js__WEBPACK_IMPORTED_MODULE_7__/* .isInShard */ .O1)(crate, shard))
                    result.crates.add(crate);
            });
            progress.done++;
            (0,_common_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .conserveMemoryFor */ .kP)(Math.max(versions, seen.size * 10));
        }));
    }
    result.problems.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .compareText */ .n6)(a.subject, b.subject));
    const inOrder = [...updates].sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .compareText */ .n6)(a, b));
    return { ...result, state: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .withCrates */ .j1)(earlier, inOrder) };
}


/***/ }),

/***/ 1004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ follow)
/* harmony export */ });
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
        return pieces[0];
    const ended = pieces.flatMap((piece, at) => piece.at(-1) === 10 || at === pieces.length - 1 ? [piece] : [piece, Buffer.from('\n')]);
    return Buffer.concat(ended);
}
/** `line` is undefined when the source deleted the version. One that was never saved then goes too. */
function followVersion(held, line) {
    const isOther = line !== undefined && line.cksum !== held.cksum;
    if (held.size === undefined && !line)
        return undefined;
    if (line && !isOther && line.yanked === Boolean(held.yanked) && !held.deleted && !held.republished)
        return held;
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
/**
 * An edited line is only kept aside: it takes the archive to judge it. Undefined when neither side has the crate.
 * What stays the same is shared with `held`, or a run that reads the whole index would hold the state twice.
 */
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
        const isOnlyUnindexed = !line && offered.length > 0 && offer.listed?.includes(version.version);
        if (isOnlyUnindexed && version.size !== undefined)
            return (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .makeVersion */ .tq)({ ...version, deleted: undefined });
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
    const text = joinIndexFile(unoffered.flatMap((archive) => stored.get((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(archive))?.text ?? []), files.map((file) => withoutEdits(file, edits)));
    return {
        index: held && held.index.sha256 === (0,_common_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(text) ? held.index : new _index_text_js__WEBPACK_IMPORTED_MODULE_4__/* .IndexText */ .y(text),
        versions: [...known, ...added],
        // Without validators a faulty file is read, and reported, again on every run.
        ...(faults.length > 0 ? { faults } : { validators }),
        owners: held?.owners,
    };
}


/***/ })

};

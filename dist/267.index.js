export const id = 267;
export const ids = [267];
export const modules = {

/***/ 12266:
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
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/state/shard.ts
var state_shard = __webpack_require__(9585);
// EXTERNAL MODULE: ./src/state/state.ts
var state_state = __webpack_require__(56708);
;// CONCATENATED MODULE: ./src/fetch/list-crates.ts
// Which crates a run should read.



const NAME_ADVICE = 'Name the crates with --crates, --crates-file or --lockfile';
async function findCrates(registry, given, method, hasEarlier) {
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
    const { listCrates } = await __webpack_require__.e(/* import() */ 669).then(__webpack_require__.bind(__webpack_require__, 80050));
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

// EXTERNAL MODULE: ./src/fetch/publish-order.ts
var publish_order = __webpack_require__(16590);
// EXTERNAL MODULE: ./src/fetch/read-index.ts + 1 modules
var read_index = __webpack_require__(59270);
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
    const { namesInFile, namesInLockfile } = await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(175), __webpack_require__.e(152)]).then(__webpack_require__.bind(__webpack_require__, 63152));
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
    const sources = url && !sameUrl ? [...held.sources.filter((other) => !thisUrl.has(other)), url] : held.sources;
    const own = new registry_url/* RegistrySet */.uD(sources);
    const given = await givenNames(selection, own);
    const since = sameUrl ? knownCommit(held, selection) : undefined;
    const unchanged = since !== undefined && (await registry.index.history?.isAt(since));
    const config = unchanged ? held.config : (0,secrets/* redactForStorage */.Yd)((await registry.config()).text);
    const list = unchanged ? UNCHANGED : await findCrates(registry, given, selection.listing, held.crates.size > 0);
    const reading = (0,publish_order/* readTimeline */.G)(unchanged ? undefined : registry.index.history, last?.history?.commits).catch(errors/* messageOf */.bD);
    const hasValidators = sameUrl && (0,runs/* isIntact */.kM)(held, shard);
    const trust = unchanged ? 'everything' : hasValidators && !selection.recheck ? 'validators' : 'nothing';
    const earlier = { ...(hasValidators ? held : withoutValidators(held, shard)), sources, config };
    const found = await (0,read_index/* readIndex */.v)(earlier, registry, list, { filter: filter?.pattern, shard, own, trust }, events);
    const doubts = judgeListing(list, found.unlisted);
    const listing = { method: list.method, complete: list.complete && doubts.length === 0 };
    const { crates } = found;
    const problems = [...found.problems, ...doubts];
    async function finish(state) {
        const read = await reading;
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
            history: unchanged ? last?.history : history,
            problems: problems.map(({ subject, cause }) => ({ subject, cause: (0,secrets/* redact */.E$)(cause) })),
            completed: last?.completed,
        };
        return { state: await (0,publish_order/* placeVersions */.V)(state, needsPlace, timeline, own), run };
    }
    const server = { sources: url ? [url] : [], config, runs: [], crates: new Map() };
    return { state: found.state, crates, listing, server, finish };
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

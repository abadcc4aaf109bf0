export const id = 2638;
export const ids = [2638];
export const modules = {

/***/ 62638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   history: () => (/* binding */ history)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _fetch_bare_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52087);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56708);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5891);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37176);







function reportOf(state, problems) {
    const versions = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .versionsOf */ .x4)(state).map(({ name, version, published }) => ({ name, version, published }));
    return { command: 'history', versions, problems };
}
async function history(options, events) {
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(options.from, name));
    if (!has(_store_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .INDEX */ .hx) && !has(_store_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .ORDER */ .ND) && ['config.json', '.git', 'HEAD'].some(has)) {
        (0,_open_js__WEBPACK_IMPORTED_MODULE_6__/* .refuseAsOf */ .aq)(options);
        const state = await (0,_fetch_bare_index_js__WEBPACK_IMPORTED_MODULE_2__/* .readBareIndex */ .R)(options.from);
        return reportOf(state, (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .recordedProblems */ .p)(state));
    }
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_6__/* .closing */ .ET)((0,_open_js__WEBPACK_IMPORTED_MODULE_6__/* .openBackup */ .Tw)(options, events), async ({ state, gaps }) => reportOf(state, [...gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .currentRuns */ .yq)(state).flatMap(({ problems }) => problems)]));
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
    const { orderVersions, STRENGTH, VersionTable } = await Promise.all(/* import() */[__webpack_require__.e(8072), __webpack_require__.e(8264)]).then(__webpack_require__.bind(__webpack_require__, 68264));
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

export const id = 6733;
export const ids = [6733];
export const modules = {

/***/ 48284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readTimeline),
/* harmony export */   V: () => (/* binding */ placeVersions)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _cargo_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68264);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _store_state_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36051);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
// The publish order of newly seen versions: by git history, else by `pubtime`, else by their dependencies.






/** Above any commit's number. */
const UNCOMMITTED = 2 ** 48;
async function readTimeline(history, before = 0) {
    const added = new Map();
    const times = [];
    const tip = await history?.read((time, versions) => {
        times.push(time);
        for (const id of versions.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH))
            if (!added.has(id))
                added.set(id, before + times.length);
    });
    return { added, times, before, tip };
}
/** Orders each group of versions that the history cannot tell apart by what they need of each other. */
function breakTies(groups, state, own) {
    const tied = groups.filter((group) => group.length > 1);
    const tables = new Map(tied.flatMap((group) => {
        const table = new _cargo_order_js__WEBPACK_IMPORTED_MODULE_0__/* .VersionTable */ .Je(group);
        return group.map((version) => [version, table]);
    }));
    const needs = new Map();
    for (const [crate, versions] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(tied.flat(), ({ name }) => name.toLowerCase())) {
        const lines = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
        for (const version of versions) {
            const line = lines.get((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(version));
            const found = (line ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .dependenciesOf */ .hk)(line, own) : []).flatMap((dep) => {
                const [on] = tables.get(version)?.matching(dep.crate, dep.requirement) ?? [];
                return on ? [{ on, strength: dep.kind === 'dev' ? _cargo_order_js__WEBPACK_IMPORTED_MODULE_0__/* .STRENGTH */ .Ul.dev : _cargo_order_js__WEBPACK_IMPORTED_MODULE_0__/* .STRENGTH */ .Ul.required }] : [];
            });
            if (found.length > 0)
                needs.set(version, found);
        }
    }
    return groups.flatMap((group) => (group.length > 1 ? (0,_cargo_order_js__WEBPACK_IMPORTED_MODULE_0__/* .orderVersions */ .M2)(group, (one) => needs.get(one) ?? []) : group));
}
/** Dates the chosen versions from the timeline, and puts them at the end of the state's order. */
function placeVersions(state, isChosen, { added, times, before }, own) {
    const dateOf = (version) => {
        const commit = added.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version));
        if (commit === undefined)
            return { commit, published: version.published };
        const date = new Date(times[commit - before - 1] * 1000).toISOString();
        return { commit, published: version.published ?? `${date.slice(0, 19)}Z` };
    };
    const chosen = [...state.crates.values()].flatMap(({ versions }) => versions.filter(isChosen));
    // Uncommitted versions go last, and among them undated ones first.
    const rankOf = (version) => added.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version)) ?? UNCOMMITTED + (Date.parse(version.published ?? '') || 0);
    const groups = [
        ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(chosen.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.name, b.name)), rankOf),
    ]
        .sort(([a], [b]) => a - b)
        .map(([, tied]) => tied);
    return (0,_store_state_order_js__WEBPACK_IMPORTED_MODULE_1__/* .withPlaced */ .AR)(state, breakTies(groups, state, own), dateOf);
}


/***/ }),

/***/ 31473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ readIndex),
/* harmony export */   y: () => (/* binding */ offerOf)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1748);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(63356);
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34387);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
/* harmony import */ var _store_state_drops_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26173);
/* harmony import */ var _store_state_follow_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86678);
/* harmony import */ var _store_state_shard_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51551);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12830);
// Reads the source's index crate by crate, and follows dependencies where the list of crates may not have them all.












function offerOf(crate, files, thorough) {
    const { parts = [], validators = {} } = files ?? {};
    const parse = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_9__/* .parseIndexParts */ .mt)(parts, crate));
    return { crate, files: parts.map(({ content }) => content), parse, validators, thorough };
}
/** The filter applies to the name as it was published, whose letter case only the index lines know. */
function passes(filter, crate, lines) {
    return lines.length > 0 ? lines.some(({ name }) => filter.test(name)) : filter.test(crate);
}
function warnOfTwins(lines, held, events) {
    for (const [id, twins] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(lines, _cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .idOf */ .TH)) {
        const differ = twins.some(({ cksum }) => cksum !== twins[0]?.cksum);
        if (differ && !held?.versions.some((version) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .idOf */ .TH)(version) === id))
            events.warn(`${id} is in the index more than once with different checksums; the last line counts.`);
    }
}
/** How long an index that is behind the listing gets before it is asked again. */
const CATCH_UP_MS = 1500;
/** Versions that the server lists and that neither its index nor the backup has, as when an index is stale or capped. */
function beyondReach(crate, listed, known) {
    const numbers = new Set(known.map(({ version }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutBuildMetadata */ .oz)(version)));
    const lacking = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(listed)
        .filter((version) => !numbers.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutBuildMetadata */ .oz)(version)))
        .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy);
    const cause = `the server lists ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(lacking.length, 'version')} that its index does not have (${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(lacking, 50)}). With no index line, neither cargo nor a backup can fetch a version. If the index is stale, rebuild it at the server, or run again later. Otherwise delete the version there, or leave the crate out with --filter-crates`;
    return lacking.length > 0 ? [{ kind: 'source', subject: crate, cause }] : [];
}
async function readIndex(earlier, registry, list, { filter, shard, own, trust, drops }, events) {
    const result = {
        crates: new Set(),
        unread: new Set(),
        problems: [...list.problems],
        unlisted: [],
    };
    const updates = new Map();
    const expected = new Set(list.names);
    const listed = new Set([...expected, ...list.guesses]);
    const seen = new Set([...listed, ...earlier.crates.keys()]);
    /** Crates found by following dependencies, with the crate that needs each. */
    const neededBy = new Map();
    let next = [];
    /** Crates whose index file was behind the listing when it was first read. */
    const lagging = new Set();
    const followDependencies = (crate, lines) => {
        if (lines.length > 0 && !listed.has(crate) && !lagging.has(crate))
            result.unlisted.push(crate);
        for (const dep of lines.flatMap((line) => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_9__/* .dependenciesOf */ .hk)(line, own))) {
            const name = dep.crate.toLowerCase();
            if (seen.has(name) || !(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .isCrateName */ .tP)(name))
                continue;
            seen.add(name);
            neededBy.set(name, crate);
            next.push(name);
        }
    };
    const visit = async (crate) => {
        const mine = (0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .isInShard */ .O1)(crate, shard);
        // Without a whole listing, another shard's crate may be the only way to one of ours.
        if (!mine && list.complete && !neededBy.has(crate))
            return;
        const held = earlier.crates.get(crate);
        const isKnown = held !== undefined && held.versions.length > 0;
        if (filter && isKnown && !passes(filter, crate, held.versions))
            return;
        const trusted = held && mine && !held.faults && !lagging.has(crate) && trust !== 'nothing' ? held : undefined;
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
        const numbers = list.versions
            ?.get(crate)
            ?.flatMap(({ version }) => ((0,_store_state_drops_js__WEBPACK_IMPORTED_MODULE_4__/* .isDropped */ .h0)(drops, { name: crate, version }) ? [] : version)) ?? [];
        const lacking = numbers.length > 0 ? beyondReach(crate, numbers, [...lines(), ...(held?.versions ?? [])]) : [];
        if (lacking.length > 0 && !lagging.has(crate)) {
            lagging.add(crate);
            return void next.push(crate);
        }
        if (files || held)
            result.problems.push(...lacking);
        if (!offer)
            return;
        if (!files && !held) {
            if (expected.has(crate))
                result.problems.push({ kind: 'source', subject: crate, cause: 'the index has no such crate' });
            else if (neededBy.has(crate))
                events.warn(`${neededBy.get(crate)} depends on ${crate}, which the index does not have.`);
            return;
        }
        const updated = (0,_store_state_follow_js__WEBPACK_IMPORTED_MODULE_5__/* .follow */ .e)(held, { ...offer, listed: numbers });
        updates.set(crate, updated);
        const added = (updated?.versions.length ?? 0) - (held?.versions.length ?? 0);
        if (added > 0 && lines().length > added)
            warnOfTwins(lines(), held, events);
        if (list.open && files && !isKnown && added === 0)
            events.warn(`the index file of ${crate} has no version.`);
    };
    for (let wave = [...seen]; wave.length > 0; wave = next) {
        next = [];
        if (wave.some((crate) => lagging.has(crate)))
            await Promise.all([(0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(CATCH_UP_MS, events.signal), registry.index.refresh()]);
        await events.track('Reading the index', wave.length, (progress) => (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_11__/* .eachConcurrently */ .yD)(wave, registry.access.http.settings.maxConcurrentRequests, async (crate) => {
            events.signal.throwIfAborted();
            await visit(crate).catch((error) => {
                // A RangeError is a file over its limit. Anything else is not this one crate's fault.
                if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$ || error instanceof RangeError))
                    throw error;
                result.problems.push({
                    kind: 'source',
                    subject: crate,
                    cause: `cannot read its index file: ${error.message}`,
                });
                if ((0,_store_state_shard_js__WEBPACK_IMPORTED_MODULE_6__/* .isInShard */ .O1)(crate, shard))
                    result.crates.add(crate);
                result.unread.add(crate);
            });
            progress.done++;
        }));
    }
    result.problems.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6)(a.subject, b.subject));
    const inOrder = [...updates].sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6)(a, b));
    return { ...result, state: (0,_store_state_drops_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutDrops */ .j0)((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .withCrates */ .j1)(earlier, inOrder), drops) };
}


/***/ }),

/***/ 68264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Je: () => (/* binding */ VersionTable),
/* harmony export */   M2: () => (/* binding */ orderVersions),
/* harmony export */   Ul: () => (/* binding */ STRENGTH)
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
/** The order of `items` breaks ties. `needsOf` is called once for each, and needs outside `items` are ignored. */
function orderVersions(items, needsOf) {
    const nodes = new Map();
    for (const item of items)
        nodes.set(item, {
            item,
            edges: [],
            lower: undefined,
            higher: undefined,
            done: false,
            depth: undefined,
            cursor: -1,
        });
    for (const list of new VersionTable(items).byName.values()) {
        for (let position = 1; position < list.length; position++) {
            const lower = nodes.get(list[position - 1]);
            lower.higher = nodes.get(list[position]);
            lower.higher.lower = lower;
        }
    }
    const link = (node) => {
        const needs = needsOf(node.item).flatMap(({ on, strength }) => {
            const target = nodes.get(on);
            return target && target !== node ? { on: target, strength } : [];
        });
        node.edges = [...(node.lower ? [{ on: node.lower, strength: STRENGTH.ascending }] : []), ...needs, ...node.edges];
        node.cursor = 0;
    };
    const order = [];
    const tried = new Map();
    for (const root of nodes.values()) {
        if (root.done)
            continue;
        const stack = [root];
        root.depth = 0;
        for (let node = stack.at(-1); node; node = stack.at(-1)) {
            if (node.cursor < 0)
                link(node);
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
    weakest.edges = weakest.edges.toSpliced(weakest.cursor, 1);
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
        node.edges = [...node.edges, { on, strength: STRENGTH.ascending }];
    }
}


/***/ }),

/***/ 57174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ startProgram),
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17216);


/** `spawn`, which on Windows also finds and starts a `.cmd`, as many credential helpers are. */
const startProgram = (cross_spawn__WEBPACK_IMPORTED_MODULE_0___default());
/** Runs a program to its end, with no shell. Rejects only when it cannot start. It is killed after `silenceMs` with no output. */
function runProgram(program, args, { env = (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Qc)(), input, silenceMs, ...options } = {}) {
    return new Promise((resolve, reject) => {
        const child = startProgram(program, args, { ...options, env, windowsHide: true });
        const output = { stdout: '', stderr: '' };
        const watchdog = silenceMs ? setTimeout(() => child.kill(), silenceMs) : undefined;
        for (const name of ['stdout', 'stderr']) {
            child[name].setEncoding('utf8').on('data', (text) => {
                output[name] += text;
                watchdog?.refresh();
            });
        }
        // A program may exit without reading its input; its exit code tells the story.
        child.stdin.on('error', () => { }).end(input);
        child.once('close', () => clearTimeout(watchdog));
        child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    });
}


/***/ }),

/***/ 86678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ follow)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36710);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89787);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20496);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12830);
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
    // A file's version has a yank only from another upload with its number, and that upload is gone.
    if (!line && held.unpublished)
        return held.yanked ? (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({ ...held, yanked: undefined }) : held;
    if (line && !isOther && line.yanked === Boolean(held.yanked) && (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtSource */ .LZ)(held) && !held.republished)
        return held;
    const replacesUnsaved = isOther && held.size === undefined;
    const later = (held.republished ?? []).filter(({ cksum, size }) => cksum === line?.cksum ? !replacesUnsaved : size !== undefined);
    if (isOther && !replacesUnsaved && !later.some(({ cksum }) => cksum === line.cksum))
        later.push((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .laterArchive */ .jN)(line));
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({
        ...held,
        ...(replacesUnsaved && { cksum: line.cksum, error: undefined }),
        yanked: line ? line.yanked || undefined : held.yanked,
        deleted: line ? undefined : true,
        unpublished: isOther && !replacesUnsaved ? held.unpublished : undefined,
        republished: later.length > 0 ? later : undefined,
    });
}
function isUnchanged(held, { files: [file, ...others], thorough }) {
    const isPlain = !held.faults && held.versions.every((version) => (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtSource */ .LZ)(version) && !version.republished);
    return isPlain && !thorough && file !== undefined && others.length === 0 && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(file) === held.index.sha256;
}
/** The saved lines that the source now spells with another meaning, each by the line that it offers. */
function editsOf(held, current, stored) {
    const edits = new Map();
    for (const archive of held.versions.flatMap(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)) {
        const [key, offered] = [(0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(archive), current.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive))];
        // A line that was made from the archive gives way to the source's.
        const isMadeUp = held.inferred?.has(key) || archive.unpublished;
        const saved = archive.size !== undefined && offered?.cksum === archive.cksum && !isMadeUp ? stored.get(key) : undefined;
        if (offered && saved && saved.text !== offered.text && (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(saved) !== (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(offered))
            edits.set(offered, saved);
    }
    return edits;
}
/** The source's file with the saved line in place of each edited one. */
function withoutEdits(file, edits) {
    if (edits.size === 0)
        return file;
    const undo = (text, [offered, saved]) => text.replaceAll(offered.text, () => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__/* .withYanked */ .TZ)(saved, offered.yanked));
    return Buffer.from([...edits].reduce(undo, file.toString()));
}
/** A version that `add` saved has no place yet, and may be later than ones that are only now seen. */
function inSourceOrder(versions, current) {
    if (!versions.some(({ place, size }) => place === undefined && size !== undefined))
        return versions;
    const ranks = new Map([...current.keys()].map((id, at) => [id, at]));
    const rankOf = (version) => version.place === undefined ? (ranks.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(version)) ?? ranks.size) : -1;
    return versions.sort((a, b) => rankOf(a) - rankOf(b));
}
/**
 * The crate after this run, or undefined if neither the backup nor the source has it. An edited line is only kept
 * aside here, because judging it needs the archive.
 */
function follow(held, offer) {
    const { crate, files, validators } = offer;
    if (held && isUnchanged(held, offer))
        return { ...held, validators };
    if (!held && files.length === 0)
        return undefined;
    const { lines: offered, faults: malformed } = offer.parse();
    // A server that takes a version twice serves the later upload.
    const current = new Map(offered.map((line) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(line), line]));
    const stored = new Map(held?.index.lines(crate).map((line) => [(0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(line), line]));
    const edits = held ? editsOf(held, current, stored) : new Map();
    const known = (held?.versions ?? []).flatMap((version) => {
        const line = current.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(version));
        const isOnlyUnindexed = !line && offered.length > 0 && offer.listed?.includes(version.version);
        if (isOnlyUnindexed && version.size !== undefined)
            return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({ ...version, deleted: undefined });
        const isNews = line && edits.has(line) && !(0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(line, version.otherLines);
        return (followVersion(isNews ? { ...version, otherLines: [...(version.otherLines ?? []), line.text] } : version, line) ??
            []);
    });
    const knownIds = new Set(known.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH));
    const added = [...current].flatMap(([id, line]) => (knownIds.has(id) ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .versionOfLine */ .G8)(line)));
    const inSource = new Set(known.length > 0 ? offered.map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW) : []);
    const unoffered = known.flatMap(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS).filter((archive) => !inSource.has((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(archive)));
    const lineless = unoffered
        .filter((archive) => !stored.has((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(archive)))
        .map((archive) => ({
        kind: 'damaged',
        subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive),
        cause: 'its index line is gone from both the source and the backup. restore can take it from an earlier copy, or --accept-loss lets it go',
    }));
    const faults = [...malformed, ...lineless];
    const text = joinIndexFile(unoffered.flatMap((archive) => stored.get((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(archive))?.text ?? []), files.map((file) => withoutEdits(file, edits)));
    return {
        index: held && held.index.sha256 === (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(text) ? held.index : new _index_text_js__WEBPACK_IMPORTED_MODULE_2__/* .IndexText */ .y(text),
        versions: inSourceOrder([...known, ...added], current),
        // Without validators a faulty file is read, and reported, again on every run.
        ...(faults.length > 0 ? { faults } : { validators }),
        owners: held?.owners,
    };
}


/***/ })

};

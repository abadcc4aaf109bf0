export const id = 3339;
export const ids = [3339,4107];
export const modules = {

/***/ 63339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   snapshots: () => (/* binding */ snapshots)
/* harmony export */ });
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39717);
/* harmony import */ var _store_state_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70214);
/* harmony import */ var _store_vault_snapshots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44107);
/* harmony import */ var _open_backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23997);
// `snapshots`: lists a vault's runs.





async function snapshots(options, events) {
    const { from, asOf } = options;
    if (!(0,_store_open_js__WEBPACK_IMPORTED_MODULE_1__/* .isVault */ .jU)(from) && (0,_store_open_js__WEBPACK_IMPORTED_MODULE_1__/* .findBackups */ .Tx)(from).length > 0)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`cannot list the snapshots of ${from}: it is no vault, and so has none`, 'Make one with backup --vault');
    return (0,_open_backup_js__WEBPACK_IMPORTED_MODULE_4__.openObjects)((0,_open_backup_js__WEBPACK_IMPORTED_MODULE_4__.addressOf)(from), options, 'read', events, async (objects) => {
        const { snapshots: found, problems } = await (0,_store_vault_snapshots_js__WEBPACK_IMPORTED_MODULE_3__.listSnapshots)(objects, events, asOf && (await (0,_store_vault_snapshots_js__WEBPACK_IMPORTED_MODULE_3__.findSnapshot)(objects, asOf, events)));
        await objects.storage.close();
        return {
            command: 'snapshots',
            vault: objects.storage.where,
            snapshots: found.map(({ id, time, complete, total, shard, changes, add, fromFiles }) => ({
                id,
                time,
                complete,
                total,
                shard: shard && `${shard.index}/${shard.count}`,
                changes: { ...(0,_store_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .idsByKind */ ._x)([]), ...changes },
                add: add !== undefined,
                runUrl: add?.runUrl,
                fromFiles,
            })),
            problems,
        };
    });
}


/***/ }),

/***/ 70214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   _x: () => (/* binding */ idsByKind),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   yz: () => (/* binding */ replacedAlarm)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12830);
// The one list of what differs between two states. Reports, alarms and snapshots are all views of it.


/**
 * `replaced`: the source has the version with other bytes. `edited`: with another index line.
 * `missed`: the source deleted or replaced it before it could be saved.
 */
const CHANGE_KINDS = ['new', 'yanked', 'unyanked', 'deleted', 'replaced', 'edited', 'missed'];
function replacedAlarm(id) {
    const cause = 'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';
    return { kind: 'alarm', subject: id, cause };
}
function kindsOf(before, after) {
    if (!before)
        return ['new'];
    const kinds = [];
    if (before.yanked !== after.yanked)
        kinds.push(after.yanked ? 'yanked' : 'unyanked');
    if (after.deleted && !before.deleted)
        kinds.push('deleted');
    if ((0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .archivesOf */ .bS)(after).some(({ cksum }) => !(0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .archivesOf */ .bS)(before).some((archive) => archive.cksum === cksum)))
        kinds.push(before.size === undefined ? 'missed' : 'replaced');
    if (after.otherLines?.some((text) => !before.otherLines?.includes(text)))
        kinds.push('edited');
    return kinds;
}
/** In publish order. */
function changesBetween(before, after) {
    const changes = [];
    for (const [name, { versions }] of after.crates) {
        const earlier = before.crates.get(name)?.versions;
        if (earlier === versions)
            continue;
        const left = new Map(earlier?.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version), version]));
        for (const version of versions) {
            const id = left.size > 0 ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version) : '';
            for (const kind of kindsOf(left.get(id), version))
                changes.push({ kind, version });
            left.delete(id);
        }
        for (const version of left.values())
            if (version.size === undefined)
                changes.push({ kind: 'missed', version });
    }
    return changes.sort((a, b) => (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .byPlace */ .hz)(a.version, b.version));
}
/** The `name@version` of each change of these kinds. */
function idsOf(changes, ...kinds) {
    return changes.flatMap(({ kind, version }) => (kinds.includes(kind) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version) : []));
}
function idsByKind(changes) {
    return Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, idsOf(changes, kind)]));
}


/***/ }),

/***/ 36051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ withPlaced),
/* harmony export */   F7: () => (/* binding */ nextPlace),
/* harmony export */   pl: () => (/* binding */ withShardsInterleaved)
/* harmony export */ });
/* harmony import */ var tinyqueue__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41520);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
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

/***/ 38632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   Ij: () => (/* binding */ isSameServer),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   NG: () => (/* binding */ joinCrates),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   sZ: () => (/* binding */ oldestFirst)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36051);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12830);
// The union of states. Shards, overlapping runs, a cache entry beside an artifact and a vault's snapshots all meet here.
// Whatever any of them has saved is kept. Where they disagree on a yank or a deletion, the newer one wins.







/** An archive that was never saved is kept only while the newer state still wants it. */
function joinArchives(older, newer) {
    const fresh = new Map((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(newer).map((archive) => [archive.cksum, archive]));
    const saved = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(older)
        .filter(({ size, cksum }) => size !== undefined && (!newer.narrowed || fresh.has(cksum)))
        .map((archive) => {
        const twin = fresh.get(archive.cksum);
        fresh.delete(archive.cksum);
        return twin?.size === undefined ? archive : twin;
    });
    return [...saved, ...fresh.values()];
}
function joinVersions(older, newer, place) {
    if (!older || older.removed)
        return place === newer.place ? newer : { ...newer, place };
    // A run that never saved the archive may not drop the copy that another run saved.
    if (newer.removed)
        return newer.size === undefined && older.size !== undefined ? { ...older, deleted: true } : newer;
    const [{ cksum, size, error } = newer, ...later] = joinArchives(older, newer);
    const firsts = [older, newer].filter((version) => version.cksum === cksum);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({
        ...newer,
        cksum,
        size,
        error,
        place,
        // Once the source has shown an archive, a file of it changes nothing.
        ...(newer.unpublished &&
            !older.unpublished &&
            older.size !== undefined && { yanked: older.yanked, deleted: older.deleted }),
        unpublished: (firsts.length > 0 && firsts.every(({ unpublished }) => unpublished)) || undefined,
        published: newer.published ?? older.published,
        commit: older.commit ?? newer.commit,
        republished: later.length > 0 ? later.map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .laterArchive */ .jN) : undefined,
        narrowed: newer.narrowed ?? older.narrowed,
        otherLines: newer.otherLines ?? older.otherLines,
    });
}
/** The rows of an index file, each with its `lineKey` if it is well formed. */
function rowsOf(index) {
    const texts = index.bytes.toString().split('\n');
    return texts.flatMap((text) => {
        const line = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexLine */ .OT)(text);
        return text === '' ? [] : { text, key: line && (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(line) };
    });
}
/** The newer file, if it has a line for every archive. Otherwise the older one, with the newer lines put in. */
function joinIndexes(older, newer, versions) {
    if (older.sha256 === newer.sha256)
        return newer;
    const wanted = new Set(versions.flatMap((version) => (version.removed ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(version).map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW))));
    const [oldRows, newRows] = [rowsOf(older), rowsOf(newer)];
    const unused = new Map(newRows.map((row) => [row.key ?? row.text, row.text]));
    if (oldRows.every(({ key }) => key === undefined || unused.has(key) || !wanted.has(key)))
        return newer;
    const rows = oldRows.flatMap(({ key, text }) => {
        const replacement = unused.get(key ?? text);
        unused.delete(key ?? text);
        return replacement ?? (key === undefined || wanted.has(key) ? text : []);
    });
    return _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of([...rows, ...unused.values()]);
}
/** `placeOf` gives the places of the newer versions that go to the end of the order. */
function joinCrates(older, newer, placeOf) {
    const versions = new Map(older?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), version]));
    for (const version of newer.versions) {
        const earlier = versions.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version));
        // An order that was made without the history gives way to one that was made with it.
        const stays = earlier?.place !== undefined && (earlier.commit !== undefined || version.commit === undefined);
        const place = stays || version.place === undefined ? earlier?.place : placeOf(version);
        versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), joinVersions(earlier, version, place));
    }
    const joined = [...versions.values()];
    const index = older ? joinIndexes(older.index, newer.index, joined) : newer.index;
    return { ...newer, index, versions: joined, owners: newer.owners ?? older?.owners };
}
function joinRuns(older, newer) {
    const twinOf = (runs, run) => runs.find(({ shard }) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameShard */ .bD)(shard, run.shard));
    return [
        ...older.filter((run) => !twinOf(newer, run)),
        ...newer.map((run) => ({
            ...run,
            // If the newer run was complete, take its time even if it is earlier. Keeping the latest of the two would let one
            // run with a fast clock pin that date for good.
            completed: run.time && run.completed === run.time
                ? run.time
                : [run.completed, twinOf(older, run)?.completed].filter(Boolean).sort().at(-1),
        })),
    ];
}
/** The states go oldest first. Versions that are new in each follow the earlier ones in the publish order. */
function union(states) {
    const [first = _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk, ...rest] = states.filter((state) => state !== _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk);
    if (rest.length === 0)
        return first;
    let { sources, config, runs } = first;
    const crates = new Map(first.crates);
    let next = (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .nextPlace */ .F7)(first);
    for (const state of rest) {
        const incoming = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .allVersions */ .x6)(state).sort(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .byPlace */ .hz);
        const places = new Map(incoming.map((version, at) => [version, next + at]));
        next += incoming.length;
        for (const [name, crate] of state.crates)
            crates.set(name, joinCrates(crates.get(name), crate, (version) => places.get(version)));
        sources = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSources */ .zz)(sources, state.sources);
        config = state.config ?? config;
        runs = joinRuns(runs, state.runs);
    }
    return { sources, config, runs, crates };
}
/**
 * Sorts states by when they last read the source. If one does not say, or says a time to come, the order given stands.
 * Two that the same run left can differ by an `add` since, which yanks and never unyanks, so the one with more yanks is newer.
 */
function oldestFirst(states) {
    const used = states.filter(({ runs, crates }) => runs.length + crates.size > 0);
    const timeOf = ({ runs }) => Date.parse(runs.at(-1)?.time ?? '');
    const yanksIn = (state) => (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .allVersions */ .x6)(state).filter(({ yanked }) => yanked).length;
    return used.some((state) => !(timeOf(state) < Date.now() + 900_000))
        ? used
        : used.sort((a, b) => timeOf(a) - timeOf(b) || yanksIn(a) - yanksIn(b));
}
/** The index URL, or for an index that was read from a folder, where it downloads from. */
function registryOf({ sources, config }) {
    return sources.at(-1) ?? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl;
}
/**
 * Whether two states have an index URL in common. The download URL decides only if one of them has none, because a
 * vendor may have one download URL for all its customers, as Shipyard has.
 */
function isSameServer(a, b) {
    const urls = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(a.sources);
    if (a.sources.length > 0 && b.sources.length > 0)
        return b.sources.some((url) => urls.has(url));
    const [dlOfA, dlOfB] = [a, b].map(({ config }) => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl);
    return dlOfA !== undefined && dlOfA === dlOfB;
}


/***/ }),

/***/ 69512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ decodeMarks),
/* harmony export */   DE: () => (/* binding */ NO_MARKS),
/* harmony export */   be: () => (/* binding */ encodeMarks),
/* harmony export */   hq: () => (/* binding */ joinMarks),
/* harmony export */   xI: () => (/* binding */ marked)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17406);
// A record's marks: facts that hold for good. They are stored as a list of short texts, and are typed everywhere else.



const NO_MARKS = {
    standsAlone: false,
    isUnproven: false,
    drops: [],
    seededFrom: [],
    copiesUpTo: [],
    unknown: [],
};
const marked = (some) => ({ ...NO_MARKS, ...some });
function encodeMarks({ standsAlone, isUnproven, drops, seededFrom, copiesUpTo, unknown }) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([
        ...(standsAlone ? ['copy'] : []),
        ...(isUnproven ? ['unproven'] : []),
        ...drops.map((archive) => `dropped ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(archive)} ${archive.cksum}`),
        ...seededFrom.map((name) => `seeded from ${name}`),
        ...copiesUpTo.map((id) => `copying up to ${id}`),
        ...unknown,
    ]);
}
function decodeMarks(texts) {
    const marks = {
        ...NO_MARKS,
        drops: [],
        seededFrom: [],
        copiesUpTo: [],
        unknown: [],
    };
    for (const text of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(texts)) {
        const [, name, version = '', cksum = ''] = /^dropped ([^@]+)@(\S+) (\w+)$/.exec(text) ?? [];
        const [, artifact] = /^seeded from (.+)$/s.exec(text) ?? [];
        const [, snapshot = ''] = /^copying up to (\S+)$/.exec(text) ?? [];
        if (text === 'copy')
            marks.standsAlone = true;
        else if (text === 'unproven')
            marks.isUnproven = true;
        else if (name)
            marks.drops.push({ name, version, cksum });
        else if (artifact)
            marks.seededFrom.push(artifact);
        else if ((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isId */ .eQ)(snapshot))
            marks.copiesUpTo.push(snapshot);
        else
            marks.unknown.push(text);
    }
    return marks;
}
const joinMarks = (all) => decodeMarks(all.flatMap(encodeMarks));


/***/ }),

/***/ 61420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ni: () => (/* binding */ settling),
/* harmony export */   aE: () => (/* binding */ readRecord),
/* harmony export */   m0: () => (/* binding */ packsOf),
/* harmony export */   rh: () => (/* binding */ writeRecord),
/* harmony export */   sU: () => (/* binding */ EMPTY_RECORD),
/* harmony export */   t4: () => (/* binding */ joinRecords)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(31589);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64004);
/* harmony import */ var _state_index_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89787);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51551);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12830);
/* harmony import */ var _state_stored_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(348);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(38632);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(69512);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(17406);
// Records: snapshots, checkpoints and journal entries. Each is gzipped JSON lines: a head, then packs, then crates.
















const EMPTY_RECORD = {
    state: _state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .EMPTY_STATE */ .Wk,
    packs: [],
    covers: [],
    follows: [],
    takenOver: [],
    reported: [],
    marks: _marks_js__WEBPACK_IMPORTED_MODULE_12__/* .NO_MARKS */ .DE,
};
/** The fields of a record after which these objects need no more attention. Both are stored as one list, `settled`. */
function settling(names) {
    return {
        takenOver: names.filter((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_13__/* .kindOf */ .I)(name) === 'journal'),
        reported: names.filter((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_13__/* .kindOf */ .I)(name) !== 'journal'),
    };
}
function packsOf(records) {
    return [...new Map(records.flatMap(({ packs }) => packs.map((pack) => [pack.name, pack]))).values()];
}
/** The records go oldest first. */
function joinRecords(records) {
    const covers = new Set(records.flatMap((record) => record.covers));
    return {
        state: (0,_state_union_js__WEBPACK_IMPORTED_MODULE_11__/* .union */ .KC)(records.map(({ state }) => state)),
        packs: packsOf(records),
        covers: [...covers],
        follows: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(records.flatMap(({ follows }) => follows)).filter((id) => !covers.has(id)),
        takenOver: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(records.flatMap(({ takenOver }) => takenOver)),
        reported: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(records.flatMap(({ reported }) => reported)),
        marks: (0,_marks_js__WEBPACK_IMPORTED_MODULE_12__/* .joinMarks */ .hq)(records.map(({ marks }) => marks)),
    };
}
function* linesOf({ state: { crates, ...rest }, packs, summary, covers, follows, takenOver, reported, marks, }) {
    const lines = Number(summary !== undefined) + packs.length + crates.size;
    yield {
        ...rest,
        lines,
        covers,
        follows,
        settled: [...takenOver, ...reported],
        marks: (0,_marks_js__WEBPACK_IMPORTED_MODULE_12__/* .encodeMarks */ .be)(marks),
    };
    if (summary)
        yield { summary };
    for (const { name, size, sha256, body, slots } of packs) {
        const rows = slots.map((slot) => [slot.cksum, slot.offset, slot.size]);
        yield {
            pack: name,
            size,
            sha256,
            start: body?.start,
            key: body?.key.export().toString('base64'),
            slots: rows,
        };
    }
    for (const [crate, { index, versions, validators, faults, owners }] of crates) {
        const { bytes } = index;
        const text = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? { index: bytes.toString() } : { base64: bytes.toString('base64') };
        yield { crate, ...text, versions: versions.map(_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .toStored */ .z4), validators, faults, owners };
    }
}
function* textOf(record) {
    let piece = '';
    for (const line of linesOf(record)) {
        piece += `${JSON.stringify(line)}\n`;
        if (piece.length < 100_000)
            continue;
        yield piece;
        piece = '';
    }
    yield piece;
}
async function writeRecord(objects, name, record) {
    const draft = await objects.draft();
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(textOf({ ...EMPTY_RECORD, ...record }), (0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.createGzip)({ level: 3, chunkSize: 64 * 1024 }), async (chunks) => {
        for await (const chunk of chunks)
            draft.write(chunk);
    }).catch((error) => {
        draft.discard();
        throw error;
    });
    const payload = draft.finish();
    await objects.storage.put(name, payload).finally(() => (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_6__/* .release */ ._r)(payload));
}
function assertSound(isSound) {
    if (!isSound)
        throw new Error('it has an entry that is not valid');
}
function readPack({ pack: name, size, sha256, start, key, slots }) {
    assertSound((0,_names_js__WEBPACK_IMPORTED_MODULE_13__/* .namesOf */ .eZ)('packs', [name]).length === 1 && Number.isSafeInteger(size));
    const body = key === undefined ? undefined : { start: Number(start), key: (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createSecretKey)(key, 'base64') };
    const pack = { name, size, sha256, body, slots: [] };
    for (const [cksum, offset, length] of slots) {
        assertSound((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_15__/* .isChecksum */ .QY)(cksum) && offset >= 0 && length >= 0 && offset + length <= size);
        pack.slots.push({ cksum, offset, size: length, pack });
    }
    return pack;
}
function readCrate({ crate, index, base64 = '', versions, validators, faults, owners }) {
    assertSound((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_15__/* .isCrateName */ .tP)(crate) && versions.every((one) => (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .isSoundVersion */ .qm)(one) && one.name.toLowerCase() === crate));
    const bytes = index === undefined ? Buffer.from(base64, 'base64') : Buffer.from(index);
    return {
        index: new _state_index_text_js__WEBPACK_IMPORTED_MODULE_7__/* .IndexText */ .y(bytes),
        versions: versions.map((one) => (0,_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .fromStored */ .Ie)(one, one.place)),
        validators,
        faults,
        owners,
    };
}
/** Far more than a crate's index file takes, and less than a string can hold. */
const LONGEST_LINE = 256 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6;
async function* splitLines(chunks) {
    let [rest, length] = [[], 0];
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(10);
        if (end >= 0)
            yield Buffer.concat([...rest, chunk.subarray(0, end)])
                .toString()
                .split('\n');
        if (end >= 0)
            [rest, length] = [[], 0];
        rest.push(chunk.subarray(end + 1));
        length += chunk.length - end - 1;
        assertSound(length <= LONGEST_LINE);
    }
    assertSound(length === 0);
}
async function parseRecord(content, { withSummary, shard }, mayHaveDrops) {
    const others = new Map();
    let head;
    let summary;
    const packs = [];
    const crates = new Map();
    const named = new Set();
    let following = -1;
    for await (const lines of splitLines((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_4__/* .gunzip */ .kd)(content))) {
        for (const text of lines) {
            assertSound(++following <= (head?.lines ?? Infinity));
            if (!withSummary && head?.lines !== undefined && text.startsWith('{"summary"'))
                continue;
            const line = JSON.parse(text);
            if (line.crate)
                named.add(line.crate);
            if (!head)
                head = line;
            else if (line.summary)
                summary = line.summary;
            else if (line.pack)
                packs.push(readPack(line));
            else if (line.crate && (0,_state_shard_js__WEBPACK_IMPORTED_MODULE_8__/* .isInShard */ .O1)(line.crate, shard))
                crates.set(line.crate, readCrate(line));
            else
                for (const version of line.versions ?? [])
                    if (version.size !== undefined)
                        others.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_15__/* .idOf */ .TH)(version), (0,_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .isSaved */ .Gs)(version) && !version.dropped);
        }
    }
    assertSound(head && following === (head.lines ?? following));
    // With no count, a lost line shows only if the summary names its crate. A copy with drops keeps their ids in its summaries.
    const changed = head.lines === undefined && !mayHaveDrops ? Object.values(summary?.changes ?? {}).flat() : [];
    assertSound(changed.every((id) => named.has(id.slice(0, id.indexOf('@')).toLowerCase())));
    const { sources, config, runs, covers, follows, settled, marks } = head;
    assertSound([...covers, ...follows].every(_names_js__WEBPACK_IMPORTED_MODULE_13__/* .isId */ .eQ) && runs.every(_state_stored_js__WEBPACK_IMPORTED_MODULE_10__/* .isSoundRun */ .Tr));
    assertSound([...sources, ...settled, ...marks].every((text) => typeof text === 'string'));
    return {
        ...{
            state: { sources, config, runs, crates },
            packs,
            covers,
            follows,
            summary: withSummary ? summary : undefined,
            others,
        },
        ...settling(settled),
        marks: (0,_marks_js__WEBPACK_IMPORTED_MODULE_12__/* .decodeMarks */ .Bz)(marks),
    };
}
/** A record, or what is wrong with it. Only trouble with the storage throws. */
async function readRecord(objects, name, wanted = {}) {
    const bytes = await objects.fetch(name);
    if (typeof bytes === 'string')
        return bytes;
    try {
        return {
            ...(await parseRecord(await objects.contentOf(bytes), wanted, objects.format >= _names_js__WEBPACK_IMPORTED_MODULE_13__/* .FORMAT_WITH_DROPS */ .Wv)),
            size: bytes.length,
        };
    }
    catch {
        // Decrypting, gunzipping and parsing each fail in their own way, and all mean the same.
        return 'damaged';
    }
}


/***/ }),

/***/ 44107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findSnapshot: () => (/* binding */ findSnapshot),
/* harmony export */   findSnapshotBefore: () => (/* binding */ findSnapshotBefore),
/* harmony export */   listSnapshots: () => (/* binding */ listSnapshots),
/* harmony export */   parseTime: () => (/* binding */ parseTime)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63356);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17406);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61420);
/* harmony import */ var _times_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28948);
// A vault's runs, one by one, and which of them a time or an id means.








const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?)?\s*(Z|[+-]\d\d:?\d\d)?$/i;
/** The end of the day, minute or second that the text names, in UTC unless it has an offset. NaN for anything else. */
function parseTime(text) {
    const [, day, minute = '23:59', second = '59', fraction = '', zone = 'Z'] = TIME.exec(text.trim().replace(/ UTC$/i, '')) ?? [];
    const isRealDay = day && !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
    return isRealDay
        ? Date.parse(`${day}T${minute}:${second}.${fraction.padEnd(3, '9').slice(0, 3)}${zone.toUpperCase()}`)
        : Number.NaN;
}
const DAY_MS = 86_400_000;
/**
 * Each snapshot's time by its run's own clock. That is the time in its id, unless the snapshot before had a later one:
 * then the id was set to one millisecond after that. So only snapshots that follow this closely are read for their time.
 */
function timesOf(objects) {
    const named = objects.named('snapshots');
    const inIds = named.map(({ id }) => Date.parse((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(id)));
    return (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .mapConcurrently */ .X2)([...named.entries()], 16, async ([at, { name }]) => {
        const inId = inIds[at];
        const isMoved = inId - (inIds[at - 1] ?? 0) <= 1;
        const record = isMoved ? await (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecord */ .aE)(objects, name, { withSummary: true }) : 'missing';
        return (typeof record === 'object' && Date.parse(record.summary?.time ?? '')) || inId;
    });
}
/** The runs whose clock was wrong, each with a warning. */
function findWrongClocks(ids, times, now, events) {
    const wrong = (0,_times_js__WEBPACK_IMPORTED_MODULE_5__/* .wrongTimes */ .gz)(times, now);
    for (const at of [...wrong].slice(0, 3))
        events.warn((0,_times_js__WEBPACK_IMPORTED_MODULE_5__/* .wrongClockWarning */ .Gc)(`the snapshot ${ids[at]}`, times[at]));
    return wrong;
}
async function idsUntil(objects, time, events) {
    const [ids, times] = [objects.named('snapshots').map(({ id }) => id), await timesOf(objects)];
    // Whoever asks for a day after today goes by the runs' clocks, and not by this one.
    const now = time > Date.now() + DAY_MS ? Infinity : Date.now();
    const effective = (0,_times_js__WEBPACK_IMPORTED_MODULE_5__/* .effectiveTimes */ .uk)(times, findWrongClocks(ids, times, now, events), now);
    return ids.filter((_, at) => effective[at] <= time);
}
/** The id of the snapshot that `--as-of` means. The start of an id, or its random end, will do if only one has it. */
async function findSnapshot(objects, asOf, events, word = 'as of') {
    const ids = objects.named('snapshots').map(({ id }) => id);
    const time = parseTime(asOf);
    const matches = Number.isNaN(time)
        ? ids.filter((id) => id.startsWith(asOf) || id.endsWith(`-${asOf}`))
        : (await idsUntil(objects, time, events)).slice(-1);
    if (matches.length === 1)
        return matches[0];
    let cause = matches.length > 1
        ? 'several snapshots start with that'
        : "it is neither a snapshot's id nor a time such as 2026-03-01 or 2026-03-01T03:17Z";
    if (!Number.isNaN(time))
        cause = ids[0] ? `the first snapshot is of ${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(ids[0])}` : 'it has no snapshot yet';
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`cannot open the vault ${objects.storage.where} ${word} ${asOf}: ${cause}`, 'The command snapshots lists them');
}
/** The last snapshot before what `--since` counts, or undefined if it counts them all. A date counts from its start. */
async function findSnapshotBefore(objects, since, events) {
    const time = parseTime(since);
    if (Number.isNaN(time))
        return findSnapshot(objects, since, events, 'for the changes since');
    return (await idsUntil(objects, since.includes(':') ? time : time - DAY_MS, events)).at(-1);
}
/** Oldest first. Those that cannot be read are named in `problems`. */
async function listSnapshots(objects, events, until = '~') {
    const listed = objects.named('snapshots').filter(({ id }) => id <= until);
    const problems = [];
    const followed = new Set();
    let hasDrops = false;
    const read = await (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .mapConcurrently */ .X2)(listed, 8, async ({ name, id }) => {
        let record = await (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecord */ .aE)(objects, name, { withSummary: true });
        // `copy` mends a damaged snapshot, whose name is taken, with a checkpoint of that one alone.
        const twin = typeof record === 'string' && objects.named('checkpoints').findLast((one) => one.id === id && one.detail === id);
        if (twin)
            record = await (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecord */ .aE)(objects, twin.name, { withSummary: true });
        if (typeof record === 'string' || !record.summary) {
            problems.push({ kind: 'damaged', subject: name, cause: record === 'missing' ? record : 'damaged' });
            return [];
        }
        for (const earlier of record.follows)
            followed.add(objects.namer.snapshot(earlier));
        hasDrops ||= record.marks.drops.length > 0;
        const versions = [...record.state.crates.values()].flatMap((crate) => crate.versions);
        const { add, changes } = record.summary;
        const unpublished = versions.flatMap((one) => one.unpublished && changes.new?.includes((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(one)) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(one) : []);
        const fromFiles = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...(add?.fromFiles ?? []), ...unpublished]);
        return {
            snapshot: { id, time: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOfId */ .I9)(id), shard: record.state.runs.at(-1)?.shard, ...record.summary, fromFiles },
            kept: versions.filter((one) => !one.removed && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isSaved */ .Gs)(one)).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH),
            removed: versions.filter((one) => one.removed).map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH),
        };
    });
    // A run's own total leaves out what overlapping runs added, and counts what has been dropped since.
    const held = new Set();
    const snapshots = read.flat().map(({ snapshot, kept, removed }) => {
        for (const id of kept)
            held.add(id);
        for (const id of removed)
            held.delete(id);
        return { ...snapshot, total: Math.max(hasDrops ? 0 : snapshot.total, held.size) };
    });
    findWrongClocks(snapshots.map(({ id }) => id), snapshots.map(({ time }) => Date.parse(time)), Date.now(), events);
    for (const subject of followed)
        if (!objects.listing.has(subject))
            problems.push({ kind: 'damaged', subject, cause: 'missing' });
    return { snapshots, problems: problems.sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)(a.subject, b.subject)) };
}


/***/ }),

/***/ 28948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ SLACK_MS),
/* harmony export */   Gc: () => (/* binding */ wrongClockWarning),
/* harmony export */   gz: () => (/* binding */ wrongTimes),
/* harmony export */   uk: () => (/* binding */ effectiveTimes),
/* harmony export */   zg: () => (/* binding */ warnIfAhead)
/* harmony export */ });
// A run's place in the order and its time are two things. Its id gives the place, and is later than every id before it,
// so after a run whose clock was ahead, ids run ahead too. Each snapshot also records the time by its own clock.
/** By how much the clocks of two machines may differ before one counts as wrong. */
const SLACK_MS = 15 * 60_000;
/**
 * Which of these times, in the order of their runs, a wrong clock gave. Where time jumps back, the runs on one side of
 * the jump are wrong: those that are in the future, or else the fewer.
 */
function wrongTimes(times, now) {
    const wrong = new Set([...times.keys()].filter((at) => times[at] > now + SLACK_MS));
    const trusted = [];
    for (const [at, time] of times.entries()) {
        if (wrong.has(at))
            continue;
        const ahead = trusted.length - 1 - trusted.findLastIndex((other) => times[other] <= time + SLACK_MS);
        const last = times[trusted.at(-1) ?? at];
        const behind = ahead > 0 ? times.slice(at).filter((other) => other < last - SLACK_MS).length : Infinity;
        if (behind <= ahead)
            wrong.add(at);
        else
            for (const other of trusted.splice(trusted.length - ahead, ahead, at))
                wrong.add(other);
    }
    return wrong;
}
/** For each run, the time from which it surely counts. One with a wrong clock counts from the next run's time, or from now. */
function effectiveTimes(times, wrong, now) {
    let next = Math.min(now, Date.now());
    const known = times.map((time, at) => (wrong.has(at) ? undefined : time));
    const filled = known.reverse().map((time) => {
        next = time ?? next;
        return next;
    });
    let latest = -Infinity;
    return filled.reverse().map((time) => {
        latest = Math.max(latest, time);
        return latest;
    });
}
function wrongClockWarning(run, time) {
    return `${run} is dated ${new Date(time).toISOString()}, which does not fit the other runs or this machine's clock. One of the clocks is wrong. The run keeps its place in the order.`;
}
function warnIfAhead(snapshot, { runs }, events) {
    const time = Date.parse(runs.at(-1)?.time ?? '');
    if (time > Date.now() + SLACK_MS)
        events.warn(wrongClockWarning(`the snapshot ${snapshot}`, time));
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

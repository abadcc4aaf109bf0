export const id = 182;
export const ids = [182];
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

/***/ 40182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isSameRegistry: () => (/* binding */ isSameRegistry),
/* harmony export */   refuseAnotherRegistry: () => (/* binding */ refuseAnotherRegistry),
/* harmony export */   refuseMixedBackups: () => (/* binding */ refuseMixedBackups)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56708);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42326);
// One backup is of one registry. A registry may move to a new URL, but then it still has the same versions.




/** Whether `other` has, not deleted, a version of these crates with no bytes but those that `held` has for it. */
function sharesVersion(held, other, crates) {
    return [...crates].some((crate) => {
        const theirs = new Map(other.crates.get(crate)?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), version]));
        return held.crates.get(crate)?.versions.some((ours) => {
            const twin = theirs.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(ours));
            const known = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(ours).map(({ cksum }) => cksum);
            return twin && !twin.deleted && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(twin).every(({ cksum }) => known.includes(cksum));
        });
    });
}
function isSameRegistry(a, b) {
    return (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(a) === 0 || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(b) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameServer */ .Ij)(a, b) || sharesVersion(a, b, a.crates.keys());
}
const sourceOf = ({ sources }) => sources.at(-1) ?? 'read from a folder';
function refuseMixedBackups(backups) {
    for (const [at, one] of backups.entries()) {
        const other = backups.slice(0, at).find(({ state }) => !isSameRegistry(state, one.state));
        if (!other)
            continue;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot join ${one.where} and ${other.where}: one is the backup of another registry (${sourceOf(one.state)}, and ${sourceOf(other.state)}), and they have no version in common. Use a new folder or vault.`);
    }
}
function refuseAnotherRegistry({ kind, where, state: held }, { state, server, crates }) {
    if ((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(held) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameServer */ .Ij)(held, server) || sharesVersion(held, state, crates))
        return;
    // A folder that has lost its manifest names no server, and an index with nothing new cannot be mixed into it.
    if ((0,_state_union_js__WEBPACK_IMPORTED_MODULE_3__/* .registryOf */ .Fv)(held) === undefined && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(state) === (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .countVersions */ .po)(held))
        return;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of another registry (${sourceOf(held)}), and they have no version in common. Choose another ${kind}${kind === 'folder' ? ', and in the Action another artifact-name' : ''}.`);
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

/***/ 42326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   Ij: () => (/* binding */ isSameServer),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   NG: () => (/* binding */ joinCrates),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   sZ: () => (/* binding */ oldestFirst)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1661);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77393);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9585);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
// The union of states. Shards, overlapping runs, a cache entry beside an artifact and a vault's snapshots all meet here.
// Whatever any of them has saved is kept. Where they disagree on a yank or a deletion, the newer one wins.







/** An archive that was never saved is kept only while the newer state still wants it. */
function joinArchives(older, newer) {
    const fresh = new Map((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(newer).map((archive) => [archive.cksum, archive]));
    const saved = (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(older)
        .filter(({ size }) => size !== undefined)
        .map((archive) => {
        const twin = fresh.get(archive.cksum);
        fresh.delete(archive.cksum);
        return twin?.size === undefined ? archive : twin;
    });
    return [...saved, ...fresh.values()];
}
function joinVersions(older, newer, place) {
    if (!older || older.dropped)
        return place === newer.place ? newer : { ...newer, place };
    // A run that never had the archive cannot take it from one that does.
    if (newer.dropped)
        return newer.size === undefined && older.size !== undefined ? { ...older, deleted: true } : newer;
    const [{ cksum, size, error } = newer, ...later] = joinArchives(older, newer);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .makeVersion */ .tq)({
        ...newer,
        cksum,
        size,
        error,
        place,
        published: newer.published ?? older.published,
        commit: older.commit ?? newer.commit,
        republished: later.length > 0 ? later.map(_state_js__WEBPACK_IMPORTED_MODULE_6__/* .laterArchive */ .jN) : undefined,
        otherLines: newer.otherLines ?? older.otherLines,
    });
}
/** The rows of an index file, each with its `lineKey` if it is well formed. */
function rowsOf(index) {
    const texts = index.bytes.toString().split('\n');
    return texts.flatMap((text) => {
        const line = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexLine */ .OT)(text);
        return text === '' ? [] : { text, key: line && (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW)(line) };
    });
}
/** The newer file, if it has a line for every archive. Otherwise the older one, with the newer lines put in. */
function joinIndexes(older, newer, versions) {
    if (older.sha256 === newer.sha256)
        return newer;
    const wanted = new Set(versions.flatMap((version) => (version.dropped ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .archivesOf */ .bS)(version).map(_state_js__WEBPACK_IMPORTED_MODULE_6__/* .lineKey */ .QW))));
    const [oldRows, newRows] = [rowsOf(older), rowsOf(newer)];
    const unused = new Map(newRows.map((row) => [row.key ?? row.text, row.text]));
    if (oldRows.every(({ key }) => key === undefined || unused.has(key) || !wanted.has(key)))
        return newer;
    const rows = oldRows.flatMap(({ key, text }) => {
        const replacement = unused.get(key ?? text);
        unused.delete(key ?? text);
        return replacement ?? (key === undefined || wanted.has(key) ? text : []);
    });
    return _index_text_js__WEBPACK_IMPORTED_MODULE_3__/* .IndexText */ .y.of([...rows, ...unused.values()]);
}
/** `placeOf` gives the places of the newer versions that go to the end of the order. */
function joinCrates(older, newer, placeOf) {
    const versions = new Map(older?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version), version]));
    for (const version of newer.versions) {
        const earlier = versions.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version));
        // An order that was made without the history gives way to one that was made with it.
        const stays = earlier?.place !== undefined && (earlier.commit !== undefined || version.commit === undefined);
        const place = stays || version.place === undefined ? earlier?.place : placeOf(version);
        versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(version), joinVersions(earlier, version, place));
    }
    const joined = [...versions.values()];
    const index = older ? joinIndexes(older.index, newer.index, joined) : newer.index;
    return { ...newer, index, versions: joined, owners: newer.owners ?? older?.owners };
}
function joinRuns(older, newer) {
    const twinOf = (runs, run) => runs.find(({ shard }) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameShard */ .bD)(shard, run.shard));
    return [
        ...older.filter((run) => !twinOf(newer, run)),
        ...newer.map((run) => ({
            ...run,
            completed: [run.completed, twinOf(older, run)?.completed].filter(Boolean).sort().at(-1),
        })),
    ];
}
/** The states go oldest first. Versions that are new in each follow the earlier ones in the publish order. */
function union(states) {
    const [first = _state_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY_STATE */ .Wk, ...rest] = states.filter((state) => state !== _state_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY_STATE */ .Wk);
    if (rest.length === 0)
        return first;
    let { sources, config, runs } = first;
    const crates = new Map(first.crates);
    let next = (0,_order_js__WEBPACK_IMPORTED_MODULE_4__/* .nextPlace */ .F7)(first);
    for (const state of rest) {
        const incoming = [...state.crates.values()].flatMap(({ versions }) => versions).sort(_state_js__WEBPACK_IMPORTED_MODULE_6__/* .byPlace */ .hz);
        const places = new Map(incoming.map((version, at) => [version, next + at]));
        next += incoming.length;
        for (const [name, crate] of state.crates)
            crates.set(name, joinCrates(crates.get(name), crate, (version) => places.get(version)));
        sources = (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .joinSources */ .zz)(sources, state.sources);
        config = state.config ?? config;
        runs = joinRuns(runs, state.runs);
    }
    return { sources, config, runs, crates };
}
/** Sorts states by when they last read the source. If one does not say, the order given stands. */
function oldestFirst(states) {
    const used = states.filter(({ runs, crates }) => runs.length + crates.size > 0);
    const timeOf = ({ runs }) => Date.parse(runs.at(-1)?.time ?? '');
    return used.some((state) => Number.isNaN(timeOf(state))) ? used : used.sort((a, b) => timeOf(a) - timeOf(b));
}
/** The index URL, or for an index that was read from a folder, where it downloads from. */
function registryOf({ sources, config }) {
    return sources.at(-1) ?? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexConfig */ .gA)(config ?? '')?.dl;
}
/** Whether two states name a URL in common, of the index or of the downloads. */
function isSameServer(a, b) {
    const [dlOfA, dlOfB] = [a, b].map(({ config }) => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexConfig */ .gA)(config ?? '')?.dl);
    const urls = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .RegistrySet */ .uD(a.sources);
    return b.sources.some((url) => urls.has(url)) || (dlOfA !== undefined && dlOfA === dlOfB);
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

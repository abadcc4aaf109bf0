export const id = 3255;
export const ids = [3255];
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

/***/ 35286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   merge: () => (/* binding */ merge)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(56950);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29392);
/* harmony import */ var _state_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77393);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8467);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9585);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42326);
/* harmony import */ var _store_filling_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97226);
/* harmony import */ var _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62679);
/* harmony import */ var _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23156);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(39717);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(37176);














const describe = (state) => (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .registryOf */ .Fv)(state) ?? 'an unknown registry';
function refuse(cause) {
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot merge: ${cause}. Give each shard of one backup once.`);
}
/** The state that the parts make together, as if one run had made it. */
function joinShards(parts) {
    const first = parts[0];
    const model = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRuns */ .yq)(first.backup.state)[0];
    // A vault is no shard, and needs none beside it.
    if (parts.length === 1 && first.backup.kind === 'vault' && !model?.shard)
        return first.backup.state;
    for (const { path, backup, run } of parts.flatMap((part) => (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRuns */ .yq)(part.backup.state).map((run) => ({ ...part, run })))) {
        const { shard = refuse(`${path} is a whole backup, not a shard`), filter } = run;
        if (!(0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(first.backup.state, backup.state))
            refuse(`the shards are of different registries: ${first.path} of ${describe(first.backup.state)}, ${path} of ${describe(backup.state)}`);
        if (shard.count !== model?.shard?.count)
            refuse(`${first.path} is ${(0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(model?.shard)}, but ${path} is ${(0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(shard)}`);
        if (filter !== model.filter)
            refuse(`${first.path} and ${path} were made with different filters`);
        // A job that was run again leaves a second artifact of its shard, and the two are joined like any others.
        if (parts.filter((part) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(part.path) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path)).length > 1)
            refuse(`${path} is given twice`);
    }
    const commitsOf = ({ backup }) => (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .overallRun */ .bO)(backup.state)?.history?.commits ?? 0;
    // Where the backups do not say when they were made, the one that has read more is the newer.
    const byReach = parts.toSorted((a, b) => commitsOf(a) - commitsOf(b) || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(a.backup.state) - (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(b.backup.state));
    const state = (0,_store_filling_js__WEBPACK_IMPORTED_MODULE_8__/* .unionOf */ .Z6)(byReach.map(({ backup }) => backup));
    const missing = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .missingShards */ .Q0)(state).map(({ index, count }) => `${index}/${count}`);
    if (missing.length > 0)
        refuse(`shard ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_13__/* .some */ .zN)(missing)} is missing`);
    return (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .withShardsJoined */ .zP)((0,_state_order_js__WEBPACK_IMPORTED_MODULE_3__/* .withShardsInterleaved */ .pl)(state, model?.shard?.count ?? 1));
}
async function openParts(options, parts, events) {
    for (const given of options.from) {
        // The result of an earlier merge may lie among the shards.
        const paths = (0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .isVault */ .jU)(given) ? [given] : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_11__/* .findBackups */ .Tx)(given).filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path) !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.to));
        if (paths.length === 0)
            throw (0,_store_open_js__WEBPACK_IMPORTED_MODULE_11__/* .noBackupAt */ .jJ)(given);
        for (const path of paths) {
            const backup = await (0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .openBackup */ .Tw)({ ...options, from: path }, events);
            // What was unpacked from a bundle is moved into the result, so that it takes no room twice.
            if (backup instanceof _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .Folder */ .vd)
                backup.disposable = !(0,_store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(path);
            parts.push({ path, backup });
        }
    }
}
async function openTarget(options, [first], events) {
    const { to } = options;
    if ((0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .isVault */ .jU)(to))
        return (0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .openVaultWriter */ .Uv)((0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .addressOf */ .ci)(to), options, events);
    return _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_10__/* .FolderWriter */ .Y.open(to, { layout: first instanceof _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .Folder */ .vd && !(0,_store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(to) ? first.layout : undefined }, events);
}
async function merge(options, events) {
    const { to } = options;
    const parts = [];
    let target;
    try {
        await openParts(options, parts, events);
        const joined = joinShards(parts);
        const donors = parts.map(({ backup }) => backup);
        target = await openTarget(options, donors, events);
        const before = target.state;
        const run = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .overallRun */ .bO)(before);
        if (run && ((run.shard && target.kind === 'folder') || !(0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(joined, before))) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot merge into ${to}: it holds ${(0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(run.shard)} of ${describe(before)}. Choose another folder.`);
        }
        const { state, lacking } = await (0,_store_filling_js__WEBPACK_IMPORTED_MODULE_8__/* .copyInto */ .s)([target], donors, (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KC)([before, joined]), {}, events);
        // Other bytes that a shard already knew as a second copy were reported there.
        const known = new Set((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .idsOf */ .UX)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesBetween */ .iv)(joined, state), 'replaced'));
        const replaced = (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .idsOf */ .UX)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesBetween */ .iv)(before, state), 'replaced').filter((id) => known.has(id));
        const problems = [
            ...donors.flatMap(({ gaps }) => gaps),
            ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .recordedProblems */ .p)(state),
            ...(await Promise.all(donors.map((donor) => donor.audit('listing')))).flat(),
            ...replaced.map((subject) => ({ subject, cause: _state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .REPLACED */ .x0 })),
            ...lacking,
        ];
        return {
            command: 'merge',
            path: target.where,
            shards: new Set(donors.flatMap((donor) => (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRuns */ .yq)(donor.state).map(({ shard }) => shard?.index))).size,
            total: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(state),
            failed: problems.length,
            bytes: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .bytesOf */ .$$)(state),
            changed: (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .contentDigest */ .eZ)(state) !== (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .contentDigest */ .eZ)(before),
            problems,
        };
    }
    finally {
        for (const backup of [...parts.map((part) => part.backup), target])
            await backup?.close();
    }
}


/***/ }),

/***/ 29392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   _x: () => (/* binding */ idsByKind),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   x0: () => (/* binding */ REPLACED)
/* harmony export */ });
/* unused harmony export CHANGE_KINDS */
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56708);
// The one list of what differs between two states. Reports, alarms and snapshots are all views of it.


/**
 * `replaced`: the source has the version with other bytes. `edited`: with another index line.
 * `missed`: the source deleted or replaced it before it could be saved.
 */
const CHANGE_KINDS = ['new', 'yanked', 'unyanked', 'deleted', 'replaced', 'edited', 'missed'];
const REPLACED = 'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';
function kindsOf(before, after) {
    if (!before)
        return ['new'];
    const kinds = [];
    if (before.yanked !== after.yanked)
        kinds.push(after.yanked ? 'yanked' : 'unyanked');
    if (after.deleted && !before.deleted)
        kinds.push('deleted');
    if ((0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(after).some(({ cksum }) => !(0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(before).some((archive) => archive.cksum === cksum)))
        kinds.push(before.size === undefined ? 'missed' : 'replaced');
    if ((after.otherLines?.length ?? 0) > (before.otherLines?.length ?? 0))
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
        const left = new Map(earlier?.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version), version]));
        for (const version of versions) {
            const id = left.size > 0 ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version) : '';
            for (const kind of kindsOf(left.get(id), version))
                changes.push({ kind, version });
            left.delete(id);
        }
        for (const version of left.values())
            if (version.size === undefined)
                changes.push({ kind: 'missed', version });
    }
    return changes.sort((a, b) => (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .byPlace */ .hz)(a.version, b.version));
}
/** The `name@version` of each change of these kinds. */
function idsOf(changes, ...kinds) {
    return changes.flatMap(({ kind, version }) => (kinds.includes(kind) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(version) : []));
}
function idsByKind(changes) {
    return Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, idsOf(changes, kind)]));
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

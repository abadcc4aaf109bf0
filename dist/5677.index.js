export const id = 5677;
export const ids = [5677];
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

/***/ 80816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   restore: () => (/* binding */ restore)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38994);
/* harmony import */ var _fetch_same_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40182);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8467);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56708);
/* harmony import */ var _store_filling_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97226);
/* harmony import */ var _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62679);
/* harmony import */ var _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23156);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37176);









async function restore(options, events) {
    const { from, to, asOf } = options;
    if ((0,_open_js__WEBPACK_IMPORTED_MODULE_8__/* .isVault */ .jU)(to) || (0,_common_files_js__WEBPACK_IMPORTED_MODULE_1__/* .overlaps */ .$f)(from, to))
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`cannot restore into ${to}: ${(0,_open_js__WEBPACK_IMPORTED_MODULE_8__/* .isVault */ .jU)(to) ? 'it is a vault' : `that would change ${from}`}. Name a new folder.`);
    return (0,_open_js__WEBPACK_IMPORTED_MODULE_8__/* .closing */ .ET)((0,_open_js__WEBPACK_IMPORTED_MODULE_8__/* .openBackup */ .Tw)(options, events, false), (backup) => {
        const settings = {
            layout: options.outputFormat,
            shard: backup.kind === 'folder' ? (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .overallRun */ .bO)(backup.state)?.shard : undefined,
        };
        return (0,_open_js__WEBPACK_IMPORTED_MODULE_8__/* .closing */ .ET)(_store_folder_writer_js__WEBPACK_IMPORTED_MODULE_7__/* .FolderWriter */ .Y.open(to, settings, events), async (target) => {
            (0,_fetch_same_registry_js__WEBPACK_IMPORTED_MODULE_2__.refuseMixedBackups)([backup, target]);
            const joined = (0,_store_filling_js__WEBPACK_IMPORTED_MODULE_5__/* .unionOf */ .Z6)([target, backup]);
            if (asOf && (0,_store_folder_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .hasManifest */ .eT)(to) && (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .contentDigest */ .eZ)(target.state) !== (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .contentDigest */ .eZ)(backup.state))
                throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`cannot restore an earlier state into ${to}: it holds a backup of another time, and a backup only grows. Name a new folder.`);
            const { state, lacking } = await (0,_store_filling_js__WEBPACK_IMPORTED_MODULE_5__/* .copyInto */ .s)([target], [backup], joined, {}, events);
            const problems = [...backup.gaps, ...(await backup.audit('listing')), ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_3__/* .recordedProblems */ .p)(state), ...lacking];
            return {
                ...{ command: 'restore', from: backup.where, path: target.where, snapshot: backup.snapshot },
                ...{ total: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .countVersions */ .po)(state), restored: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .countVersions */ .po)(state) - lacking.length, failed: problems.length },
                bytes: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .bytesOf */ .$$)(state),
                problems,
            };
        });
    });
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

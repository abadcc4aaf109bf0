export const id = 826;
export const ids = [826];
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
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(56950);
/* harmony import */ var _mirror_sequence_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51142);
/* harmony import */ var _store_absorb_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8688);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30067);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5891);
/* harmony import */ var _store_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77544);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(39717);
/* harmony import */ var _store_shard_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77853);
/* harmony import */ var _store_store_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81644);













/** The index URL, or for an index that was read from a folder, where it downloads from. */
function registryOf(backup) {
    return (backup.manifest.sources.at(-1) ??
        (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexConfig */ .gA)(backup.readFile(_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG */ .PI)?.content.toString() ?? '')?.dl ??
        'an unknown registry');
}
function isSameRegistry(a, b) {
    return new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .RegistrySet */ .uD([...a.manifest.sources, registryOf(a)]).has(registryOf(b));
}
function checkShards(parts) {
    const refuse = (cause) => {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot merge: ${cause}. Give each shard of one backup once.`);
    };
    const first = parts[0];
    const seen = new Set();
    for (const { path, backup } of parts) {
        const { shard = refuse(`${path} is a whole backup, not a shard`), filter } = backup.manifest;
        if (!isSameRegistry(first.backup, backup))
            refuse(`the shards are of different registries: ${first.path} of ${registryOf(first.backup)}, ${path} of ${registryOf(backup)}`);
        if (shard.count !== first.backup.manifest.shard?.count)
            refuse(`${first.path} is ${(0,_store_shard_js__WEBPACK_IMPORTED_MODULE_10__/* .describeShard */ .y)(first.backup.manifest.shard)}, but ${path} is ${(0,_store_shard_js__WEBPACK_IMPORTED_MODULE_10__/* .describeShard */ .y)(shard)}`);
        if (filter !== first.backup.manifest.filter)
            refuse(`${first.path} and ${path} were made with different filters`);
        if (seen.has(shard.index))
            refuse(`${(0,_store_shard_js__WEBPACK_IMPORTED_MODULE_10__/* .describeShard */ .y)(shard)} is given twice`);
        seen.add(shard.index);
    }
    const count = first.backup.manifest.shard?.count ?? 0;
    const missing = Array.from({ length: count }, (_, place) => place + 1).filter((index) => !seen.has(index));
    if (missing.length > 0)
        refuse(`shard ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_12__/* .some */ .zN)(missing.map((index) => `${index}/${count}`))} is missing`);
}
async function merge(options, events) {
    const to = options.to;
    const parts = [];
    for (const given of options.from) {
        // The result of an earlier merge may lie among the shards.
        const paths = (0,_store_open_js__WEBPACK_IMPORTED_MODULE_9__/* .findBackups */ .Tx)(given).filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path) !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(to));
        if (paths.length === 0)
            throw (0,_store_open_js__WEBPACK_IMPORTED_MODULE_9__/* .noBackupAt */ .jJ)(given);
        for (const path of paths)
            parts.push({ path, backup: await (0,_store_open_js__WEBPACK_IMPORTED_MODULE_9__/* .openBackup */ .Tw)(path, options.encryptionKey) });
    }
    checkShards(parts);
    const shards = parts.toSorted((a, b) => (a.backup.manifest.shard?.index ?? 0) - (b.backup.manifest.shard?.index ?? 0));
    const first = shards[0].backup;
    const exists = (0,_store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .hasManifest */ .eT)(to);
    const store = await _store_store_js__WEBPACK_IMPORTED_MODULE_11__.Store.open(to, exists ? undefined : first.manifest.layout, 'write');
    try {
        const { manifest } = store;
        if (exists && (manifest.shard || !isSameRegistry(first, store))) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot merge into ${to}: it holds ${(0,_store_shard_js__WEBPACK_IMPORTED_MODULE_10__/* .describeShard */ .y)(manifest.shard)} of ${registryOf(store)}. Choose another folder.`);
        }
        const before = (0,_store_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .contentDigest */ .eZ)(manifest);
        manifest.problems = shards.flatMap(({ backup }) => backup.manifest.problems);
        const problems = [...manifest.problems];
        let added = [];
        for (const { backup } of shards) {
            const result = await events.track(`Merging ${(0,_store_shard_js__WEBPACK_IMPORTED_MODULE_10__/* .describeShard */ .y)(backup.manifest.shard)}`, backup.manifest.versions.length, (progress) => (0,_store_absorb_js__WEBPACK_IMPORTED_MODULE_5__/* .absorb */ .e)(store, backup, 'copy', progress));
            added = added.concat(result.added);
            for (const problem of result.problems)
                problems.push(problem);
        }
        const complete = shards.every(({ backup }) => backup.manifest.listing?.complete);
        Object.assign(manifest, {
            filter: first.manifest.filter,
            listing: first.manifest.listing && { ...first.manifest.listing, complete },
            // Shards that stand at different commits have no commit up to which all is known.
            history: shards
                .map(({ backup }) => backup.manifest.history)
                .reduce((a, b) => (a && b && a.id === b.id ? a : undefined)),
            versions: manifest.versions.concat(added.sort(_mirror_sequence_js__WEBPACK_IMPORTED_MODULE_4__/* .byHistory */ .c$)),
        });
        await store.commit();
        const changed = (0,_store_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .contentDigest */ .eZ)(manifest) !== before;
        return {
            command: 'merge',
            path: store.root,
            shards: shards.length,
            total: manifest.versions.length,
            failed: problems.length,
            bytes: store.bytes,
            changed,
            problems,
        };
    }
    finally {
        store.close();
    }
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

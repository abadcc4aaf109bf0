export const id = 2462;
export const ids = [2462,370];
export const modules = {

/***/ 50254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K3: () => (/* binding */ outageProblems),
/* harmony export */   oL: () => (/* binding */ emptyBackupProblems),
/* harmony export */   q3: () => (/* binding */ alarmsOf)
/* harmony export */ });
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71766);
/* harmony import */ var _store_state_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70214);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
// What a run sees at the source that needs a person, although the backup itself has lost nothing.



/** In a registry with fewer versions, one crate's removal can be most of it. */
const SIZEABLE = 10;
/** `before` are the versions in the run's scope as the last run left them. A `rollback` and a mass change are one alarm. */
function alarmsOf(changes, before, rollback) {
    const alarms = (0,_store_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idsOf */ .UX)(changes, 'replaced').map(_store_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .replacedAlarm */ .yz);
    const offered = before.filter(_store_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtSource */ .LZ);
    const usable = offered.filter(({ yanked }) => !yanked).length;
    const [yanked, deleted] = [(0,_store_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idsOf */ .UX)(changes, 'yanked').length, (0,_store_state_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idsOf */ .UX)(changes, 'deleted').length];
    const isMost = (part, whole) => whole >= SIZEABLE && 2 * part > whole;
    if (!isMost(yanked, usable) && !isMost(yanked + deleted, offered.length))
        return rollback ? [...alarms, rollback] : alarms;
    const what = [yanked > 0 && `yanked ${yanked}`, deleted > 0 && `deleted ${deleted}`].filter(Boolean).join(' and ');
    const cause = `since the last run it has ${what} of its ${offered.length} versions, which may be an attack or a fault. ${rollback ? `Or ${rollback.cause}` : 'The backup keeps every archive, and a vault also has the earlier yank states, with --as-of'}`;
    return [...alarms, { kind: 'alarm', subject: 'the registry', cause }];
}
const MEANT = 'If that is meant, pass --allow-empty';
/** A backup with no version. One shard may well be empty while the registry is not. */
function emptyBackupProblems({ list, versions }, { shard, filter }) {
    const pattern = filter && new RegExp(filter.pattern, `${filter.pattern.flags.replace('i', '')}i`);
    if (versions.length > 0 || (shard && list.names.some((name) => pattern?.test(name) ?? true)))
        return [];
    if (filter && list.names.length > 0) {
        const hint = /[, ]/.test(filter.source) ? ', so write a|b for a list of names' : '';
        return [
            {
                kind: 'source',
                subject: 'filter',
                cause: `${filter.source} matches none of ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(list.names.length, 'crate')}. It is a regular expression${hint}. ${MEANT}`,
            },
        ];
    }
    const cause = list.names.length > 0
        ? 'its index has no version of any crate. Check the index URL'
        : `it lists no crate. Check the index URL, and that the token's user may browse the registry`;
    return [{ kind: 'source', subject: 'the registry', cause: `${cause}. ${MEANT}` }];
}
/** An index that answers, and has none of the saved versions. A small git index that is empty is taken at its word. */
function outageProblems({ list, isSparse, crates, versions }) {
    const hasOthers = list.complete && list.names.length > 0 && !list.names.some((name) => crates.has(name));
    if (versions.length < (isSparse ? 1 : SIZEABLE) || hasOthers || !versions.every(({ deleted }) => deleted))
        return [];
    const cause = `its config.json answers, but its index has none of the ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(versions.length, 'version')} in the backup, which keeps them all. The server may be broken, or the token may have lost its access. ${MEANT}`;
    return [{ kind: 'source', subject: 'the registry', cause }];
}


/***/ }),

/***/ 4600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  add: () => (/* binding */ add)
});

// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/names.ts
var cargo_names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var cargo_requirement = __webpack_require__(59875);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/selection/choose.ts
var choose = __webpack_require__(73523);
// EXTERNAL MODULE: ./src/store/selection/needs.ts
var needs = __webpack_require__(86865);
// EXTERNAL MODULE: ./src/store/state/index-text.ts
var index_text = __webpack_require__(89787);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/state/union.ts
var union = __webpack_require__(38632);
;// CONCATENATED MODULE: ./src/store/state/addition.ts
// Puts one version into a state, and leaves the rest of its crate as it is.





/**
 * The version that has this line's place already, with other bytes. A file is also kept out by one that a registry would
 * not take beside it: the same but for build metadata, or of a crate whose name differs only in letter case.
 */
function rivalOf(state, line, isFile) {
    const same = (0,state_state/* findVersion */.Am)(state, line);
    if (same)
        return (0,state_state/* archivesOf */.bS)(same).some(({ cksum }) => cksum === line.cksum) ? undefined : same;
    const number = (0,cargo_names/* withoutBuildMetadata */.oz)(line.version);
    return (0,state_state/* versionsIn */.ud)(state, [line.name.toLowerCase()]).find(({ name, version }) => isFile && (name !== line.name || (0,cargo_names/* withoutBuildMetadata */.oz)(version) === number));
}
/** Call it only if `rivalOf` finds none. If the state has the version already, the registry's line can update its yank, but a file changes nothing. */
function withAddition(state, line, isFile) {
    const name = line.name.toLowerCase();
    const crate = state.crates.get(name) ?? { index: index_text/* IndexText */.y.of([]), versions: [] };
    const held = (0,state_state/* findVersion */.Am)(state, line);
    if (held && isFile)
        return state;
    const isConfirmed = held?.unpublished && held.cksum === line.cksum;
    // With no place, the next backup puts it into the publish order, among the day's other versions.
    const version = held
        ? (0,state_state/* makeVersion */.tq)({
            ...held,
            yanked: line.yanked || undefined,
            deleted: undefined,
            unpublished: isConfirmed ? undefined : held.unpublished,
        })
        : (0,state_state/* makeVersion */.tq)({ ...(0,state_state/* versionOfLine */.G8)(line), unpublished: isFile || undefined });
    const rows = (0,union/* rowsOf */.RO)(crate.index);
    const stored = rows.find(({ key }) => key === (0,state_state/* lineKey */.QW)(line));
    // An edited line is for a backup to judge, so the stored one stays.
    const text = stored && !isConfirmed ? (0,index_file/* withYanked */.TZ)((0,index_file/* parseIndexLine */.OT)(stored.text), line.yanked) : line.text;
    if (held && JSON.stringify((0,state_state/* makeVersion */.tq)(held)) === JSON.stringify(version) && stored?.text === text)
        return state;
    const index = index_text/* IndexText */.y.of([...rows.map((row) => (row === stored ? text : row.text)), ...(stored ? [] : [text])]);
    const versions = held ? crate.versions.map((one) => (one === held ? version : one)) : [...crate.versions, version];
    return (0,state_state/* withCrates */.j1)(state, [[name, { ...crate, index, versions, validators: undefined }]]);
}

// EXTERNAL MODULE: ./src/store/state/drops.ts
var drops = __webpack_require__(26173);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var shard = __webpack_require__(51551);
;// CONCATENATED MODULE: ./src/add/addition.ts
// Gathers what an `add` is to store, and then stores it. It never replaces, and leaves the record of the last run alone.












class Addition {
    state;
    problems = [];
    /** The ids of the versions that the backup had whole already. */
    present = [];
    own;
    #target;
    #shard;
    /** The `lineKey`s of the archives that the state calls saved, and that the backup has lost since. */
    #gone;
    /** What is to be stored, by `lineKey`. */
    #fresh = new Map();
    /** `shard` is set for a folder that holds only that one. */
    static async to(target, own, shard) {
        const saved = (0,state_state/* allArchives */.h3)(target.state).filter(state_state/* isSaved */.Gs);
        const findings = target.presence?.(saved) ?? (await target.check(saved, 'listing'));
        const gone = saved.filter((_, at) => (0,backup/* isFault */.Zh)(findings[at]));
        return new Addition(target, own, shard, new Set(gone.map(state_state/* lineKey */.QW)));
    }
    constructor(target, own, shard, gone) {
        this.#gone = gone;
        this.state = target.state;
        this.own = own;
        this.#target = target;
        this.#shard = shard;
    }
    get fresh() {
        return [...this.#fresh.values()];
    }
    isDropped(line) {
        return (0,drops/* isDropped */.h0)(this.#target.drops ?? drops/* NO_DROPS */.zE, line);
    }
    /** Whether the backup leaves this version out on purpose. */
    excludes(line) {
        if (this.isDropped(line))
            return 'it was dropped from this vault for good';
        if (!(0,shard/* isInShard */.O1)(line.name.toLowerCase(), this.#shard))
            return `the folder holds ${(0,shard/* describeShard */.y0)(this.#shard)}, and this crate is another shard's`;
        return undefined;
    }
    #obstacle(line, isFile) {
        const [exclusion, rival] = [this.excludes(line), rivalOf(this.state, line, isFile)];
        if (exclusion)
            return ['missing', `it is not added: ${exclusion}`];
        if (rival) {
            const what = `the backup has ${(0,cargo_names/* idOf */.TH)(rival) === (0,cargo_names/* idOf */.TH)(line) ? 'it' : (0,cargo_names/* idOf */.TH)(rival)} with the checksum ${rival.cksum}, and ${isFile ? 'the file' : 'the registry'} has ${line.cksum}`;
            return [
                'alarm',
                `${what}. Nothing is ever replaced. ${isFile ? 'Release a change under a new version' : 'That may be tampering; the next backup keeps both'}`,
            ];
        }
        const isDamaged = this.state.crates.get(line.name.toLowerCase())?.index === index_text/* IndexText */.y.EMPTY;
        return isDamaged
            ? ['damaged', "it is not added: its crate's index file in the backup is damaged. Run the backup, or restore"]
            : undefined;
    }
    /** Takes a version, with `load` if the backup lacks its archive. Returns the pins of its own lockfile, or undefined if it cannot be added. */
    async take(line, isFile, load) {
        const [kind, cause] = this.#obstacle(line, isFile) ?? [];
        if (kind && cause)
            return void this.problems.push({ kind, subject: (0,cargo_names/* idOf */.TH)(line), cause });
        const held = (0,state_state/* findArchive */.YT)(this.state, line);
        let pins;
        if (held && (0,state_state/* isSaved */.Gs)(held))
            await this.#target.read([held], (_, found) => {
                pins = (0,backup/* isFault */.Zh)(found) ? undefined : (0,needs/* pinsIn */.s)(found);
            });
        if (pins)
            this.present.push((0,cargo_names/* idOf */.TH)(line));
        else {
            const payload = await load();
            this.#fresh.set((0,state_state/* lineKey */.QW)(line), { line, payload });
            pins = (0,needs/* pinsIn */.s)(payload);
        }
        this.state = withAddition(this.state, line, isFile);
        return pins;
    }
    has(archive) {
        return ((0,state_state/* isSaved */.Gs)(archive) && !this.#gone.has((0,state_state/* lineKey */.QW)(archive))) || this.#fresh.has((0,state_state/* lineKey */.QW)(archive));
    }
    /** What a dependent needs to build this version, directly or through what the backup has, and cannot pick from the backup. */
    lackingDependencies(line) {
        const [lacking, lines] = [[], new Map([[(0,state_state/* lineKey */.QW)(line), line]])];
        for (const dep of this.#dependenciesIn(lines)) {
            const meets = (0,cargo_requirement/* matcher */.jN)(dep.requirement);
            const pick = (0,state_state/* versionsIn */.ud)(this.state, [dep.crate.toLowerCase()])
                .filter((one) => meets(one.version) && !one.yanked && this.has(one))
                .sort(cargo_requirement/* highestFirst */.L6)[0];
            const next = pick && !lines.has((0,state_state/* lineKey */.QW)(pick)) && (0,state_state/* linesOf */.Dx)(this.state, pick.name).get((0,state_state/* lineKey */.QW)(pick));
            if (next)
                lines.set((0,state_state/* lineKey */.QW)(next), next);
            if (!pick)
                lacking.push(dep);
        }
        return lacking;
    }
    /** The dependencies of each line. The caller adds lines to the map as it goes, and those are visited too. */
    *#dependenciesIn(lines) {
        for (const line of lines.values())
            yield* (0,index_file/* dependenciesOf */.hk)(line, this.own).filter(({ kind }) => kind !== 'dev');
    }
    lackingPins(pins) {
        const isHeld = (pin) => {
            const held = (0,choose/* pinnedArchive */.rI)(this.state, pin);
            return held !== undefined && this.has(held);
        };
        return pins.filter((pin) => this.own.has(pin.registry) && !pin.unused && !isHeld(pin));
    }
    /** Undefined if there is nothing to store. `alarms` are for changes that the next backup would no longer see. */
    async store(ending, alarms) {
        const target = this.#target;
        if (this.state === target.state && this.#fresh.size === 0 && !target.unfinished?.length)
            return undefined;
        await target.begin(this.state, { method: runs/* ADDITION */.F6, complete: false });
        const outcomes = new Map();
        for (const [key, { line, payload }] of this.#fresh) {
            const error = await target.add((0,state_state/* findArchive */.YT)(this.state, line), payload);
            outcomes.set(key, error ? { error } : { size: payload.size });
            if (error)
                this.problems.push({ kind: 'unkept', subject: (0,cargo_names/* idOf */.TH)(line), cause: error });
        }
        const names = new Set(this.fresh.map(({ line }) => line.name));
        this.state = (0,state_state/* withOutcomes */.IF)(this.state, (archive) => names.has(archive.name) ? outcomes.get((0,state_state/* lineKey */.QW)(archive)) : undefined);
        // Alarms that earlier runs left are for the next backup to raise.
        const earlier = target.alarms;
        if (alarms.length > 0)
            await target.keepAlarms(alarms);
        const committed = await target.commit(this.state, { ...ending, complete: false });
        this.problems.push(...committed.unkept, ...target.alarms.filter((alarm) => !earlier.includes(alarm)));
        return committed;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/cargo/crate/archive.ts
var archive = __webpack_require__(80778);
// EXTERNAL MODULE: ./src/cargo/crate/tar.ts
var crate_tar = __webpack_require__(95995);
// EXTERNAL MODULE: ./src/cargo/manifest.ts
var cargo_manifest = __webpack_require__(62899);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/gzip.ts
var gzip = __webpack_require__(28724);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/io/tar.ts
var io_tar = __webpack_require__(28581);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/text/toml.ts
var toml = __webpack_require__(3837);
;// CONCATENATED MODULE: ./src/add/files.ts
// Reads the .crate files that are to be added. A vault keeps what it is given for good, so each is checked as a whole first.












/** Cargo packs no links, and unpacks a crate only into the folder of its name and version. */
function checkPaths(tar, folder) {
    for (const part of new io_tar/* TarReader */.RF().read(tar)) {
        if (!('header' in part))
            continue;
        const { path, type } = part.header;
        const [top, ...rest] = path.split(/[/\\]/);
        if (top !== folder || rest.includes('..'))
            throw new Error(`its path ${(0,format/* excerpt */.Kb)(path, 120)} leaves the folder ${folder}`);
        if (type === 'other')
            throw new Error(`its entry ${(0,format/* excerpt */.Kb)(path, 120)} is a link or a device`);
    }
}
async function readCrateFile(path) {
    const bytes = (0,external_node_fs_.readFileSync)(path);
    if (!(0,gzip/* isGzip */.bf)(bytes))
        throw new Error('it is no crate, which is a gzipped tar');
    const tar = await (0,gzip/* gunzipBuffer */.CD)(bytes, (0,archive/* unpackLimit */.kO)(bytes.length)).catch((error) => {
        const isHuge = (0,errors/* codeOf */.$N)(error) === 'ERR_BUFFER_TOO_LARGE';
        throw new Error(isHuge ? 'it unpacks to more than cargo allows' : `it is cut short or damaged (${(0,errors/* messageOf */.bD)(error)})`);
    });
    const entries = (0,crate_tar/* listEntries */.fi)(tar);
    const [last, text] = [entries.at(-1), (0,crate_tar/* manifestIn */.tn)({ entries })?.content.toString()];
    if (!last || text === undefined)
        throw new Error('it is no crate: it has no Cargo.toml');
    if (tar.length < (0,crate_tar/* endOf */.pJ)(last) + io_tar/* BLOCK */.IE)
        throw new Error('its tar is cut short');
    const manifest = (0,toml/* parseToml */.M)(text);
    const [name = '', version = ''] = ['name', 'version'].map((key) => (0,data/* asString */.oJ)((0,cargo_manifest/* packageOf */.wg)(manifest)[key]));
    if (!(0,cargo_names/* isCrateName */.tP)(name) || !(0,cargo_names/* isVersion */.lF)(version))
        throw new Error('its Cargo.toml has no valid name and version');
    checkPaths(tar, `${name}-${version}`);
    const { publish } = (0,cargo_manifest/* packageOf */.wg)(manifest);
    if (publish === false || (Array.isArray(publish) && publish.length === 0))
        throw new Error('its Cargo.toml forbids publishing it');
    const [local] = (0,cargo_manifest/* writtenDependencies */.Jo)(manifest).find(([, dep]) => dep.workspace || dep.version === undefined) ?? [];
    if (local)
        throw new Error(`its dependency ${local} has no version, so cargo package did not make it`);
    return { name, version, path, payload: (0,payload/* payloadOf */.Md)(bytes), manifest };
}
/** Neither a workflow nor a shell on Windows expands a pattern. */
async function expand(pattern) {
    if ((0,external_node_fs_.existsSync)(pattern) || !/[*?[]/.test(pattern))
        return [pattern];
    const glob = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
    const paths = (await __webpack_require__.e(/* import() */ 3382).then(__webpack_require__.bind(__webpack_require__, 73382))).globSync(glob, { dot: true, expandDirectories: false }).sort();
    if (paths.length === 0)
        throw new errors/* UsageError */.eb(`cannot add ${pattern}: no file matches it`, 'Check the path');
    return paths;
}
/** Each version once. Throws for the first file that cannot be used. */
async function readCrateFiles(patterns) {
    const files = [];
    for (const path of (0,data/* unique */.Am)((await Promise.all(patterns.map(expand))).flat()))
        files.push(await readCrateFile(path).catch((error) => {
            const cause = (0,errors/* codeOf */.$N)(error) === 'ENOENT' ? 'there is no such file' : (0,errors/* messageOf */.bD)(error);
            throw new errors/* UsageError */.eb(`cannot add ${path}: ${cause}`, "Nothing was written. Take the file from cargo package, or from Cargo's cache");
        }));
    return [...(0,data/* groupBy */.$z)(files, cargo_names/* idOf */.TH)].map(([id, twins]) => {
        const [first] = twins;
        const other = twins.find(({ payload }) => payload.sha256 !== first.payload.sha256);
        if (!other)
            return first;
        throw new errors/* UsageError */.eb(`cannot add both ${first.path} and ${other.path}: they are ${id} with different bytes`, 'Nothing was written. Give the one whose SHA-256 the lockfiles have');
    });
}

// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
// EXTERNAL MODULE: ./src/store/same-registry.ts
var same_registry = __webpack_require__(88111);
// EXTERNAL MODULE: ./src/store/selection/name-list.ts
var name_list = __webpack_require__(16930);
;// CONCATENATED MODULE: ./src/add/from-registry.ts
// Takes versions from the registry, with what they need and the backup lacks. No other crate's index file is read.
















const WIDTH = 8;
/** How many of the backup's crates are looked for at a URL that it does not know. */
const WITNESSES = 5;
class RegistryReader {
    #registry;
    #addition;
    #patienceMs;
    #events;
    #files = new Map();
    #taken = new Set();
    #tempPath = (0,files/* scratchPaths */.dV)();
    constructor(registry, addition, patienceMs, events) {
        this.#registry = registry;
        this.#addition = addition;
        this.#patienceMs = patienceMs;
        this.#events = events;
    }
    /** A server that takes a version twice serves the later upload. */
    #lines(name) {
        const crate = name.toLowerCase();
        const read = async () => {
            const files = (0,cargo_names/* isCrateName */.tP)(crate) ? await this.#registry.index.read(crate) : undefined;
            const { lines } = (0,index_file/* parseIndexParts */.mt)(typeof files === 'object' ? files.parts : [], crate);
            return [...new Map(lines.map((line) => [(0,cargo_names/* idOf */.TH)(line), line])).values()];
        };
        return (0,data/* getOrInsert */.Po)(this.#files, crate, read);
    }
    /**
     * For an index URL that the backup has not recorded: throws unless that registry has one of the backup's versions, with
     * the same checksum. `names` are tried first, since they are read anyway.
     */
    async refuseAnother(names, where) {
        const { state } = this.#addition;
        const live = (crate) => new Set((0,state_state/* versionsIn */.ud)(state, [crate]).flatMap((one) => ((0,state_state/* isAtSource */.LZ)(one) ? one.cksum : [])));
        const crates = [...names.map((name) => name.toLowerCase()), ...state.crates.keys()].filter((crate) => live(crate).size > 0);
        for (const crate of crates.slice(0, WITNESSES)) {
            const held = live(crate);
            if ((await this.#lines(crate)).some(({ cksum }) => held.has(cksum)))
                return;
        }
        throw new errors/* UsageError */.eb(`cannot add from ${this.#registry.url} to ${where}: that is the backup of another registry (${(0,same_registry/* describeSource */.B6)(state)}), and no version was found in both`, 'Check the URL and the backup');
    }
    /** Repeats `isDone` with growing pauses, until it holds or the patience ends. */
    async #until(isDone) {
        const deadline = performance.now() + this.#patienceMs;
        for (let pause = 0; !(await isDone(pause > 0)) && performance.now() < deadline;) {
            pause = Math.min(2 * pause || 500, 5000);
            await (0,stop/* sleep */.yy)(Math.min(pause, deadline - performance.now()), this.#events.signal);
        }
    }
    /** A download can lag behind its index line. */
    async #download(line, waits) {
        const downloader = new download/* Downloader */._(this.#registry.access, (await this.#registry.config()).dl, this.#tempPath);
        let result;
        await this.#until(async () => {
            result = await downloader.fetch(line, line.cksum).catch((error) => error);
            return !(waits && result instanceof http_errors/* StatusError */.Xs && result.head.status === 404);
        });
        if (result instanceof Error)
            throw result;
        return result;
    }
    /** An unyank may be part of a rollback, which only a backup can see. */
    #withYankKept(line) {
        if (line.yanked || !(0,state_state/* findVersion */.Am)(this.#addition.state, line)?.yanked)
            return line;
        this.#events.warn(`the registry has unyanked ${(0,cargo_names/* idOf */.TH)(line)}, which is left for the next backup to follow.`);
        return { ...line, yanked: true };
    }
    /** Returns the lines of what it needs and the backup lacks. */
    async #takeOne(line, isSought) {
        const addition = this.#addition;
        const pins = await addition.take(this.#withYankKept(line), false, () => this.#download(line, isSought));
        if (!pins)
            return [];
        const needed = [];
        for (const pin of addition.lackingPins(pins))
            needed.push(...(await this.#lines(pin.name)).filter((one) => (0,cargo_names/* idOf */.TH)(one) === (0,cargo_names/* idOf */.TH)(pin)));
        for (const { crate, requirement } of addition.lackingDependencies(line)) {
            const meets = (0,cargo_requirement/* matcher */.jN)(requirement);
            const matches = (await this.#lines(crate))
                .filter((one) => meets(one.version) && !addition.isDropped(one))
                .sort(cargo_requirement/* highestFirst */.L6);
            const pick = matches.find((one) => !one.yanked && needed.includes(one)) ??
                matches.find(({ yanked }) => !yanked) ??
                matches[0];
            if (pick)
                needed.push(pick);
            else
                this.#events.warn(`${(0,cargo_names/* idOf */.TH)(line)} needs ${crate} ${requirement}, which neither the backup nor the index has, or only as a dropped version.`);
        }
        return needed.filter((one) => !addition.excludes(one));
    }
    async #takeAll(lines, isSought) {
        const next = [];
        const wave = lines.filter((line) => this.#taken.size < this.#taken.add((0,cargo_names/* idOf */.TH)(line)).size);
        await (0,concurrency/* eachConcurrently */.yD)(wave, WIDTH, async (line) => {
            try {
                next.push(...(await this.#takeOne(line, isSought)));
            }
            catch (error) {
                if (!(error instanceof http_errors/* HttpError */.j$))
                    throw error;
                this.#addition.problems.push({ kind: 'missing', subject: (0,cargo_names/* idOf */.TH)(line), cause: (0,secrets/* redact */.E$)(error.message) });
            }
        });
        if (next.length > 0)
            await this.#takeAll(next, false);
    }
    async take(wishes) {
        const addition = this.#addition;
        const found = new Map();
        const heldOf = ({ name }) => (0,state_state/* versionsIn */.ud)(addition.state, [name.toLowerCase()]);
        const isSafe = (wish) => heldOf(wish).some((one) => one.version === wish.requirement && addition.has(one) && !one.unpublished);
        // A package that neither the index nor the backup knows may be another registry's, and a version that only the backup has
        // may be deleted. Those are waited for only while nothing else has turned out to be the new publish.
        const strangers = new Set();
        const lacking = () => wishes.filter((wish) => !found.get(wish)?.length);
        const isOwed = (wish) => !isSafe(wish) && (!strangers.has(wish) || strangers.size === wishes.length);
        const hasNews = () => [...found.values()].flat().some((line) => !(0,state_state/* findArchive */.YT)(addition.state, line));
        const awaited = () => lacking().filter((wish) => isOwed(wish) || !hasNews());
        await this.#until(async (isRepeat) => {
            const asked = isRepeat ? awaited() : wishes;
            if (isRepeat)
                await this.#registry.index.refresh();
            for (const { name } of isRepeat ? asked : [])
                this.#files.delete(name.toLowerCase());
            await (0,concurrency/* eachConcurrently */.yD)(asked, WIDTH, async (wish) => {
                const lines = await this.#lines(wish.name);
                found.set(wish, lines.filter(({ version }) => (0,choose/* meetsWish */.IP)(wish)(version)));
                if (wish.isGuess && lines.length + heldOf(wish).length === 0)
                    strangers.add(wish);
                else
                    strangers.delete(wish);
            });
            const late = awaited().map(name_list/* describeWish */.$m);
            if (!isRepeat && late.length > 0 && this.#patienceMs > 0)
                this.#events.info(`Waiting for ${(0,format/* some */.zN)(late)} to show in the index.`);
            return late.length === 0;
        });
        const late = lacking().filter(isOwed);
        const cause = `the registry's index does not have it after ${(0,format/* formatDuration */.a3)(this.#patienceMs / 1000)}. If it was published, run again with a higher --index-timeout; if not, name what was with --crates`;
        for (const wish of late)
            addition.problems.push({ kind: 'missing', subject: (0,name_list/* describeWish */.$m)(wish), cause });
        const others = [...strangers].filter((wish) => !late.includes(wish)).map(name_list/* describeWish */.$m);
        if (others.length > 0)
            this.#events.warn(`the registry does not have ${(0,format/* some */.zN)(others)}, so that is not added. Say where each package goes with publish in its Cargo.toml.`);
        for (const wish of wishes)
            if (!found.get(wish)?.length && isSafe(wish))
                addition.present.push((0,name_list/* describeWish */.$m)(wish));
        // When a wish matches several versions, those that the backup leaves out on purpose are skipped, unless that is all of them.
        const lines = [...found].flatMap(([, its]) => its.filter((line) => its.length === 1 || !addition.excludes(line) || its.every((one) => addition.excludes(one))));
        await this.#takeAll(lines, true);
    }
}

// EXTERNAL MODULE: ./src/project/workspace.ts
var project_workspace = __webpack_require__(93080);
// EXTERNAL MODULE: ./src/registry/cargo-config.ts
var cargo_config = __webpack_require__(65614);
;// CONCATENATED MODULE: ./src/add/packages.ts
// The packages of a project that go to a registry, each with its current version.






async function packagesIn(folder, own) {
    const workspace = await (0,project_workspace/* findWorkspace */.p)(folder, (message) => {
        throw new errors/* UsageError */.eb(message);
    });
    if (!workspace)
        throw new errors/* UsageError */.eb(`cannot tell what to add: there is no Cargo.toml in or above ${folder}`, 'Run it in the project that was published, or give --project, --crates or .crate files');
    const config = new cargo_config/* CargoConfig */.hC(folder);
    const isOurs = (registry) => own.has((registry && config.indexOf(registry)) ?? '');
    const shared = (0,data/* asTable */.fO)((0,data/* asTable */.fO)(workspace.manifests.get(workspace.root)?.workspace).package);
    return workspace.members.flatMap((member) => {
        const fields = (0,cargo_manifest/* packageOf */.wg)(workspace.manifests.get(member) ?? {});
        const field = (key) => ((0,data/* asTable */.fO)(fields[key]).workspace === true ? shared[key] : fields[key]);
        const [name = '', version = '', publish] = [
            (0,data/* asString */.oJ)(fields.name),
            (0,data/* asString */.oJ)(field('version')),
            field('publish') ?? true,
        ];
        if (!(0,cargo_names/* isCrateName */.tP)(name) || !(0,cargo_names/* isVersion */.lF)(version) || !(publish === true || (0,data/* asStrings */.P7)(publish).some(isOurs)))
            return [];
        return [{ name, requirement: version, isGuess: publish === true && !isOurs(config.string('registry', 'default')) }];
    });
}
async function currentPackages(folders, own, url) {
    const packages = (await Promise.all(folders.map((folder) => packagesIn(folder, own)))).flat();
    if (packages.length > 0)
        return packages;
    throw new errors/* UsageError */.eb(`cannot tell what to add: no package of the project is published to ${url}`, 'If the project knows that registry under another URL, name it with --registry; or give --crates');
}

// EXTERNAL MODULE: ./src/backup/alarms.ts
var backup_alarms = __webpack_require__(50254);
// EXTERNAL MODULE: ./src/cargo/line-meaning.ts
var line_meaning = __webpack_require__(36710);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/project/uses.ts
var uses = __webpack_require__(55253);
// EXTERNAL MODULE: ./src/registry/registry.ts + 3 modules
var registry_registry = __webpack_require__(4744);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/writer.ts + 3 modules
var writer = __webpack_require__(89095);
// EXTERNAL MODULE: ./src/store/open.ts
var store_open = __webpack_require__(39717);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var state_changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/commands/open/backup.ts
var open_backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/source.ts
var source = __webpack_require__(23102);
;// CONCATENATED MODULE: ./src/commands/add.ts
// `add`: saves versions now, from the registry or from files, into a backup that exists.
























async function openTarget(options, events) {
    const { from } = options;
    if ((0,store_open/* isVault */.jU)(from))
        return { target: await (0,open_backup.openVaultTarget)((0,open_backup.addressOf)(from), { ...options, onlyAdds: true }, events) };
    if (!(0,folder/* hasManifest */.eT)(from))
        throw new errors/* UsageError */.eb(`cannot add to ${from}: it is neither a vault nor a backup folder, and add makes none`, 'Check the path, or run a backup into it first. An artifact cannot be added to');
    const shard = new folder/* Folder */.vd(from).state.runs[0]?.shard;
    return { target: await writer/* FolderWriter */.Y.open(from, { layout: undefined, shard }, events), shard };
}
function addressFor({ sources }, { indexUrl, registry }, config, events) {
    const recorded = sources.at(-1);
    if (!indexUrl && !registry && (!recorded || (0,secrets/* isRedacted */.vX)(recorded)))
        throw new errors/* UsageError */.eb('cannot ask the registry: the backup does not record a URL that reaches it', 'Give --index-url or --registry');
    return (0,registry_registry.resolveAddress)({ url: indexUrl ?? (registry ? undefined : recorded), name: registry }, '--index-url', events, config);
}
async function fromRegistry(target, shard, options, events) {
    const { state, where } = target;
    const folders = (0,uses/* projectFolders */.LO)(options.project);
    const config = new cargo_config/* CargoConfig */.hC(folders[0]);
    const address = addressFor(state, options, config, events);
    const url = address.url;
    const addition = await Addition.to(target, new registry_url/* RegistrySet */.uD([...state.sources, url]), shard);
    const wishes = options.crates.length > 0 ? options.crates : await currentPackages(folders, addition.own, url);
    return (0,concurrency/* closing */.ET)((0,source/* openSource */.oD)(address, options, undefined, events, config), async (registry) => {
        await registry.config();
        const reader = new RegistryReader(registry, addition, options.indexTimeout * 1000, events);
        if (!new registry_url/* RegistrySet */.uD(state.sources).has(url))
            await reader.refuseAnother(wishes.map(({ name }) => name), where);
        await reader.take(wishes);
        return addition;
    });
}
async function fromFiles(addition, files, events) {
    const taken = [];
    for (const { manifest, payload, ...file } of files) {
        const line = (0,index_file/* parseIndexLine */.OT)((0,line_meaning/* lineOfManifest */.Dg)(manifest, { ...file, cksum: payload.sha256 }, addition.own));
        if (!line)
            throw new errors/* UsageError */.eb(`cannot add ${file.path}: no index line can be made from its Cargo.toml`, 'Nothing was written');
        taken.push({ line, pins: await addition.take(line, true, async () => payload) });
    }
    for (const { line, pins } of taken) {
        const dependencies = pins ? addition.lackingDependencies(line) : [];
        const pinned = addition
            .lackingPins(pins ?? [])
            .filter(({ name }) => !dependencies.some(({ crate }) => crate === name));
        const lacking = [...dependencies.map(({ crate, requirement }) => `${crate} ${requirement}`), ...pinned.map(cargo_names/* idOf */.TH)];
        if (lacking.length > 0)
            events.warn(`${(0,cargo_names/* idOf */.TH)(line)} needs ${(0,format/* some */.zN)((0,data/* unique */.Am)(lacking))}, which the backup does not have. Add that too.`);
    }
    return addition;
}
/** Two runs that end at the same moment do not see each other, and each may have stored other bytes for one version. */
async function checkRace(target, addition) {
    const { state } = (await target.newer()) ?? addition;
    const isBeaten = (line) => (0,state_state/* findArchive */.YT)(state, line)?.later === true && !(0,state_state/* findArchive */.YT)(addition.state, line)?.later;
    for (const { line } of addition.fresh)
        if (isBeaten(line) && !addition.problems.some(({ subject }) => subject === (0,cargo_names/* idOf */.TH)(line)))
            addition.problems.push({
                kind: 'alarm',
                subject: (0,cargo_names/* idOf */.TH)(line),
                cause: 'another run has just saved it with other bytes, and those stay in use',
            });
}
function runUrl() {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: id } = process.env;
    return server && repository && id ? `${server}/${repository}/actions/runs/${id}` : undefined;
}
async function add(options, events) {
    if (options.files.length > 0 && options.crates.length > 0)
        throw new errors/* UsageError */.eb('both files and --crates are given, and an add of files asks no registry', 'Run it once for each');
    const files = await readCrateFiles(options.files);
    const { target, shard } = await openTarget(options, events);
    try {
        for (const { subject, cause } of target.gaps)
            events.warn(`${subject}: ${cause}.`);
        const [before, from, isOfFiles] = [target.state, new Date().toISOString(), files.length > 0];
        const addition = await (isOfFiles
            ? fromFiles(await Addition.to(target, new registry_url/* RegistrySet */.uD(before.sources), shard), files, events)
            : fromRegistry(target, shard, options, events));
        const { fresh, present, problems } = addition;
        const newVersions = fresh.map(({ line }) => (0,cargo_names/* idOf */.TH)(line)).sort();
        const record = { fromFiles: isOfFiles ? newVersions : [], runUrl: runUrl() };
        const reading = isOfFiles ? undefined : { from, until: new Date().toISOString(), isWhole: false };
        const changes = (0,state_changes/* changesBetween */.iv)(before, addition.state);
        const alarms = (0,backup_alarms/* alarmsOf */.q3)(changes, (0,state_state/* allVersions */.x6)(before));
        const committed = await addition.store({ addition: record, ...(reading && { reading }) }, alarms);
        if (isOfFiles && committed?.snapshot)
            await checkRace(target, addition);
        return {
            command: 'add',
            path: target.where,
            snapshot: committed?.snapshot,
            total: newVersions.length + present.length,
            skipped: present.length,
            failed: problems.length,
            bytes: fresh.reduce((sum, { payload }) => sum + payload.size, 0),
            changed: committed !== undefined,
            newVersions,
            fromFiles: record.fromFiles,
            unpublished: fresh
                .filter(({ line }) => (0,state_state/* findVersion */.Am)(addition.state, line)?.unpublished)
                .map(({ line }) => (0,cargo_names/* idOf */.TH)(line))
                .sort(),
            yanked: (0,state_changes/* idsOf */.UX)(changes, 'yanked'),
            problems,
        };
    }
    finally {
        await target.close();
    }
}


/***/ }),

/***/ 23102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   oD: () => (/* binding */ openSource),
/* harmony export */   rP: () => (/* binding */ sourceScopeOf),
/* harmony export */   uU: () => (/* binding */ sourceAddress)
/* harmony export */ });
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _registry_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4744);
/* harmony import */ var _store_state_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5009);
// From options to the source registry, for `backup`, `add` and `verify --against-source`.



function sourceScopeOf(options) {
    const { filterCrates, shard, listing, crates, cratesFile, lockfile, recheck, allowEmpty } = options;
    if (listing === _store_state_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .BY_NAMES */ .Rz && crates.length + cratesFile.length + lockfile.length === 0)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('--listing names is given, and no names', 'Add --crates, --crates-file or --lockfile');
    return {
        filter: filterCrates,
        shard,
        listing,
        crates,
        cratesFiles: cratesFile,
        lockfiles: lockfile,
        recheck,
        allowEmpty,
    };
}
function sourceAddress({ indexUrl, indexPath, registry }, events) {
    if (indexUrl && indexPath)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('both --index-url and --index-path are given, and only one index can be read', 'Leave one out');
    if (!indexUrl && !indexPath && !registry)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('no registry is given', 'Name it with --index-url, --index-path or --registry; --help lists the rest');
    return (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_1__.resolveAddress)({ url: indexUrl, path: indexPath, name: registry }, '--index-url', events);
}
function openSource(address, options, since, events, config) {
    const git = {
        username: options.indexUsername,
        token: options.indexToken,
        sshKey: options.indexSshKey,
        knownHosts: options.indexKnownHosts,
        flagPrefix: '--index',
    };
    return (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_1__.openRegistry)(address, { http: options, token: options.authToken, tokenFlag: '--auth-token', git, since, ...(config && { config }) }, events);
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

/***/ 26491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Downloader)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1748);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71766);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _web_api_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85280);
// Fetches one archive, and makes sure that its hash is the index's.











class Downloader {
    #access;
    #template;
    #tempPath;
    #onBytes;
    constructor(access, dl, tempPath, onBytes) {
        this.#access = access;
        this.#template = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .downloadTemplate */ .Ti)(dl);
        this.#tempPath = tempPath;
        this.#onBytes = onBytes;
    }
    /** Throws an HttpError when this one archive cannot be had. The caller releases the payload. */
    async fetch(crate, cksum) {
        const address = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .expandMarkers */ .g3)(this.#template, crate, cksum);
        if (address.startsWith('file:'))
            return this.#copy(address, cksum);
        try {
            return await this.#get(address, cksum);
        }
        catch (error) {
            if (!crate.version.includes('+') || !(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$))
                throw error;
            // Cargo sends `+` as it is, but some servers, S3 among them, read it as a space.
            const escaped = { ...crate, version: crate.version.replace('+', '%2B') };
            return this.#get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .expandMarkers */ .g3)(this.#template, escaped, cksum), cksum).catch((second) => {
                throw second instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$ ? error : second;
            });
        }
    }
    #get(address, cksum) {
        const { http } = this.#access;
        let url;
        try {
            url = new URL(address);
        }
        catch {
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the "dl" in the index's config.json gives ${address}, which is not a URL`, false);
        }
        let wrongBefore;
        return http.retrying(async () => {
            const send = (credentials) => http.once({ url, credentials }, (head) => this.#sink(head));
            const answer = await this.#access.read(url, send);
            const { payload } = answer;
            if (!payload)
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .StatusError */ .Xs(answer);
            if (payload.sha256 === cksum)
                return payload;
            // Damage on the way differs each time; the same wrong bytes twice are what the server has.
            const transient = payload.sha256 !== wrongBefore;
            wrongBefore = payload.sha256;
            return this.#unwrap(payload, cksum, transient);
        });
    }
    #sink(head) {
        if (head.status !== 200)
            return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.reply.bytes);
        const receiver = new _common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .Receiver */ .ie(this.#tempPath);
        return {
            write: (chunk) => {
                receiver.write(chunk);
                this.#onBytes?.(chunk.length);
            },
            end: () => ({ ...head, payload: receiver.finish() }),
            discard: () => receiver.discard(),
        };
    }
    /** `Content-Encoding` cannot be trusted either way, so the hash decides whether there is a second gzip layer. */
    async #unwrap(payload, cksum, transient) {
        try {
            if ((await (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .digestGzipContent */ .uN)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(payload)))?.sha256 === cksum)
                return await (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .receive */ .uZ)((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .gunzip */ .kd)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(payload)), this.#tempPath);
            const start = (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(payload, 65_536);
            // Alexandrie says with status 200 that it is busy.
            const words = (0,_web_api_js__WEBPACK_IMPORTED_MODULE_9__/* .errorsIn */ .R4)(start.toString());
            if (words)
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the registry sent an error in place of the archive: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(words.join('; '), 300)}`, true);
            const got = start[0] === 0x3c ? 'an HTML page' : `${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(payload.size)} with SHA-256 ${payload.sha256}`;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
        }
        finally {
            (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .release */ ._r)(payload);
        }
    }
    async #copy(address, cksum) {
        try {
            const payload = await (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .receive */ .uZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(address)), this.#tempPath);
            this.#onBytes?.(payload.size);
            return payload.sha256 === cksum ? payload : await this.#unwrap(payload, cksum, false);
        }
        catch (error) {
            if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isDiskFull */ .b$)(error) || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$)
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`cannot read the archive: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, false);
        }
    }
}


/***/ }),

/***/ 85280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ errorsIn),
/* harmony export */   dT: () => (/* binding */ WebApi),
/* harmony export */   mQ: () => (/* binding */ Rejection)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71766);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81136);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73951);






/** How servers word a refusal that comes from being busy, such as SQLite's "database is locked". */
const BUSY = /\b(is locked|busy|deadlock|try again|too many connections|rate.?limit\w*|timed out)\b|\.lock\b.*exists/i;
/** The registry understood the request and said no. */
class Rejection extends _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$ {
    reply;
    constructor(reply, detail) {
        super(`the registry answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeStatus */ .Wn)(reply.status)}${detail ? `: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .excerpt */ .Kb)(detail, 500)}` : ''}`, BUSY.test(detail));
        this.reply = reply;
    }
}
/** The details of a reply in the form that Cargo's API has for errors. Undefined for any other text. */
function errorsIn(text) {
    const { errors } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    return Array.isArray(errors)
        ? errors.map((error) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(error).detail) ?? JSON.stringify(error))
        : undefined;
}
/** Several servers report errors with status 200. */
function judge(reply) {
    const text = reply.body.toString().trim();
    const { ok } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    const details = errorsIn(text);
    const isPage = text.startsWith('<');
    if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .isSuccess */ .oJ)(reply) || details || ok === false || isPage) {
        throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
    }
}
function withLength(bytes) {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(bytes.length);
    return [length, bytes];
}
class WebApi {
    #access;
    #base;
    /** Some servers need an upload's Content-Type, and others refuse it with 415. */
    #sendsType = true;
    constructor(access, api) {
        this.#access = access;
        this.#base = `${api}/api/v1/crates`;
    }
    /** One attempt: an upload may only be repeated after asking the index whether it was taken. Returns warnings. */
    async publish({ name, version }, cksum, metadata, archive) {
        const body = Buffer.concat([...withLength(metadata), ...withLength(archive)]);
        const upload = (withType) => this.#send({
            url: `${this.#base}/new`,
            method: 'PUT',
            body,
            headers: withType ? { 'content-type': 'application/octet-stream' } : {},
        }, { operation: 'publish', name, vers: version, cksum });
        const withType = this.#sendsType;
        const reply = await upload(withType).catch(async (error) => {
            if (!withType || !(error instanceof Rejection) || error.reply.status !== 415)
                throw error;
            const taken = await upload(false);
            this.#sendsType = false;
            return taken;
        });
        const { warnings } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(warnings)).flatMap(([kind, items]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(items).map((item) => `${kind}: ${item}`));
    }
    /** One attempt. */
    async setYanked({ name, version }, yanked) {
        const operation = yanked ? 'yank' : 'unyank';
        const request = {
            url: `${this.#base}/${name}/${version}/${operation}`,
            method: yanked ? 'DELETE' : 'PUT',
        };
        await this.#send(request, { operation, name, vers: version });
    }
    /** The logins of a crate's owners. Cargo sends its token with this, whether or not reading needs one. */
    async owners(name) {
        const request = { url: `${this.#base}/${name}/owners` };
        const reply = await this.#access.http.retrying(() => this.#send(request, { operation: 'owners', name }));
        const { users } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        if (!Array.isArray(users))
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$('its reply has no list of owners', false);
        return users.flatMap((user) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(user).login) ?? []);
    }
    /** One attempt. */
    async addOwner(name, login) {
        const body = Buffer.from(JSON.stringify({ users: [login] }));
        const headers = { 'content-type': 'application/json' };
        await this.#send({ url: `${this.#base}/${name}/owners`, method: 'PUT', body, headers }, { operation: 'owners', name });
    }
    async #send(request, operation, refused) {
        const token = await this.#access.token(new URL(request.url), operation);
        const headers = { accept: 'application/json', ...request.headers };
        const credentials = token ? { authorization: token } : undefined;
        const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(head, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.reply.bytes));
        if ((0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .vu)(reply) && token && !refused) {
            // The token may have expired, and its provider may have another.
            this.#access.tokens.forget(token);
            if ((await this.#access.tokens.get(operation)) !== token)
                return this.#send(request, operation, token);
        }
        judge(reply);
        return reply;
    }
}


/***/ }),

/***/ 88111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ describeSource),
/* harmony export */   PM: () => (/* binding */ refuseMixedBackups),
/* harmony export */   mS: () => (/* binding */ isSameRegistry),
/* harmony export */   ze: () => (/* binding */ sharesVersion)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38632);
// One backup is of one registry. A registry may move to a new URL, but then it still has the same versions.




/** Whether `other` has, not deleted, a version of these crates with no bytes but those that `held` has for it. */
function sharesVersion(held, other, crates) {
    return [...crates].some((crate) => {
        const theirs = new Map(other.crates.get(crate)?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version), version]));
        return held.crates.get(crate)?.versions.some((ours) => {
            const twin = theirs.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(ours));
            const known = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(ours).map(({ cksum }) => cksum);
            return twin && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtSource */ .LZ)(twin) && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(twin).every(({ cksum }) => known.includes(cksum));
        });
    });
}
function isSameRegistry(a, b) {
    return (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .countVersions */ .po)(a) === 0 || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .countVersions */ .po)(b) === 0 || (0,_state_union_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameServer */ .Ij)(a, b) || sharesVersion(a, b, a.crates.keys());
}
const describeSource = ({ sources }) => sources.at(-1) ?? 'read from a folder';
function refuseMixedBackups(backups) {
    for (const [at, one] of backups.entries()) {
        const other = backups.slice(0, at).find(({ state }) => !isSameRegistry(state, one.state));
        if (!other)
            continue;
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`cannot join ${one.where} and ${other.where}: one is the backup of another registry (${describeSource(one.state)}, and ${describeSource(other.state)}), and they have no version in common`, 'Use a new folder or vault');
    }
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

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};

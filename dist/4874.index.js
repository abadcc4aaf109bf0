export const id = 4874;
export const ids = [4874];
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

/***/ 10002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ compare),
  v: () => (/* binding */ knownCommit)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var cargo_names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/registry/lockfile.ts
var lockfile = __webpack_require__(44706);
// EXTERNAL MODULE: ./src/store/selection/name-list.ts
var name_list = __webpack_require__(16930);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var state_shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/backup/alarms.ts
var alarms = __webpack_require__(50254);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/vendors/all.ts + 13 modules
var vendors_all = __webpack_require__(96585);
// EXTERNAL MODULE: ./src/registry/access.ts + 1 modules
var registry_access = __webpack_require__(73951);
;// CONCATENATED MODULE: ./src/registry/listing/access.ts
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
                this.anonymousBecause = tokens.advice;
            return token;
        }
        catch (error) {
            if (required)
                throw error;
            this.anonymousBecause = (0,errors/* clauseOf */.pQ)(error);
            return undefined;
        }
    }
    /** If the token is refused, this lists without it: the public crates are still worth a backup. */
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
        this.anonymousBecause = `the token was refused. ${access.tokens.advice}`;
        return anonymous;
    }
}

// EXTERNAL MODULE: ./src/registry/listing/search.ts
var search = __webpack_require__(80158);
;// CONCATENATED MODULE: ./src/registry/listing/list.ts
// Lists a sparse registry's crates, by its vendor's own call or else by Cargo's search.




/** The first listing that works, or why each one did not. `chosen` is a method's name, or `auto`. */
async function listCrates(server, chosen) {
    const listings = [
        ...vendors_all/* VENDORS */.c.flatMap((vendor) => (chosen !== 'auto' || vendor.recognises?.(server) ? (vendor.listing ?? []) : [])),
        ...(chosen !== 'auto' || server.config.api ? [{ method: 'search', list: search/* search */.$P }] : []),
    ].filter(({ method }) => chosen === 'auto' || chosen === method);
    const causes = [];
    let findsNothing = false;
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
            findsNothing = error instanceof search/* EmptySearch */.wE && !anonymously();
            causes.push(`${method}: ${[error.message, anonymously()].filter(Boolean).join('; ')}`);
        }
    }
    return { causes, findsNothing };
}

;// CONCATENATED MODULE: ./src/backup/list-crates.ts
// Which crates a run should read.






const NAME_ADVICE = 'Name the crates with --crates, --crates-file or --lockfile';
async function findCrates(registry, given, { listing: method, allowEmpty }, hasEarlier) {
    const named = {
        method: runs/* BY_NAMES */.Rz,
        complete: false,
        names: (given ?? []).map((name) => name.toLowerCase()),
        guesses: [],
        open: true,
        problems: [],
    };
    if (given && (['auto', runs/* BY_NAMES */.Rz].includes(method) || registry.index.kind !== 'sparse'))
        return { ...named, isByNames: true };
    const all = await registry.index.names();
    if (all)
        return { ...named, method: registry.index.kind, complete: true, names: all, open: false };
    const index = new URL((0,registry_url/* sparseBase */.kv)(registry.url));
    const listing = await listCrates({ index, config: await registry.config(), access: registry.access }, method);
    if ('causes' in listing) {
        if (allowEmpty && listing.findsNothing)
            return { ...named, method: 'search' };
        const cause = `a sparse index has no listing, and this server offers none that works${listing.causes.length > 0 ? ` (${listing.causes.join('; ')})` : ''}`;
        if (!hasEarlier && !given)
            throw new errors/* Failure */.HR(`cannot find the crates of ${registry.url}: ${cause}`, NAME_ADVICE);
        return {
            ...named,
            problems: [
                { kind: 'source', subject: 'listing', cause: `${cause}, so new crates may be missing. ${NAME_ADVICE}` },
            ],
        };
    }
    const problems = listing.names
        .filter((name) => !(0,cargo_names/* isCrateName */.tP)(name))
        .map((name) => ({
        kind: 'source',
        subject: 'listing',
        cause: `${JSON.stringify(name)} is not a valid crate name`,
    }));
    if (listing.doubt)
        problems.push({
            kind: 'source',
            subject: 'listing',
            cause: `it may be cut short: ${listing.doubt}. ${NAME_ADVICE}`,
        });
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

// EXTERNAL MODULE: ./src/backup/publish-order.ts
var publish_order = __webpack_require__(48284);
// EXTERNAL MODULE: ./src/backup/read-index.ts
var read_index = __webpack_require__(31473);
;// CONCATENATED MODULE: ./src/backup/compare.ts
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
function givenNames(selection, own) {
    if (!hasNames(selection))
        return undefined;
    const wishes = [
        ...selection.crates,
        ...selection.cratesFiles.flatMap((path) => (0,name_list/* wishesInFile */.Hw)(path, { versions: false })),
    ];
    const narrow = wishes.find(({ requirement }) => requirement);
    if (narrow)
        throw new errors/* UsageError */.eb(`cannot use ${(0,name_list/* describeWish */.$m)(narrow)} here: a backup takes every version of a crate`, 'Give its name alone');
    const pins = selection.lockfiles
        .flatMap(lockfile/* readPins */.L)
        .filter(({ name, registry }) => own.has(registry) && (0,cargo_names/* isCrateName */.tP)(name));
    const names = [...wishes, ...pins].map(({ name }) => name);
    if (names.length > 0)
        return names;
    throw new errors/* UsageError */.eb('the lockfiles name no crate of this registry: none of their "source" lines has its index URL', 'Check the URL, or use --crates');
}
/** A listing is not whole, whatever the server says, once the index turns out to have a crate that it left out. */
function judgeListing({ method, complete }, unlisted) {
    if (!complete || unlisted.length === 0)
        return [];
    const missed = `${(0,format/* count */.U9)(unlisted.length, 'crate')} that the index has (${(0,format/* some */.zN)(unlisted.sort())})`;
    const cause = `it leaves out ${missed}, so it may leave out others. Add those that it misses with --crates and --listing ${method}`;
    return [{ kind: 'source', subject: 'listing', cause }];
}
/** An ETag cannot be trusted if it is from another server, or its file has since been damaged or joined with another. */
function withoutValidators(state, shard) {
    const crates = [...state.crates].filter(([name, { validators }]) => (validators?.etag || validators?.lastModified) && (0,state_shard/* isInShard */.O1)(name, shard));
    return (0,state_state/* withCrates */.j1)(state, crates.map(([name, crate]) => [name, { ...crate, validators: undefined }]));
}
/** The result leaves out `drops`, as if the registry did not have them. */
async function compare(held, registry, selection, drops, events) {
    const { shard, filter } = selection;
    const from = new Date().toISOString();
    const last = (0,runs/* runOf */.ng)(held, shard);
    const url = registry.url && (0,secrets/* redactForStorage */.Yd)((0,registry_url/* plainUrl */.kP)(registry.url));
    const thisUrl = new registry_url/* RegistrySet */.uD(url ? [url] : []);
    const sameUrl = held.sources.slice(-1).some((other) => thisUrl.has(other));
    const isSpelledSo = (other) => url !== undefined && (0,registry_url/* cargoIdentity */.Nw)(other) === (0,registry_url/* cargoIdentity */.Nw)(url);
    const isRecorded = !url || held.sources.slice(-1).some(isSpelledSo);
    const sources = isRecorded ? held.sources : [...held.sources.filter((other) => !isSpelledSo(other)), url];
    const own = new registry_url/* RegistrySet */.uD(sources);
    const given = givenNames(selection, own);
    const since = sameUrl ? knownCommit(held, selection) : undefined;
    const unchanged = since !== undefined && (await registry.index.history?.isAt(since));
    const config = unchanged
        ? held.config && (0,secrets/* redactForStorage */.Yd)(held.config)
        : (0,secrets/* redactForStorage */.Yd)((await registry.config()).text);
    const list = unchanged ? UNCHANGED : await findCrates(registry, given, selection, held.crates.size > 0);
    const pastReading = (0,publish_order/* readTimeline */.G)(unchanged ? undefined : registry.index.history, last?.history?.commits).catch(errors/* messageOf */.bD);
    const hasValidators = sameUrl && (0,runs/* isIntact */.kM)(held, shard);
    const trust = unchanged ? 'everything' : hasValidators && !selection.recheck ? 'validators' : 'nothing';
    const earlier = { ...(hasValidators ? held : withoutValidators(held, shard)), sources, config };
    const found = await (0,read_index/* readIndex */.v)(earlier, registry, list, { filter: filter?.pattern, shard, own, trust, drops }, events);
    const unread = [...held.crates.keys()].filter((name) => (0,state_shard/* isInShard */.O1)(name, shard) && (!found.crates.has(name) || found.unread.has(name)));
    const isWhole = !filter && found.unread.size === 0;
    const reading = { from, until: new Date().toISOString(), shard, isWhole, ...(unread.length > 0 && { unread }) };
    const stands = !list.isByNames || selection.listing === runs/* BY_NAMES */.Rz || (0,runs/* standsByNames */.D8)(held, shard);
    const doubts = judgeListing(list, found.unlisted);
    const listing = { method: list.method, complete: list.complete && doubts.length === 0 };
    const { crates } = found;
    const view = {
        list,
        crates,
        isSparse: registry.index.kind === 'sparse',
        versions: (0,state_state/* versionsIn */.ud)(found.state, crates).filter(({ unpublished }) => !unpublished),
    };
    // An unchanged index is not listed again, so an empty shard or filter cannot be told from an empty registry.
    const checksEmpty = !selection.allowEmpty && !(unchanged && (shard || filter)) && found.problems.length === 0;
    const problems = [...found.problems, ...doubts, ...(checksEmpty ? (0,alarms/* emptyBackupProblems */.oL)(view, selection) : [])];
    const gone = checksEmpty ? (0,alarms/* outageProblems */.K3)(view) : [];
    async function finish(state) {
        const read = await (0,stop/* untilStopped */.sZ)(pastReading, events.signal).catch(() => 'the run was stopped before the history was read');
        if (typeof read === 'string')
            problems.push({ kind: events.signal.aborted ? 'unfinished' : 'source', subject: NO_HISTORY, cause: read });
        const timeline = typeof read === 'string' ? await (0,publish_order/* readTimeline */.G)(undefined) : read;
        // A run that could not read the history put its versions in a makeshift order, and a part has only some of the order.
        const hadNoHistory = last?.problems.some(({ subject }) => subject === NO_HISTORY);
        const needsPlace = (version) => (version.place === undefined ||
            (0,runs/* isPart */.QR)(held) ||
            (hadNoHistory === true && !version.commit && timeline.added.has((0,cargo_names/* idOf */.TH)(version)))) &&
            crates.has(version.name.toLowerCase());
        const history = timeline.tip && { ...timeline.tip, commits: timeline.before + timeline.times.length };
        const run = {
            shard,
            filter: filter?.source,
            // When the listing fails, the run falls back on the names that it knows. It still records the earlier method, or a
            // later run with --crates could count as the backup's last run.
            listing: list.method === runs/* BY_NAMES */.Rz && !list.isByNames && (0,runs/* isListed */.yy)(last)
                ? { ...listing, ...last?.listing, complete: false }
                : listing,
            history: gone.length > 0 ? undefined : unchanged ? last?.history : history,
            problems: problems.map((problem) => ({ ...problem, cause: (0,secrets/* redact */.E$)(problem.cause) })),
            completed: last?.completed,
        };
        return { state: (0,publish_order/* placeVersions */.V)(state, needsPlace, timeline, own), run };
    }
    const server = { sources: url ? [url] : [], config, runs: [], crates: new Map() };
    return { state: found.state, crates, unread: found.unread, reading, stands, listing, outage: gone, server, finish };
}


/***/ }),

/***/ 50699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ EDIT_KEPT),
/* harmony export */   p: () => (/* binding */ judgeEdits)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23433);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30067);
/* harmony import */ var _store_state_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20496);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
// Judges the index lines that the source has edited. Until an edit is found harmless, the earlier line stays in use.








/** What a backup run adds to each of these alarms. */
const EDIT_KEPT = 'Both lines are kept, the earlier one stays in use, and later runs pass';
/** Each new line, by the archive that it is for. */
function editsIn(changes) {
    const edits = new Map();
    for (const { kind, version } of changes) {
        const line = kind === 'edited' ? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_6__/* .parseIndexLine */ .OT)(version.otherLines?.at(-1) ?? '') : undefined;
        const archive = line && (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(version).find(({ cksum }) => cksum === line.cksum);
        if (line && archive)
            edits.set(archive, line);
    }
    return edits;
}
async function judgeEdits(changes, after, backups, events) {
    const edits = editsIn(changes);
    if (edits.size === 0)
        return { state: after, alarms: [] };
    const { readTexts } = await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(6660)]).then(__webpack_require__.bind(__webpack_require__, 96660));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD(after.sources);
    const repairs = [];
    const alarms = [];
    const poorer = [];
    const judge = (archive, edit, manifest) => {
        const earlier = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .linesOf */ .Dx)(after, archive.name).get((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(archive));
        const known = earlier ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLine */ .yV)(earlier, manifest, own).map(({ text }) => text) : [];
        const worse = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLine */ .yV)(edit, manifest, own).filter(({ text }) => !known.includes(text));
        // A lost rename or registry is an attack too, if the registry has a crate to catch it.
        const isAlarm = ({ kind, resolvesTo }) => kind !== 'poorer' || after.crates.has(resolvesTo?.toLowerCase() ?? '');
        const alarming = worse.filter(isAlarm).map(({ text }) => text);
        if (alarming.length > 0)
            alarms.push({
                kind: 'alarm',
                subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(archive),
                cause: `the source edited its index line, which now ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(alarming, 3)}, unlike its Cargo.toml. That may be tampering`,
            });
        else if (worse[0])
            poorer.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(archive)} now ${worse[0].text}`);
        else
            repairs.push(edit);
        edits.delete(archive);
    };
    for (const backup of backups) {
        await backup.read([...edits.keys()], (archive, found) => {
            const texts = (0,_store_backup_js__WEBPACK_IMPORTED_MODULE_3__/* .isFault */ .Zh)(found) ? undefined : readTexts(found);
            if (texts)
                judge(archive, edits.get(archive), texts.manifest);
        });
    }
    for (const archive of edits.keys())
        alarms.push({
            kind: 'alarm',
            subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(archive),
            cause: 'the source edited its index line, and the archive has no Cargo.toml to check that against',
        });
    if (poorer.length > 0)
        events.warn(`the source has made ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(poorer.length, 'index line')} poorer than the crate's Cargo.toml (${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(poorer, 3)}). The earlier lines stay in use.`);
    return { state: (0,_store_state_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .withLines */ .Gy)(after, repairs), alarms };
}


/***/ }),

/***/ 81139:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ findRollback),
  g: () => (/* binding */ lostIn)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var requirement = __webpack_require__(59875);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/store/state/changes.ts
var state_changes = __webpack_require__(70214);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
;// CONCATENATED MODULE: ./src/backup/mending.ts
// The words of a rollback's alarm, which end in the command that mends the registry.





const quoted = (word) => /^[\w@%+=:,./\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
/** `past` is the id of the last snapshot before the rollback, if the backup has one with every lost version. */
function describeRollback({ lost, unyanked }, past, sighting) {
    const { changes, before, after, backup, url, hasFollowed } = sighting;
    const known = (0,state/* allVersions */.x6)(before);
    const reused = (0,state_changes/* idsOf */.UX)(changes, 'replaced').filter((id) => lost.includes(id));
    const returned = known.filter((one) => one.deleted && !(0,state/* findVersion */.Am)(after, one)?.deleted).map(names/* idOf */.TH);
    const unsaved = (0,state_changes/* idsOf */.UX)(changes, 'missed');
    // An earlier run has raised the alarm for a version with two archives. Whichever of them the registry has may stay.
    const twice = known.filter((one) => one.republished && (0,state/* isAtSource */.LZ)(one)).map(names/* idOf */.TH);
    const [lostTwice, accepted] = [twice.filter((id) => lost.includes(id)), twice.filter((id) => !lost.includes(id))];
    const isShard = backup.kind === 'folder' && ((0,runs/* overallRun */.bO)(before)?.shard?.count ?? 1) > 1;
    const command = [
        ...['registry-backup', 'publish', isShard ? 'MERGED' : backup.where],
        ...(past ? ['--as-of', past] : []),
        ...(past || !hasFollowed ? ['--skip-deleted'] : ['--crates', lost.join()]),
        ...accepted.flatMap((id) => ['--accept-existing', id]),
        ...['--keep-yanks', '--no-rewrite', '--dst-index-url', url ?? 'URL'],
    ];
    const all = [...lost, ...unsaved];
    const canMend = lost.length > 0 || (unyanked.length > 0 && (past !== undefined || !hasFollowed));
    const sentences = [
        `it may have gone back in time: it has lost ${(0,format/* count */.U9)(all.length, 'version')} (${(0,format/* some */.zN)(all)})${unyanked.length > 0 ? `, and the yank of ${(0,format/* some */.zN)(unyanked)}` : ''}`,
        'The backup keeps every archive. Freeze publishing, or those numbers may be used again',
        reused.length > 0 &&
            `That has happened to ${(0,format/* some */.zN)(reused, 50)}: delete the new upload at the registry first, or keep it with --accept-existing`,
        returned.length > 0 && `It also has ${(0,format/* some */.zN)(returned, 50)} again, which had been deleted`,
        unsaved.length > 0 && `No run could save ${(0,format/* some */.zN)(unsaved, 50)}, so that has to be published again from its source`,
        lostTwice.length > 0 &&
            `${(0,format/* some */.zN)(lostTwice, 50)} had been published twice. The command sends the first bytes; if lockfiles pin the later ones, add --republished latest`,
        !past &&
            hasFollowed &&
            unyanked.length > 0 &&
            `The backup has no earlier state to send, so yank these again with cargo yank: ${unyanked.join(', ')}`,
    ];
    const mending = [
        isShard
            ? 'The folder holds one shard, so first join all shards into a folder MERGED with merge'
            : backup.kind === 'folder' && "If the folder was a workflow's, download its artifact, and name that instead",
        `Unless all this was meant, mend the registry with a token that may publish: ${command.map(quoted).join(' ')}`,
    ];
    return [...sentences, ...(canMend ? mending : [])].filter(Boolean).join('. ');
}

;// CONCATENATED MODULE: ./src/backup/rollback.ts
// A registry that was restored from an older backup of its own. It has lost its newest publishes, and its newest yanks.






/** The versions that the registry had, and has no longer with the same bytes. */
function lostIn(changes) {
    return changes.flatMap(({ kind, version }) => (kind === 'deleted' || kind === 'replaced') && !version.unpublished ? version : []);
}
/**
 * The versions of one crate that may be its newest publish. With no dates, those that one run found together were put in
 * the order of their numbers, which is wrong for a backport. So the last in the index file counts too, unless the server
 * lists the highest first.
 */
function newestOf(versions, lines) {
    const byId = new Map(versions.map((version) => [(0,names/* idOf */.TH)(version), version]));
    const inFile = [...lines].flatMap((line) => byId.get((0,names/* idOf */.TH)(line)) ?? []);
    const [first, last] = [inFile[0], inFile.at(-1)];
    const isInDoubt = first && last && !last.published && (0,requirement/* compareVersions */.Zy)(first.version, last.version) < 0;
    return [...versions.toSorted(state/* byPlace */.hz).slice(-1), ...(isInDoubt ? [last] : [])];
}
/**
 * How many crates have lost their newest publish. A survivor that `add` saved does not speak against that, since it may have
 * been published after the rollback. A crate that is gone whole does not count if a version that is dated after its first
 * is still there: a rollback would have taken that too, so it was deleted on purpose.
 */
function cratesCutShort(lost, before) {
    const ids = new Set(lost.map(names/* idOf */.TH));
    const isLost = (version) => ids.has((0,names/* idOf */.TH)(version));
    const timeOf = ({ published }) => Date.parse(published ?? '');
    const survivors = (0,state/* allVersions */.x6)(before).filter((one) => (0,state/* isAtSource */.LZ)(one) && !isLost(one));
    // An index with nothing left has rules of its own, in alarms.ts.
    if (survivors.length === 0)
        return 0;
    const latest = survivors.reduce((time, one) => (one.place === undefined ? time : Math.max(time, timeOf(one) || 0)), 0);
    return (0,data/* unique */.Am)(lost.map(({ name }) => name.toLowerCase())).filter((crate) => {
        const known = (0,state/* versionsIn */.ud)(before, [crate]).filter((one) => (0,state/* isAtSource */.LZ)(one) && (one.place !== undefined || isLost(one)));
        const isOnPurpose = known.every(isLost) && known.some((one) => timeOf(one) < latest);
        return newestOf(known, (0,state/* linesOf */.Dx)(before, crate).values()).some(isLost) && !isOnPurpose;
    }).length;
}
/** Also returns how many crates this run alone has seen cut short, which a vault records for the runs after it. */
async function findRollback(sighting) {
    const { changes, before, after, latest = before, backup } = sighting;
    // `before` may be the union of several backups. A version that only an older one has was gone from the registry before
    // the last run, and is no new loss. The exception is one that `add` has saved since, which has no place yet.
    const isFresh = (version) => (0,state/* findArchive */.YT)(latest, version) !== undefined || (0,state/* findVersion */.Am)(before, version)?.place === undefined;
    const lost = lostIn(changes).filter(isFresh);
    // Downloads often fail on the night before a rollback. Those versions cannot be mended, but their loss is evidence too.
    const unsaved = changes.flatMap(({ kind, version }) => (kind === 'missed' ? version : []));
    const cutShort = lost.length + unsaved.length > 0 ? cratesCutShort([...lost, ...unsaved], before) : 0;
    const own = { lost: lost.map(names/* idOf */.TH), unyanked: (0,state_changes/* idsOf */.UX)(changes, 'unyanked'), cutShort };
    const noAlarm = cutShort > 0 ? { cutShort } : {};
    // Other bytes alone are an alarm of their own.
    const isGone = (version) => (0,state/* findVersion */.Am)(after, version)?.deleted ?? !(0,state/* findVersion */.Am)(after, version);
    if (own.unyanked.length === 0 && ![...lost, ...unsaved].some(isGone))
        return noAlarm;
    const earlier = await backup.setbacks?.({ ...own, lost: [...own.lost, ...unsaved.map(names/* idOf */.TH)] });
    const all = {
        lost: (0,data/* unique */.Am)([...(earlier?.lost ?? []), ...own.lost]),
        unyanked: (0,data/* unique */.Am)([...(earlier?.unyanked ?? []), ...own.unyanked]),
        cutShort: cutShort + (earlier?.cutShort ?? 0),
    };
    const isRollback = all.cutShort >= 2 || (all.unyanked.length > 0 && all.lost.length + unsaved.length > 0);
    if (!isRollback)
        return noAlarm;
    // The last snapshot lacks what only a folder beside the vault, or a killed run, had saved.
    const hasPast = lost.every((version) => (0,state/* findArchive */.YT)(backup.recorded ?? before, version));
    const past = hasPast ? (earlier?.before ?? backup.snapshot) : undefined;
    return {
        ...noAlarm,
        alarm: { kind: 'alarm', subject: 'the registry', cause: describeRollback(all, past, sighting) },
    };
}


/***/ }),

/***/ 13207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ refuseAnotherRegistry)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61735);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _store_same_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88111);
/* harmony import */ var _store_state_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70214);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
/* harmony import */ var _store_state_union_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38632);
// Refuses to add one registry's versions to the backup of another.








/** The versions that have other bytes now, among those that a migration would rewrite. */
function rewrittenIn(state, held) {
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(held.sources);
    const isBaked = (version) => {
        const line = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .linesOf */ .Dx)(state, version.name).get((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .lineKey */ .QW)(version));
        return line !== undefined && (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_7__/* .dependenciesOf */ .hk)(line, own).length > 0;
    };
    return (0,_store_state_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .idsOf */ .UX)((0,_store_state_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .changesBetween */ .iv)(held, state).filter(({ kind, version }) => kind === 'replaced' && isBaked(version)), 'replaced');
}
function refuseAnotherRegistry({ kind, where, state: held, unread = 0 }, { state, server, crates, unread: unreadCrates }) {
    if ((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .countVersions */ .po)(held) + unread === 0 || (0,_store_state_union_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameServer */ .Ij)(held, server))
        return;
    const rewritten = rewrittenIn(state, held);
    if (rewritten.length > 0)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of ${(0,_store_same_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSource */ .B6)(held)}, and this is another registry, which looks migrated from it: it has other bytes for ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(rewritten, 3)}`, `Start a new backup in another ${kind}, and keep this one as it is`);
    // A crate whose index file could not be read is still as the backup has it, which shows nothing.
    if ((0,_store_same_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .sharesVersion */ .ze)(held, state, [...crates].filter((crate) => !unreadCrates.has(crate))))
        return;
    // A folder that has lost its manifest names no server, and an index with nothing new cannot be mixed into it.
    if ((0,_store_state_union_js__WEBPACK_IMPORTED_MODULE_6__/* .registryOf */ .Fv)(held) === undefined && (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .countVersions */ .po)(state) === (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .countVersions */ .po)(held))
        return;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of another registry (${(0,_store_same_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSource */ .B6)(held)}), and they have no version in common`, `Choose another ${kind}${kind === 'folder' ? ', and in the Action another artifact-name' : ''}`);
}


/***/ }),

/***/ 23433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SJ: () => (/* binding */ isVouchedFor),
/* harmony export */   SS: () => (/* binding */ pairDependencies),
/* harmony export */   yV: () => (/* binding */ compareLine)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61735);
/* harmony import */ var _line_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36710);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59875);
// Holds an index line against the Cargo.toml in its archive. A checksum covers the archive but not the line, and it is
// the line that cargo resolves from.






const sameTarget = (a, b) => a.target === b.target || (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeTarget */ .R_)(a.target ?? '') === (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeTarget */ .R_)(b.target ?? '');
const isRelated = (a, b) => [a.alias, a.crate].some((name) => name === b.alias || name === b.crate);
/** From exact to loose: servers have lost renames, recorded build dependencies as normal ones, and dropped targets. */
const MATCHES = [
    (a, b) => a.alias === b.alias && a.kind === b.kind && sameTarget(a, b) && (a.crate === b.crate || a.crate === a.alias),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b),
    (a, b) => isRelated(a, b),
];
/** Each of the manifest's dependencies with the line's for it, and the line's that the manifest does not have. */
function pairDependencies(line, declared) {
    const unmatched = new Set((0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .hk)(line));
    const partners = new Map();
    for (const matches of MATCHES) {
        for (const dep of unmatched.size > 0 ? declared : []) {
            const partner = partners.has(dep) ? undefined : [...unmatched].find((candidate) => matches(candidate, dep));
            if (partner && unmatched.delete(partner))
                partners.set(dep, partner);
        }
    }
    return { partners, extra: [...unmatched] };
}
function compareDependency(listed, declared, own) {
    const found = [];
    const { crate } = declared;
    const note = (kind, text, resolvesTo) => found.push({ kind, text, ...(resolvesTo && { resolvesTo }) });
    if (listed.crate !== crate && listed.crate !== declared.alias)
        note('alarm', `takes ${listed.crate} for the dependency ${crate}`);
    else if (listed.alias !== declared.alias || listed.crate !== crate)
        note('poorer', `loses the rename of ${crate}`, listed.crate === crate ? undefined : listed.crate);
    if (!(0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(listed.requirement, declared.requirement))
        note('alarm', `asks for ${crate} ${listed.requirement} in place of ${declared.requirement}`);
    // A manifest may name its own registry by a URL that nobody remembers, so only crates.io is sure to be another.
    if (own.owns(listed.registry)) {
        if (declared.registry && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isCratesIo */ .DV)(declared.registry))
            note('poorer', `does not say that ${crate} is from crates.io`, crate);
    }
    else if (declared.registry !== undefined && (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .registryKey */ .n7)(listed.registry) !== (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .registryKey */ .n7)(declared.registry))
        note('alarm', `takes ${crate} from ${listed.registry}`);
    if (listed.features.some((feature) => !declared.features.includes(feature)))
        note('richer', `turns on features of ${crate}`);
    const isSame = listed.kind === declared.kind &&
        sameTarget(listed, declared) &&
        listed.optional === declared.optional &&
        listed.defaultFeatures === declared.defaultFeatures &&
        declared.features.every((feature) => listed.features.includes(feature));
    if (!isSame)
        note('poorer', `loses the kind, target or features of the dependency ${crate}`);
    return found;
}
function compareFeatures(line, manifest) {
    const flatten = (features) => Object.entries(features).flatMap(([name, values]) => [name, ...values.map((value) => `${name} = ${value}`)]);
    const declared = flatten((0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeFeatures */ .o$)(manifest.features));
    // Some servers spell out the feature that every optional dependency implies.
    const spelledOut = ([name, values]) => !declared.includes(name) && values.join() === `dep:${name}`;
    const listed = flatten(Object.fromEntries(Object.entries((0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .featuresOf */ .Hi)(line)).filter((feature) => !spelledOut(feature))));
    return [
        ...listed
            .filter((one) => !declared.includes(one))
            .map((one) => ({ kind: 'richer', text: `adds the feature ${one}` })),
        ...declared
            .filter((one) => !listed.includes(one))
            .map((one) => ({ kind: 'poorer', text: `lacks the feature ${one}` })),
    ];
}
function compareLine(line, manifest, own, declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestDependencies */ .Dr)(manifest)) {
    const { partners, extra } = pairDependencies(line, declared);
    const found = declared.flatMap((dep) => {
        const listed = partners.get(dep);
        return listed
            ? compareDependency(listed, dep, own)
            : [{ kind: 'poorer', text: `lacks the dependency ${dep.crate}` }];
    });
    for (const { crate, requirement } of extra)
        found.push({ kind: 'alarm', text: `adds the dependency ${crate} ${requirement}` });
    for (const [field, key] of [
        ['links', 'links'],
        ['rust_version', 'rust-version'],
    ]) {
        const [listed, meant] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(line.fields[field]), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .wg)(manifest)[key])];
        if (listed !== meant)
            found.push(listed ? { kind: 'richer', text: `has the ${field} ${listed}` } : { kind: 'poorer', text: `lacks ${field}` });
    }
    if (Number(line.fields.v) > 2)
        found.push({ kind: 'richer', text: 'has a format that cargo passes over' });
    return [...found, ...compareFeatures(line, manifest)];
}
const LINE_KEYS = [
    'name',
    'vers',
    'deps',
    'cksum',
    'features',
    'features2',
    'yanked',
    'links',
    'rust_version',
    'pubtime',
    'v',
];
const DEPENDENCY_KEYS = [
    'name',
    'req',
    'features',
    'optional',
    'default_features',
    'target',
    'kind',
    'registry',
    'package',
    'public',
];
/** Whether the manifest vouches for every field of a line from a damaged file. `published` is its recorded date. */
function isVouchedFor(line, manifest, own, published) {
    const { deps, cksum, pubtime = published, v = 1 } = line.fields;
    const hasOnly = (table, keys) => Object.keys(table ?? {}).every((key) => keys.includes(key));
    const isPlain = (dep) => hasOnly(dep, DEPENDENCY_KEYS) && [undefined, null, 'normal', 'dev', 'build'].includes(dep.kind);
    const declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestDependencies */ .Dr)(manifest);
    const isSpelledSo = ({ registry, requirement }) => declared.some((dep) => dep.requirement === requirement) &&
        (!registry || declared.some((dep) => dep.registry === registry));
    return (hasOnly(line.fields, LINE_KEYS) &&
        cksum === line.cksum &&
        pubtime === published &&
        v === (line.fields.features2 ? 2 : 1) &&
        Array.isArray(deps) &&
        deps.every(isPlain) &&
        (0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .hk)(line).every(isSpelledSo) &&
        compareLine(line, manifest, own).length === 0);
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

/***/ 65614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ variableFor),
/* harmony export */   YN: () => (/* binding */ findCargoFile),
/* harmony export */   hC: () => (/* binding */ CargoConfig),
/* harmony export */   ic: () => (/* binding */ cargoHome),
/* harmony export */   jl: () => (/* binding */ absoluteIndexUrl)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17216);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3837);
// Cargo's own configuration: config.toml up the folders and in CARGO_HOME, credentials.toml, and CARGO_* variables.









/** Cargo prefers the older name without an extension when both exist. */
function findCargoFile(folder, name) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.toml`)].find((path) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path) !== undefined);
}
/** A file, then those it includes, highest priority first. */
function readLayers(path, seen = []) {
    if (path === undefined || seen.includes(path))
        return [];
    const value = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .readTomlFile */ .v)(path, "Cargo's configuration file");
    const included = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asArray */ ._j)(value.include).flatMap((entry) => {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(entry) ?? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).path) ?? '');
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).optional && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(target) === undefined ? [] : [target];
    });
    return [
        { value, base: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), file: path },
        ...included.reverse().flatMap((file) => readLayers(file, [...seen, path])),
    ];
}
/** A value of cargo's `--config`: a file, or else one setting. */
function overrideLayers(value) {
    if ((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(value) !== undefined)
        return readLayers((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(value));
    try {
        return [{ value: (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .parseToml */ .M)(value), base: process.cwd(), file: '--config' }];
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot read a value of --config: it is no file, and ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, 'Correct it');
    }
}
function variableFor(key) {
    return `CARGO_${key.join('_').toUpperCase().replace(/[-.]/g, '_')}`;
}
function words(value) {
    return typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asStrings */ .P7)(value);
}
/** Cargo reads `file:../index` and `../index` from the folder that the setting is for. */
function absoluteIndexUrl(url, base) {
    return /^(file:(?!\/\/)|\.\.?\/)/.test(url) ? new URL(url, (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base, '/'))).href : url;
}
const cargoHome = () => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(process.env.CARGO_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.cargo'));
class CargoConfig {
    /** Highest priority first. */
    #layers;
    /** How many of them are from `--config`, and so come before the variables too. */
    #overrides;
    #env = process.env;
    /** The configuration that cargo has when it is started in `cwd`, with these values of `--config`. */
    constructor(cwd = process.cwd(), overrides = []) {
        const given = overrides.toReversed().flatMap(overrideLayers);
        this.#overrides = given.length;
        const home = cargoHome();
        const folders = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .upFrom */ .c9)(cwd).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo'));
        this.#layers = [
            ...given,
            ...readLayers(findCargoFile(home, 'credentials')),
            ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...folders, home]).flatMap((folder) => readLayers(findCargoFile(folder, 'config'))),
        ];
    }
    #all(key) {
        const inFiles = this.#layers.map(({ value, base, file }) => ({
            value: key.reduce((table, part) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(table)[part], value),
            base,
            file,
        }));
        const inVariable = { value: this.#env[variableFor(key)] || undefined, base: process.cwd() };
        return [...inFiles.slice(0, this.#overrides), inVariable, ...inFiles.slice(this.#overrides)].filter(({ value }) => value !== undefined);
    }
    string(...key) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(this.#all(key)[0]?.value);
    }
    /** Names a setting and where it was found, for an error. */
    whereIs(...key) {
        const file = this.#all(key)[0]?.file;
        return file ? `${key.join('.')} in ${file}` : `the environment variable ${variableFor(key)}`;
    }
    path(...key) {
        const [setting] = this.#all(key);
        return typeof setting?.value === 'string' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setting.base, setting.value) : undefined;
    }
    /** A program and its arguments, written as an array or as one string. */
    command(...key) {
        const [setting] = this.#all(key);
        return setting && { value: words(setting.value), base: setting.base };
    }
    /** The items of a list that every layer adds to, highest priority first. */
    list(...key) {
        return this.#all(key).flatMap(({ value, base }) => words(value)
            .reverse()
            .map((item) => ({ value: words(item), base })));
    }
    #tableKeys(table) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(this.#layers.flatMap(({ value }) => Object.keys((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(value[table]))));
    }
    get sources() {
        return this.#tableKeys('source').map((name) => ({
            name,
            url: name === 'crates-io' ? _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .CRATES_IO */ .UO : this.string('source', name, 'registry'),
            replaceWith: this.string('source', name, 'replace-with'),
            file: this.#all(['source', name])[0]?.file,
        }));
    }
    get isOffline() {
        return String(this.#all(['net', 'offline'])[0]?.value) === 'true';
    }
    /** Whether only the configuration in Cargo's home, which all projects share, names this registry. */
    isOnlyInHome(name) {
        return this.#all(['registries', name, 'index']).every(({ file }) => file !== undefined && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file) === cargoHome());
    }
    indexOf(name) {
        const [setting] = this.#all(['registries', name, 'index']);
        const url = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(setting?.value)?.trim();
        return url && absoluteIndexUrl((0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hideUrlCredentials */ .y0)(url), setting?.base ?? '');
    }
    registryNames() {
        const inFiles = this.#tableKeys('registries');
        const inVariables = Object.keys(this.#env).flatMap((variable) => {
            const name = /^CARGO_REGISTRIES_(.+)_INDEX$/.exec(variable)?.[1];
            if (!name)
                return [];
            return inFiles.find((known) => variableFor(['registries', known, 'index']) === variable) ?? name.toLowerCase();
        });
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...inVariables, ...inFiles]).filter((name) => this.indexOf(name));
    }
    /** The names that have this URL. As in Cargo, those from variables hide those from files. */
    namesOf(url) {
        const narrow = (all, isBetter) => all.some(isBetter) ? all.filter(isBetter) : all;
        const isVariable = (name) => Boolean(this.#env[variableFor(['registries', name, 'index'])]);
        const alike = this.registryNames().filter((name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url));
        const names = narrow(narrow(alike, (name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)), isVariable);
        return { names, inVariables: names.some(isVariable) };
    }
    nameOf(url) {
        const { names } = this.namesOf(url);
        if (names.length < 2)
            return names[0];
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot tell which token is for ${url}: Cargo's configuration calls it ${names.join(' and ')}`, 'Name the registry that you mean');
    }
    /** The source that stands in for this registry when Cargo builds. */
    replacementOf(name, url) {
        const isThisRegistry = (source) => source === name || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.string('source', source, 'registry') ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url);
        return this.#tableKeys('source')
            .filter(isThisRegistry)
            .map((source) => this.string('source', source, 'replace-with'))
            .find(Boolean);
    }
}


/***/ }),

/***/ 44706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readLockfile),
/* harmony export */   L: () => (/* binding */ readPins)
/* harmony export */ });
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95719);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);




const readLockfile = (path) => (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, 'the lockfile', _common_io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.listFile.bytes).text;
/** The pins in a lockfile that a user names. */
function readPins(path) {
    const text = readLockfile(path);
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_0__/* .lockfilePins */ .MV)(text);
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot use the lockfile ${path}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Name a Cargo.lock that cargo wrote');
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


/***/ })

};

export const id = 5504;
export const ids = [5504];
export const modules = {

/***/ 45504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var run_errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/options/commands.ts + 2 modules
var commands = __webpack_require__(18667);
// EXTERNAL MODULE: ./src/report/view.ts
var report_view = __webpack_require__(64153);
// EXTERNAL MODULE: ./src/report/views.ts + 3 modules
var views = __webpack_require__(9948);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/backup/update.ts + 2 modules
var update = __webpack_require__(483);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/commands/backup.ts + 1 modules
var backup = __webpack_require__(62629);
// EXTERNAL MODULE: ./src/commands/open/source.ts
var source = __webpack_require__(23102);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/options/declaration.ts + 1 modules
var declaration = __webpack_require__(28716);
// EXTERNAL MODULE: ./src/registry/index/local-index.ts
var local_index = __webpack_require__(90050);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/folder/layout.ts
var layout = __webpack_require__(67566);
// EXTERNAL MODULE: ./src/store/state/shard.ts
var state_shard = __webpack_require__(51551);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
;// CONCATENATED MODULE: ./src/action/copies/quota.ts
// What a backup will take of GitHub's quotas and of the runner's disk.

/** GitHub's defaults: for a repository's cache, for the artifacts of an account on the Free plan, and for keeping them. */
const CACHE_QUOTA = 10e9;
const SMALLEST_PLAN = 500e6;
const DEFAULT_RETENTION_DAYS = 90;
function capacityWarnings(bytes, free, cached) {
    const size = `the backup is ${(0,format/* formatBytes */.z3)(bytes)}`;
    // Besides the folder there is the tar, and the cache library's own copy of it.
    const needed = bytes * (cached ? 2 : 1);
    return [
        // A new entry has to fit beside the one that it replaces.
        cached &&
            bytes > CACHE_QUOTA * 0.4 &&
            `${size}, and a repository's cache holds 10 GB by default, old entries included. Use a vault, raise the quota, or set cache: false.`,
        needed > free * 0.8 &&
            `${size}; storing it takes ${(0,format/* formatBytes */.z3)(needed)} more of the runner's disk, which has ${(0,format/* formatBytes */.z3)(free)} free. Use a vault, the input shard, or a larger runner.`,
    ].filter((warning) => warning !== false);
}
/** The artifact storage that these settings reach with one run a day, as rows of the summary. */
function describeStorage(artifactBytes, { uploadArtifact, retentionDays, keepCopies, shard, }) {
    const allowed = Number(process.env.GITHUB_RETENTION_DAYS) || undefined;
    const days = Math.min(retentionDays || allowed || DEFAULT_RETENTION_DAYS, allowed ?? Infinity);
    const copies = Math.min(days, keepCopies ?? Infinity);
    const bytes = artifactBytes * copies * (shard?.count ?? 1);
    const when = uploadArtifact === 'on-change' ? 'if the registry changes every day' : 'with one run a day';
    const each = `${copies} ${copies === 1 ? 'copy' : 'copies'} of ${(0,format/* formatBytes */.z3)(artifactBytes)}${shard ? ` for each of ${shard.count} shards` : ''}`;
    const rows = [['Artifact storage will reach', `${(0,format/* formatBytes */.z3)(bytes)} (${each}), ${when}`]];
    if (bytes <= SMALLEST_PLAN)
        return rows;
    const remedies = [
        uploadArtifact !== 'on-change' && 'upload-artifact: on-change',
        copies > 2 && 'keep-copies: 2',
        'a vault',
    ];
    const advice = `That passes the Free plan's quota of 500 MB (Team has 2 GB), and a full quota blocks uploads for the whole account. Use ${remedies.filter(Boolean).join(', or ')}.`;
    return [...rows, ['⚠️ Storage quota', advice]];
}

;// CONCATENATED MODULE: ./src/action/copies/artifact.ts
// Uploads a step's result as an artifact, unless that would make private crates public.






function artifactName({ artifactName: name, shard }) {
    return shard ? `${name}-shard-${shard.index}-of-${shard.count}` : name;
}
/** Throws before any work if the cache or an artifact would give the crates away, or the key is unusable. */
async function guardStorage({ options, github, events }) {
    if (options.encryptionKey.length > 0)
        return (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(8761)]).then(__webpack_require__.bind(__webpack_require__, 58761))).checkKeys(options.encryptionKey);
    if (options.allowPublic)
        return;
    const visibility = await github.visibility();
    if (visibility === 'private')
        return;
    if (visibility === 'unknowable')
        return events.warn('this runner does not say whether the repository is public. If it is, set encryption-key.');
    const why = visibility === 'public' ? 'this repository is public' : 'it cannot be told whether this repository is public';
    throw new run_errors/* UsageError */.eb(`refusing to use the cache or artifacts: ${why}, and anyone can read those of a public repository`, 'Set encryption-key; or set cache and upload-artifact to false; or, if the crates are no secret, set allow-public');
}
/** Uploads one file, not compressed again. */
async function uploadArtifact(file, { options, outcome }) {
    const { default: client, GHESNotSupportedError } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(259), __webpack_require__.e(7458)]).then(__webpack_require__.bind(__webpack_require__, 67458));
    const name = artifactName(options);
    try {
        const { id, digest = '' } = await client.uploadArtifact(name, [file], (0,external_node_path_.dirname)(file), {
            compressionLevel: 0,
            retentionDays: options.retentionDays || undefined,
        });
        if (!id)
            throw new Error('the service gave it no id');
        outcome.outputs['artifact-id'] = id;
        outcome.outputs['artifact-digest'] = digest;
    }
    catch (error) {
        outcome.facts.push(['Artifact', 'NOT uploaded']);
        const absent = error instanceof GHESNotSupportedError || !process.env.ACTIONS_RESULTS_URL;
        const cause = absent
            ? 'this server has no such artifact service (GHES, Gitea and Forgejo do not)'
            : (0,run_errors/* clauseOf */.pQ)(error);
        const advice = absent ? 'Set' : 'Check the storage quota and that artifact-name is unique in this run; or set';
        throw new run_errors/* Failure */.HR(`cannot upload the artifact ${name}: ${cause}`, `${advice} upload-artifact: false, and copy the result elsewhere in a later step`);
    }
    outcome.facts.push([
        'Artifact',
        `${name}, ${(0,format/* formatBytes */.z3)((0,files/* sizeOf */.$d)(file) ?? 0)}${file.endsWith('.age') ? ', encrypted' : ''}`,
    ]);
}
async function pack(backup, key, cached, events, label) {
    const folder = (0,files/* scratchFolder */.$B)();
    for (const warning of capacityWarnings((0,state/* bytesOf */.$$)(backup.state), (0,files/* freeSpace */.FP)(folder), cached))
        events.warn(warning);
    return (await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(1111)]).then(__webpack_require__.bind(__webpack_require__, 21111))).packBackup(backup, folder, key, label);
}

// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/store/age/keys.ts
var age_keys = __webpack_require__(23197);
// EXTERNAL MODULE: ./src/store/backup.ts
var store_backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/action/github.ts
var action_github = __webpack_require__(36339);
// EXTERNAL MODULE: ./src/action/copies/facts.ts
var copies_facts = __webpack_require__(72405);
;// CONCATENATED MODULE: ./src/action/copies/decide.ts
// Which stored copies to start from, where to store the result, and which copies to delete. Pure: `keeper.ts` does the I/O.
//
// Every copy has a label: the digest of its content, and the ids of the other copies that it is known to include.
// A run opens each copy that no label proves redundant, and stores its result wherever no live copy is proved to have it.
// Sizes and dates only decide what to look at first.

/** Each run opens at least this many copies, whatever their size, so that a backlog shrinks. */
const LEAST_OPENED = 3;
/** A label must fit the start of its bundle. */
const MOST_IDS = 1000;
/** What the copies that were opened prove about the others. */
class Evidence {
    opened;
    labels = [];
    included = new Set();
    others = new Set();
    constructor({ copies, looks }) {
        this.opened = copies.filter(({ id }) => looks.get(id)?.result === 'opened');
        const contents = new Set();
        // Two copies with the same content include the same things, so a label that was only peeked at can count too.
        for (const pass of ['opened', 'peeked']) {
            for (const copy of copies) {
                const look = looks.get(copy.id);
                if (look?.result !== pass ||
                    !('label' in look) ||
                    (pass === 'peeked' && !contents.has(look.label?.content ?? '')))
                    continue;
                this.included.add(copy.id);
                if (look.isDamaged)
                    continue;
                contents.add(look.content);
                if (look.label)
                    this.labels.push(look.label);
                for (const id of look.label?.includes ?? [])
                    this.included.add(id);
                for (const id of copy.origin === 'own' ? (look.label?.others ?? []) : [])
                    this.others.add(id);
            }
        }
        for (const { id, content } of copies)
            if (content !== undefined && contents.has(content))
                this.included.add(id);
    }
    get since() {
        return this.labels.length > 0 ? Math.min(...this.labels.map(({ since }) => since)) : undefined;
    }
}
function isWanted(copy, { settings, copies, looks }, evidence) {
    if (copy.origin !== 'sibling')
        return copy.origin === 'own';
    if (copy.kind === 'artifact')
        return settings.adopt.includes(copy.id);
    // A branch's workflows share its cache. After a rename or an upgrade, the newest entry that opens is taken as ours.
    const tried = copies.filter(({ kind, id }) => kind === 'cache' && looks.has(id));
    return tried.length < LEAST_OPENED && !evidence.opened.some(({ kind }) => kind === 'cache');
}
/** The copies that may hold something more, in the order in which to look at them. */
function unproven(facts, evidence) {
    const rank = ({ kind, origin }) => (kind === 'artifact' ? 2 : origin === 'own' ? 0 : 1);
    return facts.copies
        .filter((copy) => (0,copies_facts/* isLive */.DG)(copy, facts.now) && !evidence.included.has(copy.id))
        .filter((copy) => !evidence.others.has(copy.id) || facts.settings.adopt.includes(copy.id))
        .filter((copy) => copy.origin === undefined || isWanted(copy, facts, evidence))
        .sort((a, b) => rank(a) - rank(b) || (0,copies_facts/* newestFirst */.ll)(a, b));
}
/** A key that does not open this backup's newest copy is a mistake, and going on would replace that copy. */
function lockOut({ copies, looks, settings }, evidence) {
    const own = copies.filter(({ origin }) => origin === 'own').sort(copies_facts/* newestFirst */.ll);
    const locked = own.find(({ id }) => looks.get(id)?.result === 'locked');
    const look = locked && looks.get(locked.id);
    if (!locked || !look || !('cause' in look))
        return undefined;
    const readable = evidence.opened.filter(({ origin }) => origin === 'own');
    // Two backups can share a workflow and a name, one of them encrypted. The locked copy is taken to be the other one's
    // if this run has no key and finds a plain copy, or has a key that opens a newer copy.
    const isAnothers = settings.hasKey ? readable.some((copy) => copy.createdAt > locked.createdAt) : readable.length > 0;
    return isAnothers ? undefined : { do: 'stop', copy: locked, cause: look.cause, warnings: [] };
}
/** The newest artifact of each other workflow or branch that stopped making them before this backup began. */
function predecessors({ copies, now }, evidence) {
    const newest = new Map();
    for (const copy of copies.toSorted(copies_facts/* newestFirst */.ll))
        if (copy.kind === 'artifact' && copy.origin === 'sibling' && !newest.has(copy.maker))
            newest.set(copy.maker, copy);
    const since = evidence.since ?? Math.min(now, ...evidence.opened.map(({ createdAt }) => createdAt));
    return [...newest.values()].filter((copy) => (0,copies_facts/* isLive */.DG)(copy, now) && !evidence.included.has(copy.id) && copy.createdAt <= since);
}
const MAY_LACK = 'this backup may lack versions that the source has deleted';
function warningsOf(facts, evidence, left) {
    const { copies, looks, unlisted, run, now, settings } = facts;
    const warnings = [];
    if (unlisted)
        warnings.push(`cannot look for earlier copies: ${unlisted.cause}. So ${MAY_LACK}. ${unlisted.mayPass ? 'A later run takes them in.' : 'Give the job actions: read.'}`);
    for (const copy of copies) {
        const look = looks.get(copy.id);
        if (!look || !('cause' in look) || evidence.included.has(copy.id))
            continue;
        warnings.push(`passing over ${(0,copies_facts/* describeCopy */.lw)(copy)}: ${look.cause}. So ${MAY_LACK}.${look.result === 'unreachable' ? ' A later run tries it again.' : ''}`);
    }
    if (left.length > 0)
        warnings.push(`${left.length} older copies are still to be read, and until later runs have done that, ${MAY_LACK}.`);
    for (const { id, maker } of predecessors(facts, evidence))
        warnings.push(`passing over the artifact ${id}, which has this backup's name but is from ${maker}. If that was this backup under an earlier name, ${MAY_LACK}: run once with adopt-artifact: ${id}`);
    for (const id of settings.adopt)
        if (!evidence.included.has(id) && !looks.has(id))
            warnings.push(`cannot adopt the artifact ${id}: there is no live one with that id and this backup's name, other than a pull request's.`);
    const newest = Math.max(-1, ...evidence.opened.map(({ createdAt }) => createdAt));
    const hasExpired = copies.some((copy) => !(0,copies_facts/* isLive */.DG)(copy, now) && copy.origin !== 'sibling' && copy.createdAt > newest);
    const hasCache = evidence.opened.some(({ kind }) => kind === 'cache');
    if (warnings.length === 0 && !hasCache && (hasExpired || (evidence.opened.length === 0 && run.number > 1)))
        warnings.push(`this workflow has run before, but its last copy of the backup is gone. If there was one, ${MAY_LACK}.`);
    return [...warnings, ...rerunWarning(facts, evidence)];
}
function rerunWarning({ run, settings }, { opened, labels }) {
    const hasCache = settings.savesCache && opened.some(({ kind }) => kind === 'cache');
    if (run.attempt === 1 || settings.upload === 'false' || hasCache || labels.some((label) => label.run === run.id))
        return [];
    return [
        `a re-run removes the artifact of the earlier attempt, and no cache entry stands in for it. If there was one, ${MAY_LACK}.`,
    ];
}
function beforeTheRun(facts, evidence) {
    const { looks, settings, unlisted } = facts;
    const isUnread = ({ id }) => ['peeked', undefined].includes(looks.get(id)?.result);
    const failed = facts.copies.filter(({ id }) => ['locked', 'unreachable'].includes(looks.get(id)?.result ?? ''));
    const left = unproven(facts, evidence).filter(isUnread);
    const fetched = evidence.opened.reduce((sum, { size }) => sum + size, 0);
    const hasBudget = (evidence.opened.length < LEAST_OPENED || fetched < settings.budget) && failed.length < 2 * LEAST_OPENED;
    const [copy] = left;
    if (copy && copy.origin === undefined && failed.length < 2 * LEAST_OPENED)
        return { do: 'identify', copy };
    if (copy?.origin && hasBudget)
        return {
            do: copy.kind === 'artifact' && evidence.opened.length > 0 && !looks.has(copy.id) ? 'peek' : 'open',
            copy,
        };
    const stop = lockOut(facts, evidence);
    if (stop)
        return { ...stop, warnings: rerunWarning(facts, evidence) };
    // With nothing to start from, the run would only store a poorer backup in front of the good one.
    const unreachable = failed.find(({ kind, id }) => kind === 'artifact' && looks.get(id)?.result === 'unreachable');
    if (evidence.opened.length === 0 && (unreachable || unlisted?.mayPass)) {
        const look = unreachable && looks.get(unreachable.id);
        return {
            do: 'stop',
            warnings: rerunWarning(facts, evidence),
            copy: undefined,
            cause: look && 'cause' in look ? look.cause : unlisted?.cause,
        };
    }
    const isSure = !unlisted &&
        left.length === 0 &&
        failed.every(({ id }) => evidence.included.has(id) || looks.get(id)?.result === 'locked');
    return {
        do: 'run',
        warnings: warningsOf(facts, evidence, left),
        isSure: isSure && predecessors(facts, evidence).length === 0,
    };
}
function labelOf(facts, evidence, content) {
    const { copies, looks, now, unlisted, run } = facts;
    const live = copies.filter((copy) => (0,copies_facts/* isLive */.DG)(copy, now)).sort(copies_facts/* newestFirst */.ll);
    const noted = new Set(predecessors(facts, evidence).map(({ maker }) => maker));
    const isOther = ({ kind, id, origin, maker }) => kind === 'artifact' &&
        !evidence.included.has(id) &&
        (evidence.others.has(id) ||
            origin === 'untrusted' ||
            (origin === 'sibling' && !noted.has(maker)) ||
            looks.get(id)?.result === 'unusable');
    const ids = (keep, earlier) => [...new Set([...live.filter(keep).map(({ id }) => id), ...(unlisted ? earlier : [])])].slice(0, MOST_IDS);
    return {
        content,
        includes: ids(({ id }) => evidence.included.has(id), evidence.included),
        others: ids(isOther, evidence.others),
        since: evidence.since ?? Math.min(now, ...evidence.opened.map(({ createdAt }) => createdAt)),
        run: run.id,
    };
}
function afterTheRun(facts, evidence, { content, isFresh }) {
    const { copies, looks, settings, now } = facts;
    const live = copies.filter((copy) => (0,copies_facts/* isLive */.DG)(copy, now)).sort(copies_facts/* newestFirst */.ll);
    const own = live.filter(({ origin }) => origin === 'own');
    const isYoung = ({ createdAt, expiresAt = Infinity }) => now < (createdAt + expiresAt) / 2;
    const onChange = settings.upload === 'on-change' || (settings.upload === 'true' && !isFresh);
    const isCandidate = (copy) => copy.kind === 'artifact' && evidence.included.has(copy.id) && !looks.has(copy.id);
    const newest = live.find((copy) => copy.kind === 'artifact' && evidence.included.has(copy.id) && (copy.origin ?? 'own') === 'own');
    if (onChange && newest && isCandidate(newest) && isYoung(newest))
        return { do: newest.origin ? 'peek' : 'identify', copy: newest };
    const holders = own.filter(({ id }) => {
        const look = looks.get(id);
        return (look &&
            'label' in look &&
            !look.isDamaged &&
            look.hasCurrentKey &&
            (look.content ?? look.label?.content) === content);
    });
    const label = labelOf(facts, evidence, content);
    // A copy is also renewed to record that others were read, or every run would fetch them again.
    const hasNews = evidence.opened.length > 1 || [...looks.values()].some(({ result }) => result === 'unusable');
    const isInformed = (kind) => !hasNews || (kind === 'artifact' && settings.savesCache);
    const holds = (kind) => isInformed(kind) && holders.some((copy) => copy.kind === kind && isYoung(copy));
    const upload = onChange ? !holds('artifact') : settings.upload === 'true';
    const save = settings.savesCache && !holds('cache');
    const { keepCopies = Infinity } = settings;
    const unknown = upload && keepCopies < Infinity && live.find((copy) => copy.origin === undefined && isCandidate(copy));
    if (unknown)
        return { do: 'identify', copy: unknown };
    const prune = ['artifact', 'cache'].flatMap((kind) => own
        .filter((copy) => copy.kind === kind)
        .slice(keepCopies - 1)
        .filter(({ id }) => evidence.included.has(id)));
    return { do: 'store', upload, save, label, holders, prune };
}
/** The next step. Call it again with what that step found, until it says `run`, and after the run until it says `store`. */
function decide(facts) {
    const evidence = new Evidence(facts);
    return facts.result ? afterTheRun(facts, evidence, facts.result) : beforeTheRun(facts, evidence);
}

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/store/artifact/label.ts
var label = __webpack_require__(5330);
// EXTERNAL MODULE: ./src/store/folder/writer.ts + 3 modules
var writer = __webpack_require__(89095);
// EXTERNAL MODULE: ./src/store/same-registry.ts
var same_registry = __webpack_require__(88111);
// EXTERNAL MODULE: ./src/store/transfer.ts
var transfer = __webpack_require__(95918);
;// CONCATENATED MODULE: ./src/action/copies/read.ts
// Reads one stored copy: only its label, or all of it.












function parseLabel(text) {
    const label = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(text ?? ''));
    const isSound = typeof label.content === 'string' && Array.isArray(label.includes) && Array.isArray(label.others);
    return isSound ? label : undefined;
}
async function fetchCopy(copy, { github }, cache) {
    if (copy.kind === 'artifact')
        return github.download(copy, (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), 'artifact.zip'));
    const file = await cache?.fetch(copy.id);
    if (!file)
        throw new errors/* HttpError */.j$('it exists, but did not arrive', false);
    return file;
}
/** Brings a copy into the backup folder, beside those `opened` before. A wrong key or a broken bundle replaces nothing. */
async function openCopy(copy, opened, step, cache) {
    const { options, events } = step;
    const what = (0,copies_facts/* describeCopy */.lw)(copy);
    if (copy.encrypted && options.encryptionKey.length === 0)
        throw (0,store_backup/* needsKey */.f1)(what);
    const [file, { salvageArtifact }] = await Promise.all([
        fetchCopy(copy, step, cache),
        Promise.all(/* import() */[__webpack_require__.e(3044), __webpack_require__.e(9393), __webpack_require__.e(4279)]).then(__webpack_require__.bind(__webpack_require__, 79393)),
    ]);
    const size = (0,files/* sizeOf */.$d)(file) ?? 0;
    const target = await writer/* FolderWriter */.Y.open(options.outputPath, { layout: options.outputFormat, shard: options.shard }, events);
    try {
        const { backup, key, label } = await salvageArtifact(file, target.tempPath(), options.encryptionKey, what);
        (0,files/* remove */.TF)(file);
        if (!(0,same_registry/* isSameRegistry */.mS)(target.state, backup.state))
            return { look: { result: 'unusable', cause: 'it is the backup of another registry' }, size };
        const isNewest = opened.every(({ createdAt }) => createdAt < copy.createdAt);
        const state = (0,transfer/* unionOf */.Z6)(isNewest ? [target, backup] : [backup, target]);
        const copied = await (0,transfer/* transferInto */.G0)([target], [backup], state, { depth: opened.length > 0 ? 'size' : 'hash' }, events);
        const damaged = [...backup.gaps.map(({ subject }) => subject), ...copied.damaged];
        if (damaged.length > 0)
            events.warn(`${what} had ${(0,format/* count */.U9)(damaged.length, 'damaged file')} (${(0,format/* some */.zN)(damaged)}), which will be fetched again.`);
        const look = {
            result: 'opened',
            label: parseLabel(label),
            content: (0,runs/* contentDigest */.eZ)(backup.state),
            isDamaged: damaged.length > 0,
            hasCurrentKey: key === options.encryptionKey[0],
        };
        return { look, size };
    }
    finally {
        await target.close();
        (0,files/* remove */.TF)(file);
    }
}
async function peekAtCopy(copy, { options, github }) {
    const { text, key } = await (0,label/* peekLabel */.qA)(await github.downloadStart(copy, label/* LABEL_WITHIN */.rH), options.encryptionKey, (0,copies_facts/* describeCopy */.lw)(copy));
    return { result: 'peeked', label: parseLabel(text), hasCurrentKey: key === options.encryptionKey[0] };
}

;// CONCATENATED MODULE: ./src/action/copies/keeper.ts
// Carries out what `decide` says: finds the stored copies, brings them into the backup folder, and stores the result.













const BUDGET = 2 * limits/* GIB */.j9;
class Keeper {
    #step;
    #cache;
    #copies = new Map();
    #looks = new Map();
    /** Why each locked copy did not open, with its exit code. */
    #errors = new Map();
    /** The REST API's ids of cache entries, by key. */
    #cacheIds = new Map();
    #unlisted;
    constructor(step, cache) {
        this.#step = step;
        this.#cache = cache;
    }
    get #opened() {
        return [...this.#copies.values()].filter(({ id }) => this.#looks.get(id)?.result === 'opened');
    }
    async #list() {
        const { options, github, events } = this.#step;
        const cache = this.#cache;
        if (cache?.canRead)
            for (const key of await cache.find(options.encryptionKey.length > 0))
                this.#copies.set(key, cache.copyOf(key));
        // A lookup gives only the newest entry. The listing also has those that an overlapping run, or a slow service, hid.
        const listed = await (cache?.canRead ? github.cacheEntries(cache.prefix) : Promise.resolve([])).catch((error) => {
            // With artifacts, whatever a hidden entry has is in one of those too.
            if (error instanceof errors/* HttpError */.j$ && options.uploadArtifact === 'false')
                this.#unlisted = { cause: error.message, mayPass: true };
            events[options.keepCopies ? 'warn' : 'debug'](`cannot list the cache entries: ${(0,run_errors/* messageOf */.bD)(error)}. keep-copies needs actions: write.`);
            return [];
        });
        for (const { id, key, size } of listed) {
            this.#copies.set(key, cache.copyOf(key, size));
            this.#cacheIds.set(key, id);
        }
        if (options.uploadArtifact === 'false' && options.adoptArtifact.length === 0) {
            if (cache && !cache.canRead)
                events.warn('this job may not read the cache, so the backup lacks versions that the source has deleted. Let it read the cache, or upload an artifact.');
            return;
        }
        try {
            for (const copy of await github.artifacts(artifactName(options)))
                this.#copies.set(copy.id, copy);
        }
        catch (error) {
            if (!(error instanceof errors/* HttpError */.j$ || error instanceof action_github/* NoAccess */.e))
                throw error;
            this.#unlisted = { cause: error.message, mayPass: error instanceof errors/* HttpError */.j$ };
        }
    }
    async #look({ do: verb, copy }) {
        try {
            if (verb === 'identify')
                this.#copies.set(copy.id, await this.#step.github.identify(copy));
            else if (verb === 'peek')
                this.#looks.set(copy.id, await peekAtCopy(copy, this.#step));
            else {
                const { look, size } = await openCopy(copy, this.#opened, this.#step, this.#cache);
                this.#looks.set(copy.id, look);
                this.#copies.set(copy.id, { ...copy, size });
            }
        }
        catch (error) {
            const cause = error instanceof run_errors/* Failure */.HR ? error.why : (0,run_errors/* messageOf */.bD)(error);
            if (error instanceof store_backup/* LockedBackup */.r7)
                this.#errors.set(copy.id, error);
            if (error instanceof store_backup/* LockedBackup */.r7)
                this.#looks.set(copy.id, { result: 'locked', cause });
            else if (error instanceof store_backup/* DamagedBackup */.Gz)
                this.#looks.set(copy.id, { result: 'unusable', cause });
            else if (error instanceof errors/* HttpError */.j$ || error instanceof action_github/* NoAccess */.e)
                this.#looks.set(copy.id, { result: 'unreachable', cause });
            else
                throw error;
        }
    }
    async #follow(result) {
        const { options } = this.#step;
        const { GITHUB_RUN_ID: id = '', GITHUB_RUN_NUMBER: number, GITHUB_RUN_ATTEMPT: attempt } = process.env;
        const settings = {
            upload: options.uploadArtifact,
            savesCache: this.#cache?.canWrite === true,
            hasKey: options.encryptionKey.length > 0,
            keepCopies: options.keepCopies,
            adopt: options.adoptArtifact,
            budget: BUDGET,
        };
        const run = { id, number: Number(number) || 1, attempt: Number(attempt) || 1 };
        for (;;) {
            const known = { copies: [...this.#copies.values()], unlisted: this.#unlisted, looks: this.#looks };
            const decision = decide({ now: Date.now() / 1000, run, settings, result, ...known });
            if (decision.do === 'stop' || decision.do === 'run' || decision.do === 'store')
                return decision;
            await this.#look(decision);
        }
    }
    /** Brings the earlier copies into the backup folder. `isSure` is whether no other copy can hold anything more. */
    async restore({ stores = true, } = {}) {
        await this.#list();
        const decision = await this.#follow(undefined);
        if (decision.do === 'stop') {
            for (const warning of decision.warnings)
                this.#step.events.warn(warning);
            throw (this.#errors.get(decision.copy?.id ?? '') ??
                new run_errors/* Failure */.HR(`cannot fetch the earlier backup: ${decision.cause}`, 'It may hold the only copy of a deleted version, so nothing was changed. Run the job again'));
        }
        const { options, outcome, events } = this.#step;
        const isKeyInUse = [...this.#looks.values()].some((look) => 'label' in look && look.hasCurrentKey);
        const { encryptionKey: keys } = options;
        // Unlike a vault, a later run can still encrypt these, and workflows rely on a secret that may be unset.
        if (stores && keys.wasEmpty && this.#opened.length === 0)
            events.warn('encryption-key is empty, as an unset secret is, so the artifact and the cache entry are not encrypted. Set the secret, or leave the input out.');
        if (stores && !keys.wasEmpty && !isKeyInUse)
            (0,age_keys/* checkNewKey */.CL)(keys, "the backup's artifact and cache entry", events.warn);
        const [entries = 0, artifacts = 0] = ['cache', 'artifact'].map((kind) => this.#opened.filter((copy) => copy.kind === kind).length);
        const parts = [
            entries > 0 && 'the cache',
            artifacts === 1 && "an earlier run's artifact",
            artifacts > 1 && `${artifacts} earlier artifacts`,
        ];
        outcome.outputs['cache-hit'] = entries > 0;
        return {
            ...decision,
            opened: entries + artifacts,
            origins: parts.filter((part) => part !== false),
        };
    }
    /** Stores the folder as an artifact, then in the cache, and then deletes what `keep-copies` lets go. */
    async store(folder, isFresh) {
        const { options, outcome, events } = this.#step;
        const cache = this.#cache;
        const { upload, save, label, holders, prune } = (await this.#follow({
            content: (0,runs/* contentDigest */.eZ)(folder.state),
            isFresh,
        }));
        const holder = holders.find(({ kind }) => kind === 'artifact');
        if (options.uploadArtifact !== 'false' && !upload)
            outcome.facts.push(['Artifact', `unchanged: artifact ${holder?.id} has this very content`]);
        if (cache && !save)
            outcome.facts.push(['Cache', cache.canWrite ? 'unchanged' : 'not saved: this job may only read it']);
        const file = upload || save ? await pack(folder, options.encryptionKey[0], save, events, JSON.stringify(label)) : '';
        const size = (0,files/* sizeOf */.$d)(file) ?? holder?.size ?? 0;
        const uploaded = upload &&
            (await uploadArtifact(file, this.#step).then(() => true, (error) => !outcome.errors.push((0,run_errors/* explain */.WE)(error).message)));
        const saved = save && (await cache.save(file, label.content));
        if (save)
            outcome.facts.push(['Cache', saved ? 'saved' : 'NOT saved']);
        const isStored = uploaded || saved || holders.length > 0;
        outcome.outputs.stored ||= isStored || (!cache && options.uploadArtifact === 'false');
        let failure;
        if (save && !saved)
            failure =
                'the cache entry was not saved; the lines above say why. Check the cache quota, and that this event may write the cache';
        else if (cache && !cache.canWrite && !isStored)
            failure = 'this job may not write the cache. Let it, with cache-mode: write';
        if (failure && (isStored || outcome.outputs.stored))
            events.warn(`${failure}. Another copy holds the backup, and the next run downloads more.`);
        else if (failure)
            outcome.errors.push(`${failure}. No artifact holds this backup either.`);
        if (options.uploadArtifact !== 'false')
            outcome.facts.push(...describeStorage(size, options));
        await this.#delete(prune.filter(({ kind, id }) => (kind === 'artifact' ? uploaded : saved && this.#cacheIds.has(id))));
    }
    async #delete(copies) {
        const { github, outcome, events } = this.#step;
        const deleted = { artifact: 0, cache: 0 };
        try {
            for (const { kind, id } of copies) {
                await github.delete(kind === 'artifact' ? `artifacts/${id}` : `caches/${this.#cacheIds.get(id)}`);
                deleted[kind]++;
            }
        }
        catch (error) {
            events.warn(`cannot delete older copies: ${(0,run_errors/* messageOf */.bD)(error)}. For keep-copies, give the job actions: write.`);
        }
        if (deleted.artifact + deleted.cache > 0)
            outcome.facts.push([
                'Older copies deleted',
                `${(0,format/* count */.U9)(deleted.artifact, 'artifact')}, and ${deleted.cache} from the cache`,
            ]);
    }
}

;// CONCATENATED MODULE: ./src/action/backup-step.ts
// The backup as a step: the earlier copies, the run itself, and storing its result, also when the job is cancelled.

















/** The folder that the post step has to store, if the main step did not get that far. */
const UNSTORED = 'unstored';
const NOWHERE = 'no earlier backup';
/** A cautious guess at how quickly a runner packs and uploads one copy. */
const BYTES_A_SECOND = 25e6;
/** A cancelled job's step is killed ten seconds after the signal. */
const GRACE_SECONDS = 5;
/** The registry's URL, without credentials; for a plain folder, where it downloads from. */
async function identifyRegistry({ options, events }) {
    const { url, path } = (0,source/* sourceAddress */.uU)(options, events);
    if (url)
        return (0,secrets/* redactForStorage */.Yd)(registry_url/* RegistrySet */.uD.keyOf(url));
    const { reader, origin } = await (0,local_index/* openLocalIndex */.Q)(path);
    try {
        return (0,secrets/* redactForStorage */.Yd)(origin ? registry_url/* RegistrySet */.uD.keyOf(origin) : (await reader.config()).dl);
    }
    finally {
        reader.close();
    }
}
async function openCache(step) {
    const { outputFormat = layout/* DEFAULT_LAYOUT */.zR, filterCrates, shard, artifactName: name } = step.options;
    const { BackupCache } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(259), __webpack_require__.e(8091), __webpack_require__.e(6268)]).then(__webpack_require__.bind(__webpack_require__, 56268));
    if (!BackupCache.isAvailable())
        return undefined;
    const workflow = process.env.GITHUB_WORKFLOW_REF?.replace(/@.*/, '') ?? process.env.GITHUB_WORKFLOW;
    return new BackupCache([await identifyRegistry(step), outputFormat, filterCrates?.source, shard], [workflow, name]);
}
/** Adds to the summary's row on where the run found its earlier backup. */
function startedFrom({ facts }, origins) {
    const row = facts.find(([label]) => label === 'Started from');
    const all = [...(row && row[1] !== NOWHERE ? [row[1]] : []), ...origins].join(' and ') || NOWHERE;
    if (row)
        row[1] = all;
    else
        facts.push(['Started from', all]);
}
/** The first run with a vault starts from the cache and the artifacts, which may hold versions that the source has deleted. */
function earlierBackupsOf(step) {
    return async (vault) => {
        const name = artifactName(step.options);
        if ((vault.seededFrom.has(name) && step.options.adoptArtifact.length === 0) || step.options.dryRun)
            return [];
        const options = { ...step.options, uploadArtifact: 'true', outputPath: (0,files/* scratchFolder */.$B)() };
        const { opened, isSure, warnings, origins } = await new Keeper({ ...step, options }, await openCache(step)).restore({
            stores: false,
        });
        startedFrom(step.outcome, origins);
        // Until every copy has been read, each run looks again.
        if (isSure || !process.env.GITHUB_API_URL)
            vault.seededFrom.add(name);
        for (const warning of isSure && opened === 0 ? [] : warnings)
            step.events.warn(warning);
        return opened > 0 ? [new folder/* Folder */.vd(options.outputPath)] : [];
    };
}
/** On a self-hosted runner the workspace lasts, and another shard's job may have left its folder there. */
function freeFolder(path, { shard }) {
    if (!(0,folder/* hasManifest */.eT)(path) || (0,state_shard/* isSameShard */.bD)((0,folder/* shardIn */.op)(path), shard))
        return path;
    return `${(0,external_node_path_.resolve)(path)}-${shard ? `shard-${shard.index}-of-${shard.count}` : 'whole'}`;
}
async function openKeeper(step) {
    await guardStorage(step);
    const cache = step.options.cache ? await openCache(step) : undefined;
    if (step.options.cache && !cache)
        step.events.warn('this runner has no cache service, so the backup goes on without one. Set cache: false to silence this.');
    return new Keeper(step, cache);
}
async function run({ options, outcome }, events, earlier) {
    // Without a vault, the key is for the cache and the artifact alone.
    const report = await (0,backup.backup)({ ...options, encryptionKey: options.vault ? options.encryptionKey : [] }, events, async (vault) => {
        startedFrom(outcome, vault.contents.objects.isEmpty ? [] : ['the vault']);
        return (await earlier?.(vault)) ?? [];
    });
    outcome.report = report;
    outcome.outputs.stored = report.snapshot !== undefined;
}
async function runAndKeep(step) {
    const { options, outcome, events, stopper } = step;
    const keeper = await openKeeper(step);
    const { opened, warnings, origins } = await keeper.restore();
    startedFrom(outcome, origins);
    for (const warning of warnings)
        events.warn(warning);
    const earlier = opened > 0 ? (0,state/* bytesOf */.$$)(new folder/* Folder */.vd(options.outputPath).state) : 0;
    let downloading;
    const track = (label, total, work) => events.track(label, total, (progress) => {
        if (label === update/* DOWNLOADING */.F)
            downloading = progress;
        return work(progress);
    });
    const copies = Number(options.cache) + Number(options.uploadArtifact !== 'false');
    const secondsToStore = () => 1 + (copies * (earlier + (downloading?.bytes ?? 0))) / BYTES_A_SECOND;
    stopper.limitTo(options.timeLimit, secondsToStore);
    if (process.env.GITHUB_STATE)
        (0,core/* saveState */.LZ)(UNSTORED, (0,external_node_path_.resolve)(options.outputPath));
    let isLeft = false;
    try {
        await run(step, { ...events, track }).catch((error) => {
            // If the registry is gone, the restored backup is the only copy left, so it must still be stored again.
            if (opened === 0 || error instanceof run_errors/* UsageError */.eb || (0,run_errors/* isDiskFull */.b$)(error))
                throw error;
            outcome.errors.push((0,run_errors/* explain */.WE)(error).message);
        });
        isLeft = outcome.cancelled && secondsToStore() > GRACE_SECONDS && process.env.GITHUB_STATE !== undefined;
        if (isLeft)
            outcome.facts.push(['Cache and artifact', 'left to the post step, which has more time']);
        else
            await keeper.store(new folder/* Folder */.vd(options.outputPath), outcome.report !== undefined);
    }
    finally {
        if (process.env.GITHUB_STATE && !isLeft)
            (0,core/* saveState */.LZ)(UNSTORED, '');
    }
}
async function backupStep(given) {
    const { dryRun, cache, uploadArtifact, timeLimit } = given.options;
    (0,source/* sourceAddress */.uU)(given.options, given.events);
    const keeps = !dryRun && (cache || uploadArtifact !== 'false');
    const path = given.options.outputPath ?? (keeps ? declaration/* OPTIONS */.lw.outputPath.default : undefined);
    const outputPath = path && freeFolder(path, given.options);
    if (outputPath)
        given.outcome.outputs['backup-path'] = (0,external_node_path_.resolve)(outputPath);
    if (keeps && outputPath)
        return runAndKeep({ ...given, options: { ...given.options, outputPath } });
    given.stopper.limitTo(timeLimit);
    await run({ ...given, options: { ...given.options, outputPath } }, given.events, earlierBackupsOf(given));
    given.outcome.outputs.stored ||= !dryRun && !given.options.vault;
}
const hasUnstored = () => (0,core/* getState */.Gu)(UNSTORED) !== '';
/** The post step, which a cancelled job gives minutes where the main step had seconds. */
async function storeWhatIsLeft(given) {
    const outputPath = (0,core/* getState */.Gu)(UNSTORED);
    if (!(0,folder/* hasManifest */.eT)(outputPath))
        return;
    const keeper = await openKeeper({ ...given, options: { ...given.options, outputPath } });
    startedFrom(given.outcome, (await keeper.restore({ stores: false })).origins);
    await keeper.store(new folder/* Folder */.vd(outputPath), false);
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./src/registry/cargo-config.ts
var cargo_config = __webpack_require__(65614);
// EXTERNAL MODULE: ./src/report/failover-views.ts
var failover_views = __webpack_require__(96085);
;// CONCATENATED MODULE: ./src/action/failover/step.ts
// Failover as a step. The work is done by another process, which can outlive the step to run the stand-in.











const STATE = 'failover';
function startStandby(events) {
    // With any of the step's own output open, the runner would wait for it.
    const child = (0,external_node_child_process_.fork)((0,external_node_path_.join)((0,external_node_path_.dirname)(process.argv[1]), 'standby.js'), {
        detached: true,
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    return new Promise((resolve, reject) => {
        child
            .on('error', reject)
            .on('disconnect', () => reject(new run_errors/* Failure */.HR("the failover's process ended before it was done", 'Run the job again with debug logging')));
        child.on('message', (message) => {
            if ('log' in message)
                return message.log === 'secret' ? (0,secrets/* hide */.jD)(message.text) : events[message.log](message.text);
            if ('error' in message)
                return reject(new (message.isUsage ? run_errors/* UsageError */.eb : run_errors/* Failure */.HR)(message.error));
            resolve(message);
            if (child.connected)
                child.disconnect();
            return child.unref();
        });
    });
}
async function failoverStep({ outcome, events }) {
    const { report, facts, left } = await startStandby(events);
    if (left) {
        const { env, stopUrl } = left;
        const before = {
            ...Object.fromEntries(Object.keys(env).map((name) => [name, process.env[name] ?? ''])),
            CARGO_HOME: (0,cargo_config/* cargoHome */.ic)(),
        };
        (0,core/* saveState */.LZ)(STATE, JSON.stringify({ stopUrl, home: env.CARGO_HOME, before }));
        for (const [name, value] of Object.entries(env))
            (0,core/* exportVariable */.dN)(name, value);
    }
    outcome.facts.push(...facts);
    outcome.report = report;
}
const hasFailedOver = () => (0,core/* getState */.Gu)(STATE) !== '';
/** Stops the server, and gives the post steps of earlier actions the real home again. */
async function endFailover(events) {
    const { stopUrl, home, before } = JSON.parse((0,core/* getState */.Gu)(STATE));
    for (const [name, value] of Object.entries(before))
        (0,core/* exportVariable */.dN)(name, value);
    const farewell = await (0,external_node_events_.once)((0,external_node_http_.get)(stopUrl, { agent: false, signal: AbortSignal.timeout(30_000) }), 'response')
        .then(([response]) => (0,consumers_.json)(response))
        .catch(() => undefined);
    (0,files/* remove */.TF)(home);
    if (!farewell)
        events.warn("the backup's server had ended before the job did, so what it served is not known.");
    for (const warning of farewell?.warnings ?? [])
        events.warn(warning);
    if (farewell?.fault)
        throw new run_errors/* Failure */.HR(farewell.fault);
    return farewell?.usage
        ? (0,failover_views/* usageView */.x2)(farewell.usage)
        : { verdict: 'The failover has ended', isNotice: !farewell, facts: [], sections: [] };
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var inputs = __webpack_require__(81729);
// EXTERNAL MODULE: ./src/report/progress.ts
var progress = __webpack_require__(18991);
;// CONCATENATED MODULE: ./src/action/log.ts



/** GitHub shows this many annotations of a kind for each step. */
const MOST_ANNOTATIONS = 10;
class Log {
    signal;
    warnings = [];
    constructor(signal) {
        this.signal = signal;
    }
    debug = (message) => core/* debug */.Yz((0,format/* safeLine */.om)(message));
    info = (message) => core/* info */.pq((0,format/* safeLine */.om)(message));
    notice = (message) => core/* notice */.lm((0,format/* safeLine */.om)(message));
    /** Its annotation follows with the report, in the order of the others. */
    alarm = ({ subject, cause }) => this.info(`alarm: ${subject}: ${cause}`);
    track = (0,progress/* lineTracker */.nr)(this.info);
    warn = (message) => {
        // The cache step and the command both resolve the registry, and would each warn of the same thing.
        if (this.warnings.includes(message))
            return;
        if (this.warnings.push(message) <= MOST_ANNOTATIONS)
            core/* warning */.$e((0,format/* safeLine */.om)(message));
        else
            this.info(`warning: ${message}`);
    };
    /** The first ones become annotations, so the most telling go first. */
    errors(messages) {
        for (const [place, message] of messages.entries()) {
            if (place < MOST_ANNOTATIONS)
                core/* error */.z3((0,format/* safeLine */.om)(message));
            else
                this.info(`error: ${message}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/action/outputs.ts

/** Every output, with the value that it has when a run gives it no other. action.yml and the reference follow from this. */
const OUTPUTS = {
    'backup-path': { empty: '', help: 'backup, merge, restore: the backup folder, if there is one.' },
    total: { empty: 0, help: 'The number of versions that the command dealt with.' },
    downloaded: { empty: 0, help: 'backup: versions downloaded by this run.' },
    published: { empty: 0, help: 'publish: versions published by this run.' },
    skipped: { empty: 0, help: 'backup, add, publish, export: versions that were there already.' },
    failed: {
        empty: 0,
        help: "Problems found, most often one a version. It is 0 when the command could not run at all, so test the step's outcome.",
    },
    changed: {
        empty: false,
        help: "backup, add, copy, merge: true if the backup's content changed. switch: true if it changed a file.",
    },
    snapshot: {
        empty: '',
        help: 'The id of the snapshot that backup or add wrote, or that verify or restore read; for copy and snapshots, the newest.',
    },
    stored: {
        empty: false,
        help: 'backup, copy, merge: true if a usable backup exists, also when the step failed because it is incomplete.',
    },
    'failed-over': { empty: false, help: 'failover: true if a pin came from the backup, or the stand-in started.' },
    'cache-hit': { empty: false, help: 'backup: true if an earlier backup was restored from the cache.' },
    'artifact-id': { empty: '', help: 'The id of the artifact that this run uploaded, or empty.' },
    'artifact-digest': { empty: '', help: "The SHA-256 of that artifact's zip, or empty." },
    'map-file': { empty: '', help: 'publish: the checksum map.' },
    'export-path': { empty: '', help: 'export: the exported folder.' },
};
function outputsOf(report) {
    if (report?.command === 'snapshots')
        return { total: report.snapshots.length, snapshot: report.snapshots.at(-1)?.id };
    if (report?.command === 'failover')
        return {
            'failed-over': report.failedOver,
            total: report.total,
            failed: report.problems.length,
            snapshot: report.registries[0]?.snapshot,
        };
    if (report?.command === 'list')
        return { total: report.versions.length, failed: report.problems.length, snapshot: report.snapshot };
    if (report?.command === 'switch')
        return { changed: report.repositories.some(({ state }) => state === 'switched'), failed: report.problems.length };
    if (!report || 'settings' in report || !('failed' in report))
        return {};
    const counts = {
        total: report.total,
        failed: report.failed,
        skipped: 'skipped' in report ? report.skipped : undefined,
        snapshot: 'snapshot' in report ? report.snapshot : undefined,
    };
    switch (report.command) {
        case 'backup':
            return {
                ...counts,
                'backup-path': report.path === report.vault?.address ? undefined : report.path,
                downloaded: report.downloaded,
                changed: report.changed,
            };
        case 'merge':
            return { ...counts, 'backup-path': report.path, changed: report.changed };
        case 'add':
        case 'copy':
            return { ...counts, changed: report.changed };
        case 'restore':
            return { ...counts, 'backup-path': report.path };
        case 'publish':
            return { ...counts, published: report.published, 'map-file': report.mapFile };
        case 'export':
            return { ...counts, 'export-path': report.path };
        case 'verify':
            return counts;
    }
}
function setOutputs(outcome) {
    const values = { ...outcome.outputs, ...outputsOf(outcome.report) };
    for (const [name, { empty }] of Object.entries(OUTPUTS))
        (0,core/* setOutput */.uH)(name, String(values[name] ?? empty));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/commands/run.ts
var commands_run = __webpack_require__(94331);
// EXTERNAL MODULE: ./src/store/open.ts
var store_open = __webpack_require__(39717);
// EXTERNAL MODULE: ./src/action/copies/newest.ts
var newest = __webpack_require__(54194);
;// CONCATENATED MODULE: ./src/action/steps.ts
// Each command as a step: the command itself, and what the Action does around it.










async function runStep(given, shared) {
    if (given.command === 'backup')
        return backupStep({ ...shared, options: given.options });
    if (given.command === 'failover')
        return failoverStep({ ...shared, options: given.options });
    const { outcome, events, stopper } = shared;
    const uploads = (given.command === 'merge' && !(0,store_open/* isVault */.jU)(given.options.to)) ||
        (given.command === 'publish' && !given.options.dryRun && !given.options.validate);
    const step = uploads && given.options.uploadArtifact !== 'false' ? { ...shared, options: given.options } : undefined;
    if (step)
        await guardStorage(step);
    if ('timeLimit' in given.options)
        stopper.limitTo(given.options.timeLimit, () => 2);
    const report = await (0,newest/* withFetchedBackup */.Q)(given, shared, ({ command, options }) => (0,commands_run/* runCommand */.d)(command, options, events));
    outcome.report = report;
    outcome.outputs.stored =
        report.command === 'copy'
            ? report.snapshot !== undefined
            : report.command === 'merge' && !step && !report.problems.some(({ kind }) => kind === 'unkept');
    if (!step)
        return;
    const [key] = step.options.encryptionKey;
    if (report.command === 'merge') {
        await uploadArtifact(await pack(new folder/* Folder */.vd(report.path), key, false, events), step);
        outcome.outputs.stored = true;
    }
    else if ('mapFile' in report && report.mapFile) {
        const { writeSealed } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(1111)]).then(__webpack_require__.bind(__webpack_require__, 21111));
        const sealed = await writeSealed((0,external_node_fs_.createReadStream)(report.mapFile), (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), (0,external_node_path_.basename)(report.mapFile)), key);
        await uploadArtifact(sealed, step);
    }
}

;// CONCATENATED MODULE: ./src/action/summary.ts
// The job summary. It is one HTML block with every text escaped, so nothing from a registry can become markup.



// With at most twelve lists, these keep a summary under GitHub's 1 MiB.
const MOST_ROWS = 200;
const MOST_CHARACTERS = 700;
const MOST_LIST_BYTES = 75_000;
function summary_text(value) {
    const line = (0,format/* safeLine */.om)(String(value));
    const cut = line.length > MOST_CHARACTERS ? `${line.slice(0, MOST_CHARACTERS)}...` : line;
    return cut.replace(/[&<>"`[\]|]/g, (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[character] ?? `&#${character.charCodeAt(0)};`);
}
function capped(items, render) {
    const rows = [];
    for (let bytes = 0; rows.length < Math.min(items.length, MOST_ROWS) && bytes < MOST_LIST_BYTES;) {
        rows.push(render(items[rows.length]));
        bytes += Buffer.byteLength(rows.at(-1));
    }
    return {
        html: rows.join('\n'),
        more: rows.length < items.length ? `<p>and ${items.length - rows.length} more</p>` : '',
    };
}
function list({ title, items }, open) {
    const { html, more } = capped(items, (item) => `<li>${summary_text(item)}</li>`);
    return `<details${open ? ' open' : ''}><summary>${title} (${items.length})</summary>\n<ul>\n${html}\n</ul>${more}\n</details>`;
}
function verdictOf({ command, report, errors, cancelled, isPost, view }) {
    if (view)
        return view.verdict;
    if (isPost)
        return `The cancelled backup is ${errors.length > 0 ? 'NOT stored' : 'stored as far as it got, and the next run goes on from there'}`;
    if (report && errors.length === 0)
        return (0,views/* viewOf */.d)(report).verdict;
    const name = {
        backup: 'Backup',
        verify: 'Verification',
        publish: 'Migration',
        export: 'Export',
        merge: 'Merge',
        copy: 'Copy',
        restore: 'Restore',
        switch: 'Switch',
        failover: 'Failover',
    }[command] ?? 'Step';
    if (cancelled)
        return `${name} CANCELLED before it was done`;
    return report ? `${name} FAILED: it ran, but its result was not stored` : `${name} FAILED: it could not run`;
}
function renderSummary(outcome, warnings) {
    const { report, errors } = outcome;
    const view = outcome.view ?? (report && (0,views/* viewOf */.d)(report));
    const problems = report?.problems ?? [];
    const facts = [...(view?.facts ?? []), ...outcome.facts].map(([label, value]) => `<tr><th align="left">${summary_text(label)}</th><td>${summary_text(value)}</td></tr>`);
    const failures = capped(problems, ({ subject, cause }) => `<tr><td><code>${summary_text(subject)}</code></td><td>${summary_text(cause)}</td></tr>`);
    const blocks = [
        `<h2>${errors.length + problems.length > 0 ? '❌' : (view ? view.isNotice : outcome.isPost) ? '⚠️' : '✅'} ${summary_text(verdictOf(outcome))}</h2>`,
        ...errors.map((error) => `<blockquote>${summary_text(error)}</blockquote>`),
        problems.length > 0 &&
            `<table>\n<tr><th align="left">Problem</th><th align="left">Cause</th></tr>\n${failures.html}\n</table>${failures.more}`,
        facts.length > 0 && `<table>\n${facts.join('\n')}\n</table>`,
        warnings.length > 0 && list({ title: '⚠️ Warnings', items: [...warnings] }, true),
        ...(view?.sections ?? []).map((section) => list(section, section.items.length <= 10)),
        view?.snippet && `<p>${report_view/* SNIPPET_INTRO */.Bt}</p>\n<pre>${view.snippet.split('\n').map(summary_text).join('&#10;')}</pre>`,
    ];
    return `${blocks.filter(Boolean).join('\n')}\n\n`;
}

;// CONCATENATED MODULE: ./src/action/main.ts
// The Action: runs one command, and then writes the outputs and the summary, however it ended.














const MOST_LISTED = 50;
/** Outputs and the summary come first: a failed run is when they are needed. */
async function finish(outcome, log, failure) {
    setOutputs(outcome);
    await core/* summary */.z
        .addRaw(renderSummary(outcome, log.warnings))
        .write()
        .catch((error) => log.warn(`cannot write the job summary: ${(0,run_errors/* messageOf */.bD)(error)}`));
    const { report, errors } = outcome;
    const problems = report?.problems.map(({ subject, cause }) => `${subject}: ${cause}`) ?? [];
    const view = outcome.view ?? (report && (0,views/* viewOf */.d)(report));
    if (view) {
        for (const line of (0,report_view/* textOf */.b6)({ ...view, verdict: verdictOf(outcome), facts: [...view.facts, ...outcome.facts] }, MOST_LISTED))
            log.info(line);
    }
    log.errors([...errors, ...problems]);
    process.exitCode = errors.length > 0 ? failure : problems.length > 0 ? run_errors/* EXIT */.dc.incomplete : run_errors/* EXIT */.dc.complete;
    // After a failed upload the libraries can leave sockets and timers that would keep the step alive.
    process.stdout.write('', () => process.exit());
}
async function main(phase) {
    if (phase === 'post' && !hasUnstored() && !hasFailedOver())
        return;
    (0,inputs/* maskSecrets */.QU)();
    const stopper = new stop/* Stopper */.QR();
    const log = new Log(stopper.signal);
    const outcome = {
        command: undefined,
        report: undefined,
        outputs: {},
        facts: [],
        errors: [],
        cancelled: false,
        isPost: phase === 'post',
    };
    let failure = run_errors/* EXIT */.dc.couldNotRun;
    let github;
    // A runner cancels with SIGINT, and sends SIGTERM just before it kills the step.
    const killed = new Promise((_, reject) => {
        const onSignal = () => {
            stopper.stop('the job was cancelled');
            if (outcome.cancelled || !(outcome.command && (0,commands/* commandOf */.Nl)(outcome.command).options.includes('timeLimit')))
                reject(stopper.signal.reason);
            outcome.cancelled = true;
        };
        for (const signal of (0,stop/* stopSignals */.Sv)())
            process.on(signal, onSignal);
    });
    const work = async () => {
        if (phase === 'post' && hasFailedOver()) {
            outcome.view = await endFailover(log);
            return;
        }
        outcome.command = (0,inputs/* readCommand */.UK)();
        const invocation = await (0,inputs/* readOptions */.Tt)(outcome.command, log);
        github = new action_github/* GitHub */.g('githubToken' in invocation.options ? invocation.options : {}, log);
        const shared = { outcome, github, events: log, stopper };
        if (phase === 'main')
            await runStep(invocation, shared);
        else if (invocation.command === 'backup')
            await storeWhatIsLeft({ ...shared, options: invocation.options });
    };
    await Promise.race([work(), killed]).catch((error) => {
        const { exitCode, message } = (0,run_errors/* explain */.WE)(error);
        failure = exitCode;
        outcome.errors.push(message);
        if (error instanceof Error)
            log.debug(error.stack ?? '');
    });
    await github?.close();
    await finish(outcome, log, failure);
}


/***/ })

};

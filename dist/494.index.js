export const id = 494;
export const ids = [494];
export const modules = {

/***/ 60494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/common/errors.ts
var common_errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/report/view.ts
var report_view = __webpack_require__(64153);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/registry.ts + 5 modules
var registry = __webpack_require__(17430);
;// CONCATENATED MODULE: ./src/action/github.ts
// What the Action asks of GitHub's REST API: the repository's visibility, and this workflow's earlier artifacts.






/** The token is missing, or may not read what was asked for. */
class NoAccess extends common_errors/* Failure */.HR {
}
const PAGE_SIZE = 100;
class GitHub {
    #http;
    #token;
    #env = process.env;
    constructor(options, events) {
        this.#http = (0,registry.serviceClient)(options, events);
        this.#token = options.githubToken;
    }
    #request(path) {
        const { GITHUB_API_URL: api, GITHUB_REPOSITORY: repository } = this.#env;
        if (!api || !repository)
            throw new NoAccess('this runner names no GitHub API');
        if (!this.#token)
            throw new NoAccess('the input github-token is empty');
        return {
            url: `${api}/repos/${repository}${path}`,
            headers: { accept: 'application/vnd.github+json' },
            credentials: { authorization: `Bearer ${this.#token}` },
        };
    }
    async #get(path) {
        const reply = await this.#http.fetch(this.#request(path));
        if (reply.status === 200)
            return (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(reply.body.toString()));
        const answer = `GitHub's API answered ${(0,errors/* describeStatus */.Wn)(reply.status)}`;
        throw /rate limit/i.test(reply.body.toString())
            ? new errors/* HttpError */.j$(`${answer} for its rate limit`, false)
            : new NoAccess(answer);
    }
    /** `unknowable` is a runner that is not GitHub's, with neither an event nor an API to ask. */
    async visibility() {
        const read = ({ private: hidden, visibility }) => {
            if (hidden === false || visibility === 'public')
                return 'public';
            return hidden === true || visibility ? 'private' : undefined;
        };
        const path = this.#env.GITHUB_EVENT_PATH;
        const inEvent = path && (0,files/* sizeOf */.$d)(path) ? read((0,data/* asTable */.fO)((0,data/* asTable */.fO)((0,data/* tryJson */.MR)((0,external_node_fs_.readFileSync)(path, 'utf8'))).repository)) : undefined;
        if (inEvent)
            return inEvent;
        if (!this.#env.GITHUB_API_URL)
            return 'unknowable';
        return read(await this.#get('').catch(() => ({}))) ?? 'unknown';
    }
    /** Newest first. A pull request can upload any name under any branch's name, so each artifact's run is checked. */
    async *earlierArtifacts(name) {
        const candidates = [];
        for (let page = 1, full = true; full; page++) {
            const found = (0,data/* asArray */._j)((await this.#get(`/actions/artifacts?name=${encodeURIComponent(name)}&per_page=${PAGE_SIZE}&page=${page}`))
                .artifacts).map(data/* asTable */.fO);
            full = found.length >= PAGE_SIZE && !candidates.some(({ id }) => id === found[0]?.id);
            candidates.push(...found.filter((artifact) => artifact.name === name && !artifact.expired));
        }
        if (candidates.length === 0)
            return;
        const seconds = (date) => Date.parse(String(date)) / 1000 || 0;
        // Now that an artifact is known to exist, being unable to check it is not the same as there being none.
        const runOf = (id) => this.#get(`/actions/runs/${id}`).catch((error) => {
            throw new errors/* HttpError */.j$(error.message, false);
        });
        const current = await runOf(this.#env.GITHUB_RUN_ID);
        for (const artifact of candidates.sort((a, b) => seconds(b.created_at) - seconds(a.created_at) || Number(b.id) - Number(a.id))) {
            const { id, head_branch: branch = current.head_branch } = (0,data/* asTable */.fO)(artifact.workflow_run);
            if (branch !== current.head_branch || !isOwnRun(await runOf(id), current))
                continue;
            const createdAt = seconds(artifact.created_at);
            const renewAt = Math.floor((createdAt + seconds(artifact.expires_at)) / 2);
            yield { id: Number(artifact.id), createdAt, receipt: { renewAt, size: Number(artifact.size_in_bytes) || 0 } };
        }
    }
    /** Streams an artifact's zip to `path`. The token does not follow the redirect to storage. */
    async download({ id }, path) {
        const request = this.#request(`/actions/artifacts/${id}/zip`);
        const status = await this.#http.retrying(() => this.#http.once(request, (head) => {
            const file = new files/* TempFile */.V6(path);
            const end = () => {
                file.finish();
                return head.status;
            };
            return { write: (chunk) => file.write(chunk), end, discard: () => file.discard() };
        }));
        if (status !== 200)
            throw new errors/* HttpError */.j$(`GitHub answered ${(0,errors/* describeStatus */.Wn)(status)}`, false);
    }
    close() {
        return this.#http.close();
    }
}
function isOwnRun(run, current) {
    return (run.workflow_id === current.workflow_id &&
        run.head_branch === current.head_branch &&
        (0,data/* asTable */.fO)(run.head_repository).id === (0,data/* asTable */.fO)(current.repository ?? current.head_repository).id &&
        !/^(pull_request|merge_group)/.test(String(run.event)));
}

// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/options/commands.ts
var commands = __webpack_require__(58566);
// EXTERNAL MODULE: ./src/options/declaration.ts + 1 modules
var declaration = __webpack_require__(28716);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/options/suggest.ts
var suggest = __webpack_require__(83104);
;// CONCATENATED MODULE: ./src/action/inputs.ts
// The Action's inputs, read once.







const ACTION_COMMANDS = commands/* COMMAND_NAMES */.nZ.filter((name) => name !== 'serve');
const INPUT_KEYS = declaration/* OPTION_KEYS */.XJ.filter((key) => ACTION_COMMANDS.some((name) => (0,commands/* optionsOf */.cz)(name, 'action').includes(key)));
const DEFAULT_MAP_FILE = 'checksum-map.json';
/** The inputs that have a value, by name. A runner passes every `with:` key, declared or not. */
function rawInputs() {
    const entries = Object.entries(process.env).flatMap(([variable, value = '']) => variable.startsWith('INPUT_') && value.trim() !== ''
        ? [[variable.slice(6).toLowerCase(), value.trim()]]
        : []);
    return new Map(entries);
}
/** Runs before anything else can print. */
function maskSecrets() {
    (0,secrets/* onSecret */.IJ)(core/* setSecret */.Pq);
    for (const [name, value] of rawInputs()) {
        const key = INPUT_KEYS.find((known) => (0,declaration/* nameOf */.Vb)(known) === name);
        // An unknown input may be a secret one, misspelled.
        if (key ? (0,declaration/* declarationOf */.MI)(key).kind.secret : /token|key|secret|pass/.test(name))
            (0,secrets/* hide */.jD)(value);
        else
            (0,secrets/* hideUrlCredentials */.y0)(value);
    }
}
function readCommand() {
    const wanted = rawInputs().get('command') ?? 'backup';
    const command = ACTION_COMMANDS.find((name) => name === wanted.toLowerCase());
    if (command)
        return command;
    if (commands/* COMMAND_NAMES */.nZ.some((name) => name === wanted))
        throw new common_errors/* UsageError */.eb(`${wanted} is not a command of the Action. Run it with the CLI, or use one of ${ACTION_COMMANDS.join(', ')}.`);
    throw (0,suggest/* unknownName */.U)('command', wanted, ACTION_COMMANDS);
}
async function readOptions(command, events) {
    const allowed = (0,commands/* optionsOf */.cz)(command, 'action');
    const inputs = rawInputs();
    const given = new Map();
    if (inputs.has('vault') && command === 'backup') {
        for (const name of ['cache', 'upload-artifact'])
            inputs.set(name, inputs.get(name) ?? 'false');
    }
    else if (inputs.has('vault') && allowed.includes('from') && !inputs.has('from')) {
        inputs.set('from', inputs.get('vault')).delete('vault');
    }
    // Later steps default to where the backup step writes.
    const folder = inputs.get('output-path') ?? (0,declaration/* declarationOf */.MI)('outputPath').default;
    const takesBackup = allowed.includes('from') && command !== 'merge' && !inputs.has('from');
    for (const [name, value] of inputs) {
        if (name === 'command' || (name === 'output-path' && takesBackup))
            continue;
        const key = INPUT_KEYS.find((known) => (0,declaration/* nameOf */.Vb)(known) === name);
        if (!key)
            throw (0,suggest/* unknownName */.U)('input', name, ['command', ...INPUT_KEYS.map(declaration/* nameOf */.Vb)]);
        const lines = value.split('\n').map((line) => line.trim());
        if (allowed.includes(key))
            given.set(key, (0,declaration/* declarationOf */.MI)(key).kind.repeatable ? lines.filter(Boolean) : [value]);
        else if (key !== 'githubToken')
            events.warn(`the input ${name} does not apply to ${command}, and is ignored.`);
    }
    // The Rust tool's config file for publish names the folder itself.
    if (takesBackup && !(command === 'publish' && given.has('configFile')))
        given.set('from', [folder]);
    if (command === 'publish' && !given.has('mapFile'))
        given.set('mapFile', [DEFAULT_MAP_FILE]);
    if (/["\\/:<>|*?\r\n]/.test(given.get('artifactName')?.[0] ?? ''))
        throw new common_errors/* UsageError */.eb('cannot use the input artifact-name: it has one of " \\ / : < > | * ?. Choose another name.');
    return {
        command,
        options: await (0,resolve/* resolveOptions */.$)(command, given, (name) => `the input ${name}`, events),
    };
}

// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/report/progress.ts
var progress = __webpack_require__(18991);
;// CONCATENATED MODULE: ./src/action/log.ts



/** GitHub shows this many annotations of a kind for each step. */
const MOST_ANNOTATIONS = 10;
class Log {
    warnings = [];
    debug = (message) => core/* debug */.Yz((0,format/* safeLine */.om)(message));
    info = (message) => core/* info */.pq((0,format/* safeLine */.om)(message));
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
    skipped: { empty: 0, help: 'backup, publish, export: versions that were there already.' },
    failed: {
        empty: 0,
        help: "Problems found, most often one a version. It is 0 when the command could not run at all, so test the step's outcome.",
    },
    changed: { empty: false, help: "backup, merge: true if the backup's content changed." },
    snapshot: {
        empty: '',
        help: 'The id of the snapshot that backup wrote, or that verify or restore read; for snapshots, the newest.',
    },
    'cache-hit': { empty: false, help: 'backup: true if an earlier backup was restored from the cache.' },
    'artifact-id': { empty: '', help: 'The id of the artifact that this run uploaded, or empty.' },
    'map-file': { empty: '', help: 'publish: the checksum map.' },
    'export-path': { empty: '', help: 'export: the exported folder.' },
};
function outputsOf(report) {
    if (report?.command === 'snapshots')
        return { total: report.snapshots.length, snapshot: report.snapshots.at(-1)?.id };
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/commands/backup.ts + 2 modules
var backup = __webpack_require__(81558);
// EXTERNAL MODULE: ./src/commands/open.ts
var commands_open = __webpack_require__(37176);
// EXTERNAL MODULE: ./src/commands/run.ts
var run = __webpack_require__(94331);
// EXTERNAL MODULE: ./src/commands/source.ts
var source = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/registry/index/local-index.ts
var local_index = __webpack_require__(90050);
// EXTERNAL MODULE: ./src/state/runs.ts
var runs = __webpack_require__(8467);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder_folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
;// CONCATENATED MODULE: ./src/action/artifact.ts




const DEFAULT_RETENTION_DAYS = 90;
function artifactName({ artifactName: name, shard }) {
    return shard ? `${name}-shard-${shard.index}-of-${shard.count}` : name;
}
/** Throws before any work if the cache or an artifact would give the crates away, or the key is unusable. */
async function guardStorage({ options, github, events }) {
    if (options.encryptionKey.length > 0)
        return (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(2961)]).then(__webpack_require__.bind(__webpack_require__, 82961))).checkKeys(options.encryptionKey);
    if (options.allowPublic)
        return;
    const visibility = await github.visibility();
    if (visibility === 'private')
        return;
    if (visibility === 'unknowable')
        return events.warn('this runner does not say whether the repository is public. If it is, set encryption-key.');
    const why = visibility === 'public' ? 'this repository is public' : 'it cannot be told whether this repository is public';
    throw new common_errors/* UsageError */.eb(`refusing to use the cache or artifacts: ${why}, and anyone can read those of a public repository. ` +
        'Set encryption-key; or set cache and upload-artifact to false; or, if the crates are no secret, set allow-public.');
}
/** Uploads one file, not compressed again. */
async function uploadArtifact(file, { options, outcome }) {
    let size;
    const { default: client, GHESNotSupportedError } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(259), __webpack_require__.e(7458)]).then(__webpack_require__.bind(__webpack_require__, 67458));
    const name = artifactName(options);
    try {
        const { id, size: sent = 0 } = await client.uploadArtifact(name, [file], (0,external_node_path_.dirname)(file), {
            compressionLevel: 0,
            retentionDays: options.retentionDays || undefined,
        });
        if (!id)
            throw new Error('the service gave it no id');
        outcome.outputs['artifact-id'] = id;
        size = sent;
    }
    catch (error) {
        outcome.facts.push(['Artifact', 'NOT uploaded']);
        const absent = error instanceof GHESNotSupportedError || !process.env.ACTIONS_RESULTS_URL;
        const cause = absent
            ? 'this server has no such artifact service (GHES, Gitea and Forgejo do not)'
            : (0,common_errors/* messageOf */.bD)(error).replace(/\.$/, '');
        const advice = absent ? 'Set' : 'Check the storage quota and that artifact-name is unique in this run; or set';
        throw new common_errors/* Failure */.HR(`cannot upload the artifact ${name}: ${cause}. ${advice} upload-artifact: false, and copy the result elsewhere in a later step.`);
    }
    outcome.facts.push([
        'Artifact',
        `${name}, ${(0,format/* formatBytes */.z3)((0,files/* sizeOf */.$d)(file) ?? 0)}${file.endsWith('.age') ? ', encrypted' : ''}`,
    ]);
    const allowed = Number(process.env.GITHUB_RETENTION_DAYS) || Infinity;
    const days = Math.min(options.retentionDays || Infinity, allowed);
    return {
        renewAt: Math.floor(Date.now() / 1000 + ((days === Infinity ? DEFAULT_RETENTION_DAYS : days) * 86_400) / 2),
        size,
    };
}

// EXTERNAL MODULE: ./src/state/state.ts
var state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/backup.ts
var store_backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/filling.ts
var filling = __webpack_require__(97226);
// EXTERNAL MODULE: ./src/store/folder/writer.ts + 3 modules
var writer = __webpack_require__(23156);
// EXTERNAL MODULE: ./src/store/open.ts
var store_open = __webpack_require__(39717);
;// CONCATENATED MODULE: ./src/action/restore.ts
// Brings the earlier backup back into the output folder: from the cache, or failing that from an earlier artifact.












const NO_ARTIFACT = { renewAt: 0, size: 0 };
/**
 * Unpacks beside the backup and rehashes, so that a wrong key or a broken bundle replaces nothing.
 * Undefined for a bundle that is damaged beyond use, so that an older one can be tried.
 */
async function restoreBundle(file, what, { options, events }) {
    const store = await writer/* FolderWriter */.Y.open(options.outputPath, { layout: options.outputFormat, shard: options.shard }, events);
    try {
        const { backup, key } = await (0,store_open/* openBundle */.hk)(file, store.tempPath(), options.encryptionKey, what);
        backup.disposable = true;
        const digest = (0,runs/* contentDigest */.eZ)(backup.state);
        const copied = await (0,filling/* copyInto */.s)([store], [backup], (0,filling/* unionOf */.Z6)([store, backup]), {}, events);
        const damaged = [...(await backup.audit()).map(({ subject }) => subject), ...copied.damaged];
        if (damaged.length > 0)
            events.warn(`${what} had ${(0,format/* count */.U9)(damaged.length, 'damaged file')} (${(0,format/* some */.zN)(damaged)}), which will be fetched again.`);
        return { digest, stale: damaged.length > 0 || key !== options.encryptionKey[0] };
    }
    catch (error) {
        if (!(error instanceof store_backup/* DamagedBackup */.Gz))
            throw error;
        events.warn(error.message);
        return undefined;
    }
    finally {
        await store.close();
        (0,files/* remove */.TF)(file);
    }
}
async function fromCache(cache, step) {
    const entry = await cache.restore();
    if (entry === 'unreadable') {
        step.events.warn('the cache has an entry for this backup, but it could not be read. Versions that the source has deleted can now come only from an artifact.');
    }
    if (typeof entry !== 'object')
        return undefined;
    const restored = await restoreBundle(entry.file, 'the cache entry', step);
    if (!restored)
        return undefined;
    if (step.options.uploadArtifact !== 'false' && (await isBehind(entry, step)))
        await fromArtifact(step);
    return { ...restored, from: 'cache', receipt: entry.receipt };
}
/** After a failed cache save, the newest artifact has versions that the newest entry lacks. */
async function isBehind({ savedAt, receipt }, { options, github, events }) {
    try {
        // Unchanged runs upload the same content again, at the same size.
        for await (const newest of github.earlierArtifacts(artifactName(options)))
            return newest.createdAt >= savedAt && newest.receipt.size !== receipt.size;
    }
    catch (error) {
        events.debug(`cannot compare the cache entry with the last artifact: ${(0,common_errors/* messageOf */.bD)(error)}`);
    }
    return false;
}
async function fromArtifact(step) {
    const { options, github, events } = step;
    let newest = true;
    try {
        for await (const artifact of github.earlierArtifacts(artifactName(options))) {
            const file = (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), 'artifact.zip');
            await github.download(artifact, file);
            const restored = await restoreBundle(file, `the earlier artifact ${artifact.id}`, step);
            if (restored)
                return { ...restored, from: 'artifact', receipt: newest ? artifact.receipt : NO_ARTIFACT };
            newest = false;
        }
    }
    catch (error) {
        if (error instanceof errors/* HttpError */.j$) {
            // Going on would upload a newer artifact without the deleted versions, and later runs would start from that.
            throw new common_errors/* Failure */.HR(`cannot fetch the earlier artifact: ${error.message}. It may hold the only copy of a deleted version, so nothing was changed. Run the job again.`);
        }
        if (!(error instanceof NoAccess))
            throw error;
        events.warn(`cannot look for an earlier artifact: ${error.message}. If there is one, this backup lacks the versions that the source has deleted since. Give the job actions: read.`);
    }
    return undefined;
}
async function restoreEarlier(cache, step) {
    const restored = (cache && (await fromCache(cache, step))) ??
        (step.options.uploadArtifact === 'false' ? undefined : await fromArtifact(step));
    step.outcome.outputs['cache-hit'] = restored?.from === 'cache';
    step.outcome.facts.push([
        'Started from',
        restored ? { cache: 'the cache', artifact: "an earlier run's artifact" }[restored.from] : 'no earlier backup',
    ]);
    return restored;
}

;// CONCATENATED MODULE: ./src/action/keep.ts
// Stores a finished backup: as an artifact, then in the cache.






/** GitHub's default for a repository. */
const CACHE_QUOTA = 10e9;
function capacityWarnings(bytes, free, cached) {
    const size = `the backup is ${(0,format/* formatBytes */.z3)(bytes)}`;
    // Besides the folder there is the tar, and the cache library's own copy of it.
    const needed = bytes * (cached ? 2 : 1);
    return [
        // A new entry has to fit beside the one that it replaces.
        cached &&
            bytes > CACHE_QUOTA * 0.4 &&
            `${size}, and a repository's cache holds 10 GB by default, old entries included. Raise the quota, or set cache: false and start from the artifact.`,
        needed > free * 0.8 &&
            `${size}; storing it takes ${(0,format/* formatBytes */.z3)(needed)} more of the runner's disk, which has ${(0,format/* formatBytes */.z3)(free)} free. Split it with the input shard, or use a larger runner.`,
    ].filter((warning) => warning !== false);
}
async function pack(backup, key, cached, events) {
    const folder = (0,files/* scratchFolder */.$B)();
    for (const warning of capacityWarnings((0,state/* bytesOf */.$$)(backup.state), (0,files/* freeSpace */.FP)(folder), cached))
        events.warn(warning);
    return (await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(2269)]).then(__webpack_require__.bind(__webpack_require__, 32269))).packBackup(backup, folder, key);
}
/** Whether the last upload of this content is still there, and in the first half of its retention. */
async function isStillGood({ from, receipt: { renewAt } }, { options, github, events }) {
    const now = Date.now() / 1000;
    if (renewAt <= now || from === 'artifact')
        return renewAt > now;
    try {
        for await (const newest of github.earlierArtifacts(artifactName(options)))
            return newest.receipt.renewAt > now;
        return false;
    }
    catch (error) {
        events.debug(`going by the cache's record of the last upload: ${(0,common_errors/* explain */.WE)(error).message}`);
        return true;
    }
}
async function keep(backup, changed, restored, cache, step) {
    const { options, outcome, events } = step;
    // A run that could not read the source has nothing new, and only keeps the last artifact from expiring.
    const onChange = options.uploadArtifact === 'on-change' || (options.uploadArtifact === 'true' && !outcome.report);
    const upload = onChange
        ? changed || !restored || !(await isStillGood(restored, step))
        : options.uploadArtifact === 'true';
    // With on-change, the entry's key is also the record of the last upload.
    const save = cache !== undefined && (changed || restored?.from !== 'cache' || (onChange && upload));
    if (onChange && !upload)
        outcome.facts.push(['Artifact', 'the last one still holds']);
    if (cache && !save)
        outcome.facts.push(['Cache', 'unchanged']);
    if (!upload && !save)
        return;
    const file = await pack(backup, options.encryptionKey[0], cache !== undefined, events);
    let receipt = changed || !restored ? NO_ARTIFACT : restored.receipt;
    if (upload) {
        receipt = await uploadArtifact(file, step).catch((error) => {
            outcome.errors.push((0,common_errors/* explain */.WE)(error).message);
            return NO_ARTIFACT;
        });
    }
    if (!save)
        return;
    const saved = await cache.save(file, receipt);
    outcome.facts.push(['Cache', saved ? 'saved' : 'NOT saved']);
    if (saved)
        return;
    const failure = 'the cache entry was not saved; the lines above say why. Check the cache quota, and that this event may write the cache';
    if (receipt.renewAt > 0)
        events.warn(`${failure}. The artifact holds the backup, and the next run downloads more.`);
    else
        outcome.errors.push(`${failure}. No artifact holds this backup either.`);
}

;// CONCATENATED MODULE: ./src/action/steps.ts
// Each command as a step: the command itself, and what the Action does around it.

















/** The registry's URL, without credentials; for a plain folder, where it downloads from. */
async function identifyRegistry({ options, events }) {
    const { url, path } = (0,source.sourceAddress)(options, events);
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
async function openCache(registry, { options, events }) {
    if (!options.cache)
        return undefined;
    const { BackupCache } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(8072), __webpack_require__.e(259), __webpack_require__.e(8091), __webpack_require__.e(8884)]).then(__webpack_require__.bind(__webpack_require__, 68884));
    if (BackupCache.isAvailable())
        return new BackupCache([
            registry,
            options.outputFormat ?? layout/* DEFAULT_LAYOUT */.zR,
            options.filterCrates?.source,
            options.shard,
        ]);
    events.warn('this runner has no cache service, so the backup goes on without one. Set cache: false to silence this.');
    return undefined;
}
/** The first run with a vault starts from the cache entry or the artifact, which may hold versions that the source has deleted. */
function seederOf(registry, step) {
    return async (vault) => {
        const mark = `seeded from ${artifactName(step.options)}`;
        if (vault.marks.has(mark) || step.options.dryRun)
            return [];
        const options = { ...step.options, cache: true, uploadArtifact: 'true', outputPath: (0,files/* scratchFolder */.$B)() };
        const restored = await restoreEarlier(await openCache(registry, { ...step, options }), { ...step, options });
        vault.marks.add(mark);
        return restored ? [new folder_folder/* Folder */.vd(options.outputPath)] : [];
    };
}
async function backupStep(given) {
    const { outcome, events } = given;
    const registry = await identifyRegistry(given);
    const stores = !given.options.dryRun && (given.options.cache || given.options.uploadArtifact !== 'false');
    if (!stores) {
        if (given.options.outputPath)
            outcome.outputs['backup-path'] = (0,external_node_path_.resolve)(given.options.outputPath);
        outcome.report = await (0,backup.backup)({ ...given.options, encryptionKey: given.options.vault ? given.options.encryptionKey : [] }, events, seederOf(registry, given));
        return;
    }
    const options = { ...given.options, outputPath: given.options.outputPath ?? 'output' };
    const step = { ...given, options };
    outcome.outputs['backup-path'] = (0,external_node_path_.resolve)(options.outputPath);
    await guardStorage(step);
    const cache = await openCache(registry, step);
    const restored = await restoreEarlier(cache, step);
    let mended = false;
    try {
        const report = await (0,backup.backup)({ ...options, encryptionKey: options.vault ? options.encryptionKey : [] }, events);
        outcome.report = report;
        mended = report.changed;
    }
    catch (error) {
        // The day that the source is gone, what was restored is the only copy, and must go on being stored.
        if (!restored || error instanceof common_errors/* UsageError */.eb || (0,common_errors/* isDiskFull */.b$)(error))
            throw error;
        outcome.errors.push((0,common_errors/* explain */.WE)(error).message);
    }
    const folder = new folder_folder/* Folder */.vd(options.outputPath);
    const changed = mended || !restored || restored.stale || restored.digest !== (0,runs/* contentDigest */.eZ)(folder.state);
    await keep(folder, changed, restored, cache, step);
}
async function runStep({ command, options }, shared) {
    if (command === 'backup')
        return backupStep({ ...shared, options });
    const { outcome, events } = shared;
    const uploads = (command === 'merge' && !(0,commands_open/* isVault */.jU)(options.to)) || (command === 'publish' && !options.dryRun && !options.validate);
    const step = uploads && options.uploadArtifact !== 'false' ? { ...shared, options } : undefined;
    if (step)
        await guardStorage(step);
    const report = await (0,run/* runCommand */.d)(command, options, events);
    outcome.report = report;
    if (!step)
        return;
    const [key] = step.options.encryptionKey;
    if (report.command === 'merge')
        await uploadArtifact(await pack(new folder_folder/* Folder */.vd(report.path), key, false, events), step);
    else if ('mapFile' in report && report.mapFile) {
        const { writeSealed } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(2269)]).then(__webpack_require__.bind(__webpack_require__, 32269));
        await uploadArtifact(await writeSealed((0,external_node_fs_.createReadStream)(report.mapFile), (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), (0,external_node_path_.basename)(report.mapFile)), key), step);
    }
}

;// CONCATENATED MODULE: ./src/action/summary.ts
// The job summary. It is one HTML block with every text escaped, so nothing from a registry can become markup.


// With at most six lists, these keep a summary under GitHub's 1 MiB.
const MOST_ROWS = 200;
const MOST_CHARACTERS = 700;
const MOST_LIST_BYTES = 150_000;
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
function verdictOf({ command, report, errors }) {
    if (report && errors.length === 0)
        return (0,report_view/* viewOf */.du)(report).verdict;
    const name = {
        backup: 'Backup',
        verify: 'Verification',
        publish: 'Migration',
        export: 'Export',
        merge: 'Merge',
        restore: 'Restore',
    }[command] ?? 'Step';
    return report ? `${name} FAILED: it ran, but its result was not stored` : `${name} FAILED: it could not run`;
}
function renderSummary(outcome, warnings) {
    const { report, errors } = outcome;
    const view = report && (0,report_view/* viewOf */.du)(report);
    const problems = report?.problems ?? [];
    const facts = [...(view?.facts ?? []), ...outcome.facts].map(([label, value]) => `<tr><th align="left">${summary_text(label)}</th><td>${summary_text(value)}</td></tr>`);
    const failures = capped(problems, ({ subject, cause }) => `<tr><td><code>${summary_text(subject)}</code></td><td>${summary_text(cause)}</td></tr>`);
    const blocks = [
        `<h2>${errors.length + problems.length === 0 ? '✅' : '❌'} ${summary_text(verdictOf(outcome))}</h2>`,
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









const MOST_LISTED = 50;
async function main() {
    maskSecrets();
    const log = new Log();
    const outcome = { command: undefined, report: undefined, outputs: {}, facts: [], errors: [] };
    let exitCode = common_errors/* EXIT */.dc.couldNotRun;
    let github;
    try {
        outcome.command = readCommand();
        const invocation = await readOptions(outcome.command, log);
        github = new GitHub('githubToken' in invocation.options ? invocation.options : {}, log);
        await runStep(invocation, { outcome, github, events: log });
    }
    catch (error) {
        const failure = (0,common_errors/* explain */.WE)(error);
        exitCode = failure.exitCode;
        outcome.errors.push(failure.message);
        if (error instanceof Error)
            log.debug(error.stack ?? '');
    }
    await github?.close();
    // Outputs and the summary come first: a failed run is when they are needed.
    setOutputs(outcome);
    await core/* summary */.z
        .addRaw(renderSummary(outcome, log.warnings))
        .write()
        .catch((error) => log.warn(`cannot write the job summary: ${(0,common_errors/* messageOf */.bD)(error)}`));
    const { report, errors } = outcome;
    const problems = report?.problems.map(({ subject, cause }) => `${subject}: ${cause}`) ?? [];
    if (report) {
        const view = (0,report_view/* viewOf */.du)(report);
        for (const line of (0,report_view/* textOf */.b6)({ ...view, verdict: verdictOf(outcome), facts: [...view.facts, ...outcome.facts] }, MOST_LISTED))
            log.info(line);
    }
    log.errors([...errors, ...problems]);
    process.exitCode = errors.length > 0 ? exitCode : problems.length > 0 ? common_errors/* EXIT */.dc.incomplete : common_errors/* EXIT */.dc.complete;
    // After a failed upload the libraries can leave sockets and timers that would keep the step alive.
    process.stdout.write('', () => process.exit());
}


/***/ })

};

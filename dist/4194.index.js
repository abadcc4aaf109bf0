export const id = 4194;
export const ids = [4194,8581];
export const modules = {

/***/ 72405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ isLive),
/* harmony export */   ll: () => (/* binding */ newestFirst),
/* harmony export */   lw: () => (/* binding */ describeCopy)
/* harmony export */ });
// What is known of a backup's stored copies, which are its cache entries and artifacts, and what can be done about them.
const newestFirst = (a, b) => b.createdAt - a.createdAt || b.id.localeCompare(a.id, 'en', { numeric: true });
const isLive = ({ expiresAt = Infinity }, now) => expiresAt > now;
const describeCopy = ({ kind, id }) => kind === 'cache' ? 'the cache entry' : `the artifact ${id}`;


/***/ }),

/***/ 54194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withFetchedBackup),
/* harmony export */   X: () => (/* binding */ withNewestArtifact)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
/* harmony import */ var _options_declaration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28716);
/* harmony import */ var _store_artifact_label_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5330);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30067);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36339);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81729);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72405);
// For a step that reads a backup and is given none: fetches the newest artifact that can be trusted.










/** Any workflow's will do, since a drill has its own. But it must be from this branch or the default one, and no pull request's. */
async function newestTrusted(name, keys, { github, events }) {
    const live = (await github.artifacts(name)).filter((copy) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_9__/* .isLive */ .DG)(copy, Date.now() / 1000)).sort(_facts_js__WEBPACK_IMPORTED_MODULE_9__/* .newestFirst */ .ll);
    const locked = new Map();
    for (const listed of live) {
        const copy = await github.identify(listed);
        if (copy.origin === 'untrusted' || !(await github.isOnTrustedBranch(copy)) || locked.has(copy.maker))
            continue;
        // Another workflow may keep a backup of the same name under another key.
        const error = await (0,_store_artifact_label_js__WEBPACK_IMPORTED_MODULE_5__/* .peekLabel */ .qA)(await github.downloadStart(copy, _store_artifact_label_js__WEBPACK_IMPORTED_MODULE_5__/* .LABEL_WITHIN */ .rH), keys, (0,_facts_js__WEBPACK_IMPORTED_MODULE_9__/* .describeCopy */ .lw)(copy)).catch((thrown) => thrown);
        if (error instanceof _store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .LockedBackup */ .r7)
            locked.set(copy.maker, error);
        else {
            for (const maker of locked.keys())
                events.warn(`passing over the newer artifacts of ${maker}, which the key does not open.`);
            return copy;
        }
    }
    throw ([...locked.values()][0] ??
        new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`there is no backup to read: the workspace has none, and no live artifact named ${name} is from this branch or the default one`, 'Run the backup first, or set the input from or from-artifact'));
}
async function fetchShards(name, github) {
    const folder = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .scratchFolder */ .$B)();
    const shards = (await github.artifactsOfThisRun()).filter((copy) => copy.name.startsWith(`${name}-shard-`));
    if (shards.length === 0)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`there is nothing to merge: this run has no artifact named ${name}-shard-I-of-N`, 'Set the input from');
    for (const copy of shards)
        await github.download(copy, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, `${copy.id}.zip`));
    return folder;
}
function explainFetch(error) {
    if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$ || error instanceof _github_js__WEBPACK_IMPORTED_MODULE_7__/* .NoAccess */ .e))
        throw error;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot fetch the backup's artifact: ${error.message}`, 'Give the job actions: read, or set the input from');
}
/** Runs `work` on `from`, or if that is `FETCH` on the newest artifact, and then frees the disk that the download took. */
async function withNewestArtifact(from, options, shared, work) {
    if (from !== _inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .FETCH */ .tH)
        return work(from);
    const name = options.fromArtifact ?? _options_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw.artifactName.default;
    const copy = await newestTrusted(name, options.encryptionKey, shared).catch(explainFetch);
    const path = await shared.github.download(copy, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .scratchFolder */ .$B)(), `${name}-${copy.id}.zip`)).catch(explainFetch);
    const storedAt = new Date(copy.createdAt * 1000).toISOString();
    shared.outcome.facts.push(['Fetched', `the artifact ${copy.id} of ${storedAt}, from ${copy.maker}`]);
    return work(path, storedAt).finally(() => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .remove */ .TF)(path));
}
/** The same for a command, which for merge needs this run's shards. */
async function withFetchedBackup(invocation, shared, work) {
    const { command, options } = invocation;
    if (!('fromArtifact' in options) || ![options.from].flat().includes(_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .FETCH */ .tH))
        return work(invocation);
    const using = (fetched) => work({ ...invocation, options: { ...options, ...fetched } });
    if (command !== 'merge')
        return withNewestArtifact(_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .FETCH */ .tH, options, shared, (from, storedAt) => using({ from, storedAt }));
    const path = await fetchShards(options.fromArtifact ?? options.artifactName, shared.github).catch(explainFetch);
    return using({ from: [path] }).finally(() => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .remove */ .TF)(path));
}


/***/ }),

/***/ 36339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ NoAccess),
/* harmony export */   g: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81136);
/* harmony import */ var _registry_registry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4744);
// What the Action asks of GitHub's REST API: the repository's visibility, and its artifacts and cache entries.







/** The token is missing, or may not read what was asked for. */
class NoAccess extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
const PAGE_SIZE = 100;
class GitHub {
    #http;
    #token;
    #env = process.env;
    /** By artifact id: what the listing says of the run that made it. */
    #makers = new Map();
    #runs = new Map();
    constructor(options, events) {
        this.#http = (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_5__.serviceClient)(options, events);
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
            return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tryJson */ .MR)(reply.body.toString()));
        const answer = `GitHub's API answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStatus */ .Wn)(reply.status)}`;
        throw /rate limit/i.test(reply.body.toString())
            ? new _http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`${answer} for its rate limit`, false)
            : new NoAccess(answer);
    }
    #repositoryInEvent() {
        const path = this.#env.GITHUB_EVENT_PATH;
        return path && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sizeOf */ .$d)(path) ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tryJson */ .MR)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'))).repository) : {};
    }
    async #getAll(path, list) {
        const items = new Map();
        for (let page = 1, isFull = true; isFull; page++) {
            const reply = await this.#get(`${path}${path.includes('?') ? '&' : '?'}per_page=${PAGE_SIZE}&page=${page}`);
            // A reply without the list must not pass for an empty one.
            if (!Array.isArray(reply[list]))
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`GitHub's API sent no list of ${list}`, false);
            const found = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asArray */ ._j)(reply[list]).map(_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO);
            isFull = found.length >= PAGE_SIZE && found.some(({ id }) => !items.has(id));
            for (const item of found)
                items.set(item.id, item);
        }
        return [...items.values()];
    }
    /** `unknowable` is a runner that is not GitHub's, with neither an event nor an API to ask. */
    async visibility() {
        const read = ({ private: hidden, visibility }) => {
            if (hidden === false || visibility === 'public')
                return 'public';
            return hidden === true || visibility ? 'private' : undefined;
        };
        const inEvent = read(this.#repositoryInEvent());
        if (inEvent)
            return inEvent;
        if (!this.#env.GITHUB_API_URL)
            return 'unknowable';
        return read(await this.#get('').catch(() => ({}))) ?? 'unknown';
    }
    #copyOf(artifact) {
        const seconds = (date) => Date.parse(String(date)) / 1000;
        const id = String(artifact.id);
        this.#makers.set(id, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(artifact.workflow_run));
        return {
            kind: 'artifact',
            id,
            name: String(artifact.name),
            origin: undefined,
            size: Number(artifact.size_in_bytes) || 0,
            createdAt: seconds(artifact.created_at) || 0,
            expiresAt: artifact.expired ? 0 : seconds(artifact.expires_at) || undefined,
        };
    }
    /** Expired ones too. Anyone's run can upload any name, so trust none before `identify`. */
    async artifacts(name) {
        const listed = await this.#getAll(`/actions/artifacts?name=${encodeURIComponent(name)}`, 'artifacts');
        return listed.filter((artifact) => artifact.name === name).map((artifact) => this.#copyOf(artifact));
    }
    async artifactsOfThisRun() {
        const listed = await this.#getAll(`/actions/runs/${this.#env.GITHUB_RUN_ID}/artifacts`, 'artifacts');
        return listed.filter(({ expired }) => !expired).map((artifact) => this.#copyOf(artifact));
    }
    /** Those of this branch whose key starts so. */
    async cacheEntries(prefix) {
        const ref = this.#env.GITHUB_REF ?? '';
        const listed = await this.#getAll(`/actions/caches?key=${prefix}&ref=${encodeURIComponent(ref)}`, 'actions_caches');
        return listed
            .filter((entry) => String(entry.key).startsWith(prefix) && (entry.ref ?? ref) === ref)
            .map((entry) => ({ id: Number(entry.id), key: String(entry.key), size: Number(entry.size_in_bytes) || 0 }));
    }
    #run(id) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrInsert */ .Po)(this.#runs, String(id), () => this.#get(`/actions/runs/${id}`));
    }
    /** The artifact with its origin. A pull request can run under any branch's name, so its event and repository count too. */
    async identify(copy) {
        const current = await this.#run(this.#env.GITHUB_RUN_ID);
        const run = await this.#run(this.#makers.get(copy.id)?.id);
        const isTrusted = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(run.head_repository).id === (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(current.repository ?? current.head_repository).id &&
            !/^(pull_request|merge_group)/.test(String(run.event));
        const isOwn = run.workflow_id === current.workflow_id && run.head_branch === current.head_branch;
        const maker = `${run.path ?? `the workflow ${run.workflow_id}`} on ${run.head_branch}`;
        return { ...copy, maker, origin: !isTrusted ? 'untrusted' : isOwn ? 'own' : 'sibling' };
    }
    /** Whether an artifact was made on this run's branch or the default one. */
    async isOnTrustedBranch({ id }) {
        const { head_branch: branch } = await this.#run(this.#makers.get(id)?.id);
        if (branch === (await this.#run(this.#env.GITHUB_RUN_ID)).head_branch)
            return true;
        return (branch ===
            (this.#repositoryInEvent().default_branch ?? (await this.#get('').catch(() => ({}))).default_branch));
    }
    /** Streams an artifact's zip to `path`, and returns that. The token does not follow the redirect to storage. */
    async download({ id }, path) {
        const status = await this.#http.retrying(() => this.#http.once(this.#request(`/actions/artifacts/${id}/zip`), (head) => {
            const file = new _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .TempFile */ .V6(path);
            const end = () => {
                file.finish();
                return head.status;
            };
            return { write: (chunk) => file.write(chunk), end, discard: () => file.discard() };
        }));
        if (status !== 200)
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`GitHub answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStatus */ .Wn)(status)}`, false);
        return path;
    }
    /** The first bytes of an artifact's zip. */
    async downloadStart({ id }, length) {
        const request = this.#request(`/actions/artifacts/${id}/zip`);
        const headers = { ...request.headers, range: `bytes=0-${length - 1}` };
        const reply = await this.#http.retrying(() => this.#http.once({ ...request, headers }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_4__/* .collectStart */ .v_)(head, length)));
        if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_4__/* .isSuccess */ .oJ)(reply))
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`GitHub answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStatus */ .Wn)(reply.status)}`, false);
        return reply.body;
    }
    /** `path` is `artifacts/ID` or `caches/ID`. One that is gone already is no error. */
    async delete(path) {
        const reply = await this.#http.fetch({ ...this.#request(`/actions/${path}`), method: 'DELETE' });
        if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_4__/* .isSuccess */ .oJ)(reply) && reply.status !== 404)
            throw new NoAccess(`GitHub's API answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStatus */ .Wn)(reply.status)}`);
    }
    close() {
        return this.#http.close();
    }
}


/***/ }),

/***/ 81729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QU: () => (/* binding */ maskSecrets),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   UK: () => (/* binding */ readCommand),
/* harmony export */   tH: () => (/* binding */ FETCH)
/* harmony export */ });
/* unused harmony exports ACTION_COMMANDS, INPUT_KEYS, NO_KEY, KEY_INPUTS */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17216);
/* harmony import */ var _options_commands_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18667);
/* harmony import */ var _options_declaration_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28716);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37678);
/* harmony import */ var _options_suggest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83104);
/* harmony import */ var _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62679);
// The Action's inputs, read once.









const ACTION_COMMANDS = _options_commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMAND_NAMES */ .nZ.filter((name) => name !== 'serve');
const INPUT_KEYS = _options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .OPTION_KEYS */ .XJ.filter((key) => ACTION_COMMANDS.some((name) => (0,_options_commands_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsOf */ .cz)(name, 'action').includes(key)));
/** Stands for the backup until its artifact has been fetched. No path can be spelled so. */
const FETCH = '\0artifact';
/** The default of each key in action.yml. Without one, a key that is left out and a secret that is unset would look alike. */
const NO_KEY = '(none)';
const KEY_INPUTS = ['encryptionKey', 'toEncryptionKey'];
/**
 * An unknown INPUT_ variable that looks like one of our inputs is refused as a typo. But a job may set INPUT_FILE for
 * another step, so these two are compared only under a command that takes them.
 */
const NARROW = ['locked', 'files'];
const DEFAULT_MAP_FILE = 'checksum-map.json';
/** The inputs that have a value, by name. A runner passes every `with:` key, declared or not. */
function rawInputs() {
    const entries = Object.entries(process.env).flatMap(([variable, value = '']) => variable.startsWith('INPUT_') &&
        value.trim() !== '' &&
        !(value === NO_KEY && KEY_INPUTS.map(_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .variableOfInput */ .O6).includes(variable))
        ? [[variable.slice(6).toLowerCase(), value.trim()]]
        : []);
    return new Map(entries);
}
/** Runs before anything else can print. */
function maskSecrets() {
    (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .onSecret */ .IJ)(_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .setSecret */ .Pq);
    for (const [name, value] of rawInputs()) {
        const key = INPUT_KEYS.find((known) => (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(known) === name);
        // An unknown input may be a secret one, misspelled.
        if (key ? (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(key).kind.secret : /token|key|secret|pass/.test(name))
            (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .hide */ .jD)(value);
        else
            (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .hideUrlCredentials */ .y0)(value);
    }
}
function readCommand() {
    const wanted = rawInputs().get('command') ?? 'backup';
    const command = ACTION_COMMANDS.find((name) => name === wanted.toLowerCase());
    if (command)
        return command;
    if (_options_commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMAND_NAMES */ .nZ.some((name) => name === wanted))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${wanted} is not a command of the Action`, `Run it with the CLI, or use one of ${ACTION_COMMANDS.join(', ')}`);
    throw (0,_options_suggest_js__WEBPACK_IMPORTED_MODULE_7__/* .unknownName */ .U)('command', wanted, ACTION_COMMANDS);
}
async function readOptions(command, events) {
    const allowed = (0,_options_commands_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsOf */ .cz)(command, 'action');
    const inputs = rawInputs();
    const given = new Map();
    if (inputs.has('vault') && allowed.includes('from') && !inputs.has('from')) {
        inputs.set('from', inputs.get('vault')).delete('vault');
    }
    // For a command that uploads nothing, the artifact's name can only be that of the one to read.
    if (inputs.has('artifact-name') && allowed.includes('fromArtifact') && !allowed.includes('artifactName'))
        inputs
            .set('from-artifact', inputs.get('from-artifact') ?? inputs.get('artifact-name'))
            .delete('artifact-name');
    // Later steps default to where the backup step writes.
    const folder = inputs.get('output-path') ?? (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)('outputPath').default;
    const takesBackup = allowed.includes('fromArtifact') && command !== 'merge' && !inputs.has('from');
    for (const [name, value] of inputs) {
        if (name === 'command' || (name === 'output-path' && takesBackup))
            continue;
        const key = INPUT_KEYS.find((known) => (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(known) === name);
        if (!key) {
            // A job's `env` reaches us in the same way as an input, and INPUT_VERSION may be meant for another step.
            const names = [
                'command',
                ...INPUT_KEYS.filter((known) => allowed.includes(known) || !NARROW.includes(known)).map(_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb),
            ];
            if ((0,_options_suggest_js__WEBPACK_IMPORTED_MODULE_7__/* .isNearMiss */ .z)(name, [...names, ...INPUT_KEYS.flatMap((known) => (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(known).aliases ?? [])]))
                throw (0,_options_suggest_js__WEBPACK_IMPORTED_MODULE_7__/* .unknownName */ .U)('input', name, names);
            events.debug(`INPUT_${name.toUpperCase()} is no input of this Action, and is ignored.`);
            continue;
        }
        const lines = value.split('\n').map((line) => line.trim());
        if (allowed.includes(key))
            given.set(key, (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(key).kind.repeatable ? lines.filter(Boolean) : [value]);
        else if (key !== 'githubToken')
            events.warn(`the input ${name} does not apply to ${command}, and is ignored.`);
    }
    for (const key of KEY_INPUTS)
        if (process.env[(0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .variableOfInput */ .O6)(key)]?.trim() === '' && allowed.includes(key))
            given.set(key, ['']);
    let usualFrom = command === 'merge' ? FETCH : undefined;
    if (takesBackup) {
        const isHere = !given.has('fromArtifact') &&
            (inputs.has('output-path') ||
                given.has('srcIndexDir') ||
                (command === 'failover' ? _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_8__/* .hasManifest */ .eT : node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder));
        usualFrom = isHere || command === 'snapshots' ? folder : FETCH;
    }
    if (command === 'publish' && !given.has('mapFile'))
        given.set('mapFile', [DEFAULT_MAP_FILE]);
    if (/["\\/:<>|*?\r\n]/.test(given.get('artifactName')?.[0] ?? ''))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('cannot use the input artifact-name: it has one of " \\ / : < > | * ?', 'Choose another name');
    const options = await (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_6__/* .resolveOptions */ .$)(command, given, (name) => `the input ${name}`, events, usualFrom ? [usualFrom] : []);
    if ('vault' in options && options.vault) {
        options.cache &&= given.has('cache');
        if (!given.has('uploadArtifact'))
            options.uploadArtifact = 'false';
    }
    return { command, options };
}


/***/ }),

/***/ 28581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   RF: () => (/* binding */ TarReader)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50750);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3748);
// The one tar reader, for crates, artifacts and packs. The `tar` package decodes each header; this walks from one to the
// next, and leaves it to the caller what a block that is no header means.



const BLOCK = 512;
/** Entries that describe the next entry, or the whole tar. */
const META = ['NextFileHasLongPath', 'NextFileHasLongLinkpath', 'ExtendedHeader', 'GlobalExtendedHeader'];
const TYPES = { File: 'file', OldFile: 'file', Directory: 'folder' };
const paddingAfter = (size) => -size & (BLOCK - 1);
class TarReader {
    /** The comment of the first global pax header. */
    comment;
    /** The start of a block that is not whole yet. */
    #rest = Buffer.alloc(0);
    #offset = 0;
    #contentLeft = 0;
    #paddingLeft = 0;
    #meta;
    /** What the meta entries so far say of the next entry. */
    #next = {};
    /** Whether the bytes so far end within a header or its content. */
    get isCutShort() {
        return this.#rest.length > 0 || this.#contentLeft > 0;
    }
    /** The parts in the next bytes of the tar. */
    *read(chunk) {
        let bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, chunk]) : chunk;
        const take = (length) => {
            const taken = bytes.subarray(0, length);
            bytes = bytes.subarray(length);
            this.#offset += taken.length;
            return taken;
        };
        while (bytes.length >= (this.#contentLeft + this.#paddingLeft > 0 ? 1 : BLOCK)) {
            if (this.#contentLeft > 0) {
                const content = take(this.#contentLeft);
                this.#contentLeft -= content.length;
                if (this.#meta)
                    this.#meta.pieces.push(content);
                else
                    yield { content };
            }
            else if (this.#paddingLeft > 0)
                this.#paddingLeft -= take(this.#paddingLeft).length;
            else
                yield* this.#readHeader(this.#offset, take(BLOCK));
            if (this.#contentLeft === 0)
                this.#endMeta();
        }
        this.#rest = bytes;
    }
    #decode(block) {
        try {
            // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
            const header = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(block, 0, this.#next.path === undefined ? undefined : { path: this.#next.path });
            return header.cksumValid && !(META.includes(header.type) && (header.size ?? 0) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6) ? header : undefined;
        }
        catch {
            return undefined;
        }
    }
    *#readHeader(offset, block) {
        const header = this.#decode(block);
        if (!header) {
            this.#next = {};
            return yield { stray: block };
        }
        const { path = header.path ?? '', size: paxSize, paxOffset } = this.#next;
        const size = (header.type === 'File' ? paxSize : undefined) ?? header.size ?? 0;
        this.#contentLeft = size;
        this.#paddingLeft = paddingAfter(size);
        if (META.includes(header.type))
            this.#meta = { type: header.type, offset, pieces: [] };
        else {
            this.#next = {};
            yield { header: { type: TYPES[header.type] ?? 'other', path, mode: header.mode ?? 0, size, offset, paxOffset } };
        }
    }
    #endMeta() {
        if (!this.#meta)
            return;
        const { type, offset, pieces } = this.#meta;
        const text = Buffer.concat(pieces).toString();
        this.#meta = undefined;
        if (type === 'NextFileHasLongPath')
            this.#next.path = text.replace(/\0.*/s, '');
        if (type === 'GlobalExtendedHeader')
            this.comment ??= /^\d+ comment=(.*)$/m.exec(text)?.[1];
        if (type !== 'ExtendedHeader')
            return;
        const { path = this.#next.path, size } = tar_pax__WEBPACK_IMPORTED_MODULE_1__/* .Pax */ .u.parse(text);
        this.#next = { path, ...(size !== undefined && { size, paxOffset: offset }) };
    }
}


/***/ }),

/***/ 5330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LQ: () => (/* binding */ labelBlocks),
/* harmony export */   qA: () => (/* binding */ peekLabel),
/* harmony export */   rH: () => (/* binding */ LABEL_WITHIN)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50750);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28581);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46724);
// A bundle can start with a label: a short text that is read without fetching the rest. It is the comment of a global
// pax header, which every tar skips.




/** Enough for a zip's first header, age's header, and age's first chunk and the start of the next. */
const LABEL_WITHIN = 160 * 1024;
function labelBlocks(text) {
    return new tar_pax__WEBPACK_IMPORTED_MODULE_1__/* .Pax */ .u({ comment: text }, true).encode();
}
/** `start` is the first bytes of a tar. */
function labelIn(start) {
    const reader = new _common_io_tar_js__WEBPACK_IMPORTED_MODULE_2__/* .TarReader */ .RF();
    // The label comes before the first entry.
    reader.read(start).next();
    return reader.comment;
}
/** Reads the label from the first `LABEL_WITHIN` bytes of a bundle. Throws if no key opens it. */
async function peekLabel(start, keys, what) {
    const bytes = start.subarray((0,_layers_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFileInZip */ .vw)(start)?.offset);
    if (!(0,_layers_js__WEBPACK_IMPORTED_MODULE_3__/* .isAge */ .st)(bytes))
        return { text: labelIn(bytes), key: undefined };
    const { decrypt } = await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(8761)]).then(__webpack_require__.bind(__webpack_require__, 58761));
    const open = async () => {
        // A bundle that is all there is followed by the zip's directory, which is not part of it.
        const end = start.length < LABEL_WITHIN ? bytes.lastIndexOf('PK\x07\x08', undefined, 'latin1') : -1;
        return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([end > 0 && bytes.length < start.length ? bytes.subarray(0, end) : bytes]);
    };
    const { chunks, key } = await decrypt(open, keys, what);
    try {
        for await (const first of chunks)
            return { text: labelIn(Buffer.from(first)), key };
    }
    catch {
        // Without a label, the whole bundle is fetched, and what is wrong with it shows then.
    }
    return { text: undefined, key };
}


/***/ }),

/***/ 46724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q1: () => (/* binding */ AGE_MAGIC),
/* harmony export */   se: () => (/* binding */ peek),
/* harmony export */   st: () => (/* binding */ isAge),
/* harmony export */   vw: () => (/* binding */ firstFileInZip)
/* harmony export */ });
// A bundle can come wrapped in zip, age and gzip. This tells them apart by their first bytes.
const AGE_MAGIC = 'age-encryption.org/v1';
const HEAD = 4096;
const isAge = (head) => head.toString('latin1', 0, 32).startsWith('age-encryption.org/');
/** Where the content of a zip's first file starts. Undefined if the bytes are no zip. */
function firstFileInZip(head) {
    if (head.length < 30 || head.readUInt32LE() !== 0x04034b50)
        return undefined;
    return { offset: 30 + head.readUInt16LE(26) + head.readUInt16LE(28), isDeflated: head.readUInt16LE(8) === 8 };
}
/** The first bytes of a stream, and the stream again from any place among them. */
async function peek(chunks) {
    const rest = chunks[Symbol.asyncIterator]();
    let head = Buffer.alloc(0);
    for (let next = await rest.next(); !next.done; next = await rest.next()) {
        head = Buffer.concat([head, next.value]);
        if (head.length >= HEAD)
            break;
    }
    async function* from(offset) {
        yield head.subarray(offset);
        for await (const chunk of { [Symbol.asyncIterator]: () => rest })
            yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    }
    return { head, from };
}


/***/ })

};

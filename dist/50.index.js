export const id = 50;
export const ids = [50];
export const modules = {

/***/ 63761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ chooseGit)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/run/process.ts
var run_process = __webpack_require__(57174);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
;// CONCATENATED MODULE: ./src/registry/git/blob-reader.ts



/** Reads any number of objects through one `git cat-file --batch`. */
class BlobReader {
    #child;
    #queue = [];
    #header = '';
    /** Bytes still to come of the current object, its closing newline included. */
    #left = 0;
    /** Undefined while an oversized object is skipped. */
    #chunks;
    #ended;
    constructor(gitDir, env) {
        this.#child = (0,external_node_child_process_.spawn)('git', ['--git-dir', gitDir, 'cat-file', '--batch'], { env, windowsHide: true });
        this.#child.stdout.on('data', (chunk) => this.#receive(chunk));
        this.#child.stderr.resume();
        this.#child.stdin.on('error', () => { });
        const end = () => {
            this.#ended = new errors/* Failure */.HR('git stopped while reading the index', 'Check the repository with `git fsck`');
            for (const pending of this.#queue.splice(0))
                pending.reject(this.#ended);
        };
        this.#child.on('error', end).on('close', end);
    }
    read(id, limit) {
        return new Promise((resolve, reject) => {
            if (this.#ended)
                return reject(this.#ended);
            this.#queue.push({ limit, resolve, reject });
            this.#child.stdin.write(`${id}\n`);
        });
    }
    close() {
        this.#child.kill();
    }
    #receive(data) {
        for (let rest = data, pending = this.#queue[0]; rest.length > 0 && pending; pending = this.#queue[0]) {
            if (this.#left === 0) {
                const end = rest.indexOf(10);
                this.#header += rest.toString('latin1', 0, end < 0 ? rest.length : end);
                if (end < 0)
                    return;
                rest = rest.subarray(end + 1);
                const size = Number(this.#header.split(' ')[2]);
                this.#header = '';
                if (Number.isNaN(size)) {
                    this.#queue.shift()?.reject(new errors/* Failure */.HR('the git index lacks one of its objects', 'Clone it again'));
                    continue;
                }
                this.#left = size + 1;
                this.#chunks = size > pending.limit ? undefined : [];
            }
            const piece = rest.subarray(0, this.#left);
            rest = rest.subarray(piece.length);
            this.#left -= piece.length;
            this.#chunks?.push(piece);
            if (this.#left > 0)
                return;
            this.#queue.shift();
            if (this.#chunks)
                pending.resolve(Buffer.concat(this.#chunks).subarray(0, -1));
            else
                pending.reject((0,limits/* overLimit */.W1)(pending.limit));
        }
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/http/certificates.ts
var certificates = __webpack_require__(32126);
;// CONCATENATED MODULE: ./src/registry/git/environment.ts
// The environment in which the system's git reaches a remote: never prompting, with secrets in no argument.









function localEnvironment() {
    // Set when we run from a git hook; they would point our commands at the caller's repository.
    const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, GIT_OBJECT_DIRECTORY, ...env } = (0,secrets/* childEnvironment */.Qc)();
    return { ...env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never' };
}
function addConfig(env, key, value) {
    const position = Number(env.GIT_CONFIG_COUNT ?? 0);
    env[`GIT_CONFIG_KEY_${position}`] = key;
    env[`GIT_CONFIG_VALUE_${position}`] = value;
    env.GIT_CONFIG_COUNT = String(position + 1);
}
function scratchFile(content) {
    const path = (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), 'file');
    (0,external_node_fs_.writeFileSync)(path, content, { mode: 0o600 });
    return path;
}
async function remoteEnvironment(login, credentials, http) {
    const env = localEnvironment();
    if (/^(file|git):/.test(login.url))
        return { env };
    if (!/^https?:/.test(login.url))
        return sshEnvironment(env, credentials, http.settings.timeout);
    const { origin, protocol } = new URL(login.url);
    const network = await http.network();
    const proxy = protocol === 'https:' ? network.httpsProxy : network.httpProxy;
    if (proxy || network.noProxy === '*')
        addConfig(env, 'http.proxy', proxy ?? '');
    if (network.noProxy)
        env.no_proxy = env.NO_PROXY = network.noProxy;
    if (network.extraCa && protocol === 'https:') {
        const own = env.GIT_SSL_CAINFO;
        const extra = `${own && (0,files/* sizeOf */.$d)(own) ? (0,external_node_fs_.readFileSync)(own, 'utf8') : ''}\n${network.extraCa}`;
        env.GIT_SSL_CAINFO = scratchFile(`${(await (0,certificates/* trustedCertificates */.g3)(extra)).join('\n')}\n`);
        env.GIT_PROXY_SSL_CAINFO ??= env.GIT_SSL_CAINFO;
        addConfig(env, 'http.schannelUseSSLCAInfo', 'true');
    }
    addConfig(env, 'http.lowSpeedLimit', '1');
    addConfig(env, 'http.lowSpeedTime', String(Math.ceil(http.settings.timeout)));
    if (login.authorization) {
        addConfig(env, `http.${origin}/.extraHeader`, `Authorization: ${login.authorization}`);
        // git would send the header on to wherever a redirect leads.
        addConfig(env, 'http.followRedirects', 'false');
    }
    else if (login.basic) {
        env.INDEX_USERNAME = login.basic.username;
        env.INDEX_PASSWORD = login.basic.password;
        // The empty value turns off the user's helpers, one of which might write the password to a file.
        addConfig(env, 'credential.helper', '');
        const helper = `!f() { cat >/dev/null; printf 'username=%s\\npassword=%s\\n' "$INDEX_USERNAME" "$INDEX_PASSWORD"; }; f`;
        addConfig(env, `credential.${origin}.helper`, helper);
    }
    return { env };
}
function shellQuote(word) {
    return `'${word.replaceAll("'", "'\\''")}'`;
}
async function sshEnvironment(env, credentials, timeout, platform = process.platform) {
    const seconds = Math.ceil(timeout);
    const options = [
        'BatchMode=yes',
        'StrictHostKeyChecking=yes',
        `ConnectTimeout=${seconds}`,
        `ServerAliveInterval=${seconds}`,
    ];
    if (credentials.knownHosts)
        options.push(`UserKnownHostsFile="${scratchFile(`${credentials.knownHosts}\n`)}"`);
    const key = credentials.sshKey && `${credentials.sshKey.replaceAll('\r', '')}\n`;
    // Windows' agent is a service that keeps every key for good, so there the key is a file until the run ends.
    const keyFile = key && platform === 'win32' ? scratchFile(key).replaceAll('\\', '/') : undefined;
    if (keyFile)
        options.push(`IdentityFile="${keyFile}"`, 'IdentitiesOnly=yes');
    const configured = (await (0,run_process/* runProgram */.m)('git', ['config', '--get', 'core.sshCommand'], { env })).stdout.trim();
    const ssh = env.GIT_SSH_COMMAND || configured || (env.GIT_SSH ? shellQuote(env.GIT_SSH) : 'ssh');
    env.GIT_SSH_COMMAND = `${ssh} ${options.map((option) => `-o ${shellQuote(option)}`).join(' ')}`;
    env.SSH_ASKPASS_REQUIRE = 'never';
    if (!key || keyFile)
        return { env };
    env.SSH_AUTH_SOCK = (0,external_node_path_.join)((0,files/* scratchFolder */.$B)(), 's');
    const agent = (0,external_node_child_process_.spawn)('ssh-agent', ['-D', '-a', env.SSH_AUTH_SOCK], { env, stdio: ['ignore', 'pipe', 'ignore'] });
    process.once('exit', () => agent.kill());
    const exited = (0,external_node_events_.once)(agent, 'exit').then(() => Promise.reject(new Error('it exited at once')));
    await Promise.race([(0,external_node_events_.once)(agent.stdout, 'data'), exited]).catch((error) => {
        throw new errors/* Failure */.HR(`cannot start ssh-agent to hold the ssh key: ${(0,errors/* messageOf */.bD)(error)}`, `Install OpenSSH's client`);
    });
    const added = /ENCRYPTED/.test(key) ? undefined : await (0,run_process/* runProgram */.m)('ssh-add', ['-'], { env, input: key });
    if (added?.code === 0)
        return { env, agent };
    agent.kill();
    throw new errors/* UsageError */.eb(`cannot use ${credentials.flagPrefix}-ssh-key: ssh-add refused it`, 'Give the whole text of a private key that has no passphrase');
}

// EXTERNAL MODULE: ./src/registry/git/errors.ts
var git_errors = __webpack_require__(75789);
// EXTERNAL MODULE: ./src/registry/git/log.ts
var log = __webpack_require__(6254);
// EXTERNAL MODULE: ./src/registry/git/repository.ts
var repository = __webpack_require__(62354);
;// CONCATENATED MODULE: ./src/registry/git/system.ts
// Git through the system's `git`: every transport, and far faster.











/** The user's git configuration must not change what the log looks like. */
const PATCH_OPTIONS = [
    '-p',
    '-U0',
    '--root',
    '--no-renames',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--no-show-signature',
    '--no-notes',
];
class SystemRepository {
    #gitDir;
    #update;
    #env = localEnvironment();
    #ref = 'HEAD';
    #blobs;
    constructor(gitDir, update) {
        this.#gitDir = gitDir;
        this.#update = update;
    }
    async #git(...args) {
        const { code, stdout, stderr } = await (0,run_process/* runProgram */.m)('git', ['--git-dir', this.#gitDir, ...args], { env: this.#env });
        if (code !== 0)
            throw new errors/* Failure */.HR(`cannot read the git index: ${stderr.trim()}`, 'Check the repository with `git fsck`');
        return stdout;
    }
    async tip() {
        const [time, id] = (await this.#git('rev-list', '-1', '--timestamp', '--ignore-missing', this.#ref, '--'))
            .trim()
            .split(' ');
        return id ? { id, time: Number(time) } : undefined;
    }
    async files() {
        const listing = await this.#git('ls-tree', '-r', '-z', '--full-tree', this.#ref).catch(async (error) => {
            if (await this.tip())
                throw error;
            return '';
        });
        return listing.split('\0').flatMap((entry) => {
            const [, id, path] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
            return id && path ? { id, path } : [];
        });
    }
    read({ id }, limit) {
        this.#blobs ??= new BlobReader(this.#gitDir, this.#env);
        return this.#blobs.read(id, limit);
    }
    contains(commit) {
        return this.#git('merge-base', '--is-ancestor', commit.id, this.#ref).then(() => true, () => false);
    }
    async history(since, visit) {
        const range = since && (await this.contains(since)) ? `${since.id}..${this.#ref}` : this.#ref;
        const args = [
            '--git-dir',
            this.#gitDir,
            'log',
            '--reverse',
            '--date-order',
            log/* LOG_FORMAT */.N_,
            ...PATCH_OPTIONS,
            range,
            '--',
        ];
        // Flushing after every commit would cost a system call on both sides of the pipe.
        const child = (0,external_node_child_process_.spawn)('git', args, {
            env: { ...this.#env, GIT_FLUSH: '0' },
            stdio: ['ignore', 'pipe', 'ignore'],
            windowsHide: true,
        });
        const [[code]] = await Promise.all([(0,external_node_events_.once)(child, 'close'), (0,log/* readLog */.x6)(child.stdout.setEncoding('utf8'), visit)]);
        if (code !== 0 && (await this.tip()))
            throw new errors/* Failure */.HR("cannot read the git index's history: git log failed", 'Check the repository with `git fsck`');
    }
    async fetch() {
        if (!this.#update)
            return;
        await this.#update();
        this.#ref = 'refs/remotes/origin/tip';
    }
    close() {
        this.#blobs?.close();
        this.#blobs = undefined;
    }
}
class SystemRemote {
    #login;
    #credentials;
    #http;
    #environment;
    constructor(url, credentials, http) {
        this.#login = (0,repository/* splitLogin */.s)(url, credentials);
        this.#credentials = credentials;
        this.#http = http;
    }
    async #git(...args) {
        this.#environment ??= await remoteEnvironment(this.#login, this.#credentials, this.#http);
        const { env } = this.#environment;
        // git has no timeout for its own protocol, so there its progress messages serve as the sign of life.
        const silenceMs = this.#login.url.startsWith('git:') ? this.#http.settings.timeout * 1000 : undefined;
        const words = args.map((word) => (silenceMs && word === '--quiet' ? '--progress' : word));
        const attempt = async () => {
            const sentAt = performance.now();
            const { code, stdout, stderr } = await (0,run_process/* runProgram */.m)('git', words, { env, signal: this.#http.signal, silenceMs });
            if (code === 0)
                return stdout;
            if (code === null && silenceMs)
                throw new http_errors/* HttpError */.j$('it timed out: the server stopped sending', true);
            // git shows no reply, so one is made up, for the client to wait as it does when its own requests meet a limit.
            const refusal = (0,git_errors/* isGitRateLimit */.ai)(stderr) &&
                URL.canParse(this.#login.url) && { url: new URL(this.#login.url), status: 429, headers: {} };
            if (refusal && this.#http.holdBack(refusal, sentAt))
                throw new http_errors/* Throttled */.xx(stderr.trim(), true);
            const complaint = silenceMs ? stderr.replace(/^(?!fatal|error).*(\r|\n)/gm, '') : stderr;
            throw new (/certificate/i.test(complaint) ? http_errors/* UntrustedCertificate */.cF : http_errors/* HttpError */.j$)(complaint.trim(), (0,git_errors/* isTransientGitError */.pd)(complaint));
        };
        return this.#http.retrying(attempt).catch((error) => {
            this.#http.signal?.throwIfAborted();
            if (error instanceof errors/* UsageError */.eb)
                throw error;
            throw (0,git_errors/* gitFailure */.tv)(this.#login.url, error.message, this.#credentials.flagPrefix);
        });
    }
    async tipId() {
        return /^(\w+)\tHEAD$/m.exec(await this.#git('ls-remote', '--', this.#login.url, 'HEAD'))?.[1];
    }
    /** Static servers refuse a shallow clone. */
    cloneTip() {
        return this.#clone('--depth=1').catch((error) => {
            if (/shallow|dumb/i.test((0,errors/* messageOf */.bD)(error)))
                return undefined;
            throw error;
        });
    }
    async clone(since) {
        // After a forced push the cut is in the wrong place, or nowhere.
        const recent = since && (await this.#clone(`--shallow-since=@${since.time - 1}`).catch(() => undefined));
        return recent && (await recent.contains(since)) ? recent : this.#clone();
    }
    async #clone(...options) {
        const { url } = this.#login;
        const gitDir = (0,files/* scratchFolder */.$B)();
        await this.#git('clone', '--quiet', '--bare', '--single-branch', '--no-tags', '--template=', ...options, '--', url, gitDir).catch((error) => {
            (0,files/* remove */.TF)(gitDir);
            throw error;
        });
        const update = [
            '--git-dir',
            gitDir,
            '-c',
            'gc.auto=0',
            '-c',
            'maintenance.auto=false',
            'fetch',
            '--quiet',
            '--no-tags',
        ];
        return new SystemRepository(gitDir, () => this.#git(...update, '--', url, '+HEAD:refs/remotes/origin/tip'));
    }
    close() {
        this.#environment?.agent?.kill();
    }
}
const systemGit = {
    remote: (url, credentials, http) => new SystemRemote(url, credentials, http),
    open: (gitDir) => new SystemRepository(gitDir),
    async originOf(gitDir) {
        const args = ['--git-dir', gitDir, 'config', '--get', 'remote.origin.url'];
        return (await (0,run_process/* runProgram */.m)('git', args, { env: localEnvironment() })).stdout.trim() || undefined;
    },
};

;// CONCATENATED MODULE: ./src/registry/git/choose.ts



/** The system's git when there is one on PATH. */
async function chooseGit() {
    const program = process.platform === 'win32' ? 'git.exe' : 'git';
    const isThere = (folder) => {
        try {
            return (0,files/* sizeOf */.$d)((0,external_node_path_.join)(folder, program)) !== undefined;
        }
        catch {
            // A folder on PATH that we may not enter.
            return false;
        }
    };
    return (process.env.PATH ?? '').split(external_node_path_.delimiter).some(isThere)
        ? systemGit
        : (await Promise.all(/* import() */[__webpack_require__.e(3667), __webpack_require__.e(147), __webpack_require__.e(6628)]).then(__webpack_require__.bind(__webpack_require__, 84247))).isomorphicGit;
}


/***/ }),

/***/ 75789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ai: () => (/* binding */ isGitRateLimit),
/* harmony export */   k9: () => (/* binding */ GitForbidden),
/* harmony export */   pd: () => (/* binding */ isTransientGitError),
/* harmony export */   tv: () => (/* binding */ gitFailure)
/* harmony export */ });
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58549);
// Turns git's complaints into advice, and tells which of them may pass.

const ADVICE = [
    [/out of memory|cannot allocate/i, () => 'git ran out of memory. Give it more, and lift any limit such as ulimit -v'],
    [/host key/i, (prefix) => `Give the server's host key with ${prefix}-known-hosts, after checking it`],
    [/Permission denied \(/, (prefix) => `Give a key that may read the index with ${prefix}-ssh-key`],
    [
        /Authentication failed|could not read (Username|Password)|(error|HTTP Error): 40[013]/i,
        (prefix) => `A git index has credentials of its own: give them with ${prefix}-token, and ${prefix}-username if it needs one`,
    ],
    [
        /certificate/i,
        () => 'If a company CA signed the certificate, name that CA in http.cainfo, SSL_CERT_FILE or NODE_EXTRA_CA_CERTS',
    ],
    [/./, (prefix) => `Check ${prefix}-url and the network; a sparse index needs "sparse+" before its URL`],
];
/** A 403 to git, which does not show who sent it. */
class GitForbidden extends _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .LoginRefused */ .QU {
}
/** git has no error codes, so its own words are all that tells one failure from another. */
function gitFailure(url, complaint, flagPrefix) {
    const advice = ADVICE.find(([pattern]) => pattern.test(complaint))?.[1](flagPrefix);
    const cause = [`cannot read the git index ${url}`, complaint.trim().replace(/\.$/, '')];
    const isLogin = /host key|Permission denied \(|Authentication failed|could not read (Username|Password)|(error|HTTP Error): 40[013]/i;
    if (/(error|HTTP Error): 403/i.test(complaint))
        return new GitForbidden(cause, advice);
    return new (isLogin.test(complaint) ? _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .LoginRefused */ .QU : _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .IndexUnavailable */ .ZV)(cause, advice);
}
const isGitRateLimit = (stderr) => /(error:|HTTP) 429/i.test(stderr) ||
    (/(error:|HTTP) 403/i.test(stderr) && /rate.?limit|too many requests/i.test(stderr));
/** Whether git's complaint is about the network or a busy server, rather than about the request. */
function isTransientGitError(stderr) {
    if (/memory|certificate|host key|Permission denied|error: 40[0-7]|HTTP 40[0-7]|shallow/i.test(stderr))
        return false;
    return /(error:|HTTP) (5\d\d|429|408)|timed out|too slow|reset by peer|Connection (refused|closed)|Failed to connect|Could not resolve|Empty reply|early EOF|RPC failed|transfer closed|unexpected disconnect|hung up|Unable to find [0-9a-f]{40}/i.test(stderr);
}


/***/ }),

/***/ 6254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HY: () => (/* binding */ versionNamedIn),
/* harmony export */   N_: () => (/* binding */ LOG_FORMAT),
/* harmony export */   x6: () => (/* binding */ readLog)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
// Reads which versions each commit of an index added.

/** The format that `readLog` expects: no line of a patch starts with this character. */
const LOG_FORMAT = '--format=%x01%ct';
/** The version that an index line is for, without parsing all of it when it starts as most servers write it. */
function versionNamedIn(text) {
    const [, name, version] = /^\{"name":"([\w-]+)","vers":"([\w.+-]+)"/.exec(text) ?? [];
    return name && version ? { name, version } : (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexLine */ .OT)(text);
}
/** Reads the output of `git log -p`, and reports the index lines that each commit adds. */
async function readLog(chunks, visit) {
    let time;
    let versions = [];
    let tail = '';
    for await (const chunk of chunks) {
        const lines = chunk.split('\n');
        lines[0] = tail + lines[0];
        tail = lines.pop();
        for (const line of lines) {
            if (line[0] === '\x01') {
                if (time !== undefined)
                    visit(time, versions);
                time = Number(line.slice(1));
                versions = [];
            }
            else if (line[0] === '+' && line.includes('"vers"')) {
                const version = versionNamedIn(line.slice(1));
                if (version)
                    versions.push(version);
            }
        }
    }
    if (time !== undefined)
        visit(time, versions);
}


/***/ }),

/***/ 62354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ splitLogin)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17216);


/** Takes credentials out of an http URL, so that they show in no process argument and no clone's config. */
function splitLogin(address, { username, token }) {
    if (!/^https?:/i.test(address))
        return { url: (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(address) };
    const url = new URL(address);
    const inUrl = { username: (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(url.username), password: (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(url.password) };
    url.username = '';
    url.password = '';
    if (token && /^(Bearer|Basic|Token) /i.test(token))
        return { url: url.href, authorization: token };
    if (token)
        return {
            url: url.href,
            basic: { username: username || inUrl.username || 'x-access-token', password: (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .hide */ .jD)(token) },
        };
    return inUrl.username || inUrl.password ? { url: url.href, basic: inUrl } : { url: url.href };
}


/***/ }),

/***/ 66137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ GitIndex)
/* harmony export */ });
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42757);


/** Reads the tip of a git repository. It is cloned on first use, so an unchanged index is never cloned. */
class GitIndex {
    kind = 'git';
    history;
    #remote;
    #where;
    #since;
    #repository;
    #tipOnly = false;
    #snapshot;
    #running = Promise.resolve();
    #queued;
    constructor(remote, where, since) {
        this.#remote = remote;
        this.#where = where;
        this.#since = since;
        this.history = {
            isAt: async ({ id }) => (await remote.tipId()) === id,
            read: async (visit) => {
                const { repository } = await this.#open();
                const whole = this.#tipOnly ? await remote.clone() : repository;
                // The tip is the one whose files were read, even if the whole clone has caught a later one.
                return (await Promise.all([repository.tip(), whole.history(since, visit)]))[0];
            },
        };
    }
    #open() {
        this.#snapshot ??= this.#clone().then((repository) => this.#list(repository));
        return this.#snapshot;
    }
    /** With no commit known, the tip comes first, so that downloads need not wait for the whole history. */
    async #clone() {
        const tip = this.#since ? undefined : await this.#remote.cloneTip?.();
        this.#tipOnly = tip !== undefined;
        return tip ?? this.#remote.clone(this.#since);
    }
    async #list(repository) {
        this.#repository = repository;
        const files = await repository.files();
        return { repository, config: files.find(({ path }) => path === 'config.json'), crates: (0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .byCrate */ .h)(files) };
    }
    async config() {
        const { repository, config } = await this.#open();
        return (0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .requireConfig */ .E)(config && (await repository.read(config, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.configFile.bytes)), this.#where);
    }
    async names() {
        return [...(await this.#open()).crates.keys()];
    }
    async read(name) {
        const { repository, crates } = await this.#open();
        const parts = crates
            .get(name)
            ?.map(async (file) => ({ path: file.path, content: await repository.read(file, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.indexFile.bytes) }));
        return parts && { parts: await Promise.all(parts), validators: {} };
    }
    /** Callers share the next fetch, never one that began before they asked. */
    refresh() {
        this.#queued ??= this.#running.then(() => {
            this.#queued = undefined;
            const fetching = this.#fetch();
            // Each caller hears of a failure; the queue itself goes on.
            this.#running = fetching.catch(() => { });
            return fetching;
        });
        return this.#queued;
    }
    async #fetch() {
        const { repository } = await this.#open();
        await repository.fetch();
        this.#snapshot = Promise.resolve(await this.#list(repository));
    }
    close() {
        this.#repository?.close();
        this.#remote.close();
    }
}


/***/ }),

/***/ 90050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ openLocalIndex)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75744);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17216);
/* harmony import */ var _git_choose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63761);
/* harmony import */ var _git_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66137);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(42757);
// An index on this machine: a clone, a bare repository or a plain folder.











function findGitDir(folder) {
    const dotGit = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git');
    // In a submodule or a linked work tree, `.git` is a file that points at the repository.
    if ((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOf */ .$d)(dotGit))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(dotGit, 'utf8').replace('gitdir:', '').trim());
    return [dotGit, folder].find((path) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'HEAD')) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'objects')));
}
/** Reads the files as they are on disk, committed or not; a clone's repository gives only the history. */
function folderIndex(folder, repository, since) {
    const isPrefix = (path) => /^[^/]{1,2}(\/[^/]{1,2})?$/.test(path);
    const crates = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .lazy */ .RZ)(() => (0,_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .byCrate */ .h)((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(folder, isPrefix)
        .sort()
        .map((path) => ({ path }))));
    const configPath = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'config.json');
    return {
        kind: 'folder',
        history: repository && {
            isAt: async () => false,
            read: async (visit) => (await Promise.all([repository.tip(), repository.history(since, visit)]))[0],
        },
        config: async () => (0,_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .requireConfig */ .E)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(configPath) ? (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .readBounded */ .CB)(configPath, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.configFile.bytes) : undefined, folder),
        names: async () => [...crates().keys()],
        async read(name) {
            const parts = crates()
                .get(name)
                ?.map(({ path }) => ({ path, content: (0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .readBounded */ .CB)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.indexFile.bytes) }));
            return parts && { parts, validators: {} };
        },
        refresh: async () => { },
        close: () => repository?.close(),
    };
}
/** `origin` is the URL that a clone was made from, and so the registry's own. */
async function openLocalIndex(folder, since) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`cannot read the index at ${folder}: there is no such folder`, 'Give a clone, a bare repository or a plain folder');
    }
    const gitDir = findGitDir(folder);
    if (!gitDir)
        return { reader: folderIndex(folder, undefined, since), origin: undefined };
    const git = await (0,_git_choose_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseGit */ .I)();
    const repository = git.open(gitDir);
    const url = (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hideUrlCredentials */ .y0)((await git.originOf(gitDir)) ?? '');
    const origin = /^\w+:\/\/|^[\w.-]+@/.test(url) ? url : undefined;
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'config.json')))
        return { reader: folderIndex(folder, repository, since), origin };
    const remote = { tipId: async () => (await repository.tip())?.id, clone: async () => repository, close: () => { } };
    return { reader: new _git_index_js__WEBPACK_IMPORTED_MODULE_8__/* .GitIndex */ .B(remote, folder, since), origin };
}


/***/ }),

/***/ 42757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ requireConfig),
/* harmony export */   h: () => (/* binding */ byCrate)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17216);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
// What every kind of index offers: git, sparse, or a folder.





function requireConfig(content, where) {
    const config = content && (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseIndexConfig */ .gA)(content.toString());
    if (!config) {
        const cause = content ? 'its config.json is not JSON with a "dl" key' : 'it has no config.json';
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexUnavailable */ .ZV([`${where} is not a Cargo index`, cause], `Check the URL or path against Cargo's configuration`);
    }
    (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .hideUrlCredentials */ .y0)(config.dl);
    (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .hideUrlCredentials */ .y0)(config.api ?? '');
    return config;
}
/** Index files by crate. Whatever else the repository holds is left out. */
function byCrate(files) {
    const groups = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(files, ({ path }) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_4__/* .crateAtPath */ .S5)(path) ?? '');
    groups.delete('');
    return groups;
}


/***/ })

};

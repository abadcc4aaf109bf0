export const id = 9563;
export const ids = [9563,370];
export const modules = {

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

/***/ 88502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ HttpClient),
  a: () => (/* binding */ basicAuthorization)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/http/auto-rate.ts
var auto_rate = __webpack_require__(99536);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
;// CONCATENATED MODULE: ./src/http/exchange.ts
// One request and its response, through undici's lowest interface: the body goes straight into a sink.





/** A server may work on an upload for a while before it answers. */
const UPLOAD_TIMEOUT_FACTOR = 4;
/** A redirect or a transient status, which the client handles itself. */
class Detour {
    reply;
    constructor(reply) {
        this.reply = reply;
    }
}
/** A file is streamed anew for each attempt. */
function contentOf(body) {
    if (Buffer.isBuffer(body))
        return { body };
    if (typeof body.content !== 'string')
        return { body: (0,payload/* bufferOf */.Kb)(body) };
    return {
        body: (0,external_node_fs_.createReadStream)(body.content, { highWaterMark: 256 * 1024 }),
        headers: { 'content-length': String(body.size) },
    };
}
/** `hear` gets each reply's head as it arrives, and nothing when the connection fails. */
function exchange(dispatcher, { url, method = 'GET', headers, credentials, body, followRedirects = method === 'GET' }, { settings, signal }, open, hear) {
    const timeout = settings.timeout * 1000;
    const content = body && contentOf(body);
    const options = {
        origin: url.origin,
        path: url.pathname + url.search,
        method,
        headers: { 'user-agent': settings.userAgent, ...headers, ...credentials, ...content?.headers },
        body: content?.body,
        headersTimeout: body ? timeout * UPLOAD_TIMEOUT_FACTOR : timeout,
        bodyTimeout: timeout,
        // Or undici could resend an upload by itself.
        idempotent: method === 'GET',
    };
    return new Promise((resolve, reject) => {
        let sink;
        let started = false;
        let detour = false;
        let isCutByUs = false;
        const fail = (error) => {
            sink?.discard();
            sink = undefined;
            reject(error);
        };
        // The sink's own errors, such as a full disk, must not pass for network faults.
        const guard = (controller, step) => {
            try {
                step();
            }
            catch (error) {
                fail(error);
                isCutByUs = true;
                controller.abort(error);
            }
        };
        dispatcher.dispatch(options, {
            onRequestStart: () => {
                started = true;
            },
            onResponseStart: (controller, status, received) => guard(controller, () => {
                if (status < 200)
                    return;
                const head = { status, headers: received, url };
                hear?.(head);
                const redirect = followRedirects && [301, 302, 303, 307, 308].includes(status) && 'location' in received;
                detour = redirect || (0,http_errors/* isTransientStatus */.Dm)(status);
                sink = detour ? (0,sinks/* collect */.Fo)(head, limits/* LIMITS */.b1.reply.bytes) : open(head);
            }),
            onResponseData: (controller, chunk) => guard(controller, () => {
                sink?.write(chunk);
                if (!sink?.isFull?.())
                    return;
                resolve(sink.end());
                isCutByUs = true;
                controller.abort(new Error('the rest is not wanted'));
            }),
            onResponseEnd: () => {
                try {
                    const result = sink?.end();
                    resolve(detour ? new Detour(result) : result);
                }
                catch (error) {
                    fail(error);
                }
            },
            onResponseError: (_, error) => {
                if (!isCutByUs)
                    hear?.();
                fail(signal?.aborted ? signal.reason : (0,http_errors/* networkError */.x6)(error, url.host, started));
            },
        });
    });
}

// EXTERNAL MODULE: ./src/http/network.ts
var http_network = __webpack_require__(76782);
// EXTERNAL MODULE: ./src/http/pacer.ts
var pacer = __webpack_require__(75231);
;// CONCATENATED MODULE: ./src/http/client.ts
// The one HTTP client: rate, concurrency, timeouts, redirects and retries.













const MAX_REDIRECTS = 10;
/** After this many requests in a row ran out of retries, the server is down and each gets one try. */
const OUTAGE = 20;
/** For each of `--retries`, a host may turn every request away for this long. The default outlasts a ban of two minutes. */
const PATIENCE_MS = 20_000;
/** The runs that have been told of `auto`. One run may have several clients. */
const toldOfAuto = new WeakSet();
class HttpClient {
    settings;
    network;
    /** Once it is aborted, every request and every wait ends with its reason. */
    signal;
    #events;
    #limit;
    #pacer;
    #routes;
    #exhaustedInARow = 0;
    /** By host: since when it has held every request back. */
    #heldSince = new Map();
    constructor(settings, network, events, signal) {
        this.signal = signal;
        signal?.addEventListener('abort', () => this.close(), { once: true });
        this.settings = settings;
        this.network = (0,data/* lazy */.RZ)(network);
        this.#events = events;
        this.#limit = (0,p_limit/* default */.A)(settings.maxConcurrentRequests);
        this.#pacer = new pacer/* Pacer */._(settings.requestsPerSecond, settings.knownLimits ?? [], signal, () => {
            if (toldOfAuto.has(events))
                return;
            toldOfAuto.add(events);
            events.warn(`the default of ${auto_rate/* DEFAULT_RATE */.L5} requests a second has held this run back for over 30 s. Set requests-per-second to auto, which goes as fast as the server allows.`);
        });
        // undici rests a connection for a turn of the event loop; with spare ones, the next request need not wait for that.
        this.#routes = new http_network/* Routes */.B(this.network, 2 * settings.maxConcurrentRequests, settings.timeout * 1000);
    }
    /** A buffered request, retried after transient faults. Any other status is the caller's to judge. */
    fetch(request, limit = limits/* LIMITS */.b1.reply.bytes) {
        const headers = { 'accept-encoding': 'gzip', ...request.headers };
        return this.retrying(() => this.once({ ...request, headers }, (head) => (0,sinks/* collect */.Fo)(head, limit)));
    }
    async retrying(attempt) {
        for (let tries = 1, throttled = 0;; tries++) {
            try {
                const result = await attempt();
                this.#exhaustedInARow = 0;
                return result;
            }
            catch (error) {
                this.signal?.throwIfAborted();
                if (error instanceof http_errors/* HttpError */.j$ && !error.transient)
                    await this.#blameSettings(error);
                if (!(error instanceof http_errors/* HttpError */.j$ && error.transient))
                    throw error;
                if (error instanceof http_errors/* Throttled */.xx)
                    throttled++;
                else if (tries - throttled > this.settings.retries || this.#exhaustedInARow >= OUTAGE) {
                    this.#exhaustedInARow++;
                    throw new http_errors/* HttpError */.j$(`${error.message}, after ${(0,format/* count */.U9)(tries, 'attempt')}`, false, error.maybeTaken, error.status);
                }
                this.#events.debug(`trying again: ${error.message}`);
                await (0,pacer/* backOff */.f)(tries - 1, this.signal);
            }
        }
    }
    /** One attempt. Only a GET follows redirects. A transient status throws; any other reaches `open`. */
    once(request, open) {
        return this.#limit(async () => {
            const askedAt = performance.now();
            let url = parseUrl(request.url);
            let credentials = request.credentials ?? basicCredentials(url);
            const { host } = url;
            for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
                const dispatcher = this.#routes.ready.get(url.origin) ?? (await this.#routes.open(url));
                if (!this.#pacer.idle)
                    await this.#pacer.turn(url, request.method ?? 'GET', hops > 0);
                this.signal?.throwIfAborted();
                const sentAt = performance.now();
                const hear = (head) => {
                    if (head && head.status < 400)
                        this.#heldSince.delete(url.host);
                    // Whether a 403 is a limit is found out later, by whoever knows what was asked for.
                    if (this.#pacer.isAuto && hops === 0 && head?.status !== 403)
                        this.#pacer.learn(host, answerOf(head, sentAt, request));
                };
                const result = await exchange(dispatcher, { ...request, url, credentials }, this, open, hear);
                if (!(result instanceof Detour))
                    return result;
                if (result.reply.status === 429)
                    this.#pacer.slowDown(host, askedAt);
                if ((0,http_errors/* isTransientStatus */.Dm)(result.reply.status))
                    throw this.#busy(result.reply);
                const next = parseUrl((0,sinks/* header */.wx)(result.reply, 'location') ?? '', url);
                // Shipyard once took its token in the user agent.
                if (next.origin !== url.origin)
                    credentials =
                        (0,secrets/* redact */.E$)(this.settings.userAgent) === this.settings.userAgent ? undefined : { 'user-agent': version/* USER_AGENT */._ };
                url = next;
            }
            throw new http_errors/* HttpError */.j$(`${url.host} redirected more than ${MAX_REDIRECTS} times`, false);
        });
    }
    /** Slows down after a refusal that is really a limit. Returns whether it is still worth trying again. */
    holdBack(reply, sentAt) {
        const { host } = reply.url;
        this.#pacer.slowDown(host, sentAt);
        this.#pacer.learn(host, { sentAt, at: performance.now(), outcome: 'refused', isTimed: false });
        this.#pauseAsAsked(reply);
        return reply.status < 400 || this.#hasPatienceWith(host);
    }
    /** How long a host may turn every request away. */
    get patienceMs() {
        return this.settings.isImpatient ? 0 : this.settings.retries * PATIENCE_MS;
    }
    #hasPatienceWith(host) {
        const since = (0,data/* getOrInsert */.Po)(this.#heldSince, host, () => performance.now());
        return performance.now() - since < this.patienceMs;
    }
    /** Returns whether the reply said how long to wait. */
    #pauseAsAsked(reply) {
        const wait = (0,http_errors/* parseRetryAfter */.mu)((0,sinks/* header */.wx)(reply, 'retry-after'), serverTime(reply));
        if (wait)
            this.#pacer.pause(reply.url.host, wait);
        return wait !== undefined;
    }
    /** Holds back every request to a host. */
    pause(host, ms) {
        this.#pacer.pause(host, ms);
    }
    close() {
        return this.#routes.close();
    }
    /** A certificate that is not trusted is the fault of a CA setting, if there is one that could not be used. */
    async #blameSettings(error) {
        const { caFault } = error instanceof http_errors/* UntrustedCertificate */.cF ? await this.network() : { caFault: undefined };
        if (caFault)
            throw new errors/* UsageError */.eb(caFault);
    }
    #busy(reply) {
        const declined = reply.status === 429 || reply.status === 503;
        const saysHowLong = declined && this.#pauseAsAsked(reply);
        const isBan = reply.status === 429 && !saysHowLong && this.#hasPatienceWith(reply.url.host);
        const text = (0,format/* excerpt */.Kb)(reply.body.toString(), 200);
        const detail = text === '' || text.startsWith('<') ? '' : ` (${text})`;
        return new (isBan ? http_errors/* Throttled */.xx : http_errors/* HttpError */.j$)(`${reply.url.host} answered ${(0,http_errors/* describeStatus */.Wn)(reply.status)}${detail}`, true, !declined, reply.status);
    }
}
/** A date in a reply is by the server's clock, which may be off. */
const serverTime = (head) => Date.parse((0,sinks/* header */.wx)(head, 'date') ?? '') || Date.now();
/** With no head, the connection failed. */
function answerOf(head, sentAt, { body }) {
    const timing = { sentAt, at: performance.now(), isTimed: body === undefined };
    if (!head)
        return { ...timing, outcome: 'broken' };
    const isRefused = head.status === 429 || head.status === 503 || (0,sinks/* header */.wx)(head, 'retry-after') !== undefined;
    return {
        ...timing,
        outcome: isRefused ? 'refused' : (0,http_errors/* isTransientStatus */.Dm)(head.status) ? 'broken' : 'served',
        allowance: (0,auto_rate/* allowanceIn */.mL)((name) => (0,sinks/* header */.wx)(head, name), () => serverTime(head) / 1000),
    };
}
function parseUrl(address, base) {
    let url;
    try {
        url = typeof address === 'string' ? new URL(address, base) : address;
    }
    catch {
        // Reported below, with the other addresses that cannot be requested.
    }
    if (url?.protocol === 'http:' || url?.protocol === 'https:')
        return url;
    throw new http_errors/* HttpError */.j$(`${address} is not an http or https URL`, false);
}
function basicAuthorization(username, password) {
    return (0,secrets/* hide */.jD)(`Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`);
}
function basicCredentials({ username, password }) {
    if (!username && !password)
        return undefined;
    return { authorization: basicAuthorization((0,secrets/* percentDecode */.YZ)(username), (0,secrets/* percentDecode */.YZ)(password)) };
}


/***/ }),

/***/ 49563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OciStorage: () => (/* binding */ OciStorage)
});

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
// EXTERNAL MODULE: ./src/store/vault/backends/address.ts
var backends_address = __webpack_require__(11278);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var run_errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/run/process.ts
var run_process = __webpack_require__(57174);
// EXTERNAL MODULE: ./src/common/text/encoding.ts
var encoding = __webpack_require__(75744);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
;// CONCATENATED MODULE: ./src/store/vault/backends/oci-login.ts
// Which login an OCI registry gets: the one given, else Docker's, else for ghcr.io alone the workflow's token.











/** Docker's user name for a password that is an OAuth refresh token. */
const REFRESH_TOKEN = '<token>';
/** Registries that take a token alone accept any name with it. */
const ANY_NAME = 'x-access-token';
const HELPER_TIMEOUT_MS = 120_000;
function readDockerConfig() {
    const path = (0,external_node_path_.join)(process.env.DOCKER_CONFIG || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.docker'), 'config.json');
    if (!(0,files/* sizeOf */.$d)(path))
        return {};
    const config = (0,data/* tryJson */.MR)((0,encoding/* readTextFile */.Gu)(path, "Docker's configuration", limits/* LIMITS */.b1.configFile.bytes).text);
    if (config === undefined)
        throw new run_errors/* UsageError */.eb(`cannot read Docker's configuration ${path}: it is not JSON`, 'Correct it, or give --vault-token');
    return (0,data/* asTable */.fO)(config);
}
async function askHelper(helper, server) {
    const program = `docker-credential-${helper}`;
    const { code, stdout, stderr } = await (0,run_process/* runProgram */.m)(program, ['get'], {
        input: server,
        timeout: HELPER_TIMEOUT_MS,
    }).catch((error) => ({ code: 1, stdout: '', stderr: (0,run_errors/* messageOf */.bD)(error) }));
    const { Username: username, Secret: password } = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(stdout));
    if (code === 0)
        return typeof password === 'string' && password ? { username: String(username), password } : undefined;
    if (/credentials not found/i.test(stdout + stderr))
        return undefined;
    throw new run_errors/* Failure */.HR(`Docker's helper ${program} gave no login for ${server}: ${(0,format/* excerpt */.Kb)(stderr || stdout, 300)}`, 'Run docker login, or give --vault-token');
}
const serverOf = (host) => (host === 'docker.io' ? 'https://index.docker.io/v1/' : host);
async function helperLogin(host) {
    const config = readDockerConfig();
    const helper = (0,data/* asString */.oJ)((0,data/* asTable */.fO)(config.credHelpers)[host] ?? config.credsStore);
    return helper ? askHelper(helper, serverOf(host)) : undefined;
}
function writtenLogin(host) {
    const [config, server] = [readDockerConfig(), serverOf(host)];
    const entry = Object.entries((0,data/* asTable */.fO)(config.auths)).find(([key]) => key === server || key.replace(/^https?:\/\/|\/.*/g, '').toLowerCase() === host);
    const { auth, identitytoken, ...spelled } = (0,data/* asTable */.fO)(entry?.[1]);
    if (typeof identitytoken === 'string' && identitytoken)
        return { username: REFRESH_TOKEN, password: identitytoken };
    const [, username = (0,data/* asString */.oJ)(spelled.username), password = (0,data/* asString */.oJ)(spelled.password)] = /^([^:]*):(.*)$/s.exec(Buffer.from((0,secrets/* hide */.jD)((0,data/* asString */.oJ)(auth) ?? ''), 'base64').toString()) ?? [];
    return username && password ? { username, password } : undefined;
}
function workflowLogin(address, githubToken) {
    return githubToken && (0,backends_address/* isGitHubRegistry */.vX)(address) ? { username: ANY_NAME, password: githubToken } : undefined;
}
async function findLogin(address, given) {
    const { vaultUsername: username = ANY_NAME, vaultToken: password, githubToken } = given;
    const ways = [
        () => (password ? { username, password } : undefined),
        () => helperLogin(address.host),
        () => writtenLogin(address.host),
        () => workflowLogin(address, githubToken),
    ];
    // A runner's image may name a helper that it does not have. That matters only if there is no other login.
    let failure;
    for (const way of ways) {
        try {
            const login = await way();
            if (login)
                return { ...login, password: (0,secrets/* hide */.jD)(login.password) };
        }
        catch (error) {
            if (!(error instanceof run_errors/* Failure */.HR))
                throw error;
            failure ??= error;
        }
    }
    if (failure)
        throw failure;
    return undefined;
}

// EXTERNAL MODULE: ./src/http/client.ts + 1 modules
var client = __webpack_require__(88502);
// EXTERNAL MODULE: ./src/http/network.ts
var network = __webpack_require__(76782);
// EXTERNAL MODULE: ./src/store/vault/backends/storage.ts
var storage = __webpack_require__(91995);
;// CONCATENATED MODULE: ./src/store/vault/backends/oci-session.ts
// Requests to one repository of an OCI registry: finds its scheme, and answers its Basic and Bearer challenges.








function isPrivate(url) {
    return url.protocol === 'https:' || (0,network/* isLoopback */.U)(url);
}
/** GitHub asks for at least a minute after its secondary rate limit, unless it names a time. */
const RATE_LIMIT_PAUSE_MS = 60_000;
/** ECR answers an expired login with 403 or 400, and with no challenge. */
const hasExpired = ({ status, body }) => [400, 403].includes(status) && /authorization token/i.test(body.toString());
class OciSession {
    login;
    /** The repository's folder in the API. */
    base;
    #address;
    #findLogin;
    #http;
    #scope;
    /** The last challenge, and the answer to it. */
    #challenge;
    #authorization;
    #renewing;
    constructor(address, http, findLogin, writes) {
        this.#address = address;
        this.#findLogin = findLogin;
        this.#http = http;
        this.#scope = `repository:${address.name}:${writes ? 'pull,push' : 'pull'}`;
        this.login = (0,data/* lazy */.RZ)(findLogin);
        const host = address.host === 'docker.io' ? 'registry-1.docker.io' : address.host;
        this.base = (0,data/* lazy */.RZ)(async () => new URL(`${await this.#scheme(host)}://${host}/v2/${address.name}/`));
    }
    /** Plain http is for loopback only, where it is the rule: a server there that wants TLS says so. */
    async #scheme(host) {
        if (!(0,network/* isLoopback */.U)(new URL(`https://${host}`)))
            return 'https';
        const speaksTls = await this.#once({ url: `https://${host}/v2/` }).then(() => true, (error) => error instanceof errors/* UntrustedCertificate */.cF || (error instanceof errors/* HttpError */.j$ && error.status !== undefined));
        return speaksTls ? 'https' : 'http';
    }
    async #once(request) {
        let pastTheEnd;
        const open = (head) => {
            if (head.status === 416)
                pastTheEnd = { ...head, body: Buffer.alloc(0) };
            return (0,sinks/* collect */.Fo)(head, storage/* OBJECT_LIMIT */.Uq);
        };
        // docker-registry announces the whole blob's length with a 416, and then hangs up.
        const reply = await this.#http.once(request, open).catch((error) => pastTheEnd ?? Promise.reject(error));
        if (reply.status !== 403 || !/rate limit/i.test(reply.body.toString()))
            return reply;
        this.#http.pause(reply.url.host, (0,errors/* parseRetryAfter */.mu)((0,sinks/* header */.wx)(reply, 'retry-after'), Date.now()) ?? RATE_LIMIT_PAUSE_MS);
        throw new errors/* HttpError */.j$(`${reply.url.host} answered ${(0,errors/* describeStatus */.Wn)(reply.status)} for its rate limit`, true, false, reply.status);
    }
    /** Resolves to the token service's reply if that was a refusal. */
    async #renew(challenge) {
        this.#challenge = challenge;
        const login = await this.login();
        const basic = login && (0,client/* basicAuthorization */.a)(login.username, login.password);
        if (!/^\s*bearer/i.test(challenge)) {
            this.#authorization = basic;
            return undefined;
        }
        const field = (name) => new RegExp(`\\b${name}="?([^",]*)`, 'i').exec(challenge)?.[1] ?? '';
        const url = URL.canParse(field('realm')) ? new URL(field('realm')) : undefined;
        if (!url || !isPrivate(url))
            throw new storage/* StorageError */.aq(`the registry asks for the login at "${field('realm')}", which is not https`, 'Correct its settings');
        const query = { ...(field('service') && { service: field('service') }), scope: this.#scope };
        let request;
        if (login?.username === REFRESH_TOKEN) {
            const form = {
                ...query,
                grant_type: 'refresh_token',
                client_id: 'registry-backup',
                refresh_token: login.password,
            };
            const headers = { 'content-type': 'application/x-www-form-urlencoded' };
            request = { url, method: 'POST', headers, body: Buffer.from(new URLSearchParams(form).toString()) };
        }
        else {
            for (const [name, value] of Object.entries(query))
                url.searchParams.set(name, value);
            request = { url, credentials: basic ? { authorization: basic } : undefined };
        }
        const reply = await this.#once(request);
        const fields = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(reply.body.toString()));
        const token = (0,data/* asString */.oJ)(fields.token ?? fields.access_token);
        if (!token)
            return { ...reply, status: (0,sinks/* isSuccess */.oJ)(reply) ? 401 : reply.status };
        this.#authorization = (0,secrets/* hide */.jD)(`Bearer ${token}`);
        return undefined;
    }
    /** One attempt. The login goes only to the registry's own origin, and not to storage that it points to. */
    async send(request) {
        if (!isPrivate(request.url))
            throw new storage/* StorageError */.aq(`the registry points to ${request.url.origin}, which is not https`, 'Correct its settings');
        const isOwn = request.url.origin === (await this.base()).origin;
        for (let tries = 0;; tries++) {
            const authorization = isOwn ? this.#authorization : undefined;
            const reply = await this.#once({ ...request, credentials: authorization ? { authorization } : {} });
            const isExpired = hasExpired(reply);
            const challenge = isExpired ? this.#challenge : reply.status === 401 && (0,sinks/* header */.wx)(reply, 'www-authenticate');
            // The second try is for a token that expired between being given and being used.
            if (!challenge || reply.url.origin !== request.url.origin || !isOwn || tries === 2)
                return reply;
            if (this.#authorization !== authorization)
                continue;
            // A credential helper may have a new login by now.
            if (isExpired && !this.#renewing)
                this.login = (0,data/* lazy */.RZ)(this.#findLogin);
            this.#renewing ??= this.#renew(challenge).finally(() => {
                this.#renewing = undefined;
            });
            const refusal = await this.#renewing;
            if (refusal)
                return { ...refusal, status: refusal.status === 404 ? 401 : refusal.status };
            if (this.#authorization === authorization)
                return reply;
        }
    }
    /** What a stranger would get. Many registries give one a token of their own. */
    async sendAnonymously(request) {
        const stranger = new OciSession(this.#address, this.#http, async () => undefined, false);
        stranger.base = this.base;
        return (this.#challenge && (await stranger.#renew(this.#challenge))) || stranger.send(request);
    }
}

// EXTERNAL MODULE: ./src/store/vault/backends/remote.ts
var remote = __webpack_require__(45702);
;// CONCATENATED MODULE: ./src/store/vault/backends/oci.ts
// Objects in an OCI registry. Each is one blob on a manifest with a tag of its own, or a clean-up would take it.











const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';
const CONFIG = 'application/vnd.cargo-registry-backup.config.v1+json';
const LAYER = 'application/vnd.cargo-registry-backup.object.v1';
const EMPTY_CONFIG = (0,payload/* payloadOf */.Md)(Buffer.from('{}'));
const PAGE_SIZE = 1000;
/** A tag cannot hold a slash, and no name has an underscore. */
const tagOf = (name) => name.replace('/', '_');
const descriptorOf = (mediaType, { sha256, size }) => ({
    mediaType,
    digest: `sha256:${sha256}`,
    size,
});
class OciStorage {
    where;
    isRemote = true;
    keepsBlobs = true;
    tempPath = (0,files/* scratchPaths */.dV)();
    #http;
    #session;
    #writes;
    /** Each object's blob, once its manifest has been read. */
    #digests = new Map();
    #config;
    constructor(address, http, login, writes) {
        this.where = (0,backends_address/* describeAddress */.KU)(address);
        this.#http = http;
        this.#writes = writes;
        this.#session = new OciSession(address, http, () => findLogin(address, login), writes);
    }
    async #send(path, request = {}) {
        return this.#session.send({ ...request, url: new URL(path, await this.#session.base()) });
    }
    async #refusal(what, reply, Refusal = storage/* StorageError */.aq) {
        const [first] = (0,data/* asArray */._j)((0,data/* asTable */.fO)((0,data/* tryJson */.MR)(reply.body.toString())).errors).map(data/* asTable */.fO);
        const detail = (0,format/* excerpt */.Kb)([first?.code, first?.message].filter(Boolean).join(': '), 300);
        let advice = 'Check the address, and that the repository exists if this registry does not create one by itself';
        if (reply.status === 401 || reply.status === 403) {
            const permission = this.#writes
                ? 'packages: write'
                : 'packages: read, and that the package\'s settings name this repository under "Manage Actions access"';
            advice = (await this.#session.login())
                ? `The login was refused: check --vault-username and --vault-token, or in a workflow the permission ${permission}`
                : 'No login was found: give --vault-username and --vault-token, or run docker login';
        }
        const answer = `${reply.url.host} answered ${(0,errors/* describeStatus */.Wn)(reply.status)}${detail ? ` (${detail})` : ''}`;
        return new Refusal(`cannot ${what}: ${answer}`, advice);
    }
    async list() {
        const what = `list the vault ${this.where}`;
        const objects = new Map();
        const followed = new Set();
        let isGuess = false;
        for (let next = `tags/list?n=${PAGE_SIZE}`; next;) {
            const path = next;
            const { reply, tags } = await (0,remote/* persist */.Zr)(this.#http, what, async () => {
                const reply = await this.#send(path);
                const body = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(reply.body.toString()));
                // Only a registry's own word means that the repository is new: any web server can say 404.
                if (reply.status === 404 && objects.size === 0 && Array.isArray(body.errors))
                    return { reply, tags: [] };
                // ECR's `last` is a token of its own, and it would have given a link if there were more.
                if (isGuess && [400, 405].includes(reply.status))
                    return { reply, tags: [] };
                if (!(0,sinks/* isSuccess */.oJ)(reply))
                    throw await this.#refusal(what, reply, reply.status === 403 && objects.size === 0 ? storage/* ListingRefused */.Hn : storage/* StorageError */.aq);
                if (!('tags' in body || 'name' in body))
                    throw new errors/* HttpError */.j$(`${reply.url.host} sent no list of tags`, true);
                return { reply, tags: (0,data/* asStrings */.P7)(body.tags) };
            });
            const before = objects.size;
            for (const tag of tags)
                objects.set(tag.replace('_', '/'), undefined);
            const link = /<([^>]+)>[^,]*rel="?next/.exec((0,sinks/* header */.wx)(reply, 'link') ?? '')?.[1];
            if (link && tags.length > 0 && objects.size === before)
                throw new storage/* StorageError */.aq(`cannot ${what}: the registry repeats a page of tags`, 'Run again');
            // Some registries give no link, and cap a page at a round number of their own.
            isGuess = !link && objects.size > before && tags.length % 50 === 0;
            if (link && followed.size < followed.add(link).size)
                next = new URL(link, reply.url);
            else
                next = isGuess ? `tags/list?n=${PAGE_SIZE}&last=${tags.at(-1)}` : undefined;
        }
        return objects;
    }
    async #digestOf(name) {
        if (this.#digests.has(name))
            return this.#digests.get(name);
        const reply = await this.#send(`manifests/${tagOf(name)}`, { headers: { accept: MANIFEST } });
        if (reply.status === 404)
            return undefined;
        if (!(0,sinks/* isSuccess */.oJ)(reply))
            throw await this.#refusal(`read ${name} in ${this.where}`, reply);
        const digest = (0,data/* asString */.oJ)((0,data/* asTable */.fO)((0,data/* asArray */._j)((0,data/* asTable */.fO)((0,data/* tryJson */.MR)(reply.body.toString())).layers)[0]).digest) ?? '';
        if (!/^sha256:[0-9a-f]{64}$/.test(digest))
            return undefined;
        this.#digests.set(name, digest);
        return digest;
    }
    async get(name, range) {
        const what = `read ${name} in ${this.where}`;
        const digest = await (0,remote/* persist */.Zr)(this.#http, what, () => this.#digestOf(name));
        if (!digest)
            return undefined;
        const reply = await (0,remote/* persist */.Zr)(this.#http, what, () => this.#send(`blobs/${digest}`, { headers: (0,remote/* rangeHeader */.Hq)(range) }));
        if (reply.status === 404)
            return undefined;
        if ((0,sinks/* isSuccess */.oJ)(reply) || reply.status === 416)
            return (0,remote/* bodyInRange */.FR)(reply, range);
        throw await this.#refusal(what, reply);
    }
    async #upload(what, body) {
        const begin = async () => {
            const reply = await this.#send('blobs/uploads/', { method: 'POST' });
            const location = (0,sinks/* header */.wx)(reply, 'location');
            if (!(0,sinks/* isSuccess */.oJ)(reply) || !location)
                throw await this.#refusal(what, reply);
            const url = new URL(location, reply.url);
            url.search += `${url.search ? '&' : ''}digest=sha256%3A${body.sha256}`;
            return url;
        };
        await (0,remote/* persist */.Zr)(this.#http, what, async () => {
            const url = await (0,remote/* persist */.Zr)(this.#http, what, begin);
            const reply = await this.#send(url, {
                method: 'PUT',
                headers: { 'content-type': 'application/octet-stream' },
                body,
            });
            // The registry has forgotten the upload, or the bytes changed on the way.
            if (reply.status === 404 || reply.body.includes('DIGEST_INVALID'))
                throw new errors/* HttpError */.j$(`${reply.url.host} answered ${(0,errors/* describeStatus */.Wn)(reply.status)} to an upload`, true);
            if (!(0,sinks/* isSuccess */.oJ)(reply))
                throw await this.#refusal(what, reply);
        });
    }
    async #ensureConfig(what) {
        const reply = await (0,remote/* persist */.Zr)(this.#http, what, () => this.#send(`blobs/sha256:${EMPTY_CONFIG.sha256}`));
        if (!(0,sinks/* isSuccess */.oJ)(reply))
            await this.#upload(what, EMPTY_CONFIG);
    }
    async put(name, payload) {
        const what = `write ${name} to ${this.where}`;
        this.#config ??= this.#ensureConfig(what);
        await this.#config;
        await this.#upload(what, payload);
        const manifest = {
            schemaVersion: 2,
            mediaType: MANIFEST,
            config: descriptorOf(CONFIG, EMPTY_CONFIG),
            // With the title, `oras pull` saves the object under its name.
            layers: [{ ...descriptorOf(LAYER, payload), annotations: { 'org.opencontainers.image.title': name } }],
        };
        const tag = async () => {
            const body = Buffer.from(JSON.stringify(manifest));
            const reply = await this.#send(`manifests/${tagOf(name)}`, {
                method: 'PUT',
                headers: { 'content-type': MANIFEST },
                body,
            });
            // Another run may be in the middle of linking the same config blob.
            if (reply.body.includes('BLOB_UNKNOWN'))
                throw new errors/* HttpError */.j$(`${reply.url.host} does not show an uploaded blob`, true);
            if (!(0,sinks/* isSuccess */.oJ)(reply))
                throw await this.#refusal(what, reply);
        };
        // The protocol has no way to write a tag only if it is free, so this looks first. A new repository may refuse the look.
        const there = await (0,remote/* persist */.Zr)(this.#http, what, () => this.#send(`manifests/${tagOf(name)}`, { headers: { accept: MANIFEST } }));
        if ((0,sinks/* isSuccess */.oJ)(there))
            throw new storage/* NameTaken */.R(name, this.where);
        await (0,remote/* persistWrite */.aB)(this.#http, what, tag, async () => (await this.#digestOf(name)) !== undefined);
    }
    async isPublic(name) {
        const url = new URL(`manifests/${tagOf(name)}`, await this.#session.base());
        const reply = await (0,remote/* persist */.Zr)(this.#http, `ask whether anyone may read ${this.where}`, () => this.#session.sendAnonymously({ url, headers: { accept: MANIFEST } }));
        return (0,sinks/* isSuccess */.oJ)(reply) && reply.body.includes(LAYER);
    }
    close() {
        return this.#http.close();
    }
}


/***/ }),

/***/ 45702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ bodyInRange),
/* harmony export */   Hq: () => (/* binding */ rangeHeader),
/* harmony export */   Zr: () => (/* binding */ persist),
/* harmony export */   aB: () => (/* binding */ persistWrite)
/* harmony export */ });
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81136);
/* harmony import */ var _storage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91995);
// What the S3 and OCI back ends share.



function rangeHeader(range) {
    return range ? { range: `bytes=${range.offset}-${range.offset + range.length - 1}` } : {};
}
/** The bytes that a successful GET, or one that asked past the end, stands for. */
function bodyInRange(reply, range) {
    if (reply.status === 416)
        return Buffer.alloc(0);
    // A server may ignore the range, and send it all.
    const isWhole = range && reply.status === 200 && !(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_1__/* .header */ .wx)(reply, 'content-range');
    return isWhole ? reply.body.subarray(range.offset, range.offset + range.length) : reply.body;
}
/** Retries transient faults. What is left must not pass for one archive's trouble, so it becomes a StorageError. */
function persist(http, what, attempt) {
    return http.retrying(attempt).catch((error) => {
        if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$))
            throw error;
        throw new (error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .OversizedReply */ .kU ? _storage_js__WEBPACK_IMPORTED_MODULE_2__/* .OversizedObject */ .NS : _storage_js__WEBPACK_IMPORTED_MODULE_2__/* .StorageError */ .aq)(`cannot ${what}: ${error.message}`, 'Check the address and the network, and run again');
    });
}
/** Retries a write. When a reply was lost, it first asks whether the write was taken, so that nothing is written twice. */
function persistWrite(http, what, write, isThere) {
    let maybeTaken = false;
    return persist(http, what, async () => {
        if (maybeTaken && (await isThere()))
            return;
        await write().catch((error) => {
            maybeTaken ||= error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$ && error.transient;
            throw error;
        });
    });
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

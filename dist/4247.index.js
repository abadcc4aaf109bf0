export const id = 4247;
export const ids = [4247,6628];
export const modules = {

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

/***/ 84247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commitFiles: () => (/* binding */ commitFiles),
/* harmony export */   isomorphicGit: () => (/* binding */ isomorphicGit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var isomorphic_git__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(63667);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60716);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88502);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75789);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6254);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(62354);
// Git through isomorphic-git, for containers that have none: smart HTTP and local repositories only.













const isFile = ({ mode }) => mode.startsWith('100');
class IsomorphicRepository {
    #repo;
    #update;
    #ref = 'HEAD';
    constructor(gitdir, update) {
        this.#repo = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, cache: {} };
        this.#update = update;
    }
    async tip() {
        if (!this.#ref)
            return undefined;
        const id = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].resolveRef */ .Ay.resolveRef({ ...this.#repo, ref: this.#ref }).catch((error) => {
            if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) !== 'NotFoundError')
                throw error;
        });
        return id ? { id, time: (await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readCommit */ .Ay.readCommit({ ...this.#repo, oid: id })).commit.committer.timestamp } : undefined;
    }
    async files() {
        return this.#changed((await this.tip())?.id, undefined);
    }
    async read({ id }, limit) {
        const { blob } = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readBlob */ .Ay.readBlob({ ...this.#repo, oid: id });
        if (blob.length > limit)
            throw (0,_common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .overLimit */ .W1)(limit);
        return Buffer.from(blob);
    }
    /** The files of tree `id` that differ from those of tree `before`. */
    async #changed(id, before, prefix = '') {
        const entries = async (oid) => oid ? (await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readTree */ .Ay.readTree({ ...this.#repo, oid })).tree : [];
        const earlier = new Map((await entries(before)).map((entry) => [entry.path, entry]));
        const files = [];
        for (const entry of await entries(id)) {
            const old = earlier.get(entry.path);
            if (old?.oid === entry.oid)
                continue;
            const oldId = old?.type === entry.type ? old.oid : undefined;
            if (entry.type === 'tree')
                files.push(await this.#changed(entry.oid, oldId, `${prefix}${entry.path}/`));
            else if (isFile(entry))
                files.push([{ path: prefix + entry.path, id: entry.oid, before: oldId }]);
        }
        return files.flat();
    }
    async history(since, visit) {
        const tip = await this.tip();
        const lines = async (id) => id ? (await this.read({ id, path: '' }, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .GIB */ .j9)).toString().split('\n') : [];
        for (const { id, time, parents } of await this.#commitsAfter(since, tip)) {
            const versions = [];
            // Like `git log`, a merge adds nothing that its parents' commits did not.
            for (const file of parents.length > 1 ? [] : await this.#changed(id, parents[0])) {
                if (file.path.endsWith('.crate'))
                    continue;
                const known = new Set(await lines(file.before));
                for (const line of await lines(file.id)) {
                    const version = !known.has(line) && line.includes('"vers"') && (0,_log_js__WEBPACK_IMPORTED_MODULE_12__/* .versionNamedIn */ .HY)(line);
                    if (version)
                        versions.push(version);
                }
            }
            visit(time, versions);
        }
    }
    /** Parents before children. */
    async #commitsAfter(since, tip) {
        const ordered = [];
        const seen = new Set([since?.id]);
        const stack = tip ? [tip.id] : [];
        for (let next = stack.pop(); next; next = stack.pop()) {
            if (typeof next !== 'string')
                ordered.push(next);
            else if (!seen.has(next)) {
                seen.add(next);
                const { commit } = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readCommit */ .Ay.readCommit({ ...this.#repo, oid: next });
                stack.push({ id: next, time: commit.committer.timestamp, parents: commit.parent }, ...commit.parent.toReversed());
            }
        }
        return ordered;
    }
    async fetch() {
        if (this.#update)
            this.#ref = await this.#update();
    }
    close() { }
}
/** Sends git's requests through our client, for its proxy, CA, timeouts and retries. */
function transport(http, origin, authorization) {
    return {
        async request({ url, method, headers, body }) {
            const credentials = authorization && new URL(url).origin === origin ? { authorization } : undefined;
            const sent = body && (await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.buffer)(body));
            const reply = await http.fetch({ url, method: method === 'POST' ? 'POST' : 'GET', headers, credentials, body: sent }, 2 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .GIB */ .j9);
            return {
                url,
                statusCode: reply.status,
                statusMessage: '',
                headers: { 'content-type': (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .header */ .wx)(reply, 'content-type') ?? '' },
                body: (async function* () {
                    yield reply.body;
                })(),
            };
        },
    };
}
function localRemote(url) {
    const folder = (0,node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(url);
    const gitDir = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git'), folder].find((path) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'HEAD')));
    if (!gitDir)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot read the git index ${url}: it is not a git repository`, 'Check the URL');
    const repository = new IsomorphicRepository(gitDir);
    return { tipId: async () => (await repository.tip())?.id, clone: async () => repository, close: () => { } };
}
function remote(address, credentials, client) {
    if (address.startsWith('file:'))
        return localRemote(address);
    const { url, basic, authorization } = (0,_repository_js__WEBPACK_IMPORTED_MODULE_10__/* .splitLogin */ .s)(address, credentials);
    if (!/^https?:/.test(url))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot read the git index ${url}: ssh needs git, which is not installed`, 'Install it');
    const http = transport(client, new URL(url).origin, basic ? (0,_http_client_js__WEBPACK_IMPORTED_MODULE_7__/* .basicAuthorization */ .a)(basic.username, basic.password) : authorization);
    const explain = (error) => {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) !== 'SmartHttpError')
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .gitFailure */ .tv)(url, (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error), credentials.flagPrefix);
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot read the git index ${url}: the server does not speak git's smart protocol`, 'Check the URL, or install git');
    };
    const tipId = async () => {
        const refs = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].listServerRefs */ .Ay.listServerRefs({ http, url, protocolVersion: 1, prefix: 'HEAD' }).catch(explain);
        return refs.find(({ ref }) => ref === 'HEAD')?.oid;
    };
    return {
        tipId,
        async clone() {
            const gitdir = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)();
            await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].init */ .Ay.init({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, bare: true });
            // A remote with no URL: the real one is passed to each fetch, and so is never written.
            await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].setConfig */ .Ay.setConfig({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, path: 'remote.origin.fetch', value: '+refs/heads/*:refs/remotes/origin/*' });
            const repository = new IsomorphicRepository(gitdir, async () => {
                const options = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), http, gitdir, url, remote: 'origin', ref: 'HEAD', remoteRef: 'HEAD', singleBranch: true };
                return (await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].fetch */ .Ay.fetch(options).catch(explain)).fetchHead ?? undefined;
            });
            await repository.fetch();
            return repository;
        },
        close: () => { },
    };
}
const isomorphicGit = {
    remote,
    open: (gitDir) => new IsomorphicRepository(gitDir),
    originOf: (gitdir) => isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].getConfig */ .Ay.getConfig({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, path: 'remote.origin.url' }),
};
/** Commits these files of a work tree, starting the repository if need be. Does nothing when none changed. */
async function commitFiles(dir, paths, message) {
    const repo = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), dir, cache: {} };
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].init */ .Ay.init({ ...repo, defaultBranch: 'main' });
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].add */ .Ay.add({ ...repo, filepath: paths, force: true, parallel: false });
    const wanted = new Set(paths);
    const rows = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].statusMatrix */ .Ay.statusMatrix({ ...repo, filter: (path) => wanted.has(path) });
    if (rows.every(([, head, , stage]) => head === stage))
        return;
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].commit */ .Ay.commit({ ...repo, message, author: { name: 'registry-backup', email: 'registry-backup@localhost' } });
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


/***/ })

};

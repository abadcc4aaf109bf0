export const id = 4247;
export const ids = [4247,6628,8549];
export const modules = {

/***/ 73329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ HttpClient),
/* harmony export */   a: () => (/* binding */ basicAuthorization)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70370);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31589);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56950);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77509);
/* harmony import */ var _common_payload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80195);
/* harmony import */ var _common_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7168);
/* harmony import */ var _common_version_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(69521);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58549);
/* harmony import */ var _network_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76782);
/* harmony import */ var _pacer_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75231);
/* harmony import */ var _sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
// The one HTTP client: rate, concurrency, timeouts, redirects and retries.












const MAX_REDIRECTS = 10;
/** After this many requests in a row ran out of retries, the server is down and each gets one try. */
const OUTAGE = 20;
/** A server may work on an upload for a while before it answers. */
const UPLOAD_PATIENCE = 4;
/** A response that the client handles itself. */
class Detour {
    reply;
    constructor(reply) {
        this.reply = reply;
    }
}
class HttpClient {
    settings;
    network;
    /** Once it is aborted, every request and every wait ends with its reason. */
    signal;
    #events;
    #limit;
    #pacer;
    #starting;
    #dispatcher;
    #exhaustedInARow = 0;
    constructor(settings, network, events, signal) {
        this.signal = signal;
        signal?.addEventListener('abort', () => this.close(), { once: true });
        this.settings = settings;
        this.network = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_9__/* .lazy */ .RZ)(network);
        this.#events = events;
        this.#limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_10__/* ["default"] */ .A)(settings.maxConcurrentRequests);
        this.#pacer = new _pacer_js__WEBPACK_IMPORTED_MODULE_7__/* .Pacer */ ._(settings.requestsPerSecond, signal);
    }
    /** A buffered request, retried after transient faults. Any other status is the caller's to judge. */
    fetch(request, limit = _common_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.reply.bytes) {
        const headers = { 'accept-encoding': 'gzip', ...request.headers };
        return this.retrying(() => this.once({ ...request, headers }, (head) => (0,_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, limit)));
    }
    async retrying(attempt) {
        for (let tries = 1;; tries++) {
            try {
                const result = await attempt();
                this.#exhaustedInARow = 0;
                return result;
            }
            catch (error) {
                this.signal?.throwIfAborted();
                if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HttpError */ .j$ && error.transient))
                    throw error;
                if (tries > this.settings.retries || this.#exhaustedInARow >= OUTAGE) {
                    this.#exhaustedInARow++;
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HttpError */ .j$(`${error.message}, after ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(tries, 'attempt')}`, false, error.maybeTaken);
                }
                this.#events.debug(`trying again: ${error.message}`);
                await (0,_pacer_js__WEBPACK_IMPORTED_MODULE_7__/* .backOff */ .f)(tries - 1, this.signal);
            }
        }
    }
    /** One attempt. Only a GET follows redirects. A transient status throws; any other reaches `open`. */
    once(request, open) {
        return this.#limit(async () => {
            const dispatcher = this.#dispatcher ?? (await this.start());
            let url = parseUrl(request.url);
            let credentials = request.credentials ?? basicCredentials(url);
            for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
                if (!this.#pacer.idle)
                    await this.#pacer.turn(url.host);
                this.signal?.throwIfAborted();
                const result = await this.#dispatch(dispatcher, url, request, credentials, open);
                if (!(result instanceof Detour))
                    return result;
                if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isTransientStatus */ .Dm)(result.reply.status))
                    throw this.#busy(result.reply);
                const next = parseUrl((0,_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .header */ .wx)(result.reply, 'location') ?? '', url);
                // Shipyard once took its token in the user agent.
                if (next.origin !== url.origin)
                    credentials =
                        (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E$)(this.settings.userAgent) === this.settings.userAgent ? undefined : { 'user-agent': _common_version_js__WEBPACK_IMPORTED_MODULE_11__/* .USER_AGENT */ ._ };
                url = next;
            }
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HttpError */ .j$(`${url.host} redirected more than ${MAX_REDIRECTS} times`, false);
        });
    }
    /** Loads the HTTP library. A run that makes no request never pays for it. */
    async start() {
        const { maxConcurrentRequests, timeout } = this.settings;
        // undici rests a connection for a turn of the event loop; with spare ones, the next request need not wait for that.
        const connections = 2 * maxConcurrentRequests;
        this.#starting ??= this.network().then((network) => (0,_network_js__WEBPACK_IMPORTED_MODULE_6__/* .createDispatcher */ .S)(network, connections, timeout * 1000));
        this.#dispatcher = await this.#starting;
        return this.#dispatcher;
    }
    async close() {
        await this.#dispatcher?.destroy();
    }
    #busy(reply) {
        const declined = reply.status === 429 || reply.status === 503;
        const wait = declined ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .parseRetryAfter */ .mu)((0,_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .header */ .wx)(reply, 'retry-after'), Date.now()) : undefined;
        if (wait)
            this.#pacer.pause(reply.url.host, wait);
        const text = (0,_common_format_js__WEBPACK_IMPORTED_MODULE_1__/* .excerpt */ .Kb)(reply.body.toString(), 200);
        const detail = text === '' || text.startsWith('<') ? '' : ` (${text})`;
        return new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HttpError */ .j$(`${reply.url.host} answered ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .describeStatus */ .Wn)(reply.status)}${detail}`, true, !declined);
    }
    #dispatch(dispatcher, url, { method = 'GET', headers, body, followRedirects = method === 'GET' }, credentials, open) {
        const timeout = this.settings.timeout * 1000;
        const content = body && contentOf(body);
        const options = {
            origin: url.origin,
            path: url.pathname + url.search,
            method,
            headers: { 'user-agent': this.settings.userAgent, ...headers, ...credentials, ...content?.headers },
            body: content?.body,
            headersTimeout: body ? timeout * UPLOAD_PATIENCE : timeout,
            bodyTimeout: timeout,
            // Or undici could resend an upload by itself.
            idempotent: method === 'GET',
        };
        return new Promise((resolve, reject) => {
            let sink;
            let started = false;
            let detour = false;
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
                    const redirect = followRedirects && [301, 302, 303, 307, 308].includes(status) && 'location' in received;
                    detour = redirect || (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isTransientStatus */ .Dm)(status);
                    sink = detour ? (0,_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, _common_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.reply.bytes) : open(head);
                }),
                onResponseData: (controller, chunk) => guard(controller, () => {
                    sink?.write(chunk);
                    if (!sink?.isFull?.())
                        return;
                    resolve(sink.end());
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
                onResponseError: (_, error) => fail(this.signal?.aborted ? this.signal.reason : (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .networkError */ .x6)(error, url.host, started)),
            });
        });
    }
}
/** A file is streamed anew for each attempt. */
function contentOf(body) {
    if (Buffer.isBuffer(body))
        return { body };
    if (typeof body.content !== 'string')
        return { body: (0,_common_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .bufferOf */ .Kb)(body) };
    return {
        body: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(body.content, { highWaterMark: 256 * 1024 }),
        headers: { 'content-length': String(body.size) },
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
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HttpError */ .j$(`${address} is not an http or https URL`, false);
}
function basicAuthorization(username, password) {
    return (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .hide */ .jD)(`Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`);
}
function basicCredentials({ username, password }) {
    if (!username && !password)
        return undefined;
    return { authorization: basicAuthorization((0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .percentDecode */ .YZ)(username), (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .percentDecode */ .YZ)(password)) };
}


/***/ }),

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ isTransientStatus),
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter),
/* harmony export */   x6: () => (/* binding */ networkError)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);


/** A request that got no usable answer. */
class HttpError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    /** Whether trying again may help. */
    transient;
    /** Whether the server may have acted on the request. */
    maybeTaken;
    constructor(message, transient, maybeTaken = false) {
        super(message);
        this.transient = transient;
        this.maybeTaken = maybeTaken;
    }
}
function describeStatus(status) {
    return `HTTP ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim();
}
function isTransientStatus(status) {
    return status === 408 || status === 429 || (status >= 500 && status !== 501);
}
function networkError(error, host, started) {
    const code = (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? '';
    const reason = (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).trim();
    if (/CERT|SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
        const advice = 'if a company CA signed it, name that CA in NODE_EXTRA_CA_CERTS or http.cainfo';
        return new HttpError(`the TLS certificate of ${host} is not trusted (${reason}); ${advice}`, false);
    }
    if (/^Proxy (response \(4|Authentication)/.test(reason)) {
        return new HttpError(`the proxy refused to connect to ${host} (${reason}); check its credentials and NO_PROXY`, false);
    }
    if (code === 'UND_ERR_INVALID_ARG' || code.startsWith('ERR_SSL_WRONG')) {
        return new HttpError(`cannot send a request to ${host} (${reason})`, false);
    }
    if (/(HEADERS|BODY)_TIMEOUT/.test(code))
        return new HttpError(`${host} timed out: it stopped sending`, true, true);
    return new HttpError(`${started ? 'lost the connection to' : 'cannot connect to'} ${host} (${reason})`, true, started);
}
/** Milliseconds to wait, from a `Retry-After` in seconds or as a date. */
function parseRetryAfter(value, now) {
    if (!value)
        return undefined;
    const wait = /^\s*\d+(\.\d+)?\s*$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}


/***/ }),

/***/ 76782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ createDispatcher),
/* harmony export */   U: () => (/* binding */ isLoopback)
/* harmony export */ });
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_0__);
// Proxy and CA settings, and the undici dispatcher that follows them.

async function createDispatcher(network, connections, timeoutMs) {
    const tls = { timeout: timeoutMs, ...(network.extraCa && { ca: [...node_tls__WEBPACK_IMPORTED_MODULE_0__.rootCertificates, network.extraCa] }) };
    const options = { connections, connect: tls };
    // The package's main module also loads fetch, WebSocket and more, which doubles the cost of starting.
    if (!network.httpProxy && !network.httpsProxy) {
        const { default: Agent } = await __webpack_require__.e(/* import() */ 7405).then(__webpack_require__.t.bind(__webpack_require__, 57405, 23));
        return new Agent(options);
    }
    const { EnvHttpProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(7405), __webpack_require__.e(6752)]).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    return new EnvHttpProxyAgent({
        ...options,
        httpProxy: network.httpProxy ?? '',
        httpsProxy: network.httpsProxy ?? '',
        noProxy: network.noProxy,
        requestTls: tls,
        proxyTls: tls,
        // As curl does: many proxies allow CONNECT only to port 443.
        proxyTunnel: false,
    });
}
function isLoopback({ hostname }) {
    return /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}


/***/ }),

/***/ 75231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Pacer),
/* harmony export */   f: () => (/* binding */ backOff)
/* harmony export */ });
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56950);
/* harmony import */ var _common_stop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4085);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);



/** A host that asks for a longer pause is given up on, and still left alone. */
const LONGEST_PAUSE_MS = 15 * 60_000;
/** Decides when a request may start: under the rate limit, and after any `Retry-After`. */
class Pacer {
    #intervalMs;
    #signal;
    #nextSlot = 0;
    #pausedUntil = new Map();
    constructor(requestsPerSecond, signal) {
        this.#signal = signal;
        this.#intervalMs = requestsPerSecond > 0 ? 1000 / requestsPerSecond : 0;
    }
    get idle() {
        return this.#intervalMs === 0 && this.#pausedUntil.size === 0;
    }
    pause(host, ms) {
        this.#pausedUntil.set(host, Math.max(this.#pausedUntil.get(host) ?? 0, performance.now() + ms));
    }
    async turn(host) {
        do {
            const pause = this.#pauseLeft(host);
            if (pause > LONGEST_PAUSE_MS) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$(`${host} asked to be left alone for ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(pause / 1000)}; run again after that`, false);
            }
            if (pause > 0)
                await (0,_common_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(pause + 1, this.#signal);
            const now = performance.now();
            const slot = Math.max(now, this.#nextSlot);
            this.#nextSlot = slot + this.#intervalMs;
            if (slot > now)
                await (0,_common_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(slot - now, this.#signal);
        } while (this.#pauseLeft(host) > 0);
    }
    #pauseLeft(host) {
        return (this.#pausedUntil.get(host) ?? 0) - performance.now();
    }
}
/** Waits longer after each failed attempt, with jitter so that parallel requests spread out. */
function backOff(attempt, signal) {
    return (0,_common_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(Math.min(150 * 2 ** attempt, 4000) * (0.5 + Math.random() / 2), signal);
}


/***/ }),

/***/ 81136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   v_: () => (/* binding */ collectStart),
/* harmony export */   wx: () => (/* binding */ header)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56950);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);




function header({ headers }, name) {
    const value = headers[name];
    return Array.isArray(value) ? value.join(', ') : value;
}
function isSuccess({ status }) {
    return status >= 200 && status < 300;
}
/** Collects a reply in memory, up to `limit` bytes before and after decompression. */
function collect(head, limit) {
    const tooLarge = () => new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`the reply from ${head.url.host}${head.url.pathname} is larger than the limit of ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(limit)}`, false);
    if (Number(header(head, 'content-length')) > limit)
        throw tooLarge();
    const chunks = [];
    let size = 0;
    return {
        write(chunk) {
            size += chunk.length;
            if (size > limit)
                throw tooLarge();
            chunks.push(chunk);
        },
        end() {
            const body = Buffer.concat(chunks);
            if (header(head, 'content-encoding') !== 'gzip' || size === 0)
                return { ...head, body };
            try {
                return { ...head, body: (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(body, { maxOutputLength: limit }) };
            }
            catch (error) {
                if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
                    throw tooLarge();
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`${head.url.host} sent a broken gzip reply`, true, true);
            }
        },
        discard() { },
    };
}
/** Collects the first bytes of a reply, also from a server that ignores a request for a range. */
function collectStart(head, length) {
    const chunks = [];
    let size = 0;
    return {
        write(chunk) {
            size += chunk.length;
            chunks.push(chunk);
        },
        isFull: () => size >= length,
        end: () => ({ ...head, body: Buffer.concat(chunks, Math.min(size, length)) }),
        discard() { },
    };
}


/***/ }),

/***/ 75789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isTransientGitError),
/* harmony export */   t: () => (/* binding */ gitFailure)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);

const ADVICE = [
    [/host key/i, (prefix) => `Give the server's host key with ${prefix}-known-hosts, after checking it.`],
    [/Permission denied \(/, (prefix) => `Give a key that may read the index with ${prefix}-ssh-key.`],
    [
        /Authentication failed|could not read (Username|Password)|(error|HTTP Error): 40[013]/i,
        (prefix) => `A git index has credentials of its own: give them with ${prefix}-token, and ${prefix}-username if it needs one.`,
    ],
    [/certificate/i, () => 'If a company CA signed the certificate, name that CA in NODE_EXTRA_CA_CERTS or http.cainfo.'],
    [/./, (prefix) => `Check ${prefix}-url and the network; a sparse index needs "sparse+" before its URL.`],
];
function gitFailure(url, cause, flagPrefix) {
    const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1](flagPrefix) ?? '';
    return new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`cannot read the git index ${url}: ${cause.trim().replace(/\.$/, '')}. ${advice}`);
}
/** Whether git's complaint is about the network or a busy server, rather than about the request. */
function isTransientGitError(stderr) {
    if (/certificate|host key|Permission denied|error: 40[0-7]|HTTP 40[0-7]|shallow/i.test(stderr))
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
/* harmony import */ var isomorphic_git__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(63667);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38994);
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77509);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73329);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75789);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6254);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(62354);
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
        const id = await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].resolveRef */ .Ay.resolveRef({ ...this.#repo, ref: this.#ref }).catch((error) => {
            if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'NotFoundError')
                throw error;
        });
        return id ? { id, time: (await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].readCommit */ .Ay.readCommit({ ...this.#repo, oid: id })).commit.committer.timestamp } : undefined;
    }
    async files() {
        return this.#changed((await this.tip())?.id, undefined);
    }
    async read({ id }, limit) {
        const { blob } = await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].readBlob */ .Ay.readBlob({ ...this.#repo, oid: id });
        if (blob.length > limit)
            throw (0,_common_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .overLimit */ .W1)(limit);
        return Buffer.from(blob);
    }
    /** The files of tree `id` that differ from those of tree `before`. */
    async #changed(id, before, prefix = '') {
        const entries = async (oid) => oid ? (await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].readTree */ .Ay.readTree({ ...this.#repo, oid })).tree : [];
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
        const lines = async (id) => id ? (await this.read({ id, path: '' }, _common_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .GIB */ .j9)).toString().split('\n') : [];
        for (const { id, time, parents } of await this.#commitsAfter(since, tip)) {
            const versions = [];
            // Like `git log`, a merge adds nothing that its parents' commits did not.
            for (const file of parents.length > 1 ? [] : await this.#changed(id, parents[0])) {
                if (file.path.endsWith('.crate'))
                    continue;
                const known = new Set(await lines(file.before));
                for (const line of await lines(file.id)) {
                    const version = !known.has(line) && line.includes('"vers"') && (0,_log_js__WEBPACK_IMPORTED_MODULE_10__/* .versionOfLine */ .G8)(line);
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
                const { commit } = await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].readCommit */ .Ay.readCommit({ ...this.#repo, oid: next });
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
            const reply = await http.fetch({ url, method: method === 'POST' ? 'POST' : 'GET', headers, credentials, body: sent }, 2 * _common_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .GIB */ .j9);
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
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`cannot read the git index ${url}: it is not a git repository. Check the URL.`);
    const repository = new IsomorphicRepository(gitDir);
    return { tipId: async () => (await repository.tip())?.id, clone: async () => repository, close: () => { } };
}
function remote(address, credentials, client) {
    if (address.startsWith('file:'))
        return localRemote(address);
    const { url, basic, authorization } = (0,_repository_js__WEBPACK_IMPORTED_MODULE_11__/* .splitLogin */ .s)(address, credentials);
    if (!/^https?:/.test(url))
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`cannot read the git index ${url}: ssh needs git, which is not installed. Install it.`);
    const http = transport(client, new URL(url).origin, basic ? (0,_http_client_js__WEBPACK_IMPORTED_MODULE_7__/* .basicAuthorization */ .a)(basic.username, basic.password) : authorization);
    const explain = (error) => {
        if ((0,_common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'SmartHttpError')
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .gitFailure */ .t)(url, (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error), credentials.flagPrefix);
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`cannot read the git index ${url}: the server does not speak git's smart protocol. Check the URL, or install git.`);
    };
    const tipId = async () => {
        const refs = await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].listServerRefs */ .Ay.listServerRefs({ http, url, protocolVersion: 1, prefix: 'HEAD' }).catch(explain);
        return refs.find(({ ref }) => ref === 'HEAD')?.oid;
    };
    return {
        tipId,
        async clone() {
            const gitdir = (0,_common_files_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchFolder */ .$B)();
            await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].init */ .Ay.init({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, bare: true });
            // A remote with no URL: the real one is passed to each fetch, and so is never written.
            await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].setConfig */ .Ay.setConfig({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, path: 'remote.origin.fetch', value: '+refs/heads/*:refs/remotes/origin/*' });
            const repository = new IsomorphicRepository(gitdir, async () => {
                const options = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), http, gitdir, url, remote: 'origin', ref: 'HEAD', remoteRef: 'HEAD', singleBranch: true };
                return (await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].fetch */ .Ay.fetch(options).catch(explain)).fetchHead ?? undefined;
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
    originOf: (gitdir) => isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].getConfig */ .Ay.getConfig({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, path: 'remote.origin.url' }),
};
/** Commits these files of a work tree, starting the repository if need be. Does nothing when none changed. */
async function commitFiles(dir, paths, message) {
    const repo = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), dir, cache: {} };
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].init */ .Ay.init({ ...repo, defaultBranch: 'main' });
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].add */ .Ay.add({ ...repo, filepath: paths, force: true, parallel: false });
    const wanted = new Set(paths);
    const rows = await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].statusMatrix */ .Ay.statusMatrix({ ...repo, filter: (path) => wanted.has(path) });
    if (rows.every(([, head, , stage]) => head === stage))
        return;
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_12__/* ["default"].commit */ .Ay.commit({ ...repo, message, author: { name: 'registry-backup', email: 'registry-backup@localhost' } });
}


/***/ }),

/***/ 6254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ versionOfLine),
/* harmony export */   N_: () => (/* binding */ LOG_FORMAT),
/* harmony export */   x6: () => (/* binding */ readLog)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);

/** The format that `readLog` expects: no line of a patch starts with this character. */
const LOG_FORMAT = '--format=%x01%ct';
/** The version that an index line is for, without parsing all of it when it starts as most servers write it. */
function versionOfLine(text) {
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
                const version = versionOfLine(line.slice(1));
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
/* harmony import */ var _common_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7168);


/** Takes credentials out of an http URL, so that they show in no process argument and no clone's config. */
function splitLogin(address, { username, token }) {
    if (!/^https?:/i.test(address))
        return { url: (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(address) };
    const url = new URL(address);
    const inUrl = { username: (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(url.username), password: (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(url.password) };
    url.username = '';
    url.password = '';
    if (token && /^(Bearer|Basic|Token) /i.test(token))
        return { url: url.href, authorization: token };
    if (token)
        return {
            url: url.href,
            basic: { username: username || inUrl.username || 'x-access-token', password: (0,_common_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .hide */ .jD)(token) },
        };
    return inUrl.username || inUrl.password ? { url: url.href, basic: inUrl } : { url: url.href };
}


/***/ })

};

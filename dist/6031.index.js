export const id = 6031;
export const ids = [6031];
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

/***/ 9669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isRefusal),
/* harmony export */   v: () => (/* binding */ Access)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
/* harmony import */ var _http_network_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76782);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81136);
// Decides which requests carry the registry's token.




const READ = { operation: 'read' };
function isRefusal({ status }) {
    return status === 401 || status === 403;
}
class Access {
    http;
    tokens;
    /** config.json says `auth-required`: as in Cargo, the token then also goes to whichever host `dl` names. */
    required = false;
    #events;
    /** The origins of the index and the API. */
    #own = new Set();
    /** Origins that turned an anonymous request away and then took the token. */
    #asking = new Set();
    #accepted;
    #warned = false;
    constructor(http, tokens, events) {
        this.http = http;
        this.tokens = tokens;
        this.#events = events;
    }
    addOrigin(url) {
        if (url && /^https?:/i.test(url) && URL.canParse(url))
            this.#own.add(new URL(url).origin);
    }
    fetch(request, limit, mode) {
        const send = (credentials) => this.http.fetch({ ...request, credentials }, limit);
        return this.read(request.url, send, mode);
    }
    /**
     * Sends a read with the token where it is known to be wanted, and otherwise anonymously first.
     * A `probe` is the first contact: always anonymous first, and some servers hide a private registry behind a 404.
     */
    async read(url, send, mode) {
        const { origin } = url;
        const own = this.#own.has(origin);
        const wanted = !mode && (this.required || this.#asking.has(origin) || (own && this.tokens.explicit));
        const token = wanted ? await this.token(url, READ) : undefined;
        const first = await send(token ? { authorization: token } : undefined);
        if (first.status < 400) {
            this.#accepted = token ?? this.#accepted;
            return first;
        }
        if (token) {
            if (!isRefusal(first) || this.#accepted === undefined)
                return first;
            // A token that worked has expired. Its provider is asked once, however many requests fail with it.
            if (token === this.#accepted)
                this.tokens.forget(token);
            this.#accepted = '';
        }
        else {
            const challenged = isRefusal(first) || first.status === 400 || (mode && first.status === 404);
            if (!challenged || !(own || this.tokens.explicit))
                return first;
        }
        const lines = Object.keys(first.headers).map((name) => `${name}: ${(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .header */ .wx)(first, name)}`);
        const fresh = await this.token(url, READ, lines);
        if (!fresh || fresh === token)
            return first;
        const second = await send({ authorization: fresh });
        if (second.status < 400) {
            this.#asking.add(origin);
            this.#accepted = fresh;
        }
        // The anonymous reply is the one that says where to log in.
        second.headers['www-authenticate'] ??= first.headers['www-authenticate'];
        return second;
    }
    /** The token, for sending to `url`. */
    async token(url, operation, headers) {
        const token = await this.tokens.get(operation, headers);
        if (token && url.protocol === 'http:' && !this.#warned && !(0,_http_network_js__WEBPACK_IMPORTED_MODULE_2__/* .isLoopback */ .U)(url)) {
            this.#warned = true;
            this.#events.warn(`the token goes to ${url.host} over plain http, where others can read it. Use https.`);
        }
        return token;
    }
    /** The one message about the token. */
    async refusal(what, head) {
        const cause = (await this.tokens.get(READ)) ? 'the token was refused' : 'it needs a token and none was found';
        const login = /login_url\s*=\s*"([^"]*)"/i.exec((0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .header */ .wx)(head, 'www-authenticate') ?? '')?.[1];
        const where = login ? ` Tokens are issued at ${login}` : '';
        return new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${what}: ${head.url.host} answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeStatus */ .Wn)(head.status)}; ${cause}. ${this.tokens.advice}${where}`);
    }
}


/***/ }),

/***/ 16031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRegistry: () => (/* binding */ openRegistry),
  resolveAddress: () => (/* binding */ resolveAddress),
  serviceClient: () => (/* binding */ serviceClient)
});

// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/http/client.ts
var client = __webpack_require__(73329);
// EXTERNAL MODULE: ./src/registry/access.ts
var registry_access = __webpack_require__(9669);
// EXTERNAL MODULE: ./src/registry/cargo-config.ts
var cargo_config = __webpack_require__(65614);
// EXTERNAL MODULE: ./src/registry/git/choose.ts + 3 modules
var choose = __webpack_require__(63761);
// EXTERNAL MODULE: ./src/registry/index/git-index.ts
var git_index = __webpack_require__(66137);
// EXTERNAL MODULE: ./src/registry/index/local-index.ts
var local_index = __webpack_require__(90050);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/limits.ts
var limits = __webpack_require__(77509);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
// EXTERNAL MODULE: ./src/registry/index/reader.ts
var reader = __webpack_require__(42757);
;// CONCATENATED MODULE: ./src/registry/index/sparse-index.ts








const HEADERS = { 'cargo-protocol': 'version=1', accept: 'text/plain' };
const ABSENT = [404, 410, 451];
class SparseIndex {
    kind = 'sparse';
    history = undefined;
    #url;
    #base;
    #access;
    #revalidate = false;
    constructor(url, access) {
        this.#url = url;
        this.#base = (0,registry_url/* sparseBase */.kv)(url);
        this.#access = access;
    }
    async config() {
        const what = `cannot read the index ${this.#url}`;
        const request = { url: new URL('config.json', this.#base), headers: HEADERS };
        const reply = await this.#access.fetch(request, limits/* LIMITS */.b1.configFile.bytes, 'probe').catch((error) => {
            throw error instanceof http_errors/* HttpError */.j$
                ? new errors/* Failure */.HR(`${what}: ${error.message}. Check the URL and the network.`)
                : error;
        });
        if ((0,registry_access/* isRefusal */.O)(reply) || reply.status === 400)
            throw await this.#access.refusal(what, reply);
        return (0,reader/* requireConfig */.E)(reply.status === 200 ? reply.body : undefined, this.#url);
    }
    async names() {
        return undefined;
    }
    async read(name, { etag, lastModified } = {}) {
        const path = (0,names/* indexPath */.AV)(name);
        const headers = { ...HEADERS };
        if (etag)
            headers['if-none-match'] = etag;
        else if (lastModified)
            headers['if-modified-since'] = lastModified;
        if (this.#revalidate)
            headers['cache-control'] = 'no-cache';
        const reply = await this.#access.fetch({ url: new URL(path, this.#base), headers }, limits/* LIMITS */.b1.indexFile.bytes);
        if (ABSENT.includes(reply.status))
            return undefined;
        if (reply.status === 304 && (etag || lastModified))
            return 'unchanged';
        if (reply.status !== 200)
            throw new http_errors/* HttpError */.j$(`${reply.url.host} answered ${(0,http_errors/* describeStatus */.Wn)(reply.status)}`, false);
        if (/^\s*</.test(reply.body.toString('latin1', 0, 64)))
            throw new http_errors/* HttpError */.j$(`${reply.url.host} sent an HTML page`, false);
        const modified = (0,sinks/* header */.wx)(reply, 'last-modified');
        // A date counts in whole seconds, so it cannot vouch for a file that may change again within this one.
        const settled = modified && modified !== (0,sinks/* header */.wx)(reply, 'date');
        return {
            parts: [{ path, content: reply.body }],
            validators: { etag: (0,sinks/* header */.wx)(reply, 'etag'), lastModified: settled ? modified : undefined },
        };
    }
    async refresh() {
        this.#revalidate = true;
    }
    close() { }
}

// EXTERNAL MODULE: ./src/common/process.ts
var common_process = __webpack_require__(55704);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/common/text.ts
var common_text = __webpack_require__(62450);
;// CONCATENATED MODULE: ./src/registry/network-settings.ts





function variable(name) {
    return process.env[name] || process.env[name.toUpperCase()] || undefined;
}
function proxyUrl(value) {
    if (!value)
        return undefined;
    const url = (0,secrets/* hideUrlCredentials */.y0)(value.includes('://') ? value : `http://${value}`);
    if (URL.canParse(url))
        return url;
    throw new errors/* UsageError */.eb(`the proxy ${url} is not a URL. Correct http.proxy or HTTPS_PROXY.`);
}
async function gitProxy() {
    // No git, no git configuration.
    const result = await (0,common_process/* runProgram */.m)('git', ['config', '--global', '--includes', '--get', 'http.proxy']).catch(() => undefined);
    return result?.stdout.trim() || undefined;
}
function readCa(path, setting) {
    try {
        return path ? `${(0,common_text/* readBounded */.CB)(path, limits/* LIMITS */.b1.listFile.bytes)}\n` : '';
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`cannot read the CA file that ${setting} names: ${(0,errors/* messageOf */.bD)(error)}. Correct that setting.`);
    }
}
/** The proxy in Cargo's order (its own setting, git's, the environment), and the extra authorities. */
async function loadNetwork(config) {
    const configured = config.string('http', 'proxy') ?? (await gitProxy());
    return {
        httpProxy: proxyUrl(configured ?? variable('http_proxy')),
        httpsProxy: proxyUrl(configured ?? variable('https_proxy') ?? variable('http_proxy')),
        noProxy: variable('no_proxy') ?? '',
        extraCa: readCa(config.path('http', 'cainfo'), 'http.cainfo') +
            readCa(config.path('http', 'proxy-cainfo'), 'http.proxy-cainfo') +
            readCa(process.env.NODE_EXTRA_CA_CERTS, 'NODE_EXTRA_CA_CERTS') || undefined,
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
;// CONCATENATED MODULE: ./src/registry/credential-process.ts
// The two kinds of program that Cargo can ask for a token. Neither runs through a shell.







const ANSWER_TIMEOUT_MS = 120_000;
function providerFailure(program, cause) {
    return new errors/* Failure */.HR(`the credential provider ${program} gave no token: ${cause}. Check that it works with cargo, or pass a token.`);
}
async function tokenFromStdout([program = '', ...args], { indexUrl, name }) {
    const env = { ...(0,secrets/* childEnvironment */.Qc)(), CARGO_REGISTRY_INDEX_URL: indexUrl, CARGO_REGISTRY_NAME_OPT: name };
    const filled = args.map((arg) => arg.replaceAll('{index_url}', indexUrl));
    const { code, stdout, stderr } = await (0,common_process/* runProgram */.m)(program, filled, { env, timeout: ANSWER_TIMEOUT_MS }).catch((error) => {
        throw providerFailure(program, (0,errors/* messageOf */.bD)(error));
    });
    if (code === null)
        throw providerFailure(program, 'it did not answer in time');
    if (code !== 0)
        throw providerFailure(program, `it exited with code ${code} (${(0,format/* excerpt */.Kb)(stderr, 300)})`);
    const token = stdout.replace(/\r?\n$/, '');
    if (token === '' || token.includes('\n'))
        throw providerFailure(program, 'it must print exactly one line');
    return { token, expires: Infinity, anyOperation: true };
}
/** Speaks protocol 1. Undefined when the provider has no token for this registry, so that the next is asked. */
async function tokenFromPlugin([program = '', ...args], request) {
    const child = (0,external_node_child_process_.spawn)(program, ['--cargo-plugin'], { env: (0,secrets/* childEnvironment */.Qc)(), windowsHide: true });
    let trouble = '';
    const reader = (0,external_node_readline_.createInterface)({ input: child.stdout });
    const lines = reader[Symbol.asyncIterator]();
    const stop = (cause) => {
        trouble = cause;
        reader.close();
        child.kill();
    };
    child.on('error', (error) => stop(error.message));
    child.stdin.on('error', () => { });
    child.stderr.on('data', (chunk) => {
        trouble += chunk.toString();
    });
    const timer = setTimeout(() => stop('it did not answer in time'), ANSWER_TIMEOUT_MS);
    const receive = async () => {
        const line = await lines.next();
        if (line.done)
            throw providerFailure(program, (0,format/* excerpt */.Kb)(trouble, 300) || 'it ended without answering');
        return (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(line.value));
    };
    try {
        if (!(0,data/* asArray */._j)((await receive()).v).includes(1))
            throw providerFailure(program, 'it does not speak protocol 1');
        const registry = { 'index-url': request.indexUrl, name: request.name, headers: request.headers };
        child.stdin.write(`${JSON.stringify({ v: 1, registry, kind: 'get', ...request.operation, args })}\n`);
        return readAnswer(program, await receive());
    }
    finally {
        clearTimeout(timer);
        // Closing its input ends a provider; one that lingers must not keep us alive.
        for (const pipe of [child.stdin, child.stdout, child.stderr])
            pipe.destroy();
        child.unref();
    }
}
function readAnswer(program, answer) {
    const { kind, message } = (0,data/* asTable */.fO)(answer.Err);
    if (kind === 'url-not-supported' || kind === 'not-found')
        return undefined;
    const ok = (0,data/* asTable */.fO)(answer.Ok);
    const token = (0,data/* asString */.oJ)(ok.token);
    if (!token)
        throw providerFailure(program, (0,data/* asString */.oJ)(message) ?? (0,data/* asString */.oJ)(kind) ?? 'its answer is not in protocol 1');
    const expires = ok.cache === 'session' ? Infinity : ok.cache === 'expires' ? Number(ok.expiration) * 1000 || 0 : 0;
    return { token, expires, anyOperation: ok.operation_independent === true };
}

;// CONCATENATED MODULE: ./src/registry/tokens.ts
// Where one registry's token comes from, in Cargo's order, and for how long it is kept.







const KEYCHAINS = ['cargo:wincred', 'cargo:macos-keychain', 'cargo:libsecret', 'cargo:paseto'];
const RENEW_EARLY_MS = 60_000;
class Tokens {
    #settings;
    #config;
    #cache = new Map();
    #oneAtATime = (0,p_limit/* default */.A)(1);
    #keychain;
    constructor(settings, config) {
        this.#settings = settings;
        this.#config = config;
        if (settings.given)
            this.#cache.set('', { token: this.#checked(settings.given), expires: Infinity, anyOperation: true });
    }
    /** Whether the user gave the token to this run, rather than to Cargo. */
    get explicit() {
        return Boolean(this.#settings.given);
    }
    /** What to do when there is no token or it was refused. */
    get advice() {
        const { flag, name } = this.#settings;
        const variable = (0,cargo_config/* variableFor */.S)(['registries', name ?? 'NAME', 'token']);
        if (!this.#keychain)
            return `Pass a valid token with ${flag}, or through Cargo's configuration (${variable}).`;
        return `${this.#keychain} is built into cargo and cannot be used from outside it. Pass the token with ${flag}, or use cargo:token with ${variable}, or cargo:token-from-stdout with a command that reads the keychain.`;
    }
    async get(operation, headers) {
        const key = JSON.stringify(operation);
        const cached = () => [this.#cache.get(''), this.#cache.get(key)].find((grant) => grant && grant.expires > Date.now());
        const grant = cached() ?? (await this.#oneAtATime(() => cached() ?? this.#ask(key, operation, headers)));
        return grant?.token;
    }
    /** Drops a token that the registry no longer takes, so that its provider is asked again. */
    forget(token) {
        if (this.explicit)
            return;
        for (const [key, grant] of this.#cache)
            if (grant?.token === token)
                this.#cache.delete(key);
    }
    async #ask(key, operation, headers) {
        const { url } = this.#settings;
        const name = this.#settings.name ?? (url && !(0,registry_url/* isCratesIo */.DV)(url) ? this.#config.nameOf(url) : undefined);
        // The `[registry]` table is crates.io's alone.
        const table = url && (0,registry_url/* isCratesIo */.DV)(url) ? ['registry'] : name ? ['registries', name] : undefined;
        const request = { indexUrl: (0,registry_url/* plainUrl */.kP)(url ?? ''), name, operation, headers };
        for (const provider of this.#providers(table)) {
            const grant = await this.#run(provider, table, request);
            if (!grant)
                continue;
            const early = Math.min(RENEW_EARLY_MS, Math.max(grant.expires - Date.now(), 0) / 2);
            const kept = { ...grant, token: this.#checked(grant.token), expires: grant.expires - early };
            this.#cache.set(grant.anyOperation ? '' : key, kept);
            return kept;
        }
        return undefined;
    }
    #providers(table) {
        const own = table && this.#config.command(...table, 'credential-provider');
        const providers = own ? [own] : this.#config.list('registry', 'global-credential-providers');
        if (providers.length === 0)
            return [{ value: ['cargo:token'], base: '' }];
        return providers.map((provider) => {
            const [word = '', ...args] = provider.value;
            const alias = args.length === 0 && !word.startsWith('cargo:') && this.#config.command('credential-alias', word);
            return alias || provider;
        });
    }
    async #run({ value, base }, table, request) {
        const [program = '', ...args] = value;
        if (program === 'cargo:token') {
            const token = table && this.#config.string(...table, 'token');
            return token ? { token, expires: Infinity, anyOperation: true } : undefined;
        }
        if (program === 'cargo:token-from-stdout')
            return tokenFromStdout(args, request);
        if (KEYCHAINS.includes(program)) {
            this.#keychain ??= program;
            return undefined;
        }
        if (program.startsWith('cargo:'))
            throw new errors/* Failure */.HR(`${program} is not a known credential provider. ${this.advice}`);
        return tokenFromPlugin([/[\\/]/.test(program) ? (0,external_node_path_.resolve)(base, program) : program, ...args], request);
    }
    #checked(raw) {
        const token = (0,secrets/* hide */.jD)(raw).trim();
        if (/^[\t -~]+$/.test(token))
            return token;
        throw new errors/* UsageError */.eb(`the token cannot be sent: it has a line break or a character outside ASCII. ${this.advice}`);
    }
}

;// CONCATENATED MODULE: ./src/registry/registry.ts
// Opens a live registry: finds its index and its token, and wires up the client.














const cargoConfig = (0,data/* lazy */.RZ)(() => new cargo_config/* CargoConfig */.h());
function checkUrl(url) {
    const bare = url.replace(/^sparse\+/, '');
    const schemes = (0,registry_url/* isSparse */.zP)(url) ? /^https?:\/\// : /^(https?|ssh|file|git):\/\//;
    if ((schemes.test(bare) && URL.canParse(bare)) || /^\w[\w.-]*@\w[\w.-]*:/.test(url))
        return;
    throw new errors/* UsageError */.eb(`${url} is not an index URL. Give https://, ssh:// or file:// for a git index, or sparse+https:// for a sparse one; a folder goes in --index-path.`);
}
/** Completes a registry's name or URL from Cargo's configuration. Nothing is contacted. */
function resolveAddress({ url: given, name, path }, events) {
    const config = cargoConfig();
    const configured = name === 'crates-io' ? registry_url/* CRATES_IO */.UO : name && config.indexOf(name);
    const url = (given ?? configured)?.replace(/^registry\+/, '');
    if (!url && !path) {
        const known = config.registryNames();
        throw new errors/* UsageError */.eb(`Cargo's configuration has no registry named ${name}${known.length > 0 ? `, only ${(0,format/* some */.zN)(known)}` : ''}. ` +
            `Add it to .cargo/config.toml, set ${(0,cargo_config/* variableFor */.S)(['registries', name ?? '', 'index'])}, or give the index URL.`);
    }
    if (!url)
        return { url, name, path };
    checkUrl(url);
    if (configured && (0,registry_url/* canonicalUrl */.W3)(configured) !== (0,registry_url/* canonicalUrl */.W3)(url)) {
        events.warn(`Cargo's configuration has another index for ${name} (${configured}), so the token of ${name} is not used.`);
        return { url, name: undefined, path };
    }
    const replacement = config.replacementOf(name, url);
    if (replacement) {
        events.warn(`Cargo's configuration replaces ${name ?? url} with ${replacement}. Source replacement is not followed: this run uses ${url} itself.`);
    }
    return { url, name, path };
}
function createHttpClient(settings, events, signal) {
    return new client/* HttpClient */.Q(settings, () => loadNetwork(cargoConfig()), events, signal);
}
/** For a service other than a Cargo registry. The registry's rate is not its own, and that user agent may hold a token. */
function serviceClient({ timeout = 30, retries = 7 }, events) {
    return createHttpClient({ userAgent: version/* USER_AGENT */._, requestsPerSecond: 0, maxConcurrentRequests: 16, timeout, retries }, events);
}
async function openRegistry(address, connection, events) {
    const http = createHttpClient(connection.http, events, connection.signal ?? events.signal);
    const local = address.path === undefined ? undefined : await (0,local_index/* openLocalIndex */.Q)(address.path, connection.since);
    const isAnother = address.url !== undefined && local?.origin !== undefined && !new registry_url/* RegistrySet */.uD([address.url]).has(local.origin);
    if (isAnother)
        events.warn(`${address.path} is a clone of ${local?.origin}, not of ${address.url}, so the token of ${address.name} is not used.`);
    const { url = local?.origin, name } = isAnother ? { url: undefined, name: undefined } : address;
    const tokens = new Tokens({ url, name, given: connection.token, flag: connection.tokenFlag }, cargoConfig());
    const access = new registry_access/* Access */.v(http, tokens, events);
    access.addOrigin(url?.replace(/^sparse\+/, ''));
    const remote = async (at) => (0,registry_url/* isSparse */.zP)(at)
        ? new SparseIndex(at, access)
        : new git_index/* GitIndex */.B((await (0,choose/* chooseGit */.I)()).remote(at, connection.git, http), at, connection.since);
    const index = local?.reader ?? (await remote(url));
    return {
        url,
        index,
        access,
        config: (0,data/* lazy */.RZ)(async () => {
            const config = await index.config();
            access.required = config.authRequired;
            // With no API, the downloads are all there is of the registry besides its index.
            access.addOrigin(config.api ?? (index.kind === 'sparse' ? undefined : config.dl));
            return config;
        }),
        async close() {
            index.close();
            await http.close();
        },
    };
}


/***/ })

};

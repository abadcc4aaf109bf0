export const id = 8502;
export const ids = [8502];
export const modules = {

/***/ 99536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ nextPace),
/* harmony export */   L5: () => (/* binding */ DEFAULT_RATE),
/* harmony export */   MK: () => (/* binding */ rateOf),
/* harmony export */   fB: () => (/* binding */ FIRST_PACE),
/* harmony export */   mL: () => (/* binding */ allowanceIn)
/* harmony export */ });
// The rule of `--requests-per-second auto`: a host's next rate, from its rate so far and one answer. It does no I/O.
// As in TCP, the rate grows fast until the first sign of trouble, and from then on probes gently.
const DEFAULT_RATE = 100;
const FIRST_PACE = {
    perSecond: DEFAULT_RATE,
    allowance: Infinity,
    served: 0,
    at: -Infinity,
    slowedAt: undefined,
    delay: 0,
    calmDelay: Infinity,
    highSince: undefined,
};
/** Before any trouble, each good answer adds this to the rate, which so grows 50-fold in a second. */
const STEP = 4;
/** Afterwards, the rate grows each second by this share for every second since the trouble. */
const PROBE = 0.01;
const CUT = 0.9;
/** A server that counts by the second goes on refusing for a while, whatever the new rate is. */
const SETTLE_MS = 500;
/** A delay counts as risen only after this long. A shorter rise may be a pause of our own process. */
const HIGH_FOR_MS = 500;
const rateOf = ({ perSecond, allowance }) => Math.min(perSecond, allowance);
/** Down to what the server was seen to serve, though a slow rate is at most halved. */
function slowed(pace, least) {
    const { perSecond, served, at } = pace;
    const next = Math.min(CUT * perSecond, Math.max(served, Math.min(perSecond / 2, DEFAULT_RATE)));
    return { ...pace, perSecond: Math.max(next, least), slowedAt: at, highSince: undefined };
}
function nextPace(before, { sentAt, at, outcome, isTimed, allowance = Infinity }) {
    const seconds = (at - before.at) / 1000;
    const served = before.served * Math.exp(-seconds) + (outcome === 'served' ? 1 : 0);
    const pace = { ...before, allowance, served, at };
    if (sentAt < (pace.slowedAt ?? -Infinity) + SETTLE_MS)
        return pace;
    if (outcome === 'refused')
        return slowed(pace, 1);
    // A bad network also resets and delays, and must not make this slower than the default.
    const least = Math.min(pace.perSecond, DEFAULT_RATE);
    if (outcome === 'broken')
        return slowed(pace, least);
    if (isTimed) {
        pace.delay = pace.calmDelay === Infinity ? at - sentAt : pace.delay + (at - sentAt - pace.delay) / 16;
        pace.calmDelay = Math.min(pace.calmDelay, pace.delay);
        pace.highSince = pace.delay > 2 * pace.calmDelay + 100 ? (pace.highSince ?? at) : undefined;
    }
    // The delay has stayed high for a while, so slow down. Also raise what counts as normal: large downloads are slow at
    // any rate, and would otherwise slow us without end.
    if (pace.highSince !== undefined)
        return at - pace.highSince < HIGH_FOR_MS ? pace : slowed({ ...pace, calmDelay: 1.5 * pace.calmDelay + 10 }, least);
    if (allowance < pace.perSecond)
        return pace;
    const grown = pace.slowedAt === undefined
        ? pace.perSecond + STEP
        : pace.perSecond * (1 + PROBE * ((at - pace.slowedAt) / 1000) * Math.min(seconds, 1));
    // A rate that is not used has not been tested.
    return { ...pace, perSecond: Math.min(grown, Math.max(pace.perSecond, DEFAULT_RATE + 2 * STEP * served)) };
}
/** Headers run low once this share of the limit is left, or with no limit named, `DEFAULT_RATE` requests. */
const LOW = 0.25;
/** Reads `RateLimit-*`, `X-RateLimit-*` and the single `RateLimit` header. `now` is the server's time, in Unix seconds. */
function allowanceIn(header, now) {
    const combined = header('ratelimit');
    const field = (name, short) => Number.parseFloat(header(`ratelimit-${name}`) ??
        header(`x-ratelimit-${name}`) ??
        (combined && new RegExp(`\\b(?:${name}|${short})=(\\d+)`).exec(combined)?.[1]) ??
        '');
    const remaining = field('remaining', 'r');
    if (Number.isNaN(remaining) || remaining > (LOW * field('limit', 'q') || DEFAULT_RATE))
        return undefined;
    // The reset is a number of seconds, or a time in Unix seconds or milliseconds.
    const reset = field('reset', 't');
    const seconds = reset > 1e12 ? reset / 1000 - now() : reset > 1e9 ? reset - now() : reset;
    return Math.max(remaining / Math.max(seconds || 1, 0.1), 1);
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
        for (let tries = 1;; tries++) {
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
                if (tries > this.settings.retries || this.#exhaustedInARow >= OUTAGE) {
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
                const hear = this.#pacer.isAuto && hops === 0
                    ? (head) => this.#pacer.learn(host, answerOf(head, sentAt, request))
                    : undefined;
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
        const wait = declined ? (0,http_errors/* parseRetryAfter */.mu)((0,sinks/* header */.wx)(reply, 'retry-after'), serverTime(reply)) : undefined;
        if (wait)
            this.#pacer.pause(reply.url.host, wait);
        const text = (0,format/* excerpt */.Kb)(reply.body.toString(), 200);
        const detail = text === '' || text.startsWith('<') ? '' : ` (${text})`;
        return new http_errors/* HttpError */.j$(`${reply.url.host} answered ${(0,http_errors/* describeStatus */.Wn)(reply.status)}${detail}`, true, !declined, reply.status);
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

/***/ 75231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Pacer),
/* harmony export */   f: () => (/* binding */ backOff)
/* harmony export */ });
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34387);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71766);
/* harmony import */ var _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99536);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
// When each request may start: rate limits, the pauses that a server asks for, and waiting before another attempt.




/** A host that asks for a longer pause is given up on, and still left alone. */
const LONGEST_PAUSE_MS = 15 * 60_000;
/** A run that the default rate has held back for this long is told of `auto`. */
const HELD_BACK_MS = 30_000;
/** After a 429, a host's rate is halved, and then grows by these factors with each request and each second. */
const GROWTH = { request: 1.015, second: 1.1 };
/** Spaces requests evenly. */
class Lane {
    perSecond;
    #nextSlot = 0;
    constructor(perSecond) {
        this.perSecond = perSecond;
    }
    /** The time at which the next request may start, which is `earliest` or later. */
    reserve(earliest, perSecond = this.perSecond) {
        const slot = Math.max(earliest, this.#nextSlot);
        this.#nextSlot = slot + 1000 / perSecond;
        return slot;
    }
}
/** Spaces one host's requests by a rate that keeps changing, so each gets its time only when it is next. */
class AutoLane {
    pace = _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_PACE */ .fB;
    #last = -Infinity;
    #queue = Promise.resolve();
    turn(signal) {
        const turn = this.#queue.then(async () => {
            const due = () => this.#last + 1000 / (0,_auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .rateOf */ .MK)(this.pace);
            while (due() > performance.now())
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(Math.min(Math.ceil(due() - performance.now()), 100), signal);
            // Timers are late by a millisecond or more, which a fast rate has to make up for.
            this.#last = Math.max(due(), performance.now() - 4);
        });
        this.#queue = turn.catch(() => { });
        return turn;
    }
}
/** Decides when a request may start: under the rate limits, and after any `Retry-After`. */
class Pacer {
    #overall;
    #known;
    #slowed = new Map();
    #pausedUntil = new Map();
    #auto;
    #signal;
    #onHeldBack;
    #heldBackMs = 0;
    constructor(rate, known, signal, onHeldBack) {
        this.#signal = signal;
        this.#overall = rate === 0 || rate === 'auto' ? undefined : new Lane(rate ?? _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5);
        this.#auto = rate === 'auto' ? new Map() : undefined;
        this.#known = new Map(typeof rate === 'number' ? [] : known.map((limit) => [limit, new Lane(limit.perSecond)]));
        this.#onHeldBack = rate === undefined ? onHeldBack : undefined;
    }
    get isAuto() {
        return this.#auto !== undefined;
    }
    /** Tells `auto` how a request went. */
    learn(host, answer) {
        const lane = this.#auto?.get(host);
        if (lane)
            lane.pace = (0,_auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .nextPace */ .$W)(lane.pace, answer);
    }
    get idle() {
        return !this.#overall && !this.#auto && this.#pausedUntil.size === 0 && this.#slowed.size === 0;
    }
    pause(host, ms) {
        this.#pausedUntil.set(host, Math.max(this.#pausedUntil.get(host) ?? 0, performance.now() + ms));
    }
    get #fullRate() {
        return this.#overall?.perSecond ?? 4 * _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5;
    }
    #rateOf(host) {
        const slowed = this.#slowed.get(host);
        if (!slowed)
            return this.#fullRate;
        return slowed.lane.perSecond * GROWTH.second ** ((performance.now() - slowed.since) / 1000);
    }
    /** Halves a host's rate, unless the refused request had its turn before the last time that was done. */
    slowDown(host, askedAt) {
        const slowed = this.#slowed.get(host);
        if (this.#auto || (slowed && askedAt < slowed.since))
            return;
        const lane = slowed?.lane ?? new Lane(0);
        lane.perSecond = Math.max(this.#rateOf(host) / 2, Math.min(1, this.#fullRate));
        this.#slowed.set(host, { lane, since: performance.now() });
    }
    #reserve({ host, hostname }, method) {
        let slot = performance.now();
        const [slowed, rate] = [this.#slowed.get(host), this.#rateOf(host)];
        if (slowed && rate < this.#fullRate) {
            slot = slowed.lane.reserve(slot, rate);
            slowed.lane.perSecond *= GROWTH.request;
        }
        else
            this.#slowed.delete(host);
        for (const [limit, lane] of this.#known)
            if (limit.hosts.test(hostname) && (limit.method ?? method) === method)
                slot = lane.reserve(slot);
        const last = this.#overall?.reserve(slot) ?? slot;
        if (last > slot)
            this.#heldBackMs += 1000 / _auto_rate_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RATE */ .L5;
        if (this.#heldBackMs > HELD_BACK_MS) {
            this.#onHeldBack?.();
            this.#onHeldBack = undefined;
        }
        return last;
    }
    /** The target of a redirect waits only for a pause: it may be a signed URL that is about to expire. */
    async turn(url, method, isRedirected) {
        do {
            const pause = this.#pauseLeft(url.host);
            if (pause > LONGEST_PAUSE_MS)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(`${url.host} asked to be left alone for ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(pause / 1000)}; run again after that`, false);
            if (pause > 0)
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(pause + 1, this.#signal);
            if (this.#auto && !isRedirected) {
                if (!this.#auto.has(url.host))
                    this.#auto.set(url.host, new AutoLane());
                await this.#auto.get(url.host)?.turn(this.#signal);
            }
            const wait = isRedirected ? 0 : this.#reserve(url, method) - performance.now();
            if (wait > 0)
                await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(wait, this.#signal);
        } while (this.#pauseLeft(url.host) > 0);
    }
    #pauseLeft(host) {
        return (this.#pausedUntil.get(host) ?? 0) - performance.now();
    }
}
/** Waits longer after each failed attempt, with jitter so that parallel requests spread out. */
function backOff(attempt, signal) {
    return (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(Math.min(150 * 2 ** attempt, 4000) * (0.5 + Math.random() / 2), signal);
}


/***/ })

};

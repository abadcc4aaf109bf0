export const id = 4744;
export const ids = [4744];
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

/***/ 15811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ loadNetwork)
/* harmony export */ });
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_run_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57174);
/* harmony import */ var _common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17216);
/* harmony import */ var _http_certificates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32126);
// The proxy and the authorities, from wherever cargo would take them. An error names the setting and where it stands.






function variable(...names) {
    const name = names.flatMap((one) => [one, one.toUpperCase()]).find((one) => process.env[one]);
    return name ? { value: process.env[name], where: `the environment variable ${name}` } : undefined;
}
function proxyUrl(found) {
    if (!found?.value)
        return undefined;
    const url = (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .hideUrlCredentials */ .y0)(found.value.includes('://') ? found.value : `http://${found.value}`);
    if (URL.canParse(url) && /^(https?|socks(4a?|5h?)?):\/\/./i.test(url))
        return url.replace(/^\w+/, (scheme) => scheme.toLowerCase());
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use the proxy ${url}, from ${found.where}: it is not a URL that starts with http, https, socks4, socks4a, socks5 or socks5h`, 'Correct that setting');
}
async function gitProxy() {
    // No git, no git configuration.
    const result = await (0,_common_run_process_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .m)('git', ['config', '--global', '--includes', '--get', 'http.proxy']).catch(() => undefined);
    const value = result?.stdout.trim();
    return value ? { value, where: "http.proxy in git's global configuration" } : undefined;
}
function readCa(found, read = (path) => String((0,_common_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readBounded */ .CB)(path, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.listFile.bytes))) {
    if (!found)
        return '';
    try {
        const text = read(found.value);
        if ((0,_http_certificates_js__WEBPACK_IMPORTED_MODULE_5__/* .certificatesIn */ .Yc)(text).length === 0)
            throw new Error('it has no certificate in PEM form');
        return `${text}\n`;
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use the CA in ${found.value}, from ${found.where}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, 'Correct that setting');
    }
}
async function loadNetwork(config) {
    const inCargo = (key, value) => value === undefined ? undefined : { value, where: config.whereIs('http', key) };
    // An empty value turns every proxy off, in the variable as in the file.
    const configured = inCargo('proxy', process.env.CARGO_HTTP_PROXY ?? config.string('http', 'proxy')) ?? (await gitProxy());
    let caFault;
    // Cargo and Node pass over these when they lead nowhere, and reach a host that needs no CA of its own.
    const leniently = (name, read) => {
        try {
            return readCa(variable(name), read);
        }
        catch (error) {
            caFault ??= (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
            return '';
        }
    };
    const authorities = [
        ...['cainfo', 'proxy-cainfo'].map((key) => readCa(inCargo(key, config.path('http', key)))),
        leniently('NODE_EXTRA_CA_CERTS'),
        leniently('SSL_CERT_FILE'),
        leniently('SSL_CERT_DIR', _http_certificates_js__WEBPACK_IMPORTED_MODULE_5__/* .readCertificateFolders */ .ZQ),
    ];
    return {
        httpProxy: proxyUrl(configured ?? variable('http_proxy', 'all_proxy')),
        httpsProxy: proxyUrl(configured ?? variable('https_proxy', 'http_proxy', 'all_proxy')),
        noProxy: configured?.value === '' ? '*' : (variable('no_proxy')?.value ?? ''),
        extraCa: authorities.join('') || undefined,
        caFault,
    };
}


/***/ }),

/***/ 4744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRegistry: () => (/* binding */ openRegistry),
  resolveAddress: () => (/* binding */ resolveAddress),
  serviceClient: () => (/* binding */ serviceClient),
  vendorOf: () => (/* binding */ vendorOf)
});

// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/http/client.ts + 1 modules
var client = __webpack_require__(88502);
// EXTERNAL MODULE: ./src/registry/access.ts + 1 modules
var registry_access = __webpack_require__(73951);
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
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
// EXTERNAL MODULE: ./src/registry/index/reader.ts
var reader = __webpack_require__(42757);
;// CONCATENATED MODULE: ./src/registry/index/sparse-index.ts
// A sparse index: one HTTP request for each crate's file.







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
                ? new http_errors/* IndexUnavailable */.ZV([what, error.message], 'Check the URL and the network')
                : error;
        });
        if ((0,registry_access/* isRefusal */.vu)(reply) || reply.status === 400)
            throw await this.#access.refusal(what, reply);
        if (reply.status === 402)
            throw new http_errors/* IndexUnavailable */.ZV([what, new http_errors/* StatusError */.Xs(reply).message], `Check the account's billing`);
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
            throw new http_errors/* StatusError */.Xs(reply);
        if (/^\s*</.test(reply.body.toString('latin1', 0, 64)))
            throw new http_errors/* HttpError */.j$(`${reply.url.host} sent an HTML page`, false);
        const modified = (0,sinks/* header */.wx)(reply, 'last-modified');
        // A date counts in whole seconds, so it cannot vouch for a file that may change again within this one.
        const isReliable = modified && modified !== (0,sinks/* header */.wx)(reply, 'date');
        return {
            parts: [{ path, content: reply.body }],
            validators: { etag: (0,sinks/* header */.wx)(reply, 'etag'), lastModified: isReliable ? modified : undefined },
        };
    }
    async refresh() {
        this.#revalidate = true;
    }
    close() { }
}

// EXTERNAL MODULE: ./src/registry/network-settings.ts
var network_settings = __webpack_require__(15811);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./src/common/run/process.ts
var run_process = __webpack_require__(57174);
;// CONCATENATED MODULE: ./src/registry/credential-process.ts
// The two kinds of program that Cargo can ask for a token. Neither runs through a shell.








/** A provider may ask a person to log in. At a terminal it gets stderr itself, and all the time that they need. */
const AT_TERMINAL = process.stderr.isTTY === true;
const STDERR = AT_TERMINAL ? 'inherit' : 'pipe';
const ANSWER_TIMEOUT_MS = AT_TERMINAL ? 3_600_000 : 120_000;
/** Returns what the provider has said on stderr. It is passed on at once, except to a workflow's log, where no one can answer. */
function relayPrompts(child) {
    let said = '';
    child.stderr?.setEncoding('utf8').on('data', (chunk) => {
        said += chunk;
        if (process.env.GITHUB_ACTIONS !== 'true')
            process.stderr.write(chunk.split('\n').map(format/* safeLine */.om).join('\n'));
    });
    return () => (0,format/* excerpt */.Kb)(said, 300);
}
function providerFailure(program, cause) {
    return new errors/* Failure */.HR(`the credential provider ${program} gave no token: ${cause}`, 'Check that it works with cargo, or pass a token');
}
async function tokenFromStdout([program = '', ...args], { indexUrl, name }) {
    const env = { ...(0,secrets/* childEnvironment */.Qc)(), CARGO_REGISTRY_INDEX_URL: indexUrl, CARGO_REGISTRY_NAME_OPT: name };
    const filled = args.map((arg) => arg.replaceAll('{index_url}', indexUrl));
    const child = (0,run_process/* startProgram */.X)(program, filled, { env, stdio: ['inherit', 'pipe', STDERR], windowsHide: true });
    const said = relayPrompts(child);
    const timer = setTimeout(() => child.kill(), ANSWER_TIMEOUT_MS);
    const [[code], stdout] = await Promise.all([(0,external_node_events_.once)(child, 'close'), (0,consumers_.text)(child.stdout)])
        .catch((error) => {
        throw providerFailure(program, (0,errors/* messageOf */.bD)(error));
    })
        .finally(() => clearTimeout(timer));
    if (code === null)
        throw providerFailure(program, 'it did not answer in time');
    if (code !== 0)
        throw providerFailure(program, `it exited with code ${code} ${said() && `(${said()})`}`);
    const token = stdout.replace(/\r?\n$/, '');
    if (token === '' || token.includes('\n'))
        throw providerFailure(program, 'it must print exactly one line');
    return { token, expires: Infinity, anyOperation: true };
}
/** Speaks protocol 1. Undefined when the provider has no token for this registry, so that the next is asked. */
async function tokenFromPlugin([program = '', ...args], request) {
    const child = (0,run_process/* startProgram */.X)(program, ['--cargo-plugin'], {
        env: (0,secrets/* childEnvironment */.Qc)(),
        stdio: ['pipe', 'pipe', STDERR],
        windowsHide: true,
    });
    const [stdin, stdout, said] = [child.stdin, child.stdout, relayPrompts(child)];
    let trouble = '';
    const reader = (0,external_node_readline_.createInterface)({ input: stdout });
    const lines = reader[Symbol.asyncIterator]();
    const stop = (cause) => {
        trouble = cause;
        reader.close();
        child.kill();
    };
    child.on('error', (error) => stop(error.message));
    stdin.on('error', () => { });
    const timer = setTimeout(() => stop('it did not answer in time'), ANSWER_TIMEOUT_MS);
    const receive = async () => {
        const line = await lines.next();
        if (line.done)
            throw providerFailure(program, trouble || said() || 'it ended without answering');
        return (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(line.value));
    };
    try {
        if (!(0,data/* asArray */._j)((await receive()).v).includes(1))
            throw providerFailure(program, 'it does not speak protocol 1');
        const registry = { 'index-url': request.indexUrl, name: request.name, headers: request.headers };
        stdin.write(`${JSON.stringify({ v: 1, registry, kind: 'get', ...request.operation, args })}\n`);
        return readAnswer(program, await receive());
    }
    finally {
        clearTimeout(timer);
        // Closing its input ends a provider; one that lingers must not keep us alive.
        for (const pipe of [stdin, stdout, child.stderr])
            pipe?.destroy();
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
    /** A provider that was passed over, and in which cargo may have a token for this registry. */
    outOfReach;
    /** Whether `needsName` has left out a provider that may have a token. */
    isWithheld = false;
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
    /** Whether a provider is being asked right now. */
    get isAsking() {
        return this.#oneAtATime.activeCount > 0;
    }
    /** Whether no token was found, and cargo may have one where only it can look. */
    get isOnlyInKeychain() {
        return this.outOfReach !== undefined && this.#cache.size === 0;
    }
    /** What to do when there is no token or it was refused. */
    get advice() {
        const { flag, name } = this.#settings;
        const variable = (0,cargo_config/* variableFor */.S_)(['registries', name ?? 'NAME', 'token']);
        if (!this.#keychain)
            return `Pass a valid token with ${flag}, or through Cargo's configuration (${variable})`;
        return `${this.#keychain} is built into cargo and cannot be used from outside it. Pass the token with ${flag}, or use cargo:token with ${variable}, or cargo:token-from-stdout with a command that reads the keychain`;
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
    /** The names whose token may serve. Cargo goes by the URL, so a variable that has it comes before the name that was given. */
    #names() {
        const { url, name } = this.#settings;
        if (!url || (0,registry_url/* isCratesIo */.DV)(url))
            return [name];
        if (!name)
            return [this.#config.nameOf(url)];
        const { names, inVariables } = this.#config.namesOf(url);
        return inVariables && names.length === 1 ? (0,data/* unique */.Am)([...names, name]) : [name];
    }
    async #ask(key, operation, headers) {
        const { url, needsName, lastResort } = this.#settings;
        const sources = this.#names().flatMap((name) => {
            // The `[registry]` table is crates.io's alone.
            const table = url && (0,registry_url/* isCratesIo */.DV)(url) ? ['registry'] : name ? ['registries', name] : undefined;
            if (!table && needsName) {
                this.isWithheld = this.#providers(table).some(({ value: [program = ''] }) => !['cargo:token', ...KEYCHAINS].includes(program));
                return [];
            }
            const request = { indexUrl: (0,registry_url/* plainUrl */.kP)(url ?? ''), name, operation, headers };
            return this.#providers(table).map((provider) => () => this.#run(provider, table, request));
        });
        for (const source of [...sources, lastResort]) {
            const grant = await source?.();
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
            if (table)
                this.outOfReach ??= program;
            return undefined;
        }
        if (program.startsWith('cargo:'))
            throw new errors/* Failure */.HR(`${program} is not a known credential provider`, this.advice);
        return tokenFromPlugin([/[\\/]/.test(program) ? (0,external_node_path_.resolve)(base, program) : program, ...args], request);
    }
    #checked(raw) {
        const token = (0,secrets/* hide */.jD)(raw).trim();
        if (/^[\t -~]+$/.test(token))
            return token;
        throw new errors/* UsageError */.eb('the token cannot be sent: it has a line break or a character outside ASCII', this.advice);
    }
}

// EXTERNAL MODULE: ./src/registry/vendors/all.ts + 13 modules
var vendors_all = __webpack_require__(96585);
;// CONCATENATED MODULE: ./src/registry/registry.ts
// Opens a live registry: finds its index and its token, and wires up the client.















const cargoConfig = (0,data/* lazy */.RZ)(() => new cargo_config/* CargoConfig */.hC());
function checkUrl(url, where) {
    const bare = url.replace(/^sparse\+/, '');
    const schemes = (0,registry_url/* isSparse */.zP)(url) ? /^https?:\/\// : /^(https?|ssh|file|git):\/\//;
    if ((schemes.test(bare) && URL.canParse(bare)) || /^\w[\w.-]*@\w[\w.-]*:/.test(url))
        return;
    throw new errors/* UsageError */.eb(`${url}, from ${where}, is not an index URL`, 'Give https://, ssh:// or file:// for a git index, or sparse+https:// for a sparse one; a folder goes in --index-path');
}
/** Completes a registry's name or URL from Cargo's configuration. Nothing is contacted. */
function resolveAddress({ url: given, name, path }, flag, events, config = cargoConfig()) {
    const configured = name === 'crates-io' ? registry_url/* CRATES_IO */.UO : name && config.indexOf(name);
    const url = (given?.startsWith('file:') ? (0,cargo_config/* absoluteIndexUrl */.jl)(given, process.cwd()) : (given ?? configured))?.replace(/^registry\+/, '');
    if (!url && !path) {
        const known = config.registryNames();
        throw new errors/* UsageError */.eb(`Cargo's configuration has no registry named ${name}${known.length > 0 ? `, only ${(0,format/* some */.zN)(known)}` : ''}`, `Add it to .cargo/config.toml, set ${(0,cargo_config/* variableFor */.S_)(['registries', name ?? '', 'index'])}, or give the index URL`);
    }
    if (!url)
        return { url, name, path };
    checkUrl(url, given ? flag : config.whereIs('registries', name ?? '', 'index'));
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
function createHttpClient(settings, events, signal, config) {
    const knownLimits = vendors_all/* VENDORS */.c.flatMap(({ rateLimit }) => rateLimit ?? []);
    return new client/* HttpClient */.Q({ ...settings, knownLimits }, () => (0,network_settings/* loadNetwork */.V)(config ?? cargoConfig()), events, signal);
}
/** For a service other than a Cargo registry. The registry's rate is not its own, and that user agent may hold a token. */
function serviceClient({ timeout = 30, retries = 7 }, events) {
    return createHttpClient({ userAgent: version/* USER_AGENT */._, requestsPerSecond: 0, maxConcurrentRequests: 32, timeout, retries }, events);
}
function webAddressOf(url) {
    const bare = url && ((0,registry_url/* isSparse */.zP)(url) ? (0,registry_url/* sparseBase */.kv)(url) : url);
    return bare && URL.canParse(bare) ? new URL(bare) : undefined;
}
function recognise(url, config) {
    const index = webAddressOf(url);
    return index && vendors_all/* VENDORS */.c.find((vendor) => vendor.recognises?.({ index, config }));
}
async function vendorOf(registry) {
    return recognise(registry.url, await registry.config());
}
async function openRegistry(address, connection, events) {
    const http = createHttpClient(connection.http, events, connection.signal ?? events.signal, connection.config);
    const local = address.path === undefined ? undefined : await (0,local_index/* openLocalIndex */.Q)(address.path, connection.since);
    const isAnother = address.url !== undefined && local?.origin !== undefined && !new registry_url/* RegistrySet */.uD([address.url]).has(local.origin);
    if (isAnother)
        events.warn(`${address.path} is a clone of ${local?.origin}, not of ${address.url}, so the token of ${address.name} is not used.`);
    const { url = local?.origin, name } = isAnother ? { url: undefined, name: undefined } : address;
    const lastResort = async () => {
        const address = webAddressOf(url);
        return address && (await Promise.all(vendors_all/* VENDORS */.c.map((vendor) => vendor.token?.(address, http)))).find(Boolean);
    };
    const tokens = new Tokens({ url, name, given: connection.token, flag: connection.tokenFlag, needsName: connection.needsName, lastResort }, connection.config ?? cargoConfig());
    const access = new registry_access/* Access */.vs(http, tokens, events);
    access.addOrigin(url?.replace(/^sparse\+/, ''));
    // Before config.json is read, which may need the token, only the URL can show the vendor.
    access.scheme = recognise(url, { dl: '', api: undefined, authRequired: false, text: '' })?.tokenScheme;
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
            access.scheme ??= recognise(url, config)?.tokenScheme;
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

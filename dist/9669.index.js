export const id = 9669;
export const ids = [9669];
export const modules = {

/***/ 32126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yc: () => (/* binding */ certificatesIn),
/* harmony export */   ZQ: () => (/* binding */ readCertificateFolders),
/* harmony export */   g3: () => (/* binding */ trustedCertificates)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// The authorities that TLS trusts: Node's own, the system's as cargo finds them, and those that the user names.


/** Where Debian, Red Hat, SUSE, Alpine and the BSDs keep the system's store. */
const SYSTEM_BUNDLES = [
    '/etc/ssl/certs/ca-certificates.crt',
    '/etc/pki/tls/certs/ca-bundle.crt',
    '/etc/ssl/ca-bundle.pem',
    '/etc/ssl/cert.pem',
];
function readIfThere(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'latin1');
    }
    catch {
        return '';
    }
}
function certificatesIn(text) {
    return text.match(/-----BEGIN (TRUSTED |X509 )?CERTIFICATE-----[^-]+-----END [A-Z0-9 ]+-----/g) ?? [];
}
/** Throws if a folder cannot be listed. */
function readCertificateFolders(paths) {
    const folders = paths.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean);
    return folders.flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).map((name) => readIfThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))).join('\n');
}
async function trustedCertificates(extra = '') {
    const tls = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23));
    // Node 20 cannot read the stores of macOS and Windows.
    const native = process.platform === 'linux' ? [] : (tls.getCACertificates?.('system') ?? []);
    const bundle = SYSTEM_BUNDLES.reduce((text, path) => text || readIfThere(path), '');
    const all = [...certificatesIn(extra), ...tls.rootCertificates, ...native, ...certificatesIn(bundle)];
    // Most are in two stores, and parsing is what takes the time.
    return [...new Map(all.map((pem) => [pem.replace(/\s/g, ''), pem])).values()];
}


/***/ }),

/***/ 76782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Routes),
/* harmony export */   U: () => (/* binding */ isLoopback)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _certificates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32126);
// Proxy and CA settings, and the undici dispatchers that follow them.



/** Whether NO_PROXY covers the URL, by a domain, an address or a range of addresses, with or without a port. */
function bypassesProxy(noProxy, url) {
    const host = url.hostname.replace(/^\[|\]$/g, '');
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const family = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) === 6 ? 'ipv6' : 'ipv4';
    return noProxy
        .toLowerCase()
        .split(/[\s,]+/)
        .some((entry) => {
        const [address = '', bits] = entry.split('/');
        if (bits && (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) > 0) {
            if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) !== (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) || !(Number(bits) <= (family === 'ipv6' ? 128 : 32)))
                return false;
            const range = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
            range.addSubnet(address, Number(bits), family);
            return range.check(host, family);
        }
        const domain = ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(entry) ? entry : entry.replace(new RegExp(`:${port}$`), '')).replace(/^\*?\.|^\[|\]$/g, '');
        return entry === '*' || host === domain || (domain !== '' && host.endsWith(`.${domain}`));
    });
}
/** One dispatcher for each way of reaching a host, made when it is first needed. */
class Routes {
    #network;
    #connections;
    #timeoutMs;
    #byRoute = new Map();
    /** By origin. */
    ready = new Map();
    constructor(network, connections, timeoutMs) {
        this.#network = network;
        this.#connections = connections;
        this.#timeoutMs = timeoutMs;
    }
    /** Reading the authorities takes some tens of milliseconds, which plain http does not pay. */
    #secureContext = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(async () => {
        const { createSecureContext } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23));
        return createSecureContext({ ca: await (0,_certificates_js__WEBPACK_IMPORTED_MODULE_1__/* .trustedCertificates */ .g3)((await this.#network()).extraCa) });
    });
    async #create(proxy, isSecure) {
        const needsTls = isSecure || proxy?.startsWith('https:');
        const tls = { timeout: this.#timeoutMs, ...(needsTls && { secureContext: await this.#secureContext() }) };
        const connections = this.#connections;
        if (proxy && !proxy.startsWith('socks')) {
            const { ProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(7405), __webpack_require__.e(6752)]).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
            // As curl does, plain http goes without CONNECT: many proxies allow that only to port 443.
            return new ProxyAgent({
                uri: proxy,
                connections,
                connect: tls,
                requestTls: tls,
                proxyTls: tls,
                proxyTunnel: false,
            });
        }
        const connect = proxy ? (await Promise.all(/* import() */[__webpack_require__.e(7405), __webpack_require__.e(6752), __webpack_require__.e(2474), __webpack_require__.e(5341)]).then(__webpack_require__.bind(__webpack_require__, 15341))).socksConnector(new URL(proxy), tls) : tls;
        return new (await loadAgent())({ connections, connect });
    }
    async open(url) {
        const { httpProxy, httpsProxy, noProxy } = await this.#network();
        const isSecure = url.protocol === 'https:';
        const proxy = bypassesProxy(noProxy, url) ? undefined : isSecure ? httpsProxy : httpProxy;
        const route = `${isSecure} ${proxy}`;
        if (!this.#byRoute.has(route))
            this.#byRoute.set(route, this.#create(proxy, isSecure));
        const dispatcher = await this.#byRoute.get(route);
        this.ready.set(url.origin, dispatcher);
        return dispatcher;
    }
    async close() {
        await Promise.all([...new Set(this.ready.values())].map((dispatcher) => dispatcher.destroy()));
    }
}
/** The package's main module also loads fetch, WebSocket and more, which doubles the cost of starting. */
async function loadAgent() {
    return (await __webpack_require__.e(/* import() */ 7405).then(__webpack_require__.t.bind(__webpack_require__, 57405, 23))).default;
}
function isLoopback({ hostname }) {
    return /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}


/***/ }),

/***/ 9669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pz: () => (/* binding */ READ),
/* harmony export */   vs: () => (/* binding */ Access),
/* harmony export */   vu: () => (/* binding */ isRefusal)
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
    /** Whether every read from this origin carries the token. */
    alwaysSendsToken({ origin }) {
        return this.required || this.#asking.has(origin) || (this.tokens.explicit && this.#own.has(origin));
    }
    isOwn({ origin }) {
        return this.#own.has(origin);
    }
    /**
     * Sends a read with the token where it is known to be wanted, and otherwise anonymously first.
     * A `probe` is the first contact: always anonymous first, and some servers hide a private registry behind a 404.
     */
    async read(url, send, mode) {
        const { origin } = url;
        const own = this.#own.has(origin);
        const wanted = !mode && this.alwaysSendsToken(url);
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


/***/ })

};

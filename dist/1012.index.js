export const id = 1012;
export const ids = [1012,8549];
export const modules = {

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

/***/ 52055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   Hq: () => (/* binding */ rangeHeader),
/* harmony export */   Uq: () => (/* binding */ OBJECT_LIMIT),
/* harmony export */   Zr: () => (/* binding */ persist),
/* harmony export */   aB: () => (/* binding */ persistWrite)
/* harmony export */ });
/* harmony import */ var _common_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77509);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81136);
/* harmony import */ var _storage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32912);
// What the S3 and OCI back ends share.




/** A reply is held in memory. Packs are read in ranges, so only a record can come near this. */
const OBJECT_LIMIT = 2 * _common_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .GIB */ .j9;
function rangeHeader(range) {
    return range ? { range: `bytes=${range.offset}-${range.offset + range.length - 1}` } : {};
}
/** The bytes that a successful GET, or one that asked past the end, stands for. */
function bytesOf(reply, range) {
    if (reply.status === 416)
        return Buffer.alloc(0);
    // A server may ignore the range, and send it all.
    const isWhole = range && reply.status === 200 && !(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_2__/* .header */ .wx)(reply, 'content-range');
    return isWhole ? reply.body.subarray(range.offset, range.offset + range.length) : reply.body;
}
/** Retries transient faults. What is left must not pass for one archive's trouble, so it becomes a StorageError. */
function persist(http, what, attempt) {
    return http.retrying(attempt).catch((error) => {
        if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$))
            throw error;
        throw new _storage_js__WEBPACK_IMPORTED_MODULE_3__/* .StorageError */ .a(`cannot ${what}: ${error.message}. Check the address and the network, and run again.`);
    });
}
/** Retries a write. When a reply was lost, it first asks whether the write was taken, so that nothing is written twice. */
function persistWrite(http, what, write, isThere) {
    let maybeTaken = false;
    return persist(http, what, async () => {
        if (maybeTaken && (await isThere()))
            return;
        await write().catch((error) => {
            maybeTaken ||= error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$ && error.transient;
            throw error;
        });
    });
}


/***/ }),

/***/ 61012:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S3Storage: () => (/* binding */ S3Storage),
  bucketUrl: () => (/* binding */ bucketUrl)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(41143);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/common/payload.ts
var payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/network.ts
var network = __webpack_require__(76782);
// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
// EXTERNAL MODULE: ./src/storage/address.ts
var storage_address = __webpack_require__(33529);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/credential-provider-node/dist-cjs/index.js
var dist_cjs = __webpack_require__(5861);
// EXTERNAL MODULE: ./node_modules/@smithy/core/dist-cjs/submodules/checksum/index.js
var checksum = __webpack_require__(99542);
// EXTERNAL MODULE: ./node_modules/@smithy/core/dist-cjs/submodules/config/index.js
var config = __webpack_require__(47291);
// EXTERNAL MODULE: ./node_modules/@smithy/signature-v4/dist-cjs/index.js
var signature_v4_dist_cjs = __webpack_require__(75118);
;// CONCATENATED MODULE: ./src/storage/aws.ts
// AWS credentials, region and request signing, from AWS's own libraries. Their requests go through our HTTP client.










const RENEW_EARLY_MS = 5 * 60_000;
/** Stricter than `encodeURIComponent`, as a signature needs it. */
function awsEncode(text) {
    return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
function queryOf(fields) {
    const pairs = Object.entries(fields).flatMap(([key, value]) => value === undefined ? [] : `${key}=${awsEncode(value)}`);
    return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}
function requestHandler(http) {
    return {
        async handle({ method, protocol, hostname, port, path, query = {}, headers, body }) {
            const url = `${protocol}//${hostname}${port ? `:${port}` : ''}${path}${queryOf(query)}`;
            const { 'content-length': _, 'user-agent': __, ...rest } = headers;
            const sent = body === undefined ? undefined : Buffer.from(body);
            const reply = await http.fetch({ url, method: method, credentials: rest, body: sent });
            const received = Object.keys(reply.headers).map((name) => [name, (0,sinks/* header */.wx)(reply, name)]);
            return {
                response: {
                    statusCode: reply.status,
                    headers: Object.fromEntries(received),
                    body: external_node_stream_.Readable.from([reply.body]),
                },
            };
        },
    };
}
/** A workflow with `id-token: write` can ask for a fresh token at any time, so a long run outlives each session. */
async function gitHubIdToken(http) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: address = '', ACTIONS_ID_TOKEN_REQUEST_TOKEN: token = '' } = process.env;
    if (!address)
        throw new Error('AWS_ROLE_ARN is set, but the job lacks the permission id-token: write');
    const url = new URL(address);
    url.searchParams.set('audience', 'sts.amazonaws.com');
    const reply = await http.fetch({ url, credentials: { authorization: `Bearer ${(0,secrets/* hide */.jD)(token)}` } });
    const value = (0,data/* asString */.oJ)((0,data/* asTable */.fO)((0,data/* tryJson */.MR)(reply.body.toString())).value);
    if (!value)
        throw new Error(`GitHub gave no OIDC token (${(0,http_errors/* describeStatus */.Wn)(reply.status)})`);
    return (0,secrets/* hide */.jD)(value);
}
class Aws {
    #http;
    #credentials;
    constructor(http) {
        this.#http = http;
    }
    /** The settings of the profile in use. */
    profile = (0,data/* lazy */.RZ)(async () => {
        const { configFile, credentialsFile } = await (0,config.loadSharedConfigFiles)();
        const name = process.env.AWS_PROFILE || 'default';
        return { ...configFile[name], ...credentialsFile[name] };
    });
    async region() {
        return process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || (await this.profile()).region || 'us-east-1';
    }
    async #find() {
        const { env } = process;
        const clientConfig = { region: await this.region(), requestHandler: requestHandler(this.#http) };
        const hasOther = env.AWS_ACCESS_KEY_ID || env.AWS_PROFILE || env.AWS_WEB_IDENTITY_TOKEN_FILE;
        if (!env.AWS_ROLE_ARN || env.GITHUB_ACTIONS !== 'true' || hasOther)
            return (0,dist_cjs/* defaultProvider */.v6)({ clientConfig })();
        const { fromWebToken } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 29956, 19));
        return fromWebToken({
            roleArn: env.AWS_ROLE_ARN,
            roleSessionName: env.AWS_ROLE_SESSION_NAME || 'registry-backup',
            webIdentityToken: await gitHubIdToken(this.#http),
            clientConfig,
        })();
    }
    async #current() {
        const held = this.#credentials;
        const credentials = await held;
        const isFresh = credentials && (credentials.expiration?.getTime() ?? Infinity) - Date.now() > RENEW_EARLY_MS;
        if (isFresh)
            return credentials;
        if (this.#credentials === held)
            this.#credentials = undefined;
        this.#credentials ??= this.#find().then((found) => {
            for (const secret of [found.secretAccessKey, found.sessionToken])
                (0,secrets/* hide */.jD)(secret ?? '');
            return found;
        }, (error) => {
            throw new errors/* Failure */.HR(`cannot get AWS credentials: ${(0,errors/* messageOf */.bD)(error).replace(/\.$/, '')}. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or in a workflow AWS_ROLE_ARN.`);
        });
        return this.#credentials;
    }
    /** Drops credentials that the server says have expired. */
    forget() {
        this.#credentials = undefined;
    }
    /** The headers that sign a request. The URL's path must be encoded with `awsEncode`. */
    async sign(method, url, bodySha256, { service, region, skewMs = 0 }) {
        const credentials = await this.#current();
        const signer = new signature_v4_dist_cjs.SignatureV4({ credentials, region, service, sha256: checksum.Sha256, uriEscapePath: service !== 's3' });
        const request = {
            ...{ method, protocol: url.protocol, hostname: url.hostname, path: url.pathname },
            query: Object.fromEntries(url.searchParams),
            headers: { host: url.host, 'x-amz-content-sha256': bodySha256 },
        };
        const { host: _, ...headers } = (await signer.sign(request, { signingDate: new Date(Date.now() + skewMs) }))
            .headers;
        return headers;
    }
}

// EXTERNAL MODULE: ./src/storage/remote.ts
var remote = __webpack_require__(52055);
// EXTERNAL MODULE: ./src/storage/storage.ts
var storage = __webpack_require__(32912);
;// CONCATENATED MODULE: ./src/storage/s3.ts
// Objects in an S3 bucket, with only ListObjectsV2, GetObject and PutObject.















const EMPTY_SHA256 = (0,files/* sha256 */.sc)('');
const TRANSIENT = [
    'InternalError',
    'SlowDown',
    'ServiceUnavailable',
    'RequestTimeout',
    'OperationAborted',
    'BadDigest',
];
const EXPIRED = ['ExpiredToken', 'TokenRefreshRequired'];
/** S3 allows 15 minutes; beyond this a refusal is taken to be the clock's fault. */
const MOST_SKEW_MS = 4 * 60_000;
const xml = new XMLParser/* default */.A({ parseTagValue: false, htmlEntities: true, isArray: (name) => name === 'Contents' });
function parseXml(body) {
    try {
        return (0,data/* asTable */.fO)(xml.parse(body, true));
    }
    catch {
        return {};
    }
}
/** On AWS a bucket has its own host name, unless its name cannot be one. Other servers get the bucket in the path. */
function bucketUrl(bucket, region, endpoint) {
    if (endpoint)
        return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
    const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
    return /^[a-z0-9-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}`;
}
class S3Storage {
    where;
    tempPath = (0,files/* scratchPaths */.dV)();
    #address;
    #http;
    #aws;
    #endpoint;
    /** What the server has corrected. */
    #region;
    #skewMs = 0;
    constructor(address, http, events) {
        this.where = (0,storage_address/* describeAddress */.KU)(address);
        this.#address = address;
        this.#http = http;
        this.#aws = new Aws(http);
        this.#endpoint = (0,data/* lazy */.RZ)(async () => {
            const { AWS_ENDPOINT_URL_S3: forS3, AWS_ENDPOINT_URL: forAll } = process.env;
            const endpoint = (0,secrets/* hideUrlCredentials */.y0)(forS3 || forAll || (await this.#aws.profile()).endpoint_url || '');
            if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint)))
                throw new errors/* UsageError */.eb(`cannot use ${endpoint} as the S3 endpoint: it is not an http or https URL. Correct AWS_ENDPOINT_URL.`);
            if (endpoint.startsWith('http:') && !(0,network/* isLoopback */.U)(new URL(endpoint)))
                events.warn(`the vault is reached over plain http at ${endpoint}, where others can read along. Use https.`);
            return endpoint || undefined;
        });
    }
    /** One attempt, but for following the server's corrections of the region, the time or expired credentials. */
    async #call(call, corrections = 0) {
        const { method, name, query = {}, headers, body } = call;
        const { bucket, prefix } = this.#address;
        const signing = { service: 's3', region: this.#region ?? (await this.#aws.region()), skewMs: this.#skewMs };
        const base = bucketUrl(bucket, signing.region, await this.#endpoint());
        const key = name === undefined ? '' : `/${(prefix + name).split('/').map(awsEncode).join('/')}`;
        const url = new URL(base + key + queryOf(query));
        const credentials = await this.#aws.sign(method, url, body?.sha256 ?? EMPTY_SHA256, signing);
        const request = { url, method, headers, credentials, body, followRedirects: false };
        const reply = await this.#http.once(request, (head) => (0,sinks/* collect */.Fo)(head, remote/* OBJECT_LIMIT */.Uq));
        // An error can come with status 200. No object of a vault starts as XML does, though a range of one might.
        const mayBeError = reply.status !== 206 && /^\s*<(\?xml|Error)/.test(reply.body.toString('latin1', 0, 64));
        const error = mayBeError && reply.body.includes('<Error>') ? (0,data/* asTable */.fO)(parseXml(reply.body).Error) : {};
        if ((0,sinks/* isSuccess */.oJ)(reply) && !error.Code)
            return { reply, error };
        const region = (0,sinks/* header */.wx)(reply, 'x-amz-bucket-region') ?? (0,data/* asString */.oJ)(error.Region);
        const skewMs = Date.parse((0,data/* asString */.oJ)(error.ServerTime) ?? (0,sinks/* header */.wx)(reply, 'date') ?? '') - Date.now();
        if (corrections < 3) {
            const isElsewhere = region !== undefined && region !== signing.region && /^[\w-]+$/.test(region);
            const isSkewed = [400, 401, 403].includes(reply.status) && Math.abs(skewMs - signing.skewMs) > MOST_SKEW_MS;
            const isExpired = EXPIRED.includes(String(error.Code));
            if (isElsewhere)
                this.#region = region;
            if (isSkewed)
                this.#skewMs = skewMs;
            if (isExpired)
                this.#aws.forget();
            if (isElsewhere || isSkewed || isExpired)
                return this.#call(call, corrections + 1);
        }
        if (TRANSIENT.includes(String(error.Code)))
            throw new http_errors/* HttpError */.j$(`${url.host} answered ${error.Code}`, true, true);
        return { reply, error };
    }
    #refusal(what, { reply, error }) {
        const detail = [error.Code, error.Message].filter(Boolean).join(': ').replace(/\.$/, '');
        const answer = `${reply.url.host} answered ${(0,http_errors/* describeStatus */.Wn)(reply.status)}${detail ? ` (${(0,format/* excerpt */.Kb)(detail, 300)})` : ''}`;
        let advice = 'Check the address, AWS_REGION and AWS_ENDPOINT_URL';
        if (error.Code === 'NoSuchBucket')
            advice = `Create the bucket ${this.#address.bucket}, or correct its name`;
        else if (error.Code === 'InvalidObjectState')
            advice = 'Restore it from its archive storage class first';
        else if (reply.status === 401 || reply.status === 403)
            advice =
                'Check the AWS credentials, and that they allow s3:ListBucket, s3:GetObject and, to back up, s3:PutObject';
        return new storage/* StorageError */.a(`cannot ${what}: ${answer}. ${advice}.`);
    }
    async list() {
        const what = `list the vault ${this.where}`;
        const { prefix } = this.#address;
        const objects = new Map();
        const tokens = new Set();
        for (let token; !tokens.has(token);) {
            tokens.add(token);
            const query = { 'continuation-token': token, 'list-type': '2', prefix: prefix || undefined };
            const page = await (0,remote/* persist */.Zr)(this.#http, what, async () => {
                const answer = await this.#call({ method: 'GET', query });
                if (!(0,sinks/* isSuccess */.oJ)(answer.reply) || answer.error.Code)
                    throw this.#refusal(what, answer);
                const result = parseXml(answer.reply.body).ListBucketResult;
                // A reply that is no listing must not pass for an empty vault.
                if (result === undefined)
                    throw new http_errors/* HttpError */.j$(`${answer.reply.url.host} sent no S3 listing`, true);
                return (0,data/* asTable */.fO)(result);
            });
            for (const { Key, Size } of (0,data/* asArray */._j)(page.Contents).map(data/* asTable */.fO))
                if (!String(Key).endsWith('/'))
                    objects.set(String(Key).slice(prefix.length), Number(Size));
            if (page.IsTruncated !== 'true')
                return objects;
            token = (0,data/* asString */.oJ)(page.NextContinuationToken);
        }
        throw new storage/* StorageError */.a(`cannot ${what}: the server cut the listing short, and gave no way to go on. Run again.`);
    }
    async #get(name, range) {
        const answer = await this.#call({ method: 'GET', name, headers: (0,remote/* rangeHeader */.Hq)(range) });
        const { reply, error } = answer;
        if (reply.status === 404 && error.Code !== 'NoSuchBucket')
            return undefined;
        if (((0,sinks/* isSuccess */.oJ)(reply) && !error.Code) || reply.status === 416)
            return (0,remote/* bytesOf */.$$)(reply, range);
        throw this.#refusal(`read ${name} in ${this.where}`, answer);
    }
    get(name, range) {
        return (0,remote/* persist */.Zr)(this.#http, `read ${name} in ${this.where}`, () => this.#get(name, range));
    }
    put(name, body) {
        const what = `write ${name} to ${this.where}`;
        // Object Lock demands a checksum, and this is the only kind that every other store takes too.
        const md5 = (0,external_node_crypto_.createHash)('md5');
        for (const chunk of (0,payload/* chunksOf */.U_)(body))
            md5.update(chunk);
        const headers = { 'content-md5': md5.digest('base64'), 'content-type': 'application/octet-stream' };
        const write = async () => {
            const answer = await this.#call({ method: 'PUT', name, headers, body });
            if (!(0,sinks/* isSuccess */.oJ)(answer.reply) || answer.error.Code)
                throw this.#refusal(what, answer);
        };
        return (0,remote/* persistWrite */.aB)(this.#http, what, write, async () => (await this.#get(name, { offset: 0, length: 1 })) !== undefined);
    }
    close() {
        return this.#http.close();
    }
}


/***/ }),

/***/ 32912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ StorageError)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71922);
// Where a vault's objects are kept. A folder, S3 and an OCI registry each implement this, and pass one contract suite.

/** The storage could not be reached, or refused. That says nothing about the objects in it. */
class StorageError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}


/***/ })

};

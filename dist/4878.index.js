export const id = 4878;
export const ids = [4878,7005];
export const modules = {

/***/ 47005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aws: () => (/* binding */ Aws),
/* harmony export */   Y: () => (/* binding */ awsEncode),
/* harmony export */   queryOf: () => (/* binding */ queryOf)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _aws_sdk_credential_provider_node__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5861);
/* harmony import */ var _smithy_core_checksum__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(99542);
/* harmony import */ var _smithy_core_config__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47291);
/* harmony import */ var _smithy_signature_v4__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75118);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17216);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58549);
/* harmony import */ var _sinks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81136);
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
            const received = Object.keys(reply.headers).map((name) => [name, (0,_sinks_js__WEBPACK_IMPORTED_MODULE_4__/* .header */ .wx)(reply, name)]);
            return {
                response: {
                    statusCode: reply.status,
                    headers: Object.fromEntries(received),
                    body: node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([reply.body]),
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
    const reply = await http.fetch({ url, credentials: { authorization: `Bearer ${(0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .hide */ .jD)(token)}` } });
    const value = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString())).value);
    if (!value)
        throw new Error(`GitHub gave no OIDC token (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStatus */ .Wn)(reply.status)})`);
    return (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .hide */ .jD)(value);
}
/** The claim that a role's trust policy has to match. Its form differs between older and newer repositories. */
function subjectOf(idToken) {
    const claims = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(Buffer.from(idToken.split('.')[1] ?? '', 'base64url').toString()));
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(claims.sub) ?? 'not in the token';
}
class RoleRefused extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
class Aws {
    #http;
    #named;
    #credentials;
    /** A `named` profile wins over the environment, and takes no credentials from it. */
    constructor(http, named) {
        this.#http = http;
        this.#named = named;
    }
    /** The settings of the profile in use. */
    #profile = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(async () => {
        const { configFile, credentialsFile } = await (0,_smithy_core_config__WEBPACK_IMPORTED_MODULE_6__.loadSharedConfigFiles)();
        const name = this.#named ?? (process.env.AWS_PROFILE || 'default');
        if (this.#named && !configFile[name] && !credentialsFile[name])
            throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot use the AWS profile ${name}: neither ~/.aws/config nor ~/.aws/credentials has it`, 'Add it there, or correct the name');
        return { ...configFile[name], ...credentialsFile[name] };
    });
    async region() {
        return (await this.#setting('region', 'AWS_REGION', 'AWS_DEFAULT_REGION')) ?? 'us-east-1';
    }
    s3Endpoint() {
        return this.#setting('endpoint_url', 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL');
    }
    async #setting(key, ...variables) {
        const set = variables.map((name) => process.env[name]).find(Boolean);
        return set && !this.#named ? set : (await this.#profile())[key] || set;
    }
    async #find() {
        const { env } = process;
        const clientConfig = { region: await this.region(), requestHandler: requestHandler(this.#http) };
        if (this.#named)
            return (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 75869, 19))).fromIni({ profile: this.#named, clientConfig })();
        const hasOther = env.AWS_ACCESS_KEY_ID || env.AWS_PROFILE || env.AWS_WEB_IDENTITY_TOKEN_FILE;
        if (!env.AWS_ROLE_ARN || env.GITHUB_ACTIONS !== 'true' || hasOther)
            return (0,_aws_sdk_credential_provider_node__WEBPACK_IMPORTED_MODULE_7__/* .defaultProvider */ .v6)({ clientConfig })();
        const { fromWebToken } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 29956, 19));
        const webIdentityToken = await gitHubIdToken(this.#http);
        const roleSessionName = env.AWS_ROLE_SESSION_NAME || 'registry-backup';
        return fromWebToken({ roleArn: env.AWS_ROLE_ARN, roleSessionName, webIdentityToken, clientConfig })().catch((error) => {
            throw new RoleRefused(`cannot get AWS credentials for the role ${env.AWS_ROLE_ARN}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .clauseOf */ .pQ)(error)}`, `Check that its trust policy allows the audience sts.amazonaws.com, and this job's sub, which is ${subjectOf(webIdentityToken)}`);
        });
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
                (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .hide */ .jD)(secret ?? '');
            return found;
        }, (error) => {
            if (error instanceof RoleRefused)
                throw error;
            throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`cannot get AWS credentials: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .clauseOf */ .pQ)(error)}`, 'Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or in a workflow AWS_ROLE_ARN');
        });
        return this.#credentials;
    }
    /** Drops credentials that the server says have expired. */
    forget() {
        this.#credentials = undefined;
    }
    /** The headers that sign a request. The URL's path must be encoded with `awsEncode`. */
    async sign(method, url, bodySha256, { service, region, skewMs = 0, headers: more }) {
        const credentials = await this.#current();
        const signer = new _smithy_signature_v4__WEBPACK_IMPORTED_MODULE_8__.SignatureV4({ credentials, region, service, sha256: _smithy_core_checksum__WEBPACK_IMPORTED_MODULE_9__.Sha256, uriEscapePath: service !== 's3' });
        const request = {
            method,
            protocol: url.protocol,
            hostname: url.hostname,
            path: url.pathname,
            query: Object.fromEntries(url.searchParams),
            headers: { ...more, host: url.host, 'x-amz-content-sha256': bodySha256 },
        };
        const { host: _, ...headers } = (await signer.sign(request, { signingDate: new Date(Date.now() + skewMs) }))
            .headers;
        return headers;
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

/***/ 74878:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S3Storage: () => (/* binding */ S3Storage),
/* harmony export */   bucketUrl: () => (/* binding */ bucketUrl)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(41143);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71766);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17216);
/* harmony import */ var _http_aws_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47005);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58549);
/* harmony import */ var _http_network_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76782);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81136);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11278);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(45702);
/* harmony import */ var _storage_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(91995);
// Objects in an S3 bucket, with only ListObjects, GetObject and PutObject.















const EMPTY_SHA256 = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)('');
const TRANSIENT = [
    'InternalError',
    'SlowDown',
    'ServiceUnavailable',
    'RequestTimeout',
    'OperationAborted',
    'ConditionalRequestConflict',
    'BadDigest',
    'IncompleteBody',
    'ClientDisconnect',
];
/** The storage classes whose objects have to be restored before they can be read. GLACIER_IR is not one. */
const ARCHIVE_CLASSES = ['GLACIER', 'DEEP_ARCHIVE'];
const EXPIRED = ['ExpiredToken', 'TokenRefreshRequired'];
/** How stores that do not know If-None-Match refuse it. */
const NO_CONDITIONS = ['NotImplemented', 'InvalidArgument', 'InvalidRequest'];
/** S3 allows 15 minutes; beyond this a refusal is taken to be the clock's fault. */
const MOST_SKEW_MS = 4 * 60_000;
const xml = new fast_xml_parser__WEBPACK_IMPORTED_MODULE_13__/* ["default"] */ .A({ parseTagValue: false, htmlEntities: true, isArray: (name) => name === 'Contents' });
const LISTED = ['Key', 'Size', 'StorageClass'].map((name) => new RegExp(`<${name}>([^<&\\s]+)</${name}>`));
function parseXml(body) {
    try {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asTable */ .fO)(xml.parse(body, true));
    }
    catch {
        return {};
    }
}
/** The XML library takes a tenth of a second for a full page, so the entries that need no decoding are taken out first. */
function parseListing(body) {
    const plain = [];
    const rest = body.toString().replace(/<Contents>.*?<\/Contents>/gs, (entry) => {
        const [Key, Size, StorageClass] = LISTED.map((field) => field.exec(entry)?.[1]);
        if (!Key || !Size || (!StorageClass && entry.includes('<StorageClass')))
            return entry;
        plain.push({ Key, Size, StorageClass });
        return '';
    });
    const page = parseXml(rest).ListBucketResult;
    if (page === undefined)
        return undefined;
    // The order of the entries counts, so if one is left, the library reads them all.
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asTable */ .fO)(page).Contents ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asTable */ .fO)(parseXml(body).ListBucketResult) : { ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asTable */ .fO)(page), Contents: plain };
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
    isRemote = true;
    tempPath = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .scratchPaths */ .dV)();
    archived = new Map();
    #address;
    #http;
    #aws;
    #endpoint;
    /** What the server has corrected. */
    #region;
    #skewMs = 0;
    #takesConditions = true;
    constructor(address, http, events, profile) {
        this.where = (0,_address_js__WEBPACK_IMPORTED_MODULE_10__/* .describeAddress */ .KU)(address);
        this.#address = address;
        this.#http = http;
        this.#aws = new _http_aws_js__WEBPACK_IMPORTED_MODULE_6__.Aws(http, profile);
        this.#endpoint = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .lazy */ .RZ)(async () => {
            const endpoint = (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .hideUrlCredentials */ .y0)((await this.#aws.s3Endpoint()) ?? '');
            if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint)))
                throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot use ${endpoint} as the S3 endpoint: it is not an http or https URL`, 'Correct AWS_ENDPOINT_URL');
            if (endpoint.startsWith('http:') && !(0,_http_network_js__WEBPACK_IMPORTED_MODULE_8__/* .isLoopback */ .U)(new URL(endpoint)))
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
        const key = name === undefined ? '' : `/${(prefix + name).split('/').map(_http_aws_js__WEBPACK_IMPORTED_MODULE_6__/* .awsEncode */ .Y).join('/')}`;
        const url = new URL(base + key + (0,_http_aws_js__WEBPACK_IMPORTED_MODULE_6__.queryOf)(query));
        // AWS refuses a Content-MD5 that the signature does not cover.
        const signed = { ...signing, headers: body && headers };
        const credentials = call.isAnonymous ? {} : await this.#aws.sign(method, url, body?.sha256 ?? EMPTY_SHA256, signed);
        const request = { url, method, headers, credentials, body, followRedirects: false };
        const reply = await this.#http.once(request, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .collect */ .Fo)(head, _storage_js__WEBPACK_IMPORTED_MODULE_12__/* .OBJECT_LIMIT */ .Uq));
        // An error can come with status 200. No object of a vault starts as XML does, though a range of one might.
        const mayBeError = reply.status !== 206 && /^\s*<(\?xml|Error)/.test(reply.body.toString('latin1', 0, 64));
        const error = mayBeError && reply.body.includes('<Error>') ? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asTable */ .fO)(parseXml(reply.body).Error) : {};
        if ((0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .isSuccess */ .oJ)(reply) && !error.Code)
            return { reply, error };
        const region = (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .header */ .wx)(reply, 'x-amz-bucket-region') ?? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asString */ .oJ)(error.Region);
        const skewMs = Date.parse((0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asString */ .oJ)(error.ServerTime) ?? (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .header */ .wx)(reply, 'date') ?? '') - Date.now();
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
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`${url.host} answered ${error.Code}`, true, true);
        return { reply, error };
    }
    #refusal(what, { reply, error }) {
        const detail = [error.Code, error.Message].filter(Boolean).join(': ').replace(/\.$/, '');
        const answer = `${reply.url.host} answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .describeStatus */ .Wn)(reply.status)}${detail ? ` (${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(detail, 300)})` : ''}`;
        let advice = 'Check the address, AWS_REGION and AWS_ENDPOINT_URL';
        if (error.Code === 'NoSuchBucket')
            advice = `Create the bucket ${this.#address.bucket}, or correct its name`;
        else if (error.Code === 'InvalidObjectState')
            return new _storage_js__WEBPACK_IMPORTED_MODULE_12__/* .ArchivedObject */ .oN([`cannot ${what}`, answer], 'Restore it from its archive storage class first');
        else if (reply.status === 401 || reply.status === 403)
            advice =
                'Check the AWS credentials, and that they allow s3:ListBucket, s3:GetObject and, to back up, s3:PutObject. A bucket with a KMS key also needs kms:Decrypt and kms:GenerateDataKey';
        return new _storage_js__WEBPACK_IMPORTED_MODULE_12__/* .StorageError */ .aq(`cannot ${what}: ${answer}`, advice);
    }
    async list() {
        const what = `list the vault ${this.where}`;
        const { prefix } = this.#address;
        const objects = new Map();
        const archived = new Map();
        const asked = new Set();
        let place = { 'list-type': '2' };
        while (asked.size < asked.add(JSON.stringify(place)).size) {
            const query = { ...place, prefix: prefix || undefined };
            const page = await (0,_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .persist */ .Zr)(this.#http, what, async () => {
                const answer = await this.#call({ method: 'GET', query });
                if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .isSuccess */ .oJ)(answer.reply) || answer.error.Code)
                    throw this.#refusal(what, answer);
                const result = parseListing(answer.reply.body);
                // A reply that is no listing must not pass for an empty vault.
                if (result === undefined)
                    throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`${answer.reply.url.host} sent no S3 listing`, true);
                return result;
            });
            const contents = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asArray */ ._j)(page.Contents).map(_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asTable */ .fO);
            for (const { Key, Size, StorageClass } of contents.filter(({ Key }) => !String(Key).endsWith('/'))) {
                const name = String(Key).slice(prefix.length);
                objects.set(name, Number(Size));
                if (ARCHIVE_CLASSES.includes(String(StorageClass)))
                    archived.set(name, String(StorageClass));
            }
            if (page.IsTruncated !== 'true') {
                this.archived = archived;
                return objects;
            }
            const token = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asString */ .oJ)(page.NextContinuationToken);
            // A store that knows only the first version of this call ignores list-type, and gives no token.
            place = token
                ? { 'continuation-token': token, 'list-type': '2' }
                : { marker: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asString */ .oJ)(page.NextMarker) || (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .asString */ .oJ)(contents.at(-1)?.Key) };
        }
        throw new _storage_js__WEBPACK_IMPORTED_MODULE_12__/* .StorageError */ .aq(`cannot ${what}: the server cut the listing short, and gave no way to go on`, 'Run again');
    }
    async #get(name, range) {
        const answer = await this.#call({ method: 'GET', name, headers: (0,_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .rangeHeader */ .Hq)(range) });
        const { reply, error } = answer;
        if (reply.status === 404 && error.Code !== 'NoSuchBucket')
            return undefined;
        if (((0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .isSuccess */ .oJ)(reply) && !error.Code) || reply.status === 416)
            return (0,_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .bodyInRange */ .FR)(reply, range);
        throw this.#refusal(`read ${name} in ${this.where}`, answer);
    }
    get(name, range) {
        return (0,_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .persist */ .Zr)(this.#http, `read ${name} in ${this.where}`, () => this.#get(name, range));
    }
    put(name, body) {
        const what = `write ${name} to ${this.where}`;
        // Object Lock demands a checksum, and this is the only kind that every other store takes too.
        const md5 = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5');
        for (const chunk of (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_2__/* .chunksOf */ .U_)(body))
            md5.update(chunk);
        const headers = { 'content-md5': md5.digest('base64'), 'content-type': 'application/octet-stream' };
        const isThere = async () => (await this.#get(name, { offset: 0, length: 1 })) !== undefined;
        const write = async () => {
            const isConditional = this.#takesConditions;
            if (!isConditional && (await isThere()))
                throw new _storage_js__WEBPACK_IMPORTED_MODULE_12__/* .NameTaken */ .R(name, this.where);
            const condition = isConditional && { 'if-none-match': '*' };
            const answer = await this.#call({ method: 'PUT', name, headers: { ...headers, ...condition }, body });
            const { reply, error } = answer;
            if (reply.status === 412)
                throw new _storage_js__WEBPACK_IMPORTED_MODULE_12__/* .NameTaken */ .R(name, this.where);
            if (isConditional && (reply.status === 501 || NO_CONDITIONS.includes(String(error.Code)))) {
                this.#takesConditions = false;
                return write();
            }
            if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .isSuccess */ .oJ)(reply) || error.Code)
                throw this.#refusal(what, answer);
        };
        return (0,_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .persistWrite */ .aB)(this.#http, what, write, isThere);
    }
    /** R2 serves a public bucket from another host, and its S3 endpoint goes on asking for a login. */
    async hidesExposure() {
        const endpoint = await this.#endpoint();
        return endpoint && /\.r2\.cloudflarestorage\.com\.?$/.test(new URL(endpoint).hostname) ? 'R2' : undefined;
    }
    async isPublic(name) {
        const { reply, error } = await (0,_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .persist */ .Zr)(this.#http, `ask whether anyone may read ${this.where}`, () => this.#call({ method: 'GET', name, isAnonymous: true }));
        return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_9__/* .isSuccess */ .oJ)(reply) && !error.Code && (0,_common_data_js__WEBPACK_IMPORTED_MODULE_14__/* .tryJson */ .MR)(reply.body.toString()) !== undefined;
    }
    close() {
        return this.#http.close();
    }
}


/***/ })

};

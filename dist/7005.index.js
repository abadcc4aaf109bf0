export const id = 7005;
export const ids = [7005];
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


/***/ })

};

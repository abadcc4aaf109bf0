export const id = 8072;
export const ids = [8072,370];
export const modules = {

/***/ 96103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ destinationAddress),
/* harmony export */   F4: () => (/* binding */ bakedUrl),
/* harmony export */   Nd: () => (/* binding */ openApi),
/* harmony export */   openDestination: () => (/* binding */ openDestination)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34387);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17216);
/* harmony import */ var _migrate_destination_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74152);
/* harmony import */ var _registry_registry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4744);
/* harmony import */ var _registry_web_api_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85280);
// Opens the registry that a migration goes to.







/** How long the uploads in flight get after a stop. */
const GRACE_MS = 3000;
/** `url` is the registry's as crates hold it. */
async function openDestination(address, url, options, events) {
    const git = {
        username: options.dstIndexUsername,
        token: options.dstIndexToken,
        sshKey: options.dstIndexSshKey,
        knownHosts: options.dstIndexKnownHosts,
        flagPrefix: '--dst-index',
    };
    const signal = (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_2__/* .afterGrace */ .tt)(events.signal, GRACE_MS);
    const registry = await (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_5__.openRegistry)(address, { http: options, token: options.dstAuthToken, tokenFlag: '--dst-auth-token', git, signal }, events);
    try {
        return new _migrate_destination_js__WEBPACK_IMPORTED_MODULE_4__/* .Destination */ .D(registry, url, await (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_5__.vendorOf)(registry));
    }
    catch (error) {
        await registry.close();
        throw error;
    }
}
function refuseCratesIo(options) {
    if (options.allowCratesIo)
        return;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('the destination is crates.io, where the crates would be public for good', 'If that is meant, pass --allow-crates-io');
}
/** The destination's URL as crates will hold it. A long user name cannot be told from a token, unless it is given as one. */
function bakedUrl(url, { dstIndexUsername: user }) {
    const plain = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(url);
    return user && url.includes(`://${user}@`) ? plain.replace(/:\/\/([^/]*@)?/, `://${user}@`) : plain;
}
function destinationAddress(options, events) {
    const { dstIndexUrl, dstRegistryName } = options;
    if (!dstIndexUrl && !dstRegistryName)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('no destination is given', 'Name it with --dst-index-url or --dst-registry-name');
    const address = (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_5__.resolveAddress)({ url: dstIndexUrl, name: dstRegistryName }, '--dst-index-url', events);
    if ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(address.url))
        refuseCratesIo(options);
    if (!address.url.includes('://'))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot write ${address.url} into manifests: Cargo takes only URLs`, 'Give it as ssh://USER@HOST/PATH');
    if (/^[\w+]+:\/\/[^/:]*@/.test(address.url) && !/^[\w+]+:\/\/[^/]*@/.test(bakedUrl(address.url, options)))
        events.warn("what stands before the @ in the destination's URL is taken for a token, and left out of the crates. If it is a user name, give it as --dst-index-username too.");
    if ((0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .redactUrls */ .sK)((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(address.url)) !== (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(address.url)) {
        events.warn("the destination's URL holds a token, which every rewritten crate and the checksum map will hold too. Prefer a URL without one.");
    }
    return address;
}
async function openApi(registry, options) {
    const { api } = await registry.config();
    if (!api)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`cannot publish to ${registry.url}: its config.json has no "api", so it takes no uploads`, 'For a static registry, use export');
    if (/^https?:\/\/([^/]*\.)?crates\.io\.?(:\d+)?(\/|$)/i.test(api))
        refuseCratesIo(options);
    return new _registry_web_api_js__WEBPACK_IMPORTED_MODULE_6__/* .WebApi */ .dT(registry.access, api);
}


/***/ }),

/***/ 74152:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ Destination),
  _: () => (/* binding */ dependencyDigest)
});

// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var requirement = __webpack_require__(59875);
;// CONCATENATED MODULE: ./src/cargo/line-rules.ts
// Which index lines cargo accepts. It passes over any other line without a word, so that version cannot be used.


const isText = (value) => typeof value === 'string';
const isFlag = (value) => typeof value === 'boolean';
const isTexts = (value) => Array.isArray(value) && value.every(isText);
const isFeatures = (value) => (0,data/* isTable */.bI)(value) && Object.values(value).every(isTexts);
const matching = (pattern) => (value) => typeof value === 'string' && pattern.test(value);
const optional = (rule) => (value) => value === undefined || rule(value);
const nullable = (rule) => (value) => value === undefined || value === null || rule(value);
const LINE = {
    deps: (value) => Array.isArray(value) && value.every(data/* isTable */.bI),
    cksum: matching(/^[0-9a-f]{64}$/),
    features: optional(isFeatures),
    features2: nullable(isFeatures),
    yanked: nullable(isFlag),
    links: nullable(isText),
    rust_version: nullable(matching(/^\d+(\.\d+){0,2}$/)),
    pubtime: nullable(matching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/)),
    v: nullable((value) => value === 0 || value === 1 || value === 2),
};
const DEPENDENCY = {
    name: matching(/./),
    req: (value) => typeof value === 'string' && (0,requirement/* isRequirement */.WS)(value),
    features: optional(isTexts),
    optional: optional(isFlag),
    default_features: optional(isFlag),
    target: nullable(matching(/./)),
    kind: nullable(isText),
    registry: nullable((value) => typeof value === 'string' && URL.canParse(value)),
    package: nullable(matching(/./)),
    public: nullable(isFlag),
    artifact: nullable(isTexts),
    lib: optional(isFlag),
};
function brokenRule(fields, rules) {
    const key = Object.keys(rules).find((name) => !rules[name]?.(fields[name]));
    if (key === undefined)
        return undefined;
    return fields[key] === undefined ? `no "${key}"` : `${JSON.stringify(fields[key]).slice(0, 60)} for "${key}"`;
}
/** Completes "the line ...". Undefined when cargo accepts the line. */
function whyCargoRejects({ fields }) {
    // Artifact dependencies need format 3, and whoever uses them has a cargo that reads it.
    const hasArtifacts = fields.v === 3 && JSON.stringify(fields.deps).includes('"artifact":[');
    const ofTheLine = brokenRule(hasArtifacts ? { ...fields, v: 2 } : fields, LINE);
    if (ofTheLine)
        return `has ${ofTheLine}`;
    const ofADependency = fields.deps.map((dep) => brokenRule(dep, DEPENDENCY)).find(Boolean);
    return ofADependency && `has a dependency with ${ofADependency}`;
}

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/payload.ts
var io_payload = __webpack_require__(64004);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/registry/download.ts
var download = __webpack_require__(26491);
;// CONCATENATED MODULE: ./src/migrate/destination.ts
// The destination's index, which is a migration's only state.










/** Equal for lines that depend on the same crates. */
function dependencyDigest(line) {
    const names = (0,index_file/* dependenciesOf */.hk)(line).map(({ crate }) => crate);
    return names.length > 0 ? (0,files/* sha256 */.sc)(names.sort().join()).slice(0, 12) : '';
}
/** A line that cargo cannot use still counts as there, because sending its version again would not mend it. */
function readPart(part, crate) {
    const { lines, faults } = (0,index_file/* parseIndexParts */.mt)([part], crate);
    // The line might be the very version that is about to be sent again.
    if (faults[0])
        throw new errors/* Failure */.HR(`${faults[0].subject} is unreadable (${faults[0].cause})`);
    const misplaced = part.path !== (0,names/* indexPath */.AV)(crate) && `its index file is at ${part.path}, and cargo looks at ${(0,names/* indexPath */.AV)(crate)}`;
    const startsWithMark = part.content.toString('utf8', 0, 3) === '\uFEFF';
    return lines.map((line, at) => {
        const rejected = at === 0 && startsWithMark ? 'starts with a byte order mark' : whyCargoRejects(line);
        return { ...line, unusable: misplaced || (rejected && `its index line ${rejected}`) };
    });
}
class Destination {
    registry;
    url;
    vendor;
    /** Requests at once. */
    width;
    /** By lower-case name, as last read. */
    #crates = new Map();
    #tempPath = (0,files/* scratchPaths */.dV)();
    /** The longest that a version has taken to show in the index, in milliseconds. */
    lag = 0;
    constructor(registry, url, vendor) {
        this.vendor = vendor;
        this.width = registry.access.http.settings.maxConcurrentRequests;
        this.registry = registry;
        this.url = url;
    }
    async read(name) {
        const crate = name.toLowerCase();
        const files = await this.registry.index.read(crate);
        // Of two lines for one version the last counts, so the file that cargo reads goes last.
        const parts = (typeof files === 'object' ? files.parts : []).toSorted((a, b) => Number(a.path === (0,names/* indexPath */.AV)(crate)) - Number(b.path === (0,names/* indexPath */.AV)(crate)));
        const lines = parts.flatMap((part) => readPart(part, crate));
        const listed = lines.map((line) => {
            const { version, cksum, yanked, unusable } = line;
            return [(0,names/* idOf */.TH)(line), { name: line.name, version, cksum, yanked, unusable, deps: dependencyDigest(line) }];
        });
        // A cache in front of the index can answer with an older file; what was once there stays known.
        this.#crates.set(crate, new Map([...(this.#crates.get(crate) ?? []), ...listed]));
        return lines;
    }
    /** Without these files it is unknown what is already there, so a failure stops the migration. */
    async load(names) {
        await (0,concurrency/* eachConcurrently */.yD)(names, this.width, async (name) => {
            await this.read(name).catch(async (error) => {
                if (error instanceof errors/* Stopped */.C9)
                    throw error;
                if (error instanceof http_errors/* StatusError */.Xs && error.head.status === 401)
                    throw await this.registry.access.refusal(`cannot read the destination's index file for ${name}`, error.head);
                throw new errors/* Failure */.HR(`cannot read the destination's index file for ${name}: ${(0,errors/* messageOf */.bD)(error)}`, 'Nothing was sent; check the destination and the token, and run again');
            });
        });
    }
    versionsOf(name) {
        return [...(this.#crates.get(name.toLowerCase())?.values() ?? [])];
    }
    find(crate) {
        return this.#crates.get(crate.name.toLowerCase())?.get((0,names/* idOf */.TH)(crate));
    }
    /** Reads a crate afresh until `isDone` or the time is up, and returns its last lines. */
    async poll(name, isDone, timeoutMs) {
        const start = performance.now();
        for (let wait = 50;; wait = Math.min(wait * 2, 1000)) {
            await this.registry.index.refresh();
            const lines = await this.read(name);
            const waited = performance.now() - start;
            if (isDone(lines))
                this.lag = Math.max(this.lag, waited);
            if (isDone(lines) || waited >= timeoutMs)
                return lines;
            await (0,stop/* sleep */.yy)(Math.min(wait, timeoutMs - waited), this.registry.access.http.signal);
        }
    }
    async waitFor(crate, timeoutMs) {
        if (!this.find(crate))
            await this.poll(crate.name, () => this.find(crate) !== undefined, timeoutMs);
        return this.find(crate);
    }
    async download(listed) {
        const { dl } = await this.registry.config();
        const payload = await new download/* Downloader */._(this.registry.access, dl, this.#tempPath).fetch(listed, listed.cksum);
        try {
            return (0,io_payload/* bufferOf */.Kb)(payload);
        }
        finally {
            (0,io_payload/* release */._r)(payload);
        }
    }
}


/***/ }),

/***/ 26491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Downloader)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1748);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71766);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _web_api_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85280);
// Fetches one archive, and makes sure that its hash is the index's.











class Downloader {
    #access;
    #template;
    #tempPath;
    #onBytes;
    constructor(access, dl, tempPath, onBytes) {
        this.#access = access;
        this.#template = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .downloadTemplate */ .Ti)(dl);
        this.#tempPath = tempPath;
        this.#onBytes = onBytes;
    }
    /** Throws an HttpError when this one archive cannot be had. The caller releases the payload. */
    async fetch(crate, cksum) {
        const address = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .expandMarkers */ .g3)(this.#template, crate, cksum);
        if (address.startsWith('file:'))
            return this.#copy(address, cksum);
        try {
            return await this.#get(address, cksum);
        }
        catch (error) {
            if (!crate.version.includes('+') || !(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$))
                throw error;
            // Cargo sends `+` as it is, but some servers, S3 among them, read it as a space.
            const escaped = { ...crate, version: crate.version.replace('+', '%2B') };
            return this.#get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_10__/* .expandMarkers */ .g3)(this.#template, escaped, cksum), cksum).catch((second) => {
                throw second instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$ ? error : second;
            });
        }
    }
    #get(address, cksum) {
        const { http } = this.#access;
        let url;
        try {
            url = new URL(address);
        }
        catch {
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the "dl" in the index's config.json gives ${address}, which is not a URL`, false);
        }
        let wrongBefore;
        return http.retrying(async () => {
            const send = (credentials) => http.once({ url, credentials }, (head) => this.#sink(head));
            const answer = await this.#access.read(url, send);
            const { payload } = answer;
            if (!payload)
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .StatusError */ .Xs(answer);
            if (payload.sha256 === cksum)
                return payload;
            // Damage on the way differs each time; the same wrong bytes twice are what the server has.
            const transient = payload.sha256 !== wrongBefore;
            wrongBefore = payload.sha256;
            return this.#unwrap(payload, cksum, transient);
        });
    }
    #sink(head) {
        if (head.status !== 200)
            return (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.reply.bytes);
        const receiver = new _common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .Receiver */ .ie(this.#tempPath);
        return {
            write: (chunk) => {
                receiver.write(chunk);
                this.#onBytes?.(chunk.length);
            },
            end: () => ({ ...head, payload: receiver.finish() }),
            discard: () => receiver.discard(),
        };
    }
    /** `Content-Encoding` cannot be trusted either way, so the hash decides whether there is a second gzip layer. */
    async #unwrap(payload, cksum, transient) {
        try {
            if ((await (0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .digestGzipContent */ .uN)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(payload)))?.sha256 === cksum)
                return await (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .receive */ .uZ)((0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_2__/* .gunzip */ .kd)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(payload)), this.#tempPath);
            const start = (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(payload, 65_536);
            // Alexandrie says with status 200 that it is busy.
            const words = (0,_web_api_js__WEBPACK_IMPORTED_MODULE_9__/* .errorsIn */ .R4)(start.toString());
            if (words)
                throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`the registry sent an error in place of the archive: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .excerpt */ .Kb)(words.join('; '), 300)}`, true);
            const got = start[0] === 0x3c ? 'an HTML page' : `${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(payload.size)} with SHA-256 ${payload.sha256}`;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
        }
        finally {
            (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .release */ ._r)(payload);
        }
    }
    async #copy(address, cksum) {
        try {
            const payload = await (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .receive */ .uZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(address)), this.#tempPath);
            this.#onBytes?.(payload.size);
            return payload.sha256 === cksum ? payload : await this.#unwrap(payload, cksum, false);
        }
        catch (error) {
            if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isDiskFull */ .b$)(error) || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$)
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`cannot read the archive: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, false);
        }
    }
}


/***/ }),

/***/ 85280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ errorsIn),
/* harmony export */   dT: () => (/* binding */ WebApi),
/* harmony export */   mQ: () => (/* binding */ Rejection)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3748);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71766);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81136);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73951);






/** How servers word a refusal that comes from being busy, such as SQLite's "database is locked". */
const BUSY = /\b(is locked|busy|deadlock|try again|too many connections|rate.?limit\w*|timed out)\b|\.lock\b.*exists/i;
/** The registry understood the request and said no. */
class Rejection extends _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$ {
    reply;
    constructor(reply, detail) {
        super(`the registry answered ${(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeStatus */ .Wn)(reply.status)}${detail ? `: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .excerpt */ .Kb)(detail, 500)}` : ''}`, BUSY.test(detail));
        this.reply = reply;
    }
}
/** The details of a reply in the form that Cargo's API has for errors. Undefined for any other text. */
function errorsIn(text) {
    const { errors } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    return Array.isArray(errors)
        ? errors.map((error) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(error).detail) ?? JSON.stringify(error))
        : undefined;
}
/** Several servers report errors with status 200. */
function judge(reply) {
    const text = reply.body.toString().trim();
    const { ok } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(text));
    const details = errorsIn(text);
    const isPage = text.startsWith('<');
    if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .isSuccess */ .oJ)(reply) || details || ok === false || isPage) {
        throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
    }
}
function withLength(bytes) {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(bytes.length);
    return [length, bytes];
}
class WebApi {
    #access;
    #base;
    /** Some servers need an upload's Content-Type, and others refuse it with 415. */
    #sendsType = true;
    constructor(access, api) {
        this.#access = access;
        this.#base = `${api}/api/v1/crates`;
    }
    /** One attempt: an upload may only be repeated after asking the index whether it was taken. Returns warnings. */
    async publish({ name, version }, cksum, metadata, archive) {
        const body = Buffer.concat([...withLength(metadata), ...withLength(archive)]);
        const upload = (withType) => this.#send({
            url: `${this.#base}/new`,
            method: 'PUT',
            body,
            headers: withType ? { 'content-type': 'application/octet-stream' } : {},
        }, { operation: 'publish', name, vers: version, cksum });
        const withType = this.#sendsType;
        const reply = await upload(withType).catch(async (error) => {
            if (!withType || !(error instanceof Rejection) || error.reply.status !== 415)
                throw error;
            const taken = await upload(false);
            this.#sendsType = false;
            return taken;
        });
        const { warnings } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(warnings)).flatMap(([kind, items]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(items).map((item) => `${kind}: ${item}`));
    }
    /** One attempt. */
    async setYanked({ name, version }, yanked) {
        const operation = yanked ? 'yank' : 'unyank';
        const request = {
            url: `${this.#base}/${name}/${version}/${operation}`,
            method: yanked ? 'DELETE' : 'PUT',
        };
        await this.#send(request, { operation, name, vers: version });
    }
    /** The logins of a crate's owners. Cargo sends its token with this, whether or not reading needs one. */
    async owners(name) {
        const request = { url: `${this.#base}/${name}/owners` };
        const reply = await this.#access.http.retrying(() => this.#send(request, { operation: 'owners', name }));
        const { users } = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tryJson */ .MR)(reply.body.toString()));
        if (!Array.isArray(users))
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HttpError */ .j$('its reply has no list of owners', false);
        return users.flatMap((user) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(user).login) ?? []);
    }
    /** One attempt. */
    async addOwner(name, login) {
        const body = Buffer.from(JSON.stringify({ users: [login] }));
        const headers = { 'content-type': 'application/json' };
        await this.#send({ url: `${this.#base}/${name}/owners`, method: 'PUT', body, headers }, { operation: 'owners', name });
    }
    async #send(request, operation, refused) {
        const token = await this.#access.token(new URL(request.url), operation);
        const headers = { accept: 'application/json', ...request.headers };
        const credentials = token ? { authorization: token } : undefined;
        const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(head, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.reply.bytes));
        if ((0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .vu)(reply) && token && !refused) {
            // The token may have expired, and its provider may have another.
            this.#access.tokens.forget(token);
            if ((await this.#access.tokens.get(operation)) !== token)
                return this.#send(request, operation, token);
        }
        judge(reply);
        return reply;
    }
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

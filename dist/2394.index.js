export const id = 2394;
export const ids = [2394,370];
export const modules = {

/***/ 55289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LiveRegistry: () => (/* binding */ LiveRegistry)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_io_gzip_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28724);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64004);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(63356);
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34387);
/* harmony import */ var _common_version_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(69521);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58549);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _registry_download_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(26491);
/* harmony import */ var _registry_git_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75789);
/* harmony import */ var _registry_registry_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4744);
/* harmony import */ var _trouble_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(86688);
// Asks a live registry for what cargo would ask it for, with cargo's token, and says what each failure means.


















/** A registry that hangs should cost a build at most ten seconds. This many of silence leave time for starting the process. */
const SILENCE = 8;
/** A clone shows no progress, and a large index takes a while. */
const CLONE_MS = 30_000;
/** Fewer bytes than this are no sign of life, so that a body which only trickles ends too. */
const LIFE_BYTES = 4096;
/** After this many failures in a row, the rest is not asked for. */
const MOST_FAILURES = 5;
const WIDTH = 32;
/** Asks for the first two bytes, which show whether it is an archive and not an error page. */
async function tryDownload({ access }, dl, line) {
    const address = (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_13__/* .expandMarkers */ .g3)((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_13__/* .downloadTemplate */ .Ti)(dl), line, line.cksum);
    if (!/^https?:/.test(address) || !URL.canParse(address))
        return;
    const url = new URL(address);
    const send = (credentials) => access.http.once({ url, credentials, headers: { range: 'bytes=0-1' } }, (head) => head.status === 200 ? (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collectStart */ .v_)(head, 2) : (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collect */ .Fo)(head, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6));
    const reply = await access.http.retrying(() => access.read(url, send));
    // Not every server knows ranges.
    if (reply.status === 416)
        return;
    if (!(0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .isSuccess */ .oJ)(reply))
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .StatusError */ .Xs(reply);
    if (!(0,_common_io_gzip_js__WEBPACK_IMPORTED_MODULE_3__/* .isGzip */ .bf)(reply.body))
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .HttpError */ .j$(`${url.host} sent something other than an archive`, false);
}
/**
 * Whether a 403 to git came from something in front of the server, such as a CDN. Asked with no login, the server itself
 * would refuse in plain words. A CDN sends a page, or lets the request through; it may do so for only some, so a few are sent.
 */
async function isBlockedOnTheWay({ access }, index) {
    const url = new URL(`${(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(index).replace(/\/$/, '')}/info/refs?service=git-upload-pack`);
    for (let left = MOST_FAILURES; left > 0; left--) {
        const reply = await access.http.once({ url, credentials: undefined }, (head) => (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .collectStart */ .v_)(head, 64));
        if (![401, 403, 404].includes(reply.status) || (reply.status === 403 && !(0,_trouble_js__WEBPACK_IMPORTED_MODULE_12__/* .isAboutToken */ .nw)(reply, [index])))
            return true;
    }
    return false;
}
function pinnedLine({ lines }, pin) {
    const line = lines.findLast((one) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_13__/* .idOf */ .TH)(one) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_13__/* .idOf */ .TH)(pin));
    if (line && (pin.checksum ?? line.cksum) === line.cksum)
        return line;
    throw new _trouble_js__WEBPACK_IMPORTED_MODULE_12__/* .NotOffered */ .Ve((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_13__/* .idOf */ .TH)(pin), line !== undefined);
}
/** One conversation with a registry. It ends at the first long silence, and must be closed. */
class LiveRegistry {
    /** Set once the registry has given it. */
    config;
    /** Why nothing more is asked, once that is so. */
    ended;
    /** Whether it ended in silence, so that asking again would only cost the same wait. */
    isSilent = false;
    #place;
    #patience;
    #events;
    #stopper = new _common_run_stop_js__WEBPACK_IMPORTED_MODULE_6__/* .Stopper */ .QR();
    #files = new Map();
    #registry;
    #opening;
    #deadline = 0;
    #isCloning = false;
    constructor(place, patience, events) {
        this.#place = place;
        this.#patience = { silence: SILENCE, ...patience };
        this.#events = events;
    }
    #heard() {
        this.#deadline = performance.now() + (this.#isCloning ? CLONE_MS : 1000 * this.#patience.silence);
    }
    async #open() {
        const { url, config, isNeeded } = this.#place;
        const http = {
            userAgent: _common_version_js__WEBPACK_IMPORTED_MODULE_14__/* .USER_AGENT */ ._,
            requestsPerSecond: 0,
            maxConcurrentRequests: WIDTH,
            timeout: Math.max(30, this.#patience.silence),
            retries: this.#patience.retries,
            isImpatient: true,
        };
        const connection = { http, token: undefined, tokenFlag: 'cargo login', git: { flagPrefix: '--index' }, config };
        const registry = await (0,_registry_registry_js__WEBPACK_IMPORTED_MODULE_11__.openRegistry)({ url, name: config.namesOf(url).names[0] }, { ...connection, signal: this.#stopper.signal, needsName: !isNeeded }, this.#events);
        this.#registry = registry;
        await this.#readConfig(registry).catch(async (error) => {
            if (!(error instanceof _registry_git_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .GitForbidden */ .k9) || !(await isBlockedOnTheWay(registry, url)))
                throw error;
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .IndexUnavailable */ .ZV(`its git index answered HTTP 403, which is not its answer to a login`);
        });
        return registry;
    }
    async #readConfig(registry) {
        // A git server that hangs shows in this short question, and the clone that follows may then take its time.
        this.#isCloning = (await registry.index.history?.isAt({ id: '', time: 0 })) !== undefined;
        this.#heard();
        this.config = await registry.config();
        this.#isCloning = false;
        this.#heard();
    }
    #end(trouble) {
        this.ended ??= trouble;
        this.#stopper.stop('the registry is not asked any more');
    }
    #checkSilence() {
        // A credential provider may be waiting for a person.
        if (this.#registry?.access.tokens.isAsking)
            this.#heard();
        if (performance.now() < this.#deadline)
            return;
        this.isSilent = true;
        if (this.#isCloning)
            this.#end({
                verdict: 'unknown',
                cause: `its git index answers, but took over ${CLONE_MS / 1000} seconds to clone`,
            });
        else
            this.#end({
                verdict: 'down',
                cause: `${this.config ? 'some requests got' : 'it gave'} no answer within ${this.#patience.silence} seconds`,
            });
    }
    #judge(error, step) {
        const [dl, access] = [this.config?.dl ?? '', this.#registry?.access];
        // A download host that is never given the token, such as a public CDN, cannot be refusing it.
        const getsToken = URL.canParse(dl) && (access?.required || access?.isOwn(new URL(dl)));
        return (0,_trouble_js__WEBPACK_IMPORTED_MODULE_12__/* .judge */ .S4)(error, { urls: [this.#place.url, ...(getsToken ? [dl] : [])], tokens: access?.tokens, step });
    }
    /** Runs `work` on each item, and returns the trouble of each that it did not finish. */
    async #each(items, work) {
        const outcomes = new Map();
        let failures = 0;
        const all = async () => {
            this.#opening ??= this.#open();
            const registry = await this.#opening;
            await (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_15__/* .eachConcurrently */ .yD)(items, WIDTH, async (item) => {
                const trouble = this.ended ?? (await work(item, registry).catch((error) => this.#judge(error)));
                if (this.ended && trouble)
                    return;
                outcomes.set(item, trouble);
                // A version that it does not have is an answer, and says nothing of the next.
                failures = trouble && !trouble.isAbsence ? failures + 1 : 0;
                if (failures === 0)
                    this.#heard();
                if (trouble && failures >= MOST_FAILURES)
                    this.#end(trouble);
            });
        };
        this.#heard();
        const watchdog = setInterval(() => this.#checkSilence(), 100);
        await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_6__/* .untilStopped */ .sZ)(this.ended ? Promise.resolve() : all(), this.#stopper.signal).catch((error) => this.#end(this.#judge(error)));
        clearInterval(watchdog);
        return new Map(items.flatMap((item) => {
            const trouble = outcomes.has(item) ? outcomes.get(item) : this.ended;
            return trouble ? [[item, trouble]] : [];
        }));
    }
    #file(name, { index }) {
        const crate = name.toLowerCase();
        const read = async () => {
            const files = await index.read(crate);
            this.#heard();
            const { parts = [], validators = {} } = typeof files === 'object' ? files : {};
            return { lines: (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_16__/* .parseIndexParts */ .mt)(parts, crate).lines, validators };
        };
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_17__/* .getOrInsert */ .Po)(this.#files, crate, read);
    }
    /** Fetches what is lacking of each pin. With no pins it fetches config.json alone. */
    async fetch(wants, keep) {
        const tempPath = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .scratchPaths */ .dV)();
        let bytes = 0;
        const onBytes = (amount) => {
            bytes += amount;
            if (bytes >= LIFE_BYTES)
                this.#heard();
            bytes %= LIFE_BYTES;
        };
        return this.#each(wants, async ({ pin, line: known, payload: held }, registry) => {
            const file = known ? undefined : await this.#file(pin.name, registry);
            const line = known ?? pinnedLine(file, pin);
            const downloader = new _registry_download_js__WEBPACK_IMPORTED_MODULE_9__/* .Downloader */ ._(registry.access, this.config.dl, tempPath, onBytes);
            const payload = held ??
                (await downloader
                    .fetch(line, line.cksum)
                    .catch((error) => this.#judge(error, `the download of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_13__/* .idOf */ .TH)(pin)} fails`)));
            if ('verdict' in payload)
                return { ...payload, line };
            if (!this.ended)
                keep(pin, line, payload, file);
            if (!held)
                (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__/* .release */ ._r)(payload);
            return this.ended;
        });
    }
    /** Whether cargo could resolve and download these now. A crate that it does not have is the project's mistake, and no trouble. */
    async probe(requirements) {
        const troubles = await this.#each(requirements, async ({ name, requirement }, registry) => {
            const meets = (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(requirement);
            const { lines } = await this.#file(name, registry);
            const live = lines.filter(({ yanked, version }) => !yanked && meets(version));
            const line = live.sort((a, b) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(a.version, b.version)).at(-1);
            if (!line)
                return undefined;
            return tryDownload(registry, this.config.dl, line).then(() => undefined, (error) => this.#judge(error, `the download of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_13__/* .idOf */ .TH)(line)} fails`));
        });
        return (0,_trouble_js__WEBPACK_IMPORTED_MODULE_12__/* .worstOf */ .hm)(troubles.values()) ?? this.ended;
    }
    async close() {
        this.#stopper.stop('the registry is not asked any more');
        await this.#registry?.close();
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

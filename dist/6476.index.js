export const id = 6476;
export const ids = [6476,8724];
export const modules = {

/***/ 28724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ gunzipBuffer),
/* harmony export */   bf: () => (/* binding */ isGzip),
/* harmony export */   i4: () => (/* binding */ inflateStart),
/* harmony export */   kd: () => (/* binding */ gunzip),
/* harmony export */   uN: () => (/* binding */ digestGzipContent)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _hashing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69454);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3748);
// Unpacks gzip: as a stream, whole, or only its start.





const WORTH_A_THREAD = 48 * 1024;
const gunzipOnThread = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzip);
const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
function gunzip(chunks) {
    // Errors reach the reader through the returned stream.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(chunks, (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: 128 * 1024 }), () => { });
}
/** The digest of what a gzip stream holds, with nothing written. Undefined unless the stream is whole. */
function digestGzipContent(chunks) {
    return (0,_hashing_js__WEBPACK_IMPORTED_MODULE_3__/* .digestStream */ .Nq)(gunzip(chunks), 4 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .GIB */ .j9).catch(() => undefined);
}
/** The content's size by the trailer, which nothing has checked yet. */
function sizeHint(bytes) {
    return bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) : 0;
}
async function gunzipBuffer(bytes, limit) {
    // One chunk of the right size saves most trips to the thread pool.
    const options = { maxOutputLength: limit, chunkSize: Math.min(sizeHint(bytes), 20 * bytes.length, limit) + 1024 };
    return bytes.length < WORTH_A_THREAD ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, options) : gunzipOnThread(bytes, options);
}
/** Where the deflate stream begins. Throws if the bytes are no gzip. */
function headerLength(bytes) {
    if (bytes.readUIntBE(0, 3) !== 0x1f8b08)
        throw new Error('it is no gzip');
    const flags = bytes.readUInt8(3);
    let at = 10;
    if (flags & FLAG.extra)
        at += 2 + bytes.readUInt16LE(at);
    for (const text of [FLAG.name, FLAG.comment])
        if (flags & text)
            at = bytes.indexOf(0, at) + 1;
    return flags & FLAG.headerCrc ? at + 2 : at;
}
/** What the start of a gzip file holds, with its trailer unchecked. Undefined if that is no gzip. */
function inflateStart(bytes, limit) {
    const chunkSize = Math.min(4 * bytes.length + 1024, _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6);
    try {
        const options = { finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_2__.constants.Z_SYNC_FLUSH, maxOutputLength: limit, chunkSize };
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.inflateRawSync)(bytes.subarray(headerLength(bytes)), options);
    }
    catch {
        return undefined;
    }
}
const isGzip = (head) => head[0] === 0x1f && head[1] === 0x8b;


/***/ }),

/***/ 90685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startStandIn: () => (/* binding */ startStandIn)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/registry/network-settings.ts
var network_settings = __webpack_require__(15811);
// EXTERNAL MODULE: ./src/serve/cargo-lines.ts
var cargo_lines = __webpack_require__(34337);
// EXTERNAL MODULE: ./src/serve/offering.ts
var serve_offering = __webpack_require__(83473);
// EXTERNAL MODULE: ./src/serve/server.ts
var serve_server = __webpack_require__(45968);
// EXTERNAL MODULE: ./src/store/catalog.ts
var catalog = __webpack_require__(754);
// EXTERNAL MODULE: ./src/store/selection/choose.ts
var choose = __webpack_require__(73523);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/failover/cache/cache.ts
var cache_cache = __webpack_require__(64261);
// EXTERNAL MODULE: ./src/failover/cache/staging.ts
var cache_staging = __webpack_require__(47634);
;// CONCATENATED MODULE: ./src/failover/stand-in/pins.ts
// The project's pins behind the stand-in. To cargo the stand-in is another registry, with a cache of its own.







/**
 * If the index lacked a pinned version, cargo would pick another, and write that into the lockfile. So the version is
 * offered, as yanked, with one dependency that the stand-in refuses with an explanation. A build stops there, and
 * `cargo update` can still move the pin to a version that the backup has. Where the `real` line is known, that is offered,
 * so that a build which never downloads this pin passes.
 */
function holdInPlace(offering, pin, real) {
    const name = `${pin.name}-is-not-in-the-backup`.slice(-64).replace(/^-/, '_');
    const dependency = { name, req: '*', features: [], optional: false, default_features: true, kind: 'normal' };
    const cksum = pin.checksum ?? '0'.repeat(64);
    const blocking = JSON.stringify({
        name: pin.name,
        vers: pin.version,
        deps: [dependency],
        cksum,
        features: {},
        yanked: true,
    });
    const line = real ? (0,index_file/* withYanked */.TZ)(real, true) : blocking;
    offering.extras.set((0,names/* idOf */.TH)(pin), { entry: { ...pin, cksum, yanked: true, deleted: false }, line, payload: undefined });
    offering.refusals.set(name.toLowerCase(), `Cargo.lock pins ${(0,names/* idOf */.TH)(pin)}, which is not in the backup. To go on, run: cargo update -p ${(0,names/* idOf */.TH)(pin)} --precise OLDER`);
    if (pin.isNeeded)
        offering.noteMiss((0,names/* idOf */.TH)(pin));
}
/**
 * Offers each pin as the cache in `from` has it, which may be newer than the backup. It also puts them into the stand-in's
 * own cache, so that a locked build asks for no index file: to offer one, every version in it has to be read.
 */
async function offerPins(offering, uses, { from, home, url }) {
    const [staging, cache, crates] = [new cache_staging/* Staging */.C(home), new cache_cache/* RegistryCache */.C(home, url), new Map()];
    const hand = (pin, line, payload) => {
        const { rows } = (0,data/* getOrInsert */.Po)(crates, pin.name.toLowerCase(), () => ({ rows: new Map() }));
        rows.set(pin.version, line.text);
        cache.putArchive(pin, payload, staging);
        offering.served.add((0,names/* idOf */.TH)(pin));
    };
    const seen = new Set();
    for (const use of uses) {
        const filled = new cache_cache/* RegistryCache */.C(from, use.url);
        await (0,concurrency/* eachConcurrently */.yD)(use.pins.filter((pin) => seen.size < seen.add((0,names/* idOf */.TH)(pin)).size), 32, async (pin) => {
            const [{ line, payload }, entry] = [await filled.look(pin), offering.find(pin)];
            if (line && payload) {
                const yanked = entry?.yanked ?? line.yanked;
                const own = {
                    name: pin.name,
                    version: pin.version,
                    cksum: line.cksum,
                    size: payload.size,
                    yanked,
                    deleted: false,
                };
                offering.extras.set((0,names/* idOf */.TH)(pin), { entry: own, line: (0,index_file/* withYanked */.TZ)(line, yanked), payload });
                return hand(pin, line, payload);
            }
            // The cache could not be written, or nobody had the pin.
            const isHeld = entry && (pin.checksum ?? entry.cksum) === entry.cksum;
            const fault = isHeld
                ? await offering.fetch(entry, async (found, checked) => hand(pin, checked, found)).catch(() => true)
                : true;
            if (fault)
                holdInPlace(offering, pin, line);
        });
    }
    const config = JSON.stringify({ dl: `${(0,registry_url/* sparseBase */.kv)(url)}crates` });
    await cache.putLines(crates, () => config, staging);
    staging.close();
}

;// CONCATENATED MODULE: ./src/failover/stand-in/stand-in.ts
// The stand-in, for what has no pin: it serves each registry that is down from its backup, and points a Cargo home there.











/** A new lockfile must still work once the registry is back. So a deleted version serves only pins, unless its crate has no other. */
function withDeletedYanked(entries) {
    const live = new Set(entries.flatMap(({ name, deleted, yanked }) => (deleted || yanked ? [] : name)));
    return entries.map((entry) => (entry.deleted && live.has(entry.name) ? { ...entry, yanked: true } : entry));
}
/** Cargo would send even a request for loopback to a proxy. */
async function proxyBypass([config]) {
    const network = config && (await (0,network_settings/* loadNetwork */.V)(config).catch(() => undefined));
    const hosts = [network?.noProxy, '127.0.0.1'].filter(Boolean).join();
    return network?.httpProxy && network.noProxy !== '*' ? { no_proxy: hosts, NO_PROXY: hosts } : {};
}
/** `pairs` has each backup with the registries that it stands in for. In a drill, that may be none. */
async function startStandIn(pairs, settings, events) {
    const { home, filled, configs } = settings;
    const working = settings.working.flatMap(({ urls }) => urls.map(registry_url/* cargoIdentity */.Nw));
    const running = [];
    const stop = async () => {
        for (const { server } of running)
            await server.close();
        const all = (kind) => running.flatMap(({ offering }) => [...offering[kind]]).sort();
        return { served: all('served'), missing: all('missing') };
    };
    try {
        const lines = [];
        for (const [backup, uses] of pairs) {
            const { state } = backup;
            const urls = [...uses.map(({ url }) => url), ...state.sources, ...settings.urls].filter((url) => !working.includes((0,registry_url/* cargoIdentity */.Nw)(url)));
            const pinned = new Map(uses.flatMap(({ pins }) => pins).map((pin) => [(0,names/* idOf */.TH)(pin), (0,choose/* pinnedArchive */.rI)(state, pin)]));
            const { entries } = (0,catalog/* catalogOf */.H)(backup, 'first', events, pinned);
            const offering = new serve_offering/* Offering */.D(backup, withDeletedYanked(entries), [...urls, ...state.sources], events);
            // Only a file that is closed to other users has this path.
            const secret = (0,secrets/* hide */.jD)((0,external_node_crypto_.randomBytes)(16).toString('hex'));
            const server = await (0,serve_server/* startServer */.U)(offering, { host: '127.0.0.1', port: 0, secret, timeout: 30 }, events);
            running.push({ offering, server });
            await offerPins(offering, uses, { from: filled, home: home.path, url: server.url });
            lines.push((0,cargo_lines/* cargoLines */.g)(urls, { kind: 'registry', location: server.url }, configs, true));
        }
        home.configure(lines);
        return { env: await proxyBypass(configs), wasUsed: () => running.some(({ offering }) => offering.wasUsed), stop };
    }
    catch (error) {
        await stop();
        throw error;
    }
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

/***/ 73523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IP: () => (/* binding */ meetsWish),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   V1: () => (/* binding */ ownPins),
/* harmony export */   rI: () => (/* binding */ pinnedArchive)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38632);
/* harmony import */ var _name_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16930);
// The one selection of versions, for every command that reads a backup: by name, by requirement, or by a lockfile's pins.








const pinnedArchive = (state, { name, version, checksum }) => checksum
    ? (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findArchive */ .YT)(state, { name, version, cksum: checksum })
    : (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]).find((one) => one.name === name && one.version === version);
/** The pins from this registry. It may have had other URLs, which a pin with a checksum that the backup has gives away. */
function ownPins(state, pins, urls, replacesCratesIo = false) {
    const proved = pins.filter((pin) => pin.checksum && !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(pin.registry) && pinnedArchive(state, pin));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([
        ...state.sources,
        ...urls,
        ...proved.map(({ registry }) => registry),
        ...(replacesCratesIo ? [_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO] : []),
    ]);
    return pins.filter(({ registry, unused }) => !unused && own.has(registry));
}
/** Unlike in a manifest, a bare version means just that one. */
function meetsWish({ requirement }) {
    if (requirement === undefined)
        return () => true;
    return (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isVersion */ .lF)(requirement)
        ? (version) => [version, (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutBuildMetadata */ .oz)(version)].includes(requirement)
        : (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(requirement);
}
function versionsFor(state, wish) {
    const { name, requirement } = wish;
    const all = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]);
    if (all.length === 0) {
        const near = (0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestName */ .qb)(name, [...state.crates.values()].flatMap(({ versions }) => versions[0]?.name ?? []));
        return {
            kind: 'missing',
            lacks: name,
            subject: name,
            cause: `the backup has no such crate${near ? `. Did you mean ${near}?` : ''}`,
        };
    }
    if (requirement === undefined)
        return all;
    const meets = meetsWish(wish);
    const found = all.filter(({ version }) => meets(version));
    const newest = all
        .map(({ version }) => version)
        .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)
        .reverse();
    return found.length > 0
        ? found
        : {
            kind: 'missing',
            lacks: name,
            subject: (0,_name_list_js__WEBPACK_IMPORTED_MODULE_5__/* .describeWish */ .$m)(wish),
            cause: `the backup has no such version, only ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(newest)}`,
        };
}
function choose(state, { wishes, lockfiles, urls }) {
    const chosen = { versions: new Map(), problems: [] };
    for (const wish of wishes) {
        const found = versionsFor(state, wish);
        if (Array.isArray(found))
            for (const version of found)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), undefined);
        else
            chosen.problems.push(found);
    }
    for (const { path, pins, replacesCratesIo } of lockfiles) {
        const own = ownPins(state, pins, urls, replacesCratesIo);
        const registries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(pins.map(({ registry }) => registry));
        if (own.length === 0)
            chosen.problems.push({
                kind: 'missing',
                subject: path,
                cause: `it pins nothing from ${(0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .registryOf */ .Fv)(state) ?? 'this registry'}${registries.length > 0 ? `, only from ${registries.join(' and ')}` : ', nor from any other'}. Check that this is its backup`,
            });
        for (const pin of own) {
            const archive = pinnedArchive(state, pin);
            const isHeld = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findVersion */ .Am)(state, pin) !== undefined;
            if (archive)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin), archive);
            else
                chosen.problems.push({
                    kind: 'missing',
                    lacks: pin.name,
                    subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin),
                    cause: `${path} pins it, and the backup ${isHeld ? 'has it only with another checksum' : 'does not have it'}`,
                });
        }
    }
    return chosen;
}


/***/ }),

/***/ 89787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ IndexText)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61735);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60329);


/** The bytes of one crate's index file. */
class IndexText {
    static EMPTY = new IndexText(Buffer.alloc(0));
    bytes;
    sha256;
    constructor(bytes) {
        this.bytes = bytes;
        this.sha256 = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(bytes);
    }
    static of(rows) {
        return new IndexText(Buffer.from(rows.map((row) => `${row}\n`).join('')));
    }
    /** The well-formed lines. `crate` is the lower-case name that the file is for. */
    lines(crate) {
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndexFile */ .gw)(this.bytes, crate).lines;
    }
}


/***/ })

};

export const id = 7955;
export const ids = [7955];
export const modules = {

/***/ 36710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ lineOfManifest),
/* harmony export */   Hi: () => (/* binding */ featuresOf),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   n7: () => (/* binding */ registryKey)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59875);
// What an index line tells cargo, apart from how it is spelled, and the line that a crate's own Cargo.toml implies.





function registryKey(url) {
    return url && ((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isCratesIo */ .DV)(url) ? _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .CRATES_IO */ .UO : _registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD.keyOf(url));
}
function featuresOf({ fields }) {
    return (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(fields.features, fields.features2);
}
function describe(dep) {
    const { alias, crate, kind, optional, defaultFeatures, extra } = dep;
    const spelled = [(0,_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeRequirement */ .lp)(dep.requirement), (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeTarget */ .R_)(dep.target ?? ''), registryKey(dep.registry)];
    return JSON.stringify([alias, crate, kind, optional, defaultFeatures, extra, ...spelled, dep.features.toSorted()]);
}
/** Equal for two lines from which cargo resolves the same: key order, `pubtime`, `yanked` and the `features2` split aside. */
function meaningOf(line) {
    const { links, rust_version: rust, v } = line.fields;
    const features = Object.entries(featuresOf(line)).map(([name, values]) => `${name}=${values.toSorted()}`);
    const deps = (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .dependenciesOf */ .hk)(line).map(describe);
    return JSON.stringify([
        line.cksum,
        deps.sort(),
        features.sort(),
        links ?? null,
        rust ?? null,
        Number(v) > 2 ? v : null,
    ]);
}
/** The line that cargo would have published for this manifest. A dependency from one of `own` is written as local. */
function lineOfManifest(manifest, { name, version, cksum, yanked = false }, own) {
    const deps = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .manifestDependencies */ .Dr)(manifest).map((dep) => ({
        name: dep.alias,
        req: dep.requirement,
        features: dep.features,
        optional: dep.optional,
        default_features: dep.defaultFeatures,
        target: dep.target ?? null,
        kind: dep.kind,
        registry: own.owns(dep.registry) ? undefined : dep.registry,
        package: dep.alias === dep.crate ? undefined : dep.crate,
        ...dep.extra,
    }));
    const pkg = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .packageOf */ .wg)(manifest);
    const [links, rust] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg.links), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .asString */ .oJ)(pkg['rust-version'])];
    return JSON.stringify({
        name,
        vers: version,
        deps,
        cksum,
        features: (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeFeatures */ .o$)(manifest.features),
        yanked,
        links,
        rust_version: rust,
    });
}


/***/ }),

/***/ 34337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ cargoLines),
/* harmony export */   t: () => (/* binding */ linesForProjects)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _project_chain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17844);
/* harmony import */ var _project_uses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21565);
/* harmony import */ var _registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65614);
// The source replacement with which an untouched project takes a registry's crates from its backup. serve and export
// print it, and failover puts it in Cargo's home. It has to fit the `[source]` tables that the project has already:
// cargo refuses two tables for one URL, and follows `replace-with` by name.






const PRINTED = 'registry-backup';
const NO_URL = '<the index URL in your Cargo.lock>';
function tableText(kind, name, fields) {
    const rows = Object.entries(fields).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
    return `[${kind}.${/^[\w-]+$/.test(name) ? name : JSON.stringify(name)}]\n${rows.join('')}`;
}
/** Two backups' lines may stand in one file, so each has names of its own. */
const tagOf = (text) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(text).slice(0, 6);
/** Only a `[registries]` entry can have a token, whose variable goes by that name. So the name changes only if it is taken. */
function nameWithToken(urls, configs, tagged) {
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(urls);
    const isAnothers = ({ url, replaceWith }) => replaceWith === PRINTED && !own.has(url ?? '');
    return configs.some(({ sources }) => sources.some(isAnothers)) ? tagged : PRINTED;
}
/**
 * `urls` are the registry's, and `configs` those of the projects at hand. Lines `forHome` stand below every project's
 * own, so there a vendored project can have a table too, which then serves `cargo install` alone.
 */
function cargoLines(urls, { kind, location, needsToken }, configs, forHome = false) {
    const tagged = `${forHome ? 'failover' : PRINTED}-${tagOf(urls[0] ?? location)}`;
    const standIn = needsToken ? nameWithToken(urls, configs, tagged) : tagged;
    // Lines that were printed earlier are about to be replaced.
    const projects = configs.map((config) => ({
        config,
        sources: config.sources.filter(({ name }) => forHome || !name.startsWith(PRINTED)),
    }));
    const sources = projects.flatMap((project) => project.sources);
    const blocks = new Map();
    const replace = (name, url) => {
        const there = sources.find((source) => source.name === name);
        const note = there
            ? `# ${there.file} has this table already. Add its replace-with there, or keep these lines in another file.\n`
            : '';
        blocks.set(name, note + tableText('source', name, { registry: there?.url ?? url, 'replace-with': standIn }));
    };
    const ends = new Map();
    for (const url of urls.length > 0 ? urls.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoSpelling */ .jz) : [NO_URL]) {
        const chains = projects.map((project) => (0,_project_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .chainOf */ .d)(url, project.config, project.sources));
        const live = chains.filter(({ isVendored }) => !isVendored).map((chain) => chain.urls.at(-1));
        if (live.length === 0 && chains.length > 0 && !forHome)
            blocks.set(url, `# This project has vendored ${url}, and needs no line for it.\n`);
        else
            for (const end of live.length > 0 ? live : [url])
                ends.set((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(end), end);
    }
    for (const [identity, url] of ends) {
        // A `replace-with` that names a `[registries]` entry is followed no further, unless a `[source]` has that name too.
        const names = projects.flatMap(({ config, sources: own }) => own.flatMap(({ replaceWith: name = '' }) => !own.some((source) => source.name === name) && (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .cargoIdentity */ .Nw)(config.indexOf(name) ?? '') === identity
            ? name
            : []));
        const [first = `${PRINTED}-original-${tagOf(identity)}`, ...others] = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([(0,_project_chain_js__WEBPACK_IMPORTED_MODULE_2__/* .tableFor */ .m)(url, sources)?.name ?? [], names].flat());
        replace(first, url);
        for (const name of others)
            replace(name, `sparse+https://${tagOf(name)}.invalid/`);
    }
    const own = needsToken
        ? `# Put the token in ${(0,_registry_cargo_config_js__WEBPACK_IMPORTED_MODULE_4__/* .variableFor */ .S_)(['registries', standIn, 'token'])}.\n${tableText('registries', standIn, { index: location, 'credential-provider': 'cargo:token' })}`
        : tableText('source', standIn, { [kind]: location });
    return [...blocks.values(), own].join('\n');
}
/** The lines that serve and export print. They also cover the projects' own spellings of the registry's URL. */
async function linesForProjects(sources, standIn, folders, events) {
    const warn = (message) => events.warn(`the Cargo lines may not fit the project: ${message}`);
    const projects = (await Promise.all(folders.map((folder) => (0,_project_uses_js__WEBPACK_IMPORTED_MODULE_3__/* .readProject */ .Wh)(folder, {}, warn)))).flatMap((one) => one ?? []);
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(sources);
    const spellings = (0,_project_uses_js__WEBPACK_IMPORTED_MODULE_3__/* .usesOf */ .MZ)(projects).flatMap(({ urls }) => urls.filter((url) => own.has(url)).map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP));
    return cargoLines([...sources, ...spellings], standIn, projects.map(({ config }) => config));
}


/***/ }),

/***/ 83473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Offering)
/* harmony export */ });
/* unused harmony export ArchiveCache */
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31589);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3748);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64004);
/* harmony import */ var _common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(63356);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60716);
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34387);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30067);
/* harmony import */ var _store_check_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69341);
/* harmony import */ var _store_line_checker_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50401);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12830);
// A backup as cargo may have it. No line is offered before it has been held against its archive's Cargo.toml, no archive
// before its hash is right, and nothing is fetched before cargo asks for its crate.














/** A Cargo.toml is near the start of its archive, so a line is first checked against this much, and then this much. */
const PEEKS = [2 * 1024, 48 * 1024];
const CACHE_BYTES = 256 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
const WIDTH = 32;
/** Anyone can ask for any name, so only this many of the misses are kept. */
const MOST_MISSES = 1000;
/** How long a crate that was served before waits for a failing store, before it goes without its newest versions. */
const STORE_WAIT_MS = 3000;
/** The least recently used archives go first. */
class ArchiveCache {
    #limit;
    #archives = new Map();
    #bytes = 0;
    constructor(limit) {
        this.#limit = limit;
    }
    get(cksum) {
        const payload = this.#archives.get(cksum);
        if (payload && this.#archives.delete(cksum))
            this.#archives.set(cksum, payload);
        return payload;
    }
    add(payload) {
        if (payload.size > this.#limit / 4 || this.#archives.has(payload.sha256))
            return;
        // A copy, because the payload may be a file that is about to go, or a slice of a far larger read.
        this.#archives.set(payload.sha256, { ...payload, content: [Buffer.concat([...(0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .chunksOf */ .U_)(payload)])] });
        this.#bytes += payload.size;
        for (const [cksum, { size }] of this.#archives) {
            if (this.#bytes <= this.#limit)
                break;
            this.#archives.delete(cksum);
            this.#bytes -= size;
        }
    }
}
class Offering {
    /** The ids of the versions that were sent, and what was asked for in vain. */
    served = new Set();
    missing = new Set();
    /** Names that are answered with an explanation for cargo to print, in lower case. */
    refusals = new Map();
    /** By id. Each hides the backup's own copy of that version. */
    extras = new Map();
    own;
    #backup;
    #crates;
    #events;
    #cache = new ArchiveCache(CACHE_BYTES);
    /** What to offer in place of each line that has been checked, by that line's text without its yank. */
    #checked = new Map();
    /** What is wrong with archives, by checksum. */
    #damaged = new Map();
    #servedCrates = new Set();
    /** By checksum. */
    #loans = new Map();
    /** `urls` are the registry's. */
    constructor(backup, entries, urls, events) {
        this.own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .RegistrySet */ .uD(urls);
        this.#events = events;
        this.use(backup, entries);
    }
    /** Goes on with a newer state, in which a damaged archive may be mended. */
    use(backup, entries) {
        this.#backup = backup;
        this.#crates = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(entries.filter(_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .isSaved */ .Gs), ({ name }) => name.toLowerCase());
        this.#damaged.clear();
    }
    /** Whether cargo has had any crate from here. */
    get wasUsed() {
        return this.#servedCrates.size > 0;
    }
    /** Offers again each damaged archive that has been mended, as by putting a lost file back. */
    async recheck() {
        const entries = this.#damaged.size > 0 ? [...this.#crates.values()].flat() : [];
        await this.#backup.read(entries.filter(({ cksum }) => this.#damaged.has(cksum)), (entry, found) => {
            if (!(0,_store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .isFault */ .Zh)(found) && this.#damaged.delete(entry.cksum))
                this.#events.info(`${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry)} is whole again, and offered.`);
        });
    }
    noteMiss(what) {
        if (this.missing.size < MOST_MISSES)
            this.missing.add(what);
    }
    /** A large archive from a vault is a temporary file, so all who want it at one time share one. */
    async #borrow(entry, visit) {
        let loan = this.#loans.get(entry.cksum);
        if (!loan) {
            let end = () => { };
            const ended = new Promise((resolve) => {
                end = resolve;
            });
            const found = new Promise((resolve, reject) => {
                const keepOpen = (_, result) => {
                    resolve(result);
                    return ended;
                };
                this.#backup.read([entry], keepOpen).catch(reject);
            });
            loan = { found, borrowers: 0, end };
            this.#loans.set(entry.cksum, loan);
        }
        loan.borrowers++;
        try {
            await visit(entry, await loan.found);
        }
        finally {
            if (--loan.borrowers === 0 && this.#loans.delete(entry.cksum))
                loan.end();
        }
    }
    find({ name, version }) {
        return (this.extras.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)({ name, version }))?.entry ??
            this.#crates.get(name.toLowerCase())?.find((entry) => entry.name === name && entry.version === version));
    }
    #judge(line, manifest) {
        const key = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .withYanked */ .TZ)(line, false);
        const forgery = manifest && (0,_store_line_checker_js__WEBPACK_IMPORTED_MODULE_8__.forgeryIn)(line, manifest, this.own);
        if (forgery && this.#checked.get(key)?.text !== forgery.corrected.text)
            this.#events.warn(`${forgery.alarm.subject}: ${forgery.alarm.cause}.`);
        this.#checked.set(key, forgery?.corrected ?? line);
        return forgery?.corrected ?? line;
    }
    /** Gives `use` the whole archive, and checks its line against it. Resolves to what is wrong with it, if anything is. */
    async fetch(entry, use) {
        const extra = this.extras.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry));
        if (extra && !extra.payload)
            return (0,_store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .absenceOf */ .Lr)(entry);
        if (extra?.payload)
            return use?.(extra.payload, (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .parseIndexLine */ .OT)(extra.line)).then(() => undefined);
        const cached = this.#cache.get(entry.cksum);
        const line = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(this.#backup.state, entry.name).get((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .lineKey */ .QW)(entry));
        if (!line)
            return _store_check_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_LINE */ .T;
        const visit = async (_, found) => {
            if (!(0,_store_backup_js__WEBPACK_IMPORTED_MODULE_6__/* .isFault */ .Zh)(found)) {
                const checked = this.#judge(line, (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(found)?.manifest);
                if (this.#backup.kind === 'vault')
                    this.#cache.add(found);
                return use?.(found, checked);
            }
            // This throws if the whole store is away, as an unmounted share is. That is no damage.
            await this.#backup.newer();
            if (!this.#damaged.has(entry.cksum))
                this.#events.warn(`${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry)} is no longer offered: its archive is ${found.cause}.`);
            this.#damaged.set(entry.cksum, found);
        };
        if (cached)
            await visit(entry, cached);
        else if (!this.#damaged.has(entry.cksum))
            await this.#borrow(entry, visit);
        return this.#damaged.get(entry.cksum);
    }
    /** A start that casts doubt on the line proves nothing, since no hash covers it. Then the whole archive decides. */
    async #check(entry, line) {
        for (const length of PEEKS.filter((most) => 2 * most < (entry.size ?? 0))) {
            const start = await this.#backup.peek?.(entry, length);
            const manifest = start && (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)((0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .payloadOf */ .Md)(start))?.manifest;
            if (manifest && (0,_store_line_checker_js__WEBPACK_IMPORTED_MODULE_8__.forgeryIn)(line, manifest, this.own))
                break;
            if (manifest)
                return void this.#judge(line, manifest);
        }
        await this.fetch(entry);
    }
    /** Undefined if it has no version to offer. Throws if the store fails and the crate has never been served. */
    async indexFile(crate) {
        const lines = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(this.#backup.state, crate);
        const rows = (this.#crates.get(crate) ?? []).flatMap((entry) => {
            const line = lines.get((0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_9__/* .lineKey */ .QW)(entry));
            return line && !this.extras.has((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_11__/* .idOf */ .TH)(entry)) ? { entry, line, key: (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .withYanked */ .TZ)(line, false) } : [];
        });
        const unchecked = rows.filter(({ entry, key }) => !this.#checked.has(key) && !this.#damaged.has(entry.cksum));
        const checking = (0,_common_run_concurrency_js__WEBPACK_IMPORTED_MODULE_13__/* .eachConcurrently */ .yD)(unchecked, WIDTH, ({ entry, line }) => this.#check(entry, line));
        if (!this.#servedCrates.has(crate))
            await checking;
        else if (unchecked.length > 0)
            await (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_5__/* .untilStopped */ .sZ)(checking, AbortSignal.timeout(STORE_WAIT_MS)).catch((error) => this.#events.warn(`${crate} goes without its newest versions for now: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`));
        const offered = rows.flatMap(({ entry, key }) => {
            const line = this.#damaged.has(entry.cksum) ? undefined : this.#checked.get(key);
            return line ? `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .withYanked */ .TZ)(line, entry.yanked)}\n` : [];
        });
        for (const { entry, line } of this.extras.values())
            if (entry.name.toLowerCase() === crate)
                offered.push(`${line}\n`);
        if (offered.length > 0)
            this.#servedCrates.add(crate);
        return offered.join('') || undefined;
    }
}


/***/ }),

/***/ 45968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ startServer),
/* harmony export */   i: () => (/* binding */ baseUrlOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1748);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64004);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17216);
// A read-only sparse registry. Requests are looked up in the offering; no part of a URL ever becomes a path.









const CLOSE_WITHIN_MS = 5000;
const isSame = (a, b) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.timingSafeEqual)(Buffer.from((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(a)), Buffer.from((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(b)));
/** `given` without the `sparse+` and the last slash. */
function baseUrlOf(given, schemes) {
    const url = given?.replace(/^sparse\+|\/+$/g, '');
    if (!url || (URL.canParse(url) && schemes.some((scheme) => url.startsWith(`${scheme}://`))))
        return url;
    throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`cannot use ${url} as --base-url: it is not an ${schemes.slice(0, -1).join(', ')} or ${schemes.at(-1)} URL`, 'Give the URL at which it will be served');
}
/** The address that the client used, by the headers that proxies add. */
function forwardedBase({ headers }) {
    const first = (name) => String(headers[name] ?? '')
        .split(',')[0]
        ?.trim() || undefined;
    const forwarded = (key) => new RegExp(`(?:^|;)\\s*${key}="?([^";]+)`, 'i').exec(first('forwarded') ?? '')?.[1];
    const scheme = (forwarded('proto') ?? first('x-forwarded-proto'))?.toLowerCase() === 'https' ? 'https' : 'http';
    const host = forwarded('host') ?? first('x-forwarded-host') ?? headers.host;
    const port = first('x-forwarded-port');
    const needsPort = port && port !== (scheme === 'https' ? '443' : '80') && !/:\d+$/.test(host ?? '');
    return `${scheme}://${host}${needsPort ? `:${port}` : ''}${first('x-forwarded-prefix')?.replace(/^\/*/, '/').replace(/\/+$/, '') ?? ''}`;
}
async function answer(offering, { token, baseUrl, secret, timeout, health }, request, response) {
    const refuse = (status, text, headers = {}) => response.writeHead(status, headers).end(`${text}\n`);
    const begin = (type, hash, size) => response.writeHead(200, { etag: `"${hash}"`, 'content-type': type, 'content-length': size });
    const isCached = (hash) => request.headers['if-none-match']?.includes(`"${hash}"`) === true;
    const notModified = (hash) => response.writeHead(304, { etag: `"${hash}"` }).end();
    const send = (type, text) => isCached((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(text)) ? notModified((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(text)) : begin(type, (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(text), Buffer.byteLength(text)).end(text);
    const miss = (what) => {
        if (what)
            offering.noteMiss(what);
        return refuse(404, 'Not in this backup.');
    };
    if (request.method !== 'GET' && request.method !== 'HEAD')
        return refuse(405, 'This registry is read-only.', { allow: 'GET, HEAD' });
    const base = baseUrl ?? forwardedBase(request) + (secret ? `/${secret}` : '');
    const asked = (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .percentDecode */ .YZ)((request.url ?? '').replace(/\?.*/, ''));
    if (secret && !isSame(asked.split('/')[1] ?? '', secret))
        return miss(undefined);
    // A proxy may or may not take its sub-path off, and that sub-path may be `/crates`.
    const prefix = `${secret ? `/${secret}` : base.replace(/^\w+:\/\/[^/]*/, '')}/`;
    const paths = [...(asked.startsWith(prefix) ? [asked.slice(prefix.length)] : []), asked.slice(1)];
    if (health && paths.some((path) => /^healthz?$/.test(path)))
        return send('application/json', JSON.stringify(health()));
    if (token !== undefined && !isSame(request.headers.authorization ?? '', token))
        return refuse(401, 'This registry needs its token.', { 'www-authenticate': 'Cargo' });
    if (paths.includes('config.json'))
        return send('application/json', JSON.stringify({ dl: `${base}/crates`, 'auth-required': token !== undefined }));
    const crate = paths.map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .crateAtPath */ .S5).find(Boolean);
    if (crate && offering.refusals.has(crate))
        return refuse(409, offering.refusals.get(crate));
    if (crate) {
        const text = await offering.indexFile(crate);
        return text ? send('text/plain; charset=utf-8', text) : miss(crate);
    }
    const [, name = '', version = ''] = paths.map((path) => /^crates\/([^/]+)\/([^/]+)\/download$/.exec(path)).find(Boolean) ?? [];
    const entry = offering.find({ name, version });
    if (!entry)
        return miss((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isCrateName */ .tP)(name) && (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isVersion */ .lF)(version) ? (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)({ name, version }) : undefined);
    if (isCached(entry.cksum))
        return notModified(entry.cksum);
    const fault = await offering.fetch(entry, (payload) => {
        offering.served.add((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)(entry));
        response.setTimeout(timeout * 1000, () => response.destroy());
        // A failed write closes the connection, which is all that the client needs to know.
        return (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(request.method === 'HEAD' ? [] : (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__/* .chunksOf */ .U_)(payload), begin('application/gzip', entry.cksum, payload.size)).catch(() => { });
    });
    return fault && !response.headersSent && miss((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_8__/* .idOf */ .TH)(entry));
}
async function startServer(offering, settings, events) {
    const { host, port, baseUrl, secret } = settings;
    const server = (0,node_http__WEBPACK_IMPORTED_MODULE_2__.createServer)(async (request, response) => {
        await answer(offering, settings, request, response).catch((error) => {
            events.warn(`cannot serve ${request.url}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
            response.writeHead(503).end('The backup cannot give this file now; the log says why.\n');
        });
        events.debug(`${request.method} ${request.url} ${response.statusCode}`);
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(port, host), 'listening').catch((error) => {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot listen on ${host} port ${port}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`, 'Choose another --port or --host');
    });
    const bound = server.address();
    const own = `http://${host.includes(':') ? `[${host}]` : host}:${bound.port}${secret ? `/${secret}` : ''}`;
    return {
        url: `sparse+${baseUrl ?? own}/`,
        isLoopback: /^(127\.|::1$)/.test(bound.address),
        async close() {
            const sweep = setInterval(() => server.closeIdleConnections(), 50);
            const cut = setTimeout(() => server.closeAllConnections(), CLOSE_WITHIN_MS);
            await new Promise((resolve) => server.close(resolve));
            clearInterval(sweep);
            clearTimeout(cut);
        },
    };
}


/***/ }),

/***/ 754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ catalogOf),
/* harmony export */   N: () => (/* binding */ renderIndexFile)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1748);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
// A backup as a registry sees it: one archive and one index line for each version.




/** Between the archives of a version that came back with other bytes, `pinned` picks by id, and otherwise `republished` does. */
function catalogOf(backup, republished, events, pinned) {
    const { state } = backup;
    const scope = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .scopeOf */ .Od)(state);
    if (scope && !(pinned && (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .isPart */ .QR)(state)))
        events.warn(`the backup's last run covered only ${scope}.`);
    const entries = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsOf */ .x4)(state).map((held) => {
        const { name, version, cksum, size, error, later } = pinned?.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(held)) ?? ((republished === 'latest' && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .archivesOf */ .bS)(held).at(-1)) || held);
        return { name, version, cksum, size, error, later, yanked: held.yanked === true, deleted: held.deleted === true };
    });
    return { state, entries, problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .recordedProblems */ .p)(state)], read: backup.read.bind(backup) };
}
/** The index file that offers these versions of one crate, and those among them that have no line. */
function renderIndexFile({ state }, crate, entries) {
    const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(state, crate);
    const lineOf = (entry) => lines.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(entry));
    const rows = entries.flatMap((entry) => {
        const line = lineOf(entry);
        return line ? `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .withYanked */ .TZ)(line, entry.yanked)}\n` : [];
    });
    return { text: rows.join(''), lineless: entries.filter((entry) => !lineOf(entry)) };
}


/***/ }),

/***/ 50401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LineChecker: () => (/* binding */ LineChecker),
/* harmony export */   forgeryIn: () => (/* binding */ forgeryIn)
/* harmony export */ });
/* harmony import */ var _cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96660);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14377);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71766);
/* harmony import */ var _source_urls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66851);
/* harmony import */ var _state_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20496);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12830);
// Checks index lines against the Cargo.toml in their archives, which a checksum covers and a line does not. On the way it
// learns the URLs under which crates name the registry. It only looks at archives that a command reads anyway.











/** If the line adds or redirects a dependency: the alarm, and the line that the manifest implies in its place. */
function forgeryIn(line, manifest, own) {
    const found = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, manifest, own).flatMap(({ kind, text }) => (kind === 'alarm' ? text : []));
    if (found.length === 0)
        return undefined;
    const cause = `its index line ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(found, 3)}, unlike its Cargo.toml, which may be tampering. export, serve and restore follow the Cargo.toml, and so does the backup after a run with --recheck`;
    return {
        alarm: { kind: 'alarm', subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line), cause },
        corrected: (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_10__/* .parseIndexLine */ .OT)((0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, line, own)),
    };
}
class LineChecker {
    urls;
    #state;
    #known;
    #own;
    #lineOf;
    #suspects = [];
    #seeksLockfile;
    #poorer = 0;
    #examples = [];
    /** Give `more`, the registry's other known URLs, if all its URLs are wanted. That can mean unpacking an archive to its end. */
    constructor(state, more) {
        this.#seeksLockfile = more !== undefined;
        this.#state = state;
        this.#lineOf = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineFinder */ .ze)(state);
        this.#known = [...state.sources, ...(more ?? [])];
        this.#own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.#known);
        this.urls = new _source_urls_js__WEBPACK_IMPORTED_MODULE_6__/* .UrlEvidence */ .H(state, this.#known);
    }
    /** Every URL of the registry: those that are known, and those that the archives have shown so far. */
    get sources() {
        return [...this.#known, ...this.urls.sources];
    }
    /** An archive with no Cargo.toml that can be read has nothing to say. */
    observe = (archive, payload) => {
        const line = this.#lineOf(archive);
        const texts = line && (0,_cargo_crate_texts_js__WEBPACK_IMPORTED_MODULE_0__.readTexts)(payload, { seeksLockfile: this.#seeksLockfile });
        if (!line || !texts)
            return;
        const declared = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestDependencies */ .Dr)(texts.manifest);
        this.urls.observe(line, texts, declared);
        const differences = (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLine */ .yV)(line, texts.manifest, this.#own, declared);
        if (differences.some(({ kind }) => kind === 'alarm'))
            this.#suspects.push({ line, manifest: texts.manifest });
        else if (differences[0] && this.#poorer++ < 3)
            this.#examples.push(`that of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_9__/* .idOf */ .TH)(line)} ${differences[0].text}`);
    };
    /** The lines that add or redirect a dependency, and the state in which each gives way to what its archive says. */
    conclude(state = this.#state) {
        // A line may name the registry by a URL that only later archives showed to be its own.
        const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_4__/* .RegistrySet */ .uD(this.sources);
        const alarms = [];
        const corrected = [];
        for (const { line, manifest } of this.#suspects) {
            const forgery = forgeryIn(line, manifest, own);
            if (!forgery || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .linesOf */ .Dx)(state, line.name).get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_8__/* .lineKey */ .QW)(line))?.text !== line.text)
                continue;
            alarms.push(forgery.alarm);
            corrected.push(forgery.corrected);
        }
        return { alarms, state: (0,_state_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .withLines */ .Gy)(state, corrected) };
    }
    warnOfPoorerLines(events) {
        if (this.#poorer === 0)
            return;
        events.warn(`the index has ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(this.#poorer, 'line')} with less in it than the crate's Cargo.toml, or with other details, as many servers do: ${this.#examples.join('; ')}. None adds or redirects a dependency.`);
    }
}


/***/ }),

/***/ 20496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Gy: () => (/* binding */ withLines),
/* harmony export */   Im: () => (/* binding */ onlyVersions),
/* harmony export */   QL: () => (/* binding */ withoutArchives)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36710);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89787);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
/* harmony import */ var _union_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38632);
// Changes to which index line a version has, and to which versions a state has at all.







/** Whether one of the texts means the same to cargo as the line. */
function isAmong(line, texts = []) {
    return texts.some((text) => {
        const other = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text);
        return other !== undefined && (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(other) === (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(line);
    });
}
function putLines(crate, lines) {
    const byKey = new Map(lines.map((line) => [(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(line), line]));
    const replaced = [];
    const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).map(({ key, text }) => {
        const [line, old] = [byKey.get(key ?? ''), (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text)];
        if (!line || !old)
            return text;
        replaced.push(old);
        return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .withYanked */ .TZ)(line, old.yanked);
    });
    const versions = crate.versions.map((version) => {
        const gone = replaced.filter((line) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(line) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(version)).map(({ text }) => text);
        if (gone.length === 0)
            return version;
        const stay = (version.otherLines ?? []).filter((text) => !lines.some((line) => line.text === text));
        return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .makeVersion */ .tq)({ ...version, otherLines: [...stay, ...gone] });
    });
    return { ...crate, index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows), versions };
}
/** Puts these lines into use. Each line that gives way is kept with its version. */
function withLines(state, lines) {
    if (lines.length === 0)
        return state;
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lines, ({ name }) => name.toLowerCase())];
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates.map(([name, some]) => [name, putLines(state.crates.get(name), some)]));
}
/** Lets go of these archives, and of their lines. A version goes with its last archive. */
function withoutArchives(state, lost) {
    if (lost.length === 0)
        return state;
    const keys = new Set(lost.map(_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW));
    const crates = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(lost, ({ name }) => name.toLowerCase()).keys()].map((name) => {
        const crate = state.crates.get(name);
        const versions = crate.versions.flatMap((version) => {
            const [first, ...later] = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version).filter((archive) => !keys.has((0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive)));
            if (!first)
                return [];
            const { cksum, size, error } = first;
            return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .makeVersion */ .tq)({ ...version, cksum, size, error, republished: later.length > 0 ? later : undefined });
        });
        const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).flatMap(({ key, text }) => (keys.has(key) ? [] : text));
        const faults = crate.faults?.filter(({ subject }) => !lost.some((archive) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(archive) === subject));
        return [
            name,
            { index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows), versions, faults: faults?.length ? faults : undefined, owners: crate.owners },
        ];
    });
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates);
}
/** Only these versions, with their lines. A crate that loses its last version goes too, unless it has owners to keep. */
function onlyVersions(state, isKept) {
    const crates = [...state.crates].flatMap(([name, crate]) => {
        const versions = crate.versions.filter(isKept);
        if (versions.length === crate.versions.length)
            return [];
        if (versions.length === 0 && !crate.owners)
            return [[name, undefined]];
        const rows = (0,_union_js__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(crate.index).filter(({ text, key }) => key === undefined || isKept((0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIndexLine */ .OT)(text)));
        return [[name, { ...crate, versions, index: _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of(rows.map(({ text }) => text)) }]];
    });
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withCrates */ .j1)(state, crates);
}


/***/ }),

/***/ 36051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ withPlaced),
/* harmony export */   F7: () => (/* binding */ nextPlace),
/* harmony export */   pl: () => (/* binding */ withShardsInterleaved)
/* harmony export */ });
/* harmony import */ var tinyqueue__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41520);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12830);
// The publish order: where new versions go, and how the orders of shards become one.




function nextPlace({ crates }) {
    let next = 0;
    for (const { versions } of crates.values())
        for (const { place = -1 } of versions)
            next = Math.max(next, place + 1);
    return next;
}
/** Moves these versions of the state to the end of its order, in the order given. `dateOf` says when each was published. */
function withPlaced(state, ordered, dateOf) {
    if (ordered.length === 0)
        return state;
    const first = nextPlace(state);
    const places = new Map();
    for (const version of ordered)
        places.set(version, first + places.size);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .mapVersions */ .au)(state, (version) => {
        const place = places.get(version);
        return place === undefined ? version : (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .makeVersion */ .tq)({ ...version, ...dateOf?.(version), place });
    });
}
/** Shards count commits each for itself, so the date goes first. */
function byDate(a, b) {
    const apart = a.published === b.published ? 0 : Date.parse(a.published ?? '') - Date.parse(b.published ?? '');
    return apart || (a.commit ?? 0) - (b.commit ?? 0) || (a.place ?? 0) - (b.place ?? 0);
}
/** Interleaves the versions of `count` shards as they were published. Each shard's own order stays. */
function withShardsInterleaved(state, count) {
    const placed = (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsOf */ .x4)(state).filter(({ place }) => place !== undefined);
    const shards = new Map([...state.crates.keys()].map((name) => [name, (0,_shard_js__WEBPACK_IMPORTED_MODULE_0__/* .shardIndexOf */ ._m)(name, count)]));
    const lists = [...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(placed.reverse(), ({ name }) => shards.get(name.toLowerCase())).values()];
    const queue = new tinyqueue__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A(lists, (a, b) => byDate(a.at(-1), b.at(-1)));
    const ordered = [];
    for (let list = queue.pop(); list; list = queue.pop()) {
        ordered.push(list.pop());
        if (list.length > 0)
            queue.push(list);
    }
    return withPlaced(state, ordered);
}


/***/ }),

/***/ 38632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   Ij: () => (/* binding */ isSameServer),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   NG: () => (/* binding */ joinCrates),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   sZ: () => (/* binding */ oldestFirst)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36051);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51551);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12830);
// The union of states. Shards, overlapping runs, a cache entry beside an artifact and a vault's snapshots all meet here.
// Whatever any of them has saved is kept. Where they disagree on a yank or a deletion, the newer one wins.







/** An archive that was never saved is kept only while the newer state still wants it. */
function joinArchives(older, newer) {
    const fresh = new Map((0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(newer).map((archive) => [archive.cksum, archive]));
    const saved = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(older)
        .filter(({ size, cksum }) => size !== undefined && (!newer.narrowed || fresh.has(cksum)))
        .map((archive) => {
        const twin = fresh.get(archive.cksum);
        fresh.delete(archive.cksum);
        return twin?.size === undefined ? archive : twin;
    });
    return [...saved, ...fresh.values()];
}
function joinVersions(older, newer, place) {
    if (!older || older.removed)
        return place === newer.place ? newer : { ...newer, place };
    // A run that never saved the archive may not drop the copy that another run saved.
    if (newer.removed)
        return newer.size === undefined && older.size !== undefined ? { ...older, deleted: true } : newer;
    const [{ cksum, size, error } = newer, ...later] = joinArchives(older, newer);
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .makeVersion */ .tq)({
        ...newer,
        cksum,
        size,
        error,
        place,
        published: newer.published ?? older.published,
        commit: older.commit ?? newer.commit,
        republished: later.length > 0 ? later.map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .laterArchive */ .jN) : undefined,
        narrowed: newer.narrowed ?? older.narrowed,
        otherLines: newer.otherLines ?? older.otherLines,
    });
}
/** The rows of an index file, each with its `lineKey` if it is well formed. */
function rowsOf(index) {
    const texts = index.bytes.toString().split('\n');
    return texts.flatMap((text) => {
        const line = (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexLine */ .OT)(text);
        return text === '' ? [] : { text, key: line && (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(line) };
    });
}
/** The newer file, if it has a line for every archive. Otherwise the older one, with the newer lines put in. */
function joinIndexes(older, newer, versions) {
    if (older.sha256 === newer.sha256)
        return newer;
    const wanted = new Set(versions.flatMap((version) => (version.removed ? [] : (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(version).map(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW))));
    const [oldRows, newRows] = [rowsOf(older), rowsOf(newer)];
    const unused = new Map(newRows.map((row) => [row.key ?? row.text, row.text]));
    if (oldRows.every(({ key }) => key === undefined || unused.has(key) || !wanted.has(key)))
        return newer;
    const rows = oldRows.flatMap(({ key, text }) => {
        const replacement = unused.get(key ?? text);
        unused.delete(key ?? text);
        return replacement ?? (key === undefined || wanted.has(key) ? text : []);
    });
    return _index_text_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexText */ .y.of([...rows, ...unused.values()]);
}
/** `placeOf` gives the places of the newer versions that go to the end of the order. */
function joinCrates(older, newer, placeOf) {
    const versions = new Map(older?.versions.map((version) => [(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), version]));
    for (const version of newer.versions) {
        const earlier = versions.get((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version));
        // An order that was made without the history gives way to one that was made with it.
        const stays = earlier?.place !== undefined && (earlier.commit !== undefined || version.commit === undefined);
        const place = stays || version.place === undefined ? earlier?.place : placeOf(version);
        versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), joinVersions(earlier, version, place));
    }
    const joined = [...versions.values()];
    const index = older ? joinIndexes(older.index, newer.index, joined) : newer.index;
    return { ...newer, index, versions: joined, owners: newer.owners ?? older?.owners };
}
function joinRuns(older, newer) {
    const twinOf = (runs, run) => runs.find(({ shard }) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameShard */ .bD)(shard, run.shard));
    return [
        ...older.filter((run) => !twinOf(newer, run)),
        ...newer.map((run) => ({
            ...run,
            // If the newer run was complete, take its time even if it is earlier. Keeping the latest of the two would let one
            // run with a fast clock pin that date for good.
            completed: run.time && run.completed === run.time
                ? run.time
                : [run.completed, twinOf(older, run)?.completed].filter(Boolean).sort().at(-1),
        })),
    ];
}
/** The states go oldest first. Versions that are new in each follow the earlier ones in the publish order. */
function union(states) {
    const [first = _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk, ...rest] = states.filter((state) => state !== _state_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_STATE */ .Wk);
    if (rest.length === 0)
        return first;
    let { sources, config, runs } = first;
    const crates = new Map(first.crates);
    let next = (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .nextPlace */ .F7)(first);
    for (const state of rest) {
        const incoming = [...state.crates.values()].flatMap(({ versions }) => versions).sort(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .byPlace */ .hz);
        const places = new Map(incoming.map((version, at) => [version, next + at]));
        next += incoming.length;
        for (const [name, crate] of state.crates)
            crates.set(name, joinCrates(crates.get(name), crate, (version) => places.get(version)));
        sources = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSources */ .zz)(sources, state.sources);
        config = state.config ?? config;
        runs = joinRuns(runs, state.runs);
    }
    return { sources, config, runs, crates };
}
/** Sorts states by when they last read the source. If one does not say, or says a time to come, the order given stands. */
function oldestFirst(states) {
    const used = states.filter(({ runs, crates }) => runs.length + crates.size > 0);
    const timeOf = ({ runs }) => Date.parse(runs.at(-1)?.time ?? '');
    return used.some((state) => !(timeOf(state) < Date.now() + 900_000))
        ? used
        : used.sort((a, b) => timeOf(a) - timeOf(b));
}
/** The index URL, or for an index that was read from a folder, where it downloads from. */
function registryOf({ sources, config }) {
    return sources.at(-1) ?? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl;
}
/**
 * Whether two states have an index URL in common. The download URL decides only if one of them has none, because a
 * vendor may have one download URL for all its customers, as Shipyard has.
 */
function isSameServer(a, b) {
    const urls = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(a.sources);
    if (a.sources.length > 0 && b.sources.length > 0)
        return b.sources.some((url) => urls.has(url));
    const [dlOfA, dlOfB] = [a, b].map(({ config }) => (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseIndexConfig */ .gA)(config ?? '')?.dl);
    return dlOfA !== undefined && dlOfA === dlOfB;
}


/***/ }),

/***/ 41520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ TinyQueue)
/* harmony export */ });

class TinyQueue {
    constructor(data = [], compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0)) {
        this.data = data;
        this.length = this.data.length;
        this.compare = compare;

        if (this.length > 0) {
            for (let i = (this.length >> 1) - 1; i >= 0; i--) this._down(i);
        }
    }

    push(item) {
        this.data.push(item);
        this._up(this.length++);
    }

    pop() {
        if (this.length === 0) return undefined;

        const top = this.data[0];
        const bottom = this.data.pop();

        if (--this.length > 0) {
            this.data[0] = bottom;
            this._down(0);
        }

        return top;
    }

    peek() {
        return this.data[0];
    }

    _up(pos) {
        const {data, compare} = this;
        const item = data[pos];

        while (pos > 0) {
            const parent = (pos - 1) >> 1;
            const current = data[parent];
            if (compare(item, current) >= 0) break;
            data[pos] = current;
            pos = parent;
        }

        data[pos] = item;
    }

    _down(pos) {
        const {data, compare} = this;
        const halfLength = this.length >> 1;
        const item = data[pos];

        while (pos < halfLength) {
            let bestChild = (pos << 1) + 1; // initially it is the left child
            const right = bestChild + 1;

            if (right < this.length && compare(data[right], data[bestChild]) < 0) {
                bestChild = right;
            }
            if (compare(data[bestChild], item) >= 0) break;

            data[pos] = data[bestChild];
            pos = bestChild;
        }

        data[pos] = item;
    }
}


/***/ })

};

export const id = 5203;
export const ids = [5203];
export const modules = {

/***/ 23433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SJ: () => (/* binding */ isVouchedFor),
/* harmony export */   SS: () => (/* binding */ pairDependencies),
/* harmony export */   yV: () => (/* binding */ compareLine)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31589);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61735);
/* harmony import */ var _line_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36710);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62899);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59875);
// Holds an index line against the Cargo.toml in its archive. A checksum covers the archive but not the line, and it is
// the line that cargo resolves from.






const sameTarget = (a, b) => a.target === b.target || (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeTarget */ .R_)(a.target ?? '') === (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeTarget */ .R_)(b.target ?? '');
const isRelated = (a, b) => [a.alias, a.crate].some((name) => name === b.alias || name === b.crate);
/** From exact to loose: servers have lost renames, recorded build dependencies as normal ones, and dropped targets. */
const MATCHES = [
    (a, b) => a.alias === b.alias && a.kind === b.kind && sameTarget(a, b) && (a.crate === b.crate || a.crate === a.alias),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(a.requirement, b.requirement),
    (a, b) => isRelated(a, b) && a.kind === b.kind && sameTarget(a, b),
    (a, b) => isRelated(a, b),
];
/** Each of the manifest's dependencies with the line's for it, and the line's that the manifest does not have. */
function pairDependencies(line, declared) {
    const unmatched = new Set((0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .hk)(line));
    const partners = new Map();
    for (const matches of MATCHES) {
        for (const dep of unmatched.size > 0 ? declared : []) {
            const partner = partners.has(dep) ? undefined : [...unmatched].find((candidate) => matches(candidate, dep));
            if (partner && unmatched.delete(partner))
                partners.set(dep, partner);
        }
    }
    return { partners, extra: [...unmatched] };
}
function compareDependency(listed, declared, own) {
    const found = [];
    const { crate } = declared;
    const note = (kind, text, resolvesTo) => found.push({ kind, text, ...(resolvesTo && { resolvesTo }) });
    if (listed.crate !== crate && listed.crate !== declared.alias)
        note('alarm', `takes ${listed.crate} for the dependency ${crate}`);
    else if (listed.alias !== declared.alias || listed.crate !== crate)
        note('poorer', `loses the rename of ${crate}`, listed.crate === crate ? undefined : listed.crate);
    if (!(0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRequirement */ .gc)(listed.requirement, declared.requirement))
        note('alarm', `asks for ${crate} ${listed.requirement} in place of ${declared.requirement}`);
    // A manifest may name its own registry by a URL that nobody remembers, so only crates.io is sure to be another.
    if (own.owns(listed.registry)) {
        if (declared.registry && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isCratesIo */ .DV)(declared.registry))
            note('poorer', `does not say that ${crate} is from crates.io`, crate);
    }
    else if (declared.registry !== undefined && (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .registryKey */ .n7)(listed.registry) !== (0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .registryKey */ .n7)(declared.registry))
        note('alarm', `takes ${crate} from ${listed.registry}`);
    if (listed.features.some((feature) => !declared.features.includes(feature)))
        note('richer', `turns on features of ${crate}`);
    const isSame = listed.kind === declared.kind &&
        sameTarget(listed, declared) &&
        listed.optional === declared.optional &&
        listed.defaultFeatures === declared.defaultFeatures &&
        declared.features.every((feature) => listed.features.includes(feature));
    if (!isSame)
        note('poorer', `loses the kind, target or features of the dependency ${crate}`);
    return found;
}
function compareFeatures(line, manifest) {
    const flatten = (features) => Object.entries(features).flatMap(([name, values]) => [name, ...values.map((value) => `${name} = ${value}`)]);
    const declared = flatten((0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeFeatures */ .o$)(manifest.features));
    // Some servers spell out the feature that every optional dependency implies.
    const spelledOut = ([name, values]) => !declared.includes(name) && values.join() === `dep:${name}`;
    const listed = flatten(Object.fromEntries(Object.entries((0,_line_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .featuresOf */ .Hi)(line)).filter((feature) => !spelledOut(feature))));
    return [
        ...listed
            .filter((one) => !declared.includes(one))
            .map((one) => ({ kind: 'richer', text: `adds the feature ${one}` })),
        ...declared
            .filter((one) => !listed.includes(one))
            .map((one) => ({ kind: 'poorer', text: `lacks the feature ${one}` })),
    ];
}
function compareLine(line, manifest, own, declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestDependencies */ .Dr)(manifest)) {
    const { partners, extra } = pairDependencies(line, declared);
    const found = declared.flatMap((dep) => {
        const listed = partners.get(dep);
        return listed
            ? compareDependency(listed, dep, own)
            : [{ kind: 'poorer', text: `lacks the dependency ${dep.crate}` }];
    });
    for (const { crate, requirement } of extra)
        found.push({ kind: 'alarm', text: `adds the dependency ${crate} ${requirement}` });
    for (const [field, key] of [
        ['links', 'links'],
        ['rust_version', 'rust-version'],
    ]) {
        const [listed, meant] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(line.fields[field]), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .wg)(manifest)[key])];
        if (listed !== meant)
            found.push(listed ? { kind: 'richer', text: `has the ${field} ${listed}` } : { kind: 'poorer', text: `lacks ${field}` });
    }
    if (Number(line.fields.v) > 2)
        found.push({ kind: 'richer', text: 'has a format that cargo passes over' });
    return [...found, ...compareFeatures(line, manifest)];
}
const LINE_KEYS = [
    'name',
    'vers',
    'deps',
    'cksum',
    'features',
    'features2',
    'yanked',
    'links',
    'rust_version',
    'pubtime',
    'v',
];
const DEPENDENCY_KEYS = [
    'name',
    'req',
    'features',
    'optional',
    'default_features',
    'target',
    'kind',
    'registry',
    'package',
    'public',
];
/** Whether the manifest vouches for every field of a line from a damaged file. `published` is its recorded date. */
function isVouchedFor(line, manifest, own, published) {
    const { deps, cksum, pubtime = published, v = 1 } = line.fields;
    const hasOnly = (table, keys) => Object.keys(table ?? {}).every((key) => keys.includes(key));
    const isPlain = (dep) => hasOnly(dep, DEPENDENCY_KEYS) && [undefined, null, 'normal', 'dev', 'build'].includes(dep.kind);
    const declared = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestDependencies */ .Dr)(manifest);
    const isSpelledSo = ({ registry, requirement }) => declared.some((dep) => dep.requirement === requirement) &&
        (!registry || declared.some((dep) => dep.registry === registry));
    return (hasOnly(line.fields, LINE_KEYS) &&
        cksum === line.cksum &&
        pubtime === published &&
        v === (line.fields.features2 ? 2 : 1) &&
        Array.isArray(deps) &&
        deps.every(isPlain) &&
        (0,_index_file_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .hk)(line).every(isSpelledSo) &&
        compareLine(line, manifest, own).length === 0);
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
/* harmony import */ var _project_uses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55253);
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
        return {
            name,
            version,
            cksum,
            size,
            error,
            later,
            yanked: held.yanked === true,
            deleted: held.deleted === true,
            unpublished: held.unpublished,
        };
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

/***/ 69341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ NO_LINE),
/* harmony export */   x: () => (/* binding */ checkBackup)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31589);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30067);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5009);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
// Checks a whole backup: each archive against its checksum, and the index lines against the versions.





const NO_LINE = { kind: 'damaged', cause: 'its index line is missing, or is in a damaged file' };
const NO_RECORD = {
    kind: 'missing',
    cause: 'missing: the index has it, and the manifest does not. Run a backup with --recheck',
};
/** Each archive must have an index line, and each line a version. */
function checkLines(state, { problems, unusable }) {
    for (const [crate, { versions }] of state.crates) {
        const lines = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(state, crate);
        const strays = new Set([...lines.values()].map(_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH));
        for (const version of versions) {
            strays.delete((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(version));
            const lineless = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(version)
                .map(_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)
                .filter((key) => !lines.has(key));
            for (const key of lineless)
                unusable.add(key);
            if (lineless.length > 0)
                problems.push((0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(version, NO_LINE));
        }
        for (const subject of strays)
            problems.push({ kind: NO_RECORD.kind, subject, cause: NO_RECORD.cause });
    }
}
/** Checks everything that the backup lists, and rehashes those archives that `isSampled` picks. The checker sees all that are rehashed. */
async function checkBackup(backup, depth, checker, events, isSampled) {
    const { state } = backup;
    const verdict = { problems: [...backup.gaps, ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedProblems */ .p)(state)], unusable: new Set() };
    checkLines(state, verdict);
    for (const [atDepth, archives] of (0,_common_data_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .allArchives */ .h3)(state), (archive) => (isSampled?.(archive) ? 'hash' : depth))) {
        const findings = await events.track('Verifying', archives.length, (progress) => backup.check(archives, atDepth, progress, checker.observe));
        for (const [at, finding] of findings.entries()) {
            if (!(0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .isFault */ .Zh)(finding))
                continue;
            const archive = archives[at];
            const cause = archive.later ? `its later copy is ${finding.cause}` : finding.cause;
            verdict.problems.push((0,_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(archive, { ...finding, cause }));
            verdict.unusable.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lineKey */ .QW)(archive));
        }
    }
    return { ...verdict, problems: [...(await backup.audit(depth)), ...verdict.problems] };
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

/***/ 66851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ UrlEvidence)
/* harmony export */ });
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23433);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95719);
/* harmony import */ var _cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62899);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31589);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12830);
// Works out under which URLs a backup's crates name their own registry: an earlier host, or a git index's sparse twin.








const hostOf = (url) => /\/\/(?:[^/]*@)?([^/]*)/.exec(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD.keyOf(url))?.[1] ?? '';
class UrlEvidence {
    #state;
    #known;
    #spellings;
    #hosts;
    #open = new Map();
    #found = new Map();
    /** Nothing is gathered on the `known` URLs. */
    constructor(state, known) {
        this.#state = state;
        this.#known = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySet */ .uD(known);
        this.#spellings = new Set(known.map(_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw));
        this.#hosts = new Set(known.map(hostOf).filter(Boolean));
    }
    #isOpen(url) {
        if (url === undefined)
            return false;
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrInsert */ .Po)(this.#open, url, () => !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isCratesIo */ .DV)(url) && !this.#spellings.has((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)));
    }
    #versionsOf(name) {
        return this.#state.crates.get(name.toLowerCase())?.versions ?? [];
    }
    observe(line, { manifest, lockfile }, all = (0,_cargo_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestDependencies */ .Dr)(manifest)) {
        const named = new Set();
        const note = (url, side, reason) => {
            const key = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url);
            const entry = this.#found.get(key) ?? { url, uses: 0, users: [] };
            this.#found.set(key, entry);
            if (side)
                entry[side] ??= reason;
            if (named.size < named.add(key).size && entry.uses++ < 3)
                entry.users.push((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line));
            return entry;
        };
        const declared = all.filter(({ registry }) => this.#isOpen(registry));
        for (const [dep, listed] of declared.length > 0 ? (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_0__/* .pairDependencies */ .SS)(line, all).partners : []) {
            if (!this.#isOpen(dep.registry))
                continue;
            const { crate, requirement, registry } = dep;
            const held = this.#versionsOf(crate);
            const taken = `${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} takes ${crate} ${requirement} from there`;
            if (this.#known.owns(listed.registry)) {
                const sign = `the index line of ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} calls its ${crate} from there local`;
                if (held.length > 0)
                    note(registry, 'isSource', sign);
                else
                    note(registry).hint ??= { sign, catch: 'the backup has no such crate' };
            }
            else if (!held.some(({ version }) => (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(requirement)(version)))
                note(registry, 'isOther', `${taken}, which this registry does not have`);
            else if (this.#hosts.has(hostOf(registry)))
                note(registry).hint ??= {
                    sign: `${taken}, which this registry has too, on the same host`,
                    catch: 'its index line calls that another registry',
                };
        }
        for (const { registry } of declared)
            note(registry);
        if (!lockfile || !(0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockedRegistries */ .If)(lockfile).some((url) => this.#isOpen(url)))
            return;
        for (const pin of pinsIfAny(lockfile).filter(({ registry }) => this.#isOpen(registry))) {
            const held = this.#versionsOf(pin.name).find(({ version }) => version === pin.version);
            const isHeld = held && (0,_state_state_js__WEBPACK_IMPORTED_MODULE_5__/* .archivesOf */ .bS)(held).some(({ cksum }) => cksum === pin.checksum);
            const reason = `the lockfile in ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(line)} pins ${(0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_7__/* .idOf */ .TH)(pin)} there with ${isHeld ? "this registry's" : 'another'} checksum`;
            note(pin.registry, held && pin.checksum ? (isHeld ? 'isSource' : 'isOther') : undefined, reason);
        }
    }
    get findings() {
        const conclude = ({ hint, ...signs }) => {
            if (this.#known.has(signs.url))
                return {
                    ...signs,
                    verdict: 'source',
                    isSource: "it differs from a known URL only in the user name, or is that server's other spelling of it",
                };
            if (signs.isSource)
                return { ...signs, verdict: signs.isOther ? 'mixed' : 'source' };
            if (hint)
                return { ...signs, verdict: 'mixed', isSource: hint.sign, isOther: signs.isOther ?? hint.catch };
            return { ...signs, verdict: 'other' };
        };
        return [...this.#found.values()].map(conclude).sort((a, b) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.url, b.url));
    }
    get sources() {
        return this.findings.flatMap(({ url, verdict }) => (verdict === 'source' ? url : []));
    }
}
/** A lockfile that does not parse is no evidence either way. */
function pinsIfAny(lockfile) {
    try {
        return (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfilePins */ .MV)(lockfile);
    }
    catch {
        return [];
    }
}


/***/ })

};

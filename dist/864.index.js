export const id = 864;
export const ids = [864];
export const modules = {

/***/ 62864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/files.ts
var files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/common/secrets.ts
var secrets = __webpack_require__(7168);
// EXTERNAL MODULE: ./src/store/catalog.ts
var store_catalog = __webpack_require__(754);
;// CONCATENATED MODULE: ./src/restore/server.ts
// A read-only sparse registry. Requests are looked up in the catalog; no part of a URL ever becomes a path.










function textResource(type, text) {
    return { type, hash: (0,files/* sha256 */.sc)(text), content: Buffer.from(text) };
}
function createRegistryServer(catalog, entries, token, events) {
    const crates = (0,data/* groupBy */.$z)(entries, ({ name }) => name.toLowerCase());
    const archives = new Map(entries.map((entry) => [`crates/${entry.name}/${entry.version}/download`, entry]));
    const find = (path, request) => {
        if (path === 'config.json') {
            const scheme = request.headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
            const config = { dl: `${scheme}://${request.headers.host}/crates`, 'auth-required': token !== undefined };
            return textResource('application/json', JSON.stringify(config));
        }
        const entry = archives.get(path);
        const size = entry && (0,files/* sizeOf */.$d)(entry.file);
        if (entry && size !== undefined)
            return { type: 'application/gzip', hash: entry.cksum, content: { file: entry.file, size } };
        const crate = (0,names/* crateAtPath */.S5)(path) ?? '';
        const versions = crates.get(crate);
        return versions && textResource('text/plain; charset=utf-8', (0,store_catalog/* renderIndexFile */.N)(catalog, crate, versions).text);
    };
    const isAuthorized = ({ headers }) => token === undefined ||
        (0,external_node_crypto_.timingSafeEqual)(Buffer.from((0,files/* sha256 */.sc)(headers.authorization ?? '')), Buffer.from((0,files/* sha256 */.sc)(token)));
    const answer = (request, response) => {
        if (request.method !== 'GET' && request.method !== 'HEAD')
            return response.writeHead(405, { allow: 'GET, HEAD' }).end('This registry is read-only.\n');
        if (!isAuthorized(request))
            return response.writeHead(401, { 'www-authenticate': 'Cargo' }).end('This registry needs its token.\n');
        const resource = find((0,secrets/* percentDecode */.YZ)((request.url ?? '').replace(/^\/|\?.*/g, '')), request);
        if (!resource)
            return response.writeHead(404).end('Not in this backup.\n');
        const { type, hash, content } = resource;
        const etag = `"${hash}"`;
        if (request.headers['if-none-match']?.includes(etag))
            return response.writeHead(304, { etag }).end();
        response.writeHead(200, {
            etag,
            'content-type': type,
            'content-length': 'file' in content ? content.size : content.length,
        });
        if (!('file' in content))
            return response.end(content);
        // A failed read closes the connection, which is all that the client needs to know.
        return request.method === 'HEAD' ? response.end() : (0,external_node_stream_.pipeline)((0,external_node_fs_.createReadStream)(content.file), response, () => { });
    };
    return (0,external_node_http_.createServer)((request, response) => {
        try {
            answer(request, response);
        }
        catch (error) {
            events.warn(`cannot serve ${request.url}: ${(0,errors/* messageOf */.bD)(error)}`);
            response.writeHead(500).end();
        }
        events.debug(`${request.method} ${request.url} ${response.statusCode}`);
    });
}

// EXTERNAL MODULE: ./src/restore/snippet.ts
var snippet = __webpack_require__(74087);
// EXTERNAL MODULE: ./src/store/backup.ts
var store_backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/open.ts
var store_open = __webpack_require__(39717);
// EXTERNAL MODULE: ./src/store/verify.ts
var verify = __webpack_require__(37008);
;// CONCATENATED MODULE: ./src/commands/serve.ts








/** Returns once the server listens. It keeps the process alive until a signal ends it. */
async function serve(options, events) {
    const { host, port, authToken } = options;
    const backup = await (0,store_open/* openBackup */.Tw)(options.from[0], options.encryptionKey);
    const catalog = (0,store_catalog/* catalogOf */.H)(backup, options.republished, events);
    // A version that cannot be downloaded must not be offered, or cargo would pick it.
    const { problems, unusable } = await events.track('Verifying', catalog.entries.length, (progress) => (0,verify/* verifyBackup */.gu)(backup, progress));
    const entries = catalog.entries.filter((entry) => !unusable.has((0,store_backup/* lineKey */.QW)(entry, entry.cksum)));
    const server = createRegistryServer(catalog, entries, authToken, events).listen(port, host);
    await (0,external_node_events_.once)(server, 'listening').catch((error) => {
        throw new errors/* Failure */.HR(`cannot listen on ${host} port ${port}: ${(0,errors/* messageOf */.bD)(error)}. Choose another --port or --host.`);
    });
    const bound = server.address();
    if (!authToken && !/^(127\.|::1$)/.test(bound.address))
        events.warn(`anyone who can reach ${host} can read these crates. Set a token with --auth-token.`);
    const url = `sparse+http://${host.includes(':') ? `[${host}]` : host}:${bound.port}/`;
    return {
        command: 'serve',
        url,
        total: entries.length,
        snippet: (0,snippet/* replacementSnippet */.i)(catalog.sources, 'registry', url, authToken !== undefined),
        problems,
    };
}


/***/ }),

/***/ 74087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ replacementSnippet)
/* harmony export */ });
const NAME = 'registry-backup';
/** The Cargo configuration with which an untouched project takes its crates from the backup. */
function replacementSnippet(sources, kind, location, needsToken = false) {
    const urls = sources.length > 0 ? sources : ['<the index URL in your Cargo.lock>'];
    const replaced = urls.map((url, position) => `[source.${NAME}-original${position > 0 ? `-${position + 1}` : ''}]\nregistry = ${JSON.stringify(url)}\nreplace-with = "${NAME}"\n`);
    // Only a `[registries]` entry can have a token.
    const replacement = needsToken
        ? `# Put the token in CARGO_REGISTRIES_REGISTRY_BACKUP_TOKEN.\n[registries.${NAME}]\nindex = ${JSON.stringify(location)}\ncredential-provider = "cargo:token"\n`
        : `[source.${NAME}]\n${kind} = ${JSON.stringify(location)}\n`;
    return [...replaced, replacement].join('\n');
}


/***/ }),

/***/ 754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ catalogOf),
/* harmony export */   N: () => (/* binding */ renderIndexFile)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30067);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77544);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37008);
// A backup as a registry sees it: one archive and one index line for each version.




/** `republished` picks between the copies of a version that came back with other bytes. */
function catalogOf(backup, republished, events) {
    const scope = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .scopeOf */ .Od)(backup.manifest);
    if (scope)
        events.warn(`the backup's last run covered only ${scope}.`);
    const entries = backup.manifest.versions.map((record) => {
        const archive = republished === 'latest' ? (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .archivesOf */ .bS)(record).at(-1) : record;
        const { name, version, yanked = false, deleted = false } = record;
        const { cksum, size, error } = archive;
        return { name, version, cksum, size, error, yanked, deleted, file: backup.archivePath(record, archive) };
    });
    return {
        entries,
        sources: backup.manifest.sources,
        problems: (0,_verify_js__WEBPACK_IMPORTED_MODULE_3__/* .recordedProblems */ .p)(backup),
        lines: (crate) => backup.lines(crate),
    };
}
/** The index file that offers these versions of one crate, and those among them that have no line. */
function renderIndexFile(catalog, crate, entries) {
    const lines = catalog.lines(crate);
    const lineless = [];
    let text = '';
    for (const entry of entries) {
        const line = lines.get((0,_backup_js__WEBPACK_IMPORTED_MODULE_1__/* .lineKey */ .QW)(entry, entry.cksum));
        if (line)
            text += `${(0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .withYanked */ .TZ)(line, entry.yanked)}\n`;
        else
            lineless.push(entry);
    }
    return { text, lineless };
}


/***/ })

};

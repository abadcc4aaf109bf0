export const id = 7669;
export const ids = [7669];
export const modules = {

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

/***/ 80050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FINDS_NOTHING: () => (/* reexport */ FINDS_NOTHING),
  listCrates: () => (/* binding */ listCrates)
});

// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
;// CONCATENATED MODULE: ./src/registry/listing/lister.ts


function parseJsonReply(reply) {
    const json = reply.status === 200 ? (0,data/* tryJson */.MR)(reply.body.toString()) : undefined;
    if (json !== undefined)
        return json;
    const answer = reply.status === 200 ? 'something other than JSON' : (0,errors/* describeStatus */.Wn)(reply.status);
    throw new errors/* HttpError */.j$(`${reply.url.host}${reply.url.pathname} answered ${answer}`, false);
}
async function getJson({ access }, url, query = {}) {
    return parseJsonReply(await access.fetch({ url: withQuery(url, query), headers: { accept: 'application/json' } }));
}
function withQuery(url, query) {
    if (!URL.canParse(String(url)))
        throw new errors/* HttpError */.j$(`${url} is not a URL`, false);
    const result = new URL(url);
    for (const [key, value] of Object.entries(query))
        result.searchParams.set(key, String(value));
    return result;
}
/** A reply without the expected list must not pass for an empty registry. */
function namesIn(items, key = 'name') {
    if (!Array.isArray(items))
        throw new errors/* HttpError */.j$('its reply has no list of crates', false);
    return (0,data/* asArray */._j)(items).flatMap((item) => (0,data/* asString */.oJ)((0,data/* asTable */.fO)(item)[key]) ?? []);
}
function matchPath({ index }, pattern, shape) {
    const match = pattern.exec(index.pathname);
    if (!match)
        throw new errors/* HttpError */.j$(`the index URL does not end in ${shape}`, false);
    return match.slice(1).map((part) => part ?? '');
}

;// CONCATENATED MODULE: ./src/registry/listing/artifactory.ts
// Artifactory keeps each crate in a folder of its own under `crates/`, and its Folder Info call is not paged.


const INDEX_PATH = /^(.*)\/api\/cargo\/([^/]+)\/index\/$/;
const artifactory = {
    detect: ({ index }) => INDEX_PATH.test(index.pathname),
    async list(server) {
        const [context, repository] = matchPath(server, INDEX_PATH, '/api/cargo/REPOSITORY/index/');
        const { children } = (0,data/* asTable */.fO)(await getJson(server, new URL(`${context}/api/storage/${repository}/crates`, server.index)));
        const isFolder = (child) => String((0,data/* asTable */.fO)(child).folder) === 'true';
        const folders = namesIn(children && (0,data/* asArray */._j)(children).filter(isFolder), 'uri');
        const loose = (0,data/* asArray */._j)(children).some((child) => String((0,data/* asTable */.fO)(child).uri).endsWith('.crate'));
        return {
            names: folders.map((uri) => uri.replace(/^\//, '')),
            doubt: loose ? 'some archives lie outside the usual crates/NAME/ folders' : undefined,
        };
    },
};

;// CONCATENATED MODULE: ./src/registry/listing/azure.ts
// Azure Artifacts' Get Packages call, paged by `$top` and `$skip`.


const azure_INDEX_PATH = /^(.*)\/_packaging\/([^/]+)\/Cargo\/index\/$/i;
const azure = {
    detect: ({ index }) => azure_INDEX_PATH.test(index.pathname),
    async list(server) {
        const [scope, feed = ''] = matchPath(server, azure_INDEX_PATH, '/_packaging/FEED/Cargo/index/');
        const url = new URL(`${scope}/_apis/packaging/Feeds/${feed.replace(/~force-auth$/, '')}/packages`, server.index);
        // The hosted service lists on a sister host; Azure DevOps Server has one host for both.
        url.hostname = url.hostname
            .replace(/^pkgs(\.dev\.azure\.com)$/, 'feeds$1')
            .replace(/\.pkgs(\.visualstudio\.com)$/, '.feeds$1');
        // Without a token the service redirects to a sign-in page, so there is no challenge to wait for.
        const token = await server.access.token(url, { operation: 'read' });
        const credentials = token ? { authorization: token } : undefined;
        const names = new Set();
        for (let skip = 0;;) {
            const query = { protocolType: 'Cargo', $top: 1000, $skip: skip, 'api-version': '7.1' };
            const reply = await server.access.http.fetch({ url: withQuery(url, query), credentials });
            const page = namesIn((0,data/* asTable */.fO)(parseJsonReply(reply)).value);
            if (page.length === 0)
                return { names: [...names] };
            if (page.every((name) => names.has(name)))
                return { names: [...names], doubt: 'the server repeated a page' };
            for (const name of page)
                names.add(name);
            skip += page.length;
        }
    },
};

// EXTERNAL MODULE: ./src/http/sinks.ts
var sinks = __webpack_require__(81136);
;// CONCATENATED MODULE: ./src/registry/listing/cloudsmith.ts
// Cloudsmith's package list: one item a version, with the totals in headers.



const INDEX_HOST = 'cargo.cloudsmith.io';
const cloudsmith = {
    detect: ({ index }) => index.hostname === INDEX_HOST,
    async list(server) {
        const [owner, repository] = matchPath(server, /\/([^/]+)\/([^/]+)\/$/, '/OWNER/REPOSITORY/');
        // The token goes to Cloudsmith's API only when the index is Cloudsmith's own.
        const base = server.index.hostname === INDEX_HOST ? 'https://api.cloudsmith.io' : server.index.origin;
        const url = new URL(`${base}/v1/packages/${owner}/${repository}/`);
        const token = await server.access.token(url, { operation: 'read' });
        const credentials = token ? { 'x-api-key': token.replace(/^(Token|Bearer) /i, '') } : undefined;
        const names = [];
        let items = 0;
        let previous = '';
        for (let page = 1;; page++) {
            const query = { query: 'format:cargo', page, page_size: 500 };
            const reply = await server.access.http.fetch({ url: withQuery(url, query), credentials });
            const packages = parseJsonReply(reply);
            const found = namesIn(packages).length;
            if (reply.body.toString() === previous)
                return { names, doubt: 'the server repeated a page' };
            previous = reply.body.toString();
            items += found;
            names.push(...namesIn((0,data/* asArray */._j)(packages).filter((item) => ((0,data/* asTable */.fO)(item).format ?? 'cargo') === 'cargo')));
            const more = page < Number((0,sinks/* header */.wx)(reply, 'x-pagination-pagetotal')) || /rel="?next/.test((0,sinks/* header */.wx)(reply, 'link') ?? '');
            if (more && found > 0)
                continue;
            const total = Number((0,sinks/* header */.wx)(reply, 'x-pagination-count'));
            return { names, doubt: items < total ? `the server listed ${items} of ${total} packages` : undefined };
        }
    },
};

// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
;// CONCATENATED MODULE: ./src/registry/listing/search.ts
// Cargo's search API with an empty query, paged as Gitea and Forgejo do it.



/** Either the registry is empty, or its search needs a word to look for. */
const FINDS_NOTHING = 'an empty search finds no crate';
const PAGE_SIZE = 100;
/** Cargo's default page. No server caps a page below it. */
const SMALLEST_CAP = 10;
async function searchPage(server, query) {
    if (!server.config.api)
        throw new errors/* HttpError */.j$('its config.json has no "api"', false);
    const reply = (0,data/* asTable */.fO)(await getJson(server, `${server.config.api}/api/v1/crates`, { q: '', per_page: PAGE_SIZE, ...query }));
    return { names: namesIn(reply.crates), total: Number((0,data/* asTable */.fO)(reply.meta).total) };
}
async function list(server) {
    const found = new Set();
    let total = 0;
    let pagedToEnd = false;
    // A short page proves nothing, because servers cap its size silently.
    for (let page = 1, before = -1; found.size > before; page++) {
        before = found.size;
        const reply = await searchPage(server, { page });
        for (const name of reply.names)
            found.add(name);
        total = Math.max(total, reply.total || 0);
        pagedToEnd = reply.names.length === 0;
    }
    const names = [...found];
    if (total > names.length)
        return { names, doubt: `the search gave ${names.length} of ${total} crates` };
    if (names.length === 0)
        throw new errors/* HttpError */.j$(FINDS_NOTHING, false);
    if (pagedToEnd || names.length < SMALLEST_CAP)
        return { names };
    // The server ignores `page`. A shorter page shows whether its total is true or only the page's length.
    const probe = await searchPage(server, { per_page: 1 });
    const looksCapped = probe.names.length === names.length && names.length % SMALLEST_CAP === 0;
    if (probe.total === names.length && !looksCapped)
        return { names };
    return { names, doubt: `the search has no paging and no true total, and stopped at ${names.length} crates` };
}
const search = { detect: ({ config }) => config.api !== undefined, list };

;// CONCATENATED MODULE: ./src/registry/listing/kellnr.ts
// Kellnr. Its web UI's list takes no token, and its search matches substrings and stops at 100 with no paging.





const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const CHARACTERS = [...LETTERS, ...'0123456789-_'];
const LONGEST_NAME = 64;
const MOST_QUERIES = 100_000;
const UI_PAGE_SIZE = 1000;
/** Undefined when the list is closed to us, or empty, which is also how it reports a database error. */
async function uiList(server) {
    const names = new Set();
    for (let page = 0;; page++) {
        const reply = await getJson(server, `${server.config.api}/api/v1/ui/crates`, { page, page_size: UI_PAGE_SIZE });
        const found = namesIn((0,data/* asTable */.fO)(reply).crates);
        if (found.every((name) => names.has(name)))
            return undefined;
        for (const name of found)
            names.add(name);
        if (found.length < UI_PAGE_SIZE)
            return [...names];
    }
}
/**
 * Every name starts with a letter, so it is found by the first of its prefixes whose page is not full; if all are
 * full, the name is itself one of the queries. A query is skipped when a tail of it already had all its results.
 */
async function walk(server) {
    const names = new Set();
    const full = new Set();
    const isCovered = (query) => {
        const tail = query.slice(1).replace(/^[^a-z]+/, '');
        return tail !== '' && !full.has(tail);
    };
    let asked = 0;
    for (let queries = LETTERS; queries.length > 0;) {
        asked += queries.length;
        if (asked > MOST_QUERIES)
            return { names: [...names], doubt: `the search was stopped after ${MOST_QUERIES} queries` };
        await (0,concurrency/* eachConcurrently */.yD)(queries, 8, async (q) => {
            const page = await searchPage(server, { q });
            for (const name of page.names)
                names.add(name);
            if (page.names.length >= PAGE_SIZE)
                full.add(q);
        });
        queries = queries
            .filter((query) => full.has(query) && query.length < LONGEST_NAME)
            .flatMap((query) => CHARACTERS.map((character) => query + character))
            .filter((query) => !isCovered(query));
    }
    return { names: [...names], guesses: [...full] };
}
const kellnr = {
    detect: ({ index, config }) => index.pathname.endsWith('/api/v1/crates/') || config.dl.endsWith('/api/v1/crates/dl'),
    async list(server) {
        const names = server.config.authRequired || !server.config.api
            ? undefined
            : await uiList(server).catch((error) => {
                if (!(error instanceof errors/* HttpError */.j$))
                    throw error;
            });
        return names ? { names } : walk(server);
    },
};

;// CONCATENATED MODULE: ./src/registry/listing/nexus.ts
// Nexus Repository's Components API: one item a version, paged by a continuation token.


const nexus_INDEX_PATH = /^(.*)\/repository\/([^/]+)\/(?:index\/)?$/;
const nexus = {
    detect: ({ index }) => nexus_INDEX_PATH.test(index.pathname),
    async list(server) {
        const [context, repository = ''] = matchPath(server, nexus_INDEX_PATH, '/repository/REPOSITORY/');
        const url = new URL(`${context}/service/rest/v1/components`, server.index);
        const names = [];
        const seen = new Set();
        for (let next = {};;) {
            const page = (0,data/* asTable */.fO)(await getJson(server, url, { repository, ...next }));
            names.push(...namesIn(page.items));
            const continuationToken = (0,data/* asString */.oJ)(page.continuationToken);
            if (!continuationToken)
                return { names };
            if (seen.has(continuationToken))
                return { names, doubt: 'the server repeated a continuation token' };
            seen.add(continuationToken);
            next = { continuationToken };
        }
    },
};

;// CONCATENATED MODULE: ./src/registry/listing/list.ts







/** In the order in which they are tried. */
const LISTERS = { kellnr: kellnr, artifactory: artifactory, nexus: nexus, cloudsmith: cloudsmith, azure: azure, search: search };

/** The first listing that works, or why each one did not. */
async function listCrates(server, chosen) {
    const methods = chosen === 'auto'
        ? Object.keys(LISTERS).filter((name) => LISTERS[name].detect(server))
        : [chosen];
    const causes = [];
    for (const method of methods) {
        try {
            return { method, ...(await LISTERS[method].list(server)) };
        }
        catch (error) {
            if (!(error instanceof errors/* HttpError */.j$))
                throw error;
            causes.push(`${method}: ${error.message}`);
        }
    }
    return { causes };
}


/***/ })

};

export const id = 6628;
export const ids = [6628];
export const modules = {

/***/ 84247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commitFiles: () => (/* binding */ commitFiles),
/* harmony export */   isomorphicGit: () => (/* binding */ isomorphicGit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var isomorphic_git__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(63667);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60716);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88502);
/* harmony import */ var _http_sinks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81136);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75789);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6254);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(62354);
// Git through isomorphic-git, for containers that have none: smart HTTP and local repositories only.













const isFile = ({ mode }) => mode.startsWith('100');
class IsomorphicRepository {
    #repo;
    #update;
    #ref = 'HEAD';
    constructor(gitdir, update) {
        this.#repo = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, cache: {} };
        this.#update = update;
    }
    async tip() {
        if (!this.#ref)
            return undefined;
        const id = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].resolveRef */ .Ay.resolveRef({ ...this.#repo, ref: this.#ref }).catch((error) => {
            if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) !== 'NotFoundError')
                throw error;
        });
        return id ? { id, time: (await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readCommit */ .Ay.readCommit({ ...this.#repo, oid: id })).commit.committer.timestamp } : undefined;
    }
    async files() {
        return this.#changed((await this.tip())?.id, undefined);
    }
    async read({ id }, limit) {
        const { blob } = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readBlob */ .Ay.readBlob({ ...this.#repo, oid: id });
        if (blob.length > limit)
            throw (0,_common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .overLimit */ .W1)(limit);
        return Buffer.from(blob);
    }
    /** The files of tree `id` that differ from those of tree `before`. */
    async #changed(id, before, prefix = '') {
        const entries = async (oid) => oid ? (await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readTree */ .Ay.readTree({ ...this.#repo, oid })).tree : [];
        const earlier = new Map((await entries(before)).map((entry) => [entry.path, entry]));
        const files = [];
        for (const entry of await entries(id)) {
            const old = earlier.get(entry.path);
            if (old?.oid === entry.oid)
                continue;
            const oldId = old?.type === entry.type ? old.oid : undefined;
            if (entry.type === 'tree')
                files.push(await this.#changed(entry.oid, oldId, `${prefix}${entry.path}/`));
            else if (isFile(entry))
                files.push([{ path: prefix + entry.path, id: entry.oid, before: oldId }]);
        }
        return files.flat();
    }
    async history(since, visit) {
        const tip = await this.tip();
        const lines = async (id) => id ? (await this.read({ id, path: '' }, _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .GIB */ .j9)).toString().split('\n') : [];
        for (const { id, time, parents } of await this.#commitsAfter(since, tip)) {
            const versions = [];
            // Like `git log`, a merge adds nothing that its parents' commits did not.
            for (const file of parents.length > 1 ? [] : await this.#changed(id, parents[0])) {
                if (file.path.endsWith('.crate'))
                    continue;
                const known = new Set(await lines(file.before));
                for (const line of await lines(file.id)) {
                    const version = !known.has(line) && line.includes('"vers"') && (0,_log_js__WEBPACK_IMPORTED_MODULE_12__/* .versionNamedIn */ .HY)(line);
                    if (version)
                        versions.push(version);
                }
            }
            visit(time, versions);
        }
    }
    /** Parents before children. */
    async #commitsAfter(since, tip) {
        const ordered = [];
        const seen = new Set([since?.id]);
        const stack = tip ? [tip.id] : [];
        for (let next = stack.pop(); next; next = stack.pop()) {
            if (typeof next !== 'string')
                ordered.push(next);
            else if (!seen.has(next)) {
                seen.add(next);
                const { commit } = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].readCommit */ .Ay.readCommit({ ...this.#repo, oid: next });
                stack.push({ id: next, time: commit.committer.timestamp, parents: commit.parent }, ...commit.parent.toReversed());
            }
        }
        return ordered;
    }
    async fetch() {
        if (this.#update)
            this.#ref = await this.#update();
    }
    close() { }
}
/** Sends git's requests through our client, for its proxy, CA, timeouts and retries. */
function transport(http, origin, authorization) {
    return {
        async request({ url, method, headers, body }) {
            const credentials = authorization && new URL(url).origin === origin ? { authorization } : undefined;
            const sent = body && (await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.buffer)(body));
            const reply = await http.fetch({ url, method: method === 'POST' ? 'POST' : 'GET', headers, credentials, body: sent }, 2 * _common_io_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .GIB */ .j9);
            return {
                url,
                statusCode: reply.status,
                statusMessage: '',
                headers: { 'content-type': (0,_http_sinks_js__WEBPACK_IMPORTED_MODULE_8__/* .header */ .wx)(reply, 'content-type') ?? '' },
                body: (async function* () {
                    yield reply.body;
                })(),
            };
        },
    };
}
function localRemote(url) {
    const folder = (0,node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(url);
    const gitDir = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git'), folder].find((path) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'HEAD')));
    if (!gitDir)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot read the git index ${url}: it is not a git repository`, 'Check the URL');
    const repository = new IsomorphicRepository(gitDir);
    return { tipId: async () => (await repository.tip())?.id, clone: async () => repository, close: () => { } };
}
function remote(address, credentials, client) {
    if (address.startsWith('file:'))
        return localRemote(address);
    const { url, basic, authorization } = (0,_repository_js__WEBPACK_IMPORTED_MODULE_10__/* .splitLogin */ .s)(address, credentials);
    if (!/^https?:/.test(url))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot read the git index ${url}: ssh needs git, which is not installed`, 'Install it');
    const http = transport(client, new URL(url).origin, basic ? (0,_http_client_js__WEBPACK_IMPORTED_MODULE_7__/* .basicAuthorization */ .a)(basic.username, basic.password) : authorization);
    const explain = (error) => {
        if ((0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) !== 'SmartHttpError')
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .gitFailure */ .t)(url, (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error), credentials.flagPrefix);
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`cannot read the git index ${url}: the server does not speak git's smart protocol`, 'Check the URL, or install git');
    };
    const tipId = async () => {
        const refs = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].listServerRefs */ .Ay.listServerRefs({ http, url, protocolVersion: 1, prefix: 'HEAD' }).catch(explain);
        return refs.find(({ ref }) => ref === 'HEAD')?.oid;
    };
    return {
        tipId,
        async clone() {
            const gitdir = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)();
            await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].init */ .Ay.init({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, bare: true });
            // A remote with no URL: the real one is passed to each fetch, and so is never written.
            await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].setConfig */ .Ay.setConfig({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, path: 'remote.origin.fetch', value: '+refs/heads/*:refs/remotes/origin/*' });
            const repository = new IsomorphicRepository(gitdir, async () => {
                const options = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), http, gitdir, url, remote: 'origin', ref: 'HEAD', remoteRef: 'HEAD', singleBranch: true };
                return (await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].fetch */ .Ay.fetch(options).catch(explain)).fetchHead ?? undefined;
            });
            await repository.fetch();
            return repository;
        },
        close: () => { },
    };
}
const isomorphicGit = {
    remote,
    open: (gitDir) => new IsomorphicRepository(gitDir),
    originOf: (gitdir) => isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].getConfig */ .Ay.getConfig({ fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), gitdir, path: 'remote.origin.url' }),
};
/** Commits these files of a work tree, starting the repository if need be. Does nothing when none changed. */
async function commitFiles(dir, paths, message) {
    const repo = { fs: (node_fs__WEBPACK_IMPORTED_MODULE_0___default()), dir, cache: {} };
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].init */ .Ay.init({ ...repo, defaultBranch: 'main' });
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].add */ .Ay.add({ ...repo, filepath: paths, force: true, parallel: false });
    const wanted = new Set(paths);
    const rows = await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].statusMatrix */ .Ay.statusMatrix({ ...repo, filter: (path) => wanted.has(path) });
    if (rows.every(([, head, , stage]) => head === stage))
        return;
    await isomorphic_git__WEBPACK_IMPORTED_MODULE_11__/* ["default"].commit */ .Ay.commit({ ...repo, message, author: { name: 'registry-backup', email: 'registry-backup@localhost' } });
}


/***/ })

};

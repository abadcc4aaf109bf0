export const id = 3401;
export const ids = [3401];
export const modules = {

/***/ 23316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   standby: () => (/* binding */ standby)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _commands_failover_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53169);
/* harmony import */ var _commands_open_backup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23997);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60716);
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34387);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71766);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17216);
/* harmony import */ var _report_progress_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(18991);
/* harmony import */ var _copies_newest_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(54194);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(36339);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(81729);
// The process that serves the backup for the rest of the job. The step starts it, and the post step stops it.














const WATCH_MS = 5000;
async function standby() {
    const warnings = [];
    const tell = (message) => new Promise((resolve) => process.send?.(message, resolve));
    const log = (level, text) => process.connected ? tell({ log: level, text }) : level === 'warn' && warnings.push((0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .safeLine */ .om)(text));
    const stopper = new _common_run_stop_js__WEBPACK_IMPORTED_MODULE_7__/* .Stopper */ .QR();
    const events = {
        signal: stopper.signal,
        debug: (text) => log('debug', text),
        info: (text) => log('info', text),
        notice: (text) => log('info', text),
        warn: (text) => log('warn', text),
        alarm: ({ subject, cause }) => log('warn', `${subject}: ${cause}`),
        track: (0,_report_progress_js__WEBPACK_IMPORTED_MODULE_10__/* .lineTracker */ .nr)((text) => log('info', text)),
    };
    (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_9__/* .onSecret */ .IJ)((secret) => log('secret', secret));
    // A step that is cancelled before this is ready will not tell the post step of it.
    const abandon = () => process.exit(1);
    process.once('disconnect', abandon);
    const [asked] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(process, 'message'));
    try {
        // The step has read the same inputs, and given any warning.
        const { options } = (await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_13__/* .readOptions */ .Tt)('failover', { ...events, warn() { } }));
        const facts = [];
        const shared = { github: new _github_js__WEBPACK_IMPORTED_MODULE_12__/* .GitHub */ .g(options, events), events, outcome: { facts } };
        const open = (from) => (0,_copies_newest_js__WEBPACK_IMPORTED_MODULE_11__/* .withNewestArtifact */ .X)(from, options, shared, (path) => (0,_commands_open_backup_js__WEBPACK_IMPORTED_MODULE_5__.openBackup)({ ...options, from: path }, events));
        const { stop, ...taken } = await (0,_commands_failover_js__WEBPACK_IMPORTED_MODULE_4__/* .standIn */ .us)(options, asked, events, open);
        const path = `/${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(16).toString('hex')}`;
        const control = (0,node_http__WEBPACK_IMPORTED_MODULE_3__.createServer)(async (request, response) => {
            if (request.url !== path)
                return response.writeHead(404).end();
            return response.end(JSON.stringify({ ...(await stop()), warnings }), () => process.exit());
        });
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(control.listen(0, '127.0.0.1'), 'listening');
        for (const signal of (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_7__/* .stopSignals */ .Sv)())
            process.on(signal, () => stop().finally(() => process.exit()));
        // If no post step comes, the runner still empties its temporary folder.
        setInterval(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.existsSync)(taken.env.CARGO_HOME ?? '') || process.exit(), WATCH_MS);
        process.off('disconnect', abandon);
        await tell({ ...taken, facts, stopUrl: `http://127.0.0.1:${control.address().port}${path}` });
    }
    catch (error) {
        await tell({ error: (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .explain */ .WE)(error).message });
        process.exit(1);
    }
}


/***/ }),

/***/ 62899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ registryNamesIn),
/* harmony export */   Dr: () => (/* binding */ manifestDependencies),
/* harmony export */   Jo: () => (/* binding */ writtenDependencies),
/* harmony export */   Q2: () => (/* binding */ rewriteManifest),
/* harmony export */   RD: () => (/* binding */ isDependencyKey),
/* harmony export */   R_: () => (/* binding */ normalizeTarget),
/* harmony export */   Zt: () => (/* binding */ isPublishItem),
/* harmony export */   wg: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _toml_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33959);
// The Cargo.toml inside a .crate.




const TABLES = {
    normal: 'dependencies',
    dev: 'dev-dependencies',
    build: 'build-dependencies',
};
const DEPENDENCY_TABLE = /^((dev|build)[-_])?dependencies$/;
function packageOf(manifest) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.package ?? manifest.project);
}
function sortedEntries(table) {
    return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)).sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b));
}
/** Spells `cfg(any(a,b="c"))` as Cargo prints it. */
function normalizeTarget(target) {
    const tokens = target.match(/"[^"]*"|[^\s"]/g) ?? [];
    return tokens
        .filter((token, position) => token !== ',' || tokens[position + 1] !== ')')
        .map((token) => (token === ',' ? ', ' : token === '=' ? ' = ' : token))
        .join('');
}
function readTable(parent, kind, target) {
    return sortedEntries(parent[TABLES[kind]] ?? parent[TABLES[kind].replace('-', '_')]).map(([alias, value]) => {
        const dep = typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value);
        return {
            alias,
            crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.package) ?? alias,
            requirement: (0,_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeRequirement */ .lp)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.version) ?? '*'),
            kind,
            target,
            features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7)(dep.features),
            optional: dep.optional === true,
            defaultFeatures: (dep['default-features'] ?? dep.default_features) !== false,
            // A registry's bare name can only be resolved by its author; it most likely means their own.
            registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep['registry-index']) ?? (dep.registry && dep.registry !== 'crates-io' ? undefined : _registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO),
            extra: dep.artifact
                ? { artifact: [dep.artifact].flat(), bindep_target: dep.target, lib: dep.lib || undefined }
                : {},
        };
    });
}
/** Every dependency, in the order in which Cargo sends them. */
function manifestDependencies(manifest) {
    return [
        ...['normal', 'dev', 'build'].flatMap((kind) => readTable(manifest, kind, undefined)),
        ...sortedEntries(manifest.target).flatMap(([target, tables]) => ['normal', 'build', 'dev'].flatMap((kind) => readTable((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(tables), kind, normalizeTarget(target)))),
    ];
}
/** Each dependency as its author wrote it, under its key. */
function writtenDependencies(manifest) {
    return [manifest, ...Object.values((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.target))]
        .flatMap((parent) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(parent)).filter(([key]) => DEPENDENCY_TABLE.test(key)))
        .flatMap(([, table]) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)))
        .map(([key, value]) => [key, typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value)]);
}
/** The registries that dependencies name by name. Cargo turns these into URLs when it packages a crate. */
function registryNamesIn(manifest) {
    const names = writtenDependencies(manifest).flatMap(([, dep]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.registry) ?? []);
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names).filter((name) => name !== 'crates-io');
}
function isPublishItem(path) {
    return /^(package|project|workspace\.package)\.publish\.\d+$/.test(path.join('.'));
}
function isDependencyKey(path, key) {
    const start = path[0] === 'target' ? 2 : path[0] === 'workspace' ? 1 : 0;
    return path.length === start + 3 && DEPENDENCY_TABLE.test(String(path[start])) && path.at(-1) === key;
}
/** Points dependencies and `publish` at the new registry. Every other byte stays. */
function rewriteManifest(text, { isOldUrl, newUrl, names }) {
    return (0,_toml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceStrings */ .b)(text, (value) => value === names?.from || (value.includes('://') && isOldUrl(value)), (path, value) => {
        if (value !== names?.from)
            return isDependencyKey(path, 'registry-index') ? newUrl : undefined;
        return isPublishItem(path) || isDependencyKey(path, 'registry') ? names.to : undefined;
    });
}


/***/ }),

/***/ 33959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ tomlString),
/* harmony export */   b: () => (/* binding */ replaceStrings)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
// Edits string values in TOML text and leaves comments, order and spacing alone. It is quick enough for every manifest
// of a migration; toml-document.ts can also edit keys.


/** Comments and the four kinds of string: all that can hold a quote. */
const TOKENS = /#[^\n]*|"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g;
function stringValue(literal) {
    return /\\|^"""|^'''/.test(literal) ? String((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(`v = ${literal}`).v) : literal.slice(1, -1);
}
function tomlString(value, preferLiteral) {
    return preferLiteral && !value.includes("'") ? `'${value}'` : JSON.stringify(value);
}
/**
 * The parser gives no positions, so each candidate string is swapped for a numbered marker, and parsing that text
 * shows the key under which each one stands. `replace` returns the new value, or undefined to keep the old one.
 */
function replaceStrings(text, isCandidate, replace) {
    const markers = new Map();
    const marked = text.replace(TOKENS, (token, offset) => {
        if (token.startsWith('#') || !isCandidate(stringValue(token)))
            return token;
        markers.set(`\0${offset}`, { offset, value: stringValue(token) });
        return `"\\u0000${offset}"`;
    });
    if (markers.size === 0)
        return text;
    const edits = new Map();
    const visit = (node, path) => {
        const marker = typeof node === 'string' && markers.get(node);
        if (marker)
            edits.set(marker.offset, replace(path, marker.value));
        else if (Array.isArray(node))
            for (const [position, item] of node.entries())
                visit(item, [...path, position]);
        else if ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(node))
            for (const [key, item] of Object.entries(node))
                visit(item, [...path, key]);
    };
    visit((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(marked), []);
    return text.replace(TOKENS, (token, offset) => {
        const value = edits.get(offset);
        return value === undefined ? token : tomlString(value, token.startsWith("'"));
    });
}


/***/ }),

/***/ 57174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ startProgram),
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17216);


/** `spawn`, which on Windows also finds and starts a `.cmd`, as many credential helpers are. */
const startProgram = (cross_spawn__WEBPACK_IMPORTED_MODULE_0___default());
/** Runs a program to its end, with no shell. Rejects only when it cannot start. It is killed after `silenceMs` with no output. */
function runProgram(program, args, { env = (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Qc)(), input, silenceMs, ...options } = {}) {
    return new Promise((resolve, reject) => {
        const child = startProgram(program, args, { ...options, env, windowsHide: true });
        const output = { stdout: '', stderr: '' };
        const watchdog = silenceMs ? setTimeout(() => child.kill(), silenceMs) : undefined;
        for (const name of ['stdout', 'stderr']) {
            child[name].setEncoding('utf8').on('data', (text) => {
                output[name] += text;
                watchdog?.refresh();
            });
        }
        // A program may exit without reading its input; its exit code tells the story.
        child.stdin.on('error', () => { }).end(input);
        child.once('close', () => clearTimeout(watchdog));
        child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    });
}


/***/ }),

/***/ 3837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml),
/* harmony export */   v: () => (/* binding */ readTomlFile)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);
// Parses TOML, with errors that never quote the text.




function parseToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/^\uFEFF/, ''), { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        // The library's message goes on to quote the text, which may hold a token.
        const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
        throw new Error(`invalid TOML at line ${error.line}, column ${error.column} (${reason})`);
    }
}
function readTomlFile(path, what) {
    const { text } = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, what, _io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configFile.bytes);
    try {
        return parseToml(text.replace(/\r\n?/g, '\n'));
    }
    catch (error) {
        throw new _run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Correct that line');
    }
}


/***/ })

};

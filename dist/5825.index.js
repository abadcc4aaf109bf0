export const id = 5825;
export const ids = [5825,8581];
export const modules = {

/***/ 28581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   RF: () => (/* binding */ TarReader)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50750);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3748);
// The one tar reader, for crates, artifacts and packs. The `tar` package decodes each header; this walks from one to the
// next, and leaves it to the caller what a block that is no header means.



const BLOCK = 512;
/** Entries that describe the next entry, or the whole tar. */
const META = ['NextFileHasLongPath', 'NextFileHasLongLinkpath', 'ExtendedHeader', 'GlobalExtendedHeader'];
const TYPES = { File: 'file', OldFile: 'file', Directory: 'folder' };
const paddingAfter = (size) => -size & (BLOCK - 1);
class TarReader {
    /** The comment of the first global pax header. */
    comment;
    /** The start of a block that is not whole yet. */
    #rest = Buffer.alloc(0);
    #offset = 0;
    #contentLeft = 0;
    #paddingLeft = 0;
    #meta;
    /** What the meta entries so far say of the next entry. */
    #next = {};
    /** Whether the bytes so far end within a header or its content. */
    get isCutShort() {
        return this.#rest.length > 0 || this.#contentLeft > 0;
    }
    /** The parts in the next bytes of the tar. */
    *read(chunk) {
        let bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, chunk]) : chunk;
        const take = (length) => {
            const taken = bytes.subarray(0, length);
            bytes = bytes.subarray(length);
            this.#offset += taken.length;
            return taken;
        };
        while (bytes.length >= (this.#contentLeft + this.#paddingLeft > 0 ? 1 : BLOCK)) {
            if (this.#contentLeft > 0) {
                const content = take(this.#contentLeft);
                this.#contentLeft -= content.length;
                if (this.#meta)
                    this.#meta.pieces.push(content);
                else
                    yield { content };
            }
            else if (this.#paddingLeft > 0)
                this.#paddingLeft -= take(this.#paddingLeft).length;
            else
                yield* this.#readHeader(this.#offset, take(BLOCK));
            if (this.#contentLeft === 0)
                this.#endMeta();
        }
        this.#rest = bytes;
    }
    #decode(block) {
        try {
            // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
            const header = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(block, 0, this.#next.path === undefined ? undefined : { path: this.#next.path });
            return header.cksumValid && !(META.includes(header.type) && (header.size ?? 0) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6) ? header : undefined;
        }
        catch {
            return undefined;
        }
    }
    *#readHeader(offset, block) {
        const header = this.#decode(block);
        if (!header) {
            this.#next = {};
            return yield { stray: block };
        }
        const { path = header.path ?? '', size: paxSize, paxOffset } = this.#next;
        const size = (header.type === 'File' ? paxSize : undefined) ?? header.size ?? 0;
        this.#contentLeft = size;
        this.#paddingLeft = paddingAfter(size);
        if (META.includes(header.type))
            this.#meta = { type: header.type, offset, pieces: [] };
        else {
            this.#next = {};
            yield { header: { type: TYPES[header.type] ?? 'other', path, mode: header.mode ?? 0, size, offset, paxOffset } };
        }
    }
    #endMeta() {
        if (!this.#meta)
            return;
        const { type, offset, pieces } = this.#meta;
        const text = Buffer.concat(pieces).toString();
        this.#meta = undefined;
        if (type === 'NextFileHasLongPath')
            this.#next.path = text.replace(/\0.*/s, '');
        if (type === 'GlobalExtendedHeader')
            this.comment ??= /^\d+ comment=(.*)$/m.exec(text)?.[1];
        if (type !== 'ExtendedHeader')
            return;
        const { path = this.#next.path, size } = tar_pax__WEBPACK_IMPORTED_MODULE_1__/* .Pax */ .u.parse(text);
        this.#next = { path, ...(size !== undefined && { size, paxOffset: offset }) };
    }
}


/***/ }),

/***/ 25825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   buildsOffline: () => (/* binding */ buildsOffline),
/* harmony export */   complaintOf: () => (/* binding */ complaintOf),
/* harmony export */   findCargo: () => (/* binding */ findCargo)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16532);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64004);
/* harmony import */ var _common_io_tar_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28581);
/* harmony import */ var _common_run_process_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57174);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71766);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17216);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64261);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(62017);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(47634);
// Asks the cargo at hand whether it reads the cache as we write it, since a new release may have another layout.
//
// A real pin cannot show that alone: offline, cargo would also want the public crates that it needs, and would wait for
// any other cargo that is using the home. So a crate with no dependencies is put into a scratch home, under the same URL.













const TIMEOUT_MS = 20_000;
const SAMPLE = { name: 'sample', version: '1.0.0' };
/** The cargo that `words` start in this folder. Undefined if there is none yet; no toolchain is installed for this. */
async function findCargo([word = 'cargo', ...args], cwd) {
    const ask = async (program, words) => {
        const env = { ...(0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_9__/* .childEnvironment */ .Qc)(), RUSTUP_AUTO_INSTALL: '0' };
        const result = await (0,_common_run_process_js__WEBPACK_IMPORTED_MODULE_7__/* .runProgram */ .m)(program, words, { cwd, env, timeout: TIMEOUT_MS }).catch(() => undefined);
        return result?.code === 0 ? result.stdout.trim() : undefined;
    };
    const [said, ofRustup] = await Promise.all([
        ask(word, [...args, '--version']),
        ask('rustup', [...args, 'which', 'cargo']),
    ]);
    const [, version, minor] = /^cargo (1\.(\d+))/.exec(said ?? '') ?? [];
    if (!version)
        return undefined;
    // rustup chooses a toolchain by the folder, so elsewhere its proxy might start another.
    const toolchain = ofRustup && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(ofRustup)));
    const isProxy = toolchain && args.length === 0 && (await ask(word, [`+${toolchain}`, '--version'])) === said;
    return { program: word, args: isProxy ? [`+${toolchain}`] : args, version, minor: Number(minor) };
}
const manifestOf = (name, rest = '') => `[package]\nname = "${name}"\nversion = "1.0.0"\n[lib]\npath = "Cargo.toml"\n${rest}`;
function sampleArchive() {
    const [content, header] = [Buffer.from(manifestOf(SAMPLE.name)), Buffer.alloc(_common_io_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .BLOCK */ .IE)];
    const path = `${SAMPLE.name}-${SAMPLE.version}/Cargo.toml`;
    new tar_header__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y({ path, size: content.length, mode: 0o644, mtime: new Date(0), type: 'File' }).encode(header);
    return (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_5__/* .payloadOf */ .Md)((0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(Buffer.concat([header, content, Buffer.alloc((0,_common_io_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .paddingAfter */ .OQ)(content.length) + 2 * _common_io_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .BLOCK */ .IE)])));
}
/** What cargo says if it does not find a crate that was put into this registry's cache. */
async function complaintOf({ program, args }, url) {
    const cwd = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)();
    try {
        const [staging, payload] = [new _staging_js__WEBPACK_IMPORTED_MODULE_12__/* .Staging */ .C((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, 'home')), sampleArchive()];
        const cache = new _cache_js__WEBPACK_IMPORTED_MODULE_10__/* .RegistryCache */ .C(staging.home, url);
        const line = JSON.stringify({
            name: SAMPLE.name,
            vers: SAMPLE.version,
            deps: [],
            cksum: payload.sha256,
            features: {},
        });
        cache.putArchive(SAMPLE, payload, staging);
        await cache.putLines(new Map([[SAMPLE.name, { rows: new Map([[SAMPLE.version, line]]) }]]), () => _config_js__WEBPACK_IMPORTED_MODULE_11__/* .NO_CONFIG */ .H5, staging);
        const dependency = `[dependencies]\nsample = { version = "1", registry-index = ${JSON.stringify(url)} }\n[workspace]\n`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, 'Cargo.toml'), manifestOf('proof', dependency));
        const others = Object.entries((0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_9__/* .childEnvironment */ .Qc)()).filter(([name]) => !name.startsWith('CARGO_'));
        const env = { ...Object.fromEntries(others), CARGO_HOME: staging.home, RUSTUP_AUTO_INSTALL: '0' };
        const { code, stderr } = await (0,_common_run_process_js__WEBPACK_IMPORTED_MODULE_7__/* .runProgram */ .m)(program, [...args, 'fetch', '--offline'], {
            cwd,
            env,
            timeout: TIMEOUT_MS,
        });
        return code === 0 ? undefined : (0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .excerpt */ .Kb)(stderr.trim().split('\n')[0] ?? '', 200) || `it exited with ${code}`;
    }
    finally {
        (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(cwd);
    }
}
/** Whether cargo has all that a build for this machine downloads. That leaves out the pins of other platforms. */
async function buildsOffline({ program, args }, cwd) {
    const env = { ...(0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_9__/* .childEnvironment */ .Qc)(), RUSTUP_AUTO_INSTALL: '0' };
    const words = [...args, 'tree', '--frozen', '--workspace', '--depth', '0'];
    return (await (0,_common_run_process_js__WEBPACK_IMPORTED_MODULE_7__/* .runProgram */ .m)(program, words, { cwd, env, timeout: TIMEOUT_MS }).catch(() => undefined))?.code === 0;
}


/***/ })

};

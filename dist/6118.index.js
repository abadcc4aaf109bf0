export const id = 6118;
export const ids = [6118];
export const modules = {

/***/ 76118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unpackBundle: () => (/* binding */ unpackBundle)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var tar__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98697);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20663);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71922);
/* harmony import */ var _common_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38994);
/* harmony import */ var _backup_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30067);
// Unpacks a backup as it was downloaded: zip, tar or age, in any nesting. Only regular files are ever written.









function targetOf(root, path) {
    if (!(0,_common_files_js__WEBPACK_IMPORTED_MODULE_7__/* .isContained */ .uh)(path))
        throw new Error(`its entry ${path} would land outside the folder`);
    const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
    return target;
}
/** Resolves to the tar's label. */
async function untar(chunks, root) {
    let label;
    let fd;
    const close = () => {
        if (fd !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
        fd = undefined;
    };
    // Every listener takes its data at once, so the parser works, and throws, inside `write` and `end`.
    const parser = new tar__WEBPACK_IMPORTED_MODULE_4__/* .Parser */ .iX({
        strict: true,
        onReadEntry(entry) {
            label ??= entry.globalExtended?.comment;
            if (entry.type === 'Directory')
                return void entry.resume();
            if (entry.type !== 'File' && entry.type !== 'OldFile')
                throw new Error(`its entry ${entry.path} is a link or a device, not a file`);
            fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(targetOf(root, entry.path), 'w');
            entry.on('end', close).on('data', (chunk) => (0,_common_files_js__WEBPACK_IMPORTED_MODULE_7__/* .writeAll */ .f4)(fd, chunk));
        },
    });
    let whole = false;
    parser.on('eof', () => {
        whole = true;
    });
    try {
        for await (const chunk of chunks)
            parser.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
        parser.end();
        if (!whole)
            throw new Error('the tar is cut short');
        return label;
    }
    finally {
        close();
    }
}
async function unpackTar(open, encrypted, { to, keys, what }) {
    const { chunks, key } = encrypted
        ? await (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(2961)]).then(__webpack_require__.bind(__webpack_require__, 82961))).decrypt(open, keys, what)
        : { chunks: await open(), key: undefined };
    return { key, label: await untar(chunks, to) };
}
async function unzip(path, unpacking) {
    const zip = await (0,node_util__WEBPACK_IMPORTED_MODULE_3__.promisify)(yauzl__WEBPACK_IMPORTED_MODULE_5__/* .open */ .ho)(path, { autoClose: false });
    try {
        const entries = [];
        await new Promise((resolve, reject) => {
            zip.on('entry', (entry) => entry.fileName.endsWith('/') || entries.push(entry));
            zip.on('end', resolve).on('error', reject);
        });
        const open = (entry) => (0,node_util__WEBPACK_IMPORTED_MODULE_3__.promisify)(zip.openReadStream.bind(zip))(entry);
        const [only] = entries;
        if (only && entries.length === 1 && /\.(tar|tgz|gz|age)$/.test(only.fileName)) {
            return await unpackTar(() => open(only), only.fileName.endsWith('.age'), unpacking);
        }
        for (const entry of entries)
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(await open(entry), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createWriteStream)(targetOf(unpacking.to, entry.fileName)));
        return {};
    }
    finally {
        zip.close();
    }
}
function firstBytes(path) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    const head = Buffer.alloc(32);
    try {
        return head.toString('latin1', 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(fd, head));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
    }
}
async function unpackBundle(path, unpacking) {
    const magic = firstBytes(path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(unpacking.to, { recursive: true });
    try {
        if (magic.startsWith('PK\x03\x04'))
            return await unzip(path, unpacking);
        return await unpackTar(async () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path), magic.startsWith('age-encryption.org/'), unpacking);
    }
    catch (error) {
        if (error instanceof _common_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR || (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isDiskFull */ .b$)(error))
            throw error;
        throw new _backup_js__WEBPACK_IMPORTED_MODULE_8__/* .DamagedBackup */ .Gz(`cannot unpack ${unpacking.what}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}. It is damaged or not a backup. ${_backup_js__WEBPACK_IMPORTED_MODULE_8__/* .RESTORE_ADVICE */ .ST}; or use another copy.`);
    }
}


/***/ })

};

export const id = 8581;
export const ids = [8581];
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


/***/ })

};

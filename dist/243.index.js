export const id = 243;
export const ids = [243];
export const modules = {

/***/ 28243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Scribe: () => (/* binding */ Scribe)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
// Hashes and writes small archives on a second thread. In a large backup that is half of the main thread's work.

/** Most crates are smaller. */
const SLOT_BYTES = 256 * 1024;
const SLOTS = 128;
/** Runs in the worker from its source text, so it can use nothing from around it. */
function serve() {
    const { closeSync, mkdirSync, openSync, renameSync, rmSync, writeSync } = process.getBuiltinModule('node:fs');
    const { dirname } = process.getBuiltinModule('node:path');
    const { hash } = process.getBuiltinModule('node:crypto');
    const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
    const { memory, slotBytes } = workerData;
    const save = ({ slot, size, cksum, temp, path }) => {
        const bytes = Buffer.from(memory, slot * slotBytes, size);
        if (hash('sha256', bytes) !== cksum)
            return false;
        try {
            const fd = openSync(temp, 'wx');
            try {
                for (let offset = 0; offset < size;)
                    offset += writeSync(fd, bytes, offset);
            }
            finally {
                closeSync(fd);
            }
            mkdirSync(dirname(path), { recursive: true });
            renameSync(temp, path);
            return true;
        }
        catch {
            rmSync(temp, { force: true });
            return false;
        }
    };
    const port = parentPort;
    port.on('message', (orders) => port.postMessage(orders.map(save)));
}
/** Only a fast path: at the first wrong hash or failed write it retires, and the usual path meets and reports the fault. */
class Scribe {
    #memory = Buffer.from(new SharedArrayBuffer(SLOTS * SLOT_BYTES));
    #free = Array.from({ length: SLOTS }, (_, slot) => slot);
    #worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.Worker(`(${serve})()`, {
        eval: true,
        workerData: { memory: this.#memory.buffer, slotBytes: SLOT_BYTES },
    });
    /** One for each order that has no answer yet, oldest first. */
    #waiting = [];
    #orders = [];
    #retired = false;
    #gone = false;
    constructor() {
        this.#worker.on('message', (results) => {
            this.#retired ||= results.includes(false);
            for (const saved of results)
                this.#waiting.shift()?.(saved);
        });
        this.#worker.on('error', () => {
            this.#retired = this.#gone = true;
            for (const answer of this.#waiting.splice(0))
                answer(false);
        });
    }
    /** Undefined when the archive has to take the usual path. */
    draft(size, cksum, temp, path) {
        const slot = !this.#retired && size <= SLOT_BYTES ? this.#free.pop() : undefined;
        if (slot === undefined)
            return undefined;
        let filled = 0;
        return {
            write: (chunk) => {
                const start = slot * SLOT_BYTES + filled;
                const length = Math.min(chunk.length, size - filled);
                // Into shared memory `copy` goes a word at a time, and `fill` is a plain memcpy.
                if (length > 0)
                    this.#memory.fill(chunk, start, start + length);
                filled += length;
            },
            end: () => new Promise((resolve) => {
                if (this.#gone)
                    return resolve(false);
                this.#waiting.push((saved) => {
                    this.#free.push(slot);
                    resolve(saved);
                });
                if (this.#orders.push({ slot, size, cksum, temp, path }) === 1)
                    setImmediate(() => this.#worker.postMessage(this.#orders.splice(0)));
            }),
            discard: () => this.#free.push(slot),
        };
    }
    async close() {
        await this.#worker.terminate();
    }
}


/***/ })

};

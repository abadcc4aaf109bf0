// Hashes and writes small archives on a second thread. In a large backup that is half of the main thread's work.
import { type MessagePort, Worker } from 'node:worker_threads';

/** Most crates are smaller. */
const SLOT_BYTES = 256 * 1024;
const SLOTS = 128;

interface Order {
  slot: number;
  size: number;
  cksum: string;
  temp: string;
  path: string;
}

/** Runs in the worker from its source text, so it can use nothing from around it. */
function serve(): void {
  const { closeSync, mkdirSync, openSync, renameSync, rmSync, writeSync } = process.getBuiltinModule('node:fs');
  const { dirname } = process.getBuiltinModule('node:path');
  const { hash } = process.getBuiltinModule('node:crypto');
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const { memory, slotBytes } = workerData as { memory: SharedArrayBuffer; slotBytes: number };
  const save = ({ slot, size, cksum, temp, path }: Order): boolean => {
    const bytes = Buffer.from(memory, slot * slotBytes, size);
    if (hash('sha256', bytes) !== cksum) return false;
    try {
      const fd = openSync(temp, 'wx');
      try {
        for (let offset = 0; offset < size; ) offset += writeSync(fd, bytes, offset);
      } finally {
        closeSync(fd);
      }
      mkdirSync(dirname(path), { recursive: true });
      renameSync(temp, path);
      return true;
    } catch {
      rmSync(temp, { force: true });
      return false;
    }
  };
  const port = parentPort as MessagePort;
  port.on('message', (orders: Order[]) => port.postMessage(orders.map(save)));
}

interface Draft {
  write(chunk: Buffer): void;
  /** Resolves to whether the archive is now at its path. */
  end(): Promise<boolean>;
  discard(): void;
}

/** Only a fast path: at the first wrong hash or failed write it retires, and the usual path meets and reports the fault. */
export class Scribe {
  readonly #memory = Buffer.from(new SharedArrayBuffer(SLOTS * SLOT_BYTES));
  readonly #free = Array.from({ length: SLOTS }, (_, slot) => slot);
  readonly #worker = new Worker(`(${serve})()`, {
    eval: true,
    workerData: { memory: this.#memory.buffer, slotBytes: SLOT_BYTES },
  });
  /** One for each order that has no answer yet, oldest first. */
  readonly #waiting: ((saved: boolean) => void)[] = [];
  #orders: Order[] = [];
  #retired = false;
  #gone = false;

  constructor() {
    this.#worker.on('message', (results: boolean[]) => {
      this.#retired ||= results.includes(false);
      for (const saved of results) this.#waiting.shift()?.(saved);
    });
    this.#worker.on('error', () => {
      this.#retired = this.#gone = true;
      for (const answer of this.#waiting.splice(0)) answer(false);
    });
  }

  /** Undefined when the archive has to take the usual path. */
  draft(size: number, cksum: string, temp: string, path: string): Draft | undefined {
    const slot = !this.#retired && size <= SLOT_BYTES ? this.#free.pop() : undefined;
    if (slot === undefined) return undefined;
    let filled = 0;
    return {
      write: (chunk) => {
        const start = slot * SLOT_BYTES + filled;
        const length = Math.min(chunk.length, size - filled);
        // Into shared memory `copy` goes a word at a time, and `fill` is a plain memcpy.
        if (length > 0) this.#memory.fill(chunk, start, start + length);
        filled += length;
      },
      end: () =>
        new Promise((resolve) => {
          if (this.#gone) return resolve(false);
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

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}

// On a machine with memory to spare, V8 lets the heap grow to four times what is in use. A large run holds it near what
// is in use instead. An Action cannot pass flags to Node, but the collector rereads these as it goes.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** From this many versions on, memory matters more than the last bit of speed. */
const LARGE = 20_000;

let isLarge = false;
let isMinimal = false;

export const isLargeRun = (): boolean => isLarge;

/** Costs about a tenth more time. */
export function conserveMemoryFor(versions: number): void {
  if (isLarge || versions <= LARGE) return;
  isLarge = true;
  setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=15 --expose-gc');
  // The new limit holds only from the next full collection on, and until then dead buffers would pile up.
  runInNewContext('gc')();
}

/** For a step that handles this many versions at once, and sets the run's peak. It costs a third more time from here on. */
export function minimizeMemoryFor(versions: number): void {
  conserveMemoryFor(versions);
  if (versions <= LARGE) return;
  isMinimal = true;
  setFlagsFromString('--optimize-for-size --heap-growing-percent=8');
}

/**
 * For work that goes through gigabytes of buffers with a small heap. V8 starts a full collection for each 64 MB of them,
 * and doing each at once takes far less work than doing it in steps, between which the heap also goes on growing.
 * A large run gets this only after `minimizeMemoryFor`, or its buffers would pile up.
 */
export function collectAtOnce(): void {
  if (!isLarge || isMinimal) setFlagsFromString('--no-incremental-marking');
}

/** Optimizing undici's HTTP parser, which is WebAssembly, takes 20 MB and gains nothing. Call it before the first request. */
export function skipWasmOptimizer(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
}

/** A copy that stands alone. A string that was cut from others, or joined of them, keeps them all in memory. */
export function compact(text: string): string {
  return Buffer.from(text).toString();
}

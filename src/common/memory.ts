import { setFlagsFromString } from 'node:v8';
import { lazy } from './data.ts';

/** From this many versions on, memory matters more than the last bit of speed. */
const LARGE = 20_000;

/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is in use. This holds it near what is in
 * use, for about a tenth more time. An Action cannot pass flags to Node, and the collector rereads these two as it goes.
 */
const conserveMemory = lazy(() => setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=8'));

export function conserveMemoryFor(versions: number): void {
  if (versions > LARGE) conserveMemory();
}

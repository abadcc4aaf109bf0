import { formatDuration } from '../common/format.ts';
import { sleep } from '../common/stop.ts';
import { HttpError } from './errors.ts';

/** A host that asks for a longer pause is given up on, and still left alone. */
const LONGEST_PAUSE_MS = 15 * 60_000;

/** Decides when a request may start: under the rate limit, and after any `Retry-After`. */
export class Pacer {
  readonly #intervalMs: number;
  readonly #signal: AbortSignal | undefined;
  #nextSlot = 0;
  readonly #pausedUntil = new Map<string, number>();

  constructor(requestsPerSecond: number, signal?: AbortSignal) {
    this.#signal = signal;
    this.#intervalMs = requestsPerSecond > 0 ? 1000 / requestsPerSecond : 0;
  }

  get idle(): boolean {
    return this.#intervalMs === 0 && this.#pausedUntil.size === 0;
  }

  pause(host: string, ms: number): void {
    this.#pausedUntil.set(host, Math.max(this.#pausedUntil.get(host) ?? 0, performance.now() + ms));
  }

  async turn(host: string): Promise<void> {
    do {
      const pause = this.#pauseLeft(host);
      if (pause > LONGEST_PAUSE_MS) {
        throw new HttpError(
          `${host} asked to be left alone for ${formatDuration(pause / 1000)}; run again after that`,
          false,
        );
      }
      if (pause > 0) await sleep(pause + 1, this.#signal);
      const now = performance.now();
      const slot = Math.max(now, this.#nextSlot);
      this.#nextSlot = slot + this.#intervalMs;
      if (slot > now) await sleep(slot - now, this.#signal);
    } while (this.#pauseLeft(host) > 0);
  }

  #pauseLeft(host: string): number {
    return (this.#pausedUntil.get(host) ?? 0) - performance.now();
  }
}

/** Waits longer after each failed attempt, with jitter so that parallel requests spread out. */
export function backOff(attempt: number, signal?: AbortSignal): Promise<void> {
  return sleep(Math.min(150 * 2 ** attempt, 4000) * (0.5 + Math.random() / 2), signal);
}

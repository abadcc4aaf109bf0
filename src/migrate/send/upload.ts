// One change to the registry: an upload, a yank or an owner. Nothing is sent again before the index has been asked whether it arrived.

import pLimit, { type LimitFunction } from 'p-limit';
import { type CrateVersion, idOf } from '../../cargo/names.ts';
import { MIB } from '../../common/io/limits.ts';
import { Failure } from '../../common/run/errors.ts';
import { formatBytes } from '../../common/text/format.ts';
import { HttpError, Throttled } from '../../http/errors.ts';
import { backOff } from '../../http/pacer.ts';
import { Rejection, type WebApi } from '../../registry/web-api.ts';
import type { Migration } from '../stages.ts';

/** How long an upload whose reply was lost gets to show in the index, at least. */
const SHOW_WITHIN_MS = 4000;
/** An upload with no answer costs that wait each time, so it gets half of the attempts, or this many if that is more. */
const UNANSWERED_ATTEMPTS = 4;

export class Uploader {
  readonly #api: WebApi;
  readonly #migration: Migration;
  readonly #slots: LimitFunction;
  #inFlight = 0;
  #started = 0;

  constructor(api: WebApi, migration: Migration) {
    this.#api = api;
    this.#migration = migration;
    this.#slots = pLimit(
      migration.destination.vendor?.cannot?.includes('take parallel uploads') ? 1 : migration.uploads,
    );
  }

  /** Runs a request that changes the registry. `onCrowded` is called if it may have failed for running beside another. */
  #change<T>(request: () => Promise<T>, onCrowded?: () => void): Promise<T> {
    const { events } = this.#migration;
    return this.#slots(async () => {
      events.signal.throwIfAborted();
      const [wasCrowded, number] = [this.#inFlight++ > 0, ++this.#started];
      try {
        return await request();
      } catch (error) {
        const isOverloaded =
          error instanceof HttpError && error.transient && (error.maybeTaken || error instanceof Rejection);
        if (isOverloaded && (wasCrowded || this.#started > number)) {
          if (this.#slots.concurrency > 1) events.info(`Going on one upload at a time, because ${error.message}.`);
          this.#slots.concurrency = 1;
          onCrowded?.();
        }
        throw error;
      } finally {
        this.#inFlight--;
      }
    });
  }

  setYanked(version: CrateVersion, yanked: boolean): Promise<void> {
    const { http } = this.#migration.destination.registry.access;
    return http.retrying(() => this.#change(() => this.#api.setYanked(version, yanked)));
  }

  addOwner(crate: string, login: string, retry: boolean): Promise<void> {
    const { http } = this.#migration.destination.registry.access;
    const attempt = (): Promise<void> => this.#change(() => this.#api.addOwner(crate, login));
    return retry ? http.retrying(attempt) : attempt();
  }

  /** Whether the index shows that the upload was taken although it failed. */
  async #arrivedAnyway(version: CrateVersion, cksum: string, error: HttpError): Promise<boolean> {
    const { destination, indexTimeoutMs } = this.#migration;
    const duplicate =
      error instanceof Rejection && (error.reply.status === 409 || /already|too low/i.test(error.message));
    const wait = error.maybeTaken || duplicate ? Math.min(SHOW_WITHIN_MS + 2 * destination.lag, indexTimeoutMs) : 0;
    const listed = error.transient || duplicate ? await destination.waitFor(version, wait) : undefined;
    if (listed && listed.cksum !== cksum)
      throw new Failure(`conflict: the destination now has this version with other content (checksum ${listed.cksum})`);
    return listed !== undefined;
  }

  async publish(version: CrateVersion, cksum: string, metadata: Buffer, archive: Buffer): Promise<void> {
    const { destination, events } = this.#migration;
    const { retries } = destination.registry.access.http.settings;
    const mostUnanswered = Math.max(UNANSWERED_ATTEMPTS, (retries + 1) / 2);
    for (let attempt = 0, unanswered = 0, throttled = 0; ; attempt++) {
      try {
        // An attempt that may have failed only because others ran beside it does not count.
        const warnings = await this.#change(
          () => this.#api.publish(version, cksum, metadata, archive),
          () => attempt--,
        );
        for (const warning of warnings) events.warn(`${idOf(version)}: the registry warns: ${warning}`);
        return;
      } catch (error) {
        if (!(error instanceof HttpError)) throw error;
        if (await this.#arrivedAnyway(version, cksum, error)) return;
        if (error.maybeTaken) unanswered++;
        if (error instanceof Throttled) throttled++;
        if (error.transient && unanswered < mostUnanswered && attempt - throttled < retries) {
          await backOff(attempt, events.signal);
          continue;
        }
        if (error instanceof Rejection ? error.reply.status === 413 : error.maybeTaken && archive.length > MIB)
          error.message += `; the archive is ${formatBytes(archive.length)}, so check the destination's size limit`;
        throw error;
      }
    }
  }
}

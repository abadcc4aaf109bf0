// Uploads the planned versions. Nothing is sent again before the index has been asked whether it arrived.

import { idOf } from '../cargo/names.ts';
import { Failure, messageOf, Stopped } from '../common/errors.ts';
import { formatBytes, formatDuration } from '../common/format.ts';
import { MIB } from '../common/limits.ts';
import { HttpError } from '../http/errors.ts';
import { backOff } from '../http/pacer.ts';
import type { Head } from '../http/sinks.ts';
import { isRefusal } from '../registry/access.ts';
import { Rejection, type WebApi } from '../registry/web-api.ts';
import { loadArchive } from '../store/backup.ts';
import { type Item, type Migration, mayProceed, stop } from './migration.ts';
import { runInOrder } from './schedule.ts';
import type { Slice } from './spool.ts';

/** How long an upload whose reply was lost gets to show in the index, at least. */
const SETTLE_MS = 4000;
const MOST_UNANSWERED = 4;
/** With no upload accepted, this many refusals are the token's fault rather than one crate's. */
const MOST_REFUSALS = 5;

async function upload(
  item: Item,
  api: WebApi,
  { catalog, destination, spool, events, indexTimeoutMs }: Migration,
): Promise<void> {
  const archive = item.archive ? spool.get(item.archive) : await loadArchive(catalog, item.entry);
  const metadata = spool.get(item.metadata as Slice);
  for (let attempt = 0, unanswered = 0; ; attempt++) {
    try {
      for (const warning of await api.publish(item, item.newCksum as string, metadata, archive))
        events.warn(`${idOf(item)}: the registry warns: ${warning}`);
      return;
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      const duplicate =
        error instanceof Rejection && (error.reply.status === 409 || /already|too low/i.test(error.message));
      const settle = error.maybeTaken || duplicate ? Math.min(SETTLE_MS + 2 * destination.lag, indexTimeoutMs) : 0;
      const listed = error.transient || duplicate ? await destination.waitFor(item, settle) : undefined;
      if (listed?.cksum === item.newCksum) return;
      if (listed)
        throw new Failure(
          `conflict: the destination now has this version with other content (checksum ${listed.cksum})`,
        );
      if (error.maybeTaken) unanswered++;
      if (
        error.transient &&
        unanswered < MOST_UNANSWERED &&
        attempt < destination.registry.access.http.settings.retries
      ) {
        await backOff(attempt);
        continue;
      }
      const maybeSize =
        error instanceof Rejection ? error.reply.status === 413 : error.maybeTaken && archive.length > MIB;
      throw maybeSize
        ? new Failure(
            `${error.message}; the archive is ${formatBytes(archive.length)}, so check the destination's size limit`,
          )
        : error;
    }
  }
}

/** Returns the error about the token if the registry turned uploads away because of it. */
export async function send(order: readonly Item[], api: WebApi, migration: Migration): Promise<Failure | undefined> {
  const { destination, events, indexTimeoutMs } = migration;
  const { access } = destination.registry;
  const pending = order.filter(({ state }) => state === 'pending');
  const previous = new Map<Item, Item>();
  const latest = new Map<string, Item>();
  for (const item of pending) {
    const before = latest.get(item.name.toLowerCase());
    if (before) previous.set(item, before);
    latest.set(item.name.toLowerCase(), item);
  }
  const refusals: Head[] = [];
  let accepted = false;
  const isLockedOut = (): boolean =>
    refusals.some(({ status }) => status === 401) || (!accepted && refusals.length >= MOST_REFUSALS);

  const awaitNeeds = async (item: Item): Promise<void> => {
    for (const need of item.needs) {
      if (need.state !== 'published') continue;
      const listed = await destination.waitFor(need, indexTimeoutMs);
      if (!listed)
        stop(
          need,
          'failed',
          `it was accepted, but did not show in the destination's index within ${formatDuration(indexTimeoutMs / 1000)}. Run again later, or raise --index-timeout`,
        );
      else if (listed.cksum !== need.newCksum)
        stop(
          need,
          'failed',
          `the destination's index has another checksum (${listed.cksum}) than the archive that was sent`,
        );
    }
  };
  const sendOne = async (item: Item): Promise<void> => {
    if (events.signal.aborted) return;
    if (isLockedOut()) return stop(item, 'held', 'not sent: the token was refused');
    if (mayProceed(item)) await awaitNeeds(item);
    if (!mayProceed(item)) return;
    await upload(item, api, migration);
    item.state = 'published';
    accepted = true;
    events.debug(`published ${idOf(item)}`);
  };

  const waitsFor = (item: Item): Item[] => [...item.needs, previous.get(item) ?? item];
  await events.track('Publishing', pending.length, (progress) =>
    runInOrder(pending, waitsFor, access.http.settings.maxConcurrentRequests, async (item) => {
      await sendOne(item).catch((error: unknown) => {
        if (error instanceof Stopped) return;
        if (error instanceof Rejection && isRefusal(error.reply)) refusals.push(error.reply);
        stop(item, 'failed', messageOf(error));
      });
      progress.done++;
      progress.bytes += item.archive?.length ?? item.entry.size ?? 0;
    }),
  );
  return isLockedOut() ? access.refusal('cannot publish', refusals[0] as Head) : undefined;
}

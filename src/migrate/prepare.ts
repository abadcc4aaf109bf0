// The plan's second pass: rewrites archives in order, carrying new checksums forward, and finds conflicts.

import type { RegistryMove } from '../cargo/manifest.ts';
import { type CrateVersion, idOf } from '../cargo/names.ts';
import { isDiskFull, messageOf } from '../common/errors.ts';
import { sha256 } from '../common/files.ts';
import { loadArchive } from '../store/backup.ts';
import { type CrateArchive, compress, contentsDigest, listEntries, readCrate } from '../store/crate-archive.ts';
import type { Listed } from './destination.ts';
import { ARCHIVE_WIDTH } from './inspect.ts';
import { type Item, type Migration, mayProceed, stop } from './migration.ts';
import { pinsOf, rewriteCrate } from './rewrite.ts';
import { runInOrder } from './schedule.ts';

/** The new checksum of each version that the item pins, by id. A pin that has none keeps its version and loses the line. */
function pinnedChecksums(
  item: Item,
  { destination, events }: Migration,
  inBackup: ReadonlySet<string>,
): Map<string, string | undefined> {
  const needs = new Map(item.needs.map((need) => [idOf(need), need]));
  const warn = destination.find(item) ? events.debug : events.warn;
  return new Map(
    item.pins.map((pin) => {
      const id = idOf(pin);
      const need = needs.get(id);
      const checksum = need ? need.newCksum : destination.find(pin)?.cksum;
      if (!checksum) {
        const why = inBackup.has(id) ? 'cannot be published before it' : 'the source no longer has';
        warn(`the lockfile in ${idOf(item)} pins ${id}, which ${why}; that pin loses its checksum.`);
      } else if (need && pin.checksum && pin.checksum !== need.entry.cksum) {
        warn(
          `the lockfile in ${idOf(item)} pins ${id} with a checksum that the source has since replaced; it gets the new one.`,
        );
      }
      return [id, checksum];
    }),
  );
}

/** Whether the destination's archive has the files that we would send, however it was packed. */
async function hasSameContent(
  item: Item,
  listed: Listed,
  original: CrateArchive,
  checksums: Map<string, string | undefined>,
  migration: Migration,
): Promise<boolean> {
  const bytes = await migration.destination.download(listed).catch((error: unknown) => {
    throw new Error(
      `the destination has it with another checksum, and its archive cannot be fetched to compare: ${messageOf(error)}`,
    );
  });
  try {
    const theirs = await readCrate(bytes);
    if (!item.repack) return contentsDigest(theirs.entries) === contentsDigest(original.entries);
    // An earlier run may have had to leave out a checksum that is known by now.
    const bare = new Set(
      item.pins.length > 0 ? pinsOf(theirs).flatMap((pin) => (pin.checksum ? [] : [idOf(pin)])) : [],
    );
    const checksumOf = (pin: CrateVersion): string | undefined =>
      bare.has(idOf(pin)) ? undefined : checksums.get(idOf(pin));
    const ours = rewriteCrate(original, migration.move as RegistryMove, checksumOf, () => {});
    return contentsDigest(theirs.entries) === contentsDigest(listEntries(Buffer.concat(ours)));
  } catch {
    // Ours was read a moment ago, so it is theirs that is unreadable, and so different.
    return false;
  }
}

async function prepareOne(item: Item, migration: Migration, inBackup: ReadonlySet<string>): Promise<void> {
  const { destination, move, spool, events } = migration;
  const listed = destination.find(item);
  const checksums = pinnedChecksums(item, migration, inBackup);
  let original: CrateArchive | undefined;
  item.newCksum = item.entry.cksum;
  if (move && item.repack) {
    original = await readCrate(await loadArchive(migration.catalog, item.entry));
    const warn = (message: string): void => events.warn(`${idOf(item)}: ${message}.`);
    const bytes = await compress(
      rewriteCrate(original, move, (pin) => checksums.get(idOf(pin)), warn),
      original.packedSize,
    );
    item.newCksum = sha256(bytes);
    if (!listed && !migration.dryRun) item.archive = spool.put(bytes);
  }
  if (!listed) return;
  if (
    listed.cksum === item.newCksum ||
    (await hasSameContent(
      item,
      listed,
      original ?? (await readCrate(await loadArchive(migration.catalog, item.entry))),
      checksums,
      migration,
    ))
  ) {
    item.state = 'present';
    item.newCksum = listed.cksum;
    return;
  }
  const which =
    listed.cksum === item.entry.cksum
      ? "the source's archive, not rewritten (as --no-rewrite sends it)"
      : `other content (checksum ${listed.cksum})`;
  stop(item, 'failed', `conflict: the destination already has this version with ${which}. It is never overwritten`);
}

export async function prepare(order: readonly Item[], migration: Migration): Promise<void> {
  const inBackup = new Set(migration.catalog.entries.map(idOf));
  await migration.events.track('Preparing archives', order.length, (progress) =>
    runInOrder(
      order,
      (item) => item.needs,
      ARCHIVE_WIDTH,
      async (item) => {
        if (mayProceed(item)) {
          await prepareOne(item, migration, inBackup).catch((error: unknown) => {
            if (isDiskFull(error)) throw error;
            stop(item, 'failed', messageOf(error));
          });
        }
        progress.done++;
      },
    ),
  );
}

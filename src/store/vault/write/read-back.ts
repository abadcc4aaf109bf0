// Proves a run's writes by reading them as a later command would. A store can say yes to a write, and not keep it.

import { randomInt } from 'node:crypto';
import { scratchPaths } from '../../../common/io/files.ts';
import { MIB } from '../../../common/io/limits.ts';
import { mapConcurrently } from '../../../common/run/concurrency.ts';
import { Failure, type Problem } from '../../../common/run/errors.ts';
import { formatDuration } from '../../../common/text/format.ts';
import { backOff } from '../../../http/pacer.ts';
import type { Objects } from '../objects.ts';
import { type Pack, scanPack } from '../packs.ts';
import { readRecord } from '../records.ts';
import { hasSize, type TrackedStorage } from '../tracked-storage.ts';

interface Lapse extends Problem {
  /** A store that is only slow to show a write answers like this too. */
  mayBeLag: boolean;
}

const WIDTH = 16;
const MOST_NAMED = 5;
const ADVICE =
  "So this run cannot be restored. Check the store's quota and clean-up rules, or choose another store, and run again";

const fault = (subject: string, what: string, mayBeLag = false): Lapse => ({
  kind: 'unkept',
  subject,
  cause: `the store took it, but ${what}`,
  mayBeLag,
});

/** `read` are objects that are read whole anyway. */
async function listingFaults(
  storage: TrackedStorage,
  listing: Objects['listing'],
  read: readonly string[],
): Promise<Lapse[]> {
  const unlisted = [...storage.written.keys()].filter((name) => !listing.has(name));
  if (unlisted.length > 0) return unlisted.map((name) => fault(name, 'does not list it', true));
  const faults = await mapConcurrently([...storage.written], WIDTH, async ([name, size]) => {
    const listed = listing.get(name);
    if (listed !== undefined)
      return listed === size ? [] : fault(name, `lists it with ${listed} bytes, and it has ${size}`);
    const isRight = read.includes(name) || (await hasSize(storage, name, size));
    if (isRight === undefined) return fault(name, 'does not give it back', true);
    return isRight ? [] : fault(name, `gives it back with another size than its ${size} bytes`);
  });
  return faults.flat();
}

async function contentFaults(
  writer: Objects,
  listing: Objects['listing'],
  records: readonly string[],
): Promise<Lapse[]> {
  const { written } = writer.storage;
  // Key objects from earlier runs were opened with the user's key when this run began.
  const wroteKeys = [...written.keys()].some((name) => /^(keys|headers)\//.test(name));
  const objects = wroteKeys ? await writer.reopen(listing) : writer;
  const spoiled = objects.damage.filter(({ subject }) => written.has(subject));
  if (spoiled.length > 0) return spoiled.map(({ subject }) => fault(subject, 'gives other bytes back'));
  if (wroteKeys && objects.takesNewKey) return [fault('keys/', 'gives back no key object that your key opens')];

  const packs: Pack[] = [];
  for (const name of records) {
    const record = await readRecord(objects, name);
    if (record === 'missing') return [fault(name, 'does not give it back', true)];
    if (record === 'damaged' || record.size !== written.get(name)) return [fault(name, 'gives other bytes back')];
    packs.push(...record.packs);
  }

  const slots = packs.filter(({ name }) => written.has(name)).flatMap((pack) => pack.slots);
  const small = slots.filter(({ size }) => size < 4 * MIB);
  const slot = small.length > 0 ? small[randomInt(small.length)] : slots[0];
  if (!slot) return [];
  let hash = '';
  await scanPack(
    objects.storage,
    slot.pack,
    [slot],
    { whole: false, tempPath: scratchPaths() },
    async (_, { sha256 }) => {
      hash = sha256;
    },
  );
  return hash === slot.cksum ? [] : [fault(slot.pack.name, 'gives other bytes back')];
}

/**
 * Checks all that this run has written, and opens these `records` of it. A remote store gets `lagMs` to show it.
 * `shared` are names that another copy may write too. In a store that cannot refuse a second write, the last one stays.
 */
export async function readBack(
  objects: Objects,
  records: readonly string[],
  lagMs: number,
  shared: ReadonlySet<string> = new Set(),
): Promise<Problem[]> {
  const { storage } = objects;
  const look = async (): Promise<Lapse[]> => {
    const listing = await storage.list();
    const own = records.filter((name) => storage.written.has(name));
    const inListing = await listingFaults(storage, listing, own);
    const faults = inListing.length > 0 || own.length === 0 ? inListing : await contentFaults(objects, listing, own);
    const doubted = faults.filter(({ subject, mayBeLag }) => shared.has(subject) && !mayBeLag);
    const reader = doubted.length > 0 ? await objects.reopen(listing) : objects;
    const before = storage.written.size;
    for (const { subject } of doubted) {
      // A whole record with other bytes is the other copy's, and serves as well.
      if (typeof (await readRecord(reader, subject)) === 'object') storage.written.delete(subject);
    }
    return storage.written.size < before ? look() : faults;
  };
  const deadline = performance.now() + (storage.isRemote ? lagMs : 0);
  for (let attempt = 0; ; attempt++) {
    const faults = await look().catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      return [fault(storage.where, `the vault does not open again (${error.cause})`)];
    });
    if (faults.length > 0 && faults.every(({ mayBeLag }) => mayBeLag) && performance.now() < deadline)
      await backOff(attempt);
    else {
      const more = faults.length > MOST_NAMED ? `, like ${faults.length - MOST_NAMED} more objects` : '';
      return faults.slice(0, MOST_NAMED).map(({ kind, subject, cause, mayBeLag }) => {
        const waited =
          mayBeLag && storage.isRemote ? ` within ${formatDuration(lagMs / 1000)}, which --timeout can raise` : '';
        return { kind, subject, cause: `${cause}${waited}${more}. ${ADVICE}` };
      });
    }
  }
}

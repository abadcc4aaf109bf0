// Everything up to the first upload: a publish cannot be undone, so each problem that can be found is found here.
import { idOf } from '../cargo/names.ts';
import { UsageError } from '../common/errors.ts';
import { count, some } from '../common/format.ts';

import { inspect } from './inspect.ts';
import { type Item, isStopped, type Migration, newItem } from './migration.ts';
import { arrange } from './needs.ts';
import { prepare } from './prepare.ts';

export interface Choice {
  filter: RegExp | undefined;
  skipDeleted: boolean;
  skipYanks: boolean;
}

/** Inspects the items, and reads the destination's index for every crate that they name. */
async function study(items: readonly Item[], migration: Migration): Promise<void> {
  await inspect(items, migration);
  const names = new Set<string>();
  for (const { name, deps, pins } of items) {
    for (const other of [name, ...deps.map(({ crate }) => crate), ...pins.map((pin) => pin.name)])
      names.add(other.toLowerCase());
  }
  await migration.destination.load([...names]);
}

/** Versions that were left out, but whose checksum at the destination goes into a lockfile, and so must be the same crate. */
async function studyPinned(items: readonly Item[], migration: Migration): Promise<Item[]> {
  const { catalog, destination } = migration;
  const chosen = new Set(items.map(({ entry }) => entry));
  const leftOut = new Map(catalog.entries.filter((entry) => !chosen.has(entry)).map((entry) => [idOf(entry), entry]));
  let all: Item[] = [];
  for (let wave = items; leftOut.size > 0 && wave.length > 0; all = all.concat(wave)) {
    wave = wave
      .flatMap(({ pins }) => pins)
      .flatMap((pin) => {
        const entry = leftOut.get(idOf(pin));
        return entry && destination.find(pin) && leftOut.delete(idOf(pin)) ? [newItem(entry)] : [];
      });
    await study(wave, migration);
  }
  return all;
}

/** The chosen versions in the order of publishing, each ready to send, already there, or stopped. */
export async function plan({ filter, skipDeleted, skipYanks }: Choice, migration: Migration): Promise<Item[]> {
  const { catalog, destination, events } = migration;
  const items = catalog.entries
    .filter(({ name, deleted }) => (filter?.test(name) ?? true) && !(deleted && skipDeleted))
    .map(newItem);
  if (items.length === 0 && filter)
    throw new UsageError(
      'there is nothing to publish: no crate in the backup matches the filter. Correct --filter-crates.',
    );
  if (items.length === 0) events.warn('the backup has no version to publish.');
  await study(items, migration);
  const onlyChecked = new Set(await studyPinned(items, migration));
  const everything = arrange([...onlyChecked, ...items], migration);
  await prepare(everything, migration);
  const order = everything.filter((item) => !onlyChecked.has(item) || isStopped(item));

  const notice = (matches: (item: Item) => unknown, message: string): void => {
    const ids = order.filter(matches).map(idOf);
    if (ids.length > 0) events.warn(`${count(ids.length, 'version')} (${some(ids)}) ${message}`);
  };
  notice(
    ({ state, entry }) => state === 'pending' && entry.deleted,
    'that the source deleted will be published too; --skip-deleted leaves them out.',
  );
  notice(
    (item) => !skipYanks && item.state === 'present' && !item.entry.yanked && destination.find(item)?.yanked,
    'will be unyanked to match the source; --skip-yanks leaves yanks alone.',
  );
  return order;
}

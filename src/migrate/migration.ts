// What the steps of a migration share.
import type { Dependency } from '../cargo/index-file.ts';
import type { RegistryMove } from '../cargo/manifest.ts';
import { type CrateVersion, idOf } from '../cargo/names.ts';
import type { RegistrySet } from '../cargo/registry-url.ts';
import type { Events } from '../common/events.ts';
import type { Catalog, Entry } from '../store/catalog.ts';
import type { Destination } from './destination.ts';
import type { Slice, Spool } from './spool.ts';

/** One version on its way. `held` is waiting on something that failed. */
export interface Item extends CrateVersion {
  entry: Entry;
  state: 'pending' | 'present' | 'published' | 'failed' | 'held';
  cause: string | undefined;
  /** Its dependencies within the registry, and the exact versions that its lockfile pins there. */
  deps: Pick<Dependency, 'crate' | 'requirement' | 'kind'>[];
  pins: (CrateVersion & { checksum: string | undefined })[];
  needs: Item[];
  repack: boolean;
  /** Its checksum at the destination, once that is known. */
  newCksum: string | undefined;
  metadata: Slice | undefined;
  archive: Slice | undefined;
}

export interface Migration {
  catalog: Catalog;
  destination: Destination;
  /** The URLs that mean "this registry": the source's and the destination's. */
  own: RegistrySet;
  /** Undefined when archives go byte for byte. */
  move: RegistryMove | undefined;
  /** Whether any URL of the source is known. */
  knowsSource: boolean;
  spool: Spool;
  dryRun: boolean;
  indexTimeoutMs: number;
  events: Events;
}

export function newItem(entry: Entry): Item {
  const { name, version } = entry;
  return {
    name,
    version,
    entry,
    state: 'pending',
    cause: undefined,
    deps: [],
    pins: [],
    needs: [],
    repack: false,
    newCksum: undefined,
    metadata: undefined,
    archive: undefined,
  };
}

export function stop(item: Item, state: 'failed' | 'held', cause: string): void {
  item.state = state;
  item.cause = cause;
}

export function isStopped({ state }: Item): boolean {
  return state === 'failed' || state === 'held';
}

/** Holds an item back if something that it needs has stopped. Returns whether it can go on. */
export function mayProceed(item: Item): boolean {
  const blocker = item.needs.find(isStopped);
  if (blocker && item.state === 'pending')
    stop(item, 'held', `held back: it needs ${idOf(blocker)}, which has a problem of its own`);
  return item.state === 'pending';
}

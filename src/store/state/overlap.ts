// Runs on one vault may overlap, and the one that ends last need not have read the registry last. Snapshots count in the
// order in which they end, so before a run writes its own, it takes in what the others saw after it had looked.

import { idOf } from '../../cargo/names.ts';
import { isInShard, type Shard } from './shard.ts';
import { type Crate, type State, withCrates } from './state.ts';
import { joinCrates } from './union.ts';

/** When a run read the registry's index, as ISO times, and how much of it. */
export interface Reading {
  from: string;
  until: string;
  shard?: Shard | undefined;
  /** Whether it read every crate of its shard. If not, only the crates that it changed are known to have been read. */
  isWhole: boolean;
}

/** A run that ended while this one was going. One that read no registry, such as a merge, has no reading. */
export interface OtherRun {
  patch: State;
  reading: Reading | undefined;
}

/** How many publishes, yanks and deletions lie between the two. */
function distance(base: Crate | undefined, crate: Crate): number {
  const before = new Map(base?.versions.map((version) => [idOf(version), version]));
  return crate.versions.reduce((sum, version) => {
    const was = before.get(idOf(version));
    return sum + Number(!was) + Number(was?.yanked !== version.yanked) + Number(was?.deleted !== version.deleted);
  }, 0);
}

/**
 * `ours` with what the `others` have read since. `base` is the state that this run began from, `theirs` is that after
 * the others, and `own` says when this run read which crates.
 */
export function afterOverlap(
  { base, ours, theirs }: Record<'base' | 'ours' | 'theirs', State>,
  others: readonly OtherRun[],
  own: (Reading & { crates: ReadonlySet<string> }) | undefined,
): State {
  const updates = [...theirs.crates].flatMap(([name, their]): [string, Crate][] => {
    const [was, our] = [base.crates.get(name), ours.crates.get(name)];
    const readings = others
      .filter(({ patch, reading }) => patch.crates.has(name) || (reading?.isWhole && isInShard(name, reading.shard)))
      .map(({ reading }) => reading);
    if (readings.length === 0) return [];
    if (!our) return [[name, their]];
    const isTheirsLater = (): boolean => {
      if (own && (!own.crates.has(name) || readings.some((other) => other && other.from >= own.until))) return true;
      if (own && readings.every((other) => other && other.until <= own.from)) return false;
      // Both were reading at once. An index file is read in one piece, so the one that has seen more of its changes is the later.
      return distance(was, their) > distance(was, our);
    };
    if (isTheirsLater()) return [[name, joinCrates(our, their, ({ place = 0 }) => place)]];
    return their === was ? [] : [[name, joinCrates(their, our, ({ place = 0 }) => place)]];
  });
  return withCrates(ours, updates);
}

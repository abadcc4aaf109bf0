// Runs on one vault may overlap, and the one that ends last need not have read the registry last. Snapshots count in the
// order in which they end, so before a run writes its own, it takes in what the others saw after it had looked.

import { idOf } from '../../cargo/names.ts';
import { patchBetween, withoutRemoved } from './patch.ts';
import { isInShard, type Shard } from './shard.ts';
import { type Crate, type State, withCrates } from './state.ts';
import { joinCrates, union } from './union.ts';

/** When a run read the registry's index, as ISO times, and how much of it. */
export interface Reading {
  from: string;
  until: string;
  shard?: Shard | undefined;
  /** Whether it read every crate of its shard. If not, only the crates that it changed are known to have been read. */
  isWhole: boolean;
  /** The lower-case names of the backup's crates that it left out, or failed to read. */
  unread?: string[] | undefined;
}

/** A run that ended while this one was going. One that read no registry, such as a merge, has no reading. */
export interface OtherRun {
  patch: State;
  reading: Reading | undefined;
  /** An `add` has looked only at the versions in its patch. */
  isAddition: boolean;
}

const isAfter = (other: Reading | undefined, own: Reading | undefined): boolean =>
  other !== undefined && own !== undefined && other.from >= own.until;

/**
 * `theirs` with what an `add` has changed in `base`. Where they disagree, a run that read the registry after the add wins.
 * An add of files has read no registry, so then every other run wins.
 */
export function additionAfterOverlap(
  { base, ours, theirs }: Record<'base' | 'ours' | 'theirs', State>,
  others: readonly OtherRun[],
  own: Reading | undefined,
): State {
  const later = others.filter(({ reading }) => !own || isAfter(reading, own)).map(({ patch }) => patch);
  const patch = patchBetween(base, ours);
  const joined = withoutRemoved(union([theirs, patch, ...later]));
  return withCrates(
    theirs,
    [...patch.crates.keys()].map((name) => [name, joined.crates.get(name)]),
  );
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
    const met = others.filter(
      ({ patch, reading }) => patch.crates.has(name) || (reading?.isWhole && isInShard(name, reading.shard)),
    );
    if (met.length === 0) return [];
    if (!our) return [[name, their]];
    const readings = met.flatMap(({ reading, isAddition }) => (isAddition ? [] : [reading]));
    const isTheirsLater = (): boolean => {
      if (own && (!own.crates.has(name) || readings.some((other) => isAfter(other, own)))) return true;
      if (own && readings.every((other) => other && other.until <= own.from)) return false;
      // Both were reading at once. An index file is read in one piece, so the one that has seen more of its changes is the later.
      return distance(was, their) > distance(was, our);
    };
    const join = (older: Crate, newer: Crate): Crate => joinCrates(older, newer, ({ place = 0 }) => place);
    if (isTheirsLater()) return [[name, join(our, their)]];
    const added = met.flatMap(({ patch, reading, isAddition }) =>
      isAddition && isAfter(reading, own) ? (patch.crates.get(name) as Crate) : [],
    );
    return their === was ? [] : [[name, added.reduce(join, join(their, our))]];
  });
  return withCrates(ours, updates);
}

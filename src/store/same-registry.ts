// One backup is of one registry. A registry may move to a new URL, but then it still has the same versions.

import { idOf } from '../cargo/names.ts';
import { UsageError } from '../common/run/errors.ts';
import type { ReadableBackup } from './backup.ts';
import { archivesOf, countVersions, isAtSource, type State } from './state/state.ts';
import { isSameServer } from './state/union.ts';

/** Whether `other` has, not deleted, a version of these crates with no bytes but those that `held` has for it. */
export function sharesVersion(held: State, other: State, crates: Iterable<string>): boolean {
  return [...crates].some((crate) => {
    const theirs = new Map(other.crates.get(crate)?.versions.map((version) => [idOf(version), version]));
    return held.crates.get(crate)?.versions.some((ours) => {
      const twin = theirs.get(idOf(ours));
      const known = archivesOf(ours).map(({ cksum }) => cksum);
      return twin && isAtSource(twin) && archivesOf(twin).every(({ cksum }) => known.includes(cksum));
    });
  });
}

export function isSameRegistry(a: State, b: State): boolean {
  return countVersions(a) === 0 || countVersions(b) === 0 || isSameServer(a, b) || sharesVersion(a, b, a.crates.keys());
}

export const describeSource = ({ sources }: State): string => sources.at(-1) ?? 'read from a folder';

export function refuseMixedBackups(backups: readonly ReadableBackup[]): void {
  for (const [at, one] of backups.entries()) {
    const other = backups.slice(0, at).find(({ state }) => !isSameRegistry(state, one.state));
    if (!other) continue;
    throw new UsageError(
      `cannot join ${one.where} and ${other.where}: one is the backup of another registry (${describeSource(one.state)}, and ${describeSource(other.state)}), and they have no version in common`,
      'Use a new folder or vault',
    );
  }
}

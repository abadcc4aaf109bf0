// What a backup holds, or what has changed in it. It goes by the state alone, and reads no archive.

import { type CrateVersion, idOf } from '../cargo/names.ts';
import { compareVersions } from '../cargo/requirement.ts';
import { compareText, groupBy } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Backup } from '../store/backup.ts';
import { isFault, problemOf } from '../store/backup.ts';
import { type ChangeKind, changesBetween } from '../store/state/changes.ts';
import type { Drops } from '../store/state/drops.ts';
import { type Archive, allArchives, isSaved, type State, type Version, versionsOf } from '../store/state/state.ts';

export interface ListRow {
  name: string;
  version: string;
  checksum: string;
  size: number | null;
  yanked: boolean;
  deleted: boolean;
  unpublished?: true;
  dropped?: true;
  change?: ChangeKind | 'removed';
}

/** Of a version's changes, the first in this order is shown. */
const WEIGHT: ChangeKind[] = ['new', 'missed', 'replaced', 'edited', 'deleted', 'yanked', 'unyanked'];

function rowOf(held: Version, archive: Archive = held): ListRow {
  const { name, version, yanked = false, deleted = false, unpublished } = held;
  return {
    name,
    version,
    checksum: archive.cksum,
    size: isSaved(archive) ? (archive.size as number) : null,
    yanked,
    deleted,
    ...(unpublished && { unpublished }),
  };
}

export const byNameAndVersion = (a: CrateVersion, b: CrateVersion): number =>
  compareText(a.name.toLowerCase(), b.name.toLowerCase()) || compareVersions(a.version, b.version);

/** `pinned` has the archive to show, by id, for a version that has several. */
export function rowsHeld(state: State, pinned?: ReadonlyMap<string, Archive | undefined>): ListRow[] {
  return versionsOf(state).map((version) => rowOf(version, pinned?.get(idOf(version))));
}

export function rowsChanged(before: State, after: State): ListRow[] {
  const changes = groupBy(changesBetween(before, after), ({ version }) => idOf(version));
  const earlier = new Map(versionsOf(before).map((version) => [idOf(version), version]));
  const changed = versionsOf(after).flatMap((version): ListRow[] => {
    const was = earlier.get(idOf(version));
    earlier.delete(idOf(version));
    const isSavedAtLast = was && was.size === undefined && isSaved(version);
    const change = isSavedAtLast
      ? 'new'
      : WEIGHT.find((kind) => changes.get(idOf(version))?.some((one) => one.kind === kind));
    return change ? [{ ...rowOf(version), change }] : [];
  });
  return [
    ...changed,
    ...[...earlier.values()].map((version): ListRow => ({ ...rowOf(version), size: null, change: 'removed' })),
  ];
}

/** What is listed and cannot be had, as far as that shows without reading an archive. */
export async function absences(backup: Backup): Promise<Problem[]> {
  const archives = allArchives(backup.state);
  const findings = backup.presence?.(archives) ?? (await backup.check(archives, 'size'));
  return findings.flatMap((finding, at) => (isFault(finding) ? problemOf(archives[at] as Archive, finding) : []));
}

export function rowsDropped(drops: Drops): ListRow[] {
  return [...drops.values()].map((archive) => ({ ...rowOf(archive), dropped: true }));
}

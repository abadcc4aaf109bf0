// The one list of what differs between two states. Reports, alarms and snapshots are all views of it.

import { idOf } from '../../cargo/names.ts';
import type { Problem } from '../../common/run/errors.ts';
import { archivesOf, byPlace, type State, type Version } from './state.ts';

/**
 * `replaced`: the source has the version with other bytes. `edited`: with another index line.
 * `missed`: the source deleted or replaced it before it could be saved.
 */
const CHANGE_KINDS = ['new', 'yanked', 'unyanked', 'deleted', 'replaced', 'edited', 'missed'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Change {
  kind: ChangeKind;
  version: Version;
}

export function replacedAlarm(id: string): Problem {
  const cause =
    'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';
  return { kind: 'alarm', subject: id, cause };
}

function kindsOf(before: Version | undefined, after: Version): ChangeKind[] {
  if (!before) return ['new'];
  const kinds: ChangeKind[] = [];
  if (before.yanked !== after.yanked) kinds.push(after.yanked ? 'yanked' : 'unyanked');
  if (after.deleted && !before.deleted) kinds.push('deleted');
  if (archivesOf(after).some(({ cksum }) => !archivesOf(before).some((archive) => archive.cksum === cksum)))
    kinds.push(before.size === undefined ? 'missed' : 'replaced');
  if (after.otherLines?.some((text) => !before.otherLines?.includes(text))) kinds.push('edited');
  return kinds;
}

/** In publish order. */
export function changesBetween(before: State, after: State): Change[] {
  const changes: Change[] = [];
  for (const [name, { versions }] of after.crates) {
    const earlier = before.crates.get(name)?.versions;
    if (earlier === versions) continue;
    const left = new Map(earlier?.map((version) => [idOf(version), version]));
    for (const version of versions) {
      const id = left.size > 0 ? idOf(version) : '';
      for (const kind of kindsOf(left.get(id), version)) changes.push({ kind, version });
      left.delete(id);
    }
    for (const version of left.values()) if (version.size === undefined) changes.push({ kind: 'missed', version });
  }
  return changes.sort((a, b) => byPlace(a.version, b.version));
}

/** The `name@version` of each change of these kinds. */
export function idsOf(changes: readonly Change[], ...kinds: ChangeKind[]): string[] {
  return changes.flatMap(({ kind, version }) => (kinds.includes(kind) ? idOf(version) : []));
}

export function idsByKind(changes: readonly Change[]): Record<ChangeKind, string[]> {
  return Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, idsOf(changes, kind)])) as Record<ChangeKind, string[]>;
}

// A registry that was restored from an older backup of its own. It has lost its newest publishes, and its newest yanks.

import { idOf } from '../cargo/names.ts';
import { groupBy } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import { count, some } from '../common/text/format.ts';
import type { ReadableBackup } from '../store/backup.ts';
import { type Change, idsOf } from '../store/state/changes.ts';
import { byPlace, isAtSource, type State, type Version } from '../store/state/state.ts';

/** What the command that mends the registry is made of. `hasFollowed` says that the backup now has the registry's state. */
export interface Mending {
  backup: Pick<ReadableBackup, 'where' | 'snapshot'>;
  url: string | undefined;
  hasFollowed: boolean;
}

/** The versions that the registry had, and has no longer with the same bytes. */
export function lostIn(changes: readonly Change[]): Version[] {
  return changes.flatMap(({ kind, version }) =>
    (kind === 'deleted' || kind === 'replaced') && !version.unpublished ? version : [],
  );
}

/**
 * How many crates have lost their newest publish. A crate that is gone whole does not count if a version that is dated
 * after its first is still there: a rollback would have taken that too, so it was deleted on purpose.
 */
function cratesCutShort(lost: readonly Version[], before: State): number {
  const ids = new Set(lost.map(idOf));
  const timeOf = ({ published }: Version): number => Date.parse(published ?? '');
  const survivors = [...before.crates.values()].flatMap(({ versions }) =>
    versions.filter((one) => isAtSource(one) && !ids.has(idOf(one))),
  );
  const latest = survivors.reduce((time, version) => Math.max(time, timeOf(version) || 0), 0);
  return [...groupBy(lost, ({ name }) => name.toLowerCase()).keys()].filter((crate) => {
    const live = (before.crates.get(crate)?.versions ?? []).filter(isAtSource).sort(byPlace);
    const isOnPurpose = live.every((one) => ids.has(idOf(one))) && live.some((one) => timeOf(one) < latest);
    return live.slice(-1).some((newest) => ids.has(idOf(newest))) && !isOnPurpose;
  }).length;
}

const quoted = (word: string): string =>
  /^[\w@%+=:,./\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

function commandFor({ backup, url, hasFollowed }: Mending, lost: readonly Version[]): string {
  const choice = backup.snapshot
    ? ['--as-of', backup.snapshot, '--skip-deleted']
    : hasFollowed
      ? ['--crates', lost.map(idOf).join(), '--keep-yanks']
      : ['--skip-deleted'];
  return ['registry-backup', 'publish', backup.where, ...choice, '--no-rewrite', '--dst-index-url', url ?? 'URL']
    .map(quoted)
    .join(' ');
}

export function rollbackAlarms(changes: readonly Change[], before: State, mending: Mending): Problem[] {
  const lost = lostIn(changes);
  const [deleted, unyanked] = [idsOf(changes, 'deleted'), idsOf(changes, 'unyanked')];
  // Other bytes alone are an alarm of their own.
  if (deleted.length === 0 && unyanked.length === 0) return [];
  if (lost.length === 0 || (unyanked.length === 0 && cratesCutShort(lost, before) < 2)) return [];
  const reused = lost.map(idOf).filter((id) => !deleted.includes(id));
  const mustList = !mending.backup.snapshot && mending.hasFollowed && unyanked.length > 0;
  const sentences = [
    `it may have gone back in time: it has lost ${count(lost.length, 'version')} (${some(lost.map(idOf))})${unyanked.length > 0 ? `, and the yank of ${some(unyanked)}` : ''}`,
    'The backup keeps every archive. Freeze publishing, or those numbers may be used again',
    reused.length > 0 &&
      `That has happened to ${some(reused, 50)}: delete the new upload at the registry first, or keep it with --accept-existing`,
    mustList && `This backup has no past, so yank these again with cargo yank: ${unyanked.join(', ')}`,
    `Unless all this was meant, mend the registry with a token that may publish: ${commandFor(mending, lost)}`,
  ];
  return [{ kind: 'alarm', subject: 'the registry', cause: sentences.filter(Boolean).join('. ') }];
}

// A registry that was restored from an older backup of its own. It has lost its newest publishes, and its newest yanks.

import { idOf } from '../cargo/names.ts';
import { unique } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import { count, some } from '../common/text/format.ts';
import type { Backup } from '../store/backup.ts';
import { type Change, idsOf } from '../store/state/changes.ts';
import {
  byPlace,
  findArchive,
  findVersion,
  isAtSource,
  type State,
  type Version,
  versionsIn,
} from '../store/state/state.ts';

export interface Sighting {
  changes: readonly Change[];
  before: State;
  after: State;
  /** Of the backups that `before` is the union of, the state of the one that read the registry last. */
  latest?: State | undefined;
  /** The backup that mends the registry at `url`. `hasFollowed` says that it is about to have the state `after`. */
  backup: Backup;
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
 * How many crates have lost their newest publish. A survivor that `add` saved does not speak against that, since it may have
 * been published after the rollback. A crate that is gone whole does not count if a version that is dated after its first
 * is still there: a rollback would have taken that too, so it was deleted on purpose.
 */
function cratesCutShort(lost: readonly Version[], before: State): number {
  const ids = new Set(lost.map(idOf));
  const isLost = (version: Version): boolean => ids.has(idOf(version));

  const timeOf = ({ published }: Version): number => Date.parse(published ?? '');
  const survivors = versionsIn(before, before.crates.keys()).filter((one) => isAtSource(one) && !isLost(one));
  // An index with nothing left has rules of its own, in alarms.ts.
  if (survivors.length === 0) return 0;
  const latest = survivors.reduce(
    (time, one) => (one.place === undefined ? time : Math.max(time, timeOf(one) || 0)),
    0,
  );
  return unique(lost.map(({ name }) => name.toLowerCase())).filter((crate) => {
    const known = versionsIn(before, [crate])
      .filter((one) => isAtSource(one) && (one.place !== undefined || isLost(one)))
      .sort(byPlace);
    const isOnPurpose = known.every(isLost) && known.some((one) => timeOf(one) < latest);
    return known.slice(-1).some(isLost) && !isOnPurpose;
  }).length;
}

/** The versions that had been deleted, and are there again. */
function returnedIn({ before, after }: Sighting): string[] {
  const deleted = versionsIn(before, before.crates.keys()).filter((version) => version.deleted);
  return deleted.filter((version) => !findVersion(after, version)?.deleted).map(idOf);
}

const quoted = (word: string): string =>
  /^[\w@%+=:,./\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export async function rollbackAlarms(sighting: Sighting): Promise<Problem[]> {
  const { changes, before, latest = before, backup, url, hasFollowed } = sighting;
  // `before` may be the union of several backups. A version that only an older one has was gone from the registry before
  // the last run, and is no new loss. The exception is one that `add` has saved since, which has no place yet.
  const isFresh = (version: Version): boolean =>
    findArchive(latest, version) !== undefined || findVersion(before, version)?.place === undefined;
  const [own, deleted] = [lostIn(changes).filter(isFresh), idsOf(changes, 'deleted')];
  const [cutShort, ownUnyanked] = [own.length > 0 ? cratesCutShort(own, before) : 0, idsOf(changes, 'unyanked')];
  // Other bytes alone are an alarm of their own.
  if (deleted.length + ownUnyanked.length === 0) return [];
  const earlier = await backup.setbacks?.();
  const lost = unique([...(earlier?.deleted ?? []), ...own.map(idOf)]);
  const unyanked = unique([...(earlier?.unyanked ?? []), ...ownUnyanked]);
  const isRollback =
    lost.length > 0 && (unyanked.length > 0 || cutShort + Math.min(earlier?.deleted.length ?? 0, 1) >= 2);
  if (!isRollback) return [];

  // The last snapshot lacks what only a folder beside the vault, or a killed run, had saved.
  const hasPast = backup.snapshot && own.every((version) => findArchive(backup.recorded ?? before, version));
  const choice = hasPast
    ? ['--as-of', earlier?.before ?? (backup.snapshot as string), '--skip-deleted']
    : hasFollowed
      ? ['--crates', lost.join()]
      : ['--skip-deleted'];
  const command = [
    'registry-backup',
    'publish',
    backup.where,
    ...choice,
    '--keep-yanks',
    '--no-rewrite',
    '--dst-index-url',
    url ?? 'URL',
  ];
  const [reused, returned] = [own.map(idOf).filter((id) => !deleted.includes(id)), returnedIn(sighting)];
  const sentences = [
    `it may have gone back in time: it has lost ${count(lost.length, 'version')} (${some(lost)})${unyanked.length > 0 ? `, and the yank of ${some(unyanked)}` : ''}`,
    'The backup keeps every archive. Freeze publishing, or those numbers may be used again',
    reused.length > 0 &&
      `That has happened to ${some(reused, 50)}: delete the new upload at the registry first, or keep it with --accept-existing`,
    returned.length > 0 && `It also has ${some(returned, 50)} again, which had been deleted`,
    !hasPast &&
      hasFollowed &&
      unyanked.length > 0 &&
      `The backup has no earlier state to send, so yank these again with cargo yank: ${unyanked.join(', ')}`,
    backup.kind === 'folder' && "If the folder was a workflow's, download its artifact, and name that instead",
    `Unless all this was meant, mend the registry with a token that may publish: ${command.map(quoted).join(' ')}`,
  ];
  return [{ kind: 'alarm', subject: 'the registry', cause: sentences.filter(Boolean).join('. ') }];
}

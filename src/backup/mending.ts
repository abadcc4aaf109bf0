// The words of a rollback's alarm, which end in the command that mends the registry.

import { idOf } from '../cargo/names.ts';
import { count, some } from '../common/text/format.ts';
import type { Backup, Setback } from '../store/backup.ts';
import { type Change, idsOf } from '../store/state/changes.ts';
import { overallRun } from '../store/state/runs.ts';
import { allVersions, findVersion, isAtSource, type State } from '../store/state/state.ts';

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

const quoted = (word: string): string =>
  /^[\w@%+=:,./\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** `past` is the id of the last snapshot before the rollback, if the backup has one with every lost version. */
export function describeRollback({ lost, unyanked }: Setback, past: string | undefined, sighting: Sighting): string {
  const { changes, before, after, backup, url, hasFollowed } = sighting;
  const known = allVersions(before);
  const reused = idsOf(changes, 'replaced').filter((id) => lost.includes(id));
  const returned = known.filter((one) => one.deleted && !findVersion(after, one)?.deleted).map(idOf);
  const unsaved = idsOf(changes, 'missed');
  // An earlier run has raised the alarm for a version with two archives. Whichever of them the registry has may stay.
  const twice = known.filter((one) => one.republished && isAtSource(one)).map(idOf);
  const [lostTwice, accepted] = [twice.filter((id) => lost.includes(id)), twice.filter((id) => !lost.includes(id))];
  const isShard = backup.kind === 'folder' && (overallRun(before)?.shard?.count ?? 1) > 1;

  const command = [
    ...['registry-backup', 'publish', isShard ? 'MERGED' : backup.where],
    ...(past ? ['--as-of', past] : []),
    ...(past || !hasFollowed ? ['--skip-deleted'] : ['--crates', lost.join()]),
    ...accepted.flatMap((id) => ['--accept-existing', id]),
    ...['--keep-yanks', '--no-rewrite', '--dst-index-url', url ?? 'URL'],
  ];
  const all = [...lost, ...unsaved];
  const canMend = lost.length > 0 || (unyanked.length > 0 && (past !== undefined || !hasFollowed));
  const sentences = [
    `it may have gone back in time: it has lost ${count(all.length, 'version')} (${some(all)})${unyanked.length > 0 ? `, and the yank of ${some(unyanked)}` : ''}`,
    'The backup keeps every archive. Freeze publishing, or those numbers may be used again',
    reused.length > 0 &&
      `That has happened to ${some(reused, 50)}: delete the new upload at the registry first, or keep it with --accept-existing`,
    returned.length > 0 && `It also has ${some(returned, 50)} again, which had been deleted`,
    unsaved.length > 0 && `No run could save ${some(unsaved, 50)}, so that has to be published again from its source`,
    lostTwice.length > 0 &&
      `${some(lostTwice, 50)} had been published twice. The command sends the first bytes; if lockfiles pin the later ones, add --republished latest`,
    !past &&
      hasFollowed &&
      unyanked.length > 0 &&
      `The backup has no earlier state to send, so yank these again with cargo yank: ${unyanked.join(', ')}`,
  ];
  const mending = [
    isShard
      ? 'The folder holds one shard, so first join all shards into a folder MERGED with merge'
      : backup.kind === 'folder' && "If the folder was a workflow's, download its artifact, and name that instead",
    `Unless all this was meant, mend the registry with a token that may publish: ${command.map(quoted).join(' ')}`,
  ];
  return [...sentences, ...(canMend ? mending : [])].filter(Boolean).join('. ');
}

// Copies all that is whole in a backup into a plain folder.

import { unique } from '../common/data.ts';
import { type Problem, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { ReadableBackup } from '../store/backup.ts';
import { problemOf, readOnly } from '../store/backup.ts';
import { NO_LINE } from '../store/check.ts';
import { hasManifest } from '../store/folder/folder.ts';
import type { FolderWriter } from '../store/folder/writer.ts';
import { LineChecker } from '../store/line-checker.ts';
import { refuseMixedBackups } from '../store/same-registry.ts';
import { contentDigest, isPart, missingShards, recordedProblems, withListedRunsOf } from '../store/state/runs.ts';
import { archivesOf, isSaved, lineKey, linesOf, type State } from '../store/state/state.ts';
import { transferInto, unionOf } from '../store/transfer.ts';

export interface Restored {
  state: State;
  /** The ids of the versions whose archive is missing or damaged. */
  lost: string[];
  problems: Problem[];
}

/** Half a copy is known by a gap, which a folder cannot store. So it becomes a problem of the last run, or the folder would verify. */
function withUnfinishedKept(backup: ReadableBackup): ReadableBackup {
  const { state, gaps } = backup;
  const [last, unfinished] = [state.runs.at(-1), gaps.filter(({ kind }) => kind === 'unfinished')];
  if (!last || unfinished.length === 0 || missingShards(state).length > 0) return backup;
  const runs = state.runs.with(-1, { ...last, problems: [...last.problems, ...unfinished] });
  return { ...readOnly(backup), state: { ...state, runs } };
}

/** `earlier` is set when the backup was opened as of an earlier time, and names the target as the user did. */
export async function restoreInto(
  target: FolderWriter,
  backup: ReadableBackup,
  { earlier, acceptLoss }: { earlier: string | undefined; acceptLoss: readonly string[] },
  events: Events,
): Promise<Restored> {
  refuseMixedBackups([backup, target]);
  if (earlier && hasManifest(target.where) && contentDigest(target.state) !== contentDigest(backup.state))
    throw new UsageError(
      `cannot restore an earlier state into ${earlier}: it holds a backup of another time, and a backup only grows`,
      'Name a new folder',
    );
  const all = withListedRunsOf([target.state], unionOf([target, withUnfinishedKept(backup)]));
  // A part adds to a whole backup, and does not make it a part.
  const joined =
    isPart(backup.state) && hasManifest(target.where) && !isPart(target.state)
      ? { ...all, runs: target.state.runs }
      : all;
  const checker = new LineChecker(joined);
  const { state, lacking, alarms } = await transferInto([target], [backup], joined, { checker, acceptLoss }, events);
  const lineless = [...state.crates].flatMap(([name, { versions }]) => {
    const lines = linesOf(state, name);
    return versions.flatMap(archivesOf).filter((archive) => isSaved(archive) && !lines.has(lineKey(archive)));
  });
  const problems = [
    ...backup.gaps.filter((gap) => !recordedProblems(state).includes(gap)),
    // An archived pack that could not be read is among the lacking, and one that could has been restored for this.
    ...(await backup.audit('listing')).filter(({ kind }) => kind !== 'archived'),
    ...recordedProblems(state),
    ...alarms,
    ...lacking,
    ...lineless.map((archive) => problemOf(archive, NO_LINE)),
  ];
  return { state, lost: unique(lacking.map(({ subject }) => subject)), problems };
}

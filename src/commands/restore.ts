import { UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { overlaps } from '../common/files.ts';
import { refuseMixedBackups } from '../fetch/same-registry.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { RestoreReport } from '../report/reports.ts';
import { contentDigest, overallRun, recordedProblems } from '../state/runs.ts';
import { bytesOf, countVersions } from '../state/state.ts';
import { copyInto, unionOf } from '../store/filling.ts';
import { hasManifest } from '../store/folder/folder.ts';
import { FolderWriter } from '../store/folder/writer.ts';
import { closing, isVault, openBackup } from './open.ts';

export async function restore(options: OptionsOf<'restore'>, events: Events): Promise<RestoreReport> {
  const { from, to, asOf } = options;
  if (isVault(to) || overlaps(from, to))
    throw new UsageError(
      `cannot restore into ${to}: ${isVault(to) ? 'it is a vault' : `that would change ${from}`}. Name a new folder.`,
    );
  return closing(openBackup(options, events, false), (backup) => {
    const settings = {
      layout: options.outputFormat,
      shard: backup.kind === 'folder' ? overallRun(backup.state)?.shard : undefined,
    };
    return closing(FolderWriter.open(to, settings, events), async (target) => {
      refuseMixedBackups([backup, target]);
      const joined = unionOf([target, backup]);
      if (asOf && hasManifest(to) && contentDigest(target.state) !== contentDigest(backup.state))
        throw new UsageError(
          `cannot restore an earlier state into ${to}: it holds a backup of another time, and a backup only grows. Name a new folder.`,
        );
      const { state, lacking } = await copyInto([target], [backup], joined, {}, events);
      const problems = [...backup.gaps, ...(await backup.audit('listing')), ...recordedProblems(state), ...lacking];
      return {
        ...{ command: 'restore', from: backup.where, path: target.where, snapshot: backup.snapshot },
        ...{ total: countVersions(state), restored: countVersions(state) - lacking.length, failed: problems.length },
        bytes: bytesOf(state),
        problems,
      };
    });
  });
}

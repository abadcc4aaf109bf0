// `restore`: copies all that is whole in a backup into a plain folder.

import { resolve } from 'node:path';
import { overlaps } from '../common/io/files.ts';
import { closing } from '../common/run/concurrency.ts';
import { UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { RestoreReport } from '../report/reports.ts';
import { salvagePath, withOrphans } from '../restore/damaged.ts';
import { restoreInto } from '../restore/restore.ts';
import type { ReadableBackup } from '../store/backup.ts';
import { hasManifest } from '../store/folder/folder.ts';
import { FolderWriter } from '../store/folder/writer.ts';
import { isVault } from '../store/open.ts';
import { partOf, readablePart } from '../store/selection/part.ts';
import { overallRun } from '../store/state/runs.ts';
import { bytesOf, countVersions } from '../store/state/state.ts';
import { openVault, refuseAsOf } from './open/backup.ts';
import { refuseOutputInside } from './open/output.ts';
import { partReport, wantedOf } from './open/selection.ts';

type Options = OptionsOf<'restore'>;

async function openInput(options: Options, events: Events): Promise<ReadableBackup> {
  if (isVault(options.from)) {
    const vault = await openVault(options, events, 'restore');
    // A pack that no record names has no date, so it counts only for the latest state.
    return options.asOf ? vault : withOrphans(vault);
  }
  refuseAsOf(options);
  return salvagePath(options.from, options.encryptionKey);
}

export async function restore(options: Options, events: Events): Promise<RestoreReport> {
  const { from, to } = options;
  if (isVault(to) || overlaps(from, to))
    throw new UsageError(
      `cannot restore into ${to}: ${isVault(to) ? 'it is a vault' : `that would change ${from}`}`,
      'Name a new folder elsewhere',
    );
  refuseOutputInside(to, []);
  const wanted = wantedOf(options);
  return closing(openInput(options, events), async (backup) => {
    const part = wanted && (await partOf(backup, wanted(backup.state), { needs: true }, events));
    const input = part ? readablePart(backup, part) : backup;
    const report = {
      command: 'restore',
      part: partReport(backup.state, part),
      from: backup.where,
      path: resolve(to),
      snapshot: backup.snapshot,
    } as const;
    // With nothing chosen, there is no backup to make.
    if (part?.versions.size === 0)
      return {
        ...report,
        total: 0,
        restored: 0,
        failed: part.problems.length,
        bytes: 0,
        lost: [],
        problems: part.problems,
      };
    const layout = options.outputFormat ?? (hasManifest(to) ? undefined : backup.layout);
    const shard = backup.kind === 'folder' ? overallRun(backup.state)?.shard : undefined;
    return closing(FolderWriter.open(to, { layout, shard }, events), async (target) => {
      const settings = { earlier: options.asOf && to, acceptLoss: options.acceptLoss };
      const { state, lost, problems } = await restoreInto(target, input, settings, events);
      const total = countVersions(state);
      return {
        ...report,
        total,
        restored: total - lost.length,
        failed: problems.length,
        bytes: bytesOf(state),
        lost,
        problems,
      };
    });
  });
}

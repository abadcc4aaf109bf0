// Each command as a step: the command itself, and what the Action does around it.
import { createReadStream } from 'node:fs';
import { basename, join } from 'node:path';
import { runCommand } from '../commands/run.ts';
import { scratchFolder } from '../common/io/files.ts';
import type { Invocation } from '../options/commands.ts';
import { Folder } from '../store/folder/folder.ts';
import { isVault } from '../store/open.ts';
import { backupStep } from './backup-step.ts';
import { guardStorage, pack, uploadArtifact } from './copies/artifact.ts';
import { withFetchedBackup } from './copies/newest.ts';
import { failoverStep } from './failover/step.ts';
import type { Step } from './step.ts';

export async function runStep(given: Invocation, shared: Omit<Step<never>, 'options'>): Promise<void> {
  if (given.command === 'backup') return backupStep({ ...shared, options: given.options });
  if (given.command === 'failover') return failoverStep({ ...shared, options: given.options });
  const { outcome, events, stopper } = shared;
  const uploads =
    (given.command === 'merge' && !isVault(given.options.to)) ||
    (given.command === 'publish' && !given.options.dryRun && !given.options.validate);
  const step = uploads && given.options.uploadArtifact !== 'false' ? { ...shared, options: given.options } : undefined;
  if (step) await guardStorage(step);
  if ('timeLimit' in given.options) stopper.limitTo(given.options.timeLimit, () => 2);
  const report = await withFetchedBackup(given, shared, ({ command, options }) => runCommand(command, options, events));
  outcome.report = report;
  outcome.outputs.stored =
    report.command === 'copy'
      ? report.snapshot !== undefined
      : report.command === 'merge' && !step && !report.problems.some(({ kind }) => kind === 'unkept');
  if (!step) return;
  const [key] = step.options.encryptionKey;
  if (report.command === 'merge') {
    await uploadArtifact(await pack(new Folder(report.path), key, false, events), step);
    outcome.outputs.stored = true;
  } else if ('mapFile' in report && report.mapFile) {
    const { writeSealed } = await import('../store/artifact/pack.ts');
    const sealed = await writeSealed(
      createReadStream(report.mapFile),
      join(scratchFolder(), basename(report.mapFile)),
      key,
    );
    await uploadArtifact(sealed, step);
  }
}

// Each command as a step: the command itself, and what the Action does around it.
import { createReadStream } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { RegistrySet } from '../cargo/registry-url.ts';
import { runCommand } from '../commands/run.ts';
import { sourceAddress } from '../commands/source.ts';
import { explain, isDiskFull, UsageError } from '../common/errors.ts';
import { scratchFolder } from '../common/files.ts';
import { redactForStorage } from '../common/secrets.ts';
import type { Invocation, OptionsOf } from '../options/commands.ts';
import { openLocalIndex } from '../registry/index/local-index.ts';
import { contentDigest } from '../state/runs.ts';
import { Folder } from '../store/folder/folder.ts';
import { DEFAULT_LAYOUT } from '../store/layout.ts';
import { guardStorage, type Step, uploadArtifact } from './artifact.ts';
import type { BackupCache } from './cache.ts';
import { keep, pack } from './keep.ts';
import { restoreEarlier } from './restore.ts';

type BackupStep = Step<OptionsOf<'backup'>>;

/** The registry's URL, without credentials; for a plain folder, where it downloads from. */
async function identifyRegistry({ options, events }: BackupStep): Promise<string> {
  const { url, path } = sourceAddress(options, events);
  if (url) return redactForStorage(RegistrySet.keyOf(url));
  const { reader, origin } = await openLocalIndex(path as string);
  try {
    return redactForStorage(origin ? RegistrySet.keyOf(origin) : (await reader.config()).dl);
  } finally {
    reader.close();
  }
}

async function openCache(registry: string, { options, events }: BackupStep): Promise<BackupCache | undefined> {
  if (!options.cache) return undefined;
  const { BackupCache } = await import('./cache.ts');
  if (BackupCache.isAvailable())
    return new BackupCache([
      registry,
      options.outputFormat ?? DEFAULT_LAYOUT,
      options.filterCrates?.source,
      options.shard,
    ]);
  events.warn('this runner has no cache service, so the backup goes on without one. Set cache: false to silence this.');
  return undefined;
}

async function backupStep(step: BackupStep): Promise<void> {
  const { options, outcome, events } = step;
  outcome.outputs['backup-path'] = resolve(options.outputPath);
  const registry = await identifyRegistry(step);
  const stores = !options.dryRun && (options.cache || options.uploadArtifact !== 'false');
  if (stores) await guardStorage(step);
  const cache = stores ? await openCache(registry, step) : undefined;
  const restored = stores ? await restoreEarlier(cache, step) : undefined;
  let mended = false;
  try {
    outcome.report = await runCommand('backup', options, events);
    mended = 'changed' in outcome.report && outcome.report.changed;
  } catch (error) {
    // The day that the source is gone, what was restored is the only copy, and must go on being stored.
    if (!restored || error instanceof UsageError || isDiskFull(error)) throw error;
    outcome.errors.push(explain(error).message);
  }
  if (!stores) return;
  const backup = new Folder(options.outputPath);
  const changed = mended || !restored || restored.stale || restored.digest !== contentDigest(backup.state);
  await keep(backup, changed, restored, cache, step);
}

export async function runStep({ command, options }: Invocation, shared: Omit<Step, 'options'>): Promise<void> {
  if (command === 'backup') return backupStep({ ...shared, options });
  const { outcome, events } = shared;
  const uploads = command === 'merge' || (command === 'publish' && !options.dryRun && !options.validate);
  const step = uploads && options.uploadArtifact !== 'false' ? { ...shared, options } : undefined;
  if (step) await guardStorage(step);
  const report = await runCommand(command, options, events);
  outcome.report = report;
  if (!step) return;
  const [key] = step.options.encryptionKey;
  if (report.command === 'merge') await uploadArtifact(await pack(new Folder(report.path), key, false, events), step);
  else if ('mapFile' in report && report.mapFile) {
    const { writeSealed } = await import('../store/bundle/pack.ts');
    await uploadArtifact(
      await writeSealed(createReadStream(report.mapFile), join(scratchFolder(), basename(report.mapFile)), key),
      step,
    );
  }
}

// Each command as a step: the command itself, and what the Action does around it.

import { createReadStream } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { RegistrySet } from '../cargo/registry-url.ts';
import { backup, type Seeder } from '../commands/backup.ts';
import { isVault } from '../commands/open.ts';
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
import { artifactName, guardStorage, type Step, uploadArtifact } from './artifact.ts';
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

/** The first run with a vault starts from the cache entry or the artifact, which may hold versions that the source has deleted. */
function seederOf(registry: string, step: BackupStep): Seeder {
  return async (vault) => {
    const mark = `seeded from ${artifactName(step.options)}`;
    if (vault.marks.has(mark) || step.options.dryRun) return [];
    const options = { ...step.options, cache: true, uploadArtifact: 'true' as const, outputPath: scratchFolder() };
    const restored = await restoreEarlier(await openCache(registry, { ...step, options }), { ...step, options });
    vault.marks.add(mark);
    return restored ? [new Folder(options.outputPath)] : [];
  };
}

async function backupStep(given: BackupStep): Promise<void> {
  const { outcome, events } = given;
  const registry = await identifyRegistry(given);
  const stores = !given.options.dryRun && (given.options.cache || given.options.uploadArtifact !== 'false');
  if (!stores) {
    if (given.options.outputPath) outcome.outputs['backup-path'] = resolve(given.options.outputPath);
    outcome.report = await backup(
      { ...given.options, encryptionKey: given.options.vault ? given.options.encryptionKey : [] },
      events,
      seederOf(registry, given),
    );
    return;
  }
  const options = { ...given.options, outputPath: given.options.outputPath ?? 'output' };
  const step = { ...given, options };
  outcome.outputs['backup-path'] = resolve(options.outputPath);
  await guardStorage(step);
  const cache = await openCache(registry, step);
  const restored = await restoreEarlier(cache, step);
  let mended = false;
  try {
    const report = await backup({ ...options, encryptionKey: options.vault ? options.encryptionKey : [] }, events);
    outcome.report = report;
    mended = report.changed;
  } catch (error) {
    // The day that the source is gone, what was restored is the only copy, and must go on being stored.
    if (!restored || error instanceof UsageError || isDiskFull(error)) throw error;
    outcome.errors.push(explain(error).message);
  }
  const folder = new Folder(options.outputPath);
  const changed = mended || !restored || restored.stale || restored.digest !== contentDigest(folder.state);
  await keep(folder, changed, restored, cache, step);
}

export async function runStep({ command, options }: Invocation, shared: Omit<Step, 'options'>): Promise<void> {
  if (command === 'backup') return backupStep({ ...shared, options });
  const { outcome, events } = shared;
  const uploads =
    (command === 'merge' && !isVault(options.to)) || (command === 'publish' && !options.dryRun && !options.validate);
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

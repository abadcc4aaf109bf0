// Brings the earlier backup back into the output folder: from the cache, or failing that from an earlier artifact.
import { join } from 'node:path';
import { Failure, messageOf } from '../common/errors.ts';
import { remove, scratchFolder } from '../common/files.ts';
import { count, some } from '../common/format.ts';
import { HttpError } from '../http/errors.ts';
import type { OptionsOf } from '../options/commands.ts';
import { contentDigest } from '../state/runs.ts';
import { DamagedBackup } from '../store/backup.ts';
import { copyInto, unionOf } from '../store/filling.ts';
import { FolderWriter } from '../store/folder/writer.ts';
import { openBundle } from '../store/open.ts';
import { type Step as AnyStep, artifactName } from './artifact.ts';
import type { BackupCache, CacheEntry, Receipt } from './cache.ts';
import { NoAccess } from './github.ts';

type Step = AnyStep<OptionsOf<'backup'> & { outputPath: string }>;

export interface Restored {
  from: 'cache' | 'artifact';
  digest: string;
  /** Damaged, or not encrypted with the current key: it must be written anew even if nothing else changes. */
  stale: boolean;
  receipt: Receipt;
}

export const NO_ARTIFACT: Receipt = { renewAt: 0, size: 0 };

/**
 * Unpacks beside the backup and rehashes, so that a wrong key or a broken bundle replaces nothing.
 * Undefined for a bundle that is damaged beyond use, so that an older one can be tried.
 */
async function restoreBundle(
  file: string,
  what: string,
  { options, events }: Step,
): Promise<Pick<Restored, 'digest' | 'stale'> | undefined> {
  const store = await FolderWriter.open(
    options.outputPath,
    { layout: options.outputFormat, shard: options.shard },
    events,
  );
  try {
    const { backup, key } = await openBundle(file, store.tempPath(), options.encryptionKey, what);
    backup.disposable = true;
    const digest = contentDigest(backup.state);
    const copied = await copyInto([store], [backup], unionOf([store, backup]), {}, events);
    const damaged = [...(await backup.audit()).map(({ subject }) => subject), ...copied.damaged];
    if (damaged.length > 0)
      events.warn(
        `${what} had ${count(damaged.length, 'damaged file')} (${some(damaged)}), which will be fetched again.`,
      );
    return { digest, stale: damaged.length > 0 || key !== options.encryptionKey[0] };
  } catch (error) {
    if (!(error instanceof DamagedBackup)) throw error;
    events.warn(error.message);
    return undefined;
  } finally {
    await store.close();
    remove(file);
  }
}

async function fromCache(cache: BackupCache, step: Step): Promise<Restored | undefined> {
  const entry = await cache.restore();
  if (entry === 'unreadable') {
    step.events.warn(
      'the cache has an entry for this backup, but it could not be read. Versions that the source has deleted can now come only from an artifact.',
    );
  }
  if (typeof entry !== 'object') return undefined;
  const restored = await restoreBundle(entry.file, 'the cache entry', step);
  if (!restored) return undefined;
  if (step.options.uploadArtifact !== 'false' && (await isBehind(entry, step))) await fromArtifact(step);
  return { ...restored, from: 'cache', receipt: entry.receipt };
}

/** After a failed cache save, the newest artifact has versions that the newest entry lacks. */
async function isBehind({ savedAt, receipt }: CacheEntry, { options, github, events }: Step): Promise<boolean> {
  try {
    // Unchanged runs upload the same content again, at the same size.
    for await (const newest of github.earlierArtifacts(artifactName(options)))
      return newest.createdAt >= savedAt && newest.receipt.size !== receipt.size;
  } catch (error) {
    events.debug(`cannot compare the cache entry with the last artifact: ${messageOf(error)}`);
  }
  return false;
}

async function fromArtifact(step: Step): Promise<Restored | undefined> {
  const { options, github, events } = step;
  let newest = true;
  try {
    for await (const artifact of github.earlierArtifacts(artifactName(options))) {
      const file = join(scratchFolder(), 'artifact.zip');
      await github.download(artifact, file);
      const restored = await restoreBundle(file, `the earlier artifact ${artifact.id}`, step);
      if (restored) return { ...restored, from: 'artifact', receipt: newest ? artifact.receipt : NO_ARTIFACT };
      newest = false;
    }
  } catch (error) {
    if (error instanceof HttpError) {
      // Going on would upload a newer artifact without the deleted versions, and later runs would start from that.
      throw new Failure(
        `cannot fetch the earlier artifact: ${error.message}. It may hold the only copy of a deleted version, so nothing was changed. Run the job again.`,
      );
    }
    if (!(error instanceof NoAccess)) throw error;
    events.warn(
      `cannot look for an earlier artifact: ${error.message}. If there is one, this backup lacks the versions that the source has deleted since. Give the job actions: read.`,
    );
  }
  return undefined;
}

export async function restoreEarlier(cache: BackupCache | undefined, step: Step): Promise<Restored | undefined> {
  const restored =
    (cache && (await fromCache(cache, step))) ??
    (step.options.uploadArtifact === 'false' ? undefined : await fromArtifact(step));
  step.outcome.outputs['cache-hit'] = restored?.from === 'cache';
  step.outcome.facts.push([
    'Started from',
    restored ? { cache: 'the cache', artifact: "an earlier run's artifact" }[restored.from] : 'no earlier backup',
  ]);
  return restored;
}

// Stores a finished backup: as an artifact, then in the cache.
import { explain } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { freeSpace, scratchFolder } from '../common/files.ts';
import { formatBytes } from '../common/format.ts';
import { bytesOf } from '../state/state.ts';
import type { Folder } from '../store/folder/folder.ts';
import { artifactName, type Step, uploadArtifact } from './artifact.ts';
import type { BackupCache } from './cache.ts';
import { NO_ARTIFACT, type Restored } from './restore.ts';

/** GitHub's default for a repository. */
const CACHE_QUOTA = 10e9;

export function capacityWarnings(bytes: number, free: number, cached: boolean): string[] {
  const size = `the backup is ${formatBytes(bytes)}`;
  // Besides the folder there is the tar, and the cache library's own copy of it.
  const needed = bytes * (cached ? 2 : 1);
  return [
    // A new entry has to fit beside the one that it replaces.
    cached &&
      bytes > CACHE_QUOTA * 0.4 &&
      `${size}, and a repository's cache holds 10 GB by default, old entries included. Raise the quota, or set cache: false and start from the artifact.`,
    needed > free * 0.8 &&
      `${size}; storing it takes ${formatBytes(needed)} more of the runner's disk, which has ${formatBytes(free)} free. Split it with the input shard, or use a larger runner.`,
  ].filter((warning) => warning !== false);
}

export async function pack(backup: Folder, key: string | undefined, cached: boolean, events: Events): Promise<string> {
  const folder = scratchFolder();
  for (const warning of capacityWarnings(bytesOf(backup.state), freeSpace(folder), cached)) events.warn(warning);
  return (await import('../store/bundle/pack.ts')).packBackup(backup, folder, key);
}

/** Whether the last upload of this content is still there, and in the first half of its retention. */
async function isStillGood(
  { from, receipt: { renewAt } }: Restored,
  { options, github, events }: Step,
): Promise<boolean> {
  const now = Date.now() / 1000;
  if (renewAt <= now || from === 'artifact') return renewAt > now;
  try {
    for await (const newest of github.earlierArtifacts(artifactName(options))) return newest.receipt.renewAt > now;
    return false;
  } catch (error) {
    events.debug(`going by the cache's record of the last upload: ${explain(error).message}`);
    return true;
  }
}

export async function keep(
  backup: Folder,
  changed: boolean,
  restored: Restored | undefined,
  cache: BackupCache | undefined,
  step: Step,
): Promise<void> {
  const { options, outcome, events } = step;
  // A run that could not read the source has nothing new, and only keeps the last artifact from expiring.
  const onChange = options.uploadArtifact === 'on-change' || (options.uploadArtifact === 'true' && !outcome.report);
  const upload = onChange
    ? changed || !restored || !(await isStillGood(restored, step))
    : options.uploadArtifact === 'true';
  // With on-change, the entry's key is also the record of the last upload.
  const save = cache !== undefined && (changed || restored?.from !== 'cache' || (onChange && upload));
  if (onChange && !upload) outcome.facts.push(['Artifact', 'the last one still holds']);
  if (cache && !save) outcome.facts.push(['Cache', 'unchanged']);
  if (!upload && !save) return;

  const file = await pack(backup, options.encryptionKey[0], cache !== undefined, events);
  let receipt = changed || !restored ? NO_ARTIFACT : restored.receipt;
  if (upload) {
    receipt = await uploadArtifact(file, step).catch((error: unknown) => {
      outcome.errors.push(explain(error).message);
      return NO_ARTIFACT;
    });
  }
  if (!save) return;
  const saved = await cache.save(file, receipt);
  outcome.facts.push(['Cache', saved ? 'saved' : 'NOT saved']);
  if (saved) return;
  const failure =
    'the cache entry was not saved; the lines above say why. Check the cache quota, and that this event may write the cache';
  if (receipt.renewAt > 0) events.warn(`${failure}. The artifact holds the backup, and the next run downloads more.`);
  else outcome.errors.push(`${failure}. No artifact holds this backup either.`);
}

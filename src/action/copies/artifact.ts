// Uploads a step's result as an artifact, unless that would make private crates public.

import { dirname } from 'node:path';
import { freeSpace, scratchFolder, sizeOf } from '../../common/io/files.ts';
import { clauseOf, Failure, UsageError } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { formatBytes } from '../../common/text/format.ts';
import type { UploadOptions } from '../../options/commands.ts';
import type { Folder } from '../../store/folder/folder.ts';
import type { Shard } from '../../store/state/shard.ts';
import { bytesOf } from '../../store/state/state.ts';
import type { Step } from '../step.ts';
import { capacityWarnings } from './quota.ts';

export function artifactName({ artifactName: name, shard }: { artifactName: string; shard?: Shard }): string {
  return shard ? `${name}-shard-${shard.index}-of-${shard.count}` : name;
}

/** Throws before any work if the cache or an artifact would give the crates away, or the key is unusable. */
export async function guardStorage({ options, github, events }: Step<UploadOptions>): Promise<void> {
  if (options.encryptionKey.length > 0)
    return (await import('../../store/age/stream.ts')).checkKeys(options.encryptionKey);
  if (options.allowPublic) return;
  const visibility = await github.visibility();
  if (visibility === 'private') return;
  if (visibility === 'unknowable')
    return events.warn('this runner does not say whether the repository is public. If it is, set encryption-key.');
  const why =
    visibility === 'public' ? 'this repository is public' : 'it cannot be told whether this repository is public';
  throw new UsageError(
    `refusing to use the cache or artifacts: ${why}, and anyone can read those of a public repository`,
    'Set encryption-key; or set cache and upload-artifact to false; or, if the crates are no secret, set allow-public',
  );
}

/** Uploads one file, not compressed again. */
export async function uploadArtifact(file: string, { options, outcome }: Step<UploadOptions>): Promise<void> {
  const { default: client, GHESNotSupportedError } = await import('@actions/artifact');
  const name = artifactName(options);
  try {
    const { id, digest = '' } = await client.uploadArtifact(name, [file], dirname(file), {
      compressionLevel: 0,
      retentionDays: options.retentionDays || undefined,
    });
    if (!id) throw new Error('the service gave it no id');
    outcome.outputs['artifact-id'] = id;
    outcome.outputs['artifact-digest'] = digest;
  } catch (error) {
    outcome.facts.push(['Artifact', 'NOT uploaded']);
    const absent = error instanceof GHESNotSupportedError || !process.env.ACTIONS_RESULTS_URL;
    const cause = absent
      ? 'this server has no such artifact service (GHES, Gitea and Forgejo do not)'
      : clauseOf(error);
    const advice = absent ? 'Set' : 'Check the storage quota and that artifact-name is unique in this run; or set';
    throw new Failure(
      `cannot upload the artifact ${name}: ${cause}`,
      `${advice} upload-artifact: false, and copy the result elsewhere in a later step`,
    );
  }
  outcome.facts.push([
    'Artifact',
    `${name}, ${formatBytes(sizeOf(file) ?? 0)}${file.endsWith('.age') ? ', encrypted' : ''}`,
  ]);
}

export async function pack(
  backup: Folder,
  key: string | undefined,
  cached: boolean,
  events: Events,
  label?: string,
): Promise<string> {
  const folder = scratchFolder();
  for (const warning of capacityWarnings(bytesOf(backup.state), freeSpace(folder), cached)) events.warn(warning);
  return (await import('../../store/artifact/pack.ts')).packBackup(backup, folder, key, label);
}

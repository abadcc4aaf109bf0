import { dirname } from 'node:path';
import { Failure, messageOf, UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { sizeOf } from '../common/files.ts';
import { formatBytes } from '../common/format.ts';
import type { UploadOptions } from '../options/commands.ts';
import type { Shard } from '../state/shard.ts';
import type { Receipt } from './cache.ts';
import type { GitHub } from './github.ts';
import type { Outcome } from './outputs.ts';

/** What the parts of a step share. */
export interface Step<Options = UploadOptions> {
  options: Options;
  outcome: Outcome;
  github: GitHub;
  events: Events;
}

const DEFAULT_RETENTION_DAYS = 90;

export function artifactName({ artifactName: name, shard }: { artifactName: string; shard?: Shard }): string {
  return shard ? `${name}-shard-${shard.index}-of-${shard.count}` : name;
}

/** Throws before any work if the cache or an artifact would give the crates away, or the key is unusable. */
export async function guardStorage({ options, github, events }: Step): Promise<void> {
  if (options.encryptionKey.length > 0)
    return (await import('../store/bundle/encryption.ts')).checkKeys(options.encryptionKey);
  if (options.allowPublic) return;
  const visibility = await github.visibility();
  if (visibility === 'private') return;
  if (visibility === 'unknowable')
    return events.warn('this runner does not say whether the repository is public. If it is, set encryption-key.');
  const why =
    visibility === 'public' ? 'this repository is public' : 'it cannot be told whether this repository is public';
  throw new UsageError(
    `refusing to use the cache or artifacts: ${why}, and anyone can read those of a public repository. ` +
      'Set encryption-key; or set cache and upload-artifact to false; or, if the crates are no secret, set allow-public.',
  );
}

/** Uploads one file, not compressed again. */
export async function uploadArtifact(file: string, { options, outcome }: Step): Promise<Receipt> {
  let size: number;
  const { default: client, GHESNotSupportedError } = await import('@actions/artifact');
  const name = artifactName(options);
  try {
    const { id, size: sent = 0 } = await client.uploadArtifact(name, [file], dirname(file), {
      compressionLevel: 0,
      retentionDays: options.retentionDays || undefined,
    });
    if (!id) throw new Error('the service gave it no id');
    outcome.outputs['artifact-id'] = id;
    size = sent;
  } catch (error) {
    outcome.facts.push(['Artifact', 'NOT uploaded']);
    const absent = error instanceof GHESNotSupportedError || !process.env.ACTIONS_RESULTS_URL;
    const cause = absent
      ? 'this server has no such artifact service (GHES, Gitea and Forgejo do not)'
      : messageOf(error).replace(/\.$/, '');
    const advice = absent ? 'Set' : 'Check the storage quota and that artifact-name is unique in this run; or set';
    throw new Failure(
      `cannot upload the artifact ${name}: ${cause}. ${advice} upload-artifact: false, and copy the result elsewhere in a later step.`,
    );
  }
  outcome.facts.push([
    'Artifact',
    `${name}, ${formatBytes(sizeOf(file) ?? 0)}${file.endsWith('.age') ? ', encrypted' : ''}`,
  ]);
  const allowed = Number(process.env.GITHUB_RETENTION_DAYS) || Infinity;
  const days = Math.min(options.retentionDays || Infinity, allowed);
  return {
    renewAt: Math.floor(Date.now() / 1000 + ((days === Infinity ? DEFAULT_RETENTION_DAYS : days) * 86_400) / 2),
    size,
  };
}

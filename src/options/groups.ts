// The options by task, the common ones first. Help and the reference list them in this order.
import type { OptionKey } from './declaration.ts';

const GROUPS = {
  'The registry': ['indexUrl', 'authToken', 'registry', 'indexPath'],
  'The backup': [
    'from',
    'vault',
    'outputPath',
    'to',
    'encryptionKey',
    'encryptionKeyFile',
    'asOf',
    'since',
    'vaultUsername',
    'vaultToken',
    'allowPublic',
  ],
  'The copy': ['toEncryptionKey', 'toEncryptionKeyFile', 'toVaultUsername', 'toVaultToken', 'toAwsProfile', 'drop'],
  'The new registry': ['mapFile', 'dstIndexUrl', 'dstAuthToken', 'dstRegistryName', 'srcRegistryName'],
  'The run': ['dryRun', 'check', 'json', 'quiet', 'timeLimit', 'configFile', 'validate'],
  'The cache and artifacts': [
    'uploadArtifact',
    'keepCopies',
    'retentionDays',
    'artifactName',
    'cache',
    'fromArtifact',
    'adoptArtifact',
    'githubToken',
  ],
  'What to take': [
    'repositories',
    'lockfiles',
    'exclude',
    'filterCrates',
    'owners',
    'ownerMap',
    'crates',
    'files',
    'cratesFile',
    'lockfile',
    'listing',
    'shard',
    'allowEmpty',
    'skipDeleted',
    'republished',
  ],
  'Checking and mending': ['quick', 'sample', 'maxAge', 'againstSource', 'recheck', 'overwriteExisting', 'acceptLoss'],
  'Yanks and conflicts': ['keepYanks', 'skipYanks', 'acceptExisting', 'keepGoing', 'allowCratesIo'],
  'Building from a backup': ['locked', 'when', 'project', 'program', 'layout', 'baseUrl', 'port', 'host', 'refresh'],
  'URLs in the crates': ['srcIndexUrl', 'otherIndexUrl', 'noRewrite'],
  "A git index's login": [
    'indexToken',
    'indexUsername',
    'indexSshKey',
    'indexKnownHosts',
    'dstIndexToken',
    'dstIndexUsername',
    'dstIndexSshKey',
    'dstIndexKnownHosts',
  ],
  'The network': [
    'requestsPerSecond',
    'maxConcurrentRequests',
    'maxConcurrentUploads',
    'timeout',
    'retries',
    'indexTimeout',
    'userAgent',
  ],
  'File layout': ['outputFormat', 'packSize', 'srcIndexDir', 'publishHistoryCsv'],
} as const satisfies Record<string, readonly OptionKey[]>;

/** Fails to compile while an option is in no group. */
const ALL: [OptionKey] extends [(typeof GROUPS)[keyof typeof GROUPS][number]]
  ? Record<string, readonly OptionKey[]>
  : never = GROUPS;

export function inGroups(keys: readonly OptionKey[]): [title: string, keys: OptionKey[]][] {
  return Object.entries(ALL)
    .map(([title, members]): [string, OptionKey[]] => [title, members.filter((key) => keys.includes(key))])
    .filter(([, members]) => members.length > 0);
}

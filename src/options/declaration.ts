// Every option, declared once. Flags, Action inputs, action.yml, help and the reference page all follow from this.

import { USER_AGENT } from '../common/version.ts';
import { LISTING_METHODS } from '../registry/vendors/all.ts';
import { DEFAULT_LAYOUT } from '../store/folder/layout.ts';
import {
  choice,
  decimal,
  duration,
  flag,
  integer,
  interval,
  type Kind,
  keys,
  layout,
  list,
  optionalDecimal,
  optionalInteger,
  path,
  paths,
  pattern,
  rate,
  secret,
  shard,
  text,
  textWithDefault,
  url,
  urls,
  vault,
  versionIds,
  wishes,
  words,
} from './kinds.ts';

export interface Declaration<T = unknown> {
  kind: Kind<T>;
  help: string;
  default?: string;
  short?: string;
  aliases?: readonly string[];
  /** Where it exists, if not in both. */
  only?: 'cli' | 'action';
}

export const OPTIONS = {
  indexUrl: {
    kind: url,
    aliases: ['registry-url'],
    help: "The registry's index: git (https, ssh, file) or sparse+https.",
  },
  indexPath: {
    kind: path('DIR'),
    aliases: ['registry-path'],
    help: 'The index as a clone, a bare repository or a plain folder.',
  },
  registry: {
    kind: text('NAME'),
    help: "The registry's name in Cargo's configuration, which then gives its index and token.",
  },
  authToken: {
    kind: secret('TOKEN'),
    short: 'a',
    aliases: ['token'],
    help: "The registry's token, sent verbatim as Authorization.",
  },
  indexUsername: { kind: text('NAME'), help: 'The user name for a git index over https; x-access-token if left out.' },
  indexToken: { kind: secret('TOKEN'), help: 'The password or token for a git index over https.' },
  indexSshKey: { kind: secret('KEY'), help: 'The text of a private key for a git index over ssh.' },
  indexKnownHosts: { kind: text('TEXT'), help: "The known_hosts lines of the git index's ssh server." },
  crates: {
    kind: wishes,
    help: "Choose a crate's versions: all, one such as a@1.2.3, or those that meet a requirement.",
  },
  files: {
    kind: paths('FILE.crate'),
    help: 'Archives to save as they are, with no registry asked. Patterns such as *.crate work.',
  },
  cratesFile: { kind: paths('FILE'), help: 'A text file with one such crate on each line.' },
  lockfile: { kind: paths('FILE'), help: "Choose this Cargo.lock's pins from the registry." },
  listing: {
    kind: { ...choice('auto', ...LISTING_METHODS, 'names'), placeholder: 'METHOD' },
    default: 'auto',
    help: `How to list a sparse registry's crates: auto, ${LISTING_METHODS.join(', ')}. With names, the crates that are named count as the whole backup from now on.`,
  },
  filterCrates: { kind: pattern, aliases: ['filter'], help: 'Only crates whose name matches this regular expression.' },
  shard: { kind: shard, help: 'Back up only part I of N, counted from 1.' },

  outputPath: {
    kind: path('DIR'),
    short: 'o',
    default: 'output',
    help: 'The backup folder. With a vault, there is one only if this is given.',
  },
  outputFormat: {
    kind: layout,
    help: `Each archive's path, with Cargo's dl markers; the folder's own, or ${DEFAULT_LAYOUT}, if left out.`,
  },
  overwriteExisting: { kind: flag, help: 'Download saved archives again.' },
  recheck: {
    kind: flag,
    help: 'Rehash saved archives, fetch the damaged ones again, and check each index line against its archive.',
  },
  allowEmpty: { kind: flag, help: 'A backup with no version, or a registry with none left, is meant.' },
  owners: { kind: flag, help: "Record each crate's owners in a backup, or add them at a migration's destination." },
  acceptLoss: { kind: versionIds, help: 'Stop listing this version if its archive is lost for good.' },

  vault: { kind: vault, help: 'Keep the backup in a vault: a path, s3://BUCKET/PREFIX or oci://HOST/NAME.' },
  vaultUsername: { kind: text('NAME'), help: "The user name for a vault's OCI registry." },
  vaultToken: {
    kind: secret('TOKEN'),
    help: "The password or token for a vault's OCI registry; Docker's login if left out.",
  },
  toEncryptionKey: { kind: keys, help: "The copy's key; the source's if left out." },
  toEncryptionKeyFile: { kind: path('FILE'), only: 'cli', help: "A file that holds the copy's key." },
  toVaultUsername: { kind: text('NAME'), help: "The user name for the copy's OCI registry." },
  toVaultToken: { kind: secret('TOKEN'), help: "The password or token for the copy's OCI registry." },
  toAwsProfile: {
    kind: text('NAME'),
    help: "The AWS profile that has the copy's credentials, endpoint_url and region.",
  },
  drop: { kind: versionIds, help: 'Leave this version out of the copy, at every night and for good.' },
  packSize: {
    kind: optionalDecimal('MIB', 0.001, 61),
    help: "The size in MiB at which a vault's pack is full; 32 if left out.",
  },
  asOf: {
    kind: text('ID|TIME'),
    help: 'Read a vault as it was at this snapshot, or at this date or time (UTC unless it has an offset).',
  },
  since: {
    kind: text('ID|TIME'),
    help: 'Only what changed after this snapshot or time. A date counts from its start.',
  },
  quick: { kind: flag, help: 'Check only that each archive is there with the right size.' },
  sample: {
    kind: optionalDecimal('PERCENT', 0, 100),
    help: 'Rehash a random part of the archives, and check the rest by size.',
  },
  maxAge: { kind: duration, help: 'Fail if the last complete run is older than this, such as 36h or 2d.' },

  from: { kind: paths('DIR'), help: 'The backup: a folder, a vault, or an artifact as downloaded (zip, tar or age).' },
  encryptionKey: {
    kind: keys,
    help: 'An age identity or a passphrase, which encrypts and opens a vault, the cache and the artifact. Older keys go on further lines.',
  },
  encryptionKeyFile: {
    kind: path('FILE'),
    only: 'cli',
    help: 'A file that holds the encryption key, such as the one from age-keygen.',
  },
  republished: {
    kind: choice('first', 'latest'),
    default: 'first',
    help: 'Which copy to use of a version that came back with other bytes.',
  },
  againstSource: { kind: flag, help: 'Also ask the registry how far the backup is behind.' },

  srcIndexUrl: {
    kind: urls,
    help: "Another URL of the backup's own registry, and never of a mirror that also has other crates.",
  },
  otherIndexUrl: { kind: urls, help: 'A URL in the crates that is another registry, and so is left as it is.' },
  srcRegistryName: { kind: text('NAME'), help: "The source's name in manifests, replaced with the destination's." },
  srcIndexDir: { kind: path('DIR'), help: "The source's index, for a folder of archives that has no manifest." },
  publishHistoryCsv: { kind: path('FILE'), help: 'A CSV of names and versions whose order breaks ties.' },
  dstIndexUrl: { kind: url, help: "The destination's index, as projects will name it." },
  dstRegistryName: {
    kind: text('NAME'),
    help: "The destination's name. Without a URL, it is looked up in Cargo's configuration.",
  },
  dstAuthToken: { kind: secret('TOKEN'), help: "The destination's token." },
  dstIndexUsername: { kind: text('NAME'), help: "The user name for the destination's git index over https." },
  dstIndexToken: { kind: secret('TOKEN'), help: "The password or token for the destination's git index over https." },
  dstIndexSshKey: { kind: secret('KEY'), help: "The text of a private key for the destination's git index over ssh." },
  dstIndexKnownHosts: { kind: text('TEXT'), help: "The known_hosts lines of the destination's ssh server." },
  mapFile: {
    kind: path('FILE'),
    help: 'The checksum map, which publish writes, and switch and relock read. The Action writes checksum-map.json if it is left out.',
  },
  noRewrite: {
    kind: flag,
    help: "Send every archive byte for byte: to the backup's own registry, or a mirror behind source replacement.",
  },
  skipDeleted: { kind: flag, help: 'Leave out versions that the source has deleted.' },
  keepGoing: { kind: flag, help: "Send a crate's later versions even though an earlier one failed." },
  skipYanks: { kind: flag, help: 'Do not carry the yanked state over.' },
  keepYanks: { kind: flag, help: 'Never undo a yank that was made at the destination.' },
  acceptExisting: { kind: versionIds, help: "Take the destination's copy of this version as the same release." },
  ownerMap: { kind: path('FILE'), help: 'A CSV of old and new logins. It implies --owners.' },
  allowCratesIo: { kind: flag, help: 'Allow crates.io as the destination, which makes the crates public for good.' },
  indexTimeout: {
    kind: decimal('SECONDS', 0, 86_400),
    default: '60',
    help: 'How long to wait for a published version to show in the index.',
  },
  validate: { kind: flag, help: 'Print the loaded settings, secrets hidden, and stop.' },
  repositories: { kind: paths('DIR'), help: 'The repositories to switch; the current folder if left out.' },
  exclude: { kind: list('PATTERN'), help: 'Files to leave alone, as .gitignore would name them.' },
  check: { kind: flag, help: 'Change nothing, and exit 3 while anything is left to switch.' },
  lockfiles: { kind: paths('LOCKFILE'), help: 'The Cargo.lock files to move.' },

  layout: {
    kind: choice('sparse', 'git', 'local-registry'),
    default: 'sparse',
    help: 'The kind of registry to export.',
  },
  to: { kind: path('OUT'), help: 'The folder to write.' },
  baseUrl: { kind: url, help: 'The URL at which the exported folder will be served; its file: URL if left out.' },
  refresh: { kind: interval, default: '5m', only: 'cli', help: 'How often to look for new snapshots; 0 means never.' },
  when: {
    kind: choice('down', 'always'),
    default: 'down',
    help: 'down takes from the backup only what the registry fails to give. always takes everything from it, as a drill.',
  },
  locked: { kind: flag, help: 'The job builds only what its lockfiles pin, so no stand-in is started.' },
  project: { kind: paths('DIR'), help: 'Where the Cargo project is, if not in the working directory.' },
  program: { kind: words, only: 'cli', help: 'The command to run.' },
  port: { kind: integer(0, 65_535), default: '8437', only: 'cli', help: 'The port to listen on; 0 takes a free one.' },
  host: { kind: textWithDefault('HOST'), default: '127.0.0.1', only: 'cli', help: 'The address to listen on.' },

  userAgent: { kind: textWithDefault('TEXT'), short: 'U', default: USER_AGENT, help: 'The User-Agent header.' },
  requestsPerSecond: {
    kind: rate,
    short: 'R',
    help: "The request rate. auto follows the server, and 0 means no limit. If left out, it is 100, or a vendor's known limit.",
  },
  maxConcurrentRequests: {
    kind: integer(1, 100_000),
    short: 'M',
    aliases: ['max-concurrency', 'concurrency'],
    default: '50',
    help: 'Requests at once.',
  },
  maxConcurrentUploads: {
    kind: integer(1, 100_000),
    default: '4',
    help: 'Uploads at once. It follows max-concurrent-requests if only that is given.',
  },
  timeout: {
    kind: decimal('SECONDS', 0.1, 86_400),
    default: '30',
    help: 'Silence after which a request fails. A slow but moving download is not cut off.',
  },
  retries: { kind: integer(0, 100), default: '7', help: 'Further attempts after a transient fault.' },

  timeLimit: {
    kind: duration,
    help: 'Stop cleanly within this time, such as 45m or 5h, keep what is done, and exit 3.',
  },
  dryRun: { kind: flag, help: 'Say what would be done. It writes nothing, so a login that may only read passes.' },
  configFile: {
    kind: path('FILE'),
    short: 'c',
    aliases: ['config'],
    help: 'A TOML file of settings. Its values win over flags and inputs.',
  },
  json: { kind: flag, only: 'cli', help: 'Print the report as JSON, alone on stdout.' },

  quiet: { kind: flag, short: 'q', only: 'cli', help: 'Print nothing when all is well.' },
  cache: {
    kind: flag,
    default: 'true',
    only: 'action',
    help: 'Keep the backup in the Actions cache between runs. With a vault, the default is false.',
  },
  uploadArtifact: {
    kind: choice('true', 'false', 'on-change'),
    default: 'true',
    only: 'action',
    help: 'Upload the backup, or the checksum map, as an artifact. on-change uploads a backup unless an artifact in the first half of its retention has the same content. With a vault, the default is false.',
  },
  artifactName: {
    kind: textWithDefault('NAME'),
    default: 'cargo-registry-backup',
    only: 'action',
    help: "The artifact's name. A shard adds -shard-I-of-N.",
  },
  retentionDays: {
    kind: optionalInteger(0, 400),
    only: 'action',
    help: "Days to keep the artifact; the repository's setting if left out or 0.",
  },
  keepCopies: {
    kind: optionalInteger(1, 1000),
    only: 'action',
    help: "Delete this backup's older artifacts and cache entries beyond this number of each. Needs actions: write.",
  },
  adoptArtifact: {
    kind: list('ID'),
    only: 'action',
    help: 'Also start from this artifact of another workflow or branch, as after renaming either.',
  },
  fromArtifact: {
    kind: text('NAME'),
    only: 'action',
    help: 'Read the newest trusted artifact of this name. With no backup in the workspace, that of cargo-registry-backup is read.',
  },
  allowPublic: {
    kind: flag,
    help: "Store the backup unencrypted where anyone may read it: on ghcr.io, in a public bucket or OCI repository, or in a public repository's cache and artifacts.",
  },
  githubToken: {
    kind: secret('TOKEN'),
    only: 'action',
    help: "Reads earlier runs' artifacts, which needs actions: read, and logs in to a vault on ghcr.io.",
  },
} satisfies Record<string, Declaration>;

export type OptionKey = keyof typeof OPTIONS;
/** The parsed value of every option. A command gets only its own: see `OptionsOf`. */
export type Values = { [K in OptionKey]: ReturnType<(typeof OPTIONS)[K]['kind']['parse']> };

export const OPTION_KEYS = Object.keys(OPTIONS) as OptionKey[];

export function declarationOf(key: OptionKey): Declaration {
  return OPTIONS[key];
}

/** The long flag, and the Action's input. */
export function nameOf(key: OptionKey): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** On the CLI, the backups of a command that is given none, one on each line. */
export const FROM_VARIABLE = 'REGISTRY_BACKUP_FROM';

/** The variable that can carry a secret to the CLI, where a flag would show in the process list. */
export function variableOf(key: OptionKey): string | undefined {
  return declarationOf(key).kind.secret
    ? `REGISTRY_BACKUP_${nameOf(key).toUpperCase().replaceAll('-', '_')}`
    : undefined;
}

/** The variable in which a runner passes an input to the Action. */
export const variableOfInput = (key: OptionKey): string => `INPUT_${nameOf(key).toUpperCase()}`;

// Which options each command takes, and under which config keys.

import { declarationOf, type OptionKey, type Values } from './declaration.ts';
import {
  BACKUP_CONFIG,
  DESTINATION_LOGIN,
  HTTP,
  OUTPUT,
  READ,
  RETRYING,
  SELECTION,
  SHARED_CONFIG,
  SOURCE,
  SOURCE_LOGIN,
  UPLOAD,
  VAULT,
} from './sets.ts';

export interface Command {
  /** The overview groups the commands by this, in the order in which a team adopts them. */
  task: 'back up' | 'add' | 'fail over' | 'migrate';
  summary: string;
  /** What follows the program's name. */
  example: string;
  options: readonly OptionKey[];
  /** Those that `-h` shows, besides the required ones. */
  common: readonly OptionKey[];
  /** The option that the command's arguments fill. */
  positional?: { key: OptionKey; many: boolean };
  required?: readonly OptionKey[];
  defaults?: Partial<Record<OptionKey, string>>;
  help?: Partial<Record<OptionKey, string>>;
  /** Options by their key in the config file. */
  config?: Record<string, OptionKey>;
}

const FROM = { key: 'from', many: false } as const;

const COMMANDS = {
  backup: {
    task: 'back up',
    summary: 'Copy the index and every archive into a folder or a vault.',
    example: '--registry company --vault vault',
    options: [
      ...SOURCE,
      'shard',
      'vault',
      ...VAULT,
      'packSize',
      'outputPath',
      'outputFormat',
      'overwriteExisting',
      'recheck',
      'allowEmpty',
      'acceptLoss',
      'owners',
      ...HTTP,
      'dryRun',
      'configFile',
      ...OUTPUT,
      'timeLimit',
      'cache',
      'keepCopies',
      'adoptArtifact',
      ...UPLOAD,
    ],
    common: [
      'indexUrl',
      'authToken',
      'registry',
      'vault',
      'outputPath',
      'encryptionKeyFile',
      'dryRun',
      'json',
      'quiet',
    ],
    help: {
      crates:
        'Names in place of a listing. Their dependencies, and every crate that the backup has, are read too. To save one version, use add.',
      lockfile: 'A Cargo.lock whose crates from this registry are such names.',
    },
    config: { ...BACKUP_CONFIG, vault: 'vault' },
  },
  verify: {
    task: 'back up',
    summary: 'Check every archive of a backup. It changes nothing.',
    example: 'verify vault --max-age 2d',
    options: [...READ, 'quick', 'sample', 'maxAge', 'againstSource', ...SOURCE, ...HTTP, 'configFile', ...OUTPUT],
    common: ['encryptionKeyFile', 'lockfile', 'quick', 'sample', 'maxAge', 'json', 'quiet'],
    positional: FROM,
    required: ['from'],
    help: { filterCrates: 'With --against-source, ask only for crates whose name matches this regular expression.' },
    config: { ...BACKUP_CONFIG, vault: 'from' },
  },
  list: {
    task: 'back up',
    summary: 'Show what a backup holds, or what has changed in it.',
    example: 'list vault --crates acme-core@^1.2',
    options: [...READ, ...SELECTION, 'filterCrates', 'since', ...RETRYING, 'json'],
    common: ['encryptionKeyFile', 'crates', 'lockfile', 'since', 'asOf', 'json'],
    positional: FROM,
    required: ['from'],
  },
  snapshots: {
    task: 'back up',
    summary: "List a vault's runs, oldest first, with what each changed.",
    example: 'snapshots vault',
    options: [...READ, ...RETRYING, 'json'],
    common: ['encryptionKeyFile', 'json'],
    positional: FROM,
    required: ['from'],
    help: { from: 'The vault.' },
  },
  copy: {
    task: 'back up',
    summary: 'Copy a vault, with all its nights, into another vault.',
    example: 'copy vault --to s3://second-copy/cargo',
    options: [
      'from',
      ...VAULT,
      'to',
      'toEncryptionKey',
      'toEncryptionKeyFile',
      'toVaultUsername',
      'toVaultToken',
      'toAwsProfile',
      'drop',
      'recheck',
      'allowPublic',
      'packSize',
      ...RETRYING,
      'timeLimit',
      'dryRun',
      ...OUTPUT,
    ],
    common: ['encryptionKeyFile', 'toEncryptionKeyFile', 'toAwsProfile', 'drop', 'dryRun'],
    positional: FROM,
    required: ['from', 'to'],
    help: {
      from: 'The vault to copy.',
      to: 'The copy: a path, s3://BUCKET/PREFIX or oci://HOST/NAME.',
      recheck: 'Rehash all that the copy has, and mend what is damaged.',
    },
  },
  merge: {
    task: 'back up',
    summary: 'Join shards into one backup.',
    example: 'merge shards/1 shards/2 --to merged',
    options: [...READ, 'to', ...RETRYING, ...OUTPUT, ...UPLOAD],
    common: ['json'],
    positional: { key: 'from', many: true },
    required: ['from', 'to'],
    help: {
      from: 'The shards: folders or artifacts, a folder that holds them, or a vault.',
      to: 'The folder to write, or a vault.',
    },
  },
  add: {
    task: 'add',
    summary: 'Save what was just published, or .crate files, into a backup.',
    example: 'add vault',
    options: [
      'from',
      'files',
      'crates',
      'project',
      ...VAULT,
      'allowPublic',
      'indexUrl',
      'registry',
      ...SOURCE_LOGIN,
      'indexTimeout',
      ...HTTP,
      ...OUTPUT,
    ],
    common: ['crates', 'project', 'authToken', 'encryptionKeyFile', 'indexTimeout'],
    positional: FROM,
    required: ['from'],
    help: {
      from: 'The vault or backup folder, which must exist.',
      crates: "Save these versions, in place of the project's current ones.",
    },
  },
  failover: {
    task: 'fail over',
    summary: "Fill Cargo's cache for a project, from the backup if need be.",
    example: 'failover vault -- cargo build --locked',
    options: [...READ, 'locked', 'to', 'when', 'project', 'program', 'srcIndexUrl', ...RETRYING, ...OUTPUT],
    common: ['locked', 'to', 'when', 'project', 'encryptionKeyFile'],
    positional: { key: 'from', many: true },
    required: ['from'],
    help: {
      from: 'The backups, tried in order. A sparse+ URL is a live registry that has the same bytes.',
      to: "Fill this folder in place of Cargo's home, for a container's build. It implies --locked.",
    },
  },
  serve: {
    task: 'fail over',
    summary: 'Serve a backup as a read-only sparse registry.',
    example: 'serve backup --port 8437',
    options: [
      ...READ,
      'port',
      'host',
      'baseUrl',
      'refresh',
      'project',
      'authToken',
      'srcIndexUrl',
      'republished',
      ...RETRYING,
      ...OUTPUT,
    ],
    common: ['port', 'host', 'baseUrl', 'authToken', 'encryptionKeyFile'],
    positional: FROM,
    required: ['from'],
    help: {
      authToken: 'A token that every request must carry.',
      baseUrl: 'The URL at which clients reach it, behind a proxy.',
    },
  },
  export: {
    task: 'fail over',
    summary: 'Write a backup as a static registry.',
    example: 'export backup --layout local-registry --to local',
    options: [
      ...READ,
      'layout',
      'to',
      ...SELECTION,
      'baseUrl',
      'project',
      'srcIndexUrl',
      'republished',
      ...RETRYING,
      ...OUTPUT,
    ],
    common: ['layout', 'baseUrl', 'lockfile'],
    positional: FROM,
    required: ['from', 'to'],
  },
  restore: {
    task: 'fail over',
    summary: 'Write a plain folder from any backup, a damaged one too.',
    example: 'restore vault --as-of 2026-03-01 --to march',
    options: [...READ, 'to', ...SELECTION, 'outputFormat', 'acceptLoss', ...RETRYING, ...OUTPUT],
    common: ['encryptionKeyFile', 'asOf', 'crates', 'lockfile'],
    positional: FROM,
    required: ['from', 'to'],
  },
  publish: {
    task: 'migrate',
    summary: 'Publish a backup into another registry, in order.',
    example: 'publish vault --dst-registry-name new --dry-run',
    options: [
      ...READ,
      'srcIndexUrl',
      'otherIndexUrl',
      'srcRegistryName',
      'srcIndexDir',
      'publishHistoryCsv',
      'dstIndexUrl',
      'dstRegistryName',
      ...DESTINATION_LOGIN,

      'mapFile',
      'noRewrite',
      ...SELECTION,
      'filterCrates',
      'republished',
      'skipDeleted',
      'keepGoing',
      'skipYanks',
      'keepYanks',
      'acceptExisting',
      'owners',
      'ownerMap',
      'sample',
      'allowCratesIo',
      'indexTimeout',
      'maxConcurrentUploads',
      ...HTTP,
      'timeLimit',
      'dryRun',
      'validate',
      'configFile',
      ...OUTPUT,
      ...UPLOAD,
    ],
    common: ['dstIndexUrl', 'dstAuthToken', 'dstRegistryName', 'mapFile', 'lockfile', 'dryRun'],
    positional: FROM,
    required: ['from'],
    help: {
      sample: 'Of the archives that earlier runs sent, fetch back only a random part.',
    },
    defaults: { maxConcurrentRequests: '32', artifactName: 'cargo-registry-map' },
    config: {
      vault: 'from',
      'src.index-dir': 'srcIndexDir',
      'src.crate-files-dir': 'from',
      'src.publish-history-csv': 'publishHistoryCsv',
      'src.registry-name': 'srcRegistryName',
      'src.index-url': 'srcIndexUrl',
      'dst.index-url': 'dstIndexUrl',
      'dst.registry-name': 'dstRegistryName',
      'dst.auth-token': 'dstAuthToken',
      ...SHARED_CONFIG,
    },
  },
  switch: {
    task: 'migrate',
    summary: 'Move repositories to the new registry, keeping every pin.',
    example: 'switch --map-file map.json ../billing ../storefront',
    options: [
      'mapFile',
      'repositories',
      'srcRegistryName',
      'dstRegistryName',
      'exclude',
      'dryRun',
      'check',
      ...OUTPUT,
      ...DESTINATION_LOGIN,
      ...HTTP,
    ],
    common: ['dstRegistryName', 'dryRun', 'check'],
    positional: { key: 'repositories', many: true },
    required: ['mapFile'],
    help: {
      srcRegistryName: "The old registry's name, for a repository that does not define it.",
      dstRegistryName: "The registry's new name. It keeps its name if this is left out.",
      dstAuthToken: "The new registry's token, needed only if a vendored crate has to be fetched.",
      dryRun: 'Print the changes as a diff, and make none.',
    },
  },
  relock: {
    task: 'migrate',
    summary: 'Move only a Cargo.lock to the new registry.',
    example: 'relock --map-file map.json Cargo.lock',
    options: ['mapFile', 'lockfiles', 'dryRun', ...OUTPUT],
    common: ['dryRun'],
    positional: { key: 'lockfiles', many: true },
    required: ['mapFile', 'lockfiles'],
  },
  history: {
    task: 'migrate',
    summary: 'Print the publish order of a backup or an index, as CSV.',
    example: 'history backup',
    options: [...READ, ...RETRYING, 'json'],
    common: ['json'],
    positional: FROM,
    required: ['from'],
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

type Spec<Name extends CommandName> = (typeof COMMANDS)[Name];
type Required<Name extends CommandName> = Spec<Name> extends { required: readonly (infer Key)[] } ? Key : never;
type TakesMany<Name extends CommandName> = Spec<Name> extends { positional: { many: true } } ? true : false;
type ValueOf<Name extends CommandName, Key extends OptionKey> = [Key, TakesMany<Name>] extends ['from', false]
  ? string
  : Key extends Required<Name>
    ? NonNullable<Values[Key]>
    : Values[Key];

/** One command's options. What it requires is not optional, and `from` is one backup unless it takes several. */
export type OptionsOf<Name extends CommandName> = {
  [Each in CommandName]: { [Key in Spec<Each>['options'][number]]: ValueOf<Each, Key> };
}[Name];

/** A command with its options, for code that handles several. */
export type Invocation = { [Name in CommandName]: { command: Name; options: OptionsOf<Name> } }[CommandName];

export type SourceOptions = Pick<Values, (typeof SOURCE)[number]>;
export type SourceLogin = Pick<Values, (typeof SOURCE_LOGIN)[number]>;
export type DestinationLogin = Pick<Values, (typeof DESTINATION_LOGIN)[number]>;
export type UploadOptions = Pick<Values, (typeof UPLOAD)[number] | 'encryptionKey'>;
export type VaultOptions = Pick<Values, (typeof VAULT)[number]>;
export type ReadOptions = VaultOptions & Pick<Values, 'asOf'> & { from: string };

export function commandOf(name: CommandName): Command {
  return COMMANDS[name];
}

export function optionsOf(name: CommandName, frontEnd: 'cli' | 'action'): OptionKey[] {
  return commandOf(name).options.filter((key) => (declarationOf(key).only ?? frontEnd) === frontEnd);
}

export function defaultOf(name: CommandName, key: OptionKey): string | undefined {
  return commandOf(name).defaults?.[key] ?? declarationOf(key).default;
}

export function helpOf(name: CommandName, key: OptionKey): string {
  return commandOf(name).help?.[key] ?? declarationOf(key).help;
}

// What each command returns. With `--json` these are printed as they are, so their fields are public.

import type { Problem } from '../common/run/errors.ts';
import type { ChangeKind } from '../store/state/changes.ts';

interface Base<Name extends string> {
  command: Name;
  /** Everything that is missing, damaged or needs a person. Any entry makes the exit code 3. */
  problems: Problem[];
}

export interface Listing {
  method: string;
  complete: boolean;
}

/** The `name@version` of each change, by its kind. */
export type Changes = Record<ChangeKind, string[]>;

/** Set when a report is about a part of a backup. `needed` versions came along, and `of` is how many the whole has, if that is known. */
export interface PartReport {
  chosen: number;
  needed: number;
  of: number | undefined;
}

export interface ListReport extends Base<'list'> {
  path: string;
  snapshot: string | undefined;
  part: PartReport | undefined;
  /** With `--since`: the snapshot that the changes are counted from, or `the start`. */
  since: string | undefined;
  /** `size` is null for a version whose archive is not in the backup, as for one that `copy --drop` left out. */
  versions: {
    name: string;
    version: string;
    checksum: string;
    size: number | null;
    yanked: boolean;
    deleted: boolean;
    /** It came from a file, and the registry has not shown it yet. */
    unpublished?: true;
    dropped?: true;
    change?: ChangeKind | 'removed';
  }[];
}

export interface BackupReport extends Base<'backup'> {
  /** The folder, or the vault when there is no folder. */
  path: string;
  source: string | undefined;
  dryRun: boolean;
  listing: Listing;
  total: number;
  downloaded: number;
  skipped: number;
  /** The number of problems, and of the versions whose archive the backup lacks. */
  failed: number;
  failedVersions: number;
  bytes: number;
  changed: boolean;
  /** What the source changed since the last run. */
  changes: Changes;
  snapshot: string | undefined;
  /** The versions that it has saved and the bytes of its packs, and the bytes that this run added. */
  vault: { address: string; encrypted: boolean; total: number; bytes: number; added: number } | undefined;
  /** Downloaded by this run, or in a dry run what would be; and those of them that had been saved before. */
  newVersions: string[];
  mended: string[];
  /** Kept in the backup, and gone from the source. */
  deleted: string[];
  republished: string[];
}

export interface AddReport extends Base<'add'> {
  path: string;
  /** Undefined for a folder, and if there was nothing to store. */
  snapshot: string | undefined;
  total: number;
  skipped: number;
  failed: number;
  bytes: number;
  changed: boolean;
  /** Saved by this run; those of them that came from a file; and those of these that the registry has not shown. */
  newVersions: string[];
  fromFiles: string[];
  unpublished: string[];
  yanked: string[];
}

export interface VerifyReport extends Base<'verify'> {
  path: string;
  /** When it was verified, by which release of this tool, and which registry the backup is of. */
  verifiedAt: string;
  toolVersion: string;
  registry: string | undefined;
  part: PartReport | undefined;
  total: number;
  failed: number;
  bytes: number;
  /** How many archives were rehashed. The others were checked by size. */
  rehashed: number;
  snapshot: string | undefined;
  /** When the last run with no problem ended. */
  completed: string | undefined;
  /** Says so when the backup is a shard, is filtered, or was made from given names. */
  scope: string | undefined;
  deleted: string[];
  republished: string[];
  /** With `--against-source`: the versions that the backup lacks, and those whose yank state differs. */
  behind: { versions: string[]; yanks: string[] } | undefined;
  /** With `--against-source`: the versions that the registry has lost since the backup last read it. */
  lost: string[] | undefined;
}

export interface SnapshotsReport extends Base<'snapshots'> {
  vault: string;
  /** Oldest first. `complete` is whether the run had no problem, and `total` how many versions the vault then held. */
  snapshots: {
    id: string;
    time: string;
    complete: boolean;
    total: number;
    shard: string | undefined;
    changes: Changes;
    /** An `add` is never `complete`. In a workflow, it has the run's URL. */
    add: boolean;
    runUrl: string | undefined;
    fromFiles: string[];
  }[];
}

export interface RestoreReport extends Base<'restore'> {
  part: PartReport | undefined;
  from: string;
  path: string;
  snapshot: string | undefined;
  total: number;
  restored: number;
  /** The versions whose archive is missing or damaged. */
  lost: string[];
  failed: number;
  bytes: number;
}

export interface HistoryReport extends Base<'history'> {
  versions: { name: string; version: string; published?: string | undefined }[];
}

export interface PublishReport extends Base<'publish'> {
  part: PartReport | undefined;
  destination: string;
  dryRun: boolean;
  total: number;
  published: number;
  skipped: number;
  failed: number;
  mapFile: string | undefined;
  /** The source's URLs, which are replaced with the destination's, and how each is known. */
  sourceUrls: { url: string; reason: string }[];
  /** Undefined without `--owners`. */
  ownersAdded: number | undefined;
  /** The versions that this run yanked and unyanked at the destination, or in a dry run would. */
  yanked: string[];
  unyanked: string[];
  /** In the order of publishing. `pending` is what a dry run would send. */
  versions: {
    name: string;
    version: string;
    state: 'pending' | 'present' | 'published' | 'failed' | 'held';
    rewritten: boolean;
    yanked: boolean;
  }[];
}

export interface SettingsReport extends Base<'publish'> {
  settings: Record<string, unknown>;
}

export interface SwitchReport extends Base<'switch'> {
  dryRun: boolean;
  check: boolean;
  newUrl: string;
  /** `pending` is what a dry run or a check would switch, and a `refused` repository is untouched. */
  repositories: { path: string; state: 'switched' | 'unchanged' | 'pending' | 'refused'; files: string[] }[];
  /** What is left for a person to look at. */
  mentions: { path: string; line: number; what: string }[];
  diff: string | undefined;
}

export interface RelockReport extends Base<'relock'> {
  dryRun: boolean;
  newUrl: string;
  lockfiles: { path: string; moved: number; state: 'moved' | 'unchanged' | 'refused' }[];
}

export interface ExportReport extends Base<'export'> {
  part: PartReport | undefined;
  path: string;
  layout: string;
  total: number;
  written: number;
  skipped: number;
  failed: number;
  snippet: string;
}

export interface ServeReport extends Base<'serve'> {
  url: string;
  total: number;
  snippet: string;
}

export interface MergeReport extends Base<'merge'> {
  path: string;
  shards: number;
  total: number;
  failed: number;
  bytes: number;
  changed: boolean;
}

export interface CopyReport extends Base<'copy'> {
  dryRun: boolean;
  source: string;
  path: string;
  encrypted: boolean;
  total: number;
  failed: number;
  /** The source's newest snapshot, once the copy is up to date with it. */
  snapshot: string | undefined;
  /** The snapshots and the number of archives that this run copied, or in a dry run would. `bytes` is their size. */
  snapshots: string[];
  copied: number;
  bytes: number;
  /** All that this run stored, in bytes. */
  added: number;
  changed: boolean;
  mended: string[];
  dropped: { version: string; neededBy: string[] }[];
}

export interface FailoverReport extends Base<'failover'> {
  /** Whether any pin came from a backup or a live source, or the stand-in started. */
  failedOver: boolean;
  standIn: boolean;
  /** The folder of `--to`. */
  path: string | undefined;
  /** The versions in the backups that were used. */
  total: number;
  /**
   * How many private pins were in Cargo's cache, were fetched from their registry, and are left to cargo for a token that
   * only it can reach; and the `name@version` of those that came from a backup or a live source, and of those that are missing.
   * `unpinned` counts the private dependencies that have no pin.
   */
  pins: {
    cached: number;
    fetched: number;
    leftToCargo: number;
    unpinned: number;
    fromBackup: string[];
    missing: string[];
  };
  /** A `cached` one was not asked. `replaced` ones have their backup, and the time at which that last read the registry. */
  registries: {
    url: string;
    state: 'up' | 'cached' | 'down' | 'unknown' | 'replaced';
    cause: string | undefined;
    backup?: string;
    snapshot?: string | undefined;
    time?: string | undefined;
  }[];
}

export type Report =
  | AddReport
  | FailoverReport
  | ListReport
  | BackupReport
  | VerifyReport
  | SnapshotsReport
  | RestoreReport
  | HistoryReport
  | PublishReport
  | SettingsReport
  | SwitchReport
  | RelockReport
  | ExportReport
  | ServeReport
  | CopyReport
  | MergeReport;

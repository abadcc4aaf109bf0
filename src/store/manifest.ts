// manifest.json: what a backup holds. docs/format.md describes each field.
import { createHash } from 'node:crypto';
import { type CrateVersion, isChecksum, isCrateName, isVersion } from '../cargo/names.ts';
import { asTable, tryJson } from '../common/data.ts';
import { Failure, messageOf, type Problem } from '../common/errors.ts';
import { LIMITS } from '../common/limits.ts';
import { readBounded } from '../common/text.ts';
import { CONFIG, crateOfFile, indexFileOf, layoutFault, ORDER } from './layout.ts';
import { describeShard, type Shard } from './shard.ts';

export const FORMAT = 1;

export interface Archive {
  cksum: string;
  /** Undefined until the archive has been saved once. */
  size?: number | undefined;
  /** Stored under extra.crates, because its usual path is taken. */
  extra?: true | undefined;
  /** Why the last attempt to save or mend it failed. */
  error?: string | undefined;
}

export interface VersionRecord extends CrateVersion, Archive {
  yanked?: true | undefined;
  /** No longer in the source's index. */
  deleted?: true | undefined;
  published?: string | undefined;
  /** The number of the index commit that added it, by which shards are merged in order. */
  commit?: number | undefined;
  /** Other bytes that the source later offered under this version, oldest first. */
  republished?: Archive[] | undefined;
}

/** An index file, config.json or the publish order. */
export interface FileRecord {
  path: string;
  sha256: string;
  etag?: string | undefined;
  lastModified?: string | undefined;
  faults?: Problem[] | undefined;
}

export interface Manifest {
  format: number;
  layout: string;
  /** Every index URL that the registry was read from, the latest last. */
  sources: string[];
  filter?: string | undefined;
  shard?: Shard | undefined;
  listing?: { method: string; complete: boolean } | undefined;
  /** The last index commit whose versions are all recorded, and how many commits have been read. */
  history?: { id: string; time: number; commits: number } | undefined;
  /** What the last run could not read, other than archives and single lines. */
  problems: Problem[];
  files: FileRecord[];
  /** In publish order. */
  versions: VersionRecord[];
}

export function emptyManifest(layout: string): Manifest {
  return {
    format: FORMAT,
    layout,
    sources: [],
    filter: undefined,
    shard: undefined,
    listing: undefined,
    history: undefined,
    problems: [],
    files: [],
    versions: [],
  };
}

export function archivesOf(record: VersionRecord): Archive[] {
  return record.republished ? [record, ...record.republished] : [record];
}

/** What the backup covers, when that is less than the whole registry or not known to be all of it. */
export function scopeOf({ shard, filter, listing }: Manifest): string | undefined {
  const limits = [
    shard && describeShard(shard),
    filter && `crates that match ${filter}`,
    listing?.complete === false && 'crates that are not known to be all',
  ];
  return limits.filter(Boolean).join(', ') || undefined;
}

/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest: Manifest): boolean {
  const isOwnFile = ({ path }: FileRecord): boolean => {
    const crate = crateOfFile(path);
    return crate === undefined ? path === CONFIG || path === ORDER : isCrateName(crate) && indexFileOf(crate) === path;
  };
  try {
    return (
      manifest.format === FORMAT &&
      layoutFault(manifest.layout) === undefined &&
      manifest.sources.every((url) => typeof url === 'string') &&
      Array.isArray(manifest.problems) &&
      (!manifest.history || /^[0-9a-f]+$/.test(manifest.history.id)) &&
      manifest.files.every(isOwnFile) &&
      manifest.versions.every(
        (record) =>
          typeof record.name === 'string' &&
          isCrateName(record.name) &&
          isVersion(record.version) &&
          archivesOf(record).every(({ cksum }) => isChecksum(cksum)),
      )
    );
  } catch {
    // A field of the wrong type.
    return false;
  }
}

/** The backup cannot be read, as opposed to being newer than this tool or locked with another key. */
export class DamagedBackup extends Failure {}

export function readManifest(path: string): Manifest {
  let fields: unknown;
  try {
    fields = tryJson(readBounded(path, LIMITS.recordFile.bytes).toString());
  } catch (error) {
    throw new Failure(`cannot read ${path}: ${messageOf(error)}. Check the file and its permissions.`);
  }
  const { format } = asTable(fields);
  if (typeof format === 'number' && format > FORMAT) {
    throw new Failure(
      `cannot open ${path}: it has format version ${format}, and this release reads up to ${FORMAT}. Upgrade registry-backup.`,
    );
  }
  if (isSound(fields as Manifest)) return { ...emptyManifest(''), ...(fields as Manifest) };
  throw new DamagedBackup(
    `cannot open ${path}: it is damaged, or is not a backup's manifest. Restore it from another copy, or move it away and run a backup, which rebuilds it from the folder.`,
  );
}

/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
export function contentDigest({ sources, files, versions, problems }: Manifest): string {
  const hash = createHash('sha256').update(JSON.stringify([sources, problems.length]));
  for (const line of files.map(({ path, sha256 }) => `${path} ${sha256}\n`).sort()) hash.update(line);
  let state = '';
  for (const record of versions) {
    for (const { size, error } of archivesOf(record)) state += size === undefined || error ? '-' : '+';
    state += record.deleted ? 'd' : ' ';
  }
  return hash.update(state).digest('hex');
}

// manifest.json: what a backup folder holds. docs/format.md describes each field.
import type { Validators } from '../../cargo/index-file.ts';
import { isCrateName } from '../../cargo/names.ts';
import { asTable, tryJson } from '../../common/data.ts';
import { Failure, messageOf, type Problem } from '../../common/errors.ts';
import { LIMITS } from '../../common/limits.ts';
import { readBounded } from '../../common/text.ts';
import type { Run } from '../../state/state.ts';
import { isSoundRun, isSoundVersion, type StoredVersion } from '../../state/stored.ts';
import { DamagedBackup } from '../backup.ts';
import { CONFIG, crateOfFile, indexFileOf, layoutFault, ORDER } from '../layout.ts';

export const FORMAT = 1;

/** An index file, config.json or the publish order. */
export interface FileRecord extends Validators {
  path: string;
  sha256: string;
  faults?: readonly Problem[] | undefined;
  owners?: readonly string[] | undefined;
}

export interface Manifest extends Pick<Run, 'filter' | 'shard' | 'listing' | 'history' | 'problems'> {
  format: number;
  layout: string;
  sources: readonly string[];
  files: FileRecord[];
  /** In publish order. */
  versions: StoredVersion[];
}

export function emptyManifest(layout: string): Manifest {
  return { format: FORMAT, layout, sources: [], problems: [], files: [], versions: [] };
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
      isSoundRun(manifest) &&
      manifest.files.every(isOwnFile) &&
      manifest.versions.every(isSoundVersion)
    );
  } catch {
    // A field of the wrong type.
    return false;
  }
}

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
  if (isSound(fields as Manifest)) return fields as Manifest;
  throw new DamagedBackup(
    `cannot open ${path}: it is damaged, or is not a backup's manifest. Restore it from another copy, or move it away and run a backup, which rebuilds it from the folder.`,
  );
}

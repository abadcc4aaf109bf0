// manifest.json: what a backup folder holds. docs/format.md describes each field.

import { createHash } from 'node:crypto';
import type { Validators } from '../../cargo/index-file.ts';
import { isCrateName } from '../../cargo/names.ts';
import { asArray, asTable, tryJson } from '../../common/data.ts';
import { sha256 } from '../../common/io/files.ts';
import { LIMITS } from '../../common/io/limits.ts';
import { Failure, messageOf, type Problem } from '../../common/run/errors.ts';
import { readBounded } from '../../common/text/encoding.ts';
import { DamagedBackup, NewerFormat, RESTORE_ADVICE } from '../backup.ts';
import { jsonByLine } from '../json-lines.ts';
import type { Run } from '../state/state.ts';
import { isSoundRun, isSoundVersion, type StoredVersion } from '../state/stored.ts';
import { CONFIG, crateOfFile, indexFileOf, layoutFault, ORDER } from './layout.ts';

export const FORMAT = 1;
/** That of a folder while it has an unpublished version, which an earlier release would call deleted. */
const FORMAT_WITH_UNPUBLISHED = 2;
const KEYS = ['format', 'layout', 'sources', 'filter', 'shard', 'listing', 'history', 'problems', 'files', 'versions'];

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
  /** Of all that comes before it, as `manifestText` spells that. Manifests of earlier releases have none. */
  sha256?: string;
  /** Not stored: set when the file does not go with its checksum. */
  isAltered?: boolean;
}

export function emptyManifest(layout: string): Manifest {
  return { format: FORMAT, layout, sources: [], problems: [], files: [], versions: [] };
}

export const formatFor = (hasUnpublished: boolean): number => (hasUnpublished ? FORMAT_WITH_UNPUBLISHED : FORMAT);

export const formatOf = (versions: readonly { unpublished?: unknown }[]): number =>
  formatFor(versions.some(({ unpublished }) => unpublished));

/** A manifest can come from anywhere, and its names become paths. */
function isSound(manifest: Manifest): boolean {
  const isOwnFile = ({ path }: FileRecord): boolean => {
    const crate = crateOfFile(path);
    return crate === undefined ? path === CONFIG || path === ORDER : isCrateName(crate) && indexFileOf(crate) === path;
  };
  try {
    return (
      manifest.format === formatOf(manifest.versions) &&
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

const END = '\n}\n';
const sealOf = (hash: string): string => `,\n"sha256": "${hash}"${END}`;

/** The manifest's text, in pieces, with its checksum last. */
export function* manifestText(fields: object): Generator<string> {
  const hash = createHash('sha256');
  for (const piece of jsonByLine(fields)) {
    const body = piece.endsWith(END) ? piece.slice(0, -END.length) : piece;
    hash.update(body);
    yield body;
  }
  yield sealOf(hash.digest('hex'));
}

/** Only the content counts: other line ends or indentation are no damage. */
function isAltered(bytes: Buffer, { sha256: recorded, ...fields }: Manifest): boolean {
  if (recorded === undefined) return Object.keys(fields).some((key) => !KEYS.includes(key));
  const seal = sealOf(recorded);
  return sha256(bytes.subarray(0, -seal.length)) !== recorded && [...manifestText(fields)].at(-1) !== seal;
}

export function readManifest(path: string): Manifest {
  let bytes: Buffer;
  let fields: unknown;
  try {
    bytes = readBounded(path, LIMITS.recordFile.bytes);
    fields = tryJson(bytes.toString());
  } catch (error) {
    throw new Failure(`cannot read ${path}: ${messageOf(error)}`, 'Check the file and its permissions');
  }
  const { format, versions } = asTable(fields);
  if (typeof format === 'number' && format > formatOf(asArray(versions).map(asTable))) {
    throw new NewerFormat(
      `cannot open ${path}: it has format version ${format}, in a form that this release does not know`,
      'Upgrade registry-backup; or if the file is damaged, use the command restore',
    );
  }
  if (isSound(fields as Manifest)) return { ...(fields as Manifest), isAltered: isAltered(bytes, fields as Manifest) };
  throw new DamagedBackup(
    `cannot open ${path}: it is damaged, or is not a backup's manifest`,
    `${RESTORE_ADVICE}, and rebuilds the manifest`,
  );
}

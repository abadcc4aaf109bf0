// Where things are in a backup folder.
import { expandMarkers, indexPath } from '../../cargo/names.ts';
import { isContained } from '../../common/io/files.ts';

export const DEFAULT_LAYOUT = '{crate}/{version}/download';

// No crate's name has a dot, so none of these can clash with a crate's folder.
export const MANIFEST = 'manifest.json';
export const CONFIG = 'config.json';
export const LAST_RUN = 'last-run.json';
export const ORDER = 'publish-order.csv';
export const INDEX = 'registry.index';
const EXTRA = 'extra.crates';
/** Exists only between the first rename of a commit and the last. */
export const PENDING = 'pending.json';
/** Exists only from before a commit that brings alarms until they have been printed. */
export const ALARMS = 'pending-alarms.json';
/** Files that are still being written. Not part of the backup. */
export const PARTIAL = '.partial';

export function indexFileOf(name: string): string {
  return `${INDEX}/${indexPath(name)}`;
}

/** The crate whose index file this is. */
export function crateOfFile(path: string): string | undefined {
  return path.startsWith(`${INDEX}/`) ? path.slice(path.lastIndexOf('/') + 1) : undefined;
}

export function extraFileOf(cksum: string): string {
  return `${EXTRA}/${cksum}.crate`;
}

export function isReserved(path: string): boolean {
  return [MANIFEST, CONFIG, LAST_RUN, ORDER, INDEX, EXTRA, PENDING, ALARMS, PARTIAL].includes(
    path.replace(/\/.*/, '').toLowerCase(),
  );
}

/** Why a layout cannot be used, or undefined when it can. */
export function layoutFault(layout: string): string | undefined {
  const sample = expandMarkers(layout, { name: 'name', version: '1.0.0' }, '0');
  if (/[{}]/.test(sample))
    return 'the only markers are {crate}, {version}, {prefix}, {lowerprefix} and {sha256-checksum}';
  if (!isContained(sample) || sample.split('/').some((part) => part === '' || part === '.')) {
    return 'it must be a relative file path with / between its parts, and no . or .. among them';
  }
  if (isReserved(sample)) return 'it starts with a name that the backup uses for itself';
  const distinct = layout.includes('{sha256-checksum}') || (layout.includes('{crate}') && layout.includes('{version}'));
  return distinct
    ? undefined
    : 'it must keep versions apart, with both {crate} and {version}, or with {sha256-checksum}';
}

/** Where salvage puts content from a tar whose header was damaged, so that it has no name and no exact length. */
export const NAMELESS = '.nameless';

// The layout of Cargo's cache, below `$CARGO_HOME/registry`. Cargo does not promise it, so all that is known of it is here,
// and test/failover/contract.test.ts holds it against real releases of cargo.
//
//   cache/FOLDER/NAME-VERSION.crate    an archive, which cargo does not hash again
//   src/FOLDER/NAME-VERSION            what cargo has unpacked, which it does not check again either
//   index/FOLDER/config.json           sparse: the registry's, without which cargo asks for it
//   index/FOLDER/.cache/INDEX-PATH     sparse: one crate's lines
//   index/FOLDER/.git                  git: a repository whose origin/HEAD has config.json and the index files

import { join } from 'node:path';
import type { Validators } from '../../cargo/index-file.ts';
import { type CrateVersion, indexPath } from '../../cargo/names.ts';
import { isSparse } from '../../cargo/registry-url.ts';
import { unique } from '../../common/data.ts';
import { sipHash24, stableHash } from './siphash.ts';

/** One crate's index lines by version. */
export type Rows = Map<string, string>;

export const GIT_TIP = 'refs/remotes/origin/HEAD';
/** Every file that this module's callers write, as a path below a Cargo home. The capture is the registry's folder. */
export const OWN_FILE =
  /^registry\/(?:cache|index)\/([^/]*-[0-9a-f]{16})\/(?:[^/]+\.crate|config\.json|\.cache\/(?:[^/]{1,2}\/){1,2}[^/.]+|\.git\/(?:HEAD|config|refs\/remotes\/origin\/HEAD|objects\/[0-9a-f]{2}\/[0-9a-f]{38}))$/;

const KIND = { git: 2, sparse: 3 };
/** The version of the file's own format, and then that of the lines in it, as four bytes. */
const HEAD = '\x03\x02\0\0\0';
/** Cargo's own word for a file that came with no validator. The next `cargo update` fetches such a file whole. */
const NO_VALIDATOR = 'Unknown';

function withoutLastSlash(given: URL): URL {
  const url = new URL(given);
  if (url.pathname !== '/') url.pathname = url.pathname.replace(/\/$/, '');
  return url;
}

/** Cargo takes these spellings of a git URL for one. Up to 1.95 it does so for sparse URLs too. */
function folded(url: URL): string {
  const text =
    url.hostname === 'github.com'
      ? `https:${url.href.slice(url.protocol.length, -url.pathname.length)}${url.pathname.toLowerCase()}`
      : url.href;
  return text.replace(/\.git$/, '');
}

/** The folder that each release of cargo has for a registry, the newest first. Which cargo will run is not always known. */
export function folderNames(address: string): string[] {
  const url = new URL(address);
  const kind = isSparse(address) ? KIND.sparse : KIND.git;
  const input = (width: number, text: string): Buffer =>
    Buffer.concat([Buffer.of(kind), Buffer.alloc(width - 1), Buffer.from(text), Buffer.of(0xff)]);
  const canonical = [...(isSparse(address) ? [withoutLastSlash(url).href] : []), folded(withoutLastSlash(url))];
  // The hash changed in 1.85.
  const hashes = [...canonical.map((text) => stableHash(input(1, text))), sipHash24(input(8, url.href))];
  const littleEndian = (hash: bigint): string =>
    Buffer.from(hash.toString(16).padStart(16, '0'), 'hex').reverse().toString('hex');
  return unique(hashes.map((hash) => `${url.hostname}-${littleEndian(hash)}`));
}

export const archivesIn = (home: string): string => join(home, 'registry', 'cache');
export const archivePath = (home: string, folder: string, { name, version }: CrateVersion): string =>
  join(archivesIn(home), folder, `${name}-${version}.crate`);
export const unpackedPath = (home: string, folder: string, { name, version }: CrateVersion): string =>
  join(home, 'registry', 'src', folder, `${name}-${version}`);
export const indexFolder = (home: string, folder: string): string => join(home, 'registry', 'index', folder);
export const rowsPath = (index: string, crate: string): string => join(index, '.cache', indexPath(crate));

/** A file that is cut short, or of another format, has no rows. Cargo would fetch it anew too. */
export function decodeRows(bytes: Buffer | undefined): Rows {
  const text = bytes?.toString() ?? '';
  const fields = text.startsWith(HEAD) && text.endsWith('\0') ? text.slice(HEAD.length).split('\0').slice(1, -1) : [];
  const rows: Rows = new Map();
  for (let at = 0; at + 1 < fields.length; at += 2) rows.set(fields[at] as string, fields[at + 1] as string);
  return rows;
}

/** Give `validators` only if the rows are just what the registry sent with them. */
export function encodeRows(rows: Rows, { etag, lastModified }: Validators = {}): Buffer {
  const validator = etag ? `etag: ${etag}` : lastModified ? `last-modified: ${lastModified}` : NO_VALIDATOR;
  return Buffer.from(`${HEAD}${[validator, ...[...rows].flat()].join('\0')}\0`);
}

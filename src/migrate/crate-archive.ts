// Reads and edits a .crate in memory. Untouched entries keep their bytes, headers included, so nothing is lost in translation.
import { constants } from 'node:buffer';
import { promisify } from 'node:util';
import { createGzip, gunzip, gunzipSync } from 'node:zlib';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { codeOf, messageOf } from '../common/errors.ts';
import { sha256 } from '../common/files.ts';
import { formatBytes } from '../common/format.ts';
import { MIB } from '../common/limits.ts';

const gunzipAsync = promisify(gunzip);
const WORTH_A_THREAD = 48 * 1024;
const BLOCK = 512;
const GZIP_OS_FIELD = 9;

export interface TarEntry {
  /** Below the crate's top folder. */
  path: string;
  isFile: boolean;
  mode: number;
  content: Buffer;
  /** Where its header starts, and where the pax header before it does if that repeats the size. */
  offset: number;
  paxOffset: number | undefined;
}

export interface CrateArchive {
  tar: Buffer;
  entries: TarEntry[];
  packedSize: number;
}

/** Cargo's own limit: 512 MiB, or 20 times the archive if that is more. */
export function unpackLimit(compressedSize: number): number {
  return Math.min(Math.max(512 * MIB, 20 * compressedSize), constants.MAX_LENGTH);
}

const padded = (size: number): number => Math.ceil(size / BLOCK) * BLOCK;

export function listEntries(tar: Buffer): TarEntry[] {
  const entries: TarEntry[] = [];
  let longPath: string | undefined;
  let pax: { size: number | undefined; offset: number } | undefined;
  for (let offset = 0; offset < tar.length; ) {
    if (offset + BLOCK > tar.length) throw new Error('its tar is cut short');
    // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
    const header = new Header(tar, offset, longPath === undefined ? undefined : { path: longPath });
    if (header.nullBlock) break;
    if (!header.cksumValid) throw new Error('its tar has a broken header');
    const size = (header.type === 'File' ? pax?.size : undefined) ?? header.size ?? 0;
    const content = tar.subarray(offset + BLOCK, offset + BLOCK + size);
    if (content.length < size) throw new Error('its tar is cut short');
    if (header.type === 'NextFileHasLongPath') longPath = content.toString().replace(/\0.*/s, '');
    else if (header.type === 'ExtendedHeader') {
      const fields = Pax.parse(content.toString());
      longPath = fields.path ?? longPath;
      pax = { size: fields.size, offset };
    } else if (header.type !== 'NextFileHasLongLinkpath' && header.type !== 'GlobalExtendedHeader') {
      const path = (longPath ?? header.path ?? '').replace(/^(\.\/)?[^/]*\/?/, '');
      const isFile = header.type === 'File' || header.type === 'OldFile';
      entries.push({
        path,
        isFile,
        mode: header.mode ?? 0,
        content,
        offset,
        paxOffset: pax?.size === undefined ? undefined : pax.offset,
      });
      longPath = pax = undefined;
    }
    offset += BLOCK + padded(size);
  }
  return entries;
}

export async function readCrate(bytes: Buffer): Promise<CrateArchive> {
  const limit = unpackLimit(bytes.length);
  // The trailer's size is only a hint, but it saves most trips to the thread pool.
  const hint = bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) : 0;
  const options = { maxOutputLength: limit, chunkSize: Math.min(hint, 20 * bytes.length, limit) + 1024 };
  let tar: Buffer;
  try {
    tar = bytes.length < WORTH_A_THREAD ? gunzipSync(bytes, options) : await gunzipAsync(bytes, options);
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE')
      throw new Error(`it unpacks to more than the limit of ${formatBytes(limit)}`);
    throw new Error(`it is a broken gzip (${messageOf(error)})`);
  }
  return { tar, entries: listEntries(tar), packedSize: bytes.length };
}

/** A copy of the header at `offset` with a new size, then the content. */
function withContent(tar: Buffer, offset: number, content: Buffer): Buffer[] {
  const header = Buffer.from(tar.subarray(offset, offset + BLOCK));
  header.write(`${content.length.toString(8).padStart(11, '0')}\0`, 124, 'latin1');
  header.fill(' ', 148, 156);
  const sum = header.reduce((total, byte) => total + byte, 0);
  header.write(`${sum.toString(8).padStart(7, '0')}\0`, 148, 'latin1');
  return [header, content, Buffer.alloc(padded(content.length) - content.length)];
}

/** The new tar in pieces, so that the untouched bulk of it is never copied. */
export function replaceContents({ tar, entries }: CrateArchive, replacements: ReadonlyMap<TarEntry, Buffer>): Buffer[] {
  const pieces: Buffer[] = [];
  let position = 0;
  const splice = (offset: number, oldSize: number, content: Buffer): void => {
    pieces.push(tar.subarray(position, offset), ...withContent(tar, offset, content));
    position = offset + BLOCK + padded(oldSize);
  };
  for (const entry of entries) {
    const content = replacements.get(entry);
    if (!content) continue;
    if (entry.paxOffset !== undefined) {
      const size = new Header(tar, entry.paxOffset).size ?? 0;
      const records = tar.toString('latin1', entry.paxOffset + BLOCK, entry.paxOffset + BLOCK + size);
      splice(entry.paxOffset, size, Buffer.from(records.replace(/^\d+ size=\d+\n/m, ''), 'latin1'));
    }
    splice(entry.offset, entry.content.length, content);
  }
  return [Buffer.concat(pieces), tar.subarray(position)];
}

/** Level 4 is five times as fast as Cargo's 9 and 7% larger. An archive that may be near a server's limit gets 9. */
export async function compress(tar: readonly Buffer[], originalSize: number): Promise<Buffer> {
  const level = originalSize > 4 * MIB ? 9 : 4;
  const stream = createGzip({ level, chunkSize: Math.ceil(originalSize * 1.25) + 1024 });
  for (const piece of tar) stream.write(piece);
  const bytes = Buffer.concat(await stream.end().toArray());
  // "Unknown", as Cargo writes it, so that the result is the same on every system.
  bytes[GZIP_OS_FIELD] = 255;
  return bytes;
}

/** Equal for archives with the same files, whatever packed them. */
export function contentsDigest(entries: readonly TarEntry[]): string {
  return sha256(
    entries.map(({ path, isFile, mode, content }) => JSON.stringify([path, isFile, mode, sha256(content)])).join(),
  );
}

// Reads and edits a .crate in memory. Untouched entries keep their bytes, headers included, so nothing is lost in translation.

import { constants } from 'node:buffer';
import { promisify } from 'node:util';
import { createGzip, gunzip, gunzipSync, inflateRawSync, constants as zlib } from 'node:zlib';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { registryOfSource } from '../cargo/registry-url.ts';
import { type Table, unique } from '../common/data.ts';
import { codeOf, messageOf } from '../common/errors.ts';
import { formatBytes } from '../common/format.ts';
import { MIB } from '../common/limits.ts';
import { type Payload, startOf } from '../common/payload.ts';
import { parseToml } from '../common/toml.ts';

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

type Fields = Pick<Header, 'nullBlock' | 'cksumValid' | 'type' | 'size' | 'mode' | 'path'>;

/** The header of a plain file as cargo writes it. The library also decodes dates and owners, at ten times the cost. */
function plainHeader(tar: Buffer, offset: number): Fields | undefined {
  if (tar[offset + 156] !== 0x30 || tar[offset + 345] !== 0) return undefined;
  const octal = (at: number, length: number): number =>
    Number.parseInt(tar.toString('latin1', offset + at, offset + at + length), 8);
  let sum = 8 * 0x20;
  for (let at = 0; at < BLOCK; at++) if (at < 148 || at >= 156) sum += tar[offset + at] as number;
  const [size, mode] = [octal(124, 12), octal(100, 8)];
  const path = tar.toString('utf8', offset, Math.min(tar.indexOf(0, offset), offset + 100));
  const isPlain = sum === octal(148, 8) && size >= 0 && mode >= 0 && !path.endsWith('/');
  return isPlain ? { nullBlock: false, cksumValid: true, type: 'File', size, mode, path } : undefined;
}

/** With `isStart`, the bytes may be only the start of a tar. */
export function listEntries(tar: Buffer, isStart = false): TarEntry[] {
  const entries: TarEntry[] = [];
  let longPath: string | undefined;
  let pax: { size: number | undefined; offset: number } | undefined;
  for (let offset = 0; offset < tar.length; ) {
    if (offset + BLOCK > tar.length && isStart) break;
    if (offset + BLOCK > tar.length) throw new Error('its tar is cut short');
    // Without its long path, a file whose first 100 characters end in a slash would be read as an empty folder.
    const header =
      plainHeader(tar, offset) ?? new Header(tar, offset, longPath === undefined ? undefined : { path: longPath });
    if (header.nullBlock) break;
    if (!header.cksumValid) throw new Error('its tar has a broken header');
    const size = (header.type === 'File' ? pax?.size : undefined) ?? header.size ?? 0;
    const content = tar.subarray(offset + BLOCK, offset + BLOCK + size);
    if (content.length < size && isStart) break;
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

/** What the start of a gzip file holds, with its trailer unchecked. Undefined if that is no gzip. */
function inflateStart(bytes: Buffer, limit: number): Buffer | undefined {
  const flags = bytes[3] ?? 0;
  let at = 10;
  try {
    if (bytes.readUIntBE(0, 3) !== 0x1f8b08) return undefined;
    if (flags & 4) at += 2 + bytes.readUInt16LE(at);
    for (const text of [8, 16]) if (flags & text) at = bytes.indexOf(0, at) + 1;
    const options = {
      finishFlush: zlib.Z_SYNC_FLUSH,
      maxOutputLength: limit,
      chunkSize: Math.min(4 * bytes.length + 1024, MIB),
    };
    return inflateRawSync(bytes.subarray(at + (flags & 2)), options);
  } catch {
    return undefined;
  }
}

/** A tar may hold a path twice; the last one wins when it is unpacked. */
export function findFile({ entries }: Pick<CrateArchive, 'entries'>, path: string): TarEntry | undefined {
  return entries.findLast((entry) => entry.isFile && entry.path === path);
}

/** Crates packed on a file system that ignores case can have the lower-case name alone. */
export function manifestIn(archive: Pick<CrateArchive, 'entries'>): TarEntry | undefined {
  return findFile(archive, 'Cargo.toml') ?? findFile(archive, 'cargo.toml');
}

/** The registries that a lockfile names, found without parsing it. */
export function lockedRegistries(lockfile: string): string[] {
  return unique(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap(
    (source) => registryOfSource(source) ?? [],
  );
}

export interface CrateTexts {
  manifest: Table;
  lockfile: string | undefined;
}

/** Cargo packs files in the order of their names, which puts both of these near the start. */
const STARTS = [4096, 64 * 1024, 2 * MIB, 64 * MIB];

/** A crate's Cargo.toml and Cargo.lock, from as little of it as will do. Undefined if it has no manifest that parses. */
export function readTexts(payload: Payload): CrateTexts | undefined {
  try {
    for (const length of STARTS) {
      const entries = listEntries(inflateStart(startOf(payload, length), unpackLimit(length)) ?? Buffer.alloc(0), true);
      const manifest = manifestIn({ entries });
      if (manifest)
        return {
          manifest: parseToml(manifest.content.toString()),
          lockfile: findFile({ entries }, 'Cargo.lock')?.content.toString(),
        };
      if (length >= payload.size) break;
    }
  } catch {
    // The tar or the TOML is broken.
  }
  return undefined;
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
    // Cargo stops reading at the end of the tar, and so never sees what is wrong with the gzip after that.
    tar = inflateStart(bytes, limit) ?? Buffer.alloc(0);
    const last = listEntries(tar, true).at(-1);
    const end = last ? last.offset + BLOCK + padded(last.content.length) : 0;
    if (tar.length < end + BLOCK || tar.subarray(end, end + BLOCK).some(Boolean))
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

/** The paths at which two archives differ, whatever packed them. */
export function differingFiles(ours: readonly TarEntry[], theirs: readonly TarEntry[]): string[] {
  const [left, right] = [ours, theirs].map((entries) => new Map(entries.map((entry) => [entry.path, entry])));
  return unique([...ours, ...theirs].map(({ path }) => path)).filter((path) => {
    const [a, b] = [left?.get(path), right?.get(path)];
    return !a || !b || a.isFile !== b.isFile || a.mode !== b.mode || !a.content.equals(b.content);
  });
}

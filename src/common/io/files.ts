// File system helpers. A file that is written through them shows under its name only once it is whole.

import { createHash, type Hash, randomBytes } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statfsSync,
  statSync,
  writeSync,
  writevSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { lazy } from '../data.ts';
import { codeOf, isMissing } from '../run/errors.ts';

export function sha256(data: Buffer | string): string {
  return createHash('sha256').update(data).digest('hex');
}

/** Undefined when there is no regular file at the path. */
export function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : undefined;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

export function freeSpace(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

/** Whether a `/`-separated path stays inside its folder on every system. */
export function isContained(path: string): boolean {
  return !/^\/|^[a-z]:|[\\\0]|(?:^|\/)\.\.(?:\/|$)/i.test(path) && path !== '';
}

/** The path with every link in the part of it that exists resolved. */
export function realPath(path: string): string {
  const full = resolve(path);
  return existsSync(full)
    ? realpathSync(full)
    : dirname(full) === full
      ? full
      : join(realPath(dirname(full)), basename(full));
}

/** The path made absolute, and then each folder above it, up to the root. */
export function upFrom(path: string): string[] {
  const full = resolve(path);
  return dirname(full) === full ? [full] : [full, ...upFrom(dirname(full))];
}

/** Whether the path is the folder, or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  return join(realPath(path), sep).startsWith(join(realPath(folder), sep));
}

/** Whether two paths are the same, or one lies within the other. */
export function overlaps(a: string, b: string): boolean {
  return isWithin(a, b) || isWithin(b, a);
}

/** The regular files below a folder as `/`-separated paths. Links are not followed. */
export function listFiles(root: string, enter: (folder: string) => boolean = () => true, prefix = ''): string[] {
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (entry.isDirectory()) return enter(path) ? listFiles(root, enter, `${path}/`) : [];
    return entry.isFile() ? [path] : [];
  });
}

export function writeAll(fd: number, ...chunks: Uint8Array[]): void {
  let written = chunks.length > 1 ? writevSync(fd, chunks) : 0;
  for (const bytes of chunks) {
    // A nearly full disk takes part of a write, and only the next one fails.
    for (let offset = written; offset < bytes.length; ) offset += writeSync(fd, bytes, offset);
    written = Math.max(written - bytes.length, 0);
  }
}

/** A file that is hashed while written and shows under its real name only when whole. */
export class TempFile {
  readonly path: string;
  size = 0;
  /** Set once the file is whole. */
  sha256 = '';
  #fd: number | undefined;
  readonly #hash: Hash = createHash('sha256');

  constructor(path: string, mode?: number) {
    this.path = path;
    this.#fd = openSync(path, 'wx', mode);
  }

  write(chunk: Uint8Array): void {
    writeAll(this.#fd as number, chunk);
    this.#hash.update(chunk);
    this.size += chunk.length;
  }

  /** Closes the file and returns its SHA-256. `flush` waits until the bytes are on the disk. */
  finish(flush = false): string {
    if (flush) fsyncSync(this.#fd as number);
    this.#close();
    this.sha256 = this.#hash.digest('hex');
    return this.sha256;
  }

  /** Writes the whole content and closes the file, or discards it and throws. */
  fill(content: Iterable<Buffer | string>, flush: boolean): this {
    try {
      for (const piece of content) this.write(typeof piece === 'string' ? Buffer.from(piece) : piece);
      this.finish(flush);
      return this;
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  discard(): void {
    this.#close();
    rmSync(this.path, { force: true });
  }

  #close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) closeSync(fd);
  }
}

const RENAME_WAITS_MS = [10, 30, 100, 300, 600, 1000, 2000];

/** Tries again for a few seconds, because a virus scanner holds a new file open for a moment. */
export function renameFile(from: string, to: string): void {
  const busy = ['EPERM', 'EBUSY', ...(process.platform === 'win32' ? ['EACCES'] : [])];
  for (const wait of [...RENAME_WAITS_MS, undefined]) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (wait === undefined || !busy.includes(codeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}

export function moveIntoPlace(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  renameFile(from, to);
}

/** Replaces a file whole or not at all, keeping its mode. */
export function writeAtomically(path: string, content: Iterable<Buffer | string>, flush = true): void {
  mkdirSync(dirname(path), { recursive: true });
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const file = new TempFile(join(dirname(path), `.${randomBytes(6).toString('hex')}.tmp`), mode);
  try {
    renameFile(file.fill(content, flush).path, path);
  } catch (error) {
    file.discard();
    throw error;
  }
}

export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}

export const tempRoot = (): string => process.env.RUNNER_TEMP || tmpdir();

let scratchRoot: string | undefined;

/** A new private folder that is gone when the process exits. A runner also empties RUNNER_TEMP after a kill. */
export function scratchFolder(): string {
  if (scratchRoot === undefined) {
    // The cache library compares this path with the working directory, which has no link in it.
    const root = realpathSync(mkdtempSync(join(tempRoot(), 'registry-backup-')));
    process.once('exit', () => remove(root));
    scratchRoot = root;
  }
  return mkdtempSync(join(scratchRoot, 't'));
}

/** Gives a new path in a scratch folder on each call. The folder is made when it is first needed. */
export function scratchPaths(): () => string {
  const folder = lazy(scratchFolder);
  let made = 0;
  return () => join(folder(), String(made++));
}

export function readStart(path: string, length: number): Buffer {
  const fd = openSync(path, 'r');
  const start = Buffer.alloc(length);
  try {
    return start.subarray(0, readSync(fd, start));
  } finally {
    closeSync(fd);
  }
}

/** The names in a folder. One that is not there has none. */
export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}

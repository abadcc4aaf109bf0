// Objects as files in a folder.

import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readdirSync, rmdirSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { listFiles, namesIn, remove, renameFile, sizeOf } from '../../../common/io/files.ts';
import { overLimit } from '../../../common/io/limits.ts';
import { type Payload, writePayload } from '../../../common/io/payload.ts';
import { codeOf, isMissing, UsageError } from '../../../common/run/errors.ts';
import { lockFolder } from '../../folder/lock.ts';
import type { Range, Storage } from './storage.ts';
import { NameTaken, OBJECT_LIMIT, OversizedObject } from './storage.ts';

/** Files that are still being written. They are not objects. */
const PARTIAL = '.partial';
/** Runs take no lock, so only age shows that such a file was left by a kill. */
const ABANDONED_MS = 86_400_000;
/** What file systems and file managers put into any folder. */
const CLUTTER = /(^|\/)(\.|lost\+found|Thumbs\.db|desktop\.ini|@eaDir)/;

async function flush(path: string, flags: string): Promise<void> {
  const file = await open(path, flags);
  await file.sync().finally(() => file.close());
}

/** Gives the file its name, unless that is taken. A link does both in one step, where a rename would replace. */
function moveUnlessTaken(from: string, to: string): boolean {
  mkdirSync(dirname(to), { recursive: true });
  try {
    linkSync(from, to);
  } catch (error) {
    if (codeOf(error) === 'EEXIST' || existsSync(to)) return false;
    // exFAT and some shares have no links.
    renameFile(from, to);
  }
  return true;
}

export class FolderStorage implements Storage {
  readonly where: string;
  readonly isRemote = false;
  readonly #run = randomBytes(6).toString('hex');
  #tempFiles = 0;
  /** Held on this run's temporary folder, to show other runs on this machine that it is in use. */
  #lock: Promise<(() => void) | undefined> | undefined;

  constructor(path: string) {
    this.where = resolve(path);
  }

  async list(): Promise<Map<string, number | undefined>> {
    const stats = statSync(this.where, { throwIfNoEntry: false });
    if (stats?.isDirectory() === false)
      throw new UsageError(`cannot use ${this.where} as a vault: it is a file`, 'Name a folder');
    const names = stats ? listFiles(this.where, (folder) => !CLUTTER.test(folder)) : [];
    return new Map(names.filter((name) => !CLUTTER.test(name)).map((name) => [name, sizeOf(join(this.where, name))]));
  }

  async get(name: string, range?: Range): Promise<Buffer | undefined> {
    const file = await open(join(this.where, name)).catch((error: unknown) => {
      if (!isMissing(error)) throw error;
    });
    if (!file) return undefined;
    try {
      if (!range && (await file.stat()).size > OBJECT_LIMIT)
        throw new OversizedObject(`cannot read ${name} in ${this.where}: ${overLimit(OBJECT_LIMIT).message}`);
      if (!range) return await file.readFile();
      const bytes = Buffer.allocUnsafe(range.length);
      let filled = 0;
      for (let last = 1; last > 0 && filled < bytes.length; filled += last)
        last = (await file.read(bytes, filled, bytes.length - filled, range.offset + filled)).bytesRead;
      return bytes.subarray(0, filled);
    } finally {
      await file.close();
    }
  }

  async put(name: string, payload: Payload): Promise<void> {
    const [temp, path] = [this.tempPath(), join(this.where, name)];
    writePayload(payload, temp);
    // A record must never reach the disk before the pack that it names, even across a power cut.
    await flush(temp, 'r+');
    const isStored = moveUnlessTaken(temp, path);
    remove(temp);
    if (!isStored) throw new NameTaken(name, this.where);
    // Windows, and some network file systems, cannot flush a folder.
    await flush(dirname(path), 'r').catch(() => {});
  }

  async isPublic(): Promise<boolean> {
    return false;
  }

  tempPath(): string {
    const folder = join(this.where, PARTIAL, this.#run);
    if (this.#tempFiles === 0) mkdirSync(folder, { recursive: true });
    this.#lock ??= lockFolder(folder).catch(() => undefined);
    return join(folder, String(this.#tempFiles++));
  }

  async removeLeftovers(): Promise<string[]> {
    const partial = join(this.where, PARTIAL);
    const inUse: string[] = [];
    for (const path of namesIn(partial).flatMap((run) => (run === this.#run ? [] : join(partial, run)))) {
      const unlock = await lockFolder(path).catch(() => undefined);
      if (unlock) remove(path);
      else if (namesIn(path).length > 0) inUse.push(path);
      unlock?.();
    }
    return inUse;
  }

  async close(): Promise<void> {
    if (this.#tempFiles === 0) return;
    const partial = join(this.where, PARTIAL);
    try {
      for (const run of readdirSync(partial))
        if (run === this.#run || Date.now() - statSync(join(partial, run)).mtimeMs > ABANDONED_MS)
          remove(join(partial, run));
      rmdirSync(partial);
    } catch {
      // Another run is using the folder.
    }
    (await this.#lock)?.();
  }
}

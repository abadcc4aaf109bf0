// Puts files into a Cargo home whole or not at all, since a cargo may be reading it, and this run may be killed.

import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, linkSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveIntoPlace, namesIn, remove } from '../../common/io/files.ts';
import { type Payload, writePayload } from '../../common/io/payload.ts';

/** Cargo looks at nothing in `registry/` but its own three folders. */
const PREFIX = '.registry-backup-';
/** A folder that has not been written to for this long was left by a kill. */
const ABANDONED_MS = 600_000;
/** Cargo marks the folder so when it makes it, which keeps it out of backups. */
const CACHE_TAG = 'Signature: 8a477f597d28d172789f06886806bc55\n';

export class Staging {
  readonly home: string;
  /** Each run has its own, since it removes the folder when it ends. */
  readonly #folder: string;
  #isUsed = false;

  constructor(home: string) {
    this.home = home;
    this.#folder = join(home, 'registry', PREFIX + randomBytes(8).toString('hex'));
  }

  /** Throws if the home cannot be written. */
  open(): void {
    const registry = join(this.home, 'registry');
    if (!existsSync(registry) && mkdirSync(registry, { recursive: true }))
      writeFileSync(join(registry, 'CACHEDIR.TAG'), CACHE_TAG);
    mkdirSync(this.#folder, { recursive: true });
    this.#isUsed = true;
  }

  #place(path: string, write: (temp: string) => void): void {
    const temp = join(this.#folder, randomBytes(8).toString('hex'));
    if (!this.#isUsed) this.open();
    try {
      write(temp);
    } catch (error) {
      // This run has slept for so long that another took its folder for abandoned.
      if (existsSync(this.#folder)) throw error;
      this.open();
      write(temp);
    }
    try {
      moveIntoPlace(temp, path);
    } catch (error) {
      remove(temp);
      throw error;
    }
  }

  write(path: string, bytes: Buffer | string): void {
    this.#place(path, (temp) => writeFileSync(temp, bytes));
  }

  /** `twin` is a file in this home with the same bytes, whose room on the disk the new one can share. */
  copy(path: string, payload: Payload, twin: string | undefined): void {
    this.#place(path, (temp) => {
      try {
        if (twin) return linkSync(twin, temp);
      } catch {
        // This file system has no links.
      }
      writePayload({ ...payload, borrowed: true }, temp);
      if (typeof payload.content === 'string') chmodSync(temp, 0o666 & ~process.umask());
    });
  }

  close(): void {
    if (!this.#isUsed) return;
    const registry = join(this.home, 'registry');
    try {
      remove(this.#folder);
      for (const name of namesIn(registry).filter((one) => one.startsWith(PREFIX)))
        if (Date.now() - statSync(join(registry, name)).ctimeMs > ABANDONED_MS) remove(join(registry, name));
    } catch {
      // Another run has just removed it, or it is another user's.
    }
  }
}

// One registry's part of Cargo's cache. It stays cargo's: what is there is kept, and only added to.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type IndexLine, parseIndexLine } from '../../cargo/index-file.ts';
import type { Pin } from '../../cargo/lockfile.ts';
import type { CrateVersion } from '../../cargo/names.ts';
import { isSparse } from '../../cargo/registry-url.ts';
import { lazy } from '../../common/data.ts';
import { namesIn, sha256, sizeOf } from '../../common/io/files.ts';
import { digestFile } from '../../common/io/hashing.ts';
import { MIB } from '../../common/io/limits.ts';
import type { Payload } from '../../common/io/payload.ts';
import { Failure } from '../../common/run/errors.ts';
import { lockFolder } from '../../store/folder/lock.ts';
import { type CrateRows, type IndexStore, sparseStore } from './index-store.ts';
import { archivePath, archivesIn, folderNames, indexFolder, unpackedPath } from './layout.ts';
import type { Staging } from './staging.ts';

/** What a cache has of one pin. */
export interface Held {
  line: IndexLine | undefined;
  payload: Payload | undefined;
  /** A file or a folder under the pin's name that has other bytes. Cargo would use it unchecked. */
  impostor: string | undefined;
  /** Whether it has a line for this version with another checksum. */
  hasOtherLine: boolean;
  /** Whether every release of cargo finds both the line and an archive. */
  isComplete: boolean;
}

const LOCK_WAIT_MS = 20_000;

async function archiveAt(path: string, size: number): Promise<Payload | undefined> {
  const digest = size <= MIB ? { sha256: sha256(readFileSync(path)), size } : await digestFile(path);
  return digest && { ...digest, content: path, borrowed: true };
}

/** The pin's archive in the cache of any registry. It may have come from a mirror, or under another URL. */
export async function findAnywhere(home: string, pin: Pin): Promise<Payload | undefined> {
  for (const path of namesIn(archivesIn(home)).map((folder) => archivePath(home, folder, pin))) {
    const size = sizeOf(path);
    const payload = size ? await archiveAt(path, size) : undefined;
    if (payload && payload.sha256 === pin.checksum) return payload;
  }
  return undefined;
}

/** Two runs that add lines to one file at once would lose those of one. The wait is bounded, since a stuck run must not stop a build. */
async function takeTurn(folder: string): Promise<(() => void) | undefined> {
  for (
    const began = performance.now();
    performance.now() - began < LOCK_WAIT_MS;
    await sleep(10 + 20 * Math.random())
  ) {
    const unlock = await lockFolder(folder).catch((error: unknown) => (error instanceof Failure ? 'taken' : undefined));
    if (unlock !== 'taken') return unlock;
  }
  return undefined;
}

export class RegistryCache {
  readonly #home: string;
  readonly #url: string;
  readonly #folders: string[];

  constructor(home: string, url: string) {
    this.#home = home;
    this.#url = url;
    this.#folders = folderNames(url);
  }

  async #openStores(): Promise<IndexStore[]> {
    const folders = this.#folders.map((folder) => indexFolder(this.#home, folder));
    if (isSparse(this.#url)) return folders.map(sparseStore);
    const { GitStore } = await import('./git-store.ts');
    return folders.map((folder) => new GitStore(folder));
  }

  readonly #stores = lazy(() => this.#openStores());

  /** The config.json that each folder has. What cannot be read counts as not there. */
  async configs(): Promise<(string | undefined)[]> {
    return Promise.all((await this.#stores()).map((store) => store.config().catch(() => undefined)));
  }

  async look(pin: Pin): Promise<Held> {
    const lines: (IndexLine | undefined)[] = [];
    const doubted: string[] = [];
    for (const [at, store] of (await this.#stores()).entries()) {
      const text = (await store.rows(pin.name.toLowerCase()).catch(() => undefined))?.get(pin.version);
      const line =
        text === undefined ? undefined : (lines.find((other) => other?.text === text) ?? parseIndexLine(text));
      if (line && line.cksum !== (pin.checksum ?? line.cksum))
        doubted.push(unpackedPath(this.#home, this.#folders[at] as string, pin));
      lines.push(line?.name === pin.name && (pin.checksum ?? line.cksum) === line.cksum ? line : undefined);
    }
    const held: Held = {
      line: lines.find(Boolean),
      payload: undefined,
      impostor: undefined,
      hasOtherLine: doubted.length > 0,
      isComplete: lines.every(Boolean),
    };
    const seen = new Set<string>();
    for (const path of this.#folders.map((folder) => archivePath(this.#home, folder, pin))) {
      try {
        const { size, dev, ino } = statSync(path, { bigint: true, throwIfNoEntry: false }) ?? {};
        // To cargo, an empty file is one that it has not downloaded yet.
        if (!size) held.isComplete = false;
        // The folders' files are links to one, unless cargo itself made them.
        else if (!ino || seen.size < seen.add(`${dev} ${ino}`).size) {
          const payload = await archiveAt(path, Number(size));
          if (payload?.sha256 === (pin.checksum ?? held.line?.cksum)) held.payload ??= payload;
          else if (pin.checksum) held.impostor = path;
        }
      } catch {
        held.isComplete = false;
      }
    }
    if (!held.payload) held.impostor ??= doubted.find((path) => existsSync(path));
    return held;
  }

  /** The payload's hash must be the pin's. */
  putArchive(pin: CrateVersion, payload: Payload, staging: Staging): void {
    const paths = this.#folders.map((folder) => archivePath(this.#home, folder, pin));
    let twin = paths.find((path) => path === payload.content);
    for (const path of paths.filter((one) => !sizeOf(one))) {
      staging.copy(path, payload, twin);
      twin = path;
    }
  }

  /** `configFor` gets each folder's config.json, and returns the one to have there. */
  async putLines(
    crates: ReadonlyMap<string, CrateRows>,
    configFor: (held: string | undefined) => string,
    staging: Staging,
  ): Promise<void> {
    staging.open();
    const unlock = await takeTurn(join(this.#home, 'registry'));
    try {
      for (const store of await this.#openStores()) {
        const changed = new Map<string, CrateRows>();
        for (const [crate, { rows, validators }] of crates) {
          const held = await store.rows(crate);
          if ([...rows].every(([version, text]) => held.get(version) === text)) continue;
          const joined = new Map([...held, ...rows]);
          changed.set(crate, { rows: joined, validators: joined.size === rows.size ? validators : undefined });
        }
        const held = await store.config();
        const config = configFor(held);
        if (changed.size > 0 || config !== held)
          await store.write(config === held ? undefined : config, changed, staging);
      }
    } finally {
      unlock?.();
    }
  }
}

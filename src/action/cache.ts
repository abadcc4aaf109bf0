// The Actions cache, holding one file: the same tar as the artifact.
import { randomBytes } from 'node:crypto';
import { lstatSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import * as cache from '@actions/cache';
import { scratchFolder, sha256 } from '../common/files.ts';

/** The library hashes this name into the entry's version, so another name would strand every saved entry. */
const FILE = 'backup.bundle';

/** What an entry's key records of the artifact with the same content. Both are 0 if there is none. */
export interface Receipt {
  /** When the artifact is past half of its retention, in seconds since the epoch. */
  renewAt: number;
  size: number;
}

export interface CacheEntry {
  file: string;
  receipt: Receipt;
  /** Seconds since the epoch. */
  savedAt: number;
}

/**
 * The library packs and unpacks relative to the workspace, with `tar -P`. Here the workspace is a folder of our own,
 * and GNU tar gives whatever an entry holds the one name, so that nothing can land elsewhere.
 */
async function inFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const overrides = { GITHUB_WORKSPACE: folder, TAR_OPTIONS: `--transform=s,.*,${FILE},` };
  const before = Object.keys(overrides).map((name) => [name, process.env[name]] as const);
  const cwd = process.cwd();
  Object.assign(process.env, overrides);
  process.chdir(folder);
  try {
    return await work();
  } finally {
    process.chdir(cwd);
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}

export class BackupCache {
  readonly #prefix: string;

  /** `identity` tells one backup from another: the registry, the layout, the filter and the shard. */
  constructor(identity: unknown[]) {
    this.#prefix = `registry-backup-v1-${sha256(JSON.stringify(identity)).slice(0, 24)}-`;
  }

  static isAvailable(): boolean {
    return cache.isFeatureAvailable();
  }

  /** `unreadable` is an entry that exists and did not arrive, which the library reports as a plain miss. */
  async restore(): Promise<CacheEntry | 'unreadable' | undefined> {
    const folder = scratchFolder();
    const restore = (lookupOnly: boolean): Promise<string | undefined> =>
      inFolder(folder, () => cache.restoreCache([FILE], `${this.#prefix}newest`, [this.#prefix], { lookupOnly }));
    let key = await restore(false);
    if (!key && !(await restore(true))) return undefined;
    key ??= await restore(false);
    const file = join(folder, FILE);
    if (!key || !lstatSync(file, { throwIfNoEntry: false })?.isFile()) return 'unreadable';
    const [renewAt = 0, size = 0, savedAt = 0] = key.slice(this.#prefix.length).split('-').map(Number);
    return { file, receipt: { renewAt, size }, savedAt };
  }

  /** Takes the file. Returns whether the entry is really there: the library can report success for a failed upload. */
  async save(file: string, { renewAt, size }: Receipt): Promise<boolean> {
    const folder = scratchFolder();
    renameSync(file, join(folder, FILE));
    // An entry cannot be overwritten, so each save has a key of its own.
    const key = `${this.#prefix}${renewAt}-${size}-${Math.floor(Date.now() / 1000)}-${randomBytes(4).toString('hex')}`;
    return inFolder(folder, async () => {
      if ((await cache.saveCache([FILE], key)) === -1) return false;
      return (await cache.restoreCache([FILE], key, [], { lookupOnly: true })) === key;
    });
  }
}

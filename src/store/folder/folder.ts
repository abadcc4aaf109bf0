// A backup folder, read-only.

import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expandMarkers, idOf } from '../../cargo/names.ts';
import { unique } from '../../common/data.ts';
import { readIfThere, sizeOf } from '../../common/io/files.ts';
import { HASH_WIDTH } from '../../common/io/hashing.ts';
import { payloadOfFile, release } from '../../common/io/payload.ts';
import { eachConcurrently, mapConcurrently } from '../../common/run/concurrency.ts';
import { messageOf, type Problem } from '../../common/run/errors.ts';
import type { Progress } from '../../common/run/events.ts';
import type { Fault, ReadableBackup } from '../backup.ts';
import { type Backup, type Depth, type Finding, isFault, judgeBytes, type Observer, type Visitor } from '../backup.ts';
import type { Shard } from '../state/shard.ts';
import { type Archive, archivesOf, type State, versionsOf } from '../state/state.ts';
import { extraFileOf, LAST_RUN, MANIFEST, PENDING } from './layout.ts';
import { type Loaded, loadFolder } from './load.ts';
import { type Manifest, readManifest } from './manifest.ts';

export function hasManifest(root: string): boolean {
  return sizeOf(join(root, MANIFEST)) !== undefined;
}

export function shardIn(root: string): Shard | undefined {
  return readManifest(join(root, MANIFEST)).shard;
}

const unreadable = (error: unknown): Fault => ({ kind: 'damaged', cause: `unreadable: ${messageOf(error)}` });

/** Visits archives that are plain files. Unless they are `disposable`, no visitor can move them. */
export function readFiles<T extends Archive>(
  archives: readonly T[],
  pathOf: (archive: T) => string,
  visit: Visitor<T>,
  disposable = false,
): Promise<void> {
  return eachConcurrently(archives, HASH_WIDTH, async (archive) => {
    const found = await payloadOfFile(pathOf(archive), disposable).then(
      (payload) => judgeBytes(archive, payload),
      unreadable,
    );
    await visit(archive, found);
    if (!isFault(found)) release(found);
  });
}

/** A backup in files that need no closing, and whose damage is all in its `gaps`. */
export function plainFiles(fields: Omit<ReadableBackup, 'kind' | 'audit' | 'close'>): ReadableBackup {
  return { ...fields, kind: 'folder', audit: async () => [], close: async () => {} };
}

export class Folder implements Backup {
  readonly kind = 'folder';
  readonly where: string;
  readonly layout: string;
  readonly gaps: Problem[];
  /** The folder is a temporary one, whose archives may be moved away at their last use. */
  disposable = false;
  protected loaded: Loaded;
  /** The versions whose first archive is kept apart, because its usual path is taken. */
  protected readonly extra: Set<string>;

  /** See `stampOf`. */
  protected readonly stamp: string;

  constructor(root: string, load = (): Manifest => readManifest(join(root, MANIFEST))) {
    this.stamp = stampOf(root);
    const manifest = load();
    this.where = resolve(root);
    this.layout = manifest.layout;
    const cause = 'damaged, or edited by hand: it does not go with its own checksum';
    this.gaps = manifest.isAltered ? [{ kind: 'damaged', subject: MANIFEST, cause }] : [];
    this.extra = new Set(manifest.versions.filter(({ extra }) => extra).map(idOf));
    this.loaded = loadFolder(manifest, (path) => readIfThere(this.pathOf(path)));
  }

  get state(): State {
    return this.loaded.state;
  }

  pathOf(relative: string): string {
    return join(this.where, relative);
  }

  /** Relative to the root. */
  fileOf(archive: Archive): string {
    const isApart = archive.later || (this.extra.size > 0 && this.extra.has(idOf(archive)));
    return isApart ? extraFileOf(archive.cksum) : expandMarkers(this.layout, archive, archive.cksum);
  }

  /** The SHA-256 that the manifest gives a file other than an archive. */
  recordedHash(path: string): string | undefined {
    return this.loaded.files.get(path)?.sha256;
  }

  async #find(archive: Archive, depth: Depth, observe: Observer | undefined): Promise<Finding> {
    const path = this.pathOf(this.fileOf(archive));
    try {
      if (depth !== 'hash' && archive.size !== undefined && !archive.error && sizeOf(path) === archive.size)
        return { size: archive.size };
      const found = judgeBytes(archive, await payloadOfFile(path, false));
      if (isFault(found)) return found;
      observe?.(archive, found);
      return { size: found.size };
    } catch (error) {
      return unreadable(error);
    }
  }

  check(archives: readonly Archive[], depth: Depth, progress?: Progress, observe?: Observer): Promise<Finding[]> {
    return mapConcurrently(archives, HASH_WIDTH, async (archive) => {
      progress?.signal?.throwIfAborted();
      const finding = await this.#find(archive, depth, observe);
      if (progress) progress.done++;
      if (progress && depth === 'hash') progress.bytes += archive.size ?? 0;
      return finding;
    });
  }

  read<T extends Archive>(archives: readonly T[], visit: Visitor<T>, isLastUse = false): Promise<void> {
    return readFiles(archives, (archive) => this.pathOf(this.fileOf(archive)), visit, this.disposable && isLastUse);
  }

  async newer(): Promise<Folder | undefined> {
    return stampOf(this.where) === this.stamp ? undefined : new Folder(this.where);
  }

  async audit(): Promise<Problem[]> {
    return this.loaded.damage;
  }

  /** Every file that belongs to the backup and is there, the manifest first. Anything else in the folder does not. */
  contents(): string[] {
    const archives = versionsOf(this.state).flatMap((version) => archivesOf(version).map((one) => this.fileOf(one)));
    return unique([MANIFEST, PENDING, LAST_RUN, ...this.loaded.files.keys(), ...archives]).filter(
      (path) => sizeOf(this.pathOf(path)) !== undefined,
    );
  }

  async close(): Promise<void> {}
}

/** Changes whenever the manifest is replaced. */
export function stampOf(root: string): string {
  const stats = statSync(join(root, MANIFEST), { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.mtimeNs} ${stats?.size}`;
}

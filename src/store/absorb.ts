// Adds one backup to another, rehashing every archive. It joins shards, and restores a cache into a folder in use.
import { constants, copyFileSync } from 'node:fs';
import { idOf } from '../cargo/names.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { unique } from '../common/data.ts';
import type { Problem } from '../common/errors.ts';
import type { Progress } from '../common/events.ts';
import { digestFile, HASH_WIDTH } from '../common/hashing.ts';
import { type Backup, linesByKey } from './backup.ts';
import { CONFIG, indexFileOf } from './layout.ts';
import { type Archive, archivesOf, type VersionRecord } from './manifest.ts';
import { joinIndexFile, REPUBLISHED } from './reconcile.ts';
import type { Store } from './store.ts';

export interface Absorbed {
  /** In the other backup's order. The caller puts them into the publish order. */
  added: VersionRecord[];
  /** What the other backup lacked, and is still not in the store. */
  problems: Problem[];
  /** The part of that which the other backup's manifest did not own up to. */
  damaged: string[];
}

function absorbIndexFile(store: Store, other: Backup, crate: string, result: Absorbed): void {
  const path = indexFileOf(crate);
  const theirs = other.readFile(path);
  const ours = store.wasEmpty ? undefined : store.readStaged(path);
  const { etag, lastModified, faults = [] } = other.files.get(path) ?? {};
  const damage =
    theirs && theirs.state !== 'damaged' ? [] : [{ subject: path, cause: 'the file is missing or damaged' }];
  result.problems.push(...faults, ...damage);
  if (damage.length > 0) result.damaged.push(path);
  const theirLines = ours && linesByKey(theirs?.content, crate);
  const kept = [...linesByKey(ours, crate)].flatMap(([key, line]) => (theirLines?.has(key) ? [] : [line]));
  const allFaults = [...faults, ...damage];
  const exact = kept.length === 0 && theirs?.state === 'recorded';
  const details = allFaults.length > 0 ? { faults: allFaults } : exact ? { etag, lastModified } : {};
  if (theirs?.state === 'pending') {
    // The file is ahead of its manifest, whose versions are all that comes along.
    const recorded = new Set(other.crates.get(crate)?.map(idOf));
    kept.push(...[...linesByKey(theirs.content, crate).values()].filter((line) => recorded.has(idOf(line))));
  }
  store.stage(path, joinIndexFile(kept, theirs && theirs.state !== 'pending' ? [theirs.content] : []), details);
}

/** `move` is for a backup that was unpacked into the store's own temporary folder. */
export async function absorb(
  store: Store,
  other: Backup,
  mode: 'copy' | 'move',
  progress: Progress,
): Promise<Absorbed> {
  const result: Absorbed = { added: [], problems: [], damaged: [] };
  for (const crate of other.crateNames()) absorbIndexFile(store, other, crate, result);
  const config = other.readFile(CONFIG);
  if (config && config.state !== 'damaged') store.stage(CONFIG, config.content);
  else result.problems.push({ subject: CONFIG, cause: 'the file is missing or damaged' });
  store.manifest.sources = unique([...store.manifest.sources, ...other.manifest.sources]);
  store.touch();

  const held = new Map([...store.crates.values()].flat().map((record) => [idOf(record), record]));
  const pairs = other.manifest.versions.map((theirs) => {
    let ours = held.get(idOf(theirs));
    if (!ours) {
      ours = { ...theirs, extra: undefined, republished: undefined };
      store.register(ours);
      result.added.push(ours);
    }
    ours.yanked = theirs.yanked;
    ours.deleted = theirs.deleted;
    return { ours, theirs };
  });

  await eachConcurrently(pairs, HASH_WIDTH, async ({ ours, theirs }) => {
    for (const source of archivesOf(theirs)) {
      let target: Archive | undefined = archivesOf(ours).find(({ cksum }) => cksum === source.cksum);
      if (!target) {
        // A copy that the other backup already knew as a second one was reported there.
        if (source === theirs) result.problems.push({ subject: idOf(theirs), cause: REPUBLISHED });
        target = { cksum: source.cksum, size: source.size, extra: true };
        ours.republished = [...(ours.republished ?? []), target];
      }
      if (!store.wasEmpty && (await store.adopt(ours, target))) continue;
      let from = other.archivePath(theirs, source);
      const digest = await digestFile(from);
      if (digest?.sha256 !== source.cksum) {
        if (source.size !== undefined && !source.error) result.damaged.push(idOf(theirs));
        target.error = source.error ?? 'the archive is missing or damaged';
        result.problems.push({ subject: idOf(theirs), cause: target.error });
        continue;
      }
      if (mode === 'copy') {
        const copy = store.tempPath();
        copyFileSync(from, copy, constants.COPYFILE_FICLONE);
        from = copy;
      }
      if (!store.wasEmpty) await store.keepAside(ours, target);
      store.place(ours, target, from, digest.size);
      progress.bytes += digest.size;
    }
    progress.done++;
  });
  return result;
}

// What is on disk decides what is downloaded, never a diff of the index.
import { eachConcurrently } from '../common/concurrency.ts';
import type { Events } from '../common/events.ts';
import { sizeOf } from '../common/files.ts';
import { HASH_WIDTH } from '../common/hashing.ts';
import { type Archive, archivesOf, type VersionRecord } from '../store/manifest.ts';
import type { Store } from '../store/store.ts';

export interface Job {
  record: VersionRecord;
  archive: Archive;
  /** A file with the wrong bytes is at its path. */
  occupied: boolean;
  /** The saved file is good, and is fetched again only on request. */
  whole: boolean;
}

/** `size` trusts a file of the recorded size; `hash` rehashes it; `overwrite` fetches it again regardless. */
export type Scrutiny = 'size' | 'hash' | 'overwrite';

export async function findJobs(
  store: Store,
  records: readonly VersionRecord[],
  scrutiny: Scrutiny,
  events: Events,
): Promise<Job[]> {
  const jobs: Job[] = [];
  const doubtful: Job[] = [];
  for (const record of records) {
    for (const archive of archivesOf(record)) {
      const size = store.wasEmpty ? undefined : sizeOf(store.archivePath(record, archive));
      if (size === undefined) jobs.push({ record, archive, occupied: false, whole: false });
      else if (scrutiny !== 'size' || size !== archive.size || archive.error)
        doubtful.push({ record, archive, occupied: true, whole: false });
    }
  }
  await events.track('Hashing saved archives', doubtful.length, (progress) =>
    eachConcurrently(doubtful, HASH_WIDTH, async (job) => {
      const { record, archive } = job;
      const stillOffered = !record.deleted && archivesOf(record).at(-1) === archive;
      if (!(await store.adopt(record, archive))) jobs.push(job);
      else if (scrutiny === 'overwrite' && stillOffered) jobs.push({ ...job, occupied: false, whole: true });
      progress.done++;
      progress.bytes += archive.size ?? 0;
    }),
  );
  return jobs;
}

// What other runs have just seen a registry lose. One rollback can be spread over shards, or over a run that could not
// read every crate and the next, and then no run sees enough of it alone.

import { mapConcurrently } from '../../common/run/concurrency.ts';
import type { Setbacks } from '../backup.ts';
import { isSameShard, type Shard } from '../state/shard.ts';
import { namesOf, timeOfId } from './names.ts';
import type { Objects } from './objects.ts';
import { readRecord } from './records.ts';

/** Another shard's run that is older than this belongs to the night before. */
const NIGHT_MS = 6 * 3_600_000;
const MOST_READ = 200;
const WIDTH = 8;

/** The deletions and unyanks in the newest snapshots. It goes back as far as this shard's last run that was complete or read the whole index. */
export async function recentSetbacks(objects: Objects, shard: Shard | undefined): Promise<Setbacks | undefined> {
  const named = namesOf('snapshots', (await objects.storage.list()).keys());
  const newestFirst = named.filter(({ name, id }) => name === objects.namer.snapshot(id)).reverse();
  let found: Setbacks | undefined;
  for (let start = 0; start < Math.min(newestFirst.length, MOST_READ); start += WIDTH) {
    const batch = newestFirst.slice(start, start + WIDTH);
    const records = await mapConcurrently(batch, WIDTH, ({ name }) =>
      readRecord(objects, name, { withSummary: true, shard }),
    );
    for (const [at, record] of records.entries()) {
      if (typeof record === 'string' || !record.summary || record.summary.add) continue;
      const { complete, reading, changes } = record.summary;
      const { deleted = [], unyanked = [] } = changes;
      const isOwn = isSameShard(record.state.runs.at(-1)?.shard, shard);
      if (isOwn && (complete || reading?.isWhole !== false)) return found;
      const isRecent = isOwn || Date.now() - Date.parse(timeOfId(record.covers[0] ?? '')) < NIGHT_MS;
      const before = newestFirst[start + at + 1]?.id;
      if (isRecent && before && deleted.length + unyanked.length > 0)
        found = {
          deleted: [...deleted, ...(found?.deleted ?? [])],
          unyanked: [...unyanked, ...(found?.unyanked ?? [])],
          before,
        };
    }
  }
  return found;
}

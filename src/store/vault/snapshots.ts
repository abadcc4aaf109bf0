// A vault's runs, one by one, and which of them a time or an id means.

import { idOf } from '../../cargo/names.ts';
import { compareText, unique } from '../../common/data.ts';
import { mapConcurrently } from '../../common/run/concurrency.ts';
import { type Problem, UsageError } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import type { Shard } from '../state/shard.ts';
import { isSaved } from '../state/state.ts';
import { timeOfId } from './names.ts';
import type { Objects } from './objects.ts';
import { readRecord, type Summary } from './records.ts';
import { effectiveTimes, wrongClockWarning, wrongTimes } from './times.ts';

export interface Snapshot extends Summary {
  id: string;
  time: string;
  shard: Shard | undefined;
  /** Also those of a killed `add` that this run took over. */
  fromFiles: string[];
}

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?)?\s*(Z|[+-]\d\d:?\d\d)?$/i;

/** The end of the day, minute or second that the text names, in UTC unless it has an offset. NaN for anything else. */
export function parseTime(text: string): number {
  const [, day, minute = '23:59', second = '59', fraction = '', zone = 'Z'] =
    TIME.exec(text.trim().replace(/ UTC$/i, '')) ?? [];
  const isRealDay = day && !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
  return isRealDay
    ? Date.parse(`${day}T${minute}:${second}.${fraction.padEnd(3, '9').slice(0, 3)}${zone.toUpperCase()}`)
    : Number.NaN;
}

const DAY_MS = 86_400_000;

/**
 * Each snapshot's time by its run's own clock. That is the time in its id, unless the snapshot before had a later one:
 * then the id was set to one millisecond after that. So only snapshots that follow this closely are read for their time.
 */
function timesOf(objects: Objects): Promise<number[]> {
  const named = objects.named('snapshots');
  const inIds = named.map(({ id }) => Date.parse(timeOfId(id)));
  return mapConcurrently([...named.entries()], 16, async ([at, { name }]) => {
    const inId = inIds[at] as number;
    const isMoved = inId - (inIds[at - 1] ?? 0) <= 1;
    const record = isMoved ? await readRecord(objects, name, { withSummary: true }) : 'missing';
    return (typeof record === 'object' && Date.parse(record.summary?.time ?? '')) || inId;
  });
}

/** The runs whose clock was wrong, each with a warning. */
function findWrongClocks(ids: readonly string[], times: readonly number[], now: number, events: Events): Set<number> {
  const wrong = wrongTimes(times, now);
  for (const at of [...wrong].slice(0, 3))
    events.warn(wrongClockWarning(`the snapshot ${ids[at]}`, times[at] as number));
  return wrong;
}

async function idsUntil(objects: Objects, time: number, events: Events): Promise<string[]> {
  const [ids, times] = [objects.named('snapshots').map(({ id }) => id), await timesOf(objects)];
  // Whoever asks for a day after today goes by the runs' clocks, and not by this one.
  const now = time > Date.now() + DAY_MS ? Infinity : Date.now();
  const effective = effectiveTimes(times, findWrongClocks(ids, times, now, events), now);
  return ids.filter((_, at) => (effective[at] as number) <= time);
}

/** The id of the snapshot that `--as-of` means. The start of an id, or its random end, will do if only one has it. */
export async function findSnapshot(objects: Objects, asOf: string, events: Events, word = 'as of'): Promise<string> {
  const ids = objects.named('snapshots').map(({ id }) => id);
  const time = parseTime(asOf);
  const matches = Number.isNaN(time)
    ? ids.filter((id) => id.startsWith(asOf) || id.endsWith(`-${asOf}`))
    : (await idsUntil(objects, time, events)).slice(-1);
  if (matches.length === 1) return matches[0] as string;
  let cause =
    matches.length > 1
      ? 'several snapshots start with that'
      : "it is neither a snapshot's id nor a time such as 2026-03-01 or 2026-03-01T03:17Z";
  if (!Number.isNaN(time)) cause = ids[0] ? `the first snapshot is of ${timeOfId(ids[0])}` : 'it has no snapshot yet';
  throw new UsageError(
    `cannot open the vault ${objects.storage.where} ${word} ${asOf}: ${cause}`,
    'The command snapshots lists them',
  );
}

/** The last snapshot before what `--since` counts, or undefined if it counts them all. A date counts from its start. */
export async function findSnapshotBefore(objects: Objects, since: string, events: Events): Promise<string | undefined> {
  const time = parseTime(since);
  if (Number.isNaN(time)) return findSnapshot(objects, since, events, 'for the changes since');
  return (await idsUntil(objects, since.includes(':') ? time : time - DAY_MS, events)).at(-1);
}

/** Oldest first. Those that cannot be read are named in `problems`. */
export async function listSnapshots(
  objects: Objects,
  events: Events,
  until = '~',
): Promise<{ snapshots: Snapshot[]; problems: Problem[] }> {
  const listed = objects.named('snapshots').filter(({ id }) => id <= until);
  const problems: Problem[] = [];
  const followed = new Set<string>();
  let hasDrops = false;

  const read = await mapConcurrently(listed, 8, async ({ name, id }) => {
    let record = await readRecord(objects, name, { withSummary: true });
    // `copy` mends a damaged snapshot, whose name is taken, with a checkpoint of that one alone.
    const twin =
      typeof record === 'string' && objects.named('checkpoints').findLast((one) => one.id === id && one.detail === id);
    if (twin) record = await readRecord(objects, twin.name, { withSummary: true });
    if (typeof record === 'string' || !record.summary) {
      problems.push({ kind: 'damaged', subject: name, cause: record === 'missing' ? record : 'damaged' });
      return [];
    }
    for (const earlier of record.follows) followed.add(objects.namer.snapshot(earlier));
    hasDrops ||= record.marks.drops.length > 0;
    const versions = [...record.state.crates.values()].flatMap((crate) => crate.versions);
    const { add, changes } = record.summary;
    const unpublished = versions.flatMap((one) =>
      one.unpublished && changes.new?.includes(idOf(one)) ? idOf(one) : [],
    );
    const fromFiles = unique([...(add?.fromFiles ?? []), ...unpublished]);
    return {
      snapshot: { id, time: timeOfId(id), shard: record.state.runs.at(-1)?.shard, ...record.summary, fromFiles },
      kept: versions.filter((one) => !one.removed && isSaved(one)).map(idOf),
      removed: versions.filter((one) => one.removed).map(idOf),
    };
  });
  // A run's own total leaves out what overlapping runs added, and counts what has been dropped since.
  const held = new Set<string>();
  const snapshots = read.flat().map(({ snapshot, kept, removed }) => {
    for (const id of kept) held.add(id);
    for (const id of removed) held.delete(id);
    return { ...snapshot, total: Math.max(hasDrops ? 0 : snapshot.total, held.size) };
  });
  findWrongClocks(
    snapshots.map(({ id }) => id),
    snapshots.map(({ time }) => Date.parse(time)),
    Date.now(),
    events,
  );
  for (const subject of followed)
    if (!objects.listing.has(subject)) problems.push({ kind: 'damaged', subject, cause: 'missing' });
  return { snapshots, problems: problems.sort((a, b) => compareText(a.subject, b.subject)) };
}

// Reads a vault's history as few records: checkpoints where they help, and single snapshots elsewhere.
//
// A snapshot is one run's patch, and the state is the union of them all in the order of their ids. A checkpoint is the
// union of a stretch of snapshots, and only saves reading them. The journal is what a run writes as it goes: first its
// plan, then each pack. It stands in for a snapshot that is lost, and saves the work of a run that was stopped.

import { compareText, groupBy, unique } from '../../common/data.ts';
import { mapConcurrently } from '../../common/run/concurrency.ts';
import type { Problem } from '../../common/run/errors.ts';
import type { Shard } from '../state/shard.ts';
import { kindOf, type Named, runOfId } from './names.ts';
import type { Objects } from './objects.ts';
import { EMPTY_RECORD, joinRecords, type ReadRecord, readRecord, type VaultRecord } from './records.ts';

/** A snapshot or a checkpoint. One that was made from the journal has no name and no size. */
export type Piece = ReadRecord & { name?: string };

/** A run that has journal entries and no snapshot. */
export interface Unfinished {
  id: string;
  names: string[];
  record: VaultRecord;
}

export interface Log {
  /** Oldest first. Each covers at least one snapshot. */
  pieces: Piece[];
  unfinished: Unfinished[];
  /** The journal entries that count at once, as those of `copy` do, and that no snapshot has taken over yet. */
  loose: VaultRecord;
  /** Snapshots that are missing or damaged, and that no checkpoint makes up for. */
  gaps: Problem[];
  /** Records that are missing or damaged, but that another one makes up for. */
  damage: Problem[];
}

export const isUnproven = ({ record }: Unfinished): boolean => record.marks.isUnproven;
/** A run stores its alarms as a journal entry of their own, which stays unfinished until some run has printed them. */
export const alarmsIn = ({ record }: Unfinished): Problem[] =>
  record.state.runs.flatMap(({ problems }) => problems).filter(({ kind }) => kind === 'alarm');
const WIDTH = 16;
/** A run writes a checkpoint once it had to read more records than this. */
export const MOST_PIECES = 10;

const lastOf = ({ covers }: VaultRecord): string => covers.at(-1) ?? '';

/** The fewest records that span the snapshots: at each place, the checkpoint that reaches furthest. */
function choose(snapshots: Named[], checkpoints: Named[]): Named[] {
  const longestFirst = (a: Named, b: Named): number =>
    compareText(a.id, b.id) || compareText(b.detail || b.id, a.detail || a.id) || b.detail.length - a.detail.length;
  const chosen: Named[] = [];
  let reached = '';
  for (const named of [...snapshots, ...checkpoints].sort(longestFirst)) {
    if (named.id <= reached) continue;
    chosen.push(named);
    reached = named.detail || named.id;
  }
  return chosen;
}

export async function readJournal(objects: Objects, entries: readonly Named[], shard?: Shard): Promise<VaultRecord> {
  const records = await mapConcurrently(entries, WIDTH, ({ name }) => readRecord(objects, name, { shard }));
  return joinRecords(records.filter((record) => typeof record !== 'string'));
}

/** `until` is the id of the last snapshot that counts. With `shard`, the other shards' crates are left out. */
export async function readLog(objects: Objects, until = '~', shard?: Shard): Promise<Log> {
  const snapshots = objects.named('snapshots').filter(({ id }) => id <= until);
  let checkpoints = objects.named('checkpoints').filter(({ detail }) => detail <= until);
  const records = new Map<string, Awaited<ReturnType<typeof readRecord>>>();

  let chosen: Named[];
  do {
    chosen = choose(snapshots, checkpoints);
    const unread = chosen.filter(({ name }) => !records.has(name));
    await mapConcurrently(unread, WIDTH, async ({ name }) =>
      records.set(name, await readRecord(objects, name, { shard })),
    );
    // A checkpoint is of no use either if a snapshot arrived in its stretch after it was made.
    checkpoints = checkpoints.filter(({ name, id, detail }) => {
      const record = records.get(name);
      if (typeof record !== 'object') return record === undefined;
      const covered = new Set(record.covers);
      return snapshots.every((one) => one.id < id || one.id > detail || covered.has(one.id));
    });
  } while (chosen.some((named) => named.detail && !checkpoints.includes(named)));

  const pieces = chosen.flatMap(({ name }): Piece[] => {
    const record = records.get(name);
    return typeof record === 'object' ? [{ ...record, name }] : [];
  });
  const covered = new Set(pieces.flatMap(({ covers }) => covers));
  const known = new Set([...snapshots.map(({ id }) => id), ...covered, ...pieces.flatMap(({ follows }) => follows)]);
  const journals = groupBy(objects.named('journal'), ({ id }) => runOfId(id));
  const log: Log = { pieces, unfinished: [], loose: EMPTY_RECORD, gaps: [], damage: [] };
  for (const id of known) {
    const subject = objects.namer.snapshot(id);
    const entries = journals.get(runOfId(id)) ?? [];
    journals.delete(runOfId(id));
    if (covered.has(id)) {
      if (!objects.listing.has(subject))
        log.damage.push({ kind: 'damaged', subject, cause: 'missing; a checkpoint has what it recorded' });
      continue;
    }
    pieces.push({ ...(await readJournal(objects, entries)), covers: [id], size: 0, others: new Map() });
    const rest =
      entries.length > 0
        ? "its run's journal stands in for it, without the publish order"
        : 'what its run changed, if anything, is lost';
    log.gaps.push({
      kind: 'damaged',
      subject,
      cause: `${records.get(subject) === 'damaged' ? 'damaged' : 'missing'}; ${rest}. The next backup reads the whole index again`,
    });
  }
  const promised = until === '~' ? unique(pieces.flatMap(({ marks }) => marks.copiesUpTo)) : [];
  for (const id of promised.filter((one) => !known.has(one)))
    log.gaps.push({
      kind: 'unfinished',
      subject: objects.namer.snapshot(id),
      cause:
        'a copy into this vault has not finished, and the nights up to this one are still to come. Run the copy again',
    });
  pieces.sort((a, b) => compareText(lastOf(a), lastOf(b)));
  for (const [subject, record] of records)
    if (typeof record === 'string' && kindOf(subject) === 'checkpoints')
      log.damage.push({ kind: 'damaged', subject, cause: `${record}; the snapshots have what it held` });

  const takenOver = new Set(pieces.flatMap((piece) => piece.takenOver));
  for (const entries of until === '~' ? journals.values() : []) {
    if (entries.every(({ name }) => takenOver.has(name))) continue;
    const names = entries.map(({ name }) => name);
    const record = await readJournal(objects, entries, shard);
    if (record.marks.standsAlone) log.loose = joinRecords([log.loose, record, { ...EMPTY_RECORD, takenOver: names }]);
    else log.unfinished.push({ id: (entries[0] as Named).id, names, record });
  }
  log.unfinished = log.unfinished.filter(({ names }) => !names.every((name) => log.loose.takenOver.includes(name)));
  return log;
}

/**
 * The pieces for a checkpoint, if one is due. It takes the newest pieces, and an older one only if that is not much larger than
 * they are together. So a large first backup is not written again each time, and the pieces stay few for good.
 * `extraPieces` makes all shards but one wait longer, so that they do not each write the same checkpoint.
 */
export function dueCheckpoint(pieces: readonly Piece[], extraPieces: number): Piece[] | undefined {
  if (pieces.length <= MOST_PIECES + extraPieces) return undefined;
  let start = pieces.length - MOST_PIECES / 2;
  let size = pieces.slice(start).reduce((sum, piece) => sum + piece.size, 0);
  for (let older = pieces[start - 1]; older && older.size <= 2 * size; older = pieces[--start - 1]) size += older.size;
  return pieces.slice(start);
}

// The nights of a vault, as records for its copy. Each keeps its name and its content. Only the packs are the copy's own.

import { unique } from '../../../common/data.ts';
import { eachConcurrently, mapConcurrently } from '../../../common/run/concurrency.ts';
import type { Problem } from '../../../common/run/errors.ts';
import type { Events } from '../../../common/run/events.ts';
import { type Drops, withoutDrops } from '../../state/drops.ts';
import { dueCheckpoint, isUnproven, MOST_PIECES, type Piece, readJournal, readLog } from '../log.ts';
import type { Marks } from '../marks.ts';
import { joinMarks } from '../marks.ts';
import { type Named, namesOf, runOfId } from '../names.ts';
import type { Objects } from '../objects.ts';
import { EMPTY_RECORD, joinRecords, readRecord, type VaultRecord } from '../records.ts';
import type { Contents } from '../vault.ts';
import type { VaultWriter } from './writer.ts';

export interface Nights {
  /** The source's snapshots that the copy lacks or cannot read, oldest first. */
  snapshots: VaultRecord[];
  /** The source's checkpoints that make up for snapshots which neither vault can read. */
  standIns: VaultRecord[];
  /** The runs whose plan the copy lacks. A plan stands in for a snapshot that is lost, or was never written. */
  plans: Named[];
  /** The source's snapshots that turned out to be unreadable. */
  problems: Problem[];
}

const WIDTH = 8;

const idsIn = ({ objects, all }: Contents): Set<string> =>
  new Set([...objects.named('snapshots').map(({ id }) => id), ...all.covers]);

/** The copy's nights that the source knows nothing of. */
export function nightsAhead(source: Contents, copy: Contents): string[] {
  const known = idsIn(source);
  return [...idsIn(copy)].filter((id) => !known.has(id)).sort();
}

/** `spoiled` names the copy's objects that are there and cannot be read. */
export async function nightsToCopy(source: Contents, copy: Contents, spoiled: ReadonlySet<string>): Promise<Nights> {
  const { namer, listing } = copy.objects;
  const isWhole = (id: string): boolean => listing.has(namer.snapshot(id)) && !spoiled.has(namer.snapshot(id));
  const problems: Problem[] = [];
  const wanted = source.objects.named('snapshots').filter(({ id }) => !isWhole(id));
  const read = await mapConcurrently(wanted, WIDTH, async ({ name }) => {
    const record = await readRecord(source.objects, name, { withSummary: true });
    if (typeof record === 'object') return record;
    if (!source.all.reported.includes(name)) problems.push({ kind: 'damaged', subject: name, cause: record });
    return [];
  });
  const snapshots = read.flat();

  const stored = ({ log }: Contents): Piece[] => log.pieces.filter(({ name }) => name);
  const covered = new Set([...stored(copy), ...snapshots].flatMap(({ covers }) => covers));
  const standIns = stored(source).filter(({ covers }) => covers.some((id) => !covered.has(id)));
  const runs = new Set(
    [...source.all.covers, ...source.log.unfinished.flatMap((run) => (isUnproven(run) ? [] : run.id))].map(runOfId),
  );
  const plans = source.objects
    .named('journal')
    .filter(({ id, detail }) => Number(detail) === 0 && runs.has(runOfId(id)) && !listing.has(namer.journal(id, 0)));
  return { snapshots, standIns, plans, problems };
}

/** Turns the source's records into the copy's, and hands them to the writer. */
export class NightCopier {
  readonly #source: Objects;
  readonly #copy: Contents;
  readonly #drops: Drops;
  readonly #writer: VaultWriter;
  /** What the copy's journal has that no snapshot names yet. */
  #loose: VaultRecord;
  readonly #all: VaultRecord;
  readonly #packEntries: Named[];

  /** Make it once the writer has stored its packs. `marks` are this run's. */
  constructor(source: Objects, copy: Contents, writer: VaultWriter, drops: Drops, marks: Marks) {
    const added = { ...EMPTY_RECORD, packs: writer.packs, takenOver: writer.entries, marks };
    this.#source = source;
    this.#copy = copy;
    this.#drops = drops;
    this.#writer = writer;
    this.#loose = joinRecords([copy.log.loose, added]);
    this.#all = joinRecords([copy.all, added]);
    this.#packEntries = copy.objects.named('journal').filter(({ detail }) => Number(detail) > 0);
  }

  /** A record of the source's, with the packs of `own` in place of those that it names. */
  #translate(record: VaultRecord, own: VaultRecord): VaultRecord {
    const { namer, listing } = this.#copy.objects;
    const plans = namesOf('journal', record.takenOver).filter(({ detail }) => Number(detail) === 0);
    const lost = namesOf('snapshots', record.reported).map(({ id }) => namer.snapshot(id));
    return {
      ...record,
      state: withoutDrops(record.state, this.#drops),
      packs: own.packs,
      takenOver: unique([...plans.map(({ id }) => namer.journal(id, 0)), ...own.takenOver]),
      reported: unique([...lost.filter((name) => !listing.has(name)), ...own.reported]),
      marks: joinMarks([record.marks, own.marks]),
    };
  }

  /**
   * If backups wrote the vault that is being mended, its own journal names the packs of a lost snapshot: those of its run,
   * and of the unfinished runs that it took over. The snapshot replaces that journal, so it has to name them too.
   */
  async #journalOf({ covers, takenOver }: VaultRecord): Promise<VaultRecord> {
    const { objects } = this.#copy;
    const runs = new Set([...covers, ...namesOf('journal', takenOver).map(({ id }) => id)].map(runOfId));
    const entries = this.#packEntries.filter(({ id }) => runs.has(runOfId(id)));
    const { packs } = await readJournal(objects, entries);
    return { ...EMPTY_RECORD, packs, takenOver: entries.map(({ name }) => name) };
  }

  /** One at a time and oldest first, so that a copy that is killed has every night up to some point. */
  async write({ snapshots, standIns, plans }: Nights, events: Events): Promise<void> {
    const { objects } = this.#copy;
    await events.track('Copying snapshots', snapshots.length, async (progress) => {
      for (const record of snapshots) {
        events.signal.throwIfAborted();
        const name = objects.namer.snapshot(record.covers[0] as string);
        // A name is written once, so a damaged snapshot is mended with a checkpoint of it alone.
        if (objects.listing.has(name)) await this.#writeStandIn(record);
        else {
          const own = this.#translate(record, joinRecords([this.#loose, await this.#journalOf(record)]));
          if (await this.#writer.writeSnapshotOf(record.covers[0] as string, own)) this.#loose = EMPTY_RECORD;
        }
        progress.done++;
      }
    });
    for (const record of standIns) await this.#writeStandIn(record);
    await eachConcurrently(plans, WIDTH, async ({ name, id }) => {
      events.signal.throwIfAborted();
      const plan = await readRecord(this.#source, name);
      if (typeof plan === 'object') await this.#writer.writePlanOf(id, this.#translate(plan, EMPTY_RECORD));
    });
    await this.#writeDueCheckpoint();
  }

  /**
   * Writes a checkpoint for snapshots that cannot be copied under their own names. A reader takes it in place of every
   * snapshot in its stretch, and one of those may be the only record that names some pack. So it names all the packs.
   */
  async #writeStandIn(record: VaultRecord): Promise<void> {
    const own = joinRecords([this.#all, await this.#journalOf(record)]);
    await this.#writer.writeCheckpoint(this.#translate(record, own));
  }

  async #writeDueCheckpoint(): Promise<void> {
    const { objects, log: before } = this.#copy;
    const { snapshots } = this.#writer;
    // Beside another copy, this run does not know all the snapshots. A later one writes the checkpoint.
    if (snapshots.length === 0 || this.#writer.hasMetAnother || before.pieces.length + snapshots.length <= MOST_PIECES)
      return;
    objects.listing = new Map([...objects.listing, ...objects.storage.written]);
    const { pieces, gaps } = await readLog(objects);
    const reported = new Set(pieces.flatMap((piece) => piece.reported));
    // A checkpoint would hide a gap that has not been reported yet.
    const checkpoint = gaps.every(({ subject }) => reported.has(subject)) && dueCheckpoint(pieces, 0);
    if (checkpoint) await this.#writer.writeCheckpoint(joinRecords(checkpoint));
  }
}

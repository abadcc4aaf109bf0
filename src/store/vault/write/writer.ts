// The one way in which a run adds to a vault, whether it is a backup or a copy: first the key and the header, then
// packs, each with the journal entry that names it, then snapshots, and last a read-back of it all.
// Nothing is overwritten or deleted, so runs need no lock, and one that is killed costs only the packs in flight.

import { unique } from '../../../common/data.ts';
import type { Payload } from '../../../common/io/payload.ts';
import { messageOf, type Problem } from '../../../common/run/errors.ts';
import type { Events } from '../../../common/run/events.ts';
import type { Shard } from '../../state/shard.ts';
import { type Archive, EMPTY_STATE } from '../../state/state.ts';
import { marked } from '../marks.ts';
import { newRun } from '../names.ts';
import type { Objects } from '../objects.ts';
import type { Pack } from '../packs.ts';
import { type VaultRecord, writeRecord } from '../records.ts';
import { guardPlainVault } from './exposure.ts';
import { readBack } from './read-back.ts';
import { PackUploader } from './uploader.ts';

export interface VaultSettings {
  shard: Shard | undefined;
  packBytes: number;
  allowPublic: boolean;
  /** How long a store may take to show what was written. */
  lagMs: number;
  /** A dry run writes nothing. */
  dryRun: boolean;
}

export class VaultWriter {
  /** The random part of this run's ids. */
  readonly run = newRun();
  /** The names of the journal entries and the snapshots that it has stored, in that order of time. */
  readonly entries: string[] = [];
  readonly snapshots: string[] = [];
  readonly #objects: Objects;
  readonly #settings: VaultSettings;
  readonly #events: Events;
  readonly #id: string;
  readonly #standsAlone: boolean;
  readonly #uploader: PackUploader;

  /** A run that `standsAlone` ends with no snapshot of its own, so each of its journal entries has to count at once. */
  constructor(objects: Objects, settings: VaultSettings, events: Events, { standsAlone = false } = {}) {
    this.#objects = objects;
    this.#settings = settings;
    this.#events = events;
    this.#standsAlone = standsAlone;
    this.#id = objects.idFor(this.run);
    this.#uploader = new PackUploader(objects, this.#id, settings.packBytes, (number, pack) =>
      this.#writeEntry(number, { packs: [pack] }),
    );
  }

  /** Those that are stored and recorded. */
  get packs(): Pack[] {
    return this.#uploader.packs;
  }

  async #writeEntry(number: number, record: Partial<VaultRecord>): Promise<void> {
    const name = this.#objects.namer.journal(this.#id, number);
    const marks = marked({ ...record.marks, standsAlone: this.#standsAlone });
    await writeRecord(this.#objects, name, { ...record, marks });
    this.entries.push(name);
  }

  /** Call it before any other write. */
  async begin(hasDrops: boolean): Promise<void> {
    await this.#objects.prepare(this.#id, hasDrops);
    if (!this.#settings.allowPublic) await guardPlainVault(this.#objects, this.#settings.lagMs, this.#events);
  }

  /** Records what the run means to do, before its first archive. */
  announce(plan: Partial<VaultRecord>): Promise<void> {
    return this.#writeEntry(0, plan);
  }

  add(archive: Archive, payload: Payload): Promise<void> {
    return this.#uploader.add(archive, payload);
  }

  /** Sends the archives that it can, and never throws. */
  flush(): Promise<void> {
    return this.#uploader.flush();
  }

  /** Throws unless every archive is stored. */
  finishPacks(): Promise<void> {
    return this.#uploader.finish();
  }

  /** Adds a last journal entry, after the packs. */
  conclude(record: Partial<VaultRecord>): Promise<void> {
    return this.#writeEntry(this.packs.length + 1, record);
  }

  /** Stores the plan of another vault's run, under that run's id. */
  async writePlanOf(id: string, plan: VaultRecord): Promise<void> {
    await writeRecord(this.#objects, this.#objects.namer.journal(id, 0), plan);
  }

  async writeSnapshot(record: Partial<VaultRecord> & Pick<VaultRecord, 'covers'>): Promise<void> {
    const name = this.#objects.namer.snapshot(record.covers[0] as string);
    await writeRecord(this.#objects, name, record);
    this.snapshots.push(name);
  }

  async writeCheckpoint(record: VaultRecord): Promise<void> {
    const { covers } = record;
    const name = this.#objects.namer.checkpoint(covers[0] as string, covers.at(-1) as string, this.run);
    await writeRecord(this.#objects, name, record);
  }

  /**
   * Reads the run's writes back, and returns what the store has not kept. A listing would pass its `packs` from then on,
   * so after a failure it leaves a journal entry, which makes the next run read them.
   */
  async prove(packs = this.packs): Promise<Problem[]> {
    const [objects, { lagMs, shard }] = [this.#objects, this.#settings];
    if (objects.storage.written.size === 0) return [];
    const entries = this.#standsAlone ? this.entries.slice(-2) : [];
    const records = unique([...entries, ...this.snapshots.slice(0, 1), ...this.snapshots.slice(-1)]);
    const unkept = await readBack(objects, records, lagMs);
    if (unkept.length === 0 || packs.length === 0) return unkept;
    const name = objects.namer.journal(objects.idFor(newRun()), 0);
    const state = { ...EMPTY_STATE, runs: [{ shard, problems: [] }] };
    try {
      await writeRecord(objects, name, { state, packs, marks: marked({ isUnproven: true }) });
      return unkept;
    } catch (error) {
      const cause = `the next run needs --recheck, since this record of the failure is not stored: ${messageOf(error)}`;
      return [...unkept, { kind: 'unkept', subject: name, cause }];
    }
  }
}

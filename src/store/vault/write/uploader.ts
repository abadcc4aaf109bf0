// Fills packs with archives, and sends each one with the journal entry that names it.

import { type Payload, release } from '../../../common/io/payload.ts';
import { allDone } from '../../../common/run/concurrency.ts';
import type { Archive } from '../../state/state.ts';
import type { Objects } from '../objects.ts';
import { type Pack, PackWriter } from '../packs.ts';

/** With the one being filled, this bounds the disk that a run needs. */
const MOST_UPLOADS = 2;
/** A pack is sent after this long even if it is not full, so that a slow run that is killed loses little. */
const LONGEST_FILL_MS = 5 * 60_000;

export class PackUploader {
  /** Those that are stored and recorded. */
  readonly packs: Pack[] = [];
  readonly #objects: Objects;
  readonly #id: string;
  readonly #packBytes: number;
  readonly #record: (number: number, pack: Pack) => Promise<void>;
  readonly #uploads = new Set<Promise<void>>();
  #opened = 0;
  #opening: Promise<void> | undefined;
  #current: { writer: PackWriter; number: number; timer: NodeJS.Timeout } | undefined;
  #failure: { error: unknown } | undefined;

  /** `id` is the run's, and `record` writes the journal entry of a pack that is stored. */
  constructor(objects: Objects, id: string, packBytes: number, record: (number: number, pack: Pack) => Promise<void>) {
    this.#objects = objects;
    this.#id = id;
    this.#packBytes = packBytes;
    this.#record = record;
  }

  async add(archive: Archive, payload: Payload): Promise<void> {
    for (;;) {
      if (this.#failure) throw this.#failure.error;
      const writer = this.#current?.writer;
      if (!writer) {
        this.#opening ??= this.#openPack().finally(() => {
          this.#opening = undefined;
        });
        await this.#opening;
      } else if (writer.length > 0 && writer.length + payload.size > this.#packBytes) this.#closePack();
      else return this.#guard(() => writer.add(archive, payload));
    }
  }

  /** After a failed write the pack is not what its slots say, so nothing more goes in and it is never sent. */
  #guard(write: () => void): void {
    try {
      write();
    } catch (error) {
      this.#failure ??= { error };
      throw error;
    }
  }

  async #openPack(): Promise<void> {
    while (this.#uploads.size >= MOST_UPLOADS) await Promise.race(this.#uploads);
    const number = ++this.#opened;
    const writer = new PackWriter(this.#objects.namer.pack(this.#id, number), await this.#objects.draft());
    this.#current = { writer, number, timer: setTimeout(() => this.#closePack(), LONGEST_FILL_MS).unref() };
  }

  #closePack(): void {
    const [objects, current] = [this.#objects, this.#current];
    if (!current) return;
    this.#current = undefined;
    clearTimeout(current.timer);
    const send = async (): Promise<void> => {
      if (this.#failure) return current.writer.discard();
      const { pack, payload } = current.writer.finish();
      await objects.storage.put(pack.name, payload).finally(() => release(payload));
      await this.#record(current.number, pack);
      this.packs.push(pack);
    };
    const upload: Promise<void> = send()
      .catch((error: unknown) => {
        this.#failure ??= { error };
      })
      .finally(() => this.#uploads.delete(upload));
    this.#uploads.add(upload);
  }

  /** Sends what it can, and never throws. */
  async flush(): Promise<void> {
    this.#closePack();
    await allDone(this.#uploads);
  }

  /** Throws unless every archive is stored. */
  async finish(): Promise<void> {
    await this.flush();
    if (this.#failure) throw this.#failure.error;
  }
}

// Packs: plain tars of archives, at the paths of the default folder layout. Records say where each archive lies in one.
import { createHash } from 'node:crypto';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { expandMarkers } from '../../cargo/names.ts';
import { chunksOf, type Payload, Receiver, release } from '../../common/io/payload.ts';
import { BLOCK, paddingAfter } from '../../common/io/tar.ts';
import { allDone } from '../../common/run/concurrency.ts';
import { type Body, CHUNK, decryptUnchecked, TAG } from '../age/body.ts';
import { DEFAULT_LAYOUT, extraFileOf } from '../folder/layout.ts';
import type { Archive } from '../state/state.ts';
import type { Storage } from './backends/storage.ts';
import type { Draft } from './objects.ts';

/** Where an archive's bytes are in a pack's tar. */
export interface Slot {
  readonly cksum: string;
  readonly offset: number;
  readonly size: number;
  readonly pack: Pack;
}

export interface Pack {
  name: string;
  /** Of the object as it is stored. */
  size: number;
  sha256: string;
  /** Set when it is encrypted. With it, reading needs nothing of the pack but the archive's own bytes. */
  body: Body | undefined;
  slots: Slot[];
}

const ZEROS = Buffer.alloc(2 * BLOCK);
/** The date that cargo gives the files in a crate. */
const MTIME = new Date(1_153_704_088_000);
/** How much of a pack one request reads. */
const WINDOW = 64 * CHUNK;
/** Reading past this many unwanted bytes is quicker than another request. */
const SMALL_GAP = 4 * CHUNK;

export const pathInPack = (archive: Archive): string =>
  archive.later ? extraFileOf(archive.cksum) : expandMarkers(DEFAULT_LAYOUT, archive, archive.cksum);

export class PackWriter {
  readonly #pack: Pack;
  readonly #draft: Draft;
  /** Of the tar so far. */
  length = 0;

  constructor(name: string, draft: Draft) {
    this.#pack = { name, size: 0, sha256: '', body: draft.body, slots: [] };
    this.#draft = draft;
  }

  #write(bytes: Buffer): void {
    this.#draft.write(bytes);
    this.length += bytes.length;
  }

  add(archive: Archive, payload: Payload): void {
    const { cksum } = archive;
    const { size } = payload;
    const path = pathInPack(archive);
    const block = Buffer.alloc(BLOCK);
    const needsPax = new Header({ path, size, mode: 0o644, uid: 0, gid: 0, mtime: MTIME, type: 'File' }).encode(block);
    if (needsPax) this.#write(new Pax({ path, size, mtime: MTIME }).encode());
    this.#write(block);
    this.#pack.slots.push({ cksum, offset: this.length, size, pack: this.#pack });
    for (const chunk of chunksOf(payload)) this.#write(chunk);
    this.#write(ZEROS.subarray(0, paddingAfter(size)));
  }

  finish(): { pack: Pack; payload: Payload } {
    this.#write(ZEROS);
    const payload = this.#draft.finish();
    return { pack: Object.assign(this.#pack, { size: payload.size, sha256: payload.sha256 }), payload };
  }

  discard(): void {
    this.#draft.discard();
  }
}

/** The length of the tar. */
function lengthOf({ size, body }: Pick<Pack, 'size' | 'body'>): number {
  return body ? size - body.start - TAG * Math.ceil((size - body.start) / (CHUNK + TAG)) : size;
}

/** Where a place in the tar is in the stored object. */
export function storedOffset({ body }: Pick<Pack, 'body'>, offset: number): number {
  return body ? body.start + offset + TAG * Math.floor(offset / CHUNK) : offset;
}

/** The tar from `from` to `to`, a window at a time; less if the object is cut short. `onStored` sees the bytes as stored. */
async function* readTar(
  storage: Pick<Storage, 'get'>,
  pack: Pick<Pack, 'name' | 'size' | 'body'>,
  from: number,
  to: number,
  onStored?: (bytes: Buffer) => void,
): AsyncGenerator<{ offset: number; bytes: Buffer }[]> {
  const { body } = pack;
  const length = lengthOf(pack);
  for (let offset = from; offset < to; offset += WINDOW) {
    const end = Math.min(offset + WINDOW, to);
    const lead = offset === 0 ? (body?.start ?? 0) : 0;
    const first = storedOffset(pack, offset) - lead;
    // At the end, one byte more shows an object that has grown.
    const last = end === length ? pack.size + 1 : storedOffset(pack, end);
    const stored = (await storage.get(pack.name, { offset: first, length: last - first })) ?? Buffer.alloc(0);
    onStored?.(stored);
    const pieces = body ? [] : [{ offset, bytes: stored }];
    for (let at = offset; body && at < end; at += CHUNK - (at % CHUNK)) {
      const [place, skip] = [storedOffset(pack, at) - first, at % CHUNK];
      const sealed = stored.subarray(place, place + Math.min(CHUNK - skip, end - at));
      if (sealed.length === 0) break;
      pieces.push({
        offset: at,
        bytes: decryptUnchecked(sealed, body.key, Math.floor(at / CHUNK), at - skip + CHUNK >= length, skip),
      });
    }
    yield pieces;
  }
}

/** The first bytes in a slot, which no hash vouches for. */
export async function startOfSlot(storage: Storage, { pack, offset, size }: Slot, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const pieces of readTar(storage, pack, offset, offset + Math.min(size, length)))
    chunks.push(...pieces.map(({ bytes }) => bytes));
  return Buffer.concat(chunks);
}

/** The tar in a pack that is all in memory. */
export async function* tarIn(stored: Buffer, body: Body | undefined): AsyncGenerator<Buffer> {
  const pack = { name: '', size: stored.length, body };
  const get: Storage['get'] = async (_, { offset, length } = { offset: 0, length: stored.length }) =>
    stored.subarray(offset, offset + length);
  for await (const pieces of readTar({ get }, pack, 0, lengthOf(pack))) for (const { bytes } of pieces) yield bytes;
}

function spansOf(slots: readonly Slot[]): { from: number; to: number; slots: Slot[] }[] {
  const spans: ReturnType<typeof spansOf> = [];
  for (const slot of slots) {
    const last = spans.at(-1);
    if (last && slot.offset - last.to <= SMALL_GAP) last.slots.push(slot);
    else spans.push({ from: slot.offset, to: 0, slots: [slot] });
    (spans.at(-1) as { to: number }).to = slot.offset + Math.max(slot.size, 1);
  }
  return spans;
}

/**
 * Gives `visit` the bytes that are in each slot, right or wrong. With `whole`, it reads all of the pack, and resolves
 * to whether that is as it was written.
 */
export async function scanPack(
  storage: Storage,
  pack: Pack,
  wanted: readonly Slot[],
  { whole, tempPath }: { whole: boolean; tempPath(): string },
  visit: (slot: Slot, payload: Payload) => Promise<void>,
): Promise<boolean> {
  const sorted = wanted.toSorted((a, b) => a.offset - b.offset);
  const hash = whole ? createHash('sha256') : undefined;
  for (const { from, to, slots } of whole ? [{ from: 0, to: lengthOf(pack), slots: sorted }] : spansOf(sorted)) {
    let next = 0;
    let receiver = new Receiver(tempPath);
    const deliver = (): Promise<void> => {
      const payload = receiver.finish();
      receiver = new Receiver(tempPath);
      return visit(slots[next++] as Slot, payload).finally(() => release(payload));
    };
    for await (const pieces of readTar(storage, pack, from, to, (bytes) => hash?.update(bytes))) {
      const visits: Promise<void>[] = [];
      for (const { offset, bytes } of pieces) {
        for (let slot = slots[next]; slot && slot.offset <= offset + bytes.length; slot = slots[next]) {
          const end = slot.offset + slot.size - offset;
          receiver.write(bytes.subarray(Math.max(slot.offset - offset, 0), Math.max(end, 0)));
          if (end > bytes.length) break;
          visits.push(deliver());
        }
      }
      await allDone(visits);
    }
    while (next < slots.length) await deliver();
  }
  return !hash || hash.digest('hex') === pack.sha256;
}

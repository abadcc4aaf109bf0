// Records: snapshots, checkpoints and journal entries. Each is gzipped JSON lines: a head, then packs, then crates.

import { isUtf8 } from 'node:buffer';
import { createSecretKey } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { idOf, isChecksum, isCrateName } from '../../cargo/names.ts';
import { unique } from '../../common/data.ts';
import { gunzip } from '../../common/io/gzip.ts';
import { MIB } from '../../common/io/limits.ts';
import { release } from '../../common/io/payload.ts';
import type { AdditionRecord } from '../backup.ts';
import type { ChangeKind } from '../state/changes.ts';
import { IndexText } from '../state/index-text.ts';
import type { Reading } from '../state/overlap.ts';
import { isInShard, type Shard } from '../state/shard.ts';
import { type Crate, EMPTY_STATE, isSaved, type State } from '../state/state.ts';
import { fromStored, isSoundRun, isSoundVersion, type StoredVersion, toStored } from '../state/stored.ts';
import { union } from '../state/union.ts';
import type { Marks } from './marks.ts';
import { decodeMarks, encodeMarks, joinMarks, NO_MARKS } from './marks.ts';
import { FORMAT_WITH_DROPS, isId, kindOf, namesOf } from './names.ts';
import type { Objects } from './objects.ts';
import type { Pack } from './packs.ts';

/** What a snapshot says of its run. */
export interface Summary {
  /** By the run's own clock. Without it, as in the first release, the time in the id counts. */
  time?: string;
  complete: boolean;
  total: number;
  changes: Partial<Record<ChangeKind, string[]>>;
  /** By this, a run that overlaps it can tell which of the two saw the registry later. */
  reading?: Reading | undefined;
  /** How many crates the run found without their newest publish. */
  cutShort?: number | undefined;
  /** Set for an `add`, which is never a complete run. */
  add?: AdditionRecord | undefined;
}

export interface VaultRecord {
  /** A patch. */
  state: State;
  packs: Pack[];
  /** The ids of the snapshots that it stands for. */
  covers: string[];
  /** The ids of earlier snapshots that its run read. That is how a missing one is noticed. */
  follows: string[];
  /** The journal entries whose content it has taken over. */
  takenOver: string[];
  /** The other objects whose loss a run has reported, so that it no longer counts against the vault. */
  reported: string[];
  marks: Marks;
  summary?: Summary | undefined;
}

export const EMPTY_RECORD: VaultRecord = {
  state: EMPTY_STATE,
  packs: [],
  covers: [],
  follows: [],
  takenOver: [],
  reported: [],
  marks: NO_MARKS,
};

type Head = Omit<State, 'crates'> &
  Pick<VaultRecord, 'covers' | 'follows'> & {
    settled: string[];
    marks: string[];
    /** How many lines follow. Earlier releases did not say. */
    lines?: number;
  };
type PackLine = Pick<Pack, 'size' | 'sha256'> & {
  pack: string;
  start?: number;
  key?: string;
  slots: [string, number, number][];
};
type CrateLine = Pick<Crate, 'validators' | 'faults' | 'owners'> & {
  crate: string;
  index?: string;
  base64?: string;
  versions: StoredVersion[];
};

/** The fields of a record after which these objects need no more attention. Both are stored as one list, `settled`. */
export function settling(names: readonly string[]): Pick<VaultRecord, 'takenOver' | 'reported'> {
  return {
    takenOver: names.filter((name) => kindOf(name) === 'journal'),
    reported: names.filter((name) => kindOf(name) !== 'journal'),
  };
}

export function packsOf(records: readonly VaultRecord[]): Pack[] {
  return [...new Map(records.flatMap(({ packs }) => packs.map((pack) => [pack.name, pack]))).values()];
}

/** The records go oldest first. */
export function joinRecords(records: readonly VaultRecord[]): VaultRecord {
  const covers = new Set(records.flatMap((record) => record.covers));
  return {
    state: union(records.map(({ state }) => state)),
    packs: packsOf(records),
    covers: [...covers],
    follows: unique(records.flatMap(({ follows }) => follows)).filter((id) => !covers.has(id)),
    takenOver: unique(records.flatMap(({ takenOver }) => takenOver)),
    reported: unique(records.flatMap(({ reported }) => reported)),
    marks: joinMarks(records.map(({ marks }) => marks)),
  };
}

function* linesOf({
  state: { crates, ...rest },
  packs,
  summary,
  covers,
  follows,
  takenOver,
  reported,
  marks,
}: VaultRecord): Generator<object> {
  const lines = Number(summary !== undefined) + packs.length + crates.size;
  yield {
    ...rest,
    lines,
    covers,
    follows,
    settled: [...takenOver, ...reported],
    marks: encodeMarks(marks),
  } satisfies Head;
  if (summary) yield { summary };
  for (const { name, size, sha256, body, slots } of packs) {
    const rows = slots.map((slot): PackLine['slots'][number] => [slot.cksum, slot.offset, slot.size]);
    yield {
      pack: name,
      size,
      sha256,
      start: body?.start,
      key: body?.key.export().toString('base64'),
      slots: rows,
    } satisfies PackLine;
  }
  for (const [crate, { index, versions, validators, faults, owners }] of crates) {
    const { bytes } = index;
    const text = isUtf8(bytes) ? { index: bytes.toString() } : { base64: bytes.toString('base64') };
    yield { crate, ...text, versions: versions.map(toStored), validators, faults, owners } satisfies CrateLine;
  }
}

function* textOf(record: VaultRecord): Generator<string> {
  let piece = '';
  for (const line of linesOf(record)) {
    piece += `${JSON.stringify(line)}\n`;
    if (piece.length < 100_000) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

export async function writeRecord(objects: Objects, name: string, record: Partial<VaultRecord>): Promise<void> {
  const draft = await objects.draft();
  await pipeline(
    textOf({ ...EMPTY_RECORD, ...record }),
    createGzip({ level: 3, chunkSize: 64 * 1024 }),
    async (chunks) => {
      for await (const chunk of chunks) draft.write(chunk);
    },
  ).catch((error: unknown) => {
    draft.discard();
    throw error;
  });
  const payload = draft.finish();
  await objects.storage.put(name, payload).finally(() => release(payload));
}

function assertSound(isSound: unknown): asserts isSound {
  if (!isSound) throw new Error('it has an entry that is not valid');
}

function readPack({ pack: name, size, sha256, start, key, slots }: PackLine): Pack {
  assertSound(namesOf('packs', [name]).length === 1 && Number.isSafeInteger(size));
  const body = key === undefined ? undefined : { start: Number(start), key: createSecretKey(key, 'base64') };
  const pack: Pack = { name, size, sha256, body, slots: [] };
  for (const [cksum, offset, length] of slots) {
    assertSound(isChecksum(cksum) && offset >= 0 && length >= 0 && offset + length <= size);
    pack.slots.push({ cksum, offset, size: length, pack });
  }
  return pack;
}

function readCrate({ crate, index, base64 = '', versions, validators, faults, owners }: CrateLine): Crate {
  assertSound(isCrateName(crate) && versions.every((one) => isSoundVersion(one) && one.name.toLowerCase() === crate));
  const bytes = index === undefined ? Buffer.from(base64, 'base64') : Buffer.from(index);
  return {
    index: new IndexText(bytes),
    versions: versions.map((one) => fromStored(one, one.place)),
    validators,
    faults,
    owners,
  };
}

/** Far more than a crate's index file takes, and less than a string can hold. */
const LONGEST_LINE = 256 * MIB;

async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let [rest, length] = [[] as Buffer[], 0];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(10);
    if (end >= 0)
      yield Buffer.concat([...rest, chunk.subarray(0, end)])
        .toString()
        .split('\n');
    if (end >= 0) [rest, length] = [[], 0];
    rest.push(chunk.subarray(end + 1));
    length += chunk.length - end - 1;
    assertSound(length <= LONGEST_LINE);
  }
  assertSound(length === 0);
}

interface Wanted {
  withSummary?: boolean;
  /** Only this shard's crates are kept. Of the others, `others` notes by id whether each version is saved. */
  shard?: Shard | undefined;
}

/** A record as it was read, with the size that it takes in storage. */
export type ReadRecord = VaultRecord & { size: number; others: Map<string, boolean> };

async function parseRecord(
  content: Iterable<Buffer>,
  { withSummary, shard }: Wanted,
  mayHaveDrops: boolean,
): Promise<Omit<ReadRecord, 'size'>> {
  const others = new Map<string, boolean>();
  let head: Head | undefined;
  let summary: Summary | undefined;
  const packs: Pack[] = [];
  const crates = new Map<string, Crate>();
  const named = new Set<string>();
  let following = -1;
  for await (const lines of splitLines(gunzip(content))) {
    for (const text of lines) {
      assertSound(++following <= (head?.lines ?? Infinity));
      if (!withSummary && head?.lines !== undefined && text.startsWith('{"summary"')) continue;
      const line = JSON.parse(text);
      if (line.crate) named.add(line.crate);
      if (!head) head = line as Head;
      else if (line.summary) summary = line.summary;
      else if (line.pack) packs.push(readPack(line));
      else if (line.crate && isInShard(line.crate, shard)) crates.set(line.crate, readCrate(line));
      else
        for (const version of (line as Partial<CrateLine>).versions ?? [])
          if (version.size !== undefined) others.set(idOf(version), isSaved(version) && !version.dropped);
    }
  }
  assertSound(head && following === (head.lines ?? following));
  // With no count, a lost line shows only if the summary names its crate. A copy with drops keeps their ids in its summaries.
  const changed = head.lines === undefined && !mayHaveDrops ? Object.values(summary?.changes ?? {}).flat() : [];
  assertSound(changed.every((id) => named.has(id.slice(0, id.indexOf('@')).toLowerCase())));
  const { sources, config, runs, covers, follows, settled, marks } = head;
  assertSound([...covers, ...follows].every(isId) && runs.every(isSoundRun));
  assertSound([...sources, ...settled, ...marks].every((text) => typeof text === 'string'));
  return {
    ...{
      state: { sources, config, runs, crates },
      packs,
      covers,
      follows,
      summary: withSummary ? summary : undefined,
      others,
    },
    ...settling(settled),
    marks: decodeMarks(marks),
  };
}

/** A record, or what is wrong with it. Only trouble with the storage throws. */
export async function readRecord(
  objects: Objects,
  name: string,
  wanted: Wanted = {},
): Promise<ReadRecord | 'missing' | 'damaged'> {
  const bytes = await objects.fetch(name);
  if (typeof bytes === 'string') return bytes;

  try {
    return {
      ...(await parseRecord(await objects.contentOf(bytes), wanted, objects.format >= FORMAT_WITH_DROPS)),
      size: bytes.length,
    };
  } catch {
    // Decrypting, gunzipping and parsing each fail in their own way, and all mean the same.
    return 'damaged';
  }
}

// Brings one crate's records in line with the source's index file, losing nothing that is saved.
import type { IndexLine, IndexPart, ParsedIndex } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import { asString } from '../common/data.ts';

import { lineKey, linesByKey } from './backup.ts';
import { indexFileOf } from './layout.ts';
import { type Archive, archivesOf, type FileRecord, type VersionRecord } from './manifest.ts';
import type { Store } from './store.ts';

export interface SourceCrate {
  /** None when the source has no such crate. */
  parts: IndexPart[];
  /** Lazy, because an unchanged file needs no parsing. */
  parse(): ParsedIndex;
  /** Compare line by line even if the file is unchanged. */
  thorough: boolean;
  validators: Pick<FileRecord, 'etag' | 'lastModified'>;
}

export const REPUBLISHED =
  'it came back with other bytes, which may be tampering. Both copies are kept, the first stays in use, and later runs pass';

/** What a run finds different from the last, over all crates. */
export class Changes {
  readonly added: VersionRecord[] = [];
  readonly deleted: VersionRecord[] = [];
  readonly republished: VersionRecord[] = [];
  /** Versions whose yank state changed. */
  readonly yanks: VersionRecord[] = [];
  readonly warnings: string[] = [];
  /** How many saved versions the source still has with the same bytes. */
  confirmed = 0;
}

export function recordOf({ name, version, cksum, yanked, fields }: IndexLine): VersionRecord {
  const pubtime = asString(fields.pubtime);
  const published = pubtime && /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)$/.test(pubtime) ? pubtime : undefined;
  // Fields that are set later are named now, so that every record has one shape and stays small.
  return {
    name,
    version,
    cksum,
    size: undefined,
    published,
    commit: undefined,
    yanked: yanked || undefined,
    error: undefined,
  };
}

/** The lines that only the backup still has, then the other files' bytes as they are. */
export function joinIndexFile(kept: IndexLine[], parts: Buffer[]): Buffer {
  const pieces = [...kept.map(({ text }) => Buffer.from(text)), ...parts];
  return Buffer.concat(
    pieces.flatMap((piece, position) =>
      piece.at(-1) === 10 || (parts.length > 0 && position === pieces.length - 1)
        ? [piece]
        : [piece, Buffer.from('\n')],
    ),
  );
}

export async function reconcileCrate(
  store: Store,
  crate: string,
  source: SourceCrate,
  changes: Changes,
): Promise<void> {
  const path = indexFileOf(crate);
  const stored = store.wasEmpty ? undefined : store.readFile(path);
  const contents = source.parts.map(({ content }) => content);
  const held = (): VersionRecord[] => store.crates.get(crate) ?? [];
  const isPlain =
    !source.thorough &&
    !store.files.get(path)?.faults &&
    held().every((record) => !record.deleted && !record.republished);
  if (stored?.state === 'recorded' && isPlain && contents.length === 1 && contents[0]?.equals(stored.content)) {
    changes.confirmed += held().length;
    return store.stage(path, stored.content, source.validators);
  }

  const offered = source.parse().lines;
  const faults = [...source.parse().faults];
  // A server that takes a version twice serves the later upload.
  const current = new Map(offered.map((line) => [idOf(line), line]));
  const storedLines = linesByKey(stored?.content, crate);
  if (stored && stored.state !== 'recorded') await recoverUnrecorded(store, crate, storedLines, current, changes);

  for (const record of held()) await follow(store, record, current.get(idOf(record)), changes);
  const known = new Set(held().map(idOf));
  for (const [id, line] of current) {
    if (known.has(id)) continue;
    const record = recordOf(line);
    store.register(record);
    changes.added.push(record);
    if (offered.length > current.size && offered.some((other) => idOf(other) === id && other.cksum !== line.cksum)) {
      changes.warnings.push(`${id} is in the index more than once with different checksums; the last line counts.`);
    }
  }

  const kept: IndexLine[] = [];
  const inSource = known.size > 0 ? new Set(offered.map((line) => lineKey(line, line.cksum))) : undefined;
  for (const record of inSource ? held() : []) {
    for (const key of archivesOf(record).map(({ cksum }) => lineKey(record, cksum))) {
      if (inSource?.has(key)) continue;
      const line = storedLines.get(key);
      if (line) kept.push(line);
      else
        faults.push({
          subject: idOf(record),
          cause: `its index line is gone from both the source and the backup; restore ${path} from an earlier copy`,
        });
    }
  }
  if (contents.length === 0 && kept.length === 0 && !store.files.has(path)) return;
  // Without validators a faulty file is read, and reported, again on every run.
  store.stage(path, joinIndexFile(kept, contents), faults.length > 0 ? { faults } : source.validators);
}

/** Takes back versions that are in the folder but in no manifest, after a kill or a lost manifest. */
async function recoverUnrecorded(
  store: Store,
  crate: string,
  storedLines: Map<string, IndexLine>,
  current: Map<string, IndexLine>,
  changes: Changes,
): Promise<void> {
  for (const line of storedLines.values()) {
    if (current.get(idOf(line))?.cksum === line.cksum) continue;
    const first = store.crates.get(crate)?.find((record) => idOf(record) === idOf(line));
    if (!first) {
      const record = recordOf(line);
      if (!(await store.adopt(record, record))) continue;
      store.register(record);
      changes.added.push(record);
    } else if (!archivesOf(first).some(({ cksum }) => cksum === line.cksum)) {
      const other: Archive = { cksum: line.cksum, extra: true };
      if (await store.adopt(first, other)) first.republished = [...(first.republished ?? []), other];
    }
  }
}

/** Updates a recorded version from its line in the source, which is undefined when the source deleted it. */
async function follow(
  store: Store,
  record: VersionRecord,
  line: IndexLine | undefined,
  changes: Changes,
): Promise<void> {
  const before = JSON.stringify(record);
  const isSaved = async (archive: Archive): Promise<boolean> =>
    archive.size !== undefined || store.adopt(record, archive);
  const others: Archive[] = [];
  for (const other of record.republished ?? [])
    if (other.cksum === line?.cksum || (await isSaved(other))) others.push(other);

  if (line?.cksum === record.cksum) changes.confirmed++;
  else if (!(await isSaved(record))) {
    changes.warnings.push(
      `${idOf(record)} was ${line ? 'replaced' : 'deleted'} at the source before it could be saved.`,
    );
    if (!line) return store.forget(record);
    record.cksum = line.cksum;
    record.error = undefined;
  } else if (!line) {
    if (!record.deleted) changes.deleted.push(record);
  } else if (!others.some(({ cksum }) => cksum === line.cksum)) {
    others.push({ cksum: line.cksum, extra: true });
    changes.republished.push(record);
  }
  if (line && line.yanked !== Boolean(record.yanked)) {
    record.yanked = line.yanked || undefined;
    changes.yanks.push(record);
  }
  record.deleted = line ? undefined : true;
  record.republished = others.length > 0 ? others : undefined;
  if (JSON.stringify(record) !== before) store.touch();
}

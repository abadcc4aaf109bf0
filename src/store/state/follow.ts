// Brings one crate in line with what the source offers, losing nothing that is saved.

import { type IndexLine, type ParsedIndex, type Validators, withYanked } from '../../cargo/index-file.ts';
import { meaningOf } from '../../cargo/line-meaning.ts';
import { idOf } from '../../cargo/names.ts';
import { sha256 } from '../../common/io/files.ts';
import type { Problem } from '../../common/run/errors.ts';
import { IndexText } from './index-text.ts';
import { isAmong } from './lines.ts';
import {
  archivesOf,
  type Crate,
  isAtSource,
  laterArchive,
  lineKey,
  makeVersion,
  type Version,
  versionOfLine,
} from './state.ts';

/** A crate as the source has it. */
export interface Offer {
  /** The lower-case name. */
  crate: string;
  /** Its index files. None when the source has no such crate. */
  files: readonly Buffer[];
  /** Lazy, because an unchanged file needs no parsing. */
  parse(): ParsedIndex;
  validators: Validators;
  /** Compare line by line even if the file is unchanged. */
  thorough: boolean;
  /** Versions that the server lists. One of these is not deleted, even if a capped index file has no line for it. */
  listed?: readonly string[];
}

/** The lines that only the backup still has, then the files' bytes as they are. */
function joinIndexFile(kept: readonly string[], files: readonly Buffer[]): Buffer {
  const pieces = [...kept.map((text) => Buffer.from(`${text}\n`)), ...files];
  if (pieces.length === 1) return pieces[0] as Buffer;
  const ended = pieces.flatMap((piece, at) =>
    piece.at(-1) === 10 || at === pieces.length - 1 ? [piece] : [piece, Buffer.from('\n')],
  );
  return Buffer.concat(ended);
}

/** `line` is undefined when the source deleted the version. One that was never saved then goes too. */
function followVersion(held: Version, line: IndexLine | undefined): Version | undefined {
  const isOther = line !== undefined && line.cksum !== held.cksum;
  if (held.size === undefined && !line) return undefined;
  // A file's version has a yank only from another upload with its number, and that upload is gone.
  if (!line && held.unpublished) return held.yanked ? makeVersion({ ...held, yanked: undefined }) : held;
  if (line && !isOther && line.yanked === Boolean(held.yanked) && isAtSource(held) && !held.republished) return held;
  const replacesUnsaved = isOther && held.size === undefined;
  const later = (held.republished ?? []).filter(({ cksum, size }) =>
    cksum === line?.cksum ? !replacesUnsaved : size !== undefined,
  );
  if (isOther && !replacesUnsaved && !later.some(({ cksum }) => cksum === line.cksum)) later.push(laterArchive(line));
  return makeVersion({
    ...held,
    ...(replacesUnsaved && { cksum: line.cksum, error: undefined }),
    yanked: line ? line.yanked || undefined : held.yanked,
    deleted: line ? undefined : true,
    unpublished: isOther && !replacesUnsaved ? held.unpublished : undefined,
    republished: later.length > 0 ? later : undefined,
  });
}

function isUnchanged(held: Crate, { files: [file, ...others], thorough }: Offer): boolean {
  const isPlain = !held.faults && held.versions.every((version) => isAtSource(version) && !version.republished);
  return isPlain && !thorough && file !== undefined && others.length === 0 && sha256(file) === held.index.sha256;
}

/** The saved lines that the source now spells with another meaning, each by the line that it offers. */
function editsOf(
  held: Crate,
  current: ReadonlyMap<string, IndexLine>,
  stored: ReadonlyMap<string, IndexLine>,
): Map<IndexLine, IndexLine> {
  const edits = new Map<IndexLine, IndexLine>();
  for (const archive of held.versions.flatMap(archivesOf)) {
    const [key, offered] = [lineKey(archive), current.get(idOf(archive))];
    // A line that was made from the archive gives way to the source's.
    const isMadeUp = held.inferred?.has(key) || (archive as Version).unpublished;
    const saved =
      archive.size !== undefined && offered?.cksum === archive.cksum && !isMadeUp ? stored.get(key) : undefined;
    if (offered && saved && saved.text !== offered.text && meaningOf(saved) !== meaningOf(offered))
      edits.set(offered, saved);
  }
  return edits;
}

/** The source's file with the saved line in place of each edited one. */
function withoutEdits(file: Buffer, edits: ReadonlyMap<IndexLine, IndexLine>): Buffer {
  if (edits.size === 0) return file;
  const undo = (text: string, [offered, saved]: [IndexLine, IndexLine]): string =>
    text.replaceAll(offered.text, () => withYanked(saved, offered.yanked));
  return Buffer.from([...edits].reduce(undo, file.toString()));
}

/** A version that `add` saved has no place yet, and may be later than ones that are only now seen. */
function inSourceOrder(versions: Version[], current: ReadonlyMap<string, IndexLine>): Version[] {
  if (!versions.some(({ place, size }) => place === undefined && size !== undefined)) return versions;
  const ranks = new Map([...current.keys()].map((id, at) => [id, at]));
  const rankOf = (version: Version): number =>
    version.place === undefined ? (ranks.get(idOf(version)) ?? ranks.size) : -1;
  return versions.sort((a, b) => rankOf(a) - rankOf(b));
}

/**
 * The crate after this run, or undefined if neither the backup nor the source has it. An edited line is only kept
 * aside here, because judging it needs the archive.
 */
export function follow(held: Crate | undefined, offer: Offer): Crate | undefined {
  const { crate, files, validators } = offer;
  if (held && isUnchanged(held, offer)) return { ...held, validators };
  if (!held && files.length === 0) return undefined;

  const { lines: offered, faults: malformed } = offer.parse();
  // A server that takes a version twice serves the later upload.
  const current = new Map(offered.map((line) => [idOf(line), line]));
  const stored = new Map(held?.index.lines(crate).map((line) => [lineKey(line), line]));
  const edits = held ? editsOf(held, current, stored) : new Map<IndexLine, IndexLine>();
  const known = (held?.versions ?? []).flatMap((version) => {
    const line = current.get(idOf(version));
    const isOnlyUnindexed = !line && offered.length > 0 && offer.listed?.includes(version.version);
    if (isOnlyUnindexed && version.size !== undefined) return makeVersion({ ...version, deleted: undefined });
    const isNews = line && edits.has(line) && !isAmong(line, version.otherLines);
    return (
      followVersion(isNews ? { ...version, otherLines: [...(version.otherLines ?? []), line.text] } : version, line) ??
      []
    );
  });
  const knownIds = new Set(known.map(idOf));
  const added = [...current].flatMap(([id, line]) => (knownIds.has(id) ? [] : versionOfLine(line)));

  const inSource = new Set(known.length > 0 ? offered.map(lineKey) : []);
  const unoffered = known.flatMap(archivesOf).filter((archive) => !inSource.has(lineKey(archive)));
  const lineless = unoffered
    .filter((archive) => !stored.has(lineKey(archive)))
    .map(
      (archive): Problem => ({
        kind: 'damaged',
        subject: idOf(archive),
        cause:
          'its index line is gone from both the source and the backup. restore can take it from an earlier copy, or --accept-loss lets it go',
      }),
    );
  const faults = [...malformed, ...lineless];
  const text = joinIndexFile(
    unoffered.flatMap((archive) => stored.get(lineKey(archive))?.text ?? []),
    files.map((file) => withoutEdits(file, edits)),
  );
  return {
    index: held && held.index.sha256 === sha256(text) ? held.index : new IndexText(text),
    versions: inSourceOrder([...known, ...added], current),
    // Without validators a faulty file is read, and reported, again on every run.
    ...(faults.length > 0 ? { faults } : { validators }),
    owners: held?.owners,
  };
}

// What a backup knows about a registry, as a value: everything but the archives' bytes.
// Nothing here or in this folder does I/O, and a state is never changed. Each function returns a new one.
import type { IndexLine, Validators } from '../../cargo/index-file.ts';
import { type CrateVersion, idOf } from '../../cargo/names.ts';
import { asString, unique } from '../../common/data.ts';
import type { Problem } from '../../common/run/errors.ts';
import type { IndexText } from './index-text.ts';
import { isInShard, type Shard } from './shard.ts';

/** One `.crate` file. A version has several if the source published it again with other bytes. */
export interface Archive extends Readonly<CrateVersion> {
  readonly cksum: string;
  /** Undefined until the archive has been saved once. */
  readonly size?: number | undefined;
  /** Why the last attempt to save or mend it failed. */
  readonly error?: string | undefined;
  /** Set on every archive of a version but the first. */
  readonly later?: true | undefined;
}

export interface Version extends Archive {
  readonly yanked?: true | undefined;
  /** No longer in the source's index. */
  readonly deleted?: true | undefined;
  /** It came from a file, and the source has not shown it yet. */
  readonly unpublished?: true | undefined;
  readonly published?: string | undefined;
  /** The number of the index commit that added it. */
  readonly commit?: number | undefined;
  /** Its rank in the publish order. Undefined until a run has read the history for it. */
  readonly place?: number | undefined;
  /** The later archives, oldest first. */
  readonly republished?: readonly Archive[] | undefined;
  /** Index lines that the source has had for it, other than those in the crate's index file. */
  readonly otherLines?: readonly string[] | undefined;
  /** Only in a patch: the version is no longer part of the backup. */
  readonly removed?: true | undefined;
  /** Only in a patch: of the archives that it had before, only those named here stay. */
  readonly narrowed?: true | undefined;
}

export interface Crate {
  /** The source's file, after the lines that only the backup still has. */
  readonly index: IndexText;
  readonly versions: readonly Version[];
  readonly validators?: Validators | undefined;
  /** Lines of the source's file that could not be used. */
  readonly faults?: readonly Problem[] | undefined;
  /** The `lineKey`s of lines that were just made up from their archives. The source's line replaces one unquestioned. */
  readonly inferred?: ReadonlySet<string> | undefined;
  /** Logins. Undefined when they were never recorded. */
  readonly owners?: readonly string[] | undefined;
}

/** What the last run over the registry, or over one shard of it, covered and how it went. */
export interface Run {
  readonly shard?: Shard | undefined;
  readonly filter?: string | undefined;
  readonly listing?: { readonly method: string; readonly complete: boolean } | undefined;
  /** The last index commit whose versions are all recorded, and how many commits have been read. */
  readonly history?: { readonly id: string; readonly time: number; readonly commits: number } | undefined;
  /** What it could not read, other than archives and single lines. */
  readonly problems: readonly Problem[];
  /** When it ended, and when the last run with no problem did, as ISO times. */
  readonly time?: string | undefined;
  readonly completed?: string | undefined;
  /** The digest of the crates as it left them. See `isIntact`. */
  readonly digest?: string | undefined;
}

export interface State {
  /** Every index URL that the registry was read from, the latest last. */
  readonly sources: readonly string[];
  /** The text of the registry's config.json. */
  readonly config: string | undefined;
  /** One for each shard, the latest last. */
  readonly runs: readonly Run[];
  /** By lower-case name. */
  readonly crates: ReadonlyMap<string, Crate>;
}

export const EMPTY_STATE: State = { sources: [], config: undefined, runs: [], crates: new Map() };

/** Tells one archive of a version, and its index line, from the others. */
export function lineKey(archive: CrateVersion & { cksum: string }): string {
  return `${idOf(archive)} ${archive.cksum}`;
}

export function archivesOf(version: Version): Archive[] {
  return version.republished ? [version, ...version.republished] : [version];
}

export function isSaved({ size, error }: Archive): boolean {
  return size !== undefined && !error;
}

/** Whether the source had it when it was last read. */
export const isAtSource = ({ deleted, unpublished }: Version): boolean => !deleted && !unpublished;

export function hasUnpublished({ crates }: State): boolean {
  return [...crates.values()].some(({ versions }) => versions.some(({ unpublished }) => unpublished));
}

/** Versions with no place yet come last. */
export function byPlace(a: Version, b: Version): number {
  return (a.place ?? Number.MAX_SAFE_INTEGER) - (b.place ?? Number.MAX_SAFE_INTEGER);
}

/** Crate by crate. */
export function allVersions({ crates }: State): Version[] {
  return [...crates.values()].flatMap(({ versions }) => versions);
}

/** In publish order. */
export function versionsOf(state: State): Version[] {
  return allVersions(state).sort(byPlace);
}

export function versionsIn(state: State, crates: Iterable<string>): Version[] {
  return [...crates].flatMap((crate) => state.crates.get(crate)?.versions ?? []);
}

export function allArchives(state: State): Archive[] {
  return [...state.crates.values()].flatMap(({ versions }) => versions.flatMap(archivesOf));
}

export function countVersions(state: State): number {
  return [...state.crates.values()].reduce((sum, { versions }) => sum + versions.length, 0);
}

/** The versions whose archive the backup has. */
export function countSaved(state: State): number {
  return [...state.crates.values()].reduce((sum, { versions }) => sum + versions.filter(isSaved).length, 0);
}

export function bytesOf(state: State): number {
  return allArchives(state).reduce((sum, { size = 0 }) => sum + size, 0);
}

/** A crate's index lines by `lineKey`. */
export function linesOf(state: State, name: string): Map<string, IndexLine> {
  const crate = name.toLowerCase();
  return new Map(
    state.crates
      .get(crate)
      ?.index.lines(crate)
      .map((line) => [lineKey(line), line]),
  );
}

/** Archives mostly come crate by crate, a few crates at a time. */
const CRATES_KEPT = 32;

/** Finds the lines of many archives, with few index files parsed twice and few kept in memory. */
export function lineFinder(state: State): (archive: Archive) => IndexLine | undefined {
  const recent = new Map<string, Map<string, IndexLine>>();
  return (archive) => {
    if (!recent.has(archive.name)) {
      if (recent.size >= CRATES_KEPT) recent.delete(recent.keys().next().value as string);
      recent.set(archive.name, linesOf(state, archive.name));
    }
    return recent.get(archive.name)?.get(lineKey(archive));
  };
}

/** Copies only a version's own fields, in the order in which they are stored. */
export function makeVersion(fields: Version): Version {
  const { name, version, cksum, size, error, published, commit, place, yanked, deleted } = fields;
  const { unpublished, republished, otherLines, removed, narrowed } = fields;
  return {
    name,
    version,
    cksum,
    size,
    error,
    published,
    commit,
    place,
    yanked,
    deleted,
    unpublished,
    republished,
    otherLines,
    removed,
    narrowed,
  };
}

export function versionOfLine({ name, version, cksum, yanked, fields }: IndexLine): Version {
  const pubtime = asString(fields.pubtime);
  const published = pubtime && /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)$/.test(pubtime) ? pubtime : undefined;
  return makeVersion({ name, version, cksum, published, yanked: yanked || undefined });
}

export function laterArchive({ name, version, cksum, size, error }: Archive): Archive {
  return { name, version, cksum, size, error, later: true };
}

/** Undefined removes a crate. */
export function withCrates(state: State, updates: Iterable<readonly [string, Crate | undefined]>): State {
  const crates = new Map(state.crates);
  for (const [name, crate] of updates) crate ? crates.set(name, crate) : crates.delete(name);
  return { ...state, crates };
}

/** A crate in which `edit` replaces no version stays the same object, which keeps comparing two states cheap. */
export function mapVersions(state: State, edit: (version: Version) => Version): State {
  return withCrates(
    state,
    [...state.crates].flatMap(([name, crate]) => {
      const versions = crate.versions.map(edit);
      return versions.every((version, at) => version === crate.versions[at]) ? [] : [[name, { ...crate, versions }]];
    }),
  );
}

/** An archive's size once it is saved, or why it could not be. */
export type SaveOutcome = { size: number; error?: undefined } | { error: string };

export function withOutcomes(state: State, outcomeOf: (archive: Archive) => SaveOutcome | undefined): State {
  const update = <T extends Archive>(archive: T): T => {
    const outcome = outcomeOf(archive);
    if (!outcome) return archive;
    const { size = archive.size, error } = outcome as Pick<Archive, 'size' | 'error'>;
    return size === archive.size && error === archive.error ? archive : { ...archive, size, error };
  };
  return mapVersions(state, (version) => {
    const republished = version.republished?.map(update);
    const isSame = !republished?.some((archive, at) => archive !== version.republished?.[at]);
    return isSame ? update(version) : { ...update(version), republished };
  });
}

export function onlyShard(state: State, shard: Shard | undefined): State {
  if (!shard) return state;
  return { ...state, crates: new Map([...state.crates].filter(([name]) => isInShard(name, shard))) };
}

/** The URLs of both lists, each once, with the later list's last. */
export function joinSources(earlier: readonly string[], later: readonly string[]): string[] {
  return unique([...earlier.filter((url) => !later.includes(url)), ...later]);
}

export function findVersion({ crates }: State, { name, version }: CrateVersion): Version | undefined {
  return crates.get(name.toLowerCase())?.versions.find((one) => one.version === version && one.name === name);
}

export function findArchive(state: State, archive: Archive): Archive | undefined {
  const held = findVersion(state, archive);
  return held && archivesOf(held).find(({ cksum }) => cksum === archive.cksum);
}

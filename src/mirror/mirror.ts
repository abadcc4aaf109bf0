// Compares a store with a live registry, and records the difference. Downloading is the caller's next step.
import { parseIndexConfig } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import { plainUrl, RegistrySet } from '../cargo/registry-url.ts';
import { messageOf, UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { count, some } from '../common/format.ts';
import { redact, redactForStorage } from '../common/secrets.ts';
import type { Commit } from '../registry/git/repository.ts';
import type { ListingMethod } from '../registry/listing/list.ts';
import type { Registry } from '../registry/registry.ts';
import { linesByKey } from '../store/backup.ts';
import { CONFIG, indexFileOf } from '../store/layout.ts';
import type { Manifest, VersionRecord } from '../store/manifest.ts';
import { describeShard, type Shard } from '../store/shard.ts';
import type { Store } from '../store/store.ts';
import { type Discovery, discover } from './discover.ts';
import { type Needs, needsIn, readTimeline, sequence, type Timeline } from './sequence.ts';
import { type Survey, survey } from './survey.ts';

export interface Selection {
  filter: { source: string; pattern: RegExp } | undefined;
  shard: Shard | undefined;
  listing: ListingMethod | 'auto';
  crates: string[];
  cratesFiles: string[];
  lockfiles: string[];
  /** Take nothing in the earlier backup on trust. */
  recheck: boolean;
}

export interface Comparison extends Survey {
  listing: NonNullable<Manifest['listing']>;
  /** Every version that this run is responsible for, saved or not. */
  versions: VersionRecord[];
  /** Puts new versions into the publish order. The history is read meanwhile, so call it last. */
  finish(): Promise<void>;
}

const NO_HISTORY = 'publish order';

const hasNames = ({ crates, cratesFiles, lockfiles }: Selection): boolean =>
  crates.length + cratesFiles.length + lockfiles.length > 0;

/** The commit up to which the backup is known to hold everything that this selection asks for. */
export function knownCommit({ manifest }: Store, selection: Selection): Commit | undefined {
  const sameScope =
    manifest.filter === selection.filter?.source &&
    manifest.listing?.complete &&
    !hasNames(selection) &&
    !selection.recheck;
  return sameScope && manifest.problems.length === 0 ? manifest.history : undefined;
}

async function givenNames(selection: Selection, own: RegistrySet): Promise<string[] | undefined> {
  if (!hasNames(selection)) return undefined;
  const { namesInFile, namesInLockfile } = await import('./given-names.ts');
  const names = [
    ...selection.crates,
    ...selection.cratesFiles.flatMap(namesInFile),
    ...selection.lockfiles.flatMap((path) => namesInLockfile(path, own)),
  ];
  if (names.length > 0) return names;
  throw new UsageError(
    'the lockfiles name no crate of this registry: none of their "source" lines has its index URL. Check the URL, or use --crates.',
  );
}

/** Puts new versions into the publish order. Returns how far the history is now known. */
async function recordOrder(
  store: Store,
  found: Survey,
  read: Timeline | string,
  own: RegistrySet,
): Promise<Manifest['history']> {
  const { manifest } = store;
  if (typeof read === 'string') found.problems.push({ subject: NO_HISTORY, cause: read });
  const timeline = typeof read === 'string' ? await readTimeline(undefined) : read;
  // A run that could not read the history put its versions in a makeshift order.
  const hadNoHistory = manifest.problems.some(({ subject }) => subject === NO_HISTORY);
  const makeshift = new Set(
    manifest.versions.filter((record) => hadNoHistory && !record.commit && timeline.added.has(idOf(record))),
  );
  const needsOf = (crate: string): Needs =>
    found.needs.get(crate) ?? needsIn(linesByKey(store.readStaged(indexFileOf(crate)), crate).values(), own);
  const ordered = await sequence([...makeshift, ...found.changes.added], timeline, needsOf);
  manifest.versions = manifest.versions.filter((record) => !makeshift.has(record)).concat(ordered);
  return timeline.tip && { ...timeline.tip, commits: timeline.before + timeline.times.length };
}

/** A registry may move to a new URL, but then it still has some of the same versions. */
function refuseAnotherRegistry({ root, manifest }: Store, { changes }: Survey, url: string | undefined): void {
  if (
    manifest.versions.length === 0 ||
    changes.confirmed > 0 ||
    changes.added.length + changes.republished.length === 0
  )
    return;
  throw new UsageError(
    `cannot back up ${url ?? 'this index'} into ${root}: that is the backup of another registry (${manifest.sources.at(-1) ?? 'read from a folder'}), and they have no version in common. Choose another folder, and in the Action another artifact-name.`,
  );
}

/** A listing is not whole, whatever the server says, once the index turns out to have a crate that it left out. */
function judgeListing({ method, complete }: Discovery, { unlisted, problems }: Survey): Comparison['listing'] {
  if (!complete || unlisted.length === 0) return { method, complete };
  const missed = `${count(unlisted.length, 'crate')} that the index has (${some(unlisted.sort())})`;
  problems.push({
    subject: 'listing',
    cause: `it leaves out ${missed}, so it may leave out others. Add those that it misses with --crates and --listing ${method}`,
  });
  return { method, complete: false };
}

export async function compare(
  store: Store,
  registry: Registry,
  selection: Selection,
  events: Events,
): Promise<Comparison> {
  const { manifest } = store;
  const { shard, filter } = selection;
  if (manifest.files.length > 0 && describeShard(manifest.shard) !== describeShard(shard)) {
    throw new UsageError(
      `cannot back up ${describeShard(shard)} into ${store.root}: it holds ${describeShard(manifest.shard)}. Choose another folder.`,
    );
  }
  const url = registry.url && redactForStorage(plainUrl(registry.url));
  const thisUrl = new RegistrySet(url ? [url] : []);
  const sameUrl = manifest.sources.slice(-1).some((last) => thisUrl.has(last));
  const sources =
    url && !sameUrl ? [...manifest.sources.filter((other) => !thisUrl.has(other)), url] : manifest.sources;
  const own = new RegistrySet(sources);
  const given = await givenNames(selection, own);
  const storedConfig = store.readFile(CONFIG);
  const since = sameUrl && storedConfig?.state === 'recorded' ? knownCommit(store, selection) : undefined;
  const unchanged = since !== undefined && (await registry.index.history?.isAt(since));

  let discovery: Discovery = { method: 'git', complete: true, names: [], guesses: [], open: false, problems: [] };
  let sameServer = sameUrl;
  if (!unchanged) {
    const config = await registry.config();
    sameServer ||= parseIndexConfig(storedConfig?.content.toString() ?? '')?.dl === redactForStorage(config.dl);
    store.stage(CONFIG, Buffer.from(redactForStorage(config.text)));
    discovery = await discover(registry, given, selection.listing, manifest.versions.length > 0);
  }
  const timeline = readTimeline(unchanged ? undefined : registry.index.history, manifest.history?.commits).catch(
    messageOf,
  );
  const trust = unchanged ? 'everything' : sameUrl && !selection.recheck ? 'validators' : 'nothing';
  const found = await survey(store, registry, discovery, { filter: filter?.pattern, shard, own, trust }, events);
  if (!sameServer) refuseAnotherRegistry(store, found, url);
  for (const warning of found.changes.warnings) events.warn(warning);
  const listing = judgeListing(discovery, found);

  return {
    ...found,
    listing,
    versions: [...found.crates].flatMap((crate) => store.crates.get(crate) ?? []),
    async finish() {
      const history = await recordOrder(store, found, await timeline, own);
      const problems = found.problems.map(({ subject, cause }) => ({ subject, cause: redact(cause) }));
      store.describe({
        sources,
        filter: filter?.source,
        shard,
        listing,
        history: unchanged ? manifest.history : history,
        problems,
      });
    },
  };
}

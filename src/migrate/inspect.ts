// The plan's first pass: opens every archive, and learns what it needs and which registries it names.

import type { IndexLine } from '../cargo/index-file.ts';
import { manifestDependencies } from '../cargo/manifest.ts';
import { idOf } from '../cargo/names.ts';
import { isCratesIo } from '../cargo/registry-url.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { groupBy, lazy } from '../common/data.ts';
import { isDiskFull, messageOf, UsageError } from '../common/errors.ts';
import { count, some } from '../common/format.ts';
import { parseToml } from '../common/toml.ts';
import { lineKey, linesOf } from '../state/state.ts';
import { loadArchive } from '../store/backup.ts';
import { readCrate } from '../store/crate-archive.ts';
import { NO_LINE } from '../store/verify.ts';
import { buildMetadata, mergeDependencies } from './metadata.ts';
import { type Item, type Migration, stop } from './migration.ts';
import { findManifest, pinsOf, registriesLockedIn, within } from './rewrite.ts';

/** Archives open at once: enough to keep zlib's threads busy while manifests are parsed. */
export const ARCHIVE_WIDTH = 4;

/** Returns the URLs of other registries that the version names. */
async function inspectOne(
  item: Item,
  line: IndexLine | undefined,
  { catalog, own, move, spool }: Migration,
): Promise<string[]> {
  const bytes = await loadArchive(catalog, item.entry);
  if (!line) throw new Error(NO_LINE);
  const archive = await readCrate(bytes);
  const manifest = within(findManifest(archive), parseToml);
  const declared = manifestDependencies(manifest);
  const deps = mergeDependencies(line, declared, own);
  const locked = registriesLockedIn(archive);
  const named = [...declared.flatMap(({ registry }) => registry ?? []), ...locked];
  item.deps = deps
    .filter(({ registry }) => registry === undefined)
    .map(({ crate, requirement, kind }) => ({ crate, requirement, kind }));
  item.repack = move !== undefined && named.some(move.isOldUrl);
  if (move && locked.some(move.isOldUrl)) item.pins = pinsOf(archive).filter(({ registry }) => move.isOldUrl(registry));
  item.metadata = spool.put(Buffer.from(JSON.stringify(buildMetadata(line, manifest, deps, archive))));
  return [...new Set([...named, ...deps.flatMap(({ registry }) => registry ?? [])])].filter(
    (url) => !own.has(url) && !isCratesIo(url),
  );
}

export async function inspect(items: readonly Item[], migration: Migration): Promise<void> {
  const { catalog, events } = migration;
  const foreign: { url: string; item: Item }[] = [];
  let current = { crate: '', lines: lazy(() => new Map<string, IndexLine>()) };
  const byCrate = [...groupBy(items, ({ name }) => name).values()].flat();
  await events.track('Reading archives', items.length, (progress) =>
    eachConcurrently(byCrate, ARCHIVE_WIDTH, async (item) => {
      if (current.crate !== item.name)
        current = { crate: item.name, lines: lazy(() => linesOf(catalog.state, item.name)) };
      try {
        for (const url of await inspectOne(item, current.lines().get(lineKey(item.entry)), migration))
          foreign.push({ url, item });
      } catch (error) {
        if (isDiskFull(error)) throw error;
        stop(item, 'failed', `the backup's archive cannot be used: ${messageOf(error)}`);
      }
      progress.done++;
      progress.bytes += item.entry.size ?? 0;
    }),
  );
  const baked = foreign.find(({ item }) => item.deps.length > 0);
  if (baked && migration.move && !migration.knowsSource) {
    throw new UsageError(
      `the backup does not record its registry's URL, so nothing would be rewritten, yet ${idOf(baked.item)} names ${baked.url}. Give the source's URL with --src-index-url, or pass --no-rewrite.`,
    );
  }
  for (const [url, uses] of groupBy(foreign, (use) => use.url)) {
    const who = `${count(uses.length, 'version')} (${some(uses.map(({ item }) => idOf(item)).sort(), 3)})`;
    events.warn(
      `an unknown registry, ${url}, is named by ${who} and is left as it is. If it is the source under another URL, that cannot be mended after publishing: add --src-index-url ${url}`,
    );
  }
}

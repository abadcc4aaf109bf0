// What `publish` publishes: a backup, or the Rust tool's index clone and folder of archives.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expandMarkers, idOf } from '../cargo/names.ts';
import { UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { sizeOf } from '../common/files.ts';
import { count } from '../common/format.ts';
import { readBareIndex } from '../mirror/bare-index.ts';
import type { Options } from '../options/declaration.ts';
import { hasManifest } from '../store/backup.ts';
import { type Catalog, catalogOf, type Entry } from '../store/catalog.ts';
import { DEFAULT_LAYOUT } from '../store/layout.ts';
import { openBackup } from '../store/open.ts';
import { describeShard } from '../store/shard.ts';

const USUAL_LAYOUTS = [DEFAULT_LAYOUT, '{crate}/{crate}-{version}.crate', '{crate}-{version}.crate'];

async function looseCatalog(indexDir: string, archivesDir: string): Promise<Catalog> {
  if (!statSync(archivesDir, { throwIfNoEntry: false }))
    throw new UsageError(`cannot read archives from ${archivesDir}: there is no such folder. Check the path.`);
  const { versions, origin, problems, lines } = await readBareIndex(indexDir);
  const entries = versions.map(({ name, version, cksum, yanked = false }) => {
    const paths = USUAL_LAYOUTS.map((layout) => join(archivesDir, expandMarkers(layout, { name, version }, cksum)));
    return {
      name,
      version,
      cksum,
      yanked,
      deleted: false,
      file: paths.find((path) => sizeOf(path) !== undefined) ?? (paths[0] as string),
    };
  });
  return { entries, sources: origin ? [origin] : [], problems, lines };
}

async function inCsvOrder(entries: Entry[], path: string, events: Events): Promise<Entry[]> {
  const { readHistoryCsv } = await import('../migrate/history-csv.ts');
  // Reversed, so that the first row of a version that was later yanked is the one that counts.
  const rows = new Map(
    readHistoryCsv(path)
      .map((row, place) => [idOf(row).toLowerCase(), place] as const)
      .reverse(),
  );
  const placeOf = (entry: Entry): number => rows.get(idOf(entry).toLowerCase()) ?? Number.MAX_SAFE_INTEGER;
  const unlisted = entries.filter((entry) => !rows.has(idOf(entry).toLowerCase())).length;
  if (unlisted > 0)
    events.warn(
      `the history CSV leaves out ${count(unlisted, 'version')}; they are published too, after the others where they can be.`,
    );
  return entries.toSorted((a, b) => placeOf(a) - placeOf(b));
}

export async function loadCatalog(options: Options, events: Events): Promise<Catalog> {
  const from = options.from[0] as string;
  let catalog: Catalog;
  if (options.srcIndexDir && !hasManifest(from)) catalog = await looseCatalog(options.srcIndexDir, from);
  else {
    const backup = await openBackup(from, options.encryptionKey);
    const { shard } = backup.manifest;
    if (shard && shard.count > 1)
      throw new UsageError(
        `cannot publish ${from}: it is ${describeShard(shard)}, and its crates may need the others. Join the shards with merge first.`,
      );
    catalog = catalogOf(backup, options.republished, events);
  }
  return options.publishHistoryCsv
    ? { ...catalog, entries: await inCsvOrder(catalog.entries, options.publishHistoryCsv, events) }
    : catalog;
}

import { idOf } from '../cargo/names.ts';
import { compareText, unique } from '../common/data.ts';
import type { Events } from '../common/events.ts';
import { count, some } from '../common/format.ts';
import { findJobs } from '../mirror/inventory.ts';
import { compare } from '../mirror/mirror.ts';
import { type Transfer, transfer } from '../mirror/transfer.ts';
import type { Options } from '../options/declaration.ts';
import type { Registry } from '../registry/registry.ts';
import type { BackupReport } from '../report/reports.ts';
import { indexFileOf } from '../store/layout.ts';
import { REPUBLISHED } from '../store/reconcile.ts';
import { describeShard } from '../store/shard.ts';
import { Store } from '../store/store.ts';
import { openSource, selectionOf, sourceAddress } from './source.ts';

export async function backup(options: Options, events: Events): Promise<BackupReport> {
  const address = sourceAddress(options, events);
  const store = await Store.open(options.outputPath, options.outputFormat, options.dryRun ? 'plan' : 'write');
  let registry: Registry | undefined;
  try {
    registry = await openSource(address, options, store, events);
    return await update(store, registry, options, events);
  } finally {
    await registry?.close();
    store.close();
  }
}

async function update(store: Store, registry: Registry, options: Options, events: Events): Promise<BackupReport> {
  const { dryRun } = options;
  const sources = store.manifest.sources.join();
  const comparison = await compare(store, registry, selectionOf(options), events);
  const { versions, changes } = comparison;
  if (changes.deleted.length > 0) {
    events.warn(
      `the source no longer has ${count(changes.deleted.length, 'version')}, which the backup keeps: ${some(changes.deleted.map(idOf))}.`,
    );
  }
  if (versions.length === 0)
    events.warn(
      `no version was found in ${describeShard(options.shard)}${options.filterCrates ? ' that matches the filter; those saved earlier stay' : ''}.`,
    );

  const scrutiny = options.overwriteExisting ? 'overwrite' : options.recheck ? 'hash' : 'size';
  const jobs = await findJobs(store, versions, scrutiny, events);
  const { saved, failed, refusal }: Transfer = dryRun
    ? { saved: [], failed: [] }
    : await events.track('Downloading', jobs.length, (progress) => transfer(store, registry, jobs, progress, events));
  await comparison.finish();
  const rewritten = !dryRun && (await store.commit());
  // Only this run can raise the alarm about other bytes, so a refused token must not cut it off.
  if (refusal && changes.republished.length === 0) throw refusal;

  const problems = [
    ...(refusal ? [{ subject: 'token', cause: refusal.message }] : []),
    ...comparison.problems,
    ...[...comparison.crates].flatMap((crate) => store.files.get(indexFileOf(crate))?.faults ?? []),
    ...changes.republished.map((record) => ({ subject: idOf(record), cause: REPUBLISHED })),
    ...failed.map(({ subject, cause }) => ({ subject, cause })).sort((a, b) => compareText(a.subject, b.subject)),
  ];
  const fetched = new Set((dryRun ? jobs : saved).map(({ record }) => record));

  return {
    command: 'backup',
    path: store.root,
    source: registry.url,
    dryRun,
    listing: comparison.listing,
    total: versions.length,
    downloaded: dryRun ? 0 : fetched.size,
    skipped: versions.length - unique(jobs.map(({ record }) => record)).length,
    failed: problems.length,
    bytes: saved.reduce((sum, { archive }) => sum + (archive.size ?? 0), 0),
    changed:
      !dryRun &&
      (rewritten ||
        changes.deleted.length > 0 ||
        sources !== store.manifest.sources.join() ||
        saved.some(({ whole }) => !whole)),
    newVersions: store.manifest.versions.filter((record) => fetched.has(record)).map(idOf),
    deleted: versions.filter(({ deleted }) => deleted).map(idOf),
    republished: versions.filter(({ republished }) => republished).map(idOf),
    problems,
  };
}

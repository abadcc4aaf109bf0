import { idOf } from '../cargo/names.ts';
import { UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { refuseMixedBackups } from '../fetch/same-registry.ts';
import { type Update, update, versionsIn } from '../fetch/update.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { Registry } from '../registry/registry.ts';
import type { BackupReport } from '../report/reports.ts';
import { idsOf } from '../state/changes.ts';
import { contentDigest } from '../state/runs.ts';
import { describeShard, isSameShard } from '../state/shard.ts';
import { byPlace, type State } from '../state/state.ts';
import type { Target } from '../store/backup.ts';
import { unionOf } from '../store/filling.ts';
import { FolderWriter } from '../store/folder/writer.ts';
import { openSource, selectionOf, sourceAddress } from './source.ts';

type Options = OptionsOf<'backup'>;

async function openFolder({ outputPath, outputFormat, dryRun, shard }: Options, events: Events): Promise<Target> {
  const folder = await FolderWriter.open(outputPath, { layout: outputFormat, dryRun }, events);
  const [run] = folder.state.runs;
  if (!run || isSameShard(run.shard, shard)) return folder;
  await folder.close();
  throw new UsageError(
    `cannot back up ${describeShard(shard)} into ${folder.where}: it holds ${describeShard(run.shard)}. Choose another folder.`,
  );
}

function reportOf(result: Update, held: State, { dryRun }: Options): Omit<BackupReport, 'path' | 'source'> {
  const { state, fetched, problems } = result;
  const versions = versionsIn(state, result.crates).sort(byPlace);
  return {
    command: 'backup',
    dryRun,
    listing: result.listing,
    total: versions.length,
    downloaded: dryRun ? 0 : fetched.size,
    skipped: versions.length - result.needed,
    failed: problems.length,
    bytes: result.bytes,
    changed: !dryRun && (result.rewritten || result.filled || contentDigest(held) !== contentDigest(state)),
    newVersions: fetched.size > 0 ? versions.map(idOf).filter((id) => fetched.has(id)) : [],
    deleted: versions.filter(({ deleted }) => deleted).map(idOf),
    republished: versions.filter(({ republished }) => republished).map(idOf),
    problems,
  };
}

export async function backup(options: Options, events: Events): Promise<BackupReport> {
  const address = sourceAddress(options, events);
  const folder = await openFolder(options, events);
  const targets = [folder];
  let registry: Registry | undefined;
  try {
    refuseMixedBackups(targets);
    const held = unionOf(targets);
    const selection = selectionOf(options);
    registry = await openSource(address, options, held, selection, events);
    const { dryRun, overwriteExisting: overwrite } = options;
    const result = await update({ targets, donors: [], held, selection, overwrite, dryRun }, registry, events);
    // Only this run can raise the alarm about other bytes, so a refused token must not cut it off.
    if (result.refusal && idsOf(result.changes, 'replaced').length === 0) throw result.refusal;
    const report = { ...reportOf(result, held, options), path: folder.where, source: registry.url };
    if (report.total === 0)
      events.warn(
        `no version was found in ${describeShard(options.shard)}${options.filterCrates ? ' that matches the filter; those saved earlier stay' : ''}.`,
      );
    return report;
  } finally {
    await registry?.close();
    for (const target of targets) await target.close();
  }
}

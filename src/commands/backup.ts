// `backup`: opens the folder or vault and the registry, and brings the one up to date with the other.

import { runBackup } from '../backup/run.ts';
import type { Update } from '../backup/update.ts';
import { idOf } from '../cargo/names.ts';
import { overlaps, realPath } from '../common/io/files.ts';
import { UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { BackupReport } from '../report/reports.ts';
import type { Backup, Target } from '../store/backup.ts';
import { idsByKind, idsOf } from '../store/state/changes.ts';
import { contentDigest } from '../store/state/runs.ts';
import { describeShard } from '../store/state/shard.ts';
import { archivesOf, byPlace, isSaved, type State, versionsIn } from '../store/state/state.ts';
import type { VaultTarget } from '../store/vault/write/target.ts';
import { openFolderWriter, openVaultTarget } from './open/backup.ts';
import { refuseOutputInside } from './open/output.ts';
import { openSource, sourceAddress, sourceScopeOf } from './open/source.ts';

type Options = OptionsOf<'backup'>;

/** Called once the vault is open and before the folder is. Gives other backups for the run to start from. */
export type EarlierBackups = (vault: VaultTarget) => Promise<Backup[]>;

function checkPlaces({ vault, outputPath, indexPath, encryptionKey }: Options, events: Events): void {
  if (vault?.kind === 'folder' && outputPath && overlaps(vault.path, outputPath))
    throw new UsageError(
      `cannot keep both the vault and the backup folder in ${outputPath}`,
      'Give each a folder of its own',
    );
  for (const output of [outputPath ?? [], vault?.kind === 'folder' ? vault.path : []].flat()) {
    refuseOutputInside(output, []);
    // A folder below the index is allowed: the Rust tool's users run it in their clone, with its default of ./output.
    if (indexPath && realPath(indexPath) === realPath(output))
      throw new UsageError(
        `cannot write to ${output}: that would change the index ${indexPath}`,
        'Name another folder',
      );
  }
  if (!vault && encryptionKey.length > 0)
    events.warn('the encryption key is not used: a backup folder is never encrypted, only a vault is.');
}

function reportOf(result: Update, held: State, { dryRun }: Options): Omit<BackupReport, 'path' | 'source' | 'vault'> {
  const { state, fetched, problems } = result;
  const versions = versionsIn(state, result.crates).sort(byPlace);
  const replaced = new Set(idsOf(result.changes, 'replaced'));
  const wasSaved = (id: string): boolean => {
    const before = held.crates
      .get(id.slice(0, id.indexOf('@')).toLowerCase())
      ?.versions.find((one) => idOf(one) === id);
    return before?.size !== undefined && !replaced.has(id);
  };
  return {
    command: 'backup',
    dryRun,
    listing: result.listing,
    total: versions.length,
    downloaded: dryRun ? 0 : fetched.length,
    skipped: versions.length - result.needed,
    failed: problems.length,
    failedVersions: dryRun ? 0 : versions.filter((version) => !archivesOf(version).every(isSaved)).length,
    bytes: result.bytes,
    changed: !dryRun && (result.rewritten || result.gainedArchives || contentDigest(held) !== contentDigest(state)),
    snapshot: result.snapshot,
    changes: idsByKind(result.changes),
    newVersions: fetched,
    mended: fetched.filter(wasSaved),
    deleted: versions.filter(({ deleted }) => deleted).map(idOf),
    republished: versions.filter(({ republished }) => republished).map(idOf),
    problems,
  };
}

export async function backup(options: Options, events: Events, earlier?: EarlierBackups): Promise<BackupReport> {
  const { dryRun, outputPath, shard } = options;
  const address = sourceAddress(options, events);
  checkPlaces(options, events);
  const selection = sourceScopeOf(options);
  const vault = options.vault && (await openVaultTarget(options.vault, options, events));
  const targets: Target[] = vault ? [vault] : [];

  try {
    const fromBackups = (vault && (await earlier?.(vault))) ?? [];
    if (outputPath) targets.unshift(await openFolderWriter(outputPath, options, events));
    const { overwriteExisting: overwrite, owners, acceptLoss } = options;
    const job = { targets, fromBackups, selection, overwrite, owners, acceptLoss, dryRun };
    const result = await runBackup(job, (since) => openSource(address, options, since, events), events);
    const report = reportOf(result, result.held, options);
    if (report.total === 0 && report.problems.length === 0 && !options.allowEmpty)
      events.warn(
        `no version was found in ${describeShard(shard)}${options.filterCrates ? ' that matches the filter; those saved earlier stay' : ''}.`,
      );
    return {
      ...report,
      path: (targets[0] as Target).where,
      source: result.source,
      vault: vault && {
        address: vault.where,
        encrypted: vault.isEncrypted,
        total: vault.totalWith(result.state),
        bytes: vault.packed,
        added: vault.written,
      },
    };
  } finally {
    for (const target of targets) await target.close();
  }
}

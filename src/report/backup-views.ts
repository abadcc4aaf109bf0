// The views of backup, add, verify, snapshots and restore.

import { count, formatBytes } from '../common/text/format.ts';
import type { ChangeKind } from '../store/state/changes.ts';
import type {
  AddReport,
  BackupReport,
  CopyReport,
  Listing,
  RestoreReport,
  SnapshotsReport,
  VerifyReport,
} from './reports.ts';
import type { Section, View } from './view.ts';
import { untried } from './view.ts';

function describeListing({ method, complete }: Listing): string {
  const how =
    {
      git: 'the git index',
      folder: 'the index folder',
      names: 'the names given, earlier names and their dependencies',
    }[method] ?? `the ${method} listing`;
  return `${how} (${complete ? 'a complete list' : 'the list may not be complete'})`;
}

function keptSections({ deleted, republished }: BackupReport | VerifyReport): Section[] {
  return [
    { title: 'Deleted at the source, kept here', items: deleted },
    { title: 'Published again with other bytes, both kept', items: republished },
  ];
}

const CHANGE_TITLES: Partial<Record<ChangeKind, string>> = {
  yanked: 'Yanked since the last run',
  unyanked: 'Unyanked since the last run',
  deleted: 'Deleted since the last run',
  replaced: 'Replaced with other bytes since the last run',
  edited: 'Index line edited since the last run',
};

export function backupView(report: BackupReport, ok: boolean): View {
  const { dryRun, mended, vault } = report;
  const again = new Set(mended);
  const newVersions = report.newVersions.filter((id) => !again.has(id));
  const done = ok
    ? `Backup complete: ${count(report.total, 'version')}, ${newVersions.length} new${mended.length > 0 ? `, ${mended.length} downloaded again` : ''}`
    : 'Backup INCOMPLETE';
  return {
    verdict: dryRun ? `Dry run: ${count(newVersions.length + mended.length, 'version')} to download` : done,
    facts: [
      ['Registry', report.source],
      ['Crates found by', describeListing(report.listing)],
      ['Folder', report.path === vault?.address ? undefined : report.path],
      ['Versions', report.total],
      ['Downloaded', dryRun ? undefined : `${report.downloaded} (${formatBytes(report.bytes)})`],
      ['Already saved', report.skipped],
      ['Failed', report.failedVersions],
      untried(dryRun),
      ['Vault', vault && `${vault.address}${vault.encrypted ? ', encrypted' : ', not encrypted'}`],
      ['Snapshot', report.snapshot],
      ['Added to the vault', vault && !dryRun ? formatBytes(vault.added) : undefined],
      [
        'The vault holds',
        vault && report.snapshot
          ? `${count(vault.total, 'version')} in ${formatBytes(vault.bytes)} of packs`
          : undefined,
      ],
    ],
    sections: [
      { title: dryRun ? 'Would download' : 'New versions', items: newVersions, whole: dryRun },
      { title: dryRun ? 'Would download again' : 'Downloaded again', items: mended },
      ...Object.entries(CHANGE_TITLES).map(([kind, title]) => ({ title, items: report.changes[kind as ChangeKind] })),
      ...keptSections(report),
    ],
    decides: dryRun,
  };
}

export function addView(report: AddReport, ok: boolean): View {
  const { newVersions, fromFiles, unpublished, skipped } = report;
  const added = `${count(newVersions.length, 'version')} added${skipped > 0 ? `, ${skipped} there already` : ''}`;
  return {
    verdict: ok ? `Saved: ${added}` : `NOT all saved: ${added}`,
    facts: [
      ['Backup', report.path],
      ['Snapshot', report.snapshot],
    ],
    sections: [
      { title: 'From the registry', items: newVersions.filter((id) => !fromFiles.includes(id)) },
      {
        title: 'From a file',
        items: fromFiles.map((id) =>
          unpublished.includes(id) ? `${id}, unpublished until the registry shows it` : id,
        ),
      },
      { title: 'Yanked', items: report.yanked },
    ],
  };
}

export function verifyView(report: VerifyReport, ok: boolean): View {
  const { behind } = report;
  return {
    verdict: ok
      ? `Backup verified: ${count(report.total, 'version')} ${report.rehashed < report.total ? `present, ${report.rehashed} rehashed` : 'whole'}`
      : 'Verification FAILED',
    facts: [
      ['Backup', report.path],
      ['Snapshot', report.snapshot],
      ['Last complete run', report.completed],
      ['Covers', report.scope],
      ['Versions', `${report.total} (${formatBytes(report.bytes)})`],
      [
        'Behind the source by',
        behind && `${count(behind.versions.length, 'version')} and ${count(behind.yanks.length, 'yank')}`,
      ],
    ],
    sections: [{ title: 'Lost by the registry since the last run', items: report.lost ?? [] }, ...keptSections(report)],
  };
}

export function snapshotsView({ vault, snapshots }: SnapshotsReport): View {
  const items = snapshots.map(({ id, time, complete, total, shard, changes, add, runUrl, fromFiles }) => {
    const changed = Object.entries(changes).flatMap(([kind, ids]) => (ids.length > 0 ? `${ids.length} ${kind}` : []));
    const when = `${time.slice(0, 23).replace('T', ' ')} UTC`;
    const outcome = `${shard ? `shard ${shard} ` : ''}${add ? 'add' : complete ? 'complete' : 'INCOMPLETE'}`;
    const origin = `${fromFiles.length > 0 ? `; from a file: ${fromFiles.join(', ')}` : ''}${runUrl ? `; ${runUrl}` : ''}`;
    return `${id}  ${when}  ${outcome}, ${count(total, 'version')}: ${changed.join(', ') || 'no change'}${origin}`;
  });
  return {
    verdict: count(snapshots.length, 'snapshot'),
    facts: [['Vault', vault]],
    sections: [{ title: 'Snapshots, oldest first', items, whole: true }],
  };
}

export function restoreView(report: RestoreReport, ok: boolean): View {
  return {
    verdict: ok
      ? `Restore complete: ${count(report.total, 'version')}`
      : report.total === 0
        ? 'Nothing was restored'
        : `Restored from a DAMAGED or incomplete backup: ${report.restored} of ${count(report.total, 'version')}`,
    facts: [
      ['From', report.from],
      ['Snapshot', report.snapshot],
      ['Folder', report.path],
      ['Versions', `${report.restored} (${formatBytes(report.bytes)})`],
    ],
    sections: [],
  };
}

export function copyView(report: CopyReport, ok: boolean): View {
  const { dryRun, source, snapshots, dropped } = report;
  const moved = `${count(snapshots.length, 'snapshot')} and ${count(report.copied, 'archive')} (${formatBytes(report.bytes)})`;
  const done = dryRun ? `Dry run: ${moved} would be copied` : `Copy complete: ${count(report.total, 'version')}`;
  return {
    verdict: ok ? done : `${dryRun ? 'Dry run of the copy' : 'Copy'} INCOMPLETE`,
    facts: [
      ['From', source],
      ['To', `${report.path} (${report.encrypted ? 'encrypted' : 'not encrypted'})`],
      ['Copied', dryRun ? undefined : moved],
      untried(dryRun),
      ['Snapshot', report.snapshot],
      [
        dryRun ? 'To drop' : 'Dropped',
        dropped.length > 0
          ? `${dropped.map(({ version }) => version).join(', ')}. The old vault ${source} still has ${dropped.length > 1 ? 'them' : 'it'}, until you delete that vault`
          : undefined,
      ],
    ],
    sections: [
      { title: dryRun ? 'To mend' : 'Mended', items: report.mended },
      {
        title: 'Versions that need a dropped one',
        items: dropped.flatMap(({ version, neededBy }) => neededBy.map((id) => `${id} needs ${version}`)),
        whole: true,
      },
    ],
  };
}

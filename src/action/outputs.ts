import { setOutput } from '@actions/core';
import type { CommandName } from '../options/commands.ts';
import type { Report } from '../report/reports.ts';
import type { View } from '../report/view.ts';

/** Every output, with the value that it has when a run gives it no other. action.yml and the reference follow from this. */
export const OUTPUTS = {
  'backup-path': { empty: '', help: 'backup, merge, restore: the backup folder, if there is one.' },
  total: { empty: 0, help: 'The number of versions that the command dealt with.' },
  downloaded: { empty: 0, help: 'backup: versions downloaded by this run.' },
  published: { empty: 0, help: 'publish: versions published by this run.' },
  skipped: { empty: 0, help: 'backup, add, publish, export: versions that were there already.' },
  failed: {
    empty: 0,
    help: "Problems found, most often one a version. It is 0 when the command could not run at all, so test the step's outcome.",
  },
  changed: {
    empty: false,
    help: "backup, add, copy, merge: true if the backup's content changed. switch: true if it changed a file.",
  },
  snapshot: {
    empty: '',
    help: 'The id of the snapshot that backup or add wrote, or that verify or restore read; for copy and snapshots, the newest.',
  },
  stored: {
    empty: false,
    help: 'backup, copy, merge: true if a usable backup exists, also when the step failed because it is incomplete.',
  },
  'failed-over': { empty: false, help: 'failover: true if a pin came from the backup, or the stand-in started.' },
  'cache-hit': { empty: false, help: 'backup: true if an earlier backup was restored from the cache.' },
  'artifact-id': { empty: '', help: 'The id of the artifact that this run uploaded, or empty.' },
  'artifact-digest': { empty: '', help: "The SHA-256 of that artifact's zip, or empty." },
  'map-file': { empty: '', help: 'publish: the checksum map.' },
  'export-path': { empty: '', help: 'export: the exported folder.' },
} as const;

export type Outputs = Partial<Record<keyof typeof OUTPUTS, string | number | boolean | undefined>>;

/** All that a step has to tell, gathered as it goes, so that a failure halfway still reports the rest. */
export interface Outcome {
  command: CommandName | undefined;
  report: Report | undefined;
  outputs: Outputs;
  /** What happened to the cache and the artifact. */
  facts: [label: string, value: string][];
  errors: string[];
  /** Whether the runner has signalled that the job is cancelled. */
  cancelled: boolean;
  isPost: boolean;
  /** What a post step has to say, in place of a report. */
  view?: View;
}

function outputsOf(report: Report | undefined): Outputs {
  if (report?.command === 'snapshots') return { total: report.snapshots.length, snapshot: report.snapshots.at(-1)?.id };
  if (report?.command === 'failover')
    return {
      'failed-over': report.failedOver,
      total: report.total,
      failed: report.problems.length,
      snapshot: report.registries[0]?.snapshot,
    };
  if (report?.command === 'list')
    return { total: report.versions.length, failed: report.problems.length, snapshot: report.snapshot };
  if (report?.command === 'switch')
    return { changed: report.repositories.some(({ state }) => state === 'switched'), failed: report.problems.length };
  if (!report || 'settings' in report || !('failed' in report)) return {};
  const counts = {
    total: report.total,
    failed: report.failed,
    skipped: 'skipped' in report ? report.skipped : undefined,
    snapshot: 'snapshot' in report ? report.snapshot : undefined,
  };
  switch (report.command) {
    case 'backup':
      return {
        ...counts,
        'backup-path': report.path === report.vault?.address ? undefined : report.path,
        downloaded: report.downloaded,
        changed: report.changed,
      };
    case 'merge':
      return { ...counts, 'backup-path': report.path, changed: report.changed };
    case 'add':
    case 'copy':
      return { ...counts, changed: report.changed };
    case 'restore':
      return { ...counts, 'backup-path': report.path };
    case 'publish':
      return { ...counts, published: report.published, 'map-file': report.mapFile };
    case 'export':
      return { ...counts, 'export-path': report.path };
    case 'verify':
      return counts;
  }
}

export function setOutputs(outcome: Outcome): void {
  const values = { ...outcome.outputs, ...outputsOf(outcome.report) };
  for (const [name, { empty }] of Object.entries(OUTPUTS))
    setOutput(name, String(values[name as keyof Outputs] ?? empty));
}

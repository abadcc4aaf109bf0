// The view of each command's report.

import { idOf } from '../cargo/names.ts';
import { count, formatBytes } from '../common/text/format.ts';
import { addView, backupView, copyView, restoreView, snapshotsView, verifyView } from './backup-views.ts';
import { failoverView } from './failover-views.ts';
import { listView } from './list-views.ts';
import { publishView, relockView, switchView } from './migration-views.ts';
import type { PartReport, Report } from './reports.ts';
import type { View } from './view.ts';

function plainView(report: Report, ok: boolean): View {
  if ('settings' in report) {
    const facts = Object.entries(report.settings).map(([name, value]): [string, string] => [
      name,
      [value].flat().join(', '),
    ]);
    return { verdict: 'The settings are valid', facts, sections: [] };
  }
  switch (report.command) {
    case 'backup':
      return backupView(report, ok);
    case 'add':
      return addView(report, ok);
    case 'verify':
      return verifyView(report, ok);
    case 'publish':
      return publishView(report, ok);
    case 'list':
      return listView(report);
    case 'snapshots':
      return snapshotsView(report);
    case 'restore':
      return restoreView(report, ok);
    case 'history':
      return {
        verdict: `${count(report.versions.length, 'version')} in the publish order`,
        facts: [],
        sections: [{ title: 'Publish order', items: report.versions.map(idOf), whole: true }],
      };
    case 'switch':
      return switchView(report, ok);
    case 'relock':
      return relockView(report, ok);
    case 'export':
      return {
        verdict: ok ? `Export complete: ${count(report.total, 'version')}` : 'Export INCOMPLETE',
        facts: [
          ['Layout', report.layout],
          ['Folder', report.path],
          ['Written', report.written],
          ['Already there', report.skipped],
        ],
        sections: [],
        snippet: report.snippet,
      };
    case 'serve':
      return {
        verdict: `Serving ${count(report.total, 'version')} at ${report.url}`,
        facts: [],
        sections: [],
        snippet: report.snippet,
      };
    case 'failover':
      return failoverView(report, ok);
    case 'copy':
      return copyView(report, ok);
    case 'merge':
      return {
        verdict: ok ? `Merge complete: ${count(report.shards, 'shard')}` : 'Merge INCOMPLETE',
        facts: [
          ['Folder', report.path],
          ['Versions', `${report.total} (${formatBytes(report.bytes)})`],
        ],
        sections: [],
      };
  }
}

function withPart(view: View, part: PartReport | undefined): View {
  if (!part) return view;
  const needs = part.needed > 0 ? `, and ${part.needed} that they need` : '';
  const fact: View['facts'] = [
    ['Part', `${count(part.chosen, 'version')} chosen${needs}${part.of === undefined ? '' : `, out of ${part.of}`}`],
  ];
  return {
    ...view,
    verdict: `${view.verdict}; only a part of the ${part.of === undefined ? 'registry' : 'backup'}`,
    facts: [...fact, ...view.facts],
  };
}

export function viewOf(report: Report): View {
  const { problems } = report;
  const view = withPart(plainView(report, problems.length === 0), 'part' in report ? report.part : undefined);
  return {
    ...view,
    verdict: problems.length > 0 ? `${view.verdict} (${count(problems.length, 'problem')})` : view.verdict,
    facts: view.facts.filter(([, value]) => value !== undefined),
    sections: view.sections.filter(({ items }) => items.length > 0),
  };
}

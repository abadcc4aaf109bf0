// The views of publish, switch and relock.

import { idOf } from '../cargo/names.ts';
import { count } from '../common/text/format.ts';
import type { PublishReport, RelockReport, SwitchReport } from './reports.ts';
import type { View } from './view.ts';
import { untried } from './view.ts';

export function publishView(report: PublishReport, ok: boolean): View {
  const { dryRun } = report;
  const sent = report.versions.filter(({ state }) => state === (dryRun ? 'pending' : 'published'));
  const done = ok
    ? `Migration complete: ${report.published} published, ${report.skipped} already there`
    : 'Migration INCOMPLETE';
  const items = sent.map(
    (item) => `${idOf(item)} (${item.rewritten ? 'rewritten' : 'byte for byte'}${item.yanked ? ', yanked' : ''})`,
  );
  const given = dryRun ? 'the account of the token, and those that the backup recorded' : `${report.ownersAdded} added`;
  const owners = report.ownersAdded === undefined ? "the account of the token; --owners adds the source's" : given;
  return {
    verdict: dryRun ? `Dry run: ${count(sent.length, 'version')} to publish` : done,
    facts: [
      ['Destination', report.destination],
      ['Versions', report.total],
      [dryRun ? 'To publish' : 'Published', sent.length],
      [dryRun ? 'Archives that change' : 'Archives changed', sent.filter(({ rewritten }) => rewritten).length],
      ['Already there', report.skipped],
      ['Failed or held back', report.versions.filter(({ state }) => state === 'failed' || state === 'held').length],
      ['Owners', owners],
      ['Checksum map', report.mapFile],
      untried(dryRun),
    ],
    sections: [
      { title: dryRun ? 'Plan, in order' : 'Published, in order', items },
      { title: dryRun ? 'To yank' : 'Yanked', items: report.yanked, whole: true },
      { title: dryRun ? 'To unyank' : 'Unyanked', items: report.unyanked, whole: true },
      {
        title: "The source's URLs",
        items: report.sourceUrls.map(({ url, reason }) => `${url} (${reason})`),
        whole: true,
      },
    ],
    decides: dryRun,
  };
}

export function switchView({ repositories, mentions, dryRun, check, newUrl, diff }: SwitchReport, ok: boolean): View {
  const files = repositories.flatMap(({ path, files: own }) =>
    own.map((file) => (path === '.' ? file : `${path}/${file}`)),
  );
  const outcomes = {
    switched: 'switched',
    pending: 'to switch',
    unchanged: 'nothing to switch',
    refused: 'left untouched',
  };
  const done = dryRun ? `Dry run: ${count(files.length, 'file')} to change` : `Switched to ${newUrl}`;
  return {
    verdict: !ok
      ? check
        ? 'NOT switched'
        : 'Switch INCOMPLETE'
      : files.length > 0
        ? done
        : 'Nothing is left to switch',
    facts: repositories.map(({ path, state, files: own }) => [
      path,
      `${own.length > 0 ? `${count(own.length, 'file')} ` : ''}${outcomes[state]}`,
    ]),
    sections: [
      { title: 'Changed', items: dryRun || check ? [] : files },
      {
        title: 'Left alone, for you to look at',
        items: mentions.map(({ path, line, what }) => `${path}:${line}: ${what}`),
        whole: true,
      },
    ],
    diff,
    decides: dryRun,
  };
}

export function relockView(report: RelockReport, ok: boolean): View {
  const states = { unchanged: 'nothing to move', refused: 'left untouched' };
  const moved = (amount: number): string => `${count(amount, 'pin')} ${report.dryRun ? 'to move' : 'moved'}`;
  return {
    verdict: !ok ? 'Relock INCOMPLETE' : report.dryRun ? 'Dry run: nothing written' : `Locked to ${report.newUrl}`,
    facts: report.lockfiles.map((file) => [file.path, file.state === 'moved' ? moved(file.moved) : states[file.state]]),
    sections: [],
  };
}

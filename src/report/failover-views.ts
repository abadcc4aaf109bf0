// The views of failover: when it starts, and when its stand-in has ended.

import { count, formatAge } from '../common/text/format.ts';
import type { FailoverReport } from './reports.ts';
import type { View } from './view.ts';

const STATES = {
  up: 'answers',
  cached: 'was not asked',
  down: 'is down',
  unknown: 'does not count as down',
  replaced: 'FAILED OVER',
};

export function describePins({ cached, fetched, fromBackup, missing, leftToCargo }: FailoverReport['pins']): string {
  const all = cached + fetched + fromBackup.length + missing.length + leftToCargo;
  const rest = `${leftToCargo > 0 ? `, ${leftToCargo} left to cargo` : ''}${missing.length > 0 ? `, ${missing.length} MISSING` : ''}`;
  return `${count(all, 'private pin')}: ${cached} cached, ${fetched} fetched, ${fromBackup.length} from the backup${rest}`;
}

/** What is now so, and what will still not work. */
function verdictOf({ failedOver, standIn, path, pins, registries }: FailoverReport, ok: boolean): string {
  const done = describePins(pins);
  if (!ok) return `This project cannot be built from ${path ?? "Cargo's cache"}. ${done}`;
  const head = failedOver
    ? 'Failed over to the backup'
    : registries.some(({ state }) => state === 'down')
      ? 'A registry is down, and nothing failed over'
      : 'No failover is needed';
  if (registries.length === 0) return 'No private registry was found, so no pin was provided';
  const lacks = [
    pins.missing.length > 0 && 'A lockfile with a missing pin still needs the registry',
    pins.leftToCargo > 0 && 'Only cargo can reach the token, so run cargo fetch while the registry is up',
    pins.unpinned > 0 &&
      !standIn &&
      'Some private dependencies have no pin, so a build still needs the registry, or failover with a command',
  ].filter(Boolean);
  const works =
    'Locked builds now work without the registry; cargo update, new dependencies and cargo install still need it, or failover with a command';
  return [head, done, path && `They are in ${path}`, ...lacks, !path && !standIn && lacks.length === 0 && works]
    .filter(Boolean)
    .join('. ');
}

export function failoverView(report: FailoverReport, ok: boolean): View {
  const { failedOver, registries, pins } = report;
  return {
    verdict: verdictOf(report, ok),
    isNotice:
      failedOver ||
      pins.missing.length > 0 ||
      registries.length === 0 ||
      registries.some(({ state }) => state !== 'up' && state !== 'cached'),
    endsWithVerdict: true,
    facts: registries.flatMap(({ url, state, cause, backup, snapshot, time }): View['facts'] => [
      ['Registry', `${url} ${STATES[state]}${cause ? `: ${cause}` : ''}`],
      ['Backup', backup],
      ['Snapshot', snapshot],
      ['Made', time && `${time}, ${formatAge(time)} ago`],
    ]),
    sections: [
      { title: 'Pinned, and not to be had', items: pins.missing, whole: true },
      { title: 'Taken from the backup', items: pins.fromBackup },
    ],
  };
}

export function usageView({ served, missing }: { served: string[]; missing: string[] }): View {
  return {
    verdict: `The failover has ended: ${count(served.length, 'archive')} served${missing.length > 0 ? `, ${missing.length} missing` : ''}`,
    isNotice: missing.length > 0,
    facts: [],
    sections: [
      { title: 'Needed, and not in the backup', items: missing },
      { title: 'Served', items: served },
    ].filter(({ items }) => items.length > 0),
  };
}

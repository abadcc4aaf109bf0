// What a failover has come to: each registry's state, where the pins came from, and what the user has to hear of it.

import { idOf } from '../cargo/names.ts';
import { groupBy, unique } from '../common/data.ts';
import { Failure, type Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { formatAge, some } from '../common/text/format.ts';
import type { Use } from '../project/uses.ts';
import type { Backup } from '../store/backup.ts';
import { overallRun } from '../store/state/runs.ts';
import type { Filled } from './pins.ts';
import type { Source } from './sources/sources.ts';

export interface RegistryState {
  url: string;
  /** `cached` was not asked, since the cache had every pin. `replaced` has a source that gave pins or stands in. */
  state: 'up' | 'cached' | 'down' | 'unknown' | 'replaced';
  cause: string | undefined;
  backup?: string;
  snapshot?: string | undefined;
  /** When the backup last read the registry. */
  time?: string | undefined;
}

export interface PinCounts {
  cached: number;
  fetched: number;
  /** The ids of those that came from a backup or a live source, and of those that are not in the cache. */
  fromBackup: string[];
  missing: string[];
  /** How many cargo has to fetch itself, with a token that only it can reach. */
  leftToCargo: number;
}

const sourcesIn = ({ origins }: Filled): Source[] =>
  unique(
    [...origins.values()].flatMap((origin) => ('from' in origin && typeof origin.from === 'object' ? origin.from : [])),
  );

export const tookFromSource = (filled: Filled): boolean => sourcesIn(filled).length > 0;

export function countPins(all: readonly Filled[]): PinCounts {
  const kinds = groupBy(
    all.flatMap(({ origins }) => [...origins]),
    ([, origin]) =>
      'from' in origin
        ? typeof origin.from === 'string'
          ? origin.from
          : 'source'
        : origin.lack === 'keychain'
          ? 'keychain'
          : 'none',
  );
  const ids = (kind: Parameters<typeof kinds.get>[0]): string[] =>
    (kinds.get(kind) ?? []).map(([pin]) => idOf(pin)).sort();
  return {
    cached: ids('cache').length,
    fetched: ids('registry').length,
    fromBackup: ids('source'),
    missing: ids('none'),
    leftToCargo: ids('keychain').length,
  };
}

export function replacedBy(
  url: string,
  cause: string | undefined,
  source: Pick<Source, 'name' | 'backup'>,
): RegistryState {
  const { backup } = source;
  return {
    url,
    state: 'replaced',
    cause,
    backup: backup?.where ?? source.name,
    snapshot: backup?.snapshot,
    time: backup && overallRun(backup.state)?.time,
  };
}

export function stateOf(filled: Filled, standsIn: Backup | undefined): RegistryState {
  const { use, trouble, failure, wasAsked } = filled;
  const source = standsIn ? { name: standsIn.where, backup: standsIn } : sourcesIn(filled)[0];
  if (source) return replacedBy(use.url, (trouble ?? failure)?.cause, source);
  if (!trouble || trouble.verdict === 'keychain')
    return { url: use.url, state: wasAsked ? 'up' : 'cached', cause: undefined };
  return { url: use.url, state: trouble.verdict === 'down' ? 'down' : 'unknown', cause: trouble.cause };
}

export function warnOfReplaced(
  { url, cause, backup, snapshot, time }: RegistryState,
  taken: readonly string[],
  events: Events,
): void {
  const age = time ? `, which is ${formatAge(time)} old` : '';
  const pins = taken.length > 0 ? ` Taken into the cache: ${some(taken)}.` : '';
  events.warn(
    `failing over from ${url}, because ${cause}. Its crates come from ${snapshot ? `the snapshot ${snapshot} of ` : ''}${backup}${age}.${pins}`,
  );
}

/** The one way in which a failover fails a build: that build has no chance without the backup. */
export function bothCauses({ use, trouble, unopened, origins }: Filled): Failure | undefined {
  const lacksNeeded = [...origins].some(
    ([{ isNeeded }, origin]) => isNeeded && 'lack' in origin && origin.lack === 'down',
  );
  if (!lacksNeeded || unopened.length === 0) return undefined;
  return new Failure(`${use.url} is down: ${trouble?.cause}. And its backup cannot be opened: ${unopened.join(' ')}`);
}

const WAY_OUT =
  'If it is newer than the backup, get it from someone who has it, or pin an older version: cargo update -p NAME --precise VERSION, under failover';

/** Each pin that is not in the cache. One that only a lockfile aside pins is a warning, and is not returned. */
export function lackingPins({ use, origins, unopened, trouble }: Filled, events: Events): Problem[] {
  const problems: Problem[] = [];
  for (const [pin, origin] of origins) {
    if ('from' in origin || origin.lack === 'keychain') continue;
    const causes = {
      refused: `${use.url} did not give it: ${origin.cause}. Log in with cargo, or take it from the backup with --when always`,
      unopened: `${use.url} is down: ${trouble?.cause}. And its backup cannot be opened: ${unopened.join(' ').replace(/\.$/, '')}`,
      other: `${origin.cause}, so cargo will fail with that lockfile unless the registry gives it. ${WAY_OUT.replace('NAME', idOf(pin))}`,
    };
    const why = causes[origin.lack === 'refused' ? 'refused' : unopened.length > 0 ? 'unopened' : 'other'];
    const problem: Problem = { kind: 'missing', subject: idOf(pin), cause: `Cargo.lock pins it, and ${why}` };
    if (pin.isNeeded) problems.push(problem);
    else if (origin.lack !== 'refused') events.warn(`${problem.subject}: another ${problem.cause}.`);
  }
  return problems;
}

export function unpinnedProblem({ url, unpinned }: Use): Problem[] {
  const cause = `no lockfile pins ${some(unique(unpinned.map(({ name }) => name)))}, so a locked failover cannot provide for that. Commit a Cargo.lock that does, or let failover start its stand-in: give it the command, and leave out locked`;
  return unpinned.length > 0 ? [{ kind: 'project', subject: url, cause }] : [];
}

// What a failover has come to: each registry's state, where the pins came from, and what the user has to hear of it.

import { idOf } from '../cargo/names.ts';
import { groupBy, unique } from '../common/data.ts';
import { Failure, type Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { formatAge, some } from '../common/text/format.ts';
import type { Use } from '../project/uses.ts';
import type { Backup } from '../store/backup.ts';
import { overallRun } from '../store/state/runs.ts';
import type { Filled, Origin } from './pins.ts';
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
  /** How many private dependencies of the project have no pin. */
  unpinned: number;
}

/** The backup or the live source that gave a pin, if one did. */
export const sourceOf = (origin: Origin): Source | undefined =>
  'from' in origin && typeof origin.from === 'object' ? origin.from : undefined;

const sourcesIn = ({ origins }: Filled): Source[] =>
  unique([...origins.values()].flatMap((origin) => sourceOf(origin) ?? []));

/** Whether a pin that the project itself needs is not in the cache, for this reason. */
const lacksNeeded = ({ origins }: Filled, lack: 'down' | 'blocked'): boolean =>
  [...origins].some(([{ isNeeded }, origin]) => isNeeded && 'lack' in origin && origin.lack === lack);

export const tookFromSource = (filled: Filled): boolean => sourcesIn(filled).length > 0;

type PinKind = 'cache' | 'registry' | 'source' | 'keychain' | 'none';

function kindOf(origin: Origin): PinKind {
  if ('lack' in origin) return origin.lack === 'keychain' ? 'keychain' : 'none';
  return typeof origin.from === 'string' ? origin.from : 'source';
}

export function countPins(all: readonly Filled[]): PinCounts {
  const kinds = groupBy(
    all.flatMap(({ origins }) => [...origins]),
    ([, origin]) => kindOf(origin),
  );
  const ids = (kind: PinKind): string[] => (kinds.get(kind) ?? []).map(([pin]) => idOf(pin)).sort();
  return {
    cached: ids('cache').length,
    fetched: ids('registry').length,
    fromBackup: ids('source'),
    missing: ids('none'),
    leftToCargo: ids('keychain').length,
    unpinned: all.reduce((sum, { use }) => sum + unique(use.unpinned.map(({ name }) => name)).length, 0),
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

/** The error for a needed pin whose registry is down and whose backup does not open. A build that could only fail is not started. */
export function bothCauses(filled: Filled): Failure | undefined {
  const { use, trouble, unopened } = filled;
  if (!lacksNeeded(filled, 'down') || unopened.length === 0) return undefined;
  return new Failure(`${use.url} is down: ${trouble?.cause}. And its backup cannot be opened: ${unopened.join(' ')}`);
}

export const isBlocked = (filled: Filled): boolean => lacksNeeded(filled, 'blocked');

function whyLacking(
  { use, unopened, trouble, failure, isCovered }: Filled,
  id: string,
  { lack, cause }: Extract<Origin, { lack: unknown }>,
): string {
  if (lack === 'refused')
    return `${use.url} did not give it: ${cause}. Log in with cargo, or take it from the backup with --when always`;
  if (lack === 'blocked') return cause;
  if (unopened.length > 0)
    return `${use.url} is down: ${(trouble ?? failure)?.cause}. And its backup cannot be opened: ${unopened.join(' ').replace(/\.$/, '')}`;
  const advice = isCovered
    ? `If it is newer than the backup, save the .crate file from a colleague's cache with the command add; or under failover, run cargo update -p ${id} --precise OLDER`
    : `Name a backup of ${use.url}`;
  return `${cause}, so cargo will fail with that lockfile unless the registry gives it${failure ? `. ${advice}` : ''}`;
}

/** Each pin that is not in the cache. One that only a lockfile aside pins is a warning, and is not returned unless `isAll`. */
export function lackingPins(
  filled: Filled,
  { isAll, isServed }: { isAll: boolean; isServed: boolean },
  events: Events,
): Problem[] {
  const problems: Problem[] = [];
  for (const [pin, origin] of filled.origins) {
    if ('from' in origin || origin.lack === 'keychain' || (origin.lack === 'blocked' && isServed)) continue;
    const problem: Problem = {
      kind: 'missing',
      subject: idOf(pin),
      cause: `Cargo.lock pins it, and ${whyLacking(filled, idOf(pin), origin)}`,
    };
    if (pin.isNeeded || isAll) problems.push(problem);
    else if (origin.lack !== 'refused') events.warn(`${problem.subject}: another ${problem.cause}.`);
  }
  return problems;
}

export function unpinnedProblem({ url, unpinned }: Use): Problem[] {
  const cause = `no lockfile pins ${some(unique(unpinned.map(({ name }) => name)))}, so a locked failover cannot provide for that. Commit a Cargo.lock that does, or let failover start its stand-in: give it the command, and leave out locked`;
  return unpinned.length > 0 ? [{ kind: 'project', subject: url, cause }] : [];
}

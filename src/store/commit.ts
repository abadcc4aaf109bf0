// Commits a run to its targets, and raises its alarms.
//
// An alarm comes from comparing two states, so once the newer one is stored, no later run would find it again. It is
// therefore stored first, in every target, and cleared only after it has been printed. A run that fails or is killed in
// between leaves it for the next.

import { messageOf, type Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { Committed, Ending, Target } from './backup.ts';
import type { State } from './state/state.ts';

export async function commitAll(targets: readonly Target[], state: State, ending: Ending): Promise<Committed> {
  let all: Committed = { rewritten: false, unkept: [] };
  for (const target of targets) {
    const one = await target.commit(state, ending);
    all = { ...all, ...one, rewritten: all.rewritten || one.rewritten, unkept: [...all.unkept, ...one.unkept] };
  }
  return all;
}

/** The alarms that these targets hold, and then the `fresh` ones, each once. */
export function alarmsWith(targets: readonly Pick<Target, 'alarms'>[], fresh: readonly Problem[] = []): Problem[] {
  const all = [...targets.flatMap(({ alarms }) => alarms), ...fresh];
  return [...new Map(all.map((alarm) => [`${alarm.subject} ${alarm.cause}`, alarm])).values()];
}

/** Runs `commit`, and returns its result with every alarm that is due: the `fresh` ones, and those that earlier runs left. */
export async function raisingAlarms<T>(
  targets: readonly Target[],
  fresh: readonly Problem[],
  events: Events,
  commit: () => Promise<T>,
): Promise<T & { raised: Problem[] }> {
  for (const target of fresh.length > 0 ? targets : []) await target.keepAlarms(fresh);
  const result = await commit();
  const raised = alarmsWith(targets);
  for (const alarm of raised) events.alarm(alarm);
  for (const target of targets.filter(({ alarms }) => alarms.length > 0))
    await target
      .clearAlarms()
      .catch((error: unknown) => events.warn(`the next run will raise these alarms once more: ${messageOf(error)}`));
  return { ...result, raised };
}

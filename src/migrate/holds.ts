// When one version's trouble holds another back.
import { idOf } from '../cargo/names.ts';
import { type Halted, isHalted, type Plan, type Step } from './stages.ts';

/** Holds the step back if something that it pins, or every match of something that it needs, is not going to arrive. */
export function holdFor(step: Step, statuses: Plan['steps']): Halted | undefined {
  const isOut = (other: Step): boolean => {
    const status = statuses.get(other);
    return isHalted(status) && status.cksum === undefined;
  };
  const blocker =
    step.pinned.find(isOut) ?? step.needs.find(({ on, matches }) => isOut(on) && matches.every(isOut))?.on;
  if (!blocker) return undefined;
  const cause = `held back: it needs ${idOf(blocker)}, which has a problem of its own`;
  return { state: 'held', cause, mayPass: (statuses.get(blocker) as Halted).mayPass };
}

/** Applies `holdFor` to every pending step, until nothing more is held. */
export function spreadHolds(statuses: Plan['steps']): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (const [step, { state }] of statuses) {
      const hold = state === 'pending' && holdFor(step, statuses);
      if (hold) statuses.set(step, hold);
      changed ||= Boolean(hold);
    }
  }
}

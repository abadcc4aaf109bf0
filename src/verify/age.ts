// Whether a backup is still being made: the check behind --max-age.

import type { Problem } from '../common/run/errors.ts';
import { formatDuration } from '../common/text/format.ts';
import { currentRuns, isListed, NAMES_FOR_GOOD } from '../store/state/runs.ts';
import { describeShard } from '../store/state/shard.ts';
import type { State } from '../store/state/state.ts';
import { SLACK_MS } from '../store/vault/times.ts';

/** Each shard must have had a run with no problem within the limit. */
export function ageProblems(state: State, maxAge: number, storedAt: string | undefined): Problem[] {
  const runs = currentRuns(state);
  return (runs.length > 0 ? runs : [undefined]).flatMap((run) => {
    // A backup from before runs were dated has only the upload to go by.
    const completed = run?.time && !run.completed ? undefined : [run?.completed, storedAt].filter(Boolean).sort()[0];
    const age = (Date.now() - Date.parse(completed ?? '')) / 1000;
    if (age <= maxAge && age > -SLACK_MS / 1000) return [];
    let cause = `its last complete run ended at ${completed}, ${formatDuration(age)} ago, and the limit is ${formatDuration(maxAge)}. Check that the backup still runs, and passes`;
    if (age < 0)
      cause = `its last complete run is dated ${completed}, in the future, so its age is not known. Check the clocks`;
    if (Number.isNaN(age))
      cause = 'it records no complete run, so its age is not known. Run a backup that ends with no problem';
    if (isListed(run) || run?.shard) cause += `. A run by names does not count here. ${NAMES_FOR_GOOD}`;
    return {
      kind: 'behind',
      subject: run?.shard ? `the age of ${describeShard(run.shard)}` : "the backup's age",
      cause,
    };
  });
}

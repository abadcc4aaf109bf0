// A backup run from start to end: joins the earlier backups, reads the registry, and updates the targets.

import { Failure, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { Commit } from '../registry/git/repository.ts';
import type { Registry } from '../registry/registry.ts';
import type { Target } from '../store/backup.ts';
import { refuseMixedBackups } from '../store/same-registry.ts';
import { changesBetween } from '../store/state/changes.ts';
import { type Drops, dropKey, NO_DROPS, withoutDrops } from '../store/state/drops.ts';
import { withListedRunsOf } from '../store/state/runs.ts';
import { type Archive, onlyShard, type State, versionsIn } from '../store/state/state.ts';
import { transferInto, unionOf } from '../store/transfer.ts';
import { type Comparison, compare, knownCommit } from './compare.ts';
import { type Job, type Update, update } from './update.ts';

/** When the registry cannot be read, each target still takes in what the other backups have. */
async function syncWithoutSource(
  { targets, fromBackups, held, selection: { shard } }: Job,
  events: Events,
): Promise<void> {
  const isBehind = ({ state, drops = NO_DROPS }: Target): boolean =>
    changesBetween(onlyShard(state, shard), withoutDrops(onlyShard(held, shard), drops)).length > 0;
  if (!targets.some(isBehind)) return;
  const { lacking, unkept } = await transferInto(targets, fromBackups, held, { shard, complete: false }, events);
  for (const { subject, cause } of [...unkept, ...lacking]) events.warn(`${subject}: ${cause}`);
  if (unkept.length > 0) return;
  events.warn(
    `the registry cannot be read, but what was saved earlier is now in ${targets.map(({ where }) => where).join(' and ')}.`,
  );
}

/** A folder beside the vault keeps what it has: only the vault leaves such a version out. */
function dropsInForce(targets: readonly Target[]): Drops {
  const isHeld = (drop: Archive): boolean =>
    targets.some(({ state }) =>
      versionsIn(state, [drop.name.toLowerCase()]).some((one) => dropKey(one) === dropKey(drop)),
    );
  return new Map(targets.flatMap(({ drops = NO_DROPS }) => [...drops].filter(([, drop]) => !isHeld(drop))));
}

/** `connect` opens the registry. It is told the index commit up to which the backup is known to be complete. */
export async function runBackup(
  given: Omit<Job, 'held'>,
  connect: (since: Commit | undefined) => Promise<Registry>,
  events: Events,
): Promise<Update & { held: State; source: string | undefined }> {
  const backups = [...given.fromBackups, ...given.targets];
  refuseMixedBackups(backups);
  const own = given.targets.map(({ state }) => state);
  const job = { ...given, held: withListedRunsOf(own, unionOf(backups)) };
  const { held, selection } = job;
  let registry: Registry | undefined;
  try {
    let comparison: Comparison;
    try {
      registry = await connect(knownCommit(held, selection));
      comparison = await compare(held, registry, selection, dropsInForce(job.targets), events);
    } catch (error) {
      events.signal.throwIfAborted();
      if (error instanceof Failure && !(error instanceof UsageError) && !job.dryRun)
        await syncWithoutSource(job, events);
      throw error;
    }
    const result = await update(job, comparison, registry, events);
    // A refused token ends the run with an error alone. But no later run repeats an alarm, so those need the report.
    if (result.refusal && !result.problems.some(({ kind }) => kind === 'alarm')) throw result.refusal;
    return { ...result, held, source: registry.url };
  } finally {
    await registry?.close();
  }
}

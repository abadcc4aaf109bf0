// Joins the shards of one backup, and writes the result into a folder or a vault.

import { resolve } from 'node:path';
import { type Problem, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { some } from '../common/text/format.ts';
import type { Backup, Target } from '../store/backup.ts';
import { raisingAlarms } from '../store/commit.ts';
import { isSameRegistry } from '../store/same-registry.ts';
import { changesBetween, idsOf, replacedAlarm } from '../store/state/changes.ts';
import { NO_DROPS, withoutDrops } from '../store/state/drops.ts';
import { withShardsInterleaved } from '../store/state/order.ts';
import {
  contentDigest,
  currentRuns,
  missingShards,
  overallRun,
  recordedProblems,
  withListedRunsOf,
  withShardsJoined,
} from '../store/state/runs.ts';
import { describeShard, isInShard } from '../store/state/shard.ts';
import { countVersions, type State } from '../store/state/state.ts';
import { isSameServer, registryOf, union } from '../store/state/union.ts';
import { transferInto, unionOf } from '../store/transfer.ts';

export interface ShardBackup {
  path: string;
  backup: Backup;
}

const describe = (state: State): string => registryOf(state) ?? 'an unknown registry';

function refuse(cause: string): never {
  throw new UsageError(`cannot merge: ${cause}`, 'Give each shard of one backup once');
}

/** The state that the shards make together, as if one run had made it. */
export function joinShards(shards: ShardBackup[]): State {
  const first = shards[0] as ShardBackup;
  const model = currentRuns(first.backup.state)[0];
  // A vault is no shard, and needs none beside it.
  if (shards.length === 1 && first.backup.kind === 'vault' && !model?.shard) return first.backup.state;
  for (const { path, backup, run } of shards.flatMap((one) =>
    currentRuns(one.backup.state).map((run) => ({ ...one, run })),
  )) {
    const { shard = refuse(`${path} is a whole backup, not a shard`), filter } = run;
    if (!isSameServer(first.backup.state, backup.state))
      refuse(
        `the shards are of different registries: ${first.path} of ${describe(first.backup.state)}, ${path} of ${describe(backup.state)}`,
      );
    if (shard.count !== model?.shard?.count)
      refuse(`${first.path} is ${describeShard(model?.shard)}, but ${path} is ${describeShard(shard)}`);
    if (filter !== model.filter) refuse(`${first.path} and ${path} were made with different filters`);
    // A job that was run again leaves a second artifact of its shard, and the two are joined like any others.
    if (shards.filter((one) => resolve(one.path) === resolve(path)).length > 1) refuse(`${path} is given twice`);
  }
  const commitsOf = ({ backup }: ShardBackup): number => overallRun(backup.state)?.history?.commits ?? 0;
  // Where the backups do not say when they were made, the one that has read more is the newer.
  const byReach = shards.toSorted(
    (a, b) => commitsOf(a) - commitsOf(b) || countVersions(a.backup.state) - countVersions(b.backup.state),
  );
  const state = unionOf(byReach.map(({ backup }) => backup));
  const missing = missingShards(state).map(({ index, count }) => `${index}/${count}`);
  if (missing.length > 0) refuse(`shard ${some(missing)} is missing`);
  return withShardsJoined(withShardsInterleaved(state, model?.shard?.count ?? 1));
}

/** The shards count as the newer, except those that ended before a run of the target's own which read every crate. */
function joinInto(before: State, joined: State, shards: readonly Backup[]): State {
  const { time, filter, problems = [] } = overallRun(before) ?? {};
  const readAt = filter || problems.length > 0 ? Number.NaN : Date.parse(time ?? '');
  // A job that was run again leaves two artifacts of one shard, and the later one counts.
  const runs = currentRuns(unionOf(shards));
  const stale = readAt <= Date.now() ? runs.filter((run) => Date.parse(run.time ?? '') < readAt) : [];
  const all = union([before, joined]);
  if (stale.length === 0) return all;
  const crates = new Map([...before.crates].filter(([name]) => stale.some(({ shard }) => isInShard(name, shard))));
  return { ...union([all, { ...before, crates }]), runs: stale.length === runs.length ? before.runs : all.runs };
}

/** `joined` is the state from `joinShards`, and `to` names the target as the user did. */
export async function mergeInto(
  target: Target,
  to: string,
  shards: readonly Backup[],
  joined: State,
  events: Events,
): Promise<{ state: State; changed: boolean; problems: Problem[] }> {
  const before = target.state;
  const run = overallRun(before);
  if (run && ((run.shard && target.kind === 'folder') || !isSameRegistry(joined, before))) {
    throw new UsageError(
      `cannot merge into ${to}: it holds ${describeShard(run.shard)} of ${describe(before)}`,
      'Choose another folder',
    );
  }
  const wanted = withoutDrops(withListedRunsOf([before], joinInto(before, joined, shards)), target.drops ?? NO_DROPS);

  // A version can end with two archives in two ways. If a shard had both, its own backup run has raised the alarm. If the
  // target had one and the shard the other, nobody has seen the two together before, so the alarm is raised here.
  const known = new Set(idsOf(changesBetween(joined, wanted), 'replaced'));
  const replaced = idsOf(changesBetween(before, wanted), 'replaced').filter((id) => known.has(id));
  const { state, lacking, unkept, raised } = await raisingAlarms([target], replaced.map(replacedAlarm), events, () =>
    transferInto([target], shards, wanted, {}, events),
  );
  const problems = [
    ...unkept,
    ...(target.archived ?? []),
    ...shards.flatMap(({ gaps }) => gaps),
    ...recordedProblems(state),
    ...(await Promise.all(shards.map((shard) => shard.audit('listing')))).flat(),
    ...raised,
    ...lacking,
  ];
  return { state, changed: contentDigest(state) !== contentDigest(before), problems };
}

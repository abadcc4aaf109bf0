// What a state says of the runs that made it: their scope, their problems, and whether their commit id and ETags can
// still spare the next run from reading the index.
import { createHash } from 'node:crypto';
import { compareText } from '../../common/data.ts';
import { sha256 } from '../../common/io/files.ts';
import type { Problem } from '../../common/run/errors.ts';
import { describeShard, isInShard, isSameShard, type Shard } from './shard.ts';
import { archivesOf, type Crate, isSaved, type Run, type State, type Version } from './state.ts';

const crateDigests = new WeakMap<Crate, string>();

function describeVersion(version: Version): string {
  const { name, yanked, deleted, published, otherLines = [] } = version;
  const archives = archivesOf(version).map((archive) => archive.cksum + (isSaved(archive) ? '+' : '-'));
  return `${name} ${version.version} ${archives} ${yanked} ${deleted} ${published} ${otherLines}${version.unpublished ? ' unpublished' : ''}`;
}

function crateDigest(crate: Crate): string {
  let digest = crateDigests.get(crate);
  if (digest === undefined) {
    const { index, versions, faults = [], owners } = crate;
    digest = sha256([index.sha256, faults.length, owners, ...versions.map(describeVersion).sort()].join('\n'));
    crateDigests.set(crate, digest);
  }
  return digest;
}

function digestOfCrates({ crates }: State, shard: Shard | undefined): string {
  const hash = createHash('sha256');
  for (const [name, crate] of [...crates].sort(([a], [b]) => compareText(a, b)))
    if (isInShard(name, shard)) hash.update(`${name} ${crateDigest(crate)}\n`);
  return hash.digest('hex');
}

/** Changes when what the backup holds does, and not for a new ETag, an empty commit or another error text. */
export function contentDigest(state: State): string {
  const problems = currentRuns(state).flatMap((run) => run.problems).length;
  return sha256(JSON.stringify([state.sources, state.config, problems, digestOfCrates(state, undefined)]));
}

export function runOf({ runs }: State, shard: Shard | undefined): Run | undefined {
  return runs.find((run) => isSameShard(run.shard, shard));
}

/** Records a run that has left the crates as they are now. */
export function withRun(state: State, run: Run): State {
  const others = state.runs.filter(({ shard }) => !isSameShard(shard, run.shard));
  return { ...state, runs: [...others, { ...run, digest: digestOfCrates(state, run.shard) }] };
}

/**
 * Whether the crates are just as this shard's last run left them. Only then may its commit id and ETags stand in for
 * reading the index. Damage, a lost snapshot, or a union with a copy that differs all make this false.
 */
export function isIntact(state: State, shard: Shard | undefined): boolean {
  return runOf(state, shard)?.digest === digestOfCrates(state, shard);
}

/** The last run, and those of the other shards that split the registry the same way. */
export function currentRuns({ runs }: State): Run[] {
  const count = runs.at(-1)?.shard?.count;
  return runs
    .filter(({ shard }) => shard?.count === count)
    .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
}

export function missingShards(state: State): Shard[] {
  const count = state.runs.at(-1)?.shard?.count ?? 0;
  return Array.from({ length: count }, (_, at) => ({ index: at + 1, count })).filter((shard) => !runOf(state, shard));
}

/** The current runs as one. It is a shard's only if that is all there is. */
export function overallRun(state: State): Run | undefined {
  const runs = currentRuns(state);
  const [first] = runs;
  if (!first || runs.length === 1) return first;
  const earliest = (times: (string | undefined)[]): string | undefined =>
    times.includes(undefined) ? undefined : times.sort()[0];
  return {
    filter: runs.find(({ filter }) => filter)?.filter,
    listing: first.listing && { ...first.listing, complete: runs.every(({ listing }) => listing?.complete) },
    // Shards that stand at different commits have no commit up to which all is known.
    history: runs.every(({ history }) => history?.id === first.history?.id) ? first.history : undefined,
    problems: runs.flatMap(({ problems }) => problems),
    time: earliest(runs.map(({ time }) => time)),
    completed: earliest(runs.map(({ completed }) => completed)),
  };
}

/** The state with the runs of its shards as one run over the whole registry. */
export function withShardsJoined(state: State): State {
  const run = overallRun(state);
  if (!run || !state.runs.at(-1)?.shard) return { ...state, runs: run ? [run] : [] };
  const joined = withRun({ ...state, runs: [] }, { ...run, shard: undefined });
  const isTrusted =
    missingShards(state).length === 0 && currentRuns(state).every(({ shard }) => isIntact(state, shard));
  return isTrusted ? joined : { ...joined, runs: [{ ...run, shard: undefined, digest: undefined }] };
}

/** The listing method of a backup that was restored from chosen versions. */
export const CHOSEN = 'chosen';
export const isPart = (state: State): boolean => overallRun(state)?.listing?.method === CHOSEN;

/** The listing method in the plan of an `add`. No such run is ever recorded as a backup's last. */
export const ADDITION = 'add';

/** The listing method of a run that was given the crates' names. */
export const BY_NAMES = 'names';

/** Whether the run went by a listing of the registry, and so would have found a new crate. */
export const isListed = (run: Run | undefined): boolean =>
  ![undefined, BY_NAMES, CHOSEN, ADDITION].includes(run?.listing?.method);

/**
 * Whether a run by names may be recorded as this shard's last. It finds no new crate, so it must not take the place of a
 * listed run, whose age and problems say whether the nightly backup still works. Nor may it hide the shards of another split.
 */
export function standsByNames(state: State, shard: Shard | undefined): boolean {
  return currentRuns(state).every((run) => !isListed(run) && (!run.shard || run.shard.count === shard?.count));
}

/** The same holds when a backup that was made by names is joined into `targets`: one that is kept by a listing keeps its runs. */
export function withListedRunsOf(targets: readonly State[], joined: State): State {
  const listed = targets.findLast((state) => currentRuns(state).some(isListed));
  return listed && !currentRuns(joined).every(isListed) ? { ...joined, runs: listed.runs } : joined;
}

export const NAMES_FOR_GOOD = 'To go over to names for good, run the backup with them and --listing names';

/** What the backup covers, when that is, or may be, less than the whole registry. */
export function scopeOf(state: State): string | undefined {
  const { shard, filter, listing } = overallRun(state) ?? {};
  const limits = [
    shard && describeShard(shard),
    filter && `crates that match ${filter}`,
    listing?.complete === false &&
      (listing.method === CHOSEN
        ? 'a chosen part of the registry'
        : 'the crates that it could find, which may not be all'),
  ];
  return limits.filter(Boolean).join(', ') || undefined;
}

/** What the last runs could not read. */
export function recordedProblems(state: State): Problem[] {
  const faults = [...state.crates.values()].flatMap((crate) => crate.faults ?? []);
  return [...currentRuns(state).flatMap(({ problems }) => problems), ...faults];
}

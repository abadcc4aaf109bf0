// One backup run, the same for a folder and a vault: compare with the source, get the missing archives, commit.

import { idOf } from '../cargo/names.ts';
import { compareText, groupBy } from '../common/data.ts';
import type { Failure, Problem, Stopped } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { freeSpace } from '../common/files.ts';
import { count, formatBytes, some } from '../common/format.ts';
import { redact } from '../common/secrets.ts';
import { unlessStopped } from '../common/stop.ts';
import type { Registry } from '../registry/registry.ts';
import { type Change, changesBetween, idsOf, REPLACED } from '../state/changes.ts';
import { withRun } from '../state/runs.ts';
import { isInShard } from '../state/shard.ts';
import { type Archive, archivesOf, byPlace, isSaved, type State, type Version } from '../state/state.ts';
import type { Backup, Committed, Target } from '../store/backup.ts';
import { commitAll, Filling } from '../store/filling.ts';
import type { Comparison, Selection } from './compare.ts';
import { type Downloads, download } from './download.ts';
import { refuseAnotherRegistry } from './same-registry.ts';

export interface Job {
  /** What is written to, and other backups that the run starts from. */
  targets: readonly Target[];
  donors: readonly Backup[];
  /** What they all know between them. */
  held: State;
  selection: Selection;
  overwrite: boolean;
  dryRun: boolean;
}

export interface Update extends Committed, Pick<Comparison, 'state' | 'crates' | 'listing'> {
  changes: Change[];
  problems: Problem[];
  /** The ids of the versions that were downloaded, or in a dry run would be, in publish order. */
  fetched: string[];
  /** How many versions needed a download, and the bytes that came. */
  needed: number;
  bytes: number;
  /** Whether a backup gained an archive that it lacked. */
  filled: boolean;
  refusal: Failure | undefined;
}

/** After this many archives, their mean size predicts the rest. */
const SAMPLE = 200;

export function versionsIn(state: State, crates: Iterable<string>): Version[] {
  return [...crates].flatMap((crate) => state.crates.get(crate)?.versions ?? []);
}

/** The ids of the versions that these archives belong to, in publish order. */
function idsInOrder(archives: readonly Archive[], state: State): string[] {
  const versions = [...groupBy(archives, ({ name }) => name)].flatMap(([name, ofCrate]) => {
    const numbers = new Set(ofCrate.map(({ version }) => version));
    return versionsIn(state, [name.toLowerCase()]).filter((one) => one.name === name && numbers.has(one.version));
  });
  return versions.sort(byPlace).map(idOf);
}

function warnOfSpace(targets: readonly Target[], needed: number, events: Events): void {
  const folder = targets.find(({ kind }) => kind === 'folder');
  const free = folder ? freeSpace(folder.where) : Infinity;
  if (needed <= free) return;
  events.warn(
    `the remaining downloads need about ${formatBytes(needed)}, and the disk has ${formatBytes(free)} free. Free some space, split the backup with --shard, or keep it in a vault alone.`,
  );
}

function warnOfChanges(changes: readonly Change[], events: Events): void {
  for (const id of idsOf(changes, 'missed'))
    events.warn(`${id} was deleted or replaced at the source before it could be saved.`);
  const deleted = idsOf(changes, 'deleted');
  if (deleted.length > 0)
    events.warn(
      `the source no longer has ${count(deleted.length, 'version')}, which the backup keeps: ${some(deleted)}.`,
    );
}

async function downloadAll(
  archives: readonly Archive[],
  filling: Filling,
  { targets, held }: Job,
  registry: Registry,
  events: Events,
): Promise<Downloads> {
  const isPlain = (version: Version): boolean => isSaved(version) && !version.deleted && !version.republished;
  const known = [...held.crates.values()]
    .findLast(({ versions }) => versions.some(isPlain))
    ?.versions.findLast(isPlain);
  const downloads = await events.track('Downloading', archives.length, (progress) => {
    let saves = 0;
    const save: Filling['add'] = (archive, payload) => {
      if (++saves === SAMPLE) warnOfSpace(targets, (progress.bytes / SAMPLE) * (archives.length - SAMPLE), events);
      return filling.add(archive, payload);
    };
    return download(
      archives,
      registry,
      { tempPath: () => (targets.at(-1) as Target).tempPath(), save, known },
      progress,
    );
  });
  for (const { archive, cause } of downloads.refusal ? [] : downloads.failed) filling.fail(archive, redact(cause));
  return downloads;
}

export async function update(job: Job, comparison: Comparison, registry: Registry, events: Events): Promise<Update> {
  const { targets, donors, held, selection, dryRun } = job;
  const { crates, listing } = comparison;
  for (const backup of [...targets, ...donors]) refuseAnotherRegistry(backup, comparison);
  for (const target of targets) await target.begin(comparison.state);

  const filling = new Filling(targets, events);
  const versions = versionsIn(comparison.state, crates);
  // Crates that this run leaves out still go from one backup to another.
  const others =
    targets.length + donors.length > 1
      ? [...held.crates.keys()].filter((name) => !crates.has(name) && isInShard(name, selection.shard))
      : [];
  const depth = selection.recheck || job.overwrite ? 'hash' : 'listing';
  await filling.check([...versions, ...versionsIn(comparison.state, others)].flatMap(archivesOf), depth);
  const damage = (await Promise.all(targets.map((target) => target.audit(depth)))).flat();
  // Whoever asks for a recheck expects damage, and needs to hear only of what could not be mended.
  for (const { subject, cause } of selection.recheck ? damage : []) events.warn(`${subject}: ${cause}.`);
  const lacking = filling.wanted.length;
  if (!dryRun) await filling.copyFrom(donors).catch(unlessStopped);
  const needed = versions.flatMap((version) =>
    archivesOf(version).filter(
      (archive, at, all) => filling.isWanted(archive) || (job.overwrite && !version.deleted && at === all.length - 1),
    ),
  );
  const downloads: Downloads = dryRun
    ? { saved: needed, bytes: 0, failed: [] }
    : await downloadAll(needed, filling, job, registry, events);

  const { state: placed, run } = await comparison.finish(filling.record(comparison.state));
  const changes = changesBetween(held, placed);
  warnOfChanges(changes, events);
  const left = filling.wanted.length - downloads.failed.length;
  const isStopped =
    events.signal.aborted && (left > 0 || needed.length > downloads.saved.length + downloads.failed.length);
  const problems = [
    ...(isStopped
      ? [
          {
            subject: 'stopped',
            cause: `${(events.signal.reason as Stopped).reason} after ${count(downloads.saved.length, 'download')}, with ${left} to go. What is done is kept; run the same command again to go on`,
          },
        ]
      : []),
    ...(downloads.refusal ? [{ subject: 'token', cause: downloads.refusal.message }] : []),
    ...(selection.recheck ? [] : damage),
    ...run.problems,
    ...[...crates].flatMap((crate) => placed.crates.get(crate)?.faults ?? []),
    ...idsOf(changes, 'replaced').map((subject) => ({ subject, cause: REPLACED })),
    ...downloads.failed
      .map(({ archive, cause }) => ({ subject: idOf(archive), cause }))
      .sort((a, b) => compareText(a.subject, b.subject)),
  ];
  const time = new Date().toISOString();
  const state = withRun(placed, { ...run, time, completed: problems.length === 0 ? time : run.completed });
  const committed = dryRun ? { rewritten: false } : await commitAll(targets, state, problems.length === 0);
  return {
    ...committed,
    ...{ state, crates, listing, changes, problems },
    fetched: idsInOrder(downloads.saved, state),
    needed: idsInOrder(needed, state).length,
    bytes: downloads.bytes,
    filled: filling.wanted.length < lacking,
    refusal: downloads.refusal,
  };
}

import { idOf } from '../cargo/names.ts';
import { compareText, unique } from '../common/data.ts';
import { type Problem, UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import type { OptionsOf } from '../options/commands.ts';
import { OPTIONS } from '../options/declaration.ts';
import type { VerifyReport } from '../report/reports.ts';
import { type ChangeKind, changesBetween, idsOf } from '../state/changes.ts';
import { overallRun, scopeOf } from '../state/runs.ts';
import { bytesOf, type State, versionsOf } from '../state/state.ts';
import type { Backup } from '../store/backup.ts';
import { verifyBackup } from '../store/verify.ts';
import { withBackup } from './open.ts';

type Options = OptionsOf<'verify'>;

const BEHIND: Partial<Record<ChangeKind, string>> = {
  new: 'the source has it, and the backup does not yet',
  replaced: 'the source now has it with other bytes',
  yanked: 'its yank state has changed at the source',
  unyanked: 'its yank state has changed at the source',
};

/** Plans a backup that is never carried out. The backup's own URL, shard and filter apply unless others are given. */
async function compareWithSource(
  backup: Backup,
  given: Options,
  events: Events,
): Promise<NonNullable<VerifyReport['behind']> & { problems: Problem[] }> {
  const [{ openSource, selectionOf, sourceAddress }, { compare }, { refuseAnotherRegistry }] = await Promise.all([
    import('./source.ts'),
    import('../fetch/compare.ts'),
    import('../fetch/same-registry.ts'),
  ]);
  const held = backup.state;
  const named = given.indexUrl || given.indexPath || given.registry;
  const recorded = held.sources.at(-1);
  if (!named && (!recorded || recorded.includes('***'))) {
    throw new UsageError(
      'cannot compare with the source: the backup does not record a URL that reaches it. Give --index-url, --index-path or --registry.',
    );
  }
  const { shard, filter, listing } = overallRun(held) ?? {};
  const unlisted = listing?.method === 'names' && given.listing === 'auto';
  const options = {
    ...given,
    indexUrl: named ? given.indexUrl : recorded,
    filterCrates: given.filterCrates ?? OPTIONS.filterCrates.kind.parse(filter ? [filter] : []),
    crates: unlisted ? unique([...given.crates, ...versionsOf(held).map(({ name }) => name)]) : given.crates,
  };
  const selection = selectionOf({ ...options, shard, recheck: false });
  const registry = await openSource(sourceAddress(options, events), options, held, selection, events);
  try {
    const comparison = await compare(held, registry, selection, events);
    refuseAnotherRegistry(backup, comparison);
    const { state, run } = await comparison.finish(comparison.state);
    const changes = changesBetween(held, state);
    const problems = [
      ...run.problems,
      ...changes.flatMap(({ kind, version }) => (BEHIND[kind] ? { subject: idOf(version), cause: BEHIND[kind] } : [])),
      ...newFaults(held, state),
    ];
    return { versions: idsOf(changes, 'new', 'replaced'), yanks: idsOf(changes, 'yanked', 'unyanked'), problems };
  } finally {
    await registry.close();
  }
}

/** A faulty line that is new at the source hides a version that the backup may lack. */
function newFaults(held: State, state: State): Problem[] {
  return [...state.crates].flatMap(([name, { faults = [] }]) => (held.crates.get(name)?.faults ? [] : faults));
}

export function verify(options: Options, events: Events): Promise<VerifyReport> {
  return withBackup(options, events, async (backup) => {
    const { state } = backup;
    const versions = versionsOf(state);
    const { problems: damage } = await verifyBackup(backup, 'hash', events);
    const behind = options.againstSource ? await compareWithSource(backup, options, events) : undefined;
    const problems = [...damage.sort((a, b) => compareText(a.subject, b.subject)), ...(behind?.problems ?? [])];
    return {
      command: 'verify',
      path: options.from,
      total: versions.length,
      failed: problems.length,
      bytes: bytesOf(state),
      scope: scopeOf(state),
      deleted: versions.filter(({ deleted }) => deleted).map(idOf),
      republished: versions.filter(({ republished }) => republished).map(idOf),
      behind: behind && { versions: behind.versions, yanks: behind.yanks },
      problems,
    };
  });
}

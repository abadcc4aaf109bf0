import { idOf } from '../cargo/names.ts';
import { compareText } from '../common/data.ts';
import { type Problem, UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { OPTIONS, type Options } from '../options/declaration.ts';
import type { VerifyReport } from '../report/reports.ts';
import type { Backup } from '../store/backup.ts';
import { scopeOf } from '../store/manifest.ts';
import { openBackup } from '../store/open.ts';

import { verifyBackup } from '../store/verify.ts';

/** Plans a backup that is never carried out. The backup's own URL, shard and filter apply unless others are given. */
async function compareWithSource(
  { root, manifest }: Backup,
  given: Options,
  events: Events,
): Promise<NonNullable<VerifyReport['behind']> & { problems: Problem[] }> {
  const [{ openSource, selectionOf, sourceAddress }, { compare }, { Store }] = await Promise.all([
    import('./source.ts'),
    import('../mirror/mirror.ts'),
    import('../store/store.ts'),
  ]);
  const named = given.indexUrl || given.indexPath || given.registry;
  const recorded = manifest.sources.at(-1);
  if (!named && (!recorded || recorded.includes('***'))) {
    throw new UsageError(
      'cannot compare with the source: the backup does not record a URL that reaches it. Give --index-url, --index-path or --registry.',
    );
  }
  const unlisted = manifest.listing?.method === 'names' && given.listing === 'auto';
  const options = {
    ...given,
    indexUrl: named ? given.indexUrl : recorded,
    shard: manifest.shard,
    filterCrates: given.filterCrates ?? OPTIONS.filterCrates.kind.parse(manifest.filter ? [manifest.filter] : []),
    crates: unlisted ? [...given.crates, ...new Set(manifest.versions.map(({ name }) => name))] : given.crates,
  };
  const store = await Store.open(root, undefined, 'plan');
  const registry = await openSource(sourceAddress(options, events), options, store, events);
  try {
    const comparison = await compare(store, registry, selectionOf(options), events);
    await comparison.finish();
    const { added, republished, yanks } = comparison.changes;
    const each = (records: typeof added, cause: string): Problem[] =>
      records.map((record) => ({ subject: idOf(record), cause }));
    const problems = [
      ...comparison.problems,
      ...each(added, 'the source has it, and the backup does not yet'),
      ...each(republished, 'the source now has it with other bytes'),
      ...each(yanks, 'its yank state has changed at the source'),
      // A faulty line that is new at the source hides a version that the backup may lack.
      ...[...store.files.values()].flatMap(({ path, faults }) =>
        manifest.files.some((file) => file.path === path && file.faults) ? [] : (faults ?? []),
      ),
    ];
    return { versions: [...added, ...republished].map(idOf), yanks: yanks.map(idOf), problems };
  } finally {
    await registry.close();
  }
}

export async function verify(options: Options, events: Events): Promise<VerifyReport> {
  const path = options.from[0] as string;
  const backup = await openBackup(path, options.encryptionKey);
  const { versions } = backup.manifest;
  const { problems: damage } = await events.track('Verifying', versions.length, (progress) =>
    verifyBackup(backup, progress),
  );
  const behind = options.againstSource ? await compareWithSource(backup, options, events) : undefined;
  const problems = [...damage.sort((a, b) => compareText(a.subject, b.subject)), ...(behind?.problems ?? [])];
  return {
    command: 'verify',
    path,
    total: versions.length,
    failed: problems.length,
    bytes: backup.bytes,
    scope: scopeOf(backup.manifest),
    deleted: versions.filter(({ deleted }) => deleted).map(idOf),
    republished: versions.filter(({ republished }) => republished).map(idOf),
    behind: behind && { versions: behind.versions, yanks: behind.yanks },
    problems,
  };
}

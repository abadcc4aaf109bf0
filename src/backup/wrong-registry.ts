// Refuses to add one registry's versions to the backup of another.
import { dependenciesOf } from '../cargo/index-file.ts';
import { RegistrySet } from '../cargo/registry-url.ts';
import { UsageError } from '../common/run/errors.ts';
import { some } from '../common/text/format.ts';
import type { ReadableBackup } from '../store/backup.ts';
import { describeSource, sharesVersion } from '../store/same-registry.ts';
import { changesBetween, idsOf } from '../store/state/changes.ts';
import { countVersions, lineKey, linesOf, type State, type Version } from '../store/state/state.ts';
import { isSameServer, registryOf } from '../store/state/union.ts';
import type { Comparison } from './compare.ts';

/** The versions that have other bytes now, among those that a migration would rewrite. */
function rewrittenIn(state: State, held: State): string[] {
  const own = new RegistrySet(held.sources);
  const isBaked = (version: Version): boolean => {
    const line = linesOf(state, version.name).get(lineKey(version));
    return line !== undefined && dependenciesOf(line, own).length > 0;
  };
  return idsOf(
    changesBetween(held, state).filter(({ kind, version }) => kind === 'replaced' && isBaked(version)),
    'replaced',
  );
}

export function refuseAnotherRegistry(
  { kind, where, state: held, unread = 0 }: ReadableBackup,
  { state, server, crates, unread: unreadCrates }: Comparison,
): void {
  if (countVersions(held) + unread === 0 || isSameServer(held, server)) return;
  const rewritten = rewrittenIn(state, held);
  if (rewritten.length > 0)
    throw new UsageError(
      `cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of ${describeSource(held)}, and this is another registry, which looks migrated from it: it has other bytes for ${some(rewritten, 3)}`,
      `Start a new backup in another ${kind}, and keep this one as it is`,
    );
  // A crate whose index file could not be read is still as the backup has it, which shows nothing.
  if (
    sharesVersion(
      held,
      state,
      [...crates].filter((crate) => !unreadCrates.has(crate)),
    )
  )
    return;
  // A folder that has lost its manifest names no server, and an index with nothing new cannot be mixed into it.
  if (registryOf(held) === undefined && countVersions(state) === countVersions(held)) return;
  throw new UsageError(
    `cannot back up ${server.sources[0] ?? 'this index'} into ${where}: that is the backup of another registry (${describeSource(held)}), and they have no version in common`,
    `Choose another ${kind}${kind === 'folder' ? ', and in the Action another artifact-name' : ''}`,
  );
}

// A backup as a registry sees it: one archive and one index line for each version.
import { type IndexLine, withYanked } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { Backup } from './backup.ts';
import { isPart, recordedProblems, scopeOf } from './state/runs.ts';
import { type Archive, archivesOf, lineKey, linesOf, type State, versionsOf } from './state/state.ts';

export interface Entry extends Archive {
  yanked: boolean;
  deleted: boolean;
  unpublished?: true | undefined;
}

export interface Catalog extends Pick<Backup, 'read'> {
  state: State;
  /** In publish order. */
  entries: Entry[];
  /** Why the catalog itself is known to lack something. */
  problems: Problem[];
}

/** Between the archives of a version that came back with other bytes, `pinned` picks by id, and otherwise `republished` does. */
export function catalogOf(
  backup: Pick<Backup, 'state' | 'gaps' | 'read'>,
  republished: 'first' | 'latest',
  events: Events,
  pinned?: ReadonlyMap<string, Archive | undefined>,
): Catalog {
  const { state } = backup;
  const scope = scopeOf(state);
  if (scope && !(pinned && isPart(state))) events.warn(`the backup's last run covered only ${scope}.`);
  const entries = versionsOf(state).map((held) => {
    const { name, version, cksum, size, error, later }: Archive =
      pinned?.get(idOf(held)) ?? ((republished === 'latest' && archivesOf(held).at(-1)) || held);
    return {
      name,
      version,
      cksum,
      size,
      error,
      later,
      yanked: held.yanked === true,
      deleted: held.deleted === true,
      unpublished: held.unpublished,
    };
  });
  return { state, entries, problems: [...backup.gaps, ...recordedProblems(state)], read: backup.read.bind(backup) };
}

/** The index file that offers these versions of one crate, and those among them that have no line. */
export function renderIndexFile(
  { state }: Pick<Catalog, 'state'>,
  crate: string,
  entries: readonly Entry[],
): { text: string; lineless: Entry[] } {
  const lines = linesOf(state, crate);
  const lineOf = (entry: Entry): IndexLine | undefined => lines.get(lineKey(entry));
  const rows = entries.flatMap((entry) => {
    const line = lineOf(entry);
    return line ? `${withYanked(line, entry.yanked)}\n` : [];
  });
  return { text: rows.join(''), lineless: entries.filter((entry) => !lineOf(entry)) };
}

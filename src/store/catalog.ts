// A backup as a registry sees it: one archive and one index line for each version.
import { type IndexLine, withYanked } from '../cargo/index-file.ts';
import type { CrateVersion } from '../cargo/names.ts';
import type { Problem } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { type Backup, lineKey } from './backup.ts';
import { type Archive, archivesOf, scopeOf } from './manifest.ts';
import { recordedProblems } from './verify.ts';

export interface Entry extends CrateVersion, Archive {
  yanked: boolean;
  deleted: boolean;
  file: string;
}

export interface Catalog {
  /** In publish order. */
  entries: Entry[];
  sources: string[];
  /** Why the catalog itself is known to lack something. */
  problems: Problem[];
  /** A crate's index lines by `lineKey`. */
  lines(crate: string): Map<string, IndexLine>;
}

/** `republished` picks between the copies of a version that came back with other bytes. */
export function catalogOf(backup: Backup, republished: 'first' | 'latest', events: Events): Catalog {
  const scope = scopeOf(backup.manifest);
  if (scope) events.warn(`the backup's last run covered only ${scope}.`);
  const entries = backup.manifest.versions.map((record) => {
    const archive = republished === 'latest' ? (archivesOf(record).at(-1) as Archive) : record;
    const { name, version, yanked = false, deleted = false } = record;
    const { cksum, size, error } = archive;
    return { name, version, cksum, size, error, yanked, deleted, file: backup.archivePath(record, archive) };
  });
  return {
    entries,
    sources: backup.manifest.sources,
    problems: recordedProblems(backup),
    lines: (crate) => backup.lines(crate),
  };
}

/** The index file that offers these versions of one crate, and those among them that have no line. */
export function renderIndexFile(
  catalog: Catalog,
  crate: string,
  entries: readonly Entry[],
): { text: string; lineless: Entry[] } {
  const lines = catalog.lines(crate);
  const lineless: Entry[] = [];
  let text = '';
  for (const entry of entries) {
    const line = lines.get(lineKey(entry, entry.cksum));
    if (line) text += `${withYanked(line, entry.yanked)}\n`;
    else lineless.push(entry);
  }
  return { text, lineless };
}

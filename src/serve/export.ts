// Writes a backup as a static registry.

import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseIndexConfig, parseIndexFile } from '../cargo/index-file.ts';
import { expandMarkers, idOf, indexPath } from '../cargo/names.ts';
import { groupBy } from '../common/data.ts';
import { moveIntoPlace, remove, sizeOf, writeAtomically } from '../common/io/files.ts';
import { digestFile, HASH_WIDTH } from '../common/io/hashing.ts';
import { payloadOfFile, writePayload } from '../common/io/payload.ts';
import { PathClaims } from '../common/io/portable.ts';
import { eachConcurrently } from '../common/run/concurrency.ts';
import { type Problem, UsageError } from '../common/run/errors.ts';
import type { Progress } from '../common/run/events.ts';
import { isFault, judgeBytes, problemOf } from '../store/backup.ts';
import { type Catalog, type Entry, renderIndexFile } from '../store/catalog.ts';
import { NO_LINE } from '../store/check.ts';
import { hasManifest } from '../store/folder/folder.ts';
import { PARTIAL } from '../store/folder/layout.ts';
import type { LineChecker } from '../store/line-checker.ts';

export type ExportLayout = 'sparse' | 'git' | 'local-registry';

/** Index folders have one or two letters, so `crates` cannot clash with one. */
const SITE_ARCHIVES = 'crates/{crate}/{crate}-{version}.crate';
const LOCAL_ARCHIVES = '{crate}-{version}.crate';

export interface Exported {
  written: number;
  skipped: number;
  problems: Problem[];
}

function textIfFile(path: string): string | undefined {
  return sizeOf(path) === undefined ? undefined : readFileSync(path, 'utf8');
}

function writeIfChanged(path: string, text: string): void {
  if (textIfFile(path) !== text) writeAtomically(path, [text], false);
}

/** Refuses a folder whose files an export would overwrite. Returns the web address of an earlier export in it. */
export function checkExportFolder(to: string, layout: ExportLayout): string | undefined {
  const dl = parseIndexConfig(textIfFile(join(to, 'config.json')) ?? '')?.dl;
  if (dl?.endsWith(`/${SITE_ARCHIVES}`) && !hasManifest(to))
    return dl.startsWith('http') ? dl.slice(0, -SITE_ARCHIVES.length - 1) : undefined;
  const theirs = ['config.json', ...(layout === 'git' ? ['.git', '.gitignore'] : [])].find((name) =>
    existsSync(join(to, name)),
  );
  if (theirs)
    throw new UsageError(
      `cannot export to ${to}: its ${theirs} is not from an export, and would be changed`,
      'Choose another folder',
    );
  return undefined;
}

/** The lines of an earlier export for versions that this backup does not have: an export only grows. */
function earlierLines(path: string, crate: string, entries: readonly Entry[]): string {
  const ids = new Set(entries.map(idOf));
  const { lines } = parseIndexFile(Buffer.from(textIfFile(path) ?? ''), crate);
  return lines.map((line) => (ids.has(idOf(line)) ? '' : `${line.text}\n`)).join('');
}

/** `to` is absolute. Archives go first, so that the index never offers one that is not there. */
export async function exportCatalog(
  catalog: Catalog,
  checker: LineChecker,
  layout: ExportLayout,
  to: string,
  baseUrl: string | undefined,
  progress: Progress,
): Promise<Exported> {
  const local = layout === 'local-registry';
  const result: Exported = { written: 0, skipped: 0, problems: [...catalog.problems] };
  const failed = new Set<Entry>();
  const partial = join(to, PARTIAL);
  mkdirSync(partial, { recursive: true });
  let copies = 0;

  const fileOf = (entry: Entry): string => expandMarkers(local ? LOCAL_ARCHIVES : SITE_ARCHIVES, entry, entry.cksum);
  const targetOf = (entry: Entry): string => join(to, fileOf(entry));
  const claims = new PathClaims();
  for (const entry of catalog.entries) {
    const clash = claims.claim(indexPath(entry.name)) ?? claims.claim(fileOf(entry));
    if (!clash) continue;
    failed.add(entry);
    result.problems.push({ kind: 'unkept', subject: idOf(entry), cause: `${clash}. Export on Linux, or use serve` });
  }
  const wanted: Entry[] = [];
  await eachConcurrently(catalog.entries, HASH_WIDTH, async (entry) => {
    if (failed.has(entry)) return;
    const there = await payloadOfFile(targetOf(entry), false);
    if (there?.sha256 !== entry.cksum) return void wanted.push(entry);
    checker.observe(entry, there);
    result.skipped++;
    progress.done++;
  });
  try {
    await catalog.read(wanted, async (entry, found) => {
      const temp = join(partial, String(copies++));
      if (!isFault(found)) checker.observe(entry, found);
      if (!isFault(found)) writePayload(found, temp);
      // A file that was copied is hashed again, so that what lands is what was checked.
      const landed = !isFault(found) && found.borrowed ? judgeBytes(entry, await digestFile(temp)) : found;
      if (isFault(landed)) {
        failed.add(entry);
        result.problems.push(problemOf(entry, landed));
      } else {
        moveIntoPlace(temp, targetOf(entry));
        result.written++;
      }
      progress.done++;
      progress.bytes += entry.size ?? 0;
    });
  } finally {
    remove(partial);
  }

  const { state, alarms } = checker.conclude();
  result.problems.push(...alarms);
  const indexFiles: string[] = [];
  if (local) mkdirSync(join(to, 'index'), { recursive: true });
  for (const [crate, entries] of groupBy(catalog.entries, ({ name }) => name.toLowerCase())) {
    const { text, lineless } = renderIndexFile(
      { state },
      crate,
      entries.filter((entry) => !failed.has(entry)),
    );
    result.problems.push(...lineless.map((entry) => problemOf(entry, NO_LINE)));
    if (text === '') continue;
    const path = join(to, local ? 'index' : '', indexPath(crate));
    writeIfChanged(path, text + earlierLines(path, crate, entries));
    indexFiles.push(indexPath(crate));
  }
  if (local) return result;

  writeIfChanged(
    join(to, 'config.json'),
    `${JSON.stringify({ dl: `${baseUrl ?? pathToFileURL(to).href}/${SITE_ARCHIVES}` })}\n`,
  );
  if (layout === 'git') {
    // Cargo clones the whole repository, so the archives stay out of it.
    writeIfChanged(join(to, '.gitignore'), '/crates/\n');
    const { commitFiles } = await import('../registry/git/isomorphic.ts');
    await commitFiles(
      to,
      ['.gitignore', 'config.json', ...indexFiles],
      `Export ${catalog.entries.length - failed.size} versions`,
    );
  }
  return result;
}

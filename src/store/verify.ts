import { idOf } from '../cargo/names.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { messageOf, type Problem } from '../common/errors.ts';
import type { Progress } from '../common/events.ts';
import { type Digest, digestFile, HASH_WIDTH } from '../common/hashing.ts';
import { type Backup, lineKey, linesByKey } from './backup.ts';
import { crateOfFile, indexFileOf } from './layout.ts';
import { type Archive, archivesOf } from './manifest.ts';

export const NO_LINE = 'its index line is missing, or is in a damaged file';

export interface Verdict {
  problems: Problem[];
  /** The archives that cannot be offered, by `lineKey`. */
  unusable: Set<string>;
}

/** What is wrong with an archive's file, or undefined when it is whole. */
export function archiveFault(archive: Archive, digest: Digest | undefined): string | undefined {
  if (digest?.sha256 === archive.cksum) return undefined;
  if (digest) return `damaged: its SHA-256 is ${digest.sha256}, and should be ${archive.cksum}`;
  return archive.error ? `missing: ${archive.error}` : 'missing: the archive is not in the backup';
}

/** What the run that wrote the manifest could not read. */
export function recordedProblems({ manifest }: Backup): Problem[] {
  return [...manifest.problems, ...manifest.files.flatMap(({ faults }) => faults ?? [])];
}

/** A file must be the one that the manifest lists, and an index file must have the same versions as the manifest. */
function checkFile(backup: Backup, path: string, { problems, unusable }: Verdict): void {
  const file = backup.readFile(path);
  const sound = file?.state === 'damaged' ? undefined : file;
  if (!sound)
    problems.push({ subject: path, cause: file ? 'damaged: its SHA-256 is not the one in the manifest' : 'missing' });
  const crate = crateOfFile(path);
  if (crate === undefined) return;
  const lines = linesByKey(sound?.content, crate);
  const strays = new Set(sound?.state === 'recorded' ? [...lines.values()].map(idOf) : []);
  for (const record of backup.crates.get(crate) ?? []) {
    strays.delete(idOf(record));
    const lineless = archivesOf(record)
      .map(({ cksum }) => lineKey(record, cksum))
      .filter((key) => !lines.has(key));
    for (const key of lineless) unusable.add(key);
    if (lineless.length > 0) problems.push({ subject: idOf(record), cause: NO_LINE });
  }
  for (const subject of strays)
    problems.push({
      subject,
      cause: 'missing: the index has it, and the manifest does not. Run a backup with --recheck',
    });
}

/** Rehashes everything that the manifest lists. Reads only. */
export async function verifyBackup(backup: Backup, progress: Progress): Promise<Verdict> {
  const verdict = { problems: recordedProblems(backup), unusable: new Set<string>() };
  for (const path of new Set([...backup.files.keys(), ...[...backup.crates.keys()].map(indexFileOf)]))
    checkFile(backup, path, verdict);
  await eachConcurrently(backup.manifest.versions, HASH_WIDTH, async (record) => {
    for (const archive of archivesOf(record)) {
      const cause = await digestFile(backup.archivePath(record, archive)).then(
        (digest) => archiveFault(archive, digest),
        (error: unknown) => `unreadable: ${messageOf(error)}`,
      );
      progress.bytes += archive.size ?? 0;
      if (!cause) continue;
      verdict.problems.push({
        subject: idOf(record),
        cause: archive === record ? cause : `its later copy is ${cause}`,
      });
      verdict.unusable.add(lineKey(record, archive.cksum));
    }
    progress.done++;
  });
  return verdict;
}

import { idOf } from '../cargo/names.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { messageOf, type Problem } from '../common/errors.ts';
import type { Progress } from '../common/events.ts';
import { type Digest, digestFile, HASH_WIDTH } from '../common/hashing.ts';
import { type Backup, lineKey, linesByKey } from './backup.ts';
import { crateOfFile, indexFileOf } from './layout.ts';
import { type Archive, archivesOf } from './manifest.ts';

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

function checkFiles(backup: Backup): Problem[] {
  const problems: Problem[] = [];
  const paths = new Set([...backup.files.keys(), ...[...backup.crates.keys()].map(indexFileOf)]);
  for (const path of paths) {
    const file = backup.readFile(path);
    if (file && file.state !== 'damaged') continue;
    problems.push({ subject: path, cause: file ? 'damaged: its SHA-256 is not the one in the manifest' : 'missing' });
    const crate = crateOfFile(path) ?? '';
    const lines = linesByKey(file?.content, crate);
    for (const record of backup.crates.get(crate) ?? []) {
      if (!lines.has(lineKey(record, record.cksum)))
        problems.push({ subject: idOf(record), cause: 'its index line is missing' });
    }
  }
  return problems;
}

/** Rehashes everything that the manifest lists. Reads only. */
export async function verifyBackup(backup: Backup, progress: Progress): Promise<Problem[]> {
  const problems = [...recordedProblems(backup), ...checkFiles(backup)];
  await eachConcurrently(backup.manifest.versions, HASH_WIDTH, async (record) => {
    for (const archive of archivesOf(record)) {
      const cause = await digestFile(backup.archivePath(record, archive)).then(
        (digest) => archiveFault(archive, digest),
        (error: unknown) => `unreadable: ${messageOf(error)}`,
      );
      if (cause) problems.push({ subject: idOf(record), cause });
      progress.bytes += archive.size ?? 0;
    }
    progress.done++;
  });
  return problems;
}

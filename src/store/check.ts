// Checks a whole backup: each archive against its checksum, and the index lines against the versions.

import { idOf } from '../cargo/names.ts';
import { groupBy } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { Backup, Depth, Fault } from './backup.ts';
import { isFault, problemOf } from './backup.ts';
import type { LineChecker } from './line-checker.ts';
import { recordedProblems } from './state/runs.ts';
import { type Archive, allArchives, archivesOf, lineKey, linesOf, type State } from './state/state.ts';

export const NO_LINE: Fault = { kind: 'damaged', cause: 'its index line is missing, or is in a damaged file' };
const NO_RECORD: Fault = {
  kind: 'missing',
  cause: 'missing: the index has it, and the manifest does not. Run a backup with --recheck',
};

export interface Verdict {
  problems: Problem[];
  /** The archives that cannot be offered, by `lineKey`. */
  unusable: Set<string>;
}

/** Each archive must have an index line, and each line a version. */
function checkLines(state: State, { problems, unusable }: Verdict): void {
  for (const [crate, { versions }] of state.crates) {
    const lines = linesOf(state, crate);
    const strays = new Set([...lines.values()].map(idOf));
    for (const version of versions) {
      strays.delete(idOf(version));
      const lineless = archivesOf(version)
        .map(lineKey)
        .filter((key) => !lines.has(key));
      for (const key of lineless) unusable.add(key);
      if (lineless.length > 0) problems.push(problemOf(version, NO_LINE));
    }
    for (const subject of strays) problems.push({ kind: NO_RECORD.kind, subject, cause: NO_RECORD.cause });
  }
}

/** Checks everything that the backup lists, and rehashes those archives that `isSampled` picks. The checker sees all that are rehashed. */
export async function checkBackup(
  backup: Backup,
  depth: Depth,
  checker: LineChecker,
  events: Events,
  isSampled?: (archive: Archive) => boolean,
): Promise<Verdict> {
  const { state } = backup;
  const verdict: Verdict = { problems: [...backup.gaps, ...recordedProblems(state)], unusable: new Set() };
  checkLines(state, verdict);
  for (const [atDepth, archives] of groupBy(allArchives(state), (archive) => (isSampled?.(archive) ? 'hash' : depth))) {
    const findings = await events.track('Verifying', archives.length, (progress) =>
      backup.check(archives, atDepth, progress, checker.observe),
    );
    for (const [at, finding] of findings.entries()) {
      if (!isFault(finding)) continue;
      const archive = archives[at] as Archive;
      const cause = archive.later ? `its later copy is ${finding.cause}` : finding.cause;
      verdict.problems.push(problemOf(archive, { ...finding, cause }));
      verdict.unusable.add(lineKey(archive));
    }
  }
  return { ...verdict, problems: [...(await backup.audit(depth)), ...verdict.problems] };
}

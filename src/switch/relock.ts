// Moves lockfiles to the new registry, and nothing else of a project.

import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../common/io/files.ts';
import { LIMITS } from '../common/io/limits.ts';
import { messageOf, type Problem, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { encodeText, readTextFile } from '../common/text/encoding.ts';
import { moveLockfile, otherUrlWarning } from './lockfile.ts';
import type { Move } from './move.ts';

export interface Relocked {
  lockfiles: { path: string; moved: number; state: 'moved' | 'unchanged' | 'refused' }[];
  problems: Problem[];
}

/** A path may be a lockfile, or the folder that has one. */
export function relockFiles(paths: readonly string[], move: Move, dryRun: boolean, events: Events): Relocked {
  // Every file is read before any is written.
  const plans = paths.map((given) => {
    const path = statSync(given, { throwIfNoEntry: false })?.isDirectory() ? join(given, 'Cargo.lock') : given;
    const file = readTextFile(path, 'the lockfile', LIMITS.listFile.bytes);
    try {
      return { path, file, ...moveLockfile(path, file.text, move) };
    } catch (error) {
      throw new UsageError(
        `cannot use the lockfile ${path}: ${messageOf(error)}`,
        'Name a Cargo.lock that cargo wrote',
      );
    }
  });

  const result: Relocked = { lockfiles: [], problems: [] };
  for (const { path, file, text, moved, faults, otherUrls } of plans) {
    for (const url of otherUrls) events.warn(otherUrlWarning(path, url));
    result.problems.push(
      ...faults.map(({ kind, subject, cause }) => ({ kind, subject: `${path}: ${subject}`, cause })),
    );
    const state = faults.length > 0 ? 'refused' : text === file.text ? 'unchanged' : 'moved';
    if (state === 'moved' && !dryRun) writeAtomically(realpathSync(path), [encodeText({ ...file, text })]);
    result.lockfiles.push({ path, state, moved: state === 'moved' ? moved : 0 });
  }
  return result;
}

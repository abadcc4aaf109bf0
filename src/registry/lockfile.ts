import { lockfilePins, type Pin } from '../cargo/lockfile.ts';
import { LIMITS } from '../common/io/limits.ts';
import { messageOf, UsageError } from '../common/run/errors.ts';
import { readTextFile } from '../common/text/encoding.ts';

export const readLockfile = (path: string): string => readTextFile(path, 'the lockfile', LIMITS.listFile.bytes).text;

/** The pins in a lockfile that a user names. */
export function readPins(path: string): Pin[] {
  const text = readLockfile(path);
  try {
    return lockfilePins(text);
  } catch (error) {
    throw new UsageError(`cannot use the lockfile ${path}: ${messageOf(error)}`, 'Name a Cargo.lock that cargo wrote');
  }
}

// Errors for a misspelled name, with the nearest right one.

import { closest, distance } from 'fastest-levenshtein';
import { UsageError } from '../common/run/errors.ts';
import { nearestName } from '../common/text/format.ts';

/** `what` is "flag", "input", "config key" or "command". */
export function unknownName(what: string, name: string, valid: readonly string[], where = ''): UsageError {
  // A key in the wrong table is nearer to its namesake than edit distance says.
  const leaf = (key: string): string => key.slice(key.lastIndexOf('.') + 1);
  const wanted = name.toLowerCase().replaceAll('_', '-');
  const namesakes = valid.filter((key) => leaf(key) === leaf(wanted));
  const nearest = namesakes.length > 0 ? closest(wanted, namesakes) : nearestName(wanted, valid);
  return new UsageError(
    `unknown ${what} ${name}${where}`,
    nearest ? `Did you mean ${nearest}?` : 'The help, or docs/reference.md, lists them all',
  );
}

/** Whether a name is a slip of the pen, or a flag's other spelling, for one of the valid ones. */
export function isNearMiss(name: string, valid: readonly string[]): boolean {
  const wanted = name.toLowerCase().replace(/[_ ]/g, '-');
  return distance(wanted, closest(wanted, valid)) <= (wanted.length > 5 ? 2 : 1);
}

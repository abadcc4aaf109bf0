// Cargo's version requirements, on top of npm's semver library.
import Range from 'semver/classes/range.js';
import type SemVer from 'semver/classes/semver.js';
import parse from 'semver/functions/parse.js';
import { compareText, getOrInsert } from '../common/data.ts';

/** Spells a requirement as Cargo sends it: a bare `1.2` is `^1.2`. */
export function normalizeRequirement(requirement: string): string {
  if (/^[\^~=][\d.]+$/.test(requirement)) return requirement;
  return requirement
    .split(',')
    .map((raw) => {
      const part = raw.replace(/\s+/g, '').replace(/\+.*/, '');
      const wildcard = /^([<>=~^]*)((?:\d+\.){0,2})[*xX](?:\.[*xX])*$/.exec(part);
      if (!wildcard) return /^\d/.test(part) ? `^${part}` : part;
      const [, operator, numbers = ''] = wildcard;
      return operator ? operator + numbers.slice(0, -1) : `${numbers}*`;
    })
    .join(', ');
}

const COMPARATOR = /^(=|[<>]=?|~|\^)?\s*(\d+|[*xX])(\.(\d+|[*xX])){0,2}(-[0-9A-Za-z.-]+)?(\+[0-9A-Za-z.-]+)?$/;

/** Whether Cargo can read it. */
export function isRequirement(requirement: string): boolean {
  return requirement.split(',').every((part) => COMPARATOR.test(part.trim()));
}

const versions = new Map<string, SemVer | null>();

function parseVersion(version: string): SemVer | null {
  return getOrInsert(versions, version, () => parse(version));
}

/** A test for the versions that meet a requirement. An unreadable requirement is met by none. */
export function matcher(requirement: string): (version: string) => boolean {
  try {
    const range = new Range(normalizeRequirement(requirement).replaceAll(',', ''));
    return (version) => range.test(parseVersion(version) ?? '');
  } catch {
    return () => false;
  }
}

/** Whether the same versions meet both, as with `1.0` and `^1.0.0`. */
export function isSameRequirement(a: string, b: string): boolean {
  if (a === b) return true;
  const [left, right] = [a, b].map(normalizeRequirement) as [string, string];
  try {
    const boundsOf = (text: string): string => new Range(text.replaceAll(',', '')).range.split(' ').sort().join();
    return left === right || boundsOf(left) === boundsOf(right);
  } catch {
    return false;
  }
}

export const highestFirst = (a: { version: string }, b: { version: string }): number =>
  compareVersions(b.version, a.version);

export function compareVersions(a: string, b: string): number {
  const [left, right] = [parseVersion(a), parseVersion(b)];
  if (left && right) return left.compare(right) || compareText(a, b);
  // Cargo allows numbers that are too large for the library.
  return a.localeCompare(b, 'en', { numeric: true });
}

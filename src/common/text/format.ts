// Numbers, lists and other people's text, as they are put into messages.

import { closest, distance } from 'fastest-levenshtein';
import { redact } from './secrets.ts';

export function formatBytes(bytes: number): string {
  const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1))} ${units[power]}`;
}

export function formatDuration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole}s`;
  if (whole < 3600) return `${Math.floor(whole / 60)}m ${whole % 60}s`;
  if (whole >= 172_800) return `${Math.floor(whole / 86_400)}d ${Math.floor((whole % 86_400) / 3600)}h`;
  return `${Math.floor(whole / 3600)}h ${Math.floor((whole % 3600) / 60)}m`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The first few items, and how many more there are. */
export function some(items: readonly string[], most = 5): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** The start of someone else's text. Secrets go first, because half of one would no longer be recognised. */
export function excerpt(text: string, length: number): string {
  return redact(text.slice(0, 65_536)).trim().slice(0, length);
}

/** One line with no secret, no terminal escape, and nothing that a runner takes for a workflow command. */
export function safeLine(text: string): string {
  return redact(text)
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .replace(/::(?=[a-z-]+(?: .*?)?::)|^\s*::/gi, ': :')
    .replaceAll('##[', '# #[');
}

/** The name that was probably meant: one with a slip of the pen in it, or of which this is a part. */
export function nearestName(wanted: string, valid: readonly string[]): string | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/^-+/, '').replaceAll('_', '-');
  const word = bare(wanted);
  const near = valid.filter(
    (name) =>
      distance(word, bare(name)) <= Math.min(Math.max(word.length, 5) / 2.5, 3) - Number(word.length < 4) ||
      (word.length > 3 && `-${bare(name)}`.includes(`-${word}`)),
  );
  return near.length > 0 ? closest(wanted, near) : undefined;
}

/** How long ago an ISO time was. One in the future counts as now. */
export function formatAge(time: string): string {
  return formatDuration(Math.max(Date.now() - Date.parse(time), 0) / 1000);
}

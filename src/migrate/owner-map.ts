// The CSV that gives each old login its new one.

import { LIMITS } from '../common/io/limits.ts';
import { messageOf, UsageError } from '../common/run/errors.ts';
import { parseRows, type Row, withoutCommentLines } from '../common/text/csv.ts';
import { readTextFile } from '../common/text/encoding.ts';

/** New logins by the lower-case old one. An empty one is not added. */
export type OwnerMap = ReadonlyMap<string, string>;

const SIDES = [/^(old|from|source|src|previous)$/, /^(new|to|destination|dst|target)$/];
const LOGIN = /^(login|user|username|owner|account|handle)$/;
const OTHER = /^(name|id|email|github|gitlab|registry)$/;

/** The column with this side's title. Of several, one that says "login" or the like goes before a name or an address. */
function columnOf({ cells }: Row, side: RegExp): number {
  const ranks = cells.map((cell): number => {
    const words =
      cell
        .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
        .toLowerCase()
        .replace(/^(old|new)(?=login|user|name|owner|account)/, '$1 ')
        .match(/[a-z\d]+/g) ?? [];
    const rest = words.filter((word) => !side.test(word));
    // A login may be new-york, or ann.new with a comment after it.
    const isTitle =
      rest.length < words.length &&
      (/^[\w-]+ [^#]*$/.test(cell) || rest.every((word) => LOGIN.test(word) || OTHER.test(word)));
    return !isTitle ? 0 : rest.length === 0 || rest.some((word) => LOGIN.test(word)) ? 2 : 1;
  });
  return ranks.some(Boolean) ? ranks.indexOf(Math.max(...ranks)) : -1;
}

/** With a header, its titles say which column is which. Without one, the old login comes first. */
export function parseOwnerMap(text: string): OwnerMap {
  const all = parseRows(withoutCommentLines(text), [',', ';', '\t']);
  // A title is words in one cell, and a login has no space.
  const rows = all.slice(
    all.findIndex(({ cells }) => cells.filter(Boolean).length > 1 || !/\s|^(owners|logins)$/i.test(cells.join(''))),
  );
  const columnsOf = (row: Row): number[] => SIDES.map((side) => columnOf(row, side));
  const header =
    rows.find((row) => !columnsOf(row).includes(-1) && new Set(columnsOf(row)).size === 2) ??
    rows.slice(0, 1).find((row) => columnsOf(row).some((place) => place === 0 || place === 1));
  const [old = -1, next = -1] = header ? columnsOf(header) : [0, 1];
  const isPair = ({ cells }: Row): boolean => cells.filter((cell) => /^\S+$/.test(cell)).length > 1;
  const above = header && rows.find((row) => row.line < header.line && isPair(row));
  if (above) throw new Error(`line ${above.line} has logins above the header`);
  const logins = new Map<string, string>();
  for (const { line, cells } of rows.filter((row) => row.line > (header?.line ?? 0))) {
    const from = cells[old >= 0 ? old : Number(next === 0)] ?? '';
    const to = cells[next >= 0 ? next : Number(old === 0)]?.replace(/(^|\s+)#.*/, '');
    if (from === '' || to === undefined) throw new Error(`line ${line} is not two logins`);
    if ((logins.get(from.toLowerCase()) ?? to) !== to) throw new Error(`line ${line} gives ${from} a second new login`);
    logins.set(from.toLowerCase(), to);
  }
  return logins;
}

export function readOwnerMap(path: string): OwnerMap {
  const { text } = readTextFile(path, 'the owner map', LIMITS.listFile.bytes);
  try {
    return parseOwnerMap(text);
  } catch (error) {
    throw new UsageError(
      `cannot use the owner map ${path}: ${messageOf(error)}`,
      'Write one old login and one new login a line, as CSV',
    );
  }
}

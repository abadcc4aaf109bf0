// Crates that the user names, in a flag or a file, each with or without a requirement.

import { isCrateName } from '../../cargo/names.ts';
import { isRequirement } from '../../cargo/requirement.ts';
import { LIMITS } from '../../common/io/limits.ts';
import { messageOf, UsageError } from '../../common/run/errors.ts';
import { NAME_TITLES, parseRows, readColumns, withoutCommentLines } from '../../common/text/csv.ts';
import { readTextFile } from '../../common/text/encoding.ts';

/** `NAME` or `NAME@REQUIREMENT`. */
export interface Wish {
  name: string;
  requirement: string | undefined;
}

export const describeWish = ({ name, requirement }: Wish): string => (requirement ? `${name}@${requirement}` : name);

const VERSION_TITLES = ['version', 'vers', 'requirement'];

/** One name a line or cell, with `#` comments; or a table with a name column. */
export function parseNameList(content: string): string[] {
  const text = content.replace(/(^|[ \t])#.*$|^sep=.$/gm, '');
  const cells = parseRows(text, [',', ';', '\t']);
  const table = readColumns(text, [NAME_TITLES]);
  // Further down a list of nothing but names, `package` is a crate and not a header under a title.
  const isList = cells.every((row) => row.cells.every((cell) => cell === '' || isCrateName(cell)));
  const rows = table && (!isList || (table.length > 0 && table.length === cells.length - 1)) ? table : cells;
  return rows.flatMap(({ line, cells }) => {
    const names = cells.filter(Boolean);
    const wrong = names.find((name) => !isCrateName(name));
    if (wrong) throw new Error(`"${wrong.slice(0, 80)}" on line ${line} is not a crate name`);
    return names;
  });
}

/** Commas and spaces part the items, and also the comparators in `a@>=1.2, <2`. A name never starts as a comparator does. */
export function parseWishes(text: string): Wish[] {
  const items = text
    .replace(/\s*@\s*/g, '@')
    .replace(/([<>=~^])\s+/g, '$1')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const joined: string[] = [];
  for (const item of items)
    joined.push(joined.at(-1)?.includes('@') && /^([<>=~^*]|\d+(\.|$))/.test(item) ? `${joined.pop()}, ${item}` : item);
  return joined.map((item) => {
    const [name = '', requirement] = item.split(/@(.*)/);
    if (!isCrateName(name)) throw new Error(`${name || item} is not a crate name`);
    if (requirement !== undefined && !isRequirement(requirement))
      throw new Error(`${item} has no version requirement that Cargo reads, such as 1.2.3, ^1.2 or ">=1, <3"`);
    return { name, requirement };
  });
}

/** A table with a column of versions chooses those, and not all of each crate. */
function wishesInTable(text: string): Wish[] | undefined {
  const rows = readColumns(withoutCommentLines(text), [NAME_TITLES, VERSION_TITLES]);
  const isList = rows?.some(({ cells: [, version = ''] }) => /^[a-z]{2}/i.test(version));
  if (!rows?.length || isList) return undefined;
  return rows.flatMap(({ cells }) => parseWishes(cells.filter(Boolean).join('@')));
}

function wishesInList(text: string): Wish[] {
  const withRequirement = /^[ \t"]*([\w-]+[ \t]*[,;][ \t]*)*[\w-]+ ?@.*$/gm;
  // In a table, an @ further along a row is another column's.
  const pattern = readColumns(text, [NAME_TITLES]) ? /^[ \t"]*[\w-]+ ?@.*$/gm : withRequirement;
  return [
    ...parseNameList(text.replace(pattern, '')).map((name) => ({ name, requirement: undefined })),
    ...(text.match(pattern) ?? []).flatMap((line) => parseWishes(line.replace(/[ \t]#.*|"/g, ''))),
  ];
}

/** A backup takes whole crates, and so reads only the names in a table. */
export function wishesInFile(path: string, { versions }: { versions: boolean }): Wish[] {
  const { text } = readTextFile(path, 'the list of names', LIMITS.listFile.bytes);
  try {
    const wishes = (versions ? wishesInTable(text) : undefined) ?? wishesInList(text);
    if (wishes.length === 0) throw new Error('it names no crate');
    return wishes;
  } catch (error) {
    throw new UsageError(
      `cannot use the list of names ${path}: ${messageOf(error)}`,
      'Put one name on each line, and # before a comment',
    );
  }
}

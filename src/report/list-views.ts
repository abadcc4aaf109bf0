// The view of list: a row for each crate, or for each version if some were asked for.

import { idOf } from '../cargo/names.ts';
import { groupBy } from '../common/data.ts';
import { count, formatBytes } from '../common/text/format.ts';
import type { ListReport } from './reports.ts';
import type { View } from './view.ts';

type Listed = ListReport['versions'][number];

/** Rows with their columns lined up. */
function table(rows: readonly string[][]): string[] {
  const widths =
    rows[0]?.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0)) ?? [];
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

const sizeOfAll = (versions: readonly Listed[]): string =>
  formatBytes(versions.reduce((sum, { size }) => sum + (size ?? 0), 0));

function marksOf({ yanked, deleted, unpublished, dropped, size, change }: Listed): string[] {
  const missing = size === null && !dropped && change !== 'removed';
  return Object.entries({ yanked, deleted, unpublished, dropped, missing }).flatMap(([mark, isSet]) =>
    isSet && mark !== change ? mark : [],
  );
}

function crateRow([name, versions]: [string, Listed[]]): string[] {
  const held = versions.filter(({ dropped }) => !dropped);
  const marks = [...groupBy(versions.flatMap(marksOf), (mark) => mark)].map(([mark, all]) => `${all.length} ${mark}`);
  return [
    name,
    count(held.length, 'version'),
    held.length > 0 ? `newest ${held.at(-1)?.version}` : '',
    sizeOfAll(versions),
    marks.join(', '),
  ];
}

export function listView({ path, snapshot, part, since, versions }: ListReport): View {
  const crates = [...groupBy(versions, ({ name }) => name)];
  const held = versions.filter(({ size }) => size !== null);
  const versionRow = (one: Listed): string[] => [
    idOf(one),
    ...(one.change ? [one.change] : []),
    one.size === null ? '' : formatBytes(one.size),
    marksOf(one).join(', '),
  ];
  return {
    verdict: since
      ? `${count(versions.length, 'version')} changed since ${since}`
      : `${count(held.length, 'version')} of ${count(crates.length, 'crate')}, ${sizeOfAll(versions)}`,
    facts: [
      ['Backup', path],
      ['Snapshot', snapshot],
    ],
    sections: [
      part?.of !== undefined || since
        ? { title: 'Versions', items: table(versions.map(versionRow)), whole: true }
        : { title: 'Crates', items: table(crates.map(crateRow)), whole: true },
    ],
  };
}

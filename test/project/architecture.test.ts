// The shape of the source, which docs/architecture.md describes.

import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { readTree } from '../support/scope.ts';

const BASE = ['project', 'store', 'registry', 'http', 'cargo', 'common'];
const JOBS = ['backup', 'add', 'verify', 'list', 'restore', 'copy', 'merge', 'migrate', 'switch', 'serve', 'failover'];
const SHARED = ['commands', 'options', 'report'];
const MAY_IMPORT = {
  'main.ts': ['action', 'cli'],
  action: [...SHARED, ...JOBS, ...BASE, '@actions'],
  cli: [...SHARED, ...JOBS, ...BASE],
  commands: [...SHARED, ...JOBS, ...BASE],
  options: ['registry', 'store', 'cargo', 'common'],
  report: ['store', 'cargo', 'common'],
  ...Object.fromEntries(JOBS.map((job) => [job, BASE])),
  verify: ['backup', ...BASE],
  switch: ['migrate', ...BASE],
  failover: ['serve', ...BASE],
  project: ['registry', 'cargo', 'common'],
  store: ['http', 'cargo', 'common'],
  registry: ['http', 'cargo', 'common'],
  http: ['common'],
  cargo: ['common'],
  common: [],
};

const sources = Object.entries(readTree(join(ROOT, 'src'))).map(([path, bytes]) => {
  const text = String(bytes);
  const imports = [...text.matchAll(/(?:from |import\(\s*)'(\.[^']*|@actions)/g)].map(([, target]) =>
    target === '@actions' ? target : posix.join(posix.dirname(path), target),
  );
  return { path, text, imports };
});
const top = (path) => path.split('/')[0];
const pathsWhere = (isWrong) => sources.filter(isWrong).map(({ path }) => path);

test('each folder imports only what it may', () => {
  const edges = sources.flatMap(({ path, imports }) =>
    imports.map((target) => ({ path, from: top(path), to: top(target) })),
  );
  expect(edges.length).toBeGreaterThan(sources.length);
  expect(edges.filter(({ from, to }) => from !== to && !MAY_IMPORT[from].includes(to))).toEqual([]);
});

test('no files import each other in a circle, not even for a type', () => {
  // Taking away the files that import none of the others leaves only circles, and what leads to them.
  const left = new Map(sources.map(({ path, imports }) => [path, imports]));
  for (let before = Infinity; left.size < before; ) {
    before = left.size;
    for (const [path, imports] of left) if (!imports.some((target) => left.has(target))) left.delete(path);
  }
  expect([...left.keys()]).toEqual([]);
});

test('no folder is a row of more than 16 files', () => {
  const folders = Map.groupBy(sources, ({ path }) => posix.dirname(path));
  expect([...folders].filter(([, files]) => files.length > 16).map(([name]) => name)).toEqual([]);
});

test('each file in common/ serves three folders or more', () => {
  const usersOf = (file) =>
    sources.filter(({ imports }) => imports.includes(file)).map(({ path }) => posix.dirname(path));
  expect(pathsWhere(({ path }) => top(path) === 'common' && new Set(usersOf(path)).size < 3)).toEqual([]);
});

test("Cargo's formats are pure functions, but for the zlib that a .crate needs", () => {
  expect(pathsWhere(({ path, text }) => top(path) === 'cargo' && /'node:(?!zlib|buffer)/.test(text))).toEqual([]);
});

test('the state does no I/O', () => {
  expect(
    pathsWhere(({ path, text }) => path.startsWith('store/state/') && /'node:(?!crypto)|\basync\b/.test(text)),
  ).toEqual([]);
});

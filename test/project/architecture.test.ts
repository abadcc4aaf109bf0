// Imports run one way. docs/architecture.md shows the same table.
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { readTree } from '../support/scope.ts';

const CORE = ['registry', 'store', 'state', 'http', 'cargo', 'common'];
const BELOW_COMMANDS = [
  'options',
  'report',
  'salvage',
  'vault',
  'storage',
  'fetch',
  'migrate',
  'projects',
  'export',
  ...CORE,
];
const MAY_IMPORT = {
  'main.ts': ['action', 'cli', 'store', 'common'],
  action: ['commands', ...BELOW_COMMANDS, '@actions'],
  cli: ['commands', ...BELOW_COMMANDS],
  commands: BELOW_COMMANDS,
  options: ['registry', 'storage', 'store', 'state', 'cargo', 'common'],
  report: ['state', 'cargo', 'common'],
  fetch: CORE,
  migrate: CORE,
  projects: ['migrate', ...CORE],
  export: CORE,
  salvage: ['vault', 'store', 'state', 'cargo', 'common'],
  vault: ['storage', 'store', 'state', 'cargo', 'common'],
  storage: ['http', 'common'],
  registry: ['http', 'cargo', 'common'],
  store: ['state', 'cargo', 'common'],
  state: ['cargo', 'common'],
  http: ['common'],
  cargo: ['common'],
  common: [],
};

const sources = Object.entries(readTree(join(ROOT, 'src'))).map(([path, text]) => ({ path, text: String(text) }));

test('each folder imports only what it may', () => {
  const edges = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/(?:from |import\(\s*)'(\.[^']*|@actions)/g)].map(([, target]) => ({
      path,
      from: path.split('/')[0],
      to: target === '@actions' ? target : posix.join(posix.dirname(path), target).split('/')[0],
    })),
  );
  expect(edges.length).toBeGreaterThan(sources.length);
  expect(edges.filter(({ from, to }) => from !== to && !MAY_IMPORT[from].includes(to))).toEqual([]);
});

test("Cargo's formats are pure functions", () => {
  expect(
    sources.filter(({ path, text }) => path.startsWith('cargo/') && text.includes("'node:")).map(({ path }) => path),
  ).toEqual([]);
});

test('the state does no I/O', () => {
  const usesIo = ({ path, text }) => path.startsWith('state/') && /'node:(?!crypto|zlib)|\basync\b/.test(text);
  expect(sources.filter(usesIo).map(({ path }) => path)).toEqual([]);
});

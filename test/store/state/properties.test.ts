import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween } from '../../../src/store/state/changes.ts';
import { patchBetween, withoutRemoved } from '../../../src/store/state/patch.ts';
import { contentDigest, isIntact } from '../../../src/store/state/runs.ts';
import { allArchives, EMPTY_STATE, lineKey, linesOf, versionsOf } from '../../../src/store/state/state.ts';
import { union } from '../../../src/store/state/union.ts';
import { parseVaultAddress } from '../../../src/store/vault/backends/address.ts';
import { parseTime } from '../../../src/store/vault/snapshots.ts';
import { holds } from '../../support/arbitraries.ts';
import { afterRun, followed, lineOf } from '../../support/states.ts';

const step = fc.record({
  verb: fc.constantFrom('publish', 'publish', 'prepend', 'yank', 'delete', 'replace'),
  crate: fc.constantFrom('a', 'bb', 'ccc'),
  version: fc.constantFrom('1.0.0', '1.1.0', '2.0.0'),
});
const nights = fc.array(
  fc.record({ steps: fc.array(step, { maxLength: 4 }), failing: fc.constantFrom('', '', 'a', 'bb') }),
  { minLength: 1, maxLength: 10 },
);

/** The state after each night, the empty one first. */
function play(plan) {
  const source = {};
  const states = [EMPTY_STATE];
  for (const [night, { steps, failing }] of plan.entries()) {
    for (const { verb, crate, version } of steps) {
      const lines = source[crate] ?? [];
      const others = lines.filter(({ vers }) => vers !== version);
      source[crate] = {
        publish: [...others, lineOf(crate, version)],
        prepend: [lineOf(crate, version), ...others],
        yank: lines.map((line) => (line.vers === version ? { ...line, yanked: !line.yanked } : line)),
        delete: others,
        replace: [...others, lineOf(crate, version, night % 3)],
      }[verb];
    }
    states.push(afterRun(states.at(-1), source, ({ name }) => name === failing));
  }
  return states;
}

const patchesOf = (states) => states.slice(1).map((state, at) => patchBetween(states[at], state));
const savedIn = (state) => allArchives(state).filter(({ size }) => size !== undefined);
const order = (state) => versionsOf(state).map(lineKey);

function expectKept(state, archives) {
  expect(savedIn(state).map(lineKey)).toEqual(expect.arrayContaining(archives.map(lineKey)));
  for (const archive of archives) expect(linesOf(state, archive.name).has(lineKey(archive))).toBe(true);
}

test('following the source never loses a saved archive or its line', () => {
  holds([nights], (plan) => {
    const states = play(plan);
    expectKept(states.at(-1), states.flatMap(savedIn));
  });
});

test('reading the whole index again makes no second copy of what is unchanged', () => {
  const lines = [lineOf('a', '1.0.0'), lineOf('a', '1.1.0')];
  const state = afterRun(EMPTY_STATE, { a: lines });
  const held = state.crates.get('a');
  const readAgain = (a) => followed(state, { a }, { thorough: true }).crates.get('a');
  const sharedBy = ({ index, versions }) => [
    index === held.index,
    ...versions.map((one) => held.versions.includes(one)),
  ];
  expect(sharedBy(readAgain(lines))).toEqual([true, true, true]);
  expect(sharedBy(readAgain([lines[0], { ...lines[1], yanked: true }]))).toEqual([false, true, false]);
});

test('the union of the patches is the last state, byte for byte and in order', () => {
  holds([nights], (plan) => {
    const states = play(plan);
    const folded = withoutRemoved(union(patchesOf(states)));
    expect([contentDigest(folded), isIntact(folded, undefined)]).toEqual([contentDigest(states.at(-1)), true]);
    expect(order(folded).sort()).toEqual(order(states.at(-1)).sort());
    if (plan.every(({ failing }) => !failing)) expect(order(folded)).toEqual(order(states.at(-1)));
  });
});

test('a checkpoint over any stretch of patches changes no version and no line', () => {
  holds([nights, fc.nat(), fc.nat()], (plan, a, b) => {
    const states = play(plan);
    const patches = patchesOf(states);
    const [from, to] = [a % patches.length, b % patches.length].sort((x, y) => x - y);
    const folded = withoutRemoved(union(patches.toSpliced(from, to - from + 1, union(patches.slice(from, to + 1)))));
    expect([changesBetween(states.at(-1), folded), changesBetween(folded, states.at(-1))]).toEqual([[], []]);
    expectKept(folded, savedIn(states.at(-1)));
  });
});

test('a lost patch costs nothing that another one saved', () => {
  holds([nights, fc.nat()], (plan, lost) => {
    const patches = patchesOf(play(plan));
    const left = patches.toSpliced(lost % patches.length, 1);
    expectKept(withoutRemoved(union(left)), left.flatMap(savedIn));
  });
});

test('the union of two backups, in either order, has what either saved, and that of one with itself is itself', () => {
  holds([nights, nights], (one, other) => {
    const [a, b] = [play(one).at(-1), play(other).at(-1)];
    for (const joined of [union([a, b]), union([b, a])]) expectKept(joined, [a, b].flatMap(savedIn));
    expect(contentDigest(union([a, a]))).toBe(contentDigest(a));
  });
});

test('a time means the end of the day, minute or second that it names', () => {
  holds([fc.date({ min: new Date('2000-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })], (date) => {
    const text = date.toISOString();
    expect(parseTime(text)).toBe(date.getTime());
    for (const [length, unit] of [
      [10, 86_400_000],
      [16, 60_000],
      [19, 1000],
    ])
      expect(parseTime(text.slice(0, length))).toBe(Math.floor(date.getTime() / unit) * unit + unit - 1);
  });
  expect(parseTime('2026-03-01 05:00+02:00')).toBe(parseTime('2026-03-01T03:00Z'));
  expect(['2026-02-30', '01/02/2026', 'yesterday', '2026'].map(parseTime)).toEqual(Array(4).fill(Number.NaN));
});

test('an address is folded as its store needs, and anything else is refused', () => {
  expect(['s3://b/A b//c/', 'OCI://GHCR.io/Acme/Repo', 'a/b'].map(parseVaultAddress)).toEqual([
    { kind: 's3', bucket: 'b', prefix: 'A b/c/' },
    { kind: 'oci', host: 'ghcr.io', name: 'acme/repo' },
    { kind: 'folder', path: 'a/b' },
  ]);
  for (const wrong of [
    's3://',
    'gs://b',
    'oci://host',
    'oci://host/name:tag',
    'oci://me:pw@host/name',
    'ghcr.io/a/b',
    's3://b/../c',
  ])
    expect(() => parseVaultAddress(wrong)).toThrow(/^it /);
});

// How files get into a Cargo home that other runs use too.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { Staging } from '../../src/failover/cache/staging.ts';
import { mustRun } from '../support/run.ts';
import { folder } from '../support/scope.ts';

afterEach(() => vi.useRealTimers());

const leftIn = (home) => readdirSync(join(home, 'registry')).filter((name) => name.startsWith('.'));

test('a run that ends does not fail the writes of another', async () => {
  const home = folder();
  const script = `
    import { Staging } from '${new URL('../../src/failover/cache/staging.ts', import.meta.url)}';
    for (let round = 0; round < 1000; round++) {
      const staging = new Staging(process.argv[1]);
      staging.write(staging.home + '/registry/cache/' + process.pid, 'bytes');
      staging.close();
    }`;
  await Promise.all([1, 2, 3, 4].map(() => mustRun(process.execPath, ['--input-type=module', '-e', script, home])));
  expect([readdirSync(join(home, 'registry', 'cache')).length, leftIn(home)]).toEqual([4, []]);
});

test('what a killed run left is removed later, and a run that only slept goes on', () => {
  const home = folder();
  const [idle, other] = [new Staging(home), new Staging(home)];
  const comeAndGo = () => {
    other.open();
    other.close();
  };
  idle.open();
  comeAndGo();
  expect(leftIn(home)).toHaveLength(1);
  vi.setSystemTime(Date.now() + 3_600_000);
  comeAndGo();
  expect(leftIn(home)).toEqual([]);
  idle.write(join(home, 'registry', 'cache', 'file'), 'bytes');
  expect(readFileSync(join(home, 'registry', 'cache', 'file'), 'utf8')).toBe('bytes');
});

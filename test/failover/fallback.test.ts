// Which sources hear a pin's name. crates.io is among them, so here a live source only records what it is asked for.

import { expect, test, vi } from 'vitest';
import { CRATES_IO } from '../../src/cargo/registry-url.ts';
import { takeFromSources } from '../../src/failover/sources/fallback.ts';
import { EMPTY_STATE } from '../../src/store/state/state.ts';

const asked = vi.hoisted(() => []);
vi.mock('../../src/failover/sources/live.ts', () => ({
  LiveRegistry: class {
    async fetch(wants) {
      asked.push(...wants.map(({ pin }) => pin.name));
      return new Map();
    }
    async close() {}
  },
}));

const MIRROR = 'sparse+https://mirror.invalid/';

test.each([
  ["another registry's", 'sparse+https://other.invalid/', []],
  ["the mirror's own", MIRROR, ['maybe-private']],
])('what crates.io hears when one backup does not open, and the next is %s', async (_, url, heard) => {
  const pin = { name: 'maybe-private', version: '1.0.0', checksum: 'c', registry: CRATES_IO, isNeeded: true };
  const use = { url: MIRROR, urls: [MIRROR], pins: [pin] };
  const backup = { state: { ...EMPTY_STATE, sources: [url] }, where: 'second', gaps: [], read: async () => {} };
  const sources = [
    { open: async () => 'it is away' },
    { open: async () => backup },
    { url: 'sparse+https://index.crates.io/' },
  ];
  await takeFromSources(use, [pin], { sources, uses: [use], urls: [], events: { warn() {} } }, () => {});
  expect(asked.splice(0)).toEqual(heard);
});

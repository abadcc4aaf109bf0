// Seeded properties of changing the start of a gzip file and keeping the rest.
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openGzipStart } from '../../src/common/gzip-splice.ts';
import { seeded } from '../support/scope.ts';

const LIMIT = 1e8;

/** Stretches of noise, of one byte, of words and of earlier content, so that there is every kind of block and match. */
function makeContent(random, size) {
  const below = (most) => Math.floor(random() * most);
  const content = Buffer.alloc(size);
  for (let at = 0, end; at < size; at = end) {
    end = Math.min(at + 1 + below(random() < 0.1 ? 70_000 : 2000), size);
    const [kind, back] = [below(4), 1 + below(Math.min(at, 32_768))];
    for (let place = at; place < end; place++)
      content[place] = [below(256), 0, 97 + below(6), content[place - back]][kind];
  }
  return content;
}

test('the result has the new start and the old rest, however the original was packed', async () => {
  const random = seeded(1);
  const strategies = [constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY, constants.Z_RLE];
  let spliced = 0;
  for (let round = 0; round < 120; round++) {
    const content = makeContent(random, 250_000);
    const options = { level: round % 10, memLevel: 1 + (round % 9), strategy: strategies[(round >> 1) % 4] };
    const [packed, editable] = [gzipSync(content, options), Math.floor(random() * 60_000)];
    const start = openGzipStart(packed, editable, LIMIT);
    if (!start) continue;
    const head = makeContent(random, Math.floor(random() * 9000));
    const result = await start.replace(Buffer.concat([head, start.content.subarray(editable)]), 4);
    expect(gunzipSync(result).equals(Buffer.concat([head, content.subarray(editable)])), `round ${round}`).toBe(true);
    expect(result.subarray(-40, -8)).toEqual(packed.subarray(-40, -8));
    spliced++;
  }
  // A stream can end before any of its symbols ends at the right bit.
  expect(spliced).toBeGreaterThan(110);
});

test('a change that later matches rely on, or a damaged original, gives no result', async () => {
  const random = seeded(2);
  const content = Buffer.concat(new Array(40).fill(makeContent(random, 9000)));
  const packed = gzipSync(content);
  const start = openGzipStart(packed, 100, LIMIT);
  expect(await start.replace(Buffer.alloc(start.content.length, 1), 4)).toBeUndefined();

  for (let round = 0; round < 200; round++) {
    const damaged = Buffer.from(packed);
    damaged[10 + Math.floor(random() * (packed.length - 10))] ^= 1 << (round % 8);
    const opened = openGzipStart(damaged, 100, LIMIT);
    const result = await opened?.replace(opened.content, 4);
    // Some bits, such as the padding of the last byte, mean nothing.
    expect(!result || gunzipSync(result).equals(content), `round ${round}`).toBe(true);
  }
  for (const odd of [Buffer.concat([packed, packed]), packed.subarray(0, -3), Buffer.alloc(100_000, 255)]) {
    const opened = openGzipStart(odd, 100, LIMIT);
    expect(await opened?.replace(Buffer.concat([Buffer.from('x'), opened.content]), 4)).toBeUndefined();
  }
});

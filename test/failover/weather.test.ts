// Seeded bad weather at the registry. Whatever it is, failover and then a plain `cargo fetch --locked` pass.
// WEATHER_SEEDS=200 runs more of them, and WEATHER_SEED=N runs one.

import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import '../support/commands.ts';
import { cargoEnv, pinning, vaultOf } from '../support/outage.ts';
import { cli, lacks, run } from '../support/run.ts';
import { folder, seeded } from '../support/scope.ts';
import { startRegistry } from '../support/servers/registry.ts';

const { WEATHER_SEED, WEATHER_SEEDS = 12 } = process.env;
const SEEDS = WEATHER_SEED ? [Number(WEATHER_SEED)] : Array.from({ length: Number(WEATHER_SEEDS) }, (_, at) => at + 1);

const status = (code, body) => (response) => response.writeHead(code).end(body);
const halfBody = (then) => (response) =>
  response.writeHead(200, { 'content-length': 5000 }).write('{', () => then(response));
const FAULTS = {
  500: status(500),
  503: status(503),
  429: status(429),
  'a missing version': status(404),
  "a CDN's 403": status(403, '<html>Request blocked</html>'),
  "a bucket's 403": (response, bucket) => response.writeHead(302, { location: `${bucket.origin}/object` }).end(),
  'a reset': (response) => response.destroy(),
  'a cut body': halfBody((response) => response.destroy()),
  'wrong bytes': status(200, gzipSync('wrong')),
  'a page': status(200, '<html>Back soon</html>'),
  'a stalled body': halfBody(() => {}),
  'no answer': () => {},
};
const KINDS = Object.keys(FAULTS);

test.skipIf(lacks('cargo')).concurrent.for(SEEDS)('weather %i', async (seed) => {
  const random = seeded(Math.imul(seed, 2654435761));
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const [registry, bucket] = [await startRegistry({ sparse: random() < 0.75 }), await startRegistry()];
  bucket.fault('/', 403);
  const crates = registry.addMany(pick([1, 4, 12]));
  const [vault, env] = [await vaultOf(registry), cargoEnv()];
  const options = (pins) => ({ cwd: folder(pinning(pins, { [registry.url]: 'ours' })), env });
  if (random() < 0.3) await run('cargo', ['fetch', '--locked'], options(crates.slice(0, 2)));

  const weather = {
    kinds: [KINDS[seed % KINDS.length], ...(random() < 0.3 ? [pick(KINDS)] : [])],
    share: pick([0.1, 0.33, 0.7, 1]),
    where: pick([/^\/(index|git)/, /^\/dl/, /^\//]),
    // The last of these is after failover has ended.
    after: pick([0, 0, 1, 2, crates.length, 2 * crates.length + 1]),
  };
  let seen = 0;
  registry.fault('/', (response, { path }, proceed) =>
    seen++ >= weather.after && weather.where.test(path) && random() < weather.share
      ? FAULTS[pick(weather.kinds)](response, bucket)
      : proceed(),
  );
  const project = options(crates);
  const failover = await cli(['failover', vault], project);
  const asked = seen;
  const fetch = await run('cargo', ['fetch', '--locked'], project);
  const story = `${registry.url} ${JSON.stringify({ ...weather, where: weather.where.source })}\n${failover.all}${fetch.all}`;
  expect([failover.code, fetch.code, seen], story).toEqual([0, 0, asked]);
});

// The live workflow's registries: one with three versions, and an empty one to migrate to. Each job starts its own, in a
// process that outlives the step. They are the same in every job of a run on one system, so that a cache entry fits.
import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { cleanUp, listen, until } from '../../test/support/scope.ts';
import { startRegistry } from '../../test/support/servers/registry.ts';

const { LIVE_ID, LIVE_PORT = 28_437 } = process.env;
const [CONTROL, OLD, NEW] = [0, 1, 2].map((offset) => Number(LIVE_PORT) + offset);
/** They guard nothing but a test registry on loopback. */
export const TOKEN = 'live-test-token';
export const urls = {
  old: `sparse+http://127.0.0.1:${OLD}/${LIVE_ID}/`,
  new: `sparse+http://127.0.0.1:${NEW}/${LIVE_ID}/`,
};

export async function ask(verb) {
  const reply = await fetch(`http://127.0.0.1:${CONTROL}/${verb}`, { headers: { connection: 'close' } });
  return reply.json();
}

export async function startInBackground() {
  spawn(process.execPath, [import.meta.filename], { detached: true, stdio: 'ignore', windowsHide: true }).unref();
  await until(() => ask('pins').catch(() => false), 'the registries');
}

async function serve() {
  const settings = { sparse: true, token: TOKEN, authRequired: true, indexPath: `/${LIVE_ID}/` };
  const old = await startRegistry({ ...settings, port: OLD });
  await startRegistry({ ...settings, port: NEW });
  const leaf = old.add('leaf');
  const mid = old.add('mid', '1.0.0', { deps: [{ name: 'leaf' }] });
  let minor = 0;
  const publish = () => old.add('leaf', `1.${++minor}.0`).version;
  publish();
  const verbs = {
    pins: () => [leaf, mid].map(({ name, version, cksum, url }) => ({ name, version, cksum, url })),
    publish,
    downloads: () => old.takeDownloads().length,
    outage: () => old.stop().then(() => true),
    quit: () => Boolean(setTimeout(() => cleanUp().then(() => process.exit()), 100)),
  };
  await listen(
    createServer(async ({ url }, response) => response.end(JSON.stringify((await verbs[url.slice(1)]?.()) ?? null))),
    CONTROL,
  );
}

if (import.meta.main) await serve();

// Failover is never worse than plain cargo, and never says that a build is provided for when it is not.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import '../support/commands.ts';
import { sourceOf } from '../support/crates.ts';
import {
  backedUpRegistry,
  below,
  cargoEnv,
  contentsOf,
  fetchesOffline,
  fill,
  manifest,
  NEEDS_MID,
  pinning,
  vaultOf,
} from '../support/outage.ts';
import { cli, lacks, mustRun, run, startCli } from '../support/run.ts';
import { folder, readTree, writeFiles } from '../support/scope.ts';

const under = (sources, cwd, env, command) =>
  startCli(['failover', ...[sources].flat(), '--', ...command.split(' ')], { cwd, env }).done;
const lastLine = async (args, cwd) =>
  (await cli(['failover', ...args], { cwd, env: cargoEnv() })).stdout.trim().split('\n').at(-1);

describe.skipIf(lacks('cargo') || process.platform === 'win32')('with real cargo', () => {
  /** leaf 1.0.0 has been published again. The vault has its first bytes, and the cache has the later ones. */
  async function republished() {
    const { registry, vault, leaf } = await backedUpRegistry();
    const later = registry.add('leaf', '1.0.0', { body: 'pub const LATER: u8 = 1;' });
    const [oldPin, newPin] = [leaf, later].map((crate) => pinning([crate], { [registry.url]: 'ours' }));
    const env = cargoEnv();
    await mustRun('cargo', ['fetch', '--locked'], { cwd: folder(newPin), env });
    return { vault, oldPin, newPin, env };
  }

  test('other bytes in the cache are never built under a line from the backup', async () => {
    const { vault, oldPin, env } = await republished();
    const cwd = folder({ ...oldPin, 'src/lib.rs': 'pub use d0::LATER;' });
    expect(await fill(vault, cwd, env)).toMatchObject({ code: 3, report: { pins: { missing: ['leaf@1.0.0'] } } });
    expect((await run('cargo', ['check', '--locked'], { cwd, env })).stderr).toContain('checksum');
    expect((await under(vault, cwd, env, 'cargo check --locked')).stderr).toContain('no `LATER` in the root');
  });

  test('a lockfile aside that pins other bytes does not disturb the project', async () => {
    const { vault, oldPin, newPin, env } = await republished();
    const cwd = folder({ ...newPin, ...below('tools', oldPin) });
    for (const home of [env, cargoEnv()])
      expect(await under(vault, cwd, home, 'cargo check --locked')).toMatchObject({ code: 0 });
  });

  test('a pin aside whose download fails is no outage', async () => {
    const { registry, vault, project } = await backedUpRegistry();
    const gone = registry.addMany(6, 'gone');
    registry.fault('/dl/gone', 404);
    // Those failures would all come in while the project's own pin is still on its way.
    registry.fault('/dl/mid', (_, __, proceed) => setTimeout(proceed, 500), 1);
    registry.add('fresh');
    const deps = `${NEEDS_MID}fresh = { version = "1", registry = "ours" }\n`;
    const cwd = project({
      'Cargo.toml': manifest('project', deps),
      ...below('tools', pinning(gone, { [registry.url]: 'ours' })),
    });
    expect(await under(vault, cwd, cargoEnv(), 'cargo check')).toMatchObject({ code: 0 });
  });

  test("an unused patch is provided, and a drill passes over the tests' needs of a package outside", async () => {
    const { registry, vault, project, lockfile } = await backedUpRegistry();
    const { cksum } = registry.lines('tool')[0];
    const outside = folder({
      'Cargo.toml': manifest('outside', '[dev-dependencies]\nabsent = { version = "1", registry = "ours" }\n'),
      'src/lib.rs': '',
    });
    const rest = `outside = { path = ${JSON.stringify(outside)} }\n[patch.crates-io]\ntool = { version = "1", registry = "ours" }\n`;
    const unused = `\n[[patch.unused]]\nname = "tool"\nversion = "1.0.0"\nsource = "${sourceOf(registry.url)}"\nchecksum = "${cksum}"\n`;
    const locked = `${lockfile().replace(' "mid",\n', ' "mid",\n "outside",\n')}\n[[package]]\nname = "outside"\nversion = "0.1.0"\n${unused}`;
    const [cwd, env] = [
      project({ 'Cargo.toml': manifest('project', NEEDS_MID + rest), 'Cargo.lock': locked }),
      cargoEnv(),
    ];
    registry.fault('/', 503);
    expect((await fill(vault, cwd, env)).report).toMatchObject({ ok: true, pins: { unpinned: 0 } });
    await fetchesOffline(cwd, env, [registry]);
    expect(await under([vault, '--when', 'always'], cwd, env, 'cargo check --locked')).toMatchObject({ code: 0 });
  });
});

test("one registry's config.json never becomes another's", async () => {
  const first = await backedUpRegistry({ sparse: true, token: 't', authRequired: true });
  const second = await backedUpRegistry({ sparse: true }, { prefix: 'other-' });
  await second.registry.stop();
  const [cwd, env] = [folder(pinning([second.leaf], { [second.registry.url]: 'ours' })), cargoEnv()];
  expect((await fill([first.vault, second.vault], cwd, env, ['--src-index-url', second.registry.url])).code).toBe(0);
  expect(Object.values(readTree(join(env.CARGO_HOME, 'registry/index'))).join()).not.toContain(first.registry.origin);
});

test('a pin that no source has is waited for as long as cargo would', async () => {
  const { registry, project } = await backedUpRegistry();
  registry.fault('/dl/leaf', (_response, _request, proceed) => setTimeout(proceed, 8500));
  expect((await fill('nowhere', project(), cargoEnv())).report).toMatchObject({ ok: true, pins: { fetched: 2 } });
});

test('the last line promises no build that has no pins, and --to keeps its folder if they cannot be read', async () => {
  const { vault, project } = await backedUpRegistry();
  expect([await lastLine([vault], project({ 'Cargo.lock': undefined })), await lastLine([vault], folder())]).toEqual([
    expect.stringMatching(/have no pin, so a build still needs the registry/),
    expect.stringContaining('No private registry was found'),
  ]);
  const [cwd, to] = [project(), folder()];
  await fill(vault, cwd, cargoEnv(), ['--to', to]);
  const before = contentsOf(to);
  expect([
    (await fill(vault, writeFiles(cwd, { 'Cargo.lock': '<<<<<<<' }), cargoEnv(), ['--to', to])).code,
    contentsOf(to),
  ]).toEqual([1, before]);
});

test('a folder that has only lockfiles below it fails if none is provided for, and its drill needs every backup', async () => {
  const [ours, other] = [await backedUpRegistry(), await backedUpRegistry({ sparse: true }, { prefix: 'other-' })];
  const service = ({ registry, leaf }, name) => below(name, pinning([leaf], { [registry.url]: name }));
  const cwd = folder({ ...service(ours, 'one'), ...service(other, 'two') });
  const drill = (...sources) => fill(sources, cwd, cargoEnv(), ['--when', 'always']);
  expect([(await drill(ours.vault)).code, (await drill(ours.vault, await vaultOf(other.registry))).code]).toEqual([
    1, 0,
  ]);
  await ours.registry.stop();
  expect((await fill('mistyped', cwd, cargoEnv(), ['--to', folder()])).code).toBe(3);
});

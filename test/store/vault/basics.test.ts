import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { generateIdentity } from 'age-encryption';
import { expect, test } from 'vitest';
import { backedUp, backup, idOf, publish, subjects, verify } from '../../support/commands.ts';
import { cli, cliJson } from '../../support/run.ts';
import { folder, readTree } from '../../support/scope.ts';
import { startRegistry } from '../../support/servers/registry.ts';
import { folderStore } from '../../support/servers/stores.ts';
import { vaultIn } from '../../support/vaults.ts';

const store = await folderStore();
const timeless = (dir) => ({ ...readTree(dir), 'last-run.json': '' });

async function restored(vault, ...flags) {
  const to = folder();
  expect((await vault.run('restore', ['--to', to, ...flags])).report.problems).toEqual([]);
  return to;
}

test.each([false, true])(
  'each night restores to the very folder that a plain backup had then (sparse: %s)',
  async (sparse) => {
    const registry = await startRegistry({ sparse });
    const [vault, out] = [vaultIn(store, await generateIdentity()), folder()];
    const nights = [
      () => [registry.add('zulu'), registry.add('zulu', '2.0.0'), registry.add('alpha')],
      () => {},
      () => [registry.add('alpha', '1.1.0'), registry.yank('zulu', '1.0.0')],
      () => [registry.remove('zulu', '2.0.0'), registry.yank('zulu', '1.0.0', false)],
      () => registry.add('alpha', '1.0.0', { body: '// other bytes' }),
    ];
    const [folders, downloads] = [[], []];
    for (const change of nights) {
      change();
      await backup(registry, out);
      folders.push(timeless(out));
      registry.takeDownloads();
      await vault.backup(registry);
      downloads.push(registry.takeDownloads().length);
    }
    const { snapshots } = (await vault.run('snapshots')).report;
    const changed = ({ changes }) => Object.entries(changes).flatMap(([kind, ids]) => ids.map((id) => `${kind} ${id}`));
    expect(downloads).toEqual([3, 0, 1, 0, 1]);
    expect(snapshots.map((one) => [one.complete, one.total, ...changed(one).sort()])).toEqual([
      [true, 3, 'new alpha@1.0.0', 'new zulu@1.0.0', 'new zulu@2.0.0'],
      [true, 3],
      [true, 4, 'new alpha@1.1.0', 'yanked zulu@1.0.0'],
      [false, 4, 'deleted zulu@2.0.0', 'unyanked zulu@1.0.0'],
      [false, 4, 'replaced alpha@1.0.0'],
    ]);
    for (const [night, { id, time }] of snapshots.entries())
      expect(timeless(await restored(vault, '--as-of', night % 2 ? id : time))).toEqual(folders[night]);
    const printed = `${snapshots.at(-1).time.slice(0, 19).replace('T', ' ')} UTC`;
    expect((await vault.run('verify', ['--quick', '--as-of', printed])).report.snapshot).toBe(snapshots.at(-1).id);
    for (const [asOf, cause] of [
      ['2001-01-01', 'the first snapshot is of'],
      ['last week', 'neither'],
    ])
      expect(await vault.run('verify', ['--as-of', asOf])).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(cause),
      });
    expect((await verify(out, ['--as-of', snapshots[0].id])).code).toBe(2);
  },
);

test('leaves no folder unless asked, writes nothing in a dry run, and never changes an object', async () => {
  const registry = await startRegistry();
  registry.addMany(3);
  const [vault, cwd, temp] = [vaultIn(store), folder(), folder()];
  expect([(await vault.backup(registry, ['--dry-run'])).report.newVersions.length, existsSync(vault.where)]).toEqual([
    3,
    false,
  ]);
  const { stdout } = await cli(['--index-url', registry.url, '--vault', vault.where], { cwd, env: { TMPDIR: temp } });
  expect([readdirSync(cwd), readdirSync(temp), stdout]).toEqual([
    [],
    [],
    expect.stringMatching(/The vault holds: +3 versions/),
  ]);
  const before = readTree(vault.where);
  await vault.backup(registry);
  expect(readTree(vault.where)).toMatchObject(before);
  expect(Object.keys(readTree(vault.where)).filter((name) => !before[name])).toEqual([
    expect.stringMatching(/^snapshots\//),
  ]);
});

test('with a folder beside it, each ends with all that either had, also when the source is gone', async () => {
  const registry = await startRegistry();
  const vault = vaultIn(store);
  registry.add('common');
  registry.add('in-folder');
  const [out, old] = [await backedUp(registry), await backedUp(registry)];
  registry.remove('in-folder', '1.0.0');
  registry.add('in-vault');
  await vault.backup(registry);
  registry.remove('in-vault', '1.0.0');
  registry.add('newer');
  registry.takeDownloads();
  expect([(await vault.backup(registry, ['-o', out])).code, registry.takeDownloads()]).toEqual([0, ['newer/1.0.0']]);
  for (const { report } of [await verify(out), await vault.run('verify')])
    expect([report.ok, report.total, report.deleted.sort()]).toEqual([true, 4, ['in-folder@1.0.0', 'in-vault@1.0.0']]);

  await registry.stop();
  const late = vaultIn(store);
  expect((await late.backup(registry, ['-o', old, '--retries', '0'])).code).toBe(1);
  expect((await late.run('verify')).report).toMatchObject({ ok: true, total: 2 });
});

test('history, publish and merge read a vault, and merge fills a new one', async () => {
  const registry = await startRegistry();
  const leaf = registry.add('leaf');
  const crates = [leaf, registry.add('app', '1.0.0', { deps: [{ name: 'leaf' }], pins: [leaf] })];
  const vault = vaultIn(store);
  await vault.backup(registry);
  expect((await vault.run('history')).report.versions.map(idOf)).toEqual(crates.map(idOf));
  expect((await publish(vault.where, await startRegistry({ sparse: true }))).report).toMatchObject({
    ok: true,
    published: 2,
  });
  const to = folder();
  expect((await vault.run('merge', ['--to', to])).report).toMatchObject({ ok: true, total: 2 });
  expect(timeless(to)).toEqual(timeless(await backedUp(registry)));
});

test('shards that start at once share one encrypted vault, and verify knows when one is missing', async () => {
  const registry = await startRegistry();
  const crates = registry.addMany(30);
  const vault = vaultIn(store, await generateIdentity());
  const shard = (index) => vault.backup(registry, ['--shard', `${index}/4`]);
  expect((await Promise.all([4, 1, 3].map(shard))).map(({ code }) => code)).toEqual([0, 0, 0]);
  for (const result of [await vault.run('verify'), await vault.run('export', ['--to', folder()])])
    expect([result.code, subjects(result)]).toEqual([3, ['shard 2/4']]);
  await shard(2);
  expect([registry.takeDownloads().length, (await vault.run('verify')).code]).toEqual([30, 0]);
  expect((await vault.run('history')).report.versions.map(idOf)).toEqual(crates.map(idOf));
  expect((await vault.run('snapshots')).report.snapshots.at(-1)).toMatchObject({ shard: '2/4', total: 30 });
  expect(timeless(await restored(vault))).toEqual(timeless(await backedUp(registry)));

  registry.takeDownloads();
  expect([(await vault.backup(registry)).report.total, registry.takeDownloads()]).toEqual([30, []]);
});

test('a wrong key, a newer format, another registry or a foreign folder is refused before any download or write', async () => {
  const [registry, other] = [await startRegistry(), await startRegistry()];
  registry.add('mine');
  other.add('theirs');
  const [key, wrong] = [await generateIdentity(), await generateIdentity()];
  const [sealed, plain, newer] = [vaultIn(store, key), vaultIn(store), vaultIn(store)];
  for (const vault of [sealed, plain, newer]) await vault.backup(registry);
  writeFileSync(newer.files('headers')[0], '{"format": 2}');
  registry.add('pending');
  const out = await backedUp(registry);
  registry.takeDownloads();
  for (const [where, source, flags, code, cause] of [
    [sealed.where, registry, ['--encryption-key', wrong], 1, 'not the one that it was written with'],
    [sealed.where, registry, [], 2, 'it is encrypted'],
    [plain.where, registry, ['--encryption-key', key], 2, 'stays as it began'],
    [newer.where, registry, [], 1, 'Upgrade'],
    [plain.where, other, [], 2, 'another registry'],
    [plain.where, registry, ['-o', join(plain.where, 'copy')], 2, 'a folder of its own'],
    [out, registry, [], 2, '--output-path'],
  ]) {
    const before = readTree(where);
    const result = await cli(['--index-url', source.url, '--vault', where, ...flags]);
    expect([result.code, result.stderr, source.takeDownloads(), readTree(where)]).toEqual([
      code,
      expect.stringContaining(cause),
      [],
      before,
    ]);
  }
  expect((await backup(registry, plain.where)).stderr).toContain('it is a vault');
});

test('an encrypted vault shows no name, reads no plain object, and takes a new key for one pair of small objects', async () => {
  const registry = await startRegistry();
  registry.add('top-secret');
  const [old, next] = ['an old passphrase', await generateIdentity()];
  const vault = vaultIn(store, old);
  await vault.backup(registry);
  const withKey = (key) => ({ REGISTRY_BACKUP_ENCRYPTION_KEY: key });
  for (let run = 0; run < 2; run++) expect((await vault.backup(registry, [], withKey(`${next}\n${old}`))).code).toBe(0);
  expect([vault.files('keys').length, vault.files('packs').length]).toEqual([4, 1]);
  for (const [name, bytes] of Object.entries(readTree(vault.where))) {
    expect(name + bytes).not.toContain('top-secret');
    if (!name.startsWith('headers/')) expect(String(bytes)).toMatch(/^age-encryption.org/);
  }

  const forged = vaultIn(store);
  registry.add('planted');
  await forged.backup(registry);
  for (const path of [...forged.files('snapshots'), ...forged.files('packs')])
    writeFileSync(path.replace(forged.where, vault.where), readFileSync(path));
  expect((await vault.run('verify', [], withKey(next))).report).toMatchObject({ ok: true, total: 1 });
});

test.each(['vault', 'folder'])('--max-age goes by the last complete run of a %s, a quiet one too', async (kind) => {
  const registry = await startRegistry();
  registry.add('thing');
  const where = join(folder(), kind);
  const run = () => cliJson(['--index-url', registry.url, kind === 'vault' ? '--vault' : '-o', where]);
  const completed = async () => (await verify(where)).report.completed;
  await run();
  const first = await completed();
  await run();
  const second = await completed();
  registry.add('thing', '1.0.0', { body: '// raises an alarm' });
  expect([(await run()).code, second > first, await completed()]).toEqual([3, true, second]);
  await sleep(1000);
  expect([(await verify(where, ['--max-age', '1d'])).code, subjects(await verify(where, ['--max-age', '1s']))]).toEqual(
    [0, ["the backup's age"]],
  );
  expect((await verify(where, ['--max-age', 'soon'])).code).toBe(2);
});

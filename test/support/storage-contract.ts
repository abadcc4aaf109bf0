// What every storage must do. The stores that the contract is run on are named by the test files.
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { payloadOf, payloadOfFile } from '../../src/common/io/payload.ts';
import { serviceClient } from '../../src/registry/registry.ts';
import { parseVaultAddress } from '../../src/store/vault/backends/address.ts';
import { openStorage } from '../../src/store/vault/backends/open.ts';
import { NameTaken } from '../../src/store/vault/backends/storage.ts';
import { cleanEnv } from './run.ts';
import { onCleanup } from './scope.ts';
import { OCI_LOGIN } from './servers/stores.ts';

export const QUIET = {
  debug() {},
  info() {},
  notice() {},
  warn() {},
  alarm() {},
  signal: new AbortController().signal,
  track: (label, total, work) => work({ label, total, done: 0, bytes: 0 }),
};

/** Opens a storage in this process, with nothing of the developer's environment. */
export async function storageAt(store, where = store.vault()) {
  for (const name of Object.keys(process.env)) if (/^(AWS|DOCKER)_|_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(cleanEnv(store.env))) if (!/^TE?MP/.test(name)) vi.stubEnv(name, value);
  const { username, password } = store.login ?? OCI_LOGIN;
  const login = { vaultUsername: username, vaultToken: password };
  const http = async () => serviceClient({}, QUIET);
  const storage = await openStorage(parseVaultAddress(where), { http, login, writes: true }, QUIET);
  onCleanup(() => storage.close());
  return storage;
}

/** `many` is a number of objects that takes the store more than one page to list. */
export function storageContract(startStore, { many = 1010 } = {}) {
  let store;
  beforeAll(async () => {
    store = await startStore();
  });
  afterAll(() => vi.unstubAllEnvs());

  test('a new place lists nothing, and has no object', async () => {
    const storage = await storageAt(store);
    expect([
      await storage.list(),
      await storage.get('packs/none'),
      await storage.get('packs/none', { offset: 0, length: 1 }),
    ]).toEqual([new Map(), undefined, undefined]);
  });

  test('another client lists and reads what was put, from memory or a file, also after a clean-up', async () => {
    const where = store.vault();
    const [small, large] = [Buffer.from('<Error><Code>NotReally</Code>'.padStart(99)), randomBytes(3_000_000)];
    const writer = await storageAt(store, where);
    const path = writer.tempPath();
    writeFileSync(path, large);
    await Promise.all([
      writer.put('keys/A-1.age', payloadOf(small)),
      writer.put('packs/b.tar', await payloadOfFile(path, true)),
    ]);
    await store.collectGarbage?.();

    const reader = await storageAt(store, where);
    const listing = await reader.list();
    expect([...listing.keys()].map((name) => name.toLowerCase()).sort()).toEqual(['keys/a-1.age', 'packs/b.tar']);
    expect(await reader.isPublic('keys/A-1.age')).toBe(false);
    expect([undefined, large.length]).toContain(listing.get('packs/b.tar'));
    expect(await reader.get('keys/A-1.age')).toEqual(small);
    expect((await reader.get('packs/b.tar')).equals(large)).toBe(true);
    for (const [offset, length] of [
      [0, 1],
      [70_000, 1000],
      [large.length - 1, 2],
      [large.length, 5],
      [large.length + 9, 5],
    ])
      expect(await reader.get('packs/b.tar', { offset, length })).toEqual(large.subarray(offset, offset + length));
  });

  test('a name that is taken is never written again', async () => {
    const where = store.vault();
    await (await storageAt(store, where)).put('snapshots/one', payloadOf(Buffer.from('first')));
    const late = await storageAt(store, where);
    await expect(late.put('snapshots/one', payloadOf(Buffer.from('second')))).rejects.toBeInstanceOf(NameTaken);
    expect(String(await late.get('snapshots/one'))).toBe('first');
  });

  test('a place does not see its neighbour whose name starts the same', async () => {
    const where = store.vault();
    await (await storageAt(store, `${where}2`)).put('packs/theirs', payloadOf(Buffer.from('x')));
    expect(await (await storageAt(store, where)).list()).toEqual(new Map());
  });

  test('a listing of more than one page is whole', async () => {
    const storage = await storageAt(store);
    const names = Array.from({ length: many }, (_, number) => `journal/${String(number).padStart(4, '0')}`);
    const left = [...names];
    const work = async () => {
      for (let name = left.pop(); name; name = left.pop()) await storage.put(name, payloadOf(Buffer.from(name)));
    };
    await Promise.all(Array.from({ length: 4 }, work));
    expect([...(await storage.list()).keys()].sort()).toEqual(names);
  });
}

// An encrypted vault has an age identity of its own, which encrypts every object. The user's key only wraps that.
// So a passphrase costs one scrypt a run, and a new key one small object. Runs that create a vault at the same moment
// each make an identity; the next run wraps them all together.

import { generateX25519Identity } from 'age-encryption';
import { groupBy, unique } from '../../common/data.ts';
import { sha256 } from '../../common/io/files.ts';
import { payloadOf } from '../../common/io/payload.ts';
import { Failure, type Problem } from '../../common/run/errors.ts';
import { hide } from '../../common/text/secrets.ts';
import { isIdentity } from '../age/keys.ts';
import { checkKeys, decrypterFor, encrypterFor } from '../age/stream.ts';
import { needsKey, wrongKey } from '../backup.ts';
import type { Storage } from './backends/storage.ts';
import { type Named, Namer } from './names.ts';

export interface Keyring {
  /** The first one encrypts. */
  identities: string[];
  /** Whether one undamaged key object gives them all to the user's first key. */
  isCurrent: boolean;
  /** Whether no key object opens with that key. */
  isNewKey: boolean;
  damage: Problem[];
}

/** Without this object nothing can be read, so it is stored twice. */
const COPIES = [1, 2];
/** scrypt's N is 2 to this power, which takes 128 MiB. age's default of 18 would double a run's memory. */
const WORK_FACTOR = 17;

const fingerprintOf = (identity: string): string => sha256(identity).slice(0, 12);

async function unwrap(bytes: Buffer, key: string): Promise<string[] | undefined> {
  const text = await decrypterFor(key)
    .decrypt(bytes, 'text')
    .catch(() => undefined);
  return text?.split('\n').filter(isIdentity).map(hide);
}

export async function newKeyring(keys: readonly string[]): Promise<Keyring> {
  await checkKeys(keys);
  return { identities: [hide(await generateX25519Identity())], isCurrent: false, isNewKey: true, damage: [] };
}

export async function openKeyring(
  storage: Storage,
  objects: readonly Named[],
  keys: readonly string[],
): Promise<Keyring> {
  const { where } = storage;
  if (keys.length === 0) throw needsKey(`the vault ${where}`);
  if (objects.length === 0)
    throw new Failure(
      `cannot open the vault ${where}: it is encrypted, and its keys/ objects are gone`,
      'Put them back from another copy',
    );
  await checkKeys(keys);
  const identities: string[] = [];
  const damage: Problem[] = [];
  const isKnown = ({ detail }: Named): boolean => identities.some((identity) => fingerprintOf(identity) === detail);
  const fitted: string[] = [];
  for (const key of keys) {
    for (const twins of [...groupBy(objects, ({ id }) => id).values()].reverse()) {
      const first = twins[0] as Named;
      if (isKnown(first)) continue;
      const names = COPIES.map((copy) => new Namer(true).key(first.id, first.detail, copy));
      const copies = await Promise.all(names.map((name) => storage.get(name)));
      const distinct = new Map(copies.flatMap((bytes) => (bytes ? [[sha256(bytes), bytes]] : [])));
      for (const bytes of distinct.values()) {
        const found = await unwrap(bytes, key);
        if (!found) continue;
        identities.push(...found);
        fitted.push(key);
        for (const [at, subject] of names.entries())
          if (!copies[at]?.equals(bytes))
            damage.push({
              kind: 'damaged',
              subject,
              cause: `${copies[at] ? 'damaged' : 'missing'}; its twin is whole, and the next backup writes a new pair`,
            });
        break;
      }
    }
  }
  if (!objects.every(isKnown)) throw wrongKey(`the vault ${where}`);
  return {
    identities: unique(identities),
    isCurrent: fitted.length === 1 && fitted[0] === keys[0] && damage.length === 0,
    isNewKey: fitted[0] !== keys[0],
    damage,
  };
}

export async function storeKeyring(storage: Storage, { identities }: Keyring, key: string, id: string): Promise<void> {
  const encrypter = await encrypterFor(key);
  encrypter.setScryptWorkFactor(WORK_FACTOR);
  const payload = payloadOf(Buffer.from(await encrypter.encrypt(`${identities.join('\n')}\n`)));
  for (const copy of COPIES)
    await storage.put(new Namer(true).key(id, fingerprintOf(identities[0] as string), copy), payload);
}

// The age format, streamed.
import { Readable } from 'node:stream';
import { Decrypter, Encrypter, identityToRecipient } from 'age-encryption';
import { messageOf, UsageError } from '../../common/run/errors.ts';
import { DamagedBackup, needsKey, RESTORE_ADVICE, wrongKey } from '../backup.ts';
import { isIdentity } from './keys.ts';

type Chunks = AsyncIterable<Uint8Array>;

function webStream(chunks: Chunks): Parameters<Decrypter['decrypt']>[0] {
  return ReadableStream.from(chunks);
}

/** A key is an age identity or a passphrase. */
export async function encrypterFor(key: string): Promise<Encrypter> {
  const encrypter = new Encrypter();
  if (isIdentity(key)) encrypter.addRecipient(await recipientOf(key));
  else encrypter.setPassphrase(key);
  return encrypter;
}

export function decrypterFor(...keys: readonly string[]): Decrypter {
  const decrypter = new Decrypter();
  for (const key of keys) isIdentity(key) ? decrypter.addIdentity(key) : decrypter.addPassphrase(key);
  return decrypter;
}

export async function encrypt(chunks: Chunks, key: string): Promise<Chunks> {
  return Readable.fromWeb(await (await encrypterFor(key)).encrypt(webStream(chunks)));
}

function recipientOf(identity: string): Promise<string> {
  // The library's message would quote the key.
  return identityToRecipient(identity).catch(() => {
    throw new UsageError(
      'cannot use the encryption key: its checksum is wrong',
      'Copy the AGE-SECRET-KEY-1... line again',
    );
  });
}

/** Throws unless every identity is well formed, so that a typo shows before any work. */
export async function checkKeys(keys: readonly string[]): Promise<void> {
  for (const key of keys.filter(isIdentity)) await recipientOf(key);
}

/** `open` is called once for each key tried. Returns the plain bytes and the key that fitted. */
export async function decrypt(
  open: () => Promise<Chunks>,
  keys: readonly string[],
  what: string,
): Promise<{ chunks: Chunks; key: string }> {
  if (keys.length === 0) throw needsKey(what);
  await checkKeys(keys);
  for (const key of keys) {
    try {
      return { chunks: Readable.fromWeb(await decrypterFor(key).decrypt(webStream(await open()))), key };
    } catch (error) {
      // The library has no error types.
      if (!/no identity matched/.test(messageOf(error)))
        throw new DamagedBackup(
          [`cannot open ${what}`, messageOf(error)],
          `It is damaged. ${RESTORE_ADVICE}, or use another copy`,
        );
    }
  }
  throw wrongKey(what);
}

// The body of an age file, with Node's own cipher. The library writes and opens the header, but it has no random
// access, which reading one archive from a pack needs, and its cipher is several times slower.
// The body is a 16-byte nonce, then the content in chunks of 64 KiB, each sealed with ChaCha20-Poly1305.

import { createCipheriv, createDecipheriv, createSecretKey, hkdfSync, type KeyObject } from 'node:crypto';

export const CHUNK = 64 * 1024;
export const TAG = 16;
const NONCE = 16;
const CIPHER = 'chacha20-poly1305';

/** Where an object's chunks begin, and their key. */
export interface Body {
  start: number;
  key: KeyObject;
}

function nonceOf(number: number, isLast: boolean): Buffer {
  const nonce = Buffer.alloc(12);
  nonce.writeUIntBE(number, 5, 6);
  nonce[11] = isLast ? 1 : 0;
  return nonce;
}

/** Throws unless one of the identities, or passphrases, opens the header that `bytes` starts with. */
export async function openHeader(bytes: Buffer, identities: readonly string[]): Promise<Body> {
  const decrypter = (await import('./stream.ts')).decrypterFor(...identities);
  const end = bytes.indexOf(10, bytes.indexOf('\n--- ') + 1) + 1;
  const fileKey = await decrypter.decryptHeader(bytes.subarray(0, end));
  const key = createSecretKey(
    Buffer.from(hkdfSync('sha256', fileKey, bytes.subarray(end, end + NONCE), 'payload', 32)),
  );
  return { start: end + NONCE, key };
}

/** Encrypts one file to an identity. */
export class Sealer {
  readonly body: Body;
  readonly #write: (bytes: Buffer) => void;
  readonly #chunk = Buffer.allocUnsafeSlow(CHUNK);
  #filled = 0;
  #number = 0;

  static async begin(identity: string, write: (bytes: Buffer) => void): Promise<Sealer> {
    const encrypter = await (await import('./stream.ts')).encrypterFor(identity);
    // An empty file gives a fresh header and nonce. Its one chunk is thrown away, so no key and nonce is used twice.
    const empty = Buffer.from(await encrypter.encrypt(''));
    const body = await openHeader(empty, [identity]);
    write(empty.subarray(0, body.start));
    return new Sealer(body, write);
  }

  private constructor(body: Body, write: (bytes: Buffer) => void) {
    this.body = body;
    this.#write = write;
  }

  write(bytes: Buffer): void {
    for (let done = 0; done < bytes.length; ) {
      // A full chunk waits, because the last one is sealed differently.
      if (this.#filled === CHUNK) this.#seal(false);
      const copied = bytes.copy(this.#chunk, this.#filled, done);
      this.#filled += copied;
      done += copied;
    }
  }

  end(): void {
    this.#seal(true);
  }

  #seal(isLast: boolean): void {
    const cipher = createCipheriv(CIPHER, this.body.key, nonceOf(this.#number++, isLast), { authTagLength: TAG });
    this.#write(cipher.update(this.#chunk.subarray(0, this.#filled)));
    cipher.final();
    this.#write(cipher.getAuthTag());
    this.#filled = 0;
  }
}

/** The content of a whole body. Throws if a chunk was changed, or the end is missing. */
export function* openChunks(sealed: Buffer, key: KeyObject): Generator<Buffer> {
  for (let number = 0, at = 0; number === 0 || at < sealed.length; number++, at += CHUNK + TAG) {
    const chunk = sealed.subarray(at, at + CHUNK + TAG);
    const decipher = createDecipheriv(CIPHER, key, nonceOf(number, at + chunk.length === sealed.length), {
      authTagLength: TAG,
    });
    const content = decipher.setAuthTag(chunk.subarray(-TAG)).update(chunk.subarray(0, -TAG));
    decipher.final();
    // The format allows an empty last chunk only in an empty file.
    if (number > 0 && content.length === 0) throw new Error('its last chunk is empty');
    yield content;
  }
}

/**
 * Decrypts a chunk, or the part of one from the byte `skip` on, without checking its tag. Only for bytes that are then held against a SHA-256
 * from a trusted record: that way a flipped bit costs one archive, and not its neighbours in the chunk.
 */
export function decryptUnchecked(sealed: Buffer, key: KeyObject, number: number, isLast: boolean, skip = 0): Buffer {
  // ChaCha20 counts blocks of 64 bytes, and block 0 makes the tag's key.
  const counter = Buffer.alloc(4);
  counter.writeUInt32LE(1 + Math.floor(skip / 64));
  const decipher = createDecipheriv('chacha20', key, Buffer.concat([counter, nonceOf(number, isLast)]));
  decipher.update(Buffer.alloc(skip % 64));
  return decipher.update(sealed);
}

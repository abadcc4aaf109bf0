// Unpacks what can be had of a damaged artifact: a zip that has lost its directory, an age file with a bad chunk, a cut tar.

import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { constants, createGunzip, createInflateRaw } from 'node:zlib';
import { listFiles, remove } from '../../common/io/files.ts';
import { isGzip } from '../../common/io/gzip.ts';
import type { Problem } from '../../common/run/errors.ts';
import { isDiskFull } from '../../common/run/errors.ts';
import { type Body, CHUNK, decryptUnchecked, openHeader, TAG } from '../age/body.ts';
import type { ReadableBackup } from '../backup.ts';
import { DamagedBackup, needsKey, wrongKey } from '../backup.ts';
import { INDEX, MANIFEST } from '../folder/layout.ts';
import { salvageFolder } from '../folder/salvage.ts';
import { salvageTar } from './extract.ts';
import { AGE_MAGIC, firstFileInZip, peek } from './layers.ts';
import { type Unpacked, unpackBundle } from './unpack.ts';

type Chunks = AsyncIterable<Buffer>;

/** Tags go unchecked, so that a flipped bit costs one file and not its whole chunk. */
async function* decrypt(sealed: Chunks, { key }: Body): Chunks {
  let number = 0;
  const open = (chunk: Buffer, isLast: boolean): Buffer =>
    decryptUnchecked(chunk.subarray(0, CHUNK), key, number, isLast);
  let pending: Buffer = Buffer.alloc(0);
  for await (const bytes of sealed) {
    pending = Buffer.concat([pending, bytes]);
    for (; pending.length >= 2 * (CHUNK + TAG); number++, pending = pending.subarray(CHUNK + TAG))
      yield open(pending, false);
  }
  const zeros = (bytes: Buffer): number => bytes.reduce((sum, byte) => sum + (byte === 0 ? 1 : 0), 0);
  for (; pending.length > 0; number++, pending = pending.subarray(CHUNK + TAG)) {
    const [usual, last] = [open(pending, false), open(pending, true)];
    // The last chunk has a nonce of its own, and only its content shows whether this is it: a tar ends in zeros,
    // and the wrong nonce gives noise.
    yield zeros(last) > zeros(usual) + last.length / 256 + 16 ? last : usual;
  }
}

/** An error in the stream is taken as its end. */
async function* untilError(chunks: Chunks): Chunks {
  try {
    yield* chunks;
  } catch (error) {
    if (isDiskFull(error)) throw error;
  }
}

/** The tar inside whatever wraps it. Each layer is found by a mark that a damaged first byte leaves readable. */
async function unwrap(chunks: Chunks, keys: readonly string[], what: string): Promise<Chunks> {
  const { head, from } = await peek(untilError(chunks));
  const inflate = (offset: number, create: typeof createInflateRaw | typeof createGunzip): Promise<Chunks> =>
    unwrap(
      pipeline(from(offset), create({ finishFlush: constants.Z_SYNC_FLUSH }), () => {}),
      keys,
      what,
    );
  const ageAt = head.subarray(0, 600).indexOf('\n-> ') - AGE_MAGIC.length;
  if (ageAt >= 0) {
    if (keys.length === 0) throw needsKey(what);
    const start = Buffer.concat([Buffer.from(AGE_MAGIC), head.subarray(ageAt + AGE_MAGIC.length)]);
    for (const key of keys) {
      const body = await openHeader(start, [key]).catch(() => undefined);
      if (body) return unwrap(decrypt(from(ageAt + body.start), body), [], what);
    }
    throw wrongKey(`${what}, unless the damage is in its first lines`);
  }
  const tarAt = head.subarray(0, 900).indexOf('ustar') - 257;
  if (tarAt >= 0) return from(tarAt);
  if (isGzip(head)) return inflate(0, createGunzip);
  const zipped = firstFileInZip(head);
  return zipped?.isDeflated ? inflate(zipped.offset, createInflateRaw) : from(zipped?.offset ?? 0);
}

/** A tar may have the backup in a folder of its own. */
function rootIn(folder: string): string {
  const [mark] = listFiles(folder).flatMap(
    (path) => new RegExp(`^(.*?/)??(${MANIFEST}$|${INDEX}/)`).exec(path)?.slice(1, 2) ?? [],
  );
  return join(folder, mark ?? '');
}

/** Unpacks into `to`. */
export async function salvageArtifact(
  path: string,
  to: string,
  keys: readonly string[],
  what: string,
): Promise<Unpacked & { backup: ReadableBackup }> {
  try {
    const unpacked = await unpackBundle(path, { to, keys, what });
    return { ...unpacked, backup: await salvageFolder(rootIn(to), what, true) };
  } catch (error) {
    if (!(error instanceof DamagedBackup)) throw error;
    remove(to);
    await salvageTar(await unwrap(createReadStream(path), keys, what), to);
    if (!existsSync(to))
      throw new DamagedBackup([`cannot restore from ${what}`, 'nothing in it can be read'], 'Use another copy');
    const backup = await salvageFolder(rootIn(to), what, true);
    const damage: Problem = {
      kind: 'damaged',
      subject: what,
      cause: 'damaged or cut short; all that is whole in it is taken',
    };
    return { backup: { ...backup, gaps: [damage, ...backup.gaps] } };
  }
}

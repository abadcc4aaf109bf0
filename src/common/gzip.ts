import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Digest, digestStream } from './hashing.ts';
import { GIB } from './limits.ts';

export function gunzipFile(path: string): AsyncIterable<Buffer> {
  // Errors reach the reader through the returned stream.
  return pipeline(createReadStream(path), createGunzip(), () => {});
}

/** The digest of what a gzip file holds, with nothing written. Undefined unless it is a whole gzip stream. */
export function digestGzipContent(path: string): Promise<Digest | undefined> {
  return digestStream(gunzipFile(path), 4 * GIB).catch(() => undefined);
}

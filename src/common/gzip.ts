import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Digest, digestStream } from './hashing.ts';
import { GIB } from './limits.ts';

export function gunzip(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  // Errors reach the reader through the returned stream.
  return pipeline(chunks, createGunzip({ chunkSize: 128 * 1024 }), () => {});
}

/** The digest of what a gzip stream holds, with nothing written. Undefined unless the stream is whole. */
export function digestGzipContent(chunks: Iterable<Buffer>): Promise<Digest | undefined> {
  return digestStream(gunzip(chunks), 4 * GIB).catch(() => undefined);
}

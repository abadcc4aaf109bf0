// What the S3 and OCI back ends share.

import type { HttpClient } from '../../../http/client.ts';
import { HttpError, OversizedReply } from '../../../http/errors.ts';
import { header, type Reply } from '../../../http/sinks.ts';
import { OversizedObject, type Range, StorageError } from './storage.ts';

export function rangeHeader(range: Range | undefined): Record<string, string> {
  return range ? { range: `bytes=${range.offset}-${range.offset + range.length - 1}` } : {};
}

/** The bytes that a successful GET, or one that asked past the end, stands for. */
export function bodyInRange(reply: Reply, range: Range | undefined): Buffer {
  if (reply.status === 416) return Buffer.alloc(0);
  // A server may ignore the range, and send it all.
  const isWhole = range && reply.status === 200 && !header(reply, 'content-range');
  return isWhole ? reply.body.subarray(range.offset, range.offset + range.length) : reply.body;
}

/** Retries transient faults. What is left must not pass for one archive's trouble, so it becomes a StorageError. */
export function persist<T>(http: HttpClient, what: string, attempt: () => Promise<T>): Promise<T> {
  return http.retrying(attempt).catch((error: unknown) => {
    if (!(error instanceof HttpError)) throw error;
    throw new (error instanceof OversizedReply ? OversizedObject : StorageError)(
      `cannot ${what}: ${error.message}`,
      'Check the address and the network, and run again',
    );
  });
}

/** Retries a write. When a reply was lost, it first asks whether the write was taken, so that nothing is written twice. */
export function persistWrite(
  http: HttpClient,
  what: string,
  write: () => Promise<void>,
  isThere: () => Promise<boolean>,
): Promise<void> {
  let maybeTaken = false;
  return persist(http, what, async () => {
    if (maybeTaken && (await isThere())) return;
    await write().catch((error: unknown) => {
      maybeTaken ||= error instanceof HttpError && error.transient;
      throw error;
    });
  });
}

// Keeps plain crates out of a store that anyone may read.

import { messageOf, UsageError } from '../../../common/run/errors.ts';
import type { Events } from '../../../common/run/events.ts';
import { StorageError } from '../backends/storage.ts';
import { namesOf } from '../names.ts';
import type { Objects } from '../objects.ts';
import { readBack } from './read-back.ts';

/** Call it once the header is written and before anything else is: the header is what a stranger's request asks for. */
export async function guardPlainVault(objects: Objects, lagMs: number, events: Events): Promise<void> {
  const { storage, isNew } = objects;
  if (objects.isEncrypted || !storage.isRemote) return;
  const { where } = storage;
  const header = namesOf('headers', [...objects.listing.keys(), ...storage.written.keys()]).at(-1)?.name as string;
  if (!isNew) {
    const isPublic = await storage.isPublic(header).catch((error: unknown) => events.warn(messageOf(error)));
    if (isPublic)
      events.warn(
        `anyone can read the vault ${where}, which is not encrypted. Make it private, or copy it into an encrypted one; or, if the crates are no secret, set allow-public.`,
      );
    return;
  }
  // A header that does not show yet would look private.
  const [unkept] = await readBack(objects, [], lagMs);
  if (unkept) throw new StorageError(`cannot write to the vault ${where}: ${unkept.subject}: ${unkept.cause}.`);
  if (await storage.isPublic(header))
    throw new UsageError(
      `refusing to keep a vault in ${where} unencrypted: anyone can read it there with no login`,
      'No crate was written. Set encryption-key, or make it private; or, if the crates are no secret, set allow-public',
    );
}

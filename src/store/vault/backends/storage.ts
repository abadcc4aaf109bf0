// Where a vault's objects are kept. A folder, S3 and an OCI registry each implement this, and pass one contract suite.

import { GIB, MIB } from '../../../common/io/limits.ts';
import type { Payload } from '../../../common/io/payload.ts';
import { Failure } from '../../../common/run/errors.ts';

export interface Range {
  offset: number;
  length: number;
}

/** Each name is `kind/rest`, in letters, digits, dots and hyphens. A name is only ever written once. */
export interface Storage {
  /** Its address, for messages. */
  readonly where: string;
  /** Whether a write may take a while to show, and strangers may be able to read it. */
  readonly isRemote: boolean;
  /** Whether it keeps content by its hash, apart from the names: equal objects are then one, and a blob can have no name. */
  readonly keepsBlobs?: boolean;
  /** The objects of the last listing that cannot be read at once, each with its storage class. */
  readonly archived?: ReadonlyMap<string, string>;
  /** Everything that is there, with its size where the listing tells it. Empty for a place that is not made yet. */
  list(): Promise<Map<string, number | undefined>>;
  /** Undefined when there is no such object. A range that runs past the end gives the bytes that there are. */
  get(name: string, range?: Range): Promise<Buffer | undefined>;
  /** The object shows whole or not at all, and never replaces one: that throws `NameTaken`. A temporary file of the payload's own may be taken. */
  put(name: string, payload: Payload): Promise<void>;
  /** Whether this object, which is there, can be read with no login. */
  isPublic(name: string): Promise<boolean>;
  /** Names the service, if that can make objects public in a way that `isPublic` cannot see. */
  hidesExposure?(): Promise<string | undefined>;
  /** Removes the temporary files of runs that were killed, and returns the folders that other runs are still using. */
  removeLeftovers?(): Promise<string[]>;
  /** A free path for a file that is going to be `put`. */
  tempPath(): string;
  close(): Promise<void>;
}

/** The storage could not be reached, or refused. That says nothing about the objects in it. */
export class StorageError extends Failure {}

export class NameTaken extends StorageError {
  constructor(name: string, where: string) {
    super(`cannot write ${name} to ${where}: another run has just written it`, 'Run again');
  }
}

/** The object is too large to be read in one piece, as no record is. */
export class OversizedObject extends StorageError {}

/** The object has to be restored from an archive storage class before it can be read. */
export class ArchivedObject extends StorageError {}

/** The store refuses a listing, as it may for a place that the first write is still to make. */
export class ListingRefused extends StorageError {}

/** An object is held in memory. Packs are read in ranges, so only a record can come near this. */
export const OBJECT_LIMIT = 2 * GIB - 1;

/** All of a header or a key object, and no more than that of junk under such a name. */
export const SMALL_OBJECT: Range = { offset: 0, length: MIB / 4 };

// A backup is a state and a way to reach its archives. A folder is one, and so is a vault.

import type { CrateVersion } from '../cargo/names.ts';
import { idOf } from '../cargo/names.ts';
import type { Digest } from '../common/io/hashing.ts';
import { bufferOf, type Payload } from '../common/io/payload.ts';
import type { ProblemKind } from '../common/run/errors.ts';
import { EXIT, Failure, type Problem, UsageError } from '../common/run/errors.ts';
import type { Progress } from '../common/run/events.ts';
import type { Drops } from './state/drops.ts';
import type { Reading } from './state/overlap.ts';
import type { Archive, Run, State } from './state/state.ts';

/** How hard to look at an archive: take a listing's word for it, check its size, or rehash it. */
export type Depth = 'listing' | 'size' | 'hash';

/** What is wrong with an archive. */
export interface Fault {
  kind: Extract<ProblemKind, 'damaged' | 'missing' | 'archived' | 'unkept' | 'source'>;
  cause: string;
}

/** What a look at an archive finds: its size if it is whole, and otherwise its fault. */
export type Finding = { size: number } | Fault;

export const isFault = (found: Finding): found is Fault => 'cause' in found;

export const problemOf = (archive: CrateVersion, { kind, cause }: Fault): Problem => ({
  kind,
  subject: idOf(archive),
  cause,
});

/** Gets an archive whose hash is right, or what is wrong with it. The payload is gone once this resolves. */
export type Visitor<T> = (archive: T, found: Payload | Fault) => Promise<void> | void;

/** Sees each archive that was rehashed and is whole. */
export type Observer = (archive: Archive, payload: Payload) => void;

/** What archives are taken from: a backup, a chosen part of one, what is left of a damaged one, or a folder of loose files. */
export interface ReadableBackup {
  readonly kind: 'folder' | 'vault';
  /** Its path or address, for messages. */
  readonly where: string;
  readonly state: State;
  /** In a vault, the id of the last snapshot that the state includes. */
  readonly snapshot?: string | undefined;
  /** The versions that a vault must never hold. */
  readonly drops?: Drops | undefined;
  /** How many more versions it has, in other shards, than its state shows. */
  readonly unread?: number | undefined;
  /** Why the state itself may lack something. */
  readonly gaps: readonly Problem[];
  /** In a folder, its output format. */
  readonly layout?: string | undefined;
  /**
   * Visits each archive once, in whichever order is quickest. `isLastUse` says that they will not be read again, so that
   * an artifact which was unpacked for this run can give its files away and need no room twice.
   */
  read<T extends Archive>(archives: readonly T[], visit: Visitor<T>, isLastUse?: boolean): Promise<void>;
  /** Damage to anything but single archives, with all that reading and checking have come across so far. */
  audit(depth: Depth): Promise<Problem[]>;
  close(): Promise<void>;
}

/** The same backup as a plain object, in which single fields can be replaced. */
export function readOnly(backup: ReadableBackup): ReadableBackup {
  const { kind, where, state, snapshot, drops, unread, gaps, layout } = backup;
  return {
    ...{ kind, where, state, snapshot, drops, unread, gaps, layout },
    read: backup.read.bind(backup),
    audit: (depth) => backup.audit(depth),
    close: () => backup.close(),
  };
}

/** A folder or a vault as it is stored, whose archives can be checked without reading them. */
export interface Backup extends ReadableBackup {
  /** One finding for each archive, in their order. An archive that its state doubts is rehashed at any depth. */
  check(archives: readonly Archive[], depth: Depth, progress?: Progress, observe?: Observer): Promise<Finding[]>;
  /** `check` from a listing alone, for a backup in which a doubt would cost a download. */
  presence?(archives: readonly Archive[]): Finding[];
  /** An archive's first bytes, unchecked. Only a backup for which that is cheaper than all of them has this. */
  peek?(archive: Archive, length: number): Promise<Buffer | undefined>;
  /** In a vault that is being written: the state by its snapshots alone, and what other runs have just seen the registry lose. */
  readonly recorded?: State;
  setbacks?(own: Setback): Promise<Setbacks | undefined>;
  /** The same backup opened again, if a run has added to it since. The two share what `close` lets go of. */
  newer(): Promise<Backup | undefined>;
}

/** The ids of the versions that a registry has lost and unyanked, and how many crates have lost their newest publish. */
export interface Setback {
  lost: string[];
  unyanked: string[];
  cutShort: number;
}

/** Those of several runs together. `before` is the id of the last snapshot that has none of them. */
export type Setbacks = Setback & { before: string };

/** A backup that a run adds to: `begin`, then `add` for each archive that `check` finds wanting, then `commit`. */
export interface Target extends Backup {
  /** The alarms that it holds until a run has printed them. See commit.ts. */
  readonly alarms: readonly Problem[];
  /** The killed runs whose work it finishes when it commits. */
  readonly unfinished?: readonly Problem[];
  /** The objects that a lifecycle rule has put out of reach. */
  readonly archived?: readonly Problem[];
  keepAlarms(alarms: readonly Problem[]): Promise<void>;
  clearAlarms(): Promise<void>;
  /** Announces the state that the run is working toward, and how it found the crates. */
  begin(state: State, listing?: Run['listing']): Promise<void>;
  /** A free path from which `add` can take a file cheaply. */
  tempPath(): string;
  /** The payload's hash must be the archive's. Resolves to a cause if this one archive cannot be stored. */
  add(archive: Archive, payload: Payload): Promise<string | undefined>;
  /** Makes the state the backup's. Until then, it reads as it did before the run. */
  commit(state: State, ending: Ending): Promise<Committed>;
}

/** How a run went. */
export interface Ending {
  /** Whether it had no problem. */
  complete: boolean;
  /** When it read the registry, if it did, and the lower-case names of the crates that it read. */
  reading?: Reading;
  read?: ReadonlySet<string>;
  addition?: AdditionRecord;
  /** As in `Setback`. */
  cutShort?: number | undefined;
}

/** What an `add` says of itself: the ids of the versions that came from files, and in a workflow, the run's URL. */
export interface AdditionRecord {
  fromFiles: string[];
  runUrl?: string | undefined;
}

export interface Committed {
  /** Whether anything but archives had to be written anew. */
  rewritten: boolean;
  /** Set once it has been read back. */
  snapshot?: string | undefined;
  /** What the target was given and does not give back. */
  unkept: Problem[];
}

/** The backup cannot be read, as opposed to being newer than this tool or locked with another key. */
export class DamagedBackup extends Failure {}

export const RESTORE_ADVICE = 'The command restore saves all that is still whole, with no need of the registry';

/** The backup has a format version that this release does not know. */
export class NewerFormat extends Failure {}

/** None of the keys opens the backup. */
export class LockedBackup extends Failure {}

/** A key is given for a vault that began without one. */
export class PlainVault extends UsageError {}

export function needsKey(what: string): LockedBackup {
  const locked = new LockedBackup(
    [`cannot open ${what}`, 'it is encrypted'],
    'Give its key with --encryption-key, REGISTRY_BACKUP_ENCRYPTION_KEY or the input encryption-key',
  );
  return Object.assign(locked, { exitCode: EXIT.usage });
}

export function wrongKey(what: string): LockedBackup {
  return new LockedBackup(
    [`cannot decrypt ${what}`, 'the encryption key is not the one that it was written with'],
    'Nothing was changed. Give the right key; to change keys, give the new one on the first line and the old one on the second',
  );
}

/** The fault of an archive of which the backup has no bytes. */
export function absenceOf({ size, error }: Archive): Fault {
  return {
    kind: size === undefined ? 'missing' : 'damaged',
    cause: `missing: ${error ?? 'the archive is not in the backup'}`,
  };
}

/** The bytes that a backup has for an archive if they are whole, and otherwise what is wrong with them. */
export function judgeBytes<T extends Digest>(archive: Archive, found: T | undefined): T | Fault {
  if (!found) return absenceOf(archive);
  if (found.sha256 === archive.cksum) return found;
  return { kind: 'damaged', cause: `damaged: its SHA-256 is ${found.sha256}, and should be ${archive.cksum}` };
}

/** A fault, thrown. */
export class BadArchive extends Error {
  readonly kind: Fault['kind'];

  constructor({ kind, cause }: Fault) {
    super(cause);
    this.kind = kind;
  }
}

/** One archive's bytes. Throws what is wrong with it. */
export async function loadArchive(backup: Pick<Backup, 'read'>, archive: Archive): Promise<Buffer> {
  let result = absenceOf(archive) as Buffer | Fault;
  await backup.read([archive], (_, found) => {
    result = isFault(found) ? found : bufferOf(found);
  });
  if (Buffer.isBuffer(result)) return result;
  throw new BadArchive(result);
}

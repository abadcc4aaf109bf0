// A `Failure` stops a run, and a `Problem` leaves it incomplete while the rest goes on. Each has its exit code.
// Code decides by a failure's class and a problem's kind. Their sentences are for people, and may change.

export const EXIT = { complete: 0, couldNotRun: 1, usage: 2, incomplete: 3 } as const;

/** An expected reason to stop. Its message is its cause, and then its advice. Neither is given with a full stop. */
export class Failure extends Error {
  readonly exitCode: number = EXIT.couldNotRun;
  /** What failed, and why. */
  override readonly cause: string;
  /** The cause without what failed, for a sentence that has already said that. */
  readonly why: string;
  /** What to do about it. */
  readonly advice: string | undefined;

  constructor(cause: string | readonly [what: string, why: string], advice?: string) {
    const parts = [cause].flat();
    super(advice ? `${parts.join(': ')}. ${advice}${advice.endsWith('?') ? '' : '.'}` : parts.join(': '));
    this.cause = parts.join(': ');
    this.why = parts.at(-1) as string;
    this.advice = advice;
  }
}

/** Wrong usage or configuration, found before any work. */
export class UsageError extends Failure {
  override readonly exitCode: number = EXIT.usage;
}

/** The run was told to stop. */
export class Stopped extends Failure {
  override readonly exitCode: number = EXIT.incomplete;

  /** `why` is such as "the time limit of 5m was reached". */
  constructor(why: string) {
    super(['stopped before the work was done', why], 'Nothing that was saved is lost; run the same command again');
  }
}

/** The values of a problem's `kind`, which `--json` prints. The reference page is generated from these. */
export const PROBLEM_KINDS = {
  damaged: 'Something that the backup once held is gone, or has other bytes.',
  missing: 'A version that is wanted is not in the backup, and never was.',
  archived: 'The store has moved an object to a storage class that cannot be read at once.',
  unkept: 'A write was not kept, or could not be made.',
  unfinished: 'A run or a copy was stopped, or a shard has not run.',
  behind: 'The backup is too old, or lacks what its source has now.',
  alarm: 'Something has changed that may be tampering, and needs a person.',
  source: 'The registry refused a request, or sent something that cannot be used.',
  destination: 'A version or an owner did not reach the new registry as it should.',
  project: "A project's file needs a change, or cannot be used.",
} as const;

export type ProblemKind = keyof typeof PROBLEM_KINDS;

/** Something that leaves a run incomplete without stopping the rest of it. */
export interface Problem {
  /** Undefined only in a problem that an earlier release stored. */
  kind: ProblemKind | undefined;
  /** `name@version`, a file and line, or a crate. */
  subject: string;
  cause: string;
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The message with no full stop, for the middle of another. */
export function clauseOf(error: unknown): string {
  return messageOf(error).replace(/\.$/, '');
}

export function isMissing(error: unknown): boolean {
  const code = codeOf(error);
  return code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG';
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error) ?? '');
}

export function isOutOfMemory(error: unknown): boolean {
  return (
    codeOf(error) === 'ENOMEM' ||
    /out of memory|allocation failed|(cannot|could not|failed to) allocate/i.test(messageOf(error))
  );
}

/** Gives errors that nothing foresaw the same three parts as the others. */
export function explain(error: unknown): Failure {
  if (error instanceof Failure) return error;
  let advice = 'Run again with RUST_LOG=debug for a stack trace, and report it if it persists';
  if (isDiskFull(error))
    advice = 'There is no room left to write. Free some space and run again; nothing saved was lost';
  else if (isOutOfMemory(error))
    advice =
      'The process ran out of memory. Give it more, and lift any limit such as ulimit -v; nothing saved was lost';
  else if (error instanceof Error && 'syscall' in error) advice = 'Check the path and its permissions, and run again';
  return new Failure(messageOf(error), advice);
}

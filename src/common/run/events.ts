import type { Problem } from './errors.ts';

export const LOG_LEVELS = ['off', 'error', 'warn', 'info', 'debug'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Counters that a command advances and a front end samples at its own pace. */
export interface Progress {
  readonly label: string;
  readonly total: number;
  done: number;
  bytes: number;
  /** Set for work that should end early when the run is told to stop. */
  signal?: AbortSignal;
}

/** How the core talks to whoever runs it. Front ends redact and sanitise every message. */
export interface Events {
  /** Aborted, with a `Stopped` as its reason, when the run should keep what is done and end. */
  readonly signal: AbortSignal;
  debug(message: string): void;
  info(message: string): void;
  /** Nothing is wrong, but whoever asked for quiet must hear of it too. */
  notice(message: string): void;
  warn(message: string): void;
  /** Prints a problem of the coming report now, because the run is about to forget it. */
  alarm(problem: Problem): void;
  /** Shows progress for as long as `work` runs. */
  track<T>(label: string, total: number, work: (progress: Progress) => Promise<T>): Promise<T>;
}

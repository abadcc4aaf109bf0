export const LOG_LEVELS = ['off', 'error', 'warn', 'info', 'debug'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Counters that a command advances and a front end samples at its own pace. */
export interface Progress {
  readonly label: string;
  readonly total: number;
  done: number;
  bytes: number;
}

/** How the core talks to whoever runs it. Front ends redact and sanitise every message. */
export interface Events {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  /** Shows progress for as long as `work` runs. */
  track<T>(label: string, total: number, work: (progress: Progress) => Promise<T>): Promise<T>;
}

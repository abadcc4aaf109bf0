import * as core from '@actions/core';
import type { Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { safeLine } from '../common/text/format.ts';
import { lineTracker } from '../report/progress.ts';

/** GitHub shows this many annotations of a kind for each step. */
const MOST_ANNOTATIONS = 10;

export class Log implements Events {
  readonly signal: AbortSignal;
  readonly warnings: string[] = [];

  constructor(signal: AbortSignal) {
    this.signal = signal;
  }

  readonly debug = (message: string): void => core.debug(safeLine(message));
  readonly info = (message: string): void => core.info(safeLine(message));
  readonly notice = (message: string): void => core.notice(safeLine(message));
  /** Its annotation follows with the report, in the order of the others. */
  readonly alarm = ({ subject, cause }: Problem): void => this.info(`alarm: ${subject}: ${cause}`);
  readonly track: Events['track'] = lineTracker(this.info);

  readonly warn = (message: string): void => {
    // The cache step and the command both resolve the registry, and would each warn of the same thing.
    if (this.warnings.includes(message)) return;
    if (this.warnings.push(message) <= MOST_ANNOTATIONS) core.warning(safeLine(message));
    else this.info(`warning: ${message}`);
  };

  /** The first ones become annotations, so the most telling go first. */
  errors(messages: readonly string[]): void {
    for (const [place, message] of messages.entries()) {
      if (place < MOST_ANNOTATIONS) core.error(safeLine(message));
      else this.info(`error: ${message}`);
    }
  }
}

// The process that does the failover for the step. If cargo gets a home of its own, the process stays for the rest of the
// job, and the post step stops it.

import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { failover } from '../../commands/failover.ts';
import { explain, UsageError } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { Stopper, stopSignals } from '../../common/run/stop.ts';
import { safeLine } from '../../common/text/format.ts';
import { onSecret } from '../../common/text/secrets.ts';
import type { Failover } from '../../failover/failover.ts';
import type { Invocation } from '../../options/commands.ts';
import { lineTracker } from '../../report/progress.ts';
import type { FailoverReport } from '../../report/reports.ts';

import { withNewestArtifact } from '../copies/newest.ts';
import { GitHub } from '../github.ts';
import { readOptions } from '../inputs.ts';
import type { Outcome } from '../outputs.ts';

/** What it tells the step, until it is ready or has failed. */
export type Message =
  | { log: 'debug' | 'info' | 'warn' | 'secret'; text: string }
  | { error: string; isUsage: boolean }
  | { report: FailoverReport; facts: Outcome['facts']; left?: { env: Record<string, string>; stopUrl: string } };

/** What it tells the post step. */
export type Farewell = Awaited<ReturnType<Failover['stop']>> & { warnings: string[] };

const WATCH_MS = 5000;

export async function standby(): Promise<void> {
  const warnings: string[] = [];
  const tell = (message: Message): Promise<unknown> => new Promise((resolve) => process.send?.(message, resolve));
  const log = (level: 'debug' | 'info' | 'warn' | 'secret', text: string): unknown =>
    process.connected ? tell({ log: level, text }) : level === 'warn' && warnings.push(safeLine(text));
  const stopper = new Stopper();
  const events: Events = {
    signal: stopper.signal,
    debug: (text) => log('debug', text),
    info: (text) => log('info', text),
    notice: (text) => log('info', text),
    warn: (text) => log('warn', text),
    alarm: ({ subject, cause }) => log('warn', `${subject}: ${cause}`),
    track: lineTracker((text) => log('info', text)),
  };
  onSecret((secret) => log('secret', secret));
  // A step that is cancelled before this is ready will not tell the post step of it.
  const abandon = (): never => process.exit(1);
  process.once('disconnect', abandon);

  try {
    // The step has read the same inputs, and given any warning.
    const { options } = (await readOptions('failover', { ...events, warn() {} })) as Extract<
      Invocation,
      { command: 'failover' }
    >;
    const facts: Outcome['facts'] = [];
    const shared = { github: new GitHub(options, events), events, outcome: { facts } };
    const { report, env, stop } = await failover(options, 'steps', events, (from, open) =>
      withNewestArtifact(from, options, shared, open),
    );
    if (!env.CARGO_HOME) {
      await tell({ report, facts });
      process.exit();
    }

    const path = `/${randomBytes(16).toString('hex')}`;
    const control = createServer(async (request, response) => {
      if (request.url !== path) return response.writeHead(404).end();
      return response.end(JSON.stringify({ ...(await stop()), warnings } satisfies Farewell), () => process.exit());
    });
    await once(control.listen(0, '127.0.0.1'), 'listening');
    for (const signal of stopSignals()) process.on(signal, () => stop().finally(() => process.exit()));
    // If no post step comes, the runner still empties its temporary folder.
    setInterval(() => existsSync(env.CARGO_HOME ?? '') || process.exit(), WATCH_MS);
    process.off('disconnect', abandon);
    const stopUrl = `http://127.0.0.1:${(control.address() as AddressInfo).port}${path}`;
    await tell({ report, facts, left: { env, stopUrl } });
  } catch (error) {
    await tell({ error: explain(error).message, isUsage: error instanceof UsageError });
    process.exit(1);
  }
}

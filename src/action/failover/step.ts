// Failover as a step. The work is done by another process, which can outlive the step to run the stand-in.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { exportVariable, getState, saveState } from '@actions/core';
import { remove } from '../../common/io/files.ts';
import { Failure, UsageError } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { hide } from '../../common/text/secrets.ts';
import type { OptionsOf } from '../../options/commands.ts';
import { cargoHome } from '../../registry/cargo-config.ts';
import { usageView } from '../../report/failover-views.ts';
import type { View } from '../../report/view.ts';

import type { Step } from '../step.ts';
import type { Farewell, Message } from './standby.ts';

const STATE = 'failover';

/** What the post step needs. */
interface Left {
  stopUrl: string;
  home: string;
  /** The variables that the step set, with the values to put back. */
  before: Record<string, string>;
}

type Ready = Extract<Message, { report: unknown }>;

function startStandby(events: Events): Promise<Ready> {
  // With any of the step's own output open, the runner would wait for it.
  const child = fork(join(dirname(process.argv[1] as string), 'standby.js'), {
    detached: true,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });

  return new Promise((resolve, reject) => {
    child
      .on('error', reject)
      .on('disconnect', () =>
        reject(new Failure("the failover's process ended before it was done", 'Run the job again with debug logging')),
      );
    child.on('message', (message: Message) => {
      if ('log' in message) return message.log === 'secret' ? hide(message.text) : events[message.log](message.text);
      if ('error' in message) return reject(new (message.isUsage ? UsageError : Failure)(message.error));
      resolve(message);
      if (child.connected) child.disconnect();
      return child.unref();
    });
  });
}

export async function failoverStep({ outcome, events }: Step<OptionsOf<'failover'>>): Promise<void> {
  const { report, facts, left } = await startStandby(events);
  if (left) {
    const { env, stopUrl } = left;
    const before = {
      ...Object.fromEntries(Object.keys(env).map((name) => [name, process.env[name] ?? ''])),
      CARGO_HOME: cargoHome(),
    };
    saveState(STATE, JSON.stringify({ stopUrl, home: env.CARGO_HOME as string, before } satisfies Left));
    for (const [name, value] of Object.entries(env)) exportVariable(name, value);
  }
  outcome.facts.push(...facts);
  outcome.report = report;
}

export const hasFailedOver = (): boolean => getState(STATE) !== '';

/** Stops the server, and gives the post steps of earlier actions the real home again. */
export async function endFailover(events: Events): Promise<View> {
  const { stopUrl, home, before } = JSON.parse(getState(STATE)) as Left;
  for (const [name, value] of Object.entries(before)) exportVariable(name, value);
  const farewell = await once(get(stopUrl, { agent: false, signal: AbortSignal.timeout(30_000) }), 'response')
    .then(([response]) => json(response) as Promise<Farewell>)
    .catch(() => undefined);
  remove(home);
  if (!farewell) events.warn("the backup's server had ended before the job did, so what it served is not known.");
  for (const warning of farewell?.warnings ?? []) events.warn(warning);
  if (farewell?.fault) throw new Failure(farewell.fault);
  return farewell?.usage
    ? usageView(farewell.usage)
    : { verdict: 'The failover has ended', isNotice: !farewell, facts: [], sections: [] };
}

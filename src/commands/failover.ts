// `failover`: provides for a build whatever the registry does. It may leave a stand-in running, which the front ends
// stop in their own ways: the CLI after its command, and the Action in its post step.

import type { Events } from '../common/run/events.ts';
import { readProgram } from '../failover/command.ts';
import { type Failover, type FailoverSettings, failOver } from '../failover/failover.ts';
import type { OptionsOf } from '../options/commands.ts';
import { projectFolders } from '../project/uses.ts';
import type { FailoverReport } from '../report/reports.ts';
import type { Backup } from '../store/backup.ts';

/** `fetch` gets the backup that a name stands for, and passes its path to `open`. */
export async function failover(
  options: OptionsOf<'failover'>,
  next: FailoverSettings['next'],
  events: Events,
  fetch = (from: string, open: (path: string) => Promise<Backup>): Promise<Backup> => open(from),
): Promise<Pick<Failover, 'env' | 'stop'> & { report: FailoverReport }> {
  const { from, to, srcIndexUrl: urls, timeout } = options;
  if (to) (await import('./open/output.ts')).refusePlainOutput(to, from);
  const program = readProgram(options.program);
  const settings: FailoverSettings = {
    ...{ from, to, urls, timeout, program, next },
    folders: projectFolders(options.project),
    isLocked: options.locked || to !== undefined || next === 'nothing' || program.isLocked,
    isDrill: options.when === 'always',
    open: (name) =>
      fetch(name, async (path) => (await import('./open/backup.ts')).openBackup({ ...options, from: path }, events)),
  };
  const { env, stop, hasStandIn, ...rest } = await failOver(settings, events);
  const failedOver = hasStandIn || rest.pins.fromBackup.length > 0;
  return { env, stop, report: { command: 'failover', failedOver, standIn: hasStandIn, ...rest } };
}

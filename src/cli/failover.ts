// `failover` on the command line: runs the user's command, whose output and exit code are the run's.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { askRegistries, failoverReport, standIn } from '../commands/failover.ts';
import { EXIT, Failure, messageOf, UsageError } from '../common/run/errors.ts';
import { startProgram } from '../common/run/process.ts';
import { stopSignals } from '../common/run/stop.ts';
import { some } from '../common/text/format.ts';
import { childEnvironment } from '../common/text/secrets.ts';
import type { OptionsOf } from '../options/commands.ts';
import { usageView } from '../report/failover-views.ts';
import type { TakeOver, Usage } from '../serve/failover/take-over.ts';
import type { Terminal } from './terminal.ts';

const codeFor = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

export async function runFailover(options: OptionsOf<'failover'>, terminal: Terminal): Promise<number> {
  const [program, ...args] = options.program;
  if (!program)
    throw new UsageError(
      'failover needs a command to run. Write it after --, as in: failover BACKUP -- cargo build --locked',
    );
  let child: ChildProcess | undefined;
  let taken: TakeOver | undefined;
  let usage: Usage | undefined;
  let exitCode: number;
  for (const signal of stopSignals()) {
    process.removeAllListeners(signal);
    process.on(signal, () => (child ? child.kill(signal) : process.exit(codeFor(signal))));
  }
  try {
    const { asked, needsBackup } = await askRegistries(options, terminal);
    taken = needsBackup ? await standIn(options, asked, terminal) : undefined;
    const { problems } = failoverReport(options, asked, taken, terminal);
    for (const { subject, cause } of problems) terminal.error(`${subject}: ${cause}`);
    child = startProgram(program, args, { stdio: 'inherit', env: { ...childEnvironment(), ...taken?.env } });
    const [code, signal] = await once(child, 'exit').catch((error: unknown) => {
      throw new Failure(`cannot start ${program}: ${messageOf(error)}`, 'Check its name, and PATH');
    });
    exitCode = (signal ? codeFor(signal) : code) || (problems.length > 0 ? EXIT.incomplete : EXIT.complete);
  } finally {
    usage = await taken?.stop();
    if (usage && taken?.replaced.length)
      terminal.info(`${usageView(usage).verdict}${usage.missing.length > 0 ? ` (${some(usage.missing)})` : ''}.`);
  }
  if (exitCode !== EXIT.complete || !usage?.fault) return exitCode;
  terminal.error(usage.fault);
  return EXIT.incomplete;
}

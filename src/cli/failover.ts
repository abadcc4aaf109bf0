// `failover` with a command on the command line: runs that command, whose output and exit code are the run's.

import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { failover } from '../commands/failover.ts';
import { EXIT, Failure, messageOf, UsageError } from '../common/run/errors.ts';
import { startProgram } from '../common/run/process.ts';
import { stopSignals } from '../common/run/stop.ts';
import { some } from '../common/text/format.ts';
import type { OptionsOf } from '../options/commands.ts';
import { declarationOf, OPTION_KEYS, variableOf, variableOfInput } from '../options/declaration.ts';
import { describePins, usageView } from '../report/failover-views.ts';
import type { Terminal } from './terminal.ts';

const codeFor = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/** The command is the user's own, so it keeps every variable but those through which this tool takes a secret. */
function commandEnvironment(): NodeJS.ProcessEnv {
  const secret = OPTION_KEYS.filter((key) => declarationOf(key).kind.secret);
  const hidden = secret.flatMap((key) => [variableOf(key), variableOfInput(key)]);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !hidden.includes(name)));
}

export async function runFailover(options: OptionsOf<'failover'>, terminal: Terminal): Promise<number> {
  const [program, ...args] = options.program;
  if (!program)
    throw new UsageError(
      'no command follows the --',
      'Write one, as in: failover BACKUP -- cargo build --locked; or leave the -- out',
    );
  if (options.json)
    throw new UsageError(
      '--json cannot be given with a command, whose output is its own',
      'Run failover with no command first',
    );
  let child: ChildProcess | undefined;
  for (const signal of stopSignals()) {
    process.removeAllListeners(signal);
    process.on(signal, () => (child ? child.kill(signal) : process.exit(codeFor(signal))));
  }
  const { report, env, stop } = await failover(options, 'command', terminal);
  for (const problem of report.problems) terminal.alarm(problem);
  if (report.failedOver) terminal.info(`${describePins(report.pins)}.`);
  const run = async (): Promise<number> => {
    child = startProgram(program, args, { stdio: 'inherit', env: { ...commandEnvironment(), ...env } });
    const [code, signal] = await once(child, 'exit').catch((error: unknown) => {
      throw new Failure(`cannot start ${program}: ${messageOf(error)}`, 'Check its name, and PATH');
    });
    return signal ? codeFor(signal) : code;
  };
  const running = run();
  await running.catch(() => {});
  const { usage, fault } = await stop();
  if (usage)
    terminal.info(`${usageView(usage).verdict}${usage.missing.length > 0 ? ` (${some(usage.missing)})` : ''}.`);
  const exitCode = await running;
  if (exitCode === EXIT.complete && fault) terminal.error(fault);
  return exitCode || (fault || report.problems.length > 0 ? EXIT.incomplete : EXIT.complete);
}

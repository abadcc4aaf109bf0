import { summary } from '@actions/core';
import { EXIT, explain, messageOf } from '../common/errors.ts';
import { textOf, viewOf } from '../report/view.ts';
import { GitHub } from './github.ts';
import { maskSecrets, readCommand, readOptions } from './inputs.ts';
import { Log } from './log.ts';
import { type Outcome, setOutputs } from './outputs.ts';
import { runStep } from './steps.ts';
import { renderSummary, verdictOf } from './summary.ts';

const MOST_LISTED = 50;

export async function main(): Promise<void> {
  maskSecrets();
  const log = new Log();
  const outcome: Outcome = { command: undefined, report: undefined, outputs: {}, facts: [], errors: [] };
  let exitCode: number = EXIT.couldNotRun;
  let github: GitHub | undefined;
  try {
    outcome.command = readCommand();
    const invocation = await readOptions(outcome.command, log);
    github = new GitHub('githubToken' in invocation.options ? invocation.options : {}, log);
    await runStep(invocation, { outcome, github, events: log });
  } catch (error) {
    const failure = explain(error);
    exitCode = failure.exitCode;
    outcome.errors.push(failure.message);
    if (error instanceof Error) log.debug(error.stack ?? '');
  }
  await github?.close();

  // Outputs and the summary come first: a failed run is when they are needed.
  setOutputs(outcome);
  await summary
    .addRaw(renderSummary(outcome, log.warnings))
    .write()
    .catch((error: unknown) => log.warn(`cannot write the job summary: ${messageOf(error)}`));
  const { report, errors } = outcome;
  const problems = report?.problems.map(({ subject, cause }) => `${subject}: ${cause}`) ?? [];
  if (report) {
    const view = viewOf(report);
    for (const line of textOf(
      { ...view, verdict: verdictOf(outcome), facts: [...view.facts, ...outcome.facts] },
      MOST_LISTED,
    ))
      log.info(line);
  }
  log.errors([...errors, ...problems]);
  process.exitCode = errors.length > 0 ? exitCode : problems.length > 0 ? EXIT.incomplete : EXIT.complete;
  // After a failed upload the libraries can leave sockets and timers that would keep the step alive.
  process.stdout.write('', () => process.exit());
}

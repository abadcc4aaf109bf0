// `history`: the order in which the versions were published.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { readBareIndex } from '../fetch/bare-index.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { HistoryReport } from '../report/reports.ts';
import { currentRuns, recordedProblems } from '../state/runs.ts';
import { type State, versionsOf } from '../state/state.ts';
import { INDEX, ORDER } from '../store/layout.ts';
import { closing, openBackup, refuseAsOf } from './open.ts';

function reportOf(state: State, problems: Problem[]): HistoryReport {
  const versions = versionsOf(state).map(({ name, version, published }) => ({ name, version, published }));
  return { command: 'history', versions, problems };
}

export async function history(options: OptionsOf<'history'>, events: Events): Promise<HistoryReport> {
  const has = (name: string): boolean => existsSync(join(options.from, name));
  if (!has(INDEX) && !has(ORDER) && ['config.json', '.git', 'HEAD'].some(has)) {
    refuseAsOf(options);
    const state = await readBareIndex(options.from);
    return reportOf(state, recordedProblems(state));
  }
  return closing(openBackup(options, events), async ({ state, gaps }) =>
    reportOf(state, [...gaps, ...currentRuns(state).flatMap(({ problems }) => problems)]),
  );
}

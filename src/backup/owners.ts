// Records each crate's owners, through Cargo's owners API.

import { compareText } from '../common/data.ts';
import { eachConcurrently } from '../common/run/concurrency.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { HttpError } from '../http/errors.ts';
import type { Registry } from '../registry/registry.ts';
import { WebApi } from '../registry/web-api.ts';
import { type Crate, isAtSource, type State, withCrates } from '../store/state/state.ts';

/** When this many crates have failed and none has answered, the fault is the server's. */
const TRIALS = 3;

/** A crate whose owners cannot be read keeps those that were recorded before. */
export async function withOwners(
  state: State,
  crates: Iterable<string>,
  registry: Registry,
  events: Events,
): Promise<{ state: State; problems: Problem[] }> {
  const noApi = (why: string): { state: State; problems: Problem[] } => ({
    state,
    problems: [
      {
        kind: 'source',
        subject: 'owners',
        cause: `the registry does not list owners (${why}). Check the token; if it has no owners API, leave out --owners`,
      },
    ],
  });
  const { api } = await registry.config();
  if (!api) return noApi('its config.json has no "api"');
  const web = new WebApi(registry.access, api);
  const live = [...crates].filter((key) => state.crates.get(key)?.versions.some(isAtSource)).sort();
  const updates: [string, Crate][] = [];
  const failures: Problem[] = [];

  const read = async (key: string): Promise<void> => {
    const crate = state.crates.get(key) as Crate;
    const name = crate.versions.at(-1)?.name ?? key;
    try {
      const owners = (await web.owners(name)).sort();
      if (owners.join('\n') !== crate.owners?.join('\n')) updates.push([key, { ...crate, owners }]);
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      failures.push({ kind: 'source', subject: name, cause: error.message });
    }
  };
  const first = live.slice(0, TRIALS);
  await eachConcurrently(first, TRIALS, read);
  if (failures[0] && failures.length === first.length) return noApi(failures[0].cause);
  await events.track('Reading owners', live.length - first.length, (progress) =>
    eachConcurrently(live.slice(TRIALS), registry.access.http.settings.maxConcurrentRequests, async (key) => {
      await read(key);
      progress.done++;
    }),
  );
  const problems = failures.map((problem) => ({ ...problem, cause: `cannot read its owners: ${problem.cause}` }));
  return { state: withCrates(state, updates), problems: problems.sort((a, b) => compareText(a.subject, b.subject)) };
}

// The publish order of newly seen versions: by git history, else by `pubtime`, else by their dependencies.
import { dependenciesOf } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import type { Need } from '../cargo/order.ts';
import type { RegistrySet } from '../cargo/registry-url.ts';
import { compareText, groupBy } from '../common/data.ts';
import type { Commit } from '../registry/git/repository.ts';
import type { History } from '../registry/index/reader.ts';
import { withPlaced } from '../state/order.ts';
import { lineKey, linesOf, mapVersions, type State, type Version } from '../state/state.ts';

export interface Timeline {
  /** The number of the commit that first added each version, by its id. */
  added: Map<string, number>;
  /** The time of each commit read, which are those after number `before`. */
  times: number[];
  before: number;
  tip: Commit | undefined;
}

export async function readTimeline(history: History | undefined, before = 0): Promise<Timeline> {
  const added = new Map<string, number>();
  const times: number[] = [];
  const tip = await history?.read((time, versions) => {
    times.push(time);
    // An id cut from git's output would keep that whole piece of the output in memory.
    for (const id of versions.map(idOf))
      if (!added.has(id)) added.set(Buffer.from(id).toString(), before + times.length);
  });
  return { added, times, before, tip };
}

/** Sorts by commit, with uncommitted versions last; then by date, with undated versions first. */
function byHistory(a: Version, b: Version): number {
  if (a.commit !== b.commit) return (a.commit ?? Infinity) - (b.commit ?? Infinity);
  if (a.published === b.published) return 0;
  return (Date.parse(a.published ?? '') || 0) - (Date.parse(b.published ?? '') || 0);
}

/** Orders each group of versions that the history cannot tell apart by what they need of each other. */
async function breakTies(groups: Version[][], state: State, own: RegistrySet): Promise<Version[]> {
  const { orderVersions, STRENGTH, VersionTable } = await import('../cargo/order.ts');
  const tied = groups.filter((group) => group.length > 1);
  const tables = new Map(
    tied.flatMap((group) => {
      const table = new VersionTable(group);
      return group.map((version) => [version, table] as const);
    }),
  );
  const needs = new Map<Version, Need<Version>[]>();
  for (const [crate, versions] of groupBy(tied.flat(), ({ name }) => name.toLowerCase())) {
    const lines = linesOf(state, crate);
    for (const version of versions) {
      const line = lines.get(lineKey(version));
      const found = (line ? dependenciesOf(line, own) : []).flatMap((dep) => {
        const [on] = tables.get(version)?.matching(dep.crate, dep.requirement) ?? [];
        return on ? [{ on, strength: dep.kind === 'dev' ? STRENGTH.dev : STRENGTH.required }] : [];
      });
      if (found.length > 0) needs.set(version, found);
    }
  }
  return groups.flatMap((group) => (group.length > 1 ? orderVersions(group, (one) => needs.get(one) ?? []) : group));
}

/** Dates the chosen versions from the timeline, and puts them at the end of the state's order. */
export async function placeVersions(
  state: State,
  isChosen: (version: Version) => boolean,
  { added, times, before }: Timeline,
  own: RegistrySet,
): Promise<State> {
  const dates = new Map<number, string>();
  const chosen: Version[] = [];
  const dated = mapVersions(state, (version) => {
    if (!isChosen(version)) return version;
    const commit = added.get(idOf(version));
    const time = commit === undefined ? undefined : times[commit - before - 1];
    if (time !== undefined && !dates.has(time)) dates.set(time, `${new Date(time * 1000).toISOString().slice(0, 19)}Z`);
    const stamped = commit ? { ...version, commit, published: version.published ?? dates.get(time ?? -1) } : version;
    chosen.push(stamped);
    return stamped;
  });
  chosen.sort((a, b) => byHistory(a, b) || compareText(a.name, b.name));
  if (chosen.every((version, at) => at === 0 || byHistory(chosen[at - 1] as Version, version) !== 0))
    return withPlaced(dated, chosen);
  const groups: Version[][] = [];
  for (const version of chosen) {
    const last = groups.at(-1);
    if (last && byHistory(last[0] as Version, version) === 0) last.push(version);
    else groups.push([version]);
  }
  return withPlaced(dated, await breakTies(groups, dated, own));
}

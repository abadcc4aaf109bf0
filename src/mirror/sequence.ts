// The publish order of newly seen versions: by git history, else by `pubtime`, else by their dependencies.
import { type Dependency, dependenciesOf, type IndexLine } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import type { Need } from '../cargo/order.ts';
import type { RegistrySet } from '../cargo/registry-url.ts';
import { compareText, groupBy } from '../common/data.ts';
import type { Commit } from '../registry/git/repository.ts';
import type { History } from '../registry/index/reader.ts';

import type { VersionRecord } from '../store/manifest.ts';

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
    for (const id of versions.map(idOf)) if (!added.has(id)) added.set(id, before + times.length);
  });
  return { added, times, before, tip };
}

/** Sorts by commit, with uncommitted versions last; then by date, with undated versions first. */
export function byHistory(a: VersionRecord, b: VersionRecord): number {
  if (a.commit !== b.commit) return (a.commit ?? Infinity) - (b.commit ?? Infinity);
  if (a.published === b.published) return 0;
  return (Date.parse(a.published ?? '') || 0) - (Date.parse(b.published ?? '') || 0);
}

/** Each version's dependencies within the registry, by its id. */
export type Needs = Map<string, Dependency[]>;

export function needsIn(lines: Iterable<IndexLine>, own: RegistrySet): Needs {
  return new Map([...lines].map((line) => [idOf(line), dependenciesOf(line, own)]));
}

/** Stamps the records from the timeline, and returns them in order. */
export async function sequence(
  records: readonly VersionRecord[],
  { added, times, before }: Timeline,
  needsOf: (crate: string) => Needs,
): Promise<VersionRecord[]> {
  const dates = new Map<number, string>();
  for (const record of records) {
    record.commit = added.get(idOf(record));
    const time = record.commit === undefined ? undefined : times[record.commit - before - 1];
    if (time === undefined || record.published) continue;
    if (!dates.has(time)) dates.set(time, `${new Date(time * 1000).toISOString().slice(0, 19)}Z`);
    record.published = dates.get(time);
  }
  const sorted = records.toSorted((a, b) => byHistory(a, b) || compareText(a.name, b.name));
  const groups: VersionRecord[][] = [];
  for (const record of sorted) {
    const last = groups.at(-1);
    if (last && byHistory(last[0] as VersionRecord, record) === 0) last.push(record);
    else groups.push([record]);
  }
  if (groups.length === sorted.length) return sorted;

  const { orderVersions, STRENGTH, VersionTable } = await import('../cargo/order.ts');
  const tied = groups.filter((group) => group.length > 1);
  const tables = new Map(
    tied.flatMap((group) => {
      const table = new VersionTable(group);
      return group.map((record) => [record, table] as const);
    }),
  );
  const needs = new Map<VersionRecord, Need<VersionRecord>[]>();
  for (const [crate, versions] of groupBy(tied.flat(), ({ name }) => name.toLowerCase())) {
    const deps = needsOf(crate);
    for (const record of versions) {
      const found = (deps.get(idOf(record)) ?? []).flatMap((dep) => {
        const [on] = tables.get(record)?.matching(dep.crate, dep.requirement) ?? [];
        return on ? [{ on, strength: dep.kind === 'dev' ? STRENGTH.dev : STRENGTH.required }] : [];
      });
      if (found.length > 0) needs.set(record, found);
    }
  }
  return groups.flatMap((group) =>
    group.length > 1 ? orderVersions(group, (record) => needs.get(record) ?? []) : group,
  );
}

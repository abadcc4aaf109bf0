// Reads the source's index crate by crate, and records what it finds in the store.
import { type IndexLine, parseIndexParts } from '../cargo/index-file.ts';
import { isCrateName } from '../cargo/names.ts';
import type { RegistrySet } from '../cargo/registry-url.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { compareText, lazy } from '../common/data.ts';
import type { Problem } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { conserveMemory } from '../common/memory.ts';
import { HttpError } from '../http/errors.ts';
import type { Registry } from '../registry/registry.ts';
import { indexFileOf } from '../store/layout.ts';
import { Changes, reconcileCrate } from '../store/reconcile.ts';
import { isInShard, type Shard } from '../store/shard.ts';
import type { Store } from '../store/store.ts';
import type { Discovery } from './discover.ts';
import { type Needs, needsIn } from './sequence.ts';

/** From here on memory matters more than the last bit of speed. */
const LARGE = { crates: 2000, versions: 20_000 };

export interface Scope {
  filter: RegExp | undefined;
  shard: Shard | undefined;
  /** The URLs under which dependencies name this registry. */
  own: RegistrySet;
  /** How far the earlier backup's index may stand in for the source's. */
  trust: 'nothing' | 'validators' | 'everything';
}

export interface Survey {
  changes: Changes;
  /** The lower-case names of the crates that this run is responsible for. */
  crates: Set<string>;
  problems: Problem[];
  /** Crates that the index has, and that only a dependency or the earlier backup revealed. */
  unlisted: string[];
  /** By crate, where they were worked out anyway. */
  needs: Map<string, Needs>;
}

export async function survey(
  store: Store,
  registry: Registry,
  discovery: Discovery,
  scope: Scope,
  events: Events,
): Promise<Survey> {
  const result: Survey = {
    changes: new Changes(),
    crates: new Set(),
    problems: [...discovery.problems],
    unlisted: [],
    needs: new Map(),
  };
  const expected = new Set(discovery.names);
  const earlier = new Set(store.crateNames());
  const listed = new Set([...expected, ...discovery.guesses]);
  const seen = new Set([...listed, ...earlier]);
  /** Crates found by following dependencies, with the crate that needs each. */
  const neededBy = new Map<string, string>();
  let next: string[] = [];

  const follow = (crate: string, needs: Needs): void => {
    for (const dep of [...needs.values()].flat()) {
      const name = dep.crate.toLowerCase();
      if (seen.has(name) || !isCrateName(name)) continue;
      seen.add(name);
      neededBy.set(name, crate);
      next.push(name);
    }
  };

  const visit = async (crate: string): Promise<void> => {
    const mine = isInShard(crate, scope.shard);
    // Without a whole listing, another shard's crate may be the only way to one of ours.
    if (!mine && discovery.complete && !neededBy.has(crate)) return;
    const held = store.crates.get(crate) ?? [];
    if (scope.filter && held.length > 0 && !held.some(({ name }) => scope.filter?.test(name))) return;
    const record = store.files.get(indexFileOf(crate));
    const stored = record && !record.faults && scope.trust !== 'nothing' ? store.readFile(record.path) : undefined;
    const usable = stored?.state === 'recorded' ? stored : undefined;
    const files =
      usable && scope.trust === 'everything' ? 'unchanged' : await registry.index.read(crate, usable && record);

    const parts = files === 'unchanged' ? [{ path: crate, content: usable?.content as Buffer }] : (files?.parts ?? []);
    const parse = lazy(() => parseIndexParts(parts, crate));
    if (scope.filter && held.length === 0 && !passes(scope.filter, crate, parse().lines)) return;
    const needs = discovery.open ? needsIn(parse().lines, scope.own) : undefined;
    if (needs) follow(crate, needs);
    if (needs?.size && !listed.has(crate)) result.unlisted.push(crate);
    if (!mine) return;
    if (needs?.size === 0 && files && held.length === 0) events.warn(`the index file of ${crate} has no version.`);
    result.crates.add(crate);
    if (files === 'unchanged') return;
    if (!files && !earlier.has(crate)) {
      if (expected.has(crate)) result.problems.push({ subject: crate, cause: 'the index has no such crate' });
      else if (neededBy.has(crate))
        events.warn(`${neededBy.get(crate)} depends on ${crate}, which the index does not have.`);
      return;
    }
    if (needs) result.needs.set(crate, needs);
    const source = { parts, parse, validators: files?.validators ?? {}, thorough: scope.trust === 'nothing' };
    await reconcileCrate(store, crate, source, result.changes);
  };

  for (let wave = [...seen]; wave.length > 0; wave = next) {
    next = [];
    await events.track('Reading the index', wave.length, (progress) =>
      eachConcurrently(wave, registry.access.http.settings.maxConcurrentRequests, async (crate) => {
        await visit(crate).catch((error: unknown) => {
          // A RangeError is a file over its limit. Anything else is not this one crate's fault.
          if (!(error instanceof HttpError || error instanceof RangeError)) throw error;
          result.problems.push({ subject: crate, cause: `cannot read its index file: ${error.message}` });
          if (isInShard(crate, scope.shard)) result.crates.add(crate);
        });
        progress.done++;
        const versions = store.manifest.versions.length + result.changes.added.length;
        if (seen.size > LARGE.crates || versions > LARGE.versions) conserveMemory();
      }),
    );
  }
  result.problems.sort((a, b) => compareText(a.subject, b.subject));
  return result;
}

/** The filter applies to the name as it was published, whose letter case only the index lines know. */
function passes(filter: RegExp, crate: string, lines: IndexLine[]): boolean {
  return lines.length > 0 ? lines.some(({ name }) => filter.test(name)) : filter.test(crate);
}

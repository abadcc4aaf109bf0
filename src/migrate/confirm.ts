// The last step: carries yanks over, then reads the destination's index back and compares it with what was meant.
import { dependenciesOf, type IndexLine, mergeFeatures } from '../cargo/index-file.ts';
import { normalizeTarget } from '../cargo/manifest.ts';
import { idOf } from '../cargo/names.ts';
import { isCratesIo, RegistrySet } from '../cargo/registry-url.ts';
import { normalizeRequirement } from '../cargo/requirement.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { groupBy, unique } from '../common/data.ts';
import { messageOf, type Problem } from '../common/errors.ts';
import { some } from '../common/format.ts';
import type { WebApi } from '../registry/web-api.ts';
import { type Metadata, type PublishDependency, toPublishDependency } from './metadata.ts';
import { type Item, type Migration, stop } from './migration.ts';
import type { Slice } from './spool.ts';

function describeDependency(dep: PublishDependency, destination: RegistrySet): string {
  const registry = destination.owns(dep.registry)
    ? ''
    : isCratesIo(dep.registry ?? '')
      ? 'crates.io'
      : RegistrySet.keyOf(dep.registry ?? '');
  return [
    `${dep.name} ${normalizeRequirement(dep.version_req)}`,
    dep.explicit_name_in_toml && `as ${dep.explicit_name_in_toml}`,
    registry && `from ${registry}`,
    dep.kind !== 'normal' && dep.kind,
    dep.target && normalizeTarget(dep.target),
    dep.optional && 'optional',
    !dep.default_features && 'no default features',
    dep.features.length > 0 && `[${unique(dep.features).sort().join(' ')}]`,
  ]
    .filter(Boolean)
    .join(' ');
}

function describeFeatures(features: Record<string, string[]>): string[] {
  return Object.entries(features).map(([name, values]) => `${name}=[${unique(values).sort().join(' ')}]`);
}

function difference(what: string, meant: string[], found: string[]): string[] {
  const lacks = meant.filter((text) => !found.includes(text));
  const adds = found.filter((text) => !meant.includes(text));
  return [
    ...(lacks.length > 0 ? [`lacks the ${what} ${some(lacks, 3)}`] : []),
    ...(adds.length > 0 ? [`adds the ${what} ${some(adds, 3)}`] : []),
  ];
}

function compareLine(line: IndexLine, metadata: Metadata, destination: RegistrySet): string[] {
  const describe = (dep: PublishDependency): string => describeDependency(dep, destination);
  const features = mergeFeatures(line.fields.features, line.fields.features2);
  // Some servers spell out the feature that every optional dependency implies.
  for (const [name, values] of Object.entries(features))
    if (!Object.hasOwn(metadata.features, name) && values.join() === `dep:${name}`) delete features[name];
  return [
    ...difference(
      'dependency',
      metadata.deps.map(describe),
      dependenciesOf(line).map(toPublishDependency).map(describe),
    ),
    ...difference('feature', describeFeatures(metadata.features), describeFeatures(features)),
  ];
}

/** `api` undefined leaves yanks alone. Returns what is wrong with versions that did arrive. */
export async function confirm(
  items: readonly Item[],
  api: WebApi | undefined,
  migration: Migration,
): Promise<Problem[]> {
  const { destination, spool, events, indexTimeoutMs } = migration;
  const own = new RegistrySet([destination.url]);
  const problems: Problem[] = [];
  const arrived = items.filter(({ state }) => state === 'published' || state === 'present');
  // The index has had all this time to catch up, so the crates share one deadline.
  let deadline = performance.now() + indexTimeoutMs;

  const repeated = new Set<string>();

  const confirmCrate = async (name: string, versions: Item[]): Promise<void> => {
    const settle = async (
      isDone: (item: Item, line: IndexLine | undefined) => boolean,
    ): Promise<Map<string, IndexLine>> => {
      const byId = (lines: IndexLine[]): Map<string, IndexLine> => {
        for (const [id, same] of groupBy(lines, idOf)) if (same.length > 1) repeated.add(id);
        return new Map(lines.map((line) => [idOf(line), line]));
      };
      const allDone = (lines: Map<string, IndexLine>): boolean =>
        versions.every((item) => isDone(item, lines.get(idOf(item))));
      const first = byId(await destination.read(name));
      return allDone(first)
        ? first
        : byId(await destination.poll(name, (lines) => allDone(byId(lines)), deadline - performance.now()));
    };
    let lines = await settle((_, line) => line !== undefined);
    const toggled = new Set<Item>();
    for (const item of versions) {
      const line = lines.get(idOf(item));
      if (!api || !line || line.cksum !== item.newCksum || line.yanked === item.entry.yanked) continue;
      await api.setYanked(item, item.entry.yanked).then(
        () => toggled.add(item),
        (error: unknown) =>
          problems.push({
            subject: idOf(item),
            cause: `it is at the destination, but cannot be ${line.yanked ? 'unyanked' : 'yanked'}: ${messageOf(error)}. If the server has no yanking, pass --skip-yanks`,
          }),
      );
    }
    if (toggled.size > 0) {
      deadline = performance.now() + indexTimeoutMs;
      lines = await settle((item, line) => !toggled.has(item) || line?.yanked === item.entry.yanked);
    }
    for (const item of versions) {
      const line = lines.get(idOf(item));
      if (!line)
        stop(
          item,
          'failed',
          "it was accepted, but is not in the destination's index. Run again later, or raise --index-timeout",
        );
      else if (line.cksum !== item.newCksum)
        stop(
          item,
          'failed',
          `the destination's index has another checksum (${line.cksum}) than the archive that was sent`,
        );
      else {
        const differences = compareLine(line, JSON.parse(spool.get(item.metadata as Slice).toString()), own);
        if (toggled.has(item) && line.yanked !== item.entry.yanked)
          differences.push(`is ${line.yanked ? 'still' : 'not'} yanked`);
        if (item.state === 'published' && repeated.has(idOf(item))) differences.push('is there more than once');
        if (differences.length > 0)
          problems.push({ subject: idOf(item), cause: `the destination's index line ${differences.join('; ')}` });
      }
    }
  };

  const crates = [...groupBy(arrived, ({ name }) => name)];
  // If this fails, so does the first poll that needs it, and that is reported.
  await destination.registry.index.refresh().catch((error: unknown) => events.debug(messageOf(error)));
  await events.track('Reading the index back', crates.length, (progress) =>
    eachConcurrently(
      crates,
      destination.registry.access.http.settings.maxConcurrentRequests,
      async ([name, versions]) => {
        await confirmCrate(name, versions).catch((error: unknown) =>
          problems.push({ subject: name, cause: `cannot read its index file back: ${messageOf(error)}` }),
        );
        progress.done++;
      },
    ),
  );
  return problems;
}

// A patch is a state that holds only what changed. Its union with the earlier state gives the later one, and since it
// refers to nothing outside itself, losing one patch costs none of the others.
import { idOf } from '../../cargo/names.ts';
import { IndexText } from './index-text.ts';
import { archivesOf, type Crate, lineKey, makeVersion, type State, type Version, withCrates } from './state.ts';
import { joinCrates, rowsOf } from './union.ts';

/** A server that makes up a new ETag for every reply must not make every night's patch as long as the list of crates. */
const MOST_VALIDATORS_ALONE = 100;

const isEqual = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
const unplaced = (version: Version): Version => ({
  ...makeVersion(version),
  place: version.place === undefined ? -1 : 0,
});

/** Undefined when neither lines nor versions differ. */
function cratePatch(before: Crate, after: Crate): Crate | undefined {
  const isSameFile = before.index.sha256 === after.index.sha256;
  const isSameOtherwise = isSameFile && isEqual(before.faults, after.faults) && isEqual(before.owners, after.owners);
  if (isSameOtherwise && before.versions === after.versions) return undefined;
  const left = new Map(before.versions.map((version) => [idOf(version), version]));
  const oldRows = new Set(isSameFile ? [] : rowsOf(before.index).map(({ text }) => text));
  const rows = isSameFile ? [] : rowsOf(after.index).filter(({ text }) => !oldRows.has(text));
  const touched = new Set(rows.map(({ key }) => key));
  const versions = after.versions.filter((version) => {
    const earlier = left.get(idOf(version));
    left.delete(idOf(version));
    return (
      !earlier ||
      !isEqual(unplaced(earlier), unplaced(version)) ||
      archivesOf(version).some((one) => touched.has(lineKey(one)))
    );
  });
  const removed = [...left.values()].map((version): Version => ({ ...version, removed: true }));
  if (isSameOtherwise && versions.length + removed.length === 0) return undefined;

  // Each version brings its lines along, so that the patch is of use by itself.
  const keys = new Set(versions.flatMap(archivesOf).map(lineKey));
  const lines = rowsOf(after.index).filter(({ key }) => key !== undefined && keys.has(key));
  const hasFewer = (version: Version): boolean =>
    before.versions.some(
      (earlier) =>
        idOf(earlier) === idOf(version) &&
        archivesOf(earlier).some((one) => one.size !== undefined && !keys.has(lineKey(one))),
    );
  const narrowed = new Map(
    versions.filter(hasFewer).map((version): [Version, Version] => [version, { ...version, narrowed: true }]),
  );
  const marked = (some: readonly Version[]): Version[] => [
    ...some.map((version) => narrowed.get(version) ?? version),
    ...removed,
  ];
  const patch = { ...after, index: IndexText.of(lines.map(({ text }) => text)), versions: marked(versions) };
  const isExact = joinCrates(before, patch, () => 0).index.sha256 === after.index.sha256;
  return isExact ? patch : { ...after, versions: marked(after.versions) };
}

export function patchBetween(before: State, after: State): State {
  const crates = new Map<string, Crate>();
  let validatorsAlone = 0;
  for (const [name, crate] of after.crates) {
    const earlier = before.crates.get(name);
    if (crate === earlier) continue;
    const patch = earlier ? cratePatch(earlier, crate) : crate;
    if (patch) crates.set(name, patch);
    else if (!isEqual(earlier?.validators ?? {}, crate.validators ?? {})) {
      // An ETag that has become wrong must be removed. One that is only out of date costs no more than a full reply.
      if (crate.validators === undefined || validatorsAlone++ < MOST_VALIDATORS_ALONE)
        crates.set(name, { ...crate, index: IndexText.of([]), versions: [] });
    }
  }
  const runs = after.runs.filter((run) => !before.runs.some((other) => isEqual(other, run)));
  return { sources: after.sources, config: after.config, runs, crates };
}

/** The union of all patches from the start, as a plain state: without the versions that they removed. */
export function withoutRemoved(state: State): State {
  const marked = [...state.crates].filter(([, { versions }]) =>
    versions.some(({ removed, narrowed }) => removed || narrowed),
  );
  const unmark = (version: Version): Version[] =>
    version.removed ? [] : [makeVersion({ ...version, narrowed: undefined })];
  return withCrates(
    state,
    marked.map(([name, crate]) => [name, { ...crate, versions: crate.versions.flatMap(unmark) }]),
  );
}

// With no lockfile, a project does not show the registries that only its dependencies use. The backup's index does.

import { readTexts } from '../../cargo/crate/texts.ts';
import { type Dependency, dependenciesOf, type IndexLine } from '../../cargo/index-file.ts';
import { idOf } from '../../cargo/names.ts';
import { cargoIdentity, isCratesIo, RegistrySet } from '../../cargo/registry-url.ts';
import { highestFirst, matcher } from '../../cargo/requirement.ts';
import { type Project, type Use, usesOf } from '../../project/uses.ts';
import { type Backup, isFault } from '../../store/backup.ts';
import { forgeryIn } from '../../store/line-checker.ts';
import { type Archive, lineFinder, versionsIn } from '../../store/state/state.ts';
import { pairUp, type Source } from './sources.ts';

/** A registry that a line names may get a token, so such a line counts only as far as its archive bears it out. */
async function checked(line: IndexLine, archive: Archive, backup: Backup, own: RegistrySet): Promise<Dependency[]> {
  const isHarmless = ({ registry }: Dependency): boolean => own.owns(registry) || isCratesIo(registry ?? '');
  let deps = dependenciesOf(line).filter(isHarmless);
  if (deps.length === dependenciesOf(line).length) return deps;
  await backup.read([archive], (_, found) => {
    const manifest = isFault(found) ? undefined : readTexts(found)?.manifest;
    if (manifest) deps = dependenciesOf(forgeryIn(line, manifest, own)?.corrected ?? line);
  });
  return deps;
}

/** The other private registries that the newest matches of what `use` has not pinned cannot do without. */
async function usesBehind(backup: Backup, { unpinned, urls, config }: Use): Promise<Use[]> {
  const { state } = backup;
  const [own, lineOf] = [new RegistrySet([...state.sources, ...urls]), lineFinder(state)];
  const [wanted, seen] = [[...unpinned], new Set<string>()];
  const elsewhere: Project['unpinned'] = [];
  for (const { name, requirement } of wanted) {
    const meets = matcher(requirement);
    const [newest] = versionsIn(state, [name.toLowerCase()])
      .filter(({ version, yanked, deleted }) => !yanked && !deleted && meets(version))
      .sort(highestFirst);
    const line = newest && !seen.has(idOf(newest)) && lineOf(newest);
    if (!line) continue;
    seen.add(idOf(line));
    for (const { crate, requirement, registry, kind, optional } of await checked(line, newest, backup, own)) {
      if (kind === 'dev' || optional) continue;
      if (!registry || own.has(registry)) wanted.push({ name: crate, requirement });
      else elsewhere.push({ name: crate, requirement, registry });
    }
  }
  const project = {
    root: undefined,
    config,
    pins: [],
    unpinned: elsewhere,
    urls: elsewhere.map((one) => one.registry),
  };
  return usesOf([project]).filter((use) => use.unpinned.length > 0);
}

/** Adds a registry that turns out to be needed to `uses`. Returns it as it is there, unless it was known to be needed already. */
function widen(uses: Use[], found: Use): Use | undefined {
  const known = uses.find(({ url }) => cargoIdentity(url) === cargoIdentity(found.url));
  if (known?.unpinned.length || known?.pins.some(({ isNeeded }) => isNeeded)) return undefined;
  if (!known) uses.push(found);
  return Object.assign(known ?? found, { unpinned: found.unpinned, isNeeded: true });
}

/** The registries that those which are `down` turn out to need, and which are added to `uses` for that. */
export async function furtherUses(
  down: readonly Use[],
  uses: Use[],
  sources: readonly Source[],
  urls: readonly string[],
): Promise<Use[]> {
  const { pairs } = await pairUp(sources, down, urls);
  // A store that fails now will be named when the stand-in reads from it.
  const found = [...pairs].flatMap(([backup, its]) => its.map((use) => usesBehind(backup, use).catch(() => [])));
  return (await Promise.all(found)).flat().flatMap((use) => widen(uses, use) ?? []);
}

// With no lockfile, a project does not show the registries that only its dependencies use. The backup's index does.

import { dependenciesOf } from '../../cargo/index-file.ts';
import { idOf } from '../../cargo/names.ts';
import { cargoIdentity, RegistrySet } from '../../cargo/registry-url.ts';
import { compareVersions, matcher } from '../../cargo/requirement.ts';
import { type Project, type Use, usesOf } from '../../project/uses.ts';
import type { Backup } from '../../store/backup.ts';
import { lineFinder, versionsIn } from '../../store/state/state.ts';
import { pairUp, type Source } from './sources.ts';

/** The other private registries that the newest matches of what `use` has not pinned cannot do without. */
function usesBehind({ state }: Backup, { unpinned, urls, config }: Use): Use[] {
  const [own, lineOf] = [new RegistrySet([...state.sources, ...urls]), lineFinder(state)];
  const [wanted, seen] = [[...unpinned], new Set<string>()];
  const elsewhere: Project['unpinned'] = [];
  for (const { name, requirement } of wanted) {
    const meets = matcher(requirement);
    const [newest] = versionsIn(state, [name.toLowerCase()])
      .filter(({ version, yanked, deleted }) => !yanked && !deleted && meets(version))
      .sort((a, b) => compareVersions(b.version, a.version));
    const line = newest && !seen.has(idOf(newest)) && lineOf(newest);
    if (!line) continue;
    seen.add(idOf(line));
    for (const { crate, requirement, registry, kind, optional } of dependenciesOf(line)) {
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
  return [...pairs]
    .flatMap(([backup, its]) => its.flatMap((use) => usesBehind(backup, use)))
    .flatMap((found) => widen(uses, found) ?? []);
}

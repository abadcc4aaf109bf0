// Which versions a copy leaves out, whether it still can, and which other versions need them.

import { dependenciesOf } from '../cargo/index-file.ts';
import { type CrateVersion, idOf, withoutBuildMetadata } from '../cargo/names.ts';
import { RegistrySet } from '../cargo/registry-url.ts';
import { matcher } from '../cargo/requirement.ts';
import { mapConcurrently } from '../common/run/concurrency.ts';
import { UsageError } from '../common/run/errors.ts';
import { ownPins } from '../store/selection/choose.ts';
import { pinsIn } from '../store/selection/needs.ts';
import { type Drops, dropKey, withoutDrops } from '../store/state/drops.ts';
import {
  type Archive,
  allArchives,
  allVersions,
  isSaved,
  lineFinder,
  type State,
  versionsIn,
} from '../store/state/state.ts';
import type { Vault } from '../store/vault/vault.ts';

export interface Dropped {
  version: string;
  /** The versions that no other version can serve, or whose own Cargo.lock pins it. */
  neededBy: string[];
}

function isNamedBy(id: string, { name, version }: CrateVersion): boolean {
  const [crate = '', number] = id.split('@');
  return crate.toLowerCase() === name.toLowerCase() && (number === version || number === withoutBuildMetadata(version));
}

function refuseHeld(drop: Archive, archives: readonly Archive[], source: Vault, copy: Vault): void {
  const { objects, all, archives: packed } = copy.contents;
  const isIt = (archive: Archive): boolean => dropKey(archive) === dropKey(drop);
  const named = new Set(packed.packs.map(({ name }) => name));
  let cause: string | undefined;
  // A run that was killed between a blob and its tag leaves no trace in the listing.
  if (objects.storage.keepsBlobs && !objects.isNew && !copy.snapshot && copy.drops.size === 0)
    cause = 'is from a stopped run, which may have left it there as a blob with no tag';
  if (objects.named('packs').some(({ name }) => !named.has(name)))
    cause = 'has packs from a stopped run, which may hold it';
  if (
    [all.state, copy.state].flatMap(allArchives).some(isIt) ||
    archives.some((one) => isIt(one) && packed.sizeOf(one) !== undefined)
  )
    cause = 'already holds it';
  if (cause)
    throw new UsageError(
      `cannot drop ${idOf(drop)}${source.drops.has(dropKey(drop)) ? `, as ${source.where} has` : ''}: ${copy.where} ${cause}, and nothing in a vault is ever deleted`,
      'Nothing was written. Copy into a new vault',
    );
}

/** The drops of both vaults, and those that `ids` ask for. `archives` are the source's, of every night. */
export function settleDrops(ids: readonly string[], archives: readonly Archive[], source: Vault, copy: Vault): Drops {
  const drops = new Map([...source.drops, ...copy.drops]);
  for (const id of ids) {
    const matches = [...drops.values(), ...archives].filter((archive) => !archive.later && isNamedBy(id, archive));
    if (matches.length === 0)
      throw new UsageError(
        `cannot drop ${id}: ${source.where} has no such version`,
        'Nothing was written. The command list shows what it holds',
      );
    for (const match of matches) if (!drops.has(dropKey(match))) drops.set(dropKey(match), match);
  }
  for (const [key, drop] of drops) if (!copy.drops.has(key)) refuseHeld(drop, archives, source, copy);
  return drops;
}

async function dependentsOf(drop: Archive, source: Vault, state: State): Promise<string[]> {
  const own = new RegistrySet(state.sources);
  const others = versionsIn(state, [drop.name.toLowerCase()]).filter((one) => isSaved(one) && !one.yanked);
  const lineOf = lineFinder(state);
  const needy: Archive[] = [];
  const served: Archive[] = [];
  for (const version of allVersions(state)) {
    const line = lineOf(version);
    const wishes = (line ? dependenciesOf(line, own) : [])
      .flatMap(({ crate, requirement }) =>
        crate.toLowerCase() === drop.name.toLowerCase() ? matcher(requirement) : [],
      )
      .filter((meets) => meets(drop.version));
    if (wishes.length === 0) continue;
    (wishes.every((meets) => others.some((other) => meets(other.version))) ? served : needy).push(version);
  }
  await source.read(served, (archive, found) => {
    if (ownPins(source.state, pinsIn(found), []).some((pin) => dropKey(pin) === dropKey(drop))) needy.push(archive);
  });
  return needy.map(idOf).sort();
}

export async function describeDrops(ids: readonly string[], drops: Drops, source: Vault): Promise<Dropped[]> {
  const state = withoutDrops(source.state, drops);
  const asked = [...drops.values()].filter((drop) => ids.some((id) => isNamedBy(id, drop)));
  return mapConcurrently(asked, 1, async (drop) => ({
    version: idOf(drop),
    neededBy: await dependentsOf(drop, source, state),
  }));
}

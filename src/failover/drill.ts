// What a drill has to show. It must not pass on what came from a registry itself, unless the user has listed that
// registry as a source.

import { RegistrySet } from '../cargo/registry-url.ts';
import { Failure } from '../common/run/errors.ts';
import { some } from '../common/text/format.ts';
import type { Needs } from './needs.ts';
import { tookFromSource } from './outcome.ts';
import type { Filled } from './pins.ts';
import { type Pairs, pairUp, type Source } from './sources/sources.ts';
import type { Trouble } from './sources/trouble.ts';

export const DRILL: Trouble = { verdict: 'down', cause: 'this is a drill' };
export const UNPROVEN =
  'the drill proved nothing: no project was found that uses the registry of this backup, and cargo took no crate from it. Check the backup, and name the project with --project.';

/** Throws if a backup does not open, or a registry has none. */
export async function checkDrill(
  all: readonly Filled[],
  needs: Needs,
  sources: readonly Source[],
  urls: readonly string[],
): Promise<Pairs> {
  const { pairs, causes } = await pairUp(sources, needs.uses, urls);
  if (causes.length > 0) throw new Failure(`the drill fails: ${causes.join(' ')}`);
  const listed = new RegistrySet(sources.flatMap(({ url }) => url ?? []));
  const isBacked = (filled: Filled): boolean =>
    [...pairs.values()].flat().includes(filled.use) || listed.has(filled.use.url) || tookFromSource(filled);
  const isMeant = ({ use }: Filled): boolean => {
    if (use.pins.length > 0) return use.isNeeded || !needs.hasProject;
    // With no project, every registry in Cargo's configuration may be meant, and one with a backup is enough.
    return use.isNeeded && (use.unpinned.length > 0 || !all.some(isBacked));
  };
  const bare = all.filter((filled) => isMeant(filled) && !isBacked(filled)).map(({ use }) => use.url);
  if (bare.length === 0) return pairs;
  throw new Failure(
    `the drill fails: no backup is of ${some(bare)}, which the project builds from`,
    'Name its backup too. To let the drill use that registry itself, list its URL among the backups',
  );
}

import { HttpError } from '../../http/errors.ts';
import { artifactory } from './artifactory.ts';
import { azure } from './azure.ts';
import { cloudsmith } from './cloudsmith.ts';
import { kellnr } from './kellnr.ts';
import type { Lister, Listing, Server } from './lister.ts';
import { nexus } from './nexus.ts';
import { search } from './search.ts';

/** In the order in which they are tried. */
const LISTERS = { kellnr, artifactory, nexus, cloudsmith, azure, search } satisfies Record<string, Lister>;

export { FINDS_NOTHING } from './search.ts';

export type ListingMethod = keyof typeof LISTERS;

/** The first listing that works, or why each one did not. */
export async function listCrates(
  server: Server,
  chosen: ListingMethod | 'auto',
): Promise<(Listing & { method: string }) | { causes: string[] }> {
  const methods =
    chosen === 'auto'
      ? (Object.keys(LISTERS) as ListingMethod[]).filter((name) => LISTERS[name].detect(server))
      : [chosen];
  const causes: string[] = [];
  for (const method of methods) {
    try {
      return { method, ...(await LISTERS[method].list(server)) };
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      causes.push(`${method}: ${error.message}`);
    }
  }
  return { causes };
}

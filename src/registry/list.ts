import { HttpError } from '../http/errors.ts';
import type { Listing, Server } from './lister.ts';
import { search } from './search.ts';
import { VENDORS } from './vendors/all.ts';

/** The first listing that works, or why each one did not. `chosen` is a method's name, or `auto`. */
export async function listCrates(
  server: Server,
  chosen: string,
): Promise<(Listing & { method: string }) | { causes: string[] }> {
  const listings = [
    ...VENDORS.flatMap((vendor) => (chosen !== 'auto' || vendor.recognises?.(server) ? (vendor.listing ?? []) : [])),
    ...(chosen !== 'auto' || server.config.api ? [{ method: 'search', list: search }] : []),
  ].filter(({ method }) => chosen === 'auto' || chosen === method);
  const causes: string[] = [];
  for (const { method, list } of listings) {
    try {
      return { method, ...(await list(server)) };
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      causes.push(`${method}: ${error.message}`);
    }
  }
  return { causes };
}

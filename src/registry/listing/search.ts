// Cargo's search API with an empty query, paged as Gitea and Forgejo do it.

import type { CrateVersion } from '../../cargo/names.ts';
import { asTable } from '../../common/data.ts';
import { HttpError } from '../../http/errors.ts';
import { getJson, type Listing, namesIn, newestIn, type Server } from './requests.ts';

/** Either the registry is empty, or its search needs a word to look for. */
export class EmptySearch extends HttpError {}
export const PAGE_SIZE = 100;
/** Cargo's default page. No server caps a page below it. */
const SMALLEST_CAP = 10;

export async function searchPage(
  server: Server,
  query: Record<string, string | number>,
): Promise<{ names: string[]; versions: CrateVersion[]; total: number }> {
  if (!server.config.api) throw new HttpError('its config.json has no "api"', false);
  const reply = asTable(
    await getJson(server, `${server.config.api}/api/v1/crates`, { q: '', per_page: PAGE_SIZE, ...query }),
  );
  return { names: namesIn(reply.crates), versions: newestIn(reply.crates), total: Number(asTable(reply.meta).total) };
}

/** Whether narrower searches work, and find nothing that the full one left out. */
async function narrowsToTheSame(server: Server, found: ReadonlySet<string>): Promise<boolean> {
  const pages = await Promise.all(
    [...'abcdefghijklmnopqrstuvwxyz0123456789'].map((q) => searchPage(server, { q }).catch(() => undefined)),
  );
  const isPart = (names: string[]): boolean => names.length > 0 && names.length < found.size;
  return (
    pages.every((page) => page?.names.every((name) => found.has(name))) &&
    pages.some((page) => isPart(page?.names ?? []))
  );
}

export async function search(server: Server): Promise<Listing> {
  const found = new Set<string>();
  const versions: CrateVersion[] = [];
  let total = 0;
  let pagedToEnd = false;
  // A short page proves nothing, because servers cap its size silently.
  for (let page = 1, before = -1; found.size > before; page++) {
    before = found.size;
    const reply = await searchPage(server, { page });
    for (const name of reply.names) found.add(name);
    versions.push(...reply.versions);
    total = Math.max(total, reply.total || 0);
    pagedToEnd = reply.names.length === 0;
  }
  const names = [...found];
  if (total > names.length) return { names, versions, doubt: `the search gave ${names.length} of ${total} crates` };
  if (names.length === 0) throw new EmptySearch('an empty search finds no crate', false);
  if (pagedToEnd || names.length < SMALLEST_CAP) return { names, versions };
  // The server ignores `page`. A shorter page shows whether its total is true or only the page's length.
  const probe = await searchPage(server, { per_page: 1 });
  const looksCapped = probe.names.length === names.length && names.length % SMALLEST_CAP === 0;
  if (probe.total === names.length && (!looksCapped || (await narrowsToTheSame(server, found))))
    return { names, versions };
  return {
    names,
    versions,
    doubt: `the search has no paging and no true total, and stopped at ${names.length} crates`,
  };
}

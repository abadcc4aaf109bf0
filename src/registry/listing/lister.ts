// The sparse protocol cannot list crates. Each file in this folder is one server's way to do it.
import type { IndexConfig } from '../../cargo/index-file.ts';
import { asArray, asString, asTable, tryJson } from '../../common/data.ts';
import { describeStatus, HttpError } from '../../http/errors.ts';
import type { Reply } from '../../http/sinks.ts';
import type { Access } from '../access.ts';

export interface Server {
  /** The index URL without `sparse+`. */
  index: URL;
  config: IndexConfig;
  access: Access;
}

export interface Listing {
  names: string[];
  /** Names that may or may not be crates; the index decides. */
  guesses?: string[];
  /** Why the list may be cut short. Undefined when it is known to be whole. */
  doubt?: string | undefined;
}

export interface Lister {
  /** Whether the index URL or config.json is in this server's shape. */
  detect(server: Server): boolean;
  /** Throws an HttpError when the server cannot be listed this way. */
  list(server: Server): Promise<Listing>;
}

export function parseJsonReply(reply: Reply): unknown {
  const json = reply.status === 200 ? tryJson(reply.body.toString()) : undefined;
  if (json !== undefined) return json;
  const answer = reply.status === 200 ? 'something other than JSON' : describeStatus(reply.status);
  throw new HttpError(`${reply.url.host}${reply.url.pathname} answered ${answer}`, false);
}

export async function getJson(
  { access }: Server,
  url: URL | string,
  query: Record<string, string | number> = {},
): Promise<unknown> {
  return parseJsonReply(await access.fetch({ url: withQuery(url, query), headers: { accept: 'application/json' } }));
}

export function withQuery(url: URL | string, query: Record<string, string | number>): URL {
  if (!URL.canParse(String(url))) throw new HttpError(`${url} is not a URL`, false);
  const result = new URL(url);
  for (const [key, value] of Object.entries(query)) result.searchParams.set(key, String(value));
  return result;
}

/** A reply without the expected list must not pass for an empty registry. */
export function namesIn(items: unknown, key = 'name'): string[] {
  if (!Array.isArray(items)) throw new HttpError('its reply has no list of crates', false);
  return asArray(items).flatMap((item) => asString(asTable(item)[key]) ?? []);
}

export function matchPath({ index }: Server, pattern: RegExp, shape: string): string[] {
  const match = pattern.exec(index.pathname);
  if (!match) throw new HttpError(`the index URL does not end in ${shape}`, false);
  return match.slice(1).map((part) => part ?? '');
}

// Stage 2: decides which URLs are the source's, from the backup's record, the flags and the crates themselves.
import type { RegistryMove } from '../../cargo/manifest.ts';
import { cargoIdentity, isCratesIo, plainUrl, RegistrySet } from '../../cargo/registry-url.ts';
import { type Problem, UsageError } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { count, some } from '../../common/text/format.ts';
import { redactUrls } from '../../common/text/secrets.ts';
import type { UrlFinding } from '../../store/source-urls.ts';
import type { Route } from '../stages.ts';

export interface RouteSettings {
  srcIndexUrl: readonly string[];
  otherIndexUrl: readonly string[];
  srcRegistryName: string | undefined;
  dstRegistryName: string | undefined;
  noRewrite: boolean;
}

function distinct(sources: Route['sources']): Route['sources'] {
  const spelled = sources.map(({ url, reason }) => ({ url: redactUrls(plainUrl(url)), reason }));
  return spelled.filter(({ url }, at) => spelled.findIndex((other) => other.url === url) === at);
}

/** The source's URLs that are known before any archive is read. */
export function knownSources(recorded: readonly string[], settings: RouteSettings): Route['sources'] {
  const sources = distinct([
    ...recorded.toReversed().map((url) => ({ url, reason: 'the backup was read from it' })),
    ...settings.srcIndexUrl.map((url) => ({ url, reason: 'it was given' })),
  ]);
  if (!settings.noRewrite && sources.some(({ url }) => isCratesIo(url)))
    throw new UsageError(
      'crates.io is named as the source, so every public dependency would be rewritten',
      'Leave it out of --src-index-url',
    );
  const others = new RegistrySet(settings.otherIndexUrl);
  const both = sources.find(({ url }) => others.has(url));
  if (both)
    throw new UsageError(`${both.url} is a URL of the source: ${both.reason}`, 'Leave it out of --other-index-url');
  return sources;
}

export function moveOf(oldUrls: readonly string[], newUrl: string, names: RegistryMove['names']): RegistryMove {
  const old = new RegistrySet(oldUrls);
  const [destination, identity] = [new RegistrySet([newUrl]), cargoIdentity(newUrl)];
  // Restoring into the source's own URL needs no rewriting.
  const isOldUrl = (url: string): boolean => old.has(url) && !(destination.has(url) && cargoIdentity(url) === identity);
  return { isOldUrl, newUrl, names };
}

/** While there are `doubts`, nothing may be sent. */
export function chooseRoute(
  known: Route['sources'],
  findings: readonly UrlFinding[],
  newUrl: string,
  settings: RouteSettings,
  events: Events,
): Route & { doubts: Problem[] } {
  const { noRewrite, srcRegistryName: from, dstRegistryName: to } = settings;
  const [others, destination] = [new RegistrySet(settings.otherIndexUrl), new RegistrySet([newUrl])];
  const found: Route['sources'] = [];
  const doubts: Problem[] = [];
  for (const { url, verdict, uses, users, isSource = '', isOther } of findings) {
    const who = `${count(uses, 'version')} (${some(users.toSorted(), 3)}${uses > users.length ? ' and more' : ''})`;
    if (others.has(url)) continue;
    if (verdict === 'source') found.push({ url, reason: isSource });
    else if (destination.has(url)) continue;
    else if (verdict === 'mixed' && !noRewrite)
      doubts.push({
        kind: 'source',
        subject: url,
        cause: `cannot tell whether this URL, which is named by ${who}, is the source: ${isSource}, but ${isOther}. Nothing was sent. If it is the source, add --src-index-url ${url}; if it is another registry, add --other-index-url ${url}`,
      });
    else
      events.warn(
        `another registry, ${url}, is named by ${who} and is left as it is. If it is the source under another URL, that cannot be mended after publishing: add --src-index-url ${url}`,
      );
  }
  const sources = distinct([...known, ...found]);
  const oldUrls = sources.map(({ url }) => url);
  const move = noRewrite ? undefined : moveOf(oldUrls, newUrl, from && to ? { from, to } : undefined);
  return { sources, own: new RegistrySet([...oldUrls, newUrl]), move, doubts };
}

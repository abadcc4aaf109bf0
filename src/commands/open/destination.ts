// Opens the registry that a migration goes to.

import { isCratesIo, plainUrl } from '../../cargo/registry-url.ts';
import { Failure, UsageError } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { afterGrace } from '../../common/run/stop.ts';
import { redactUrls } from '../../common/text/secrets.ts';
import type { HttpSettings } from '../../http/client.ts';
import { Destination } from '../../migrate/destination.ts';
import type { DestinationLogin, OptionsOf } from '../../options/commands.ts';
import { type Address, openRegistry, type Registry, resolveAddress, vendorOf } from '../../registry/registry.ts';
import { WebApi } from '../../registry/web-api.ts';

type Options = OptionsOf<'publish'>;

/** How long the uploads in flight get after a stop. */
const GRACE_MS = 3000;

/** `url` is the registry's as crates hold it. */
export async function openDestination(
  address: Address,
  url: string,
  options: DestinationLogin & HttpSettings,
  events: Events,
): Promise<Destination> {
  const git = {
    username: options.dstIndexUsername,
    token: options.dstIndexToken,
    sshKey: options.dstIndexSshKey,
    knownHosts: options.dstIndexKnownHosts,
    flagPrefix: '--dst-index',
  };
  const signal = afterGrace(events.signal, GRACE_MS);
  const registry = await openRegistry(
    address,
    { http: options, token: options.dstAuthToken, tokenFlag: '--dst-auth-token', git, signal },
    events,
  );
  try {
    return new Destination(registry, url, await vendorOf(registry));
  } catch (error) {
    await registry.close();
    throw error;
  }
}

function refuseCratesIo(options: Options): void {
  if (options.allowCratesIo) return;
  throw new UsageError(
    'the destination is crates.io, where the crates would be public for good',
    'If that is meant, pass --allow-crates-io',
  );
}

/** The destination's URL as crates will hold it. A long user name cannot be told from a token, unless it is given as one. */
export function bakedUrl(url: string, { dstIndexUsername: user }: Options): string {
  const plain = plainUrl(url);
  return user && url.includes(`://${user}@`) ? plain.replace(/:\/\/([^/]*@)?/, `://${user}@`) : plain;
}

export function destinationAddress(options: Options, events: Events): Address & { url: string } {
  const { dstIndexUrl, dstRegistryName } = options;
  if (!dstIndexUrl && !dstRegistryName)
    throw new UsageError('no destination is given', 'Name it with --dst-index-url or --dst-registry-name');
  const address = resolveAddress({ url: dstIndexUrl, name: dstRegistryName }, '--dst-index-url', events) as Address & {
    url: string;
  };
  if (isCratesIo(address.url)) refuseCratesIo(options);
  if (!address.url.includes('://'))
    throw new UsageError(
      `cannot write ${address.url} into manifests: Cargo takes only URLs`,
      'Give it as ssh://USER@HOST/PATH',
    );
  if (/^[\w+]+:\/\/[^/:]*@/.test(address.url) && !/^[\w+]+:\/\/[^/]*@/.test(bakedUrl(address.url, options)))
    events.warn(
      "what stands before the @ in the destination's URL is taken for a token, and left out of the crates. If it is a user name, give it as --dst-index-username too.",
    );
  if (redactUrls(plainUrl(address.url)) !== plainUrl(address.url)) {
    events.warn(
      "the destination's URL holds a token, which every rewritten crate and the checksum map will hold too. Prefer a URL without one.",
    );
  }
  return address;
}

export async function openApi(registry: Registry, options: Options): Promise<WebApi> {
  const { api } = await registry.config();
  if (!api)
    throw new Failure(
      `cannot publish to ${registry.url}: its config.json has no "api", so it takes no uploads`,
      'For a static registry, use export',
    );
  if (/^https?:\/\/([^/]*\.)?crates\.io\.?(:\d+)?(\/|$)/i.test(api)) refuseCratesIo(options);
  return new WebApi(registry.access, api);
}

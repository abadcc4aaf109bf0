// Opens a live registry: finds its index and its token, and wires up the client.

import type { IndexConfig } from '../cargo/index-file.ts';
import { CRATES_IO, canonicalUrl, isSparse, RegistrySet, sparseBase } from '../cargo/registry-url.ts';
import { lazy } from '../common/data.ts';
import { UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { some } from '../common/text/format.ts';
import { USER_AGENT } from '../common/version.ts';
import { HttpClient, type HttpSettings } from '../http/client.ts';
import { Access } from './access.ts';
import { absoluteIndexUrl, CargoConfig, variableFor } from './cargo-config.ts';
import type { Grant } from './credential-process.ts';
import { chooseGit } from './git/choose.ts';
import type { Commit, GitCredentials } from './git/repository.ts';
import { GitIndex } from './index/git-index.ts';
import { openLocalIndex } from './index/local-index.ts';
import type { IndexReader } from './index/reader.ts';
import { SparseIndex } from './index/sparse-index.ts';
import { loadNetwork } from './network-settings.ts';
import { Tokens } from './tokens.ts';
import { VENDORS } from './vendors/all.ts';
import type { Vendor } from './vendors/vendor.ts';

export interface Address {
  url: string | undefined;
  /** Set only when Cargo's configuration gives this name no other URL, so that its token is safe to send. */
  name: string | undefined;
  path?: string | undefined;
}

export interface Registry {
  /** Unknown for a local index that is not a clone. */
  url: string | undefined;
  index: IndexReader;
  access: Access;
  config(): Promise<IndexConfig>;
  close(): Promise<void>;
}

export interface Connection {
  http: HttpSettings;
  token: string | undefined;
  tokenFlag: string;
  /** As in `TokenSettings`. */
  needsName?: boolean;
  git: GitCredentials;
  /** Ends every request to the registry. It is the run's own signal if left out. */
  signal?: AbortSignal;
  /** The commit up to which a git index's history is already known. */
  since?: Commit | undefined;
  /** That of the working directory if left out. */
  config?: CargoConfig;
}

const cargoConfig = lazy(() => new CargoConfig());

function checkUrl(url: string, where: string): void {
  const bare = url.replace(/^sparse\+/, '');
  const schemes = isSparse(url) ? /^https?:\/\// : /^(https?|ssh|file|git):\/\//;
  if ((schemes.test(bare) && URL.canParse(bare)) || /^\w[\w.-]*@\w[\w.-]*:/.test(url)) return;
  throw new UsageError(
    `${url}, from ${where}, is not an index URL`,
    'Give https://, ssh:// or file:// for a git index, or sparse+https:// for a sparse one; a folder goes in --index-path',
  );
}

/** Completes a registry's name or URL from Cargo's configuration. Nothing is contacted. */
export function resolveAddress(
  { url: given, name, path }: Address,
  flag: string,
  events: Events,
  config = cargoConfig(),
): Address {
  const configured = name === 'crates-io' ? CRATES_IO : name && config.indexOf(name);
  const url = (given?.startsWith('file:') ? absoluteIndexUrl(given, process.cwd()) : (given ?? configured))?.replace(
    /^registry\+/,
    '',
  );
  if (!url && !path) {
    const known = config.registryNames();
    throw new UsageError(
      `Cargo's configuration has no registry named ${name}${known.length > 0 ? `, only ${some(known)}` : ''}`,
      `Add it to .cargo/config.toml, set ${variableFor(['registries', name ?? '', 'index'])}, or give the index URL`,
    );
  }
  if (!url) return { url, name, path };
  checkUrl(url, given ? flag : config.whereIs('registries', name ?? '', 'index'));
  if (configured && canonicalUrl(configured) !== canonicalUrl(url)) {
    events.warn(
      `Cargo's configuration has another index for ${name} (${configured}), so the token of ${name} is not used.`,
    );
    return { url, name: undefined, path };
  }
  const replacement = config.replacementOf(name, url);
  if (replacement) {
    events.warn(
      `Cargo's configuration replaces ${name ?? url} with ${replacement}. Source replacement is not followed: this run uses ${url} itself.`,
    );
  }
  return { url, name, path };
}

function createHttpClient(
  settings: HttpSettings,
  events: Events,
  signal?: AbortSignal,
  config?: CargoConfig,
): HttpClient {
  const knownLimits = VENDORS.flatMap(({ rateLimit }) => rateLimit ?? []);
  return new HttpClient({ ...settings, knownLimits }, () => loadNetwork(config ?? cargoConfig()), events, signal);
}

/** For a service other than a Cargo registry. The registry's rate is not its own, and that user agent may hold a token. */
export function serviceClient({ timeout = 30, retries = 7 }: Partial<HttpSettings>, events: Events): HttpClient {
  return createHttpClient(
    { userAgent: USER_AGENT, requestsPerSecond: 0, maxConcurrentRequests: 32, timeout, retries },
    events,
  );
}

function webAddressOf(url: string | undefined): URL | undefined {
  const bare = url && (isSparse(url) ? sparseBase(url) : url);
  return bare && URL.canParse(bare) ? new URL(bare) : undefined;
}

function recognise(url: string | undefined, config: IndexConfig): Vendor | undefined {
  const index = webAddressOf(url);
  return index && VENDORS.find((vendor) => vendor.recognises?.({ index, config }));
}

export async function vendorOf(registry: Registry): Promise<Vendor | undefined> {
  return recognise(registry.url, await registry.config());
}

export async function openRegistry(address: Address, connection: Connection, events: Events): Promise<Registry> {
  const http = createHttpClient(connection.http, events, connection.signal ?? events.signal, connection.config);
  const local = address.path === undefined ? undefined : await openLocalIndex(address.path, connection.since);
  const isAnother =
    address.url !== undefined && local?.origin !== undefined && !new RegistrySet([address.url]).has(local.origin);
  if (isAnother)
    events.warn(
      `${address.path} is a clone of ${local?.origin}, not of ${address.url}, so the token of ${address.name} is not used.`,
    );
  const { url = local?.origin, name } = isAnother ? { url: undefined, name: undefined } : address;
  const lastResort = async (): Promise<Grant | undefined> => {
    const address = webAddressOf(url);
    return address && (await Promise.all(VENDORS.map((vendor) => vendor.token?.(address, http)))).find(Boolean);
  };
  const tokens = new Tokens(
    { url, name, given: connection.token, flag: connection.tokenFlag, needsName: connection.needsName, lastResort },
    connection.config ?? cargoConfig(),
  );
  const access = new Access(http, tokens, events);
  access.addOrigin(url?.replace(/^sparse\+/, ''));
  // Before config.json is read, which may need the token, only the URL can show the vendor.
  access.scheme = recognise(url, { dl: '', api: undefined, authRequired: false, text: '' })?.tokenScheme;
  const remote = async (at: string): Promise<IndexReader> =>
    isSparse(at)
      ? new SparseIndex(at, access)
      : new GitIndex((await chooseGit()).remote(at, connection.git, http), at, connection.since);
  const index = local?.reader ?? (await remote(url as string));
  return {
    url,
    index,
    access,
    config: lazy(async () => {
      const config = await index.config();
      access.required = config.authRequired;
      access.scheme ??= recognise(url, config)?.tokenScheme;
      // With no API, the downloads are all there is of the registry besides its index.
      access.addOrigin(config.api ?? (index.kind === 'sparse' ? undefined : config.dl));
      return config;
    }),
    async close() {
      index.close();
      await http.close();
    },
  };
}

import { resolve } from 'node:path';
import type { RegistryMove } from '../cargo/manifest.ts';
import { idOf } from '../cargo/names.ts';
import { isCratesIo, plainUrl, RegistrySet } from '../cargo/registry-url.ts';
import { unique } from '../common/data.ts';
import { Failure, messageOf, type Problem, UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { redactUrls } from '../common/secrets.ts';
import { afterGrace } from '../common/stop.ts';
import { type ChecksumMap, openChecksumMap, writeChecksumMap } from '../migrate/checksum-map.ts';
import { confirm } from '../migrate/confirm.ts';
import { Destination } from '../migrate/destination.ts';
import { type Item, isStopped, type Migration } from '../migrate/migration.ts';
import { plan } from '../migrate/plan.ts';
import { send } from '../migrate/send.ts';
import { Spool } from '../migrate/spool.ts';
import { type OptionsOf, optionsOf } from '../options/commands.ts';
import { declarationOf, nameOf } from '../options/declaration.ts';
import { type Address, openRegistry, type Registry, resolveAddress } from '../registry/registry.ts';
import { WebApi } from '../registry/web-api.ts';
import type { PublishReport, SettingsReport } from '../report/reports.ts';
import type { Catalog } from '../store/catalog.ts';
import { loadCatalog } from './publish-source.ts';

/** How long the uploads in flight get after a stop. */
const GRACE_MS = 3000;

type Options = OptionsOf<'publish'>;

function refuseCratesIo(options: Options): void {
  if (options.allowCratesIo) return;
  throw new UsageError(
    'the destination is crates.io, where the crates would be public for good. If that is meant, pass --allow-crates-io.',
  );
}

function destinationAddress(options: Options, events: Events): Address & { url: string } {
  const { dstIndexUrl, dstRegistryName } = options;
  if (!dstIndexUrl && !dstRegistryName)
    throw new UsageError('no destination is given. Name it with --dst-index-url or --dst-registry-name.');
  const address = resolveAddress({ url: dstIndexUrl, name: dstRegistryName }, events) as Address & { url: string };
  if (isCratesIo(address.url)) refuseCratesIo(options);
  if (!address.url.includes('://'))
    throw new UsageError(
      `cannot write ${address.url} into manifests: Cargo takes only URLs. Give it as ssh://USER@HOST/PATH.`,
    );
  if (redactUrls(plainUrl(address.url)) !== plainUrl(address.url)) {
    events.warn(
      "the destination's URL holds a token, which every rewritten crate and the checksum map will hold too. Prefer a URL without one.",
    );
  }
  return address;
}

function settingsOf(options: Options, url: string): SettingsReport {
  const loaded: Record<string, unknown> = { ...options, dstIndexUrl: url, filterCrates: options.filterCrates?.source };
  const settings = optionsOf('publish', 'cli')
    .filter((key) => [loaded[key] ?? []].flat().length > 0 && key !== 'validate' && key !== 'json')
    .map((key) => [nameOf(key), declarationOf(key).kind.secret ? '***' : loaded[key]]);
  return { command: 'publish', settings: Object.fromEntries(settings), problems: [] };
}

async function openApi(registry: Registry, options: Options): Promise<WebApi> {
  const { api } = await registry.config();
  if (!api)
    throw new Failure(
      `cannot publish to ${registry.url}: its config.json has no "api", so it takes no uploads. For a static registry, use export.`,
    );
  if (/^https?:\/\/([^/]*\.)?crates\.io\.?(:\d+)?(\/|$)/i.test(api)) refuseCratesIo(options);
  return new WebApi(registry.access, api);
}

function stoppedIn(order: Item[]): Problem[] {
  return order.filter(isStopped).map((item) => ({ subject: idOf(item), cause: item.cause as string }));
}

/** Every URL of the source, the backup's latest first. */
function sourceUrls(catalog: Catalog, { srcIndexUrl, noRewrite }: Options): string[] {
  const urls = unique(
    [...catalog.state.sources.toReversed(), ...srcIndexUrl].map((source) => redactUrls(plainUrl(source))),
  );
  if (noRewrite || !urls.some(isCratesIo)) return urls;
  throw new UsageError(
    'crates.io is named as the source, so every public dependency would be rewritten. Leave it out of --src-index-url.',
  );
}

function moveOf(oldUrls: string[], newUrl: string, options: Options): RegistryMove | undefined {
  const { noRewrite, srcRegistryName: from, dstRegistryName: to } = options;
  // Restoring into the source's own URL needs no rewriting.
  const old = new RegistrySet(oldUrls.filter((source) => !new RegistrySet([newUrl]).has(source)));
  return noRewrite
    ? undefined
    : { isOldUrl: (url) => old.has(url), newUrl, names: from && to ? { from, to } : undefined };
}

function openDestination(address: Address, options: Options, events: Events): Promise<Registry> {
  const git = {
    username: options.dstIndexUsername,
    token: options.dstIndexToken,
    sshKey: options.dstIndexSshKey,
    knownHosts: options.dstIndexKnownHosts,
    flagPrefix: '--dst-index',
  };
  return openRegistry(
    address,
    {
      http: options,
      token: options.dstAuthToken,
      tokenFlag: '--dst-auth-token',
      git,
      signal: afterGrace(events.signal, GRACE_MS),
    },
    events,
  );
}

function tally(order: Item[], state: Item['state']): number {
  return order.filter((item) => item.state === state).length;
}

/** Returns the problems that are not one stopped version's. */
async function carryOut(order: Item[], api: WebApi, { skipYanks }: Options, migration: Migration): Promise<Problem[]> {
  const { events } = migration;
  const stopped = stoppedIn(order);
  events.info(
    `Plan: ${tally(order, 'pending')} to publish, ${tally(order, 'present')} already there, ${stopped.length} that cannot go.`,
  );
  for (const { subject, cause } of stopped.slice(0, 20)) events.info(`  ${subject}: ${cause}`);
  const refusal = await send(order, api, migration);
  if (events.signal.aborted)
    return [
      {
        subject: 'stopped',
        cause: `${events.signal.reason.reason} after ${tally(order, 'published')} published, with ${tally(order, 'pending')} to go. Run the same command again to go on`,
      },
    ];
  if (refusal && tally(order, 'published') === 0) throw refusal;
  const problems = await confirm(order, skipYanks ? undefined : api, migration);
  return refusal ? [{ subject: 'token', cause: refusal.message }, ...problems] : problems;
}

/** The versions are published by now, so a failure here must not take the report with it. */
function saveMap(path: string, map: ChecksumMap, oldUrls: string[], order: Item[]): Problem[] {
  const versions = order
    .filter(({ state }) => state === 'published' || state === 'present')
    .map(({ name, version, entry, newCksum }) => ({
      name,
      version,
      oldUrl: oldUrls[0] ?? null,
      oldChecksum: entry.cksum,
      newUrl: map.newUrl,
      newChecksum: newCksum as string,
    }));
  try {
    writeChecksumMap(path, map, oldUrls, versions);
    return [];
  } catch (error) {
    return [
      { subject: path, cause: `cannot write it: ${messageOf(error)}. A rerun sends nothing, and writes the map` },
    ];
  }
}

export async function publish(options: Options, events: Events): Promise<PublishReport | SettingsReport> {
  const address = destinationAddress(options, events);
  if (options.validate) return settingsOf(options, address.url);
  const { dryRun, mapFile } = options;
  const url = plainUrl(address.url);
  const map = mapFile ? openChecksumMap(mapFile, url) : undefined;
  const { catalog, close } = await loadCatalog(options, events);
  const oldUrls = sourceUrls(catalog, options);
  const registry = await openDestination(address, options, events);
  const migration: Migration = {
    catalog,
    destination: new Destination(registry, url),
    own: new RegistrySet([...oldUrls, url]),
    move: moveOf(oldUrls, url, options),
    knowsSource: oldUrls.length > 0,
    spool: new Spool(),
    dryRun,
    indexTimeoutMs: options.indexTimeout * 1000,
    events,
  };
  try {
    const api = await openApi(registry, options);
    const order = await plan({ ...options, filter: options.filterCrates?.pattern }, migration);
    const { tokens } = registry.access;
    if (dryRun && !(await tokens.get({ operation: 'read' }).catch(() => undefined)))
      events.warn(`no token was found for the destination. ${tokens.advice}`);
    const afterSending = dryRun ? [] : await carryOut(order, api, options, migration);
    const ofTheMap = mapFile && map && !dryRun ? saveMap(mapFile, map, oldUrls, order) : [];
    const problems = [...stoppedIn(order), ...catalog.problems, ...afterSending, ...ofTheMap];
    return {
      command: 'publish',
      destination: url,
      dryRun,
      total: order.length,
      published: tally(order, 'published'),
      skipped: tally(order, 'present'),
      failed: problems.length,
      mapFile: mapFile && !dryRun && ofTheMap.length === 0 ? resolve(mapFile) : undefined,
      versions: order.map(({ name, version, state, repack, entry }) => ({
        name,
        version,
        state,
        rewritten: repack,
        yanked: entry.yanked,
      })),
      problems,
    };
  } finally {
    migration.spool.close();
    await registry.close();
    await close();
  }
}

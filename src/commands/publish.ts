import { resolve } from 'node:path';
import { idOf } from '../cargo/names.ts';
import { isCratesIo, plainUrl } from '../cargo/registry-url.ts';
import { Failure, messageOf, type Problem, Stopped, UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { redactUrls } from '../common/secrets.ts';
import { afterGrace } from '../common/stop.ts';
import { type ChecksumMap, openChecksumMap, writeChecksumMap } from '../migrate/checksum-map.ts';
import { Destination } from '../migrate/destination.ts';
import { makePlan } from '../migrate/plan.ts';
import { Proof } from '../migrate/proof.ts';
import { unresolved } from '../migrate/resolve.ts';
import { ScratchFile } from '../migrate/scratch-file.ts';
import { send } from '../migrate/send.ts';
import { isHalted, type Migration, type Plan, stepsIn } from '../migrate/stages.ts';
import { Uploader } from '../migrate/upload.ts';
import { type OptionsOf, optionsOf } from '../options/commands.ts';
import { declarationOf, nameOf } from '../options/declaration.ts';
import { type Address, openRegistry, type Registry, resolveAddress } from '../registry/registry.ts';
import { WebApi } from '../registry/web-api.ts';
import type { PublishReport, SettingsReport } from '../report/reports.ts';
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

/** The destination's URL as crates will hold it. A long user name cannot be told from a token, unless it is given as one. */
function bakedUrl(url: string, { dstIndexUsername: user }: Options): string {
  const plain = plainUrl(url);
  return user && url.includes(`://${user}@`) ? plain.replace(/:\/\/([^/]*@)?/, `://${user}@`) : plain;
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

const tally = (plan: Plan, state: 'pending' | 'present' | 'published'): number => stepsIn(plan, state).length;

/** Sends, and proves. Returns the problems that are not one halted version's. */
async function carryOut(plan: Plan, api: WebApi, options: Options, migration: Migration): Promise<Problem[]> {
  const { events } = migration;
  const [pending, present] = [tally(plan, 'pending'), tally(plan, 'present')];
  events.info(
    `Plan: ${pending} to publish, ${present} already there, ${plan.steps.size - pending - present} that cannot go.`,
  );
  for (const { url, reason } of plan.move ? plan.sources : []) events.info(`Replacing ${url}: ${reason}.`);
  const uploader = new Uploader(api, migration);
  const proof = new Proof(plan, migration, uploader, options.sample);
  try {
    const refusal = await send(plan, uploader, proof, migration);
    events.signal.throwIfAborted();
    if (refusal && tally(plan, 'published') === 0) throw refusal;
    const problems = [...(await proof.finish()), ...unresolved(plan, migration)];
    return refusal ? [{ subject: 'token', cause: refusal.message }, ...problems] : problems;
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    const cause = `${error.reason} after ${tally(plan, 'published')} published, with ${tally(plan, 'pending')} to go. Run the same command again to go on`;
    return [{ subject: 'stopped', cause }];
  }
}

/** What can be proved with nothing sent and nothing fetched. */
async function rehearse(plan: Plan, migration: Migration): Promise<Problem[]> {
  const { tokens } = migration.destination.registry.access;
  if (!(await tokens.get({ operation: 'read' }).catch(() => undefined)))
    migration.events.warn(`no token was found for the destination. ${tokens.advice}`);
  return [...(await new Proof(plan, migration, undefined).finish()), ...unresolved(plan, migration)];
}

/** The versions are published by now, so a failure here must not take the report with it. */
function saveMap(path: string, map: ChecksumMap, { sources, steps }: Plan): Problem[] {
  const oldUrls = sources.map(({ url }) => url);
  const versions = [...steps].flatMap(([{ name, version, entry }, { state, cksum }]) =>
    state === 'pending' || cksum === undefined
      ? []
      : { name, version, oldUrl: oldUrls[0] ?? null, oldChecksum: entry.cksum, newUrl: map.newUrl, newChecksum: cksum },
  );
  try {
    writeChecksumMap(path, map, oldUrls, versions);
    return [];
  } catch (error) {
    return [
      { subject: path, cause: `cannot write it: ${messageOf(error)}. A rerun sends nothing, and writes the map` },
    ];
  }
}

function reportOf(
  plan: Plan,
  { destination, dryRun, catalog }: Migration,
  later: Problem[],
  mapFile: string | undefined,
): PublishReport {
  const problems: Problem[] = [];
  const versions: PublishReport['versions'] = [];
  for (const [step, status] of plan.steps) {
    const { name, version, repack, entry } = step;
    versions.push({ name, version, state: status.state, rewritten: repack, yanked: entry.yanked });
    if (isHalted(status)) problems.push({ subject: idOf(step), cause: status.cause });
  }
  const all = [...problems, ...catalog.problems, ...later];
  return {
    command: 'publish',
    destination: destination.url,
    dryRun,
    total: versions.length,
    published: tally(plan, 'published'),
    skipped: tally(plan, 'present'),
    failed: all.length,
    mapFile,
    sourceUrls: plan.sources,
    versions,
    problems: all,
  };
}

export async function publish(options: Options, events: Events): Promise<PublishReport | SettingsReport> {
  const address = destinationAddress(options, events);
  if (options.validate) return settingsOf(options, address.url);
  const { dryRun, mapFile } = options;
  const url = bakedUrl(address.url, options);
  const map = mapFile ? openChecksumMap(mapFile, url) : undefined;
  const { catalog, close } = await loadCatalog(options, events);
  const registry = await openDestination(address, options, events);
  const scratch = new ScratchFile();
  try {
    const api = await openApi(registry, options);
    const migration: Migration = {
      catalog,
      destination: new Destination(registry, url, {}),
      scratch,
      dryRun,
      yanks: options.skipYanks ? 'skip' : options.keepYanks ? 'keep' : 'follow',
      accepted: new Set(options.acceptExisting),
      indexTimeoutMs: options.indexTimeout * 1000,
      events,
    };
    const { doubts, ...plan } = await makePlan({ ...options, filter: options.filterCrates?.pattern }, migration);
    if (doubts.length > 0) return reportOf(plan, migration, doubts, undefined);
    if (dryRun) return reportOf(plan, migration, await rehearse(plan, migration), undefined);
    const problems = await carryOut(plan, api, options, migration);
    const ofTheMap = mapFile && map ? saveMap(mapFile, map, plan) : [];
    const written = mapFile && ofTheMap.length === 0 ? resolve(mapFile) : undefined;
    return reportOf(plan, migration, [...problems, ...ofTheMap], written);
  } finally {
    scratch.close();
    await registry.close();
    await close();
  }
}

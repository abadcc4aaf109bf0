// The bad day: serves each registry that is down from its backup, and gives cargo a home that points there.

import { randomBytes } from 'node:crypto';
import { idOf } from '../../cargo/names.ts';
import { cargoIdentity, RegistrySet } from '../../cargo/registry-url.ts';
import { explain, Failure, type Problem } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { formatAge, some } from '../../common/text/format.ts';
import { hide } from '../../common/text/secrets.ts';
import { CargoConfig } from '../../registry/cargo-config.ts';
import { loadNetwork } from '../../registry/network-settings.ts';
import type { Backup } from '../../store/backup.ts';
import { catalogOf, type Entry } from '../../store/catalog.ts';
import { pinnedArchive } from '../../store/selection/choose.ts';
import { isPart, overallRun } from '../../store/state/runs.ts';
import { countSaved, findArchive } from '../../store/state/state.ts';
import { cargoLines } from '../cargo-lines.ts';
import { Offering } from '../offering.ts';
import { type RunningServer, startServer } from '../server.ts';
import { type CargoHome, makeCargoHome } from './home.ts';
import { type Asked, causeOf, isDown, type Question } from './outage.ts';
import { checkPins, prepareIndexFiles } from './pins.ts';

/** A registry that a backup now stands in for. */
export interface Replaced {
  url: string;
  cause: string;
  backup: string;
  snapshot: string | undefined;
  /** When the backup last read the registry. */
  time: string | undefined;
  versions: number;
}

export interface Usage {
  /** The ids of the versions that cargo fetched, and the crates and versions that it asked for in vain. */
  served: string[];
  missing: string[];
  /** Set for a drill that never touched the backup. */
  fault: string | undefined;
}

export interface TakeOver {
  replaced: Replaced[];
  /** Pins that the backup cannot give. */
  problems: Problem[];
  /** The variables that send cargo here. */
  env: Record<string, string>;
  stop(): Promise<Usage>;
}

export interface TakeOverSettings extends Pick<Question, 'folders' | 'always'> {
  /** Each opens one backup. */
  backups: readonly (() => Promise<Backup>)[];
  /** Further URLs of the one backup's registry. */
  urls: readonly string[];
}

const UNPROVEN =
  'the drill proved nothing: no project was found that uses the registry of this backup, and cargo took no crate from it. Check the backup, and name the project with --project.';

/** By a URL; or, since a registry may have had others, by holding most of what is pinned from it. */
function covers({ state }: Backup, { urls, pins }: Asked, more: readonly string[]): 'by URL' | 'by pins' | undefined {
  const own = new RegistrySet([...state.sources, ...more]);
  if (urls.some((url) => own.has(url))) return 'by URL';
  const held = pins.filter(({ name, version, checksum = '' }) =>
    findArchive(state, { name, version, cksum: checksum }),
  );
  return 2 * held.length > pins.length ? 'by pins' : undefined;
}

/** A new lockfile must still work once the registry is back. So a deleted version serves only pins, unless its crate has no other. */
function withDeletedYanked(entries: readonly Entry[]): Entry[] {
  const live = new Set(entries.flatMap(({ name, deleted, yanked }) => (deleted || yanked ? [] : name)));
  return entries.map((entry) => (entry.deleted && live.has(entry.name) ? { ...entry, yanked: true } : entry));
}

function describeReplaced({ url, cause, backup, snapshot, time }: Replaced): string {
  const age = time ? `${formatAge(time)} old` : 'of unknown age';
  return `failing over from ${url}, because ${cause}. Its crates come from ${snapshot ? `the snapshot ${snapshot} of ` : ''}${backup}, which is ${age}.`;
}

/** Pairs each registry that is down with a backup. It fails only if one that is needed may be in a backup that does not open. */
async function pairUp(
  asked: readonly Asked[],
  { backups, urls, always }: TakeOverSettings,
  events: Events,
): Promise<Map<Backup, Asked[]>> {
  const outcomes = await Promise.allSettled(backups.map((open) => open()));
  const pairs = new Map(
    outcomes.flatMap((outcome): [Backup, Asked[]][] => (outcome.status === 'fulfilled' ? [[outcome.value, []]] : [])),
  );
  const causes = outcomes
    .flatMap((outcome) => (outcome.status === 'rejected' ? explain(outcome.reason).message : []))
    .join(' ');
  const uncovered = asked.filter(isDown).filter((registry) => {
    const [backup] = (['by URL', 'by pins'] as const).flatMap((how) =>
      [...pairs.keys()].filter((one) => covers(one, registry, urls) === how),
    );
    if (backup) pairs.get(backup)?.push(registry);
    return !backup;
  });
  const needed = uncovered.filter(({ isNeeded }) => isNeeded);
  const trouble = needed.map((registry) => `${registry.url} is down: ${causeOf(registry)}.`).join(' ');
  let refusal: string | undefined;
  if (causes && (always || needed.length > 0))
    refusal = always ? `the drill fails: ${causes}` : `${trouble} And its backup cannot be opened: ${causes}`;
  else if (always && needed.length > 0 && [...pairs.values()].flat().length === 0)
    refusal = `the drill fails: no backup is of ${some(needed.map(({ url }) => url))}, which the project builds from. Name its backup, or add that URL with --src-index-url.`;
  if (refusal) {
    for (const backup of pairs.keys()) await backup.close();
    throw new Failure(refusal);
  }
  if (causes) events.warn(`passing over a backup: ${causes}`);
  for (const registry of always ? needed : uncovered)
    events.warn(
      `no backup is of ${registry.url}, so cargo still asks there, although ${causeOf(registry)}. Name its backup, or add that URL with --src-index-url.`,
    );
  return pairs;
}

export async function takeOver(asked: readonly Asked[], settings: TakeOverSettings, events: Events): Promise<TakeOver> {
  const { folders, always } = settings;
  const pairs = await pairUp(asked, settings, events);
  const configs = folders.map((folder) => new CargoConfig(folder));
  const working = asked.filter((registry) => !isDown(registry)).flatMap(({ urls }) => urls.map(cargoIdentity));
  const parts: { offering: Offering; server: RunningServer; lines: string }[] = [];
  let home: CargoHome | undefined;
  const result: TakeOver = {
    replaced: [],
    problems: [],
    env: {},
    async stop() {
      home?.remove();
      for (const part of [...parts.map(({ server }) => server), ...pairs.keys()]) await part.close();
      const all = (kind: 'served' | 'missing'): string[] => parts.flatMap(({ offering }) => [...offering[kind]]).sort();
      const wasUsed = [...pairs.values()].flat().length > 0 || parts.some(({ offering }) => offering.wasUsed);
      return { served: all('served'), missing: all('missing'), fault: always && !wasUsed ? UNPROVEN : undefined };
    },
  };
  try {
    for (const [backup, registries] of pairs) {
      const { state, where, snapshot } = backup;
      if (registries.length === 0 && !always) continue;
      const urls = [...registries.map(({ url }) => url), ...state.sources, ...settings.urls].filter(
        (url) => !working.includes(cargoIdentity(url)),
      );
      for (const url of registries.length > 0 ? registries.map((registry) => registry.url) : urls.slice(0, 1)) {
        const registry = registries.find((one) => one.url === url);
        const replaced = {
          url,
          cause: (registry && causeOf(registry)) ?? 'this is a drill',
          backup: where,
          snapshot,
          time: overallRun(state)?.time,
          versions: countSaved(state),
        };
        result.replaced.push(replaced);
        events.warn(describeReplaced(replaced));
      }
      for (const { subject, cause } of backup.gaps) events.warn(`${subject}: ${cause}.`);
      if (isPart(state)) events.warn(`${where} is only a chosen part of the registry.`);
      const pins = registries.flatMap((registry) => registry.pins);
      const { entries } = catalogOf(
        backup,
        'first',
        events,
        new Map(pins.map((pin) => [idOf(pin), pinnedArchive(state, pin)])),
      );
      const offering = new Offering(backup, withDeletedYanked(entries), [...urls, ...state.sources], events);
      result.problems.push(...(await checkPins(offering, pins, { where, isDrill: always })));
      await prepareIndexFiles(
        offering,
        registries.flatMap((registry) => (registry.isNeeded ? registry.pins : [])),
      );
      // Only a file that is closed to other users has this path.
      const secret = hide(randomBytes(16).toString('hex'));
      const server = await startServer(offering, { host: '127.0.0.1', port: 0, secret, timeout: 30 }, events);
      parts.push({
        offering,
        server,
        lines: cargoLines(urls, { kind: 'registry', location: server.url }, configs, true),
      });
    }
    if (parts.length === 0) return result;
    home = await makeCargoHome(
      parts.map(({ lines }) => lines),
      folders,
      always,
    );
    result.env = { CARGO_HOME: home.path, ...(await proxyBypass(configs)) };
    return result;
  } catch (error) {
    await result.stop();
    throw error;
  }
}

/** Cargo would send even a request for loopback to a proxy. */
async function proxyBypass(configs: readonly CargoConfig[]): Promise<Record<string, string>> {
  const { httpProxy, noProxy } = await loadNetwork(configs[0] as CargoConfig).catch(() => ({
    httpProxy: undefined,
    noProxy: '',
  }));
  const hosts = [noProxy, '127.0.0.1'].filter(Boolean).join();
  return httpProxy && noProxy !== '*' ? { no_proxy: hosts, NO_PROXY: hosts } : {};
}

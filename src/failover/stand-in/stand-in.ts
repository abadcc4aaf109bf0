// The stand-in, for what has no pin: it serves each registry that is down from its backup, and points a Cargo home there.

import { randomBytes } from 'node:crypto';
import { idOf } from '../../cargo/names.ts';
import { cargoIdentity } from '../../cargo/registry-url.ts';
import type { Events } from '../../common/run/events.ts';
import { hide } from '../../common/text/secrets.ts';
import type { Use } from '../../project/uses.ts';
import type { CargoConfig } from '../../registry/cargo-config.ts';
import { loadNetwork } from '../../registry/network-settings.ts';
import { cargoLines } from '../../serve/cargo-lines.ts';
import { Offering } from '../../serve/offering.ts';
import { type RunningServer, startServer } from '../../serve/server.ts';
import type { Backup } from '../../store/backup.ts';
import { catalogOf, type Entry } from '../../store/catalog.ts';
import { pinnedArchive } from '../../store/selection/choose.ts';
import type { CargoHome } from './home.ts';
import { offerPins } from './pins.ts';

export interface Usage {
  /** The ids of the versions that cargo was given, and the crates and versions that it needed in vain. */
  served: string[];
  missing: string[];
}

export interface StandIn {
  /** The variables that cargo needs, besides CARGO_HOME. */
  env: Record<string, string>;
  /** Whether cargo has asked it for any crate. */
  wasUsed(): boolean;
  stop(): Promise<Usage>;
}

export interface StandInSettings {
  home: CargoHome;
  /** The home whose cache has the pins. */
  filled: string;
  configs: readonly CargoConfig[];
  /** The registries that cargo is to go on asking, and further URLs of the backups' registry. */
  working: readonly Use[];
  urls: readonly string[];
}

/** A new lockfile must still work once the registry is back. So a deleted version serves only pins, unless its crate has no other. */
function withDeletedYanked(entries: readonly Entry[]): Entry[] {
  const live = new Set(entries.flatMap(({ name, deleted, yanked }) => (deleted || yanked ? [] : name)));
  return entries.map((entry) => (entry.deleted && live.has(entry.name) ? { ...entry, yanked: true } : entry));
}

/** Cargo would send even a request for loopback to a proxy. */
async function proxyBypass([config]: readonly CargoConfig[]): Promise<Record<string, string>> {
  const network = config && (await loadNetwork(config).catch(() => undefined));
  const hosts = [network?.noProxy, '127.0.0.1'].filter(Boolean).join();
  return network?.httpProxy && network.noProxy !== '*' ? { no_proxy: hosts, NO_PROXY: hosts } : {};
}

/** `pairs` has each backup with the registries that it stands in for. In a drill, that may be none. */
export async function startStandIn(
  pairs: ReadonlyMap<Backup, readonly Use[]>,
  settings: StandInSettings,
  events: Events,
): Promise<StandIn> {
  const { home, filled, configs } = settings;
  const working = settings.working.flatMap(({ urls }) => urls.map(cargoIdentity));
  const running: { offering: Offering; server: RunningServer }[] = [];
  const stop = async (): Promise<Usage> => {
    for (const { server } of running) await server.close();
    const all = (kind: keyof Usage): string[] => running.flatMap(({ offering }) => [...offering[kind]]).sort();
    return { served: all('served'), missing: all('missing') };
  };
  try {
    const lines: string[] = [];
    for (const [backup, uses] of pairs) {
      const { state } = backup;
      const urls = [...uses.map(({ url }) => url), ...state.sources, ...settings.urls].filter(
        (url) => !working.includes(cargoIdentity(url)),
      );
      const pinned = new Map(uses.flatMap(({ pins }) => pins).map((pin) => [idOf(pin), pinnedArchive(state, pin)]));
      const { entries } = catalogOf(backup, 'first', events, pinned);
      const offering = new Offering(backup, withDeletedYanked(entries), [...urls, ...state.sources], events);
      // Only a file that is closed to other users has this path.
      const secret = hide(randomBytes(16).toString('hex'));
      const server = await startServer(offering, { host: '127.0.0.1', port: 0, secret, timeout: 30 }, events);
      running.push({ offering, server });
      await offerPins(offering, uses, { from: filled, home: home.path, url: server.url });
      lines.push(cargoLines(urls, { kind: 'registry', location: server.url }, configs, true));
    }
    home.configure(lines);
    return { env: await proxyBypass(configs), wasUsed: () => running.some(({ offering }) => offering.wasUsed), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

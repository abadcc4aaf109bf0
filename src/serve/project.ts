// Which private registries a Cargo project builds from, by its lockfile, its manifests and its configuration.

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Pin } from '../cargo/lockfile.ts';
import { manifestDependencies, registryNamesIn, writtenDependencies } from '../cargo/manifest.ts';
import { CRATES_IO, cargoIdentity, isCratesIo, plainUrl, RegistrySet } from '../cargo/registry-url.ts';
import { asString, asStrings, asTable, type Table, unique } from '../common/data.ts';
import { sizeOf } from '../common/io/files.ts';
import { Failure, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { readTomlFile } from '../common/text/toml.ts';
import { CargoConfig } from '../registry/cargo-config.ts';
import { readPins } from '../registry/lockfile.ts';
import { cargoLines, chainOf, type StandIn } from './cargo-lines.ts';

export interface Requirement {
  name: string;
  requirement: string;
}

/** What a command such as `cargo install` names: registries by name and by URL, and the crates to take from them. */
export interface Named {
  registries: readonly string[];
  urls: readonly string[];
  crates: readonly Requirement[];
}

export interface Project {
  config: CargoConfig;
  pins: Pin[];
  /** What it needs directly and has no pin for. */
  unpinned: (Requirement & { registry: string })[];
  /** The registries that it is known to need, crates.io among them. */
  urls: string[];
}

export interface Use {
  /** Where cargo asks, after any source replacement. */
  url: string;
  /** That, and the URLs that it stands in for. */
  urls: string[];
  config: CargoConfig;
  pins: Pin[];
  unpinned: Requirement[];
  /** False for one that is vendored, or that is only configured. A build may well do without it. */
  isNeeded: boolean;
}

const manifestAt = (folder: string): Table | undefined =>
  sizeOf(join(folder, 'Cargo.toml')) === undefined
    ? undefined
    : readTomlFile(join(folder, 'Cargo.toml'), 'the manifest');

/** The folders of the nearest package and of its workspace, as cargo finds them from `start`. */
function packageAndRoot(start: string): string[] {
  const found: string[] = [];
  for (let folder = start, below = ''; folder !== below; below = folder, folder = dirname(folder)) {
    const manifest = manifestAt(folder);
    if (manifest && (found.length === 0 || manifest.workspace)) found.push(folder);
    if (manifest?.workspace) break;
  }
  return found;
}

function membersOf(root: string): string[] {
  const expand = (folders: string[], part: string): string[] =>
    folders.flatMap((folder) =>
      part.includes('*') && existsSync(folder)
        ? readdirSync(folder).map((name) => join(folder, name))
        : join(folder, part),
    );
  return asStrings(asTable(manifestAt(root)?.workspace).members).flatMap((pattern) =>
    pattern.split('/').reduce(expand, [root]),
  );
}

function requirementsIn(manifest: Table, config: CargoConfig): Project['unpinned'] {
  return writtenDependencies(manifest).flatMap(([key, dep]) => {
    const name = asString(dep.registry) ?? 'crates-io';
    const registry = asString(dep['registry-index']) ?? (name === 'crates-io' ? CRATES_IO : config.indexOf(name));
    if (!registry || dep.path || dep.git || dep.workspace) return [];
    return { name: asString(dep.package) ?? key, requirement: asString(dep.version) ?? '*', registry };
  });
}

/** The folders that --project names, or else the working directory. */
export function projectFolders(given: readonly string[]): readonly string[] {
  const absent = given.find((folder) => !existsSync(folder));
  if (absent) throw new UsageError(`cannot use ${absent} as the project: there is no such folder`, 'Check the path');
  return given.length > 0 ? given : ['.'];
}

export function readProject(folder: string, named: Named = { registries: [], urls: [], crates: [] }): Project {
  const config = new CargoConfig(folder);
  const folders = packageAndRoot(resolve(folder));
  const lockfile = folders.map((one) => join(one, 'Cargo.lock')).findLast((path) => sizeOf(path));
  const pins = lockfile ? readPins(lockfile).filter(({ unused }) => !unused) : [];
  const manifests = unique([...folders, ...folders.slice(-1).flatMap(membersOf)]).map((one) => manifestAt(one) ?? {});
  const tables = manifests.flatMap((manifest) => [manifest, asTable(manifest.workspace)]);
  const ofCommand = [...named.urls, ...named.registries.flatMap((name) => config.indexOf(name) ?? [])];
  const urls = [
    ...pins.map(({ registry }) => registry),
    ...ofCommand,
    ...tables.flatMap(registryNamesIn).flatMap((name) => config.indexOf(name) ?? []),
    ...tables.flatMap(manifestDependencies).flatMap(({ registry }) => registry ?? []),
  ];
  const unpinned = [
    ...tables
      .flatMap((table) => requirementsIn(table, config))
      .filter(({ name }) => !pins.some((pin) => pin.name === name)),
    ...ofCommand.flatMap((registry) => named.crates.map((crate) => ({ ...crate, registry }))),
  ];
  return { config, pins, unpinned, urls: unique(urls) };
}

/** Each private registry that cargo may ask in these projects. */
export function usesOf(projects: readonly Project[]): Use[] {
  const uses = new Map<string, Use>();
  for (const { config, pins, unpinned, urls } of projects) {
    const add = (url: string, isNeeded: boolean): void => {
      const chain = chainOf(url, config);
      const end = chain.urls.at(-1) as string;
      if (isCratesIo(end)) return;
      const use = uses.get(cargoIdentity(end)) ?? {
        url: end,
        urls: [],
        config,
        pins: [],
        unpinned: [],
        isNeeded: false,
      };
      uses.set(cargoIdentity(end), use);
      use.urls = unique([...use.urls, ...chain.urls.filter((one) => !isCratesIo(one))]);
      use.pins = unique([...use.pins, ...pins.filter(({ registry }) => registry === url)]);
      use.unpinned = unique([...use.unpinned, ...unpinned.filter(({ registry }) => registry === url)]);
      use.isNeeded ||= isNeeded && !chain.isVendored;
    };
    for (const url of urls) add(url, true);
    // With no sign of what is needed, the command may be a `cargo install`, or a script that finds its own project.
    const isUnknown = uses.size === 0;
    add(CRATES_IO, isUnknown);
    for (const name of config.registryNames())
      if (isUnknown || !config.isOnlyInHome(name)) add(config.indexOf(name) as string, isUnknown && urls.length === 0);
  }
  return [...uses.values()];
}

/** The lines that serve and export print. They also cover the projects' own spellings of the registry's URL. */
export function linesForProjects(
  sources: readonly string[],
  standIn: StandIn,
  folders: readonly string[],
  events: Events,
): string {
  const projects = folders.flatMap((folder) => {
    try {
      return readProject(folder);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      events.warn(`the Cargo lines may not fit the project in ${folder}: ${error.message}`);
      return [];
    }
  });
  const own = new RegistrySet(sources);
  const spellings = usesOf(projects).flatMap(({ urls }) => urls.filter((url) => own.has(url)).map(plainUrl));
  return cargoLines(
    [...sources, ...spellings],
    standIn,
    projects.map(({ config }) => config),
  );
}

// Which private registries a Cargo project builds from, by its lockfile, its manifests and its configuration.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Pin } from '../cargo/lockfile.ts';
import { manifestDependencies, registryNamesIn, writtenDependencies } from '../cargo/manifest.ts';
import { idOf, isCrateName, isVersion } from '../cargo/names.ts';
import { CRATES_IO, cargoIdentity, isCratesIo } from '../cargo/registry-url.ts';
import { asString, asTable, type Table, unique } from '../common/data.ts';
import { sizeOf } from '../common/io/files.ts';
import { Failure, UsageError } from '../common/run/errors.ts';
import { CargoConfig } from '../registry/cargo-config.ts';
import { readPins } from '../registry/lockfile.ts';
import { chainOf } from './chain.ts';
import { findWorkspace } from './workspace.ts';

export interface Requirement {
  name: string;
  requirement: string;
}

/** What the command that starts cargo adds to a project. */
export interface Start {
  /** The folder that cargo reads its configuration from, if that is not the project's, and the values of `--config`. */
  cwd?: string;
  overrides?: readonly string[];
  /** The registries that it names, by name and by URL, and the crates that `cargo install` is to take from them. */
  registries?: readonly string[];
  urls?: readonly string[];
  crates?: readonly Requirement[];
}

export interface Project {
  /** Undefined where there is no package, as for `cargo install`. */
  root: string | undefined;
  config: CargoConfig;
  pins: Pin[];
  /** What it needs directly and has no pin for. */
  unpinned: (Requirement & { registry: string })[];
  /** The registries that it is known to need, crates.io among them. */
  urls: string[];
  /** Set for a lockfile that merely lies below the project. The build may well do without it. */
  isAside?: boolean;
  /** Set if its lockfile is there, and cannot be read. */
  isUnread?: boolean;
}

export type WantedPin = Pin & { isNeeded: boolean; lockfile: string };

export interface Use {
  /** Where cargo asks, after any source replacement. */
  url: string;
  /** That, and the URLs that it stands in for. */
  urls: string[];
  config: CargoConfig;
  /** Each once. A vendored project has none here. */
  pins: WantedPin[];
  unpinned: Requirement[];
  /** False for one that is vendored, or that is only configured. A build may well do without it. */
  isNeeded: boolean;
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

/** Cargo may read what we cannot, so that is only a warning. */
function orWarn<T>(read: () => T, warn: (message: string) => void): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    warn(error.message);
    return undefined;
  }
}

/** A name or a version becomes a path in Cargo's cache, so only sound ones count. Cargo looks up an unused patch too. */
function pinsAt(folder: string | undefined): Pin[] {
  const path = folder && join(folder, 'Cargo.lock');
  const pins = path && sizeOf(path) ? readPins(path) : [];
  return pins.filter(({ name, version }) => isCrateName(name) && isVersion(version));
}

/** Only its lockfile and its configuration. Undefined if one of them cannot be read. */
export function readAside(root: string, { overrides }: Start, warn: (message: string) => void): Project | undefined {
  return orWarn(() => {
    const pins = pinsAt(root);
    const urls = unique(pins.map(({ registry }) => registry));
    return { root, config: new CargoConfig(root, overrides), pins, unpinned: [], urls, isAside: true };
  }, warn);
}

/** Undefined if its configuration cannot be read. */
export async function readProject(
  folder: string,
  start: Start,
  warn: (message: string) => void,
): Promise<Project | undefined> {
  const { cwd = folder, overrides, registries = [], urls: named = [], crates = [] } = start;
  const config = orWarn(() => new CargoConfig(cwd, overrides), warn);
  if (!config) return undefined;
  const workspace = await findWorkspace(folder, warn);
  const read = orWarn(() => pinsAt(workspace?.root), warn);
  const pins = read ?? [];
  const manifests = [...(workspace?.manifests.values() ?? [])];
  const tables = manifests.flatMap((manifest) => [manifest, asTable(manifest.workspace)]);
  const taken = new Set(manifests.flatMap(writtenDependencies).flatMap(([name, dep]) => (dep.workspace ? name : [])));
  // What a workspace only offers its members is in no lockfile until one of them takes it.
  const offered = asTable(asTable(workspace?.manifests.get(workspace.root)?.workspace).dependencies);
  const inherited = { dependencies: Object.fromEntries(Object.entries(offered).filter(([key]) => taken.has(key))) };
  const usual =
    crates.length > 0 && registries.length + named.length === 0 ? config.string('registry', 'default') : undefined;
  const ofCommand = [
    ...named,
    ...[...registries, ...(usual ? [usual] : [])].flatMap((name) => config.indexOf(name) ?? []),
  ];
  const urls = [
    ...pins.map(({ registry }) => registry),
    ...ofCommand,
    ...tables.flatMap(registryNamesIn).flatMap((name) => config.indexOf(name) ?? []),
    ...tables.flatMap(manifestDependencies).flatMap(({ registry }) => registry ?? []),
  ];
  // A dependency that `[patch]` replaces with a package of the workspace's own has no pin, and needs none.
  const known = new Set([
    ...pins.map(({ name }) => name),
    ...manifests.flatMap((one) => Object.values(asTable(one.patch)).flatMap((table) => Object.keys(asTable(table)))),
  ]);
  // A path dependency outside the workspace may have optional dependencies that no member turns on, and the lockfile
  // rightly has no pin for those. So once there are pins, only the members' own dependencies can lack one.
  const counted =
    pins.length > 0 ? (workspace?.members ?? []).map((member) => workspace?.manifests.get(member) ?? {}) : manifests;
  const unpinned = [
    ...[...counted, inherited].flatMap((table) => requirementsIn(table, config)).filter(({ name }) => !known.has(name)),
    ...ofCommand.flatMap((registry) => crates.map((crate) => ({ ...crate, registry }))),
  ];
  return { root: workspace?.root, config, pins, unpinned, urls: unique(urls), isUnread: !read };
}

/** Each private registry that cargo may ask in these projects. Those that are aside go last. */
export function usesOf(projects: readonly Project[], warn?: (message: string) => void): Use[] {
  const uses = new Map<string, Use>();
  for (const { root, config, pins, unpinned, urls, isAside } of projects) {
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
      if (chain.isVendored) return;
      const known = new Map(use.pins.map((pin) => [idOf(pin), pin]));
      for (const pin of pins.filter(({ registry }) => registry === url)) {
        const { checksum } = known.get(idOf(pin)) ?? {};
        if (!known.has(idOf(pin))) use.pins.push({ ...pin, isNeeded, lockfile: join(root as string, 'Cargo.lock') });
        else if (checksum && pin.checksum && checksum !== pin.checksum)
          warn?.(
            `${root} pins ${idOf(pin)} with another checksum than an earlier lockfile, and Cargo's cache can hold only the first.`,
          );
      }
      use.unpinned = unique([...use.unpinned, ...unpinned.filter(({ registry }) => registry === url)]);
      use.isNeeded ||= isNeeded;
    };
    for (const url of urls) add(url, !isAside);
    if (isAside) continue;
    // With no sign of what is needed, the command may be a `cargo install`, or a script that finds its own project.
    const isUnknown = uses.size === 0;
    add(CRATES_IO, isUnknown);
    for (const name of config.registryNames())
      if (isUnknown || !config.isOnlyInHome(name)) add(config.indexOf(name) as string, isUnknown && urls.length === 0);
  }
  return [...uses.values()];
}

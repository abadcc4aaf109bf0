// What a failover has to provide: the private registries of the projects at hand, each with its pins.

import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unique } from '../common/data.ts';
import { isWithin } from '../common/io/files.ts';
import type { Events } from '../common/run/events.ts';
import { lockedFolders } from '../project/files.ts';
import { type Project, readAside, readProject, type Use, usesOf } from '../project/uses.ts';
import { type CargoConfig, cargoHome } from '../registry/cargo-config.ts';
import type { Program } from './command.ts';

export interface Needs {
  uses: Use[];
  /** The folders that cargo may be started in, and its configuration in each. */
  folders: string[];
  configs: CargoConfig[];
  /** The folders of the workspaces. */
  roots: string[];
  /** Whether a workspace was found, and not only lockfiles below the folder. */
  hasProject: boolean;
  /** Whether a workspace's own lockfile or configuration cannot be read, so that its pins are not known. With no workspace, any lockfile counts. */
  isUnread: boolean;
}

/** A vendored crate, or one in a Cargo home inside the checkout, has a lockfile that no build reads. */
const isBuilt = (folder: string): boolean =>
  !existsSync(join(folder, '.cargo-checksum.json')) &&
  !isWithin(folder, join(cargoHome(), 'registry')) &&
  !isWithin(folder, join(cargoHome(), 'git'));

export async function findNeeds(given: readonly string[], program: Program, events: Events): Promise<Needs> {
  const warn = (message: string): void => events.warn(`passing over a file: ${message}`);
  // Cargo looks for a workspace above the real folder, not above a link to it.
  const folders = unique([...given, ...program.installedFrom.filter(existsSync)].map((folder) => realpathSync(folder)));
  const below = Promise.all(folders.map(lockedFolders));
  const read = await Promise.all([
    ...folders.map((folder) => readProject(folder, program, warn)),
    // With --manifest-path, cargo still takes its configuration from where it is started.
    ...program.folders.map((folder) => readProject(folder, { ...program, cwd: process.cwd() }, warn)),
    // `cargo install` takes it from Cargo's home, wherever it is started.
    ...(program.crates.length > 0 ? [readProject(cargoHome(), program, warn)] : []),
  ]);
  const projects = read.filter((project): project is Project => project !== undefined);
  const others = unique((await below).flat()).filter(
    (folder) => !projects.some(({ root }) => root === folder) && isBuilt(folder),
  );
  const aside = others.flatMap((folder) => readAside(folder, program, warn) ?? []);
  const uses = usesOf([...projects, ...aside], (message) => events.warn(message));
  const roots = unique(projects.flatMap(({ root }) => root ?? []));
  const hasProject = roots.length > 0;
  return {
    uses,
    roots,
    hasProject,
    isUnread: read.some((project) => !project || project.isUnread) || (!hasProject && aside.length < others.length),
    folders: unique([...folders, ...program.folders.map((folder) => resolve(folder))]),
    configs: projects.map(({ config }) => config),
  };
}

// A stand-in for Cargo's home: links to the real one's files, and a configuration of its own. CARGO_HOME reaches every
// cargo, however it is started, and the real home's settings are never edited. So a kill leaves nothing to undo, and jobs
// that share the real home do not meet.

import { randomBytes } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { stringify } from 'smol-toml';
import { isTable, unique } from '../../common/data.ts';
import { isWithin, namesIn, readIfThere, realPath, remove, sha256, tempRoot, upFrom } from '../../common/io/files.ts';
import { codeOf, Failure, messageOf } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { some } from '../../common/text/format.ts';
import { parseToml, readTomlFile } from '../../common/text/toml.ts';
import { isInWorkTree } from '../../project/files.ts';
import { CargoConfig, cargoHome, findCargoFile } from '../../registry/cargo-config.ts';
import { lockFolder, lockScope } from '../../store/folder/lock.ts';
import { findsOnTheWayUp, movedSettings } from './settings.ts';

export interface CargoHome {
  path: string;
  /** Adds Cargo configuration to that of the real home. */
  configure(lines: readonly string[]): void;
  remove(): void;
}

export interface HomeSettings {
  /** The projects. */
  folders: readonly string[];
  /** A drill gets only crates.io's cache. */
  isDrill: boolean;
  /** Build caches put CARGO_HOME into their keys, so in a workflow it has the same path in every job. */
  hasFixedName: boolean;
}

const PREFIX = 'registry-backup-home-';
/** Cargo's record of what it has cached would list the backup's crates. */
const NOT_LINKED = /^(config(\.toml)?|registry|\.global-cache.*|\.owner|\.real-home)$/;
/** A later step may make these in the real home. */
const LINKED_AHEAD = ['credentials.toml', 'env'];
const OWNER = '.owner';
const REAL_HOME = '.real-home';

const besideHome = (): string => join(dirname(cargoHome()), '.cache');
const places = (): string[] =>
  unique([tempRoot(), besideHome(), join(homedir(), '.cache'), ...(process.platform === 'win32' ? [] : ['/tmp'])]);

/** The home leads to the user's tokens. `cargo publish --allow-dirty` would pack it along with a package, and `git add` commit it. */
function isPublishable(place: string, folders: readonly string[]): boolean {
  const real = realPath(place);
  const isInPackage = upFrom(real).some((folder) => existsSync(join(folder, 'Cargo.toml')));
  // The working directory of `cargo install` may well be `/` or the user's home, and is no project.
  const isProject = (folder: string): boolean => !isWithin(homedir(), folder) && !isWithin('/tmp', folder);
  return isInPackage || isInWorkTree(real) || folders.some((folder) => isProject(folder) && isWithin(real, folder));
}

/** Returns whether cargo will find it. A file is copied where no link can be made, as on Windows and exFAT. */
function link(target: string, path: string): boolean {
  const stats = statSync(target, { throwIfNoEntry: false });
  try {
    symlinkSync(target, path, stats?.isDirectory() ? 'junction' : 'file');
  } catch {
    if (stats?.isDirectory()) return false;
    if (stats) copyFileSync(target, path);
  }
  return true;
}

/** Tables join key by key, and `top` wins. */
function merged(bottom: unknown, top: unknown): unknown {
  if (!isTable(bottom) || !isTable(top)) return top ?? bottom;
  return Object.fromEntries(
    unique([...Object.keys(bottom), ...Object.keys(top)]).map((key) => [key, merged(bottom[key], top[key])]),
  );
}

/** Cargo's home, or if that is a temporary one, the home that it stands in for. */
const realHome = (): string => readIfThere(join(cargoHome(), REAL_HOME))?.toString() ?? cargoHome();

/** If this process was started under a stand-in, points its CARGO_HOME at the real home. Returns the function that undoes that. */
export function leaveStandIn(): (() => void) | undefined {
  const [given, real] = [cargoHome(), realHome()];
  if (real === given) return undefined;
  process.env.CARGO_HOME = real;
  return () => {
    process.env.CARGO_HOME = given;
  };
}

/** Removes the stand-ins of runs that were killed. Each run holds a lock on its own, which ends with its process. */
export async function removeAbandonedHomes(): Promise<void> {
  for (const parent of places()) {
    const names = await readdir(parent).catch(() => []);
    for (const path of names.flatMap((name) => (name.startsWith(PREFIX) ? join(parent, name) : []))) {
      try {
        // The mark shows that the lock was taken, and that it is one which this process can see.
        if (readFileSync(join(path, OWNER), 'utf8') !== lockScope()) continue;
        const unlock = await lockFolder(path);
        remove(path);
        unlock();
      } catch {
        // It is in use, or another user's.
      }
    }
  }
}

function makeFolder(parent: string, hasFixedName: boolean): string {
  mkdirSync(parent, { recursive: true });
  // Runners that share a machine each have a temporary folder of their own, and a job may fail over more than once.
  for (let number = 1; ; number++) {
    const path = join(
      parent,
      PREFIX + (hasFixedName ? `${sha256(tempRoot()).slice(0, 8)}-${number}` : randomBytes(6).toString('hex')),
    );
    try {
      mkdirSync(path, { mode: 0o700 });
      return path;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
}

function choosePlace(preferred: readonly string[], { folders, hasFixedName }: HomeSettings): string {
  let cause =
    'every temporary folder lies inside a project or a git work tree, from where its tokens could be published';
  for (const place of unique([...preferred, ...places()]).filter((one) => !isPublishable(one, folders))) {
    try {
      return makeFolder(place, hasFixedName);
    } catch (error) {
      cause = messageOf(error);
    }
  }
  throw new Failure(`cannot make a temporary Cargo home: ${cause}`, 'Set TMPDIR to a folder outside the project');
}

/** Returns the names that could not be linked. */
function linkRealHome(real: string, path: string, isDrill: boolean): string[] {
  const names = unique([...namesIn(real), ...LINKED_AHEAD]).filter((name) => !NOT_LINKED.test(name));
  // Each registry's cache is shared, and one that is new stays here.
  for (const kind of ['index', 'cache', 'src']) {
    mkdirSync(join(path, 'registry', kind), { recursive: true });
    const shared = statSync(join(real, 'registry'), { throwIfNoEntry: false })?.isDirectory()
      ? namesIn(join(real, 'registry', kind))
      : [];
    for (const name of shared)
      if (!isDrill || name.startsWith('index.crates.io-')) names.push(join('registry', kind, name));
  }
  return names.filter((name) => !link(join(real, name), join(path, name)));
}

export async function makeCargoHome(settings: HomeSettings, events: Events): Promise<CargoHome> {
  const real = cargoHome();
  const isReadAnyway = ['.', ...settings.folders].every((folder) => findsOnTheWayUp(folder, real));
  // `cargo install` looks for configuration above the home, so the real file should then be above this one too.
  const path = choosePlace(isReadAnyway && !findsOnTheWayUp(tempRoot(), real) ? [besideHome()] : [], settings);
  let unlock: (() => void) | undefined;
  let madeBin: string | undefined;
  const home: CargoHome = {
    path,
    configure(lines) {
      const file = findCargoFile(real, 'config');
      const { moved, lists } = movedSettings(
        file ? readTomlFile(file, "Cargo's configuration file") : {},
        real,
        isReadAnyway,
      );
      if (lists.length > 0 && !findsOnTheWayUp(path, real))
        events.warn(
          `while the stand-in runs, cargo install goes without ${some(lists)} from ${file}. Cargo's other commands still read them.`,
        );
      const root = new CargoConfig(real).path('install', 'root') ?? real;
      const ours = [...lines.map(parseToml), { install: { root }, cache: { 'auto-clean-frequency': 'never' } }];
      writeFileSync(join(path, 'config.toml'), stringify([...ours, moved].reduce<unknown>(merged, {})), {
        mode: 0o600,
      });
    },
    remove() {
      remove(path);
      unlock?.();
      // rustup writes the home's path into this script.
      const script = readIfThere(join(real, 'env'))?.toString();
      if (script?.includes(path)) writeFileSync(join(real, 'env'), script.replaceAll(path, real));
      if (madeBin && namesIn(join(real, 'bin')).length === 0) remove(join(real, 'bin'));
    },
  };
  try {
    unlock = await lockFolder(path);
    writeFileSync(join(path, OWNER), lockScope());
    writeFileSync(join(path, REAL_HOME), realHome());
    // A toolchain that is installed later belongs in the real home.
    const hasCargo = (process.env.PATH ?? '')
      .split(delimiter)
      .some((folder) => ['cargo', 'cargo.exe'].some((name) => existsSync(join(folder, name))));
    madeBin = hasCargo ? undefined : await mkdir(join(real, 'bin'), { recursive: true }).catch(() => undefined);
    const unlinked = linkRealHome(real, path, settings.isDrill);
    if (unlinked.length > 0)
      events.warn(
        `no link can be made in ${path}, so cargo does without ${some(unlinked, 3)} of its real home, and fetches again what it needs.`,
      );
    return home;
  } catch (error) {
    home.remove();
    throw error;
  }
}

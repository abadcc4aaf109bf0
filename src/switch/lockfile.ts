// Moves a project's Cargo.lock to the new registry, and finds what would make the result unusable.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type LockedPackage, lockedPackages, lockfilePins, type Pin, rewriteLockfile } from '../cargo/lockfile.ts';
import { idOf } from '../cargo/names.ts';
import { isCratesIo } from '../cargo/registry-url.ts';
import { asString, asTable, groupBy, unique } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import { readTomlFile } from '../common/text/toml.ts';
import type { Move } from './move.ts';

export interface MovedLockfile {
  text: string;
  moved: number;
  /** Each subject is a version. */
  faults: Problem[];
  /** Registries that are neither the old one, the new one nor crates.io. */
  otherUrls: string[];
  /** Git and path packages that need a crate of the old or the new registry. */
  users: LockedPackage[];
}

/** `isOld` is whether the pin is from the old registry. */
function faultOfPin(pin: Pin, isOld: boolean, move: Move): string | undefined {
  const entry = move.find(pin);
  if (!isOld) {
    if (!entry || pin.checksum !== entry.oldChecksum || isCratesIo(pin.registry)) return undefined;
    if (!move.isKnownUrl(pin.registry))
      return `it is a migrated version under a URL that the map lacks. Run publish again with --src-index-url ${pin.registry}`;
    return pin.checksum === entry.newChecksum
      ? undefined
      : 'it has the new URL and the old checksum. Restore the lockfile from before it was edited';
  }
  if (!entry)
    return `it is not in the checksum map. Send it with publish --crates ${idOf(pin)} and the same --map-file, or update that dependency first. If publish finds a conflict for it, add --accept-existing ${idOf(pin)}`;
  if (!pin.checksum || pin.checksum === entry.oldChecksum || pin.checksum === entry.newChecksum) return undefined;
  return `it pins other bytes (${pin.checksum}) than those that were migrated. Check the crate, then remove its checksum line`;
}

/** The crates that the workspace patches. A patch can give any package a dependency from the old registry. */
function patchedBeside(lockfile: string): string[] {
  const manifest = join(dirname(lockfile), 'Cargo.toml');
  const patches = existsSync(manifest) ? asTable(readTomlFile(manifest, 'the manifest').patch) : {};
  return Object.values(patches).flatMap((table) =>
    Object.entries(asTable(table)).map(([name, patch]) => asString(asTable(patch).package) ?? name),
  );
}

/** A published crate's index line names the registry of each dependency, and no lockfile can change that. */
function strandedDependents(packages: readonly LockedPackage[], path: string, move: Move): Problem[] {
  const isOld = ({ registry }: LockedPackage): boolean => registry !== undefined && move.isOldUrl(registry);
  return packages.flatMap((dependent) => {
    const { registry, dependencies } = dependent;
    if (!registry || isOld(dependent) || isCratesIo(registry) || !dependencies.some(isOld)) return [];
    const patched = patchedBeside(path);
    const needed = dependencies.filter((dep) => isOld(dep) && !patched.includes(dep.name)).map(idOf);
    const cause = `it is from ${registry}, and takes ${needed.join(' and ')} from the old registry. Publish a version of it that takes that from the new one, and update to it first`;
    return needed.length > 0 ? { kind: 'project', subject: idOf(dependent), cause } : [];
  });
}

/** Cargo allows one version from each compatible range of a registry, and two registries are about to become one. */
function clashes(pins: readonly Pin[], move: Move): Problem[] {
  const rangeOf = ({ name, version }: Pin): string => `${name} ${/^(0\.){0,2}\d+/.exec(version)?.[0]}`;
  const ours = pins.filter(({ registry, unused }) => !unused && move.isKnownUrl(registry));
  return [...groupBy(ours, rangeOf).values()].flatMap((group) => {
    const [first, ...others] = unique(group.map(idOf));
    const cause = `${others.join(' and ')} is locked too, under another URL, and one registry can give only one of them. Update to the same version first`;
    const urls = unique(group.map(({ registry }) => registry));
    return first && others.length > 0 && urls.length > 1 ? { kind: 'project', subject: first, cause } : [];
  });
}

/** Throws if the text is no lockfile. */
export function moveLockfile(path: string, original: string, move: Move, replacesCratesIo = false): MovedLockfile {
  const hasOnlyReturns = !original.includes('\n') && original.includes('\r');
  const text = hasOnlyReturns ? original.replaceAll('\r', '\n') : original;
  const [pins, packages] = [lockfilePins(text), lockedPackages(text)];
  // A project that replaces crates.io with the registry has these pins under the name of crates.io, where they stay.
  const replaced = pins.flatMap((pin) => {
    const entry = isCratesIo(pin.registry) ? move.find(pin) : undefined;
    return entry && entry.oldChecksum === pin.checksum && entry.newChecksum !== pin.checksum ? entry : [];
  });
  const rewritten = replaced.reduce(
    (lock, { oldChecksum, newChecksum }) => lock.replaceAll(oldChecksum, newChecksum),
    rewriteLockfile(text, move),
  );
  // Such a registry may pass public crates through, so only the names that were migrated are its own.
  const migrated = new Set(replacesCratesIo ? move.map.versions.map(({ name }) => name) : []);
  const isOld = ({ name, registry }: Pin): boolean =>
    move.isOldUrl(registry) || (isCratesIo(registry) && migrated.has(name));
  const ofPins = pins.flatMap((pin) =>
    [faultOfPin(pin, isOld(pin), move) ?? []]
      .flat()
      .map((cause): Problem => ({ kind: 'project', subject: idOf(pin), cause })),
  );
  return {
    text: hasOnlyReturns ? rewritten.replaceAll('\n', '\r') : rewritten,
    moved: pins.filter(({ registry }) => move.isOldUrl(registry)).length + replaced.length,
    faults: [...ofPins, ...strandedDependents(packages, path, move), ...clashes(pins, move)],
    otherUrls: unique(pins.map(({ registry }) => registry)).filter((url) => !move.isKnownUrl(url) && !isCratesIo(url)),
    users: packages.filter(
      ({ registry, dependencies }) =>
        !registry && dependencies.some((dep) => dep.registry && move.isKnownUrl(dep.registry)),
    ),
  };
}

export function otherUrlWarning(path: string, url: string): string {
  return `${path} also names ${url}, which is not in the map. If it is the old registry, run publish again with --src-index-url ${url}`;
}

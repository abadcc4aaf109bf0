// The index line that cargo may resolve from. The lockfile's checksum covers the archive and not the line, so a line that
// adds or redirects a dependency gives way to what the archive's Cargo.toml says, and so does one that is missing.

import { readTexts } from '../../cargo/crate/texts.ts';
import { type Dependency, dependenciesOf, type IndexLine, parseIndexLine } from '../../cargo/index-file.ts';
import { lineOfManifest } from '../../cargo/line-meaning.ts';
import { type LockedPackage, lockedPackages } from '../../cargo/lockfile.ts';
import { idOf } from '../../cargo/names.ts';
import { RegistrySet } from '../../cargo/registry-url.ts';
import { matcher } from '../../cargo/requirement.ts';
import type { Payload } from '../../common/io/payload.ts';
import type { Events } from '../../common/run/events.ts';
import type { WantedPin } from '../../project/uses.ts';
import { readLockfile } from '../../registry/lockfile.ts';
import { forgeryIn } from '../../store/line-checker.ts';

/** Whether cargo can have resolved this line to the dependencies that the lockfile gives the pin. */
function fits(line: IndexLine, pin: WantedPin, locked: readonly LockedPackage[]): boolean {
  // A package with no registry is a patch, which stands in for a crate of any.
  const meets = ({ crate, requirement, registry = pin.registry }: Dependency, one: LockedPackage): boolean =>
    one.name === crate &&
    matcher(requirement)(one.version) &&
    (one.registry === undefined || new RegistrySet([registry]).has(one.registry));
  const deps = dependenciesOf(line).filter(({ kind }) => kind !== 'dev');
  return (
    deps.every((dep) => dep.optional || locked.some((one) => meets(dep, one))) &&
    locked.every((one) => deps.some((dep) => meets(dep, one)))
  );
}

/**
 * A registry's owner may have edited a line, as when a dependency moved to another registry. A lockfile that was made from
 * that line builds with no other, and has the checksums of all that the line brings in.
 */
function isLockedTo(given: IndexLine, corrected: IndexLine, pin: WantedPin): boolean {
  const packages = lockedPackages(readLockfile(pin.lockfile));
  const locked = packages.find((one) => idOf(one) === idOf(pin) && one.registry === pin.registry)?.dependencies;
  return locked !== undefined && fits(given, pin, locked) && !fits(corrected, pin, locked);
}

export function soundLine(
  pin: WantedPin,
  given: IndexLine | undefined,
  payload: Payload,
  urls: readonly string[],
  events: Events,
): IndexLine | undefined {
  const manifest = readTexts(payload)?.manifest;
  if (!manifest) return given;
  const own = new RegistrySet([pin.registry, ...urls]);
  if (!given) return parseIndexLine(lineOfManifest(manifest, { ...pin, cksum: payload.sha256 }, own));
  const forgery = forgeryIn(given, manifest, own);
  if (!forgery) return given;
  const isKept = isLockedTo(given, forgery.corrected, pin);
  const { subject, cause } = forgery.alarm;
  events.warn(`${subject}: ${cause}.${isKept ? ` Here the line stays, since ${pin.lockfile} was made from it.` : ''}`);
  return isKept ? given : forgery.corrected;
}

// Holds a project's pins against the backup, before cargo starts.

import { join } from 'node:path';
import { readTexts } from '../../cargo/crate/texts.ts';
import { lineOfManifest } from '../../cargo/line-meaning.ts';
import type { Pin } from '../../cargo/lockfile.ts';
import { idOf } from '../../cargo/names.ts';
import type { RegistrySet } from '../../cargo/registry-url.ts';
import { unique } from '../../common/data.ts';
import { namesIn } from '../../common/io/files.ts';
import { payloadOfFile } from '../../common/io/payload.ts';
import { mapConcurrently } from '../../common/run/concurrency.ts';
import type { Problem } from '../../common/run/errors.ts';
import { cargoHome } from '../../registry/cargo-config.ts';
import type { Extra, Offering } from '../offering.ts';

const PREFETCH_WIDTH = 32;

/**
 * With a pin in Cargo's cache, the build would pass with no failover, so it must with one. The layout is cargo's own, and
 * a file counts only if it has the pinned checksum.
 */
async function findCached({ name, version, checksum }: Pin, own: RegistrySet): Promise<Extra | undefined> {
  const cache = join(cargoHome(), 'registry', 'cache');
  for (const registry of namesIn(cache)) {
    const path = join(cache, registry, `${name}-${version}.crate`);
    const payload = await payloadOfFile(path, false).catch(() => undefined);
    const manifest = payload && payload.sha256 === checksum ? readTexts(payload)?.manifest : undefined;
    if (!payload || !manifest) continue;
    const entry = { name, version, cksum: payload.sha256, size: payload.size, yanked: false, deleted: false };
    return { entry, line: lineOfManifest(manifest, entry, own), payload };
  }
  return undefined;
}

/** Fetches what cargo is about to ask for, and names what the backup cannot give. */
export async function checkPins(
  offering: Offering,
  pins: readonly Pin[],
  { where, isDrill }: { where: string; isDrill: boolean },
): Promise<Problem[]> {
  const distinct = [...new Map(pins.map((pin) => [idOf(pin), pin])).values()];
  const problems = await mapConcurrently(distinct, PREFETCH_WIDTH, async (pin) => {
    const entry = offering.find(pin);
    const isOther = entry && (pin.checksum ?? entry.cksum) !== entry.cksum;
    const fault = !entry
      ? 'is not in'
      : isOther
        ? 'has another checksum in'
        : (await offering.fetch(entry)) && 'is damaged in';
    if (!fault) return [];
    const extra = isDrill ? undefined : await findCached(pin, offering.own);
    if (extra) offering.extras.set(idOf(pin), extra);
    // Without its line, cargo would pick another version, and write that into the lockfile.
    else offering.withheld.set(pin.name.toLowerCase(), `Cargo.lock pins ${idOf(pin)}, which ${fault} the backup.`);
    const outcome = extra ? "it comes from Cargo's cache on this machine" : 'cargo will fail with that lockfile';
    return {
      kind: 'missing' as const,
      subject: idOf(pin),
      cause: `Cargo.lock pins it, and it ${fault} the backup ${where}, so ${outcome}`,
    };
  });
  return problems.flat();
}

/** Cargo asks for these index files one after another, and each needs a read of every version. A failure shows again then. */
export async function prepareIndexFiles(offering: Offering, pins: readonly Pin[]): Promise<void> {
  const crates = unique(pins.map(({ name }) => name.toLowerCase()));
  await mapConcurrently(crates, PREFETCH_WIDTH, (crate) => offering.indexFile(crate).catch(() => undefined));
}

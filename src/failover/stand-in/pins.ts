// The project's pins behind the stand-in. To cargo the stand-in is another registry, with a cache of its own.

import type { IndexLine } from '../../cargo/index-file.ts';
import { withYanked } from '../../cargo/index-file.ts';
import { idOf } from '../../cargo/names.ts';
import { sparseBase } from '../../cargo/registry-url.ts';
import { getOrInsert } from '../../common/data.ts';
import type { Payload } from '../../common/io/payload.ts';
import { eachConcurrently } from '../../common/run/concurrency.ts';
import type { Use, WantedPin } from '../../project/uses.ts';
import type { Offering } from '../../serve/offering.ts';
import { RegistryCache } from '../cache/cache.ts';
import type { CrateRows } from '../cache/index-store.ts';
import { Staging } from '../cache/staging.ts';

/**
 * If the index lacked a pinned version, cargo would pick another, and write that into the lockfile. So the version is
 * offered, as yanked, with one dependency that the stand-in refuses with an explanation. A build stops there, and
 * `cargo update` can still move the pin to a version that the backup has. Where the `real` line is known, that is offered,
 * so that a build which never downloads this pin passes.
 */
function holdInPlace(offering: Offering, pin: WantedPin, real: IndexLine | undefined): void {
  const name = `${pin.name}-is-not-in-the-backup`.slice(-64).replace(/^-/, '_');
  const dependency = { name, req: '*', features: [], optional: false, default_features: true, kind: 'normal' };
  const cksum = pin.checksum ?? '0'.repeat(64);
  const blocking = JSON.stringify({
    name: pin.name,
    vers: pin.version,
    deps: [dependency],
    cksum,
    features: {},
    yanked: true,
  });
  const line = real ? withYanked(real, true) : blocking;
  offering.extras.set(idOf(pin), { entry: { ...pin, cksum, yanked: true, deleted: false }, line, payload: undefined });
  offering.refusals.set(
    name.toLowerCase(),
    `Cargo.lock pins ${idOf(pin)}, which is not in the backup. To go on, run: cargo update -p ${idOf(pin)} --precise OLDER`,
  );
  if (pin.isNeeded) offering.noteMiss(idOf(pin));
}

/**
 * Offers each pin as the cache in `from` has it, which may be newer than the backup. It also puts them into the stand-in's
 * own cache, so that a locked build asks for no index file: to offer one, every version in it has to be read.
 */
export async function offerPins(
  offering: Offering,
  uses: readonly Use[],
  { from, home, url }: Record<'from' | 'home' | 'url', string>,
): Promise<void> {
  const [staging, cache, crates] = [new Staging(home), new RegistryCache(home, url), new Map<string, CrateRows>()];
  const hand = (pin: WantedPin, line: IndexLine, payload: Payload): void => {
    const { rows } = getOrInsert(crates, pin.name.toLowerCase(), (): CrateRows => ({ rows: new Map() }));
    rows.set(pin.version, line.text);
    cache.putArchive(pin, payload, staging);
    offering.served.add(idOf(pin));
  };
  const seen = new Set<string>();
  for (const use of uses) {
    const filled = new RegistryCache(from, use.url);
    await eachConcurrently(
      use.pins.filter((pin) => seen.size < seen.add(idOf(pin)).size),
      32,
      async (pin) => {
        const [{ line, payload }, entry] = [await filled.look(pin), offering.find(pin)];
        if (line && payload) {
          const yanked = entry?.yanked ?? line.yanked;
          const own = {
            name: pin.name,
            version: pin.version,
            cksum: line.cksum,
            size: payload.size,
            yanked,
            deleted: false,
          };
          offering.extras.set(idOf(pin), { entry: own, line: withYanked(line, yanked), payload });
          return hand(pin, line, payload);
        }
        // The cache could not be written, or nobody had the pin.
        const isHeld = entry && (pin.checksum ?? entry.cksum) === entry.cksum;
        const fault = isHeld
          ? await offering.fetch(entry, async (found, checked) => hand(pin, checked, found)).catch(() => true)
          : true;
        if (fault) holdInPlace(offering, pin, line);
      },
    );
  }
  const config = JSON.stringify({ dl: `${sparseBase(url)}crates` });
  await cache.putLines(crates, () => config, staging);
  staging.close();
}

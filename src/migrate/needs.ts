// Decides which versions each version must follow, and orders them.
import { idOf, withoutBuildMetadata } from '../cargo/names.ts';
import { type Need, orderVersions, STRENGTH, VersionTable } from '../cargo/order.ts';
import { matcher } from '../cargo/requirement.ts';
import { groupBy } from '../common/data.ts';
import { count, some } from '../common/format.ts';
import type { Destination, Listed } from './destination.ts';
import { type Item, isStopped, type Migration, stop } from './migration.ts';

/** An index must not hold both `1.0.0` and `1.0.0+build`, nor both `Abc` and `abc`. */
function refuseTwins(items: readonly Item[], destination: Destination): void {
  const plainId = ({ name, version }: { name: string; version: string }): string =>
    `${name}@${withoutBuildMetadata(version)}`;
  const taken = new Map<string, string>();
  const namesakes = new Map<string, Listed>();
  const names = new Set(items.map((item) => item.name));
  for (const name of names)
    for (const listed of destination.versionsOf(name)) {
      taken.set(plainId(listed), listed.version);
      if (!names.has(listed.name)) namesakes.set(name.toLowerCase(), listed);
    }
  for (const item of items) {
    if (isStopped(item) || destination.find(item)) continue;
    const twin = taken.get(plainId(item));
    const namesake = namesakes.get(item.name.toLowerCase());
    if (namesake)
      stop(item, 'failed', `conflict: the destination has a crate named ${namesake.name}, which shares its index file`);
    else if (twin)
      stop(item, 'failed', `it differs from ${twin} only in build metadata, and a registry may hold only one of them`);
    else taken.set(plainId(item), item.version);
  }
}

/** Sets each item's `needs`, and returns the items in the order of publishing. */
export function arrange(items: readonly Item[], { catalog, destination, events }: Migration): Item[] {
  refuseTwins(items, destination);
  const selected = new VersionTable(items);
  const everything = items.length === catalog.entries.length ? undefined : new VersionTable(catalog.entries);
  const byId = new Map(items.map((item) => [idOf(item), item]));
  const gaps: { what: string; item: Item }[] = [];
  const choices = new Map<readonly Item[], Item | undefined>();

  /** Any match will do. The lowest makes the fewest cycles, and one that is already there cannot fail to arrive. */
  const choose = (matches: readonly Item[]): Item | undefined => {
    if (matches.length > 0 && !choices.has(matches)) {
      const sound = matches.filter((match) => !isStopped(match));
      choices.set(
        matches,
        sound.find((match) => destination.find(match)) ??
          sound.find(({ entry }) => !entry.yanked) ??
          sound[0] ??
          matches[0],
      );
    }
    return choices.get(matches);
  };

  const needsOf = (item: Item): Need<Item>[] => {
    const pinned = item.pins.flatMap((pin) => byId.get(idOf(pin)) ?? []);
    const needs: Need<Item>[] = pinned.map((on) => ({ on, strength: STRENGTH.pinned }));
    for (const { crate, requirement, kind } of item.deps) {
      const matches = selected.matching(crate, requirement);
      const on = pinned.find((pin) => pin.name === crate && matches.includes(pin)) ?? choose(matches);
      if (on) needs.push({ on, strength: kind === 'dev' ? STRENGTH.dev : STRENGTH.required });
      else if (!destination.versionsOf(crate).some(({ version }) => matcher(requirement)(version))) {
        const leftOut = Boolean(everything?.matching(crate, requirement).length);
        if (leftOut && kind !== 'dev' && !destination.find(item) && !isStopped(item)) {
          stop(
            item,
            'held',
            `held back: it needs ${crate} ${requirement}, which the filter leaves out (or --skip-deleted does) and the destination does not have`,
          );
        } else
          gaps.push({
            what: `${crate} ${requirement} is ${leftOut ? 'left out' : 'not in the backup'}`,
            item,
          });
      }
    }
    return needs;
  };

  const needs = new Map(items.map((item) => [item, needsOf(item)]));
  const order = orderVersions(items, (item) => needs.get(item) ?? []);
  const earlier = new Set<Item>();
  for (const item of order) {
    // What a cycle put later is no longer waited for.
    item.needs = [...new Set(needs.get(item)?.map(({ on }) => on))].filter((on) => earlier.has(on));
    earlier.add(item);
  }
  for (const [what, uses] of groupBy(gaps, (gap) => gap.what)) {
    events.warn(
      `${what} and not at the destination, but is needed by ${count(uses.length, 'version')} (${some(
        uses.map(({ item }) => idOf(item)),
        3,
      )}).`,
    );
  }
  return order;
}

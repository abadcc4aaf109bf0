// Versions that `copy --drop` has left out of a vault for good. Each is a mark in the vault's records.

import { type CrateVersion, idOf } from '../../cargo/names.ts';
import { onlyVersions } from './lines.ts';
import type { Archive, State } from './state.ts';

/** By `dropKey`. The checksum is that of the version's first archive. */
export type Drops = ReadonlyMap<string, Archive>;

export const NO_DROPS: Drops = new Map();

export const dropKey = (version: CrateVersion): string => idOf({ ...version, name: version.name.toLowerCase() });
export const isDropped = (drops: Drops, version: CrateVersion): boolean =>
  drops.size > 0 && drops.has(dropKey(version));
export const dropsOf = (archives: readonly Archive[]): Drops => new Map(archives.map((one) => [dropKey(one), one]));

export function withoutDrops(state: State, drops: Drops): State {
  return drops.size > 0 ? onlyVersions(state, (version) => !isDropped(drops, version)) : state;
}

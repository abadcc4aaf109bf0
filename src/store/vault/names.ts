// The names of a vault's objects. Each holds a time and its run's random id, so no two runs ever choose the same one.
// docs/format.md describes each kind.
import { randomBytes } from 'node:crypto';

export const FORMAT = 1;
/** That of a vault with dropped versions. A release that knows no drops refuses it, and so cannot bring them back. */
export const FORMAT_WITH_DROPS = 2;
/** That of a vault that has had an unpublished version, which an earlier release would call deleted. It may have drops too. */
export const FORMAT_WITH_UNPUBLISHED = 3;

export const formatFor = (hasDrops: boolean, hasUnpublished: boolean): number =>
  hasUnpublished ? FORMAT_WITH_UNPUBLISHED : hasDrops ? FORMAT_WITH_DROPS : FORMAT;

const ID = String.raw`\d{8}T\d{9}Z-[0-9a-f]{12}`;
const PATTERNS = {
  headers: new RegExp(String.raw`^headers/(${ID})-v(\d+)\.json$`),
  keys: new RegExp(String.raw`^keys/(${ID})-([0-9a-f]{12})-[12]\.age$`),
  packs: new RegExp(String.raw`^packs/(${ID})-(\d+)\.tar(?:\.age)?$`),
  journal: new RegExp(String.raw`^journal/(${ID})-(\d+)\.jsonl\.gz(?:\.age)?$`),
  snapshots: new RegExp(String.raw`^snapshots/(${ID})\.jsonl\.gz(?:\.age)?$`),
  checkpoints: new RegExp(String.raw`^checkpoints/(${ID})-(${ID})-[0-9a-f]{12}\.jsonl\.gz(?:\.age)?$`),
};

export type Kind = keyof typeof PATTERNS;

export interface Named {
  name: string;
  /** The time and the run. For a checkpoint, its first snapshot's. */
  id: string;
  /** A header's format, a key's fingerprint, a number within the run, or a checkpoint's last snapshot. */
  detail: string;
}

const KINDS = Object.keys(PATTERNS) as Kind[];

/** The names of this kind, oldest first. */
export function namesOf(kind: Kind, names: Iterable<string>): Named[] {
  return [...names]
    .filter((name) => name.startsWith(kind))
    .sort()
    .flatMap((name) => {
      const [, id, detail = ''] = PATTERNS[kind].exec(name) ?? [];
      return id ? { name, id, detail } : [];
    });
}

/** The name as it was written, from a store that may list it in another letter case. Undefined if no vault has such a name. */
export function vaultNameOf(listed: string): string | undefined {
  const name = listed.toLowerCase().replace(/\d{8}t\d{9}z/g, (time) => time.toUpperCase());
  return kindOf(name) && name;
}

/** Undefined for a name that no vault has. */
export const kindOf = (name: string): Kind | undefined => KINDS.find((kind) => PATTERNS[kind].test(name));

export const isVaultName = (name: string): boolean => vaultNameOf(name) !== undefined;

export function isId(text: string): boolean {
  return new RegExp(`^${ID}$`).test(text);
}

export const newRun = (): string => randomBytes(6).toString('hex');
export const runOfId = (id: string): string => id.slice(-12);

/** As an ISO time. */
export function timeOfId(id: string): string {
  return id.replace(/^(....)(..)(..)T(..)(..)(..)(...)Z.*/, '$1-$2-$3T$4:$5:$6.$7Z');
}

/** Later than `latest` whatever the clocks say, because the order of ids is the order of history. See times.ts. */
export function newId(run: string, latest: string | undefined, now = Date.now()): string {
  const time = Math.max(now, latest ? Date.parse(timeOfId(latest)) + 1 : 0);
  return `${new Date(time).toISOString().replace(/[-:.]/g, '')}-${run}`;
}

export class Namer {
  readonly #seal: string;

  constructor(encrypted: boolean) {
    this.#seal = encrypted ? '.age' : '';
  }

  header = (id: string, format: number): string => `headers/${id}-v${format}.json`;
  key = (id: string, fingerprint: string, copy: number): string => `keys/${id}-${fingerprint}-${copy}.age`;
  pack = (id: string, number: number): string => `packs/${id}-${String(number).padStart(6, '0')}.tar${this.#seal}`;
  journal = (id: string, number: number): string => this.#record(`journal/${id}-${String(number).padStart(6, '0')}`);
  snapshot = (id: string): string => this.#record(`snapshots/${id}`);
  checkpoint = (first: string, last: string, run: string): string =>
    this.#record(`checkpoints/${first}-${last}-${run}`);

  #record(stem: string): string {
    return `${stem}.jsonl.gz${this.#seal}`;
  }
}

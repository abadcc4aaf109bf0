// The places that pins come from when the registry fails: backups, and live registries that have the same bytes.
// None is opened before a pin has to come from it.

import type { Pin } from '../../cargo/lockfile.ts';
import { isCratesIo, isSparse, plainUrl, RegistrySet } from '../../cargo/registry-url.ts';
import { lazy } from '../../common/data.ts';
import { explain } from '../../common/run/errors.ts';
import type { Use } from '../../project/uses.ts';
import type { Backup } from '../../store/backup.ts';
import { findArchive } from '../../store/state/state.ts';

/** One place in the user's list. */
export interface Source {
  /** As the user named it. */
  name: string;
  /** Set for a live registry. */
  url: string | undefined;
  /** For a backup: opens it on the first call. Resolves to the error's message if it does not open. */
  open(): Promise<Backup | string>;
  /** The backup, once it has opened. */
  backup?: Backup;
}

/**
 * A `sparse+` URL is a live source. So is the URL of a registry that the project uses or can name, even with a git index:
 * that is how a user lets a drill take from a registry that has no backup.
 */
export function sourcesOf(
  names: readonly string[],
  uses: readonly Use[],
  open: (name: string) => Promise<Backup>,
): Source[] {
  const used = new RegistrySet(uses.flatMap(({ urls }) => urls));
  const isKnown = (url: string): boolean => used.has(url) || uses.some(({ config }) => config.namesOf(url).names[0]);
  return names.map((name) => {
    const isLive = isSparse(name) || (name.includes('://') && isKnown(name));
    const source: Source = {
      name,
      url: isLive ? plainUrl(name) : undefined,
      open: lazy(() =>
        open(name).then(
          (backup) => Object.assign(source, { backup }).backup,
          (error: unknown) => explain(error).message,
        ),
      ),
    };
    return source;
  });
}

/** Whether a live source may hear this pin's name. crates.io, and each registry of the project, hears only of its own. */
export function mayAsk(url: string, pin: Pin, use: Use, uses: readonly Use[]): boolean {
  if (!pin.checksum) return false;
  if (isCratesIo(url)) return isCratesIo(pin.registry);
  const source = new RegistrySet([url]);
  // A mirror may have private crates beside those of its upstream.
  return (
    source.has(pin.registry) || source.has(use.url) || !uses.some(({ urls }) => urls.some((one) => source.has(one)))
  );
}

/** The ways in which a backup can be a registry's, the surest first. */
const COVERS = ['by URL', 'by pins', 'by flag'] as const;

/** By a URL; or, since a registry may have had others, by holding most of what is pinned from it, or by one of `more`. */
export function covers(
  { state }: Backup,
  { urls, pins }: Use,
  more: readonly string[],
): (typeof COVERS)[number] | undefined {
  const [own, given] = [new RegistrySet(state.sources), new RegistrySet(more)];
  if (urls.some((url) => own.has(url))) return 'by URL';
  const held = pins.filter(({ name, version, checksum = '' }) =>
    findArchive(state, { name, version, cksum: checksum }),
  );
  if (2 * held.length > pins.length) return 'by pins';
  return urls.some((url) => given.has(url)) ? 'by flag' : undefined;
}

/** Backups, each with the registries that it is of. */
export type Pairs = Map<Backup, Use[]>;

/** Opens every backup. `causes` says why some did not open. */
export async function pairUp(
  sources: readonly Source[],
  uses: readonly Use[],
  more: readonly string[],
): Promise<{ pairs: Pairs; causes: string[] }> {
  const opened = await Promise.all(sources.filter(({ url }) => !url).map((source) => source.open()));
  const pairs: Pairs = new Map(opened.flatMap((backup) => (typeof backup === 'string' ? [] : [[backup, []]])));
  for (const use of uses) {
    const [backup] = COVERS.flatMap((how) => [...pairs.keys()].filter((one) => covers(one, use, more) === how));
    if (backup) pairs.get(backup)?.push(use);
  }
  return { pairs, causes: opened.filter((cause) => typeof cause === 'string') };
}

export async function closeSources(sources: readonly Source[]): Promise<void> {
  for (const { backup } of sources) await backup?.close();
}

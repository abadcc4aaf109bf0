// Downloads a run's archives. One bad version never stops the rest; a refused token or a full disk does.

import { idOf } from '../cargo/names.ts';
import { compareText, groupBy, unique } from '../common/data.ts';
import { sha256 } from '../common/io/files.ts';
import { type Payload, release } from '../common/io/payload.ts';
import { allDone, eachConcurrently } from '../common/run/concurrency.ts';
import type { Failure } from '../common/run/errors.ts';
import type { Progress } from '../common/run/events.ts';
import { unlessStopped } from '../common/run/stop.ts';
import { type Head, HttpError, StatusError } from '../http/errors.ts';
import { isRefusal } from '../registry/access.ts';
import { Downloader } from '../registry/download.ts';
import type { Registry } from '../registry/registry.ts';
import type { Archive } from '../store/state/state.ts';
import { isAtSource } from '../store/state/state.ts';

export interface Destination {
  tempPath(): string;
  /** Resolves to a cause if this one archive cannot be stored. */
  save(archive: Archive, payload: Payload): Promise<string | undefined>;
  /** An archive that the registry gave before, by which to tell a bad token from restricted crates. */
  known: Archive | undefined;
}

export interface Downloads {
  saved: Archive[];
  bytes: number;
  failed: { archive: Archive; cause: string; refusal?: Head | undefined }[];
  /** Set when the registry turned every download away. */
  refusal?: Failure;
}

/** How many downloads, spread over the crates, must be refused before the rest are not tried. */
const PROBES = 12;

/** How many more are tried before the token is blamed, because a feed may refuse most of what it lists. */
const MORE_PROBES = { tokenUntried: 100, tokenAccepted: 1000 };
const UNSAVED =
  '. The registry gives other versions, so this is probably one from an upstream that the feed has not saved, or a restricted one. Save it in the feed, or leave the crate out with --filter-crates';

/** One version each of crates spread over the list; with too few crates, more of their versions. */
function pickProbes(archives: readonly Archive[]): Archive[] {
  // Versions that failed before, or that the source deleted, say nothing about the token.
  const usable = archives.filter((archive) => !archive.error && isAtSource(archive));
  const firsts = [...groupBy(usable, ({ name }) => name).values()].map(([first]) => first as Archive);
  const step = Math.max(Math.floor(firsts.length / PROBES), 1);
  return unique([...firsts.filter((_, place) => place % step === 0), ...usable.slice(0, PROBES)]).slice(0, PROBES);
}

/**
 * A feed with an upstream, as Azure has, lists versions that it has not saved, and refuses to give them. To find one that
 * it does give: with a git index, try other versions of the probed crates, since a crate gets into that index only when
 * one of its versions is saved. A sparse index also answers for crates with no saved version, so there try any crate.
 */
function widerSample(archives: readonly Archive[], probes: readonly Archive[], { index, access }: Registry): Archive[] {
  const candidates = archives.filter(
    ({ name }) => index.kind === 'sparse' || probes.some((probe) => probe.name === name),
  );
  return candidates
    .map((archive) => ({ archive, rank: sha256(idOf(archive)) }))
    .sort((a, b) => compareText(a.rank, b.rank))
    .slice(0, access.isTokenAccepted ? MORE_PROBES.tokenAccepted : MORE_PROBES.tokenUntried)
    .map(({ archive }) => archive);
}

export async function download(
  archives: readonly Archive[],
  registry: Registry,
  { tempPath, save, known }: Destination,
  progress: Progress,
): Promise<Downloads> {
  const result: Downloads = { saved: [], bytes: 0, failed: [] };
  if (archives.length === 0 || registry.access.http.signal?.aborted) return result;
  let onFirstBytes: (() => void) | undefined;
  const flowing = new Promise<void>((resolve) => {
    onFirstBytes = resolve;
  });
  const downloader = new Downloader(registry.access, (await registry.config()).dl, tempPath, (amount) => {
    progress.bytes += amount;
    onFirstBytes?.();
    onFirstBytes = undefined;
  });

  const run = async (archive: Archive): Promise<void> => {
    registry.access.http.signal?.throwIfAborted();
    let payload: Payload | undefined;
    try {
      payload = await downloader.fetch(archive, archive.cksum);
      const cause = await save(archive, payload);
      if (cause) result.failed.push({ archive, cause });
      else {
        result.saved.push(archive);
        result.bytes += payload.size;
      }
    } catch (error) {
      if (payload || !(error instanceof HttpError)) throw error;
      const isTurnedAway = error instanceof StatusError && (isRefusal(error.head) || error.head.status === 400);
      result.failed.push({ archive, cause: error.message, refusal: isTurnedAway ? error.head : undefined });
    } finally {
      if (payload) release(payload);
    }
    progress.done++;
  };

  const probes = pickProbes(archives);
  const tried = new Set(probes);
  const runUntried = (some: readonly Archive[]): Promise<void> => {
    const untried = some.filter((archive) => tried.size < tried.add(archive).size);
    return eachConcurrently(untried, width, run);
  };
  const isAllRefused = (): boolean => result.saved.length === 0 && result.failed.every(({ refusal }) => refusal);

  /** The token is to blame if a version that it fetched before is refused too; or, with no such version, a wide sample is. */
  const isTokenAtFault = async ({ status }: Head): Promise<boolean> => {
    if (known) {
      if (status !== 401 && probes.every(({ name }) => name === probes[0]?.name)) return false;
      const error = await downloader.fetch(known, known.cksum).then(release, (thrown: unknown) => thrown);
      if (error instanceof StatusError && error.head.status === status) return true;
      if (error === undefined || status !== 401) return false;
    }
    await runUntried(widerSample(archives, probes, registry));
    return isAllRefused();
  };

  // Twice the request limit, so that requests waiting to retry leave no slot idle.
  const width = 2 * registry.access.http.settings.maxConcurrentRequests;
  const probing = eachConcurrently(probes, width, run);
  const rest = Promise.race([probing, flowing]).then(async () => {
    const heads = result.failed.flatMap(({ refusal }) => refusal ?? []);
    const [first] = heads;
    if (first && heads.length === probes.length && (await isTokenAtFault(first))) {
      result.refusal = await registry.access.refusal('every download was turned away', first);
    } else {
      await runUntried(archives);
    }
  });
  await allDone([probing, rest]).catch(unlessStopped);
  for (const failure of known || result.saved.length > 0 ? result.failed : [])
    if (failure.refusal && isRefusal(failure.refusal)) failure.cause += UNSAVED;
  return result;
}

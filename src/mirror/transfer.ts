// Downloads a run's archives. One bad version never stops the rest; a refused token or a full disk does.

import { idOf } from '../cargo/names.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { groupBy, unique } from '../common/data.ts';
import { codeOf, type Failure, messageOf, type Problem } from '../common/errors.ts';
import type { Events, Progress } from '../common/events.ts';
import { freeSpace } from '../common/files.ts';
import { formatBytes } from '../common/format.ts';
import { redact } from '../common/secrets.ts';
import { HttpError } from '../http/errors.ts';
import type { Head } from '../http/sinks.ts';
import { isRefusal } from '../registry/access.ts';
import { Downloader, type Shortcut, StatusError } from '../registry/download.ts';
import type { Registry } from '../registry/registry.ts';
import type { Store } from '../store/store.ts';
import type { Job } from './inventory.ts';

export interface Transfer {
  saved: Job[];
  failed: (Problem & { job: Job; refusal: Head | undefined })[];
  /** Set when the registry turned every download away. */
  refusal?: Failure;
}

/** How many downloads, spread over the crates, must be refused before the rest are not tried. */
const PROBES = 12;
/** After this many archives, their mean size predicts the rest. */
const SAMPLE = 200;
/** A second thread pays for its start from about this many archives. */
const SCRIBE_FROM = 1000;
/** Trouble with one archive's path, not with the disk. */
const PATH_ERRORS = ['ENAMETOOLONG', 'EISDIR', 'ENOTDIR', 'ENOTEMPTY', 'EINVAL'];

/** One version each of crates spread over the list; with too few crates, more of their versions. */
function pickProbes(jobs: readonly Job[]): Job[] {
  const firsts = [...groupBy(jobs, ({ record }) => record.name).values()].map(([first]) => first as Job);
  const step = Math.max(Math.floor(firsts.length / PROBES), 1);
  return unique([...firsts.filter((_, place) => place % step === 0), ...jobs.slice(0, PROBES)]).slice(0, PROBES);
}

function warnOfSpace(store: Store, needed: number, events: Events): void {
  const free = freeSpace(store.root);
  if (needed <= free) return;
  events.warn(
    `the remaining downloads need about ${formatBytes(needed)}, and the disk has ${formatBytes(free)} free. Free some space, or split the backup with --shard.`,
  );
}

export async function transfer(
  store: Store,
  registry: Registry,
  jobs: readonly Job[],
  progress: Progress,
  events: Events,
): Promise<Transfer> {
  const result: Transfer = { saved: [], failed: [] };
  if (jobs.length === 0) return result;
  const known = store.manifest.versions.findLast(
    ({ size, error, deleted, republished }) => size !== undefined && !error && !deleted && !republished,
  );
  let onFirstBytes: (() => void) | undefined;
  const flowing = new Promise<void>((resolve) => {
    onFirstBytes = resolve;
  });
  const downloader = new Downloader(registry.access, (await registry.config()).dl, {
    newFile: () => store.newFile(),
    onBytes(amount) {
      progress.bytes += amount;
      onFirstBytes?.();
      onFirstBytes = undefined;
    },
  });

  const scribe = jobs.length >= SCRIBE_FROM ? new (await import('../store/scribe.ts')).Scribe() : undefined;

  const run = async (job: Job): Promise<void> => {
    const { record, archive } = job;
    try {
      let size = 0;
      const shortcut: Shortcut = (length) => {
        size = length;
        return scribe?.draft(length, archive.cksum, store.tempPath(), store.archivePath(record, archive));
      };
      const file = await downloader.fetch(record, archive.cksum, scribe && !job.occupied ? shortcut : undefined);
      const aside = job.occupied && archive.size === undefined && (await store.keepAside(record, archive));
      if (aside) events.warn(`the folder held other bytes for ${idOf(record)}; they are kept as ${aside}.`);
      if (file) store.place(record, archive, file.path, file.size);
      else store.markSaved(archive, size);
      if (result.saved.push(job) === SAMPLE)
        warnOfSpace(store, (progress.bytes / SAMPLE) * (jobs.length - SAMPLE), events);
    } catch (error) {
      if (!(error instanceof HttpError || PATH_ERRORS.includes(codeOf(error) ?? ''))) throw error;
      const refusal =
        error instanceof StatusError && (isRefusal(error.head) || error.head.status === 400) ? error.head : undefined;
      const cause =
        error instanceof HttpError
          ? messageOf(error)
          : `cannot write ${store.archiveFile(record, archive)} (${codeOf(error)})`;
      result.failed.push({ subject: idOf(record), cause, job, refusal });
    }
    progress.done++;
  };

  // Versions that failed before, or that the source deleted, say nothing about the token.
  const probes = pickProbes(jobs.filter(({ record, archive }) => !archive.error && !record.deleted));
  /** Restricted crates in an otherwise saved registry are not the token's fault. A version that it once gave settles it. */
  const isTokenAtFault = async ({ status }: Head): Promise<boolean> => {
    if (!known || status === 401) return true;
    if (probes.every(({ record }) => record.name === probes[0]?.record.name)) return false;
    return downloader.fetch(known, known.cksum).then(
      (file) => {
        file.discard();
        return false;
      },
      (error: unknown) => error instanceof StatusError && error.head.status === status,
    );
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
      const probed = new Set(probes);
      await eachConcurrently(
        jobs.filter((job) => !probed.has(job)),
        width,
        run,
      );
    }
  });
  const outcomes = await Promise.allSettled([probing, rest]);
  await scribe?.close();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;

  for (const { job, cause } of result.refusal ? [] : result.failed) {
    if (job.whole || job.archive.error === redact(cause)) continue;
    job.archive.error = redact(cause);
    store.touch();
  }
  return result;
}

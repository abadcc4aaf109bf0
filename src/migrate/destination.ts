// The destination's index, which is a migration's only state.

import { dependenciesOf, type IndexLine, type IndexPart, parseIndexParts } from '../cargo/index-file.ts';
import { whyCargoRejects } from '../cargo/line-rules.ts';
import { type CrateVersion, idOf, indexPath } from '../cargo/names.ts';
import { scratchPaths, sha256 } from '../common/io/files.ts';
import { bufferOf, release } from '../common/io/payload.ts';
import { eachConcurrently } from '../common/run/concurrency.ts';
import { Failure, messageOf, Stopped } from '../common/run/errors.ts';
import { sleep } from '../common/run/stop.ts';
import { StatusError } from '../http/errors.ts';
import { Downloader } from '../registry/download.ts';
import type { Registry } from '../registry/registry.ts';
import type { Vendor } from '../registry/vendors/vendor.ts';

export interface Listed extends CrateVersion {
  cksum: string;
  yanked: boolean;
  /** Why cargo would not find this version, or would pass over it. */
  unusable: string | undefined;
  /** See `dependencyDigest`. */
  deps: string;
}

export type ListedLine = IndexLine & Pick<Listed, 'unusable'>;

/** Equal for lines that depend on the same crates. */
export function dependencyDigest(line: IndexLine): string {
  const names = dependenciesOf(line).map(({ crate }) => crate);
  return names.length > 0 ? sha256(names.sort().join()).slice(0, 12) : '';
}

/** A line that cargo cannot use still counts as there, because sending its version again would not mend it. */
function readPart(part: IndexPart, crate: string): ListedLine[] {
  const { lines, faults } = parseIndexParts([part], crate);
  // The line might be the very version that is about to be sent again.
  if (faults[0]) throw new Failure(`${faults[0].subject} is unreadable (${faults[0].cause})`);
  const misplaced =
    part.path !== indexPath(crate) && `its index file is at ${part.path}, and cargo looks at ${indexPath(crate)}`;
  const startsWithMark = part.content.toString('utf8', 0, 3) === '\uFEFF';
  return lines.map((line, at) => {
    const rejected = at === 0 && startsWithMark ? 'starts with a byte order mark' : whyCargoRejects(line);
    return { ...line, unusable: misplaced || (rejected && `its index line ${rejected}`) };
  });
}

export class Destination {
  readonly registry: Registry;
  readonly url: string;
  readonly vendor: Vendor | undefined;
  /** Requests at once. */
  readonly width: number;
  /** By lower-case name, as last read. */
  readonly #crates = new Map<string, Map<string, Listed>>();
  readonly #tempPath = scratchPaths();
  /** The longest that a version has taken to show in the index, in milliseconds. */
  lag = 0;

  constructor(registry: Registry, url: string, vendor: Vendor | undefined) {
    this.vendor = vendor;
    this.width = registry.access.http.settings.maxConcurrentRequests;
    this.registry = registry;
    this.url = url;
  }

  async read(name: string): Promise<ListedLine[]> {
    const crate = name.toLowerCase();
    const files = await this.registry.index.read(crate);
    // Of two lines for one version the last counts, so the file that cargo reads goes last.
    const parts = (typeof files === 'object' ? files.parts : []).toSorted(
      (a, b) => Number(a.path === indexPath(crate)) - Number(b.path === indexPath(crate)),
    );
    const lines = parts.flatMap((part) => readPart(part, crate));
    const listed = lines.map((line): [string, Listed] => {
      const { version, cksum, yanked, unusable } = line;
      return [idOf(line), { name: line.name, version, cksum, yanked, unusable, deps: dependencyDigest(line) }];
    });
    // A cache in front of the index can answer with an older file; what was once there stays known.
    this.#crates.set(crate, new Map([...(this.#crates.get(crate) ?? []), ...listed]));
    return lines;
  }

  /** Without these files it is unknown what is already there, so a failure stops the migration. */
  async load(names: readonly string[]): Promise<void> {
    await eachConcurrently(names, this.width, async (name) => {
      await this.read(name).catch(async (error: unknown) => {
        if (error instanceof Stopped) throw error;
        if (error instanceof StatusError && error.head.status === 401)
          throw await this.registry.access.refusal(`cannot read the destination's index file for ${name}`, error.head);
        throw new Failure(
          `cannot read the destination's index file for ${name}: ${messageOf(error)}`,
          'Nothing was sent; check the destination and the token, and run again',
        );
      });
    });
  }

  versionsOf(name: string): Listed[] {
    return [...(this.#crates.get(name.toLowerCase())?.values() ?? [])];
  }

  find(crate: CrateVersion): Listed | undefined {
    return this.#crates.get(crate.name.toLowerCase())?.get(idOf(crate));
  }

  /** Reads a crate afresh until `isDone` or the time is up, and returns its last lines. */
  async poll(name: string, isDone: (lines: ListedLine[]) => boolean, timeoutMs: number): Promise<ListedLine[]> {
    const start = performance.now();
    for (let wait = 50; ; wait = Math.min(wait * 2, 1000)) {
      await this.registry.index.refresh();
      const lines = await this.read(name);
      const waited = performance.now() - start;
      if (isDone(lines)) this.lag = Math.max(this.lag, waited);
      if (isDone(lines) || waited >= timeoutMs) return lines;
      await sleep(Math.min(wait, timeoutMs - waited), this.registry.access.http.signal);
    }
  }

  async waitFor(crate: CrateVersion, timeoutMs: number): Promise<Listed | undefined> {
    if (!this.find(crate)) await this.poll(crate.name, () => this.find(crate) !== undefined, timeoutMs);
    return this.find(crate);
  }

  async download(listed: CrateVersion & { cksum: string }): Promise<Buffer> {
    const { dl } = await this.registry.config();
    const payload = await new Downloader(this.registry.access, dl, this.#tempPath).fetch(listed, listed.cksum);
    try {
      return bufferOf(payload);
    } finally {
      release(payload);
    }
  }
}

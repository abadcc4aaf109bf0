// The destination's index, which is a migration's only state.
import { setTimeout as sleep } from 'node:timers/promises';
import { type IndexLine, parseIndexParts } from '../cargo/index-file.ts';
import { type CrateVersion, idOf } from '../cargo/names.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import { Failure, messageOf } from '../common/errors.ts';
import { scratchPaths } from '../common/files.ts';
import { bufferOf, release } from '../common/payload.ts';
import { Downloader } from '../registry/download.ts';
import type { Registry } from '../registry/registry.ts';

export interface Listed extends CrateVersion {
  cksum: string;
  yanked: boolean;
}

export class Destination {
  readonly registry: Registry;
  readonly url: string;
  /** By lower-case name, as last read. */
  readonly #crates = new Map<string, Map<string, Listed>>();
  readonly #tempPath = scratchPaths();
  /** The longest that a version has taken to show in the index, in milliseconds. */
  lag = 0;

  constructor(registry: Registry, url: string) {
    this.registry = registry;
    this.url = url;
  }

  async read(name: string): Promise<IndexLine[]> {
    const crate = name.toLowerCase();
    const files = await this.registry.index.read(crate);
    const {
      lines,
      faults: [fault],
    } = parseIndexParts(typeof files === 'object' ? files.parts : [], crate);
    // The line might be the very version that is about to be sent again.
    if (fault) throw new Failure(`${fault.subject} is unreadable (${fault.cause})`);
    const listed = lines.map(
      (line) =>
        [idOf(line), { name: line.name, version: line.version, cksum: line.cksum, yanked: line.yanked }] as const,
    );
    // A cache in front of the index can answer with an older file; what was once there stays known.
    this.#crates.set(crate, new Map([...(this.#crates.get(crate) ?? []), ...listed]));
    return lines;
  }

  /** Without these files it is unknown what is already there, so a failure stops the migration. */
  async load(names: readonly string[]): Promise<void> {
    await eachConcurrently(names, this.registry.access.http.settings.maxConcurrentRequests, async (name) => {
      await this.read(name).catch((error: unknown) => {
        throw new Failure(
          `cannot read the destination's index file for ${name}: ${messageOf(error)}. Nothing was sent; check the destination and the token, and run again.`,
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
  async poll(name: string, isDone: (lines: IndexLine[]) => boolean, timeoutMs: number): Promise<IndexLine[]> {
    const start = performance.now();
    for (let wait = 50; ; wait = Math.min(wait * 2, 1000)) {
      await this.registry.index.refresh();
      const lines = await this.read(name);
      const waited = performance.now() - start;
      if (isDone(lines)) this.lag = Math.max(this.lag, waited);
      if (isDone(lines) || waited >= timeoutMs) return lines;
      await sleep(Math.min(wait, timeoutMs - waited));
    }
  }

  async waitFor(crate: CrateVersion, timeoutMs: number): Promise<Listed | undefined> {
    if (!this.find(crate)) await this.poll(crate.name, () => this.find(crate) !== undefined, timeoutMs);
    return this.find(crate);
  }

  async download(listed: Listed): Promise<Buffer> {
    const { dl } = await this.registry.config();
    const payload = await new Downloader(this.registry.access, dl, this.#tempPath).fetch(listed, listed.cksum);
    try {
      return bufferOf(payload);
    } finally {
      release(payload);
    }
  }
}

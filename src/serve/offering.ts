// A backup as cargo may have it. No line is offered before it has been held against its archive's Cargo.toml, no archive
// before its hash is right, and nothing is fetched before cargo asks for its crate.

import { readTexts } from '../cargo/crate/texts.ts';
import { type IndexLine, parseIndexLine, withYanked } from '../cargo/index-file.ts';
import { type CrateVersion, idOf } from '../cargo/names.ts';
import { RegistrySet } from '../cargo/registry-url.ts';
import { groupBy, type Table } from '../common/data.ts';
import { MIB } from '../common/io/limits.ts';
import { chunksOf, type Payload, payloadOf } from '../common/io/payload.ts';
import { eachConcurrently } from '../common/run/concurrency.ts';
import { messageOf } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { untilStopped } from '../common/run/stop.ts';
import type { Backup, Fault, Visitor } from '../store/backup.ts';
import { absenceOf, isFault } from '../store/backup.ts';
import type { Entry } from '../store/catalog.ts';
import { NO_LINE } from '../store/check.ts';
import { forgeryIn } from '../store/line-checker.ts';
import { isSaved, lineKey, linesOf } from '../store/state/state.ts';

/** A Cargo.toml is near the start of its archive, so a line is first checked against this much, and then this much. */
const PEEKS = [2 * 1024, 48 * 1024];
const CACHE_BYTES = 256 * MIB;
const WIDTH = 32;
/** Anyone can ask for any name, so only this many of the misses are kept. */
const MOST_MISSES = 1000;
/** How long a crate that was served before waits for a failing store, before it goes without its newest versions. */
const STORE_WAIT_MS = 3000;

/** The least recently used archives go first. */
export class ArchiveCache {
  readonly #limit: number;
  readonly #archives = new Map<string, Payload>();
  #bytes = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(cksum: string): Payload | undefined {
    const payload = this.#archives.get(cksum);
    if (payload && this.#archives.delete(cksum)) this.#archives.set(cksum, payload);
    return payload;
  }

  add(payload: Payload): void {
    if (payload.size > this.#limit / 4 || this.#archives.has(payload.sha256)) return;
    // A copy, because the payload may be a file that is about to go, or a slice of a far larger read.
    this.#archives.set(payload.sha256, { ...payload, content: [Buffer.concat([...chunksOf(payload)])] });
    this.#bytes += payload.size;
    for (const [cksum, { size }] of this.#archives) {
      if (this.#bytes <= this.#limit) break;
      this.#archives.delete(cksum);
      this.#bytes -= size;
    }
  }
}

/** One read of an archive, which stays open for as long as any client is being sent it. */
interface Loan {
  found: Promise<Payload | Fault>;
  borrowers: number;
  end(): void;
}

/** A version that comes from elsewhere than the backup. */
export interface Extra {
  entry: Entry;
  line: string;
  /** Undefined for one that has only a line. */
  payload: Payload | undefined;
}

export class Offering {
  /** The ids of the versions that were sent, and what was asked for in vain. */
  readonly served = new Set<string>();
  readonly missing = new Set<string>();
  /** Names that are answered with an explanation for cargo to print, in lower case. */
  readonly refusals = new Map<string, string>();
  /** By id. Each hides the backup's own copy of that version. */
  readonly extras = new Map<string, Extra>();
  readonly own: RegistrySet;
  #backup!: Backup;
  #crates!: Map<string, Entry[]>;
  readonly #events: Events;
  readonly #cache = new ArchiveCache(CACHE_BYTES);
  /** What to offer in place of each line that has been checked, by that line's text without its yank. */
  readonly #checked = new Map<string, IndexLine>();
  /** What is wrong with archives, by checksum. */
  readonly #damaged = new Map<string, Fault>();
  readonly #servedCrates = new Set<string>();
  /** By checksum. */
  readonly #loans = new Map<string, Loan>();

  /** `urls` are the registry's. */
  constructor(backup: Backup, entries: readonly Entry[], urls: readonly string[], events: Events) {
    this.own = new RegistrySet(urls);
    this.#events = events;
    this.use(backup, entries);
  }

  /** Goes on with a newer state, in which a damaged archive may be mended. */
  use(backup: Backup, entries: readonly Entry[]): void {
    this.#backup = backup;
    this.#crates = groupBy(entries.filter(isSaved), ({ name }) => name.toLowerCase());
    this.#damaged.clear();
  }

  /** Whether cargo has had any crate from here. */
  get wasUsed(): boolean {
    return this.#servedCrates.size > 0;
  }

  /** Offers again each damaged archive that has been mended, as by putting a lost file back. */
  async recheck(): Promise<void> {
    const entries = this.#damaged.size > 0 ? [...this.#crates.values()].flat() : [];
    await this.#backup.read(
      entries.filter(({ cksum }) => this.#damaged.has(cksum)),
      (entry, found) => {
        if (!isFault(found) && this.#damaged.delete(entry.cksum))
          this.#events.info(`${idOf(entry)} is whole again, and offered.`);
      },
    );
  }

  noteMiss(what: string): void {
    if (this.missing.size < MOST_MISSES) this.missing.add(what);
  }

  /** A large archive from a vault is a temporary file, so all who want it at one time share one. */
  async #borrow(entry: Entry, visit: Visitor<Entry>): Promise<void> {
    let loan = this.#loans.get(entry.cksum);
    if (!loan) {
      let end = (): void => {};
      const ended = new Promise<void>((resolve) => {
        end = resolve;
      });
      const found = new Promise<Payload | Fault>((resolve, reject) => {
        const keepOpen: Visitor<Entry> = (_, result) => {
          resolve(result);
          return ended;
        };
        this.#backup.read([entry], keepOpen).catch(reject);
      });
      loan = { found, borrowers: 0, end };
      this.#loans.set(entry.cksum, loan);
    }
    loan.borrowers++;
    try {
      await visit(entry, await loan.found);
    } finally {
      if (--loan.borrowers === 0 && this.#loans.delete(entry.cksum)) loan.end();
    }
  }

  find({ name, version }: CrateVersion): Entry | undefined {
    return (
      this.extras.get(idOf({ name, version }))?.entry ??
      this.#crates.get(name.toLowerCase())?.find((entry) => entry.name === name && entry.version === version)
    );
  }

  #judge(line: IndexLine, manifest: Table | undefined): IndexLine {
    const key = withYanked(line, false);
    const forgery = manifest && forgeryIn(line, manifest, this.own);
    if (forgery && this.#checked.get(key)?.text !== forgery.corrected.text)
      this.#events.warn(`${forgery.alarm.subject}: ${forgery.alarm.cause}.`);
    this.#checked.set(key, forgery?.corrected ?? line);
    return forgery?.corrected ?? line;
  }

  /** Gives `use` the whole archive, and checks its line against it. Resolves to what is wrong with it, if anything is. */
  async fetch(entry: Entry, use?: (payload: Payload, line: IndexLine) => Promise<void>): Promise<Fault | undefined> {
    const extra = this.extras.get(idOf(entry));
    if (extra && !extra.payload) return absenceOf(entry);
    if (extra?.payload) return use?.(extra.payload, parseIndexLine(extra.line) as IndexLine).then(() => undefined);
    const cached = this.#cache.get(entry.cksum);
    const line = linesOf(this.#backup.state, entry.name).get(lineKey(entry));
    if (!line) return NO_LINE;
    const visit: Visitor<Entry> = async (_, found) => {
      if (!isFault(found)) {
        const checked = this.#judge(line, readTexts(found)?.manifest);
        if (this.#backup.kind === 'vault') this.#cache.add(found);
        return use?.(found, checked);
      }
      // This throws if the whole store is away, as an unmounted share is. That is no damage.
      await this.#backup.newer();
      if (!this.#damaged.has(entry.cksum))
        this.#events.warn(`${idOf(entry)} is no longer offered: its archive is ${found.cause}.`);
      this.#damaged.set(entry.cksum, found);
    };
    if (cached) await visit(entry, cached);
    else if (!this.#damaged.has(entry.cksum)) await this.#borrow(entry, visit);
    return this.#damaged.get(entry.cksum);
  }

  /** A start that casts doubt on the line proves nothing, since no hash covers it. Then the whole archive decides. */
  async #check(entry: Entry, line: IndexLine): Promise<void> {
    for (const length of PEEKS.filter((most) => 2 * most < (entry.size ?? 0))) {
      const start = await this.#backup.peek?.(entry, length);
      const manifest = start && readTexts(payloadOf(start))?.manifest;
      if (manifest && forgeryIn(line, manifest, this.own)) break;
      if (manifest) return void this.#judge(line, manifest);
    }
    await this.fetch(entry);
  }

  /** Undefined if it has no version to offer. Throws if the store fails and the crate has never been served. */
  async indexFile(crate: string): Promise<string | undefined> {
    const lines = linesOf(this.#backup.state, crate);
    const rows = (this.#crates.get(crate) ?? []).flatMap((entry) => {
      const line = lines.get(lineKey(entry));
      return line && !this.extras.has(idOf(entry)) ? { entry, line, key: withYanked(line, false) } : [];
    });
    const unchecked = rows.filter(({ entry, key }) => !this.#checked.has(key) && !this.#damaged.has(entry.cksum));
    const checking = eachConcurrently(unchecked, WIDTH, ({ entry, line }) => this.#check(entry, line));
    if (!this.#servedCrates.has(crate)) await checking;
    else if (unchecked.length > 0)
      await untilStopped(checking, AbortSignal.timeout(STORE_WAIT_MS)).catch((error: unknown) =>
        this.#events.warn(`${crate} goes without its newest versions for now: ${messageOf(error)}`),
      );
    const offered = rows.flatMap(({ entry, key }) => {
      const line = this.#damaged.has(entry.cksum) ? undefined : this.#checked.get(key);
      return line ? `${withYanked(line, entry.yanked)}\n` : [];
    });
    for (const { entry, line } of this.extras.values())
      if (entry.name.toLowerCase() === crate) offered.push(`${line}\n`);
    if (offered.length > 0) this.#servedCrates.add(crate);
    return offered.join('') || undefined;
  }
}

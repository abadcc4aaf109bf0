// Puts one registry's pins into Cargo's cache: those that are not there come from the registry, and failing that from the
// sources. A locked build whose crates are in the cache asks no registry, so from then on nothing can hurt it.
//
// On a good day with a warm cache this makes no request, and loads neither the HTTP client nor the code for backups.

import type { IndexLine } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import { compareText } from '../common/data.ts';
import type { Payload } from '../common/io/payload.ts';
import { messageOf } from '../common/run/errors.ts';
import type { Requirement, Use, WantedPin } from '../project/uses.ts';
import { findAnywhere, RegistryCache } from './cache/cache.ts';
import { isRegistrysOwn, NO_CONFIG } from './cache/config.ts';
import type { CrateRows } from './cache/index-store.ts';
import type { Staging } from './cache/staging.ts';
import type { Fallback, Taken } from './sources/fallback.ts';
import type { IndexFile, LiveRegistry, Patience, Want } from './sources/live.ts';
import type { Source } from './sources/sources.ts';
import { type Trouble, worstOf } from './sources/trouble.ts';

export interface FillSettings extends Fallback {
  /** The home that is filled, and those whose cache may be read. */
  staging: Staging;
  homes: readonly string[];
  /** A drill takes nothing from a cache, and reads it only to see whether other bytes are in the way. */
  isDrill: boolean;
  /** Why the registry is not asked, as in a drill. */
  unasked: Trouble | undefined;
  /** Whether to find out how the registry is, even if no pin has to be fetched. */
  probes: boolean;
  /** Whether a workspace was found, and not only lockfiles below the folder. */
  hasProject: boolean;
  /** The seconds of silence after which a pin that no source has is given up. */
  timeout: number;
  /** Set for a home whose bytes must depend on the lockfiles alone. It gives each line its one spelling. */
  respell?: ((line: IndexLine, pin: WantedPin) => string) | undefined;
}

/**
 * Where a pin came from, or why it is not in the cache. `keychain` and `refused` leave it to cargo, and `blocked` means
 * that the cache has other bytes in its place.
 */
export type Origin = { from: 'cache' | 'registry' | Source } | { lack: Trouble['verdict'] | 'blocked'; cause: string };

export interface Filled extends Pick<Taken, 'unopened' | 'isCovered'> {
  use: Use;
  origins: Map<WantedPin, Origin>;
  /** Undefined if the registry gave all that it was asked for, or was not asked. */
  trouble: Trouble | undefined;
  /** Its worst trouble with any pin, also one that says nothing of the registry as a whole. */
  failure: Trouble | undefined;
  wasAsked: boolean;
  /** Why the cache could not be written. */
  unwritable: string | undefined;
}

/** A first round gives up soon, since the backup is at hand. A second, for what the backup lacks, tries as long as cargo would. */
const FIRST_ROUND: Patience = { retries: 2 };
const SECOND_RETRIES = 5;

const BLOCKED: Origin = { lack: 'blocked', cause: "Cargo's cache has that version with other bytes" };
const UNWRITABLE: Origin = { lack: 'unknown', cause: "Cargo's cache cannot be written" };

/** One pin is enough to find out whether a registry works. */
const sampleOf = (pins: readonly WantedPin[]): Requirement[] =>
  pins.slice(0, 1).map(({ name, version }) => ({ name, requirement: `=${version}` }));

class Filling {
  readonly filled: Filled;
  readonly #settings: FillSettings;
  readonly #cache: RegistryCache;
  readonly #checksums: ReadonlyMap<string, string>;
  readonly #rows = new Map<string, CrateRows>();
  /** The registry's config.json as it was just fetched, and the best of the others. */
  readonly #configs: { fresh?: string | undefined; other?: string | undefined } = {};
  /** Pins for which cargo will use a cached file, whatever we find. */
  readonly #occupied = new Set<WantedPin>();
  /**
   * Pins whose version the cache already has with other bytes. They are never taken from a backup: given the backup's
   * line, cargo would build the cached bytes unchecked, or the project that pins those would stop building.
   */
  readonly #blocked = new Set<WantedPin>();
  /** The ids of those for which the cache also has the other bytes' line. Only that line makes cargo refuse them, so it stays. */
  readonly #guarded = new Set<string>();

  constructor(use: Use, settings: FillSettings) {
    this.filled = {
      use,
      origins: new Map(),
      trouble: undefined,
      failure: undefined,
      wasAsked: false,
      unwritable: undefined,
      unopened: [],
      isCovered: false,
    };
    this.#settings = settings;
    this.#checksums = new Map(use.pins.flatMap((pin) => (pin.checksum ? [[idOf(pin), pin.checksum]] : [])));
    this.#cache = new RegistryCache(settings.staging.home, use.url);
  }

  #write(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.filled.unwritable ??= messageOf(error);
    }
  }

  #keep(
    pin: WantedPin,
    line: IndexLine,
    payload: Payload,
    from: 'cache' | 'registry' | Source,
    file?: IndexFile,
  ): void {
    this.filled.origins.set(pin, { from });
    this.#write(() => this.#cache.putArchive(pin, payload, this.#settings.staging));
    this.#keepLine(pin, line, file);
  }

  #keepLine(pin: WantedPin, line: IndexLine, file?: IndexFile): void {
    const { respell } = this.#settings;
    const crate = pin.name.toLowerCase();
    const entry: CrateRows = this.#rows.get(crate) ?? { rows: new Map() };
    const before = entry.rows.size;
    const isAgainstPin = (other: IndexLine): boolean =>
      this.#guarded.has(idOf(other)) || (this.#checksums.get(idOf(other)) ?? other.cksum) !== other.cksum;
    const lines = file && !respell ? file.lines.filter((other) => !isAgainstPin(other)) : [];
    for (const { version, text } of lines) entry.rows.set(version, text);
    entry.rows.set(pin.version, respell?.(line, pin) ?? line.text);
    // A validator tells cargo that the file is the registry's, so it goes only with just that file.
    const isWhole =
      lines.length === file?.lines.length && entry.rows.size === lines.length && (before === 0 || entry.validators);
    this.#rows.set(crate, { rows: entry.rows, validators: isWhole ? file?.validators : undefined });
  }

  /** Returns the pins that no cache has whole. */
  async #lookInCaches(): Promise<Want<WantedPin>[]> {
    const [{ use, origins }, { staging, homes, isDrill, events }] = [this.filled, this.#settings];
    const caches = homes.map((home) => (home === staging.home ? this.#cache : new RegistryCache(home, use.url)));
    const wants: Want<WantedPin>[] = [];
    for (const pin of use.pins) {
      const want: Want<WantedPin> = { pin };
      for (const cache of caches) {
        const { line, payload, impostor, hasOtherLine, isComplete } = await cache.look(pin);
        if (!isDrill) Object.assign(want, { line: want.line ?? line, payload: want.payload ?? payload });
        if (impostor && (pin.isNeeded || !hasOtherLine))
          events.warn(
            `${impostor} in Cargo's cache has other bytes than Cargo.lock pins for ${idOf(pin)}, and cargo does not check it. Delete that version from registry/cache and registry/src.`,
          );
        if (cache !== this.#cache) continue;
        if (impostor && line && !hasOtherLine && !isDrill) this.#occupied.add(pin);
        else if (impostor || (hasOtherLine && !pin.isNeeded)) this.#blocked.add(pin);
        if (impostor && hasOtherLine) this.#guarded.add(idOf(pin));
        if (isComplete && !isDrill) origins.set(pin, { from: 'cache' });
      }
      if (origins.has(pin)) continue;
      if (this.#blocked.has(pin)) wants.push({ pin });
      else if (want.line && want.payload) this.#keep(pin, want.line, want.payload, 'cache');
      else wants.push(want);
    }
    return wants;
  }

  async #ask<T>(
    patience: Patience,
    work: (live: LiveRegistry) => Promise<T>,
  ): Promise<{ result: T; live: LiveRegistry }> {
    const { use } = this.filled;
    const live = new (await import('./sources/live.ts')).LiveRegistry(use, patience, this.#settings.events);
    this.filled.wasAsked = true;
    const result = await work(live).finally(() => live.close());
    this.#configs.fresh ??= live.config?.text;
    return { result, live };
  }

  #fetch(live: LiveRegistry, wants: readonly Want<WantedPin>[]): Promise<Map<Want<WantedPin>, Trouble>> {
    return live.fetch(wants, (pin, line, payload, file) => {
      if (this.#guarded.has(idOf(pin))) this.filled.origins.set(pin, BLOCKED);
      else this.#keep(pin, line, payload, 'registry', file);
    });
  }

  /** Fetches the pins, and finds out how the registry is. Returns those that it did not give. */
  async #askRegistry(
    wants: readonly Want<WantedPin>[],
    needsConfig: boolean,
  ): Promise<{ troubles: Map<Want<WantedPin>, Trouble>; isSilent: boolean }> {
    const [{ filled }, { unasked, probes, hasProject }] = [this, this.#settings];
    const { pins, unpinned } = filled.use;
    if (unasked || !(wants.length > 0 || needsConfig || probes)) {
      filled.trouble = unasked;
      return { troubles: new Map(unasked ? wants.map((want) => [want, unasked]) : []), isSilent: false };
    }
    const hasFetched = wants.some(({ pin }) => pin.isNeeded || !hasProject);
    const probed = [
      ...(hasFetched ? [] : sampleOf(pins.filter(({ isNeeded }) => isNeeded || !hasProject))),
      ...unpinned,
    ];
    let probesAnew = false;
    const { result: troubles, live } = await this.#ask(FIRST_ROUND, async (registry) => {
      // A few failures in a row end the conversation. So the project's own pins go first, or failures in the other
      // lockfiles below it could cut them off, and a registry that works would count as down.
      const [own, aside] = [wants.filter(({ pin }) => pin.isNeeded), wants.filter(({ pin }) => !pin.isNeeded)];
      const failed = new Map([...(await this.#fetch(registry, own)), ...(await this.#fetch(registry, aside))]);
      // What only a lockfile aside pins is no outage for the project, unless the registry gives nothing at all.
      const counts = ({ isNeeded }: WantedPin, { isAbsence }: Trouble): boolean =>
        isNeeded || !(isAbsence || (hasProject && registry.config));
      filled.trouble = worstOf([...failed].flatMap(([{ pin }, trouble]) => (counts(pin, trouble) ? trouble : [])));
      probesAnew = probes && !filled.trouble && failed.size > 0;
      if (probes && !probesAnew) filled.trouble ??= await registry.probe(probed);
      return failed;
    });
    if (probesAnew) filled.trouble = (await this.#ask(FIRST_ROUND, (registry) => registry.probe(probed))).result;
    return { troubles, isSilent: live.isSilent && !live.config };
  }

  async #askSources(troubles: ReadonlyMap<Want<WantedPin>, Trouble>, isSilent: boolean): Promise<void> {
    const [{ filled }, settings] = [this, this.#settings];
    const left = (): Want<WantedPin>[] => [...troubles.keys()].filter(({ pin }) => !filled.origins.has(pin));
    // A container's build has no keychain, so there such a pin cannot be left to cargo.
    for (const [{ pin }, { verdict, cause }] of troubles)
      if (verdict === 'refused' || (verdict === 'keychain' && !settings.respell))
        filled.origins.set(pin, { lack: verdict, cause });
      else if (this.#blocked.has(pin)) filled.origins.set(pin, BLOCKED);
    if (left().length === 0) return;

    const [{ takeFromSources }, { soundLine }] = await Promise.all([
      import('./sources/fallback.ts'),
      import('./sources/line.ts'),
    ]);
    const pins = left().map(({ pin }) => pin);
    const taken = await takeFromSources(filled.use, pins, settings, (pin, line, payload, source) =>
      this.#keep(pin, line, payload, source),
    );
    Object.assign(filled, {
      unopened: taken.unopened,
      isCovered: taken.isCovered,
      failure: worstOf(troubles.values()),
    });
    this.#configs.other = taken.config;
    // A pin that is newer than the backup may be in the cache without its line, or under another registry's name.
    for (const want of left())
      for (const home of settings.isDrill ? [] : settings.homes) {
        const payload = filled.origins.has(want.pin)
          ? undefined
          : await findAnywhere(home, want.pin).catch(() => undefined);
        const line = payload && soundLine(want.pin, want.line, payload, filled.use.urls, settings.events);
        if (line) this.#keep(want.pin, line, payload, 'cache');
      }
    const again = left().filter((want) => troubles.get(want)?.verdict === 'down' && !troubles.get(want)?.isAbsence);
    const waits = again.some(({ pin }) => pin.isNeeded || !settings.hasProject);
    const patience = { retries: SECOND_RETRIES, ...(waits && { silence: settings.timeout }) };
    if (again.length > 0 && !settings.unasked && (waits || !isSilent))
      await this.#ask(patience, (live) => this.#fetch(live, again));
    for (const want of left()) {
      const { verdict, line } = troubles.get(want) as Trouble;
      // Cargo resolves every pin, but downloads only those of this platform. So the line alone may be all that it needs.
      if (line && !want.line && !settings.respell) this.#keepLine(want.pin, line);
      const lacks = taken.lacks.get(want.pin) ?? [];
      const cause = lacks.length > 0 ? `it ${lacks.join(', and ')}` : `no source has it`;
      filled.origins.set(want.pin, this.#occupied.has(want.pin) ? { from: 'cache' } : { lack: verdict, cause });
    }
  }

  async #writeLines(): Promise<void> {
    const [{ fresh, other }, { staging, respell }] = [this.#configs, this.#settings];
    const held = await this.#cache.configs();
    const configFor = (own: string | undefined): string =>
      respell ? NO_CONFIG : (fresh ?? [own, ...held, other].find(isRegistrysOwn) ?? other ?? own ?? NO_CONFIG);
    const hasPins = [...this.filled.origins.values()].some((origin) => 'from' in origin);
    if (this.#rows.size === 0 && (!hasPins || held.every((own) => configFor(own) === own))) return;
    const inOrder = ({ rows }: CrateRows): CrateRows => ({
      rows: new Map([...rows].sort(([a], [b]) => compareText(a, b))),
    });
    const crates = respell ? new Map([...this.#rows].map(([crate, entry]) => [crate, inOrder(entry)])) : this.#rows;
    await this.#cache.putLines(crates, configFor, staging).catch((error: unknown) => {
      this.filled.unwritable ??= messageOf(error);
    });
  }

  async run(): Promise<Filled> {
    const [{ filled }, { staging, respell }] = [this, this.#settings];
    const wants = await this.#lookInCaches();
    if (wants.length > 0) this.#write(() => staging.open());
    if (wants.length > 0 && filled.unwritable) {
      // Nothing that is fetched could be kept, so all that matters is whether the stand-in has to step in.
      const sample = sampleOf(wants.map(({ pin }) => pin));
      filled.trouble = this.#settings.unasked ?? (await this.#ask(FIRST_ROUND, (live) => live.probe(sample))).result;
      for (const { pin } of wants) filled.origins.set(pin, UNWRITABLE);
      return filled;
    }
    const needsConfig = filled.use.pins.length > 0 && !respell && !(await this.#cache.configs()).some(isRegistrysOwn);
    const { troubles, isSilent } = await this.#askRegistry(wants, needsConfig);
    await this.#askSources(troubles, isSilent);
    await this.#writeLines();
    // Every pin was in the cache already, so a failed write was only for the folder of another release of cargo.
    if (wants.length === 0 && !respell) filled.unwritable = undefined;
    for (const { pin } of filled.unwritable ? wants : []) filled.origins.set(pin, UNWRITABLE);
    return filled;
  }
}

export const fillPins = (use: Use, settings: FillSettings): Promise<Filled> => new Filling(use, settings).run();

// Takes the pins that the registry did not give from the sources, each from the first that has it.

import { type IndexLine, parseIndexConfig } from '../../cargo/index-file.ts';
import { idOf } from '../../cargo/names.ts';
import { isCratesIo, RegistrySet } from '../../cargo/registry-url.ts';
import { groupBy } from '../../common/data.ts';
import type { Payload } from '../../common/io/payload.ts';
import { explain } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { some } from '../../common/text/format.ts';
import { isRedacted } from '../../common/text/secrets.ts';
import type { Use, WantedPin } from '../../project/uses.ts';
import { type Backup, isFault } from '../../store/backup.ts';
import { pinnedArchive } from '../../store/selection/choose.ts';
import { isPart } from '../../store/state/runs.ts';
import { lineFinder, versionsIn } from '../../store/state/state.ts';
import { isRegistrysOwn, provisionalConfig } from '../cache/config.ts';
import { soundLine } from './line.ts';
import { LiveRegistry } from './live.ts';
import { covers, mayAsk, type Source } from './sources.ts';

export interface Fallback {
  sources: readonly Source[];
  /** All the registries of the projects. */
  uses: readonly Use[];
  /** Further URLs of the backups' registry. */
  urls: readonly string[];
  events: Events;
}

export interface Taken {
  /** Why each of the other pins was not found. */
  lacks: Map<WantedPin, string[]>;
  /** Why backups did not open, unless another one is this registry's. */
  unopened: string[];
  /** Whether some source is this registry's, whatever it has. */
  isCovered: boolean;
  config: string | undefined;
}

export type KeepFrom = (pin: WantedPin, line: IndexLine, payload: Payload, source: Source) => void;

class Search {
  readonly taken: Taken;
  /** Whether a backup of this very registry has been read. */
  hasOwnBackup = false;
  readonly #use: Use;
  readonly #fallback: Fallback;
  readonly #keep: KeepFrom;

  constructor(use: Use, pins: readonly WantedPin[], fallback: Fallback, keep: KeepFrom) {
    this.taken = { lacks: new Map(pins.map((pin) => [pin, []])), unopened: [], isCovered: false, config: undefined };
    this.#use = use;
    this.#fallback = fallback;
    this.#keep = keep;
  }

  #found(pin: WantedPin, given: IndexLine | undefined, payload: Payload, source: Source): void {
    const urls = [...this.#use.urls, ...(source.backup?.state.sources ?? []), ...this.#fallback.urls];
    const line = soundLine(pin, given, payload, urls, this.#fallback.events);
    if (line) {
      this.taken.lacks.delete(pin);
      this.#keep(pin, line, payload, source);
    } else this.note(pin, `has no index line in ${source.name}`);
  }

  note(pin: WantedPin, why: string): void {
    this.taken.lacks.get(pin)?.push(why);
  }

  async inBackup(backup: Backup, source: Source): Promise<void> {
    const [{ state, where }, { taken }] = [backup, this];
    const how = covers(backup, this.#use, this.#fallback.urls);
    taken.isCovered ||= how !== undefined;
    // The backup's config.json goes into the cache only if it is this very registry's, since cargo sends its token to the
    // hosts that the file names. One whose credentials were taken out for storage is of no use.
    const config = isRedacted(state.config ?? '') ? undefined : parseIndexConfig(state.config ?? '');
    const isOwn = new RegistrySet(state.sources.slice(-1)).has(this.#use.url);
    if (config && isOwn && !isRegistrysOwn(taken.config)) taken.config = config.text;
    const lacking = taken.lacks.size;
    if (how) {
      for (const { subject, cause } of backup.gaps) this.#fallback.events.warn(`${subject}: ${cause}.`);
      if (isPart(state)) this.#fallback.events.warn(`${where} is only a chosen part of the registry.`);
    }

    // A lockfile may give a pin no checksum. Another registry could have other bytes under that name and version, so
    // such a pin is taken only from this registry's own backup.
    const byArchive = groupBy(taken.lacks.keys(), (pin) =>
      pin.checksum || how ? pinnedArchive(state, pin) : undefined,
    );
    for (const pin of byArchive.get(undefined) ?? []) {
      const isOther = versionsIn(state, [pin.name.toLowerCase()]).some((held) => idOf(held) === idOf(pin));
      this.note(pin, `${isOther ? 'has another checksum in' : 'is not in'} the backup ${where}`);
    }
    const lineOf = lineFinder(state);
    await backup.read(
      [...byArchive.keys()].filter((archive) => archive !== undefined),
      (archive, found) => {
        for (const pin of byArchive.get(archive) ?? [])
          if (isFault(found)) this.note(pin, `is ${found.kind} in the backup ${where}`);
          else this.#found(pin, lineOf(archive), found, source);
      },
    );
    if (config && how && taken.lacks.size < lacking) taken.config ??= provisionalConfig(config.dl);
    this.hasOwnBackup ||= how !== undefined;
  }

  async inLive(url: string, source: Source): Promise<void> {
    const [{ uses, events }, use, { taken }] = [this.#fallback, this.#use, this];
    const wants = [...taken.lacks.keys()].flatMap((pin) => (mayAsk(url, pin, use, uses) ? { pin } : []));
    if (wants.length === 0) return;
    taken.isCovered = true;
    const isNeeded = use.isNeeded && new RegistrySet([url]).has(use.url);
    const live = new LiveRegistry({ url, config: use.config, isNeeded }, { retries: 3 }, events);
    const troubles = await live
      .fetch(wants, (pin, line, payload) => this.#found(pin, line, payload, source))
      .finally(() => live.close());
    taken.config ??= live.config && provisionalConfig(live.config.dl);
    for (const [{ pin }, { isAbsence }] of troubles)
      this.note(pin, `${isAbsence ? 'is not at' : 'cannot be had from'} ${url}`);
    const failed = [...troubles].filter(([, { isAbsence, hasOtherBytes }]) => !isAbsence || hasOtherBytes);
    if (failed[0])
      events.warn(`passing over ${url} for ${some(failed.map(([{ pin }]) => idOf(pin)))}: ${failed[0][1].cause}.`);
  }
}

export async function takeFromSources(
  use: Use,
  pins: readonly WantedPin[],
  fallback: Fallback,
  keep: KeepFrom,
): Promise<Taken> {
  const search = new Search(use, pins, fallback, keep);
  const { taken } = search;
  const failed: string[] = [];
  for (const source of fallback.sources) {
    if (taken.lacks.size === 0) break;
    // A mirror may also hold private crates, which the lockfile gives to crates.io. The mirror's backup supplies those
    // first. If that may be one that did not open, crates.io is not asked, since it would hear their names.
    if (source.url && isCratesIo(source.url) && failed.length > 0 && !search.hasOwnBackup) continue;
    if (source.url) await search.inLive(source.url, source);
    else {
      const backup = await source.open();
      const cause =
        typeof backup === 'string'
          ? backup
          : await search.inBackup(backup, source).catch((error: unknown) => explain(error).message);
      if (cause) failed.push(cause);
    }
  }
  const isAnothers = taken.lacks.size === 0 || search.hasOwnBackup;
  for (const cause of isAnothers ? failed : []) fallback.events.warn(`passing over a backup: ${cause}`);
  return { ...taken, unopened: isAnothers ? [] : failed };
}

// Gathers what an `add` is to store, and then stores it. It never replaces, and leaves the record of the last run alone.

import { type Dependency, dependenciesOf, type IndexLine } from '../cargo/index-file.ts';
import type { Pin } from '../cargo/lockfile.ts';
import { type CrateVersion, idOf } from '../cargo/names.ts';
import type { RegistrySet } from '../cargo/registry-url.ts';
import { highestFirst, matcher } from '../cargo/requirement.ts';
import type { Payload } from '../common/io/payload.ts';
import type { Problem, ProblemKind } from '../common/run/errors.ts';
import { type Committed, type Ending, type Finding, isFault, type Target } from '../store/backup.ts';
import { pinnedArchive } from '../store/selection/choose.ts';
import { pinsIn } from '../store/selection/needs.ts';
import { rivalOf, withAddition } from '../store/state/addition.ts';
import { isDropped, NO_DROPS } from '../store/state/drops.ts';
import { IndexText } from '../store/state/index-text.ts';
import { ADDITION } from '../store/state/runs.ts';
import { describeShard, isInShard, type Shard } from '../store/state/shard.ts';
import {
  type Archive,
  allArchives,
  findArchive,
  isSaved,
  lineKey,
  linesOf,
  type State,
  versionsIn,
  withOutcomes,
} from '../store/state/state.ts';

export class Addition {
  state: State;
  readonly problems: Problem[] = [];
  /** The ids of the versions that the backup had whole already. */
  readonly present: string[] = [];
  readonly own: RegistrySet;
  readonly #target: Target;
  readonly #shard: Shard | undefined;
  /** The `lineKey`s of the archives that the state calls saved, and that the backup has lost since. */
  readonly #gone: ReadonlySet<string>;
  /** What is to be stored, by `lineKey`. */
  readonly #fresh = new Map<string, { line: IndexLine; payload: Payload }>();

  /** `shard` is set for a folder that holds only that one. */
  static async to(target: Target, own: RegistrySet, shard: Shard | undefined): Promise<Addition> {
    const saved = allArchives(target.state).filter(isSaved);
    const findings = target.presence?.(saved) ?? (await target.check(saved, 'listing'));
    const gone = saved.filter((_, at) => isFault(findings[at] as Finding));
    return new Addition(target, own, shard, new Set(gone.map(lineKey)));
  }

  private constructor(target: Target, own: RegistrySet, shard: Shard | undefined, gone: ReadonlySet<string>) {
    this.#gone = gone;
    this.state = target.state;
    this.own = own;
    this.#target = target;
    this.#shard = shard;
  }

  get fresh(): { line: IndexLine; payload: Payload }[] {
    return [...this.#fresh.values()];
  }

  isDropped(line: CrateVersion): boolean {
    return isDropped(this.#target.drops ?? NO_DROPS, line);
  }

  /** Whether the backup leaves this version out on purpose. */
  excludes(line: CrateVersion): string | undefined {
    if (this.isDropped(line)) return 'it was dropped from this vault for good';
    if (!isInShard(line.name.toLowerCase(), this.#shard))
      return `the folder holds ${describeShard(this.#shard)}, and this crate is another shard's`;
    return undefined;
  }

  #obstacle(line: IndexLine, isFile: boolean): [ProblemKind, string] | undefined {
    const [exclusion, rival] = [this.excludes(line), rivalOf(this.state, line, isFile)];
    if (exclusion) return ['missing', `it is not added: ${exclusion}`];
    if (rival) {
      const what = `the backup has ${idOf(rival) === idOf(line) ? 'it' : idOf(rival)} with the checksum ${rival.cksum}, and ${isFile ? 'the file' : 'the registry'} has ${line.cksum}`;
      return [
        'alarm',
        `${what}. Nothing is ever replaced. ${isFile ? 'Release a change under a new version' : 'That may be tampering; the next backup keeps both'}`,
      ];
    }
    const isDamaged = this.state.crates.get(line.name.toLowerCase())?.index === IndexText.EMPTY;
    return isDamaged
      ? ['damaged', "it is not added: its crate's index file in the backup is damaged. Run the backup, or restore"]
      : undefined;
  }

  /** Takes a version, with `load` if the backup lacks its archive. Returns the pins of its own lockfile, or undefined if it cannot be added. */
  async take(line: IndexLine, isFile: boolean, load: () => Promise<Payload>): Promise<Pin[] | undefined> {
    const [kind, cause] = this.#obstacle(line, isFile) ?? [];
    if (kind && cause) return void this.problems.push({ kind, subject: idOf(line), cause });
    const held = findArchive(this.state, line);
    let pins: Pin[] | undefined;
    if (held && isSaved(held))
      await this.#target.read([held], (_, found) => {
        pins = isFault(found) ? undefined : pinsIn(found);
      });
    if (pins) this.present.push(idOf(line));
    else {
      const payload = await load();
      this.#fresh.set(lineKey(line), { line, payload });
      pins = pinsIn(payload);
    }
    this.state = withAddition(this.state, line, isFile);
    return pins;
  }

  has(archive: Archive): boolean {
    return (isSaved(archive) && !this.#gone.has(lineKey(archive))) || this.#fresh.has(lineKey(archive));
  }

  /** What a dependent needs to build this version, directly or through what the backup has, and cannot pick from the backup. */
  lackingDependencies(line: IndexLine): Dependency[] {
    const [lacking, lines] = [[] as Dependency[], new Map([[lineKey(line), line]])];
    for (const dep of this.#dependenciesIn(lines)) {
      const meets = matcher(dep.requirement);
      const pick = versionsIn(this.state, [dep.crate.toLowerCase()])
        .filter((one) => meets(one.version) && !one.yanked && this.has(one))
        .sort(highestFirst)[0];
      const next = pick && !lines.has(lineKey(pick)) && linesOf(this.state, pick.name).get(lineKey(pick));
      if (next) lines.set(lineKey(next), next);
      if (!pick) lacking.push(dep);
    }
    return lacking;
  }

  /** The dependencies of each line. The caller adds lines to the map as it goes, and those are visited too. */
  *#dependenciesIn(lines: ReadonlyMap<string, IndexLine>): Generator<Dependency> {
    for (const line of lines.values()) yield* dependenciesOf(line, this.own).filter(({ kind }) => kind !== 'dev');
  }

  lackingPins(pins: readonly Pin[]): Pin[] {
    const isHeld = (pin: Pin): boolean => {
      const held = pinnedArchive(this.state, pin);
      return held !== undefined && this.has(held);
    };
    return pins.filter((pin) => this.own.has(pin.registry) && !pin.unused && !isHeld(pin));
  }

  /** Undefined if there is nothing to store. `alarms` are for changes that the next backup would no longer see. */
  async store(ending: Omit<Ending, 'complete'>, alarms: readonly Problem[]): Promise<Committed | undefined> {
    const target = this.#target;
    if (this.state === target.state && this.#fresh.size === 0 && !target.unfinished?.length) return undefined;
    await target.begin(this.state, { method: ADDITION, complete: false });
    const outcomes = new Map<string, { size: number } | { error: string }>();
    for (const [key, { line, payload }] of this.#fresh) {
      const error = await target.add(findArchive(this.state, line) as Archive, payload);
      outcomes.set(key, error ? { error } : { size: payload.size });
      if (error) this.problems.push({ kind: 'unkept', subject: idOf(line), cause: error });
    }
    const names = new Set(this.fresh.map(({ line }) => line.name));
    this.state = withOutcomes(this.state, (archive) =>
      names.has(archive.name) ? outcomes.get(lineKey(archive)) : undefined,
    );
    // Alarms that earlier runs left are for the next backup to raise.
    const earlier = target.alarms;
    if (alarms.length > 0) await target.keepAlarms(alarms);
    const committed = await target.commit(this.state, { ...ending, complete: false });
    this.problems.push(...committed.unkept, ...target.alarms.filter((alarm) => !earlier.includes(alarm)));
    return committed;
  }
}

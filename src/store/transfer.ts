// Gets the archives that a state lists into the targets, which are the backups being written. An archive comes from
// another backup if one has it, and otherwise from whoever calls `add`. What a target lacks is found by looking at the
// target, never from a diff of the index.

import { idOf } from '../cargo/names.ts';
import type { Payload } from '../common/io/payload.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { Committed, Depth, Fault, Finding, Observer, ReadableBackup, Target } from './backup.ts';
import { absenceOf, isFault, problemOf } from './backup.ts';
import { commitAll } from './commit.ts';
import type { LineChecker } from './line-checker.ts';
import { withoutArchives } from './state/lines.ts';
import type { Shard } from './state/shard.ts';
import type { SaveOutcome } from './state/state.ts';
import { type Archive, allArchives, findArchive, isSaved, onlyShard, type State, withOutcomes } from './state/state.ts';
import { oldestFirst, union } from './state/union.ts';

export class Transfer {
  readonly #targets: readonly Target[];
  readonly #events: Events;
  readonly #observe: Observer | undefined;
  /** The archives that some target still lacks, each with the targets that do. */
  readonly #wanted = new Map<Archive, Target[]>();
  /** A size once saved, or why it is not. */
  readonly #outcomes = new Map<Archive, SaveOutcome>();
  /** What was wrong with archives that a backup claimed to have. */
  readonly damaged = new Map<Archive, Fault>();

  constructor(targets: readonly Target[], events: Events, observe?: Observer) {
    this.#observe = observe;
    this.#targets = targets;
    this.#events = events;
  }

  /** In the order in which they were given to `check`. */
  get wanted(): Archive[] {
    return [...this.#wanted.keys()];
  }

  isWanted(archive: Archive): boolean {
    return this.#wanted.has(archive);
  }

  async check(archives: readonly Archive[], depth: Depth): Promise<void> {
    for (const [at, target] of this.#targets.entries()) {
      const findings = await this.#events.track('Checking saved archives', archives.length, (progress) =>
        target.check(
          archives,
          depth,
          Object.assign(progress, { signal: this.#events.signal }),
          at === 0 ? this.#observe : undefined,
        ),
      );
      for (const [place, archive] of archives.entries()) {
        const finding = findings[place] as Finding;
        const others = this.#wanted.get(archive)?.filter((other) => other !== target) ?? [];
        const lacking = isFault(finding) ? [...others, target] : others;
        if (lacking.length > 0) this.#wanted.set(archive, lacking);
        else this.#wanted.delete(archive);
        if (!isFault(finding) && (finding.size !== archive.size || archive.error))
          this.#outcomes.set(archive, { size: finding.size });
      }
    }
  }

  /** Gives the payload to the targets that lack it, or to all if none does. Resolves to a cause if one cannot store it. */
  async add(archive: Archive, payload: Payload): Promise<string | undefined> {
    const lacking = this.#wanted.get(archive);
    const takers = this.#targets.filter((target) => lacking?.includes(target) ?? true);
    // `check` has shown the observer those that the first target already had.
    if (lacking?.includes(this.#targets[0] as Target)) this.#observe?.(archive, payload);
    let cause: string | undefined;
    for (const target of takers)
      cause = (await target.add(archive, target === takers.at(-1) ? payload : { ...payload, borrowed: true })) ?? cause;
    if (cause) return cause;
    this.#wanted.delete(archive);
    this.#outcomes.set(archive, { size: payload.size });
    return undefined;
  }

  fail(archive: Archive, cause: string): void {
    if (this.#wanted.has(archive)) this.#outcomes.set(archive, { error: cause });
  }

  /** Takes what is wanted from these backups, and from one target for another. Returns how many archives that was. */
  async takeFrom(fromBackups: readonly ReadableBackup[]): Promise<number> {
    const before = this.#wanted.size;
    if (before === 0) return 0;
    for (const from of [...(this.#targets.length > 1 ? this.#targets : []), ...fromBackups]) {
      const isTarget = this.#targets.includes(from as Target);
      const archives = new Map<Archive, Archive>();
      for (const [archive, lacking] of this.#wanted) {
        // That backup knows it by its own record, which says where it keeps it.
        const own = isTarget ? archive : findArchive(from.state, archive);
        if (own && !lacking.includes(from as Target)) archives.set(own, archive);
      }
      if (archives.size === 0) continue;
      await this.#events.track(`Copying from ${from.where}`, archives.size, (progress) =>
        from.read(
          [...archives.keys()],
          async (own, found) => {
            this.#events.signal.throwIfAborted();
            const archive = archives.get(own) as Archive;
            const cause = isFault(found) ? found.cause : await this.add(archive, found);
            if (cause && isSaved(own)) this.damaged.set(archive, isFault(found) ? found : { kind: 'unkept', cause });
            progress.done++;
            progress.bytes += own.size ?? 0;
          },
          true,
        ),
      );
    }
    // When a version has two archives, a folder that holds the wrong one at the version's path moves it to extra.crates/.
    // That is where the second archive belongs, so it may be in place now although no backup gave it.
    if (this.#wanted.size < before) await this.check(this.wanted.filter(isSaved), 'hash');
    return before - this.#wanted.size;
  }

  /** The archives that are still wanted, of the versions whose loss is accepted. It warns of each id. */
  accepted(ids: readonly string[]): Archive[] {
    const lost = ids.length > 0 ? this.wanted.filter((archive) => ids.includes(idOf(archive))) : [];
    for (const id of ids) {
      const isLost = lost.some((archive) => idOf(archive) === id);
      this.#events.warn(
        isLost
          ? `the loss of ${id} is accepted, and the backup no longer lists it.`
          : `--accept-loss ${id} changes nothing: no such archive is lost.`,
      );
    }
    for (const archive of lost) this.#wanted.delete(archive);
    return lost;
  }

  /** The state, with each archive's size or error as it is now. Call it once, last. */
  record(state: State): State {
    const recorded = withOutcomes(state, (archive) => this.#outcomes.get(archive));
    this.#outcomes.clear();
    return recorded;
  }
}

/** What these backups know between them. On a tie, the later in the list counts as the newer. */
export function unionOf(backups: readonly ReadableBackup[]): State {
  return union(oldestFirst(backups.map(({ state }) => state)));
}

export interface Transferred extends Committed {
  state: State;
  alarms: Problem[];
  /** The archives that none of the backups had whole. */
  lacking: Problem[];
  /** The archives that a backup claimed to have, and did not. */
  damaged: string[];
}

export interface TransferSettings {
  shard?: Shard | undefined;
  complete?: boolean;
  depth?: Depth;
  /** Corrects each line that adds or redirects a dependency. */
  checker?: LineChecker;
  acceptLoss?: readonly string[];
}

/** Makes `state` the state of each target, with every archive of it that they and `fromBackups` have. */
export async function transferInto(
  targets: readonly Target[],
  fromBackups: readonly ReadableBackup[],
  state: State,
  { shard, complete = true, depth = 'hash', checker, acceptLoss = [] }: TransferSettings,
  events: Events,
): Promise<Transferred> {
  const transfer = new Transfer(targets, events, checker?.observe);
  for (const target of targets) await target.begin(state);
  await transfer.check(allArchives(onlyShard(state, shard)), depth);
  await transfer.takeFrom(fromBackups);
  const accepted = transfer.accepted(acceptLoss);
  const lacking = transfer.wanted.map((archive) => {
    const fault = transfer.damaged.get(archive) ?? {
      kind: absenceOf(archive).kind,
      cause: archive.error ?? 'the archive is missing or damaged',
    };
    transfer.fail(archive, fault.cause);
    return problemOf(archive, fault);
  });
  const recorded = withoutArchives(transfer.record(state), accepted);
  const { state: result, alarms } = checker?.conclude(recorded) ?? { state: recorded, alarms: [] };
  const committed = await commitAll(targets, result, { complete: complete && lacking.length === 0 });
  return { ...committed, state: result, alarms, lacking, damaged: [...transfer.damaged.keys()].map(idOf) };
}

// Takes versions from the registry, with what they need and the backup lacks. No other crate's index file is read.

import { type IndexLine, parseIndexParts } from '../cargo/index-file.ts';
import { idOf, isCrateName } from '../cargo/names.ts';
import { highestFirst, matcher } from '../cargo/requirement.ts';
import { getOrInsert } from '../common/data.ts';
import { scratchPaths } from '../common/io/files.ts';
import type { Payload } from '../common/io/payload.ts';
import { eachConcurrently } from '../common/run/concurrency.ts';
import { UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { sleep } from '../common/run/stop.ts';
import { formatDuration, some } from '../common/text/format.ts';
import { redact } from '../common/text/secrets.ts';
import { HttpError, StatusError } from '../http/errors.ts';
import { Downloader } from '../registry/download.ts';
import type { Registry } from '../registry/registry.ts';
import { describeSource } from '../store/same-registry.ts';
import { meetsWish } from '../store/selection/choose.ts';
import { describeWish } from '../store/selection/name-list.ts';
import { findArchive, findVersion, isAtSource, versionsIn } from '../store/state/state.ts';
import type { Addition } from './addition.ts';
import type { Sought } from './packages.ts';

const WIDTH = 8;
/** How many of the backup's crates are looked for at a URL that it does not know. */
const WITNESSES = 5;

export class RegistryReader {
  readonly #registry: Registry;
  readonly #addition: Addition;
  readonly #patienceMs: number;
  readonly #events: Events;
  readonly #files = new Map<string, Promise<IndexLine[]>>();
  readonly #taken = new Set<string>();
  readonly #tempPath = scratchPaths();

  constructor(registry: Registry, addition: Addition, patienceMs: number, events: Events) {
    this.#registry = registry;
    this.#addition = addition;
    this.#patienceMs = patienceMs;
    this.#events = events;
  }

  /** A server that takes a version twice serves the later upload. */
  #lines(name: string): Promise<IndexLine[]> {
    const crate = name.toLowerCase();
    const read = async (): Promise<IndexLine[]> => {
      const files = isCrateName(crate) ? await this.#registry.index.read(crate) : undefined;
      const { lines } = parseIndexParts(typeof files === 'object' ? files.parts : [], crate);
      return [...new Map(lines.map((line) => [idOf(line), line])).values()];
    };
    return getOrInsert(this.#files, crate, read);
  }

  /**
   * For an index URL that the backup has not recorded: throws unless that registry has one of the backup's versions, with
   * the same checksum. `names` are tried first, since they are read anyway.
   */
  async refuseAnother(names: readonly string[], where: string): Promise<void> {
    const { state } = this.#addition;
    const live = (crate: string): Set<string> =>
      new Set(versionsIn(state, [crate]).flatMap((one) => (isAtSource(one) ? one.cksum : [])));
    const crates = [...names.map((name) => name.toLowerCase()), ...state.crates.keys()].filter(
      (crate) => live(crate).size > 0,
    );
    for (const crate of crates.slice(0, WITNESSES)) {
      const held = live(crate);
      if ((await this.#lines(crate)).some(({ cksum }) => held.has(cksum))) return;
    }
    throw new UsageError(
      `cannot add from ${this.#registry.url} to ${where}: that is the backup of another registry (${describeSource(state)}), and no version was found in both`,
      'Check the URL and the backup',
    );
  }

  /** Repeats `isDone` with growing pauses, until it holds or the patience ends. */
  async #until(isDone: (isRepeat: boolean) => Promise<boolean>): Promise<void> {
    const deadline = performance.now() + this.#patienceMs;
    for (let pause = 0; !(await isDone(pause > 0)) && performance.now() < deadline; ) {
      pause = Math.min(2 * pause || 500, 5000);
      await sleep(Math.min(pause, deadline - performance.now()), this.#events.signal);
    }
  }

  /** A download can lag behind its index line. */
  async #download(line: IndexLine, waits: boolean): Promise<Payload> {
    const downloader = new Downloader(this.#registry.access, (await this.#registry.config()).dl, this.#tempPath);
    let result: unknown;
    await this.#until(async () => {
      result = await downloader.fetch(line, line.cksum).catch((error: unknown) => error);
      return !(waits && result instanceof StatusError && result.head.status === 404);
    });
    if (result instanceof Error) throw result;
    return result as Payload;
  }

  /** An unyank may be part of a rollback, which only a backup can see. */
  #withYankKept(line: IndexLine): IndexLine {
    if (line.yanked || !findVersion(this.#addition.state, line)?.yanked) return line;
    this.#events.warn(`the registry has unyanked ${idOf(line)}, which is left for the next backup to follow.`);
    return { ...line, yanked: true };
  }

  /** Returns the lines of what it needs and the backup lacks. */
  async #takeOne(line: IndexLine, isSought: boolean): Promise<IndexLine[]> {
    const addition = this.#addition;
    const pins = await addition.take(this.#withYankKept(line), false, () => this.#download(line, isSought));
    if (!pins) return [];
    const needed: IndexLine[] = [];
    for (const pin of addition.lackingPins(pins))
      needed.push(...(await this.#lines(pin.name)).filter((one) => idOf(one) === idOf(pin)));
    for (const { crate, requirement } of addition.lackingDependencies(line)) {
      const meets = matcher(requirement);
      const matches = (await this.#lines(crate))
        .filter((one) => meets(one.version) && !addition.isDropped(one))
        .sort(highestFirst);
      const pick =
        matches.find((one) => !one.yanked && needed.includes(one)) ??
        matches.find(({ yanked }) => !yanked) ??
        matches[0];
      if (pick) needed.push(pick);
      else
        this.#events.warn(
          `${idOf(line)} needs ${crate} ${requirement}, which neither the backup nor the index has, or only as a dropped version.`,
        );
    }
    return needed.filter((one) => !addition.excludes(one));
  }

  async #takeAll(lines: readonly IndexLine[], isSought: boolean): Promise<void> {
    const next: IndexLine[] = [];
    const wave = lines.filter((line) => this.#taken.size < this.#taken.add(idOf(line)).size);
    await eachConcurrently(wave, WIDTH, async (line) => {
      try {
        next.push(...(await this.#takeOne(line, isSought)));
      } catch (error) {
        if (!(error instanceof HttpError)) throw error;
        this.#addition.problems.push({ kind: 'missing', subject: idOf(line), cause: redact(error.message) });
      }
    });
    if (next.length > 0) await this.#takeAll(next, false);
  }

  async take(wishes: readonly Sought[]): Promise<void> {
    const addition = this.#addition;
    const found = new Map<Sought, IndexLine[]>();
    const heldOf = ({ name }: Sought): ReturnType<typeof versionsIn> =>
      versionsIn(addition.state, [name.toLowerCase()]);
    const isSafe = (wish: Sought): boolean =>
      heldOf(wish).some((one) => one.version === wish.requirement && addition.has(one) && !one.unpublished);
    // A package that neither the index nor the backup knows may be another registry's, and a version that only the backup has
    // may be deleted. Those are waited for only while nothing else has turned out to be the new publish.
    const strangers = new Set<Sought>();
    const lacking = (): Sought[] => wishes.filter((wish) => !found.get(wish)?.length);
    const isOwed = (wish: Sought): boolean =>
      !isSafe(wish) && (!strangers.has(wish) || strangers.size === wishes.length);
    const hasNews = (): boolean => [...found.values()].flat().some((line) => !findArchive(addition.state, line));
    const awaited = (): Sought[] => lacking().filter((wish) => isOwed(wish) || !hasNews());
    await this.#until(async (isRepeat) => {
      const asked = isRepeat ? awaited() : wishes;
      if (isRepeat) await this.#registry.index.refresh();
      for (const { name } of isRepeat ? asked : []) this.#files.delete(name.toLowerCase());
      await eachConcurrently(asked, WIDTH, async (wish) => {
        const lines = await this.#lines(wish.name);
        found.set(
          wish,
          lines.filter(({ version }) => meetsWish(wish)(version)),
        );
        if (wish.isGuess && lines.length + heldOf(wish).length === 0) strangers.add(wish);
        else strangers.delete(wish);
      });
      const late = awaited().map(describeWish);
      if (!isRepeat && late.length > 0 && this.#patienceMs > 0)
        this.#events.info(`Waiting for ${some(late)} to show in the index.`);
      return late.length === 0;
    });

    const late = lacking().filter(isOwed);
    const cause = `the registry's index does not have it after ${formatDuration(this.#patienceMs / 1000)}. If it was published, run again with a higher --index-timeout; if not, name what was with --crates`;
    for (const wish of late) addition.problems.push({ kind: 'missing', subject: describeWish(wish), cause });
    const others = [...strangers].filter((wish) => !late.includes(wish)).map(describeWish);
    if (others.length > 0)
      this.#events.warn(
        `the registry does not have ${some(others)}, so that is not added. Say where each package goes with publish in its Cargo.toml.`,
      );
    for (const wish of wishes) if (!found.get(wish)?.length && isSafe(wish)) addition.present.push(describeWish(wish));
    // When a wish matches several versions, those that the backup leaves out on purpose are skipped, unless that is all of them.
    const lines = [...found].flatMap(([, its]) =>
      its.filter((line) => its.length === 1 || !addition.excludes(line) || its.every((one) => addition.excludes(one))),
    );
    await this.#takeAll(lines, true);
  }
}

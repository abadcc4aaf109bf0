// A failover from start to end. First every private pin goes into Cargo's cache, which is all that a locked build needs.
// Then, if a registry is down and the command may want more than its pins, the stand-in starts.

import { lazy, unique } from '../common/data.ts';
import { explain, Failure, type Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { Use } from '../project/uses.ts';
import { cargoHome } from '../registry/cargo-config.ts';
import type { Backup } from '../store/backup.ts';
import { countSaved } from '../store/state/state.ts';
import type { Cargo } from './cache/proof.ts';
import { Staging } from './cache/staging.ts';
import type { Program } from './command.ts';
import type { Context } from './context.ts';
import { checkDrill, DRILL, UNPROVEN } from './drill.ts';
import { findNeeds, type Needs } from './needs.ts';
import {
  bothCauses,
  countPins,
  isBlocked,
  lackingPins,
  type PinCounts,
  type RegistryState,
  replacedBy,
  sourceOf,
  stateOf,
  tookFromSource,
  unpinnedProblem,
  warnOfReplaced,
} from './outcome.ts';
import { type Filled, fillPins } from './pins.ts';
import type { Pairs } from './sources/sources.ts';
import { closeSources, pairUp, type Source, sourcesOf } from './sources/sources.ts';
import type { Trouble } from './sources/trouble.ts';
import { type CargoHome, leaveStandIn, makeCargoHome, removeAbandonedHomes } from './stand-in/home.ts';
import type { StandIn, Usage } from './stand-in/stand-in.ts';

export interface FailoverSettings {
  folders: readonly string[];
  program: Program;
  /** What follows: nothing, a command, or the later steps of a workflow. */
  next: 'nothing' | 'command' | 'steps';
  /** The build needs nothing but its pins. */
  isLocked: boolean;
  isDrill: boolean;
  /** The folder to fill in place of Cargo's home. */
  to: string | undefined;
  /** The backups and live sources, in order, and how to open a backup. */
  from: readonly string[];
  open(from: string): Promise<Backup>;
  /** Further URLs of the backups' registry. */
  urls: readonly string[];
  timeout: number;
}

export interface Failover {
  registries: RegistryState[];
  pins: PinCounts;
  /** The versions in the backups that were used. */
  total: number;
  hasStandIn: boolean;
  /** The folder of `--to`. */
  path: string | undefined;
  problems: Problem[];
  /** The variables that cargo needs from now on. If there are none, there is nothing to stop either. */
  env: Record<string, string>;
  /** `fault` is set for a drill that never touched a backup. */
  stop(): Promise<{ usage: Usage | undefined; fault: string | undefined }>;
}

const OFFLINE: Trouble = { verdict: 'unknown', cause: 'cargo is told to stay offline' };
/** The first cargo that reads a sparse registry, which the stand-in is. */
const SPARSE_SINCE = 68;

class Run {
  readonly #settings: FailoverSettings;
  readonly #needs: Needs;
  readonly #events: Events;
  readonly #sources: Source[];
  #home: CargoHome | undefined;
  #standIn: StandIn | undefined;

  constructor(settings: FailoverSettings, needs: Needs, events: Events) {
    this.#settings = settings;
    this.#needs = needs;
    this.#events = events;
    this.#sources = sourcesOf(settings.from, needs.uses, settings.open);
  }

  readonly #cargo = lazy(async (): Promise<Cargo | undefined> => {
    const { findCargo } = await import('./cache/proof.ts');
    return findCargo(this.#settings.program.cargo, this.#needs.folders[0] as string);
  });

  async #makeHome(): Promise<CargoHome> {
    const { isDrill, next } = this.#settings;
    this.#home ??= await makeCargoHome(
      { folders: this.#needs.folders, isDrill, hasFixedName: next === 'steps' },
      this.#events,
    );
    return this.#home;
  }

  #isOffline({ config }: Use): boolean {
    return this.#settings.program.isOffline || config.isOffline;
  }

  /** Whether a stand-in could serve anyone: something runs after this, here, and may reach it. */
  #canStandIn(use: Use): boolean {
    const { next, to, program, isDrill } = this.#settings;
    return next !== 'nothing' && !to && (isDrill || !(program.isFrozen || this.#isOffline(use)));
  }

  async #fill(home: string, context: Context | undefined): Promise<Filled[]> {
    const [{ isDrill, isLocked, urls, timeout }, { uses, hasProject }] = [this.#settings, this.#needs];
    const staging = new Staging(home);
    const shared = {
      ...{ sources: this.#sources, uses, urls, timeout, hasProject, isDrill, events: this.#events, staging },
      homes: isDrill ? [home] : [cargoHome(), ...(context ? [context.path] : [])],
      respell: context && (await import('./context.ts')).respell,
    };
    const probes = (use: Use): boolean => !isLocked && this.#canStandIn(use);
    const fill = (use: Use): Promise<Filled> =>
      fillPins(use, {
        ...shared,
        unasked: isDrill ? DRILL : this.#isOffline(use) ? OFFLINE : undefined,
        probes: probes(use),
      });
    const all = new Map<Use, Filled>();
    try {
      for (let wave = [...uses]; wave.length > 0; ) {
        const filled = await Promise.all(wave.map(fill));
        for (const one of filled) all.set(one.use, one);
        const down = filled.flatMap(({ use, trouble }) =>
          trouble?.verdict === 'down' && use.unpinned.length > 0 && probes(use) ? use : [],
        );
        if (down.length === 0) break;
        wave = await (await import('./sources/elsewhere.ts')).furtherUses(down, uses, this.#sources, urls);
      }
      return [...all.values()];
    } finally {
      staging.close();
    }
  }

  /** A missing pin may be another platform's, which cargo resolves and never downloads. */
  async #buildsAnyway(): Promise<boolean> {
    const [cargo, { buildsOffline }] = await Promise.all([this.#cargo(), import('./cache/proof.ts')]);
    for (const root of this.#needs.roots) if (!cargo || !(await buildsOffline(cargo, root))) return false;
    return true;
  }

  /** Why cargo would not find pins that were put into its cache. */
  async #doubtOf(filled: Filled): Promise<string | undefined> {
    if (filled.unwritable) return `Cargo's cache cannot be written (${filled.unwritable})`;
    if (isBlocked(filled)) return "Cargo's cache has a pinned version with other bytes";
    const cargo = tookFromSource(filled) && !this.#settings.to ? await this.#cargo() : undefined;
    const complaint =
      cargo && (await (await import('./cache/proof.ts')).complaintOf(cargo, filled.use.url).catch(() => undefined));
    return complaint && `cargo ${cargo?.version} does not find what is put into its cache (${complaint})`;
  }

  /** Returns the backups that stand in, with their registries. No failure here fails a build, which may need no more than it has. */
  async #standInFor(wanted: readonly Filled[], drilled: Pairs | undefined, filled: string): Promise<Pairs> {
    const [events, { uses, configs }] = [this.#events, this.#needs];
    const { pairs, causes } = drilled
      ? { pairs: drilled, causes: [] }
      : await pairUp(
          this.#sources,
          wanted.map(({ use }) => use),
          this.#settings.urls,
        );
    const replaced = [...pairs.values()].flat();
    for (const { use, trouble, unopened } of drilled ? [] : wanted) {
      if (replaced.includes(use) || unopened.length > 0) continue;
      const why =
        causes.length > 0
          ? `its backup cannot be opened: ${causes.join(' ')}`
          : 'no backup is of it. Name its backup, to change that.';
      events.warn(
        `no stand-in starts for ${use.url}, so for what has no pin cargo still asks there, although ${trouble?.cause}. That is because ${why}`,
      );
    }
    const serving = new Map([...pairs].filter(([, its]) => drilled || its.length > 0));
    if (serving.size === 0) return serving;
    try {
      const cargo = await this.#cargo();
      if (cargo && cargo.minor < SPARSE_SINCE)
        throw new Failure(
          `it is a sparse registry, which cargo ${cargo.version} cannot read`,
          `A locked build needs none; for any other, use cargo 1.${SPARSE_SINCE} or later`,
        );
      const settings = {
        home: await this.#makeHome(),
        filled,
        configs,
        working: uses.filter((use) => !replaced.includes(use)),
        urls: this.#settings.urls,
      };
      this.#standIn = await (await import('./stand-in/stand-in.ts')).startStandIn(serving, settings, events);
      return serving;
    } catch (error) {
      if (drilled) throw error;
      this.#home?.remove();
      this.#home = undefined;
      events.warn(`the stand-in does not start: ${explain(error).message}`);
      return new Map();
    }
  }

  /**
   * The registries for which the stand-in has to start. Where cargo would not find the pins that a source gave, and no
   * stand-in will serve them, this also marks them as lacking.
   */
  async #inNeed(all: readonly Filled[]): Promise<Filled[]> {
    const doubts = await Promise.all(all.map((filled) => this.#doubtOf(filled)));
    return all.filter((filled, at) => {
      const isDown = filled.trouble?.verdict === 'down' && this.#canStandIn(filled.use);
      const doubt = doubts[at];
      if (doubt)
        this.#events.warn(`${doubt}${isDown ? `, so the stand-in has to serve the pins of ${filled.use.url}` : ''}.`);
      if (doubt && !isDown && !isBlocked(filled))
        for (const [pin, origin] of filled.origins)
          if (sourceOf(origin)) filled.origins.set(pin, { lack: 'unknown', cause: doubt });
      return isDown && (doubt !== undefined || !this.#settings.isLocked);
    });
  }

  /** What has to fail the run. Before a build, a missing pin is only a warning: the build may do without it, or cargo may get it. */
  #problemsOf(all: readonly Filled[], served: readonly Use[]): Problem[] {
    const [{ next, to, isDrill, isLocked }, events] = [this.#settings, this.#events];
    const isFinal = next === 'nothing' || to !== undefined || isDrill;
    return all.flatMap((filled) => {
      const { use, trouble, unwritable } = filled;
      const isRefused =
        trouble?.verdict === 'refused' ||
        (trouble?.verdict === 'unknown' && trouble !== OFFLINE && !tookFromSource(filled));
      if (isRefused && (use.isNeeded || use.pins.length > 0))
        events.warn(
          `${use.url} does not count as down, although ${trouble?.cause}. To build from the backup all the same, use --when always.`,
        );
      const unpinned = isLocked && use.isNeeded ? unpinnedProblem(use) : [];
      const isSaid = !isFinal && (isRefused || unwritable !== undefined);
      // Outside a workspace there are only the lockfiles below this folder, and a pin that one of them lacks is a warning.
      // But in a drill, or if a backup did not open or no pin at all could be had, the run has not done its job.
      const isAll =
        !this.#needs.hasProject &&
        (isDrill || filled.unopened.length > 0 || countPins([filled]).missing.length === use.pins.length);
      const isServed = served.includes(use);
      const lacking = isSaid || (unwritable && isServed) ? [] : lackingPins(filled, { isAll, isServed }, events);
      for (const { subject, cause } of [...(isDrill ? [] : unpinned), ...(isFinal ? [] : lacking)])
        events.warn(`${subject}: ${cause}.`);
      return [...(isDrill ? unpinned : []), ...(isFinal ? lacking : [])];
    });
  }

  async start(context: Context | undefined): Promise<Failover> {
    const [{ isDrill, next, program }, events] = [this.#settings, this.#events];
    // A drill's build must not see what cargo had cached, so it gets a home of its own from the start.
    const drillHome = isDrill && next !== 'nothing' && !context ? await this.#makeHome() : undefined;
    drillHome?.configure([]);
    const home = context?.home ?? drillHome?.path ?? cargoHome();
    const all = await this.#fill(home, context);
    const drilled = isDrill ? await checkDrill(all, this.#needs, this.#sources, this.#settings.urls) : undefined;
    context?.commit();
    const failure = next === 'nothing' || context || program.isFrozen ? undefined : all.map(bothCauses).find(Boolean);
    if (failure && (isDrill || !(await this.#buildsAnyway()))) throw failure;

    const wanted = await this.#inNeed(all);
    // In a locked drill, cargo would fetch a pin that is missing from the registry. The stand-in keeps it from that.
    const isDrillServed = drillHome && (!this.#settings.isLocked || countPins(all).missing.length > 0);
    const pairs =
      wanted.length > 0 || isDrillServed ? await this.#standInFor(wanted, drilled, home) : new Map<Backup, Use[]>();
    const registries = all.map((filled) =>
      stateOf(filled, [...pairs].find(([, uses]) => uses.includes(filled.use))?.[0]),
    );
    for (const [backup, uses] of pairs)
      if (uses.length === 0)
        registries.push(
          replacedBy(backup.state.sources.at(-1) ?? backup.where, DRILL.cause, { name: backup.where, backup }),
        );
    for (const [at, state] of registries.entries())
      if (state.state === 'replaced') warnOfReplaced(state, countPins(all.slice(at, at + 1)).fromBackup, events);
    const problems = this.#problemsOf(all, [...pairs.values()].flat());
    const used = unique(
      this.#sources.flatMap(({ backup }) =>
        backup && registries.some((one) => one.backup === backup.where) ? backup : [],
      ),
    );
    const isProven = !drilled || [...drilled.values()].flat().length > 0 || all.some(tookFromSource);
    if (!isProven && !this.#standIn)
      problems.push({ kind: 'project', subject: 'the drill', cause: UNPROVEN.slice(0, -1) });
    if (!this.#standIn) await closeSources(this.#sources.splice(0));
    return {
      registries: registries.toSorted((a, b) => Number(b.state === 'replaced') - Number(a.state === 'replaced')),
      pins: countPins(all),
      total: used.reduce((sum, { state }) => sum + countSaved(state), 0),
      hasStandIn: this.#standIn !== undefined,
      path: context?.path,
      problems,
      env: this.#home ? { CARGO_HOME: this.#home.path, ...this.#standIn?.env } : {},
      stop: async () => ({
        usage: await this.stop(),
        fault: isProven || this.#standIn?.wasUsed() !== false ? undefined : UNPROVEN,
      }),
    };
  }

  async stop(): Promise<Usage | undefined> {
    this.#home?.remove();
    const usage = await this.#standIn?.stop();
    await closeSources(this.#sources.splice(0));
    return usage;
  }
}

export async function failOver(settings: FailoverSettings, events: Events): Promise<Failover> {
  const context = settings.to ? await (await import('./context.ts')).openContext(settings.to) : undefined;
  // An earlier step may have started a stand-in. A container's cargo knows nothing of that, and asks for the real registry.
  const rejoin = context && leaveStandIn();
  try {
    const [needs] = await Promise.all([findNeeds(settings.folders, settings.program, events), removeAbandonedHomes()]);
    if (context && needs.isUnread)
      throw new Failure(
        `cannot fill ${settings.to}: the project's pins are not known, since one of its files cannot be read`,
        'The folder is as it was. Mend the file that the warning names',
      );
    if (needs.uses.length === 0 && !settings.isDrill)
      events.warn(
        `no private registry was found in ${needs.folders.join(', ')}, so nothing can fail over. Check out the project first, or name it with --project.`,
      );
    const run = new Run(settings, needs, events);
    return await run.start(context).catch(async (error: unknown) => {
      await run.stop();
      throw error;
    });
  } finally {
    rejoin?.();
    context?.close();
  }
}

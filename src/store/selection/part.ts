// The chosen versions as a backup of their own, which says that it is a part, so that it never passes for the whole.

import { idOf } from '../../cargo/names.ts';
import type { Problem } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { some } from '../../common/text/format.ts';
import type { Backup, ReadableBackup } from '../backup.ts';
import { readOnly } from '../backup.ts';
import { type Drops, NO_DROPS } from '../state/drops.ts';
import { onlyVersions } from '../state/lines.ts';
import { CHOSEN, overallRun } from '../state/runs.ts';
import { countVersions, type State } from '../state/state.ts';
import type { Lack } from './choose.ts';
import { type Chosen, choose, type Wanted } from './choose.ts';
import { withNeeds } from './needs.ts';

export interface Part extends Chosen {
  state: State;
  /** For reports: how many versions were asked for, how many came along as their needs, and how many there are in all. */
  counts: { chosen: number; needed: number; of: number };
}

function stateOfPart(whole: State, { versions }: Chosen): State {
  const { crates, ...rest } = onlyVersions(whole, (version) => versions.has(idOf(version)));
  const kept = new Map(
    [...crates].flatMap(([name, crate]) =>
      crate.versions.length > 0 ? [[name, { ...crate, validators: undefined }] as const] : [],
    ),
  );
  const { time, shard, problems = [] } = overallRun(whole) ?? {};
  // With no commit id, ETag or time of completion, a later backup reads the whole index, and --max-age fails until then.
  const run = {
    time,
    shard,
    listing: { method: CHOSEN, complete: false },
    problems: problems.filter(({ subject }) => kept.has(subject)),
  };
  return { ...rest, runs: [run], crates: kept };
}

/** What is lacking may have been dropped on purpose. */
function withDropsNamed({ lacks, ...problem }: Lack, drops: Drops): Problem {
  const dropped = [...drops.values()].filter(({ name }) => name.toLowerCase() === lacks?.toLowerCase()).map(idOf);
  return dropped.length > 0
    ? { ...problem, cause: `${problem.cause} (dropped from this vault: ${some(dropped)})` }
    : problem;
}

/** With `needs`, the part also has what the chosen versions need in order to build. */
export async function partOf(
  backup: Pick<Backup, 'state' | 'read' | 'drops'>,
  wanted: Wanted,
  { needs, skipsDeletedPins = false }: { needs: boolean; skipsDeletedPins?: boolean },
  events: Events,
): Promise<Part> {
  const chosen = choose(backup.state, wanted);
  const all = needs ? await withNeeds(backup, chosen, { urls: wanted.urls, skipsDeletedPins }, events) : chosen;
  const counts = {
    chosen: chosen.versions.size,
    needed: all.versions.size - chosen.versions.size,
    of: countVersions(backup.state),
  };
  const problems = all.problems.map((problem) => withDropsNamed(problem, backup.drops ?? NO_DROPS));
  return { ...all, problems, state: stateOfPart(backup.state, all), counts };
}

/** Damage elsewhere in the backup is not this part's, so it has nothing to audit. */
export function readablePart(backup: ReadableBackup, { state, problems }: Part): ReadableBackup {
  return { ...readOnly(backup), state, gaps: [...problems, ...backup.gaps], audit: async () => [] };
}

export function viewOfPart(backup: Backup, part: Part): Backup {
  return {
    ...readablePart(backup, part),
    check: backup.check.bind(backup),
    ...(backup.presence && { presence: backup.presence.bind(backup) }),
    newer: async () => undefined,
  };
}

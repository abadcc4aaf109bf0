// A registry that was restored from an older backup of its own. It has lost its newest publishes, and its newest yanks.

import type { IndexLine } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import { compareVersions } from '../cargo/requirement.ts';
import { unique } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Setback } from '../store/backup.ts';
import { type Change, idsOf } from '../store/state/changes.ts';
import {
  allVersions,
  byPlace,
  findArchive,
  findVersion,
  isAtSource,
  linesOf,
  type State,
  type Version,
  versionsIn,
} from '../store/state/state.ts';
import { describeRollback, type Sighting } from './mending.ts';

/** The versions that the registry had, and has no longer with the same bytes. */
export function lostIn(changes: readonly Change[]): Version[] {
  return changes.flatMap(({ kind, version }) =>
    (kind === 'deleted' || kind === 'replaced') && !version.unpublished ? version : [],
  );
}

/**
 * The versions of one crate that may be its newest publish. With no dates, those that one run found together were put in
 * the order of their numbers, which is wrong for a backport. So the last in the index file counts too, unless the server
 * lists the highest first.
 */
function newestOf(versions: readonly Version[], lines: Iterable<IndexLine>): Version[] {
  const byId = new Map(versions.map((version) => [idOf(version), version]));
  const inFile = [...lines].flatMap((line) => byId.get(idOf(line)) ?? []);
  const [first, last] = [inFile[0], inFile.at(-1)];
  const isInDoubt = first && last && !last.published && compareVersions(first.version, last.version) < 0;
  return [...versions.toSorted(byPlace).slice(-1), ...(isInDoubt ? [last] : [])];
}

/**
 * How many crates have lost their newest publish. A survivor that `add` saved does not speak against that, since it may have
 * been published after the rollback. A crate that is gone whole does not count if a version that is dated after its first
 * is still there: a rollback would have taken that too, so it was deleted on purpose.
 */
function cratesCutShort(lost: readonly Version[], before: State): number {
  const ids = new Set(lost.map(idOf));
  const isLost = (version: Version): boolean => ids.has(idOf(version));

  const timeOf = ({ published }: Version): number => Date.parse(published ?? '');
  const survivors = allVersions(before).filter((one) => isAtSource(one) && !isLost(one));
  // An index with nothing left has rules of its own, in alarms.ts.
  if (survivors.length === 0) return 0;
  const latest = survivors.reduce(
    (time, one) => (one.place === undefined ? time : Math.max(time, timeOf(one) || 0)),
    0,
  );
  return unique(lost.map(({ name }) => name.toLowerCase())).filter((crate) => {
    const known = versionsIn(before, [crate]).filter(
      (one) => isAtSource(one) && (one.place !== undefined || isLost(one)),
    );
    const isOnPurpose = known.every(isLost) && known.some((one) => timeOf(one) < latest);
    return newestOf(known, linesOf(before, crate).values()).some(isLost) && !isOnPurpose;
  }).length;
}

/** Also returns how many crates this run alone has seen cut short, which a vault records for the runs after it. */
export async function findRollback(sighting: Sighting): Promise<{ alarm?: Problem; cutShort?: number }> {
  const { changes, before, after, latest = before, backup } = sighting;
  // `before` may be the union of several backups. A version that only an older one has was gone from the registry before
  // the last run, and is no new loss. The exception is one that `add` has saved since, which has no place yet.
  const isFresh = (version: Version): boolean =>
    findArchive(latest, version) !== undefined || findVersion(before, version)?.place === undefined;
  const lost = lostIn(changes).filter(isFresh);
  // Downloads often fail on the night before a rollback. Those versions cannot be mended, but their loss is evidence too.
  const unsaved = changes.flatMap(({ kind, version }) => (kind === 'missed' ? version : []));
  const cutShort = lost.length + unsaved.length > 0 ? cratesCutShort([...lost, ...unsaved], before) : 0;
  const own: Setback = { lost: lost.map(idOf), unyanked: idsOf(changes, 'unyanked'), cutShort };
  const noAlarm = cutShort > 0 ? { cutShort } : {};
  // Other bytes alone are an alarm of their own.
  const isGone = (version: Version): boolean => findVersion(after, version)?.deleted ?? !findVersion(after, version);
  if (own.unyanked.length === 0 && ![...lost, ...unsaved].some(isGone)) return noAlarm;

  const earlier = await backup.setbacks?.({ ...own, lost: [...own.lost, ...unsaved.map(idOf)] });
  const all: Setback = {
    lost: unique([...(earlier?.lost ?? []), ...own.lost]),
    unyanked: unique([...(earlier?.unyanked ?? []), ...own.unyanked]),
    cutShort: cutShort + (earlier?.cutShort ?? 0),
  };
  const isRollback = all.cutShort >= 2 || (all.unyanked.length > 0 && all.lost.length + unsaved.length > 0);
  if (!isRollback) return noAlarm;
  // The last snapshot lacks what only a folder beside the vault, or a killed run, had saved.
  const hasPast = lost.every((version) => findArchive(backup.recorded ?? before, version));
  const past = hasPast ? (earlier?.before ?? backup.snapshot) : undefined;
  return {
    ...noAlarm,
    alarm: { kind: 'alarm', subject: 'the registry', cause: describeRollback(all, past, sighting) },
  };
}

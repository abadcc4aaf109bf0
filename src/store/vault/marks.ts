// A record's marks: facts that hold for good. They are stored as a list of short texts, and are typed everywhere else.

import { idOf } from '../../cargo/names.ts';
import { unique } from '../../common/data.ts';
import type { Archive } from '../state/state.ts';
import { isId } from './names.ts';

export interface Marks {
  /** On a journal entry that no snapshot will follow, as those of `copy` are. It counts at once, and is never unfinished. */
  standsAlone: boolean;
  /** On the journal entry that a run adds when its read-back fails. It names packs that a later run must not trust. */
  isUnproven: boolean;
  /** The first archive of each version that `copy --drop` has left out. */
  drops: readonly Archive[];
  /** The names of the Action's artifacts whose content the vault has taken over. */
  seededFrom: readonly string[];
  /** The ids of the last snapshots that copies into this vault set out to write. While one is not there, that copy is unfinished. */
  copiesUpTo: readonly string[];
  /** The marks of a later release, which a checkpoint or a copy must pass on. */
  unknown: readonly string[];
}

export const NO_MARKS: Marks = {
  standsAlone: false,
  isUnproven: false,
  drops: [],
  seededFrom: [],
  copiesUpTo: [],
  unknown: [],
};

export const marked = (some: Partial<Marks>): Marks => ({ ...NO_MARKS, ...some });

export function encodeMarks({ standsAlone, isUnproven, drops, seededFrom, copiesUpTo, unknown }: Marks): string[] {
  return unique([
    ...(standsAlone ? ['copy'] : []),
    ...(isUnproven ? ['unproven'] : []),
    ...drops.map((archive) => `dropped ${idOf(archive)} ${archive.cksum}`),
    ...seededFrom.map((name) => `seeded from ${name}`),
    ...copiesUpTo.map((id) => `copying up to ${id}`),
    ...unknown,
  ]);
}

export function decodeMarks(texts: readonly string[]): Marks {
  const marks = {
    ...NO_MARKS,
    drops: [] as Archive[],
    seededFrom: [] as string[],
    copiesUpTo: [] as string[],
    unknown: [] as string[],
  };
  for (const text of unique(texts)) {
    const [, name, version = '', cksum = ''] = /^dropped ([^@]+)@(\S+) (\w+)$/.exec(text) ?? [];
    const [, artifact] = /^seeded from (.+)$/s.exec(text) ?? [];
    const [, snapshot = ''] = /^copying up to (\S+)$/.exec(text) ?? [];
    if (text === 'copy') marks.standsAlone = true;
    else if (text === 'unproven') marks.isUnproven = true;
    else if (name) marks.drops.push({ name, version, cksum });
    else if (artifact) marks.seededFrom.push(artifact);
    else if (isId(snapshot)) marks.copiesUpTo.push(snapshot);
    else marks.unknown.push(text);
  }
  return marks;
}

export const joinMarks = (all: readonly Marks[]): Marks => decodeMarks(all.flatMap(encodeMarks));

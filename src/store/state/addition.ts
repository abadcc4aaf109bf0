// Puts one version into a state, and leaves the rest of its crate as it is.

import { type IndexLine, parseIndexLine, withYanked } from '../../cargo/index-file.ts';
import { withoutBuildMetadata } from '../../cargo/names.ts';
import { IndexText } from './index-text.ts';
import {
  archivesOf,
  findVersion,
  lineKey,
  makeVersion,
  type State,
  type Version,
  versionOfLine,
  versionsIn,
  withCrates,
} from './state.ts';
import { rowsOf } from './union.ts';

/**
 * The version that has this line's place already, with other bytes. A file is also kept out by one that a registry would
 * not take beside it: the same but for build metadata, or of a crate whose name differs only in letter case.
 */
export function rivalOf(state: State, line: IndexLine, isFile: boolean): Version | undefined {
  const same = findVersion(state, line);
  if (same) return archivesOf(same).some(({ cksum }) => cksum === line.cksum) ? undefined : same;
  const number = withoutBuildMetadata(line.version);
  return versionsIn(state, [line.name.toLowerCase()]).find(
    ({ name, version }) => isFile && (name !== line.name || withoutBuildMetadata(version) === number),
  );
}

/** Call it only if `rivalOf` finds none. If the state has the version already, the registry's line can update its yank, but a file changes nothing. */
export function withAddition(state: State, line: IndexLine, isFile: boolean): State {
  const name = line.name.toLowerCase();
  const crate = state.crates.get(name) ?? { index: IndexText.of([]), versions: [] };
  const held = findVersion(state, line);
  if (held && isFile) return state;

  const isConfirmed = held?.unpublished && held.cksum === line.cksum;
  // With no place, the next backup puts it into the publish order, among the day's other versions.
  const version = held
    ? makeVersion({
        ...held,
        yanked: line.yanked || undefined,
        deleted: undefined,
        unpublished: isConfirmed ? undefined : held.unpublished,
      })
    : makeVersion({ ...versionOfLine(line), unpublished: isFile || undefined });
  const rows = rowsOf(crate.index);
  const stored = rows.find(({ key }) => key === lineKey(line));
  // An edited line is for a backup to judge, so the stored one stays.
  const text = stored && !isConfirmed ? withYanked(parseIndexLine(stored.text) as IndexLine, line.yanked) : line.text;
  if (held && JSON.stringify(makeVersion(held)) === JSON.stringify(version) && stored?.text === text) return state;

  const index = IndexText.of([...rows.map((row) => (row === stored ? text : row.text)), ...(stored ? [] : [text])]);
  const versions = held ? crate.versions.map((one) => (one === held ? version : one)) : [...crate.versions, version];
  return withCrates(state, [[name, { ...crate, index, versions, validators: undefined }]]);
}

// Judges the index lines that the source has edited. Until an edit is found harmless, the earlier line stays in use.

import { type IndexLine, parseIndexLine } from '../cargo/index-file.ts';
import { compareLine, type Difference } from '../cargo/line-check.ts';
import { idOf } from '../cargo/names.ts';
import { RegistrySet } from '../cargo/registry-url.ts';
import type { Table } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { count, some } from '../common/text/format.ts';
import type { ReadableBackup } from '../store/backup.ts';
import { isFault } from '../store/backup.ts';
import type { Change } from '../store/state/changes.ts';
import { withLines } from '../store/state/lines.ts';
import { type Archive, archivesOf, lineKey, linesOf, type State } from '../store/state/state.ts';

export interface Judged {
  /** With the edits in use that bring a line no further from its Cargo.toml. */
  state: State;
  alarms: Problem[];
}

/** What a backup run adds to each of these alarms. */
export const EDIT_KEPT = 'Both lines are kept, the earlier one stays in use, and later runs pass';

/** Each new line, by the archive that it is for. */
function editsIn(changes: readonly Change[]): Map<Archive, IndexLine> {
  const edits = new Map<Archive, IndexLine>();
  for (const { kind, version } of changes) {
    const line = kind === 'edited' ? parseIndexLine(version.otherLines?.at(-1) ?? '') : undefined;
    const archive = line && archivesOf(version).find(({ cksum }) => cksum === line.cksum);
    if (line && archive) edits.set(archive, line);
  }
  return edits;
}

export async function judgeEdits(
  changes: readonly Change[],
  after: State,
  backups: readonly ReadableBackup[],
  events: Events,
): Promise<Judged> {
  const edits = editsIn(changes);
  if (edits.size === 0) return { state: after, alarms: [] };
  const { readTexts } = await import('../cargo/crate/texts.ts');
  const own = new RegistrySet(after.sources);
  const repairs: IndexLine[] = [];
  const alarms: Problem[] = [];
  const poorer: string[] = [];
  const judge = (archive: Archive, edit: IndexLine, manifest: Table): void => {
    const earlier = linesOf(after, archive.name).get(lineKey(archive));
    const known = earlier ? compareLine(earlier, manifest, own).map(({ text }) => text) : [];
    const worse = compareLine(edit, manifest, own).filter(({ text }) => !known.includes(text));
    // A lost rename or registry is an attack too, if the registry has a crate to catch it.
    const isAlarm = ({ kind, resolvesTo }: Difference): boolean =>
      kind !== 'poorer' || after.crates.has(resolvesTo?.toLowerCase() ?? '');
    const alarming = worse.filter(isAlarm).map(({ text }) => text);
    if (alarming.length > 0)
      alarms.push({
        kind: 'alarm',
        subject: idOf(archive),
        cause: `the source edited its index line, which now ${some(alarming, 3)}, unlike its Cargo.toml. That may be tampering`,
      });
    else if (worse[0]) poorer.push(`that of ${idOf(archive)} now ${worse[0].text}`);
    else repairs.push(edit);
    edits.delete(archive);
  };
  for (const backup of backups) {
    await backup.read([...edits.keys()], (archive, found) => {
      const texts = isFault(found) ? undefined : readTexts(found);
      if (texts) judge(archive, edits.get(archive) as IndexLine, texts.manifest);
    });
  }
  for (const archive of edits.keys())
    alarms.push({
      kind: 'alarm',
      subject: idOf(archive),
      cause: 'the source edited its index line, and the archive has no Cargo.toml to check that against',
    });
  if (poorer.length > 0)
    events.warn(
      `the source has made ${count(poorer.length, 'index line')} poorer than the crate's Cargo.toml (${some(poorer, 3)}). The earlier lines stay in use.`,
    );
  return { state: withLines(after, repairs), alarms };
}

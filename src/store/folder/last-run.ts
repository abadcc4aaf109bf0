// last-run.json: when the source was last read. It is the one file that a run with nothing new writes. It also repeats
// what only the manifest would otherwise know, for the day that the manifest is damaged.
import { asTable, tryJson } from '../../common/data.ts';
import { sha256 } from '../../common/io/files.ts';
import type { Run } from '../state/state.ts';

export interface LastRun extends Pick<Run, 'time' | 'completed' | 'shard' | 'filter' | 'problems'> {
  format: number;
  layout: string;
  sources: readonly string[];
  /** The checksums of the unpublished versions, if there are any. */
  unpublished?: string[] | undefined;
}

export function lastRunText(lastRun: LastRun): string {
  return `${JSON.stringify({ ...lastRun, sha256: sha256(JSON.stringify(lastRun)) })}\n`;
}

/** Undefined when the file is missing or damaged. */
export function readLastRun(content: Buffer | undefined): LastRun | undefined {
  const { sha256: hash, ...fields } = asTable(tryJson(content?.toString() ?? ''));
  return hash === sha256(JSON.stringify(fields)) ? (fields as unknown as LastRun) : undefined;
}

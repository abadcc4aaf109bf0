// A state as the files of a backup folder, less the archives.

import { idOf } from '../../cargo/names.ts';
import { compareText } from '../../common/data.ts';
import { sha256 } from '../../common/io/files.ts';
import { IndexText } from '../state/index-text.ts';
import { isIntact, overallRun } from '../state/runs.ts';
import { type State, type Version, versionsOf } from '../state/state.ts';
import { type StoredVersion, toStored } from '../state/stored.ts';
import { lastRunText } from './last-run.ts';
import { CONFIG, indexFileOf, ORDER } from './layout.ts';
import type { Loaded } from './load.ts';
import { FORMAT, formatOf, manifestText } from './manifest.ts';
import { orderCsv } from './order-csv.ts';

export interface Rendered {
  /** Those that the folder does not have yet. */
  files: { path: string; content(): Buffer }[];
  manifest: Iterable<string>;
  lastRun: string;
}

function* storedVersions(versions: readonly Version[], extra: ReadonlySet<string>): Generator<StoredVersion> {
  for (const version of versions)
    yield {
      ...toStored(version),
      place: undefined,
      unplaced: version.place === undefined || undefined,
      extra: (extra.size > 0 && extra.has(idOf(version))) || undefined,
    };
}

export function renderFolder(state: State, layout: string, extra: ReadonlySet<string>, loaded: Loaded): Rendered {
  const run = overallRun(state);
  // The next run trusts a stored commit id or ETag, so they are stored only if they describe exactly these files.
  const isTrusted = isIntact(state, run?.shard);
  const records = new Map(loaded.files);
  const files: Rendered['files'] = [];
  const put = (path: string, hash: string, content: () => Buffer, details = {}): void => {
    if (hash !== loaded.files.get(path)?.sha256 || loaded.unrecorded.has(path)) files.push({ path, content });
    records.set(path, { path, sha256: hash, ...details });
  };
  for (const [name, { index, validators, faults, owners }] of state.crates) {
    // Nothing has replaced the lines of a damaged file, so it stays as it is, and is still reported.
    if (index === IndexText.EMPTY) continue;
    put(indexFileOf(name), index.sha256, () => index.bytes, { ...(isTrusted && validators), faults, owners });
  }
  const versions = versionsOf(state);
  for (const [path, text] of [
    [CONFIG, state.config],
    [ORDER, orderCsv(versions)],
  ] as const) {
    if (text !== undefined) put(path, sha256(text), () => Buffer.from(text));
  }
  const { filter, shard, listing, history, problems = [], time, completed } = run ?? {};
  const format = formatOf(versions);
  const unpublished = format === FORMAT ? undefined : versions.flatMap((one) => (one.unpublished ? one.cksum : []));
  const manifest = manifestText({
    format,
    layout,
    sources: state.sources,
    filter,
    shard,
    listing,
    history: isTrusted ? history : undefined,
    problems,
    files: [...records.values()].sort((a, b) => compareText(a.path, b.path)),
    versions: storedVersions(versions, extra),
  });
  return {
    files,
    manifest,
    lastRun: lastRunText({
      time,
      completed,
      format,
      layout,
      sources: state.sources,
      filter,
      shard,
      problems,
      unpublished,
    }),
  };
}

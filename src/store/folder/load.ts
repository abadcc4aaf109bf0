// Reads a folder's manifest and index files into a state, and notes which files are not as the manifest says.

import { idOf } from '../../cargo/names.ts';
import { asStrings, groupBy, tryJson, unique } from '../../common/data.ts';
import { sha256 } from '../../common/io/files.ts';
import type { Problem } from '../../common/run/errors.ts';
import { IndexText } from '../state/index-text.ts';
import { withRun } from '../state/runs.ts';
import { type Crate, EMPTY_STATE, type State } from '../state/state.ts';
import { fromStored } from '../state/stored.ts';
import { readLastRun } from './last-run.ts';
import { CONFIG, crateOfFile, indexFileOf, LAST_RUN, ORDER, PENDING } from './layout.ts';
import type { FileRecord, Manifest } from './manifest.ts';

/** Undefined when there is no such file. */
export type ReadFile = (path: string) => Buffer | undefined;

export interface Loaded {
  /** A damaged index file gives it no lines. */
  state: State;
  /** What the manifest says of each file, by path. */
  files: Map<string, FileRecord>;
  /** The files that are missing or damaged. */
  damage: Problem[];
  /** The files that are not the ones in the manifest: those, and any that a stopped run had already replaced. */
  unrecorded: Set<string>;
  /** The hashes of the files that a stopped run was writing. */
  pending: Set<string>;
}

export function loadFolder(manifest: Manifest, read: ReadFile): Loaded {
  const files = new Map(manifest.files.map((file) => [file.path, file]));
  const pending = new Set(asStrings(tryJson(read(PENDING)?.toString() ?? '')));
  const loaded: Loaded = { state: EMPTY_STATE, files, damage: [], unrecorded: new Set(), pending };
  if (files.size + manifest.versions.length === 0) return loaded;

  const isSound = (path: string, hash: string | undefined): boolean => {
    if (hash !== undefined && hash === files.get(path)?.sha256) return true;
    loaded.unrecorded.add(path);
    if (hash !== undefined && pending.has(hash)) return true;
    loaded.damage.push({
      kind: 'damaged',
      subject: path,
      cause: hash ? 'damaged: its SHA-256 is not the one in the manifest' : 'missing',
    });
    return false;
  };
  const [config] = [CONFIG, ORDER].map((path) => {
    const content = files.has(path) ? read(path) : undefined;
    return files.has(path) && isSound(path, content && sha256(content)) ? content?.toString() : undefined;
  });

  const byCrate = groupBy(manifest.versions.map(fromStored), ({ name }) => name.toLowerCase());
  const crates = new Map<string, Crate>();
  for (const name of unique([...[...files.keys()].flatMap((path) => crateOfFile(path) ?? []), ...byCrate.keys()])) {
    const path = indexFileOf(name);
    const { etag, lastModified, faults, owners } = files.get(path) ?? {};
    const versions = byCrate.get(name) ?? [];
    const content = read(path);
    let index = content && new IndexText(content);
    if (!isSound(path, index?.sha256)) index = undefined;
    else if (index && loaded.unrecorded.has(path)) {
      // The file is ahead of its manifest, whose versions are all that counts.
      const ids = new Set(versions.map(idOf));
      index = IndexText.of(index.lines(name).flatMap((line) => (ids.has(idOf(line)) ? line.text : [])));
    }
    crates.set(name, { index: index ?? IndexText.EMPTY, versions, validators: { etag, lastModified }, faults, owners });
  }
  const stamp = read(LAST_RUN);
  const lastRun = readLastRun(stamp);
  if (stamp && !lastRun)
    loaded.damage.push({ kind: 'damaged', subject: LAST_RUN, cause: 'damaged: it does not go with its own checksum' });
  const { shard, filter, listing, history, problems, isAltered } = manifest;
  const run = { shard, filter, listing, history, problems, time: lastRun?.time, completed: lastRun?.completed };
  const state = { sources: (isAltered && lastRun?.sources) || manifest.sources, config, runs: [run], crates };
  const isIntact = !isAltered && [...loaded.unrecorded].every((path) => path === ORDER);
  return { ...loaded, state: isIntact ? withRun(state, run) : state };
}

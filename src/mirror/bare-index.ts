// An index on this machine with no backup around it: for `history`, and for the Rust tool's `index-dir`.
import { type IndexLine, parseIndexParts } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import { RegistrySet } from '../cargo/registry-url.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import type { Problem } from '../common/errors.ts';
import { openLocalIndex } from '../registry/index/local-index.ts';
import { linesByKey } from '../store/backup.ts';
import type { VersionRecord } from '../store/manifest.ts';
import { joinIndexFile, recordOf } from '../store/reconcile.ts';
import { needsIn, readTimeline, sequence } from './sequence.ts';

export interface BareIndex {
  /** In publish order. */
  versions: VersionRecord[];
  origin: string | undefined;
  problems: Problem[];
  lines(crate: string): Map<string, IndexLine>;
}

export async function readBareIndex(folder: string): Promise<BareIndex> {
  const { reader, origin } = await openLocalIndex(folder);
  const own = new RegistrySet(origin ? [origin] : []);
  const records = new Map<string, VersionRecord>();
  const contents = new Map<string, Buffer>();
  const problems: Problem[] = [];
  const readCrate = async (crate: string): Promise<void> => {
    const files = await reader.read(crate);
    const parts = typeof files === 'object' ? files.parts : [];
    contents.set(
      crate,
      joinIndexFile(
        [],
        parts.map(({ content }) => content),
      ),
    );
    const { lines, faults } = parseIndexParts(parts, crate);
    for (const line of lines) records.set(idOf(line), recordOf(line));
    problems.push(...faults);
  };
  try {
    const [timeline] = await Promise.all([
      readTimeline(reader.history),
      reader.names().then((names) => eachConcurrently(names ?? [], 32, readCrate)),
    ]);
    // A folder with neither crates nor a config.json is no index.
    if (contents.size === 0) await reader.config();
    const lines = (crate: string): Map<string, IndexLine> => linesByKey(contents.get(crate.toLowerCase()), crate);
    return {
      versions: await sequence([...records.values()], timeline, (crate) => needsIn(lines(crate).values(), own)),
      origin,
      problems,
      lines,
    };
  } finally {
    reader.close();
  }
}

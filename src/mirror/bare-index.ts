// An index on this machine with no backup around it: for `history`, and for the Rust tool's `index-dir`.
import { type IndexLine, parseIndexFile } from '../cargo/index-file.ts';
import { idOf } from '../cargo/names.ts';
import { RegistrySet } from '../cargo/registry-url.ts';
import { eachConcurrently } from '../common/concurrency.ts';
import type { Problem } from '../common/errors.ts';
import { openLocalIndex } from '../registry/index/local-index.ts';
import { linesByKey } from '../store/backup.ts';
import type { VersionRecord } from '../store/manifest.ts';
import { joinIndexFile, recordOf } from '../store/reconcile.ts';
import { readTimeline, sequence } from './sequence.ts';

export interface BareIndex {
  /** In publish order. */
  versions: VersionRecord[];
  origin: string | undefined;
  problems: Problem[];
  lines(crate: string): Map<string, IndexLine>;
}

export async function readBareIndex(folder: string): Promise<BareIndex> {
  const { reader, origin } = await openLocalIndex(folder);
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
    for (const { path, content } of parts) {
      const { lines, bad } = parseIndexFile(content, crate);
      for (const line of lines) records.set(idOf(line), recordOf(line));
      for (const { number, cause } of bad) problems.push({ subject: `index file ${path}, line ${number}`, cause });
    }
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
      versions: await sequence([...records.values()], timeline, new RegistrySet(origin ? [origin] : []), lines),
      origin,
      problems,
      lines,
    };
  } finally {
    reader.close();
  }
}

import { resolve } from 'node:path';
import { parseIndexConfig } from '../cargo/index-file.ts';

import { RegistrySet } from '../cargo/registry-url.ts';
import { UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { some } from '../common/format.ts';
import { byHistory } from '../mirror/sequence.ts';
import type { Options } from '../options/declaration.ts';
import type { MergeReport } from '../report/reports.ts';
import { absorb } from '../store/absorb.ts';
import { type Backup, hasManifest } from '../store/backup.ts';
import { CONFIG } from '../store/layout.ts';
import { contentDigest, type VersionRecord } from '../store/manifest.ts';
import { findBackups, noBackupAt, openBackup } from '../store/open.ts';
import { describeShard } from '../store/shard.ts';
import { Store } from '../store/store.ts';

interface Part {
  path: string;
  backup: Backup;
}

/** The index URL, or for an index that was read from a folder, where it downloads from. */
function registryOf(backup: Backup): string {
  return (
    backup.manifest.sources.at(-1) ??
    parseIndexConfig(backup.readFile(CONFIG)?.content.toString() ?? '')?.dl ??
    'an unknown registry'
  );
}

function isSameRegistry(a: Backup, b: Backup): boolean {
  return new RegistrySet([...a.manifest.sources, registryOf(a)]).has(registryOf(b));
}

function checkShards(parts: Part[]): void {
  const refuse = (cause: string): never => {
    throw new UsageError(`cannot merge: ${cause}. Give each shard of one backup once.`);
  };
  const first = parts[0] as Part;
  const seen = new Set<number>();
  for (const { path, backup } of parts) {
    const { shard = refuse(`${path} is a whole backup, not a shard`), filter } = backup.manifest;
    if (!isSameRegistry(first.backup, backup))
      refuse(
        `the shards are of different registries: ${first.path} of ${registryOf(first.backup)}, ${path} of ${registryOf(backup)}`,
      );
    if (shard.count !== first.backup.manifest.shard?.count)
      refuse(`${first.path} is ${describeShard(first.backup.manifest.shard)}, but ${path} is ${describeShard(shard)}`);
    if (filter !== first.backup.manifest.filter) refuse(`${first.path} and ${path} were made with different filters`);
    if (seen.has(shard.index)) refuse(`${describeShard(shard)} is given twice`);
    seen.add(shard.index);
  }
  const count = first.backup.manifest.shard?.count ?? 0;
  const missing = Array.from({ length: count }, (_, place) => place + 1).filter((index) => !seen.has(index));
  if (missing.length > 0) refuse(`shard ${some(missing.map((index) => `${index}/${count}`))} is missing`);
}

export async function merge(options: Options, events: Events): Promise<MergeReport> {
  const to = options.to as string;
  const parts: Part[] = [];
  for (const given of options.from) {
    // The result of an earlier merge may lie among the shards.
    const paths = findBackups(given).filter((path) => resolve(path) !== resolve(to));
    if (paths.length === 0) throw noBackupAt(given);
    for (const path of paths) parts.push({ path, backup: await openBackup(path, options.encryptionKey) });
  }
  checkShards(parts);
  const shards = parts.toSorted(
    (a, b) => (a.backup.manifest.shard?.index ?? 0) - (b.backup.manifest.shard?.index ?? 0),
  );
  const first = (shards[0] as Part).backup;
  const exists = hasManifest(to);
  const store = await Store.open(to, exists ? undefined : first.manifest.layout, 'write');
  try {
    const { manifest } = store;
    if (exists && (manifest.shard || !isSameRegistry(first, store))) {
      throw new UsageError(
        `cannot merge into ${to}: it holds ${describeShard(manifest.shard)} of ${registryOf(store)}. Choose another folder.`,
      );
    }
    const before = contentDigest(manifest);
    manifest.problems = shards.flatMap(({ backup }) => backup.manifest.problems);
    const problems = [...manifest.problems];
    let added: VersionRecord[] = [];
    for (const { backup } of shards) {
      const result = await events.track(
        `Merging ${describeShard(backup.manifest.shard)}`,
        backup.manifest.versions.length,
        (progress) => absorb(store, backup, 'copy', progress),
      );
      added = added.concat(result.added);
      for (const problem of result.problems) problems.push(problem);
    }
    const complete = shards.every(({ backup }) => backup.manifest.listing?.complete);
    Object.assign(manifest, {
      filter: first.manifest.filter,
      listing: first.manifest.listing && { ...first.manifest.listing, complete },
      // Shards that stand at different commits have no commit up to which all is known.
      history: shards
        .map(({ backup }) => backup.manifest.history)
        .reduce((a, b) => (a && b && a.id === b.id ? a : undefined)),
      versions: manifest.versions.concat(added.sort(byHistory)),
    });
    await store.commit();

    const changed = contentDigest(manifest) !== before;
    return {
      command: 'merge',
      path: store.root,
      shards: shards.length,
      total: manifest.versions.length,
      failed: problems.length,
      bytes: store.bytes,
      changed,
      problems,
    };
  } finally {
    store.close();
  }
}

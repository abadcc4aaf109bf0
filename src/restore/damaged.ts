// Opens a folder, an artifact or a vault for `restore`: as it is if it is whole, and otherwise for what can be saved.

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../common/io/files.ts';
import { salvageArtifact } from '../store/artifact/salvage.ts';
import type { ReadableBackup } from '../store/backup.ts';
import { readOnly } from '../store/backup.ts';
import { hasManifest } from '../store/folder/folder.ts';
import { INDEX } from '../store/folder/layout.ts';
import { salvageFolder } from '../store/folder/salvage.ts';
import { findBackups, refuseSeveral } from '../store/open.ts';
import type { Archive } from '../store/state/state.ts';
import { findArchive } from '../store/state/state.ts';
import { union } from '../store/state/union.ts';
import { salvageOrphans } from '../store/vault/salvage.ts';
import type { Vault } from '../store/vault/vault.ts';

export async function salvagePath(path: string, keys: readonly string[]): Promise<ReadableBackup> {
  const [found = path, ...others] = existsSync(join(path, INDEX)) ? [] : findBackups(path);
  refuseSeveral(path, others);
  if (hasManifest(found) || statSync(found).isDirectory()) return salvageFolder(found);
  return (await salvageArtifact(found, scratchFolder(), keys, found)).backup;
}

/** The vault, and with it the archives of the packs that no record names any more. */
export async function withOrphans(vault: Vault): Promise<ReadableBackup> {
  const orphans = await salvageOrphans(vault);
  if (!orphans) return vault;
  const isOrphan = (archive: Archive): boolean => findArchive(orphans.state, archive) !== undefined;
  return {
    ...readOnly(vault),
    state: union([vault.state, orphans.state]),
    gaps: [...vault.gaps, ...orphans.gaps],
    async read(archives, visit) {
      await vault.read(
        archives.filter((archive) => !isOrphan(archive)),
        visit,
      );
      await orphans.read(archives.filter(isOrphan), visit);
    },
  };
}

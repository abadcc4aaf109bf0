// Finds the backup at a path that a user gives: a folder, an artifact, or the folder that one was downloaded to.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../common/io/files.ts';
import { Failure, UsageError } from '../common/run/errors.ts';
import type { Unpacked } from './artifact/unpack.ts';
import { DamagedBackup, RESTORE_ADVICE } from './backup.ts';
import { Folder, hasManifest } from './folder/folder.ts';
import { isRemote } from './vault/backends/address.ts';
import { isVaultName } from './vault/names.ts';

const BUNDLE = /\.(zip|tar|tgz|tar\.gz|age)$/;
/** Deep enough for a folder of downloaded artifacts, each in a folder of its own. */
const SEARCH_DEPTH = 2;

/** The backup folders and bundles at or just below a path. */
export function findBackups(path: string, depth = SEARCH_DEPTH): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`cannot open the backup ${path}: there is no such file or folder`, 'Check the path');
  if (!stats.isDirectory() || hasManifest(path)) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) =>
      entry.isDirectory() ? depth > 0 && !entry.name.startsWith('.') : entry.isFile() && BUNDLE.test(entry.name),
    )
    .flatMap((entry) => findBackups(join(path, entry.name), depth - 1))
    .sort();
}

export function noBackupAt(path: string): Failure {
  return new Failure(
    `cannot open the backup ${path}: it has no manifest.json`,
    `Name a backup's folder or artifact. If this is one, the command restore rebuilds it from its other files`,
  );
}

/** Unpacks a bundle into `to`. */
async function openBundle(
  path: string,
  to: string,
  keys: readonly string[],
  what = path,
): Promise<Unpacked & { backup: Folder }> {
  const { unpackBundle } = await import('./artifact/unpack.ts');
  const unpacked = await unpackBundle(path, { to, keys, what });
  const [root] = findBackups(to).filter(hasManifest);
  if (!root)
    throw new DamagedBackup(
      `cannot open ${what}: it has no manifest.json`,
      `It is damaged or not a backup. ${RESTORE_ADVICE}; or use another copy`,
    );
  return { ...unpacked, backup: new Folder(root) };
}

export function refuseSeveral(path: string, others: readonly string[]): void {
  if (others.length === 0) return;
  throw new UsageError(
    `cannot open the backup ${path}: it holds ${others.length + 1} backups`,
    'Name one, or join shards with merge',
  );
}

export async function openFolderOrBundle(path: string, keys: readonly string[]): Promise<Folder> {
  const [found, ...others] = findBackups(path);
  if (!found) throw noBackupAt(path);
  refuseSeveral(path, others);
  return hasManifest(found) ? new Folder(found) : (await openBundle(found, scratchFolder(), keys)).backup;
}

/** Whether this names a vault, as opposed to a backup folder or an artifact. */
export function isVault(where: string): boolean {
  const namesIn = (folder: string): string[] => {
    try {
      return readdirSync(folder);
    } catch {
      // There is no such folder.
      return [];
    }
  };
  const holdsObjects = (kind: string): boolean =>
    namesIn(join(where, kind)).some((name) => isVaultName(`${kind}/${name}`));
  return isRemote(where) || (!hasManifest(where) && namesIn(where).some(holdsObjects));
}

// From options to the backup that a command reads.
import type { Events } from '../common/events.ts';
import type { ReadOptions } from '../options/commands.ts';
import type { Backup } from '../store/backup.ts';
import { openFolderOrBundle } from '../store/open.ts';

export function openBackup(options: ReadOptions, _events: Events): Promise<Backup> {
  return openFolderOrBundle(options.from, options.encryptionKey);
}

export async function withBackup<T>(
  options: ReadOptions,
  events: Events,
  work: (backup: Backup) => Promise<T>,
): Promise<T> {
  const backup = await openBackup(options, events);
  try {
    return await work(backup);
  } finally {
    await backup.close();
  }
}

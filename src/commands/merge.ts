// `merge`: joins the shards of one backup.

import { resolve } from 'node:path';
import type { Events } from '../common/run/events.ts';
import { joinShards, mergeInto, type ShardBackup } from '../merge/merge.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { MergeReport } from '../report/reports.ts';
import type { Backup, Target } from '../store/backup.ts';
import { Folder, hasManifest } from '../store/folder/folder.ts';
import { FolderWriter } from '../store/folder/writer.ts';
import { findBackups, isVault, noBackupAt } from '../store/open.ts';
import { currentRuns } from '../store/state/runs.ts';
import { bytesOf, countVersions } from '../store/state/state.ts';
import { addressOf, openBackup, openVaultTarget } from './open/backup.ts';
import { refuseOutputInside } from './open/output.ts';

type Options = OptionsOf<'merge'>;

async function openShards(options: Options, opened: ShardBackup[], events: Events): Promise<void> {
  for (const given of options.from) {
    // The result of an earlier merge may lie among the shards.
    const paths = isVault(given) ? [given] : findBackups(given).filter((path) => resolve(path) !== resolve(options.to));
    if (paths.length === 0) throw noBackupAt(given);
    for (const path of paths) {
      const backup = await openBackup({ ...options, from: path }, events);
      // What was unpacked from a bundle is moved into the result, so that it takes no room twice.
      if (backup instanceof Folder) backup.disposable = !hasManifest(path);
      opened.push({ path, backup });
    }
  }
}

async function openTarget(options: Options, [first]: Backup[], events: Events): Promise<Target> {
  const { to } = options;
  if (isVault(to)) return openVaultTarget(addressOf(to), options, events);
  return FolderWriter.open(
    to,
    { layout: first instanceof Folder && !hasManifest(to) ? first.layout : undefined },
    events,
  );
}

export async function merge(options: Options, events: Events): Promise<MergeReport> {
  const { to } = options;
  refuseOutputInside(to, options.from);
  const opened: ShardBackup[] = [];
  let target: Target | undefined;
  try {
    await openShards(options, opened, events);
    const joined = joinShards(opened);
    const shards = opened.map(({ backup }) => backup);
    target = await openTarget(options, shards, events);

    const { state, changed, problems } = await mergeInto(target, to, shards, joined, events);
    return {
      command: 'merge',
      path: target.where,
      shards: new Set(shards.flatMap(({ state }) => currentRuns(state).map(({ shard }) => shard?.index))).size,
      total: countVersions(state),
      failed: problems.length,
      bytes: bytesOf(state),
      changed,
      problems,
    };
  } finally {
    for (const backup of [...opened.map((one) => one.backup), target]) await backup?.close();
  }
}

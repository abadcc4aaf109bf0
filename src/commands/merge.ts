import { resolve } from 'node:path';
import { UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { some } from '../common/format.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { MergeReport } from '../report/reports.ts';
import { changesBetween, idsOf, REPLACED } from '../state/changes.ts';
import { withShardsInterleaved } from '../state/order.ts';
import { contentDigest, missingShards, overallRun, recordedProblems, withShardsJoined } from '../state/runs.ts';
import { describeShard } from '../state/shard.ts';
import { bytesOf, countVersions, type State } from '../state/state.ts';
import { isSameServer, registryOf, union } from '../state/union.ts';
import { copyInto, unionOf } from '../store/filling.ts';
import { type Folder, hasManifest } from '../store/folder/folder.ts';
import { FolderWriter } from '../store/folder/writer.ts';
import { findBackups, noBackupAt, openFolderOrBundle } from '../store/open.ts';

interface Part {
  path: string;
  backup: Folder;
}

const describe = (state: State): string => registryOf(state) ?? 'an unknown registry';

function refuse(cause: string): never {
  throw new UsageError(`cannot merge: ${cause}. Give each shard of one backup once.`);
}

/** The state that the parts make together, as if one run had made it. */
function joinShards(parts: Part[]): State {
  const first = parts[0] as Part;
  const model = overallRun(first.backup.state);
  const seen = new Set<number>();
  for (const { path, backup } of parts) {
    const { shard = refuse(`${path} is a whole backup, not a shard`), filter } = overallRun(backup.state) ?? {};
    if (!isSameServer(first.backup.state, backup.state))
      refuse(
        `the shards are of different registries: ${first.path} of ${describe(first.backup.state)}, ${path} of ${describe(backup.state)}`,
      );
    if (shard.count !== model?.shard?.count)
      refuse(`${first.path} is ${describeShard(model?.shard)}, but ${path} is ${describeShard(shard)}`);
    if (filter !== model.filter) refuse(`${first.path} and ${path} were made with different filters`);
    if (seen.has(shard.index)) refuse(`${describeShard(shard)} is given twice`);
    seen.add(shard.index);
  }
  const state = unionOf(parts.map(({ backup }) => backup));
  const missing = missingShards(state).map(({ index, count }) => `${index}/${count}`);
  if (missing.length > 0) refuse(`shard ${some(missing)} is missing`);
  return withShardsJoined(withShardsInterleaved(state, model?.shard?.count ?? 1));
}

export async function merge(options: OptionsOf<'merge'>, events: Events): Promise<MergeReport> {
  const { to } = options;
  const parts: Part[] = [];
  for (const given of options.from) {
    // The result of an earlier merge may lie among the shards.
    const paths = findBackups(given).filter((path) => resolve(path) !== resolve(to));
    if (paths.length === 0) throw noBackupAt(given);
    for (const path of paths) parts.push({ path, backup: await openFolderOrBundle(path, options.encryptionKey) });
  }
  const joined = joinShards(parts);
  const donors = parts.map(({ backup }) => backup);
  const target = await FolderWriter.open(to, { layout: hasManifest(to) ? undefined : donors[0]?.layout }, events);
  try {
    const before = target.state;
    const run = overallRun(before);
    if (run && (run.shard || !isSameServer(joined, before))) {
      throw new UsageError(
        `cannot merge into ${to}: it holds ${describeShard(run.shard)} of ${describe(before)}. Choose another folder.`,
      );
    }
    const { state, lacking } = await copyInto([target], donors, union([before, joined]), events);
    // Other bytes that a shard already knew as a second copy were reported there.
    const known = new Set(idsOf(changesBetween(joined, state), 'replaced'));
    const replaced = idsOf(changesBetween(before, state), 'replaced').filter((id) => known.has(id));
    const problems = [
      ...recordedProblems(state),
      ...(await Promise.all(donors.map((donor) => donor.audit()))).flat(),
      ...replaced.map((subject) => ({ subject, cause: REPLACED })),
      ...lacking,
    ];
    return {
      command: 'merge',
      path: target.where,
      shards: parts.length,
      total: countVersions(state),
      failed: problems.length,
      bytes: bytesOf(state),
      changed: contentDigest(state) !== contentDigest(before),
      problems,
    };
  } finally {
    await target.close();
  }
}

// `switch`: moves repositories to the new registry.

import { realpathSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { readCrate } from '../cargo/crate/archive.ts';
import { lazy } from '../common/data.ts';
import { UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { readChecksumMap } from '../migrate/checksum-map.ts';
import type { Destination } from '../migrate/destination.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { SwitchReport } from '../report/reports.ts';
import { applySwitch, diffOf } from '../switch/apply.ts';
import { moveFrom } from '../switch/move.ts';
import { readRepository } from '../switch/read.ts';
import { planSwitch } from '../switch/switch.ts';
import { VendoredCrates } from '../switch/vendored.ts';

type Options = OptionsOf<'switch'>;

export async function switchRepositories(options: Options, events: Events): Promise<SwitchReport> {
  const move = moveFrom(readChecksumMap(options.mapFile));
  const dirs = options.repositories.length > 0 ? options.repositories : ['.'];
  for (const dir of dirs)
    if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`cannot switch ${dir}: there is no such folder`, `Name a repository's top folder`);

  let destination: Destination | undefined;
  const connect = lazy(async () => {
    const { openDestination } = await import('./open/destination.ts');
    destination = await openDestination({ url: move.newUrl, name: undefined }, move.newUrl, options, events);
    return destination;
  });
  const vendor = new VendoredCrates(move, async (version) =>
    readCrate(await (await connect()).download({ ...version, cksum: version.newChecksum })),
  );
  const { dryRun, check } = options;
  const report: SwitchReport = {
    command: 'switch',
    dryRun,
    check,
    newUrl: move.newUrl,
    repositories: [],
    mentions: [],
    diff: undefined,
    problems: [],
  };
  try {
    for (const dir of dirs) {
      const root = realpathSync(dir);
      const shown = (path: string): string => posix.join(dir.replaceAll('\\', '/'), path);
      const repository = await readRepository(root, options.exclude, realpathSync(options.mapFile));
      const plan = await planSwitch(root, repository, move, options, vendor);
      const state = applySwitch(root, plan, options);
      for (const warning of plan.warnings) events.warn(`${dir}: ${warning}.`);
      report.repositories.push({
        path: dir,
        state,
        files: state === 'refused' ? [] : plan.edits.map(({ path }) => path),
      });
      report.mentions.push(...plan.mentions.map((mention) => ({ ...mention, path: shown(mention.path) })));
      report.problems.push(
        ...plan.problems.map(({ kind, subject, cause }) => ({
          kind,
          subject: subject === '.' ? dir : `${dir === '.' ? '' : shown('./')}${subject}`,
          cause,
        })),
      );
      if (dryRun && state === 'pending')
        report.diff =
          (report.diff ?? '') +
          plan.edits.map((edit) => diffOf({ ...edit, path: dirs.length > 1 ? shown(edit.path) : edit.path })).join('');
    }
  } finally {
    await destination?.registry.close();
  }
  return report;
}

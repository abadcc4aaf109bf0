// From --crates, --crates-file and --lockfile to what is wanted of a backup.

import { dirname } from 'node:path';
import { CRATES_IO, RegistrySet } from '../../cargo/registry-url.ts';
import type { OptionsOf } from '../../options/commands.ts';
import { chainOf } from '../../project/chain.ts';
import { CargoConfig } from '../../registry/cargo-config.ts';
import { readPins } from '../../registry/lockfile.ts';
import type { PartReport } from '../../report/reports.ts';
import type { Wanted } from '../../store/selection/choose.ts';
import { wishesInFile } from '../../store/selection/name-list.ts';
import type { Part } from '../../store/selection/part.ts';
import { isPart } from '../../store/state/runs.ts';
import { countVersions, type State } from '../../store/state/state.ts';

type Options = Pick<OptionsOf<'list'>, 'crates' | 'cratesFile' | 'lockfile'> & { srcIndexUrl?: string[] };

/** Reads the files now, so that a mistake in one shows before any work. Undefined when the whole backup is meant. */
export function wantedOf({
  crates,
  cratesFile,
  lockfile,
  srcIndexUrl: urls = [],
}: Options): ((state: State) => Wanted) | undefined {
  if (crates.length + cratesFile.length + lockfile.length === 0) return undefined;
  const wishes = [...crates, ...cratesFile.flatMap((path) => wishesInFile(path, { versions: true }))];
  const read = lockfile.map((path) => ({
    path,
    pins: readPins(path),
    chain: chainOf(CRATES_IO, new CargoConfig(dirname(path))),
  }));
  return ({ sources }) => {
    const own = new RegistrySet([...sources, ...urls]);
    const lockfiles = read.map(({ path, pins, chain }) => ({
      path,
      pins,
      replacesCratesIo: chain.urls.some((url) => own.has(url)),
    }));
    return { wishes, lockfiles, urls };
  };
}

/** What a report says when it is about a part: one that this run chose, or a backup that is one. */
export function partReport(state: State, part: Part | undefined): PartReport | undefined {
  return part?.counts ?? (isPart(state) ? { chosen: countVersions(state), needed: 0, of: undefined } : undefined);
}

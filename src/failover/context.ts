// `--to`: a folder with only the project's pins, laid out as a Cargo home, for a Dockerfile to copy in. Docker keeps a
// layer only while the bytes stay the same, so nothing in it may depend on the day, or on where a pin came from.

import { chmodSync, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { dependenciesOf, type IndexLine } from '../cargo/index-file.ts';
import { featuresOf } from '../cargo/line-meaning.ts';
import type { Pin } from '../cargo/lockfile.ts';
import { normalizeTarget } from '../cargo/manifest.ts';
import { CRATES_IO, cargoIdentity, isCratesIo, plainUrl } from '../cargo/registry-url.ts';
import { normalizeRequirement } from '../cargo/requirement.ts';
import { asString, compareText, unique } from '../common/data.ts';
import { remove, renameFile } from '../common/io/files.ts';
import { UsageError } from '../common/run/errors.ts';
import { some } from '../common/text/format.ts';
import { lockFolder } from '../store/folder/lock.ts';
import { NO_CONFIG } from './cache/config.ts';
import { sparseStore } from './cache/index-store.ts';
import { indexFolder, OWN_FILE } from './cache/layout.ts';

/** The new content is made in here, and then takes the place of the old. */
const PARTIAL = '.registry-backup-partial';

const byText = <T>(items: T[]): T[] => items.sort((a, b) => compareText(JSON.stringify(a), JSON.stringify(b)));

/** One spelling for every line from which cargo resolves the same. A yank and a date mean nothing to a locked build. */
export function respell(line: IndexLine, pin: Pin): string {
  const registryOf = (url: string | undefined): string | undefined => {
    const named = url && (isCratesIo(url) ? CRATES_IO : plainUrl(url));
    return named && cargoIdentity(named) !== cargoIdentity(pin.registry) ? named : undefined;
  };
  const deps = dependenciesOf(line).map((dep) => ({
    name: dep.alias,
    req: normalizeRequirement(dep.requirement),
    features: dep.features.toSorted(),
    optional: dep.optional,
    default_features: dep.defaultFeatures,
    target: dep.target ? normalizeTarget(dep.target) : null,
    kind: dep.kind,
    registry: registryOf(dep.registry),
    package: dep.alias === dep.crate ? undefined : dep.crate,
    ...dep.extra,
  }));
  const features = Object.entries(featuresOf(line)).map(([name, values]) => [name, values.toSorted()]);
  const { name, version: vers, cksum, fields } = line;
  const v = Number(fields.v) > 2 ? fields.v : undefined;
  return JSON.stringify({
    name,
    vers,
    deps: byText(deps),
    cksum,
    features: Object.fromEntries(byText(features)),
    yanked: false,
    links: asString(fields.links),
    v,
  });
}

function entriesBelow(root: string): { path: string; isFolder: boolean; isFile: boolean }[] {
  return readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => ({
    path: relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'),
    isFolder: entry.isDirectory(),
    isFile: entry.isFile(),
  }));
}

/**
 * What is in the folder that `--to` did not write. A real Cargo home has the same layout, so it is told apart by its
 * config.json, which under `--to` is always the placeholder.
 */
async function strangersIn(root: string): Promise<string[]> {
  const entries = entriesBelow(root).filter(({ path }) => !path.startsWith(PARTIAL));
  const strangers = entries.filter(({ path, isFolder, isFile }) =>
    isFolder ? !/^registry(\/|$)/.test(path) : !isFile || !OWN_FILE.test(path),
  );
  const paths = strangers.map(({ path }) => path);
  for (const name of unique(entries.flatMap(({ path }) => OWN_FILE.exec(path)?.[1] ?? []))) {
    const folder = indexFolder(root, name);
    const store = existsSync(join(folder, '.git'))
      ? new (await import('./cache/git-store.ts')).GitStore(folder)
      : sparseStore(folder);
    if ((await store.config().catch(() => undefined)) !== NO_CONFIG) paths.push(`cargo's own cache of ${name}`);
  }
  return paths;
}

export interface Context {
  path: string;
  /** The empty home to fill. */
  home: string;
  /** Makes what was filled the folder's content. */
  commit(): void;
  close(): void;
}

export async function openContext(to: string): Promise<Context> {
  const path = resolve(to);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new UsageError(`cannot fill ${to}: it is a file`, 'Name a new folder');
  const strangers = existsSync(path) ? await strangersIn(path) : [];
  if (strangers.length > 0)
    throw new UsageError(
      `cannot fill ${to}: it holds other things (${some(strangers, 3)}), and all but the pins would be removed`,
      'Name a new folder, or one that --to has made',
    );
  mkdirSync(path, { recursive: true });
  const unlock = await lockFolder(path);
  const partial = join(path, PARTIAL);
  const home = join(partial, 'new');
  remove(partial);
  mkdirSync(join(home, 'registry'), { recursive: true });
  return {
    path,
    home,
    commit() {
      // A mode is part of a layer too, and would follow the umask.
      for (const entry of entriesBelow(home)) chmodSync(join(home, entry.path), entry.isFolder ? 0o755 : 0o644);
      if (existsSync(join(path, 'registry'))) renameFile(join(path, 'registry'), join(partial, 'old'));
      renameFile(join(home, 'registry'), join(path, 'registry'));
    },
    close() {
      remove(partial);
      unlock();
    },
  };
}

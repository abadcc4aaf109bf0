// An index on this machine: a clone, a bare repository or a plain folder.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { lazy } from '../../common/data.ts';
import { listFiles, sizeOf } from '../../common/io/files.ts';
import { LIMITS } from '../../common/io/limits.ts';
import { UsageError } from '../../common/run/errors.ts';
import { readBounded } from '../../common/text/encoding.ts';
import { hideUrlCredentials } from '../../common/text/secrets.ts';
import { chooseGit } from '../git/choose.ts';
import type { Commit, Repository } from '../git/repository.ts';
import { GitIndex } from './git-index.ts';
import { byCrate, type IndexReader, requireConfig } from './reader.ts';

function findGitDir(folder: string): string | undefined {
  const dotGit = join(folder, '.git');
  // In a submodule or a linked work tree, `.git` is a file that points at the repository.
  if (sizeOf(dotGit)) return resolve(folder, readFileSync(dotGit, 'utf8').replace('gitdir:', '').trim());
  return [dotGit, folder].find((path) => sizeOf(join(path, 'HEAD')) && existsSync(join(path, 'objects')));
}

/** Reads the files as they are on disk, committed or not; a clone's repository gives only the history. */
function folderIndex(folder: string, repository: Repository | undefined, since: Commit | undefined): IndexReader {
  const isPrefix = (path: string): boolean => /^[^/]{1,2}(\/[^/]{1,2})?$/.test(path);
  const crates = lazy(() =>
    byCrate(
      listFiles(folder, isPrefix)
        .sort()
        .map((path) => ({ path })),
    ),
  );
  const configPath = join(folder, 'config.json');
  return {
    kind: 'folder',
    history: repository && {
      isAt: async () => false,
      read: async (visit) => (await Promise.all([repository.tip(), repository.history(since, visit)]))[0],
    },
    config: async () =>
      requireConfig(existsSync(configPath) ? readBounded(configPath, LIMITS.configFile.bytes) : undefined, folder),
    names: async () => [...crates().keys()],
    async read(name) {
      const parts = crates()
        .get(name)
        ?.map(({ path }) => ({ path, content: readBounded(join(folder, path), LIMITS.indexFile.bytes) }));
      return parts && { parts, validators: {} };
    },
    refresh: async () => {},
    close: () => repository?.close(),
  };
}

/** `origin` is the URL that a clone was made from, and so the registry's own. */
export async function openLocalIndex(
  folder: string,
  since?: Commit,
): Promise<{ reader: IndexReader; origin: string | undefined }> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `cannot read the index at ${folder}: there is no such folder`,
      'Give a clone, a bare repository or a plain folder',
    );
  }
  const gitDir = findGitDir(folder);
  if (!gitDir) return { reader: folderIndex(folder, undefined, since), origin: undefined };
  const git = await chooseGit();
  const repository = git.open(gitDir);
  const url = hideUrlCredentials((await git.originOf(gitDir)) ?? '');
  const origin = /^\w+:\/\/|^[\w.-]+@/.test(url) ? url : undefined;
  if (existsSync(join(folder, 'config.json'))) return { reader: folderIndex(folder, repository, since), origin };
  const remote = { tipId: async () => (await repository.tip())?.id, clone: async () => repository, close: () => {} };
  return { reader: new GitIndex(remote, folder, since), origin };
}

// The files of a repository that git does not ignore.

import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isWithin, sizeOf, upFrom } from '../common/io/files.ts';
import { runProgram } from '../common/run/process.ts';

/** Failover may be started in a home folder or at a disk's root. A build can do without the lockfiles below it, so the search stops here. */
const MOST_FOLDERS_SEARCHED = 5000;

/** For a folder that is no git repository, or a machine with no git. Nearer folders go first. */
function walk(root: string, only: string | undefined): string[] {
  const paths: string[] = [];
  const queue: [below: string, layers: { base: string; rules: Ignore }[]][] = [['', []]];
  for (const [at, [below, outer]] of queue.entries()) {
    if (only && at >= MOST_FOLDERS_SEARCHED) break;
    const here = join(root, below);
    // Cargo marks its target folder so.
    if (existsSync(join(here, 'CACHEDIR.TAG'))) continue;
    try {
      const file = join(here, '.gitignore');
      const layers = existsSync(file)
        ? [...outer, { base: below, rules: ignore().add(readFileSync(file, 'utf8')) }]
        : outer;
      for (const entry of readdirSync(here, { withFileTypes: true })) {
        if (entry.name === '.git' || (only && !entry.isDirectory() && entry.name !== only)) continue;
        const path = `${below}${entry.name}${entry.isDirectory() ? '/' : ''}`;
        const verdicts = layers.map(({ base, rules }) => rules.test(path.slice(base.length)));
        if (verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored) continue;
        if (entry.isDirectory()) queue.push([path, layers]);
        else paths.push(path);
      }
    } catch (error) {
      if (!only) throw error;
    }
  }
  return paths;
}

export function isInWorkTree(folder: string): boolean {
  return upFrom(folder).some((here) => existsSync(join(here, '.git')));
}

async function listed(root: string, only?: string): Promise<string[]> {
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const asksGit = !only || isInWorkTree(root);
  const listing = asksGit
    ? await runProgram('git', [...args, ...(only ? [`*${only}`] : [])], { cwd: root }).catch(() => undefined)
    : undefined;
  // A folder that an outer repository ignores lists as empty.
  const paths = listing?.code === 0 && listing.stdout !== '' ? listing.stdout.split('\0') : walk(root, only);
  return [...new Set(paths)]
    .filter((path) => path !== '' && lstatSync(join(root, path), { throwIfNoEntry: false }))
    .sort();
}

/** Every path that git does not ignore, and that `excluded` does not match. A nested repository is one path. */
export async function listRepository(root: string, excluded: readonly string[]): Promise<string[]> {
  const rules = ignore().add([...excluded]);
  return (await listed(root)).filter((path) => !rules.ignores(path));
}

/** The submodules below `root` that are checked out. git lists no file inside them. */
function submodulesBelow(root: string): string[] {
  const top = upFrom(root).find((here) => existsSync(join(here, '.git')));
  if (!top || !sizeOf(join(top, '.gitmodules'))) return [];
  return [...readFileSync(join(top, '.gitmodules'), 'utf8').matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)]
    .map(([, path = '']) => resolve(top, path))
    .filter((folder) => !isWithin(root, folder) && isWithin(folder, root) && existsSync(join(folder, '.git')));
}

/** The folders at or below `root` that have a Cargo.lock which git does not ignore. */
export async function lockedFolders(root: string): Promise<string[]> {
  const paths = await listed(root, 'Cargo.lock');
  const own = paths.flatMap((path) => (basename(path) === 'Cargo.lock' ? join(root, dirname(path)) : []));
  return [...own, ...(await Promise.all(submodulesBelow(root).map(lockedFolders))).flat()];
}

// A Cargo workspace as cargo finds it: its root, its members, and the packages that those reach by path.

import { join, resolve, sep } from 'node:path';
import { writtenDependencies } from '../cargo/manifest.ts';
import { asString, asStrings, asTable, type Table } from '../common/data.ts';
import { sizeOf, upFrom } from '../common/io/files.ts';
import { Failure } from '../common/run/errors.ts';
import { readTomlFile } from '../common/text/toml.ts';

export interface Workspace {
  /** The folder that has the lockfile. */
  root: string;
  /** By folder: the manifests of the root, the members and their path dependencies. */
  manifests: Map<string, Table>;
  /** The folders of those that are the workspace's own. */
  members: string[];
}

const isPackage = (folder: string): boolean => sizeOf(join(folder, 'Cargo.toml')) !== undefined;
const isBelow = (path: string, folder: string): boolean => join(path, sep).startsWith(join(folder, sep));

/** `exclude` names folders, not patterns, and a member that is named in full wins over it. */
function excludes(root: string, workspace: Table, folder: string): boolean {
  const covers = (paths: unknown): boolean => asStrings(paths).some((path) => isBelow(folder, resolve(root, path)));
  return covers(workspace.exclude) && !covers(workspace.members);
}

async function membersOf(root: string, workspace: Table): Promise<string[]> {
  const patterns = asStrings(workspace.members);
  const globs = patterns.filter((pattern) => /[*?[]/.test(pattern));
  const options = {
    cwd: root,
    onlyDirectories: true,
    expandDirectories: false,
    dot: true,
    braceExpansion: false,
    extglob: false,
  };
  const matches = globs.length > 0 ? (await import('tinyglobby')).globSync(globs, options) : [];
  return [...patterns.filter((pattern) => !globs.includes(pattern)), ...matches]
    .map((path) => resolve(root, path))
    .filter((folder) => !excludes(root, workspace, folder));
}

/** Undefined if no folder at or above `start` has a package. A manifest that cannot be read goes to `warn`, and counts as empty. */
export async function findWorkspace(start: string, warn: (message: string) => void): Promise<Workspace | undefined> {
  const read = new Map<string, Table>();
  const manifestAt = (folder: string): Table => {
    try {
      if (!read.has(folder)) read.set(folder, readTomlFile(join(folder, 'Cargo.toml'), 'the manifest'));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      warn(error.message);
      read.set(folder, {});
    }
    return read.get(folder) as Table;
  };
  const candidates = upFrom(start).filter(isPackage);
  const [nearest] = candidates;
  if (!nearest) return undefined;

  const named = asString(asTable(manifestAt(nearest).package).workspace);
  const isItsRoot = (folder: string): boolean => {
    const { workspace } = manifestAt(folder);
    return workspace !== undefined && (folder === nearest || !excludes(folder, asTable(workspace), nearest));
  };
  const root = named === undefined ? (candidates.find(isItsRoot) ?? nearest) : resolve(nearest, named);

  const manifests = new Map<string, Table>();
  const { workspace } = manifestAt(root);
  const listed = [root, nearest, ...(await membersOf(root, asTable(workspace)))];
  const folders = new Set(listed);
  for (const folder of folders) {
    if (!isPackage(folder)) continue;
    const manifest = manifestAt(folder);
    manifests.set(folder, manifest);
    for (const [, { path }] of [manifest, asTable(manifest.workspace)].flatMap(writtenDependencies))
      if (typeof path === 'string') folders.add(resolve(folder, path));
  }
  const isMember = (folder: string): boolean =>
    listed.includes(folder) ||
    (workspace !== undefined && isBelow(folder, root) && !excludes(root, asTable(workspace), folder));
  return { root, manifests, members: [...manifests.keys()].filter(isMember) };
}

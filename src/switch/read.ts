// Reads a repository, and sorts its files by what they are to Cargo.

import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { unique } from '../common/data.ts';
import { LIMITS } from '../common/io/limits.ts';
import { messageOf, type Problem } from '../common/run/errors.ts';
import { decodeText, type TextFile } from '../common/text/encoding.ts';
import { listRepository } from '../project/files.ts';
import { CHECKSUM_FILE } from './vendored.ts';

export type Kind = 'manifest' | 'lockfile' | 'config' | 'deny' | 'script' | 'prose';

export interface SourceFile extends TextFile {
  path: string;
  kind: Kind;
  bytes: Buffer;
}

export interface Repository {
  /** Cargo's files, and the others that may speak of a registry. */
  files: SourceFile[];
  /** The folders of vendored crates. */
  vendored: string[];
  /** Submodules and other repositories inside this one, and links that lead out of it. */
  foreign: string[];
  /** Each subject is a path. */
  problems: Problem[];
}

const KINDS: [RegExp, Kind][] = [
  [/(^|\/)Cargo\.toml$/, 'manifest'],
  [/(^|\/)Cargo\.lock$/, 'lockfile'],
  [/(^|\/)\.cargo\/config(\.toml)?$|(^|\/)\.cargo\/(?!\.?deny)[^/]*\.toml$/, 'config'],
  [/(^|\/)\.?deny\.toml$/, 'deny'],
  [
    /\.(md|mdx|markdown|rst|txt|adoc|html?|org|rs|patch|diff|log)$|(^|\/)(README|CHANGELOG|NOTES|CONTRIBUTING)$/i,
    'prose',
  ],
];

const isCargos = (kind: Kind): boolean => kind !== 'script' && kind !== 'prose';

/** Undefined for a file that is not text, or that cannot be about a registry. */
function readFile(root: string, path: string, kind: Kind): SourceFile | undefined {
  if (!isCargos(kind) && statSync(join(root, path)).size > LIMITS.listFile.bytes) return undefined;
  const bytes = readFileSync(join(root, path));
  try {
    const file = decodeText(bytes);
    return isCargos(kind) || /:\/\/|registr|cargo|crate|(\b|_)reg(\b|_)/i.test(file.text)
      ? { ...file, path, kind, bytes }
      : undefined;
  } catch {
    if (isCargos(kind) || (bytes.includes('CARGO_REGISTRIES_') && !bytes.includes(0)))
      throw new Error('its encoding is neither UTF-8 nor UTF-16');
    return undefined;
  }
}

/** `skipped` is a file to pass over: the checksum map. */
export async function readRepository(root: string, excluded: readonly string[], skipped: string): Promise<Repository> {
  const paths = await listRepository(root, excluded);
  const vendored = unique(
    paths
      .filter((path) => basename(path) === 'Cargo.toml' || basename(path) === CHECKSUM_FILE)
      .map(dirname)
      .filter((folder) => folder !== '.' && existsSync(join(root, folder, CHECKSUM_FILE))),
  );
  const vendoredSet = new Set(vendored);
  const isVendored = (path: string): boolean => path !== '.' && (vendoredSet.has(path) || isVendored(dirname(path)));
  const repository: Repository = {
    files: [],
    vendored: vendored.filter((path) => !isVendored(dirname(path))),
    foreign: [],
    problems: [],
  };
  // A link is edited where it leads, as what its own name makes it.
  const kinds = new Map<string, Kind>();
  for (const path of paths.filter((one) => !isVendored(one))) {
    const kind = KINDS.find(([pattern]) => pattern.test(path))?.[1] ?? 'script';
    const stats = lstatSync(join(root, path));
    if (stats.isDirectory()) repository.foreign.push(path);
    if (!statSync(join(root, path), { throwIfNoEntry: false })?.isFile() || (stats.isSymbolicLink() && !isCargos(kind)))
      continue;
    const real = stats.isSymbolicLink() ? relative(root, realpathSync(join(root, path))).replaceAll('\\', '/') : path;
    if (real.startsWith('../')) repository.foreign.push(path);
    else if (join(root, real) !== skipped && (isCargos(kind) || !kinds.has(real))) kinds.set(real, kind);
  }
  for (const [path, kind] of kinds) {
    try {
      const file = readFile(root, path, kind);
      if (file) repository.files.push(file);
    } catch (error) {
      repository.problems.push({ kind: 'project', subject: path, cause: `cannot read it: ${messageOf(error)}` });
    }
  }
  return repository;
}

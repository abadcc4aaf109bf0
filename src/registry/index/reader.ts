// What every kind of index offers: git, sparse, or a folder.
import { type IndexConfig, type IndexPart, parseIndexConfig, type Validators } from '../../cargo/index-file.ts';
import { crateAtPath } from '../../cargo/names.ts';
import { groupBy } from '../../common/data.ts';
import { hideUrlCredentials } from '../../common/text/secrets.ts';
import { IndexUnavailable } from '../../http/errors.ts';
import type { Commit, CommitVisitor } from '../git/repository.ts';

export interface CrateFiles {
  parts: IndexPart[];
  validators: Validators;
}

export interface History {
  /** Whether the index is still at this commit, found without cloning. */
  isAt(commit: Commit): Promise<boolean>;
  /** Visits the commits after the one that the index was opened with, and returns the tip. */
  read(visit: CommitVisitor): Promise<Commit | undefined>;
}

export interface IndexReader {
  readonly kind: 'git' | 'sparse' | 'folder';
  readonly history: History | undefined;
  config(): Promise<IndexConfig>;
  /** Every crate's lower-case name. Undefined for a sparse index, which has no listing. */
  names(): Promise<string[] | undefined>;
  /** Undefined when there is no such crate; `unchanged` when the validators still hold. */
  read(name: string, validators?: Validators): Promise<CrateFiles | 'unchanged' | undefined>;
  /** Makes later reads see what has been published since. */
  refresh(): Promise<void>;
  close(): void;
}

export function requireConfig(content: Buffer | undefined, where: string): IndexConfig {
  const config = content && parseIndexConfig(content.toString());
  if (!config) {
    const cause = content ? 'its config.json is not JSON with a "dl" key' : 'it has no config.json';
    throw new IndexUnavailable(
      [`${where} is not a Cargo index`, cause],
      `Check the URL or path against Cargo's configuration`,
    );
  }
  hideUrlCredentials(config.dl);
  hideUrlCredentials(config.api ?? '');
  return config;
}

/** Index files by crate. Whatever else the repository holds is left out. */
export function byCrate<T extends { path: string }>(files: T[]): Map<string, T[]> {
  const groups = groupBy(files, ({ path }) => crateAtPath(path) ?? '');
  groups.delete('');
  return groups;
}

// Where cargo keeps what it knows of one registry's index. A sparse index is kept here, and a git one in git-store.ts.

import { join } from 'node:path';
import type { Validators } from '../../cargo/index-file.ts';
import { readIfThere } from '../../common/io/files.ts';
import { decodeRows, encodeRows, type Rows, rowsPath } from './layout.ts';
import type { Staging } from './staging.ts';

export interface CrateRows {
  rows: Rows;
  /** Set if the rows are the registry's whole file. */
  validators?: Validators | undefined;
}

export interface IndexStore {
  config(): Promise<string | undefined>;
  /** `crate` is the lower-case name. */
  rows(crate: string): Promise<Rows>;
  /** Replaces these crates' rows, and the config.json if one is given. */
  write(config: string | undefined, crates: ReadonlyMap<string, CrateRows>, staging: Staging): Promise<void>;
}

export function sparseStore(folder: string): IndexStore {
  return {
    config: async () => readIfThere(join(folder, 'config.json'))?.toString(),
    rows: async (crate) => decodeRows(readIfThere(rowsPath(folder, crate))),
    async write(config, crates, staging) {
      if (config !== undefined) staging.write(join(folder, 'config.json'), config);
      for (const [crate, { rows, validators }] of crates)
        staging.write(rowsPath(folder, crate), encodeRows(rows, validators));
    },
  };
}

// Cargo's clone of a git index. New lines go in as a commit on top of what it has, and its next fetch replaces that.
//
// The objects are written here and not by the git library, for two reasons. The library writes in place, so a kill could
// leave half an object in cargo's repository. And the same files must give the same bytes on every machine.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { readBlob, readTree, resolveRef, type TreeEntry } from 'isomorphic-git';
import { parseIndexFile } from '../../cargo/index-file.ts';
import { indexPath } from '../../cargo/names.ts';
import { compareText, getOrInsert, groupBy, lazy } from '../../common/data.ts';
import { codeOf } from '../../common/run/errors.ts';
import type { CrateRows, IndexStore } from './index-store.ts';
import { GIT_TIP, type Rows } from './layout.ts';
import type { Staging } from './staging.ts';

type Entry = Pick<TreeEntry, 'mode' | 'path' | 'oid'>;

const FOLDER = '40000';
const SIGNATURE = 'registry-backup <registry-backup@localhost> 0 +0000';
const isFolder = ({ mode }: Entry): boolean => mode.endsWith(FOLDER);

export class GitStore implements IndexStore {
  readonly #repo: { fs: typeof fs; gitdir: string; cache: object };
  readonly #trees = new Map<string, Promise<Entry[]>>();

  constructor(folder: string) {
    this.#repo = { fs, gitdir: join(folder, '.git'), cache: {} };
  }

  readonly #tip = lazy(() =>
    resolveRef({ ...this.#repo, ref: GIT_TIP }).catch((error: unknown) => {
      if (codeOf(error) !== 'NotFoundError') throw error;
      return undefined;
    }),
  );

  /** `oid` is a tree's, or a commit's. */
  #entries(oid: string | undefined): Promise<Entry[]> {
    if (oid === undefined) return Promise.resolve([]);
    return getOrInsert(this.#trees, oid, async () => (await readTree({ ...this.#repo, oid })).tree);
  }

  async #file(path: string): Promise<Buffer | undefined> {
    let oid = await this.#tip();
    for (const name of path.split('/')) oid = (await this.#entries(oid)).find((entry) => entry.path === name)?.oid;
    return oid === undefined ? undefined : Buffer.from((await readBlob({ ...this.#repo, oid })).blob);
  }

  async config(): Promise<string | undefined> {
    return (await this.#file('config.json'))?.toString();
  }

  async rows(crate: string): Promise<Rows> {
    const { lines } = parseIndexFile((await this.#file(indexPath(crate))) ?? Buffer.alloc(0), crate);
    return new Map(lines.map(({ version, text }) => [version, text]));
  }

  #put(type: string, content: Buffer, staging: Staging): string {
    const object = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const oid = createHash('sha1').update(object).digest('hex');
    const path = join(this.#repo.gitdir, 'objects', oid.slice(0, 2), oid.slice(2));
    // Uncompressed, because builds of zlib do not all compress alike.
    if (!fs.existsSync(path)) staging.write(path, deflateSync(object, { level: 0 }));
    return oid;
  }

  /** The tree `base`, with these files put in. Their paths are split at the slashes. */
  async #putTree(base: string | undefined, files: [string[], string][], staging: Staging): Promise<string> {
    const entries = new Map((await this.#entries(base)).map((entry) => [entry.path, entry]));
    for (const [path, below] of groupBy(files, ([parts]) => parts[0] as string)) {
      const [parts, text] = below[0] as [string[], string];
      if (parts.length === 1)
        entries.set(path, { mode: '100644', path, oid: this.#put('blob', Buffer.from(text), staging) });
      else {
        const inside = below.map(([all, content]): [string[], string] => [all.slice(1), content]);
        entries.set(path, { mode: FOLDER, path, oid: await this.#putTree(entries.get(path)?.oid, inside, staging) });
      }
    }
    // Git sorts a folder as if its name ended in a slash.
    const keyOf = (entry: Entry): string => entry.path + (isFolder(entry) ? '/' : '');
    const rows = [...entries.values()]
      .sort((a, b) => compareText(keyOf(a), keyOf(b)))
      .flatMap((entry) => [
        Buffer.from(`${isFolder(entry) ? FOLDER : entry.mode} ${entry.path}\0`),
        Buffer.from(entry.oid, 'hex'),
      ]);
    return this.#put('tree', Buffer.concat(rows), staging);
  }

  async write(config: string | undefined, crates: ReadonlyMap<string, CrateRows>, staging: Staging): Promise<void> {
    const files = [...crates].map(([crate, { rows }]): [string[], string] => [
      indexPath(crate).split('/'),
      [...rows.values()].map((row) => `${row}\n`).join(''),
    ]);
    if (config !== undefined) files.push([['config.json'], config]);
    const [tip, { gitdir }] = [await this.#tip(), this.#repo];
    // With its parent, the commit lets the next fetch bring only what is new.
    const lines = [`tree ${await this.#putTree(tip, files, staging)}`, ...(tip ? [`parent ${tip}`] : [])];
    const commit = `${lines.join('\n')}\nauthor ${SIGNATURE}\ncommitter ${SIGNATURE}\n\nPinned versions\n`;
    const oid = this.#put('commit', Buffer.from(commit), staging);
    if (!fs.existsSync(join(gitdir, 'HEAD'))) {
      staging.write(join(gitdir, 'config'), '[core]\n\trepositoryformatversion = 0\n\tbare = false\n');
      staging.write(join(gitdir, 'HEAD'), 'ref: refs/heads/master\n');
    }
    // A run that finds this ref assumes that the rest of the repository is there. So it is written last, in case of a kill.
    staging.write(join(gitdir, GIT_TIP), `${oid}\n`);
  }
}

// Writes a backup folder: archives as they arrive, then the index, then the manifest, each by rename.
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { parseIndexConfig } from '../cargo/index-file.ts';
import { crateAtPath } from '../cargo/names.ts';
import { compareText, unique } from '../common/data.ts';
import { codeOf, Failure, UsageError } from '../common/errors.ts';
import { listFiles, moveIntoPlace, remove, sha256, sizeOf, TempFile } from '../common/files.ts';
import { digestGzipContent } from '../common/gzip.ts';
import { digestFile } from '../common/hashing.ts';
import { jsonByLine } from '../common/json-lines.ts';
import { Backup, hasManifest } from './backup.ts';
import { CONFIG, DEFAULT_LAYOUT, extraFileOf, INDEX, isReserved, MANIFEST, ORDER, PARTIAL, PENDING } from './layout.ts';
import { lockFolder } from './lock.ts';
import {
  type Archive,
  emptyManifest,
  type FileRecord,
  type Manifest,
  readManifest,
  type VersionRecord,
} from './manifest.ts';

const CASE_INSENSITIVE = process.platform === 'win32' || process.platform === 'darwin';

function loadManifest(root: string, layout: string | undefined): Manifest {
  if (!hasManifest(root)) return emptyManifest(layout ?? DEFAULT_LAYOUT);
  const manifest = readManifest(join(root, MANIFEST));
  if (layout === undefined || layout === manifest.layout) return manifest;
  throw new UsageError(
    `cannot use the output format ${layout}: the backup in ${root} is laid out as ${manifest.layout}. Keep that format, or choose another folder.`,
  );
}

function refuseForeignConfig(folder: string): void {
  const path = join(folder, CONFIG);
  if (sizeOf(path) === undefined || parseIndexConfig(readFileSync(path, 'utf8'))) return;
  throw new UsageError(
    `cannot write to ${folder}: its config.json is not a registry's, and would be overwritten. Choose another folder.`,
  );
}

function stampOf(root: string): string {
  const stats = statSync(join(root, MANIFEST), { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.mtimeNs} ${stats?.size}`;
}

export class Store extends Backup {
  /** Nothing was in the folder, so no file needs looking for. */
  readonly wasEmpty: boolean;
  readonly #stamp: string;
  /** Undefined when the store only plans. */
  readonly #unlock: (() => void) | undefined;
  readonly #tempFolder: string;
  #tempFiles = 0;
  /** Temporary files by the path that they get at commit. */
  readonly #staged = new Map<string, string>();
  readonly #folders = new Set<string>();
  #takenPaths: Set<string> | undefined;
  #modified = false;

  /** `layout` undefined means the folder's own. A store that only plans takes no lock and writes nothing. */
  static async open(root: string, layout: string | undefined, mode: 'write' | 'plan'): Promise<Store> {
    if (statSync(root, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new UsageError(`cannot keep a backup in ${root}: it is a file. Name a folder.`);
    }
    if (!hasManifest(root)) refuseForeignConfig(root);
    if (mode === 'plan') return new Store(root, layout, undefined);
    const created = mkdirSync(root, { recursive: true }) !== undefined;
    const release = await lockFolder(root);
    const unlock = (): void => {
      if (created && readdirSync(root).length === 0) rmdirSync(root);
      release();
    };
    try {
      remove(join(root, PARTIAL));
      return new Store(root, layout, unlock);
    } catch (error) {
      unlock();
      throw error;
    }
  }

  private constructor(root: string, layout: string | undefined, unlock: (() => void) | undefined) {
    const stamp = stampOf(root);
    super(root, loadManifest(root, layout));
    this.#stamp = stamp;
    this.#unlock = unlock;
    this.#tempFolder = join(this.root, PARTIAL, randomBytes(4).toString('hex'));
    this.wasEmpty = !existsSync(root) || readdirSync(root).length === 0;
  }

  /** Also names the crates in index files that no manifest has recorded yet. */
  override crateNames(): string[] {
    const unrecorded = (this.pending.size > 0 || this.manifest.files.length === 0) && existsSync(this.pathOf(INDEX));
    const onDisk = unrecorded ? listFiles(this.pathOf(INDEX)).flatMap((path) => crateAtPath(path) ?? []) : [];
    return unique([...super.crateNames(), ...onDisk]);
  }

  /** Says that a record changed, so that the manifest is written. */
  touch(): void {
    this.#modified = true;
  }

  /** Sets what the manifest says of the backup as a whole. */
  describe(fields: Partial<Omit<Manifest, 'files' | 'versions'>>): void {
    const differs = ([key, value]: [string, unknown]): boolean =>
      JSON.stringify(value) !== JSON.stringify(this.manifest[key as keyof Manifest]);
    if (Object.entries(fields).some(differs)) this.touch();
    Object.assign(this.manifest, fields);
  }

  /** A free path on the backup's own file system, so that a rename can finish the job. */
  tempPath(): string {
    if (this.#tempFiles === 0) mkdirSync(this.#tempFolder, { recursive: true });
    return `${this.#tempFolder}${sep}${this.#tempFiles++}`;
  }

  newFile(): TempFile {
    return new TempFile(this.tempPath());
  }

  /** Registers a new version. The caller puts it into the publish order. */
  register(record: VersionRecord): void {
    const key = (path: string): string => (CASE_INSENSITIVE ? path.toLowerCase() : path);
    // In the default layout, only letter case can make a path unusable.
    if (CASE_INSENSITIVE || this.manifest.layout !== DEFAULT_LAYOUT) {
      this.#takenPaths ??= new Set(this.manifest.versions.map((held) => key(this.archiveFile(held))));
      const path = key(this.archiveFile(record));
      if (this.#takenPaths.has(path) || isReserved(path) || /[^/]{256}/.test(path)) record.extra = true;
      this.#takenPaths.add(path);
    }
    const name = record.name.toLowerCase();
    const held = this.crates.get(name);
    if (held) held.push(record);
    else this.crates.set(name, [record]);
    this.touch();
  }

  /** Forgets a version that was never saved. */
  forget(record: VersionRecord): void {
    const name = record.name.toLowerCase();
    this.crates.set(name, this.crates.get(name)?.filter((other) => other !== record) ?? []);
    this.manifest.versions = this.manifest.versions.filter((other) => other !== record);
    this.touch();
  }

  /** Records the archive as saved if the file at its path has the right hash. */
  async adopt(record: VersionRecord, archive: Archive): Promise<boolean> {
    const digest = await digestFile(this.archivePath(record, archive));
    if (digest?.sha256 !== archive.cksum) return false;
    this.markSaved(archive, digest.size);
    return true;
  }

  /** Moves aside a whole archive with other bytes that is in the way: it may be the only copy. Returns its new path. */
  async keepAside(record: VersionRecord, archive: Archive): Promise<string | undefined> {
    const path = this.archivePath(record, archive);
    const digest = await digestFile(path);
    if (!digest || digest.sha256 === archive.cksum || !(await digestGzipContent(path))?.size) return undefined;
    moveIntoPlace(path, this.pathOf(extraFileOf(digest.sha256)));
    return extraFileOf(digest.sha256);
  }

  /** `from` must already have been checked against the archive's hash. */
  place(record: VersionRecord, archive: Archive, from: string, size: number): void {
    const path = this.archivePath(record, archive);
    this.#makeFolder(dirname(path));
    renameSync(from, path);
    this.markSaved(archive, size);
  }

  /** One system call a folder, where a recursive `mkdir` would spend up to three. */
  #makeFolder(folder: string): void {
    if (folder.length <= this.root.length || this.#folders.has(folder)) return;
    this.#makeFolder(dirname(folder));
    try {
      mkdirSync(folder);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    if (this.#folders.size > 4096) this.#folders.clear();
    this.#folders.add(folder);
  }

  markSaved(archive: Archive, size: number): void {
    if (archive.size !== size || archive.error) this.touch();
    archive.size = size;
    archive.error = undefined;
  }

  /** Prepares an index file, config.json or the publish order for the next commit. */
  stage(path: string, content: Buffer, details: Omit<FileRecord, 'path' | 'sha256'> = {}): void {
    const record = { path, sha256: sha256(content), ...details };
    if (JSON.stringify(record) !== JSON.stringify(this.files.get(path))) this.touch();
    const before = this.wasEmpty ? undefined : this.readFile(path);
    this.files.set(path, record);
    if (!this.#unlock || before?.content.equals(content)) return;
    // The file that this replaces may hold the only copy of a deleted version's line.
    this.#staged.set(path, this.#writeTemp([content], before !== undefined));
    this.touch();
  }

  /** What the file will hold after the commit. */
  readStaged(path: string): Buffer | undefined {
    const staged = this.#staged.get(path);
    return staged ? readFileSync(staged) : this.readFile(path)?.content;
  }

  #writeTemp(content: Iterable<Buffer | string>, flush: boolean): string {
    return this.newFile().fill(content, flush).path;
  }

  /** Makes this run's work the backup. Returns whether any file that the manifest lists was written. */
  async commit(): Promise<boolean> {
    if (this.#modified || this.readFile(ORDER)?.state !== 'recorded') {
      const { orderCsv } = await import('./order-csv.ts');
      this.stage(ORDER, Buffer.from(orderCsv(this.manifest.versions)));
    }
    if (!this.#modified && this.pending.size === 0) return false;
    this.manifest.files = [...this.files.values()].sort((a, b) => compareText(a.path, b.path));
    // Everything is written before the first rename, so a full disk stops the commit before it begins.
    const manifest = this.#writeTemp(jsonByLine(this.manifest), true);
    const hashes = [...this.pending, ...[...this.#staged.keys()].map((path) => this.files.get(path)?.sha256)];
    const pending = this.#writeTemp([JSON.stringify(hashes)], true);
    // The lock does not reach other machines or containers that share the folder.
    if (stampOf(this.root) !== this.#stamp) {
      throw new Failure(
        `cannot finish the backup in ${this.root}: another run changed it meanwhile. Run again, one run at a time.`,
      );
    }
    renameSync(pending, this.pathOf(PENDING));
    for (const [path, temp] of this.#staged) {
      this.#makeFolder(dirname(this.pathOf(path)));
      renameSync(temp, this.pathOf(path));
    }
    renameSync(manifest, this.pathOf(MANIFEST));
    remove(this.pathOf(PENDING));
    return this.#staged.size > 0;
  }

  close(): void {
    if (!this.#unlock) return;
    remove(this.pathOf(PARTIAL));
    this.#unlock();
  }
}

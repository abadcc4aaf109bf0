// A backup folder, read-only.
import { join, resolve, sep } from 'node:path';
import { type IndexLine, parseIndexFile } from '../cargo/index-file.ts';
import { type CrateVersion, expandMarkers, idOf } from '../cargo/names.ts';
import { asStrings, groupBy, tryJson, unique } from '../common/data.ts';
import { readIfThere, sha256, sizeOf } from '../common/files.ts';
import { crateOfFile, extraFileOf, indexFileOf, MANIFEST, PENDING } from './layout.ts';
import {
  type Archive,
  archivesOf,
  type FileRecord,
  type Manifest,
  readManifest,
  type VersionRecord,
} from './manifest.ts';

export interface StoredFile {
  content: Buffer;
  /** `pending`: a run wrote it whole, and was stopped before it wrote the manifest. */
  state: 'recorded' | 'pending' | 'damaged';
}

export function hasManifest(root: string): boolean {
  return sizeOf(join(root, MANIFEST)) !== undefined;
}

export function lineKey(crate: CrateVersion, cksum: string): string {
  return `${idOf(crate)} ${cksum}`;
}

export function linesByKey(content: Buffer | undefined, crate: string): Map<string, IndexLine> {
  const lines = content ? parseIndexFile(content, crate.toLowerCase()).lines : [];
  return new Map(lines.map((line) => [lineKey(line, line.cksum), line]));
}

export class Backup {
  readonly root: string;
  readonly manifest: Manifest;
  /** By path. */
  readonly files: Map<string, FileRecord>;
  /** By lower-case name. */
  readonly crates: Map<string, VersionRecord[]>;
  /** The hashes of the files that an interrupted commit was writing. */
  protected readonly pending: Set<string>;

  constructor(root: string, manifest: Manifest = readManifest(join(root, MANIFEST))) {
    this.root = resolve(root);
    this.manifest = manifest;
    this.files = new Map(manifest.files.map((file) => [file.path, file]));
    this.crates = groupBy(manifest.versions, ({ name }) => name.toLowerCase());
    this.pending = new Set(asStrings(tryJson(readIfThere(this.pathOf(PENDING))?.toString() ?? '')));
  }

  /** Called for every archive, so it skips the normalising that `join` does. */
  pathOf(relative: string): string {
    return this.root + sep + (sep === '/' ? relative : relative.replaceAll('/', sep));
  }

  /** Relative to the root. */
  archiveFile(record: VersionRecord, archive: Archive = record): string {
    return archive.extra ? extraFileOf(archive.cksum) : expandMarkers(this.manifest.layout, record, archive.cksum);
  }

  archivePath(record: VersionRecord, archive: Archive = record): string {
    return this.pathOf(this.archiveFile(record, archive));
  }

  crateNames(): string[] {
    return unique([...this.files.keys()].flatMap((path) => crateOfFile(path) ?? []).concat([...this.crates.keys()]));
  }

  readFile(relative: string): StoredFile | undefined {
    const content = readIfThere(this.pathOf(relative));
    if (!content) return undefined;
    const hash = sha256(content);
    return {
      content,
      state: hash === this.files.get(relative)?.sha256 ? 'recorded' : this.pending.has(hash) ? 'pending' : 'damaged',
    };
  }

  /** A crate's index lines by `lineKey`. None when its file is damaged. */
  lines(crate: string): Map<string, IndexLine> {
    const file = this.readFile(indexFileOf(crate));
    return linesByKey(file?.state === 'damaged' ? undefined : file?.content, crate);
  }

  /** Every file that belongs to the backup and is there, the manifest first. Anything else in the folder does not. */
  contents(): string[] {
    const archives = this.manifest.versions.flatMap((record) =>
      archivesOf(record).map((archive) => this.archiveFile(record, archive)),
    );
    return unique([MANIFEST, PENDING, ...this.files.keys(), ...archives]).filter(
      (path) => sizeOf(this.pathOf(path)) !== undefined,
    );
  }

  get bytes(): number {
    return this.manifest.versions.flatMap(archivesOf).reduce((sum, { size }) => sum + (size ?? 0), 0);
  }
}

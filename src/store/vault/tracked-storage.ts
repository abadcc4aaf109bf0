import type { Payload } from '../../common/io/payload.ts';
import type { Range, Storage } from './backends/storage.ts';
import { vaultNameOf } from './names.ts';

/** A storage as one run sees it: names have the letter case in which they were written, and each write is noted. */
export class TrackedStorage implements Storage {
  readonly where: string;
  readonly isRemote: boolean;
  readonly keepsBlobs: boolean;
  archived: ReadonlyMap<string, string> = new Map();
  /** The size of each object that this run has stored. */
  readonly written = new Map<string, number>();
  readonly #inner: Storage;
  /** The names that the store lists in another letter case, as Gitea does. */
  readonly #spellings = new Map<string, string>();

  constructor(inner: Storage) {
    this.#inner = inner;
    this.where = inner.where;
    this.isRemote = inner.isRemote;
    this.keepsBlobs = inner.keepsBlobs === true;
  }

  async list(): Promise<Map<string, number | undefined>> {
    const listing = new Map<string, number | undefined>();
    for (const [listed, size] of await this.#inner.list()) {
      const name = vaultNameOf(listed) ?? listed;
      if (name !== listed) this.#spellings.set(name, listed);
      listing.set(name, size);
    }
    const archived = [...(this.#inner.archived ?? [])];
    this.archived = new Map(archived.map(([listed, storageClass]) => [vaultNameOf(listed) ?? listed, storageClass]));
    return listing;
  }

  async get(name: string, range?: Range): Promise<Buffer | undefined> {
    const listed = this.#spellings.get(name);
    return (listed ? await this.#inner.get(listed, range) : undefined) ?? this.#inner.get(name, range);
  }

  async put(name: string, payload: Payload): Promise<void> {
    await this.#inner.put(name, payload);
    this.written.set(name, payload.size);
  }

  isPublic = (name: string): Promise<boolean> => this.#inner.isPublic(name);
  hidesExposure = async (): Promise<string | undefined> => this.#inner.hidesExposure?.();
  removeLeftovers = async (): Promise<string[]> => (await this.#inner.removeLeftovers?.()) ?? [];
  tempPath = (): string => this.#inner.tempPath();
  close = (): Promise<void> => this.#inner.close();
}

/** For a store whose listing has no sizes: asks for the object's last byte and one more. Undefined if it is not there. */
export async function hasSize(storage: Storage, name: string, size: number): Promise<boolean | undefined> {
  const end = await storage.get(name, { offset: size - 1, length: 2 });
  return end && end.length === 1;
}

// Fetches one archive into a temporary file whose hash is the index's.
import { createReadStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type CrateVersion, downloadTemplate, expandMarkers } from '../cargo/names.ts';
import { isDiskFull, messageOf } from '../common/errors.ts';
import type { TempFile } from '../common/files.ts';
import { formatBytes } from '../common/format.ts';
import { digestGzipContent, gunzipFile } from '../common/gzip.ts';
import { LIMITS } from '../common/limits.ts';
import type { Request } from '../http/client.ts';
import { describeStatus, HttpError } from '../http/errors.ts';
import { collect, type Head, header, type Sink } from '../http/sinks.ts';
import type { Access } from './access.ts';

/** The server answered, and the answer was no. */
export class StatusError extends HttpError {
  readonly head: Head;

  constructor(head: Head) {
    super(`${head.url.host} answered ${describeStatus(head.status)}`, false);
    this.head = head;
  }
}

export interface DownloadTarget {
  newFile(): TempFile;
  onBytes(amount: number): void;
}

interface Received {
  file: TempFile;
  sha256: string;
  firstByte: number | undefined;
}

/** Takes a body of this size off the downloader's hands, if it can. Its sink tells whether the archive was saved. */
export type Shortcut = (size: number) => Sink<Promise<boolean>> | undefined;

type Answer = Head & { received?: Received; handedOver?: Promise<boolean> };

export class Downloader {
  readonly #access: Access;
  readonly #template: string;
  readonly #target: DownloadTarget;

  constructor(access: Access, dl: string, target: DownloadTarget) {
    this.#access = access;
    this.#template = downloadTemplate(dl);
    this.#target = target;
  }

  /** Throws an HttpError when this one archive cannot be had. Undefined when the shortcut saved it. */
  fetch(crate: CrateVersion, cksum: string): Promise<TempFile>;
  fetch(crate: CrateVersion, cksum: string, shortcut: Shortcut | undefined): Promise<TempFile | undefined>;
  async fetch(crate: CrateVersion, cksum: string, shortcut?: Shortcut): Promise<TempFile | undefined> {
    const address = expandMarkers(this.#template, crate, cksum);
    if (address.startsWith('file:')) return this.#copy(address, cksum);
    try {
      return await this.#get(address, cksum, shortcut);
    } catch (error) {
      if (!crate.version.includes('+') || !(error instanceof HttpError)) throw error;
      // Cargo sends `+` as it is, but some servers, S3 among them, read it as a space.
      const escaped = { ...crate, version: crate.version.replace('+', '%2B') };
      return this.#get(expandMarkers(this.#template, escaped, cksum), cksum).catch((second: unknown) => {
        throw second instanceof HttpError ? error : second;
      });
    }
  }

  #get(address: string, cksum: string, shortcut?: Shortcut): Promise<TempFile | undefined> {
    const { http } = this.#access;
    let url: URL;
    try {
      url = new URL(address);
    } catch {
      throw new HttpError(`the "dl" in the index's config.json gives ${address}, which is not a URL`, false);
    }
    let wrongBefore: string | undefined;
    return http.retrying(async () => {
      const send = (credentials: Request['credentials']): Promise<Answer> =>
        http.once({ url, credentials }, (head) => this.#sink(head, shortcut));
      const answer = await this.#access.read(url, send);
      const { received, handedOver } = answer;
      if (handedOver) return (await handedOver) ? undefined : this.#get(address, cksum);
      if (!received) throw new StatusError(answer);
      if (received.sha256 === cksum) return received.file;
      // Damage on the way differs each time; the same wrong bytes twice are what the server has.
      const transient = received.sha256 !== wrongBefore;
      wrongBefore = received.sha256;
      return this.#unwrap(received, cksum, transient);
    });
  }

  #sink(head: Head, shortcut: Shortcut | undefined): Sink<Answer> {
    if (head.status !== 200) return collect(head, LIMITS.reply.bytes);
    const size = Number(header(head, 'content-length'));
    const other = size > 0 ? shortcut?.(size) : undefined;
    if (other) {
      this.#target.onBytes(size);
      return { ...other, end: () => ({ ...head, handedOver: other.end() }) };
    }
    const file = this.#target.newFile();
    let firstByte: number | undefined;
    return {
      write: (chunk) => {
        firstByte ??= chunk[0];
        file.write(chunk);
        this.#target.onBytes(chunk.length);
      },
      end: () => ({ ...head, received: { file, sha256: file.finish(), firstByte } }),
      discard: () => file.discard(),
    };
  }

  /** `Content-Encoding` cannot be trusted either way, so the hash decides whether there is a second gzip layer. */
  async #unwrap({ file, sha256, firstByte }: Received, cksum: string, transient: boolean): Promise<TempFile> {
    try {
      if ((await digestGzipContent(file.path))?.sha256 === cksum) return (await this.#save(gunzipFile(file.path))).file;
    } finally {
      file.discard();
    }
    const got = firstByte === 0x3c ? 'an HTML page' : `${formatBytes(file.size)} with SHA-256 ${sha256}`;
    throw new HttpError(`checksum mismatch: the index says ${cksum}, but the registry sent ${got}`, transient);
  }

  async #copy(address: string, cksum: string): Promise<TempFile> {
    try {
      const received = await this.#save(createReadStream(fileURLToPath(address)));
      this.#target.onBytes(received.file.size);
      return received.sha256 === cksum ? received.file : await this.#unwrap(received, cksum, false);
    } catch (error) {
      if (isDiskFull(error) || error instanceof HttpError) throw error;
      throw new HttpError(`cannot read the archive: ${messageOf(error)}`, false);
    }
  }

  async #save(chunks: AsyncIterable<Buffer>): Promise<Received> {
    const file = this.#target.newFile();
    try {
      for await (const chunk of chunks) file.write(chunk);
      return { file, sha256: file.finish(), firstByte: undefined };
    } catch (error) {
      file.discard();
      throw error;
    }
  }
}

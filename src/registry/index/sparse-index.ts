// A sparse index: one HTTP request for each crate's file.

import type { IndexConfig, Validators } from '../../cargo/index-file.ts';
import { indexPath } from '../../cargo/names.ts';
import { sparseBase } from '../../cargo/registry-url.ts';
import { LIMITS } from '../../common/io/limits.ts';
import { HttpError, IndexUnavailable, StatusError } from '../../http/errors.ts';
import { header } from '../../http/sinks.ts';
import { type Access, isRefusal } from '../access.ts';
import { type CrateFiles, type IndexReader, requireConfig } from './reader.ts';

const HEADERS = { 'cargo-protocol': 'version=1', accept: 'text/plain' };
const ABSENT = [404, 410, 451];

export class SparseIndex implements IndexReader {
  readonly kind = 'sparse';
  readonly history = undefined;
  readonly #url: string;
  readonly #base: string;
  readonly #access: Access;
  #revalidate = false;

  constructor(url: string, access: Access) {
    this.#url = url;
    this.#base = sparseBase(url);
    this.#access = access;
  }

  async config(): Promise<IndexConfig> {
    const what = `cannot read the index ${this.#url}`;
    const request = { url: new URL('config.json', this.#base), headers: HEADERS };
    const reply = await this.#access.fetch(request, LIMITS.configFile.bytes, 'probe').catch((error: unknown) => {
      throw error instanceof HttpError
        ? new IndexUnavailable([what, error.message], 'Check the URL and the network')
        : error;
    });
    if (isRefusal(reply) || reply.status === 400) throw await this.#access.refusal(what, reply);
    if (reply.status === 402)
      throw new IndexUnavailable([what, new StatusError(reply).message], `Check the account's billing`);
    return requireConfig(reply.status === 200 ? reply.body : undefined, this.#url);
  }

  async names(): Promise<undefined> {
    return undefined;
  }

  async read(name: string, { etag, lastModified }: Validators = {}): Promise<CrateFiles | 'unchanged' | undefined> {
    const path = indexPath(name);
    const headers: Record<string, string> = { ...HEADERS };
    if (etag) headers['if-none-match'] = etag;
    else if (lastModified) headers['if-modified-since'] = lastModified;
    if (this.#revalidate) headers['cache-control'] = 'no-cache';
    const reply = await this.#access.fetch({ url: new URL(path, this.#base), headers }, LIMITS.indexFile.bytes);
    if (ABSENT.includes(reply.status)) return undefined;
    if (reply.status === 304 && (etag || lastModified)) return 'unchanged';
    if (reply.status !== 200) throw new StatusError(reply);
    if (/^\s*</.test(reply.body.toString('latin1', 0, 64)))
      throw new HttpError(`${reply.url.host} sent an HTML page`, false);
    const modified = header(reply, 'last-modified');
    // A date counts in whole seconds, so it cannot vouch for a file that may change again within this one.
    const isReliable = modified && modified !== header(reply, 'date');
    return {
      parts: [{ path, content: reply.body }],
      validators: { etag: header(reply, 'etag'), lastModified: isReliable ? modified : undefined },
    };
  }

  async refresh(): Promise<void> {
    this.#revalidate = true;
  }

  close(): void {}
}

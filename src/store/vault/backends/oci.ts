// Objects in an OCI registry. Each is one blob on a manifest with a tag of its own, or a clean-up would take it.

import { asArray, asString, asStrings, asTable, tryJson } from '../../../common/data.ts';
import { scratchPaths } from '../../../common/io/files.ts';
import { type Payload, payloadOf } from '../../../common/io/payload.ts';
import { excerpt } from '../../../common/text/format.ts';
import type { HttpClient } from '../../../http/client.ts';
import { describeStatus, HttpError } from '../../../http/errors.ts';
import type { Request } from '../../../http/exchange.ts';
import { header, isSuccess, type Reply } from '../../../http/sinks.ts';
import { describeAddress } from './address.ts';
import type { GivenLogin } from './oci-login.ts';
import { findLogin } from './oci-login.ts';
import { type OciAddress, OciSession } from './oci-session.ts';
import { bodyInRange, persist, persistWrite, rangeHeader } from './remote.ts';
import { ListingRefused, NameTaken, type Range, type Storage, StorageError } from './storage.ts';

const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';
const CONFIG = 'application/vnd.cargo-registry-backup.config.v1+json';
const LAYER = 'application/vnd.cargo-registry-backup.object.v1';
const EMPTY_CONFIG = payloadOf(Buffer.from('{}'));
const PAGE_SIZE = 1000;

/** A tag cannot hold a slash, and no name has an underscore. */
const tagOf = (name: string): string => name.replace('/', '_');
const descriptorOf = (mediaType: string, { sha256, size }: Payload): object => ({
  mediaType,
  digest: `sha256:${sha256}`,
  size,
});

export class OciStorage implements Storage {
  readonly where: string;
  readonly isRemote = true;
  readonly keepsBlobs = true;
  readonly tempPath = scratchPaths();
  readonly #http: HttpClient;
  readonly #session: OciSession;
  readonly #writes: boolean;
  /** Each object's blob, once its manifest has been read. */
  readonly #digests = new Map<string, string>();
  #config: Promise<void> | undefined;

  constructor(address: OciAddress, http: HttpClient, login: GivenLogin, writes: boolean) {
    this.where = describeAddress(address);
    this.#http = http;
    this.#writes = writes;
    this.#session = new OciSession(address, http, () => findLogin(address, login), writes);
  }

  async #send(path: string | URL, request: Omit<Request, 'url'> = {}): Promise<Reply> {
    return this.#session.send({ ...request, url: new URL(path, await this.#session.base()) });
  }

  async #refusal(what: string, reply: Reply, Refusal = StorageError): Promise<StorageError> {
    const [first] = asArray(asTable(tryJson(reply.body.toString())).errors).map(asTable);
    const detail = excerpt([first?.code, first?.message].filter(Boolean).join(': '), 300);
    let advice = 'Check the address, and that the repository exists if this registry does not create one by itself';
    if (reply.status === 401 || reply.status === 403) {
      const permission = this.#writes
        ? 'packages: write'
        : 'packages: read, and that the package\'s settings name this repository under "Manage Actions access"';
      advice = (await this.#session.login())
        ? `The login was refused: check --vault-username and --vault-token, or in a workflow the permission ${permission}`
        : 'No login was found: give --vault-username and --vault-token, or run docker login';
    }
    const answer = `${reply.url.host} answered ${describeStatus(reply.status)}${detail ? ` (${detail})` : ''}`;
    return new Refusal(`cannot ${what}: ${answer}`, advice);
  }

  async list(): Promise<Map<string, number | undefined>> {
    const what = `list the vault ${this.where}`;
    const objects = new Map<string, undefined>();
    const followed = new Set<string>();
    let isGuess = false;
    for (let next: string | URL | undefined = `tags/list?n=${PAGE_SIZE}`; next; ) {
      const path: string | URL = next;
      const { reply, tags } = await persist(this.#http, what, async () => {
        const reply = await this.#send(path);
        const body = asTable(tryJson(reply.body.toString()));
        // Only a registry's own word means that the repository is new: any web server can say 404.
        if (reply.status === 404 && objects.size === 0 && Array.isArray(body.errors)) return { reply, tags: [] };
        // ECR's `last` is a token of its own, and it would have given a link if there were more.
        if (isGuess && [400, 405].includes(reply.status)) return { reply, tags: [] };
        if (!isSuccess(reply))
          throw await this.#refusal(
            what,
            reply,
            reply.status === 403 && objects.size === 0 ? ListingRefused : StorageError,
          );
        if (!('tags' in body || 'name' in body)) throw new HttpError(`${reply.url.host} sent no list of tags`, true);
        return { reply, tags: asStrings(body.tags) };
      });
      const before = objects.size;
      for (const tag of tags) objects.set(tag.replace('_', '/'), undefined);
      const link = /<([^>]+)>[^,]*rel="?next/.exec(header(reply, 'link') ?? '')?.[1];
      if (link && tags.length > 0 && objects.size === before)
        throw new StorageError(`cannot ${what}: the registry repeats a page of tags`, 'Run again');
      // Some registries give no link, and cap a page at a round number of their own.
      isGuess = !link && objects.size > before && tags.length % 50 === 0;
      if (link && followed.size < followed.add(link).size) next = new URL(link, reply.url);
      else next = isGuess ? `tags/list?n=${PAGE_SIZE}&last=${tags.at(-1)}` : undefined;
    }
    return objects;
  }

  async #digestOf(name: string): Promise<string | undefined> {
    if (this.#digests.has(name)) return this.#digests.get(name);
    const reply = await this.#send(`manifests/${tagOf(name)}`, { headers: { accept: MANIFEST } });
    if (reply.status === 404) return undefined;
    if (!isSuccess(reply)) throw await this.#refusal(`read ${name} in ${this.where}`, reply);
    const digest = asString(asTable(asArray(asTable(tryJson(reply.body.toString())).layers)[0]).digest) ?? '';
    if (!/^sha256:[0-9a-f]{64}$/.test(digest)) return undefined;
    this.#digests.set(name, digest);
    return digest;
  }

  async get(name: string, range?: Range): Promise<Buffer | undefined> {
    const what = `read ${name} in ${this.where}`;
    const digest = await persist(this.#http, what, () => this.#digestOf(name));
    if (!digest) return undefined;
    const reply = await persist(this.#http, what, () => this.#send(`blobs/${digest}`, { headers: rangeHeader(range) }));
    if (reply.status === 404) return undefined;
    if (isSuccess(reply) || reply.status === 416) return bodyInRange(reply, range);
    throw await this.#refusal(what, reply);
  }

  async #upload(what: string, body: Payload): Promise<void> {
    const begin = async (): Promise<URL> => {
      const reply = await this.#send('blobs/uploads/', { method: 'POST' });
      const location = header(reply, 'location');
      if (!isSuccess(reply) || !location) throw await this.#refusal(what, reply);
      const url = new URL(location, reply.url);
      url.search += `${url.search ? '&' : ''}digest=sha256%3A${body.sha256}`;
      return url;
    };
    await persist(this.#http, what, async () => {
      const url = await persist(this.#http, what, begin);
      const reply = await this.#send(url, {
        method: 'PUT',
        headers: { 'content-type': 'application/octet-stream' },
        body,
      });
      // The registry has forgotten the upload, or the bytes changed on the way.
      if (reply.status === 404 || reply.body.includes('DIGEST_INVALID'))
        throw new HttpError(`${reply.url.host} answered ${describeStatus(reply.status)} to an upload`, true);
      if (!isSuccess(reply)) throw await this.#refusal(what, reply);
    });
  }

  async #ensureConfig(what: string): Promise<void> {
    const reply = await persist(this.#http, what, () => this.#send(`blobs/sha256:${EMPTY_CONFIG.sha256}`));
    if (!isSuccess(reply)) await this.#upload(what, EMPTY_CONFIG);
  }

  async put(name: string, payload: Payload): Promise<void> {
    const what = `write ${name} to ${this.where}`;
    this.#config ??= this.#ensureConfig(what);
    await this.#config;
    await this.#upload(what, payload);
    const manifest = {
      schemaVersion: 2,
      mediaType: MANIFEST,
      config: descriptorOf(CONFIG, EMPTY_CONFIG),
      // With the title, `oras pull` saves the object under its name.
      layers: [{ ...descriptorOf(LAYER, payload), annotations: { 'org.opencontainers.image.title': name } }],
    };
    const tag = async (): Promise<void> => {
      const body = Buffer.from(JSON.stringify(manifest));
      const reply = await this.#send(`manifests/${tagOf(name)}`, {
        method: 'PUT',
        headers: { 'content-type': MANIFEST },
        body,
      });
      // Another run may be in the middle of linking the same config blob.
      if (reply.body.includes('BLOB_UNKNOWN'))
        throw new HttpError(`${reply.url.host} does not show an uploaded blob`, true);
      if (!isSuccess(reply)) throw await this.#refusal(what, reply);
    };
    // The protocol has no way to write a tag only if it is free, so this looks first. A new repository may refuse the look.
    const there = await persist(this.#http, what, () =>
      this.#send(`manifests/${tagOf(name)}`, { headers: { accept: MANIFEST } }),
    );
    if (isSuccess(there)) throw new NameTaken(name, this.where);
    await persistWrite(this.#http, what, tag, async () => (await this.#digestOf(name)) !== undefined);
  }

  async isPublic(name: string): Promise<boolean> {
    const url = new URL(`manifests/${tagOf(name)}`, await this.#session.base());
    const reply = await persist(this.#http, `ask whether anyone may read ${this.where}`, () =>
      this.#session.sendAnonymously({ url, headers: { accept: MANIFEST } }),
    );
    return isSuccess(reply) && reply.body.includes(LAYER);
  }

  close(): Promise<void> {
    return this.#http.close();
  }
}

// The calls that change a registry: publish, yank and unyank.
import type { CrateVersion } from '../cargo/names.ts';
import { asString, asStrings, asTable, tryJson } from '../common/data.ts';
import { excerpt } from '../common/format.ts';
import { LIMITS } from '../common/limits.ts';
import type { Request } from '../http/client.ts';
import { describeStatus, HttpError } from '../http/errors.ts';
import { collect, isSuccess, type Reply } from '../http/sinks.ts';
import { type Access, isRefusal } from './access.ts';
import type { Operation } from './credential-process.ts';

/** How servers word a refusal that comes from being busy, such as SQLite's "database is locked". */
const BUSY = /\b(is locked|busy|deadlock|try again|too many connections|timed out)\b|\.lock\b.*exists/i;

/** The registry understood the request and said no. */
export class Rejection extends HttpError {
  readonly reply: Reply;

  constructor(reply: Reply, detail: string) {
    super(
      `the registry answered ${describeStatus(reply.status)}${detail ? `: ${excerpt(detail, 500)}` : ''}`,
      BUSY.test(detail),
    );
    this.reply = reply;
  }
}

/** The details of a reply in the form that Cargo's API has for errors. Undefined for any other text. */
export function errorsIn(text: string): string[] | undefined {
  const { errors } = asTable(tryJson(text));
  return Array.isArray(errors)
    ? errors.map((error) => asString(asTable(error).detail) ?? JSON.stringify(error))
    : undefined;
}

/** Returns the reply's warnings. Several servers report errors with status 200. */
function judge(reply: Reply): string[] {
  const text = reply.body.toString().trim();
  const { warnings, ok } = asTable(tryJson(text));
  const details = errorsIn(text);
  const isPage = text.startsWith('<');
  if (!isSuccess(reply) || details || ok === false || isPage) {
    throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
  }
  return Object.entries(asTable(warnings)).flatMap(([kind, items]) =>
    asStrings(items).map((item) => `${kind}: ${item}`),
  );
}

function withLength(bytes: Buffer): Buffer[] {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(bytes.length);
  return [length, bytes];
}

export class WebApi {
  readonly #access: Access;
  readonly #base: string;

  constructor(access: Access, api: string) {
    this.#access = access;
    this.#base = `${api}/api/v1/crates`;
  }

  /** One attempt: an upload may only be repeated after asking the index whether it was taken. */
  publish({ name, version }: CrateVersion, cksum: string, metadata: Buffer, archive: Buffer): Promise<string[]> {
    const body = Buffer.concat([...withLength(metadata), ...withLength(archive)]);
    return this.#send(
      { url: `${this.#base}/new`, method: 'PUT', body },
      { operation: 'publish', name, vers: version, cksum },
    );
  }

  /** One attempt. */
  async setYanked({ name, version }: CrateVersion, yanked: boolean): Promise<void> {
    const operation = yanked ? 'yank' : 'unyank';
    const request: Request = {
      url: `${this.#base}/${name}/${version}/${operation}`,
      method: yanked ? 'DELETE' : 'PUT',
    };
    await this.#send(request, { operation, name, vers: version });
  }

  async #send(request: Request, operation: Operation, refused?: string): Promise<string[]> {
    const token = await this.#access.token(new URL(request.url), operation);
    const headers = { accept: 'application/json', ...(request.body && { 'content-type': 'application/octet-stream' }) };
    const credentials = token ? { authorization: token } : undefined;
    const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) =>
      collect(head, LIMITS.reply.bytes),
    );
    if (isRefusal(reply) && token && !refused) {
      // The token may have expired, and its provider may have another.
      this.#access.tokens.forget(token);
      if ((await this.#access.tokens.get(operation)) !== token) return this.#send(request, operation, token);
    }
    return judge(reply);
  }
}

// Cargo's web API: publish, yank, unyank and owners.
import type { CrateVersion } from '../cargo/names.ts';
import { asString, asStrings, asTable, tryJson } from '../common/data.ts';
import { LIMITS } from '../common/io/limits.ts';
import { excerpt } from '../common/text/format.ts';
import { describeStatus, HttpError } from '../http/errors.ts';
import type { Request } from '../http/exchange.ts';
import { collect, isSuccess, type Reply } from '../http/sinks.ts';
import { type Access, isRefusal } from './access.ts';
import type { Operation } from './credential-process.ts';

/** How servers word a refusal that comes from being busy, such as SQLite's "database is locked". */
const BUSY = /\b(is locked|busy|deadlock|try again|too many connections|rate.?limit\w*|timed out)\b|\.lock\b.*exists/i;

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

/** Several servers report errors with status 200. */
function judge(reply: Reply): void {
  const text = reply.body.toString().trim();
  const { ok } = asTable(tryJson(text));
  const details = errorsIn(text);
  const isPage = text.startsWith('<');
  if (!isSuccess(reply) || details || ok === false || isPage) {
    throw new Rejection(reply, details?.join('; ') || (isPage ? 'an HTML page' : text));
  }
}

function withLength(bytes: Buffer): Buffer[] {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(bytes.length);
  return [length, bytes];
}

export class WebApi {
  readonly #access: Access;
  readonly #base: string;
  /** Some servers need an upload's Content-Type, and others refuse it with 415. */
  #sendsType = true;

  constructor(access: Access, api: string) {
    this.#access = access;
    this.#base = `${api}/api/v1/crates`;
  }

  /** One attempt: an upload may only be repeated after asking the index whether it was taken. Returns warnings. */
  async publish({ name, version }: CrateVersion, cksum: string, metadata: Buffer, archive: Buffer): Promise<string[]> {
    const body = Buffer.concat([...withLength(metadata), ...withLength(archive)]);
    const upload = (withType: boolean): Promise<Reply> =>
      this.#send(
        {
          url: `${this.#base}/new`,
          method: 'PUT',
          body,
          headers: withType ? { 'content-type': 'application/octet-stream' } : {},
        },
        { operation: 'publish', name, vers: version, cksum },
      );
    const withType = this.#sendsType;
    const reply = await upload(withType).catch(async (error: unknown) => {
      if (!withType || !(error instanceof Rejection) || error.reply.status !== 415) throw error;
      const taken = await upload(false);
      this.#sendsType = false;
      return taken;
    });
    const { warnings } = asTable(tryJson(reply.body.toString()));
    return Object.entries(asTable(warnings)).flatMap(([kind, items]) =>
      asStrings(items).map((item) => `${kind}: ${item}`),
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

  /** The logins of a crate's owners. Cargo sends its token with this, whether or not reading needs one. */
  async owners(name: string): Promise<string[]> {
    const request = { url: `${this.#base}/${name}/owners` };
    const reply = await this.#access.http.retrying(() => this.#send(request, { operation: 'owners', name }));
    const { users } = asTable(tryJson(reply.body.toString()));
    if (!Array.isArray(users)) throw new HttpError('its reply has no list of owners', false);
    return users.flatMap((user) => asString(asTable(user).login) ?? []);
  }

  /** One attempt. */
  async addOwner(name: string, login: string): Promise<void> {
    const body = Buffer.from(JSON.stringify({ users: [login] }));
    const headers = { 'content-type': 'application/json' };
    await this.#send(
      { url: `${this.#base}/${name}/owners`, method: 'PUT', body, headers },
      { operation: 'owners', name },
    );
  }

  async #send(request: Request, operation: Operation, refused?: string): Promise<Reply> {
    const token = await this.#access.token(new URL(request.url), operation);
    const headers = { accept: 'application/json', ...request.headers };
    const credentials = token ? { authorization: token } : undefined;
    const reply = await this.#access.http.once({ ...request, headers, credentials }, (head) =>
      collect(head, LIMITS.reply.bytes),
    );
    if (isRefusal(reply) && token && !refused) {
      // The token may have expired, and its provider may have another.
      this.#access.tokens.forget(token);
      if ((await this.#access.tokens.get(operation)) !== token) return this.#send(request, operation, token);
    }
    judge(reply);
    return reply;
  }
}

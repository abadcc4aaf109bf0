// Decides which requests carry the registry's token.

import type { Failure } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import type { HttpClient } from '../http/client.ts';
import { describeStatus, type Head, LoginRefused } from '../http/errors.ts';
import type { Request } from '../http/exchange.ts';
import { isLoopback } from '../http/network.ts';
import { header, type Reply } from '../http/sinks.ts';
import type { Operation } from './credential-process.ts';
import { Firewall } from './firewall.ts';
import type { Tokens } from './tokens.ts';

export const READ: Operation = { operation: 'read' };

export function isRefusal({ status }: { status: number }): boolean {
  return status === 401 || status === 403;
}

type Send<T> = (credentials: Request['credentials']) => Promise<T>;

export class Access {
  readonly http: HttpClient;
  readonly tokens: Tokens;
  /** config.json says `auth-required`: as in Cargo, the token then also goes to whichever host `dl` names. */
  required = false;
  /** What this vendor wants before a token, such as `Bearer`. */
  scheme: string | undefined;
  readonly #events: Events;
  /** The origins of the index and the API. */
  readonly #own = new Set<string>();
  /** Origins that turned an anonymous request away and then took the token. */
  readonly #wantToken = new Set<string>();
  readonly #firewall: Firewall;
  #accepted: string | undefined;
  #warned = false;

  constructor(http: HttpClient, tokens: Tokens, events: Events) {
    this.http = http;
    this.tokens = tokens;
    this.#events = events;
    this.#firewall = new Firewall(http);
  }

  addOrigin(url: string | undefined): void {
    if (url && /^https?:/i.test(url) && URL.canParse(url)) this.#own.add(new URL(url).origin);
  }

  fetch(request: Request & { url: URL }, limit?: number, mode?: 'probe'): Promise<Reply> {
    const send = (credentials: Request['credentials']): Promise<Reply> =>
      this.http.fetch({ ...request, credentials }, limit);
    return this.read(request.url, send, mode);
  }

  /** Whether every read from this origin carries the token. */
  alwaysSendsToken({ origin }: URL): boolean {
    return this.required || this.#wantToken.has(origin) || (this.tokens.explicit && this.#own.has(origin));
  }

  /** Whether the registry has turned a request away without the token, and then taken it with the token. */
  get isTokenAccepted(): boolean {
    return this.#wantToken.size > 0;
  }

  isOwn({ origin }: URL): boolean {
    return this.#own.has(origin);
  }

  /**
   * Sends a read with the token where it is known to be wanted, and otherwise anonymously first.
   * A `probe` is the first contact: always anonymous first, and some servers hide a private registry behind a 404.
   */
  read<T extends Head>(url: URL, send: Send<T>, mode?: 'probe'): Promise<T> {
    const noting: Send<T> = async (credentials) => {
      const reply = await send(credentials);
      if (reply.status < 400) this.#firewall.noteServed(url, credentials);
      return reply;
    };
    return this.#firewall.outlast(url, () => this.#readOnce(url, noting, mode));
  }

  async #readOnce<T extends Head>(url: URL, send: Send<T>, mode: 'probe' | undefined): Promise<T> {
    const { origin } = url;
    const own = this.#own.has(origin);
    const wanted = !mode && this.alwaysSendsToken(url);
    const token = wanted ? await this.token(url, READ) : undefined;
    const first = await send(token ? { authorization: token } : undefined);
    if (first.status < 400) {
      this.#accepted = token ?? this.#accepted;
      return first;
    }
    if (token) {
      if (!isRefusal(first) || this.#accepted === undefined) return first;
      // A token that worked has expired. Its provider is asked once, however many requests fail with it.
      if (token === this.#accepted) this.tokens.forget(token);
      this.#accepted = '';
    } else {
      const challenged = isRefusal(first) || first.status === 400 || (mode && first.status === 404);
      if (!challenged || !(own || this.tokens.explicit)) return first;
    }
    const lines = Object.keys(first.headers).map((name) => `${name}: ${header(first, name)}`);
    const fresh = await this.token(url, READ, lines);
    if (!fresh || fresh === token) return first;
    const second = await send({ authorization: fresh });
    if (second.status < 400) {
      this.#wantToken.add(origin);
      this.#accepted = fresh;
    }
    // The anonymous reply is the one that says where to log in.
    second.headers['www-authenticate'] ??= first.headers['www-authenticate'];
    return second;
  }

  /** The token, for sending to `url`. */
  async token(url: URL, operation: Operation, headers?: string[]): Promise<string | undefined> {
    const token = await this.tokens.get(operation, headers);
    if (token && url.protocol === 'http:' && !this.#warned && !isLoopback(url)) {
      this.#warned = true;
      this.#events.warn(`the token goes to ${url.host} over plain http, where others can read it. Use https.`);
    }
    return token;
  }

  /** The one message about the token. */
  async refusal(what: string, head: Head): Promise<Failure> {
    const token = await this.tokens.get(READ);
    const lacksScheme =
      this.scheme && !token?.includes(' ')
        ? `, and this kind of server wants "${this.scheme} " before it, so give it as "${this.scheme} ${this.scheme === 'Basic' ? 'BASE64' : 'TOKEN'}"`
        : '';
    const cause = token ? `the token was refused${lacksScheme}` : 'it needs a token and none was found';
    const login = /login_url\s*=\s*"([^"]*)"/i.exec(header(head, 'www-authenticate') ?? '')?.[1];
    return new LoginRefused(
      [what, `${head.url.host} answered ${describeStatus(head.status)}; ${cause}`],
      login ? `${this.tokens.advice}. Tokens are issued at ${login}` : this.tokens.advice,
      head,
    );
  }
}

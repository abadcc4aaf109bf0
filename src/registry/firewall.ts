// A firewall in front of a registry often answers 403, and not 429, to a client that is too fast. A registry also answers
// 403 for a crate that the token may not have. This tells the two apart, and waits out the first.

import { getOrInsert } from '../common/data.ts';
import type { HttpClient } from '../http/client.ts';
import { describeStatus, type Head, HttpError, saysLimit } from '../http/errors.ts';
import type { Request } from '../http/exchange.ts';
import { backOff } from '../http/pacer.ts';
import { collectStart, isSuccess } from '../http/sinks.ts';

/** Many requests are refused at once, and each wants to know whether the host refuses everything. They share an answer for this long. */
const ASK_EVERY_MS = 250;
const MOST_DOUBTS = 6;

interface Host {
  /** The last request that it served. */
  served?: Request;
  /** Whether it has shown that its refusals can pass. */
  hasLimit?: true;
  asked?: { at: number; refusesAll: Promise<boolean> };
}

export class Firewall {
  readonly #http: HttpClient;
  readonly #hosts = new Map<string, Host>();

  constructor(http: HttpClient) {
    this.#http = http;
  }

  #host({ origin }: URL): Host {
    return getOrInsert(this.#hosts, origin, () => ({}));
  }

  noteServed(url: URL, credentials: Request['credentials']): void {
    this.#host(url).served = { url, credentials };
  }

  /** Asks again for what the host has served before. If that is refused now, the refusals are not about single crates. */
  #refusesAll(host: Host): Promise<boolean> {
    if (!host.served) return Promise.resolve(false);
    if (!host.asked || performance.now() - host.asked.at > ASK_EVERY_MS) {
      const asking = this.#http.once(host.served, (head) => collectStart(head, 1));
      const asked = {
        at: Infinity,
        refusesAll: asking.then(
          ({ status }) => status === 403,
          () => false,
        ),
      };
      void asked.refusesAll.then(() => Object.assign(asked, { at: performance.now() }));
      host.asked = asked;
    }
    return host.asked.refusesAll;
  }

  /** Repeats `attempt` for as long as its 403 looks like a limit. Throws if a ban outlasts the client's patience. */
  async outlast<T extends Head>(url: URL, attempt: () => Promise<T>): Promise<T> {
    const [http, host] = [this.#http, this.#host(url)];
    let doubts = 0;
    for (let tries = 0; ; tries++) {
      const sentAt = performance.now();
      const reply = await attempt();
      if (tries > 0 && isSuccess(reply)) {
        host.hasLimit = true;
        http.holdBack(reply, sentAt);
      }
      if (reply.status !== 403 || http.patienceMs === 0) return reply;
      if (saysLimit(reply) || (await this.#refusesAll(host))) {
        host.hasLimit = true;
        if (!http.holdBack(reply, sentAt))
          throw new HttpError(
            `${reply.url.host} answered ${describeStatus(403)} to every request for minutes, as after a ban or once a token is revoked. Check the token, lower --requests-per-second, and run again`,
            false,
            false,
            403,
          );
      } else {
        // A limit lets some requests through, so one refusal beside one success proves nothing. It takes a second refusal,
        // or several from a host that is known to have a limit.
        const mostDoubts = host.hasLimit ? MOST_DOUBTS : Number(host.served !== undefined);
        if (++doubts > mostDoubts) return reply;
      }
      await backOff(tries, http.signal);
    }
  }
}

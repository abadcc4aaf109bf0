// A read-only sparse registry. Requests are looked up in the offering; no part of a URL ever becomes a path.

import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { crateAtPath, idOf, isCrateName, isVersion } from '../cargo/names.ts';
import { sha256 } from '../common/io/files.ts';
import { chunksOf } from '../common/io/payload.ts';
import { Failure, messageOf, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { percentDecode } from '../common/text/secrets.ts';
import type { Offering } from './offering.ts';

export interface ServerSettings {
  host: string;
  port: number;
  /** What every request must carry, except for the health path. */
  token?: string | undefined;
  /** The address that clients use, if that is a proxy's. */
  baseUrl?: string | undefined;
  /** A first part of the path, without which there is no answer. */
  secret?: string;
  /** Seconds after which a client that takes no more of a download is cut off. */
  timeout: number;
  health?(): object;
}

export interface RunningServer {
  /** As a sparse index URL. */
  url: string;
  isLoopback: boolean;
  /** Lets the downloads in flight end. */
  close(): Promise<void>;
}

const CLOSE_WITHIN_MS = 5000;

const isSame = (a: string, b: string): boolean => timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));

/** `given` without the `sparse+` and the last slash. */
export function baseUrlOf(given: string | undefined, schemes: readonly string[]): string | undefined {
  const url = given?.replace(/^sparse\+|\/+$/g, '');
  if (!url || (URL.canParse(url) && schemes.some((scheme) => url.startsWith(`${scheme}://`)))) return url;
  throw new UsageError(
    `cannot use ${url} as --base-url: it is not an ${schemes.slice(0, -1).join(', ')} or ${schemes.at(-1)} URL`,
    'Give the URL at which it will be served',
  );
}

/** The address that the client used, by the headers that proxies add. */
function forwardedBase({ headers }: IncomingMessage): string {
  const first = (name: string): string | undefined =>
    String(headers[name] ?? '')
      .split(',')[0]
      ?.trim() || undefined;
  const forwarded = (key: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*${key}="?([^";]+)`, 'i').exec(first('forwarded') ?? '')?.[1];
  const scheme = (forwarded('proto') ?? first('x-forwarded-proto'))?.toLowerCase() === 'https' ? 'https' : 'http';
  const host = forwarded('host') ?? first('x-forwarded-host') ?? headers.host;
  const port = first('x-forwarded-port');
  const needsPort = port && port !== (scheme === 'https' ? '443' : '80') && !/:\d+$/.test(host ?? '');
  return `${scheme}://${host}${needsPort ? `:${port}` : ''}${first('x-forwarded-prefix')?.replace(/^\/*/, '/').replace(/\/+$/, '') ?? ''}`;
}

async function answer(
  offering: Offering,
  { token, baseUrl, secret, timeout, health }: ServerSettings,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  const refuse = (status: number, text: string, headers = {}): unknown =>
    response.writeHead(status, headers).end(`${text}\n`);
  const begin = (type: string, hash: string, size: number): ServerResponse =>
    response.writeHead(200, { etag: `"${hash}"`, 'content-type': type, 'content-length': size });
  const isCached = (hash: string): boolean => request.headers['if-none-match']?.includes(`"${hash}"`) === true;
  const notModified = (hash: string): unknown => response.writeHead(304, { etag: `"${hash}"` }).end();
  const send = (type: string, text: string): unknown =>
    isCached(sha256(text)) ? notModified(sha256(text)) : begin(type, sha256(text), Buffer.byteLength(text)).end(text);
  const miss = (what: string | undefined): unknown => {
    if (what) offering.noteMiss(what);
    return refuse(404, 'Not in this backup.');
  };

  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refuse(405, 'This registry is read-only.', { allow: 'GET, HEAD' });
  const base = baseUrl ?? forwardedBase(request) + (secret ? `/${secret}` : '');
  const asked = percentDecode((request.url ?? '').replace(/\?.*/, ''));
  if (secret && !isSame(asked.split('/')[1] ?? '', secret)) return miss(undefined);
  // A proxy may or may not take its sub-path off, and that sub-path may be `/crates`.
  const prefix = `${secret ? `/${secret}` : base.replace(/^\w+:\/\/[^/]*/, '')}/`;
  const paths = [...(asked.startsWith(prefix) ? [asked.slice(prefix.length)] : []), asked.slice(1)];

  if (health && paths.some((path) => /^healthz?$/.test(path)))
    return send('application/json', JSON.stringify(health()));
  if (token !== undefined && !isSame(request.headers.authorization ?? '', token))
    return refuse(401, 'This registry needs its token.', { 'www-authenticate': 'Cargo' });
  if (paths.includes('config.json'))
    return send('application/json', JSON.stringify({ dl: `${base}/crates`, 'auth-required': token !== undefined }));

  const crate = paths.map(crateAtPath).find(Boolean);
  if (crate && offering.refusals.has(crate)) return refuse(409, offering.refusals.get(crate) as string);
  if (crate) {
    const text = await offering.indexFile(crate);
    return text ? send('text/plain; charset=utf-8', text) : miss(crate);
  }
  const [, name = '', version = ''] =
    paths.map((path) => /^crates\/([^/]+)\/([^/]+)\/download$/.exec(path)).find(Boolean) ?? [];
  const entry = offering.find({ name, version });
  if (!entry) return miss(isCrateName(name) && isVersion(version) ? idOf({ name, version }) : undefined);
  if (isCached(entry.cksum)) return notModified(entry.cksum);
  const fault = await offering.fetch(entry, (payload) => {
    offering.served.add(idOf(entry));
    response.setTimeout(timeout * 1000, () => response.destroy());
    // A failed write closes the connection, which is all that the client needs to know.
    return pipeline(
      request.method === 'HEAD' ? [] : chunksOf(payload),
      begin('application/gzip', entry.cksum, payload.size),
    ).catch(() => {});
  });
  return fault && !response.headersSent && miss(idOf(entry));
}

export async function startServer(
  offering: Offering,
  settings: ServerSettings,
  events: Events,
): Promise<RunningServer> {
  const { host, port, baseUrl, secret } = settings;
  const server = createServer(async (request, response) => {
    await answer(offering, settings, request, response).catch((error: unknown) => {
      events.warn(`cannot serve ${request.url}: ${messageOf(error)}`);
      response.writeHead(503).end('The backup cannot give this file now; the log says why.\n');
    });
    events.debug(`${request.method} ${request.url} ${response.statusCode}`);
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new Failure(`cannot listen on ${host} port ${port}: ${messageOf(error)}`, 'Choose another --port or --host');
  });
  const bound = server.address() as AddressInfo;
  const own = `http://${host.includes(':') ? `[${host}]` : host}:${bound.port}${secret ? `/${secret}` : ''}`;
  return {
    url: `sparse+${baseUrl ?? own}/`,
    isLoopback: /^(127\.|::1$)/.test(bound.address),
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const cut = setTimeout(() => server.closeAllConnections(), CLOSE_WITHIN_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(cut);
    },
  };
}

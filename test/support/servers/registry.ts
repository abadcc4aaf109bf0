// A registry on loopback, with a git and a sparse index, the web API, and switches for faults.
import { createServer } from 'node:http';
import { createSecureServer } from 'node:http2';
import { createServer as createTlsServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { indexPathOf, makeCrate, sha256 } from '../crates.ts';
import { holdPort, listen } from '../scope.ts';
import { GitIndex } from './git-index.ts';

export const json = (response, value, status = 200, headers = {}) =>
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(value));

/**
 * Settings: `sparse` (which index `url` names), `token`, `authRequired`, `anonymousStatus`, `gitAuth` (the Authorization
 * that git needs), `branch`, `config` (fields of config.json), `indexPath`, `port`, `tls`, `http2`, `indexDelay`, `acceptDuplicates`,
 * `search` (false for none), `pageCap`, `newest` (what the search says of a crate), and `reshape` (edits the index line of a publish).
 */
export async function startRegistry(settings = {}) {
  const registry = new TestRegistry(settings);
  const handle = (request, response) => registry.handle(request, response).catch(() => response.destroy());
  const secure = (handler) =>
    settings.http2
      ? createSecureServer({ ...settings.tls, allowHTTP1: true }, handler)
      : createTlsServer(settings.tls, handler);
  const { port, stop } = await listen(settings.tls ? secure(handle) : createServer(handle), settings.port);
  registry.begin(`${settings.tls ? 'https' : 'http'}://127.0.0.1:${port}`, () => stop().then(() => holdPort(port)));
  return registry;
}

class TestRegistry {
  /** Every request, as `{ method, path, headers, at }`. */
  requests = [];
  /** Every publish that was taken, as `{ id, metadata, bytes }`. */
  uploads = [];
  /** Logins by crate. With the setting `users`, only those can be added. */
  owners = new Map();
  files = new Map();
  archives = new Map();
  #lines = new Map();
  #faults = [];

  constructor(settings) {
    this.settings = settings;
    this.git = new GitIndex(settings.branch);
  }

  begin(origin, stop) {
    const { sparse, indexPath = '/index/', authRequired, config } = this.settings;
    Object.assign(this, {
      origin,
      stop,
      indexPath,
      gitUrl: `${origin}/git/index.git`,
      sparseUrl: `sparse+${origin}${indexPath}`,
    });
    this.url = sparse ? this.sparseUrl : this.gitUrl;
    this.setConfig({ ...(authRequired && { 'auth-required': true }), ...config });
  }

  setConfig(fields) {
    this.write({ 'config.json': JSON.stringify({ dl: `${this.origin}/dl`, api: this.origin, ...fields }) });
  }

  /** One commit of raw index files. */
  write(files) {
    for (const [path, content] of Object.entries(files))
      content === null ? this.files.delete(path) : this.files.set(path, content);
    this.git.commit(files);
  }

  lines(name) {
    return this.#lines.get(name.toLowerCase()) ?? [];
  }

  setLines(name, lines) {
    this.#lines.set(name.toLowerCase(), lines);
    this.write({
      [indexPathOf(name.toLowerCase())]:
        lines.length > 0 ? lines.map((line) => `${JSON.stringify(line)}\n`).join('') : null,
    });
  }

  /** Builds a crate and serves its archive, without listing it. */
  make(name, version = '1.0.0', options = {}) {
    const crate = makeCrate(this.url, name, version, options);
    this.archives.set(`${name}/${version}`, crate.bytes);
    return crate;
  }

  /** Publishes a version, replacing any with that number. */
  add(name, version = '1.0.0', options = {}) {
    const crate = this.make(name, version, options);
    this.setLines(name, [
      ...this.lines(name).filter((line) => line.vers !== version || line.name !== name),
      crate.line,
    ]);
    return crate;
  }

  addMany(amount, prefix = 'crate') {
    return Array.from({ length: amount }, (_, number) => this.add(`${prefix}-${number}`));
  }

  remove(name, version) {
    this.archives.delete(`${name}/${version}`);
    this.setLines(
      name,
      this.lines(name).filter((line) => line.vers !== version),
    );
  }

  yank(name, version, yanked = true) {
    this.setLines(
      name,
      this.lines(name).map((line) => (line.vers === version ? { ...line, yanked } : line)),
    );
  }

  /** Answers matching paths with a status or `(response, request, proceed)`, `times` times. Returns the undo. */
  fault(pattern, answer, times = Infinity) {
    const fault = { pattern, answer, times };
    this.#faults.push(fault);
    return () => Object.assign(fault, { times: 0 });
  }

  /** The download requests since the last call. */
  takeDownloads() {
    return this.requests.splice(0).flatMap(({ path }) => /^\/dl\/(.*)\/download$/.exec(path)?.[1] ?? []);
  }

  async handle(request, response) {
    const [path, query = ''] = request.url.replace(/^https?:\/\/[^/]*/, '').split('?');
    const seen = {
      method: request.method,
      path,
      query: new URLSearchParams(query),
      headers: request.headers,
      at: Date.now(),
    };
    this.requests.push(seen);
    const body = request.method === 'GET' ? undefined : await buffer(request);
    const proceed = (target = response) => this.#route(seen, target, query, body);
    const fault = this.#faults.find(
      ({ pattern, times }) => times > 0 && (pattern.test?.(path) ?? path.includes(pattern)),
    );
    if (!fault) return proceed();
    fault.times--;
    return typeof fault.answer === 'number'
      ? response.writeHead(fault.answer).end()
      : fault.answer(response, { ...seen, body }, proceed);
  }

  #route(request, response, query, body) {
    const { path, method, headers } = request;
    const { token, authRequired, anonymousStatus = 401, gitAuth } = this.settings;
    if (path.startsWith('/git/index.git/')) {
      if (gitAuth && headers.authorization !== gitAuth)
        return response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
      return this.git.serve(request, response, path.slice('/git/index.git'.length), query, body);
    }
    const accepted = typeof token === 'function' ? token(headers.authorization) : headers.authorization === token;
    if (token && (authRequired || method !== 'GET') && !accepted) {
      return response
        .writeHead(headers.authorization ? 401 : anonymousStatus, {
          'www-authenticate': `Cargo login_url="${this.origin}/me"`,
        })
        .end();
    }
    if (path === '/api/v1/crates/new') return this.#publish(response, body);
    if (path.endsWith('/owners')) return this.#owners(response, path.split('/').at(-2), body);
    if (path === '/api/v1/crates' && this.settings.search !== false) return this.#search(response, request.query);
    const [, name, version, verb] =
      /^\/(?:dl|api\/v1\/crates)\/([^/]+)\/([^/]+)\/(download|yank|unyank)$/.exec(decodeURIComponent(path)) ?? [];
    if (verb === 'download' && this.archives.has(`${name}/${version}`))
      return response.writeHead(200).end(this.archives.get(`${name}/${version}`));
    if (verb?.endsWith('yank')) {
      this.yank(name, version, verb === 'yank');
      return json(response, { ok: true });
    }
    const file = path.startsWith(this.indexPath) ? this.files.get(path.slice(this.indexPath.length)) : undefined;
    if (file === undefined) return response.writeHead(404).end();
    const etag = `"${sha256(file)}"`;
    return headers['if-none-match'] === etag
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag }).end(file);
  }

  #owners(response, name, body) {
    const logins = this.owners.get(name) ?? [];
    if (!body) return json(response, { users: logins.map((login, id) => ({ id, login, name: null })) });
    const { users } = JSON.parse(body);
    if (users.some((login) => !(this.settings.users ?? users).includes(login)))
      return json(response, { errors: [{ detail: 'could not find that user' }] }, 404);
    this.owners.set(name, [...logins, ...users]);
    return json(response, { ok: true, msg: 'added' });
  }

  names() {
    return [...this.#lines.values()].flatMap((lines) => lines[0]?.name ?? []).sort();
  }

  #search(response, query) {
    const all = this.names().filter((name) => name.includes(query.get('q') ?? ''));
    const size = Math.min(Number(query.get('per_page') ?? 10), this.settings.pageCap ?? 100);
    const first = (Number(query.get('page') ?? 1) - 1) * size;
    return json(response, {
      crates: all.slice(first, first + size).map((name) => ({ name, max_version: this.settings.newest?.[name] })),
      meta: { total: all.length },
    });
  }

  #publish(response, body) {
    const length = body.readUInt32LE();
    const metadata = JSON.parse(body.toString('utf8', 4, 4 + length));
    const bytes = body.subarray(8 + length);
    const { name, vers, features, links, rust_version } = metadata;
    const { acceptDuplicates, indexDelay, reshape = (line) => line } = this.settings;
    if (!acceptDuplicates && this.archives.has(`${name}/${vers}`))
      return json(response, { errors: [{ detail: 'crate version already exists' }] }, 400);
    const deps = metadata.deps.map(({ version_req: req, explicit_name_in_toml: alias, ...dep }) => ({
      ...dep,
      req,
      ...(alias && { name: alias, package: dep.name }),
    }));
    this.uploads.push({ id: `${name}@${vers}`, metadata, bytes });
    this.archives.set(`${name}/${vers}`, bytes);
    const list = () =>
      this.setLines(name, [
        ...this.lines(name),
        reshape({ name, vers, deps, cksum: sha256(bytes), features, yanked: false, links, rust_version }),
      ]);
    indexDelay ? setTimeout(list, indexDelay).unref() : list();
    return json(response, { warnings: { invalid_categories: [], invalid_badges: [], other: [] } });
  }
}

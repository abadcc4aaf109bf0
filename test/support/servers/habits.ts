// Small S3 and OCI stand-ins, for the habits of services that cannot be run here, and for stores that lose what they take.

import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listen } from '../scope.ts';
import { json } from './registry.ts';

const LOGIN = 'Basic dXNlcjpwYXNzd29yZA==';

/**
 * Like AWS, it refuses a Content-MD5 that is not signed. `keep(name, bytes)` gives what it stores, `lagMs` delays a new
 * object's listing, `listAs` respells a name, and with `byMarker` it knows only the first version of the listing call.
 * `classOf(name)` gives an object's storage class. `conditions` is `refused` or `ignored` for a store without If-None-Match.
 */
export async function startFakeS3(habits = {}) {
  const objects = new Map();
  const requests = [];
  const error = (response, status, code) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
  const { port } = await listen(
    createServer(async (request, response) => {
      const {
        keep = (_, bytes) => bytes,
        lagMs = 0,
        listAs = (name) => name,
        byMarker,
        classOf = () => 'STANDARD',
        conditions,
      } = habits;
      const { pathname, searchParams: query } = new URL(request.url, 'http://s3');
      const [name, { authorization, range }, body] = [
        pathname.split('/').slice(2).join('/'),
        request.headers,
        await buffer(request),
      ];
      requests.push(`${request.method} ${name || 'listing'}`);
      if (!authorization) return error(response, 403, 'AccessDenied');
      if (request.method === 'PUT') {
        if (!/SignedHeaders=\S*content-md5/.test(authorization)) return error(response, 403, 'AccessDenied');
        if (habits.cutsUploads-- > 0) return error(response, 400, 'IncompleteBody');
        const isConditional = request.headers['if-none-match'] === '*';
        if (isConditional && conditions === 'refused') return error(response, 501, 'NotImplemented');
        if (isConditional && !conditions && objects.has(name)) return error(response, 412, 'PreconditionFailed');
        const bytes = keep(name, body);
        if (bytes) objects.set(name, { bytes, shows: Date.now() + lagMs });
        return response.end();
      }
      if (name) {
        if (['GLACIER', 'DEEP_ARCHIVE'].includes(classOf(name)) && !habits.isRestored)
          return error(response, 403, 'InvalidObjectState');
        const bytes = [...objects].find(([key]) => key === name || listAs(key) === name)?.[1].bytes;
        const [from, to] = range?.match(/\d+/g).map(Number) ?? [];
        return bytes
          ? response.writeHead(range ? 206 : 200).end(bytes.subarray(from, range && to + 1))
          : error(response, 404, 'NoSuchKey');
      }
      const after = query.get(byMarker ? 'marker' : 'continuation-token') ?? '';
      const left = [...objects]
        .filter(([key, { shows }]) => key.startsWith(query.get('prefix')) && key > after && shows <= Date.now())
        .sort();
      const page = left.slice(0, byMarker ? 2 : 1000);
      const items = page.map(
        ([key, { bytes }]) =>
          `<Contents><Key>${listAs(key)}</Key><Size>${bytes.length}</Size><StorageClass>${classOf(key)}</StorageClass></Contents>`,
      );
      response.end(
        `<ListBucketResult><IsTruncated>${page.length < left.length}</IsTruncated>${items.join('')}</ListBucketResult>`,
      );
    }),
  );
  const env = {
    AWS_ACCESS_KEY_ID: 'id',
    AWS_SECRET_ACCESS_KEY: 'fake-secret',
    AWS_ENDPOINT_URL: `http://127.0.0.1:${port}`,
  };
  return {
    habits,
    port,
    objects,
    requests,
    env,
    flags: [],
    vault: () => `s3://bucket/${randomBytes(4).toString('hex')}`,
  };
}

/**
 * One repository, which does not exist until its first push, with tags in no order. `ghcr` pages by 100 with a relative
 * link that has n=0, gives uploads a relative place, and redirects blobs. `ecr` pages by a token of its own and refuses any
 * other. `capped` gives 50 tags and no link. `intercept(request, response)` returns true when it has answered.
 * With `hidesNew` set on it, a repository that does not exist yet is 403, as it may be on ghcr.io.
 */
export async function startFakeOci(like) {
  const [blobs, manifests] = [new Map(), new Map()];
  const store = {
    requests: [],
    manifests,
    blobs,
    flags: ['--vault-username', 'user'],
    env: { REGISTRY_BACKUP_VAULT_TOKEN: 'password' },
  };
  const refuse = (response, status, code, message, headers) =>
    json(response, { errors: [{ code, message }] }, status, headers);
  function listTags(response, last) {
    if (manifests.size === 0) return refuse(response, 404, 'NAME_UNKNOWN', 'repository name not known to registry');
    const tags = [...manifests.keys()];
    if (like === 'ecr' && last && !/^\d+$/.test(last)) return refuse(response, 405, 'UNSUPPORTED', 'Invalid parameter');
    const start = like === 'ecr' ? Number(last) : tags.indexOf(last) + 1;
    const end = start + (like === 'capped' ? 50 : 100);
    const next =
      like === 'ecr' ? `${store.origin}/v2/a/b/tags/list?last=${end}` : `/v2/a/b/tags/list?last=${tags[end - 1]}&n=0`;
    json(
      response,
      { name: 'a/b', tags: start < tags.length ? tags.slice(start, end) : null },
      200,
      end < tags.length && like !== 'capped' ? { link: `<${next}>; rel="next"` } : {},
    );
  }
  const server = createServer(async (request, response) => {
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://oci');
    const [{ method, headers }, body, last] = [request, await buffer(request), path.split('/').at(-1)];
    store.requests.push(`${method} ${path}`);
    if (store.intercept?.(request, response)) return;
    if (path === '/token')
      return headers.authorization === LOGIN
        ? json(response, { token: 'issued' })
        : refuse(response, 403, 'DENIED', 'denied');
    if (path.startsWith('/storage/')) return response.end(blobs.get(last));
    const challenge = like === 'ecr' ? 'Basic realm="ecr"' : `Bearer realm="${store.origin}/token",service="oci"`;
    if (!(like === 'ecr' ? headers.authorization?.startsWith('Basic ') : headers.authorization === 'Bearer issued'))
      return refuse(response, 401, 'UNAUTHORIZED', 'authentication required', { 'www-authenticate': challenge });
    if (store.hidesNew && manifests.size === 0 && method === 'GET') return refuse(response, 403, 'DENIED', 'denied');
    if (last === 'list') return listTags(response, query.get('last'));
    if (method === 'POST') return response.writeHead(202, { location: '/v2/a/b/blobs/upload/1?state=x' }).end();
    const table = path.includes('/manifests/') ? manifests : blobs;
    if (method === 'PUT') return table.set(query.get('digest') ?? last, body) && response.writeHead(201).end();
    if (!table.has(last)) return refuse(response, 404, 'UNKNOWN', 'unknown');
    return table === blobs && like === 'ghcr'
      ? response.writeHead(307, { location: `/storage/${last}` }).end()
      : response.end(table.get(last));
  });
  const { port } = await listen(server);
  return Object.assign(store, {
    origin: `http://127.0.0.1:${port}`,
    login: { username: 'user', password: 'password' },
    vault: () => `oci://127.0.0.1:${port}/a/b`,
  });
}

// A large registry as static files behind nginx, with the same index in git: one commit a version, over smart HTTP.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { CRATES_IO, makeCrate, sha256 } from '../test/support/crates.ts';
import { git } from '../test/support/run.ts';
import { folder, seeded, writeFiles } from '../test/support/scope.ts';
import { startNginx } from '../test/support/servers/network.ts';
import { startRegistry } from '../test/support/servers/registry.ts';

const VERSIONS_A_CRATE = 10;
const PUBLIC_DEPS = ['serde', 'log', 'thiserror'].map((name) => ({ name, registry: CRATES_IO }));

export const crateName = (number) =>
  `${sha256(String(number))
    .slice(0, 6)
    .replace(/\d/g, (digit) => 'ghijklmnop'[digit])}-${number}`;

/** 20 to 40 KB that do not compress. Nine in ten crates depend on another one here. */
function archiveOf(url, number, version, random, publicDeps) {
  const name = crateName(number);
  const deps = [
    ...(publicDeps ? PUBLIC_DEPS : []),
    ...(number % 10 === 0 ? [] : [{ name: crateName(number - (number % 10)) }]),
  ];
  const files = [['data.bin', randomBytes(20_000 + Math.floor(random() * 20_000))]];
  return makeCrate(url, name, version, { deps, files });
}

/** With `delayed`, nginx waits 20 ms before each download. With `limited`, it serves 200 a second, and refuses the rest.
 * With `sparse`, the test registry serves index and archives itself, so that its requests can be counted and failed. */
export async function buildRegistry(
  versions,
  { delayed = false, limited = false, publicDeps = true, sparse = false } = {},
) {
  const root = folder();
  const listing = (crates) => JSON.stringify({ crates, meta: { total: versions / VERSIONS_A_CRATE } });
  const nginx = await startNginx(root, {
    http: 'limit_req_zone $server_port zone=all:1m rate=200r/s;',
    modules: 'load_module /usr/lib/nginx/modules/ngx_http_echo_module.so;',
    locations: `location /files/ { internal; alias ${root}/dl/; }
      location /dl/ { access_log downloads.log combined buffer=64k flush=100ms; }
      location /limited/ { alias ${root}/dl/; limit_req zone=all burst=200 nodelay; limit_req_status 429; access_log downloads.log; }
      location ~ ^/slow/(.*) { echo_sleep 0.02; echo_exec /files/$1; }
      location = /api/v1/crates { try_files /page-$arg_page.json /page-end.json; }`,
  });
  const config = { dl: `${nginx.url}/${delayed ? 'slow' : limited ? 'limited' : 'dl'}`, api: nginx.url };
  // romt knows no other branch.
  const registry = await startRegistry({ config: sparse ? {} : config, branch: 'master', sparse });
  const random = seeded(1);
  const crates = [];
  const amount = versions / VERSIONS_A_CRATE;
  /** Publishes the next version, and returns its size. */
  const publish = () => {
    const place = crates.length;
    const { name, version, bytes, cksum, line } = archiveOf(
      registry.url,
      place % amount,
      `1.${Math.floor(place / amount)}.0`,
      random,
      publicDeps,
    );
    if (sparse) registry.archives.set(`${name}/${version}`, bytes);
    else writeFiles(root, { [`dl/${name}/${version}/download`]: bytes });
    registry.setLines(name, [...registry.lines(name), line]);
    crates.push({ name, version, cksum, size: bytes.length, path: `${name}/${version}/download` });
    return bytes.length;
  };
  while (crates.length < versions) {
    publish();
    if (crates.length % 10_000 === 0) registry.git.flush();
  }
  git(registry.git.flush(), ['repack', '-adfbq']);

  writeFiles(join(root, 'index'), Object.fromEntries(registry.files));
  const names = registry.names().map((name) => ({ name }));
  for (let page = 0; page * 100 < names.length; page++)
    writeFiles(root, { [`page-${page + 1}.json`]: listing(names.slice(page * 100, page * 100 + 100)) });
  writeFiles(root, { 'page-end.json': listing([]) });
  const downloads = () => readFileSync(join(nginx.dir, 'downloads.log'), 'utf8').split('\n').length;
  return {
    registry,
    crates,
    publish,
    root,
    dl: config.dl,
    downloads,
    gitUrl: registry.gitUrl,
    sparseUrl: `sparse+${nginx.url}/index/`,
  };
}

/** Every archive is at its path with the right hash. */
export function checkArchives(out, crates) {
  for (const { path, cksum } of crates) assert.equal(sha256(readFileSync(join(out, path))), cksum, path);
}

/** For a tool with a layout of its own: the files with this ending have exactly these hashes. */
export function checkHashes(out, ending, crates) {
  const found = readdirSync(out, { recursive: true }).filter((path) => path.endsWith(ending));
  assert.deepEqual(
    found.map((path) => sha256(readFileSync(join(out, path)))).sort(),
    crates.map(({ cksum }) => cksum).sort(),
  );
}

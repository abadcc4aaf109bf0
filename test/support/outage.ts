// A registry with a backup and a project, for the tests of failover and of the printed Cargo lines.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeLockfile } from './crates.ts';
import { cli, cliJson, mustRun } from './run.ts';
import { folder, readTree } from './scope.ts';
import { startRegistry } from './servers/registry.ts';

export const manifest = (name, rest = '') =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}`;
export const NEEDS_MID = '[dependencies]\nmid = { version = "1", registry = "ours" }\n';
export const registryTable = (name, { url }) => `[registries.${name}]\nindex = "${url}"\n`;
export const HOME_CONFIG =
  '[net]\ngit-fetch-with-cli = true\nretry = 0\n[registry]\nglobal-credential-providers = ["cargo:token"]\n';

/** mid needs leaf, and tool is a program that needs mid. The backup is a plain vault in a folder. */
export async function backedUpRegistry(settings = { sparse: true }, { prefix = '' } = {}) {
  const registry = await startRegistry(settings);
  const leaf = registry.add(`${prefix}leaf`);
  const mid = registry.add(`${prefix}mid`, '1.0.0', { deps: [{ name: leaf.name }] });
  registry.add(`${prefix}leaf`, '1.1.0');
  registry.add(`${prefix}tool`, '1.0.0', {
    deps: [{ name: mid.name }],
    files: [['src/main.rs', 'fn main() { print!("{}", mid::VERSION); }']],
  });
  const vault = await vaultOf(registry, settings.token ? ['-a', settings.token] : []);
  const lockfile = (name = 'project') =>
    makeLockfile({ name, version: '0.1.0', needs: mid.name }, [leaf, { ...mid, needs: leaf.name }]);
  /** A project that is locked to leaf 1.0.0. */
  const project = (files = {}) =>
    folder(
      Object.fromEntries(
        Object.entries({
          'Cargo.toml': manifest('project', NEEDS_MID),
          'Cargo.lock': lockfile(),
          'src/lib.rs': 'pub use mid::VERSION;',
          '.cargo/config.toml': registryTable('ours', registry),
          ...files,
        }).filter(([, content]) => content !== undefined),
      ),
    );
  return { registry, vault, project, lockfile, leaf, mid };
}

/** A Cargo home, and a folder for what cargo builds, so that the project itself can be compared afterwards. */
export const cargoEnv = (files = {}) => ({
  CARGO_HOME: folder({ 'config.toml': HOME_CONFIG, ...files }),
  CARGO_TARGET_DIR: folder(),
});

/** `failover` with no command, and its report. */
export const fill = (sources, cwd, env, flags = []) =>
  cliJson(['failover', ...[sources].flat(), ...flags], { cwd, env });

/** A project that is locked to just these crates, each from the registry at its `url`. `names` has those by URL. */
export function pinning(crates, names, { root = 'project', files = {} } = {}) {
  const deps = crates.map(
    ({ name, version, url }, at) =>
      `d${at} = { package = "${name}", version = "=${version.split('+')[0]}"${names[url] ? `, registry = "${names[url]}"` : ''} }\n`,
  );
  const needs = crates.map(({ name, version }) => `${name} ${version}`).join('",\n "');
  return {
    'Cargo.toml': manifest(root, `[dependencies]\n${deps.join('')}[workspace]\n`),
    'Cargo.lock': makeLockfile({ name: root, version: '0.1.0', needs }, crates),
    'src/lib.rs': '',
    '.cargo/config.toml': Object.entries(names)
      .map(([url, name]) => registryTable(name, { url }))
      .join(''),
    ...files,
  };
}

/** A plain vault in a folder, with all that the registry has now. */
export async function vaultOf(registry, flags = []) {
  const vault = join(folder(), 'vault');
  const { code, stderr } = await cli(['--index-url', registry.url, '--vault', vault, '-R', '0', ...flags]);
  if (code !== 0) throw new Error(stderr);
  return vault;
}

/** Every name below a folder, empty folders too, and the files' contents. */
export const contentsOf = (dir) => [readdirSync(dir, { recursive: true }).sort(), readTree(dir)];

/** These files, moved into a folder. */
export const below = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${prefix}/${path}`, text]));

/** Throws unless plain cargo has all that it needs, and asks none of these registries. */
export async function fetchesOffline(cwd, env, registries) {
  for (const registry of registries) registry.requests.length = 0;
  await mustRun('cargo', ['fetch', '--locked'], { cwd, env });
  assert.deepEqual(
    registries.flatMap(({ requests }) => requests),
    [],
  );
}

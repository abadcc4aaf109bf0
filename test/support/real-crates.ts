// Real crates from crates.io, by `cargo fetch`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CRATES_IO, sha256 } from './crates.ts';
import { mustRun } from './run.ts';
import { folder } from './scope.ts';

const WANTED = {
  tokio: '1',
  hyper: '1',
  axum: '0.8',
  clap: '4',
  serde_json: '1',
  regex: '1',
  rand: '0.9',
  chrono: '0.4',
  url: '2',
  toml: '0.8',
  'tracing-subscriber': '0.3',
  itoa: '1',
};

/** Each as `{ name, version, bytes, cksum, line }`, with the line made from what cargo says of it. */
export async function fetchRealCrates() {
  const deps = Object.entries(WANTED).map(([name, requirement]) => `${name} = "${requirement}"\n`);
  const cwd = folder({
    'Cargo.toml': `[package]\nname = "wanted"\nversion = "0.1.0"\nedition = "2024"\n[dependencies]\n${deps.join('')}`,
    'src/lib.rs': '',
  });
  await mustRun('cargo', ['fetch'], { cwd, inherit: true });
  const { packages } = JSON.parse(
    (await mustRun('cargo', ['metadata', '--format-version', '1'], { cwd, inherit: true })).stdout,
  );
  return packages
    .filter(({ source }) => source)
    .map(({ name, version, manifest_path: manifest, dependencies, features, links }) => {
      const cache = join(dirname(manifest), '..', '..', '..', 'cache');
      const bytes = readFileSync(
        readdirSync(cache)
          .map((dir) => join(cache, dir, `${name}-${version}.crate`))
          .find(existsSync),
      );
      const lineDeps = dependencies.map((dep) => ({
        ...{
          name: dep.rename ?? dep.name,
          package: dep.rename ? dep.name : undefined,
          req: dep.req,
          features: dep.features,
          optional: dep.optional,
        },
        ...{
          default_features: dep.uses_default_features,
          target: dep.target,
          kind: dep.kind ?? 'normal',
          registry: CRATES_IO,
        },
      }));
      return {
        name,
        version,
        bytes,
        cksum: sha256(bytes),
        line: { name, vers: version, deps: lineDeps, features, links },
      };
    });
}

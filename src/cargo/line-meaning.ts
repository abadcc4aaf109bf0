// What an index line tells cargo, apart from how it is spelled, and the line that a crate's own Cargo.toml implies.
import { asString, type Table } from '../common/data.ts';
import { type Dependency, dependenciesOf, type IndexLine, mergeFeatures } from './index-file.ts';
import { manifestDependencies, normalizeTarget, packageOf } from './manifest.ts';
import type { CrateVersion } from './names.ts';
import { CRATES_IO, isCratesIo, RegistrySet } from './registry-url.ts';
import { normalizeRequirement } from './requirement.ts';

export function registryKey(url: string | undefined): string | undefined {
  return url && (isCratesIo(url) ? CRATES_IO : RegistrySet.keyOf(url));
}

export function featuresOf({ fields }: IndexLine): Record<string, string[]> {
  return mergeFeatures(fields.features, fields.features2);
}

function describe(dep: Dependency): string {
  const { alias, crate, kind, optional, defaultFeatures, extra } = dep;
  const spelled = [normalizeRequirement(dep.requirement), normalizeTarget(dep.target ?? ''), registryKey(dep.registry)];
  return JSON.stringify([alias, crate, kind, optional, defaultFeatures, extra, ...spelled, dep.features.toSorted()]);
}

/** Equal for two lines from which cargo resolves the same: key order, `pubtime`, `yanked` and the `features2` split aside. */
export function meaningOf(line: IndexLine): string {
  const { links, rust_version: rust, v } = line.fields;
  const features = Object.entries(featuresOf(line)).map(([name, values]) => `${name}=${values.toSorted()}`);
  const deps = dependenciesOf(line).map(describe);
  return JSON.stringify([
    line.cksum,
    deps.sort(),
    features.sort(),
    links ?? null,
    rust ?? null,
    Number(v) > 2 ? v : null,
  ]);
}

/** The line that cargo would have published for this manifest. A dependency from one of `own` is written as local. */
export function lineOfManifest(
  manifest: Table,
  { name, version, cksum, yanked = false }: CrateVersion & { cksum: string; yanked?: boolean | undefined },
  own: RegistrySet,
): string {
  const deps = manifestDependencies(manifest).map((dep) => ({
    name: dep.alias,
    req: dep.requirement,
    features: dep.features,
    optional: dep.optional,
    default_features: dep.defaultFeatures,
    target: dep.target ?? null,
    kind: dep.kind,
    registry: own.owns(dep.registry) ? undefined : dep.registry,
    package: dep.alias === dep.crate ? undefined : dep.crate,
    ...dep.extra,
  }));
  const pkg = packageOf(manifest);
  const [links, rust] = [asString(pkg.links), asString(pkg['rust-version'])];
  return JSON.stringify({
    name,
    vers: version,
    deps,
    cksum,
    features: mergeFeatures(manifest.features),
    yanked,
    links,
    rust_version: rust,
  });
}

// The JSON half of a publish request: all that `cargo publish` would send.
import { posix } from 'node:path';
import { type Dependency, dependenciesOf, type IndexLine, mergeFeatures } from '../cargo/index-file.ts';
import { normalizeTarget, packageOf } from '../cargo/manifest.ts';
import { CRATES_IO, isCratesIo, type RegistrySet } from '../cargo/registry-url.ts';
import { asString, asStrings, asTable, type Table } from '../common/data.ts';
import { type CrateArchive, findFile } from '../store/crate-archive.ts';

export interface PublishDependency {
  name: string;
  version_req: string;
  features: string[];
  optional: boolean;
  default_features: boolean;
  target: string | null;
  kind: Dependency['kind'];
  registry?: string | undefined;
  explicit_name_in_toml?: string | undefined;
}

export interface Metadata extends Table {
  deps: PublishDependency[];
  features: Record<string, string[]>;
}

const sameTarget = (a: Dependency, b: Dependency): boolean =>
  normalizeTarget(a.target ?? '') === normalizeTarget(b.target ?? '');

/** From exact to loose: servers have lost renames, recorded build dependencies as normal ones, and dropped targets. */
const MATCHES: ((line: Dependency, manifest: Dependency) => boolean)[] = [
  (a, b) => a.alias === b.alias && a.kind === b.kind && sameTarget(a, b),
  (a, b) => a.crate === b.crate && a.kind === b.kind && sameTarget(a, b) && a.requirement === b.requirement,
  (a, b) => (a.crate === b.crate || a.alias === b.crate) && a.kind === b.kind && sameTarget(a, b),
  (a, b) => (a.alias === b.alias || a.crate === b.crate) && sameTarget(a, b),
  (a, b) => a.alias === b.alias && a.kind === b.kind,
];

/** The manifest's dependencies, each from the registry that the index line gives it, then those only the line has. */
export function mergeDependencies(line: IndexLine, declared: Dependency[], own: RegistrySet): Dependency[] {
  const unmatched = new Set(dependenciesOf(line));
  const partners = new Map<Dependency, Dependency>();
  for (const matches of MATCHES) {
    for (const dep of declared) {
      const partner = partners.has(dep) ? undefined : [...unmatched].find((candidate) => matches(candidate, dep));
      if (partner && unmatched.delete(partner)) partners.set(dep, partner);
    }
  }
  const merged = declared.map((dep) => {
    const partner = partners.get(dep);
    if (!partner) return dep;
    const features = dep.features.length > 0 ? dep.features : partner.features;
    return {
      ...dep,
      features,
      requirement: partner.requirement,
      registry: partner.registry,
      extra: { ...partner.extra, ...dep.extra },
    };
  });
  return [...merged, ...unmatched].map((dep) => ({
    ...dep,
    registry: own.owns(dep.registry) ? undefined : dep.registry,
  }));
}

export function toPublishDependency(dep: Dependency): PublishDependency {
  return {
    optional: dep.optional,
    default_features: dep.defaultFeatures,
    name: dep.crate,
    features: dep.features,
    version_req: dep.requirement,
    target: dep.target ?? null,
    kind: dep.kind,
    registry: dep.registry && isCratesIo(dep.registry) ? CRATES_IO : dep.registry,
    explicit_name_in_toml: dep.alias === dep.crate ? undefined : dep.alias,
    ...dep.extra,
  };
}

function readmeOf(archive: CrateArchive, declared: unknown): { path: string | null; text: string | null } {
  const usual =
    declared === undefined ? ['README.md', 'README.txt', 'README'].find((name) => findFile(archive, name)) : undefined;
  const path = declared === true ? 'README.md' : (asString(declared) ?? usual);
  if (!path) return { path: null, text: null };
  // A readme outside the package is packed at its top.
  const inside = posix.normalize(path.replaceAll('\\', '/'));
  return {
    path,
    text: (findFile(archive, inside) ?? findFile(archive, posix.basename(inside)))?.content.toString() ?? null,
  };
}

export function buildMetadata(line: IndexLine, manifest: Table, deps: Dependency[], archive: CrateArchive): Metadata {
  const pkg = packageOf(manifest);
  const text = (key: string): string | null => asString(pkg[key]) ?? null;
  const readme = readmeOf(archive, pkg.readme);
  const badges = Object.entries(asTable(manifest.badges)).map(([name, fields]) => [
    name,
    Object.fromEntries(Object.entries(asTable(fields)).map(([key, value]) => [key, String(value)])),
  ]);
  return {
    name: line.name,
    vers: line.version,
    deps: deps.map(toPublishDependency),
    features: mergeFeatures(manifest.features, line.fields.features, line.fields.features2),
    authors: asStrings(pkg.authors),
    description: text('description'),
    documentation: text('documentation'),
    homepage: text('homepage'),
    readme: readme.text,
    readme_file: readme.path,
    keywords: asStrings(pkg.keywords),
    categories: asStrings(pkg.categories),
    license: text('license'),
    license_file: text('license-file'),
    repository: text('repository'),
    badges: Object.fromEntries(badges),
    links: text('links') ?? asString(line.fields.links) ?? null,
    rust_version: text('rust-version') ?? asString(line.fields.rust_version) ?? null,
  };
}

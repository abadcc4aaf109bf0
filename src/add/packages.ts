// The packages of a project that go to a registry, each with its current version.

import { packageOf } from '../cargo/manifest.ts';
import { isCrateName, isVersion } from '../cargo/names.ts';
import type { RegistrySet } from '../cargo/registry-url.ts';
import { asString, asStrings, asTable } from '../common/data.ts';
import { UsageError } from '../common/run/errors.ts';
import { findWorkspace } from '../project/workspace.ts';
import { CargoConfig } from '../registry/cargo-config.ts';
import type { Wish } from '../store/selection/name-list.ts';

/** `isGuess` is set for a package that may go to any registry, since it has no `publish` list. */
export type Sought = Wish & { isGuess?: boolean };

async function packagesIn(folder: string, own: RegistrySet): Promise<Sought[]> {
  const workspace = await findWorkspace(folder, (message) => {
    throw new UsageError(message);
  });
  if (!workspace)
    throw new UsageError(
      `cannot tell what to add: there is no Cargo.toml in or above ${folder}`,
      'Run it in the project that was published, or give --project, --crates or .crate files',
    );
  const config = new CargoConfig(folder);
  const isOurs = (registry: string | undefined): boolean => own.has((registry && config.indexOf(registry)) ?? '');
  const shared = asTable(asTable(workspace.manifests.get(workspace.root)?.workspace).package);
  return workspace.members.flatMap((member): Sought[] => {
    const fields = packageOf(workspace.manifests.get(member) ?? {});
    const field = (key: string): unknown => (asTable(fields[key]).workspace === true ? shared[key] : fields[key]);
    const [name = '', version = '', publish] = [
      asString(fields.name),
      asString(field('version')),
      field('publish') ?? true,
    ];
    if (!isCrateName(name) || !isVersion(version) || !(publish === true || asStrings(publish).some(isOurs))) return [];
    return [{ name, requirement: version, isGuess: publish === true && !isOurs(config.string('registry', 'default')) }];
  });
}

export async function currentPackages(folders: readonly string[], own: RegistrySet, url: string): Promise<Sought[]> {
  const packages = (await Promise.all(folders.map((folder) => packagesIn(folder, own)))).flat();
  if (packages.length > 0) return packages;
  throw new UsageError(
    `cannot tell what to add: no package of the project is published to ${url}`,
    'If the project knows that registry under another URL, name it with --registry; or give --crates',
  );
}

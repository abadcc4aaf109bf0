// The kinds of version that real servers have mishandled. The first upload of each kind is read back before more follow.
import type { Metadata, PublishDependency } from './metadata.ts';

/** Each completes "versions ...". */
export const RISKS = {
  any: 'of any kind',
  capital: 'with a capital letter in the name',
  buildMetadata: 'with build metadata in the number',
  dependency: 'with dependencies',
  rename: 'with a renamed dependency',
  otherRegistry: 'with a dependency from another registry',
  target: 'with a dependency for one target',
  kind: 'with a build or dev dependency',
  features: 'with features',
  newFeatures: 'with dep: or ?/ in a feature',
  links: 'with links',
  yank: 'that are yanked',
  capitalYank: 'that are yanked and have a capital letter in the name',
} as const;

export type Risk = keyof typeof RISKS;

function present(candidates: Partial<Record<Risk, unknown>>): Risk[] {
  return (Object.keys(candidates) as Risk[]).filter((risk) => candidates[risk]);
}

export function risksOfDependency(dep: PublishDependency): Risk[] {
  return present({
    rename: dep.explicit_name_in_toml,
    target: dep.target,
    kind: dep.kind !== 'normal',
    otherRegistry: dep.registry,
    dependency: true,
  });
}

export function riskOfFeature(values: readonly string[]): Risk {
  return values.some((value) => /^dep:|\?\//.test(value)) ? 'newFeatures' : 'features';
}

export function risksOf({ name, vers, deps, features, links }: Metadata, yanked: boolean): Risk[] {
  const capital = name !== name.toLowerCase();
  const ofTheVersion = { any: true, capital, buildMetadata: vers.includes('+'), links };
  return [
    ...new Set([
      ...present({ ...ofTheVersion, yank: yanked, capitalYank: yanked && capital }),
      ...deps.flatMap(risksOfDependency),
      ...Object.values(features).map(riskOfFeature),
    ]),
  ].sort();
}

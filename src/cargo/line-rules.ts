// Which index lines cargo accepts. It passes over any other line without a word, so that version cannot be used.
import { isTable, type Table } from '../common/data.ts';
import type { IndexLine } from './index-file.ts';
import { isRequirement } from './requirement.ts';

type Rule = (value: unknown) => boolean;

const isText: Rule = (value) => typeof value === 'string';
const isFlag: Rule = (value) => typeof value === 'boolean';
const isTexts: Rule = (value) => Array.isArray(value) && value.every(isText);
const isFeatures: Rule = (value) => isTable(value) && Object.values(value).every(isTexts);
const matching =
  (pattern: RegExp): Rule =>
  (value) =>
    typeof value === 'string' && pattern.test(value);
const optional =
  (rule: Rule): Rule =>
  (value) =>
    value === undefined || rule(value);
const nullable =
  (rule: Rule): Rule =>
  (value) =>
    value === undefined || value === null || rule(value);

const LINE: Record<string, Rule> = {
  deps: (value) => Array.isArray(value) && value.every(isTable),
  cksum: matching(/^[0-9a-f]{64}$/),
  features: optional(isFeatures),
  features2: nullable(isFeatures),
  yanked: nullable(isFlag),
  links: nullable(isText),
  rust_version: nullable(matching(/^\d+(\.\d+){0,2}$/)),
  pubtime: nullable(matching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/)),
  v: nullable((value) => value === 0 || value === 1 || value === 2),
};

const DEPENDENCY: Record<string, Rule> = {
  name: matching(/./),
  req: (value) => typeof value === 'string' && isRequirement(value),
  features: optional(isTexts),
  optional: optional(isFlag),
  default_features: optional(isFlag),
  target: nullable(matching(/./)),
  kind: nullable(isText),
  registry: nullable((value) => typeof value === 'string' && URL.canParse(value)),
  package: nullable(matching(/./)),
  public: nullable(isFlag),
  artifact: nullable(isTexts),
  lib: optional(isFlag),
};

function brokenRule(fields: Table, rules: Record<string, Rule>): string | undefined {
  const key = Object.keys(rules).find((name) => !rules[name]?.(fields[name]));
  if (key === undefined) return undefined;
  return fields[key] === undefined ? `no "${key}"` : `${JSON.stringify(fields[key]).slice(0, 60)} for "${key}"`;
}

/** Completes "the line ...". Undefined when cargo accepts the line. */
export function whyCargoRejects({ fields }: IndexLine): string | undefined {
  // Artifact dependencies need format 3, and whoever uses them has a cargo that reads it.
  const hasArtifacts = fields.v === 3 && JSON.stringify(fields.deps).includes('"artifact":[');
  const ofTheLine = brokenRule(hasArtifacts ? { ...fields, v: 2 } : fields, LINE);
  if (ofTheLine) return `has ${ofTheLine}`;
  const ofADependency = (fields.deps as Table[]).map((dep) => brokenRule(dep, DEPENDENCY)).find(Boolean);
  return ofADependency && `has a dependency with ${ofADependency}`;
}

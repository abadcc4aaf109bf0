// Cargo's own configuration: config.toml up the folders and in CARGO_HOME, credentials.toml, and CARGO_* variables.

import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CRATES_IO, canonicalUrl, cargoIdentity } from '../cargo/registry-url.ts';
import { asArray, asString, asStrings, asTable, type Table, unique } from '../common/data.ts';
import { sizeOf, upFrom } from '../common/io/files.ts';
import { messageOf, UsageError } from '../common/run/errors.ts';
import { hideUrlCredentials } from '../common/text/secrets.ts';
import { parseToml, readTomlFile } from '../common/text/toml.ts';

/** A value, and the folder that relative paths in it start from. */
export interface Setting<T> {
  value: T;
  base: string;
  /** Undefined for a variable. */
  file?: string | undefined;
}

/** Cargo prefers the older name without an extension when both exist. */
export function findCargoFile(folder: string, name: string): string | undefined {
  return [join(folder, name), join(folder, `${name}.toml`)].find((path) => sizeOf(path) !== undefined);
}

/** A file, then those it includes, highest priority first. */
function readLayers(path: string | undefined, seen: string[] = []): Setting<Table>[] {
  if (path === undefined || seen.includes(path)) return [];
  const value = readTomlFile(path, "Cargo's configuration file");
  const included = asArray(value.include).flatMap((entry) => {
    const target = resolve(dirname(path), asString(entry) ?? asString(asTable(entry).path) ?? '');
    return asTable(entry).optional && sizeOf(target) === undefined ? [] : [target];
  });
  return [
    { value, base: dirname(dirname(path)), file: path },
    ...included.reverse().flatMap((file) => readLayers(file, [...seen, path])),
  ];
}

/** A value of cargo's `--config`: a file, or else one setting. */
function overrideLayers(value: string): Setting<Table>[] {
  if (sizeOf(value) !== undefined) return readLayers(resolve(value));
  try {
    return [{ value: parseToml(value), base: process.cwd(), file: '--config' }];
  } catch (error) {
    throw new UsageError(`cannot read a value of --config: it is no file, and ${messageOf(error)}`, 'Correct it');
  }
}

export function variableFor(key: readonly string[]): string {
  return `CARGO_${key.join('_').toUpperCase().replace(/[-.]/g, '_')}`;
}

function words(value: unknown): string[] {
  return typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : asStrings(value);
}

/** Cargo reads `file:../index` and `../index` from the folder that the setting is for. */
export function absoluteIndexUrl(url: string, base: string): string {
  return /^(file:(?!\/\/)|\.\.?\/)/.test(url) ? new URL(url, pathToFileURL(join(base, '/'))).href : url;
}

export const cargoHome = (): string => resolve(process.env.CARGO_HOME || join(homedir(), '.cargo'));

/** A `[source]` table, with all its files' keys joined. */
export interface SourceTable {
  name: string;
  /** Undefined for a folder or a git repository. */
  url: string | undefined;
  replaceWith: string | undefined;
  file: string | undefined;
}

export class CargoConfig {
  /** Highest priority first. */
  readonly #layers: Setting<Table>[];
  /** How many of them are from `--config`, and so come before the variables too. */
  readonly #overrides: number;
  readonly #env = process.env;

  /** The configuration that cargo has when it is started in `cwd`, with these values of `--config`. */
  constructor(cwd = process.cwd(), overrides: readonly string[] = []) {
    const given = overrides.toReversed().flatMap(overrideLayers);
    this.#overrides = given.length;
    const home = cargoHome();
    const folders = upFrom(cwd).map((folder) => join(folder, '.cargo'));
    this.#layers = [
      ...given,
      ...readLayers(findCargoFile(home, 'credentials')),
      ...unique([...folders, home]).flatMap((folder) => readLayers(findCargoFile(folder, 'config'))),
    ];
  }

  #all(key: readonly string[]): Setting<unknown>[] {
    const inFiles = this.#layers.map(({ value, base, file }) => ({
      value: key.reduce<unknown>((table, part) => asTable(table)[part], value),
      base,
      file,
    }));
    const inVariable = { value: this.#env[variableFor(key)] || undefined, base: process.cwd() };
    return [...inFiles.slice(0, this.#overrides), inVariable, ...inFiles.slice(this.#overrides)].filter(
      ({ value }) => value !== undefined,
    );
  }

  string(...key: string[]): string | undefined {
    return asString(this.#all(key)[0]?.value);
  }

  /** Names a setting and where it was found, for an error. */
  whereIs(...key: string[]): string {
    const file = this.#all(key)[0]?.file;
    return file ? `${key.join('.')} in ${file}` : `the environment variable ${variableFor(key)}`;
  }

  path(...key: string[]): string | undefined {
    const [setting] = this.#all(key);
    return typeof setting?.value === 'string' ? resolve(setting.base, setting.value) : undefined;
  }

  /** A program and its arguments, written as an array or as one string. */
  command(...key: string[]): Setting<string[]> | undefined {
    const [setting] = this.#all(key);
    return setting && { value: words(setting.value), base: setting.base };
  }

  /** The items of a list that every layer adds to, highest priority first. */
  list(...key: string[]): Setting<string[]>[] {
    return this.#all(key).flatMap(({ value, base }) =>
      words(value)
        .reverse()
        .map((item) => ({ value: words(item), base })),
    );
  }

  #tableKeys(table: string): string[] {
    return unique(this.#layers.flatMap(({ value }) => Object.keys(asTable(value[table]))));
  }

  get sources(): SourceTable[] {
    return this.#tableKeys('source').map((name) => ({
      name,
      url: name === 'crates-io' ? CRATES_IO : this.string('source', name, 'registry'),
      replaceWith: this.string('source', name, 'replace-with'),
      file: this.#all(['source', name])[0]?.file,
    }));
  }

  get isOffline(): boolean {
    return String(this.#all(['net', 'offline'])[0]?.value) === 'true';
  }

  /** Whether only the configuration in Cargo's home, which all projects share, names this registry. */
  isOnlyInHome(name: string): boolean {
    return this.#all(['registries', name, 'index']).every(
      ({ file }) => file !== undefined && dirname(file) === cargoHome(),
    );
  }

  indexOf(name: string): string | undefined {
    const [setting] = this.#all(['registries', name, 'index']);
    const url = asString(setting?.value)?.trim();
    return url && absoluteIndexUrl(hideUrlCredentials(url), setting?.base ?? '');
  }

  registryNames(): string[] {
    const inFiles = this.#tableKeys('registries');
    const inVariables = Object.keys(this.#env).flatMap((variable) => {
      const name = /^CARGO_REGISTRIES_(.+)_INDEX$/.exec(variable)?.[1];
      if (!name) return [];
      return inFiles.find((known) => variableFor(['registries', known, 'index']) === variable) ?? name.toLowerCase();
    });
    return unique([...inVariables, ...inFiles]).filter((name) => this.indexOf(name));
  }

  /** The names that have this URL. As in Cargo, those from variables hide those from files. */
  namesOf(url: string): { names: string[]; inVariables: boolean } {
    const narrow = (all: string[], isBetter: (name: string) => boolean): string[] =>
      all.some(isBetter) ? all.filter(isBetter) : all;
    const isVariable = (name: string): boolean => Boolean(this.#env[variableFor(['registries', name, 'index'])]);
    const alike = this.registryNames().filter((name) => canonicalUrl(this.indexOf(name) ?? '') === canonicalUrl(url));
    const names = narrow(
      narrow(alike, (name) => cargoIdentity(this.indexOf(name) ?? '') === cargoIdentity(url)),
      isVariable,
    );
    return { names, inVariables: names.some(isVariable) };
  }

  nameOf(url: string): string | undefined {
    const { names } = this.namesOf(url);
    if (names.length < 2) return names[0];
    throw new UsageError(
      `cannot tell which token is for ${url}: Cargo's configuration calls it ${names.join(' and ')}`,
      'Name the registry that you mean',
    );
  }

  /** The source that stands in for this registry when Cargo builds. */
  replacementOf(name: string | undefined, url: string): string | undefined {
    const isThisRegistry = (source: string): boolean =>
      source === name || canonicalUrl(this.string('source', source, 'registry') ?? '') === canonicalUrl(url);
    return this.#tableKeys('source')
      .filter(isThisRegistry)
      .map((source) => this.string('source', source, 'replace-with'))
      .find(Boolean);
  }
}

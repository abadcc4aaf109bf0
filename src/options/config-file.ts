// The TOML files of the Rust `registry-backup` and `publish`.
import { isTable, type Table } from '../common/data.ts';
import { UsageError } from '../common/run/errors.ts';
import { readTomlFile } from '../common/text/toml.ts';
import { declarationOf, type OptionKey } from './declaration.ts';
import { unknownName } from './suggest.ts';

function flatten(table: Table, prefix = ''): [string, unknown][] {
  return Object.entries(table).flatMap(([key, value]) =>
    isTable(value) ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

/** The file's values as text, with the key that each came from. */
export function readConfigFile(
  path: string,
  keys: Record<string, OptionKey>,
): Map<OptionKey, { key: string; values: string[] }> {
  const entries = flatten(readTomlFile(path, 'the config file')).map(([key, value]) => {
    const option = Object.hasOwn(keys, key) ? keys[key] : undefined;
    if (!option) throw unknownName('config key', key, Object.keys(keys), ` in ${path}`);
    if (Array.isArray(value) && !declarationOf(option).kind.repeatable)
      throw new UsageError(`${key} in ${path} is a list`, 'Give it one value');
    return [option, { key, values: [value].flat().map(String) }] as const;
  });
  return new Map(entries);
}

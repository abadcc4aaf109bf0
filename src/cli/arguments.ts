// Splits a command line into its command and the values given for each option.

import { parseArgs } from 'node:util';
import { UsageError } from '../common/run/errors.ts';
import { COMMAND_NAMES, type CommandName, commandOf, optionsOf } from '../options/commands.ts';
import { declarationOf, nameOf, OPTION_KEYS, type OptionKey, variableOf } from '../options/declaration.ts';
import type { Given } from '../options/resolve.ts';
import { unknownName } from '../options/suggest.ts';

export interface Arguments {
  command: CommandName;
  /** `common` and `all` are the two lengths of a command's help. */
  wants: 'run' | 'overview' | 'common' | 'all' | 'version';
  given: Given;
}

const spellings = (key: OptionKey): string[] => [nameOf(key), ...(declarationOf(key).aliases ?? [])];
const KEYS = new Map(OPTION_KEYS.flatMap((key) => spellings(key).map((name) => [name, key] as const)));

function tokenize(args: string[]): NonNullable<ReturnType<typeof parseArgs>['tokens']> {
  const flags = [...KEYS].map(([name, key]) => {
    const { kind, short } = declarationOf(key);
    return [name, { type: kind.placeholder ? 'string' : 'boolean', ...(short && name === nameOf(key) && { short }) }];
  });
  const options = {
    ...Object.fromEntries(flags),
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'V' },
  };
  // Not strict: our own messages can name the nearest flag, and never quote a value that may be a secret.
  return parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true }).tokens;
}

export function parseArguments(args: string[]): Arguments {
  const all = tokenize(args);
  const isWrapper = all.find((token) => token.kind === 'positional')?.value === 'failover';
  const end = isWrapper ? all.find(({ kind }) => kind === 'option-terminator')?.index : undefined;
  const tokens = all.filter(({ index }) => index < (end ?? Infinity));
  const words = tokens.flatMap((token) => (token.kind === 'positional' ? [token.value] : []));
  const flags = tokens.filter((token) => token.kind === 'option');
  const askedForHelp = words[0] === 'help' && Boolean(words.shift());
  const found = COMMAND_NAMES.find((name) => name === words[0]);
  const command = found ?? 'backup';
  const invocation: Arguments = { command, wants: 'run', given: new Map() };
  if (askedForHelp || flags.some(({ name }) => name === 'help'))
    return {
      ...invocation,
      wants: !found ? 'overview' : flags.some(({ rawName }) => rawName === '-h') ? 'common' : 'all',
    };
  if (flags.some(({ name }) => name === 'version')) return { ...invocation, wants: 'version' };
  if (!found && words[0] !== undefined && words[0] === args[0]) throw unknownName('command', words[0], COMMAND_NAMES);

  const allowed = optionsOf(command, 'cli');
  const { given } = invocation;
  const add = (key: OptionKey, value: string): unknown => given.set(key, [...(given.get(key) ?? []), value]);
  for (const { name, rawName, value, inlineValue } of flags) {
    // A command that reads a backup takes the vault in the words that wrote it, too.
    const key = name === 'vault' && allowed.includes('from') ? 'from' : KEYS.get(name);
    if (!key || key === 'program' || !allowed.includes(key))
      throw unknownName(
        'flag',
        rawName,
        allowed.flatMap(spellings).map((flag) => `--${flag}`),
        ` for ${command}`,
      );
    const { placeholder } = declarationOf(key).kind;
    if (placeholder && (value === undefined || (!inlineValue && /^--[a-z]/.test(value))))
      throw new UsageError(`${rawName} has no value`, `Write ${rawName} ${placeholder}`);
    // The Rust tool also reads `-o=DIR` as `-o DIR`.
    add(key, value === undefined ? 'true' : inlineValue && !rawName.startsWith('--') ? value.replace(/^=/, '') : value);
  }
  if (end !== undefined) given.set('program', args.slice(end + 1));
  const { positional } = commandOf(command);
  for (const word of found ? words.slice(1) : words) {
    if (!positional)
      throw new UsageError(
        `${command} takes only flags, and was given a stray argument`,
        'Put quotes around a value that has spaces; --help lists the flags',
      );
    // With REGISTRY_BACKUP_FROM set, `add` needs no backup as its first argument, so a .crate there is a file to add.
    add(command === 'add' && (given.has('from') || word.endsWith('.crate')) ? 'files' : positional.key, word);
  }
  for (const key of allowed) {
    const value = process.env[variableOf(key) ?? ''];
    if (value !== undefined && !given.has(key)) add(key, value);
  }
  return invocation;
}

// Turns what a front end was given into typed options, once.

import { isSparse } from '../cargo/registry-url.ts';
import { LIMITS } from '../common/io/limits.ts';
import { messageOf, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { readTextFile } from '../common/text/encoding.ts';
import { hide, hideUrlCredentials } from '../common/text/secrets.ts';
import type { Keys } from '../store/age/keys.ts';
import { type CommandName, commandOf, defaultOf, helpOf, type OptionsOf } from './commands.ts';
import { declarationOf, FROM_VARIABLE, nameOf, OPTION_KEYS, type OptionKey, type Values } from './declaration.ts';

export type Given = Map<OptionKey, string[]>;

function parseValue(key: OptionKey, values: string[], origin: string): unknown {
  const { kind } = declarationOf(key);
  try {
    return kind.parse(values);
  } catch (error) {
    const value = kind.secret ? '' : ` "${values.join(' ')}"`;
    throw new UsageError(`cannot use${value} as ${origin}: ${messageOf(error)}`, 'Correct it and run again');
  }
}

function readKeys(
  key: 'encryptionKey' | 'toEncryptionKey',
  given: Given,
  file: string | undefined,
  label: (name: string) => string,
  events: Events,
): Keys {
  const keys = parseValue(key, given.get(key) ?? [], label(nameOf(key))) as Keys;
  if (!file) return keys;
  if (keys.length > 0)
    events.warn(`${label(`${nameOf(key)}-file`)} wins over the other encryption key, which is ignored.`);
  return parseValue(
    key,
    [readTextFile(file, 'the key file', LIMITS.configFile.bytes).text],
    `the key in ${file}`,
  ) as Keys;
}

function checkSources(name: CommandName, from: readonly string[], isUsual: boolean): void {
  const origin = isUsual ? ` in ${FROM_VARIABLE}` : '';
  const live = from.filter(isSparse).map(hideUrlCredentials);
  if (live[0] && name !== 'failover')
    throw new UsageError(
      `${name} cannot use ${live[0]}${origin}: that is a live registry, and only failover takes one in place of a backup`,
      'Name a vault, a backup folder or an artifact',
    );
  const unusable = live.find((url) => !/^sparse\+https?:\/\//.test(url) || !URL.canParse(url));
  if (unusable)
    throw new UsageError(`cannot use ${unusable}${origin} as a live source`, 'Write it as sparse+https://HOST/PATH/');
  if (from.length > 1 && !commandOf(name).positional?.many)
    throw new UsageError(
      `${name} takes one backup, and was given ${from.length}${origin}`,
      isUsual
        ? 'Name the one that is meant'
        : 'Put quotes around a value that has spaces, or join shards with merge first',
    );
}

/** `label` names an option as the user wrote it: a flag, or an input. `usualFrom` are the backups to read if nothing names one. */
export async function resolveOptions<Name extends CommandName>(
  name: Name,
  given: Given,
  label: (name: string) => string,
  events: Events,
  usualFrom: readonly string[] = [],
): Promise<OptionsOf<Name>> {
  const command = commandOf(name);
  const parsed = OPTION_KEYS.filter((key) => key !== 'encryptionKey').map((key) => {
    const fallback = defaultOf(name, key);
    return [key, parseValue(key, given.get(key) ?? (fallback === undefined ? [] : [fallback]), label(nameOf(key)))];
  });
  const options = Object.fromEntries(parsed) as Values;
  for (const [key, values] of given)
    if (!declarationOf(key).kind.repeatable && new Set(values).size > 1)
      events.warn(`${label(nameOf(key))} is given ${values.length} times, and only the last one counts.`);
  try {
    options.toEncryptionKey = readKeys('toEncryptionKey', given, options.toEncryptionKeyFile, label, events);
    options.encryptionKey = readKeys('encryptionKey', given, options.encryptionKeyFile, label, events);
  } catch (error) {
    // On a good day failover needs no key, and must not fail for a bad one.
    if (name !== 'failover' || !(error instanceof UsageError)) throw error;
    options.encryptionKey = Object.assign([], { fault: error });
  }
  let hasFolder = given.has('outputPath');

  let limitsRequests = given.has('maxConcurrentRequests');
  if (options.configFile && command.config) {
    const { readConfigFile } = await import('./config-file.ts');
    const fromFile = readConfigFile(options.configFile, command.config);
    hasFolder ||= fromFile.has('outputPath');
    limitsRequests ||= fromFile.has('maxConcurrentRequests');
    const ignored = (key: OptionKey, by: string): void =>
      events.warn(`${by} in the config file wins over ${label(nameOf(key))}, which is ignored.`);
    for (const [key, entry] of fromFile) {
      const value = parseValue(key, entry.values, `${entry.key} in ${options.configFile}`);
      if (key === 'dryRun') options.dryRun ||= value === true;
      else if (key === 'srcIndexUrl') options.srcIndexUrl.push(...(value as string[]));
      // A backup's own config file names its vault, and may be used to read another backup.
      else if (value !== undefined && !(key === 'from' && entry.key === 'vault' && given.has(key))) {
        if (given.has(key)) ignored(key, entry.key);
        Object.assign(options, { [key]: value });
      }
    }
    for (const [winner, loser] of [
      ['indexUrl', 'indexPath'],
      ['indexPath', 'indexUrl'],
    ] as const) {
      if (!fromFile.has(winner) || fromFile.has(loser) || !given.has(loser)) continue;
      ignored(loser, `registry.${nameOf(winner)}`);
      options[loser] = undefined;
    }
  }

  if (options.vault && !hasFolder) options.outputPath = undefined;
  const isUsual = options.from.length === 0;
  if (isUsual && command.options.includes('from'))
    options.from = parseValue('from', [...usualFrom], FROM_VARIABLE) as string[];
  if (limitsRequests && !given.has('maxConcurrentUploads'))
    options.maxConcurrentUploads = options.maxConcurrentRequests;

  for (const key of command.required ?? []) {
    if ([options[key] ?? []].flat().length > 0) continue;
    const what = command.positional?.key === key ? `its ${declarationOf(key).kind.placeholder}` : label(nameOf(key));
    const other = key === 'from' ? ` ${FROM_VARIABLE} can name it once for all commands.` : '';
    throw new UsageError(`${name} needs ${what}. ${helpOf(name, key)}${other}`);
  }
  checkSources(name, options.from, isUsual);
  if (name === 'serve' && given.has('authToken') && !options.authToken) {
    throw new UsageError('the token for serve is empty, which would let anyone in', 'Give a token, or leave it out');
  }
  hide(/^shipyard (.+)/i.exec(options.userAgent)?.[1] ?? '');
  if (!/^[ -~]+$/.test(options.userAgent))
    throw new UsageError('cannot use the user agent: a header takes only printable ASCII', 'Correct it and run again');
  const own = command.options.map((key) => [
    key,
    key === 'from' && !command.positional?.many ? options.from[0] : options[key],
  ]);
  return Object.fromEntries(own) as OptionsOf<Name>;
}

// The Action's inputs, read once.
import { existsSync } from 'node:fs';
import { setSecret } from '@actions/core';
import { UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { hide, hideUrlCredentials, onSecret } from '../common/text/secrets.ts';
import { COMMAND_NAMES, type CommandName, type Invocation, optionsOf } from '../options/commands.ts';
import { declarationOf, nameOf, OPTION_KEYS, type OptionKey, variableOfInput } from '../options/declaration.ts';
import { type Given, resolveOptions } from '../options/resolve.ts';
import { isNearMiss, unknownName } from '../options/suggest.ts';
import { hasManifest } from '../store/folder/folder.ts';

export const ACTION_COMMANDS: CommandName[] = COMMAND_NAMES.filter((name) => name !== 'serve');
export const INPUT_KEYS: OptionKey[] = OPTION_KEYS.filter((key) =>
  ACTION_COMMANDS.some((name) => optionsOf(name, 'action').includes(key)),
);
/** Stands for the backup until its artifact has been fetched. No path can be spelled so. */
export const FETCH = '\0artifact';
/** The default of each key in action.yml. Without one, a key that is left out and a secret that is unset would look alike. */
export const NO_KEY = '(none)';
export const KEY_INPUTS = ['encryptionKey', 'toEncryptionKey'] as const;
/**
 * An unknown INPUT_ variable that looks like one of our inputs is refused as a typo. But a job may set INPUT_FILE for
 * another step, so these two are compared only under a command that takes them.
 */
const NARROW: OptionKey[] = ['locked', 'files'];
const DEFAULT_MAP_FILE = 'checksum-map.json';

/** The inputs that have a value, by name. A runner passes every `with:` key, declared or not. */
function rawInputs(): Map<string, string> {
  const entries = Object.entries(process.env).flatMap(([variable, value = '']) =>
    variable.startsWith('INPUT_') &&
    value.trim() !== '' &&
    !(value === NO_KEY && KEY_INPUTS.map(variableOfInput).includes(variable))
      ? [[variable.slice(6).toLowerCase(), value.trim()] as const]
      : [],
  );
  return new Map(entries);
}

/** Runs before anything else can print. */
export function maskSecrets(): void {
  onSecret(setSecret);
  for (const [name, value] of rawInputs()) {
    const key = INPUT_KEYS.find((known) => nameOf(known) === name);
    // An unknown input may be a secret one, misspelled.
    if (key ? declarationOf(key).kind.secret : /token|key|secret|pass/.test(name)) hide(value);
    else hideUrlCredentials(value);
  }
}

export function readCommand(): CommandName {
  const wanted = rawInputs().get('command') ?? 'backup';
  const command = ACTION_COMMANDS.find((name) => name === wanted.toLowerCase());
  if (command) return command;
  if (COMMAND_NAMES.some((name) => name === wanted))
    throw new UsageError(
      `${wanted} is not a command of the Action`,
      `Run it with the CLI, or use one of ${ACTION_COMMANDS.join(', ')}`,
    );
  throw unknownName('command', wanted, ACTION_COMMANDS);
}

export async function readOptions(command: CommandName, events: Events): Promise<Invocation> {
  const allowed = optionsOf(command, 'action');
  const inputs = rawInputs();
  const given: Given = new Map();
  if (inputs.has('vault') && allowed.includes('from') && !inputs.has('from')) {
    inputs.set('from', inputs.get('vault') as string).delete('vault');
  }
  // For a command that uploads nothing, the artifact's name can only be that of the one to read.
  if (inputs.has('artifact-name') && allowed.includes('fromArtifact') && !allowed.includes('artifactName'))
    inputs
      .set('from-artifact', inputs.get('from-artifact') ?? (inputs.get('artifact-name') as string))
      .delete('artifact-name');
  // Later steps default to where the backup step writes.
  const folder = inputs.get('output-path') ?? declarationOf('outputPath').default;
  const takesBackup = allowed.includes('fromArtifact') && command !== 'merge' && !inputs.has('from');
  for (const [name, value] of inputs) {
    if (name === 'command' || (name === 'output-path' && takesBackup)) continue;
    const key = INPUT_KEYS.find((known) => nameOf(known) === name);
    if (!key) {
      // A job's `env` reaches us in the same way as an input, and INPUT_VERSION may be meant for another step.
      const names = [
        'command',
        ...INPUT_KEYS.filter((known) => allowed.includes(known) || !NARROW.includes(known)).map(nameOf),
      ];
      if (isNearMiss(name, [...names, ...INPUT_KEYS.flatMap((known) => declarationOf(known).aliases ?? [])]))
        throw unknownName('input', name, names);
      events.debug(`INPUT_${name.toUpperCase()} is no input of this Action, and is ignored.`);
      continue;
    }
    const lines = value.split('\n').map((line) => line.trim());
    if (allowed.includes(key)) given.set(key, declarationOf(key).kind.repeatable ? lines.filter(Boolean) : [value]);
    else if (key !== 'githubToken') events.warn(`the input ${name} does not apply to ${command}, and is ignored.`);
  }
  for (const key of KEY_INPUTS)
    if (process.env[variableOfInput(key)]?.trim() === '' && allowed.includes(key)) given.set(key, ['']);
  let usualFrom = command === 'merge' ? FETCH : undefined;
  if (takesBackup) {
    const isHere =
      !given.has('fromArtifact') &&
      (inputs.has('output-path') ||
        given.has('srcIndexDir') ||
        (command === 'failover' ? hasManifest : existsSync)(folder as string));
    usualFrom = isHere || command === 'snapshots' ? folder : FETCH;
  }

  if (command === 'publish' && !given.has('mapFile')) given.set('mapFile', [DEFAULT_MAP_FILE]);
  if (/["\\/:<>|*?\r\n]/.test(given.get('artifactName')?.[0] ?? ''))
    throw new UsageError('cannot use the input artifact-name: it has one of " \\ / : < > | * ?', 'Choose another name');
  const options = await resolveOptions(
    command,
    given,
    (name) => `the input ${name}`,
    events,
    usualFrom ? [usualFrom] : [],
  );
  if ('vault' in options && options.vault) {
    options.cache &&= given.has('cache');
    if (!given.has('uploadArtifact')) options.uploadArtifact = 'false';
  }
  return { command, options } as Invocation;
}

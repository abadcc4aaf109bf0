// What follows from the list of commands: each one's options as a type, and its defaults and help.
import { COMMANDS, type Command } from './command-list.ts';
import { declarationOf, type OptionKey, type Values } from './declaration.ts';
import type { DESTINATION_LOGIN, SOURCE, SOURCE_LOGIN, UPLOAD, VAULT } from './sets.ts';

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

type Spec<Name extends CommandName> = (typeof COMMANDS)[Name];
type Required<Name extends CommandName> = Spec<Name> extends { required: readonly (infer Key)[] } ? Key : never;
type TakesMany<Name extends CommandName> = Spec<Name> extends { positional: { many: true } } ? true : false;
type ValueOf<Name extends CommandName, Key extends OptionKey> = [Key, TakesMany<Name>] extends ['from', false]
  ? string
  : Key extends Required<Name>
    ? NonNullable<Values[Key]>
    : Values[Key];

/** One command's options. What it requires is not optional, and `from` is one backup unless it takes several. */
export type OptionsOf<Name extends CommandName> = {
  [Each in CommandName]: { [Key in Spec<Each>['options'][number]]: ValueOf<Each, Key> };
}[Name];

/** A command with its options, for code that handles several. */
export type Invocation = { [Name in CommandName]: { command: Name; options: OptionsOf<Name> } }[CommandName];

export type SourceOptions = Pick<Values, (typeof SOURCE)[number]>;
export type SourceLogin = Pick<Values, (typeof SOURCE_LOGIN)[number]>;
export type DestinationLogin = Pick<Values, (typeof DESTINATION_LOGIN)[number]>;
export type UploadOptions = Pick<Values, (typeof UPLOAD)[number] | 'encryptionKey'>;
export type VaultOptions = Pick<Values, (typeof VAULT)[number]>;
export type ReadOptions = VaultOptions & Pick<Values, 'asOf'> & { from: string };

export function commandOf(name: CommandName): Command {
  return COMMANDS[name];
}

export function optionsOf(name: CommandName, frontEnd: 'cli' | 'action'): OptionKey[] {
  return commandOf(name).options.filter((key) => (declarationOf(key).only ?? frontEnd) === frontEnd);
}

export function defaultOf(name: CommandName, key: OptionKey): string | undefined {
  return commandOf(name).defaults?.[key] ?? declarationOf(key).default;
}

export function helpOf(name: CommandName, key: OptionKey): string {
  return commandOf(name).help?.[key] ?? declarationOf(key).help;
}

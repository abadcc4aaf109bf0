import { COMMAND_NAMES, type CommandName, commandOf, defaultOf, helpOf, optionsOf } from '../options/commands.ts';
import { declarationOf, nameOf, type OptionKey, variableOf } from '../options/declaration.ts';

const WIDTH = 100;
const INDENT = '        ';

export function usageOf(name: CommandName): string {
  const { positional, required = [] } = commandOf(name);
  const flags = required
    .filter((key) => key !== positional?.key)
    .map((key) => ` --${nameOf(key)} ${declarationOf(key).kind.placeholder}`);
  const argument = positional
    ? ` ${declarationOf(positional.key).kind.placeholder}${positional.many ? '...' : ''}`
    : '';
  return `registry-backup ${name === 'backup' ? '[backup]' : name}${argument}${flags.join('')} [flags]`;
}

export function flagsOf(name: CommandName): OptionKey[] {
  return optionsOf(name, 'cli').filter((key) => key !== commandOf(name).positional?.key);
}

export function spellFlag(key: OptionKey): string {
  const { short, kind } = declarationOf(key);
  return `${short ? `-${short}, ` : ''}--${nameOf(key)}${kind.placeholder ? ` ${kind.placeholder}` : ''}`;
}

export function describeFlag(name: CommandName, key: OptionKey): string {
  const { aliases, kind } = declarationOf(key);
  const fallback = defaultOf(name, key);
  return [
    helpOf(name, key),
    fallback && `Default: ${fallback}.`,
    kind.repeatable && key !== 'from' && 'Repeatable.',
    aliases && `Also --${aliases.join(', --')}.`,
    variableOf(key) && `Or set ${variableOf(key)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function wrap(text: string): string[] {
  return (text.match(new RegExp(`\\S.{0,${WIDTH - INDENT.length - 1}}(?=\\s|$)|\\S+`, 'g')) ?? []).map(
    (line) => INDENT + line,
  );
}

/** `overview` adds the list of commands, for when none was named. */
export function helpText(name: CommandName, overview: boolean): string {
  const commands = COMMAND_NAMES.map((other) => `  ${other.padEnd(11)}${commandOf(other).summary}`);
  return [
    overview ? 'Back up, migrate and export a private Cargo registry.' : commandOf(name).summary,
    '',
    `Usage: ${usageOf(name)}`,
    ...(overview ? ['', 'Commands (each has its own --help):', ...commands] : []),
    '',
    `Flags of ${name}:`,
    ...flagsOf(name).flatMap((key) => [`  ${spellFlag(key)}`, ...wrap(describeFlag(name, key))]),
    '  -h, --help',
    '  -V, --version',
    '',
    'Exit codes: 0 complete, 1 could not run, 2 wrong usage, 3 something is missing or needs a person.',
    'RUST_LOG=error|warn|info|debug sets how much is logged; debug adds stack traces.',
    '',
  ].join('\n');
}

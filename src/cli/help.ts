// The text of --help. The reference page is made from the same parts.

import { groupBy } from '../common/data.ts';
import type { Command } from '../options/command-list.ts';
import { COMMAND_NAMES, type CommandName, commandOf, defaultOf, helpOf, optionsOf } from '../options/commands.ts';
import { declarationOf, FROM_VARIABLE, nameOf, type OptionKey, variableOf } from '../options/declaration.ts';
import { inGroups } from '../options/groups.ts';

const INDENT = '      ';

export function usageOf(name: CommandName): string {
  const { positional, required = [] } = commandOf(name);
  const flags = required
    .filter((key) => key !== positional?.key)
    .map((key) => ` --${nameOf(key)} ${declarationOf(key).kind.placeholder}`);
  const argument = positional
    ? ` ${declarationOf(positional.key).kind.placeholder}${positional.many ? '...' : ''}`
    : '';
  return `registry-backup ${name === 'backup' ? '[backup]' : name}${argument}${name === 'add' ? ' [FILE.crate...]' : ''}${flags.join('')} [flags]${name === 'failover' ? ' [-- COMMAND...]' : ''}`;
}

export function flagsOf(name: CommandName): OptionKey[] {
  return optionsOf(name, 'cli').filter((key) => key !== commandOf(name).positional?.key && key !== 'program');
}

export function spellFlag(key: OptionKey): string {
  const { short, kind } = declarationOf(key);
  return `${short ? `-${short}, ` : ''}--${nameOf(key)}${kind.placeholder ? ` ${kind.placeholder}` : ''}`;
}

function describeFlag(name: CommandName, key: OptionKey): string {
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

/** Breaks lines between words, so that a terminal does not break them within one. */
function wrap(text: string, first: string, rest = first): string[] {
  const width = Math.max(Math.min(process.stdout.columns || 80, 100), 40) - 1;
  const lines = [first];
  for (const word of text.split(' ')) {
    const line = lines.at(-1) as string;
    const isStart = line === first || line === rest;
    if (isStart || line.length + word.length < width) lines[lines.length - 1] += isStart ? word : ` ${word}`;
    else lines.push(rest + word);
  }
  return lines;
}

const EXAMPLES: CommandName[] = ['backup', 'failover', 'publish'];

const TASKS: Record<Command['task'], string> = {
  'back up': 'Back up a private Cargo registry (COMMAND -h or --help shows the flags):',
  add: 'Add each publish at once:',
  'fail over': 'Fail over when the registry is down:',
  migrate: 'Migrate to another registry:',
};

/** It fits a screen of 24 lines. */
export function overviewText(): string {
  const line = (name: CommandName): string => `  ${name.padEnd(11)}${commandOf(name).summary}`;
  const groups = [...groupBy(COMMAND_NAMES, (name) => commandOf(name).task)].flatMap(([task, names]) => [
    TASKS[task],
    ...names.map(line),
    ...names.flatMap((name) => (EXAMPLES.includes(name) ? `  registry-backup ${commandOf(name).example}` : [])),
  ]);
  return `${groups.join('\n')}\n`;
}

export function helpText(name: CommandName, extent: 'common' | 'all'): string {
  const { summary, example, common, required = [] } = commandOf(name);
  const describe = (key: OptionKey): string[] => [
    `  ${spellFlag(key)}`,
    ...wrap(extent === 'all' ? describeFlag(name, key) : helpOf(name, key), INDENT),
  ];
  const flags =
    extent === 'all'
      ? [
          `Flags of ${name}, by task:`,
          ...inGroups(flagsOf(name)).flatMap(([title, keys]) => ['', `${title}:`, ...keys.flatMap(describe)]),
          '',
          '-h prints the common flags, --help all, and -V or --version the version.',
          ...wrap(
            'Exit codes: 0 complete, 1 could not run, 2 wrong usage, 3 something is missing or needs a person.',
            '',
          ),
          ...(commandOf(name).options.includes('from')
            ? wrap(`${FROM_VARIABLE} names the backup if none is given, one on each line.`, '')
            : []),
          ...wrap('RUST_LOG=error|warn|info|debug sets how much is logged; debug adds stack traces.', ''),
        ]
      : [
          `Flags of ${name} that are most used; --help has all:`,
          ...[...required, ...common].filter((key) => flagsOf(name).includes(key)).flatMap(describe),
        ];
  return [
    ...wrap(summary, ''),
    '',
    `Usage: ${usageOf(name)}`,
    `Example: registry-backup ${example}`,
    '',
    ...flags,
    '',
  ].join('\n');
}

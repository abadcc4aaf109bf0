// Writes action.yml and docs/reference.md from the declarations in src/.

import { mkdirSync, writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { ACTION_COMMANDS, INPUT_KEYS, KEY_INPUTS, NO_KEY } from '../src/action/inputs.ts';
import { OUTPUTS } from '../src/action/outputs.ts';
import { flagsOf, spellFlag, usageOf } from '../src/cli/help.ts';
import { LIMITS } from '../src/common/io/limits.ts';
import { PROBLEM_KINDS } from '../src/common/run/errors.ts';
import { formatBytes } from '../src/common/text/format.ts';
import { COMMAND_NAMES, commandOf, defaultOf, optionsOf } from '../src/options/commands.ts';
import { declarationOf, FROM_VARIABLE, nameOf, OPTION_KEYS, variableOf } from '../src/options/declaration.ts';
import { inGroups } from '../src/options/groups.ts';
import { completions } from './completions.ts';

const COMMAND_HELP = `The step to run: ${ACTION_COMMANDS.join(', ')}.`;
const USUAL_FROM =
  "the backup step's folder if it is there, else the newest trusted artifact; for merge, this run's shard artifacts";
const usersOf = (key) => ACTION_COMMANDS.filter((name) => optionsOf(name, 'action').includes(key));

function describeInput(key) {
  const { help, kind } = declarationOf(key);
  const [first, ...others] = usersOf(key);
  const usual = key === 'from' ? USUAL_FROM : defaultOf(first, key);
  const special = others
    .filter((name) => defaultOf(name, key) !== defaultOf(first, key))
    .map((name) => `; for ${name}, ${defaultOf(name, key)}`);
  return [help, kind.repeatable && 'Give several on separate lines.', usual && `Default: ${usual}${special.join('')}.`]
    .filter(Boolean)
    .join(' ');
}

function actionYml() {
  // Defaults stay out of the file: the code must tell a value that was given from one that was not.
  const inputs = Object.fromEntries(
    inGroups(INPUT_KEYS)
      .flatMap(([, keys]) => keys)
      .map((key) => [nameOf(key), { description: `${describeInput(key)} For ${usersOf(key).join(', ')}.` }]),
  );
  inputs['github-token'].default = `\${{ github.token }}`;
  for (const key of KEY_INPUTS) inputs[nameOf(key)].default = NO_KEY;
  const action = {
    name: 'Cargo Registry Backup',
    description: 'Back up, migrate and export a private Cargo registry, with every checksum verified.',
    branding: { icon: 'archive', color: 'orange' },
    inputs: { command: { description: COMMAND_HELP, default: 'backup' }, ...inputs },
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, { help }]) => [name, { description: help }])),
    runs: { using: 'node24', main: 'dist/action.js', post: 'dist/post.js' },
  };
  return `# Generated from src/options by \`npm run bundle\`.\n${stringify(action, { lineWidth: 120 })}`;
}

const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (titles, rows) => [titles, titles.map(() => '---'), ...rows].map(row).join('\n');

/** Only what is special to the command. Its options are in one table with all others. */
function commandSection(name) {
  const { summary, help = {}, defaults = {} } = commandOf(name);
  const notes = [
    ...Object.entries(help).map(([key, text]) => `- ${code(nameOf(key))}: ${text}`),
    ...Object.entries(defaults).map(([key, value]) => `- ${code(nameOf(key))} is ${value} if left out.`),
  ];
  const usage = usageOf(name).replace('registry-backup ', '').replace(' [flags]', '').replace('[backup]', 'backup');
  return [`### ${usage}`, summary, notes.join('\n')].filter(Boolean).join('\n\n');
}

function optionRow(key) {
  const { help, kind, aliases, default: usual } = declarationOf(key);
  const users = COMMAND_NAMES.filter((name) => commandOf(name).options.includes(key));
  const others = COMMAND_NAMES.filter((name) => !users.includes(name));
  const isFlag = users.some((name) => flagsOf(name).includes(key));
  const meaning = [
    help,
    usual && `Default: ${usual}.`,
    key === 'from' && `An argument on the CLI. In the Action, the default is ${USUAL_FROM}.`,

    aliases && `Also ${aliases.map((alias) => code(`--${alias}`)).join(', ')}.`,
  ];
  const marks = `${kind.repeatable && key !== 'from' ? '…' : ''}${INPUT_KEYS.includes(key) ? '' : '†'}`;
  return [
    code(isFlag ? spellFlag(key) : nameOf(key)) + marks,
    others.length === 0 ? 'all' : others.length < users.length - 2 ? `all but ${others.join(', ')}` : users.join(', '),
    meaning.filter(Boolean).join(' '),
  ];
}

function optionSection([title, keys]) {
  const rows = keys.map(optionRow);
  const [shared, ...others] = new Set(rows.map(([, users]) => users));
  const item = ([option, users, meaning]) => `- ${option}${others.length > 0 ? ` (${users})` : ''}: ${meaning}`;
  return `### ${title}${others.length > 0 ? '' : ` (${shared})`}\n\n${rows.map(item).join('\n')}`;
}

/** The keys, in one row for each set of commands that take them. */
function configTable() {
  const users = new Map();
  for (const name of COMMAND_NAMES)
    for (const [key, option] of Object.entries(commandOf(name).config ?? {})) {
      const isPlain = key.split('.').at(-1) === nameOf(option) || key.replace('.', '-') === nameOf(option);
      const text = isPlain ? code(key) : `${code(key)} (${code(nameOf(option))})`;
      users.set(text, [...(users.get(text) ?? []), name]);
    }
  const rows = Map.groupBy(users.keys(), (text) => users.get(text).join(', '));
  return table(
    ['Commands', 'Keys'],
    [...rows].map(([names, keys]) => [names, keys.join(', ')]),
  );
}

const reference = () => `<!-- Generated from src/options by \`npm run bundle\`. -->
# Reference

## Exit codes

${table(
  ['Code', 'Meaning'],
  [
    ['0', 'Complete.'],
    ['1', 'Could not run: the index is out of reach, the token is refused, the disk is full.'],
    ['2', 'Wrong usage or configuration, found before any work.'],
    ['3', 'Ran to the end, but something is missing, damaged or needs a person. Each case is named.'],
  ],
)}

Given a command, \`failover\` exits with that command's code. After SIGINT, SIGTERM or SIGHUP, \`backup\`, \`publish\` and \`copy\` keep what is
done, and the CLI exits with 128 plus the signal's number. A second signal ends them at once.

## Output

Reports go to stdout; logs, progress and errors go to stderr. \`RUST_LOG\` sets the level (\`error\`, \`warn\`, \`info\`,
\`debug\`), and \`debug\` adds stack traces. Colour is used on a terminal only, and follows \`NO_COLOR\` and \`CARGO_TERM_COLOR\`.
\`-V\` prints the version. Completions for bash, zsh and fish are in
the package's \`dist/completions\`.

\`--json\` prints one object with \`ok\`, \`warnings\`, and either \`error\` (exit 1 or 2) or \`command\`, \`problems\` and the
command's own fields, which [src/report/reports.ts](../src/report/reports.ts) defines. Each problem has a \`subject\`, a
\`cause\` and a \`kind\`. The cause is for people, and its words may change. A problem that an earlier release stored has no kind.

${table(
  ['Kind', 'Meaning'],
  Object.entries(PROBLEM_KINDS).map(([kind, meaning]) => [`\`${kind}\``, meaning]),
)}

## Commands

In the Action, the input \`command\` names any command but \`serve\`, and is \`backup\` if left out.

${COMMAND_NAMES.map(commandSection).join('\n\n')}

## Flags and inputs

The commands that take an option are in brackets. Each flag is also an input of the same name, unless it is marked †. A name with no dashes in front is only an input. An option
marked … can be repeated, and as an input takes one value on each line. A switch takes \`true\` or \`false\` there, and a
misspelled input fails the step.

On the CLI, each secret has a variable that keeps it out of the process list: ${OPTION_KEYS.filter(
  (key) => declarationOf(key).only !== 'action',
)
  .flatMap((key) => variableOf(key) ?? [])
  .map(code)
  .join(', ')}.
${code(FROM_VARIABLE)} names the backups of a command that is given none, one on each line.

${inGroups(OPTION_KEYS.filter((key) => key !== 'program'))
  .map(optionSection)
  .join('\n\n')}

## Config files

A value in the config file wins over a flag or input, with a warning. A dry run is on when either asks for it.
Relative paths start from the working directory. An unknown key is exit 2. Each key sets the option that it is named after,
or the one in brackets.

${configTable()}

## Action outputs

Every output is set on every run, failed ones too.

${table(
  ['Output', 'Meaning'],
  Object.entries(OUTPUTS).map(([name, { help }]) => [code(name), help]),
)}

## Limits

Input beyond a limit is refused and named. A backup puts no limit on an archive's size.

${table(['What', 'Limit'], [...Object.values(LIMITS).map(({ what, bytes }) => [what, formatBytes(bytes)]), ['an archive that is published, unpacked', "512 MiB or 20 times its packed size, whichever is more (Cargo's limit)"], ['a wait asked for by `Retry-After`', '15 minutes; beyond that the requests fail, and the host is still left alone']])}

Files that people write (config files, name lists, history CSVs, checksum maps, lockfiles) may be UTF-8 or UTF-16,
with or without a byte-order mark, with any line ends. Tables may use commas, semicolons or tabs, and may have blank rows
and a title above the header.
`;

writeFileSync('action.yml', actionYml());
writeFileSync('docs/reference.md', reference());

mkdirSync('dist/completions', { recursive: true });
for (const [name, text] of Object.entries(completions())) writeFileSync(`dist/completions/${name}`, text);

export const id = 7776;
export const ids = [7776];
export const modules = {

/***/ 77776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/commands/run.ts
var commands_run = __webpack_require__(94331);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/common/text/secrets.ts
var secrets = __webpack_require__(17216);
// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/options/declaration.ts + 1 modules
var declaration = __webpack_require__(28716);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/report/view.ts
var report_view = __webpack_require__(64153);
// EXTERNAL MODULE: ./src/report/views.ts + 3 modules
var views = __webpack_require__(9948);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/options/commands.ts + 2 modules
var commands = __webpack_require__(18667);
// EXTERNAL MODULE: ./src/options/suggest.ts
var suggest = __webpack_require__(83104);
;// CONCATENATED MODULE: ./src/cli/arguments.ts
// Splits a command line into its command and the values given for each option.





const spellings = (key) => [(0,declaration/* nameOf */.Vb)(key), ...((0,declaration/* declarationOf */.MI)(key).aliases ?? [])];
const KEYS = new Map(declaration/* OPTION_KEYS */.XJ.flatMap((key) => spellings(key).map((name) => [name, key])));
function tokenize(args) {
    const flags = [...KEYS].map(([name, key]) => {
        const { kind, short } = (0,declaration/* declarationOf */.MI)(key);
        return [name, { type: kind.placeholder ? 'string' : 'boolean', ...(short && name === (0,declaration/* nameOf */.Vb)(key) && { short }) }];
    });
    const options = {
        ...Object.fromEntries(flags),
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'V' },
    };
    // Not strict: our own messages can name the nearest flag, and never quote a value that may be a secret.
    return (0,external_node_util_.parseArgs)({ args, options, strict: false, allowPositionals: true, tokens: true }).tokens;
}
function parseArguments(args) {
    const all = tokenize(args);
    const isWrapper = all.find((token) => token.kind === 'positional')?.value === 'failover';
    const end = isWrapper ? all.find(({ kind }) => kind === 'option-terminator')?.index : undefined;
    const tokens = all.filter(({ index }) => index < (end ?? Infinity));
    const words = tokens.flatMap((token) => (token.kind === 'positional' ? [token.value] : []));
    const flags = tokens.filter((token) => token.kind === 'option');
    const askedForHelp = words[0] === 'help' && Boolean(words.shift());
    const found = commands/* COMMAND_NAMES */.nZ.find((name) => name === words[0]);
    const command = found ?? 'backup';
    const invocation = { command, wants: 'run', given: new Map() };
    if (askedForHelp || flags.some(({ name }) => name === 'help'))
        return {
            ...invocation,
            wants: !found ? 'overview' : flags.some(({ rawName }) => rawName === '-h') ? 'common' : 'all',
        };
    if (flags.some(({ name }) => name === 'version'))
        return { ...invocation, wants: 'version' };
    if (!found && words[0] !== undefined && words[0] === args[0])
        throw (0,suggest/* unknownName */.U)('command', words[0], commands/* COMMAND_NAMES */.nZ);
    const allowed = (0,commands/* optionsOf */.cz)(command, 'cli');
    const { given } = invocation;
    const add = (key, value) => given.set(key, [...(given.get(key) ?? []), value]);
    for (const { name, rawName, value, inlineValue } of flags) {
        // A command that reads a backup takes the vault in the words that wrote it, too.
        const key = name === 'vault' && allowed.includes('from') ? 'from' : KEYS.get(name);
        if (!key || key === 'program' || !allowed.includes(key))
            throw (0,suggest/* unknownName */.U)('flag', rawName, allowed.flatMap(spellings).map((flag) => `--${flag}`), ` for ${command}`);
        const { placeholder } = (0,declaration/* declarationOf */.MI)(key).kind;
        if (placeholder && (value === undefined || (!inlineValue && /^--[a-z]/.test(value))))
            throw new errors/* UsageError */.eb(`${rawName} has no value`, `Write ${rawName} ${placeholder}`);
        // The Rust tool also reads `-o=DIR` as `-o DIR`.
        add(key, value === undefined ? 'true' : inlineValue && !rawName.startsWith('--') ? value.replace(/^=/, '') : value);
    }
    if (end !== undefined)
        given.set('program', args.slice(end + 1));
    const { positional } = (0,commands/* commandOf */.Nl)(command);
    for (const word of found ? words.slice(1) : words) {
        if (!positional)
            throw new errors/* UsageError */.eb(`${command} takes only flags, and was given a stray argument`, 'Put quotes around a value that has spaces; --help lists the flags');
        // With REGISTRY_BACKUP_FROM set, `add` needs no backup as its first argument, so a .crate there is a file to add.
        add(command === 'add' && (given.has('from') || word.endsWith('.crate')) ? 'files' : positional.key, word);
    }
    for (const key of allowed) {
        const value = process.env[(0,declaration/* variableOf */.Qn)(key) ?? ''];
        if (value !== undefined && !given.has(key))
            add(key, value);
    }
    return invocation;
}

;// CONCATENATED MODULE: ./src/cli/colour.ts

/** As cargo decides it: CARGO_TERM_COLOR first, and otherwise on a terminal, unless NO_COLOR is set. */
function paint(stream, colour, text) {
    const { CARGO_TERM_COLOR: setting, NO_COLOR, TERM } = process.env;
    const isOn = setting === 'always' || (setting !== 'never' && stream.isTTY && !NO_COLOR && TERM !== 'dumb');
    return isOn ? (0,external_node_util_.styleText)(['bold', colour], text, { validateStream: false }) : text;
}

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
;// CONCATENATED MODULE: ./src/options/groups.ts
const GROUPS = {
    'The registry': ['indexUrl', 'authToken', 'registry', 'indexPath'],
    'The backup': [
        'from',
        'vault',
        'outputPath',
        'to',
        'encryptionKey',
        'encryptionKeyFile',
        'asOf',
        'since',
        'vaultUsername',
        'vaultToken',
        'allowPublic',
    ],
    'The copy': ['toEncryptionKey', 'toEncryptionKeyFile', 'toVaultUsername', 'toVaultToken', 'toAwsProfile', 'drop'],
    'The new registry': ['mapFile', 'dstIndexUrl', 'dstAuthToken', 'dstRegistryName', 'srcRegistryName'],
    'The run': ['dryRun', 'check', 'json', 'quiet', 'timeLimit', 'configFile', 'validate'],
    'The cache and artifacts': [
        'uploadArtifact',
        'keepCopies',
        'retentionDays',
        'artifactName',
        'cache',
        'fromArtifact',
        'adoptArtifact',
        'githubToken',
    ],
    'What to take': [
        'repositories',
        'lockfiles',
        'exclude',
        'filterCrates',
        'owners',
        'ownerMap',
        'crates',
        'files',
        'cratesFile',
        'lockfile',
        'listing',
        'shard',
        'allowEmpty',
        'skipDeleted',
        'republished',
    ],
    'Checking and mending': ['quick', 'sample', 'maxAge', 'againstSource', 'recheck', 'overwriteExisting', 'acceptLoss'],
    'Yanks and conflicts': ['keepYanks', 'skipYanks', 'acceptExisting', 'keepGoing', 'allowCratesIo'],
    'Building from a backup': ['locked', 'when', 'project', 'program', 'layout', 'baseUrl', 'port', 'host', 'refresh'],
    'URLs in the crates': ['srcIndexUrl', 'otherIndexUrl', 'noRewrite'],
    "A git index's login": [
        'indexToken',
        'indexUsername',
        'indexSshKey',
        'indexKnownHosts',
        'dstIndexToken',
        'dstIndexUsername',
        'dstIndexSshKey',
        'dstIndexKnownHosts',
    ],
    'The network': [
        'requestsPerSecond',
        'maxConcurrentRequests',
        'maxConcurrentUploads',
        'timeout',
        'retries',
        'indexTimeout',
        'userAgent',
    ],
    'File layout': ['outputFormat', 'packSize', 'srcIndexDir', 'publishHistoryCsv'],
};
/** Fails to compile while an option is in no group. */
const ALL = GROUPS;
function inGroups(keys) {
    return Object.entries(ALL)
        .map(([title, members]) => [title, members.filter((key) => keys.includes(key))])
        .filter(([, members]) => members.length > 0);
}

;// CONCATENATED MODULE: ./src/cli/help.ts
// The text of --help. The reference page is made from the same parts.




const INDENT = '      ';
function usageOf(name) {
    const { positional, required = [] } = (0,commands/* commandOf */.Nl)(name);
    const flags = required
        .filter((key) => key !== positional?.key)
        .map((key) => ` --${(0,declaration/* nameOf */.Vb)(key)} ${(0,declaration/* declarationOf */.MI)(key).kind.placeholder}`);
    const argument = positional
        ? ` ${(0,declaration/* declarationOf */.MI)(positional.key).kind.placeholder}${positional.many ? '...' : ''}`
        : '';
    return `registry-backup ${name === 'backup' ? '[backup]' : name}${argument}${name === 'add' ? ' [FILE.crate...]' : ''}${flags.join('')} [flags]${name === 'failover' ? ' [-- COMMAND...]' : ''}`;
}
function flagsOf(name) {
    return (0,commands/* optionsOf */.cz)(name, 'cli').filter((key) => key !== (0,commands/* commandOf */.Nl)(name).positional?.key && key !== 'program');
}
function spellFlag(key) {
    const { short, kind } = (0,declaration/* declarationOf */.MI)(key);
    return `${short ? `-${short}, ` : ''}--${(0,declaration/* nameOf */.Vb)(key)}${kind.placeholder ? ` ${kind.placeholder}` : ''}`;
}
function describeFlag(name, key) {
    const { aliases, kind } = (0,declaration/* declarationOf */.MI)(key);
    const fallback = (0,commands/* defaultOf */.HA)(name, key);
    return [
        (0,commands/* helpOf */.ZL)(name, key),
        fallback && `Default: ${fallback}.`,
        kind.repeatable && key !== 'from' && 'Repeatable.',
        aliases && `Also --${aliases.join(', --')}.`,
        (0,declaration/* variableOf */.Qn)(key) && `Or set ${(0,declaration/* variableOf */.Qn)(key)}.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** Breaks lines between words, so that a terminal does not break them within one. */
function wrap(text, first, rest = first) {
    const width = Math.max(Math.min(process.stdout.columns || 80, 100), 40) - 1;
    const lines = [first];
    for (const word of text.split(' ')) {
        const line = lines.at(-1);
        const isStart = line === first || line === rest;
        if (isStart || line.length + word.length < width)
            lines[lines.length - 1] += isStart ? word : ` ${word}`;
        else
            lines.push(rest + word);
    }
    return lines;
}
const EXAMPLES = ['backup', 'failover', 'publish'];
const TASKS = {
    'back up': 'Back up a private Cargo registry (COMMAND -h or --help shows the flags):',
    add: 'Add each publish at once:',
    'fail over': 'Fail over when the registry is down:',
    migrate: 'Migrate to another registry:',
};
/** It fits a screen of 24 lines. */
function overviewText() {
    const line = (name) => `  ${name.padEnd(11)}${(0,commands/* commandOf */.Nl)(name).summary}`;
    const groups = [...(0,data/* groupBy */.$z)(commands/* COMMAND_NAMES */.nZ, (name) => (0,commands/* commandOf */.Nl)(name).task)].flatMap(([task, names]) => [
        TASKS[task],
        ...names.map(line),
        ...names.flatMap((name) => (EXAMPLES.includes(name) ? `  registry-backup ${(0,commands/* commandOf */.Nl)(name).example}` : [])),
    ]);
    return `${groups.join('\n')}\n`;
}
function helpText(name, extent) {
    const { summary, example, common, required = [] } = (0,commands/* commandOf */.Nl)(name);
    const describe = (key) => [
        `  ${spellFlag(key)}`,
        ...wrap(extent === 'all' ? describeFlag(name, key) : (0,commands/* helpOf */.ZL)(name, key), INDENT),
    ];
    const flags = extent === 'all'
        ? [
            `Flags of ${name}, by task:`,
            ...inGroups(flagsOf(name)).flatMap(([title, keys]) => ['', `${title}:`, ...keys.flatMap(describe)]),
            '',
            '-h prints the common flags, --help all, and -V or --version the version.',
            ...wrap('Exit codes: 0 complete, 1 could not run, 2 wrong usage, 3 something is missing or needs a person.', ''),
            ...((0,commands/* commandOf */.Nl)(name).options.includes('from')
                ? wrap(`${declaration/* FROM_VARIABLE */.gC} names the backup if none is given, one on each line.`, '')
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

;// CONCATENATED MODULE: ./src/common/run/events.ts
const LOG_LEVELS = ['off', 'error', 'warn', 'info', 'debug'];

// EXTERNAL MODULE: ./src/report/progress.ts
var report_progress = __webpack_require__(18991);
;// CONCATENATED MODULE: ./src/cli/terminal.ts




const BAR_WIDTH = 20;
const BAR_INTERVAL_MS = 100;
/** The level in a `RUST_LOG` such as `debug` or `hyper=warn,registry_backup=debug`. */
function parseLogLevel(setting = '') {
    const directives = setting
        .toLowerCase()
        .replaceAll('trace', 'debug')
        .split(',')
        .map((directive) => directive.trim());
    const ours = directives.flatMap((directive) => /^(?:registry[_-]backup|publish)[\w:]*=(\w+)$/.exec(directive)?.[1] ?? []);
    return ([...directives, ...ours].findLast((level) => LOG_LEVELS.includes(level)) ?? 'info');
}
class Terminal {
    signal;
    warnings = [];
    #showProgress;
    #level = LOG_LEVELS.indexOf(parseLogLevel(process.env.RUST_LOG));
    #barShown = false;
    #printed = new Set();
    constructor(signal) {
        this.signal = signal;
        const interactive = process.stderr.isTTY && process.env.TERM !== 'dumb' && this.shows('info');
        this.#showProgress = interactive ? (0,report_progress/* tracker */.Ft)(BAR_INTERVAL_MS, this.#drawBar, this.#clearBar) : (0,report_progress/* lineTracker */.nr)(this.info);
    }
    track = (label, total, work) => this.shows('info') ? this.#showProgress(label, total, work) : work({ label, total, done: 0, bytes: 0 });
    /** From here on, only warnings and errors show. */
    beQuiet() {
        this.#level = Math.min(this.#level, LOG_LEVELS.indexOf('warn'));
    }
    shows(level) {
        return LOG_LEVELS.indexOf(level) <= this.#level;
    }
    debug = (message) => this.#log('debug', `debug: ${message}`);
    info = (message) => this.#log('info', message);
    notice = (message) => this.#log('warn', message);
    warn = (message) => {
        this.warnings.push(message);
        this.#log('warn', `warning: ${message}`);
    };
    /** Each is printed once, however often it is given. */
    alarm = (problem) => {
        if (!this.#printed.has(problem))
            this.error(`${problem.subject}: ${problem.cause}`);
        this.#printed.add(problem);
    };
    /** Shown at every level: a failure is never silent. */
    error(message) {
        this.#log('off', `error: ${message}`);
    }
    #log(level, line) {
        if (!this.shows(level))
            return;
        this.#clearBar();
        const painted = (0,format/* safeLine */.om)(line).replace(/^(warning|error):/, (word) => paint(process.stderr, word === 'error:' ? 'red' : 'yellow', word));
        process.stderr.write(`${painted}\n`);
    }
    #drawBar = (progress, seconds) => {
        const bar = '#'
            .repeat(Math.floor((BAR_WIDTH * progress.done) / Math.max(progress.total, 1)))
            .padEnd(BAR_WIDTH, '-');
        const line = `${progress.label} [${bar}] ${(0,report_progress/* describeProgress */.vk)(progress, seconds)}`;
        process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
        this.#barShown = true;
    };
    #clearBar = () => {
        if (this.#barShown)
            process.stderr.write('\r\x1b[K');
        this.#barShown = false;
    };
}

;// CONCATENATED MODULE: ./src/cli/main.ts
// The CLI: runs one command, prints its report, and sets the exit code.















const MOST_LISTED = 10;
function printJson(document) {
    process.stdout.write(`${JSON.stringify(document, (_, value) => (typeof value === 'string' ? (0,secrets/* redact */.E$)(value) : value), 2)}\n`);
}
async function printText(report, warnings) {
    if (report.command === 'history') {
        const { orderCsv } = await Promise.all(/* import() */[__webpack_require__.e(6789), __webpack_require__.e(2063)]).then(__webpack_require__.bind(__webpack_require__, 32063));
        process.stdout.write(orderCsv(report.versions));
        return;
    }
    const view = (0,views/* viewOf */.d)(report);
    const lines = [
        ...(0,report_view/* textOf */.b6)(view, MOST_LISTED, warnings),
        ...(view.snippet ? ['', report_view/* SNIPPET_INTRO */.Bt, '', ...view.snippet.split('\n')] : []),
    ];
    const colour = report.problems.length > 0 ? 'red' : 'green';
    const painted = lines.map((line) => line === view.verdict ? paint(process.stdout, colour, (0,format/* safeLine */.om)(line)) : (0,format/* safeLine */.om)(line));
    process.stdout.write(`${painted.join('\n')}\n`);
}
async function main(args) {
    const stopper = new stop/* Stopper */.QR();
    const terminal = new Terminal(stopper.signal);
    let stopsCleanly = false;
    let isServing = false;
    let signalled;
    let json = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).includes('--json');
    for (const signal of (0,stop/* stopSignals */.Sv)()) {
        process.on(signal, () => {
            const code = 128 + external_node_os_.constants.signals[signal];
            // Exiting, where the default is to be killed, removes temporary files.
            if (!(stopsCleanly || isServing) || signalled)
                process.exit(process.exitCode ?? code);
            signalled = code;
            terminal.info(`Stopping${isServing ? '' : ', and keeping what is done'}. A second signal ends the run at once.`);
            stopper.stop(`the signal ${signal} came`);
        });
    }
    // After a hangup, the terminal is gone.
    process.stderr.on('error', () => { });
    process.stdout.on('error', (error) => {
        // A reader such as `head` has seen enough.
        if ((0,errors/* codeOf */.$N)(error) === 'EPIPE')
            return;
        terminal.error((0,errors/* explain */.WE)(error).message);
        process.exitCode = errors/* EXIT */.dc.couldNotRun;
    });
    const run = async (command, options) => {
        json = options.json;
        stopsCleanly = 'timeLimit' in options;
        if ('timeLimit' in options)
            stopper.limitTo(options.timeLimit);
        const report = await (0,commands_run/* runCommand */.d)(command, options, terminal);
        for (const problem of report.problems)
            terminal.alarm(problem);
        const ok = report.problems.length === 0;
        process.exitCode = ok ? errors/* EXIT */.dc.complete : errors/* EXIT */.dc.incomplete;
        if (json)
            printJson({ ok, ...report, warnings: terminal.warnings });
        else if (!ok || !('quiet' in options && options.quiet))
            await printText(report, terminal.warnings);
        isServing = command === 'serve';
    };
    try {
        const { command, wants, given } = parseArguments(args);
        if (wants !== 'run') {
            process.stdout.write(wants === 'version'
                ? `registry-backup ${version/* VERSION */.x}\n`
                : wants === 'overview'
                    ? overviewText()
                    : helpText(command, wants));
            return;
        }
        if (args.length === 0) {
            // It still fails, so that a script whose arguments went missing does not pass for a backup.
            process.stdout.write(overviewText());
            throw new errors/* UsageError */.eb('no registry is given, and no command');
        }
        if (given.get('quiet')?.at(-1) === 'true')
            terminal.beQuiet();
        const label = (name) => `--${name}`;
        const usualFrom = (process.env[declaration/* FROM_VARIABLE */.gC] ?? '').split('\n').flatMap((line) => line.trim() || []);
        if (command === 'failover' && given.has('program')) {
            const { runFailover } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(546), __webpack_require__.e(6629), __webpack_require__.e(5253), __webpack_require__.e(3199), __webpack_require__.e(1114)]).then(__webpack_require__.bind(__webpack_require__, 91114));
            process.exitCode = await runFailover(await (0,resolve/* resolveOptions */.$)(command, given, label, terminal, usualFrom), terminal);
        }
        else
            await run(command, await (0,resolve/* resolveOptions */.$)(command, given, label, terminal, usualFrom));
        // A registry that hung may have left a program behind.
        if (command === 'failover')
            stopper.stop('the command has ended');
    }
    catch (error) {
        const { message, exitCode } = (0,errors/* explain */.WE)(error);
        terminal.error(message);
        for (const line of (error instanceof Error && error.stack?.split('\n')) || [])
            terminal.debug(line);
        if (json)
            printJson({ ok: false, error: message, warnings: terminal.warnings });
        process.exitCode = exitCode;
    }
    // Work that was only abandoned, such as reading git's history, must not keep the process alive.
    if (stopper.signal.aborted)
        process.stderr.write('', () => process.stdout.write('', () => process.exit(process.exitCode && (signalled ?? process.exitCode))));
}


/***/ })

};

// Runs the built bundle, and other programs, in an environment that holds nothing of the developer's.

import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { installed, TOOLS } from '../../scripts/tools.ts';
import { folder, onCleanup, until } from './scope.ts';
import { COMPILE_CACHE, canRunWarm, runWarm } from './warm/pool.ts';

export const ROOT = join(import.meta.dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'cli.js');

export function cleanEnv(extra = {}) {
  const home = folder();
  const kept = Object.entries(process.env).filter(([name]) => /^(PATH|PATHEXT|SYSTEMROOT|COMSPEC|LANG)$/i.test(name));
  return {
    ...Object.fromEntries(kept),
    ...{
      HOME: home,
      USERPROFILE: home,
      TMPDIR: home,
      TEMP: home,
      CARGO_HOME: join(home, '.cargo'),
      GIT_CONFIG_NOSYSTEM: '1',
      // The last step of AWS's credential chain would ask the machine's metadata address.
      AWS_EC2_METADATA_DISABLED: 'true',
      NODE_COMPILE_CACHE: COMPILE_CACHE,
    },
    RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
    ...extra,
  };
}

/** `done` resolves with the exit code and output; `output` has what has been printed so far. */
export function start(program, args, { env = {}, cwd = folder(), input, inherit = false } = {}) {
  const child = spawn(program, args, { cwd, env: inherit ? { ...process.env, ...env } : cleanEnv(env) });
  const output = { stdout: '', stderr: '', all: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
      output.all += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  const stop = () => {
    child.kill();
    return done.catch(() => {});
  };
  onCleanup(stop);
  return { child, output, done, stop };
}

export const run = (program, args, options) => start(program, args, options).done;

export async function mustRun(program, args, options) {
  const result = await run(program, args, options);
  if (result.code !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${result.code}:\n${result.all}`);
  return result;
}

export const startCli = (args, options) => start(process.execPath, [CLI, ...args], options);
export function cli(args, options = {}) {
  const { env = {}, cwd = folder(), input } = options;
  return input === undefined && canRunWarm(env)
    ? runWarm(ROOT, 'cli', args.map(String), { env: cleanEnv(env), cwd })
    : startCli(args, options).done;
}

/** Runs with --json, and adds the parsed `report`. */
export async function cliJson(args, options) {
  const result = await cli([...args, '--json'], options);
  return { ...result, report: JSON.parse(result.stdout) };
}

export function git(dir, args, input) {
  const env = { ...process.env, GIT_CONFIG_GLOBAL: join(dir, 'none'), GIT_CONFIG_NOSYSTEM: '1' };
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  const result = spawnSync('git', [...identity, ...args], {
    cwd: dir,
    env,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (result.status !== 0) throw new Error(`git ${args.join(' ')} failed: ${result.stderr}`);
  return result.stdout.trim();
}

export function which(program) {
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  return folders.flatMap((dir) => [join(dir, program), join(dir, `${program}.exe`)]).find(existsSync);
}

/** Whether tests that need these programs must be skipped. `.ci/run` sets REQUIRE_TOOLS, so that none ever is. */
export function lacks(...programs) {
  const missing = programs.filter((program) => !(program in TOOLS ? installed(program) : which(program)));
  if (missing.length > 0 && process.env.REQUIRE_TOOLS) throw new Error(`${missing.join(' and ')} must be installed`);
  for (const program of missing)
    console.warn(
      `Skipping the tests that need ${program}. ${program in TOOLS ? `\`npx node scripts/tools.ts ${program}\` installs it.` : 'It is not on PATH.'}`,
    );
  return missing.length > 0;
}

export function untilListening(port) {
  const accepts = () =>
    new Promise((resolve) => {
      const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy())).on('error', () => resolve(false));
    });
  return until(accepts, `a server on port ${port}`);
}

/** Variables with which a run takes this code as its first. */
export const preloading = (code) => ({ NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(code)}` });

/**
 * Variables with which a run meets `trouble` at its `nth` write of a file whose path matches: `fail`, or a kill `before` or
 * `after` it. A write is the step that gives a file in a folder or a vault its name.
 */
export const troubleAtWrite = (trouble, nth = 1, pattern = '') =>
  preloading(`import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    let left = ${nth};
    for (const name of ['linkSync', 'renameSync']) {
      const real = fs[name];
      fs[name] = (from, to) => {
        const counts = !to.includes('.partial') && new RegExp(${JSON.stringify(pattern)}).test(to);
        if (!counts || --left > 0) return real(from, to);
        if ('${trouble}' === 'fail') throw Object.assign(new Error('EIO: i/o error'), { code: 'EIO' });
        if ('${trouble}' === 'after') real(from, to);
        process.kill(process.pid, 'SIGKILL');
      };
    }
    syncBuiltinESMExports();`);

export const clockOffBy = (days) =>
  preloading(`const Real = Date, now = () => Real.now() + ${days} * 864e5;
    globalThis.Date = class extends Real { constructor(...given) { super(...(given.length ? given : [now()])); } static now = now; };`);

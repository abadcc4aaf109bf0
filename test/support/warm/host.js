// A process that runs the bundle again and again, as if each time in a new one. Importing dist/index.js under a new URL
// gives every module in it a fresh state, while its code stays compiled.
import { setTimeout as sleep } from 'node:timers/promises';

/** Node never frees an imported module, so each run stays in memory. Some thousands of them would fill the heap. */
const MOST_RUNS = 500;

const { stdout, stderr } = process;
const exitForReal = process.exit.bind(process);
const uptime = process.uptime.bind(process);
const listeners = new Set(process.eventNames().flatMap((name) => process.listeners(name)));
const pending = () => process.getActiveResourcesInfo().length;
let runs = 0;

process.on('disconnect', exitForReal);
listeners.add(exitForReal);

async function run({ bundle, entry, args, env, cwd }) {
  const output = { stdout: '', stderr: '', all: '' };
  for (const [name, stream] of Object.entries({ stdout, stderr }))
    stream.write = (text, ...rest) => {
      output[name] += text;
      output.all += text;
      if (typeof rest.at(-1) === 'function') setImmediate(rest.at(-1));
      return true;
    };
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
  process.chdir(cwd);
  const [idle, start] = [pending(), uptime()];
  let hasExited = false;
  Object.assign(process, {
    argv: [process.execPath, bundle, ...args],
    exitCode: undefined,
    uptime: () => uptime() - start,
    exit(code) {
      hasExited = true;
      process.exitCode = code ?? process.exitCode;
    },
  });
  await (await import(`${bundle}?run=${runs++}`))[entry](...(entry === 'action' ? args : []));
  // A real process ends when it exits, or when nothing is left to wait for.
  do await sleep(1);
  while (!hasExited && pending() > idle);
  for (const listener of process.listeners('exit')) if (!listeners.has(listener)) listener();
  for (const name of process.eventNames())
    for (const listener of process.listeners(name)) if (!listeners.has(listener)) process.off(name, listener);
  for (const stream of [stdout, stderr]) stream.removeAllListeners('error');
  process.chdir(import.meta.dirname);
  const isReusable = pending() <= idle && runs < MOST_RUNS;
  return { result: { code: process.exitCode ?? 0, signal: null, ...output }, isReusable };
}

const onJob = async (job) => process.send(await run(job));
process.on('message', onJob);
listeners.add(onJob);

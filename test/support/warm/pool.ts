// Runs the bundle in processes that are kept warm, since starting Node is most of what a small run costs.
// `FRESH_PROCESSES=1 npm test` starts a new process for every run.
import { fork } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onCleanup } from '../scope.ts';

/** Shared by every process of the tests, so that few of them have to compile the bundle. */
export const COMPILE_CACHE = join(import.meta.dirname, '../../../node_modules/.cache/compile');

const idle = [];

/** Node reads its own variables, and the system's certificates, only as it starts. */
export const canRunWarm = (env) =>
  !process.env.FRESH_PROCESSES && !Object.keys(env).some((name) => /^(NODE_|SSL_|TZ$)/.test(name));

function startHost() {
  const host = fork(join(import.meta.dirname, 'host.js'), {
    env: { NODE_COMPILE_CACHE: COMPILE_CACHE },
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  onCleanup(() => {
    idle.length = 0;
    host.kill('SIGKILL');
  });
  return host;
}

/** `entry` is `cli`, or `action` with the phase as its one argument. */
export function runWarm(root, entry, args, { env, cwd }) {
  const host = idle.pop() ?? startHost();
  return new Promise((resolve, reject) => {
    const onExit = (code) => reject(new Error(`the bundle crashed with ${code}`));
    host.once('exit', onExit).once('message', ({ result, isReusable }) => {
      host.off('exit', onExit);
      isReusable ? idle.push(host) : host.kill('SIGKILL');
      resolve(result);
    });
    host.send({ bundle: pathToFileURL(join(root, 'dist', 'index.js')).href, entry, args, env, cwd });
  });
}

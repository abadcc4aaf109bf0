// The environment in which the system's git reaches a remote: never prompting, with secrets in no argument.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, sizeOf } from '../../common/io/files.ts';
import { Failure, messageOf, UsageError } from '../../common/run/errors.ts';
import { runProgram } from '../../common/run/process.ts';
import { childEnvironment } from '../../common/text/secrets.ts';
import { trustedCertificates } from '../../http/certificates.ts';
import type { HttpClient } from '../../http/client.ts';
import type { GitCredentials, Login } from './repository.ts';

export interface GitEnvironment {
  env: NodeJS.ProcessEnv;
  agent?: ChildProcess | undefined;
}

export function localEnvironment(): NodeJS.ProcessEnv {
  // Set when we run from a git hook; they would point our commands at the caller's repository.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, GIT_OBJECT_DIRECTORY, ...env } = childEnvironment();
  return { ...env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never' };
}

function addConfig(env: NodeJS.ProcessEnv, key: string, value: string): void {
  const position = Number(env.GIT_CONFIG_COUNT ?? 0);
  env[`GIT_CONFIG_KEY_${position}`] = key;
  env[`GIT_CONFIG_VALUE_${position}`] = value;
  env.GIT_CONFIG_COUNT = String(position + 1);
}

function scratchFile(content: string): string {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, content, { mode: 0o600 });
  return path;
}

export async function remoteEnvironment(
  login: Login,
  credentials: GitCredentials,
  http: HttpClient,
): Promise<GitEnvironment> {
  const env = localEnvironment();
  if (/^(file|git):/.test(login.url)) return { env };
  if (!/^https?:/.test(login.url)) return sshEnvironment(env, credentials, http.settings.timeout);
  const { origin, protocol } = new URL(login.url);
  const network = await http.network();
  const proxy = protocol === 'https:' ? network.httpsProxy : network.httpProxy;
  if (proxy || network.noProxy === '*') addConfig(env, 'http.proxy', proxy ?? '');
  if (network.noProxy) env.no_proxy = env.NO_PROXY = network.noProxy;
  if (network.extraCa && protocol === 'https:') {
    const own = env.GIT_SSL_CAINFO;
    const extra = `${own && sizeOf(own) ? readFileSync(own, 'utf8') : ''}\n${network.extraCa}`;
    env.GIT_SSL_CAINFO = scratchFile(`${(await trustedCertificates(extra)).join('\n')}\n`);
    env.GIT_PROXY_SSL_CAINFO ??= env.GIT_SSL_CAINFO;
    addConfig(env, 'http.schannelUseSSLCAInfo', 'true');
  }
  addConfig(env, 'http.lowSpeedLimit', '1');
  addConfig(env, 'http.lowSpeedTime', String(Math.ceil(http.settings.timeout)));
  if (login.authorization) {
    addConfig(env, `http.${origin}/.extraHeader`, `Authorization: ${login.authorization}`);
    // git would send the header on to wherever a redirect leads.
    addConfig(env, 'http.followRedirects', 'false');
  } else if (login.basic) {
    env.INDEX_USERNAME = login.basic.username;
    env.INDEX_PASSWORD = login.basic.password;
    // The empty value turns off the user's helpers, one of which might write the password to a file.
    addConfig(env, 'credential.helper', '');
    const helper = `!f() { cat >/dev/null; printf 'username=%s\\npassword=%s\\n' "$INDEX_USERNAME" "$INDEX_PASSWORD"; }; f`;
    addConfig(env, `credential.${origin}.helper`, helper);
  }
  return { env };
}

function shellQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

export async function sshEnvironment(
  env: NodeJS.ProcessEnv,
  credentials: GitCredentials,
  timeout: number,
  platform = process.platform,
): Promise<GitEnvironment> {
  const seconds = Math.ceil(timeout);
  const options = [
    'BatchMode=yes',
    'StrictHostKeyChecking=yes',
    `ConnectTimeout=${seconds}`,
    `ServerAliveInterval=${seconds}`,
  ];
  if (credentials.knownHosts) options.push(`UserKnownHostsFile="${scratchFile(`${credentials.knownHosts}\n`)}"`);
  const key = credentials.sshKey && `${credentials.sshKey.replaceAll('\r', '')}\n`;
  // Windows' agent is a service that keeps every key for good, so there the key is a file until the run ends.
  const keyFile = key && platform === 'win32' ? scratchFile(key).replaceAll('\\', '/') : undefined;
  if (keyFile) options.push(`IdentityFile="${keyFile}"`, 'IdentitiesOnly=yes');
  const configured = (await runProgram('git', ['config', '--get', 'core.sshCommand'], { env })).stdout.trim();
  const ssh = env.GIT_SSH_COMMAND || configured || (env.GIT_SSH ? shellQuote(env.GIT_SSH) : 'ssh');
  env.GIT_SSH_COMMAND = `${ssh} ${options.map((option) => `-o ${shellQuote(option)}`).join(' ')}`;
  env.SSH_ASKPASS_REQUIRE = 'never';
  if (!key || keyFile) return { env };

  env.SSH_AUTH_SOCK = join(scratchFolder(), 's');
  const agent = spawn('ssh-agent', ['-D', '-a', env.SSH_AUTH_SOCK], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  process.once('exit', () => agent.kill());
  const exited = once(agent, 'exit').then(() => Promise.reject(new Error('it exited at once')));
  await Promise.race([once(agent.stdout, 'data'), exited]).catch((error: unknown) => {
    throw new Failure(`cannot start ssh-agent to hold the ssh key: ${messageOf(error)}`, `Install OpenSSH's client`);
  });
  const added = /ENCRYPTED/.test(key) ? undefined : await runProgram('ssh-add', ['-'], { env, input: key });
  if (added?.code === 0) return { env, agent };
  agent.kill();
  throw new UsageError(
    `cannot use ${credentials.flagPrefix}-ssh-key: ssh-add refused it`,
    'Give the whole text of a private key that has no passphrase',
  );
}

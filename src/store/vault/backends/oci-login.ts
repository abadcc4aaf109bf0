// Which login an OCI registry gets: the one given, else Docker's, else for ghcr.io alone the workflow's token.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { asString, asTable, type Table, tryJson } from '../../../common/data.ts';
import { sizeOf } from '../../../common/io/files.ts';
import { LIMITS } from '../../../common/io/limits.ts';
import { Failure, messageOf, UsageError } from '../../../common/run/errors.ts';
import { runProgram } from '../../../common/run/process.ts';
import { readTextFile } from '../../../common/text/encoding.ts';
import { excerpt } from '../../../common/text/format.ts';
import { hide } from '../../../common/text/secrets.ts';
import { isGitHubRegistry, type VaultAddress } from './address.ts';

export interface GivenLogin {
  vaultUsername?: string | undefined;
  vaultToken?: string | undefined;
  githubToken?: string | undefined;
}

export interface Login {
  username: string;
  password: string;
}

type Address = Extract<VaultAddress, { kind: 'oci' }>;

/** Docker's user name for a password that is an OAuth refresh token. */
export const REFRESH_TOKEN = '<token>';
/** Registries that take a token alone accept any name with it. */
const ANY_NAME = 'x-access-token';
const HELPER_TIMEOUT_MS = 120_000;

function readDockerConfig(): Table {
  const path = join(process.env.DOCKER_CONFIG || join(homedir(), '.docker'), 'config.json');
  if (!sizeOf(path)) return {};
  const config = tryJson(readTextFile(path, "Docker's configuration", LIMITS.configFile.bytes).text);
  if (config === undefined)
    throw new UsageError(
      `cannot read Docker's configuration ${path}: it is not JSON`,
      'Correct it, or give --vault-token',
    );
  return asTable(config);
}

async function askHelper(helper: string, server: string): Promise<Login | undefined> {
  const program = `docker-credential-${helper}`;
  const { code, stdout, stderr } = await runProgram(program, ['get'], {
    input: server,
    timeout: HELPER_TIMEOUT_MS,
  }).catch((error: unknown) => ({ code: 1, stdout: '', stderr: messageOf(error) }));
  const { Username: username, Secret: password } = asTable(tryJson(stdout));
  if (code === 0)
    return typeof password === 'string' && password ? { username: String(username), password } : undefined;
  if (/credentials not found/i.test(stdout + stderr)) return undefined;
  throw new Failure(
    `Docker's helper ${program} gave no login for ${server}: ${excerpt(stderr || stdout, 300)}`,
    'Run docker login, or give --vault-token',
  );
}

const serverOf = (host: string): string => (host === 'docker.io' ? 'https://index.docker.io/v1/' : host);

async function helperLogin(host: string): Promise<Login | undefined> {
  const config = readDockerConfig();
  const helper = asString(asTable(config.credHelpers)[host] ?? config.credsStore);
  return helper ? askHelper(helper, serverOf(host)) : undefined;
}

function writtenLogin(host: string): Login | undefined {
  const [config, server] = [readDockerConfig(), serverOf(host)];
  const entry = Object.entries(asTable(config.auths)).find(
    ([key]) => key === server || key.replace(/^https?:\/\/|\/.*/g, '').toLowerCase() === host,
  );
  const { auth, identitytoken, ...spelled } = asTable(entry?.[1]);
  if (typeof identitytoken === 'string' && identitytoken) return { username: REFRESH_TOKEN, password: identitytoken };
  const [, username = asString(spelled.username), password = asString(spelled.password)] =
    /^([^:]*):(.*)$/s.exec(Buffer.from(hide(asString(auth) ?? ''), 'base64').toString()) ?? [];
  return username && password ? { username, password } : undefined;
}

export function workflowLogin(address: VaultAddress, githubToken: string | undefined): Login | undefined {
  return githubToken && isGitHubRegistry(address) ? { username: ANY_NAME, password: githubToken } : undefined;
}

export async function findLogin(address: Address, given: GivenLogin): Promise<Login | undefined> {
  const { vaultUsername: username = ANY_NAME, vaultToken: password, githubToken } = given;
  const ways = [
    () => (password ? { username, password } : undefined),
    () => helperLogin(address.host),
    () => writtenLogin(address.host),
    () => workflowLogin(address, githubToken),
  ];
  // A runner's image may name a helper that it does not have. That matters only if there is no other login.
  let failure: Failure | undefined;
  for (const way of ways) {
    try {
      const login = await way();
      if (login) return { ...login, password: hide(login.password) };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failure ??= error;
    }
  }
  if (failure) throw failure;
  return undefined;
}

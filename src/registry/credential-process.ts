// The two kinds of program that Cargo can ask for a token. Neither runs through a shell.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { asArray, asString, asTable, type Table, tryJson } from '../common/data.ts';
import { Failure, messageOf } from '../common/errors.ts';
import { excerpt } from '../common/format.ts';
import { runProgram } from '../common/process.ts';
import { childEnvironment } from '../common/secrets.ts';

export type Operation =
  | { operation: 'read' }
  | { operation: 'owners'; name: string }
  | { operation: 'publish'; name: string; vers: string; cksum: string }
  | { operation: 'yank' | 'unyank'; name: string; vers: string };

export interface TokenRequest {
  indexUrl: string;
  name: string | undefined;
  operation: Operation;
  /** The header lines of the reply that asked for a token. */
  headers: string[] | undefined;
}

export interface Grant {
  token: string;
  /** Milliseconds since the epoch; 0 for a token that must not be kept. */
  expires: number;
  anyOperation: boolean;
}

const ANSWER_TIMEOUT_MS = 120_000;

function providerFailure(program: string, cause: string): Failure {
  return new Failure(
    `the credential provider ${program} gave no token: ${cause}. Check that it works with cargo, or pass a token.`,
  );
}

export async function tokenFromStdout(
  [program = '', ...args]: string[],
  { indexUrl, name }: TokenRequest,
): Promise<Grant> {
  const env = { ...childEnvironment(), CARGO_REGISTRY_INDEX_URL: indexUrl, CARGO_REGISTRY_NAME_OPT: name };
  const filled = args.map((arg) => arg.replaceAll('{index_url}', indexUrl));
  const { code, stdout, stderr } = await runProgram(program, filled, { env, timeout: ANSWER_TIMEOUT_MS }).catch(
    (error: unknown) => {
      throw providerFailure(program, messageOf(error));
    },
  );
  if (code === null) throw providerFailure(program, 'it did not answer in time');
  if (code !== 0) throw providerFailure(program, `it exited with code ${code} (${excerpt(stderr, 300)})`);
  const token = stdout.replace(/\r?\n$/, '');
  if (token === '' || token.includes('\n')) throw providerFailure(program, 'it must print exactly one line');
  return { token, expires: Infinity, anyOperation: true };
}

/** Speaks protocol 1. Undefined when the provider has no token for this registry, so that the next is asked. */
export async function tokenFromPlugin(
  [program = '', ...args]: string[],
  request: TokenRequest,
): Promise<Grant | undefined> {
  const child = spawn(program, ['--cargo-plugin'], { env: childEnvironment(), windowsHide: true });
  let trouble = '';
  const reader = createInterface({ input: child.stdout });
  const lines = reader[Symbol.asyncIterator]();
  const stop = (cause: string): void => {
    trouble = cause;
    reader.close();
    child.kill();
  };
  child.on('error', (error) => stop(error.message));
  child.stdin.on('error', () => {});
  child.stderr.on('data', (chunk: Buffer) => {
    trouble += chunk.toString();
  });
  const timer = setTimeout(() => stop('it did not answer in time'), ANSWER_TIMEOUT_MS);
  const receive = async (): Promise<Table> => {
    const line = await lines.next();
    if (line.done) throw providerFailure(program, excerpt(trouble, 300) || 'it ended without answering');
    return asTable(tryJson(line.value));
  };
  try {
    if (!asArray((await receive()).v).includes(1)) throw providerFailure(program, 'it does not speak protocol 1');
    const registry = { 'index-url': request.indexUrl, name: request.name, headers: request.headers };
    child.stdin.write(`${JSON.stringify({ v: 1, registry, kind: 'get', ...request.operation, args })}\n`);
    return readAnswer(program, await receive());
  } finally {
    clearTimeout(timer);
    // Closing its input ends a provider; one that lingers must not keep us alive.
    for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
    child.unref();
  }
}

function readAnswer(program: string, answer: Table): Grant | undefined {
  const { kind, message } = asTable(answer.Err);
  if (kind === 'url-not-supported' || kind === 'not-found') return undefined;
  const ok = asTable(answer.Ok);
  const token = asString(ok.token);
  if (!token) throw providerFailure(program, asString(message) ?? asString(kind) ?? 'its answer is not in protocol 1');
  const expires = ok.cache === 'session' ? Infinity : ok.cache === 'expires' ? Number(ok.expiration) * 1000 || 0 : 0;
  return { token, expires, anyOperation: ok.operation_independent === true };
}

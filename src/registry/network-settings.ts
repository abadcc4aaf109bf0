import { messageOf, UsageError } from '../common/errors.ts';
import { LIMITS } from '../common/limits.ts';
import { runProgram } from '../common/process.ts';
import { hideUrlCredentials } from '../common/secrets.ts';
import { readBounded } from '../common/text.ts';
import type { Network } from '../http/network.ts';
import type { CargoConfig } from './cargo-config.ts';

function variable(name: string): string | undefined {
  return process.env[name] || process.env[name.toUpperCase()] || undefined;
}

function proxyUrl(value: string | undefined): string | undefined {
  if (!value) return undefined;
  const url = hideUrlCredentials(value.includes('://') ? value : `http://${value}`);
  if (URL.canParse(url)) return url;
  throw new UsageError(`the proxy ${url} is not a URL. Correct http.proxy or HTTPS_PROXY.`);
}

async function gitProxy(): Promise<string | undefined> {
  // No git, no git configuration.
  const result = await runProgram('git', ['config', '--global', '--includes', '--get', 'http.proxy']).catch(
    () => undefined,
  );
  return result?.stdout.trim() || undefined;
}

function readCa(path: string | undefined, setting: string): string {
  try {
    return path ? `${readBounded(path, LIMITS.listFile.bytes)}\n` : '';
  } catch (error) {
    throw new UsageError(`cannot read the CA file that ${setting} names: ${messageOf(error)}. Correct that setting.`);
  }
}

/** The proxy in Cargo's order (its own setting, git's, the environment), and the extra authorities. */
export async function loadNetwork(config: CargoConfig): Promise<Network> {
  const configured = config.string('http', 'proxy') ?? (await gitProxy());
  return {
    httpProxy: proxyUrl(configured ?? variable('http_proxy')),
    httpsProxy: proxyUrl(configured ?? variable('https_proxy') ?? variable('http_proxy')),
    noProxy: variable('no_proxy') ?? '',
    extraCa:
      readCa(config.path('http', 'cainfo'), 'http.cainfo') +
        readCa(config.path('http', 'proxy-cainfo'), 'http.proxy-cainfo') +
        readCa(process.env.NODE_EXTRA_CA_CERTS, 'NODE_EXTRA_CA_CERTS') || undefined,
  };
}

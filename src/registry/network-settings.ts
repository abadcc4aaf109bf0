// The proxy and the authorities, from wherever cargo would take them. An error names the setting and where it stands.

import { LIMITS } from '../common/io/limits.ts';
import { messageOf, UsageError } from '../common/run/errors.ts';
import { runProgram } from '../common/run/process.ts';
import { readBounded } from '../common/text/encoding.ts';
import { hideUrlCredentials } from '../common/text/secrets.ts';
import { certificatesIn, readCertificateFolders } from '../http/certificates.ts';
import type { Network } from '../http/network.ts';
import type { CargoConfig } from './cargo-config.ts';

interface Found {
  value: string;
  /** Such as "http.proxy in /home/me/.cargo/config.toml". */
  where: string;
}

function variable(...names: string[]): Found | undefined {
  const name = names.flatMap((one) => [one, one.toUpperCase()]).find((one) => process.env[one]);
  return name ? { value: process.env[name] as string, where: `the environment variable ${name}` } : undefined;
}

function proxyUrl(found: Found | undefined): string | undefined {
  if (!found?.value) return undefined;
  const url = hideUrlCredentials(found.value.includes('://') ? found.value : `http://${found.value}`);
  if (URL.canParse(url) && /^(https?|socks(4a?|5h?)?):\/\/./i.test(url))
    return url.replace(/^\w+/, (scheme) => scheme.toLowerCase());
  throw new UsageError(
    `cannot use the proxy ${url}, from ${found.where}: it is not a URL that starts with http, https, socks4, socks4a, socks5 or socks5h`,
    'Correct that setting',
  );
}

async function gitProxy(): Promise<Found | undefined> {
  // No git, no git configuration.
  const result = await runProgram('git', ['config', '--global', '--includes', '--get', 'http.proxy']).catch(
    () => undefined,
  );
  const value = result?.stdout.trim();
  return value ? { value, where: "http.proxy in git's global configuration" } : undefined;
}

function readCa(
  found: Found | undefined,
  read = (path: string): string => String(readBounded(path, LIMITS.listFile.bytes)),
): string {
  if (!found) return '';
  try {
    const text = read(found.value);
    if (certificatesIn(text).length === 0) throw new Error('it has no certificate in PEM form');
    return `${text}\n`;
  } catch (error) {
    throw new UsageError(
      `cannot use the CA in ${found.value}, from ${found.where}: ${messageOf(error)}`,
      'Correct that setting',
    );
  }
}

export async function loadNetwork(config: CargoConfig): Promise<Network> {
  const inCargo = (key: string, value: string | undefined): Found | undefined =>
    value === undefined ? undefined : { value, where: config.whereIs('http', key) };
  // An empty value turns every proxy off, in the variable as in the file.
  const configured =
    inCargo('proxy', process.env.CARGO_HTTP_PROXY ?? config.string('http', 'proxy')) ?? (await gitProxy());
  let caFault: string | undefined;
  // Cargo and Node pass over these when they lead nowhere, and reach a host that needs no CA of its own.
  const leniently = (name: string, read?: (path: string) => string): string => {
    try {
      return readCa(variable(name), read);
    } catch (error) {
      caFault ??= messageOf(error);
      return '';
    }
  };
  const authorities = [
    ...['cainfo', 'proxy-cainfo'].map((key) => readCa(inCargo(key, config.path('http', key)))),
    leniently('NODE_EXTRA_CA_CERTS'),
    leniently('SSL_CERT_FILE'),
    leniently('SSL_CERT_DIR', readCertificateFolders),
  ];
  return {
    httpProxy: proxyUrl(configured ?? variable('http_proxy', 'all_proxy')),
    httpsProxy: proxyUrl(configured ?? variable('https_proxy', 'http_proxy', 'all_proxy')),
    noProxy: configured?.value === '' ? '*' : (variable('no_proxy')?.value ?? ''),
    extraCa: authorities.join('') || undefined,
    caFault,
  };
}

// The authorities that TLS trusts: Node's own, the system's as cargo finds them, and those that the user names.
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where Debian, Red Hat, SUSE, Alpine and the BSDs keep the system's store. */
const SYSTEM_BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

export function certificatesIn(text: string): string[] {
  return text.match(/-----BEGIN (TRUSTED |X509 )?CERTIFICATE-----[^-]+-----END [A-Z0-9 ]+-----/g) ?? [];
}

/** Throws if a folder cannot be listed. */
export function readCertificateFolders(paths: string): string {
  const folders = paths.split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => readdirSync(folder).map((name) => readIfThere(join(folder, name)))).join('\n');
}

export async function trustedCertificates(extra = ''): Promise<string[]> {
  const tls = await import('node:tls');
  // Node 20 cannot read the stores of macOS and Windows.
  const native = process.platform === 'linux' ? [] : (tls.getCACertificates?.('system') ?? []);
  const bundle = SYSTEM_BUNDLES.reduce((text, path) => text || readIfThere(path), '');
  const all = [...certificatesIn(extra), ...tls.rootCertificates, ...native, ...certificatesIn(bundle)];
  // Most are in two stores, and parsing is what takes the time.
  return [...new Map(all.map((pem) => [pem.replace(/\s/g, ''), pem])).values()];
}

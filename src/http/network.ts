// Proxy and CA settings, and the undici dispatcher that follows them.
import { rootCertificates } from 'node:tls';
import type { Dispatcher } from 'undici';

export interface Network {
  httpProxy: string | undefined;
  httpsProxy: string | undefined;
  noProxy: string;
  /** PEM text of the authorities to trust besides the usual ones. */
  extraCa: string | undefined;
}

export async function createDispatcher(network: Network, connections: number, timeoutMs: number): Promise<Dispatcher> {
  const tls = { timeout: timeoutMs, ...(network.extraCa && { ca: [...rootCertificates, network.extraCa] }) };
  const options = { connections, connect: tls };
  // The package's main module also loads fetch, WebSocket and more, which doubles the cost of starting.
  if (!network.httpProxy && !network.httpsProxy) {
    const { default: Agent } = await import('undici/lib/dispatcher/agent.js');
    return new Agent(options);
  }
  const { EnvHttpProxyAgent } = await import('undici');
  return new EnvHttpProxyAgent({
    ...options,
    httpProxy: network.httpProxy ?? '',
    httpsProxy: network.httpsProxy ?? '',
    noProxy: network.noProxy,
    requestTls: tls,
    proxyTls: tls,
    // As curl does: many proxies allow CONNECT only to port 443.
    proxyTunnel: false,
  });
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { Failure, messageOf } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import type { Options } from '../options/declaration.ts';
import type { ServeReport } from '../report/reports.ts';
import { createRegistryServer } from '../restore/server.ts';
import { replacementSnippet } from '../restore/snippet.ts';
import { lineKey } from '../store/backup.ts';
import { catalogOf } from '../store/catalog.ts';
import { openBackup } from '../store/open.ts';
import { verifyBackup } from '../store/verify.ts';

/** Returns once the server listens. It keeps the process alive until a signal ends it. */
export async function serve(options: Options, events: Events): Promise<ServeReport> {
  const { host, port, authToken } = options;
  const backup = await openBackup(options.from[0] as string, options.encryptionKey);
  const catalog = catalogOf(backup, options.republished, events);
  // A version that cannot be downloaded must not be offered, or cargo would pick it.
  const { problems, unusable } = await events.track('Verifying', catalog.entries.length, (progress) =>
    verifyBackup(backup, progress),
  );
  const entries = catalog.entries.filter((entry) => !unusable.has(lineKey(entry, entry.cksum)));

  const server = createRegistryServer(catalog, entries, authToken, events).listen(port, host);
  await once(server, 'listening').catch((error: unknown) => {
    throw new Failure(`cannot listen on ${host} port ${port}: ${messageOf(error)}. Choose another --port or --host.`);
  });
  const bound = server.address() as AddressInfo;
  if (!authToken && !/^(127\.|::1$)/.test(bound.address))
    events.warn(`anyone who can reach ${host} can read these crates. Set a token with --auth-token.`);
  const url = `sparse+http://${host.includes(':') ? `[${host}]` : host}:${bound.port}/`;
  return {
    command: 'serve',
    url,
    total: entries.length,
    snippet: replacementSnippet(catalog.sources, 'registry', url, authToken !== undefined),
    problems,
  };
}

import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { Failure, messageOf } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { createRegistryServer } from '../export/server.ts';
import { replacementSnippet } from '../export/snippet.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { ServeReport } from '../report/reports.ts';
import { lineKey } from '../state/state.ts';
import { catalogOf } from '../store/catalog.ts';
import { verifyBackup } from '../store/verify.ts';
import { openBackup } from './open.ts';

/** Returns once the server listens. It keeps the process alive until a signal ends it. */
export async function serve(options: OptionsOf<'serve'>, events: Events): Promise<ServeReport> {
  const { host, port, authToken } = options;
  const backup = await openBackup(options, events, false);
  const catalog = catalogOf(backup, options.republished, events);
  // A version that cannot be downloaded must not be offered, or cargo would pick it.
  // A vault's packs are only fetched as cargo asks, and each archive is hashed then.
  const { problems, unusable } = await verifyBackup(backup, backup.kind === 'vault' ? 'listing' : 'hash', events);
  const entries = catalog.entries.filter((entry) => !unusable.has(lineKey(entry)));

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
    snippet: replacementSnippet(catalog.state.sources, 'registry', url, authToken !== undefined),
    problems,
  };
}

// Asks a registry for what a build will ask for, as cargo would and with cargo's token.

import { type IndexLine, parseIndexParts } from '../../cargo/index-file.ts';
import { downloadTemplate, expandMarkers, idOf } from '../../cargo/names.ts';
import { compareVersions, matcher } from '../../cargo/requirement.ts';
import { unique } from '../../common/data.ts';
import { isGzip } from '../../common/io/gzip.ts';
import { MIB } from '../../common/io/limits.ts';
import { eachConcurrently } from '../../common/run/concurrency.ts';
import { Failure, messageOf } from '../../common/run/errors.ts';
import type { Events } from '../../common/run/events.ts';
import { Stopper, sleep } from '../../common/run/stop.ts';
import { USER_AGENT } from '../../common/version.ts';
import { HttpError, IndexUnavailable, StatusError } from '../../http/errors.ts';
import type { Request } from '../../http/exchange.ts';
import { collect, collectStart, isSuccess, type Reply } from '../../http/sinks.ts';
import { isRefusal } from '../../registry/access.ts';
import { openRegistry, type Registry } from '../../registry/registry.ts';
import type { Use } from '../project.ts';

/** `unknown` is a registry that answers, but not to us: it refuses the token, or asks us to slow down. */
export type Health = { state: 'up' } | { state: 'down' | 'unknown'; cause: string };

/** With the start of the process, a registry that hangs counts as down within ten seconds. */
const DEADLINE_MS = 8000;
/** At the deadline, a registry that has answered this recently is only slow. */
const RECENT_MS = 5000;
const HTTP = {
  userAgent: USER_AGENT,
  requestsPerSecond: 0,
  maxConcurrentRequests: 25,
  timeout: 30,
  retries: 2,
  isImpatient: true,
};

/** Asks for the first two bytes, which show whether it is an archive and not an error page. */
async function tryDownload({ access }: Registry, dl: string, line: IndexLine): Promise<void> {
  const address = expandMarkers(downloadTemplate(dl), line, line.cksum);
  if (!/^https?:/.test(address) || !URL.canParse(address)) return;
  const url = new URL(address);
  const send = (credentials: Request['credentials']): Promise<Reply> =>
    access.http.once({ url, credentials, headers: { range: 'bytes=0-1' } }, (head) =>
      head.status === 206 ? collect(head, MIB) : collectStart(head, 2),
    );
  const reply = await access.http.retrying(() => access.read(url, send));
  // Not every server knows ranges.
  if (reply.status === 416) return;
  if (!isSuccess(reply)) throw new StatusError(reply);
  if (!isGzip(reply.body)) throw new HttpError(`${url.host} sent something other than an archive`, false);
}

/** The versions of one crate that cargo would download. Throws if the index has lost a pin. */
function linesWanted(crate: string, lines: readonly IndexLine[], { pins, unpinned }: Use): IndexLine[] {
  const isThisCrate = ({ name }: { name: string }): boolean => name.toLowerCase() === crate;
  const pinned = pins.filter(isThisCrate).map((pin) => {
    const line = lines.findLast((one) => idOf(one) === idOf(pin));
    if (line && (pin.checksum ?? line.cksum) === line.cksum) return line;
    throw new IndexUnavailable(`its index no longer has ${idOf(pin)}${line ? ' with the pinned checksum' : ''}`);
  });
  const live = lines.filter(({ yanked }) => !yanked).sort((a, b) => compareVersions(a.version, b.version));
  // With no match, the mistake may well be the project's.
  const newest = unpinned.filter(isThisCrate).flatMap(({ requirement }) => {
    const meets = matcher(requirement);
    return live.findLast(({ version }) => meets(version)) ?? [];
  });
  return unique([...pinned, ...newest]);
}

async function ask(registry: Registry, use: Use, onAnswer: () => void): Promise<void> {
  const { dl } = await registry.config();
  onAnswer();
  const askFor = async (crate: string): Promise<void> => {
    const files = await registry.index.read(crate);
    onAnswer();
    const { lines } = parseIndexParts(typeof files === 'object' ? files.parts : [], crate);
    for (const line of linesWanted(crate, lines, use)) {
      await tryDownload(registry, dl, line).catch((error: unknown) => {
        if (!(error instanceof HttpError)) throw error;
        throw new HttpError(`the download of ${idOf(line)} fails: ${error.message}`, false, false, error.status);
      });
      onAnswer();
    }
  };
  const crates = unique([...use.pins, ...use.unpinned].map(({ name }) => name.toLowerCase()));
  // A registry that has answered gets a second round, so that a hiccup which cargo would outlast is no outage.
  await eachConcurrently(crates, HTTP.maxConcurrentRequests, (crate) => askFor(crate).catch(() => askFor(crate)));
}

function judge(error: unknown): Health {
  const cause = error instanceof Failure ? error.why : messageOf(error);
  const isDeclined =
    (error instanceof HttpError && isRefusal({ status: error.status ?? 0 })) ||
    ((error instanceof HttpError || error instanceof IndexUnavailable) && error.status === 429);
  return {
    state: (error instanceof IndexUnavailable || error instanceof HttpError) && !isDeclined ? 'down' : 'unknown',
    cause,
  };
}

export async function probe(use: Use, events: Events): Promise<Health> {
  const stopper = new Stopper();
  const { url, config } = use;
  let answeredAt = -Infinity;
  let registry: Registry | undefined;
  const asking = async (): Promise<Health> => {
    const [name] = config.namesOf(url).names;
    const connection = {
      http: HTTP,
      token: undefined,
      tokenFlag: 'cargo login',
      git: { flagPrefix: '--index' },
      signal: stopper.signal,
      config,
    };
    registry = await openRegistry({ url, name }, connection, events);
    // A large git index may take longer to clone than the deadline allows, so its first answer is enough to count as slow.
    await registry.index.history?.isAt({ id: '', time: 0 });
    if (registry.index.history) answeredAt = Infinity;
    await ask(registry, use, () => {
      answeredAt = performance.now();
    });
    return { state: 'up' };
  };
  const deadline = sleep(DEADLINE_MS, stopper.signal).then((): Health => {
    if (answeredAt === Infinity)
      return { state: 'unknown', cause: `its git index answers, but took over ${DEADLINE_MS / 1000} seconds to clone` };
    return performance.now() - answeredAt < RECENT_MS
      ? { state: 'up' }
      : {
          state: 'down',
          cause: `${answeredAt > 0 ? 'some requests got' : 'it gave'} no answer within ${DEADLINE_MS / 1000} seconds`,
        };
  });
  try {
    return await Promise.race([asking().catch(judge), deadline]);
  } finally {
    stopper.stop('the probe has its answer');
    await registry?.close();
  }
}

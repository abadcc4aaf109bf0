// Asks a live registry for what cargo would ask it for, with cargo's token, and says what each failure means.

import { type IndexConfig, type IndexLine, parseIndexParts, type Validators } from '../../cargo/index-file.ts';
import type { Pin } from '../../cargo/lockfile.ts';
import { downloadTemplate, expandMarkers, idOf } from '../../cargo/names.ts';
import { plainUrl } from '../../cargo/registry-url.ts';
import { compareVersions, matcher } from '../../cargo/requirement.ts';
import { getOrInsert } from '../../common/data.ts';
import { scratchPaths } from '../../common/io/files.ts';
import { isGzip } from '../../common/io/gzip.ts';
import { MIB } from '../../common/io/limits.ts';
import { type Payload, release } from '../../common/io/payload.ts';
import { eachConcurrently } from '../../common/run/concurrency.ts';
import type { Events } from '../../common/run/events.ts';
import { Stopper, untilStopped } from '../../common/run/stop.ts';
import { USER_AGENT } from '../../common/version.ts';
import { HttpError, IndexUnavailable, StatusError } from '../../http/errors.ts';
import type { Request } from '../../http/exchange.ts';
import { collect, collectStart, isSuccess, type Reply } from '../../http/sinks.ts';
import type { Requirement, Use } from '../../project/uses.ts';
import { Downloader } from '../../registry/download.ts';
import { GitForbidden } from '../../registry/git/errors.ts';
import { openRegistry, type Registry } from '../../registry/registry.ts';
import { isAboutToken, judge, NotOffered, type Trouble, worstOf } from './trouble.ts';

/** A pin, with what the cache has of it already. */
export interface Want<P extends Pin = Pin> {
  pin: P;
  line?: IndexLine | undefined;
  payload?: Payload | undefined;
}

export interface IndexFile {
  lines: IndexLine[];
  validators: Validators;
}

/** The payload is gone once this returns. `file` is set if the line was read now. */
export type Keep<P extends Pin> = (pin: P, line: IndexLine, payload: Payload, file?: IndexFile) => void;

/**
 * A global credential provider may answer for any URL. Cargo would ask it for a registry that the build needs; any other,
 * such as one in a test's lockfile, gets a token only if Cargo's configuration names it.
 */
type Place = Pick<Use, 'url' | 'config' | 'isNeeded'>;

export interface Patience {
  retries: number;
  /** The seconds of silence after which nothing more is asked. */
  silence?: number;
}

/** A registry that hangs should cost a build at most ten seconds. This many of silence leave time for starting the process. */
const SILENCE = 8;
/** A clone shows no progress, and a large index takes a while. */
const CLONE_MS = 30_000;
/** Fewer bytes than this are no sign of life, so that a body which only trickles ends too. */
const LIFE_BYTES = 4096;
/** After this many failures in a row, the rest is not asked for. */
const MOST_FAILURES = 5;
const WIDTH = 32;

/** Asks for the first two bytes, which show whether it is an archive and not an error page. */
async function tryDownload({ access }: Registry, dl: string, line: IndexLine): Promise<void> {
  const address = expandMarkers(downloadTemplate(dl), line, line.cksum);
  if (!/^https?:/.test(address) || !URL.canParse(address)) return;
  const url = new URL(address);
  const send = (credentials: Request['credentials']): Promise<Reply> =>
    access.http.once({ url, credentials, headers: { range: 'bytes=0-1' } }, (head) =>
      head.status === 200 ? collectStart(head, 2) : collect(head, MIB),
    );
  const reply = await access.http.retrying(() => access.read(url, send));
  // Not every server knows ranges.
  if (reply.status === 416) return;
  if (!isSuccess(reply)) throw new StatusError(reply);
  if (!isGzip(reply.body)) throw new HttpError(`${url.host} sent something other than an archive`, false);
}

/**
 * Whether a 403 to git came from something in front of the server, such as a CDN. Asked with no login, the server itself
 * would refuse in plain words. A CDN sends a page, or lets the request through; it may do so for only some, so a few are sent.
 */
async function isBlockedOnTheWay({ access }: Registry, index: string): Promise<boolean> {
  const url = new URL(`${plainUrl(index).replace(/\/$/, '')}/info/refs?service=git-upload-pack`);
  for (let left = MOST_FAILURES; left > 0; left--) {
    const reply = await access.http.once({ url, credentials: undefined }, (head) => collectStart(head, 64));
    if (![401, 403, 404].includes(reply.status) || (reply.status === 403 && !isAboutToken(reply, [index]))) return true;
  }
  return false;
}

function pinnedLine({ lines }: IndexFile, pin: Pin): IndexLine {
  const line = lines.findLast((one) => idOf(one) === idOf(pin));
  if (line && (pin.checksum ?? line.cksum) === line.cksum) return line;
  throw new NotOffered(idOf(pin), line !== undefined);
}

/** One conversation with a registry. It ends at the first long silence, and must be closed. */
export class LiveRegistry {
  /** Set once the registry has given it. */
  config: IndexConfig | undefined;
  /** Why nothing more is asked, once that is so. */
  ended: Trouble | undefined;
  /** Whether it ended in silence, so that asking again would only cost the same wait. */
  isSilent = false;
  readonly #place: Place;
  readonly #patience: Required<Patience>;
  readonly #events: Events;
  readonly #stopper = new Stopper();
  readonly #files = new Map<string, Promise<IndexFile>>();
  #registry: Registry | undefined;
  #opening: Promise<Registry> | undefined;
  #deadline = 0;
  #isCloning = false;

  constructor(place: Place, patience: Patience, events: Events) {
    this.#place = place;
    this.#patience = { silence: SILENCE, ...patience };
    this.#events = events;
  }

  #heard(): void {
    this.#deadline = performance.now() + (this.#isCloning ? CLONE_MS : 1000 * this.#patience.silence);
  }

  async #open(): Promise<Registry> {
    const { url, config, isNeeded } = this.#place;
    const http = {
      userAgent: USER_AGENT,
      requestsPerSecond: 0,
      maxConcurrentRequests: WIDTH,
      timeout: Math.max(30, this.#patience.silence),
      retries: this.#patience.retries,
      isImpatient: true,
    };
    const connection = { http, token: undefined, tokenFlag: 'cargo login', git: { flagPrefix: '--index' }, config };
    const registry = await openRegistry(
      { url, name: config.namesOf(url).names[0] },
      { ...connection, signal: this.#stopper.signal, needsName: !isNeeded },
      this.#events,
    );
    this.#registry = registry;
    await this.#readConfig(registry).catch(async (error: unknown) => {
      if (!(error instanceof GitForbidden) || !(await isBlockedOnTheWay(registry, url))) throw error;
      throw new IndexUnavailable(`its git index answered HTTP 403, which is not its answer to a login`);
    });
    return registry;
  }

  async #readConfig(registry: Registry): Promise<void> {
    // A git server that hangs shows in this short question, and the clone that follows may then take its time.
    this.#isCloning = (await registry.index.history?.isAt({ id: '', time: 0 })) !== undefined;
    this.#heard();
    this.config = await registry.config();
    this.#isCloning = false;
    this.#heard();
  }

  #end(trouble: Trouble): void {
    this.ended ??= trouble;
    this.#stopper.stop('the registry is not asked any more');
  }

  #checkSilence(): void {
    // A credential provider may be waiting for a person.
    if (this.#registry?.access.tokens.isAsking) this.#heard();
    if (performance.now() < this.#deadline) return;
    this.isSilent = true;
    if (this.#isCloning)
      this.#end({
        verdict: 'unknown',
        cause: `its git index answers, but took over ${CLONE_MS / 1000} seconds to clone`,
      });
    else
      this.#end({
        verdict: 'down',
        cause: `${this.config ? 'some requests got' : 'it gave'} no answer within ${this.#patience.silence} seconds`,
      });
  }

  #judge(error: unknown, step?: string): Trouble {
    const [dl, access] = [this.config?.dl ?? '', this.#registry?.access];
    // A download host that is never given the token, such as a public CDN, cannot be refusing it.
    const getsToken = URL.canParse(dl) && (access?.required || access?.isOwn(new URL(dl)));
    return judge(error, { urls: [this.#place.url, ...(getsToken ? [dl] : [])], tokens: access?.tokens, step });
  }

  /** Runs `work` on each item, and returns the trouble of each that it did not finish. */
  async #each<T>(
    items: readonly T[],
    work: (item: T, registry: Registry) => Promise<Trouble | undefined>,
  ): Promise<Map<T, Trouble>> {
    const outcomes = new Map<T, Trouble | undefined>();
    let failures = 0;
    const all = async (): Promise<void> => {
      this.#opening ??= this.#open();
      const registry = await this.#opening;
      await eachConcurrently(items, WIDTH, async (item) => {
        const trouble = this.ended ?? (await work(item, registry).catch((error: unknown) => this.#judge(error)));
        if (this.ended && trouble) return;
        outcomes.set(item, trouble);
        // A version that it does not have is an answer, and says nothing of the next.
        failures = trouble && !trouble.isAbsence ? failures + 1 : 0;
        if (failures === 0) this.#heard();
        if (trouble && failures >= MOST_FAILURES) this.#end(trouble);
      });
    };
    this.#heard();
    const watchdog = setInterval(() => this.#checkSilence(), 100);
    await untilStopped(this.ended ? Promise.resolve() : all(), this.#stopper.signal).catch((error: unknown) =>
      this.#end(this.#judge(error)),
    );
    clearInterval(watchdog);
    return new Map(
      items.flatMap((item) => {
        const trouble = outcomes.has(item) ? outcomes.get(item) : this.ended;
        return trouble ? [[item, trouble]] : [];
      }),
    );
  }

  #file(name: string, { index }: Registry): Promise<IndexFile> {
    const crate = name.toLowerCase();
    const read = async (): Promise<IndexFile> => {
      const files = await index.read(crate);
      this.#heard();
      const { parts = [], validators = {} } = typeof files === 'object' ? files : {};
      return { lines: parseIndexParts(parts, crate).lines, validators };
    };
    return getOrInsert(this.#files, crate, read);
  }

  /** Fetches what is lacking of each pin. With no pins it fetches config.json alone. */
  async fetch<P extends Pin>(wants: readonly Want<P>[], keep: Keep<P>): Promise<Map<Want<P>, Trouble>> {
    const tempPath = scratchPaths();
    let bytes = 0;
    const onBytes = (amount: number): void => {
      bytes += amount;
      if (bytes >= LIFE_BYTES) this.#heard();
      bytes %= LIFE_BYTES;
    };
    return this.#each(wants, async ({ pin, line: known, payload: held }, registry) => {
      const file = known ? undefined : await this.#file(pin.name, registry);
      const line = known ?? pinnedLine(file as IndexFile, pin);
      const downloader = new Downloader(registry.access, (this.config as IndexConfig).dl, tempPath, onBytes);
      const payload =
        held ??
        (await downloader
          .fetch(line, line.cksum)
          .catch((error: unknown) => this.#judge(error, `the download of ${idOf(pin)} fails`)));
      if ('verdict' in payload) return { ...payload, line };
      if (!this.ended) keep(pin, line, payload, file);
      if (!held) release(payload);
      return this.ended;
    });
  }

  /** Whether cargo could resolve and download these now. A crate that it does not have is the project's mistake, and no trouble. */
  async probe(requirements: readonly Requirement[]): Promise<Trouble | undefined> {
    const troubles = await this.#each(requirements, async ({ name, requirement }, registry) => {
      const meets = matcher(requirement);
      const { lines } = await this.#file(name, registry);
      const live = lines.filter(({ yanked, version }) => !yanked && meets(version));
      const line = live.sort((a, b) => compareVersions(a.version, b.version)).at(-1);
      if (!line) return undefined;
      return tryDownload(registry, (this.config as IndexConfig).dl, line).then(
        () => undefined,
        (error: unknown) => this.#judge(error, `the download of ${idOf(line)} fails`),
      );
    });
    return worstOf(troubles.values()) ?? this.ended;
  }

  async close(): Promise<void> {
    this.#stopper.stop('the registry is not asked any more');
    await this.#registry?.close();
  }
}

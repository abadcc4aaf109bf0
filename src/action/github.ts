// What the Action asks of GitHub's REST API: the repository's visibility, and this workflow's earlier artifacts.
import { readFileSync } from 'node:fs';
import { asArray, asTable, type Table, tryJson } from '../common/data.ts';
import { Failure } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { sizeOf, TempFile } from '../common/files.ts';
import type { HttpClient, HttpSettings, Request } from '../http/client.ts';
import { describeStatus, HttpError } from '../http/errors.ts';
import { serviceClient } from '../registry/registry.ts';
import type { Receipt } from './cache.ts';

export interface EarlierArtifact {
  id: number;
  /** Seconds since the epoch. */
  createdAt: number;
  receipt: Receipt;
}

/** The token is missing, or may not read what was asked for. */
export class NoAccess extends Failure {}

const PAGE_SIZE = 100;

export class GitHub {
  readonly #http: HttpClient;
  readonly #token: string | undefined;
  readonly #env = process.env;

  constructor(options: Partial<HttpSettings> & { githubToken?: string | undefined }, events: Events) {
    this.#http = serviceClient(options, events);
    this.#token = options.githubToken;
  }

  #request(path: string): Request {
    const { GITHUB_API_URL: api, GITHUB_REPOSITORY: repository } = this.#env;
    if (!api || !repository) throw new NoAccess('this runner names no GitHub API');
    if (!this.#token) throw new NoAccess('the input github-token is empty');
    return {
      url: `${api}/repos/${repository}${path}`,
      headers: { accept: 'application/vnd.github+json' },
      credentials: { authorization: `Bearer ${this.#token}` },
    };
  }

  async #get(path: string): Promise<Table> {
    const reply = await this.#http.fetch(this.#request(path));
    if (reply.status === 200) return asTable(tryJson(reply.body.toString()));
    const answer = `GitHub's API answered ${describeStatus(reply.status)}`;
    throw /rate limit/i.test(reply.body.toString())
      ? new HttpError(`${answer} for its rate limit`, false)
      : new NoAccess(answer);
  }

  /** `unknowable` is a runner that is not GitHub's, with neither an event nor an API to ask. */
  async visibility(): Promise<'public' | 'private' | 'unknown' | 'unknowable'> {
    const read = ({ private: hidden, visibility }: Table): 'public' | 'private' | undefined => {
      if (hidden === false || visibility === 'public') return 'public';
      return hidden === true || visibility ? 'private' : undefined;
    };
    const path = this.#env.GITHUB_EVENT_PATH;
    const inEvent =
      path && sizeOf(path) ? read(asTable(asTable(tryJson(readFileSync(path, 'utf8'))).repository)) : undefined;
    if (inEvent) return inEvent;
    if (!this.#env.GITHUB_API_URL) return 'unknowable';
    return read(await this.#get('').catch(() => ({}))) ?? 'unknown';
  }

  /** Newest first. A pull request can upload any name under any branch's name, so each artifact's run is checked. */
  async *earlierArtifacts(name: string): AsyncGenerator<EarlierArtifact> {
    const candidates: Table[] = [];
    for (let page = 1, full = true; full; page++) {
      const found = asArray(
        (await this.#get(`/actions/artifacts?name=${encodeURIComponent(name)}&per_page=${PAGE_SIZE}&page=${page}`))
          .artifacts,
      ).map(asTable);
      full = found.length >= PAGE_SIZE && !candidates.some(({ id }) => id === found[0]?.id);
      candidates.push(...found.filter((artifact) => artifact.name === name && !artifact.expired));
    }
    if (candidates.length === 0) return;
    const seconds = (date: unknown): number => Date.parse(String(date)) / 1000 || 0;
    // Now that an artifact is known to exist, being unable to check it is not the same as there being none.
    const runOf = (id: unknown): Promise<Table> =>
      this.#get(`/actions/runs/${id}`).catch((error: Error) => {
        throw new HttpError(error.message, false);
      });
    const current = await runOf(this.#env.GITHUB_RUN_ID);
    for (const artifact of candidates.sort(
      (a, b) => seconds(b.created_at) - seconds(a.created_at) || Number(b.id) - Number(a.id),
    )) {
      const { id, head_branch: branch = current.head_branch } = asTable(artifact.workflow_run);
      if (branch !== current.head_branch || !isOwnRun(await runOf(id), current)) continue;
      const createdAt = seconds(artifact.created_at);
      const renewAt = Math.floor((createdAt + seconds(artifact.expires_at)) / 2);
      yield { id: Number(artifact.id), createdAt, receipt: { renewAt, size: Number(artifact.size_in_bytes) || 0 } };
    }
  }

  /** Streams an artifact's zip to `path`. The token does not follow the redirect to storage. */
  async download({ id }: EarlierArtifact, path: string): Promise<void> {
    const request = this.#request(`/actions/artifacts/${id}/zip`);
    const status = await this.#http.retrying(() =>
      this.#http.once(request, (head) => {
        const file = new TempFile(path);
        const end = (): number => {
          file.finish();
          return head.status;
        };
        return { write: (chunk) => file.write(chunk), end, discard: () => file.discard() };
      }),
    );
    if (status !== 200) throw new HttpError(`GitHub answered ${describeStatus(status)}`, false);
  }

  close(): Promise<void> {
    return this.#http.close();
  }
}

function isOwnRun(run: Table, current: Table): boolean {
  return (
    run.workflow_id === current.workflow_id &&
    run.head_branch === current.head_branch &&
    asTable(run.head_repository).id === asTable(current.repository ?? current.head_repository).id &&
    !/^(pull_request|merge_group)/.test(String(run.event))
  );
}

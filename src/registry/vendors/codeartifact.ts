// AWS CodeArtifact: ListPackages and GetAuthorizationToken, signed with the usual AWS credentials.

import { asArray, asString, asTable, type Table, tryJson } from '../../common/data.ts';
import { sha256 } from '../../common/io/files.ts';
import { clauseOf, Failure } from '../../common/run/errors.ts';
import type { HttpClient } from '../../http/client.ts';
import { describeStatus, HttpError } from '../../http/errors.ts';
import type { Grant } from '../credential-process.ts';
import { type Listing, namesIn, type Server } from '../listing/requests.ts';
import type { Vendor } from './vendor.ts';

/** A token that AWS gives goes to this host, so the pattern must match none but AWS's own. */
const HOST = /^([a-z][a-z0-9-]*)-(\d{12})\.(?:d\.)?codeartifact\.([a-z0-9-]+)\.(amazonaws\.com|on\.aws)$/;

type Call = (path: string, fields: Record<string, string | undefined>) => Promise<Table>;

async function connect(index: URL, http: HttpClient): Promise<Call> {
  const [, domain, owner, region] = HOST.exec(index.hostname) ?? [];
  if (!region) throw new HttpError('the index is not at DOMAIN-ACCOUNT.d.codeartifact.REGION.amazonaws.com', false);
  const { Aws, queryOf } = await import('../../http/aws.ts');
  const aws = new Aws(http);
  const { AWS_ENDPOINT_URL_CODEARTIFACT: own, AWS_ENDPOINT_URL: shared } = process.env;
  const endpoint = (own || shared || `https://codeartifact.${region}.amazonaws.com`).replace(/\/$/, '');
  return async (path, fields) => {
    const url = new URL(endpoint + path + queryOf({ domain, 'domain-owner': owner, ...fields }));
    const credentials = await aws
      .sign('POST', url, sha256(''), { service: 'codeartifact', region })
      .catch((error: unknown) => {
        throw error instanceof Failure ? new HttpError(clauseOf(error), false) : error;
      });
    const reply = await http.fetch({ url, method: 'POST', credentials });
    const body = asTable(tryJson(reply.body.toString()));
    if (reply.status === 200) return body;
    throw new HttpError(
      `${url.host}${path} answered ${describeStatus(reply.status)}: ${body.message ?? body.Message ?? 'no reason given'}`,
      false,
    );
  };
}

async function list({ index, access }: Server): Promise<Listing> {
  const call = await connect(index, access.http);
  const repository = index.pathname.split('/')[2];
  const packages = async (origin: Record<string, string>): Promise<unknown[]> => {
    const [all, seen] = [[] as unknown[], new Set<string | undefined>()];
    for (let next: string | undefined; seen.size < seen.add(next).size; ) {
      const page = await call('/v1/packages', {
        repository,
        format: 'cargo',
        'max-results': '1000',
        'next-token': next,
        ...origin,
      });
      namesIn(page.packages, 'package');
      all.push(...asArray(page.packages));
      next = asString(page.nextToken);
      if (!next) return all;
    }
    throw new HttpError('the server repeated a page', false);
  };
  // A crate from an upstream may not be published to. Nor may one of ours that was frozen, but that has no upstream.
  const isFrozen = (item: unknown): boolean =>
    asTable(asTable(asTable(item).originConfiguration).restrictions).upstream === 'BLOCK';
  const ours = [
    ...(await packages({ publish: 'ALLOW' })),
    ...(await packages({ publish: 'BLOCK', upstream: 'BLOCK' })).filter(isFrozen),
  ];
  return { names: namesIn(ours, 'package') };
}

async function token(index: URL, http: HttpClient): Promise<Grant | undefined> {
  if (!HOST.test(index.hostname)) return undefined;
  const { authorizationToken, expiration } = await (await connect(index, http))('/v1/authorization-token', {});
  const value = asString(authorizationToken);
  return value ? { token: value, expires: Number(expiration) * 1000 || Infinity, anyOperation: true } : undefined;
}

export const codeartifact: Vendor = {
  name: 'AWS CodeArtifact',
  recognises: ({ index }) => HOST.test(index.hostname),
  listing: { method: 'codeartifact', list },
  token,
  rateLimit: { hosts: HOST, perSecond: 10, method: 'PUT' },
  cannot: ['add owners'],
  hasUpstream: true,
};

// AWS credentials, region and request signing, from AWS's own libraries. Their requests go through our HTTP client.

import { Readable } from 'node:stream';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { Sha256 } from '@smithy/core/checksum';
import { loadSharedConfigFiles } from '@smithy/core/config';
import { SignatureV4 } from '@smithy/signature-v4';
import { asString, asTable, lazy, tryJson } from '../common/data.ts';
import { clauseOf, Failure, UsageError } from '../common/run/errors.ts';
import { hide } from '../common/text/secrets.ts';
import type { HttpClient } from './client.ts';
import { describeStatus } from './errors.ts';
import type { Request } from './exchange.ts';
import { header } from './sinks.ts';

type Provider = ReturnType<typeof defaultProvider>;
type Credentials = Awaited<ReturnType<Provider>>;

/** A request as AWS's libraries describe one. */
interface AwsRequest {
  method: string;
  protocol: string;
  hostname: string;
  port?: number;
  path: string;
  query?: Record<string, string | string[] | null>;
  headers: Record<string, string>;
  body?: string | Uint8Array;
}

export interface Signing {
  service: string;
  region: string;
  /** How far the server's clock is ahead of ours. */
  skewMs?: number;
  /** Further headers for the signature to cover. */
  headers?: Record<string, string> | undefined;
}

const RENEW_EARLY_MS = 5 * 60_000;

/** Stricter than `encodeURIComponent`, as a signature needs it. */
export function awsEncode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function queryOf(fields: Record<string, string | undefined>): string {
  const pairs = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${awsEncode(value)}`,
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

function requestHandler(http: HttpClient): object {
  return {
    async handle({ method, protocol, hostname, port, path, query = {}, headers, body }: AwsRequest) {
      const url = `${protocol}//${hostname}${port ? `:${port}` : ''}${path}${queryOf(query as Record<string, string>)}`;
      const { 'content-length': _, 'user-agent': __, ...rest } = headers;
      const sent = body === undefined ? undefined : Buffer.from(body);
      const reply = await http.fetch({ url, method: method as Request['method'], credentials: rest, body: sent });
      const received = Object.keys(reply.headers).map((name) => [name, header(reply, name)]);
      return {
        response: {
          statusCode: reply.status,
          headers: Object.fromEntries(received),
          body: Readable.from([reply.body]),
        },
      };
    },
  };
}

/** A workflow with `id-token: write` can ask for a fresh token at any time, so a long run outlives each session. */
async function gitHubIdToken(http: HttpClient): Promise<string> {
  const { ACTIONS_ID_TOKEN_REQUEST_URL: address = '', ACTIONS_ID_TOKEN_REQUEST_TOKEN: token = '' } = process.env;
  if (!address) throw new Error('AWS_ROLE_ARN is set, but the job lacks the permission id-token: write');
  const url = new URL(address);
  url.searchParams.set('audience', 'sts.amazonaws.com');
  const reply = await http.fetch({ url, credentials: { authorization: `Bearer ${hide(token)}` } });
  const value = asString(asTable(tryJson(reply.body.toString())).value);
  if (!value) throw new Error(`GitHub gave no OIDC token (${describeStatus(reply.status)})`);
  return hide(value);
}

/** The claim that a role's trust policy has to match. Its form differs between older and newer repositories. */
function subjectOf(idToken: string): string {
  const claims = asTable(tryJson(Buffer.from(idToken.split('.')[1] ?? '', 'base64url').toString()));
  return asString(claims.sub) ?? 'not in the token';
}

class RoleRefused extends Failure {}

export class Aws {
  readonly #http: HttpClient;
  readonly #named: string | undefined;
  #credentials: Promise<Credentials> | undefined;

  /** A `named` profile wins over the environment, and takes no credentials from it. */
  constructor(http: HttpClient, named?: string) {
    this.#http = http;
    this.#named = named;
  }

  /** The settings of the profile in use. */
  readonly #profile = lazy(async () => {
    const { configFile, credentialsFile } = await loadSharedConfigFiles();
    const name = this.#named ?? (process.env.AWS_PROFILE || 'default');
    if (this.#named && !configFile[name] && !credentialsFile[name])
      throw new UsageError(
        `cannot use the AWS profile ${name}: neither ~/.aws/config nor ~/.aws/credentials has it`,
        'Add it there, or correct the name',
      );
    return { ...configFile[name], ...credentialsFile[name] };
  });

  async region(): Promise<string> {
    return (await this.#setting('region', 'AWS_REGION', 'AWS_DEFAULT_REGION')) ?? 'us-east-1';
  }

  s3Endpoint(): Promise<string | undefined> {
    return this.#setting('endpoint_url', 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL');
  }

  async #setting(key: string, ...variables: string[]): Promise<string | undefined> {
    const set = variables.map((name) => process.env[name]).find(Boolean);
    return set && !this.#named ? set : (await this.#profile())[key] || set;
  }

  async #find(): Promise<Credentials> {
    const { env } = process;
    const clientConfig = { region: await this.region(), requestHandler: requestHandler(this.#http) };
    if (this.#named)
      return (await import('@aws-sdk/credential-provider-ini')).fromIni({ profile: this.#named, clientConfig })();
    const hasOther = env.AWS_ACCESS_KEY_ID || env.AWS_PROFILE || env.AWS_WEB_IDENTITY_TOKEN_FILE;
    if (!env.AWS_ROLE_ARN || env.GITHUB_ACTIONS !== 'true' || hasOther) return defaultProvider({ clientConfig })();
    const { fromWebToken } = await import('@aws-sdk/credential-provider-web-identity');
    const webIdentityToken = await gitHubIdToken(this.#http);
    const roleSessionName = env.AWS_ROLE_SESSION_NAME || 'registry-backup';
    return fromWebToken({ roleArn: env.AWS_ROLE_ARN, roleSessionName, webIdentityToken, clientConfig })().catch(
      (error: unknown) => {
        throw new RoleRefused(
          `cannot get AWS credentials for the role ${env.AWS_ROLE_ARN}: ${clauseOf(error)}`,
          `Check that its trust policy allows the audience sts.amazonaws.com, and this job's sub, which is ${subjectOf(webIdentityToken)}`,
        );
      },
    );
  }

  async #current(): Promise<Credentials> {
    const held = this.#credentials;
    const credentials = await held;
    const isFresh = credentials && (credentials.expiration?.getTime() ?? Infinity) - Date.now() > RENEW_EARLY_MS;
    if (isFresh) return credentials;
    if (this.#credentials === held) this.#credentials = undefined;
    this.#credentials ??= this.#find().then(
      (found) => {
        for (const secret of [found.secretAccessKey, found.sessionToken]) hide(secret ?? '');
        return found;
      },
      (error: unknown) => {
        if (error instanceof RoleRefused) throw error;
        throw new Failure(
          `cannot get AWS credentials: ${clauseOf(error)}`,
          'Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or in a workflow AWS_ROLE_ARN',
        );
      },
    );
    return this.#credentials;
  }

  /** Drops credentials that the server says have expired. */
  forget(): void {
    this.#credentials = undefined;
  }

  /** The headers that sign a request. The URL's path must be encoded with `awsEncode`. */
  async sign(
    method: string,
    url: URL,
    bodySha256: string,
    { service, region, skewMs = 0, headers: more }: Signing,
  ): Promise<Record<string, string>> {
    const credentials = await this.#current();
    const signer = new SignatureV4({ credentials, region, service, sha256: Sha256, uriEscapePath: service !== 's3' });
    const request = {
      method,
      protocol: url.protocol,
      hostname: url.hostname,
      path: url.pathname,
      query: Object.fromEntries(url.searchParams),
      headers: { ...more, host: url.host, 'x-amz-content-sha256': bodySha256 },
    };
    const { host: _, ...headers } = (await signer.sign(request, { signingDate: new Date(Date.now() + skewMs) }))
      .headers;
    return headers;
  }
}

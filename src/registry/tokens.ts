// Where one registry's token comes from, in Cargo's order, and for how long it is kept.

import { resolve } from 'node:path';
import pLimit from 'p-limit';
import { isCratesIo, plainUrl } from '../cargo/registry-url.ts';
import { unique } from '../common/data.ts';
import { Failure, UsageError } from '../common/run/errors.ts';
import { hide } from '../common/text/secrets.ts';
import { type CargoConfig, type Setting, variableFor } from './cargo-config.ts';
import {
  type Grant,
  type Operation,
  type TokenRequest,
  tokenFromPlugin,
  tokenFromStdout,
} from './credential-process.ts';

export interface TokenSettings {
  url: string | undefined;
  /** The name under which Cargo's configuration knows this very URL. */
  name: string | undefined;
  given: string | undefined;
  /** The flag that gives a token, for messages. */
  flag: string;
  /** Leaves out the global credential providers, unless Cargo's configuration has a name for the URL. */
  needsName?: boolean | undefined;
  /** The vendor's own way to a token. */
  lastResort?: () => Promise<Grant | undefined>;
}

const KEYCHAINS = ['cargo:wincred', 'cargo:macos-keychain', 'cargo:libsecret', 'cargo:paseto'];
const RENEW_EARLY_MS = 60_000;

export class Tokens {
  readonly #settings: TokenSettings;
  readonly #config: CargoConfig;
  readonly #cache = new Map<string, Grant | undefined>();
  readonly #oneAtATime = pLimit(1);
  #keychain: string | undefined;
  /** A provider that was passed over, and in which cargo may have a token for this registry. */
  outOfReach: string | undefined;
  /** Whether `needsName` has left out a provider that may have a token. */
  isWithheld = false;

  constructor(settings: TokenSettings, config: CargoConfig) {
    this.#settings = settings;
    this.#config = config;
    if (settings.given)
      this.#cache.set('', { token: this.#checked(settings.given), expires: Infinity, anyOperation: true });
  }

  /** Whether the user gave the token to this run, rather than to Cargo. */
  get explicit(): boolean {
    return Boolean(this.#settings.given);
  }

  /** Whether a provider is being asked right now. */
  get isAsking(): boolean {
    return this.#oneAtATime.activeCount > 0;
  }

  /** Whether no token was found, and cargo may have one where only it can look. */
  get isOnlyInKeychain(): boolean {
    return this.outOfReach !== undefined && this.#cache.size === 0;
  }

  /** What to do when there is no token or it was refused. */
  get advice(): string {
    const { flag, name } = this.#settings;
    const variable = variableFor(['registries', name ?? 'NAME', 'token']);
    if (!this.#keychain) return `Pass a valid token with ${flag}, or through Cargo's configuration (${variable})`;
    return `${this.#keychain} is built into cargo and cannot be used from outside it. Pass the token with ${flag}, or use cargo:token with ${variable}, or cargo:token-from-stdout with a command that reads the keychain`;
  }

  async get(operation: Operation, headers?: string[]): Promise<string | undefined> {
    const key = JSON.stringify(operation);
    const cached = (): Grant | undefined =>
      [this.#cache.get(''), this.#cache.get(key)].find((grant) => grant && grant.expires > Date.now());
    const grant = cached() ?? (await this.#oneAtATime(() => cached() ?? this.#ask(key, operation, headers)));
    return grant?.token;
  }

  /** Drops a token that the registry no longer takes, so that its provider is asked again. */
  forget(token: string): void {
    if (this.explicit) return;
    for (const [key, grant] of this.#cache) if (grant?.token === token) this.#cache.delete(key);
  }

  /** The names whose token may serve. Cargo goes by the URL, so a variable that has it comes before the name that was given. */
  #names(): (string | undefined)[] {
    const { url, name } = this.#settings;
    if (!url || isCratesIo(url)) return [name];
    if (!name) return [this.#config.nameOf(url)];
    const { names, inVariables } = this.#config.namesOf(url);
    return inVariables && names.length === 1 ? unique([...names, name]) : [name];
  }

  async #ask(key: string, operation: Operation, headers: string[] | undefined): Promise<Grant | undefined> {
    const { url, needsName, lastResort } = this.#settings;
    const sources = this.#names().flatMap((name) => {
      // The `[registry]` table is crates.io's alone.
      const table = url && isCratesIo(url) ? ['registry'] : name ? ['registries', name] : undefined;
      if (!table && needsName) {
        this.isWithheld = this.#providers(table).some(
          ({ value: [program = ''] }) => !['cargo:token', ...KEYCHAINS].includes(program),
        );
        return [];
      }
      const request = { indexUrl: plainUrl(url ?? ''), name, operation, headers };
      return this.#providers(table).map((provider) => () => this.#run(provider, table, request));
    });
    for (const source of [...sources, lastResort]) {
      const grant = await source?.();
      if (!grant) continue;
      const early = Math.min(RENEW_EARLY_MS, Math.max(grant.expires - Date.now(), 0) / 2);
      const kept = { ...grant, token: this.#checked(grant.token), expires: grant.expires - early };
      this.#cache.set(grant.anyOperation ? '' : key, kept);
      return kept;
    }
    return undefined;
  }

  #providers(table: string[] | undefined): Setting<string[]>[] {
    const own = table && this.#config.command(...table, 'credential-provider');
    const providers = own ? [own] : this.#config.list('registry', 'global-credential-providers');
    if (providers.length === 0) return [{ value: ['cargo:token'], base: '' }];
    return providers.map((provider) => {
      const [word = '', ...args] = provider.value;
      const alias = args.length === 0 && !word.startsWith('cargo:') && this.#config.command('credential-alias', word);
      return alias || provider;
    });
  }

  async #run(
    { value, base }: Setting<string[]>,
    table: string[] | undefined,
    request: TokenRequest,
  ): Promise<Grant | undefined> {
    const [program = '', ...args] = value;
    if (program === 'cargo:token') {
      const token = table && this.#config.string(...table, 'token');
      return token ? { token, expires: Infinity, anyOperation: true } : undefined;
    }
    if (program === 'cargo:token-from-stdout') return tokenFromStdout(args, request);
    if (KEYCHAINS.includes(program)) {
      this.#keychain ??= program;
      if (table) this.outOfReach ??= program;
      return undefined;
    }
    if (program.startsWith('cargo:')) throw new Failure(`${program} is not a known credential provider`, this.advice);
    return tokenFromPlugin([/[\\/]/.test(program) ? resolve(base, program) : program, ...args], request);
  }

  #checked(raw: string): string {
    const token = hide(raw).trim();
    if (/^[\t -~]+$/.test(token)) return token;
    throw new UsageError('the token cannot be sent: it has a line break or a character outside ASCII', this.advice);
  }
}

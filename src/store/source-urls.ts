// Works out under which URLs a backup's crates name their own registry: an earlier host, or a git index's sparse twin.
import type { IndexLine } from '../cargo/index-file.ts';
import { pairDependencies } from '../cargo/line-check.ts';
import { lockfilePins } from '../cargo/lockfile.ts';
import { manifestDependencies } from '../cargo/manifest.ts';
import { idOf } from '../cargo/names.ts';
import { isCratesIo, RegistrySet } from '../cargo/registry-url.ts';
import { matcher } from '../cargo/requirement.ts';
import { compareText } from '../common/data.ts';
import { archivesOf, type State, type Version } from '../state/state.ts';
import { type CrateTexts, lockedRegistries } from './crate-archive.ts';

export interface UrlFinding {
  url: string;
  /** `mixed`: there are signs both ways. `other`: there is no sign that it is this registry. */
  verdict: 'source' | 'mixed' | 'other';
  /** How many versions name it, and the first few. */
  uses: number;
  users: string[];
  /** One reason each way, where there is any. */
  isSource?: string;
  isOther?: string;
}

export class UrlEvidence {
  readonly #state: State;
  readonly #known: RegistrySet;
  readonly #found = new Map<string, Omit<UrlFinding, 'verdict'>>();

  /** Nothing is gathered on the `known` URLs. */
  constructor(state: State, known: readonly string[]) {
    this.#state = state;
    this.#known = new RegistrySet(known);
  }

  #isOpen(url: string | undefined): url is string {
    return url !== undefined && !isCratesIo(url) && !this.#known.has(url);
  }

  #versionsOf(name: string): readonly Version[] {
    return this.#state.crates.get(name.toLowerCase())?.versions ?? [];
  }

  observe(line: IndexLine, { manifest, lockfile }: CrateTexts): void {
    const named = new Set<string>();
    const note = (url: string, side?: 'isSource' | 'isOther', reason?: string): void => {
      const key = RegistrySet.keyOf(url);
      const entry = this.#found.get(key) ?? { url, uses: 0, users: [] };
      this.#found.set(key, entry);
      if (side) entry[side] ??= reason;
      if (named.size < named.add(key).size && entry.uses++ < 3) entry.users.push(idOf(line));
    };
    const all = manifestDependencies(manifest);
    const declared = all.filter(({ registry }) => this.#isOpen(registry));
    for (const [dep, listed] of declared.length > 0 ? pairDependencies(line, all).partners : []) {
      if (!this.#isOpen(dep.registry)) continue;
      const held = this.#versionsOf(dep.crate);
      if (this.#known.owns(listed.registry) && held.length > 0)
        note(dep.registry, 'isSource', `the index line of ${idOf(line)} calls its ${dep.crate} from there local`);
      else if (!this.#known.owns(listed.registry) && !held.some(({ version }) => matcher(dep.requirement)(version)))
        note(
          dep.registry,
          'isOther',
          `${idOf(line)} takes ${dep.crate} ${dep.requirement} from there, which this registry does not have`,
        );
    }
    for (const { registry } of declared) note(registry as string);

    if (!lockfile || !lockedRegistries(lockfile).some((url) => this.#isOpen(url))) return;
    for (const pin of readPins(lockfile).filter(({ registry }) => this.#isOpen(registry))) {
      const held = this.#versionsOf(pin.name).find(({ version }) => version === pin.version);
      const isHeld = held && archivesOf(held).some(({ cksum }) => cksum === pin.checksum);
      const reason = `the lockfile in ${idOf(line)} pins ${idOf(pin)} there with ${isHeld ? "this registry's" : 'another'} checksum`;
      note(pin.registry, held && pin.checksum ? (isHeld ? 'isSource' : 'isOther') : undefined, reason);
    }
  }

  get findings(): UrlFinding[] {
    const verdictOf = ({ isSource, isOther }: Omit<UrlFinding, 'verdict'>): UrlFinding['verdict'] =>
      isSource ? (isOther ? 'mixed' : 'source') : 'other';
    return [...this.#found.values()]
      .map((entry) => ({ ...entry, verdict: verdictOf(entry) }))
      .sort((a, b) => compareText(a.url, b.url));
  }

  get sources(): string[] {
    return this.findings.flatMap(({ url, verdict }) => (verdict === 'source' ? url : []));
  }
}

/** A lockfile that does not parse is no evidence either way. */
function readPins(lockfile: string): ReturnType<typeof lockfilePins> {
  try {
    return lockfilePins(lockfile);
  } catch {
    return [];
  }
}

// Works out under which URLs a backup's crates name their own registry: an earlier host, or a git index's sparse twin.

import type { CrateTexts } from '../cargo/crate/texts.ts';
import type { Dependency, IndexLine } from '../cargo/index-file.ts';
import { pairDependencies } from '../cargo/line-check.ts';
import { lockedRegistries, lockfilePins } from '../cargo/lockfile.ts';
import { manifestDependencies } from '../cargo/manifest.ts';
import { idOf } from '../cargo/names.ts';
import { cargoIdentity, isCratesIo, RegistrySet } from '../cargo/registry-url.ts';
import { matcher } from '../cargo/requirement.ts';
import { compareText, getOrInsert } from '../common/data.ts';
import { archivesOf, type State, type Version } from './state/state.ts';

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

/** A `hint` is a sign of the source that is too weak to act on, and a `catch` says why. */
type Signs = Omit<UrlFinding, 'verdict'> & { hint?: { sign: string; catch: string } };

const hostOf = (url: string): string => /\/\/(?:[^/]*@)?([^/]*)/.exec(RegistrySet.keyOf(url))?.[1] ?? '';

export class UrlEvidence {
  readonly #state: State;
  readonly #known: RegistrySet;
  readonly #spellings: Set<string>;
  readonly #hosts: Set<string>;
  readonly #open = new Map<string, boolean>();
  readonly #found = new Map<string, Signs>();

  /** Nothing is gathered on the `known` URLs. */
  constructor(state: State, known: readonly string[]) {
    this.#state = state;
    this.#known = new RegistrySet(known);
    this.#spellings = new Set(known.map(cargoIdentity));
    this.#hosts = new Set(known.map(hostOf).filter(Boolean));
  }

  #isOpen(url: string | undefined): url is string {
    if (url === undefined) return false;
    return getOrInsert(this.#open, url, () => !isCratesIo(url) && !this.#spellings.has(cargoIdentity(url)));
  }

  #versionsOf(name: string): readonly Version[] {
    return this.#state.crates.get(name.toLowerCase())?.versions ?? [];
  }

  observe(
    line: IndexLine,
    { manifest, lockfile }: CrateTexts,
    all: readonly Dependency[] = manifestDependencies(manifest),
  ): void {
    const named = new Set<string>();
    const note = (url: string, side?: 'isSource' | 'isOther', reason?: string): Signs => {
      const key = cargoIdentity(url);
      const entry = this.#found.get(key) ?? { url, uses: 0, users: [] };
      this.#found.set(key, entry);
      if (side) entry[side] ??= reason;
      if (named.size < named.add(key).size && entry.uses++ < 3) entry.users.push(idOf(line));
      return entry;
    };
    const declared = all.filter(({ registry }) => this.#isOpen(registry));
    for (const [dep, listed] of declared.length > 0 ? pairDependencies(line, all).partners : []) {
      if (!this.#isOpen(dep.registry)) continue;
      const { crate, requirement, registry } = dep;
      const held = this.#versionsOf(crate);
      const taken = `${idOf(line)} takes ${crate} ${requirement} from there`;
      if (this.#known.owns(listed.registry)) {
        const sign = `the index line of ${idOf(line)} calls its ${crate} from there local`;
        if (held.length > 0) note(registry, 'isSource', sign);
        else note(registry).hint ??= { sign, catch: 'the backup has no such crate' };
      } else if (!held.some(({ version }) => matcher(requirement)(version)))
        note(registry, 'isOther', `${taken}, which this registry does not have`);
      else if (this.#hosts.has(hostOf(registry)))
        note(registry).hint ??= {
          sign: `${taken}, which this registry has too, on the same host`,
          catch: 'its index line calls that another registry',
        };
    }
    for (const { registry } of declared) note(registry as string);

    if (!lockfile || !lockedRegistries(lockfile).some((url) => this.#isOpen(url))) return;
    for (const pin of pinsIfAny(lockfile).filter(({ registry }) => this.#isOpen(registry))) {
      const held = this.#versionsOf(pin.name).find(({ version }) => version === pin.version);
      const isHeld = held && archivesOf(held).some(({ cksum }) => cksum === pin.checksum);
      const reason = `the lockfile in ${idOf(line)} pins ${idOf(pin)} there with ${isHeld ? "this registry's" : 'another'} checksum`;
      note(pin.registry, held && pin.checksum ? (isHeld ? 'isSource' : 'isOther') : undefined, reason);
    }
  }

  get findings(): UrlFinding[] {
    const conclude = ({ hint, ...signs }: Signs): UrlFinding => {
      if (this.#known.has(signs.url))
        return {
          ...signs,
          verdict: 'source',
          isSource: "it differs from a known URL only in the user name, or is that server's other spelling of it",
        };
      if (signs.isSource) return { ...signs, verdict: signs.isOther ? 'mixed' : 'source' };
      if (hint) return { ...signs, verdict: 'mixed', isSource: hint.sign, isOther: signs.isOther ?? hint.catch };
      return { ...signs, verdict: 'other' };
    };
    return [...this.#found.values()].map(conclude).sort((a, b) => compareText(a.url, b.url));
  }

  get sources(): string[] {
    return this.findings.flatMap(({ url, verdict }) => (verdict === 'source' ? url : []));
  }
}

/** A lockfile that does not parse is no evidence either way. */
function pinsIfAny(lockfile: string): ReturnType<typeof lockfilePins> {
  try {
    return lockfilePins(lockfile);
  } catch {
    return [];
  }
}

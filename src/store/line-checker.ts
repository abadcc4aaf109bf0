// Checks index lines against the Cargo.toml in their archives, which a checksum covers and a line does not. On the way it
// learns the URLs under which crates name the registry. It only looks at archives that a command reads anyway.

import { readTexts } from '../cargo/crate/texts.ts';
import { type IndexLine, parseIndexLine } from '../cargo/index-file.ts';
import { compareLine } from '../cargo/line-check.ts';
import { lineOfManifest } from '../cargo/line-meaning.ts';
import { manifestDependencies } from '../cargo/manifest.ts';
import { idOf } from '../cargo/names.ts';
import { RegistrySet } from '../cargo/registry-url.ts';
import type { Table } from '../common/data.ts';
import type { Payload } from '../common/io/payload.ts';
import type { Problem } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { count, some } from '../common/text/format.ts';
import { UrlEvidence } from './source-urls.ts';
import { withLines } from './state/lines.ts';
import { type Archive, lineFinder, lineKey, linesOf, type State } from './state/state.ts';

/** If the line adds or redirects a dependency: the alarm, and the line that the manifest implies in its place. */
export function forgeryIn(
  line: IndexLine,
  manifest: Table,
  own: RegistrySet,
): { alarm: Problem; corrected: IndexLine } | undefined {
  const found = compareLine(line, manifest, own).flatMap(({ kind, text }) => (kind === 'alarm' ? text : []));
  if (found.length === 0) return undefined;
  const cause = `its index line ${some(found, 3)}, unlike its Cargo.toml, which may be tampering. export, serve and restore follow the Cargo.toml, and so does the backup after a run with --recheck`;
  return {
    alarm: { kind: 'alarm', subject: idOf(line), cause },
    corrected: parseIndexLine(lineOfManifest(manifest, line, own)) as IndexLine,
  };
}

export class LineChecker {
  readonly urls: UrlEvidence;
  readonly #state: State;
  readonly #known: string[];
  readonly #own: RegistrySet;
  readonly #lineOf: (archive: Archive) => IndexLine | undefined;
  readonly #suspects: { line: IndexLine; manifest: Table }[] = [];
  readonly #seeksLockfile: boolean;
  #poorer = 0;
  readonly #examples: string[] = [];

  /** Give `more`, the registry's other known URLs, if all its URLs are wanted. That can mean unpacking an archive to its end. */
  constructor(state: State, more?: readonly string[]) {
    this.#seeksLockfile = more !== undefined;
    this.#state = state;
    this.#lineOf = lineFinder(state);
    this.#known = [...state.sources, ...(more ?? [])];
    this.#own = new RegistrySet(this.#known);
    this.urls = new UrlEvidence(state, this.#known);
  }

  /** Every URL of the registry: those that are known, and those that the archives have shown so far. */
  get sources(): string[] {
    return [...this.#known, ...this.urls.sources];
  }

  /** An archive with no Cargo.toml that can be read has nothing to say. */
  readonly observe = (archive: Archive, payload: Payload): void => {
    const line = this.#lineOf(archive);
    const texts = line && readTexts(payload, { seeksLockfile: this.#seeksLockfile });
    if (!line || !texts) return;
    const declared = manifestDependencies(texts.manifest);
    this.urls.observe(line, texts, declared);
    const differences = compareLine(line, texts.manifest, this.#own, declared);
    if (differences.some(({ kind }) => kind === 'alarm')) this.#suspects.push({ line, manifest: texts.manifest });
    else if (differences[0] && this.#poorer++ < 3) this.#examples.push(`that of ${idOf(line)} ${differences[0].text}`);
  };

  /** The lines that add or redirect a dependency, and the state in which each gives way to what its archive says. */
  conclude(state: State = this.#state): { alarms: Problem[]; state: State } {
    // A line may name the registry by a URL that only later archives showed to be its own.
    const own = new RegistrySet(this.sources);
    const alarms: Problem[] = [];
    const corrected: IndexLine[] = [];
    for (const { line, manifest } of this.#suspects) {
      const forgery = forgeryIn(line, manifest, own);
      if (!forgery || linesOf(state, line.name).get(lineKey(line))?.text !== line.text) continue;
      alarms.push(forgery.alarm);
      corrected.push(forgery.corrected);
    }
    return { alarms, state: withLines(state, corrected) };
  }

  warnOfPoorerLines(events: Events): void {
    if (this.#poorer === 0) return;
    events.warn(
      `the index has ${count(this.#poorer, 'line')} with less in it than the crate's Cargo.toml, or with other details, as many servers do: ${this.#examples.join('; ')}. None adds or redirects a dependency.`,
    );
  }
}

// A registry and a backup of it as plain values, for tests of the state's own functions.
import { parseIndexParts } from '../../src/cargo/index-file.ts';
import { follow } from '../../src/store/state/follow.ts';
import { withPlaced } from '../../src/store/state/order.ts';
import { withRun } from '../../src/store/state/runs.ts';
import { versionsOf, withCrates, withOutcomes } from '../../src/store/state/state.ts';
import { sha256 } from './crates.ts';

export const bytesOf = (name, version, build = 0) => Buffer.from(`${name} ${version} ${build}`.repeat(20));
export const lineOf = (name, vers, build = 0) => ({
  name,
  vers,
  deps: [],
  cksum: sha256(bytesOf(name, vers, build)),
  features: {},
  yanked: false,
});

/** The state after following `source`, which has each crate's lines by name. Nothing new is saved yet. */
export function followed(state, source, { thorough = false } = {}) {
  const crates = [...new Set([...state.crates.keys(), ...Object.keys(source)])].map((crate) => {
    const text = (source[crate] ?? []).map((line) => `${JSON.stringify(line)}\n`).join('');
    const parts = text ? [{ path: crate, content: Buffer.from(text) }] : [];
    const offer = {
      crate,
      files: parts.map(({ content }) => content),
      parse: () => parseIndexParts(parts, crate),
      validators: {},
      thorough,
    };
    return [crate, follow(state.crates.get(crate), offer)];
  });
  const next = withCrates(
    { ...state, sources: ['sparse+https://crates.example/'], config: '{"dl":"https://crates.example/dl"}' },
    crates,
  );
  return withPlaced(
    next,
    versionsOf(next).filter(({ place }) => place === undefined),
  );
}

/** A whole run, in which the archives that `fails` picks cannot be downloaded. */
export function afterRun(state, source, fails = () => false) {
  const outcomeOf = (archive) =>
    archive.size !== undefined
      ? undefined
      : fails(archive)
        ? { error: 'HTTP 404' }
        : { size: bytesOf(archive.name, archive.version).length };
  return withRun(withOutcomes(followed(state, source), outcomeOf), { problems: [] });
}

// What the user's command says of the projects and registries that its cargo will use.

import { basename, dirname } from 'node:path';
import { isCrateName } from '../cargo/names.ts';
import type { Start } from '../project/uses.ts';

export interface Program extends Required<Omit<Start, 'cwd'>> {
  /** The folders of the manifests that it names. */
  folders: string[];
  /** The folder of `cargo install --path`. Cargo reads its configuration from there. */
  installedFrom: string[];
  /** The cargo that it is, with any `+toolchain`. */
  cargo: string[];
  /** Whether it is one of cargo's own builds, and may not change the lockfile. Such a command needs nothing but the pins. */
  isLocked: boolean;
  /** With `--offline` the registry must not be asked. With that or `--frozen`, cargo could not reach a stand-in. */
  isOffline: boolean;
  isFrozen: boolean;
}

/** The flags of cargo, and of `cargo install`, whose value could pass for a command or a crate's name. */
const TAKES_VALUE =
  /^(--(registry|root|path|bin|example|features|target(-dir)?|profile|color|config|jobs|vers(ion)?)|-[CFZj])$/;
const BUILDS = /^(b|build|c|check|clippy|t|test|bench|r|run|d|doc|rustc|rustdoc|fix|fetch|metadata|tree|vendor)$/;

function valuesOf(words: readonly string[], flag: string): string[] {
  return words.flatMap((word, at) =>
    word === flag ? (words[at + 1] ?? []) : word.startsWith(`${flag}=`) ? word.slice(flag.length + 1) : [],
  );
}

export function readProgram(program: readonly string[]): Program {
  // What follows a further `--` is for the program that cargo runs.
  const words = program.includes('--') ? program.slice(0, program.indexOf('--')) : program;
  const cargoAt = words.findIndex((word) => /^cargo(\.exe)?$/i.test(basename(word)));
  const ofCargo = cargoAt < 0 ? [] : words.slice(cargoAt + 1);
  const verb = ofCargo.find((word, at) => !/^[+-]/.test(word) && !TAKES_VALUE.test(ofCargo[at - 1] ?? ''));
  const installed = words.includes('install') ? words.slice(words.indexOf('install') + 1) : [];
  const isFrozen = words.includes('--frozen');
  // Another program, such as make, may hand what follows its own `--` to cargo.
  const named = cargoAt < 0 ? program : words;
  return {
    folders: valuesOf(named, '--manifest-path').map(dirname),
    installedFrom: valuesOf(installed, '--path'),
    overrides: valuesOf(ofCargo, '--config'),
    registries: valuesOf(named, '--registry'),
    urls: valuesOf(named, '--index').filter((url) => url.includes('://')),
    crates: installed.flatMap((word, at) => {
      const [name = '', version = valuesOf(installed, '--version')[0]] = word.split('@');
      const requirement = version?.replace(/^\d/, '=$&') ?? '*';
      return isCrateName(name) && !TAKES_VALUE.test(installed[at - 1] ?? '') ? { name, requirement } : [];
    }),
    cargo: [words[cargoAt] ?? 'cargo', ...ofCargo.slice(0, 1).filter((word) => word.startsWith('+'))],
    isLocked: cargoAt === 0 && BUILDS.test(verb ?? '') && (isFrozen || words.includes('--locked')),
    isOffline: words.includes('--offline'),
    isFrozen,
  };
}

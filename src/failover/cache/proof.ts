// Asks the cargo at hand whether it reads the cache as we write it, since a new release may have another layout.
//
// A real pin cannot show that alone: offline, cargo would also want the public crates that it needs, and would wait for
// any other cargo that is using the home. So a crate with no dependencies is put into a scratch home, under the same URL.

import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar/header';
import { remove, scratchFolder } from '../../common/io/files.ts';
import { type Payload, payloadOf } from '../../common/io/payload.ts';
import { BLOCK, paddingAfter } from '../../common/io/tar.ts';
import { runProgram } from '../../common/run/process.ts';
import { excerpt } from '../../common/text/format.ts';
import { childEnvironment } from '../../common/text/secrets.ts';
import { RegistryCache } from './cache.ts';
import { NO_CONFIG } from './config.ts';
import { Staging } from './staging.ts';

export interface Cargo {
  program: string;
  args: string[];
  /** Such as 1.95. */
  version: string;
  minor: number;
}

const TIMEOUT_MS = 20_000;
const SAMPLE = { name: 'sample', version: '1.0.0' };

/** The cargo that `words` start in this folder. Undefined if there is none yet; no toolchain is installed for this. */
export async function findCargo([word = 'cargo', ...args]: readonly string[], cwd: string): Promise<Cargo | undefined> {
  const ask = async (program: string, words: string[]): Promise<string | undefined> => {
    const env = { ...childEnvironment(), RUSTUP_AUTO_INSTALL: '0' };
    const result = await runProgram(program, words, { cwd, env, timeout: TIMEOUT_MS }).catch(() => undefined);
    return result?.code === 0 ? result.stdout.trim() : undefined;
  };
  const [said, ofRustup] = await Promise.all([
    ask(word, [...args, '--version']),
    ask('rustup', [...args, 'which', 'cargo']),
  ]);
  const [, version, minor] = /^cargo (1\.(\d+))/.exec(said ?? '') ?? [];
  if (!version) return undefined;
  // rustup chooses a toolchain by the folder, so elsewhere its proxy might start another.
  const toolchain = ofRustup && basename(dirname(dirname(ofRustup)));
  const isProxy = toolchain && args.length === 0 && (await ask(word, [`+${toolchain}`, '--version'])) === said;
  return { program: word, args: isProxy ? [`+${toolchain}`] : args, version, minor: Number(minor) };
}

const manifestOf = (name: string, rest = ''): string =>
  `[package]\nname = "${name}"\nversion = "1.0.0"\n[lib]\npath = "Cargo.toml"\n${rest}`;

function sampleArchive(): Payload {
  const [content, header] = [Buffer.from(manifestOf(SAMPLE.name)), Buffer.alloc(BLOCK)];
  const path = `${SAMPLE.name}-${SAMPLE.version}/Cargo.toml`;
  new Header({ path, size: content.length, mode: 0o644, mtime: new Date(0), type: 'File' }).encode(header);
  return payloadOf(gzipSync(Buffer.concat([header, content, Buffer.alloc(paddingAfter(content.length) + 2 * BLOCK)])));
}

/** What cargo says if it does not find a crate that was put into this registry's cache. */
export async function complaintOf({ program, args }: Cargo, url: string): Promise<string | undefined> {
  const cwd = scratchFolder();
  try {
    const [staging, payload] = [new Staging(join(cwd, 'home')), sampleArchive()];
    const cache = new RegistryCache(staging.home, url);
    const line = JSON.stringify({
      name: SAMPLE.name,
      vers: SAMPLE.version,
      deps: [],
      cksum: payload.sha256,
      features: {},
    });
    cache.putArchive(SAMPLE, payload, staging);
    await cache.putLines(
      new Map([[SAMPLE.name, { rows: new Map([[SAMPLE.version, line]]) }]]),
      () => NO_CONFIG,
      staging,
    );
    const dependency = `[dependencies]\nsample = { version = "1", registry-index = ${JSON.stringify(url)} }\n[workspace]\n`;
    writeFileSync(join(cwd, 'Cargo.toml'), manifestOf('proof', dependency));
    const others = Object.entries(childEnvironment()).filter(([name]) => !name.startsWith('CARGO_'));
    const env = { ...Object.fromEntries(others), CARGO_HOME: staging.home, RUSTUP_AUTO_INSTALL: '0' };
    const { code, stderr } = await runProgram(program, [...args, 'fetch', '--offline'], {
      cwd,
      env,
      timeout: TIMEOUT_MS,
    });
    return code === 0 ? undefined : excerpt(stderr.trim().split('\n')[0] ?? '', 200) || `it exited with ${code}`;
  } finally {
    remove(cwd);
  }
}

/** Whether cargo has all that a build for this machine downloads. That leaves out the pins of other platforms. */
export async function buildsOffline({ program, args }: Cargo, cwd: string): Promise<boolean> {
  const env = { ...childEnvironment(), RUSTUP_AUTO_INSTALL: '0' };
  const words = [...args, 'tree', '--frozen', '--workspace', '--depth', '0'];
  return (await runProgram(program, words, { cwd, env, timeout: TIMEOUT_MS }).catch(() => undefined))?.code === 0;
}

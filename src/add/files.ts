// Reads the .crate files that are to be added. A vault keeps what it is given for good, so each is checked as a whole first.

import { existsSync, readFileSync } from 'node:fs';
import { unpackLimit } from '../cargo/crate/archive.ts';
import { endOf, listEntries, manifestIn } from '../cargo/crate/tar.ts';
import { packageOf, writtenDependencies } from '../cargo/manifest.ts';
import { type CrateVersion, idOf, isCrateName, isVersion } from '../cargo/names.ts';
import { asString, groupBy, type Table, unique } from '../common/data.ts';
import { gunzipBuffer, isGzip } from '../common/io/gzip.ts';
import { type Payload, payloadOf } from '../common/io/payload.ts';
import { BLOCK, TarReader } from '../common/io/tar.ts';
import { codeOf, messageOf, UsageError } from '../common/run/errors.ts';
import { excerpt } from '../common/text/format.ts';
import { parseToml } from '../common/text/toml.ts';

export interface CrateFile extends CrateVersion {
  path: string;
  payload: Payload;
  manifest: Table;
}

/** Cargo packs no links, and unpacks a crate only into the folder of its name and version. */
function checkPaths(tar: Buffer, folder: string): void {
  for (const part of new TarReader().read(tar)) {
    if (!('header' in part)) continue;
    const { path, type } = part.header;
    const [top, ...rest] = path.split(/[/\\]/);
    if (top !== folder || rest.includes('..'))
      throw new Error(`its path ${excerpt(path, 120)} leaves the folder ${folder}`);
    if (type === 'other') throw new Error(`its entry ${excerpt(path, 120)} is a link or a device`);
  }
}

async function readCrateFile(path: string): Promise<CrateFile> {
  const bytes = readFileSync(path);
  if (!isGzip(bytes)) throw new Error('it is no crate, which is a gzipped tar');
  const tar = await gunzipBuffer(bytes, unpackLimit(bytes.length)).catch((error: unknown) => {
    const isHuge = codeOf(error) === 'ERR_BUFFER_TOO_LARGE';
    throw new Error(
      isHuge ? 'it unpacks to more than cargo allows' : `it is cut short or damaged (${messageOf(error)})`,
    );
  });
  const entries = listEntries(tar);
  const [last, text] = [entries.at(-1), manifestIn({ entries })?.content.toString()];
  if (!last || text === undefined) throw new Error('it is no crate: it has no Cargo.toml');
  if (tar.length < endOf(last) + BLOCK) throw new Error('its tar is cut short');
  const manifest = parseToml(text);
  const [name = '', version = ''] = ['name', 'version'].map((key) => asString(packageOf(manifest)[key]));
  if (!isCrateName(name) || !isVersion(version)) throw new Error('its Cargo.toml has no valid name and version');
  checkPaths(tar, `${name}-${version}`);
  const { publish } = packageOf(manifest);
  if (publish === false || (Array.isArray(publish) && publish.length === 0))
    throw new Error('its Cargo.toml forbids publishing it');
  const [local] = writtenDependencies(manifest).find(([, dep]) => dep.workspace || dep.version === undefined) ?? [];
  if (local) throw new Error(`its dependency ${local} has no version, so cargo package did not make it`);
  return { name, version, path, payload: payloadOf(bytes), manifest };
}

/** Neither a workflow nor a shell on Windows expands a pattern. */
async function expand(pattern: string): Promise<string[]> {
  if (existsSync(pattern) || !/[*?[]/.test(pattern)) return [pattern];
  const glob = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const paths = (await import('tinyglobby')).globSync(glob, { dot: true, expandDirectories: false }).sort();
  if (paths.length === 0) throw new UsageError(`cannot add ${pattern}: no file matches it`, 'Check the path');
  return paths;
}

/** Each version once. Throws for the first file that cannot be used. */
export async function readCrateFiles(patterns: readonly string[]): Promise<CrateFile[]> {
  const files: CrateFile[] = [];
  for (const path of unique((await Promise.all(patterns.map(expand))).flat()))
    files.push(
      await readCrateFile(path).catch((error: unknown) => {
        const cause = codeOf(error) === 'ENOENT' ? 'there is no such file' : messageOf(error);
        throw new UsageError(
          `cannot add ${path}: ${cause}`,
          "Nothing was written. Take the file from cargo package, or from Cargo's cache",
        );
      }),
    );
  return [...groupBy(files, idOf)].map(([id, twins]) => {
    const [first] = twins as [CrateFile];
    const other = twins.find(({ payload }) => payload.sha256 !== first.payload.sha256);
    if (!other) return first;
    throw new UsageError(
      `cannot add both ${first.path} and ${other.path}: they are ${id} with different bytes`,
      'Nothing was written. Give the one whose SHA-256 the lockfiles have',
    );
  });
}

// The commands that most tests run, with the usual flags.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { cliJson } from './run.ts';
import { cleanUp, folder } from './scope.ts';

afterAll(cleanUp);

/** Backs up a registry, or any `{ url }`, into `out`. */
export async function backup(registry, out = folder(), flags = [], options = {}) {
  return { ...(await cliJson(['--index-url', registry.url, '-o', out, '-R', '0', ...flags], options)), out };
}

/** A folder that holds a complete backup. */
export async function backedUp(registry, flags = []) {
  const { code, stderr, out } = await backup(registry, folder(), flags);
  if (code !== 0) throw new Error(`the backup failed: ${stderr}`);
  return out;
}

export const verify = (out, flags = [], options = {}) => cliJson(['verify', out, ...flags], options);

export const publish = (from, destination, flags = [], options = {}) =>
  cliJson(
    [
      'publish',
      '--from',
      from,
      '--dst-index-url',
      destination.url,
      '--dst-auth-token',
      'dst-token',
      '-R',
      '0',
      ...flags,
    ],
    options,
  );

export const archivePath = (out, { name, version }) => join(out, name, version, 'download');
export const saved = (out, crate) => readFileSync(archivePath(out, crate));
export const subjects = ({ report }) => report.problems.map(({ subject }) => subject);
export const kinds = ({ report }) => [...new Set(report.problems.map(({ kind }) => kind))].sort();
export const causeOf = ({ report }, subject) => report.problems.find((problem) => problem.subject === subject)?.cause;
export const idOf = ({ name, version }) => `${name}@${version}`;

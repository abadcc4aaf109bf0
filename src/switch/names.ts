// Works out what a repository calls the old registry, and warns where the new name or URL will not be enough.
import type { LockedPackage } from '../cargo/lockfile.ts';
import { packageOf, registryNamesIn } from '../cargo/manifest.ts';
import { idOf } from '../cargo/names.ts';
import { asTable, type Table, unique } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import { some } from '../common/text/format.ts';
import { variableFor } from '../registry/cargo-config.ts';
import { registriesIn } from './config.ts';
import type { Move, Names } from './move.ts';
import { providerProblems } from './providers.ts';
import type { SourceFile } from './read.ts';
import { registriesSetIn } from './scripts.ts';

export interface GivenNames {
  srcRegistryName: string | undefined;
  dstRegistryName: string | undefined;
}

export interface Naming {
  names: Names;
  /** Old names that need an entry in a configuration file, and that none has. */
  aliases: string[];
  warnings: string[];
  problems: Problem[];
}

interface Definition {
  name: string;
  url: string;
  file: SourceFile;
}

const isSameName = (a: string, b: string): boolean => variableFor([a]) === variableFor([b]);

function definitionsIn(files: readonly SourceFile[], tables: ReadonlyMap<SourceFile, Table>): Definition[] {
  return files.flatMap((file) => {
    const found =
      file.kind === 'config'
        ? registriesIn(tables.get(file) ?? {})
        : file.kind === 'script'
          ? registriesSetIn(file.text)
          : [];
    return found.map(([name, url]) => ({ name, url, file }));
  });
}

/** `users` are the git and path packages that need the registry, and `isMoving` says whether any pin is still to move. */
export function nameRegistry(
  files: readonly SourceFile[],
  tables: ReadonlyMap<SourceFile, Table>,
  { users, isMoving }: { users: readonly LockedPackage[]; isMoving: boolean },
  move: Move,
  { srcRegistryName: given, dstRegistryName: to }: GivenNames,
): Naming {
  const defined = definitionsIn(files, tables);
  const old = defined.filter(({ url }) => move.isOldUrl(url));
  // A variable's name does not say whether the registry's has - or _.
  const spellings = old.flatMap(({ name, file }) =>
    file.kind === 'script' ? [name, name.replaceAll('_', '-')] : name,
  );
  // After a switch that kept the name, the new URL is what shows it.
  const current = defined.filter(({ url }) => move.isNewUrl(url)).map(({ name }) => name);
  const kept = to && current.some((name) => isSameName(name, to)) ? [] : current;
  const from = new Set([...(given ? [given] : []), ...spellings, ...(old.length > 0 ? [] : kept)]);
  const own = new Set([...tables].flatMap(([{ kind }, table]) => (kind === 'manifest' ? [packageOf(table).name] : [])));
  const outsiders = users.filter(({ name, source }) => source !== undefined || !own.has(name));
  const leaving = to === undefined ? [] : [...from].filter((name) => name !== to);
  const keepsOld = leaving.length > 0 && outsiders.length > 0;
  const naming: Naming = { names: { from, to, keepsOld }, aliases: [], warnings: [], problems: [] };

  for (const { name, url, file } of defined) {
    const isTaken = to !== undefined && leaving.length > 0 && isSameName(name, to);
    if ((isTaken || (given && isSameName(name, given))) && !move.isKnownUrl(url))
      naming.problems.push({
        kind: 'project',
        subject: file.path,
        cause: `its registry "${name}" is ${url}, which is neither the old registry nor the new one. Check the names`,
      });
  }
  const used = unique(
    [...tables.values()].flatMap((table) => [table, asTable(table.workspace)].flatMap(registryNamesIn)),
  );
  const isUndefined = (name: string): boolean => !defined.some((one) => isSameName(one.name, name));
  const strangers = used.filter(isUndefined);
  const findsItsName = old.length > 0 || used.some((name) => from.has(name) || name === to);
  if (to && !findsItsName && strangers.length > 0) {
    const cause = `its manifests use ${some(strangers)}, which none of its files defines. If that is the old registry, pass it as --src-registry-name`;
    // With the old name given and no pin to move, the repository may well use only another registry.
    if (given && !isMoving) naming.warnings.push(cause);
    else naming.problems.push({ kind: 'project', subject: '.', cause });
  }
  // A name whose index is set outside the repository may stand for the old registry too.
  const suspects = isMoving && old.length === 0 ? strangers : [];
  const oldNames = unique([...old.map(({ name }) => name), ...(given ? [given].filter(isUndefined) : suspects)]);
  naming.problems.push(...providerProblems(files, tables, oldNames, move.newUrl));
  if (!isMoving && old.length === 0) return naming;
  if (!defined.some(({ url }) => move.isKnownUrl(url)))
    naming.warnings.push(
      `none of its files defines the registry, so everyone's own Cargo configuration needs the new index, ${move.newUrl}`,
    );
  for (const { name, file } of old)
    if (asTable(asTable(tables.get(file)?.registries)[name]).token)
      naming.warnings.push(
        `${file.path} has a token for "${name}", which cargo would now send to the new registry. Replace it`,
      );

  const inFiles = defined.filter(({ url, file }) => file.kind === 'config' && move.isKnownUrl(url));
  if (keepsOld) naming.aliases = leaving.filter((name) => !inFiles.some((one) => isSameName(one.name, name)));
  const sharing = keepsOld ? [...leaving, to as string] : to ? [] : unique(inFiles.map(({ name }) => name));
  if (sharing.length > 1) {
    const why = keepsOld
      ? `, because ${some(unique(outsiders.map(idOf)), 3)} from outside it may use the old name`
      : '';
    const variable = variableFor(['registries', sharing.at(-1) as string, 'index']);
    naming.warnings.push(
      `the new registry goes by the names ${sharing.join(' and ')}${why}. Cargo then finds its token only if ${variable} is set too`,
    );
  }
  return naming;
}

// The settings in Cargo's real home, as they must be written to mean the same in another folder.

import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { isTable, type Table } from '../../common/data.ts';
import { realPath, upFrom } from '../../common/io/files.ts';
import { absoluteIndexUrl } from '../../registry/cargo-config.ts';

// Cargo reads these from the folder above the one that the file is in.
const PATH_KEY =
  /^(source\..*\.(directory|local-registry)|http\.(proxy-)?cainfo|build\.(target-dir|build-dir|artifact-dir|dep-info-basedir)|paths\.\d+|patch\..*\.path|path-bases\..*|install\.root|resolver\.lockfile-path)$/;
/** The same, but only if the value has a slash. Otherwise it is looked for on PATH. */
const PROGRAM_KEY =
  /^(build\.rust(c|doc|c-(workspace-)?wrapper)|(target|host)\.(.*\.)?(linker|runner)|doc\.browser|(registries\..*|registry)\.credential-provider|credential-alias\.[^.]*)(\.0)?$|^registry\.global-credential-providers\./;
const URL_KEY = /^(registries\..*\.index|source\..*\.registry)$/;
const TARGET_KEY = /^build\.target(\.\d+)?$/;
/** These are read from the file's own folder. */
const INCLUDE_KEY = /^include(\.\d+(\.path)?)?$/;
/** Cargo may join a list with its copy. This list can be copied all the same, since asking a provider twice does no harm. */
const MAY_REPEAT = 'registry.global-credential-providers';

/** Whether cargo, started in this folder, finds the home's file on its way up, as it does `~/.cargo` from below `~`. */
export function findsOnTheWayUp(folder: string, home: string): boolean {
  const candidates = upFrom(realPath(folder)).map((here) => join(here, '.cargo'));
  return candidates.some((path) => existsSync(path) && realPath(path) === realPath(home));
}

function movedText(value: string, key: string, home: string): string {
  // Joined as cargo joins it: `..` after a link is for the system to follow.
  const from = (folder: string, path = value): string => (isAbsolute(path) ? path : `${folder}${sep}${path}`);
  const base = dirname(home);
  if (INCLUDE_KEY.test(key)) return from(home);
  if (URL_KEY.test(key)) return absoluteIndexUrl(value, base);
  if (PATH_KEY.test(key))
    return value.startsWith('{workspace-root}') ? value : from(base, value.replace('{cargo-cache-home}', home));
  if (TARGET_KEY.test(key)) return value.endsWith('.json') ? from(base) : value;
  return PROGRAM_KEY.test(key) && /^[^\s:]*[/\\]/.test(value) ? from(base) : value;
}

/**
 * With `isReadAnyway`, cargo also finds the real file above the project, and would join each list with its copy. So the
 * lists are left out, and `lists` names them.
 */
export function movedSettings(settings: Table, home: string, isReadAnyway: boolean): { moved: Table; lists: string[] } {
  const lists: string[] = [];
  const move = (value: unknown, key: string): unknown => {
    const below = (item: unknown, part: string | number): unknown => move(item, key ? `${key}.${part}` : String(part));
    if (isReadAnyway && key !== MAY_REPEAT && (Array.isArray(value) || key === 'include')) return void lists.push(key);
    if (Array.isArray(value)) return value.map(below);
    if (!isTable(value) || value instanceof Date)
      return typeof value === 'string' ? movedText(value, key, home) : value;
    const table =
      value.relative === true
        ? { ...value, relative: false, value: resolve(dirname(home), String(value.value)) }
        : value;
    return Object.fromEntries(Object.entries(table).map(([part, item]) => [part, below(item, part)]));
  };
  return { moved: move(settings, '') as Table, lists };
}

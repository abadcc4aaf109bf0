// One vault in a store, with the commands that use it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import './commands.ts';
import { cliJson, startCli } from './run.ts';
import { until } from './scope.ts';

export function vaultIn(store, key) {
  const where = store.vault();
  const options = (extra) => ({ env: { ...store.env, ...(key && { REGISTRY_BACKUP_ENCRYPTION_KEY: key }), ...extra } });
  const backupArgs = (registry, flags) => [
    '--index-url',
    registry.url,
    '--vault',
    where,
    '-R',
    '0',
    ...store.flags,
    ...flags,
  ];
  return {
    where,
    backup: (registry, flags = [], env) => cliJson(backupArgs(registry, flags), options(env)),
    start: (registry, flags = []) => startCli(backupArgs(registry, flags), options()),
    run: (command, flags = [], env) => cliJson([command, where, ...store.flags, ...flags], options(env)),
    async serve(flags = []) {
      const { output, stop } = startCli(['serve', where, '--port', '0', '--json', ...store.flags, ...flags], options());
      await until(() => output.stdout.endsWith('}\n'), 'the report');
      return { ...JSON.parse(output.stdout), output, stop };
    },
    /** For a vault in a folder: the paths of its objects of one kind, oldest first. */
    files: (kind) =>
      readdirSync(join(where, kind))
        .sort()
        .map((name) => join(where, kind, name)),
  };
}

export function flipBit(path, at) {
  const bytes = readFileSync(path);
  bytes[at ?? Math.floor(bytes.length / 2)] ^= 1;
  writeFileSync(path, bytes);
}

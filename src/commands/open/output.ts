// Keeps a command's output out of the backups, where it would change its input or lie unencrypted among a vault's objects.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isWithin, realPath, upFrom } from '../../common/io/files.ts';
import { UsageError } from '../../common/run/errors.ts';
import { findBackups, isVault } from '../../store/open.ts';
import { isRemote } from '../../store/vault/backends/address.ts';

function vaultAround(path: string): string | undefined {
  const [, ...above] = upFrom(realPath(path));
  return above.find((folder) => isVault(folder));
}

/** `inputs` are as the user named them, so each may be a folder that only holds backups. `output` may itself be a vault. */
export function refuseOutputInside(output: string, inputs: readonly string[]): void {
  if (isRemote(output)) return;
  const backups = inputs.flatMap((input) =>
    isRemote(input) || !existsSync(input) ? [] : isVault(input) ? input : findBackups(input),
  );
  // An earlier result may lie among the backups in a folder, as that of a merge does among its shards.
  const isEarlierResult = (backup: string): boolean =>
    realPath(backup) === realPath(output) && !inputs.some((input) => resolve(input) === resolve(backup));
  const around = backups.find((backup) => isWithin(output, backup) && !isEarlierResult(backup)) ?? vaultAround(output);
  if (around)
    throw new UsageError(
      `cannot write to ${output}: that would change the backup ${around}`,
      'Name a place outside it',
    );
}

/** For an output of plain files. */
export function refusePlainOutput(output: string, inputs: readonly string[]): void {
  refuseOutputInside(output, inputs);
  if (!isRemote(output) && isVault(output))
    throw new UsageError(`cannot write to ${output}: it is a vault`, 'Name a folder outside it');
}

// `copy`: opens two vaults, each with its own key and login, and brings the one up to date with the other.

import { overlaps } from '../common/io/files.ts';
import { closing } from '../common/run/concurrency.ts';
import { EXIT, Failure, UsageError } from '../common/run/errors.ts';
import type { Events } from '../common/run/events.ts';
import { copyVault } from '../copy/copy.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { CopyReport } from '../report/reports.ts';
import { LockedBackup, PlainVault } from '../store/backup.ts';
import { isVault } from '../store/open.ts';
import { describeAddress, type VaultAddress } from '../store/vault/backends/address.ts';
import { Vault } from '../store/vault/vault.ts';
import { addressOf, openForWriting, openVault } from './open/backup.ts';
import { refuseOutputInside } from './open/output.ts';

type Options = OptionsOf<'copy'>;

function checkPlaces(from: VaultAddress, to: VaultAddress, { toAwsProfile, toEncryptionKey }: Options): void {
  const isSame =
    from.kind === 'folder' && to.kind === 'folder'
      ? overlaps(from.path, to.path)
      : describeAddress(from) === describeAddress(to) && !toAwsProfile;
  if (isSame)
    throw new UsageError(
      `cannot copy ${describeAddress(from)} to ${describeAddress(to)}: they are one place, or one is inside the other`,
      'Give the copy a place of its own',
    );
  if (to.kind === 'folder') refuseOutputInside(to.path, []);
  if (from.kind === 'folder' && !isVault(from.path))
    throw new UsageError(
      `cannot copy ${from.path}: there is no vault there`,
      'Check the path. To bring a backup folder into a vault, give it to a backup as --output-path beside --vault',
    );
  if (toEncryptionKey.wasEmpty)
    throw new UsageError(
      "cannot use the copy's encryption key: it is given, but is empty, as an unset secret is",
      "Give the key, or leave it out for the copy to take the source's",
    );
}

/** The source's login for an OCI registry goes to no other host. */
function loginOfCopy(
  from: VaultAddress,
  to: VaultAddress,
  options: Options,
): Pick<Options, 'vaultUsername' | 'vaultToken'> {
  const isShared = from.kind !== 'oci' || (to.kind === 'oci' && to.host === from.host);
  if (options.toVaultToken || !isShared)
    return { vaultUsername: options.toVaultUsername, vaultToken: options.toVaultToken };
  return { vaultUsername: options.toVaultUsername ?? options.vaultUsername, vaultToken: options.vaultToken };
}

/** The usual advice on a key would name the source's flags. */
function explainForCopy(error: unknown, to: VaultAddress): never {
  const where = describeAddress(to);
  if (error instanceof PlainVault)
    throw new UsageError(
      `cannot copy into ${where}: it is not encrypted, and this copy has a key, its own or the source's`,
      'A vault stays as it began, so copy into a new one',
    );
  if (!(error instanceof LockedBackup)) throw error;
  throw new (error.exitCode === EXIT.usage ? UsageError : Failure)(
    `cannot open the copy ${where}: it is encrypted, and no key that was given opens it`,
    'Nothing was changed. Give its key with --to-encryption-key-file, REGISTRY_BACKUP_TO_ENCRYPTION_KEY or the input to-encryption-key',
  );
}

export function copy(options: Options, events: Events): Promise<CopyReport> {
  const [from, to] = [addressOf(options.from), addressOf(options.to)];
  checkPlaces(from, to, options);
  const own = {
    ...options,
    ...loginOfCopy(from, to, options),
    awsProfile: options.toAwsProfile,
    keyFileFlag: '--to-encryption-key-file',
    encryptionKey: options.toEncryptionKey.length > 0 ? options.toEncryptionKey : options.encryptionKey,
  };
  const { drop, recheck, dryRun } = options;
  return closing(openVault({ ...options, asOf: undefined }, events), (source) => {
    for (const { subject, cause } of [...source.unfinished, ...source.archived.slice(0, 1)])
      events.warn(`${subject}: ${cause}.`);
    const opening = openForWriting(to, own, events, async (objects, settings) =>
      Object.assign(await Vault.open(objects), { settings }),
    ).catch((error: unknown) => explainForCopy(error, to));
    return closing(opening, async (target): Promise<CopyReport> => {
      const { isCurrent, ...result } = await copyVault(source, target, { ...target.settings, drop, recheck }, events);
      const { objects } = target.contents;
      return {
        command: 'copy',
        dryRun,
        source: source.where,
        path: target.where,
        encrypted: objects.isEncrypted,
        snapshot: isCurrent ? source.snapshot : undefined,
        changed: objects.storage.written.size > 0,
        added: objects.written,
        failed: result.problems.length,
        ...result,
      };
    });
  });
}

// Saves the archives of a vault whose records are lost, from the packs alone.

import { join } from 'node:path';
import { idOf } from '../../cargo/names.ts';
import { scratchFolder } from '../../common/io/files.ts';
import type { Problem } from '../../common/run/errors.ts';
import { salvageTar } from '../artifact/extract.ts';
import type { ReadableBackup } from '../backup.ts';
import { DamagedBackup } from '../backup.ts';
import { salvageFolder } from '../folder/salvage.ts';
import { withoutArchives } from '../state/lines.ts';
import { allArchives, EMPTY_STATE, versionsOf } from '../state/state.ts';
import type { Vault } from './vault.ts';

/** The archives in packs that no record names any more, with lines inferred from them. */
export async function salvageOrphans(vault: Vault): Promise<ReadableBackup | undefined> {
  // Any kill leaves such packs, so they matter only once a record may be lost.
  const { gaps: lost, unfinished } = vault.contents.log;
  if (lost.length + unfinished.length === 0 && vault.snapshot) return undefined;
  const root = scratchFolder();
  let packs = 0;
  for await (const { tar } of vault.unnamedPacks()) if (tar) await salvageTar(tar, join(root, String(packs++)));
  if (packs === 0) return undefined;
  const found = await salvageFolder(root).catch((error: unknown) => {
    if (!(error instanceof DamagedBackup)) throw error;
  });
  if (!found) return undefined;
  // What the vault still knows needs no inferring.
  const known = new Set(versionsOf(vault.state).map(idOf));
  const fresh = withoutArchives(
    found.state,
    allArchives(found.state).filter((archive) => known.has(idOf(archive))),
  );
  const cause =
    'only a pack that no record names has it, so its index line is inferred from its Cargo.toml, and it is taken as not yanked';
  const gaps = versionsOf(fresh).map((version): Problem => ({ kind: 'damaged', subject: idOf(version), cause }));
  const crates = new Map([...fresh.crates].filter(([, { versions }]) => versions.length > 0));
  return { ...found, gaps, state: { ...EMPTY_STATE, crates } };
}

import { realpathSync } from 'node:fs';
import { lockfilePins, type Pin, rewriteLockfile } from '../cargo/lockfile.ts';
import { idOf } from '../cargo/names.ts';
import { isCratesIo, RegistrySet } from '../cargo/registry-url.ts';
import { unique } from '../common/data.ts';
import { messageOf, UsageError } from '../common/errors.ts';
import type { Events } from '../common/events.ts';
import { writeAtomically } from '../common/files.ts';
import { LIMITS } from '../common/limits.ts';
import { encodeText, readTextFile } from '../common/text.ts';
import { readChecksumMap } from '../migrate/checksum-map.ts';
import type { OptionsOf } from '../options/commands.ts';
import type { RelockReport } from '../report/reports.ts';

export async function relock(options: OptionsOf<'relock'>, events: Events): Promise<RelockReport> {
  const { oldUrls, newUrl, versions } = readChecksumMap(options.mapFile);
  const mapped = new Map(versions.map((entry) => [idOf(entry), entry]));
  const old = new RegistrySet(oldUrls);
  const known = new RegistrySet([...oldUrls, newUrl]);
  const move = {
    isOldUrl: (url: string) => old.has(url),
    newUrl,
    checksumOf: (pin: Pick<Pin, 'name' | 'version'>) => mapped.get(idOf(pin))?.newChecksum,
  };
  const faultOf = (pin: Pin): string | undefined => {
    const entry = mapped.get(idOf(pin));
    if (!old.has(pin.registry)) {
      if (!entry || pin.checksum !== entry.oldChecksum || isCratesIo(pin.registry)) return undefined;
      if (!known.has(pin.registry))
        return `it is a migrated version under a URL that the map lacks. Run publish again with --src-index-url ${pin.registry}`;
      return pin.checksum === entry.newChecksum
        ? undefined
        : 'it has the new URL and the old checksum. Restore the lockfile from before it was edited';
    }
    if (!entry) return 'it is not in the checksum map. Migrate it, or update that dependency first';
    if (!pin.checksum || pin.checksum === entry.oldChecksum || pin.checksum === entry.newChecksum) return undefined;
    return `it pins other bytes (${pin.checksum}) than those that were migrated. Check the crate, then remove its checksum line`;
  };

  // Every file is read before any is written.
  const plans = options.lockfiles.map((path) => {
    const file = readTextFile(path, 'the lockfile', LIMITS.listFile.bytes);
    try {
      return { path, file, pins: lockfilePins(file.text), text: rewriteLockfile(file.text, move) };
    } catch (error) {
      throw new UsageError(`cannot use the lockfile ${path}: ${messageOf(error)}. Name a Cargo.lock that cargo wrote.`);
    }
  });

  const report: RelockReport = { command: 'relock', dryRun: options.dryRun, newUrl, lockfiles: [], problems: [] };
  for (const { path, file, pins, text } of plans) {
    for (const url of unique(pins.map(({ registry }) => registry)).filter(
      (other) => !known.has(other) && !isCratesIo(other),
    )) {
      events.warn(
        `${path} also names ${url}, which is not in the map. If it is the old registry, run publish again with --src-index-url ${url}`,
      );
    }
    const moving = pins.filter(({ registry }) => old.has(registry));
    const problems = pins.flatMap((pin) =>
      [faultOf(pin) ?? []].flat().map((cause) => ({ subject: `${path}: ${idOf(pin)}`, cause })),
    );
    report.problems.push(...problems);
    const state = problems.length > 0 ? 'refused' : text === file.text ? 'unchanged' : 'moved';
    if (state === 'moved' && !options.dryRun) writeAtomically(realpathSync(path), [encodeText({ ...file, text })]);
    report.lockfiles.push({ path, state, moved: state === 'moved' ? moving.length : 0 });
  }
  return report;
}

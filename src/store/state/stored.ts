// Versions and runs as a manifest or a vault stores them. What is read back is checked, because names become paths.
import { isChecksum, isCrateName, isVersion } from '../../cargo/names.ts';
import { type Archive, laterArchive, makeVersion, type Run, type Version } from './state.ts';

export interface StoredArchive extends Pick<Archive, 'cksum' | 'size' | 'error'> {
  /** In a folder: it is kept apart, because its usual path is taken. */
  extra?: true | undefined;
}

export interface StoredVersion extends StoredArchive, Omit<Version, 'republished' | 'later' | 'removed'> {
  /** A version's `removed`. It has nothing to do with `copy --drop`, which came later. */
  dropped?: true | undefined;
  /** In a folder: it comes last only because no backup has put it into the publish order yet. */
  unplaced?: true | undefined;
  republished?: readonly StoredArchive[] | undefined;
}

export function toStored(version: Version): StoredVersion {
  const republished = version.republished?.map(({ cksum, size, error }) => ({
    cksum,
    extra: true as const,
    size,
    error,
  }));
  if (!republished && !version.removed) return version;
  const { removed, ...rest } = version;
  return { ...rest, republished, dropped: removed };
}

export function fromStored(stored: StoredVersion, place: number | undefined): Version {
  const { name, version } = stored;
  const republished = stored.republished?.map((archive) => laterArchive({ ...archive, name, version }));
  return makeVersion({ ...stored, place: stored.unplaced ? undefined : place, republished, removed: stored.dropped });
}

/** May throw on a field of the wrong type. */
export function isSoundVersion(stored: StoredVersion): boolean {
  const { name, version, republished = [], otherLines = [] } = stored;
  return (
    typeof name === 'string' &&
    isCrateName(name) &&
    isVersion(version) &&
    [stored, ...republished].every(({ cksum }) => isChecksum(cksum)) &&
    otherLines.every((line) => typeof line === 'string')
  );
}

export function isSoundRun({ problems, history }: Run): boolean {
  return Array.isArray(problems) && (!history || /^[0-9a-f]+$/.test(history.id));
}

import { stringify } from 'csv-stringify/sync';
import type { VersionRecord } from './manifest.ts';

export function orderCsv(versions: readonly Pick<VersionRecord, 'name' | 'version' | 'published'>[]): string {
  const rows = versions.map(({ name, version, published }) => [name, version, published ?? '']);
  return stringify([['name', 'version', 'published'], ...rows], { escape_formulas: true });
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readBareIndex } from '../mirror/bare-index.ts';
import type { Options } from '../options/declaration.ts';
import type { HistoryReport } from '../report/reports.ts';
import { INDEX, ORDER } from '../store/layout.ts';
import { openBackup } from '../store/open.ts';

export async function history(options: Options): Promise<HistoryReport> {
  const path = options.from[0] as string;
  const has = (name: string): boolean => existsSync(join(path, name));
  const isIndex = !has(INDEX) && !has(ORDER) && ['config.json', '.git', 'HEAD'].some(has);
  const { versions, problems } = isIndex
    ? await readBareIndex(path)
    : (await openBackup(path, options.encryptionKey)).manifest;
  return {
    command: 'history',
    versions: versions.map(({ name, version, published }) => ({ name, version, published })),
    problems,
  };
}

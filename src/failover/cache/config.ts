// The config.json in the cache. Cargo goes on using it after an outage, and downloads from its `dl` without asking the
// registry again. So it is the registry's own wherever that is known, and any other is marked for the next good day.

import { parseIndexConfig } from '../../cargo/index-file.ts';
import { asTable, tryJson } from '../../common/data.ts';

export const provisionalConfig = (dl: string): string => `${JSON.stringify({ dl, provisional: true })}\n`;

/** For when no place to download from is known. The host can never exist. */
export const NO_CONFIG = provisionalConfig('https://not-in-the-cache.invalid/crates');

export function isRegistrysOwn(text: string | undefined): text is string {
  return text !== undefined && parseIndexConfig(text) !== undefined && asTable(tryJson(text)).provisional !== true;
}

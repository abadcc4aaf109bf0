// chartered: a git index over ssh, whose config.json has the user's session key in the path of `dl` and `api`.
import type { Vendor } from './vendor.ts';

export const chartered: Vendor = {
  name: 'chartered',
  recognises: ({ config }) => /\/a\/[^/]+\/o\/[^/]+$/.test(config.api ?? ''),
  urlSecret: /(:\/\/[^\s"]*?\/a\/)([^\s/"]{8,})(?=\/o\/)/g,
  cannot: ['add owners'],
};

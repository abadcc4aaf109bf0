// Gitea and Forgejo. Cargo's own search lists them, and each upload also commits to their git index if they have one.
import type { Vendor } from './vendor.ts';

export const gitea: Vendor = {
  name: 'Gitea, Forgejo',
  recognises: ({ config }) => /\/api\/packages\/[^/]+\/cargo$/.test(config.api ?? ''),
  cannot: ['add owners', 'take parallel uploads'],
};

// Alexandrie: a git index, and SQLite by default, which fails parallel uploads with "database is locked".
import type { Vendor } from './vendor.ts';

export const alexandrie: Vendor = {
  name: 'Alexandrie',
  recognises: ({ index, config }) =>
    index.pathname.endsWith('.git') && config.dl.endsWith('/api/v1/crates/{crate}/{version}/download'),
  cannot: ['take parallel uploads'],
};

// Nexus Repository's Components API: one item a version, paged by a continuation token.
import { asString, asTable } from '../../common/data.ts';
import { getJson, type Lister, matchPath, namesIn } from './lister.ts';

const INDEX_PATH = /^(.*)\/repository\/([^/]+)\/(?:index\/)?$/;

export const nexus: Lister = {
  detect: ({ index }) => INDEX_PATH.test(index.pathname),
  async list(server) {
    const [context, repository = ''] = matchPath(server, INDEX_PATH, '/repository/REPOSITORY/');
    const url = new URL(`${context}/service/rest/v1/components`, server.index);
    const names: string[] = [];
    const seen = new Set<string>();
    for (let next: { continuationToken?: string } = {}; ; ) {
      const page = asTable(await getJson(server, url, { repository, ...next }));
      names.push(...namesIn(page.items));
      const continuationToken = asString(page.continuationToken);
      if (!continuationToken) return { names };
      if (seen.has(continuationToken)) return { names, doubt: 'the server repeated a continuation token' };
      seen.add(continuationToken);
      next = { continuationToken };
    }
  },
};

// Cloudsmith's package list: one item a version, with the totals in headers.
import { asArray, asTable } from '../../common/data.ts';
import { header } from '../../http/sinks.ts';
import { type Lister, matchPath, namesIn, parseJsonReply, withQuery } from './lister.ts';

const INDEX_HOST = 'cargo.cloudsmith.io';

export const cloudsmith: Lister = {
  detect: ({ index }) => index.hostname === INDEX_HOST,
  async list(server) {
    const [owner, repository] = matchPath(server, /\/([^/]+)\/([^/]+)\/$/, '/OWNER/REPOSITORY/');
    // The token goes to Cloudsmith's API only when the index is Cloudsmith's own.
    const base = server.index.hostname === INDEX_HOST ? 'https://api.cloudsmith.io' : server.index.origin;
    const url = new URL(`${base}/v1/packages/${owner}/${repository}/`);
    const token = await server.access.token(url, { operation: 'read' });
    const credentials = token ? { 'x-api-key': token.replace(/^(Token|Bearer) /i, '') } : undefined;
    const names: string[] = [];
    let items = 0;
    let previous = '';
    for (let page = 1; ; page++) {
      const query = { query: 'format:cargo', page, page_size: 500 };
      const reply = await server.access.http.fetch({ url: withQuery(url, query), credentials });
      const packages = parseJsonReply(reply);
      const found = namesIn(packages).length;
      if (reply.body.toString() === previous) return { names, doubt: 'the server repeated a page' };
      previous = reply.body.toString();
      items += found;
      names.push(...namesIn(asArray(packages).filter((item) => (asTable(item).format ?? 'cargo') === 'cargo')));
      const more =
        page < Number(header(reply, 'x-pagination-pagetotal')) || /rel="?next/.test(header(reply, 'link') ?? '');
      if (more && found > 0) continue;
      const total = Number(header(reply, 'x-pagination-count'));
      return { names, doubt: items < total ? `the server listed ${items} of ${total} packages` : undefined };
    }
  },
};

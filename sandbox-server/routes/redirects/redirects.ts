import type { Incoming } from '../../protocol/message.ts';
import { notFound, Problem } from '../../protocol/problem.ts';
import { redirect } from '../../protocol/redirect.ts';
import type { Resource } from '../../protocol/resource.ts';

/** Redirects a renamed collection and each of its items. */
function movedCollection(status: number, from: string, to: string): Resource[] {
  const answer = (request: Incoming) => redirect(status, to + request.path.slice(from.length), request);
  return [
    { path: from, answer },
    { path: `${from}/:id`, answer },
  ];
}

/** The `to` parameter of `/go`, percent-encoded so that it is valid in a Location header. */
export function redirectTarget({ query }: Incoming): string {
  const to = query.get('to');
  if (!to) throw new Problem('invalid-query', 'The query parameter to is required.');
  return to.replace(/[^!-~]+/g, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

export const redirects: Resource[] = [
  ...movedCollection(301, '/items', '/products'),
  ...movedCollection(308, '/customers', '/users'),
  { path: '/deal-of-the-day', answer: (request) => redirect(302, '/products/13', request) },
  { path: '/checkout', answer: (request) => redirect(307, '/orders', request) },
  {
    path: '/redirect/:status',
    answer(request) {
      if (request.params.status === 'loop') return redirect(302, request.path, request);
      if (!/^30[12378]$/.test(request.params.status ?? '')) throw notFound(request.path);
      return redirect(Number(request.params.status), '/echo', request);
    },
  },
  {
    path: '/go',
    answer(request) {
      const location = redirectTarget(request);
      // To a browser, both //host and /\host name another site.
      if (!/^\/(?![/\\])/.test(location))
        throw new Problem('invalid-query', 'to must be a path on this server.');
      return { status: 302, headers: { location } };
    },
  },
];

import type { Handler, Resource } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';

export function graphql(shop: Shop): Resource {
  // The library is large, and is loaded on first use.
  const execute: Handler = async (request) => (await import('./execute.ts')).answerGraphql(shop, request);
  return { path: '/graphql', handlers: { GET: execute, POST: execute } };
}

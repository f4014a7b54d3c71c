import FindMyWay from 'find-my-way';
import { LIMITS } from './limits.ts';
import type { Incoming } from './message.ts';
import type { Resource } from './resource.ts';

export type FindResource = (path: string) => { resource: Resource; params: Incoming['params'] } | undefined;

/**
 * Finds the resource at a path that no connection asked for, such as one in a batch. It is Fastify's own router,
 * used directly, because Fastify's `findRoute` does not say which route it found.
 */
export function resourceFinder(resources: Resource[]): FindResource {
  let router: ReturnType<typeof routerFor> | undefined;
  return (path) => {
    router ??= routerFor(resources);
    const found = router.find('GET', path);
    if (!found || Object.values(found.params).includes('')) return undefined;
    return { resource: found.store, params: found.params };
  };
}

function routerFor(resources: Resource[]) {
  const router = FindMyWay({ maxParamLength: LIMITS.targetBytes });
  // A wildcard route takes any path as it is, with or without a final slash.
  const exact = resources.filter(({ path }) => !path.endsWith('*'));
  for (const resource of exact) router.on('GET', resource.path, () => {}, resource);
  return router;
}

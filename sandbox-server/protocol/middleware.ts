import type { Outgoing } from './message.ts';
import { Problem } from './problem.ts';
import type { Middleware, Resource } from './resource.ts';

/** The resource, with the middleware `outer` wrapped around any that it has already. */
export function withMiddleware(outer: Middleware, resource: Resource): Resource {
  const inner: Middleware = resource.around ?? ((request, next) => next(request));
  return {
    ...resource,
    around: (request, next) => outer(request, (nextRequest) => inner(nextRequest, next)),
  };
}

/** The response with more headers, whether it was returned or thrown. Vary is appended to, not replaced. */
export async function withHeaders(
  pending: Promise<Outgoing>,
  added: Record<string, string>,
): Promise<Outgoing> {
  const response = await pending.catch((error: unknown) => {
    if (error instanceof Problem) return error.response;
    throw error;
  });
  const vary = [response.headers.vary, added.vary].filter(Boolean).join(', ');
  return { ...response, headers: { ...response.headers, ...added, ...(vary ? { vary } : {}) } };
}

import * as z from 'zod';
import type { Json } from '../control/messages.ts';
import { JSON_TYPE } from '../protocol/content.ts';
import { reasonPhrase } from '../protocol/status.ts';
import { type Endpoint, isConditionalWrite, isDownload, takesIdempotencyKey } from './endpoint.ts';
import { RATE_LIMIT_HEADERS, type ResponseHeader, responseHeaders } from './headers.ts';
import type { SchemaComponents } from './schemas.ts';

/** RFC 9457. Some types of problem have more members, which `/problems` explains. */
const Problem = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    requestId: z.string().optional(),
    errors: z.array(z.object({ pointer: z.string(), detail: z.string() })).optional(),
    allowed: z.array(z.string()).optional(),
  })
  .meta({ id: 'Problem' });

/** RFC 6749 §5.2 */
const OAuthError = z.object({ error: z.string(), error_description: z.string() }).meta({ id: 'OAuthError' });

const PROBLEM_HEADERS: ResponseHeader[] = [
  'X-Request-Id',
  'Cache-Control',
  'Retry-After',
  'WWW-Authenticate',
  'Accept-Signature',
  'Allow',
  'Content-Range',
  'Link',
];

/** For `components.responses`. */
export function errorComponents(schemas: SchemaComponents): Record<string, Json> {
  const problem = (description: string, headers: Json) => ({
    description,
    content: { 'application/problem+json': { schema: schemas.response(Problem) } },
    headers,
  });
  return {
    Problem: problem('An error', responseHeaders(PROBLEM_HEADERS)),
    Unauthorized: problem('Unauthorized', responseHeaders(['X-Request-Id'], ['WWW-Authenticate'])),
    TooManyRequests: problem(
      'Too Many Requests',
      responseHeaders(['X-Request-Id', ...RATE_LIMIT_HEADERS], ['Retry-After']),
    ),
    OAuthError: {
      description: 'An error',
      content: { [JSON_TYPE]: { schema: schemas.response(OAuthError) } },
      headers: responseHeaders(['Cache-Control', 'WWW-Authenticate']),
    },
  };
}

/** The errors that a client should plan for, by status, and then `4XX` and `default` for the rest. */
export function errorResponses(endpoint: Endpoint): Record<string, Json> {
  const reference = (name: string) => ({ $ref: `#/components/responses/${name}` });
  const listed = errorStatuses(endpoint).map((status) => [
    status,
    { ...reference(componentFor(status, endpoint)), description: reasonPhrase(status) },
  ]);
  return { ...Object.fromEntries(listed), '4XX': reference('Problem'), default: reference('Problem') };
}

function errorStatuses(endpoint: Endpoint): number[] {
  const { resource, action, list, security, oauthErrors, errors = [] } = endpoint;
  const statuses = [...errors];
  if (oauthErrors) statuses.push(400);
  if (security) statuses.push(401);
  if (resource.path.includes(':')) statuses.push(404);
  if (isConditionalWrite(endpoint)) statuses.push(412);
  if (isDownload(endpoint)) statuses.push(416);
  if (list || action?.schema) statuses.push(422);
  if (action && resource.guarded) statuses.push(428);
  // Only a write that takes time can still be in progress when its retry arrives.
  if (takesIdempotencyKey(endpoint) && resource.latencyMs) statuses.push(409);
  return statuses;
}

function componentFor(status: number, { oauthErrors }: Endpoint): string {
  if (oauthErrors && (status === 400 || status === 401)) return 'OAuthError';
  if (status === 401) return 'Unauthorized';
  if (status === 429) return 'TooManyRequests';
  return 'Problem';
}

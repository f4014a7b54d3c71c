import * as z from 'zod';
import type { Json } from '../control/messages.ts';
import { JSON_TYPE } from './content.ts';
import { LIMITS } from './limits.ts';
import { type Incoming, isObject, type Outgoing, serialize } from './message.ts';
import { notFound, Problem } from './problem.ts';
import type { Resource } from './resource.ts';
import { respond } from './respond.ts';
import { resourceFinder } from './router.ts';
import { validate } from './validation.ts';
import type { Transaction } from './write.ts';

const operation = z.strictObject({
  method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']),
  path: z
    .string()
    .max(LIMITS.targetBytes)
    .regex(/^\/[!-~]*$/, 'must start with a slash, and be percent-encoded'),
  headers: z.record(z.string(), z.string().max(LIMITS.headerBytes)).default({}),
  body: z.unknown().optional(),
});
const schema = z.strictObject({ atomic: z.boolean().default(false), requests: z.array(operation).min(1) });

const ALLOWED_HEADER = /^(content-type|if-(none-)?match|if-(un)?modified-since)$/;
const REPORTED_HEADERS = ['location', 'etag', 'link', 'allow'];

/** `/batch`: many operations in one request, each answered as it would be alone. */
export function batch(resources: Resource[], transaction: Transaction): Resource {
  const findResource = resourceFinder(resources);

  function runOperation(
    { method, path: target, headers, body }: z.infer<typeof operation>,
    { now, origin }: Incoming,
  ): Outgoing {
    const [, path = '', query] = /^([^?]*)\??(.*)$/.exec(target) ?? [];
    const lowerCased = Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
    );
    const forbiddenHeader = Object.keys(lowerCased).find((name) => !ALLOWED_HEADER.test(name));
    try {
      const found = findResource(path);
      if (path === '/batch' || (found && !isBatchable(found.resource)))
        throw new Problem(422, `${path} cannot be part of a batch.`);
      if (forbiddenHeader)
        throw new Problem(
          422,
          `An operation can have Content-Type and preconditions. ${forbiddenHeader} belongs on the batch itself.`,
        );
      if (!found) throw notFound(path);
      const request: Incoming = {
        method,
        origin,
        target,
        path,
        params: found.params,
        query: new URLSearchParams(query),
        headers: { ...(body === undefined ? {} : { 'content-type': JSON_TYPE }), ...lowerCased },
        body: body === undefined ? Buffer.alloc(0) : serialize(body as Json),
        now,
      };
      return respond(found.resource, request, transaction);
    } catch (error) {
      if (error instanceof Problem) return error.response;
      throw error;
    }
  }

  function run(batchRequest: Incoming, content: Json) {
    // Ignoring it would keep half of what the client meant to be all or nothing.
    if (batchRequest.query.has('atomic'))
      throw new Problem(
        'invalid-query',
        'Put "atomic": true in the body, beside "requests". Nothing was done.',
      );
    const count = isObject(content) && Array.isArray(content.requests) ? content.requests.length : 0;
    if (count > LIMITS.batchSize)
      throw new Problem(413, `A batch has at most ${LIMITS.batchSize} requests, and this has ${count}.`);
    const { atomic, requests } = validate(schema, content);

    const responses: Json[] = [];
    let failed = 0;
    for (const [index, request] of requests.entries()) {
      const response = runOperation(request, batchRequest);
      responses.push(toBatchResult(response));
      if (response.status < 400) continue;
      failed++;
      if (!atomic) continue;
      // Throwing undoes the rest. 424 is "this failed because another did" (RFC 4918 §11.4).
      throw new Problem(
        'batch-failed',
        `Request ${index} got a ${response.status}, so nothing was changed.`,
        {
          members: {
            failedAt: index,
            responses: requests.map((_, at) => (at === index ? toBatchResult(response) : { status: 424 })),
          },
        },
      );
    }
    return {
      kind: 'answered',
      selected: { value: { succeeded: requests.length - failed, failed, responses } },
    } as const;
  }

  return { path: '/batch', actions: { POST: { accepts: [JSON_TYPE], schema, run } } };
}

/** A batch runs synchronously on JSON bodies, which rules out uploads, middleware and handlers. */
function isBatchable({ uploads, around, handlers }: Resource): boolean {
  return !uploads && !around && !handlers;
}

function toBatchResult({ status, headers, body }: Outgoing): Json {
  const reportedHeaders = Object.entries(headers).filter(([name]) => REPORTED_HEADERS.includes(name));
  const isJson = body !== undefined && /json$/.test(headers['content-type'] ?? '');
  return {
    status,
    ...(reportedHeaders.length > 0 ? { headers: Object.fromEntries(reportedHeaders) } : {}),
    ...(isJson ? { body: JSON.parse(body.toString()) } : {}),
  };
}

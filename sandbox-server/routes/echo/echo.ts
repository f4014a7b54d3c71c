import { unescape as percentDecode } from 'node:querystring';
import * as z from 'zod';
import type { Json } from '../../control/messages.ts';
import { KNOWN_METHODS } from '../../protocol/admission.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { cookiesOf } from '../../protocol/cookies.ts';
import { type Incoming, type Outgoing, serialize } from '../../protocol/message.ts';
import type { Resource } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';

/** Every client sends these, and they would bury what the learner is looking for. */
const OMITTED_HEADERS = ['host', 'connection', 'user-agent', 'content-length', 'cookie'];
const MAX_ECHOED_BYTES = 4096;

function isEchoedHeader(name: string, value: unknown): boolean {
  const isDefaultAccept = name === 'accept' && value === '*/*';
  return !OMITTED_HEADERS.includes(name) && !isDefaultAccept;
}

/** The request as the server understood it, with what is empty left out. */
function echo(request: Incoming): Outgoing {
  const { method, path, query, headers, body } = request;
  const values = (name: string) => (query.getAll(name).length > 1 ? query.getAll(name) : query.get(name));
  const parts: Record<string, Json> = {
    segments: path
      .split('/')
      .slice(2)
      .map((segment) => percentDecode(segment)),
    query: Object.fromEntries(Array.from(query.keys(), (name) => [name, values(name)])),
    headers: Object.fromEntries(
      Object.entries(headers)
        .filter(([name, value]) => isEchoedHeader(name, value))
        .map(([name, value]) => [name, String(value)]),
    ),
    cookies: Object.fromEntries(cookiesOf(request)),
    body: body.toString('utf8', 0, MAX_ECHOED_BYTES),
  };
  const nonEmptyParts = Object.entries(parts).filter(([, part]) => Object.keys(part ?? {}).length > 0);
  const fixedHeaders = {
    'content-type': JSON_TYPE,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  };
  const allow = method === 'OPTIONS' && {
    allow: KNOWN_METHODS.filter((name) => name !== 'TRACE').join(', '),
  };
  // RFC 9110 §8.6: the Content-Length of a HEAD response must be that of the GET response.
  return {
    status: 200,
    headers: { ...fixedHeaders, ...allow },
    body: serialize({ method: method === 'HEAD' ? 'GET' : method, ...Object.fromEntries(nonEmptyParts) }),
  };
}

export const preferencesSchema = z.strictObject({ currency: z.enum(['EUR', 'GBP', 'USD']) });

/** A setting that the client keeps, in a cookie. The server stores nothing. */
const preferences: Resource = {
  path: '/preferences',
  select(request) {
    const parsed = preferencesSchema.safeParse({ currency: cookiesOf(request).get('currency') });
    const value = parsed.data ?? { currency: 'EUR' };
    return { value, headers: { 'cache-control': 'private, no-cache', vary: 'cookie' } };
  },
  actions: {
    PUT: {
      accepts: [JSON_TYPE],
      schema: preferencesSchema,
      run(_request, content) {
        const value = validate(preferencesSchema, content);
        return {
          kind: 'answered',
          selected: { value, headers: { 'set-cookie': `currency=${value.currency}; Path=/; SameSite=Lax` } },
        };
      },
    },
  },
};

export const echoRoutes: Resource[] = [
  { path: '/echo', answer: echo },
  { path: '/echo/*', answer: echo },
  preferences,
];

import type { Json } from '../control/messages.ts';

function header(description: string, type = 'string') {
  return { description, schema: { type } };
}

const RESPONSE_HEADERS = {
  ETag: header('This version of the resource. Send it back in If-Match or If-None-Match.'),
  'Last-Modified': header('When the resource last changed'),
  'Cache-Control': header('Which caches may store the response, and for how long'),
  Expires: header('When the response becomes stale'),
  Vary: header('The request headers that chose this response'),
  Location: header('The new resource, or where to go next'),
  'Content-Location': header('The resource that the body represents'),
  'Content-Language': header('The language of the body'),
  Link: header('Related URLs, such as the next page (RFC 8288)'),
  'Idempotent-Replayed': header(
    'true if this is the stored response to an earlier request with the same key',
  ),
  'Accept-Ranges': header('The unit that Range can use'),
  'Content-Range': header('Which bytes these are, and how many there are in all'),
  'Content-Digest': header('A hash of the bytes in this response (RFC 9530)'),
  'Repr-Digest': header('A hash of the whole representation (RFC 9530)'),
  'X-Content-Type-Options': header('Tells a browser not to guess the media type'),
  'X-Frame-Options': header('Tells a browser not to show the page inside another'),
  'Set-Cookie': header('A cookie to store, or to delete'),
  'WWW-Authenticate': header('How to authenticate'),
  'Accept-Signature': header('What a signature has to cover (RFC 9421)'),
  Allow: header('The methods that the resource takes'),
  'Retry-After': header('How many seconds to wait', 'integer'),
  'Preference-Applied': header('The part of Prefer that was honoured'),
  RateLimit: header('The requests that remain, and the seconds until there are more'),
  'RateLimit-Policy': header('The requests that are allowed in a window, and its length in seconds'),
  'X-RateLimit-Limit': header('The requests that are allowed in a window', 'integer'),
  'X-RateLimit-Remaining': header('The requests that remain', 'integer'),
  'X-RateLimit-Reset': header('When there are more, in seconds since 1970', 'integer'),
  'X-Throttled-Ms': header('How long the response was held back', 'integer'),
  'API-Version': header('The release that answered'),
  Deprecation: header('When this version was deprecated (RFC 9745)'),
  Sunset: header('When this version will stop working (RFC 8594)'),
  'X-Served-By': header('The instance that answered'),
  'X-Request-Id': header('Finds the cause of an error at /logs/{id}'),
};

export type ResponseHeader = keyof typeof RESPONSE_HEADERS;

export const HEADER_COMPONENTS: Json = RESPONSE_HEADERS;

export const RATE_LIMIT_HEADERS: ResponseHeader[] = [
  'RateLimit',
  'RateLimit-Policy',
  'X-RateLimit-Limit',
  'X-RateLimit-Remaining',
  'X-RateLimit-Reset',
];

/** A response's `headers`. A reference cannot add `required`, so those that are always sent are written out. */
export function responseHeaders(optional: ResponseHeader[], required: ResponseHeader[] = []): Json {
  return Object.fromEntries([
    ...optional.map((name) => [name, { $ref: `#/components/headers/${name}` }]),
    ...required.map((name) => [name, { ...RESPONSE_HEADERS[name], required: true }]),
  ]);
}

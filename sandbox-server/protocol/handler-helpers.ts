import type { Json } from '../control/messages.ts';
import { checkContentType, JSON_TYPE, parseContent } from './content.ts';
import { checkDigest } from './digest.ts';
import { type Incoming, type Outgoing, serialize } from './message.ts';

/** For a handler: the body, parsed as one of these types. */
export function parseRequestBody(request: Incoming, accepts: string[]): Json {
  checkContentType(request, accepts);
  checkDigest(request);
  return parseContent(request, accepts);
}

/** For a handler: a JSON response with no content negotiation, which caches must not store. */
export function jsonResponse(status: number, value: Json, headers: Record<string, string> = {}): Outgoing {
  return {
    status,
    headers: { 'content-type': JSON_TYPE, 'cache-control': 'no-store', ...headers },
    body: serialize(value),
  };
}

export function htmlResponse(html: string, headers: Record<string, string> = {}): Outgoing {
  return {
    status: 200,
    headers: { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store', ...headers },
    body: Buffer.from(html),
  };
}

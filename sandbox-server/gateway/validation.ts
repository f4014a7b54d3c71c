import type { IncomingHttpHeaders } from 'node:http';
import { noneMatch, parseTagCondition } from '../protocol/entity-tag.ts';
import { parseHttpDate } from '../protocol/http-date.ts';
import { NO_BODY } from '../protocol/message.ts';
import { dateOf, headerOf, replaceHeaders, withoutHeaders } from './headers.ts';
import type { ProxyRequest, ProxyResponse } from './relay.ts';

/** RFC 9110 §15.4.5 */
const RETAINED_304_HEADERS = [
  'content-location',
  'date',
  'etag',
  'vary',
  'cache-control',
  'cdn-cache-control',
  'expires',
  'age',
];

/** RFC 9111 §4.3.1: the request with the validators of a stored response, if any, in place of the client's. */
export function withValidators(request: ProxyRequest, stored: ProxyResponse | undefined): ProxyRequest {
  const { 'if-none-match': _tag, 'if-modified-since': _date, ...others } = request.headers;
  const headers: IncomingHttpHeaders = others;
  const tag = stored && headerOf(stored, 'etag');
  const modified = stored && headerOf(stored, 'last-modified');
  if (tag) headers['if-none-match'] = tag;
  else if (modified) headers['if-modified-since'] = modified;
  return { ...request, headers };
}

/** RFC 9111 §4.3.4: a 304 that names another representation must not update this one. */
export function validatesStored(notModified: ProxyResponse, stored: ProxyResponse): boolean {
  const opaqueTagOf = (response: ProxyResponse) => headerOf(response, 'etag')?.replace(/^W\//, '');
  const receivedTag = opaqueTagOf(notModified);
  const storedTag = opaqueTagOf(stored);
  return receivedTag === undefined || storedTag === undefined || receivedTag === storedTag;
}

/** RFC 9111 §3.2. The age starts again. */
export function freshened(stored: ProxyResponse, notModified: ProxyResponse): ProxyResponse {
  const updates = withoutHeaders(notModified, ['content-length']).headers;
  return replaceHeaders(withoutHeaders(stored, ['age']), updates);
}

/** RFC 9111 §4.3.2: a 304 if the client has this response already. `fallback` stands in for Last-Modified. */
export function applyConditions(
  response: ProxyResponse,
  { headers }: ProxyRequest,
  now: number,
  fallback?: number,
): ProxyResponse {
  if (response.status !== 200 || response.rest) return response;
  const condition = headers['if-none-match'];
  const since = parseHttpDate(headers['if-modified-since'], now);
  const modified = dateOf(response, 'last-modified', now) ?? fallback;
  const isUnchanged =
    condition === undefined
      ? since !== undefined && modified !== undefined && modified <= since
      : matchesTag(condition, response);
  if (!isUnchanged) return response;
  return {
    status: 304,
    headers: response.headers.filter(([name]) => RETAINED_304_HEADERS.includes(name.toLowerCase())),
    body: NO_BODY,
  };
}

function matchesTag(condition: string, response: ProxyResponse): boolean {
  if (condition === '*') return true;
  const tags = parseTagCondition(headerOf(response, 'etag') ?? '');
  return tags !== '*' && !noneMatch(parseTagCondition(condition), tags[0]);
}

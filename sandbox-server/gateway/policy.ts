import { STATUS_CODES } from 'node:http';
import { type Directives, deltaSeconds, parseCacheControl, targetedDirectives } from './directives.ts';
import { dateOf, headerOf, listMembers } from './headers.ts';
import type { ProxyRequest, ProxyResponse } from './relay.ts';

/** What a response tells a shared cache. */
export interface ResponsePolicy {
  directives: Directives;
  /** In seconds. Undefined if the response states none, since this cache uses no heuristics. */
  lifetime: number | undefined;
}

/** RFC 9110 §15.1 and RFC 7725 §3 */
const HEURISTICALLY_CACHEABLE = [200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 451, 501];
/** These answer a request's range, delta or precondition, so they cannot stand for the resource. */
const REQUEST_SPECIFIC = [206, 226, 304, 412, 416];
/** RFC 6585 forbids a cache to store these. */
const NEVER_STORED = [428, 429, 431, 511];

/** RFC 9213 §2.2: a valid CDN-Cache-Control replaces both Cache-Control and Expires. */
export function policyOf(response: ProxyResponse, receivedAt: number): ResponsePolicy {
  const targeted = targetedDirectives(response);
  if (targeted) return { directives: targeted, lifetime: maxAgeOf(targeted) };
  const directives = parseCacheControl(headerOf(response, 'cache-control'));
  return { directives, lifetime: maxAgeOf(directives) ?? secondsToExpires(response, receivedAt) };
}

/** RFC 9111 §4.2.1: an invalid value makes the response stale. */
function maxAgeOf(directives: Directives): number | undefined {
  const stated = directives.get('s-maxage') ?? directives.get('max-age');
  return stated === undefined ? undefined : (deltaSeconds(stated) ?? 0);
}

/** RFC 9111 §5.3: an Expires that is not a date is in the past. */
function secondsToExpires(response: ProxyResponse, receivedAt: number): number | undefined {
  if (headerOf(response, 'expires') === undefined) return undefined;
  const expires = dateOf(response, 'expires', receivedAt) ?? 0;
  const date = dateOf(response, 'date', receivedAt) ?? receivedAt;
  return Math.max(0, Math.floor((expires - date) / 1000));
}

/** RFC 9111 §4.2.3 and §5.1, in seconds. `receivedAt` is by the clock that wrote Date. */
export function initialAgeOf(response: ProxyResponse, receivedAt: number, delayMs: number): number {
  const apparentAgeMs = receivedAt - (dateOf(response, 'date', receivedAt) ?? receivedAt);
  const ageValue = deltaSeconds(listMembers(headerOf(response, 'age'))[0]) ?? 0;
  const correctedAgeMs = ageValue * 1000 + delayMs;
  return Math.floor(Math.max(apparentAgeMs, correctedAgeMs) / 1000);
}

/** RFC 9111 §3. `private` with field names is taken to cover the whole response. */
export function isStorable(
  request: ProxyRequest,
  { status }: ProxyResponse,
  { directives, lifetime }: ResponsePolicy,
): boolean {
  if (REQUEST_SPECIFIC.includes(status) || NEVER_STORED.includes(status)) return false;
  if (parseCacheControl(request.headers['cache-control']).has('no-store')) return false;
  // §5.2.2.3: must-understand overrides no-store in a cache that knows the status.
  const isForbidden = directives.has('must-understand')
    ? !(status in STATUS_CODES)
    : directives.has('no-store');
  if (isForbidden || directives.has('private')) return false;
  // §3.5
  const isShareable = ['public', 's-maxage', 'must-revalidate'].some((name) => directives.has(name));
  if (request.headers.authorization !== undefined && !isShareable) return false;
  return lifetime !== undefined || directives.has('public') || HEURISTICALLY_CACHEABLE.includes(status);
}

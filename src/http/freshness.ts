import { parseHttpDate } from './date.ts';
import { listMembers } from './entity-tag.ts';
import { directivesOf } from './fields.ts';
import { headerValue, type Response } from './message.ts';

/** RFC 9111 §1.2.2 */
const MAX_DELTA_SECONDS = 2 ** 31;
/** The statuses that a cache may store without being told that it can (RFC 9110 §15.1, RFC 7725 §3). */
const HEURISTICALLY_CACHEABLE = [200, 203, 204, 206, 300, 301, 308, 404, 405, 410, 414, 451, 501];
/** RFC 6585 forbids a cache to store these. */
export const NEVER_STORED = [428, 429, 431, 511];

function deltaSeconds(text: string | undefined): number | undefined {
  return /^\d+$/.test(text ?? '') ? Math.min(Number(text), MAX_DELTA_SECONDS) : undefined;
}

/** RFC 9111 §4.2: a cache reads dates in any letter case. */
function dateOf(response: Response, name: string): number | undefined {
  const lowerCase = headerValue(response, name)?.toLowerCase();
  return parseHttpDate(lowerCase?.replace(/\bgmt\b|\b[a-z]/g, (letters) => letters.toUpperCase()));
}

/** Whether its status and lifetime let a private cache store it (RFC 9111 §3). */
export function isCacheable(response: Response): boolean {
  if (NEVER_STORED.includes(response.status)) return false;
  const directives = directivesOf(response);
  return (
    HEURISTICALLY_CACHEABLE.includes(response.status) ||
    ['public', 'private', 'max-age'].some((name) => directives.has(name)) ||
    headerValue(response, 'expires') !== undefined
  );
}

/** The seconds of freshness that it states for a private cache. An invalid value gives 0 (RFC 9111 §4.2.1, §5.3). */
export function freshnessLifetime(response: Response, receivedAt: number): number | undefined {
  const maxAge = directivesOf(response).get('max-age');
  if (maxAge !== undefined) return deltaSeconds(maxAge) ?? 0;
  if (headerValue(response, 'expires') === undefined) return undefined;
  const lifetimeMs = (dateOf(response, 'expires') ?? 0) - (dateOf(response, 'date') ?? receivedAt);
  return Math.max(0, Math.round(lifetimeMs / 1000));
}

/** RFC 9111 §5.1: the first member of Age, or 0 if that is invalid. */
export function ageValue(response: Response): number {
  return deltaSeconds(listMembers(headerValue(response, 'age') ?? '')[0]) ?? 0;
}

/** RFC 9111 §4.2.3: the seconds from its Date to `receivedAt`. */
export function apparentAge(response: Response, receivedAt: number): number {
  const date = dateOf(response, 'date') ?? receivedAt;
  return Math.max(0, Math.floor((receivedAt - date) / 1000));
}

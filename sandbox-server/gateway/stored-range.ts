import { parseRanges } from '../protocol/ranges.ts';
import { dateOf, headerOf, replaceHeaders, withoutHeaders } from './headers.ts';
import type { ProxyRequest, ProxyResponse } from './relay.ts';

/**
 * What a complete response gives a request that may have a Range (RFC 9110 §14.2).
 * Undefined unless that is a single, satisfiable range: the rest are left to the origin.
 */
export function selectRange(
  whole: ProxyResponse,
  { method, headers }: ProxyRequest,
  now: number,
): ProxyResponse | undefined {
  if (headers.range === undefined || method !== 'GET' || whole.status !== 200) return whole;
  const condition = headers['if-range'];
  if (typeof condition === 'string' && !ifRangeHolds(condition, whole, now)) return whole;
  const [range, ...others] = parseRanges(headers.range, whole.body.length) ?? [];
  if (range === undefined || others.length > 0) return undefined;

  const [first, last] = range;
  const part = { ...whole, status: 206, body: whole.body.subarray(first, last + 1) };
  // Content-Digest covers the bytes of one message, unlike Repr-Digest (RFC 9530 §2).
  return replaceHeaders(withoutHeaders(part, ['content-digest']), [
    ['content-range', `bytes ${first}-${last}/${whole.body.length}`],
    ['content-length', String(part.body.length)],
  ]);
}

/** RFC 9110 §13.1.5: only a strong validator will do. A date is one if it is before Date (§8.8.2.2). */
function ifRangeHolds(condition: string, whole: ProxyResponse, now: number): boolean {
  if (condition.startsWith('"')) return condition === headerOf(whole, 'etag');
  const modified = dateOf(whole, 'last-modified', now) ?? Infinity;
  return condition === headerOf(whole, 'last-modified') && modified < (dateOf(whole, 'date', now) ?? 0);
}

import { ageOf, type CacheEntry } from './cache.ts';
import { type Directives, deltaSeconds } from './directives.ts';

/** `stale` and `request` are RFC 9211's reasons to forward. */
export type Reuse = 'hit' | 'stale-while-revalidate' | 'stale' | 'request';

/** RFC 9111 §4.2.4 */
const FORBID_STALE = ['must-revalidate', 'proxy-revalidate', 's-maxage', 'no-cache'];
/** RFC 9111 §5.2.1: a client that sends one of these does not want a stale response, unless it says so too. */
const ASK_FOR_FRESH = ['no-cache', 'max-age', 'min-fresh'];

function hasAny(directives: Directives, names: string[]): boolean {
  return names.some((name) => directives.has(name));
}

/** The seconds since it went stale, which are negative while it is fresh. */
function stalenessOf(entry: CacheEntry, now: number): number {
  return ageOf(entry, now) - entry.lifetime;
}

/** RFC 9111 §4.2 and §5.2.1, and RFC 5861 §3 */
export function decideReuse(entry: CacheEntry, requestDirectives: Directives, now: number): Reuse {
  const staleness = stalenessOf(entry, now);
  if (staleness >= 0 && !acceptsStale(entry, requestDirectives, staleness)) {
    const window = deltaSeconds(entry.directives.get('stale-while-revalidate')) ?? 0;
    const isForbidden = hasAny(entry.directives, FORBID_STALE) || hasAny(requestDirectives, ASK_FOR_FRESH);
    return staleness < window && !isForbidden ? 'stale-while-revalidate' : 'stale';
  }
  // An age is rounded down, so one of 0 is in truth more than a max-age of 0.
  const isTooOld = ageOf(entry, now) >= (deltaSeconds(requestDirectives.get('max-age')) ?? Infinity);
  const expiresTooSoon = -staleness < (deltaSeconds(requestDirectives.get('min-fresh')) ?? -Infinity);
  return requestDirectives.has('no-cache') || isTooOld || expiresTooSoon ? 'request' : 'hit';
}

function acceptsStale(entry: CacheEntry, requestDirectives: Directives, staleness: number): boolean {
  const maxStale = requestDirectives.get('max-stale');
  if (maxStale === undefined || hasAny(entry.directives, FORBID_STALE)) return false;
  return maxStale === '' || staleness <= (deltaSeconds(maxStale) ?? -1);
}

/** Whether a stored response may stand in for an error (RFC 5861 §4), or for no answer (RFC 9111 §4.2.4). */
export function mayReplaceFailure(
  failure: 'error' | 'disconnected',
  entry: CacheEntry,
  requestDirectives: Directives,
  now: number,
): boolean {
  if (hasAny(entry.directives, FORBID_STALE) || requestDirectives.has('no-cache')) return false;
  if (hasAny(requestDirectives, ASK_FOR_FRESH) && !requestDirectives.has('stale-if-error')) return false;
  const window = deltaSeconds(
    requestDirectives.get('stale-if-error') ?? entry.directives.get('stale-if-error'),
  );
  if (window !== undefined) return stalenessOf(entry, now) < window;
  // A response that was never fresh was meant to be validated every time.
  return failure === 'disconnected' && entry.lifetime > 0 && !requestDirectives.has('max-stale');
}

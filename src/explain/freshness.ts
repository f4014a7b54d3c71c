import { parseHttpDate } from '../http/date.ts';
import { directivesOf } from '../http/fields.ts';
import { ageValue, apparentAge, freshnessLifetime, isCacheable, NEVER_STORED } from '../http/freshness.ts';
import { type Exchange, headerValue, type Response } from '../http/message.ts';
import { code, seconds } from '../text/phrases.ts';
import { say } from './say.ts';

export function wholeNumber(text: string | undefined): number | undefined {
  return /^\d{1,15}$/.test(text ?? '') ? Number(text) : undefined;
}

/** When the response was made, by the server's clock if it has one. */
export function madeAt({ response, at }: Exchange): number {
  return parseHttpDate(headerValue(response, 'date')) ?? at;
}

/** Whether a private cache may store it (RFC 9111 §3). A 304 is read as the stored response that it updates. */
function isStorable(response: Response): boolean {
  return response.status === 304 || isCacheable(response);
}

/** What caches may do with a response, as of its arrival (RFC 9111 §3, §4.2 and §5.2.2). */
export function readFreshness(exchange: Exchange): string {
  const { request, response } = exchange;
  const directives = directivesOf(response);
  if (directives.has('no-store')) return say('no-store');
  if (!['GET', 'HEAD', 'QUERY'].includes(request.method))
    return say('not-reusable', { method: code(request.method) });
  if (NEVER_STORED.includes(response.status)) return say('never-stored', { status: String(response.status) });
  if (!isStorable(response) && !directives.has('s-maxage'))
    return say('not-storable', { status: String(response.status) });

  // With field names after it, `private` or `no-cache` covers only those fields.
  const shareable = ['public', 's-maxage', 'must-revalidate'].some((name) => directives.has(name));
  const isPrivate =
    directives.get('private') === '' || (headerValue(request, 'authorization') !== undefined && !shareable);
  const who = say(isPrivate ? 'only-private' : 'anyone');
  // §4.1: with `Vary: *` no later request ever matches.
  if (directives.get('no-cache') === '' || headerValue(response, 'vary')?.includes('*'))
    return say('no-cache', { who });

  // §4.2.3. Date has whole seconds, so a gap of one may be only its rounding.
  const gap = apparentAge(response, exchange.at);
  const age = Math.max(ageValue(response), gap > 1 ? gap : 0);
  const times = (lifetime: number) => ({
    lifetime: seconds(lifetime),
    remaining: seconds(Math.max(0, lifetime - age)),
  });

  const lifetime = freshnessLifetime(response, exchange.at);
  const shared = isPrivate ? undefined : wholeNumber(directives.get('s-maxage'));
  const subject = shared === undefined ? who : say('a-private');

  const withoutLifetime = isStorable(response)
    ? say('no-lifetime', { who: subject })
    : say('not-private-storable');

  return [
    lifetime === undefined
      ? withoutLifetime
      : say(lifetime > age ? 'fresh' : 'stale', { who: subject, ...times(lifetime) }),
    ...(shared === undefined ? [] : [say('shared-fresh', times(shared))]),
    ...(directives.has('must-revalidate') ? [say('must-revalidate')] : []),
  ].join(' ');
}

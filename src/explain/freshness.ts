import { parseHttpDate } from '../http/date.ts';
import { directivesOf } from '../http/fields.ts';
import { ageValue, apparentAge, freshnessLifetime, isCacheable, NEVER_STORED } from '../http/freshness.ts';
import { type Exchange, headerValue, type Response } from '../http/message.ts';
import { code, seconds } from '../text/phrases.ts';
import { formatMessage } from './format-message.ts';

export function parseWholeNumber(text: string | undefined): number | undefined {
  return /^\d{1,15}$/.test(text ?? '') ? Number(text) : undefined;
}

/** When the response was generated: its Date header, or else when it arrived. */
export function responseDate({ response, at }: Exchange): number {
  return parseHttpDate(headerValue(response, 'date')) ?? at;
}

/** Whether a private cache may store it (RFC 9111 §3). A 304 is read as the stored response that it updates. */
function isStorable(response: Response): boolean {
  return response.status === 304 || isCacheable(response);
}

/** What caches may do with a response, as of its arrival (RFC 9111 §3, §4.2 and §5.2.2). */
export function explainFreshness(exchange: Exchange): string {
  const { request, response } = exchange;
  const directives = directivesOf(response);
  if (directives.has('no-store')) return formatMessage('no-store');
  if (!['GET', 'HEAD', 'QUERY'].includes(request.method))
    return formatMessage('not-reusable', { method: code(request.method) });
  if (NEVER_STORED.includes(response.status))
    return formatMessage('never-stored', { status: String(response.status) });
  if (!isStorable(response) && !directives.has('s-maxage'))
    return formatMessage('not-storable', { status: String(response.status) });

  // With field names after it, `private` or `no-cache` covers only those fields.
  const shareable = ['public', 's-maxage', 'must-revalidate'].some((name) => directives.has(name));
  const isPrivate =
    directives.get('private') === '' || (headerValue(request, 'authorization') !== undefined && !shareable);
  const who = formatMessage(isPrivate ? 'only-private' : 'anyone');
  // §4.1: with `Vary: *` no later request ever matches.
  if (directives.get('no-cache') === '' || headerValue(response, 'vary')?.includes('*'))
    return formatMessage('no-cache', { who });

  // §4.2.3. Date has whole seconds, so a gap of one may be only its rounding.
  const gap = apparentAge(response, exchange.at);
  const age = Math.max(ageValue(response), gap > 1 ? gap : 0);
  const times = (lifetime: number) => ({
    lifetime: seconds(lifetime),
    remaining: seconds(Math.max(0, lifetime - age)),
  });

  const lifetime = freshnessLifetime(response, exchange.at);
  const sharedLifetime = isPrivate ? undefined : parseWholeNumber(directives.get('s-maxage'));
  const subject = sharedLifetime === undefined ? who : formatMessage('a-private');

  const withoutLifetime = isStorable(response)
    ? formatMessage('no-lifetime', { who: subject })
    : formatMessage('not-private-storable');

  const sentences = [
    lifetime === undefined
      ? withoutLifetime
      : formatMessage(lifetime > age ? 'fresh' : 'stale', { who: subject, ...times(lifetime) }),
  ];
  if (sharedLifetime !== undefined) sentences.push(formatMessage('shared-fresh', times(sharedLifetime)));
  if (directives.has('must-revalidate')) sentences.push(formatMessage('must-revalidate'));
  return sentences.join(' ');
}

import { isJsonObject, jsonOf } from '../http/body.ts';
import { parseHttpDate } from '../http/date.ts';
import { listMembers, parseEntityTag, parseTagList } from '../http/entity-tag.ts';
import { directivesOf, parseLinks, withParameters } from '../http/fields.ts';
import { type Exchange, headerValue } from '../http/message.ts';
import { byteSize, code, joinWith, literal, seconds, shorten } from '../text/phrases.ts';
import { decodeBasic, decodeJwt } from './decode.ts';
import { madeAt, readFreshness, wholeNumber } from './freshness.ts';
import { say } from './say.ts';

/** What a header's value means in this exchange. Where there is nothing to add, the glossary speaks. */
type HeaderExplainer = (value: string, exchange: Exchange) => string | undefined | false;

const list = (items: string[]) =>
  joinWith(
    'and',
    items.slice(0, 12).map((item) => code(item)),
  );

function secondsFrom(exchange: Exchange, date: string | undefined): number | undefined {
  const time = parseHttpDate(date);
  return time === undefined ? undefined : Math.round((time - madeAt(exchange)) / 1000);
}

const contentType: HeaderExplainer = (value) => {
  const { main, parameters } = withParameters(value);
  const charset = parameters.get('charset');
  return say(charset ? 'type-charset' : 'type', { type: code(main), charset: code(charset ?? '') });
};

const preferences: HeaderExplainer = (value) => {
  if (value === '*/*') return say('accept-any');
  const weighted = listMembers(value)
    .map(withParameters)
    .map(({ main, parameters }) => ({ main, q: Number(parameters.get('q') ?? 1) }));
  const wanted = weighted.filter(({ q }) => q > 0).sort((a, b) => b.q - a.q);
  return wanted.length > 0 && say('accept', { list: wanted.map(({ main }) => code(main)).join(', ') });
};

/** Why a browser would not store a cookie (RFC 6265 §5.3, and its draft successor). */
function cookieRefusal(
  pair: string,
  attributes: Map<string, string>,
  { request }: Exchange,
): string | undefined {
  const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase();
  const secure = attributes.has('secure');
  if (domain && !`.${new URL(request.origin).hostname}`.endsWith(`.${domain}`)) return 'cookie-other-domain';
  if (!secure && (attributes.get('samesite')?.toLowerCase() === 'none' || /^__(Secure|Host)-/i.test(pair)))
    return 'cookie-needs-secure';
  return /^__Host-/i.test(pair) && (domain || attributes.get('path') !== '/')
    ? 'cookie-host-prefix'
    : undefined;
}

export const REQUEST_READINGS: Record<string, HeaderExplainer> = {
  'content-type': (value, exchange) => exchange.request.body.length > 0 && contentType(value, exchange),
  accept: preferences,
  'accept-language': preferences,
  'accept-encoding': preferences,
  'if-match': (value) => (value === '*' ? say('any-version') : parseTagList(value) && say('match')),
  'if-none-match': (value, { request: { method } }) =>
    value === '*'
      ? say('no-version')
      : parseTagList(value) && say('none-match', { status: /^(GET|HEAD)$/.test(method) ? 304 : 412 }),
  authorization(value) {
    const basic = decodeBasic(value);
    return basic
      ? say('basic', { user: code(basic.user) })
      : decodeJwt(value.replace(/^Bearer +/i, '')) && say('jwt');
  },
  cookie: (value) =>
    say('cookies', { list: list(value.split(';').map((cookie) => cookie.split('=')[0]?.trim() ?? '')) }),
};

export const RESPONSE_READINGS: Record<string, HeaderExplainer> = {
  'content-type': (value, exchange) => exchange.response.body.length > 0 && contentType(value, exchange),
  'content-length': (value, { request, response }) =>
    wholeNumber(value) !== undefined &&
    !response.flaw &&
    say(request.method === 'HEAD' || response.status === 304 ? 'length-unsent' : 'length', {
      size: byteSize(Number(value)),
    }),
  'content-encoding': (value, { response: { codedSize, body } }) =>
    codedSize !== undefined &&
    say('coded', { coding: code(value), coded: byteSize(codedSize), size: byteSize(body.length) }),
  'content-range'(value) {
    const parts = /^bytes (?<first>\d+)-(?<last>\d+)\/(?<total>\d+)$/.exec(value)?.groups;
    return parts && say('range', parts);
  },
  'cache-control': (_, exchange) => readFreshness(exchange),
  expires: (_, exchange) =>
    directivesOf(exchange.response).has('max-age') ? say('overridden') : readFreshness(exchange),
  age: (value) => wholeNumber(value) !== undefined && say('age', { age: seconds(Number(value)) }),
  'cache-status'(value) {
    const { parameters } = withParameters(listMembers(value).at(-1) ?? '');
    const why = parameters.get('fwd') ?? '';
    if (['disconnected', 'stale-if-error'].includes(parameters.get('detail') ?? ''))
      return say('cache-fallback');
    if (parameters.has('hit')) return say('cache-hit');
    const reason =
      ['uri-miss', 'vary-miss', 'stale', 'request', 'method'].includes(why) && say(`cache-${why}`);
    return (
      reason &&
      [
        reason,
        ...(parameters.get('fwd-status') === '304' ? [say('cache-confirmed')] : []),
        ...(parameters.has('stored') ? [say('cache-stored')] : []),
      ].join(' ')
    );
  },
  etag(value) {
    const tag = parseEntityTag(value);
    return tag && say(tag.weak ? 'weak-tag' : 'strong-tag');
  },
  'last-modified'(value, exchange) {
    const ahead = secondsFrom(exchange, value) ?? 1;
    return ahead <= 0 && say('modified', { ago: seconds(Math.abs(ahead)) });
  },
  vary: (value) =>
    value.includes('*') ? say('vary-any') : value !== '' && say('vary', { list: list(listMembers(value)) }),
  accept: (value) => say('takes', { list: list(listMembers(value)) }),
  allow: (value) => value !== '' && say('allow', { list: list(listMembers(value)) }),
  link(value) {
    const rels = parseLinks(value).map(({ rel }) => rel);
    const first = rels.includes('next') ? 'next' : rels.find((rel) => /^[\w-]+$/.test(rel));
    return first && say('links', { list: list(rels), first });
  },
  'retry-after'(value, exchange) {
    const wait = wholeNumber(value) ?? secondsFrom(exchange, value);
    return wait !== undefined && say('retry', { wait: seconds(Math.max(0, wait)) });
  },
  'www-authenticate': (value) => say('challenge', { scheme: code(value.split(/[ ,]/)[0] ?? '') }),
  'set-cookie'(value, exchange) {
    const { main, parameters } = withParameters(value);
    const name = code(main.split('=')[0] ?? '');
    const maxAge = parameters.get('max-age') ?? '';
    const lifetime = /^-?\d+$/.test(maxAge)
      ? Number(maxAge)
      : secondsFrom(exchange, parameters.get('expires'));
    const sameSite = parameters.get('samesite')?.toLowerCase() ?? '';
    const traits = [
      ...['httponly', 'secure'].filter((trait) => parameters.has(trait)),
      ...['strict', 'lax', 'none'].filter((trait) => trait === sameSite),
    ];
    const refusal = cookieRefusal(main, parameters, exchange);
    if (refusal) return say(refusal, { name });
    if (lifetime !== undefined && lifetime <= 0) return say('cookie-removed', { name });
    const setting =
      lifetime === undefined
        ? say('cookie-session', { name })
        : say('cookie-lasting', { name, lifetime: seconds(lifetime) });
    return [setting, ...traits.map((trait) => say(`cookie-${trait}`))].join(' ');
  },
  'strict-transport-security'(value) {
    const lifetime = wholeNumber(withParameters(`hsts;${value}`).parameters.get('max-age'));
    return lifetime !== undefined && lifetime > 0 && say('hsts', { lifetime: seconds(lifetime) });
  },
  'access-control-allow-origin': (value) =>
    value === '*' ? say('cors-any') : say('cors-origin', { origin: code(value) }),
  deprecation: (value) =>
    /^@\d{1,11}$/.test(value) &&
    say('deprecation', { date: new Date(Number(value.slice(1)) * 1000).toUTCString() }),
};

/** What this status means for this request, beyond what it always means. */
export function readStatus(exchange: Exchange): string[] {
  const body = exchange.response.status >= 400 ? jsonOf(exchange.response) : undefined;
  const detail = isJsonObject(body) ? (body.detail ?? body.message ?? body.error_description) : undefined;
  const here = statusHere(exchange);
  return [
    ...(here ? [here] : []),
    ...(typeof detail === 'string' ? [say('server-said', { detail: literal(shorten(detail, 300)) })] : []),
  ];
}

function statusHere({ request, response }: Exchange): string | undefined | false {
  const { status } = response;
  const [method, location] = [code(request.method), headerValue(response, 'location')];
  const sent = (name: string) => headerValue(request, name);
  const firstSent = (...names: string[]) => names.filter(sent).map((name) => code(name))[0];

  if (location && status === 201) return say('created', { location: code(location) });
  if (location && [301, 302, 303, 307, 308].includes(status)) {
    const key =
      status === 303
        ? 'redirect-gets'
        : status < 303 && request.method === 'POST'
          ? 'redirect-may-get'
          : 'redirect-keeps';
    return say(key, { method, location: code(location) });
  }
  const revalidator = firstSent('If-None-Match', 'If-Modified-Since');
  if (status === 304 && revalidator) return say('not-modified', { condition: revalidator });
  const guard = firstSent('If-Match', 'If-Unmodified-Since', 'If-None-Match');
  if (status === 412 && guard) return say('precondition-failed', { condition: guard });
  if (status === 401) return say(sent('authorization') ? 'credentials-refused' : 'credentials-missing');
  if (status === 405) return say('not-allowed', { method });
  if (status === 415 && sent('content-type'))
    return say('unsupported-type', { type: code(sent('content-type') ?? '') });
  return status === 421 && say('misdirected', { host: code(sent('host') ?? '') });
}

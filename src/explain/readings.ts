import { isJsonObject, jsonOf } from '../http/body.ts';
import { parseHttpDate } from '../http/date.ts';
import { listMembers, parseEntityTag, parseTagList } from '../http/entity-tag.ts';
import { directivesOf, parseLinks, withParameters } from '../http/fields.ts';
import { type Exchange, headerValue } from '../http/message.ts';
import { byteSize, code, escapeMarkdown, joinWith, seconds, shorten } from '../text/phrases.ts';
import { decodeBasic, decodeJwt } from './decode.ts';
import { formatMessage } from './format-message.ts';
import { explainFreshness, parseWholeNumber, responseDate } from './freshness.ts';

/** What a header's value means in this exchange. If it returns nothing, the glossary's definition is used. */
type HeaderExplainer = (value: string, exchange: Exchange) => string | undefined | false;

const MAX_LISTED_ITEMS = 12;

const codeList = (items: string[]) =>
  joinWith(
    'and',
    items.slice(0, MAX_LISTED_ITEMS).map((item) => code(item)),
  );

function secondsUntil(exchange: Exchange, date: string | undefined): number | undefined {
  const time = parseHttpDate(date);
  return time === undefined ? undefined : Math.round((time - responseDate(exchange)) / 1000);
}

const contentType: HeaderExplainer = (value) => {
  const { main, parameters } = withParameters(value);
  const charset = parameters.get('charset');
  return formatMessage(charset ? 'type-charset' : 'type', { type: code(main), charset: code(charset ?? '') });
};

const preferences: HeaderExplainer = (value) => {
  if (value === '*/*') return formatMessage('accept-any');
  const weighted = listMembers(value)
    .map(withParameters)
    .map(({ main, parameters }) => ({ main, q: Number(parameters.get('q') ?? 1) }));
  const wanted = weighted.filter(({ q }) => q > 0).sort((a, b) => b.q - a.q);
  return (
    wanted.length > 0 && formatMessage('accept', { list: wanted.map(({ main }) => code(main)).join(', ') })
  );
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

export const REQUEST_HEADER_EXPLAINERS: Record<string, HeaderExplainer> = {
  'content-type': (value, exchange) => exchange.request.body.length > 0 && contentType(value, exchange),
  accept: preferences,
  'accept-language': preferences,
  'accept-encoding': preferences,
  'if-match': (value) =>
    value === '*' ? formatMessage('any-version') : parseTagList(value) && formatMessage('match'),
  'if-none-match'(value, { request }) {
    if (value === '*') return formatMessage('no-version');
    const status = /^(GET|HEAD)$/.test(request.method) ? 304 : 412;
    return parseTagList(value) && formatMessage('none-match', { status });
  },
  authorization(value) {
    const basic = decodeBasic(value);
    return basic
      ? formatMessage('basic', { user: code(basic.user) })
      : decodeJwt(value.replace(/^Bearer +/i, '')) && formatMessage('jwt');
  },
  cookie: (value) =>
    formatMessage('cookies', {
      list: codeList(value.split(';').map((cookie) => cookie.split('=')[0]?.trim() ?? '')),
    }),
};

export const RESPONSE_HEADER_EXPLAINERS: Record<string, HeaderExplainer> = {
  'content-type': (value, exchange) => exchange.response.body.length > 0 && contentType(value, exchange),
  'content-length': (value, { request, response }) =>
    parseWholeNumber(value) !== undefined &&
    !response.flaw &&
    formatMessage(request.method === 'HEAD' || response.status === 304 ? 'length-unsent' : 'length', {
      size: byteSize(Number(value)),
    }),
  'content-encoding': (value, { response: { codedSize, body } }) =>
    codedSize !== undefined &&
    formatMessage('coded', { coding: code(value), coded: byteSize(codedSize), size: byteSize(body.length) }),
  'content-range'(value) {
    const parts = /^bytes (?<first>\d+)-(?<last>\d+)\/(?<total>\d+)$/.exec(value)?.groups;
    return parts && formatMessage('range', parts);
  },
  'cache-control': (_, exchange) => explainFreshness(exchange),
  expires: (_, exchange) =>
    directivesOf(exchange.response).has('max-age') ? formatMessage('overridden') : explainFreshness(exchange),
  age: (value) =>
    parseWholeNumber(value) !== undefined && formatMessage('age', { age: seconds(Number(value)) }),
  'cache-status'(value) {
    const { parameters } = withParameters(listMembers(value).at(-1) ?? '');
    const forwardReason = parameters.get('fwd') ?? '';
    if (['disconnected', 'stale-if-error'].includes(parameters.get('detail') ?? ''))
      return formatMessage('cache-fallback');
    if (parameters.has('hit')) return formatMessage('cache-hit');
    if (!['uri-miss', 'vary-miss', 'stale', 'request', 'method'].includes(forwardReason)) return false;
    const sentences = [formatMessage(`cache-${forwardReason}`)];
    if (parameters.get('fwd-status') === '304') sentences.push(formatMessage('cache-confirmed'));
    if (parameters.has('stored')) sentences.push(formatMessage('cache-stored'));
    return sentences.join(' ');
  },
  etag(value) {
    const tag = parseEntityTag(value);
    return tag && formatMessage(tag.weak ? 'weak-tag' : 'strong-tag');
  },
  'last-modified'(value, exchange) {
    const ahead = secondsUntil(exchange, value) ?? 1;
    return ahead <= 0 && formatMessage('modified', { ago: seconds(Math.abs(ahead)) });
  },
  vary: (value) =>
    value.includes('*')
      ? formatMessage('vary-any')
      : value !== '' && formatMessage('vary', { list: codeList(listMembers(value)) }),
  accept: (value) => formatMessage('takes', { list: codeList(listMembers(value)) }),
  allow: (value) => value !== '' && formatMessage('allow', { list: codeList(listMembers(value)) }),
  link(value) {
    const rels = parseLinks(value).map(({ rel }) => rel);
    const first = rels.includes('next') ? 'next' : rels.find((rel) => /^[\w-]+$/.test(rel));
    return first && formatMessage('links', { list: codeList(rels), first });
  },
  'retry-after'(value, exchange) {
    const wait = parseWholeNumber(value) ?? secondsUntil(exchange, value);
    return wait !== undefined && formatMessage('retry', { wait: seconds(Math.max(0, wait)) });
  },
  'www-authenticate': (value) => formatMessage('challenge', { scheme: code(value.split(/[ ,]/)[0] ?? '') }),
  'set-cookie'(value, exchange) {
    const { main, parameters } = withParameters(value);
    const name = code(main.split('=')[0] ?? '');
    const maxAge = parameters.get('max-age') ?? '';
    const lifetime = /^-?\d+$/.test(maxAge)
      ? Number(maxAge)
      : secondsUntil(exchange, parameters.get('expires'));
    const sameSite = parameters.get('samesite')?.toLowerCase() ?? '';
    const attributes = [
      ...['httponly', 'secure'].filter((attribute) => parameters.has(attribute)),
      ...['strict', 'lax', 'none'].filter((attribute) => attribute === sameSite),
    ];
    const refusal = cookieRefusal(main, parameters, exchange);
    if (refusal) return formatMessage(refusal, { name });
    if (lifetime !== undefined && lifetime <= 0) return formatMessage('cookie-removed', { name });
    const setting =
      lifetime === undefined
        ? formatMessage('cookie-session', { name })
        : formatMessage('cookie-lasting', { name, lifetime: seconds(lifetime) });
    return [setting, ...attributes.map((attribute) => formatMessage(`cookie-${attribute}`))].join(' ');
  },
  'strict-transport-security'(value) {
    const lifetime = parseWholeNumber(withParameters(`hsts;${value}`).parameters.get('max-age'));
    return lifetime !== undefined && lifetime > 0 && formatMessage('hsts', { lifetime: seconds(lifetime) });
  },
  'access-control-allow-origin': (value) =>
    value === '*' ? formatMessage('cors-any') : formatMessage('cors-origin', { origin: code(value) }),
  deprecation: (value) =>
    /^@\d{1,11}$/.test(value) &&
    formatMessage('deprecation', { date: new Date(Number(value.slice(1)) * 1000).toUTCString() }),
};

/** What this status means for this request, beyond what it always means. */
export function explainStatus(exchange: Exchange): string[] {
  const body = exchange.response.status >= 400 ? jsonOf(exchange.response) : undefined;
  const detail = isJsonObject(body) ? (body.detail ?? body.message ?? body.error_description) : undefined;
  const inContext = statusInContext(exchange);
  return [
    ...(inContext ? [inContext] : []),
    ...(typeof detail === 'string'
      ? [formatMessage('server-said', { detail: escapeMarkdown(shorten(detail, 300)) })]
      : []),
  ];
}

function redirectKey(status: number, method: string): string {
  if (status === 303) return 'redirect-gets';
  return status < 303 && method === 'POST' ? 'redirect-may-get' : 'redirect-keeps';
}

function statusInContext({ request, response }: Exchange): string | undefined | false {
  const { status } = response;
  const method = code(request.method);
  const location = headerValue(response, 'location');
  const sent = (name: string) => headerValue(request, name);
  const firstSent = (...names: string[]) => names.filter(sent).map((name) => code(name))[0];

  if (location && status === 201) return formatMessage('created', { location: code(location) });
  if (location && [301, 302, 303, 307, 308].includes(status)) {
    return formatMessage(redirectKey(status, request.method), { method, location: code(location) });
  }
  const cacheCondition = firstSent('If-None-Match', 'If-Modified-Since');
  if (status === 304 && cacheCondition) return formatMessage('not-modified', { condition: cacheCondition });
  const precondition = firstSent('If-Match', 'If-Unmodified-Since', 'If-None-Match');
  if (status === 412 && precondition)
    return formatMessage('precondition-failed', { condition: precondition });
  if (status === 401)
    return formatMessage(sent('authorization') ? 'credentials-refused' : 'credentials-missing');
  if (status === 405) return formatMessage('not-allowed', { method });
  if (status === 415 && sent('content-type'))
    return formatMessage('unsupported-type', { type: code(sent('content-type') ?? '') });
  return status === 421 && formatMessage('misdirected', { host: code(sent('host') ?? '') });
}

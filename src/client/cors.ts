/** A browser's half of the CORS protocol, from the Fetch standard. Each reason is Markdown. */
import { type Header, headerValue, isNamed, NO_BODY, type Request, type Response } from '../http/message.ts';
import { code } from '../text/phrases.ts';

export interface WebPage {
  origin: string;
  /** As `fetch` with `credentials: 'include'`. */
  credentials: boolean;
}

const SIMPLE_METHODS = ['GET', 'HEAD', 'POST'];
const FORBIDDEN =
  /^(accept-(charset|encoding)|access-control-request-(headers|method)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|via|(proxy|sec)-.*)$/i;
const PLAIN_TEXT = /^[^"():<>?@[\\\]{}\p{Cc}]*$/u;
const LANGUAGES = /^[\da-z *,.;=-]*$/i;
const SAFE_VALUES = new Map([
  ['accept', PLAIN_TEXT],
  ['accept-language', LANGUAGES],
  ['content-language', LANGUAGES],
  [
    'content-type',
    /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain) *(;[^"():<>?@[\\\]{}]*)?$/i,
  ],
  ['range', /^bytes=\d+-\d*$/],
]);
const ALWAYS_READABLE = /^(cache-control|content-(language|length|type)|expires|last-modified|pragma)$/i;

/** One that only the browser may set. */
export function forbiddenHeader({ headers }: Request): Header | undefined {
  return headers.find(({ name, added }) => !added && FORBIDDEN.test(name));
}

function isBrowsersOwn({ name, added }: Header): boolean {
  return added === true && (FORBIDDEN.test(name) || /^user-agent$/i.test(name));
}

function unsafeNames({ headers }: Request): string[] {
  const isSafe = ({ name, value }: Header) =>
    value.length <= 128 && SAFE_VALUES.get(name.toLowerCase())?.test(value);
  return [
    ...new Set(
      headers
        .filter((header) => !isBrowsersOwn(header) && !isSafe(header))
        .map(({ name }) => name.toLowerCase()),
    ),
  ].sort();
}

export function withOrigin(request: Request, { origin }: WebPage): Request {
  return {
    ...request,
    headers: [
      ...request.headers.filter((header) => !isNamed(header, 'origin')),
      { name: 'Origin', value: origin, added: true },
    ],
  };
}

/** The OPTIONS that has to go first, unless a plain form could have sent the request. */
export function preflightFor(request: Request, page: WebPage): Request | undefined {
  const names = unsafeNames(request);
  if (SIMPLE_METHODS.includes(request.method) && names.length === 0) return undefined;
  const headers = [
    { name: 'Access-Control-Request-Method', value: request.method, added: true },
    ...(names.length > 0
      ? [{ name: 'Access-Control-Request-Headers', value: names.join(','), added: true }]
      : []),
  ];
  return withOrigin({ ...request, method: 'OPTIONS', headers, body: NO_BODY }, page);
}

function listed(response: Response, name: string): string[] {
  return (headerValue(response, `access-control-${name}`) ?? '').split(',').map((item) => item.trim());
}

/** Why the page may not read a response. */
export function corsRefusal(response: Response, { origin, credentials }: WebPage): string | undefined {
  const allowed = headerValue(response, 'access-control-allow-origin');
  if (allowed === undefined) return 'there is no `Access-Control-Allow-Origin`';
  if (allowed === '*' && credentials)
    return '`Access-Control-Allow-Origin: *` does not count with credentials';
  if (allowed !== '*' && allowed !== origin)
    return `\`Access-Control-Allow-Origin\` is ${code(allowed, 60)}, and not this page's origin`;
  if (credentials && headerValue(response, 'access-control-allow-credentials') !== 'true')
    return 'credentials need `Access-Control-Allow-Credentials: true`';
  return undefined;
}

/** Why the answer to a preflight does not let the request go. */
export function preflightRefusal(request: Request, answer: Response, page: WebPage): string | undefined {
  const refusal = corsRefusal(answer, page);
  if (refusal) return refusal;
  if (answer.status < 200 || answer.status > 299)
    return `the preflight got a ${answer.status}, and not a 2xx`;
  const [methods, names] = [
    listed(answer, 'allow-methods'),
    listed(answer, 'allow-headers').map((name) => name.toLowerCase()),
  ];
  const takesAny = (list: string[]) => list.includes('*') && !page.credentials;
  if (![...SIMPLE_METHODS, ...methods].includes(request.method) && !takesAny(methods))
    return `\`Access-Control-Allow-Methods\` lacks ${code(request.method)}`;
  const stranger = unsafeNames(request).find(
    (name) => !names.includes(name) && (name === 'authorization' || !takesAny(names)),
  );
  return stranger && `\`Access-Control-Allow-Headers\` lacks ${code(stranger)}`;
}

/** The response headers that the page's script is not shown. */
export function hiddenHeaders(response: Response, { credentials }: WebPage): string[] {
  const exposed = listed(response, 'expose-headers').map((name) => name.toLowerCase());
  const isExposed = (name: string) =>
    name !== 'set-cookie' && (exposed.includes(name) || (exposed.includes('*') && !credentials));
  return response.headers
    .map(({ name }) => name.toLowerCase())
    .filter((name) => !ALWAYS_READABLE.test(name) && !isExposed(name));
}

/** A browser's half of the CORS protocol, from the Fetch standard. Each reason is Markdown. */
import {
  type Header,
  headerValue,
  isNamed,
  isToken,
  NO_BODY,
  type Request,
  type Response,
} from '../http/message.ts';
import { code } from '../text/phrases.ts';
import { isCrossOrigin, type PageFetch, serializedOrigin, type WebPage } from './fetch-rules.ts';

const SAFELISTED_METHODS = ['GET', 'HEAD', 'POST'];
const SAFELISTED_RESPONSE_HEADER =
  /^(cache-control|content-(language|length|type)|expires|last-modified|pragma)$/;
const MAX_SAFELISTED_BYTES = 128;
const UNSAFE_BYTE = /["():<>?@[\\\]{}]|[^\t -~\u0080-\uffff]/;
const LANGUAGES = /^[\da-z *,.;=-]*$/i;
const FORM_MEDIA_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)[ \t]*(;|$)/i;

/** Fetch, "CORS-safelisted request-header". `name` is in lower case. */
function isSafelisted(name: string, value: string): boolean {
  if (Buffer.byteLength(value) > MAX_SAFELISTED_BYTES) return false;
  switch (name) {
    case 'accept':
      return !UNSAFE_BYTE.test(value);
    case 'accept-language':
    case 'content-language':
      return LANGUAGES.test(value);
    case 'content-type':
      return !UNSAFE_BYTE.test(value) && FORM_MEDIA_TYPE.test(value);
    case 'range': {
      const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(value) ?? [];
      return first !== undefined && (!last || Number(first) <= Number(last));
    }
    default:
      return false;
  }
}

/** Fetch, "CORS-unsafe request-header names". Lines with one name are judged together, as they are sent. */
function unsafeNames(request: Request): string[] {
  const setByScript = request.headers.filter((header) => !(header.added && isNamed(header, 'user-agent')));
  const names = new Set(setByScript.map(({ name }) => name.toLowerCase()));
  return [...names].filter((name) => !isSafelisted(name, headerValue(request, name) ?? '')).sort();
}

function addedHeader(name: string, value: string): Header {
  return { name, value, added: true };
}

/** Fetch, "append a request `Origin` header". */
export function withOrigin(request: Request, fetch: PageFetch): Request {
  if (!isCrossOrigin(fetch) && ['GET', 'HEAD'].includes(request.method)) return request;
  return { ...request, headers: [...request.headers, addedHeader('Origin', serializedOrigin(fetch))] };
}

/** The OPTIONS that has to go first, unless a plain form could have sent the request. */
export function preflightFor(request: Request, fetch: PageFetch): Request | undefined {
  const names = unsafeNames(request);
  const isSimple = SAFELISTED_METHODS.includes(request.method) && names.length === 0;
  if (isSimple || !isCrossOrigin(fetch)) return undefined;
  const headers = [addedHeader('Access-Control-Request-Method', request.method)];
  if (names.length > 0) headers.push(addedHeader('Access-Control-Request-Headers', names.join(',')));
  return withOrigin({ ...request, method: 'OPTIONS', headers, body: NO_BODY }, fetch);
}

/** Whether it is one that `preflightFor` made. */
export function isPreflight({ headers }: Request): boolean {
  return headers.some((header) => header.added && isNamed(header, 'access-control-request-method'));
}

/** The items of a header that lists tokens, or undefined if it is malformed. */
function tokenList(response: Response, name: string): string[] | undefined {
  const items = (headerValue(response, name) ?? '').split(',').map((item) => item.trim());
  const tokens = items.filter((item) => item !== '');
  return tokens.every(isToken) ? tokens : undefined;
}

function headerNames(response: Response, name: string): string[] | undefined {
  return tokenList(response, name)?.map((token) => token.toLowerCase());
}

function hasWildcard(list: string[], page: WebPage): boolean {
  return list.includes('*') && !page.credentials;
}

/** Fetch, "CORS check": why the page may not read a response. */
export function corsRefusal(response: Response, fetch: PageFetch): string | undefined {
  if (!isCrossOrigin(fetch)) return undefined;
  const { credentials } = fetch.page;
  const origin = serializedOrigin(fetch);
  const allowed = headerValue(response, 'access-control-allow-origin');
  if (allowed === undefined) return 'there is no `Access-Control-Allow-Origin`';
  if (allowed === '*' && credentials)
    return '`Access-Control-Allow-Origin: *` does not count with credentials';
  if (allowed !== '*' && allowed !== origin) {
    const mismatch =
      origin === 'null'
        ? 'but `Origin` is `null` after a redirect between origins'
        : "and not this page's origin";
    return `\`Access-Control-Allow-Origin\` is ${code(allowed, 60)}, ${mismatch}`;
  }
  if (credentials && headerValue(response, 'access-control-allow-credentials') !== 'true')
    return 'credentials need `Access-Control-Allow-Credentials: true`';
  return undefined;
}

/** Fetch, "CORS-preflight fetch": why the response to a preflight does not allow the request. */
export function preflightRefusal(request: Request, response: Response, fetch: PageFetch): string | undefined {
  if (response.status >= 300 && response.status < 400 && headerValue(response, 'location') !== undefined)
    return `the preflight got a ${response.status}, and a browser never follows a preflight's redirect`;
  const refusal = corsRefusal(response, fetch);
  if (refusal) return refusal;
  if (response.status < 200 || response.status > 299)
    return `the preflight got a ${response.status}, and not a 2xx`;

  const methods = tokenList(response, 'access-control-allow-methods');
  const names = headerNames(response, 'access-control-allow-headers');
  if (!methods) return '`Access-Control-Allow-Methods` is not a list of methods with commas between them';
  if (!names) return '`Access-Control-Allow-Headers` is not a list of names with commas between them';
  if (![...SAFELISTED_METHODS, ...methods].includes(request.method) && !hasWildcard(methods, fetch.page))
    return `\`Access-Control-Allow-Methods\` lacks ${code(request.method)}`;
  const isAllowed = (name: string) =>
    names.includes(name) || (hasWildcard(names, fetch.page) && name !== 'authorization');
  const missing = unsafeNames(request).find((name) => !isAllowed(name));
  return missing && `\`Access-Control-Allow-Headers\` lacks ${code(missing)}`;
}

/** The headers of another origin's response that the page's script is not shown. */
export function hiddenHeaders(response: Response, page: WebPage): string[] {
  const exposed = headerNames(response, 'access-control-expose-headers') ?? [];
  const isExposed = (name: string) =>
    !/^set-cookie2?$/.test(name) && (exposed.includes(name) || hasWildcard(exposed, page));
  const names = new Set(response.headers.map(({ name }) => name.toLowerCase()));
  return [...names].filter((name) => !SAFELISTED_RESPONSE_HEADER.test(name) && !isExposed(name));
}

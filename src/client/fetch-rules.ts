/** What the Fetch standard lets a page ask for, whatever the server allows. */
import { type Exchange, type Header, headerValues, isNamed, NO_BODY, type Request } from '../http/message.ts';
import { isLoopback, urlOf } from '../http/target.ts';
import { code } from '../text/phrases.ts';

export interface WebPage {
  origin: string;
  /** As `fetch` with `credentials: 'include'`. */
  credentials: boolean;
}

/** One call of `fetch`, as far as its redirects have led. */
export interface PageFetch {
  page: WebPage;
  /** The origin of each URL so far, ending with the current one. */
  origins: string[];
}

const FORBIDDEN_METHOD = /^(connect|trace|track)$/i;
const FORBIDDEN_HEADER =
  /^(accept-(charset|encoding)|access-control-request-(headers|method)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|via|(proxy|sec)-.*)$/i;
const METHOD_OVERRIDE_HEADER = /^x-(http-method|http-method-override|method-override)$/i;
const REQUEST_BODY_HEADER = /^content-(encoding|language|location|type)$/i;

/** Fetch, "port blocking": the ports of other protocols. */
const BAD_PORTS = new Set([
  0, 1, 7, 9, 11, 13, 15, 17, 19, 20, 21, 22, 23, 25, 37, 42, 43, 53, 69, 77, 79, 87, 95, 101, 102, 103, 104,
  109, 110, 111, 113, 115, 117, 119, 123, 135, 137, 139, 143, 161, 179, 389, 427, 465, 512, 513, 514, 515,
  526, 530, 531, 532, 540, 548, 554, 556, 563, 587, 601, 636, 989, 990, 993, 995, 1719, 1720, 1723, 2049,
  3659, 4045, 4190, 5060, 5061, 6000, 6566, 6665, 6666, 6667, 6668, 6669, 6679, 6697, 10080,
]);

/** Fetch, "forbidden request-header": one that only the browser may set. */
export function isForbiddenHeader({ name, value }: Header): boolean {
  if (!METHOD_OVERRIDE_HEADER.test(name)) return FORBIDDEN_HEADER.test(name);
  return value.split(',').some((method) => FORBIDDEN_METHOD.test(method.trim()));
}

/** What a script cannot do, of the things that this request needs. It is plain text. */
export function scriptRefusal({ method, headers, body }: Request): string | undefined {
  if (FORBIDDEN_METHOD.test(method)) return `cannot send ${method}. Use another method`;
  if (['GET', 'HEAD'].includes(method) && body.length > 0)
    return `cannot send a body with ${method}. Leave it out`;
  const forbidden = headers.find((header) => !header.added && isForbiddenHeader(header));
  return forbidden && `cannot set ${forbidden.name}. Leave it out`;
}

/** Why a browser would not connect to an origin for this page. It is plain text. */
export function originRefusal(origin: string, page: WebPage): string | undefined {
  const { protocol, port } = new URL(origin);
  if (port !== '' && BAD_PORTS.has(Number(port))) return `browsers keep port ${port} for another protocol`;
  const isMixedContent = page.origin.startsWith('https:') && protocol === 'http:' && !isLoopback(origin);
  return isMixedContent ? 'an HTTPS page cannot fetch an HTTP URL, which is called mixed content' : undefined;
}

/** Fetch, "response tainting": once a fetch has left the page's origin, CORS applies even back there. */
export function isCrossOrigin({ page, origins }: PageFetch): boolean {
  return origins.some((origin) => origin !== page.origin);
}

/** Fetch, "serializing a request origin": it is `null` once another origin has redirected to a different one. */
export function serializedOrigin({ page, origins }: PageFetch): string {
  const sinceLeaving = origins.slice(origins.findIndex((origin) => origin !== page.origin));
  return new Set(sinceLeaving).size > 1 ? 'null' : page.origin;
}

/** Fetch, "HTTP-redirect fetch": why a browser would not go to the Location, as Markdown. */
export function redirectRefusal({ request, response }: Exchange, fetch: PageFetch): string | undefined {
  const [location = '', ...others] = new Set(headerValues(response, 'location'));
  if (others.length > 0) return 'it has more than one `Location`';
  const url = URL.canParse(location, urlOf(request)) ? new URL(location, urlOf(request)) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return `${code(location, 60)} is not an HTTP URL`;
  const hasUserInfo = url.username !== '' || url.password !== '';
  if (hasUserInfo && isCrossOrigin({ ...fetch, origins: [...fetch.origins, url.origin] }))
    return 'its `Location` has a user name or password';
  return originRefusal(url.origin, fetch.page);
}

/** Fetch, "HTTP-redirect fetch": the request that a browser sends next. It drops fewer headers than `nextRequest`. */
export function redirectedRequest(request: Request, status: number, location: URL): Request {
  const becomesGet =
    status === 303 ? !['GET', 'HEAD'].includes(request.method) : status < 303 && request.method === 'POST';
  const isDropped = (header: Header) =>
    (becomesGet && REQUEST_BODY_HEADER.test(header.name)) ||
    (location.origin !== request.origin && isNamed(header, 'authorization'));
  return {
    method: becomesGet ? 'GET' : request.method,
    origin: location.origin,
    target: location.pathname + location.search,
    headers: request.headers.filter((header) => !isDropped(header)),
    body: becomesGet ? NO_BODY : request.body,
  };
}

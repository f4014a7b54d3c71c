import { isCredential } from '../http/credentials.ts';
import { type Exchange, type Header, headerValue, NO_BODY, type Request } from '../http/message.ts';
import { urlOf } from '../http/target.ts';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const CONTENT_HEADER = /^(content-|transfer-encoding$|expect$|idempotency-key$)/i;
const CONDITIONAL_HEADER = /^(if-|range$)/i;

export function isRedirect({ response }: Exchange): boolean {
  return REDIRECT_STATUSES.includes(response.status) && headerValue(response, 'location') !== undefined;
}

/**
 * The request that goes on from `request` to a link or a Location (RFC 9110 §15.4), or undefined if that is
 * no HTTP URL. `status` is the redirect's; any other link is fetched with GET.
 */
export function nextRequest(request: Request, reference: string, status?: number): Request | undefined {
  if (!URL.canParse(reference, urlOf(request))) return undefined;
  const { protocol, origin, pathname, search } = new URL(reference, urlOf(request));
  if (!/^https?:$/.test(protocol)) return undefined;

  const keepsMethod = status !== undefined && redirectKeepsMethod(status, request.method);
  const isKept = ({ name }: Header) => {
    if (!keepsMethod && CONTENT_HEADER.test(name)) return false;
    if (status === undefined && CONDITIONAL_HEADER.test(name)) return false;
    const isOriginSpecific = isCredential({ name }) || /^host$/i.test(name);
    return origin === request.origin || !isOriginSpecific;
  };
  return {
    method: keepsMethod ? request.method : 'GET',
    origin,
    target: pathname + search,
    headers: request.headers.filter(isKept),
    body: keepsMethod ? request.body : NO_BODY,
  };
}

/** 307 and 308 keep the method, and 303 asks for GET. After 301 and 302 a POST becomes a GET, as in browsers. */
function redirectKeepsMethod(status: number, method: string): boolean {
  if (status === 303) return method === 'HEAD';
  return status >= 307 || method !== 'POST';
}

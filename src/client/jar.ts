import { Cookie, CookieJar, cookieCompare, getPublicSuffix } from 'tough-cookie';
import { type Exchange, headerValue, headerValues, type Request } from '../http/message.ts';
import { isLoopback, urlOf } from '../http/target.ts';

/** RFC 6265 §6.1 asks that a client keep at least this many, of at least this size. */
const MAX_COOKIES = 3000;
const MAX_COOKIE_BYTES = 4096;
/** A name and value of that size, and room for attributes. */
const MAX_LINE_LENGTH = 2 * MAX_COOKIE_BYTES;
/** Within the range of a `Date`, which ends at 8.64e15 ms. */
const MAX_EXPIRY_MS = 8e15;
const UNPARTITIONED = '';

/** A cookie that a browser would not take from a page's request. The reason is Markdown. */
export interface RefusedCookie {
  name: string;
  reason: string;
}

/**
 * The cookie jar. Loopback counts as secure. `now` is the sandbox's clock for its cookies, and real time for others.
 * `pageOrigin` is set when a page's script sent the request, and turns on the rules that only browsers have.
 */
export class Jar {
  /** A `Partitioned` cookie is kept apart, under the site of the page that was open when it came. */
  readonly #partitions = new Map<string, CookieJar>();

  store({ request, response }: Exchange, now: number, pageOrigin?: string): RefusedCookie[] {
    const refused: RefusedCookie[] = [];
    const changed = new Set<CookieJar>();
    for (const line of headerValues(response, 'set-cookie')) {
      const cookie = parseSetCookie(line, now);
      if (!cookie) continue;
      const reason = pageOrigin && this.#refusal(cookie, request, now, pageOrigin);
      if (reason) refused.push({ name: cookie.key, reason });
      if (reason || (cookie.secure && !isTrustworthy(request.origin))) continue;
      const jar = this.#partition(
        isPartitioned(cookie) ? siteOf(pageOrigin ?? request.origin) : UNPARTITIONED,
      );
      jar.setCookieSync(cookie, urlOf(request), { ignoreError: true });
      changed.add(jar);
    }
    for (const jar of changed)
      for (const { domain, path, key } of cookiesIn(jar).slice(0, -MAX_COOKIES))
        jar.store.removeCookie(domain, path, key, () => {});
    return refused;
  }

  /** A Cookie header that was typed is left alone. */
  addTo(request: Request, now: number, pageOrigin?: string): Request {
    const cookies = this.#matching(urlOf(request), now, pageOrigin ?? request.origin).filter(
      (cookie) => pageOrigin === undefined || !browserRefusal(cookie, request.origin, pageOrigin),
    );
    if (cookies.length === 0 || headerValue(request, 'cookie') !== undefined) return request;
    const value = cookies.map((cookie) => cookie.cookieString()).join('; ');
    return { ...request, headers: [...request.headers, { name: 'Cookie', value, added: true }] };
  }

  list(now: number): Cookie[] {
    return [...this.#partitions.values()].flatMap(cookiesIn).filter((cookie) => isUnexpired(cookie, now));
  }

  #partition(site: string): CookieJar {
    const jar = this.#partitions.get(site) ?? new CookieJar(undefined, { allowSecureOnLocal: true });
    this.#partitions.set(site, jar);
    return jar;
  }

  #matching(url: string, now: number, topLevelOrigin: string): Cookie[] {
    return [UNPARTITIONED, siteOf(topLevelOrigin)]
      .flatMap((site) => this.#partitions.get(site)?.getCookiesSync(url, { expire: false }) ?? [])
      .filter((cookie) => isUnexpired(cookie, now))
      .sort(cookieCompare);
  }

  #refusal(cookie: Cookie, request: Request, now: number, pageOrigin: string): string | undefined {
    if (!isTrustworthy(request.origin)) {
      if (cookie.secure) return 'a `Secure` cookie has to come over HTTPS';
      const target = cookie.path?.startsWith('/') ? cookie.path : request.target;
      const secureUrl = urlOf({ origin: request.origin.replace('http:', 'https:'), target });
      if (this.#matching(secureUrl, now, pageOrigin).some(({ key, secure }) => secure && key === cookie.key))
        return 'plain HTTP cannot replace a `Secure` cookie';
    }
    return browserRefusal(cookie, request.origin, pageOrigin);
  }
}

function parseSetCookie(line: string, now: number): Cookie | undefined {
  const cookie = line.length <= MAX_LINE_LENGTH ? Cookie.parse(line) : undefined;
  if (!cookie || Buffer.byteLength(cookie.key + cookie.value) > MAX_COOKIE_BYTES) return undefined;
  // The library would count Max-Age from the last use, and by the wall clock.
  if (typeof cookie.maxAge === 'number')
    cookie.expires = new Date(Math.min(now + cookie.maxAge * 1000, MAX_EXPIRY_MS));
  cookie.maxAge = null;
  return cookie;
}

/** Why a browser would neither store nor send this cookie for a page's request. No SameSite counts as Lax. */
function browserRefusal(cookie: Cookie, origin: string, pageOrigin: string): string | undefined {
  if (!cookie.secure) {
    if (cookie.sameSite === 'none') return '`SameSite=None` needs `Secure`';
    if (isPartitioned(cookie)) return '`Partitioned` needs `Secure`';
    if (/^__(secure|host)-/i.test(cookie.key)) return 'a name with that prefix needs `Secure`';
  }
  const hasDomain = cookie.domain !== null && !cookie.hostOnly;
  if (/^__host-/i.test(cookie.key) && (hasDomain || cookie.path !== '/'))
    return 'a name with that prefix needs `Path=/` and no `Domain`';
  if (cookie.sameSite !== 'none' && siteOf(origin) !== siteOf(pageOrigin))
    return 'the page is on another site, so it needs `SameSite=None`';
  return undefined;
}

/** The scheme and the registrable domain. */
function siteOf(origin: string): string {
  const { protocol, hostname } = new URL(origin);
  const domain = getPublicSuffix(hostname, { allowSpecialUseDomain: true, ignoreError: true });
  return `${protocol}//${domain ?? hostname}`;
}

function cookiesIn(jar: CookieJar): Cookie[] {
  return (jar.serializeSync()?.cookies ?? []).flatMap((cookie) => Cookie.fromJSON(cookie) ?? []);
}

function isPartitioned({ extensions }: Cookie): boolean {
  return extensions?.some((attribute) => /^partitioned\s*(=|$)/i.test(attribute)) ?? false;
}

function isTrustworthy(origin: string): boolean {
  return origin.startsWith('https:') || isLoopback(origin);
}

function isUnexpired({ expires }: Cookie, now: number): boolean {
  return !(expires instanceof Date) || expires.getTime() > now;
}

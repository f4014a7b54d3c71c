import { Cookie, CookieJar } from 'tough-cookie';
import { type Exchange, headerValue, headerValues, type Request } from '../http/message.ts';
import { isLoopback, urlOf } from '../http/target.ts';

/** RFC 6265 §6.1 asks that a client keep at least this many, of at least this size. */
const MAX_COOKIES = 3000;
const MAX_COOKIE_BYTES = 4096;

/** Cookies, kept as a browser would. Loopback counts as secure. `now` is the clock of the server's world. */
export class Jar {
  readonly #jar = new CookieJar(undefined, { allowSecureOnLocal: true });

  store({ request, response }: Exchange, now: number): void {
    for (const line of headerValues(response, 'set-cookie')) {
      const cookie = line.length <= MAX_COOKIE_BYTES ? Cookie.parse(line) : undefined;
      if (!cookie || (cookie.secure && !isTrustworthy(request.origin))) continue;
      // The library would count Max-Age from the last use, and by the wall clock.
      if (typeof cookie.maxAge === 'number')
        cookie.expires = new Date(Math.min(now + cookie.maxAge * 1000, 8e15));
      cookie.maxAge = null;
      this.#jar.setCookieSync(cookie, urlOf(request), { ignoreError: true });
    }
    if (headerValue(response, 'set-cookie') === undefined) return;
    for (const { domain, path, key } of this.#all().slice(0, -MAX_COOKIES))
      this.#jar.store.removeCookie(domain, path, key, () => {});
  }

  /** A Cookie header that was typed is left alone. Across sites, only a cookie with SameSite=None goes. */
  addTo(request: Request, now: number, crossSite = false): Request {
    const cookies = this.#jar
      .getCookiesSync(urlOf(request), { expire: false, sort: true })
      .filter((cookie) => isLive(cookie, now) && (!crossSite || cookie.sameSite === 'none'));
    if (cookies.length === 0 || headerValue(request, 'cookie') !== undefined) return request;
    const value = cookies.map((cookie) => cookie.cookieString()).join('; ');
    return { ...request, headers: [...request.headers, { name: 'Cookie', value, added: true }] };
  }

  list(now: number): Cookie[] {
    return this.#all().filter((cookie) => isLive(cookie, now));
  }

  #all(): Cookie[] {
    return (this.#jar.serializeSync()?.cookies ?? []).flatMap((cookie) => Cookie.fromJSON(cookie) ?? []);
  }
}

function isTrustworthy(origin: string): boolean {
  return origin.startsWith('https:') || isLoopback(origin);
}

function isLive({ expires }: Cookie, now: number): boolean {
  return !(expires instanceof Date) || expires.getTime() > now;
}

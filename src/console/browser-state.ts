import { HstsStore } from '../client/hsts.ts';
import type { Jar } from '../client/jar.ts';
import type { PrivateCache } from '../client/private-cache.ts';
import type { ClientOptions } from '../http/draft.ts';
import { type Exchange, headerValue, type Request } from '../http/message.ts';
import { code } from '../text/phrases.ts';
import { type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';
import type { ConsoleHost } from './host.ts';

type ServerGroup = 'sandbox' | 'outside';

const MAX_COOKIE_NOTICES = 3;

/**
 * What a browser does around each request: cookies, a cache and HSTS. Cookies ignore ports, so the sandbox has a
 * jar of its own, or its cookies would reach every other server on this computer. The jar and cache modules are
 * loaded on first use.
 */
export class BrowserState {
  caching = false;
  readonly #hsts = new HstsStore();
  readonly #jars = new Map<ServerGroup, Jar>();
  readonly #caches = new Map<ServerGroup, PrivateCache>();

  constructor(
    private readonly host: ConsoleHost,
    private readonly emit: EmitConsoleEvent,
  ) {
    host.sandbox.on('journal', ({ type }) => {
      if (type !== 'reset') return;
      this.#jars.delete('sandbox');
      this.#caches.delete('sandbox');
      this.#hsts.clear();
    });
  }

  /** Each cookie jar in use, with the current time on its servers' clock, for checking expiry. */
  get jars(): { jar: Jar; now: number }[] {
    return Array.from(this.#jars, ([group, jar]) => ({ jar, now: this.#now(group) }));
  }

  clearCookies(): void {
    this.#jars.clear();
  }

  clearCache(): void {
    this.#caches.clear();
  }

  /** The request over HTTPS, if its host has asked for that by HSTS. */
  upgrade(request: Request): Request {
    const upgraded = this.#hsts.upgrade(request, this.host.now);
    if (upgraded !== request)
      this.emit(notice('info', 'HSTS: the console changed `http` to `https` before it sent anything.'));
    return upgraded;
  }

  /** Sends one request through HSTS, the cookie jar and the cache. `pageOrigin` is set when a page's script sends it. */
  async send(
    typed: Request,
    handling: ClientOptions,
    signal: AbortSignal,
    pageOrigin?: string,
  ): Promise<LogEntry> {
    const { traffic, sandbox } = this.host;
    this.host.run?.dropCoaching();
    const group = sandbox.owns(typed.origin) ? 'sandbox' : 'outside';
    const upgraded = handling.verbatim ? typed : this.upgrade(typed);
    const cookies = handling.noCookies ? undefined : this.#jars.get(group);
    const request = cookies?.addTo(upgraded, this.#now(group), pageOrigin) ?? upgraded;
    // curl and raw HTTP have no cache.
    const cache = this.caching && !handling.verbatim ? await this.#cacheOf(group) : undefined;
    const advice = cache?.lookUpRequest(request, this.#now(group));

    if (advice?.kind === 'fresh') {
      const entry = traffic.log.add(
        { request, response: advice.response, at: Date.now(), durationMs: 0 },
        'cache',
      );
      this.emit({ type: 'exchange', entry });
      const staleNote = advice.age >= advice.lifetime ? ' It is stale, and `max-stale` accepted that.' : '';
      const isInChallenge = this.host.run?.passed === false;
      const outcome = isInChallenge ? 'No request was sent, so no goal was met.' : 'No request was sent.';
      this.#info(
        `${outcome} The cached copy is ${advice.age} s old, of ${advice.lifetime} s allowed.${staleNote}`,
      );
      return entry;
    }

    const isRevalidating = advice?.kind === 'revalidate';
    const entry = await traffic.send(isRevalidating ? advice.request : request, { ...handling, signal });
    const { response } = entry.exchange;
    if (cache) entry.trace.cache = isRevalidating ? 'revalidated' : 'passed on';
    const isStored = cache?.learn(request, entry.exchange, isRevalidating, this.#now(group));
    if (isRevalidating) {
      if (response.status === 304) entry.trace.confirmedCopy = cache?.storedFor(request);
      const outcome =
        response.status === 304
          ? 'The 304 says that the copy is still good.'
          : 'The new response replaces it.';
      this.#info(`The cached copy (${advice.age} s old) had to be revalidated. ${outcome}`);
    } else if (cache && request.method === 'GET')
      this.#info(isStored ? 'Your cache kept a copy.' : 'Your cache kept no copy of this.');

    if (group === 'sandbox' && !handling.insecure) this.#hsts.learn(entry.exchange, this.host.now);
    if (headerValue(response, 'set-cookie') !== undefined && !handling.ignoresCookies)
      await this.#storeCookies(entry.exchange, group, pageOrigin);
    return entry;
  }

  async #storeCookies(exchange: Exchange, group: ServerGroup, pageOrigin: string | undefined): Promise<void> {
    const jar = this.#jars.get(group) ?? new (await import('../client/jar.ts')).Jar();
    this.#jars.set(group, jar);
    const refused = jar.store(exchange, this.#now(group), pageOrigin);
    for (const { name, reason } of refused.slice(0, MAX_COOKIE_NOTICES))
      this.emit(notice('warning', `The cookie ${code(name, 40)} was not stored: ${reason}.`));
  }

  #info(markdown: string): void {
    this.emit(notice('info', markdown));
  }

  #now(group: ServerGroup): number {
    return group === 'sandbox' ? this.host.now : Date.now();
  }

  async #cacheOf(group: ServerGroup): Promise<PrivateCache> {
    const cache = this.#caches.get(group) ?? new (await import('../client/private-cache.ts')).PrivateCache();
    this.#caches.set(group, cache);
    return cache;
  }
}

import { KnownHosts } from '../client/hsts.ts';
import type { Jar } from '../client/jar.ts';
import type { PrivateCache } from '../client/private-cache.ts';
import type { Handling } from '../http/draft.ts';
import { headerValue, type Request } from '../http/message.ts';
import { code } from '../text/phrases.ts';
import { type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';
import type { ConsoleHost } from './host.ts';

type ServerGroup = 'sandbox' | 'outside';

const MAX_COOKIE_NOTICES = 3;

/**
 * What a browser does around each request: cookies, a cache and HSTS. Cookies ignore ports, so the sandbox has a
 * jar of its own, or its cookies would reach every other server on this computer. Both are loaded on first use.
 */
export class BrowserState {
  caching = false;
  readonly #hsts = new KnownHosts();
  readonly #jars = new Map<ServerGroup, Jar>();
  readonly #caches = new Map<ServerGroup, PrivateCache>();

  constructor(
    private readonly bench: ConsoleHost,
    private readonly emit: EmitConsoleEvent,
  ) {
    bench.sandbox.on('journal', ({ type }) => {
      if (type !== 'reset') return;
      for (const kept of [this.#jars, this.#caches]) kept.delete('sandbox');
      this.#hsts.clear();
    });
  }

  /** Each jar that has been used, with the time by the clock of the servers that fill it. */
  get jars(): { jar: Jar; now: number }[] {
    return Array.from(this.#jars, ([world, jar]) => ({ jar, now: this.#now(world) }));
  }

  clearCookies(): void {
    this.#jars.clear();
  }

  clearCache(): void {
    this.#caches.clear();
  }

  /** The request over HTTPS, if its host has asked for that by HSTS. */
  upgrade(request: Request): Request {
    const upgraded = this.#hsts.upgrade(request, this.bench.now);
    if (upgraded !== request)
      this.emit(notice('info', 'HSTS: the console changed `http` to `https` before it sent anything.'));
    return upgraded;
  }

  /** `pageOrigin` is that of the page whose script sends the request, if one does. */
  async carry(
    typed: Request,
    handling: Handling,
    signal: AbortSignal,
    pageOrigin?: string,
  ): Promise<LogEntry> {
    const { traffic, sandbox } = this.bench;
    this.bench.run?.dropCoaching();
    const tell = (markdown: string) => this.emit(notice('info', markdown));
    const world = sandbox.owns(typed.origin) ? 'sandbox' : 'outside';
    const asked = handling.verbatim ? typed : this.upgrade(typed);
    const cookies = handling.noCookies ? undefined : this.#jars.get(world);
    const request = cookies?.addTo(asked, this.#now(world), pageOrigin) ?? asked;
    // curl and raw HTTP have no cache.
    const cache = this.caching && !handling.verbatim ? await this.#cacheOf(world) : undefined;
    const advice = cache?.advise(request, this.#now(world));

    if (advice?.kind === 'fresh') {
      const entry = traffic.log.add(
        { request, response: advice.response, at: Date.now(), durationMs: 0 },
        'cache',
      );
      this.emit({ type: 'exchange', entry });
      const excuse = advice.age >= advice.lifetime ? ' It is stale, and `max-stale` accepted that.' : '';
      const isInChallenge = this.bench.run?.passed === false;
      const outcome = isInChallenge ? 'No request was sent, so no goal was met.' : 'No request was sent.';
      tell(`${outcome} The cached copy is ${advice.age} s old, of ${advice.lifetime} s allowed.${excuse}`);
      return entry;
    }

    const revalidating = advice?.kind === 'revalidate';
    const entry = await traffic.send(revalidating ? advice.request : request, { ...handling, signal });
    const { response } = entry.exchange;
    if (cache) entry.trace.cache = revalidating ? 'revalidated' : 'passed on';
    const kept = cache?.learn(request, entry.exchange, revalidating, this.#now(world));
    if (revalidating) {
      if (response.status === 304) entry.trace.confirmedCopy = cache?.storedFor(request);
      const outcome =
        response.status === 304
          ? 'The 304 says that the copy is still good.'
          : 'The new response replaces it.';
      tell(`The cached copy (${advice.age} s old) had to be revalidated. ${outcome}`);
    } else if (cache && request.method === 'GET')
      tell(kept ? 'Your cache kept a copy.' : 'Your cache kept no copy of this.');

    if (world === 'sandbox' && !handling.insecure) this.#hsts.learn(entry.exchange, this.bench.now);
    if (headerValue(response, 'set-cookie') !== undefined && !handling.ignoresCookies) {
      const jar = this.#jars.get(world) ?? new (await import('../client/jar.ts')).Jar();
      this.#jars.set(world, jar);
      const refused = jar.store(entry.exchange, this.#now(world), pageOrigin);
      for (const { name, reason } of refused.slice(0, MAX_COOKIE_NOTICES))
        this.emit(notice('warning', `The cookie ${code(name, 40)} was not stored: ${reason}.`));
    }
    return entry;
  }

  #now(world: ServerGroup): number {
    return world === 'sandbox' ? this.bench.now : Date.now();
  }

  async #cacheOf(world: ServerGroup): Promise<PrivateCache> {
    const cache = this.#caches.get(world) ?? new (await import('../client/private-cache.ts')).PrivateCache();
    this.#caches.set(world, cache);
    return cache;
  }
}

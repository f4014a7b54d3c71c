import type { IncomingHttpHeaders } from 'node:http';
import type { Clock } from '../control/clock.ts';
import { BoundedMap } from '../protocol/bounded-map.ts';
import { LIMITS } from '../protocol/limits.ts';
import { type Directives, MAX_DELTA_SECONDS } from './directives.ts';
import { headerOf, listMembers, withoutHeaders } from './headers.ts';
import { initialAgeOf, isStorable, policyOf } from './policy.ts';
import type { ProxyRequest, ProxyResponse } from './relay.ts';

export interface CacheEntry {
  response: ProxyResponse;
  directives: Directives;
  /** The request's values of the headers that the response's Vary names. */
  selectors: [name: string, value: string | undefined][];
  /** In seconds. */
  lifetime: number;
  initialAge: number;
  storedAt: number;
}

/** When a response came, by the sandbox's clock, and how long it took. */
interface ResponseTiming {
  now: number;
  delayMs: number;
}

const MAX_VARIANTS = 16;
/** RFC 9111 §3.1 */
const PROXY_SPECIFIC = ['proxy-authenticate', 'proxy-authentication-info', 'proxy-authorization'];

/** RFC 9111 §4.2.3 */
export function ageOf({ initialAge, storedAt }: CacheEntry, now: number): number {
  const residentTime = Math.max(0, Math.floor((now - storedAt) / 1000));
  return Math.min(initialAge + residentTime, MAX_DELTA_SECONDS);
}

function selectorOf(headers: IncomingHttpHeaders, name: string): string | undefined {
  const value = headers[name];
  return value === undefined ? undefined : listMembers(String(value)).join(',');
}

/** A shared cache's store. */
export class SharedCache {
  readonly #variants = new BoundedMap<CacheEntry[]>(LIMITS.cache);

  /** `originClock` is the one that writes Date. `:wait` moves the shop's, but not that of a learner's own API. */
  constructor(readonly originClock: Pick<Clock, 'now'>) {}

  clear(): void {
    this.#variants.clear();
  }

  invalidate(target: string): void {
    this.#variants.delete(target);
  }

  /** RFC 9111 §4.1, with the reason for a miss in RFC 9211's words. */
  find({ target, headers }: ProxyRequest): CacheEntry | 'uri-miss' | 'vary-miss' {
    const variants = this.#variants.get(target);
    if (!variants?.length) return 'uri-miss';
    return (
      variants.find(({ selectors }) =>
        selectors.every(([name, value]) => selectorOf(headers, name) === value),
      ) ?? 'vary-miss'
    );
  }

  /** Replaces the variant that matches the request, and returns whether the new response was stored. */
  store(request: ProxyRequest, response: ProxyResponse, timing: ResponseTiming): boolean {
    const entry = this.#entryFor(request, response, timing);
    // A server error says nothing of the resource, so the old response stays.
    if (entry || response.status < 500) this.#replace(request, entry);
    return entry !== undefined;
  }

  /** Removes the variant that matches the request. */
  remove(request: ProxyRequest): void {
    this.#replace(request, undefined);
  }

  #replace(request: ProxyRequest, entry: CacheEntry | undefined): void {
    const replaced = this.find(request);
    const others = (this.#variants.get(request.target) ?? []).filter((each) => each !== replaced);
    const variants = entry ? [entry, ...others].slice(0, MAX_VARIANTS) : others;
    const bytes = variants.reduce((sum, each) => sum + each.response.body.length, 0);
    if (variants.length === 0) this.#variants.delete(request.target);
    else this.#variants.set(request.target, variants, bytes);
  }

  #entryFor(
    request: ProxyRequest,
    response: ProxyResponse,
    { now, delayMs }: ResponseTiming,
  ): CacheEntry | undefined {
    const receivedAt = this.originClock.now();
    const policy = policyOf(response, receivedAt);
    if (response.rest || !isStorable(request, response, policy)) return undefined;

    const has = (name: string) => headerOf(response, name) !== undefined;
    const { directives } = policy;
    const lifetime = directives.has('no-cache') ? 0 : (policy.lifetime ?? 0);
    const varyNames = listMembers(headerOf(response, 'vary')?.toLowerCase());
    const isUsefulStale = directives.has('stale-while-revalidate') || directives.has('stale-if-error');
    const isUseful = lifetime > 0 || isUsefulStale || has('etag') || has('last-modified');
    // A cookie meant for one user must not be handed to the next.
    if (!isUseful || varyNames.includes('*') || has('set-cookie')) return undefined;
    return {
      response: withoutHeaders(response, PROXY_SPECIFIC),
      directives,
      selectors: varyNames.map((name) => [name, selectorOf(request.headers, name)]),
      lifetime,
      initialAge: initialAgeOf(response, receivedAt, delayMs),
      storedAt: now,
    };
  }
}

import type { IncomingHttpHeaders } from 'node:http';
import CachePolicy from 'http-cache-semantics';
import { BoundedMap } from '../protocol/bounded-map.ts';
import { LIMITS } from '../protocol/limits.ts';
import type { ProxyRequest, ProxyResponse } from './relay.ts';

export interface CacheEntry {
  response: ProxyResponse;
  /** The request's values of the headers that the response's Vary names. */
  selectors: [name: string, value: string][];
  /** In seconds. */
  lifetime: number;
  initialAge: number;
  storedAt: number;
}

const MAX_VARIANTS = 16;

export function headerOf({ headers }: ProxyResponse, name: string): string | undefined {
  const values = headers.filter(([each]) => each.toLowerCase() === name).map(([, value]) => value);
  return values.length === 0 ? undefined : values.join(', ');
}

export function directivesIn(header: string | undefined): Map<string, string> {
  const pairs = (header ?? '')
    .split(',')
    .map((directive) => directive.split('=').map((part) => part.trim().replaceAll('"', '')));
  return new Map(pairs.map(([name = '', value = '']) => [name.toLowerCase(), value]));
}

/** RFC 9111 §4.2.3 */
export function ageOf({ initialAge, storedAt }: CacheEntry, now: number): number {
  return initialAge + Math.max(0, Math.floor((now - storedAt) / 1000));
}

const selectorOf = (headers: IncomingHttpHeaders, name: string) =>
  String(headers[name] ?? '').replace(/\s*,\s*/g, ',');

/** A shared cache's store. The library says what may be stored and for how long; the clock is ours. */
export class SharedCache {
  readonly #variants = new BoundedMap<CacheEntry[]>(LIMITS.cache);

  clear(): void {
    this.#variants.clear();
  }

  invalidate(target: string): boolean {
    const had = this.#variants.get(target) !== undefined;
    this.#variants.delete(target);
    return had;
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

  /** Replaces what the request would have been given. Gives the new entry, unless the response may not be kept. */
  store(proxyRequest: ProxyRequest, response: ProxyResponse, now: number): CacheEntry | undefined {
    const replaced = this.find(proxyRequest);
    const others = (this.#variants.get(proxyRequest.target) ?? [])
      .filter((entry) => entry !== replaced)
      .slice(0, MAX_VARIANTS - 1);
    const entry = entryFor(proxyRequest, response, now);
    const variants = entry ? [entry, ...others] : others;
    if (variants.length === 0) this.#variants.delete(proxyRequest.target);
    else
      this.#variants.set(
        proxyRequest.target,
        variants,
        variants.reduce((sum, each) => sum + each.response.body.length, 0),
      );
    return entry;
  }
}

function entryFor(proxyRequest: ProxyRequest, response: ProxyResponse, now: number): CacheEntry | undefined {
  const names = response.headers.map(([name]) => name.toLowerCase());
  const headers = Object.fromEntries(names.map((name) => [name, headerOf(response, name)]));
  // The library reads directives only in lower case. No lifetime is guessed where none is stated.
  const lowered = (all: IncomingHttpHeaders) => ({
    ...all,
    'cache-control': all['cache-control']?.toLowerCase(),
  });
  const policy = new CachePolicy(
    { method: 'GET', headers: lowered(proxyRequest.headers) },
    { status: response.status, headers: lowered(headers) },
    { shared: true, cacheHeuristic: 0, immutableMinTimeToLive: 0 },
  );
  const varying = [...directivesIn(headers.vary).keys()].filter(Boolean);
  const lifetime = Math.floor(policy.maxAge());
  const isUseful = lifetime > 0 || headers.etag !== undefined || headers['last-modified'] !== undefined;
  // A cookie meant for one user must not be handed to the next.
  if (!policy.storable() || !isUseful || varying.includes('*') || names.includes('set-cookie'))
    return undefined;
  return {
    response,
    selectors: varying.map((name) => [name, selectorOf(proxyRequest.headers, name)]),
    lifetime,
    initialAge: /^\d+$/.test(headers.age ?? '') ? Number(headers.age) : 0,
    storedAt: now,
  };
}

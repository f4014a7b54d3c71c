import type { Clock } from '../control/clock.ts';
import { formatHttpDate } from '../protocol/http-date.ts';
import { NO_BODY } from '../protocol/message.ts';
import { Problem } from '../protocol/problem.ts';
import { ageOf, type CacheEntry, SharedCache } from './cache.ts';
import { type Directives, parseCacheControl } from './directives.ts';
import { dateOf, headerOf, replaceHeaders, withoutHeaders } from './headers.ts';
import { type ProxyRequest, type ProxyResponse, VIA } from './relay.ts';
import { decideReuse, mayReplaceFailure } from './reuse.ts';
import { selectRange } from './stored-range.ts';
import { applyConditions, freshened, validatesStored, withValidators } from './validation.ts';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'];
/** RFC 5861 §4 */
const STALE_IF_ERROR_STATUSES = [500, 502, 503, 504];

/** The origin's response. `isRevalidated` means a 304, and that `response` is the stored one, freshened. */
interface OriginResult {
  response: ProxyResponse;
  isRevalidated: boolean;
  delayMs: number;
}

/** A reverse proxy with a shared cache (RFC 9111), which reports what it did in Cache-Status (RFC 9211). */
export class Gateway {
  readonly #revalidating = new WeakSet<CacheEntry>();

  constructor(
    private readonly forward: (request: ProxyRequest) => Promise<ProxyResponse>,
    private readonly clock: Clock,
    readonly cache = new SharedCache(clock),
  ) {}

  async handle(request: ProxyRequest): Promise<ProxyResponse> {
    const { method, headers } = request;
    // PURGE is not a standard method, but many CDNs and proxies accept it.
    if (method === 'PURGE') {
      this.cache.invalidate(request.target);
      return { status: 204, headers: [], body: NO_BODY };
    }
    if (method !== 'GET' && method !== 'HEAD')
      return withCacheStatus(await this.#passThrough(request), 'fwd=method');
    // RFC 9111 §4.3.2: these are for the origin to judge.
    if (headers['if-match'] ?? headers['if-unmodified-since']) return this.#bypass(request);

    const requestDirectives = parseCacheControl(headers['cache-control']);
    const found = this.cache.find(request);
    if (typeof found === 'string') return this.#miss(request, requestDirectives, found);
    const reuse = decideReuse(found, requestDirectives, this.clock.now());
    if (reuse === 'stale' || reuse === 'request') return this.#miss(request, requestDirectives, reuse, found);

    const hit = this.#fromCache(request, found, 'hit');
    if (!hit) return this.#miss(request, requestDirectives, 'bypass');
    if (reuse === 'stale-while-revalidate') void this.#revalidateInBackground(request, found);
    return hit;
  }

  async #bypass(request: ProxyRequest): Promise<ProxyResponse> {
    return withCacheStatus(await this.forward(request), 'fwd=bypass');
  }

  /** RFC 9111 §4.4: a successful write invalidates what is stored for its target and its Location. */
  async #passThrough(request: ProxyRequest): Promise<ProxyResponse> {
    const response = await this.forward(request);
    if (SAFE_METHODS.includes(request.method) || response.status >= 400) return response;
    const targets = [request.target, headerOf(response, 'location'), headerOf(response, 'content-location')];
    for (const target of targets) {
      if (target?.startsWith('/')) this.cache.invalidate(target);
    }
    return response;
  }

  /** Undefined if the request is for ranges that only the origin can give. */
  #fromCache(request: ProxyRequest, entry: CacheEntry, status: string, detail?: string) {
    const now = this.clock.now();
    const age = ageOf(entry, now);
    const aged = replaceHeaders(entry.response, [['age', String(age)]]);
    const wholeOr304 = applyConditions(aged, request, now, dateOf(aged, 'date', now));
    const response = selectRange(wholeOr304, request, now);
    const parameters = [status, `ttl=${entry.lifetime - age}`];
    if (detail) parameters.push(`detail=${detail}`);
    return response && withCacheStatus(response, parameters.join('; '));
  }

  /** RFC 9111 §4.3. The cache asks with its own validators, and then answers the client's condition itself. */
  async #miss(
    request: ProxyRequest,
    requestDirectives: Directives,
    reason: string,
    entry?: CacheEntry,
  ): Promise<ProxyResponse> {
    if (requestDirectives.has('only-if-cached'))
      throw new Problem(
        504,
        'The cache has nothing that it may reuse, and only-if-cached forbids asking the server.',
      );
    if (request.headers.range !== undefined) return this.#bypass(request);

    const mayUseStale = (failure: 'error' | 'disconnected') =>
      entry !== undefined &&
      this.cache.find(request) === entry &&
      mayReplaceFailure(failure, entry, requestDirectives, this.clock.now());
    const parameters = [`fwd=${reason}`];
    let fetched: OriginResult;
    try {
      fetched = await this.#fetch(request, entry);
    } catch (error) {
      // RFC 9211 §2.1 counts this as a hit.
      const stale =
        entry && mayUseStale('disconnected') && this.#fromCache(request, entry, 'hit', 'disconnected');
      if (stale) return stale;
      throw error;
    }

    const { response, isRevalidated } = fetched;
    if (entry && isError(fetched) && mayUseStale('error')) {
      response.rest?.destroy();
      const status = `fwd=${reason}; fwd-status=${response.status}`;
      const stale = this.#fromCache(request, entry, status, 'stale-if-error');
      if (stale) return stale;
    }
    if (isRevalidated) parameters.push('fwd-status=304');
    if (this.#store(request, fetched)) parameters.push('stored');
    return withCacheStatus(applyConditions(response, request, this.clock.now()), parameters.join('; '));
  }

  /** RFC 5861 §3. One request at a time for an entry, and no client waits for it. */
  async #revalidateInBackground({ target, headers }: ProxyRequest, entry: CacheEntry): Promise<void> {
    if (this.#revalidating.has(entry)) return;
    this.#revalidating.add(entry);
    const { range: _range, 'if-range': _condition, 'content-length': _length, ...otherHeaders } = headers;
    const request = { method: 'GET', target, headers: otherHeaders, body: NO_BODY };
    try {
      const fetched = await this.#fetch(request, entry);
      fetched.response.rest?.destroy();
      // A write, a purge or a reset in the meantime may have made this answer out of date.
      if (this.cache.find(request) === entry && !isError(fetched)) this.#store(request, fetched);
    } catch {
      // The entry stays as it is, and the next request tries again.
    } finally {
      this.#revalidating.delete(entry);
    }
  }

  async #fetch(request: ProxyRequest, entry: CacheEntry | undefined): Promise<OriginResult> {
    const started = performance.now();
    const response = this.#withDate(await this.forward(withValidators(request, entry?.response)));
    const delayMs = performance.now() - started;
    if (response.status !== 304 || !entry) return { response, isRevalidated: false, delayMs };
    if (!validatesStored(response, entry.response)) return this.#fetch(request, undefined);
    return { response: freshened(entry.response, response), isRevalidated: true, delayMs };
  }

  /** RFC 9110 §6.6.1: a response that comes without a Date is given the time of its arrival. */
  #withDate(response: ProxyResponse): ProxyResponse {
    if (headerOf(response, 'date') !== undefined) return response;
    return replaceHeaders(response, [['date', formatHttpDate(this.cache.originClock.now())]]);
  }

  #store(request: ProxyRequest, { response, isRevalidated, delayMs }: OriginResult): boolean {
    if (isRevalidated || request.method === 'GET')
      return this.cache.store(request, response, { now: this.clock.now(), delayMs });
    // RFC 9111 §4.3.5: HEAD brings no content to store, but its 200 outdates what is stored.
    if (response.status === 200) this.cache.remove(request);
    return false;
  }
}

function isError({ response, isRevalidated }: OriginResult): boolean {
  return !isRevalidated && STALE_IF_ERROR_STATUSES.includes(response.status);
}

/** Cache-Status and Via are lists to which every intermediary adds its own member, last. */
function withCacheStatus(response: ProxyResponse, status: string): ProxyResponse {
  const members = [headerOf(response, 'cache-status'), `gateway; ${status}`].filter(Boolean);
  const others = withoutHeaders(response, ['cache-status']).headers;
  return { ...response, headers: [['cache-status', members.join(', ')], ...others, ['via', VIA]] };
}

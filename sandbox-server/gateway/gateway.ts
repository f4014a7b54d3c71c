import type { Clock } from '../control/clock.ts';
import type { HeaderLine } from '../control/messages.ts';
import { noneMatch, parseTagCondition } from '../protocol/entity-tag.ts';
import { parseHttpDate } from '../protocol/http-date.ts';
import { NO_BODY } from '../protocol/message.ts';
import { Problem } from '../protocol/problem.ts';
import { ageOf, type CacheEntry, directivesIn, headerOf, SharedCache } from './cache.ts';
import { type ProxyRequest, type ProxyResponse, VIA } from './relay.ts';

const SAFE = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'];
/** RFC 9110 §15.4.5 */
const IN_A_304 = ['content-location', 'date', 'etag', 'vary', 'cache-control', 'expires', 'age'];

/** A reverse proxy with a shared cache (RFC 9111), which reports what it did in Cache-Status (RFC 9211). */
export class Gateway {
  constructor(
    private readonly forward: (proxyRequest: ProxyRequest) => Promise<ProxyResponse>,
    private readonly clock: Clock,
    readonly cache = new SharedCache(),
  ) {}

  async handle(proxyRequest: ProxyRequest): Promise<ProxyResponse> {
    const { method, headers } = proxyRequest;
    // PURGE is no standard. Many CDNs and proxies take it.
    if (method === 'PURGE') {
      this.cache.invalidate(proxyRequest.target);
      return { status: 204, headers: [], body: NO_BODY };
    }
    if (method !== 'GET' && method !== 'HEAD')
      return marked(await this.#passThrough(proxyRequest), 'fwd=method');
    if (headers.range ?? headers['if-match'] ?? headers['if-unmodified-since'])
      return marked(await this.forward(proxyRequest), 'fwd=bypass');

    const now = this.clock.now();
    const found = this.cache.find(proxyRequest);
    const asked = directivesIn(headers['cache-control']);
    const why = typeof found === 'string' ? found : reasonNotToReuse(found, asked, now);
    if (typeof found !== 'string' && why === undefined) {
      const age = ageOf(found, now);
      return marked(
        conditionally(withHeaders(found.response, [['age', String(age)]]), proxyRequest, now),
        `hit; ttl=${found.lifetime - age}`,
      );
    }
    if (asked.has('only-if-cached'))
      throw new Problem(
        504,
        'The cache has nothing that it may reuse, and only-if-cached forbids asking the server.',
      );
    return this.#refresh(proxyRequest, typeof found === 'string' ? undefined : found, `fwd=${why}`);
  }

  /** RFC 9111 §4.4: a write that succeeds makes what is stored for its target, and its Location, out of date. */
  async #passThrough(proxyRequest: ProxyRequest): Promise<ProxyResponse> {
    const response = await this.forward(proxyRequest);
    if (SAFE.includes(proxyRequest.method) || response.status >= 400) return response;
    for (const target of [
      proxyRequest.target,
      headerOf(response, 'location'),
      headerOf(response, 'content-location'),
    ]) {
      if (target?.startsWith('/')) this.cache.invalidate(target);
    }
    return response;
  }

  /** RFC 9111 §4.3. The cache asks with its own validators, and then answers the client's condition itself. */
  async #refresh(
    proxyRequest: ProxyRequest,
    entry: CacheEntry | undefined,
    status: string,
  ): Promise<ProxyResponse> {
    const { 'if-none-match': _tag, 'if-modified-since': _date, ...plain } = proxyRequest.headers;
    const [tag, date] = entry
      ? [headerOf(entry.response, 'etag'), headerOf(entry.response, 'last-modified')]
      : [];
    const condition = tag ? { 'if-none-match': tag } : date ? { 'if-modified-since': date } : {};
    const answer = await this.forward({ ...proxyRequest, headers: { ...plain, ...condition } });

    const now = this.clock.now();
    const confirmed = answer.status === 304 && entry;
    const fresher = answer.headers.filter(([name]) => name.toLowerCase() !== 'content-length');
    const response = confirmed ? withHeaders(confirmed.response, fresher, ['age']) : answer;
    const keeps = !response.rest && (confirmed || proxyRequest.method === 'GET') && response.status < 500;
    const stored = keeps ? this.cache.store(proxyRequest, response, now) : undefined;
    const parameters = [status, ...(confirmed ? ['fwd-status=304'] : []), ...(stored ? ['stored'] : [])];
    return marked(conditionally(response, proxyRequest, now), parameters.join('; '));
  }
}

/** RFC 9111 §4.2 and §5.2.1 */
function reasonNotToReuse(
  entry: CacheEntry,
  asked: Map<string, string>,
  now: number,
): 'stale' | 'request' | undefined {
  const own = directivesIn(headerOf(entry.response, 'cache-control'));
  const age = ageOf(entry, now);
  const staleness = age - entry.lifetime;
  const mayBeStale = !['must-revalidate', 'proxy-revalidate', 's-maxage', 'no-cache'].some((name) =>
    own.has(name),
  );
  const tolerated =
    mayBeStale &&
    asked.has('max-stale') &&
    (asked.get('max-stale') === '' || staleness <= Number(asked.get('max-stale')));
  if (staleness >= 0 && !tolerated) return 'stale';
  // An age is rounded down, so one of 0 is in truth more than a max-age of 0.
  const tooOld = asked.has('max-age') && age >= Number(asked.get('max-age'));
  const tooShort = asked.has('min-fresh') && -staleness < Number(asked.get('min-fresh'));
  return asked.has('no-cache') || tooOld || tooShort ? 'request' : undefined;
}

/** RFC 9111 §4.3.2 */
function conditionally(response: ProxyResponse, { headers }: ProxyRequest, now: number): ProxyResponse {
  const tags = parseTagCondition(headerOf(response, 'etag') ?? '');
  const [since, modified] = [headers['if-modified-since'], headerOf(response, 'last-modified')].map((date) =>
    parseHttpDate(date, now),
  );
  const condition = headers['if-none-match'];
  const unchanged =
    condition === undefined
      ? since !== undefined && modified !== undefined && modified <= since
      : condition === '*' || (tags !== '*' && !noneMatch(parseTagCondition(condition), tags[0]));
  if (response.status !== 200 || response.rest || !unchanged) return response;
  return {
    status: 304,
    headers: response.headers.filter(([name]) => IN_A_304.includes(name.toLowerCase())),
    body: NO_BODY,
  };
}

function withHeaders(
  response: ProxyResponse,
  replacements: HeaderLine[],
  dropped: string[] = [],
): ProxyResponse {
  const names = [...replacements.map(([name]) => name.toLowerCase()), ...dropped];
  return {
    ...response,
    headers: [...response.headers.filter(([name]) => !names.includes(name.toLowerCase())), ...replacements],
  };
}

/** Each is a list to which every intermediary adds its own member, last. */
function marked(response: ProxyResponse, status: string): ProxyResponse {
  return {
    ...response,
    headers: [
      ['cache-status', [headerOf(response, 'cache-status'), `gateway; ${status}`].filter(Boolean).join(', ')],
      ...response.headers.filter(([name]) => name.toLowerCase() !== 'cache-status'),
      ['via', VIA],
    ],
  };
}

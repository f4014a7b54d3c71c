import type { Clock } from '../control/clock.ts';
import type { HeaderLine } from '../control/messages.ts';
import { noneMatch, parseTagCondition } from '../protocol/entity-tag.ts';
import { parseHttpDate } from '../protocol/http-date.ts';
import { NO_BODY } from '../protocol/message.ts';
import { Problem } from '../protocol/problem.ts';
import { ageOf, directivesIn, type Entry, headerOf, SharedCache } from './cache.ts';
import { type Relayed, VIA, type Visit } from './relay.ts';

const SAFE = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'];
/** RFC 9110 §15.4.5 */
const IN_A_304 = ['content-location', 'date', 'etag', 'vary', 'cache-control', 'expires', 'age'];

/** A reverse proxy with a shared cache (RFC 9111), which reports what it did in Cache-Status (RFC 9211). */
export class Gateway {
  constructor(
    private readonly forward: (visit: Visit) => Promise<Relayed>,
    private readonly clock: Clock,
    readonly cache = new SharedCache(),
  ) {}

  async handle(visit: Visit): Promise<Relayed> {
    const { method, headers } = visit;
    // PURGE is no standard. Many CDNs and proxies take it.
    if (method === 'PURGE') {
      this.cache.invalidate(visit.target);
      return { status: 204, headers: [], body: NO_BODY };
    }
    if (method !== 'GET' && method !== 'HEAD') return marked(await this.#passThrough(visit), 'fwd=method');
    if (headers.range ?? headers['if-match'] ?? headers['if-unmodified-since'])
      return marked(await this.forward(visit), 'fwd=bypass');

    const now = this.clock.now();
    const found = this.cache.find(visit);
    const asked = directivesIn(headers['cache-control']);
    const why = typeof found === 'string' ? found : reasonNotToReuse(found, asked, now);
    if (typeof found !== 'string' && why === undefined) {
      const age = ageOf(found, now);
      return marked(
        conditionally(withHeaders(found.response, [['age', String(age)]]), visit, now),
        `hit; ttl=${found.lifetime - age}`,
      );
    }
    if (asked.has('only-if-cached'))
      throw new Problem(
        504,
        'The cache has nothing that it may reuse, and only-if-cached forbids asking the server.',
      );
    return this.#refresh(visit, typeof found === 'string' ? undefined : found, `fwd=${why}`);
  }

  /** RFC 9111 §4.4: a write that succeeds makes what is stored for its target, and its Location, out of date. */
  async #passThrough(visit: Visit): Promise<Relayed> {
    const response = await this.forward(visit);
    if (SAFE.includes(visit.method) || response.status >= 400) return response;
    for (const target of [
      visit.target,
      headerOf(response, 'location'),
      headerOf(response, 'content-location'),
    ]) {
      if (target?.startsWith('/')) this.cache.invalidate(target);
    }
    return response;
  }

  /** RFC 9111 §4.3. The cache asks with its own validators, and then answers the client's condition itself. */
  async #refresh(visit: Visit, entry: Entry | undefined, status: string): Promise<Relayed> {
    const { 'if-none-match': _tag, 'if-modified-since': _date, ...plain } = visit.headers;
    const [tag, date] = entry
      ? [headerOf(entry.response, 'etag'), headerOf(entry.response, 'last-modified')]
      : [];
    const condition = tag ? { 'if-none-match': tag } : date ? { 'if-modified-since': date } : {};
    const answer = await this.forward({ ...visit, headers: { ...plain, ...condition } });

    const now = this.clock.now();
    const confirmed = answer.status === 304 && entry;
    const fresher = answer.headers.filter(([name]) => name.toLowerCase() !== 'content-length');
    const response = confirmed ? withHeaders(confirmed.response, fresher, ['age']) : answer;
    const keeps = !response.rest && (confirmed || visit.method === 'GET') && response.status < 500;
    const stored = keeps ? this.cache.store(visit, response, now) : undefined;
    const parameters = [status, ...(confirmed ? ['fwd-status=304'] : []), ...(stored ? ['stored'] : [])];
    return marked(conditionally(response, visit, now), parameters.join('; '));
  }
}

/** RFC 9111 §4.2 and §5.2.1 */
function reasonNotToReuse(
  entry: Entry,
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
function conditionally(response: Relayed, { headers }: Visit, now: number): Relayed {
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

function withHeaders(response: Relayed, replacements: HeaderLine[], dropped: string[] = []): Relayed {
  const names = [...replacements.map(([name]) => name.toLowerCase()), ...dropped];
  return {
    ...response,
    headers: [...response.headers.filter(([name]) => !names.includes(name.toLowerCase())), ...replacements],
  };
}

/** Each is a list to which every intermediary adds its own member, last. */
function marked(response: Relayed, status: string): Relayed {
  return {
    ...response,
    headers: [
      ['cache-status', [headerOf(response, 'cache-status'), `gateway; ${status}`].filter(Boolean).join(', ')],
      ...response.headers.filter(([name]) => name.toLowerCase() !== 'cache-status'),
      ['via', VIA],
    ],
  };
}

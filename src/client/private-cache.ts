import CachePolicy from 'http-cache-semantics';
import { listMembers } from '../http/entity-tag.ts';
import { directivesOf } from '../http/fields.ts';
import {
  type Exchange,
  type Header,
  headerValue,
  isNamed,
  type Request,
  type Response,
} from '../http/message.ts';
import { urlOf } from '../http/target.ts';

interface StoredResponse {
  request: Request;
  response: Response;
  /** In seconds. */
  lifetime: number;
  storedAt: number;
}

/** `age` and `lifetime` are in seconds. */
export type Advice =
  | { kind: 'fresh'; response: Response; age: number; lifetime: number }
  | { kind: 'revalidate'; request: Request; age: number; lifetime: number }
  | { kind: 'miss' };

const MAX_COPIES = 200;
const LARGEST_BODY = 1024 * 1024;

/** A cache for one user, as a browser has (RFC 9111). `now` is the clock of the server's world. */
export class PrivateCache {
  #copies: StoredResponse[] = [];

  advise(request: Request, now: number): Advice {
    // A condition that the learner wrote is theirs to see answered.
    const isOwn = request.headers.some(({ name }) => /^(if-|range$)/i.test(name));
    const copy = request.method === 'GET' && !isOwn ? this.#find(request) : undefined;
    if (!copy) return { kind: 'miss' };

    const { response, lifetime } = copy;
    const age =
      (Number(headerValue(response, 'age')) || 0) + Math.max(0, Math.floor((now - copy.storedAt) / 1000));
    const asked = directivesOf(request);
    const mayBeStale =
      asked.has('max-stale') &&
      !['must-revalidate', 'no-cache'].some((name) => directivesOf(response).has(name));
    const slack = mayBeStale ? Number(asked.get('max-stale') || Number.POSITIVE_INFINITY) : 0;
    const limit = Math.min(
      lifetime + slack - Number(asked.get('min-fresh') ?? 0),
      Number(asked.get('max-age') ?? Number.POSITIVE_INFINITY),
    );
    if (age < limit && !asked.has('no-cache')) {
      return {
        kind: 'fresh',
        age,
        lifetime,
        response: { ...response, headers: replaced(response.headers, [{ name: 'age', value: String(age) }]) },
      };
    }
    const [tag, date] = [headerValue(response, 'etag'), headerValue(response, 'last-modified')];
    const condition = tag
      ? [{ name: 'If-None-Match', value: tag }]
      : date
        ? [{ name: 'If-Modified-Since', value: date }]
        : [];
    return {
      kind: 'revalidate',
      age,
      lifetime,
      request: {
        ...request,
        headers: [...request.headers, ...condition.map((header) => ({ ...header, added: true }))],
      },
    };
  }

  /** Takes in what came of `request`, as it was before any condition was added. Says whether a copy is now kept. */
  learn(request: Request, { response }: Exchange, revalidating: boolean, now: number): boolean {
    if (request.method !== 'GET') {
      // §4.4
      const wrote = !['HEAD', 'OPTIONS', 'QUERY'].includes(request.method) && response.status < 400;
      if (wrote) this.#copies = this.#copies.filter((copy) => urlOf(copy.request) !== urlOf(request));
      return false;
    }
    const old = this.#find(request);
    if (
      response.status >= 500 ||
      response.status === 206 ||
      response.status === 412 ||
      (response.status === 304 && !revalidating)
    )
      return false;
    // §4.3.4: a 304 freshens the stored headers, and the age starts again.
    const headers = response.headers.filter((header) => !isNamed(header, 'content-length'));
    const current =
      old && response.status === 304
        ? {
            ...old.response,
            headers: replaced(
              old.response.headers.filter((header) => !isNamed(header, 'age')),
              headers,
            ),
          }
        : response;

    const plain = ({ headers: all }: { headers: Header[] }) =>
      Object.fromEntries(
        all.map(({ name }) => [
          name.toLowerCase(),
          isNamed({ name, value: '' }, 'cache-control')
            ? headerValue({ headers: all }, name)?.toLowerCase()
            : headerValue({ headers: all }, name),
        ]),
      );
    const policy = new CachePolicy(
      { method: 'GET', headers: plain(request) },
      { status: current.status, headers: plain(current) },
      { shared: false, cacheHeuristic: 0, immutableMinTimeToLive: 0 },
    );
    const lifetime = Math.floor(policy.maxAge());
    const isUseful =
      lifetime > 0 || (headerValue(current, 'etag') ?? headerValue(current, 'last-modified')) !== undefined;
    const keeps =
      policy.storable() &&
      isUseful &&
      !current.flaw &&
      current.body.length <= LARGEST_BODY &&
      !headerValue(current, 'vary')?.includes('*');
    this.#copies = [
      ...(keeps ? [{ request, response: current, lifetime, storedAt: now }] : []),
      ...this.#copies.filter((copy) => copy !== old),
    ].slice(0, MAX_COPIES);
    return keeps;
  }

  /** §4.1 */
  #find(request: Request): StoredResponse | undefined {
    const agrees = (copy: StoredResponse) => (name: string) =>
      headerValue(copy.request, name) === headerValue(request, name);
    return this.#copies.find(
      (copy) =>
        urlOf(copy.request) === urlOf(request) &&
        listMembers(headerValue(copy.response, 'vary') ?? '').every(agrees(copy)),
    );
  }
}

function replaced(headers: Header[], fresher: Header[]): Header[] {
  return [...headers.filter((header) => !fresher.some(({ name }) => isNamed(header, name))), ...fresher];
}

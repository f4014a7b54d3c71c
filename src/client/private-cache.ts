import { listMembers } from '../http/entity-tag.ts';
import { directivesOf } from '../http/fields.ts';
import { ageValue, apparentAge, freshnessLifetime, isCacheable } from '../http/freshness.ts';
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
  initialAge: number;
  storedAt: number;
}

/** `age` and `lifetime` are in seconds. */
export type Advice =
  | { kind: 'fresh'; response: Response; age: number; lifetime: number }
  | { kind: 'revalidate'; request: Request; age: number; lifetime: number }
  | { kind: 'miss' };

const MAX_COPIES = 200;
const MAX_BODY_BYTES = 1024 * 1024;
/** These answer a request's range or precondition, so they cannot stand for the resource. */
const REQUEST_SPECIFIC = [206, 304, 412, 416];

/** A cache for one user, as a browser has (RFC 9111). `now` is the clock of the server's world. */
export class PrivateCache {
  #copies: StoredResponse[] = [];

  advise(request: Request, now: number): Advice {
    // A condition that the learner wrote is theirs to see answered.
    const isOwn = request.headers.some(({ name }) => /^(if-|range$)/i.test(name));
    const copy = request.method === 'GET' && !isOwn ? this.#find(request) : undefined;
    if (!copy) return { kind: 'miss' };

    const { response, lifetime } = copy;
    const age = copy.initialAge + Math.max(0, Math.floor((now - copy.storedAt) / 1000));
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
  learn(request: Request, { response, durationMs }: Exchange, revalidating: boolean, now: number): boolean {
    if (request.method !== 'GET') {
      // §4.4
      const wrote = !['HEAD', 'OPTIONS', 'QUERY'].includes(request.method) && response.status < 400;
      if (wrote) this.#copies = this.#copies.filter((copy) => urlOf(copy.request) !== urlOf(request));
      return false;
    }
    const old = this.#find(request);
    const isConfirmed = old !== undefined && revalidating && response.status === 304;
    if (REQUEST_SPECIFIC.includes(response.status) && !isConfirmed) return false;
    const current = isConfirmed ? freshened(old.response, response) : response;
    const lifetime = directivesOf(current).has('no-cache') ? 0 : (freshnessLifetime(current, now) ?? 0);
    const keeps = isWorthStoring(request, current, lifetime);
    // A server error says nothing of the resource, so the old copy stays.
    if (!keeps && response.status >= 500) return false;

    this.#copies = this.#copies.filter((copy) => copy !== old);
    if (!keeps) return false;
    // §4.2.3
    const correctedAge = ageValue(current) + Math.floor(durationMs / 1000);
    const initialAge = Math.max(apparentAge(current, now), correctedAge);
    const copy = { request, response: current, lifetime, initialAge, storedAt: now };
    this.#copies = [copy, ...this.#copies].slice(0, MAX_COPIES);
    return true;
  }

  storedFor(request: Request): Response | undefined {
    return this.#find(request)?.response;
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

/** §3, for a response that is whole, small enough, and of use to a later request. */
function isWorthStoring(request: Request, response: Response, lifetime: number): boolean {
  const isForbidden = directivesOf(request).has('no-store') || directivesOf(response).has('no-store');
  if (isForbidden || !isCacheable(response)) return false;
  if (response.flaw || response.body.length > MAX_BODY_BYTES) return false;
  if (headerValue(response, 'vary')?.includes('*')) return false;
  const validator = headerValue(response, 'etag') ?? headerValue(response, 'last-modified');
  return lifetime > 0 || validator !== undefined;
}

/** §4.3.4: a 304 updates the stored headers, and the age starts again. */
function freshened(stored: Response, notModified: Response): Response {
  const kept = stored.headers.filter((header) => !isNamed(header, 'age') && !isNamed(header, 'date'));
  const updates = notModified.headers.filter((header) => !isNamed(header, 'content-length'));
  return { ...stored, headers: replaced(kept, updates) };
}

function replaced(headers: Header[], fresher: Header[]): Header[] {
  return [...headers.filter((header) => !fresher.some(({ name }) => isNamed(header, name))), ...fresher];
}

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
export type CacheLookup =
  | { kind: 'fresh'; response: Response; age: number; lifetime: number }
  | { kind: 'revalidate'; request: Request; age: number; lifetime: number }
  | { kind: 'miss' };

const MAX_ENTRIES = 200;
const MAX_STORED_BODY_BYTES = 1024 * 1024;
/** These answer a request's range or precondition, so they cannot stand for the resource. */
const REQUEST_SPECIFIC_STATUSES = [206, 304, 412, 416];

/** A cache for one user, as a browser has (RFC 9111). `now` is the sandbox's clock for its responses, and real time for others. */
export class PrivateCache {
  #entries: StoredResponse[] = [];

  lookUpRequest(request: Request, now: number): CacheLookup {
    // A precondition or range that the learner wrote goes to the server, so that they see its answer.
    const hasOwnCondition = request.headers.some(({ name }) => /^(if-|range$)/i.test(name));
    const entry = request.method === 'GET' && !hasOwnCondition ? this.#find(request) : undefined;
    if (!entry) return { kind: 'miss' };

    const { response, lifetime } = entry;
    const age = entry.initialAge + Math.max(0, Math.floor((now - entry.storedAt) / 1000));
    const requestDirectives = directivesOf(request);
    const mayBeStale =
      requestDirectives.has('max-stale') &&
      !['must-revalidate', 'no-cache'].some((name) => directivesOf(response).has(name));
    const maxStale = mayBeStale ? Number(requestDirectives.get('max-stale') || Number.POSITIVE_INFINITY) : 0;
    const limit = Math.min(
      lifetime + maxStale - Number(requestDirectives.get('min-fresh') ?? 0),
      Number(requestDirectives.get('max-age') ?? Number.POSITIVE_INFINITY),
    );
    if (age < limit && !requestDirectives.has('no-cache')) {
      return {
        kind: 'fresh',
        age,
        lifetime,
        response: {
          ...response,
          headers: replaceHeaders(response.headers, [{ name: 'age', value: String(age) }]),
        },
      };
    }
    const headers = [...request.headers, ...conditionalHeaders(response)];
    return { kind: 'revalidate', age, lifetime, request: { ...request, headers } };
  }

  /** Updates the cache from a response. `request` is as it was before any validator was added. Returns whether it stored. */
  learn(request: Request, { response, durationMs }: Exchange, revalidating: boolean, now: number): boolean {
    if (request.method !== 'GET') {
      // §4.4
      const invalidates = !['HEAD', 'OPTIONS', 'QUERY'].includes(request.method) && response.status < 400;
      if (invalidates)
        this.#entries = this.#entries.filter((entry) => urlOf(entry.request) !== urlOf(request));
      return false;
    }
    const old = this.#find(request);
    const isConfirmed = old !== undefined && revalidating && response.status === 304;
    if (REQUEST_SPECIFIC_STATUSES.includes(response.status) && !isConfirmed) return false;
    const current = isConfirmed ? freshened(old.response, response) : response;
    const lifetime = directivesOf(current).has('no-cache') ? 0 : (freshnessLifetime(current, now) ?? 0);
    const shouldStore = isWorthStoring(request, current, lifetime);
    // A server error says nothing of the resource, so the old entry stays.
    if (!shouldStore && response.status >= 500) return false;

    this.#entries = this.#entries.filter((entry) => entry !== old);
    if (!shouldStore) return false;
    // §4.2.3
    const correctedAge = ageValue(current) + Math.floor(durationMs / 1000);
    const initialAge = Math.max(apparentAge(current, now), correctedAge);
    const entry = { request, response: current, lifetime, initialAge, storedAt: now };
    this.#entries = [entry, ...this.#entries].slice(0, MAX_ENTRIES);
    return true;
  }

  storedFor(request: Request): Response | undefined {
    return this.#find(request)?.response;
  }

  /** §4.1 */
  #find(request: Request): StoredResponse | undefined {
    return this.#entries.find((entry) => {
      if (urlOf(entry.request) !== urlOf(request)) return false;
      const varyNames = listMembers(headerValue(entry.response, 'vary') ?? '');
      return varyNames.every((name) => headerValue(entry.request, name) === headerValue(request, name));
    });
  }
}

/** §4.3.1: the precondition that validates a stored response. */
function conditionalHeaders(stored: Response): Header[] {
  const etag = headerValue(stored, 'etag');
  if (etag) return [{ name: 'If-None-Match', value: etag, added: true }];
  const lastModified = headerValue(stored, 'last-modified');
  if (lastModified) return [{ name: 'If-Modified-Since', value: lastModified, added: true }];
  return [];
}

/** §3, for a response that is whole, small enough, and of use to a later request. */
function isWorthStoring(request: Request, response: Response, lifetime: number): boolean {
  const isForbidden = directivesOf(request).has('no-store') || directivesOf(response).has('no-store');
  if (isForbidden || !isCacheable(response)) return false;
  if (response.flaw || response.body.length > MAX_STORED_BODY_BYTES) return false;
  if (headerValue(response, 'vary')?.includes('*')) return false;
  const validator = headerValue(response, 'etag') ?? headerValue(response, 'last-modified');
  return lifetime > 0 || validator !== undefined;
}

/** §4.3.4: a 304 updates the stored headers, and the age starts again. */
function freshened(stored: Response, notModified: Response): Response {
  const kept = stored.headers.filter((header) => !isNamed(header, 'age') && !isNamed(header, 'date'));
  const updates = notModified.headers.filter((header) => !isNamed(header, 'content-length'));
  return { ...stored, headers: replaceHeaders(kept, updates) };
}

function replaceHeaders(headers: Header[], fresher: Header[]): Header[] {
  return [...headers.filter((header) => !fresher.some(({ name }) => isNamed(header, name))), ...fresher];
}

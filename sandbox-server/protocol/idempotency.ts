import { createHash } from 'node:crypto';
import type { Json } from '../control/messages.ts';
import { BoundedMap } from './bounded-map.ts';
import { LIMITS } from './limits.ts';
import { type Incoming, isObject, type Outgoing } from './message.ts';
import { Problem } from './problem.ts';

const LIFETIME_MS = 24 * 3_600_000;

interface KeyRecord {
  fingerprint: string;
  at: number;
  /** Undefined while the first request is still being carried out. */
  response?: Outgoing;
}

/** Idempotency-Key, as its Internet-Draft describes it. It applies to every POST and PATCH. */
export class IdempotencyKeys {
  readonly #records = new BoundedMap<KeyRecord>(LIMITS.idempotencyKeys);

  reset(): void {
    this.#records.clear();
  }

  /** The key is claimed before anything is awaited, so of two requests that race, one acts. */
  async once(request: Incoming, execute: () => Promise<Outgoing>): Promise<Outgoing> {
    const key = idempotencyKeyOf(request);
    if (key === undefined) return execute();
    const fingerprint = fingerprintOf(request);
    const earlier = this.#records.get(key);
    if (earlier && request.now - earlier.at < LIFETIME_MS) {
      if (earlier.fingerprint !== fingerprint)
        throw new Problem('key-reused', 'This Idempotency-Key was used for a different request.');
      if (!earlier.response)
        throw new Problem(
          'key-in-flight',
          'The first request with this Idempotency-Key is still being carried out.',
          { headers: { 'retry-after': '1' } },
        );
      return { ...earlier.response, headers: { ...earlier.response.headers, 'idempotent-replayed': 'true' } };
    }

    const record = { fingerprint, at: request.now };
    this.#records.set(key, record, 0);
    try {
      const response = await execute();
      if (this.#records.get(key) === record)
        this.#records.set(key, { ...record, response }, response.body?.length ?? 0);
      return response;
    } catch (error) {
      // A request that was refused did nothing, so its key stays free for the corrected one.
      this.#records.delete(key);
      throw error;
    }
  }
}

/** The draft makes it a quoted string. Most APIs take it bare, so both mean the same key. */
function idempotencyKeyOf({ method, headers, query }: Incoming): string | undefined {
  const value = headers['idempotency-key'];
  const isKeyedMethod = method === 'POST' || method === 'PATCH';
  const isDryRun = query.get('validateOnly') === 'true';
  if (typeof value !== 'string' || !isKeyedMethod || isDryRun) return undefined;
  const key = value.replace(/^"(.*)"$/, '$1');
  if (!/^[ !#-~]{1,255}$/.test(key))
    throw new Problem(400, 'An Idempotency-Key is 1 to 255 ASCII characters, with no quote among them.');
  return key;
}

/** JSON that differs only in spacing or the order of its members is the same request. */
function fingerprintOf({ method, path, query, body, form, caller }: Incoming): string {
  const sortMembers = (_key: string, value: Json) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  const hash = createHash('sha256').update(`${caller?.username} ${method} ${path}?${query}\n`);
  try {
    // A multipart body has a new boundary each time it is built.
    if (Array.isArray(form))
      for (const { content, ...metadata } of form)
        hash.update(JSON.stringify([metadata, content.length])).update(content);
    else hash.update(JSON.stringify(JSON.parse(body.toString()), sortMembers));
  } catch {
    hash.update(body);
  }
  return hash.digest('hex');
}

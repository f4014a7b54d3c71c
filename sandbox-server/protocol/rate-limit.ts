import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '../control/clock.ts';
import { withHeaders } from './middleware.ts';
import { Problem } from './problem.ts';
import type { Middleware } from './resource.ts';

interface RateLimitPolicy {
  name: string;
  requests: number;
  seconds: number;
  /** A fixed window counts from the last reset of the clock. A sliding one looks back from now. */
  window: 'fixed' | 'sliding';
  /** What happens to a request over the limit: one of two problem types, or throttling. */
  past: 'rate-limited' | 'quota-used' | 'slowed';
}

const THROTTLE_MS = 600;

/** One route's rate limit. Every client is on this computer, so they all share it. */
export class RateLimit {
  #requestTimes: number[] = [];

  constructor(
    private readonly policy: RateLimitPolicy,
    private readonly clock: Clock,
  ) {}

  reset(): void {
    this.#requestTimes = [];
  }

  readonly around: Middleware = async (request, next) => {
    if (request.method === 'OPTIONS') return next(request);
    const { name, requests, seconds, window, past } = this.policy;
    const now = this.clock.elapsed;
    const windowMs = seconds * 1000;
    const windowStart = window === 'fixed' ? now - (now % windowMs) : now - windowMs + 1;
    this.#requestTimes = this.#requestTimes.filter((time) => time >= windowStart);
    const isAllowed = this.#requestTimes.length < requests;
    if (isAllowed) this.#requestTimes.push(now);

    const countedFrom = window === 'fixed' ? windowStart : (this.#requestTimes[0] ?? now);
    const resetSeconds = Math.ceil((countedFrom + windowMs - now) / 1000);
    const remaining = requests - this.#requestTimes.length;
    // The first three are a convention. The other two are draft-ietf-httpapi-ratelimit-headers-10.
    const headers = {
      'x-ratelimit-limit': String(requests),
      'x-ratelimit-remaining': String(remaining),
      'x-ratelimit-reset': String(Math.ceil(request.now / 1000) + resetSeconds),
      'ratelimit-policy': `"${name}";q=${requests};w=${seconds}`,
      ratelimit: `"${name}";r=${remaining};t=${resetSeconds}`,
    };
    if (isAllowed) return withHeaders(next(request), headers);
    if (past !== 'slowed')
      throw new Problem(past, `You may send ${requests} of these in ${seconds} seconds.`, {
        headers: { 'retry-after': String(resetSeconds), ...headers },
      });
    await sleep(THROTTLE_MS);
    return withHeaders(next(request), { 'x-throttled-ms': String(THROTTLE_MS), ...headers });
  };
}

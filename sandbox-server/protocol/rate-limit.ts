import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '../control/clock.ts';
import { withHeaders } from './around.ts';
import { Problem } from './problem.ts';
import type { Around } from './resource.ts';

interface RateLimitPolicy {
  name: string;
  requests: number;
  seconds: number;
  /** A fixed window counts from the last reset of the clock. A sliding one looks back from now. */
  window: 'fixed' | 'sliding';
  past: 'rate-limited' | 'quota-used' | 'slowed';
}

const SLOWED_MS = 600;

/** One route's allowance. Every client is on this computer, so they all share it. */
export class RateLimit {
  #times: number[] = [];

  constructor(
    private readonly policy: RateLimitPolicy,
    private readonly clock: Clock,
  ) {}

  reset(): void {
    this.#times = [];
  }

  readonly around: Around = async (request, next) => {
    if (request.method === 'OPTIONS') return next(request);
    const { name, requests, seconds, window, past } = this.policy;
    const [now, length] = [this.clock.elapsed, seconds * 1000];
    const opened = window === 'fixed' ? now - (now % length) : now - length + 1;
    this.#times = this.#times.filter((time) => time >= opened);
    const admitted = this.#times.length < requests;
    if (admitted) this.#times.push(now);

    const wait = Math.ceil(((window === 'fixed' ? opened : (this.#times[0] ?? now)) + length - now) / 1000);
    const remaining = requests - this.#times.length;
    // The first three are a convention. The other two are draft-ietf-httpapi-ratelimit-headers-10.
    const headers = {
      'x-ratelimit-limit': String(requests),
      'x-ratelimit-remaining': String(remaining),
      'x-ratelimit-reset': String(Math.ceil(request.now / 1000) + wait),
      'ratelimit-policy': `"${name}";q=${requests};w=${seconds}`,
      ratelimit: `"${name}";r=${remaining};t=${wait}`,
    };
    if (admitted) return withHeaders(next(request), headers);
    if (past !== 'slowed')
      throw new Problem(past, `You may send ${requests} of these in ${seconds} seconds.`, {
        headers: { 'retry-after': String(wait), ...headers },
      });
    await sleep(SLOWED_MS);
    return withHeaders(next(request), { 'x-throttled-ms': String(SLOWED_MS), ...headers });
  };
}

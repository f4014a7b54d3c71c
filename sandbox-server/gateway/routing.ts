import type { Clock } from '../control/clock.ts';
import { cookiesOf } from '../protocol/cookies.ts';
import { Problem } from '../protocol/problem.ts';
import type { ProxyRequest, ProxyResponse } from './relay.ts';

export const COURIER_TIMEOUT_MS = 800;
const MAX_FAILURES = 4;
const CIRCUIT_OPEN_MS = 600_000;

export type Instance = 'a' | 'b';
export type Send = (proxyRequest: ProxyRequest, to: Instance, timeoutMs?: number) => Promise<ProxyResponse>;

export function isBalanced({ target }: ProxyRequest): boolean {
  return target.startsWith('/cluster/');
}

export function isForCourier({ target }: ProxyRequest): boolean {
  return /^\/shipments\b/.test(target);
}

/** Where the gateway sends each request, when it is in front of the shop. */
export class Routing {
  #roundRobinCount = 0;
  #failures = 0;
  #circuitOpenUntil = 0;

  constructor(
    private readonly clock: Clock,
    private readonly balancing: () => { instances: Instance[]; sticky: boolean },
  ) {}

  reset(): void {
    this.#roundRobinCount = 0;
    this.#failures = 0;
    this.#circuitOpenUntil = 0;
  }

  forward(proxyRequest: ProxyRequest, send: Send): Promise<ProxyResponse> {
    if (isForCourier(proxyRequest)) return this.#toCourier(proxyRequest, send);
    return send(proxyRequest, isBalanced(proxyRequest) ? this.#pickInstance(proxyRequest) : 'a');
  }

  /** A circuit breaker: after repeated failures, requests are refused for a while and not forwarded. */
  async #toCourier(proxyRequest: ProxyRequest, send: Send): Promise<ProxyResponse> {
    const seconds = Math.ceil((this.#circuitOpenUntil - this.clock.now()) / 1000);
    if (seconds > 0) {
      throw new Problem(
        503,
        'The courier service keeps failing, so the gateway is not passing requests on to it.',
        {
          headers: { 'retry-after': String(seconds) },
        },
      );
    }
    try {
      const response = await send(proxyRequest, 'a', COURIER_TIMEOUT_MS);
      this.#failures = 0;
      return response;
    } catch (error) {
      if (++this.#failures >= MAX_FAILURES) this.#circuitOpenUntil = this.clock.now() + CIRCUIT_OPEN_MS;
      throw error;
    }
  }

  /** Round robin. A sticky balancer keeps to the instance that the session's id starts with. */
  #pickInstance(proxyRequest: ProxyRequest): Instance {
    const { instances, sticky } = this.balancing();
    const stickyInstance = sticky
      ? instances.find((name) => cookiesOf(proxyRequest).get('visit')?.startsWith(`${name}.`))
      : undefined;
    const instance = stickyInstance ?? instances[this.#roundRobinCount++ % instances.length];
    if (!instance) throw new Problem(503, 'The gateway has no instance to send this to.');
    return instance;
  }
}

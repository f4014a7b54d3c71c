import type { Clock } from '../../control/clock.ts';
import type { Json } from '../../control/messages.ts';
import { jsonResponse } from '../../protocol/handler-helpers.ts';
import { RateLimit } from '../../protocol/rate-limit.ts';
import type { Resource } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';

const HOURLY = { name: 'hourly', requests: 5, seconds: 3600 };

/** The only rate-limited routes. Windows are long, so that one does not reset while the learner reads. */
export function rateLimitedRoutes(shop: Shop, clock: Clock): Resource[] {
  const route = (
    path: string,
    policy: ConstructorParameters<typeof RateLimit>[0],
    value: Json,
  ): Resource => ({
    path,
    around: shop.registerResettable(new RateLimit(policy, clock)).around,
    handlers: { GET: () => jsonResponse(200, value) },
  });
  return [
    route('/tracking', { ...HOURLY, window: 'fixed', past: 'rate-limited' }, { parcel: 'in transit' }),
    route('/postage', { ...HOURLY, window: 'sliding', past: 'rate-limited' }, { postage: 495 }),
    route(
      '/forecast',
      { name: 'daily', requests: 8, seconds: 86_400, window: 'fixed', past: 'quota-used' },
      { ordersTomorrow: 14 },
    ),
    route(
      '/suggestions',
      { ...HOURLY, requests: 2, window: 'sliding', past: 'slowed' },
      { productIds: [3, 8] },
    ),
  ];
}

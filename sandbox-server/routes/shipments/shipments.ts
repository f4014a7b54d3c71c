import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { COURIER_TIMEOUT_MS } from '../../gateway/routing.ts';
import { withMiddleware } from '../../protocol/middleware.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Middleware, Resource, Shape } from '../../protocol/resource.ts';
import { setting } from '../../store/settings.ts';
import type { Shop } from '../../store/shop.ts';
import { crud, numericId } from '../crud.ts';

export const shipmentSchema = z.strictObject({
  orderId: z.int().min(1),
  note: z.string().max(200).default(''),
});
const shape: Shape = { name: 'shipment', fields: { id: 'number', orderId: 'number', note: 'text' } };

/** The courier's service, which fails as `/settings/courier` tells it to. */
export function shipments({ shipments: table, settings }: Shop): Resource[] {
  const injectFault: Middleware = async (request, next) => {
    const { fault, times } = setting(settings, 'courier');
    if (fault === 'none' || request.method === 'OPTIONS') return next(request);
    if (times !== null) {
      const remaining = times > 1 ? { fault, times: times - 1 } : { fault: 'none', times: null };
      settings.save({ id: 'courier', ...remaining }, request.now);
    }
    if (fault === 'error')
      throw new Problem(500, 'The courier service failed.', { cause: 'The fault set at /settings/courier' });
    if (fault === 'crash') return { status: 500, headers: {}, dropped: true };
    // The request takes effect, but its response comes after the gateway has timed out.
    return next(request).finally(() => sleep(COURIER_TIMEOUT_MS * 1.5));
  };
  const [list, , item] = crud({
    table,
    shape,
    schema: shipmentSchema,
    parseId: numericId,
    newId: () => table.nextId,
    build: (id, fields) => ({ id, ...fields }),
  });
  return [withMiddleware(injectFault, list), withMiddleware(injectFault, item)];
}

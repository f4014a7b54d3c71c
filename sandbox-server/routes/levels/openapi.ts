import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { ORDER_STATUSES } from '../../store/records.ts';

const OrderSummary = z
  .object({ id: serialId, status: z.enum(ORDER_STATUSES), total: z.int() })
  .meta({ id: 'OrderSummary' });

const ActionResult = z
  .union([
    z.object({ ok: z.literal(true), order: OrderSummary }),
    z.object({ ok: z.literal(false), error: z.string() }),
  ])
  .meta({ id: 'ActionResult' });

const tunnel = { accepts: [JSON_TYPE], returns: ActionResult };

export const operations: Operations = {
  'POST /levels/0': {
    summary: 'Act on an order at level 0',
    body: z.object({ action: z.enum(['getOrder', 'cancelOrder']), id: z.int() }),
    ...tunnel,
  },
  'POST /levels/1/orders/:id': {
    summary: 'Act on an order at level 1',
    body: z.object({ action: z.enum(['get', 'cancel']) }),
    ...tunnel,
  },
  'GET /levels/2/orders/:id': { summary: 'Get an order at level 2', returns: OrderSummary },
  'PATCH /levels/2/orders/:id': {
    summary: 'Change an order at level 2',
    returns: OrderSummary,
    errors: [409],
  },
};

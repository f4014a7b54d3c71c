import * as z from 'zod';
import type { Json } from '../../control/messages.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { jsonResponse, parseRequestBody } from '../../protocol/handler-helpers.ts';
import { MERGE_PATCH_TYPE } from '../../protocol/merge-patch.ts';
import { type Incoming, isObject } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import { ORDER_STATUSES, type Order } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';
import { findOrder, transitionOrder } from '../orders/transitions.ts';

const schema = z.strictObject({ status: z.enum(ORDER_STATUSES) });

function orderSummary({ id, status, total }: Order) {
  return { id, status, total };
}

/** Reading and cancelling an order, at Richardson's levels 0 to 2. `/orders` is level 3. */
export function levels(shop: Shop): Resource[] {
  /** Below level 2 HTTP is only a tunnel: the body names the action, and says whether it worked. */
  function tunnel(
    request: Incoming,
    actionNames: [read: string, cancel: string],
    orderIdOf: (call: Record<string, Json>) => Json | undefined,
  ) {
    const content = parseRequestBody(request, [JSON_TYPE]);
    const call = isObject(content) ? content : {};
    try {
      if (!actionNames.some((name) => name === call.action))
        throw new Problem(422, `action is ${actionNames.join(' or ')}.`);
      const order =
        call.action === actionNames[0]
          ? findOrder(shop, orderIdOf(call))
          : transitionOrder(shop, orderIdOf(call), 'cancelled', request.now);
      return jsonResponse(200, { ok: true, order: orderSummary(order) });
    } catch (error) {
      if (error instanceof Problem) return jsonResponse(200, { ok: false, error: error.message });
      throw error;
    }
  }

  return [
    {
      path: '/levels/0',
      handlers: { POST: (request) => tunnel(request, ['getOrder', 'cancelOrder'], ({ id }) => id) },
    },
    {
      path: '/levels/1/orders/:id',
      handlers: { POST: (request) => tunnel(request, ['get', 'cancel'], () => request.params.id) },
    },
    {
      path: '/levels/2/orders/:id',
      select: ({ params }) => ({ value: orderSummary(findOrder(shop, params.id)) }),
      actions: {
        PATCH: {
          accepts: [MERGE_PATCH_TYPE, JSON_TYPE],
          schema,
          run: ({ params, now }, content) => ({
            kind: 'updated',
            selected: {
              value: orderSummary(transitionOrder(shop, params.id, validate(schema, content).status, now)),
            },
          }),
        },
      },
    },
  ];
}

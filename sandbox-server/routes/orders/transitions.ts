import type { Json } from '../../control/messages.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import {
  NEXT_STATUSES,
  ORDER_TRANSITIONS,
  type Order,
  type OrderStatus,
  orderLinks,
} from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';

export function findOrder({ orders }: Shop, id: Json | undefined): Order {
  const order = typeof id === 'object' ? undefined : orders.get(id)?.value;
  if (!order) throw new Problem(404, 'There is no order with that id.');
  return order;
}

export function forbiddenTransition({ id, status }: Order, consequence: string): Problem {
  return new Problem('forbidden-transition', `Order ${id} is ${status}, so ${consequence}.`, {
    members: { current: status, allowed: NEXT_STATUSES[status] },
  });
}

/** Checks an order's new status, and records it as an event. */
export function recordTransition(
  { events }: Shop,
  id: number,
  current: Order | undefined,
  status: OrderStatus,
  now: number,
): void {
  if (status === current?.status) return;
  if (current && !NEXT_STATUSES[current.status].includes(status))
    throw forbiddenTransition(current, `it cannot become ${status}`);
  const change = status === 'pending' ? 'placed' : status;
  events.append({ id: events.nextId, type: `order.${change}`, orderId: id }, now);
}

export function transitionOrder(shop: Shop, id: Json | undefined, status: OrderStatus, now: number): Order {
  const order = findOrder(shop, id);
  recordTransition(shop, order.id, order, status, now);
  return shop.orders.save({ ...order, status, links: orderLinks(order.id, order.userId, status) }, now).value;
}

/** The routes behind an order's pay, ship and cancel links. Each takes a POST with no body, and answers with the order. */
export function orderTransitions(shop: Shop): Resource[] {
  return ORDER_TRANSITIONS.map(({ noun, status }) => ({
    path: `/orders/:id/${noun}`,
    actions: {
      POST: {
        run({ params, now }) {
          const order = findOrder(shop, params.id);
          if (order.status === status) throw forbiddenTransition(order, 'that has been done already');
          return { kind: 'answered', selected: { value: transitionOrder(shop, order.id, status, now) } };
        },
      },
    },
  }));
}

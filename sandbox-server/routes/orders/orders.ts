import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { type FieldError, invalidFields } from '../../protocol/validation.ts';
import { ORDER_STATUSES, type Order, type OrderItem, orderLinks } from '../../store/records.ts';
import { PRODUCT, USER } from '../../store/shapes.ts';
import type { Shop } from '../../store/shop.ts';
import type { Trash } from '../../store/trash.ts';
import { crud, numericId } from '../crud.ts';
import { forbiddenTransition, recordTransition } from './transitions.ts';

/** How many orders a problem links to, when they block a deletion. */
export const MAX_LINKED_ORDERS = 20;

export const orderSchema = z.strictObject({
  userId: z.int().min(1),
  status: z.enum(ORDER_STATUSES).default('pending'),
  items: z
    .array(z.strictObject({ productId: z.int().min(1), quantity: z.int().min(1).max(1000).default(1) }))
    .min(1)
    .max(100),
});
type Fields = z.infer<typeof orderSchema>;

export function orderShape({ users, products }: Shop): Shape {
  const withProduct = (item: OrderItem) => ({
    ...item,
    product: products.get(item.productId)?.value ?? null,
  });
  return {
    name: 'order',
    fields: {
      id: 'number',
      userId: 'number',
      status: 'text',
      items: 'other',
      total: 'number',
      links: 'other',
    },
    relations: {
      user: { shape: USER, embed: (order) => ({ ...order, user: users.get(order.userId)?.value ?? null }) },
      'items.product': {
        shape: PRODUCT,
        embed: (order) => ({ ...order, items: (order as Order).items.map(withProduct) }),
      },
    },
  };
}

export function orders(shop: Shop, trash: Trash): Resource[] {
  const table = shop.orders;
  const shape = orderShape(shop);

  function checkRestore({ id, userId, links }: Order): void {
    if (shop.users.get(userId)) return;
    throw new Problem('missing-parent', `Order ${id} belongs to user ${userId}, who is deleted.`, {
      members: { parent: `/trash${links.user}` },
    });
  }
  trash.registerCollection({ table, shape, checkRestore });

  function build(id: number, fields: Fields, current: Order | undefined, now: number): Order {
    if (current === undefined && fields.status !== 'pending') {
      throw invalidFields([{ path: ['status'], detail: 'must be pending on a new order' }]);
    }
    // An order keeps the total that was agreed, even if a product is later repriced or deleted.
    const isAmended = current?.userId !== fields.userId || !isDeepStrictEqual(current.items, fields.items);
    const total = isAmended ? orderTotal(fields, shop) : current.total;
    recordTransition(shop, id, current, fields.status, now);
    if (isAmended && current && current.status !== 'pending')
      throw forbiddenTransition(current, 'its user and items cannot change');
    return { id, ...fields, total, links: orderLinks(id, fields.userId, fields.status) };
  }

  return crud({
    table,
    shape,
    trash,
    schema: orderSchema,
    parseId: numericId,
    newId: () => table.nextId,
    build,
    derived: ['total', 'links'],
  });
}

function orderTotal({ userId, items }: Fields, { users, products }: Shop): number {
  const errors: FieldError[] = users.get(userId)
    ? []
    : [{ path: ['userId'], detail: 'is not the id of a user' }];
  let total = 0;
  for (const [index, { productId, quantity }] of items.entries()) {
    const product = products.get(productId);
    if (product) total += product.value.price * quantity;
    else errors.push({ path: ['items', index, 'productId'], detail: 'is not the id of a product' });
  }
  if (errors.length > 0) throw invalidFields(errors);
  return total;
}

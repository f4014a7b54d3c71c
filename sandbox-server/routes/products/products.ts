import * as z from 'zod';
import { Problem } from '../../protocol/problem.ts';
import { isOpen, type Product } from '../../store/records.ts';
import { PRODUCT } from '../../store/shapes.ts';
import type { Shop } from '../../store/shop.ts';
import type { Trash } from '../../store/trash.ts';
import { crud, numericId } from '../crud.ts';
import { MAX_LINKED_ORDERS } from '../orders/orders.ts';

export const productSchema = z.strictObject({
  name: z.string().trim().min(1).max(200),
  price: z.int().min(0).max(100_000_000),
  category: z.string().min(1).max(50).nullable().default(null),
  stock: z.int().min(0).max(1_000_000).default(0),
  description: z.string().max(2000).exactOptional(),
  tags: z.array(z.string().max(50)).max(20).exactOptional(),
});

export function products({ products: table, orders }: Shop, trash: Trash): ReturnType<typeof crud> {
  function checkPurge({ id }: Product): void {
    const openOrders = orders
      .all()
      .filter((order) => isOpen(order) && order.items.some(({ productId }) => productId === id));
    if (openOrders.length === 0) return;
    throw new Problem(
      'in-use',
      `Product ${id} is in an order that is pending or paid, so it cannot be purged.`,
      {
        members: { orders: openOrders.slice(0, MAX_LINKED_ORDERS).map(({ links }) => links.self) },
      },
    );
  }

  trash.registerCollection({ table, shape: PRODUCT, checkPurge });
  return crud({
    table,
    shape: PRODUCT,
    schema: productSchema,
    trash,
    parseId: numericId,
    newId: () => table.nextId,
    build: (id, fields) => ({ id, ...fields }),
  });
}

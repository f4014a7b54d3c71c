import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { listOf } from '../../protocol/lists/list.ts';
import type { Incoming } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import { isOpen, type User } from '../../store/records.ts';
import { USER } from '../../store/shapes.ts';
import type { Shop } from '../../store/shop.ts';
import type { Trash } from '../../store/trash.ts';
import { crud, numericId } from '../crud.ts';
import { MAX_LINKED_ORDERS, orderShape } from '../orders/orders.ts';

export const userSchema = z.strictObject({
  name: z.string().trim().min(1).max(200),
  email: z.email().max(254),
  city: z.string().min(1).max(100).nullable().default(null),
  version: z.int().min(1).optional(),
});

export function users(shop: Shop, trash: Trash): Resource[] {
  const { users: table, orders } = shop;
  const ordersOf = (userId: number) => orders.all().filter((order) => order.userId === userId);

  function build(
    id: number,
    { version, ...fields }: z.infer<typeof userSchema>,
    current: User | undefined,
  ): User {
    if (current && version !== undefined && version !== current.version) {
      throw new Problem(
        'stale-version',
        `You sent version ${version}, and user ${id} is at ${current.version}.`,
        {
          members: { currentVersion: current.version },
        },
      );
    }
    checkEmailUnique({ id, ...fields });
    const user = { id, ...fields, role: current?.role ?? 'customer', version: current?.version ?? 0 };
    return isDeepStrictEqual(user, current) ? user : { ...user, version: user.version + 1 };
  }

  function checkEmailUnique({ id, email }: Pick<User, 'id' | 'email'>): void {
    for (const { value: other } of table.values()) {
      if (other.id === id || other.email.toLowerCase() !== email.toLowerCase()) continue;
      throw new Problem('duplicate-email', `Another user already has ${other.email}.`, {
        members: { existing: `/users/${other.id}` },
      });
    }
  }

  function beforeDelete({ id }: User, { query, now }: Incoming): void {
    const cascades = query.get('cascade') === 'true';
    const openOrders = cascades ? [] : ordersOf(id).filter(isOpen);
    if (openOrders.length > 0) {
      throw new Problem('open-orders', `User ${id} cannot be deleted while an order is pending or paid.`, {
        members: { orders: openOrders.slice(0, MAX_LINKED_ORDERS).map((order) => order.links.self) },
      });
    }
    if (cascades) for (const order of ordersOf(id)) trash.put(orders, order.id, now);
  }

  trash.registerCollection({ table, shape: USER, checkRestore: checkEmailUnique });
  return [
    ...crud({
      table,
      shape: USER,
      schema: userSchema,
      trash,
      parseId: numericId,
      newId: () => table.nextId,
      build,
      beforeDelete,
    }),
    {
      path: '/users/:id/orders',
      select(request) {
        const user = table.get(request.params.id);
        if (!user) trash.checkNotGone(`/users/${request.params.id}`, request.now);
        return user && listOf(ordersOf(user.value.id), orderShape(shop), request);
      },
    },
  ];
}

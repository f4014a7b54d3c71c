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
import { orderShape } from '../orders/orders.ts';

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
    checkEmail({ id, ...fields });
    const user = { id, ...fields, role: current?.role ?? 'customer', version: current?.version ?? 0 };
    return isDeepStrictEqual(user, current) ? user : { ...user, version: user.version + 1 };
  }

  function checkEmail({ id, email }: Pick<User, 'id' | 'email'>): void {
    for (const { value: holder } of table.values()) {
      if (holder.id === id || holder.email.toLowerCase() !== email.toLowerCase()) continue;
      throw new Problem('duplicate-email', `Another user already has ${holder.email}.`, {
        members: { existing: `/users/${holder.id}` },
      });
    }
  }

  function beforeDelete({ id }: User, { query, now }: Incoming): void {
    const cascades = query.get('cascade') === 'true';
    const open = cascades ? [] : ordersOf(id).filter(isOpen);
    if (open.length > 0) {
      throw new Problem('open-orders', `User ${id} cannot be deleted while an order is pending or paid.`, {
        members: { orders: open.slice(0, 20).map((order) => order.links.self) },
      });
    }
    if (cascades) for (const order of ordersOf(id)) trash.put(orders, order.id, now);
  }

  trash.admit({ table, shape: USER, checkRestore: checkEmail });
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

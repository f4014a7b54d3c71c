import * as z from 'zod';
import { randomId } from '../../auth/passwords.ts';
import { listOf } from '../../protocol/lists/list.ts';
import type { Incoming } from '../../protocol/message.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { invalidFields } from '../../protocol/validation.ts';
import { PRODUCT } from '../../store/shapes.ts';
import type { Shop } from '../../store/shop.ts';
import type { Trash } from '../../store/trash.ts';
import { crud } from '../crud.ts';

export const wishListSchema = z.strictObject({
  userId: z.int().min(1),
  name: z.string().trim().min(1).max(100),
  visibility: z.enum(['private', 'shared']).default('private'),
});
const shape: Shape = {
  name: 'wish-list',
  fields: { id: 'text', userId: 'number', name: 'text', visibility: 'text', productIds: 'other' },
  searched: ['name'],
};

/** One feature designed as resources: opaque ids, one level of nesting, and sharing as a change of state. */
export function wishLists({ wishLists: table, users, products }: Shop, trash: Trash): Resource[] {
  const productIdsOf = ({ params }: Incoming) => table.get(params.id)?.value.productIds;
  const entry = ({ params }: Incoming) => ({ value: { productId: Number(params.productId) } });
  const hasProduct = (request: Incoming) =>
    productIdsOf(request)?.some((id) => String(id) === request.params.productId) ?? false;

  trash.registerCollection({ table, shape });
  const [list, , item] = crud({
    table,
    shape,
    schema: wishListSchema,
    trash,
    derived: ['productIds'],
    parseId: () => undefined,
    newId: () => `wl_${randomId(6)}`,
    build(id, fields, current) {
      if (!users.get(fields.userId))
        throw invalidFields([{ path: ['userId'], detail: 'is not the id of a user' }]);
      return { id, ...fields, productIds: current?.productIds ?? [] };
    },
  });
  return [
    list,
    item,
    {
      path: '/users/:id/wish-lists',
      select: (request) =>
        users.get(request.params.id) &&
        listOf(
          table.all().filter(({ userId }) => String(userId) === request.params.id),
          shape,
          request,
        ),
    },
    {
      path: `${table.path}/:id/products`,
      select(request) {
        const ids = productIdsOf(request);
        if (!ids) return undefined;
        const listed = products.all().filter(({ id }) => ids.includes(id));
        return listOf(listed, PRODUCT, request);
      },
    },
    {
      path: `${table.path}/:id/products/:productId`,
      select: (request) => (hasProduct(request) ? entry(request) : undefined),
      actions: {
        PUT: {
          creates: (request) =>
            productIdsOf(request) !== undefined && products.get(request.params.productId) !== undefined,
          run(request) {
            if (hasProduct(request)) return { kind: 'updated', selected: entry(request) };
            const productIds = [...(productIdsOf(request) ?? []), Number(request.params.productId)];
            table.updateFields(request.params.id, { productIds }, request.now);
            return { kind: 'created', location: request.path, selected: entry(request) };
          },
        },
        DELETE: {
          run(request) {
            const productIds = (productIdsOf(request) ?? []).filter(
              (id) => String(id) !== request.params.productId,
            );
            table.updateFields(request.params.id, { productIds }, request.now);
            return { kind: 'deleted' };
          },
        },
      },
    },
  ];
}

import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { ORDER_STATUSES } from '../../store/records.ts';
import { Product } from '../products/openapi.ts';
import { User } from '../users/openapi.ts';
import { orderSchema } from './orders.ts';

const item = z.object({
  ...orderSchema.shape.items.element.shape,
  product: Product.nullable()
    .optional()
    .describe('With expand=items.product. It is null if the product was deleted.'),
});

const links = z.object({
  self: z.string(),
  user: z.string(),
  pay: z.string().optional(),
  ship: z.string().optional(),
  cancel: z.string().optional(),
});

export const Order = z
  .object({
    id: serialId,
    userId: orderSchema.shape.userId,
    status: z.enum(ORDER_STATUSES),
    items: z.array(item),
    total: z.int().readonly(),
    links: links.readonly(),
    user: User.nullable().optional().describe('With expand=user. It is null if the user was deleted.'),
  })
  .meta({ id: 'Order' });

const expand = ['user', 'items.product'];

export const ORDER_LIST = { returns: Order, list: true, expand };

const transition = { returns: Order, errors: [409] };

export const operations: Operations = {
  ...collection('/orders', Order, { one: 'an order', expand }),
  'GET /users/:id/orders': { summary: "List a user's orders", ...ORDER_LIST },
  'POST /orders/:id/payment': { summary: 'Mark an order as paid', ...transition },
  'POST /orders/:id/dispatch': { summary: 'Ship an order', ...transition },
  'POST /orders/:id/cancellation': { summary: 'Cancel an order', ...transition },
};

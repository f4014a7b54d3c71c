import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import type { Operations } from '../../openapi/description.ts';
import { PRODUCT_LIST } from '../products/openapi.ts';
import { wishListSchema } from './wish-lists.ts';

export const WishList = z
  .object({ id: z.string().readonly(), ...wishListSchema.shape, productIds: z.array(z.int()).readonly() })
  .meta({ id: 'WishList' });

const params = { id: z.string() };
const entry = { params, returns: z.object({ productId: z.int() }) };

export const operations: Operations = {
  ...collection('/wish-lists', WishList, {
    one: 'a wish list',
    params,
    except: ['search'],
    putCreates: false,
  }),
  'GET /users/:id/wish-lists': { summary: "List a user's wish lists", returns: WishList, list: true },
  'GET /wish-lists/:id/products': { summary: 'List the products on a wish list', params, ...PRODUCT_LIST },
  'GET /wish-lists/:id/products/:productId': {
    summary: 'Learn whether a product is on a wish list',
    ...entry,
  },
  'PUT /wish-lists/:id/products/:productId': {
    summary: 'Put a product on a wish list',
    statuses: [200, 201],
    ...entry,
  },
  'DELETE /wish-lists/:id/products/:productId': {
    summary: 'Take a product off a wish list',
    params,
    statuses: [204],
  },
};

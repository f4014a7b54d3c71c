import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import type { Operations } from '../../openapi/description.ts';
import { Product, StockLevel } from '../products/openapi.ts';
import { policySchema } from './cacheable.ts';

const Policy = z.object({ id: z.string().readonly(), ...policySchema.shape }).meta({ id: 'Policy' });

export const operations: Operations = {
  ...collection('/policies', Policy, {
    one: 'a policy',
    params: { id: z.string() },
    except: ['create', 'search', 'delete'],
    putCreates: false,
  }),
  'GET /rates': {
    summary: 'Get the exchange rate',
    returns: z.object({ base: z.string(), USD: z.number() }),
  },
  'GET /opening-hours': {
    summary: 'Get the opening hours',
    returns: z.object({ weekdays: z.string(), saturday: z.string() }),
    sends: ['Expires'],
  },
  'GET /stock/:id': { summary: "Get a product's stock", returns: StockLevel },
  'GET /catalog/:id': { summary: 'Get a product', returns: Product, sparse: true },
  'PATCH /catalog/:id': { summary: 'Change a product', returns: Product, mergesPatch: true },
  'GET /basket': {
    summary: 'Get the basket of the user in the cookie',
    cookies: { user: z.string() },
    returns: z.object({ user: z.string(), items: z.array(z.string()) }),
    errors: [400],
  },
};

import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import type { ResponseHeader } from '../../openapi/headers.ts';
import { optionalString } from '../../openapi/parameters.ts';
import { serialId } from '../../openapi/schemas.ts';
import { JSON_TYPE } from '../../protocol/content.ts';

const ProductV1 = z.object({ id: serialId, name: z.string(), price: z.int() }).meta({ id: 'ProductV1' });

const ProductV2 = z
  .object({
    id: serialId,
    name: z.string(),
    price: z.object({ amount: z.int(), currency: z.string() }),
    inStock: z.boolean().optional().describe('From release 2.1.0'),
  })
  .meta({ id: 'ProductV2' });

const VERSION_1_HEADERS: ResponseHeader[] = ['API-Version', 'Deprecation', 'Sunset', 'Link'];

export const operations: Operations = {
  'GET /v1/products/:id': {
    summary: 'Get a product in version 1',
    returns: ProductV1,
    sends: VERSION_1_HEADERS,
    errors: [410],
  },
  'GET /v2/products/:id': {
    summary: 'Get a product in version 2',
    returns: ProductV2,
    sends: ['API-Version'],
  },
  'GET /api/products/:id': {
    summary: 'Get a product in the version asked for',
    query: { version: optionalString('1 or 2') },
    headers: { 'API-Version': optionalString('1 or 2') },
    returns: z.union([ProductV1, ProductV2]),
    produces: [JSON_TYPE, 'application/vnd.shop.v1+json', 'application/vnd.shop.v2+json'],
    sends: [...VERSION_1_HEADERS, 'Accept-Ranges', 'Content-Digest'],
    errors: [400, 406, 410],
  },
  'GET /changelog': {
    summary: 'List the releases',
    returns: z.object({ releases: z.array(z.object({ version: z.string(), change: z.string() })) }),
  },
};

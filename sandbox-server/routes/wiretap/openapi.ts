import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';

const Connection = z
  .object({ id: serialId, protocol: z.enum(['HTTP', 'TLS']), bytes: z.int() })
  .meta({ id: 'Connection' });

export const operations: Operations = {
  'GET /wiretap': {
    summary: 'List the connections to shop.test',
    returns: z.object({ data: z.array(Connection), meta: z.object({ total: z.int() }) }),
  },
  'GET /wiretap/:id': {
    summary: 'See the bytes of a connection',
    params: { id: z.union([z.int(), z.literal('latest')]) },
    produces: ['text/plain'],
    sends: ['X-Content-Type-Options'],
  },
  'GET /certificate.pem': {
    summary: "Get shop.test's certificate",
    produces: ['application/pem-certificate-chain'],
  },
};

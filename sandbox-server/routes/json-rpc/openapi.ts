import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { Order } from '../orders/openapi.ts';
import { Product } from '../products/openapi.ts';
import { User } from '../users/openapi.ts';

const jsonrpc = z.literal('2.0');
const id = z.union([z.string(), z.number(), z.null()]);

const RpcCall = z
  .object({
    jsonrpc,
    method: z.enum(['getProduct', 'getUser', 'getOrder', 'cancelOrder']),
    params: z.union([z.object({ id: z.int() }), z.array(z.int()).length(1)]),
    id: id.optional().describe('A call without one is a notification, and gets no response.'),
  })
  .meta({ id: 'RpcCall' });

const RpcResponse = z
  .union([
    z.object({ jsonrpc, result: z.union([Product, User, Order.omit({ links: true, user: true })]), id }),
    z.object({ jsonrpc, error: z.object({ code: z.int(), message: z.string() }), id }),
  ])
  .meta({ id: 'RpcResponse' });

export const operations: Operations = {
  'POST /rpc': {
    summary: 'Make a JSON-RPC call',
    accepts: [JSON_TYPE],
    body: z.union([RpcCall, z.array(RpcCall).min(1).max(LIMITS.batchSize)]),
    statuses: [200, 204],
    returns: z.union([RpcResponse, z.array(RpcResponse)]),
  },
};

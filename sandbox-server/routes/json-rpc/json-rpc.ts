import type { Json } from '../../control/messages.ts';
import { checkContentType, JSON_TYPE, parseContent } from '../../protocol/content.ts';
import { jsonResponse } from '../../protocol/handler-helpers.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { type Incoming, isObject, type Outgoing } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import { findOrder, transitionOrder } from '../orders/transitions.ts';

const ERROR_CODES = {
  // JSON-RPC 2.0 §5.1
  PARSE_ERROR: -32700,
  INVALID_REQUEST: -32600,
  METHOD_NOT_FOUND: -32601,
  INVALID_PARAMS: -32602,
  // Codes outside the reserved range are the application's own.
  NOT_FOUND: 1,
  REFUSED: 2,
};

function idArgument(params: Json | undefined): Json | undefined {
  if (Array.isArray(params)) return params[0];
  return isObject(params) ? params.id : undefined;
}

function rpcError(id: Json, code: number, message: string): Json {
  return { jsonrpc: '2.0', error: { code, message }, id };
}

/** JSON-RPC 2.0 over the shop's data. Each method takes an `id`, by name or as its one positional parameter. */
export function jsonRpc(shop: Shop): Resource {
  const valueOr404 = (record: { value: Json } | undefined) => {
    if (!record) throw new Problem(404, 'There is nothing with that id.');
    return record.value;
  };
  const withoutLinks = ({ links: _, ...order }: ReturnType<typeof findOrder>) => order;
  const methods = new Map<string, (id: number, now: number) => Json>([
    ['getProduct', (id) => valueOr404(shop.products.get(id))],
    ['getUser', (id) => valueOr404(shop.users.get(id))],
    ['getOrder', (id) => withoutLinks(findOrder(shop, id))],
    ['cancelOrder', (id, now) => withoutLinks(transitionOrder(shop, id, 'cancelled', now))],
  ]);

  function invoke(name: string, params: Json | undefined, id: Json, now: number): Json {
    const method = methods.get(name);
    const argument = idArgument(params);
    if (!method)
      return rpcError(
        id,
        ERROR_CODES.METHOD_NOT_FOUND,
        `Method not found. There are ${[...methods.keys()].join(', ')}.`,
      );
    if (typeof argument !== 'number')
      return rpcError(id, ERROR_CODES.INVALID_PARAMS, 'Invalid params. Send {"id": a number}.');
    try {
      return { jsonrpc: '2.0', result: method(argument, now), id };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const code = error.response.status === 404 ? ERROR_CODES.NOT_FOUND : ERROR_CODES.REFUSED;
      return rpcError(id, code, error.message);
    }
  }

  /** A call with no id is a notification, and gets no answer. */
  function handleCall(call: Json, now: number): Json[] {
    const { jsonrpc, method, params, id } = isObject(call) ? call : ({} as Record<string, Json>);
    const hasBadId = typeof id === 'boolean' || (typeof id === 'object' && id !== null);
    if (jsonrpc !== '2.0' || typeof method !== 'string' || hasBadId)
      return [
        rpcError(
          null,
          ERROR_CODES.INVALID_REQUEST,
          'Invalid Request. A call has "jsonrpc": "2.0" and a method.',
        ),
      ];
    const result = invoke(method, params, id ?? null, now);
    return id === undefined ? [] : [result];
  }

  function handle(request: Incoming): Outgoing {
    checkContentType(request, [JSON_TYPE]);
    let content: Json;
    try {
      content = parseContent(request, [JSON_TYPE]);
    } catch {
      return jsonResponse(200, rpcError(null, ERROR_CODES.PARSE_ERROR, 'Parse error'));
    }
    const batch = Array.isArray(content) && content.length > 0 ? content : undefined;
    if (batch && batch.length > LIMITS.batchSize)
      throw new Problem(413, `A batch has at most ${LIMITS.batchSize} calls.`);
    const responses = (batch ?? [content]).flatMap((call) => handleCall(call, request.now));
    if (responses.length === 0) return { status: 204, headers: {} };
    return jsonResponse(200, batch ? responses : (responses[0] ?? null));
  }

  return { path: '/rpc', handlers: { POST: handle } };
}

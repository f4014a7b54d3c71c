import type { Json } from '../../control/messages.ts';
import { checkContentType, JSON_TYPE, parseContent } from '../../protocol/content.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { type Incoming, isObject, type Outgoing } from '../../protocol/message.ts';
import { jsonResponse } from '../../protocol/plain.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import { findOrder, moveOrder } from '../orders/transitions.ts';

function failure(id: Json, code: number, message: string): Json {
  return { jsonrpc: '2.0', error: { code, message }, id };
}

/** JSON-RPC 2.0 over the shop's data. Each method takes an `id`, by name or as its one positional parameter. */
export function jsonRpc(shop: Shop): Resource {
  const found = (record: { value: Json } | undefined) => {
    if (!record) throw new Problem(404, 'There is nothing with that id.');
    return record.value;
  };
  const unlinked = ({ links: _, ...order }: ReturnType<typeof findOrder>) => order;
  const methods = new Map<string, (id: number, now: number) => Json>([
    ['getProduct', (id) => found(shop.products.get(id))],
    ['getUser', (id) => found(shop.users.get(id))],
    ['getOrder', (id) => unlinked(findOrder(shop, id))],
    ['cancelOrder', (id, now) => unlinked(moveOrder(shop, id, 'cancelled', now))],
  ]);

  function perform(name: string, params: Json | undefined, id: Json, now: number): Json {
    const method = methods.get(name);
    const argument = Array.isArray(params) ? params[0] : isObject(params) ? params.id : undefined;
    if (!method) return failure(id, -32601, `Method not found. There are ${[...methods.keys()].join(', ')}.`);
    if (typeof argument !== 'number') return failure(id, -32602, 'Invalid params. Send {"id": a number}.');
    try {
      return { jsonrpc: '2.0', result: method(argument, now), id };
    } catch (error) {
      // Codes outside the reserved range are the application's own.
      if (error instanceof Problem) return failure(id, error.response.status === 404 ? 1 : 2, error.message);
      throw error;
    }
  }

  /** A call with no id is a notification, and gets no answer. */
  function answer(call: Json, now: number): Json[] {
    const { jsonrpc, method, params, id } = isObject(call) ? call : ({} as Record<string, Json>);
    const hasBadId = typeof id === 'boolean' || (typeof id === 'object' && id !== null);
    if (jsonrpc !== '2.0' || typeof method !== 'string' || hasBadId)
      return [failure(null, -32600, 'Invalid Request. A call has "jsonrpc": "2.0" and a method.')];
    const result = perform(method, params, id ?? null, now);
    return id === undefined ? [] : [result];
  }

  function handle(request: Incoming): Outgoing {
    checkContentType(request, [JSON_TYPE]);
    let content: Json;
    try {
      content = parseContent(request, [JSON_TYPE]);
    } catch {
      return jsonResponse(200, failure(null, -32700, 'Parse error'));
    }
    const calls = Array.isArray(content) && content.length > 0 ? content : undefined;
    if (calls && calls.length > LIMITS.batchSize)
      throw new Problem(413, `A batch has at most ${LIMITS.batchSize} calls.`);
    const answers = (calls ?? [content]).flatMap((call) => answer(call, request.now));
    return answers.length === 0
      ? { status: 204, headers: {} }
      : jsonResponse(200, calls ? answers : (answers[0] ?? null));
  }

  return { path: '/rpc', handlers: { POST: handle } };
}

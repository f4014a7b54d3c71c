import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { ForwardedRequest } from '../control/messages.ts';
import type { Gateway } from '../gateway/gateway.ts';
import { type InterimResponse, VIA } from '../gateway/relay.ts';
import { refusal } from '../protocol/admission.ts';
import { LIMITS } from '../protocol/limits.ts';
import { Problem } from '../protocol/problem.ts';
import { bodyUpTo, type ResponseWriter } from './response-writer.ts';

/** The gateway's own listener. It passes on any method, so it has no routes and needs no framework. */
export function gatewayServer(gateway: Gateway, delivery: ResponseWriter): Server {
  async function answer(request: IncomingMessage, reply: ServerResponse, forwarded: ForwardedRequest[]) {
    const { method = '', url: target = '', headers } = request;
    let body: Buffer = Buffer.alloc(0);
    try {
      const refused = refusal(request);
      if (refused) throw refused;
      // With anything else the request line could name another server.
      if (!target.startsWith('/')) throw new Problem(400, 'The gateway takes a path, not a whole URL.');
      if (headers.via?.includes(VIA))
        throw new Problem(508, 'This request has been through the gateway already.');
      body = await bodyUpTo(request, LIMITS.uploadBytes + LIMITS.bodyBytes);
      const onInterim = (interim: InterimResponse) => delivery.sendInterim(reply, interim);
      return {
        body,
        response: await gateway.handle({ method, target, headers, body, forwarded, onInterim }),
      };
    } catch (error) {
      const problem =
        error instanceof Problem
          ? error
          : new Problem(502, 'The gateway could not pass this request on.', { cause: String(error) });
      return {
        body,
        response: {
          ...problem.response,
          headers: { ...problem.response.headers, server: 'restdojo-gateway' },
        },
      };
    }
  }

  return createServer(
    { maxHeaderSize: LIMITS.headerBytes, requireHostHeader: false },
    async (request, reply) => {
      const started = performance.now();
      const forwarded: ForwardedRequest[] = [];
      const { body, response } = await answer(request, reply, forwarded);
      await delivery.send({ request, reply, body, started, listener: 'gateway', forwarded }, response);
    },
  ).on('clientError', (error, socket) => void delivery.sendUnparsable(error, socket as Socket, 'gateway'));
}

import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { ForwardedRequest } from '../control/messages.ts';
import type { Gateway } from '../gateway/gateway.ts';
import { type InterimResponse, VIA } from '../gateway/relay.ts';
import { admissionProblem } from '../protocol/admission.ts';
import { LIMITS } from '../protocol/limits.ts';
import { Problem } from '../protocol/problem.ts';
import { type ResponseWriter, readRequestBody } from './response-writer.ts';

/** The gateway's own listener. It passes on any method, so it has no routes and needs no framework. */
export function gatewayServer(gateway: Gateway, responseWriter: ResponseWriter): Server {
  async function handle(request: IncomingMessage, reply: ServerResponse, forwarded: ForwardedRequest[]) {
    const { method = '', url: target = '', headers } = request;
    let body: Buffer = Buffer.alloc(0);
    try {
      const refused = admissionProblem(request);
      if (refused) throw refused;
      // With anything else the request line could name another server.
      if (!target.startsWith('/')) throw new Problem(400, 'The gateway takes a path, not a whole URL.');
      if (headers.via?.includes(VIA))
        throw new Problem(508, 'This request has been through the gateway already.');
      body = await readRequestBody(request, LIMITS.uploadBytes + LIMITS.bodyBytes);
      const onInterim = (interim: InterimResponse) => responseWriter.sendInterim(reply, interim);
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
      const { body, response } = await handle(request, reply, forwarded);
      await responseWriter.send({ request, reply, body, started, listener: 'gateway', forwarded }, response);
    },
  ).on(
    'clientError',
    (error, socket) => void responseWriter.sendUnparsable(error, socket as Socket, 'gateway'),
  );
}

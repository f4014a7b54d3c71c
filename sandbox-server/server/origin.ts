import { setTimeout as sleep } from 'node:timers/promises';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import type { Clock } from '../control/clock.ts';
import type { SandboxController } from '../control/controller.ts';
import type { Listener } from '../control/messages.ts';
import { admissionProblem, KNOWN_METHODS, unknownMethod } from '../protocol/admission.ts';
import { mediaTypeOf } from '../protocol/content.ts';
import type { IdempotencyKeys } from '../protocol/idempotency.ts';
import { LIMITS } from '../protocol/limits.ts';
import { type Incoming, NO_BODY, type Outgoing } from '../protocol/message.ts';
import { MULTIPART_TYPE, readMultipart } from '../protocol/multipart.ts';
import { notFound, Problem } from '../protocol/problem.ts';
import { redirect } from '../protocol/redirect.ts';
import type { Middleware, Resource } from '../protocol/resource.ts';
import { handlerFor, respond } from '../protocol/respond.ts';
import { resourceFinder } from '../protocol/router.ts';
import type { Transaction } from '../protocol/write.ts';
import type { Peers } from './peers.ts';
import type { ResponseWriter } from './response-writer.ts';

interface OriginParts {
  resources: Resource[];
  transaction: Transaction;
  idempotencyKeys: IdempotencyKeys;
  clock: Clock;
  responseWriter: ResponseWriter;
  playEventBefore: SandboxController['playEventBefore'];
  peers: Peers;
  /** Runs around every route of shop.test. */
  httpsPolicyFor: (listener: Listener) => Middleware;
}

/** Room for the headers and boundaries around an upload of the largest size. */
const FORM_OVERHEAD_BYTES = 64 * 1024;

/** The shop's server. Fastify routes and reads bodies, and `protocol/` does the rest. */
export function createOrigin({
  resources,
  transaction,
  idempotencyKeys,
  clock,
  responseWriter,
  playEventBefore,
  peers,
  httpsPolicyFor,
}: OriginParts): FastifyInstance {
  const findResource = resourceFinder(resources);
  const bodyOf = ({ body }: FastifyRequest) => (Buffer.isBuffer(body) ? body : NO_BODY);

  function sendResponse(request: FastifyRequest, reply: FastifyReply, response: Outgoing): Promise<void> {
    const { listener, clientPort, internalSender } = peers.of(request.raw.socket);
    const started = performance.now() - reply.elapsedTime;
    return responseWriter.send(
      {
        request: request.raw,
        reply: reply.hijack().raw,
        body: bodyOf(request),
        started,
        listener: internalSender ? undefined : listener,
        clientPort,
      },
      response,
    );
  }

  async function serve(resource: Resource | undefined, request: FastifyRequest): Promise<Outgoing> {
    const { method, headers, url } = request;
    const [, path = '', search] = /^(?:https?:\/\/[^/]*)?([^?#]*)\??([^#]*)/i.exec(url) ?? [];
    const query = new URLSearchParams(search);
    // RFC 9110 §9.3.7: `OPTIONS *` asks about the server as a whole.
    if (url === '*' && method === 'OPTIONS') return { status: 204, headers: {} };
    const { listener, internalSender } = peers.of(request.raw.socket);
    const stagedEvent =
      resource && internalSender !== 'stage' ? playEventBefore({ method, path }) : undefined;
    if (stagedEvent) await stagedEvent;
    const body = bodyOf(request);
    const form =
      mediaTypeOf(request) === MULTIPART_TYPE
        ? await readMultipart(headers['content-type'] ?? '', body)
        : undefined;
    const incoming: Incoming = {
      method,
      origin: `${listener === 'secure' ? 'https' : 'http'}://${headers.host ?? '127.0.0.1'}`,
      target: url,
      path,
      params: request.params as Incoming['params'],
      query,
      headers,
      body,
      form,
      now: clock.now(),
    };
    const route = async () => {
      // Redirect a trailing slash to the canonical path. 308 keeps the method, so a POST stays a POST.
      if (/.\/$/.test(path) && findResource(path.slice(0, -1)))
        return redirect(308, path.slice(0, -1), { query });
      if (!resource) throw notFound(path);
      return (
        resource.around?.(incoming, (nextRequest) => dispatch(resource, nextRequest)) ??
        dispatch(resource, incoming)
      );
    };
    return listener === 'origin' ? route() : httpsPolicyFor(listener)(incoming, route);
  }

  async function dispatch(resource: Resource, request: Incoming): Promise<Outgoing> {
    const handler = handlerFor(resource, request);
    if (handler) return handler(request);
    if (request.method === 'GET') return respond(resource, request, transaction);
    return idempotencyKeys.once(request, async () => {
      if (resource.latencyMs && request.method === 'POST') await sleep(resource.latencyMs);
      return respond(resource, request, transaction);
    });
  }

  const app = Fastify({
    bodyLimit: LIMITS.bodyBytes,
    exposeHeadRoutes: false,
    http: { maxHeaderSize: LIMITS.headerBytes, requireHostHeader: false },
    routerOptions: { maxParamLength: LIMITS.targetBytes },
    clientErrorHandler(error, socket) {
      const { listener, clientPort } = peers.of(socket);
      void responseWriter.sendUnparsable(error, socket, listener, clientPort);
    },
    frameworkErrors: (error, request, reply) =>
      void sendResponse(
        request,
        reply,
        (admissionProblem(request.raw) ?? asProblem(error, request)).response,
      ),
  });

  // Every body arrives as bytes, whatever the method: `protocol/` decides when and how to parse it.
  for (const method of KNOWN_METHODS) app.addHttpMethod(method, { hasBody: true, overrideExisting: true });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  app.addHook('onRequest', ({ raw, method }, _reply, done) =>
    done(admissionProblem(raw) ?? (KNOWN_METHODS.includes(method) ? undefined : unknownMethod(method))),
  );
  app.setErrorHandler((error, request, reply) =>
    sendResponse(request, reply, asProblem(error, request).response),
  );
  app.setNotFoundHandler(async (request, reply) =>
    sendResponse(request, reply, await serve(undefined, request)),
  );
  for (const resource of resources) {
    app.route({
      method: KNOWN_METHODS,
      url: resource.path,
      bodyLimit: resource.uploads ? LIMITS.uploadBytes + FORM_OVERHEAD_BYTES : LIMITS.bodyBytes,
      handler: async (request, reply) => sendResponse(request, reply, await serve(resource, request)),
    });
  }
  return app;
}

function asProblem(error: unknown, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  const {
    statusCode = 500,
    code = '',
    message = '',
  } = error as { statusCode?: number; code?: string; message?: string };
  if (statusCode >= 500)
    return new Problem(500, 'The sandbox failed. This is a bug in restdojo, not in your request.', {
      cause: message,
    });
  const details: Record<string, () => string> = {
    FST_ERR_BAD_URL: () =>
      'The path cannot be decoded. Each % must start an escape (a percent sign itself is %25), and the bytes must be UTF-8.',
    FST_ERR_CTP_BODY_TOO_LARGE: () =>
      `The body is larger than ${request.routeOptions.bodyLimit > LIMITS.bodyBytes ? 10 : 1} MB.`,
    FST_ERR_CTP_INVALID_MEDIA_TYPE: () =>
      'The Content-Type is not a media type. One looks like application/json.',
  };
  return new Problem(statusCode, details[code]?.() ?? message);
}

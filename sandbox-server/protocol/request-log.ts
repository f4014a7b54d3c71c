import { randomBytes } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Json } from '../control/messages.ts';
import { BoundedMap } from './bounded-map.ts';
import { LIMITS } from './limits.ts';
import { type Outgoing, serialize } from './message.ts';

const MAX_ACCESS_LINE_LENGTH = 1000;
const MAX_ERROR_LINE_LENGTH = 200;
const MAX_CAUSE_LENGTH = 500;
const ESTIMATED_ENTRY_BYTES = 1000;

/** The server's access log and error log. A client is given only the request id that finds its error. */
export class RequestLog {
  readonly entries = new BoundedMap<Json>(LIMITS.logEntries);
  /** The latest requests, oldest first. As on most servers, a line has the whole target and no headers. */
  readonly accesses: { id: number; request: string; status: number }[] = [];

  reset(): void {
    this.entries.clear();
    this.accesses.length = 0;
  }

  /** Logs a request, and adds a request id to an error. An id that the client chose is echoed on any response. */
  record(
    response: Outgoing,
    request: { method: string; target: string; headers: IncomingHttpHeaders },
    now: number,
  ): Outgoing {
    const requestLine = `${request.method} ${request.target}`;
    const id = (this.accesses.at(-1)?.id ?? 0) + 1;
    this.accesses.push({
      id,
      request: requestLine.slice(0, MAX_ACCESS_LINE_LENGTH),
      status: response.status,
    });
    if (this.accesses.length > LIMITS.accessLogLines) this.accesses.shift();

    const clientRequestId = /^[\w.-]{1,64}$/.exec(String(request.headers['x-request-id'] ?? ''))?.[0];
    const isProblem =
      response.body !== undefined && response.headers['content-type'] === 'application/problem+json';
    if (!isProblem)
      return clientRequestId
        ? { ...response, headers: { ...response.headers, 'x-request-id': clientRequestId } }
        : response;

    const requestId = clientRequestId ?? randomBytes(4).toString('hex');
    const problem = JSON.parse(String(response.body));
    const entry = {
      id: requestId,
      time: new Date(now).toISOString(),
      request: requestLine.slice(0, MAX_ERROR_LINE_LENGTH),
      status: response.status,
      cause: String(response.cause ?? problem.detail).slice(0, MAX_CAUSE_LENGTH),
    };
    this.entries.set(requestId, entry, ESTIMATED_ENTRY_BYTES);
    return {
      ...response,
      headers: { ...response.headers, 'x-request-id': requestId },
      body: serialize({ ...problem, requestId }),
    };
  }
}

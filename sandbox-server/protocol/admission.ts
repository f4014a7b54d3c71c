import { type IncomingMessage, METHODS } from 'node:http';
import { LIMITS } from './limits.ts';
import { Problem } from './problem.ts';

/** RFC 9110 §9.1: one of these that a resource lacks is a 405; any other method is a 501. */
export const KNOWN_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE', 'QUERY']
  // Node's parser has known QUERY since 20.19.2.
  .filter((method) => METHODS.includes(method));

const OWN_HOST = /^(localhost|127(\.\d{1,3}){3}|\[::1\]|([a-z\d-]+\.)+test)\.?(:\d*)?$/i;

/** The checks that come before routing. */
export function admissionProblem({
  url = '',
  httpVersion,
  rawHeaders,
}: IncomingMessage): Problem | undefined {
  const [host, ...otherHosts] = rawHeaders.filter(
    (_, at) => at % 2 === 1 && /^host$/i.test(rawHeaders[at - 1] ?? ''),
  );
  // RFC 9112 §3.2
  if (otherHosts.length > 0 || (host === undefined && httpVersion === '1.1')) {
    return new Problem(400, 'An HTTP/1.1 request has exactly one Host header.');
  }
  // Prevents DNS rebinding, in which a web page points its own domain at 127.0.0.1.
  if (host !== undefined && !OWN_HOST.test(host)) {
    return new Problem(
      421,
      `This server does not answer for "${host}". Use 127.0.0.1, localhost or a .test name.`,
    );
  }
  if (url.length > LIMITS.targetBytes) return new Problem(414, 'The request target is longer than 8 KB.');
  return undefined;
}

export function unknownMethod(method: string): Problem {
  if (method === 'QUERY')
    return new Problem(
      501,
      `Node ${process.versions.node} cannot read QUERY. Upgrade Node to use that method.`,
    );
  return new Problem(501, 'This server does not know that method.');
}

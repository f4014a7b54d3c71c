import type { StagedRequest } from '../control/messages.ts';
import type { ProxyRequest } from './relay.ts';

export function proxyRequestOf({
  method,
  path: target,
  headers = {},
  json,
  text,
}: StagedRequest): ProxyRequest {
  const lowerCased = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const body = Buffer.from(json === undefined ? (text ?? '') : JSON.stringify(json));
  const mediaType = json === undefined ? 'text/plain' : 'application/json';
  const contentType = body.length === 0 ? {} : { 'content-type': mediaType };
  return { method, target, headers: { accept: '*/*', ...contentType, ...lowerCased }, body };
}

import type { StagedRequest } from '../control/messages.ts';
import type { ProxyRequest } from './relay.ts';

export function proxyRequestOf({
  method,
  path: target,
  headers = {},
  json,
  text,
}: StagedRequest): ProxyRequest {
  const named = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const body = Buffer.from(json === undefined ? (text ?? '') : JSON.stringify(json));
  const type =
    body.length === 0 ? {} : { 'content-type': json === undefined ? 'text/plain' : 'application/json' };
  return { method, target, headers: { accept: '*/*', ...type, ...named }, body };
}

import { describeFlaw, SendFailure } from '../client/failure.ts';
import { proxyFor } from '../client/proxy.ts';
import { send } from '../client/send.ts';
import { type Exchange, NO_BODY, type Request } from '../http/message.ts';
import { isLoopback } from '../http/target.ts';

export interface CallOptions {
  userAgent: string;
  timeoutMs: number;
}

export function requestFor(
  method: string,
  url: URL,
  { userAgent }: CallOptions,
  extraHeaders: Record<string, string> = {},
  body: Uint8Array = NO_BODY,
): Request {
  const all = Object.entries({ Accept: '*/*', 'User-Agent': userAgent, ...extraHeaders });
  // Field names are case-insensitive, so a later header replaces an earlier one in any case.
  const byName = new Map(all.map(([name, value]) => [name.toLowerCase(), { name, value }]));
  const headers = [...byName.values()];
  return { method, origin: url.origin, target: url.pathname + url.search, headers, body };
}

/** Sends a request and reads the whole response. Throws a SendFailure if that fails or the body never ends. */
export async function call(request: Request, { timeoutMs }: CallOptions): Promise<Exchange> {
  const proxy = isLoopback(request.origin) ? undefined : proxyFor(request.origin);
  const exchange = await send(request, { timeoutMs, proxy, signal: AbortSignal.timeout(2 * timeoutMs) });
  const flaw =
    exchange.response.flaw === 'cancelled'
      ? 'The body did not end in time.'
      : describeFlaw(exchange.response);
  if (flaw) throw new SendFailure(flaw);
  return exchange;
}

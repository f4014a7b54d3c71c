import { isIP } from 'node:net';
import { type Exchange, headerValues, type Request } from '../http/message.ts';

/** The hosts that have asked for HTTPS only (RFC 6797), and until when. A host's key includes its port. */
export class HstsStore {
  readonly #expiryByHost = new Map<string, number>();

  clear(): void {
    this.#expiryByHost.clear();
  }

  /** §8.1: the header counts only over TLS, and never for an IP address. */
  learn({ request, response }: Exchange, now: number): void {
    const { protocol, hostname, host } = new URL(request.origin);
    const [first = ''] = headerValues(response, 'strict-transport-security');
    const [, seconds] = /\bmax-age="?(\d+)/i.exec(first) ?? [];
    if (seconds && protocol === 'https:' && !isIP(hostname))
      this.#expiryByHost.set(host, now + Number(seconds) * 1000);
  }

  /** §8.3 */
  upgrade(request: Request, now: number): Request {
    const host = request.origin.replace('http://', '');
    return (this.#expiryByHost.get(host) ?? 0) > now ? { ...request, origin: `https://${host}` } : request;
  }
}

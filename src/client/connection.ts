import { once } from 'node:events';
import { isIP, type Socket, connect as tcpConnect } from 'node:net';
import { unescape as percentDecode } from 'node:querystring';
import { connect as tlsConnect } from 'node:tls';
import { basic } from '../http/credentials.ts';
import { type Header, NO_BODY } from '../http/message.ts';
import { failureFrom, SendFailure } from './failure.ts';
import { readFinalHead } from './response-head.ts';
import { serialize } from './serialize.ts';
import { SocketReader } from './socket-reader.ts';

export interface Route {
  origin: string;
  proxy: URL | undefined;
  insecure: boolean;
  /** For the sandbox's shop.test: it is on this computer, and this certificate alone is trusted for it. */
  local?: { certificate: string | undefined } | undefined;
}

/** Called as each phase of connecting ends. */
export type Mark = (phase: 'lookup' | 'connect' | 'tls') => void;

export function proxyHeaders({ username, password }: URL): Header[] {
  return username
    ? [{ name: 'Proxy-Authorization', value: basic(percentDecode(`${username}:${password}`)), added: true }]
    : [];
}

/** A socket on which to speak HTTP: to the origin, to a proxy, or through a proxy's tunnel. */
export async function connect(
  { origin, proxy, insecure, local }: Route,
  signal: AbortSignal,
  mark: Mark,
): Promise<Socket> {
  const target = new URL(origin);
  if (local)
    return secured(
      await tcp(new URL(`http://127.0.0.1:${target.port}`), signal, mark),
      target,
      insecure,
      signal,
      mark,
      local.certificate,
    );
  if (!proxy) return secured(await tcp(target, signal, mark), target, insecure, signal, mark);
  try {
    const socket = await secured(await tcp(proxy, signal, mark), proxy, false, signal, mark);
    if (target.protocol === 'http:') return socket;
    await tunnel(socket, target, proxy);
    mark('connect');
    // Past this point a failure is the origin's, so it is not caught here.
    return secured(socket, target, insecure, signal, mark);
  } catch (error) {
    throw signal.aborted ? error : failureFrom(error, `The proxy ${proxy.host}`);
  }
}

function endpoint({ hostname, port, protocol }: URL): { host: string; port: number } {
  const host = hostname.replace(/^\[|\]$/g, '');
  return { host, port: Number(port) || (protocol === 'https:' ? 443 : 80) };
}

/** Failures are read from whatever is waiting on the socket, so a late one must not be unhandled. */
function guarded<T extends Socket>(socket: T, signal: AbortSignal): T {
  signal.addEventListener('abort', () => socket.destroy(), { once: true });
  return socket.on('error', () => {});
}

async function tcp(url: URL, signal: AbortSignal, mark: Mark): Promise<Socket> {
  const socket = guarded(tcpConnect({ ...endpoint(url), noDelay: true }), signal).once('lookup', () =>
    mark('lookup'),
  );
  await once(socket, 'connect', { signal });
  mark('connect');
  return socket;
}

async function secured(
  plain: Socket,
  url: URL,
  insecure: boolean,
  signal: AbortSignal,
  mark: Mark,
  ca?: string,
): Promise<Socket> {
  if (url.protocol !== 'https:') return plain;
  const { host } = endpoint(url);
  const name = isIP(host) ? {} : { servername: host };
  const socket = guarded(
    tlsConnect({
      socket: plain,
      host,
      ...name,
      ca,
      rejectUnauthorized: !insecure,
      ALPNProtocols: ['http/1.1'],
    }),
    signal,
  );
  await once(socket, 'secureConnect', { signal });
  mark('tls');
  return socket;
}

/** RFC 9110 §9.3.6 */
async function tunnel(socket: Socket, target: URL, proxy: URL): Promise<void> {
  const authority = `${target.hostname}:${endpoint(target).port}`;
  const headers = [{ name: 'Host', value: authority }, ...proxyHeaders(proxy)];
  const request = { method: 'CONNECT', origin: target.origin, target: authority, headers, body: NO_BODY };
  const reader = new SocketReader(socket);
  socket.write(serialize(request, { verbatim: true }).head);
  const { status } = await readFinalHead(reader);
  await reader.release();
  if (status < 200 || status >= 300)
    throw new SendFailure(
      `The proxy ${proxy.host} answered ${status} when asked to connect to ${authority}.`,
    );
}

import { once } from 'node:events';
import { isIP, type Socket, connect as tcpConnect } from 'node:net';
import { unescape as percentDecode } from 'node:querystring';
import { connect as tlsConnect } from 'node:tls';
import { basicAuthorization } from '../http/credentials.ts';
import { type Header, NO_BODY } from '../http/message.ts';
import { failureFrom, SendFailure } from './failure.ts';
import { readFinalHead } from './response-head.ts';
import { serialize } from './serialize.ts';
import { SocketReader } from './socket-reader.ts';

export interface ConnectOptions {
  origin: string;
  proxy: URL | undefined;
  insecure: boolean;
  /** For the sandbox's shop.test: it is on this computer, and this certificate alone is trusted for it. */
  local?: { certificate: string | undefined } | undefined;
}

/** Called as each phase of connecting ends. */
export type OnPhaseEnd = (phase: 'lookup' | 'connect' | 'tls') => void;

export function proxyHeaders({ username, password }: URL): Header[] {
  return username
    ? [
        {
          name: 'Proxy-Authorization',
          value: basicAuthorization(percentDecode(`${username}:${password}`)),
          added: true,
        },
      ]
    : [];
}

/** A socket on which to speak HTTP: to the origin, to a proxy, or through a proxy's tunnel. */
export async function connect(
  { origin, proxy, insecure, local }: ConnectOptions,
  signal: AbortSignal,
  onPhaseEnd: OnPhaseEnd,
): Promise<Socket> {
  const target = new URL(origin);
  if (local) {
    const socket = await openTcp(new URL(`http://127.0.0.1:${target.port}`), signal, onPhaseEnd);
    return upgradeIfHttps(socket, target, insecure, signal, onPhaseEnd, local.certificate);
  }
  if (!proxy)
    return upgradeIfHttps(await openTcp(target, signal, onPhaseEnd), target, insecure, signal, onPhaseEnd);
  try {
    const socket = await upgradeIfHttps(
      await openTcp(proxy, signal, onPhaseEnd),
      proxy,
      false,
      signal,
      onPhaseEnd,
    );
    if (target.protocol === 'http:') return socket;
    await openTunnel(socket, target, proxy);
    onPhaseEnd('connect');
    // Past this point a failure is the origin's, so it is not caught here.
    return upgradeIfHttps(socket, target, insecure, signal, onPhaseEnd);
  } catch (error) {
    throw signal.aborted ? error : failureFrom(error, `The proxy ${proxy.host}`);
  }
}

function endpoint({ hostname, port, protocol }: URL): { host: string; port: number } {
  const host = hostname.replace(/^\[|\]$/g, '');
  return { host, port: Number(port) || (protocol === 'https:' ? 443 : 80) };
}

/** Errors reach whoever is awaiting the socket. The empty listener keeps a later one from crashing the process. */
function destroyOnAbort<T extends Socket>(socket: T, signal: AbortSignal): T {
  signal.addEventListener('abort', () => socket.destroy(), { once: true });
  return socket.on('error', () => {});
}

async function openTcp(url: URL, signal: AbortSignal, onPhaseEnd: OnPhaseEnd): Promise<Socket> {
  const socket = destroyOnAbort(tcpConnect({ ...endpoint(url), noDelay: true }), signal).once('lookup', () =>
    onPhaseEnd('lookup'),
  );
  await once(socket, 'connect', { signal });
  onPhaseEnd('connect');
  return socket;
}

async function upgradeIfHttps(
  plain: Socket,
  url: URL,
  insecure: boolean,
  signal: AbortSignal,
  onPhaseEnd: OnPhaseEnd,
  ca?: string,
): Promise<Socket> {
  if (url.protocol !== 'https:') return plain;
  const { host } = endpoint(url);
  const sni = isIP(host) ? {} : { servername: host };
  const socket = destroyOnAbort(
    tlsConnect({
      socket: plain,
      host,
      ...sni,
      ca,
      rejectUnauthorized: !insecure,
      ALPNProtocols: ['http/1.1'],
    }),
    signal,
  );
  await once(socket, 'secureConnect', { signal });
  onPhaseEnd('tls');
  return socket;
}

/** RFC 9110 §9.3.6 */
async function openTunnel(socket: Socket, target: URL, proxy: URL): Promise<void> {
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

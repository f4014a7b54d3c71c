import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import type { Listener } from '../../control/messages.ts';
import { certificate } from './certificate.ts';
import type { Wiretap } from './wiretap.ts';

/** The first byte of a TLS handshake record (RFC 8446 §5.1). No HTTP method starts with it. */
const TLS_HANDSHAKE = 22;

/**
 * shop.test: one port that takes both HTTP and TLS, so that HSTS can upgrade a URL without changing its port.
 * It passes bytes on unread, and so sees what an eavesdropper would. `onRelay` is told whom each inner
 * connection stands for.
 */
export function frontServer(
  origin: HttpServer,
  tap: Wiretap,
  onRelay: (inner: Socket, outer: Socket, listener: Listener) => void,
): Server {
  let tlsServer: Promise<Server> | undefined;
  const startTlsServer = async () => {
    const server = createTlsServer({ ...(await certificate()), ALPNProtocols: ['http/1.1'] }, (socket) =>
      origin.emit('connection', socket),
    );
    front.once('close', () => server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return server;
  };

  async function proxyConnection(outer: Socket): Promise<void> {
    const [firstChunk] = (await once(outer, 'data')) as [Buffer];
    outer.pause().unshift(firstChunk);
    const isTls = firstChunk[0] === TLS_HANDSHAKE;
    if (isTls) tlsServer ??= startTlsServer();
    const backend = isTls && tlsServer ? await tlsServer : origin;
    const { port } = backend.address() as AddressInfo;
    if (outer.destroyed) return;
    const inner = connect({ host: '127.0.0.1', port, allowHalfOpen: true, noDelay: true }).on('error', () =>
      outer.destroy(),
    );
    outer.on('close', () => inner.destroy());
    onRelay(inner, outer, isTls ? 'secure' : 'insecure');
    const { sent, received } = tap.record(isTls ? 'TLS' : 'HTTP');
    outer.on('data', sent.add).pipe(inner).on('data', received.add).pipe(outer);
  }

  const front = createServer({ noDelay: true }, (outer) => {
    proxyConnection(outer.on('error', () => {})).catch(() => outer.destroy());
  });
  return front;
}

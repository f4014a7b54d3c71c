import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo, Server, Socket } from 'node:net';

/** The sandbox's servers, all on 127.0.0.1. */
export class Listeners {
  readonly #servers: Server[] = [];
  readonly #sockets = new Set<Socket>();

  /** Returns the port: the preferred one, or a free one if that is taken. */
  async add(server: Server, preferredPort: number): Promise<number> {
    this.#servers.push(server);
    // Some releases of Node 20 and 22 parse QUERY, and then have no name for it.
    server.prependListener('request', (request: IncomingMessage) => {
      request.method ??= 'QUERY';
    });
    server.on('connection', (socket) =>
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket))),
    );
    await once(server.listen(preferredPort, '127.0.0.1'), 'listening').catch(() =>
      once(server.listen(0, '127.0.0.1'), 'listening'),
    );
    return (server.address() as AddressInfo).port;
  }

  readonly close = (): void => {
    for (const server of this.#servers) server.close();
    for (const socket of this.#sockets) socket.destroy();
  };
}

import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import type { Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { ProxyRequest } from '../../gateway/relay.ts';

/** Sends somebody else's request to shop.test without TLS, for the wiretap to record. */
export async function sendInPlainText(
  { method, target: path, headers, body }: ProxyRequest,
  port: number,
  onSocket: (socket: Socket) => void,
): Promise<{ status: number; body: Buffer }> {
  const clientRequest = request({
    host: '127.0.0.1',
    port,
    method,
    path,
    agent: false,
    headers: { host: `shop.test:${port}`, ...headers },
  });
  const [response] = (await once(clientRequest.on('socket', onSocket).end(body), 'response')) as [
    IncomingMessage,
  ];
  return { status: response.statusCode ?? 0, body: await buffer(response) };
}

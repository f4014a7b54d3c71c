import { request } from 'node:http';
import { connect } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { startSandbox } from '../../sandbox-server/app.ts';

/** The sandbox's server in this process, reset before each test. It is spoken to with Node's own client. */
export function useShop() {
  const journal = [];
  const shop = { journal };
  beforeAll(async () => {
    Object.assign(shop, await startSandbox((entry) => void journal.push(entry), 0));
  });
  beforeEach(async () => {
    await shop.controller.handleCommand({ type: 'reset', stage: [], watch: [] });
    journal.length = 0;
  });
  afterAll(() => shop.close());

  shop.send = (
    line,
    {
      port = shop.port,
      headers = {},
      json,
      body = json === undefined ? undefined : JSON.stringify(json),
    } = {},
  ) =>
    new Promise((resolve, reject) => {
      const [method, path] = line.split(' ');
      const framing = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) };
      const type = json === undefined ? {} : { 'content-type': 'application/json' };
      request(
        { host: '127.0.0.1', port, method, path, headers: { ...type, ...framing, ...headers } },
        async (response) => {
          const bytes = await buffer(response);
          const isJson =
            /json/.test(response.headers['content-type'] ?? '') &&
            bytes.length > 0 &&
            response.statusCode !== 206 &&
            !response.headers['content-encoding'];
          const { statusCode: status, statusMessage: reason, headers, rawHeaders } = response;
          resolve({
            status,
            reason,
            headers,
            rawHeaders,
            bytes,
            text: bytes.toString(),
            json: isJson ? JSON.parse(bytes.toString()) : undefined,
          });
        },
      )
        .on('error', reject)
        .end(body);
    });
  shop.raw = (bytes) => {
    const socket = connect(shop.port, '127.0.0.1');
    socket.write(bytes);
    return text(socket);
  };
  return shop;
}

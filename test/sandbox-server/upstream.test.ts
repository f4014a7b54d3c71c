import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { startSandbox } from '../../sandbox-server/app.ts';
import { rawServer, server } from '../support/server.js';

async function gatewayBefore(api) {
  const { port, controller, close } = await startSandbox(() => {}, 0, { upstream: new URL(api.url) });
  onTestFinished(close);
  return {
    wait: (seconds) => controller.handleCommand({ type: 'wait', ms: seconds * 1000 }),
    get(version = '1.1') {
      const socket = connect(port, '127.0.0.1');
      socket.write(`GET /a HTTP/${version}\r\nHost: 127.0.0.1:${port}\r\nConnection: close\r\n\r\n`);
      return text(socket);
    },
  };
}

const HINTS = 'HTTP/1.1 103 Early Hints\r\nLink: </a.css>; rel=preload\r\n\r\n';
const FINAL = 'HTTP/1.1 200 OK\r\nCache-Control: max-age=600\r\nContent-Length: 2\r\n\r\nok';

it("does not take a moved clock for the age of a response from the learner's API", async () => {
  const api = await server((_, response) =>
    response.writeHead(200, { 'cache-control': 'max-age=600' }).end(),
  );
  const { get, wait } = await gatewayBefore(api);
  await wait(3600);
  await get();
  expect(await get()).toContain('gateway; hit');
  await wait(600);
  expect(await get()).toContain('gateway; fwd=stale');
});

it('passes on interim responses, and does not store them', async () => {
  const interim = `HTTP/1.1 102 Processing\r\n\r\n${HINTS}`;
  const { get } = await gatewayBefore(await rawServer(interim + FINAL));
  expect(await get()).toContain(`${interim}HTTP/1.1 200 OK`);
  const second = await get();
  expect(second).toMatch(/^HTTP\/1.1 200.*gateway; hit/s);
  expect(second).not.toContain('a.css');
});

it('sends no interim response to an HTTP/1.0 client', async () => {
  const { get } = await gatewayBefore(await rawServer(HINTS + FINAL));
  expect(await get('1.0')).toMatch(/^HTTP\/1.1 200/);
});

it('gives up after 100 interim responses', async () => {
  const { get } = await gatewayBefore(await rawServer(HINTS.repeat(101) + FINAL));
  expect((await get()).replaceAll(HINTS, '')).toMatch(/^HTTP\/1.1 502/);
});

it('discards bytes after the end of a response, but refuses one that is cut short', async () => {
  const long = await gatewayBefore(await rawServer(`${FINAL} and more`));
  expect(await long.get()).toMatch(/^HTTP\/1.1 200.*\r\n\r\nok$/s);
  const short = await gatewayBefore(await rawServer(FINAL.slice(0, -1)));
  expect(await short.get()).toMatch(/^HTTP\/1.1 502/);
});

import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { curl, start } from '../support/program.js';
import { server } from '../support/server.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const via = (line, headers = {}, json = undefined) =>
  shop.send(line, { port: shop.gatewayPort, headers, json });
const report = async (...request) =>
  (await via(...request)).headers['cache-status'].replace(/^gateway; |; ttl=.*/g, '');
const wait = (seconds) => shop.controller.handleCommand({ type: 'wait', ms: seconds * 1000 });
const setPolicy = (name, json) => shop.send(`PATCH /policies/${name}`, { json });

it("misses, hits with an Age by the sandbox's clock, and revalidates when s-maxage is up", async () => {
  expect(await report('GET /catalog/1')).toBe('fwd=uri-miss; stored');
  await wait(300);
  const { headers } = await via('GET /catalog/1');
  expect([headers.via, Math.floor(headers.age / 100), headers['cache-status']]).toEqual([
    '1.1 restdojo-gateway',
    3,
    `gateway; hit; ttl=${600 - headers.age}`,
  ]);
  await wait(300);
  expect([await report('GET /catalog/1'), await report('HEAD /catalog/1')]).toEqual([
    'fwd=stale; fwd-status=304; stored',
    'hit',
  ]);
});

it('journals what the client did at the gateway, once, and not its own trip to the origin', async () => {
  const { rawHeaders } = await via('PATCH /catalog/1', {}, { price: 5 });
  expect(shop.journal).toMatchObject([{ listener: 'gateway', changes: { '/products/1': { price: 5 } } }]);
  expect(shop.journal[0].response.headers.flat()).toEqual(rawHeaders);
});

it('serves a stale price after a write that went round it, until it is purged or written through', async () => {
  const price = async () => (await via('GET /catalog/1')).json.price;
  await price();
  await shop.send('PATCH /products/1', { json: { price: 1 } });
  expect(await price()).toBe(2499);
  await via('PURGE /catalog/1');
  expect(await price()).toBe(1);
  await via('PATCH /catalog/1', {}, { price: 2 });
  expect(await price()).toBe(2);
});

it.each([
  [{}, 'ben', 'fwd=uri-miss'],
  [{ cacheControl: 'public, max-age=60' }, 'ben', 'fwd=vary-miss; stored'],
  [{ cacheControl: 'public, max-age=60', vary: null }, 'ada', 'hit'],
  [{ cacheControl: 'No-Store, max-age=60', vary: null }, 'ben', 'fwd=uri-miss'],
])("under %j, gives Ben %s's basket", async (policy, owner, status) => {
  await setPolicy('basket', policy);
  await via('GET /basket', { cookie: 'user=ada' });
  const { json, headers } = await via('GET /basket', { cookie: 'user=ben' });
  expect([json.user, headers['cache-status'].replace(/^gateway; |; ttl=.*/g, '')]).toEqual([owner, status]);
});

it('keeps a copy for each representation, and none of an answer to credentials', async () => {
  await via('GET /rates');
  expect([
    await report('GET /rates', { accept: 'text/csv' }),
    await report('GET /rates'),
    await report('GET /stock/1?a', { authorization: 'Bearer a' }),
    await report('GET /rates?a', { authorization: 'Bearer a' }),
  ]).toEqual(['fwd=vary-miss; stored', 'hit', 'fwd=uri-miss; stored', 'fwd=uri-miss']);
});

it('obeys request directives, and must-revalidate over them', async () => {
  await via('GET /rates');
  await via('GET /stock/1');
  expect([
    await report('GET /stock/1'),
    await report('GET /rates', { 'cache-control': 'max-age=0' }),
    await report('GET /rates', { 'cache-control': 'no-cache' }),
  ]).toEqual(['hit', ...Array(2).fill('fwd=request; fwd-status=304; stored')]);
  await wait(400);
  const lenient = { 'cache-control': 'max-stale' };
  expect([await report('GET /rates', lenient), await report('GET /stock/1', lenient)]).toEqual([
    'hit',
    'fwd=stale; fwd-status=304; stored',
  ]);
  expect((await via('GET /catalog/9', { 'cache-control': 'only-if-cached' })).status).toBe(504);
});

it("answers a client's own condition from its copy, and always checks a no-cache one", async () => {
  const { etag } = (await via('GET /catalog/1')).headers;
  expect(await via('GET /catalog/1', { 'if-none-match': etag })).toMatchObject({
    status: 304,
    headers: { etag, 'cache-status': expect.stringContaining('hit') },
  });
  await via('GET /products/1');
  expect(await report('GET /products/1')).toBe('fwd=stale; fwd-status=304; stored');
});

it.each([
  ['GET /', { host: 'example.com' }, 421],
  ['GET http://127.0.0.1:1/', {}, 400],
  ['GET /%zz', {}, 400],
  ['GET /', { x: 'a'.repeat(17_000) }, 431],
  ['PUT /files/a', { 'content-length': 20 * 1024 * 1024 }, 413],
])('answers %s with a problem document', async (line, headers, status) => {
  expect((await via(line, headers)).json.status).toBe(status);
});

describe('serve --upstream', () => {
  it("caches the learner's own API, passes its headers and streams on, and says when it is down", async () => {
    const api = await server(({ url }, response) => {
      if (url === '/v1/events')
        response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n');
      else
        response
          .writeHead(
            200,
            url === '/v1/a' ? { 'cache-control': 'max-age=600' } : ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2'],
          )
          .end('mine');
    });
    const gateway = start(['serve', '--port', '0', '--upstream', `${api.url}/v1`]);
    const [, url] = await gateway.sees(/listening on (\S+),/);
    await curl(`${url}/a`, '-H', 'Connection: x-hop', '-H', 'X-Hop: 1');
    expect(await curl('-i', `${url}/a`)).toMatch(/gateway; hit.*mine$/s);
    expect(api.seen.map(({ headers }) => [headers.via, headers['x-hop']])).toEqual([
      ['1.1 restdojo-gateway', undefined],
    ]);
    expect(await curl('-i', `${url}/login`)).toMatch(/Set-Cookie: a=1\r\nSet-Cookie: b=2/);

    const stream = (await fetch(`${url}/events`)).body.getReader();
    expect(Buffer.from((await stream.read()).value).toString()).toBe('data: 1\n\n');
    await stream.cancel();

    gateway.type(':wait 10m');
    await gateway.sees(/clock now reads/);
    api.instance.closeAllConnections();
    await once(api.instance.close(), 'close');
    expect(await curl('-i', `${url}/a`)).toMatch(/gateway; hit; ttl=-?\d+; detail=disconnected.*mine$/s);
    expect(await curl('-i', `${url}/b`)).toMatch(/^HTTP\/1.1 502.*problem\+json/s);
  });
});

import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, it } from 'vitest';
import { useShop } from '../support/shop.js';

const shop = useShop();
const reset = (stage = [], watch = []) => shop.controller.handleCommand({ type: 'reset', stage, watch });
const setStock = (stock) => ({ method: 'PATCH', path: '/products/1', json: { stock } });
const stock = async () => (await shop.send('GET /products/1')).json.stock;

it('journals the headers and bodies that crossed the wire, and what changed', async () => {
  const response = await shop.send('PATCH /products/1?a=b', {
    headers: { 'X-Mixed': 'Case' },
    json: { price: 5 },
  });
  const [entry] = shop.journal;
  expect(entry.request).toMatchObject({
    method: 'PATCH',
    target: '/products/1?a=b',
    body: Buffer.from('{"price":5}'),
  });
  expect(entry.request.headers).toContainEqual(['X-Mixed', 'Case']);
  expect(entry.response.headers.flat()).toEqual(response.rawHeaders);
  expect(entry.changes).toEqual({ '/products/1': response.json });
});

it('resets the data, the ids and the clock, and says whether it undid anything', async () => {
  expect((await reset()).hadChanged).toBe(false);
  await shop.send('DELETE /products/1');
  await shop.send('POST /products', { json: { name: 'a', price: 1 } });
  expect(await reset([], ['/products/1', '/products/121'])).toMatchObject({
    hadChanged: true,
    records: { '/products/1': { name: 'Desk lamp' }, '/products/121': null },
  });
  expect((await shop.send('POST /products', { json: { name: 'a', price: 1 } })).json.id).toBe(121);
});

it('dates responses and changes by its own clock', async () => {
  const { now } = await shop.controller.handleCommand({ type: 'wait', ms: 365 * 86_400_000 });
  const { headers } = await shop.send('PATCH /products/1', { json: { price: 5 } });
  for (const name of ['date', 'last-modified']) expect(Date.parse(headers[name])).toBeGreaterThan(now - 1000);
  await reset();
  expect(Date.parse((await shop.send('GET /')).headers.date)).toBeLessThan(now - 86_400_000);
});

it('plays each staged event once, at its moment, and keeps it out of the exchanges', async () => {
  const trigger = { method: ['GET'], path: '/products/1' };
  await reset([
    { send: setStock(1) },
    { after: trigger, send: setStock(2), say: 'Sold.' },
    { after: trigger, send: setStock(3) },
  ]);
  expect([await stock(), await stock(), await stock(), await stock()]).toEqual([1, 2, 3, 3]);
  expect(shop.journal.map(({ type }) => type)).toEqual([
    'reset',
    'exchange',
    'staged',
    'exchange',
    'staged',
    'exchange',
    'exchange',
  ]);
  await reset([{ before: trigger, send: setStock(4) }]);
  expect(await stock()).toBe(4);
});

it('refuses a starting state that cannot be made', async () => {
  await expect(reset([{ send: setStock(-1) }])).rejects.toThrow('got a 422');
});

it('journals no second exchange when a client gives up on a body that has been refused', async () => {
  const socket = connect(shop.port, '127.0.0.1');
  socket.write('POST /products HTTP/1.1\r\nHost: localhost\r\nContent-Length: 20000000\r\n\r\n{');
  await once(socket, 'data');
  await once(socket.end().resume(), 'close');
  expect(shop.journal.map(({ response }) => response.status)).toEqual([413]);
});

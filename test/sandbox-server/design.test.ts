import { describe, expect, it } from 'vitest';
import { useShop } from '../support/shop.js';

const shop = useShop();
const post = async (path, json) => (await shop.send(`POST ${path}`, { json })).json;

it('takes an order from placed to shipped by its links alone', async () => {
  const { links } = (await shop.send('GET /')).json;
  const placed = await post(links.orders, { userId: 1, items: [{ productId: 1 }] });
  const paid = await post(placed.links.pay);
  const shipped = await post(paid.links.ship);
  expect([placed, paid, shipped].map((order) => Object.keys(order.links).slice(2))).toEqual([
    ['pay', 'cancel'],
    ['ship', 'cancel'],
    [],
  ]);
  expect((await post(placed.links.cancel)).status).toBe(409);
});

it.each([
  ['POST /levels/0', (id) => ({ action: 'cancelOrder', id }), 200],
  ['POST /levels/1/orders/ID', () => ({ action: 'cancel' }), 200],
  ['PATCH /levels/2/orders/ID', () => ({ status: 'cancelled' }), 409],
  ['POST /rpc', (id) => ({ jsonrpc: '2.0', method: 'cancelOrder', params: [id], id: 1 }), 200],
  ['POST /graphql', (id) => ({ query: `mutation { cancelOrder(id: ${id}) { id } }` }), 200],
])('%s cancels the same orders, and refuses a shipped one', async (line, body, refusal) => {
  await shop.send(line.replace('ID', 2), { json: body(2) });
  const refused = await shop.send(line.replace('ID', 1), { json: body(1) });
  expect([refused.status, refused.text.includes('cannot become cancelled')]).toEqual([refusal, true]);
  expect((await shop.send('GET /orders?limit=2')).json.data.map(({ status }) => status)).toEqual([
    'shipped',
    'cancelled',
  ]);
});

describe('versions', () => {
  it.each([
    ['/v2/products/1', {}],
    ['/api/products/1?version=2', {}],
    ['/api/products/1', { 'api-version': '2' }],
    ['/api/products/1', { accept: 'application/vnd.shop.v2+json' }],
    ['/api/products/1', { host: 'v2.shop.test' }],
  ])('gives version 2 for %s %j', async (path, headers) => {
    expect((await shop.send(`GET ${path}`, { headers })).json.price).toEqual({
      amount: 2499,
      currency: 'EUR',
    });
  });

  it('announces the end of version 1, and keeps to the date', async () => {
    const { headers, json } = await shop.send('GET /api/products/1');
    expect([json.price, headers.deprecation, headers.vary]).toEqual([
      2499,
      expect.stringMatching(/^@\d+$/),
      'accept, api-version',
    ]);
    const statusAt = async (ms) => {
      await shop.controller.handleCommand({ type: 'wait', ms });
      return (await shop.send('GET /v1/products/1')).status;
    };
    expect([
      await statusAt(Date.parse(headers.sunset) - Date.now() - 600_000),
      await statusAt(600_001),
    ]).toEqual([200, 410]);
  });
});

it.each([
  ['{', -32700],
  ['[]', -32600],
  ['{"method":"getOrder","id":1}', -32600],
  ['{"jsonrpc":"2.0","method":"toString","id":1}', -32601],
  ['{"jsonrpc":"2.0","method":"getOrder","params":{},"id":1}', -32602],
  ['{"jsonrpc":"2.0","method":"getOrder","params":[1]}', undefined],
])('answers the JSON-RPC call %s with %s', async (body, code) => {
  const { status, json } = await shop.send('POST /rpc', {
    body,
    headers: { 'content-type': 'application/json' },
  });
  expect([status, json?.error.code]).toEqual([code ? 200 : 204, code]);
});

describe('GraphQL', () => {
  it('limits depth, through fragments too', async () => {
    const ask = (inner) =>
      post('/graphql', {
        query: `{ order(id: 1) { user { ...U } } } fragment U on User { orders { user { ${inner} } } }`,
      });
    expect((await ask('name')).data.order.user.orders[0].user.name).toBe('Ada Example');
    expect(await ask('orders { id }')).toEqual({
      errors: [{ message: 'The query is 6 levels deep, and the limit is 5.' }],
    });
  });

  it('lets a query by GET be cached, and refuses a mutation by GET', async () => {
    const ask = (query) =>
      shop.send(`GET /graphql?${new URLSearchParams({ query })}`, { port: shop.gatewayPort });
    await ask('{ product(id: 1) { name } }');
    expect((await ask('{ product(id: 1) { name } }')).headers['cache-status']).toContain('hit');
    expect((await ask('mutation { cancelOrder(id: 2) { id } }')).status).toBe(405);
  });
});

it('takes only a finding that is so', async () => {
  expect((await post('/findings', { route: 'staff', fault: 'unsafe-get' })).status).toBe(422);
  expect((await post('/findings', { route: 'staff', fault: 'no-challenge' })).id).toBe(1);
});

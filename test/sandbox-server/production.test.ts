import { createHmac } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { useShop } from '../support/shop.js';

const shop = useShop();
const wait = (minutes) => shop.controller.handleCommand({ type: 'wait', ms: minutes * 60_000 });
const get = async (path) => (await shop.send(`GET ${path}`)).json;
const set = (name, json) => shop.send(`PATCH /settings/${name}`, { json });
const via = (line, options) => shop.send(line, { port: shop.gatewayPort, ...options });

async function statuses(count, send) {
  const seen = [];
  while (seen.length < count) seen.push((await send()).status);
  return seen;
}

describe('rate limits', () => {
  it.each([
    ['/tracking', 200],
    ['/postage', 429],
  ])('%s answers %i just after the hour turns', async (path, after) => {
    await wait(50);
    expect(await statuses(6, () => shop.send(`GET ${path}`))).toEqual([200, 200, 200, 200, 200, 429]);
    await wait(11);
    expect((await shop.send(`GET ${path}`)).status).toBe(after);
  });

  it.each([
    ['/tracking', 5],
    ['/postage', 5],
    ['/forecast', 8],
  ])('%s works again after its Retry-After', async (path, allowed) => {
    await statuses(allowed, () => shop.send(`GET ${path}`));
    const { status, headers } = await shop.send(`GET ${path}`);
    expect([status, headers['x-ratelimit-remaining']]).toEqual([429, '0']);
    expect(headers.ratelimit).toContain(`;r=0;t=${headers['retry-after']}`);
    await wait(headers['retry-after'] / 60);
    expect((await shop.send(`GET ${path}`)).status).toBe(200);
  });
});

describe('a failing upstream', () => {
  it.each([
    ['error', 500, 1],
    ['crash', 502, 1],
    ['slow', 504, 2],
  ])('%s is a %i at the gateway, and a blind retry leaves %i', async (fault, status, total) => {
    await set('courier', { fault, times: 1 });
    expect(await statuses(2, () => via('POST /shipments', { json: { orderId: 1 } }))).toEqual([status, 201]);
    expect((await get('/shipments')).meta.total).toBe(total);
  });

  it("keeps the late answer to the gateway's own request out of the journal", async () => {
    await set('courier', { fault: 'slow' });
    await via('GET /shipments');
    // This is as slow, and started later.
    await shop.send('GET /shipments');
    expect(shop.journal.slice(1).map(({ listener, response }) => `${listener} ${response.status}`)).toEqual([
      'gateway 504',
      'origin 200',
    ]);
  });

  it('answers 503 itself after four failures, until Retry-After', async () => {
    await set('courier', { fault: 'crash', times: 4 });
    expect(await statuses(5, () => via('GET /shipments'))).toEqual([502, 502, 502, 502, 503]);
    await wait((await via('GET /shipments')).headers['retry-after'] / 60);
    expect((await via('GET /shipments')).status).toBe(200);
  });
});

describe('operations', () => {
  const start = (kind, headers) => shop.send('POST /exports', { json: { kind }, headers });

  it('makes no progress while paused, and has a result only when done', async () => {
    expect((await start('orders', { prefer: 'wait=5' })).status).toBe(202);
    await wait(30);
    await shop.send('POST /operations/1/pause');
    await wait(600);
    expect([await get('/operations/1'), (await get('/exports/1')).status]).toMatchObject([
      { status: 'paused', percent: 50 },
      404,
    ]);
    await shop.send('POST /operations/1/resumption');
    await wait(30);
    expect((await shop.send(`GET ${(await get('/operations/1')).links.result}`)).text).toMatch(
      /^id,status,total/,
    );
    expect((await shop.send('POST /operations/1/cancellation')).status).toBe(409);
  });

  it('honours Prefer: wait for a short one, and reports a failure with a 200', async () => {
    expect(await start('stock', { prefer: 'wait=5' })).toMatchObject({
      status: 201,
      headers: { 'preference-applied': 'wait=5' },
    });
    await start('archive');
    await wait(31);
    expect(await shop.send('GET /operations/2')).toMatchObject({ status: 200, json: { status: 'failed' } });
  });
});

describe('events', () => {
  const subscribe = (url = '/inbox') =>
    shop.send('POST /webhooks', { json: { url, events: ['order.paid'] } });

  it('sends webhooks to its own inbox alone', async () => {
    expect((await subscribe(`http://127.0.0.1:${shop.gatewayPort}/inbox`)).status).toBe(422);
  });

  it('says only that a list is not one', async () => {
    const { json } = await shop.send('POST /webhooks', { json: { url: '/inbox', events: 'order.paid' } });
    expect(json.detail).toBe('events must be an array, not a string.');
  });

  it('signs a webhook, and redelivers it with the same id until it gets a 2xx', async () => {
    const { secret } = (await subscribe()).json;
    await set('inbox', { failing: true });
    await shop.send('POST /orders/2/payment');
    await shop.send('POST /orders/5/cancellation');
    await wait(11);
    await set('inbox', { failing: false });
    await wait(24 * 60);
    expect((await get('/deliveries')).data).toMatchObject([
      { status: 'delivered', answers: [500, 500, 204] },
    ]);
    const letters = (await get('/inbox')).data;
    const sign = ({ timestamp, body }) =>
      createHmac('sha256', secret).update(`evt_1.${timestamp}.${body}`).digest('hex');
    expect(letters.map(({ webhookId, signature }) => [webhookId, signature])).toEqual(
      letters.map((letter) => ['evt_1', sign(letter)]),
    );
    expect(new Set(letters.map(sign)).size).toBe(3);
  });

  it('makes no event of a dry run or of a refused change', async () => {
    await shop.send('POST /orders/2/payment?validateOnly=true');
    await shop.send('POST /orders/2/dispatch');
    expect((await get('/events')).data).toEqual([]);
  });

  it('streams what follows Last-Event-ID, and then what happens', async () => {
    await shop.send('POST /orders/2/payment');
    const { body } = await fetch(`http://127.0.0.1:${shop.port}/events/stream`, {
      headers: { 'last-event-id': '1' },
    });
    await shop.send('POST /orders/2/dispatch');
    let text = '';
    for await (const chunk of body.pipeThrough(new TextDecoderStream())) {
      text += chunk;
      if (text.endsWith('}\n\n')) break;
    }
    expect(text).toBe('retry: 3000\n\nid: 2\nevent: order.shipped\ndata: {"orderId":2}\n\n');
  });
});

it('loses a session between two instances unless it is sticky, and never a token', async () => {
  const json = { username: 'ada', password: 'ada-secret' };
  const cookie = (await via('POST /cluster/login', { json })).headers['set-cookie'][0].split(';')[0];
  const authorization = `Bearer ${(await shop.send('POST /tokens', { json })).json.access_token}`;
  const twice = (headers) => statuses(2, () => via('GET /cluster/me', { headers }));
  expect([await twice({ cookie }), await twice({ authorization })]).toEqual([
    [401, 200],
    [200, 200],
  ]);
  await set('balancer', { sticky: true });
  expect(await twice({ cookie })).toEqual([200, 200]);
  await set('balancer', { instances: ['b'] });
  expect(await twice({ cookie })).toEqual([401, 401]);
});

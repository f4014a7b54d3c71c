import { EventEmitter, once } from 'node:events';
import { Webhook } from 'standardwebhooks';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startSandbox } from '../../sandbox-server/app.ts';
import { server } from '../support/server.js';

const TEN_MINUTES_MS = 600_000;

/** A shop whose webhooks go to a server of the test's own. `next` gives that server's next request. */
async function shopWithReceiver() {
  const arrivals = new EventEmitter();
  const receiver = await server((request, response) => arrivals.emit('request', request, response));
  const hook = `${receiver.url}/hook`;
  const journal = [];
  const sandbox = await startSandbox((entry) => void journal.push(entry), 0, { webhook: new URL(hook) });
  onTestFinished(sandbox.close);
  const send = async (method, path, json?) => {
    const response = await fetch(`http://127.0.0.1:${sandbox.port}${path}`, {
      method,
      ...(json && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(json) }),
    });
    return response.status === 204 ? undefined : response.json();
  };
  return {
    journal,
    receiver,
    send,
    subscribe: (fields = {}) => send('POST', '/webhooks', { url: hook, events: ['order.paid'], ...fields }),
    next: () => once(arrivals, 'request'),
    /** It also waits for the deliveries that are under way. */
    wait: (ms) => sandbox.controller.handleCommand({ type: 'wait', ms }),
    reset: (stage = []) => sandbox.controller.handleCommand({ type: 'reset', stage, watch: [] }),
    deliveries: async () => (await send('GET', '/deliveries')).data,
  };
}

/** Pays for order 2, and gives the webhook that follows, still unanswered. */
async function pay(shop) {
  const [arrival] = await Promise.all([shop.next(), shop.send('POST', '/orders/2/payment')]);
  return arrival;
}

it('answers the payment, and the receiver, while the receiver has yet to answer', async () => {
  const shop = await shopWithReceiver();
  await shop.subscribe();
  const [, response] = await pay(shop);
  expect((await shop.send('GET', '/orders/2')).status).toBe('paid');
  response.end();
  await shop.wait(0);
  expect(await shop.deliveries()).toMatchObject([{ status: 'delivered', answers: [200] }]);
  const payment = shop.journal.find(({ request }) => request?.target === '/orders/2/payment');
  expect(payment.changes['/orders/2'].status).toBe('paid');
});

it('lets a receiver cause another event before it answers, and does not hold up the inbox', async () => {
  const shop = await shopWithReceiver();
  await shop.subscribe({ events: ['order.paid', 'order.shipped'] });
  await shop.subscribe({ url: '/inbox', events: ['order.shipped'] });
  const [, first] = await pay(shop);
  await shop.send('POST', '/orders/2/dispatch');
  expect((await shop.send('GET', '/inbox')).data).toHaveLength(1);
  first.end();
  const [request, second] = await shop.next();
  expect(JSON.parse(request.body).type).toBe('order.shipped');
  second.end();
  await shop.wait(0);
  expect((await shop.deliveries()).map(({ answers }) => answers)).toEqual([[200], [200], [204]]);
});

it('sends a retry when it falls due, with no request to prompt it', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const shop = await shopWithReceiver();
  await shop.subscribe();
  const [, response] = await pay(shop);
  response.writeHead(500).end();
  await shop.wait(TEN_MINUTES_MS - 1000);
  expect(shop.receiver.seen).toHaveLength(1);
  vi.advanceTimersByTime(1000);
  const [retry] = await shop.next();
  expect(retry.headers['webhook-id']).toBe('evt_1');
});

it('does not retry for a subscription that has been deleted', async () => {
  const shop = await shopWithReceiver();
  await shop.subscribe();
  const [, response] = await pay(shop);
  response.writeHead(500).end();
  await shop.send('DELETE', '/webhooks/1');
  await shop.wait(TEN_MINUTES_MS);
  expect(shop.receiver.seen).toHaveLength(1);
});

it('forgets a delivery that a reset overtakes', async () => {
  const shop = await shopWithReceiver();
  await shop.subscribe();
  const [, response] = await pay(shop);
  await shop.reset();
  response.end();
  await shop.wait(0);
  expect(await shop.deliveries()).toEqual([]);
});

it('signs in the Standard Webhooks format, so that its library accepts each try', async () => {
  const shop = await shopWithReceiver();
  const { secret } = await shop.subscribe({ signatureFormat: 'standard' });
  expect(secret).toMatch(/^whsec_[A-Za-z\d+/]{32}$/);
  const [first, response] = await pay(shop);
  response.writeHead(500).end();
  const waited = shop.wait(TEN_MINUTES_MS);
  const [retry, retryResponse] = await shop.next();
  retryResponse.end();
  await waited;

  const library = new Webhook(secret);
  for (const { body, headers } of [first, retry])
    expect(library.verify(body, headers)).toEqual({ type: 'order.paid', orderId: 2 });
  expect(retry.headers['webhook-timestamp']).not.toBe(first.headers['webhook-timestamp']);
  expect(() => library.verify('{"type":"order.paid","orderId":5}', first.headers)).toThrow('No matching');
});

it('signs in hex unless the subscription chooses, and refuses a format that it does not know', async () => {
  const shop = await shopWithReceiver();
  expect((await shop.subscribe({ signatureFormat: 'base64' })).status).toBe(422);
  expect((await shop.subscribe()).signatureFormat).toBe('hex');
  const [request] = await pay(shop);
  expect(request.headers['webhook-signature']).toMatch(/^[\da-f]{64}$/);
});

it('lets a staged request copy a standard signature', async () => {
  const shop = await shopWithReceiver();
  const subscription = { url: '/inbox', events: ['order.paid'], signatureFormat: 'standard' };
  await shop.reset([
    { send: { method: 'POST', path: '/webhooks', json: subscription } },
    { send: { method: 'POST', path: '/orders/2/payment' } },
    { send: { method: 'GET', path: '/inbox/1' } },
    { send: { method: 'POST', path: '/inbox', headers: { 'webhook-signature': '{{staged.signature}}' } } },
  ]);
  const [real, copy] = (await shop.send('GET', '/inbox')).data;
  expect(copy.signature).toBe(real.signature);
});

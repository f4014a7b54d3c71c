import { expect, it } from 'vitest';
import { ExchangeLog } from '../../src/console/exchange-log.ts';
import { flowDrawing } from '../../src/plain/flow-lines.ts';
import { flowOf } from '../../src/render/flow.ts';
import { drawSequence } from '../../src/render/sequence/draw.ts';
import { PLAIN } from '../../src/render/style.ts';
import { useSessions } from '../support/dojo.js';
import { exchange } from '../support/exchanges.js';
import { curl } from '../support/program.js';

const open = useSessions();

async function flowAfter(...inputs) {
  const { dojo, type } = open();
  await dojo.play();
  const flow = await type(...inputs, ':flow');
  expect(flowDrawing(dojo, 80).filter((row) => row.length > 80)).toEqual([]);
  return flow.split('\n').slice(1);
}

it('shows a miss reach the shop, a hit stop at the gateway, time pass, and a stale copy revalidated', async () => {
  const get = 'GET {{gateway}}/catalog/2';
  expect(await flowAfter(get, get, ':wait 2h', get)).toEqual([
    'You send the gateway: GET /catalog/2.',
    'The gateway sends the shop: GET /catalog/2.',
    'The shop answers the gateway: 200.',
    'The gateway answers you: 200, miss.',
    'You send the gateway: GET /catalog/2.',
    'The gateway answers you: 200, hit.',
    '2 hours pass.',
    'You send the gateway: GET /catalog/2.',
    'The gateway sends the shop: GET /catalog/2, conditional.',
    'The shop answers the gateway: 304.',
    'The gateway answers you: 200, revalidated.',
  ]);
});

it('shows the private cache answer by itself, and revalidate', async () => {
  const get = 'GET /catalog/2';
  expect((await flowAfter(':cache on', get, get, ':wait 1d', get)).slice(4)).toEqual([
    'You send your cache: GET /catalog/2.',
    'Your cache answers you: 200, its copy.',
    '1 day passes.',
    'You send your cache: GET /catalog/2.',
    expect.stringMatching(/^Your cache sends the shop: GET \/catalog\/2, If-None-Match: "\w+"\.$/),
    'The shop answers your cache: 304.',
    'Your cache answers you: its copy.',
  ]);
});

it.each([
  [
    'instances',
    ['GET {{gateway}}/cluster/me', 'GET {{gateway}}/cluster/me'],
    /sends instance a: .*sends instance b: /s,
  ],
  ['the courier', ['GET {{gateway}}/shipments'], /The gateway sends the courier: GET \/shipments/],
  [
    'a resumed download',
    ['GET /files/terms.txt Range: bytes=9- If-Range: "old"'],
    /terms\.txt, If-Range: "old"/,
  ],
  ['a redirect', ['GET /customers/7 --follow'], /308, go to \/users\/7\.\nYou send the shop: GET \/users\/7/],
  [
    'a preflight',
    [':browser https://app.test', 'DELETE /reviews/1'],
    /^You send the shop: OPTIONS \/reviews\/1, preflight/,
  ],
  [
    "a webhook's receiver",
    ['POST /webhooks url=/inbox events[]=order.paid', 'PATCH /orders/2 status=paid'],
    /PATCH \/orders\/2\.\nThe shop sends the receiver: POST \/inbox\.\nThe receiver answers the shop: 204\.\nThe shop answers you: 200/,
  ],
  [
    'a retried webhook, after the time that it waited',
    [
      'PATCH /settings/inbox failing:=true',
      'POST /webhooks url=/inbox events[]=order.paid',
      'PATCH /orders/2 status=paid',
      ':wait 11m',
    ],
    /11 minutes pass\.\nThe shop sends the receiver: POST \/inbox\.\nThe receiver answers the shop: 500\.$/,
  ],
])('shows %s', async (_name, inputs, pattern) => {
  expect((await flowAfter(...inputs)).join('\n')).toMatch(pattern);
});

it('names another client by its User-Agent', async () => {
  const { dojo, type, next } = open();
  await dojo.play();
  const seen = next('exchange');
  await curl(`${await dojo.bench.ready()}/products/1`);
  await seen;
  expect(await type(':flow')).toContain('The shop answers curl: 200.');
});

it("shows a colleague's edit that is announced, ahead of the request that set it off", async () => {
  const { type } = open();
  await type(':learn conflicts 9');
  expect(await type('GET /orders/8', 'PATCH /orders/8 status=cancelled', ':flow')).toMatch(
    /A colleague sends the shop: PATCH \/orders\/8\.\n.*\nYou send the shop: PATCH \/orders\/8/,
  );
});

it('gives away neither the starting state nor an event that is not announced', async () => {
  const { dojo, type } = open();
  await dojo.play();
  const send = { method: 'PATCH', path: '/products/3', json: { stock: 1 } };
  await dojo.bench.stage(undefined, undefined, [
    { send },
    { before: { path: '/products/3' }, send, waitMs: 60_000 },
  ]);
  expect(await type('GET /products/3')).toContain('"stock": 1');
  expect(await type(':flow')).toBe('Flow\nYou send the shop: GET /products/3.\nThe shop answers you: 200.');
});

it('keeps what became of a lost response secret until the challenge is passed', async () => {
  const { challenge, type } = open();
  const pay = 'POST /payments amount:=6500 currency=EUR Idempotency-Key: 5f0c2a9e-77d1-4b38';
  await challenge('idempotency/charge-once');
  expect(await type(pay, ':flow')).toBe(
    'Flow\nYou send the shop: POST /payments, Idempotency-Key.\nAt you: no response.',
  );
  expect(await type(':pretty', pay)).toContain('Passed.');
  expect(await type('')).toMatch(/201\. That is lost on the way\..*201, replayed/s);
});

it('shows only the traffic since the reset before the selected exchange', async () => {
  expect(await flowAfter('GET /users/1', ':reset', 'GET /users/2')).toHaveLength(2);
  expect(await flowAfter('GET /users/1', ':reset', 'GET /users/2', ':older')).toContain(
    'You send the shop: GET /users/1.',
  );
});

it('fits 1,000 exchanges with as many hosts into 80 columns, and makes only the rows in view', () => {
  const log = new ExchangeLog();
  for (let n = 0; n < 1000; n++)
    log.add(exchange(`GET /${'a'.repeat(n % 90)}`, 200, { origin: `http://host-${n}.test` }), 'console');
  const { heading, rows, fits } = drawSequence(
    flowOf(log, () => false),
    80,
    PLAIN,
  );
  expect([fits, heading.trim().split(/ +/), rows.length]).toEqual([true, ['you', 'servers'], 2000]);
  expect(rows.slice(1990, 2000).filter((row) => row.length > 80)).toEqual([]);
});

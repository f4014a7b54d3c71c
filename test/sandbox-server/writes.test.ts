import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../sandbox-server/protocol/limits.ts';
import { Shop } from '../../sandbox-server/store/shop.ts';
import { useShop } from '../support/shop.js';

const shop = useShop();
const status = async (line, options) => (await shop.send(line, options)).status;
const total = async (path) => (await shop.send(`GET ${path}`)).json.meta.total;
const wait = (ms) => shop.controller.handleCommand({ type: 'wait', ms });

describe('JSON Patch', () => {
  const patch = (json) =>
    shop.send('PATCH /products/1', { headers: { 'content-type': 'application/json-patch+json' }, json });
  const price = { op: 'replace', path: '/price', value: 1 };

  it('applies operations in turn, and a copy is its own value', async () => {
    const { json } = await patch([
      { op: 'add', path: '/tags', value: ['a'] },
      { op: 'copy', from: '/tags', path: '/x' },
      { op: 'add', path: '/x/-', value: 'b' },
      { op: 'remove', path: '/x' },
      price,
    ]);
    expect(json).toMatchObject({ tags: ['a'], price: 1 });
  });

  it.each([
    [{ op: 'test', path: '/stock', value: 0 }, 409],
    [{ op: 'remove', path: '/nothing' }, 409],
    [{ op: 'add', path: '/__proto__/a', value: 1 }, 409],
    [{ op: 'remove', path: '/name' }, 422],
    [{ op: 'replace', path: '', value: null }, 422],
    [{ op: 'add', path: '/stock' }, 400],
    [{ op: 'set', path: '/stock', value: 1 }, 400],
    [{ op: 'replace', path: 'stock', value: 1 }, 400],
  ])('changes nothing when %j follows a good operation', async (operation, expected) => {
    expect((await patch([price, operation])).status).toBe(expected);
    expect((await shop.send('GET /products/1')).json.price).toBe(2499);
  });

  it('stops a patch that doubles the record again and again', async () => {
    expect(
      (await patch(Array.from({ length: 60 }, (_, n) => ({ op: 'copy', from: '', path: `/k${n}` })))).status,
    ).toBe(422);
  });
});

it('checks everything and changes nothing under validateOnly', async () => {
  const json = { name: 'Kim', email: 'kim@example.com' };
  expect((await shop.send('POST /users?validateOnly=true', { json })).json).toEqual({
    valid: true,
    wouldAnswer: 201,
  });
  expect(await status('POST /users?validateOnly=true', { json: { ...json, email: 'ada@example.com' } })).toBe(
    409,
  );
  expect([
    await status('DELETE /users/1?validateOnly=true'),
    await status('DELETE /users/1?validateonly=true'),
    await status('DELETE /users/1?validateOnly'),
  ]).toEqual([200, 400, 400]);
  expect(shop.journal.flatMap(({ changes }) => Object.keys(changes))).toEqual([]);
  expect((await shop.send('POST /users', { json })).json.id).toBe(51);
});

it('lets only the server set a role, except under /flawed/', async () => {
  const json = { role: 'admin' };
  expect([await status('PATCH /users/1', { json }), await status('PATCH /flawed/users/1', { json })]).toEqual(
    [422, 200],
  );
});

it('gives a 500 that leaks nothing, and an id that finds its cause', async () => {
  const { json, headers, text } = await shop.send('GET /reports/2026-08');
  expect([json.status, headers['x-request-id'], /RangeError/.test(text)]).toEqual([
    500,
    json.requestId,
    false,
  ]);
  expect((await shop.send(`GET /logs/${json.requestId}`)).json.cause).toContain('RangeError');
});

describe('Idempotency-Key', () => {
  const pay = (key, body = '{"amount":5,"currency":"EUR"}') =>
    shop.send('POST /payments', {
      headers: { 'idempotency-key': key, 'content-type': 'application/json' },
      body,
    });

  it('replays the first answer, quoted or bare, whatever the spacing', async () => {
    const [first, again] = [await pay('k'), await pay('"k"', '{ "currency": "EUR", "amount": 5 }')];
    expect([again.status, again.text, again.headers.location, again.headers['idempotent-replayed']]).toEqual([
      201,
      first.text,
      first.headers.location,
      'true',
    ]);
    expect(await total('/payments')).toBe(4);
  });

  it('charges once for retries that race, and answers 409 to those that overlap the first', async () => {
    const request =
      'POST /payments HTTP/1.1\r\nHost: localhost\r\nIdempotency-Key: k\r\nContent-Type: application/json\r\nContent-Length: 29\r\n';
    const body = '\r\n{"amount":5,"currency":"EUR"}';
    // In one write, so that all of them arrive before the first can end.
    const answers = await shop.raw(`${(request + body).repeat(9)}${request}Connection: close\r\n${body}`);
    expect(answers.match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 201', ...Array(9).fill('HTTP/1.1 409')]);
    expect(await total('/payments')).toBe(4);
  });

  it('answers 422 to another body, frees a key whose request was refused, and forgets after a day', async () => {
    const other = '{"amount":6,"currency":"EUR"}';
    expect([
      (await pay('k', '{}')).status,
      (await pay('k')).status,
      (await pay('k', other)).json.type,
    ]).toEqual([422, 201, '/problems/key-reused']);
    await wait(86_400_000);
    expect((await pay('k', other)).status).toBe(201);
  });
});

describe('deletion', () => {
  it('goes from 404 back to 200, and from purged to 410 for good', async () => {
    const lines = [
      'DELETE /products/1',
      'GET /products/1',
      'POST /trash/products/1/restore',
      'GET /products/1',
      'DELETE /products/1',
      'DELETE /trash/products/1',
      'GET /products/1',
      'DELETE /products/1',
      'POST /trash/products/1/restore',
    ];
    const statuses = [];
    for (const line of lines) statuses.push(await status(line));
    expect(statuses).toEqual([204, 404, 200, 200, 204, 204, 410, 410, 410]);
    expect(await status('PUT /products/1', { json: { name: 'a', price: 1 } })).toBe(410);
  });

  it('purges by the clock', async () => {
    await shop.send('DELETE /products/1');
    await wait(30 * 86_400_000);
    expect([await status('GET /products/1'), await total('/trash')]).toEqual([410, 0]);
  });

  it('minds what depends on a record', async () => {
    expect([
      await status('DELETE /users/42?cascade=true'),
      await total('/trash'),
      await status('POST /trash/orders/4/restore'),
    ]).toEqual([204, 4, 409]);
    await shop.send('POST /users', { json: { name: 'B', email: 'ben.placeholder@example.com' } });
    expect((await shop.send('POST /trash/users/42/restore')).json.type).toBe('/problems/duplicate-email');
    expect([await status('DELETE /products/3'), await status('DELETE /trash/products/3')]).toEqual([
      204, 409,
    ]);
  });
});

describe('batches', () => {
  const requests = [
    { method: 'POST', path: '/products', body: { name: 'a', price: 1 } },
    { method: 'DELETE', path: '/products/1' },
    { method: 'GET', path: '/products/1' },
  ];

  it('gives a status to each operation, and keeps those that worked', async () => {
    const { json } = await shop.send('POST /batch', { json: { requests } });
    expect([json.succeeded, json.failed, json.responses.map((each) => each.status)]).toEqual([
      2,
      1,
      [201, 204, 404],
    ]);
    expect(await status('GET /products/121')).toBe(200);
  });

  it('undoes an atomic batch at its first failure', async () => {
    const before = (await shop.send('GET /products?limit=100')).text;
    const { json } = await shop.send('POST /batch', { json: { atomic: true, requests } });
    expect([json.status, json.failedAt, json.responses.map((each) => each.status)]).toEqual([
      409,
      2,
      [424, 424, 404],
    ]);
    expect([(await shop.send('GET /products?limit=100')).text, await total('/trash')]).toEqual([before, 0]);
  });

  it('refuses atomic in the query, and an operation that needs credentials', async () => {
    expect(await status('POST /batch?atomic=true', { json: { requests } })).toBe(422);
    expect(await total('/trash')).toBe(0);
    const { json } = await shop.send('POST /batch', {
      json: { requests: [{ method: 'GET', path: '/admin/accounts' }] },
    });
    expect(json.responses[0].status).toBe(422);
  });

  it('takes 100 operations and no more, and no batch inside', async () => {
    const of = (count) => ({ json: { requests: Array(count).fill(requests[2]) } });
    expect([await status('POST /batch', of(100)), await status('POST /batch', of(101))]).toEqual([200, 413]);
    expect(
      (await shop.send('POST /batch', { json: { requests: [{ method: 'POST', path: '/batch', body: {} }] } }))
        .json.responses[0].status,
    ).toBe(422);
  });
});

it('answers 507 when a collection is full', () => {
  const { messages } = new Shop();
  for (let id = 1; id <= LIMITS.records; id++) messages.save({ id }, 0);
  expect(() => messages.save({ id: 0 }, 0)).toThrow(
    expect.objectContaining({ response: expect.objectContaining({ status: 507 }) }),
  );
});

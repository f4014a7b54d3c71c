import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { useShop } from '../support/shop.js';

const shop = useShop();

const junk = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'a1-=;,"*:/.[]% ') }),
  fc.constantFrom('__proto__', 'constructor', '', '9'.repeat(30), 'é', 'true'),
);
const or = (...likely) => fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...likely) }, junk);
const HEADERS = {
  accept: or('text/csv', 'application/xml', '*/*;q=0'),
  'accept-encoding': or('gzip', 'br', '*;q=0'),
  'accept-language': or('fr', '*'),
  range: or('bytes=0-1', 'bytes=-1,3-4'),
  'if-range': junk,
  'if-match': or('*'),
  'if-none-match': or('*'),
  'content-digest': or('sha-256=:AA==:', 'sha-256=(1)'),
  'want-content-digest': or('sha-512=1', 'sha-256=(1)'),
  'idempotency-key': or('k'),
  'cache-control': or('max-stale', 'min-fresh=x'),
  cookie: or('user=ada', 'currency=GBP', 'sid=1', 'user=constructor'),
  authorization: or(
    ...Array(4).fill(`Basic ${btoa('manager:manager-secret')}`),
    `Basic ${btoa('warehouse:warehouse-secret')}`,
    'Bearer a.b.AA',
    'Digest nc=00000001, cnonce=a',
  ),
  origin: or('https://app.test'),
  signature: or('sig=:AA==:'),
  'signature-input': or('sig=("@method" "@path" "content-digest");created=1;keyid="1";nonce="a"'),
  prefer: or('wait=0'),
};
const TYPES = [
  'application/json',
  'application/json',
  'application/json-patch+json',
  'application/x-www-form-urlencoded',
  'multipart/form-data; boundary=b',
  'text/plain',
];
const KEYS = [
  'name',
  'price',
  'email',
  'text',
  'status',
  'items',
  'amount',
  'currency',
  'where',
  'or',
  'not',
  'in',
  'sort',
  'requests',
  'method',
  'path',
  'op',
  'from',
  'value',
  'cacheControl',
  'vary',
  'toString',
  'query',
  'params',
  'id',
  'action',
  'username',
  'password',
  'publicKey',
  'address',
  'origins',
  '\ud800',
];
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      1,
      -1,
      1e99,
      null,
      true,
      '',
      'a',
      '/products/1',
      '/name',
      'add',
      'move',
      'PATCH',
      '\ud800',
      '\r\n',
    ),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('json'), { maxKeys: 4 }),
  ),
}));
const parameter = fc.tuple(
  or(
    'limit',
    'page',
    'offset',
    'cursor',
    'after',
    'sort',
    'q',
    'fields',
    'expand',
    'price[gt]',
    'id[in]',
    'name',
    'to',
    'validateOnly',
    'id',
    'query',
    'variables',
    'version',
    'client_id',
    'api_key',
  ),
  or('1', '-id', 'user', 'id.id', 'W10', "' OR ("),
);

/** The index and completion keep a few routes back, which the OpenAPI document has. */
async function everyRoute() {
  const described = Object.keys((await shop.send('GET /openapi.json')).json.paths);
  return new Set([
    ...shop.routes,
    ...described.map((path) => path.replace(/\{(\w+)\}/g, ':$1')),
    '/docs/:name',
  ]);
}

/** The design review's report leaks its stack on purpose. */
const isPlanned = ({ status, text }, route) =>
  route === '/flawed/store/report' && status === 500 && !text.includes('fault in restdojo');

it('never gives an unplanned 500 on any route, and gives every error as a problem document', async () => {
  const request = fc.record({
    method: fc.constantFrom(
      'GET',
      'GET',
      'HEAD',
      'POST',
      'PUT',
      'PATCH',
      'DELETE',
      'QUERY',
      'OPTIONS',
      'TRACE',
    ),
    id: or('1', '2', 'products', 'about', 'terms.txt', 'rates', 'free-delivery').map(encodeURIComponent),
    query: fc.array(parameter, { maxLength: 2 }),
    headers: fc
      .record(HEADERS, { requiredKeys: [] })
      .chain((all) => fc.subarray(Object.entries(all), { maxLength: Math.min(2, Object.keys(all).length) })),
    type: fc.constantFrom(...TYPES),
    json,
    port: fc.constantFrom(shop.port, shop.port, shop.gatewayPort),
  });
  const routes = [...(await everyRoute())];
  expect(routes).toContain('/gift-cards/:id/redemptions');
  for (const [seed, route] of routes.entries()) {
    await fc.assert(
      fc.asyncProperty(request, async ({ method, id, query, headers, type, json: body, port }) => {
        // One would never end, and the other slows a client down on purpose.
        const finite = route === '/events/stream' ? [['live', 'false']] : [];
        if (route === '/suggestions') await shop.controller.handleCommand({ type: 'wait', ms: 3_600_000 });
        const target = `${route.replace(/:\w+|\*/g, () => id)}?${new URLSearchParams([...finite, ...query])}`;
        const response = await shop.send(`${method} ${target}`, {
          port,
          json: body,
          headers: { 'content-type': type, ...Object.fromEntries(headers) },
        });
        if (!isPlanned(response, route))
          expect(response.status, `${route}: ${response.text}`).toBeLessThan(500);
        if (response.status >= 400 && !/^\/(flawed|oauth)\//.test(route))
          expect(response.headers['content-type']).toBe('application/problem+json');
      }),
      { seed, numRuns: 40 },
    );
  }
});

it('answers damaged HTTP with no 500, and goes on serving', async () => {
  const sound =
    'PATCH /products/1?a=%41 HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0\r\n\r\n';
  const splice = fc.tuple(
    fc.nat(sound.length),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(...'\0\r\n :%/*é9\xff'), maxLength: 3 }),
  );
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(splice, { maxLength: 3 }),
      fc.constantFrom(shop.port, shop.gatewayPort, shop.frontPort),
      async (splices, port) => {
        const damaged = splices.reduce(
          (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
          sound,
        );
        const socket = connect(port, '127.0.0.1').end(damaged, 'latin1');
        const answer = await text(socket).catch(() => '');
        expect(answer).not.toMatch(/HTTP\/1\.1 500/);
        statuses.add(answer.slice(9, 12));
      },
    ),
    { seed: 1, numRuns: 400 },
  );
  expect([...statuses]).toContain('400');
  expect((await shop.send('GET /products/1')).status).toBe(200);
});

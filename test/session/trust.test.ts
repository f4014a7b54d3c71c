import { describe, expect, it } from 'vitest';
import { originRefusal } from '../../src/client/fetch-rules.ts';
import { useSessions } from '../support/dojo.js';
import { server } from '../support/server.js';

const open = useSessions();
const LOGIN = 'username=ada password=ada-secret';

async function playing(...inputs) {
  const session = open();
  await session.dojo.play();
  await session.type(...inputs);
  return session;
}

describe(':browser', () => {
  const rules = (json) => `PATCH /settings/cors ${JSON.stringify(json)}`;
  it.each([
    [{}, '', 'GET /products/1', 'would hide the response'],
    [{}, '', 'GET /reviews/1', 'The page can read this, except for `etag`'],
    [{ expose: ['etag'] }, '', 'GET /reviews/1', 'The page can read this.'],
    [{}, '', 'POST /reviews stars:=1', 'A preflight went first'],
    [{}, '', 'POST /contact name=a text=b --form', 'The server got this request'],
    [{}, '', 'DELETE /reviews/1', '`Access-Control-Allow-Methods` lacks `DELETE`'],
    [{ headers: ['*'] }, '', 'GET /reviews/1 X-A: 1', 'A preflight went first'],
    [{ headers: ['*'] }, '', 'GET /me --auth a:b', '`Access-Control-Allow-Headers` lacks `authorization`'],
    [
      { origins: ['*'], credentials: true },
      'credentials',
      'GET /reviews/1',
      'does not count with credentials',
    ],
    [{}, 'credentials', 'GET /reviews/1', 'credentials need'],
    [{}, '', 'GET /reviews/1 Cookie: a=b', 'cannot set Cookie'],
    [{}, '', 'GET /reviews/1 X-HTTP-Method-Override: trace', 'cannot set X-HTTP-Method-Override'],
    [{}, '', 'TRACE /reviews/1', 'cannot send TRACE'],
    [{}, '', 'GET /reviews/1 stars:=1', 'cannot send a body with GET'],
    [{}, '', 'GET {{insecure}}/reviews/1', 'mixed content'],
    [{}, 'credentials', `POST /login ${LOGIN} --form`, 'The cookie `sid` was not stored'],
  ])('under %j %s, says of %s: %s', async (json, mode, request, verdict) => {
    const { type } = await playing(rules(json), `:browser https://app.test ${mode}`);
    expect(await type(request)).toContain(verdict);
  });

  it('does not send what a preflight refused, and leaves curl alone', async () => {
    const { type } = await playing(':browser https://app.test', 'DELETE /reviews/1');
    expect(await type('curl -X DELETE {{base}}/reviews/1')).toContain('204 No Content');
  });

  it("follows no preflight's redirect, by itself or when asked", async () => {
    const { type, dojo } = await playing(':browser https://app.test');
    expect(await type('POST /reviews/ stars:=5 --follow')).toContain("never follows a preflight's redirect");
    expect(await type(':follow')).toContain('A browser would not follow that redirect');
    expect(await type(':resend')).toContain('That is a preflight');
    expect(dojo.bench.traffic.log.entries.map(({ exchange }) => exchange.request.method)).toEqual([
      'OPTIONS',
    ]);
  });

  it('goes on with the same fetch at :follow, and with none after :browser off', async () => {
    const last = await server();
    const first = await server((_request, response) =>
      response.writeHead(302, { location: last.url, 'access-control-allow-origin': '*' }).end(),
    );
    await playing(
      ':browser https://app.test',
      `GET ${first.url}`,
      ':follow',
      ':browser off',
      ':show 1',
      ':follow',
    );
    expect(last.seen.map(({ headers }) => headers.origin)).toEqual(['null', undefined]);
  });

  it('does not resend a cookie that the page could not send', async () => {
    const { type } = await playing(`POST /login ${LOGIN}`);
    expect(await type('GET /me')).toContain('200 OK');
    expect(await type(':browser https://evil.test credentials', ':resend')).toContain('401 Unauthorized');
  });

  it('knows the ports that browsers refuse', () => {
    const page = { origin: 'http://app.test', credentials: false };
    const isRefused = (port) => originRefusal(`http://api.test${port}`, page) !== undefined;
    expect(['', ':25', ':6000', ':8080'].filter(isRefused)).toEqual([':25', ':6000']);
  });

  it.each([
    ['credentials', 'include'],
    ['', 'same-origin'],
  ])('exports a fetch that a page can run: %s', async (mode, credentials) => {
    const { type } = await playing(
      `POST {{secure}}/login ${LOGIN}`,
      `:browser https://app.shop.test ${mode}`,
    );
    const script = await type('GET {{secure}}/me', ':export fetch');
    expect(script).toContain(`credentials: "${credentials}"`);
    expect(script).not.toMatch(/origin"\s*:|cookie/i);
  });

  it('exports the request that a preflight stopped', async () => {
    const { type } = await playing(':browser https://app.test', 'PUT /reviews/1 stars:=4');
    expect(await type(':export fetch')).toMatch(/method: "PUT".*body: .*stars/s);
  });

  it.each([
    ['/login', 'https://evil.test credentials', '401'],
    ['/login', 'https://app.shop.test credentials', '200'],
    ['/login', 'https://app.shop.test', '401'],
    ['/flawed/login', 'https://evil.test credentials', '200'],
  ])('after %s, a page at %s gets a %s', async (path, page, status) => {
    const { type } = await playing(`POST {{secure}}${path} ${LOGIN}`, `:browser ${page}`);
    expect(await type('GET {{secure}}/me')).toContain(`HTTP/1.1 ${status}`);
  });
});

describe('shop.test', () => {
  it('is trusted under that name alone, and logged once', async () => {
    const { type, dojo } = await playing('GET {{secure}}/products/1');
    expect(
      dojo.bench.traffic.log.entries.map(({ from, exchange }) => [from, exchange.response.status]),
    ).toEqual([['console', 200]]);
    expect(
      await type(`GET ${dojo.bench.sandbox.addresses.secure.replace('shop.test', '127.0.0.1')}/`),
    ).toContain('is for a different name');
  });

  it('gets no Secure cookie over HTTP, and no HTTP at all while HSTS lasts', async () => {
    const { type } = await playing(`POST {{secure}}/login ${LOGIN}`);
    expect(await type('GET {{insecure}}/me')).toContain('401 Unauthorized');
    expect(await type('PATCH /settings/https hsts:=600', 'GET {{secure}}/', 'GET {{insecure}}/me')).toMatch(
      /HSTS.*200 OK/s,
    );
    expect(await type(':wait 11m', 'GET {{insecure}}/me')).toContain('401 Unauthorized');
  });
});

it.each([
  ['HMAC', ['POST /me/signing-keys {} --auth ada:ada-secret', ':sign 1 {{last.json.secret}}']],
  ['RSA', [':keygen', 'POST /me/signing-keys publicKey={{publicKey}} --auth ada:ada-secret', ':sign 1']],
])("signs by %s on the sandbox's clock, and resends as it was or altered", async (_, setup) => {
  const { type } = await playing(...setup, ':wait 2h');
  expect(await type('POST /transfers to=ben amount:=5')).toContain('201 Created');
  expect(await type(':resend')).toContain('/problems/replayed');
  expect(await type(':resend {"to":"ben","amount":6}')).toContain('/problems/bad-signature');
});

it('alters a token, repeats a request and works out an HMAC', async () => {
  const { type } = await playing(
    `POST /tokens ${LOGIN}`,
    ':capture token access_token',
    ':alter token role=admin',
  );
  expect(await type(':decode {{altered}}')).toContain('admin');
  expect(await type('GET /me Authorization: Bearer {{altered}}')).toContain('changed after it was signed');
  expect(await type('GET /tracking', ':repeat 5')).toContain('The answers were 200 200 200 200 429.');
  expect(await type(':wait {{last.headers.retry-after}}s', 'GET /tracking')).toContain('200 OK');
  // RFC 4231 §4.3
  expect(await type(':hmac Jefe what do ya want for nothing?')).toContain('5bdcc146bf60754e6a042426089575c7');
});

it('shows what it sent when a response is lost, and can resend it', async () => {
  const { type, challenge } = open();
  await challenge('idempotency/charge-once');
  const lost = await type('POST /payments amount:=6500 currency=EUR Idempotency-Key: {{$uuid}}');
  expect([/Idempotency-Key: [\da-f-]{36}.*No response/s.test(lost), lost.includes('201')]).toEqual([
    true,
    false,
  ]);
  expect(await type(':resend')).toContain('idempotent-replayed');
});

it("does not offer another order's link in place of one that is missing", async () => {
  const { type } = await playing('GET /orders/2', 'GET /orders/1');
  expect(await type('POST {{last.links.pay}}')).toContain('has no link "pay". Its links are self and user.');
});

it('names what a response lacks, and what it has', async () => {
  const { type } = await playing('GET /users/1');
  expect(await type('GET /users/{{last.json.userId}}')).toMatch(
    /Response 1 \(status 200\) has no field "userId"\. It has id, name, /,
  );
  expect(await type(':capture x headers.etga')).toMatch(/has no header "etga".*headers\.etag/);
  expect(await type(':capture tag etag')).toMatch(/\{\{tag\}\}.* is now .*"\w+"/);
});

it('offers a value from another response only if no reset came between them', async () => {
  const { type } = await playing('GET /users/1', 'GET /users');
  expect(await type(':capture id id')).toContain('write {{1.json.id}}');
  expect(await type(':reset', 'GET /users', ':capture id id')).toContain('It has data and meta.');
});

it('gives a HEAD the same headers as a GET', async () => {
  const { dojo } = await playing('GET /files/terms.txt', 'HEAD /files/terms.txt');
  const [get, head] = dojo.bench.traffic.log.entries.map(({ exchange: { request, response } }) =>
    [...request.headers, ...response.headers].filter(({ name }) => !/^date$|-digest$/i.test(name)),
  );
  expect(head).toEqual(get);
});

it('does not follow a redirect out of the sandbox', async () => {
  const other = await server();
  const { type } = await playing(`GET /flawed/go?to=${other.url}`);
  expect(await type(':follow')).toContain('leads out of the sandbox');
  expect(other.seen).toEqual([]);
});

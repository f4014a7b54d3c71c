import { createHash, createHmac } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLocalJWKSet, jwtVerify, UnsecuredJWT } from 'jose';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/folders.js';
import { curl } from '../support/program.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const wait = (minutes) => shop.controller.handleCommand({ type: 'wait', ms: minutes * 60_000 });
const basic = (name, password = `${name}-secret`) => ({
  authorization: `Basic ${btoa(`${name}:${password}`)}`,
});
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const login = (username) => ({ json: { username, password: `${username}-secret` } });
const status = async (line, headers, json) => (await shop.send(line, { headers, json })).status;
const tokenOf = async (name) => (await shop.send('POST /tokens', login(name))).json.access_token;

describe('passwords and keys', () => {
  it.each([
    ['GET /me', undefined, 401],
    ['GET /me', 'ada', 200],
    ['GET /accounts/ada', 'ada', 200],
    ['GET /accounts/ben', 'ada', 403],
    ['GET /accounts/nobody', 'ada', 403],
    ['GET /accounts/ben', 'manager', 200],
    ['GET /flawed/accounts/ben', 'ada', 200],
    ['HEAD /admin/accounts', undefined, 401],
    ['GET /admin/accounts', 'ada', 403],
    ['GET /admin/accounts', 'manager', 200],
  ])('answers %s from %s with %i', async (line, name, wanted) => {
    const { status, headers } = await shop.send(line, { headers: name ? basic(name) : {} });
    expect([status, 'www-authenticate' in headers]).toEqual([wanted, wanted === 401]);
  });

  it.each(['ada', 'nobody'])(
    'locks the name %s after five wrong passwords, by any route, for 15 minutes',
    async (name) => {
      for (const guess of 'abcd') expect(await status('GET /me', basic(name, guess))).toBe(401);
      expect(await status('POST /login', {}, { username: name, password: 'e' })).toBe(401);
      const locked = await shop.send('POST /tokens', login(name));
      expect([locked.status, Number(locked.headers['retry-after']) > 800]).toEqual([429, true]);
      expect(await status('GET /me', basic('ben'))).toBe(200);
      await wait(15);
      expect(await status('GET /me', basic(name))).toBe(name === 'ada' ? 200 : 401);
    },
  );

  it("takes real curl's Digest answer, once", async () => {
    const url = `http://127.0.0.1:${shop.port}/printer`;
    expect(JSON.parse(await curl('--digest', '-u', 'ada:wrong', url)).status).toBe(401);
    expect(JSON.parse(await curl('--digest', '-u', 'ada:ada-secret', url)).via).toBe('digest');
    const [, authorization] = shop.journal.at(-1).request.headers.find(([name]) => name === 'Authorization');
    expect((await shop.send('GET /printer', { headers: { authorization } })).json.detail).toContain(
      'used already',
    );
  });

  it('shows a key once, logs it if it is in a URL, and lets its owner alone delete it', async () => {
    const { key } = (await shop.send('POST /me/keys', { headers: basic('ada'), json: { name: 'till' } }))
      .json;
    expect((await shop.send('GET /me/keys', { headers: basic('ada') })).text).not.toContain(key);
    expect([await status('GET /me', { 'x-api-key': key }), await status(`GET /me?api_key=${key}`)]).toEqual([
      200, 401,
    ]);
    expect((await shop.send('GET /access-log')).text).toContain(key);
    expect(await status('POST /me/keys', { 'x-api-key': key }, { name: 'more' })).toBe(403);
    expect([
      await status('DELETE /me/keys/1', basic('ben')),
      await status('DELETE /me/keys/1', basic('ada')),
    ]).toEqual([404, 204]);
    expect(await status('GET /me', { 'x-api-key': key })).toBe(401);
  });

  it("never replays one caller's answer to another", async () => {
    const make = (name) =>
      status('POST /me/keys', { ...(name && basic(name)), 'idempotency-key': 'k' }, { name: 'a' });
    expect([await make('ada'), await make('ben'), await make()]).toEqual([201, 422, 401]);
  });
});

describe('tokens', () => {
  it('signs with the published key, and refuses every edit', async () => {
    const token = await tokenOf('ada');
    const { payload } = await jwtVerify(
      token,
      createLocalJWKSet((await shop.send('GET /.well-known/jwks.json')).json),
    );
    expect([payload.sub, payload.exp - payload.iat]).toEqual(['ada', 900]);
    const [head, , signature] = token.split('.');
    const promoted = { ...payload, role: 'admin' };
    const forgeries = [
      [head, Buffer.from(JSON.stringify(promoted)).toString('base64url'), signature].join('.'),
      new UnsecuredJWT(promoted).encode(),
      token.slice(0, -1) + String.fromCharCode(token.charCodeAt(token.length - 1) + 1),
    ];
    for (const forged of forgeries) {
      const { status, headers } = await shop.send('GET /me', { headers: bearer(forged) });
      expect([status, headers['www-authenticate']]).toEqual([
        401,
        'Bearer realm="shop", error="invalid_token"',
      ]);
    }
  });

  it('ends one by revocation, and another by the clock', async () => {
    const [first, second] = [bearer(await tokenOf('ada')), bearer(await tokenOf('ada'))];
    expect([
      await status('DELETE /tokens/current', first),
      await status('GET /me', first),
      await status('GET /me', second),
    ]).toEqual([204, 401, 200]);
    await wait(15);
    expect(await status('GET /me', second)).toBe(401);
  });
});

it('needs the CSRF token for a write by session, and ends the session at logout', async () => {
  const { headers, json } = await shop.send('POST /login', login('ada'));
  expect(headers['set-cookie'][0]).toMatch(/; HttpOnly; SameSite=Lax$/);
  const cookie = headers['set-cookie'][0].split(';')[0];
  const move = (path, token) =>
    status(`POST ${path}`, { cookie, ...(token && { 'x-csrf-token': token }) }, { address: 'x' });
  expect([
    await move('/me/address'),
    await move('/me/address', 'null'),
    await move('/me/address', json.csrfToken),
    await move('/flawed/me/address'),
  ]).toEqual([403, 403, 200, 200]);
  await shop.send('POST /flawed/logout', { headers: { cookie } });
  expect(await status('GET /me', { cookie })).toBe(200);
  await shop.send('POST /logout', { headers: { cookie } });
  expect(await status('GET /me', { cookie })).toBe(401);
});

it('serves shop.test to real curl, and taps a secret only without TLS', async () => {
  const pem = join(scratch(), 'shop.pem');
  writeFileSync(pem, (await shop.send('GET /certificate.pem')).text);
  const at = (scheme, ...more) =>
    curl(
      '--resolve',
      `shop.test:${shop.frontPort}:127.0.0.1`,
      ...more,
      `${scheme}://shop.test:${shop.frontPort}/echo?pin=sesame`,
    );
  const tapped = async () => (await shop.send('GET /wiretap/latest')).text;

  await expect(at('https')).rejects.toMatchObject({ exitCode: 60 });
  expect(await at('https', '--cacert', pem)).toContain('sesame');
  expect([(await tapped()).includes('sesame'), (await tapped()).includes('shop.test')]).toEqual([
    false,
    true,
  ]);
  await at('http');
  expect(await tapped()).toContain('GET /echo?pin=sesame HTTP/1.1');
  expect(
    shop.journal.filter(({ request }) => request.target.startsWith('/echo')).map(({ listener }) => listener),
  ).toEqual(['secure', 'insecure']);

  await shop.send('PATCH /settings/https', { json: { redirect: true, hsts: 60 } });
  expect(await at('https', '--cacert', pem, '-i')).toContain('strict-transport-security: max-age=60');
  expect(await at('https', '--cacert', pem, '-i', '--request-target', '/nothing')).toMatch(
    /^HTTP\/1.1 404.*strict-transport/s,
  );
  const plain = await at('http', '-i');
  expect([
    /^HTTP\/1.1 308.*location: https:\/\/shop.test/s.test(plain),
    plain.includes('strict-transport'),
  ]).toEqual([true, false]);
});

it('lets no origin of the real web in, even with *', async () => {
  const allowed = async (origin) =>
    (await shop.send('GET /reviews/1', { headers: { origin } })).headers['access-control-allow-origin'];
  expect([await allowed('https://app.test'), await allowed('https://other.test')]).toEqual([
    'https://app.test',
    undefined,
  ]);
  expect(await status('PATCH /settings/cors', {}, { origins: ['https://example.com'] })).toBe(422);
  await shop.send('PATCH /settings/cors', { json: { origins: ['*'] } });
  expect([
    await allowed('https://other.test'),
    await allowed('https://example.com'),
    await allowed('null'),
  ]).toEqual(['*', undefined, undefined]);
});

it('checks a signature made by hand from RFC 9421, and refuses it altered, replayed or old', async () => {
  const { secret } = (await shop.send('POST /me/signing-keys', { headers: basic('ada'), json: {} })).json;
  const json = { to: 'ben', amount: 5 };
  const signed = (
    nonce,
    digest = `sha-256=:${createHash('sha256').update(JSON.stringify(json)).digest('base64')}:`,
  ) => {
    const input = `("@method" "@path" "content-digest");created=${Math.floor(Date.now() / 1000)};keyid="1";nonce="${nonce}"`;
    const base = `"@method": POST\n"@path": /transfers\n"content-digest": ${digest}\n"@signature-params": ${input}`;
    return {
      'content-digest': digest,
      'signature-input': `a=${input}`,
      signature: `a=:${createHmac('sha256', secret).update(base).digest('base64')}:`,
    };
  };
  const outcome = async (headers, body = json) =>
    (await shop.send('POST /transfers', { headers, json: body })).json.type ?? 'done';
  const first = signed('1');
  expect([
    await outcome({}),
    await outcome(first, { ...json, amount: 6 }),
    await outcome(first),
    await outcome(first),
    await outcome(signed('2', 'md5=:AA==:')),
  ]).toEqual([
    '/problems/unsigned',
    '/problems/digest-mismatch',
    'done',
    '/problems/replayed',
    '/problems/unsigned',
  ]);
  await wait(6);
  expect(await outcome(signed('3'))).toBe('/problems/stale-signature');
});

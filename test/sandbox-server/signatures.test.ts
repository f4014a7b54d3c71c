import { createHash, createHmac, randomUUID } from 'node:crypto';
import { createSigner, httpbis } from 'http-message-signatures';
import { expect, it } from 'vitest';
import { useShop } from '../support/shop.js';

const shop = useShop();
const json = { to: 'ben', amount: 5 };
const DIGEST = `sha-256=:${createHash('sha256').update(JSON.stringify(json)).digest('base64')}:`;
const REQUIRED = ['"@method": POST', '"@path": /transfers', `"content-digest": ${DIGEST}`];

async function newSecret() {
  const headers = { authorization: `Basic ${btoa('ada:ada-secret')}` };
  return (await shop.send('POST /me/signing-keys', { headers, json: {} })).json.secret;
}

/** Signs these lines of a signature base, which are written out as RFC 9421 prints them. */
async function transfer(lines, target = '/transfers', headers = {}) {
  const identifiers = lines.map((line) => line.slice(0, line.indexOf(': ')));
  const created = Math.floor(Date.now() / 1000);
  const input = `(${identifiers.join(' ')});created=${created};keyid="1";nonce="${randomUUID()}"`;
  const base = [...lines, `"@signature-params": ${input}`].join('\n');
  const signature = createHmac('sha256', await newSecret())
    .update(base)
    .digest('base64');
  const signed = { 'content-digest': DIGEST, 'signature-input': `a=${input}`, signature: `a=:${signature}:` };
  return shop.send(`POST ${target}`, { headers: { ...signed, ...headers }, json });
}

const ABSOLUTE = 'http://shop.test/transfers?a=1';
const QUERY = '/transfers?var=a%20big%0Avalue&bar=with+plus&fa%C3%A7ade%22%3A%20=x&qux=&marks=(~*)';

it.each([
  ['"@scheme": http', '/transfers', {}],
  ['"@authority": shop.test', '/transfers', { host: 'Shop.TEST:80' }],
  ['"@authority": shop.test:443', '/transfers', { host: 'shop.test:443' }],
  ['"@authority": shop.test', ABSOLUTE, {}],
  ['"@target-uri": http://shop.test/transfers?a=1', '/transfers?a=1', { host: 'shop.test' }],
  [`"@target-uri": ${ABSOLUTE}`, ABSOLUTE, {}],
  ['"@request-target": /transfers?a=%2D', '/transfers?a=%2D', {}],
  [`"@request-target": ${ABSOLUTE}`, ABSOLUTE, {}],
  ['"@query": ?', '/transfers', {}],
  ['"@query": ?a=%2D&b', '/transfers?a=%2D&b', {}],
  ['"@query-param";name="var": a%20big%0Avalue', QUERY, {}],
  ['"@query-param";name="bar": with%20plus', QUERY, {}],
  ['"@query-param";name="fa%C3%A7ade%22%3A%20": x', QUERY, {}],
  ['"@query-param";name="qux": ', QUERY, {}],
  ['"@query-param";name="marks": %28%7E*%29', QUERY, {}],
  ['"priority";sf: u=1, i', '/transfers', { priority: 'u=1,   i' }],
  ['"x-dict";key="b": (1 2);x', '/transfers', { 'x-dict': 'a=1, b=(1   2);x' }],
  ['"x-dict";key="d": ?1', '/transfers', { 'x-dict': 'a=1, d' }],
  ['"x-note";bs: :YSwgYg==:', '/transfers', { 'x-note': 'a, b' }],
])('accepts a signature that covers %s, sent to %s', async (line, target, headers) => {
  expect((await transfer([...REQUIRED, line], target, headers)).json).toMatchObject({ from: 'ada' });
});

it.each([
  ['"@scheme": https', '/transfers', 'was changed'],
  ['"@query-param";name="a": 1', '/transfers?a=2', 'was changed'],
  ['"@query-param";name="a": ', '/transfers', 'cannot find'],
  ['"@query-param";name="a": 1', '/transfers?a=1&a=2', 'more than once'],
  ['"@query-param": 1', '/transfers?a=1', 'cannot find'],
  ['"@status": 201', '/transfers', 'cannot find'],
  ['"@scheme";req: http', '/transfers', 'cannot find'],
  ['"content-type";tr: application/json', '/transfers', 'cannot find'],
  ['"content-type";key="a": 1', '/transfers', 'cannot find'],
  ['"@method": POST', '/transfers', 'twice'],
])('refuses a signature that covers %s, sent to %s', async (line, target, reason) => {
  expect((await transfer([...REQUIRED, line], target)).json).toMatchObject({
    type: '/problems/bad-signature',
    detail: expect.stringContaining(reason),
  });
});

it('does not take one member of Content-Digest for the whole of it', async () => {
  const lines = [...REQUIRED.slice(0, 2), '"content-digest";key="md5": :AA==:'];
  const { json: problem } = await transfer(lines, '/transfers', {
    'content-digest': `md5=:AA==:, ${DIGEST}`,
  });
  expect(problem.type).toBe('/problems/unsigned');
});

it('accepts what http-message-signatures signs over every derived component of a request', async () => {
  const target = '/transfers?note=a+b';
  const derived = ['method', 'target-uri', 'authority', 'scheme', 'request-target', 'path', 'query'];
  const { headers } = await httpbis.signMessage(
    {
      key: createSigner(await newSecret(), 'hmac-sha256', '1'),
      fields: [...derived.map((name) => `@${name}`), '@query-param;name="note"', 'content-digest'],
      params: ['created', 'keyid', 'nonce'],
      paramValues: { nonce: 'n' },
    },
    { method: 'POST', url: `http://127.0.0.1:${shop.port}${target}`, headers: { 'content-digest': DIGEST } },
  );
  expect((await shop.send(`POST ${target}`, { headers, json })).status).toBe(201);
});

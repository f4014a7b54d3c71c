import { createHash, createHmac, generateKeyPairSync } from 'node:crypto';
import { beforeAll, expect, it } from 'vitest';
import { Contract, operationsOf } from '../support/openapi-contract.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const basic = (name) => ({ authorization: `Basic ${btoa(`${name}:${name}-secret`)}` });
const sha256 = (text, encoding = 'hex') => createHash('sha256').update(text).digest(encoding);
const login = { username: 'ada', password: 'ada-secret' };
let contract = null;
let faults = [];
/** Each operation and status that has been seen, as `getProducts 200`. */
let seen = new Set();

beforeAll(async () => {
  contract = new Contract((await shop.send('GET /openapi.json')).json);
});

/** Sends a request, as the manager where it needs credentials, and holds the exchange to the document. */
async function call(line, { headers, ...content } = {}) {
  const { operation } = contract.match(line);
  const request = { ...content, headers: headers ?? (operation.security ? basic('manager') : {}) };
  const response = await shop.send(line, request);
  const found = contract.responseFaults(line, response);
  if (response.status < 400) found.push(...contract.requestFaults(line, request));
  faults.push(...found.map((fault) => `${line} ${response.status}: ${fault}`));
  seen.add(`${operation.operationId} ${response.status}`);
  return response;
}

const send = (line, json, headers) => call(line, { json, headers });
const sendForm = (line, fields, headers) =>
  call(line, {
    body: String(new URLSearchParams(fields)),
    headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
  });
const wait = (minutes) => shop.controller.handleCommand({ type: 'wait', ms: minutes * 60_000 });

/** Reads a resource in every way that its operation offers. */
async function read(target, headers = {}) {
  const { parameters = [], security } = contract.match(`GET ${target}`).operation;
  const offered = (name) => parameters.find((parameter) => parameter.name === name);
  const get = (query = '', more = {}) =>
    call(`GET ${target}${query}`, { headers: { ...(security && basic('manager')), ...headers, ...more } });

  const {
    json,
    headers: { etag },
  } = await get();
  if (etag) await get('', { 'if-none-match': etag });
  if (offered('Range')) for (const range of ['bytes=0-1', 'bytes=0-1,4-5']) await get('', { range });
  if (offered('fields')) await get('?fields=id');
  if (offered('expand')) {
    const expand = offered('expand').schema.items.enum;
    await get(`?expand=${expand}`);
    await get(`?expand=${expand}&fields=${expand.map((relation) => `${relation}.id`)}`);
  }
  if (!offered('cursor')) return;
  if (json.data.length === 0) faults.push(`${target} is empty, so its records went unchecked`);
  for (const paging of ['page=1', 'cursor=', `after=${json.data[0]?.id}`]) await get(`?limit=1&${paging}`);
}

async function readAll(...targets) {
  for (const target of targets) await read(target);
}

const RECORDS = {
  '/products': { name: 'Vase', price: 1, description: 'Blue', tags: ['a'] },
  '/users': { name: 'Kim', email: 'kim@example.com' },
  '/orders': { userId: 1, items: [{ productId: 1 }] },
  '/reviews': { stars: 3 },
  '/shipments': { orderId: 1 },
  '/pages': { title: 'Hours', text: 'Nine to six' },
};

/** Creates a record, reads it, writes it back, and deletes it. */
async function useCollection(path, record) {
  const item = `${path}/900`;
  const has = (method, template) => contract.document.paths[template]?.[method];
  await send(`PUT ${item}`, record, { 'if-none-match': '*' });
  await readAll(path, item);
  const { json, headers } = await call(`GET ${item}`);
  await send(`PUT ${item}`, json, { 'if-match': headers.etag });
  await send(`PATCH ${item}`, [{ op: 'test', path: '/id', value: json.id }], {
    'content-type': 'application/json-patch+json',
    'if-match': headers.etag,
  });
  if (has('post', `${path}/search`)) await send(`POST ${path}/search?fields=id`, { where: { id: json.id } });
  if (has('delete', `${path}/{id}`)) await call(`DELETE ${item}`, { headers: { 'if-match': headers.etag } });
  if (has('post', path)) await send(`POST ${path}`, record);
}

async function useShopping() {
  for (const [path, record] of Object.entries(RECORDS)) await useCollection(path, record);
  await readAll('/trash', '/trash/products/900', '/users/1/orders');
  await call('POST /trash/pages/900/restore');
  await call('DELETE /trash/products/900');
  await call('DELETE /users/2?cascade=true');
  await call('DELETE /products/1');
  await read('/orders/1');
  await call('POST /trash/products/1/restore');
  for (const step of ['5/payment', '5/dispatch', '8/cancellation']) await call(`POST /orders/${step}`);

  const payment = { amount: 5, currency: 'eur', card: '4242424242424242' };
  await send('POST /payments', payment, { 'idempotency-key': 'a' });
  await send('POST /payments', payment, { 'idempotency-key': 'a' });
  await send('PATCH /payments/1', { status: 'refunded' });
  await send('POST /payments/search', { limit: 1 });
  await sendForm('POST /contact', { name: 'Kim', text: 'Hello' });
  await send('PUT /preferences', { currency: 'GBP' });
  await readAll('/', '/payments', '/payments/1', '/messages', '/messages/1', '/preferences', '/offers');
  await read('/offers/free-delivery', { 'accept-language': 'fr' });
  const requests = [
    { method: 'GET', path: '/products/2' },
    { method: 'POST', path: '/reviews', body: {} },
  ];
  await send('POST /batch', { requests });
}

async function useFiles() {
  const part = 'Content-Disposition: form-data; name="file"; filename="a.txt"\r\nContent-Type: text/plain';
  await call('POST /files', {
    body: `--x\r\n${part}\r\n\r\nHello\r\n--x--\r\n`,
    headers: { 'content-type': 'multipart/form-data; boundary=x' },
  });
  for (const name of ['a.txt', 'b.txt'])
    await call(`PUT /files/${name}`, { body: 'Hello again', headers: { 'content-type': 'text/plain' } });
  await readAll('/files', '/files/a.txt', '/files/logo.png');
  await call('DELETE /files/a.txt');
}

async function useCachesAndSettings() {
  await send('PUT /policies/rates', { cacheControl: 'no-store' });
  await send('PATCH /policies/rates', { vary: 'cookie' });
  await send('PATCH /catalog/1', { stock: 3 });
  await readAll(
    '/policies',
    '/policies/rates',
    '/rates',
    '/opening-hours',
    '/stock/1',
    '/catalog/1',
    '/settings',
  );
  await read('/basket', { cookie: 'user=ada' });
  for (const path of Object.values((await call('GET /settings')).json.links)) {
    await read(path);
    await send(`PATCH ${path}`, {});
  }
}

async function useSupport() {
  const { requestId } = (await call('GET /reports/2026-08')).json;
  await readAll('/problems', '/problems/csrf', '/access-log', `/logs/${requestId}`, '/reports/2026-03');
  // Each request adds a line to the access log, so its ETag is never current.
  await call('GET /access-log', { headers: { 'if-none-match': '*' } });
  await shop.send('GET /products/1', { port: shop.frontPort, headers: { host: 'shop.test' } });
  await readAll('/wiretap', '/wiretap/1', '/wiretap/latest', '/certificate.pem', '/cors-page');
  await readAll('/tracking', '/postage', '/forecast', '/suggestions');
}

async function useAccounts() {
  const { key } = (await send('POST /me/keys', { name: 'a' })).json;
  await call('GET /me', { headers: { 'x-api-key': key } });
  await readAll(
    '/me',
    '/me/address',
    '/me/keys',
    '/me/keys/1',
    '/accounts/ada',
    '/admin/accounts',
    '/admin/stock/1',
  );
  await read('/me/orders', basic('ada'));
  await call('DELETE /me/keys/1');
  await send('PATCH /accounts/ada', { address: '2 New Road' });
  await send('PATCH /admin/stock/1', { stock: 1 });

  const bearer = { authorization: `Bearer ${(await send('POST /tokens', login)).json.access_token}` };
  await read('/me', bearer);
  await call('DELETE /tokens/current', { headers: bearer });

  const session = await sendForm('POST /login', login);
  const [cookie] = session.headers['set-cookie'][0].split(';');
  await call('GET /me', { headers: { cookie } });
  await send(
    'POST /me/address',
    { address: '3 New Road' },
    { cookie, 'x-csrf-token': session.json.csrfToken },
  );
  await call('POST /logout');

  const [, nonce] = /nonce="(\w+)"/.exec((await call('GET /printer')).headers['www-authenticate']);
  const proof = sha256(
    `${sha256('ada:printer:ada-secret')}:${nonce}:00000001:c:auth:${sha256('GET:/printer')}`,
  );
  const authorization = `Digest username=ada, nonce=${nonce}, uri="/printer", nc=00000001, cnonce=c, response=${proof}`;
  await call('GET /printer', { headers: { authorization } });
}

async function useOAuth() {
  const verifier = 'v'.repeat(43);
  const client_id = 'budget-app';
  const challenge = `code_challenge=${sha256(verifier, 'base64url')}&code_challenge_method=S256`;
  const authorize = `/oauth/authorize?response_type=code&client_id=${client_id}&${challenge}`;
  await readAll('/.well-known/jwks.json', '/.well-known/oauth-authorization-server');
  await readAll(authorize, `${authorize}&scope=unknown`);
  const { location } = (await sendForm(`POST ${authorize}&scope=openid+profile`, login)).headers;
  const code = new URL(location).searchParams.get('code');
  const grant = { grant_type: 'authorization_code', code, code_verifier: verifier, client_id };
  const token = (await sendForm('POST /oauth/token', grant)).json.access_token;
  await read('/me', { authorization: `Bearer ${token}` });
  await sendForm('POST /oauth/revoke', { token, client_id });
  await sendForm('POST /oauth/token', { grant_type: 'client_credentials' }, basic('warehouse'));
}

async function useSignatures() {
  const { id, secret } = (await send('POST /me/signing-keys', {})).json;
  const json = { to: 'ben', amount: 5 };
  const digest = `sha-256=:${sha256(JSON.stringify(json), 'base64')}:`;
  const input = `("@method" "@path" "content-digest");keyid="${id}";created=${Math.floor(Date.now() / 1000)};nonce="1"`;
  const base = `"@method": POST\n"@path": /transfers\n"content-digest": ${digest}\n"@signature-params": ${input}`;
  const signature = `a=:${createHmac('sha256', secret).update(base).digest('base64')}:`;
  await send('POST /transfers', json, {
    'content-digest': digest,
    'signature-input': `a=${input}`,
    signature,
  });
  await readAll('/transfers', '/transfers/1', `/me/signing-keys/${id}`);
  await call(`DELETE /me/signing-keys/${id}`);

  const { publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  await send('POST /me/signing-keys', { publicKey: publicKey.export({ format: 'pem', type: 'spki' }) });
}

async function useExports() {
  await send('POST /exports', { kind: 'stock' }, { prefer: 'wait=5' });
  for (const kind of ['orders', 'archive']) await send('POST /exports', { kind });
  await read('/operations/2');
  for (const step of ['pause', 'resumption', 'cancellation']) await call(`POST /operations/2/${step}`);
  await wait(60);
  await readAll('/operations', '/operations/3', '/exports/1');
}

async function useEvents() {
  await send('POST /webhooks', { url: '/inbox', events: ['order.paid'] });
  await call('POST /orders/12/payment');
  await send('POST /inbox', { type: 'order.paid', orderId: 1 }, { 'webhook-id': 'evt_1' });
  await send('PATCH /inbox/1', { verdict: 'forged' });
  await readAll('/webhooks', '/webhooks/1', '/deliveries', '/inbox', '/inbox/1', '/events');
  await read('/events/stream?live=false', { 'last-event-id': '1' });
  await call('DELETE /webhooks/1');
}

async function useWishListsAndGiftCards() {
  const created = await send('POST /wish-lists', { userId: 1, name: 'Mine' });
  const list = created.headers.location;
  await send(`PUT ${list}`, created.json);
  await send(`PATCH ${list}`, { visibility: 'shared' });
  await call(`PUT ${list}/products/1`);
  await call(`PUT ${list}/products/1`);
  await readAll('/wish-lists', list, '/users/1/wish-lists', `${list}/products`, `${list}/products/1`);
  await call(`DELETE ${list}/products/1`);
  await call(`DELETE ${list}`);
  await read(`/trash${list}`);

  const card = (await send('POST /gift-cards', { valueCents: 500, design: 'plain' })).headers.location;
  await send(`POST ${card}/redemptions`, { cents: 1, orderId: 1 });
  await read(card);
}

async function useOtherStyles() {
  await send('POST /cluster/login', login);
  await send('POST /findings', { route: 'staff', fault: 'no-challenge' });
  await readAll('/cluster/me', '/scripts/postage.js', '/findings', '/findings/1', '/findings/faults');
  for (const id of [1, 999]) await send('POST /levels/0', { action: 'getOrder', id });
  await send('POST /levels/1/orders/1', { action: 'get' });
  await send('PATCH /levels/2/orders/3', { status: 'shipped' });

  const calls = ['getProduct', 'getUser', 'getOrder', 'cancelOrder'].map((method, id) => ({
    jsonrpc: '2.0',
    method,
    params: [1],
    id,
  }));
  await send('POST /rpc', calls);
  await send('POST /rpc', calls[0]);
  await send('POST /rpc', { jsonrpc: '2.0', method: 'getUser', params: { id: 1 } });
  for (const query of ['{product(id:1){name}}', '{unknown}', 'mutation{cancelOrder(id:1){id}}'])
    await send('POST /graphql', { query });
  await readAll('/levels/2/orders/1', '/graphql?query={product(id:1){name}}');

  await wait(31 * 24 * 60);
  await readAll(
    '/v1/products/1',
    '/v2/products/1',
    '/api/products/1',
    '/api/products/1?version=2',
    '/changelog',
  );
  await read('/api/products/1', { accept: 'application/vnd.shop.v2+json', 'api-version': '2' });
}

it('gives every success that the document lists, in the form that it describes', async () => {
  [faults, seen] = [[], new Set()];
  await useShopping();
  await useFiles();
  await useCachesAndSettings();
  await useSupport();
  await useAccounts();
  await useOAuth();
  await useSignatures();
  await useExports();
  await useEvents();
  await useWishListsAndGiftCards();
  await useOtherStyles();

  const successes = operationsOf(contract.document).flatMap(({ operationId, responses }) =>
    Object.keys(responses)
      .filter((status) => Number(status) < 400)
      .map((status) => `${operationId} ${status}`),
  );
  expect({ faults, neverSeen: successes.filter((success) => !seen.has(success)) }).toEqual({
    faults: [],
    neverSeen: [],
  });
});

it('answers a careless request to any operation in a form that the document describes', async () => {
  faults = [];
  for (const { method, path, requestBody } of operationsOf(contract.document)) {
    if (path === '/events/stream') continue;
    const line = `${method} ${path.replace(/\{\w+\}/g, '999')}`;
    const response = await shop.send(line, { json: requestBody && { unknown: 1 } });
    faults.push(...contract.responseFaults(line, response).map((fault) => `${line}: ${fault}`));
  }
  expect(faults).toEqual([]);
});

it.each([
  [401, 'GET /me', {}],
  [
    401,
    'POST /oauth/token',
    { body: 'a=b', headers: { 'content-type': 'application/x-www-form-urlencoded' } },
  ],
  [403, 'GET /admin/accounts', { headers: basic('ada') }],
  [404, 'GET /products/999', {}],
  [409, 'POST /orders/1/cancellation', {}],
  [410, 'GET /offers/spring-sale', {}],
  [412, 'PATCH /products/1', { json: {}, headers: { 'if-match': '"old"' } }],
  [416, 'GET /files/logo.png', { headers: { range: 'bytes=999-' } }],
  [422, 'POST /payments', { json: {} }],
  [428, 'DELETE /pages/about', {}],
])('lists the %i of %s', async (status, line, request) => {
  const response = await shop.send(line, request);
  expect([response.status, contract.responseFaults(line, response)]).toEqual([status, []]);
  expect(contract.match(line).operation.responses).toHaveProperty(String(status));
});

it('lists the 429 of a rate limit, with Retry-After', async () => {
  for (let count = 0; count < 5; count++) await shop.send('GET /tracking');
  const refused = await shop.send('GET /tracking');
  const { 'retry-after': _, ...others } = refused.headers;
  expect([refused.status, contract.responseFaults('GET /tracking', refused)]).toEqual([429, []]);
  expect(contract.responseFaults('GET /tracking', { ...refused, headers: others })).toEqual([
    'the header retry-after is missing',
  ]);
});

it.each([
  ['a missing field', { name: undefined }, "must have required property 'name'"],
  ['an undescribed field', { colour: 'red' }, 'must NOT have additional properties colour'],
  ['an id of another type', { id: '1' }, '/id must be integer'],
])('would notice %s', async (_name, change, fault) => {
  const response = await shop.send('GET /products/1');
  const json = { ...response.json, ...change };
  expect(contract.responseFaults('GET /products/1', { ...response, json })).toContain(fault);
});

import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { audit } from '../../src/audit/audit.ts';
import { run } from '../support/program.js';
import { server } from '../support/server.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const review = (url, headers = {}) => audit(new URL(url), headers, { userAgent: 'test', timeoutMs: 60_000 });
const DATE = 'Tue, 06 Jan 2026 09:00:00 GMT';

it.each(['/', '/products', '/users/1', '/orders', '/files', '/offers', '/reviews', '/catalog/1', '/me'])(
  "finds nothing wrong with the shop's %s",
  async (path) => {
    const { findings, resources } = await review(
      `http://127.0.0.1:${shop.port}${path}`,
      path === '/me' ? { Authorization: `Basic ${btoa('ada:ada-secret')}` } : {},
    );
    expect([findings, resources[0]]).toEqual([[], path]);
  },
);

// Left out: a stream that never ends, and a route that is slow on purpose.
it('finds nothing on any other route, except that /echo answers for every path', async () => {
  const found = [];
  for (const route of shop.routes.filter(
    (each) => !/^\/(flawed|events\/stream|suggestions|echo\/)/.test(each),
  )) {
    const path = route.replace(':month', '2026-07').replace(/:\w+/g, '1');
    const { findings } = await review(`http://127.0.0.1:${shop.port}${path}`);
    found.push(...findings.map(({ rule }) => `${path} ${rule}`));
  }
  expect(found).toEqual(['/echo missing-as-success']);
});

it('finds the faults of /flawed/, exits 1, and names a source and a lesson for each', async () => {
  const { stdout, exitCode } = await run(['audit', `127.0.0.1:${shop.port}/flawed/`, '--json']);
  const { findings } = JSON.parse(stdout);
  expect(findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining([
      'no-challenge',
      'stack-trace',
      'error-as-success',
      'unpaged-list',
      'json-as-html',
      'verb-in-path',
    ]),
  );
  expect([exitCode, findings.filter(({ level }) => level !== 'advice').map(({ rule }) => rule)]).toEqual([
    1,
    ['no-challenge'],
  ]);
  expect(
    findings.filter(({ source, lesson, evidence }) => !source || !lesson || evidence.length === 0),
  ).toEqual([]);
});

/** A sound resource at /a, with whatever `twist` gives for a request laid over its answer. */
function api(twist) {
  return server((request, response) => {
    const { method, headers: sent, url } = request;
    const usual = !/^\/\D+$/.test(url) ? 404 : method === 'OPTIONS' ? 204 : sent['if-none-match'] ? 304 : 200;
    const { status = usual, body = '{"a":1}', ...headers } = twist({ method, url, usual, ...sent }) || {};
    const all = {
      'content-type': status === 404 ? 'application/problem+json' : 'application/json',
      etag: '"1"',
      allow: 'GET',
      ...headers,
    };
    response
      .writeHead(status, Object.fromEntries(Object.entries(all).filter(([, value]) => value)))
      .end(body);
  });
}

it.each([
  ['', () => {}],
  ['advice no-validator', () => ({ etag: '' })],
  ['must ignored-if-none-match', ({ usual }) => usual === 304 && { status: 200 }],
  ['', ({ usual }) => usual === 304 && { status: 200, etag: '"2"' }],
  ['must not-modified-without-etag', ({ usual }) => usual === 304 && { etag: '' }],
  ['should ignored-if-modified-since', () => ({ etag: '', 'last-modified': DATE })],
  ['advice no-head', ({ method }) => method === 'HEAD' && { status: 405 }],
  ['should head-differs', ({ method }) => method === 'HEAD' && { 'content-type': 'text/plain' }],
  ['must head-length', ({ method }) => method === 'HEAD' && { 'content-length': '0' }],
  [
    'should negotiation-without-vary',
    ({ accept }) => accept === 'application/xml' && { 'content-type': accept },
  ],
  [
    'must one-tag-for-codings',
    (sent) =>
      sent['accept-encoding'] && {
        'content-encoding': 'gzip',
        vary: 'accept-encoding',
        body: gzipSync('{"a":1}'),
      },
  ],
  ['advice missing-as-success', ({ usual }) => usual === 404 && { status: 200 }],
  ['advice error-format', ({ usual }) => usual === 404 && { 'content-type': 'application/json' }],
  ['advice options-without-allow', () => ({ allow: '' })],
  ['must no-allow', ({ method }) => method === 'OPTIONS' && { status: 405, allow: '' }],
  ['advice allow-omits-get', () => ({ allow: 'POST' })],
  ['advice broken-next', () => ({ link: '</a/2>; rel=next' })],
  [
    'advice cors-any-origin',
    ({ origin }) => ({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
      vary: 'origin',
    }),
  ],
  ['advice cors-without-vary', ({ origin }) => ({ 'access-control-allow-origin': origin })],
  ['advice path-case', () => ({ link: '</wishLists>; rel=related' })],
])('reports exactly "%s" (%#)', async (wanted, twist) => {
  const { findings } = await review(`${(await api(twist)).url}/a`);
  expect(findings.map(({ level, rule }) => `${level} ${rule}`).join()).toBe(wanted);
});

it('only reads, within its limit, from one origin, and leaves alone a link that sounds like an action', async () => {
  const elsewhere = await server();
  const links = [`${elsewhere.url}/a`, '/logout', ...Array.from('bcdefghijklmnop', (name) => `/${name}`)];
  const { url, seen } = await api(() => ({
    link: links.map((href, at) => `<${href}>; rel=${at === 0 ? 'next' : `r${at}`}`).join(),
    'content-length': '7',
  }));
  const { requests } = await review(`${url}/a`, { 'X-Key': 'k' });
  expect([requests, requests > 50 && requests <= 100, elsewhere.seen]).toEqual([seen.length, true, []]);
  expect([
    new Set(seen.map(({ method }) => method)),
    seen.some((request) => request.url === '/logout'),
  ]).toEqual([new Set(['GET', 'HEAD', 'OPTIONS']), false]);
});

it('leaves alone a next page that sounds like an action', async () => {
  const { url, seen } = await server((_request, response) => {
    response.writeHead(200, { 'content-type': 'application/json', link: '</logout>; rel="next"' });
    response.end('[{"id":1}]');
  });
  await review(`${url}/a`);
  expect(seen.map((request) => request.url)).toContain('/a');
  expect(seen.map((request) => request.url)).not.toContain('/logout');
});

it('stops at a 429', async () => {
  await shop.send('GET /tracking');
  const { requests, notes } = await review(`http://127.0.0.1:${shop.port}/tracking`);
  expect([requests < 10, notes]).toEqual([true, ['The server answered 429, so the audit stopped early.']]);
});

it.each([[[]], [['--json']]])(
  'sends each -H and never prints it, even when the server repeats it (%j)',
  async (flags) => {
    const { url, seen } = await api(({ usual, authorization }) =>
      authorization ? { etag: '"S3CRET"', status: usual === 304 ? 200 : usual } : { status: 401 },
    );
    const { stdout, stderr, exitCode } = await run([
      'audit',
      '-H',
      'Authorization: Bearer S3CRET',
      '-H',
      'X-Key: OTHER',
      `${url}/a`,
      ...flags,
    ]);
    expect(seen[0].headers).toMatchObject({ authorization: 'Bearer S3CRET', 'x-key': 'OTHER' });
    expect([
      exitCode,
      stdout.includes('no-challenge'),
      stdout.includes('ignored-if-none-match'),
      /S3CRET|OTHER/.test(stdout + stderr),
    ]).toEqual([1, true, true, false]);
  },
);

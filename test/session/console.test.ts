import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { formFrom, formText } from '../../src/console/form.ts';
import { redact } from '../../src/console/redact.ts';
import { complete } from '../../src/session/complete.ts';
import { submit } from '../../src/session/submit.ts';
import { useSessions } from '../support/dojo.js';
import { scratch } from '../support/folders.js';
import { rawServer, server } from '../support/server.js';

const open = useSessions();

async function play(base) {
  const session = open();
  await session.dojo.play(base);
  return session;
}
const answering = (headers, body) => server((_, response) => response.writeHead(200, headers).end(body));
const asJson = { 'content-type': 'application/json' };

describe('composing', () => {
  it('chains the named requests of a .http file', async () => {
    const { type } = await play();
    const file =
      '@id = {{make.response.body.$.id}}\n\n# @name make\nPOST /products\nContent-Type: application/json\n\n{"name":"{{$uuid}}","price":5}\n\n###\nPATCH /products/{{id}}\nIf-Match: {{make.response.headers.ETag}}\nContent-Type: application/json\n\n{"price":6}';
    expect(await type(file)).toMatch(/201 Created.*PATCH \/products\/121.*200 OK/s);
  });

  it('sends nothing of a paste whose last request cannot be read', async () => {
    const { url, seen } = await server();
    expect(await (await play(url)).type('DELETE /a\nGET /b stray"')).toContain('✗');
    expect(seen).toEqual([]);
  });

  it('captures a big integer exactly, and stops a variable that refers to itself', async () => {
    const { url, seen } = await answering(asJson, '{"id":12345678901234567890}');
    const { type } = await play(url);
    await type('/a', ':capture id id', '/b', ':set path /c/{{id}}', 'GET {{path}}');
    expect(seen.at(-1).url).toBe('/c/12345678901234567890');
    expect(await type(':vars')).toMatch(/path +\/c\/12345678901234567890/);
    expect(await type('@a = {{a}}{{a}}\nGET /{{a}}')).toContain('refers back to itself');
  });

  it('follows a Location, a Link and a link in the body', async () => {
    const { type } = await play();
    expect(await type('POST /products name=a price:=1', ':follow')).toContain('GET /products/121 HTTP');
    expect(await type('GET /products', ':follow next')).toMatch(
      /GET \/products\?offset=10 HTTP.*^Accept: \*/ms,
    );
    expect(await type('GET /orders/4', ':follow user')).toContain('GET /users/42 HTTP');
    expect(await type('GET /orders/4', ':follow up')).toContain('It has self and user');
  });

  it('uploads a file in a multipart form that a standard parser reads', async () => {
    const { url, seen } = await server();
    const bytes = Buffer.from([0x89, 0, 0xff, 13, 10]);
    await (await play(url)).type(`/a title=é photo@${join(scratch({ 'p.png': bytes }), 'p.png')}`);
    const form = await new Response(seen[0].body, { headers: seen[0].headers }).formData();
    const photo = form.get('photo');
    expect([form.get('title'), photo.name, photo.type, Buffer.from(await photo.arrayBuffer())]).toEqual([
      'é',
      'p.png',
      'image/png',
      bytes,
    ]);
  });

  it('turns the form into a request, and a request back into the form', async () => {
    const { url, seen } = await server();
    const { dojo, type } = await play(url);
    await type(':set n 7', formText(['put', '/a/{{n}}', 'q=b&c\nn={{n}}', 'X-A: 1', '{"a": 1}']));
    expect([seen[0].method, seen[0].url, String(seen[0].body)]).toEqual([
      'PUT',
      '/a/7?q=b%26c&n=7',
      '{"a": 1}',
    ]);
    expect(formFrom(dojo.bench.traffic.log.last.exchange.request, url)).toEqual([
      'PUT',
      '/a/7',
      'q=b&c\nn=7',
      'X-A: 1\nContent-Type: application/json',
      '{"a": 1}',
    ]);
  });

  it('completes methods, routes, headers, values, commands, variables and what was just seen', async () => {
    const { dojo, type } = await play();
    const [, tag] = /etag: (.*)/.exec(await type(':set colour red', 'POST /products name=a price:=1'));
    const offers = (text) => complete(dojo, text).candidates;
    expect(
      [
        'pa',
        'GET /users/42/o',
        'GET /products/1',
        'GET /a if-no',
        'GET /a If-Match: ',
        ':redi',
        ':export c',
        'GET /{{co',
        'GET /{{last.headers.e',
      ].map(offers),
    ).toEqual(
      [
        'PATCH ',
        '/users/42/orders',
        '/products/121',
        'If-None-Match: ',
        tag,
        'redirects ',
        'curl',
        'colour}}',
        'last.headers.etag}}',
      ].map((one) => [one]),
    );
    expect(offers('GET /a X: 1 Accept: application/j')).toContain('application/json');
    await type(`GET ${(await answering(asJson, '{"access_token":"t0k"}')).url}`);
    expect(offers('GET /me Authorization: Be')).toEqual(['Bearer t0k']);
  });

  it.each([
    'GET https://api.example.com/me Authorization: Bearer S3CRET',
    'GET https://api.example.com/me?api_key=S3CRET&a=1',
    'GET https://ada:S3CRET@api.example.com/',
    'POST /login user=ada password="S3CRET too"',
    'POST /login {"client_secret": "a S3CRET"}',
    '/me X-Api-Key:S3CRET --auth ada:S3CRET',
    "curl https://api.example.com -H 'Cookie: a=1; sid=S3CRET' -sSuada:S3CRET --oauth2-bearer S3CRET -b 'a=S3CRET'",
    'curl ^"https://api.example.com^" -H ^"authorization: Basic S3CRET^" --data-raw ^"^{^\\^"token^\\^":^\\^"S3CRET^\\^"^}^"',
    'curl https://api.example.com -d "{\\"password\\":\\"S3CRET\\"}"',
    'http api.example.com Authorization:"Bearer S3CRET"',
    'GET /me\nAuthorization: Digest username="a", response="S3CRET"',
    ':set t S3CRET',
    'export T=S3CRET',
    '@t = S3CRET\nGET /me',
  ])('leaves the credential out of %j', (input) => {
    expect(redact(input, [])).not.toContain('S3CRET');
    expect(redact(input, [])).toContain('{{hidden}}');
  });

  it('keeps the rest of an input, and a credential that is only a reference', () => {
    expect(redact("curl https://a.test/?author=x -H 'Authorization: Bearer abc' -H 'Accept: */*'", [])).toBe(
      "curl https://a.test/?author=x -H 'Authorization: Bearer {{hidden}}' -H 'Accept: */*'",
    );
    expect(redact('GET /me Authorization: Bearer {{token}}', [])).toBe(
      'GET /me Authorization: Bearer {{token}}',
    );
  });
});

describe('inspecting', () => {
  it.each([
    [
      'Latin-1',
      { 'content-type': 'text/plain; charset="ISO-8859-1"' },
      Buffer.from('café', 'latin1'),
      /\ncafé$/,
    ],
    [
      'Windows-1252',
      { 'content-type': 'text/plain; charset=windows-1252' },
      Buffer.from([0x93, 0x80, 0x35, 0x94]),
      /\n“€5”$/,
    ],
    ['UTF-16 JSON', asJson, Buffer.from('\ufeff{"a":"é"}', 'utf16le'), /\n {2}"a": "é"\n/],
    [
      'XML',
      { 'content-type': 'application/xml' },
      '<a><b c="d">e</b><f/></a>',
      /\n<a>\n {2}<b c="d">e<\/b>\n {2}<f\/>\n<\/a>$/,
    ],
    [
      'binary',
      { 'content-type': 'image/png' },
      Buffer.from([0x89, 0x50, 0]),
      /\n00000000 {2}89 50 00 +\.P\.$/,
    ],
    [
      'gzip',
      { ...asJson, 'content-encoding': 'gzip' },
      gzipSync(`["${'a'.repeat(96)}"]`),
      /100 B \(\d\d B compressed\)/,
    ],
  ])('shows %s', async (_what, headers, body, shown) => {
    expect(await (await play((await answering(headers, body)).url)).type('/')).toMatch(shown);
  });

  it('marks what the client added', async () => {
    expect(await (await play()).type('GET / X-Mine: 1')).toMatch(/^host: .* {2}\(added\)$.*^X-Mine: 1$/ms);
  });

  it('lets no control character through, in any view', async () => {
    const evil = '\x1b]0;x\x07\x9b2J\x08\x7f\u202e';
    const body = JSON.stringify({
      detail: evil,
      token: `eyJhIjoxfQ.${Buffer.from(JSON.stringify({ evil })).toString('base64url')}.`,
      links: { [evil]: '/' },
    });
    const head = `HTTP/1.1 400 \x9b\r\nAllow: \x9b\r\nSet-Cookie: a=\x9b\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n`;
    const [first, second] = [
      await rawServer(head + body),
      await answering({ 'content-type': 'text/plain' }, `${evil}\rb`),
    ];
    const { type } = await play(first.url);
    const inputs = [
      `GET ${second.url}`,
      ':wire',
      '/',
      ':pretty',
      ':explain',
      ':filter detail',
      ':search x',
      ':diff',
      ':decode',
      ':cookies',
      ':follow none',
      ':capture d detail',
      ':vars',
      'POST / {{last.body}}',
      ':export curl',
      ':export httpie',
      ':export fetch',
      ':export http',
    ];
    for (const input of inputs)
      expect([input, await type(input)]).toEqual([input, expect.stringMatching(/^(\n|[^\p{Cc}\u202e])+$/u)]);
  });

  it('filters, searches, compares and times', async () => {
    const { type } = await play(
      (await answering(asJson, '{"data":[{"n":1.0},{"n":12345678901234567890}]}')).url,
    );
    expect(await type('/', ':filter .data[].n')).toContain('2 matches\n1.0\n12345678901234567890');
    expect(await type(':filter data[?@.n < 5]')).toContain('1 match\n{\n  "n": 1.0\n}');
    expect(await type(':filter data[')).toContain('cannot be used');
    expect(await type(':pretty', ':search 7890')).toMatch(/is on 1 line.*"n": 12345678901234567890/s);
    expect(await type('/ X-New: 1', ':diff')).toMatch(/^\+ X-New: 1$/m);
    expect(await type(':timing')).toMatch(/Connect .*█.*Send and wait .*█.*In all/s);
  });

  it('decodes a JWT and Basic credentials', async () => {
    const { type } = await play();
    const jwt = `eyJhbGciOiJub25lIn0.${Buffer.from('{"sub":"ada","exp":60}').toString('base64url')}.sig`;
    expect(await type(`:decode ${jwt}`)).toMatch(
      /"sub":"ada", "exp":60.*Expires: Thu, 01 Jan 1970 00:01:00 GMT, so it has expired/s,
    );
    expect(await type('GET / --auth ada:p:w', ':decode')).toContain('User `ada`, password `p:w`');
  });

  it('points Explain to the RFC and the lesson', async () => {
    expect(await (await play()).type('GET /products/1 If-None-Match: *', ':explain')).toMatch(
      /304 Not Modified.*RFC 9110 §15.4.5 · lesson 15, Validators/s,
    );
  });
});

describe('redirects and cookies', () => {
  it('follows only when asked, shows each hop, and keeps credentials with their origin', async () => {
    const other = await server();
    const own = await server(({ url }, response) =>
      response.writeHead(307, { location: url === '/a' ? '/b' : `${other.url}/c` }).end(),
    );
    const { type } = await play(own.url);
    const request = 'PUT /a Authorization: Bearer t Cookie: a=1 X-Api-Key: k X-Trace: 1 n:=1';
    expect(await type(request)).toContain('not followed unless you ask');
    expect(await type(`${request} --follow`)).toMatch(
      /Request 2.*Request 3.*Request 4.*Followed 2 redirects/s,
    );
    const carried = ({ headers }) =>
      ['authorization', 'cookie', 'x-api-key', 'x-trace'].filter((name) => name in headers);
    expect([
      carried(own.seen[2]).length,
      carried(other.seen[0]),
      other.seen[0].method,
      String(other.seen[0].body),
    ]).toEqual([4, ['x-trace'], 'PUT', '{"n":1}']);
  });

  it('stops a loop after ten redirects', async () => {
    const { url, seen } = await server((_, response) => response.writeHead(302, { location: '/' }).end());
    expect(await (await play(url)).type(':redirects on', '/')).toContain('Stopped after 10 redirects');
    expect(seen).toHaveLength(11);
  });

  it('keeps a Secure cookie for loopback, away from the sandbox and from curl, until it is removed', async () => {
    const { url, seen } = await server((request, response) =>
      response
        .writeHead(
          200,
          request.url === '/' ? {} : { 'set-cookie': `sid=1; Secure; Max-Age=${request.url.slice(1)}` },
        )
        .end(),
    );
    const { type } = await play();
    expect(await type(`${url}/60`, `${url}/`, ':cookies')).toMatch(/127.0.0.1 +sid=1; .*Secure/);
    expect(await type('GET /')).not.toContain('sid=1');
    await type(`curl ${url}/`, `${url}/0`, `${url}/`);
    expect(seen.map(({ headers }) => headers.cookie)).toEqual([
      undefined,
      'sid=1',
      undefined,
      'sid=1',
      undefined,
    ]);
  });
});

describe('the outside', () => {
  it('never gets a credential that was taken from the sandbox', async () => {
    const { url, seen } = await server();
    const { type } = await play();
    expect(
      await type('GET /users/1', ':capture t email', `GET ${url} Authorization: Bearer {{t}}`),
    ).toContain('a credential from the sandbox');
    expect(seen).toEqual([]);
  });

  it('is reached through the proxy variables, which the sandbox ignores', async () => {
    const [proxy, direct] = [await server(), await server()];
    vi.stubEnv('HTTP_PROXY', proxy.url);
    vi.stubEnv('NO_PROXY', new URL(direct.url).host);
    const { type } = await play();
    expect(
      await type('GET http://127.0.0.1:1/a', direct.url, 'GET /products/1').finally(vi.unstubAllEnvs),
    ).toContain('Desk lamp');
    expect([proxy.seen.map(({ url }) => url), direct.seen.length]).toEqual([['http://127.0.0.1:1/a'], 1]);
  });

  it.each([
    'POST /products @package.json',
    'curl -d @package.json /products',
    ':run package.json',
    ':save a.har',
    ':export curl a',
    ':base :1',
    ':edit',
    ':history',
  ])('is closed to a lesson, as are files: %s', async (input) => {
    const { dojo, events, type } = await play();
    await type('GET /');
    await submit(dojo, input, { confined: true });
    expect(events.at(-1).refusal.message).toContain('A lesson cannot');
  });
});

describe('keeping', () => {
  it('saves a body, a HAR file and a .http file that runs again, and replaces nothing', async () => {
    const bytes = Buffer.from([0, 0xff]);
    const { url, seen } = await answering({ 'content-type': 'image/png' }, bytes);
    const at = (name) => join(folder, name);
    const folder = scratch();
    const { type } = await play(url);
    await type(
      'POST /a?b=1 n:=1',
      `:save body ${at('a b.png')}`,
      `:save ${at('s.har')}`,
      `:save ${at('s.http')}`,
      `:run ${at('s.http')}`,
    );
    expect(readFileSync(at('a b.png'))).toEqual(bytes);
    expect(JSON.parse(readFileSync(at('s.har'), 'utf8')).log).toMatchObject({
      version: '1.2',
      entries: [
        {
          request: {
            url: `${url}/a?b=1`,
            queryString: [{ name: 'b', value: '1' }],
            postData: { text: '{"n":1}' },
          },
          response: { status: 200, content: { text: 'AP8=', encoding: 'base64' } },
        },
      ],
    });
    expect(seen.map((request) => `${request.url} ${request.body}`)).toEqual(Array(2).fill('/a?b=1 {"n":1}'));
    expect(await type(`:save body ${at('s.har')}`)).toContain('already exists');
  });
});

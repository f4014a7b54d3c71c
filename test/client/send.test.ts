import { once } from 'node:events';
import { connect } from 'node:net';
import zlib from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { send } from '../../src/client/send.ts';
import { rawServer, server } from '../support/server.js';

const get = (origin, headers = [], more = {}) => ({
  method: 'GET',
  origin,
  target: '/',
  headers,
  body: new Uint8Array(),
  ...more,
});
const text = (bytes) => Buffer.from(bytes).toString();

describe('send', () => {
  it.each([304, 204])('reads no body after a %i that states a length', async (status) => {
    const { url } = await rawServer(`HTTP/1.1 ${status} X\r\nContent-Length: 7\r\n\r\n`);
    const { response } = await send(get(url));
    expect([response.status, response.flaw, response.body.length]).toEqual([status, undefined, 0]);
  });

  it('keeps the case, order and repeats of headers, and the bytes both ways', async () => {
    const answer =
      'HTTP/1.1 299 Fine Then\r\nX-b: 1\r\nX-A: 2\r\nx-B: 3\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n';
    const { url } = await rawServer(answer);
    const typed = [
      { name: 'x-Two', value: 'é' },
      { name: 'X-ONE', value: '' },
      { name: 'x-Two', value: '2' },
    ];
    const { request, response, wire } = await send(
      get(url, typed, { method: 'POST', body: Buffer.from('abc') }),
    );
    expect(response).toMatchObject({ status: 299, reason: 'Fine Then', body: Buffer.from('hi') });
    expect(response.headers.map(({ name }) => name)).toEqual(['X-b', 'X-A', 'x-B', 'Transfer-Encoding']);
    expect(request.headers.filter(({ added }) => !added)).toEqual(typed);
    expect(text(wire.sent)).toMatch(/^POST \/ HTTP\/1.1\r\n.*content-length: 3\r\n\r\nabc$/is);
    expect(text(wire.received)).toBe(answer);
  });

  it.each([
    ['gzip', zlib.gzipSync],
    ['br', zlib.brotliCompressSync],
    ['deflate', zlib.deflateSync],
    ['deflate', zlib.deflateRawSync],
    ['gzip, br', (plain) => zlib.brotliCompressSync(zlib.gzipSync(plain))],
  ])('decodes %s, and keeps both sizes', async (coding, encode) => {
    const coded = encode('a'.repeat(100_000));
    const { url } = await server((_, response) =>
      response.writeHead(200, { 'content-encoding': coding }).end(coded),
    );
    const { response } = await send(get(url));
    expect([response.body.length, response.codedSize, response.flaw]).toEqual([
      100_000,
      coded.length,
      undefined,
    ]);
  });

  it.each(['gzip', 'unheard-of'])('gives the bytes as they came when they are not %s', async (coding) => {
    const { url } = await server((_, response) =>
      response.writeHead(200, { 'content-encoding': coding }).end('plain'),
    );
    expect((await send(get(url))).response).toMatchObject({
      flaw: 'undecodable',
      body: Buffer.from('plain'),
    });
  });

  it.each([
    ['an endless body', {}, Buffer.alloc(1 << 20)],
    [
      'a body that inflates without end',
      { 'content-encoding': 'gzip' },
      zlib.gzipSync(Buffer.alloc(20 << 20)),
    ],
  ])('cuts %s at 50 MB', async (_what, headers, chunk) => {
    const { url } = await server((_, response) => {
      const more = () => response.write(chunk, (error) => error || setImmediate(more));
      response.writeHead(200, headers);
      more();
    });
    const { response } = await send(get(url));
    expect([response.body.length, response.flaw]).toEqual([50 * 1024 * 1024, 'limit']);
  });

  it('keeps what came of a truncated body', async () => {
    const { url } = await rawServer('HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nabc');
    expect((await send(get(url))).response).toMatchObject({
      flaw: 'truncated',
      body: Buffer.from('abc'),
    });
  });

  it('reads a body that ends with the connection, and skips an early hint', async () => {
    const { url } = await rawServer(
      'HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\nConnection: close\r\n\r\nabc',
    );
    const { response } = await send(get(url));
    expect([response.status, text(response.body), response.flaw]).toEqual([200, 'abc', undefined]);
  });

  it('reports a stream as it arrives, and keeps it when cancelled', async () => {
    const { url } = await server((_, response) => response.write('first'));
    const stop = new AbortController();
    const onProgress = (soFar) => text(soFar().response.body) === 'first' && stop.abort();
    expect((await send(get(url), { signal: stop.signal, onProgress })).response).toMatchObject({
      flaw: 'cancelled',
      body: Buffer.from('first'),
    });
  });

  it('says in a sentence why nothing came', async () => {
    const closed = await server();
    await once(closed.instance.close(), 'close');
    const failure = (origin, more) => send(get(origin), more).catch(({ message }) => message);
    expect(await failure(closed.url)).toMatch(/refused the connection/);
    expect(await failure((await server(({ socket }) => socket.resetAndDestroy())).url)).toMatch(
      /reset or closed the connection/,
    );
    expect(await failure((await server(() => {})).url, { timeoutMs: 20 })).toMatch(
      /timed out: it did not answer within 0.02 s/,
    );
    expect(await failure((await rawServer('SSH-2.0\r\n')).url)).toMatch(/not valid HTTP/);
    expect(await failure((await server()).url.replace('http', 'https'))).toMatch(/use http:\/\//);
    expect(await failure((await server(undefined, { tls: true })).url)).toMatch(
      /certificate of .* is self-signed/,
    );
  });

  it('goes through a proxy, by a tunnel for https', async () => {
    const origin = await server(undefined, { tls: true });
    const proxy = await server();
    const tunnels = [];
    proxy.instance.on('connect', ({ url, headers }, socket) => {
      tunnels.push([url, headers['proxy-authorization']]);
      const upstream = connect(origin.instance.address().port, '127.0.0.1', () =>
        socket.write('HTTP/1.1 200 OK\r\n\r\n'),
      );
      for (const side of [socket, upstream]) side.on('error', () => {});
      socket.pipe(upstream).pipe(socket);
    });
    const options = { insecure: true, proxy: new URL(proxy.url.replace('//', '//a:bc@')) };
    await send(get('http://127.0.0.1:1'), options);
    expect(text((await send(get(origin.url), options)).response.body)).toBe('ok');
    expect(proxy.seen.map(({ url, headers }) => [url, headers.host, headers['proxy-authorization']])).toEqual(
      [['http://127.0.0.1:1/', '127.0.0.1:1', 'Basic YTpiYw==']],
    );
    expect(tunnels).toEqual([[new URL(origin.url).host, 'Basic YTpiYw==']]);
    expect(origin.seen[0].headers['proxy-authorization']).toBeUndefined();
  });
});

it('sends Expect, a chunked body, OPTIONS * and Upgrade', async () => {
  const { url, seen, instance } = await server();
  const headers = [
    { name: 'Expect', value: '100-continue' },
    { name: 'Transfer-Encoding', value: 'chunked' },
  ];
  const { response, wire } = await send(get(url, headers, { method: 'POST', body: Buffer.from('abc') }));
  expect([response.status, text(seen[0].body)]).toEqual([200, 'abc']);
  expect(text(wire.received)).toMatch(/^HTTP\/1.1 100 Continue/);

  await send(get(url, [], { method: 'OPTIONS', target: '*' }));
  expect(seen[1].url).toBe('*');

  instance.on('upgrade', (_, socket) =>
    socket.end('HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n'),
  );
  expect(
    (
      await send(
        get(url, [
          { name: 'Connection', value: 'upgrade' },
          { name: 'Upgrade', value: 'x' },
        ]),
      )
    ).response.status,
  ).toBe(101);
});

it.each([
  [{}, 'host: HOST\r\nconnection: keep-alive\r\nA: b\r\ncontent-length: 0'],
  [{ verbatim: true }, 'Host: HOST\r\nA: b'],
])('adds its own headers to a POST with no body, given %o', async (how, fields) => {
  const { url } = await server();
  const { wire } = await send(get(url, [{ name: 'A', value: 'b' }], { method: 'POST' }), how);
  expect(text(wire.sent)).toBe(`POST / HTTP/1.1\r\n${fields.replace('HOST', new URL(url).host)}\r\n\r\n`);
});

it('refuses a value that would start a line of its own', async () => {
  const { url } = await server();
  await expect(send(get(url, [{ name: 'A', value: 'b\r\nC: d' }]))).rejects.toThrow(/line break/);
  await expect(send(get(url, [], { target: '/\nC: d' }))).rejects.toThrow(/line break/);
});

it("does not take a caller's deadline for the learner's Esc", async () => {
  const { url } = await server(() => {});
  await expect(send(get(url), { signal: AbortSignal.timeout(1) })).rejects.toThrow(
    /did not finish its answer/,
  );
});

import { createHash } from 'node:crypto';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { useShop } from '../support/shop.js';

const shop = useShop();
const get = (path, headers = {}) => shop.send(`GET ${path}`, { headers });
const sha256 = (bytes) => `sha-256=:${createHash('sha256').update(bytes).digest('base64')}:`;

describe('negotiation', () => {
  it.each([
    ['application/xml', 'application/xml'],
    ['text/*', 'text/csv; charset=utf-8'],
    ['application/json;q=0.1, text/csv;q=0.9', 'text/csv; charset=utf-8'],
    ['*/*, application/json;q=0', 'application/xml'],
    ['application/json; charset=UTF-8', 'application/json'],
    ['text/html', 'application/problem+json'],
  ])('answers Accept: %s with %s on any resource', async (accept, type) => {
    for (const path of ['/', '/products/1', '/users', '/orders/1', '/offers'])
      expect((await get(path, { accept })).headers['content-type']).toBe(type);
  });

  it('refuses a write whose answer would be unacceptable before making it', async () => {
    expect(
      (await shop.send('PATCH /products/1', { headers: { accept: 'text/html' }, json: { price: 1 } })).status,
    ).toBe(406);
    expect((await get('/products/1')).json.price).toBe(2499);
  });

  it('keeps text as text in XML and CSV', async () => {
    await shop.send('PUT /products/1', {
      json: { name: '=1+1,"x"', price: 5, category: '<b>&\x01', description: '-2' },
    });
    expect((await get('/products/1', { accept: 'text/csv' })).text.split('\r\n')[1]).toBe(
      `1,"'=1+1,""x""",5,<b>&\x01,0,'-2`,
    );
    expect((await get('/products/1', { accept: 'application/xml' })).text).toContain(
      '<name>=1+1,&quot;x&quot;</name><price>5</price><category>&lt;b&gt;&amp;\ufffd</category>',
    );
  });

  it('gives each representation its own tag, and revalidates each only against its own', async () => {
    const variants = [
      {},
      { 'accept-encoding': 'gzip, identity;q=0' },
      { 'accept-encoding': 'gzip;q=0.5, br' },
      { accept: 'text/csv' },
      { 'accept-language': 'fr-CH, en;q=0.1' },
    ];
    const [plain, gzip, br, , french] = await Promise.all(
      variants.map((headers) => get('/offers/free-delivery', headers)),
    );
    expect([gunzipSync(gzip.bytes), brotliDecompressSync(br.bytes)]).toEqual([plain.bytes, plain.bytes]);
    expect([french.headers['content-language'], plain.headers.vary]).toEqual([
      'fr',
      'accept, accept-encoding, accept-language',
    ]);
    const statuses = await Promise.all(
      variants.map(
        async (headers) =>
          (await get('/offers/free-delivery', { ...headers, 'if-none-match': gzip.headers.etag })).status,
      ),
    );
    expect(statuses).toEqual([200, 304, 200, 200, 200]);
    expect((await get('/offers/free-delivery', { 'if-none-match': plain.headers.etag })).headers.vary).toBe(
      plain.headers.vary,
    );
  });

  it('leaves a body uncoded, under its plain tag, when the coding would not make it smaller', async () => {
    const plain = await get('/products/1');
    const { bytes, headers } = await get('/products/1', { 'accept-encoding': 'gzip' });
    expect([bytes, headers['content-encoding'], headers.etag, headers.vary]).toEqual([
      plain.bytes,
      undefined,
      plain.headers.etag,
      'accept, accept-encoding',
    ]);
    expect((await get('/products', { 'accept-encoding': 'gzip' })).headers['content-encoding']).toBe('gzip');
  });

  it.each([
    ['/items/1', 301],
    ['/redirect/301', 301],
    ['/customers', 308],
    ['/products/', 308],
    ['/products/999', 404],
    ['/products/search', 405],
    ['/offers/spring-sale', 410],
  ])('lets no cache guess a lifetime for %s, a %i', async (path, expected) => {
    const { status, headers } = await get(path);
    expect([status, headers['cache-control']]).toEqual([expected, 'no-cache']);
  });

  it('takes the tag of any current representation in If-Match', async () => {
    const { etag } = (await get('/products/1', { 'accept-encoding': 'gzip, identity;q=0' })).headers;
    const patch = async (price) =>
      (await shop.send('PATCH /products/1', { headers: { 'if-match': etag }, json: { price } })).status;
    expect([await patch(1), await patch(2)]).toEqual([200, 412]);
  });

  it('answers 406 when even no coding is refused, and English for an unknown language', async () => {
    expect((await get('/products/1', { 'accept-encoding': 'zstd, identity;q=0' })).status).toBe(406);
    expect((await get('/offers', { 'accept-language': 'ja' })).headers['content-language']).toBe('en');
  });
});

describe('ranges of a 200-byte file', () => {
  it.each([
    ['bytes=0-9', 206, 'bytes 0-9/200'],
    ['bytes=190-', 206, 'bytes 190-199/200'],
    ['bytes=-5', 206, 'bytes 195-199/200'],
    ['bytes=-999', 206, 'bytes 0-199/200'],
    [`bytes=199-${'9'.repeat(400)}`, 206, 'bytes 199-199/200'],
    ['bytes=0-0,500-', 206, 'bytes 0-0/200'],
    ['bytes=200-', 416, 'bytes */200'],
    ['bytes=-0', 416, 'bytes */200'],
    ['bytes=9-0', 200, undefined],
    ['lines=0-1', 200, undefined],
    ['bytes=0-,0-', 200, undefined],
  ])('answers %.30s', async (range, status, label) => {
    const response = await get('/files/terms.txt', { range });
    expect([response.status, response.headers['content-range']]).toEqual([status, label]);
  });

  it('resumes only while If-Range holds', async () => {
    const whole = await get('/files/terms.txt');
    const { etag, 'last-modified': date } = whole.headers;
    const status = async (condition) =>
      (await get('/files/terms.txt', { range: 'bytes=50-', 'if-range': condition })).status;
    expect([
      await status(etag),
      await status(date),
      await status(`W/${etag}`),
      await status('"old"'),
      await status('Thu, 01 Jan 2099 00:00:00 GMT'),
    ]).toEqual([206, 206, 200, 200, 200]);
    const rest = await get('/files/terms.txt', { range: 'bytes=50-' });
    expect(rest.bytes).toEqual(whole.bytes.subarray(50));
    expect([rest.headers['content-digest'], rest.headers['repr-digest']]).toEqual([
      sha256(rest.bytes),
      sha256(whole.bytes),
    ]);
  });

  it('sends several ranges as multipart, and ignores Range on HEAD', async () => {
    expect((await get('/files/terms.txt', { range: 'bytes=0-3,20-23' })).text).toMatch(
      /bytes 0-3\/200\r\n\r\nRule\r\n.*bytes 20-23\/200\r\n\r\nRule\r\n--.*--\r\n$/s,
    );
    expect(
      (await shop.send('HEAD /files/terms.txt', { headers: { range: 'bytes=0-3' } })).headers[
        'content-length'
      ],
    ).toBe('200');
  });
});

describe('forms and uploads', () => {
  async function upload(name, type, content) {
    const form = new FormData();
    form.set('file', new Blob([content], { type }), name);
    const encoded = new Response(form);
    return shop.send('POST /files', {
      headers: { 'content-type': encoded.headers.get('content-type') },
      body: Buffer.from(await encoded.arrayBuffer()),
    });
  }

  it('stores an upload byte for byte, under a name that needs encoding', async () => {
    const bytes = Buffer.from('89504e470d0a1a0a00ff0d0a2d2d', 'hex');
    const { location } = (await upload('é 1.png', 'image/png', bytes)).headers;
    const { headers, bytes: served } = await get(location);
    expect([location, served, headers['content-type'], headers['x-content-type-options']]).toEqual([
      '/files/%C3%A9%201.png',
      bytes,
      'image/png',
      'nosniff',
    ]);
  });

  it.each([
    ['a.png', 'image/png', 'text', 422],
    ['../a.txt', 'text/plain', 'text', 422],
    ['a.html', 'text/html', 'text', 415],
    ['terms.txt', 'text/plain', 'text', 409],
    ['a.txt', 'text/plain', 10 * 1024 * 1024, 201],
    ['a.txt', 'text/plain', 10 * 1024 * 1024 + 1, 413],
  ])('answers %s as %s with %s bytes with %i', async (name, type, content, status) => {
    expect(
      (await upload(name, type, typeof content === 'number' ? 'a'.repeat(content) : content)).status,
    ).toBe(status);
  });

  it('answers 507 past 100 MB of files', async () => {
    const body = Buffer.alloc(10 * 1024 * 1024, 'a');
    const statuses = [];
    for (let n = 0; n < 10; n++)
      statuses.push(
        (await shop.send(`PUT /files/${n}`, { headers: { 'content-type': 'text/plain' }, body })).status,
      );
    expect(statuses).toEqual([...Array(9).fill(201), 507]);
  });

  it.each(['multipart/form-data', 'multipart/form-data; boundary=b'])(
    'answers 400 to a broken body labelled %s',
    async (type) => {
      for (const body of [
        '',
        'junk',
        '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nunended',
      ]) {
        expect((await shop.send('POST /files', { headers: { 'content-type': type }, body })).status).toBe(
          400,
        );
      }
    },
  );

  it('checks a Content-Digest on any write, and gives one when asked', async () => {
    const patch = async (digest) =>
      (await shop.send('PATCH /products/1', { headers: { 'content-digest': digest }, json: {} })).status;
    expect([
      await patch(sha256('{}')),
      await patch(sha256('other')),
      await patch('sha-256=abc'),
      await patch('md5=:AAAA:'),
    ]).toEqual([200, 400, 400, 200]);
    const { headers, bytes } = await get('/products/1', {
      'want-content-digest': 'sha-256=1',
      'accept-encoding': 'gzip, identity;q=0',
    });
    expect(headers['content-digest']).toBe(sha256(bytes));
  });

  it('answers a form with a 303 to what it made', async () => {
    const { status, headers } = await shop.send('POST /contact', {
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: 'name=A&text=a+b%26%C3%A9',
    });
    expect([status, (await get(headers.location)).json.text]).toEqual([303, 'a b&é']);
  });
});

describe('redirects', () => {
  it.each([
    ['POST /products/?a=1', 308, '/products?a=1'],
    ['GET /users/42/orders/', 308, '/users/42/orders'],
    ['GET /items/7', 301, '/products/7'],
    ['POST /checkout', 307, '/orders'],
    ['GET /go?to=/products%0d%0aX:1', 302, '/products%0D%0AX:1'],
    ['GET /go?to=//evil.example', 422, undefined],
    ['GET /go?to=/%5Cevil.example', 422, undefined],
    ['GET //evil.example/', 404, undefined],
    ['GET /flawed/go?to=https://evil.example', 302, 'https://evil.example'],
  ])('answers %s with %i', async (line, status, location) => {
    const response = await shop.send(line);
    expect([response.status, response.headers.location]).toEqual([status, location]);
  });
});

import { execa } from 'execa';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DYNAMIC_VARIABLES } from '../../src/console/dynamic-variables.ts';
import { asFetch } from '../../src/request/export/fetch.ts';
import { asHttp, asHttpFile } from '../../src/request/export/http-file.ts';
import { asCurl, asHttpie } from '../../src/request/export/shell.ts';
import { normalizeInput, readInput } from '../../src/request/input.ts';
import { printable } from '../../src/text/printable.ts';
import { scopeWith } from '../support/scope.js';
import { server } from '../support/server.js';

// Every other reference has a value, so one that slipped through unquoted would change the request.
const scope = {
  ...scopeWith(),
  lookup: (name) => ({
    kind: 'found',
    value: name.startsWith('$decode ') ? DYNAMIC_VARIABLES.$decode(name.slice(8)) : 'LOOKED UP',
  }),
};
const readBack = (text) => readInput(normalizeInput(text)).map((piece) => piece.build(scope).request);

const TRICKY = [
  "'",
  '"',
  '\\',
  '$HOME',
  '$(id)',
  '`id`',
  '!',
  '{{id}}',
  '{{{',
  '}',
  '@',
  '=',
  ':',
  ';',
  '#',
  '^"',
  ' ^',
  '“',
  '–',
  'é',
  '😀',
  ' ',
  '%',
  '&',
  'a',
  'Basic a:b',
];
const join = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
const text = join([
  ...TRICKY,
  '\n',
  '\r\n',
  '\t',
  '\x1b',
  '\0',
  '###',
  '< ',
  '> {%',
  'GET /a',
  ':quit',
  '// ',
  '\u202e',
  '\ufeff',
  '0',
]);
const requests = fc.record({
  method: fc.constantFrom('GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'PURGE'),
  origin: fc.constantFrom('http://127.0.0.1:7357', 'https://api.example.com'),
  target: join(['/', '..', '?', '&', 'a', "'", '"', '[1-2]', '{{id}}', '{a}', '$', '%20', '\\', '^']).map(
    (rest) => `/${rest}`,
  ),
  headers: fc.array(
    fc.oneof(
      fc.record({
        name: fc.constantFrom('X-A', 'x-a', 'Accept', 'Cookie', 'If-Match'),
        value: join(TRICKY).map((value) => value.trim()),
      }),
      fc.record({
        name: fc.constant('Content-Type'),
        value: fc.constantFrom(
          'application/json',
          'multipart/form-data; boundary=b',
          'application/x-www-form-urlencoded',
        ),
      }),
    ),
    { maxLength: 4 },
  ),
  body: fc.oneof(
    text.map((each) => Buffer.from(each)),
    fc.uint8Array({ maxLength: 8 }).map((bytes) => Buffer.from(bytes)),
  ),
});

const essence = ({ method, origin, target, headers, body }) => ({
  method,
  url: origin + target,
  headers: headers.filter(({ added }) => !added).map(({ name, value }) => [name, value]),
  body: Buffer.from(body).toString('latin1'),
});

it.each([
  ['curl', asCurl],
  ['.http', asHttp],
])('reads exported %s back to the same request', (_name, write) => {
  fc.assert(
    fc.property(requests, (request) => {
      const exported = write(request);
      expect(readBack(exported).map(essence)).toEqual([essence(request)]);
      expect(printable(exported.replaceAll('\t', ''))).toBe(exported.replaceAll('\t', ''));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

it('reads a saved session back to the same requests', () => {
  fc.assert(
    fc.property(fc.array(requests, { maxLength: 3 }), (all) => {
      expect(readBack(asHttpFile(all)).map(essence)).toEqual(all.map(essence));
    }),
    { seed: 2, numRuns: 300 },
  );
});

it('writes an ordinary request plainly', () => {
  const request = {
    method: 'PUT',
    origin: 'http://a.test',
    target: '/b',
    headers: [
      { name: 'Content-Type', value: 'application/json' },
      { name: 'Accept', value: '*/*', added: true },
    ],
    body: Buffer.from('{"a":1}'),
  };
  expect(asCurl(request)).toBe(
    `curl -X PUT http://a.test/b \\\n  -H 'Content-Type: application/json' \\\n  --data-raw '{"a":1}'`,
  );
  expect(asHttp(request)).toBe('PUT http://a.test/b HTTP/1.1\nContent-Type: application/json\n\n{"a":1}');
  expect(asHttpie(request)).toBe(
    `http PUT http://a.test/b \\\n  Content-Type:application/json \\\n  'Accept:*/*' \\\n  --raw='{"a":1}'`,
  );
});

it.each([Buffer.from(`${TRICKY.join('')}\n\x1b\u2028`), Buffer.from([0, 0xff, 10])])(
  'exports what bash and fetch send unchanged (%#)',
  async (body) => {
    const { url, seen } = await server();
    const value = `it's "$HOME" \`id\` \\ é`;
    const request = {
      method: 'POST',
      origin: url,
      target: '/a?b[]=$c&d',
      headers: [{ name: 'X-A', value }],
      body,
    };
    await execa('bash', ['-c', asCurl(request)]);
    await execa(process.execPath, ['--input-type=module', '-e', asFetch(request)]);
    expect(
      seen.map((each) => [each.url, Buffer.from(each.headers['x-a'], 'latin1').toString(), each.body]),
    ).toEqual(Array(2).fill([request.target, value, body]));
    expect(readBack(asHttpie(request)).map(essence)).toEqual([essence(request)]);
  },
);

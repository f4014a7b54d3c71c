import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isSamePaste, isUnfinished } from '../../src/request/input.ts';
import { InputError } from '../../src/request/input-error.ts';
import { decodeFile } from '../../src/text/decode-file.ts';
import cases from '../cases/console-input.json';
import { asCase, draftsOf } from '../support/scope.js';

const FILES = { 'a.json': '{"a": "{{id}}"}', 'p.png': Buffer.from([0x89, 0, 0xff]) };
const requestsOf = (input) => draftsOf(input, { id: 7, TOKEN: 't' }, FILES).map(({ request }) => request);

const SAVED = {
  'as it is': (text) => Buffer.from(text),
  'with a mark and CRLF': (text) =>
    Buffer.from(`\ufeff${text.replace(/^\ufeff/, '').replace(/\r?\n/g, '\r\n')}\r\n`),
  'as UTF-16': (text) => Buffer.from(`\ufeff${text.replace(/^\ufeff/, '')}`, 'utf16le'),
  'as big-endian UTF-16 with no mark': (text) => Buffer.from(text.replace(/^\ufeff/, ''), 'utf16le').swap16(),
  'with blanks around it': (text) => Buffer.from(`\n${text.replace(/\r?\n/g, ' \t\n')}  \n\n`),
  'after a prompt sign': (text) => Buffer.from(`$ ${text.replace(/^\ufeff|^\$ /, '')}`),
};

describe.each(Object.entries(SAVED))('a case saved %s', (_how, save) => {
  it.each(cases)('$kind: $name', ({ input, expect: wanted }) => {
    expect(requestsOf(decodeFile(save(input)).text).map((request) => asCase(request, wanted))).toEqual([
      wanted,
    ]);
  });
});

it.each([
  [
    'http :3000/a X-A:1 q==b name=Ada n:=1',
    {
      origin: 'http://localhost:3000',
      target: '/a?q=b',
      json: { name: 'Ada', n: 1 },
      headers: { 'x-a': '1' },
    },
  ],
  [
    'https example.com/a -A bearer -a t',
    { origin: 'https://example.com', headers: { authorization: 'Bearer t' } },
  ],
  ["http -f POST :1/a 'a=b c' Empty\\; Accept:", { body: 'a=b+c', headers: { empty: '', accept: null } }],
  [`echo '{"a":1}' | http :1/a`, { method: 'POST', body: '{"a":1}\n' }],
  ['http PUT :1/a < a.json', { body: '{"a": "{{id}}"}' }],
  ['curl.exe -d "{\\"a\\":1}" ^\n  http://127.0.0.1:1/a', { body: '{"a":1}', target: '/a' }],
  [
    'curl ^"http://127.0.0.1:1/a?b=1^&c=^%^20^" --data-raw ^"x^\n\ny^"',
    { target: '/a?b=1&c=%20', body: 'x\ny' },
  ],
  [
    'curl /a -H "Authorization: Bearer $TOKEN" -d \'{{id}} {{other}}\'',
    { headers: { authorization: 'Bearer t' }, body: '7 {{other}}' },
  ],
  ['GET /a\n  ?b=1\n  &c={{id}}\nX: 1', { target: '/a?b=1&c=7', headers: { x: '1' } }],
  ['POST /a\nContent-Type: application/json\n\n{\n  "a": 1\n}\n\n# done', { body: '{\n  "a": 1\n}' }],
  ['POST /a\n\n< a.json', { body: '{"a": "{{id}}"}' }],
  ['POST /a\n\n<@ a.json', { body: '{"a": "7"}' }],
  ['POST /a\nContent-Type: application/x-www-form-urlencoded\n\na=1\n&b=2', { body: 'a=1&b=2' }],
  [
    'POST /a\nContent-Type: multipart/form-data; boundary=b\n\n--b\nX: 1\n\nv\n--b--',
    { body: '--b\r\nX: 1\r\n\r\nv\r\n--b--\r\n' },
  ],
  ['###\nGET /a\nAuthorization: Basic a bc', { headers: { authorization: 'Basic YTpiYw==' } }],
  [
    'GET /a HTTP/1.1\nHost: v2.shop.test',
    { origin: 'http://127.0.0.1:7357', headers: { host: 'v2.shop.test', accept: null, 'user-agent': null } },
  ],
  ['export KEY="a b"\ncurl /a -H "X: $KEY"', { headers: { x: 'a b' } }],
  ['OPTIONS * HTTP/1.1', { method: 'OPTIONS', target: '*' }],
  ['POST /a HTTP/1.1\nTransfer-Encoding: chunked\n\n2\nab\n1\nc\n0', { body: 'abc' }],
  [
    'POST /a HTTP/1.1\nContent-Type: text/plain\n\nShe said “hi”.\n\nGET /b',
    { body: 'She said “hi”.\n\nGET /b' },
  ],
  ['POST /a {\n  "a": 1\n}', { body: '{\n  "a": 1\n}' }],
  ['POST /a \\\n  a=1 \\\n  b:=2', { json: { a: '1', b: 2 } }],
])('reads %j', (input, wanted) => {
  expect(requestsOf(input).map((request) => asCase(request, wanted))).toEqual([wanted]);
});

it.each([
  'GET /a\nPOST /b x=1\n/c',
  'GET /a\n\n/b\n\n/c',
  'GET /a HTTP/1.1\nX: 1\n\nPOST /b HTTP/1.1\n\n{}\n\nGET /c HTTP/1.1',
  '### one\nGET /a\n\n### two\n# @name two\ncurl /b\n\n###\n\n@x = 1\nDELETE /c',
  "curl /a ;\ncurl -d 'x\ny' /b && curl /c | jq .",
  'POST /a {"broken":\nGET /b\n:wait 1h\nGET /c',
])('finds three requests in %j', (input) => {
  expect(requestsOf(input).map(({ target }) => target)).toEqual(['/a', '/b', '/c']);
});

it.each([
  ['curl --ntlm /a', 'curl option --ntlm'],
  ['curl -sx proxy /a', 'curl option -x'],
  ['curl --hedaer a /a', 'Did you mean "--header"?'],
  ['http --session=a :1/a', 'HTTPie option --session'],
  ['curl /a -H', '-H needs a value'],
  ['curl /a -H Accept: text/csv', 'second URL'],
  ['curl /a -d a -F b=c', '--form together with --data'],
  ['curl /a -u ada', 'ask for the password'],
  ["curl '/a/{1,2}'", 'expand the braces'],
  ['curl /a?b=1&c=2', 'cut the command at this &'],
  ['curl /a -H "X: $SECRET"', ':set SECRET'],
  ['curl /a -d "$(touch x)"', 'no shell runs here'],
  ['export KEY=$(cat key)', 'no shell runs here'],
  ['curl /a -d `id`', 'no shell runs here'],
  ['curl /a; rm -rf x', 'No shell runs here, so "rm" cannot'],
  ['curl /a -H “Accept: x”', 'typographic quote'],
  ["curl /a -d '{“a”: 1}'", 'typographic quote'],
  ['curl /a -d ‘x’', 'typographic quote'],
  ['curl –H a /a', 'typographic dash'],
  ['POST /a name=“Desk lamp”', 'typographic quote'],
  ['GET /a If-None-Match: W/“x”', 'typographic quote'],
  ['POST /a\nContent-Type: application/json\n\n{\n  “a”: 1\n}', 'typographic quote'],
  ['POST /a HTTP/1.1\nContent-Length: 9\n\nab', 'The body is 2 bytes, not 9'],
  ['GET /a HTTP/1.1\nnot a header', 'A header line is'],
  ['###\nGET /a\n\n> {% client.test() %}', 'no response handlers'],
  ["curl /a -H $'X: a\\r\\nY: b'", 'line break'],
])('refuses %j, and says why', (input, why) => {
  expect(() => requestsOf(input)).toThrow(InputError);
  expect(() => requestsOf(input)).toThrow(why);
});

it('knows an input that is not finished, and a paste from two inputs', () => {
  expect(["curl /a -d '{", 'curl /a \\', 'curl /a', 'POST /a {"name":'].map(isUnfinished)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([
    isSamePaste('GET /a', 'Accept: x'),
    isSamePaste('### a', 'GET /a'),
    isSamePaste('GET /a', 'GET /b'),
  ]).toEqual([true, true, false]);
});

const SYNTAX = [
  'curl ',
  'http ',
  'GET ',
  'echo ',
  ' HTTP/1.1',
  '/a',
  'a',
  ' ',
  '\n',
  '\n\n',
  '-d',
  '-F',
  '-H',
  '-',
  '@',
  '<',
  '<<E',
  'E',
  '###',
  '#',
  '^',
  '"',
  "'",
  "$'",
  '\\',
  '$',
  '{{',
  '}}',
  '{{id}}',
  '{',
  '[',
  ']',
  ':',
  '=',
  ';',
  '|',
  '&',
  '“',
  'é',
  '\ud800',
  '\u2003',
  '%',
  'http://',
  'Transfer-Encoding: chunked',
];

it('gives requests or an InputError for any text', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...SYNTAX), { maxLength: 30, size: 'max' }).map((parts) => parts.join('')),
  );
  fc.assert(
    fc.property(fc.constantFrom('', 'curl /a ', 'http :1 ', 'POST /a ', 'POST /a\n'), text, (start, rest) => {
      try {
        return requestsOf(start + rest).every(({ origin }) => URL.canParse(origin));
      } catch (error) {
        if (error instanceof InputError) return true;
        throw error;
      }
    }),
    { seed: 1, numRuns: 8000 },
  );
});

// A pattern that backtracks without bound would never get through these.
it.each(SYNTAX)('gets through a long run of %j', (piece) => {
  for (const start of [
    '',
    'curl /a ',
    'curl ^"/a^" ',
    'POST /a ',
    'POST /a X: ',
    'POST /a\n',
    'POST /a\n\n',
  ]) {
    try {
      expect(requestsOf(`${start}${piece.repeat(60_000 / piece.length)}x y z`)).toBeInstanceOf(Array);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }
});

it.each(['POST /a {"a":"BIG"}', 'curl /a -F \'a="BIG"\'', 'http :1 BIG=1'])(
  'reads megabytes in one value of %s',
  (input) => {
    expect(requestsOf(input.replace('BIG', 'a'.repeat(9_000_000)))[0].body.length).toBeGreaterThan(9_000_000);
  },
);

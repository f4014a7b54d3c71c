import { expect, it } from 'vitest';
import { parseShorthand } from '../../src/request/shorthand/shorthand.ts';
import { asCase, scopeWith } from '../support/scope.js';

const scope = scopeWith(
  { tag: '"a b"', text: 'x" y=z', id: '7', 'last.body': '{"a":1}' },
  { 'a.json': '[1]', 'dir/a.json': '[2]', './n.txt': 'note' },
);
const parse = (input) => parseShorthand(input, scope).request;

it.each([
  ['PATCH /a {"price": 5} If-Match: "x"', { body: '{"price": 5}', headers: { 'if-match': '"x"' } }],
  ['PATCH /a If-Match: "x" {"price": 5}', { body: '{"price": 5}', headers: { 'if-match': '"x"' } }],
  ['POST /a \'{"a": 1}\'', { body: '{"a": 1}' }],
  [
    'POST /a price:=1.0 big:=12345678901234567890 tags:=["a", "b c"]',
    { body: '{"price":1.0,"big":12345678901234567890,"tags":["a", "b c"]}' },
  ],
  [
    'POST /a name=Kid\'s note="say \\"hi\\"" empty=',
    { json: { name: "Kid's", note: 'say "hi"', empty: '' } },
  ],
  [
    'GET /a Cookie: a=1; b=2 Origin: http://localhost:3000',
    { headers: { cookie: 'a=1; b=2', origin: 'http://localhost:3000' }, body: '' },
  ],
  ['GET /a Accept: Host: localhost:3000', { headers: { accept: null, host: 'localhost:3000' } }],
  [
    'GET /a Accept: text/csv;q=0.5, */* limit==2',
    { target: '/a?limit=2', headers: { accept: 'text/csv;q=0.5, */*' } },
  ],
  [
    'GET /a Authorization: Digest username="a", realm="b c"',
    { headers: { authorization: 'Digest username="a", realm="b c"' } },
  ],
  ['GET /a If-None-Match:"a", W/"b"', { headers: { 'if-none-match': '"a", W/"b"' } }],
  ['GET /café/../%zz#part', { target: '/caf%C3%A9/../%zz' }],
  ['GET /a HTTP/1.1', { target: '/a' }],
  [
    '/a --form a="b c" d=é',
    { body: 'a=b+c&d=%C3%A9', headers: { 'content-type': 'application/x-www-form-urlencoded' } },
  ],
  ['PUT /a X: 1 @a.json', { body: '[1]', headers: { 'content-type': 'application/json', x: '1' } }],
  ['/a list:=@a.json note=@./n.txt handle=@ada', { json: { list: [1], note: 'note', handle: '@ada' } }],
  ['/a user[name]=Ada user[tags][]=x user[tags][]:=2', { json: { user: { name: 'Ada', tags: ['x', 2] } } }],
  ['/a --auth a:bc --follow', { headers: { authorization: 'Basic YTpiYw==' } }],
  [
    'POST /a Content-Type: text/plain --raw "a b"',
    { body: 'a b', headers: { 'content-type': 'text/plain' } },
  ],
  ['POST /a name="he said “hi”"', { json: { name: 'he said “hi”' } }],
  [
    'POST /a Content-Type: name=Lamp Accept: limit==5',
    { target: '/a?limit=5', json: { name: 'Lamp' }, headers: { 'content-type': null, accept: null } },
  ],
  ['GET /a?q={{text}}&id={{id}}', { target: '/a?q=x%22%20y%3Dz&id=7' }],
  ['POST /a X: 1 @dir/a.json', { body: '[2]', headers: { x: '1' } }],
  ['PURGE /a', { method: 'PURGE' }],
  [':3000/a', { origin: 'http://localhost:3000', target: '/a' }],
  ['openapi.json', { target: '/openapi.json' }],
  ['GET /a/{{id}} If-Match: {{tag}}', { target: '/a/7', headers: { 'if-match': '"a b"' } }],
  ['POST /a name={{text}} id:={{ id }}', { json: { name: 'x" y=z', id: 7 } }],
  ['POST /a {"name": "{{text}}", "id":{{id}}}', { json: { name: 'x" y=z', id: 7 } }],
  ['PUT /a If-Match: {{tag}} {{last.body}}', { body: '{"a":1}', headers: { 'if-match': '"a b"' } }],
])('reads %s', (input, wanted) => {
  expect(asCase(parse(input), wanted)).toEqual(wanted);
});

it.each([
  ['GTE /a', 'GTE', 'Did you mean GET?'],
  ['fetch /a', 'fetch', 'not a method'],
  ['GET/a', '/', 'Put a space'],
  ['GET', '', 'needs a path'],
  ['get products 7', '7', 'A URL has no spaces'],
  ['GET /a?q=red lamp', 'lamp', 'is %20'],
  ['PUT /a {{last.body}} Content-Type: text/plain charset=utf-8', 'utf-8', 'after a semicolon'],
  ['GET /files/50% off?.txt', 'off?.txt', 'is %20'],
  ['POST /a name=Desk lamp', 'lamp', 'name="Desk lamp"'],
  ['POST /a name="Desk lamp', '"', 'never closed'],
  ['POST /a price:=cheap', 'cheap', 'price=cheap'],
  ['POST /a a=1 {"b":2}', '{"b":2}', 'one body'],
  ['GET /a X: {{nope}}', '{{nope}}', 'No nope.'],
  ['GET api.example.com/users', 'api.example.com/users', 'a host or a path'],
  ['POST /a a="b", c:=1', ',', 'Leave out the comma'],
  ['POST /a tags:=[x,y]', '[x,y]', 'needs double quotes'],
  ['GET /a If-Match="x"', '=', 'A header has a colon'],
  ['GET /a?scope=x y:read&b=1', 'read&b=1', 'ends the URL'],
  ['GET /a?x=1 &scope=y:read', '&scope=y:read', 'remove the space'],
  ['GET /a ?limit=2', '?limit=2', 'remove the space'],
  ['POST /a price:=1650.', '1650.', 'not a JSON number'],
  ['POST /a price:=16,50', '16,50', 'not a JSON number'],
  ['GET /a -H x', '-H', 'an option of curl'],
  ['GET /a -u a:b', '-u', '--auth name:password'],
  ['GET /a --digest', '--digest', '-A digest'],
  ['POST /a text=Is it open name=x', 'it', 'text="Is it open"'],
  ['PUT /a sample/a.txt', 'sample/a.txt', '@sample/a.txt'],
  ['GET {gateway}/a', '{gateway}/a', '{{gateway}}'],
  ['POST /a @gone.json', 'gone.json', 'No gone.json.'],
  ['GET ftp://a/b', 'ftp://a/b', 'http and https'],
])('points at the spot in %s', (input, spot, message) => {
  expect(() => parse(input)).toThrow(message);
  try {
    parse(input);
  } catch ({ at, length }) {
    expect(input.slice(at, at + length)).toBe(spot);
  }
});

it('puts a path under the path of the base, once', () => {
  const under = (input) => parseShorthand(input, { ...scope, base: 'http://127.0.0.1:1/api' }).request.target;
  expect([under('/users'), under('/api/users'), under('/apiary')]).toEqual([
    '/api/users',
    '/api/users',
    '/api/apiary',
  ]);
});

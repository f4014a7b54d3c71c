import fc from 'fast-check';
import { expect, it } from 'vitest';
import { watchTarget } from '../../src/http/watch.ts';
import { DENSITY } from '../../src/render/density.ts';
import { ExchangeView } from '../../src/render/exchange-view.ts';
import { PLAIN } from '../../src/render/style.ts';
import { widthOf } from '../../src/render/width.ts';
import { exchange } from '../support/exchanges.js';

const GOT = { 'content-type': 'application/json', etag: '"a1"', vary: 'accept', date: 'today' };
const product = (id) => ({
  id,
  name: `Product ${id}`,
  price: 100 * id,
  category: 'stationery',
  stock: 3,
  tags: ['new'],
});
const LIST = { data: Array.from({ length: 50 }, (_, id) => product(id)), meta: { total: 120 } };

function answering(json, sent = { Host: 'shop', 'User-Agent': 'curl', 'If-None-Match': '"a0"' }) {
  return exchange('GET /products', 200, { sent, got: GOT, answer: JSON.stringify(json) });
}

function viewOf(exchanges, watch, width = 80) {
  const columns = exchanges.map((each, index) => ({ exchange: each, number: index + 1 }));
  return new ExchangeView(columns, watch.map(watchTarget), width, PLAIN, exchanges.length > 1);
}
const drawn = (view, height) =>
  view.fitted(height).map((row) => row.trimEnd().replace(/^─ Response.*/, '──'));

it('keeps what was typed and what is watched, and counts the other headers', () => {
  expect(drawn(viewOf([answering({ id: 1 })], ['ETag']), 11)).toEqual([
    ' GET /products HTTP/1.1',
    ' If-None-Match: "a0"',
    ' + 2 more headers',
    '──',
    ' HTTP/1.1 200',
    '▸etag: "a1"',
    ' + 3 more headers',
    '',
    ' {',
    '   "id": 1',
    ' }',
  ]);
});

it('leaves nothing out when there is room', () => {
  const rows = drawn(viewOf([answering({ id: 1 })], []), 20).join('\n');
  expect(rows).toMatch(/Host: shop.*User-Agent.*vary: accept.*date: today/s);
  expect(rows).not.toContain('+');
});

it('opens a long body at what is watched, with a record on each row', () => {
  const rows = drawn(viewOf([answering(LIST)], ['json.data.30.price', 'json.meta.total']), 16);
  expect(rows.filter((row) => row.startsWith('▸'))).toEqual([
    expect.stringMatching(/^▸ +\{ "id": 30, "name": "Product 30", "price": 3000,.* … \},$/),
    '▸  "meta": { "total": 120 }',
  ]);
  expect(rows.filter((row) => row.split('"id"').length > 2)).toEqual([]);
});

it('keeps a record on one row when what is watched is deep inside it', () => {
  const links = (id) => ({ restore: `/trash/${id}/restore`, purge: `/trash/${id}/${'x'.repeat(50)}` });
  const data = [1, 2, 3].map((id) => ({ id, record: { ...product(id) }, links: links(id) }));
  const rows = drawn(viewOf([answering({ data })], ['json.data.*.links.restore']), 12);
  expect(rows.filter((row) => row.startsWith('▸'))).toEqual(
    [1, 2, 3].map((id) =>
      expect.stringContaining(`{ "id": ${id}, "links": { "restore": "/trash/${id}/restore", … }, … }`),
    ),
  );
});

it('keeps a watched text in a record that is cut to one row', () => {
  const data = LIST.data.map((each) => ({ ...each, note: each.id === 30 ? 'fragile' : 'plain' }));
  const rows = drawn(viewOf([answering({ data })], ['body:fragile']), 10);
  expect(rows.filter((row) => row.startsWith('▸'))).toEqual([expect.stringMatching(/"id": 30,.*"fragile"/)]);
});

it("marks the response's Accept, and the request's only if the learner wrote it", () => {
  const marked = (added) => {
    const refused = exchange('POST /products', 415, { got: { accept: 'application/json' } });
    refused.request.headers = [{ name: 'Accept', value: '*/*', added }];
    return drawn(viewOf([refused], ['accept']), 12).filter((row) => row.startsWith('▸'));
  };
  expect(marked(true)).toEqual(['▸accept: application/json']);
  expect(marked(false)).toEqual(['▸Accept: */*', '▸accept: application/json']);
});

it('gives the start of a body, and not a lone bracket, in a single row', () => {
  expect(drawn(viewOf([answering(product(1))], []), 6).at(-1)).toMatch(
    /^ \{ "id": 1, "name": "Product 1", .*…$/,
  );
});

it('shows a closing bracket, and does not count it as a line left out', () => {
  const view = viewOf([answering({ id: 1, a: 'x'.repeat(50), b: 'y'.repeat(50) })], ['json.a', 'json.b']);
  const lastRows = [7, 8, 9, 10, 11, 12].map((height) => drawn(view, height).at(-1));
  expect(lastRows).toContainEqual(expect.stringMatching(/y" \}$/));
  expect(lastRows.join('\n')).not.toContain('1 more line');
});

it('marks lines that are left out, even after a row that is full', () => {
  const view = viewOf([answering({ a: 'x'.repeat(68), b: 'y'.repeat(90), c: 3 })], ['json.a', 'json.c']);
  const rows = drawn(view, view.height(DENSITY.TIGHTEST));
  expect(rows.join('\n')).not.toContain('yyy');
  expect(rows.at(-1)).toMatch(/^▸… "c": 3/);
});

it('shortens a token, and not the other headers that were typed, when rows are short', () => {
  const sent = { Authorization: `Bearer ${'t'.repeat(300)}`, Prefer: 'word '.repeat(20).trim() };
  const view = viewOf([answering({}, sent)], []);
  const rows = drawn(view, view.height(DENSITY.TIGHTEST));
  expect(rows.filter((row) => row.includes('ttt'))).toEqual([
    expect.stringMatching(/^ Authorization: Bearer t+…$/),
  ]);
  expect(rows.join(' ').match(/word/g)).toHaveLength(20);
});

it('marks the lines that differ between two exchanges, and no others', () => {
  const rows = drawn(
    viewOf([answering(product(1)), answering({ ...product(1), price: 7 })], ['json.price']),
    30,
  );
  expect(rows.filter((row) => row.includes('≠'))).toEqual([
    expect.stringMatching(/^≠▸ +"price": 100, +│≠▸ +"price": 7,$/),
  ]);
});

it('fits any JSON into any pane, with the request line and the status line', () => {
  fc.assert(
    fc.property(
      fc.jsonValue({ maxDepth: 4 }),
      fc.integer({ min: 3, max: 30 }),
      fc.integer({ min: 40, max: 100 }),
      (json, height, width) => {
        const both = exchange('PUT /a', 200, {
          got: GOT,
          body: JSON.stringify(json),
          answer: JSON.stringify([json, json]),
        });
        const rows = viewOf([both], ['etag', 'json.1'], width).fitted(height);
        expect(rows.length).toBeLessThanOrEqual(height);
        expect(rows.filter((row) => widthOf(row) > width)).toEqual([]);
        expect(rows.join('\n')).toMatch(/^ PUT \/a HTTP\/1.1.*\n HTTP\/1.1 200/s);
      },
    ),
    { seed: 1 },
  );
});

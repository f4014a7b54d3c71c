import { expect, it, vi } from 'vitest';
import { filterFromJson } from '../../sandbox-server/protocol/lists/filter.ts';
import { listOf } from '../../sandbox-server/protocol/lists/list.ts';
import { PRODUCTS } from '../../sandbox-server/store/samples.ts';
import { useShop } from '../support/shop.js';

const shop = useShop();
const idsOf = ({ json }) => json.data.map(({ id }) => id);
const expected = (test) => PRODUCTS.filter(test).map(({ id }) => id);
const nextOf = ({ headers }) => /<([^>]+)>; rel="next"/.exec(headers.link)?.[1];

it('refuses a search of more than 100 words', async () => {
  const search = (length) => shop.send(`GET /products?q=${Array.from({ length }, (_, n) => n).join('+')}`);
  expect([(await search(100)).status, (await search(101)).status]).toEqual([200, 422]);
});

it('folds each value once, however many conditions and comparisons it meets', () => {
  const shape = { name: 'thing', fields: { id: 'number', name: 'text' } };
  const records = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Café ${(id * 7919) % 1000}` }));
  const names = Array.from({ length: 100 }, (_, n) => `other ${n}`);
  const or = [...Array(48).fill({ name: { in: names } }), { name: { gte: 'CAFE' } }];
  const where = filterFromJson({ or }, shape);
  const normalize = vi.spyOn(String.prototype, 'normalize');
  const { value } = listOf(records, shape, { path: '/', query: new URLSearchParams('sort=name') }, where);
  const folds = normalize.mock.calls.length;
  normalize.mockRestore();
  expect(value.meta.total).toBe(1000);
  expect(folds).toBeLessThan(3 * records.length);
});

it.each([
  ['category=Kitchen&price[lt]=1000', ({ category, price }) => category === 'kitchen' && price < 1000],
  ['price[gte]=2499&price[lte]=2599', ({ price }) => price >= 2499 && price <= 2599],
  ['id=3&id=5', ({ id }) => id === 3 || id === 5],
  ['stock[in]=0,1', ({ stock }) => stock <= 1],
  ['q=cafe+RED', ({ name }) => name === 'Red café press'],
  ["name='+OR+'1'='1", () => false],
])('filters by %s', async (query, test) => {
  expect(idsOf(await shop.send(`GET /products?limit=100&${query}`))).toEqual(expected(test));
});

it('says where the filter of a search goes', async () => {
  const { json } = await shop.send('QUERY /products', { json: { or: [] } });
  expect(json.detail).toBe('or is not a part of a search. A filter goes inside the field where.');
});

it.each(['QUERY /products', 'POST /products/search'])('takes a nested filter by %s', async (line) => {
  const where = {
    or: [{ id: { in: [1, 2] } }, { and: [{ category: 'furniture' }, { not: { price: { gt: 2900 } } }] }],
  };
  expect(idsOf(await shop.send(line, { json: { where, sort: '-id' } }))).toEqual([29, 14, 2, 1]);
});

it.each([
  ['colour=red', 422],
  ['constructor=1', 422],
  ['price[near]=1', 422],
  ['price=cheap', 400],
  ['sort=colour', 422],
  ['fields=id,secret', 422],
  ['expand=user', 422],
  ['page=0', 422],
  ['page=1&offset=1', 422],
  ['after=1&sort=name', 422],
  ['cursor=made-up', 400],
])('refuses %s with %i', async (query, status) => {
  expect((await shop.send(`GET /products?${query}`)).status).toBe(status);
});

it.each([
  'offset=0&sort=category,-price',
  'page=1&sort=category,-price',
  'cursor=&sort=category,-price',
  'cursor=&sort=-stock',
  'after=&sort=-id',
])('walks every record once, in order, from %s', async (query) => {
  const whole = (offset) => shop.send(`GET /products?limit=100&offset=${offset}&${/sort=.*/.exec(query)}`);
  const ids = [];
  for (let next = `/products?limit=7&${query}`; next; ) {
    const page = await shop.send(`GET ${next}`);
    ids.push(...idsOf(page));
    next = nextOf(page);
  }
  expect(ids).toEqual([...idsOf(await whole(0)), ...idsOf(await whole(100))]);
  expect(new Set(ids).size).toBe(120);
});

it.each([
  ['offset=0', [119, 118]],
  ['page=1', [119, 118]],
  ['cursor=', [118, 117]],
  ['after=', [118, 117]],
])('pages from %s across an insert', async (start, second) => {
  const first = await shop.send(`GET /products?sort=-id&limit=2&${start}`);
  await shop.send('POST /products', { json: { name: 'New', price: 1 } });
  expect(idsOf(await shop.send(`GET ${nextOf(first)}`))).toEqual(second);
});

it('expands and then picks fields, in a list as in one record', async () => {
  const query = 'expand=user,items.product&fields=id,user.name,items.product.name';
  const shaped = { id: 4, items: [{ product: { name: 'Kettle' } }], user: { name: 'Ben Placeholder' } };
  expect([
    (await shop.send(`GET /orders/4?${query}`)).json,
    (await shop.send(`GET /users/42/orders?${query}`)).json.data[0],
  ]).toEqual([shaped, shaped]);
});

it('changes the tag of an expanded record when what is embedded changes', async () => {
  const { etag } = (await shop.send('GET /orders/1?expand=user')).headers;
  await shop.send('PATCH /users/1', { json: { city: 'Oslo' } });
  expect((await shop.send('GET /orders/1?expand=user', { headers: { 'if-none-match': etag } })).status).toBe(
    200,
  );
});

it('never shows a whole card number', async () => {
  const created = await shop.send('POST /payments', {
    json: { amount: 1, currency: 'EUR', card: '4000123456789010' },
  });
  const views = [
    created,
    await shop.send('GET /payments?fields=card'),
    await shop.send('GET /payments/4', { headers: { accept: 'text/csv' } }),
  ];
  expect(views.map(({ text }) => [text.includes('**** 9010'), text.includes('4000123')])).toEqual(
    Array(3).fill([true, false]),
  );
});

it('can be injected into only under /flawed/', async () => {
  const names = async (name) =>
    (await shop.send(`GET /flawed/search?${new URLSearchParams({ name })}`)).json.data?.map(
      (row) => row.name,
    );
  expect([
    await names('Kettle'),
    await names('Secret prototype'),
    await names("'"),
    (await names("' OR 1=1 --"))[0],
  ]).toEqual([['Kettle'], [], undefined, 'Secret prototype']);
});

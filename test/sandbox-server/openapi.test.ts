import { createConfig, lintFromString } from '@redocly/openapi-core';
import { beforeAll, expect, it } from 'vitest';
import { openApiDocument } from '../../sandbox-server/openapi/document.ts';
import * as features from '../../sandbox-server/routes/openapi.ts';
import { Contract, operationsOf } from '../support/openapi-contract.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const authorization = `Basic ${btoa('manager:manager-secret')}`;
let document = null;
let contract = null;

beforeAll(async () => {
  document = (await shop.send('GET /openapi.json')).json;
  contract = new Contract(document);
});

it("has no error by Redocly's recommended rules", async () => {
  const config = await createConfig({ extends: ['recommended'] });
  const errorsIn = async (document) =>
    (await lintFromString({ source: JSON.stringify(document), config }))
      .filter(({ severity }) => severity === 'error')
      .map(({ message, location }) => `${location[0].pointer}: ${message}`);
  expect([document.openapi, await errorsIn(document)]).toEqual(['3.1.0', []]);
  expect(await errorsIn({ ...document, components: {} })).not.toEqual([]);
});

it('gives operations ids that a generator can use as names', () => {
  const ids = Object.values(document.paths).flatMap((path) =>
    Object.values(path).map(({ operationId }) => operationId),
  );
  expect([ids.includes('getWishListsById'), ids.filter((id) => !/^[a-z]\w+$/.test(id))]).toEqual([true, []]);
});

it('keeps the names of its first schemas', () => {
  const names = 'Product User Order Page Payment Policy Review Shipment WishList GiftCard Finding'.split(' ');
  expect(Object.keys(document.components.schemas)).toEqual(expect.arrayContaining(names));
});

it('describes each operation of the shop once, and no other', () => {
  const described = Object.values(features).flatMap((operations) => Object.keys(operations));
  const served = operationsOf(document).map(
    ({ method, path }) => `${method} ${path.replace(/\{(\w+)\}/g, ':$1')}`,
  );
  expect(described.sort()).toEqual(served.sort());
});

it('says where to describe a route that has no description', () => {
  expect(() => openApiDocument([{ path: '/new', select: () => ({ value: 1 }) }], {})).toThrow(
    "Describe 'GET /new' in the openapi.ts beside its route.",
  );
});

/** Each object at any depth, with the path to it. */
function objectsIn(value, path = '#') {
  if (typeof value !== 'object' || value === null) return [];
  return [
    [path, value],
    ...Object.entries(value).flatMap(([key, member]) => objectsIn(member, `${path}/${key}`)),
  ];
}

it('has no empty schema, and no body without a schema', () => {
  const objects = objectsIn(document);
  const empty = objects.filter(
    ([path, value]) => !/\/(security|default$)/.test(path) && Object.keys(value).length === 0,
  );
  const untyped = objects
    .filter(([path]) => path.endsWith('/content'))
    .flatMap(([, content]) => Object.values(content))
    .filter(({ schema }) => !(schema.type ?? schema.$ref ?? schema.anyOf));
  expect([empty, untyped]).toEqual([[], []]);
});

it('lets any response gain a field', () => {
  const closed = objectsIn(document).filter(
    ([path, value]) => value.additionalProperties === false && !path.includes('/requestBody/'),
  );
  expect(closed).toEqual([]);
});

it('requires the fields that a record always has', () => {
  const { Product, Payment, Order } = document.components.schemas;
  expect([Product.required, Payment.required, Order.required]).toEqual([
    ['id', 'name', 'price', 'category', 'stock'],
    ['id', 'amount', 'currency', 'reference', 'card', 'status'],
    ['id', 'userId', 'status', 'items', 'total', 'links'],
  ]);
});

/** The schema of the record that an operation returns, alone or in a list. */
function recordOf({ responses }) {
  const whole = (schema) => contract.resolve(schema?.anyOf?.[0] ?? schema ?? {});
  const body = whole(responses[200]?.content?.['application/json']?.schema);
  return body.properties?.meta ? whole(body.properties.data.items) : body;
}

it('gives an id one type in its record, in paths, and in the query of its list', () => {
  const types = new Map();
  const note = (collection, { type }) => types.set(collection, new Set(types.get(collection)).add(type));
  // The trash holds records of every kind, and the wiretap also takes "latest".
  for (const operation of operationsOf(document).filter(({ path }) => !/^\/(trash|wiretap)/.test(path))) {
    const { path, parameters = [] } = operation;
    for (const { name, schema, in: location } of parameters) {
      if (location === 'path' && name === 'id') note(path.split('/{id}')[0], schema);
      if (location === 'query' && ['id', 'after'].includes(name)) note(path, schema);
    }
    const id = recordOf(operation).properties?.id;
    if (id && !path.endsWith('/rpc')) note(path.replace(/\/\{id\}$/, ''), id);
  }
  expect([...types].filter(([, found]) => found.size > 1)).toEqual([]);
  expect([types.get('/products'), types.get('/wish-lists')]).toEqual([
    new Set(['integer']),
    new Set(['string']),
  ]);
});

it('offers only the filters that a list takes', async () => {
  const wishList = await shop.send('POST /wish-lists', { json: { userId: 1, name: 'Mine' } });
  const lists = operationsOf(document).filter(({ parameters }) =>
    parameters?.some(({ name }) => name === 'sort'),
  );
  for (const { path, parameters } of lists) {
    const target = path.replace('{id}', path.startsWith('/wish-lists') ? wishList.json.id : 1);
    const { allowed } = (await shop.send(`GET ${target}?unknown=1`, { headers: { authorization } })).json;
    const filters = parameters.filter(({ description }) => description?.startsWith('Only records'));
    expect(allowed, path).toEqual(expect.arrayContaining(filters.map(({ name }) => name)));
  }
  expect(lists.length).toBeGreaterThan(20);
});

it.each([
  ['POST /products', { name: 'Vase', price: 1 }, true],
  ['POST /products', { name: 'Vase', price: -1 }, false],
  ['POST /products', { name: 'Vase', price: 1, colour: 'red' }, false],
  ['POST /users', { name: 'Kim', email: 'kim' }, false],
  ['POST /gift-cards', { valueCents: 1000, design: 'thanks' }, true],
  ['POST /gift-cards', { valueCents: 1001, design: 'thanks' }, false],
  ['POST /products/search', { where: 'kitchen' }, false],
  ['PUT /products/1', { id: 1, name: 'Vase', price: 1 }, true],
  ['PATCH /products/1', { category: null, tags: null }, true],
  ['PATCH /products/1', { name: null }, false],
  ['PATCH /settings/cors', { credentials: null }, true],
  ['PATCH /admin/stock/1', {}, false],
])('agrees with the server about %s %j', async (line, json, valid) => {
  const request = { json, headers: { authorization } };
  expect(contract.requestFaults(line, request).length === 0).toBe(valid);
  const { status } = await shop.send(line, request);
  expect(valid ? [200, 201] : [422]).toContain(status);
});

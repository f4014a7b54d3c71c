import { createConfig, lintFromString } from '@redocly/openapi-core';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, it } from 'vitest';
import { OPERATIONS } from '../../sandbox-server/routes/descriptions.ts';
import { useShop } from '../support/shop.js';

const shop = useShop();
const fetchDocument = async () => (await shop.send('GET /openapi.json')).json;
const authorization = `Basic ${btoa('manager:manager-secret')}`;

function validator(document) {
  const ajv = addFormats(new Ajv({ strict: false }));
  const components = structuredClone(document.components);
  // Stricter than the document, so that a field it does not describe is a failure.
  for (const schema of Object.values(components.schemas)) schema.additionalProperties = false;
  return (schema, value) => (ajv.validate({ ...schema, components }, value) ? [] : ajv.errors);
}

function mismatches(document, check, { responses }, { status, headers, json }) {
  const declared = responses[status] ?? (status >= 400 ? responses.default : undefined);
  if (!declared) return [`${status} is not declared`];
  const { content } = declared.$ref
    ? document.components.responses[declared.$ref.split('/').at(-1)]
    : declared;
  const type = headers['content-type']?.split(';')[0];
  if (type === undefined) return [];
  const media = content?.[type] ?? content?.['*/*'];
  if (!media) return [`${type} is not declared`];
  return json === undefined ? [] : check(media.schema, json);
}

it("has no error by Redocly's recommended rules", async () => {
  const config = await createConfig({ extends: ['recommended'] });
  const errorsIn = async (document) =>
    (await lintFromString({ source: JSON.stringify(document), config }))
      .filter(({ severity }) => severity === 'error')
      .map(({ message, location }) => `${location[0].pointer}: ${message}`);
  const document = await fetchDocument();
  expect([document.openapi, await errorsIn(document)]).toEqual(['3.1.0', []]);
  expect(await errorsIn({ ...document, components: {} })).not.toEqual([]);
});

it('gives operations ids that a generator can use as names', async () => {
  const ids = Object.values((await fetchDocument()).paths).flatMap((path) =>
    Object.values(path).map(({ operationId }) => operationId),
  );
  expect([ids.includes('getWishListsById'), ids.filter((id) => !/^[a-z]\w+$/.test(id))]).toEqual([true, []]);
});

it('describes no operation that the shop lacks', async () => {
  const { paths } = await fetchDocument();
  const absent = Object.keys(OPERATIONS).filter((line) => {
    const [method, path] = line.split(' ');
    return !paths[path.replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()];
  });
  expect(absent).toEqual([]);
});

const BODIES = {
  '/products': { name: 'Vase', price: 1, tags: ['a'] },
  '/users': { name: 'Kim', email: 'kim@example.com' },
  '/orders': { userId: 1, items: [{ productId: 1 }] },
  '/payments': { amount: 5, currency: 'EUR' },
  '/reviews': { stars: 3 },
  '/shipments': { orderId: 1 },
  '/wish-lists': { userId: 1, name: 'a' },
  '/gift-cards': { valueCents: 500, design: 'plain' },
  '/findings': { route: 'staff', fault: 'no-challenge' },
  '/exports': { kind: 'orders' },
  '/webhooks': { url: '/inbox', events: ['order.paid'] },
  '/me/keys': { name: 'a' },
  '/tokens': { username: 'ada', password: 'ada-secret' },
};

it('matches the real response of every operation', async () => {
  const document = await fetchDocument();
  const check = validator(document);
  const [faults, successes] = [[], []];
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      const target = path === '/events/stream' ? `${path}?live=false` : path.replace(/\{\w+\}/g, '1');
      const json = operation.requestBody ? (BODIES[path] ?? {}) : undefined;
      const response = await shop.send(`${method.toUpperCase()} ${target}`, {
        json,
        headers: { authorization },
      });
      if (response.status < 300) successes.push(operation.operationId);
      faults.push(
        ...mismatches(document, check, operation, response).map((fault) => [operation.operationId, fault]),
      );
    }
  }
  expect(faults).toEqual([]);
  expect(successes.length).toBeGreaterThan(100);
});

it.each([
  ['/products', { name: 'Vase', price: 1 }, true],
  ['/products', { name: 'Vase', price: -1 }, false],
  ['/products', { name: 'Vase', price: 1, colour: 'red' }, false],
  ['/users', { name: 'Kim', email: 'kim' }, false],
  ['/gift-cards', { valueCents: 1000, design: 'thanks' }, true],
  ['/gift-cards', { valueCents: 1001, design: 'thanks' }, false],
])('agrees with the server about POST %s %j', async (path, json, valid) => {
  const document = await fetchDocument();
  const { schema } = document.paths[path].post.requestBody.content['application/json'];
  expect(validator(document)(schema, json).length === 0).toBe(valid);
  expect((await shop.send(`POST ${path}`, { json })).status).toBe(valid ? 201 : 422);
});

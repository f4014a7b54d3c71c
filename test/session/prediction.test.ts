import { expect, it } from 'vitest';
import { guessIn } from '../../src/session/prediction.ts';

it.each([
  ['POST', 'guess'],
  ['get', 'guess'],
  ['GET, HEAD', 'guess'],
  ['text/csv', 'guess'],
  ['GET /products/1', 'request'],
  ['/products/1', 'request'],
  ['curl localhost', 'request'],
])('reads %s as a %s when a value is asked for', (input, kind) => {
  expect(guessIn(input, { predict: 'json.method' }).kind).toBe(kind);
});

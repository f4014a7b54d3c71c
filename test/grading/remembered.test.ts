import { expect, it } from 'vitest';
import { interpolate } from '../../src/grading/remembered.ts';

it('fills in only the names that were remembered', () => {
  expect(interpolate('$id', { id: 7 })).toBe(7);
  expect(interpolate('/a/$id/$constructor', { id: 7 })).toBe('/a/7/$constructor');
  expect(interpolate('$constructor', {})).toBe('$constructor');
});

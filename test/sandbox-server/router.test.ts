import { expect, it } from 'vitest';
import { resourceFinder } from '../../sandbox-server/protocol/router.ts';

const find = resourceFinder(['/a/:id', '/a/search', '/any/*'].map((path) => ({ path })));

it.each([
  ['/a/1', '/a/:id', { id: '1' }],
  ['/a/x%20y', '/a/:id', { id: 'x y' }],
  ['/a/search', '/a/search', {}],
])('finds %s at %s', (path, route, params) => {
  expect(find(path)).toEqual({ resource: { path: route }, params });
});

it.each(['/a', '/a/', '/a/1/2', '/a/%zz', '/any/thing'])('finds nothing at %s', (path) => {
  expect(find(path)).toBeUndefined();
});

import { expect, it } from 'vitest';
import { jsonPatch } from '../../sandbox-server/protocol/json-patch.ts';

const add = (path, value) => ({ op: 'add', path, value });
const test = (path, value) => ({ op: 'test', path, value });
const move = (from, path) => ({ op: 'move', from, path });
const remove = (path) => ({ op: 'remove', path });

it.each([
  [{ a: [1, 3] }, add('/a/1', 2), { a: [1, 2, 3] }],
  [{ a: [1] }, add('/a/1', 2), { a: [1, 2] }],
  [{ a: [1] }, add('/a/-', [2]), { a: [1, [2]] }],
  [{ a: 1 }, add('/a', null), { a: null }],
  [{ a: 1 }, add('', [1]), [1]],
  [{}, add('/', 1), { '': 1 }],
  [{}, add('/~01~1', 1), { '~1/': 1 }],
  [{}, { ...add('/a', 1), from: 5, other: true }, { a: 1 }],
  [{ a: [1, 2] }, { op: 'replace', path: '/a/0', value: 3 }, { a: [3, 2] }],
  [{ a: [1, 2] }, remove('/a/0'), { a: [2] }],
  [{ a: [1, 2, 3, 4] }, move('/a/1', '/a/3'), { a: [1, 3, 4, 2] }],
  [{ a: 1 }, move('/a', '/ab'), { ab: 1 }],
  [{ a: 1 }, move('', ''), { a: 1 }],
  [{ a: { b: 1 } }, move('/a', ''), { b: 1 }],
  [{ a: { b: 1, c: 2 } }, test('/a', { c: 2, b: 1 }), { a: { b: 1, c: 2 } }],
  [{ a: 0 }, test('/a', -0), { a: 0 }],
])('patches %j with %j', (document, operation, expected) => {
  expect(jsonPatch(document, [operation])).toEqual(expected);
});

it.each([
  [{ a: {} }, test('/a', []), 'is not what'],
  [{ a: [] }, test('/a', {}), 'is not what'],
  [{ a: { 0: 1 } }, test('/a', [1]), 'is not what'],
  [{ a: 10 }, test('/a', '10'), 'is not what'],
  [{}, test('/a', null), 'is not what'],
  [{ a: 1 }, test('/#a', 'a'), 'is not what'],
  [{ a: [] }, test('/a/length', 0), 'is not what'],
  [{ a: [1] }, add('/a/01', 2), 'does not have'],
  [{ a: [1] }, add('/a/2', 2), 'does not have'],
  [{ a: [] }, add('/a/', 2), 'does not have'],
  [{ a: 'text' }, add('/a/0', 2), 'does not have'],
  [{ a: [1, 2] }, remove('/a/#1'), 'does not have'],
  [{ a: [1] }, remove('/a/-'), 'does not have'],
  [{}, remove('/constructor'), 'does not have'],
  [{}, remove(''), 'the whole record'],
  [{}, move('/missing', '/a'), '(move /missing)'],
  [{ a: {} }, move('/a', '/a/b'), 'into itself'],
])('refuses to patch %j with %j', (document, operation, cause) => {
  expect(() => jsonPatch(document, [operation])).toThrow(cause);
});

it('treats __proto__ as an ordinary member', () => {
  expect(JSON.stringify(jsonPatch({}, [add('/__proto__', { a: 1 })]))).toBe('{"__proto__":{"a":1}}');
});

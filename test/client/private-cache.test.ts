import { expect, it } from 'vitest';
import { PrivateCache } from '../../src/client/private-cache.ts';
import { explainFreshness } from '../../src/explain/freshness.ts';

const NOW = Date.UTC(2030, 0, 1);
const date = (seconds) => new Date(NOW + seconds * 1000).toUTCString();
const request = {
  method: 'GET',
  origin: 'http://127.0.0.1',
  target: '/a',
  headers: [],
  body: new Uint8Array(),
};

function exchangeOf(fields, status = 200, durationMs = 0) {
  const headers = Object.entries(fields).map(([name, value]) => ({ name, value }));
  return { request, response: { status, headers, body: new Uint8Array() }, at: NOW, durationMs };
}

/** The seconds of freshness that remain on arrival. */
function ttlOf(exchange) {
  const cache = new PrivateCache();
  cache.learn(request, exchange, false, NOW);
  const advice = cache.lookUpRequest(request, NOW);
  return advice.kind === 'fresh' ? advice.lifetime - advice.age : undefined;
}

it.each([
  [{ date: date(-45) }, 15],
  [{ date: date(-45), age: '10' }, 15],
  [{ date: date(-10), age: '45' }, 15],
  [{ date: date(500) }, 60],
  [{ age: '20, 0' }, 40],
  [{ age: '-20' }, 60],
])('leaves max-age=60 with %j %i seconds, and explains the same', (fields, ttl) => {
  const exchange = exchangeOf({ 'cache-control': 'max-age=60', ...fields });
  expect(ttlOf(exchange)).toBe(ttl);
  expect(explainFreshness(exchange)).toMatch(new RegExp(`; ${ttl} s.* remain`));
});

it('adds the time in transit to Age', () => {
  expect(ttlOf(exchangeOf({ 'cache-control': 'max-age=60', age: '10' }, 200, 5000))).toBe(45);
});

it.each([
  ['Tue, 01 Jan 2030 00:01:00 GMT', 60],
  ['TUE, 01 jan 2030 00:01:00 gmt', 60],
  ['Tuesday, 01-Jan-30 00:01:00 GMT', 60],
  ['Tue, 01-Jan-2030 00:01:00 GMT', undefined],
  ['Tue, 01 Jan 30 00:01:00 GMT', undefined],
  ['2031', undefined],
])("gives Expires: %s %s seconds by the server's clock", (expires, ttl) => {
  expect(ttlOf(exchangeOf({ expires }))).toBe(ttl);
});

it.each([
  [400, 60, 'may reuse'],
  [503, 60, 'may reuse'],
  [429, undefined, 'No cache may keep a 429'],
])('agrees with the explanation about a %i with a lifetime', (status, ttl, words) => {
  const exchange = exchangeOf({ 'cache-control': 'max-age=60' }, status);
  expect(ttlOf(exchange)).toBe(ttl);
  expect(explainFreshness(exchange)).toContain(words);
});

it('starts the age again after a 304, even one with no Date', () => {
  const cache = new PrivateCache();
  const later = NOW + 100_000;
  cache.learn(request, exchangeOf({ 'cache-control': 'max-age=60', etag: '"a"', date: date(0) }), false, NOW);
  cache.learn(request, exchangeOf({}, 304), true, later);
  expect(cache.lookUpRequest(request, later)).toMatchObject({ kind: 'fresh', age: 0 });
});

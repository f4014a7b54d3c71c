import { describe, expect, it } from 'vitest';
import { Gateway } from '../../sandbox-server/gateway/gateway.ts';
import { headerOf } from '../../sandbox-server/gateway/headers.ts';
import { Problem } from '../../sandbox-server/protocol/problem.ts';

const START = Date.UTC(2030, 0, 1);
const date = (seconds) => new Date(START + seconds * 1000).toUTCString();
const answer = (headers = {}, status = 200, body = '0123456789') => ({
  status,
  headers: Object.entries(headers).flatMap(([name, value]) => [value].flat().map((each) => [name, each])),
  body: Buffer.from(body),
});
const controlled = (value, ...rest) => answer({ 'cache-control': value }, ...rest);
const DOWN = new Problem(502, 'No answer.');
/** Lets work that waits for nothing but promises finish. */
const settled = () => new Promise(setImmediate);

/** A gateway on a clock that stands still. Its origin gives these answers in turn, and then repeats the last. */
function gatewayBefore(...answers) {
  let now = START;
  const seen = [];
  const forward = async (request) => {
    const next = answers[seen.push(request) - 1] ?? answers.at(-1);
    if (next instanceof Error) throw next;
    return next;
  };
  const gateway = new Gateway(forward, { now: () => now });
  async function send(headers = {}, method = 'GET') {
    const response = await gateway.handle({ method, target: '/a', headers, body: Buffer.alloc(0) });
    return {
      status: response.status,
      text: response.body.toString(),
      headers: Object.fromEntries(response.headers),
      report: headerOf(response, 'cache-status')?.replace('gateway; ', ''),
    };
  }
  const wait = (seconds) => {
    now += seconds * 1000;
  };
  return { send, wait, seen };
}

/** The ttl of a second request, or undefined if that is no hit. */
async function ttlOf(response) {
  const { send } = gatewayBefore(response);
  await send();
  const ttl = /^hit; ttl=(\d+)$/.exec((await send()).report)?.[1];
  return ttl && Number(ttl);
}

describe('freshness', () => {
  it.each([
    [{ age: '20' }, 40],
    [{ age: '20, 0' }, 40],
    [{ age: ['20', '50'] }, 40],
    [{ age: '-20' }, 60],
    [{ age: '20.0' }, 60],
    [{ age: '9'.repeat(400) }, undefined],
    [{ date: date(-45) }, 15],
    [{ date: date(-45), age: '10' }, 15],
    [{ date: date(-10), age: '45' }, 15],
    [{ date: date(-60) }, undefined],
    [{ date: date(500) }, 60],
    [{ date: 'yesterday' }, 60],
  ])('leaves max-age=60 with %j a ttl of %s', async (headers, ttl) => {
    expect(await ttlOf(answer({ 'cache-control': 'max-age=60', ...headers }))).toBe(ttl);
  });

  it.each([
    ['Tue, 01 Jan 2030 00:01:00 GMT', 60],
    ['TUE, 01 jan 2030 00:01:00 gmt', 60],
    ['Tuesday, 01-Jan-30 00:01:00 GMT', 60],
    ['Tue Jan  1 00:01:00 2030', 60],
    ['Tue, 01 Jan 2030 00:01:00 UTC', undefined],
    ['Tue, 01-Jan-2030 00:01:00 GMT', undefined],
    ['Tue, 01 Jan 2030 0:01:00 GMT', undefined],
    ['2031', undefined],
  ])('gives Expires: %s a ttl of %s', async (expires, ttl) => {
    expect(await ttlOf(answer({ expires }))).toBe(ttl);
  });

  it.each([
    ['max-age="60"', 60],
    ['max-age=60, max-age=900', 60],
    ['note="a, max-age=900, no-store", max-age=60', 60],
    ['max-age=60, proxy-revalidate', 60],
    ['max-age=60s', undefined],
    ['max-age=60, no-cache', undefined],
  ])('gives Cache-Control: %s a ttl of %s', async (value, ttl) => {
    expect(await ttlOf(controlled(value))).toBe(ttl);
  });

  it.each([
    ['max-age=900', 900],
    ['unknown, max-age=900;a=1', 900],
    ['private', undefined],
    ['no-store', undefined],
    ['no-cache, max-age=900', undefined],
    ['must-revalidate', undefined],
    ['', 60],
    ['max-age=900, &', 60],
    ['max-age="900"', 60],
  ])('gives CDN-Cache-Control: %s, beside max-age=60 and Expires, a ttl of %s', async (value, ttl) => {
    const headers = { 'cdn-cache-control': value, 'cache-control': 'max-age=60', expires: date(30) };
    expect(await ttlOf(answer(headers))).toBe(ttl);
  });
});

describe('storing', () => {
  it.each([299, 302, 400, 500, 599])('stores a %i only if it states a lifetime', async (status) => {
    expect(await ttlOf(controlled('max-age=60', status))).toBe(60);
    expect((await gatewayBefore(answer({ etag: '"a"' }, status)).send()).report).toBe('fwd=uri-miss');
  });

  it.each([206, 304, 412, 416, 428, 429, 431, 511])('never stores a %i', async (status) => {
    expect(await ttlOf(controlled('max-age=60', status))).toBeUndefined();
  });

  it('lets must-understand override no-store, for a status that it knows', async () => {
    expect(await ttlOf(controlled('max-age=60, no-store, must-understand'))).toBe(60);
    expect(await ttlOf(controlled('max-age=60, must-understand', 599))).toBeUndefined();
  });

  it('hands on neither a cookie nor a challenge from a proxy', async () => {
    expect(await ttlOf(answer({ 'cache-control': 'max-age=60', 'set-cookie': 'a=1' }))).toBeUndefined();
    const { send } = gatewayBefore(answer({ 'cache-control': 'max-age=60', 'proxy-authenticate': 'Basic' }));
    await send();
    expect((await send()).headers).not.toHaveProperty('proxy-authenticate');
  });

  it('tells an empty header from a missing one under Vary', async () => {
    const { send } = gatewayBefore(answer({ 'cache-control': 'max-age=60', vary: 'X-A' }));
    await send();
    expect((await send({ 'x-a': '' })).report).toBe('fwd=vary-miss; stored');
  });
});

describe('validation', () => {
  const tagged = answer({ 'cache-control': 'max-age=60', etag: '"a"', date: date(0), age: '5' });

  it('starts the age again after a 304, even one with no Date', async () => {
    const { send, wait } = gatewayBefore(tagged, answer({}, 304, ''));
    await send();
    wait(100);
    await send();
    expect(await send()).toMatchObject({ report: 'hit; ttl=60', headers: { date: date(100) } });
  });

  it('asks again with no condition if a 304 names another ETag', async () => {
    const { send, wait, seen } = gatewayBefore(tagged, answer({ etag: '"b"' }, 304), answer({}, 200, 'new'));
    await send();
    wait(100);
    expect((await send()).text).toBe('new');
    expect(seen.map(({ headers }) => headers['if-none-match'])).toEqual([undefined, '"a"', undefined]);
  });

  it('drops a copy that a HEAD shows to be out of date', async () => {
    const { send } = gatewayBefore(tagged, answer({ etag: '"b"' }));
    await send();
    await send({ 'cache-control': 'no-cache' }, 'HEAD');
    expect((await send()).report).toMatch(/^fwd=uri-miss/);
  });

  it('compares If-Modified-Since with Date if its copy has no Last-Modified', async () => {
    const { send } = gatewayBefore(tagged);
    await send();
    expect((await send({ 'if-modified-since': date(0) })).status).toBe(304);
    expect((await send({ 'if-modified-since': date(-1) })).status).toBe(200);
  });
});

describe('serving stale', () => {
  async function after70Seconds(value, failure, asked) {
    const { send, wait } = gatewayBefore(answer({ 'cache-control': value, etag: '"a"' }), failure);
    await send();
    wait(70);
    return send({ 'cache-control': asked }).then(
      ({ status, report }) => `${status} ${report}`,
      (problem) => String(problem.response.status),
    );
  }

  it.each([
    ['max-age=60', '', '200 hit; ttl=-10; detail=disconnected'],
    ['max-age=60, must-revalidate', '', '502'],
    ['max-age=60, proxy-revalidate', '', '502'],
    ['s-maxage=60', '', '502'],
    ['max-age=60, no-cache', '', '502'],
    ['max-age=60, stale-if-error=5', '', '502'],
    ['public', '', '502'],
    ['max-age=60', 'no-cache', '502'],
    ['max-age=60', 'max-age=600', '502'],
    ['max-age=60', 'max-stale=5', '502'],
  ])('with the origin down, under %j and asked %j, answers %s', async (value, asked, outcome) => {
    expect(await after70Seconds(value, DOWN, asked)).toBe(outcome);
  });

  const REPLACED = '200 fwd=stale; fwd-status=503; ttl=-10; detail=stale-if-error';
  it.each([
    ['max-age=60, stale-if-error=30', '', 503, REPLACED],
    ['max-age=60', 'stale-if-error=30', 503, REPLACED],
    ['max-age=60', '', 503, '503 fwd=stale'],
    ['max-age=60, stale-if-error=5', '', 503, '503 fwd=stale'],
    ['max-age=60, stale-if-error=30, must-revalidate', '', 503, '503 fwd=stale'],
    ['max-age=60, stale-if-error=30', '', 404, '404 fwd=stale'],
  ])('under %j and asked %j, turns a %i into %s', async (value, asked, status, outcome) => {
    expect(await after70Seconds(value, answer({}, status), asked)).toBe(outcome);
  });

  it.each([
    ['max-age=60, stale-while-revalidate=30', '', '200 hit; ttl=-10'],
    ['max-age=60, stale-while-revalidate=10', '', '200 fwd=stale'],
    ['max-age=60, stale-while-revalidate=30, must-revalidate', '', '200 fwd=stale'],
    ['max-age=60, stale-while-revalidate=30', 'no-cache', '200 fwd=stale'],
  ])('under %j and asked %j, answers %s', async (value, asked, outcome) => {
    expect(await after70Seconds(value, answer(), asked)).toBe(outcome);
  });

  async function revalidating(...later) {
    let release = (_response) => {};
    const slow = new Promise((resolve) => {
      release = resolve;
    });
    const gateway = gatewayBefore(
      controlled('max-age=60, stale-while-revalidate=30', 200, 'old'),
      slow,
      ...later,
    );
    await gateway.send();
    gateway.wait(70);
    await gateway.send();
    const finish = (response) => {
      release(response);
      return settled();
    };
    return { ...gateway, finish };
  }

  it('revalidates once in the background, while clients get the old response', async () => {
    const { send, seen, finish } = await revalidating();
    expect((await send()).text).toBe('old');
    await finish(controlled('max-age=60', 200, 'new'));
    expect(await send()).toMatchObject({ text: 'new', report: 'hit; ttl=60' });
    expect(seen).toHaveLength(2);
  });

  it('does not let a background answer undo a purge', async () => {
    const { send, finish } = await revalidating(answer());
    await send({}, 'PURGE');
    await finish(controlled('max-age=60'));
    expect((await send()).report).toBe('fwd=uri-miss');
  });

  it('tries again after a background request fails', async () => {
    const { send, seen, finish } = await revalidating(answer());
    await finish(Promise.reject(DOWN));
    expect((await send()).text).toBe('old');
    expect(seen).toHaveLength(3);
  });
});

describe('ranges', () => {
  const whole = answer({
    'cache-control': 'max-age=60',
    'content-length': '10',
    'content-digest': 'sha-256=:AA==:',
    'last-modified': date(-5),
    etag: '"a"',
  });
  async function ask(headers) {
    const { send } = gatewayBefore(whole, answer({}, 206, 'origin'));
    await send();
    return send(headers);
  }

  it('describes the part that it cuts from its copy', async () => {
    const { headers } = await ask({ range: 'bytes=2-4' });
    expect(headers).toMatchObject({ 'content-range': 'bytes 2-4/10', 'content-length': '3', etag: '"a"' });
    expect(headers).not.toHaveProperty('content-digest');
  });

  it.each([
    [{ range: 'bytes=2-4' }, 206, '234'],
    [{ range: 'bytes=-2' }, 206, '89'],
    [{ range: 'bytes=8-', 'if-range': '"a"' }, 206, '89'],
    [{ range: 'bytes=8-', 'if-range': date(-5) }, 206, '89'],
    [{ range: 'bytes=8-', 'if-range': 'W/"a"' }, 200, '0123456789'],
    [{ range: 'bytes=8-', 'if-range': '"b"' }, 200, '0123456789'],
    [{ range: 'bytes=8-', 'if-none-match': '"a"' }, 304, ''],
    [{ range: 'bytes=0-1,4-5' }, 206, 'origin'],
    [{ range: 'bytes=50-' }, 206, 'origin'],
  ])('answers %j with %i %j', async (headers, status, text) => {
    expect(await ask(headers)).toMatchObject({ status, text });
  });
});

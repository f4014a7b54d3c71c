import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FORM_NAMES, sendAs, tcpServer } from './forms.js';

/** More than the system's buffers take before the server reads. */
const LARGE = Buffer.alloc(16 * 1024 * 1024, 'a');
const SMALL = Buffer.from('abc');
const answer = (status) => `HTTP/1.1 ${status} X\r\nContent-Length: 2\r\n\r\nhi`;
const outcome = ({ response }) => [response.status, Buffer.from(response.body).toString(), response.flaw];

/** The servers here move the clock. The client gives up after a silence of 30 s. */
function useFakeClock(toFake = ['setTimeout', 'clearTimeout']) {
  vi.useFakeTimers({ toFake });
  onTestFinished(() => vi.useRealTimers());
}

/** Resolves when a body of this length has been read. */
function readBody(socket, first, length) {
  let left = length - (first.length - first.indexOf('\r\n\r\n') - 4);
  return new Promise((resolve) => {
    if (left === 0) resolve();
    socket.on('data', (chunk) => {
      left -= chunk.length;
      if (left === 0) resolve();
    });
  });
}

describe.each(FORM_NAMES)('a request typed as %s', (form) => {
  const post = (url, body, headers) => sendAs(form, { method: 'POST', url, body, headers });

  it('does not time out while its upload makes progress', async () => {
    useFakeClock();
    const url = await tcpServer(async (socket, first) => {
      vi.advanceTimersByTime(20_000);
      await readBody(socket, first, LARGE.length);
      vi.advanceTimersByTime(20_000);
      socket.write(answer(201));
    });
    expect(outcome(await post(url, LARGE))).toEqual([201, 'hi', undefined]);
  });

  it('says that it was the upload that stopped', async () => {
    useFakeClock();
    const url = await tcpServer((socket) => socket.once('data', () => vi.advanceTimersByTime(30_000)));
    await expect(post(url, LARGE)).rejects.toThrow(/took no more of the request body for 30 s/);
  });

  it.each([
    ['stops reading', (socket) => socket.pause().write(answer(413))],
    ['closes', (socket) => socket.pause().write(answer(413), () => socket.destroy())],
    ['resets', (socket) => socket.write(answer(413), () => socket.resetAndDestroy())],
  ])('gets an early refusal from a server that then %s', async (_name, refuse) => {
    const exchange = await post(await tcpServer(refuse), LARGE);
    expect(outcome(exchange)).toEqual([413, 'hi', undefined]);
    expect(exchange.wire.sent.length).toBeLessThan(LARGE.length);
  });

  it('finishes its upload after an early 202', async () => {
    let wholeBody = Promise.resolve('no request');
    const url = await tcpServer((socket, first) => {
      const whole = readBody(socket, first, LARGE.length).then(() => 'whole');
      wholeBody = Promise.race([whole, once(socket, 'end').then(() => 'cut')]);
      socket.write(answer(202));
    });
    expect(outcome(await post(url, LARGE))).toEqual([202, 'hi', undefined]);
    expect(await wholeBody).toBe('whole');
  });

  it.each([
    ['a 100', (socket) => socket.write('HTTP/1.1 100 Continue\r\n\r\n')],
    ['a second of silence', () => vi.advanceTimersByTime(1000)],
  ])('sends its body after %s, when it has Expect', async (_name, invite) => {
    useFakeClock();
    const url = await tcpServer((socket) => {
      socket.once('data', (body) => socket.write(answer(body.equals(SMALL) ? 201 : 400)));
      invite(socket);
    });
    expect(outcome(await post(url, SMALL, ['Expect: 100-continue']))).toEqual([201, 'hi', undefined]);
  });

  it('keeps its body back when Expect is refused', async () => {
    useFakeClock();
    const url = await tcpServer((socket) => socket.write(answer(417)));
    const exchange = await post(url, SMALL, ['Expect: 100-continue']);
    expect(outcome(exchange)).toEqual([417, 'hi', undefined]);
    expect(exchange.wire.sent.toString()).toMatch(/\r\n\r\n$/);
  });
});

it('allows as long again as an upload took, for the part that is still in buffers', async () => {
  useFakeClock(['setTimeout', 'clearTimeout', 'performance']);
  const url = await tcpServer(async (socket, first) => {
    vi.advanceTimersByTime(20_000);
    await readBody(socket, first, LARGE.length);
    vi.advanceTimersByTime(45_000);
    socket.write(answer(201));
  });
  expect((await sendAs('shorthand', { method: 'POST', url, body: LARGE })).response.status).toBe(201);
});

it('does not time out while interim responses arrive', async () => {
  useFakeClock();
  const clients = [];
  const onSocket = ({ socket }) => clients.push(socket);
  subscribe('net.client.socket', onSocket);
  onTestFinished(() => unsubscribe('net.client.socket', onSocket));
  const url = await tcpServer(async (socket) => {
    for (const message of ['HTTP/1.1 102 Processing\r\n\r\n', answer(200)]) {
      vi.advanceTimersByTime(20_000);
      socket.write(message);
      await once(clients[0], 'data');
    }
  });
  expect((await sendAs('shorthand', { url })).response.status).toBe(200);
});

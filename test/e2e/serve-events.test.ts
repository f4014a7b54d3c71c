import { expect, it } from 'vitest';
import { run } from '../support/program.js';
import { server } from '../support/server.js';

it('gives the listening event all its keys in front of an upstream', async () => {
  const upstream = await server();
  const { stdout } = await run(['serve', '--json', '--port', '0', '--upstream', upstream.url], {
    input: ':quit\n',
  });
  const event = JSON.parse(stdout);
  expect(event).toEqual({ event: 'listening', url: expect.any(String), gateway: event.url, secure: null });
});

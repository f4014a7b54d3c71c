import { execa } from 'execa';
import { expect, it } from 'vitest';
import { proxyFor } from '../../src/client/proxy.ts';
import { server } from '../support/server.js';
import { sendAs, tcpServer } from './forms.js';

const PROXY = 'http://127.0.0.1:3128/';
const routeFor = (no_proxy, origin) =>
  proxyFor(origin, { all_proxy: PROXY, no_proxy }) ? 'proxy' : 'direct';

/** curl agrees with these. */
const COMMON_RULES = [
  ['', 'example.test', 'proxy'],
  ['*', 'example.test', 'direct'],
  ['*', '[::1]', 'direct'],
  ['::1', '[::1]:8080', 'direct'],
  ['localhost, 127.0.0.1 ,::1', '[::1]', 'direct'],
  ['::1', '[::2]:1', 'proxy'],
  ['::1', '127.0.0.1', 'proxy'],
  ['127.0.0.1', '127.0.0.1:8080', 'direct'],
  ['127.0.0.1', '127.0.0.10', 'proxy'],
  ['127.0.0.1', 'localhost', 'proxy'],
  ['127.0.0.0/8', '127.255.0.1', 'direct'],
  ['127.0.0.9/24', '127.0.0.1', 'direct'],
  ['127.16.0.0/12', '127.31.255.255', 'direct'],
  ['127.16.0.0/12', '127.32.0.0', 'proxy'],
  ['127.0.0.1/32', '127.0.0.2', 'proxy'],
  ['127.0.0.1/33', '127.0.0.1', 'proxy'],
  ['127.0.0.0/8', '127.example.test', 'proxy'],
  ['0.0.1', '127.0.0.1', 'proxy'],
  ['example.test', 'example.test', 'direct'],
  ['example.test', 'api.example.test', 'direct'],
  ['example.test', 'myexample.test', 'proxy'],
  ['.example.test', 'example.test', 'direct'],
  ['.example.test', 'a.b.example.test', 'direct'],
  ['EXAMPLE.test.', 'example.TEST', 'direct'],
  ['example.test', 'example.test.', 'direct'],
  ['api.example.test', 'example.test', 'proxy'],
  [',,', 'example.test', 'proxy'],
];

/** curl lacks these, or only its recent releases have them. */
const FURTHER_RULES = [
  ['[::1]', '[::1]', 'direct'],
  ['0:0:0:0:0:0:0:1', '[::1]', 'direct'],
  ['[::1]:8080', '[::1]:8080', 'direct'],
  ['[::1]:8080', '[::1]:8081', 'proxy'],
  ['::1/128', '[::1]', 'direct'],
  ['fd00::/7', '[fc12::1]', 'direct'],
  ['[fd00::]/8', '[fd12::1]', 'direct'],
  ['fd00::/8', '[fc12::1]', 'proxy'],
  ['::1/129', '[::1]', 'proxy'],
  ['::/0', '127.0.0.1', 'proxy'],
  ['0.0.0.0/0', '127.0.0.1', 'direct'],
  ['127.0.0.0/x', '127.0.0.0', 'proxy'],
  ['example.test:80', 'example.test', 'direct'],
  ['example.test:443', 'example.test', 'proxy'],
  ['*.example.test', 'api.example.test', 'direct'],
  ['*.example.test', 'example.test', 'proxy'],
  ['a.test example.test', 'example.test', 'direct'],
];

it.each([...COMMON_RULES, ...FURTHER_RULES])('no_proxy=%j sends %s by the route: %s', (list, host, route) => {
  expect(routeFor(list, `http://${host}`)).toBe(route);
});

it.each(COMMON_RULES)('for curl too, no_proxy=%j sends %s by the route: %s', async (list, host, route) => {
  const answering = (name) => tcpServer((socket) => socket.end(`HTTP/1.1 403 ${name}\r\n\r\n`));
  const [origin, proxy] = [await answering('direct'), await answering('proxy')];
  // Every host leads to our own server, so curl connects to nothing but these two.
  const toOrigin = ['--connect-to', `::${new URL(origin).host}`];
  const { stdout } = await execa(
    'curl',
    ['--disable', '--include', '--globoff', ...toOrigin, `http://${host}/`],
    {
      env: { http_proxy: proxy, no_proxy: list },
      reject: false,
    },
  );
  expect(stdout).toContain(`403 ${route}`);
});

it.each([
  [{}, 'http:', undefined],
  [{ HTTP_PROXY: PROXY }, 'http:', PROXY],
  [{ HTTP_PROXY: PROXY }, 'https:', undefined],
  [{ https_proxy: '127.0.0.1:3128' }, 'https:', PROXY],
  [{ https_proxy: 'https://127.0.0.1:3128' }, 'https:', 'https://127.0.0.1:3128/'],
  [{ http_proxy: PROXY, HTTP_PROXY: 'other.test', all_proxy: 'other.test' }, 'http:', PROXY],
  [{ http_proxy: '', ALL_PROXY: PROXY }, 'http:', PROXY],
  [{ all_proxy: 'socks5://127.0.0.1', NO_PROXY: 'example.test' }, 'http:', undefined],
])('chooses from %j, for %s, the proxy %s', (env, scheme, proxy) => {
  expect(proxyFor(`${scheme}//example.test`, env)?.href).toBe(proxy);
});

it('refuses a proxy that does not speak HTTP', () => {
  expect(() => proxyFor('http://example.test', { all_proxy: 'socks5://127.0.0.1' })).toThrow(/not an http/);
});

it('reads past a 100 to the answer of a proxy that refuses a tunnel', async () => {
  const proxy = await tcpServer((socket) =>
    socket.write('HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 407 X\r\n\r\n'),
  );
  const { url } = await server();
  await expect(
    sendAs('shorthand', { url: url.replace('http', 'https') }, { proxy: new URL(proxy) }),
  ).rejects.toThrow(/answered 407/);
});

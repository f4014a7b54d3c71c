import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { send } from '../../src/client/send.ts';
import { draftsOf } from '../support/scope.js';

const message = (requestLine, { headers, file }) =>
  [requestLine, ...headers, ...(file ? ['', `< ${file}`] : [])].join('\n');

/** One request, as it is typed in each form. */
const FORMS = {
  shorthand: ({ method, url, headers, file }) => [method, url, ...headers, file && `@${file}`].join(' '),
  curl: ({ method, url, headers, file }) =>
    [
      method === 'HEAD' ? 'curl -I' : `curl -X ${method}`,
      url,
      ...headers.map((header) => `-H '${header}'`),
      file && `--data-binary @${file}`,
    ].join(' '),
  HTTPie: ({ method, url, headers, file }) =>
    ['http', method, url, ...headers.map((header) => `'${header}'`), file && `@${file}`].join(' '),
  'raw HTTP': (request) => message(`${request.method} ${request.url} HTTP/1.1`, request),
  '.http file': (request) => `###\n${message(`${request.method} ${request.url}`, request)}`,
};

export const FORM_NAMES = Object.keys(FORMS);

/** Types a request in one form, and sends it. */
export function sendAs(form, { method = 'GET', url, headers = [], body }, options = {}) {
  const typed = FORMS[form]({ method, url, headers, file: body ? 'body.bin' : '' });
  const [{ request, handling }] = draftsOf(typed, {}, { 'body.bin': 'placeholder' });
  // Reading megabytes from a file is the slow part, and is tested with the forms.
  return send({ ...request, body: body ?? request.body }, { ...handling, ...options });
}

/** A loopback server for one test. It calls `answer` with the socket and the first bytes of each request. */
export async function tcpServer(answer) {
  const sockets = [];
  const instance = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket);
    socket.on('error', () => {}).once('data', (first) => answer(socket, first));
  });
  await once(instance.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    instance.close();
    for (const socket of sockets) socket.destroy();
  });
  return `http://127.0.0.1:${instance.address().port}`;
}

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/folders.js';
import { run, start } from '../support/program.js';
import { rawServer, server } from '../support/server.js';
import { KEYS } from '../support/terminal.js';
import { tui } from '../support/tui.js';

async function play(args = [], options = {}) {
  const terminal = tui(['play', ...args], options);
  await terminal.sees('Free play', 'http://127');
  return terminal;
}

describe('play', () => {
  const RAW = 'POST /products HTTP/1.1\nContent-Type: application/json\n\n{"name":"Vase","price":5}\n';

  it.each([
    ['bracketed', KEYS.paste(RAW)],
    ['unbracketed', RAW.replaceAll('\n', '\r')],
  ])('holds a %s paste of several lines until Enter', async (_how, keys) => {
    const terminal = await play();
    terminal.press(keys);
    expect(await terminal.sees('› POST /products HTTP/1.1', '{"name":"Vase"')).not.toContain('─ Request');
    terminal.press(KEYS.enter);
    await terminal.sees('201 Created');
  });

  it('completes with Tab, and goes through the views', async () => {
    const terminal = await play();
    terminal.press('g\t/pr\t');
    await terminal.sees('/products  /preferences  /problems  /printer');
    terminal.press('\t/1\r', 'GET /products/1 if-n\t\t\r');
    await terminal.sees('304 Not Modified', '[Pretty]');
    terminal.press('\x1b[Z');
    await terminal.sees('[Wire]', 'HTTP/1.1 304 Not Modified\\r\\n');
    terminal.press('\x1b[Z');
    await terminal.sees('[Explain]', 'Your If-None-Match matched');
    terminal.press('\x1b[Z');
    await terminal.sees('[Flow]', /── GET \/products\/1, If-None-Match: "\w+" ─+▶│\n.*◀─+ 304 ─│/);
  });

  it('sends from the form, the multi-line editor and $EDITOR', async () => {
    const folder = scratch({
      'edit.cjs':
        "const fs = require('fs'); const file = process.argv[2]; fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('old', 'users/2'));",
    });
    const terminal = await play([], {
      env: { VISUAL: '', EDITOR: `"${process.execPath}" "${join(folder, 'edit.cjs')}"` },
    });
    terminal.press(':form\r/products\tlimit=1', KEYS.ctrl('s'));
    await terminal.sees('GET /products?limit=1 HTTP/1.1', '200 OK');
    terminal.press(':multi\rGET /users/1\rIf-Match: "x"', KEYS.ctrl('s'));
    await terminal.sees('HTTP/1.1 412');
    terminal.press('GET /old', KEYS.ctrl('g'));
    await terminal.sees('› GET /users/2');
    terminal.press(KEYS.enter);
    await terminal.sees('Ben Example');
  });

  it('shows a stream as it arrives, and stops it with Esc', async () => {
    let stream = null;
    const { url } = await server((_, response) => {
      stream = response.writeHead(200, { 'content-type': 'text/event-stream' });
      stream.write('data: one\n\n');
    });
    const terminal = await play(['--base', url]);
    terminal.type('GET /events');
    await terminal.sees('data: one', 'arriving…', 'Esc cancels');
    stream.write('data: \x1b[2Jtwo\n\n');
    await terminal.sees('data: one', 'data: \\x1b[2Jtwo');
    terminal.press(KEYS.escape);
    await terminal.sees('You cancelled the response', 'data: one');
  });

  it('cancels a request that gets no answer with Esc, and keeps it in the prompt', async () => {
    const terminal = await play(['--base', (await server(() => {})).url]);
    terminal.type('GET /slow');
    await terminal.sees('Esc cancels');
    terminal.press(KEYS.escape);
    await terminal.sees('You cancelled the request', '› GET /slow');
  });

  it('searches and scrolls a 10 MB response', async () => {
    const body = JSON.stringify(
      Array.from({ length: 200_000 }, (_, id) => ({ id, name: `Sample item number ${id}`, ok: true })),
    );
    const { url } = await server((_, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(body),
    );
    const terminal = await play(['--base', url]);
    terminal.type('/');
    await terminal.sees('"id": 0,', /· 1\d(\.\d)? MB ─/);
    terminal.type(':search number 199990');
    await terminal.sees('1 of 1 row ', '"id": 199990,');
    terminal.press(KEYS.pageDown.repeat(5));
    await terminal.sees('"id": 199999,');
  });

  it('finds an earlier sitting in the history, without its outside credentials', async () => {
    const home = scratch();
    const { url } = await server();
    await run(['play'], {
      home,
      input: `GET ${url}/me Authorization: Bearer S3CRET\nGET /users/7 Authorization: Bearer sample\n`,
    });
    expect(JSON.parse(readFileSync(join(home, 'history.json'), 'utf8'))).toEqual({
      version: 1,
      entries: [
        `GET ${url}/me Authorization: Bearer {{hidden}}`,
        'GET /users/7 Authorization: Bearer sample',
      ],
    });
    const terminal = await play([], { home });
    terminal.press(KEYS.ctrl('r'), '/me', KEYS.enter, KEYS.enter);
    await terminal.sees('left out of the saved history');
  });

  it('does the same in line mode', async () => {
    const input = [
      ':form',
      'post',
      '/products',
      '',
      '',
      '{"name":"a","price":1}',
      '',
      ':multi',
      'GET /users/1',
      'X: 1',
      '.',
      'curl {{base}}/users/2 \\',
      '  -I',
      ':history form',
      ':explain 409',
    ];
    const { stdout } = await run(['play'], { input: input.join('\n') });
    expect(stdout).toMatch(
      /201 Created.*X: 1.*Ada Example.*HEAD \/users\/2 HTTP.*History.*409 Conflict \(status\)/s,
    );
  });
});

describe('run', () => {
  it('sends a file to a fresh sandbox, with a body from beside it, and exits 0 on any status', async () => {
    const folder = scratch({
      'a.http': Buffer.from(
        '\ufeffPOST /users\r\nContent-Type: application/json\r\n\r\n< ada.json\r\n',
        'utf16le',
      ),
      'ada.json': '{"name":"A","email":"ada@example.com"}',
    });
    const { stdout, exitCode } = await run(['run', join(folder, 'a.http')]);
    expect([exitCode, stdout]).toEqual([0, expect.stringContaining('409 Conflict')]);
  });

  it('draws all of the traffic once with --view flow, and tells it in sentences with --plain', async () => {
    const input = 'GET {{gateway}}/rates\n:wait 5m\nGET /customers/7 --follow';
    const { stdout } = await run(['run', '-', '--view', 'flow'], { input });
    expect(stdout).toMatch(
      /^ you +gateway +shop\n.*GET \/rates.*5 minutes pass.*308, go to \/users\/7.*200 ─│$/s,
    );
    expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
    expect((await run(['run', '-', '--view', 'flow', '--plain'], { input })).stdout).toContain(
      'You send the gateway: GET /rates.\nThe gateway sends the shop: GET /rates.',
    );
  });

  it('prints JSON that holds the body exactly, with no raw control character', async () => {
    const { url } = await server((_, response) =>
      response.writeHead(200, { 'content-type': 'text/plain' }).end('a\x9b\x1b'),
    );
    const { stdout } = await run(['run', '-', '--base', `${url}/v1`, '--json'], { input: 'GET /a' });
    expect(stdout).not.toMatch(/\p{Cc}/u);
    expect(JSON.parse(stdout).exchanges).toMatchObject([
      { request: { url: `${url}/v1/a` }, response: { status: 200, body: 'a\x9b\x1b' } },
    ]);
  });

  it('prints a stream before it ends', async () => {
    let stream = null;
    const { url } = await server((_, response) => {
      stream = response;
      stream.write('one\n');
    });
    const program = start(['run', '-'], { input: url });
    await program.sees(/^one$/m);
    stream.end('two\n');
    expect((await program.child).stdout.match(/^(one|two)$/gm)).toEqual(['one', 'two']);
  });

  it('exits 1 when the connection fails or the body is cut short', async () => {
    const closed = await server();
    await once(closed.instance.close(), 'close');
    const short = await rawServer('HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nabc');
    expect(await run(['run', '-'], { input: closed.url })).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('refused'),
    });
    expect(await run(['run', '-'], { input: short.url })).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('after 3 B of the 10 B'),
    });
  });

  it.each([
    ['\n\nGET /a\nPOST /b name=“x”', /standard input:4:.*typographic quote/s],
    [Buffer.from('GET /a\nPOST /b name=café x', 'latin1'), /standard input:2: .*Save the file as UTF-8/],
    ['# nothing', /no request/],
    ['a'.repeat(10 * 1024 * 1024 + 1), /larger than 10 MB/],
  ])('exits 2 for input that it cannot read (%#)', async (input, why) => {
    expect(await run(['run', '-'], { input })).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringMatching(why),
    });
  });
});

it('explains a term of several words, and suggests a near one', async () => {
  expect((await run(['explain', 'not', 'modified'])).stdout).toMatch(
    /^304 Not Modified \(status\).*RFC 9110 §15.4.5 · lesson 15/s,
  );
  expect(JSON.parse((await run(['explain', 'PUT', '--json'])).stdout).entries).toMatchObject([
    { kind: 'method', safe: false, idempotent: true },
  ]);
  expect(await run(['explain', 'etga'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('Did you mean "ETag"'),
  });
});

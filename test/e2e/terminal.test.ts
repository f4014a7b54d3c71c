import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratch } from '../support/folders.js';
import { PROGRAM } from '../support/paths.js';
import { KEYS } from '../support/terminal.js';
import { tui } from '../support/tui.js';

async function inLesson(options) {
  const terminal = tui(['learn', '1'], options);
  await terminal.sees('Press Tab', 'http://127.0.0.1');
  return terminal;
}

it('loses nothing of keys that arrive in one burst', async () => {
  const terminal = await inLesson();
  terminal.press(
    'GET /products/19',
    KEYS.backspace,
    KEYS.enter,
    KEYS.ctrl('n'),
    KEYS.tab,
    KEYS.enter,
    KEYS.up,
    KEYS.up,
    '0 é日本',
  );
  await terminal.sees('Exchange 2/2 · GET /products/2 → 200', '› GET /products/10 é日本');
});

it('waits for Enter after a paste that ends in a newline', async () => {
  const terminal = await inLesson();
  terminal.press(KEYS.paste('GET /products/\n'), KEYS.backspace, '3');
  expect(await terminal.sees('› GET /products/3')).not.toContain('Exchange');
});

it('points at what it cannot read, and keeps it in the prompt', async () => {
  const terminal = await inLesson();
  terminal.type('POST /products name=Desk lamp');
  await terminal.sees(/ {3}POST \/products name=Desk lamp\n {28}\^{4}\n/, '› POST /products name=Desk lamp');
});

it('scrolls a long response, and opens and closes the help', async () => {
  const terminal = await inLesson();
  terminal.type('GET /products?limit=3');
  await terminal.sees('HTTP/1.1 200 OK', 'more ↓');
  terminal.press(KEYS.pageUp);
  await terminal.sees('GET /products?limit=3 HTTP/1.1', 'User-Agent: restdojo/');
  terminal.press(KEYS.pageDown.repeat(9));
  await terminal.sees('"total": 120');
  terminal.press('?');
  await terminal.sees('Help', 'Ctrl-N, Ctrl-P');
  terminal.press(KEYS.escape);
  await terminal.sees('"total": 120');
});

it('follows the window through resizes, says when it is too small, and spares the scrollback', async () => {
  const terminal = await inLesson();
  terminal.press('GET /half');
  terminal.resize(200, 60);
  await terminal.sees(/╮╭─ Exchange/, /╯\n › GET \/half\n.*\n$/);
  terminal.resize(40, 10);
  await terminal.sees('too small: 40x10');
  terminal.resize(80, 24);
  const screen = await terminal.sees('step 1/', /╯\n › GET \/half\n.*\n$/);
  expect(screen.match(/╭/g)).toHaveLength(1);
  expect(terminal.raw()).not.toContain('\x1b[3J');
});

it('writes no colour under NO_COLOR', async () => {
  const terminal = await inLesson({ env: { NO_COLOR: '1' } });
  terminal.press(KEYS.tab, KEYS.enter);
  await terminal.sees('HTTP/1.1 200 OK');
  expect(terminal.raw()).not.toMatch(/\[[\d;]+m/);
});

it('warns of a folder that it cannot write, and goes on', async () => {
  const terminal = await inLesson({ home: join(scratch({ file: '' }), 'file', 'home') });
  await terminal.sees('cannot be saved');
  terminal.type(':step 4\rGET /products/7');
  await terminal.sees('Passed.');
});

/** Runs it under a shell that prints the terminal's modes afterwards. A preload gives its pid, and a way to crash it. */
it.each([
  ['Ctrl-C', (terminal) => terminal.press(KEYS.ctrl('c')), 0],
  ['Ctrl-D', (terminal) => terminal.press(KEYS.ctrl('d')), 0],
  [':quit', (terminal) => terminal.type(':quit'), 0],
  ['SIGTERM', (_, pid) => process.kill(pid, 'SIGTERM'), 0],
  ['a crash', (_, pid) => process.kill(pid, 'SIGUSR2'), 1],
])('restores the terminal after %s', async (_name, end, exitCode) => {
  const folder = scratch({
    'preload.mjs':
      "console.log('pid ' + process.pid); process.on('SIGUSR2', () => { throw new Error('boom'); });",
  });
  const node = [process.execPath, '--import', pathToFileURL(join(folder, 'preload.mjs')).href, PROGRAM];
  const terminal = await inLesson({
    command: ['sh', '-c', '"$@"; echo "exit $?"; stty -a; read wait', 'sh', ...node],
  });
  end(terminal, Number(/pid (\d+)/.exec(terminal.raw())[1]));
  const screen = await terminal.sees(`exit ${exitCode}`, /\sicanon/, /\secho\s/);
  const { buffer, modes } = terminal.emulator;
  expect([buffer.active.type, modes.bracketedPasteMode, modes.wraparoundMode]).toEqual([
    'normal',
    false,
    true,
  ]);
  expect(terminal.raw().lastIndexOf('\x1b[?25h')).toBeGreaterThan(terminal.raw().lastIndexOf('\x1b[?25l'));
  expect(screen.includes('fault of its own: boom')).toBe(exitCode === 1);
});

it('says when the response has pushed some of the step out of view', async () => {
  const terminal = await inLesson();
  terminal.press(KEYS.tab, KEYS.enter);
  await terminal.sees('HTTP/1.1 200 OK', 'Press Ctrl-O to read the rest');
  terminal.press(KEYS.ctrl('o'));
  await terminal.sees('is its API', '› Press Ctrl-N for the next step');
});

it('lets a new request take the place of a refused one that is still in the prompt', async () => {
  const terminal = await inLesson();
  terminal.type('GET /products 7');
  await terminal.sees('is on its own');
  terminal.type('GET /products/7');
  await terminal.sees('GET /products/7 → 200 OK');
});

it('keeps the path in the title of a narrow pane', async () => {
  const terminal = await inLesson();
  terminal.type('PATCH /products/12 colour=red');
  await terminal.sees('PATCH /products/12 → 422', 'Unprocessable Content');
});

it('moves the choice with a page of the map', async () => {
  const terminal = await inLesson();
  terminal.type(':map');
  await terminal.sees('▸ Continue');
  terminal.press(KEYS.pageDown, KEYS.pageDown);
  await terminal.sees(/▸ 20 +Pagination/);
});

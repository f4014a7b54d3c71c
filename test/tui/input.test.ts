import { PassThrough } from 'node:stream';
import { expect, it } from 'vitest';
import { EDIT_KEYS, EMPTY_EDITOR, moveByLine } from '../../src/tui/input/editor.ts';
import { HistoryCursor } from '../../src/tui/input/history-cursor.ts';
import { readKeys } from '../../src/tui/input/keys.ts';
import { commandTypedOver } from '../../src/tui/input/typed-over.ts';

/** `|` marks the cursor. */
const editorAt = (marked) => ({
  ...EMPTY_EDITOR,
  text: marked.replace('|', ''),
  cursor: marked.indexOf('|'),
});
const marked = ({ text, cursor }) => `${text.slice(0, cursor)}|${text.slice(cursor)}`;

it.each([
  ['GET /a|', 'ctrl+a', '|GET /a'],
  ['|GET /a', 'ctrl+e backspace', 'GET /|'],
  ['GET /a/b|', 'ctrl+w', 'GET |'],
  ['GET /a/b|', 'alt+backspace', 'GET /a/|'],
  ['GET /a/b|', 'ctrl+backspace', 'GET /a/|'],
  ['GET| /a', 'ctrl+k ctrl+a ctrl+y', ' /a|GET'],
  ['GET| /a', 'ctrl+u', '| /a'],
  ['GET| /a', 'ctrl+u ctrl+_', 'GET| /a'],
  ['GTE|', 'ctrl+t', 'GET|'],
  ['|one two', 'alt+f alt+d alt+b', '|one'],
  ['a👩‍👩‍👧|', 'backspace', 'a|'],
  ['|é日', 'right delete', 'é|'],
  ['|', 'backspace delete ctrl+t ctrl+w left right', '|'],
])('edits %s with %s into %s', (before, keys, after) => {
  expect(marked(keys.split(' ').reduce((editor, key) => EDIT_KEYS.get(key)(editor), editorAt(before)))).toBe(
    after,
  );
});

it('moves between lines, and reports the edge', () => {
  expect(marked(moveByLine(editorAt('ab\ncde|f'), -1))).toBe('ab|\ncdef');
  expect(moveByLine(editorAt('a|b\ncdef'), -1)).toBeUndefined();
});

it('recalls earlier inputs, and comes back to the draft', () => {
  const recall = new HistoryCursor(() => ['old', 'new']);
  expect([1, 1, 1, -1, -1].map((by) => recall.step(by, 'draft'))).toEqual([
    'new',
    'old',
    undefined,
    'new',
    'draft',
  ]);
});

async function decoded(chunks, options = {}) {
  const input = new PassThrough();
  const seen = [];
  readKeys(input, {
    onKey: (key) => seen.push(key.name ?? key.text),
    onMouse: ({ action, row, column }) => seen.push(`${action} ${row},${column}`),
    ...options,
  });
  for (const chunk of chunks) input.write(chunk);
  await new Promise((resolve) => input.end().on('end', resolve));
  return seen;
}

it('decodes every key of a chunk, and a paste split across chunks as one text', async () => {
  expect(await decoded(['a日\x7f\x1b[3~\x1b[1;2D\r\n\x1b[20', '0~x\r\n\ty', '\x1b[201~\x0e'])).toEqual([
    'a',
    '日',
    'backspace',
    'delete',
    'shift+left',
    'enter',
    'x\n\ty',
    'ctrl+n',
  ]);
});

it('takes no part of a mouse report for a key, in either form and however it is split', async () => {
  const chunks = ['a\x1b[<64;10;5M\x1b[<6', '5;120;33Mb\x1b[<0;1;1M\x1b[<0;9;1m', '\x1b[M`*%c\x1b[<66;1;1M'];
  expect(await decoded(chunks)).toEqual([
    'a',
    'wheel-up 4,9',
    'wheel-down 32,119',
    'b',
    'press 0,0',
    'release 0,8',
    'wheel-up 4,9',
    'c',
  ]);
});

it.each([
  ['^H, where Backspace is DEL', '\b', false, ['ctrl+backspace']],
  ['^H, where that is Backspace', '\b', true, ['backspace']],
  ['^H, once DEL has been seen', '\x7f\b', true, ['backspace', 'ctrl+backspace']],
  [
    "kitty's and xterm's own sequences",
    '\x1b[127;5u\x1b[27;5;127~x',
    true,
    ['ctrl+backspace', 'ctrl+backspace', 'x'],
  ],
])('tells Ctrl-Backspace from %s', async (_name, bytes, isCtrlH, keys) => {
  expect(await decoded([bytes], { isBackspaceCtrlH: () => isCtrlH })).toEqual(keys);
});

it.each([
  ['GET /product/2:skip', ':skip'],
  ['GET /product/2 :explain 404', ':explain 404'],
  [':helpGET /product/2', ':help'],
  ['GET /product/2skip', ':skip'],
  ['GET /products/9 :skip', ':skip'],
  ['GET /product/2:cancel', undefined],
  ['GET /product/2 price:=5', undefined],
  ['GET /product/2/history', undefined],
])('finds the command in %s, typed over an offered request', (text, command) => {
  expect(commandTypedOver('GET /product/2', text)).toBe(command);
});

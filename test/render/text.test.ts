import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, it } from 'vitest';
import { reindentJson } from '../../src/render/json.ts';
import { markdownRows } from '../../src/render/markdown.ts';
import { createStyle, PLAIN } from '../../src/render/style.ts';
import { textRows, wrappedRows } from '../../src/render/text-rows.ts';
import { NARROW, widthOf } from '../../src/render/width.ts';
import { code, escapeMarkdown } from '../../src/text/phrases.ts';

it('re-indents JSON and leaves its tokens alone', () => {
  expect(reindentJson('{"b":1.0,"b":12345678901234567890,"a":[{},[],"\\u00e9"]}')).toBe(
    '{\n  "b": 1.0,\n  "b": 12345678901234567890,\n  "a": [\n    {},\n    [],\n    "\\u00e9"\n  ]\n}',
  );
  fc.assert(
    fc.property(
      fc.jsonValue({ maxDepth: 5 }),
      (value) => reindentJson(JSON.stringify(value)) === JSON.stringify(value, null, 2),
    ),
    { seed: 1 },
  );
});

it('cuts wide text into rows that fit and lose nothing', () => {
  const text = fc.array(fc.constantFrom('a', ' ', '日', '😀', 'é', '❤️', '✅')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (line) => {
      const rows = textRows(line, 7, PLAIN).slice(0, 1000);
      return rows.join('') === line && rows.every((row) => stringWidth(row) <= 7);
    }),
    { seed: 1 },
  );
});

it('wraps list items under their text, and styles what is inside them', () => {
  const rows = markdownRows('- one `a: b` and **two** three four', 20, createStyle(2));
  expect(rows.map(stripVTControlCharacters)).toEqual(['- one a: b and two', '  three four']);
  expect(rows[0]).toContain('\x1b[1mtwo');
});

it.each(['a_b_ *c* <d> &amp; [e](f)', 'C:\\dir\\_x', '`a` & "b"'])(
  'shows the wire text %s as it is',
  (text) => {
    expect(markdownRows(escapeMarkdown(text), 80, PLAIN)).toEqual([text]);
    expect(markdownRows(code(text), 80, PLAIN)).toEqual([`\`${text}\``]);
  },
);

it('measures each character that it takes a short cut for as string-width does', () => {
  const narrow = Array.from({ length: 0x3000 }, (_, code) => String.fromCharCode(code)).filter((each) =>
    NARROW.test(each),
  );
  expect(narrow.length).toBeGreaterThan(1000);
  expect(narrow.filter((each) => stringWidth(`a${each}a`) !== 3)).toEqual([]);
  expect(['\x1b[1m│ é\x1b[22m', '日本', '👨‍👩‍👧', 'e\u0301'].map(widthOf)).toEqual([3, 4, 2, 1]);
});

const wrapped = (text, width) => wrappedRows(text, width, PLAIN).slice(0, 1000);

it.each([
  [
    '  "detail": "This takes Content-Type or nothing"',
    ['  "detail": "This takes ', '    Content-Type or ', '    nothing"'],
  ],
  [
    'GET /search?name=lamp&category=lighting&limit=5',
    ['GET /search?name=lamp', '  &category=lighting', '  &limit=5'],
  ],
  ['/aaaaaaaaaa/bbbbbbbbbb/cccccccccc', ['/aaaaaaaaaa/bbbbbbbbbb/', '  cccccccccc']],
  ['x'.repeat(30), ['x'.repeat(24), `  ${'x'.repeat(6)}`]],
])('wraps %s at a sensible place, and indents the rest', (text, rows) => {
  expect(wrapped(text, 24)).toEqual(rows);
});

it('wraps any text into rows that fit and lose nothing', () => {
  const text = fc
    .array(fc.constantFrom('a', 'bcd', ' ', '&', '/', '日', '😀', '\n'))
    .map((parts) => parts.join(''));
  const bare = (each) => each.replace(/\s/g, '');
  fc.assert(
    fc.property(text, (line) => {
      const rows = wrapped(line, 9);
      return bare(rows.join('')) === bare(line) && rows.every((row) => stringWidth(row) <= 9);
    }),
    { seed: 1 },
  );
});

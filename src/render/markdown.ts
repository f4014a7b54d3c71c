import { Marked, type MarkedToken, type Token, type Tokens } from 'marked';
import { markedTerminal } from 'marked-terminal';
import { printable } from '../text/printable.ts';
import { figureRows } from './figures.ts';
import { pad, paragraphs, wrap, wrapCode } from './rows.ts';
import { PLAIN, type Style } from './style.ts';
import { widthOf } from './width.ts';

/** Keeps a short code span on one row. */
const NO_BREAK_SPACE = '\u00a0';
const MAX_UNBROKEN_CODE_LENGTH = 32;
const MIN_LAST_COLUMN_WIDTH = 16;

const MAX_CACHED_TEXTS = 200;
const MAX_CACHED_LENGTH = 4000;

const engines = new WeakMap<Style, Marked>();
const rowCaches = new WeakMap<Style, Map<string, string[]>>();

function engineFor(style: Style): Marked {
  const identity = (text: string) => text;
  const codespan = (text: string) => {
    const unbroken = text.length <= MAX_UNBROKEN_CODE_LENGTH ? text.replaceAll(' ', NO_BREAK_SPACE) : text;
    return style.coloured ? style.code(unbroken) : `\`${unbroken}\``;
  };
  const engine =
    engines.get(style) ??
    new Marked(
      markedTerminal({
        emoji: false,
        unescape: false,
        codespan,
        paragraph: identity,
        html: identity,
        del: identity,
        strong: style.bold,
        em: style.italic,
      }),
      {
        // marked-terminal writes links as hyperlink escapes, which hide the URL.
        renderer: {
          link: ({ text, href }) => (text === href || href === `mailto:${text}` ? text : `${text} (${href})`),
        },
      },
    );
  engines.set(style, engine);
  return engine;
}

/** Memoized, because every frame lays the same texts out again, several times, to find the layout that fits. */
export function markdownRows(markdown: string, width: number, style: Style, marker = ''): string[] {
  const cache = rowCaches.get(style) ?? new Map<string, string[]>();
  rowCaches.set(style, cache);
  const key = JSON.stringify([width, marker, markdown]);
  const rows = cache.get(key) ?? layOut(markdown, width, style, marker);
  if (cache.size >= MAX_CACHED_TEXTS) cache.clear();
  if (markdown.length <= MAX_CACHED_LENGTH) cache.set(key, rows);
  return [...rows];
}

/**
 * marked-terminal styles the text. Blocks are laid out here, because it neither wraps list items and
 * tables to a width nor counts wide characters.
 */
function layOut(markdown: string, width: number, style: Style, marker: string): string[] {
  const engine = engineFor(style);
  const inline = (tokens: Token[]) =>
    engine
      .parser([{ type: 'paragraph', raw: '', text: '', tokens }], engine.defaults)
      .trim()
      .replace(/\s*\n/g, ' ');

  function block(token: MarkedToken, room: number): string[] {
    switch (token.type) {
      case 'paragraph':
      case 'text':
        return wrap(inline(token.tokens ?? [token]), room);
      case 'heading':
        return wrap(style.bold(inline(token.tokens)), room);
      case 'code':
        return (
          figureRows(token.lang, token.text, room, style) ??
          wrapCode(token.text, room, '  ').map((row) => style.code(row))
        );
      case 'blockquote':
        return blocks(token.tokens, room - 2).map((row) => `${style.faint('│')} ${row}`);
      case 'list':
        return token.items.flatMap((item, index) => {
          const bullet = token.ordered ? `${Number(token.start) + index}. ` : '- ';
          return hangingIndent(
            bullet,
            item.tokens.flatMap((part) => block(part as MarkedToken, room - bullet.length)),
          );
        });
      case 'table':
        return table(token, room);
      case 'html':
        return wrap(token.text.trim(), room);
      default:
        return [];
    }
  }

  /** The last column wraps. If the others leave it too little room, each row becomes two. */
  function table({ header, rows }: Tokens.Table, room: number): string[] {
    const cells = [header, ...rows].map((row, index) =>
      row.map(({ tokens }) => (index ? inline(tokens) : style.faint(inline(tokens)))),
    );
    const widths = header
      .slice(0, -1)
      .map((_, column) => 2 + Math.max(...cells.map((row) => widthOf(row[column] ?? ''))));
    const fits = room - widths.reduce((sum, each) => sum + each, 0) >= MIN_LAST_COLUMN_WIDTH;
    return cells.flatMap((row) => {
      const lead = row.slice(0, -1);
      const last = row.at(-1) ?? '';
      if (fits) return wrap(last, room, lead.map((cell, column) => pad(cell, widths[column] ?? 0)).join(''));
      return [...wrap(lead.join('  '), room), ...wrap(last, room, '  ')];
    });
  }

  function blocks(tokens: Token[], room: number): string[] {
    return paragraphs(...tokens.map((token) => block(token as MarkedToken, room)));
  }

  const rows = blocks(engine.lexer(printable(markdown)), width - widthOf(marker));
  return hangingIndent(marker, rows).map((row) => row.replaceAll(NO_BREAK_SPACE, ' '));
}

function hangingIndent(marker: string, rows: string[]): string[] {
  const indent = ' '.repeat(widthOf(marker));
  return rows.map((row, index) => (index === 0 ? marker + row : row && indent + row));
}

/** Markdown as one plain text, for JSON. */
export function markdownToText(markdown = ''): string {
  return markdownRows(markdown, Number.POSITIVE_INFINITY, PLAIN).join('\n');
}

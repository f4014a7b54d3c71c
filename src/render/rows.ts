import { stripVTControlCharacters } from 'node:util';
import { eastAsianWidth } from 'get-east-asian-width';
import sliceAnsi from 'slice-ansi';
import wrapAnsi from 'wrap-ansi';
import type { Style } from './style.ts';
import { widthOf } from './width.ts';

const LINE_FEED = 0x0a;
const COMBINING_MARKS_START = 0x300;
const COMBINING_MARKS_END = 0x370;
const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_START = 0x1f000;
/** A rule drops its caption rather than cut its title to less than this. */
const MIN_RULE_TITLE_WIDTH = 14;

/** Screen rows that are rendered lazily. An array of strings is one too. */
export interface Rows {
  readonly length: number;
  slice(from: number, to: number): string[];
  /** The rows on which a text starts, found without making them. */
  search?(text: string): number[];
}

function patternFor(text: string): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
}

/** The offsets of `text` in `whole`, ignoring case. */
export function occurrences(whole: string, text: string): number[] {
  return Array.from(whole.matchAll(patternFor(text)), ({ index }) => index);
}

export function rowsWith(rows: Rows, text: string): number[] {
  const has = (row: string) => occurrences(stripVTControlCharacters(row), text).length > 0;
  return rows.search?.(text) ?? rows.slice(0, rows.length).flatMap((row, index) => (has(row) ? index : []));
}

/** The same rows, with `text` marked wherever it occurs. */
export function highlighted(rows: Rows, text: string, mark: (found: string) => string): Rows {
  const repaint = (row: string) => {
    const plain = stripVTControlCharacters(row);
    return occurrences(plain, text).length > 0
      ? plain.replace(patternFor(text), (found) => mark(found))
      : row;
  };
  return { length: rows.length, slice: (from, to) => rows.slice(from, to).map(repaint) };
}

/** The same rows, indented by one cell. */
export function indented(rows: Rows): Rows {
  return {
    length: rows.length,
    search: (text) => rowsWith(rows, text),
    slice: (from, to) => rows.slice(from, to).map((row) => ` ${row}`),
  };
}

export function concatRows(parts: Rows[]): Rows {
  return {
    length: parts.reduce((sum, part) => sum + part.length, 0),
    search(text) {
      let above = 0;
      return parts.flatMap((part) => {
        const first = above;
        above += part.length;
        return rowsWith(part, text).map((row) => first + row);
      });
    },
    slice(from, to) {
      let above = 0;
      return parts.flatMap((part) => {
        const start = Math.max(0, from - above);
        const end = Math.min(part.length, to - above);
        above += part.length;
        return start < end ? part.slice(start, end) : [];
      });
    },
  };
}

/** The width in cells. It may overestimate but never underestimates, so that a row cannot overflow. */
export function codePointWidth(codePoint: number): number {
  if (codePoint < COMBINING_MARKS_START) return 1;
  if (codePoint < COMBINING_MARKS_END || codePoint === ZERO_WIDTH_JOINER) return 0;
  return codePoint >= EMOJI_START ? 2 : eastAsianWidth(codePoint);
}

/** Where each row starts when plain text is cut at the edge. One pass, so it suits megabytes. */
export function rowStarts(text: string, width: number): number[] {
  const starts = [0];
  let used = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) ?? 0;
    if (codePoint === LINE_FEED) {
      starts.push(index + 1);
      used = 0;
      continue;
    }
    const cells = codePointWidth(codePoint);
    if (used + cells > width && used > 0) {
      starts.push(index);
      used = 0;
    }
    used += cells;
    if (codePoint > 0xffff) index++;
  }
  return starts;
}

/** Wraps styled prose at spaces. `marker` goes before the first row, and the rest line up after it. */
export function wrap(text: string, width: number, marker = ''): string[] {
  const indent = ' '.repeat(widthOf(marker));
  const rows = Number.isFinite(width)
    ? wrapAnsi(text, Math.max(1, width - indent.length), { hard: true })
    : text;
  return rows.split('\n').map((row, index) => (index === 0 ? marker : indent) + row);
}

/** As `wrap`, for text whose own indentation matters. */
export function wrapCode(text: string, width: number, marker = ''): string[] {
  const blank = ' '.repeat(widthOf(marker));
  return text.split('\n').flatMap((line, index) => {
    const indent = /^ */.exec(line)?.[0] ?? '';
    return wrap(line.slice(indent.length), width, (index === 0 ? marker : blank) + indent);
  });
}

export function clip(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${sliceAnsi(text, 0, Math.max(0, width - 1))}…`;
}

export function pad(text: string, width: number): string {
  const gap = width - widthOf(text);
  return gap < 0 ? clip(text, width) : text + ' '.repeat(gap);
}

/** `left` and `right` at the two ends of one row. `left` is truncated if both do not fit. */
export function spaceBetween(
  left: string,
  right: string,
  width: number,
  filler = (cells: number) => ' '.repeat(cells),
): string {
  const room = width - widthOf(right);
  const kept = clip(left, Math.max(0, room - 1));
  return kept + filler(Math.max(0, room - widthOf(kept))) + right;
}

/** A line across the screen, with a title at its start and a caption at its end. Either may be empty. */
export function rule(title: string, caption: string, width: number, { faint }: Pick<Style, 'faint'>): string {
  const start = title === '' ? '' : `${faint('─')} ${title} `;
  const end = caption === '' ? '' : ` ${caption} ${faint('─')}`;
  const fits = widthOf(end) + Math.min(widthOf(start), MIN_RULE_TITLE_WIDTH) < width;
  return spaceBetween(start, fits ? end : '', width, (cells) => faint('─'.repeat(cells)));
}

/** The groups that have rows, with a blank row between each two. */
export function paragraphs(...groups: string[][]): string[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index === 0 ? group : ['', ...group]));
}

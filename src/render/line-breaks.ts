import { codePointWidth } from './rows.ts';

/** Where the rows of a wrapped text start. */
export interface LineBreaks {
  starts: number[];
  /** The first row of each line. */
  lineRows: number[];
  /** The indent of each continuation row. */
  indents: Map<number, number>;
}

const HANGING_INDENT = 2;
const MIN_ROW_LENGTH = 3;

/**
 * How good a place between two characters is for a break. Best is after a space or before a query parameter,
 * and next best after the punctuation inside a path, a list or a token.
 */
function breakQuality(before: string, after: string): 'best' | 'fair' | undefined {
  if (after === ' ') return undefined;
  if (before === ' ' || after === '&' || after === '?') return 'best';
  return after !== '/' && '/,;.+'.includes(before) ? 'fair' : undefined;
}

/** Wraps plain text at sensible places. It makes one pass, so it suits megabytes. */
export function lineBreaks(text: string, width: number): LineBreaks {
  const breaks: LineBreaks = { starts: [], lineRows: [], indents: new Map() };
  for (let from = 0; from <= text.length; ) {
    const newline = text.indexOf('\n', from);
    const end = newline < 0 ? text.length : newline;
    breaks.lineRows.push(breaks.starts.length);
    breaks.starts.push(from);
    // No character takes more than two cells.
    if (2 * (end - from) > width) breakLine(text, from, end, width, breaks);
    from = end + 1;
  }
  return breaks;
}

function breakLine(text: string, from: number, end: number, width: number, breaks: LineBreaks): void {
  let start = rowEnd(text, from, end, width);
  if (start === end) return;
  const ownIndent = text.slice(from, from + width).search(/[^ ]|$/);
  const indent = Math.min(ownIndent + HANGING_INDENT, Math.floor(width / 3));
  while (start < end) {
    breaks.indents.set(breaks.starts.length, indent);
    breaks.starts.push(start);
    start = rowEnd(text, start, end, width - indent);
  }
}

function rowEnd(text: string, from: number, end: number, width: number): number {
  let edge = from;
  for (let used = 0; edge < end; ) {
    const codePoint = text.codePointAt(edge) ?? 0;
    used += codePointWidth(codePoint);
    if (used > width && edge > from) break;
    edge += codePoint > 0xffff ? 2 : 1;
  }
  if (edge >= end) return end;

  // A break that leaves most of the row empty is taken only to keep whole a word that fits the next row.
  let fair: number | undefined;
  for (let at = edge; at > from + MIN_ROW_LENGTH; at--) {
    const rank = breakQuality(text.charAt(at - 1), text.charAt(at));
    const isEarly = at <= from + (edge - from) / 3;
    if (rank === 'best') return !isEarly || wordFits(text, at, end, width) ? at : (fair ?? edge);
    if (rank === 'fair' && !isEarly) fair ??= at;
  }
  return fair ?? edge;
}

function wordFits(text: string, from: number, end: number, width: number): boolean {
  const limit = from + width - 2 * HANGING_INDENT;
  return end <= limit || /[ &]/.test(text.slice(from + 1, limit));
}

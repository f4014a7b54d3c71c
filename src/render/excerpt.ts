/** Chooses which lines of a body to show in a few rows: what is watched first, and then what is around it. */
import { stripVTControlCharacters } from 'node:util';
import { count } from '../text/phrases.ts';
import type { BodyLayout } from './body.ts';
import { clip } from './rows.ts';
import type { Style } from './style.ts';
import { widthOf } from './width.ts';

export interface ExcerptRules {
  width: number;
  /** A line that wraps onto more rows than this is cut. */
  maxRowsPerLine: number;
  /** Whether lines that are left out are counted on a row of their own. If not, the row before them says so. */
  countsOnOwnRow: boolean;
}

/** A row, and the lines that start on it. */
export interface ExcerptRow {
  text: string;
  lines?: number[];
}

const MAX_JOINED_LINES = 5;

const ascending = (lines: Iterable<number>) => [...new Set(lines)].sort((a, b) => a - b);
const rowCount = (body: BodyLayout, line: number) => body.rowOf(line + 1) - body.rowOf(line);

export function excerptHeight(body: BodyLayout, lines: Iterable<number>, rules: ExcerptRules): number {
  let height = 0;
  let next = 0;
  for (const line of ascending(lines)) {
    if (line > next && rules.countsOnOwnRow) height++;
    height += Math.min(rowCount(body, line), rules.maxRowsPerLine);
    next = line + 1;
  }
  const endsWithCount = next < body.lineCount && (rules.countsOnOwnRow || height === 0);
  return endsWithCount ? height + 1 : height;
}

/** The `required` lines, and as many more as `height` allows: their parents, then their neighbours. */
export function growExcerpt(
  body: BodyLayout,
  required: number[],
  height: number,
  rules: ExcerptRules,
): number[] {
  const shown = new Set(required);
  const tryAdd = (...lines: number[]) => {
    const newLines = lines.filter((line) => line >= 0 && line < body.lineCount && !shown.has(line));
    if (newLines.length === 0 || excerptHeight(body, [...shown, ...newLines], rules) > height) return false;
    for (const line of newLines) shown.add(line);
    return true;
  };

  // A body reads best from its start, if that reaches what is watched.
  const lastRequired = Math.max(0, ...required);
  if (lastRequired <= height) tryAdd(...Array.from({ length: lastRequired + 1 }, (_, line) => line));
  for (const line of body.watched.flatMap((lines) => lines.slice(0, height))) tryAdd(line);
  for (const line of [...shown])
    for (let parent = body.parentOf(line); parent && tryAdd(parent); ) parent = body.parentOf(parent);
  for (let hasGrown = true; hasGrown; ) {
    const edges = ascending(shown);
    const grown = [...edges.map((line) => tryAdd(line + 1)), ...edges.map((line) => tryAdd(line - 1))];
    hasGrown = grown.includes(true);
  }
  return ascending(shown);
}

/** Renders the chosen `lines`, and marks the gaps. Spare rows are used to show more of the lines that were cut. */
export function excerptRows(
  body: BodyLayout,
  lines: number[],
  height: number,
  rules: ExcerptRules,
  style: Style,
): ExcerptRow[] {
  const rows: ExcerptRow[] = [];
  let spare = Math.max(0, height - excerptHeight(body, lines, rules));
  let next = 0;
  const markOmitted = (until: number) => {
    const omitted = until - next;
    const last = rows.at(-1);
    if (omitted <= 0) return;
    const note = `… ${count(omitted, 'more line')}`;
    if (!rules.countsOnOwnRow && lines.length > 0) {
      if (!last) return;
      const closed = `${last.text} ${closingBrackets(body, next, until)}`;
      const onlyBracketsRemain = until === body.lineCount && closed.trimEnd() !== last.text;
      const fits = widthOf(closed) <= rules.width;
      last.text = onlyBracketsRemain && fits ? closed : withNote(last.text, note, rules.width, style);
      return;
    }
    const joined = joinOnOneRow(body, next, until, rules.width);
    if (joined !== undefined) {
      rows.push({ text: joined, lines: Array.from({ length: omitted }, (_, index) => next + index) });
      return;
    }
    const label = next === 0 ? `… ${count(omitted, 'line')} above` : note;
    rows.push({ text: style.faint(`  ${label}`) });
  };

  for (const line of lines) {
    const rowBefore = rows.at(-1)?.text;
    markOmitted(line);
    const isGapUnmarked = line > next && rows.at(-1)?.text === rowBefore;
    const extra = Math.min(spare, Math.max(0, rowCount(body, line) - rules.maxRowsPerLine));
    spare -= extra;
    const lineRows = {
      length: rowCount(body, line),
      slice: (from: number, to: number) => body.rows.slice(body.rowOf(line) + from, body.rowOf(line) + to),
    };
    const cut = cutRows(lineRows, rules.maxRowsPerLine + extra, rules.width);
    // With no room to count the omitted lines, an ellipsis in the next line's indentation marks the gap.
    if (isGapUnmarked) cut[0] = (cut[0] ?? '').replace(/^ /, style.faint('…'));
    rows.push(...cut.map((text, index) => (index === 0 ? { text, lines: [line] } : { text })));
    next = line + 1;
  }
  markOmitted(body.lineCount);
  return rows;
}

/** Lines of JSON that hold nothing but closing brackets, joined. It is empty for any other lines. */
function closingBrackets(body: BodyLayout, from: number, until: number): string {
  if (!body.isJson || until - from > MAX_JOINED_LINES) return '';
  const rows = body.rows.slice(body.rowOf(from), body.rowOf(until)).map((row) => row.trim());
  return rows.every((row) => /^[}\]]$/.test(stripVTControlCharacters(row))) ? rows.join(' ') : '';
}

/** Omitted lines joined, if they fit the row that their count would take. Two records are never joined. */
function joinOnOneRow(body: BodyLayout, from: number, until: number, width: number): string | undefined {
  const length = until - from;
  if (length > (body.isJson ? MAX_JOINED_LINES : 1) || body.rowOf(until) - body.rowOf(from) > length)
    return undefined;
  const [first = '', ...rest] = body.rows.slice(body.rowOf(from), body.rowOf(until));
  const joined = [first, ...rest.map((row) => row.trim())].join(' ');
  const endsRecordEarly = [first, ...rest].slice(0, -1).some((row) => /[}\]],$/.test(row));
  return widthOf(joined) <= width && !endsRecordEarly ? joined : undefined;
}

/** The start of a JSON body on one row. It stops at the end of the first record. */
export function previewRows(body: BodyLayout, width: number, style: Style): { text: string }[] {
  let text = '';
  for (const row of body.rows.slice(0, width)) {
    const longer = `${text} ${row.trim()}`.trimStart();
    if (widthOf(longer) + 2 > width && text.length > 1) break;
    text = longer;
    if (/[}\]],?$/.test(row)) break;
  }
  return [{ text: `${clip(text, width - 2)} ${style.faint('…')}` }];
}

/** At most `maxRows` of a wrapped line, with an ellipsis if that is not all of it. */
export function cutRows(rows: BodyLayout['rows'], maxRows: number, width: number): string[] {
  if (rows.length <= maxRows) return rows.slice(0, rows.length);
  const kept = rows.slice(0, maxRows + 1);
  // The last row is filled from the one after it, since a break at a space may have left it short.
  const [last = '', following = ''] = kept.splice(-2);
  const filled = last + following.replace(/^ +/, '');
  return [...kept, widthOf(filled) < width ? `${filled}…` : clip(`${filled}…`, width)];
}

/** A row with a note at its end, as much of it as fits. */
export function withNote(row: string, note: string, width: number, style: Style): string {
  const room = width - widthOf(row);
  if (room >= note.length + 3) return row + ' '.repeat(room - note.length) + style.faint(note);
  return room >= 2 && !row.endsWith('…') ? `${row} ${style.faint('…')}` : row;
}

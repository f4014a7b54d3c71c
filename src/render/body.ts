import { type Content, isBinary, jsonOf, mediaTypeOf, textOf } from '../http/body.ts';
import { indexOfLineWith, type WatchTarget } from '../http/watch.ts';
import { printable } from '../text/printable.ts';
import { hexRows } from './hex.ts';
import { jsonTokens, reindentJson } from './json.ts';
import { collapseBrackets, jsonLines } from './json-lines.ts';
import { lineBreaks } from './line-breaks.ts';
import type { Rows } from './rows.ts';
import type { Style } from './style.ts';
import { type Highlighter, textRows } from './text-rows.ts';
import { reindentXml, xmlTokens } from './xml.ts';

/** A body laid out as lines, each of which may wrap onto several rows. */
export interface BodyLayout {
  rows: Rows;
  lineCount: number;
  /** The first row of a line. For the line after the last, it is the number of rows. */
  rowOf(line: number): number;
  parentOf(line: number): number | undefined;
  /** For each watched target that the body has, the lines that it is on. */
  watched: number[][];
  isJson?: boolean;
  /** The most informative lines, for a body that is mostly noise: the start of a binary body, or the fields of a multipart form. */
  keyLines?: number[] | undefined;
}

export interface BodyOptions {
  watch?: WatchTarget[];
  /**
   * JSON is `indented`, a member on each line. If `compact`, a small object or array takes one line. If `filled`,
   * one that holds no second object may also have several members on each of its rows, and brackets
   * get no rows of their own. If `abridged`, each record of a list is cut to one line.
   */
  form?: 'indented' | 'compact' | 'abridged' | 'filled';
}

/** A larger body is not searched for what is watched, and is never made compact. */
const MAX_EXAMINED_BYTES = 512 * 1024;
const MAX_SEARCHED_LINE_LENGTH = 2000;
/** Only this many lines of a multipart form are searched for its fields. */
const MAX_MULTIPART_LINES = 2000;
/** In the `filled` form, an object is joined into one line if that wraps onto no more rows than this. */
const FILLED_ROWS = 2.5;

/** Caches the last large body, since laying it out again whenever the pane's height changes is noticeably slow. */
let cached: { body: Uint8Array; width: number; style: Style; layout: BodyLayout } | undefined;

export function bodyLayout(
  message: Content,
  width: number,
  style: Style,
  options: BodyOptions = {},
): BodyLayout {
  const { body } = message;
  if (body.length === 0) return rowPerLine([]);
  if (body.length <= MAX_EXAMINED_BYTES) return layOut(message, width, style, options);
  if (cached?.body !== body || cached.width !== width || cached.style !== style)
    cached = { body, width, style, layout: layOut(message, width, style, {}) };
  return cached.layout;
}

function rowPerLine(rows: Rows): BodyLayout {
  return { rows, lineCount: rows.length, rowOf: (line) => line, parentOf: () => undefined, watched: [] };
}

function layOut(
  message: Content,
  width: number,
  style: Style,
  { watch = [], form = 'indented' }: BodyOptions,
): BodyLayout {
  if (isBinary(message)) return { ...rowPerLine(hexRows(message.body, width, style)), keyLines: [0] };
  const readable = readableText(message);
  const paths = watch.flatMap((target) =>
    target.kind === 'json' && target.steps.length > 0 ? [target.steps] : [],
  );
  const needsJsonLines = jsonOf(message) !== undefined && (form !== 'indented' || paths.length > 0);
  const lineWidths = { indented: 0, compact: width, abridged: width, filled: FILLED_ROWS * width };
  const texts = watch.flatMap((target) => (target.kind === 'text' ? [target.text] : []));
  const keptLines = texts.flatMap((sought) => firstLineWith(readable.text, sought));
  const structured = needsJsonLines
    ? jsonLines(readable.text, paths, lineWidths[form], { abridges: form === 'abridged', keptLines })
    : [];
  const lines =
    form === 'filled' || form === 'abridged'
      ? collapseBrackets(structured, { closers: form === 'filled' })
      : structured;
  const text = needsJsonLines ? lines.map((line) => line.text).join('\n') : readable.text;

  const byPath = paths.map((_, path) =>
    lines.flatMap(({ watchedBy }, line) => (watchedBy.includes(path) ? line : [])),
  );
  const byText = texts.map((sought) => firstLineWith(text, sought));
  const breaks = lineBreaks(text, width);
  return {
    rows: textRows(text, width, style, readable.highlight, breaks),
    lineCount: breaks.lineRows.length,
    rowOf: (line) => breaks.lineRows[line] ?? breaks.starts.length,
    parentOf: (line) => lines[line]?.parent,
    watched: [...byPath, ...byText].filter((found) => found.length > 0),
    isJson: jsonOf(message) !== undefined,
    keyLines: mediaTypeOf(message) === 'multipart/form-data' ? fieldLinesOf(text) : undefined,
  };
}

function firstLineWith(text: string, sought: string | RegExp): number[] {
  const lines = text.split('\n').map((each) => each.slice(0, MAX_SEARCHED_LINE_LENGTH));
  const line = indexOfLineWith(lines, sought);
  return line < 0 ? [] : [line];
}

function fieldLinesOf(text: string): number[] {
  const lines = text.split('\n', MAX_MULTIPART_LINES);
  const dispositionLines = lines.flatMap((line, index) => (/^content-disposition:/i.test(line) ? index : []));
  return dispositionLines.flatMap((line) => (lines[line + 1] === '' ? [line, line + 1, line + 2] : [line]));
}

interface ReadableText {
  text: string;
  highlight: Highlighter | undefined;
}

/** A body is laid out in several forms and widths, all from the same indented text. */
const readableTexts = new WeakMap<Content, ReadableText>();

function readableText(message: Content): ReadableText {
  const readable = readableTexts.get(message) ?? indentText(message);
  if (message.body.length <= MAX_EXAMINED_BYTES) readableTexts.set(message, readable);
  return readable;
}

function indentText(message: Content): ReadableText {
  const shown = (text: string, highlight?: Highlighter) => ({
    text: printable(text).replace(/\n$/, ''),
    highlight,
  });
  const text = textOf(message);
  const type = mediaTypeOf(message) ?? '';
  if (jsonOf(message) !== undefined) return shown(reindentJson(text), jsonTokens);
  if (type.endsWith('xml') || text.startsWith('<?xml')) return shown(reindentXml(text), xmlTokens);
  if (type.includes('json')) return shown(text, jsonTokens);
  return shown(text, type === 'text/html' ? xmlTokens : undefined);
}

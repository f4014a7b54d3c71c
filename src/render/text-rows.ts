import { type LineBreaks, lineBreaks } from './line-breaks.ts';
import { occurrences, type Rows, rowStarts } from './rows.ts';
import type { Paint, Style } from './style.ts';

export interface SyntaxToken {
  from: number;
  to: number;
  paint: { [Name in keyof Style]: Style[Name] extends Paint ? Name : never }[keyof Style];
}

/** Finds what to colour in one line, in order. */
export type Highlighter = (line: string) => Iterable<SyntaxToken>;

/** A longer line is shown without colour, since its every row would have to scan it from the start. */
const MAX_HIGHLIGHTED_LENGTH = 4000;

/** Printable text of any size, cut at the edge unless `breaks` say where. Only the rows asked for are cut out and coloured. */
export function textRows(
  text: string,
  width: number,
  style: Style,
  highlight?: Highlighter,
  { starts, indents }: Pick<LineBreaks, 'starts' | 'indents'> = {
    starts: rowStarts(text, width),
    indents: new Map(),
  },
): Rows {
  function row(index: number): string {
    const from = starts[index] ?? 0;
    const plain = text.slice(from, starts[index + 1]).replace(/\n$/, '');
    if (!highlight || !style.coloured) return plain;

    const searchFrom = Math.max(0, from - MAX_HIGHLIGHTED_LENGTH);
    const lineStart = searchFrom + text.slice(searchFrom, from).lastIndexOf('\n') + 1;
    const [line = ''] = text.slice(lineStart, lineStart + MAX_HIGHLIGHTED_LENGTH).split('\n', 1);
    if (line.length === MAX_HIGHLIGHTED_LENGTH || from - lineStart === MAX_HIGHLIGHTED_LENGTH) return plain;

    let painted = '';
    let paintedTo = 0;
    for (const token of highlight(line)) {
      const start = Math.max(paintedTo, lineStart + token.from - from);
      const end = Math.min(plain.length, lineStart + token.to - from);
      if (start >= end) continue;
      painted += plain.slice(paintedTo, start) + style[token.paint](plain.slice(start, end));
      paintedTo = end;
    }
    return painted + plain.slice(paintedTo);
  }

  return {
    length: starts.length,
    search(query) {
      let index = 0;
      const rowOf = (offset: number) => {
        while ((starts[index + 1] ?? Number.POSITIVE_INFINITY) <= offset) index++;
        return index;
      };
      return [...new Set(occurrences(text, query).map(rowOf))];
    },
    slice: (from, to) =>
      Array.from(
        { length: Math.max(0, Math.min(to, starts.length) - from) },
        (_, index) => ' '.repeat(indents.get(from + index) ?? 0) + row(from + index),
      ),
  };
}

/** As `textRows`, but a long line breaks at a sensible place, and goes on indented. */
export function wrappedRows(text: string, width: number, style: Style, highlight?: Highlighter): Rows {
  return textRows(text, width, style, highlight, lineBreaks(text, width));
}

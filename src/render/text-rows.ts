import { occurrences, type Rows, rowStarts } from './rows.ts';
import type { Paint, Style } from './style.ts';

export interface Token {
  from: number;
  to: number;
  paint: { [Name in keyof Style]: Style[Name] extends Paint ? Name : never }[keyof Style];
}

/** Finds what to colour in one line, in order. */
export type Highlighter = (line: string) => Iterable<Token>;

/** A longer line is shown without colour, since its every row would have to scan it from the start. */
const LONGEST_HIGHLIGHTED = 4000;

/** Printable text of any size. Only the rows asked for are cut out and coloured. */
export function textRows(
  text: string,
  width: number,
  style: Style,
  highlight?: Highlighter,
  starts = rowStarts(text, width),
): Rows {
  function row(index: number): string {
    const from = starts[index] ?? 0;
    const plain = text.slice(from, starts[index + 1]).replace(/\n$/, '');
    if (!highlight || !style.coloured) return plain;

    const nearby = Math.max(0, from - LONGEST_HIGHLIGHTED);
    const lineStart = nearby + text.slice(nearby, from).lastIndexOf('\n') + 1;
    const [line = ''] = text.slice(lineStart, lineStart + LONGEST_HIGHLIGHTED).split('\n', 1);
    if (line.length === LONGEST_HIGHLIGHTED || from - lineStart === LONGEST_HIGHLIGHTED) return plain;

    let painted = '';
    let done = 0;
    for (const token of highlight(line)) {
      const start = Math.max(done, lineStart + token.from - from);
      const end = Math.min(plain.length, lineStart + token.to - from);
      if (start >= end) continue;
      painted += plain.slice(done, start) + style[token.paint](plain.slice(start, end));
      done = end;
    }
    return painted + plain.slice(done);
  }

  return {
    length: starts.length,
    search(sought) {
      let index = 0;
      const rowOf = (offset: number) => {
        while ((starts[index + 1] ?? Number.POSITIVE_INFINITY) <= offset) index++;
        return index;
      };
      return [...new Set(occurrences(text, sought).map(rowOf))];
    },
    slice: (from, to) =>
      Array.from({ length: Math.max(0, Math.min(to, starts.length) - from) }, (_, index) =>
        row(from + index),
      ),
  };
}

/** As `textRows`, but breaks after a space where it can. For short texts. */
export function filledRows(
  text: string,
  width: number,
  style: Style,
  highlight?: Highlighter,
  breakAfter = ' ',
): Rows {
  const starts = [0];
  for (let from = 0; ; ) {
    const [, room] = rowStarts(text.slice(from, from + 4 * width), width);
    if (room === undefined) break;
    const row = text.slice(from, from + room);
    const ends = [breakAfter, ' '].map((gap) => row.lastIndexOf(gap) + gap.length);
    from += (row.endsWith('\n') ? undefined : ends.find((end) => end > room / 3 + 1)) ?? room;
    starts.push(from);
  }
  return textRows(text, width, style, highlight, starts);
}

import { clip, rowStarts } from '../render/rows.ts';
import type { Style } from '../render/style.ts';
import { widthOf } from '../render/width.ts';
import { printable } from '../text/printable.ts';
import type { Tui } from './context.ts';
import { promptHint } from './guidance.ts';
import type { Editor } from './input/editor.ts';

export interface EditorLayout {
  rows: string[];
  cursor: { row: number; column: number };
}

/** The rows of an editor around its cursor, after a `label`. While it is empty it shows `hint`. */
export function layOutEditor(
  { text, cursor }: Editor,
  label: string,
  hint: string,
  width: number,
  maxRows: number,
  style: Style,
): EditorLayout {
  const margin = widthOf(label);
  if (text === '')
    return { rows: [clip(label + style.faint(hint), width)], cursor: { row: 0, column: margin } };

  const before = printable(text.slice(0, cursor));
  const shown = before + printable(text.slice(cursor));
  const starts = rowStarts(shown, width - margin - 1);
  const cursorRow = starts.findLastIndex((start) => start <= before.length);
  const top = Math.max(0, Math.min(cursorRow - Math.floor(maxRows / 2), starts.length - maxRows));
  const rows = starts.slice(top, top + maxRows).map((start, index) => {
    const hidesMore = (index === 0 && top > 0) || (index === maxRows - 1 && top + maxRows < starts.length);
    const gutter = top + index === 0 ? label : style.faint((hidesMore ? '… ' : '').padStart(margin));
    return gutter + shown.slice(start, starts[top + index + 1]).replace(/\n$/, '');
  });
  return {
    rows,
    cursor: { row: cursorRow - top, column: margin + widthOf(before.slice(starts[cursorRow])) },
  };
}

/** An empty prompt says what to do next. */
export function layOutPrompt(tui: Tui, width: number, rows: number): EditorLayout {
  const { view, style } = tui;
  const maxRows = Math.floor(view.editor.text.includes('\n') ? rows / 2.5 : rows / 4);
  return layOutEditor(
    view.editor,
    ` ${style.bold(style.accent('›'))} `,
    view.editor.text === '' ? promptHint(tui) : '',
    width,
    maxRows,
    style,
  );
}

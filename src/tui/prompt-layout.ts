import { clip, rowStarts } from '../render/rows.ts';
import type { Style } from '../render/style.ts';
import { widthOf } from '../render/width.ts';
import { type Move, nextMove } from '../session/next-move.ts';
import { quizGuidance } from '../session/quiz/guidance.ts';
import { printable } from '../text/printable.ts';
import type { Tui } from './context.ts';
import type { Editor } from './input/editor.ts';

const GUIDANCE: Record<Move, string> = {
  start: 'Press Enter to start',
  choose: 'Press Enter, or type the number of a lesson',
  play: 'Type or paste a request. Tab completes',
  example: 'Press Tab to load the next example, then Enter to send it',
  answer: '',
  quiz: 'That is the end of the lesson. Press Ctrl-N for its quiz, or type :map',
  solve: 'Type a request, or :hint if you are stuck',
  reset: 'Type :reset to start the challenge over',
  next: 'Press Ctrl-N for the next step',
  finish: 'That is the end of the lesson. Press Ctrl-N for the course map',
};

const UNREAD: Partial<Record<Move, string>> = {
  example: 'Press Ctrl-O to read on, or Tab to load the next example',
  next: 'Press Ctrl-O to read the rest, then Ctrl-N for the next step',
};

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
  mostRows: number,
  style: Style,
): EditorLayout {
  const margin = widthOf(label);
  if (text === '')
    return { rows: [clip(label + style.faint(hint), width)], cursor: { row: 0, column: margin } };

  const before = printable(text.slice(0, cursor));
  const shown = before + printable(text.slice(cursor));
  const starts = rowStarts(shown, width - margin - 1);
  const cursorRow = starts.findLastIndex((start) => start <= before.length);
  const top = Math.max(0, Math.min(cursorRow - Math.floor(mostRows / 2), starts.length - mostRows));
  const rows = starts.slice(top, top + mostRows).map((start, index) => {
    const hidesMore = (index === 0 && top > 0) || (index === mostRows - 1 && top + mostRows < starts.length);
    const lead = top + index === 0 ? label : style.faint((hidesMore ? '… ' : '').padStart(margin));
    return lead + shown.slice(start, starts[top + index + 1]).replace(/\n$/, '');
  });
  return {
    rows,
    cursor: { row: cursorRow - top, column: margin + widthOf(before.slice(starts[cursorRow])) },
  };
}

/** An empty prompt says what to do next. */
export function layOutPrompt({ dojo, view, style }: Tui, width: number, rows: number): EditorLayout {
  const hint = () => {
    if (view.mode.kind === 'search') return '';
    if (view.mode.kind === 'multi') return 'Type a request over several lines';
    if (dojo.console.sending) return 'Waiting for the response. Esc cancels';
    if (view.page) return 'Press Esc to go back';
    const unread = view.hidesText ? UNREAD[nextMove(dojo)] : undefined;
    if (unread) return unread;
    return dojo.quizRun ? quizGuidance(dojo.quizRun) : GUIDANCE[nextMove(dojo)];
  };
  const mostRows = Math.floor(view.editor.text.includes('\n') ? rows / 2.5 : rows / 4);
  return layOutEditor(view.editor, ` ${style.bold(style.accent('›'))} `, hint(), width, mostRows, style);
}

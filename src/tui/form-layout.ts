import { FORM_FIELDS } from '../console/form.ts';
import { spaceBetween } from '../render/rows.ts';
import type { Style } from '../render/style.ts';
import { type EditorLayout, layOutEditor } from './prompt-layout.ts';
import type { PromptMode } from './view.ts';

/** The request form, in place of the prompt. The field being edited gets the spare rows. */
export function layOutForm(
  { fields, active }: Extract<PromptMode, { kind: 'form' }>,
  width: number,
  rows: number,
  style: Style,
): EditorLayout {
  const heading = spaceBetween(` ${style.bold('Request form')} `, ' ', width, (cells) =>
    style.faint('─'.repeat(cells)),
  );
  const layout: EditorLayout = { rows: [heading], cursor: { row: 0, column: 0 } };
  const inactiveFieldRows = rows >= 24 ? 2 : 1;
  for (const [index, editor] of fields.entries()) {
    const { name = '', help = '' } = FORM_FIELDS[index] ?? {};
    const label =
      index === active ? style.bold(style.accent(` ▸ ${name.padEnd(9)}`)) : `   ${name.padEnd(9)}`;
    const field =
      index === active
        ? layOutEditor(editor, label, help, width, Math.floor(rows / 5), style)
        : layOutEditor({ ...editor, cursor: 0 }, label, help, width, inactiveFieldRows, style);
    if (index === active) layout.cursor = { ...field.cursor, row: layout.rows.length + field.cursor.row };
    layout.rows.push(...field.rows);
  }
  return layout;
}

import { FORM_FIELDS, formText } from '../../console/form.ts';
import { complete } from '../../session/complete.ts';
import type { Dojo } from '../../session/dojo.ts';
import type { PromptMode, View } from '../view.ts';
import { EDIT_KEYS, type Editor, insert, moveByLine, withText } from './editor.ts';
import type { Key } from './keys.ts';

/** `passed` leaves the key to the prompt's usual handling, and `send` submits what is in the prompt. */
export type KeyResult = 'handled' | 'passed' | 'send';

/** Handles a key in the multi-line, history search and form modes. */
export function handleModeKey(key: Key, view: View, dojo: Dojo): KeyResult {
  const { mode } = view;
  const name = key.kind === 'named' ? key.name : '';
  if (mode.kind === 'line') return 'passed';
  if (mode.kind === 'search') return handleSearchKey(key, mode, view, dojo);
  if (name === 'escape' || name === 'ctrl+s') {
    if (mode.kind === 'form' && name === 'ctrl+s')
      view.editor = withText(view.editor, formText(mode.fields.map(({ text }) => text)));
    view.mode = { kind: 'line' };
    return name === 'escape' ? 'handled' : 'send';
  }
  if (mode.kind === 'form') return handleFormKey(key, mode);
  if (name === 'enter') view.editor = insert(view.editor, '\n');
  else if (name === 'up' || name === 'down')
    view.editor = moveByLine(view.editor, name === 'up' ? -1 : 1) ?? view.editor;
  else return 'passed';
  return 'handled';
}

/** Any key that is no part of searching accepts the match, and then does what it always does. */
function handleSearchKey(
  key: Key,
  mode: Extract<PromptMode, { kind: 'search' }>,
  view: View,
  dojo: Dojo,
): KeyResult {
  const name = key.kind === 'named' ? key.name : '';
  if (key.kind === 'text') Object.assign(mode, { query: mode.query + key.text, skip: 0 });
  else if (name === 'backspace' || name === 'ctrl+backspace')
    Object.assign(mode, { query: [...mode.query].slice(0, -1).join(''), skip: 0 });
  else if (name === 'ctrl+r') mode.skip++;
  else {
    if (name === 'escape' || name === 'ctrl+g') view.editor = withText(view.editor, mode.draft);
    view.mode = { kind: 'line' };
    return EDIT_KEYS.has(name) ? 'passed' : 'handled';
  }
  const matches = dojo.history.search(mode.query);
  mode.skip = Math.min(mode.skip, Math.max(0, matches.length - 1));
  mode.found = matches.length > 0;
  view.editor = withText(view.editor, matches[mode.skip] ?? '');
  return 'handled';
}

function handleFormKey(key: Key, mode: Extract<PromptMode, { kind: 'form' }>): KeyResult {
  const editor = mode.fields[mode.active];
  if (!editor) return 'handled';
  const multiline = FORM_FIELDS[mode.active]?.multiline;
  const edit = (edited: Editor) => mode.fields.splice(mode.active, 1, edited);
  const move = (by: number) => {
    mode.active = (mode.active + by + mode.fields.length) % mode.fields.length;
  };

  if (key.kind === 'text') edit(insert(editor, multiline ? key.text : key.text.replaceAll('\n', '')));
  else if (key.name === 'enter' && multiline) edit(insert(editor, '\n'));
  else if (key.name === 'enter' || key.name === 'tab' || key.name === 'shift+tab')
    move(key.name === 'shift+tab' ? -1 : 1);
  else if (key.name === 'up' || key.name === 'down') {
    const by = key.name === 'up' ? -1 : 1;
    const moved = moveByLine(editor, by);
    if (moved) edit(moved);
    else move(by);
  } else edit(EDIT_KEYS.get(key.name)?.(editor) ?? editor);
  return 'handled';
}

/** Completes to the candidates' common prefix. Pressed again, it cycles through them. */
export function completeAtCursor(view: View, dojo: Dojo): void {
  const { text, cursor } = view.editor;
  const completion = view.completion ?? { ...complete(dojo, text.slice(0, cursor)), chosen: -1 };
  const { from, candidates } = completion;
  const [first] = candidates;
  if (first === undefined) return;

  let length = 0;
  while (
    length < first.length &&
    candidates.every((each) => each[length]?.toLowerCase() === first[length]?.toLowerCase())
  )
    length++;
  const chosen = view.completion ? (completion.chosen + 1) % candidates.length : -1;
  const replacement = candidates[chosen] ?? first.slice(0, length);
  view.editor = withText(
    view.editor,
    text.slice(0, from) + replacement + text.slice(cursor),
    from + replacement.length,
  );
  view.completion = candidates.length > 1 ? { from, candidates, chosen } : undefined;
}

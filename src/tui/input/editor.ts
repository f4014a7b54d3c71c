/** The text in the prompt. Every edit is a pure function of it. */
export interface Editor {
  text: string;
  cursor: number;
  /** What was last cut, for Ctrl-Y. */
  killed: string;
  undo: { text: string; cursor: number } | undefined;
}

type Motion = (editor: Editor) => number;

export const EMPTY_EDITOR: Editor = { text: '', cursor: 0, killed: '', undo: undefined };

/** Only this many code units around the cursor are segmented, so that moving is fast in a long text. */
const MAX_GRAPHEME_LENGTH = 64;
const graphemes = (text: string) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

const left: Motion = ({ text, cursor }) =>
  cursor - (graphemes(text.slice(Math.max(0, cursor - MAX_GRAPHEME_LENGTH), cursor)).at(-1)?.length ?? 0);
const right: Motion = ({ text, cursor }) =>
  cursor + (graphemes(text.slice(cursor, cursor + MAX_GRAPHEME_LENGTH))[0]?.length ?? 0);
const lineStart: Motion = ({ text, cursor }) => text.slice(0, cursor).lastIndexOf('\n') + 1;
const lineEnd: Motion = ({ text, cursor }) => `${text}\n`.indexOf('\n', cursor);

const WORD = /[\p{L}\p{M}\d]/u;

function overWord(direction: 1 | -1, word: RegExp): Motion {
  return ({ text, cursor }) => {
    let at = cursor;
    const next = () => text[direction > 0 ? at : at - 1];
    while (next() !== undefined && !word.test(next() ?? '')) at += direction;
    while (word.test(next() ?? '')) at += direction;
    return at;
  };
}

function replace(editor: Editor, from: number, to: number, text: string): Editor {
  const undo = { text: editor.text, cursor: editor.cursor };
  return {
    ...editor,
    text: editor.text.slice(0, from) + text + editor.text.slice(to),
    cursor: from + text.length,
    undo,
  };
}

export function insert(editor: Editor, text: string): Editor {
  return replace(editor, editor.cursor, editor.cursor, text);
}

export function withText(editor: Editor, text: string, cursor = text.length): Editor {
  return { ...replace(editor, 0, editor.text.length, text), cursor: Math.min(cursor, text.length) };
}

const move = (motion: Motion) => (editor: Editor) => ({ ...editor, cursor: motion(editor) });

function erase(motion: Motion, { keep = false } = {}) {
  return (editor: Editor): Editor => {
    const target = motion(editor);
    const from = Math.min(editor.cursor, target);
    const to = Math.max(editor.cursor, target);
    if (from === to) return editor;
    return { ...replace(editor, from, to, ''), killed: keep ? editor.text.slice(from, to) : editor.killed };
  };
}

const kill = (motion: Motion) => erase(motion, { keep: true });

function transpose(editor: Editor): Editor {
  const middle = editor.cursor === lineEnd(editor) ? left(editor) : editor.cursor;
  const from = left({ ...editor, cursor: middle });
  const to = right({ ...editor, cursor: middle });
  return from === middle
    ? editor
    : replace(editor, from, to, editor.text.slice(middle, to) + editor.text.slice(from, middle));
}

/** Moves to the line above or below, if there is one. */
export function moveByLine(editor: Editor, direction: 1 | -1): Editor | undefined {
  const cursor = direction > 0 ? lineEnd(editor) + 1 : lineStart(editor) - 1;
  if (cursor < 0 || cursor > editor.text.length) return undefined;
  const onTargetLine = { ...editor, cursor };
  const column = editor.cursor - lineStart(editor);
  const wanted = Math.min(lineStart(onTargetLine) + column, lineEnd(onTargetLine));
  const splitsSurrogatePair = /[\udc00-\udfff]/.test(editor.text.charAt(wanted));
  return { ...editor, cursor: splitsSurrogatePair ? wanted - 1 : wanted };
}

const BINDINGS: [keys: string[], edit: (editor: Editor) => Editor][] = [
  [['left', 'ctrl+b'], move(left)],
  [['right', 'ctrl+f'], move(right)],
  [['home', 'ctrl+a'], move(lineStart)],
  [['end', 'ctrl+e'], move(lineEnd)],
  [['alt+b', 'alt+left', 'ctrl+left'], move(overWord(-1, WORD))],
  [['alt+f', 'alt+right', 'ctrl+right'], move(overWord(1, WORD))],
  [['backspace'], erase(left)],
  [['delete', 'ctrl+d'], erase(right)],
  [['ctrl+w'], kill(overWord(-1, /\S/))],
  [['alt+backspace', 'ctrl+backspace'], kill(overWord(-1, WORD))],
  [['alt+d', 'ctrl+delete'], kill(overWord(1, WORD))],
  [['ctrl+u'], kill(() => 0)],
  [['ctrl+k'], kill(lineEnd)],
  [['ctrl+y'], (editor) => insert(editor, editor.killed)],
  [['ctrl+t'], transpose],
  [['ctrl+_'], (editor) => (editor.undo ? withText(editor, editor.undo.text, editor.undo.cursor) : editor)],
  [['alt+enter'], (editor) => insert(editor, '\n')],
];

/** The readline keys. */
export const EDIT_KEYS = new Map(BINDINGS.flatMap(([keys, edit]) => keys.map((key) => [key, edit] as const)));

import { emitKeypressEvents, type Interface, type Key as Keypress } from 'node:readline';

/** `name` is like `enter`, `ctrl+a` or `shift+up`. */
export type Key = { kind: 'named'; name: string } | { kind: 'text'; text: string };

/** `row` and `column` count from 0. */
export interface MouseEvent {
  action: 'wheel-up' | 'wheel-down' | 'press' | 'other-press' | 'release';
  row: number;
  column: number;
}

interface InputHandlers {
  onKey(key: Key): void;
  onMouse?(event: MouseEvent): void;
  /** Whether the Backspace key sends ^H. If it does not, ^H is Ctrl-Backspace. */
  isBackspaceCtrlH?(): boolean;
}

/** How long a lone Esc waits to see whether it starts a sequence. */
const ESCAPE_TIMEOUT_MS = 60;
const CSI = '\x1b[';
const MAX_SEQUENCE_LENGTH = 32;
const CTRL_BACKSPACE: Key = { kind: 'named', name: 'ctrl+backspace' };
/** As terminals send Ctrl-Backspace under the kitty protocol, and under xterm's modifyOtherKeys. */
const CTRL_BACKSPACE_SEQUENCE = /^((127|8);5u|27;5;(127|8)~)$/;

/** An X10 mouse report adds this to each number, to make it a printable character. */
const X10_OFFSET = 32;
/** The bits of a button code for Shift, Alt and Ctrl, which are ignored. */
const MOUSE_MODIFIER_BITS = 0b11100;
const MOUSE_ACTIONS = new Map<number, MouseEvent['action']>([
  [0, 'press'],
  [1, 'other-press'],
  [2, 'other-press'],
  [3, 'release'],
  [64, 'wheel-up'],
  [65, 'wheel-down'],
]);

/** Node's decoder, unlike Ink's, keeps every key of a chunk and understands bracketed paste. */
export function readKeys(
  input: NodeJS.ReadableStream,
  { onKey, onMouse, isBackspaceCtrlH }: InputHandlers,
): () => void {
  let pasted: string[] | undefined;
  let previous: string | undefined;
  /** What follows CSI in a sequence that Node does not know, and hands over in pieces. */
  let partialSequence: string | undefined;
  let hasSeenDelete = false;

  function onUnknownSequence(rest: string): void {
    partialSequence = isFinished(rest) || rest.length > MAX_SEQUENCE_LENGTH ? undefined : rest;
    if (partialSequence !== undefined) return;
    const mouse = parseMouseReport(rest);
    if (mouse) onMouse?.(mouse);
    else if (CTRL_BACKSPACE_SEQUENCE.test(rest)) onKey(CTRL_BACKSPACE);
  }

  function onKeypress(_text: string | undefined, press: Keypress): void {
    const { name, sequence = '' } = press;
    const followsReturn = previous === '\r' && sequence === '\n';
    previous = sequence;
    hasSeenDelete ||= sequence === '\x7f' && !pasted;
    if (followsReturn) return;

    if (name === 'paste-start') pasted = [];
    else if (name === 'paste-end') {
      if (pasted) onKey({ kind: 'text', text: pasted.join('') });
      pasted = undefined;
    } else if (pasted) pasted.push(sequence === '\r' ? '\n' : sequence);
    else if (sequence.startsWith(CSI) && name === 'undefined') onUnknownSequence(sequence.slice(CSI.length));
    else if (partialSequence !== undefined) onUnknownSequence(partialSequence + sequence);
    else if (sequence === '\b' && (hasSeenDelete || isBackspaceCtrlH?.() === false)) onKey(CTRL_BACKSPACE);
    else for (const key of decode(press)) onKey(key);
  }

  emitKeypressEvents(input, { escapeCodeTimeout: ESCAPE_TIMEOUT_MS } as unknown as Interface);
  input.on('keypress', onKeypress);
  return () => input.off('keypress', onKeypress);
}

/** A sequence ends with a letter or the like. In an X10 mouse report, three characters follow the M. */
function isFinished(rest: string): boolean {
  return rest.startsWith('M') ? rest.length === 4 : /[@-~$^]$/.test(rest);
}

/** An SGR report, as `<64;10;5M`, or one in the older X10 encoding. */
function parseMouseReport(rest: string): MouseEvent | undefined {
  const sgr = /^<(\d+);(\d+);(\d+)[Mm]$/.exec(rest)?.slice(1).map(Number);
  const x10 = rest.startsWith('M')
    ? Array.from(rest.slice(1), (each) => each.charCodeAt(0) - X10_OFFSET)
    : undefined;
  const [code, column = 1, row = 1] = sgr ?? x10 ?? [];
  if (code === undefined) return undefined;
  const button = code & ~MOUSE_MODIFIER_BITS;
  const action = sgr && rest.endsWith('m') ? 'release' : MOUSE_ACTIONS.get(button);
  return action && { action, row: row - 1, column: column - 1 };
}

function decode({ name, sequence = '', ctrl, meta, shift }: Keypress): Key[] {
  if (!/\p{Cc}/u.test(sequence)) return [{ kind: 'text', text: sequence }];
  if (name === 'escape') return [{ kind: 'named', name }];
  if (sequence === '\x1f') return [{ kind: 'named', name: 'ctrl+_' }];
  // Esc and then a quick ":" or "/" looks like Alt with that key, and is far more often the two keys.
  if (name === undefined && sequence.length === 2) {
    return [{ kind: 'named', name: 'escape' }, ...decode({ sequence: sequence.slice(1) })];
  }
  if (name === undefined) return [];
  const modifiers = `${ctrl ? 'ctrl+' : ''}${meta ? 'alt+' : ''}${shift ? 'shift+' : ''}`;
  return [{ kind: 'named', name: modifiers + (name === 'return' ? 'enter' : name) }];
}

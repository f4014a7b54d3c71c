/** Reads the part of Mermaid's `sequenceDiagram` that a terminal can draw. Anything else is refused, not skipped. */
import { MAX_PARTICIPANTS, type Sequence, type SequenceEvent } from './sequence.ts';

export type MermaidParseResult =
  | { kind: 'read'; sequence: Sequence }
  /** `line` counts from 1 at the first line of the source. */
  | { kind: 'unreadable'; line: number; cause: string };

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 300;
const ID = String.raw`([\p{L}\d_]+(?:[ -][\p{L}\d_]+)*?)`;
const PARTICIPANT = new RegExp(`^(?:participant|actor) +${ID}(?: +as +(.+))?$`, 'u');
const MESSAGE = new RegExp(String.raw`^${ID} *(--?)(>>|>|x|\)) *[+-]? *${ID} *: *(.*)$`, 'u');
const NOTE = new RegExp(`^note +(?:over|left of|right of) +${ID}(?: *, *${ID})? *: *(.+)$`, 'iu');
const BLOCK = /^(loop|alt|opt|else)(?: +(.+))?$/;
const IGNORED = /^(%%|$|(de)?activate )/;
const BLOCK_WORDS: Record<string, string> = { loop: 'repeat', alt: 'if', opt: 'only if', else: 'otherwise' };

export function parseMermaid(source: string): MermaidParseResult {
  const lines = source.split('\n').map((line) => line.trim());
  const unreadable = (index: number, cause: string) =>
    ({ kind: 'unreadable', line: index + 1, cause }) as const;
  const start = lines.findIndex((line) => !IGNORED.test(line));
  if (lines[start] !== 'sequenceDiagram')
    return unreadable(
      Math.max(0, start),
      'a mermaid fence holds a sequenceDiagram. Put any other figure in a diagram fence.',
    );
  if (lines.length > MAX_LINES) return unreadable(MAX_LINES, `a diagram has ${MAX_LINES} lines at most.`);

  const names = new Map<string, string>();
  const indexOf = (id: string) => {
    if (!names.has(id)) names.set(id, id);
    return [...names.keys()].indexOf(id);
  };
  const events: SequenceEvent[] = [];
  const openBlocks: number[] = [];

  for (const [index, line] of lines.entries()) {
    if (index <= start || IGNORED.test(line)) continue;
    if (line.length > MAX_LINE_LENGTH)
      return unreadable(index, `a line has ${MAX_LINE_LENGTH} characters at most.`);
    // GitHub would draw these differently from us.
    if (/[;#]/.test(line.replace(/#\d+;/g, '')))
      return unreadable(index, 'Mermaid gives ; and # meanings of their own. Write #59; and #35; for them.');

    const [, id, alias] = PARTICIPANT.exec(line) ?? [];
    const [, block = '', condition] = BLOCK.exec(line) ?? [];
    const event = id === undefined ? parseEvent(line, indexOf) : undefined;
    if (id !== undefined) names.set(id, decodeEntities(alias ?? id));
    else if (event) events.push(event);
    else if (block !== '' && (block !== 'else' || openBlocks.length > 0)) {
      if (block !== 'else') openBlocks.push(index);
      events.push({
        kind: 'note',
        text: `${BLOCK_WORDS[block]}${condition ? ` ${decodeEntities(condition)}` : ''}:`,
      });
    } else if (line === 'end' && openBlocks.pop() !== undefined) events.push({ kind: 'note', text: 'end' });
    else
      return unreadable(
        index,
        'this line is not a participant, a message such as A->>B: text, a note or a block.',
      );
    if (names.size > MAX_PARTICIPANTS)
      return unreadable(index, `a diagram has ${MAX_PARTICIPANTS} participants at most.`);
  }

  const [unclosed] = openBlocks;
  if (unclosed !== undefined) return unreadable(unclosed, 'this block has no end.');
  if (!events.some(({ kind }) => kind === 'message'))
    return unreadable(start, 'this diagram has no message.');
  const participants = Array.from(names.values(), (name) => ({ name, spokenName: name }));
  return { kind: 'read', sequence: { participants, events } };
}

function parseEvent(line: string, indexOf: (id: string) => number): SequenceEvent | undefined {
  const [, first, last, note] = NOTE.exec(line) ?? [];
  if (first !== undefined && note !== undefined) {
    const ends = [indexOf(first), indexOf(last ?? first)];
    return { kind: 'note', text: decodeEntities(note), over: [Math.min(...ends), Math.max(...ends)] };
  }
  const [, sender, shaft, head, receiver, label = ''] = MESSAGE.exec(line) ?? [];
  if (sender === undefined || receiver === undefined) return undefined;
  const from = indexOf(sender);
  const to = indexOf(receiver);
  const text = decodeEntities(label);
  if (from === to) return { kind: 'note', text, over: [from, to] };
  return {
    kind: 'message',
    from,
    to,
    text,
    isReply: shaft === '--',
    delivery: head === 'x' ? 'lost' : undefined,
  };
}

/** Only printable ASCII can be written as a number, so that no control character can. */
function decodeEntities(text: string): string {
  const character = (whole: string, digits: string) => {
    const code = Number(digits);
    return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : whole;
  };
  return text.replace(/<br *\/?>/gi, ' ').replace(/#(\d+);/g, character);
}

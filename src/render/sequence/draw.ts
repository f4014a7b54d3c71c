import { statusPaint } from '../exchange.ts';
import { clip, type Rows, wrap } from '../rows.ts';
import type { Paint, Style } from '../style.ts';
import { widthOf } from '../width.ts';
import { arrowWidth, LOST_LABEL_WIDTH, laneColumns } from './lanes.ts';
import type { Note, Sequence, SequenceMessage } from './sequence.ts';

export interface Drawing {
  /** The participants' names. */
  heading: string;
  /** Each has one cell before it, for the mark of what is selected. */
  rows: Rows;
  /** The last row of what is selected. */
  selectedAt: number | undefined;
  fits: boolean;
}

/** Text that is put over the lifelines, from a column. */
interface Overlay {
  column: number;
  text: string;
}

/** Every row is planned up front, but painted only when it is in view. */
interface PlannedRow {
  overlays(): Overlay[];
  isSelected?: boolean | undefined;
  isPause?: boolean;
}

export function drawSequence(sequence: Sequence, fullWidth: number, style: Style): Drawing {
  const width = fullWidth - 1;
  const lanes = laneColumns(sequence, width);
  const laneOf = (index: number) => lanes[index] ?? 0;
  const span = ({ from, to }: SequenceMessage) => Math.abs(laneOf(to) - laneOf(from));
  const fitsArrow = (message: SequenceMessage) => arrowWidth(message) <= span(message);

  function labelRows(text: string, around: number, paint: Paint, { isCentred = false } = {}): PlannedRow[] {
    const lines = widthOf(text) <= width - 3 ? [text] : wrap(text, width - 3);
    return lines.map((line) => {
      const cells = widthOf(line) + 2;
      const preferred = isCentred ? around - Math.floor(cells / 2) : around;
      const column = Math.max(0, Math.min(preferred, width - cells));
      return { overlays: () => [{ column, text: ` ${paint(line)} ` }] };
    });
  }

  function noteRows({ text, over }: Note): PlannedRow[] {
    const [first, last] = over ?? [0, lanes.length - 1];
    const middle = Math.floor((laneOf(first) + laneOf(last)) / 2);
    if (first !== last) {
      const isPause = first === 0 && last === lanes.length - 1;
      return labelRows(text, middle, style.italic, { isCentred: true }).map((row) => ({ ...row, isPause }));
    }
    const cells = widthOf(text) + 2;
    const isLeftOfLane = middle + 1 + cells > width && cells <= middle;
    return labelRows(text, isLeftOfLane ? middle - cells : middle + 1, style.italic);
  }

  function paintOf({ status }: SequenceMessage): Paint {
    return status === undefined ? (text) => text : statusPaint({ status }, style);
  }

  function arrow(message: SequenceMessage): Overlay {
    const { from, to, delivery } = message;
    const isRightward = to > from;
    const label = fitsArrow(message) && message.text !== '' ? ` ${paintOf(message)(message.text)} ` : '';
    const direction = isRightward ? 'right' : 'left';
    const hasRoomForEnding = span(message) > LOST_LABEL_WIDTH + 3;
    const ending = delivery && hasRoomForEnding ? DELIVERY_LABELS[delivery][direction] : '';
    const arrowhead = isRightward ? '▶' : '◀';
    const head = delivery && ending === '' ? '✗' : arrowhead;
    const near = isRightward ? '──' : '─';
    const far = '─'.repeat(Math.max(0, span(message) - 2 - widthOf(label + ending) - near.length));
    const tip = delivery === 'lost' ? style.bad(ending) : ending;
    const text = isRightward ? near + label + far + head + tip : tip + head + far + label + near;
    return { column: laneOf(Math.min(from, to)) + 1, text };
  }

  const plannedRows: PlannedRow[] = [];
  let chain: SequenceMessage[] = [];
  for (const event of sequence.events) {
    if (event.kind === 'note') {
      plannedRows.push(...noteRows(event));
      chain = [];
    } else if (fitsArrow(event) && continuesRow(chain.at(-1), event)) chain.push(event);
    else {
      const above = fitsArrow(event)
        ? []
        : labelRows(event.text, laneOf(Math.min(event.from, event.to)) + 1, paintOf(event));
      const messages = [event];
      plannedRows.push(...above, { overlays: () => messages.map(arrow), isSelected: event.isSelected });
      chain = above.length === 0 ? messages : [];
    }
  }

  function paint({ overlays, isSelected, isPause }: PlannedRow): string {
    const lifeline = isPause ? '┊' : '│';
    const background = Array.from({ length: width }, (_, column) =>
      lanes.includes(column) ? lifeline : ' ',
    ).join('');
    const mark = isSelected ? style.bold(style.accent('▸')) : ' ';
    return mark + overlay(background, overlays(), width, style.faint);
  }

  const names = sequence.participants.map(({ name }, index) => ({
    column: laneOf(index) - Math.floor(widthOf(name) / 2),
    text: style.bold(name),
  }));
  const last = names.at(-1);
  const selectedAt = plannedRows.findLastIndex(({ isSelected }) => isSelected);
  return {
    heading: ` ${overlay(' '.repeat(width), names, width, (text) => text)}`,
    rows: { length: plannedRows.length, slice: (from, to) => plannedRows.slice(from, to).map(paint) },
    selectedAt: selectedAt < 0 ? undefined : selectedAt,
    fits: !last || last.column + widthOf(last.text) <= width,
  };
}

const DELIVERY_LABELS = {
  lost: { right: ' ✗ lost ', left: ' lost ✗ ' },
  unknown: { right: ' ?      ', left: '      ? ' },
};

/** A message that is passed straight on, in the same direction, shares its row. */
function continuesRow(earlier: SequenceMessage | undefined, message: SequenceMessage): boolean {
  return (
    earlier?.to === message.from &&
    !earlier.delivery &&
    earlier.isReply === message.isReply &&
    earlier.to > earlier.from === message.to > message.from
  );
}

/** `background` has only characters of one cell. */
function overlay(background: string, overlays: Overlay[], width: number, paint: Paint): string {
  const between = (from: number, to?: number) =>
    background.slice(from, to).replace(/\S/g, (mark) => paint(mark));
  let row = '';
  let done = 0;
  for (const { column, text } of overlays.toSorted((a, b) => a.column - b.column)) {
    row += between(done, column) + text;
    done = column + widthOf(text);
  }
  return clip((row + between(done)).trimEnd(), width);
}

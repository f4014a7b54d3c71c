import { widthOf } from '../width.ts';
import type { Sequence, SequenceMessage } from './sequence.ts';

/** What an arrow takes beside its text: `── ` before it, ` ─▶` after it, and a lifeline. */
const ARROW_OVERHEAD = 7;
/** `lost ✗ ` and the gap before it. */
export const LOST_LABEL_WIDTH = 8;
const MIN_GAP = 8;
/** Spare width is shared out until lanes are this far apart. */
const PREFERRED_GAP = 30;

/** A message needs `cells` between the lanes `from` and `to`. */
interface Span {
  from: number;
  to: number;
  cells: number;
}

/** The cells that a message needs between two lifelines, to have its text on its arrow. */
export function arrowWidth({ text, delivery }: SequenceMessage): number {
  return widthOf(text) + ARROW_OVERHEAD + (delivery ? LOST_LABEL_WIDTH : 0);
}

/** The column of each lifeline. If the names cannot all fit, the last is beyond `width`. */
export function laneColumns({ participants, events }: Sequence, width: number): number[] {
  const halfWidths = participants.map(({ name }) => Math.floor(widthOf(name) / 2));
  const minGaps = halfWidths
    .slice(1)
    .map((half, index) => Math.max(MIN_GAP, half + (halfWidths[index] ?? 0) + 2));
  const first = halfWidths[0] ?? 0;
  const room = width - first - (halfWidths.at(-1) ?? 0) - 1;
  const sum = (gaps: number[]) => gaps.reduce((total, gap) => total + gap, 0);

  // Each gap is widened in turn for the messages that are cheapest to fit, so that most get onto their arrows.
  const gaps = [...minGaps];
  const spans = new Map<string, Span>();
  for (const event of events) {
    if (event.kind !== 'message') continue;
    const span = {
      from: Math.min(event.from, event.to),
      to: Math.max(event.from, event.to),
      cells: arrowWidth(event),
    };
    spans.set(`${span.from} ${span.to} ${span.cells}`, span);
  }
  const perGap = ({ from, to, cells }: Span) => cells / (to - from);
  const widen = (from: number, to: number) => {
    const narrowest = gaps.indexOf(Math.min(...gaps.slice(from, to)), from);
    gaps[narrowest] = (gaps[narrowest] ?? 0) + 1;
  };
  for (const { from, to, cells } of [...spans.values()].sort((a, b) => perGap(a) - perGap(b))) {
    const shortfall = cells - sum(gaps.slice(from, to));
    if (sum(gaps) + shortfall > room) continue;
    for (let added = 0; added < shortfall; added++) widen(from, to);
  }
  while (gaps.length > 0 && sum(gaps) < room && Math.min(...gaps) < PREFERRED_GAP) widen(0, gaps.length);

  return participants.map((_, index) => first + sum(gaps.slice(0, index)));
}

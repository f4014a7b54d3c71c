import { widthOf } from '../width.ts';
import type { Sequence, SequenceMessage } from './sequence.ts';

/** What an arrow takes beside its text: `── ` before it, ` ─▶` after it, and a lifeline. */
const ARROW_CELLS = 7;
/** `lost ✗ ` and the gap before it. */
export const LOST_CELLS = 8;
const MIN_GAP = 8;
/** Spare width is shared out until lanes are this far apart. */
const ROOMY_GAP = 30;

/** The cells that a message needs between two lifelines, to have its text on its arrow. */
export function cellsFor({ text, fate }: SequenceMessage): number {
  return widthOf(text) + ARROW_CELLS + (fate ? LOST_CELLS : 0);
}

/** The column of each lifeline. If the names cannot all fit, the last is beyond `width`. */
export function laneColumns({ participants, events }: Sequence, width: number): number[] {
  const halves = participants.map(({ name }) => Math.floor(widthOf(name) / 2));
  const minGaps = halves.slice(1).map((half, index) => Math.max(MIN_GAP, half + (halves[index] ?? 0) + 2));
  const first = halves[0] ?? 0;
  const room = width - first - (halves.at(-1) ?? 0) - 1;
  const sum = (gaps: number[]) => gaps.reduce((total, gap) => total + gap, 0);

  // Each gap is widened in turn for the messages that are cheapest to fit, so that most get onto their arrows.
  const gaps = [...minGaps];
  const wishes = new Map<string, { from: number; to: number; cells: number }>();
  for (const event of events) {
    if (event.kind !== 'message') continue;
    const wish = {
      from: Math.min(event.from, event.to),
      to: Math.max(event.from, event.to),
      cells: cellsFor(event),
    };
    wishes.set(`${wish.from} ${wish.to} ${wish.cells}`, wish);
  }
  const perGap = ({ from, to, cells }: { from: number; to: number; cells: number }) => cells / (to - from);
  const widen = (from: number, to: number) => {
    const narrowest = gaps.indexOf(Math.min(...gaps.slice(from, to)), from);
    gaps[narrowest] = (gaps[narrowest] ?? 0) + 1;
  };
  for (const { from, to, cells } of [...wishes.values()].sort((a, b) => perGap(a) - perGap(b))) {
    const lacking = cells - sum(gaps.slice(from, to));
    if (sum(gaps) + lacking > room) continue;
    for (let added = 0; added < lacking; added++) widen(from, to);
  }
  while (gaps.length > 0 && sum(gaps) < room && Math.min(...gaps) < ROOMY_GAP) widen(0, gaps.length);

  return participants.map((_, index) => first + sum(gaps.slice(0, index)));
}

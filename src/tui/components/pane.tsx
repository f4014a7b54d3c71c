import { type Rows, rule } from '../../render/rows.ts';
import { type Area, useTui } from '../context.ts';
import type { Scroll } from '../scroll.ts';
import { Lines } from './lines.tsx';

/** The empty cells at the two sides of a text, and the rules above and below a pane. */
export const MARGINS = 2;
export const RULES = 2;

/** Longer rows of prose are hard to follow. */
export const READABLE_WIDTH = 90;

interface PaneProps extends Area {
  title: string;
  /** Without a margin, the rows can be selected and copied as they are. */
  hasMargin?: boolean;
  rows: Rows;
  /** Stays in view below the rows while they scroll. */
  pinned?: string[];
  scroll: Scroll;
  /** The top row, until the learner scrolls. */
  defaultTop?: number;
}

/** A scrolling viewport between two horizontal rules. Only the visible rows are drawn. */
export function Pane({
  title,
  hasMargin = true,
  rows,
  pinned = [],
  scroll,
  defaultTop = 0,
  width,
  height,
}: PaneProps) {
  const { style, view } = useTui();
  view.exchangeTopLeft = undefined;
  const inner = height - RULES;
  const fixed = pinned.length > 0 && pinned.length + 2 <= inner ? ['', ...pinned] : [];
  const room = inner - fixed.length;
  const top = scroll.place(rows.length, room, defaultTop);
  const shown = [...rows.slice(top, top + room), ...fixed];
  const more = (hidden: number, where: string) => (hidden > 0 ? style.accent(`${hidden} more ${where}`) : '');

  return (
    <Lines
      rows={[
        rule(style.bold(title), more(top, '↑ PgUp'), width, style),
        ...Array.from({ length: inner }, (_, row) => (hasMargin ? ' ' : '') + (shown[row] ?? '')),
        rule('', more(rows.length - top - room, '↓ PgDn'), width, style),
      ]}
    />
  );
}

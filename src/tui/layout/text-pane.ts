import type { Style } from '../../render/style.ts';
import { count } from '../../text/phrases.ts';
import type { Scroll } from '../scroll.ts';

/** How much of the pinned part is shown, from the most to the least. */
export type Detail = 'spaced' | 'full' | 'brief' | 'least';

/** The text beside or above an exchange. */
export interface TextPane {
  /** The scrolling rows. When space is short, the top ones are hidden first. */
  rows: string[];
  /** Where paragraphs start. The default scroll position is always one of these. */
  starts: number[];
  /** The first row that the learner has not been shown before. */
  firstUnreadRow: number;
  /** Stays in view below the rows: what is next to do. */
  pinned: Record<Detail, string[]>;
  /** Whether the rows already read are still needed, as a challenge's data is. */
  needsContext: boolean;
}

/** The height of the pane when it starts at row `top`. */
export function textHeight({ rows, pinned }: TextPane, detail: Detail, top: number): number {
  const scrolling = rows.length - top;
  const gap = scrolling > 0 && pinned[detail].length > 0 ? 1 : 0;
  return scrolling + gap + pinned[detail].length;
}

/** The earliest paragraph from which the rest fits in `height`, or else the first row not yet read. */
export function defaultTopRow(pane: TextPane, detail: Detail, height: number): number {
  const fits = (start: number) => start <= pane.firstUnreadRow && textHeight(pane, detail, start) <= height;
  return pane.starts.find(fits) ?? pane.firstUnreadRow;
}

/** At most `height` rows. */
export function textPaneRows(
  pane: TextPane,
  detail: Detail,
  height: number,
  scroll: Scroll,
  style: Style,
): string[] {
  const pinned = pane.pinned[detail];
  if (pinned.length > height) {
    const rows = [...pane.rows, ...(pane.rows.length > 0 ? [''] : []), ...pinned];
    const hasUnreadRows = pane.firstUnreadRow < pane.rows.length;
    return viewportRows(rows, height, hasUnreadRows ? pane.firstUnreadRow : rows.length, scroll, style);
  }
  const defaultTop = defaultTopRow(pane, detail, height);
  const room = Math.max(0, height - pinned.length - (pinned.length > 0 ? 1 : 0));
  const fitsWhole = textHeight(pane, detail, defaultTop) <= height;
  const scrolling = viewportRows(
    pane.rows,
    fitsWhole && !scroll.isUserScrolled ? pane.rows.length - defaultTop : room,
    defaultTop,
    scroll,
    style,
    pane.starts,
  );
  const gap = scrolling.length > 0 && pinned.length > 0 ? [''] : [];
  return [...scrolling, ...gap, ...pinned];
}

/**
 * If there is more below, the last row says so. A page ends between paragraphs where it can, so code stays
 * whole.
 */
function viewportRows(
  rows: string[],
  height: number,
  defaultTop: number,
  scroll: Scroll,
  style: Style,
  starts: number[] = [],
): string[] {
  const top = scroll.place(rows.length, height, defaultTop, { overlap: 2 });
  if (rows.length - top <= height || height < 2) return rows.slice(top, top + height);
  const end = starts.findLast((start) => start > top + height / 3 && start < top + height);
  if (end !== undefined) scroll.place(rows.length, height, defaultTop, { overlap: top + height - end });
  const until = end ?? top + height - 1;
  return [...rows.slice(top, until), style.accent(`↓ ${count(rows.length - until, 'more line')}`)];
}
